"use strict";

const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_start = require("./start.js");
const require_configuration = require("./configuration.js");
let node_crypto = require("node:crypto");

// src/model/text.ts
function constantText(value) {
	return {
		value,
		template: value,
		symbols: []
	};
}
function joinTexts(...parts) {
	const texts = parts.map((part) => typeof part === "string" ? constantText(part) : part);
	return {
		value: texts.map((text) => text.value).join(""),
		template: texts.map((text) => text.template).join(""),
		symbols: texts.flatMap((text) => text.symbols)
	};
}
function isExact(text) {
	return text.symbols.every((symbol) => symbol.value !== void 0);
}
function isUnstable(text) {
	return text.symbols.some((symbol) => symbol.kind === "unstable");
}
function capitalized(name) {
	return name.charAt(0).toUpperCase() + name.slice(1);
}

// src/model/version.ts
function compareVersions(a, b) {
	const others = numbersOf(b);
	return numbersOf(a).map((number, index) => number - (others[index] ?? number)).find(Boolean) ?? 0;
}
function crosses(before, after, version) {
	return !!before && !!after && compareVersions(before, version) < 0 && compareVersions(after, version) >= 0;
}
function predates(version, release) {
	return version !== void 0 && compareVersions(version, release) < 0;
}
function numbersOf(version) {
	return /^\d+(\.\d+)*/.exec(version)?.[0].split(".").map(Number) ?? [];
}

// src/compare/graph.ts
var Graph = class Graph {
	operators;
	edges = /* @__PURE__ */ new Map();
	static of = require_start.memoizeWeakly((job) => new Graph(job.operators));
	constructor(operators) {
		this.operators = operators;
		for (const operator of operators) this.edges.set(operator, {
			inputs: [],
			outputs: []
		});
		for (const to of operators) for (const input of to.inputs) {
			const from = operators[input.from];
			if (!from) continue;
			const edge = {
				__proto__: Object.prototype,
				...input,
				from,
				to
			};
			this.inputs(to).push(edge);
			this.outputs(from).push(edge);
		}
	}
	inputs(operator) {
		return this.edges.get(operator)?.inputs ?? [];
	}
	outputs(operator) {
		return this.edges.get(operator)?.outputs ?? [];
	}
	hashOrder(withUid) {
		return this.walk((operator) => operator.uid === null && operator !== withUid);
	}
	inputsFirst() {
		return this.walk(() => true);
	}
	withDerivedIds(operators) {
		const reached = new Set(operators);
		for (const operator of reached) for (const { to } of this.outputs(operator)) if (to.uid === null) reached.add(to);
		return reached;
	}
	walk(waitsForInputs) {
		const done = /* @__PURE__ */ new Set();
		const queue = this.operators.filter((operator) => this.inputs(operator).length === 0);
		const queued = new Set(queue);
		for (const operator of queue) {
			if (waitsForInputs(operator) && this.inputs(operator).some(({ from }) => !done.has(from))) {
				queued.delete(operator);
				continue;
			}
			done.add(operator);
			for (const { to } of this.outputs(operator)) {
				if (!queued.has(to)) queue.push(to);
				queued.add(to);
			}
		}
		return [...done];
	}
};

// src/compare/claims.ts
function uidHashWorks(job) {
	return !predates(job.flinkVersion, "1.14");
}
function claimsOf(base, head) {
	const entries = new Set(base.operators.map((operator) => operator.identity));
	return new Map(head.operators.map((operator) => {
		const hash = operator.uidHash?.toLowerCase();
		return [operator, hash !== void 0 && (entries.has(hash) || !uidHashWorks(head)) ? hash : operator.identity];
	}));
}
function hasUnstableUid(operator) {
	return operator.uidText !== void 0 && isUnstable(operator.uidText);
}
function definiteUid(operator) {
	const { uid, uidText } = operator;
	return uidText && !isExact(uidText) && uidText.symbols.some(({ kind }) => kind === "unfollowed") || hasUnstableUid(operator) ? void 0 : uid ?? void 0;
}
function unstableOperators(job) {
	return Graph.of(job).withDerivedIds(job.operators.filter(hasUnstableUid));
}
function mayHoldState(operator) {
	return operator.holdsState || operator.statesOpen !== void 0 || operator.role === "opaque" && !operator.topologyOpen;
}

// src/compare/families.ts
const familiesOf = require_start.memoizeWeakly(findFamilies);
function familyOf(operator, job) {
	return familiesOf(job).get(operator) ?? [operator];
}
function ownerOf(operator, job) {
	return familyOf(operator, job)[0] ?? operator;
}
function findFamilies(job) {
	const graph = Graph.of(job);
	const families = /* @__PURE__ */ new Map();
	for (const writer of job.operators.filter((operator) => operator.role === "sink-writer")) {
		const family = [writer];
		families.set(writer, family);
		for (const member of family) {
			const downstream = graph.outputs(member).map(({ to }) => to);
			const upstream = graph.inputs(member).flatMap(({ from }) => isInnerPart(from, writer) ? from : []);
			for (const other of [...downstream, ...upstream].filter((each) => !families.has(each))) {
				family.push(other);
				families.set(other, family);
			}
		}
	}
	return families;
}
function isInnerPart(operator, writer) {
	return operator.role === "internal" && operator.method === writer.method;
}

// src/compare/doubts.ts
function openOperators(base, head, operators) {
	const reshaped = base.shape !== head.shape;
	const newlyOpaque = operators.unpairedHead().some((operator) => operator.role === "opaque");
	const becomesOpaque = (operator) => operator.role !== "opaque" && operators.headOf(operator)?.role === "opaque";
	const respelled = Graph.of(base).withDerivedIds(base.operators.filter((operator) => uidsMayBeEqual(operator.uidText, operators.headOf(operator)?.uidText)));
	return new Set(base.operators.filter((before) => {
		const after = operators.headOf(before);
		if (!after) return newlyOpaque || becomesOpaque(ownerOf(before, base));
		if (before.certainty === "exact" && before.identity === after.uidHash?.toLowerCase()) return false;
		if (before.certainty !== "exact" && after.uidHash !== void 0 && after.uidHash !== before.uidHash) return true;
		if (respelled.has(before)) return true;
		if (!reshaped || before.certainty !== "shape" && after.certainty !== "shape") return false;
		return base.origin === "savepoint" || before.uid === null === (after.uid === null);
	}));
}
function uidsMayBeEqual(before, after) {
	if (!before || !after || before.value === after.value || isUnstable(after)) return false;
	if (isExact(before) && isExact(after)) return false;
	const [a, b] = [splitAtSymbols(before), splitAtSymbols(after)];
	if (a.symbols === b.symbols) return false;
	return (a.start.startsWith(b.start) || b.start.startsWith(a.start)) && (a.end.endsWith(b.end) || b.end.endsWith(a.end));
}
function splitAtSymbols(text) {
	const open = text.symbols.filter((symbol) => symbol.value === void 0).map(({ name }) => `\${${name}}`);
	const parts = open.reduce((pieces, symbol) => pieces.flatMap((piece) => piece.split(symbol)), [text.value]);
	return {
		start: parts[0] ?? "",
		end: parts.at(-1) ?? "",
		symbols: open.join("")
	};
}

// src/compare/matching.ts
var Matching = class {
	base;
	head;
	heads = /* @__PURE__ */ new Map();
	bases = /* @__PURE__ */ new Map();
	constructor(base, head) {
		this.base = base;
		this.head = head;
	}
	headOf(base) {
		return this.heads.get(base);
	}
	baseOf(head) {
		return this.bases.get(head);
	}
	unpairedBase() {
		return this.base.filter((item) => !this.heads.has(item));
	}
	unpairedHead() {
		return this.head.filter((item) => !this.bases.has(item));
	}
	pair(base, head) {
		this.heads.set(base, head);
		this.bases.set(head, base);
	}
	inOrder(keyOf) {
		const candidates = require_start.groupBy(this.unpairedHead(), keyOf);
		for (const [key, bases] of require_start.groupBy(this.unpairedBase(), keyOf)) {
			const heads = candidates.get(key);
			if (heads?.length === bases.length) bases.forEach((base, index) => {
				this.pair(base, heads[index]);
			});
		}
	}
	whileBothLast(keyOf) {
		const candidates = require_start.groupBy(this.unpairedHead(), keyOf);
		for (const [key, bases] of require_start.groupBy(this.unpairedBase(), keyOf)) for (const [index, head] of candidates.get(key)?.slice(0, bases.length).entries() ?? []) this.pair(bases[index], head);
	}
	byKey(keyOf, agree = () => true) {
		const [bases, heads] = [this.unpairedBase(), this.unpairedHead()];
		if (bases.length === 0 || heads.length === 0) return;
		const candidates = require_start.groupBy(heads, (item) => keyOf(item, "head"));
		for (const [key, [base, otherBase]] of require_start.groupBy(bases, (item) => keyOf(item, "base"))) {
			const [head, otherHead] = candidates.get(key) ?? [];
			if (base && head && !otherBase && !otherHead && agree(base, head)) this.pair(base, head);
		}
	}
};

// src/compare/evidence.ts
const FLINK_NAMES = /^(Co-)?(Map|Flat ?Map|Filter|Process|Projection)$|^(Keyed|Co-|KEYED |PROCESS$|Reduce$|WINDOW$|_\w+_operator$|(Extract|Remove)-Timestamp$|Timestamps\/|CepOperator|async wait|Interval Join)|Windows?(Assigner)?($|\()|^Sink:? (Unnamed|Writer|Committer|Print to Std)|^Source: (Custom|Collection|Sequence) |^operator [0-9a-f]{8}( \(|$)/;
function ownName({ name, merged = [] }) {
	return name.slice(0, name.length - merged.reduce((length, each) => length + `, ${each.name}`.length, 0));
}
function hasOwnName(operator) {
	return !FLINK_NAMES.test(ownName(operator));
}
function evidenceOf(operator, jobs, source) {
	const ownStates = operator.states.filter((state) => !state.builtIn);
	const evidence = {
		kind: "",
		name: hasOwnName(operator) ? ownName(operator) : "",
		functionClass: "",
		states: sorted(ownStates.map((state) => state.name.value)),
		topics: "",
		call: "",
		place: "",
		untouched: false
	};
	const origins = jobs.map(({ origin }) => origin);
	if (origins.includes("savepoint")) {
		const read = topicsRead(operator);
		return read !== "" && jobs.every((job) => job.operators.some((each) => topicsRead(each) === read)) ? {
			__proto__: Object.prototype,
			...evidence,
			topics: read
		} : evidence;
	}
	evidence.topics = sorted(((operator.kafkaReader ?? operator.kafkaWriter)?.topics ?? []).map((topic) => topic.value));
	evidence.functionClass = operator.functionClass?.split(".").at(-1) ?? "";
	if (new Set(origins).size > 1) return {
		__proto__: Object.prototype,
		...evidence,
		states: ""
	};
	evidence.kind = `${operator.role} ${operator.method}`;
	evidence.call = operator.signature ?? callText(operator, source.job, source.read);
	if (!operator.source) return evidence;
	const places = [operator.source.location, ...operator.source.callers].map((at) => source.diff.place(at, source.side));
	return {
		__proto__: Object.prototype,
		...evidence,
		place: places.join("\n"),
		untouched: places.every((place) => place.startsWith("="))
	};
}
function callText(operator, job, read) {
	const span = operator.source?.handles[0]?.span;
	if (!span) return "";
	const inner = operator.inputs.flatMap(({ from }) => job.operators[from]?.source?.handles ?? []).filter((handle) => handle.span.path === span.path && handle.span.start === span.start && handle.span.end < span.end);
	const start = Math.max(span.start, ...inner.map((handle) => handle.span.end));
	return (read(span.path)?.slice(start, span.end) ?? "").replace(/\/\*[^]*?\*\/|(?<=\s)(\/\/|#).*|\s+?/g, "").replace(/^\w+(?=\.)/, "");
}
function topicsRead({ kafkaReader }) {
	const topics = sorted(kafkaReader?.topics.map((topic) => topic.value) ?? []);
	return kafkaReader && topics ? `${kafkaReader.api} ${topics}` : "";
}
function sorted(texts) {
	return texts.sort().join("\n");
}

// src/compare/traits.ts
const WHAT = [
	"kind",
	"functionClass",
	"states",
	"topics"
];
const OWN = [
	...WHAT,
	"name",
	"call"
];
var TraitTable = class {
	jobs;
	traits = /* @__PURE__ */ new Map();
	ancestries = /* @__PURE__ */ new Map();
	constructor(jobs, claims, sources, diff) {
		this.jobs = jobs;
		const both = [jobs.base, jobs.head];
		for (const side of ["base", "head"]) for (const operator of jobs[side].operators) {
			const evidence = evidenceOf(operator, both, {
				side,
				job: jobs[side],
				read: sources[side],
				diff
			});
			const entry = claims.get(operator) ?? operator.identity;
			this.traits.set(operator, {
				__proto__: Object.prototype,
				...evidence,
				entry,
				uid: operator.uid ?? "",
				lineage: "",
				ancestry: "",
				inputs: ""
			});
		}
	}
	of(operator) {
		return this.traits.get(operator);
	}
	traceUpstream(numberOf) {
		for (const job of Object.values(this.jobs)) {
			const graph = Graph.of(job);
			for (const operator of graph.inputsFirst()) {
				const traits = this.of(operator);
				const inputs = graph.inputs(operator).map(({ from }) => from);
				const origins = inputs.flatMap((input) => input.inputs.length > 0 ? this.of(input).lineage.split(" ") : String(numberOf(input)));
				traits.lineage = [...new Set(origins)].sort().join(" ");
				traits.inputs = inputs.map(numberOf).join(" ");
				const ancestry = [...OWN.map((trait) => traits[trait]), ...inputs.map((input) => this.of(input).ancestry)].join("\0");
				if (!this.ancestries.has(ancestry)) this.ancestries.set(ancestry, this.ancestries.size);
				traits.ancestry = String(this.ancestries.get(ancestry));
			}
		}
	}
};

// src/compare/uid-evidence.ts
var UidEvidence = class {
	traits;
	baseUids;
	headByUid;
	headByCall;
	constructor(jobs, traits) {
		this.traits = traits;
		this.baseUids = new Set(jobs.base.operators.map((operator) => operator.uid));
		this.headByUid = require_start.groupBy(jobs.head.operators, (operator) => operator.uid ?? void 0);
		this.headByCall = require_start.groupBy(jobs.head.operators, callOf$1);
	}
	confirms(base, head) {
		const [before, after] = [this.traits.of(base), this.traits.of(head)];
		return !this.inLoop(head) || before.lineage === after.lineage && before.topics === after.topics;
	}
	contradicts(base, head) {
		const { states } = this.traits.of(base);
		if (base.uid === null || states === "" || this.baseUids.has(head.uid) || this.inLoop(head)) return false;
		return this.headByUid.get(base.uid)?.some((heir) => this.traits.of(heir).states === states) ?? false;
	}
	inLoop(head) {
		return (this.headByCall.get(callOf$1(head) ?? "")?.length ?? 0) > 1;
	}
};
function callOf$1({ source, role }) {
	return source && JSON.stringify([
		role,
		source.handles[0]?.span.end,
		source.location,
		source.callers
	]);
}

// src/compare/pair-operators.ts
const STRONG = [
	{
		needs: ["ancestry"],
		same: ["entry"]
	},
	{
		needs: ["kind"],
		same: ["ancestry"]
	},
	{ same: [
		...OWN,
		"lineage",
		"entry"
	] },
	{
		needs: ["kind"],
		same: [...OWN, "lineage"]
	},
	{
		needs: ["name"],
		same: [
			"states",
			"topics",
			"entry"
		]
	},
	{
		needs: ["topics"],
		same: ["entry"]
	},
	{
		needs: ["kind"],
		same: [
			...WHAT,
			"call",
			"lineage",
			"entry"
		]
	},
	{
		needs: ["topics", "name"],
		same: ["kind"]
	},
	{
		needs: ["topics"],
		same: ["kind"]
	},
	{
		needs: ["name"],
		same: WHAT
	},
	{
		needs: ["kind"],
		same: [
			...WHAT,
			"lineage",
			"entry"
		]
	},
	{
		needs: ["functionClass"],
		same: [
			...WHAT,
			"call",
			"lineage"
		]
	},
	{
		needs: ["functionClass"],
		same: WHAT
	},
	{
		needs: ["states"],
		same: ["kind"]
	},
	{
		needs: ["name"],
		same: ["kind", "topics"]
	}
];
const WEAK = [
	{
		needs: ["place"],
		same: ["kind", "topics"],
		when: (traits) => traits.untouched
	},
	{
		needs: ["kind"],
		same: OWN
	},
	{
		needs: ["name"],
		same: []
	},
	{
		needs: ["topics"],
		same: ["lineage"]
	},
	{
		needs: ["functionClass"],
		same: WHAT
	},
	{
		needs: ["inputs"],
		same: ["kind"]
	},
	{
		needs: ["place"],
		same: ["kind"]
	}
];
function pairOperators(jobs, traits) {
	const operators = new Matching(jobs.base.operators, jobs.head.operators);
	const uids = new UidEvidence(jobs, traits);
	const numbers = new Map(jobs.base.operators.map((operator, index) => [operator, index]));
	const hasEdges = jobs.base.origin !== "savepoint";
	const isSource = (operator) => hasEdges && operator.inputs.length === 0;
	const trace = () => {
		if (hasEdges) traits.traceUpstream((operator) => numbers.get(operators.baseOf(operator) ?? operator));
	};
	for (const sources of [true, false]) {
		const keyIn = (round) => (operator) => isSource(operator) === sources ? keyOf$1(traits.of(operator), round) : void 0;
		const isDone = () => operators.unpairedBase().every((operator) => isSource(operator) !== sources);
		trace();
		operators.byKey(keyIn({
			needs: ["uid"],
			same: ["name", "functionClass"]
		}), (a, b) => uids.confirms(a, b));
		for (const round of STRONG) {
			if (isDone()) break;
			const key = keyIn(round);
			const sharers = Object.values(jobs).map((job) => require_start.groupBy(job.operators, key));
			const isAlone = (operator) => sharers.every((side) => side.get(key(operator) ?? "")?.length === 1);
			operators.byKey(key, (a, b) => isAlone(a) && !uids.contradicts(a, b));
		}
		operators.byKey(keyIn({
			needs: ["uid"],
			same: []
		}));
		operators.byKey(keyIn({ same: ["entry"] }), mayBeRewritten);
		for (const round of WEAK) {
			if (isDone()) break;
			if (round.needs?.includes("inputs")) trace();
			operators.byKey(keyIn(round), (a, b) => mayBeEdited(traits.of(a), traits.of(b)));
		}
		operators.inOrder(keyIn({
			needs: ["kind"],
			same: [...OWN, "lineage"]
		}));
		operators.whileBothLast((operator) => isSource(operator) === sources ? definiteUid(operator) : void 0);
	}
	return operators;
}
function keyOf$1(traits, { needs = [], same, when }) {
	if (needs.some((trait) => traits[trait] === "") || when?.(traits) === false) return void 0;
	return [...needs, ...same].map((trait) => traits[trait]).join("\0");
}
function mayBeRewritten(base, head) {
	if (!base.source || !head.source || head.uidHash !== void 0 || base.method === head.method) return true;
	if (base.inputs.length === 0 || !base.holdsState) return base.inputs.length === 0 || !head.holdsState;
	return head.statesOpen !== void 0 || sharesState(base, head) || (base.window && head.window) !== void 0;
}
function sharesState(base, head) {
	return base.states.some((state) => head.states.some((other) => other.name.value === state.name.value));
}
function mayBeEdited(base, head) {
	const differs = (trait) => base[trait] !== "" && head[trait] !== "" && base[trait] !== head[trait];
	if (differs("topics") || differs("states") && differs("functionClass")) return false;
	return !(differs("name") && (differs("functionClass") || differs("call")));
}

// src/compare/plan-nodes.ts
const ROUNDS = [
	[
		"digest",
		"reads",
		"writes",
		"uid"
	],
	[
		"digest",
		"reads",
		"writes"
	],
	[
		"reads",
		"writes",
		"key",
		"uid"
	],
	[
		"reads",
		"writes",
		"key"
	],
	[
		"digest",
		"reads",
		"uid"
	],
	["digest", "reads"],
	[
		"reads",
		"writes",
		"uid"
	],
	["reads", "writes"],
	["writes", "uid"],
	["reads", "uid"],
	["reads", "key"],
	["uid"],
	["writes"],
	["reads"]
];
function arePlans({ base, head }) {
	return base.origin === "plan" && head.origin === "plan";
}
function pairPlanOperators(base, head) {
	const operators = new Matching(base.operators, head.operators);
	for (const traits of ROUNDS) {
		const keyOf = ({ node, method, role, uid }) => JSON.stringify([
			node?.type,
			method,
			role === "sink-committer" || role === "opaque" ? role : "",
			traits.map((trait) => trait === "uid" ? uid : node?.[trait])
		]);
		operators.byKey(keyOf);
		if (traits.length > 1) operators.inOrder(keyOf);
	}
	return operators;
}
function keptNodes({ kept }) {
	return kept.flatMap((operators) => {
		const [base, head] = [operators.base.node, operators.head.node];
		return base && head && operators.base.holdsState ? {
			operators,
			base,
			head
		} : [];
	});
}
function storeTheSameTypes({ base, head }) {
	const typesOf = ({ node, states, window }) => JSON.stringify([
		states.map(({ name, kind }) => [name.value, kind]),
		window?.namespace,
		node?.key?.map(({ type }) => type),
		node?.accumulators?.flatMap(({ types }) => types),
		node?.stored?.map(({ form, columns }) => [form, columns.map(({ type }) => type)])
	]);
	return typesOf(base) === typesOf(head);
}

// node_modules/diff/libesm/diff/base.js
var Diff = class {
	diff(oldStr, newStr, options = {}) {
		let callback;
		if (typeof options === "function") {
			callback = options;
			options = {};
		} else if ("callback" in options) callback = options.callback;
		const oldString = this.castInput(oldStr, options);
		const newString = this.castInput(newStr, options);
		const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
		const newTokens = this.removeEmpty(this.tokenize(newString, options));
		return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
	}
	diffWithOptionsObj(oldTokens, newTokens, options, callback) {
		var _a;
		const done = (value) => {
			value = this.postProcess(value, options);
			if (callback) {
				setTimeout(function() {
					callback(value);
				}, 0);
				return;
			} else return value;
		};
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let editLength = 1;
		let maxEditLength = newLen + oldLen;
		if (options.maxEditLength != null) maxEditLength = Math.min(maxEditLength, options.maxEditLength);
		const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : 1e400;
		const abortAfterTimestamp = Date.now() + maxExecutionTime;
		const bestPath = [{
			oldPos: -1,
			lastComponent: void 0
		}];
		let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
		if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
		let minDiagonalToConsider = -1e400, maxDiagonalToConsider = 1e400;
		const execEditLength = () => {
			for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
				let basePath;
				const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
				if (removePath) bestPath[diagonalPath - 1] = void 0;
				let canAdd = false;
				if (addPath) {
					const addPathNewPos = addPath.oldPos - diagonalPath;
					canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
				}
				const canRemove = removePath && removePath.oldPos + 1 < oldLen;
				if (!canAdd && !canRemove) {
					bestPath[diagonalPath] = void 0;
					continue;
				}
				if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) basePath = this.addToPath(addPath, true, false, 0, options);
				else basePath = this.addToPath(removePath, false, true, 1, options);
				newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
				if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
				else {
					bestPath[diagonalPath] = basePath;
					if (basePath.oldPos + 1 >= oldLen) maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
					if (newPos + 1 >= newLen) minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
				}
			}
			editLength++;
		};
		if (callback) (function exec() {
			setTimeout(function() {
				if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) return callback(void 0);
				if (!execEditLength()) exec();
			}, 0);
		})();
		else while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
			const ret = execEditLength();
			if (ret) return ret;
		}
	}
	addToPath(path, added, removed, oldPosInc, options) {
		const last = path.lastComponent;
		if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: last.count + 1,
				added,
				removed,
				previousComponent: last.previousComponent
			}
		};
		else return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: 1,
				added,
				removed,
				previousComponent: last
			}
		};
	}
	extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
		while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
			newPos++;
			oldPos++;
			commonCount++;
			if (options.oneChangePerToken) basePath.lastComponent = {
				count: 1,
				previousComponent: basePath.lastComponent,
				added: false,
				removed: false
			};
		}
		if (commonCount && !options.oneChangePerToken) basePath.lastComponent = {
			count: commonCount,
			previousComponent: basePath.lastComponent,
			added: false,
			removed: false
		};
		basePath.oldPos = oldPos;
		return newPos;
	}
	equals(left, right, options) {
		if (options.comparator) return options.comparator(left, right);
		else return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
	}
	removeEmpty(array) {
		const ret = [];
		for (let i = 0; i < array.length; i++) if (array[i]) ret.push(array[i]);
		return ret;
	}
	castInput(value, options) {
		return value;
	}
	tokenize(value, options) {
		return Array.from(value);
	}
	join(chars) {
		return chars.join("");
	}
	postProcess(changeObjects, options) {
		return changeObjects;
	}
	get useLongestToken() {
		return false;
	}
	buildValues(lastComponent, newTokens, oldTokens) {
		const components = [];
		let nextComponent;
		while (lastComponent) {
			components.push(lastComponent);
			nextComponent = lastComponent.previousComponent;
			delete lastComponent.previousComponent;
			lastComponent = nextComponent;
		}
		components.reverse();
		const componentLen = components.length;
		let componentPos = 0, newPos = 0, oldPos = 0;
		for (; componentPos < componentLen; componentPos++) {
			const component = components[componentPos];
			if (!component.removed) {
				if (!component.added && this.useLongestToken) {
					let value = newTokens.slice(newPos, newPos + component.count);
					value = value.map(function(value, i) {
						const oldValue = oldTokens[oldPos + i];
						return oldValue.length > value.length ? oldValue : value;
					});
					component.value = this.join(value);
				} else component.value = this.join(newTokens.slice(newPos, newPos + component.count));
				newPos += component.count;
				if (!component.added) oldPos += component.count;
			} else {
				component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
				oldPos += component.count;
			}
		}
		return components;
	}
};

// node_modules/diff/libesm/diff/character.js
var CharacterDiff = class extends Diff {};
const characterDiff = new CharacterDiff();

// node_modules/diff/libesm/util/string.js
function longestCommonPrefix(str1, str2) {
	let i = 0;
	for (; i < str1.length && i < str2.length; i++) if (str1[i] != str2[i]) return str1.slice(0, i);
	return str1.slice(0, i);
}
function longestCommonSuffix(str1, str2) {
	let i;
	if (!str1 || !str2 || str1[str1.length - 1] != str2[str2.length - 1]) return "";
	for (i = 0; i < str1.length && i < str2.length; i++) if (str1[str1.length - (i + 1)] != str2[str2.length - (i + 1)]) return str1.slice(-i);
	return str1.slice(-i);
}
function replacePrefix(string, oldPrefix, newPrefix) {
	if (string.slice(0, oldPrefix.length) != oldPrefix) throw Error(`string ${JSON.stringify(string)} doesn't start with prefix ${JSON.stringify(oldPrefix)}; this is a bug`);
	return newPrefix + string.slice(oldPrefix.length);
}
function replaceSuffix(string, oldSuffix, newSuffix) {
	if (!oldSuffix) return string + newSuffix;
	if (string.slice(-oldSuffix.length) != oldSuffix) throw Error(`string ${JSON.stringify(string)} doesn't end with suffix ${JSON.stringify(oldSuffix)}; this is a bug`);
	return string.slice(0, -oldSuffix.length) + newSuffix;
}
function removePrefix(string, oldPrefix) {
	return replacePrefix(string, oldPrefix, "");
}
function removeSuffix(string, oldSuffix) {
	return replaceSuffix(string, oldSuffix, "");
}
function maximumOverlap(string1, string2) {
	return string2.slice(0, overlapCount(string1, string2));
}
function overlapCount(a, b) {
	let startA = 0;
	if (a.length > b.length) startA = a.length - b.length;
	let endB = b.length;
	if (a.length < b.length) endB = a.length;
	const map = Array(endB);
	let k = 0;
	map[0] = 0;
	for (let j = 1; j < endB; j++) {
		if (b[j] == b[k]) map[j] = map[k];
		else map[j] = k;
		while (k > 0 && b[j] != b[k]) k = map[k];
		if (b[j] == b[k]) k++;
	}
	k = 0;
	for (let i = startA; i < a.length; i++) {
		while (k > 0 && a[i] != b[k]) k = map[k];
		if (a[i] == b[k]) k++;
	}
	return k;
}
function segment(string, segmenter) {
	const parts = [];
	for (const segmentObj of Array.from(segmenter.segment(string))) {
		const segment = segmentObj.segment;
		if (parts.length && /\s/.test(parts[parts.length - 1]) && /\s/.test(segment)) parts[parts.length - 1] += segment;
		else parts.push(segment);
	}
	return parts;
}
function trailingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[1];
	let i;
	for (i = string.length - 1; i >= 0; i--) if (!string[i].match(/\s/)) break;
	return string.substring(i + 1);
}
function leadingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[0];
	const match = string.match(/^\s*/);
	return match ? match[0] : "";
}
function leadingAndTrailingWs(string, segmenter) {
	if (!segmenter) return [leadingWs(string), trailingWs(string)];
	if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
	const segments = segment(string, segmenter);
	const firstSeg = segments[0];
	const lastSeg = segments[segments.length - 1];
	return [/\s/.test(firstSeg) ? firstSeg : "", /\s/.test(lastSeg) ? lastSeg : ""];
}

// node_modules/diff/libesm/diff/word.js
const extendedWordChars = "a-zA-Z0-9_\\u{AD}\\u{C0}-\\u{D6}\\u{D8}-\\u{F6}\\u{F8}-\\u{2C6}\\u{2C8}-\\u{2D7}\\u{2DE}-\\u{2FF}\\u{1E00}-\\u{1EFF}";
const tokenizeIncludingWhitespace = new RegExp(`[${extendedWordChars}]+|\\s+|[^${extendedWordChars}]`, "ug");
var WordDiff = class extends Diff {
	equals(left, right, options) {
		if (options.ignoreCase) {
			left = left.toLowerCase();
			right = right.toLowerCase();
		}
		return left.trim() === right.trim();
	}
	tokenize(value, options = {}) {
		let parts;
		if (options.intlSegmenter) {
			const segmenter = options.intlSegmenter;
			if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
			parts = segment(value, segmenter);
		} else parts = value.match(tokenizeIncludingWhitespace) || [];
		const tokens = [];
		let prevPart = null;
		parts.forEach((part) => {
			if (/\s/.test(part)) {
				if (prevPart == null) tokens.push(part);
				else tokens.push(tokens.pop() + part);
			} else if (prevPart != null && /\s/.test(prevPart)) {
				if (tokens[tokens.length - 1] == prevPart) tokens.push(tokens.pop() + part);
				else tokens.push(prevPart + part);
			} else tokens.push(part);
			prevPart = part;
		});
		return tokens;
	}
	join(tokens) {
		return tokens.map((token, i) => {
			if (i == 0) return token;
			else return token.replace(/^\s+/, "");
		}).join("");
	}
	postProcess(changes, options) {
		if (!changes || options.oneChangePerToken) return changes;
		let lastKeep = null;
		let insertion = null;
		let deletion = null;
		changes.forEach((change) => {
			if (change.added) insertion = change;
			else if (change.removed) deletion = change;
			else {
				if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, change, options.intlSegmenter);
				lastKeep = change;
				insertion = null;
				deletion = null;
			}
		});
		if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, null, options.intlSegmenter);
		return changes;
	}
};
const wordDiff = new WordDiff();
function dedupeWhitespaceInChangeObjects(startKeep, deletion, insertion, endKeep, segmenter) {
	if (deletion && insertion) {
		const [oldWsPrefix, oldWsSuffix] = leadingAndTrailingWs(deletion.value, segmenter);
		const [newWsPrefix, newWsSuffix] = leadingAndTrailingWs(insertion.value, segmenter);
		if (startKeep) {
			const commonWsPrefix = longestCommonPrefix(oldWsPrefix, newWsPrefix);
			startKeep.value = replaceSuffix(startKeep.value, newWsPrefix, commonWsPrefix);
			deletion.value = removePrefix(deletion.value, commonWsPrefix);
			insertion.value = removePrefix(insertion.value, commonWsPrefix);
		}
		if (endKeep) {
			const commonWsSuffix = longestCommonSuffix(oldWsSuffix, newWsSuffix);
			endKeep.value = replacePrefix(endKeep.value, newWsSuffix, commonWsSuffix);
			deletion.value = removeSuffix(deletion.value, commonWsSuffix);
			insertion.value = removeSuffix(insertion.value, commonWsSuffix);
		}
	} else if (insertion) {
		if (startKeep) {
			const ws = leadingWs(insertion.value, segmenter);
			insertion.value = insertion.value.substring(ws.length);
		}
		if (endKeep) {
			const ws = leadingWs(endKeep.value, segmenter);
			endKeep.value = endKeep.value.substring(ws.length);
		}
	} else if (startKeep && endKeep) {
		const newWsFull = leadingWs(endKeep.value, segmenter), [delWsStart, delWsEnd] = leadingAndTrailingWs(deletion.value, segmenter);
		const newWsStart = longestCommonPrefix(newWsFull, delWsStart);
		deletion.value = removePrefix(deletion.value, newWsStart);
		const newWsEnd = longestCommonSuffix(removePrefix(newWsFull, newWsStart), delWsEnd);
		deletion.value = removeSuffix(deletion.value, newWsEnd);
		endKeep.value = replacePrefix(endKeep.value, newWsFull, newWsEnd);
		startKeep.value = replaceSuffix(startKeep.value, newWsFull, newWsFull.slice(0, newWsFull.length - newWsEnd.length));
	} else if (endKeep) {
		const endKeepWsPrefix = leadingWs(endKeep.value, segmenter);
		const deletionWsSuffix = trailingWs(deletion.value, segmenter);
		const overlap = maximumOverlap(deletionWsSuffix, endKeepWsPrefix);
		deletion.value = removeSuffix(deletion.value, overlap);
	} else if (startKeep) {
		const startKeepWsSuffix = trailingWs(startKeep.value, segmenter);
		const deletionWsPrefix = leadingWs(deletion.value, segmenter);
		const overlap = maximumOverlap(startKeepWsSuffix, deletionWsPrefix);
		deletion.value = removePrefix(deletion.value, overlap);
	}
}
var WordsWithSpaceDiff = class extends Diff {
	tokenize(value) {
		const regex = new RegExp(`(\\r?\\n)|[${extendedWordChars}]+|[^\\S\\n\\r]+|[^${extendedWordChars}]`, "ug");
		return value.match(regex) || [];
	}
};
const wordsWithSpaceDiff = new WordsWithSpaceDiff();
function diffWordsWithSpace(oldStr, newStr, options) {
	return wordsWithSpaceDiff.diff(oldStr, newStr, options);
}

// node_modules/diff/libesm/diff/line.js
var LineDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	equals(left, right, options) {
		if (options.ignoreWhitespace) {
			if (!options.newlineIsToken || !left.includes("\n")) left = left.trim();
			if (!options.newlineIsToken || !right.includes("\n")) right = right.trim();
		} else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
			if (left.endsWith("\n")) left = left.slice(0, -1);
			if (right.endsWith("\n")) right = right.slice(0, -1);
		}
		return super.equals(left, right, options);
	}
};
const lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
	return lineDiff.diff(oldStr, newStr, options);
}
function tokenize(value, options) {
	if (options.stripTrailingCr) value = value.replace(/\r\n/g, "\n");
	const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
	if (!linesAndNewlines[linesAndNewlines.length - 1]) linesAndNewlines.pop();
	for (let i = 0; i < linesAndNewlines.length; i++) {
		const line = linesAndNewlines[i];
		if (i % 2 && !options.newlineIsToken) retLines[retLines.length - 1] += line;
		else retLines.push(line);
	}
	return retLines;
}

// node_modules/diff/libesm/diff/sentence.js
function isSentenceEndPunct(char) {
	return char == "." || char == "!" || char == "?";
}
var SentenceDiff = class extends Diff {
	tokenize(value) {
		var _a;
		const result = [];
		let tokenStartI = 0;
		for (let i = 0; i < value.length; i++) {
			if (i == value.length - 1) {
				result.push(value.slice(tokenStartI));
				break;
			}
			if (isSentenceEndPunct(value[i]) && value[i + 1].match(/\s/)) {
				result.push(value.slice(tokenStartI, i + 1));
				i = tokenStartI = i + 1;
				while ((_a = value[i + 1]) === null || _a === void 0 ? void 0 : _a.match(/\s/)) i++;
				result.push(value.slice(tokenStartI, i + 1));
				tokenStartI = i + 1;
			}
		}
		return result;
	}
};
const sentenceDiff = new SentenceDiff();

// node_modules/diff/libesm/diff/css.js
var CssDiff = class extends Diff {
	tokenize(value) {
		return value.split(/([{}:;,]|\s+)/);
	}
};
const cssDiff = new CssDiff();

// node_modules/diff/libesm/diff/json.js
var JsonDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	get useLongestToken() {
		return true;
	}
	castInput(value, options) {
		const { undefinedReplacement, stringifyReplacer = (k, v) => typeof v === "undefined" ? undefinedReplacement : v } = options;
		return typeof value === "string" ? value : JSON.stringify(canonicalize(value, null, null, stringifyReplacer), null, "  ");
	}
	equals(left, right, options) {
		return super.equals(left.replace(/,([\r\n])/g, "$1"), right.replace(/,([\r\n])/g, "$1"), options);
	}
};
const jsonDiff = new JsonDiff();
function canonicalize(obj, stack, replacementStack, replacer, key) {
	stack = stack || [];
	replacementStack = replacementStack || [];
	if (replacer) obj = replacer(key === void 0 ? "" : key, obj);
	let i = 0;
	for (; i < stack.length; i += 1) if (stack[i] === obj) return replacementStack[i];
	let canonicalizedObj;
	if ("[object Array]" === Object.prototype.toString.call(obj)) {
		stack.push(obj);
		canonicalizedObj = new Array(obj.length);
		replacementStack.push(canonicalizedObj);
		for (i = 0; i < obj.length; i += 1) canonicalizedObj[i] = canonicalize(obj[i], stack, replacementStack, replacer, String(i));
		stack.pop();
		replacementStack.pop();
		return canonicalizedObj;
	}
	if (obj && obj.toJSON) obj = obj.toJSON();
	if (typeof obj === "object" && obj !== null) {
		stack.push(obj);
		canonicalizedObj = {};
		replacementStack.push(canonicalizedObj);
		const sortedKeys = [];
		let key;
		for (key in obj)
 /* istanbul ignore else */
		if (Object.prototype.hasOwnProperty.call(obj, key)) sortedKeys.push(key);
		sortedKeys.sort();
		for (i = 0; i < sortedKeys.length; i += 1) {
			key = sortedKeys[i];
			canonicalizedObj[key] = canonicalize(obj[key], stack, replacementStack, replacer, key);
		}
		stack.pop();
		replacementStack.pop();
	} else canonicalizedObj = obj;
	return canonicalizedObj;
}

// node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
	tokenize(value) {
		return value.slice();
	}
	join(value) {
		return value;
	}
	removeEmpty(value) {
		return value;
	}
};
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
	return arrayDiff.diff(oldArr, newArr, options);
}

// node_modules/diff/libesm/patch/create.js
function needsQuoting(s) {
	for (let i = 0; i < s.length; i++) if (s[i] < " " || s[i] > "~" || s[i] === "\"" || s[i] === "\\") return true;
	return false;
}
function quoteFileNameIfNeeded(s) {
	if (!needsQuoting(s)) return s;
	let result = "\"";
	const bytes = new TextEncoder().encode(s);
	let i = 0;
	while (i < bytes.length) {
		const b = bytes[i];
		if (b === 7) result += "\\a";
		else if (b === 8) result += "\\b";
		else if (b === 9) result += "\\t";
		else if (b === 10) result += "\\n";
		else if (b === 11) result += "\\v";
		else if (b === 12) result += "\\f";
		else if (b === 13) result += "\\r";
		else if (b === 34) result += "\\\"";
		else if (b === 92) result += "\\\\";
		else if (b >= 32 && b <= 126) result += String.fromCharCode(b);
		else result += "\\" + b.toString(8).padStart(3, "0");
		i++;
	}
	result += "\"";
	return result;
}
const INCLUDE_HEADERS = {
	includeIndex: true,
	includeUnderline: true,
	includeFileHeaders: true
};
const FILE_HEADERS_ONLY = {
	includeIndex: false,
	includeUnderline: false,
	includeFileHeaders: true
};
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
	let optionsObj;
	if (!options) optionsObj = {};
	else if (typeof options === "function") optionsObj = { callback: options };
	else optionsObj = options;
	if (typeof optionsObj.context === "undefined") optionsObj.context = 4;
	const context = optionsObj.context;
	if (optionsObj.newlineIsToken) throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions");
	if (!optionsObj.callback) return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
	else {
		const { callback } = optionsObj;
		diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
			const patch = diffLinesResultToPatch(diff);
			callback(patch);
		} }));
	}
	function diffLinesResultToPatch(diff) {
		if (!diff) return;
		diff.push({
			value: "",
			lines: []
		});
		function contextLines(lines) {
			return lines.map(function(entry) {
				return " " + entry;
			});
		}
		const hunks = [];
		let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
		for (let i = 0; i < diff.length; i++) {
			const current = diff[i], lines = current.lines || splitLines(current.value);
			current.lines = lines;
			if (current.added || current.removed) {
				if (!oldRangeStart) {
					const prev = diff[i - 1];
					oldRangeStart = oldLine;
					newRangeStart = newLine;
					if (prev) {
						curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
						oldRangeStart -= curRange.length;
						newRangeStart -= curRange.length;
					}
				}
				for (const line of lines) curRange.push((current.added ? "+" : "-") + line);
				if (current.added) newLine += lines.length;
				else oldLine += lines.length;
			} else {
				if (oldRangeStart) {
					if (lines.length <= context * 2 && i < diff.length - 2) for (const line of contextLines(lines)) curRange.push(line);
					else {
						const contextSize = Math.min(lines.length, context);
						for (const line of contextLines(lines.slice(0, contextSize))) curRange.push(line);
						const hunk = {
							oldStart: oldRangeStart,
							oldLines: oldLine - oldRangeStart + contextSize,
							newStart: newRangeStart,
							newLines: newLine - newRangeStart + contextSize,
							lines: curRange
						};
						hunks.push(hunk);
						oldRangeStart = 0;
						newRangeStart = 0;
						curRange = [];
					}
				}
				oldLine += lines.length;
				newLine += lines.length;
			}
		}
		for (const hunk of hunks) for (let i = 0; i < hunk.lines.length; i++) if (hunk.lines[i].endsWith("\n")) hunk.lines[i] = hunk.lines[i].slice(0, -1);
		else {
			hunk.lines.splice(i + 1, 0, "\\ No newline at end of file");
			i++;
		}
		return {
			oldFileName,
			newFileName,
			oldHeader,
			newHeader,
			hunks
		};
	}
}
function formatPatch(patch, headerOptions) {
	var _a, _b, _c, _d, _e, _f;
	if (!headerOptions) headerOptions = INCLUDE_HEADERS;
	if (Array.isArray(patch)) {
		if (patch.length > 1 && !headerOptions.includeFileHeaders && !patch.every((p) => p.isGit)) throw new Error("Cannot omit file headers on a multi-file patch. (The result would be unparseable; how would a tool trying to apply the patch know which changes are to which file?)");
		return patch.map((p) => formatPatch(p, headerOptions)).join("\n");
	}
	const ret = [];
	if (patch.isGit) {
		headerOptions = INCLUDE_HEADERS;
		if (!patch.oldFileName) throw new Error("oldFileName must be specified for Git patches");
		if (!patch.newFileName) throw new Error("newFileName must be specified for Git patches");
		let gitOldName = patch.oldFileName;
		let gitNewName = patch.newFileName;
		if (patch.isCreate && gitOldName === "/dev/null") gitOldName = gitNewName.replace(/^b\//, "a/");
		else if (patch.isDelete && gitNewName === "/dev/null") gitNewName = gitOldName.replace(/^a\//, "b/");
		ret.push("diff --git " + quoteFileNameIfNeeded(gitOldName) + " " + quoteFileNameIfNeeded(gitNewName));
		if (patch.isDelete) ret.push("deleted file mode " + ((_a = patch.oldMode) !== null && _a !== void 0 ? _a : "100644"));
		if (patch.isCreate) ret.push("new file mode " + ((_b = patch.newMode) !== null && _b !== void 0 ? _b : "100644"));
		if (patch.oldMode && patch.newMode && !patch.isDelete && !patch.isCreate) {
			ret.push("old mode " + patch.oldMode);
			ret.push("new mode " + patch.newMode);
		}
		if (patch.isRename) {
			ret.push("rename from " + quoteFileNameIfNeeded(((_c = patch.oldFileName) !== null && _c !== void 0 ? _c : "").replace(/^a\//, "")));
			ret.push("rename to " + quoteFileNameIfNeeded(((_d = patch.newFileName) !== null && _d !== void 0 ? _d : "").replace(/^b\//, "")));
		}
		if (patch.isCopy) {
			ret.push("copy from " + quoteFileNameIfNeeded(((_e = patch.oldFileName) !== null && _e !== void 0 ? _e : "").replace(/^a\//, "")));
			ret.push("copy to " + quoteFileNameIfNeeded(((_f = patch.newFileName) !== null && _f !== void 0 ? _f : "").replace(/^b\//, "")));
		}
	} else {
		if (headerOptions.includeIndex && patch.oldFileName == patch.newFileName && patch.oldFileName !== void 0) ret.push("Index: " + patch.oldFileName);
		if (headerOptions.includeUnderline) ret.push("===================================================================");
	}
	const hasHunks = patch.hunks.length > 0;
	if (headerOptions.includeFileHeaders && patch.oldFileName !== void 0 && patch.newFileName !== void 0 && (!patch.isGit || hasHunks)) {
		ret.push("--- " + quoteFileNameIfNeeded(patch.oldFileName) + (patch.oldHeader ? "	" + patch.oldHeader : ""));
		ret.push("+++ " + quoteFileNameIfNeeded(patch.newFileName) + (patch.newHeader ? "	" + patch.newHeader : ""));
	}
	for (let i = 0; i < patch.hunks.length; i++) {
		const hunk = patch.hunks[i];
		const oldStart = hunk.oldLines === 0 ? hunk.oldStart - 1 : hunk.oldStart;
		const newStart = hunk.newLines === 0 ? hunk.newStart - 1 : hunk.newStart;
		ret.push("@@ -" + oldStart + "," + hunk.oldLines + " +" + newStart + "," + hunk.newLines + " @@");
		for (const line of hunk.lines) ret.push(line);
	}
	return ret.join("\n") + "\n";
}
function createTwoFilesPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
	if (typeof options === "function") options = { callback: options };
	if (!(options === null || options === void 0 ? void 0 : options.callback)) {
		const patchObj = structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options);
		if (!patchObj) return;
		return formatPatch(patchObj, options === null || options === void 0 ? void 0 : options.headerOptions);
	} else {
		const { callback } = options;
		structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, Object.assign(Object.assign({}, options), { callback: (patchObj) => {
			if (!patchObj) callback(void 0);
			else callback(formatPatch(patchObj, options.headerOptions));
		} }));
	}
}
function splitLines(text) {
	const hasTrailingNl = text.endsWith("\n");
	const result = text.split("\n").map((line) => line + "\n");
	if (hasTrailingNl) result.pop();
	else result.push(result.pop().slice(0, -1));
	return result;
}

// src/compare/source-diff.ts
const MAX_CHANGED_LINES = 2e3;
var SourceDiff = class {
	sources;
	renamed;
	files = /* @__PURE__ */ new Map();
	constructor(sources, renamed) {
		this.sources = sources;
		this.renamed = renamed;
	}
	place({ path, line }, side) {
		const headPath = side === "base" && path === this.renamed.base ? this.renamed.head : path;
		return `${this.diffOf(headPath).places[side][line - 1] ?? side} ${headPath}`;
	}
	findWritten(paths, test) {
		for (const path of /* @__PURE__ */ new Set([...paths, ...this.sources.reached ?? []])) {
			const found = this.diffOf(path).added.find(({ text }) => test(text));
			if (found) return {
				path,
				line: found.line
			};
		}
	}
	diffOf(path) {
		let diff = this.files.get(path);
		if (!diff) {
			const basePath = path === this.renamed.head ? this.renamed.base : path;
			diff = alignLines(linesOf$1(this.sources.base(basePath)), linesOf$1(this.sources.head(path)));
			this.files.set(path, diff);
		}
		return diff;
	}
};
function linesOf$1(text) {
	return text?.split("\n").map((line) => line.trim()) ?? [];
}
function alignLines(base, head) {
	const diff = {
		places: {
			base: [],
			head: []
		},
		added: []
	};
	let unchanged = 0;
	for (const { added, removed, value } of diffArrays(base, head, { maxEditLength: MAX_CHANGED_LINES }) ?? []) for (const text of value) {
		const place = added || removed ? `~${unchanged}` : `=${unchanged++}`;
		if (!added) diff.places.base.push(place);
		if (!removed) diff.places.head.push(place);
		if (added) diff.added.push({
			line: diff.places.head.length,
			text
		});
	}
	return diff;
}

// src/compare/compare-jobs.ts
function compareJobs(base, original, restoreMode, sources) {
	const head = original === base ? {
		__proto__: Object.prototype,
		...base,
		operators: base.operators.map((operator) => ({ ...operator }))
	} : original;
	const diff = new SourceDiff(sources, {
		base: base.file,
		head: head.file
	});
	const claims = claimsOf(base, head);
	const pair = () => {
		if (original === base) return eachWithItsCopy(base, head);
		if (arePlans({
			base,
			head
		})) return pairPlanOperators(base, head);
		return pairOperators({
			base,
			head
		}, new TraitTable({
			base,
			head
		}, claims, sources, diff));
	};
	const operators = pair();
	const claimants = require_start.groupBy(head.operators, (operator) => claims.get(operator));
	const headIds = new Set(head.operators.map((operator) => operator.identity));
	const unstable = unstableOperators(base);
	const open = openOperators(base, head, operators);
	const handOver = (operator) => {
		const successor = operators.headOf(operator);
		const known = {
			base: operator,
			...successor && { successor }
		};
		if (unstable.has(operator)) return {
			__proto__: Object.prototype,
			...known,
			fate: "unstable"
		};
		if (open.has(operator)) return {
			__proto__: Object.prototype,
			...known,
			fate: "unknown"
		};
		const comparable = operator.certainty !== "shape" || base.shape === head.shape;
		const all = comparable && claimants.get(operator.identity) || [];
		const receiver = successor && all.includes(successor) ? successor : all[0];
		if (!receiver) return {
			__proto__: Object.prototype,
			...known,
			fate: comparable && headIds.has(operator.identity) ? "shadowed" : "unclaimed"
		};
		const rival = all.find((other) => other.identity !== receiver.identity);
		return {
			__proto__: Object.prototype,
			...known,
			receiver,
			...rival && { rival },
			fate: receiver === successor && !rival ? "kept" : "misassigned"
		};
	};
	const handovers = entryOwners(base, operators).map(handOver);
	const pairsOf = (some) => some.flatMap(({ base, successor }) => successor ? [{
		base,
		head: successor
	}] : []);
	return {
		base,
		head,
		restoreMode,
		allowNonRestoredState: restoreMode === "savepoint" && head.deployment?.allowNonRestoredState === true,
		sources,
		diff,
		pairs: pairsOf(handovers),
		handovers,
		kept: pairsOf(handovers.filter(({ fate }) => fate === "kept")).filter((pair) => !changesKafkaApi(pair))
	};
}
function entryOwners({ operators: all }, operators) {
	const keepsId = (operator) => operators.headOf(operator)?.identity === operator.identity;
	const copies = require_start.groupsOf(all, definiteUid).flatMap((sharers) => {
		const owner = sharers.find(keepsId) ?? sharers[0];
		return sharers.filter((operator) => operator !== owner);
	});
	return copies.length > 0 ? all.filter((operator) => !copies.includes(operator)) : all;
}
function eachWithItsCopy(job, copy) {
	const operators = new Matching(job.operators, copy.operators);
	operators.inOrder(() => "all alike");
	return operators;
}
function changesKafkaApi({ base, head }) {
	const [before, after] = [base, head].map((operator) => (operator.kafkaReader ?? operator.kafkaWriter)?.api);
	return before !== void 0 && after !== void 0 && before !== after;
}

// src/repair/text-changes.ts
function lineEditsOf(changes, read) {
	const edits = /* @__PURE__ */ new Map();
	for (const [path, inFile] of require_start.groupBy(changes, (change) => change.path)) {
		const text = read(path) ?? "";
		let [line, counted] = [1, 0];
		for (const { start, end, members } of stretchesOf(inFile, text)) {
			line += text.slice(counted, start).split("\n").length - 1;
			counted = start;
			const after = applied$1(text, start, end, members);
			const edit = {
				path,
				line,
				before: text.slice(start, end).split("\n"),
				after: after.split("\n")
			};
			for (const change of members) edits.set(change, edit);
		}
	}
	return edits;
}
function editsOf(changes, read) {
	const readable = "obstacle" in changes ? [] : changes.filter(({ path }) => read(path) !== void 0);
	return readable.length > 0 ? { edits: [...new Set(lineEditsOf(readable, read).values())] } : {};
}
function stretchesOf(changes, text) {
	const stretches = [];
	for (const change of changes.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
		const lineEnd = text.indexOf("\n", change.end);
		const end = lineEnd < 0 ? text.length : lineEnd;
		const last = stretches.at(-1);
		if (last && change.start <= last.end) {
			last.end = Math.max(last.end, end);
			last.members.push(change);
		} else stretches.push({
			start: text.slice(0, change.start).lastIndexOf("\n") + 1,
			end,
			members: [change]
		});
	}
	return stretches;
}
function applied$1(text, start, end, changes) {
	let [result, position] = ["", start];
	for (const change of distinct$1(changes)) {
		result += text.slice(position, change.start) + change.text;
		position = change.end;
	}
	return result + text.slice(position, end);
}
function withChanges(text, changes) {
	return applied$1(text, 0, text.length, changes);
}
function distinct$1(changes) {
	const kept = [];
	for (const change of changes.toSorted((a, b) => a.start - b.start || a.end - b.end)) if (!kept.some(({ start, end, text }) => start === change.start && end === change.end && text === change.text) && change.start >= (kept.at(-1)?.end ?? 0)) kept.push(change);
	return kept;
}
function changesOf({ path, line, before, after }, read) {
	let position = (read(path)?.split("\n", line - 1) ?? []).reduce((length, text) => length + text.length + 1, 0);
	const changes = [];
	for (const { added, removed, value } of diffWordsWithSpace(before.join("\n"), after.join("\n"))) {
		const end = added ? position : position + value.length;
		const last = changes.at(-1);
		if (added && last?.end === position) last.text += value;
		else if (added || removed) changes.push({
			path,
			start: position,
			end,
			text: added ? value : ""
		});
		position = end;
	}
	return changes;
}
function indentAt(source, offset) {
	return /^[ \t]*/.exec(source.slice(source.lastIndexOf("\n", offset) + 1, offset))?.[0] ?? "";
}

// src/repair/source-calls.ts
const WIDENING = /^(uid|name|setUidHash|returns|slotSharingGroup|disableChaining|setMaxParallelism|setDescription)$/;
const WIDER = "(?:DataStream|SingleOutputStreamOperator)";
const DECLARED_WIDER = new RegExp(`(?:\\b${WIDER}<[^;=]*>\\s+\\w+|:\\s*${WIDER}[<[][^=]*[>\\]])\\s*=\\s*$`);
const ASSIGNED = /(?:(?:DataStreamSource<.*>|\bva[lr]|[;{}])\s+(\w+)|(\w+)\s*:\s*DataStreamSource[<[].*[>\]])\s*=\s*$/;
function appendToSource({ span, method }, calls, text) {
	const { path, start, end } = span;
	const [before, after] = [text.slice(Math.max(0, start - 300), start), text.slice(end, end + 200)];
	if (/^\s*\.(?!\s*setParallelism\b)/.test(after) || DECLARED_WIDER.test(before) || WIDENING.test(method) || !text.includes("DataStreamSource")) return {
		path,
		start: end,
		end,
		text: calls
	};
	const [, javaName, otherName] = ASSIGNED.exec(before) ?? [];
	const variable = javaName ?? otherName;
	const terminator = /^(?:;|(?=[ \t]*(?:\/\/|\n(?!\s*\.))))/.exec(after)?.[0];
	if (variable === void 0 || terminator === void 0) return void 0;
	const at = end + terminator.length;
	return {
		path,
		start: at,
		end: at,
		text: `\n${indentAt(text, text.lastIndexOf(variable, start - 1))}${variable}${calls}${terminator}`
	};
}

// src/repair/syntax.ts
const LANGUAGES = {
	scala: "scala",
	kt: "kotlin",
	kts: "kotlin",
	py: "python"
};
function languageOf(path) {
	return LANGUAGES[path.slice(path.lastIndexOf(".") + 1)] ?? "java";
}
function literal(text, language) {
	const quoted = JSON.stringify(text);
	if (language === "python") return quoted.replace(/[^ -~]/gu, (char) => `\\U${(char.codePointAt(0) ?? 0).toString(16).padStart(8, "0")}`);
	const ascii = quoted.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
	return language === "kotlin" ? ascii.replaceAll("$", "\\$") : ascii;
}
function methodName(method, language) {
	return language === "python" ? method.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`) : method;
}
function spellings(text, path) {
	return [JSON.stringify(text), ...languageOf(path) === "python" ? [`'${text}'`] : []];
}
function styleAfter({ span, method, arguments: [argument] }, source) {
	const language = languageOf(span.path);
	if (language !== "scala" && language !== "kotlin") return "dotted";
	const before = source.slice(span.start, argument?.start ?? span.end);
	const receiver = before.slice(0, Math.max(0, before.lastIndexOf(method))).trimEnd();
	if (receiver.endsWith("?.")) return "safe";
	if (language === "scala" && /\w:\s*$/.test(before + (argument && source[argument.start] === ":" ? ":" : ""))) return "next line";
	if (!argument && /[^.\s]$/.test(receiver) && language === "scala") return "parenthesized";
	if (!argument || receiver === "" || receiver.endsWith(".")) return "dotted";
	return language === "scala" ? "infix" : "parenthesized";
}
function call(method, argument, language, style) {
	const name = methodName(method, language);
	const text = literal(argument, language);
	return style === "infix" ? ` ${name} ${text}` : `${style === "safe" ? "?" : ""}.${name}(${text})`;
}
function isMethod(called, method) {
	return called.replaceAll("_", "").toLowerCase() === method.toLowerCase();
}

// src/repair/editor.ts
const SINK_HASHES = "CustomSinkOperatorUidHashes";
const SINK_HASHES_PACKAGE = "org.apache.flink.streaming.api.datastream";
const SHARED = { obstacle: "a loop or a shared helper makes several operators at one call" };
const PLAIN_HELPER = { obstacle: "its shared helper is declared to return a DataStream, and only a SingleOutputStreamOperator takes a uid" };
var Editor = class {
	job;
	read;
	users;
	constructor(job, read) {
		this.job = job;
		this.read = read;
		const spans = job.operators.filter(({ role }) => role !== "internal" && role !== "sink-committer").flatMap((operator) => [...new Set(operator.source?.handles.map(keyOf))]);
		this.users = require_start.groupBy(spans, (key) => key);
	}
	configure(operator, { uid, uidHash }) {
		const handles = operator.source?.handles ?? [];
		if (!operator.source || this.read(operator.source.location.path) === void 0) return { obstacle: "the model has no source" };
		if (operator.role === "internal" || operator.role === "opaque" || handles.length === 0) return { obstacle: "the job's code cannot reach what Flink or a connector adds" };
		const changes = [];
		const appended = [];
		let lastShared = -1;
		for (const [method, value] of [["uid", uid], ["setUidHash", uidHash]]) {
			if (value === void 0) continue;
			const existing = lastCall(operator, method);
			const [argument] = existing?.arguments ?? [];
			if (existing && argument && this.isExclusive(existing)) {
				changes.push(value === null ? this.removal(existing, argument) : replacement(argument, value));
				continue;
			}
			if (value === null) return SHARED;
			if (existing) lastShared = Math.max(lastShared, handles.indexOf(existing));
			appended.push([method, value]);
		}
		if (appended.length === 0) return changes;
		const own = handles.slice(lastShared + 1).filter((handle) => this.isExclusive(handle));
		if (own.length === 0) return SHARED;
		if (!own.some(({ configurable }) => configurable)) return PLAIN_HELPER;
		for (const handle of own.filter(({ configurable, method }) => configurable && method !== "closeWith").reverse()) {
			const added = this.append(operator, handle, appended);
			if (added) return [...changes, ...added];
		}
		return { obstacle: "a uid after this call might not compile" };
	}
	pinSink(writer, hashes) {
		const handle = writer.source?.handles[0];
		const [sink, existing] = handle?.arguments ?? [];
		const source = (sink && this.read(sink.path)) ?? "";
		if (!handle || !sink || handle.method !== "sinkTo" || !isOnJavaApi(sink.path, source)) return { obstacle: "only Flink's Java API lets such a sink have uid hashes" };
		if (!this.isExclusive(handle)) return SHARED;
		const imported = [SINK_HASHES, "*"].some((name) => source.includes(`import ${SINK_HASHES_PACKAGE}.${name}`));
		const indent = indentAt(source, sink.start);
		const lineBreak = `\n${indent}${indent.includes("	") ? "		" : " ".repeat(8)}`;
		const text = [
			`${imported ? "" : `${SINK_HASHES_PACKAGE}.`}${SINK_HASHES}.builder()`,
			...Object.entries(hashes).map(([part, hash]) => `.set${part}UidHash("${hash}")`),
			".build()"
		].join(lineBreak);
		const { path, end } = sink;
		return [existing ? {
			path,
			start: existing.start,
			end: existing.end,
			text
		} : {
			path,
			start: end,
			end,
			text: `, ${text}`
		}];
	}
	givesPlainStream({ method }, handle, source) {
		const isJavaApi = isOnJavaApi(handle.span.path, source);
		const isFlink1 = this.job.flinkVersion === void 0 || predates(this.job.flinkVersion, "2.0");
		return /^(join|coGroup)$/.test(method) && handle.method === "apply" && isJavaApi && isFlink1;
	}
	isExclusive(handle) {
		return this.users.get(keyOf(handle))?.length === 1;
	}
	removal({ span }, argument) {
		const before = this.read(span.path)?.slice(0, argument.start) ?? "";
		const dot = before.lastIndexOf(".");
		if (dot < span.start) return bareRemoval(span, this.read(span.path) ?? "");
		return {
			path: span.path,
			start: before.slice(0, dot).replace(/\?$/, "").trimEnd().replace(/ *\\$/, "").length,
			end: span.end,
			text: ""
		};
	}
	append(operator, handle, settings) {
		const { path, start, end } = handle.span;
		const source = this.read(path);
		if (source === void 0) return void 0;
		const insertion = (at, text) => ({
			path,
			start: at,
			end: at,
			text
		});
		const style = styleAfter(handle, source);
		const calls = settings.map(([method, value]) => call(method, value, languageOf(path), style)).join("");
		if (style === "parenthesized") return [insertion(start, "("), insertion(end, `)${calls}`)];
		if (style === "next line") return [insertion(end, `\n${indentAt(source, source.lastIndexOf(handle.method, handle.arguments[0]?.start))}${calls}`)];
		if (this.givesPlainStream(operator, handle, source)) {
			const method = source.lastIndexOf("apply", handle.arguments[0]?.start);
			return languageOf(path) !== "scala" && this.job.flinkVersion !== void 0 ? [{
				path,
				start: method,
				end: method + 5,
				text: "with"
			}, insertion(end, calls)] : void 0;
		}
		if (operator.role !== "source" && operator.role !== "legacy-source") return [insertion(end, calls)];
		const change = appendToSource(handle, calls, source);
		return change && [change];
	}
};
function isOnJavaApi(path, source) {
	const language = languageOf(path);
	return language === "scala" ? !/\bstreaming\.api\.scala\b|\bflinkx\b|\bfindify\b/.test(source) : language !== "python";
}
function lastCall(operator, ...methods) {
	return operator.source?.handles.findLast((handle) => methods.some((method) => isMethod(handle.method, method)));
}
function keyOf({ span }) {
	return `${span.path}:${span.start}:${span.end}`;
}
function replacement({ path, start, end }, value) {
	return {
		path,
		start,
		end,
		text: literal(value, languageOf(path))
	};
}
function bareRemoval({ path, start, end }, source) {
	const before = /\n[ \t]*$/.exec(source.slice(0, start))?.[0];
	return before !== void 0 && /^[ \t]*\n(?!\s*\??\.)/.test(source.slice(end)) ? {
		path,
		start: start - before.length,
		end,
		text: ""
	} : {
		path,
		start,
		end,
		text: "this"
	};
}

// src/model/python-state.ts
const PYTHON_STATE_PREFIX = "python-state-";
function isKeptByPython({ name }) {
	return name.value.startsWith(PYTHON_STATE_PREFIX);
}
function descriptorName(state) {
	return state.name.value.slice(isKeptByPython(state) ? 13 : 0);
}

// src/repair/uid-names.ts
var UidNames = class {
	taken;
	given = /* @__PURE__ */ new Map();
	constructor(...jobs) {
		this.taken = new Set(jobs.flatMap((job) => job.operators.map((operator) => operator.uid)));
	}
	for(operator) {
		let uid = this.given.get(operator);
		if (uid !== void 0) return uid;
		const stem = stemOf(operator);
		uid = stem;
		for (let number = 2; this.taken.has(uid); number++) uid = `${stem}-${number}`;
		this.taken.add(uid);
		this.given.set(operator, uid);
		return uid;
	}
	release(operator) {
		const uid = this.given.get(operator);
		if (uid !== void 0) this.taken.delete(uid);
		this.given.delete(operator);
	}
};
function stemOf(operator) {
	const topics = (operator.kafkaReader ?? operator.kafkaWriter)?.topics.map((topic) => topic.value) ?? [];
	const state = operator.states.find(({ builtIn }) => !builtIn);
	const stem = [
		hasOwnName(operator) ? ownName(operator).replace(/^(Source|Sink): |: Writer$/g, "") : "",
		topics[0],
		operator.functionClass?.split(/[.$]/).at(-1),
		state && descriptorName(state),
		operator.method
	].map((text) => slug(text ?? "")).find((text) => /[a-z]/.test(text)) ?? "operator";
	const suffix = operator.role.endsWith("source") ? "source" : /sink/.test(operator.role) ? "sink" : "";
	return stem.includes(suffix) ? stem : `${stem}-${suffix}`;
}
function slug(text) {
	return (text.replace(/(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, " ").match(/[a-z0-9]+/gi) ?? []).slice(0, 6).join("-").toLowerCase();
}

// src/rules/describe.ts
function jobLocation(job) {
	return job.location ?? {
		path: job.file,
		line: 1
	};
}
function placeOf$1({ source }) {
	const returnsIt = ({ path, line }) => source?.handles.some((handle) => handle.span.path === path && handle.line === line) ?? false;
	return source?.callers.findLast(returnsIt) ?? source?.location;
}
function operatorLocation(operator, job) {
	return placeOf$1(operator) ?? jobLocation(job);
}
function idsOf(...operators) {
	return operators.flatMap((operator) => operator.id ?? []);
}
function stateNames(operator) {
	return operator.states.map((state) => state.name.value);
}
function affected(base, head, states = stateNames(base)) {
	const location = head && placeOf$1(head);
	return {
		name: (head ?? base).name,
		...location && { location },
		states,
		baseId: base.id,
		...head && { headId: head.id }
	};
}
function method(name, { language }) {
	return { code: methodName(name, language) };
}
function named$1(operator) {
	return [{ code: operator.name }];
}
function placed(operator) {
	const place = placeOf$1(operator);
	return place ? [
		...named$1(operator),
		" (",
		place,
		")"
	] : named$1(operator);
}

// src/rules/identity/duplicate-uid.ts
const duplicateUid = {
	id: "duplicate-uid",
	severity: "error",
	title: "Two operators have the same uid",
	problem: `An operator's ID is the hash of its uid, so two equal uids in one job fail its submission. It happens most when a line is copied, or when a helper that sets a uid is called twice.`,
	flinkError: "Hash collision on user-specified ID \"<uid>\". Most likely cause is a non-unique ID. Please check that all IDs specified via `uid(String)` are unique.",
	solution: `Leave the uid with the operator that has the state, and give the other a uid of its own. Let a helper take the uid, or a part of it, as a parameter.`,
	confirmedOn: ["1.20.3"],
	checkJob(job, context) {
		const stable = job.operators.filter((operator) => !hasUnstableUid(operator));
		return [...require_start.groupBy(stable, (operator) => operator.uid ?? void 0)].filter(([, operators]) => operators.length > 1).filter(([, operators]) => new Set(operators.map((each) => ownerOf(each, job).uid)).size > 1 || isOwn(operators, job)).map(([uid, operators]) => describe$4(uid, operators, job, context));
	}
};
function isOwn(operators, job) {
	return operators.some((operator) => ownerOf(operator, job).uid === operator.uid);
}
function describe$4(uid, operators, job, context) {
	const holder = context.upgrade?.pairs.find(({ base, head }) => base.uid === uid && head.uid === uid)?.head;
	const newcomer = operators.findLast((operator) => operator !== holder);
	const fault = {
		key: uid,
		location: operatorLocation(newcomer, job),
		fix: fixFor$3(newcomer, job, context)
	};
	const names = require_start.someOf(operators.map(named$1));
	if (definiteUid(newcomer) === void 0) return {
		__proto__: Object.prototype,
		...fault,
		severity: "note",
		unknown: true,
		prose: [
			...names,
			" may have the same uid, ",
			{ code: uid },
			"."
		]
	};
	const prose = [
		...names,
		" have the same uid, ",
		{ code: uid },
		", so Flink refuses the job."
	];
	return {
		__proto__: Object.prototype,
		...fault,
		prose,
		outcome: "fails-to-start"
	};
}
function fixFor$3(newcomer, job, { read, upgrade }) {
	const before = upgrade?.pairs.find(({ head }) => head === newcomer)?.base;
	const advice = [
		"Give ",
		...named$1(newcomer),
		" a uid of its own."
	];
	if (before?.holdsState) return { advice };
	const uid = (before?.uid && job.operators.every((operator) => operator.uid !== before.uid) ? before.uid : void 0) ?? new UidNames(job, upgrade?.base ?? job).for(newcomer);
	return {
		advice,
		...editsOf(new Editor(job, read).configure(newcomer, { uid }), read)
	};
}

// src/rules/jobs/rejections.ts
function rejectionsOf(job, kind, advice) {
	return job.rejections.filter((rejection) => rejection.kind === kind).map(({ message, location }) => ({
		key: message,
		prose: ["The job throws before it is submitted: ", { code: message }],
		location,
		outcome: "fails-to-start",
		fix: { advice }
	}));
}

// src/rules/identity/invalid-uid-hash.ts
const invalidUidHash = {
	id: "invalid-uid-hash",
	severity: "error",
	title: "Flink refuses a uid hash",
	problem: `\`setUidHash\` takes an operator ID of 32 hex digits, not a uid. From Flink 1.15 it cannot follow \`sinkTo\` at all, since such a sink is several operators. Either mistake throws while the graph is built.`,
	flinkError: `Node hash must be a 32 character String that describes a hex code. Found: <text>
Cannot set a custom UID hash on a non-legacy sink`,
	solution: `Pass the operator's old ID, which \`flink-state-guard graph\` shows. For a sink, use \`sinkTo(sink, CustomSinkOperatorUidHashes.builder().setWriterUidHash("\u2026").setCommitterUidHash("\u2026").build())\`.`,
	confirmedOn: ["1.20.3"],
	checkJob: (job) => [...rejectionsOf(job, "uid-hash-malformed", ["Pass the operator's old ID, which is 32 hex digits, not its uid."]), ...rejectionsOf(job, "uid-hash-on-sink", [
		"Pass the old IDs of the writer and the committer to ",
		{ code: "sinkTo" },
		" in a ",
		{ code: "CustomSinkOperatorUidHashes" },
		" instead."
	])]
};

// src/compare/harm.ts
function isAtStake(base, upgrade) {
	return base.holdsState || upgrade.restoreMode === "last-state";
}
function hasCoordinator(operator) {
	return operator.role === "source" || operator.states.some((state) => state.kind === "coordinator");
}
function losesCoordinator({ base, successor, fate }) {
	if (fate !== "kept" || !successor || !base.holdsState) return false;
	return hasCoordinator(successor) && successor.identity !== base.identity;
}
function isHarmed(handover, upgrade) {
	const { base, fate } = handover;
	if (fate === "unclaimed") return isAtStake(base, upgrade);
	return (fate === "misassigned" || fate === "shadowed") && base.holdsState || losesCoordinator(handover);
}

// src/repair/choose-steps.ts
function chooseSteps(wanted, upgrade, steps) {
	const effects = new Effects(upgrade, steps);
	const choice = {
		steps: /* @__PURE__ */ new Map(),
		needs: /* @__PURE__ */ new Map(),
		obstacles: /* @__PURE__ */ new Map()
	};
	const candidates = new Set(wanted);
	for (const owner of candidates) {
		const step = steps.for(owner);
		if ("obstacle" in step) {
			choice.obstacles.set(owner, step);
			steps.names.release(owner);
			continue;
		}
		const rivals = effects.rivalsOf(owner, step);
		if (rivals.some((rival) => rival.uid !== null && rival.uidHash === void 0 && steps.atStake(rival).length === 0)) {
			choice.obstacles.set(owner, { obstacle: "another operator now has the old uid" });
			continue;
		}
		const needs = [...rivals, ...step.uid === owner.uid ? [] : effects.movedBy(owner)];
		choice.steps.set(owner, step);
		choice.needs.set(owner, needs);
		for (const other of needs) candidates.add(other);
	}
	const dependents = require_start.groupBy([...choice.needs].flatMap(([owner, needs]) => needs.map((need) => ({
		owner,
		need
	}))), ({ need }) => need);
	for (const blocked of choice.obstacles.keys()) for (const { owner } of dependents.get(blocked) ?? []) {
		if (!choice.steps.delete(owner)) continue;
		choice.obstacles.set(owner, { obstacle: "a uid here would disturb an operator whose state cannot be pinned" });
	}
	const needed = withNeeds(wanted, choice);
	for (const owner of choice.steps.keys()) if (!needed.has(owner)) choice.steps.delete(owner);
	return choice;
}
function withNeeds(owners, choice) {
	const needed = new Set(owners.filter((owner) => choice.steps.has(owner)));
	for (const owner of needed) for (const other of choice.needs.get(owner) ?? []) needed.add(other);
	return needed;
}
var Effects = class {
	upgrade;
	steps;
	graph;
	order;
	claimants;
	constructor(upgrade, steps) {
		this.upgrade = upgrade;
		this.steps = steps;
		const claims = claimsOf(upgrade.base, upgrade.head);
		this.graph = Graph.of(upgrade.head);
		this.order = this.graph.hashOrder();
		this.claimants = require_start.groupBy(upgrade.head.operators, (operator) => claims.get(operator));
	}
	rivalsOf(owner, step) {
		if (step.kind === "name") return [];
		return this.steps.atStake(owner).flatMap(({ base }) => this.claimants.get(base.identity) ?? []).map((operator) => this.ownerOf(operator)).filter((rival) => rival !== owner);
	}
	movedBy(owner) {
		const moved = /* @__PURE__ */ new Set([...familyOf(owner, this.upgrade.head), ...this.overtakenBy(owner)]);
		const harmed = /* @__PURE__ */ new Set();
		for (const operator of moved) {
			const other = this.ownerOf(operator);
			if (other !== owner && this.steps.atStake(other).length > 0) harmed.add(other);
			else for (const { to } of this.graph.outputs(operator)) if (to.uid === null) moved.add(to);
		}
		return [...harmed];
	}
	overtakenBy(owner) {
		if (owner.uid !== null || owner.inputs.length < 2) return [];
		return this.graph.hashOrder(owner).filter((operator, rank) => operator.uid === null && operator !== this.order[rank]);
	}
	ownerOf(operator) {
		return ownerOf(operator, this.upgrade.head);
	}
};

// src/repair/steps.ts
var Steps = class {
	upgrade;
	names;
	editor;
	bases;
	claims;
	constructor(upgrade) {
		this.upgrade = upgrade;
		this.editor = new Editor(upgrade.head, upgrade.sources.head);
		this.names = new UidNames(upgrade.base, upgrade.head);
		this.bases = new Map(upgrade.pairs.map(({ base, head }) => [head, base]));
		this.claims = claimsOf(upgrade.base, upgrade.head);
	}
	atStake(owner) {
		return familyOf(owner, this.upgrade.head).flatMap((head) => {
			const base = this.bases.get(head);
			return base && (isAtStake(base, this.upgrade) || base.role === "opaque" || base.statesOpen) ? {
				base,
				head
			} : [];
		});
	}
	for(owner) {
		const base = this.bases.get(owner);
		const pairs = this.atStake(owner);
		if (base?.uidText && !isUnstable(base.uidText) && base.uid !== owner.uid && pairs.length > 0) return this.oldUid({
			base,
			head: owner
		});
		const uid = owner.uid ?? this.names.for(owner);
		const settings = owner.uid === null ? { uid } : {};
		if (pairs.length === 0) return step("name", uid, this.editor.configure(owner, {
			__proto__: Object.prototype,
			...settings,
			...this.withoutHash(owner)
		}));
		const obstacle = this.obstacleToHashes(pairs);
		if (obstacle !== void 0) return { obstacle };
		const hashes = pairs.map(({ base, head }) => [head.role === "sink-writer" ? "Writer" : "Committer", base.identity]);
		if (owner.role !== "sink-writer") return step("pin", uid, this.editor.configure(owner, {
			__proto__: Object.prototype,
			...settings,
			uidHash: base?.identity ?? null
		}));
		return step("pin", uid, this.editor.pinSink(owner, Object.fromEntries(hashes)), this.editor.configure(owner, settings));
	}
	oldUid({ base, head }) {
		const uid = base.uid ?? "";
		const [before, after] = [lastCall(base, "uid")?.arguments[0], lastCall(head, "uid")?.arguments[0]];
		const [oldText, newText] = [this.textAt(before, "base"), this.textAt(after, "head")];
		const unhashed = this.editor.configure(head, this.withoutHash(head));
		if (after && oldText === newText) {
			const [from, to] = [spellings(head.uid ?? "", after.path), spellings(uid, after.path)];
			const constant = from.map((each, index) => this.constantChange(each, to[index] ?? "", after.path)).find(Boolean);
			if (constant) return step("old-uid", uid, [constant], unhashed);
		}
		if (base.uidText?.symbols.length === 0) {
			const direct = step("old-uid", uid, this.editor.configure(head, {
				uid,
				...this.withoutHash(head)
			}));
			if ("kind" in direct) return direct;
		}
		if (after && oldText !== void 0 && oldText !== newText && this.namesAreStillThere(oldText, after.path)) return step("old-uid", uid, [{
			path: after.path,
			start: after.start,
			end: after.end,
			text: oldText
		}], unhashed);
		return { obstacle: "the uid is computed elsewhere" };
	}
	unhashed(operator) {
		const changes = operator.uidHash === void 0 ? [] : this.editor.configure(operator, { uidHash: null });
		return "obstacle" in changes ? [] : changes;
	}
	obstacleToHashes(pairs) {
		const { head } = this.upgrade;
		const roles = pairs.map((pair) => pair.head.role);
		if (pairs.some((pair) => hasCoordinator(pair.head) && pair.base.holdsState)) return roles.includes("source") ? "a uid hash does not carry a source's read position" : "a uid hash does not carry a coordinator's state";
		if (!uidHashWorks(head)) return "before Flink 1.14 a uid hash loses the state at the first failover";
		if (roles.includes("sink-writer") && predates(head.flinkVersion, "1.15")) return "before Flink 1.15 such a sink takes no uid hashes";
		if (roles.includes("internal")) return "a connector's inner operators take no uid hash";
		return pairs.some(({ base }) => base.id === null) ? "the old ID is not known from source" : void 0;
	}
	withoutHash(operator) {
		return this.claims.get(operator) === operator.identity ? {} : { uidHash: null };
	}
	textAt(span, side) {
		return span && this.upgrade.sources[side](span.path)?.slice(span.start, span.end);
	}
	constantChange(from, to, near) {
		const { diff, sources } = this.upgrade;
		const place = diff.findWritten([near], (line) => /^[^("']*= *["']/.test(line) && line.replace(/;$/, "").endsWith(from));
		const lines = place && sources.head(place.path)?.split("\n").slice(0, place.line).join("\n");
		if (!place || lines === void 0 || !sources.base(place.path)?.includes(to)) return void 0;
		const start = lines.lastIndexOf(from);
		return {
			path: place.path,
			start,
			end: start + from.length,
			text: to
		};
	}
	namesAreStillThere(expression, path) {
		const words = new Set(this.upgrade.sources.head(path)?.match(/\w+/g));
		return (expression.replace(/\b[fr](?=["'])|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g, "").match(/\w+/g) ?? []).every((word) => words.has(word));
	}
};
function step(kind, uid, ...parts) {
	const changes = [];
	for (const part of parts) {
		if ("obstacle" in part) return part;
		changes.push(...part);
	}
	return {
		kind,
		uid,
		changes
	};
}

// src/repair/plan.ts
const MOST_OPERATORS_SHOWN = 100;
var RepairPlan = class RepairPlan {
	upgrade;
	steps;
	choice;
	referral;
	unhashed;
	lineEdits;
	static of = require_start.memoizeWeakly((upgrade) => {
		const steps = new Steps(upgrade);
		const harmed = upgrade.handovers.flatMap((each) => isHarmed(each, upgrade) && each.successor || []);
		const owners = [...new Set(harmed.map((operator) => ownerOf(operator, upgrade.head)))];
		return new RepairPlan(upgrade, steps, undoUids(owners, upgrade, steps) ?? chooseSteps(owners, upgrade, steps));
	});
	static forUids(upgrade, wants) {
		const steps = new Steps(upgrade);
		const owners = upgrade.head.operators.filter(wants).map((operator) => ownerOf(operator, upgrade.head));
		const unnamed = [...new Set(owners)].filter((owner) => owner.uid === null);
		return new RepairPlan(upgrade, steps, chooseSteps(unnamed, upgrade, steps));
	}
	constructor(upgrade, steps, choice) {
		this.upgrade = upgrade;
		this.steps = steps;
		this.choice = choice;
		this.unhashed = new Map([...choice.obstacles.keys()].map((owner) => [owner, steps.unhashed(owner)]));
		this.lineEdits = lineEditsOf([...this.changes, ...[...this.unhashed.values()].flat()], upgrade.sources.head);
		const harmed = upgrade.handovers.filter((each) => isHarmed(each, upgrade));
		if (Math.max(harmed.length, choice.steps.size) > MOST_OPERATORS_SHOWN) {
			const why = `The repair covers more than ${MOST_OPERATORS_SHOWN} operators, too many to show. `;
			this.referral = { advice: [
				why,
				{ code: "flink-state-guard fix" },
				" prints it."
			] };
		}
	}
	get changes() {
		return [...this.choice.steps.values()].flatMap((step) => step.changes);
	}
	get obstacles() {
		return this.choice.obstacles;
	}
	remedyFor(head) {
		const owner = ownerOf(head, this.upgrade.head);
		const step = this.choice.steps.get(owner);
		if (!step) return {
			obstacle: this.choice.obstacles.get(owner)?.obstacle ?? "no edit was found for it",
			uid: owner.uid ?? this.steps.names.for(owner),
			edits: this.editsOf(this.unhashed.get(owner) ?? [])
		};
		const all = new Set([...withNeeds([owner], this.choice)].flatMap((each) => this.choice.steps.get(each) ?? []));
		return {
			step,
			edits: this.editsOf([...all].flatMap(({ changes }) => changes)),
			others: all.size - 1
		};
	}
	editsOf(changes) {
		return [...new Set(changes.flatMap((change) => this.lineEdits.get(change) ?? []))];
	}
	remapCommand(options = { withEdits: true }) {
		const { upgrade } = this;
		const isEdited = ({ successor }) => options.withEdits && successor !== void 0 && this.choice.steps.has(ownerOf(successor, upgrade.head));
		const left = upgrade.handovers.filter((each) => each.base.holdsState && isHarmed(each, upgrade) && !isEdited(each));
		const moves = left.flatMap(({ base, successor }) => successor ? {
			from: base.id,
			to: successor.id
		} : []);
		const [moved, targets] = [new Set(moves.map(({ from }) => from)), new Set(moves.map(({ to }) => to))];
		const inTheWay = upgrade.base.operators.filter(({ id }) => targets.has(id) && !moved.has(id));
		const gone = left.filter(({ successor }) => !successor).map(({ base }) => base);
		const drops = new Set([...gone, ...inTheWay].map(({ id }) => id));
		if (left.length === 0 || [
			moved,
			targets,
			drops
		].some((ids) => ids.has(null))) return void 0;
		return remapWords([...moves.flatMap(({ from, to }) => from === to ? [] : ["--map", `${String(from)}=${String(to)}`]), ...[...drops].flatMap((id) => ["--drop", String(id)])]);
	}
};
function remapWords(options) {
	return [
		"flink-state-guard",
		"remap",
		"SAVEPOINT",
		"TARGET",
		...options
	];
}
function undoUids(owners, upgrade, steps) {
	const { base, head, pairs } = upgrade;
	const sameGraph = base.operators.length === head.operators.length && base.operators.every((before, index) => {
		const after = head.operators[index];
		const edges = (operator) => JSON.stringify(operator?.inputs.map((i) => [i.from, i.chained]));
		return pairs[index]?.head === after && edges(before) === edges(after) && before.uidHash === after?.uidHash;
	});
	const generated = owners.filter((owner) => owner.uid === null);
	if (!sameGraph || generated.length === 0) return void 0;
	const choice = {
		steps: /* @__PURE__ */ new Map(),
		needs: /* @__PURE__ */ new Map(),
		obstacles: /* @__PURE__ */ new Map()
	};
	for (const pair of pairs.filter((each) => each.base.uid !== each.head.uid && ownerOf(each.head, head) === each.head)) {
		const step = pair.base.uid === null ? void 0 : steps.oldUid(pair);
		if (!step || "obstacle" in step) return void 0;
		choice.steps.set(pair.head, step);
	}
	const undone = [...choice.steps.keys()];
	const [first] = choice.steps.values();
	if (!first) return void 0;
	for (const owner of owners) {
		if (!choice.steps.has(owner)) choice.steps.set(owner, first);
		choice.needs.set(owner, undone);
	}
	return choice;
}

// src/compare/id-moves.ts
var IdMoves = class {
	base;
	head;
	counterparts = /* @__PURE__ */ new Map();
	walks;
	ranks = /* @__PURE__ */ new Map();
	causes = /* @__PURE__ */ new Map();
	constructor(upgrade) {
		this.base = Graph.of(upgrade.base);
		this.head = Graph.of(upgrade.head);
		for (const { base, head } of upgrade.pairs) this.counterparts.set(base, head).set(head, base);
		this.walks = {
			base: this.base.hashOrder(),
			head: this.head.hashOrder()
		};
		for (const walk of Object.values(this.walks)) walk.forEach((operator, rank) => this.ranks.set(operator, rank));
		for (const operator of this.base.inputsFirst()) this.causes.set(operator, this.trace(operator));
	}
	causeOf(base) {
		return this.causes.get(base);
	}
	trace(base) {
		const head = this.counterparts.get(base);
		if (!head) return this.unmatched(base, "removed");
		const pair = {
			base,
			head
		};
		if (base.uid !== head.uid) return {
			kind: "uid",
			pair
		};
		if (base.identity === head.identity && base.certainty !== "shape") return void 0;
		if (base.uid !== null) return void 0;
		return this.base.inputs(base).flatMap(({ from }) => this.causes.get(from) ?? [])[0] ?? this.inputEdit(pair) ?? this.chainEdit(pair) ?? this.orderEdit(pair);
	}
	unmatched(start, kind) {
		const graph = kind === "added" ? this.head : this.base;
		let operator = start;
		for (;;) {
			const input = graph.inputs(operator).find(({ from }) => !this.counterparts.has(from));
			if (!input) return {
				kind,
				operator
			};
			operator = input.from;
		}
	}
	inputEdit(pair) {
		const before = this.base.inputs(pair.base).map(({ from }) => this.counterparts.get(from));
		const after = this.head.inputs(pair.head).map(({ from }) => from);
		const added = after.find((input) => !this.counterparts.has(input));
		if (added) return this.unmatched(added, "added");
		if (before.length === after.length && before.every((input, index) => input === after[index])) return void 0;
		return {
			kind: "rewired",
			pair
		};
	}
	chainEdit({ base, head }) {
		const [before, after] = [this.base.outputs(base), this.head.outputs(head)];
		const chained = (edges) => edges.filter((edge) => edge.chained);
		if (chained(before).length === chained(after).length) return void 0;
		for (const edge of before) {
			const now = after.find(({ to }) => to === this.counterparts.get(edge.to));
			if (now && now.chained !== edge.chained) return {
				kind: "chaining",
				before: edge,
				after: now
			};
		}
		const stranger = (edges) => [...chained(edges), ...edges].find(({ to }) => !this.counterparts.has(to));
		const [added, removed] = [stranger(after), stranger(before)];
		if (added) return {
			kind: "added",
			operator: added.to
		};
		if (removed) return {
			kind: "removed",
			operator: removed.to
		};
		return [...after.map(({ to }) => to), ...before.flatMap(({ to }) => this.counterparts.get(to) ?? [])].flatMap((reader) => this.inputEdit(this.pairOf(reader)) ?? [])[0];
	}
	orderEdit({ base, head }) {
		const rank = (operator) => (operator && this.ranks.get(operator)) ?? -1;
		if (rank(base) === rank(head)) return void 0;
		const [before, after] = [this.walks.base.slice(0, rank(base)), this.walks.head.slice(0, rank(head))];
		const added = after.find((operator) => !this.counterparts.has(operator));
		const removed = before.find((operator) => !this.counterparts.has(operator));
		if (added && (!removed || rank(head) > rank(base))) return this.unmatched(added, "added");
		if (removed) return this.unmatched(removed, "removed");
		const place = this.walks.head.findIndex((operator, at) => this.counterparts.get(operator) !== this.walks.base[at]);
		const first = this.walks.head[place];
		const second = this.walks.base[place] && this.counterparts.get(this.walks.base[place]);
		if (first && !this.counterparts.has(first)) return this.unmatched(first, "added");
		return first && second && {
			kind: "reordered",
			first,
			second
		};
	}
	pairOf(head) {
		return {
			base: this.counterparts.get(head) ?? head,
			head
		};
	}
};

// src/model/location.ts
function lineOf({ path, line }) {
	return {
		path,
		line
	};
}
function pathAsUri(path) {
	return Buffer.from(path).toString().split("/").map(encodeURIComponent).join("/");
}

// src/rules/identity/causes.ts
const MOVES_IDS = ", which changes the generated IDs of operators that have no uid.";
const movesOf = require_start.memoizeWeakly((upgrade) => new IdMoves(upgrade));
function causeOf$1(base, upgrade) {
	if (upgrade.base.origin === "savepoint") return void 0;
	const edit = movesOf(upgrade).causeOf(base);
	return edit && describe$3(edit, upgrade);
}
function describe$3(edit, upgrade) {
	switch (edit.kind) {
		case "added": return rebuiltSink(edit.operator, "head", upgrade) ?? [
			...kindOf(edit.operator),
			" is added",
			...at(siteOf$1(edit.operator, upgrade)),
			MOVES_IDS
		];
		case "removed": return rebuiltSink(edit.operator, "base", upgrade) ?? [
			...kindOf(edit.operator),
			" is removed",
			...removal(upgrade)
		];
		case "uid": return uidChange(edit.pair, upgrade);
		case "rewired": return [
			...placed(edit.pair.head),
			" reads other inputs, or the same ones in another order",
			MOVES_IDS
		];
		case "reordered": return [
			...placed(edit.first),
			" now comes before ",
			...placed(edit.second),
			MOVES_IDS
		];
		case "chaining": {
			const { from, to, chained } = edit.after;
			const verb = chained ? " is now chained to " : " is no longer chained to ";
			const reason = chainingReason(edit.before, edit.after, upgrade);
			return [
				...named$1(to),
				verb,
				...named$1(from),
				", because ",
				...reason,
				". Generated IDs depend on chaining."
			];
		}
	}
}
function at(location) {
	return location ? [" at ", lineOf(location)] : [];
}
function kindOf(operator) {
	if (/^(Source|Sink)\b/.test(operator.name)) return named$1(operator);
	const kind = ["filter", "map"].includes(operator.method) ? operator.method : /source|sink/.exec(operator.role)?.[0];
	return operator.name.toLowerCase() === kind ? [`A ${kind}`] : [`The ${kind ?? "operator"} `, ...named$1(operator)];
}
function siteOf$1({ source }, { diff }) {
	const places = source ? [source.location, ...source.callers] : [];
	return places.findLast((place) => !diff.place(place, "head").startsWith("=")) ?? places[0];
}
function removal({ pairs }) {
	return [pairs.some(({ base, head }) => base.uid === null && base.identity !== head.identity) ? MOVES_IDS : "."];
}
function rebuiltSink(operator, side, upgrade) {
	const family = familyOf(operator, upgrade[side]);
	const sink = upgrade.pairs.find((pair) => family.includes(pair[side]));
	if (!sink) return void 0;
	const { base, head } = upgrade;
	const version = base.flinkVersion === head.flinkVersion ? [] : [" on Flink ", { text: head.flinkVersion ?? "" }];
	return [
		"The sink ",
		...placed(ownerOf(sink.head, head)),
		" is made of other operators",
		...version,
		MOVES_IDS
	];
}
function uidChange(pair, upgrade) {
	const [base, head] = [ownerOf(pair.base, upgrade.base), ownerOf(pair.head, upgrade.head)];
	const subject = base.uid === head.uid ? pair : {
		base,
		head
	};
	const [before, after] = [subject.base.uid, subject.head.uid];
	const where = at(uidEdit(subject.head, upgrade));
	const dropped = head.merged?.find(({ uid }) => uid === before);
	if (dropped) return [
		...[
			"PyFlink now merges ",
			{ code: dropped.name },
			" into ",
			{ code: ownName(head) }
		],
		", and drops the uid ",
		{ code: before ?? "" },
		...at(dropped.location),
		"."
	];
	if (after === null) return [
		...named$1(head),
		" loses its uid ",
		{ code: before ?? "" },
		...where,
		", so its ID changes."
	];
	if (before === null) return [
		...named$1(head),
		" gets the uid ",
		{ code: after },
		...where,
		", which replaces its generated ID."
	];
	return [
		"The uid of ",
		...named$1(head),
		" changes from ",
		{ code: before },
		" to ",
		{ code: after },
		...where,
		"."
	];
}
function uidEdit(head, upgrade) {
	const call = callOf(head, "uid");
	if (!call || head.uid === null) return head.source?.location;
	if (!upgrade.diff.place(call, "head").startsWith("=")) return call;
	const uid = head.uid;
	const spellsPart = (line) => [...line.matchAll(/["']([^"']{2,})["']|[=:]\s*([\w.-]{2,})$/g)].some((match) => uid.includes(match[1] ?? match[2] ?? ""));
	const find = (test) => upgrade.diff.findWritten([call.path], test);
	return find((line) => spellings(uid, call.path).some((each) => line.includes(each))) ?? find(spellsPart) ?? call;
}
function callOf(operator, ...methods) {
	const handle = lastCall(operator, ...methods);
	return handle && {
		path: handle.span.path,
		line: handle.line
	};
}
function chainingReason(before, after, upgrade) {
	const apart = after.chained ? before : after;
	const written = (pattern) => {
		const files = [after.from, after.to].flatMap(({ source }) => source?.location.path ?? []);
		return at(upgrade.diff.findWritten([...files, upgrade.head.file], (line) => pattern.test(line)));
	};
	for (const [property, words, pattern] of [[
		"parallelism",
		"parallelism",
		/parallelism/i
	], [
		"slotSharingGroup",
		"slot sharing group",
		/slot_?sharing/i
	]]) {
		if (apart.from[property] === apart.to[property]) continue;
		const end = before.from[property] === after.from[property] ? "to" : "from";
		const [was, is] = [{ code: String(before[end][property]) }, { code: String(after[end][property]) }];
		return [
			`the ${words} of `,
			...named$1(after[end]),
			" goes from ",
			was,
			" to ",
			is,
			...written(pattern)
		];
	}
	if (apart.partitioner !== "FORWARD") {
		const partitioning = /key_?by|rebalance|rescale|shuffle|broadcast|global|partition/i;
		const [was, is] = [{ code: before.partitioner }, { code: after.partitioner }];
		return [
			"the partitioning between them goes from ",
			was,
			" to ",
			is,
			...written(partitioning)
		];
	}
	if (apart.to.inputs.length > 1) return [`it ${after.chained ? "no longer" : "now"} has several inputs`];
	const call = lastCall(apart.to, "startNewChain", "disableChaining") ?? lastCall(apart.from, "disableChaining");
	if (call) return [{ code: `${call.method}()` }, ...after.chained ? [" is gone"] : [" is called", ...written(/chain/i)]];
	return ["a setting that decides chaining has changed", ...written(/chain|max.?parallelism/i)];
}

// src/rules/identity/losses.ts
function lossesOf(upgrade, test) {
	if (arePlans(upgrade)) return [];
	return require_start.groupsOf(upgrade.handovers.filter(test), ({ base }) => ownerOf(base, upgrade.base));
}
function namesOf$1(loss) {
	return require_start.listed(loss.map(({ base, successor }) => named$1(successor ?? base)));
}
function describeLoss(loss, upgrade) {
	const [{ base, successor }] = loss;
	const cause = causeOf$1(base, upgrade);
	const gone = base.source && {
		location: operatorLocation(base, upgrade.base),
		side: "base"
	};
	return {
		__proto__: Object.prototype,
		...successor ? { location: operatorLocation(successor, upgrade.head) } : gone ?? { location: jobLocation(upgrade.head) },
		operatorIds: idsOf(...loss.map((handover) => handover.base)),
		operators: loss.map((handover) => affected(handover.base, handover.successor)),
		...cause && { cause },
		fix: fixFor$2(loss[0], upgrade)
	};
}
function fixFor$2({ base, successor }, upgrade) {
	const plan = RepairPlan.of(upgrade);
	if (plan.referral) return plan.referral;
	if (!successor) return withoutSuccessor(base.id, plan, upgrade);
	const remedy = plan.remedyFor(successor);
	if ("step" in remedy) {
		const { step, edits, others } = remedy;
		if (step.kind === "old-uid") return {
			advice: [
				"Go back to the uid ",
				{ code: step.uid },
				". A uid is the address of the state."
			],
			edits
		};
		return {
			advice: ["Pin the old ID with a uid hash, beside a uid. The hash can go after the next deploy and savepoint." + (others > 0 ? " The edits belong together, since a new uid moves other generated IDs." : "")],
			edits
		};
	}
	const command = plan.remapCommand();
	const oldUid = ownerOf(base, upgrade.base).uidText;
	if (oldUid && oldUid.value !== ownerOf(successor, upgrade.head).uid) {
		const otherwise = command ? ", or start from a savepoint that is re-keyed with this command." : ".";
		return {
			advice: [
				"Go back to the uid ",
				{ code: oldUid.template },
				otherwise
			],
			...command && { command }
		};
	}
	if (!base.holdsState) return { advice: [] };
	const alike = [...plan.obstacles].filter(([, { obstacle }]) => obstacle === remedy.obstacle).map(([operator]) => operator);
	const why = [
		"No edit keeps the state of ",
		...require_start.someOf(require_start.unique((alike.length > 0 ? alike : [successor]).map(named$1))),
		`, because ${remedy.obstacle}.`
	];
	if (command) {
		const how = " Undo the change, or take a savepoint, re-key it with this command, and start from the copy.";
		const { edits } = remedy;
		const unhash = " With a re-keyed savepoint the uid hash has to go, or it could find the wrong entry.";
		return successor.uidHash === void 0 ? {
			advice: [...why, how],
			command
		} : {
			advice: [
				...why,
				how,
				unhash
			],
			command,
			edits
		};
	}
	const lookUp = [
		" Undo the edit, or find the IDs with ",
		{ code: "record" },
		" and re-key a savepoint with ",
		{ code: "remap" },
		"."
	];
	return { advice: [...why, ...lookUp] };
}
function withoutSuccessor(id, plan, upgrade) {
	if (upgrade.base.origin === "savepoint" && id !== null && hasUnpairedHolder(upgrade)) return {
		advice: [
			...["Give the operator that it belongs to its old uid, or re-key the savepoint to that operator's ID. "],
			"If the operator is gone, leave the entry out with ",
			{ code: "--drop" },
			"."
		],
		command: remapWords(["--map", `${id}=NEW_ID`])
	};
	const command = plan.remapCommand();
	return {
		advice: ["Put the removed operator back, or if its state is to go, start from a savepoint that leaves it out."],
		...command && { command }
	};
}
function hasUnpairedHolder({ head, pairs }) {
	const paired = new Set(pairs.map((pair) => pair.head));
	return head.operators.some((each) => !paired.has(each) && (each.holdsState || each.statesOpen !== void 0));
}
const SKIPPING = { code: "--allowNonRestoredState" };

// src/rules/identity/misassigned-state.ts
const misassignedState = {
	id: "misassigned-state",
	severity: "error",
	title: "An operator receives another operator's state",
	problem: `After two statements change places, or the first of several sources is removed, an operator can end up with the generated ID that another one had. Exchanged uids and a wrong uid hash do the same.

Flink hands state out by ID alone, so the restore succeeds unless the types clash. A source then continues from another source's offsets, and a function finds another function's state, or none.`,
	solution: `Put the statements back in their order, or pin each operator to its old ID with \`.uid("\u2026").setUidHash("<old ID>")\`. \`flink-state-guard fix\` writes these edits. For \`fromSource\` sources, re-key a savepoint with \`flink-state-guard remap\`.

Give every stateful operator a uid, and their order no longer matters.`,
	confirmedOn: ["1.20.3"],
	checkUpgrade: (upgrade) => lossesOf(upgrade, ({ base, fate }) => base.holdsState && fate === "misassigned").map((loss) => ({
		__proto__: Object.prototype,
		...describeLoss(loss, upgrade),
		prose: [
			"The state of ",
			...namesOf$1(loss),
			...destination(loss)
		],
		outcome: "wrong-state"
	}))
};
function destination([{ base, successor, receiver, rival }]) {
	const stranger = receiver === successor ? rival : receiver;
	if (!stranger) return [];
	const name = successor ? placed(stranger) : named$1(stranger);
	const claim = stranger.identity === base.identity ? ", which now has its ID" : ", whose uid hash is its ID";
	if (receiver !== successor) return [
		" goes to ",
		...name,
		`${claim}.`
	];
	return [
		" may go to ",
		...name,
		`${claim}: Flink hands it to whichever it meets first.`
	];
}

// src/rules/identity/missing-uid.ts
const missingUid = {
	id: "missing-uid",
	severity: "error",
	title: "An operator has no uid, and generated uids are disabled",
	problem: `After \`disableAutoGeneratedUIDs()\`, or with \`pipeline.auto-generate-uids: false\`, every operator needs a uid or a uid hash, stateless ones too. Flink throws while it builds the graph.`,
	flinkError: "Auto generated UIDs have been disabled but no UID or hash has been assigned to operator <name>",
	solution: `Give the operator a uid. If it already runs with state under a generated ID, add its old ID as a uid hash too, as \`flink-state-guard fix\` does.`,
	confirmedOn: ["1.20.3"],
	checkJob(job, { read, upgrade }) {
		if (job.generatedUids) return [];
		const bare = job.operators.filter(({ uid, uidHash, role }) => uid === null && !uidHash && role !== "opaque");
		const owners = [...new Set(bare.map((operator) => ownerOf(operator, job)))];
		const [editor, names] = [new Editor(job, read), new UidNames(job, upgrade?.base ?? job)];
		const running = new Set(upgrade?.pairs.flatMap(({ base, head }) => base.holdsState ? ownerOf(head, job) : []));
		const changes = owners.map((operator) => {
			const change = running.has(operator) || operator.uid !== null ? [] : editor.configure(operator, { uid: names.for(operator) });
			return "obstacle" in change ? [] : change;
		});
		const edits = lineEditsOf(changes.flat(), read);
		return owners.map((operator, index) => ({
			key: operator.name,
			prose: [...named$1(operator), " has no uid, and the job disables generated ones, so Flink refuses it."],
			location: operatorLocation(operator, job),
			outcome: "fails-to-start",
			fix: {
				advice: running.has(operator) ? [
					"Give it a uid in a way that keeps its state: ",
					{ code: "flink-state-guard fix" },
					" shows how."
				] : ["Give it a uid."],
				edits: changes[index]?.flatMap((change) => edits.get(change) ?? [])
			}
		}));
	}
};

// src/rules/identity/moved-id-of-unknown-state.ts
const movedIdOfUnknownState = {
	id: "moved-id-of-unknown-state",
	severity: "note",
	title: "An operator loses its ID, and may or may not hold state",
	problem: `The operator's ID changes, and its function or connector is code that could not be followed, so it may register state of its own. If it does, the restore fails or loses that state.

The job's verdict is \`unknown\`, which fails the check only with \`--fail-on unknown\`.`,
	solution: `Keep the operator's ID, which is harmless if it holds no state. Or check against a savepoint of the running job, with \`--base SAVEPOINT\`, which says which entries hold state.`,
	confirmedOn: [],
	checkUpgrade: (upgrade) => lossesOf(upgrade, ({ base, fate }) => !base.holdsState && mayHoldState(base) && fate !== "kept" && fate !== "unknown").map((loss) => {
		const [{ base, successor }] = loss;
		const reason = base.statesOpen ? require_start.quoted(base.statesOpen.reason) : ["its code is not in the repository"];
		const keep = base.uid === null || !successor ? "Keep its ID" : "Go back to its old uid";
		return {
			__proto__: Object.prototype,
			...describeLoss(loss, upgrade),
			unknown: true,
			operatorIds: [],
			prose: [
				...named$1(base),
				" loses its ID. Cannot tell whether it holds state, because ",
				...reason,
				"."
			],
			fix: { advice: [
				`${keep}, or check against a savepoint of the running job with `,
				{ code: "--base SAVEPOINT" },
				"."
			] }
		};
	})
};

// src/rules/identity/state-under-generated-id.ts
const stateUnderGeneratedId = {
	id: "state-under-generated-id",
	severity: "warning",
	title: "A stateful operator has no uid",
	problem: `With no uid, an operator's ID is a hash of its place in the graph. Adding a filter before it, a debugging \`print\` beside it, or changing a parallelism moves that ID, and the state stays behind.`,
	solution: `Give it a uid. That changes its ID too, so a running job also needs its present ID as a uid hash, or for a \`fromSource\` source a re-keyed savepoint. \`flink-state-guard fix\` writes the patch and prints the command.`,
	confirmedOn: ["1.20.3"],
	checkStanding(job, { restores, restoreMode, read }) {
		const isExposed = (operator) => operator.holdsState && operator.uid === null;
		if (!restores || !job.operators.some(isExposed)) return [];
		const upgrade = compareJobs(job, job, restoreMode, {
			base: read,
			head: read
		});
		const { head } = upgrade;
		const plan = RepairPlan.forUids(upgrade, isExposed);
		return [...new Set(head.operators.filter(isExposed).map((operator) => ownerOf(operator, head)))].map((owner) => ({
			prose: [...named$1(owner), " has no uid, so an edit elsewhere in the graph can lose its state."],
			location: operatorLocation(owner, head),
			cause: ["Operators with no uid keep their state under generated IDs, which move when the graph changes."],
			operators: familyOf(owner, head).filter(isExposed).map((operator) => affected(operator, operator)),
			fix: plan.referral ?? fixOf(plan.remedyFor(owner))
		}));
	}
};
function fixOf(remedy) {
	if ("step" in remedy) return {
		advice: ["Add a uid together with the present ID as a uid hash. A uid alone loses the state."],
		edits: remedy.edits
	};
	return { advice: [
		"Where no edit keeps the state, ",
		{ code: "flink-state-guard fix" },
		" prints the command that re-keys a savepoint."
	] };
}

// src/rules/identity/stateless-without-uid.ts
const statelessWithoutUid = {
	id: "stateless-without-uid",
	severity: "warning",
	title: "A stateless operator has no uid",
	problem: `A restore from a savepoint skips a stateless operator whose ID has moved, so this is only a note. It becomes a warning under last-state upgrades, which fail on any ID that has moved. An operator that gains state later also starts out under a generated ID.`,
	solution: `\`flink-state-guard fix\` gives every operator a uid, and pins the generated IDs that this would move.`,
	confirmedOn: ["1.20.3"],
	checkStanding(job, { restores, restoreMode }) {
		const bare = job.operators.filter((each) => each.uid === null && each.role !== "internal" && !mayHoldState(each));
		const [first] = bare;
		if (!restores || !first) return [];
		const risk = restoreMode === "last-state" ? ", so a last-state upgrade fails when the graph changes." : ".";
		return [{
			severity: restoreMode === "last-state" ? "warning" : "note",
			prose: [
				...require_start.someOf(bare.map(named$1)),
				bare.length > 1 ? " hold no state and have" : " holds no state and has",
				` no uid${risk}`
			],
			location: operatorLocation(first, job),
			fix: { advice: [{ code: "flink-state-guard fix" }, " adds uids without moving any state."] }
		}];
	}
};

// src/rules/identity/uid-dropped-by-pyflink.ts
const uidDroppedByPyFlink = {
	id: "uid-dropped-by-pyflink",
	severity: "warning",
	title: "PyFlink drops a uid when it merges two operators",
	problem: `PyFlink merges a \`map\`, \`flat_map\`, \`filter\` or unkeyed \`process\` into the Python operator before it, where that has no other reader and the same parallelism. The merged operator has the first one's uid and uid hash. Those of the others are dropped with no message, even if the first has none.

So in \`.key_by(\u2026).process(Total()).map(encode).uid("total")\` the state is under a generated ID, though the job looks as if it were safe from edits. That is a warning. Where no state depends on the dropped uid, an audit only notes it.`,
	solution: `Put \`.uid("\u2026")\` directly after the stateful call. That changes the operator's ID, so a running job also needs its present ID in \`.set_uid_hash("\u2026")\`; \`flink-state-guard fix\` writes both.`,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkJob: (job, { restores }) => job.operators.filter((operator) => restores && operator.holdsState).flatMap((operator) => misplacedIn(operator).map((dropped) => ({
		key: dropped.uid ?? dropped.uidHash ?? "",
		prose: [
			"PyFlink merges ",
			{ code: dropped.name },
			" into ",
			{ code: ownName(operator) },
			" and drops its ",
			...setting(dropped),
			operator.uid === null ? ", so the state there is under a generated ID." : ", so that finds no state."
		],
		location: dropped.location,
		fix: { advice: [
			"Set it directly after the stateful call. For a running job, ",
			{ code: "flink-state-guard fix" },
			" does so and keeps the state."
		] }
	}))),
	checkStanding(job) {
		const harmless = job.operators.flatMap((operator) => droppedIn(operator).filter((dropped) => !operator.holdsState || !misplacedIn(operator).includes(dropped)));
		const [first] = harmless;
		if (!first) return [];
		return [{
			severity: "note",
			prose: [
				"PyFlink drops the ",
				...require_start.someOf(harmless.map(setting)),
				" when it merges operators. No state depends on ",
				harmless.length > 1 ? "them." : "it."
			],
			location: first.location
		}];
	}
};
function droppedIn({ merged = [] }) {
	return merged.filter(({ uid, uidHash }) => uid !== void 0 || uidHash !== void 0);
}
function misplacedIn(operator) {
	return droppedIn(operator).filter(({ uidHash }) => operator.uid === null || uidHash !== void 0 && operator.uidHash === void 0);
}
function setting({ uid, uidHash = "" }) {
	return uid === void 0 ? ["uid hash ", { code: uidHash }] : ["uid ", { code: uid }];
}

// src/rules/identity/uid-hash-before-flink-1-14.ts
const uidHashBeforeFlink114 = {
	id: "uid-hash-before-flink-1-14",
	severity: "error",
	title: "Before Flink 1.14 a uid hash loses the state at the first failover",
	problem: `Up to 1.13, Flink looks an operator's state up under its uid hash only, but saves it under the operator's own ID. The upgrade works. The first failover after a new checkpoint then finds no state, and reports nothing.

This is read from \`StateAssignmentOperation\` in 1.13.6.`,
	solution: `Take the hash away. Go back to the old uid, or re-key a savepoint with \`flink-state-guard remap\`.`,
	confirmedOn: [],
	checkJob(job, { restores, upgrade }) {
		if (uidHashWorks(job) || !restores) return [];
		return job.operators.flatMap((operator) => {
			const hash = operator.uidHash?.toLowerCase();
			if (hash === void 0 || hash === operator.id || !operator.holdsState) return [];
			const carries = upgrade?.base.operators.some(({ id }) => id === hash) === true;
			const command = carries && operator.id !== null ? remapWords(["--map", `${hash}=${operator.id}`]) : void 0;
			return {
				key: hash,
				prose: [
					"Before Flink 1.14, the uid hash of ",
					...named$1(operator),
					" makes it lose its state at the first failover."
				],
				location: operatorLocation(operator, job),
				operatorIds: carries ? [hash] : [],
				outcome: "loses-state",
				fix: {
					advice: [`Take the uid hash away${command ? ", and start from a savepoint re-keyed with this command" : ""}.`],
					...command && { command }
				}
			};
		});
	}
};

// src/rules/identity/uid-hash-on-source.ts
const uidHashOnSource = {
	id: "uid-hash-on-source",
	severity: "error",
	title: "A uid hash does not carry a source's position",
	problem: `A source that is added with \`fromSource\` keeps part of its state in a coordinator, and Flink looks that part up under the operator's own ID only. With \`setUidHash\` the job starts with no error, and a \`KafkaSource\` reads its topics again from its starting offsets.`,
	solution: `Leave the source's ID as it was, or re-key a savepoint with \`flink-state-guard remap\` and start from the copy. The uid hash is then not needed.`,
	confirmedOn: [
		"1.17.2",
		"1.20.3",
		"2.2.1"
	],
	checkUpgrade: (upgrade) => lossesOf(upgrade, losesCoordinator).map((loss) => ({
		__proto__: Object.prototype,
		...describeLoss(loss, upgrade),
		prose: [
			"The uid hash of ",
			...namesOf$1(loss),
			" does not carry its coordinator's state, so it loses its position."
		],
		outcome: "loses-state",
		consequence: [method("setUidHash", upgrade.head), " does not carry a source's coordinator state: it reports no error, and reads again from its initial position."]
	}))
};

// src/rules/identity/uid-hash-without-uid.ts
const uidHashWithoutUid = {
	id: "uid-hash-without-uid",
	severity: "warning",
	title: "A uid hash with no uid protects one upgrade only",
	problem: `A uid hash says where to look for state, not where to save it. With no uid, the next savepoint holds the state under the generated ID again, and the next edit to the graph loses it although the hash is still there.`,
	solution: `Add a uid in the same change as the hash. If the hash is already deployed, \`flink-state-guard fix\` adds the uid and sets the hash to the operator's present ID.`,
	confirmedOn: ["1.20.3"],
	checkJob: (job, { restores }) => job.operators.filter((operator) => restores && uidHashWorks(job) && operator.holdsState && !hasCoordinator(operator)).filter(({ uid, uidHash, role }) => uid === null && uidHash !== void 0 && role !== "sink-committer").map((operator) => ({
		key: operator.uidHash ?? "",
		prose: [...named$1(operator), " has a uid hash and no uid, so its state is saved under a generated ID again."],
		location: operatorLocation(operator, job),
		fix: { advice: ["Give it a uid as well, with the hash set to the ID that it has in the running job."] }
	}))
};

// src/rules/identity/unclaimed-state.ts
const unclaimedState = {
	id: "unclaimed-state",
	severity: "error",
	title: "No operator claims a state of the savepoint",
	problem: `Flink finds an operator's state by its ID. That is the hash of its uid or, with no uid, a hash of its place in the graph.

A generated ID moves when an operator is added, removed or reordered before it, even in another branch; when chaining changes, through a parallelism, a slot sharing group or a partitioner; and when a uid upstream is added or changed. The old entry then belongs to nobody, and the job refuses to start. With \`--allowNonRestoredState\` it starts, and that state is gone.

An entry is also dropped, with no error at all, when the operator that has its ID takes another entry through a uid hash.`,
	flinkError: "Cannot map checkpoint/savepoint state for operator <ID> to the new program, because the operator is not available in the new program.",
	solution: `If a uid changed, go back to the old one. If a generated ID moved, add \`.uid("\u2026").setUidHash("<old ID>")\`, on Flink 1.14 or later; for \`sinkTo\`, pass \`CustomSinkOperatorUidHashes\`. \`flink-state-guard fix\` writes these edits.

A uid hash does not carry the position of a \`fromSource\` source. For that, and before Flink 1.14, re-key a savepoint with \`flink-state-guard remap\`.

To give the state up, accept the finding and leave the entry out with \`remap --drop\`. Unlike \`--allowNonRestoredState\`, that skips nothing else.`,
	confirmedOn: [
		"1.17.2",
		"1.20.3",
		"2.2.1"
	],
	checkUpgrade: (upgrade) => lossesOf(upgrade, ({ base, fate }) => base.holdsState && (fate === "unclaimed" || fate === "shadowed")).map((loss) => ({
		__proto__: Object.prototype,
		...describeLoss(loss, upgrade),
		...outcomeOf$1(loss, upgrade)
	}))
};
function outcomeOf$1(loss, upgrade) {
	const [{ fate, successor, base }] = loss;
	const state = ["The state of ", ...namesOf$1(loss)];
	const hash = successor?.uidHash !== void 0 && successor.uidHash !== base.uidHash ? successor.uidHash : void 0;
	const wrongHash = hash ? [
		" The uid hash ",
		{ code: hash },
		" is not its old ID."
	] : [];
	if (fate === "shadowed") {
		const why = " is dropped with no error, because the operator that has its ID looks under a uid hash instead.";
		return {
			prose: [
				...state,
				why,
				...wrongHash
			],
			outcome: "loses-state"
		};
	}
	const why = successor ? "its ID changes" : "no operator has its ID any more";
	if (upgrade.allowNonRestoredState) return {
		prose: [
			...state,
			` is silently lost, because ${why}.`,
			...wrongHash
		],
		outcome: "loses-state",
		consequence: [
			"The deployment sets ",
			{ code: "allowNonRestoredState" },
			", so Flink drops it with no error.",
			...wrongHash
		]
	};
	const skipped = upgrade.restoreMode === "last-state" ? [
		"A last-state upgrade fails even with ",
		SKIPPING,
		"."
	] : [
		"With ",
		SKIPPING,
		" it starts, and this state is lost",
		...effectOfLoss(loss)
	];
	return {
		prose: [
			...state,
			` cannot be restored, because ${why}.`,
			...wrongHash
		],
		outcome: "fails-to-start",
		consequence: [...skipped, ...wrongHash]
	};
}
function effectOfLoss([{ base, successor }]) {
	if (base.kafkaWriter?.guarantee === "EXACTLY_ONCE") return [". For an exactly-once sink that is safe only after stop-with-savepoint: else pending records are lost."];
	return [successor?.role.endsWith("source") ? ". A source starts again from its initial position." : "."];
}

// src/rules/identity/unclaimed-under-last-state.ts
const unclaimedUnderLastState = {
	id: "unclaimed-under-last-state",
	severity: "error",
	title: "A last-state upgrade misses a stateless operator's ID",
	problem: `The Kubernetes operator's \`last-state\` upgrade of an application deployment restores the checkpoint in the high-availability store. That checkpoint has an entry for every operator. A restore from a savepoint skips the empty entries; this one fails on any entry that no operator claims, and \`allowNonRestoredState\` does not change that.

So removing a filter, or moving the generated ID of a \`print\`, stops the job. Pinning only the stateful operators is not enough either: their new uids move the IDs of the stateless ones after them.`,
	flinkError: "There is no operator for the state <ID>",
	solution: `Deploy this one change with \`upgradeMode: savepoint\`. Or keep every ID: a uid hash claims an entry under last-state too, so pin the stateless operators as well. \`flink-state-guard fix --restore-mode last-state\` writes these edits.`,
	confirmedOn: ["1.20.3"],
	checkUpgrade(upgrade) {
		if (upgrade.restoreMode !== "last-state") return [];
		const unclaimed = upgrade.handovers.filter(({ base, fate }) => fate === "unclaimed" && !base.holdsState);
		return require_start.groupsOf(unclaimed, ({ base }) => JSON.stringify(causeOf$1(base, upgrade) ?? [])).map((loss) => ({
			__proto__: Object.prototype,
			...describeLoss(loss, upgrade),
			prose: [
				"A last-state upgrade fails, because no operator has the ID of ",
				...require_start.someOf(loss.map(({ base }) => named$1(base))),
				" any more."
			],
			outcome: "fails-to-start",
			consequence: ["A last-state upgrade needs the ID of every operator, even one that holds no state."],
			fix: fixFor$1(loss, upgrade)
		}));
	}
};
function fixFor$1(loss, upgrade) {
	const plan = RepairPlan.of(upgrade);
	const remedies = loss.map(({ successor }) => successor && !plan.referral ? plan.remedyFor(successor) : void 0);
	const edits = remedies.flatMap((remedy) => remedy && "step" in remedy ? remedy.edits : []);
	const fromSavepoint = ["this one change with ", { code: "upgradeMode: savepoint" }];
	const skips = loss.some(({ base }) => mayHoldState(base)) ? "." : ", which skips entries that hold no state.";
	return remedies.every((remedy) => remedy && "step" in remedy) ? {
		advice: [
			"Keep the IDs of the stateless operators too, or deploy ",
			...fromSavepoint,
			"."
		],
		edits: [...new Set(edits)]
	} : { advice: [
		"Deploy ",
		...fromSavepoint,
		skips
	] };
}

// src/model/data-type.ts
function simpleName(className) {
	return className.slice(className.lastIndexOf(".") + 1).replaceAll("$", ".");
}
function typeName(type) {
	switch (type.kind) {
		case "basic": return type.name;
		case "container": return type.name === "Array" ? `${type.elements.map(typeName).join()}[]` : applied(type.name, type.elements);
		case "tuple":
		case "row":
		case "case-class":
		case "sql-row":
			if (type.className) return simpleName(type.className);
			return applied(type.kind === "row" ? "Row" : type.kind === "sql-row" ? "ROW" : `Tuple${type.fields.length}`, type.fields.map((field) => field.type));
		case "avro": return simpleName(type.className ?? "GenericRecord");
		case "kryo": return applied(simpleName(type.className), type.fields || type.serializer ? [] : type.elements);
		case "unknown": return type.isClass ? simpleName(type.name) : type.name;
		default: return simpleName(type.className);
	}
}
function applied(name, elements) {
	return elements.length > 0 ? `${name}<${elements.map(typeName).join(", ")}>` : name;
}

// src/compare/types/difference.ts
const EFFECTS = [
	"fails",
	"misreads",
	"unknown",
	"doubtful",
	"migrates"
];
function differenceAt({ family, path, location }, effect, ...what) {
	return {
		family,
		effect,
		path,
		what,
		location
	};
}
function fieldOf(place, owner, name, location = place.location) {
	return {
		__proto__: Object.prototype,
		...place,
		path: `${place.path || owner}.${name}`,
		location
	};
}
function changesFrom(before, after) {
	const name = typeName(before) === typeName(after) ? fullName : typeName;
	return [
		"changes from ",
		{ code: name(before) },
		" to ",
		{ code: name(after) }
	];
}
function fullName(type) {
	return classOf(type) ?? typeName(type);
}
function classOf(type) {
	if (type.kind === "unknown") return type.isClass && type.name;
	return "className" in type ? type.className : void 0;
}
function isSameClass(a, b) {
	const [first = "", second = ""] = [classOf(a), classOf(b)];
	return first === second || simpleName(first) === second || first === simpleName(second);
}
function declarationOf(type) {
	return "location" in type ? type.location : void 0;
}
function* partsOf(type, path = "") {
	yield {
		type,
		path
	};
	for (const element of "elements" in type ? type.elements : []) yield* partsOf(element, path);
	for (const subclass of ("subclasses" in type ? type.subclasses : void 0) ?? []) yield* partsOf(subclass);
	for (const field of ("fields" in type ? type.fields : void 0) ?? []) yield* partsOf(field.type, `${path || typeName(type)}.${field.name}`);
}

// src/compare/types/avro.ts
const PROMOTIONS = {
	int: [
		"long",
		"float",
		"double"
	],
	long: ["float", "double"],
	float: ["double"],
	string: ["bytes"],
	bytes: ["string"]
};
function compareAvro(before, after, outer) {
	const place = {
		__proto__: Object.prototype,
		...outer,
		family: "avro",
		location: after.location ?? outer.location
	};
	if (before.className && after.className && before.className !== after.className) return [differenceAt(place, "fails", ...changesFrom(before, after))];
	return new Resolution(before.schema, after.schema).read(before.schema, after.schema, place);
}
var Resolution = class {
	written = /* @__PURE__ */ new Map();
	expected = /* @__PURE__ */ new Map();
	compared = /* @__PURE__ */ new Set();
	constructor(writer, reader) {
		collectNames(writer, this.written);
		collectNames(reader, this.expected);
	}
	read(old, next, place) {
		const writer = typeof old === "string" ? this.written.get(old) ?? old : old;
		const reader = typeof next === "string" ? this.expected.get(next) ?? next : next;
		const changed = (effect) => [differenceAt(place, effect, "changes from ", { code: describe$2(old) }, " to ", { code: describe$2(next) })];
		if (Array.isArray(writer) || Array.isArray(reader)) {
			const branches = [writer].flat().map((branch) => this.readAsOneOf(branch, [reader].flat(), place));
			if (branches.includes(void 0)) return changed("fails");
			const inner = branches.flatMap((differences) => differences ?? []);
			return inner.length > 0 || describe$2(old) === describe$2(next) ? inner : changed("migrates");
		}
		if (!matches(writer, reader)) return changed("fails");
		if (typeof writer === "string" || typeof reader === "string") return writer === reader ? [] : changed("migrates");
		if (writer.type === "record" && reader.type === "record") return this.readRecord(writer, reader, place);
		if (writer.type === "array" && reader.type === "array") return this.read(writer.items, reader.items, place);
		if (writer.type === "map" && reader.type === "map") return this.read(writer.values, reader.values, place);
		if (writer.type === "fixed" && reader.type === "fixed" && writer.size !== reader.size) return [differenceAt(place, "fails", `goes from ${writer.size} to ${reader.size} bytes`)];
		if (writer.type !== "enum" || reader.type !== "enum") return [];
		return writer.symbols.filter((symbol) => !reader.symbols.includes(symbol)).map((code) => differenceAt(place, reader.default ? "migrates" : "fails", "loses the symbol ", { code }));
	}
	readAsOneOf(old, branches, place) {
		const writer = typeof old === "string" ? this.written.get(old) ?? old : old;
		const readers = branches.map((branch) => typeof branch === "string" && this.expected.get(branch) || branch);
		const reader = readers.find((branch) => branch === writer) ?? readers.find((branch) => matches(writer, branch));
		return reader === void 0 ? void 0 : this.read(writer, reader, place);
	}
	readRecord(writer, reader, place) {
		const pair = `${writer.name} ${reader.name}`;
		if (this.compared.has(pair)) return [];
		this.compared.add(pair);
		const at = (name) => fieldOf(place, simpleName(reader.name), name);
		const unread = new Set(writer.fields);
		const differences = reader.fields.flatMap((field) => {
			const old = writer.fields.find(({ name }) => name === field.name || field.aliases?.includes(name));
			if (old) unread.delete(old);
			if (old) return this.read(old.type, field.type, at(field.name));
			return field.hasDefault ? [differenceAt(at(field.name), "migrates", "is added, and starts with its default")] : [differenceAt(at(field.name), "fails", "is added with no default")];
		});
		const dropped = [...unread].map(({ name }) => {
			return differenceAt(at(name), "migrates", "is removed, and its stored values are dropped");
		});
		return [...differences, ...dropped];
	}
};
function collectNames(schema, names) {
	if (typeof schema === "string") return;
	if ("name" in schema) names.set(schema.name, schema);
	for (const inner of innerSchemas(schema)) collectNames(inner, names);
}
function innerSchemas(schema) {
	if (Array.isArray(schema)) return schema;
	if (schema.type === "record") return schema.fields.map((field) => field.type);
	if (schema.type === "array") return [schema.items];
	return schema.type === "map" ? [schema.values] : [];
}
function matches(writer, reader) {
	if (Array.isArray(writer) || Array.isArray(reader)) return false;
	if (typeof writer === "string" || typeof reader === "string") {
		const promotions = typeof writer === "string" && Object.hasOwn(PROMOTIONS, writer) ? PROMOTIONS[writer] : [];
		return writer === reader || !!promotions?.some((name) => name === reader);
	}
	if (writer.type !== reader.type) return false;
	if (!("name" in writer && "name" in reader)) return true;
	return simpleName(writer.name) === simpleName(reader.name) || !!reader.aliases?.includes(writer.name);
}
function describe$2(schema) {
	if (typeof schema === "string") return simpleName(schema);
	if (Array.isArray(schema)) return schema.map(describe$2).join(" | ");
	return "name" in schema ? simpleName(schema.name) : `${schema.type}<${innerSchemas(schema).map(describe$2).join()}>`;
}

// src/compare/types/protobuf.ts
const INTERCHANGEABLE = [
	[
		"int32",
		"int64",
		"uint32",
		"uint64",
		"bool",
		"enum"
	],
	["sint32", "sint64"],
	["fixed32", "sfixed32"],
	["fixed64", "sfixed64"],
	["string", "bytes"]
];
function compareMessages(before, after, outer) {
	const place = {
		__proto__: Object.prototype,
		...outer,
		family: "protobuf",
		location: after.location
	};
	if (!before.serializer !== !after.serializer) {
		const what = after.serializer ? "was written field by field and now has a" : "no longer has its";
		return [differenceAt(outer, "doubtful", `${what} Kryo serializer`)].map((it) => ({
			__proto__: Object.prototype,
			...it,
			family: "custom"
		}));
	}
	const at = (field, location) => fieldOf(place, simpleName(after.className), field.name, location);
	const compare = after.serializer ? byNumber : byName;
	const added = after.serializer ? [] : after.fields.filter((field) => !before.fields.some(named(field)));
	return [...before.fields.flatMap((old) => compare(old, after.fields, at)), ...added.map((field) => differenceAt(at(field, field.location), "misreads", "is added", NO_SERIALIZER))];
}
const NO_SERIALIZER = ", and no Protobuf serializer is registered with Kryo";
function byNumber(old, fields, at) {
	const namesake = fields.find(named(old));
	if (namesake && namesake.number !== old.number) {
		const what = `goes from number ${old.number} to ${namesake.number}`;
		return [differenceAt(at(namesake, namesake.location), "misreads", what)];
	}
	const field = fields.find(({ number }) => number === old.number);
	if (!field) return [];
	const place = at(field, field.location);
	if (old.type.kind === "protobuf" && field.type.kind === "protobuf") return compareMessages(old.type, field.type, place);
	const [from, to] = [wireType(old), wireType(field)];
	if (!(from === to || INTERCHANGEABLE.some((group) => group.includes(from) && group.includes(to)))) return [differenceAt(place, "misreads", ...retyped$1(old, field))];
	return old.repeated && !field.repeated ? [differenceAt(place, "doubtful", ...retyped$1(old, field))] : [];
}
function byName(old, fields, at) {
	const field = fields.find(named(old));
	if (!field) return [differenceAt(at(old), "misreads", "is removed", NO_SERIALIZER)];
	const place = at(field, field.location);
	if (declared(old) !== declared(field)) return [differenceAt(place, "misreads", ...retyped$1(old, field), NO_SERIALIZER)];
	return old.type.kind === "protobuf" && field.type.kind === "protobuf" ? compareMessages(old.type, field.type, place) : [];
}
function named(field) {
	return ({ name }) => name === field.name;
}
function wireType({ type }) {
	if (type.kind === "basic") return type.name;
	return type.kind === "enum" ? "enum" : "message";
}
function declared({ type, repeated }) {
	return `${repeated ? "repeated " : ""}${typeName(type)}`;
}
function retyped$1(before, after) {
	return [
		"changes from ",
		{ code: declared(before) },
		" to ",
		{ code: declared(after) }
	];
}

// src/compare/types/subclasses.ts
function compareSubclasses(before, after, place, compare) {
	if (!before.subclasses || !after.subclasses) return [];
	const bySubclass = before.subclasses.map((old) => {
		const className = classOf(old) ?? "";
		const successor = after.subclasses?.find((each) => classOf(each) === className);
		if (successor) return compare(old, successor, {
			__proto__: Object.prototype,
			...place,
			path: ""
		});
		if (!place.isGone(className, declarationOf(old))) return [];
		return [differenceAt(place, "fails", "loses its subclass ", { code: typeName(old) })];
	});
	const breaks = ({ effect }) => effect === "fails" || effect === "misreads";
	if (bySubclass.every((differences) => differences.some(breaks))) return bySubclass.flat();
	return bySubclass.flat().map((difference) => breaks(difference) ? {
		__proto__: Object.prototype,
		...difference,
		effect: "doubtful",
		what: [...difference.what, ", which breaks the state if it holds one"]
	} : difference);
}

// src/compare/types/kryo.ts
function compareKryo(before, after, outer) {
	const place = {
		__proto__: Object.prototype,
		...outer,
		family: "kryo"
	};
	if (!isSameClass(before, after) || before.kind === "basic" && typeName(before) !== typeName(after)) return retyped(before, after, place);
	if (before.kind === "enum" && after.kind === "enum") return compareOrdinals(before, after, place);
	if (before.kind === "protobuf" && after.kind === "protobuf") return compareMessages(before, after, place);
	if (before.kind === "kryo" && after.kind === "kryo") return compareClasses(before, after, place);
	if (before.kind === "container" && after.kind === "container") return compareElements(before, after, place);
	if (before.kind === "custom" && after.kind === "custom" && before.digest !== after.digest) {
		const what = [
			"is written by ",
			{ code: simpleName(after.className) },
			", whose code changes"
		];
		return [differenceAt({
			__proto__: Object.prototype,
			...place,
			family: "custom",
			location: after.location
		}, "doubtful", ...what)];
	}
	if (before.kind === after.kind || before.kind === "recursive" || after.kind === "recursive") return [];
	return [differenceAt(place, "unknown", "could be followed on one side only, so it may differ")];
}
function compareClasses(before, after, outer) {
	const place = {
		__proto__: Object.prototype,
		...outer,
		location: after.location ?? outer.location
	};
	if (before.serializer !== after.serializer) {
		const writer = (type) => [type.serializer ? { code: simpleName(type.serializer) } : "Kryo itself"];
		const what = [
			"was written by ",
			...writer(before),
			" and is now read by ",
			...writer(after)
		];
		return [differenceAt({
			__proto__: Object.prototype,
			...place,
			family: "custom"
		}, "doubtful", ...what)];
	}
	const layout = before.fields && after.fields ? compareFields(before.fields, after.fields, after, place) : [];
	if (!after.serializer) return [
		...layout,
		...compareElements(before, after, outer),
		...compareSubclasses(before, after, place, compareKryo)
	];
	const what = [
		"changes, and only ",
		{ code: simpleName(after.serializer) },
		" knows whether its format does"
	];
	return layout.slice(0, 1).map((change) => differenceAt({
		__proto__: Object.prototype,
		...place,
		...change,
		family: "custom"
	}, "doubtful", ...what));
}
function compareFields(olds, news, owner, place) {
	const byName = (a, b) => a.name < b.name ? -1 : 1;
	const [before, after] = [olds.toSorted(byName), news.toSorted(byName)];
	const at = (name, location) => fieldOf(place, simpleName(owner.className), name, location);
	const notIn = (fields) => (field) => !fields.some(({ name }) => name === field.name);
	const [added, removed] = [after.filter(notIn(before)), before.filter(notIn(after))];
	if (before.length === after.length && after.every((field, index) => {
		const old = before[index] ?? field;
		const renamed = added.includes(field) && removed.includes(old);
		return old.name === field.name || renamed && typeName(old.type) === typeName(field.type);
	})) return after.flatMap((field, index) => compareKryo((before[index] ?? field).type, field.type, at(field.name, field.location)));
	return [...added.map((field) => differenceAt(at(field.name, field.location), "misreads", "is added")), ...removed.map((field) => differenceAt(at(field.name), "misreads", "is removed"))];
}
function compareElements(before, after, place) {
	return before.elements.flatMap((element, index) => compareKryo(element, after.elements[index] ?? element, place));
}
function retyped(before, after, place) {
	if (typeName(before) === "int" && typeName(after) === "long") return [];
	const narrowed = typeName(before) === "long" && typeName(after) === "int";
	if (before.kind === "kryo" && after.kind === "kryo" && isSupertype(after, before)) {
		const successor = after.subclasses?.find((each) => isSameClass(before, each));
		return successor ? compareKryo(before, successor, place) : compareElements(before, after, place);
	}
	const className = classOf(before);
	const mayHoldIt = (after.kind === "kryo" || after.kind === "unknown") && !(className && place.isGone(className, declarationOf(before))) && !(before.kind === "basic" && /^[a-z]/.test(before.name));
	const differences = [differenceAt(place, narrowed || mayHoldIt ? "doubtful" : "misreads", ...changesFrom(before, after))];
	return before.kind === "kryo" && after.kind === "kryo" ? [...differences, ...compareElements(before, after, place)] : differences;
}
function isSupertype({ className, subclasses }, type) {
	if (subclasses) return subclasses.some((each) => isSameClass(each, type));
	const [, kind] = /^java\.util\..*(List|Set|Map|Deque|Queue)$/.exec(type.className) ?? [];
	return className === `java.util.${kind}` || className === "java.util.Collection" && !!kind && kind !== "Map";
}
function compareOrdinals(before, after, place) {
	const moved = before.constants.find((constant, index) => {
		const successor = after.constants[index];
		const renamed = successor && !before.constants.includes(successor) && !after.constants.includes(constant);
		return successor !== constant && !renamed;
	});
	if (!moved) return [];
	const what = [
		"is an enum that is stored by position, and ",
		{ code: moved },
		" loses its position"
	];
	return [differenceAt({
		__proto__: Object.prototype,
		...place,
		location: after.location
	}, "misreads", ...what)];
}

// src/compare/types/pojo.ts
function comparePojos(before, after, outer, compare) {
	const place = {
		__proto__: Object.prototype,
		...outer,
		family: "pojo",
		location: after.location
	};
	const at = (field, location = place.location) => fieldOf(place, simpleName(after.className), field.name, location);
	const namesake = (field, type) => type.fields.find((f) => f.name === field.name);
	const removed = before.fields.filter((field) => !namesake(field, after));
	const added = after.fields.filter((field) => !namesake(field, before));
	const own = [
		...after.fields.flatMap((field) => {
			const old = namesake(field, before);
			return old ? compare(old.type, field.type, at(field, field.location)) : [];
		}),
		...added.length === 0 ? unmappedComponent(removed, after, at) : [],
		...removed.flatMap((field) => missingClass(field, at(field))),
		...removed.flatMap((field) => renamed(field, added, at)),
		...removed.map((field) => differenceAt(at(field), "migrates", "is removed, and its stored values are dropped")),
		...added.map((field) => differenceAt(at(field, field.location), "migrates", "is added, and starts empty"))
	];
	if (own.some(({ effect }) => effect === "fails")) return own;
	const asSubclass = (old, ...rest) => compare(old, ...rest).map((each) => old.kind === "pojo" && old.registered ? each : {
		__proto__: Object.prototype,
		...each,
		inSubclass: true
	});
	return [...own, ...compareSubclasses(before, after, place, asSubclass)];
}
function unmappedComponent(removed, after, at) {
	const names = after.fields.map(({ name }) => name);
	if (!after.isRecord || names.join() !== names.toSorted().join()) return [];
	const why = "is removed from a record whose other components are in alphabetical order, which a bug in Flink cannot restore";
	return removed.filter(({ name }) => name < (names.at(-1) ?? "")).map((field) => differenceAt(at(field), "fails", why));
}
function missingClass(field, place) {
	for (const { type } of partsOf(field.type)) {
		const className = classOf(type);
		if (className && place.isGone(className, declarationOf(type))) return [differenceAt(place, "fails", ...[
			"is removed together with the class ",
			{ code: className },
			", which Flink needs to skip its values"
		])];
	}
	return [];
}
function renamed(old, added, at) {
	const [field, other] = added.filter(({ type }) => typeName(type) === typeName(old.type));
	if (!field || other) return [];
	const what = [
		"looks renamed to ",
		{ code: field.name },
		", which starts empty instead of with its stored values"
	];
	return [differenceAt(at(old, field.location), "doubtful", ...what)];
}

// src/compare/types/serializable.ts
function compareSerializables(before, after, outer, compare) {
	const place = {
		__proto__: Object.prototype,
		...outer,
		family: "type",
		location: after.location
	};
	const uid = { code: "serialVersionUID" };
	if (before.version !== after.version) {
		if (before.derived !== after.derived) return [differenceAt(place, "doubtful", "may have another ", uid)];
		const what = after.derived ? ["changes its members and has no ", uid] : ["changes its ", uid];
		return [differenceAt(place, "fails", ...what, ", so Java's serialization refuses the stored objects")];
	}
	return after.fields.flatMap(({ name, type, location }) => {
		const old = before.fields.find((field) => field.name === name);
		return old ? compare(old.type, type, fieldOf(place, simpleName(after.className), name, location)) : [];
	});
}

// src/compare/types/compare-types.ts
function compareTypes(before, after, place) {
	if (before.kind === "unknown" || after.kind === "unknown") return compareUnknown(before, after, place);
	if (before.kind === "custom" || after.kind === "custom") return compareCustom(before, after, place);
	if (before.kind === "avro" && after.kind === "avro") return compareAvro(before, after, place);
	if (isPositional(before) && isPositional(after) && before.kind === after.kind) return comparePositions(before, after, place);
	if (!isSameClass(before, after)) return [replaced(before, after, place)];
	if (before.kind === "pojo" && after.kind === "pojo") return comparePojos(before, after, place, compareTypes);
	if (before.kind === "serializable" && after.kind === "serializable") return compareSerializables(before, after, place, compareTypes);
	if (before.kind === "recursive" || after.kind === "recursive") return [];
	if (before.kind === "enum" && after.kind === "enum") return compareEnums(before, after, place);
	if (usesKryo(before) && usesKryo(after)) return compareKryo(before, after, place);
	if (before.kind === "container" && after.kind === "container" && before.name === after.name) return before.elements.flatMap((element, index) => compareTypes(element, after.elements[index] ?? element, place));
	return before.kind === after.kind && typeName(before) === typeName(after) ? [] : [replaced(before, after, place)];
}
function usesKryo(type) {
	return type.kind === "kryo" || type.kind === "protobuf";
}
function isPositional(type) {
	return type.kind === "tuple" || type.kind === "row" || type.kind === "case-class" || type.kind === "sql-row";
}
function replaced(before, after, place) {
	const sameClass = classOf(before) !== void 0 && classOf(before) === classOf(after);
	if (sameClass && after.kind === "kryo") {
		const why = after.cause ? [", because ", ...after.cause.reason] : [];
		const location = after.cause?.location ?? after.location ?? place.location;
		return differenceAt({
			__proto__: Object.prototype,
			...place,
			family: "pojo",
			location
		}, "fails", "falls to Kryo now", ...why);
	}
	if (before.kind === "kryo" && (sameClass || spelling(before) === spelling(after))) {
		const family = after.kind === "container" && after.name.startsWith("Nullable") ? "collection" : "kryo";
		const location = place.location ?? declarationOf(after);
		const what = [
			"was written by Kryo, and ",
			{ code: typeName(before) },
			" has a serializer of its own now"
		];
		return differenceAt({
			__proto__: Object.prototype,
			...place,
			family,
			location
		}, "fails", ...what);
	}
	return differenceAt(place, "fails", ...changesFrom(before, after));
}
function spelling(type) {
	return typeName(type).replace(/<.*/, "").replace(/^Nullable/, "").replace(/^(Collection|Iterable)$/, "List");
}
function compareUnknown(before, after, place) {
	const named = [before, after].every((type) => type.kind !== "unknown" || type.isClass);
	if (before.kind === "unknown" && after.kind === "unknown" && (named ? isSameClass(before, after) : before.name === after.name)) return [];
	if (named && !isSameClass(before, after)) return [differenceAt(place, "fails", ...changesFrom(before, after))];
	const hidden = before.kind === "unknown" ? "before" : "after";
	return [differenceAt(place, "unknown", `could not be followed ${hidden} the change, so it may differ`)];
}
function compareCustom(before, after, outer) {
	const place = {
		__proto__: Object.prototype,
		...outer,
		family: "custom"
	};
	if (before.kind === "custom" && after.kind === "custom" && before.className === after.className) {
		if (before.digest === after.digest) return [];
		const what = [
			"is written by ",
			{ code: simpleName(after.className) },
			", whose code changes"
		];
		return [differenceAt({
			__proto__: Object.prototype,
			...place,
			location: after.location
		}, "doubtful", ...what)];
	}
	const mayAccept = [before, after].some((type) => type.kind === "custom" && !type.exclusive);
	return [differenceAt(place, mayAccept ? "doubtful" : "fails", ...changesFrom(before, after), ", another serializer")];
}
function comparePositions(before, after, outer) {
	const place = {
		__proto__: Object.prototype,
		...outer,
		family: "type",
		location: after.location ?? outer.location
	};
	if (before.className !== after.className) {
		if (!(before.kind === "tuple" && (!before.className || !place.isGone(before.className, before.location)))) return [differenceAt(outer, "fails", ...changesFrom(before, after))];
		const fields = comparePositions({
			__proto__: Object.prototype,
			...before,
			className: after.className
		}, after, outer);
		const miscast = differenceAt(outer, "doubtful", ...changesFrom(before, after), ", and stored values may keep their class");
		return after.className ? [...fields, miscast] : fields;
	}
	if (before.fields.length !== after.fields.length) {
		const counts = `goes from ${before.fields.length} to ${after.fields.length} fields, which are stored by position`;
		return [differenceAt(place, "fails", ...after.className ? [counts] : changesFrom(before, after))];
	}
	return after.fields.flatMap((field, index) => {
		const old = before.fields[index] ?? field;
		const inner = fieldOf(place, typeName(after).replace(/<.*/, ""), field.name, field.location);
		const differences = compareTypes(old.type, field.type, inner);
		const moved = old.name !== field.name && before.fields.some(({ name }) => name === field.name);
		if (differences.length > 0 || !moved) return differences;
		return [differenceAt(inner, "doubtful", "takes the position, and so the stored values, of ", { code: old.name })];
	});
}
function compareEnums(before, after, outer) {
	const place = {
		__proto__: Object.prototype,
		...outer,
		family: "enum",
		location: after.location
	};
	return before.constants.filter((constant) => !after.constants.includes(constant)).map((constant) => {
		return differenceAt(place, "fails", "loses the constant ", { code: `${simpleName(after.className)}.${constant}` });
	});
}

// src/compare/states.ts
const BACKENDS = {
	value: "keyed",
	list: "keyed",
	map: "keyed",
	reducing: "keyed",
	aggregating: "keyed",
	"operator-list": "operator",
	union: "operator",
	broadcast: "broadcast",
	timers: "timers",
	coordinator: "coordinator"
};
function isKeyed({ kind }) {
	return BACKENDS[kind] === "keyed" || kind === "timers";
}
function counterpart(state, operator) {
	if (isUnstable(state.name)) return void 0;
	const unnamed = state.kind === "timers" || state.kind === "coordinator";
	return operator.states.find(({ kind, name }) => BACKENDS[kind] === BACKENDS[state.kind] && (unnamed || name.value === state.name.value));
}
function statePairs({ kept }) {
	return kept.flatMap((operator) => operator.base.states.flatMap((base) => {
		const head = counterpart(base, operator.head);
		return head ? [{
			operator,
			base,
			head
		}] : [];
	}));
}
function typesOf({ type, mapKeyType }) {
	return [mapKeyType ?? [], type ?? []].flat();
}
function typeDifferences(upgrade, before, after) {
	if (!before || !after) return [];
	return compareTypes(before, after, {
		family: "type",
		path: "",
		isGone: goneFrom(upgrade)
	});
}
function goneFrom({ base, head, sources }) {
	return (className, declared) => {
		if (!declared || sources.base(declared.path) === void 0 || head.origin !== "source") return void 0;
		if (head.operators.flatMap(({ states, key }) => [...states.flatMap(typesOf), ...key ? [key.type] : []]).some((outer) => [...partsOf(outer)].some(({ type }) => classOf(type) === className))) return false;
		const text = sources.head(declared.path);
		if (text === void 0) return base.file === head.file || void 0;
		return !text.split(/[^\p{L}\p{N}_]+/u).includes(className.split(/[.$]/).at(-1) ?? "");
	};
}

// src/compare/queries.ts
function queryEdits(upgrade) {
	const { base, head, handovers } = upgrade;
	if (head.origin !== "source") return [];
	const isQuery = (operator) => operator?.query !== void 0;
	const unpaired = head.operators.filter((each) => isQuery(each) && !handovers.some(({ successor }) => successor === each));
	return handovers.flatMap(({ base: operator, successor: paired }) => {
		if (!operator.query) return [];
		const successor = isQuery(paired) ? paired : unpaired.shift();
		const about = {
			operator,
			successor
		};
		if (!successor?.query) return [{
			__proto__: Object.prototype,
			...about,
			kind: "statement",
			before: operator.query.statements.at(-1)
		}];
		const edits = [...statementEdits(operator.query, successor.query).map((edit) => ({
			__proto__: Object.prototype,
			...about,
			kind: "statement",
			...edit
		})), ...optionEdits(operator.query, successor.query).map((edit) => ({
			__proto__: Object.prototype,
			...about,
			kind: "option",
			...edit
		}))];
		const [before = [], after = []] = [operator.query.streams, successor.query.streams];
		for (const [index, type] of before.length === after.length ? after.entries() : []) {
			const [difference] = typeDifferences(upgrade, before[index], type);
			if (difference) edits.push({
				__proto__: Object.prototype,
				...about,
				kind: "stream",
				type,
				location: difference.location
			});
		}
		return base.flinkVersion === head.flinkVersion ? edits : [...edits, {
			__proto__: Object.prototype,
			...about,
			kind: "version"
		}];
	});
}
function statementEdits(base, head) {
	const hunks = diffArrays(base.statements, head.statements, { comparator: (a, b) => a.digest === b.digest });
	return hunks.flatMap((hunk, index) => {
		if (hunk.added) return hunks[index - 1]?.removed ? [] : hunk.value.map((after) => ({ after }));
		const added = hunks[index + 1]?.added ? hunks[index + 1]?.value ?? [] : [];
		const length = hunk.removed ? Math.max(hunk.value.length, added.length) : 0;
		return Array.from({ length }, (_, at) => ({
			before: hunk.value.at(at - length),
			after: added.at(at - length)
		}));
	});
}
function optionEdits(base, head) {
	return [.../* @__PURE__ */ new Set([...Object.keys(base.options), ...Object.keys(head.options)])].map((key) => ({
		key,
		before: base.options[key],
		after: head.options[key]
	})).filter(({ before, after }) => before !== after);
}

// src/model/query.ts
const QUERY_METHOD = "query";

// src/rules/identity/unknown-operator-id.ts
const unknownOperatorId = {
	id: "unknown-operator-id",
	severity: "note",
	title: "Whether an operator keeps its ID cannot be told from source",
	problem: `A stream that is handed to code outside the repository, such as the Table API or a connector that is not modelled, may gain any number of operators, and those shift generated IDs. While the graph stays the same that does not matter. Once it changes, the IDs of stateful operators with no uid are open. So is an ID whose uid is now built from other outside values.

The job's verdict is \`unknown\`, which fails the check only with \`--fail-on unknown\`.`,
	solution: `Give stateful operators uids, pass the job's arguments with \`--arg\` and \`--env\`, or compare two models from \`flink-state-guard record\`, which asks Flink itself.`,
	confirmedOn: [],
	checkUpgrade(upgrade) {
		const isTold = queryEdits(upgrade).length > 0;
		const open = upgrade.handovers.filter(({ base, fate }) => fate === "unknown" && (mayHoldState(base) || upgrade.restoreMode === "last-state")).filter(({ base }) => !isTold || base.method !== "query");
		const [first] = open;
		if (!first) return [];
		const { reason, remedy, change, location } = doubtOf(upgrade);
		const cause = causeOf$1(first.base, upgrade);
		return [{
			unknown: true,
			prose: [
				"Cannot tell whether the ID of ",
				...require_start.someOf(open.map(({ base, successor }) => named$1(successor ?? base))),
				" stays, because ",
				...reason,
				"."
			],
			location: location ?? locationOf(first, upgrade),
			operators: open.map(({ base, successor }) => affected(base, successor)),
			...cause && !change && { cause },
			...change && { change },
			fix: { advice: remedy }
		}];
	}
};
const RECORD = [
	"Compare two models from ",
	{ code: "flink-state-guard record" },
	", which asks Flink itself."
];
function doubtOf({ base, head, pairs }) {
	const respelled = pairs.find((pair) => uidsMayBeEqual(pair.base.uidText, pair.head.uidText));
	if (respelled) {
		const isInput = [respelled.base, respelled.head].flatMap(({ uidText }) => uidText?.symbols ?? []).every(({ kind }) => kind === "input");
		return {
			reason: [
				"the uid of ",
				...named$1(respelled.head),
				" is built from other values, which the source does not fix"
			],
			remedy: isInput ? [
				"Pass those values with ",
				{ code: "--arg" },
				" or ",
				{ code: "--env" },
				"."
			] : RECORD,
			change: {
				before: respelled.base.uid ?? "",
				after: respelled.head.uid ?? ""
			},
			location: operatorLocation(respelled.head, head)
		};
	}
	const edited = pairs.find((pair) => pair.base.signature !== pair.head.signature);
	const change = edited?.base.method !== "query" && edited?.base.signature && edited.head.signature && {
		before: edited.base.signature,
		after: edited.head.signature
	};
	const gap = gapOf(edited?.head ?? head.operators.find(({ role }) => role === "opaque"), head.gaps) ?? base.gaps[0];
	return {
		reason: gap ? [...require_start.quoted(gap.reason), ...placeInHead(gap, head.gaps)] : ["part of the job is not modelled"],
		remedy: gap?.remedy === void 0 ? RECORD : require_start.quoted(gap.remedy),
		...change ? { change } : {}
	};
}
function gapOf(opaque, gaps) {
	const place = opaque?.source?.location;
	return gaps.find(({ location }) => location?.path === place?.path && location?.line === place?.line) ?? gaps[0];
}
function placeInHead(gap, gaps) {
	return gap.location && gaps.includes(gap) ? [
		" (",
		gap.location,
		")"
	] : [];
}
function locationOf({ successor }, { head }) {
	return successor ? operatorLocation(successor, head) : jobLocation(head);
}

// src/rules/identity/unneeded-uid-hash.ts
const unneededUidHash = {
	id: "unneeded-uid-hash",
	severity: "note",
	title: "A uid hash has no state to find",
	problem: `Flink looks for an operator's state under its uid hash first, and saves it under the operator's own ID. After one deploy and one savepoint the hash finds nothing, and only misleads the reader. A new hash that is no operator's ID in the base finds nothing from the start.`,
	solution: `Remove the hash once the job has been deployed with it and has taken a savepoint. Keep it for as long as you may have to go back to an older savepoint.`,
	confirmedOn: ["1.20.3"],
	checkUpgrade: ({ kept, head: job }) => kept.filter(({ base, head }) => head.uidHash !== void 0 && head.uidHash !== base.uidHash).filter(({ base, head }) => base.id !== null && head.uidHash?.toLowerCase() !== base.id).map(({ head }) => ({
		prose: [
			"The new uid hash of ",
			...named$1(head),
			" is no operator's ID before this change, so it has no effect."
		],
		location: operatorLocation(head, job),
		fix: { advice: ["Remove it, unless the job is to start from a savepoint of an older version."] }
	})),
	checkStanding(job, { read }) {
		const editor = new Editor(job, read);
		return job.operators.filter(({ uid, uidHash, role }) => uidHashWorks(job) && uid !== null && uidHash && role !== "sink-committer").map((operator) => ({
			prose: [
				"The uid hash of ",
				...named$1(operator),
				" is needed only for savepoints from before it got its uid."
			],
			location: operatorLocation(operator, job),
			fix: {
				advice: ["Remove it once this version has been deployed and has taken a savepoint."],
				...editsOf(editor.configure(operator, { uidHash: null }), read)
			}
		}));
	}
};

// src/rules/identity/unstable-uid.ts
const unstableUid = {
	id: "unstable-uid",
	severity: "error",
	title: "A uid is random or comes from the clock",
	problem: `A uid that holds a random or clock-based value differs at every start. So do the operator's ID and the generated IDs after it, and no savepoint of the job can be restored, whatever the change is.

It is an error in every change to a file that the job reaches, since that change has to be deployed. Where no state depends on the uid, it is a warning.`,
	flinkError: "Cannot map checkpoint/savepoint state for operator <ID> to the new program, because the operator is not available in the new program.",
	solution: `Use a constant uid. To keep the running job's state, find the operator's present ID with \`flink-state-guard graph SAVEPOINT\`, and re-key the savepoint to the new ID with \`flink-state-guard remap\`.`,
	confirmedOn: ["1.20.3"],
	checkUpgrade: (upgrade) => unstableUids(upgrade.base, upgrade.restoreMode).filter(({ harmed }) => harmed.length > 0).map(({ operator, harmed }) => {
		const successorOf = (base) => upgrade.pairs.find((p) => p.base === base)?.head;
		const successor = successorOf(operator);
		const context = {
			read: upgrade.sources.head,
			upgrade
		};
		const constant = successor && hasUnstableUid(successor) ? constantUid(successor, upgrade.head, context) : void 0;
		const rekey = [
			"To keep the state, find the present ID with ",
			{ code: "graph SAVEPOINT" },
			" and re-key the savepoint with ",
			{ code: "remap" },
			"."
		];
		return {
			prose: [...statement$1(operator), ", so the state that the running job saves cannot be found again."],
			...successor ? { location: operatorLocation(successor, upgrade.head) } : {
				location: operatorLocation(operator, upgrade.base),
				side: "base"
			},
			operatorIds: idsOf(...harmed),
			operators: harmed.map((base) => affected(base, successorOf(base))),
			outcome: upgrade.allowNonRestoredState ? "loses-state" : "fails-to-start",
			fix: {
				__proto__: Object.prototype,
				...constant,
				advice: constant ? [
					...constant.advice,
					" ",
					...rekey
				] : rekey
			}
		};
	}),
	checkJob: (job, context) => (context.restores ? unstableUids(job, context.restoreMode) : []).map(({ operator, harmed }) => {
		const isError = harmed.length > 0;
		const before = context.upgrade?.pairs.find(({ head }) => head === operator)?.base;
		return {
			key: String(isError),
			severity: isError ? "error" : "warning",
			prose: [...statement$1(operator), isError ? ", so no savepoint of this job can be restored." : "."],
			location: operatorLocation(operator, job),
			fix: before?.holdsState ? { advice: ["Use a constant uid."] } : constantUid(operator, job, context)
		};
	})
};
function unstableUids(job, restoreMode) {
	const isRoot = (operator) => hasUnstableUid(operator) && (ownerOf(operator, job) === operator || !hasUnstableUid(ownerOf(operator, job)));
	return job.operators.filter(isRoot).map((operator) => {
		return {
			operator,
			harmed: [...Graph.of(job).withDerivedIds(familyOf(operator, job).filter(hasUnstableUid))].filter(({ holdsState }) => holdsState || restoreMode === "last-state")
		};
	});
}
function statement$1(operator) {
	const symbol = operator.uidText?.symbols.find(({ kind }) => kind === "unstable");
	return [
		"The uid of ",
		...named$1(operator),
		" comes from ",
		{ code: symbol?.name ?? "" },
		" and differs at every start"
	];
}
function constantUid(operator, job, { read, upgrade }) {
	const uid = new UidNames(job, upgrade?.base ?? job).for(operator);
	return {
		advice: ["Use a constant uid."],
		...editsOf(new Editor(job, read).configure(operator, { uid }), read)
	};
}

// src/rules/identity/index.ts
const identityRules = [
	duplicateUid,
	missingUid,
	invalidUidHash,
	unstableUid,
	misassignedState,
	unclaimedState,
	uidHashOnSource,
	uidHashBeforeFlink114,
	unclaimedUnderLastState,
	unknownOperatorId,
	movedIdOfUnknownState,
	stateUnderGeneratedId,
	uidDroppedByPyFlink,
	uidHashWithoutUid,
	unneededUidHash,
	statelessWithoutUid
];

// src/rules/jobs/job-deleted.ts
const jobDeleted = {
	id: "job-deleted",
	severity: "note",
	title: "A stateful job is deleted",
	problem: `The change removes a job that holds state, and no other job resembles it enough to be the same one under a new name. Nothing fails, but nothing will read its savepoints again.`,
	solution: `If the job may come back, stop it with a savepoint and keep that. If it was renamed and rewritten in one change, do the two in separate changes, so that the upgrade can be checked.`,
	confirmedOn: [],
	checkPair({ base, head }, { restores }) {
		const stateful = base?.operators.filter((operator) => operator.holdsState) ?? [];
		if (!base || head || !restores || stateful.length === 0) return [];
		return [{
			prose: [
				"The job ",
				{ code: base.main },
				" is deleted, and nothing will read its state again."
			],
			location: jobLocation(base),
			side: "base",
			operators: stateful.map((operator) => affected(operator)),
			fix: { advice: ["If it may come back, stop it with a savepoint and keep that."] }
		}];
	}
};

// src/rules/jobs/job-not-followed.ts
const jobNotFollowed = {
	id: "job-not-followed",
	severity: "note",
	title: "A job's graph could not be built from its source",
	problem: `A file that the job needs does not parse, or the graph depends on code that could not be followed, such as reflection or a loop over values from outside. Nothing can then be said about its operators.

The job's verdict is \`unknown\`, which fails the check only with \`--fail-on unknown\`.`,
	solution: `The finding names the place. Pass the values that the job is started with, using \`--arg\` and \`--env\` or the job's entry in \`.flink-state-guard.yml\`. Or compare two models from \`flink-state-guard record\`, which asks Flink itself.`,
	confirmedOn: [],
	checkPair({ base, head }, { restores }) {
		const job = head?.failure ? head : base;
		if (!head || !job?.failure || !restores) return [];
		const { reason, location, remedy } = job.failure;
		return [{
			unknown: true,
			prose: [
				`The job could not be followed${job === head ? "" : " before this change"}, because `,
				...require_start.quoted(reason),
				"."
			],
			location: location ?? jobLocation(job),
			...job !== head && { side: "base" },
			fix: { advice: require_start.quoted(remedy ?? "Compare two models from `flink-state-guard record`, which asks Flink itself.") }
		}];
	}
};

// src/rules/jobs/job-rejected.ts
const jobRejected = {
	id: "job-rejected",
	severity: "error",
	title: "Flink throws while the job builds its graph",
	problem: `A call in the job makes Flink throw before anything is submitted: for example a parallelism above 1 on an operator that cannot run in parallel, or forward partitioning between two different parallelisms. The finding quotes Flink's message.`,
	solution: `Change the call that the finding points to, as Flink's message says.`,
	confirmedOn: ["1.20.3"],
	checkJob: (job) => rejectionsOf(job, "other", ["Change this call as Flink's message says."])
};

// src/rules/jobs/no-max-parallelism.ts
const noMaxParallelism = {
	id: "no-max-parallelism",
	severity: "warning",
	title: "A job with keyed state sets no max parallelism",
	problem: `Where none is set, Flink derives a max parallelism at the first start: one and a half times the parallelism, rounded up to a power of two, and at least 128. It then stays with the state. The job can never be scaled above it, and setting any other value later fails the restore.`,
	solution: `For a job that has not run yet, set the value that you want. For a running job, set the value that it already has, which \`flink-state-guard graph SAVEPOINT\` shows.`,
	confirmedOn: ["1.20.3"],
	checkStanding(job, { restores }) {
		const exposed = job.operators.some((each) => each.keyed && each.holdsState && each.maxParallelism === void 0);
		if (!restores || !exposed) return [];
		return [{
			prose: ["The job sets no max parallelism, so it can never be scaled above the one that Flink derived at its first start."],
			location: jobLocation(job),
			fix: { advice: [
				"Set it before the first start. A running job has to keep the value that it has, which is 128 if it began at a parallelism up to 85: ",
				{ code: "flink-state-guard graph SAVEPOINT" },
				" shows it."
			] }
		}];
	}
};

// src/rules/jobs/index.ts
const jobRules = [
	jobRejected,
	jobNotFollowed,
	jobDeleted,
	noMaxParallelism
];

// src/rules/kafka/sinks.ts
function sinksOf$1(job) {
	return job.operators.flatMap((operator) => operator.kafkaWriter ? {
		__proto__: Object.prototype,
		...operator.kafkaWriter,
		job,
		operator
	} : []);
}
function isTransactional({ guarantee, api, job }) {
	return guarantee === "EXACTLY_ONCE" && (api === "KafkaSink" || job.checkpointing !== "off");
}
function prefixUsers(job, restoredFrom) {
	const stable = (of) => sinksOf$1(of).filter((sink) => isTransactional(sink) && !isUnstable(sink.prefix));
	const producers = restoredFrom ? stable(restoredFrom).filter(({ api }) => api === "FlinkKafkaProducer") : [];
	return stable(job).flatMap((sink) => {
		const ids = [sink.operator.identity, sink.operator.uidHash];
		const old = producers.find(({ api, operator }) => api === sink.api && ids.includes(operator.identity));
		return old && old.prefix.value !== sink.prefix.value ? [sink, {
			__proto__: Object.prototype,
			...sink,
			prefix: old.prefix,
			restored: true
		}] : sink;
	});
}
function sinkChanges(upgrade, keptOnly = true) {
	return upgrade.handovers.flatMap(({ base, successor, fate }) => {
		if (!base.kafkaWriter || !successor?.kafkaWriter || keptOnly && fate !== "kept") return [];
		return {
			before: {
				__proto__: Object.prototype,
				...base.kafkaWriter,
				job: upgrade.base,
				operator: base
			},
			after: {
				__proto__: Object.prototype,
				...successor.kafkaWriter,
				job: upgrade.head,
				operator: successor
			}
		};
	});
}
function mayShareCluster(a, b) {
	if (!a.brokers || !b.brokers || !isExact(a.brokers) || !isExact(b.brokers)) return true;
	const hosts = (brokers) => brokers.value.toLowerCase().split(/\s*,\s*/);
	const others = hosts(b.brokers);
	return hosts(a.brokers).some((host) => others.includes(host));
}
function arePrefixesCertain(a, b) {
	if (a.job === b.job) return [a, b].every(({ prefix }) => prefix.symbols.every(({ kind }) => kind === "input"));
	return [a, b].every(({ prefix, job }) => {
		const isWhollyOutside = prefix.symbols.length > 0 && prefix.template.replace(/\$\{[^}]*\}/g, "") === "";
		return isExact(prefix) && (!isWhollyOutside || job.deployment !== void 0);
	});
}
function describeSink({ operator, job }, from) {
	if (job === from) return placed(operator);
	const { deployment } = job;
	if (job.main !== from.main || !deployment) return [
		...placed(operator),
		" of ",
		{ code: job.main }
	];
	return [
		...named$1(operator),
		" of the deployment ",
		{ code: deployment.name },
		" (",
		deployment.location,
		")"
	];
}

// src/rules/kafka/default-transactional-id-prefix.ts
function adviceFor$1(job) {
	return [
		"Give it a prefix of its own with ",
		method("setTransactionalIdPrefix", job),
		"."
	];
}
const defaultTransactionalIdPrefix = {
	id: "default-transactional-id-prefix",
	severity: "error",
	title: "An exactly-once Kafka sink sets no transactional-id prefix",
	problem: `From connector 4.0, \`KafkaSink\` refuses to be built with \`EXACTLY_ONCE\` and no prefix, which is an error. Up to 3.4 it takes the prefix \`kafka-sink\`, like every other such sink on the cluster, which is a warning.

An audit also lists a \`FlinkKafkaProducer\` with no prefix. Its ids come from its task's name and its operator ID, so any job of the same shape shares them.`,
	flinkError: "EXACTLY_ONCE delivery guarantee requires a transactionalIdPrefix to be set to provide unique transaction names across multiple KafkaSinks writing to the same Kafka cluster.",
	solution: `Call \`setTransactionalIdPrefix\` with a value that no other sink on the cluster has.`,
	confirmedOn: [
		"1.15.4",
		"1.17.2",
		"1.20.3",
		"2.2.1"
	],
	checkJob(job) {
		const refused = rejectionsOf(job, "kafka-prefix-required", adviceFor$1(job));
		if (refused.length > 0) return refused;
		return sinksOf$1(job).filter((sink) => isTransactional(sink) && sink.prefixOrigin === "default").map(({ operator, prefix }) => ({
			key: "default",
			severity: "warning",
			prose: [
				...named$1(operator),
				" has the default prefix ",
				{ code: prefix.value },
				", like every exactly-once sink that sets none."
			],
			location: operatorLocation(operator, job),
			fix: { advice: adviceFor$1(job) }
		}));
	},
	checkStanding: (job) => sinksOf$1(job).filter((sink) => isTransactional(sink) && sink.prefixOrigin === "task").map(({ operator, prefix }) => ({
		severity: "warning",
		prose: [
			...named$1(operator),
			" derives its transactional ids from ",
			{ code: prefix.value },
			", as any job of the same shape would."
		],
		location: operatorLocation(operator, job),
		fix: { advice: ["Keep its name and uid unique on the Kafka cluster. A new prefix takes effect only with a new uid."] }
	}))
};

// src/rules/kafka/exactly-once-dropped.ts
const exactlyOnceDropped = {
	id: "exactly-once-dropped",
	severity: "warning",
	title: "A KafkaSink leaves exactly-once delivery",
	problem: `A sink that is no longer transactional does not settle the transactions of the run before it. After stop-with-savepoint there are none. From a checkpoint after a crash, the open transaction blocks readers until it times out, and on Flink 2.2 the pending one is lost with its records.`,
	solution: `Deploy this change from a savepoint taken with \`flink stop\`, not from a checkpoint.`,
	confirmedOn: [
		"1.17.2",
		"1.20.3",
		"2.2.1"
	],
	checkUpgrade: (upgrade) => sinkChanges(upgrade).filter(({ before, after }) => before.api === "KafkaSink" && after.api === "KafkaSink").filter(({ before, after }) => before.guarantee === "EXACTLY_ONCE" && ["NONE", "AT_LEAST_ONCE"].includes(after.guarantee)).map(({ before, after }) => ({
		prose: [...named$1(after.operator), " is no longer exactly-once, so it leaves earlier transactions unsettled."],
		location: operatorLocation(after.operator, after.job),
		change: {
			before: before.guarantee,
			after: after.guarantee
		},
		consequence: ["Restored from a checkpoint, it blocks readers until the timeout, and can lose records."],
		fix: { advice: ["Deploy this change from stop-with-savepoint."] }
	}))
};

// src/rules/kafka/exactly-once-without-checkpoints.ts
const exactlyOnceWithoutCheckpoints = {
	id: "exactly-once-without-checkpoints",
	severity: "error",
	title: "An exactly-once Kafka sink runs with no checkpoints",
	problem: `An exactly-once sink commits its transaction when a checkpoint completes. With checkpointing off, a \`KafkaSink\` on an endless stream never commits, and readers see nothing: an error. A \`FlinkKafkaProducer\` gives up its guarantee instead: a warning.

A job that has never enabled checkpointing itself gets only a note in an audit, since the cluster often does.`,
	flinkError: "Using EXACTLY_ONCE semantic, but checkpointing is not enabled. Switching to NONE semantic.",
	solution: `Enable checkpointing. If it has moved to the cluster's configuration, outside the repository, accept the finding.`,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkJob(job, { upgrade }) {
		const isDropped = job.checkpointing === "unset" && upgrade?.base.checkpointing === "on";
		if (job.checkpointing !== "off" && !isDropped) return [];
		const how = isDropped ? "The job no longer enables checkpointing" : "Checkpointing is off";
		return waitingSinks(job).map((sink) => ({
			key: sink.api,
			...located(sink),
			severity: sink.api === "KafkaSink" ? "error" : "warning",
			prose: [
				`${how}, so `,
				...named$1(sink.operator),
				sink.api === "KafkaSink" ? " never commits, and readers see none of its records." : " drops its exactly-once guarantee."
			]
		}));
	},
	checkStanding: (job) => (job.checkpointing === "unset" ? waitingSinks(job) : []).map((sink) => ({
		__proto__: Object.prototype,
		...located(sink),
		severity: "note",
		prose: [...named$1(sink.operator), " is exactly-once only if the cluster enables checkpointing, since the job does not."]
	}))
};
function waitingSinks(job) {
	return sinksOf$1(job).filter(({ api, guarantee }) => guarantee === "EXACTLY_ONCE" && (api !== "KafkaSink" || job.unbounded && !job.batch));
}
function located({ operator, job }) {
	return {
		location: operatorLocation(operator, job),
		fix: { advice: [
			"Call ",
			method("enableCheckpointing", job),
			", or set ",
			{ code: "execution.checkpointing.interval" },
			"."
		] }
	};
}

// src/rules/kafka/kafka-sink-api-changed.ts
const kafkaSinkApiChanged = {
	id: "kafka-sink-api-changed",
	severity: "warning",
	title: "A KafkaSink takes over a FlinkKafkaProducer's ID",
	problem: `A \`KafkaSink\` does not read a \`FlinkKafkaProducer\`'s state. After stop-with-savepoint nothing is lost. From a checkpoint after a crash, the old transactions hang and the pending records are lost.

The old state also stays in every later savepoint, and stops the job from restoring on Flink 2.`,
	solution: `Stop the job with a savepoint, give the \`KafkaSink\` a new uid, and drop the old entry with \`flink-state-guard remap --drop\`.`,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => sinkChanges(upgrade).filter(({ before, after }) => before.api !== after.api).map(({ before: { api, operator }, after }) => ({
		prose: [...named$1(after.operator), ` goes from ${api} to ${after.api} under the same ID, and does not read its old state.`],
		location: operatorLocation(after.operator, after.job),
		consequence: ["Restored after a crash, it can lose pending records. The old state also stops a restore on Flink 2."],
		fix: {
			advice: ["Stop with a savepoint, and start from a copy without the old entry."],
			...operator.id !== null && { command: remapWords(["--drop", operator.id]) }
		}
	}))
};

// src/rules/kafka/kafka-source-api-changed.ts
const kafkaSourceApiChanged = {
	id: "kafka-source-api-changed",
	severity: "error",
	title: "A KafkaSource takes over a FlinkKafkaConsumer's ID",
	problem: `The two sources keep their offsets in different states. Under the same ID the job starts with no error and ignores the saved offsets: \`earliest()\` reads everything again, and \`latest()\` skips what arrived meanwhile.

The old state also stays in every later savepoint, grows at each restore, and stops the job from restoring on Flink 2.`,
	solution: `Carry the offsets through Kafka. Let the consumer commit them on checkpoints, and stop the job with a savepoint. Give the \`KafkaSource\` a new uid, the same group id and \`OffsetsInitializer.committedOffsets()\`. Drop the old entry with \`flink-state-guard remap --drop\`, and accept the finding about it.`,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: ({ handovers, head: job }) => handovers.flatMap(({ base, successor, fate }) => {
		const [before, after] = [base.kafkaReader?.api, successor?.kafkaReader?.api];
		if (fate !== "kept" || !successor || !before || !after || before === after) return [];
		const start = after === "KafkaSource" ? "OffsetsInitializer.committedOffsets()" : "setStartFromGroupOffsets()";
		return {
			prose: [...named$1(successor), ` goes from ${before} to ${after} under the same ID, and ignores its saved offsets.`],
			location: operatorLocation(successor, job),
			operatorIds: idsOf(base),
			operators: [affected(base, successor)],
			outcome: "loses-state",
			consequence: ["The old state stays in every later savepoint, and stops a restore on Flink 2."],
			fix: {
				advice: [
					"Carry the offsets through Kafka: give the source a new uid, the same group id and ",
					{ code: start },
					". Stop with a savepoint, and start from a copy without the old entry."
				],
				...base.id !== null && { command: remapWords(["--drop", base.id]) }
			}
		};
	})
};

// src/rules/kafka/kafka-topic-removed.ts
const kafkaTopicRemoved = {
	id: "kafka-topic-removed",
	severity: "warning",
	title: "A KafkaSource goes on reading a topic that was taken out",
	problem: `A \`KafkaSource\` restores its partitions from state, whatever topics it now names. It goes on reading a removed topic, new records included. A topic that takes its place is read from the beginning, even with \`latest()\`.`,
	solution: `Give the source a new uid, and drop its old entry with \`flink-state-guard remap --drop\`. Topics that stay then start from the source's starting offsets, so use \`OffsetsInitializer.committedOffsets()\` for them.`,
	confirmedOn: [
		"1.17.2",
		"1.20.3",
		"2.2.1"
	],
	checkUpgrade: ({ kept, head: job }) => kept.flatMap(({ base, head }) => {
		if (base.kafkaReader?.api !== "KafkaSource" || head.kafkaReader?.api !== "KafkaSource") return [];
		const [before, after] = [base.kafkaReader.topics, head.kafkaReader.topics];
		const isOpen = after.length === 0 || after.some((now) => !isExact(now) && before.every((was) => was.value !== now.value));
		const removed = before.filter((was) => isExact(was) && after.every((now) => now.value !== was.value));
		if (isOpen || removed.length === 0) return [];
		const topics = require_start.listed(removed.map(({ value }) => [{ code: value }]));
		return {
			prose: [
				...named$1(head),
				" no longer names ",
				...topics,
				", but goes on reading from its saved partitions."
			],
			location: operatorLocation(head, job),
			change: {
				before: before.map(({ value }) => value).join(", "),
				after: after.map(({ value }) => value).join(", ")
			},
			fix: { advice: ["To stop reading it, give the source a new uid and drop its old state."] }
		};
	})
};

// src/rules/kafka/pooling-prefix-overlap.ts
const poolingPrefixOverlap = {
	id: "pooling-prefix-overlap",
	severity: "error",
	title: "A pooling sink's prefix is the start of another sink's",
	problem: `When a \`KafkaSink\` with \`TransactionNamingStrategy.POOLING\` starts, it aborts the open transactions on its topics whose id begins with its prefix. So a sink with the prefix \`orders\` fences one with \`orders-eu\`.

That is an error where both write one topic. On different topics it happens only while the pooling sink's topic has had no producer yet, and is a warning.`,
	flinkError: "ProducerFencedException: There is a newer producer with the same transactionalId which fences the current one.",
	solution: `Choose prefixes of which neither begins with the other, such as \`orders-us\` and \`orders-eu\`. Changing a \`KafkaSink\`'s prefix restores cleanly.`,
	confirmedOn: ["2.2.1"],
	checkJob: (job) => overlaps(prefixUsers(job)).filter((_, index) => index % 2 === 0),
	checkRepository: (jobs) => overlaps(jobs.flatMap((job) => prefixUsers(job))).filter(({ job, others }) => !others.includes(job))
};
function overlaps(sinks) {
	return sinks.filter(({ api, naming }) => api === "KafkaSink" && naming === "POOLING").flatMap((short) => sinks.filter(({ prefix }) => prefix.value !== short.prefix.value && prefix.value.startsWith(short.prefix.value)).filter((long) => mayShareCluster(short, long)).flatMap((long) => [describe$1(short, long, short), describe$1(short, long, long)]));
}
function describe$1(short, long, reported) {
	const topics = short.topics.filter((topic) => isExact(topic) || short.job === long.job).map(({ value }) => value);
	const isError = arePrefixesCertain(short, long) && long.topics.some(({ value }) => topics.includes(value));
	const { job, operator } = reported;
	return {
		key: String(isError),
		job,
		others: [reported === short ? long.job : short.job],
		severity: isError ? "error" : "warning",
		prose: [
			...describeSink(short, job),
			" pools its transactional ids under ",
			{ code: short.prefix.value },
			`, so each start of it ${isError ? "aborts" : "can abort"} the transactions of `,
			...describeSink(long, job),
			", whose prefix is ",
			{ code: long.prefix.value },
			"."
		],
		location: operatorLocation(operator, job),
		outcome: "fenced",
		fix: { advice: ["Choose prefixes of which neither begins with the other."] }
	};
}

// src/rules/kafka/pooling-switched-off.ts
const poolingSwitchedOff = {
	id: "pooling-switched-off",
	severity: "error",
	title: "A KafkaSink goes from pooled transactional ids back to the default",
	problem: `A \`KafkaSink\` can go from \`INCREMENTING\` to \`POOLING\`, but not back: the writer refuses its own state, even under a new prefix. Removing the call of \`setTransactionNamingStrategy\` is such a switch.`,
	flinkError: "Attempted to switch the transaction naming strategy back to INCREMENTING which may result in data loss.",
	solution: `Keep \`POOLING\`. To leave it, stop the job with a savepoint, give the sink a new uid and a new prefix, and drop its old entries with \`flink-state-guard remap --drop\`.`,
	confirmedOn: ["2.2.1"],
	checkUpgrade: (upgrade) => sinkChanges(upgrade).filter(({ before, after }) => isTransactional(before) && isTransactional(after) && after.api === "KafkaSink").filter(({ before, after }) => before.naming === "POOLING" && after.naming === "INCREMENTING").map(({ before, after }) => ({
		prose: [...named$1(after.operator), " goes back from pooled transactional ids, and refuses its own state."],
		location: operatorLocation(after.operator, after.job),
		operatorIds: idsOf(before.operator),
		outcome: "fails-to-start",
		change: {
			before: before.naming,
			after: after.naming
		},
		fix: { advice: [
			"Keep ",
			{ code: "setTransactionNamingStrategy(TransactionNamingStrategy.POOLING)" },
			"."
		] }
	}))
};

// src/rules/kafka/transactional-id-collision.ts
const transactionalIdCollision = {
	id: "transactional-id-collision",
	severity: "error",
	title: "Two Kafka sinks use the same transactional ids",
	problem: `Kafka lets one producer use a transactional id at a time. When two exactly-once sinks on one cluster derive the same ids, each start of one fences the other and aborts its transactions, so records are lost. Topics and job names play no part.

\`KafkaSink\` derives its ids from its prefix. \`FlinkKafkaProducer\` with no prefix uses its task's name and its operator ID, so a copied job collides with the original. It also keeps the ids in its state, and goes on using them after it is renamed.

Across jobs, a prefix that comes from an argument is a warning, since each job may be given another value.`,
	flinkError: "ProducerFencedException: There is a newer producer with the same transactionalId which fences the current one.",
	solution: `Give each sink a prefix that no other sink on the cluster has, with \`setTransactionalIdPrefix\`. Before Flink 1.14, give the \`FlinkKafkaProducer\` a name or a uid of its own. One that already runs needs a new uid as well, after stop-with-savepoint, to let go of the ids in its state.`,
	confirmedOn: [
		"1.15.4",
		"1.17.2",
		"1.20.3",
		"2.2.1"
	],
	checkJob(job) {
		const sinks = prefixUsers(job);
		const isEarlier = (sink, other) => sinks.indexOf(other) < sinks.indexOf(sink);
		return collisions(sinks, isEarlier);
	},
	checkRepository: (jobs, restoredFrom) => collisions(jobs.flatMap((job) => prefixUsers(job, restoredFrom(job))), (sink, other) => sink.job !== other.job)
};
function collisions(sinks, counts) {
	const entries = sinks.flatMap((sink) => idStems(sink).map((stem) => ({
		stem,
		sink
	})));
	const byStem = require_start.groupBy(entries, ({ stem }) => stem);
	const reported = /* @__PURE__ */ new Set();
	return sinks.flatMap((sink) => {
		const rivals = [...new Set(idStems(sink).flatMap((stem) => byStem.get(stem)?.map((entry) => entry.sink) ?? []))].filter((other) => counts(sink, other) && mayShareCluster(sink, other));
		if (rivals.length === 0 || sink.restored && reported.has(sink.operator)) return [];
		reported.add(sink.operator);
		return describe(sink, rivals);
	});
}
function idStems({ api, prefix, operator }) {
	if (api === "FlinkKafkaProducer") return [prefix.value];
	return Array.from({ length: Math.max(1, operator.parallelism) }, (_, subtask) => `${prefix.value}-${subtask}`);
}
function describe(sink, rivals) {
	const isCertain = rivals.some((other) => arePrefixesCertain(sink, other));
	const others = require_start.someOf(rivals.map((other) => describeSink(other, sink.job)));
	const fromState = [sink, ...rivals].some(({ restored }) => restored);
	return {
		key: String(isCertain),
		job: sink.job,
		others: [...new Set(rivals.map(({ job }) => job))],
		severity: isCertain ? "error" : "warning",
		prose: [
			...named$1(sink.operator),
			isCertain ? " uses the same transactional ids as " : " may use the same transactional ids as ",
			...others,
			", under the prefix ",
			{ code: sink.prefix.value },
			fromState ? ", which a restored FlinkKafkaProducer keeps." : "."
		],
		location: operatorLocation(sink.operator, sink.job),
		outcome: "fenced",
		consequence: ["On one Kafka cluster they fence each other, and aborted transactions lose records."],
		fix: { advice: isCertain ? adviceFor(sink) : ["Make sure that each one is started with a prefix of its own."] }
	};
}
function adviceFor({ api, prefixOrigin, job }) {
	const setter = method("setTransactionalIdPrefix", job);
	if (api === "KafkaSink") return [
		"Give it a prefix of its own with ",
		setter,
		". That restores cleanly."
	];
	return [...prefixOrigin === "explicit" || !predates(job.flinkVersion, "1.14") ? ["Give it a prefix of its own with ", setter] : ["Give the sink a name of its own"], ". If it has already run, it also needs a new uid after stop-with-savepoint, since its ids come back from state."];
}

// src/rules/kafka/transactional-id-prefix-changed.ts
const transactionalIdPrefixChanged = {
	id: "transactional-id-prefix-changed",
	severity: "warning",
	title: "A Kafka sink's transactional-id prefix changes",
	problem: `Every prefix that changes is shown, old and new, since broker ACLs and other teams' jobs may depend on it. For a \`KafkaSink\` that is only a note: the restore settles the old transactions.

A \`FlinkKafkaProducer\` gets its ids back from its state, so a prefix that is added or changed has no effect on restored subtasks and cures no collision. That is a warning.`,
	solution: `Allow the new prefix in the broker's ACLs. To make a \`FlinkKafkaProducer\` use it, stop the job with a savepoint, give the sink a new uid, and drop the old entry with \`flink-state-guard remap --drop\`.`,
	confirmedOn: [
		"1.17.2",
		"1.20.3",
		"2.2.1"
	],
	checkPair(_, { upgrade, restores }) {
		if (!upgrade) return [];
		const kept = new Set(upgrade.kept.map(({ head }) => head));
		return sinkChanges(upgrade, false).filter(({ before, after }) => isTransactional(before) && isTransactional(after)).filter(({ before, after }) => before.prefix.value !== after.prefix.value).map(({ before, after }) => {
			const keepsIds = restores && kept.has(after.operator) && before.api === "FlinkKafkaProducer" && after.api === before.api;
			const isFutile = keepsIds && after.prefixOrigin === "explicit";
			const advice = "For the new prefix to take effect, stop with a savepoint, give the sink a new uid, and drop its old state.";
			return {
				severity: isFutile ? "warning" : "note",
				prose: [
					"The transactional-id prefix of ",
					...named$1(after.operator),
					keepsIds ? " changes, but restored subtasks keep their old ids." : " changes."
				],
				location: operatorLocation(after.operator, after.job),
				change: {
					before: before.prefix.value,
					after: after.prefix.value
				},
				...isFutile && { fix: { advice: [advice] } }
			};
		});
	}
};

// src/rules/kafka/unstable-transactional-id-prefix.ts
const unstableTransactionalIdPrefix = {
	id: "unstable-transactional-id-prefix",
	severity: "warning",
	title: "A KafkaSink's prefix differs at every start",
	problem: `A \`KafkaSink\` aborts leftover transactions by their prefix, its own and the one in its state. With a random or clock-based prefix, a run that crashes before its first checkpoint leaves a transaction that nobody knows of. Readers with \`read_committed\` stall at it until \`transaction.timeout.ms\`, which is an hour by default.`,
	solution: `Use a constant prefix that no other sink on the cluster has.`,
	confirmedOn: [
		"1.17.2",
		"1.20.3",
		"2.2.1"
	],
	checkJob: (job) => sinksOf$1(job).filter((sink) => sink.api === "KafkaSink" && isTransactional(sink) && isUnstable(sink.prefix)).map(({ operator, prefix }) => ({
		key: "unstable",
		prose: [
			"The transactional-id prefix of ",
			...named$1(operator),
			", ",
			{ code: prefix.template },
			", differs at every start."
		],
		location: operatorLocation(operator, job),
		consequence: ["A crash before the first checkpoint blocks readers until the transaction times out."],
		fix: { advice: ["Use a constant prefix that no other sink has."] }
	}))
};

// src/rules/kafka/index.ts
const kafkaRules = [
	transactionalIdCollision,
	poolingPrefixOverlap,
	defaultTransactionalIdPrefix,
	exactlyOnceWithoutCheckpoints,
	poolingSwitchedOff,
	kafkaSourceApiChanged,
	kafkaSinkApiChanged,
	kafkaTopicRemoved,
	exactlyOnceDropped,
	unstableTransactionalIdPrefix,
	transactionalIdPrefixChanged
];

// src/rules/state/wording.ts
const KIND_NAMES = {
	value: "value state",
	list: "list state",
	map: "map state",
	reducing: "reducing state",
	aggregating: "aggregating state",
	"operator-list": "operator list state",
	union: "union list state",
	broadcast: "broadcast state",
	timers: "timers",
	coordinator: "coordinator state"
};
const WINDOW_CONTENTS = "window-contents";
function stateOf$1(state, operator) {
	return [
		"state ",
		{ code: state.name.value },
		" of ",
		{ code: operator.name }
	];
}
function stateLocation({ head, operator }, upgrade) {
	return head.location ?? operatorLocation(operator.head, upgrade.head);
}
function harming({ base, head }, outcome, states) {
	const names = states?.map((state) => state.name.value);
	return {
		operatorIds: idsOf(base),
		operators: [affected(base, head, names)],
		outcome
	};
}
function migration(state) {
	if (state.builtIn) return ["Flink registers this state itself, so rewrite the savepoint with the State Processor API, ", "or give the operator a new uid and let it start empty."];
	return [
		"Keep ",
		{ code: descriptorName(state) },
		" as it was, register the new form under another name, and move each value over when it is first read. ",
		"Or rewrite the savepoint with the State Processor API."
	];
}
const MIGRATION = `To change it anyway, keep the old descriptor and the classes that it names, and register a second state under a new name.
Read the new state first; where it is empty, convert the old value, write it, and clear the old state:

\`\`\`java
Profile profile = current.value();
if (profile == null && legacy.value() != null) {
    profile = Profile.from(legacy.value());
    current.update(profile);
    legacy.clear();
}
\`\`\`

State that Flink registers itself, such as a window's, can only be rewritten with the State Processor API, or dropped by
giving the operator a new uid.`;

// src/rules/sql/plan-wording.ts
const STATE_SERIALIZER_ERROR = "StateMigrationException: For heap backends, the new state serializer (\u2026) must not be incompatible with the old state serializer (\u2026).";
const START_EMPTY = `Flink does not migrate the state of a SQL operator. To let the node start empty, give it an \`id\` that the old plan does not have, in \`nodes\` and in \`edges\`, and leave its old entry out of the savepoint with \`flink-state-guard remap --drop\`. To rebuild the state, start the new plan with no savepoint and let it read its sources again.`;
const UNDO_OR_START_EMPTY = [
	"Flink does not migrate this state. Undo the change, or start the new plan with no savepoint and let it read its sources again. To let this node alone start empty, give it an ",
	{ code: "id" },
	" that the old plan does not have, and drop its old state."
];
const ACCEPT_OR_START_EMPTY = [
	"If results that mix the two are acceptable, nothing is needed. Otherwise give the node an ",
	{ code: "id" },
	" that the old plan does not have, and drop its old state, so that it starts empty."
];
function sameTypes(before, after) {
	return before.length === after.length && before.every(({ type }, index) => type === after[index]?.type);
}
function sameOrigins(before, after) {
	return before.every(({ origin }, index) => origin === after[index]?.origin);
}
function spelled$1(columns) {
	return `(${columns.map(({ origin, type }) => `${origin} ${type}`).join(", ")})`;
}
function refused({ operators }, { head }, prose, change) {
	return {
		prose,
		change,
		location: operatorLocation(operators.head, head),
		fix: { advice: UNDO_OR_START_EMPTY },
		...harming(operators, "fails-to-start")
	};
}
function unnoticed({ operators }, { head }, prose, change) {
	return {
		severity: "warning",
		prose,
		change,
		location: operatorLocation(operators.head, head),
		operators: [affected(operators.base, operators.head)],
		fix: { advice: ACCEPT_OR_START_EMPTY }
	};
}

// src/rules/sql/plan-accumulators-changed.ts
const planAccumulatorsChanged = {
	id: "plan-accumulators-changed",
	severity: "error",
	title: "An aggregate of a compiled plan keeps other accumulators",
	problem: `A group, window or over aggregate stores the accumulators of all its functions as one row. The restore fails when that row's types change: when a function is added or removed, when an argument gets another type, or when the input starts to carry retractions. Flink adds a \`COUNT(*)\` of its own for retractions, for a hopping window and for a bounded frame.

Where the types stay, as when \`SUM\` becomes \`MAX\`, the job starts and the new function goes on from the old one's values. That is a warning.

The plan does not tell the accumulator of a user-defined function, so putting one in the place of another function is \`unknown\`.`,
	flinkError: STATE_SERIALIZER_ERROR,
	solution: `Compute a new function in an \`INSERT\` of its own, after the existing ones, which leaves their nodes as they are.\n\n${START_EMPTY}`,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => keptNodes(upgrade).flatMap((pair) => {
		const [before, after] = [pair.base.accumulators, pair.head.accumulators];
		if (!before || !after) return [];
		const change = {
			before: spelled(before),
			after: spelled(after)
		};
		if (change.before === change.after) return [];
		const subject = ["The accumulators of ", ...named$1(pair.operators.head)];
		const [olds, news] = [fieldsOf(before), fieldsOf(after)];
		const differing = olds.flatMap((old, index) => old.type === news[index]?.type ? [] : [[old, news[index]]]);
		if (olds.length !== news.length || differing.some((both) => both.every((field) => !field?.userDefined))) return [refused(pair, upgrade, [...subject, " change their types."], change)];
		if (differing.length === 0) return [unnoticed(pair, upgrade, [...subject, " now belong to other functions, which go on from the old values."], change)];
		const prose = [...subject, " may change their types: the plan does not tell those of a user-defined function."];
		return [{
			__proto__: Object.prototype,
			...unnoticed(pair, upgrade, prose, change),
			unknown: true,
			fix: { advice: ["Try a restore from a recent savepoint."] }
		}];
	})
};
function fieldsOf(accumulators) {
	return accumulators.flatMap(({ types, userDefined }) => types.map((type) => ({
		type,
		userDefined
	})));
}
function spelled(accumulators) {
	return accumulators.map(({ call, types }) => `${call}: ${types.join(", ")}`).join("; ");
}

// src/rules/sql/plan-key-changed.ts
const planKeyChanged = {
	id: "plan-key-changed",
	severity: "error",
	title: "A node of a compiled plan is keyed by something else",
	problem: `A node's state is stored under its \`GROUP BY\` or \`PARTITION BY\` columns, its join key or its primary key. If their number or a type changes, the restore fails. A length, a precision and \`NOT NULL\` are part of the type.

With other columns of the same types the job starts, which is a warning: a new key finds nothing, or finds the totals of an old key that happens to be equal.`,
	flinkError: "StateMigrationException: The new key serializer (\u2026) must be compatible with the previous key serializer (\u2026).",
	solution: START_EMPTY,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => keptNodes(upgrade).flatMap((pair) => {
		const [before, after] = [pair.base.key, pair.head.key];
		if (!before || !after) return [];
		const [name, change] = [named$1(pair.operators.head), {
			before: spelled$1(before),
			after: spelled$1(after)
		}];
		if (!sameTypes(before, after)) return refused(pair, upgrade, [
			"The key of ",
			...name,
			" changes its type."
		], change);
		if (sameOrigins(before, after)) return [];
		return unnoticed(pair, upgrade, [...name, " is keyed by something else, and its state stays under the old keys."], change);
	})
};

// src/repair/renumber.ts
const NODE_ID = /("(?:id|source|target)"\s*:\s*)(\d+)/;
function oldNodeIds(upgrade) {
	const ids = upgrade.pairs.flatMap(({ base, head }) => {
		const [before, after] = [base.node?.id, head.node?.id];
		if (before === void 0 || after === void 0 || before === after) return [];
		return head.uid !== null && head.uid.replace(String(after), String(before)) === base.uid && storeTheSameTypes({
			base,
			head
		}) && (mayHoldState(base) || isAtStake(base, upgrade)) ? [[after, before]] : [];
	});
	return new Map(ids);
}
function renumbering(upgrade) {
	const ids = oldNodeIds(upgrade);
	const path = upgrade.head.operators[0]?.source?.location.path ?? "";
	const mentions = (upgrade.sources.head(path)?.split("\n") ?? []).flatMap((text, index) => {
		const id = NODE_ID.exec(text)?.[2];
		return id === void 0 ? [] : {
			text,
			line: index + 1,
			id: Number(id)
		};
	});
	if (mentions.some(({ text }) => /\w/.test(text.replace(NODE_ID, "")))) return [];
	const used = new Set(mentions.map(({ id }) => id));
	let free = Math.max(...used, ...upgrade.base.operators.map(({ node }) => node?.id ?? 0));
	for (const wanted of [...ids.values()]) if (used.has(wanted) && !ids.has(wanted)) ids.set(wanted, ++free);
	return mentions.filter(({ id }) => ids.has(id)).map(({ text, line, id }) => ({
		path,
		line,
		before: [text],
		after: [text.replace(NODE_ID, `$1${String(ids.get(id))}`)]
	}));
}

// src/rules/sql/plan-node-moved.ts
const planNodeMoved = {
	id: "plan-node-moved",
	severity: "error",
	title: "A stateful node of a compiled plan gets another uid, or is gone",
	problem: `The uid of a plan's operator is its node's id and its kind, such as \`4_group-aggregate\`. Flink numbers the nodes as it compiles them, inputs first and one \`INSERT\` after another. A projection or a filter that adds a node, or an \`INSERT\` before the others, so moves every later node. So does compiling in a JVM that has compiled before, since the counter goes on.

The old entry then belongs to nobody, and the job refuses to start. If another node of the same kind has taken the id, that node gets the state, and the restore fails only if their types differ.

Uids also change with \`table.exec.uid.format\` and \`table.exec.uid.generation\`, and from Flink 1.15 to 1.16.`,
	flinkError: "Cannot map checkpoint/savepoint state for operator <ID> to the new program, because the operator is not available in the new program.",
	solution: `A node's id only has to be unique in its plan. Give the node its old \`id\`, in \`nodes\` and in \`edges\`; the finding has the edits. Or re-key a savepoint with \`flink-state-guard remap\`. Either way the node has to store the same types as before.

Put a new \`INSERT\` after the others, and compile each plan in a new process. For a plan that ran on Flink 1.15, set \`table.exec.uid.format\` to \`<id>_<type>_<version>_<transformation>\`.`,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade(upgrade) {
		if (!arePlans(upgrade)) return [];
		return upgrade.handovers.filter((handover) => isHarmed(handover, upgrade)).map((handover) => {
			const { base, successor } = handover;
			return {
				__proto__: Object.prototype,
				...outcomeOf(handover, upgrade),
				...successor ? { location: operatorLocation(successor, upgrade.head) } : {
					location: operatorLocation(base, upgrade.base),
					side: "base"
				},
				operatorIds: idsOf(base),
				operators: [affected(base, successor)],
				cause: causeOf(handover, upgrade),
				fix: fixFor(handover, upgrade)
			};
		});
	}
};
function outcomeOf({ base, successor, receiver }, upgrade) {
	const state = [base.holdsState ? "The state of " : "The entry of ", ...named$1(base)];
	if (receiver) {
		const table = receiver.node?.writes.slice(0, 1).flatMap((name) => [" on the way to ", { code: name }]) ?? [];
		return {
			prose: [
				...state,
				" goes to another node",
				...table,
				", which now has the uid ",
				{ code: receiver.uid ?? "" },
				"."
			],
			outcome: "wrong-state",
			consequence: ["The restore fails instead if the two store different types."]
		};
	}
	const [before, after] = [base, successor].map((operator) => ({ code: operator?.uid ?? "none" }));
	const why = before && after && successor ? [
		"its uid goes from ",
		before,
		" to ",
		after
	] : ["the plan no longer has that node"];
	if (upgrade.allowNonRestoredState) return {
		prose: [
			...state,
			" is silently lost, because ",
			...why,
			"."
		],
		outcome: "loses-state"
	};
	return {
		prose: [
			...state,
			" cannot be restored, because ",
			...why,
			"."
		],
		outcome: "fails-to-start",
		consequence: upgrade.restoreMode === "last-state" ? [
			"A last-state upgrade fails even with ",
			SKIPPING,
			"."
		] : [
			"With ",
			SKIPPING,
			" it starts, and this state is lost."
		]
	};
}
function causeOf({ base, successor }, upgrade) {
	if (successor && successor.node?.id === base.node?.id) return ["The options or the Flink version give the plan other uids."];
	const paired = new Set(upgrade.pairs.flatMap((pair) => [pair.base, pair.head]));
	const alone = (operators) => operators.filter((each) => !paired.has(each)).map(named$1);
	const [gained, lost] = [alone(upgrade.head.operators), alone(upgrade.base.operators)];
	const gains = gained.length > 0 ? [" gains ", ...require_start.someOf(gained)] : [];
	const loses = lost.length > 0 ? [gained.length > 0 ? ", and loses " : " loses ", ...require_start.someOf(lost)] : [];
	if (gained.length + lost.length === 0) return ["The plan's nodes are numbered differently, and a node's id is part of its uid."];
	return [
		"The plan",
		...gains,
		...loses,
		". Flink numbers nodes in order, and a node's id is part of its uid."
	];
}
function fixFor({ base, successor }, upgrade) {
	if (successor && !storeTheSameTypes({
		base,
		head: successor
	})) return { advice: ["Its old id would not help, since the node stores other types too. Undo the change, or start the new plan with no savepoint and let it read its sources again."] };
	const command = RepairPlan.of(upgrade).remapCommand({ withEdits: false });
	if (successor?.node && oldNodeIds(upgrade).has(successor.node.id)) {
		const advice = [
			"Give each moved node its old id, in ",
			{ code: "nodes" },
			" and in ",
			{ code: "edges" },
			"."
		];
		const edits = renumbering(upgrade);
		return edits.length > 0 ? {
			advice,
			edits
		} : { advice };
	}
	if (!successor) return {
		advice: ["Undo the change, or if this state is to go, start from a savepoint that leaves it out."],
		command
	};
	return {
		advice: [
			"Set ",
			{ code: base.uid === null ? "table.exec.uid.generation" : "table.exec.uid.format" },
			" so that the uids stay, or start from a re-keyed savepoint."
		],
		command
	};
}

// src/rules/sql/plan-node-unknown.ts
const planNodeUnknown = {
	id: "plan-node-unknown",
	severity: "note",
	title: "A node of a compiled plan that is not modelled moves or changes",
	problem: `What a node stores is not known if its type is not modelled, or if it is a source or a sink whose connector is not. While the node keeps its id and its content, that does not matter. Once it moves or changes, its state may be at stake.

The job's verdict is \`unknown\`, which fails the check only with \`--fail-on unknown\`.`,
	solution: `Give a node that has only moved its old \`id\`. Otherwise try a restore from a recent savepoint.`,
	confirmedOn: [],
	checkUpgrade(upgrade) {
		if (!arePlans(upgrade)) return [];
		return upgrade.handovers.flatMap((handover) => {
			const { base, successor, fate } = handover;
			const gap = base.statesOpen ?? successor?.statesOpen;
			if (!gap || fate === "unknown" || !(fate === "kept" ? mayDiffer(handover) : base.statesOpen)) return [];
			const what = fate === "kept" ? "changes" : successor ? "gets another uid" : "is gone";
			const moved = fate !== "kept" && successor && base.node && successor.node?.id !== base.node.id;
			return {
				unknown: true,
				prose: [
					...named$1(base),
					` ${what}. Cannot tell whether state is at stake, because `,
					...require_start.quoted(gap.reason),
					"."
				],
				location: successor ? operatorLocation(successor, upgrade.head) : jobLocation(upgrade.head),
				operators: [affected(base, successor)],
				fix: { advice: [moved ? `Give the node its old id, ${String(base.node?.id)}, or try` : "Try", " a restore from a recent savepoint."] }
			};
		});
	}
};
function mayDiffer({ base, successor }) {
	const isConnector = ({ method }) => method === "source" || method === "sink";
	if (!successor || !(base.holdsState || base.statesOpen)) return false;
	return isConnector(base) ? base.statesOpen?.reason !== successor.statesOpen?.reason : base.node?.digest !== successor.node?.digest;
}

// src/rules/sql/plan-row-type-changed.ts
const planRowTypeChanged = {
	id: "plan-row-type-changed",
	severity: "error",
	title: "A node of a compiled plan stores other rows",
	problem: `Joins, ranks, deduplication, over windows, \`MATCH_RECOGNIZE\`, changelog normalization, asynchronous lookups and a sink's materializer store the rows of their input. One more column in the \`SELECT\` above them is one more in those rows, and the restore fails. So it does when a column's type, length or \`NOT NULL\` changes, when an inner join becomes an outer one, and when a rank's sort key gets another type.

Rows are stored by position. Where the types stay and the columns do not, the job starts and reads the old values as the new columns. That is a warning.`,
	flinkError: STATE_SERIALIZER_ERROR,
	solution: START_EMPTY,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => keptNodes(upgrade).flatMap((pair) => {
		const { base, head } = pair.operators;
		const shared = base.states.filter((state) => counterpart(state, head)?.kind === state.kind).map(({ name }) => name.value);
		const found = (pair.base.stored ?? []).flatMap((before) => {
			const after = pair.head.stored?.find(({ state, role }) => state === before.state && role === before.role);
			if (!after || !shared.includes(before.state)) return [];
			const subject = [...named$1(head), ` stores its ${before.role}`];
			const change = {
				before: told$2(before, after),
				after: told$2(after, before)
			};
			if (before.form !== after.form) return [refused(pair, upgrade, [...subject, " in another form."], change)];
			if (!sameTypes(before.columns, after.columns)) return [refused(pair, upgrade, [...subject, " with other types."], change)];
			if (sameOrigins(before.columns, after.columns)) return [];
			return [unnoticed(pair, upgrade, [...subject, " by position, and will read the old values as other columns."], change)];
		});
		const errors = found.filter(({ outcome }) => outcome);
		return errors.length > 0 ? errors : found;
	})
};
function told$2({ columns, form }, other) {
	return [...columns.length > 0 ? [spelled$1(columns)] : [], ...form && form !== other.form ? [form] : []].join(" ");
}

// src/rules/sql/plan-selection-changed.ts
const planSelectionChanged = {
	id: "plan-selection-changed",
	severity: "warning",
	title: "A node of a compiled plan picks its rows another way",
	problem: `A rank, a deduplication and \`MATCH_RECOGNIZE\` keep only the rows that their order, their limit or their pattern picks. When that changes and the types do not, the job starts with the rows that the old query picked. The rows that it dropped are gone, so results differ from those of a fresh start. A partial match that waits in a part of the pattern that is gone can fail the job later.`,
	solution: START_EMPTY,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => keptNodes(upgrade).flatMap((pair) => {
		const [before, after] = [pair.base.selection, pair.head.selection];
		if (before === void 0 || after === void 0 || before === after) return [];
		if (!storeTheSameTypes(pair.operators)) return [];
		const prose = [...named$1(pair.operators.head), " picks its rows another way, and starts with those that the old query picked."];
		return unnoticed(pair, upgrade, prose, {
			before,
			after
		});
	})
};

// src/rules/sql/sql-changed.ts
const CONTEXT = 160;
const ADVICE$4 = [
	"To have it checked, commit the plan that ",
	{ code: "COMPILE PLAN" },
	" writes and run that with ",
	{ code: "EXECUTE PLAN" },
	", which gives the operators uids. For this change, compare two models from ",
	{ code: "flink-state-guard record" },
	", and try a restore from a recent savepoint."
];
const sqlChanged = {
	id: "sql-changed",
	severity: "note",
	title: "A query that has no compiled plan changes",
	problem: `Flink gives the operators of a SQL or Table API query generated IDs, and the planner decides which operators there are and what they store. Any edit can change that: to the query, to a table, view or function that it uses, to the type of a stream that it reads, to a \`table.*\` option, or to the Flink version. Only the planner can tell.

Layout, comments, the case of keywords and tables that the query does not use make no difference. The values of connector options are compared, and never shown unless they are known to be no secret.

The job's verdict is \`unknown\`, which fails the check only with \`--fail-on unknown\`.`,
	solution: `Compile the query, commit the plan, and have the job run the plan:

\`\`\`sql
COMPILE PLAN 'totals.plan.json' FOR INSERT INTO totals SELECT customer, SUM(amount) FROM orders GROUP BY customer;
EXECUTE PLAN 'totals.plan.json';
\`\`\`

Each later plan is then checked against the one before. A plan's uids replace the generated IDs, so a running job starts its first plan without state, or from a savepoint that \`flink-state-guard remap\` has re-keyed.

Without a plan, two models from \`flink-state-guard record\` show whether the IDs stay. They do not show whether the state's types do, so try a restore too.`,
	confirmedOn: [],
	checkUpgrade(upgrade) {
		const observations = queryEdits(upgrade).map((edit) => {
			const place = edit.successor ? {} : { side: "base" };
			return {
				unknown: true,
				location: operatorLocation(edit.successor ?? edit.operator, upgrade.head),
				...place,
				fix: { advice: ADVICE$4 },
				...told$1(edit, upgrade)
			};
		});
		return require_start.unique(observations, ({ prose, change }) => JSON.stringify([prose, change]));
	}
};
function told$1(edit, { base, head }) {
	const doubt = (...what) => [
		"Cannot tell whether the query keeps its state, because ",
		...what,
		", and it has no compiled plan."
	];
	if (edit.kind === "version") {
		const change = {
			before: base.flinkVersion ?? "not declared",
			after: head.flinkVersion ?? "not declared"
		};
		return {
			prose: doubt("the Flink version changes"),
			change
		};
	}
	if (edit.kind === "stream") return {
		prose: doubt("the type ", { code: typeName(edit.type) }, " of a stream that it reads changes"),
		...edit.location && { location: edit.location }
	};
	if (edit.kind === "option") {
		const change = {
			before: edit.before ?? "not set",
			after: edit.after ?? "not set"
		};
		return {
			prose: doubt("the option ", { code: edit.key }, " changes"),
			change
		};
	}
	const { before, after } = edit;
	const place = after ? { location: after.location } : before && {
		location: before.location,
		side: "base"
	};
	if (before && before.text === after?.text) {
		const what = " changes in a part that is not shown, such as the value of an option or the class of a function";
		return {
			__proto__: Object.prototype,
			...place,
			prose: doubt("the statement ", { code: excerpt(after.text, 0, 0) }, what)
		};
	}
	const verb = before && after ? "changes" : after ? "is added" : "is removed";
	return {
		__proto__: Object.prototype,
		...place,
		prose: doubt(`a statement ${verb}`),
		change: excerpts(before?.text ?? "", after?.text ?? "")
	};
}
function excerpts(before, after) {
	const shortest = Math.min(before.length, after.length);
	let [start, rest] = [0, 0];
	while (start < shortest && before[start] === after[start]) start++;
	while (start + rest < shortest && before.at(-1 - rest) === after.at(-1 - rest)) rest++;
	return {
		before: excerpt(before, start, before.length - rest),
		after: excerpt(after, start, after.length - rest)
	};
}
function excerpt(text, start, end) {
	const [from, to] = [Math.max(0, start - CONTEXT), end + CONTEXT];
	return (from > 0 ? "\u2026" : "") + text.slice(from, to) + (to < text.length ? "\u2026" : "");
}

// src/rules/sql/index.ts
const sqlRules = [
	planNodeMoved,
	planKeyChanged,
	planAccumulatorsChanged,
	planRowTypeChanged,
	planSelectionChanged,
	planNodeUnknown,
	sqlChanged
];

// src/rules/state/type-findings.ts
const LISTED = 3;
function typeFindings(upgrade, family, advice = {}) {
	return statePairs(upgrade).flatMap((pair) => {
		if (pair.base.kind !== pair.head.kind) return [];
		const all = ["mapKeyType", "type"].flatMap((part) => typeDifferences(upgrade, pair.base[part], pair.head[part]).map((difference) => {
			const isMapKey = part === "mapKeyType";
			const what = isMapKey ? [...difference.what, " (in the map's key)"] : difference.what;
			return onBackend({
				__proto__: Object.prototype,
				...difference,
				what
			}, pair.head, upgrade.head, isMapKey);
		}));
		const differences = worstOf(all.filter((difference) => difference.family === family));
		const [first] = differences;
		if (!first || first.effect === "migrates" && worstOf(all)[0]?.effect !== "migrates") return [];
		return [{
			prose: [
				"In ",
				...stateOf$1(pair.head, pair.operator.head),
				", ",
				...told(differences, "the type"),
				"."
			],
			location: first.location ?? stateLocation(pair, upgrade),
			...judged(first, pair, advice)
		}];
	});
}
function judged({ effect }, pair, advice) {
	const fix = { advice: [...advice.first ? [...advice.first, " Otherwise: "] : [], ...migration(pair.base)] };
	if (isKeptByPython(pair.base) && effect === "fails") return {
		severity: "error",
		fix,
		consequence: READ_BY_PYTHON,
		...harming(pair.operator, "misreads-state", [pair.base])
	};
	switch (effect) {
		case "fails": return {
			severity: "error",
			fix,
			...harming(pair.operator, "fails-to-start", [pair.base])
		};
		case "misreads": return {
			severity: "error",
			fix,
			consequence: advice.misread,
			...harming(pair.operator, "misreads-state", [pair.base])
		};
		case "unknown": return {
			severity: "warning",
			unknown: true,
			fix: { advice: isKeptByPython(pair.base) ? TRY_A_RESTORE : STATE_THE_TYPE }
		};
		case "doubtful": return {
			severity: "warning",
			fix: { advice: TRY_A_RESTORE }
		};
		case "migrates": return { severity: "note" };
	}
}
const STATE_THE_TYPE = [
	"State the type where it is used, as a class, a ",
	{ code: "TypeHint" },
	" or with ",
	{ code: "returns" },
	", or try a restore from a recent savepoint."
];
const READ_BY_PYTHON = ["Flink stores it as bytes, so the job starts. Python then reads the old bytes as the new type, and fails or gets wrong values."];
const TRY_A_RESTORE = ["Restore a recent savepoint with this version and check the values before you deploy."];
function onBackend(difference, state, { stateBackend }, isMapKey) {
	const but = (effect, why) => ({
		__proto__: Object.prototype,
		...difference,
		effect,
		what: [...difference.what, `, but ${why}`]
	});
	const refused = stateBackend ? "fails" : "doubtful";
	if (difference.effect !== "migrates") return difference;
	if (state.asynchronous && (stateBackend ?? "forst") === "forst") return but(refused, "ForSt cannot migrate asynchronous state");
	if (isMapKey && state.kind === "map" && stateBackend !== "heap") return but(refused, "RocksDB cannot migrate a map's keys");
	return difference.inSubclass && !(stateBackend === "rocksdb" && isKeyed(state)) ? but("doubtful", "on the heap Flink may not migrate a subclass that is not registered") : difference;
}
function worstOf(differences) {
	const worst = EFFECTS.find((effect) => differences.some((difference) => difference.effect === effect));
	return differences.filter(({ effect }) => effect === worst);
}
function told(differences, whole) {
	const clauses = differences.slice(0, LISTED).flatMap(({ path, what }, index) => [
		index > 0 ? "; " : "",
		path ? { code: path } : whole,
		" ",
		...what
	]);
	return differences.length > LISTED ? [...clauses, `; and ${differences.length - LISTED} more`] : clauses;
}

// src/rules/state/avro-schema-changed.ts
const avroSchemaChanged = {
	id: "avro-schema-changed",
	severity: "error",
	title: "An Avro schema in state changes",
	problem: `Flink migrates Avro state if the new schema can read every value of the old one.

| Change | Restore |
|---|---|
| A field added with a default, removed, or renamed with an alias | Starts |
| A number widened; a type put in a union; an enum symbol added | Starts |
| A field added with no default, even a nullable one | Fails |
| A number narrowed; a branch taken out of a union | Fails |
| An enum symbol removed, unless the enum has a default | Fails |
| A generated class renamed or moved, even with an alias | Fails |

What Flink migrates is reported as a note. Under \`pipeline.force-avro\` these rules hold for POJOs too, whose fields have no defaults.`,
	flinkError: `AvroTypeException: Found <class>, expecting <class>, missing required field <field>
StateMigrationException: For heap backends, the new state serializer (\u2026) must not be incompatible with the old state serializer (\u2026).`,
	solution: `Give a new field a \`default\`, and a renamed field its old name under \`aliases\`. For a new type, add a new field.\n\n${MIGRATION}`,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => typeFindings(upgrade, "avro", { first: [
		"Keep what the old schema allowed, and give each new field a ",
		{ code: "default" },
		"."
	] })
};

// src/rules/state/connector-version-changed.ts
const BREAKS = [{
	artifact: /^io\.streamnative\.connectors:pulsar-flink/,
	version: "2.7.6",
	report: "streamnative/pulsar-flink#460"
}, {
	artifact: /^org\.apache\.hudi:hudi-flink/,
	version: "0.11",
	report: "apache/hudi#6478"
}];
const CONNECTOR = /connector|iceberg-flink|hudi-flink|paimon-flink|delta-flink/;
const COMMON_WORDS = /* @__PURE__ */ new Set([
	"flink",
	"connector",
	"connectors",
	"sql",
	"runtime",
	"bundle",
	"base",
	"aws",
	"streams"
]);
const connectorVersionChanged = {
	id: "connector-version-changed",
	severity: "error",
	title: "A connector that holds state changes its version",
	problem: `A connector decides the format of its own state. Most read the state of their older versions, so a change is a note.
It is an error across a version that is reported to break the restore:

${BREAKS.map(({ version, report }) => `- ${version}: ${report}`).join("\n")}`,
	solution: `Read the connector's release notes, and try a restore from a recent savepoint. Across a breaking version, stop the job with
a savepoint so that offsets and pending writes are committed, and start the connector under a new uid.`,
	confirmedOn: [],
	checkUpgrade({ base, head, pairs }) {
		const olds = connectorsOf(base);
		return [...connectorsOf(head)].flatMap(([key, after]) => {
			const before = olds.get(key);
			const users = pairs.filter((pair) => holdsStateOf(pair, after.words));
			if (!before || before.version === after.version || !users[0]) return [];
			const changes = [
				{ code: after.artifact },
				" goes from ",
				{ code: before.version },
				" to ",
				{ code: after.version }
			];
			const location = operatorLocation(users[0].head, head);
			const broken = BREAKS.find((it) => it.artifact.test(after.name) && crosses(before.version, after.version, it.version));
			if (!broken) return [{
				severity: "note",
				prose: [...changes, ", and has to read the state that the old version wrote."],
				location
			}];
			return [{
				prose: [
					...changes,
					`. Version ${broken.version} is reported not to read older state: `,
					{ code: broken.report },
					"."
				],
				location,
				operatorIds: idsOf(...users.map((pair) => pair.base)),
				operators: users.map((pair) => affected(pair.base, pair.head)),
				outcome: "fails-to-start",
				fix: { advice: ["Stop the job with a savepoint so that its work is committed, and start the connector under a new uid."] }
			}];
		});
	}
};
function connectorsOf({ dependencies }) {
	return new Map(Object.entries(dependencies).flatMap(([name, version]) => {
		const [group, artifact = ""] = name.split(":");
		if (!version || !CONNECTOR.test(artifact)) return [];
		const words = artifact.split(/[^a-z]+/).filter((word) => word && !COMMON_WORDS.has(word));
		return [[`${group} ${words.join()}`, {
			name,
			artifact,
			version,
			words
		}]];
	}));
}
function holdsStateOf({ base }, words) {
	if (!base.holdsState && !base.statesOpen && base.role !== "opaque") return false;
	const clues = [
		base.connector,
		base.signature,
		base.role === "transform" ? "" : base.functionClass
	].join(" ").toLowerCase();
	return words.length > 0 && words.every((word) => clues.includes(word.replace(/s$/, "")));
}

// src/rules/state/custom-serializer-changed.ts
const customSerializerChanged = {
	id: "custom-serializer-changed",
	severity: "error",
	title: "A state's own serializer changes",
	problem: `Only a serializer's snapshot can say whether it reads an older format. When the serializer's code changes, or a Kryo
serializer is registered or taken away, the job may start and read the old bytes wrongly. That is a warning.

It is an error when a state goes to or from another serializer whose snapshot is a \`SimpleTypeSerializerSnapshot\`, which
accepts nothing but itself.`,
	flinkError: `StateMigrationException: For heap backends, the new state serializer (\u2026) must not be incompatible with the old state serializer (\u2026).`,
	solution: `Write a format version in the serializer's \`TypeSerializerSnapshot\`. Let \`restoreSerializer\` return a reader of the old
format, and \`resolveSchemaCompatibility\` answer \`compatibleAfterMigration\`. Keep the old snapshot class, since savepoints name it.`,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => typeFindings(upgrade, "custom", { first: [
		"Keep the old snapshot class, and let the new one answer ",
		{ code: "compatibleAfterMigration" },
		"."
	] })
};

// src/rules/state/enum-constant-removed.ts
const enumConstantRemoved = {
	id: "enum-constant-removed",
	severity: "error",
	title: "An enum in state loses a constant",
	problem: `A savepoint lists an enum's constants by name, and Flink looks each one up at the restore, even if no stored value uses
it. A constant that is removed or renamed fails the restore. Adding and reordering constants is safe.`,
	flinkError: "IllegalStateException: Could not create a restore serializer for enum class \u2026. Probably because an enum value was removed.",
	solution: "Keep the constant and mark it `@Deprecated`. To rename one, add the new name and map the old one to it in code.",
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => typeFindings(upgrade, "enum", { first: [
		"Keep the constant, and mark it ",
		{ code: "@Deprecated" },
		"."
	] })
};

// src/rules/state/flink-1-15-sinks.ts
const ADVICE$3 = "Give the sink a uid while still on the old version, and upgrade in a later deploy. Stop the job with a savepoint each time, so that the sink has nothing left to commit.";
const flink115Sinks = {
	id: "flink-1-15-sinks",
	severity: "warning",
	title: "A sink with no uid goes to Flink 1.15 or later",
	problem: `Flink 1.15 builds a \`sinkTo\` from other operators than earlier versions do. Without a uid their IDs are generated from
the graph, so the version alone moves them, and the sink's state is not found. Where the sink is modelled, each ID that
moves is an error of its own. This warning also covers sinks whose operators are not known.`,
	solution: ADVICE$3,
	confirmedOn: ["1.14.6", "1.15.4"],
	checkUpgrade({ base, head, handovers }) {
		if (!crosses(base.flinkVersion, head.flinkVersion, "1.15")) return [];
		return handovers.filter(({ base: { role, uid, holdsState }, fate }) => uid === null && (role === "opaque" || role === "sink-writer" && holdsState && fate !== "kept")).map(({ base: sink, successor }) => ({
			prose: [
				"Flink 1.15 builds sinks from other operators, and ",
				{ code: sink.name },
				" has no uid to find its state by."
			],
			location: successor ? operatorLocation(successor, head) : jobLocation(head),
			fix: { advice: [ADVICE$3] }
		}));
	}
};

// src/rules/state/flink-2-collections.ts
const flink2Collections = {
	id: "flink-2-collections",
	severity: "error",
	title: "Flink 2 has another serializer for a collection in state",
	problem: `Flink 1.x hands a \`List\`, \`Set\`, \`Map\` or \`Collection\` to Kryo, whether it is a POJO's field or a state's own type.
Flink 2 has serializers for them, which cannot read what Kryo wrote. So raising the version alone fails the restore.`,
	flinkError: `StateMigrationException: For heap backends, the new state serializer (\u2026) must not be incompatible with the old state serializer (\u2026).`,
	solution: `While still on 1.x, move the values to a form that both versions serialize alike: an array, a \`ListState\` or \`MapState\`,
or a type given as \`Types.LIST(\u2026)\` or \`Types.MAP(\u2026)\`. In a POJO, add that as a new field, copy the values, and remove the
old field in a later deploy. Take a savepoint, then upgrade.`,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => typeFindings(upgrade, "collection").map((finding) => ({
		__proto__: Object.prototype,
		...finding,
		fix: { advice: [
			"While still on Flink 1.x, move the values to an array or to a type given as ",
			{ code: "Types.LIST(\u2026)" },
			" or ",
			{ code: "Types.MAP(\u2026)" },
			", and upgrade from a savepoint taken after that."
		] }
	}))
};

// src/rules/state/kryo-parts.ts
function kryoParts(state) {
	return typesOf(state).flatMap(outermostKryo);
}
function outermostKryo(outer) {
	const inside = /* @__PURE__ */ new Set();
	return [...partsOf(outer)].flatMap(({ type, path }) => {
		if (inside.has(type) || type.kind !== "kryo" && type.kind !== "protobuf") return [];
		for (const part of partsOf(type)) inside.add(part.type);
		return [{
			type,
			path
		}];
	});
}

// src/rules/state/flink-2-kryo.ts
const REFORMATTED = /^java\.util\.(\w*(List|Set|Map|Queue|Deque)|Collection|UUID)$|^java\.time\./;
const MOVE_OFF_KRYO = ["While still on Flink 1.x, move the values to a state whose type needs no Kryo, and upgrade from a savepoint that no longer has the old one."];
const flink2Kryo = {
	id: "flink-2-kryo",
	severity: "error",
	title: "State that Kryo wrote goes from Flink 1.x to Flink 2",
	problem: `Flink 2 moves from Kryo 2 to Kryo 5, and promises nothing for state that Kryo wrote.

| State | From 1.20.3 to 2.2.1 | Reported as |
|---|---|---|
| Any, with \`flink-avro\` on the class path | Fails | Error |
| A \`HashMap\`, a \`HashSet\`, an \`ArrayList\` or a list of lists | Starts, and the collection is empty | Error |
| A \`LocalDate\`, a \`LocalDateTime\` or a \`UUID\` | Fails | Error |
| A class of a string and a number | Starts, with its values | Warning |

A class from outside the repository may fall to Kryo too, and is a warning.`,
	flinkError: "IllegalStateException: Missing value for the key 'org.apache.avro.generic.GenericData$Array'",
	solution: `While still on 1.x, move the values to a state of POJOs, Avro records or types from \`Types\`, and rewrite the savepoint
without the old state with the State Processor API. \`flink-state-guard audit\` lists each field that falls to Kryo.`,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade(upgrade) {
		if (!crosses(upgrade.base.flinkVersion, upgrade.head.flinkVersion, "2.0")) return [];
		return statePairs(upgrade).flatMap((pair) => {
			if (typeDifferences(upgrade, pair.base.type, pair.head.type).some(({ effect }) => effect === "fails")) return [];
			const found = kryoState$1(pair, upgrade) ?? outsideClass(pair);
			if (!found) return [];
			const prose = [
				"Flink 2 has another version of Kryo. In ",
				...stateOf$1(pair.head, pair.operator.head),
				", "
			];
			const location = stateLocation(pair, upgrade);
			return [{
				__proto__: Object.prototype,
				...found,
				prose: [...prose, ...found.prose],
				location,
				fix: { advice: MOVE_OFF_KRYO }
			}];
		});
	}
};
function kryoState$1({ base, operator }, upgrade) {
	const parts = kryoParts(base);
	const [first] = parts;
	if (!first) return void 0;
	if (Object.keys(upgrade.base.dependencies).some((name) => name.startsWith("org.apache.flink:flink-avro"))) return {
		prose: [
			...writtenByKryo(first),
			", and with ",
			{ code: "flink-avro" },
			" no such state can be restored."
		],
		...harming(operator, "fails-to-start", [base])
	};
	const reformatted = parts.filter(({ type }) => !type.serializer).flatMap(({ type, path }) => [...partsOf(type, path)]).find(({ type }) => REFORMATTED.test(classOf(type) ?? ""));
	if (!reformatted) return {
		severity: "warning",
		prose: [...writtenByKryo(first), ", and may not be read back."]
	};
	return {
		prose: [...writtenByKryo(reformatted), ", in a format that the new version misreads."],
		...harming(operator, "misreads-state", [base])
	};
}
function outsideClass({ base }) {
	const outside = typesOf(base).flatMap((type) => [...partsOf(type)]).find(({ type }) => type.kind === "unknown" && type.isClass);
	if (!outside) return void 0;
	return {
		severity: "warning",
		prose: [{ code: typeName(outside.type) }, " is outside the repository and may need Kryo."]
	};
}
function writtenByKryo({ type, path }) {
	return [
		...path ? [{ code: path }, ", a "] : [],
		{ code: typeName(type) },
		path ? ", was" : " was",
		" written by Kryo"
	];
}

// src/rules/state/flink-downgraded.ts
const ADVICE$2 = "Start it from a savepoint that the older version wrote.";
const flinkDowngraded = {
	id: "flink-downgraded",
	severity: "error",
	title: "The Flink version is lowered",
	problem: `Flink reads the savepoints of older versions, and promises nothing for those of newer ones. Flink 1.x cannot read the
metadata that Flink 2 writes, which is an error. Any other step back to an earlier minor version is a warning.`,
	flinkError: "IllegalArgumentException: Unrecognized checkpoint version number: 6",
	solution: ADVICE$2,
	confirmedOn: [
		"1.20.3",
		"2.1.1",
		"2.2.1"
	],
	checkUpgrade({ base, head, kept }) {
		const [before, after] = [base.flinkVersion, head.flinkVersion];
		const stateful = kept.filter((pair) => pair.base.holdsState);
		if (!before || !after || stateful.length === 0) return [];
		if (compareVersions(after, before.split(".").slice(0, 2).join(".")) >= 0) return [];
		const versions = [
			"Flink goes back from ",
			{ code: before },
			" to ",
			{ code: after }
		];
		const found = {
			location: jobLocation(head),
			fix: { advice: [ADVICE$2] }
		};
		if (!crosses(after, before, "2.0")) return [{
			__proto__: Object.prototype,
			...found,
			severity: "warning",
			prose: [...versions, ", which may not read the newer savepoint."]
		}];
		return [{
			__proto__: Object.prototype,
			...found,
			prose: [...versions, ", which cannot read a savepoint of Flink 2."],
			operatorIds: idsOf(...stateful.map((pair) => pair.base)),
			operators: stateful.map((pair) => affected(pair.base, pair.head)),
			outcome: "fails-to-start"
		}];
	}
};

// src/rules/state/key-changed.ts
const ADVICE$1 = "If the keys mean something else now, give the operator a new uid so that it starts empty.";
const keyChanged = {
	id: "key-changed",
	severity: "warning",
	title: "A stateful operator is keyed by something else of the same type",
	problem: `The job starts, since the key's type is the same. But its state, timers and open windows are stored under the old keys: a
new key finds nothing, or finds the values of an old key that happens to be equal.

A getter and its field are the same key, and so are a lambda, a method reference and a \`KeySelector\` class that compute the same.
So is a field that is only renamed.`,
	solution: `${ADVICE$1} To keep the state, re-key it with the State Processor API.`,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => upgrade.kept.flatMap(({ base, head }) => {
		if (!base.key || !head.key || !(base.statesOpen ?? base.states.some((state) => isKeyed(state) && !state.empty))) return [];
		if (typeDifferences(upgrade, base.key.type, head.key.type).length > 0) return [];
		const olds = selectorsAfterRenames(base.key, head.key);
		const index = head.key.selectors.findIndex((selector, at) => selector && olds[at] && selector !== olds[at]);
		const [before, after] = [base.key.selectors[index], head.key.selectors[index]];
		if (!before || !after) return [];
		const keyed = [
			" is keyed by ",
			{ code: after },
			" instead of ",
			{ code: before }
		];
		return {
			prose: [
				{ code: head.name },
				...keyed,
				", and its state stays under the old keys."
			],
			location: head.key.location ?? operatorLocation(head, upgrade.head),
			operators: [affected(base, head)],
			fix: { advice: [ADVICE$1] }
		};
	})
};
function selectorsAfterRenames(base, head) {
	return base.selectors.map((selector, input) => {
		const [olds = [], news = []] = [base.fields?.[input], head.fields?.[input]];
		return selector?.replace(/(?<![.\w"])\w+/g, (name) => {
			const successor = news[olds.indexOf(name)];
			return successor && !news.includes(name) && !olds.includes(successor) ? successor : name;
		});
	});
}

// src/rules/state/key-type-changed.ts
const REKEY = "Keep the old type, converting to it in the key selector. To really change it, rewrite the savepoint with the State Processor API, or give the operator a new uid and let it start empty.";
const keyTypeChanged = {
	id: "key-type-changed",
	severity: "error",
	title: "The type of a stateful operator's key changes",
	problem: `Keyed state and timers are stored under the bytes of their key, and Flink never migrates a key. So the key's type cannot
change, and a POJO or an Avro record that is a key cannot gain or lose a field. This holds for windows too, and for a keyed
process function that declares no state.`,
	flinkError: "StateMigrationException: The new key serializer (\u2026) must be compatible with the previous key serializer (\u2026).",
	solution: REKEY,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => upgrade.kept.flatMap((pair) => {
		const { base, head } = pair;
		const states = base.states.filter(isKeyed);
		if (states.length === 0 && !base.statesOpen) return [];
		const all = typeDifferences(upgrade, base.key?.type, head.key?.type);
		const differences = worstOf(all.map((it) => it.effect === "migrates" ? {
			__proto__: Object.prototype,
			...it,
			effect: "fails"
		} : it));
		const [first] = differences;
		if (!first) return [];
		const found = {
			prose: [
				"In the key of ",
				{ code: head.name },
				", ",
				...told(differences, "the type"),
				"."
			],
			location: first.location ?? head.key?.location ?? operatorLocation(head, upgrade.head),
			fix: { advice: first.effect === "unknown" ? STATE_THE_TYPE : [REKEY] }
		};
		if (first.effect === "doubtful") return [{
			__proto__: Object.prototype,
			...found,
			severity: "warning"
		}];
		if (first.effect === "unknown" || states.length === 0) return [{
			__proto__: Object.prototype,
			...found,
			severity: "warning",
			unknown: true
		}];
		return [{
			__proto__: Object.prototype,
			...found,
			...harming(pair, first.effect === "fails" ? "fails-to-start" : "misreads-state", states)
		}];
	})
};

// src/rules/state/kryo-class-changed.ts
const kryoClassChanged = {
	id: "kryo-class-changed",
	severity: "error",
	title: "A class that Kryo serializes in state changes",
	problem: `Kryo writes an object's fields in the order of their names, with no schema, and Flink checks only the outermost class's
name. After a field is added, removed or retyped, or an enum's constants move, the old bytes are read as the new layout.
The job then fails, at the restore or when it first reads a value, or runs on with wrong values.

All that such a class holds is written by Kryo too, POJOs included. So are, before Flink 2, the elements of a POJO's
\`List\`, \`Set\` and \`Map\` fields. Turning the class into a POJO changes its serializer, and fails the restore.

Where the state is an interface or an abstract class, the repository's classes that implement it count too. A change to
only some of them is a warning, since the state may hold none.

Reordering fields, adding a \`transient\` one and widening \`int\` to \`long\` are safe.`,
	flinkError: "java.io.EOFException: No more bytes left.",
	solution: `Leave the class as it was. Put the new fields in a new class that is a POJO, so that it can evolve.\n\n${MIGRATION}`,
	confirmedOn: [
		"1.20.3",
		"2.0.0",
		"2.2.1"
	],
	checkUpgrade: (upgrade) => typeFindings(upgrade, "kryo", {
		first: ["Kryo cannot evolve a class, so leave it as it was and put the change in a new POJO."],
		misread: ["Kryo reads the old bytes as the new layout: the job fails when it reads them, or gets wrong values."]
	})
};

// src/rules/state/kryo-state.ts
const kryoState = {
	id: "kryo-state",
	severity: "warning",
	title: "State falls to Kryo, so its classes can never change",
	problem: `Flink hands Kryo each type that it has no serializer for: a class that is not a POJO, an interface, a class that holds
itself, most classes of the JDK and, before Flink 2, every collection. Kryo has no schema evolution, so a later change to
such a class breaks the state, and so can the upgrade to Flink 2. Only an audit reports this.`,
	solution: `Make the class a POJO, or name the field's type with \`@TypeInfo\`. Do it before the job holds state that matters, since the
new serializer cannot read what Kryo wrote. \`pipeline.generic-types: false\` makes Flink refuse such types from then on.`,
	confirmedOn: [
		"1.20.3",
		"2.0.0",
		"2.2.1"
	],
	checkStanding: (job) => job.operators.flatMap((operator) => operator.states.flatMap((state) => kryoParts(state).filter(({ type }) => !type.serializer).map(({ type, path }) => {
		const cause = type.kind === "kryo" ? type.cause : { reason: ["no Protobuf serializer is registered"] };
		const subject = [
			...path ? [{ code: path }, ", a "] : [],
			{ code: typeName(type) },
			path ? "," : ""
		];
		const why = cause ? [", because ", ...cause.reason] : [];
		return {
			prose: [
				"In ",
				...stateOf$1(state, operator),
				", ",
				...subject,
				" falls to Kryo",
				...why,
				"."
			],
			location: cause?.location ?? state.location ?? operatorLocation(operator, job),
			fix: { advice: MAKE_IT_A_POJO }
		};
	})))
};
const MAKE_IT_A_POJO = [
	"Use a POJO, an array or ",
	{ code: "@TypeInfo" },
	" instead. That changes the serializer, so state that is already stored needs a migration."
];

// src/compare/key-groups.ts
function restoredTasks({ base, head, handovers }) {
	const [baseTasks, headTasks] = [tasksByOperator(base), tasksByOperator(head)];
	const tasks = /* @__PURE__ */ new Map();
	for (const { base: operator, receiver, fate } of handovers) {
		const task = receiver && headTasks.get(receiver);
		const saved = savedFor(operator, baseTasks.get(operator));
		if (!task || !saved || fate !== "kept" && fate !== "misassigned") continue;
		const first = head.operators[task.members[0] ?? -1] ?? receiver;
		const restored = tasks.get(task) ?? {
			task,
			head: first,
			holdsState: false,
			saved: []
		};
		restored.saved.push({
			base: operator,
			receiver,
			misassigned: fate === "misassigned",
			...saved
		});
		restored.holdsState ||= operator.holdsState;
		tasks.set(task, restored);
	}
	return [...tasks.values()];
}
function tasksByOperator({ tasks, operators }) {
	return new Map(tasks.flatMap((task) => task.members.map((index) => [operators[index], task])));
}
function savedFor(operator, task) {
	const { maxParallelism, parallelism } = task ?? operator;
	if (maxParallelism !== void 0) return {
		value: maxParallelism,
		derived: false
	};
	return parallelism > 0 ? {
		value: derivedMaxParallelism(parallelism),
		derived: true
	} : void 0;
}
function derivedMaxParallelism(parallelism) {
	const rounded = 2 ** Math.ceil(Math.log2(parallelism + Math.floor(parallelism / 2)));
	return Math.min(Math.max(rounded, 128), 32768);
}

// src/rules/state/max-parallelism-changed.ts
const maxParallelismChanged = {
	id: "max-parallelism-changed",
	severity: "error",
	title: "Max parallelism is set to another value than the saved state has",
	problem: `Max parallelism is the number of key groups, and it stays with the savepoint. Where the job sets none, Flink derives it at
the first start: 1.5 times the parallelism, rounded up to a power of two, and at least 128. Setting any other value later
fails the restore. From a savepoint that is so even for a task with no state. Removing the setting is safe.

Chaining a keyed operator to one that was saved with another value is a warning: depending on their IDs, Flink takes either
value for the whole chain, and with the wrong one the job starts and keys do not find their state.`,
	flinkError: "Max parallelism mismatch between checkpoint/savepoint state and new program.",
	solution: "Set the value that the savepoint has, or none. To really change it, rewrite the savepoint with the State Processor API.",
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade(upgrade) {
		const tasks = restoredTasks(upgrade);
		const mismatches = tasks.filter(({ holdsState }) => holdsState || upgrade.restoreMode === "savepoint").flatMap(({ task: { maxParallelism: wanted }, head, saved }) => wanted === void 0 ? [] : saved.filter(({ value }) => value !== wanted).map((it) => ({
			__proto__: Object.prototype,
			...it,
			wanted,
			head
		})));
		return [...require_start.groupsOf(mismatches, ({ value, derived, wanted }) => `${value} ${String(derived)} ${wanted}`).flatMap(([first, ...others]) => {
			const { value, wanted, head } = first;
			const stateful = [first, ...others].filter(({ base }) => base.holdsState);
			const harmed = stateful.length > 0 ? stateful : [first, ...others];
			const advice = harmed.every(({ misassigned }) => misassigned) ? [
				"That value was saved for ",
				{ code: first.base.name },
				", whose ID has moved here. Keep each ID with its own operator."
			] : [`Set it to ${value}, or leave it unset. Another value needs the State Processor API.`];
			const [before, after] = [upgrade.base.maxParallelismInput, upgrade.head.maxParallelismInput];
			if (before !== void 0) return [unsettled(before, wanted, upgrade)];
			if (after !== void 0) return [unsettled(after, value, upgrade)];
			return [{
				prose: [
					`Max parallelism is now ${wanted}, but the saved state has `,
					...origin(first),
					"."
				],
				location: operatorLocation(head, upgrade.head),
				operatorIds: idsOf(...harmed.map(({ base }) => base)),
				operators: harmed.map(({ base, receiver }) => affected(base, receiver)),
				outcome: "fails-to-start",
				fix: { advice }
			}];
		}), ...tasks.flatMap((task) => mixedChain(task, upgrade))];
	}
};
function unsettled(input, wanted, { head }) {
	return {
		severity: "warning",
		unknown: true,
		prose: [
			`Max parallelism stays the same only if `,
			{ code: input },
			` is ${wanted}, and its value is not known.`
		],
		location: jobLocation(head),
		fix: { advice: ["Give it a default, or give its value in the configuration of this check."] }
	};
}
function origin({ value, derived }) {
	return [derived ? `${value}, which Flink derives where none is set` : `${value}`];
}
function mixedChain({ task, saved }, upgrade) {
	const keyed = saved.find(({ base }) => base.states.some(isKeyed));
	const other = saved.find(({ value }) => value !== keyed?.value);
	if (task.maxParallelism !== void 0 || !keyed || !other) return [];
	const side = ({ receiver, value }) => [{ code: receiver.name }, ` (${value})`];
	return [{
		severity: "warning",
		prose: [
			...side(keyed),
			" and ",
			...side(other),
			" were saved with different max parallelism and are now chained, so keys may not find their state."
		],
		location: operatorLocation(other.receiver, upgrade.head),
		fix: { advice: [
			"Keep them apart with ",
			method("startNewChain()", upgrade.head),
			"."
		] }
	}];
}

// src/rules/state/parallelism-above-max.ts
const parallelismAboveMax = {
	id: "parallelism-above-max",
	severity: "error",
	title: "Parallelism is higher than max parallelism",
	problem: `A task that holds state cannot run with more subtasks than the max parallelism that its state was saved with. Where the job
sets none, that is the value that Flink derived at the first start: 128 for a parallelism up to 85. A job that sets a max
parallelism below its parallelism does not start at all.`,
	flinkError: "The maximum parallelism (<max>) of the restored state is lower than the configured parallelism (<parallelism>).",
	solution: "Stay within the saved value. To go higher, rewrite the savepoint with the State Processor API and a higher max parallelism.",
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => restoredTasks(upgrade).flatMap(({ task, head, holdsState, saved }) => {
		const limit = saved.find(({ value }) => value < task.parallelism);
		if (!holdsState || !limit || task.maxParallelism !== void 0 || upgrade.base.maxParallelismInput) return [];
		const stateful = saved.filter(({ base }) => base.holdsState);
		const origin = limit.derived ? "that Flink derived for its state" : "that its state was saved with";
		return {
			prose: [{ code: head.name }, ` has parallelism ${task.parallelism}, above the max parallelism of ${limit.value} ${origin}.`],
			location: operatorLocation(head, upgrade.head),
			operatorIds: idsOf(...stateful.map(({ base }) => base)),
			operators: stateful.map(({ base, receiver }) => affected(base, receiver)),
			outcome: "fails-to-start",
			fix: { advice: [`Keep the parallelism at ${limit.value} or less. A higher limit needs the State Processor API.`] }
		};
	}),
	checkJob: (job) => job.tasks.flatMap(({ name, parallelism, maxParallelism, members }) => {
		if (maxParallelism === void 0 || parallelism <= maxParallelism || job.maxParallelismInput) return [];
		const head = job.operators[members[0] ?? -1];
		return {
			key: `${parallelism} ${maxParallelism}`,
			prose: [{ code: head?.name ?? name }, ` has parallelism ${parallelism}, above its max parallelism of ${maxParallelism}.`],
			location: head ? operatorLocation(head, job) : jobLocation(job),
			outcome: "fails-to-start",
			fix: { advice: [`Keep the parallelism at ${maxParallelism} or less.`] }
		};
	})
};

// src/rules/state/pojo-changed.ts
const pojoChanged = {
	id: "pojo-changed",
	severity: "error",
	title: "A POJO or a record in state changes its fields",
	problem: `Flink matches a POJO's fields by name, at any depth, and treats a Java record the same way.

| Change | Restore | Reported as |
|---|---|---|
| A field changes its type | Fails | Error |
| The class stops being a POJO, so Kryo takes over | Fails | Error |
| A field is removed, and its class is deleted too | Fails | Error |
| A record loses a component, the others are in alphabetical order, and one of them sorts after it | Fails, through a bug in Flink | Error |
| A field is added or removed, in asynchronous state on ForSt or in a map's key on RocksDB | Fails | Error; a warning if the job names no backend |
| A field is added or removed in a subclass of the state's abstract class | Can fail on the heap, unless the job registers the subclass | Warning |
| A field is renamed | Starts, and the field is empty | Warning |
| A field is added or removed | Starts | Note |
| A field goes from \`int\` to \`Integer\`, or fields are reordered | Starts | Nothing |

A POJO is public, has a public constructor with no arguments, and each of its fields is public or has a getter and a setter.`,
	flinkError: `StateMigrationException: For heap backends, the new state serializer (\u2026) must not be incompatible with the old state serializer (\u2026).`,
	solution: `Leave the old field as it is, add one with a new name and the new type, and fill it from the old one when the value is
read. Keep a removed field's class until a savepoint has been taken without the field.\n\n${MIGRATION}`,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => typeFindings(upgrade, "pojo", { first: ["Keep the class a POJO and its old fields and their classes as they were; a new type needs a new field."] })
};

// src/rules/state/protobuf-message-changed.ts
const protobufMessageChanged = {
	id: "protobuf-message-changed",
	severity: "error",
	title: "A Protobuf message in state changes so that stored values are misread",
	problem: `Flink hands a Protobuf message to Kryo, and checks only its class's name.

If the job registers a Protobuf serializer with Kryo, Protobuf's rules hold: fields can be added, removed and renamed, and
\`int32\` can become \`int64\`. A field that changes its number or its wire type is silently read as empty.

With no such serializer, Kryo writes the generated class's own fields, so even an added field breaks the stored values.`,
	solution: `Keep each field's number and type, and give a new type a new number.\n\n${MIGRATION}`,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => typeFindings(upgrade, "protobuf", {
		first: ["Keep the message's fields, with their numbers and types."],
		misread: ["Flink does not check this: the stored values come back without the field, or fail the job."]
	})
};

// src/rules/state/pyflink-reduce-restarts.ts
const FIX = { advice: [
	"Use a ",
	{ code: "KeyedProcessFunction" },
	" with a ",
	{ code: "ReducingStateDescriptor" },
	" of your own. It starts empty once more, and is kept from then on."
] };
const pyFlinkReduceRestarts = {
	id: "pyflink-reduce-restarts",
	severity: "error",
	title: "A keyed aggregate in PyFlink never gets its state back",
	problem: `On a keyed stream, PyFlink's \`reduce\`, \`sum\`, \`min\`, \`max\`, \`min_by\` and \`max_by\` name their state \`_reduce_state\` plus a random UUID, drawn at each start. A restore succeeds, and the aggregate begins again from nothing, with or without a uid. A \`reduce\` on a window is not affected.

It is an error in every change to a file that the job reaches, since that change has to be deployed. Where a change adds such an aggregate, and in an audit, it is a warning.`,
	solution: `Use a \`KeyedProcessFunction\` with a \`ReducingStateDescriptor\` of your own. If the aggregate may begin again, switch this rule off in the configuration.`,
	confirmedOn: ["1.20.3"],
	checkUpgrade: (upgrade) => upgrade.kept.flatMap((pair) => {
		const states = pair.base.states.filter(isRedrawn);
		if (states.length === 0) return [];
		const isCured = !pair.head.states.some(isRedrawn);
		return {
			prose: isCured ? [{ code: pair.head.name }, " starts empty once more, since PyFlink saved its aggregate under a random name."] : statement(pair.head),
			location: operatorLocation(pair.head, upgrade.head),
			...harming(pair, "loses-state", states),
			...isCured ? {
				severity: "note",
				operatorIds: [],
				outcome: void 0
			} : { fix: FIX }
		};
	}),
	checkJob: (job, { restores }) => job.operators.filter((operator) => restores && operator.states.some(isRedrawn)).map((operator) => ({
		key: "",
		severity: "warning",
		prose: statement(operator),
		location: operatorLocation(operator, job),
		fix: FIX
	}))
};
function isRedrawn({ builtIn, name }) {
	return builtIn && isUnstable(name);
}
function statement({ name }) {
	return [{ code: name }, " begins again from nothing at every restore, since PyFlink gives its state a random name."];
}

// src/rules/state/state-backend-changed.ts
const NAMES = {
	heap: "the heap",
	rocksdb: "RocksDB",
	forst: "ForSt"
};
const stateBackendChanged = {
	id: "state-backend-changed",
	severity: "error",
	title: "The state backend changes in an upgrade from a checkpoint",
	problem: `A checkpoint holds keyed state in its backend's own format. RocksDB and ForSt read each other's, but neither shares one with
the heap. So a job cannot move to or from the heap in a last-state upgrade. A canonical savepoint can be read by both the heap backend and RocksDB, and so can the
checkpoint of a job with no keyed state. A job that names no backend is taken to use the heap, Flink's default.`,
	flinkError: "IllegalStateException: Unexpected state handle type, expected\u2026KeyGroupsStateHandle, but found: \u2026",
	solution: "Deploy the change once from a canonical savepoint, with `upgradeMode: savepoint`, then go back to `last-state`.",
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade({ base, head, kept, restoreMode }) {
		const keyed = kept.filter((pair) => pair.base.states.some(isKeyed));
		const [before, after] = [backendOf(base), backendOf(head)];
		if (restoreMode !== "last-state" || !before || !after || keyed.length === 0) return [];
		if (before === NAMES.heap === (after === NAMES.heap)) return [];
		return [{
			prose: [`The state backend changes from ${before} to ${after}${base.stateBackend && head.stateBackend ? "" : ", unless the cluster sets it already"}. The new one cannot read a checkpoint of the old one.`],
			location: head.deployment?.location ?? jobLocation(head),
			operatorIds: idsOf(...keyed.map((pair) => pair.base)),
			operators: keyed.map((pair) => affected(pair.base, pair.head)),
			outcome: "fails-to-start",
			fix: { advice: [
				"Deploy this change once from a canonical savepoint, with ",
				{ code: "upgradeMode: savepoint" },
				"."
			] }
		}];
	}
};
function backendOf({ stateBackend, origin }) {
	if (stateBackend) return NAMES[stateBackend];
	return origin === "source" ? NAMES.heap : void 0;
}

// src/rules/state/state-kind-changed.ts
const stateKindChanged = {
	id: "state-kind-changed",
	severity: "error",
	title: "A state keeps its name and becomes another kind of state",
	problem: `Flink does not convert between value, list, map, reducing and aggregating state, nor between an operator's list state and
union list state. The same holds for the asynchronous state API of Flink 2.`,
	flinkError: "IllegalStateException: Incompatible key/value state types. Was [VALUE], registered with [LIST].",
	solution: MIGRATION,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => statePairs(upgrade).filter(({ base, head }) => base.kind !== head.kind && base.name.value !== "window-contents").map((pair) => ({
		prose: [
			"The ",
			...stateOf$1(pair.head, pair.operator.head),
			` changes from ${KIND_NAMES[pair.base.kind]} to ${KIND_NAMES[pair.head.kind]}.`
		],
		location: stateLocation(pair, upgrade),
		fix: { advice: migration(pair.base) },
		...harming(pair.operator, "fails-to-start", [pair.base])
	}))
};

// src/rules/state/state-ttl-toggled.ts
const stateTtlToggled = {
	id: "state-ttl-toggled",
	severity: "error",
	title: "A state's time-to-live is switched on or off",
	problem: `With a time-to-live, Flink stores a timestamp beside each value, so switching it on or off changes the serializer. The
version that restores decides what happens.

| Flink | Heap | RocksDB |
|---|---|---|
| Up to 2.0 | Fails | Fails |
| 2.1 | Fails | Starts |
| From 2.2 | Starts | Starts |

With asynchronous state on ForSt it fails on 2.2 too. A job that names no state backend is taken to use the heap, Flink's default. Changing the duration is safe on every version.
A time-to-live that the function sets only under a condition is a warning.`,
	flinkError: `StateMigrationException: For heap backends, the new state serializer (\u2026) must not be incompatible with the old state serializer (\u2026).`,
	solution: `Upgrade to Flink 2.2, which migrates the state. Instead of switching a time-to-live off, make it very long.\n\n${MIGRATION}`,
	confirmedOn: [
		"1.20.3",
		"2.0.0",
		"2.1.1",
		"2.2.1"
	],
	checkUpgrade(upgrade) {
		return statePairs(upgrade).flatMap((pair) => {
			const [before, after] = [pair.base.timeToLive, pair.head.timeToLive].map((each) => each && settingOf(each));
			if (!before || !after || before === after) return [];
			const onForSt = pair.head.asynchronous && upgrade.head.stateBackend === "forst";
			if (migratesTimeToLive(upgrade.head) && !onForSt) return [];
			const isOn = after === "on" || before === "off";
			const isCertain = before !== "conditional" && after !== "conditional";
			const instead = isOn ? [] : ["Make the time-to-live very long instead. Otherwise: "];
			const found = {
				prose: [
					`${isCertain ? "Time-to-live is" : "Depending on a condition, time-to-live is"} switched ${isOn ? "on" : "off"} for `,
					...stateOf$1(pair.head, pair.operator.head),
					onForSt ? ", and ForSt cannot migrate asynchronous state." : ", which Flink migrates only from 2.2 (2.1 with RocksDB)."
				],
				location: stateLocation(pair, upgrade),
				fix: { advice: [...instead, ...migration(pair.base)] }
			};
			return [{
				__proto__: Object.prototype,
				...found,
				...isCertain ? harming(pair.operator, "fails-to-start", [pair.base]) : { severity: "warning" }
			}];
		});
	}
};
function settingOf(timeToLive) {
	if (!timeToLive.enabled) return "off";
	return timeToLive.conditional ? "conditional" : "on";
}
function migratesTimeToLive({ flinkVersion, stateBackend }) {
	return !!flinkVersion && compareVersions(flinkVersion, stateBackend === "rocksdb" ? "2.1" : "2.2") >= 0;
}

// src/rules/state/state-type-changed.ts
const stateTypeChanged = {
	id: "state-type-changed",
	severity: "error",
	title: "A state keeps its name and changes its type",
	problem: `Flink stores each state's serializer in the savepoint, and refuses a new one that cannot read the old bytes. That is so
for a value, a list's elements, a map's keys or values, an accumulator, and the elements that a window, a join, CEP or
async I/O buffers. A class that is renamed or moved to another package is another type. Tuples, rows and Scala case
classes store their fields by position, so they cannot gain, lose or retype one.

What \`ListCheckpointed\` returns is written by Java's serialization: without a \`serialVersionUID\`, even a new method
in its class fails the restore.

Another spelling of the same type, such as \`Types.LONG\` for \`Long.class\`, is no change.

A PyFlink worker stores its state as bytes, so there the restore succeeds, and the function fails or gets wrong values
when it reads them.`,
	flinkError: `StateMigrationException: For heap backends, the new state serializer (\u2026) must not be incompatible with the old state serializer (\u2026).`,
	solution: `Restore the type, or the class's old name and package.\n\n${MIGRATION}`,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => typeFindings(upgrade, "type")
};

// src/rules/state/state-unread.ts
const READ_BY_SINK_WRITER = /* @__PURE__ */ new Set(["bucket-states", "max-part-counter"]);
const stateUnread = {
	id: "state-unread",
	severity: "error",
	title: "An operator no longer reads one of its states",
	problem: `Flink finds a state by its descriptor's name. When a state is renamed or no longer registered, the restore succeeds with
no message, the old values are never read again, and the new state starts empty. The same happens when a state moves
between keyed, operator and broadcast state, and when one connector takes the place of another under the same ID.

The unread state stays in later savepoints. If its class was deleted too, the restore fails instead.`,
	solution: `Give the descriptor its old name back; the name of the Java field is free to change. To really rename a state, register
both, and move each value when it is first read. If the state is no longer needed, accept the finding.`,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => upgrade.head.origin === "recorded" ? [] : upgrade.kept.flatMap((pair) => unreadIn(pair, upgrade))
};
function unreadIn(pair, upgrade) {
	const { base, head } = pair;
	const missing = base.states.filter((state) => !state.empty && !counterpart(state, head) && !isConnectorsOwn(state, pair) && !isRedrawn(state));
	const named = missing.filter(({ kind }) => kind !== "timers");
	const location = operatorLocation(head, upgrade.head);
	const added = head.states.filter((state) => !counterpart(state, base));
	const doubt = head.statesOpen ?? openName([...named, ...added]);
	if (doubt && named.length > 0) {
		const prose = [
			{ code: head.name },
			" may no longer read ",
			...namesOf(named),
			`: ${doubt.reason}.`
		];
		const advice = [doubt.remedy ?? "Check that it still registers each of them under the same name."];
		return [{
			severity: "warning",
			unknown: true,
			prose,
			location: doubt.location ?? location,
			fix: { advice }
		}];
	}
	if (named.length === 0) {
		if (missing.length === 0 || doubt) return [];
		return [{
			severity: "warning",
			prose: [{ code: head.name }, " no longer has timers, so any that are pending will never fire."],
			location,
			fix: { advice: ["Keep it a process function until they have fired."] }
		}];
	}
	const renames = named.flatMap((old) => {
		const [state, other] = added.filter((each) => isLike(each, old));
		const alone = named.filter((each) => isLike(each, old)).length === 1;
		return state && !other && alone && !old.builtIn ? [{
			old,
			state
		}] : [];
	});
	const dropped = named.filter((state) => !renames.some(({ old }) => old === state));
	const findings = renames.map(({ old, state }) => ({
		prose: [
			"The ",
			...stateOf$1(old, head),
			...renaming(old, state),
			", so it starts empty."
		],
		location: state.location ?? location,
		fix: nameRestored(old, state, upgrade),
		...harm(pair, [old], upgrade)
	}));
	if (dropped.length === 0) return findings;
	const prose = [
		{ code: head.name },
		" no longer registers ",
		...namesOf(dropped),
		", so what is stored there is never read."
	];
	return [...findings, {
		prose,
		location,
		fix: { advice: keeping(dropped, head) },
		...harm(pair, dropped, upgrade)
	}];
}
function harm(pair, states, upgrade) {
	const isGone = goneFrom(upgrade);
	const [code] = states.flatMap(typesOf).flatMap((outer) => [...partsOf(outer)]).flatMap(({ type }) => [classOf(type) ?? []].flat().filter((className) => isGone(className, declarationOf(type))));
	if (code === void 0) return harming(pair, "loses-state", states);
	return {
		__proto__: Object.prototype,
		...harming(pair, "fails-to-start", states),
		consequence: [
			"The restore fails, because ",
			{ code },
			" is gone too."
		]
	};
}
function isConnectorsOwn(state, { base, head }) {
	if (head.role === "sink-writer" && READ_BY_SINK_WRITER.has(state.name.value)) return true;
	if (head.role === "transform" || !state.builtIn && !head.connector) return false;
	const sameConnector = base.connector !== void 0 && base.connector === head.connector;
	return state.builtIn && sameConnector || base.states.some((other) => counterpart(other, head)?.builtIn);
}
function openName(states) {
	const open = states.find(({ name }) => !isExact(name) && !isUnstable(name));
	return open && {
		reason: `the name ${open.name.value} depends on a value that is not known`,
		location: open.location
	};
}
function isLike(a, b) {
	return a.kind === b.kind && a.builtIn === b.builtIn && (!a.type || !b.type || typeName(a.type) === typeName(b.type));
}
function namesOf(states) {
	return [states.length > 1 ? "the states " : "the state ", ...require_start.listed(states.map(({ name }) => [{ code: name.value }]))];
}
function renaming(old, state) {
	return isUnstable(old.name) ? [" gets another name at each start"] : [" is renamed to ", { code: state.name.value }];
}
function nameRestored(old, state, { sources }) {
	if (isUnstable(old.name)) return { advice: ["Give the state a fixed name."] };
	const advice = [
		"Give the descriptor its old name, ",
		{ code: descriptorName(old) },
		"."
	];
	if (!state.location || !isExact(old.name)) return { advice };
	const { path, line } = state.location;
	const text = sources.head(path)?.split("\n")[line - 1] ?? "";
	const written = spellings(descriptorName(state), path);
	const quoting = written.findIndex((each) => text.split(each).length === 2);
	if (quoting < 0) return { advice };
	const parts = text.split(written[quoting] ?? "");
	return {
		advice,
		edits: [{
			path,
			line,
			before: [text],
			after: [parts.join(spellings(descriptorName(old), path)[quoting])]
		}]
	};
}
function keeping(states, head) {
	if (states.some((state) => !state.builtIn)) return ["Register it again, under the same name and as the same kind of state."];
	return head.role === "transform" ? ["Keep the operator as it was, or give it a new uid so that it is plain that it starts empty."] : ["The new connector cannot read the state of the old one. Stop the job with a savepoint so that offsets and transactions are committed, and start the new one under a new uid, from the committed offsets."];
}

// src/rules/state/window-changed.ts
const ADVICE = "If results around the deploy may be off, nothing is needed. Otherwise give the operator a new uid so that it starts empty.";
const windowChanged = {
	id: "window-changed",
	severity: "warning",
	title: "A window changes its size or its assigner",
	problem: `The job starts, and the windows that were open keep their old bounds while new elements go to new ones. Until the old
ones have closed, results overlap or are partial. Going to session windows, or between event and processing time, can leave
the old windows never firing. The same goes for the bounds of an interval join.`,
	solution: ADVICE,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => upgrade.kept.flatMap(({ base: { window: before }, head }) => {
		const after = head.window;
		if (!before || !after || before.description === after.description) return [];
		if (before.namespace && after.namespace && before.namespace !== after.namespace) return [];
		return {
			prose: [
				"The window of ",
				{ code: head.name },
				" changes, and the windows that are open keep their old bounds."
			],
			change: {
				before: before.description,
				after: after.description
			},
			location: after.location ?? operatorLocation(head, upgrade.head),
			fix: { advice: [ADVICE] }
		};
	})
};

// src/rules/state/window-state-changed.ts
const SQL_WINDOW_CONTENTS = "window-aggs";
const CONTENTS = {
	list: "every element",
	reducing: "one reduced value",
	aggregating: "an accumulator"
};
const windowStateChanged = {
	id: "window-state-changed",
	severity: "error",
	title: "A window's state changes shape",
	problem: `A window stores one value under \`reduce\` and \`sum\`, an accumulator under \`aggregate\`, and every element under \`process\`
and \`apply\` or with an evictor. Flink does not convert between them. It also stores them under the window, so a time
window cannot become a count window or a global one, and in a compiled SQL plan a session window cannot become another kind.

Adding a \`ProcessWindowFunction\` as the second argument of \`reduce\` or \`aggregate\` is safe.`,
	flinkError: `IllegalStateException: Incompatible key/value state types. Was [AGGREGATING], registered with [LIST].
StateMigrationException: For heap backends, the new priority queue serializer must not be incompatible.`,
	solution: `Give the operator a new uid and let it start empty. To lose no results, stop the job with \`flink stop --drain\`, which fires
the open event-time windows first. To keep them open, rewrite the savepoint with the State Processor API.`,
	confirmedOn: ["1.20.3", "2.2.1"],
	checkUpgrade: (upgrade) => statePairs(upgrade).flatMap((pair) => {
		const what = ["window-contents", SQL_WINDOW_CONTENTS].includes(pair.base.name.value) ? reshaping(pair) : void 0;
		if (!what) return [];
		return {
			prose: [
				"The window ",
				{ code: pair.operator.head.name },
				...what
			],
			location: operatorLocation(pair.operator.head, upgrade.head),
			fix: { advice: migration(pair.base) },
			...harming(pair.operator, "fails-to-start", [pair.base])
		};
	})
};
function reshaping({ base, head, operator }) {
	if (base.kind !== head.kind) return [` stores ${CONTENTS[head.kind] ?? head.kind} where it stored ${CONTENTS[base.kind] ?? base.kind}.`];
	const [before, after] = [operator.base.window?.namespace, operator.head.window?.namespace];
	if (!before || !after || before === after) return void 0;
	return [
		" stores its contents under a ",
		{ code: after },
		" where it used a ",
		{ code: before },
		"."
	];
}

// src/rules/state/index.ts
const stateRules = [
	stateUnread,
	pyFlinkReduceRestarts,
	stateKindChanged,
	stateTypeChanged,
	pojoChanged,
	enumConstantRemoved,
	avroSchemaChanged,
	protobufMessageChanged,
	kryoClassChanged,
	customSerializerChanged,
	stateTtlToggled,
	keyTypeChanged,
	keyChanged,
	windowStateChanged,
	windowChanged,
	maxParallelismChanged,
	parallelismAboveMax,
	stateBackendChanged,
	flink2Collections,
	flink2Kryo,
	flink115Sinks,
	flinkDowngraded,
	connectorVersionChanged,
	kryoState
];

// src/rules/too-many-variants.ts
const tooManyVariants = {
	id: "too-many-variants",
	severity: "warning",
	title: "A job has more variants than can be compared",
	problem: "The job builds its graph from inputs that the source does not fix, such as arguments and environment variables. Both versions are compared under each value that takes another branch, and under combinations of those that change the graph. This job has more than the limit, so one that was not tried may lose state.",
	solution: "Say how the job is started, with `--arg` and `--env` or with `args` and `env` in `.flink-state-guard.yml`. Where every operator that holds state has a uid, combinations cannot matter and are not counted.",
	confirmedOn: []
};

// src/rules/index.ts
var rules_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ rules: () => rules });
const rules = [
	...identityRules,
	...stateRules,
	...sqlRules,
	...kafkaRules,
	...jobRules,
	tooManyVariants
];

// src/rules/judge.ts
function judgeUpgrade(pair, { restoreMode, sources }) {
	const [base, head] = [pair.base, pair.head].map((job) => job?.failure ? void 0 : job);
	const context = contextOf(pair.head ?? pair.base, {
		restoreMode,
		read: sources.head
	});
	const upgrade = base && head && compareJobs(base, head, context.restoreMode, sources);
	const restored = context.restores && base && require_start.leavesState(base) ? upgrade : void 0;
	const changed = {
		__proto__: Object.prototype,
		...context,
		upgrade
	};
	return findingsOf((rule) => {
		const before = base && head && rule.checkJob?.(base, contextOf(base, {
			restoreMode,
			read: sources.base
		}));
		const after = head && rule.checkJob?.(upgrade?.head ?? head, changed);
		return [
			...rule.checkPair?.(pair, changed) ?? [],
			...newFaults(before ?? [], after ?? [], (fault) => [fault.key]),
			...(restored && rule.checkUpgrade?.(restored)) ?? []
		];
	});
}
function judgeRepository(pairs) {
	const numbers = new Map(pairs.flatMap(({ base, head }, index) => [[base, index], [head, index]]));
	const baseOf = (job) => pairs[numbers.get(job) ?? -1]?.base;
	const keysOf = ({ job, others, key }) => others.map((other) => JSON.stringify([
		numbers.get(job),
		numbers.get(other),
		key
	]));
	const [bases, heads] = ["base", "head"].map((side) => pairs.flatMap((pair) => pair[side] ?? []).filter((job) => !job.failure));
	const isNews = (job) => !baseOf(job)?.failure;
	const isUntouched = (job) => job === baseOf(job) || sinksOf(job) === sinksOf(baseOf(job));
	return rules.flatMap((rule) => {
		const faults = newFaults(rule.checkRepository?.(bases, () => void 0) ?? [], rule.checkRepository?.(heads, (job) => contextOf(job).restores ? baseOf(job) : void 0) ?? [], keysOf).filter(({ job, others }) => isNews(job) && others.some(isNews));
		const culprits = new Set(faults.map(({ job }) => job).filter((job) => !isUntouched(job)));
		return faults.filter(({ job, others }) => culprits.has(job) || !others.some((other) => culprits.has(other))).map((fault) => ({
			job: fault.job,
			finding: findingOf(rule, fault)
		}));
	});
}
function judgeStanding(job, options = {}) {
	const context = contextOf(job, options);
	return findingsOf((rule) => {
		if (job.failure) return rule.checkPair?.({ head: job }, context) ?? [];
		return [...rule.checkJob?.(job, context) ?? [], ...rule.checkStanding?.(job, context) ?? []];
	});
}
function contextOf(job, { restoreMode, read = () => void 0 } = {}) {
	const deployed = job?.deployment?.restore;
	return {
		read,
		restores: (!job || require_start.leavesState(job)) && deployed !== "none",
		restoreMode: restoreMode ?? (deployed === "last-state" ? deployed : "savepoint")
	};
}
function sinksOf(job) {
	return (job?.operators.flatMap(({ kafkaWriter }) => kafkaWriter ?? []))?.map((sink) => [
		sink.api,
		sink.guarantee,
		sink.prefix.value,
		sink.naming
	].join()).join("\n");
}
function newFaults(before, after, keysOf) {
	const standing = require_start.groupBy(before.flatMap(keysOf), (key) => key);
	return after.filter((fault) => keysOf(fault).filter((key) => standing.get(key)?.pop() === void 0).length > 0);
}
function findingsOf(check) {
	const findings = rules.flatMap((rule) => check(rule).map((observation) => findingOf(rule, observation)));
	return [
		"error",
		"warning",
		"note"
	].flatMap((severity) => findings.filter((f) => f.severity === severity));
}
function findingOf(rule, observation) {
	const finding = {
		rule: rule.id,
		severity: rule.severity,
		message: require_start.plainText(observation.prose),
		operatorIds: [],
		...observation
	};
	delete finding.key;
	delete finding.job;
	delete finding.others;
	return finding;
}

// node_modules/murmurhash3js-revisited/lib/murmurHash3js.js
var require_murmurHash3js = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module, this$1) => {
	var define;
	(function(root, undefined) {
		"use strict";
		var library = {
			"version": "3.0.0",
			"x86": {},
			"x64": {},
			"inputValidation": true
		};
		function _validBytes(bytes) {
			if (!Array.isArray(bytes) && !ArrayBuffer.isView(bytes)) return false;
			for (var i = 0; i < bytes.length; i++) if (!Number.isInteger(bytes[i]) || bytes[i] < 0 || bytes[i] > 255) return false;
			return true;
		}
		function _x86Multiply(m, n) {
			return (m & 65535) * n + (((m >>> 16) * n & 65535) << 16);
		}
		function _x86Rotl(m, n) {
			return m << n | m >>> 32 - n;
		}
		function _x86Fmix(h) {
			h ^= h >>> 16;
			h = _x86Multiply(h, 0x85ebca6b);
			h ^= h >>> 13;
			h = _x86Multiply(h, 0xc2b2ae35);
			h ^= h >>> 16;
			return h;
		}
		function _x64Add(m, n) {
			m = [
				m[0] >>> 16,
				m[0] & 65535,
				m[1] >>> 16,
				m[1] & 65535
			];
			n = [
				n[0] >>> 16,
				n[0] & 65535,
				n[1] >>> 16,
				n[1] & 65535
			];
			var o = [
				0,
				0,
				0,
				0
			];
			o[3] += m[3] + n[3];
			o[2] += o[3] >>> 16;
			o[3] &= 65535;
			o[2] += m[2] + n[2];
			o[1] += o[2] >>> 16;
			o[2] &= 65535;
			o[1] += m[1] + n[1];
			o[0] += o[1] >>> 16;
			o[1] &= 65535;
			o[0] += m[0] + n[0];
			o[0] &= 65535;
			return [o[0] << 16 | o[1], o[2] << 16 | o[3]];
		}
		function _x64Multiply(m, n) {
			m = [
				m[0] >>> 16,
				m[0] & 65535,
				m[1] >>> 16,
				m[1] & 65535
			];
			n = [
				n[0] >>> 16,
				n[0] & 65535,
				n[1] >>> 16,
				n[1] & 65535
			];
			var o = [
				0,
				0,
				0,
				0
			];
			o[3] += m[3] * n[3];
			o[2] += o[3] >>> 16;
			o[3] &= 65535;
			o[2] += m[2] * n[3];
			o[1] += o[2] >>> 16;
			o[2] &= 65535;
			o[2] += m[3] * n[2];
			o[1] += o[2] >>> 16;
			o[2] &= 65535;
			o[1] += m[1] * n[3];
			o[0] += o[1] >>> 16;
			o[1] &= 65535;
			o[1] += m[2] * n[2];
			o[0] += o[1] >>> 16;
			o[1] &= 65535;
			o[1] += m[3] * n[1];
			o[0] += o[1] >>> 16;
			o[1] &= 65535;
			o[0] += m[0] * n[3] + m[1] * n[2] + m[2] * n[1] + m[3] * n[0];
			o[0] &= 65535;
			return [o[0] << 16 | o[1], o[2] << 16 | o[3]];
		}
		function _x64Rotl(m, n) {
			n %= 64;
			if (n === 32) return [m[1], m[0]];
			else if (n < 32) return [m[0] << n | m[1] >>> 32 - n, m[1] << n | m[0] >>> 32 - n];
			else {
				n -= 32;
				return [m[1] << n | m[0] >>> 32 - n, m[0] << n | m[1] >>> 32 - n];
			}
		}
		function _x64LeftShift(m, n) {
			n %= 64;
			if (n === 0) return m;
			else if (n < 32) return [m[0] << n | m[1] >>> 32 - n, m[1] << n];
			else return [m[1] << n - 32, 0];
		}
		function _x64Xor(m, n) {
			return [m[0] ^ n[0], m[1] ^ n[1]];
		}
		function _x64Fmix(h) {
			h = _x64Xor(h, [0, h[0] >>> 1]);
			h = _x64Multiply(h, [0xff51afd7, 0xed558ccd]);
			h = _x64Xor(h, [0, h[0] >>> 1]);
			h = _x64Multiply(h, [0xc4ceb9fe, 444984403]);
			h = _x64Xor(h, [0, h[0] >>> 1]);
			return h;
		}
		library.x86.hash32 = function(bytes, seed) {
			if (library.inputValidation && !_validBytes(bytes)) return undefined;
			seed = seed || 0;
			var remainder = bytes.length % 4;
			var blocks = bytes.length - remainder;
			var h1 = seed;
			var k1 = 0;
			var c1 = 0xcc9e2d51;
			var c2 = 461845907;
			for (var i = 0; i < blocks; i = i + 4) {
				k1 = bytes[i] | bytes[i + 1] << 8 | bytes[i + 2] << 16 | bytes[i + 3] << 24;
				k1 = _x86Multiply(k1, c1);
				k1 = _x86Rotl(k1, 15);
				k1 = _x86Multiply(k1, c2);
				h1 ^= k1;
				h1 = _x86Rotl(h1, 13);
				h1 = _x86Multiply(h1, 5) + 0xe6546b64;
			}
			k1 = 0;
			switch (remainder) {
				case 3: k1 ^= bytes[i + 2] << 16;
				case 2: k1 ^= bytes[i + 1] << 8;
				case 1:
					k1 ^= bytes[i];
					k1 = _x86Multiply(k1, c1);
					k1 = _x86Rotl(k1, 15);
					k1 = _x86Multiply(k1, c2);
					h1 ^= k1;
			}
			h1 ^= bytes.length;
			h1 = _x86Fmix(h1);
			return h1 >>> 0;
		};
		library.x86.hash128 = function(bytes, seed) {
			if (library.inputValidation && !_validBytes(bytes)) return undefined;
			seed = seed || 0;
			var remainder = bytes.length % 16;
			var blocks = bytes.length - remainder;
			var h1 = seed;
			var h2 = seed;
			var h3 = seed;
			var h4 = seed;
			var k1 = 0;
			var k2 = 0;
			var k3 = 0;
			var k4 = 0;
			var c1 = 597399067;
			var c2 = 0xab0e9789;
			var c3 = 951274213;
			var c4 = 0xa1e38b93;
			for (var i = 0; i < blocks; i = i + 16) {
				k1 = bytes[i] | bytes[i + 1] << 8 | bytes[i + 2] << 16 | bytes[i + 3] << 24;
				k2 = bytes[i + 4] | bytes[i + 5] << 8 | bytes[i + 6] << 16 | bytes[i + 7] << 24;
				k3 = bytes[i + 8] | bytes[i + 9] << 8 | bytes[i + 10] << 16 | bytes[i + 11] << 24;
				k4 = bytes[i + 12] | bytes[i + 13] << 8 | bytes[i + 14] << 16 | bytes[i + 15] << 24;
				k1 = _x86Multiply(k1, c1);
				k1 = _x86Rotl(k1, 15);
				k1 = _x86Multiply(k1, c2);
				h1 ^= k1;
				h1 = _x86Rotl(h1, 19);
				h1 += h2;
				h1 = _x86Multiply(h1, 5) + 0x561ccd1b;
				k2 = _x86Multiply(k2, c2);
				k2 = _x86Rotl(k2, 16);
				k2 = _x86Multiply(k2, c3);
				h2 ^= k2;
				h2 = _x86Rotl(h2, 17);
				h2 += h3;
				h2 = _x86Multiply(h2, 5) + 0xbcaa747;
				k3 = _x86Multiply(k3, c3);
				k3 = _x86Rotl(k3, 17);
				k3 = _x86Multiply(k3, c4);
				h3 ^= k3;
				h3 = _x86Rotl(h3, 15);
				h3 += h4;
				h3 = _x86Multiply(h3, 5) + 0x96cd1c35;
				k4 = _x86Multiply(k4, c4);
				k4 = _x86Rotl(k4, 18);
				k4 = _x86Multiply(k4, c1);
				h4 ^= k4;
				h4 = _x86Rotl(h4, 13);
				h4 += h1;
				h4 = _x86Multiply(h4, 5) + 850148119;
			}
			k1 = 0;
			k2 = 0;
			k3 = 0;
			k4 = 0;
			switch (remainder) {
				case 15: k4 ^= bytes[i + 14] << 16;
				case 14: k4 ^= bytes[i + 13] << 8;
				case 13:
					k4 ^= bytes[i + 12];
					k4 = _x86Multiply(k4, c4);
					k4 = _x86Rotl(k4, 18);
					k4 = _x86Multiply(k4, c1);
					h4 ^= k4;
				case 12: k3 ^= bytes[i + 11] << 24;
				case 11: k3 ^= bytes[i + 10] << 16;
				case 10: k3 ^= bytes[i + 9] << 8;
				case 9:
					k3 ^= bytes[i + 8];
					k3 = _x86Multiply(k3, c3);
					k3 = _x86Rotl(k3, 17);
					k3 = _x86Multiply(k3, c4);
					h3 ^= k3;
				case 8: k2 ^= bytes[i + 7] << 24;
				case 7: k2 ^= bytes[i + 6] << 16;
				case 6: k2 ^= bytes[i + 5] << 8;
				case 5:
					k2 ^= bytes[i + 4];
					k2 = _x86Multiply(k2, c2);
					k2 = _x86Rotl(k2, 16);
					k2 = _x86Multiply(k2, c3);
					h2 ^= k2;
				case 4: k1 ^= bytes[i + 3] << 24;
				case 3: k1 ^= bytes[i + 2] << 16;
				case 2: k1 ^= bytes[i + 1] << 8;
				case 1:
					k1 ^= bytes[i];
					k1 = _x86Multiply(k1, c1);
					k1 = _x86Rotl(k1, 15);
					k1 = _x86Multiply(k1, c2);
					h1 ^= k1;
			}
			h1 ^= bytes.length;
			h2 ^= bytes.length;
			h3 ^= bytes.length;
			h4 ^= bytes.length;
			h1 += h2;
			h1 += h3;
			h1 += h4;
			h2 += h1;
			h3 += h1;
			h4 += h1;
			h1 = _x86Fmix(h1);
			h2 = _x86Fmix(h2);
			h3 = _x86Fmix(h3);
			h4 = _x86Fmix(h4);
			h1 += h2;
			h1 += h3;
			h1 += h4;
			h2 += h1;
			h3 += h1;
			h4 += h1;
			return ("00000000" + (h1 >>> 0).toString(16)).slice(-8) + ("00000000" + (h2 >>> 0).toString(16)).slice(-8) + ("00000000" + (h3 >>> 0).toString(16)).slice(-8) + ("00000000" + (h4 >>> 0).toString(16)).slice(-8);
		};
		library.x64.hash128 = function(bytes, seed) {
			if (library.inputValidation && !_validBytes(bytes)) return undefined;
			seed = seed || 0;
			var remainder = bytes.length % 16;
			var blocks = bytes.length - remainder;
			var h1 = [0, seed];
			var h2 = [0, seed];
			var k1 = [0, 0];
			var k2 = [0, 0];
			var c1 = [0x87c37b91, 289559509];
			var c2 = [0x4cf5ad43, 658871167];
			for (var i = 0; i < blocks; i = i + 16) {
				k1 = [bytes[i + 4] | bytes[i + 5] << 8 | bytes[i + 6] << 16 | bytes[i + 7] << 24, bytes[i] | bytes[i + 1] << 8 | bytes[i + 2] << 16 | bytes[i + 3] << 24];
				k2 = [bytes[i + 12] | bytes[i + 13] << 8 | bytes[i + 14] << 16 | bytes[i + 15] << 24, bytes[i + 8] | bytes[i + 9] << 8 | bytes[i + 10] << 16 | bytes[i + 11] << 24];
				k1 = _x64Multiply(k1, c1);
				k1 = _x64Rotl(k1, 31);
				k1 = _x64Multiply(k1, c2);
				h1 = _x64Xor(h1, k1);
				h1 = _x64Rotl(h1, 27);
				h1 = _x64Add(h1, h2);
				h1 = _x64Add(_x64Multiply(h1, [0, 5]), [0, 0x52dce729]);
				k2 = _x64Multiply(k2, c2);
				k2 = _x64Rotl(k2, 33);
				k2 = _x64Multiply(k2, c1);
				h2 = _x64Xor(h2, k2);
				h2 = _x64Rotl(h2, 31);
				h2 = _x64Add(h2, h1);
				h2 = _x64Add(_x64Multiply(h2, [0, 5]), [0, 944331445]);
			}
			k1 = [0, 0];
			k2 = [0, 0];
			switch (remainder) {
				case 15: k2 = _x64Xor(k2, _x64LeftShift([0, bytes[i + 14]], 48));
				case 14: k2 = _x64Xor(k2, _x64LeftShift([0, bytes[i + 13]], 40));
				case 13: k2 = _x64Xor(k2, _x64LeftShift([0, bytes[i + 12]], 32));
				case 12: k2 = _x64Xor(k2, _x64LeftShift([0, bytes[i + 11]], 24));
				case 11: k2 = _x64Xor(k2, _x64LeftShift([0, bytes[i + 10]], 16));
				case 10: k2 = _x64Xor(k2, _x64LeftShift([0, bytes[i + 9]], 8));
				case 9:
					k2 = _x64Xor(k2, [0, bytes[i + 8]]);
					k2 = _x64Multiply(k2, c2);
					k2 = _x64Rotl(k2, 33);
					k2 = _x64Multiply(k2, c1);
					h2 = _x64Xor(h2, k2);
				case 8: k1 = _x64Xor(k1, _x64LeftShift([0, bytes[i + 7]], 56));
				case 7: k1 = _x64Xor(k1, _x64LeftShift([0, bytes[i + 6]], 48));
				case 6: k1 = _x64Xor(k1, _x64LeftShift([0, bytes[i + 5]], 40));
				case 5: k1 = _x64Xor(k1, _x64LeftShift([0, bytes[i + 4]], 32));
				case 4: k1 = _x64Xor(k1, _x64LeftShift([0, bytes[i + 3]], 24));
				case 3: k1 = _x64Xor(k1, _x64LeftShift([0, bytes[i + 2]], 16));
				case 2: k1 = _x64Xor(k1, _x64LeftShift([0, bytes[i + 1]], 8));
				case 1:
					k1 = _x64Xor(k1, [0, bytes[i]]);
					k1 = _x64Multiply(k1, c1);
					k1 = _x64Rotl(k1, 31);
					k1 = _x64Multiply(k1, c2);
					h1 = _x64Xor(h1, k1);
			}
			h1 = _x64Xor(h1, [0, bytes.length]);
			h2 = _x64Xor(h2, [0, bytes.length]);
			h1 = _x64Add(h1, h2);
			h2 = _x64Add(h2, h1);
			h1 = _x64Fmix(h1);
			h2 = _x64Fmix(h2);
			h1 = _x64Add(h1, h2);
			h2 = _x64Add(h2, h1);
			return ("00000000" + (h1[0] >>> 0).toString(16)).slice(-8) + ("00000000" + (h1[1] >>> 0).toString(16)).slice(-8) + ("00000000" + (h2[0] >>> 0).toString(16)).slice(-8) + ("00000000" + (h2[1] >>> 0).toString(16)).slice(-8);
		};
		if (typeof exports !== "undefined") {
			if (typeof module !== "undefined" && module.exports) exports = module.exports = library;
			exports.murmurHash3 = library;
		} else if (typeof define === "function" && define.amd) define([], function() {
			return library;
		});
		else {
			library._murmurHash3 = root.murmurHash3;
			library.noConflict = function() {
				root.murmurHash3 = library._murmurHash3;
				library._murmurHash3 = undefined;
				library.noConflict = undefined;
				return library;
			};
			root.murmurHash3 = library;
		}
	})(this$1);
}));

// node_modules/murmurhash3js-revisited/index.js
var require_murmurhash3js_revisited = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	module.exports = require_murmurHash3js();
}));

// src/model/digest.ts
var import_murmurhash3js_revisited = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_murmurhash3js_revisited());
const KEPT_HASHES = 1e4;
const LONGEST_KEPT = 1e3;
const hashes = /* @__PURE__ */ new Map();
function murmur128(bytes) {
	const key = bytes.length <= LONGEST_KEPT ? bytes.toString("latin1") : void 0;
	const hash = (key === void 0 ? void 0 : hashes.get(key)) ?? import_murmurhash3js_revisited.default.x64.hash128(bytes);
	if (hashes.size === KEPT_HASHES) hashes.clear();
	if (key !== void 0) hashes.set(key, hash);
	return Buffer.from(hash, "hex").swap64();
}
function digest(text) {
	return murmur128(Buffer.from(text, "utf8")).toString("hex");
}
function shortDigest(text) {
	return (0, node_crypto.createHash)("sha1").update(text).digest("hex").slice(0, 8);
}
function jsonWithout(value, ...keys) {
	return JSON.stringify(value, (key, part) => {
		if (keys.includes(key)) return void 0;
		if (typeof part === "function") return part();
		return typeof part === "bigint" ? String(part) : part;
	});
}
function holdsOperatorId(text) {
	return /[0-9a-f]{32}/.test(text);
}

// src/core/variants/conditions.ts
function describeChoices(choices) {
	return require_start.listed(choices.map(({ input, value }) => [{ code: input }, ...describeValue(value)]));
}
function describeValue(value) {
	if (value === null) return [" is not given"];
	return typeof value === "object" ? [" is given"] : [" is ", { code: value === "" ? "\"\"" : String(value) }];
}
function remedyFor({ input }) {
	if (input.startsWith("env ")) return `Give its value with \`--env=${input.slice(4)}=VALUE\`.`;
	if (/^(-|arg)/.test(input)) return "Give the job's arguments with `--arg`, or as `args` in the configuration.";
	return "Give the job's inputs with `--arg` and `--env`, or take the model of the built job with `record`.";
}

// src/core/collisions.ts
function prefixDigest(job) {
	const writers = job?.operators.flatMap(({ kafkaWriter, parallelism }) => kafkaWriter?.guarantee === "EXACTLY_ONCE" || kafkaWriter?.guarantee === "unknown" ? {
		kafkaWriter,
		parallelism
	} : []);
	if (!job || !writers?.length) return "";
	const facts = [
		writers,
		job.transactionalIdPrefixes,
		job.checkpointing,
		job.main,
		job.deployment
	];
	return jsonWithout(facts, "location");
}
function findingsBetween(programs) {
	const relevant = programs.map(withDistinctPrefixes).filter((versions) => versions.length > 0).sort((first, second) => placeOf(first) < placeOf(second) ? -1 : 1);
	const likeliest = relevant.map((versions) => versions[0]?.pairs ?? []);
	const found = judgeRepository(likeliest.flat());
	const keyOf = ({ job, finding }) => JSON.stringify([
		job.file,
		job.deployment?.name,
		finding.rule,
		finding.location,
		finding.severity
	]);
	const told = new Set(found.map(keyOf));
	for (const [index, versions] of relevant.entries()) for (const { choices, pairs, atMost } of versions.slice(1)) for (const { job, finding } of judgeRepository(likeliest.with(index, pairs).flat())) {
		if (told.has(keyOf({
			job,
			finding
		}))) continue;
		told.add(keyOf({
			job,
			finding
		}));
		const severity = finding.severity === "error" ? atMost ?? "error" : finding.severity;
		found.push({
			job,
			finding: {
				__proto__: Object.prototype,
				...finding,
				severity,
				condition: describeChoices(choices)
			}
		});
	}
	return found;
}
function placeOf([likeliest]) {
	const { head, base } = likeliest?.pairs[0] ?? {};
	const job = head ?? base;
	return [
		job?.file,
		job?.main,
		job?.deployment?.location.path,
		job?.deployment?.name
	].join("\n");
}
function withDistinctPrefixes(versions) {
	const digests = versions.map(({ pairs }) => pairs.map(({ base, head }) => prefixDigest(base) + prefixDigest(head)).join(""));
	if (digests.every((digest) => digest === "")) return [];
	return versions.filter((_, index) => digests.indexOf(digests[index] ?? "") === index);
}

// src/core/selection.ts
function isNamed({ main, file }, name) {
	const wanted = name.replaceAll("\\", "/").replace(/^\.\//, "");
	const spellings = [main, main.replaceAll("$", ".")];
	const isPath = main === file;
	return file === wanted || spellings.some((each) => each === wanted || each.endsWith(`${isPath ? "/" : "."}${wanted}`));
}
function selector(name, all) {
	if (name === void 0) return () => true;
	return all.some(({ main }) => main === name) ? ({ main }) => main === name : (job) => isNamed(job, name);
}
function noJobReport(command, label, name) {
	return {
		schemaVersion: 1,
		command,
		verdict: "unknown",
		jobs: [],
		jobCount: 0,
		notes: [name === void 0 ? [
			"No main class or script in ",
			{ text: label },
			" executes a Flink job."
		] : [
			"No Flink job in ",
			{ text: label },
			" is named ",
			{ code: name },
			"."
		]]
	};
}

// src/core/configure/accept.ts
const FINGERPRINT_DIGITS = 16;
function withSeverity(finding, { rules }) {
	const severity = rules[finding.rule] ?? finding.severity;
	return severity === "off" ? [] : [{
		__proto__: Object.prototype,
		...finding,
		severity
	}];
}
function withAcceptance(finding, pair, { accept }) {
	const job = pair.head ?? pair.base;
	if (!job || finding.severity === "note" && !finding.unknown) return finding;
	if (pair.base?.failure ?? pair.head?.failure) return finding;
	const fingerprint = fingerprintOf(finding, pair);
	const entry = accept.find((each) => each.fingerprint === fingerprint && each.rule === finding.rule && isNamed(job, each.job));
	if (!entry) return {
		__proto__: Object.prototype,
		...finding,
		acceptEntry: entryToPaste(job, finding, fingerprint)
	};
	const accepted = {
		__proto__: Object.prototype,
		...finding,
		severity: "note",
		accepted: {
			reason: entry.reason,
			state: entry.state
		}
	};
	delete accepted.unknown;
	delete accepted.fix;
	const fix = howToDeploy(finding, entry);
	return fix ? {
		__proto__: Object.prototype,
		...accepted,
		fix
	} : accepted;
}
function fingerprintOf(finding, { base, head }) {
	const names = finding.prose.filter((part) => typeof part === "object" && "code" in part);
	return hashOf([
		finding.rule,
		names,
		finding.operatorIds,
		finding.operators,
		finding.change,
		base && stateOf(base),
		head && stateOf(head),
		finding.unknown && [base?.shape, head?.shape]
	]).slice(0, FINGERPRINT_DIGITS);
}
const stateOf = require_start.memoizeWeakly((job) => {
	return hashOf(job.operators.filter((operator) => operator.holdsState).map(({ identity, uidHash, name, states, key }) => ({
		identity,
		uidHash,
		name,
		states,
		key
	})));
});
function hashOf(facts) {
	const text = jsonWithout(facts, "location");
	return (0, node_crypto.createHash)("sha256").update(text).digest("hex");
}
function entryToPaste({ main }, { rule }, fingerprint) {
	return [
		`- job: ${/^[A-Za-z][\w.$/-]*$/.test(main) ? main : JSON.stringify(main)}`,
		`  rule: ${rule}`,
		`  fingerprint: "${fingerprint}"`,
		"  state: dropped # or: remapped",
		"  reason: Say why this is intended"
	].join("\n");
}
function howToDeploy(finding, { state }) {
	if (state === "remapped") {
		const command = finding.fix?.command;
		return {
			advice: [
				"Deploy from a savepoint that ",
				{ code: "remap" },
				" has re-keyed."
			],
			...command && { command }
		};
	}
	if (finding.operatorIds.length === 0) return void 0;
	return {
		advice: [
			"Take a savepoint and deploy from a copy without this state. ",
			{ code: "--allowNonRestoredState" },
			" drops only state that no operator claims, and would also skip any other unclaimed state."
		],
		command: [
			"flink-state-guard",
			"remap",
			"SAVEPOINT",
			"TARGET",
			...finding.operatorIds.flatMap((id) => ["--drop", id])
		]
	};
}

// src/model/job-graph.ts
function failedGraph(failure) {
	return {
		operators: [],
		tasks: [],
		slotSharingGroups: 0,
		subtasks: 0,
		slots: 0,
		transactionalIdPrefixes: [],
		shape: "",
		batch: false,
		checkpointing: "unset",
		unbounded: true,
		generatedUids: true,
		rejections: [],
		gaps: [failure],
		failure
	};
}

// src/core/variants/digest.ts
const INCIDENTAL = /* @__PURE__ */ new Set([
	"source",
	"location",
	"symbols",
	"parallelism",
	"tasks",
	"subtasks",
	"slots",
	"remarks"
]);
function jobsDigest(jobs) {
	return JSON.stringify(jobs, (key, value) => INCIDENTAL.has(key) ? void 0 : value);
}
function graphDigest(jobs) {
	return jobs.map((job) => `${job.shape} ${job.operators.map((operator) => operator.identity).join()}`).join("\n");
}

// src/core/variants/variant.ts
function executes({ runs }) {
	return runs.every((run) => run.jobs.length > 0);
}

// src/core/variants/frontier.ts
const assignmentKey = ({ input, value }) => JSON.stringify([input, value]);
const branchKey = (choice) => `${assignmentKey(choice)} ${choice.location.path}:${choice.location.line}`;
const offered = (variant) => variant.runs.flatMap((run) => run.choices);
const graphsOf = (variant) => variant.runs.map((run) => graphDigest(run.jobs)).join("\n\n");
function siteOf({ from, choice }) {
	const isSame = (other) => other.input === choice.input && assignmentKey(other) === assignmentKey(choice);
	return [executes(from), ...from.runs.map((run) => run.choices.find(isSame)?.site)].join("\n");
}
var Frontier = class {
	admits;
	branches = [];
	combinations = [];
	repeats = [];
	takenSites = /* @__PURE__ */ new Set();
	reshaping = /* @__PURE__ */ new Set();
	anyExecutes = false;
	constructor(admits) {
		this.admits = admits;
	}
	add(variant, step) {
		const hasJobs = variant.runs.some((run) => run.jobs.length > 0);
		const reshaped = step && hasJobs && graphsOf(variant) !== graphsOf(step.from);
		if (reshaped) this.reshaping.add(assignmentKey(step.choice));
		if (step) this.takenSites.add(siteOf(step));
		this.anyExecutes ||= executes(variant);
		const isFirstToExecute = step && executes(variant) && !executes(step.from);
		const known = new Set(step && !isFirstToExecute ? offered(step.from).map(branchKey) : []);
		for (const choice of offered(variant)) {
			if (!(this.admits(choice) || !executes(variant)) || variant.choices.some(({ input }) => input === choice.input)) continue;
			if (!known.has(branchKey(choice))) this.branches.push({
				from: variant,
				choice
			});
			else if (reshaped) this.combinations.push({
				from: variant,
				choice
			});
		}
	}
	nextBranch() {
		for (let step; step = this.branches.shift();) {
			if (!this.anyExecutes || !this.takenSites.has(siteOf(step))) return step;
			this.repeats.push(step);
		}
	}
	get hasCombinations() {
		return this.combinations.length + this.repeats.length > 0;
	}
	nextCombination() {
		for (let step; step = this.combinations.shift();) if (this.reshaping.has(assignmentKey(step.choice))) return step;
		return this.repeats.shift();
	}
};

// src/core/variants/explore.ts
const SCENARIO_LIMIT = 128;
function scenarioOf(choices) {
	return Object.fromEntries(choices.map(({ input, value }) => [input, value]));
}
function scenarioKey(scenario) {
	return JSON.stringify(Object.entries(scenario).sort(([a], [b]) => a < b ? -1 : 1));
}
function explore(runners, { admits = () => true, combines }) {
	const defaults = {
		choices: [],
		runs: runners.map((run) => run({}))
	};
	const tried = [defaults];
	const scenarios = /* @__PURE__ */ new Set();
	const frontier = new Frontier(admits);
	frontier.add(defaults);
	let cut;
	let combining;
	for (;;) {
		const branch = frontier.nextBranch();
		const step = branch ?? (frontier.hasCombinations && (combining ??= combines(tried)) && frontier.nextCombination());
		if (!step) break;
		const choices = [...step.from.choices, step.choice];
		const scenario = scenarioOf(choices);
		if (scenarios.has(scenarioKey(scenario))) continue;
		if (tried.length >= 128) {
			cut = {
				of: branch ? "branches" : "combinations",
				choice: step.choice
			};
			break;
		}
		scenarios.add(scenarioKey(scenario));
		const variant = {
			choices,
			runs: runners.map((run, side) => run(scenario, step.from.runs[side]))
		};
		tried.push(variant);
		frontier.add(variant, step);
	}
	return {
		variants: distinct(tried.filter(executes)),
		tried,
		cut
	};
}
function distinct(variants) {
	if (variants.length < 2) return variants;
	const byDigest = /* @__PURE__ */ new Map();
	for (const variant of variants) {
		const digest = variant.runs.map((run) => jobsDigest(run.jobs)).join("\n");
		if (!byDigest.has(digest)) byDigest.set(digest, variant);
	}
	return [...byDigest.values()];
}

// src/core/variants/evaluation.ts
var Evaluation = class {
	program;
	launch;
	runsUnder = require_start.memoize(() => /* @__PURE__ */ new Map());
	surveyed;
	executes;
	constructor(program, launch) {
		this.program = program;
		this.launch = launch;
	}
	run = (scenario, like) => {
		const run = this.runOnce(scenario, like);
		if (!run.stopped || run.jobs.length > 0 || this.runOnce({}).choices.length === 0) return run;
		this.executes ??= explore([this.runOnce], {
			admits: () => false,
			combines: () => false
		}).variants.length > 0;
		return this.executes ? run : {
			__proto__: Object.prototype,
			...run,
			jobs: [run.stopped],
			choices: []
		};
	};
	runOnce = (scenario, like) => {
		const { [require_start.DEFAULT_PARALLELISM]: parallelism, ...inputs } = scenario;
		const alike = this.runsUnder(scenarioKey(inputs));
		let run = alike.get(parallelism) ?? [...alike.values()].find((each) => !each.inputs.includes("default parallelism"));
		if (!run) {
			const { required } = like ?? (Object.keys(scenario).length > 0 ? this.runOnce({}) : {});
			try {
				run = this.program.run(this.launch, scenario, required);
			} catch (error) {
				run = {
					jobs: [failedJob(this.program, error)],
					choices: [],
					inputs: [],
					files: [this.program.file]
				};
			}
			alike.set(parallelism, run);
		}
		return run;
	};
	survey() {
		return this.surveyed ??= explore([this.run], { combines: () => false });
	}
	jobs() {
		const { jobs } = this.run({});
		return jobs.length > 0 ? jobs : this.survey().variants[0]?.runs[0]?.jobs ?? [];
	}
	reads(paths) {
		const readsOne = (run) => run.files.some((file) => paths.has(file));
		return readsOne(this.run({})) || this.survey().tried.some(({ runs }) => runs.some(readsOne));
	}
};
function failedJob({ main, file, deployment }, error) {
	const [message = ""] = (error instanceof Error ? error.message : String(error)).split("\n");
	return {
		main,
		file,
		execution: 0,
		origin: "source",
		...deployment && { deployment },
		dependencies: {},
		...failedGraph({
			reason: `flink-state-guard failed while following it (${message})`,
			location: {
				path: file,
				line: 1
			},
			remedy: "Please report this as a bug. Until it is fixed, `record` gives the model of the built job."
		}),
		remarks: []
	};
}

// src/core/configure/settings.ts
function settingsFor(program, { options, configuration }) {
	const own = Object.entries(configuration.jobs).filter(([name]) => isNamed(program, name)).sort(([a], [b]) => a.length - b.length);
	const layers = [
		configuration.defaults,
		...own.map(([, settings]) => settings),
		options
	];
	const last = (key) => layers.findLast((layer) => layer[key] !== void 0)?.[key];
	return {
		args: last("args"),
		env: Object.fromEntries(layers.flatMap((layer) => Object.entries(layer.env ?? {}))),
		defaultParallelism: last("defaultParallelism"),
		restoreMode: last("restoreMode")
	};
}
function evaluationOf(program, settings, launchedAs = program) {
	const { args, env, defaultParallelism } = settingsFor(launchedAs, settings);
	return new Evaluation(program, {
		args,
		env,
		defaultParallelism
	});
}

// src/core/progress.ts
function mapWithProgress(items, options, work) {
	return items.map((item, index) => {
		const result = work(item);
		options.onProgress?.({
			done: index + 1,
			total: items.length
		});
		return result;
	});
}

// src/compare/pair-jobs.ts
const SIMILAR = .5;
const QUERY_TRAITS = [({ digest }) => digest, ({ text }) => /(?:\bINSERT (?:INTO|OVERWRITE) |\b(?:executeInsert|insertInto)\()([^\s(),]+)/i.exec(text)?.[1]];
function pairJobs(base, head, sources) {
	const jobs = new Matching(base, head);
	const byKey = (...parts) => {
		jobs.byKey((job) => JSON.stringify(parts.map((part) => part(job))));
	};
	const main = (job) => job.main;
	const file = (job) => job.file;
	const execution = (job) => job.execution;
	const deployment = (job) => job.deployment?.name;
	for (const trait of QUERY_TRAITS) jobs.byKey((job) => {
		const queries = job.operators?.flatMap(({ query }) => query?.statements.slice(-1).map(trait) ?? []).join("");
		return queries ? JSON.stringify([
			main(job),
			file(job),
			deployment(job),
			queries
		]) : void 0;
	});
	byKey(main, file, deployment, (job) => job.name);
	byKey(main, file, deployment, execution);
	jobs.byKey((job) => job.deployment && `${job.deployment.name} ${job.execution ?? 0}`);
	byKey(main, file, execution, (job) => job.deployment?.location.path);
	byKey(main, file, execution);
	jobs.byKey((job) => job.file.endsWith(".java") ? JSON.stringify([
		job.file,
		deployment(job),
		job.execution
	]) : void 0);
	byKey(main, deployment, execution);
	byKey(file, deployment, execution);
	pairSimilar(jobs, (job, side) => linesOf(sources[side](job.file)));
	pairSimilar(jobs, (job) => new Set(job.operators?.map((operator) => operator.identity)));
	byKey((job) => job.main.split(".").at(-1), fileName, deployment, execution);
	const [onlyBase] = base;
	const [onlyHead] = head;
	if (base.length === 1 && head.length === 1 && onlyHead && onlyBase?.origin === "savepoint") jobs.pair(onlyBase, onlyHead);
	return [...head.map((job) => {
		const before = jobs.baseOf(job);
		return before ? {
			base: before,
			head: job
		} : { head: job };
	}), ...jobs.unpairedBase().map((job) => ({ base: job }))];
}
function fileName(job) {
	return job.file.split("/").at(-1);
}
function linesOf(text = "") {
	const lines = text.split("\n").map((line) => line.trim());
	return new Set(lines.filter((line) => /\w/.test(line) && !/^(import |from |package |\/[/*]|[*#@])/.test(line)));
}
function pairSimilar(jobs, traitsOf) {
	const [bases, heads] = [jobs.unpairedBase(), jobs.unpairedHead()];
	if (bases.length === 0 || heads.length === 0) return;
	const candidates = heads.map((head) => ({
		head,
		traits: traitsOf(head, "head")
	}));
	const scored = bases.flatMap((base) => {
		const own = [...traitsOf(base, "base")];
		return candidates.map(({ head, traits }) => {
			return {
				base,
				head,
				score: 2 * own.filter((trait) => traits.has(trait)).length / (own.length + traits.size || 1)
			};
		});
	});
	for (const { base, head } of scored.filter(({ score }) => score >= SIMILAR).sort((a, b) => b.score - a.score)) if (!jobs.headOf(base) && !jobs.baseOf(head)) jobs.pair(base, head);
}

// src/core/upgrade/pair-programs.ts
function readerOf({ tree }) {
	const texts = /* @__PURE__ */ new Map();
	return (path) => {
		if (!texts.has(path)) {
			const file = tree?.read(path);
			texts.set(path, file && "text" in file ? file.text : void 0);
		}
		return texts.get(path);
	};
}
function sourcesOf(base, head) {
	return {
		base: readerOf(base),
		head: readerOf(head)
	};
}
function programPair({ base, head }, settings) {
	return {
		base: base && evaluationOf(base, settings, head),
		head: head && evaluationOf(head, settings)
	};
}
function pairPrograms(base, head, sources, settings) {
	return pairJobs(base.programs(), head.programs(), sources).map((pair) => programPair(pair, settings));
}
function pairByJobs(pairs, sources, settings) {
	const executing = (side) => side?.jobs().length ? side : void 0;
	const real = pairs.map(({ base, head }) => ({
		base: executing(base),
		head: executing(head)
	}));
	const bases = new Set(real.flatMap(({ base, head }) => base && !head ? base : []));
	const heads = new Set(real.flatMap(({ base, head }) => head && !base ? head : []));
	const owners = new Map([...bases, ...heads].flatMap((side) => side.jobs().map((job) => [job, side])));
	const jobsOf = (sides) => [...sides].flatMap((side) => side.jobs());
	const found = pairJobs(jobsOf(bases), jobsOf(heads), sources).flatMap((jobs) => {
		const [base, head] = [jobs.base && owners.get(jobs.base), jobs.head && owners.get(jobs.head)];
		if (!base || !head || !bases.has(base) || !heads.has(head)) return [];
		bases.delete(base);
		heads.delete(head);
		return {
			base: evaluationOf(base.program, settings, head.program),
			head
		};
	});
	return [
		...real.filter(({ base, head }) => base && head),
		...found,
		...[...heads].map((head) => ({ head })),
		...[...bases].map((base) => ({ base }))
	];
}
function pairExecutions(base, head, sources) {
	const pairs = pairJobs(base, head, sources);
	const deleted = pairs.flatMap((pair) => pair.head ? [] : pair.base ?? []);
	return [...pairs.flatMap((pair) => pair.head ? {
		base: pair.base ?? deleted.shift(),
		head: pair.head
	} : []), ...deleted.map((job) => ({ base: job }))];
}

// src/core/variants/limit.ts
function limitFinding(untried) {
	const prose = [
		`The job has more variants than the limit of ${128}, so not all that depend on `,
		{ code: untried.input },
		" were checked."
	];
	return {
		rule: tooManyVariants.id,
		severity: tooManyVariants.severity,
		message: require_start.plainText(prose),
		prose,
		operatorIds: [],
		location: untried.location,
		fix: { advice: require_start.quoted(remedyFor(untried)) },
		unknown: true
	};
}

// src/core/variants/trials.ts
const UNLIKELY_PARALLELISM = 97;
function atParallelism(evaluation, parallelism) {
	if (parallelism === 1) return evaluation.run;
	return (scenario, like) => evaluation.run({
		__proto__: Object.prototype,
		...scenario,
		[require_start.DEFAULT_PARALLELISM]: parallelism
	}, like);
}
function takesDefaultParallelism(tried) {
	return tried.some(({ runs }) => runs.some((run) => run.inputs.includes(require_start.DEFAULT_PARALLELISM)));
}
function parallelismsOf$1(jobs) {
	return jobs.flatMap((job) => job.operators.map((operator) => operator.parallelism)).filter((value) => value > 0);
}
function smallestOtherThan(taken) {
	let other = 2;
	while (taken.has(other)) other++;
	return other;
}
function trialsOf(sides, strategy) {
	const runnersAt = (parallelism) => sides.map((side) => atParallelism(side, parallelism));
	const particular = /* @__PURE__ */ new Set([1, ...parallelismsOf$1(sides.flatMap((side) => side.jobs()))]);
	const branches = sides.some((side) => side.run({}).choices.length > 0);
	const scouted = branches ? UNLIKELY_PARALLELISM : smallestOtherThan(particular);
	const { variants, tried, cut } = explore(runnersAt(scouted), strategy);
	if (!takesDefaultParallelism(tried)) return {
		trials: variants.map((variant) => ({
			__proto__: Object.prototype,
			...variant,
			particular: false
		})),
		cut,
		tried
	};
	const onAnyBranch = parallelismsOf$1(tried.flatMap(({ runs }) => runs.flatMap((run) => run.jobs)));
	const other = branches ? smallestOtherThan(/* @__PURE__ */ new Set([...particular, ...onAnyBranch])) : scouted;
	return {
		trials: [other, ...particular].flatMap((parallelism) => variants.map(({ choices, runs: like }) => {
			return {
				choices,
				runs: runnersAt(parallelism).map((run, side) => run(scenarioOf(choices), like[side])),
				parallelism,
				particular: parallelism !== other
			};
		})).filter(executes),
		cut,
		tried
	};
}
function atFlinksDefault(trials) {
	return trials.filter(({ parallelism = 1 }) => parallelism === 1);
}
function describeParallelisms(values, negated) {
	const words = require_start.listed([...new Set(values)].sort((a, b) => a - b).map((value) => [String(value)]));
	return [`the default parallelism is ${negated ? "not " : ""}`, ...words.map((word) => word === " and " ? " or " : word)];
}

// src/core/variants/merge.ts
const RANK = {
	error: 0,
	warning: 1,
	note: 2
};
function worstFirst(a, b) {
	return RANK[a.severity] - RANK[b.severity];
}
function subjectsOf(finding) {
	const about = finding.severity === "error" && finding.operators?.length ? "harm" : `${finding.rule} ${String(finding.unknown)}`;
	if (finding.operators?.length) return finding.operators.map(({ name, location, states }) => JSON.stringify([
		about,
		name,
		location,
		states
	]));
	const { path, line } = finding.location;
	return [`${about} ${path}:${line} ${finding.message.replace(/[0-9a-f]{32}|\d+|`[^`]*`/g, "")}`];
}
function mergeFindings(judged, likeliest) {
	const all = judged.flatMap((from) => from.findings.map((finding) => ({
		from,
		finding: capped(finding, from),
		subjects: subjectsOf(finding)
	})));
	const bySubject = /* @__PURE__ */ new Map();
	for (const each of all) for (const subject of new Set(each.subjects)) require_start.addTo(bySubject, subject, each);
	const toldBy = /* @__PURE__ */ new Map();
	return all.toSorted((a, b) => worstFirst(a.finding, b.finding)).flatMap(({ from, finding, subjects }) => {
		const [subject] = subjects.filter((each) => (toldBy.get(each) ?? from) === from);
		const sentence = `${finding.rule} ${finding.location.path}:${finding.location.line} ${finding.message}`;
		if (subject === void 0 || (toldBy.get(sentence) ?? from) !== from) return [];
		for (const each of [sentence, ...subjects]) if (!toldBy.has(each)) toldBy.set(each, from);
		const alike = (bySubject.get(subject) ?? []).filter((other) => other.from.trial.choices === from.trial.choices);
		const siblings = judged.filter(({ trial }) => trial.choices === from.trial.choices);
		const clauses = [from.trial.choices === likeliest?.choices ? [] : describeChoices(from.trial.choices), parallelismClause(from.trial, siblings.map(({ trial }) => trial), alike.map((other) => other.from.trial))].filter((clause) => clause.length > 0);
		const conditional = clauses.length > 0 ? {
			__proto__: Object.prototype,
			...finding,
			condition: require_start.listed(clauses)
		} : finding;
		const agreeing = alike.filter((other) => !idsDiffer(other.finding, finding)).map((other) => other.from.trial);
		const otherIds = alike.map((other) => other.from.trial).filter((trial) => !agreeing.includes(trial));
		return {
			from,
			finding: withIdCaveat(conditional, from.trial, otherIds)
		};
	});
}
function capped(finding, { atMost }) {
	return atMost && finding.severity === "error" ? {
		__proto__: Object.prototype,
		...finding,
		severity: atMost
	} : finding;
}
const parallelismsOf = (trials) => trials.flatMap((trial) => trial.parallelism ?? []);
function parallelismClause(own, tried, found) {
	const spared = tried.filter((trial) => !found.includes(trial));
	if (spared.length === 0) return [];
	return describeParallelisms(parallelismsOf(own.particular ? found : spared), !own.particular);
}
function idsDiffer(a, b) {
	const [fewer, more] = a.operatorIds.length < b.operatorIds.length ? [a, b] : [b, a];
	return fewer.operatorIds.some((id) => !more.operatorIds.includes(id));
}
function withIdCaveat(finding, own, others) {
	if (!finding.fix || others.length === 0 || !holdsOperatorId(JSON.stringify(finding.fix))) return finding;
	const holds = describeParallelisms(parallelismsOf(own.particular ? [own] : others), !own.particular);
	const caveat = [
		` These IDs hold where ${require_start.plainText(holds)}; give yours with `,
		{ code: "--default-parallelism" },
		"."
	];
	return {
		__proto__: Object.prototype,
		...finding,
		fix: {
			__proto__: Object.prototype,
			...finding.fix,
			advice: [...finding.fix.advice, ...caveat]
		}
	};
}

// src/core/verdict.ts
const WORST_FIRST = [
	"breaks",
	"unknown",
	"safe"
];
function reportOf(command, jobs) {
	const sorted = worstJobsFirst(jobs);
	return {
		schemaVersion: 1,
		command,
		verdict: sorted[0]?.verdict ?? "safe",
		jobs: sorted,
		notes: []
	};
}
function isSameJob(a, b) {
	const deploymentOf = ({ deployment }) => JSON.stringify([deployment?.name, deployment?.location]);
	return a.main === b.main && a.file === b.file && a.execution === b.execution && deploymentOf(a) === deploymentOf(b);
}
function jobReport(job, models, findings) {
	const breaks = findings.some((finding) => finding.severity === "error");
	return {
		main: job.main,
		file: job.file,
		execution: job.execution,
		...job.deployment && { deployment: job.deployment.name },
		verdict: breaks ? "breaks" : findings.some((finding) => finding.unknown) ? "unknown" : "safe",
		findings: findings.toSorted(worstFirst),
		...models
	};
}
function worstJobsFirst(jobs) {
	const rank = ({ verdict }) => WORST_FIRST.indexOf(verdict);
	return jobs.toSorted((a, b) => {
		const [[first], [second]] = [a.findings, b.findings];
		return rank(a) - rank(b) || (first && second ? worstFirst(first, second) : b.findings.length - a.findings.length);
	});
}

// src/core/audit-side.ts
function auditSide(side, settings) {
	const { options, configuration } = settings;
	const programs = side.programs();
	const named = selector(options.job, programs);
	const own = mapWithProgress(programs.filter(named), options, (program) => auditProgram(evaluationOf(program, settings), {
		read: readerOf(side),
		restoreMode: settingsFor(program, settings).restoreMode
	}));
	const audited = own.flatMap((each) => each.audited);
	if (audited.length === 0) return noJobReport("audit", side.label, options.job);
	const others = (audited.some(({ job }) => job.transactionalIdPrefixes.length > 0) ? programs.filter((program) => !named(program)) : []).map((program) => [{
		choices: [],
		pairs: evaluationOf(program, settings).jobs().map((head) => ({ head }))
	}]);
	const byFile = require_start.groupBy(audited, ({ job }) => job.file);
	for (const { job, finding } of findingsBetween([...own.map((each) => each.versions), ...others])) byFile.get(job.file)?.find((each) => isSameJob(each.job, job))?.findings.push(finding);
	const jobs = audited.map(({ job, findings }) => jobReport(job, { head: job }, findings.flatMap((finding) => withSeverity(finding, configuration))));
	return {
		__proto__: Object.prototype,
		...reportOf("audit", jobs),
		jobCount: jobs.length,
		notes: strayNames(configuration, programs)
	};
}
function strayNames({ jobs }, programs) {
	return Object.keys(jobs).filter((name) => !programs.some((program) => isNamed(program, name))).map((name) => [
		"The configuration has settings for ",
		{ code: name },
		", but no job has that name."
	]);
}
function auditProgram(evaluation, context) {
	const { variants, cut } = evaluation.survey();
	const trials = variants.map((variant) => ({
		__proto__: Object.prototype,
		...variant,
		particular: false
	}));
	const judged = trials.flatMap((trial) => trial.runs.flatMap((run) => run.jobs).map((job) => ({
		trial,
		job,
		findings: judgeStanding(job, context)
	})));
	return {
		audited: [...require_start.groupBy(judged, ({ job }) => job.execution).values()].flatMap((tried) => {
			const findings = mergeFindings(tried, trials[0]).map(({ finding }) => finding);
			return tried.slice(0, 1).map(({ job }) => ({
				job,
				findings: cut ? [...findings, limitFinding(cut.choice)] : findings
			}));
		}),
		versions: variants.map(({ choices, runs }) => ({
			choices,
			pairs: runs.flatMap((run) => run.jobs).map((head) => ({ head }))
		}))
	};
}

// src/core/audit.ts
var audit_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ audit: () => audit });
async function audit(options = {}) {
	const { side, settings } = await require_start.openNamedSide(options);
	if (require_start.isSavepoint(side)) throw new require_start.InputError(`"${side.label}" is a savepoint, and an audit needs the job: use graph`);
	return auditSide(side, settings);
}

// src/core/explain.ts
var explain_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({
	explain: () => explain,
	ruleDescriptions: () => ruleDescriptions
});
function ruleDescriptions() {
	return rules.map(({ id, severity, title, problem, flinkError, solution, confirmedOn }) => ({
		id,
		severity,
		title,
		problem,
		flinkError,
		solution,
		confirmedOn
	}));
}
function explain(id) {
	const rule = ruleDescriptions().find((each) => each.id === id);
	if (rule) return rule;
	const nearest = require_configuration.closest(id.slice(0, 80).toLowerCase(), rules.map((each) => each.id));
	throw new require_start.InputError(`unknown rule ${JSON.stringify(id)}; did you mean "${nearest}"?`);
}

// src/core/reach/mentions.ts
const TEXT_AND_COMMENTS = /"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const JAVA_TYPE = /\b(?:class|interface|enum|record)\s+([^\s<({]+)/g;
const FREE_TYPE = /\b(?:(?:enum\s+)?class|interface|enum|trait|object)\s+([^\s<({[:]+)/g;
const MEMBER = /\b(def|fun|va[lr]|given|extension|implicit|type|typealias|export|package\s+object)\b|\bpackage\s+\S+\s*[{:]/;
function mentionsOf(path, tree) {
	const file = tree.read(path);
	if (!file) return [];
	const stem = require_start.nameOf(path).replace(/\.\w+$/, "");
	if (path.endsWith(".py")) return [stem === "__init__" && require_start.folderOf(path) !== "" ? [] : wordsOf(stem)];
	if ("skipped" in file) return [[]];
	const code = file.text.replace(TEXT_AND_COMMENTS, " ");
	const packages = [...code.matchAll(/^\s*package\s+(?:object\s+)?([^\s;{:]+)/gm)].map(([, name = ""]) => wordsOf(name).reverse());
	const isJava = path.endsWith(".java");
	const { outermost, isBalanced } = topLevelOf(code);
	if (!isJava && (!isBalanced || MEMBER.test(outermost))) return packages.length > 0 ? packages : [[]];
	return [stem, ...[...outermost.matchAll(isJava ? JAVA_TYPE : FREE_TYPE)].map(([, name = ""]) => name)].map((type) => [...wordsOf(type), ...packages.flat()]);
}
function wordsOf(name) {
	return name.match(/[\w\x80-\uffff]+/g) ?? [];
}
function topLevelOf(code) {
	let outermost = "";
	let depth = 0;
	for (const [piece] of code.matchAll(/[{}()]|[^{}()]+/g)) {
		if (depth <= 0) outermost += piece;
		if (piece === "{" || piece === "(") depth++;
		else if (piece === "}" || piece === ")") depth--;
	}
	return {
		outermost,
		isBalanced: depth === 0
	};
}

// src/core/reach/referrers.ts
const JVM_SOURCES = [
	".java",
	".scala",
	".kt"
];
const SETTINGS = [
	".properties",
	".conf",
	".yaml",
	".yml",
	".json"
];
const MAX_ROUNDS = 8;
const MAX_FILES = 500;
function isProgramSource(path) {
	return /\.(java|scala|kt|py)$/.test(path) && !/(^|\/)(setup\.py|project\/[^/]+\.scala|buildSrc\/.*)$/.test(path);
}
function referrersOf(sources, base, head) {
	const reached = new Set(sources);
	let mentions = sources.flatMap((path) => [...mentionsOf(path, base), ...mentionsOf(path, head)]);
	for (let round = 0; mentions.length > 0; round++) {
		if (mentions.some(([word]) => word === void 0 || /[^ -~]/.test(word)) || round === MAX_ROUNDS || reached.size > MAX_FILES) return void 0;
		const found = filesWith(mentions, head).filter((path) => !reached.has(path));
		if (!found.every((path) => isProgramSource(path) || isManifest(path, head))) return void 0;
		for (const path of found) reached.add(path);
		mentions = found.filter(isProgramSource).flatMap((path) => mentionsOf(path, head));
	}
	return reached;
}
function isManifest(path, tree) {
	const file = tree.read(path);
	return file !== void 0 && "text" in file && /^kind: *["']?Flink(Deployment|SessionJob)\b/m.test(file.text);
}
function filesWith(mentions, tree) {
	const firstWords = new Set(mentions.flatMap((words) => words.slice(0, 1)));
	return tree.search([...firstWords], [
		...JVM_SOURCES,
		".py",
		...SETTINGS
	]).filter((path) => {
		const file = tree.read(path);
		if (!file || "skipped" in file) return isProgramSource(path);
		return mentions.some((mention) => mention.every((word) => hasWord(file.text, word)));
	});
}
function hasWord(text, word) {
	for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) if (!/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
	return false;
}

// src/core/reach/change.ts
var change_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ Change: () => Change });
var Change = class {
	all;
	besidesBuilds;
	constructor(paths, base, head) {
		const referrers = require_start.once(() => referrersOf(paths.filter(isProgramSource), base, head));
		const pathsOf = (own) => {
			const others = own.filter((path) => !isProgramSource(path));
			const othersComeOrGo = require_start.once(() => others.some((path) => base.has(path) !== head.has(path)));
			return {
				paths: new Set(own),
				referrers,
				hasOthers: others.length > 0,
				othersComeOrGo
			};
		};
		const rest = paths.filter((path) => !require_start.isBuildScript(path));
		this.all = pathsOf(paths);
		this.besidesBuilds = rest.length < paths.length ? pathsOf(rest) : this.all;
	}
	touches(base, head) {
		const changed = this.besidesBuilds !== this.all && hasSameBuild(base, head) ? this.besidesBuilds : this.all;
		return mayTouch(changed, head) && (head.reads(changed.paths) || base.reads(changed.paths));
	}
};
function hasSameBuild(base, head) {
	const digest = head.program.buildDigest?.();
	return digest !== void 0 && digest === base.program.buildDigest?.();
}
function mayTouch({ paths, referrers, hasOthers, othersComeOrGo }, head) {
	const { file, deployment } = head.program;
	if (paths.has(file)) return true;
	const naming = referrers();
	if (!naming || naming.has(file)) return true;
	if (deployment && naming.has(deployment.location.path)) return true;
	return hasOthers && (othersComeOrGo() || head.reads(paths));
}

// src/core/variants/closest.ts
function closestTrial(source, stored) {
	const operators = stored.flatMap((job) => job.operators);
	const parallelismById = new Map(operators.map((operator) => [operator.identity, operator.parallelism]));
	const shown = takesDefaultParallelism(source.survey().tried) ? [...parallelismById.values()].filter((value) => value > 0) : [];
	const [best] = [...new Set(shown.length > 0 ? shown : [1])].flatMap((parallelism) => {
		return explore([atParallelism(source, parallelism)], {
			admits: ({ guessed }) => guessed,
			combines: () => true
		}).variants;
	}).map((variant) => {
		const found = variant.runs.flatMap((run) => run.jobs).flatMap((job) => job.operators).map((operator) => ({
			operator,
			stored: parallelismById.get(operator.uidHash ?? operator.identity)
		}));
		return {
			variant,
			ids: found.filter(({ stored }) => stored !== void 0).length,
			parallelisms: found.filter(({ operator, stored }) => stored === operator.parallelism).length
		};
	}).sort((a, b) => b.parallelisms - a.parallelisms || b.ids - a.ids);
	return best && {
		__proto__: Object.prototype,
		...best.variant,
		particular: false
	};
}

// src/core/upgrade/judge-programs.ts
function judgePrograms(pair, comparison) {
	const { sources, settings } = comparison;
	const { trials, cut, tried: scenarios = [] } = trialsFor(pair, comparison);
	const baseInputs = new Set(pair.base && scenarios.flatMap(({ runs }) => runs[0]?.inputs ?? []));
	const restoreMode = pair.head && settingsFor(pair.head.program, settings).restoreMode;
	const judged = trials.flatMap((trial) => jobPairsOf(pair, trial, sources).map((models) => ({
		trial,
		models,
		findings: judgeUpgrade(models, {
			restoreMode,
			sources: {
				__proto__: Object.prototype,
				...sources,
				reached: trial.runs.at(-1)?.files
			}
		}).flatMap((finding) => withSeverity(finding, settings.configuration)),
		atMost: trial.particular || needsNewInput(trial, baseInputs) ? "warning" : void 0
	})));
	return {
		outcomes: [...require_start.groupBy(judged, ({ models: { base, head } }) => head ? `head ${head.execution}` : `base ${base?.execution ?? 0}`).values()].flatMap((tried) => {
			const merged = mergeFindings(tried, trials[0]);
			const findings = merged.map(({ finding }) => finding);
			const plain = tried.find(({ trial }) => trial.parallelism === 1) ?? tried[0];
			const { models } = merged.find(({ finding }) => finding.severity !== "note")?.from ?? plain;
			const job = models.head ?? models.base;
			if (!job) return [];
			if (cut && pair.base && pair.head && (cut.of === "branches" || !tried.every((each) => pinned(each.models, restoreMode)))) findings.push(...withSeverity(limitFinding(cut.choice), settings.configuration));
			return [{
				job,
				models,
				findings
			}];
		}),
		versions: atFlinksDefault(trials).map((trial) => ({
			choices: trial.choices,
			pairs: jobPairsOf(pair, trial, sources),
			atMost: needsNewInput(trial, baseInputs) ? "warning" : void 0
		}))
	};
}
function jobPairsOf({ base, head }, { runs }, sources) {
	return pairExecutions((base && runs[0]?.jobs) ?? [], (head && runs.at(-1)?.jobs) ?? [], sources);
}
function trialsFor({ base, head }, { stored }) {
	if (!base || !head) return trialsOf([base ?? [], head ?? []].flat(), { combines: () => false });
	if (stored.base || stored.head) return { trials: [apart(base, head, stored)] };
	const together = trialsOf([base, head], { combines: (tried) => !tried.every(sidesAgree) });
	return together.trials.length > 0 ? together : { trials: [apart(base, head, stored)] };
}
function apart(base, head, stored) {
	const runOf = (side, other, otherIsStored) => ((otherIsStored ? closestTrial(side, other.jobs()) : void 0) ?? side.survey().variants[0])?.runs ?? [];
	return {
		choices: [],
		runs: [...runOf(base, head, stored.head), ...runOf(head, base, stored.base)],
		particular: false
	};
}
function sidesAgree({ runs }) {
	return new Set(runs.map((run) => jobsDigest(run.jobs))).size === 1;
}
function needsNewInput({ choices }, baseInputs) {
	return choices.some(({ input, guessed }) => !guessed && !baseInputs.has(input));
}
function pinned({ base, head }, restoreMode) {
	const needsEveryId = (restoreMode ?? head?.deployment?.restore) === "last-state";
	return base?.operators.every(({ uid, holdsState }) => uid !== null || !(holdsState || needsEveryId)) ?? true;
}

// src/core/upgrade/scope.ts
function scopeOf(base, head, comparison, reach) {
	const { sources, settings } = comparison;
	const all = pairPrograms(base, head, sources, settings);
	const named = selector(settings.options.job, all.flatMap((pair) => [pair.base?.program ?? [], pair.head?.program ?? []].flat()));
	const isWanted = (pair) => [pair.base, pair.head].some((side) => side && named(side.program));
	const wanted = all.filter(isWanted);
	const reached = mapWithProgress(wanted, settings.options, (pair) => isReached(pair, reach));
	const candidates = wanted.filter((_, index) => reached[index]);
	const lacks = (side) => candidates.some((pair) => !pair[side]?.jobs().length);
	const [needsBase, needsHead] = [lacks("base"), lacks("head")];
	const strangers = all.filter((pair) => !isWanted(pair) && (needsBase && !pair.head || needsHead && !pair.base));
	const touched = coveredByBoth(pairByJobs([...candidates, ...strangers], sources, settings), base).filter(isWanted);
	const heads = new Set([...wanted, ...touched].map((pair) => pair.head));
	return {
		touched,
		untouched: wanted.filter((_, index) => !reached[index]),
		leftOut: all.filter((pair) => pair.head && !heads.has(pair.head))
	};
}
function isReached({ base, head }, reach) {
	if (!reach || !base || !head) return true;
	return base.program.file !== head.program.file || base.program.main !== head.program.main || reach.touches(base, head);
}
function coveredByBoth(pairs, base) {
	const has = (side, origin) => pairs.some((pair) => pair[side]?.jobs().some((job) => job.origin === origin));
	const complete = pairs.filter((pair) => pair.base && pair.head);
	if (has("base", "savepoint")) {
		if (complete.length > 0 || !pairs.some((pair) => pair.head)) return complete;
		throw new require_start.InputError(`cannot tell which job wrote the savepoint "${base.label}": name it with --job`);
	}
	const kept = pairs.filter((pair) => (pair.base ?? !has("base", "recorded")) && (pair.head ?? !has("head", "recorded")));
	if (kept.length > 0 || !pairs.some((pair) => pair.base) || !pairs.some((pair) => pair.head)) return kept;
	return pairs;
}

// src/core/upgrade/check-sides.ts
var check_sides_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ checkSides: () => checkSides });
function checkSides(base, head, settings, reach) {
	const { options, configuration } = settings;
	const comparison = {
		sources: sourcesOf(base, head),
		settings,
		stored: {
			base: !base.tree,
			head: !head.tree
		}
	};
	const { touched, untouched, leftOut } = scopeOf(base, head, comparison, reach);
	const judged = mapWithProgress(touched, options, (pair) => judgePrograms(pair, comparison));
	const outcomes = judged.flatMap((each) => each.outcomes);
	if (options.job !== void 0) outcomes.push(...untouched.flatMap(unchanged));
	if (outcomes.length === 0 && !hasJob(untouched, head)) return noJobReport("check", head.label, options.job);
	const changedVersions = judged.map((each) => each.versions);
	const prefixesChanged = changedVersions.flat().some(({ pairs }) => pairs.some(changesPrefixes));
	if (prefixesChanged) {
		const bystanders = mapWithProgress([...untouched, ...leftOut], options, asBystander);
		for (const { job, finding } of findingsBetween([...changedVersions, ...bystanders])) {
			const findings = withSeverity(finding, configuration);
			const outcome = outcomes.find((each) => each.models.head && isSameJob(each.job, job));
			if (outcome) outcome.findings.push(...findings);
			else if (findings.length > 0 && options.job === void 0) outcomes.push({
				job,
				models: {
					base: job,
					head: job
				},
				findings
			});
		}
	}
	const jobs = outcomes.map(({ job, models, findings }) => jobReport(job, models, findings.map((finding) => withAcceptance(finding, models, configuration))));
	const allWereRun = options.job === void 0 && (prefixesChanged || untouched.length === 0);
	const report = {
		__proto__: Object.prototype,
		...reportOf("check", jobs),
		...blindSpotsOf(jobs)
	};
	if (!allWereRun) return report;
	return {
		__proto__: Object.prototype,
		...report,
		jobCount: judged.flatMap((each) => each.outcomes).length + untouched.flatMap(unchanged).length
	};
}
function hasJob(pairs, { tree }) {
	const programs = pairs.flatMap(({ head }) => head ?? []);
	const namesFlink = ({ program }) => {
		const file = tree?.read(program.file);
		return file !== void 0 && "text" in file && /org\.apache\.flink|pyflink/.test(file.text);
	};
	const executes = (evaluation) => evaluation.jobs().length > 0;
	return programs.some((each) => namesFlink(each) && executes(each)) || programs.some(executes);
}
function blindSpotsOf(jobs) {
	const remarks = jobs.flatMap(({ base, head }) => [base, head]).flatMap((job) => job?.origin === "recorded" || job?.origin === "savepoint" ? job.remarks : []);
	const messages = [...new Set(remarks.map(({ message }) => message))];
	return messages.length > 0 ? { blindSpots: messages.map((message) => [message]) } : {};
}
function changesPrefixes({ base, head }) {
	const digest = prefixDigest(head);
	return digest !== "" && digest !== prefixDigest(base);
}
function unchanged({ head }) {
	return head?.jobs().map((job) => ({
		job,
		models: {
			base: job,
			head: job
		},
		findings: []
	})) ?? [];
}
function asBystander(pair) {
	return [{
		choices: [],
		pairs: unchanged(pair).map(({ models }) => models)
	}];
}

// src/core/variants/guesses.ts
function jobsUnderDefaults(evaluation) {
	const { variants, cut } = explore([evaluation.run], {
		admits: (choice) => choice.guessed,
		combines: () => true
	});
	const [first, ...others] = variants;
	return (first?.runs[0]?.jobs ?? []).map((job, index) => {
		const alternatives = others.map(({ choices, runs }) => ({
			choices,
			job: runs[0]?.jobs[index]
		})).filter((other) => other.job && graphDigest([other.job]) !== graphDigest([job]));
		return job.failure || alternatives.length === 0 && !cut ? job : commonGround(job, alternatives, cut?.choice);
	});
}
function commonGround(job, alternatives, untried) {
	const keyOf = (operator) => `${operator.identity} ${operator.name}`;
	const keys = alternatives.map((other) => new Set(other.job?.operators.map(keyOf)));
	const holds = (operator) => keys.every((set) => set.has(keyOf(operator))) && (!untried || operator.uid !== null);
	const operators = job.operators.map((operator) => holds(operator) ? operator : {
		__proto__: Object.prototype,
		...operator,
		id: null,
		certainty: "shape"
	});
	const tasks = job.tasks.map((task) => ({
		__proto__: Object.prototype,
		...task,
		operators: task.members.map((index) => operators[index]?.id ?? null)
	}));
	const gaps = alternatives.flatMap(({ choices }) => choices.slice(-1)).map(guessGap);
	if (untried) {
		const reason = `the job has more variants than the limit of ${128}`;
		gaps.push({
			reason,
			location: untried.location,
			remedy: remedyFor(untried)
		});
	}
	if (operators.every((operator) => operator.id !== null)) operators.push(optionalPart(job));
	return {
		__proto__: Object.prototype,
		...job,
		operators,
		tasks,
		gaps: [...job.gaps, ...new Map(gaps.map((gap) => [gap.reason, gap])).values()]
	};
}
function guessGap(choice) {
	return {
		reason: `the graph is another one when ${require_start.plainText(describeChoices([choice])).replaceAll("\"", "`")}, and that input has no default`,
		location: choice.location,
		remedy: remedyFor(choice)
	};
}
function optionalPart(job) {
	return {
		id: null,
		identity: `optional ${job.shape}`,
		certainty: "shape",
		name: "Operators that depend on the inputs",
		uid: null,
		role: "opaque",
		method: "",
		holdsState: false,
		states: [],
		keyed: false,
		parallelism: 1,
		slotSharingGroup: "default",
		inputs: []
	};
}

// src/core/graph.ts
var graph_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ graph: () => graph });
async function graph(options = {}) {
	const { side, settings } = await require_start.openNamedSide(options);
	const programs = side.programs();
	const selected = programs.filter(selector(options.job, programs));
	return {
		schemaVersion: 1,
		jobs: mapWithProgress(selected, options, (program) => jobsUnderDefaults(evaluationOf(program, settings))).flat()
	};
}

Object.defineProperty(exports, "Change", {
  enumerable: true,
  get: function () {
    return Change;
  }
});
Object.defineProperty(exports, "Editor", {
  enumerable: true,
  get: function () {
    return Editor;
  }
});
Object.defineProperty(exports, "FILE_HEADERS_ONLY", {
  enumerable: true,
  get: function () {
    return FILE_HEADERS_ONLY;
  }
});
Object.defineProperty(exports, "PYTHON_STATE_PREFIX", {
  enumerable: true,
  get: function () {
    return PYTHON_STATE_PREFIX;
  }
});
Object.defineProperty(exports, "QUERY_METHOD", {
  enumerable: true,
  get: function () {
    return QUERY_METHOD;
  }
});
Object.defineProperty(exports, "RepairPlan", {
  enumerable: true,
  get: function () {
    return RepairPlan;
  }
});
Object.defineProperty(exports, "audit", {
  enumerable: true,
  get: function () {
    return audit;
  }
});
Object.defineProperty(exports, "audit_exports", {
  enumerable: true,
  get: function () {
    return audit_exports;
  }
});
Object.defineProperty(exports, "capitalized", {
  enumerable: true,
  get: function () {
    return capitalized;
  }
});
Object.defineProperty(exports, "change_exports", {
  enumerable: true,
  get: function () {
    return change_exports;
  }
});
Object.defineProperty(exports, "changesOf", {
  enumerable: true,
  get: function () {
    return changesOf;
  }
});
Object.defineProperty(exports, "checkSides", {
  enumerable: true,
  get: function () {
    return checkSides;
  }
});
Object.defineProperty(exports, "check_sides_exports", {
  enumerable: true,
  get: function () {
    return check_sides_exports;
  }
});
Object.defineProperty(exports, "compareJobs", {
  enumerable: true,
  get: function () {
    return compareJobs;
  }
});
Object.defineProperty(exports, "constantText", {
  enumerable: true,
  get: function () {
    return constantText;
  }
});
Object.defineProperty(exports, "createTwoFilesPatch", {
  enumerable: true,
  get: function () {
    return createTwoFilesPatch;
  }
});
Object.defineProperty(exports, "describeChoices", {
  enumerable: true,
  get: function () {
    return describeChoices;
  }
});
Object.defineProperty(exports, "describeParallelisms", {
  enumerable: true,
  get: function () {
    return describeParallelisms;
  }
});
Object.defineProperty(exports, "digest", {
  enumerable: true,
  get: function () {
    return digest;
  }
});
Object.defineProperty(exports, "distinct", {
  enumerable: true,
  get: function () {
    return distinct$1;
  }
});
Object.defineProperty(exports, "evaluationOf", {
  enumerable: true,
  get: function () {
    return evaluationOf;
  }
});
Object.defineProperty(exports, "explain", {
  enumerable: true,
  get: function () {
    return explain;
  }
});
Object.defineProperty(exports, "explain_exports", {
  enumerable: true,
  get: function () {
    return explain_exports;
  }
});
Object.defineProperty(exports, "failedGraph", {
  enumerable: true,
  get: function () {
    return failedGraph;
  }
});
Object.defineProperty(exports, "familyOf", {
  enumerable: true,
  get: function () {
    return familyOf;
  }
});
Object.defineProperty(exports, "graph", {
  enumerable: true,
  get: function () {
    return graph;
  }
});
Object.defineProperty(exports, "graph_exports", {
  enumerable: true,
  get: function () {
    return graph_exports;
  }
});
Object.defineProperty(exports, "holdsOperatorId", {
  enumerable: true,
  get: function () {
    return holdsOperatorId;
  }
});
Object.defineProperty(exports, "isExact", {
  enumerable: true,
  get: function () {
    return isExact;
  }
});
Object.defineProperty(exports, "joinTexts", {
  enumerable: true,
  get: function () {
    return joinTexts;
  }
});
Object.defineProperty(exports, "jsonWithout", {
  enumerable: true,
  get: function () {
    return jsonWithout;
  }
});
Object.defineProperty(exports, "lineEditsOf", {
  enumerable: true,
  get: function () {
    return lineEditsOf;
  }
});
Object.defineProperty(exports, "lineOf", {
  enumerable: true,
  get: function () {
    return lineOf;
  }
});
Object.defineProperty(exports, "mapWithProgress", {
  enumerable: true,
  get: function () {
    return mapWithProgress;
  }
});
Object.defineProperty(exports, "murmur128", {
  enumerable: true,
  get: function () {
    return murmur128;
  }
});
Object.defineProperty(exports, "operatorLocation", {
  enumerable: true,
  get: function () {
    return operatorLocation;
  }
});
Object.defineProperty(exports, "pairExecutions", {
  enumerable: true,
  get: function () {
    return pairExecutions;
  }
});
Object.defineProperty(exports, "pathAsUri", {
  enumerable: true,
  get: function () {
    return pathAsUri;
  }
});
Object.defineProperty(exports, "predates", {
  enumerable: true,
  get: function () {
    return predates;
  }
});
Object.defineProperty(exports, "ruleDescriptions", {
  enumerable: true,
  get: function () {
    return ruleDescriptions;
  }
});
Object.defineProperty(exports, "rules_exports", {
  enumerable: true,
  get: function () {
    return rules_exports;
  }
});
Object.defineProperty(exports, "scenarioOf", {
  enumerable: true,
  get: function () {
    return scenarioOf;
  }
});
Object.defineProperty(exports, "scopeOf", {
  enumerable: true,
  get: function () {
    return scopeOf;
  }
});
Object.defineProperty(exports, "selector", {
  enumerable: true,
  get: function () {
    return selector;
  }
});
Object.defineProperty(exports, "settingsFor", {
  enumerable: true,
  get: function () {
    return settingsFor;
  }
});
Object.defineProperty(exports, "shortDigest", {
  enumerable: true,
  get: function () {
    return shortDigest;
  }
});
Object.defineProperty(exports, "sourcesOf", {
  enumerable: true,
  get: function () {
    return sourcesOf;
  }
});
Object.defineProperty(exports, "stateNames", {
  enumerable: true,
  get: function () {
    return stateNames;
  }
});
Object.defineProperty(exports, "trialsOf", {
  enumerable: true,
  get: function () {
    return trialsOf;
  }
});
Object.defineProperty(exports, "typeName", {
  enumerable: true,
  get: function () {
    return typeName;
  }
});
Object.defineProperty(exports, "uidHashWorks", {
  enumerable: true,
  get: function () {
    return uidHashWorks;
  }
});
Object.defineProperty(exports, "withChanges", {
  enumerable: true,
  get: function () {
    return withChanges;
  }
});