"use strict";

const require_evaluate = require("./evaluate.js");
const require_judge = require("./judge.js");

// src/libraries/scala/tuple.ts
var ScalaTuple = class ScalaTuple extends require_evaluate.Native {
	fields;
	typeNames;
	constructor(fields) {
		super();
		this.fields = fields;
		this.typeNames = [`Tuple${fields.length}`, "Product"];
	}
	invoke({ name }) {
		return name === "swap" ? new ScalaTuple(this.fields.toReversed()) : void 0;
	}
	member(name) {
		return /^_\d+$/.test(name) ? this.fields[Number(name.slice(1)) - 1] : void 0;
	}
	elements() {
		return this.fields;
	}
	textParts() {
		return [
			"(",
			...require_evaluate.separated(this.fields, ","),
			")"
		];
	}
};
function partOf(tuple, position, call) {
	const name = `_${position}`;
	return tuple instanceof ScalaTuple ? tuple.member(name) ?? null : call.evaluator.call(tuple, name, [], call.location);
}
function applyFunction(call, target, ...args) {
	const [only] = args;
	if (target instanceof require_evaluate.ClassValue && target.type.info && !target.type.info.companion?.methods("apply").length) return require_evaluate.instantiate(target.type, call.as("new", args));
	const takesParts = target instanceof require_evaluate.Closure && args.length === 1 && (target.parameters?.length ?? 0) > 1;
	return call.apply(target, ...takesParts && only instanceof ScalaTuple ? only.fields : args);
}
const tuples = {
	classes: Array.from({ length: 22 }, (_, index) => `scala.Tuple${index + 1}`),
	construct: (call) => new ScalaTuple(call.args),
	statics: { apply: (call) => new ScalaTuple(call.args) }
};

