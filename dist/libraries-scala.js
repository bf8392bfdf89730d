"use strict";

const require_evaluate = require("./evaluate.js");
const require_scalars = require("./scalars.js");

// src/libraries/scala/enumeration.ts
var EnumerationValue = class extends require_evaluate.Native {
	name;
	id;
	typeNames;
	constructor(name, id) {
		super();
		this.name = name;
		this.id = id;
		this.typeNames = [name, "Value"];
	}
	invoke({ name }) {
		return name === "id" ? this.id : void 0;
	}
	textParts() {
		return [this.name];
	}
};
function valuesOf(owner) {
	return owner instanceof require_evaluate.Instance ? [...owner.fields.values()].filter((each) => each instanceof EnumerationValue) : [];
}
function enumerationValue({ args: [owner = null, ...given] }) {
	const id = given.find((each) => typeof each === "bigint") ?? (valuesOf(owner).at(-1)?.id ?? -1n) + 1n;
	return new EnumerationValue(given.find((each) => typeof each === "string") ?? "", id);
}
function callOnEnumeration(owner, call) {
	if (owner.info.declaration.superclass?.name !== "Enumeration") return void 0;
	const values = valuesOf(owner);
	if (call.name === "values") return new require_scalars.ScalaSeq(values.toSorted((first, second) => Number(first.id - second.id)));
	if (call.name !== "withName") return void 0;
	const given = call.arg(0);
	if (given instanceof require_evaluate.Unknown && given.current === void 0 && call.evaluator.exploration.active) return void 0;
	const names = values.map(({ name }) => name);
	const wanted = given instanceof require_evaluate.Unknown ? call.evaluator.decisions.pick(given, names, call.location) : given;
	return values.find(({ name }) => name === wanted) ?? call.raise("java.util.NoSuchElementException");
}

