"use strict";

const require_evaluate = require("./evaluate.js");
const require_judge = require("./judge.js");

// src/libraries/kotlin/arguments.ts
function argument(call, index, name) {
	const positional = call.trailing ? call.args.slice(0, -1) : call.args;
	return require_evaluate.orElse(call.named.get(name), () => positional[index]);
}
function lambdaOf(call) {
	return [...call.args, ...call.named.values()].findLast((value) => value instanceof require_evaluate.Closure);
}
function applyLast(call, ...args) {
	return call.apply(lambdaOf(call) ?? call.args.at(-1) ?? null, ...args);
}
function holds(condition, call) {
	return call.evaluator.isUndecided(condition) || call.decide(condition);
}
function jdk(call, receiver, method, ...args) {
	return call.evaluator.call(receiver, method, args, call.location);
}

// src/libraries/kotlin/pairs.ts
var Components = class extends require_evaluate.Native {
	typeNames;
	names;
	values;
	constructor(typeNames, names, values) {
		super();
		this.typeNames = typeNames;
		this.names = names;
		this.values = values;
	}
	invoke({ name }) {
		if (name === "toList") return new require_evaluate.Collection(this.values);
		return this.member(name) ?? this.values[Number(/^component(\d)$/.exec(name)?.[1]) - 1];
	}
	member(name) {
		return this.values[this.names.indexOf(name)];
	}
	elements() {
		return this.values;
	}
	textParts() {
		return [
			"(",
			...require_evaluate.separated(this.values, ", "),
			")"
		];
	}
};
function pairOf(...values) {
	return new Components([values.length > 2 ? "Triple" : "Pair"], [
		"first",
		"second",
		"third"
	], values);
}
const pairs = {
	classes: [{
		classes: ["kotlin.Pair", "kotlin.Triple"],
		construct: (call) => pairOf(...call.args, ...call.named.values())
	}],
	method(receiver, call) {
		if (call.name === "to" && typeof receiver === "string") return pairOf(receiver, call.arg(0));
		if (!(receiver instanceof require_evaluate.Entry)) return void 0;
		if (call.name === "toPair") return pairOf(receiver.key, receiver.value);
		return call.name === "component1" ? receiver.key : call.name === "component2" ? receiver.value : void 0;
	}
};

// src/libraries/kotlin/numbers.ts
const OPERATORS = {
	plus: "+",
	minus: "-",
	times: "*",
	div: "/",
	rem: "%",
	and: "&",
	or: "|",
	xor: "^",
	shl: "<<",
	shr: ">>",
	ushr: ">>>"
};
function isScalar(value) {
	return typeof value !== "object" || value instanceof require_evaluate.Unknown && !(value instanceof require_evaluate.External);
}
function extreme(method, values, call) {
	const math = new require_evaluate.ClassValue(require_evaluate.Type.external("java.lang.Math"));
	return values.reduce((best, value) => jdk(call, math, method, best, value));
}
function parsing(parse) {
	return (value, call) => {
		const result = value === null ? null : parse(value);
		return typeof value === "string" && result instanceof require_evaluate.Unknown && call.name.endsWith("OrNull") ? null : result;
	};
}
const CONVERSIONS = {
	__proto__: Object.prototype,
	...require_evaluate.each("toInt toLong toShort toIntOrNull toLongOrNull", parsing(require_evaluate.toInteger)),
	...require_evaluate.each("toDouble toFloat toDoubleOrNull", parsing(require_evaluate.toDecimal)),
	...require_evaluate.each("toBoolean toBooleanStrict toBooleanStrictOrNull", parsing(require_evaluate.toBoolean))
};
function duration(amount, call) {
	const unit = call.name.slice(3).replace("Milliseconds", "Millis");
	return jdk(call, new require_evaluate.ClassValue(require_evaluate.Type.external("java.time.Duration")), `of${unit}`, amount);
}
const METHODS$4 = {
	not: require_evaluate.not,
	unaryPlus: (value) => value,
	coerceAtLeast: (value, call) => extreme("max", [value, call.arg(0)], call),
	coerceAtMost: (value, call) => extreme("min", [value, call.arg(0)], call),
	coerceIn: (value, call) => extreme("min", [extreme("max", [value, call.arg(0)], call), call.arg(1)], call)
};
function isDuration(value) {
	return value instanceof require_evaluate.External && value.root.is("java.time.Duration");
}
const numbers = {
	method(receiver, call) {
		if (isDuration(receiver)) return call.name === "toJavaDuration" ? receiver : void 0;
		if (receiver !== null && !isScalar(receiver)) return void 0;
		if (call.args.length === 0 && require_evaluate.entryOf(CONVERSIONS, call.name)) return require_evaluate.dispatch(CONVERSIONS, receiver, call);
		if (typeof require_evaluate.currentValue(receiver) === "bigint" && /^get(Milliseconds|Seconds|Minutes|Hours|Days)$/.test(call.name)) return duration(receiver, call);
		const operator = call.args.length === 1 ? require_evaluate.entryOf(OPERATORS, call.name) : void 0;
		return operator ? require_evaluate.applyBinary(call.evaluator, operator, receiver, call.arg(0), call.location) : require_evaluate.dispatch(METHODS$4, receiver, call);
	},
	function(call) {
		const [, method] = /^(min|max)(Of)?$/.exec(call.name) ?? [];
		return (method === "min" || method === "max") && call.args.length > 1 && call.args.every(isScalar) ? extreme(method, call.args, call) : void 0;
	}
};

// src/libraries/kotlin/ranges.ts
const LONGEST = 1e4;
function offerAnotherRound(next, last, call) {
	const { decisions } = call.evaluator;
	if (!(last instanceof require_evaluate.Unknown) || last.input === void 0) return;
	const { flip } = decisions.weigh(require_evaluate.ordered(decisions, "<", next, last));
	if (flip && decisions.assigned(flip.input) === void 0) decisions.offer(flip, call.location);
}
function range(from, to, inclusive, call) {
	const isLetters = typeof from === "string" && typeof to === "string";
	const [first, bound] = isLetters ? [from.charCodeAt(0), to.charCodeAt(0)] : [require_evaluate.currentNumber(from), require_evaluate.currentNumber(to)];
	const length = first === void 0 || bound === void 0 ? 1e400 : Math.max(0, bound - first + Number(inclusive));
	if (first === void 0 || length > LONGEST || typeof require_evaluate.currentValue(from) === "number") return require_evaluate.derived(require_evaluate.callKey(inclusive ? "rangeTo" : "until", [from, to]), [from, to], call.location);
	offerAnotherRound(BigInt(first + length - Number(inclusive)), to, call);
	const elementAt = (index) => isLetters ? String.fromCharCode(first + index) : BigInt(first + index);
	return new require_evaluate.Collection(Array.from({ length }, (_, index) => elementAt(index)));
}
function indicesBelow(size, call) {
	return range(0n, size, false, call);
}
const METHODS$3 = {
	rangeTo: (from, call) => range(from, call.arg(0), true, call),
	...require_evaluate.each("until rangeUntil", (from, call) => range(from, call.arg(0), false, call)),
	downTo: (from, call) => {
		const upwards = range(call.arg(0), from, true, call);
		return upwards instanceof require_evaluate.Collection ? new require_evaluate.Collection(upwards.items.toReversed()) : upwards;
	}
};
const ranges = { method: (receiver, call) => isScalar(receiver) && call.args.length === 1 ? require_evaluate.dispatch(METHODS$3, receiver, call) : void 0 };