// src/libraries/scala/outcome.ts
const FAMILIES = {
	Option: ["Some", "None"],
	Either: ["Right", "Left"],
	Try: ["Success", "Failure"]
};
const UNDEFINED = new require_evaluate.Unknown("nothing", "unfollowed");
var Outcome = class extends require_evaluate.Native {
	family;
	holds;
	value;
	typeNames;
	constructor(family, holds, value = null) {
		super();
		this.family = family;
		this.holds = holds;
		this.value = value;
		this.typeNames = [...FAMILIES[family].filter((_, index) => holds !== index > 0), family];
	}
	invoke(call) {
		return require_evaluate.dispatch(METHODS$1, this, call);
	}
	isPresent(call) {
		return call.evaluator.isUndecided(this.holds) || call.decide(this.holds);
	}
	toItems(call) {
		return this.isPresent(call) ? [this.value] : [];
	}
	textParts() {
		if (this.holds instanceof require_evaluate.Unknown) return [
			`${this.family}(`,
			this.value,
			")"
		];
		const name = FAMILIES[this.family][this.holds ? 0 : 1];
		return name === "None" ? [name] : [
			`${name}(`,
			this.value,
			")"
		];
	}
};
function option(value) {
	return new Outcome("Option", value !== void 0, value);
}
function nullable(value, call) {
	return new Outcome("Option", require_evaluate.not(require_evaluate.isNull(value, call)), value);
}
function unknownOutcome(subject, { location }, typeAt = -1) {
	const part = (name) => require_evaluate.derived(`${require_evaluate.keyOf(subject)}.${name}`, [subject], location);
	const type = subject instanceof require_evaluate.Unknown ? subject.type?.typeArguments.at(typeAt) : void 0;
	return new Outcome("Either", require_evaluate.not(part("isEmpty")), Object.assign(part("get"), { type }));
}
function attempt(work) {
	try {
		return new Outcome("Try", true, work());
	} catch (error) {
		if (error instanceof require_evaluate.Thrown) return new Outcome("Try", false, error.value);
		throw error;
	}
}
function applied({ value }, call, position = 0) {
	return applyFunction(call, call.arg(position), value);
}
function map(outcome, call) {
	if (!outcome.isPresent(call)) return outcome;
	if (outcome.family === "Try") return attempt(() => applied(outcome, call));
	const result = applied(outcome, call);
	return result === UNDEFINED ? option() : new Outcome(outcome.family, true, result);
}
function getOrElse(outcome, call) {
	const { holds, value } = outcome;
	if (holds instanceof require_evaluate.Unknown && typeof call.arg(0) === "string") return new require_evaluate.Optional(value).orElse(call.arg(0), call);
	if (call.evaluator.isUndecided(holds)) require_evaluate.forced(call.arg(0));
	return outcome.isPresent(call) ? value : require_evaluate.forced(call.arg(0));
}
function get(outcome, call) {
	if (outcome.holds !== false) return outcome.value;
	if (outcome.family === "Try" && !call.evaluator.exploration.active) throw new require_evaluate.Thrown(outcome.value, call.location);
	return call.raise("java.util.NoSuchElementException");
}
function recover(outcome, call) {
	const result = outcome.isPresent(call) ? UNDEFINED : applied(outcome, call);
	if (result === UNDEFINED) return outcome;
	return call.name === "recover" ? new Outcome("Try", true, result) : result;
}
const METHODS$1 = {
	__proto__: Object.prototype,
	...require_evaluate.each("isDefined nonEmpty isRight isSuccess", ({ holds }) => holds),
	...require_evaluate.each("isEmpty isLeft isFailure", ({ holds }) => require_evaluate.not(holds)),
	...require_evaluate.each("map collect", map),
	...require_evaluate.each("get head", get),
	...require_evaluate.each("recover recoverWith", recover),
	...require_evaluate.each("right toTry", (outcome) => outcome),
	...require_evaluate.each("left swap failed", ({ family, holds, value }) => new Outcome(family, require_evaluate.not(holds), value)),
	...require_evaluate.each("filter withFilter filterNot", (outcome, call) => {
		if (!outcome.isPresent(call)) return outcome;
		const passes = applied(outcome, call);
		return new Outcome(outcome.family, call.name === "filterNot" ? require_evaluate.not(passes) : passes, outcome.value);
	}),
	...require_evaluate.each("flatMap foreach", (outcome, call) => outcome.isPresent(call) ? applied(outcome, call) : outcome),
	getOrElse,
	flatten: (outcome, call) => outcome.isPresent(call) ? outcome.value : outcome,
	orElse: (outcome, call) => outcome.isPresent(call) ? outcome : require_evaluate.forced(call.arg(0)),
	orNull: (outcome, call) => outcome.isPresent(call) ? outcome.value : null,
	exists: (outcome, call) => outcome.isPresent(call) && applied(outcome, call),
	forall: (outcome, call) => !outcome.isPresent(call) || applied(outcome, call),
	contains: (outcome, call) => outcome.isPresent(call) && require_evaluate.equal(call.evaluator, outcome.value, call.arg(0), call.location),
	merge: ({ value }) => value,
	toOption: ({ holds, value }) => new Outcome("Option", holds, value),
	toEither: ({ holds, value }) => new Outcome("Either", holds, value),
	toRight: (outcome, call) => new Outcome("Either", outcome.isPresent(call), getOrElse(outcome, call)),
	toJava: (outcome, call) => new require_evaluate.Optional(outcome.isPresent(call) ? outcome.value : null),
	fold: (outcome, given) => {
		const call = given.uncurried();
		if (outcome.isPresent(call)) return applyFunction(call, require_evaluate.forced(call.arg(1)), outcome.value);
		return given.args.length === 1 ? require_evaluate.forced(call.arg(0)) : applyFunction(call, require_evaluate.forced(call.arg(0)), outcome.value);
	}
};
function constructorOf(className, family, holds) {
	const make = (call) => new Outcome(family, holds, call.arg(0));
	return {
		classes: [`scala.${className}`, `scala.util.${className}`],
		construct: make,
		statics: { apply: make }
	};
}
const outcomeClasses = [
	constructorOf("Some", "Option", true),
	constructorOf("Right", "Either", true),
	constructorOf("Left", "Either", false),
	constructorOf("Success", "Try", true),
	constructorOf("Failure", "Try", false),
	{
		classes: ["scala.util.Try"],
		statics: { apply: (call) => attempt(() => require_evaluate.forced(call.arg(0))) }
	},
	{
		classes: ["scala.util.Using"],
		statics: {
			apply: (call) => attempt(() => applied(option(call.arg(0)), call.uncurried(), 1)),
			resource: (call) => applied(option(call.arg(0)), call.uncurried(), 1)
		}
	},
	{
		classes: ["scala.Option"],
		statics: {
			apply: (call) => nullable(call.arg(0), call),
			empty: () => option(),
			...require_evaluate.each("when unless", (given) => {
				const call = given.uncurried();
				return call.decide(call.arg(0)) === (call.name === "when") ? option(require_evaluate.forced(call.arg(1))) : option();
			})
		}
	}
];

