"use strict";

const require_start = require("./start.js");

// src/report/remap.ts
function renderRemap({ target, entries, mapped, dropped, notes }) {
	const about = ({ name, holdsState }) => [name, holdsState ? void 0 : "(no state)"].flatMap((part) => part === void 0 ? [] : `  ${part}`).join("");
	return [
		`Wrote ${target} and read it back: ${entries} ${entries === 1 ? "entry" : "entries"}, ${mapped.length} mapped, ${dropped.length} dropped.`,
		...mapped.map((move) => `  mapped   ${move.from} \u2192 ${move.to}${about(move)}`),
		...dropped.map((drop) => `  dropped  ${drop.id}${about(drop)}`),
		...notes
	].map(require_start.terminalSafe).join("\n");
}

exports.renderRemap = renderRemap;