// src/libraries/kotlin/scope-functions.ts
function runOn(receiver, block, call) {
	return block instanceof require_evaluate.Closure && block.origin?.node.kind === "lambda" ? block.run([], receiver) : call.apply(block, receiver);
}
function isScopeApply(receiver, block) {
	if (!(block instanceof require_evaluate.Closure)) return false;
	const isWindowed = receiver instanceof require_evaluate.Native && receiver.typeNames.some((name) => name.includes("Window"));
	return block.parameters?.every(({ onlyIfPassed }) => onlyIfPassed) ?? !isWindowed;
}
const METHODS$2 = {
	__proto__: Object.prototype,
	...require_evaluate.each("let use", (receiver, call) => call.apply(call.arg(0), receiver)),
	run: (receiver, call) => runOn(receiver, call.arg(0), call),
	also: (receiver, call) => {
		call.apply(call.arg(0), receiver);
		return receiver;
	},
	apply: (receiver, call) => {
		if (!isScopeApply(receiver, call.arg(0))) return void 0;
		runOn(receiver, call.arg(0), call);
		return receiver;
	},
	takeIf: (receiver, call) => holds(call.apply(call.arg(0), receiver), call) ? receiver : null,
	takeUnless: (receiver, call) => holds(require_evaluate.not(call.apply(call.arg(0), receiver)), call) ? receiver : null
};
function takesBlock(call) {
	return call.args.length === 1 && (call.arg(0) instanceof require_evaluate.Closure || /^(let|also)$/.test(call.name));
}
const scopeFunctions = {
	method(receiver, call) {
		const isStatic = receiver instanceof require_evaluate.ClassValue && !receiver.literal;
		return takesBlock(call) && !isStatic ? require_evaluate.dispatch(METHODS$2, receiver, call) : void 0;
	},
	function(call) {
		const { name, node, scope } = call;
		if (name === "with" && call.args.length === 2) return runOn(call.arg(0), call.arg(1), call);
		if (!takesBlock(call) || !node || !scope) return void 0;
		if (name === "run") return call.apply(call.arg(0));
		return require_evaluate.dispatch(METHODS$2, require_evaluate.readThis({
			kind: "this",
			span: node.span
		}, scope), call);
	}
};

// src/libraries/kotlin/builders.ts
const readOnlyValues = /* @__PURE__ */ new WeakSet();
function readOnly(made) {
	readOnlyValues.add(made);
	return made;
}
function isReadOnly(value) {
	return readOnlyValues.has(value) || value.typeNames[0] === "[]";
}
function putPair(map, pair, call) {
	if (pair instanceof Components) map.put(pair.values[0] ?? null, pair.values[1] ?? null, call);
	else map.uncertainty ??= require_evaluate.derived(require_evaluate.callKey("entry", [pair]), [pair], call.location);
	return map;
}
function putPairs(map, pairs, call) {
	require_evaluate.iterate(call.evaluator, pairs, call.location, (pair) => Boolean(putPair(map, pair, call)));
	return map;
}
function elementsOf$1(call, order) {
	const list = new require_evaluate.Collection([], order);
	const isAligned = call.written?.length === call.args.length;
	for (const [index, value] of call.args.entries()) if (isAligned && call.written?.[index]?.spread && value instanceof require_evaluate.Unknown) list.addAll(value, call);
	else list.add(value);
	return list;
}
function mapOf(call, order) {
	return putPairs(new require_evaluate.MapValue(order), elementsOf$1(call), call);
}
function sized(made, { args: { length } }) {
	if (length > 0) made.capacity = length < 3 ? length + 1 : Math.trunc(length / .75 + 1);
	return made;
}
function built(made, call) {
	runOn(made, call.args.at(-1) ?? null, call);
	return made;
}
function generated(call) {
	const list = new require_evaluate.Collection();
	require_evaluate.iterate(call.evaluator, indicesBelow(call.arg(0), call), call.location, (index) => list.add(applyLast(call, index), call));
	return list;
}
function arrayOf(list) {
	return Object.assign(new require_evaluate.Sequence([...list.elements()]), { uncertainty: list.uncertainty });
}
const FUNCTIONS$2 = {
	__proto__: Object.prototype,
	...require_evaluate.each("listOf emptyList", (call) => readOnly(elementsOf$1(call))),
	...require_evaluate.each("mutableListOf arrayListOf", (call) => elementsOf$1(call)),
	listOfNotNull: (call) => readOnly(new require_evaluate.Collection(call.args.filter((value) => holds(require_evaluate.not(require_evaluate.isNull(value, call)), call)))),
	...require_evaluate.each("setOf emptySet", (call) => readOnly(elementsOf$1(call, "insertion"))),
	...require_evaluate.each("mutableSetOf linkedSetOf", (call) => elementsOf$1(call, "insertion")),
	hashSetOf: (call) => sized(elementsOf$1(call, "hash"), call),
	sortedSetOf: (call) => elementsOf$1(call, "sorted"),
	...require_evaluate.each("mapOf emptyMap", (call) => readOnly(mapOf(call, "insertion"))),
	...require_evaluate.each("mutableMapOf linkedMapOf", (call) => mapOf(call, "insertion")),
	hashMapOf: (call) => sized(mapOf(call, "hash"), call),
	sortedMapOf: (call) => mapOf(call, "sorted"),
	...require_evaluate.each("arrayOf emptyArray intArrayOf longArrayOf doubleArrayOf", (call) => arrayOf(elementsOf$1(call))),
	buildList: (call) => readOnly(built(new require_evaluate.Collection(), call)),
	buildSet: (call) => readOnly(built(new require_evaluate.Collection([], "insertion"), call)),
	buildMap: (call) => readOnly(built(new require_evaluate.MapValue("insertion"), call)),
	buildString: (call) => call.concatenate(built(require_evaluate.instantiate(require_evaluate.Type.external("java.lang.StringBuilder"), call.as("new", [])), call))
};
const builders = {
	classes: [
		{
			classes: ["kotlin.List"],
			statics: { invoke: (call) => readOnly(generated(call)) }
		},
		{
			classes: ["kotlin.MutableList"],
			statics: { invoke: generated }
		},
		{
			classes: ["kotlin.Array"],
			statics: { invoke: (call) => arrayOf(generated(call)) }
		}
	],
	function: (call) => require_evaluate.entryOf(FUNCTIONS$2, call.name)?.(call)
};

