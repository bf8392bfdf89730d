"use strict";

const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_judge = require("./judge.js");
const require_start = require("./start.js");
const require_rule_page = require("./rule-page.js");

// src/report/sarif.ts
var sarif_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ renderSarif: () => renderSarif });
function renderSarif(report, { rules, version }) {
	const results = require_start.namedJobs(report).flatMap((job) => job.findings.map((finding) => result(job, finding)));
	const notifications = require_start.closingWords(report).map((note) => ({
		level: "note",
		message: message(require_start.plainText(note))
	}));
	return require_start.jsonText({
		$schema: "https://json.schemastore.org/sarif-2.1.0.json",
		version: "2.1.0",
		runs: [{
			tool: { driver: {
				name: "flink-state-guard",
				version,
				rules: rules.map(descriptor)
			} },
			invocations: [{
				executionSuccessful: true,
				toolExecutionNotifications: notifications
			}],
			results,
			properties: { verdict: report.verdict }
		}]
	});
}
function descriptor(rule) {
	return {
		id: rule.id,
		shortDescription: { text: rule.title },
		fullDescription: { text: rule.problem.trim().split("\n\n")[0] },
		help: {
			text: require_rule_page.renderRuleText(rule),
			markdown: require_rule_page.renderRulePage(rule)
		},
		defaultConfiguration: { level: rule.severity }
	};
}
function result(job, finding) {
	const sentences = [
		finding.prose,
		require_start.whyOf(finding),
		finding.fix?.advice ?? []
	].map(require_start.plainText).filter(Boolean);
	return {
		ruleId: finding.rule,
		level: finding.severity,
		message: message(`${job.name}: ${sentences.join(" ")}`),
		locations: [{
			physicalLocation: physicalLocation(finding.location),
			logicalLocations: [{ name: job.main }]
		}],
		suppressions: finding.accepted && [{
			kind: "external",
			justification: finding.accepted.reason
		}],
		properties: { operatorIds: finding.operatorIds }
	};
}
function message(words) {
	return { text: require_start.visible(words).replace(/[\\[\]]/g, "\\$&").replace(/[{}]/g, "$&$&") };
}
function physicalLocation({ path, line }) {
	return {
		artifactLocation: { uri: require_judge.pathAsUri(path) },
		region: { startLine: Math.max(line, 1) }
	};
}

Object.defineProperty(exports, "renderSarif", {
  enumerable: true,
  get: function () {
    return renderSarif;
  }
});
Object.defineProperty(exports, "sarif_exports", {
  enumerable: true,
  get: function () {
    return sarif_exports;
  }
});