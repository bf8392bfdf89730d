"use strict";

const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_start = require("./start.js");

// src/report/gfm.ts
const LIVE_WORD = /[@$]|#\d|\bGH-\d|:[\w+-]+:|:\/\/|www\./i;
const PLAIN_NAME = /^[\p{L}\p{N}]+$/u;
function code(value) {
	const content = require_start.visible(value) || " ";
	const ticks = "`".repeat(longestBacktickRun(content) + 1);
	const padding = /^[ `]|[ `]$/.test(content) && /[^ ]/.test(content) ? " " : "";
	return `${ticks}${padding}${content}${padding}${ticks}`;
}
function text(value) {
	return require_start.visible(value).replace(/\S+/g, (word) => LIVE_WORD.test(word) ? code(word) : escapeWord(word));
}
function escapeWord(word) {
	return word.replace(/[\\`*_[\]<>&~#!]/g, "\\$&").replaceAll("|", "&#124;");
}
function strong(name) {
	return `**${PLAIN_NAME.test(name) ? name : code(name)}**`;
}
function place(location, link, side = "head") {
	const address = link?.(location, side);
	const label = code(require_start.placeName(location));
	return address === void 0 || label.includes("]") ? label : linked(label, address);
}
function linked(label, address) {
	return `[${label}](${address.replace(/[^\w%:/#?=.,@+~-]/gu, percentEncode)})`;
}
function percentEncode(character) {
	return [...Buffer.from(character)].map((byte) => `%${byte.toString(16).padStart(2, "0")}`).join("");
}
function sentence(prose, link, side) {
	let line = "";
	let words = "";
	const append = (piece) => {
		line += line.endsWith("`") && piece.startsWith("`") ? ` ${piece}` : piece;
	};
	for (const part of prose) if (typeof part === "string") words += part;
	else if ("text" in part) words += part.text;
	else {
		append(text(words));
		append("code" in part ? code(part.code) : place(part, link, side));
		words = "";
	}
	append(text(words));
	return line.trim().replace(/^(\d+(?=[.)])|(?=[-+=:]))/, "$1\\");
}
function html(name) {
	if (PLAIN_NAME.test(name)) return name;
	return `<code>${require_start.visible(name).replace(/[&<>#]/g, (character) => `&#${character.charCodeAt(0)};`)}</code>`;
}
function fence(language, lines) {
	const content = lines.map(require_start.visibleSource).join("\n");
	const ticks = "`".repeat(Math.max(3, longestBacktickRun(content) + 1));
	return `${ticks}${language}\n${content}\n${ticks}`;
}
function tableRow(cells) {
	return `| ${cells.map((cell) => cell.replaceAll("\\|", "\\\u200B|").replaceAll("|", "\\|")).join(" | ")} |`;
}
function tableHead(titles) {
	return `${tableRow(titles)}\n${tableRow(titles.map(() => "---"))}`;
}
function longestBacktickRun(content) {
	return (content.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

// src/report/comment/blocks.ts
const DEPTHS = [
	"gist",
	"body",
	"fold",
	"picture"
];
function leaves(tone, depth, pieces) {
	const rank = require_start.TONES.indexOf(tone) * DEPTHS.length + DEPTHS.indexOf(depth);
	return pieces.filter(Boolean).map((markdown) => ({
		markdown,
		rank
	}));
}
function paragraphs(children) {
	return {
		open: "",
		children,
		separator: "\n\n",
		close: ""
	};
}
function lines(children, head) {
	return {
		open: head === void 0 ? "" : `${head}\n`,
		children,
		separator: "\n",
		close: ""
	};
}
function folded(summaryHtml, children) {
	return {
		open: `<details><summary>${summaryHtml}</summary>\n\n`,
		children,
		separator: "\n\n",
		close: "\n\n</details>"
	};
}
function split(items, shown) {
	return items.length > shown + 2 ? [items.slice(0, shown), items.slice(shown)] : [items, []];
}
function write(block, kept) {
	if (kept && !kept.has(block)) return "";
	if ("markdown" in block) return block.markdown;
	const inside = block.children.map((child) => write(child, kept)).filter(Boolean);
	return inside.length > 0 ? block.open + inside.join(block.separator) + block.close : "";
}
function fitting(root, maxBytes, bytes) {
	const kept = /* @__PURE__ */ new Set();
	let room = maxBytes;
	let lastRank = 1e400;
	for (const { leaf, groups } of placedLeaves(root, []).sort((a, b) => a.leaf.rank - b.leaf.rank)) {
		if (leaf.rank > lastRank) break;
		const joined = groups.findLast((group) => kept.has(group))?.separator ?? "";
		const frames = groups.filter((group) => !kept.has(group)).map(({ open, close }) => open + close);
		const size = bytes(leaf.markdown) + bytes(joined + frames.join(""));
		if (size > room) {
			lastRank = leaf.rank;
			continue;
		}
		room -= size;
		for (const block of [leaf, ...groups]) kept.add(block);
	}
	return kept;
}
function placedLeaves(block, groups) {
	if ("markdown" in block) return [{
		leaf: block,
		groups
	}];
	return block.children.flatMap((child) => placedLeaves(child, [...groups, block]));
}

// src/report/comment/fix.ts
const OPEN_EDITS = 3;
function fixBlock(story, link) {
	const fixes = require_start.fixesOf(story);
	const blocks = fixes.map((fix, index) => {
		const names = require_start.listOf(fix.jobs.map(({ name }) => strong(name)));
		const title = fix.jobs.length < story.jobs.length ? `**${require_start.fixTitle(story)}** in ${names}:` : `**${require_start.fixTitle(story)}:**`;
		const depth = index === 0 ? "body" : "fold";
		const [open, rest] = split(fix.edits, OPEN_EDITS);
		return paragraphs([...leaves(story.tone, depth, [instructions(title, {
			__proto__: Object.prototype,
			...fix,
			edits: open
		}, link)]), folded(require_start.count(rest.length, "more edit"), leaves(story.tone, "fold", [diff(rest)]))]);
	});
	const others = fixes.slice(1).flatMap(({ jobs }) => jobs).length;
	return paragraphs([...blocks.slice(0, 1), folded(`The fix for ${require_start.count(others, "other job")}`, blocks.slice(1))]);
}
function instructions(title, { advice, edits, commands }, link) {
	const sentences = advice.map((prose) => sentence(prose, link));
	return [
		sentences.length > 1 ? `${title}\n\n- ${sentences.join("\n- ")}` : [title, ...sentences].join(" "),
		diff(edits),
		commands.length > 0 ? fence("sh", commands.map(require_start.shellCommand)) : ""
	].filter(Boolean).join("\n\n");
}
function diff(edits) {
	const hunks = edits.flatMap((edit) => [`@@ ${require_start.placeName(edit)} @@`, ...require_start.diffLines(edit)]);
	return hunks.length > 0 ? fence("diff", hunks) : "";
}

// src/report/comment/icons.ts
const ICONS = {
	error: "\u274C",
	unknown: "\u2753",
	warning: "\u26A0\uFE0F",
	accepted: "\u2611\uFE0F",
	note: "\u2139\uFE0F",
	safe: "\u2705"
};

// src/report/comment/story.ts
const OPEN_ITEMS = 3;
function storyBlock(story, link) {
	const { tone, entries } = story;
	const passages = (part) => require_start.passagesOf(entries, part).map((prose) => sentence(prose, link));
	const why = require_start.reasonsOf(story).map((prose) => sentence(prose, link)).join(" ");
	const statements = require_start.statementsOf(story).map((entry) => statement(entry, link));
	const [open, rest] = split(statements, OPEN_ITEMS);
	return paragraphs([
		...leaves(tone, "gist", [why]),
		...leaves(tone, why ? "body" : "gist", open),
		folded(require_start.count(rest.length, "more finding"), leaves(tone, "fold", rest)),
		stateBlock(story, link),
		...leaves(tone, "body", [...passages(({ accepted }) => accepted && ["Reason: ", { text: accepted.reason }]), passages(({ consequence }) => consequence).join(" ")]),
		fixBlock(story, link),
		acceptBlock(story)
	]);
}
function findingLine({ finding }, link, tabled = false) {
	const { prose, location, side } = finding;
	const placed = tabled || prose.some((part) => typeof part !== "string" && "path" in part);
	return `${sentence(prose, link, side)}${placed ? "" : ` (${place(location, link, side)})`}`;
}
function rulesTag(story) {
	return `<sub>${require_start.rulesOf(story).join(", ")}</sub>`;
}
function statement(entry, link) {
	const { change, operators = [] } = entry.finding;
	return [findingLine(entry, link, operators.some(({ location }) => location)), ...change ? [fence("diff", ["@@ what changed @@", ...require_start.changeLines(change)])] : []].join("\n\n");
}
function stateBlock({ tone, entries, jobs }, link) {
	const manyJobs = jobs.length > 1;
	const operators = require_start.rowsOf(entries);
	const withIds = operators.some(({ operator }) => require_start.hasMoved(operator));
	const head = tableHead([
		...manyJobs ? ["Job"] : [],
		"Operator",
		"State at stake",
		...withIds ? ["Operator ID"] : []
	]);
	const rows = operators.map(({ job, operator, when }) => tableRow([
		...manyJobs ? [strong(job.name)] : [],
		code(operator.name) + (operator.location ? ` (${place(operator.location, link)})` : ""),
		operator.states.map(code).join(", ") + (when ? ` (${sentence(["when ", ...when], link)})` : ""),
		...withIds ? [require_start.idChange(operator, (id) => code(`${id.slice(0, 8)}\u2026`))] : []
	]));
	const [open, rest] = split(rows, OPEN_ITEMS);
	return paragraphs([lines(leaves(tone, "body", open), head), folded(require_start.count(rest.length, "more operator"), [lines(leaves(tone, "fold", rest), head)])]);
}
function acceptBlock(story) {
	const { tone, entries } = story;
	const yaml = require_start.acceptLines(story);
	const instruction = "Add this to `.flink-state-guard.yml`, with your reason:";
	const dropsState = tone === "error" && entries.some(({ finding }) => finding.operatorIds.length > 0);
	return folded(dropsState ? "To drop it on purpose" : "To accept it as it is", leaves(tone, "fold", yaml.length > 0 ? [`${instruction}\n\n${fence("yaml", yaml)}`] : []));
}

// src/report/comment/audit.ts
const OPEN_JOBS = 1;
function auditBlock(jobs, link) {
	const found = require_start.worstFirst(jobs.filter(({ findings }) => findings.length > 0));
	const [open, rest] = split(found, OPEN_JOBS);
	const clean = jobs.filter(({ findings }) => findings.length === 0).map(({ name }) => strong(name));
	const tone = (job) => require_start.hazardsOf(job)[0]?.tone ?? "note";
	return paragraphs([
		...found.length > 1 ? [overview(found)] : [],
		...open.map((job) => paragraphs([...leaves(tone(job), "gist", [`#### ${strong(job.name)}`]), ...jobBlocks(job, link)])),
		...rest.slice(0, 1).flatMap((job) => leaves(tone(job), "gist", ["#### Other jobs"])),
		...rest.map((job) => folded(`${ICONS[tone(job)]} <b>${html(job.name)}</b>: ${require_start.tallyOf(job.findings) || "notes only"}`, jobBlocks(job, link))),
		...leaves("note", "gist", clean.length > 0 ? [`${ICONS.safe} Nothing found in ${require_start.listOf(clean, 20)}.`] : [])
	]);
}
function overview(jobs) {
	const rows = require_start.hazardsOf(...jobs).flatMap((story) => {
		const names = require_start.listOf(story.jobs.map(({ name }) => strong(name)));
		return leaves(story.tone, "gist", [tableRow([`${ICONS[story.tone]} ${require_start.rulesOf(story).map(code).join(", ")}`, names])]);
	});
	return lines(rows, tableHead(["Hazard", "Jobs"]));
}
function jobBlocks(job, link) {
	const hazards = require_start.hazardsOf(job);
	const notes = hazards.filter(({ tone }) => tone === "note");
	const edits = hazards.flatMap(require_start.fixesOf).flatMap((fix) => fix.edits);
	const blocks = (stories) => stories.flatMap((story) => leaves(story.tone, "body", [hazard(story, link)]));
	return [
		...blocks(hazards.filter(({ tone }) => tone !== "note")),
		folded(require_start.count(edits.length, "suggested edit"), leaves("note", "body", [diff(edits)])),
		folded(require_start.count(notes.flatMap(({ entries }) => entries).length, "note"), blocks(notes))
	];
}
function hazard(story, link) {
	const { tone, entries } = story;
	const findings = entries.map((entry) => `${ICONS[tone]} ${findingLine(entry, link)}`);
	const advice = require_start.fixesOf(story).flatMap((fix) => fix.advice);
	const remedy = [...require_start.passagesOf(entries, ({ consequence }) => consequence), ...advice].map((prose) => sentence(prose, link));
	return [...findings, `> ${[...remedy, rulesTag(story)].join(" ")}`].join("\n\n");
}

// src/report/mermaid.ts
var mermaid_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ renderGraphMermaid: () => renderGraphMermaid });
const MAX_CHARACTERS = 5e4;
const MAX_EDGES = 500;
const MAX_LABEL = 60;
const MAX_ROW = 7;
const STYLES = {
	box: "fill:#88888814,stroke:#888888",
	harmed: "fill:#ffebe9,stroke:#cf222e,stroke-width:2px,color:#82071e",
	added: "fill:#dafbe1,stroke:#1a7f37,stroke-width:2px,color:#044f1e"
};
const SIGNS = {
	harmed: "\u274C ",
	added: "\u2795 "
};
function renderGraphMermaid({ jobs }) {
	const names = require_start.jobNames(jobs.map(require_start.identityOf));
	return `${flowchart(jobs.map((job, index) => ({
		job,
		title: jobs.length > 1 ? names[index] : void 0
	})))}\n`;
}
function flowchart(drawings) {
	const draw = (body) => [
		`flowchart ${directionOf(drawings.map(({ job }) => job))}`,
		...body.length > 0 ? body : ["none[\"No operator was found\"]"],
		...Object.entries(STYLES).filter(([name]) => body.some((line) => line.endsWith(name))).map(([name, style]) => `classDef ${name} ${style}`)
	];
	const fits = (lines) => lines.join("\n  ").length < MAX_CHARACTERS && lines.filter((line) => line.includes("-->")).length < MAX_EDGES;
	let lines = draw(drawings.flatMap((drawing, index) => boxed(drawing, index, operatorLines(drawing, `j${index}`))));
	const tasks = drawings.flatMap((drawing) => drawing.job.tasks.map((task) => ({
		task,
		marked: !!markOf(drawing, task.members)
	}))).sort((a, b) => Number(b.marked) - Number(a.marked));
	for (let room = tasks.length; !fits(lines); room = Math.floor(room * .8)) {
		const shown = new Set(tasks.slice(0, room).map(({ task }) => task));
		const body = drawings.flatMap((drawing, index) => boxed(drawing, index, taskLines(drawing, `j${index}`, shown)));
		lines = draw(room < tasks.length ? [...body, `more["and ${require_start.count(tasks.length - room, "more task")}"]`] : body);
	}
	return lines.join("\n  ");
}
function boxed({ job, title }, index, lines) {
	if (title === void 0 || lines.length === 0) return lines;
	return subgraph(`j${index}`, title, directionOf([job]), lines);
}
function subgraph(id, title, direction, lines) {
	const inside = [`direction ${direction}`, ...lines].map((line) => `  ${line}`);
	return [
		`subgraph ${id}["${label(title)}"]`,
		...inside,
		"end",
		`class ${id} box`
	];
}
function directionOf(jobs) {
	return jobs.some((job) => longestPath(job) > MAX_ROW) ? "TB" : "LR";
}
function longestPath({ operators }) {
	const depths = [];
	for (const { inputs } of operators) depths.push(1 + Math.max(0, ...inputs.map(({ from }) => depths[from] ?? 0)));
	return Math.max(0, ...depths);
}
function operatorLines(drawing, prefix) {
	const { operators, tasks } = drawing.job;
	const shapes = operators.map(({ name }, index) => ({
		members: [index],
		label: name
	}));
	const nodes = shapes.map((shape, index) => node(drawing, `${prefix}n${index}`, shape));
	const direction = directionOf([drawing.job]);
	const chained = new Set(tasks.flatMap(({ members }) => members));
	return [
		...tasks.flatMap(({ members, parallelism }, index) => subgraph(`${prefix}t${index}`, parallelism > 0 ? `parallelism ${parallelism}` : "parallelism unset", direction, members.flatMap((member) => nodes[member] ?? []))),
		...nodes.filter((_, index) => !chained.has(index)),
		...edges(drawing.job, prefix, shapes)
	];
}
function taskLines(drawing, prefix, shown) {
	const shapes = drawing.job.tasks.filter((task) => shown.has(task)).map(({ members, name }) => ({
		members,
		label: name
	}));
	return [...shapes.map((shape, index) => node(drawing, `${prefix}n${index}`, shape)), ...edges(drawing.job, prefix, shapes)];
}
function markOf({ job, mark }, members) {
	const marks = members.flatMap((member) => job.operators[member] ?? []).map((operator) => mark?.(operator));
	return marks.includes("harmed") ? "harmed" : marks.find(Boolean);
}
function node(drawing, id, shape) {
	const mark = markOf(drawing, shape.members);
	const words = `"${mark ? SIGNS[mark] : ""}${label(shape.label)}"`;
	return `${id}${shape.members.some((member) => drawing.job.operators[member]?.holdsState) ? `[(${words})]` : `[${words}]`}${mark ? `:::${mark}` : ""}`;
}
function edges({ operators }, prefix, shapes) {
	const shapeOf = new Map(shapes.flatMap(({ members }, shape) => members.map((member) => [member, shape])));
	return operators.flatMap(({ inputs }, index) => inputs.flatMap(({ from, partitioner }) => {
		const [source, target] = [shapeOf.get(from), shapeOf.get(index)];
		if (source === void 0 || target === void 0 || source === target) return [];
		return [`${prefix}n${source} -->${partitioner === "FORWARD" ? "" : `|"${label(partitioner)}"|`} ${prefix}n${target}`];
	}));
}
function label(name) {
	const characters = Array.from(require_start.visible(name).trim() || "unnamed");
	return (characters.length > MAX_LABEL ? [...characters.slice(0, 59), "\u2026"] : characters).join("").replace(/[^\p{L}\p{N} ,:\u2026-]|:(?! )|(?<![\p{L}\p{N}])-|(?<=direction) /gu, (character) => `#${character.codePointAt(0) ?? 0};`);
}

// src/report/comment/topology.ts
const JOBS_DRAWN = 3;
const LEGEND = "A box is a chain and a cylinder holds state. \u274C is state at stake, \u2795 a new operator.";
function topologyBlock(jobs) {
	const harmed = jobs.filter((job) => harmedIds(job).size > 0 && (job.base?.tasks.length ?? job.head?.tasks.length));
	const shown = [.../* @__PURE__ */ new Set([...harmed, ...jobs.filter((job) => require_start.resourceChange(job)?.changed)])];
	const figures = (job) => require_start.resourceChange(job) ? `: ${require_start.resourceChange(job)?.words ?? ""}` : "";
	const drawn = shown.slice(0, JOBS_DRAWN).map((job) => {
		const owner = jobs.length > 1 ? ` of <b>${html(job.name)}</b>` : "";
		return folded(`Topology${owner} before and after${figures(job)}`, leaves("note", "picture", [diagrams(job)]));
	});
	if (shown.length === 1) return paragraphs(drawn);
	const listed = shown.slice(JOBS_DRAWN).filter(require_start.resourceChange).map((job) => `- ${strong(job.name)}${figures(job)}`);
	return folded(`Topology, tasks and slots of ${require_start.count(shown.length, "job")}`, [...drawn, lines(leaves("note", "fold", listed))]);
}
function harmedIds({ findings }) {
	return new Set(findings.filter(({ severity }) => severity === "error").flatMap(({ operatorIds }) => operatorIds));
}
function diagrams(job) {
	const { base, head, findings } = job;
	const baseIds = harmedIds(job);
	const rows = findings.flatMap(({ severity, operators = [] }) => severity === "error" ? operators : []);
	const headIds = new Set(rows.map(({ headId }) => headId));
	const knownNames = new Set([...base?.operators ?? [], ...rows].map(({ name }) => name));
	const baseIdentities = new Set(base?.operators.filter(({ uid }) => uid !== null).map(({ identity }) => identity));
	const draw = (title, side, mark) => side?.tasks.length ? [`**${title}**`, fence("mermaid", flowchart([{
		job: side,
		mark
	}]).split("\n"))] : [];
	const parts = [...draw("Before", base, ({ id }) => id !== null && baseIds.has(id) ? "harmed" : void 0), ...draw("After", head, ({ id, identity, name }) => {
		if (id !== null && headIds.has(id)) return "harmed";
		return base?.tasks.length && !knownNames.has(name) && !baseIdentities.has(identity) ? "added" : void 0;
	})];
	return parts.length > 0 ? [...parts, LEGEND].join("\n\n") : "";
}

// src/report/comment/check.ts
const OPEN_STORIES = 1;
const OPEN_NOTES = 4;
const NAMES_LISTED = 12;
function checkBlock(jobs, link) {
	const stories = require_start.storiesOf(jobs);
	const [open, rest] = split(stories.filter(({ tone }) => tone !== "note"), OPEN_STORIES);
	const alone = open.length + rest.length === 1;
	const notes = stories.filter(({ tone }) => tone === "note").map((story) => note(story, link));
	const [openNotes, moreNotes] = split(notes, OPEN_NOTES);
	const checked = jobs.length > 0 && open.length === 0 ? `Checked ${namesOf({ jobs }, strong)}.` : "";
	return paragraphs([
		...leaves("note", "gist", [checked]),
		...open.map((story, index) => {
			const lead = `${alone ? "" : `${ICONS[story.tone]} `}${namesOf(story, strong)} ${require_start.fateOf(story)}. ${rulesTag(story)}`;
			return paragraphs([...leaves(story.tone, "gist", [index > 0 ? `---\n\n${lead}` : lead]), storyBlock(story, link)]);
		}),
		...rest.slice(0, 1).flatMap(({ tone }) => leaves(tone, "gist", ["---"])),
		...rest.map((story) => {
			const bold = (name) => `<b>${html(name)}</b>`;
			const operators = require_start.listOf(require_start.partsOf(story.entries, ({ operators }) => operators?.map(({ name }) => html(name))));
			const summary = `${ICONS[story.tone]} ${namesOf(story, bold)} ${require_start.fateOf(story)}${operators && ` (${operators})`}`;
			return folded(`${summary} ${rulesTag(story)}`, [storyBlock(story, link)]);
		}),
		lines(leaves("note", "gist", openNotes)),
		folded(require_start.count(moreNotes.length, "more note"), [lines(leaves("note", "fold", moreNotes))]),
		topologyBlock(jobs)
	]);
}
function namesOf({ jobs }, show) {
	return require_start.listOf(jobs.map(({ name }) => show(name)), NAMES_LISTED);
}
function note(story, link) {
	const items = story.entries.map((entry) => {
		const { change, fix } = entry.finding;
		const more = [require_start.whyOf(entry.finding), fix?.advice ?? []].map((prose) => sentence(prose, link));
		const sides = change ? `\n  - Before: ${code(change.before)}\n  - After: ${code(change.after)}` : "";
		return {
			entry,
			words: [findingLine(entry, link), ...more].filter(Boolean).join(" ") + sides
		};
	});
	return require_start.groupsOf(items, ({ words }) => words).map((same) => `- ${require_start.listOf(same.map(({ entry }) => strong(entry.job.name)))}: ${same[0].words}`).join("\n");
}

// src/report/markdown.ts
var markdown_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ renderMarkdown: () => renderMarkdown });
function renderMarkdown(report, { link, maxBytes = 1e400, summaryUrl } = {}) {
	const { tone, words } = require_start.headlineOf(report);
	const title = `### ${ICONS[tone]} ${words}`;
	const page = (...pieces) => require_start.withoutLogCommands(`${pieces.filter(Boolean).join("\n\n")}\n`);
	const bytes = (markdown) => Buffer.byteLength(require_start.withoutLogCommands(markdown));
	const notes = require_start.closingWords(report).map((note) => `${ICONS.note} ${sentence(note, link)}`);
	const findings = (report.command === "audit" ? auditBlock : checkBlock)(require_start.namedJobs(report), link);
	const body = paragraphs([findings, ...leaves("accepted", "gist", notes)]);
	const whole = page(title, write(body));
	if (Buffer.byteLength(whole) <= maxBytes) return whole;
	const notice = `\u2702\uFE0F This report was shortened to fit.${summaryUrl === void 0 ? "" : ` The rest is in the ${linked("job summary", summaryUrl)}.`}`;
	const room = maxBytes - bytes(`${page(title, notice)}\n\n`);
	return page(title, write(body, fitting(body, room, bytes)), notice);
}
function renderFinding(finding, { link } = {}) {
	const { prose, side, fix } = finding;
	const sentences = [
		sentence(prose, link, side),
		sentence(require_start.whyOf(finding), link),
		sentence(fix?.advice ?? [], link)
	];
	return `${ICONS[require_start.toneOf(finding)]} ${sentences.filter(Boolean).join("\n\n")}`;
}

// src/report/inventory.ts
const NO_JOB = "No Flink job was found.";
function summaryOf(job) {
	const version = job.flinkVersion === void 0 ? [] : [`Flink ${job.flinkVersion}`];
	const size = job.tasks.length > 0 ? [require_start.resources(job), require_start.count(job.slotSharingGroups, "slot sharing group")] : [];
	return [
		...version,
		...job.failure ? [] : [require_start.count(job.operators.length, "operator")],
		...size
	].join(", ");
}
function parallelismOf({ parallelism, maxParallelism }) {
	return maxParallelism === void 0 ? String(parallelism) : `${parallelism}, max ${maxParallelism}`;
}
function statesOf({ states, holdsState, statesOpen }, show) {
	const names = states.map(({ name }) => show(name.value));
	if (names.length === 0) return holdsState ? "yes" : statesOpen ? "unknown" : "";
	return [...names, ...statesOpen ? ["maybe more"] : []].join(", ");
}
function remarksOf({ failure, rejections, gaps, remarks }) {
	const at = (location) => location ? [
		" (",
		location,
		")"
	] : [];
	const gap = (title, { reason, location, remedy }) => [
		`${title}: `,
		...require_start.quoted(reason),
		...at(location),
		".",
		...remedy === void 0 ? [] : [" ", ...require_start.quoted(remedy)]
	];
	return require_start.unique([
		...failure ? [gap("The graph could not be built", failure)] : [],
		...rejections.map(({ message, location }) => [
			"Flink rejects it",
			...at(location),
			": ",
			{ text: message }
		]),
		...gaps.map((each) => gap("Not followed", each)),
		...remarks.map(({ message, location }) => [...require_start.quoted(message), ...at(location)])
	]);
}

// src/report/graph-markdown.ts
var graph_markdown_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ renderGraphMarkdown: () => renderGraphMarkdown });
function renderGraphMarkdown({ jobs }) {
	const names = require_start.jobNames(jobs.map(require_start.identityOf));
	const sections = jobs.flatMap((job, index) => section(job, names[index] ?? job.main));
	return require_start.withoutLogCommands(`${sections.join("\n\n") || "No Flink job was found."}\n`);
}
function section(job, name) {
	const rows = job.operators.map((operator) => row(operator, job));
	const columns = [
		"Operator",
		"uid",
		"Operator ID",
		"State",
		...job.origin === "savepoint" ? ["Parallelism"] : []
	];
	const prefixes = job.transactionalIdPrefixes.map((prefix) => `- Transactional-id prefix: ${code(prefix)}`);
	return [
		`### ${code(name)}`,
		[code(job.file), text(summaryOf(job))].filter(Boolean).join(": "),
		rows.length > 0 ? [tableHead(columns), ...rows].join("\n") : "",
		[...prefixes, ...remarksOf(job).map((remark) => `- ${sentence(remark)}`)].join("\n")
	].filter(Boolean);
}
function row(operator, job) {
	const { name, uid, id, uidHash, holdsState } = operator;
	const ids = [id === null ? "unknown" : code(id), ...uidHash === void 0 ? [] : [`uid hash ${code(uidHash)}`]];
	const missing = job.anonymous ? "not stored" : holdsState ? "**none**" : "none";
	const cells = [
		code(name),
		uid === null ? missing : code(uid),
		ids.join(", "),
		statesOf(operator, code)
	];
	return tableRow(job.origin === "savepoint" ? [...cells, parallelismOf(operator)] : cells);
}

Object.defineProperty(exports, "NO_JOB", {
  enumerable: true,
  get: function () {
    return NO_JOB;
  }
});
Object.defineProperty(exports, "code", {
  enumerable: true,
  get: function () {
    return code;
  }
});
Object.defineProperty(exports, "fence", {
  enumerable: true,
  get: function () {
    return fence;
  }
});
Object.defineProperty(exports, "graph_markdown_exports", {
  enumerable: true,
  get: function () {
    return graph_markdown_exports;
  }
});
Object.defineProperty(exports, "linked", {
  enumerable: true,
  get: function () {
    return linked;
  }
});
Object.defineProperty(exports, "markdown_exports", {
  enumerable: true,
  get: function () {
    return markdown_exports;
  }
});
Object.defineProperty(exports, "mermaid_exports", {
  enumerable: true,
  get: function () {
    return mermaid_exports;
  }
});
Object.defineProperty(exports, "parallelismOf", {
  enumerable: true,
  get: function () {
    return parallelismOf;
  }
});
Object.defineProperty(exports, "remarksOf", {
  enumerable: true,
  get: function () {
    return remarksOf;
  }
});
Object.defineProperty(exports, "renderFinding", {
  enumerable: true,
  get: function () {
    return renderFinding;
  }
});
Object.defineProperty(exports, "renderMarkdown", {
  enumerable: true,
  get: function () {
    return renderMarkdown;
  }
});
Object.defineProperty(exports, "statesOf", {
  enumerable: true,
  get: function () {
    return statesOf;
  }
});
Object.defineProperty(exports, "summaryOf", {
  enumerable: true,
  get: function () {
    return summaryOf;
  }
});
Object.defineProperty(exports, "text", {
  enumerable: true,
  get: function () {
    return text;
  }
});