// src/libraries/kotlin/clikt.ts
const CLIKT = "com.github.ajalt.clikt";
var Command = class extends require_evaluate.Native {
	name;
	typeNames = ["CliktCommand"];
	subcommands = [];
	args = null;
	positionals = 0;
	constructor(name) {
		super();
		this.name = name;
	}
	invoke({ name }) {
		return /^(context|echo|versionOption)$/.test(name) ? this : void 0;
	}
};
function commandOf(value) {
	return value instanceof require_evaluate.Instance && value.base instanceof Command ? value.base : void 0;
}
function kebabCase(name) {
	return name.replace(/(?<=[a-z])[A-Z]/g, "-$&").toLowerCase();
}
var Option = class extends require_evaluate.Native {
	position;
	typeNames = ["OptionWithValues"];
	spec;
	parse = (text) => text;
	constructor(names, position) {
		super();
		this.position = position;
		this.spec = {
			names: names.flatMap((name) => require_evaluate.currentString(name) ?? []),
			isFlag: false,
			required: position !== void 0,
			default: null
		};
	}
	invoke(call) {
		if (call.name !== "getValue") return require_evaluate.dispatch(OPTIONS, this, call) === void 0 ? void 0 : this;
		const [command, property] = call.args;
		const own = `--${kebabCase(require_evaluate.currentString(property instanceof require_evaluate.Native ? property.member?.("name") : null) ?? "")}`;
		const spec = {
			__proto__: Object.prototype,
			...this.spec,
			names: this.spec.names.length > 0 ? this.spec.names : [own]
		};
		const line = new require_evaluate.CommandLine(commandOf(command)?.args ?? null);
		return this.parse(this.position === void 0 ? line.option(spec, call) : line.positional(this.position, call, spec));
	}
};
function typed(typeOf) {
	return (option, call) => Object.assign(option, { parse: (text) => require_evaluate.asType(text, typeOf(call), call) });
}
function withSpec(option, changes) {
	Object.assign(option.spec, changes);
	return option;
}
const OPTIONS = {
	__proto__: Object.prototype,
	...require_evaluate.each("int long double float boolean", typed(({ name }) => require_evaluate.Type.external(name))),
	enum: typed(({ typeArguments }) => typeArguments[0]),
	default: (option, call) => withSpec(option, {
		default: require_evaluate.asDefault(call.arg(0)),
		required: false
	}),
	defaultLazy: (option, call) => withSpec(option, {
		default: require_evaluate.asDefault(applyLast(call)),
		required: false
	}),
	...require_evaluate.each("required optional", (option, { name }) => withSpec(option, { required: name === "required" })),
	flag: (option, call) => {
		typed(() => require_evaluate.Type.external("boolean"))(option, call);
		return withSpec(option, {
			isFlag: true,
			default: call.named.get("default") ?? false
		});
	},
	...require_evaluate.each("help check validate restrictTo", (option) => option)
};
function run(self, args, call) {
	const command = commandOf(self);
	if (!command) return null;
	command.args = args;
	if (self.info.methods("run").length > 0) jdk(call, self, "run");
	if (command.subcommands.length === 0) return null;
	const names = command.subcommands.map((each) => commandOf(each)?.name ?? kebabCase(each.info.declaration.name.replace(/Command$/, "")));
	const word = new require_evaluate.CommandLine(args).positional(0, call);
	const wanted = word instanceof require_evaluate.Unknown ? call.evaluator.decisions.pick(word, names, call.location) : word;
	const chosen = command.subcommands[names.findIndex((name) => name === wanted)];
	return chosen ? run(chosen, args, call) : null;
}
const clikt = {
	classes: [
		{
			classes: [`${CLIKT}.core.CliktCommand`, `${CLIKT}.core.NoOpCliktCommand`],
			construct: (call) => new Command(require_evaluate.currentString(call.named.get("name")))
		},
		{
			classes: [`${CLIKT}.parameters.options`],
			statics: { option: (call) => new Option(call.args) }
		},
		{
			classes: [`${CLIKT}.parameters.arguments`],
			statics: { argument: ({ scope }) => {
				const command = commandOf(scope?.frame.self);
				return command && new Option([], command.positionals++);
			} }
		}
	],
	method(receiver, call) {
		const command = commandOf(receiver);
		if (!command || !(receiver instanceof require_evaluate.Instance)) return void 0;
		if (call.name === "main" || call.name === "parse") return run(receiver, argument(call, 0, "argv") ?? null, call);
		if (call.name !== "subcommands") return void 0;
		command.subcommands.push(...call.args.filter((each) => each instanceof require_evaluate.Instance));
		return receiver;
	}
};

