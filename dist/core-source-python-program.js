"use strict";

const require_evaluate = require("./evaluate.js");
const require_judge = require("./judge.js");
const require_python = require("./python.js");
let node_path = require("node:path");
let node_crypto = require("node:crypto");
const require_start = require("./start.js");
const require_configuration = require("./configuration.js");

// src/libraries/python/calls.ts
const CALL = "__call__";
function ownCall(call, name, args = []) {
	return Object.assign(call.as(name, args), {
		named: /* @__PURE__ */ new Map(),
		node: void 0
	});
}
function callMethod(receiver, name, args, call) {
	return require_evaluate.invoke(receiver, ownCall(call, name, args));
}
function apply(callee, args, call) {
	return callMethod(callee, CALL, args, call);
}
function forward(callee, call, args = call.args) {
	return require_evaluate.invoke(callee, call.as(CALL, args));
}
function isForeign(value) {
	return value instanceof require_evaluate.Native && !("hasSpecialMethods" in value);
}
function special(value, name, args, call) {
	return value instanceof require_evaluate.Native && !isForeign(value) ? value.invoke(ownCall(call, name, args)) : void 0;
}
var PyNative = class extends require_evaluate.Native {
	hasSpecialMethods = true;
};
function argument(call, position, keyword) {
	return require_evaluate.orElse(call.args[position], () => call.named.get(keyword));
}
function positional(call, parameters) {
	const names = parameters.split(" ");
	const args = [...names.map((name, position) => argument(call, position, name)), ...call.args.slice(names.length)];
	const given = args.slice(0, args.findLastIndex((value) => value !== void 0) + 1).map((value) => value ?? null);
	return Object.assign(call.as(call.name, given), { named: /* @__PURE__ */ new Map() });
}
function openKeywords({ named }) {
	return [...named].find(([name]) => name.startsWith("**"))?.[1];
}
function keywords({ named }) {
	return [...named].filter(([name]) => !name.startsWith("**"));
}
var Builtin = class extends require_evaluate.Native {
	run;
	typeNames = ["function"];
	constructor(run) {
		super();
		this.run = run;
	}
	invoke(call) {
		return call.name === "__call__" ? this.run(call) : void 0;
	}
};
var MethodOf = class extends require_evaluate.Native {
	receiver;
	name;
	typeNames = ["method"];
	constructor(receiver, name) {
		super();
		this.receiver = receiver;
		this.name = name;
	}
	invoke(call) {
		return call.name === "__call__" ? require_evaluate.invoke(this.receiver, call.as(this.name)) : void 0;
	}
	elements() {
		return [this.receiver, this.name];
	}
};
var Namespace = class extends PyNative {
	invoke(call) {
		const callee = this.attribute(call.name, call);
		return callee === void 0 ? void 0 : forward(callee, call);
	}
};

// src/libraries/python/conditions.ts
function truthOfUnknown(value, { evaluator: { decisions } }) {
	const { current, presence, parts } = value;
	if (value.flip || value.negationOf || typeof current === "boolean") return value;
	if (presence === "absent") return require_evaluate.not(require_evaluate.identical(decisions, value, null));
	if (current !== void 0) return typeof current === "string" && current !== "" || require_evaluate.not(require_evaluate.identical(decisions, value, current === "" ? "" : 0n));
	const isMade = value instanceof require_evaluate.External && (value.step.kind === "new" || value.step.name === "build");
	return presence === "given" || isMade || parts?.some((part) => typeof part === "string") === true || value;
}
function truth(value, call) {
	if (require_evaluate.isPrimitive(value)) return Boolean(value);
	if (value instanceof require_evaluate.Unknown) return truthOfUnknown(value, call);
	const answer = require_evaluate.orElse(special(value, "__bool__", [], call), () => special(value, "__len__", [], call));
	return answer === void 0 || truth(answer, call);
}
function holds(value, call) {
	return call.decide(truth(value ?? null, call));
}
function equals(left, right, call) {
	if (left === right) return true;
	const own = require_evaluate.orElse(special(left, "__eq__", [right], call), () => special(right, "__eq__", [left], call));
	return require_evaluate.orElse(own, () => require_evaluate.identical(call.evaluator.decisions, left, right));
}
function anyHolds(conditions, call) {
	const open = [];
	for (const condition of conditions) if (call.evaluator.isUndecided(condition)) open.push(condition);
	else if (call.decide(condition)) return true;
	return open.length > 0 && require_evaluate.derived(require_evaluate.callKey("any", open), open);
}

// src/libraries/python/iteration.ts
var Iteration = class Iteration extends PyNative {
	produce;
	typeNames = ["generator"];
	rest;
	isSpent = false;
	constructor(produce) {
		super();
		this.produce = produce;
	}
	static over(iterable, call) {
		if (iterable instanceof Iteration) return iterable;
		const iteration = new Iteration((visit) => {
			forEachOf(iterable, call, visit);
		});
		iteration.rest = itemsOf(iterable, call);
		iteration.isSpent = !iteration.rest.uncertainty;
		return iteration;
	}
	invoke(call) {
		if (call.name !== "__next__") return void 0;
		if (this.isSpent && !this.rest) return require_evaluate.derived("the next element", [], call.location);
		const { items, uncertainty } = this.rest ??= itemsOf(this, call, LOOK_AHEAD);
		if (uncertainty) return require_evaluate.derived(`next(${uncertainty.key})`, [uncertainty], call.location);
		if (items.length > 0) return items.shift();
		return call.args.length > 0 ? call.arg(0) : call.raise("StopIteration");
	}
	visitEach(visit) {
		if (this.isSpent) {
			const items = this.rest?.items ?? [];
			for (let goesOn = true; goesOn && items.length > 0;) goesOn = visit(items.shift() ?? null);
			return;
		}
		this.isSpent = true;
		this.produce(visit);
	}
};
const LOOK_AHEAD = 2e3;
function forEachOf(iterable, call, visit) {
	const text = require_evaluate.currentString(iterable);
	if (iterable === null) call.raise("TypeError");
	else if (text !== void 0) Array.from(text).every(visit);
	else require_evaluate.iterate(call.evaluator, special(iterable, "__iter__", [], call) ?? iterable, call.location, visit);
}
function itemsOf(iterable, call, most = 1e400) {
	const { evaluator, location } = call;
	const around = evaluator.uncertainty;
	const found = { items: [] };
	forEachOf(iterable, call, (element) => {
		evaluator.spend(1, location);
		require_evaluate.checkLimit("elements in a collection", found.items.push(element), location);
		if (evaluator.uncertainty !== around) found.uncertainty ??= evaluator.uncertainty;
		return found.items.length < most;
	});
	if (iterable instanceof require_evaluate.Native) found.uncertainty ??= iterable.uncertainty;
	return found;
}
function mapped(iterable, call, change) {
	return new Iteration((visit) => {
		forEachOf(iterable, call, (element) => {
			const changed = change(element);
			return changed === void 0 || visit(changed);
		});
	});
}

// src/libraries/python/text.ts
const SPECIFICATION = /^(?:(.)?([<>^]))?(0)?(\d+)?([,_])?(?:\.(\d{1,2}))?([sdfxXob])?$/u;
const RADIXES = new Map(Object.entries({
	x: 16,
	X: 16,
	o: 8,
	b: 2
}));
function printed(value) {
	if (value === null) return "None";
	return typeof value === "boolean" ? value ? "True" : "False" : require_evaluate.printPrimitive(value);
}
function unprintable(value, call) {
	return require_evaluate.derived(`str(${require_evaluate.keyOf(value)})`, [value], call.location);
}
function str(value, call) {
	if (require_evaluate.isPrimitive(value)) return printed(value);
	if (value instanceof require_evaluate.External) return unprintable(value, call);
	if (value instanceof require_evaluate.Unknown) return typeof value.current === "boolean" ? require_evaluate.lift("str", [value], printed) : call.concatenate(value);
	if (value instanceof require_evaluate.Native && value.textParts) return call.concatenate(value);
	return require_evaluate.orElse(special(value, "__str__", [], call), () => repr(value, call));
}
function repr(value, call) {
	const current = require_evaluate.currentValue(value);
	if (typeof current === "string") return /^[ -&(-[\]-~]*$/.test(current) ? call.concatenate("'", value, "'") : unprintable(value, call);
	if (current !== void 0) return str(value, call);
	return require_evaluate.orElse(special(value, "__repr__", [], call), () => unprintable(value, call));
}
function digitsOf(value, precision, type) {
	if (typeof value === "string") return value.slice(0, Number(precision ?? 1e400));
	if (type === "f") {
		const places = Number(precision ?? 6);
		return Math.abs(Number(value) * 10 ** places) % 1 === .5 ? void 0 : Number(value).toFixed(places);
	}
	if (typeof value !== "bigint") return precision === void 0 && type === "" ? printed(value) : void 0;
	const digits = value.toString(RADIXES.get(type));
	return type === "X" ? digits.toUpperCase() : digits;
}
function bySpecification(value, specification) {
	const [matched, given, alignment, zero, width = "0", separator, precision, type = ""] = SPECIFICATION.exec(String(specification)) ?? [];
	const digits = matched === void 0 ? void 0 : digitsOf(value, precision, type);
	if (digits === void 0 || zero && (separator ?? digits.startsWith("-"))) return void 0;
	require_evaluate.checkLimit("characters in a string", Number(width));
	const text = separator ? digits.replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, separator)) : digits;
	const fill = given ?? zero ?? " ";
	const missing = Math.max(0, Number(width) - Array.from(text).length);
	const side = alignment ?? (typeof value === "string" ? "<" : ">");
	const before = side === "<" ? 0 : side === "^" ? Math.floor(missing / 2) : missing;
	return fill.repeat(before) + text + fill.repeat(missing - before);
}
function format(given, conversion, specification, call) {
	const value = conversion === "" ? given : conversion === "s" ? str(given, call) : repr(given, call);
	const own = special(value, "__format__", [specification], call);
	if (own !== void 0) return own;
	return specification === "" ? str(value, call) : require_evaluate.lift("format", [value, specification], bySpecification);
}
function filledIn(template, pattern, call, fill) {
	const text = require_evaluate.currentString(template);
	if (text === void 0) return void 0;
	let end = 0;
	const parts = [...text.matchAll(pattern)].flatMap((match) => {
		const before = text.slice(end, match.index);
		end = match.index + match[0].length;
		return [before, fill(match)];
	});
	return call.concatenate(...parts, text.slice(end));
}

// src/libraries/python/lists.ts
var Slice = class extends require_evaluate.Native {
	bounds;
	typeNames = ["slice"];
	constructor(bounds) {
		super();
		this.bounds = bounds;
	}
	invoke() {}
	elements() {
		return this.bounds;
	}
	of(items) {
		if (this.bounds.some((bound) => bound !== null && require_evaluate.currentNumber(bound) === void 0)) return void 0;
		const [start, stop, step = 1] = this.bounds.map(require_evaluate.currentNumber);
		const mirrored = (bound) => bound === void 0 ? void 0 : Math.max(0, bound < 0 ? -bound - 1 : items.length - 1 - bound);
		return (step > 0 ? items.slice(start, stop) : items.toReversed().slice(mirrored(start), mirrored(stop))).filter((_, position) => position % step === 0);
	}
};
var PyList = class PyList extends require_evaluate.Sequence {
	kind;
	typeNames;
	hasSpecialMethods = true;
	constructor(items = [], kind = "list") {
		super(kind === "set" ? [...new Map(items.map((item) => [require_evaluate.identityOf(item), item])).values()] : items);
		this.kind = kind;
		this.typeNames = [kind];
	}
	static from({ items, uncertainty }, kind = "list") {
		return Object.assign(new PyList([...items], kind), { uncertainty });
	}
	invoke(call) {
		return require_evaluate.orElse(require_evaluate.dispatch(METHODS$6, this, call), () => {
			if (!this.uncertainty) return require_evaluate.dispatch(QUERIES, this, call);
			const key = `${require_evaluate.keyOf(this)}.${call.name}(${call.args.map((value) => require_evaluate.keyOf(value)).join(", ")})`;
			return call.name in QUERIES ? require_evaluate.derived(key, [this.uncertainty], call.location) : void 0;
		});
	}
	member() {}
	add({ items, uncertainty }, call, at = this.items.length) {
		const known = new Set(this.kind === "set" ? this.items.map(require_evaluate.identityOf) : []);
		const fresh = items.filter((item) => this.kind !== "set" || known.size < known.add(require_evaluate.identityOf(item)).size);
		const later = this.items.splice(at);
		for (const item of [...fresh, ...later]) this.items.push(item);
		this.uncertainty ??= uncertainty ?? call.evaluator.uncertainty;
		call.evaluator.spend(known.size + fresh.length, call.location);
		require_evaluate.checkLimit("elements in a collection", this.items.length, call.location);
		return null;
	}
	copy(items = this.items) {
		return PyList.from({
			items,
			uncertainty: this.uncertainty
		}, this.kind);
	}
	sort(call) {
		const key = call.named.get("key") ?? null;
		const keys = new Map(this.items.map((item) => [item, key === null ? item : apply(key, [item], call)]));
		const sign = holds(call.named.get("reverse"), call) ? -1 : 1;
		const ordered = require_evaluate.sorted(this.items, (first, second) => {
			const order = compare(keys.get(first) ?? null, keys.get(second) ?? null);
			return order && order * sign;
		});
		if (!ordered) this.uncertainty ??= require_evaluate.unknownOrder(this.items);
		for (const [position, item] of ordered?.entries() ?? []) this.items[position] = item;
		return null;
	}
};
function tuple(...items) {
	return new PyList(items, "tuple");
}
function membersOf(iterable, call) {
	return iterable instanceof PyList ? iterable : itemsOf(iterable, call);
}
function compare(first, second) {
	if (first instanceof PyList && second instanceof PyList) {
		const orders = first.items.slice(0, second.items.length).map((item, at) => compare(item, second.items[at] ?? null));
		const decisive = orders.findIndex((order) => order !== 0);
		return decisive < 0 ? first.items.length - second.items.length : orders[decisive];
	}
	const [left = null, right = null] = [require_evaluate.currentValue(first), require_evaluate.currentValue(second)];
	return left === null || right === null ? void 0 : left < right ? -1 : Number(left > right);
}
function indexOf({ items }, call) {
	call.evaluator.spend(items.length, call.location);
	return items.findIndex((item) => call.decide(equals(call.arg(0), item, call)));
}
function joined$1(list, call) {
	const result = list.copy();
	for (const other of call.args) result.add(membersOf(other, call), call);
	return result;
}
function filtered(list, call, shared) {
	const other = membersOf(call.arg(0), call);
	const members = new Set(other.items.map(require_evaluate.identityOf));
	const items = list.items.filter((item) => members.has(require_evaluate.identityOf(item)) === shared);
	return PyList.from({
		items,
		uncertainty: list.uncertainty ?? other.uncertainty
	}, list.kind);
}
const METHODS$6 = {
	__proto__: Object.prototype,
	...require_evaluate.each("append add", (list, call) => list.add({ items: [call.arg(0)] }, call)),
	...require_evaluate.each("extend update", (list, call) => list.add(itemsOf(call.arg(0), call), call)),
	...require_evaluate.each("__add__ __or__ union", joined$1),
	...require_evaluate.each("__sub__ difference", (list, call) => filtered(list, call, false)),
	...require_evaluate.each("__and__ intersection", (list, call) => filtered(list, call, true)),
	__iadd__: (list, call) => list.kind === "list" ? (list.add(itemsOf(call.arg(0), call), call), list) : void 0,
	insert: (list, call) => list.add({ items: [call.arg(1)] }, call, require_evaluate.currentNumber(call.arg(0))),
	copy: (list) => list.copy(),
	sort: (list, call) => list.sort(call),
	reverse: ({ items }) => (items.reverse(), null),
	clear: ({ items }) => (items.splice(0), null),
	__iter__: ({ kind, items, uncertainty }) => kind === "set" && items.length > 1 ? PyList.from({
		items,
		uncertainty: uncertainty ?? require_evaluate.unknownOrder(items)
	}) : void 0,
	...require_evaluate.each("__mul__ __rmul__", (list, call) => {
		const times = require_evaluate.currentNumber(call.arg(0));
		if (times === void 0) return void 0;
		require_evaluate.checkLimit("elements in a collection", times * Math.max(1, list.items.length), call.location);
		return list.copy(Array.from({ length: times }, () => list.items).flat());
	}),
	__setitem__: (list, call) => {
		const position = require_evaluate.currentNumber(call.arg(0));
		if (position === void 0) list.uncertainty ??= require_evaluate.derived(`${require_evaluate.keyOf(list)}[${require_evaluate.keyOf(call.arg(0))}]`, call.args);
		else list.items.splice(position, 1, call.arg(1));
		return null;
	},
	__getitem__: ({ items, uncertainty, kind }, call) => {
		const index = call.arg(0);
		const part = index instanceof Slice ? index.of(items) : void 0;
		if (part) return PyList.from({
			items: part,
			uncertainty
		}, kind);
		const position = require_evaluate.currentNumber(index);
		if (uncertainty) return items.length === 1 && isForeign(items[0]) ? items[0] : void 0;
		if (position === void 0) return void 0;
		return require_evaluate.orElse(items.at(position), () => call.raise("IndexError"));
	}
};
const QUERIES = {
	__len__: ({ items }) => BigInt(items.length),
	__contains__: ({ items }, call) => anyHolds(items.map((item) => equals(call.arg(0), item, call)), call),
	__eq__: ({ items, kind }, call) => {
		const other = call.arg(0);
		if (!(other instanceof PyList)) return void 0;
		if (other.kind !== kind || other.items.length !== items.length) return false;
		if (kind === "set") return filtered(other, call.as(call.name, [new PyList(items)]), false).items.length === 0;
		const differences = items.map((item, position) => require_evaluate.not(equals(item, other.items[position] ?? null, call)));
		return require_evaluate.not(anyHolds(differences, call));
	},
	__repr__: ({ items, kind }, call) => {
		const parts = items.flatMap((item) => [", ", repr(item, call)]).slice(1);
		if (kind === "list") return call.concatenate("[", ...parts, "]");
		return kind === "tuple" ? call.concatenate("(", ...parts, items.length === 1 ? ",)" : ")") : void 0;
	},
	index: (list, call) => indexOf(list, call) < 0 ? call.raise("ValueError") : BigInt(indexOf(list, call)),
	count: ({ items }, call) => BigInt(items.filter((item) => call.decide(equals(call.arg(0), item, call))).length),
	...require_evaluate.each("pop __delitem__", ({ items }, call) => require_evaluate.orElse(items.splice(require_evaluate.currentNumber(call.arg(0)) ?? -1, 1)[0], () => call.raise("IndexError"))),
	...require_evaluate.each("remove discard", (list, call) => {
		const position = indexOf(list, call);
		if (position >= 0) list.items.splice(position, 1);
		return null;
	})
};