// src/libraries/scala/collections.ts
const ITERABLE = [
	"Iterable",
	"Traversable",
	"TraversableOnce",
	"IterableOnce"
];
const LARGEST_ORDERED = 4;
const LIST = { name: "List" };
const BUFFER = {
	name: "Buffer",
	mutable: true
};
const SET = {
	name: "Set",
	order: "small"
};
const MAP = {
	name: "Map",
	order: "small"
};
function orderOf({ order }, size) {
	return order === "small" ? size > LARGEST_ORDERED ? "random" : "insertion" : order;
}
var ScalaSeq = class extends require_evaluate.Collection {
	kind;
	typeNames;
	constructor(items, kind = LIST) {
		super(items, orderOf(kind, items.length));
		this.kind = kind;
		this.typeNames = [
			kind.name,
			...kind.order ? ["Set"] : ["Seq", "IndexedSeq"],
			...ITERABLE
		];
	}
	textParts() {
		const parts = require_evaluate.separated(this.elements(), ", ");
		return [
			`${this.kind.name}(`,
			...this.uncertainty ? [this.uncertainty] : parts,
			")"
		];
	}
};
var ScalaMap = class extends require_evaluate.MapValue {
	kind;
	typeNames;
	constructor(kind, size = 0) {
		super(orderOf(kind, size) ?? "insertion");
		this.kind = kind;
		this.typeNames = [
			kind.name,
			"Map",
			...ITERABLE
		];
	}
};
function itemsOf(source, call) {
	if (source instanceof Outcome) return new require_evaluate.Collection(source.toItems(call));
	if (source instanceof require_evaluate.MapValue) return source.view(({ key, value }) => new ScalaTuple([key, value]));
	return typeof source === "string" ? new require_evaluate.Collection(source.split("")) : require_evaluate.Collection.from(source, call);
}
function gathered(source, call, make) {
	const result = new require_evaluate.Collection();
	const items = itemsOf(source, call);
	require_evaluate.iterate(call.evaluator, items, call.location, (item) => {
		const made = make(item);
		result.addAll(Array.isArray(made) ? new require_evaluate.Sequence(made) : made, call);
		return true;
	});
	result.uncertainty ??= items.uncertainty;
	return result;
}
function seqOf(kind, source) {
	const items = [...source.elements()];
	const made = kind.name === "Array" ? new require_evaluate.Sequence(items) : new ScalaSeq(items, kind);
	return Object.assign(made, { uncertainty: source.uncertainty });
}
function mapOf(kind, call, ...parts) {
	const all = new require_evaluate.MapValue("insertion");
	for (const part of parts) {
		const pairs = part instanceof require_evaluate.MapValue ? void 0 : itemsOf(part, call);
		for (const pair of pairs?.elements() ?? []) all.put(partOf(pair, 1, call), partOf(pair, 2, call));
		all.uncertainty ??= pairs?.uncertainty;
		if (!pairs) all.putAll(part, call);
	}
	return new ScalaMap(kind, all.entries.length).putAll(all, call);
}
function range(call, from, to, inclusive, step = 1n) {
	const [start, end, stride] = [
		from,
		to,
		step
	].map(require_evaluate.currentNumber);
	if (start === void 0 || end === void 0 || !stride) return seqOf(LIST, itemsOf(require_evaluate.derived(require_evaluate.callKey("range", [from, to]), [from, to]), call));
	const length = Math.max(0, Math.ceil((end - start + (inclusive ? Math.sign(stride) : 0)) / stride));
	if (length > 1e4) return seqOf(LIST, itemsOf(require_evaluate.derived(require_evaluate.callKey("range", [from, to]), []), call));
	require_evaluate.checkLimit("elements in a collection", length, call.location);
	return new ScalaSeq(Array.from({ length }, (_, index) => BigInt(start + index * stride)));
}
function classesOf(packageName, names) {
	return names.split(" ").map((name) => `${packageName}.${name}`);
}
function seqClass(classes, kind = {}) {
	return classes.map((className) => {
		const named = {
			name: className.replace(/.*\./, "").replace(/^(Seq|Iterable)$/, "List"),
			...kind
		};
		const make = (call) => seqOf(named, new require_evaluate.Collection(call.args));
		const generate = (given) => {
			const call = given.uncurried();
			const element = (index) => call.name === "fill" ? require_evaluate.forced(call.arg(1)) : applyFunction(call, call.arg(1), index);
			return seqOf(named, gathered(range(call, 0n, call.arg(0), false), call, (index) => [element(index)]));
		};
		return {
			classes: [className],
			construct: () => new ScalaSeq([], named),
			statics: {
				__proto__: Object.prototype,
				...require_evaluate.each("apply empty", make),
				...require_evaluate.each("fill tabulate", generate),
				from: (call) => seqOf(named, itemsOf(call.arg(0), call)),
				range: (call) => range(call, call.arg(0), call.arg(1), false, call.args[2]),
				newBuilder: () => new ScalaSeq([], {
					__proto__: Object.prototype,
					...named,
					mutable: true
				})
			}
		};
	});
}
function mapClass(classes, kind) {
	const named = {
		name: "Map",
		...kind
	};
	return {
		classes,
		construct: () => new ScalaMap(named),
		statics: require_evaluate.each("apply empty", (call) => mapOf(named, call, new require_evaluate.Collection(call.args)))
	};
}
const [IMMUTABLE, MUTABLE] = ["scala.collection.immutable", "scala.collection.mutable"];
const SEQUENCES = "List Seq IndexedSeq Vector Iterable Iterator";
const collectionClasses = [
	...seqClass([
		...classesOf("scala", `${SEQUENCES} Array`),
		...classesOf(IMMUTABLE, `${SEQUENCES} Queue`),
		"scala.collection.Seq"
	]),
	...seqClass([
		"scala.Set",
		"scala.collection.Set",
		`${IMMUTABLE}.Set`
	], SET),
	...seqClass(classesOf(IMMUTABLE, "HashSet"), { order: "random" }),
	...seqClass(classesOf(IMMUTABLE, "SortedSet TreeSet"), { order: "sorted" }),
	...seqClass(classesOf(MUTABLE, "Buffer ListBuffer ArrayBuffer Seq Queue MutableList"), { mutable: true }),
	...seqClass(classesOf(MUTABLE, "Set HashSet"), {
		order: "random",
		mutable: true
	}),
	...seqClass(classesOf(MUTABLE, "LinkedHashSet"), {
		order: "insertion",
		mutable: true
	}),
	mapClass([
		"scala.Map",
		"scala.collection.Map",
		`${IMMUTABLE}.Map`
	], MAP),
	mapClass(classesOf(IMMUTABLE, "HashMap"), { order: "random" }),
	mapClass(classesOf(IMMUTABLE, "ListMap VectorMap"), { order: "insertion" }),
	mapClass(classesOf(IMMUTABLE, "SortedMap TreeMap"), { order: "sorted" }),
	mapClass(classesOf(MUTABLE, "Map HashMap"), {
		order: "random",
		mutable: true
	}),
	mapClass(classesOf(MUTABLE, "LinkedHashMap"), {
		order: "insertion",
		mutable: true
	}),
	{
		classes: ["scala.Range"],
		statics: { apply: (call) => range(call, call.arg(0), call.arg(1), false, call.args[2]) }
	}
];