// src/libraries/kotlin/queries.ts
function listOf(items) {
	return readOnly(new require_evaluate.Collection(items));
}
function passes(call) {
	return (item) => !lambdaOf(call) || holds(applyLast(call, item), call);
}
function mapped(items, call) {
	return lambdaOf(call) ? items.map((item) => applyLast(call, item)) : items;
}
function found(item, call) {
	return require_evaluate.orElse(item, () => /OrNull|^find/.test(call.name) ? null : call.raise("java.util.NoSuchElementException"));
}
function counted(slice) {
	return (items, call) => {
		const count = require_evaluate.currentNumber(call.arg(0));
		return count === void 0 ? void 0 : listOf(slice(items, count, call));
	};
}
function joinToString(items, call) {
	if (argument(call, 3, "limit") !== void 0) return void 0;
	const separator = argument(call, 0, "separator") ?? ", ";
	const parts = require_evaluate.separated(mapped(items, call), separator);
	return call.concatenate(argument(call, 1, "prefix") ?? "", ...parts, argument(call, 2, "postfix") ?? "");
}
const QUERIES = {
	getSize: (items) => BigInt(items.length),
	getLastIndex: (items) => BigInt(items.length - 1),
	getIndices: (items) => listOf(items.map((_, index) => BigInt(index))),
	...require_evaluate.each("isEmpty isNullOrEmpty", (items) => items.length === 0),
	isNotEmpty: (items) => items.length > 0,
	ifEmpty: (items, call) => items.length > 0 ? listOf(items) : applyLast(call),
	...require_evaluate.each("contains indexOf", (items, call) => new require_evaluate.Collection(items).invoke(call)),
	...require_evaluate.each("get elementAt", (items, call) => items[require_evaluate.currentNumber(call.arg(0)) ?? -1]),
	...require_evaluate.each("getOrNull getOrElse", (items, call) => {
		const index = require_evaluate.currentNumber(call.arg(0));
		if (index === void 0) return void 0;
		return require_evaluate.orElse(items[index], () => lambdaOf(call) ? applyLast(call, call.arg(0)) : null);
	}),
	...require_evaluate.each("component1 component2 component3 component4 component5", (items, { name }) => items[Number(name.at(-1)) - 1]),
	...require_evaluate.each("first firstOrNull find", (items, call) => found(items.find(passes(call)), call)),
	...require_evaluate.each("last lastOrNull findLast", (items, call) => found(items.findLast(passes(call)), call)),
	...require_evaluate.each("single singleOrNull", (items, call) => {
		const matching = items.filter(passes(call));
		return found(matching.length === 1 ? matching[0] : void 0, call);
	}),
	indexOfFirst: (items, call) => BigInt(items.findIndex(passes(call))),
	any: (items, call) => items.some(passes(call)),
	all: (items, call) => items.every(passes(call)),
	none: (items, call) => !items.some(passes(call)),
	count: (items, call) => BigInt(items.filter(passes(call)).length),
	...require_evaluate.each("sum sumOf", (items, call) => mapped(items, call).reduce((sum, item) => require_evaluate.applyBinary(call.evaluator, "+", sum, item, call.location), 0n)),
	...require_evaluate.each("min minOrNull minOf max maxOrNull maxOf", (items, call) => {
		const inOrder = require_evaluate.sorted(mapped(items, call));
		return inOrder && found(inOrder.at(call.name.startsWith("min") ? 0 : -1), call);
	}),
	take: counted((items, count) => items.slice(0, count)),
	drop: counted((items, count) => items.slice(count)),
	takeLast: counted((items, count) => items.slice(Math.max(0, items.length - count))),
	dropLast: counted((items, count) => items.slice(0, Math.max(0, items.length - count))),
	step: counted((items, count) => items.filter((_, index) => index % count === 0)),
	chunked: counted((items, count, call) => mapped(items.flatMap((_, index) => index % count === 0 ? [listOf(items.slice(index, index + count))] : []), call)),
	...require_evaluate.each("reversed asReversed", (items) => listOf(items.toReversed())),
	zip: (items, call) => {
		const others = require_evaluate.Collection.from(call.arg(0), call);
		const join = (item, other) => lambdaOf(call) ? applyLast(call, item, other) : pairOf(item, other);
		if (others.uncertainty) return void 0;
		return listOf(items.slice(0, others.items.length).map((item, index) => join(item, others.items[index] ?? null)));
	},
	joinToString
};

// src/libraries/kotlin/transforms.ts
function visit(source, call, see) {
	let index = 0n;
	require_evaluate.iterate(call.evaluator, source, call.location, (element) => {
		see(element, index++);
		return true;
	});
}
function applyTo(element, index, call) {
	return call.name.includes("Indexed") ? applyLast(call, index, element) : applyLast(call, element);
}
function collecting(give) {
	return (source, call) => {
		const list = readOnly(new require_evaluate.Collection());
		visit(source, call, (element, index) => give(element, index, call).map((given) => list.add(given, call)));
		return list;
	};
}
function keeping$1(test) {
	return collecting((element, index, call) => holds(test(element, index, call), call) ? [element] : []);
}
function flattening(inner) {
	return (source, call) => {
		const list = readOnly(new require_evaluate.Collection());
		visit(source, call, (element, index) => list.addAll(inner(element, index, call), call));
		return list;
	};
}
function associating(entry) {
	return (source, call) => {
		const map = readOnly(new require_evaluate.MapValue("insertion"));
		visit(source, call, (element) => putPair(map, entry(element, call), call));
		return map;
	};
}
function copy(order) {
	return (source, call) => require_evaluate.Collection.from(source, call, order);
}
function readOnlyCopy(order) {
	return (source, call) => readOnly(copy(order)(source, call));
}
function sortedCopy(source, call) {
	const compare = require_evaluate.comparison(call, call.name === "sortedWith" ? call.arg(0) : null);
	const keyOf = (element) => call.name.includes("By") ? applyLast(call, element) : element;
	const comparator = new require_evaluate.Closure((pair) => {
		const [first = null, second = null] = (call.name.endsWith("Descending") ? pair.toReversed() : pair).map(keyOf);
		const outcome = compare(first, second);
		return outcome === void 0 ? null : BigInt(outcome);
	});
	return readOnlyCopy()(source, call).sort(call, comparator);
}
function fold(source, call) {
	let result = call.name.startsWith("fold") ? call.arg(0) : void 0;
	visit(source, call, (element, index) => {
		const position = call.name.endsWith("Indexed") ? [index] : [];
		result = result === void 0 ? element : applyLast(call, ...position, result, element);
	});
	return require_evaluate.orElse(result, () => null);
}
function groupBy(source, call) {
	const groups = readOnly(new require_evaluate.MapValue("insertion"));
	visit(source, call, (element) => {
		const key = call.apply(call.arg(0), element);
		const known = groups.get(key);
		const group = known instanceof require_evaluate.Collection ? known : new require_evaluate.Collection();
		group.add(call.args.length > 1 ? applyLast(call, element) : element, call);
		groups.put(key, group, call);
	});
	return groups;
}
function operandOf({ args: [operand = null] }) {
	return operand instanceof require_evaluate.Sequence ? operand : new require_evaluate.Sequence([operand]);
}
const TRANSFORMS = {
	__proto__: Object.prototype,
	...require_evaluate.each("forEach forEachIndexed onEach onEachIndexed", (source, call) => {
		visit(source, call, (element, index) => applyTo(element, index, call));
		return source;
	}),
	...require_evaluate.each("map mapIndexed", collecting((element, index, call) => [applyTo(element, index, call)])),
	...require_evaluate.each("mapNotNull mapIndexedNotNull", collecting((element, index, call) => [applyTo(element, index, call)].filter((result) => holds(require_evaluate.not(require_evaluate.isNull(result, call)), call)))),
	...require_evaluate.each("filter filterIndexed", keeping$1(applyTo)),
	filterNot: keeping$1((element, index, call) => require_evaluate.not(applyTo(element, index, call))),
	filterNotNull: keeping$1((element, _, call) => require_evaluate.not(require_evaluate.isNull(element, call))),
	filterIsInstance: keeping$1((element, _, { typeArguments: [type] }) => !type || require_evaluate.isInstanceOf(element, type)),
	...require_evaluate.each("flatMap flatMapIndexed", flattening(applyTo)),
	flatten: flattening((element) => element),
	withIndex: collecting((element, index) => [new Components(["IndexedValue"], ["index", "value"], [index, element])]),
	associate: associating((element, call) => applyLast(call, element)),
	associateWith: associating((element, call) => pairOf(element, applyLast(call, element))),
	associateBy: associating((element, call) => pairOf(call.apply(call.arg(0), element), call.args.length > 1 ? applyLast(call, element) : element)),
	toMap: associating((element) => element),
	groupBy,
	partition: (source, call) => {
		const [passed, failed] = [readOnly(new require_evaluate.Collection()), readOnly(new require_evaluate.Collection())];
		visit(source, call, (element) => (holds(applyLast(call, element), call) ? passed : failed).add(element, call));
		return pairOf(passed, failed);
	},
	...require_evaluate.each("fold foldIndexed reduce reduceOrNull reduceIndexed", fold),
	...require_evaluate.each("sorted sortedBy sortedWith sortedDescending sortedByDescending", sortedCopy),
	...require_evaluate.each("toList asList asIterable", readOnlyCopy()),
	toSet: readOnlyCopy("insertion"),
	toMutableList: copy(),
	toMutableSet: copy("insertion"),
	toSortedSet: copy("sorted"),
	distinct: (source, call) => readOnlyCopy()(copy("insertion")(source, call), call),
	distinctBy: (source, call) => {
		const seen = new require_evaluate.Collection([], "insertion");
		return keeping$1((element) => seen.add(applyLast(call, element)))(source, call);
	},
	...require_evaluate.each("toTypedArray toIntArray toLongArray", (source, call) => arrayOf(copy()(source, call))),
	plus: (source, call) => readOnlyCopy(source instanceof require_evaluate.Collection && source.setOrder ? "insertion" : void 0)(source, call).addAll(operandOf(call), call),
	minus: (source, call) => {
		const rest = readOnlyCopy()(source, call);
		rest.invoke(call.as("removeAll", [require_evaluate.Collection.from(operandOf(call), call)]));
		return rest;
	},
	orEmpty: (source) => source
};

