"use strict";

const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_judge = require("./judge.js");
const require_start = require("./start.js");
let node_fs = require("node:fs");
let node_path = require("node:path");

// src/core/repair/outcome.ts
function refusal({ job, finding }) {
	const condition = finding.condition ? [
		" This happens when ",
		...finding.condition,
		". Say how the job is started with the options of check."
	] : [];
	return {
		prose: [
			"The edits are left out, because with them a check of ",
			{ code: job.main },
			" says: ",
			...finding.prose,
			...condition
		],
		location: finding.location
	};
}

// src/repo/memory-tree.ts
function overlayTree(tree, files) {
	if (!(tree instanceof require_start.StoredTree)) throw new TypeError("Only a tree that this package opened can be overlaid");
	return new require_start.StoredTree(tree.label, layer(files, tree.store));
}
function layer(files, below) {
	const encode = (text) => Buffer.from(/^[\0-\x7f]*$|^\ufeff/.test(text) ? text : `\ufeff${text}`);
	const own = new Map(Object.entries(files).map(([path, file]) => [path, typeof file === "string" ? encode(file) : file]));
	const entries = new Map([...own.keys()].map((path) => [path, { kind: "file" }]));
	let all;
	return {
		list: () => all ??= new Map([...below?.list() ?? [], ...entries]),
		entry: (path) => entries.get(path) ?? below?.entry(path),
		content: (path) => own.get(path) ?? below?.content(path) ?? { skipped: "it does not exist" },
		*contents(paths) {
			if (below?.contents) yield* below.contents(paths.filter((path) => !own.has(path)));
			for (const path of paths) if (own.has(path) || !below?.contents) yield [path, this.content(path)];
		}
	};
}

// src/core/repair/workbench.ts
var Workbench = class {
	base;
	head;
	tree;
	settings;
	sources;
	constructor(base, head, tree, settings) {
		this.base = base;
		this.head = head;
		this.tree = tree;
		this.settings = settings;
		this.sources = require_judge.sourcesOf(base, head);
	}
	check() {
		return require_judge.checkSides(this.base, this.head, this.settings, this.base === this.head ? void 0 : this.changeTo(this.tree));
	}
	async checkWith(changes) {
		const files = [...require_start.groupBy(changes, ({ path }) => path)].map(([path, inFile]) => [path, require_judge.withChanges(this.sources.head(path) ?? "", inFile)]);
		const tree = overlayTree(this.tree, Object.fromEntries(files));
		const settings = {
			__proto__: Object.prototype,
			...this.settings,
			options: {
				__proto__: Object.prototype,
				...this.settings.options,
				job: void 0
			}
		};
		return require_judge.checkSides(this.base, await require_start.openSide({ tree }, settings.configuration), settings, this.changeTo(tree));
	}
	upgradeOf({ base, head }) {
		if (!base || !head || base.failure || head.failure) return void 0;
		return require_judge.compareJobs(base, head, this.restoreModeOf(head), this.sources);
	}
	restoreModeOf(job) {
		const program = this.head.programs().find(({ main, file }) => main === job.main && file === job.file);
		return (program && require_judge.settingsFor(program, this.settings).restoreMode) ?? (job.deployment?.restore === "last-state" ? "last-state" : "savepoint");
	}
	changeTo(tree) {
		return this.base.tree && new require_judge.Change(require_start.changedPaths(this.base.tree, tree), this.base.tree, tree);
	}
};
function keyOf({ main, file, execution, deployment }) {
	return JSON.stringify([
		main,
		file,
		execution,
		deployment
	]);
}

