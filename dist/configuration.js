"use strict";

const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_start = require("./start.js");

// node_modules/fastest-levenshtein/esm/mod.js
const peq = /* @__PURE__ */ new Uint32Array(65536);
const myers_32 = (a, b) => {
	const n = a.length;
	const m = b.length;
	const lst = 1 << n - 1;
	let pv = -1;
	let mv = 0;
	let sc = n;
	let i = n;
	while (i--) peq[a.charCodeAt(i)] |= 1 << i;
	for (i = 0; i < m; i++) {
		let eq = peq[b.charCodeAt(i)];
		const xv = eq | mv;
		eq |= (eq & pv) + pv ^ pv;
		mv |= ~(eq | pv);
		pv &= eq;
		if (mv & lst) sc++;
		if (pv & lst) sc--;
		mv = mv << 1 | 1;
		pv = pv << 1 | ~(xv | mv);
		mv &= xv;
	}
	i = n;
	while (i--) peq[a.charCodeAt(i)] = 0;
	return sc;
};
const myers_x = (b, a) => {
	const n = a.length;
	const m = b.length;
	const mhc = [];
	const phc = [];
	const hsize = Math.ceil(n / 32);
	const vsize = Math.ceil(m / 32);
	for (let i = 0; i < hsize; i++) {
		phc[i] = -1;
		mhc[i] = 0;
	}
	let j = 0;
	for (; j < vsize - 1; j++) {
		let mv = 0;
		let pv = -1;
		const start = j * 32;
		const vlen = Math.min(32, m) + start;
		for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
		for (let i = 0; i < n; i++) {
			const eq = peq[a.charCodeAt(i)];
			const pb = phc[i / 32 | 0] >>> i & 1;
			const mb = mhc[i / 32 | 0] >>> i & 1;
			const xv = eq | mv;
			const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
			let ph = mv | ~(xh | pv);
			let mh = pv & xh;
			if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
			if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
			ph = ph << 1 | pb;
			mh = mh << 1 | mb;
			pv = mh | ~(xv | ph);
			mv = ph & xv;
		}
		for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
	}
	let mv = 0;
	let pv = -1;
	const start = j * 32;
	const vlen = Math.min(32, m - start) + start;
	for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
	let score = m;
	for (let i = 0; i < n; i++) {
		const eq = peq[a.charCodeAt(i)];
		const pb = phc[i / 32 | 0] >>> i & 1;
		const mb = mhc[i / 32 | 0] >>> i & 1;
		const xv = eq | mv;
		const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
		let ph = mv | ~(xh | pv);
		let mh = pv & xh;
		score += ph >>> m - 1 & 1;
		score -= mh >>> m - 1 & 1;
		if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
		if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
		ph = ph << 1 | pb;
		mh = mh << 1 | mb;
		pv = mh | ~(xv | ph);
		mv = ph & xv;
	}
	for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
	return score;
};
const distance = (a, b) => {
	if (a.length < b.length) {
		const tmp = b;
		b = a;
		a = tmp;
	}
	if (b.length === 0) return a.length;
	if (a.length <= 32) return myers_32(a, b);
	return myers_x(a, b);
};
const closest = (str, arr) => {
	let min_distance = 1e400;
	let min_index = 0;
	for (let i = 0; i < arr.length; i++) {
		const dist = distance(str, arr[i]);
		if (dist < min_distance) {
			min_distance = dist;
			min_index = i;
		}
	}
	return arr[min_index];
};

// src/repo/parsers.ts
const yaml = () => require("./yaml.js");
const toml = () => require("./smol-toml.js");
const xml = () => require("./fast-xml-parser.js");