// src/libraries/kotlin/collections.ts
var LazySequence = class LazySequence extends require_evaluate.Native {
	run;
	typeNames = ["Sequence"];
	constructor(run) {
		super();
		this.run = run;
	}
	static over(source, call) {
		return new LazySequence((emit) => {
			require_evaluate.iterate(call.evaluator, source, call.location, (element) => {
				emit(element);
				return true;
			});
		});
	}
	invoke(call) {
		if (/^(map|mapNotNull|flatMap|filter|filterNot|onEach|forEach)$/.test(call.name)) {
			const next = new LazySequence((emit) => {
				this.run((element) => {
					LazySequence.over(onElements(new require_evaluate.Sequence([element]), call) ?? null, call).run(emit);
				});
			});
			return call.name === "forEach" ? next.toList(call) : next;
		}
		return onElements(this.toList(call), call);
	}
	elements() {
		return this.toList().items;
	}
	toList(call) {
		const list = new require_evaluate.Collection();
		this.run((element) => list.add(element, call));
		return list;
	}
};
function onElements(source, call) {
	return require_evaluate.orElse(require_evaluate.dispatch(TRANSFORMS, source, call), () => {
		const items = require_evaluate.entryOf(QUERIES, call.name) && source.elements();
		return items && !source.uncertainty ? require_evaluate.dispatch(QUERIES, items, call) : void 0;
	});
}
const CHANGES = {
	set: (list, call) => {
		const index = require_evaluate.currentNumber(call.arg(0));
		return index === void 0 ? void 0 : list.items.splice(index, 1, call.arg(1))[0];
	},
	removeAt: (list, call) => jdk(call, list, "remove", call.arg(0)),
	removeAll: (list, call) => call.arg(0) instanceof require_evaluate.Closure ? jdk(call, list, "removeIf", call.arg(0)) : void 0
};
function hasMoreThan(count, args, { evaluator }) {
	return require_evaluate.ordered(evaluator.decisions, ">", args.member("length") ?? null, count);
}
const ARGUMENTS = {
	__proto__: Object.prototype,
	...require_evaluate.each("getSize count", (args) => args.member("length")),
	...require_evaluate.each("isEmpty isNullOrEmpty", (args, call) => require_evaluate.not(hasMoreThan(0n, args, call))),
	isNotEmpty: (args, call) => hasMoreThan(0n, args, call),
	...require_evaluate.each("first component1 component2 component3 component4", (args, call) => lambdaOf(call) ? void 0 : jdk(call, args, "get", BigInt(/\d/.exec(call.name)?.[0] ?? 1) - 1n)),
	...require_evaluate.each("firstOrNull getOrNull getOrElse", (args, call) => {
		const index = call.arg(0) ?? 0n;
		if (index instanceof require_evaluate.Closure) return void 0;
		if (holds(hasMoreThan(index, args, call), call)) return jdk(call, args, "get", index);
		return lambdaOf(call) ? applyLast(call, index) : null;
	})
};
const ONLY_OF_COLLECTIONS = /Indexed|^(onEach|mapNotNull|filterNot|filterNotNull|withIndex|associate\w*)$/;
const collections = {
	method(receiver, call) {
		const source = receiver instanceof require_evaluate.Instance ? receiver.base : receiver;
		if (source instanceof require_evaluate.OpenArguments) return require_evaluate.dispatch(ARGUMENTS, source, call);
		if (source instanceof require_evaluate.Unknown) return ONLY_OF_COLLECTIONS.test(call.name) ? require_evaluate.dispatch(TRANSFORMS, source, call) : void 0;
		if (!(source instanceof require_evaluate.Sequence)) return void 0;
		if (call.name === "asSequence") return LazySequence.over(source, call);
		return require_evaluate.orElse(require_evaluate.dispatch(CHANGES, source, call), () => onElements(source, call));
	},
	function: (call) => call.name === "sequenceOf" ? LazySequence.over(new require_evaluate.Sequence(call.args), call) : void 0
};

// src/libraries/kotlin/control.ts
const FUNCTIONS$1 = {
	repeat: (call) => {
		visit(indicesBelow(call.arg(0), call), call, (index) => applyLast(call, index));
		return null;
	},
	...require_evaluate.each("require check assert requireNotNull checkNotNull", (call) => call.arg(0)),
	println: () => null,
	error: (call) => call.raise("java.lang.IllegalStateException"),
	TODO: (call) => call.raise("kotlin.NotImplementedError"),
	exitProcess: (call) => jdk(call, new require_evaluate.ClassValue(require_evaluate.Type.external("java.lang.System")), "exit"),
	...require_evaluate.each("synchronized runBlocking", (call) => applyLast(call)),
	...require_evaluate.each("measureTime measureTimeMillis", (call) => {
		applyLast(call);
		return require_evaluate.derived("the time taken", [], call.location);
	})
};
const control = { function(call) {
	return call.name === "print" && call.scope && require_evaluate.receiversOf(call.scope).length === 0 ? null : require_evaluate.entryOf(FUNCTIONS$1, call.name)?.(call);
} };

