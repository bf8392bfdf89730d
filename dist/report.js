"use strict";

// src/model/exit-codes.ts
const EXIT = {
	passed: 0,
	failed: 1,
	couldNotRun: 2
};

// package.json
var version = "0.1.0";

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
Object.defineProperty(exports, "version", {
  enumerable: true,
  get: function () {
    return version;
  }
});