// src/libraries/scala/intrinsics.ts
const SEQUENCES = /^(List|Seq|IndexedSeq|Vector|Array)$/;
var Extraction = class extends require_evaluate.Native {
	fits;
	part;
	typeNames = [];
	constructor(fits, part = () => null) {
		super();
		this.fits = fits;
		this.part = part;
	}
	invoke() {}
	member(name) {
		return name === "fits" ? this.fits : this.part(Number(name.slice(1)) - 1) ?? null;
	}
};
function unknownPart(subject, name, call) {
	return require_evaluate.derived(`${require_evaluate.keyOf(subject)}.${name}`, [subject], call.location);
}
function ofOutcome(subject, wantsValue, call) {
	const { holds, value } = subject instanceof require_scalars.Outcome ? subject : require_scalars.unknownOutcome(subject, call, wantsValue ? -1 : 0);
	return new Extraction(wantsValue ? holds : require_evaluate.not(holds), () => value);
}
function ofSequence(subject, count, hasRest, call) {
	const { evaluator, location } = call;
	const fixed = hasRest ? count - 1 : count;
	const ask = (name, ...args) => evaluator.call(subject, name, args, location);
	if (subject instanceof require_evaluate.Sequence && (!subject.uncertainty || subject.items.some((item) => item instanceof require_evaluate.Native))) {
		const items = subject.elements();
		const rest = Object.assign(new require_scalars.ScalaSeq(items.slice(fixed)), { uncertainty: subject.uncertainty });
		const fits = hasRest ? items.length >= fixed : items.length === fixed;
		return new Extraction(fits, (index) => index < fixed ? items[index] : rest);
	}
	if (subject instanceof require_evaluate.OpenArguments) {
		const fits = require_evaluate.applyBinary(evaluator, hasRest ? ">=" : "==", subject.member("length") ?? null, BigInt(fixed), location);
		return new Extraction(fits, (index) => index < fixed ? ask("get", BigInt(index)) : unknownPart(subject, "rest", call));
	}
	const whole = subject instanceof require_evaluate.Sequence ? subject.uncertainty ?? null : subject;
	const isEmpty = unknownPart(whole, "isEmpty", call);
	const fits = count === 0 ? isEmpty : hasRest && fixed === 1 ? require_evaluate.not(isEmpty) : require_evaluate.not(unknownPart(whole, `size != ${fixed}`, call));
	return new Extraction(whole instanceof require_evaluate.Unknown && fits, (index) => unknownPart(whole, `apply(${index})`, call));
}
function ofCaseClass(type, subject) {
	const parameters = type.info?.declaration.constructors[0]?.parameters ?? [];
	const seen = subject instanceof require_evaluate.Unknown && !subject.type?.info?.lineage.some((each) => each === type.info) ? Object.assign(require_evaluate.derived(subject.key, [subject]), { type }) : subject;
	return new Extraction(require_evaluate.isInstanceOf(subject, type), (index) => {
		const name = parameters[index]?.name ?? `_${index + 1}`;
		if (seen instanceof require_evaluate.Unknown) return require_evaluate.fieldOfUnknown(seen, name).get();
		return seen instanceof require_evaluate.Instance ? seen.get(name) : null;
	});
}
function ofExtractor(extractor, subject, count, call) {
	const result = call.evaluator.call(extractor, "unapply", [subject], call.location);
	if (typeof result === "boolean" || count === 0 && result instanceof require_evaluate.Unknown) return new Extraction(result);
	const outcome = ofOutcome(result, true, call);
	const value = outcome.member("_1");
	return new Extraction(outcome.member("fits"), (index) => count > 1 ? require_scalars.partOf(value, index + 1, call) : value);
}
function unapply(call) {
	const [extractor = null, subject = null] = call.args;
	const [count, hasRest] = [require_evaluate.currentNumber(call.arg(2)) ?? 0, call.arg(3) === true];
	if (extractor instanceof require_scalars.Outcome) return ofOutcome(subject, false, call);
	if (extractor instanceof require_evaluate.Sequence) return ofSequence(subject, 0, false, call);
	if (!(extractor instanceof require_evaluate.ClassValue)) return ofExtractor(extractor, subject, count, call);
	const { info, simpleName } = extractor.type;
	if (info) return info.companion?.methods("unapply").length ? ofExtractor(extractor, subject, count, call) : ofCaseClass(extractor.type, subject);
	const classes = Object.values(require_scalars.FAMILIES).find((names) => names.some((name) => name === simpleName));
	if (classes) return ofOutcome(subject, classes[0] === simpleName, call);
	if (simpleName === "::" || simpleName === "+:") return ofSequence(subject, 2, true, call);
	if (simpleName === "NonFatal") return new Extraction(true, () => subject);
	return SEQUENCES.test(simpleName) ? ofSequence(subject, count, hasRest, call) : ofCaseClass(extractor.type, subject);
}
function equals(left, right, call) {
	if (left instanceof require_scalars.Outcome && right instanceof require_scalars.Outcome) {
		const isPresent = left.isPresent(call);
		if (isPresent !== right.isPresent(call)) return false;
		return !isPresent && left.family === "Option" || equals(left.value, right.value, call);
	}
	const open = [left, right].map((each) => each instanceof require_evaluate.Native ? each.uncertainty : void 0).find(Boolean);
	return open ? require_evaluate.derived(require_evaluate.callKey("equal", [left, right]), [open]) : require_evaluate.equal(call.evaluator, left, right, call.location);
}
function hasMethod(call) {
	const receiver = call.arg(0);
	if (receiver instanceof require_scalars.ScalaSeq || receiver instanceof require_scalars.ScalaMap) return receiver.kind.mutable === true;
	if (receiver instanceof require_evaluate.Instance) return receiver.info.methods(require_evaluate.currentString(call.arg(1)) ?? "").length > 0;
	return receiver instanceof require_evaluate.Native && receiver.typeNames.includes("StringBuilder");
}
const INTRINSICS = {
	"<unapply>": unapply,
	"<equals>": (call) => equals(call.arg(0), call.arg(1), call),
	"<has-method>": hasMethod,
	"<None>": () => require_scalars.option(),
	"<Some>": (call) => require_scalars.option(call.arg(0)),
	"<Nil>": () => new require_scalars.ScalaSeq([]),
	"<undefined>": () => require_scalars.UNDEFINED,
	"<tupled>": ({ args }) => args[1] === require_scalars.UNDEFINED ? args[0] : new require_scalars.ScalaTuple(args),
	"<enumeration-value>": enumerationValue
};