// src/libraries/kotlin/files.ts
const OPENS = /^(inputStream|buffered|reader|bufferedReader|readBytes)$/;
const READS = /^(readText|decodeToString|readLines)$/;
function files(outside) {
	return {
		function: (call) => call.name === "jacksonObjectMapper" ? require_evaluate.instantiate(require_evaluate.Type.external("com.fasterxml.jackson.databind.ObjectMapper"), call.as("new", [])) : void 0,
		method(receiver, { name }) {
			const text = OPENS.test(name) || READS.test(name) ? require_evaluate.contentOf(receiver, outside) : void 0;
			if (text === void 0) return void 0;
			if (OPENS.test(name)) return new require_evaluate.Resource(text);
			return name === "readLines" ? require_evaluate.linesOf(text) : text;
		}
	};
}

// src/libraries/kotlin/maps.ts
function entriesOf(map) {
	return map.view((entry) => entry);
}
function rebuilt(change, order = "insertion") {
	return (map, call) => {
		const result = new require_evaluate.MapValue(order);
		visit(entriesOf(map), call, (entry) => entry instanceof require_evaluate.Entry && change(entry, call).map((pair) => putPair(result, pair, call)));
		return call.name === "toMutableMap" ? result : readOnly(result);
	};
}
function keeping(part) {
	return rebuilt((entry, call) => holds(applyLast(call, part(entry)), call) ? [pairOf(entry.key, entry.value)] : []);
}
function copyOf(map, call, order) {
	const copy = rebuilt(({ key, value }) => [pairOf(key, value)], order)(map, call);
	return Object.assign(copy, {
		inputName: map.inputName,
		uncertainty: map.uncertainty ?? (map.inputName ? void 0 : copy.uncertainty)
	});
}
function putAll(map, call) {
	const given = call.arg(0);
	return given instanceof Components || given instanceof require_evaluate.Sequence ? putPairs(map, operandOf(call), call) : map.putAll(given, call);
}
function getOrElse(map, call) {
	const value = map.lookUp(call, call.arg(0));
	if (holds(require_evaluate.not(require_evaluate.isNull(value, call)), call)) return value;
	const other = applyLast(call);
	if (call.name === "getOrPut") map.put(call.arg(0), other, call);
	return other;
}
const METHODS$1 = {
	set: (map, call) => jdk(call, map, "put", ...call.args),
	contains: (map, call) => jdk(call, map, "containsKey", call.arg(0)),
	getValue: (map, call) => map.lookUp(call, call.arg(0), null, true),
	...require_evaluate.each("getOrElse getOrPut", getOrElse),
	getKeys: (map) => map.view(({ key }) => key),
	getValues: (map) => map.view(({ value }) => value),
	getEntries: entriesOf,
	toList: (map) => map.view(({ key, value }) => pairOf(key, value)),
	...require_evaluate.each("toMap toMutableMap", (map, call) => copyOf(map, call)),
	toSortedMap: (map, call) => copyOf(map, call, "sorted"),
	toProperties: (map, call) => copyOf(map, call, "random"),
	orEmpty: (map) => map,
	putAll,
	onEach: (map, call) => {
		visit(entriesOf(map), call, (entry) => applyLast(call, entry));
		return map;
	},
	plus: (map, call) => putAll(copyOf(map, call), call),
	minus: (map, call) => {
		const rest = copyOf(map, call);
		visit(operandOf(call), call, (key) => rest.remove(key));
		return rest;
	},
	mapValues: rebuilt((entry, call) => [pairOf(entry.key, applyLast(call, entry))]),
	mapKeys: rebuilt((entry, call) => [pairOf(applyLast(call, entry), entry.value)]),
	filter: keeping((entry) => entry),
	filterKeys: keeping(({ key }) => key),
	filterValues: keeping(({ value }) => value)
};
const ON_ENTRIES = /^(getSize|isNotEmpty|isNullOrEmpty|forEach|map|mapNotNull|flatMap|any|all|none|count|asSequence)$/;
const maps = { method(receiver, call) {
	const map = receiver instanceof require_evaluate.Instance ? receiver.base : receiver;
	if (!(map instanceof require_evaluate.MapValue)) return void 0;
	const isOnEntries = ON_ENTRIES.test(call.name) && lambdaOf(call)?.parameters?.length !== 2;
	return require_evaluate.orElse(require_evaluate.dispatch(METHODS$1, map, call), () => isOnEntries ? collections.method?.(entriesOf(map), call) : void 0);
} };

// src/libraries/kotlin/intrinsics.ts
var Lazy = class extends require_evaluate.Native {
	made;
	typeNames = ["Lazy"];
	value;
	constructor(made) {
		super();
		this.made = made;
	}
	invoke({ name }) {
		return name === "getValue" ? this.value = require_evaluate.orElse(this.value, () => applyLast(this.made)) : void 0;
	}
};
const PARSERS = {
	string: (text) => text,
	bigint: require_evaluate.toInteger,
	number: require_evaluate.toDecimal,
	boolean: require_evaluate.toBoolean
};
function withDefault({ args: [value = null, fallback], evaluator, location }) {
	const parse = require_evaluate.entryOf(PARSERS, typeof fallback);
	return value instanceof require_evaluate.Unknown && value.presence === "absent" && value.input === value.key && parse ? parse(evaluator.decisions.input(value.key, location, { default: fallback })) : value;
}
function delegated(call) {
	const [delegate = null, name = null, ...value] = call.args;
	if (delegate instanceof require_evaluate.MapValue) return value.length > 0 ? delegate.put(name, call.arg(2), call) : delegate.lookUp(call, name);
	const property = new Components(["KProperty"], ["name"], [name]);
	return jdk(call, delegate, value.length > 0 ? "setValue" : "getValue", call.scope?.frame.self ?? null, property, ...value);
}
function elementsOf({ args: [iterable = null] }) {
	const own = iterable instanceof require_evaluate.Instance ? iterable.base : iterable;
	if (own instanceof require_evaluate.MapValue) return own.view((entry) => entry);
	return typeof own === "string" ? new require_evaluate.Sequence(own.split("")) : iterable;
}
function changing(operator) {
	return (both) => {
		const [target, call] = [both.arg(0), both.as(operator === "+" ? "plusAssign" : "minusAssign", both.args.slice(1))];
		const own = target instanceof require_evaluate.Instance ? target.base : target;
		const isMutable = (own instanceof require_evaluate.Sequence || own instanceof require_evaluate.MapValue) && !isReadOnly(own);
		if (target instanceof require_evaluate.Instance && target.info.methods(call.name).length > 0) jdk(call, target, call.name, ...call.args);
		else if (!isMutable) return require_evaluate.applyOperator(operator, target, call);
		else if (own instanceof require_evaluate.MapValue && operator === "+") putAll(own, call);
		else if (own instanceof require_evaluate.MapValue) visit(operandOf(call), call, (key) => own.remove(key));
		else jdk(call, own, operator === "+" ? "addAll" : "removeAll", require_evaluate.Collection.from(operandOf(call), call));
		return target;
	};
}
const FUNCTIONS = {
	"<default>": withDefault,
	"<delegate>": delegated,
	"<elements>": elementsOf,
	"<+=>": changing("+"),
	"<-=>": changing("-"),
	lazy: (call) => new Lazy(call)
};
const intrinsics = { function: (call) => require_evaluate.entryOf(FUNCTIONS, call.name)?.(call) };