// src/repo/yaml.ts
function isOverLimit({ message }) {
	return message === TOO_DEEP || message === TOO_MANY || message === TOO_LARGE;
}
const MAX_DEPTH = 100;
const TOO_MANY = `it expands past the limit of ${require_start.MAX_YAML_NODES} values`;
const TOO_DEEP = `it is over the nesting limit of ${MAX_DEPTH} levels`;
const TOO_LARGE = `it is over the size limit of ${require_start.MAX_SETTINGS_CHARACTERS / require_start.MEGABYTE} MB`;
const INDICATORS = /[,[{]|[-:?]\s/g;
var Unusable = class extends Error {
	line;
	constructor(line, message) {
		super(message);
		this.line = line;
	}
};
function sizeProblem(text) {
	if (text.length > 1048576) return {
		kind: "problem",
		line: 1,
		message: TOO_LARGE
	};
	return (text.match(INDICATORS)?.length ?? 0) > 2e5 ? {
		kind: "problem",
		line: 1,
		message: TOO_MANY
	} : void 0;
}
function parseYaml(text, { uniqueKeys = false } = {}) {
	const tooLarge = sizeProblem(text);
	if (tooLarge) return [tooLarge];
	const { LineCounter, parseAllDocuments } = yaml();
	const lineCounter = new LineCounter();
	const lineAt = (offset) => lineCounter.linePos(offset).line;
	const problem = ({ pos, code, message }) => ({
		kind: "problem",
		line: lineAt(pos[0]),
		message: code === "RESOURCE_EXHAUSTION" ? TOO_DEEP : message
	});
	try {
		const documents = parseAllDocuments(text, {
			schema: "failsafe",
			lineCounter,
			prettyErrors: false,
			uniqueKeys: false
		});
		const budget = { values: require_start.MAX_YAML_NODES };
		return documents.map((document) => document.errors[0] ? problem(document.errors[0]) : convertDocument(document, lineAt, uniqueKeys, budget));
	} catch (error) {
		if (!(error instanceof RangeError)) throw error;
		return [{
			kind: "problem",
			line: 1,
			message: TOO_DEEP
		}];
	}
}
function convertDocument(document, lineAt, uniqueKeys, budget) {
	const { isAlias, isMap, isNode, isScalar, isSeq, visit } = yaml();
	const anchors = /* @__PURE__ */ new Map();
	const targets = /* @__PURE__ */ new Map();
	visit(document, { Node(_, node) {
		if (isAlias(node)) targets.set(node, anchors.get(node.source));
		else if (node.anchor !== void 0) anchors.set(node.anchor, node);
	} });
	function convert(node, outerLine, depth) {
		const line = isNode(node) && node.range ? lineAt(node.range[0]) : outerLine;
		if (--budget.values < 0) throw new Unusable(line, TOO_MANY);
		if (depth > MAX_DEPTH) throw new Unusable(line, TOO_DEEP);
		if (isAlias(node)) {
			const target = targets.get(node);
			if (!target) throw new Unusable(line, `${JSON.stringify(`*${node.source}`)} names no anchor; put text that starts with * in quotes`);
			return convert(target, line, depth + 1);
		}
		if (isSeq(node)) return {
			kind: "list",
			line,
			items: node.items.map((item) => convert(item, line, depth + 1))
		};
		if (isMap(node)) {
			const own = /* @__PURE__ */ new Map();
			const merged = [];
			for (const pair of node.items) {
				const key = convert(pair.key, line, depth + 1);
				const value = convert(pair.value, key.line, depth + 1);
				const name = key.kind === "text" ? key.text : "";
				if (uniqueKeys && own.has(name)) throw new Unusable(key.line, `the key ${JSON.stringify(name)} is repeated`);
				if (name === "<<") merged.push(...value.kind === "list" ? value.items : [value]);
				else own.set(name, {
					line: key.line,
					value
				});
			}
			const inherited = merged.reverse().flatMap((map) => map.kind === "map" ? [...map.entries] : []);
			return {
				kind: "map",
				line,
				entries: new Map([...inherited, ...own])
			};
		}
		if (!isScalar(node)) return {
			kind: "empty",
			line
		};
		const text = String(node.value);
		return node.type === "PLAIN" && /^(|~|null)$/.test(text) ? {
			kind: "empty",
			line
		} : {
			kind: "text",
			line,
			text
		};
	}
	try {
		return convert(document.contents, 1, 0);
	} catch (error) {
		if (!(error instanceof Unusable)) throw error;
		return {
			kind: "problem",
			line: error.line,
			message: error.message
		};
	}
}
function valueAt(node, ...keys) {
	return keys.reduce((map, key) => map?.kind === "map" ? map.entries.get(key)?.value : void 0, node);
}
function textAt(node, ...keys) {
	const value = valueAt(node, ...keys);
	return value?.kind === "text" ? value.text : void 0;
}
function itemsAt(node, ...keys) {
	const value = valueAt(node, ...keys);
	return value?.kind === "list" ? value.items : [];
}

// src/config/fields.ts
var Mistake = class extends Error {
	line;
	constructor(line, message) {
		super(message);
		this.line = line;
	}
};
function quote(word) {
	return JSON.stringify(word.length > 80 ? `${word.slice(0, 80)}\u2026` : word);
}
function requireKnown(word, valid, what, line) {
	if (valid.includes(word)) return;
	const hint = valid.length > 0 ? `; did you mean "${closest(word.slice(0, 80).toLowerCase(), valid)}"?` : "";
	throw new Mistake(line, `unknown ${what} ${quote(word)}${hint}`);
}
const text = (node, name) => {
	if (node.kind !== "text") throw new Mistake(node.line, `${name} must be text`);
	return node.text;
};
const filledText = (node, name) => {
	const value = node.kind === "empty" ? "" : text(node, name).trim();
	if (value === "") throw new Mistake(node.line, `${name} must not be empty`);
	return value;
};
function wholeNumber(max) {
	return (node, name) => {
		const value = node.kind === "text" && /^\d+$/.test(node.text) ? Number(node.text) : 0;
		if (value < 1 || value > max) throw new Mistake(node.line, `${name} must be a whole number from 1 to ${max}`);
		return value;
	};
}
function oneOf(words, what) {
	return (node, name) => {
		const word = filledText(node, name);
		requireKnown(word, words, what, node.line);
		return word;
	};
}
function listOf(item) {
	return (node, name) => {
		if (node.kind === "empty") return [];
		if (node.kind !== "list") throw new Mistake(node.line, `${name} must be a list`);
		return node.items.map((each) => item(each, `an entry of ${name}`));
	};
}
function entriesOf(node, name) {
	if (node.kind === "empty") return [];
	if (node.kind !== "map") throw new Mistake(node.line, `${name} must be a map of "key: value" lines`);
	return [...node.entries];
}
function mapOf(field, keys) {
	return (node, name) => Object.fromEntries(entriesOf(node, name).map(([key, { line, value }]) => {
		if (keys) requireKnown(key, keys.valid, keys.what, line);
		return [key, field(value, quote(key))];
	}));
}
function someOf(fields) {
	return (node, name) => Object.fromEntries(entriesOf(node, name).map(([key, { line, value }]) => {
		requireKnown(key, Object.keys(fields), "key", line);
		return [key, fields[key]?.(value, quote(key))];
	}));
}
function allOf(fields) {
	return (node, name) => {
		const values = someOf(fields)(node, name);
		const missing = Object.keys(fields).find((key) => !(key in values));
		if (missing !== void 0) throw new Mistake(node.line, `${name} needs "${missing}"`);
		return values;
	};
}

// src/config/parse.ts
var parse_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ parseConfiguration: () => parseConfiguration });
const FORMAT_VERSION = "1";
const MAX_CHARACTERS = 1048576;
const JOB_FIELDS = {
	args: listOf(text),
	env: mapOf(text),
	"default-parallelism": wholeNumber(require_start.MAX_PARALLELISM),
	"restore-mode": oneOf(require_start.RESTORE_MODES, "restore mode")
};
function parseConfiguration(file, ruleIds) {
	if (file.text.length > MAX_CHARACTERS) throw new require_start.InputError(`${file.path} is over the configuration size limit of 1 MB`);
	try {
		return readConfiguration(onlyDocument(file.text), file.path, ruleIds);
	} catch (error) {
		if (error instanceof Mistake) throw new require_start.InputError(`${file.path}:${error.line}: ${pastingMistake(file.text, error.line) ?? error.message}`);
		throw error;
	}
}
function pastingMistake(source, line) {
	const text = source.split("\n")[line - 1] ?? "";
	if (/^\s*```/.test(text)) return "remove the Markdown fence around the configuration";
	return /(^ *-?|:)\u00a0/.test(text) ? "this line has a no-break space where YAML needs a plain one" : void 0;
}
function onlyDocument(source) {
	const [document = {
		kind: "empty",
		line: 1
	}, second] = parseYaml(source, { uniqueKeys: true }).filter(({ kind }) => kind !== "empty");
	if (document.kind === "problem") throw new Mistake(document.line, document.message.replace(/\s+/g, " "));
	if (second) throw new Mistake(second.line, "a second YAML document starts here; the configuration must be one");
	return document;
}
function readConfiguration(document, path, ruleIds) {
	const version = valueAt(document, "version");
	if (version && filledText(version, "\"version\"") !== FORMAT_VERSION) throw new Mistake(version.line, `this release reads only "version: ${FORMAT_VERSION}"; a later one may need an upgrade of flink-state-guard`);
	for (const [key, { line }] of document.kind === "map" ? document.entries : []) if (Object.hasOwn(JOB_FIELDS, key)) throw new Mistake(line, `"${key}" belongs under "defaults", or under a job in "jobs"`);
	const { exclude = [], defaults = {}, jobs = {}, rules = {}, accept = [] } = someOf({
		version: text,
		exclude: listOf(filledText),
		defaults: jobSettings,
		jobs: mapOf(jobSettings),
		rules: mapOf(oneOf([
			"error",
			"warning",
			"note",
			"off"
		], "severity"), {
			valid: ruleIds,
			what: "rule"
		}),
		accept: listOf(acceptEntry(path, ruleIds))
	})(document, "the configuration");
	return {
		path,
		exclude,
		defaults,
		jobs,
		rules,
		accept
	};
}
function jobSettings(node, name) {
	const { "default-parallelism": defaultParallelism, "restore-mode": restoreMode, ...launch } = someOf(JOB_FIELDS)(node, name);
	return {
		__proto__: Object.prototype,
		...launch,
		...defaultParallelism && { defaultParallelism },
		...restoreMode && { restoreMode }
	};
}
function acceptEntry(path, ruleIds) {
	const entry = allOf({
		job: filledText,
		rule: oneOf(ruleIds, "rule"),
		fingerprint: filledText,
		state: oneOf(["dropped", "remapped"], "state"),
		reason: filledText
	});
	return (node, name) => ({
		__proto__: Object.prototype,
		...entry(node, name),
		location: {
			path,
			line: node.line
		}
	});
}

// src/config/load.ts
var load_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ loadConfiguration: () => loadConfiguration });
function loadConfiguration({ tree, file, cwd = ".", ruleIds }) {
	const found = file === void 0 ? defaultFile(tree) : namedFile(file, cwd, tree);
	if (!found) return require_start.emptyConfiguration();
	if ("skipped" in found) throw new require_start.InputError(`cannot read the configuration ${found.path}: ${found.skipped}`);
	return parseConfiguration(found, ruleIds);
}
function defaultFile(tree) {
	return tree?.read(".flink-state-guard.yml") ?? tree?.read(".flink-state-guard.yml".replace(/yml$/, "yaml"));
}
function namedFile(file, cwd, tree) {
	const path = file.replaceAll("\\", "/").replace(/^\.\//, "");
	const content = require_start.readNamedFile((0, node_path.resolve)(cwd, file));
	if (!content) return tree?.read(path) ?? {
		path,
		skipped: "there is no such file"
	};
	return "skipped" in content ? {
		path,
		skipped: content.skipped
	} : {
		path,
		...require_start.decodeText(path, content)
	};
}

Object.defineProperty(exports, "closest", {
  enumerable: true,
  get: function () {
    return closest;
  }
});
Object.defineProperty(exports, "isOverLimit", {
  enumerable: true,
  get: function () {
    return isOverLimit;
  }
});
Object.defineProperty(exports, "itemsAt", {
  enumerable: true,
  get: function () {
    return itemsAt;
  }
});
Object.defineProperty(exports, "load_exports", {
  enumerable: true,
  get: function () {
    return load_exports;
  }
});
Object.defineProperty(exports, "parseYaml", {
  enumerable: true,
  get: function () {
    return parseYaml;
  }
});
Object.defineProperty(exports, "parse_exports", {
  enumerable: true,
  get: function () {
    return parse_exports;
  }
});
Object.defineProperty(exports, "sizeProblem", {
  enumerable: true,
  get: function () {
    return sizeProblem;
  }
});
Object.defineProperty(exports, "textAt", {
  enumerable: true,
  get: function () {
    return textAt;
  }
});
Object.defineProperty(exports, "toml", {
  enumerable: true,
  get: function () {
    return toml;
  }
});
Object.defineProperty(exports, "valueAt", {
  enumerable: true,
  get: function () {
    return valueAt;
  }
});
Object.defineProperty(exports, "xml", {
  enumerable: true,
  get: function () {
    return xml;
  }
});
Object.defineProperty(exports, "yaml", {
  enumerable: true,
  get: function () {
    return yaml;
  }
});