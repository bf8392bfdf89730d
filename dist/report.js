"use strict";

// src/model/exit-codes.ts
const EXIT = {
	passed: 0,
	failed: 1,
	couldNotRun: 2
};

// src/core/load-rules.ts
async function loadRuleDescriptions() {
	return (await Promise.resolve().then(() => require("./judge.js")).then((n) => n.explain_exports)).ruleDescriptions();
}

// package.json
var version = "0.1.0";

// src/report/formats.ts
async function renderAs(format, report, options) {
	switch (format) {
		case "text": return (await Promise.resolve().then(() => require("./start.js")).then((n) => n.text_exports)).renderText(report, { colour: options.colour });
		case "json": return (await Promise.resolve().then(() => require("./start.js")).then((n) => n.json_exports)).renderJson(report);
		case "markdown": return (await Promise.resolve().then(() => require("./markdown.js")).then((n) => n.markdown_exports)).renderMarkdown(report, { link: options.link });
		case "sarif": return (await Promise.resolve().then(() => require("./sarif.js")).then((n) => n.sarif_exports)).renderSarif(report, {
			rules: await options.rules(),
			version
		});
	}
}

// src/model/report.ts
const REPORT_FORMATS = [
	"text",
	"json",
	"markdown",
	"sarif"
];

Object.defineProperty(exports, "EXIT", {
  enumerable: true,
  get: function () {
    return EXIT;
  }
});
Object.defineProperty(exports, "REPORT_FORMATS", {
  enumerable: true,
  get: function () {
    return REPORT_FORMATS;
  }
});
Object.defineProperty(exports, "loadRuleDescriptions", {
  enumerable: true,
  get: function () {
    return loadRuleDescriptions;
  }
});
Object.defineProperty(exports, "renderAs", {
  enumerable: true,
  get: function () {
    return renderAs;
  }
});
Object.defineProperty(exports, "version", {
  enumerable: true,
  get: function () {
    return version;
  }
});