// src/libraries/kotlin/random.ts
const SOURCES = [
	"kotlin.random.Random",
	"kotlin.random.Random.Default",
	"kotlin.uuid.Uuid",
	"kotlin*.Clock.System"
];
const randomValues = { method(receiver, { name, args, location }) {
	return (receiver instanceof require_evaluate.ClassValue ? receiver.type.is(...SOURCES) && /^(next|random|now)/.test(name) : /^(random|randomOrNull|shuffled)$/.test(name) && args.length === 0) ? new require_evaluate.Unknown(`${require_evaluate.keyOf(receiver)}.${require_evaluate.callKey(name, args)}`, "unstable", location) : void 0;
} };

// src/libraries/kotlin/reflection.ts
const OF_CLASSES = {
	__proto__: Object.prototype,
	...require_evaluate.each("getJava getKotlin getJavaObjectType", (type) => type),
	getQualifiedName: (type, call) => jdk(call, type, "getCanonicalName"),
	createInstance: (type, call) => jdk(call, type, "newInstance")
};
const OF_CONSTANTS = {
	getName: "name",
	getOrdinal: "ordinal"
};
function propertyOf(receiver, getter, call) {
	if (getter === "getJavaClass") return jdk(call, receiver, "getClass");
	const method = (receiver instanceof require_evaluate.Instance || receiver instanceof require_evaluate.External) && receiver.constant !== void 0 ? require_evaluate.entryOf(OF_CONSTANTS, getter) : void 0;
	return method === void 0 ? void 0 : jdk(call, receiver, method);
}
const OF_ENUMS = {
	__proto__: Object.prototype,
	...require_evaluate.each("entries getEntries values enumValues enumEntries", "values"),
	...require_evaluate.each("valueOf enumValueOf", "valueOf")
};
function onEnum(type, call) {
	const method = require_evaluate.entryOf(OF_ENUMS, call.name);
	return method && type?.type.info?.declaration.kind === "enum" ? jdk(call, type, method, ...call.args) : void 0;
}
const reflection = {
	method(receiver, call) {
		if (!(receiver instanceof require_evaluate.ClassValue)) return propertyOf(receiver, call.name, call);
		return receiver.literal ? require_evaluate.dispatch(OF_CLASSES, receiver, call) : onEnum(receiver, call);
	},
	function(call) {
		const { name, node, scope, typeArguments } = call;
		if (!node || !scope) return void 0;
		if (require_evaluate.entryOf(OF_ENUMS, name)) {
			const around = require_evaluate.surroundings(scope).find(({ owner }) => owner.declaration.kind === "enum");
			const type = typeArguments[0] ?? around?.owner.type;
			return onEnum(type && new require_evaluate.ClassValue(type), call);
		}
		const getter = call.args.length === 0 ? scope.frame.owner.unit.conventions?.getterOf(name) : void 0;
		const self = require_evaluate.readThis({
			kind: "this",
			span: node.span
		}, scope);
		return getter === void 0 || self instanceof require_evaluate.External ? void 0 : propertyOf(self, getter, call);
	}
};

// src/libraries/kotlin/results.ts
var Result = class extends require_evaluate.Native {
	outcome;
	typeNames = ["Result"];
	constructor(outcome) {
		super();
		this.outcome = outcome;
	}
	invoke(call) {
		const { outcome } = this;
		const answer = outcome instanceof require_evaluate.Thrown ? require_evaluate.dispatch(OF_FAILURES, outcome, call) : require_evaluate.dispatch(OF_SUCCESSES, outcome, call);
		return /^on(Success|Failure)$/.test(call.name) ? this : answer;
	}
};
function catching(run) {
	try {
		return new Result(run());
	} catch (error) {
		if (error instanceof require_evaluate.Thrown) return new Result(error);
		throw error;
	}
}
const OF_SUCCESSES = {
	__proto__: Object.prototype,
	...require_evaluate.each("getOrThrow getOrNull getOrElse getOrDefault", (value) => value),
	...require_evaluate.each("isSuccess isFailure", (_, { name }) => name === "isSuccess"),
	...require_evaluate.each("map mapCatching", (value, call) => catching(() => applyLast(call, value))),
	recover: (value) => new Result(value),
	exceptionOrNull: () => null,
	onSuccess: (value, call) => applyLast(call, value),
	fold: (value, call) => call.apply(argument(call, 0, "onSuccess") ?? null, value)
};
const OF_FAILURES = {
	__proto__: Object.prototype,
	...require_evaluate.each("getOrNull getOrDefault", (_, call) => call.arg(0)),
	...require_evaluate.each("isSuccess isFailure", (_, { name }) => name === "isFailure"),
	...require_evaluate.each("map mapCatching", (failure) => new Result(failure)),
	...require_evaluate.each("getOrElse onFailure fold", ({ value }, call) => applyLast(call, value)),
	recover: ({ value }, call) => new Result(applyLast(call, value)),
	exceptionOrNull: ({ value }) => value,
	getOrThrow: (failure) => {
		throw failure;
	}
};
const results = {
	method: (receiver, call) => call.name === "runCatching" ? catching(() => runOn(receiver, call.arg(0), call)) : void 0,
	function: (call) => call.name === "runCatching" ? catching(() => applyLast(call)) : void 0
};