// src/libraries/scala/seq-methods.ts
function mapped(call, item) {
	return require_scalars.applyFunction(call, call.arg(0), item);
}
function passes({ list }, condition, call) {
	return list.uncertainty !== void 0 && !require_evaluate.isPrimitive(condition) || call.evaluator.isUndecided(condition) || call.decide(condition);
}
function transforming(make) {
	return (receiver, call) => receiver.rebuild(require_scalars.gathered(receiver.list, call, (item) => make(item, call, receiver)));
}
function rearranging(change) {
	return ({ list, rebuild }, call) => {
		const changed = list.uncertainty ? void 0 : change([...list.items], call);
		const uncertainty = changed ? void 0 : unknownAnswer(list, call);
		return rebuild(Object.assign(new require_evaluate.Collection(changed ?? list.items), { uncertainty }));
	};
}
function slicing(bounds) {
	return rearranging((items, { args }) => {
		const [count, other] = args.map(require_evaluate.currentNumber);
		return count === void 0 && args.length > 0 ? void 0 : items.slice(...bounds(Math.max(0, count ?? 0), other));
	});
}
function joining(parts) {
	return ({ list, rebuild }, call) => rebuild(require_scalars.gathered(new require_evaluate.Sequence(parts(list, call)), call, (part) => require_scalars.itemsOf(part, call)));
}
function converting(kind) {
	return ({ list }) => require_scalars.seqOf(kind, list);
}
function unknownAnswer(list, call) {
	const subject = list.uncertainty ?? list;
	return require_evaluate.derived(`${require_evaluate.keyOf(subject)}.${require_evaluate.callKey(call.name, call.args)}`, [subject, ...call.args], call.location);
}
function query(answer) {
	return (receiver, call) => {
		const { list } = receiver;
		const items = list.elements();
		return list.uncertainty ? unknownAnswer(list, call) : answer(items, call, receiver);
	};
}
function picking(pick) {
	return ({ list }, call) => {
		const picked = pick(list.elements(), call);
		if (list.uncertainty) return picked instanceof require_evaluate.Native ? picked : unknownAnswer(list, call);
		return picked === void 0 ? call.raise("java.util.NoSuchElementException") : picked;
	};
}
function folded({ list }, call, start, combine) {
	const fromRight = call.name.endsWith("Right");
	const items = fromRight ? list.elements().toReversed() : list.elements();
	let result = start;
	require_scalars.gathered(Object.assign(new require_evaluate.Sequence(items), { uncertainty: list.uncertainty }), call, (item) => {
		result = result === void 0 ? item : require_scalars.applyFunction(call, combine, ...fromRight ? [item, result] : [result, item]);
		return [];
	});
	return list.uncertainty && !(result instanceof require_evaluate.Native) ? unknownAnswer(list, call) : result;
}
function finding(items, call, receiver) {
	return items.find((item) => passes(receiver, mapped(call, item), call));
}
function sortedBy(items, call, keyFor) {
	const compare = require_evaluate.comparison(call, null);
	return require_evaluate.sorted(items, (first, second) => compare(keyFor(first), keyFor(second)));
}
const filter = transforming((item, call, receiver) => {
	const condition = mapped(call, item);
	return passes(receiver, call.name === "filterNot" ? require_evaluate.not(condition) : condition, call) ? [item] : [];
});
const map = transforming((item, call) => [mapped(call, item)].filter((each) => each !== require_scalars.UNDEFINED));
const one = (call) => new require_evaluate.Sequence(call.args);
const METHODS$1 = {
	__proto__: Object.prototype,
	...require_evaluate.each("map collect", map),
	...require_evaluate.each("filter withFilter filterNot", filter),
	flatMap: transforming((item, call) => require_scalars.itemsOf(mapped(call, item), call)),
	flatten: transforming((item, call) => require_scalars.itemsOf(item, call)),
	foreach: ({ list }, call) => require_scalars.gathered(list, call, (item) => [mapped(call, item)]),
	partition: (receiver, call) => new require_scalars.ScalaTuple(["filter", "filterNot"].map((name) => filter(receiver, call.as(name)) ?? null)),
	zipWithIndex: ({ list, rebuild }, call) => {
		let next = 0n;
		const index = () => list.uncertainty ? unknownAnswer(list, call) : next++;
		return rebuild(require_scalars.gathered(list, call, (item) => [new require_scalars.ScalaTuple([item, index()])]));
	},
	zip: rearranging((items, call) => {
		const others = require_scalars.itemsOf(call.arg(0), call);
		const pairs = others.items.slice(0, items.length).map((other, index) => new require_scalars.ScalaTuple([items[index] ?? null, other]));
		return others.uncertainty ? void 0 : pairs;
	}),
	groupBy: query((items, call) => {
		const groups = new require_scalars.ScalaMap({
			name: "Map",
			order: "random"
		});
		for (const item of items) {
			const key = mapped(call, item);
			groups.put(key, new require_scalars.ScalaSeq([...require_scalars.itemsOf(groups.get(key) ?? require_scalars.option(), call).items, item]));
		}
		return groups;
	}),
	...require_evaluate.each("++ concat union appendedAll", joining((list, call) => [list, call.arg(0)])),
	...require_evaluate.each("::: ++: prependedAll", joining((list, call) => [call.arg(0), list])),
	...require_evaluate.each(":+ + appended", joining((list, call) => [list, one(call)])),
	...require_evaluate.each(":: +: prepended", joining((list, call) => [one(call), list])),
	...require_evaluate.each("- -- diff", transforming((item, call) => require_scalars.itemsOf(call.name === "-" ? one(call) : call.arg(0), call).indexOf(item, call) < 0 ? [item] : [])),
	reverse: rearranging((items) => items.reverse()),
	distinct: rearranging((items) => new require_evaluate.Collection(items, "insertion").items),
	sorted: rearranging((items, call) => sortedBy(items, call, (item) => item)),
	sortBy: rearranging((items, call) => sortedBy(items, call, (item) => mapped(call, item))),
	indices: rearranging((items) => items.map((_, index) => BigInt(index))),
	take: slicing((count) => [0, count]),
	drop: slicing((count) => [count]),
	takeRight: slicing((count) => [-count || 1e400]),
	dropRight: slicing((count) => [0, -count || 1e400]),
	slice: slicing((from, to) => [from, to]),
	tail: slicing(() => [1]),
	init: slicing(() => [0, -1]),
	by: rearranging((items, call) => {
		const step = require_evaluate.currentNumber(call.arg(0)) ?? 0;
		return step > 0 ? items.filter((_, index) => index % step === 0) : void 0;
	}),
	...require_evaluate.each("toList toSeq toVector toIndexedSeq toIterable toStream result", converting(require_scalars.LIST)),
	toArray: converting({ name: "Array" }),
	toSet: converting(require_scalars.SET),
	toBuffer: converting(require_scalars.BUFFER),
	toMap: ({ list }, call) => require_scalars.mapOf(require_scalars.MAP, call, list),
	...require_evaluate.each("asJava asJavaCollection", ({ list }) => list),
	...require_evaluate.each("size length", query((items) => BigInt(items.length))),
	isEmpty: query((items) => items.length === 0),
	nonEmpty: query((items) => items.length > 0),
	contains: query((items, call, receiver) => items.some((item) => passes(receiver, require_evaluate.equal(call.evaluator, call.arg(0), item, call.location), call))),
	exists: query((items, call, receiver) => finding(items, call, receiver) !== void 0),
	forall: query((items, call, receiver) => items.every((item) => passes(receiver, mapped(call, item), call))),
	count: query((items, call, receiver) => BigInt(items.filter((item) => passes(receiver, mapped(call, item), call)).length)),
	find: query((items, call, receiver) => require_scalars.option(finding(items, call, receiver))),
	collectFirst: query((items, call) => require_scalars.option(items.map((item) => mapped(call, item)).find((each) => each !== require_scalars.UNDEFINED))),
	headOption: query((items) => require_scalars.option(items[0])),
	lastOption: query((items) => require_scalars.option(items.at(-1))),
	lift: query((items, call) => require_scalars.option(items[require_evaluate.currentNumber(call.arg(0)) ?? -1])),
	sum: query((items, call) => items.reduce((sum, item) => require_evaluate.applyBinary(call.evaluator, "+", sum, item, call.location), 0n)),
	...require_evaluate.each("min max", query((items, { name }) => require_evaluate.sorted(items)?.at(name === "min" ? 0 : -1))),
	mkString: query((items, call) => {
		const [start = "", separator = "", end = ""] = call.args.length > 1 ? call.args : ["", ...call.args];
		return call.concatenate(start, ...require_evaluate.separated(items, separator), end);
	}),
	head: picking((items) => items[0]),
	last: picking((items) => items.at(-1)),
	apply: (receiver, call) => {
		const index = require_evaluate.currentNumber(call.arg(0));
		return index === void 0 ? unknownAnswer(receiver.list, call) : picking((items) => items[index])(receiver, call);
	},
	...require_evaluate.each("fold foldLeft foldRight", (receiver, given) => {
		const call = given.uncurried();
		return folded(receiver, call, call.arg(0), call.arg(1));
	}),
	...require_evaluate.each("reduce reduceLeft reduceRight", (receiver, call) => {
		const result = folded(receiver, call, void 0, call.arg(0));
		return result === void 0 ? call.raise("java.lang.UnsupportedOperationException") : result;
	}),
	...require_evaluate.each("reduceOption reduceLeftOption", (receiver, call) => require_scalars.option(folded(receiver, call, void 0, call.arg(0))))
};
function callOnElements(elements, call) {
	return require_evaluate.dispatch(METHODS$1, elements, call);
}
function isElementsMethod(name) {
	return Object.hasOwn(METHODS$1, name);
}
const CHANGES = {
	__proto__: Object.prototype,
	...require_evaluate.each("+= append addOne enqueue", (seq, call) => seq.addAll(one(call), call)),
	...require_evaluate.each("++= appendAll", (seq, call) => seq.addAll(require_scalars.itemsOf(call.arg(0), call), call)),
	"-=": (seq, call) => seq.removeAt(seq.indexOf(call.arg(0), call)),
	prepend: (seq, call) => seq.add(call.arg(0), call, 0)
};
function callOnSequence(sequence, call) {
	const isArray = !(sequence instanceof require_evaluate.Collection);
	const kind = sequence instanceof require_scalars.ScalaSeq ? sequence.kind : isArray ? { name: "Array" } : require_scalars.LIST;
	if (/^(view|par|seq|iterator|toIterator)$/.test(call.name) && (isArray || sequence instanceof require_scalars.ScalaSeq)) return sequence;
	if (call.name === "update") return sequence.items.splice(require_evaluate.currentNumber(call.arg(0)) ?? sequence.items.length, 1, call.arg(1))[0] ?? null;
	const changed = sequence instanceof require_scalars.ScalaSeq && kind.mutable ? require_evaluate.dispatch(CHANGES, sequence, call) : void 0;
	if (changed !== void 0 || !isElementsMethod(call.name)) return changed;
	const isQuestion = /^(size|isEmpty|nonEmpty|contains|apply|exists|forall)$/.test(call.name);
	const list = Object.assign(new require_evaluate.Collection(isQuestion ? sequence.items : sequence.elements()), { uncertainty: sequence.uncertainty });
	const asked = kind.order && call.name === "apply" ? call.as("contains") : call;
	return callOnElements({
		list,
		rebuild: (result) => require_scalars.seqOf(kind, result)
	}, asked);
}