// src/libraries/scala/scalars.ts
const MILLISECONDS = {
	milli: 1n,
	millisecond: 1n,
	second: 1000n,
	minute: 60000n,
	hour: 3600000n,
	day: 86400000n
};
var Duration = class extends require_evaluate.Native {
	milliseconds;
	typeNames = ["FiniteDuration", "Duration"];
	constructor(milliseconds) {
		super();
		this.milliseconds = milliseconds;
	}
	invoke(call) {
		const { evaluator, location, name } = call;
		if (name === "toJava") return callJava("java.time.Duration", call.as("ofMillis", [this.milliseconds]));
		const [, unit] = Object.entries(MILLISECONDS).find(([each]) => name.toLowerCase() === `to${each}s`) ?? [];
		if (unit === void 0) return void 0;
		return unit === 1n ? this.milliseconds : require_evaluate.applyBinary(evaluator, "/", this.milliseconds, unit, location);
	}
	elements() {
		return [this.milliseconds];
	}
};
function callJava(className, { evaluator, name, args, location }) {
	return evaluator.call(new require_evaluate.ClassValue(require_evaluate.Type.external(className)), name, args, location);
}
function regex(pattern, call) {
	return require_evaluate.derived(require_evaluate.callKey("regex", [pattern]), [], call.location);
}
function onText(change) {
	return (text, call) => require_evaluate.lift(call.name, [text, ...call.args], (value, argument) => change(String(value), argument));
}
function stripMargin(text, call) {
	const margin = require_evaluate.currentString(call.arg(0)) ?? "|";
	const strip = (part, isFirst) => part.split("\n").map((line, index) => (index > 0 || isFirst) && line.trimStart().startsWith(margin) ? line.trimStart().slice(1) : line).join("\n");
	const parts = text instanceof require_evaluate.Unknown ? text.parts ?? [text] : [text];
	return call.concatenate(...parts.map((part, index) => typeof part === "string" ? strip(part, index === 0) : part));
}
function split(text, call) {
	const written = call.node?.arguments[0]?.value;
	if (written?.kind !== "literal" || written.type !== "char" || /\w/.test(String(written.value))) return void 0;
	return call.evaluator.call(text, "split", [`\\${String(written.value)}`], call.location);
}
const CONVERSIONS = {
	__proto__: Object.prototype,
	...require_evaluate.each("toInt toLong toShort toByte", (value, call) => {
		const number = require_evaluate.toInteger(value);
		return typeof value === "string" && typeof number !== "bigint" ? call.raise("java.lang.NumberFormatException") : number;
	}),
	...require_evaluate.each("toDouble toFloat", require_evaluate.toDecimal),
	...require_evaluate.each("toIntOption toLongOption", (text) => {
		const number = require_evaluate.toInteger(text);
		return option(typeof text === "string" && typeof number !== "bigint" ? void 0 : number);
	}),
	toBoolean: require_evaluate.toBoolean,
	stripMargin
};
const METHODS = {
	__proto__: Object.prototype,
	...CONVERSIONS,
	...require_evaluate.each(Object.keys(MILLISECONDS).map((unit) => `${unit} ${unit}s`).join(" "), (amount, { name, evaluator, location }) => {
		const factor = MILLISECONDS[name.replace(/s$/, "")] ?? 1n;
		return new Duration(factor === 1n ? amount : require_evaluate.applyBinary(evaluator, "*", amount, factor, location));
	}),
	...require_evaluate.each("to until", (from, call) => range(call, from, call.arg(0), call.name === "to", call.args[1])),
	...require_evaluate.each("min max", (value, call) => call.args.length === 1 ? callJava("java.lang.Math", call.as(call.name, [value, ...call.args])) : void 0),
	abs: (value, call) => callJava("java.lang.Math", call.as("abs", [value])),
	nonEmpty: (text, call) => require_evaluate.not(call.evaluator.call(text, "isEmpty", [], call.location)),
	format: (text, call) => require_evaluate.format(call, text, call.args),
	r: regex,
	split,
	size: (text) => typeof text === "string" ? BigInt(text.length) : void 0,
	capitalize: onText(require_judge.capitalized),
	stripPrefix: onText((text, part) => text.startsWith(String(part)) ? text.slice(String(part).length) : text),
	stripSuffix: onText((text, part) => text.endsWith(String(part)) ? text.slice(0, text.length - String(part).length) : text),
	take: onText((text, count) => text.slice(0, Math.max(0, Number(count)))),
	drop: onText((text, count) => text.slice(Math.max(0, Number(count)))),
	takeRight: onText((text, count) => text.slice(Math.max(0, text.length - Number(count)))),
	dropRight: onText((text, count) => text.slice(0, Math.max(0, text.length - Number(count))))
};
function callOnScalar(receiver, call) {
	if (receiver === null) return void 0;
	const isScalar = !(receiver instanceof require_evaluate.Unknown) || receiver.origin === "input" || receiver.parts !== void 0;
	if (receiver instanceof require_evaluate.External && call.args.length > 0) return void 0;
	return require_evaluate.dispatch(isScalar ? METHODS : CONVERSIONS, receiver, call);
}
function bounds(className, bits) {
	const field = (name) => ({
		MaxValue: 2n ** bits - 1n,
		MinValue: -(2n ** bits)
	})[name];
	return {
		classes: [`scala.${className}`],
		field
	};
}
const scalarClasses = [
	bounds("Int", 31n),
	bounds("Long", 63n),
	bounds("Short", 15n),
	{ classes: "Byte Char Boolean Double Float Unit Nothing Either BigInt BigDecimal ::".split(" ").map((name) => `scala.${name}`) }
];