// src/libraries/kotlin/strings.ts
function around(last, after) {
	return (text, delimiter, missing = text) => {
		const mark = String(delimiter);
		const at = last ? text.lastIndexOf(mark) : text.indexOf(mark);
		return at < 0 ? missing : after ? text.slice(at + mark.length) : text.slice(0, at);
	};
}
function contentLines(text) {
	return text.split("\n").filter((line, index, { length }) => line.trim() !== "" || index > 0 && index < length - 1);
}
function trimIndent(text) {
	const lines = contentLines(text);
	const indentation = Math.min(...lines.map((line) => line.search(/\S/)).filter((width) => width >= 0));
	return lines.map((line) => line.slice(Number.isFinite(indentation) ? indentation : 0)).join("\n");
}
function trimMargin(text, margin = "|") {
	const mark = String(margin);
	return contentLines(text).map((line) => line.trimStart().startsWith(mark) ? line.trimStart().slice(mark.length) : line).join("\n");
}
const PURE = {
	substringBefore: around(false, false),
	substringAfter: around(false, true),
	substringBeforeLast: around(true, false),
	substringAfterLast: around(true, true),
	removePrefix: (text, part) => text.startsWith(String(part)) ? text.slice(String(part).length) : text,
	removeSuffix: (text, part) => text.endsWith(String(part)) ? text.slice(0, text.length - String(part).length) : text,
	take: (text, count) => text.slice(0, Number(count)),
	drop: (text, count) => text.slice(Number(count)),
	takeLast: (text, count) => text.slice(Math.max(0, text.length - Number(count))),
	dropLast: (text, count) => text.slice(0, Math.max(0, text.length - Number(count))),
	padStart: (text, length, pad = " ") => Number(length) > 1e3 ? void 0 : text.padStart(Number(length), String(pad)),
	padEnd: (text, length, pad = " ") => Number(length) > 1e3 ? void 0 : text.padEnd(Number(length), String(pad)),
	first: (text) => text.at(0),
	last: (text) => text.at(-1),
	capitalize: require_judge.capitalized,
	decapitalize: (text) => text.charAt(0).toLowerCase() + text.slice(1),
	trimStart: (text, ...marks) => marks.length > 0 ? void 0 : text.trimStart(),
	trimEnd: (text, ...marks) => marks.length > 0 ? void 0 : text.trimEnd(),
	trimIndent,
	trimMargin
};
function escaped(text) {
	return text.replace(/[^\w\s]/g, "\\$&");
}
function patternOf(value) {
	const regex = require_evaluate.externalOf(value);
	return regex?.root.simpleName === "Regex" && regex.creationArguments.length === 1 ? regex.creationArguments[0] : void 0;
}
function split(text, call) {
	const delimiters = call.args.filter((each) => typeof each === "string");
	const pattern = delimiters.length === call.args.length ? delimiters.map(escaped).join("|") : patternOf(call.arg(0));
	const limit = argument(call, delimiters.length || 1, "limit") ?? 0n;
	const pieces = jdk(call, text, "split", pattern ?? call.arg(0), limit === 0n ? -1n : limit);
	return pieces instanceof require_evaluate.Sequence ? readOnly(new require_evaluate.Collection(pieces.items)) : pieces;
}
function caseless(text, call) {
	const ignoreCase = argument(call, 1, "ignoreCase");
	if (ignoreCase === void 0) return void 0;
	const seen = (value) => value !== null && call.decide(ignoreCase) ? jdk(call, value, "toLowerCase") : value;
	return jdk(call, seen(text), call.name, seen(call.arg(0)));
}
function named(method) {
	return (text, call) => jdk(call, text, method);
}
function otherwiseIf(test) {
	return (text, call) => call.decide(jdk(call, text, test)) ? applyLast(call) : text;
}
const METHODS = {
	getLength: named("length"),
	lowercase: named("toLowerCase"),
	...require_evaluate.each("uppercase uppercaseChar titlecase", named("toUpperCase")),
	isNullOrEmpty: named("isEmpty"),
	isNullOrBlank: named("isBlank"),
	isNotEmpty: (text, call) => require_evaluate.not(jdk(call, text, "isEmpty")),
	isNotBlank: (text, call) => require_evaluate.not(jdk(call, text, "isBlank")),
	ifEmpty: otherwiseIf("isEmpty"),
	ifBlank: otherwiseIf("isBlank"),
	orEmpty: (text, call) => call.decide(require_evaluate.isNull(text, call)) ? "" : text,
	...require_evaluate.each("equals contains startsWith endsWith", caseless),
	get: (text, call) => require_evaluate.currentString(text) === void 0 ? void 0 : jdk(call, text, "charAt", call.arg(0)),
	format: (text, call) => require_evaluate.currentString(text) === void 0 ? void 0 : require_evaluate.format(call, text, call.args),
	split,
	lines: (text, call) => split(text, call.as("split", ["\n"])),
	...require_evaluate.each("replace replaceFirst matches", (text, call) => {
		const first = call.arg(0);
		const pattern = call.name === "replaceFirst" && typeof first === "string" ? escaped(first) : patternOf(first);
		const method = call.name === "replace" ? "replaceAll" : call.name;
		return pattern === void 0 ? void 0 : jdk(call, text, method, pattern, ...call.args.slice(1));
	}),
	replaceFirstChar: (text, call) => text === "" ? text : call.concatenate(applyLast(call, jdk(call, text, "charAt", 0n)), jdk(call, text, "substring", 1n)),
	toRegex: (text, call) => require_evaluate.instantiate(require_evaluate.Type.external("kotlin.text.Regex"), call.as("new", [text, ...call.args])),
	isLowerCase: (text) => require_evaluate.lift("isLowerCase", [text], (char) => String(char) !== String(char).toUpperCase())
};
const OF_NULL = {
	isNullOrEmpty: true,
	isNullOrBlank: true,
	orEmpty: "",
	trim: null
};
function onText(text, call) {
	const pure = require_evaluate.entryOf(PURE, call.name);
	const args = [...call.args, ...call.named.values()];
	if (!pure || !args.every((value) => require_evaluate.isPrimitive(value) || value instanceof require_evaluate.Unknown)) return require_evaluate.dispatch(METHODS, text, call);
	return require_evaluate.lift(call.name, [text, ...args], (whole, ...rest) => typeof whole === "string" ? pure(whole, ...rest) : void 0);
}
const strings = { method(receiver, call) {
	if (receiver === null) return require_evaluate.entryOf(OF_NULL, call.name);
	if (receiver instanceof require_evaluate.Native && receiver.typeNames[0] === "StringBuilder") {
		if (call.name === "appendLine") return jdk(call, receiver, "append", call.concatenate(...call.args, "\n"));
		return /^(getLength|isNotEmpty)$/.test(call.name) ? onText(call.concatenate(receiver), call) : void 0;
	}
	const isObject = receiver instanceof require_evaluate.External && receiver.type?.simpleName !== "String";
	return (typeof receiver === "string" || receiver instanceof require_evaluate.Unknown) && !isObject ? onText(receiver, call) : void 0;
} };

// src/libraries/kotlin/index.ts
function kotlinLibraries(outside) {
	return [
		intrinsics,
		scopeFunctions,
		control,
		results,
		pairs,
		builders,
		collections,
		maps,
		numbers,
		ranges,
		randomValues,
		strings,
		reflection,
		files(outside),
		clikt
	].map((library) => ({
		__proto__: Object.prototype,
		...library,
		language: "kotlin"
	}));
}

exports.kotlinLibraries = kotlinLibraries;