// src/core/repair/verify.ts
async function verify(proposals, before, bench, minds) {
	const verified = {
		accepted: [],
		rejected: /* @__PURE__ */ new Map(),
		report: before
	};
	if (proposals.length === 0) return verified;
	const known = new Set(troublesOf(await bench.checkWith([]), minds).concat(troublesOf(before, minds)).flatMap(subjectsOf));
	const attempt = async (batch) => {
		const tried = [...verified.accepted, ...batch];
		const report = await bench.checkWith(tried.flatMap(({ changes }) => changes));
		const promised = new Set(tried.flatMap(({ job, cures }) => cures.flatMap((finding) => curesOf({
			job,
			finding
		}))));
		const objection = troublesOf(report, minds).find((trouble) => subjectsOf(trouble).some((each) => !known.has(each)) || curesOf(trouble).some((each) => promised.has(each)));
		const [first] = batch;
		if (!objection) Object.assign(verified, {
			accepted: tried,
			report
		});
		else if (first && batch.length === 1) verified.rejected.set(first, objection);
		else {
			await attempt(batch.slice(0, batch.length >> 1));
			await attempt(batch.slice(batch.length >> 1));
		}
	};
	await attempt(proposals);
	return verified;
}
function troublesOf({ jobs }, minds) {
	return jobs.flatMap((job) => job.findings.filter(minds).map((finding) => ({
		job,
		finding
	})));
}
function subjectsOf({ job, finding }) {
	return (finding.operatorIds.length > 0 ? finding.operatorIds : [finding.rule]).map((each) => `${keyOf(job)} ${each}`);
}
function curesOf({ job, finding }) {
	const states = finding.operators?.flatMap((operator) => operator.states);
	return finding.operatorIds.map((id) => JSON.stringify([
		keyOf(job),
		finding.rule,
		id,
		states
	]));
}

// src/core/repair/add-uids.ts
const ONLY_WITH_UIDS = ["The job restores from its savepoint as it is. Only once you have set all of the uids named above, start it from a copy ", "that is re-keyed with this command."];
const BY_HAND = [
	"A stateful operator that cannot be edited here can still get a uid, such as one made from a parameter. Add it, and ",
	"re-key a savepoint with the command that ",
	{ code: "check" },
	" then prints."
];
const isTrouble = (finding) => finding.severity !== "note" || finding.unknown === true;
async function addUids(bench) {
	const before = bench.check();
	const proposals = before.jobs.map((job) => propose(job, bench));
	const withEdits = proposals.filter(({ changes }) => changes.length > 0);
	const { accepted, rejected } = await verify(withEdits, before, bench, isTrouble);
	const changes = accepted.flatMap((proposal) => proposal.changes);
	const jobs = [];
	for (const proposal of proposals) {
		const { job, unnamed } = proposal;
		const objection = rejected.get(proposal);
		const unknowns = job.findings.filter(({ unknown }) => unknown).map(({ prose, location }) => ({
			prose,
			location
		}));
		const leftovers = objection ? [refusal(objection)] : [...unknowns, ...leftoversOf(unnamed)];
		const later = objection ? [] : unnamed.flatMap((each) => each.later);
		const commands = later.length > 0 ? await remapAfter([...proposal.changes, ...later], job, bench) : [];
		if (commands.length > 0) leftovers.push({ prose: ONLY_WITH_UIDS });
		const patched = accepted.includes(proposal);
		if (patched || leftovers.length > 0) jobs.push({
			main: job.main,
			file: job.file,
			patched,
			leftovers,
			commands
		});
	}
	return {
		changes,
		jobs,
		notes: before.notes
	};
}
function leftoversOf(unnamed) {
	const withEdit = unnamed.filter(({ later }) => later.length > 0);
	const without = unnamed.filter(({ later }) => later.length === 0);
	const distinct = (some) => [...new Map(some.map(({ leftover }) => [JSON.stringify(leftover), leftover])).values()];
	const byHand = without.some(({ holdsState }) => holdsState) ? [{ prose: BY_HAND }] : [];
	return [
		...distinct(without),
		...byHand,
		...distinct(withEdit)
	];
}
function propose(job, bench) {
	const upgrade = bench.upgradeOf(job);
	if (!(upgrade && require_start.leavesState(upgrade.head) && upgrade.head.deployment?.restore !== "none") || upgrade.head.origin !== "source") return {
		job,
		changes: [],
		cures: [],
		unnamed: []
	};
	const plan = require_judge.RepairPlan.forUids(upgrade, ({ role }) => role !== "internal" && role !== "opaque");
	const unnamed = [...plan.obstacles.keys()].flatMap((operator) => leftAlone(operator, plan, upgrade));
	return {
		job,
		changes: plan.changes,
		cures: [],
		unnamed
	};
}
function leftAlone(operator, plan, { head, sources }) {
	const remedy = plan.remedyFor(operator);
	if (!("obstacle" in remedy) || operator.role === "internal" || operator.role === "opaque") return [];
	const holdsState = require_judge.familyOf(operator, head).some((member) => member.holdsState);
	const edit = holdsState ? new require_judge.Editor(head, sources.head).configure(operator, { uid: remedy.uid }) : [];
	const later = "obstacle" in edit ? [] : edit;
	const prose = [{ code: operator.name }, ` gets no uid, because ${remedy.obstacle}.`];
	const [place] = require_judge.lineEditsOf(later, sources.head).values();
	if (!place) return [{
		leftover: {
			prose,
			location: require_judge.operatorLocation(operator, head)
		},
		later,
		holdsState
	}];
	const how = [
		" It could have the uid ",
		{ code: remedy.uid },
		", set here."
	];
	const location = {
		path: place.path,
		line: place.line
	};
	return [{
		leftover: {
			prose: [...prose, ...how],
			location
		},
		later,
		holdsState
	}];
}
async function remapAfter(changes, job, bench) {
	const after = (await bench.checkWith(changes)).jobs.find((each) => keyOf(each) === keyOf(job));
	const upgrade = after && bench.upgradeOf(after);
	const command = upgrade && require_judge.RepairPlan.of(upgrade).remapCommand({ withEdits: false });
	return command ? [command] : [];
}