// src/libraries/python/imported.ts
const CONSTANT = /^[A-Z][A-Z\d_]*$/;
const CLASS_NAME = /^_?[A-Z]/;
var Imported = class Imported extends require_evaluate.Unknown {
	path;
	denoted;
	constructor(path) {
		super(path.replace(/^builtins\./, ""), "unfollowed");
		this.path = path;
		this.denoted = require_evaluate.Type.external(path);
		if (this.isClass || !this.key.includes(".")) this.presence = "given";
	}
	get isClass() {
		return CLASS_NAME.test(this.denoted.simpleName);
	}
	attribute(name, { evaluator, location }) {
		const modelled = evaluator.libraries.askClass(this.denoted, (model) => model.field?.(name, location));
		const isConstant = CONSTANT.test(name) && name !== "ABC";
		return require_evaluate.orElse(modelled, () => isConstant ? require_evaluate.externalConstant(this.denoted, name, location) : new Imported(`${this.path}.${name}`));
	}
	invoke(call) {
		const self = new require_evaluate.ClassValue(this.denoted);
		if (call.name !== "__call__") return require_evaluate.orElse(require_evaluate.modelledStatic(self, call), () => CLASS_NAME.test(call.name) && !this.isClass ? require_evaluate.instantiate(require_evaluate.Type.external(`${this.path}.${call.name}`), call.as("new")) : require_evaluate.invokeOutside(self, call));
		const holder = this.path.slice(0, Math.max(0, this.path.lastIndexOf(".")));
		return new Imported(holder).invoke(call.as(this.denoted.simpleName));
	}
};

// src/libraries/python/attributes.ts
function ownAttribute(value, name, call) {
	if (value instanceof Namespace || value instanceof Imported) return value.attribute(name, call);
	if (value instanceof require_evaluate.Unknown) return require_evaluate.orElse(value.assigned?.get(name), () => unknownAttribute(value, name, call));
	if (value instanceof require_evaluate.Native) return require_evaluate.orElse(value.member?.(name), () => new MethodOf(value, name));
	return typeof value === "string" ? new MethodOf(value, name) : void 0;
}
function attributeOf(value, name, call) {
	return require_evaluate.orElse(ownAttribute(value, name, call), () => unknownAttribute(value, name, call));
}
function partOfUnknown(whole, key, operands, call) {
	const part = require_evaluate.derived(key, [whole, ...operands], call.location);
	return whole instanceof require_evaluate.Unknown ? call.evaluator.unmodelled(whole, call.as("get", []), part) : part;
}
function unknownAttribute(value, name, call) {
	return partOfUnknown(value, `${require_evaluate.keyOf(value)}.${name}`, [], call);
}

// src/libraries/python/dicts.ts
function typedLike(value, fallback) {
	if (!(value instanceof require_evaluate.Unknown) || value.input === void 0) return value;
	if (typeof fallback === "boolean") return require_evaluate.toBoolean(value);
	return typeof fallback === "bigint" ? require_evaluate.toInteger(value) : typeof fallback === "number" ? require_evaluate.toDecimal(value) : value;
}
var PyDict = class PyDict extends require_evaluate.MapValue {
	typeNames = ["dict", "Mapping"];
	hasSpecialMethods = true;
	factory;
	constructor(entries = []) {
		super("insertion");
		for (const [key, value] of entries) this.put(key, value);
	}
	static of(call) {
		return new PyDict().update(call);
	}
	get isOpen() {
		return this.inputName !== void 0 || this.uncertainty !== void 0;
	}
	invoke(call) {
		return require_evaluate.dispatch(METHODS$5, this, call);
	}
	elements() {
		return this.entries.map(({ key, value }) => tuple(key, value));
	}
	namedElements() {
		return {
			named: this.entries.map(({ key, value }) => [require_evaluate.currentString(key) ?? require_evaluate.keyOf(key), value]),
			complete: !this.isOpen
		};
	}
	update(call) {
		for (const source of [...call.args, openKeywords(call) ?? null]) if (source instanceof require_evaluate.MapValue || source instanceof require_evaluate.Unknown) this.putAll(source, call);
		else if (source !== null) this.putPairs(source, call);
		for (const [name, value] of keywords(call)) this.put(name, value, call);
		return this;
	}
	listOf(part) {
		return PyList.from({
			items: this.entries.map(part),
			uncertainty: this.view(part).uncertainty
		});
	}
	read(key, fallback, call) {
		if (fallback === void 0 && this.factory !== void 0 && this.get(key) === void 0) this.put(key, apply(this.factory, [], call), call);
		const stored = this.get(key);
		if (stored !== void 0) return stored;
		if (this.inputName) return typedLike(this.lookUp(call, key, fallback ?? null, fallback === void 0), fallback);
		const missing = tuple();
		const found = this.lookUp(call, key, missing);
		return found === missing ? require_evaluate.orElse(fallback, () => call.raise("KeyError")) : found;
	}
	putPairs(source, call) {
		const { items, uncertainty } = itemsOf(source, call);
		const partOf = (pair, position) => pair instanceof require_evaluate.Unknown || pair instanceof PyList ? callMethod(pair, "__getitem__", [BigInt(position)], call) : itemsOf(pair, call).items[position] ?? null;
		for (const pair of items) this.put(partOf(pair, 0), partOf(pair, 1), call);
		this.uncertainty ??= uncertainty;
	}
};
function contains$1(dict, call) {
	const key = call.arg(0);
	if (dict.get(key) !== void 0 && !(key instanceof require_evaluate.Unknown)) return true;
	if (dict.inputName) return require_evaluate.not(require_evaluate.identical(call.evaluator.decisions, dict.lookUp(call, key), null));
	if (dict.uncertainty) return require_evaluate.derived(`${require_evaluate.keyOf(key)} in ${dict.uncertainty.key}`, [key, dict.uncertainty]);
	return key instanceof require_evaluate.Unknown && (key.input !== void 0 || require_evaluate.currentValue(key) === void 0) ? anyHolds(dict.entries.map((entry) => equals(key, entry.key, call)), call) : dict.get(key) !== void 0;
}
const METHODS$5 = {
	__getitem__: (dict, call) => dict.read(call.arg(0), void 0, call),
	get: (dict, call) => dict.read(call.arg(0), argument(call, 1, "default") ?? null, call),
	__setitem__: (dict, call) => (dict.put(call.arg(0), call.arg(1), call), null),
	__contains__: contains$1,
	__len__: (dict, call) => dict.inputName ? 1n : dict.listOf(({ key }) => key).invoke(call),
	__eq__: (dict, call) => {
		const other = call.arg(0);
		if (!(other instanceof PyDict) || dict.isOpen || other.isOpen) return void 0;
		const differences = dict.entries.map(({ key, value }) => require_evaluate.not(equals(value, other.get(key) ?? tuple(), call)));
		return dict.entries.length === other.entries.length && require_evaluate.not(anyHolds(differences, call));
	},
	...require_evaluate.each("keys __iter__", (dict) => dict.listOf(({ key }) => key)),
	values: (dict) => dict.listOf(({ value }) => value),
	items: (dict) => dict.listOf(({ key, value }) => tuple(key, value)),
	...require_evaluate.each("pop __delitem__", (dict, call) => {
		const value = dict.read(call.arg(0), call.args[1], call);
		dict.remove(call.arg(0));
		return value;
	}),
	setdefault: (dict, call) => {
		const value = dict.read(call.arg(0), call.arg(1), call);
		dict.put(call.arg(0), value, call);
		return value;
	},
	update: (dict, call) => (dict.update(call), null),
	__ior__: (dict, call) => dict.update(call),
	...require_evaluate.each("copy __or__", (dict, call) => PyDict.of(call.as(call.name, [dict, ...call.args]))),
	clear: (dict) => (dict.entries.forEach(({ key }) => dict.remove(key)), null)
};

// src/libraries/python/functions.ts
var Closed = class extends Error {};
var Consumer = class extends require_evaluate.Native {
	visit;
	typeNames = ["consumer"];
	closed = new Closed();
	constructor(visit) {
		super();
		this.visit = visit;
	}
	invoke(call) {
		if (!this.visit(call.arg(0))) throw this.closed;
		return null;
	}
};
var PyFunction = class extends Namespace {
	method;
	parameters;
	yields;
	defaults;
	typeNames = ["function"];
	attributes = /* @__PURE__ */ new Map();
	constructor(method, parameters, yields, defaults) {
		super();
		this.method = method;
		this.parameters = parameters;
		this.yields = yields;
		this.defaults = defaults;
		this.attributes.set("__name__", method.declaration.name);
	}
	attribute(name) {
		return this.attributes.get(name);
	}
	assignMember(name, value) {
		this.attributes.set(name, value);
	}
	invoke(call) {
		if (call.name !== "__call__") return super.invoke(call);
		const { method } = this;
		const args = this.bind(call);
		const run = (consumer) => {
			const bound = Object.assign(call.as(method.declaration.name, [...args, consumer]), { named: /* @__PURE__ */ new Map() });
			return call.evaluator.run(method, void 0, bound);
		};
		if (!this.yields) return run(null);
		return new Iteration((visit) => {
			const consumer = new Consumer(visit);
			try {
				run(consumer);
			} catch (error) {
				if (error !== consumer.closed) throw error;
			}
		});
	}
	bind(call) {
		const rest = [...call.args];
		const named = new Map(keywords(call));
		const open = openKeywords(call);
		return this.parameters.map((name) => {
			if (name.startsWith("**")) return new PyDict(named).putAll(open ?? null, call);
			if (name.startsWith("*")) return tuple(...rest.splice(0));
			const given = require_evaluate.orElse(rest.shift(), () => named.get(name));
			named.delete(name);
			if (given !== void 0) return given;
			const fallback = this.defaults.get(name);
			return fallback === void 0 || open !== void 0 ? unboundArgument(name, fallback, call) : fallback;
		});
	}
};
function unboundArgument(name, fallback, call) {
	const open = openKeywords(call);
	if (open === void 0) return require_evaluate.derived(`the argument ${name}`, [], call.location);
	if (fallback === void 0) return callMethod(open, "__getitem__", [name], call);
	return callMethod(open, "get", [name, fallback], call);
}
var Partial = class extends Namespace {
	callee;
	args;
	named;
	typeNames = ["method"];
	constructor(callee, args, named = /* @__PURE__ */ new Map()) {
		super();
		this.callee = callee;
		this.args = args;
		this.named = named;
	}
	attribute(name, call) {
		return this.callee instanceof Namespace ? this.callee.attribute(name, call) : void 0;
	}
	invoke(call) {
		if (call.name !== "__call__") return super.invoke(call);
		const merged = Object.assign(call.as(CALL), { named: new Map([...this.named, ...call.named]) });
		return forward(this.callee, merged, [...this.args, ...call.args]);
	}
};
var Descriptor = class Descriptor extends require_evaluate.Native {
	kind;
	getter;
	setter;
	typeNames;
	constructor(kind, getter, setter) {
		super();
		this.kind = kind;
		this.getter = getter;
		this.setter = setter;
		this.typeNames = [kind];
	}
	invoke(call) {
		if (call.name === "setter") return new Descriptor(this.kind, this.getter, call.arg(0));
		return call.name === "__call__" ? forward(this.getter, call) : void 0;
	}
};

// src/libraries/python/classes.ts
const EMPTY_BASES = /^(abc\.|typing(_extensions)?\.|builtins\.(object|str|int)$|enum\.|pydantic)/;
function linearize(bases) {
	const order = [];
	let lists = [...bases.map((base) => base.lineage), bases];
	for (;;) {
		const next = lists.flatMap((list) => list.slice(0, 1)).find((head) => lists.every((list) => !list.includes(head, 1)));
		if (!next) return order;
		order.push(next);
		lists = lists.map((list) => list.filter((each) => each !== next));
	}
}
function bound(member, object, owner, call) {
	if (member instanceof PyFunction) return object ? new Partial(member, [object]) : member;
	if (!(member instanceof Descriptor)) return member;
	if (member.kind === "staticmethod") return member.getter;
	if (member.kind === "classmethod") return new Partial(member.getter, [owner]);
	return object ? apply(member.getter, [object], call) : member;
}
var PyClass = class PyClass extends Namespace {
	name;
	globals;
	typeNames = ["type"];
	attributes = /* @__PURE__ */ new Map();
	annotations = /* @__PURE__ */ new Map();
	lineage;
	outside;
	subclasses = [];
	behaviour;
	constructor(name, bases = [], globals) {
		super();
		this.name = name;
		this.globals = globals;
		const own = bases.filter((base) => base instanceof PyClass);
		this.lineage = [this, ...linearize(own)];
		this.outside = bases.flatMap((base) => base instanceof PyClass ? base.outside : base instanceof require_evaluate.Unknown ? base : []);
		this.behaviour = own.find((base) => base.behaviour)?.behaviour;
		for (const base of own) base.subclasses.push(this);
		this.attributes.set("__name__", name).set("__qualname__", name);
		this.attributes.set("__module__", globals?.member?.("__name__") ?? "builtins");
	}
	get names() {
		return [...this.lineage.map(({ name }) => name), ...this.outside.map(({ key }) => key.replace(/.*\./, ""))];
	}
	get outsideBase() {
		return this.outside.find((base) => !(base instanceof Imported && EMPTY_BASES.test(base.path)));
	}
	lookUp(name, after) {
		const classes = this.lineage.slice(after ? this.lineage.indexOf(after) + 1 : 0);
		return require_evaluate.firstAnswer(classes, ({ attributes }) => attributes.get(name));
	}
	attribute(name, call) {
		const member = this.lookUp(name);
		return member === void 0 ? void 0 : bound(member, void 0, this, call);
	}
	member(name) {
		return require_evaluate.orElse(this.attributes.get(name), () => this.globals?.member?.(name));
	}
	assignMember(name, value) {
		this.attributes.set(name, value);
	}
	invoke(call) {
		const { name } = call;
		const own = /^__(?!init__|new__)\w+__$/.test(name) ? void 0 : super.invoke(call);
		return require_evaluate.orElse(require_evaluate.orElse(own, () => require_evaluate.dispatch(this.behaviour?.onClass ?? {}, this, call)), () => {
			if (name === "__subclasses__") return tuple(...this.subclasses);
			return name === "__call__" ? this.construct(call) : name === "__getitem__" ? this : void 0;
		});
	}
	construct(call) {
		const allocator = this.lookUp("__new__");
		const object = allocator === void 0 ? new PyObject(this, call) : forward(allocator, call, [this, ...call.args]);
		if (object instanceof PyObject) new Super(object).invoke(call.as("__init__"));
		return object;
	}
};
var PyObject = class extends Namespace {
	type;
	creation;
	fields = new PyDict();
	base;
	constructor(type, creation) {
		super();
		this.type = type;
		this.creation = creation;
	}
	get typeNames() {
		return this.type.names;
	}
	attribute(name, call) {
		if (name === "__class__") return this.type;
		if (name === "__dict__") return this.fields;
		return require_evaluate.orElse(this.declared(name, call), () => {
			const fallback = this.type.lookUp("__getattr__");
			if (fallback !== void 0) return apply(fallback, [this, name], call);
			return this.base === void 0 ? void 0 : ownAttribute(this.base, name, call);
		});
	}
	member(name) {
		return require_evaluate.orElse(this.fields.get(name), () => this.type.lookUp(name)) ?? null;
	}
	assignMember(name, value) {
		const member = this.type.lookUp(name);
		if (member instanceof Descriptor && member.setter !== void 0) apply(member.setter, [this, value], this.creation);
		else this.fields.put(name, value);
	}
	invoke(call) {
		const isSpecial = call.name.startsWith("__") && call.name.endsWith("__");
		const callee = isSpecial || this.base !== void 0 ? this.declared(call.name, call) : this.attribute(call.name, call);
		if (callee !== void 0) return forward(callee, call);
		return require_evaluate.orElse(require_evaluate.dispatch(this.type.behaviour?.onObject ?? {}, this, call), () => {
			if (this.base instanceof require_evaluate.Native) return this.base.invoke(call);
			return this.base === void 0 || isSpecial ? void 0 : require_evaluate.invoke(this.base, call);
		});
	}
	declared(name, call) {
		return require_evaluate.orElse(this.fields.get(name), () => {
			const member = this.type.lookUp(name);
			const value = member === void 0 ? void 0 : bound(member, this, this.type, call);
			if (member instanceof Descriptor && member.kind === "cached_property") this.fields.put(name, value ?? null);
			return value;
		});
	}
};
var Super = class extends Namespace {
	self;
	after;
	typeNames = ["super"];
	constructor(self, after) {
		super();
		this.self = self;
		this.after = after;
	}
	attribute(name, call) {
		const { self } = this;
		const [object, type] = self instanceof PyObject ? [self, self.type] : [void 0, self];
		const member = type.lookUp(name, this.after);
		if (member !== void 0) {
			if (object && name === "__init__" && !this.after) this.initializeBase(object, ownCall(call, CALL));
			return bound(member, object, type, call);
		}
		return new Builtin((given) => {
			if (name === "__new__") return new PyObject(type, given);
			if (object && name === "__init__") return this.initializeBase(object, given);
			return object?.base === void 0 ? null : require_evaluate.invoke(object.base, given.as(name));
		});
	}
	initializeBase(object, call) {
		const { outsideBase } = object.type;
		if (outsideBase) object.base = forward(outsideBase, call);
		return null;
	}
};

