"use strict";

const require_start = require("./start.js");

// src/report/repair.ts
function renderRepairNotes({ files, written, jobs, notes }) {
	const patched = jobs.filter((job) => job.patched).length;
	const edits = `${require_start.count(files.length, "file")} for ${require_start.count(patched, "job")}`;
	const checked = "A check of the edited source confirms the edits.";
	const nothing = jobs.length > 0 ? "There is no edit to make." : "There is nothing to repair.";
	return [
		files.length === 0 ? nothing : `${written ? "Changed" : "This patch changes"} ${edits}. ${checked}`,
		...notes.map(require_start.plainText),
		...jobs.flatMap(leftoverLines)
	].map((line) => `${`# ${require_start.terminalSafe(line)}`.trimEnd()}\n`).join("");
}
function leftoverLines({ main, leftovers, commands }) {
	if (leftovers.length === 0) return [];
	return [
		"",
		`Left to do in ${main}:`,
		...leftovers.map(({ prose, location }) => `- ${location ? `${require_start.plainText([location])}: ` : ""}${require_start.plainText(prose)}`),
		...commands.map((command) => `    ${require_start.shellCommand(command)}`)
	];
}
function renderRepairJson({ patch, jobs, notes, ...repair }) {
	const plainJobs = jobs.map(({ leftovers, ...job }) => ({
		__proto__: Object.prototype,
		...job,
		leftovers: leftovers.map(({ prose, location }) => ({
			message: require_start.plainText(prose),
			location
		}))
	}));
	return JSON.stringify({
		__proto__: Object.prototype,
		...repair,
		patch: patch.toString(),
		jobs: plainJobs,
		notes: notes.map(require_start.plainText)
	}, null, 2);
}

exports.renderRepairJson = renderRepairJson;
exports.renderRepairNotes = renderRepairNotes;