// src/core/repair/files.ts
function editedFiles(tree, changes) {
	return [...require_start.groupBy(changes, ({ path }) => path)].map(([named, inFile]) => {
		const path = tree instanceof require_start.StoredTree && tree.follow(named);
		const before = tree instanceof require_start.StoredTree && typeof path === "string" && tree.store.content(path);
		if (!(tree instanceof require_start.StoredTree) || typeof path !== "string" || !Buffer.isBuffer(before)) throw new require_start.InputError(`cannot read ${named} in ${tree.label}`);
		const encoding = require_start.detectEncoding(named, before, () => tree.declaredEncoding(named));
		return {
			path,
			before,
			after: spliced(before, encoding, inFile),
			fitsInPatch: !encoding.name.startsWith("utf-16")
		};
	});
}
function patchOf(files) {
	const diffs = files.map(({ path, before, after }) => {
		const [from, to] = [before.toString("latin1"), after.toString("latin1")];
		const options = {
			context: 3,
			headerOptions: require_judge.FILE_HEADERS_ONLY
		};
		const diff = require_judge.createTwoFilesPatch(`a/${path}`, `b/${path}`, from, to, void 0, void 0, options);
		const hunks = diff.indexOf("\n@@");
		return [Buffer.from(diff.slice(0, hunks)), Buffer.from(diff.slice(hunks), "latin1")];
	});
	return Buffer.concat(diffs.flat());
}
function folderOf(tree) {
	const folder = tree instanceof require_start.StoredTree && "folder" in tree.store ? tree.store.folder : void 0;
	if (typeof folder === "string") return folder;
	throw new require_start.InputError(`--write needs a folder or the working tree as the head, and "${tree.label}" is a commit`);
}
function writeFiles(folder, files) {
	for (const act of ["check", "write"]) for (const { path, after } of files) try {
		if (act === "check") (0, node_fs.accessSync)((0, node_path.join)(folder, path), node_fs.constants.W_OK);
		else (0, node_fs.writeFileSync)((0, node_path.join)(folder, path), after);
	} catch (error) {
		throw new require_start.InputError(`cannot write ${path}: ${error.code ?? String(error)}`);
	}
}
function spliced(bytes, { name, markBytes }, changes) {
	const body = bytes.subarray(markBytes);
	const raw = require_start.decodeAs(name, body);
	const parts = [bytes.subarray(0, markBytes)];
	let position = 0;
	for (const change of require_judge.distinct(changes)) {
		const [start, end] = [withCarriageReturns(raw, change.start), withCarriageReturns(raw, change.end)];
		const lineEnd = (/\r\n?|\n/.exec(raw.slice(start)) ?? /\r\n?|\n/.exec(raw))?.[0] ?? "\n";
		parts.push(body.subarray(position, byteOffset(body, name, start)), encoded(change.text.replaceAll("\n", lineEnd), name));
		position = byteOffset(body, name, end);
	}
	return Buffer.concat([...parts, body.subarray(position)]);
}
function withCarriageReturns(raw, offset) {
	let position = 0;
	for (let counted = 0; counted < offset; counted++) position += raw.startsWith("\r\n", position) ? 2 : 1;
	return position;
}
function byteOffset(bytes, encoding, characters) {
	let [low, high] = [0, bytes.length];
	while (low < high) {
		const middle = Math.ceil((low + high) / 2);
		if (require_start.decodeAs(encoding, bytes.subarray(0, middle)).length <= characters) low = middle;
		else high = middle - 1;
	}
	return low;
}
function encoded(text, encoding) {
	if (encoding === "utf-8") return Buffer.from(text);
	if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
	if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
	return Buffer.from(text.replace(/[\x80-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`));
}

// src/core/repair/repair-breaks.ts
const isBreak = (finding) => finding.severity === "error" || finding.unknown === true;
async function repairBreaks(bench) {
	const before = bench.check();
	const proposals = before.jobs.filter((job) => job.findings.some(isBreak)).map((job) => {
		const edited = job.findings.filter(({ severity, fix }) => severity === "error" && fix?.edits?.length);
		const edits = edited.flatMap(({ fix }) => fix?.edits ?? []);
		return {
			job,
			cures: edited.filter(({ fix }) => !fix?.command),
			changes: edits.flatMap((edit) => require_judge.changesOf(edit, bench.sources.head))
		};
	});
	const withEdits = proposals.filter(({ changes }) => changes.length > 0);
	const { accepted, rejected, report } = await verify(withEdits, before, bench, isBreak);
	const jobs = proposals.map((proposal) => {
		const { main, file } = proposal.job;
		const after = report.jobs.find((job) => keyOf(job) === keyOf(proposal.job));
		const objection = rejected.get(proposal);
		if (!objection) return {
			main,
			file,
			patched: accepted.includes(proposal),
			...leftIn(after)
		};
		const upgrade = bench.upgradeOf(after ?? proposal.job);
		const command = upgrade && require_judge.RepairPlan.of(upgrade).remapCommand({ withEdits: false });
		return {
			main,
			file,
			patched: false,
			leftovers: [refusal(objection)],
			commands: command ? [command] : []
		};
	});
	return {
		changes: accepted.flatMap(({ changes }) => changes),
		jobs,
		notes: before.notes
	};
}
function leftIn(job) {
	const left = job?.findings.filter((finding) => isBreak(finding) || finding.condition && finding.outcome) ?? [];
	const commands = new Map(left.flatMap(({ fix }) => fix?.command ? [[fix.command.join(" "), fix.command]] : []));
	return {
		leftovers: left.map(({ prose, condition, fix, location }) => ({
			prose: [
				prose,
				condition,
				fix?.advice
			].flatMap((part, index) => part ? [...index > 0 ? [" "] : [], ...part] : []),
			location
		})),
		commands: [...commands.values()]
	};
}

// src/core/fix.ts
var fix_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ fix: () => fix });
const HASHES_CAN_GO = ["The uid hashes can be removed once this version has been deployed and has taken a savepoint."];
async function fix(options = {}) {
	const { base, head } = options.base === void 0 ? {
		base: void 0,
		head: await require_start.locate(options.head, options.cwd ?? process.cwd())
	} : await require_start.locateBoth(options);
	const { tree } = head;
	if (!tree) throw new require_start.InputError(`"${head.stored.label}" has no source to edit: name a folder or a revision as the head`);
	const folder = options.write ? folderOf(tree) : void 0;
	const settings = await require_start.readSettings(tree, options);
	const side = await require_start.openSide(head, settings.configuration);
	const bench = new Workbench(base ? await require_start.openSide(base, settings.configuration) : side, side, tree, settings);
	const { changes, jobs, notes } = await (base ? repairBreaks(bench) : addUids(bench));
	const files = editedFiles(tree, changes);
	if (folder !== void 0) writeFiles(folder, files);
	const unprintable = files.find(({ fitsInPatch }) => !fitsInPatch);
	if (unprintable && folder === void 0) throw new require_start.InputError(`a patch cannot hold the edits of ${unprintable.path}, which is UTF-16: use --write`);
	const addsHashes = changes.some(({ text }) => require_judge.holdsOperatorId(text));
	return {
		schemaVersion: 1,
		patch: patchOf(files.filter(({ fitsInPatch }) => fitsInPatch)),
		files: files.map(({ path }) => path),
		written: folder !== void 0 && files.length > 0,
		jobs,
		notes: addsHashes ? [...notes, HASHES_CAN_GO] : notes
	};
}

Object.defineProperty(exports, "fix", {
  enumerable: true,
  get: function () {
    return fix;
  }
});
Object.defineProperty(exports, "fix_exports", {
  enumerable: true,
  get: function () {
    return fix_exports;
  }
});