// src/libraries/python/strings.ts
const FIELD = /\{\{|\}\}|\{([^{}!:.[]*)([^{}!:]*)(?:!(\w))?(?::([^{}]*))?\}/g;
const PLACEHOLDER = /%(?:\((\w+)\))?(-)?([\d.]*)([a-zA-Z%])/g;
function pure(compute) {
	return (text, call) => require_evaluate.lift(call.name, [text, ...call.args], (own, ...args) => compute(String(own), ...args));
}
function converted(change) {
	return (text, call) => require_evaluate.convert(text, (own) => change(String(own)), call.name);
}
function stripping(start, end) {
	const strip = (text, characters = null) => {
		const isKept = (character) => characters === null ? /\S/.test(character) : !String(characters).includes(character);
		const all = Array.from(text);
		const [first, last] = [all.findIndex(isKept), all.findLastIndex(isKept)];
		return first < 0 ? "" : all.slice(start ? first : 0, end ? last + 1 : void 0).join("");
	};
	return (text, call) => (call.args.length > 0 ? pure(strip) : converted(strip))(text, call);
}
function affixed(test) {
	return (text, call) => {
		const affix = call.arg(0);
		const affixes = affix instanceof PyList ? affix.items : [affix];
		return require_evaluate.lift(call.name, [text, ...affixes], (own, ...all) => all.some((one) => test(String(own), String(one))));
	};
}
function padded(pad) {
	return pure((text, width = 0n, fill = " ") => {
		require_evaluate.checkLimit("characters in a string", Number(width));
		return pad(text, Number(width), String(fill));
	});
}
function pieces(text, call, cut) {
	const current = require_evaluate.currentString(text);
	if (current === void 0 || call.args.some((value) => require_evaluate.currentValue(value) === void 0)) return void 0;
	return cut(current).map((piece, position) => require_evaluate.lift(`${require_evaluate.callKey(call.name, call.args)}[${position}]`, [text], () => piece));
}
function split(text, call) {
	const separator = require_evaluate.currentString(argument(call, 0, "sep"));
	const most = require_evaluate.currentNumber(argument(call, 1, "maxsplit")) ?? -1;
	if (separator === void 0 && most >= 0) return void 0;
	const items = pieces(text, call, (whole) => {
		const all = separator === void 0 ? whole.match(/\S+/g) ?? [] : whole.split(separator);
		if (most < 0 || most >= all.length) return all;
		const boundary = all.length - most;
		return call.name === "split" ? [...all.slice(0, most), all.slice(most).join(separator)] : [all.slice(0, boundary).join(separator), ...all.slice(boundary)];
	});
	return items && new PyList(items);
}
function partition(text, call) {
	const separator = require_evaluate.currentString(call.arg(0)) ?? "";
	const items = pieces(text, call, (whole) => {
		const at = call.name === "partition" ? whole.indexOf(separator) : whole.lastIndexOf(separator);
		if (at >= 0) return [
			whole.slice(0, at),
			separator,
			whole.slice(at + separator.length)
		];
		return call.name === "partition" ? [
			whole,
			"",
			""
		] : [
			"",
			"",
			whole
		];
	});
	return items && tuple(...items);
}
function formatFields(template, call) {
	if (/\{[^{}]*:[^{}]*\{[^{}]/.test(require_evaluate.currentString(template) ?? "")) return void 0;
	let next = 0;
	return filledIn(template, FIELD, call, ([whole, name, path = "", conversion = "", specification = ""]) => {
		if (name === void 0) return whole.slice(1);
		const position = name === "" ? next++ : Number(name);
		const start = call.name === "format_map" ? callMethod(call.arg(0), "__getitem__", [name], call) : require_evaluate.orElse(argument(call, position, name), () => require_evaluate.derived(name, [], call.location));
		const value = [...path.matchAll(/\.(\w+)|\[([^\]]*)\]/g)].reduce((holder, [, attribute, key = ""]) => attribute === void 0 ? callMethod(holder, "__getitem__", [/^\d+$/.test(key) ? BigInt(key) : key], call) : attributeOf(holder, attribute, call), start);
		return format(value, conversion, specification, call);
	});
}
function formatPlaceholders(template, call) {
	const given = call.arg(0);
	const values = given instanceof PyList && given.kind === "tuple" ? [...given.items] : [given];
	return filledIn(template, PLACEHOLDER, call, ([, key, left, size = "", type = ""]) => {
		if (type === "%") return "%";
		const value = key === void 0 ? require_evaluate.orElse(values.shift(), () => require_evaluate.derived("a formatted value", [given])) : callMethod(given, "__getitem__", [key], call);
		const alignment = left ? "<" : size === "" || size.startsWith("0") ? "" : ">";
		if (type === "s" || type === "r") return format(value, type, alignment + size, call);
		const isWhole = type === "d" || type === "i";
		return format(isWhole ? require_evaluate.toInteger(value) : value, "", alignment + size + (isWhole ? "" : type), call);
	});
}
const METHODS$4 = {
	__proto__: Object.prototype,
	...require_evaluate.each("lower casefold", converted((text) => text.toLowerCase())),
	upper: converted((text) => text.toUpperCase()),
	capitalize: pure((text) => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase()),
	title: pure((text) => text.toLowerCase().replace(/(?<!\p{L})\p{L}/gu, (first) => first.toUpperCase())),
	strip: stripping(true, true),
	lstrip: stripping(true, false),
	rstrip: stripping(false, true),
	replace: pure((text, old, replacement, most = -1n) => {
		let left = Number(most);
		return text.replaceAll(String(old), (found) => left-- === 0 ? (left = 0, found) : String(replacement));
	}),
	removeprefix: pure((text, prefix) => text.startsWith(String(prefix)) ? text.slice(String(prefix).length) : text),
	removesuffix: pure((text, suffix) => text.endsWith(String(suffix)) ? text.slice(0, text.length - String(suffix).length) : text),
	startswith: affixed((text, affix) => text.startsWith(affix)),
	endswith: affixed((text, affix) => text.endsWith(affix)),
	...require_evaluate.each("find index", pure((text, part, from = 0n) => BigInt(text.indexOf(String(part), Number(from))))),
	rfind: pure((text, part) => BigInt(text.lastIndexOf(String(part)))),
	isdigit: pure((text) => /^\d+$/.test(text)),
	zfill: padded((text, width) => text.padStart(width, "0")),
	ljust: padded((text, width, fill) => text.padEnd(width, fill)),
	rjust: padded((text, width, fill) => text.padStart(width, fill)),
	...require_evaluate.each("split rsplit", split),
	...require_evaluate.each("partition rpartition", partition),
	splitlines: (text, call) => {
		const items = pieces(text, call, (whole) => whole === "" ? [] : whole.replace(/\r?\n$/, "").split(/\r?\n/));
		return items && new PyList(items);
	},
	join: (separator, call) => {
		const { items, uncertainty } = itemsOf(call.arg(0), call);
		if (uncertainty) return require_evaluate.derived(require_evaluate.callKey("join", [separator, uncertainty]), [separator, uncertainty]);
		return call.concatenate(...items.flatMap((item) => [separator, str(item, call)]).slice(1));
	},
	...require_evaluate.each("format format_map", formatFields),
	...require_evaluate.each("encode decode", (text) => text instanceof require_evaluate.Unknown && text.origin !== "input" ? void 0 : text),
	__mod__: formatPlaceholders,
	__mul__: padded((text, times) => "".padEnd(text.length * times, text)),
	__len__: pure((text) => BigInt(Array.from(text).length)),
	__contains__: pure((text, part) => text.includes(String(part))),
	__getitem__: (text, call) => {
		const index = call.arg(0);
		if (require_evaluate.currentString(text) === void 0) return void 0;
		return require_evaluate.lift(require_evaluate.callKey("item", [index]), [text], (own) => {
			const characters = Array.from(String(own));
			return index instanceof Slice ? index.of(characters)?.join("") : characters.at(require_evaluate.currentNumber(index) ?? 1e400);
		});
	}
};
function callOnText(text, call) {
	return require_evaluate.dispatch(METHODS$4, text, call);
}

// src/libraries/python/operators.ts
const METHOD_NAMES = {
	"+": "add",
	"-": "sub",
	"*": "mul",
	"/": "truediv",
	"//": "floordiv",
	"%": "mod",
	"**": "pow",
	"|": "or",
	"&": "and",
	"^": "xor",
	"<<": "lshift",
	">>": "rshift",
	"@": "matmul"
};
function floored(left, right, part) {
	if (typeof left !== "bigint" || typeof right !== "bigint" || right === 0n) return void 0;
	const remainder = (left % right + right) % right;
	return part === "remainder" ? remainder : (left - remainder) / right;
}
const ARITHMETIC = {
	"/": (left, right) => typeof left === "string" || Number(right) === 0 ? void 0 : Number(left) / Number(right),
	"//": (left, right) => floored(left, right, "quotient"),
	"%": (left, right) => floored(left, right, "remainder"),
	"**": (left, right) => typeof left === "bigint" && typeof right === "bigint" && right >= 0n && right <= 64n && left < 2n ** 64n ? left ** right : void 0
};
function contains(container, member, call) {
	const asked = call.as("__contains__", [member]);
	if (container instanceof require_evaluate.Unknown && require_evaluate.currentString(container) === void 0) return require_evaluate.derived(`${require_evaluate.keyOf(member)} in ${container.key}`, [container, member], call.location);
	const own = typeof container === "string" || container instanceof require_evaluate.Unknown ? callOnText(container, asked) : void 0;
	const answer = require_evaluate.orElse(own, () => special(container, asked.name, [member], call));
	return require_evaluate.orElse(answer, () => PyList.from(itemsOf(container, call)).invoke(asked) ?? false);
}
function inOrder$1(operator, left, right, call) {
	const order = left instanceof PyList ? compare(left, right) : void 0;
	const { decisions } = call.evaluator;
	return order === void 0 ? require_evaluate.ordered(decisions, operator, left, right) : require_evaluate.ordered(decisions, operator, order, 0);
}
function arithmetic(written, left, right, call) {
	const operator = written.replace(/=$/, "");
	const name = require_evaluate.entryOf(METHOD_NAMES, operator) ?? "";
	const own = require_evaluate.firstOf(() => operator === written ? void 0 : special(left, `__i${name}__`, [right], call), () => special(left, `__${name}__`, [right], call), () => special(right, `__r${name}__`, [left], call), () => {
		return (typeof left === "string" || left instanceof require_evaluate.Unknown) && require_evaluate.currentString(left) !== void 0 ? callOnText(left, call.as(`__${name}__`, [right])) : void 0;
	});
	if (own !== void 0) return own;
	if (left instanceof require_evaluate.Unknown && right instanceof PyList && operator === "+") return PyList.from({
		items: [...itemsOf(left, call).items, ...right.items],
		uncertainty: left
	});
	const compute = require_evaluate.entryOf(ARITHMETIC, operator);
	if (compute) return require_evaluate.lift(operator, [left, right], compute);
	if (operator === "@") return require_evaluate.derived(`${require_evaluate.keyOf(left)} @ ${require_evaluate.keyOf(right)}`, [left, right]);
	const counted = (value, other) => typeof value === "boolean" && require_evaluate.currentNumber(other) !== void 0 ? BigInt(value) : value;
	return require_evaluate.applyBinary(call.evaluator, operator, counted(left, right), counted(right, left), call.location);
}
function applyOperator(operator, left, right, call) {
	const own = /^(is|in|is not|not in)$/.test(operator) ? void 0 : require_evaluate.overloaded(call.as(operator, [left, right]));
	if (own !== void 0) return own;
	switch (operator) {
		case "==": return equals(left, right, call);
		case "!=": return require_evaluate.not(equals(left, right, call));
		case "is": return require_evaluate.identical(call.evaluator.decisions, left, right);
		case "is not": return require_evaluate.not(require_evaluate.identical(call.evaluator.decisions, left, right));
		case "in": return contains(right, left, call);
		case "not in": return require_evaluate.not(contains(right, left, call));
		case "<":
		case "<=":
		case ">":
		case ">=": return inOrder$1(operator, left, right, call);
		default: return arithmetic(operator, left, right, call);
	}
}

// src/libraries/python/standard/enumerations.ts
const AUTOMATIC = new Imported("enum.auto");
const valueOf = (member) => member.fields.get("value") ?? null;
function makeEnumeration(type, call) {
	const is = (...names) => type.names.slice(1).some((name) => names.includes(name));
	if (!type.outside.some(({ key }) => key.startsWith("enum."))) return;
	const [byName, byValue] = [new PyDict(), new PyDict()];
	let last = 0n;
	for (const [name, given] of type.attributes) {
		if (name.startsWith("_") || given instanceof PyFunction || given instanceof Descriptor) continue;
		last = given !== AUTOMATIC ? given : is("StrEnum") ? name.toLowerCase() : applyOperator("+", last, 1n, call);
		const member = new PyObject(type, call);
		member.fields.putAll(new PyDict(Object.entries({
			name,
			_name_: name,
			value: last,
			_value_: last
		})), call);
		if (type.lookUp("__init__") !== void 0) callMethod(member, "__init__", last instanceof PyList ? last.items : [last], call);
		if (byValue.get(last) === void 0) byValue.put(last, member);
		byName.put(name, byValue.get(last) ?? member);
		type.attributes.set(name, byValue.get(last) ?? member);
	}
	type.attributes.set("__members__", byName);
	const printsValue = is("StrEnum");
	const mixesIn = is("str", "int", "StrEnum", "IntEnum");
	const asValue = (member, asked) => mixesIn ? callMethod(valueOf(member), asked.name, asked.args, asked) : void 0;
	const byVersion = (member, asked) => require_evaluate.derived(`format(${type.name}.${require_evaluate.keyOf(member.fields.get("name") ?? null)})`, [], asked.location);
	type.behaviour = {
		onClass: {
			__call__: (_, asked) => {
				const wanted = asked.arg(0);
				if (wanted instanceof PyObject) return wanted;
				const missing = wanted instanceof require_evaluate.Unknown || byValue.get(wanted) !== void 0 ? void 0 : asked.raise("ValueError");
				return require_evaluate.orElse(missing, () => byValue.read(wanted, void 0, asked));
			},
			__getitem__: (_, asked) => byName.read(asked.arg(0), void 0, asked),
			__iter__: () => byValue.listOf(({ value }) => value),
			__len__: () => BigInt(byValue.entries.length)
		},
		onObject: {
			__str__: (member, asked) => {
				if (printsValue) return str(valueOf(member), asked);
				return is("IntEnum") ? byVersion(member, asked) : asked.concatenate(type.name, ".", member.fields.get("name") ?? null);
			},
			__format__: (member, asked) => {
				if (printsValue || is("IntEnum")) return format(valueOf(member), "", asked.arg(0), asked);
				return mixesIn && type.lookUp("__str__") === void 0 ? byVersion(member, asked) : void 0;
			},
			__eq__: (member, asked) => mixesIn && !(asked.arg(0) instanceof PyObject) ? equals(valueOf(member), asked.arg(0), asked) : void 0,
			__add__: (member, asked) => mixesIn ? applyOperator("+", valueOf(member), asked.arg(0), asked) : void 0,
			__radd__: (member, asked) => mixesIn ? applyOperator("+", asked.arg(0), valueOf(member), asked) : void 0,
			...require_evaluate.each("lower upper replace split startswith", asValue)
		}
	};
}
function plainValue(value) {
	return value instanceof PyObject && value.type.lookUp("__members__") !== void 0 ? valueOf(value) : value;
}
const enumerations = [{
	classes: ["enum"],
	statics: {
		auto: () => AUTOMATIC,
		unique: (call) => call.arg(0)
	}
}];

// src/flink/python/java-values.ts
const PACKAGES = {
	FileSource: "connector.file.src",
	FileSink: "connector.file.sink",
	JdbcSink: "connector.jdbc",
	FlinkKinesisConsumer: "streaming.connectors.kinesis",
	KinesisStreamsSink: "connector.kinesis.sink",
	KinesisFirehoseSink: "connector.firehose.sink",
	PulsarSource: "connector.pulsar.source",
	PulsarSink: "connector.pulsar.sink",
	RMQSource: "streaming.connectors.rabbitmq",
	RMQSink: "streaming.connectors.rabbitmq",
	Elasticsearch6SinkBuilder: "connector.elasticsearch.sink",
	Elasticsearch7SinkBuilder: "connector.elasticsearch.sink"
};
const PARAMETERS = {
	FlinkKafkaConsumer: "topics deserialization_schema properties",
	FlinkKafkaProducer: "topic serialization_schema producer_config kafka_producer_pool_size semantic",
	ValueStateDescriptor: "name value_type_info",
	ListStateDescriptor: "name elem_type_info",
	MapStateDescriptor: "name key_type_info value_type_info",
	ReducingStateDescriptor: "name reduce_function type_info",
	AggregatingStateDescriptor: "name agg_function state_type_info",
	OutputTag: "tag_id type_info",
	RowTypeInfo: "field_types field_names",
	ROW_NAMED: "field_names field_types",
	MAP: "key_type_info value_type_info",
	of: "size slide offset window_size window_slide",
	set_property: "key value",
	set_string: "key value",
	set: "key value",
	create_temporary_view: "view_path"
};
function javaName(name) {
	return name.replace(/(?<=[a-z\d])_([a-z])/g, (_, first) => first.toUpperCase()).replace(/Uids$/, "UIDs");
}
function inOrder({ args, named }, callee) {
	const parameters = require_evaluate.entryOf(PARAMETERS, callee)?.split(" ") ?? [];
	const rank = (name) => parameters.includes(name) ? parameters.indexOf(name) : parameters.length;
	const sorted = [...named].toSorted(([first], [second]) => rank(first) - rank(second));
	return [...args, ...sorted.map(([, value]) => value)];
}
function javaCall(call, name = javaName(call.name)) {
	return Object.assign(call.as(name, inOrder(call, call.name).map(plainValue)), { named: /* @__PURE__ */ new Map() });
}
function isPyFlinks(value) {
	return value instanceof require_evaluate.External && value.root.is("pyflink.*");
}
function toJava(given, made = /* @__PURE__ */ new Map()) {
	const value = given instanceof PyObject && isPyFlinks(given.base) ? given.base : plainValue(given);
	if (!isPyFlinks(value)) return value;
	const className = value.root.simpleName.replace(/^(Kafka|Pulsar|Kinesis\w+)(Source|Sink)Builder$/, "$1$2");
	const root = require_evaluate.Type.external(`org.apache.flink.${require_evaluate.entryOf(PACKAGES, className) ?? "python"}.${className}`);
	return require_evaluate.orElse(made.get(value.steps), () => {
		const steps = value.steps.map((step) => ({
			__proto__: Object.prototype,
			...step,
			name: javaName(step.name),
			named: /* @__PURE__ */ new Map()
		}));
		const own = steps[value.steps.indexOf(value.step)] ?? value.step;
		const wrapped = new require_evaluate.External(value.key, value.origin, root, own, steps);
		made.set(value.steps, wrapped);
		for (const [index, step] of value.steps.entries()) {
			const args = inOrder(step, step.kind === "new" ? className : step.name).map((each) => toJava(each, made));
			Object.assign(steps[index] ?? {}, { args });
		}
		return wrapped;
	});
}

// src/flink/python/types.ts
const PICKLED = {
	kind: "basic",
	name: "PICKLED_BYTE_ARRAY"
};
const STRING = {
	kind: "basic",
	name: "STRING"
};
const SOME_ROW = {
	kind: "unknown",
	name: "Row"
};
const NOT_KNOWN = {
	kind: "unknown",
	name: "a type that is not known"
};
const DEEPEST_TYPE = 12;
const CONSTRUCTORS = {
	RowTypeInfo: "ROW",
	TupleTypeInfo: "TUPLE",
	ListTypeInfo: "LIST",
	MapTypeInfo: "MAP",
	PickledBytesTypeInfo: "PICKLED_BYTE_ARRAY"
};
var StreamType = class extends require_evaluate.Native {
	type;
	typeNames = ["TypeInformation"];
	constructor(type) {
		super();
		this.type = type;
	}
	invoke() {}
};
function positionalType(kind, types, names, depth) {
	if (!(types instanceof PyList) || types.uncertainty) return kind === "row" ? SOME_ROW : {
		kind: "unknown",
		name: "Tuple"
	};
	const nameAt = (index) => require_evaluate.currentString(names instanceof PyList ? names.items[index] : void 0) ?? `f${index}`;
	return {
		kind,
		fields: types.items.map((type, index) => ({
			name: nameAt(index),
			type: dataTypeOf(type, depth + 1)
		}))
	};
}
function dataTypeOf(given, depth = 0) {
	if (given === void 0 || given === null) return PICKLED;
	if (given instanceof StreamType) return given.type;
	if (depth > DEEPEST_TYPE) return NOT_KNOWN;
	if (given instanceof PyList) return positionalType("row", given, void 0, depth);
	const made = require_evaluate.externalOf(toJava(given));
	const [step] = made?.steps ?? [];
	const owner = made?.root.simpleName ?? "";
	const name = owner === "Types" && step?.kind === "call" ? step.name : require_evaluate.entryOf(CONSTRUCTORS, owner);
	if (!step || name === void 0) return {
		kind: "unknown",
		name: require_evaluate.keyOf(given)
	};
	const [first = null, second = null] = step.args;
	if (name === "ROW_NAMED") return positionalType("row", second, first, depth);
	if (name === "ROW" || name === "TUPLE") return positionalType(name === "ROW" ? "row" : "tuple", first, second, depth);
	if (step.args.length === 0) return {
		kind: "basic",
		name
	};
	return {
		kind: "container",
		name,
		elements: step.args.map((element) => dataTypeOf(element, depth + 1))
	};
}
function producedType(source, seen = /* @__PURE__ */ new Set()) {
	if (!(source instanceof require_evaluate.External) || seen.has(source)) return void 0;
	seen.add(source);
	const name = source.root.simpleName;
	if (name === "SimpleStringSchema" || source.last("textLineFormat")) return STRING;
	if (name === "NumberSequenceSource") return {
		kind: "basic",
		name: "LONG"
	};
	if (name === "ByteArraySchema") return {
		kind: "container",
		name: "PRIMITIVE_ARRAY",
		elements: [{
			kind: "basic",
			name: "BYTE"
		}]
	};
	if (/^(Json|Csv|Avro)RowDeserializationSchema$/.test(name)) {
		const described = source.setting("typeInfo", "Builder");
		return described === void 0 || dataTypeOf(described).kind !== "row" ? SOME_ROW : dataTypeOf(described);
	}
	return source.steps.flatMap(({ args }) => args.flatMap((value) => producedType(value, seen) ?? []))[0];
}
function setType(transformation, type) {
	if (transformation.kind !== "virtual") transformation.outputType = new StreamType(type ?? NOT_KNOWN);
}
function typeOf$1(transformation) {
	if (transformation?.kind === "virtual") return typeOf$1(transformation.inputs[0]);
	if (transformation?.outputType instanceof StreamType) return transformation.outputType.type;
	return transformation?.kind === "operator" && transformation.spec.method === "query" ? SOME_ROW : NOT_KNOWN;
}
function printsThroughPython(type) {
	if (type.kind === "unknown") return type === SOME_ROW || (type.name === "Tuple" ? false : void 0);
	return type.kind === "row" || type.kind === "basic" && type.name === "PICKLED_BYTE_ARRAY";
}

// src/flink/python/operators.ts
const KEY_BY_MAP = "_stream_key_by_map_operator";
const PARTITION_CUSTOM_MAP = "_partition_custom_map_operator";
const KEYED_VALUES = "_keyed_stream_values_operator";
function isPython(transformation) {
	return transformation !== void 0 && "python" in transformation;
}
var KeyedStream = class extends require_evaluate.DataStream {
	origin;
	constructor(origin, transformation, key) {
		super(origin.environment, transformation, key);
		this.origin = origin;
	}
};
function addPythonOperator(input, options, call, ...others) {
	const { name, type, spec, functions = [], states, descriptors } = options;
	const stream = input.transform(name, spec, call, ...others);
	const { transformation, environment } = stream;
	const { version } = environment.program;
	setType(transformation, type);
	Object.assign(transformation, {
		python: {
			functions,
			states,
			descriptors,
			call
		},
		merged: []
	});
	if (isPython(transformation) && !version.has("mergedPythonOperators")) transformation.uncertainty ??= new require_evaluate.Unknown(`the hidden operators of PyFlink ${version.toString()}`, "unfollowed");
	return stream;
}

// src/flink/python/alignment.ts
function isNamed(transformation, ...names) {
	return transformation.kind !== "virtual" && names.includes(transformation.name.value);
}
function placeBeside(hidden, served) {
	hidden.parallelism = served.parallelism;
	if (hidden.kind !== "virtual" && served.kind !== "virtual") hidden.slotSharingGroup = served.slotSharingGroup ?? hidden.slotSharingGroup;
}
function alignHiddenOperators(environment, call) {
	for (const transformation of environment.registered) {
		const [input, second] = transformation.inputs;
		if (!input || transformation.kind === "operator" && transformation.spec.role === "opaque") continue;
		const readsValues = isNamed(input, KEYED_VALUES);
		const addsKey = isNamed(transformation, KEY_BY_MAP, PARTITION_CUSTOM_MAP);
		if (readsValues) placeBeside(input, transformation);
		if (addsKey) placeBeside(transformation, input);
		if (!readsValues && !addsKey) continue;
		if (second) environment.reject("other", "java.lang.NoSuchFieldException: input", transformation.kind === "virtual" ? call : transformation.source);
		const id = environment.program.nextTransformationId();
		transformation.inputs[0] = {
			kind: "virtual",
			id,
			inputs: [input],
			parallelism: input.parallelism,
			partitioner: "FORWARD"
		};
	}
}

// src/flink/python/merging.ts
const ENABLED = "python.operator-chaining.enabled";
function readersOf(transformations) {
	const readers = /* @__PURE__ */ new Map();
	const all = new Set(transformations);
	for (const reader of all) for (const input of reader.inputs) {
		readers.set(input, (readers.get(input) ?? /* @__PURE__ */ new Set()).add(reader));
		all.add(input);
	}
	return readers;
}
function pythonInputOf({ inputs: [input] }) {
	if (input?.kind === "virtual" && input.partitioner === "FORWARD") return pythonInputOf(input);
	return isPython(input) ? input : void 0;
}
function canMerge(up, down) {
	return down.inputs.length === 1 && !down.spec.keys?.length && (down.chaining ?? "ALWAYS") === "ALWAYS" && up.chaining !== "NEVER" && !up.python.descriptors && up.parallelism === down.parallelism && up.maxParallelism === down.maxParallelism && up.slotSharingGroup === down.slotSharingGroup;
}
function merge(up, down, { program }) {
	return {
		__proto__: Object.prototype,
		...up,
		id: program.nextTransformationId(),
		inputs: [...up.inputs],
		name: require_judge.joinTexts(up.name, ", ", down.name),
		outputType: down.outputType,
		uncertainty: up.uncertainty ?? down.uncertainty,
		merged: [
			...up.merged,
			down,
			...down.merged
		]
	};
}
function replaceInput(reader, old, merged, environment) {
	const { inputs } = reader;
	const position = inputs.indexOf(old);
	if (reader.kind === "virtual" && reader.partitioner === void 0 && reader.tag === void 0) reader.inputs = [...inputs.filter((_, index) => index !== position), merged];
	else inputs.splice(position, 1, merged);
	if (isPython(reader) && reader.python.descriptors) environment.reject("other", "java.lang.NoSuchFieldException: regularInput", reader.source);
}
function mergeOperators(environment, all, call, roots = all) {
	const successors = /* @__PURE__ */ new Map();
	if (!(environment.program.version.has("mergedPythonOperators") && require_evaluate.settledFlag(environment.settings.get(ENABLED), true, call))) return {
		transformations: all,
		successors
	};
	const readers = readersOf(all);
	const kept = /* @__PURE__ */ new Set();
	const visited = /* @__PURE__ */ new Set();
	const queue = [...roots];
	for (const transformation of queue) {
		if (visited.has(transformation)) continue;
		visited.add(transformation);
		const input = pythonInputOf(transformation);
		let result = transformation;
		if (input && isPython(transformation) && canMerge(input, transformation) && readers.get(input)?.size === 1) {
			result = merge(input, transformation, environment);
			const own = readers.get(transformation);
			for (const reader of own ?? []) replaceInput(reader, transformation, result, environment);
			if (own) readers.set(result, own);
			successors.set(transformation, result);
			visited.add(input);
			kept.delete(input);
			kept.delete(transformation);
		}
		kept.add(result);
		queue.push(result, ...result.inputs);
	}
	return {
		transformations: [...kept],
		successors
	};
}

// src/flink/python/signatures.ts
function taking(parameters, method) {
	return (receiver, call) => method(receiver, positional(call, parameters));
}

// src/flink/python/environment.ts
function addSource(environment, call, type) {
	const stream = require_evaluate.callJavaApi(environment, call);
	if (stream instanceof require_evaluate.DataStream) setType(stream.transformation, type);
	return stream;
}
function typeOfSource(source, given) {
	return given === null ? producedType(source) : dataTypeOf(given);
}
function rewrite(environment, call) {
	alignHiddenOperators(environment, call);
	environment.registered = mergeOperators(environment, environment.registered, call).transformations;
}
function execute(environment, call) {
	rewrite(environment, call);
	return require_evaluate.callJavaApi(environment, javaCall(call, "execute"));
}
const ENVIRONMENT_METHODS = {
	__proto__: Object.prototype,
	...require_evaluate.each("execute execute_async", execute),
	get_execution_plan: (environment, call) => {
		rewrite(environment, call);
		return new require_evaluate.Unknown("the execution plan", "unfollowed", call.location);
	},
	from_source: taking("source watermark_strategy source_name type_info", (environment, call) => {
		const source = toJava(call.arg(0));
		return addSource(environment, call.as("fromSource", [
			source,
			null,
			call.arg(2)
		]), typeOfSource(source, call.arg(3)));
	}),
	add_source: taking("source_func source_name type_info", (environment, call) => {
		const source = toJava(call.arg(0));
		return addSource(environment, call.as("addSource", [source, call.arg(1) ?? "Custom Source"]), typeOfSource(source, call.arg(2)));
	}),
	from_collection: taking("collection type_info", (environment, call) => {
		const stream = addSource(environment, call.as("fromCollection", []), dataTypeOf(call.arg(1)));
		if (stream instanceof require_evaluate.DataStream && stream.transformation.kind === "operator") {
			stream.transformation.spec.states = [];
			stream.transformation.maxParallelism = 1;
		}
		return stream;
	}),
	read_text_file: (environment, call) => addSource(environment, javaCall(call), {
		kind: "basic",
		name: "STRING"
	}),
	create_input: taking("input_format type_info", (environment, call) => {
		const format = toJava(call.arg(0));
		return addSource(environment, call.as("createInput", [format]), typeOfSource(format, call.arg(1)));
	}),
	...require_evaluate.each("add_jars add_classpaths add_python_file add_python_archive add_default_kryo_serializer", () => null)
};
var EnvironmentConfiguration = class extends require_evaluate.Configuration {
	environment;
	constructor(environment) {
		super();
		this.environment = environment;
	}
	invoke(call) {
		const result = super.invoke(call);
		for (const { key, value } of this.values.entries) this.environment.settings.set(require_evaluate.optionKey(key), value);
		return result;
	}
};
function environmentClasses(program) {
	const create = (call) => require_evaluate.environmentClass(program).statics?.getExecutionEnvironment?.(javaCall(call));
	return [
		{
			classes: ["pyflink.*.StreamExecutionEnvironment"],
			statics: { get_execution_environment: create }
		},
		{
			classes: ["pyflink.*.Configuration"],
			construct: (call) => {
				const given = javaCall(call).arg(0);
				return call.named.has("j_configuration") && given instanceof require_evaluate.Configuration ? given : require_evaluate.Configuration.from(given, ownCall(call, "new"));
			}
		},
		{
			classes: ["pyflink.util.java_utils"],
			statics: { get_j_env_configuration: ({ args: [java] }) => java instanceof MethodOf && java.receiver instanceof require_evaluate.Environment ? new EnvironmentConfiguration(java.receiver) : void 0 }
		}
	];
}

// src/flink/python/states.ts
const EXECUTION_MODE = "python.execution-mode";
const CALLBACKS = [
	"open process_element process_element1 process_element2 process_broadcast_element on_timer",
	"map map1 map2 flat_map flat_map1 flat_map2 filter process apply",
	"assign_windows on_element on_event_time on_processing_time on_merge clear"
].flatMap((line) => line.split(" "));
const KINDS = {
	ValueStateDescriptor: "value",
	ListStateDescriptor: "list",
	MapStateDescriptor: "map",
	ReducingStateDescriptor: "reducing",
	AggregatingStateDescriptor: "aggregating"
};
const explored = /* @__PURE__ */ new WeakMap();
function runCallback(object, name, call) {
	const method = object.type.lookUp(name);
	if (method === void 0) return void 0;
	const count = method instanceof PyFunction ? Math.max(1, method.parameters.length - 1) : 3;
	const keyAt = (index) => name === "open" ? "getRuntimeContext()" : `the argument ${index + 1}`;
	const args = Array.from({ length: count }, (_, index) => new require_evaluate.Unknown(keyAt(index), "unfollowed", call.location));
	return require_evaluate.lookInto(call.evaluator, call.location, () => {
		const result = callMethod(object, name, args, call);
		if (result instanceof Iteration) itemsOf(result, call);
	}).gap;
}
function registrationsOf(value, program, call) {
	const outside = value instanceof PyObject ? value.base : value;
	const unseen = outside instanceof require_evaluate.Unknown && !isPyFlinks(outside) ? require_evaluate.unseenFunction(require_evaluate.externalOf(outside)?.root.simpleName ?? outside.key, call.location) : void 0;
	if (!(value instanceof PyObject)) return {
		found: [],
		gap: unseen
	};
	let failures = [];
	const registrations = explored.get(value) ?? program.states.collect(() => failures = CALLBACKS.map((name) => runCallback(value, name, call)));
	registrations.gap = failures.find(Boolean) ?? registrations.gap ?? unseen;
	explored.set(value, registrations);
	return registrations;
}
function describeState({ descriptor, kind: registered }, call) {
	const made = require_evaluate.externalOf(toJava(descriptor));
	const ownKind = require_evaluate.entryOf(KINDS, made?.root.simpleName ?? "");
	const creation = made?.steps[0];
	if (!made || !ownKind || creation?.kind !== "new") return void 0;
	const { args, location } = creation;
	const isBroadcast = registered === "broadcast";
	return {
		name: call.text(args[0] ?? null),
		kind: isBroadcast ? registered : ownKind,
		builtIn: false,
		location: require_judge.lineOf(location),
		type: dataTypeOf(args.at(-1)),
		mapKeyType: ownKind === "map" ? dataTypeOf(args[1]) : void 0,
		timeToLive: isBroadcast ? void 0 : require_evaluate.timeToLiveOf(made.setting("enableTimeToLive"))
	};
}
function asStoredByWorker(state) {
	if (state.kind === "timers") return state;
	const kind = state.kind === "map" || state.kind === "broadcast" ? state.kind : "list";
	return {
		__proto__: Object.prototype,
		...state,
		name: require_judge.joinTexts(require_judge.PYTHON_STATE_PREFIX, state.name),
		kind
	};
}
function selectorText({ args: [selector = null], location }, call) {
	if (selector === null) return null;
	const element = new require_evaluate.Unknown("element", "unfollowed", location);
	const { result } = require_evaluate.lookInto(call.evaluator, call.location, () => selector instanceof PyObject && selector.type.lookUp("get_key") !== void 0 ? callMethod(selector, "get_key", [element], call) : apply(selector, [element], call));
	if (result === void 0) return null;
	return require_evaluate.keyOf(result).replace(/\["(\w+)"\]|\.get\("(\w+)"\)/g, ".$1$2").replace(/\belement\./g, "");
}
function keyOfOperator({ spec: { keys = [] }, python: { call } }) {
	const [first] = keys;
	return first && {
		type: dataTypeOf(first.args[1]),
		selectors: keys.map((key) => selectorText(key, call)),
		location: require_judge.lineOf(first.location)
	};
}
function statesOf(operator, program, { settings }) {
	const { functions, descriptors = [], states: own = [], call } = operator.python;
	const all = operator.spec.keys?.length ? functions.map((each) => registrationsOf(each, program, call)) : [];
	const broadcast = {
		descriptors,
		location: call.location
	};
	const { states: described, gap: statesOpen } = require_evaluate.registeredStates(all, broadcast, (each) => describeState(each, call));
	const inThread = require_evaluate.currentString(settings.get(EXECUTION_MODE)) === "thread";
	const states = [...described, ...own].map((state) => inThread ? state : asStoredByWorker(state));
	if (states.length === 0 && !statesOpen) return { states };
	return {
		states,
		statesOpen,
		key: keyOfOperator(operator),
		window: require_evaluate.windowOf(operator)
	};
}
function describePythonOperator(operator, program, execution) {
	const [main] = operator.python.functions;
	const merged = operator.merged.map(({ uid, uidHash, name, source }) => {
		const handle = source.handles.findLast(({ method }) => /^(uid|set_uid_hash)$/.test(method));
		const location = {
			path: handle?.span.path ?? source.location.path,
			line: handle?.line ?? source.location.line
		};
		return {
			name: name.value,
			uid: uid?.value,
			uidHash,
			location
		};
	});
	return {
		__proto__: Object.prototype,
		...statesOf(operator, program, execution),
		functionClass: main instanceof PyObject ? main.type.name : void 0,
		merged: merged.length > 0 ? merged : void 0
	};
}

// src/flink/python/keys.ts
function elementTypeOf(stream) {
	return typeOf$1((stream instanceof KeyedStream ? stream.origin : stream).transformation);
}
function keyBy(stream, selector, keyType, call) {
	const origin = stream instanceof KeyedStream ? stream.origin : stream;
	const withKeys = addPythonOperator(origin, {
		name: KEY_BY_MAP,
		type: SOME_ROW,
		spec: {
			method: "keyBy",
			unreachable: true
		}
	}, call);
	const key = {
		args: [selector, keyType],
		location: call.location
	};
	return new KeyedStream(origin, withKeys.partitioned("HASH").transformation, key);
}
function withoutKey(stream, call) {
	if (!(stream instanceof KeyedStream)) return stream;
	return addPythonOperator(stream, {
		name: KEYED_VALUES,
		type: elementTypeOf(stream),
		spec: {
			method: "keyBy",
			unreachable: true
		}
	}, call);
}

// src/flink/python/connected-streams.ts
function coOperator(name) {
	return taking("func output_type", ({ state: { first, second } }, call) => {
		const descriptors = second.broadcastStates;
		const keyed = first.key !== void 0 && (second.key !== void 0 || descriptors !== void 0);
		const spec = {
			method: javaName(call.name),
			ignoresChaining: descriptors !== void 0,
			...keyed ? {} : { keys: [] }
		};
		const states = keyed && call.name === "process" ? [require_evaluate.timers()] : [];
		const type = dataTypeOf(call.arg(1));
		const options = {
			name: name(keyed, descriptors !== void 0),
			type,
			functions: [call.arg(0)],
			states,
			descriptors,
			spec
		};
		return addPythonOperator(first, options, call, second);
	});
}
const METHODS$3 = {
	map: coOperator(() => "Co-Map"),
	flat_map: coOperator(() => "Co-Flat Map"),
	process: coOperator((keyed, broadcast) => broadcast ? `${keyed ? "Keyed-" : ""}Co-Process-Broadcast` : `${keyed ? "Keyed " : ""}Co-Process`),
	key_by: taking("key_selector1 key_selector2 key_type", (connected, call) => connected.with({
		first: keyBy(connected.state.first, call.arg(0), call.arg(2), call),
		second: keyBy(connected.state.second, call.arg(1), call.arg(2), call)
	}))
};
const CONNECTING = { connect: taking("ds", (first, call) => new require_evaluate.Stage(["ConnectedStreams"], METHODS$3, {
	first,
	second: first.sibling(call.arg(0), call)
})) };

// src/flink/python/sinks.ts
const ROW_DATA_WRITERS = /^(Csv|Orc|Parquet)BulkWriters$/;
function hiddenMap(stream, call) {
	return addPythonOperator(stream, {
		name: "Map",
		type: SOME_ROW,
		spec: {
			method: "map",
			unreachable: true
		}
	}, call);
}
function print(given, call) {
	const stream = withoutKey(given, call);
	const type = typeOf$1(stream.transformation);
	const converts = printsThroughPython(type);
	const doubt = require_evaluate.derived(`whether \`print\` has to convert ${require_judge.typeName(type)}`, [], call.location);
	const printed = converts === void 0 ? call.evaluator.uncertainly(doubt, () => hiddenMap(stream, call)) : converts ? hiddenMap(stream, call) : stream;
	return require_evaluate.callJavaApi(printed, call.as("print", []));
}
function preprocessed(stream, sink, call) {
	const made = require_evaluate.externalOf(sink);
	if (require_evaluate.externalOf(made?.setting("setRecordSerializer"))?.last("setTopicSelector")) return hiddenMap(stream, call);
	const writer = made?.root.simpleName === "FileSink" ? require_evaluate.externalOf(made.last("forBulkFormat")?.args[1]) : void 0;
	if (!ROW_DATA_WRITERS.test(writer?.root.simpleName ?? "")) return stream;
	const convert = () => stream.transform("Process", {
		method: "process",
		unreachable: true
	}, call);
	const type = typeOf$1(stream.transformation);
	if (printsThroughPython(type) !== void 0) return convert();
	return call.evaluator.uncertainly(require_evaluate.derived("whether the stream holds internal rows", [], call.location), convert);
}
function collect$1(stream, call) {
	const { environment } = stream;
	alignHiddenOperators(environment, call);
	const { transformations, successors } = mergeOperators(environment, environment.registered, call, [stream.transformation]);
	let last = stream.transformation;
	for (let next; next = successors.get(last);) last = next;
	environment.registered = transformations;
	return require_evaluate.callJavaApi(new require_evaluate.DataStream(environment, last), ownCall(call, "executeAndCollect"));
}
const SINKS = {
	print,
	add_sink: taking("sink_func", (stream, call) => require_evaluate.callJavaApi(withoutKey(stream, call), call.as("addSink", [toJava(call.arg(0))]))),
	sink_to: taking("sink", (stream, call) => {
		const sink = toJava(call.arg(0));
		return require_evaluate.callJavaApi(preprocessed(stream, sink, call), call.as("sinkTo", [sink]));
	}),
	execute_and_collect: collect$1
};

// src/flink/python/watermarks.ts
var WatermarkStrategy = class WatermarkStrategy extends require_evaluate.Native {
	typeNames = ["WatermarkStrategy"];
	assigner = null;
	invoke(call) {
		if (call.name === "with_timestamp_assigner") {
			this.assigner = [...call.args, ...call.named.values()][0] ?? null;
			return this;
		}
		return /^with_(idleness|watermark_alignment)$/.test(call.name) ? new WatermarkStrategy() : void 0;
	}
};
const watermarkStrategies = {
	classes: ["pyflink.*.WatermarkStrategy"],
	statics: require_evaluate.each("for_monotonous_timestamps for_bounded_out_of_orderness no_watermarks", () => new WatermarkStrategy())
};
function assignTimestamps(stream, call) {
	const strategy = call.arg(0);
	const type = typeOf$1(stream.transformation);
	const method = "assignTimestampsAndWatermarks";
	const addJava = (input, name, spec) => {
		const added = input.transform(name, {
			method,
			keys: [],
			...spec
		}, call);
		setType(added.transformation, type);
		return added;
	};
	const watermarked = (input, unreachable) => addJava(input, "Timestamps/Watermarks", {
		parallelism: input.transformation.parallelism,
		unreachable
	});
	if (!(strategy instanceof WatermarkStrategy)) {
		const doubt = strategy instanceof require_evaluate.Unknown ? strategy : new require_evaluate.Unknown("the watermark strategy", "unfollowed");
		return call.evaluator.uncertainly(doubt, () => watermarked(stream, false));
	}
	if (strategy.assigner === null) return watermarked(stream, false);
	return addJava(watermarked(addPythonOperator(stream, {
		name: "Extract-Timestamp",
		type,
		spec: {
			method,
			unreachable: true
		}
	}, ownCall(call, method)), true), "Remove-Timestamp", {});
}

// src/flink/python/windows.ts
const OWN_STATES = [
	[
		/CountTumblingWindowAssigner/,
		"tumble-count-assigner",
		"value"
	],
	[
		/CountSlidingWindowAssigner/,
		"slide-count-assigner",
		"value"
	],
	[
		/Count(Trigger|\w+WindowAssigner)/,
		"count",
		"reducing"
	],
	[
		/Continuous\w+Trigger/,
		"fire-time",
		"reducing"
	],
	[
		/SessionWindows|MergingWindowAssigner/,
		"merging-window-set",
		"map"
	]
];
function classNameOf(assigner) {
	if (assigner instanceof PyObject) return assigner.type.name;
	const made = require_evaluate.externalOf(assigner);
	const name = made?.root.simpleName ?? require_evaluate.keyOf(assigner);
	return made?.last("with_dynamic_gap") && !name.startsWith("Dynamic") ? `Dynamic${name}` : name;
}
function addWindowOperator({ state }, contents, type, call) {
	const { stream, assigner, trigger, location } = state;
	const parts = trigger === void 0 ? [assigner] : [assigner, trigger];
	const classes = parts.map((part) => part instanceof PyObject ? part.typeNames.join() : require_evaluate.keyOf(part)).join();
	const own = OWN_STATES.filter(([pattern]) => pattern.test(classes)).map(([, name, kind]) => require_evaluate.builtIn(name, kind));
	const window = {
		assigner: toJava(assigner),
		trigger: trigger === void 0 ? void 0 : toJava(trigger),
		location
	};
	const functions = [...call.args.slice(0, contents.kind === "list" ? 1 : 2), ...parts];
	return addPythonOperator(stream, {
		name: stream.environment.program.version.has("namedPythonWindows") ? classNameOf(assigner) : "WINDOW",
		type,
		functions,
		states: [
			contents,
			...own,
			require_evaluate.timers()
		],
		spec: {
			method: call.name,
			window
		}
	}, call);
}
function contentsOf(kind, type) {
	return {
		__proto__: Object.prototype,
		...require_evaluate.builtIn("window-contents", kind),
		type
	};
}
function buffering(windowed, call) {
	return addWindowOperator(windowed, contentsOf("list", elementTypeOf(windowed.state.stream)), dataTypeOf(call.arg(1)), call);
}
const METHODS$2 = {
	trigger: (windowed, call) => {
		windowed.state.trigger = javaCall(call).arg(0);
		return windowed;
	},
	...require_evaluate.each("allowed_lateness side_output_late_data", (windowed) => windowed),
	get_execution_environment: ({ state }) => state.stream.environment,
	reduce: taking("reduce_function window_function output_type", (windowed, call) => {
		const input = elementTypeOf(windowed.state.stream);
		const type = call.arg(1) === null && call.arg(2) === null ? input : dataTypeOf(call.arg(2));
		return addWindowOperator(windowed, contentsOf("reducing", input), type, call);
	}),
	aggregate: taking("aggregate_function window_function accumulator_type output_type", (windowed, call) => addWindowOperator(windowed, contentsOf("aggregating", dataTypeOf(call.arg(2))), dataTypeOf(call.arg(3)), call)),
	apply: taking("window_function output_type", buffering),
	process: taking("process_window_function output_type", buffering)
};
function windowed(stream, assigner, { location }) {
	return new require_evaluate.Stage(["WindowedStream"], METHODS$2, {
		stream,
		assigner,
		location
	});
}
const WINDOWING = {
	window: taking("window_assigner", (stream, call) => windowed(stream, call.arg(0), call)),
	window_all: taking("window_assigner", (stream, call) => windowed(keyBy(stream, null, null, call), call.arg(0), call)),
	count_window: taking("size slide", (stream, call) => {
		const slides = call.arg(1) !== null && require_evaluate.currentNumber(call.arg(1)) !== 0;
		const type = require_evaluate.Type.external(`pyflink.datastream.window.Count${slides ? "Sliding" : "Tumbling"}WindowAssigner`);
		return windowed(stream, require_evaluate.external(type, ownCall(call, "of", call.args.slice(0, slides ? 2 : 1)).asStep("call")), call);
	})
};

// src/flink/python/streams.ts
function addFunction(stream, name, type, call, states) {
	return addPythonOperator(stream, {
		name,
		type,
		functions: [call.arg(0)],
		states,
		spec: { method: javaName(call.name) }
	}, call);
}
function reduce$1(stream, call) {
	const type = elementTypeOf(stream);
	const name = call.text(call.concatenate("_reduce_state", new require_evaluate.Unknown("uuid.uuid4()", "unstable", call.location)));
	return addFunction(stream, "Reduce", type, call, [{
		__proto__: Object.prototype,
		...require_evaluate.builtIn("", "reducing"),
		name,
		type
	}]);
}
function partitionCustom(stream, call) {
	const method = "partitionCustom";
	const withPartitions = addPythonOperator(stream, {
		name: PARTITION_CUSTOM_MAP,
		type: SOME_ROW,
		spec: {
			method,
			unreachable: true
		}
	}, call);
	const values = {
		name: KEYED_VALUES,
		type: elementTypeOf(stream),
		spec: { method }
	};
	return addPythonOperator(withPartitions.partitioned("CUSTOM"), values, call);
}
function setter(stream, call) {
	const given = javaCall(call);
	if (stream.transformation.kind === "virtual") stream.environment.reject("other", `A stream that no operator has made has no \`${call.name}\`.`, call);
	const args = given.args.map((value) => toJava(value));
	return require_evaluate.callJavaApi(stream, ownCall(given, given.name, args));
}
const inJava = (stream, call) => require_evaluate.callJavaApi(stream, javaCall(call));
const STREAM_METHODS = {
	__proto__: Object.prototype,
	...WINDOWING,
	...CONNECTING,
	...SINKS,
	map: taking("func output_type", (stream, call) => addFunction(stream, "Map", dataTypeOf(call.arg(1)), call)),
	flat_map: taking("func output_type", (stream, call) => addFunction(stream, "FlatMap", dataTypeOf(call.arg(1)), call)),
	filter: taking("func", (stream, call) => addFunction(stream, "Filter", elementTypeOf(stream), call)),
	process: taking("func output_type", (stream, call) => addFunction(stream, stream.key ? "KEYED PROCESS" : "PROCESS", dataTypeOf(call.arg(1)), call, stream.key && [require_evaluate.timers()])),
	reduce: taking("func", reduce$1),
	...require_evaluate.each("sum min max min_by max_by", (stream, call) => reduce$1(stream, call.as(call.name, []))),
	key_by: taking("key_selector key_type", (stream, call) => keyBy(stream, call.arg(0), call.arg(1), call)),
	partition_custom: partitionCustom,
	assign_timestamps_and_watermarks: taking("watermark_strategy", assignTimestamps),
	get_side_output: taking("output_tag", (stream, call) => {
		const tag = require_evaluate.externalOf(toJava(call.arg(0)));
		const type = dataTypeOf(tag?.root.simpleName === "OutputTag" ? tag.creationArguments[1] : call.arg(0));
		return addPythonOperator(stream.through({ tag: call.arg(0) }), {
			name: "Map",
			type,
			spec: { method: "getSideOutput" }
		}, call);
	}),
	union: (stream, call) => withoutKey(stream, call).through({}, ...call.args.map((other) => withoutKey(stream.sibling(other, call), call))),
	project: (stream, call) => {
		const projected = require_evaluate.callJavaApi(withoutKey(stream, call), call);
		if (projected instanceof require_evaluate.DataStream) setType(projected.transformation, {
			kind: "unknown",
			name: "Tuple"
		});
		return projected;
	},
	get_type: ({ transformation }) => new StreamType(typeOf$1(transformation)),
	get_execution_config: ({ environment }, call) => require_evaluate.callJavaApi(environment, call.as("getConfig")),
	...require_evaluate.each("rebalance rescale shuffle forward broadcast get_name get_execution_environment", inJava),
	...require_evaluate.each("name uid set_uid_hash set_parallelism set_max_parallelism force_non_parallel start_new_chain disable_chaining", setter),
	...require_evaluate.each("slot_sharing_group set_description set_buffer_timeout", setter)
};
const asyncDataStream = {
	classes: ["pyflink.*.AsyncDataStream"],
	statics: require_evaluate.each("ordered_wait unordered_wait ordered_wait_with_retry unordered_wait_with_retry", (written) => {
		const retry = written.name.endsWith("retry") ? "async_retry_strategy " : "";
		const call = positional(written, `data_stream async_function timeout ${retry}capacity output_type`);
		const stream = call.arg(0);
		if (!(stream instanceof require_evaluate.DataStream)) return void 0;
		const result = addFunction(stream, "async wait operator", dataTypeOf(call.arg(retry ? 5 : 4)), call.as(call.name, call.args.slice(1)));
		result.noteHandle(call);
		return result;
	})
};

// src/flink/python/library.ts
const WRAPPED = /* @__PURE__ */ new Set([
	"ExecutionConfig",
	"Configuration",
	"StreamTableEnvironment",
	"Table",
	"StatementSet",
	"TableConfig"
]);
function callOn$1(receiver, call) {
	if (receiver instanceof require_evaluate.DataStream || receiver instanceof require_evaluate.Environment) {
		const result = receiver instanceof require_evaluate.DataStream ? require_evaluate.dispatch(STREAM_METHODS, receiver, call) : require_evaluate.orElse(require_evaluate.dispatch(ENVIRONMENT_METHODS, receiver, call), () => require_evaluate.callJavaApi(receiver, javaCall(call)));
		if (result instanceof require_evaluate.DataStream) result.noteHandle(call);
		return result;
	}
	if (!(receiver instanceof require_evaluate.Native) || !WRAPPED.has(receiver.typeNames[0] ?? "")) return void 0;
	const inJava = javaCall(call);
	const stream = inJava.args.find((value) => value instanceof require_evaluate.DataStream);
	if (stream && receiver instanceof require_evaluate.TableEnvironment) alignHiddenOperators(stream.environment, call);
	return receiver.invoke(inJava);
}
function pyFlinkLibrary(program) {
	const escapes = new require_evaluate.Escapes(program);
	program.wrapper = {
		beforeQuery: (environment, sinks, call) => mergeOperators(environment, sinks, call).transformations,
		describe: (operator, execution) => isPython(operator) ? describePythonOperator(operator, program, execution) : void 0
	};
	return {
		language: "python",
		classes: [
			...environmentClasses(program),
			watermarkStrategies,
			asyncDataStream,
			{
				classes: ["pyflink.*.StreamTableEnvironment", "pyflink.*.TableEnvironment"],
				statics: { create: (call) => require_evaluate.TableEnvironment.create(program, call) }
			}
		],
		method(receiver, call) {
			if (receiver instanceof Imported) return void 0;
			if (call.evaluator.exploration.active) {
				if (isPyFlinks(receiver) && call.name === "open") return require_evaluate.derived("open()", [], call.location);
				return receiver instanceof require_evaluate.Unknown ? program.states.register(receiver, javaCall(call)) : void 0;
			}
			if (!(receiver instanceof require_evaluate.Unknown)) return callOn$1(receiver, call);
			if (isPyFlinks(receiver) && !program.opaqueParts.has(receiver)) return void 0;
			const inJava = javaCall(call);
			return callOn$1(require_evaluate.foreignTableEnvironment(program, receiver, inJava) ?? escapes.recognize(receiver, inJava), call);
		}
	};
}

// src/libraries/python/instances.ts
const PRIMITIVE_TYPES = {
	string: ["str"],
	bigint: ["int"],
	number: ["float"],
	boolean: ["bool", "int"],
	object: ["NoneType"]
};
function typeNamesOf(value) {
	if (value instanceof PyList && value.kind !== "set") return [
		value.kind,
		"Sequence",
		"Iterable"
	];
	if (value instanceof require_evaluate.Native) return value.typeNames;
	const isText = value instanceof require_evaluate.Unknown && (value.parts !== void 0 || value.input !== void 0);
	const current = require_evaluate.currentValue(value);
	if (current === void 0 && isText) return value.presence === "absent" ? ["NoneType"] : ["str"];
	return current === void 0 ? void 0 : PRIMITIVE_TYPES[typeof current];
}
function typeOf(value, call) {
	if (value instanceof PyObject) return value.type;
	const [name] = typeNamesOf(value) ?? [];
	return name === void 0 ? require_evaluate.derived(`type(${require_evaluate.keyOf(value)})`, [value], call.location) : new Imported(`builtins.${name}`);
}
function flattened(types) {
	return types.flatMap((type) => type instanceof PyList ? flattened(type.items) : [type]);
}
function nameOf(type) {
	return type instanceof Imported ? type.denoted.simpleName : typeof type === "string" ? type : require_evaluate.keyOf(type);
}
function isSubclass(subclass, types) {
	return flattened(types).some((type) => type instanceof PyClass ? subclass.lineage.includes(type) : subclass.names.includes(nameOf(type)));
}
function isInstance(value, types, call) {
	const wanted = flattened(types);
	const names = wanted.filter((type) => !(type instanceof PyClass)).map(nameOf);
	if (names.includes("object")) return true;
	if (value instanceof PyObject) return isSubclass(value.type, wanted);
	const own = typeNamesOf(value);
	if (own) return names.some((name) => own.includes(name));
	if (value instanceof require_evaluate.External && value.step.kind === "new" && names.includes(value.root.simpleName)) return true;
	return require_evaluate.derived(`isinstance(${require_evaluate.keyOf(value)}, ${names.join(", ")})`, [value], call.location);
}

// src/libraries/python/modules.ts
const ROOT = "/repository";
const BUILT_IN = /^(abs|all|any|bool|bytes|bytearray|callable|chr|classmethod|dict|dir|divmod|enumerate|eval|exec|exit|filter|float|format|frozenset|getattr|globals|hasattr|hash|hex|id|input|int|isinstance|issubclass|iter|len|list|locals|map|max|min|next|object|open|ord|pow|print|property|quit|range|repr|reversed|round|set|setattr|sorted|staticmethod|str|sum|tuple|type|vars|zip|\w*(Error|Exception|Warning)|StopIteration|SystemExit|KeyboardInterrupt)$/;
function parentOf(path) {
	return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function joined(...parts) {
	return parts.filter(Boolean).join("/");
}
var PyModule = class PyModule extends Namespace {
	name;
	folder;
	isPackage;
	modules;
	typeNames = ["module"];
	variables = /* @__PURE__ */ new Map();
	starred = [];
	constructor(name, folder, isPackage, modules) {
		super();
		this.name = name;
		this.folder = folder;
		this.isPackage = isPackage;
		this.modules = modules;
		this.variables.set("__name__", name);
	}
	attribute(name, call) {
		return require_evaluate.orElse(this.variables.get(name), () => {
			const inner = this.isPackage ? this.modules.inside(this, name, call) : void 0;
			if (inner !== void 0 || name.startsWith("__")) return inner;
			return this.variables.has("__file__") ? this.fromStarred(name) : new Imported(this.name).attribute(name, call);
		});
	}
	member(name) {
		return require_evaluate.orElse(this.variables.get(name), () => BUILT_IN.test(name) ? new Imported(`builtins.${name}`) : this.fromStarred(name));
	}
	assignMember(name, value) {
		this.variables.set(name, value);
	}
	importAll(source) {
		if (source instanceof Imported) this.starred.push(source);
		if (!(source instanceof PyModule)) return;
		const listed = source.variables.get("__all__");
		for (const [name, value] of source.variables) if (listed instanceof PyList ? listed.items.includes(name) : !name.startsWith("_")) this.variables.set(name, value);
		this.starred.push(...source.starred);
	}
	fromStarred(name) {
		const library = (/^[A-Z][a-z]/.test(name) ? this.starred.findLast(({ path }) => path.startsWith("pyflink")) : void 0) ?? this.starred.at(-1);
		return library && new Imported(`${library.path}.${name}`);
	}
};
var Modules = class {
	files;
	script;
	searchPath = new PyList();
	callbacks = [];
	loaded = /* @__PURE__ */ new Map();
	constructor(files, script) {
		this.files = files;
		this.script = script;
	}
	runScript(call) {
		const module = new PyModule("__main__", parentOf(this.script), false, this);
		this.run(module, this.script, call);
		return new PyList([...new Set(this.callbacks)]);
	}
	import(written, from, call) {
		const dots = /^\.*/.exec(written)?.[0].length ?? 0;
		const names = written.slice(dots).split(".").filter(Boolean);
		let start;
		if (dots > 0 && from instanceof PyModule) {
			const folder = Array.from({ length: dots - 1 }).reduce(parentOf, from.folder);
			const name = from.name.split(".").slice(0, from.isPackage ? 1 - dots || void 0 : -dots);
			start = this.at(folder, name.join(".") || folder.replace(/.*\//, ""), call) ?? new Imported(folder);
		} else start = this.topLevel(names.shift() ?? "", call);
		return names.reduce((holder, name) => {
			return (holder instanceof PyModule ? this.inside(holder, name, call) : void 0) ?? new Imported(`${holder instanceof PyModule ? holder.name : holder.path}.${name}`);
		}, start);
	}
	inside(holder, name, call) {
		const inner = this.at(joined(holder.folder, name), `${holder.name}.${name}`, call);
		if (inner && !holder.variables.has(name)) holder.variables.set(name, inner);
		return inner;
	}
	topLevel(name, call) {
		if (name === "pyflink" || call.evaluator.libraries.modelsOf([name]).length > 0) return new Imported(name);
		const around = [parentOf(this.script)];
		for (const folder of around) if (folder !== "") around.push(parentOf(folder));
		const added = this.searchPath.items.flatMap((entry) => {
			const path = require_evaluate.currentString(entry instanceof require_evaluate.Native ? entry.textParts?.()[0] : entry);
			return path?.startsWith("/repository") ? [node_path.posix.normalize(path).replace(/\/$/, "").slice(12)] : [];
		});
		const places = [
			...around.slice(0, 1),
			...added,
			...around,
			...around.map((folder) => joined(folder, "src"))
		].map((root) => joined(root, name));
		const place = places.find((each) => this.fileOf(each) !== void 0 && this.fileOf(each) !== this.script) ?? places.find((each) => this.isFolder(each)) ?? this.onlyPackageNamed(name);
		return (place === void 0 ? void 0 : this.at(place, name, call)) ?? new Imported(name);
	}
	onlyPackageNamed(name) {
		const all = this.files.paths;
		const [only, another] = [...all].filter((path) => path.endsWith(`/${name}/__init__.py`)).map(parentOf).filter((folder) => !all.has(joined(parentOf(folder), "__init__.py")));
		return another === void 0 ? only : void 0;
	}
	fileOf(place) {
		return [joined(place, "__init__.py"), `${place}.py`].find((path) => this.files.paths.has(path));
	}
	isFolder(place) {
		return place === "" || [...this.files.paths].some((path) => path.startsWith(`${place}/`));
	}
	at(place, name, call) {
		const known = this.loaded.get(place);
		const file = this.fileOf(place);
		if (known ?? (file === void 0 && !this.isFolder(place))) return known;
		const isPackage = file !== `${place}.py`;
		const module = new PyModule(name, isPackage ? place : parentOf(place), isPackage, this);
		this.loaded.set(place, module);
		if (file !== void 0) this.run(module, file, call);
		return module;
	}
	run(module, path, { evaluator, location }) {
		const [method] = evaluator.classPath.declaredIn(this.files.load(path), "<module>")?.methods("<module>") ?? [];
		if (!method) throw new require_evaluate.Unfollowable(`\`${path}\` is not a module`, location);
		module.variables.set("__file__", `${ROOT}/${path}`);
		evaluator.exploration.certainly(() => evaluator.run(method, void 0, new require_evaluate.Call(evaluator, require_python.MODULE, [module], location)));
	}
};

// src/libraries/python/builtins.ts
const LONGEST_RANGE = 64;
const LONGEST_ZIP = 2e4;
function range(call) {
	const bounds = call.args.length === 1 ? [0n, call.arg(0)] : call.args;
	const numbers = bounds.map(require_evaluate.currentNumber);
	const [start = 0, stop = 0, step = 1] = numbers;
	const length = Math.max(0, Math.ceil((stop - start) / step));
	if (numbers.includes(void 0) || !(length <= LONGEST_RANGE)) return require_evaluate.derived(require_evaluate.callKey("range", call.args), call.args, call.location);
	const [, limit = null] = bounds;
	if (limit instanceof require_evaluate.Unknown && limit.input !== void 0 && call.evaluator.decisions.assigned(limit.input) === void 0) call.evaluator.decisions.offer({
		input: limit.input,
		value: stop + step,
		guessed: false
	}, call.location);
	return new PyList(Array.from({ length }, (_, position) => BigInt(start + position * step)));
}
function zip(call) {
	const shortest = Math.min(...call.args.map((each) => each instanceof PyList ? each.items.length : LONGEST_ZIP));
	const columns = call.args.map((iterable) => itemsOf(iterable, call, shortest));
	const known = columns.filter(({ uncertainty }) => !uncertainty);
	const length = Math.min(...(known.length > 0 ? known : columns).map(({ items }) => items.length), shortest);
	const items = Array.from({ length }, (_, row) => tuple(...columns.map((column) => column.items[row] ?? column.items[0] ?? null)));
	return PyList.from({
		items,
		uncertainty: columns.find(({ uncertainty }) => uncertainty)?.uncertainty
	});
}
function enumerate(call) {
	let index = argument(call, 1, "start") ?? 0n;
	const around = call.evaluator.uncertainty;
	return mapped(call.arg(0), call, (element) => {
		const { uncertainty } = call.evaluator;
		const own = uncertainty && uncertainty !== around ? require_evaluate.derived(`the index of ${uncertainty.key}`, [uncertainty]) : index;
		index = require_evaluate.applyBinary(call.evaluator, "+", index, 1n, call.location);
		return tuple(own, element);
	});
}
function sortedCopy(iterable, call) {
	const list = PyList.from(membersOf(iterable, call));
	list.sort(call);
	return list;
}
function extreme(call) {
	const ordered = Object.assign(call.as(call.name), { named: new Map([...call.named, ["reverse", call.name === "max"]]) });
	const { items, uncertainty } = sortedCopy(call.args.length > 1 ? tuple(...call.args) : call.arg(0), ordered);
	return uncertainty ? require_evaluate.derived(require_evaluate.callKey(call.name, call.args), [...call.args, uncertainty]) : items[0] ?? call.named.get("default") ?? null;
}
function quantifier(negate) {
	return (call) => {
		const { items, uncertainty } = membersOf(call.arg(0), call);
		if (uncertainty) return require_evaluate.derived(require_evaluate.callKey(call.name, items), [uncertainty], call.location);
		const conditions = items.map((item) => negate(truth(item, call)));
		return negate(anyHolds(conditions, call));
	};
}
function collection(kind) {
	return (call) => PyList.from(call.args.length > 0 ? (kind === "set" ? membersOf : itemsOf)(call.arg(0), call) : { items: [] }, kind);
}
function getattr(call) {
	const [holder, name] = [call.arg(0), require_evaluate.currentString(call.arg(1))];
	if (name === void 0) return void 0;
	return require_evaluate.orElse(ownAttribute(holder, name, call), () => require_evaluate.orElse(call.args[2], () => attributeOf(holder, name, call)));
}
function hasattr(call) {
	const [holder, name] = [call.arg(0), require_evaluate.currentString(call.arg(1))];
	if (name === void 0 || holder instanceof require_evaluate.Unknown) return void 0;
	const found = ownAttribute(holder, name, call);
	return found instanceof MethodOf ? void 0 : found !== void 0;
}
function setattr(call) {
	const holder = call.arg(0);
	if (holder instanceof require_evaluate.Native) holder.assignMember?.(call.text(call.arg(1)).value, call.arg(2));
	return null;
}
function vars(holder) {
	if (holder instanceof PyObject) return holder.fields;
	if (holder instanceof PyClass) return new PyDict(holder.attributes);
	return holder instanceof PyModule ? new PyDict(holder.variables) : void 0;
}
function exit(call) {
	if (!call.evaluator.exploration.active) throw new require_evaluate.Exited();
	return null;
}
function descriptor(kind) {
	return (call) => new Descriptor(kind, call.arg(0), call.args[1]);
}
function unwrapped(value) {
	return value instanceof PyObject ? value.fields.get("value") ?? value : value;
}
const FUNCTIONS = {
	print: () => null,
	...require_evaluate.each("exit quit", exit),
	...require_evaluate.each("exec eval", (call) => {
		if (call.name === "eval" || call.evaluator.exploration.active) return void 0;
		throw new require_evaluate.Unfollowable("`exec` runs code that is not known", call.location);
	}),
	str: (call) => call.args.length > 0 ? str(call.arg(0), call) : "",
	repr: (call) => repr(call.arg(0), call),
	format: (call) => format(call.arg(0), "", call.arg(1) ?? "", call),
	int: (call) => {
		const value = unwrapped(call.arg(0));
		if (call.args.length !== 1) return call.args.length === 0 ? 0n : void 0;
		return typeof value === "boolean" ? BigInt(value) : require_evaluate.toInteger(value);
	},
	float: (call) => require_evaluate.toDecimal(call.arg(0)),
	bool: (call) => truth(call.arg(0), call),
	abs: (call) => require_evaluate.lift("abs", call.args, (value) => typeof value === "bigint" && value < 0n ? -value : Math.sign(Number(value)) < 0 ? -Number(value) : value),
	chr: (call) => require_evaluate.lift("chr", call.args, (code) => Number(code) >= 0 && Number(code) < 1114112 ? String.fromCodePoint(Number(code)) : void 0),
	ord: (call) => require_evaluate.lift("ord", call.args, (text) => BigInt(String(text).codePointAt(0) ?? 0)),
	len: (call) => callMethod(call.arg(0), "__len__", [], call),
	list: collection("list"),
	tuple: collection("tuple"),
	...require_evaluate.each("set frozenset", collection("set")),
	dict: (call) => PyDict.of(call),
	range,
	zip,
	enumerate,
	sorted: (call) => sortedCopy(call.arg(0), call),
	reversed: (call) => {
		const { items, uncertainty } = itemsOf(call.arg(0), call);
		return PyList.from({
			items: items.toReversed(),
			uncertainty
		});
	},
	map: (call) => mapped(call.args.length > 2 ? zip(call.as("zip", call.args.slice(1))) : call.arg(1), call, (element) => apply(call.arg(0), call.args.length > 2 ? itemsOf(element, call).items : [element], call)),
	filter: (call) => mapped(call.arg(1), call, (element) => holds(call.arg(0) === null ? element : apply(call.arg(0), [element], call), call) ? element : void 0),
	iter: (call) => Iteration.over(call.arg(0), call),
	next: (call) => special(call.arg(0), "__next__", call.args.slice(1), call),
	...require_evaluate.each("min max", extreme),
	sum: (call) => {
		const { items, uncertainty } = membersOf(call.arg(0), call);
		const start = argument(call, 1, "start") ?? 0n;
		return uncertainty ? void 0 : items.reduce((total, item) => applyOperator("+", total, item, call), start);
	},
	any: quantifier((value) => value),
	all: quantifier(require_evaluate.not),
	isinstance: (call) => isInstance(call.arg(0), [call.arg(1)], call),
	issubclass: ({ args: [type, ancestors = null] }) => type instanceof PyClass ? isSubclass(type, [ancestors]) : void 0,
	type: (call) => call.args.length === 1 ? typeOf(call.arg(0), call) : void 0,
	callable: ({ args: [value] }) => value instanceof PyObject ? value.type.lookUp("__call__") !== void 0 : value instanceof require_evaluate.Unknown && !(value instanceof Imported) && value.origin !== "input" ? void 0 : [
		PyFunction,
		PyClass,
		Partial,
		Builtin,
		MethodOf,
		Imported
	].some((kind) => value instanceof kind),
	object: (call) => new PyObject(new PyClass("object"), call),
	getattr,
	hasattr,
	setattr,
	vars: (call) => vars(call.arg(0)),
	globals: ({ scope }) => vars(scope?.holderOf(require_python.GLOBALS)?.get(require_python.GLOBALS)),
	...require_evaluate.each("id hash", (call) => typeof call.arg(0) === "bigint" ? void 0 : new require_evaluate.Unknown(require_evaluate.callKey(call.name, call.args), "unstable", call.location)),
	property: descriptor("property"),
	staticmethod: descriptor("staticmethod"),
	classmethod: descriptor("classmethod")
};
function unbound(names) {
	return require_evaluate.each(names, (call) => callMethod(call.arg(0), call.name, call.args.slice(1), call));
}
const builtins = [
	{
		classes: ["builtins"],
		statics: FUNCTIONS
	},
	{
		classes: ["builtins.str"],
		statics: unbound("lower upper strip split join format replace title")
	},
	{
		classes: ["builtins.object"],
		statics: {
			__setattr__: setattr,
			__new__: (call) => {
				const type = call.arg(0);
				return type instanceof PyClass ? new PyObject(type, call) : void 0;
			}
		}
	},
	{
		classes: ["builtins.dict"],
		statics: { fromkeys: (call) => PyDict.of(ownCall(call, "dict", [mapped(call.arg(0), call, (key) => tuple(key, call.arg(1)))])) }
	}
];

// src/libraries/python/standard/records.ts
var FieldOptions = class extends require_evaluate.Native {
	call;
	typeNames = ["Field"];
	constructor(call) {
		super();
		this.call = call;
	}
	invoke() {}
};
function fieldsOf({ lineage }) {
	return [...new Map(lineage.toReversed().flatMap(({ annotations }) => [...annotations]))].filter(([name, annotation]) => !/\b(ClassVar|KW_ONLY)\b/.test(annotation) && name !== "model_config");
}
function defaultOf(type, name, call) {
	const given = type.lookUp(name);
	if (!(given instanceof FieldOptions)) return given;
	const factory = given.call.named.get("default_factory") ?? given.call.named.get("factory");
	return factory === void 0 ? argument(given.call, 0, "default") : apply(factory, [], call);
}
function optionOf(type, name, option) {
	const given = type.lookUp(name);
	return given instanceof FieldOptions ? given.call.named.get(option) : void 0;
}
function variableOf(type, name) {
	const [config, legacy] = [type.lookUp("model_config"), type.lookUp("Config")];
	const prefix = config instanceof PyDict ? config.get("env_prefix") : legacy instanceof PyClass ? legacy.lookUp("env_prefix") : "";
	return ([
		"validation_alias",
		"alias",
		"env"
	].map((option) => require_evaluate.currentString(optionOf(type, name, option))).find(Boolean) ?? (require_evaluate.currentString(prefix) ?? "") + name).toUpperCase();
}
function validated(value, annotation, type, call) {
	const [, inner = annotation] = /^(?:Optional|[Ll]ist)\[(.*)\]$/.exec(annotation) ?? [];
	if (value instanceof PyList && inner !== annotation) return value.copy(value.items.map((item) => validated(item, inner, type, call)));
	const model = type.member(inner);
	if (model instanceof PyClass && model.behaviour && !(value instanceof PyObject) && value !== null) return value instanceof PyDict ? fromMapping(model, value, call) : apply(model, [value], call);
	if (typeof value !== "string" && !(value instanceof require_evaluate.Unknown)) return value;
	return inner === "int" ? require_evaluate.toInteger(value) : inner === "bool" ? require_evaluate.toBoolean(value) : value;
}
function fromMapping(type, mapping, call) {
	const { named = [], complete = false } = mapping instanceof PyDict ? mapping.namedElements() : {};
	const all = new Map(complete ? named : [...named, ["**", mapping]]);
	return construct(type, Object.assign(ownCall(call, "__call__"), { named: all }));
}
function construct(type, call) {
	const object = new PyObject(type, call);
	const isModel = type.outside.some(({ key }) => key.startsWith("pydantic"));
	const rest = [...call.args];
	for (const [name, annotation] of fieldsOf(type)) {
		const isParameter = optionOf(type, name, "init") !== false;
		const given = require_evaluate.orElse(isParameter ? rest.shift() : void 0, () => call.named.get(name));
		const value = require_evaluate.orElse(given, () => {
			const fallback = defaultOf(type, name, call);
			if (type.names.includes("BaseSettings")) {
				const environment = call.evaluator.libraries.modelsOf(["os"])[0]?.field?.("environ", call.location);
				if (environment instanceof PyDict) return environment.read(variableOf(type, name), fallback, call);
			}
			return fallback === void 0 || openKeywords(call) !== void 0 ? unboundArgument(name, fallback, call) : fallback;
		});
		object.fields.put(name, isModel ? validated(value, annotation, type, call) : value);
	}
	for (const hook of [
		"__post_init__",
		"__attrs_post_init__",
		"model_post_init"
	]) special(object, hook, [], call);
	return object;
}
function valuesOf({ type, fields }) {
	return tuple(...fieldsOf(type).map(([name]) => fields.get(name) ?? null));
}
function asDict(object) {
	return object instanceof PyObject ? new PyDict(object.fields.entries.map(({ key, value }) => [key, value])) : void 0;
}
function replaced(object, call) {
	if (!(object instanceof PyObject)) return void 0;
	const changes = new PyDict([...object.fields.namedElements().named, ...keywords(call)]);
	return fromMapping(object.type, changes, call);
}
const ON_CLASS = {
	__call__: (type, call) => type.lookUp("__init__") === void 0 ? construct(type, call) : void 0,
	...require_evaluate.each("model_validate parse_obj", (type, call) => fromMapping(type, call.arg(0), call))
};
const RECORD = {
	onClass: ON_CLASS,
	onObject: {
		__proto__: Object.prototype,
		...require_evaluate.each("model_dump dict", asDict),
		__eq__: (object, call) => {
			const other = call.arg(0);
			return other instanceof PyObject && other.type === object.type && equals(valuesOf(object), valuesOf(other), call);
		}
	}
};
const NAMED_TUPLE = {
	onClass: ON_CLASS,
	onObject: {
		__proto__: Object.prototype,
		...RECORD.onObject,
		__iter__: valuesOf,
		...require_evaluate.each("__getitem__ __len__", (object, call) => callMethod(valuesOf(object), call.name, call.args, call)),
		_asdict: asDict,
		_replace: replaced
	}
};
function makeRecord(type) {
	const bases = type.outside.map(({ key }) => key);
	if (bases.some((base) => base.endsWith(".NamedTuple"))) type.behaviour = NAMED_TUPLE;
	else if (bases.some((base) => base.endsWith(".TypedDict"))) type.behaviour = { onClass: { __call__: (_, call) => PyDict.of(call) } };
	else if (bases.some((base) => base.startsWith("pydantic"))) type.behaviour = RECORD;
}
function dataclass(call) {
	const type = call.arg(0);
	return type instanceof PyClass ? Object.assign(type, { behaviour: RECORD }) : new Builtin(dataclass);
}
function namedtuple(call) {
	const type = Object.assign(new PyClass(call.text(call.arg(0)).value), { behaviour: NAMED_TUPLE });
	const listed = argument(call, 1, "field_names") ?? null;
	const names = require_evaluate.currentString(listed)?.match(/\w+/g) ?? itemsOf(listed, call).items.map((name) => call.text(name).value);
	const defaults = itemsOf(call.named.get("defaults") ?? tuple(), call).items;
	for (const [position, name] of names.entries()) {
		type.annotations.set(name, "");
		const fallback = defaults[position - names.length + defaults.length];
		if (fallback !== void 0) type.attributes.set(name, fallback);
	}
	return type;
}
function namespaceOf(values, call) {
	const object = new PyObject(new PyClass("Namespace"), call);
	for (const [name, value] of values) object.fields.put(name, value);
	return object;
}
const field = (call) => new FieldOptions(call);
const records = [
	{
		classes: [
			"dataclasses",
			"attr",
			"attrs",
			"pydantic.dataclasses"
		],
		statics: {
			__proto__: Object.prototype,
			...require_evaluate.each("dataclass define frozen", dataclass),
			...require_evaluate.each("replace evolve", (call) => replaced(call.arg(0), call)),
			asdict: (call) => asDict(call.arg(0)),
			field
		}
	},
	{
		classes: ["pydantic", "pydantic_settings"],
		statics: {
			Field: field,
			...require_evaluate.each("ConfigDict SettingsConfigDict", (call) => PyDict.of(call))
		}
	},
	{
		classes: ["collections"],
		statics: { namedtuple }
	},
	{
		classes: ["types"],
		statics: { SimpleNamespace: (call) => namespaceOf(keywords(call), call) }
	}
];

// src/libraries/python/operations.ts
function word(call, position) {
	return call.text(call.arg(position)).value;
}
function collect(call) {
	const [, ...runs] = call.args;
	const kind = word(call, 0);
	if (kind === "dict") return PyDict.of(ownCall(call, kind, runs));
	const parts = runs.map((run) => (kind === "set" ? membersOf : itemsOf)(run, call));
	const uncertainty = parts.find((part) => part.uncertainty)?.uncertainty;
	return PyList.from({
		items: parts.flatMap(({ items }) => items),
		uncertainty
	}, kind);
}
function unpack(call) {
	const [count, starred] = [Number(call.arg(1)), Number(call.arg(2))];
	const value = call.arg(0);
	const whole = value instanceof require_evaluate.Unknown ? value : PyList.from(itemsOf(value, call));
	const indexAt = (position) => {
		if (position === starred) return new Slice([BigInt(position), position + 1 < count ? BigInt(position + 1 - count) : null]);
		return BigInt(starred >= 0 && position > starred ? position - count : position);
	};
	return new PyList(Array.from({ length: count }, (_, at) => callMethod(whole, "__getitem__", [indexAt(at)], call)));
}
function manage(call) {
	const manager = call.arg(0);
	return new Iteration((visit) => {
		if (manager instanceof Iteration) {
			manager.visitEach((entered) => visit(entered) || true);
			return;
		}
		visit(require_evaluate.orElse(special(manager, "__enter__", [], call), () => manager));
		special(manager, "__exit__", [
			null,
			null,
			null
		], call);
	});
}
function defineFunction(call) {
	const method = call.scope?.functions?.at(-1);
	if (!method) throw new require_evaluate.Unfollowable("this function is not supported", call.location);
	return new PyFunction(method, word(call, 0).split(" ").filter(Boolean), call.arg(1) === true, call.named);
}
function defineClass(call) {
	const globals = call.scope?.holderOf(require_python.GLOBALS)?.get(require_python.GLOBALS);
	const type = new PyClass(word(call, 0), call.args.slice(2), globals instanceof require_evaluate.Native ? globals : void 0);
	apply(call.arg(1), [type], call);
	makeEnumeration(type, call);
	makeRecord(type);
	const hook = type.lookUp("__init_subclass__", type);
	if (hook !== void 0) forward(hook, call, [type]);
	return type;
}
function decorate(call, modules) {
	const [decorator, definition] = [call.arg(0), call.arg(1)];
	const result = apply(decorator, [definition], call);
	const isOpen = decorator instanceof require_evaluate.Unknown && result instanceof require_evaluate.Unknown && !/\bud(t|a|ta)?f\b/.test(decorator.key);
	if (isOpen && !(definition instanceof PyClass)) modules.callbacks.push(definition);
	return isOpen ? definition : result;
}
function operations(modules) {
	return {
		"<attribute>": (call) => attributeOf(call.arg(0), word(call, 1), call),
		"<operator>": (call) => applyOperator(word(call, 0), call.arg(1), call.arg(2), call),
		"<truth>": (call) => truth(call.arg(0), call),
		"<iterate>": (call) => new Iteration((visit) => {
			forEachOf(call.arg(0), call, visit);
		}),
		"<manage>": manage,
		"<unpack>": unpack,
		"<text>": (call) => call.concatenate(...call.args),
		"<format>": (call) => format(call.arg(0), call.arg(1), call.arg(2), call),
		"<collect>": collect,
		"<slice>": (call) => new Slice(call.args),
		"<function>": defineFunction,
		"<class>": defineClass,
		"<annotate>": (call) => {
			const type = call.arg(0);
			if (type instanceof PyClass) type.annotations.set(word(call, 1), word(call, 2));
			return null;
		},
		"<decorate>": (call) => decorate(call, modules),
		"<super>": ({ args: [type, self = null] }) => type instanceof PyClass && (self instanceof PyObject || self instanceof PyClass) ? new Super(self, type) : self,
		"<import>": (call) => modules.import(word(call, 1), call.arg(0), call),
		"<import all>": (call) => {
			const module = call.arg(0);
			if (module instanceof PyModule) module.importAll(modules.import(word(call, 1), module, call));
			return null;
		},
		"<exception>": (call) => {
			const raised = call.arg(0);
			return raised instanceof PyClass || raised instanceof Imported ? apply(raised, [], call) : raised;
		},
		"<is instance>": (call) => isInstance(call.arg(0), call.args.slice(1), call)
	};
}

// src/libraries/python/standard/command-line.ts
var Option = class {
	declaration;
	names;
	constructor(declaration) {
		this.declaration = declaration;
		this.names = declaration.args.flatMap((name) => require_evaluate.currentString(name)?.split("/", 1) ?? []);
	}
	get isPositional() {
		return !this.names.some((name) => name.startsWith("-"));
	}
	get destination() {
		const { names } = this;
		const name = names.find((each) => !each.startsWith("-")) ?? names.find((each) => each.startsWith("--")) ?? names[0];
		return require_evaluate.currentString(this.setting("dest")) ?? (name ?? "").replace(/^-+/, "").replaceAll("-", "_");
	}
	read(line, position, preset, call) {
		const action = this.setting("action") ?? null;
		const given = require_evaluate.orElse(preset, () => this.setting("default"));
		const names = this.names.filter((name) => name.startsWith("-"));
		const isSwitch = action instanceof Imported || require_evaluate.currentString(this.declaration.arg(0))?.includes("/") === true;
		if (isSwitch || this.setting("is_flag") === true || /^store_(true|false|const)$/.test(require_evaluate.currentString(action) ?? "")) {
			const isOn = isSwitch && holds(given, call);
			const flag = require_evaluate.toBoolean(line.option({
				names,
				isFlag: true,
				required: false,
				default: isOn
			}, call));
			if (action === "store_const") return call.decide(flag) ? this.setting("const") ?? null : given ?? null;
			if (action === "store_false") return !call.decide(flag) && (given ?? true);
			return isSwitch || !holds(given, call) ? flag : true;
		}
		const count = this.setting("nargs") ?? null;
		const isOptional = this.isPositional ? count === "?" || count === "*" || given !== void 0 : this.setting("required") !== true;
		const spec = {
			names: this.isPositional ? this.names : names,
			isFlag: false,
			required: !isOptional,
			default: given ?? null
		};
		const value = this.isPositional ? line.positional(position, call, spec) : line.option(spec, call);
		if (value instanceof require_evaluate.Native || value === null) return value;
		if (!(action === "append" || this.setting("multiple") === true || count !== null && count !== "?")) return this.converted(value, given, call);
		if (value instanceof require_evaluate.Unknown && value.current === void 0) return value;
		return new PyList(itemsOf(callMethod(value, "split", [","], call), call).items.map((item) => this.converted(item, void 0, call)));
	}
	converted(value, fallback, call) {
		const type = this.setting("type");
		const isText = typeof value === "string" || value instanceof require_evaluate.Unknown && value.presence !== "absent";
		const isNumber = type instanceof Imported && /^builtins\.(int|float)$/.test(type.path);
		const isDefault = value instanceof require_evaluate.Unknown && fallback !== void 0 && typeof fallback !== "string";
		const isCallable = type instanceof require_evaluate.Native || type instanceof Imported && !type.path.startsWith("click");
		if (isNumber || isText && isCallable && !isDefault) return apply(type, [value], call);
		return typedLike(value, fallback);
	}
	setting(name) {
		return this.declaration.named.get(name);
	}
};
var ArgumentParser = class ArgumentParser extends require_evaluate.Native {
	words;
	typeNames = ["ArgumentParser"];
	options = [];
	defaults = /* @__PURE__ */ new Map();
	commands = /* @__PURE__ */ new Map();
	commandDestination;
	constructor(words, call) {
		super();
		this.words = words;
		for (const parent of itemsOf(call.named.get("parents") ?? tuple(), call).items) if (parent instanceof ArgumentParser) this.options.push(...parent.options);
	}
	invoke(call) {
		return require_evaluate.dispatch(METHODS$1, this, call);
	}
	parse(line, call, position = 0) {
		const values = new Map(this.defaults);
		for (const option of this.options) {
			const value = option.read(line, position, values.get(option.destination), call);
			values.set(option.destination, value);
			if (option.isPositional) position++;
		}
		if (this.commands.size === 0) return values;
		const word = line.positional(position, call);
		const name = word instanceof require_evaluate.Unknown ? call.evaluator.decisions.pick(word, [...this.commands.keys()], call.location) : word;
		if (this.commandDestination !== void 0) values.set(this.commandDestination, name ?? null);
		return new Map([...values, ...this.commands.get(require_evaluate.currentString(name) ?? "")?.parse(line, call, position + 1) ?? []]);
	}
};
function parseArguments(parser, call) {
	return namespaceOf(parser.parse(new require_evaluate.CommandLine(argument(call, 0, "args") ?? parser.words), call), call);
}
const METHODS$1 = {
	add_argument: ({ options }, call) => (options.push(new Option(call)), null),
	...require_evaluate.each("add_argument_group add_mutually_exclusive_group", (parser) => parser),
	set_defaults: ({ defaults }, call) => {
		for (const [name, value] of keywords(call)) defaults.set(name, value);
		return null;
	},
	add_subparsers: (parser, call) => Object.assign(parser, { commandDestination: require_evaluate.currentString(call.named.get("dest")) }),
	add_parser: ({ commands, words }, call) => {
		const command = new ArgumentParser(words, call);
		commands.set(call.text(call.arg(0)).value, command);
		return command;
	},
	parse_args: parseArguments,
	parse_known_args: (parser, call) => tuple(parseArguments(parser, call), require_evaluate.derived("the other arguments", [], call.location)),
	...require_evaluate.each("error exit", (_, call) => exit(call))
};
function commandLine({ launch }) {
	const words = launch.args ? new PyList([...launch.args]) : null;
	const clickOption = (declaration) => new Builtin((call) => {
		const option = new Option(declaration);
		const value = option.read(new require_evaluate.CommandLine(option.isPositional ? null : words), 0, void 0, ownCall(call, "read"));
		return new Partial(call.arg(0), [], /* @__PURE__ */ new Map([[option.destination, value]]));
	});
	return [
		{
			classes: ["argparse"],
			statics: {
				ArgumentParser: (call) => new ArgumentParser(words, call),
				Namespace: (call) => namespaceOf(keywords(call), call)
			}
		},
		{
			classes: ["click"],
			statics: require_evaluate.each("option argument", clickOption)
		},
		{
			classes: ["typer"],
			statics: require_evaluate.each("Option Argument", (call) => argument(call, 0, "default") ?? void 0)
		},
		{
			classes: ["typer", "fire"],
			statics: require_evaluate.each("run Fire", (call) => apply(call.arg(0), [], call))
		}
	];
}

// src/libraries/python/standard/files.ts
function placesOf(path, script) {
	if (path.startsWith(`${"/repository"}/`)) return [node_path.posix.normalize(path).slice(ROOT.length + 1)];
	return (node_path.posix.isAbsolute(path) ? path.split("/").map((_, at, parts) => parts.slice(at).join("/")) : [path]).flatMap((tail) => [tail, node_path.posix.join(node_path.posix.dirname(script), tail)]);
}
function reader(outside, { script }) {
	return (path, call) => {
		const text = str(path, call);
		const known = require_evaluate.currentString(text);
		for (const place of known === void 0 ? [] : placesOf(known, script)) {
			const content = outside.file(place);
			if (content !== void 0) return content;
		}
		return new require_evaluate.Unknown(`the file ${call.text(text).template.replace(`${ROOT}/`, "")}`, "input", call.location);
	};
}
var OpenFile = class extends PyNative {
	content;
	typeNames = ["TextIOWrapper"];
	constructor(content) {
		super();
		this.content = content;
	}
	invoke(call) {
		if (call.name === "read") return this.content;
		return /^(readlines|__iter__)$/.test(call.name) ? typeof this.content === "string" ? new PyList(this.content.match(/[^\n]*\n|[^\n]+/g) ?? []) : require_evaluate.derived(`the lines of ${this.content.key}`, [this.content]) : void 0;
	}
};
function onPaths(name, compute) {
	return (paths, call) => require_evaluate.lift(name, paths.map((path) => str(path, call)), (...known) => compute(...known.map(String)));
}
const join = onPaths("join", (...parts) => parts.reduce((whole, part) => part.startsWith("/") || whole === "" ? part : `${whole.replace(/\/$/, "")}/${part}`));
const absolute = onPaths("abspath", (path = "") => node_path.posix.resolve(ROOT, path));
const PARTS = {
	parent: (path) => node_path.posix.dirname(path),
	name: (path) => node_path.posix.basename(path),
	stem: (path) => node_path.posix.parse(path).name,
	suffix: (path) => node_path.posix.extname(path)
};
function exists(path, read, call) {
	const content = read(path, call);
	return typeof content === "string" || require_evaluate.not(require_evaluate.derived(`${content.key} is missing`, [content]));
}
var Path = class Path extends PyNative {
	text;
	read;
	typeNames = [
		"Path",
		"PurePath",
		"PathLike"
	];
	constructor(text, read) {
		super();
		this.text = text;
		this.read = read;
	}
	invoke(call) {
		return require_evaluate.dispatch(METHODS, this, call);
	}
	member(name) {
		const known = require_evaluate.currentString(this.text);
		if (name === "parents" && known !== void 0) return new PyList(known.split("/").slice(1).map((_, depth) => this.to(node_path.posix.join(known, "../".repeat(depth + 1), "."))));
		const part = require_evaluate.entryOf(PARTS, name);
		const value = part && require_evaluate.lift(name, [this.text], (path) => part(String(path)));
		return name === "parent" ? this.to(value ?? null) : value;
	}
	textParts() {
		return [this.text];
	}
	elements() {
		return [this.text];
	}
	to(text) {
		return new Path(text, this.read);
	}
};
const METHODS = {
	__proto__: Object.prototype,
	...require_evaluate.each("__truediv__ joinpath", (path, call) => path.to(join([path, ...call.args], call))),
	...require_evaluate.each("resolve absolute", (path, call) => path.to(absolute([path], call))),
	...require_evaluate.each("__str__ as_posix", ({ text }) => text),
	...require_evaluate.each("exists is_file", (path, call) => exists(path, path.read, call)),
	...require_evaluate.each("read_text read_bytes", (path, call) => path.read(path, call)),
	with_name: (path, call) => callMethod(path.member("parent") ?? null, "joinpath", call.args, call),
	open: (path, call) => new OpenFile(path.read(path, call))
};
function files(read) {
	const onArguments = (compute) => (call) => compute(call.args, call);
	const splitext = (call) => {
		const suffix = onPaths("suffix", (path = "") => node_path.posix.extname(path))(call.args, call);
		return tuple(callMethod(str(call.arg(0), call), "removesuffix", [suffix], call), suffix);
	};
	return [
		{
			classes: [
				"builtins",
				"io",
				"codecs"
			],
			statics: { open: (call) => /[wax]/.test(require_evaluate.keyOf(argument(call, 1, "mode") ?? "r")) ? void 0 : new OpenFile(read(argument(call, 0, "file") ?? null, call)) }
		},
		{
			classes: ["os.path"],
			statics: {
				join: onArguments(join),
				...require_evaluate.each("abspath realpath", onArguments(absolute)),
				normpath: onArguments(onPaths("normpath", (path = "") => node_path.posix.normalize(path))),
				dirname: onArguments(onPaths("dirname", (path = "") => path.slice(0, Math.max(0, path.lastIndexOf("/"))))),
				basename: onArguments(onPaths("basename", (path = "") => path.slice(path.lastIndexOf("/") + 1))),
				...require_evaluate.each("exists isfile", (call) => exists(call.arg(0), read, call)),
				splitext
			}
		},
		{
			classes: ["pathlib"],
			statics: require_evaluate.each("Path PurePath", (call) => new Path(call.args.length > 0 ? join(call.args, call) : ".", read))
		}
	];
}

// src/libraries/python/standard/documents.ts
function toValue(parsed, call) {
	const inner = (part) => call.evaluator.nested(call.location, () => toValue(part, call));
	call.evaluator.spend(1, call.location);
	if (Array.isArray(parsed)) return new PyList(parsed.map(inner));
	if (parsed instanceof Date) return require_evaluate.derived(parsed.toISOString(), [], call.location);
	if (typeof parsed !== "object" || parsed === null) return parsed ?? null;
	const entries = parsed instanceof Map ? [...parsed] : Object.entries(parsed);
	return new PyDict(entries.map(([key, value]) => [inner(key), inner(value)]));
}
function contentOf(source) {
	return source instanceof OpenFile ? source.content : source;
}
function loader(format, parse) {
	return (call) => {
		const content = contentOf(call.arg(0));
		const text = require_evaluate.currentString(content);
		if (text === void 0) return content instanceof require_evaluate.Unknown ? require_evaluate.derived(content.key, [content]) : void 0;
		const parsed = parse(text, format);
		return parsed === void 0 ? call.raise("JSONDecodeError") : toValue(parsed, call);
	};
}
const CONVERSIONS = {
	get: (value) => value,
	getint: require_evaluate.toInteger,
	getfloat: require_evaluate.toDecimal,
	getboolean: (value) => require_evaluate.convert(value, (text) => /^(1|yes|true|on)$/i.test(String(text)))
};
var Section = class extends PyDict {
	invoke(call) {
		const key = require_evaluate.currentString(call.arg(0))?.toLowerCase() ?? call.arg(0);
		const convertTo = Object.hasOwn(CONVERSIONS, call.name) ? CONVERSIONS[call.name] : void 0;
		if (!convertTo) return super.invoke(call.as(call.name, call.args.length > 0 ? [key, ...call.args.slice(1)] : []));
		const fallback = argument(call, 1, "fallback") ?? null;
		const value = this.read(key, fallback, call);
		return value === fallback ? value : typedLike(convertTo(value), fallback);
	}
};
var ConfigParser = class extends PyNative {
	readFile;
	typeNames = ["ConfigParser"];
	sections = /* @__PURE__ */ new Map();
	open;
	constructor(readFile) {
		super();
		this.readFile = readFile;
	}
	invoke(call) {
		return require_evaluate.dispatch(PARSER_METHODS, this, call);
	}
	parse(content) {
		if (content instanceof require_evaluate.Unknown) this.open = content;
		let section = new Section();
		for (const [, name, key = "", written = ""] of (require_evaluate.currentString(content) ?? "").matchAll(/^(?:\[(.+)\]|([^\s#;][^=:\n]*)[=:](.*(?:\n[ \t]+\S.*)*))/gm)) {
			const text = written.trim().replace(/\n\s+/g, "\n");
			if (name !== void 0) this.sections.set(name, section = this.sections.get(name) ?? new Section());
			else section.put(key.trim().toLowerCase(), /%|\$\{/.test(text) ? require_evaluate.derived(`interpolated ${require_evaluate.keyOf(text)}`, []) : text);
		}
		return null;
	}
	section(name, call) {
		const merged = new Section().putAll(this.sections.get("DEFAULT") ?? null, call).putAll(this.sections.get(name) ?? null, call);
		const { open } = this;
		if (open) merged.inputName = (key) => `${open.key}[${name}] ${key}`;
		return merged;
	}
	has(name) {
		return this.sections.has(name) || (this.open ? require_evaluate.derived(`${this.open.key} has [${name}]`, [this.open]) : false);
	}
	names() {
		return PyList.from({
			items: [...this.sections.keys()].filter((name) => name !== "DEFAULT"),
			uncertainty: this.open
		});
	}
};
function inSection(method) {
	return (parser, call) => parser.section(call.text(call.arg(0)).value, call).invoke(call.as(method ?? call.name, call.args.slice(1)));
}
const PARSER_METHODS = {
	read: (parser, call) => {
		const given = call.arg(0);
		const paths = given instanceof PyList ? given.items : [given];
		for (const path of paths) parser.parse(parser.readFile(path, call));
		return new PyList(paths);
	},
	...require_evaluate.each("read_file read_string", (parser, call) => parser.parse(contentOf(call.arg(0)))),
	...require_evaluate.each("get getint getfloat getboolean items", inSection()),
	...require_evaluate.each("has_section __contains__", (parser, call) => parser.has(call.text(call.arg(0)).value)),
	has_option: inSection("__contains__"),
	sections: (parser) => parser.names(),
	__getitem__: (parser, call) => parser.section(call.text(call.arg(0)).value, call)
};
function documents(parse, read) {
	return [
		{
			classes: [
				"json",
				"ujson",
				"orjson"
			],
			statics: require_evaluate.each("load loads", loader("json", parse))
		},
		{
			classes: ["yaml"],
			statics: require_evaluate.each("load safe_load full_load", loader("yaml", parse))
		},
		{
			classes: [
				"tomllib",
				"tomli",
				"toml"
			],
			statics: require_evaluate.each("load loads", loader("toml", parse))
		},
		{
			classes: ["configparser"],
			statics: require_evaluate.each("ConfigParser RawConfigParser", () => new ConfigParser(read))
		}
	];
}

// src/libraries/python/standard/system.ts
var OpenArguments = class OpenArguments extends PyNative {
	skipped;
	typeNames = ["list"];
	constructor(skipped = 0) {
		super();
		this.skipped = skipped;
	}
	invoke(call) {
		const { decisions } = call.evaluator;
		const given = call.arg(0);
		if (call.name === "__contains__") return require_evaluate.toBoolean(decisions.input(call.text(given).value, call.location, { default: false }));
		if (call.name === "__len__") {
			const name = this.skipped === 0 ? "len(sys.argv)" : `len(sys.argv[${this.skipped}:])`;
			return require_evaluate.toInteger(decisions.input(name, call.location, { default: this.skipped === 0 ? 1n : 0n }));
		}
		if (call.name !== "__getitem__") return void 0;
		const position = require_evaluate.currentNumber(given instanceof Slice ? given.elements()[0] : given);
		if (position === void 0 || position < 0) return void 0;
		if (given instanceof Slice) return new OpenArguments(this.skipped + position);
		return decisions.input(`sys.argv[${this.skipped + position}]`, call.location, { required: true });
	}
};
function system({ launch }, modules) {
	const environment = new PyDict(Object.entries(launch.env));
	environment.inputName = (name) => `env ${name}`;
	const argv = launch.args ? new PyList([modules.script, ...launch.args]) : new OpenArguments();
	const getenv = (call) => environment.read(argument(call, 0, "key") ?? null, argument(call, 1, "default") ?? null, call);
	return [
		{
			classes: ["os"],
			statics: {
				getenv,
				_exit: exit
			},
			field: (name) => name === "environ" ? environment : name === "sep" ? "/" : void 0
		},
		{
			classes: ["sys"],
			statics: { exit },
			field: (name) => name === "argv" ? argv : name === "path" ? modules.searchPath : void 0
		},
		{
			classes: ["runpy"],
			statics: { run_path: (call) => call.arg(0) === modules.script ? modules.runScript(call) : void 0 }
		},
		{
			classes: ["importlib"],
			statics: require_evaluate.each("import_module", (call) => {
				const name = require_evaluate.currentString(call.arg(0));
				return name === void 0 ? void 0 : modules.import(name, call.scope?.holderOf("<globals>")?.get("<globals>") ?? null, call);
			})
		}
	];
}

// src/libraries/python/standard/text-tools.ts
const UNPORTABLE = /\(\?[^:=!<]|\\[AZgNUa]|\{,|\[\^?\]|\)[*+{]/;
const LONGEST_NAME = 200;
function substitute(pattern, replacement, text) {
	const [expression, template, name] = [
		String(pattern),
		String(replacement),
		String(text)
	];
	if (UNPORTABLE.test(expression) || /\\(?![1-9](?!\d))/.test(template)) return void 0;
	if (name.length > LONGEST_NAME || /[^ -~]/.test(name)) return void 0;
	try {
		return name.replace(new RegExp(expression, "g"), template.replaceAll("$", "$$$$").replaceAll("\\", "$0"));
	} catch {
		return;
	}
}
var Hash = class extends require_evaluate.Native {
	algorithm;
	parts;
	typeNames = ["HASH"];
	constructor(algorithm, parts) {
		super();
		this.algorithm = algorithm;
		this.parts = parts;
	}
	invoke(call) {
		if (call.name === "update") return this.parts.push(call.arg(0)), null;
		if (call.name !== "hexdigest") return void 0;
		return require_evaluate.lift(this.algorithm, this.parts, (...parts) => (0, node_crypto.createHash)(this.algorithm).update(parts.join("")).digest("hex"));
	}
};
const textTools = [
	{
		classes: ["re"],
		statics: { sub: (call) => call.args.length === 3 && call.named.size === 0 ? require_evaluate.lift("re.sub", call.args, substitute) : void 0 }
	},
	{
		classes: ["hashlib"],
		statics: require_evaluate.each("md5 sha1 sha256", (call) => new Hash(call.name, [...call.args]))
	},
	{
		classes: ["textwrap"],
		statics: { dedent: (call) => {
			const text = call.text(call.arg(0)).template;
			const margin = Math.min(...Array.from(text.matchAll(/^[ \t]*(?=\S)/gm), ([indent]) => indent.length));
			return require_evaluate.currentString(call.arg(0)) === text ? text.replace(/^[ \t]+/gm, (indent) => indent.slice(margin)) : call.arg(0);
		} }
	}
];

// src/libraries/python/standard/tools.ts
const first = (call) => call.arg(0);
function reduce(call) {
	let total = call.args[2];
	const around = call.evaluator.uncertainty;
	forEachOf(call.arg(1), call, (element) => {
		if (total === void 0 && call.evaluator.uncertainty !== around) total = element;
		total = total === void 0 ? element : apply(call.arg(0), [total, element], call);
		return true;
	});
	return total ?? null;
}
function cached(call) {
	const callee = call.arg(0);
	if (require_evaluate.isPrimitive(callee)) return new Builtin(cached);
	const results = /* @__PURE__ */ new Map();
	const run = (given) => {
		const all = [...given.args, ...keywords(given).flat()];
		if (all.some((value) => value instanceof require_evaluate.Native)) return forward(callee, given);
		const key = require_evaluate.identityOf(tuple(...all));
		const result = require_evaluate.orElse(results.get(key), () => forward(callee, given));
		results.set(key, result);
		return result;
	};
	return callee instanceof PyFunction && callee.parameters[0] === "self" ? callee : new Builtin(run);
}
function wraps(call) {
	return new Builtin(({ args: [wrapper = null] }) => {
		if (wrapper instanceof PyFunction) wrapper.assignMember("__name__", attributeOf(call.arg(0), "__name__", call));
		return wrapper;
	});
}
function getter(read) {
	return ({ args: keys }) => new Builtin((call) => {
		const values = keys.map((key) => read(call.arg(0), key, call));
		return values.length === 1 ? values[0] ?? null : tuple(...values);
	});
}
function chain(iterables, call) {
	return new Iteration((visit) => {
		let goesOn = true;
		forEachOf(iterables, call, (iterable) => {
			forEachOf(iterable, call, (element) => goesOn = visit(element));
			return goesOn;
		});
	});
}
function product(call) {
	const factors = call.args.map((iterable) => PyList.from(itemsOf(iterable, call)));
	const extend = (chosen, visit) => {
		const iterable = factors[chosen.length];
		if (iterable === void 0) return visit(tuple(...chosen));
		let goesOn = true;
		forEachOf(iterable, call, (element) => goesOn = extend([...chosen, element], visit));
		return goesOn;
	};
	return call.named.size > 0 ? void 0 : new Iteration((visit) => void extend([], visit));
}
function count(call) {
	return new Iteration((visit) => {
		let next = call.args[0] ?? call.named.get("start") ?? 0n;
		while (visit(next)) next = applyOperator("+", next, call.args[1] ?? 1n, call);
	});
}
function copy(value, deep, call) {
	const part = (inner) => deep ? call.evaluator.nested(call.location, () => copy(inner, true, call)) : inner;
	if (value instanceof PyList) return value.copy(value.items.map(part));
	const into = (target, source) => {
		for (const { key, value: inner } of target.putAll(source, call).entries) target.put(key, part(inner));
		return target;
	};
	if (value instanceof PyDict) return into(new PyDict(), value);
	if (!(value instanceof PyObject) || value.type.lookUp("__members__") !== void 0) return value;
	const object = Object.assign(new PyObject(value.type, call), { base: value.base });
	into(object.fields, value.fields);
	return object;
}
var Logger = class extends require_evaluate.Native {
	typeNames = ["Logger"];
	invoke(call) {
		if (call.name.startsWith("__")) return void 0;
		return call.name.startsWith("is") ? new require_evaluate.Unknown("the log level", "input", call.location) : this;
	}
};
const logging = require_evaluate.each("getLogger get_logger basicConfig debug info warning warn error exception critical", () => new Logger());
const tools = [
	{
		classes: ["functools"],
		statics: {
			partial: (call) => new Partial(call.arg(0), call.args.slice(1), call.named),
			...require_evaluate.each("lru_cache cache", cached),
			cached_property: descriptor("cached_property"),
			reduce,
			wraps
		}
	},
	{
		classes: ["operator"],
		statics: {
			itemgetter: getter((holder, key, call) => callMethod(holder, "__getitem__", [key], call)),
			attrgetter: getter((holder, name, call) => attributeOf(holder, call.text(name).value, call))
		}
	},
	{
		classes: ["itertools"],
		statics: {
			chain: (call) => chain(tuple(...call.args), call),
			islice: (call) => {
				const most = call.args.length === 2 ? require_evaluate.currentNumber(call.arg(1)) : void 0;
				return most ? PyList.from(itemsOf(call.arg(0), call, most)) : void 0;
			},
			product,
			count
		}
	},
	{
		classes: ["itertools.chain"],
		statics: { from_iterable: (call) => chain(call.arg(0), call) }
	},
	{
		classes: ["collections"],
		statics: {
			OrderedDict: (call) => PyDict.of(call),
			defaultdict: (call) => Object.assign(PyDict.of(ownCall(call, "dict", call.args.slice(1))), { factory: call.args[0] })
		}
	},
	{
		classes: ["copy"],
		statics: require_evaluate.each("copy deepcopy", (call) => copy(call.arg(0), call.name !== "copy", call))
	},
	{
		classes: ["typing", "typing_extensions"],
		statics: {
			cast: (call) => call.arg(1),
			final: first,
			override: first
		},
		field: (name) => name === "TYPE_CHECKING" ? false : void 0
	},
	{
		classes: ["abc"],
		statics: { abstractmethod: first }
	},
	{
		classes: ["contextlib"],
		statics: require_evaluate.each("contextmanager closing nullcontext", first)
	},
	{
		classes: ["asyncio"],
		statics: { run: first }
	},
	{
		classes: ["types"],
		statics: { MappingProxyType: first }
	},
	{
		classes: [
			"logging",
			"structlog",
			"loguru.logger"
		],
		statics: logging
	}
];

// src/libraries/python/standard/unstable.ts
const UNSTABLE = /^(uuid\.uuid[147]|time\.(time|monotonic|perf_counter)(_ns)?|time\.strftime|datetime\.(datetime|date)\.(now|utcnow|today)|(numpy\.)?random\.(?!seed|Random|default_rng)\w+|secrets\.\w+|os\.(urandom|getpid)|tempfile\.mk\w+)$/;
const unstableValues = { unmodelled: (_receiver, call, result) => result instanceof require_evaluate.External && UNSTABLE.test(`${result.root.name}.${result.step.name}`) ? new require_evaluate.Unknown(result.key, "unstable", call.location) : void 0 };

// src/libraries/python/index.ts
function readSettings(settings, call) {
	const [key = null, fallback] = call.args;
	if (settings.origin !== "input" || settings.current !== void 0 || require_evaluate.currentString(key) === void 0) return void 0;
	const options = {
		default: fallback,
		required: call.name !== "get"
	};
	return typedLike(call.evaluator.decisions.input(`${settings.key}[${require_evaluate.keyOf(key)}]`, call.location, options), fallback);
}
function callOn(receiver, call) {
	const isItem = call.name === "__getitem__";
	if (isItem && receiver === null) return call.raise("TypeError");
	if (receiver instanceof Imported) return isItem && receiver.presence ? receiver : receiver.invoke(call);
	const asText = (typeof receiver === "string" || receiver instanceof require_evaluate.Unknown && !(receiver instanceof require_evaluate.External)) && (typeof receiver === "string" || receiver.origin !== "unfollowed" || receiver.parts);
	return require_evaluate.orElse(asText ? callOnText(receiver, call) : void 0, () => {
		const setting = receiver instanceof require_evaluate.Unknown && (isItem || call.name === "get") ? readSettings(receiver, call) : void 0;
		if (setting !== void 0 || !isItem) return setting;
		const index = call.arg(0);
		const written = index instanceof Slice ? index.elements().map((bound) => require_evaluate.keyOf(bound ?? "")).join(":") : require_evaluate.keyOf(index);
		return require_evaluate.orElse(receiver instanceof require_evaluate.Native ? receiver.invoke(call) : void 0, () => partOfUnknown(receiver, `${require_evaluate.keyOf(receiver)}[${written}]`, [index, receiver instanceof require_evaluate.Native ? receiver.uncertainty ?? null : null], call));
	});
}
function pythonLibraries(outside, modules, parse) {
	const operationTable = operations(modules);
	const read = reader(outside, modules);
	return [
		{
			language: "python",
			classes: [
				...builtins,
				...system(outside, modules),
				...files(read),
				...documents(parse, read),
				...commandLine(outside),
				...records,
				...enumerations,
				...tools,
				...textTools
			],
			method: callOn
		},
		{ function: (call) => require_evaluate.entryOf(operationTable, call.name)?.(call) },
		unstableValues
	];
}

// src/core/source/python-program.ts
function parseDocument(text, format) {
	const tooLarge = require_configuration.sizeProblem(text);
	if (tooLarge) throw new require_evaluate.Unfollowable(`a settings file cannot be read: ${tooLarge.message}`);
	try {
		if (format === "toml") return require_configuration.toml().parse(text, { integersAsBigInt: true });
		if (format === "json") JSON.parse(text);
		const options = {
			version: format === "json" ? "1.2" : "1.1",
			logLevel: "error",
			uniqueKeys: false
		};
		return require_configuration.yaml().parse(text, {
			__proto__: Object.prototype,
			...options,
			mapAsMap: true,
			intAsBigInt: true
		}) ?? null;
	} catch (error) {
		if (format === "json") return void 0;
		throw new require_evaluate.Unfollowable(`a settings file cannot be read: ${error.message.split("\n", 1).join()}`);
	}
}
const pythonFilesOf = require_start.memoizeWeakly((tree) => new Set(tree.endingIn(".py")));
var PythonProgram = class extends require_evaluate.SourceProgram {
	libraries(reachable, flink) {
		const paths = pythonFilesOf(this.files.tree);
		const modules = new Modules({
			paths,
			load: (path) => reachable.classes.load(path)
		}, this.file);
		return [
			pyFlinkLibrary(flink),
			require_evaluate.flinkLibrary(flink),
			...pythonLibraries(reachable, modules, parseDocument)
		];
	}
	start({ evaluator, flink }) {
		const location = {
			path: this.file,
			line: 1
		};
		const callbacks = evaluator.call(new require_evaluate.ClassValue(require_evaluate.Type.external("runpy")), "run_path", [this.file], location);
		if (flink.environments.length === 0 && callbacks instanceof PyList) for (const callback of callbacks.items) evaluator.call(callback, CALL, [], location);
		for (const environment of flink.mayHaveBeenExecuted()) execute(environment, new require_evaluate.Call(evaluator, "execute", [], location));
	}
};

exports.PythonProgram = PythonProgram;