// src/libraries/scala/map-methods.ts
const ALSO_IN_JAVA = /^(get|put|values|keySet|remove|size|isEmpty)$/;
function kindOf(map) {
	return map instanceof require_scalars.ScalaMap ? map.kind : {
		name: "Map",
		order: map.order
	};
}
function get(map, call) {
	const stored = map.get(call.arg(0));
	return stored === void 0 ? require_scalars.nullable(map.lookUp(call, call.arg(0)), call) : require_scalars.option(stored);
}
function without(map, keys, call) {
	const rest = require_scalars.mapOf(kindOf(map), call, map);
	for (const key of keys) rest.remove(key);
	return rest;
}
function withPairs(map, call, change) {
	const pairs = require_scalars.gathered(map, call, (pair) => change(require_scalars.partOf(pair, 1, call), require_scalars.partOf(pair, 2, call)));
	return require_scalars.mapOf(kindOf(map), call, pairs);
}
const METHODS = {
	get,
	getOrElse: (map, call) => get(map, call).invoke(call.as("getOrElse", [call.arg(1)])),
	apply: (map, call) => map.lookUp(call, call.arg(0), null, true) ?? call.raise("java.util.NoSuchElementException"),
	...require_evaluate.each("contains isDefinedAt", (map, call) => require_evaluate.not(require_evaluate.isNull(map.lookUp(call, call.arg(0)), call))),
	...require_evaluate.each("keys keySet keysIterator", (map) => require_scalars.seqOf(require_scalars.LIST, map.view(({ key }) => key))),
	...require_evaluate.each("values valuesIterator", (map) => require_scalars.seqOf(require_scalars.LIST, map.view(({ value }) => value))),
	...require_evaluate.each("view iterator", (map) => map),
	...require_evaluate.each("size isEmpty nonEmpty", (map, call) => {
		const list = map.inputName ? require_scalars.itemsOf(map, call) : Object.assign(new require_evaluate.Collection(map.entries), { uncertainty: map.uncertainty });
		return callOnElements({
			list,
			rebuild: () => map
		}, call);
	}),
	toMap: (map, call) => map instanceof require_scalars.ScalaMap && !map.kind.mutable ? map : require_scalars.mapOf(map.order === "insertion" ? require_scalars.MAP : {
		name: "Map",
		order: "random"
	}, call, map),
	asJava: (map, call) => new require_evaluate.MapValue(map.order).putAll(map, call),
	...require_evaluate.each("++ concat", (map, call) => require_scalars.mapOf(kindOf(map), call, map, call.arg(0))),
	"+": (map, call) => require_scalars.mapOf(kindOf(map), call, map, new require_evaluate.Collection(call.args)),
	updated: (map, call) => require_scalars.mapOf(kindOf(map), call, map, new require_evaluate.Collection([new require_scalars.ScalaTuple(call.args)])),
	...require_evaluate.each("- removed", (map, call) => without(map, call.args, call)),
	"--": (map, call) => without(map, require_scalars.itemsOf(call.arg(0), call).items, call),
	mapValues: (map, call) => withPairs(map, call, (key, value) => [new require_scalars.ScalaTuple([key, require_scalars.applyFunction(call, call.arg(0), value)])]),
	filterKeys: (map, call) => withPairs(map, call, (key, value) => call.decide(require_scalars.applyFunction(call, call.arg(0), key)) ? [new require_scalars.ScalaTuple([key, value])] : []),
	...require_evaluate.each("update put", (map, call) => require_scalars.nullable(map.put(call.arg(0), call.arg(1), call), call)),
	"+=": (map, call) => map.putAll(require_scalars.mapOf(require_scalars.MAP, call, new require_evaluate.Collection(call.args)), call),
	"++=": (map, call) => map.putAll(require_scalars.mapOf(require_scalars.MAP, call, call.arg(0)), call),
	...require_evaluate.each("-= remove", (map, call) => require_scalars.nullable(map.remove(call.arg(0)), call)),
	getOrElseUpdate: (map, call) => {
		if (map.get(call.arg(0)) === void 0) map.put(call.arg(0), require_evaluate.forced(call.arg(1)), call);
		return map.get(call.arg(0));
	}
};
function callOnMap(map, call) {
	if (!(map instanceof require_scalars.ScalaMap) && ALSO_IN_JAVA.test(call.name)) return void 0;
	const answer = require_evaluate.dispatch(METHODS, map, call);
	if (answer !== void 0 || !isElementsMethod(call.name)) return answer;
	const isPair = (item) => item instanceof require_scalars.ScalaTuple && item.fields.length === 2;
	const rebuild = (list) => list.items.every(isPair) ? require_scalars.mapOf(kindOf(map), call, list) : require_scalars.seqOf(require_scalars.LIST, list);
	return callOnElements({
		list: require_scalars.itemsOf(map, call),
		rebuild
	}, call);
}