Object.defineProperty(exports, "BUFFER", {
  enumerable: true,
  get: function () {
    return BUFFER;
  }
});
Object.defineProperty(exports, "FAMILIES", {
  enumerable: true,
  get: function () {
    return FAMILIES;
  }
});
Object.defineProperty(exports, "LIST", {
  enumerable: true,
  get: function () {
    return LIST;
  }
});
Object.defineProperty(exports, "MAP", {
  enumerable: true,
  get: function () {
    return MAP;
  }
});
Object.defineProperty(exports, "Outcome", {
  enumerable: true,
  get: function () {
    return Outcome;
  }
});
Object.defineProperty(exports, "SET", {
  enumerable: true,
  get: function () {
    return SET;
  }
});
Object.defineProperty(exports, "ScalaMap", {
  enumerable: true,
  get: function () {
    return ScalaMap;
  }
});
Object.defineProperty(exports, "ScalaSeq", {
  enumerable: true,
  get: function () {
    return ScalaSeq;
  }
});
Object.defineProperty(exports, "ScalaTuple", {
  enumerable: true,
  get: function () {
    return ScalaTuple;
  }
});
Object.defineProperty(exports, "UNDEFINED", {
  enumerable: true,
  get: function () {
    return UNDEFINED;
  }
});
Object.defineProperty(exports, "applyFunction", {
  enumerable: true,
  get: function () {
    return applyFunction;
  }
});
Object.defineProperty(exports, "callJava", {
  enumerable: true,
  get: function () {
    return callJava;
  }
});
Object.defineProperty(exports, "callOnScalar", {
  enumerable: true,
  get: function () {
    return callOnScalar;
  }
});
Object.defineProperty(exports, "collectionClasses", {
  enumerable: true,
  get: function () {
    return collectionClasses;
  }
});
Object.defineProperty(exports, "gathered", {
  enumerable: true,
  get: function () {
    return gathered;
  }
});
Object.defineProperty(exports, "itemsOf", {
  enumerable: true,
  get: function () {
    return itemsOf;
  }
});
Object.defineProperty(exports, "mapOf", {
  enumerable: true,
  get: function () {
    return mapOf;
  }
});
Object.defineProperty(exports, "nullable", {
  enumerable: true,
  get: function () {
    return nullable;
  }
});
Object.defineProperty(exports, "option", {
  enumerable: true,
  get: function () {
    return option;
  }
});
Object.defineProperty(exports, "outcomeClasses", {
  enumerable: true,
  get: function () {
    return outcomeClasses;
  }
});
Object.defineProperty(exports, "partOf", {
  enumerable: true,
  get: function () {
    return partOf;
  }
});
Object.defineProperty(exports, "scalarClasses", {
  enumerable: true,
  get: function () {
    return scalarClasses;
  }
});
Object.defineProperty(exports, "seqOf", {
  enumerable: true,
  get: function () {
    return seqOf;
  }
});
Object.defineProperty(exports, "tuples", {
  enumerable: true,
  get: function () {
    return tuples;
  }
});
Object.defineProperty(exports, "unknownOutcome", {
  enumerable: true,
  get: function () {
    return unknownOutcome;
  }
});