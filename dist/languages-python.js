"use strict";

const require_evaluate = require("./evaluate.js");
const require_python = require("./python.js");
const require_start = require("./start.js");

// node_modules/tree-sitter-python/tree-sitter-python.wasm
var tree_sitter_python_default = "./assets/tree-sitter-python.wasm";

// src/languages/python/bindings.ts
const BINDING_FIELDS = /* @__PURE__ */ new Map([
	["assignment", "left"],
	["augmented_assignment", "left"],
	["for_statement", "left"],
	["named_expression", "name"],
	["as_pattern", "alias"],
	["except_clause", "alias"],
	["function_definition", "name"],
	["class_definition", "name"]
]);
const OWN_BODIES = /* @__PURE__ */ new Set([
	"function_definition",
	"class_definition",
	"lambda"
]);
function namesIn(target) {
	if (!target || target.type === "attribute" || target.type === "subscript") return [];
	return target.type === "identifier" ? [target.text] : target.children.flatMap(namesIn);
}
function importedAs(imported) {
	return (imported.field("alias") ?? imported.children[0])?.text ?? "";
}
function capturesIn(pattern) {
	const { type, children } = pattern;
	if (type === "identifier") return [pattern.text];
	if (type === "dotted_name") return children.length === 1 ? [pattern.text] : [];
	return children.slice(type === "class_pattern" || type === "keyword_pattern" ? 1 : 0).flatMap(capturesIn);
}
function bindingsOf(body, parameters) {
	const bindings = {
		locals: new Set(parameters),
		globals: /* @__PURE__ */ new Set(),
		yields: false
	};
	const foreign = [];
	const visit = (syntax) => {
		const { type } = syntax;
		const field = BINDING_FIELDS.get(type);
		let bound = field === void 0 ? [] : namesIn(syntax.field(field));
		if (type.startsWith("import_")) bound = syntax.fields("name").map(importedAs);
		else if (type === "case_clause") bound = syntax.childrenOfType("case_pattern").flatMap(capturesIn);
		else if (type === "yield") bindings.yields = true;
		else if (type === "global_statement" || type === "nonlocal_statement") foreign.push(...namesIn(syntax));
		if (type === "global_statement") for (const name of namesIn(syntax)) bindings.globals.add(name);
		for (const name of bound) bindings.locals.add(name);
		if (!OWN_BODIES.has(type)) syntax.children.forEach(visit);
	};
	if (body) visit(body);
	for (const name of foreign) bindings.locals.delete(name);
	return bindings;
}

// src/languages/python/nodes.ts
function toNode(operand, span) {
	return typeof operand === "object" && operand !== null ? operand : require_evaluate.literal(operand, span);
}
function operation(kind, span, ...operands) {
	return {
		kind: "call",
		name: kind,
		arguments: operands.map((operand) => ({ value: toNode(operand, span) })),
		typeArguments: [],
		line: span.line,
		span
	};
}
function item(container, index) {
	return require_evaluate.call(container, "__getitem__", [toNode(index, container.span)], container.span);
}
function holding(value, span, use) {
	const variable = `<held ${span.start} ${span.end}>`;
	return require_evaluate.block([{
		kind: "declare",
		name: variable,
		value,
		span
	}, use(require_evaluate.name(variable, span))], span);
}
function both(left, right) {
	return {
		kind: "binary",
		operator: "&&",
		left,
		right,
		span: left.span
	};
}
function yielded(value, span) {
	return require_evaluate.call(require_evaluate.name(require_python.CONSUMER, span), "send", [value], span);
}
function forEach(iterable, span, body, label) {
	const variable = { name: "<element>" };
	return {
		kind: "for-each",
		variable,
		iterable,
		body: body(require_evaluate.name(variable.name, span)),
		label,
		span
	};
}

