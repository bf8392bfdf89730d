"use strict";

const require_evaluate = require("./evaluate.js");
const require_start = require("./start.js");
const require_judge = require("./judge.js");

// src/languages/kotlin/code.ts
const STARTS = /\/\/.*|\/\*|'(?:\\u\w{4}|\\.|[^'\\\n])'|`[^`\n]+`|\$*"(?:"")?|[{}]/g;
function endOfComment(text, start) {
	const marks = /\/\*|\*\//g;
	marks.lastIndex = start;
	for (let depth = 0, mark; mark = marks.exec(text);) {
		depth += mark[0] === "/*" ? 1 : -1;
		if (depth === 0) return marks.lastIndex;
	}
	return text.length;
}
function endOfText(text, start, { raw, dollars }) {
	const marks = new RegExp(`${raw ? "\"{3,}" : String.raw`\\.|["\n]`}|\\\${${dollars}}\\{|$`, "g");
	marks.lastIndex = start;
	let mark = marks.exec(text);
	while (mark?.[0].startsWith("\\")) mark = marks.exec(text);
	return mark ? [marks.lastIndex, mark[0]] : [text.length, ""];
}
function codeOf(text) {
	const open = [];
	let code = "";
	const continueString = (string, from) => {
		const [end, mark] = endOfText(text, from, string);
		const close = mark.endsWith("{") ? "${" : mark.endsWith("\"") ? "\"" : "";
		code += close.padStart(end - code.length, "#");
		if (close === "${") open.push(string);
	};
	for (let start; STARTS.lastIndex = code.length, start = STARTS.exec(text);) {
		const [token] = start;
		code += text.slice(code.length, start.index);
		if (token.startsWith("/")) {
			const comment = token === "/*" ? text.slice(start.index, endOfComment(text, start.index)) : token;
			code += comment.replace(/[^\n]/g, " ");
		} else if (token.startsWith("'")) code += `"${"#".repeat(token.length - 2)}"`;
		else if (token.startsWith("`")) code += token.replace(/[^\p{L}\p{N}`]/gu, (char) => "_".repeat(char.length));
		else if (token.endsWith("\"")) {
			code += "\"";
			continueString({
				raw: token.endsWith("\"\"\""),
				dollars: Math.max(1, token.indexOf("\""))
			}, start.index + token.length);
		} else {
			code += token;
			if (token === "{") open.push("brace");
			const closed = token === "}" ? open.pop() : void 0;
			if (typeof closed === "object") continueString(closed, code.length);
		}
	}
	return code + text.slice(code.length);
}

// node_modules/@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm
var tree_sitter_kotlin_default = "./assets/tree-sitter-kotlin.wasm";

// src/languages/kotlin/spelling.ts
const NAME$1 = String.raw`[\p{L}_][\p{L}\p{N}_]*`;
const MODIFIERS = "abstract actual annotation companion const crossinline data dynamic enum expect external final infix inline inner internal lateinit noinline open operator override private protected public sealed suspend tailrec value vararg";
const KEYWORDS = "in is as else by where catch finally get set constructor import";
function typeArguments(depth) {
	return depth === 0 ? "(?!)" : String.raw`<(?:[\p{L}\p{N}_\s.,?*()]|->|${typeArguments(depth - 1)})*>`;
}
function anyOf(words) {
	return `(?:${words.replaceAll(" ", "|")})`;
}
function pattern(source) {
	return new RegExp(source, "gmu");
}
const asName = (word) => `_${word.slice(1)}`;
const blank = (text) => " ".repeat(text.length);
const REPLACEMENTS = [
	[pattern(String.raw`^#!.*`), blank],
	[pattern(String.raw`(?<![\w@])${anyOf(MODIFIERS)}\b(?!\s+[a-z]|(?<=vararg|inline|suspend)\s+[\p{L}(\x60])`), asName],
	[pattern(String.raw`(?<![\w@])${anyOf(MODIFIERS)}(?=\s+${anyOf("in is as else to")}\b)`), asName],
	[pattern(String.raw`\b(?=\w)(?<=^[ \t]*)(?!${anyOf(`${MODIFIERS} init interface`)}\b)${anyOf(KEYWORDS)}(?=[\p{L}\p{N}_])`), asName],
	[pattern(String.raw`\b(?:get(?=\s*\((?!\s*\)\s*[={:]))|set(?=\s*\((?![^(),]*\)\s*[={:])))`), asName],
	[pattern(String.raw`,(?=\s*>)`), blank],
	[pattern(String.raw`(?<=\b(?:break|continue))@`), () => "_"],
	[pattern(String.raw`(?<=\})\s+(?=(?:catch\s*\(|finally\s*\{))`), blank]
];
function isAmongStatements(code, offset) {
	for (let depth = 0, at = offset - 1; at >= 0; at--) if (")]}".includes(code.charAt(at))) depth++;
	else if ("([{".includes(code.charAt(at)) && depth-- === 0) return code[at] === "{";
	return false;
}
const ADDITIONS = [
	[pattern(String.raw`[^\s{;][ \t]*(?=\})`), "\n"],
	[
		pattern(String.raw`\b(?=\w)(?<!\b(?:class|interface)\s+)(?!super)${NAME$1}(?=${typeArguments(4)}\s*(?:[({]|::))[^]*?[^\s>](?=[\s>]*>\s*(?:[({]|::))`),
		"?",
		(code, offset) => code[offset - 1] !== "*"
	],
	[pattern(String.raw`=\s*\[(?=\s*\])`), "_"],
	[pattern(String.raw`\b(?:class|object)\b(?:[^{}()=\n]|[:,]\s*\n|\((?:[^()]|\([^()]*\))*\))*\bby\s+[\w.]+(?:\([^(){}]*\))?(?=\s*\{)`), ", _"],
	[
		pattern(String.raw`[\w)"}](?=[ \t]*\n\s*(?:\+\+|--|::|\+["\w]|-\w[^\n]*->))`),
		";",
		isAmongStatements
	],
	[pattern(String.raw`\S(?=\s*(?![^]))`), "\n"]
];
function respell(source) {
	const code = REPLACEMENTS.reduce((text, [what, replace]) => text.replace(what, replace), source);
	const additions = ADDITIONS.flatMap(([after, text, where]) => [...code.matchAll(after)].map((match) => ({
		at: match.index + match[0].length,
		text
	})).filter(({ at }) => where?.(code, at) ?? true));
	const added = [];
	let text = "";
	for (const addition of additions.sort((first, second) => first.at - second.at)) {
		text += code.slice(text.length - added.length, addition.at);
		added.push(...Array.from(addition.text, (_, index) => text.length + index));
		text += addition.text;
	}
	return {
		text: text + code.slice(text.length - added.length),
		toSource: (offset) => offset - require_evaluate.countWhile(added, (at) => at < offset)
	};
}
function grammarFor(select) {
	return {
		wasm: tree_sitter_kotlin_default,
		deferred: /* @__PURE__ */ new Set(["block"]),
		ignored: /* @__PURE__ */ new Set(),
		respell: (text) => respell(select(codeOf(text)))
	};
}

// src/languages/kotlin/annotations.ts
const START = /(?<![\p{L}\p{N}_>`])@(?:\w+ ?:\s*)?(?:\[[^\]]*\]|([\p{L}\p{N}_.]+))/gu;
function endOfArguments(code, start) {
	if (code[start] !== "(") return start;
	for (let depth = 0, at = start; at < code.length; at++) if (code[at] === "(") depth++;
	else if (code[at] === ")" && --depth === 0) return at + 1;
	return code.length;
}
function annotationsIn(code) {
	const found = [];
	for (const { 0: head, 1: name = "", index: start } of code.matchAll(START)) {
		const nameEnd = start + head.length;
		if (start >= (found.at(-1)?.end ?? 0)) found.push({
			start,
			nameStart: nameEnd - name.length,
			name,
			end: endOfArguments(code, nameEnd)
		});
	}
	return found;
}
function withoutAnnotations(code) {
	let rest = "";
	for (const { start, end } of annotationsIn(code)) rest = (rest + code.slice(rest.length, start)).padEnd(end);
	return rest + code.slice(rest.length);
}
var Annotations = class {
	file;
	code = require_start.once(() => codeOf(this.file.text));
	written = require_start.once(() => this.file.text.includes("@") ? annotationsIn(this.code()) : []);
	calls = require_start.once(() => {
		const onlyAnnotations = (code) => this.written().reduce((text, { nameStart, end }) => `${text.padEnd(nameStart - 1)};${code.slice(nameStart, end)}`, "").replace(";", " ");
		return new require_evaluate.ParsedFile(this.file.path, this.file.text, grammarFor(onlyAnnotations)).root().children;
	});
	constructor(file) {
		this.file = file;
	}
	of(declaration) {
		const keyword = declaration.tokens.find(({ type }) => type !== "modifiers")?.start ?? declaration.start;
		const own = [];
		for (let index = this.written().findLastIndex(({ end }) => end <= keyword); index >= 0; index--) {
			const each = this.written()[index];
			const next = Math.min(own[0]?.start ?? 1e400, declaration.start);
			if (!each || this.code().slice(each.end, next).trim() !== "") break;
			own.unshift(each);
		}
		return own.map(({ name, nameStart, end }) => ({
			name: name.replace(/^([a-z]\w*\.)+/, ""),
			arguments: end > nameStart + name.length ? this.calls().find(({ start }) => start === nameStart)?.child("value_arguments") : void 0
		}));
	}
};

// src/languages/kotlin/types.ts
const TYPE_NODES = /* @__PURE__ */ new Set([
	"user_type",
	"nullable_type",
	"function_type",
	"non_nullable_type",
	"parenthesized_type"
]);
const BOXES = new Map([
	["Int", "Integer"],
	["Char", "Character"],
	...[
		"Long",
		"Short",
		"Byte",
		"Double",
		"Float",
		"Boolean"
	].map((name) => [name, name])
]);
const MAPPED = new Map([
	["Any", "java.lang.Object"],
	["String", "java.lang.String"],
	["Iterable", "java.lang.Iterable"],
	["MutableIterable", "java.lang.Iterable"],
	...[
		"List",
		"Set",
		"Map",
		"Collection"
	].flatMap((name) => [name, `Mutable${name}`].map((each) => [each, `java.util.${name}`])),
	...["Pair", "Triple"].map((name) => [name, `kotlin.${name}`])
]);
function nameOf(syntax) {
	return syntax?.text.replaceAll("`", "") ?? "";
}
function typeIn(syntax, after) {
	const start = after === void 0 ? 0 : syntax?.child(after)?.end;
	return syntax?.children.find((child) => TYPE_NODES.has(child.type) && child.start >= (start ?? 1e400));
}
function typeParametersOf(declaration) {
	return declaration.child("type_parameters")?.children.map((each) => nameOf(each.child("identifier"))) ?? [];
}
var Types = class {
	renamed;
	constructor(renamed) {
		this.renamed = renamed;
	}
	optional(syntax) {
		return syntax && this.lower(syntax);
	}
	lower(syntax, boxed = false) {
		switch (syntax?.type) {
			case void 0: return require_evaluate.typeName("java.lang.Object");
			case "user_type": return this.named(syntax.childrenOfType("identifier").map(nameOf).join("."), this.arguments(syntax), boxed);
			case "function_type": {
				const parameters = syntax.child("function_type_parameters");
				const takesReceiver = syntax.child(".") !== void 0;
				const arity = (parameters?.children.length ?? 0) + Number(takesReceiver);
				return {
					__proto__: Object.prototype,
					...require_evaluate.typeName(`kotlin.jvm.functions.Function${arity}`),
					takesReceiver
				};
			}
			default: return this.lower(typeIn(syntax), boxed || syntax?.type === "nullable_type" && syntax.text.endsWith("?"));
		}
	}
	arguments(syntax) {
		return (syntax.childrenOfType("type_arguments").at(-1)?.children ?? []).map((projection) => this.lower(typeIn(projection), true));
	}
	named(written, typeArguments = [], boxed = false) {
		const [first = "", ...rest] = written.split(".");
		const renamed = this.renamed.get(first);
		if (renamed !== void 0) return require_evaluate.typeName([renamed, ...rest].join("."), typeArguments);
		const name = written.replace(/^kotlin\.(collections\.)?(?=[A-Z])/, "");
		const [element = require_evaluate.typeName("java.lang.Object")] = typeArguments;
		if (name === "Array") return {
			__proto__: Object.prototype,
			...element,
			dimensions: element.dimensions + 1
		};
		if (name === "Unit" && !boxed) return require_evaluate.typeName("void");
		const scalar = name.replace(/Array$/, "");
		const box = BOXES.get(scalar);
		if (box === void 0) return require_evaluate.typeName(MAPPED.get(name) ?? written, typeArguments);
		if (scalar !== name) return {
			__proto__: Object.prototype,
			...require_evaluate.typeName(scalar.toLowerCase()),
			dimensions: 1
		};
		return require_evaluate.typeName(boxed ? `java.lang.${box}` : name.toLowerCase());
	}
};

// src/languages/kotlin/arguments.ts
function lowerArguments(kotlin, syntax) {
	return (syntax?.children ?? []).map((argument) => {
		const written = argument.children.at(-1);
		const spread = written?.type === "spread_expression";
		return {
			value: kotlin.node(spread ? written.children[0] : written),
			name: argument.child("=") && nameOf(argument.children[0]),
			spread: spread || argument.child("*") !== void 0
		};
	});
}

// src/languages/kotlin/data-classes.ts
function addDataMembers(data) {
	const { span, methods } = data;
	const parameters = data.constructors.find(({ primary }) => primary)?.parameters ?? [];
	const self = require_evaluate.typeName(data.name, data.typeParameters.map((each) => require_evaluate.typeName(each)));
	const copied = parameters.map((parameter) => ({
		__proto__: Object.prototype,
		...parameter,
		default: require_evaluate.ownField(parameter.name, span)
	}));
	const copy = require_evaluate.construct(self, parameters.map((parameter) => require_evaluate.name(parameter.name, span)), span);
	methods.push(...parameters.map((each, index) => require_evaluate.publicMethod(`component${index + 1}`, [], each.type, require_evaluate.ownField(each.name, span))), require_evaluate.publicMethod("copy", copied, self, copy));
	if (methods.some((method) => method.name === "toString")) return;
	const fields = parameters.flatMap((each, index) => [require_evaluate.literal(`${index > 0 ? ", " : "("}${each.name}=`, span), require_evaluate.ownField(each.name, span)]);
	const text = require_evaluate.concatenation([
		require_evaluate.literal(data.name, span),
		...fields,
		...fields.length > 0 ? [require_evaluate.literal(")", span)] : []
	], span);
	methods.push(require_evaluate.publicMethod("toString", [], require_evaluate.typeName("java.lang.String"), text));
}

// src/languages/kotlin/expected-types.ts
function expecting(expected, node) {
	if (!expected) return node;
	if (node.kind === "block") return {
		__proto__: Object.prototype,
		...node,
		body: node.body.map((each) => each === node.body.at(-1) ? expecting(expected, each) : each)
	};
	if (node.kind === "jump") return {
		__proto__: Object.prototype,
		...node,
		value: node.value && expecting(expected, node.value)
	};
	if (node.kind !== "call") return node;
	if (node.name !== "lazy") return {
		__proto__: Object.prototype,
		...node,
		expected
	};
	const given = node.arguments.map(({ value, ...rest }) => ({
		__proto__: Object.prototype,
		...rest,
		value: value.kind === "lambda" ? {
			__proto__: Object.prototype,
			...value,
			body: expecting(expected, value.body)
		} : value
	}));
	return {
		__proto__: Object.prototype,
		...node,
		arguments: given
	};
}

// src/languages/kotlin/modifiers.ts
function has(syntax, modifier) {
	return (syntax?.type.endsWith("modifiers") ? syntax : syntax?.child("modifiers"))?.children.some((each) => each.text === modifier) ?? false;
}
function visibilityOf(declaration) {
	return ["private", "protected"].find((each) => has(declaration, each)) ?? "public";
}
function lowerAnnotations(kotlin, declaration) {
	return kotlin.context.annotations.of(declaration).map((annotation) => ({
		name: annotation.name,
		values: Object.fromEntries(lowerArguments(kotlin, annotation.arguments).map(({ name = "value", value }) => [name, value]))
	}));
}
function lowerMember(kotlin, syntax, name) {
	return {
		name,
		span: syntax.span,
		visibility: visibilityOf(syntax),
		static: false,
		annotations: lowerAnnotations(kotlin, syntax)
	};
}

// src/languages/kotlin/functions.ts
const ANONYMOUS_FUNCTION = "<fun>";
function lowerVariable(kotlin, syntax, position = 0) {
	const parameterOf = (each) => ({
		name: nameOf(each.child("identifier")),
		type: kotlin.types.optional(typeIn(each))
	});
	if (syntax.type !== "multi_variable_declaration") return {
		variable: parameterOf(syntax),
		declarations: []
	};
	const { span } = syntax;
	const whole = `<parts ${position}>`;
	const declarations = syntax.children.map((part, index) => {
		const value = require_evaluate.call(require_evaluate.name(whole, span), `component${index + 1}`, [], span);
		return {
			kind: "declare",
			...parameterOf(part),
			value,
			span
		};
	});
	return {
		variable: { name: whole },
		declarations
	};
}
function lowerLambda(outer, syntax, label) {
	const { span } = syntax;
	const kotlin = outer.within({ inLambda: true });
	const declared = syntax.child("lambda_parameters");
	const variables = declared?.children.map((each, index) => lowerVariable(kotlin, each, index)) ?? [];
	const statements = syntax.children.filter((child) => child !== declared).map((child) => kotlin.node(child));
	return {
		kind: "lambda",
		parameters: !syntax.child("->") && /\bit\b/.test(syntax.text) ? [{
			name: "it",
			onlyIfPassed: true
		}] : variables.map(({ variable }) => variable),
		body: require_evaluate.block([...variables.flatMap(({ declarations }) => declarations), ...statements], span),
		label,
		span
	};
}
function lowerParameters(kotlin, declaration) {
	const tokens = declaration.child("function_value_parameters")?.tokens ?? [];
	return tokens.flatMap((token, index) => token.type === "parameter" ? {
		__proto__: Object.prototype,
		...lowerVariable(kotlin, token).variable,
		variadic: has(tokens[index - 1], "vararg") || void 0,
		default: tokens[index + 1]?.type === "=" ? kotlin.node(tokens[index + 2]) : void 0
	} : []);
}
function receiverOf(kotlin, declaration) {
	return declaration.child(".") && {
		name: "this",
		type: kotlin.types.lower(typeIn(declaration), true)
	};
}
function bodyOf(declaration) {
	return declaration.child("function_body")?.children[0];
}
function lowerFunction(outer, syntax) {
	const kotlin = outer.within({
		inLambda: false,
		returnLabel: void 0
	});
	const body = bodyOf(syntax);
	const returnsUnit = !syntax.child("function_body")?.child("=");
	const returnType = kotlin.types.optional(typeIn(syntax, ":"));
	const typeParameters = typeParametersOf(syntax);
	const receiver = receiverOf(kotlin, syntax);
	const untyped = (parameter) => typeParameters.includes(parameter.type?.name ?? "") ? {
		__proto__: Object.prototype,
		...parameter,
		type: void 0
	} : parameter;
	return {
		__proto__: Object.prototype,
		...lowerMember(kotlin, syntax, nameOf(syntax.field("name"))),
		typeParameters,
		parameters: lowerParameters(kotlin, syntax).map(untyped),
		returnType: returnType ?? (returnsUnit ? require_evaluate.typeName("void") : void 0),
		receiver: receiver && untyped(receiver),
		plain: !has(syntax, "override"),
		body: body && require_start.once(() => expecting(returnType, kotlin.node(body)))
	};
}
function lowerAnonymousFunction(outer, syntax) {
	const kotlin = outer.within({
		inLambda: false,
		returnLabel: ANONYMOUS_FUNCTION
	});
	const receiver = receiverOf(kotlin, syntax);
	return {
		kind: "lambda",
		parameters: [...receiver ? [receiver] : [], ...lowerParameters(kotlin, syntax)],
		body: kotlin.node(bodyOf(syntax)),
		label: ANONYMOUS_FUNCTION,
		span: syntax.span
	};
}

// src/languages/kotlin/conventions.ts
const FLAG = /^is(?=[^\p{Ll}])/u;
const conventions = {
	applyMethod: "invoke",
	getterOf: (property) => FLAG.test(property) ? property : `get${require_judge.capitalized(property)}`,
	setterOf: (property) => `set${require_judge.capitalized(property.replace(FLAG, ""))}`,
	typeSynonyms: /* @__PURE__ */ new Map([["KClass", "Class"]]),
	operatorMethods: {
		"+": "plus",
		"-": "minus",
		"*": "times",
		"/": "div",
		"%": "rem"
	}
};

// src/languages/kotlin/properties.ts
const PLAIN_DELEGATE = /^Delegates\.notNull\b/;
function declaredType(kotlin, property) {
	return kotlin.types.optional(typeIn(property.child("variable_declaration")));
}
function initialValueOf(kotlin, syntax) {
	const written = syntax.child("=") && syntax.tokens[syntax.tokens.findIndex(({ type }) => type === "=") + 1];
	return written && expecting(declaredType(kotlin, syntax), kotlin.node(written));
}
function delegateOf(kotlin, syntax) {
	const delegate = syntax.child("property_delegate")?.children[0];
	return delegate && !PLAIN_DELEGATE.test(delegate.text) ? expecting(declaredType(kotlin, syntax), kotlin.node(delegate)) : void 0;
}
function askDelegate(delegate, property, ...value) {
	return require_evaluate.call(void 0, "<delegate>", [
		delegate,
		require_evaluate.literal(property, delegate.span),
		...value
	], delegate.span);
}
function lowerLocalProperty(kotlin, syntax) {
	const { span } = syntax;
	const declared = syntax.child("variable_declaration") ?? syntax.child("multi_variable_declaration") ?? syntax;
	const { variable, declarations } = lowerVariable(kotlin, declared);
	const delegate = delegateOf(kotlin, syntax);
	const value = delegate ? askDelegate(delegate, variable.name) : initialValueOf(kotlin, syntax);
	const declaration = {
		kind: "declare",
		...variable,
		value,
		lazy: delegate !== void 0,
		span
	};
	return declarations.length > 0 ? {
		kind: "block",
		body: [declaration, ...declarations],
		inline: true,
		span
	} : declaration;
}
function lowerField(kotlin, syntax) {
	const declared = syntax.child("variable_declaration") ?? syntax;
	const member = lowerMember(kotlin, syntax, nameOf(declared.child("identifier")));
	const type = kotlin.types.optional(typeIn(declared));
	return {
		__proto__: Object.prototype,
		...member,
		visibility: has(syntax, "internal") ? "package" : member.visibility,
		type: type && has(syntax, "vararg") ? {
			__proto__: Object.prototype,
			...type,
			dimensions: type.dimensions + 1
		} : type,
		final: !syntax.child("var"),
		lazy: has(syntax, "const"),
		transient: member.annotations.some((annotation) => annotation.name === "Transient"),
		property: true
	};
}
function addDelegatedProperty(owner, property, delegate) {
	const { span, type } = property;
	const field = `${property.name}$delegate`;
	const stored = require_evaluate.ownField(field, span);
	const held = {
		type: delegate.kind === "call" && delegate.name === "lazy" ? require_evaluate.typeName("kotlin.Lazy") : void 0,
		value: delegate
	};
	owner.fields.push({
		__proto__: Object.prototype,
		...property,
		...held,
		name: field,
		visibility: "private",
		final: true
	});
	owner.methods.push(require_evaluate.publicMethod(conventions.getterOf(property.name), [], type, askDelegate(stored, property.name)));
	const write = askDelegate(stored, property.name, require_evaluate.name("value", span));
	if (!property.final) owner.methods.push(require_evaluate.publicMethod(conventions.setterOf(property.name), [{ name: "value" }], void 0, write));
}
function addProperty(outer, owner, syntax) {
	const field = lowerField(outer, syntax);
	const delegate = delegateOf(outer, syntax);
	if (delegate) {
		addDelegatedProperty(owner, field, delegate);
		return;
	}
	const { span, type } = field;
	const kotlin = outer.within({
		inLambda: false,
		returnLabel: void 0,
		backingField: field.name
	});
	const [getter, setter] = [syntax.child("getter"), syntax.child("setter")];
	const [getterBody, setterBody] = [getter && bodyOf(getter), setter && bodyOf(setter)];
	const receiver = receiverOf(kotlin, syntax);
	const accessor = (method, body) => ({
		__proto__: Object.prototype,
		...method,
		span,
		receiver,
		body: body ? require_start.once(() => expecting(method.returnType, kotlin.node(body))) : method.body
	});
	const read = require_evaluate.publicMethod(conventions.getterOf(field.name), [], type, require_evaluate.ownField(field.name, span));
	const isAbstract = has(syntax, "abstract") || owner.kind === "interface" && !getterBody;
	if (isAbstract) owner.methods.push({
		__proto__: Object.prototype,
		...read,
		body: void 0
	});
	else if (getterBody) owner.methods.push({
		__proto__: Object.prototype,
		...accessor(read, getterBody),
		visibility: field.visibility
	});
	if (setter) {
		const parameter = {
			name: nameOf(setter.child("identifier")) || "value",
			type
		};
		const store = require_evaluate.block([require_evaluate.assign(require_evaluate.ownField(field.name, span), require_evaluate.name(parameter.name, span))], span);
		const write = require_evaluate.publicMethod(conventions.setterOf(field.name), [parameter], require_evaluate.typeName("void"), store);
		owner.methods.push({
			__proto__: Object.prototype,
			...accessor(write, setterBody),
			visibility: visibilityOf(setter)
		});
	}
	if ([getterBody, ...field.final ? [] : [setterBody]].some((body) => !body || /\bfield\b/.test(body.text)) && !isAbstract && !receiver) owner.fields.push({
		__proto__: Object.prototype,
		...field,
		value: initialValueOf(outer, syntax),
		property: !getterBody && !setter
	});
}

// src/languages/kotlin/classes.ts
const SINGLETONS = {
	object_declaration: "object",
	companion_object: "companion"
};
function isClassDeclaration({ type }) {
	return type === "class_declaration" || type in SINGLETONS;
}
function lowerSupertypes(kotlin, syntax) {
	const written = (syntax.child("delegation_specifiers")?.children.filter(({ text }) => text !== "") ?? []).flatMap((specifier) => specifier.children.at(-1) ?? []);
	const typeOf = (each) => kotlin.types.lower(each.type === "user_type" ? each : typeIn(each), true);
	const callsSuper = (syntax.child("class_body")?.childrenOfType("secondary_constructor") ?? []).some((each) => each.child("constructor_delegation_call")?.child("super"));
	const superclass = written.find(({ type }) => type === "constructor_invocation") ?? (callsSuper ? written[0] : void 0);
	return {
		superclass: superclass && typeOf(superclass),
		arguments: superclass?.child("value_arguments"),
		interfaces: written.filter((each) => each !== superclass).map(typeOf),
		delegates: written.filter(({ type }) => type === "explicit_delegation").map((each, index) => ({
			__proto__: Object.prototype,
			...lowerMember(kotlin, each, `$$delegate_${index}`),
			type: typeOf(each),
			value: kotlin.node(each.children.at(-1)),
			final: true,
			transient: false,
			delegate: true
		}))
	};
}
function lowerSecondaryConstructor(kotlin, syntax) {
	const first = syntax.child("constructor_delegation_call");
	return {
		span: syntax.span,
		visibility: visibilityOf(syntax),
		parameters: lowerParameters(kotlin, syntax),
		body: require_start.once(() => ({
			delegation: first && {
				to: first.child("this") ? "this" : "super",
				arguments: lowerArguments(kotlin, first.child("value_arguments"))
			},
			body: kotlin.node(syntax.child("block"))
		}))
	};
}
function addConstructor(owner, declared, isOverloaded) {
	const { parameters } = declared;
	owner.constructors.push(declared);
	if (isOverloaded && parameters.length > 0 && parameters.every((parameter) => parameter.default)) owner.constructors.push({
		__proto__: Object.prototype,
		...declared,
		parameters: []
	});
}
function addPrimaryConstructor(kotlin, owner, syntax, passed) {
	const { span } = owner;
	const written = syntax.child("primary_constructor");
	if (!written && !passed) return;
	const parameters = written?.child("class_parameters")?.children ?? [];
	owner.fields.push(...parameters.filter((each) => each.child("val") ?? each.child("var")).map((each) => lowerField(kotlin, each)));
	addConstructor(owner, {
		span,
		visibility: visibilityOf(written),
		primary: true,
		parameters: parameters.map((parameter) => ({
			__proto__: Object.prototype,
			...lowerVariable(kotlin, parameter).variable,
			variadic: has(parameter, "vararg") || void 0,
			default: parameter.child("=") && kotlin.node(parameter.children.at(-1))
		})),
		body: require_start.once(() => ({
			delegation: passed && {
				to: "super",
				arguments: lowerArguments(kotlin, passed)
			},
			body: require_evaluate.block([], span)
		}))
	}, true);
}
function addMembers(outer, owner, members = []) {
	const kotlin = outer.within({
		owner,
		inLambda: false,
		returnLabel: void 0
	});
	for (const syntax of members) if (isClassDeclaration(syntax)) owner.classes.push(lowerClass(kotlin, syntax));
	else if (syntax.type === "property_declaration") addProperty(kotlin, owner, syntax);
	else if (syntax.type === "function_declaration") owner.methods.push(lowerFunction(kotlin, syntax));
	else if (syntax.type === "secondary_constructor") addConstructor(owner, lowerSecondaryConstructor(kotlin, syntax), lowerAnnotations(kotlin, syntax).some(({ name }) => name === "JvmOverloads"));
	else if (syntax.type === "anonymous_initializer") owner.initializers.push({
		static: false,
		body: kotlin.node(syntax.child("block"))
	});
	else if (syntax.type === "enum_entry") {
		const body = syntax.child("class_body");
		owner.constants.push({
			name: nameOf(syntax.child("identifier")),
			span: syntax.span,
			arguments: lowerArguments(kotlin, syntax.child("value_arguments")),
			body: body && lowerAnonymousClass(kotlin, body, nameOf(syntax.child("identifier")))
		});
	}
	return owner;
}
function lowerAnonymousClass(kotlin, body, name) {
	return addMembers(kotlin, {
		__proto__: Object.prototype,
		...require_evaluate.emptyClass(name, body.span),
		anonymous: true
	}, body.children);
}
function kindOf(syntax) {
	if (syntax.child("interface") ?? has(syntax, "annotation")) return "interface";
	if (has(syntax, "enum")) return "enum";
	return has(syntax, "data") || has(syntax, "value") ? "record" : "class";
}
function lowerClass(kotlin, syntax) {
	const name = nameOf(syntax.field("name")) || "Companion";
	const kind = kindOf(syntax);
	const { superclass, interfaces, delegates, arguments: passed } = lowerSupertypes(kotlin, syntax);
	const declaration = {
		__proto__: Object.prototype,
		...require_evaluate.emptyClass(name, syntax.span),
		...lowerMember(kotlin, syntax, name),
		kind,
		singleton: SINGLETONS[syntax.type],
		static: !has(syntax, "inner"),
		abstract: kind === "interface" || has(syntax, "abstract") || has(syntax, "sealed"),
		typeParameters: typeParametersOf(syntax),
		superclass,
		interfaces
	};
	addPrimaryConstructor(kotlin, declaration, syntax, passed);
	declaration.fields.push(...delegates);
	addMembers(kotlin, declaration, (syntax.child("class_body") ?? syntax.child("enum_class_body"))?.children);
	if (has(syntax, "data")) addDataMembers(declaration);
	return declaration;
}
function lowerObjectLiteral(kotlin, syntax, number) {
	const { superclass, interfaces, delegates, arguments: passed } = lowerSupertypes(kotlin, syntax);
	const [type = kotlin.types.lower(void 0), ...others] = [...superclass ? [superclass] : [], ...interfaces];
	const body = lowerAnonymousClass(kotlin, syntax.child("class_body") ?? syntax, String(number));
	return {
		kind: "new",
		type,
		arguments: lowerArguments(kotlin, passed),
		body: {
			__proto__: Object.prototype,
			...body,
			interfaces: others,
			fields: [...delegates, ...body.fields]
		},
		span: syntax.span
	};
}

// src/languages/kotlin/nulls.ts
const SUBJECT = "<subject>";
function withSubject(value, span, use) {
	return require_evaluate.block([{
		kind: "declare",
		name: SUBJECT,
		value,
		span
	}, use(require_evaluate.name(SUBJECT, value.span))], span);
}
function unlessNull(value, span, use, otherwise) {
	return withSubject(value, span, (subject) => ({
		kind: "if",
		condition: {
			kind: "binary",
			operator: "!=",
			left: subject,
			right: require_evaluate.literal(null, span),
			span
		},
		then: use(subject),
		otherwise,
		span
	}));
}
function elvis(left, right, span) {
	return unlessNull(right.kind === "literal" || right.kind === "name" && /^[A-Z][A-Z\d_]+$/.test(right.name) ? require_evaluate.call(void 0, "<default>", [left, right], span) : left, span, (subject) => subject, right);
}

// src/languages/kotlin/calls.ts
const CONVERSION = /^(trim|to(Int|Long|Double|Boolean(Strict)?)(OrNull)?)$/;
function onTarget(kotlin, navigation, whole, use) {
	const target = kotlin.node(navigation.tokens[0]);
	return navigation.child("?.") && !CONVERSION.test(nameOf(navigation.tokens.at(-1))) ? unlessNull(target, whole.span, use) : use(target);
}
function lowerCall(kotlin, syntax) {
	const { span } = syntax;
	const trailing = syntax.child("annotated_lambda");
	const [first = syntax] = syntax.tokens;
	const head = first.type === "call_expression" && !first.child("annotated_lambda") && syntax.tokens[1] === trailing ? first : syntax;
	const [callee = head] = head.tokens;
	const isMember = callee.type === "navigation_expression" && !callee.child("::");
	const identifier = isMember ? callee.tokens.at(-1) : callee.type === "identifier" ? callee : void 0;
	const name = identifier ? nameOf(identifier) : "invoke";
	if (/^(for|while|do)$/.test(callee.text)) return {
		kind: "unsupported",
		what: "loop without braces around it",
		span
	};
	const given = lowerArguments(kotlin, head.child("value_arguments")).map((argument) => argument.value.kind === "lambda" ? {
		__proto__: Object.prototype,
		...argument,
		value: {
			__proto__: Object.prototype,
			...argument.value,
			label: argument.value.label ?? name
		}
	} : argument);
	const lambda = trailing?.child("lambda_literal");
	const label = trailing?.child("label")?.text.slice(0, -1) ?? name;
	if (lambda) given.push({
		value: lowerLambda(kotlin, lambda, label),
		trailing: true
	});
	const typeArguments = kotlin.types.arguments(head);
	const { line } = (identifier ?? head).span;
	const on = (target, method = name) => ({
		kind: "call",
		target,
		name: method,
		arguments: given,
		typeArguments,
		line,
		span
	});
	if (isMember && /^kotlin(\.[a-z]+)+\.[a-z]\w*$/.test(callee.text)) return on(void 0);
	if (isMember) return onTarget(kotlin, callee, syntax, on);
	const value = kotlin.node(callee);
	if (identifier && value.kind === "name") return on(void 0);
	return identifier && value.kind === "member" ? on(value.target, value.name) : on(value, "invoke");
}
function lowerReference(kotlin, syntax) {
	const { span } = syntax;
	const name = nameOf(syntax.tokens.at(-1));
	const receiver = syntax.tokens.length > 2 ? syntax.tokens[0] : void 0;
	const written = receiver?.text.replace(/<[^]*|[\s?]/g, "") ?? "";
	if (name === "class" && /^([\p{L}\p{N}_]+\.)*\p{Lu}[\p{L}\p{N}_]*$/u.test(written)) {
		const type = typeIn(syntax);
		return {
			kind: "class-literal",
			type: type ? kotlin.types.lower(type) : kotlin.types.named(written),
			span
		};
	}
	const target = receiver && (receiver === typeIn(syntax) ? kotlin.qualified(written, span) : kotlin.node(receiver));
	return name === "class" ? require_evaluate.call(target, "getClass", [], span) : {
		kind: "reference",
		target,
		name,
		span
	};
}
function lowerAccess(kotlin, syntax) {
	const { span } = syntax;
	switch (syntax.type) {
		case "call_expression": return lowerCall(kotlin, syntax);
		case "callable_reference": return lowerReference(kotlin, syntax);
		case "navigation_expression": {
			if (syntax.child("::")) return lowerReference(kotlin, syntax);
			const name = nameOf(syntax.tokens.at(-1));
			return onTarget(kotlin, syntax, syntax, (target) => target.kind === "class-literal" && /^java(ObjectType)?$/.test(name) ? {
				__proto__: Object.prototype,
				...target,
				span
			} : {
				kind: "member",
				target,
				name,
				span
			});
		}
		case "this_expression": return {
			kind: "this",
			className: syntax.child("identifier")?.text,
			span
		};
		case "super_expression": return {
			kind: "super",
			className: typeIn(syntax)?.text,
			span
		};
		default: return;
	}
}

// src/languages/kotlin/literals.ts
const ESCAPES = {
	n: "\n",
	t: "	",
	r: "\r",
	b: "\b"
};
function unescape(text) {
	return text.replace(/\\(u[\da-fA-F]{4}|.)/g, (_, escape) => escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : ESCAPES[escape] ?? escape);
}
function lowerString(kotlin, syntax) {
	const { span, text, file } = syntax;
	if (text.startsWith("'")) return {
		kind: "literal",
		value: unescape(text.slice(1, -1)),
		type: "char",
		span
	};
	const [opening = "", prefix = "", quotes = ""] = /^(\$*)("""|")/.exec(text) ?? [];
	const dollars = Math.max(1, prefix.length);
	const isRaw = quotes.length > 1;
	const marks = new RegExp(String.raw`${isRaw ? "" : String.raw`\\.|`}\${${dollars}}([\p{L}_][\p{L}\p{N}_]*)`, "gu");
	const parts = [];
	const addText = (piece) => parts.push(require_evaluate.literal(isRaw ? piece : unescape(piece), span));
	const addPiece = (start, end) => {
		const piece = file.text.slice(start, end);
		let done = 0;
		for (const { 0: mark, 1: variable, index } of piece.matchAll(marks)) {
			if (variable === void 0) continue;
			addText(piece.slice(done, index));
			parts.push(variable === "this" ? {
				kind: "this",
				span
			} : kotlin.variable(variable, span));
			done = index + mark.length;
		}
		addText(piece.slice(done));
	};
	let start = syntax.start + opening.length;
	for (const template of syntax.childrenOfType("interpolation")) {
		addPiece(start, template.start - dollars + 1);
		parts.push(kotlin.node(template.children[0]));
		start = template.end;
	}
	addPiece(start, syntax.end - quotes.length);
	return require_evaluate.concatenation(parts.filter((part, index) => index === 0 || part.kind !== "literal" || part.value !== ""), span);
}
function lowerLiteral(kotlin, syntax) {
	const { span } = syntax;
	const digits = () => syntax.text.replaceAll("_", "");
	switch (syntax.type) {
		case "string_literal": return lowerString(kotlin, syntax);
		case "number_literal": {
			const value = BigInt(digits().replace(/[uU]?[lL]?$/, ""));
			return {
				kind: "literal",
				value,
				type: /l$/i.test(digits()) || value >= 2n ** 31n ? "long" : void 0,
				span
			};
		}
		case "float_literal": return {
			kind: "literal",
			value: parseFloat(digits()),
			type: /f$/i.test(digits()) ? "float" : void 0,
			span
		};
		case "collection_literal": return {
			kind: "array",
			elements: syntax.children.map((child) => kotlin.node(child)),
			span
		};
		default: return;
	}
}

// src/languages/kotlin/operators.ts
function negatedIf(negated, operand) {
	return negated ? {
		kind: "unary",
		operator: "!",
		operand,
		span: operand.span
	} : operand;
}
function lowerBinary(left, operator, right, span) {
	if (operator === "?:") return elvis(left, right, span);
	if (!/^[=!]=/.test(operator)) return require_evaluate.binary(operator, left, right, span);
	const byIdentity = operator.length === 3 || left.kind === "literal" || right.kind === "literal";
	return negatedIf(operator.startsWith("!"), byIdentity ? require_evaluate.binary("==", left, right, span) : require_evaluate.call(left, "equals", [right], span));
}
function lowerIn(element, container, span) {
	const isRange = container.kind === "call" && /^(rangeTo|rangeUntil|until)$/.test(container.name);
	const [from, to] = isRange ? [container.target, container.arguments[0]?.value] : [];
	if (!isRange || !from || !to) return require_evaluate.call(container, "contains", [element], span);
	const below = container.name === "rangeTo" ? "<=" : "<";
	return withSubject(element, span, (subject) => require_evaluate.binary("&&", require_evaluate.binary(">=", subject, from, span), require_evaluate.binary(below, subject, to, span), span));
}
function assignTo(target, value, span) {
	if (target.kind === "call" && target.name === "get") return require_evaluate.call(target.target, "set", [...target.arguments.map((argument) => argument.value), value], span);
	if (target.kind === "block") return {
		__proto__: Object.prototype,
		...target,
		body: target.body.map((each) => assignTo(each, value, span))
	};
	if (target.kind === "if") return {
		__proto__: Object.prototype,
		...target,
		then: assignTo(target.then, value, span)
	};
	return target.kind === "declare" ? target : require_evaluate.assign(target, value);
}
function lowerUnary(kotlin, syntax) {
	const { span } = syntax;
	const operand = kotlin.node(syntax.children[0]);
	const operator = syntax.tokens.find((token) => !token.named)?.text;
	if (operator === "+") return require_evaluate.call(operand, "unaryPlus", [], span);
	if (operator === "!" || operator === "-") return {
		kind: "unary",
		operator,
		operand,
		span
	};
	if (operator === "!!") return operand;
	const [change, value] = [operator === "++" ? "+" : "-", require_evaluate.literal(1n, span)];
	if (operand.kind === "call") return assignTo(operand, require_evaluate.binary(change, operand, value, span), span);
	return {
		kind: "assign",
		target: operand,
		value,
		operator: change,
		yieldsOldValue: syntax.tokens[0]?.named,
		span
	};
}
function lowerAssignment(target, operator, value, span) {
	if (operator === "=") return assignTo(target, value, span);
	return assignTo(target, /^[-+]/.test(operator) ? require_evaluate.call(void 0, `<${operator}>`, [target, value], span) : require_evaluate.binary(operator.slice(0, -1), target, value, span), span);
}
function lowerOperator(kotlin, syntax) {
	const { span, tokens } = syntax;
	const left = () => kotlin.node(tokens[0]);
	const right = () => kotlin.node(tokens.at(-1));
	const operator = () => nameOf(tokens[1]);
	switch (syntax.type) {
		case "unary_expression": return lowerUnary(kotlin, syntax);
		case "binary_expression": return lowerBinary(left(), operator(), right(), span);
		case "assignment": {
			const property = kotlin.context.owner?.fields.find(({ name }) => name === tokens[0]?.text.replace(/^this\./, ""));
			return lowerAssignment(left(), operator(), expecting(property?.type, right()), span);
		}
		case "infix_expression":
			if (operator() === "to") return require_evaluate.construct(require_evaluate.typeName("kotlin.Pair"), [left(), right()], span);
			return require_evaluate.call(left(), operator(), [right()], span);
		case "range_expression": return require_evaluate.call(left(), operator() === ".." ? "rangeTo" : "rangeUntil", [right()], span);
		case "index_expression": return require_evaluate.call(left(), "get", syntax.children.slice(1).map((index) => kotlin.node(index)), span);
		case "in_expression": return negatedIf(operator() !== "in", lowerIn(left(), right(), span));
		case "is_expression": {
			const pattern = {
				kind: "binding",
				type: kotlin.types.lower(tokens.at(-1), true)
			};
			return negatedIf(operator() !== "is", {
				kind: "is",
				value: left(),
				pattern,
				span
			});
		}
		case "as_expression": {
			const type = kotlin.types.lower(tokens.at(-1), true);
			if (operator() === "as") return {
				kind: "cast",
				value: left(),
				type,
				span
			};
			return withSubject(left(), span, (value) => ({
				kind: "if",
				condition: {
					kind: "is",
					value,
					pattern: {
						kind: "binding",
						type
					},
					span
				},
				then: {
					kind: "cast",
					value,
					type,
					span
				},
				span
			}));
		}
		default: return;
	}
}

// src/languages/kotlin/precedence.ts
const POSTFIX = 12;
const PREFIX = 11;
const OPERATORS = [
	"||",
	"&&",
	"== != === !==",
	"< > <= >=",
	"in",
	"?:",
	"infix",
	"..",
	"+ -",
	"* / %",
	"as"
];
const AS_OPERATOR = {
	in_expression: "in",
	is_expression: "in",
	infix_expression: "infix",
	range_expression: "..",
	as_expression: "as"
};
function precedenceOf(syntax) {
	if (syntax.type === "unary_expression") return syntax.tokens[0]?.named ? POSTFIX : PREFIX;
	if (/^(call|navigation|index)_expression$/.test(syntax.type)) return POSTFIX;
	const operator = syntax.type === "binary_expression" ? syntax.field("operator")?.text : AS_OPERATOR[syntax.type];
	return operator === void 0 ? 1e400 : OPERATORS.findIndex((level) => level.split(" ").includes(operator));
}
function withTokens({ file, type, role }, tokens) {
	return new require_evaluate.Syntax(file, type, role, true, tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? 0, tokens);
}
const settled = /* @__PURE__ */ new WeakSet();
function reassociated(syntax) {
	const precedence = precedenceOf(syntax);
	if (precedence === 1e400 || precedence === PREFIX || settled.has(syntax)) return syntax;
	const [first, ...rest] = syntax.tokens;
	if (!first) return syntax;
	const left = reassociated(first);
	const operand = /^[ia]s_expression$/.test(left.type) ? void 0 : left.tokens.at(-1);
	const result = operand && precedenceOf(left) < precedence ? withTokens(left, [...left.tokens.slice(0, -1), reassociated(withTokens(syntax, [operand, ...rest]))]) : withTokens(syntax, [left, ...rest]);
	settled.add(result);
	return result;
}

// src/languages/kotlin/statements.ts
const INNERMOST_LOOP = "<loop>";
const TESTED = "<tested>";
function after(syntax, token) {
	const next = syntax.tokens[syntax.tokens.findIndex(({ type }) => type === token) + 1];
	return syntax.child(token) && next?.named ? next : void 0;
}
function lowerPattern(kotlin, syntax) {
	const { span } = syntax;
	const negated = syntax.text.startsWith("!");
	const subject = require_evaluate.name(TESTED, span);
	if (syntax.type === "range_test") return {
		kind: "test",
		name: TESTED,
		test: negatedIf(negated, lowerIn(subject, kotlin.node(syntax.children[0]), span))
	};
	if (syntax.type !== "type_test") return {
		kind: "value",
		value: require_evaluate.block([kotlin.node(syntax)], span)
	};
	const pattern = {
		kind: "binding",
		type: kotlin.types.lower(typeIn(syntax), true)
	};
	if (!negated) return pattern;
	return {
		kind: "test",
		name: TESTED,
		test: negatedIf(true, {
			kind: "is",
			value: subject,
			pattern,
			span
		})
	};
}
function lowerWhen(kotlin, syntax) {
	const { span } = syntax;
	const written = syntax.child("when_subject");
	const arms = syntax.childrenOfType("when_entry").map((entry) => ({
		patterns: entry.fields("condition").map((each) => written ? lowerPattern(kotlin, each) : {
			kind: "test",
			name: TESTED,
			test: kotlin.node(each)
		}),
		body: kotlin.node(after(entry, "->"))
	}));
	const value = written ? kotlin.node(written.children.at(-1)) : require_evaluate.literal(null, span);
	const declared = written?.child("variable_declaration");
	if (!declared) return {
		kind: "match",
		subject: value,
		arms,
		span
	};
	const { variable } = lowerVariable(kotlin, declared);
	const subject = require_evaluate.name(variable.name, span);
	return require_evaluate.block([{
		kind: "declare",
		...variable,
		value,
		span
	}, {
		kind: "match",
		subject,
		arms,
		span
	}], span);
}
function lowerLoop(kotlin, syntax) {
	const { span } = syntax;
	const label = syntax.child("label")?.text.slice(0, -1);
	const testsLast = syntax.type === "do_while_statement";
	const body = kotlin.node(after(syntax, testsLast ? "do" : ")"));
	const declared = syntax.child("variable_declaration") ?? syntax.child("multi_variable_declaration");
	if (declared) {
		const { variable, declarations } = lowerVariable(kotlin, declared);
		return {
			kind: "for-each",
			variable,
			iterable: require_evaluate.call(void 0, "<elements>", [kotlin.node(after(syntax, "in"))], span),
			body: require_evaluate.block([...declarations, body], span),
			label,
			span
		};
	}
	return {
		kind: "loop",
		condition: kotlin.node(syntax.field("condition")),
		body,
		testsLast,
		label,
		span
	};
}
function lowerTry(kotlin, syntax) {
	const handlers = syntax.childrenOfType("catch_block").map((handler) => ({
		types: [kotlin.types.lower(typeIn(handler))],
		name: nameOf(handler.child("identifier")),
		body: kotlin.node(handler.child("block"))
	}));
	const cleanup = kotlin.optional(syntax.child("finally_block")?.child("block"));
	return {
		kind: "try",
		body: kotlin.node(syntax.child("block")),
		handlers,
		cleanup,
		span: syntax.span
	};
}
function lowerReturn(kotlin, syntax) {
	const { span } = syntax;
	const label = syntax.field("label");
	const value = kotlin.optional(syntax.children.find((child) => child !== label));
	const { inLambda, returnLabel } = kotlin.context;
	return label || inLambda ? {
		kind: "return-from",
		label: label?.text ?? returnLabel,
		value,
		span
	} : {
		kind: "jump",
		to: "return",
		value,
		span
	};
}
function lowerStatement(kotlin, syntax) {
	const { span } = syntax;
	switch (syntax.type) {
		case "block": return require_evaluate.block(syntax.children.map((child) => kotlin.node(child)), span);
		case "property_declaration": return lowerLocalProperty(kotlin, syntax);
		case "function_declaration": return {
			kind: "declare-function",
			declaration: lowerFunction(kotlin, syntax),
			span
		};
		case "class_declaration": return {
			kind: "declare-class",
			declaration: lowerClass(kotlin, syntax),
			span
		};
		case "if_expression": return {
			kind: "if",
			condition: kotlin.node(syntax.field("condition")),
			then: kotlin.node(after(syntax, ")")),
			otherwise: kotlin.optional(after(syntax, "else")),
			span
		};
		case "when_expression": return lowerWhen(kotlin, syntax);
		case "for_statement":
		case "while_statement":
		case "do_while_statement": return {
			kind: "labeled",
			label: INNERMOST_LOOP,
			body: lowerLoop(kotlin, syntax),
			span
		};
		case "labeled_expression": {
			const [label, body] = syntax.children;
			return body?.type === "lambda_literal" ? lowerLambda(kotlin, body, label?.text.slice(0, -1)) : kotlin.node(body);
		}
		case "try_expression": return lowerTry(kotlin, syntax);
		case "return_expression": return lowerReturn(kotlin, syntax);
		case "throw_expression": return {
			kind: "throw",
			value: kotlin.node(syntax.children[0]),
			span
		};
		default: return;
	}
}

// src/languages/kotlin/lowering.ts
const CONSTANTS = /* @__PURE__ */ new Map([
	["true", true],
	["false", false],
	["null", null],
	["Unit", null]
]);
var KotlinLowering = class KotlinLowering {
	context;
	constructor(context) {
		this.context = context;
	}
	get types() {
		return this.context.types;
	}
	within(changes) {
		return new KotlinLowering({
			__proto__: Object.prototype,
			...this.context,
			...changes
		});
	}
	node(written) {
		if (!written) return require_evaluate.literal(null, this.context.file.root().span);
		const syntax = reassociated(written);
		return this.primary(syntax) ?? lowerAccess(this, syntax) ?? lowerLiteral(this, syntax) ?? lowerOperator(this, syntax) ?? lowerStatement(this, syntax) ?? require_evaluate.unsupported(syntax);
	}
	optional(syntax) {
		return syntax && this.node(syntax);
	}
	variable(identifier, span) {
		const { aliases, backingField } = this.context;
		if (identifier === "field" && backingField !== void 0) return require_evaluate.ownField(backingField, span);
		const aliased = /^\p{Lu}/u.test(identifier) ? aliases.get(identifier) : void 0;
		return aliased === void 0 ? require_evaluate.name(identifier, span) : this.qualified(aliased, span);
	}
	qualified(path, span) {
		const [first = "", ...rest] = path.split(".");
		return rest.reduce((target, member) => ({
			kind: "member",
			target,
			name: member,
			span
		}), this.variable(first, span));
	}
	primary(syntax) {
		switch (syntax.type) {
			case "identifier": return this.word(syntax);
			case "parenthesized_expression": return this.node(syntax.children.at(-1));
			case "lambda_literal": return lowerLambda(this, syntax);
			case "anonymous_function": return lowerAnonymousFunction(this, syntax);
			case "object_literal": {
				const number = this.context.objectLiteralStarts().indexOf(syntax.child("class_body")?.start ?? 0) + 1;
				return lowerObjectLiteral(this, syntax, number);
			}
			default: return;
		}
	}
	word(syntax) {
		const { text, span } = syntax;
		const constant = CONSTANTS.get(text);
		if (constant !== void 0) return require_evaluate.literal(constant, span);
		const [to, label] = text.split("@");
		if (to === "break") return {
			kind: "jump",
			to,
			label: label ?? "<loop>",
			span
		};
		return to === "continue" ? {
			kind: "jump",
			to,
			label,
			span
		} : this.variable(nameOf(syntax), span);
	}
};

// src/languages/kotlin/outline.ts
const NAME = String.raw`\x60?([\p{L}_][\p{L}\p{N}_]*)\x60?`;
const CLASS = new RegExp(String.raw`\b(?:class|interface|object)\s+${NAME}`, "gu");
const MEMBER = new RegExp(String.raw`\b(?:fun|va[lr]|typealias)\b(?:[^\n(=:<]|<[^\n=(]*>|\(\)\.)*?${NAME}(?:<[^\n=(]*>)?\s*(?:[(=:]|\b(?:by|get)\b)`, "gu");
function facadeOf(path, text) {
	const stem = path.slice(path.lastIndexOf("/") + 1, -3).replace(/[^\p{L}\p{N}]/gu, "_");
	return /^@file\s*:[\s[]*(?:kotlin\.jvm\.)?JvmName\(\s*(?:name\s*=\s*)?"([^"]+)"/m.exec(text)?.[1] ?? `${stem.replace(/^\d/, "_$&").replace(/^[a-z]/, (first) => first.toUpperCase())}Kt`;
}
function packageOf(code) {
	return /^\s*package\s+([^\s;]+)/m.exec(code)?.[1]?.replaceAll("`", "") ?? "";
}
function topLevelOf(code) {
	let depth = 0;
	return code.replace(/[{(]|[})]|[^{}()]+/g, (piece) => {
		if (piece === "{" || piece === "(") return depth++ === 0 ? piece : "";
		if (piece === "}" || piece === ")") depth = Math.max(0, depth - 1);
		return depth === 0 ? piece : "";
	});
}
function outline(path, text) {
	const code = topLevelOf(codeOf(text));
	const namesOf = (declaration) => [...code.matchAll(declaration)].map(([, name = ""]) => name);
	return {
		package: packageOf(code),
		names: [...namesOf(CLASS), facadeOf(path, text)],
		members: namesOf(MEMBER)
	};
}

// src/languages/kotlin/index.ts
const grammar = grammarFor(withoutAnnotations);
const TOP_LEVEL = /^(package_header|import|type_alias|\w+_declaration)$/;
const IMPLICIT_IMPORTS = [
	...[
		"ArrayList",
		"HashMap",
		"HashSet",
		"LinkedHashMap",
		"LinkedHashSet"
	].map((name) => ({
		path: `java.util.${name}`,
		as: name,
		members: false
	})),
	...[...BOXES].map(([name, box]) => ({
		path: `java.lang.${box}`,
		as: name,
		members: false
	})),
	...["kotlin", "java.lang"].map((path) => ({
		path,
		members: false
	}))
];
function lowerImport(syntax) {
	const parts = syntax.child("qualified_identifier")?.children.map(nameOf) ?? [];
	const as = syntax.child("*") ? void 0 : nameOf(syntax.child("identifier")) || parts.at(-1);
	return {
		path: parts.join("."),
		as,
		members: true
	};
}
function lowerFacade(kotlin, root) {
	const facade = {
		__proto__: Object.prototype,
		...require_evaluate.emptyClass(facadeOf(root.file.path, root.file.text), root.span),
		singleton: "file"
	};
	addMembers(kotlin, facade, root.children.filter((child) => !isClassDeclaration(child)));
	facade.aliases = root.childrenOfType("type_alias").map((alias) => ({
		name: nameOf(alias.field("type")),
		typeParameters: typeParametersOf(alias),
		type: kotlin.types.lower(typeIn(alias))
	}));
	for (const { name, parameters, span } of facade.methods) if (name === "main" && parameters.length === 0) parameters.push({
		name: "<arguments>",
		default: require_evaluate.literal(null, span)
	});
	return facade;
}
function lower(path, text) {
	const file = new require_evaluate.ParsedFile(path, text, grammar);
	const root = file.root();
	const misread = root.children.find(({ type }) => !TOP_LEVEL.test(type));
	const syntaxError = file.firstError() ?? (misread && {
		path,
		line: misread.span.line
	});
	if (syntaxError) return {
		path,
		language: "kotlin",
		package: "",
		imports: [],
		classes: [],
		syntaxError
	};
	const imports = root.childrenOfType("import").map(lowerImport);
	const classes = root.children.filter(isClassDeclaration);
	const aliases = new Map(imports.flatMap((each) => each.as && !each.path.endsWith(`.${each.as}`) ? [[each.as, each.path]] : []));
	const ownNames = [...imports.flatMap(({ as }) => as ?? []), ...classes.map((each) => nameOf(each.field("name")))];
	const types = new Types(new Map(ownNames.map((name) => [name, aliases.get(name) ?? name])));
	const objectLiteralStarts = require_start.once(() => file.startsOf("class_body", "object_literal"));
	const kotlin = new KotlinLowering({
		file,
		types,
		aliases,
		annotations: new Annotations(file),
		objectLiteralStarts
	});
	return {
		path,
		language: "kotlin",
		package: packageOf(root.child("package_header")?.text ?? ""),
		imports: [...imports, ...IMPLICIT_IMPORTS.filter(({ as }) => as === void 0 || !ownNames.includes(as))],
		classes: [...classes.map((syntax) => lowerClass(kotlin, syntax)), lowerFacade(kotlin, root)],
		conventions
	};
}
function hasMain({ singleton, methods }) {
	return singleton !== void 0 && methods.some(({ name, receiver }) => name === "main" && !receiver);
}
function classesWithMain(declarations, prefix) {
	return declarations.flatMap((declaration) => {
		const { name, classes } = declaration;
		const companions = classes.filter(({ singleton }) => singleton === "companion");
		const others = classes.filter((each) => !companions.includes(each));
		return [...[declaration, ...companions].some(hasMain) ? [prefix + name] : [], ...classesWithMain(others, `${prefix}${name}$`)];
	});
}
const kotlin = {
	language: "kotlin",
	freeLayout: true,
	entryWords: ["fun main"],
	lower,
	outline,
	entryPoints(path, text, lowered) {
		const mains = text.match(/\bfun\s+main\s*\(/g) ?? [];
		if (mains.length === 0) return [];
		const { package: packageName, names, members } = outline(path, text);
		const prefix = packageName && `${packageName}.`;
		if (mains.length === 1 && members.includes("main")) return [prefix + facadeOf(path, text)];
		return lowered().syntaxError ? names.slice(0, 1).map((name) => prefix + name) : classesWithMain(lowered().classes, prefix);
	}
};

exports.kotlin = kotlin;