// src/libraries/scala/predef.ts
const BREAK = "scala.util.control.BreakControl";
var TextSource = class extends require_evaluate.Native {
	text;
	typeNames = ["BufferedSource", "Source"];
	constructor(text) {
		super();
		this.text = text;
	}
	invoke({ name }) {
		if (name === "getLines") return new require_scalars.ScalaSeq(this.text.replace(/\n$/, "").split("\n"));
		return name === "mkString" ? this.text : void 0;
	}
};
function breakable(call) {
	try {
		return require_evaluate.forced(call.arg(0));
	} catch (error) {
		if (error instanceof require_evaluate.Thrown && call.text(error.value).value.includes("BreakControl")) return null;
		throw error;
	}
}
const BREAKS = {
	breakable,
	break: (call) => call.raise(BREAK)
};
function objectNamed(name) {
	return () => new require_evaluate.ClassValue(require_evaluate.Type.external(name));
}
function predefFunctions({ launch }) {
	return {
		__proto__: Object.prototype,
		...require_evaluate.each("println print printf require assert assume", () => null),
		...require_evaluate.each("implicitly summon", (call) => call.typeArguments[0] && require_evaluate.implicitValue(call.typeArguments[0], call)),
		...require_evaluate.each("identity locally", (call) => call.args.length > 0 ? call.arg(0) : new require_evaluate.Closure(([value = null]) => value)),
		getClass: (call) => require_evaluate.invokeModelled(call.scope?.frame.self ?? null, call),
		"???": (call) => call.raise("scala.NotImplementedError"),
		"::": objectNamed("scala.::"),
		"+:": objectNamed("scala.+:"),
		collection: objectNamed("scala.collection"),
		sys: objectNamed("scala.sys"),
		math: objectNamed("java.lang.Math"),
		args: ({ evaluator, location }) => require_evaluate.programArguments(launch, evaluator.decisions, location)
	};
}
function predefClasses(outside) {
	const system = (call, name) => require_scalars.callJava("java.lang.System", call.as(name, []));
	const source = (text) => text === void 0 ? void 0 : new TextSource(text);
	const lookingUp = (name) => (call) => {
		const map = require_scalars.mapOf(require_scalars.MAP, call, system(call, name));
		return call.args.length > 0 ? map.lookUp(call, call.arg(0), null, true) : map;
	};
	return [
		{
			classes: ["scala.sys"],
			statics: {
				env: lookingUp("getenv"),
				props: lookingUp("getProperties"),
				addShutdownHook: () => null,
				exit: (call) => system(call, "exit"),
				error: (call) => call.raise("java.lang.RuntimeException")
			}
		},
		{
			classes: ["scala.util.control.Breaks"],
			statics: BREAKS,
			construct: (_call, type) => new require_evaluate.ClassValue(type)
		},
		{
			classes: ["scala.io.Source"],
			statics: {
				__proto__: Object.prototype,
				...require_evaluate.each("fromFile fromInputStream fromURL", (call) => source(require_evaluate.contentOf(call.arg(0), outside))),
				fromResource: (call) => source(outside.resource(require_evaluate.currentString(call.arg(0)) ?? ""))
			}
		}
	];
}