// src/languages/python/expressions.ts
function lowerCall(lowering, syntax) {
	const { span } = syntax;
	const callee = syntax.field("function");
	const self = lowering.bodies.findLast(({ kind }, depth, all) => kind === "function" && all[depth + 1]?.kind === "class");
	if (callee?.text === "super" && self?.self !== void 0) return operation("<super>", span, require_evaluate.name(require_python.CLASS, span), require_evaluate.name(self.self, span));
	const method = callee?.type === "attribute" ? callee.field("attribute") : void 0;
	return {
		kind: "call",
		target: lowering.node(method ? callee?.field("object") : callee),
		name: method?.text ?? "__call__",
		arguments: lowering.arguments(syntax.field("arguments")),
		typeArguments: [],
		line: (method ?? syntax).span.line,
		span
	};
}
function lowerComparison(lowering, left, operators, operands) {
	const [[operator, ...laterOperators], [right, ...laterOperands]] = [operators, operands];
	if (!operator || !right) return left;
	const compare = (value) => operation("<operator>", operator.span, operator.type, left, value);
	if (laterOperators.length === 0) return compare(lowering.node(right));
	return holding(lowering.node(right), operator.span, (held) => both(compare(held), lowerComparison(lowering, held, laterOperators, laterOperands)));
}
function lowerChoice(lowering, syntax) {
	const { span } = syntax;
	const right = lowering.node(syntax.field("right"));
	return holding(lowering.node(syntax.field("left")), span, (left) => {
		const [then, otherwise] = syntax.field("operator")?.type === "or" ? [left, right] : [right, left];
		return {
			kind: "if",
			condition: operation("<truth>", span, left),
			then,
			otherwise,
			span
		};
	});
}
function lowerPair(lowering, pair) {
	return {
		kind: "array",
		elements: pair.children.map((part) => lowering.node(part)),
		span: pair.span
	};
}
function lowerDictionary(lowering, { children, span }) {
	const runs = children.map((child) => child.type === "pair" ? {
		kind: "array",
		elements: [lowerPair(lowering, child)],
		span
	} : lowering.node(child.children[0]));
	return operation("<collect>", span, "dict", ...runs);
}
function lowerSlice(lowering, { tokens, span }) {
	const bounds = [require_evaluate.literal(null, span)];
	for (const token of tokens) if (token.named) bounds[bounds.length - 1] = lowering.node(token);
	else bounds.push(require_evaluate.literal(null, span));
	return operation("<slice>", span, ...bounds);
}
function lowerYield(lowering, syntax) {
	const { span } = syntax;
	const value = lowering.node(syntax.children[0]);
	if (!syntax.child("from")) return yielded(value, span);
	return forEach(operation("<iterate>", span, value), span, (element) => yielded(element, span));
}
function lowerExpression(lowering, syntax) {
	const { span, children } = syntax;
	const part = (field) => lowering.node(syntax.field(field));
	const operator = () => syntax.field("operator")?.type ?? "";
	switch (syntax.type) {
		case "identifier": return lowering.variable(syntax.text, span);
		case "attribute": return operation("<attribute>", span, part("object"), syntax.field("attribute")?.text ?? "");
		case "call": return lowerCall(lowering, syntax);
		case "subscript": return {
			__proto__: Object.prototype,
			...item(part("value"), lowering.index(syntax)),
			span
		};
		case "slice": return lowerSlice(lowering, syntax);
		case "parenthesized_expression":
		case "await": return lowering.node(children[0]);
		case "binary_operator": return operation("<operator>", span, operator(), part("left"), part("right"));
		case "unary_operator": return {
			kind: "unary",
			operator: operator(),
			operand: part("argument"),
			span
		};
		case "not_operator": return {
			kind: "unary",
			operator: "!",
			operand: lowering.condition(syntax.field("argument")),
			span
		};
		case "boolean_operator": return lowerChoice(lowering, syntax);
		case "comparison_operator": return lowerComparison(lowering, lowering.node(children[0]), syntax.fields("operators"), children.slice(1));
		case "conditional_expression": {
			const [then, condition, otherwise] = children;
			const branches = {
				then: lowering.node(then),
				otherwise: lowering.node(otherwise)
			};
			return {
				kind: "if",
				condition: lowering.condition(condition),
				...branches,
				span
			};
		}
		case "named_expression": return lowering.store(syntax.field("name"), part("value"));
		case "list":
		case "set":
		case "tuple": return lowering.collection(syntax.type, children, span);
		case "expression_list":
		case "pattern_list": return lowering.collection("tuple", children, span);
		case "dictionary": return lowerDictionary(lowering, syntax);
		case "yield": return require_evaluate.block([lowerYield(lowering, syntax), require_evaluate.literal(null, span)], span);
		default: return;
	}
}