// src/libraries/scala/index.ts
const COLLECTION_TYPE = /^(List|Seq|IndexedSeq|Vector|Set|Iterable|\w*Buffer)$/;
const ONLY_OF_COLLECTIONS = /^(to(List|Seq|Set|Array|Vector|Buffer|Map)|foreach|foldLeft|zipWithIndex)$/;
const WITHOUT_ARGUMENTS = /^(asScala|to(List|Seq|Vector|Set|Map)|tail|reverse)$/;
const TAKE_FUNCTIONS = /^(map|flatMap|foreach|filter|filterNot|exists|forall|find|sortBy|groupBy|mapValues|reduce)$/;
function asScala(value, call) {
	if (value instanceof require_evaluate.MapValue) return require_scalars.mapOf({
		name: "Map",
		order: value.order,
		mutable: true
	}, call, value);
	if (value instanceof require_evaluate.Optional) return require_scalars.nullable(value.value, call);
	return value instanceof require_evaluate.Collection ? require_scalars.seqOf(require_scalars.BUFFER, value) : value;
}
function classOfObject(receiver) {
	if (!(receiver instanceof require_evaluate.Instance) || !receiver.info.declaration.singleton) return void 0;
	const { info } = receiver;
	const name = info.name.replace(/\$?$/, "$");
	return new require_evaluate.ClassValue(new require_evaluate.Type(name.replace(/.*[.$](?=.)/, ""), () => ({
		info,
		names: [name]
	})), true);
}
const OF_ANY_VALUE = {
	__proto__: Object.prototype,
	...require_evaluate.each("asScala toScala", asScala),
	...require_evaluate.each("asJava nn", (value) => value),
	getClass: classOfObject,
	getCanonicalName: (value) => value instanceof require_evaluate.ClassValue && value.type.info?.declaration.singleton ? value.type.name.replace(/\$(?=.)/g, ".") : void 0,
	synchronized: (_value, call) => call.arg(0),
	pipe: (value, call) => require_scalars.applyFunction(call, call.arg(0), value),
	tap: (value, call) => {
		require_scalars.applyFunction(call, call.arg(0), value);
		return value;
	}
};
function callOnArguments(args, call) {
	const hasMoreThan = (count) => require_evaluate.applyBinary(call.evaluator, ">", args.member("length") ?? null, BigInt(count), call.location);
	const at = (index) => args.invoke(call.as("get", [BigInt(index)])) ?? null;
	const position = require_evaluate.currentNumber(call.arg(0)) ?? 0;
	if (call.name === "size") return args.member("length");
	if (call.name === "apply" || call.name === "head") return at(position);
	if (call.name === "nonEmpty") return hasMoreThan(0);
	if (call.name === "isEmpty") return !call.decide(hasMoreThan(0));
	if (call.name === "lift" || call.name === "headOption") return require_scalars.option(call.decide(hasMoreThan(position)) ? at(position) : void 0);
	return /^to(List|Seq|Array)$/.test(call.name) ? args : void 0;
}
function callOnUnknown(receiver, call) {
	const { key, type } = receiver;
	const position = Number(/^_(\d+)$/.exec(call.name)?.[1]);
	if (position) return Object.assign(require_evaluate.derived(`${key}.${call.name}`, [receiver]), { type: type?.typeArguments[position - 1] });
	if (call.name === "fold" && call.args.length + call.laterLists.length === 2 && !type?.is("org.apache.flink.*")) return require_scalars.unknownOutcome(receiver, call).invoke(call);
	const isCollection = /\bsplit\([^()]*\)$/.test(key) || type && (type.dimensions > 0 || COLLECTION_TYPE.test(type.simpleName));
	if (!isElementsMethod(call.name) || !(isCollection || ONLY_OF_COLLECTIONS.test(call.name))) return require_scalars.callOnScalar(receiver, call);
	if (call.name === "apply") return require_evaluate.derived(`${key}[${call.text(call.arg(0)).value}]`, [receiver, ...call.args]);
	return callOnSequence(Object.assign(require_scalars.seqOf(require_scalars.LIST, require_scalars.itemsOf(receiver, call)), { uncertainty: receiver }), call);
}
function callOnValue(receiver, call) {
	if (receiver instanceof require_evaluate.Sequence) return callOnSequence(receiver, call);
	if (receiver instanceof require_evaluate.MapValue) return callOnMap(receiver, call);
	if (receiver instanceof require_evaluate.OpenArguments) return callOnArguments(receiver, call);
	if (receiver instanceof require_evaluate.Instance) return callOnEnumeration(receiver, call);
	if (receiver instanceof require_evaluate.Unknown) return callOnUnknown(receiver, call);
	if (require_evaluate.isPrimitive(receiver)) return require_scalars.callOnScalar(receiver, call);
	if (!(receiver instanceof require_scalars.Outcome)) return void 0;
	const answer = receiver.invoke(call);
	return answer === void 0 && isElementsMethod(call.name) ? callOnSequence(require_scalars.seqOf(require_scalars.LIST, require_scalars.itemsOf(receiver, call)), call) : answer;
}
function callMethod(receiver, call) {
	if (call.args.length > 0 && WITHOUT_ARGUMENTS.test(call.name)) {
		const result = callMethod(receiver, call.as(call.name, []));
		return result === void 0 ? void 0 : callMethod(result, call.as("apply"));
	}
	return require_evaluate.orElse(callOnValue(receiver, call), () => require_evaluate.dispatch(OF_ANY_VALUE, receiver, call));
}
function isByName(receiver, method, list, index) {
	if (receiver instanceof require_evaluate.MapValue) return method.startsWith("getOrElse") && index === 1;
	if (receiver instanceof require_evaluate.Unknown) return method.startsWith("getOrElse") || method === "fold" && list === 0;
	if (!(receiver instanceof require_scalars.Outcome)) return list === 0 ? /^(Try|breakable|addShutdownHook)$/.test(method) : /^(fill|when|unless)$/.test(method);
	return /^(getOrElse|orElse|toRight)$/.test(method) || method === "fold" && receiver.family === "Option" && list === 0;
}
function passing(receiver, method, list, index) {
	if (isByName(receiver, method, list, index)) return "by name";
	return (receiver instanceof require_evaluate.Sequence || receiver instanceof require_evaluate.MapValue || receiver instanceof require_scalars.Outcome) && TAKE_FUNCTIONS.test(method) ? "function" : void 0;
}
function scalaLibrary(outside) {
	const functions = {
		__proto__: Object.prototype,
		...INTRINSICS,
		...predefFunctions(outside)
	};
	return {
		language: "scala",
		classes: [
			require_scalars.tuples,
			...require_scalars.outcomeClasses,
			...require_scalars.collectionClasses,
			...require_scalars.scalarClasses,
			...predefClasses(outside)
		],
		passing,
		function: (call) => require_evaluate.entryOf(functions, call.name)?.(call),
		method: callMethod
	};
}

exports.scalaLibrary = scalaLibrary;