// src/languages/python/definitions.ts
function withoutStars(parameter) {
	return parameter.replace(/^\*+(?=.)/, "");
}
function functionValue(lowering, definition) {
	const { span, parameters, body, defaults = [] } = definition;
	const names = [...parameters.map(withoutStars), require_python.CONSUMER];
	const declarations = (body.kind === "function" ? [...body.locals].filter((local) => !names.includes(local)) : []).map((variable) => ({
		kind: "declare",
		name: variable,
		span
	}));
	const declaration = {
		__proto__: Object.prototype,
		...require_evaluate.publicMethod(definition.name, names.map((each) => ({ name: each })), void 0, require_evaluate.literal(null, span)),
		body: require_start.once(() => require_evaluate.block([...declarations, definition.lower(lowering.inside(body))], span))
	};
	const made = operation("<function>", span, parameters.join(" "), body.yields);
	made.arguments.push(...defaults);
	return require_evaluate.block([{
		kind: "declare-function",
		declaration,
		span
	}, made], span);
}
function parameterName(parameter) {
	return (parameter.field("name") ?? (parameter.type === "typed_parameter" ? parameter.children[0] : parameter))?.text.replace(/\s/g, "") ?? "";
}
function lowerFunction(lowering, syntax) {
	const { span } = syntax;
	const written = syntax.field("parameters")?.children.filter(({ type }) => type !== "positional_separator") ?? [];
	const parameters = written.map(parameterName);
	const code = syntax.field("body");
	return functionValue(lowering, {
		name: syntax.field("name")?.text ?? "<lambda>",
		span,
		parameters,
		defaults: written.filter((each) => each.field("value")).map((each) => ({
			name: parameterName(each),
			value: lowering.node(each.field("value"))
		})),
		body: {
			kind: "function",
			self: parameters[0],
			...bindingsOf(code, parameters.map(withoutStars))
		},
		lower: (inside) => syntax.type === "lambda" ? inside.node(code) : require_evaluate.block([inside.node(code), require_evaluate.literal(null, span)], span)
	});
}
function lowerClass(lowering, syntax) {
	const { span } = syntax;
	const className = syntax.field("name")?.text ?? "";
	const code = syntax.field("body");
	const fill = functionValue(lowering, {
		name: className,
		span,
		parameters: [require_python.CLASS],
		body: {
			kind: "class",
			...bindingsOf(code, [])
		},
		lower: (inside) => inside.node(code)
	});
	const made = operation("<class>", span, className, fill);
	made.arguments.push(...lowering.arguments(syntax.field("superclasses")));
	return made;
}
function lowerNamed(lowering, syntax) {
	const definition = syntax.field("definition") ?? syntax;
	const plain = (definition.type === "class_definition" ? lowerClass : lowerFunction)(lowering, definition);
	const decorated = syntax.childrenOfType("decorator").reduceRight((inner, { span, children }) => operation("<decorate>", span, lowering.node(children[0]), inner), plain);
	return require_evaluate.assign(lowering.variable(definition.field("name")?.text ?? "", syntax.span), decorated);
}
function lowerGenerator(lowering, syntax) {
	const { span } = syntax;
	const clauses = syntax.children.filter(({ type }) => type === "for_in_clause" || type === "if_clause");
	const [first] = clauses;
	const code = syntax.field("body");
	const targets = clauses.flatMap((clause) => namesIn(clause.field("left")));
	const outermost = "<iterable>";
	const around = (inside, inner, clause) => {
		if (clause.type === "if_clause") return {
			kind: "if",
			condition: inside.condition(clause.children[0]),
			then: inner,
			span
		};
		const iterable = clause === first ? require_evaluate.name(outermost, span) : inside.node(clause.field("right"));
		return forEach(operation("<iterate>", clause.span, iterable), clause.span, (element) => require_evaluate.block([inside.store(clause.field("left"), element), inner], span));
	};
	const generator = functionValue(lowering, {
		name: "<genexpr>",
		span,
		parameters: [outermost],
		body: {
			kind: "function",
			locals: new Set(targets),
			globals: /* @__PURE__ */ new Set(),
			yields: true
		},
		lower: (inside) => clauses.reduceRight((inner, clause) => around(inside, inner, clause), yielded(code?.type === "pair" ? lowerPair(inside, code) : inside.node(code), span))
	});
	return require_evaluate.call(generator, "__call__", [lowering.node(first?.field("right"))], span);
}
function lowerDefinition(lowering, syntax) {
	const collected = (kind) => operation("<collect>", syntax.span, kind, lowerGenerator(lowering, syntax));
	switch (syntax.type) {
		case "function_definition":
		case "class_definition":
		case "decorated_definition": return lowerNamed(lowering, syntax);
		case "lambda": return lowerFunction(lowering, syntax);
		case "generator_expression": return lowerGenerator(lowering, syntax);
		case "list_comprehension": return collected("list");
		case "set_comprehension": return collected("set");
		case "dictionary_comprehension": return collected("dict");
		default: return;
	}
}

// src/languages/python/literals.ts
const ESCAPES = new Map(Object.entries({
	"\n": "",
	a: "\x07",
	b: "\b",
	f: "\f",
	n: "\n",
	r: "\r",
	t: "	",
	v: "\v"
}));
const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|([^]))/g;
function unescape(text) {
	return text.replace(ESCAPE, (whole, octal, byte, short, long, other = "") => {
		const hex = byte ?? short ?? long;
		if (octal !== void 0) return String.fromCodePoint(parseInt(octal, 8));
		if (hex !== void 0) return String.fromCodePoint(parseInt(hex, 16));
		return ESCAPES.get(other) ?? (`\\'"`.includes(other) ? whole.slice(1) : whole);
	});
}
function interleave(lowering, whole, from, to, read = unescape) {
	const textAt = (start, end) => read(whole.text.slice(start - whole.start, end - whole.start));
	const fields = whole.children.filter(({ type }) => type === "interpolation" || type === "format_expression");
	return [...fields.flatMap((field, index) => [textAt(fields[index - 1]?.end ?? from, field.start), lowerField(lowering, field)]), textAt(fields.at(-1)?.end ?? from, to)];
}
function lowerField(lowering, field) {
	const { span } = field;
	const specifier = field.child("format_specifier");
	const conversion = field.child("type_conversion");
	const shown = field.child("=") && field.text.slice(1, ((conversion ?? specifier)?.start ?? field.end - 1) - field.start);
	const formatted = operation("<format>", span, lowering.node(field.field("expression")), conversion?.text.slice(1) ?? (shown && !specifier ? "r" : ""), specifier ? operation("<text>", span, ...interleave(lowering, specifier, specifier.start + 1, specifier.end)) : "");
	return shown ? operation("<text>", span, shown, formatted) : formatted;
}
function partsOf(lowering, string) {
	const [opening, closing] = [string.child("string_start"), string.child("string_end")];
	const prefix = opening?.text.toLowerCase() ?? "";
	if (!prefix.includes("r") && string.text.includes("\\N{")) return [require_evaluate.unsupported(string)];
	const read = (text) => {
		const plain = prefix.includes("f") ? text.replace(/([{}])\1/g, "$1") : text;
		return prefix.includes("r") ? plain : unescape(plain);
	};
	const quotes = /["']+$/.exec(prefix)?.[0].length ?? 1;
	return interleave(lowering, string, opening?.end ?? string.start, (closing ?? string).end - quotes, read);
}
function lowerString(lowering, strings, { span }) {
	const parts = strings.flatMap((string) => partsOf(lowering, string));
	return parts.every((part) => typeof part === "string") ? require_evaluate.literal(parts.join(""), span) : operation("<text>", span, ...parts);
}
function lowerNumber(syntax) {
	const digits = syntax.text.replaceAll("_", "");
	if (/[jl]$/i.test(digits)) return require_evaluate.unsupported(syntax);
	return require_evaluate.literal(syntax.type === "integer" ? BigInt(digits) : Number(digits), syntax.span);
}
function lowerLiteral(lowering, syntax) {
	switch (syntax.type) {
		case "string": return lowerString(lowering, [syntax], syntax);
		case "concatenated_string": return lowerString(lowering, syntax.children, syntax);
		case "integer":
		case "float": return lowerNumber(syntax);
		case "true":
		case "false": return require_evaluate.literal(syntax.type === "true", syntax.span);
		case "none":
		case "ellipsis": return require_evaluate.literal(null, syntax.span);
		default: return;
	}
}

// src/languages/python/patterns.ts
function dottedValue(lowering, { children, span }) {
	return children.slice(1).reduce((holder, { text }) => operation("<attribute>", span, holder, text), lowering.node(children[0]));
}
function sequenceTest(lowering, parts, subject) {
	const { span } = subject;
	const starred = parts.findIndex((part) => part.child("splat_pattern"));
	const isSequence = operation("<is instance>", span, subject, "list", "tuple");
	const length = require_evaluate.call(subject, "__len__", [], span);
	const fits = operation("<operator>", span, starred < 0 ? "==" : ">=", length, BigInt(parts.length - Number(starred >= 0)));
	const items = operation("<unpack>", span, subject, BigInt(parts.length), BigInt(starred));
	return [fits, ...parts.map((part, position) => testOf(lowering, part, item(items, BigInt(position))))].reduce(both, isSequence);
}
function mappingTest(lowering, pattern, subject) {
	const { span } = pattern;
	if (pattern.child("splat_pattern")) return require_evaluate.unsupported(pattern);
	const values = pattern.fields("value");
	return pattern.fields("key").flatMap((written, position) => {
		const key = written.type === "dotted_name" ? dottedValue(lowering, written) : lowering.node(written);
		return [operation("<operator>", span, "in", key, subject), testOf(lowering, values[position], item(subject, key))];
	}).reduce(both, operation("<is instance>", span, subject, "dict"));
}
function classTest(lowering, { children: [name, ...parts], span }, subject) {
	return parts.map((part) => {
		const [attribute, value] = part.child("keyword_pattern")?.children ?? [];
		return attribute ? testOf(lowering, value, operation("<attribute>", span, subject, attribute.text)) : require_evaluate.unsupported(part);
	}).reduce(both, operation("<is instance>", span, subject, name ? dottedValue(lowering, name) : null));
}
function testOf(lowering, pattern, subject) {
	if (!pattern) return require_evaluate.literal(true, subject.span);
	const { span, children } = pattern;
	const capture = (target) => require_evaluate.block([lowering.store(target, subject), require_evaluate.literal(true, span)], span);
	const equals = (value) => operation("<operator>", span, "==", subject, value);
	if (pattern.child("-")) return require_evaluate.unsupported(pattern);
	switch (pattern.type) {
		case "case_pattern": return testOf(lowering, children[0], subject);
		case "splat_pattern": return capture(children[0]);
		case "dotted_name": return children.length === 1 ? capture(children[0]) : equals(dottedValue(lowering, pattern));
		case "as_pattern": return both(testOf(lowering, children[0], subject), capture(children[1]));
		case "union_pattern": return children.map((child) => testOf(lowering, child, subject)).reduce((left, right) => ({
			kind: "binary",
			operator: "||",
			left,
			right,
			span
		}));
		case "tuple_pattern":
		case "list_pattern": return pattern.child("(") && children.length === 1 && !pattern.child(",") ? testOf(lowering, children[0], subject) : sequenceTest(lowering, children, subject);
		case "dict_pattern": return mappingTest(lowering, pattern, subject);
		case "class_pattern": return classTest(lowering, pattern, subject);
		default: return equals(lowering.node(pattern));
	}
}
function lowerMatch(lowering, syntax) {
	const { span } = syntax;
	const subjects = syntax.fields("subject");
	const value = syntax.child(",") ? lowering.collection("tuple", subjects, span) : lowering.node(subjects[0]);
	return holding(value, span, (subject) => (syntax.field("body")?.children ?? []).reduceRight((otherwise, clause) => {
		const patterns = clause.childrenOfType("case_pattern");
		const fits = clause.child(",") ? sequenceTest(lowering, patterns, subject) : testOf(lowering, patterns[0], subject);
		const guard = clause.field("guard");
		return {
			kind: "if",
			condition: guard ? both(fits, lowering.condition(guard.children[0])) : fits,
			then: lowering.node(clause.field("consequence")),
			otherwise,
			span: clause.span
		};
	}, require_evaluate.literal(null, span)));
}

// src/languages/python/statements.ts
const CAUGHT = "<caught>";
const DESCENDANTS = /* @__PURE__ */ new Map([["LookupError", ["KeyError", "IndexError"]], ["BaseException", ["Exception"]]]);
function lowerAssignment(lowering, syntax) {
	const { span } = syntax;
	const [left, right, type] = [
		syntax.field("left"),
		syntax.field("right"),
		syntax.field("type")
	];
	const noted = type !== void 0 && lowering.bodies[0]?.kind === "class" ? [operation("<annotate>", span, require_evaluate.name(require_python.CLASS, span), left?.text ?? "", type.text)] : [];
	if (!right) return require_evaluate.block(noted, span);
	return holding(lowering.node(right), span, (held) => require_evaluate.block([
		...noted,
		lowering.store(left, held),
		held
	], span));
}
function lowerIf(lowering, clause, later) {
	if (!clause || clause.type === "else_clause") return clause && lowering.node(clause.field("body"));
	return {
		kind: "if",
		condition: lowering.condition(clause.field("condition")),
		then: lowering.node(clause.field("consequence")),
		otherwise: lowerIf(lowering, later[0], later.slice(1)),
		span: clause.span
	};
}
function lowerLoop(lowering, syntax) {
	const { span } = syntax;
	const outer = lowering.loop;
	const label = lowering.loop = `loop ${syntax.start}`;
	const body = lowering.node(syntax.field("body"));
	lowering.loop = outer;
	const round = (element) => require_evaluate.block([lowering.store(syntax.field("left"), element), body], span);
	const loop = syntax.type === "for_statement" ? forEach(operation("<iterate>", span, lowering.node(syntax.field("right"))), span, round, label) : {
		kind: "loop",
		condition: lowering.condition(syntax.field("condition")),
		body,
		label,
		span
	};
	const completed = lowering.node(syntax.field("alternative")?.field("body"));
	return {
		kind: "labeled",
		label: `after ${label}`,
		body: require_evaluate.block([loop, completed], span),
		span
	};
}
function aliased(syntax) {
	if (syntax?.type === "parenthesized_expression") return aliased(syntax.children[0]);
	return syntax?.type === "as_pattern" ? [syntax.children[0], syntax.field("alias")] : [syntax];
}
function lowerWith(lowering, syntax) {
	return (syntax.child("with_clause")?.children ?? []).reduceRight((body, { span, children }) => {
		const [manager, target] = aliased(children[0]);
		return forEach(operation("<manage>", span, lowering.node(manager)), span, (entered) => require_evaluate.block([lowering.store(target, entered), body], span));
	}, lowering.node(syntax.field("body")));
}
function lowerHandler(lowering, clause) {
	const { span } = clause;
	const [caught, target = clause.field("alias")] = aliased(clause.children.find(({ type }) => type !== "block"));
	return {
		types: (caught?.type === "tuple" ? caught.children : caught ? [caught] : []).map(({ text }) => text).flatMap((each) => [each, ...DESCENDANTS.get(each) ?? []]).map((each) => require_evaluate.typeName(each)),
		name: CAUGHT,
		body: require_evaluate.block([lowering.store(target, require_evaluate.name(CAUGHT, span)), lowering.node(clause.child("block"))], span)
	};
}
function lowerTry(lowering, syntax) {
	const { span } = syntax;
	const completed = require_evaluate.name(`<completed ${syntax.start}>`, span);
	const attempt = {
		kind: "try",
		body: require_evaluate.block([lowering.node(syntax.field("body")), require_evaluate.assign(completed, require_evaluate.literal(true, span))], span),
		handlers: syntax.childrenOfType("except_clause").map((clause) => lowerHandler(lowering, clause)),
		span
	};
	const otherwise = lowering.node(syntax.child("else_clause")?.field("body"));
	const body = [
		{
			kind: "declare",
			name: `<completed ${syntax.start}>`,
			span
		},
		attempt,
		{
			kind: "if",
			condition: completed,
			then: otherwise,
			span
		}
	];
	const cleanup = lowering.node(syntax.child("finally_clause")?.child("block"));
	return {
		kind: "try",
		body: require_evaluate.block(body, span),
		handlers: [],
		cleanup,
		span
	};
}
function lowerImport(lowering, syntax) {
	const { span } = syntax;
	const dotted = (written) => written?.text.replace(/[\s\\]/g, "") ?? "";
	const load = (module) => operation("<import>", span, require_evaluate.name(require_python.GLOBALS, span), module);
	const from = syntax.field("module_name");
	if (syntax.child("wildcard_import")) return operation("<import all>", span, require_evaluate.name(require_python.GLOBALS, span), dotted(from));
	const steps = syntax.fields("name").map((imported) => {
		const path = dotted(imported.field("name") ?? imported);
		const variable = importedAs(imported);
		const whole = from ? operation("<attribute>", span, load(dotted(from)), path) : load(path);
		const value = from || imported.field("alias") ? whole : require_evaluate.block([whole, load(variable)], span);
		return require_evaluate.assign(lowering.variable(variable, span), value);
	});
	return require_evaluate.block(steps, span);
}
function lowerDelete(lowering, target) {
	const { span, type, children } = target;
	if (type === "subscript") return require_evaluate.call(lowering.node(target.field("value")), "__delitem__", [lowering.index(target)], span);
	return require_evaluate.block((type === "identifier" || type === "attribute" ? [] : children).map((part) => lowerDelete(lowering, part)), span);
}
function lowerStatement(lowering, syntax) {
	const { span, children } = syntax;
	const [first] = children;
	switch (syntax.type) {
		case "module":
		case "block":
		case "expression_statement": return require_evaluate.block(children.map((child) => lowering.node(child)), span);
		case "assignment": return lowerAssignment(lowering, syntax);
		case "augmented_assignment": {
			const [left, right] = [syntax.field("left"), syntax.field("right")];
			const operator = syntax.field("operator")?.type ?? "";
			return lowering.store(left, operation("<operator>", span, operator, lowering.node(left), lowering.node(right)));
		}
		case "if_statement": return lowerIf(lowering, syntax, syntax.fields("alternative"));
		case "for_statement":
		case "while_statement": return lowerLoop(lowering, syntax);
		case "with_statement": return lowerWith(lowering, syntax);
		case "try_statement": return lowerTry(lowering, syntax);
		case "match_statement": return lowerMatch(lowering, syntax);
		case "import_statement":
		case "import_from_statement": return lowerImport(lowering, syntax);
		case "delete_statement": return lowerDelete(lowering, syntax);
		case "return_statement": return {
			kind: "jump",
			to: "return",
			value: first && lowering.node(first),
			span
		};
		case "break_statement": return {
			kind: "jump",
			to: "break",
			label: `after ${lowering.loop ?? ""}`,
			span
		};
		case "continue_statement": return {
			kind: "jump",
			to: "continue",
			label: lowering.loop,
			span
		};
		case "raise_statement": return {
			kind: "throw",
			value: first ? operation("<exception>", span, lowering.node(first)) : require_evaluate.name(CAUGHT, span),
			span
		};
		case "pass_statement":
		case "assert_statement":
		case "global_statement":
		case "nonlocal_statement":
		case "future_import_statement":
		case "type_alias_statement": return require_evaluate.literal(null, span);
		default: return;
	}
}

// src/languages/python/lowering.ts
var PythonLowering = class PythonLowering {
	span;
	bodies;
	loop;
	constructor(span, bodies = []) {
		this.span = span;
		this.bodies = bodies;
	}
	inside(body) {
		return new PythonLowering(this.span, [body, ...this.bodies]);
	}
	node(syntax) {
		if (!syntax) return require_evaluate.literal(null, this.span);
		return lowerExpression(this, syntax) ?? lowerLiteral(this, syntax) ?? lowerStatement(this, syntax) ?? lowerDefinition(this, syntax) ?? require_evaluate.unsupported(syntax);
	}
	condition(syntax) {
		const value = this.node(syntax);
		return value.kind === "literal" ? {
			__proto__: Object.prototype,
			...value,
			value: Boolean(value.value)
		} : operation("<truth>", value.span, value);
	}
	variable(identifier, span) {
		const owner = this.bodies.find(({ kind, locals, globals }, depth) => (kind === "function" || depth === 0) && (locals.has(identifier) || globals.has(identifier)));
		const kind = owner?.locals.has(identifier) ? owner.kind : void 0;
		if (kind === "function") return require_evaluate.name(identifier, span);
		return {
			kind: "member",
			target: require_evaluate.name(kind ? require_python.CLASS : require_python.GLOBALS, span),
			name: identifier,
			span
		};
	}
	store(target, value) {
		if (!target) return value;
		const { span, children } = target;
		const [first] = children;
		switch (target.type) {
			case "identifier": return require_evaluate.assign(this.variable(target.text, span), value);
			case "attribute": {
				const holder = this.node(target.field("object"));
				return require_evaluate.assign({
					kind: "member",
					target: holder,
					name: target.field("attribute")?.text ?? "",
					span
				}, value);
			}
			case "subscript": return require_evaluate.call(this.node(target.field("value")), "__setitem__", [this.index(target), value], span);
			case "pattern_list":
			case "list_pattern":
			case "list":
			case "tuple": return this.unpack(target, value);
			case "tuple_pattern": return first && !target.child(",") ? this.store(first, value) : this.unpack(target, value);
			default: return first ? this.store(first, value) : require_evaluate.unsupported(target);
		}
	}
	index(subscript) {
		const parts = subscript.fields("subscript");
		return subscript.child(",") ? this.collection("tuple", parts, subscript.span) : this.node(parts[0]);
	}
	collection(kind, items, span) {
		const runs = [];
		for (const item of items) {
			const last = runs.at(-1);
			if (item.type === "list_splat") runs.push(this.node(item.children[0]));
			else if (last?.kind === "array") last.elements.push(this.node(item));
			else runs.push({
				kind: "array",
				elements: [this.node(item)],
				span
			});
		}
		return operation("<collect>", span, kind, ...runs);
	}
	arguments(list) {
		if (list?.type !== "argument_list") return list ? [{ value: this.node(list) }] : [];
		return list.children.map((each, position) => {
			if (each.type === "keyword_argument") return {
				name: each.field("name")?.text,
				value: this.node(each.field("value"))
			};
			if (each.type === "list_splat") return {
				spread: true,
				value: this.collection("tuple", [each], each.span)
			};
			if (each.type !== "dictionary_splat") return { value: this.node(each) };
			return {
				spread: true,
				name: `**${position}`,
				value: this.node(each.children[0])
			};
		});
	}
	unpack({ children, span }, value) {
		const starred = children.findIndex(({ type }) => type.startsWith("list_splat"));
		const items = operation("<unpack>", span, value, BigInt(children.length), BigInt(starred));
		return holding(items, span, (held) => require_evaluate.block(children.map((child, position) => this.store(child, item(held, BigInt(position)))), span));
	}
};

// src/languages/python/index.ts
const grammar = {
	wasm: tree_sitter_python_default,
	deferred: /* @__PURE__ */ new Set(["block"]),
	ignored: /* @__PURE__ */ new Set(["comment", "line_continuation"])
};
function lower(path, text) {
	const file = new require_evaluate.ParsedFile(path, text, grammar);
	const unit = {
		path,
		language: "python",
		package: "",
		imports: [],
		classes: []
	};
	const syntaxError = file.firstError();
	if (syntaxError) return {
		__proto__: Object.prototype,
		...unit,
		syntaxError
	};
	const root = file.root();
	const run = require_evaluate.publicMethod(require_python.MODULE, [{ name: require_python.GLOBALS }], void 0, new PythonLowering(root.span).node(root));
	return {
		__proto__: Object.prototype,
		...unit,
		classes: [{
			__proto__: Object.prototype,
			...require_evaluate.emptyClass(require_python.MODULE, root.span),
			methods: [run]
		}]
	};
}
const python = {
	language: "python",
	entryWords: [],
	entryPoints: () => [],
	outline: () => ({
		package: "",
		names: []
	}),
	lower
};

exports.python = python;