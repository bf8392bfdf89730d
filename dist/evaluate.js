"use strict";

const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_start = require("./start.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_judge = require("./judge.js");
const require_configuration = require("./configuration.js");
const require_builds = require("./builds.js");
let node_v8 = require("node:v8");
let node_vm = require("node:vm");

// src/model/kafka.ts
const LONGEST_TASK_NAME = 1e3;
const DEFAULT_PREFIX = "kafka-sink";

// src/ir/unfollowable.ts
var Unfollowable = class extends Error {
	location;
	constructor(reason, location) {
		super(reason);
		this.location = location;
	}
};
function unreadable(path, why) {
	return new Unfollowable(`\`${path}\` cannot be read: ${why}`, {
		path,
		line: 1
	});
}
function unparsable(location) {
	return new Unfollowable(`\`${location.path.slice(location.path.lastIndexOf("/") + 1)}\` does not parse`, location);
}

// node_modules/tree-sitter-java/tree-sitter-java.wasm
var tree_sitter_java_default = "./assets/tree-sitter-java.wasm";

// src/languages/source-text.ts
function countWhile(items, passes) {
	let [low, high] = [0, items.length];
	while (low < high) {
		const middle = low + high >> 1;
		if (passes(items[middle] ?? 0, middle)) low = middle + 1;
		else high = middle;
	}
	return low;
}
var SourceText = class {
	path;
	text;
	lineStarts = [0];
	constructor(path, text) {
		this.path = path;
		this.text = text;
		for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.lineStarts.push(at + 1);
	}
	lineAt(offset) {
		return countWhile(this.lineStarts, (start) => start <= offset);
	}
	span(start, end) {
		return {
			path: this.path,
			line: this.lineAt(start),
			endLine: this.lineAt(end),
			start,
			end
		};
	}
};

// src/languages/parser-limits.ts
const MAX_STEPS = 15e6;
const STEPS_PER_PROGRESS_CALL = 100;
const MAX_READINGS = 20;
const CHARACTERS_PER_READ = 4096;
const SPARE_READS = 1e3;
function parseWithinLimits(parser, path, text) {
	let steps = 0;
	let readsLeft = SPARE_READS + MAX_READINGS * text.length / CHARACTERS_PER_READ;
	const read = (index) => --readsLeft < 0 ? "" : text.slice(index, index + CHARACTERS_PER_READ);
	const tree = parser.parse(read, null, { progressCallback: () => (steps += STEPS_PER_PROGRESS_CALL) > MAX_STEPS });
	if (tree && readsLeft >= 0) return tree;
	tree?.delete();
	parser.reset();
	const limit = readsLeft < 0 ? `${MAX_READINGS} readings by the parser` : `${MAX_STEPS.toLocaleString("en-US")} parser steps`;
	throw unreadable(path, `it passes the limit of ${limit}`);
}

// node_modules/web-tree-sitter/web-tree-sitter.wasm
var web_tree_sitter_default = "./assets/web-tree-sitter.wasm";

// src/languages/parsers.ts
let runtime;
const parsers = /* @__PURE__ */ new Map();
function readAsset(path) {
	return (0, node_fs.readFileSync)((0, node_path.resolve)(__dirname, path));
}
async function startParsing() {
	if (runtime) return;
	const treeSitter = await Promise.resolve().then(() => /* @__PURE__ */ require_rolldown_runtime.__toESM(require("./web-tree-sitter.js").default));
	await treeSitter.Parser.init({ instantiateWasm });
	runtime = treeSitter;
}
function instantiateWasm(imports, receive) {
	const module = new WebAssembly.Module(readAsset(web_tree_sitter_default));
	receive(new WebAssembly.Instance(module, imports), module);
}
function parserFor(grammarWasm) {
	if (!runtime) throw new Error("startParsing() has not finished");
	let parser = parsers.get(grammarWasm);
	if (!parser) {
		const language = runtime.Language.loadSync(new WebAssembly.Module(readAsset(grammarWasm)));
		parser = new runtime.Parser().setLanguage(language);
		parsers.set(grammarWasm, parser);
	}
	return parser;
}

// src/languages/syntax.ts
var Syntax = class {
	file;
	type;
	role;
	named;
	start;
	end;
	content;
	constructor(file, type, role, named, start, end, content) {
		this.file = file;
		this.type = type;
		this.role = role;
		this.named = named;
		this.start = start;
		this.end = end;
		this.content = content;
	}
	get tokens() {
		if (typeof this.content === "function") this.content = this.content();
		return this.content;
	}
	get children() {
		return this.tokens.filter((child) => child.named);
	}
	get text() {
		return this.file.text.slice(this.start, this.end);
	}
	get span() {
		return this.file.span(this.start, this.end);
	}
	field(role) {
		return this.tokens.find((child) => child.role === role);
	}
	fields(role) {
		return this.tokens.filter((child) => child.role === role);
	}
	child(type) {
		return this.tokens.find((child) => child.type === type);
	}
	childrenOfType(type) {
		return this.tokens.filter((child) => child.type === type);
	}
};
function unsupported({ type, span }) {
	return {
		kind: "unsupported",
		what: type.replaceAll("_", " "),
		span
	};
}

// src/languages/syntax-tree.ts
const LIVE_TREES = 64;
const LARGE_TEXT_CHARACTERS = 2e6;
const liveTrees = /* @__PURE__ */ new Map();
const nodeTypesOf = require_start.memoize(() => /* @__PURE__ */ new Map());
var SyntaxTree = class {
	file;
	grammar;
	spelling;
	leftOut;
	nodeTypes;
	constructor(file, grammar, spelling, leftOut) {
		this.file = file;
		this.grammar = grammar;
		this.spelling = spelling;
		this.leftOut = leftOut;
		this.nodeTypes = nodeTypesOf(grammar);
	}
	root() {
		const { type, startIndex, endIndex } = this.tree().rootNode;
		const [start, end] = [this.spelling.toSource(startIndex), this.spelling.toSource(endIndex)];
		return new Syntax(this.file, type, null, true, start, end, () => this.tokensOf(type, startIndex, endIndex));
	}
	firstError() {
		let node = this.tree().rootNode;
		if (!node.hasError) return void 0;
		let start = 0;
		for (; node; node = node.children.find((child) => child.hasError || child.isMissing)) start = node.startIndex;
		return {
			path: this.file.path,
			line: this.file.lineAt(this.spelling.toSource(start))
		};
	}
	startsOf(type, parentType) {
		return this.tree().rootNode.descendantsOfType(type).filter((node) => node.parent?.type === parentType).map((node) => this.spelling.toSource(node.startIndex));
	}
	tokensOf(type, start, end) {
		const root = this.tree().rootNode;
		let node = type === root.type ? root : root.descendantForIndex(start, end);
		while (node && (node.type !== type || node.endIndex < end)) node = node.parent;
		if (!node) return [];
		const cursor = node.walk();
		try {
			return this.readTokens(cursor);
		} finally {
			cursor.delete();
		}
	}
	readTokens(cursor) {
		const tokens = [];
		if (!cursor.gotoFirstChild()) return tokens;
		do {
			const { type, named, isIgnored, isDeferred } = this.nodeTypeAt(cursor);
			if (isIgnored) continue;
			const { startIndex, endIndex, currentFieldName: role } = cursor;
			const start = this.spelling.toSource(startIndex);
			const content = isDeferred ? this.deferred(type, startIndex, endIndex) : named ? this.readTokens(cursor) : [];
			tokens.push(new Syntax(this.file, type, role, named, start, this.spelling.toSource(endIndex), content));
		} while (cursor.gotoNextSibling());
		cursor.gotoParent();
		return tokens;
	}
	deferred(type, start, end) {
		return () => this.leftOut?.(type, this.spelling.toSource(start)) ?? this.tokensOf(type, start, end);
	}
	nodeTypeAt(cursor) {
		const id = cursor.nodeTypeId;
		let known = this.nodeTypes.get(id);
		if (!known) {
			const [type, { ignored, deferred }] = [cursor.nodeType, this.grammar];
			known = {
				type,
				named: cursor.nodeIsNamed,
				isIgnored: ignored.has(type),
				isDeferred: deferred.has(type)
			};
			this.nodeTypes.set(id, known);
		}
		return known;
	}
	tree() {
		const tree = liveTrees.get(this) ?? this.parse();
		liveTrees.delete(this);
		liveTrees.set(this, tree);
		return tree;
	}
	get isLarge() {
		return this.spelling.text.length > LARGE_TEXT_CHARACTERS;
	}
	parse() {
		for (const [older, olderTree] of liveTrees) {
			if (liveTrees.size < LIVE_TREES && !this.isLarge) break;
			if (liveTrees.size < LIVE_TREES && !older.isLarge) continue;
			olderTree.delete();
			liveTrees.delete(older);
		}
		return parseWithinLimits(parserFor(this.grammar.wasm), this.file.path, this.spelling.text);
	}
};

// src/languages/parsed-file.ts
const MANY_BODIES = 8;
var ParsedFile = class extends SourceText {
	grammar;
	from;
	whole;
	tree;
	constructor(path, text, grammar, from = 0) {
		super(path, text);
		this.grammar = grammar;
		this.from = from;
		this.whole = new SyntaxTree(this, grammar, grammar.respell?.(text) ?? emptied(text, from, []));
		this.tree = (grammar.bodies && this.withoutBodies(grammar.bodies)) ?? this.whole;
	}
	root() {
		return this.tree.root();
	}
	firstError() {
		return this.tree.firstError();
	}
	startsOf(type, parentType) {
		return this.whole.startsOf(type, parentType);
	}
	withoutBodies(bodies) {
		const found = bodies.find(this.text);
		if (found.length < MANY_BODIES) return void 0;
		const byStart = new Map(found.map((body) => [body.start, body]));
		const tree = new SyntaxTree(this, this.grammar, emptied(this.text, this.from, found), (type, start) => {
			const [body, frame] = [byStart.get(start), bodies.frames[type]];
			return body && frame && this.parseAlone(type, body, frame);
		});
		return tree.firstError() ? void 0 : tree;
	}
	parseAlone(type, { start, end }, [before, after]) {
		const text = before + this.text.slice(start, end) + after;
		const tree = new SyntaxTree(this, this.grammar, {
			text,
			toSource: (offset) => start + offset - before.length
		});
		const error = tree.firstError();
		if (error) throw unparsable(error);
		return tree.tokensOf(type, before.length, text.length - after.length);
	}
};
function emptied(source, from, bodies) {
	let text = "";
	let kept = from;
	const cuts = [];
	const removed = [from];
	for (const { start, end } of bodies) {
		text += source.slice(kept, start + 1);
		kept = end - 1;
		cuts.push(text.length);
		removed.push(kept - text.length);
	}
	return {
		text: text + source.slice(kept),
		toSource: (offset) => offset + (removed[countWhile(cuts, (cut) => cut < offset)] ?? 0)
	};
}

// src/languages/java/spelling.ts
const COMMENTS_AND_STRINGS$1 = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'/g;
const ESCAPED_WORD = String.raw`(?<![\w$])[\w$]*(?:\\u+[\da-fA-F]{4}[\w$]*)+`;
const NULL_AND_DEFAULT = String.raw`case\s+null\s*,\s*default`;
const RESPELT = new RegExp(`${COMMENTS_AND_STRINGS$1.source}|(${ESCAPED_WORD})|(${NULL_AND_DEFAULT})`, "g");
function withoutComments(text) {
	return text.replace(COMMENTS_AND_STRINGS$1, " ");
}
function decodeUnicodeEscapes(text) {
	return text.replace(/\\u+([\da-fA-F]{4})/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}
function spellForGrammar(text) {
	if (!/\\u|case\s+null\s*,/.test(text)) return text;
	return text.replace(RESPELT, (whole, escapedWord, nullAndDefault) => {
		if (escapedWord) return decodeUnicodeEscapes(whole).padEnd(whole.length);
		return nullAndDefault ? whole.slice(0, -7).replace(/\S/g, " ") + "default" : whole;
	});
}

// src/languages/java/bodies.ts
const AFTER_PARAMETERS = String.raw`\)\s*(?:throws\s[\w$.,\s]+)?\{`;
const BRACES = new RegExp(`${COMMENTS_AND_STRINGS$1.source}|${AFTER_PARAMETERS}|[{}]`, "g");
function find(text) {
	const bodies = [];
	let start = 0;
	let depth = 0;
	for (const { 0: token, index } of text.matchAll(BRACES)) {
		const end = index + token.length;
		if (token[0] === ")" && depth === 0) start = end - 1;
		if (token[0] === ")" || token === "{" && depth > 0) depth++;
		else if (token === "}" && depth > 0 && --depth === 0) bodies.push({
			start,
			end
		});
	}
	return bodies;
}
const bodies = {
	find,
	frames: {
		block: ["", ""],
		constructor_body: ["class A { A() ", "}"],
		class_body: ["class A ", ""],
		switch_block: ["switch (a) ", ""]
	}
};

// src/ir/build.ts
function typeName(name, typeArguments = []) {
	return {
		name,
		arguments: typeArguments,
		dimensions: 0
	};
}
function literal(value, span) {
	return {
		kind: "literal",
		value,
		span
	};
}
function name$1(identifier, span) {
	return {
		kind: "name",
		name: identifier,
		span
	};
}
function ownField(field, span) {
	return {
		kind: "member",
		target: {
			kind: "this",
			span
		},
		name: field,
		span
	};
}
function call(target, method, values, span) {
	return {
		kind: "call",
		target,
		name: method,
		arguments: values.map((value) => ({ value })),
		typeArguments: [],
		line: span.line,
		span
	};
}
function construct$1(type, values, span) {
	return {
		kind: "new",
		type,
		arguments: values.map((value) => ({ value })),
		span
	};
}
function assign(target, value) {
	return {
		kind: "assign",
		target,
		value,
		span: target.span
	};
}
function block(body, span) {
	return {
		kind: "block",
		body,
		span
	};
}
function publicMethod(methodName, parameters, returnType, body) {
	return {
		name: methodName,
		span: body.span,
		visibility: "public",
		static: false,
		annotations: [],
		typeParameters: [],
		parameters,
		returnType,
		body: () => body
	};
}
function storingConstructor(parameters, span, first) {
	const stores = parameters.map((parameter) => assign(ownField(parameter.name, span), name$1(parameter.name, span)));
	return {
		span,
		visibility: "public",
		parameters,
		body: () => ({ body: block(first ? [first(), ...stores] : stores, span) })
	};
}
function emptyClass(className, span) {
	return {
		kind: "class",
		name: className,
		span,
		visibility: "public",
		static: false,
		abstract: false,
		annotations: [],
		typeParameters: [],
		interfaces: [],
		fields: [],
		methods: [],
		constructors: [],
		initializers: [],
		constants: [],
		classes: []
	};
}
const MEMBER_LISTS = [
	"fields",
	"methods",
	"constructors",
	"initializers",
	"constants",
	"classes"
];
function withMembersOnDemand(header, whole) {
	for (const list of MEMBER_LISTS) Object.defineProperty(header, list, { get: () => whole()[list] });
	return header;
}
function binary(operator, left, right, span) {
	return {
		kind: "binary",
		operator,
		left,
		right,
		span
	};
}
function concatenation(parts, span) {
	return parts.reduce((left, right) => binary("+", left, right, span));
}

// src/languages/java/lombok.ts
function annotation(target, ...names) {
	return target.annotations.find(({ name }) => names.includes(name));
}
function option(found, key) {
	const node = found?.values[key];
	if (node?.kind === "literal") return node.value;
	return node?.kind === "member" || node?.kind === "name" ? node.name : void 0;
}
function addMethod(owner, method) {
	const { name, parameters } = method;
	if (!owner.methods.some((each) => each.name === name && each.parameters.length === parameters.length)) owner.methods.push(method);
}
function setter$1(name, field, owner) {
	const { span, type } = field;
	const store = assign(ownField(field.name, span), name$1(field.name, span));
	const result = owner ? {
		kind: "this",
		span
	} : literal(null, span);
	const returnType = typeName(owner?.name ?? "void");
	return publicMethod(name, [{
		name: field.name,
		type
	}], returnType, block([store, result], span));
}
function addAccessors(owner, field) {
	const asked = (...names) => {
		const found = annotation(field, ...names) ?? (field.static ? void 0 : annotation(owner, ...names));
		return option(found, "value") === "NONE" ? void 0 : found;
	};
	const accessors = annotation(field, "Accessors") ?? annotation(owner, "Accessors");
	const fluent = option(accessors, "fluent") === true;
	const chained = (option(accessors, "chain") ?? fluent) === true;
	const isFlag = field.type?.name === "boolean" && field.type.dimensions === 0;
	const property = require_judge.capitalized(isFlag ? field.name.replace(/^is(?=[A-Z])/, "") : field.name);
	if (asked("Getter", "Data", "Value")) {
		const name = fluent ? field.name : (isFlag ? "is" : "get") + property;
		const getter = publicMethod(name, [], field.type, name$1(field.name, field.span));
		addMethod(owner, {
			__proto__: Object.prototype,
			...getter,
			static: field.static
		});
	}
	if (asked("Setter", "Data") && !field.final && !field.static) addMethod(owner, setter$1(fluent ? field.name : `set${property}`, field, chained ? owner : void 0));
	if (asked("With") && !field.static) {
		const values = constructorFields(owner).map(({ name, span }) => name$1(name, span));
		const copy = construct$1(typeName(owner.name), values, field.span);
		addMethod(owner, publicMethod(`with${property}`, [field], typeName(owner.name), copy));
	}
}
function constructorFields(owner) {
	return owner.fields.filter((field) => !field.static && (!(field.final && field.value) || annotation(field, "Builder.Default")));
}
function addConstructors(owner) {
	const all = constructorFields(owner);
	const required = all.filter((field) => !field.value && (field.final || annotation(field, "NonNull")));
	const add = (found, fields) => {
		if (!found) return;
		const parameters = fields.map(({ name, type }) => ({
			name,
			type
		}));
		const hidden = (option(found, "access") ?? "PUBLIC") !== "PUBLIC" || found.name.endsWith("Builder");
		const factory = option(found, "staticName") ?? option(found, "staticConstructor");
		const visibility = hidden || factory ? "private" : "public";
		owner.constructors.push({
			__proto__: Object.prototype,
			...storingConstructor(parameters, owner.span),
			visibility
		});
		if (typeof factory !== "string") return;
		const values = fields.map(({ name, span }) => name$1(name, span));
		const body = construct$1(typeName(owner.name), values, owner.span);
		addMethod(owner, {
			__proto__: Object.prototype,
			...publicMethod(factory, parameters, typeName(owner.name), body),
			static: true
		});
	};
	add(annotation(owner, "NoArgsConstructor"), []);
	add(annotation(owner, "RequiredArgsConstructor"), required);
	add(annotation(owner, "AllArgsConstructor"), all);
	add(annotation(owner, "SuperBuilder"), all.slice(0, 1));
	if (owner.constructors.length === 0) add(annotation(owner, "Builder") ?? annotation(owner, "Value"), all);
	if (owner.constructors.length === 0) add(annotation(owner, "Data"), required);
}
function addSingular(builder, field, singular) {
	const { span, name } = field;
	const isMap = field.type?.name.endsWith("Map") === true;
	const adder = (methodName, operation, parameters) => {
		const values = parameters.map((parameter) => name$1(parameter, span));
		const body = block([call(ownField(name, span), operation, values, span), {
			kind: "this",
			span
		}], span);
		const declared = parameters.map((parameter) => ({ name: parameter }));
		addMethod(builder, publicMethod(methodName, declared, typeName(builder.name), body));
	};
	const given = option(singular, "value");
	adder(typeof given === "string" ? given : name.replace(/ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|s$/, ""), isMap ? "put" : "add", isMap ? ["key", "value"] : ["value"]);
	adder(name, isMap ? "putAll" : "addAll", ["values"]);
	field.value = construct$1(typeName(isMap ? "java.util.LinkedHashMap" : "java.util.ArrayList"), [], span);
}
function addBuilder(owner, found) {
	const { span } = owner;
	const named = (key, otherwise) => {
		const given = option(found, key);
		return typeof given === "string" ? given : otherwise;
	};
	const builderName = named("builderClassName", `${owner.name}Builder`);
	const written = owner.classes.find(({ name }) => name === builderName);
	const builder = written ?? {
		__proto__: Object.prototype,
		...emptyClass(builderName, span),
		static: true
	};
	if (!written) owner.classes.push(builder);
	const fields = constructorFields(owner);
	for (const field of fields) {
		const value = annotation(field, "Builder.Default") && field.value;
		const slot = {
			__proto__: Object.prototype,
			...field,
			final: false,
			annotations: [],
			value
		};
		const singular = annotation(field, "Singular");
		if (singular) addSingular(builder, slot, singular);
		else addMethod(builder, setter$1(field.name, slot, builder));
		if (!builder.fields.some(({ name }) => name === field.name)) builder.fields.push(slot);
	}
	const values = fields.map(({ name }) => ownField(name, span));
	const [ownType, builderType] = [typeName(owner.name), typeName(builderName)];
	addMethod(builder, publicMethod(named("buildMethodName", "build"), [], ownType, construct$1(ownType, values, span)));
	const start = construct$1(builderType, [], span);
	addMethod(owner, {
		__proto__: Object.prototype,
		...publicMethod(named("builderMethodName", "builder"), [], builderType, start),
		static: true
	});
	const copy = fields.reduce((chain, { name }) => call(chain, name, [ownField(name, span)], span), start);
	if (option(found, "toBuilder") === true) addMethod(owner, publicMethod("toBuilder", [], builderType, copy));
}
function applyDefaults(owner) {
	const defaults = annotation(owner, "FieldDefaults");
	const isValue = annotation(owner, "Value") !== void 0;
	for (const field of owner.fields.filter((each) => !each.static)) {
		if (isValue || option(defaults, "makeFinal") === true) field.final ||= !annotation(field, "NonFinal");
		if ((isValue || option(defaults, "level") === "PRIVATE") && field.visibility === "package") field.visibility = "private";
		if (option(defaults, "level") === "PUBLIC" && field.visibility === "package") field.visibility = "public";
	}
	if (annotation(owner, "UtilityClass")) for (const member of [
		...owner.fields,
		...owner.methods,
		...owner.classes
	]) member.static = true;
}
function addLogger(owner) {
	const { span } = owner;
	const value = call(name$1("org.slf4j.LoggerFactory", span), "getLogger", [], span);
	const modifiers = {
		visibility: "private",
		static: true,
		final: true,
		transient: false
	};
	owner.fields.unshift({
		name: "log",
		span: {
			__proto__: Object.prototype,
			...span,
			end: span.start
		},
		annotations: [],
		value,
		...modifiers
	});
}
function addLombokMembers(owner) {
	if (owner.annotations.length === 0 && owner.fields.every((field) => field.annotations.length === 0)) return;
	applyDefaults(owner);
	for (const field of owner.fields) addAccessors(owner, field);
	addConstructors(owner);
	const builder = annotation(owner, "Builder");
	if (builder) addBuilder(owner, builder);
	if (annotation(owner, "Slf4j", "Log4j", "Log4j2", "Log", "CommonsLog")) addLogger(owner);
}

// src/languages/java/types.ts
function isAnnotation(syntax) {
	return syntax.type.endsWith("annotation");
}
function lowerType(syntax, dimensions) {
	const type = syntax ? plainType(syntax) : typeName("Object");
	return dimensions ? {
		__proto__: Object.prototype,
		...type,
		dimensions: type.dimensions + dimensions.childrenOfType("[").length
	} : type;
}
function plainType(syntax) {
	const parts = syntax.children.filter((child) => !isAnnotation(child));
	switch (syntax.type) {
		case "generic_type": return {
			__proto__: Object.prototype,
			...lowerType(parts[0]),
			arguments: lowerTypeArguments(syntax.child("type_arguments"))
		};
		case "array_type": return lowerType(syntax.field("element"), syntax.field("dimensions"));
		case "scoped_type_identifier": return typeName(parts.map((part) => lowerType(part).name).join("."));
		case "annotated_type": return lowerType(parts.at(-1));
		case "wildcard": return lowerType(syntax.child("extends") && parts.at(-1));
		default: return typeName(syntax.text);
	}
}
function lowerTypeArguments(syntax) {
	return syntax?.children.map((child) => lowerType(child)) ?? [];
}
function lowerVariableType(syntax, dimensions) {
	const type = lowerType(syntax, dimensions);
	return type.name === "var" || type.name === "val" ? void 0 : type;
}
function lowerTypeParameters(declaration) {
	return (declaration.child("type_parameters")?.children ?? []).map((parameter) => parameter.child("type_identifier")?.text ?? "");
}
function lowerParameters(syntax) {
	if (syntax?.type === "identifier") return [{ name: syntax.text }];
	return (syntax?.children ?? []).flatMap((parameter) => {
		if (parameter.type === "identifier") return [{ name: parameter.text }];
		if (parameter.type === "spread_parameter") return [{
			name: parameter.child("variable_declarator")?.field("name")?.text ?? "",
			type: lowerType(parameter.children.find((child) => child.type !== "modifiers")),
			variadic: true
		}];
		const name = parameter.field("name")?.text;
		return name ? [{
			name,
			type: lowerVariableType(parameter.field("type"), parameter.field("dimensions"))
		}] : [];
	});
}

// src/languages/java/classes.ts
const CLASS_KINDS = {
	class_declaration: "class",
	interface_declaration: "interface",
	annotation_type_declaration: "interface",
	enum_declaration: "enum",
	record_declaration: "record"
};
const VISIBILITIES = [
	"public",
	"protected",
	"private"
];
function isClassDeclaration(syntax) {
	return syntax.type in CLASS_KINDS;
}
function has(syntax, modifier) {
	return syntax.child("modifiers")?.child(modifier) !== void 0;
}
function lowerAnnotation(java, syntax) {
	const values = (syntax.field("arguments")?.children ?? []).map((argument) => {
		const value = argument.type === "element_value_pair" ? argument.field("value") : argument;
		return [argument.field("key")?.text ?? "value", java.node(value)];
	});
	return {
		name: syntax.field("name")?.text.replace(/^([a-z]\w*\.)+/, "") ?? "",
		values: Object.fromEntries(values)
	};
}
function lowerMember(java, syntax, inInterface = false) {
	const visibility = VISIBILITIES.find((each) => has(syntax, each)) ?? (inInterface ? "public" : "package");
	return {
		name: syntax.field("name")?.text ?? "",
		span: syntax.span,
		visibility,
		static: has(syntax, "static"),
		annotations: syntax.child("modifiers")?.children.map((annotation) => lowerAnnotation(java, annotation)) ?? []
	};
}
function lowerFields(java, syntax, inInterface) {
	const member = lowerMember(java, syntax, inInterface);
	return syntax.fields("declarator").map((declarator) => ({
		__proto__: Object.prototype,
		...member,
		name: declarator.field("name")?.text ?? "",
		span: declarator.span,
		static: inInterface || member.static,
		final: inInterface || has(syntax, "final"),
		transient: has(syntax, "transient"),
		type: lowerType(syntax.field("type"), declarator.field("dimensions")),
		value: java.optional(declarator.field("value"))
	}));
}
function lowerMethod(java, syntax, inInterface) {
	const body = syntax.field("body");
	return {
		__proto__: Object.prototype,
		...lowerMember(java, syntax, inInterface),
		typeParameters: lowerTypeParameters(syntax),
		parameters: lowerParameters(syntax.field("parameters")),
		returnType: lowerType(syntax.field("type")),
		body: body && require_start.once(() => java.node(body))
	};
}
function lowerConstructorBody(java, syntax) {
	const statements = syntax.field("body")?.children ?? [];
	const first = statements.find((statement) => statement.type === "explicit_constructor_invocation");
	const rest = statements.filter((statement) => statement !== first).map((statement) => java.node(statement));
	const to = first?.field("constructor")?.type === "this" ? "this" : "super";
	return {
		delegation: first && {
			to,
			arguments: java.arguments(first.field("arguments"))
		},
		body: block(rest, syntax.span)
	};
}
function addMember(java, owner, syntax) {
	const inInterface = owner.kind === "interface";
	switch (syntax.type) {
		case "field_declaration":
		case "constant_declaration":
			owner.fields.push(...lowerFields(java, syntax, inInterface));
			return;
		case "method_declaration":
			owner.methods.push(lowerMethod(java, syntax, inInterface));
			return;
		case "constructor_declaration":
			owner.constructors.push({
				span: syntax.span,
				visibility: lowerMember(java, syntax).visibility,
				parameters: lowerParameters(syntax.field("parameters")),
				body: require_start.once(() => lowerConstructorBody(java, syntax))
			});
			return;
		case "block":
		case "static_initializer":
			owner.initializers.push({
				static: syntax.type !== "block",
				body: java.node(syntax.type === "block" ? syntax : syntax.child("block"))
			});
			return;
		case "enum_constant": {
			const body = syntax.field("body");
			owner.constants.push({
				name: syntax.field("name")?.text ?? "",
				span: syntax.span,
				arguments: java.arguments(syntax.field("arguments")),
				body: body && lowerAnonymousClass(java, body, owner.constants.length + 1)
			});
			return;
		}
		case "enum_body_declarations":
			for (const member of syntax.children) addMember(java, owner, member);
			return;
		default: if (isClassDeclaration(syntax)) owner.classes.push(lowerMemberClass(java, syntax, inInterface));
	}
}
function addRecordMembers(java, record, syntax) {
	const { span } = record;
	const components = lowerParameters(syntax.field("parameters"));
	for (const { name, type } of components) {
		record.fields.push({
			name,
			type,
			span,
			annotations: [],
			visibility: "private",
			static: false,
			final: true,
			transient: false
		});
		if (!record.methods.some((method) => method.name === name && method.parameters.length === 0)) record.methods.push(publicMethod(name, [], type, ownField(name, span)));
	}
	const names = (parameters) => parameters.map(({ name }) => name).join();
	if (record.constructors.some(({ parameters }) => names(parameters) === names(components))) return;
	const compact = syntax.field("body")?.child("compact_constructor_declaration")?.field("body");
	record.constructors.push(storingConstructor(components, span, compact && require_start.once(() => java.node(compact))));
}
function lowerHeader$1(java, syntax, inInterface) {
	const kind = CLASS_KINDS[syntax.type] ?? "class";
	const member = lowerMember(java, syntax, inInterface);
	const superclass = syntax.field("superclass")?.children[0];
	const interfaces = syntax.child("super_interfaces") ?? syntax.child("extends_interfaces");
	return {
		__proto__: Object.prototype,
		...emptyClass(member.name, member.span),
		...member,
		kind,
		static: member.static || inInterface || kind !== "class",
		abstract: kind === "interface" || has(syntax, "abstract"),
		typeParameters: lowerTypeParameters(syntax),
		superclass: superclass && lowerType(superclass),
		interfaces: interfaces?.child("type_list")?.children.map((type) => lowerType(type)) ?? []
	};
}
function lowerClass(java, syntax, inInterface = false) {
	const declaration = lowerHeader$1(java, syntax, inInterface);
	for (const child of syntax.field("body")?.children ?? []) addMember(java, declaration, child);
	if (declaration.kind === "record") addRecordMembers(java, declaration, syntax);
	addLombokMembers(declaration);
	return declaration;
}
function lowerMemberClass(java, syntax, inInterface) {
	return withMembersOnDemand(lowerHeader$1(java, syntax, inInterface), require_start.once(() => lowerClass(java, syntax, inInterface)));
}
function lowerAnonymousClass(java, body, number) {
	const declaration = {
		__proto__: Object.prototype,
		...emptyClass(String(number), body.span),
		anonymous: true
	};
	for (const child of body.children) addMember(java, declaration, child);
	return declaration;
}

// src/languages/java/header.ts
const PLAIN_PART = /\s*(?:(?:package|import(?:\s+static)?)\s+[\w$]+(?:\.[\w$]+)*(?:\.\*)?\s*;|\/\/.*|\/\*[^]*?\*\/)/y;
function plainHeaderLength(text) {
	let length = PLAIN_PART.lastIndex = 0;
	while (PLAIN_PART.test(text)) length = PLAIN_PART.lastIndex;
	return length;
}
function packageOf(code) {
	return /\bpackage\s+([^;]+);/.exec(code)?.[1]?.replace(/\s/g, "") ?? "";
}
function lowerHeader(header) {
	const code = withoutComments(header);
	const imports = [...code.matchAll(/\bimport\s+(static\s)?([^;]*)/g)].map(([, isStatic, written = ""]) => {
		const path = written.replace(/\s/g, "");
		const members = isStatic !== void 0;
		return path.endsWith(".*") ? {
			path: path.slice(0, -2),
			members
		} : {
			path,
			as: path.slice(path.lastIndexOf(".") + 1),
			members
		};
	});
	return {
		package: packageOf(code),
		imports: [...imports, {
			path: "java.lang",
			members: false
		}]
	};
}

// src/languages/java/expressions.ts
function lowerPattern(java, syntax) {
	const [first, second] = syntax.children;
	switch (syntax.type) {
		case "pattern": return first ? lowerPattern(java, first) : { kind: "binding" };
		case "underscore_pattern": return { kind: "binding" };
		case "type_pattern":
		case "record_pattern_component": return second ? {
			kind: "binding",
			type: lowerVariableType(first),
			name: second.text
		} : { kind: "binding" };
		case "record_pattern": return {
			kind: "binding",
			type: lowerType(first),
			components: second?.children.map((component) => lowerPattern(java, component))
		};
		default: return {
			kind: "value",
			value: java.node(syntax)
		};
	}
}
function lowerCall(java, syntax) {
	const { span } = syntax;
	const name = syntax.field("name") ?? syntax;
	const object = syntax.field("object");
	return {
		kind: "call",
		target: object?.type !== "super" && syntax.child("super") ? {
			kind: "super",
			className: object?.text,
			span
		} : java.optional(object),
		name: name.text,
		arguments: java.arguments(syntax.field("arguments")),
		typeArguments: lowerTypeArguments(syntax.field("type_arguments")),
		line: name.span.line,
		span
	};
}
function lowerReference(java, syntax) {
	const { span } = syntax;
	const first = syntax.children[0];
	return {
		kind: "reference",
		target: first?.type.includes("type") === true ? {
			kind: "name",
			name: lowerType(first).name,
			span
		} : java.node(first),
		name: syntax.tokens.at(-1)?.text ?? "",
		span
	};
}
function lowerArrayCreation(java, syntax) {
	const { span } = syntax;
	const type = lowerType(syntax.field("type"));
	const sized = syntax.childrenOfType("dimensions_expr").reduceRight((each, size) => ({
		kind: "array",
		type,
		elements: [],
		length: java.node(size.children.at(-1)),
		each,
		span
	}), void 0);
	const elements = syntax.field("value")?.children.map((child) => java.node(child)) ?? [];
	return sized ?? {
		kind: "array",
		type,
		elements,
		span
	};
}
function lowerExpression(java, syntax) {
	const { span } = syntax;
	const part = (role) => java.node(syntax.field(role));
	const operator = () => syntax.field("operator")?.text ?? "";
	switch (syntax.type) {
		case "identifier": return {
			kind: "name",
			name: syntax.text,
			span
		};
		case "this":
		case "super": return {
			kind: syntax.type,
			span
		};
		case "method_invocation": return lowerCall(java, syntax);
		case "field_access": {
			const name = syntax.field("field")?.text ?? "";
			if (name === "this") return {
				kind: "this",
				className: syntax.field("object")?.text,
				span
			};
			return {
				kind: "member",
				target: part("object"),
				name,
				span
			};
		}
		case "parenthesized_expression": return java.node(syntax.children[0]);
		case "object_creation_expression": {
			const body = syntax.child("class_body");
			return {
				kind: "new",
				type: lowerType(syntax.field("type")),
				arguments: java.arguments(syntax.field("arguments")),
				body: body && java.anonymousClass(body),
				outer: syntax.tokens[0]?.text === "new" ? void 0 : java.node(syntax.children[0]),
				span
			};
		}
		case "array_initializer":
		case "element_value_array_initializer": return {
			kind: "array",
			elements: syntax.children.map((child) => java.node(child)),
			span
		};
		case "array_creation_expression": return lowerArrayCreation(java, syntax);
		case "array_access": return {
			kind: "index",
			target: part("array"),
			index: part("index"),
			span
		};
		case "lambda_expression": return {
			kind: "lambda",
			parameters: lowerParameters(syntax.field("parameters")),
			body: part("body"),
			span
		};
		case "method_reference": return lowerReference(java, syntax);
		case "class_literal": return {
			kind: "class-literal",
			type: lowerType(syntax.children[0]),
			span
		};
		case "cast_expression": return {
			kind: "cast",
			value: part("value"),
			type: lowerType(syntax.field("type")),
			span
		};
		case "instanceof_expression": {
			const record = syntax.field("pattern");
			const pattern = record ? lowerPattern(java, record) : {
				kind: "binding",
				type: lowerType(syntax.field("right")),
				name: syntax.field("name")?.text
			};
			return {
				kind: "is",
				value: part("left"),
				pattern,
				span
			};
		}
		case "unary_expression": return {
			kind: "unary",
			operator: operator(),
			operand: part("operand"),
			span
		};
		case "binary_expression": return {
			kind: "binary",
			operator: operator(),
			left: part("left"),
			right: part("right"),
			span
		};
		case "assignment_expression": {
			const compound = operator() === "=" ? void 0 : operator().slice(0, -1);
			return {
				kind: "assign",
				target: part("left"),
				value: part("right"),
				operator: compound,
				span
			};
		}
		case "update_expression": return {
			kind: "assign",
			target: java.node(syntax.children[0]),
			value: literal(1n, span),
			operator: syntax.child("++") ? "+" : "-",
			yieldsOldValue: syntax.tokens[0]?.named,
			span
		};
		case "ternary_expression": return {
			kind: "if",
			condition: part("condition"),
			then: part("consequence"),
			otherwise: part("alternative"),
			span
		};
		default: return;
	}
}

// src/languages/java/literals.ts
const ESCAPES = {
	n: "\n",
	t: "	",
	r: "\r",
	b: "\b",
	f: "\f",
	s: " ",
	"\n": ""
};
function unescape(text) {
	return text.replace(/\\(u+[\da-fA-F]{4}|[0-3][0-7]{0,2}|[4-7][0-7]?|[^])/g, (whole, escape) => {
		if (escape.length > 4) return decodeUnicodeEscapes(whole);
		return /^\d/.test(escape) ? String.fromCharCode(parseInt(escape, 8)) : ESCAPES[escape] ?? escape;
	});
}
function textBlock(text) {
	const lines = text.slice(text.indexOf("\n") + 1, -3).split("\n");
	const indentation = lines.filter((line, index) => line.trim() !== "" || index === lines.length - 1).reduce((least, line) => Math.min(least, line.search(/\S|$/)), 1e400);
	return unescape(lines.map((line) => line.slice(indentation).trimEnd()).join("\n"));
}
function lowerLiteral(syntax) {
	const { type, text, span } = syntax;
	if (type.endsWith("integer_literal")) {
		const digits = text.replace(/_|[lL]$/g, "").replace(/^0(?=\d)/, "0o");
		return {
			kind: "literal",
			value: BigInt(digits),
			type: /[lL]$/.test(text) ? "long" : void 0,
			span
		};
	}
	if (type.endsWith("floating_point_literal")) return {
		kind: "literal",
		value: parseFloat(text.replaceAll("_", "")),
		type: /[fF]$/.test(text) ? "float" : void 0,
		span
	};
	switch (type) {
		case "string_literal": return {
			kind: "literal",
			value: text.startsWith("\"\"\"") ? textBlock(text) : unescape(text.slice(1, -1)),
			span
		};
		case "character_literal": return {
			kind: "literal",
			value: unescape(text.slice(1, -1)),
			type: "char",
			span
		};
		case "true":
		case "false": return {
			kind: "literal",
			value: type === "true",
			span
		};
		case "null_literal": return {
			kind: "literal",
			value: null,
			span
		};
		default: return;
	}
}

// src/languages/java/statements.ts
function lowerDeclarator(java, declarator, type) {
	return {
		kind: "declare",
		name: declarator.field("name")?.text ?? "",
		type: lowerVariableType(type, declarator.field("dimensions")),
		value: java.optional(declarator.field("value")),
		span: declarator.span
	};
}
function lowerArms(java, group) {
	const labels = group.childrenOfType("switch_label");
	const statements = group.children.filter((child) => child.type !== "switch_label").map((child) => java.node(child));
	return labels.map((label) => ({
		patterns: label.children.filter((child) => child.type !== "guard").map((child) => lowerPattern(java, child)),
		guard: java.optional(label.child("guard")?.children[0]),
		body: {
			kind: "block",
			body: label === labels.at(-1) ? statements : [],
			inline: true,
			span: group.span
		},
		fallsThrough: group.type !== "switch_rule"
	}));
}
function lowerHandler(java, clause) {
	const parameter = clause.child("catch_formal_parameter");
	return {
		types: parameter?.child("catch_type")?.children.map((type) => lowerType(type)) ?? [],
		name: parameter?.field("name")?.text,
		body: java.node(clause.field("body"))
	};
}
function lowerTry(java, syntax) {
	return {
		kind: "try",
		body: (syntax.field("resources")?.children ?? []).filter((resource) => resource.field("value")).reduceRight((inner, resource) => {
			const { span } = resource;
			const closing = {
				kind: "try",
				body: inner,
				handlers: [],
				cleanup: call(name$1(resource.field("name")?.text ?? "", span), "close", [], span),
				span
			};
			return block([lowerDeclarator(java, resource, resource.field("type")), closing], syntax.span);
		}, java.node(syntax.field("body"))),
		handlers: syntax.childrenOfType("catch_clause").map((clause) => lowerHandler(java, clause)),
		cleanup: java.optional(syntax.child("finally_clause")?.child("block")),
		span: syntax.span
	};
}
function lowerLoop(java, syntax, label) {
	const { span, type } = syntax;
	const all = (role) => syntax.fields(role).map((child) => java.node(child));
	if (type === "enhanced_for_statement") {
		const variable = {
			name: syntax.field("name")?.text ?? "",
			type: lowerVariableType(syntax.field("type"))
		};
		const [iterable, body] = [java.node(syntax.field("value")), java.node(syntax.field("body"))];
		return {
			kind: "for-each",
			variable,
			iterable,
			body,
			label,
			span
		};
	}
	if (type !== "for_statement" && type !== "while_statement" && type !== "do_statement") return void 0;
	const loop = {
		kind: "loop",
		condition: java.optional(syntax.field("condition")),
		body: java.node(syntax.field("body")),
		update: block(all("update"), span),
		testsLast: type === "do_statement",
		label,
		span
	};
	return block([...all("init"), loop], span);
}
function lowerStatement(java, syntax) {
	const { span } = syntax;
	const [first, second] = syntax.children;
	switch (syntax.type) {
		case "block": return block(syntax.children.map((child) => java.node(child)), span);
		case "expression_statement": return java.node(first);
		case "local_variable_declaration": return {
			kind: "block",
			body: syntax.fields("declarator").map((each) => lowerDeclarator(java, each, syntax.field("type"))),
			inline: true,
			span
		};
		case "if_statement": return {
			kind: "if",
			condition: java.node(syntax.field("condition")),
			then: java.node(syntax.field("consequence")),
			otherwise: java.optional(syntax.field("alternative")),
			span
		};
		case "switch_expression": {
			const arms = syntax.field("body")?.children.flatMap((group) => lowerArms(java, group)) ?? [];
			return {
				kind: "match",
				subject: java.node(syntax.field("condition")),
				arms,
				span
			};
		}
		case "labeled_statement": {
			const label = first?.text ?? "";
			return (second && lowerLoop(java, second, label)) ?? {
				kind: "labeled",
				label,
				body: java.node(second),
				span
			};
		}
		case "try_statement":
		case "try_with_resources_statement": return lowerTry(java, syntax);
		case "synchronized_statement": return java.node(syntax.field("body"));
		case "return_statement": return {
			kind: "jump",
			to: "return",
			value: java.optional(first),
			span
		};
		case "yield_statement": return {
			kind: "jump",
			to: "yield",
			value: java.optional(first),
			span
		};
		case "break_statement": return {
			kind: "jump",
			to: "break",
			label: first?.text,
			span
		};
		case "continue_statement": return {
			kind: "jump",
			to: "continue",
			label: first?.text,
			span
		};
		case "throw_statement": return {
			kind: "throw",
			value: java.node(first),
			span
		};
		case "assert_statement":
		case ";": return block([], span);
		default: return isClassDeclaration(syntax) ? {
			kind: "declare-class",
			declaration: java.classDeclaration(syntax),
			span
		} : lowerLoop(java, syntax);
	}
}

// src/languages/java/lowering.ts
var JavaLowering = class {
	file;
	anonymousClassStarts = require_start.once(() => this.file.startsOf("class_body", "object_creation_expression"));
	constructor(file) {
		this.file = file;
	}
	node(syntax) {
		if (!syntax) return literal(null, this.file.root().span);
		return lowerExpression(this, syntax) ?? lowerStatement(this, syntax) ?? lowerLiteral(syntax) ?? unsupported(syntax);
	}
	optional(syntax) {
		return syntax && this.node(syntax);
	}
	arguments(syntax) {
		return syntax?.children.map((child) => ({ value: this.node(child) })) ?? [];
	}
	classDeclaration(syntax) {
		return lowerClass(this, syntax);
	}
	anonymousClass(body) {
		return lowerAnonymousClass(this, body, this.anonymousClassStarts().indexOf(body.start) + 1);
	}
};

// src/languages/java/index.ts
const HEADER = ["package_declaration", "import_declaration"];
const grammar = {
	wasm: tree_sitter_java_default,
	deferred: /* @__PURE__ */ new Set([...Object.keys(bodies.frames), ...HEADER]),
	ignored: /* @__PURE__ */ new Set(["line_comment", "block_comment"]),
	bodies
};
const MAIN = /\bvoid\s+main\s*\(/;
function lower$1(path, source) {
	const text = spellForGrammar(source);
	const plainLength = plainHeaderLength(text);
	const file = new ParsedFile(path, text, grammar, plainLength);
	const syntaxError = file.firstError();
	if (syntaxError) return {
		path,
		language: "java",
		package: "",
		imports: [],
		classes: [],
		syntaxError
	};
	const { children } = file.root();
	const header = [text.slice(0, plainLength), ...children.flatMap((each) => HEADER.includes(each.type) ? each.text : [])];
	const lowering = new JavaLowering(file);
	return {
		path,
		language: "java",
		...lowerHeader(header.join("\n")),
		classes: children.filter(isClassDeclaration).map((syntax) => lowering.classDeclaration(syntax))
	};
}
function classesWithMain(declarations, prefix) {
	return declarations.flatMap(({ name, methods, classes }) => [...methods.some((method) => method.name === "main" && method.static) ? [prefix + name] : [], ...classesWithMain(classes, `${prefix}${name}$`)]);
}
const java = {
	language: "java",
	entryWords: ["main(", "main ("],
	lower: lower$1,
	outline(_path, text) {
		const code = withoutComments(text);
		const declarations = code.matchAll(/\b(?:class|interface|enum|record)\s+([\w$\x80-\uffff]+)/g);
		return {
			package: packageOf(code),
			names: [...declarations].map(([, name = ""]) => name)
		};
	},
	entryPoints(path, text, lowered) {
		const code = withoutComments(text);
		const main = code.search(MAIN);
		if (main < 0) return [];
		const { package: packageName, names } = this.outline(path, code.slice(0, main));
		const prefix = packageName && `${packageName}.`;
		return names.length === 1 && !MAIN.test(code.slice(main + 1)) || lowered().syntaxError ? names.slice(0, 1).map((name) => prefix + name) : classesWithMain(lowered().classes, prefix);
	}
};

// src/languages/index.ts
const FRONT_ENDS = /* @__PURE__ */ new Map([
	[".java", () => java],
	[".kt", require_start.once(() => require("./languages-kotlin.js").kotlin)],
	[".py", require_start.once(() => require("./languages-python.js").python)],
	[".scala", require_start.once(() => require("./languages-scala.js").scala)]
]);
const SOURCE_ENDINGS = [...FRONT_ENDS.keys()];
function frontEndOf(path) {
	return FRONT_ENDS.get(path.slice(path.lastIndexOf(".")))?.();
}

// src/repo/deployments/templates.ts
const PLACEHOLDER = "__TEMPLATED__";
const BRANCH_OPENS = /^(if|with|range|define|block)\b/;
const SILENT = /^(\/\*|\$\w+ *:?=|set\b)/;
const OTHERWISE = /^(else|elif)\b/;
const BRANCH_CLOSES = /^end(if)?\b/;
function withoutTemplates(text) {
	if (!/\{[{%]/.test(text)) return text;
	const actions = [];
	const marked = text.replace(/\{\{(?:(?!\{\{)[^])*?\}\}|\{%(?:(?!\{%)[^])*?%\}/g, (action) => {
		actions.push(action.slice(2).replace(/^[-\s]+/, ""));
		return `\0${action.replace(/[^\n]/g, "")}`;
	});
	const open = [];
	let next = 0;
	let wraps;
	let previous = "";
	return marked.split("\n").map((line) => {
		const skipping = open.at(-1)?.skipping === true;
		const conditional = open.length > (wraps ? 1 : 0);
		let prints = false;
		for (const action of actions.slice(next, next += line.split("\0").length - 1)) if (BRANCH_OPENS.test(action)) open.push({ skipping: open.at(-1)?.skipping === true });
		else if (BRANCH_CLOSES.test(action)) open.pop();
		else if (OTHERWISE.test(action)) open.splice(-1, 1, { skipping: true });
		else prints ||= !SILENT.test(action);
		if (skipping) return "";
		if (/^[\s\0]*$/.test(line)) return prints && /^\s*- (?!.*:(\s|$))/.test(previous) ? withPlaceholder(previous) : "";
		const opensManifest = /^(apiVersion|kind):/.test(line);
		if (opensManifest) wraps = open.length > 0;
		return previous = line.includes("\0") || conditional && !opensManifest ? withPlaceholder(line) : line;
	}).join("\n");
}
function withPlaceholder(line) {
	const [, lead = "", value = ""] = /^(\s*(?:- +)?(?:[\w./"'\0-]+:(?: +|$))?)(.*)$/s.exec(line) ?? [];
	const keeps = /^\s*(#|---|[|>][-+]?\s*$|$)/.test(value);
	return lead.replaceAll("\0", PLACEHOLDER) + (keeps ? value.replaceAll("\0", "") : PLACEHOLDER);
}
function hasPlaceholder(value) {
	return value.includes(PLACEHOLDER) || /\$\{|^\$[A-Z_]+$/.test(value);
}

// src/repo/flink-configuration.ts
const FOLDERS = [
	"",
	"conf",
	"config",
	"flink-conf",
	"flink/conf",
	"src/main/resources",
	"src/main/conf"
];
const FLINK_KEY = /^(jobmanager\.|taskmanager\.|parallelism\.default$|execution\.checkpointing\.|state\.backend)/;
function readFlinkConfiguration(tree, module) {
	const found = FOLDERS.flatMap((name) => {
		const folder = require_start.joinPath(module.root, name);
		return (module.flinkVersion?.startsWith("2.") ? void 0 : read(tree, require_start.joinPath(folder, "flink-conf.yaml"), legacySettings)) ?? read(tree, require_start.joinPath(folder, "config.yaml"), standardSettings) ?? [];
	});
	return new Set(found.map(({ settings }) => JSON.stringify(Object.entries(settings).sort()))).size === 1 ? found[0] : void 0;
}
function read(tree, path, parse) {
	const file = tree.read(path);
	if (!file || "skipped" in file || file.text.length > 1048576) return void 0;
	const settings = parse(withoutTemplates(file.text)).filter(([, value]) => !hasPlaceholder(value));
	return settings.length > 0 ? {
		path,
		settings: Object.fromEntries(settings)
	} : void 0;
}
function legacySettings(text) {
	return text.split("\n").flatMap((line) => {
		const [, key = "", value = ""] = /^(.*?): (.*)$/.exec(line.replace(/#.*/, "").trim()) ?? [];
		return key.trim() === "" ? [] : [[key.trim(), value.trim()]];
	});
}
function standardSettings(text) {
	if (!/jobmanager|taskmanager|parallelism|checkpointing|backend/.test(text)) return [];
	const [document] = require_configuration.parseYaml(text);
	const settings = document?.kind === "map" ? Object.entries(flattenSettings(document)) : [];
	return settings.some(([key]) => FLINK_KEY.test(key)) ? settings : [];
}
function flattenSettings(root) {
	const flatten = (node, keys) => {
		if (node.kind === "map") return [...node.entries].flatMap(([key, { value }]) => flatten(value, [...keys, key]));
		const texts = (node.kind === "list" ? node.items : [node]).flatMap((item) => item.kind === "text" ? item.text : []);
		return texts.length > 0 ? [[keys.join("."), texts.join(";")]] : [];
	};
	return root?.kind === "map" ? Object.fromEntries(flatten(root, [])) : {};
}

// src/repo/deployments/manifests.ts
const KINDS$1 = ["FlinkDeployment", "FlinkSessionJob"];
const OF_THESE_KINDS = new RegExp(`^ {0,4}(- )?["']?kind["']?: *["']?(${KINDS$1.join("|")})\\b`, "m");
const parsed = /* @__PURE__ */ new Map();
function readManifests(tree, exclude) {
	return tree.search(KINDS$1, [".yaml", ".yml"]).filter((path) => !require_start.isTestByLayout(path) && !exclude?.(path)).flatMap((path) => {
		const [id, file] = [tree.blobId(path), tree.read(path)];
		if (id === void 0 || !file || "skipped" in file) return [];
		const nodes = parsed.get(id) ?? parseManifests(path, file.text);
		parsed.set(id, nodes);
		return nodes.map((node) => ({
			path,
			node
		}));
	});
}
function parseManifests(path, text) {
	const documents = withoutTemplates(text).split(/^(?=---)/m);
	const isWanted = (document) => OF_THESE_KINDS.test(document) && !/^kind: CustomResourceDefinition/m.test(document);
	const wanted = documents.map((document) => isWanted(document) ? document : document.replace(/.+/g, "")).join("");
	if (wanted.length > 1048576) throw new require_start.InputError(`${path} is over the manifest size limit of ${require_start.MAX_SETTINGS_CHARACTERS / require_start.MEGABYTE} MB`);
	return require_configuration.parseYaml(wanted).flatMap((document) => {
		if (document.kind !== "problem") return [document, ...require_configuration.itemsAt(document, "items")];
		if (require_configuration.isOverLimit(document)) throw new require_start.InputError(`${path}:${document.line}: ${document.message}`);
		return [];
	}).filter((node) => KINDS$1.includes(require_configuration.textAt(node, "kind") ?? ""));
}

// src/repo/deployments/index.ts
const MAIN_CONTAINER = "flink-main-container";
function readDeployments(tree, exclude) {
	const manifests = readManifests(tree, exclude);
	const others = manifests.filter(({ node }) => !runsJob(node));
	return manifests.filter(({ node }) => runsJob(node)).map((manifest) => deploymentOf(manifest, manifests, others));
}
function runsJob(node) {
	return ["jarURI", "entryClass"].some((key) => require_configuration.valueAt(node, "spec", "job", key));
}
function deploymentOf({ path, node }, all, others) {
	const spec = require_configuration.valueAt(node, "spec");
	const job = require_configuration.valueAt(spec, "job");
	const session = require_configuration.textAt(node, "kind") === "FlinkSessionJob";
	const cluster = session ? require_configuration.valueAt(sessionCluster(node, others), "spec") : spec;
	const settings = [cluster, spec].flatMap((each) => Object.entries(flattenSettings(require_configuration.valueAt(each, "flinkConfiguration"))));
	const flinkConfiguration = Object.fromEntries(settings.filter(([, value]) => !hasPlaceholder(value)));
	const args = require_configuration.itemsAt(job, "args").map((arg) => arg.kind === "text" ? arg.text : "");
	const parallelism = Number(known(job, "parallelism"));
	const jar = require_start.nameOf(require_configuration.textAt(job, "jarURI") ?? "").replace(/\?.*/, "");
	const name = known(node, "metadata", "name") ?? templatedName({
		path,
		node
	}, all);
	const namespace = known(node, "metadata", "namespace");
	return {
		name: namespace === void 0 ? name : `${namespace}/${name}`,
		location: {
			path,
			line: node.line
		},
		entryClass: known(job, "entryClass"),
		jar: jar === "" || hasPlaceholder(jar) ? void 0 : jar,
		flinkVersion: flinkVersionOf(cluster),
		args: args.some(hasPlaceholder) || (require_configuration.valueAt(job, "args")?.kind ?? "list") !== "list" ? void 0 : args,
		env: environment(cluster),
		parallelism: Number.isInteger(parallelism) && parallelism > 0 ? parallelism : void 0,
		flinkConfiguration,
		restore: restoreOf(upgradeMode(node, others), session, flinkConfiguration),
		allowNonRestoredState: [
			known(job, "allowNonRestoredState"),
			flinkConfiguration["execution.savepoint.ignore-unclaimed-state"],
			flinkConfiguration["execution.state-recovery.ignore-unclaimed-state"]
		].find((value) => value !== void 0)?.toLowerCase() === "true"
	};
}
function flinkVersionOf(spec) {
	return /(?:^|\/)flink:(\d+\.\d+(?:\.\d+)?)/.exec(known(spec, "image") ?? "")?.[1] ?? /^v(\d+_\d+)$/.exec(known(spec, "flinkVersion") ?? "")?.[1]?.replace("_", ".");
}
function templatedName({ path, node }, all) {
	const index = all.filter((other) => other.path === path).findIndex((other) => other.node === node);
	return index === 0 ? path : `${path}#${index + 1}`;
}
function upgradeMode(node, others) {
	const modes = [node, ...others.map((other) => other.node).filter((other) => require_configuration.textAt(other, "metadata", "name") === require_configuration.textAt(node, "metadata", "name"))].map((each) => require_configuration.textAt(each, "spec", "job", "upgradeMode"));
	return modes.find((mode) => mode !== void 0 && mode !== "stateless") ?? modes[0];
}
function known(node, ...keys) {
	const text = require_configuration.textAt(node, ...keys);
	return text === void 0 || hasPlaceholder(text) ? void 0 : text;
}
function sessionCluster(job, others) {
	return others.find(({ node }) => require_configuration.textAt(node, "kind") === "FlinkDeployment" && require_configuration.textAt(node, "metadata", "name") === require_configuration.textAt(job, "spec", "deploymentName") && require_configuration.textAt(node, "metadata", "namespace") === require_configuration.textAt(job, "metadata", "namespace"))?.node;
}
function environment(spec) {
	const variables = [spec, require_configuration.valueAt(spec, "jobManager")].flatMap((owner) => require_configuration.itemsAt(owner, "podTemplate", "spec", "containers")).filter((container) => require_configuration.textAt(container, "name") === MAIN_CONTAINER).flatMap((container) => require_configuration.itemsAt(container, "env"));
	const values = new Map(variables.map((variable) => [known(variable, "name"), known(variable, "value")]));
	const isLiteral = (entry) => entry.every((text) => text !== void 0 && !text.includes("$("));
	return Object.fromEntries([...values].filter(isLiteral));
}
function restoreOf(mode, session, settings) {
	if (mode === "stateless") return "none";
	const highAvailability = settings["high-availability.type"] ?? settings["high-availability"] ?? "none";
	const cancels = settings["kubernetes.operator.job.upgrade.last-state.job-cancel.enabled"] === "true";
	return mode === "last-state" && !session && !cancels && highAvailability.toLowerCase() !== "none" ? "last-state" : "savepoint";
}

// src/languages/python/scripts.ts
const COMMENTS_AND_STRINGS = /#.*|"""[^]*?"""|'''[^]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const IMPORT = /(?:^|[:;])[ \t]*(?:from[ \t]+([^\s]+)[ \t]+)?import\b[ \t]*(\([^)]*\)|(?:\\\n|[^;\n])*)/gm;
const BY_NAME$1 = /\bimport_module\((.*)/g;
const GUARD = /^(?:el)?if\b.*\b__name__\b/m;
const CALL_OUTSIDE_DEFINITIONS = /^(?!(?:def|class|async|import|from)\b)(?:[\p{L}_(].*\(|(?:try|with|for|while|if)\b)/mu;
function glanceAt(text) {
	const code = text.replace(COMMENTS_AND_STRINGS, (found) => found.startsWith("#") ? "" : "\"\"");
	const names = [...code.matchAll(IMPORT), ...text.matchAll(BY_NAME$1)].flatMap((match) => match[1]?.startsWith("pyflink.") ? "pyflink" : match.slice(1));
	return {
		imported: new Set(names.join(" ").match(/[\p{L}\p{N}_]+/gu)),
		guarded: GUARD.test(code),
		executes: /^\w+\.execute(_async)?\(/m.test(code),
		acts: CALL_OUTSIDE_DEFINITIONS.test(code)
	};
}

// src/repo/runtime-paths.ts
function fileMeantBy(runtimePath, tree, origin) {
	const wanted = runtimePath.split(/[/\\]/).reverse();
	return tree.paths().filter((path) => `/${path}`.endsWith(`/${wanted[0] ?? ""}`) && !require_start.isTestByLayout(path)).map((path) => ({
		path,
		ending: sharedStart(path.split("/").reverse(), wanted),
		nearness: sharedStart(path.split("/"), origin.split("/"))
	})).sort((a, b) => b.ending - a.ending || b.nearness - a.nearness)[0]?.path;
}
function sharedStart(first, second) {
	const index = first.findIndex((part, at) => part !== second[at]);
	return index < 0 ? first.length : index;
}

// src/core/source/python-scripts.ts
const ENDING = ".py";
function moduleName(path) {
	return path.replace(/(\/__init__)?\.py$/, "").replace(/.*\//, "");
}
function pythonScripts(tree, isLeftOut) {
	const reaching = /* @__PURE__ */ new Map();
	const imported = /* @__PURE__ */ new Set();
	for (let names = ["pyflink"]; names.length > 0;) {
		const found = tree.search(names, [ENDING]).flatMap((path) => {
			const file = isLeftOut(path) ? void 0 : tree.read(path);
			const glance = file && "text" in file ? glanceAt(file.text) : void 0;
			const used = names.filter((name) => glance?.imported.has(name) && name !== moduleName(path));
			for (const name of used) imported.add(name);
			const isNew = !reaching.has(path) && (used.length > 0 || glance?.imported.has("pyflink"));
			if (glance && isNew) reaching.set(path, glance);
			return isNew ? [moduleName(path)] : [];
		});
		names = [...new Set(found)].filter((name) => /^\w+$/.test(name));
	}
	const isRun = (path, { guarded, executes, acts }) => guarded || executes || acts && !path.endsWith("__init__.py") && !imported.has(moduleName(path));
	return [...reaching].flatMap(([path, glance]) => isRun(path, glance) ? path : []).sort();
}
const DRIVER_OPTION = /^(-py|--py|--python$)/;
function deployedScript(deployment, tree) {
	const { args = [], entryClass, location } = deployment;
	const given = (...options) => args.find((_, at) => options.includes(args[at - 1] ?? ""));
	const module = given("-pym", "--pyModule");
	const path = given("-py", "--python") ?? (module && `${module.replaceAll(".", "/")}${ENDING}`);
	const script = path && entryClass?.endsWith(".PythonDriver") ? fileMeantBy(path, tree, location.path) : void 0;
	const own = args.filter((word, at) => !DRIVER_OPTION.test(word) && !DRIVER_OPTION.test(args[at - 1] ?? ""));
	return script === void 0 ? void 0 : [script, {
		__proto__: Object.prototype,
		...deployment,
		args: own
	}];
}

// src/core/source/source-files.ts
const KEPT_UNITS = 2e3;
const units = /* @__PURE__ */ new Map();
const TOO_DEEP = "it passes the limit of nesting";
function stemOf(path) {
	return path.slice(path.lastIndexOf("/") + 1, path.lastIndexOf("."));
}
function lastPartOf(folderOrPackage) {
	return folderOrPackage.slice(Math.max(folderOrPackage.lastIndexOf("/"), folderOrPackage.lastIndexOf(".")) + 1);
}
function isFolderOfPackage(folder, packageName) {
	return `.${folder.replaceAll("/", ".")}`.endsWith(`.${packageName}`);
}
var SourceFiles = class {
	tree;
	isTestSource;
	mentions = /* @__PURE__ */ new Map();
	packages = /* @__PURE__ */ new Map();
	outlines = /* @__PURE__ */ new Map();
	constructor(tree, isTestSource) {
		this.tree = tree;
		this.isTestSource = isTestSource;
	}
	isSource = (path) => frontEndOf(path) !== void 0 && !this.isTestSource(path);
	byStem = require_start.once(() => require_start.groupBy(this.tree.paths(), stemOf));
	foldersByName = require_start.once(() => require_start.groupBy([...new Set(this.tree.paths().map(require_start.folderOf))], lastPartOf));
	freelyPlaced = require_start.once(() => SOURCE_ENDINGS.flatMap((ending) => this.tree.endingIn(ending).filter((path) => frontEndOf(path)?.freeLayout && this.isSource(path))).sort());
	namedAfter(className) {
		return this.byStem().get(className) ?? [];
	}
	namesakesByFolder = require_start.memoize((className) => require_start.groupBy(this.namedAfter(className), (path) => lastPartOf(require_start.folderOf(path))));
	inPlace = require_start.memoize((packageName) => require_start.memoize((className) => (this.namesakesByFolder(className).get(lastPartOf(packageName)) ?? []).filter((path) => isFolderOfPackage(require_start.folderOf(path), packageName) && this.isSource(path))));
	mentioning(word, ending) {
		const paths = this.mentions.get(word + ending) ?? this.tree.search([word], [ending]);
		this.mentions.set(word + ending, paths);
		return paths;
	}
	foldersOf = require_start.memoize((packageName) => (this.foldersByName().get(lastPartOf(packageName)) ?? []).filter((folder) => isFolderOfPackage(folder, packageName)));
	declaredIn = require_start.memoize((folder) => {
		const declaring = /* @__PURE__ */ new Map();
		for (const path of require_start.pathsUnder(this.tree.paths(), folder)) {
			if (require_start.folderOf(path) !== folder || !this.isSource(path)) continue;
			for (const name of this.outline(path)?.names ?? []) require_start.addTo(declaring, name, path);
		}
		return declaring;
	});
	packagesOf(module, isVisible) {
		let packages = this.packages.get(module);
		if (!packages) {
			this.packages.set(module, packages = /* @__PURE__ */ new Map());
			for (const path of this.freelyPlaced().filter(isVisible)) {
				const outline = this.outline(path);
				if (outline) require_start.addTo(packages, outline.package, path);
			}
		}
		return packages;
	}
	outline(path) {
		if (!this.outlines.has(path)) {
			const file = this.tree.read(path);
			this.outlines.set(path, file && "text" in file ? frontEndOf(path)?.outline(path, file.text) : void 0);
		}
		return this.outlines.get(path);
	}
	unit(path) {
		const file = this.tree.read(path);
		const frontEnd = frontEndOf(path);
		if (!file || !frontEnd) throw unreadable(path, "it is missing");
		if ("skipped" in file) throw unreadable(path, file.skipped);
		const unit = lowered(frontEnd, path, file.text);
		if (unit instanceof Unfollowable) throw unit;
		return unit;
	}
};
function lower(frontEnd, path, text) {
	try {
		return frontEnd.lower(path, text);
	} catch (error) {
		if (error instanceof Unfollowable) return error;
		if (error instanceof RangeError) return unreadable(path, TOO_DEEP);
		throw error;
	}
}
function lowered(frontEnd, path, text) {
	const key = `${path}:${text.length}`;
	const kept = units.get(key);
	const unit = kept?.text === text ? kept.unit : lower(frontEnd, path, text);
	units.delete(key);
	units.set(key, {
		text,
		unit
	});
	for (const oldest of units.keys()) {
		if (units.size <= KEPT_UNITS) break;
		units.delete(oldest);
	}
	return unit;
}

// src/evaluate/type.ts
function fitsPattern(name, pattern) {
	const star = pattern.indexOf("*");
	if (star < 0) return name === pattern;
	return name.startsWith(pattern.slice(0, star)) && name.endsWith(pattern.slice(star + 1));
}
function simpleNameOf(name) {
	return name.slice(name.lastIndexOf(".") + 1);
}
var Type = class Type {
	simpleName;
	resolve;
	typeArguments;
	dimensions;
	variable;
	resolution;
	constructor(simpleName, resolve, typeArguments = [], dimensions = 0, variable = false) {
		this.simpleName = simpleName;
		this.resolve = resolve;
		this.typeArguments = typeArguments;
		this.dimensions = dimensions;
		this.variable = variable;
	}
	static external(name, typeArguments = []) {
		return new Type(simpleNameOf(name), () => ({ names: [name] }), typeArguments);
	}
	get info() {
		return this.resolved().info;
	}
	get names() {
		return this.resolved().names;
	}
	get name() {
		const [only, another] = this.names;
		return only !== void 0 && another === void 0 ? only : this.simpleName;
	}
	is(...patterns) {
		return !this.info && this.names.some((name) => patterns.some((pattern) => fitsPattern(name, pattern)));
	}
	with(typeArguments, dimensions = this.dimensions) {
		return new Type(this.simpleName, () => this.resolved(), typeArguments, dimensions, this.variable);
	}
	bindings() {
		const parameters = this.info?.declaration.typeParameters ?? [];
		return new Map(this.typeArguments.map((argument, index) => [parameters[index] ?? "", argument]));
	}
	ancestry() {
		const found = [this];
		const seen = /* @__PURE__ */ new Set();
		for (const type of found) {
			const { info } = type;
			if (!info || seen.has(info)) continue;
			seen.add(info);
			found.push(...info.supertypes(type.bindings()));
		}
		return found;
	}
	resolved() {
		return this.resolution ??= this.resolve();
	}
};

// src/evaluate/class-info.ts
var ClassInfo = class ClassInfo {
	classPath;
	unit;
	declaration;
	outer;
	captured;
	name;
	type;
	statics;
	object;
	localClasses = /* @__PURE__ */ new Map();
	nested = /* @__PURE__ */ new Map();
	methodsByName = /* @__PURE__ */ new Map();
	companionName;
	direct;
	linearized;
	implicits;
	constructor(classPath, unit, declaration, outer, captured) {
		this.classPath = classPath;
		this.unit = unit;
		this.declaration = declaration;
		this.outer = outer;
		this.captured = captured;
		const prefix = outer ? outer.name.replace(/\$?$/, "$") : unit.package && `${unit.package}.`;
		this.name = prefix + declaration.name;
		this.companionName = declaration.classes.find(({ singleton }) => singleton === "companion")?.name;
		this.type = new Type(declaration.name, () => ({
			info: this,
			names: [this.name]
		}));
	}
	typeOf(written, bindings) {
		return this.classPath.type(written, this, bindings);
	}
	supertypes(bindings) {
		const { superclass, interfaces } = this.declaration;
		const written = superclass ? [superclass, ...interfaces] : interfaces;
		this.direct ??= written.map((each) => this.classPath.supertype(each, this));
		if (!bindings?.size) return this.direct;
		return this.direct.map((type, index) => type.with(written[index]?.arguments.map((each) => this.typeOf(each, bindings)) ?? []));
	}
	get superclass() {
		return this.declaration.superclass && this.supertypes()[0];
	}
	get lineage() {
		if (this.linearized) return this.linearized;
		this.linearized = [this];
		try {
			return this.linearized = this.declaration.mixesIn ? this.linearization() : this.classesThenInterfaces();
		} catch (error) {
			this.linearized = void 0;
			throw error;
		}
	}
	get companion() {
		return this.companionName === void 0 ? void 0 : this.ownClass(this.companionName);
	}
	get implicitMethods() {
		return this.implicits ??= this.lineage.flatMap((owner) => owner.declaration.methods.filter(({ implicit }) => implicit).map((declaration) => ({
			owner,
			declaration
		})));
	}
	methods(name) {
		let methods = this.methodsByName.get(name);
		if (!methods) {
			methods = [];
			for (const owner of this.lineage) for (const declaration of owner.declaration.methods) if (declaration.name === name) methods.push({
				owner,
				declaration
			});
			this.methodsByName.set(name, methods);
		}
		return methods;
	}
	field(name) {
		for (const owner of this.lineage) for (const declaration of owner.declaration.fields) if (declaration.name === name) return {
			owner,
			declaration
		};
	}
	memberClass(name) {
		const own = this.ownClass(name) ?? this.companion?.ownClass(name);
		if (own) return own;
		for (const ancestor of this.lineage) {
			const inherited = ancestor.ownClass(name);
			if (inherited) return inherited;
		}
	}
	declaresTypeVariable(name) {
		return this.declaration.typeParameters.includes(name) || (this.outer?.declaresTypeVariable(name) ?? false);
	}
	forgetRun() {
		this.statics = this.object = void 0;
		this.localClasses.clear();
		for (const info of this.nested.values()) info.forgetRun();
	}
	classesThenInterfaces() {
		const found = /* @__PURE__ */ new Set([this]);
		for (const each of found) if (each.superclass?.info) found.add(each.superclass.info);
		for (const each of found) for (const { info } of each.supertypes()) if (info) found.add(info);
		return [...found];
	}
	linearization() {
		const inherited = this.supertypes().flatMap(({ info }) => info?.lineage.toReversed() ?? []);
		return [.../* @__PURE__ */ new Set([...inherited, this])].reverse();
	}
	ownClass(name) {
		const declaration = this.declaration.classes.find((each) => each.name === name);
		if (!declaration) return void 0;
		const info = this.nested.get(declaration) ?? new ClassInfo(this.classPath, this.unit, declaration, this);
		this.nested.set(declaration, info);
		return info;
	}
};

// src/evaluate/class-path.ts
const PRIMITIVES$1 = /* @__PURE__ */ new Set([
	"void",
	"boolean",
	"byte",
	"short",
	"int",
	"long",
	"float",
	"double",
	"char"
]);
const splitName = require_start.memoize((qualifiedName) => {
	const parts = qualifiedName.split(/[.$]/);
	return {
		parts,
		packages: parts.map((_, index) => parts.slice(0, index).join("."))
	};
});
var ClassPath = class {
	sources;
	classes = /* @__PURE__ */ new Map();
	resolvedIn = require_start.memoize(() => /* @__PURE__ */ new Map());
	importedIn = require_start.memoize(() => /* @__PURE__ */ new Map());
	aliasesIn = require_start.memoize((unit) => require_start.memoize((name) => this.findAlias(name, unit)));
	holdersIn = require_start.memoize((packageName) => require_start.memoize((name) => this.sources.filesWithMember(packageName, name).flatMap((unit) => this.topLevelOf(unit) ?? [])));
	isModelled = () => false;
	constructor(sources) {
		this.sources = sources;
	}
	startRun(isModelled) {
		this.isModelled = isModelled;
		for (const info of this.classes.values()) info.forgetRun();
	}
	declaredIn(unit, name) {
		const declaration = unit?.classes.find((each) => each.name === name);
		if (!unit || !declaration) return void 0;
		const info = this.classes.get(declaration) ?? new ClassInfo(this, unit, declaration);
		this.classes.set(declaration, info);
		return info;
	}
	find(qualifiedName) {
		const { parts, packages } = splitName(qualifiedName);
		for (const lookUp of ["fileNamedAfter", "fileDeclaring"]) for (const [index, name] of parts.entries()) {
			const unit = this.sources[lookUp](packages[index] ?? "", name);
			const topLevel = this.declaredIn(unit, name);
			if (topLevel) return this.descend({
				info: topLevel,
				names: []
			}, parts.slice(index + 1)).info;
		}
	}
	type(written, context, bindings) {
		const { name, dimensions } = written;
		const bound = bindings?.get(name);
		if (bound) return dimensions ? bound.with(bound.typeArguments, bound.dimensions + dimensions) : bound;
		const typeArguments = written.arguments.map((argument) => this.type(argument, context, bindings));
		const alias = this.aliasNamed(name, context.unit);
		if (alias) {
			const given = new Map(typeArguments.map((argument, index) => [alias.typeParameters[index] ?? "", argument]));
			const type = this.type(alias.type, alias.owner, given);
			return type.with(type.typeArguments, type.dimensions + dimensions);
		}
		const variable = context.declaresTypeVariable(name);
		const resolve = () => variable ? { names: [name] } : this.resolve(name, context.unit, context);
		return new Type(simpleNameOf(name), resolve, typeArguments, dimensions, variable);
	}
	supertype(written, subclass) {
		if (this.aliasNamed(written.name, subclass.unit)) return this.type(written, subclass);
		const bindings = subclass.captured?.frame.typeArguments;
		const typeArguments = written.arguments.map((argument) => this.type(argument, subclass, bindings));
		const resolve = () => this.resolve(written.name, subclass.unit, subclass.outer);
		return new Type(simpleNameOf(written.name), resolve, typeArguments);
	}
	resolve(name, unit, context) {
		if (PRIMITIVES$1.has(name)) return { names: [name] };
		const dot = name.indexOf(".");
		const [first, rest] = dot < 0 ? [name, []] : [name.slice(0, dot), name.slice(dot + 1).split(".")];
		for (let around = context; around; around = around.outer) {
			const info = around.localClasses.get(first) ?? around.memberClass(first);
			if (info) return this.descend({
				info,
				names: [info.name]
			}, rest);
		}
		const resolved = this.resolvedIn(unit);
		let resolution = resolved.get(name);
		if (!resolution) resolved.set(name, resolution = this.resolveInFile(first, rest, unit));
		return resolution;
	}
	qualified(name) {
		const info = this.find(name);
		return {
			info,
			names: [info?.name ?? name]
		};
	}
	topLevel(packageName, name) {
		return this.holdersIn(packageName)(name);
	}
	topLevelOf(unit) {
		const declaration = unit.classes.find(({ singleton }) => singleton === "file");
		return declaration && this.declaredIn(unit, declaration.name);
	}
	aliasNamed(name, unit) {
		return unit.conventions && this.aliasesIn(unit)(name);
	}
	findAlias(name, unit) {
		const explicit = unit.imports.find((each) => each.as === name)?.path.replace(/\.[^.]*$/, "");
		const wildcards = unit.imports.filter((each) => each.as === void 0).map((each) => each.path);
		const [alias] = (explicit ? [explicit] : [unit.package, ...wildcards]).flatMap((each) => this.topLevel(each, name)).flatMap((owner) => (owner.declaration.aliases ?? []).filter((each) => each.name === name).map((each) => ({
			__proto__: Object.prototype,
			...each,
			owner
		})));
		return alias;
	}
	imported(path, unit) {
		if (!unit.conventions) return this.qualified(path);
		const imports = this.importedIn(unit);
		const known = imports.get(path);
		if (known) return known;
		const absolute = this.qualified(path);
		imports.set(path, absolute);
		if (absolute.info) return absolute;
		const [first = path, ...rest] = path.split(".");
		try {
			const relative = /^[a-z]/.test(first) ? this.qualified(`${unit.package}.${path}`) : this.resolveInFile(first, rest, unit);
			if (relative.info) imports.set(path, relative);
			return relative.info ? relative : absolute;
		} catch (error) {
			imports.delete(path);
			throw error;
		}
	}
	resolveInFile(first, rest, unit) {
		const found = (info) => this.descend({
			info,
			names: [info.name]
		}, rest);
		const own = this.declaredIn(unit, first);
		if (own) return found(own);
		const alias = this.aliasNamed(first, unit);
		if (alias) return this.resolve([alias.type.name, ...rest].join("."), alias.owner.unit, alias.owner);
		const imported = unit.imports.find((each) => each.as === first);
		if (imported) return this.imported([imported.path, ...rest].join("."), unit);
		const wildcards = unit.imports.filter((each) => each.as === void 0).map((each) => each.path);
		const packages = [unit.package, ...wildcards];
		for (const prefix of packages) {
			const info = this.declaredIn(this.sources.fileNamedAfter(prefix, first), first);
			if (info) return found(info);
		}
		if (rest.length > 0 && /^[a-z]/.test(first)) return this.qualified([first, ...rest].join("."));
		const candidates = wildcards.map((prefix) => `${prefix}.${first}`);
		const modelled = candidates.filter((candidate) => this.isModelled([candidate]));
		if (modelled.length > 0) return this.descend({ names: modelled }, rest);
		for (const prefix of packages) {
			const info = this.declaredIn(this.sources.fileDeclaring(prefix, first), first) ?? (prefix === unit.package ? void 0 : this.imported(prefix, unit).info?.memberClass(first));
			if (info) return found(info);
		}
		return this.descend({ names: [...candidates, unit.package ? `${unit.package}.${first}` : first] }, rest);
	}
	descend(start, path) {
		return path.reduce(({ info: outer, names }, name) => {
			const info = outer?.memberClass(name);
			return info ? {
				info,
				names: [info.name]
			} : { names: names.map((each) => `${each}.${name}`) };
		}, start);
	}
};

// src/evaluate/answers.ts
function firstAnswer(items, ask) {
	for (const item of items) {
		const answer = ask(item);
		if (answer !== void 0) return answer;
	}
}
function orElse(answer, otherwise) {
	return answer === void 0 ? otherwise() : answer;
}
function firstOf(...attempts) {
	return firstAnswer(attempts, (attempt) => attempt());
}

// src/evaluate/limits.ts
const LIMITS = {
	"evaluation steps": 3e6,
	"nested calls": 200,
	"characters in a string": 1e6,
	"elements in a collection": 2e5,
	operators: 5e4,
	"inputs of an operator": 5e4,
	"jobs from one program": 1e3,
	"megabytes of memory": 400,
	"seconds for a regular expression": 2
};
var OverLimit = class extends Unfollowable {
	constructor(limit, location) {
		super(`it passes the limit of ${LIMITS[limit].toLocaleString("en-US")} ${limit}`, location);
	}
};
function checkLimit(limit, amount, location) {
	if (amount > LIMITS[limit]) throw new OverLimit(limit, location);
}

// src/evaluate/unknown.ts
var Unknown = class {
	key;
	origin;
	location;
	current;
	input;
	presence;
	parts;
	flip;
	negationOf;
	type;
	assigned;
	constructor(key, origin, location) {
		this.key = key;
		this.origin = origin;
		this.location = location;
	}
};
var External = class extends Unknown {
	root;
	step;
	steps;
	receiver;
	constructor(key, origin, root, step, steps, receiver) {
		super(key, origin, step.location);
		this.root = root;
		this.step = step;
		this.steps = steps;
		this.receiver = receiver;
	}
	last(...methods) {
		return this.steps.findLast((step) => methods.includes(step.name));
	}
	setting(...methods) {
		return this.last(...methods)?.args[0];
	}
	get creationArguments() {
		return this.steps[0]?.args ?? [];
	}
	get constant() {
		return this.step.kind === "field" && this.step === this.steps[0] ? this.step.name : void 0;
	}
};

// src/evaluate/values.ts
function isPrimitive$1(value) {
	return value === null || typeof value !== "object" && value !== void 0;
}
var Instance = class {
	info;
	type;
	fields = /* @__PURE__ */ new Map();
	base;
	outer;
	constant;
	mixedIn;
	constructor(info, type = info.type) {
		this.info = info;
		this.type = type;
	}
	get(name) {
		return this.fields.get(this.info.field(name)?.declaration ?? name);
	}
	set(name, value) {
		this.fields.set(this.info.field(name)?.declaration ?? name, value);
	}
};
var Closure = class {
	run;
	origin;
	type;
	takesReceiver;
	constructor(run, origin) {
		this.run = run;
		this.origin = origin;
	}
	get parameters() {
		return this.origin?.node.kind === "lambda" ? this.origin.node.parameters : void 0;
	}
};
var Deferred = class extends Closure {};
function forced(value) {
	return value instanceof Deferred ? value.run([]) : value;
}
var ClassValue = class {
	type;
	literal;
	constructor(type, literal = false) {
		this.type = type;
		this.literal = literal;
	}
};
var Native = class {
	properties;
	uncertainty;
};

// src/evaluate/symbols.ts
const LONGEST_KEY = 160;
const DEEPEST_KEY$1 = 3;
const QUOTED_SETTING = /'\s*=\s*'/;
function keyOf(value, depth = 0) {
	if (typeof value === "string") return JSON.stringify(QUOTED_SETTING.test(value) ? `\u2026${require_judge.shortDigest(value)}` : value);
	if (isPrimitive$1(value)) return String(value);
	if (value instanceof Unknown) return value.key;
	if (value instanceof Closure) return "\u2026";
	if (value instanceof ClassValue) return value.type.simpleName;
	if (value instanceof Instance) return value.constant?.name ?? "object";
	const elements = depth < DEEPEST_KEY$1 ? value.elements?.() : void 0;
	return elements ? shortened(`[${elements.map((each) => keyOf(each, depth + 1)).join(", ")}]`) : value.typeNames[0] ?? "";
}
function shortened(key) {
	return key.length <= LONGEST_KEY ? key : `${key.slice(0, LONGEST_KEY / 2)}\u2026${require_judge.shortDigest(key)}`;
}
function callKey(name, args, named = []) {
	const byName = [...named].map(([parameter, value]) => `${parameter} = ${keyOf(value)}`).sort();
	return `${name}(${[...args.map((value) => keyOf(value)), ...byName].join(", ")})`;
}
function originOf(operands, least) {
	const has = (origin) => operands.some((each) => each instanceof Unknown && each.origin === origin);
	if (has("unstable")) return "unstable";
	return has("unfollowed") ? "unfollowed" : least;
}
function derived(key, operands, location) {
	const unknowns = operands.filter((each) => each instanceof Unknown);
	const origin = originOf(operands, unknowns.length > 0 ? "input" : "unfollowed");
	return new Unknown(shortened(key), origin, unknowns.find((each) => each.origin === origin)?.location ?? location);
}
function unknownResult(receiver, call) {
	const key = `${keyOf(receiver)}.${callKey(call.name, call.args, call.named)}`;
	if (!(receiver instanceof External)) return derived(key, [
		receiver,
		...call.args,
		...call.named.values()
	], call.location);
	return extended(key, receiver.root, call.asStep("call"), call.name === "build" ? [...receiver.steps] : receiver.steps, receiver);
}
function extended(key, root, step, steps, receiver) {
	steps.push(step);
	return new External(shortened(key), originOf([
		receiver ?? null,
		...step.args,
		...step.named.values()
	], "unfollowed"), root, step, steps, receiver);
}
function external(root, step) {
	const { simpleName } = root;
	if (step.kind === "new") return extended(callKey(`new ${simpleName}`, step.args, step.named), root, step, []);
	return extended(`${simpleName}.${step.kind === "call" ? callKey(step.name, step.args, step.named) : step.name}`, root, step, []);
}
function externalConstant(root, name, location) {
	return external(root, {
		kind: "field",
		name,
		args: [],
		named: /* @__PURE__ */ new Map(),
		typeArguments: [],
		location
	});
}
function externalOf(value) {
	const base = value instanceof Instance ? value.base : value;
	return base instanceof External ? base : void 0;
}
function currentValue(value) {
	if (value instanceof Unknown) return value.current;
	return isPrimitive$1(value) ? value : void 0;
}
function currentString(value) {
	const current = currentValue(value);
	return typeof current === "string" ? current : void 0;
}
function currentNumber(value) {
	const current = currentValue(value);
	return typeof current === "bigint" || typeof current === "number" ? Number(current) : void 0;
}
function lift(name, operands, compute) {
	const currents = operands.map(currentValue);
	const result = currents.every((each) => each !== void 0) ? compute(...currents) : void 0;
	if (result !== void 0 && operands.every(isPrimitive$1)) return result;
	const unknown = derived(callKey(name, operands), operands);
	unknown.current = result ?? void 0;
	return unknown;
}
function convert(operand, compute, name) {
	const result = lift(name ?? "convert", [operand], compute);
	if (!(operand instanceof Unknown && result instanceof Unknown)) return result;
	const converted = name === void 0 ? new Unknown(operand.key, operand.origin, operand.location) : result;
	return Object.assign(converted, {
		current: result.current,
		input: operand.input,
		presence: operand.presence
	});
}
function not(value) {
	if (!(value instanceof Unknown)) return value !== true;
	return value.negationOf ?? Object.assign(derived(`!${value.key}`, [value]), {
		negationOf: value,
		current: value.current === void 0 ? void 0 : value.current !== true
	});
}
function either(first, second) {
	if (first === void 0 || first === null || first === second) return second;
	if (second === null || !(isPrimitive$1(first) || isPrimitive$1(second) || first instanceof Unknown)) return first;
	if (first instanceof External && second instanceof External) return first;
	const merged = derived(callKey("either", [first, second]), [first, second]);
	merged.type = [first, second].find((each) => each instanceof Unknown)?.type;
	return merged;
}

// src/evaluate/text.ts
function printPrimitive(value) {
	if (typeof value !== "number" || !Number.isFinite(value)) return String(value);
	if (value === 0 || Math.abs(value) >= .001 && Math.abs(value) < 1e7) return Number.isInteger(value) ? value.toFixed(1) : String(value);
	return value.toExponential().replace(/^(-?\d)e/, "$1.0e").replace(/e\+?/, "E");
}
function partsOfInstance(evaluator, instance, location) {
	const { declaration } = instance.info;
	if (instance.info.methods("toString").length > 0) return [evaluator.call(instance, "toString", [], location)];
	if (instance.constant) return [instance.constant.name];
	if (declaration.kind === "record") {
		const parts = declaration.fields.filter((field) => !field.static).flatMap(({ name }, index) => [`${index ? ", " : ""}${name}=`, instance.get(name) ?? null]);
		return [
			`${declaration.name}[`,
			...parts,
			"]"
		];
	}
	if (instance.base instanceof Native) return [instance.base];
	const origin = instance.base === void 0 && declaration.annotations.length === 0 ? "unstable" : "unfollowed";
	return [new Unknown(`${declaration.name}.toString()`, origin, location)];
}
function partsOf(evaluator, value, location) {
	if (isPrimitive$1(value)) return [printPrimitive(value)];
	if (value instanceof External && value.constant !== void 0 && value.root.is("org.apache.flink.*")) return [value.constant];
	if (value instanceof Unknown) return value.parts ?? [value];
	if (value instanceof ClassValue) return [`class ${value.type.name}`];
	return ((value instanceof Instance ? partsOfInstance(evaluator, value, location) : void 0) ?? (value instanceof Native ? value.textParts?.() : void 0))?.flatMap((part) => partsOf(evaluator, part, location)) ?? [derived(`${keyOf(value)}.toString()`, [], location)];
}
function concatenate(evaluator, values, location) {
	const parts = [];
	let length = 0;
	for (const value of values) for (const part of partsOf(evaluator, value, location)) {
		length += typeof part === "string" ? part.length : part.key.length + String(part.current).length;
		checkLimit("characters in a string", length, location);
		const last = parts.at(-1);
		if (typeof part === "string" && typeof last === "string") parts[parts.length - 1] = last + part;
		else if (part !== "") parts.push(part);
	}
	const unknowns = parts.filter((part) => part instanceof Unknown);
	const [first] = unknowns;
	if (!first) return parts[0] ?? "";
	const result = derived(parts.map((part) => keyOf(part)).join(" + "), unknowns);
	result.parts = parts;
	if (parts.length === 1) result.input = first.input;
	if (unknowns.every((part) => part.current !== void 0)) result.current = symbolicText(result).value;
	return result;
}
function symbolicText(value) {
	if (typeof value === "string") return require_judge.constantText(value);
	if (value.parts) return require_judge.joinTexts(...value.parts.map(symbolicText));
	const template = `\${${value.key}}`;
	const current = value.current === void 0 ? void 0 : printPrimitive(value.current);
	const location = value.location && {
		path: value.location.path,
		line: value.location.line
	};
	return {
		value: current ?? template,
		template,
		symbols: [{
			name: value.key,
			kind: value.origin,
			value: current,
			location
		}]
	};
}

// src/evaluate/call.ts
const NO_NAMES = /* @__PURE__ */ new Map();
var Call = class Call {
	evaluator;
	name;
	args;
	location;
	named = NO_NAMES;
	typeArguments = [];
	node;
	written;
	scope;
	laterLists = [];
	trailing = false;
	constructor(evaluator, name, args, location) {
		this.evaluator = evaluator;
		this.name = name;
		this.args = args;
		this.location = location;
	}
	arg(index) {
		return this.args[index] ?? null;
	}
	as(name, args = this.args) {
		const call = new Call(this.evaluator, name, args, this.location);
		call.named = this.named;
		call.typeArguments = this.typeArguments;
		call.node = this.node;
		call.written = args === this.args ? this.written : void 0;
		call.scope = this.scope;
		call.laterLists = this.laterLists;
		call.trailing = this.trailing;
		return call;
	}
	within(scope) {
		this.scope = scope;
		return this;
	}
	uncurried() {
		return this.as(this.name, [...this.args, ...this.laterLists.splice(0).flatMap(({ args }) => args)]);
	}
	asStep(kind) {
		const { name, args, named, typeArguments, location } = this;
		return {
			kind,
			name,
			args,
			named,
			typeArguments,
			location
		};
	}
	concatenate(...values) {
		return concatenate(this.evaluator, values, this.location);
	}
	text(value) {
		return symbolicText(this.concatenate(value));
	}
	apply(target, ...args) {
		return this.evaluator.apply(target, args, this.location);
	}
	decide(condition) {
		return this.evaluator.decisions.decide(condition, this.location);
	}
	raise(className, message = "") {
		return this.evaluator.raise(className, message, this.location);
	}
};

// src/evaluate/library.ts
function entryOf(table, name) {
	return table && Object.hasOwn(table, name) ? table[name] : void 0;
}
function dispatch(table, receiver, call) {
	return entryOf(table, call.name)?.(receiver, call);
}
function each(names, entry) {
	return Object.fromEntries(names.split(" ").map((name) => [name, entry]));
}
const simpleNameOfPattern = require_start.memoize(simpleNameOf);
var Libraries = class {
	all;
	bySimpleName = /* @__PURE__ */ new Map();
	byLanguage = /* @__PURE__ */ new Map();
	deferred = [];
	constructor(all) {
		this.all = all;
		this.index();
	}
	modelsOf(names) {
		this.load(({ classNames }) => names.some((name) => classNames.test(name)));
		return names.flatMap((name) => (this.bySimpleName.get(simpleNameOf(name)) ?? []).filter(({ pattern }) => fitsPattern(name, pattern))).sort((first, second) => Number(first.pattern.includes("*")) - Number(second.pattern.includes("*"))).map(({ model }) => model);
	}
	askClass(type, ask) {
		return firstAnswer(this.modelsOf(type.names), ask);
	}
	ask(ask) {
		return firstAnswer(this.of(void 0), ask);
	}
	of(language) {
		this.load((deferred) => deferred.language === language);
		return this.byLanguage.get(language) ?? [];
	}
	askLanguage({ scope }, ask) {
		return scope && firstAnswer(this.of(scope.frame.owner.unit.language), ask);
	}
	load(isNeeded) {
		if (!this.deferred.some(isNeeded)) return;
		this.all = this.all.flatMap((each) => "load" in each && isNeeded(each) ? each.load() : each);
		this.index();
	}
	index() {
		this.deferred = this.all.filter((each) => "load" in each);
		this.bySimpleName.clear();
		this.byLanguage.clear();
		for (const library of this.all) {
			if ("load" in library) continue;
			require_start.addTo(this.byLanguage, library.language, library);
			for (const model of library.classes ?? []) for (const pattern of model.classes) require_start.addTo(this.bySimpleName, simpleNameOfPattern(pattern), {
				pattern,
				model
			});
		}
	}
};

// src/evaluate/sequence.ts
var Sequence = class Sequence extends Native {
	items;
	typeNames = ["[]"];
	elementType;
	constructor(items = []) {
		super();
		this.items = items;
		checkLimit("elements in a collection", items.length);
	}
	invoke(call) {
		return call.name === "clone" ? new Sequence([...this.items]) : void 0;
	}
	member(name) {
		return name === "length" ? this.uncertainty ? void 0 : BigInt(this.items.length) : void 0;
	}
	elements() {
		return this.items;
	}
};

// src/evaluate/typing.ts
const INTEGER_TYPES = [
	"int",
	"long",
	"Integer",
	"Long",
	"short",
	"Short",
	"byte",
	"Byte"
];
const DECIMAL_TYPES = [
	"double",
	"Double",
	"float",
	"Float"
];
const PRIMITIVE_TYPES = {
	string: [
		"String",
		"CharSequence",
		"char",
		"Character"
	],
	bigint: [
		...INTEGER_TYPES,
		"Number",
		"double",
		"float"
	],
	number: [...DECIMAL_TYPES, "Number"],
	boolean: ["boolean", "Boolean"]
};
function isScalarType(name) {
	return Object.values(PRIMITIVE_TYPES).some((names) => names?.includes(name));
}
function plainName(written, { unit, classPath }) {
	const { name } = classPath.aliasNamed(written.name, unit)?.type ?? written;
	return unit.conventions?.typeSynonyms.get(simpleNameOf(name)) ?? simpleNameOf(name);
}
function namesOf(type) {
	if (type.dimensions > 0) return {
		names: ["[]"],
		complete: true
	};
	const ancestry = type.ancestry();
	return {
		names: ancestry.map((each) => each.simpleName),
		complete: ancestry.every((each) => each.info)
	};
}
function knownTypes(value) {
	if (isPrimitive$1(value)) return {
		names: PRIMITIVE_TYPES[typeof value] ?? [],
		complete: true
	};
	if (value instanceof Native) return {
		names: value.typeNames,
		complete: false
	};
	if (value instanceof ClassValue) return {
		names: ["Class"],
		complete: true
	};
	if (value instanceof Instance) return namesOf(value.type);
	if (value instanceof Unknown && (value.current !== void 0 || value.parts)) return knownTypes(value.current ?? "");
	return {
		names: [...value instanceof External ? [value.root.simpleName] : [], ...value.type ? namesOf(value.type).names : []],
		complete: false
	};
}
function isInstanceOf(value, type) {
	if (value === null) return false;
	const wanted = type.dimensions > 0 ? "[]" : type.simpleName;
	const { names, complete } = knownTypes(value);
	if (wanted === "Object" || names.includes(wanted)) return true;
	const classIsKnown = !(value instanceof Unknown) || externalOf(value)?.step.kind === "new";
	if (complete || value instanceof Native || classIsKnown && type.info) return false;
	const subject = value instanceof Instance ? value.info.declaration.name : keyOf(value);
	return derived(`${subject} instanceof ${wanted}`, [value]);
}
function isInformative(written, frame) {
	const { name } = written;
	return name !== "Object" && !frame.owner.declaresTypeVariable(name) && !frame.method?.typeParameters.includes(name);
}
function assignedAs(value, written, frame) {
	if (!written) return value;
	const { classPath, unit } = frame.owner;
	if (value instanceof Closure && (classPath.aliasNamed(written.name, unit)?.type ?? written).takesReceiver) value.takesReceiver = true;
	if (typeof value === "bigint") return DECIMAL_TYPES.includes(written.name) ? Number(value) : value;
	if (value instanceof Unknown || value instanceof Closure) {
		if ((!value.type || value.type.variable) && isInformative(written, frame)) value.type = frame.owner.typeOf(written);
	} else if (value instanceof Sequence && written.dimensions > 0) value.elementType ??= frame.owner.typeOf({
		__proto__: Object.prototype,
		...written,
		dimensions: written.dimensions - 1
	});
	else if (value instanceof Native) value.declaredAs?.(frame.owner.typeOf(written));
	return value;
}
function castTo(value, written, frame) {
	const name = simpleNameOf(written.name);
	if (name === "char" && typeof value === "bigint") return String.fromCharCode(Number(value));
	const result = written.dimensions === 0 && INTEGER_TYPES.includes(name) && /^[a-z]/.test(name) ? convert(value, (each) => typeof each === "number" && Number.isFinite(each) ? BigInt(Math.trunc(each)) : each) : value;
	if (result instanceof Unknown && isInformative(written, frame)) result.type = frame.owner.typeOf(written);
	return assignedAs(result, written, frame);
}
function initialValue(type) {
	if (!type || type.dimensions > 0 || !/^[a-z]+$/.test(type.name)) return null;
	if (type.name === "boolean") return false;
	return DECIMAL_TYPES.includes(type.name) ? 0 : 0n;
}

// src/evaluate/overloads.ts
const EXACT = 100;
const POSSIBLE = 2;
const ANYTHING = 1;
const MISFIT = -1e3;
function functionalArity(name) {
	if (/^(Runnable|Callable|\w*Supplier)$/.test(name)) return 0;
	if (/^(Bi[A-Z]\w+|BinaryOperator|Comparator)$/.test(name)) return 2;
	return /^(Function|Consumer|Predicate|UnaryOperator)$/.test(name) ? 1 : void 0;
}
function fit(value, parameter, owner) {
	if (!parameter.type || value instanceof Deferred) return POSSIBLE;
	const wanted = parameter.type.dimensions > 0 ? "[]" : plainName(parameter.type, owner);
	if (value === null) return /^[a-z]/.test(wanted) ? MISFIT : POSSIBLE;
	const { names, complete } = knownTypes(value);
	const distance = names.indexOf(wanted);
	if (distance >= 0) return EXACT - distance;
	if (wanted === "Object" || owner.declaresTypeVariable(wanted) || /^[A-Z][A-Z\d]{0,2}$/.test(wanted)) return ANYTHING;
	if (value instanceof Closure) {
		const arity = functionalArity(wanted) ?? value.parameters?.length;
		return isScalarType(wanted) || value.parameters && arity !== value.parameters.length ? MISFIT : POSSIBLE;
	}
	const otherKind = names.length > 0 && isScalarType(wanted) !== names.some(isScalarType);
	return complete || value instanceof Native ? MISFIT : otherKind ? 0 : POSSIBLE;
}
function mayFit(value, parameter, owner) {
	return fit(value, parameter, owner) > 0;
}
function withTrailingNamed(parameters, call) {
	const last = parameters.at(-1);
	if (!call.trailing || !last || last.variadic) return call;
	const named = new Map([...call.named, [last.name, call.args.at(-1) ?? null]]);
	return Object.assign(call.as(call.name, call.args.slice(0, -1)), { named });
}
function accepts(all, given) {
	const parameters = all.filter(({ list }) => !list);
	const call = withTrailingNamed(parameters, given);
	if (call !== given && call.args.length >= parameters.length && !parameters.some((each) => each.variadic)) return false;
	const named = [...call.named.keys()];
	if (call.args.length > parameters.length && !parameters.some((each) => each.variadic)) return false;
	return named.every((name) => parameters.some((each) => each.name === name)) && parameters.slice(call.args.length).every((each) => each.variadic ?? each.default ?? each.implicit ?? named.includes(each.name));
}
function passesArray(parameters, args) {
	return args.length === parameters.length && knownTypes(args.at(-1) ?? null).names[0] === "[]";
}
function isWrittenAs({ type }, { written, scope }, index) {
	const argument = written?.[index];
	return type?.dimensions === 0 && argument !== void 0 && scope?.writtenTypeOf(argument.value) === type.name;
}
function score({ owner, declaration }, call) {
	const { args } = call;
	const parameters = declaration.parameters.filter(({ list }) => !list);
	const last = parameters.at(-1);
	const loose = last?.variadic && passesArray(parameters, args) ? args.slice(0, -1) : args;
	return loose.reduce((sum, value, index) => {
		const parameter = parameters[index] ?? last;
		if (!parameter) return sum + MISFIT;
		return sum + (isWrittenAs(parameter, call, index) ? 101 : fit(value, parameter, owner));
	}, last?.variadic ? loose === args ? -.5 : EXACT : 0);
}
function isApplicable(candidate, call) {
	return accepts(candidate.declaration.parameters, call) && (call.trailing || score(candidate, call) >= -1);
}
function overrides$1(candidate, earlier) {
	const [own, other] = [candidate.declaration.parameters, earlier.declaration.parameters];
	return candidate.owner !== earlier.owner && earlier.declaration.body !== void 0 && own.length === other.length && own.every(({ type }, index) => type?.name === other[index]?.type?.name || candidate.owner.declaresTypeVariable(type?.name ?? ""));
}
function selectOverload(candidates, call) {
	const applicable = candidates.filter(({ declaration }) => accepts(declaration.parameters, call));
	if (applicable.length < 2) return applicable[0];
	const concrete = applicable.filter(({ declaration }) => declaration.body);
	const visible = concrete.filter((each, index) => !concrete.slice(0, index).some((earlier) => overrides$1(each, earlier)));
	const scores = visible.map((each) => score(each, call));
	return visible[scores.indexOf(Math.max(...scores))] ?? applicable[0];
}
function matchArguments(parameters, call) {
	if (!parameters.at(-1)?.list) return matchList(parameters, withTrailingNamed(parameters, call));
	const lists = [call, ...call.laterLists.splice(0, parameters.at(-1)?.list ?? 0)];
	return [...new Set(parameters.map(({ list }) => list))].flatMap((number) => {
		const own = parameters.filter(({ list }) => list === number);
		const given = lists[number ?? 0];
		return given ? matchList(own, withTrailingNamed(own, given)) : own.map(() => void 0);
	});
}
function matchList(parameters, call) {
	const positional = parameters.findIndex(({ variadic }) => variadic) + 1 || parameters.length;
	return parameters.map(({ name, variadic }, index) => {
		if (variadic && !call.named.has(name) && !passesArray(parameters, call.args)) return new Sequence(call.args.slice(index));
		return index < Math.min(call.args.length, positional) ? call.args[index] : call.named.get(name);
	});
}

// src/evaluate/scope.ts
var Scope = class Scope {
	frame;
	parent;
	functions;
	implicits;
	variables;
	types;
	constructor(frame, parent) {
		this.frame = frame;
		this.parent = parent;
	}
	nested() {
		return new Scope(this.frame, this);
	}
	declare(name, value, type) {
		(this.variables ??= /* @__PURE__ */ new Map()).set(name, value);
		if (type) (this.types ??= /* @__PURE__ */ new Map()).set(name, type);
	}
	writtenTypeOf(node) {
		if (node.kind === "literal") return node.type;
		const type = node.kind === "cast" ? node.type : node.kind === "name" ? this.declaredType(node.name) : void 0;
		return type?.dimensions === 0 ? type.name : void 0;
	}
	get chain() {
		const chain = [this];
		for (let around = this.parent; around; around = around.parent) chain.push(around);
		return chain;
	}
	mayHold(name) {
		return this.functions !== void 0 || this.implicits !== void 0 || this.own(name) !== void 0;
	}
	own(name) {
		return this.variables?.get(name);
	}
	declaredType(name) {
		return this.variables?.has(name) ? this.types?.get(name) : this.parent?.declaredType(name);
	}
	holderOf(name) {
		return this.variables?.has(name) ? this.variables : this.parent?.holderOf(name);
	}
};

// src/evaluate/type-arguments.ts
function matched(written, type) {
	if (!written || !type || written.dimensions > 0) return [];
	return [[written.name, type], ...written.arguments.flatMap((each, index) => matched(each, type.typeArguments[index]))];
}
function typeArgumentsOf({ declaration }, call) {
	const { typeParameters, returnType } = declaration;
	const { typeArguments, node, scope } = call;
	if (typeArguments.length > 0) return new Map(typeArguments.map((type, index) => [typeParameters[index] ?? "", type]));
	if (!node?.expected || !scope || typeParameters.length === 0) return void 0;
	const expected = scope.frame.owner.typeOf(node.expected, scope.frame.typeArguments);
	return new Map(matched(returnType, expected).filter(([name]) => typeParameters.includes(name)));
}
function classArgumentsOf(owner, self) {
	if (!owner.unit.conventions || owner.declaration.typeParameters.length === 0 || !(self instanceof Instance)) return void 0;
	return self.type.ancestry().find(({ info }) => info === owner)?.bindings();
}

// src/evaluate/objects.ts
function runInitializers(evaluator, scope, store) {
	const { owner, self } = scope.frame;
	const { fields, initializers } = owner.declaration;
	const wanted = (member) => member.static === (self === void 0);
	const steps = [...fields.filter(wanted).map((field) => ({
		field,
		body: field.value,
		start: field.span.start
	})), ...initializers.filter(wanted).map(({ body }) => ({
		field: void 0,
		body,
		start: body.span.start
	}))];
	for (const { field, body } of steps.sort((first, second) => first.start - second.start)) {
		if (!body || field?.lazy) continue;
		const value = evaluator.evaluate(body, scope);
		if (field) store(field, assignedAs(value, field.type, scope.frame));
	}
}
function createConstant(evaluator, constant, ordinal, scope) {
	const { owner } = scope.frame;
	const body = constant.body && {
		__proto__: Object.prototype,
		...constant.body,
		superclass: typeName(owner.declaration.name)
	};
	const instance = allocate(body ? new ClassInfo(owner.classPath, owner.unit, body, owner) : owner);
	instance.constant = {
		name: constant.name,
		ordinal
	};
	construct(instance, instance.info, evaluator.prepareCall("new", constant.arguments, constant.span, scope));
	return instance;
}
function staticsOf(evaluator, info) {
	if (info.statics) return info.statics;
	const statics = info.statics = /* @__PURE__ */ new Map();
	const { fields, constants, span } = info.declaration;
	const scope = new Scope({ owner: info });
	for (const field of fields) if (field.static) statics.set(field.name, initialValue(field.type));
	evaluator.nested(span, () => {
		evaluator.exploration.certainly(() => {
			for (const [ordinal, each] of constants.entries()) statics.set(each.name, createConstant(evaluator, each, ordinal, scope));
			runInitializers(evaluator, scope, (field, value) => statics.set(field.name, value));
		});
	});
	return statics;
}
function enumConstants(evaluator, info) {
	return info.declaration.constants.map(({ name }) => staticsOf(evaluator, info).get(name) ?? null);
}
function allocate(info, type) {
	const instance = new Instance(info, type);
	for (const { declaration } of info.lineage) for (const field of declaration.fields) if (!field.static && !field.lazy) instance.fields.set(field, initialValue(field.type));
	return instance;
}
function constructSuperclass(instance, info, call) {
	const { superclass } = info;
	if (superclass?.info) construct(instance, superclass.info, call);
	else if (superclass) instance.base ??= instantiate(superclass, call);
	if (!info.declaration.mixesIn) return;
	for (const { info: trait } of info.supertypes().slice(superclass ? 1 : 0)) if (trait) construct(instance, trait, new Call(call.evaluator, "new", [], call.location));
}
function storeParameters(instance, parameters, scope) {
	const others = new Scope(scope.frame);
	others.implicits = scope.implicits;
	for (const { name } of parameters) {
		const field = scope.frame.owner.declaration.fields.find((each) => each.name === name && !each.value);
		if (field) instance.fields.set(field, scope.own(name) ?? null);
		else others.declare(name, scope.own(name) ?? null);
	}
	return others;
}
function construct(instance, info, call) {
	const { evaluator, location } = call;
	const { constructors, anonymous, kind } = info.declaration;
	if (instance.mixedIn?.has(info)) return;
	if (kind === "interface") (instance.mixedIn ??= /* @__PURE__ */ new Set()).add(info);
	const chosen = selectOverload(constructors.map((declaration) => ({
		owner: info,
		declaration
	})), call)?.declaration;
	const scope = new Scope({
		owner: info,
		self: instance,
		typeArguments: classArgumentsOf(info, instance)
	});
	evaluator.nested(location, () => {
		if (chosen) evaluator.bind(chosen.parameters, call, scope);
		const initializing = storeParameters(instance, chosen?.primary ? chosen.parameters : [], scope);
		const { delegation, body } = chosen?.body() ?? {};
		const implicit = anonymous ? call : new Call(evaluator, "new", [], location);
		const first = delegation ? evaluator.prepareCall("new", delegation.arguments, location, scope) : implicit;
		if (delegation?.to === "this") construct(instance, info, first);
		else {
			constructSuperclass(instance, info, first);
			runInitializers(evaluator, initializing, (field, value) => instance.fields.set(field, value));
		}
		if (body) evaluator.evaluate(body, scope);
	});
}
function instantiate(type, call, outer) {
	const { evaluator } = call;
	if (!type.info) {
		const modelled = evaluator.libraries.askClass(type, (model) => model.construct?.(call, type));
		return orElse(modelled, () => evaluator.unmodelled(new ClassValue(type), call, external(type, call.asStep("new"))));
	}
	const instance = allocate(type.info, type);
	instance.outer = outer;
	construct(instance, type.info, call);
	return instance;
}
function objectOf(evaluator, info, outer) {
	if (info.object) return info.object;
	const object = info.object = allocate(info);
	object.outer = outer;
	evaluator.exploration.certainly(() => {
		construct(object, info, new Call(evaluator, "new", [], info.declaration.span));
	});
	return object;
}
function valueOfClass(evaluator, type, outer) {
	return type.info?.declaration.singleton ? objectOf(evaluator, type.info, outer) : new ClassValue(type);
}
function declareClass(declaration, scope) {
	const { owner } = scope.frame;
	const info = new ClassInfo(owner.classPath, owner.unit, declaration, owner, scope);
	if (!declaration.anonymous) owner.localClasses.set(declaration.name, info);
	return info;
}
function enclosingInstance(wanted, self) {
	if (!wanted || !(self instanceof Instance)) return void 0;
	if (self.info.lineage.includes(wanted)) return self;
	return enclosingInstance(wanted, self.outer ?? self.info.captured?.frame.self);
}
function evaluateNew(evaluator, node, scope) {
	const { owner, self } = scope.frame;
	const call = evaluator.prepareCall("new", node.arguments, node.span, scope);
	const outer = node.outer && evaluator.evaluate(node.outer, scope);
	const named = (outer instanceof Instance ? outer.info.memberClass(node.type.name) : void 0)?.type ?? owner.typeOf(node.type, scope.frame.typeArguments);
	return instantiate(node.body ? declareClass({
		__proto__: Object.prototype,
		...node.body,
		superclass: node.type
	}, scope).type : named, call, outer ?? enclosingInstance(named.info?.outer, self));
}

// src/evaluate/names.ts
var Unresolved = class extends Unknown {};
const CONSTANT = /^[A-Z][A-Z\d_]*$/;
const CLASS_NAME = /^\p{Lu}/u;
function entry(holder, key) {
	return {
		get: () => holder.get(key) ?? null,
		set: (value) => holder.set(key, value)
	};
}
function classValue(name, resolution) {
	return new ClassValue(new Type(simpleNameOf(name), () => resolution));
}
function surroundings(scope) {
	const levels = [];
	let level = {
		variables: scope,
		owner: scope.frame.owner,
		self: scope.frame.self
	};
	while (level) {
		levels.push(level);
		const owner = level.owner;
		const self = level.self;
		const { captured, outer } = owner;
		if (captured) level = {
			variables: captured,
			owner: captured.frame.owner,
			self: captured.frame.self
		};
		else level = outer && {
			owner: outer,
			self: self instanceof Instance ? self.outer : void 0
		};
	}
	return levels;
}
function importedMembers(scope, name) {
	const { unit, classPath } = scope.frame.owner;
	const imports = unit.imports.filter((each) => each.members);
	const explicit = imports.filter((each) => each.as === name);
	return (explicit.length > 0 ? explicit : imports.filter((each) => each.as === void 0)).map(({ path, as }) => {
		const holder = as === void 0 ? path : path.slice(0, path.lastIndexOf("."));
		const member = as === void 0 ? name : simpleNameOf(path);
		return {
			holder: classValue(holder, classPath.imported(holder, unit)),
			member,
			explicit: as !== void 0
		};
	});
}
function staticPlace(evaluator, info, name) {
	const field = info.field(name);
	if (field?.declaration.static) return entry(staticsOf(evaluator, field.owner), name);
	const enumeration = info.lineage.find((each) => each.declaration.constants.some((constant) => constant.name === name));
	return enumeration && entry(staticsOf(evaluator, enumeration), name);
}
function fieldOfUnknown(holder, name) {
	return {
		get: () => orElse(holder.assigned?.get(name), () => {
			const value = derived(`${holder.key}.${name}`, [holder]);
			const field = holder.type?.info?.field(name);
			const declaring = holder.type?.ancestry().find((type) => type.info === field?.owner);
			value.type = field?.declaration.type && field.owner.typeOf(field.declaration.type, declaring?.bindings());
			return value;
		}),
		set: (value) => (holder.assigned ??= /* @__PURE__ */ new Map()).set(name, value)
	};
}
function fieldPlace(evaluator, self, from, name) {
	const declaration = from.field(name)?.declaration;
	if (!declaration || declaration.static) return staticPlace(evaluator, from, name);
	if (self instanceof Instance) return entry(self.fields, declaration);
	return self instanceof Unknown ? fieldOfUnknown(self, name) : void 0;
}
function variablePlace(evaluator, name, scope) {
	for (const { variables, owner, self } of surroundings(scope)) {
		const holder = variables?.holderOf(name);
		const place = holder ? entry(holder, name) : fieldPlace(evaluator, self, owner, name);
		if (place) return place;
	}
	for (const { holder, member } of importedMembers(scope, name)) {
		const place = holder.type.info && staticPlace(evaluator, holder.type.info, member);
		if (place) return place;
	}
}
function readName(evaluator, node, scope) {
	const place = variablePlace(evaluator, node.name, scope);
	return place ? place.get() : readClassName(evaluator, node, scope);
}
function readClassName(evaluator, { name, span }, scope) {
	const { owner, self } = scope.frame;
	const resolution = owner.classPath.resolve(name, owner.unit, owner);
	if (resolution.info) return valueOfClass(evaluator, resolution.info.type, enclosingInstance(resolution.info.outer, self));
	const outside = importedMembers(scope, name).find(({ holder: { type } }) => !type.info && CLASS_NAME.test(type.simpleName));
	if (outside && CONSTANT.test(name) && (outside.explicit || name.length > 4)) return readMember(evaluator, outside.holder, outside.member, span, scope);
	return owner.unit.imports.some((each) => each.as === name) || CLASS_NAME.test(simpleNameOf(name)) ? classValue(name, resolution) : new Unresolved(name, "unfollowed", span);
}
function memberPlace(evaluator, target, name, scope) {
	if (target instanceof ClassValue) return target.type.info && staticPlace(evaluator, target.type.info, name);
	if (target instanceof Instance) {
		const { owner } = scope.frame;
		return fieldPlace(evaluator, target, target.info.lineage.includes(owner) && owner.field(name) ? owner : target.info, name) ?? (target.base === void 0 ? entry(target.fields, name) : memberPlace(evaluator, target.base, name, scope));
	}
	if (target instanceof Unknown) return fieldOfUnknown(target, name);
	if (!(target instanceof Native)) return void 0;
	return {
		get: () => orElse(target.member?.(name), () => derived(`${keyOf(target)}.${name}`, [target.uncertainty ?? null])),
		set: (value) => target.assignMember?.(name, value)
	};
}
function classMember(evaluator, { type }, name, location) {
	const nested = type.info?.memberClass(name);
	if (nested) return valueOfClass(evaluator, nested.type);
	const modelled = firstAnswer(type.ancestry(), (each) => evaluator.libraries.askClass(each, (model) => model.field?.(name, location)));
	return orElse(modelled, () => CLASS_NAME.test(name) && !CONSTANT.test(name) ? classValue(name, { names: type.names.map((each) => `${each}.${name}`) }) : externalConstant(type, name, location));
}
function readMember(evaluator, target, name, location, scope) {
	if (target instanceof Unresolved) {
		const qualified = `${target.key}.${name}`;
		const resolution = scope.frame.owner.classPath.qualified(qualified);
		if (resolution.info) return valueOfClass(evaluator, resolution.info.type);
		return CLASS_NAME.test(name) ? classValue(name, resolution) : new Unresolved(qualified, "unfollowed", location);
	}
	if (target instanceof Instance && target.info.object && name === "INSTANCE") return target;
	const companion = target instanceof ClassValue ? target.type.info?.companion : void 0;
	const holder = companion?.field(name) ? objectOf(evaluator, companion) : target;
	if (holder instanceof Instance && holder.info.field(name)?.declaration.property) return evaluator.call(holder, name, [], location);
	const place = memberPlace(evaluator, target, name, scope);
	if (place) return place.get();
	return target instanceof ClassValue ? classMember(evaluator, target, name, location) : derived(`${keyOf(target)}.${name}`, [], location);
}
function readThis({ className, span }, scope) {
	const variable = className === void 0 ? "this" : `this@${className}`;
	for (const { variables, owner, self } of surroundings(scope)) {
		const receiver = variables?.holderOf(variable)?.get(variable);
		if (receiver !== void 0) return receiver;
		if (className === void 0 || owner.declaration.name === simpleNameOf(className)) return self ?? owner.object ?? new ClassValue(owner.type);
	}
	return derived("this", [], span);
}

// src/evaluate/properties.ts
function conventionsOf(scope) {
	const { conventions, path } = scope.frame.owner.unit;
	if (!conventions) throw new Error(`${path} has no conventions`);
	return conventions;
}
function storedPlace(self, { owner, declaration }, { evaluator, location }) {
	const { fields } = self;
	return {
		get: () => {
			const { value, type } = declaration;
			if (value && !fields.has(declaration)) {
				const scope = new Scope({
					owner,
					self
				});
				const computed = evaluator.nested(location, () => evaluator.evaluate(value, scope));
				fields.set(declaration, assignedAs(computed, type, scope.frame));
			}
			return forced(fields.get(declaration) ?? null);
		},
		set: (value) => fields.set(declaration, value)
	};
}
function needsArguments({ declaration }) {
	return declaration.parameters.some((each) => !each.list && !each.implicit && !each.variadic && !each.default);
}
function readMethod(methods, self, call) {
	const method = methods.find((each) => !needsArguments(each));
	if (method) return call.evaluator.run(method, self, call);
	return new Closure((args) => {
		const fitting = methods.find(({ declaration }) => declaration.parameters.length === args.length) ?? methods[0];
		return fitting ? call.evaluator.run(fitting, self, call.as(call.name, args)) : null;
	});
}
function accessors(info, name, scope) {
	const { method } = scope.frame;
	return info.methods(name).filter(({ owner, declaration }) => !declaration.receiver && !declaration.plain && !(declaration === method && hasOwnField(owner, name, scope)));
}
function hasOwnField({ declaration }, accessor, scope) {
	const conventions = conventionsOf(scope);
	return declaration.fields.some(({ name }) => [conventions.getterOf(name), conventions.setterOf(name)].includes(accessor));
}
function hasProperty(info, name, scope) {
	return info.field(name) !== void 0 || accessors(info, conventionsOf(scope).getterOf(name), scope).length > 0 || info.lineage.some(({ declaration }) => declaration.constants.some((constant) => constant.name === name));
}
function propertyPlace(self, seenFrom, access) {
	const { evaluator, name, scope } = access;
	const conventions = conventionsOf(scope);
	const isPrivate = seenFrom.declaration.fields.some((each) => each.name === name && each.visibility === "private");
	const info = self instanceof Instance && !isPrivate ? self.info : seenFrom;
	const usable = (methods) => methods.filter((each) => self !== void 0 || each.declaration.static);
	const getters = usable(accessors(info, conventions.getterOf(name), scope));
	const setter = usable(accessors(info, conventions.setterOf(name), scope)).find((each) => each.declaration.body);
	const getter = getters.find((each) => each.declaration.body && !needsArguments(each));
	const field = info.lineage.flatMap((owner) => owner.declaration.fields.filter((each) => each.name === name).map((declaration) => ({
		owner,
		declaration
	}))).find(({ owner, declaration }) => declaration.visibility !== "private" || seenFrom.lineage.includes(owner));
	const stored = !field || field.declaration.static ? staticPlace(evaluator, info, name) : self instanceof Instance ? storedPlace(self, field, access) : self instanceof Unknown ? fieldOfUnknown(self, name) : void 0;
	if (!stored && getters.length === 0 && !setter) return void 0;
	const prevails = (accessor) => accessor !== void 0 && (!stored || !field || overrides(accessor, field, info));
	const concrete = getters.filter((each) => each.declaration.body);
	const compute = () => concrete.length === 0 && self instanceof Instance ? evaluator.call(self, conventions.getterOf(name), [], access.location) : readMethod(concrete.length > 0 ? concrete : getters, self, access);
	return {
		get: () => stored && !prevails(getter) ? stored.get() : compute(),
		set: (value) => {
			if (prevails(setter)) evaluator.run(setter, self, access.as(setter.declaration.name, [value]));
			else stored?.set(value);
		}
	};
}
function overrides(method, field, { lineage }) {
	const distance = lineage.indexOf(field.owner) - lineage.indexOf(method.owner);
	return distance > 0 || distance === 0 && !field.declaration.property;
}
function throughAccessor(self, call, method) {
	if (call.args.length > 1) return void 0;
	for (const owner of self.info.lineage) {
		const { conventions } = owner.unit;
		if (owner === method?.owner && method.declaration.body) return void 0;
		const declaration = conventions && owner.declaration.fields.find(({ name, property }) => {
			const names = call.args.length > 0 ? [conventions.setterOf(name)] : [conventions.getterOf(name), name];
			return property && names.includes(call.name);
		});
		if (!declaration) continue;
		const place = storedPlace(self, {
			owner,
			declaration
		}, call);
		if (call.args.length === 0) return place.get();
		place.set(call.arg(0));
		return null;
	}
}

// src/evaluate/returns.ts
var NonLocalReturn = class extends Error {
	frame;
	value;
	constructor(frame, value) {
		super("a lambda returned from the code around it");
		this.frame = frame;
		this.value = value;
	}
};
function untilReturn(frame, run) {
	try {
		const last = run();
		return either(frame.possibleResult, frame.jump ? frame.jump.value : last);
	} catch (error) {
		if (error instanceof NonLocalReturn && error.frame === frame) return error.value;
		throw error;
	} finally {
		frame.ended = true;
	}
}
function returnFrom(evaluator, { label, value: written }, scope) {
	const value = written ? evaluator.evaluate(written, scope) : null;
	const target = scope.chain.find(({ frame }) => frame.lambda === void 0 || frame.lambda === label)?.frame;
	if (target && target !== scope.frame && !target.ended && !evaluator.exploration.active) throw new NonLocalReturn(target, value);
	scope.frame.jump ??= {
		to: "return",
		value
	};
	return null;
}

// src/evaluate/calls.ts
function declareReceiver(scope, name, label, value) {
	scope.declare(name, value);
	if (name === "this" && label !== void 0) scope.declare(`this@${label}`, value);
}
function runMethod(method, receiver, call, extended = null) {
	const { owner, declaration, captured } = method;
	const { evaluator } = call;
	const frame = {
		owner,
		self: declaration.static ? void 0 : receiver,
		method: declaration
	};
	const { body } = declaration;
	if (owner.unit.conventions) frame.typeArguments = new Map([...classArgumentsOf(owner, receiver) ?? [], ...typeArgumentsOf(method, call) ?? []]);
	if (!body || !evaluator.exploration.mayEnter(declaration)) return assignedAs(unknownResult(receiver ?? new ClassValue(owner.type), call), declaration.returnType, frame);
	if (evaluator.recursion.isBottomless(declaration, [receiver ?? null, ...call.args])) {
		const target = receiver ?? new ClassValue(owner.type);
		return assignedAs(evaluator.unmodelled(target, call, unknownResult(target, call)), declaration.returnType, frame);
	}
	const scope = new Scope(frame, captured);
	const { name, type } = declaration.receiver ?? {};
	if (name !== void 0) declareReceiver(scope, name, declaration.name, assignedAs(extended, type, frame));
	const result = evaluator.nested(call.location, () => {
		evaluator.bind(declaration.parameters, call, scope);
		return evaluator.recursion.within(declaration, () => untilReturn(frame, () => evaluator.evaluate(body(), scope)));
	});
	if (declaration.returnType?.name === "void") return null;
	if (result instanceof Native) result.returnedFrom?.(call, method);
	return assignedAs(result, declaration.returnType, frame);
}
function classOf$1(receiver) {
	if (receiver instanceof Instance) return receiver.info;
	if (receiver instanceof ClassValue) return receiver.literal ? void 0 : receiver.type.info;
	return receiver instanceof Unknown || receiver instanceof Closure ? receiver.type?.info : void 0;
}
function modelledStatic({ type }, call) {
	return firstAnswer(type.ancestry(), (each) => call.evaluator.libraries.askClass(each, (model) => entryOf(model.statics, call.name)?.(call)));
}
function invokeModelled(receiver, call) {
	const { libraries } = call.evaluator;
	const isStatic = receiver instanceof ClassValue && !receiver.literal;
	const own = receiver instanceof Instance ? receiver.base : receiver;
	const answer = firstOf(() => libraries.askLanguage(call, (library) => library.method?.(receiver, call)), () => isStatic ? modelledStatic(receiver, call) : own instanceof Native ? own.invoke(call) : void 0, () => libraries.ask((library) => library.method?.(receiver, call)));
	return answer !== void 0 && answer === own ? receiver : answer;
}
function invokeOutside(receiver, call) {
	const answer = invokeModelled(receiver, call);
	if (answer !== void 0) return answer;
	if (receiver instanceof Closure) return receiver.run(call.args);
	const isStatic = receiver instanceof ClassValue && !receiver.literal;
	const own = receiver instanceof Instance ? receiver.base : receiver;
	const result = isStatic ? external(receiver.type, call.asStep("call")) : unknownResult(own ?? receiver, call);
	return call.evaluator.unmodelled(receiver, call, result);
}
function invokeAdded(receiver, call) {
	const { info, fields } = receiver;
	const rest = call.as(call.name, call.args.slice(1));
	const extension = selectOverload(info.methods(call.name).filter(({ declaration }) => declaration.receiver), rest);
	if (extension && call.args.length > 0) return runMethod(extension, receiver, rest, call.arg(0));
	const delegate = info.lineage.flatMap(({ declaration }) => declaration.fields.filter((field) => field.delegate)).find(({ type }) => type && info.typeOf(type).info?.methods(call.name).length);
	return delegate && invoke(fields.get(delegate) ?? null, call);
}
function invoke(receiver, call) {
	const info = classOf$1(receiver);
	const method = selectOverload(info?.methods(call.name) ?? [], call);
	const accessed = receiver instanceof Instance ? throughAccessor(receiver, call, method) : void 0;
	if (accessed !== void 0) return accessed;
	const companion = receiver instanceof ClassValue && !method?.declaration.static ? info?.companion : void 0;
	if (companion?.methods(call.name).length || companion?.field(call.name)) return invoke(objectOf(call.evaluator, companion), call);
	const added = method?.declaration.body || !(receiver instanceof Instance) ? void 0 : invokeAdded(receiver, call);
	if (added !== void 0) return added;
	return method && (method.declaration.body !== void 0 || receiver instanceof Instance) ? runMethod(method, receiver, call) : invokeOutside(receiver, call);
}
function invokeSuper({ className }, call, scope) {
	const { owner, self = null } = scope.frame;
	const { lineage } = owner.declaration.mixesIn && self instanceof Instance ? self.info : owner;
	const inherited = (lineage[0] ?? owner).methods(call.name).filter((method) => lineage.indexOf(method.owner) > lineage.indexOf(owner) && method.declaration.body);
	const named = inherited.filter((method) => method.owner.declaration.name === className);
	const method = selectOverload(named.length > 0 ? named : inherited, call);
	return method ? runMethod(method, self, call) : invokeOutside(self, call);
}
function invokeUnqualified(call, scope) {
	const levels = surroundings(scope);
	for (const { owner, self } of levels) {
		const method = selectOverload(owner.methods(call.name), call);
		if (!method) continue;
		return method.declaration.static || method.declaration.visibility === "private" || self === void 0 || !classOf$1(self) ? runMethod(method, self, call) : invoke(self, call);
	}
	const imported = importedMembers(scope, call.name);
	const answer = firstAnswer(imported, ({ holder, member, explicit }) => explicit || holder.type.info?.methods(member).length ? invoke(holder, call.as(member)) : modelledStatic(holder, call));
	return orElse(orElse(answer, () => call.evaluator.libraries.ask((library) => library.function?.(call))), () => {
		const heir = levels.find(({ self }) => self instanceof Instance && self.base !== void 0)?.self;
		const outside = imported.find(({ holder }) => !holder.type.info)?.holder;
		return invoke(heir ?? outside ?? scope.frame.self ?? new ClassValue(scope.frame.owner.type), call);
	});
}
function evaluateCall(evaluator, node, scope) {
	const { target } = node;
	const receiver = target && target.kind !== "super" ? evaluator.evaluate(target, scope) : null;
	const call = evaluator.prepareCall(node.name, node.arguments, {
		path: node.span.path,
		line: node.line
	}, scope);
	if (scope.frame.jump) return null;
	call.node = node;
	call.typeArguments = node.typeArguments.map((argument) => scope.frame.owner.typeOf(argument));
	if (!target) return invokeUnqualified(call, scope);
	return target.kind === "super" ? invokeSuper(target, call, scope) : invoke(receiver, call);
}
function evaluateLambda(evaluator, node, scope) {
	const { owner, self, method, typeArguments } = scope.frame;
	const run = (given, explicitReceiver) => {
		const receiverIsFirst = closure.takesReceiver === true && explicitReceiver === void 0;
		const receiver = receiverIsFirst ? given[0] : explicitReceiver;
		const args = receiverIsFirst ? given.slice(1) : given;
		if (!evaluator.exploration.mayEnter(node)) return derived(callKey("lambda", args), args, node.span);
		const inner = new Scope({
			owner,
			self,
			method,
			typeArguments,
			lambda: node.label ?? ""
		}, scope);
		if (receiver !== void 0) declareReceiver(inner, "this", node.label, receiver);
		return evaluator.nested(node.span, () => {
			evaluator.bind(node.parameters, new Call(evaluator, "apply", args, node.span), inner);
			return untilReturn(inner.frame, () => evaluator.evaluate(node.body, inner));
		});
	};
	const closure = new Closure(run, {
		node,
		owner
	});
	return closure;
}
function callThroughClass(target, call) {
	if (call.name === "new") return instantiate(target.type, call);
	const statics = target.type.info?.methods(call.name).filter(({ declaration }) => declaration.static) ?? [];
	const method = selectOverload(statics, call);
	if (method) return runMethod(method, void 0, call);
	const [receiver, ...rest] = call.args;
	if (receiver instanceof Unknown) receiver.type ??= target.type;
	return orElse(modelledStatic(target, call), () => receiver === void 0 ? invoke(target, call) : invoke(receiver, call.as(call.name, rest)));
}
function evaluateReference(evaluator, node, scope) {
	const { span, name, target: written = {
		kind: "this",
		span
	} } = node;
	const target = written.kind === "super" ? readThis({
		kind: "this",
		span
	}, scope) : evaluator.evaluate(written, scope);
	const run = (args) => {
		const call = new Call(evaluator, name, args, {
			path: span.path,
			line: span.line
		});
		call.scope = scope;
		if (written.kind === "super") return invokeSuper(written, call, scope);
		return target instanceof ClassValue && !target.literal ? callThroughClass(target, call) : invoke(target, call);
	};
	return new Closure(run, {
		node,
		owner: scope.frame.owner
	});
}

// src/ir/declarations.ts
const IMPLICITS = "<implicits>";

// src/evaluate/holders.ts
function holder(evaluator, info, member, self) {
	return {
		info,
		member,
		self: () => self ?? (info.declaration.singleton && objectOf(evaluator, info))
	};
}
function receiversIn(variables) {
	if (!variables?.holderOf("this")) return [];
	return variables.chain.map((each) => each.own("this")).filter((each) => each !== void 0);
}
function receiversOf(scope) {
	const receivers = [];
	for (const { variables } of surroundings(scope)) receivers.push(...receiversIn(variables));
	return receivers;
}
const importsOf = require_start.memoizeWeakly(({ unit }) => require_start.memoize((name) => {
	return { variables: unit.imports.filter(({ members, as }) => members && (as === void 0 || as === name)).map(({ path, as }) => as === void 0 ? path : path.slice(0, path.lastIndexOf("."))).filter((variable) => /^[a-z]\w*$/.test(variable)) };
}));
function importedAs(name, { frame }) {
	return importsOf(frame.owner)(name);
}
function importedValues(evaluator, name, scope) {
	return importedAs(name, scope).variables.flatMap((variable) => {
		const value = variablePlace(evaluator, variable, scope)?.get();
		return value === void 0 || value === null ? [] : [forced(value)];
	});
}
function importedClasses(name, scope) {
	const { unit, classPath } = scope.frame.owner;
	const members = importedMembers(scope, name);
	const samePackage = {
		holder: void 0,
		member: name,
		explicit: false
	};
	return (members.some((each) => each.explicit) ? members : [...members, samePackage]).flatMap(({ holder: from, member }) => {
		const info = from?.type.info;
		return (info ? [info.companion, info] : classPath.topLevel(from?.type.name ?? unit.package, member)).flatMap((each) => each ? {
			info: each,
			member
		} : []);
	});
}
function* importedHolders(evaluator, name, scope) {
	const { unit, classPath } = scope.frame.owner;
	const ownFile = classPath.topLevelOf(unit);
	if (ownFile) yield holder(evaluator, ownFile, name);
	for (const value of importedValues(evaluator, name, scope)) {
		const info = classOf$1(value);
		if (info) yield holder(evaluator, info, name, value);
	}
	for (const { info, member } of importedAs(name, scope).holders ??= importedClasses(name, scope)) if (info !== ownFile) yield holder(evaluator, info, member);
}
function* holdersOf(evaluator, name, scope) {
	for (const { variables, owner, self } of surroundings(scope)) {
		for (let each = variables; each; each = each.parent) if (each.mayHold(name)) yield each;
		for (const receiver of receiversIn(variables)) {
			const info = receiver instanceof ClassValue ? void 0 : classOf$1(receiver);
			if (info) yield holder(evaluator, info, name, receiver);
		}
		yield holder(evaluator, owner, name, self);
		for (const { companion } of owner.lineage) if (companion) yield holder(evaluator, companion, name);
	}
	yield* importedHolders(evaluator, name, scope);
}

// src/evaluate/extensions.ts
function* visibleMethods({ evaluator, name, scope }) {
	for (const holder of holdersOf(evaluator, name, scope)) {
		const isLocal = holder instanceof Scope;
		const methods = isLocal ? holder.functions?.filter(({ declaration }) => declaration.name === name) : holder.info.methods(holder.member);
		const self = isLocal ? () => holder.frame.self : holder.self;
		if (methods?.length) yield methods.map((method) => ({
			__proto__: Object.prototype,
			...method,
			self
		}));
	}
}
function extendsValue(receiver, parameter, { owner }) {
	if (receiver === null || !parameter.type) return true;
	if (!(receiver instanceof Unknown)) return mayFit(receiver, parameter, owner);
	const wanted = owner.typeOf(parameter.type);
	const { names } = knownTypes(receiver);
	return wanted.info ? names.includes(wanted.simpleName) || names.length === 0 : mayFit(receiver, parameter, owner);
}
function distance(receiver, { owner, declaration }) {
	const type = declaration.receiver?.type;
	const index = type ? knownTypes(receiver).names.indexOf(plainName(type, owner)) : -1;
	return index < 0 ? Number.MAX_SAFE_INTEGER : index;
}
function extensionsOf(receiver, access) {
	return [...visibleMethods(access)].flat().filter((each) => each.declaration.receiver && extendsValue(receiver, each.declaration.receiver, each)).sort((first, second) => distance(receiver, first) - distance(receiver, second));
}
function overriding(extension, self) {
	const { name, parameters, receiver, visibility } = extension.declaration;
	return (self instanceof Instance && visibility !== "private" ? self.info.methods(name) : []).find(({ owner, declaration }) => owner !== extension.owner && owner.lineage.includes(extension.owner) && declaration.parameters.length === parameters.length && declaration.receiver && (declaration.receiver.type?.name === receiver?.type?.name || !extension.declaration.body)) ?? extension;
}
function callExtension(receiver, access) {
	const { method: running } = access.scope.frame;
	const applicable = extensionsOf(receiver, access).filter((each) => isApplicable(each, access));
	const other = applicable.find(({ declaration }) => declaration !== running);
	const extension = other ?? (receiver instanceof Unknown ? void 0 : applicable[0]);
	if (!extension) return void 0;
	return orElse(other ? void 0 : invokeModelled(receiver, access), () => {
		const self = extension.self();
		return runMethod(overriding(extension, self), self, access, receiver);
	});
}
function converted$1(receiver, access) {
	const { evaluator, name, scope } = access;
	for (const holder of holdersOf(evaluator, IMPLICITS, scope)) {
		const isLocal = holder instanceof Scope;
		const conversion = (isLocal ? holder.functions ?? [] : holder.info.implicitMethods).find((method) => {
			const { implicit, parameters, returnType } = method.declaration;
			const [from] = parameters;
			const to = implicit && from && !from.implicit && returnType ? method.owner.typeOf(returnType).info : void 0;
			if (!to || !from || !extendsValue(receiver, from, method)) return false;
			return to.methods(name).filter(({ declaration }) => declaration !== scope.frame.method).some((each) => isApplicable(each, access)) || to.field(name)?.declaration.visibility === "public";
		});
		if (!conversion) continue;
		const call = Object.assign(access.as(conversion.declaration.name, [receiver]), {
			laterLists: [],
			named: /* @__PURE__ */ new Map(),
			typeArguments: [],
			node: void 0
		});
		return runMethod(conversion, isLocal ? holder.frame.self : holder.self(), call);
	}
}

// src/evaluate/access.ts
function accessOf(evaluator, { name, span }, scope) {
	const line = span.endLine;
	const access = new Call(evaluator, name, [], {
		path: span.path,
		line
	}).within(scope);
	access.node = {
		kind: "call",
		name,
		arguments: [],
		typeArguments: [],
		line,
		span
	};
	return access;
}
function renamed(access, name, args = []) {
	return access.as(name, args).within(access.scope);
}
function visiblePlace(access) {
	const { evaluator, name, scope } = access;
	const getter = conventionsOf(scope).getterOf(name);
	for (const holder of holdersOf(evaluator, name, scope)) if (holder instanceof Scope) {
		const variables = holder.own(name) === void 0 ? void 0 : holder.holderOf(name);
		if (variables) return {
			__proto__: Object.prototype,
			...entry(variables, name),
			get: () => forced(variables.get(name) ?? null)
		};
		const functions = holder.functions?.filter(({ declaration }) => declaration.name === getter) ?? [];
		if (functions.length > 0) return {
			get: () => readMethod(functions, holder.frame.self, access),
			set: () => null
		};
	} else if (hasProperty(holder.info, holder.member, scope)) {
		const place = propertyPlace(holder.self(), holder.info, renamed(access, holder.member));
		if (place) return place;
	}
	const { self } = scope.frame;
	return self instanceof Instance && hasProperty(self.info, name, scope) ? propertyPlace(self, self.info, access) : void 0;
}
function outsideReceivers({ evaluator, name, scope }) {
	return [
		...receiversOf(scope),
		...surroundings(scope).map(({ self }) => self ?? null),
		...importedValues(evaluator, name, scope)
	].filter((each) => each !== null && (!(each instanceof Instance) || each.base !== void 0));
}
function declaredPlace(target, access) {
	const { evaluator, name, scope } = access;
	const info = classOf$1(target);
	if (!info) return void 0;
	if (!(target instanceof ClassValue)) {
		const { owner } = scope.frame;
		return propertyPlace(target, info.lineage.includes(owner) && owner.field(name) ? owner : info, access);
	}
	const { companion } = info;
	return companion && hasProperty(companion, name, scope) ? propertyPlace(objectOf(evaluator, companion), companion, access) : propertyPlace(void 0, info, access);
}
function innerClass(target, access) {
	const { evaluator, name, location, scope } = access;
	const nested = classOf$1(target)?.memberClass(name);
	if (nested) return valueOfClass(evaluator, nested.type, target);
	const inPackage = target instanceof ClassValue && !target.type.info && !CLASS_NAME.test(target.type.simpleName) ? evaluator.classPath.find(`${target.type.name}.${name}`) : void 0;
	if (inPackage) return valueOfClass(evaluator, inPackage.type);
	return target instanceof ClassValue && !target.literal && CLASS_NAME.test(name) || target instanceof Unresolved ? readMember(evaluator, target, name, location, scope) : void 0;
}
function ownerOfMember(target, { evaluator, name }) {
	const [file] = target instanceof Unresolved ? evaluator.classPath.topLevel(target.key, name) : [];
	return file ? objectOf(evaluator, file) : target;
}
function readDeclared(target, access) {
	return orElse(declaredPlace(ownerOfMember(target, access), access)?.get(), () => innerClass(target, access));
}
function readFrom(target, access) {
	const { name, scope } = access;
	const getter = renamed(access, conventionsOf(scope).getterOf(name));
	const own = target instanceof Instance ? target.base ?? null : target;
	const answer = firstOf(() => readDeclared(target, access), () => own instanceof Unknown ? own.assigned?.get(name) : own instanceof Native ? own.member?.(name) : void 0, () => callExtension(target, getter), () => {
		const wrapper = converted$1(target, access);
		return wrapper === void 0 ? void 0 : readDeclared(wrapper, access);
	});
	return orElse(answer, () => invokeOutside(target, getter));
}
function receiverPlace(access) {
	const { name, scope } = access;
	const receiver = receiversOf(scope).find((each) => each instanceof Native && each.properties?.includes(name));
	return receiver === void 0 || surroundings(scope).some(({ variables }) => variables?.holderOf(name)) ? void 0 : outsidePlace(receiver, access);
}
function readVisible(evaluator, node, scope, mayBePackage = false) {
	const access = accessOf(evaluator, node, scope);
	const place = receiverPlace(access) ?? visiblePlace(access);
	if (place) return place.get();
	const named = readClassName(evaluator, node, scope);
	const getter = renamed(access, conventionsOf(scope).getterOf(node.name));
	const imported = importedMembers(scope, node.name);
	if (!(named instanceof Unresolved || named instanceof ClassValue && !CLASS_NAME.test(named.type.simpleName))) return named;
	const receivers = named instanceof Unresolved ? outsideReceivers(access) : [];
	const answer = firstOf(() => firstAnswer([...receiversOf(scope), scope.frame.self ?? null], (each) => callExtension(each, getter)), () => firstAnswer(receivers, (each) => each instanceof Native ? each.member?.(node.name) : void 0), () => firstAnswer(imported, ({ holder, member }) => modelledStatic(holder, getter.as(member))), () => evaluator.libraries.askLanguage(access, (library) => library.function?.(access)), () => mayBePackage && ROOT_PACKAGE.test(node.name) ? named : void 0, () => firstAnswer(receivers, (each) => invokeModelled(each, getter)));
	const [receiver] = receivers;
	return orElse(answer, () => receiver === void 0 || mayBePackage ? named : readFrom(receiver, access));
}
const ROOT_PACKAGE = /^(javax?|scala|kotlin|org|com|io|net)$/;
function targetOf(evaluator, { target }, scope) {
	return target.kind === "name" ? readVisible(evaluator, target, scope, true) : evaluator.evaluate(target, scope);
}
function readProperty(evaluator, node, scope) {
	const access = accessOf(evaluator, node, scope);
	if (node.target.kind !== "super") {
		const target = targetOf(evaluator, node, scope);
		return scope.frame.jump ? null : readFrom(target, access);
	}
	const name = conventionsOf(scope).getterOf(node.name);
	return evaluator.evaluate({
		__proto__: Object.prototype,
		...node,
		kind: "call",
		name,
		arguments: [],
		typeArguments: [],
		line: node.span.line
	}, scope);
}
function outsidePlace(target, access) {
	const { evaluator, name, scope } = access;
	const own = target instanceof Instance ? target.base ?? null : target;
	return {
		get: () => readFrom(target, access),
		set: (value) => {
			const setter = Object.assign(renamed(access, conventionsOf(scope).setterOf(name), [value]), { node: void 0 });
			if (callExtension(target, setter) !== void 0) return;
			if (own instanceof Unknown) fieldOfUnknown(own, name).set(value);
			if (own instanceof Native && own.assignMember) memberPlace(evaluator, own, name, scope)?.set(value);
			else invokeOutside(target, setter);
		}
	};
}
function assignablePlace(evaluator, node, scope) {
	if (node.kind !== "name" && node.kind !== "member") return void 0;
	const access = accessOf(evaluator, node, scope);
	if (node.kind === "member") {
		const target = targetOf(evaluator, node, scope);
		return declaredPlace(target, access) ?? outsidePlace(target, access);
	}
	const [innermost] = receiversOf(scope);
	const isVariable = scope.holderOf(node.name) !== void 0;
	const isReceivers = (innermost instanceof Native || innermost instanceof Unknown) && !isVariable && isFinal(node.name, scope);
	return receiverPlace(access) ?? (isReceivers ? void 0 : visiblePlace(access)) ?? outsidePlace(outsideReceivers(access)[0] ?? readThis({
		kind: "this",
		span: node.span
	}, scope), access);
}
function isFinal(name, scope) {
	const owners = surroundings(scope).map(({ owner }) => owner);
	const file = scope.frame.owner.classPath.topLevelOf(scope.frame.owner.unit);
	return [...owners, file].every((owner) => (owner?.field(name) ?? owner?.companion?.field(name))?.declaration.final !== false);
}

// src/evaluate/decisions.ts
const GIVEN = { given: true };
function toAssigned(value) {
	return typeof value === "bigint" ? Number(value) : value;
}
function fromAssigned(value) {
	if (typeof value === "object") return void 0;
	return typeof value === "number" && Number.isInteger(value) ? BigInt(value) : value;
}
var Decisions = class {
	scenario;
	callers;
	inputs = /* @__PURE__ */ new Set();
	latest;
	offered = /* @__PURE__ */ new Map();
	guessedInCallbacks = [];
	rounds = /* @__PURE__ */ new Map();
	constructor(scenario, callers) {
		this.scenario = scenario;
		this.callers = callers;
	}
	get choices() {
		return [...this.offered.values()];
	}
	assigned(input) {
		this.inputs.add(input);
		return Object.hasOwn(this.scenario, input) ? this.scenario[input] : void 0;
	}
	input(name, location, options = {}) {
		const assigned = this.assigned(name) ?? null;
		const { default: fallback = null, required = false } = options;
		if (assigned === null && !isPrimitive$1(fallback)) return fallback;
		const value = assigned === null ? fallback : fromAssigned(assigned) ?? null;
		const symbol = new Unknown(name, "input", location);
		symbol.input = name;
		symbol.current = value === null ? void 0 : printPrimitive(value);
		symbol.presence = assigned === null && fallback === null && !required ? "absent" : "given";
		return symbol;
	}
	subject(value) {
		const input = value.input ?? value.key;
		const assigned = this.assigned(input);
		const current = value.input === void 0 ? fromAssigned(assigned) ?? value.current : value.current;
		return {
			input,
			current,
			settled: current !== void 0 || assigned !== void 0 || value.presence === "absent"
		};
	}
	weigh(condition) {
		if (!(condition instanceof Unknown)) return { holds: condition === true };
		if (condition.negationOf) {
			const { holds, flip } = this.weigh(condition.negationOf);
			return {
				holds: !holds,
				flip
			};
		}
		if (condition.flip) return {
			holds: condition.current === true,
			flip: condition.flip
		};
		const { input, current, settled } = this.subject(condition);
		return {
			holds: current === true,
			flip: {
				input,
				value: current !== true,
				guessed: !settled
			}
		};
	}
	decide(condition, location) {
		const { holds, flip } = this.weigh(condition);
		if (flip) this.offer(flip, location);
		return holds;
	}
	pick(value, options, location) {
		const { input, current } = this.subject(value);
		const picked = current ?? options[0];
		for (const option of options) if (option !== picked) this.offer({
			input,
			value: toAssigned(option),
			guessed: current === void 0
		}, location);
		return picked;
	}
	inCallback(work) {
		const earlier = this.offered.size;
		work();
		for (const [key, { guessed }] of [...this.offered].slice(earlier)) if (guessed) this.guessedInCallbacks.push(key);
	}
	dropCallbackGuesses() {
		for (const key of this.guessedInCallbacks.splice(0)) this.offered.delete(key);
	}
	offer(flip, { path, line }) {
		this.latest = flip;
		const key = JSON.stringify([flip.input, flip.value]);
		if (this.offered.has(key)) return;
		const location = {
			path,
			line
		};
		const site = [...this.callers, location].map((each) => `${each.path}:${each.line} `).join("") + JSON.stringify(flip.value);
		const round = (this.rounds.get(site) ?? 0) + 1;
		this.rounds.set(site, round);
		this.offered.set(key, {
			__proto__: Object.prototype,
			...flip,
			location,
			site: `${site} ${round}`
		});
	}
};

// src/evaluate/comparisons.ts
function condition(key, subject, holds, flip) {
	return Object.assign(derived(key, [subject]), {
		current: holds,
		flip
	});
}
function samePrimitive(left, right) {
	const numeric = (value) => typeof value === "bigint" || typeof value === "number";
	return typeof left !== typeof right && numeric(left) && numeric(right) ? Number(left) === Number(right) : left === right;
}
function isNull$1(value) {
	const key = `${value.key} == null`;
	if (value.input !== void 0 && value.presence === "absent") return condition(key, value, true, {
		input: value.input,
		value: GIVEN,
		guessed: false
	});
	if (value instanceof External && (value.step.kind !== "call" || value.step.name === "build") || value.presence === "given" || value.current !== void 0 || value.parts) return false;
	return derived(key, [value]);
}
function equalsConstant(decisions, value, constant) {
	const { input, current, settled } = decisions.subject(value);
	const holds = current !== void 0 && samePrimitive(current, constant);
	const other = typeof constant === "bigint" ? Number(constant) + 1 : typeof constant === "boolean" ? !constant : GIVEN;
	const flip = {
		input,
		value: holds ? other : toAssigned(constant),
		guessed: !settled
	};
	return condition(`${value.key} == ${keyOf(constant)}`, value, holds, flip);
}
function constantName$1(value) {
	if (value instanceof Instance) return value.constant?.name;
	return value instanceof External ? value.constant : void 0;
}
function identical(decisions, left, right) {
	if (left === right) return true;
	if (isPrimitive$1(left) && isPrimitive$1(right)) return samePrimitive(left, right);
	if (left instanceof ClassValue && right instanceof ClassValue) return left.type.name === right.type.name;
	const [leftName, rightName] = [constantName$1(left), constantName$1(right)];
	if (leftName !== void 0 && rightName !== void 0) return left instanceof External && leftName === rightName;
	if (!(left instanceof Unknown) || leftName !== void 0 && right instanceof Unknown) return right instanceof Unknown ? identical(decisions, right, left) : false;
	if (right === null) return isNull$1(left);
	const constant = isPrimitive$1(right) ? right : rightName;
	if (constant !== void 0) return equalsConstant(decisions, left, constant);
	if (right instanceof Unknown && left.key === right.key && left.origin !== "unstable") return true;
	return lift("equal", [left, right], samePrimitive);
}
function equalsByValue({ info }) {
	const { kind, annotations } = info.declaration;
	return kind === "record" || info.methods("equals").length > 0 || annotations.some(({ name }) => [
		"Data",
		"Value",
		"EqualsAndHashCode"
	].includes(name));
}
function equal(evaluator, left, right, location) {
	const allEqual = (lefts, rights) => lefts.length === rights.length && lefts.every((each, index) => equal(evaluator, each, rights[index] ?? null, location) === true);
	if (left instanceof Instance && left.info.methods("equals").length > 0) return evaluator.call(left, "equals", [right], location);
	if (left instanceof Instance && right instanceof Instance && left.info === right.info && equalsByValue(left)) return allEqual([...left.fields.values()], [...right.fields.values()]);
	const [lefts, rights] = [left, right].map((each) => each instanceof Native ? each.elements?.() : void 0);
	return lefts && rights ? allEqual(lefts, rights) : identical(evaluator.decisions, left, right);
}
function inOrder$1(operator, left, right) {
	if (left === null || right === null) return void 0;
	if (operator === "<") return left < right;
	if (operator === ">") return left > right;
	return operator === "<=" ? left <= right : left >= right;
}
function ordered(decisions, operator, left, right) {
	const [symbol, bound] = left instanceof Unknown ? [left, right] : [right, left];
	if (!(symbol instanceof Unknown) || typeof bound !== "bigint") return lift(operator, [left, right], (first, second) => inOrder$1(operator, first, second));
	const holdsAt = (value) => (symbol === left ? inOrder$1(operator, value, bound) : inOrder$1(operator, bound, value)) === true;
	const { input, current } = decisions.subject(symbol);
	const holds = holdsAt(current ?? bound + 1n);
	const other = [
		bound,
		bound + 1n,
		bound - 1n
	].find((value) => holdsAt(value) !== holds) ?? bound;
	const flip = {
		input,
		value: Number(other),
		guessed: current === void 0
	};
	return condition(`${keyOf(left)} ${operator} ${keyOf(right)}`, symbol, holds, flip);
}

// src/evaluate/operators.ts
const INTEGERS = {
	"+": (left, right) => left + right,
	"-": (left, right) => left - right,
	"*": (left, right) => left * right,
	"/": (left, right) => right === 0n ? void 0 : left / right,
	"%": (left, right) => right === 0n ? void 0 : left % right,
	"&": (left, right) => left & right,
	"|": (left, right) => left | right,
	"^": (left, right) => left ^ right,
	"<<": (left, right) => left << (right & 63n),
	">>": (left, right) => left >> (right & 63n),
	">>>": (left, right) => left < 0n ? void 0 : left >> (right & 63n)
};
const DECIMALS = {
	"+": (left, right) => left + right,
	"-": (left, right) => left - right,
	"*": (left, right) => left * right,
	"/": (left, right) => left / right,
	"%": (left, right) => left % right
};
const BOOLEANS = {
	"&": (left, right) => left && right,
	"|": (left, right) => left || right,
	"^": (left, right) => left !== right
};
function compute(operator, left, right) {
	if (typeof left === "boolean" && typeof right === "boolean") return BOOLEANS[operator]?.(left, right);
	if (typeof left === "bigint" && typeof right === "bigint") {
		const result = INTEGERS[operator]?.(left, right);
		return typeof result === "bigint" ? BigInt.asIntN(64, result) : void 0;
	}
	return [left, right].every((each) => typeof each === "bigint" || typeof each === "number") ? DECIMALS[operator]?.(Number(left), Number(right)) : void 0;
}
function isText$1(value) {
	if (typeof currentValue(value) === "string") return true;
	return value instanceof Unknown && (value.parts !== void 0 || value.type?.simpleName === "String");
}
function applyBinary(evaluator, operator, left, right, location) {
	const { decisions } = evaluator;
	switch (operator) {
		case "==": return identical(decisions, left, right);
		case "!=": return not(identical(decisions, left, right));
		case "<":
		case "<=":
		case ">":
		case ">=": return ordered(decisions, operator, left, right);
		default: return operator === "+" && (isText$1(left) || isText$1(right)) ? concatenate(evaluator, [left, right], location) : lift(operator, [left, right], (first, second) => compute(operator, first, second));
	}
}
function promoteCharacter(type, value, other) {
	return type === "char" && typeof value === "string" && typeof other === "bigint" ? BigInt(value.charCodeAt(0)) : value;
}
function applyUnary(operator, operand) {
	if (operator === "!") return not(operand);
	if (operator === "+") return operand;
	return lift(operator, [operand], (value) => operator === "-" ? compute("-", 0n, value) : compute("^", -1n, value));
}
function overloaded(call) {
	return (call.args.includes(null) ? void 0 : call.args.find(overloadsOperators))?.operate?.(call);
}
function overloadsOperators(value) {
	return value instanceof Native && value.operate !== void 0;
}

// src/evaluate/assignment.ts
function elementPlace(evaluator, node, scope) {
	const [target, index] = [evaluator.evaluate(node.target, scope), evaluator.evaluate(node.index, scope)];
	const position = currentNumber(index);
	const items = target instanceof Sequence && position !== void 0 && position >= 0 ? target.items : [];
	const inRange = position !== void 0 && position < items.length;
	const ask = (method, ...args) => target instanceof Native ? target.invoke(new Call(evaluator, method, [index, ...args], node.span)) : void 0;
	const unknownElement = () => {
		const element = derived(`${keyOf(target)}[${keyOf(index)}]`, [target, index], node.span);
		const type = target instanceof Unknown ? target.type : void 0;
		if (type?.dimensions) element.type = type.with(type.typeArguments, type.dimensions - 1);
		return element;
	};
	return {
		get: () => inRange ? items[position] ?? null : orElse(ask("get"), unknownElement),
		set: (value) => {
			if (inRange) items[position] = value;
			else ask("put", value);
		}
	};
}
function evaluateArray(evaluator, node, scope) {
	const array = new Sequence(node.elements.map((element) => evaluator.evaluate(element, scope)));
	array.elementType = node.type && scope.frame.owner.typeOf(node.type);
	if (!node.length) return array;
	const given = evaluator.evaluate(node.length, scope);
	const length = currentNumber(given);
	if (length === void 0 || length > 1024 && initialValue(node.type) !== null) return derived(`array of ${keyOf(given)}`, [given], node.span);
	checkLimit("elements in a collection", length, node.span);
	for (let index = 0; index < length; index++) array.items.push(node.each ? evaluator.evaluate(node.each, scope) : initialValue(node.type));
	return array;
}
function placeOf(evaluator, node, scope) {
	if (scope.frame.owner.unit.conventions && node.kind !== "index") return assignablePlace(evaluator, node, scope);
	if (node.kind === "name") return variablePlace(evaluator, node.name, scope) ?? memberPlace(evaluator, scope.frame.self ?? null, node.name, scope);
	if (node.kind === "index") return elementPlace(evaluator, node, scope);
	return node.kind === "member" ? memberPlace(evaluator, evaluator.evaluate(node.target, scope), node.name, scope) : void 0;
}
function evaluateAssignment(evaluator, node, scope) {
	const place = placeOf(evaluator, node.target, scope);
	const old = node.operator || evaluator.exploration.uncertain ? place?.get() ?? null : null;
	const right = evaluator.evaluate(node.value, scope);
	if (scope.frame.jump) return null;
	const type = scope.writtenTypeOf(node.target);
	const computed = node.operator ? applyBinary(evaluator, node.operator, promoteCharacter(type, old, right), right, node.span) : right;
	const value = type !== void 0 && (typeof computed === "bigint" || typeof computed === "number") ? castTo(computed, typeName(type), scope.frame) : computed;
	const inDoubt = evaluator.exploration.uncertain && isPrimitive$1(old) && isPrimitive$1(value);
	place?.set(inDoubt ? either(old, value) : value);
	return node.yieldsOldValue ? old : value;
}

// src/evaluate/branches.ts
function evaluateIf(evaluator, node, scope) {
	const condition = evaluator.evaluate(node.condition, scope);
	const run = (path) => () => path ? evaluator.evaluate(path, scope) : null;
	if (evaluator.isUndecided(condition)) return evaluator.exploration.all([run(node.then), run(node.otherwise)], scope);
	return run(evaluator.decisions.decide(condition, node.span) ? node.then : node.otherwise)();
}
function evaluateLogical(evaluator, node, scope) {
	const left = evaluator.evaluate(node.left, scope);
	if (overloadsOperators(left)) return evaluator.operate(node, [left, evaluator.evaluate(node.right, scope)]);
	if (evaluator.isUndecided(left)) {
		const operands = [left, evaluator.evaluate(node.right, scope)];
		return derived(callKey(node.operator, operands), operands);
	}
	const holds = evaluator.decisions.decide(left, node.span);
	return holds === (node.operator === "&&") ? evaluator.evaluate(node.right, scope) : holds;
}
function caseValue(evaluator, node, subject, scope) {
	const isEnum = subject instanceof Instance || subject instanceof External && subject.constant !== void 0;
	return node.kind === "name" && (isEnum || !variablePlace(evaluator, node.name, scope)) ? node.name : evaluator.evaluate(node, scope);
}
function testedType(written, { owner, typeArguments }) {
	const type = owner.typeOf(written, typeArguments);
	const synonym = owner.unit.conventions?.typeSynonyms.get(type.simpleName);
	return synonym === void 0 || type.info || type.dimensions > 0 ? type : Type.external(synonym);
}
function matches(evaluator, pattern, subject, scope) {
	if (pattern.kind === "test") {
		scope.declare(pattern.name, subject);
		return evaluator.evaluate(pattern.test, scope);
	}
	if (pattern.kind === "value") {
		const wanted = caseValue(evaluator, pattern.value, subject, scope);
		const name = subject instanceof Instance ? subject.constant?.name : subject instanceof External ? subject.constant : void 0;
		return name !== void 0 && typeof wanted === "string" ? name === wanted : equal(evaluator, subject, wanted, pattern.value.span);
	}
	const { type, name, components = [] } = pattern;
	let fits = type ? isInstanceOf(subject, testedType(type, scope.frame)) : true;
	if (fits === false) return false;
	if (name !== void 0) scope.declare(name, type ? castTo(subject, type, scope.frame) : subject);
	const fields = subject instanceof Instance ? [...subject.fields.values()] : void 0;
	for (const [index, component] of components.entries()) {
		const componentFits = matches(evaluator, component, fields ? fields[index] ?? null : derived(callKey(`component${index}`, [subject]), [subject]), scope);
		if (fits === true || componentFits === false) fits = componentFits;
	}
	return fits;
}
function offerCases(evaluator, node, subject, scope) {
	if (evaluator.decisions.subject(subject).current === void 0) return;
	const cases = node.arms.flatMap((arm) => arm.patterns).flatMap((pattern) => pattern.kind === "value" ? [caseValue(evaluator, pattern.value, subject, scope)] : []);
	evaluator.decisions.pick(subject, cases.filter((each) => isPrimitive$1(each)), node.span);
}
function runFrom(evaluator, arms, scope) {
	let value = null;
	for (const arm of arms) {
		value = evaluator.evaluate(arm.body, scope);
		if (!arm.fallsThrough || scope.frame.jump) break;
	}
	const { jump } = scope.frame;
	if (jump?.to !== "yield" && (jump?.to !== "break" || jump.label !== void 0)) return value;
	scope.frame.jump = void 0;
	return jump.value;
}
function evaluateMatch(evaluator, node, outer) {
	const { arms, span } = node;
	const subject = evaluator.evaluate(node.subject, outer);
	const scope = outer.nested();
	if (subject instanceof Unknown) offerCases(evaluator, node, subject, scope);
	const possible = [];
	const holds = (condition, path) => {
		if (!evaluator.isUndecided(condition)) return evaluator.decisions.decide(condition, span);
		possible.push(path);
		return false;
	};
	const pathFrom = (index) => () => index < 0 ? null : runFrom(evaluator, arms.slice(index), scope);
	const chosen = arms.findIndex(({ patterns, guard }, index) => {
		const path = pathFrom(index);
		return patterns.some((pattern) => holds(matches(evaluator, pattern, subject, scope), path)) && (!guard || holds(evaluator.evaluate(guard, scope), path));
	});
	const path = pathFrom(chosen >= 0 ? chosen : arms.findIndex((arm) => arm.patterns.length === 0));
	return possible.length > 0 ? evaluator.exploration.all([...new Set(possible), path], scope) : path();
}

// src/evaluate/application.ts
function bare(call) {
	return new Call(call.evaluator, call.name, [], call.location).within(call.scope);
}
function applyClass({ type }, call) {
	const { evaluator, scope } = call;
	const { info } = type;
	const applied = type.with(call.typeArguments);
	const [function_] = call.args;
	const modelled = info ? void 0 : modelledStatic(new ClassValue(applied), call);
	if (modelled !== void 0) return modelled;
	if ((info ? info.declaration.kind === "interface" && !info.companion : call.trailing) && function_ instanceof Closure && call.args.length === 1) return Object.assign(function_, { type: applied });
	const factories = info?.companion?.methods(call.name) ?? [];
	const constructors = info?.declaration.constructors.map((declaration) => ({
		owner: info,
		declaration
	})) ?? [];
	const others = factories.filter(({ declaration }) => declaration !== scope.frame.method);
	const chosen = selectOverload([...others, ...constructors], call);
	const factory = factories.find((each) => each === chosen);
	if (factory && info?.companion) return runMethod(factory, objectOf(evaluator, info.companion), call);
	return instantiate(applied, call.as("new"), enclosingInstance(info?.outer, scope.frame.self));
}
function applyValue(value, given) {
	const call = renamed(given, conventionsOf(given.scope).applyMethod, given.args);
	if (value instanceof ClassValue && !value.literal) return applyClass(value, call);
	if (!(value instanceof Closure)) return callOn(value, call);
	const arity = Number(/^Function(\d+)$/.exec(value.type?.simpleName ?? "")?.[1] ?? 1);
	const lacksReceiver = value.takesReceiver && call.args.length < arity;
	return value.run(call.args, lacksReceiver ? receiversOf(call.scope)[0] ?? call.scope.frame.self : void 0);
}
function applyProperty(value, call) {
	const isCallable = value instanceof Closure || classOf$1(value)?.methods(conventionsOf(call.scope).applyMethod).length;
	return call.args.length === 0 && !isCallable ? value : applyValue(value, call);
}
function curried(method, call, run) {
	const lists = method.declaration.parameters.findLast(({ implicit }) => !implicit)?.list ?? 0;
	if (call.laterLists.length >= lists) return run(call);
	return new Closure((args) => {
		const laterLists = [...call.laterLists, call.as(call.name, args)];
		return curried(method, Object.assign(renamed(call, call.name, call.args), { laterLists }), run);
	});
}
function membersOf$1(receiver, name) {
	const info = classOf$1(receiver);
	return [...(receiver instanceof ClassValue ? info?.companion : void 0)?.methods(name) ?? [], ...info?.methods(name) ?? []].filter(({ declaration }) => !declaration.receiver);
}
function callDeclared(receiver, call) {
	const method = selectOverload(membersOf$1(receiver, call.name), call);
	if (method) return curried(method, call, (full) => invoke(receiver, full));
	const value = declaredPlace(receiver, bare(call))?.get();
	return value === void 0 ? void 0 : applyProperty(value, call);
}
function lambdaNamed(call) {
	const { name, scope } = call;
	const { classPath, unit } = scope.frame.owner;
	const field = [...surroundings(scope).map(({ owner }) => owner), classPath.topLevelOf(unit)].map((owner) => owner?.field(name)).find(Boolean);
	const type = field?.declaration.type;
	return type && (classPath.aliasNamed(type.name, field.owner.unit)?.type ?? type).takesReceiver ? visiblePlace(bare(call))?.get() : scope.holderOf(name)?.get(name);
}
function callAdded(receiver, call) {
	const lambda = lambdaNamed(call);
	if (lambda instanceof Closure && lambda.takesReceiver) return lambda.run(call.args, receiver);
	return orElse(callExtension(receiver, call), () => {
		const wrapper = converted$1(receiver, call);
		return wrapper === void 0 ? void 0 : callDeclared(wrapper, call);
	});
}
function callOn(receiver, call) {
	const answer = firstOf(() => callDeclared(ownerOfMember(receiver, call), call), () => {
		const inner = CLASS_NAME.test(call.name) ? innerClass(receiver, bare(call)) : void 0;
		if (inner instanceof ClassValue && receiver instanceof Instance && inner.type.info?.declaration.static === false) return instantiate(inner.type, call.as("new"), receiver);
		return inner instanceof ClassValue || inner instanceof Instance ? applyValue(inner, call) : void 0;
	}, () => callAdded(receiver, call), () => receiver instanceof ClassValue && receiver.type.info && /^(apply|invoke)$/.test(call.name) ? applyValue(receiver, call) : void 0);
	return orElse(answer, () => invokeOutside(receiver, call));
}
function takesOtherThanFunction({ owner, declaration }, { args }) {
	return args.some((value, index) => {
		const type = declaration.parameters[index]?.type;
		const wanted = type ? plainName(type, owner) : "Object";
		return (value instanceof Closure || value instanceof Instance) && !/^Object$|Function\d*$/.test(wanted) && !knownTypes(value).names.includes(wanted);
	});
}
function callVisibleMethod(call) {
	const { method: running } = call.scope.frame;
	const hasReceiver = receiversOf(call.scope).some((each) => each instanceof Native || each instanceof Unknown);
	return firstAnswer(visibleMethods(call), (group) => {
		const yields = (each) => hasReceiver && (each.declaration === running || !isApplicable(each, call));
		const plain = group.filter((each) => !each.declaration.receiver && !yields(each));
		const method = selectOverload(plain, call);
		if (!method) return void 0;
		const modelled = takesOtherThanFunction(method, call) ? receiversOf(call.scope).filter((each) => each instanceof Native) : [];
		const answer = firstAnswer(modelled, (each) => invokeModelled(each, call));
		if (answer !== void 0) return answer;
		const self = method.self();
		const { static: isStatic, visibility, name } = method.declaration;
		if (self === void 0 && !isStatic && !method.captured) return void 0;
		const isVirtual = self instanceof Instance && !method.captured && visibility !== "private";
		return curried(method, call, (full) => isVirtual ? invoke(self, full.as(name)) : runMethod(method, self, full));
	});
}
function callVisible(call, node) {
	const { evaluator, name, scope } = call;
	const { libraries } = evaluator;
	const receivers = receiversOf(scope);
	const outside = () => outsideReceivers(call);
	const imported = () => importedMembers(scope, name).filter(({ holder }) => !holder.type.info);
	const builtIn = () => libraries.askLanguage(call, (library) => library.function?.(call));
	const value = () => {
		const found = visiblePlace(bare(call))?.get();
		return found === void 0 ? void 0 : applyProperty(found, call);
	};
	const className = () => {
		const found = CLASS_NAME.test(name) || evaluator.classPath.resolve(name, scope.frame.owner.unit, scope.frame.owner).info ? readClassName(evaluator, {
			kind: "name",
			name,
			span: node.span
		}, scope) : void 0;
		return found instanceof ClassValue || found instanceof Instance ? applyValue(found, call) : void 0;
	};
	const answer = firstOf(() => name.startsWith("<") ? builtIn() : void 0, () => lambdaNamed(call) instanceof Closure ? value() : void 0, () => callVisibleMethod(call), () => firstAnswer([...receivers, scope.frame.self ?? null], (each) => each === null ? void 0 : callAdded(each, call)), () => receivers.length === 0 ? value() : void 0, className, builtIn, () => firstAnswer(imported(), ({ holder, member }) => modelledStatic(holder, call.as(member))), () => firstAnswer(imported(), ({ holder, member, explicit }) => explicit ? invoke(holder, call.as(member)) : void 0), () => firstAnswer([...receivers, ...outside()], (each) => invokeModelled(each, call)), () => {
		const found = visiblePlace(bare(call))?.get();
		return found instanceof Closure || found instanceof Instance ? applyValue(found, call) : void 0;
	});
	return orElse(answer, () => {
		const { self, owner } = scope.frame;
		return invoke(outside()[0] ?? self ?? new ClassValue(owner.type), call);
	});
}

// src/evaluate/call-expressions.ts
function passingOf(receiver, access, { list = 0, name }, index) {
	const methods = receiver === void 0 ? visibleMethods(access).next().value : membersOf$1(receiver, access.name);
	for (const { declaration } of methods ?? []) {
		const parameters = declaration.parameters.filter((each) => (each.list ?? 0) === list);
		const parameter = name === void 0 ? parameters[index] : parameters.find((each) => each.name === name);
		if (parameter?.byName) return "by name";
		if (parameter && /^Function[1-9]$/.test(parameter.type?.name ?? "")) return "function";
	}
	if (methods?.length) return void 0;
	return access.evaluator.libraries.of(access.scope.frame.owner.unit.language).map((library) => library.passing?.(receiver ?? null, access.name, list, index)).find(Boolean);
}
function asFunction(evaluator, node, scope) {
	if (node.kind !== "member") return evaluator.evaluate(node, scope);
	const target = evaluator.evaluate(node.target, scope);
	const access = new Call(evaluator, node.name, [], node.span).within(scope);
	return orElse(declaredPlace(target, access)?.get(), () => new Closure((args) => callOn(target, renamed(access, node.name, args))));
}
function applyOperator(operator, left, call) {
	const { evaluator, scope, location } = call;
	const method = scope && conventionsOf(scope).operatorMethods?.[operator];
	const builtIn = () => applyBinary(evaluator, operator, left, call.arg(0), location);
	if (!method || isPrimitive$1(left)) return builtIn();
	const named = Object.assign(call.as(method), {
		scope,
		node: void 0
	});
	return left instanceof Unknown ? orElse(callExtension(left, named), builtIn) : callOn(left, named);
}
function callThroughType({ type }, call) {
	const [receiver = null, ...rest] = call.args;
	const modelled = membersOf$1(new ClassValue(type), call.name).some(({ declaration, owner }) => declaration.static || owner.declaration.singleton) || call.args.length === 0 ? callOn(new ClassValue(type), call) : modelledStatic(new ClassValue(type), call);
	if (modelled !== void 0) return modelled;
	if (receiver instanceof Unknown) receiver.type ??= type;
	const access = renamed(call, call.name, rest);
	return rest.length === 0 && type.info && hasProperty(type.info, call.name, call.scope) ? readFrom(receiver, access) : callOn(receiver, access);
}
function evaluateCallableReference(evaluator, node, scope) {
	const { name, span } = node;
	const target = node.target && evaluator.evaluate(node.target, scope);
	const run = (args) => {
		const call = new Call(evaluator, name, args, {
			path: span.path,
			line: span.line
		}).within(scope);
		if (target === void 0) return callVisible(call, node);
		return target instanceof ClassValue && !target.literal ? callThroughType(target, call) : callOn(target, call);
	};
	return new Closure(run, {
		node,
		owner: scope.frame.owner
	});
}
function evaluateApplication(evaluator, node, scope) {
	const { target, name, span } = node;
	const location = {
		path: span.path,
		line: node.line
	};
	const receiver = target && target.kind !== "super" ? evaluator.evaluate(target, scope) : void 0;
	const lookUp = new Call(evaluator, name, [], location).within(scope);
	const valueOf = (argument) => {
		const { value, list } = argument;
		const isPlain = value.kind === "literal" || value.kind === "lambda" || name.startsWith("<");
		const index = node.arguments.filter((each) => each.list === list).indexOf(argument);
		const passing = isPlain ? void 0 : passingOf(receiver, lookUp, argument, index);
		if (passing === "by name") return new Deferred(() => evaluator.evaluate(value, scope));
		return passing ? asFunction(evaluator, value, scope) : evaluator.evaluate(value, scope);
	};
	const call = evaluator.prepareCall(name, node.arguments, location, scope, valueOf).within(scope);
	call.node = node;
	if (scope.frame.jump) return null;
	call.typeArguments = node.typeArguments.map((each) => scope.frame.owner.typeOf(each, scope.frame.typeArguments));
	let result = target?.kind === "super" ? invokeSuper(target, call, scope) : receiver === void 0 ? callVisible(call, node) : callOn(receiver, call);
	for (let next; next = call.laterLists.shift();) result = applyValue(result, Object.assign(next, {
		node,
		scope,
		laterLists: call.laterLists
	}));
	return result;
}

// src/evaluate/exceptions.ts
var Thrown = class extends Error {
	value;
	location;
	constructor(value, location) {
		super("the program threw an exception");
		this.value = value;
		this.location = location;
	}
};
var Exited = class extends Error {};
const CATCH_ALL = /* @__PURE__ */ new Set([
	"Throwable",
	"Exception",
	"RuntimeException"
]);
function catches({ types }, exception) {
	const { names } = knownTypes(exception);
	return types.length === 0 || types.map(({ name }) => simpleNameOf(name)).some((name) => CATCH_ALL.has(name) || names.includes(name));
}
function evaluateTry(evaluator, node, scope) {
	const cleanUp = () => {
		if (!node.cleanup) return;
		const { jump } = scope.frame;
		scope.frame.jump = void 0;
		evaluator.evaluate(node.cleanup, scope);
		scope.frame.jump ??= jump;
	};
	let result;
	try {
		result = evaluator.evaluate(node.body, scope);
	} catch (error) {
		if (!(error instanceof Thrown)) throw error;
		const handler = node.handlers.find((each) => catches(each, error.value));
		if (!handler) {
			cleanUp();
			throw error;
		}
		const inner = scope.nested();
		if (handler.name !== void 0) inner.declare(handler.name, error.value);
		result = evaluator.evaluate(handler.body, inner);
	}
	cleanUp();
	return result;
}

// src/evaluate/exploration.ts
const VISITS_OF_A_METHOD = 48;
var Exploration = class {
	visits;
	undecided = 0;
	get active() {
		return this.visits !== void 0;
	}
	get uncertain() {
		return this.undecided > 0;
	}
	run(work) {
		const { visits } = this;
		this.visits = /* @__PURE__ */ new Map();
		try {
			return this.certainly(work);
		} finally {
			this.visits = visits;
		}
	}
	certainly(work) {
		const { undecided } = this;
		this.undecided = 0;
		try {
			return work();
		} finally {
			this.undecided = undecided;
		}
	}
	mayEnter(code) {
		if (!this.visits) return true;
		const count = (this.visits.get(code) ?? 0) + 1;
		this.visits.set(code, count);
		return count <= VISITS_OF_A_METHOD;
	}
	all(paths, { frame }) {
		let merged;
		this.undecided++;
		try {
			for (const path of paths) {
				const value = path();
				const { jump } = frame;
				frame.jump = void 0;
				if (jump?.to === "return") frame.possibleResult = either(frame.possibleResult, jump.value);
				else merged = either(merged, jump ? jump.value : value);
			}
		} finally {
			this.undecided--;
		}
		return merged ?? null;
	}
};

// src/evaluate/implicits.ts
function isSame(offered, wanted) {
	return offered.simpleName === wanted.simpleName && offered.typeArguments.every((each, index) => isSame(each, wanted.typeArguments[index] ?? each));
}
function take({ owner, type, value }, wanted) {
	if (type) {
		const offered = owner.typeOf(type);
		return (wanted.info ? offered.ancestry().some((each) => isSame(each, wanted)) : isSame(offered, wanted)) ? value() : void 0;
	}
	const given = wanted.typeArguments.length === 0 ? value() : null;
	return knownTypes(given).names.includes(wanted.simpleName) ? given : void 0;
}
function offersOf(holder, call, scope) {
	if (holder instanceof Scope) return (holder.implicits ?? []).map(({ name, type }) => ({
		owner: holder.frame.owner,
		type,
		value: () => call.evaluator.evaluate({
			kind: "name",
			name,
			span: holder.frame.owner.declaration.span
		}, holder)
	}));
	return holder.info.lineage.flatMap((owner) => {
		const { fields, methods } = owner.declaration;
		const computed = methods.filter((each) => each !== scope.frame.method && each.parameters.every(({ implicit }) => implicit));
		return [...fields, ...computed.map(({ name, implicit, returnType }) => ({
			name,
			implicit,
			type: returnType
		}))].filter(({ implicit }) => implicit).map(({ name, type }) => {
			const access = Object.assign(call.as(name, []), {
				scope,
				laterLists: [],
				named: /* @__PURE__ */ new Map(),
				typeArguments: []
			});
			return {
				owner,
				type,
				value: () => forced(propertyPlace(holder.self(), owner, access)?.get() ?? null)
			};
		});
	});
}
function implicitValue(wanted, call) {
	const { evaluator, scope } = call;
	const from = (holders) => firstAnswer(holders, (holder) => scope && firstAnswer(offersOf(holder, call, scope), (offer) => take(offer, wanted)));
	const companions = () => [wanted, ...wanted.typeArguments].flatMap(({ info }) => info?.companion ?? []).map((info) => ({
		info,
		member: IMPLICITS,
		self: () => objectOf(evaluator, info)
	}));
	const found = scope && orElse(from(holdersOf(evaluator, "<implicits>", scope)), () => from(companions()));
	return orElse(found, () => {
		const step = {
			__proto__: Object.prototype,
			...call.as("implicitly", []).asStep("call"),
			typeArguments: wanted.typeArguments
		};
		return Object.assign(external(wanted.info ? Type.external(wanted.name) : wanted, step), { type: wanted });
	});
}

// src/evaluate/loops.ts
const EXPLORED_ROUNDS = 32;
function goesOn({ frame }, label) {
	const { jump } = frame;
	if (!jump) return true;
	const isOwn = (jump.to === "break" || jump.to === "continue") && (jump.label === void 0 || jump.label === label);
	if (isOwn) frame.jump = void 0;
	return isOwn && jump.to === "continue";
}
function runUncertainly$1(evaluator, count, scope, round) {
	const path = () => evaluator.uncertainly(count, round);
	if (evaluator.exploration.active) evaluator.exploration.all([path], scope);
	else path();
}
function evaluateLoop(evaluator, node, scope) {
	const { decisions, exploration } = evaluator;
	const round = () => {
		evaluator.evaluate(node.body, scope.nested());
		if (!goesOn(scope, node.label)) return false;
		if (node.update) evaluator.evaluate(node.update, scope);
		return true;
	};
	if (node.testsLast && !round()) return null;
	let previous = null;
	for (let rounds = 0; !exploration.active || rounds < EXPLORED_ROUNDS; rounds++) {
		const condition = node.condition ? evaluator.evaluate(node.condition, scope) : true;
		const { holds, flip } = decisions.weigh(condition);
		const repeats = holds && condition instanceof Unknown && previous instanceof Unknown && previous.key === condition.key;
		previous = condition;
		if (condition instanceof Unknown && (repeats || flip?.guessed)) {
			runUncertainly$1(evaluator, condition, scope, round);
			break;
		}
		if (!holds && flip && decisions.assigned(flip.input) === void 0) decisions.offer(flip, node.span);
		const before = decisions.latest;
		if (!holds || !round()) break;
		if ((node.condition === void 0 || node.condition.kind === "literal") && (exploration.active || decisions.latest !== before)) break;
	}
	return null;
}
function iterate(evaluator, iterable, location, visit) {
	const source = iterable instanceof Instance ? iterable.base ?? iterable : iterable;
	if (source instanceof Native && source.visitEach) {
		source.visitEach(visit);
		return;
	}
	const elements = source instanceof Native ? source.elements?.() : void 0;
	const uncertainty = source instanceof Native ? source.uncertainty : void 0;
	if (elements) {
		const visitAll = () => [...elements].every(visit);
		if (uncertainty) evaluator.uncertainly(uncertainty, visitAll);
		else visitAll();
		return;
	}
	const element = derived(`each of ${keyOf(uncertainty ?? source)}`, [uncertainty ?? source], location);
	const type = source instanceof Unknown ? source.type : void 0;
	element.type = type?.dimensions ? type.with(type.typeArguments, type.dimensions - 1) : type?.typeArguments[0];
	evaluator.uncertainly(element, () => visit(element));
}
function evaluateForEach(evaluator, node, scope) {
	const { variable, label } = node;
	iterate(evaluator, evaluator.evaluate(node.iterable, scope), node.span, (element) => {
		const inner = scope.nested();
		inner.declare(variable.name, assignedAs(element, variable.type, scope.frame));
		const round = () => {
			evaluator.evaluate(node.body, inner);
			return goesOn(scope, label);
		};
		if (!(element instanceof Unknown && evaluator.exploration.active)) return round();
		evaluator.exploration.all([round], scope);
		return true;
	});
	return null;
}

// src/evaluate/memory-watch.ts
const STEPS_BETWEEN_LOOKS = 256;
var MemoryWatch = class {
	steps = 0;
	least = 1e400;
	step(location) {
		if (++this.steps % STEPS_BETWEEN_LOOKS !== 0) return;
		const used = (0, node_v8.getHeapStatistics)().used_heap_size / 2 ** 20;
		this.least = Math.min(this.least, used);
		checkLimit("megabytes of memory", used - this.least, location);
	}
};

// src/evaluate/recursion.ts
const DEEPEST_ON_UNKNOWNS = 12;
var Recursion = class {
	depths = /* @__PURE__ */ new Map();
	isBottomless(method, values) {
		return (this.depths.get(method) ?? 0) >= DEEPEST_ON_UNKNOWNS && values.some((value) => value instanceof Unknown && value.current === void 0);
	}
	within(method, work) {
		const depth = this.depths.get(method) ?? 0;
		this.depths.set(method, depth + 1);
		try {
			return work();
		} finally {
			this.depths.set(method, depth);
		}
	}
};

// src/evaluate/evaluator.ts
const LONG_RUN = 2e4;
const FUNCTIONAL_METHODS = [
	"apply",
	"accept",
	"test",
	"get",
	"call",
	"run",
	"compare",
	"invoke"
];
var Evaluator = class {
	classPath;
	filesRun;
	libraries;
	decisions;
	exploration = new Exploration();
	recursion = new Recursion();
	callers = [];
	uncertainty;
	onLongRun;
	steps = 0;
	runningFile;
	memory = new MemoryWatch();
	constructor(classPath, libraries, scenario, filesRun) {
		this.classPath = classPath;
		this.filesRun = filesRun;
		this.libraries = new Libraries(libraries);
		classPath.startRun((names) => this.libraries.modelsOf(names).length > 0);
		this.decisions = new Decisions(scenario, this.callers);
	}
	evaluate(node, scope) {
		const { frame } = scope;
		if (frame.jump) return null;
		this.spend(1, node.span);
		const { conventions, path } = frame.owner.unit;
		if (path !== this.runningFile) this.filesRun.add(this.runningFile = path);
		switch (node.kind) {
			case "literal": return node.value;
			case "name": return (conventions ? readVisible : readName)(this, node, scope);
			case "this":
			case "super": return readThis({
				__proto__: Object.prototype,
				...node,
				kind: "this"
			}, scope);
			case "member":
				if (conventions) return readProperty(this, node, scope);
				return readMember(this, this.evaluate(node.target, scope), node.name, node.span, scope);
			case "call": return (conventions ? evaluateApplication : evaluateCall)(this, node, scope);
			case "new": return evaluateNew(this, node, scope);
			case "array": return evaluateArray(this, node, scope);
			case "index": return elementPlace(this, node, scope).get();
			case "lambda": return evaluateLambda(this, node, scope);
			case "reference": return (conventions ? evaluateCallableReference : evaluateReference)(this, node, scope);
			case "class-literal": return new ClassValue(frame.owner.typeOf(node.type, frame.typeArguments), true);
			case "cast": return castTo(this.evaluate(node.value, scope), node.type, frame);
			case "is": return matches(this, node.pattern, this.evaluate(node.value, scope), scope);
			case "unary": {
				const operand = this.evaluate(node.operand, scope);
				return overloadsOperators(operand) ? this.operate(node, [operand]) : applyUnary(node.operator, operand);
			}
			case "binary": return this.evaluateBinary(node, scope);
			case "assign": return evaluateAssignment(this, node, scope);
			case "declare": return this.declare(node, scope);
			case "declare-function":
				(scope.functions ??= []).push({
					owner: frame.owner,
					declaration: node.declaration,
					captured: scope
				});
				return null;
			case "declare-class":
				declareClass(node.declaration, scope);
				return null;
			case "block": {
				const inner = node.inline ? scope : scope.nested();
				return node.body.reduce((_, each) => this.evaluate(each, inner), null);
			}
			case "if": return evaluateIf(this, node, scope);
			case "loop": return evaluateLoop(this, node, scope);
			case "for-each": return evaluateForEach(this, node, scope);
			case "match": return evaluateMatch(this, node, scope);
			case "labeled": return this.evaluateLabeled(node, scope);
			case "try": return evaluateTry(this, node, scope);
			case "jump": return this.jump(node, scope);
			case "return-from": return returnFrom(this, node, scope);
			case "throw":
				if (this.exploration.active) return this.jump({
					kind: "jump",
					to: "return",
					span: node.span
				}, scope);
				throw new Thrown(this.evaluate(node.value, scope), node.span);
			case "unsupported": throw new Unfollowable(`this ${node.what} is not supported`, node.span);
		}
	}
	spend(steps, location) {
		checkLimit("evaluation steps", this.steps += steps, location);
		this.memory.step(location);
		if (this.steps < LONG_RUN || !this.onLongRun) return;
		this.onLongRun();
		this.onLongRun = void 0;
	}
	renewSteps() {
		this.steps = 0;
	}
	call(receiver, name, args, location) {
		return invoke(receiver, new Call(this, name, args, location));
	}
	run(method, receiver, call) {
		return runMethod(method, receiver, call);
	}
	apply(target, args, location) {
		if (target instanceof Closure) return target.run(args);
		const declared = target instanceof Instance && FUNCTIONAL_METHODS.find((name) => target.info.methods(name).length > 0);
		return this.call(target, declared || "apply", args, location);
	}
	prepareCall(name, written, { path, line }, scope, valueOf = ({ value }) => this.evaluate(value, scope)) {
		const start = () => new Call(this, name, [], {
			path,
			line
		}).within(scope);
		const first = start();
		first.written = written;
		for (const argument of written) {
			const call = argument.list ? first.laterLists[argument.list - 1] ??= start() : first;
			const value = valueOf(argument);
			call.trailing = argument.trailing === true;
			const spread = argument.spread && value instanceof Native ? value : void 0;
			if (argument.name === void 0) call.args.push(...spread?.elements?.() ?? [value]);
			else {
				const { named = [], complete = false } = spread?.namedElements?.() ?? {};
				call.named = new Map([
					...call.named,
					...named,
					...complete ? [] : [[argument.name, value]]
				]);
			}
		}
		return first;
	}
	bind(parameters, call, scope) {
		const values = matchArguments(parameters, call);
		for (const [index, { name, type, variadic, implicit, onlyIfPassed, default: fallback }] of parameters.entries()) {
			if (onlyIfPassed && values[index] === void 0) continue;
			const value = orElse(values[index], () => {
				if (fallback) return this.evaluate(fallback, scope);
				return implicit && type ? implicitValue(scope.frame.owner.typeOf(type, scope.frame.typeArguments), call) : initialValue(type);
			});
			if (implicit) (scope.implicits ??= []).push({
				name,
				type
			});
			if (variadic) scope.declare(name, value);
			else scope.declare(name, assignedAs(value, type, scope.frame), type);
		}
	}
	nested(location, work) {
		checkLimit("nested calls", this.callers.push(location), location);
		try {
			return work();
		} finally {
			this.callers.pop();
		}
	}
	uncertainly(reason, work) {
		const outer = this.uncertainty;
		this.uncertainty = outer ? derived(`${outer.key}, ${reason.key}`, [outer, reason]) : reason;
		try {
			return work();
		} finally {
			this.uncertainty = outer;
		}
	}
	isUndecided(condition) {
		if (!this.exploration.active || !(condition instanceof Unknown)) return false;
		return condition.origin !== "input" || this.decisions.weigh(condition).flip?.guessed === true;
	}
	unmodelled(receiver, call, result) {
		return orElse(this.libraries.ask((library) => library.unmodelled?.(receiver, call, result)), () => result);
	}
	raise(className, message, location) {
		const exception = external(Type.external(className), new Call(this, "new", [message], location).asStep("new"));
		if (this.exploration.active) return derived("no result", [], location);
		throw new Thrown(exception, location);
	}
	declare({ name, type, value, lazy, implicit }, scope) {
		let result;
		const compute = () => result = orElse(result, () => value ? assignedAs(this.evaluate(value, scope), type, scope.frame) : null);
		scope.declare(name, lazy ? new Deferred(compute) : compute(), type);
		if (implicit) (scope.implicits ??= []).push({
			name,
			type
		});
		return null;
	}
	operate({ operator, span: { path, line } }, operands) {
		return overloaded(new Call(this, operator, operands, {
			path,
			line
		})) ?? null;
	}
	evaluateBinary(node, scope) {
		const { operator, span } = node;
		if (operator === "&&" || operator === "||") return evaluateLogical(this, node, scope);
		const [left, right] = [this.evaluate(node.left, scope), this.evaluate(node.right, scope)];
		if (left !== null && right !== null && (overloadsOperators(left) || overloadsOperators(right))) return this.operate(node, [left, right]);
		if (typeof left === "object" && scope.frame.owner.unit.conventions?.operatorMethods?.[operator]) return applyOperator(operator, left, new Call(this, operator, [right], span).within(scope));
		return applyBinary(this, operator, promoteCharacter(scope.writtenTypeOf(node.left), left, right), promoteCharacter(scope.writtenTypeOf(node.right), right, left), span);
	}
	evaluateLabeled(node, scope) {
		const value = this.evaluate(node.body, scope);
		const { jump } = scope.frame;
		if (jump?.label !== node.label) return value;
		scope.frame.jump = void 0;
		return jump.value;
	}
	jump({ to, label, value: written }, scope) {
		const value = written ? this.evaluate(written, scope) : null;
		scope.frame.jump ??= {
			to,
			label,
			value
		};
		return null;
	}
};

// src/libraries/jdk/numbers.ts
function toInteger(value) {
	return convert(value, (each) => {
		if (typeof each === "number") return Number.isFinite(each) ? BigInt(Math.trunc(each)) : void 0;
		return /^[-+]?\d{1,19}$/.test(String(each).trim()) ? BigInt(String(each).trim()) : void 0;
	});
}
function toDecimal(value) {
	return convert(value, (each) => Number.isNaN(Number(each)) ? void 0 : Number(each));
}
function toBoolean(value) {
	return convert(value, (each) => String(each).toLowerCase() === "true");
}
function pure(compute) {
	return (call) => lift(call.name, call.args, compute);
}
function boxed(parse, parser) {
	const least = (first, second) => Number(first) < Number(second);
	return {
		__proto__: Object.prototype,
		...each(`valueOf ${parse}`, (call) => {
			const parsed = call.args.length === 1 ? parser(call.arg(0)) : void 0;
			return typeof call.arg(0) === "string" && parsed instanceof Unknown ? call.raise("java.lang.NumberFormatException") : parsed;
		}),
		toString: (call) => call.args.length === 1 ? call.concatenate(call.arg(0)) : void 0,
		min: pure((first, second) => least(first, second) ? first : second),
		max: pure((first, second) => least(first, second) ? second : first),
		sum: pure((first, second) => typeof first === "bigint" && typeof second === "bigint" ? first + second : void 0),
		compare: pure((first, second) => BigInt(Math.sign(Number(first) - Number(second)) || 0))
	};
}
function bounds(bits) {
	return (name) => name === "MAX_VALUE" ? 2n ** bits - 1n : name === "MIN_VALUE" ? -(2n ** bits) : void 0;
}
const integers = boxed("parseInt parseLong parseShort", toInteger);
const numbers = {
	classes: [
		{
			classes: ["java.lang.Integer"],
			statics: {
				__proto__: Object.prototype,
				...integers,
				toHexString: pure((value) => (Number(value) >>> 0).toString(16))
			},
			field: bounds(31n),
			construct: (call) => toInteger(call.arg(0))
		},
		{
			classes: ["java.lang.Long"],
			statics: integers,
			field: bounds(63n),
			construct: (call) => toInteger(call.arg(0))
		},
		{
			classes: ["java.lang.Short"],
			statics: integers,
			field: bounds(15n)
		},
		{
			classes: ["java.lang.Double", "java.lang.Float"],
			statics: boxed("parseDouble parseFloat", toDecimal)
		},
		{
			classes: ["java.lang.Boolean"],
			statics: boxed("parseBoolean", toBoolean),
			field: (name) => name === "TRUE" || name === "FALSE" ? name === "TRUE" : void 0
		},
		{
			classes: ["java.lang.Math"],
			statics: {
				min: integers.min,
				max: integers.max,
				abs: pure((value) => typeof value === "bigint" ? value < 0n ? -value : value : Math.abs(Number(value))),
				ceil: pure((value) => Math.ceil(Number(value))),
				floor: pure((value) => Math.floor(Number(value))),
				pow: pure((base, exponent) => Number(base) ** Number(exponent)),
				round: (call) => toInteger(lift("round", call.args, (value) => Math.round(Number(value)))),
				toIntExact: (call) => call.arg(0)
			}
		}
	],
	method(receiver, call) {
		if (!(typeof receiver === "object" ? receiver instanceof Unknown && !(receiver instanceof External) : true)) return void 0;
		if (call.name === "intValue" || call.name === "longValue") return toInteger(receiver);
		if (call.name === "doubleValue") return toDecimal(receiver);
		if (call.name === "compareTo") return integers.compare?.(call.as("compare", [receiver, call.arg(0)]));
		return call.name === "booleanValue" ? receiver : void 0;
	}
};

// src/flink/api/options.ts
const PARALLELISM = "parallelism.default";
const MAX_PARALLELISM = "pipeline.max-parallelism";
const CHAINING = "pipeline.operator-chaining.enabled";
const CHAINS_ACROSS_MAX_PARALLELISM = "pipeline.operator-chaining.chain-operators-with-different-max-parallelism";
const GENERATED_UIDS = "pipeline.auto-generate-uids";
const RUNTIME_MODE = "execution.runtime-mode";
const CHECKPOINT_INTERVAL = "execution.checkpointing.interval";
const STATE_BACKEND = "state.backend.type";
const TIME_CHARACTERISTIC = "pipeline.time-characteristic";
const KEYS$1 = {
	DEFAULT_PARALLELISM: PARALLELISM,
	MAX_PARALLELISM,
	OPERATOR_CHAINING: CHAINING,
	"pipeline.operator-chaining": CHAINING,
	OPERATOR_CHAINING_CHAIN_OPERATORS_WITH_DIFFERENT_MAX_PARALLELISM: CHAINS_ACROSS_MAX_PARALLELISM,
	AUTO_GENERATE_UIDS: GENERATED_UIDS,
	RUNTIME_MODE,
	CHECKPOINTING_INTERVAL: CHECKPOINT_INTERVAL,
	STATE_BACKEND,
	"state.backend": STATE_BACKEND
};
function optionKey(option) {
	const first = externalOf(option)?.steps[0];
	const name = currentString(option) ?? currentString(first?.args[0]) ?? (first?.kind === "field" ? first.name : keyOf(option));
	return entryOf(KEYS$1, name) ?? name;
}
const GUESSED_PARALLELISMS = [1n, 7n];
function settledInteger(value, call, guesses = GUESSED_PARALLELISMS) {
	const integer = toInteger(value);
	if (!(integer instanceof Unknown)) return Number(integer);
	const { decisions } = call.evaluator;
	return Number(decisions.subject(integer).current ?? decisions.pick(integer, guesses, call.location));
}
function settledFlag(value, otherwise, call) {
	return value === void 0 ? otherwise : call.decide(toBoolean(value));
}
function constantName(value) {
	return value instanceof External ? value.constant : currentString(value)?.toUpperCase().replaceAll("-", "_");
}

// src/flink/api/functions.ts
function classOf(value) {
	if (value instanceof Instance) return value.type;
	return externalOf(value)?.root ?? (value instanceof Unknown ? value.type : void 0);
}
function outsideAncestors(value) {
	return classOf(value)?.ancestry().filter((type) => !type.info) ?? [];
}
function isA(value, ...simpleNames) {
	return outsideAncestors(value).some((type) => simpleNames.includes(type.simpleName));
}
function isTypeArgument(value) {
	const name = value instanceof Native ? value.typeNames[0] : externalOf(value)?.root.simpleName;
	return /^(Types|\w*TypeInfo(rmation)?|TypeHint|TypeExtractor)$/.test(name ?? "");
}
function functionsOf(args) {
	return args.filter((value) => typeof value === "object" && value !== null && !isTypeArgument(value) && !isA(value, "OutputTag"));
}

// src/flink/describe-operator.ts
function functionClass({ functions, subject }) {
	const value = subject ?? functions?.[0];
	if (value instanceof Closure || value instanceof Instance && value.info.declaration.anonymous) return void 0;
	return classOf(value)?.name;
}
function withTaskPrefix(writer, { taskName, identity, certainty }) {
	if (writer.prefixOrigin !== "task") return writer;
	const name = taskName.value.length > 1e3 ? require_judge.constantText(taskName.value.slice(0, LONGEST_TASK_NAME)) : taskName;
	const symbol = `operator ID ${identity.slice(0, 8)}`;
	const openId = {
		value: `\${${symbol}}`,
		template: `\${${symbol}}`,
		symbols: [{
			name: symbol,
			kind: "unfollowed"
		}]
	};
	return {
		__proto__: Object.prototype,
		...writer,
		prefix: require_judge.joinTexts(name, "-", certainty === "exact" ? identity : openId)
	};
}
function describeOperator(node, placement, found) {
	const { transformation, parallelism, maxParallelism, slotSharingGroup } = node;
	const { spec, uid, uidHash, source } = transformation;
	const { identity, certainty, inputs } = placement;
	return {
		id: certainty === "exact" ? identity : null,
		name: transformation.name.value,
		uid: uid?.value ?? null,
		holdsState: found.states.length > 0,
		identity,
		certainty,
		uidText: uid,
		uidHash,
		role: spec.unreachable ? "internal" : spec.role,
		method: spec.method,
		functionClass: functionClass(spec),
		connector: spec.connector,
		...found,
		keyed: (spec.keys ?? []).length > 0,
		parallelism,
		maxParallelism,
		slotSharingGroup,
		inputs,
		kafkaReader: spec.kafkaReader,
		kafkaWriter: spec.kafkaWriter && withTaskPrefix(spec.kafkaWriter, placement),
		signature: spec.signature,
		topologyOpen: spec.topologyOpen,
		source,
		...spec.planned
	};
}

// src/model/lists.ts
function separated(items, separator) {
	return items.flatMap((item, index) => index > 0 ? [separator, item] : [item]);
}

// src/flink/graph/chaining.ts
var Chaining = class {
	graph;
	heads = /* @__PURE__ */ new Map();
	constructor(graph) {
		this.graph = graph;
	}
	isChained(edge) {
		return this.headOf(edge.target) !== edge.target;
	}
	chains() {
		return this.graph.nodes.filter((node) => this.headOf(node) === node).map((head) => this.chainFrom(head));
	}
	chainFrom(head) {
		const members = [];
		const parts = [];
		const pending = [head];
		for (let next = pending.pop(); next !== void 0; next = pending.pop()) {
			if (typeof next === "string") {
				parts.push(next);
				continue;
			}
			members.push(next);
			parts.push(next.transformation.name);
			const targets = next.outEdges.filter((edge) => this.isChained(edge)).map((edge) => edge.target);
			const listed = separated(targets, ", ");
			if (targets.length > 0) pending.push(...(targets.length > 1 ? [
				" -> (",
				...listed,
				")"
			] : [" -> ", ...listed]).reverse());
		}
		return {
			members,
			name: require_judge.joinTexts(...parts)
		};
	}
	headOf(node) {
		let head = this.heads.get(node);
		if (!head) {
			const [edge, another] = node.inEdges;
			head = edge && !another && this.isChainable(edge) ? this.headOf(edge.source) : node;
			this.heads.set(node, head);
		}
		return head;
	}
	isChainable({ source, target, partitioner, blocking }) {
		const { settings } = this.graph;
		return settings.chaining && partitioner === "FORWARD" && !blocking && source.slotSharingGroup === target.slotSharingGroup && source.parallelism === target.parallelism && (settings.chainsAcrossMaxParallelism || source.maxParallelism === target.maxParallelism) && (source.transformation.chaining !== "NEVER" || source.transformation.spec.ignoresChaining === true) && (target.transformation.chaining ?? "ALWAYS") === "ALWAYS" && !(target.transformation.spec.yielding && this.headOf(source).transformation.spec.role === "legacy-source");
	}
};

// src/flink/graph/operator-ids.ts
const CERTAINTIES = [
	"exact",
	"symbolic",
	"shape"
];
function isOpen({ transformation }) {
	return transformation.spec.role === "opaque" || transformation.uncertainty !== void 0;
}
function mayChainToOpenNode({ target, explicit, partitioner }) {
	return isOpen(target) && (!explicit || partitioner === "FORWARD");
}
function generatedHash(position, chainedOutputs, inputs) {
	const counters = Buffer.alloc(4 * (1 + chainedOutputs));
	for (let offset = 0; offset < counters.length; offset += 4) counters.writeInt32LE(position, offset);
	const hash = require_judge.murmur128(counters);
	for (const { identity } of inputs) for (const [index, byte] of Buffer.from(identity, "hex").entries()) hash[index] = (hash[index] ?? 0) * 37 ^ byte;
	return hash.toString("hex");
}
function identify({ nodes }, chaining) {
	const identities = /* @__PURE__ */ new Map();
	const queue = nodes.filter((node) => node.inEdges.length === 0);
	const visited = new Set(queue);
	let countIsOpen = false;
	const identityOf = (node) => {
		const { uid, spec } = node.transformation;
		if (uid) return {
			identity: require_judge.digest(uid.value),
			certainty: require_judge.isExact(uid) && spec.role !== "opaque" ? "exact" : "symbolic"
		};
		const inputs = node.inEdges.flatMap((edge) => identities.get(edge.source) ?? []);
		if (inputs.length < node.inEdges.length) return void 0;
		const chained = node.outEdges.filter((edge) => chaining.isChained(edge)).length;
		const inherited = CERTAINTIES.findLast((certainty) => inputs.some((input) => input.certainty === certainty)) ?? "exact";
		return {
			identity: generatedHash(identities.size, chained, inputs),
			certainty: countIsOpen || node.outEdges.some(mayChainToOpenNode) ? "shape" : inherited
		};
	};
	for (const node of queue) {
		countIsOpen ||= isOpen(node);
		const identity = identityOf(node);
		if (!identity) {
			visited.delete(node);
			continue;
		}
		identities.set(node, identity);
		for (const { target } of node.outEdges) if (!visited.has(target)) {
			visited.add(target);
			queue.push(target);
		}
	}
	return identities;
}

// src/flink/describe-job.ts
function slotsOf(tasks) {
	const widest = /* @__PURE__ */ new Map();
	for (const { slotSharingGroup, parallelism } of tasks) widest.set(slotSharingGroup, Math.max(parallelism, widest.get(slotSharingGroup) ?? 0));
	const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
	return {
		slotSharingGroups: widest.size,
		subtasks: sum(tasks.map((task) => task.parallelism)),
		slots: sum([...widest.values()])
	};
}
function shapeOf({ nodes, settings }, operators) {
	const placing = ({ parallelism, slotSharingGroup, transformation }) => [
		parallelism,
		slotSharingGroup,
		transformation.chaining
	];
	const open = nodes.filter(isOpen).map((node) => {
		const { spec, uncertainty } = node.transformation;
		const neighbours = [
			...node.inEdges.map((edge) => edge.source),
			node,
			...node.outEdges.map((edge) => edge.target)
		];
		return [
			spec.signature,
			uncertainty?.key,
			settings.chaining,
			neighbours.map(placing),
			node.inEdges.map((edge) => edge.partitioner)
		];
	});
	return require_judge.digest(JSON.stringify([operators.map(({ identity, inputs }) => [identity, inputs.map(({ from }) => from)]), open]));
}
function gapsOf(nodes, operators) {
	const repeated = nodes.flatMap(({ transformation: { uncertainty, source } }) => uncertainty ? {
		reason: `operators are added depending on \`${uncertainty.key}\`, which is not known`,
		location: source.location,
		remedy: uncertainty.origin === "input" ? "Give its value with `--arg` or `--env`, or give each stateful operator a uid." : "Give each stateful operator a uid, or use `record`."
	} : []);
	const openUids = operators.flatMap(({ uidText, source }) => (uidText?.symbols ?? []).filter((symbol) => symbol.value === void 0 && symbol.kind !== "unstable").map((symbol) => ({
		reason: `a uid depends on \`${symbol.name}\`, which is not known`,
		location: symbol.location ?? source?.location,
		remedy: symbol.kind === "input" ? "Give its value with `--arg` or `--env`." : "Use `record` to ask Flink."
	})));
	const all = [
		...operators.flatMap((operator) => operator.statesOpen ?? operator.topologyOpen ?? []),
		...repeated,
		...openUids
	];
	return [...new Map(all.map((gap) => [gap.reason, gap])).values()];
}
function forwardRejections({ nodes }) {
	return nodes.filter((node) => !isOpen(node) && node.inEdges.some((edge) => edge.partitioner === "FORWARD" && edge.source.parallelism !== node.parallelism && !isOpen(edge.source))).map(({ transformation }) => ({
		kind: "other",
		message: "Forward partitioning does not allow change of parallelism.",
		location: transformation.source.location
	}));
}
function stateBackendOf({ settings }) {
	const backend = settings.get(STATE_BACKEND);
	const text = backend === void 0 ? "" : String(currentValue(backend) ?? keyOf(backend));
	if (/rocksdb/i.test(text)) return "rocksdb";
	if (/forst/i.test(text)) return "forst";
	return /hashmap|memory|FsStateBackend|filesystem|jobmanager/i.test(text) ? "heap" : void 0;
}
function maxParallelismInputOf({ settings }) {
	const value = settings.get(MAX_PARALLELISM);
	return value instanceof Unknown && value.current === void 0 ? value.input ?? value.key : void 0;
}
function checkpointingOf({ settings }) {
	const interval = settings.get(CHECKPOINT_INTERVAL);
	if (interval === void 0) return "unset";
	return (currentNumber(interval) ?? 1) > 0 ? "on" : "off";
}
function describeJob(execution, finder) {
	const { graph, name, location, settings } = execution;
	const { nodes } = graph;
	const chaining = new Chaining(graph);
	const identities = identify(graph, chaining);
	const chains = chaining.chains();
	const indexes = new Map(nodes.map((node, index) => [node, index]));
	const indexOf = (node) => indexes.get(node) ?? -1;
	const taskNames = new Map(chains.flatMap((chain) => chain.members.map((member) => [member, chain.name])));
	const operators = nodes.map((node) => {
		const inputs = node.inEdges.map((edge) => ({
			from: indexOf(edge.source),
			partitioner: edge.partitioner,
			chained: chaining.isChained(edge)
		}));
		const identity = identities.get(node) ?? {
			identity: require_judge.digest(String(indexOf(node))),
			certainty: "shape"
		};
		const placement = {
			__proto__: Object.prototype,
			...identity,
			inputs,
			taskName: taskNames.get(node) ?? require_judge.constantText("")
		};
		return describeOperator(node, placement, finder.statesOf(node.transformation, execution));
	});
	const tasks = chains.flatMap(({ name: taskName, members }) => members.slice(0, 1).map(({ parallelism, slotSharingGroup, maxParallelism }) => ({
		name: taskName.value,
		parallelism,
		operators: members.map((member) => operators[indexOf(member)]?.id ?? null),
		members: members.map(indexOf),
		slotSharingGroup,
		maxParallelism
	})));
	const checkpointing = checkpointingOf(execution);
	return {
		name,
		location,
		operators,
		tasks,
		...slotsOf(tasks),
		transactionalIdPrefixes: operators.flatMap(({ kafkaWriter: writer }) => writer?.guarantee === "EXACTLY_ONCE" && (writer.api === "KafkaSink" || checkpointing !== "off") ? [writer.prefix.value] : []),
		shape: shapeOf(graph, operators),
		batch: graph.settings.batch,
		...execution.method === "executeAndCollect" && { collected: true },
		checkpointing,
		unbounded: nodes.some(({ inEdges, transformation }) => inEdges.length === 0 && !transformation.spec.bounded),
		generatedUids: String(currentValue(settings.get(GENERATED_UIDS))) !== "false",
		maxParallelismInput: maxParallelismInputOf(execution),
		stateBackend: stateBackendOf(execution),
		rejections: [...execution.rejections, ...forwardRejections(graph)],
		gaps: gapsOf(nodes, operators)
	};
}

// src/libraries/jdk/hash-code.ts
function hashCodeOf(value) {
	if (typeof value === "boolean") return value ? 1231 : 1237;
	if (typeof value === "bigint") return Number(BigInt.asIntN(32, value === BigInt.asIntN(32, value) ? value : value ^ value >> 32n));
	if (typeof value !== "string") return value === null ? 0 : void 0;
	let hash = 0;
	for (let index = 0; index < value.length; index++) hash = Math.imul(hash, 31) + value.charCodeAt(index) | 0;
	return hash;
}

// src/libraries/jdk/ordering.ts
function identityOf(value) {
	const current = currentValue(value);
	if (current !== void 0) return typeof current === "string" ? `"${current}` : current;
	if (value instanceof ClassValue) return `class ${value.type.name}`;
	if (value instanceof Instance && equalsByValue(value)) return `${value.info.name}(${[...value.fields.values()].map((field) => keyOf(field)).join()})`;
	return value instanceof Unknown || value instanceof Native && value.elements?.() ? `?${keyOf(value)}` : value;
}
function rank(value) {
	return value instanceof Instance ? value.constant?.ordinal : currentValue(value) ?? void 0;
}
function compareNaturally(first, second) {
	const [left, right] = [rank(first), rank(second)];
	if (left === void 0 || right === void 0) return void 0;
	return left < right ? -1 : Number(left > right);
}
function comparison(call, comparator) {
	if (comparator === null) return compareNaturally;
	return (first, second) => currentNumber(call.apply(comparator, first, second));
}
function comparing(call) {
	return new Closure((pair) => {
		const [first = null, second = null] = call.args.length > 0 ? pair.map((value) => call.apply(call.arg(0), value)) : pair;
		const outcome = comparison(call, null)(first, second);
		return outcome === void 0 ? derived("comparison", pair) : BigInt(outcome);
	});
}
function sorted(values, compare = compareNaturally) {
	const outcomes = /* @__PURE__ */ new Set();
	const result = values.toSorted((first, second) => {
		const outcome = compare(first, second);
		outcomes.add(outcome);
		return outcome ?? 0;
	});
	return outcomes.has(void 0) ? void 0 : result;
}
function inHashOrder(keys, capacity) {
	let buckets = 2 ** Math.ceil(Math.log2(Math.max(capacity, 1)));
	while (keys.length > buckets * .75) buckets *= 2;
	const hashes = keys.map((key) => hashCodeOf(currentValue(key)));
	if (hashes.includes(void 0)) return void 0;
	const bucketOf = (hash = 0) => (hash ^ hash >>> 16) & buckets - 1;
	return keys.map((key, index) => ({
		key,
		bucket: bucketOf(hashes[index])
	})).sort((first, second) => first.bucket - second.bucket).map(({ key }) => key);
}
function inOrder(keys, order, capacity = 16) {
	if (keys.length < 2 || order === "insertion") return keys;
	if (order === "random") return void 0;
	return order === "hash" ? inHashOrder(keys, capacity) : sorted(keys);
}
function unknownOrder(keys) {
	return new Unknown(`the order of ${keys.map((key) => keyOf(key)).sort().join(", ").slice(0, 400)}`, "unfollowed");
}

// src/libraries/jdk/collection.ts
const LIST_TYPES = [
	"List",
	"ArrayList",
	"LinkedList",
	"Queue",
	"Deque",
	"Collection",
	"Iterable"
];
const SET_TYPES = [
	"Set",
	"HashSet",
	"LinkedHashSet",
	"TreeSet",
	"Collection",
	"Iterable"
];
var Collection = class Collection extends Sequence {
	setOrder;
	typeNames;
	capacity;
	members = /* @__PURE__ */ new Set();
	constructor(items = [], setOrder) {
		super();
		this.setOrder = setOrder;
		this.typeNames = setOrder ? SET_TYPES : LIST_TYPES;
		for (const item of items) this.add(item);
	}
	static from(source, call, setOrder) {
		return new Collection([], setOrder).addAll(source, call);
	}
	invoke(call) {
		const answer = dispatch(METHODS$7, this, call) ?? (this.uncertainty ? void 0 : dispatch(QUERIES, this, call));
		if (answer === void 0) this.uncertainty ??= unmodelledChange(call);
		return answer;
	}
	elements() {
		const ordered = inOrder(this.items, this.setOrder ?? "insertion", this.capacity);
		if (!ordered) this.uncertainty ??= unknownOrder(this.items);
		return ordered ?? this.items;
	}
	textParts() {
		const parts = separated(this.elements(), ", ");
		return [
			"[",
			...this.uncertainty ? [this.uncertainty] : parts,
			"]"
		];
	}
	add(item, call, at = this.items.length) {
		this.uncertainty ??= call?.evaluator.uncertainty;
		if (this.setOrder && this.members.size === this.members.add(identityOf(item)).size) return false;
		this.items.splice(at, 0, item);
		checkLimit("elements in a collection", this.items.length, call?.location);
		return true;
	}
	addAll(source, call) {
		iterate(call.evaluator, source, call.location, (item) => {
			call.evaluator.spend(1, call.location);
			this.add(item, call);
			return true;
		});
		return this;
	}
	removeAt(index) {
		const [removed = null] = index < 0 ? [] : this.items.splice(index, 1);
		this.members.delete(identityOf(removed));
		return removed;
	}
	indexOf(wanted, call) {
		call.evaluator.spend(this.items.length, call.location);
		return this.items.findIndex((item) => call.decide(equal(call.evaluator, wanted, item, call.location)));
	}
	sort(call, comparator) {
		const result = sorted(this.items, comparison(call, comparator));
		if (!result) this.uncertainty ??= unknownOrder(this.items);
		for (const [index, item] of result?.entries() ?? []) this.items[index] = item;
		return this;
	}
};
function unmodelledChange({ name, args, location }) {
	return /^(add|offer|put|remove|retain|replace|poll|compute|drainTo)([A-Z]|$)/.test(name) ? derived(`the contents after ${callKey(name, args)}`, [], location) : void 0;
}
var Iterator = class extends Native {
	rest;
	typeNames = ["Iterator"];
	constructor(rest) {
		super();
		this.rest = rest;
	}
	invoke(call) {
		if (/^has(Next|MoreElements)$/.test(call.name)) return this.rest.length > 0;
		return /^next(Element)?$/.test(call.name) ? this.rest.shift() ?? null : void 0;
	}
};
function forEach(source, call) {
	iterate(call.evaluator, source, call.location, (item) => {
		call.apply(call.arg(0), item);
		return true;
	});
	return null;
}
function removeWhere(list, call, condition) {
	const { length } = list.items;
	for (let index = length - 1; index >= 0; index--) if (call.decide(condition(list.items[index] ?? null))) list.removeAt(index);
	return list.items.length < length;
}
function isInArgument(item, call) {
	return call.evaluator.call(call.arg(0), "contains", [item], call.location);
}
const METHODS$7 = {
	__proto__: Object.prototype,
	...each("add addLast offer offerLast", (list, call) => call.args.length > 1 ? list.add(call.arg(1), call, currentNumber(call.arg(0))) : list.add(call.arg(0), call)),
	...each("addFirst offerFirst push", (list, call) => list.add(call.arg(0), call, 0)),
	addAll: (list, call) => list.addAll(call.args.at(-1) ?? null, call).items.length > 0,
	forEach: (list, call) => forEach(list, call) ?? list,
	sort: (list, call) => list.sort(call, call.arg(0)),
	toArray: (list) => Object.assign(new Sequence([...list.elements()]), { uncertainty: list.uncertainty }),
	clear: (list) => {
		while (list.items.length > 0) list.removeAt(list.items.length - 1);
		return list;
	},
	removeIf: (list, call) => removeWhere(list, call, (item) => call.apply(call.arg(0), item)),
	removeAll: (list, call) => removeWhere(list, call, (item) => isInArgument(item, call)),
	retainAll: (list, call) => removeWhere(list, call, (item) => not(isInArgument(item, call)))
};
const QUERIES = {
	size: ({ items }) => BigInt(items.length),
	isEmpty: ({ items }) => items.length === 0,
	contains: (list, call) => list.indexOf(call.arg(0), call) >= 0,
	indexOf: (list, call) => BigInt(list.indexOf(call.arg(0), call)),
	get: ({ items }, call) => items[currentNumber(call.arg(0)) ?? -1],
	...each("getFirst peek", ({ items }) => items[0]),
	getLast: ({ items }) => items.at(-1),
	...each("poll pollFirst pop removeFirst", (list) => list.removeAt(0)),
	...each("pollLast removeLast", (list) => list.removeAt(list.items.length - 1)),
	reversed: (list) => new Collection(list.elements().toReversed()),
	set: ({ items }, call) => items.splice(currentNumber(call.arg(0)) ?? items.length, 1, call.arg(1))[0],
	remove: (list, call) => list.removeAt(typeof call.arg(0) === "bigint" && !list.setOrder ? Number(call.arg(0)) : call.args.length ? list.indexOf(call.arg(0), call) : 0),
	subList: ({ items }, call) => new Collection(items.slice(currentNumber(call.arg(0)), currentNumber(call.arg(1)))),
	iterator: (list) => {
		const items = [...list.elements()];
		return list.uncertainty ? void 0 : new Iterator(items);
	}
};

// src/libraries/jdk/objects.ts
function isNull(value, call) {
	return identical(call.evaluator.decisions, value, null);
}
var Atomic = class extends Native {
	value;
	typeNames = [
		"AtomicInteger",
		"AtomicLong",
		"AtomicBoolean",
		"AtomicReference",
		"Number"
	];
	constructor(value) {
		super();
		this.value = value;
	}
	invoke(call) {
		const old = this.value;
		const change = /increment|decrement|add|set/i.exec(call.name)?.[0].toLowerCase();
		if (change === void 0) return /^(get|\w+Value)$/.test(call.name) ? old : void 0;
		const amount = change === "add" ? call.arg(0) : change === "increment" ? 1n : -1n;
		this.value = change === "set" ? call.args.at(-1) ?? null : applyBinary(call.evaluator, "+", old, amount, call.location);
		if (call.name === "compareAndSet") return equal(call.evaluator, old, call.arg(0), call.location);
		return call.name.startsWith("getAnd") ? old : this.value;
	}
	textParts() {
		return [this.value];
	}
};
const FUNCTIONS$1 = {
	andThen: (first, call) => new Closure((args) => {
		const result = first.run(args);
		return result === null ? call.apply(call.arg(0), ...args) : call.apply(call.arg(0), result);
	}),
	compose: (second, call) => new Closure((args) => second.run([call.apply(call.arg(0), ...args)])),
	setAccessible: (reflected) => reflected,
	negate: (test) => new Closure((args) => not(test.run(args))),
	and: (test, call) => new Closure((args) => call.decide(test.run(args)) && call.apply(call.arg(0), ...args)),
	or: (test, call) => new Closure((args) => call.decide(test.run(args)) || call.apply(call.arg(0), ...args)),
	...each("thenComparing thenComparingInt thenComparingLong", (order, call) => {
		const next = call.arg(0);
		const second = next instanceof Closure && (next.origin === void 0 || next.parameters?.length === 2) ? next : comparing(call);
		return new Closure((pair) => {
			const outcome = order.run(pair);
			return currentNumber(outcome) === 0 ? second.run(pair) : outcome;
		});
	}),
	reversed: (order, call) => new Closure(([first = null, second = null]) => call.apply(order, second, first))
};
const METHODS$6 = {
	getMessage: (receiver) => {
		const [made] = externalOf(receiver)?.steps ?? [];
		return made?.kind === "new" && typeof made.args[0] === "string" ? made.args[0] : void 0;
	},
	equals: (receiver, call) => receiver instanceof Instance && receiver.info.methods("equals").length > 0 ? receiver === call.arg(0) : equal(call.evaluator, receiver, call.arg(0), call.location),
	toString: (receiver, call) => {
		return receiver instanceof Instance && receiver.info.methods("toString").length > 0 || receiver instanceof External ? void 0 : call.concatenate(receiver);
	},
	hashCode: (receiver, call) => {
		if (typeof receiver !== "object") return BigInt(hashCodeOf(receiver) ?? 0);
		return receiver instanceof Closure || receiver instanceof Instance && receiver.info.declaration.kind !== "record" && receiver.info.declaration.annotations.length === 0 ? new Unknown("hashCode()", "unstable", call.location) : void 0;
	}
};
function firstNonNull(call) {
	return call.args.find((value) => !call.decide(isNull(value, call))) ?? null;
}
const objects = {
	classes: [
		{
			classes: [
				"java.util.Objects",
				"com.google.*.Objects",
				"com.google.*.MoreObjects",
				"org.apache.commons.*.ObjectUtils"
			],
			statics: {
				__proto__: Object.prototype,
				...each("equals equal", (call) => equal(call.evaluator, call.arg(0), call.arg(1), call.location)),
				...each("requireNonNullElse firstNonNull defaultIfNull", firstNonNull),
				isNull: (call) => isNull(call.arg(0), call),
				nonNull: (call) => not(isNull(call.arg(0), call)),
				requireNonNull: (call) => call.arg(0),
				toString: (call) => call.concatenate(call.args.length > 1 ? firstNonNull(call) : call.arg(0))
			}
		},
		{
			classes: [
				"org.*.Preconditions",
				"com.google.*.Preconditions",
				"org.apache.commons.*.Validate"
			],
			statics: each("checkNotNull notNull notEmpty notBlank checkArgument checkState isTrue", (call) => call.arg(0))
		},
		{
			classes: ["java.util.function.Function", "java.util.function.UnaryOperator"],
			statics: { identity: () => new Closure(([value = null]) => value) }
		},
		{
			classes: [
				"Integer",
				"Long",
				"Boolean",
				"Reference"
			].map((kind) => `java.util.concurrent.atomic.Atomic${kind}`),
			construct: (call, type) => new Atomic(call.arg(0) ?? (/Integer|Long/.test(type.simpleName) ? 0n : type.simpleName.endsWith("Boolean") ? false : null))
		}
	],
	method(receiver, call) {
		if (receiver instanceof ClassValue && !receiver.literal) return void 0;
		return (receiver instanceof Closure ? dispatch(FUNCTIONS$1, receiver, call) : void 0) ?? dispatch(METHODS$6, receiver, call);
	}
};

// src/libraries/jdk/map.ts
var Entry = class extends Native {
	key;
	value;
	typeNames = ["Entry"];
	constructor(key, value) {
		super();
		this.key = key;
		this.value = value;
	}
	invoke(call) {
		if (/^get(Key|Left)$/.test(call.name)) return this.key;
		return /^get(Value|Right)$/.test(call.name) ? this.value : void 0;
	}
	textParts() {
		return [
			this.key,
			"=",
			this.value
		];
	}
};
var MapValue = class MapValue extends Native {
	order;
	typeNames = [
		"Map",
		"HashMap",
		"LinkedHashMap",
		"TreeMap",
		"Properties"
	];
	capacity;
	inputName;
	stored = /* @__PURE__ */ new Map();
	constructor(order) {
		super();
		this.order = order;
	}
	invoke(call) {
		const answer = dispatch(METHODS$5, this, call);
		if (answer === void 0) this.uncertainty ??= unmodelledChange(call);
		return answer;
	}
	textParts() {
		return [
			"{",
			...this.view((entry) => entry).textParts().slice(1, -1),
			"}"
		];
	}
	get entries() {
		return [...this.stored.values()];
	}
	get(key) {
		return this.stored.get(identityOf(key))?.value;
	}
	put(key, value, call) {
		const old = this.get(key) ?? null;
		this.stored.set(identityOf(key), new Entry(key, value));
		this.uncertainty ??= call?.evaluator.uncertainty;
		checkLimit("elements in a collection", this.stored.size, call?.location);
		return old;
	}
	putAll(given, call) {
		const source = given instanceof Instance ? given.base : given;
		if (source instanceof MapValue) {
			for (const { key, value } of source.entries) this.put(key, value, call);
			this.inputName ??= source.inputName;
			this.uncertainty ??= source.uncertainty;
		} else if (source instanceof Unknown) this.uncertainty ??= source;
		return this;
	}
	remove(key) {
		const old = this.get(key) ?? null;
		this.stored.delete(identityOf(key));
		return old;
	}
	lookUp(call, key, fallback = null, required = false) {
		const { decisions, exploration } = call.evaluator;
		const open = this.inputName !== void 0 || this.uncertainty !== void 0;
		const picks = key instanceof Unknown && !(key instanceof External) && !open && this.get(key) === void 0 && !exploration.active;
		const options = picks ? this.entries.map((entry) => entry.key).filter((each) => isPrimitive$1(each)) : [];
		const wanted = picks ? decisions.pick(key, options, call.location) ?? key : key;
		const stored = this.get(wanted);
		if (stored !== void 0) return stored;
		if (this.inputName) {
			const name = this.inputName(call.text(wanted).value);
			return decisions.input(name, call.location, {
				default: fallback,
				required
			});
		}
		return (!(wanted instanceof Unknown) || currentValue(wanted) !== void 0) && !open ? fallback : derived(callKey("get", [wanted]), [wanted, this.uncertainty ?? null], call.location);
	}
	view(part) {
		const keys = this.entries.map(({ key }) => key);
		const ordered = inOrder(keys, this.order, this.capacity);
		const view = new Collection((ordered ?? keys).map((key) => part(new Entry(key, this.get(key) ?? null))));
		const outside = this.inputName && new Unknown(this.inputName("*"), "input");
		view.uncertainty = this.uncertainty ?? outside ?? (ordered ? void 0 : unknownOrder(keys));
		return view;
	}
};
function putIfAbsent(map, call, make) {
	if (map.get(call.arg(0)) === void 0) map.put(call.arg(0), make(), call);
	return map.get(call.arg(0)) ?? null;
}
const METHODS$5 = {
	__proto__: Object.prototype,
	...each("put setProperty", (map, call) => map.put(call.arg(0), call.arg(1), call)),
	...each("get getOrDefault getProperty", (map, call) => map.lookUp(call, call.arg(0), call.arg(1))),
	...each("keySet stringPropertyNames", (map) => map.view(({ key }) => key)),
	...each("size isEmpty", (map, call) => map.view(({ key }) => key).invoke(call)),
	values: (map) => map.view(({ value }) => value),
	entrySet: (map) => map.view((entry) => entry),
	containsKey: (map, call) => not(isNull(map.lookUp(call, call.arg(0)), call)),
	putAll: (map, call) => map.putAll(call.arg(0), call),
	putIfAbsent: (map, call) => putIfAbsent(map, call, () => call.arg(1)),
	computeIfAbsent: (map, call) => putIfAbsent(map, call, () => call.apply(call.arg(1), call.arg(0))),
	remove: (map, call) => map.remove(call.arg(0)),
	clone: (map, call) => new MapValue(map.order).putAll(map, call),
	clear: (map) => map.entries.reduce((_, { key }) => map.remove(key), null),
	merge: (map, call) => {
		const old = map.get(call.arg(0)) ?? null;
		const value = old === null ? call.arg(1) : call.apply(call.arg(2), old, call.arg(1));
		map.put(call.arg(0), value, call);
		return value;
	},
	compute: (map, call) => {
		const value = call.apply(call.arg(1), call.arg(0), map.get(call.arg(0)) ?? null);
		map.put(call.arg(0), value, call);
		return value;
	},
	forEach: (map, call) => {
		iterate(call.evaluator, map.view((entry) => entry), call.location, (entry) => {
			if (entry instanceof Entry) call.apply(call.arg(0), entry.key, entry.value);
			return true;
		});
		return null;
	}
};

// src/libraries/jdk/optional.ts
var Optional = class extends Native {
	value;
	typeNames = ["Optional", "Option"];
	constructor(value) {
		super();
		this.value = value;
	}
	invoke(call) {
		return dispatch(METHODS$4, this, call);
	}
	isPresent(call) {
		const absent = isNull(this.value, call);
		return call.evaluator.isUndecided(absent) || !call.decide(absent);
	}
	orElse(other, call) {
		const { value } = this;
		if (value instanceof Unknown && value.presence === "absent" && value.input === value.key && typeof other === "string") return call.evaluator.decisions.input(value.input, call.location, { default: other });
		return this.isPresent(call) ? value : other;
	}
};
const METHODS$4 = {
	isPresent: ({ value }, call) => not(isNull(value, call)),
	isEmpty: ({ value }, call) => isNull(value, call),
	...each("get getAsInt getAsLong orElseThrow", ({ value }, call) => value ?? call.raise("java.util.NoSuchElementException")),
	orElse: (optional, call) => optional.orElse(call.arg(0), call),
	orElseGet: (optional, call) => optional.isPresent(call) ? optional.value : call.apply(call.arg(0)),
	or: (optional, call) => optional.isPresent(call) ? optional : call.apply(call.arg(0)),
	map: (optional, call) => new Optional(optional.isPresent(call) ? call.apply(call.arg(0), optional.value) : null),
	flatMap: (optional, call) => optional.isPresent(call) ? call.apply(call.arg(0), optional.value) : new Optional(null),
	filter: (optional, call) => optional.isPresent(call) && call.decide(call.apply(call.arg(0), optional.value)) ? optional : new Optional(null),
	...each("ifPresent ifPresentOrElse", (optional, call) => {
		if (optional.isPresent(call)) return call.apply(call.arg(0), optional.value);
		return call.args.length > 1 ? call.apply(call.arg(1)) : null;
	})
};
const optionals = { classes: [{
	classes: [
		"java.util.Optional",
		"java.util.OptionalInt",
		"java.util.OptionalLong"
	],
	statics: each("of ofNullable empty", (call) => new Optional(call.arg(0)))
}] };

// node_modules/dot-properties/lib/ast.js
var require_ast = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	var Node = class {
		constructor(type, range) {
			this.type = type;
			if (range) this.range = range;
		}
	};
	var Pair = class extends Node {
		constructor(key, value, range) {
			super("PAIR", range);
			this.key = key;
			this.value = value;
		}
		separator(src) {
			if (Array.isArray(this.range) && this.range.length >= 3) {
				const [_, start, end] = this.range;
				return src.slice(start, end);
			}
			return null;
		}
	};
	var Comment = class extends Node {
		constructor(comment, range) {
			super("COMMENT", range);
			this.comment = comment;
		}
	};
	var EmptyLine = class extends Node {
		constructor(range) {
			super("EMPTY_LINE", range);
		}
	};
	module.exports = {
		Node,
		Pair,
		Comment,
		EmptyLine
	};
}));

// node_modules/dot-properties/lib/parse.js
var require_parse$1 = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const { Pair, Comment, EmptyLine } = require_ast();
	const atComment = (src, offset) => {
		const ch = src[offset];
		return ch === "#" || ch === "!";
	};
	const atLineEnd = (src, offset) => {
		const ch = src[offset];
		return !ch || ch === "\r" || ch === "\n";
	};
	const endOfIndent = (src, offset) => {
		let ch = src[offset];
		while (ch === "	" || ch === "\f" || ch === " ") {
			offset += 1;
			ch = src[offset];
		}
		return offset;
	};
	const endOfComment = (src, offset) => {
		let ch = src[offset];
		while (ch && ch !== "\r" && ch !== "\n") {
			offset += 1;
			ch = src[offset];
		}
		return offset;
	};
	const endOfKey = (src, offset) => {
		let ch = src[offset];
		while (ch && ch !== "\r" && ch !== "\n" && ch !== "	" && ch !== "\f" && ch !== " " && ch !== ":" && ch !== "=") {
			if (ch === "\\") {
				if (src[offset + 1] === "\n") offset = endOfIndent(src, offset + 2);
				else offset += 2;
			} else offset += 1;
			ch = src[offset];
		}
		return offset;
	};
	const endOfSeparator = (src, offset) => {
		let ch = src[offset];
		let hasEqSign = false;
		loop: while (ch === "	" || ch === "\f" || ch === " " || ch === "=" || ch === ":" || ch === "\\") {
			switch (ch) {
				case "\\":
					if (src[offset + 1] !== "\n") break loop;
					offset = endOfIndent(src, offset + 2);
					break;
				case "=":
				case ":":
					if (hasEqSign) break loop;
					hasEqSign = true;
				default: offset += 1;
			}
			ch = src[offset];
		}
		return offset;
	};
	const endOfValue = (src, offset) => {
		let ch = src[offset];
		while (ch && ch !== "\r" && ch !== "\n") {
			offset += ch === "\\" ? 2 : 1;
			ch = src[offset];
			if (ch === "\n" && src[offset - 1] === "\r") {
				offset += 1;
				ch = src[offset];
			}
		}
		return offset;
	};
	const unescape = (str) => str.replace(/\\(u[0-9a-fA-F]{4}|\r?\n[ \t\f]*|.)?/g, (match, code) => {
		switch (code && code[0]) {
			case "f": return "\f";
			case "n": return "\n";
			case "r": return "\r";
			case "t": return "	";
			case "u": {
				const c = parseInt(code.substr(1), 16);
				return isNaN(c) ? code : String.fromCharCode(c);
			}
			case "\r":
			case "\n":
			case void 0: return "";
			default: return code;
		}
	});
	function parseLines(src, ast) {
		const lines = [];
		for (let i = 0; i < src.length; ++i) {
			if (src[i] === "\n" && src[i - 1] === "\r") i += 1;
			if (!src[i]) break;
			const keyStart = endOfIndent(src, i);
			if (atLineEnd(src, keyStart)) {
				lines.push(ast ? new EmptyLine([i, keyStart]) : "");
				i = keyStart;
				continue;
			}
			if (atComment(src, keyStart)) {
				const commentEnd = endOfComment(src, keyStart);
				const comment = src.slice(keyStart, commentEnd);
				lines.push(ast ? new Comment(comment, [keyStart, commentEnd]) : comment);
				i = commentEnd;
				continue;
			}
			const keyEnd = endOfKey(src, keyStart);
			const key = unescape(src.slice(keyStart, keyEnd));
			const valueStart = endOfSeparator(src, keyEnd);
			if (atLineEnd(src, valueStart)) {
				lines.push(ast ? new Pair(key, "", [
					keyStart,
					keyEnd,
					valueStart,
					valueStart
				]) : [key, ""]);
				i = valueStart;
				continue;
			}
			const valueEnd = endOfValue(src, valueStart);
			const value = unescape(src.slice(valueStart, valueEnd));
			lines.push(ast ? new Pair(key, value, [
				keyStart,
				keyEnd,
				valueStart,
				valueEnd
			]) : [key, value]);
			i = valueEnd;
		}
		return lines;
	}
	function addPair(res, key, value, pathSep) {
		if (!pathSep) {
			res[key] = value;
			return;
		}
		const keyPath = key.split(pathSep);
		let parent = res;
		while (keyPath.length >= 2) {
			const p = keyPath.shift();
			if (p === "__proto__") return;
			if (!parent[p]) parent[p] = {};
			else if (typeof parent[p] !== "object") parent[p] = { "": parent[p] };
			parent = parent[p];
		}
		const leaf = keyPath[0];
		if (typeof parent[leaf] === "object") parent[leaf][""] = value;
		else parent[leaf] = value;
	}
	function parse(src, path) {
		const pathSep = path ? typeof path === "string" ? path : "." : null;
		const lines = Array.isArray(src) ? src : parseLines(src, false);
		const res = {};
		for (const line of lines) if (line instanceof Pair) addPair(res, line.key, line.value, pathSep);
		else if (Array.isArray(line)) addPair(res, line[0], line[1], pathSep);
		return res;
	}
	module.exports = {
		parse,
		parseLines
	};
}));

// node_modules/dot-properties/lib/stringify.js
var require_stringify$1 = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const { Pair, Comment, EmptyLine } = require_ast();
	const escapeNonPrintable = (str, latin1) => String(str).replace(latin1 !== false ? /[^\t\n\f\r -~\xa1-\xff]/g : /[\0-\b\v\x0e-\x1f]/g, (ch) => "\\u" + ch.charCodeAt(0).toString(16).padStart(4, "0"));
	const escape = (str) => String(str).replace(/\\/g, "\\\\").replace(/\f/g, "\\f").replace(/\n/g, "\\n").replace(/\r/g, "\\r").replace(/\t/g, "\\t");
	const escapeKey = (key) => escape(key).replace(/^[#!]|[ =:]/g, "\\$&");
	const escapeValue = (value) => escape(value).replace(/^ /, "\\ ");
	const prefixComment = (str, prefix) => str.replace(/^\s*([#!][ \t\f]*)?/g, prefix);
	function fold({ indent, latin1, lineWidth, newline, foldChars }, key, value) {
		const printKey = escapeNonPrintable(key, latin1);
		const printValue = escapeNonPrintable(value, latin1);
		let line = printKey + printValue;
		if (!lineWidth || lineWidth < 0 || line.length <= lineWidth) return line;
		let start = 0;
		let split = void 0;
		let i = 0;
		if (key && printKey.length < lineWidth) {
			line = printKey + newline + indent + printValue;
			start = printKey.length + newline.length;
			i = start + indent.length;
		}
		for (let ch = line[i]; ch; ch = line[++i]) {
			let end = i - start >= lineWidth ? split || i : void 0;
			if (!end) switch (ch) {
				case "\r": if (line[i + 1] === "\n") i += 1;
				case "\n":
					end = i + 1;
					break;
				case "\\":
					i += 1;
					switch (line[i]) {
						case "r": if (line[i + 1] === "\\" && line[i + 2] === "n") i += 2;
						case "n":
							end = i + 1;
							break;
						case " ":
						case "=":
						case ":":
							if (foldChars.includes(line[i])) split = i + 1;
							break;
						case "f":
							if (foldChars.includes("\f")) split = i + 1;
							break;
						case "t": if (foldChars.includes("	")) split = i + 1;
					}
					break;
				default: if (foldChars.includes(ch)) split = i + 1;
			}
			if (end) {
				let lineEnd = end;
				let ch = line[lineEnd - 1];
				while (ch === "\n" || ch === "\r") {
					lineEnd -= 1;
					ch = line[lineEnd - 1];
				}
				const next = line[end];
				const atWhitespace = next === "	" || next === "\f" || next === " ";
				line = line.slice(0, lineEnd) + newline + indent + (atWhitespace ? "\\" : "") + line.slice(end);
				start = lineEnd + newline.length;
				split = void 0;
				i = start + indent.length - 1;
			}
		}
		return line;
	}
	const toLines = (obj, pathSep, defaultKey, prefix = "") => Object.keys(obj).reduce((lines, key) => {
		const value = obj[key];
		if (value && typeof value === "object") return lines.concat(toLines(value, pathSep, defaultKey, prefix + key + pathSep));
		else {
			const k = key === defaultKey ? prefix.slice(0, -pathSep.length) : prefix + key;
			lines.push([k, value]);
			return lines;
		}
	}, []);
	function stringify(input, { commentPrefix = "# ", defaultKey = "", indent = "    ", keySep = " = ", latin1 = true, lineWidth = 80, newline = "\n", pathSep = ".", foldChars = "\f	 ." } = {}) {
		if (!input) return "";
		if (!Array.isArray(input)) input = toLines(input, pathSep, defaultKey);
		const lineOpt = {
			indent,
			latin1,
			lineWidth,
			newline: "\\" + newline,
			foldChars
		};
		const commentOpt = {
			indent: commentPrefix,
			latin1,
			lineWidth,
			newline,
			foldChars
		};
		return input.map((line) => {
			switch (true) {
				case !line:
				case line instanceof EmptyLine: return "";
				case Array.isArray(line): return fold(lineOpt, escapeKey(line[0]) + keySep, escapeValue(line[1]));
				case line instanceof Pair: return fold(lineOpt, escapeKey(line.key) + keySep, escapeValue(line.value));
				case line instanceof Comment: return fold(commentOpt, "", prefixComment(line.comment, commentPrefix));
				default: return fold(commentOpt, "", prefixComment(String(line), commentPrefix));
			}
		}).join(newline);
	}
	module.exports = { stringify };
}));

// node_modules/dot-properties/lib/index.js
var require_lib = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const { Node, Pair, Comment, EmptyLine } = require_ast();
	const { parse, parseLines } = require_parse$1();
	const { stringify } = require_stringify$1();
	module.exports = {
		Node,
		Pair,
		Comment,
		EmptyLine,
		parse,
		parseLines,
		stringify
	};
}));

// src/libraries/jdk/files.ts
var import_lib = require_lib();
var Resource = class extends Native {
	text;
	typeNames = ["InputStream", "URL"];
	constructor(text) {
		super();
		this.text = text;
	}
	invoke(call) {
		return /^(openStream|getPath|getFile|toURI|readAllBytes)$/.test(call.name) ? this : void 0;
	}
};
function contentOf(value, outside) {
	if (value instanceof Resource) return value.text;
	const path = currentString(value);
	if (path !== void 0) return outside.file(path);
	const wrapper = externalOf(value);
	return wrapper?.root.is("java.io.*", "java.nio.*") ? contentOf(wrapper.creationArguments[0], outside) : void 0;
}
function files(outside) {
	const text = (call) => contentOf(call.arg(0), outside);
	const bytes = (call) => {
		const content = contentOf(call.arg(0), outside);
		return content === void 0 ? void 0 : new Resource(content);
	};
	return {
		classes: [{
			classes: ["java.lang.String"],
			construct: (call) => call.arg(0) instanceof Resource ? text(call) : void 0
		}, {
			classes: [
				"java.nio.file.Files",
				"org.apache.*.IOUtils",
				"org.apache.*.FileUtils",
				"com.google.*.Resources"
			],
			statics: {
				__proto__: Object.prototype,
				...each("readString toString readFileToString readFileUtf8", text),
				...each("readAllBytes toByteArray", bytes),
				...each("readAllLines readLines", (call) => linesOf(contentOf(call.arg(0), outside))),
				lines: (call) => streamOfLines(contentOf(call.arg(0), outside), call)
			}
		}],
		method: (receiver, call) => call.name === "lines" ? streamOfLines(typeof receiver === "string" ? receiver : contentOf(receiver, outside), call) : void 0
	};
}
function linesOf(text) {
	return text === void 0 ? void 0 : new Collection(text.replace(/\n$/, "").split("\n"));
}
function streamOfLines(text, call) {
	const lines = linesOf(text);
	return lines && call.evaluator.call(lines, "stream", [], call.location);
}

// src/libraries/jdk/properties.ts
var Properties = class extends MapValue {
	outside;
	constructor(outside) {
		super("hash");
		this.outside = outside;
	}
	invoke(call) {
		return call.name === "load" ? this.load(call.arg(0)) : super.invoke(call);
	}
	load(source) {
		const text = contentOf(source, this.outside);
		if (text === void 0) this.inputName = (key) => `property ${key}`;
		for (const line of (0, import_lib.parseLines)(text ?? "")) if (Array.isArray(line)) this.put(line[0] ?? "", line[1] ?? "");
		return this;
	}
};

// src/libraries/settings/parameter-tool.ts
const NO_VALUE = "__NO_VALUE_KEY";
const TYPED_GETTERS = {
	__proto__: Object.prototype,
	...each("get getRequired getString", (value) => value),
	...each("getInt getInteger getLong getShort getByte", toInteger),
	...each("getDouble getFloat", toDecimal),
	getBoolean: toBoolean
};
var ParameterTool = class ParameterTool extends Native {
	layers;
	typeNames = [
		"ParameterTool",
		"MultipleParameterTool",
		"GlobalJobParameters"
	];
	constructor(layers) {
		super();
		this.layers = layers;
	}
	invoke(call) {
		const typed = entryOf(TYPED_GETTERS, call.name);
		if (typed) {
			const value = this.lookUp(call, call.arg(1), call.name !== "get" && call.args.length === 1);
			const name = `--${call.text(call.arg(0)).value}`;
			return typed(value === null && call.args.length === 1 ? call.evaluator.decisions.input(name, call.location, { required: call.name !== "get" }) : value);
		}
		if (call.name === "has") return not(isNull(this.lookUp(call, null, false), call));
		const other = call.arg(0);
		if (call.name === "mergeWith") return new ParameterTool([...this.layers, ...other instanceof ParameterTool ? other.layers : [openLayer()]]);
		if (!/^(toMap|getProperties|getConfiguration)$/.test(call.name)) return void 0;
		return this.layers.reduce((merged, layer) => merged.putAll(layer, call), new MapValue("hash"));
	}
	lookUp(call, fallback, required) {
		return this.layers.reduce((value, layer) => layer.lookUp(call, call.arg(0), value, required), fallback);
	}
};
function openLayer() {
	return Object.assign(new MapValue("hash"), { inputName: (key) => `--${key}` });
}
function parseArguments(args) {
	const words = args instanceof Sequence && !args.uncertainty ? args.items.map(currentString) : [void 0];
	if (words.includes(void 0)) return openLayer();
	const isKey = (word = "") => word.startsWith("-") && Number.isNaN(Number(word));
	const parsed = new MapValue("hash");
	for (const [index, word = ""] of words.entries()) {
		const next = words[index + 1];
		if (isKey(word)) parsed.put(word.replace(/^--?/, ""), next === void 0 || isKey(next) ? NO_VALUE : next);
	}
	return parsed;
}
function parameterTool(outside) {
	let globalParameters = null;
	return {
		classes: [{
			classes: ["org.apache.flink.*.ParameterTool", "org.apache.flink.*.MultipleParameterTool"],
			statics: {
				fromArgs: (call) => new ParameterTool([parseArguments(call.arg(0))]),
				fromPropertiesFile: (call) => new ParameterTool([new Properties(outside).load(call.arg(0))]),
				fromMap: (call) => new ParameterTool([call.arg(0) instanceof MapValue ? new MapValue("hash").putAll(call.arg(0), call) : openLayer()]),
				fromSystemProperties: () => new ParameterTool([Object.assign(new MapValue("hash"), { inputName: (key) => `-D${key}` })])
			}
		}],
		method(_receiver, call) {
			if (call.name === "setGlobalJobParameters") return globalParameters = call.arg(0);
			return call.name === "getGlobalJobParameters" && globalParameters instanceof ParameterTool ? globalParameters : void 0;
		}
	};
}

// src/flink/api/configuration.ts
const OPTION_TYPES = {
	intType: "getInt",
	longType: "getLong",
	booleanType: "getBoolean"
};
var Configuration = class Configuration extends Native {
	typeNames = ["Configuration", "ReadableConfig"];
	values = new MapValue("hash");
	static from(source, call) {
		const configuration = new Configuration();
		configuration.addAll(source, call);
		return configuration;
	}
	invoke(call) {
		const { name } = call;
		if (name === "addAll") return this.addAll(call.arg(0), call);
		if (name === "toMap") return new MapValue("hash").putAll(this.values, call);
		if (name === "clone") return Configuration.from(this, call);
		if (name.startsWith("set") && call.args.length === 2) {
			this.values.put(optionKey(call.arg(0)), call.arg(1));
			return this;
		}
		if (name.startsWith("contains")) return not(isNull(this.values.lookUp(call, optionKey(call.arg(0))), call));
		if (name === "getOptional") return new Optional(this.values.lookUp(call, optionKey(call.arg(0))));
		return entryOf(TYPED_GETTERS, name) && this.read(call);
	}
	read(call) {
		const option = externalOf(call.arg(0));
		const fallback = call.args[1] ?? option?.setting("defaultValue");
		const value = this.values.lookUp(call, optionKey(call.arg(0)), fallback);
		if (value === null) return option?.steps[0]?.kind === "field" ? void 0 : null;
		const getter = option?.steps.map((step) => entryOf(OPTION_TYPES, step.name)).find(Boolean) ?? call.name;
		return entryOf(TYPED_GETTERS, getter)?.(value);
	}
	addAll(source, call) {
		const given = new MapValue("insertion").putAll(source instanceof Configuration ? source.values : source, call);
		for (const { key, value } of given.entries) this.values.put(optionKey(key), value);
		this.values.inputName ??= given.inputName ?? (given.uncertainty && ((key) => `setting ${key}`));
		return this;
	}
};
const configurationClasses = [{
	classes: ["org.apache.flink.configuration.Configuration"],
	construct: (call) => Configuration.from(call.arg(0), call),
	statics: { fromMap: (call) => Configuration.from(call.arg(0), call) }
}];

// src/flink/state/built-in.ts
function builtIn(name, kind = "operator-list") {
	return {
		name: require_judge.constantText(name),
		kind,
		builtIn: true
	};
}
function timers() {
	return builtIn("timers", "timers");
}
function sourceStates() {
	return [builtIn("SourceReaderState"), builtIn("(coordinator)", "coordinator")];
}
function writerStates() {
	return [builtIn("writer_raw_states")];
}
function committerStates() {
	return [builtIn("streaming_committer_raw_states")];
}

// src/flink/scala/packages.ts
const SCALA_APIS = [
	"org.apache.flink.streaming.api.scala",
	"org.apache.flinkx.api",
	"io.findify.flink.api"
];
function scalaApiClasses(simpleName) {
	return SCALA_APIS.map((api) => `${api}.${simpleName}`);
}

// src/flink/api/data-stream.ts
const CONFIGURABLE_TYPES = [
	"SingleOutputStreamOperator",
	"DataStreamSource",
	"DataStreamSink"
];
const SCALA_STREAMS = scalaApiClasses("DataStream");
var DataStream = class DataStream extends Native {
	environment;
	transformation;
	key;
	broadcastStates;
	properties = ["parallelism"];
	constructor(environment, transformation, key, broadcastStates) {
		super();
		this.environment = environment;
		this.transformation = transformation;
		this.key = key;
		this.broadcastStates = broadcastStates;
	}
	get typeNames() {
		const { transformation } = this;
		if (this.key) return ["KeyedStream", "DataStream"];
		if (this.broadcastStates) return ["BroadcastStream"];
		if (transformation.kind === "virtual") return ["DataStream", "SideOutputDataStream"];
		if (transformation.kind === "sink" || transformation.kind === "operator" && transformation.spec.role === "legacy-sink") return ["DataStreamSink"];
		return [
			...transformation.kind === "feedback" ? ["IterativeStream"] : transformation.inputs.length === 0 ? ["DataStreamSource"] : [],
			"SingleOutputStreamOperator",
			"DataStream"
		];
	}
	invoke() {}
	transform(name, spec, call, ...others) {
		const inputs = [this, ...others];
		const keys = inputs.flatMap((input) => input.key ?? []);
		const transformations = inputs.map((input) => input.transformation);
		const options = {
			role: "transform",
			method: call.name,
			keys,
			...spec
		};
		return new DataStream(this.environment, this.environment.addOperator(name, transformations, options, call));
	}
	through(edge, ...others) {
		const { environment, transformation } = this;
		const inputs = [transformation, ...others.map((other) => other.transformation)];
		const id = environment.program.nextTransformationId();
		return new DataStream(environment, {
			kind: "virtual",
			id,
			inputs,
			parallelism: transformation.parallelism,
			...edge
		});
	}
	partitioned(partitioner) {
		return this.through({ partitioner });
	}
	keyedBy(key, partitioner = "HASH") {
		return new DataStream(this.environment, this.partitioned(partitioner).transformation, key);
	}
	sibling(value, call) {
		return value instanceof DataStream ? value : opaqueSource(this.environment, value, call);
	}
	noteHandle({ node, name }, configurable = true) {
		if (!node || this.transformation.kind === "virtual") return;
		const { handles } = this.transformation.source;
		const spans = node.arguments.map(({ value }) => value.span);
		if (handles.at(-1)?.span !== node.span) handles.push({
			span: node.span,
			method: name,
			line: node.line,
			arguments: spans,
			configurable
		});
	}
	declaredAs({ typeArguments: [element] }) {
		if (element && element.simpleName !== "Object" && !element.variable) this.transformation.declaredType ??= element;
	}
	returnedFrom(call, { owner, declaration: { returnType, span } }) {
		const configurable = returnType ? CONFIGURABLE_TYPES.includes(simpleNameOf(returnType.name)) || owner.typeOf(returnType).is(...SCALA_STREAMS) : owner.unit.language !== "kotlin" || this.isConfigurableWithin(span);
		this.noteHandle(call, configurable);
	}
	isConfigurableWithin({ path, start, end }) {
		const last = this.transformation.kind === "virtual" ? void 0 : this.transformation.source.handles.at(-1);
		return last?.configurable === true && last.span.path === path && last.span.start >= start && last.span.end <= end;
	}
};
function opaqueSource(environment, value, call) {
	return (value instanceof Unknown ? environment.program.opaqueParts.get(value) : void 0) ?? addOpaquePart(environment, keyOf(value), [], call);
}
function addOpaquePart(environment, signature, inputs, call) {
	const name = /^(?:new )?[\w.$]+/.exec(signature)?.[0] ?? call.name;
	const statesOpen = {
		reason: `\`${name}\` is neither in the repository nor modelled, and may add operators`,
		location: call.location,
		remedy: "A uid on each stateful operator keeps it safe from this part, and `record` asks Flink for the whole graph."
	};
	const transformations = inputs.map((input) => input.transformation);
	const spec = {
		role: "opaque",
		method: call.name,
		signature,
		statesOpen
	};
	return new DataStream(environment, environment.addOperator(name, transformations, spec, call));
}
var Stage = class Stage extends Native {
	typeNames;
	methods;
	state;
	constructor(typeNames, methods, state) {
		super();
		this.typeNames = typeNames;
		this.methods = methods;
		this.state = state;
	}
	invoke(call) {
		const result = dispatch(this.methods, this, call);
		if (result instanceof DataStream) result.noteHandle(call);
		return result;
	}
	with(changes) {
		return new Stage(this.typeNames, this.methods, {
			__proto__: Object.prototype,
			...this.state,
			...changes
		});
	}
};

// src/libraries/jdk/format.ts
const SPECIFIER = /(%(?:\d+\$)?[-#+ 0,(]*\d*(?:\.\d+)?[a-zA-Z%])/;
function variadic(args) {
	const [only] = args;
	return args.length === 1 && only instanceof Sequence && only.typeNames[0] === "[]" ? only.items : args;
}
function render(value, flags, width, precision, conversion) {
	if (/[^-0]/.test(flags) || !/[sSdxXfbc]/.test(conversion) || Number(width) > 1e3) return void 0;
	let text = printPrimitive(value);
	if (conversion === "f") text = Number(value).toFixed(Math.min(Number(precision || 6), 100));
	else if (/x/i.test(conversion) && typeof value === "bigint") text = value.toString(16);
	else if (precision) text = text.slice(0, Number(precision));
	if (/[SX]/.test(conversion)) text = text.toUpperCase();
	return flags.includes("-") ? text.padEnd(Number(width)) : text.padStart(Number(width), flags.includes("0") ? "0" : " ");
}
function format(call, pattern, args) {
	const text = currentString(pattern);
	if (text === void 0) return lift("format", [pattern, ...args], () => void 0);
	let next = 0;
	const parts = text.split(SPECIFIER).map((piece, index) => {
		if (index % 2 === 0) return piece;
		const [, position, flags = "", width = "", precision = "", conversion = ""] = /^%(?:(\d+)\$)?([-#+ 0,(]*)(\d*)(?:\.(\d+))?(.)/.exec(piece) ?? [];
		if (conversion === "%" || conversion === "n") return conversion === "n" ? "\n" : "%";
		const value = args[position ? Number(position) - 1 : next++] ?? null;
		if (/^[sd]$/.test(flags + width + precision + conversion)) return value;
		const operand = /s/i.test(conversion) ? call.concatenate(value) : value;
		return lift(piece, [operand], (each) => render(each, flags, width, precision, conversion));
	});
	return call.concatenate(...parts);
}
function formatMessage(call) {
	const text = currentString(call.arg(0));
	if (text === void 0 || /'|\{\d+,/.test(text)) return void 0;
	const args = variadic(call.args.slice(1));
	return call.concatenate(...text.split(/\{(\d+)\}/).map((piece, index) => index % 2 ? args[Number(piece)] ?? null : piece));
}

// src/flink/api/transformations.ts
function simple(name) {
	return (stream, call) => stream.transform(name, { functions: call.args.slice(0, 1) }, call);
}
function partitioner(kind) {
	return (stream) => stream.partitioned(kind);
}
function rolling(name) {
	return (stream, call) => stream.transform(name, {
		functions: functionsOf(call.args),
		states: [builtIn("_op_state", "value")]
	}, call);
}
const CHAINING_OPERATORS = /^(Stream(Map|FlatMap|Filter|Sink|Project)|(Legacy)?(Keyed)?ProcessOperator|WindowOperator|TableStreamOperator)$|Factory$/;
function chainingOf(operator, stream) {
	const made = externalOf(operator);
	const strategy = constantName(made?.assigned?.get("chainingStrategy") ?? made?.setting("setChainingStrategy"));
	if (strategy !== void 0) return strategy === "ALWAYS" || strategy === "NEVER" ? strategy : "HEAD";
	return stream.environment.program.version.has("operatorsChainByDefault") || outsideAncestors(operator).some(({ simpleName }) => CHAINING_OPERATORS.test(simpleName)) ? "ALWAYS" : "HEAD";
}
function customOperator(stream, call, ...others) {
	const operator = call.arg(2);
	const wrapped = externalOf(operator)?.creationArguments.filter((value) => value instanceof Instance) ?? [];
	const result = stream.transform(call.text(call.arg(0)), {
		functions: [operator, ...wrapped],
		states: stream.key && isA(operator, "Triggerable", "KeyedProcessOperator", "KeyedCoProcessOperator") ? [timers()] : [],
		chaining: chainingOf(operator, stream),
		yielding: isA(operator, "YieldingOperatorFactory")
	}, call, ...others);
	const made = operator instanceof Instance ? void 0 : externalOf(operator);
	if (made && !made.root.is("org.apache.flink.streaming.api.*") && result.transformation.kind === "operator") result.transformation.uncertainty ??= made;
	return result;
}
const TRANSFORMATIONS = {
	map: simple("Map"),
	flatMap: simple("Flat Map"),
	filter: simple("Filter"),
	project: (stream, call) => stream.transform("Projection", {}, call),
	process: (stream, call) => {
		const name = stream.key && !isA(call.arg(0), "ProcessFunction") ? "KeyedProcess" : "Process";
		return stream.transform(name, {
			functions: [call.arg(0)],
			states: stream.key ? [timers()] : []
		}, call);
	},
	assignTimestampsAndWatermarks: (stream, call) => stream.transform("Timestamps/Watermarks", {
		parallelism: stream.transformation.parallelism,
		keys: []
	}, call),
	transform: customOperator,
	reduce: rolling("Keyed Reduce"),
	fold: rolling("Keyed Fold"),
	...each("sum min max minBy maxBy", rolling("Keyed Aggregation")),
	asQueryableState: (stream, call) => {
		const [name, ...descriptors] = call.args;
		const states = descriptors.length > 0 ? [] : [builtIn("(random)", "value")];
		const operatorName = call.text(call.concatenate("Queryable state: ", name ?? null));
		stream.transform(operatorName, {
			descriptors,
			states,
			unreachable: true
		}, call);
		return external(Type.external("org.apache.flink.streaming.api.datastream.QueryableStateStream"), call.asStep("new"));
	},
	keyBy: (stream, call) => stream.keyedBy({
		args: variadic(call.args),
		location: call.location
	}),
	forward: partitioner("FORWARD"),
	rebalance: partitioner("REBALANCE"),
	rescale: partitioner("RESCALE"),
	shuffle: partitioner("SHUFFLE"),
	global: partitioner("GLOBAL"),
	partitionCustom: partitioner("CUSTOM"),
	broadcast: (stream, call) => {
		const { environment, transformation } = stream.partitioned("BROADCAST");
		return new DataStream(environment, transformation, void 0, call.args.length > 0 ? variadic(call.args) : void 0);
	},
	union: (stream, call) => stream.through({}, ...variadic(call.args).map((other) => stream.sibling(other, call))),
	...each("getSideOutput split select", (stream, call) => stream.through({ tag: call.arg(0) }))
};

// src/flink/api/connected-streams.ts
function coOperator(name) {
	return ({ state: { first, second } }, call) => first.transform(name, { functions: functionsOf(call.args) }, call, second);
}
function processName({ first, second }, processFunction) {
	if (second.broadcastStates) return first.key ? "Co-Process-Broadcast-Keyed" : "Co-Process-Broadcast";
	return first.key && !isA(processFunction, "CoProcessFunction") ? "Co-Keyed-Process" : "Co-Process";
}
function closeWith(iteration, call) {
	const feedback = iteration.sibling(call.arg(0), call);
	if (iteration.transformation.kind === "feedback") iteration.transformation.feedback.push(feedback.transformation);
	return feedback;
}
const METHODS$3 = {
	map: coOperator("Co-Map"),
	flatMap: coOperator("Co-Flat Map"),
	process: ({ state }, call) => {
		const { first, second } = state;
		const spec = {
			functions: [call.arg(0)],
			descriptors: second.broadcastStates,
			ignoresChaining: second.broadcastStates !== void 0,
			states: first.key ? [timers()] : []
		};
		return first.transform(processName(state, call.arg(0)), spec, call, second);
	},
	transform: ({ state }, call) => customOperator(state.first, call, state.second),
	keyBy: (connected, call) => {
		const keyed = (stream, selector) => stream.keyedBy({
			args: [...selector instanceof Sequence ? selector.items : [selector], ...call.args.slice(2)],
			location: call.location
		});
		const { first, second } = connected.state;
		return connected.with({
			first: keyed(first, call.arg(0)),
			second: keyed(second, call.arg(1))
		});
	},
	getFirstInput: ({ state }) => state.first,
	getSecondInput: ({ state }) => state.second,
	getExecutionEnvironment: ({ state }) => state.first.environment,
	closeWith: ({ state }, call) => closeWith(state.second, call)
};
function connect$1(first, second) {
	return new Stage([second.broadcastStates ? "BroadcastConnectedStream" : "ConnectedStreams"], METHODS$3, {
		first,
		second
	});
}
function iteration({ environment, transformation }, inputs, call) {
	const { parallelism } = transformation;
	return new DataStream(environment, {
		__proto__: Object.prototype,
		...environment.begin("Feedback", call),
		kind: "feedback",
		inputs,
		parallelism,
		feedback: []
	});
}
const CONNECTING = {
	connect: (stream, call) => connect$1(stream, stream.sibling(call.arg(0), call)),
	iterate: (stream, call) => iteration(stream, [stream.transformation], call),
	...each("closeWith", closeWith),
	withFeedbackType: (stream, call) => {
		const [input = stream.transformation] = stream.transformation.inputs;
		const original = new DataStream(stream.environment, input);
		return connect$1(original, iteration(original, [], call));
	}
};

// src/flink/graph/stream-graph.ts
const DEFAULT_GROUP = "default";
function commonGroup(upstreams) {
	const [first = DEFAULT_GROUP, ...others] = new Set(upstreams.map(({ node }) => node.slotSharingGroup));
	return others.length > 0 ? DEFAULT_GROUP : first;
}
function connect(upstreams, target) {
	for (const { node: source, partitioner: chosen, blocking = false } of upstreams) {
		const edge = {
			source,
			target,
			partitioner: chosen ?? (source.parallelism === target.parallelism ? "FORWARD" : "REBALANCE"),
			explicit: chosen !== void 0,
			blocking
		};
		source.outEdges.push(edge);
		target.inEdges.push(edge);
	}
}
var Generator = class {
	settings;
	nodes = [];
	done = /* @__PURE__ */ new Map();
	iterationNodeId = 0;
	constructor(settings) {
		this.settings = settings;
	}
	transform(transformation) {
		const known = this.done.get(transformation);
		if (known) return known;
		const inputs = transformation.inputs.flatMap((input) => this.transform(input));
		checkLimit("inputs of an operator", inputs.length);
		const outputs = this.done.get(transformation) ?? this.translate(transformation, inputs);
		this.done.set(transformation, outputs);
		return outputs;
	}
	translate(transformation, inputs) {
		switch (transformation.kind) {
			case "virtual": return inputs.map(({ node, partitioner, blocking }) => ({
				node,
				partitioner: transformation.partitioner ?? partitioner,
				blocking: blocking ?? (transformation.blocking && this.settings.batch)
			}));
			case "operator": {
				Object.assign(transformation.spec, transformation.complete?.());
				const node = this.addNode(transformation, transformation.slotSharingGroup ?? commonGroup(inputs));
				connect(inputs, node);
				return [{ node }];
			}
			case "sink":
				for (const part of transformation.expand()) this.transform(part);
				return [];
			case "feedback": return this.translateIteration(transformation, inputs);
		}
	}
	translateIteration(iteration, inputs) {
		const end = (name) => this.addNode({
			kind: "operator",
			id: --this.iterationNodeId,
			inputs: [],
			name: require_judge.constantText(`${name}-${iteration.id}`),
			parallelism: iteration.parallelism,
			chaining: "NEVER",
			source: {
				__proto__: Object.prototype,
				...iteration.source,
				handles: []
			},
			spec: {
				role: "internal",
				method: "iterate",
				bounded: true
			}
		}, DEFAULT_GROUP);
		const [head, tail] = [end("IterationSource"), end("IterationSink")];
		const outputs = [...inputs, { node: head }];
		this.done.set(iteration, outputs);
		head.slotSharingGroup = tail.slotSharingGroup = commonGroup(iteration.feedback.flatMap((edge) => {
			const upstreams = this.transform(edge);
			connect(upstreams, tail);
			return upstreams;
		}));
		return outputs;
	}
	addNode(transformation, slotSharingGroup) {
		const node = {
			transformation,
			parallelism: transformation.parallelism === -1 ? this.settings.parallelism() : transformation.parallelism,
			maxParallelism: transformation.maxParallelism ?? this.settings.maxParallelism,
			slotSharingGroup,
			inEdges: [],
			outEdges: []
		};
		this.nodes.push(node);
		return node;
	}
};
function generateStreamGraph(registered, settings) {
	const generator = new Generator(settings);
	for (const transformation of registered) generator.transform(transformation);
	return {
		nodes: generator.nodes.sort((first, second) => first.transformation.id - second.transformation.id),
		settings
	};
}

// src/flink/api/environment.ts
function hasUnboundedSource(registered) {
	const all = new Set(registered);
	for (const each of all) for (const input of each.inputs) all.add(input);
	return [...all].some((each) => each.kind === "operator" && each.inputs.length === 0 && !each.spec.bounded);
}
var Environment = class extends Native {
	program;
	properties = ["parallelism", "maxParallelism"];
	typeNames = ["StreamExecutionEnvironment"];
	settings = /* @__PURE__ */ new Map();
	registered = [];
	rejections = [];
	constructor(program) {
		super();
		this.program = program;
		for (const [key, value] of Object.entries(program.runtime.settings)) this.settings.set(optionKey(key), value);
		program.environments.push(this);
	}
	invoke() {}
	parallelism(call) {
		const set = this.settings.get(PARALLELISM);
		const own = set === void 0 ? 0 : settledInteger(set, call);
		return own > 0 ? own : Number(call.evaluator.decisions.assigned("default parallelism") ?? 1);
	}
	begin(name, call) {
		const { location, evaluator } = call;
		const id = this.program.nextTransformationId();
		checkLimit("operators", id, location);
		const source = {
			location,
			callers: evaluator.callers.slice(1).reverse().map(require_judge.lineOf),
			handles: []
		};
		return {
			id,
			name: typeof name === "string" ? require_judge.constantText(name) : name,
			source,
			uncertainty: evaluator.uncertainty
		};
	}
	addOperator(name, inputs, given, call) {
		const { chaining, parallelism, complete, ...spec } = given;
		const transformation = {
			__proto__: Object.prototype,
			...this.begin(name, call),
			kind: "operator",
			inputs,
			parallelism: spec.nonParallel ? 1 : parallelism ?? this.parallelism(call),
			spec: {
				args: call.args,
				...spec
			},
			chaining,
			complete
		};
		if (inputs.length > 0 || spec.role === "opaque") this.registered.push(transformation);
		return transformation;
	}
	reject(kind, message, { location }) {
		this.rejections.push({
			kind,
			message,
			location
		});
	}
	execute(call, name, transformations = this.registered) {
		if (transformations.length === 0) return;
		const { settings } = this;
		const maxParallelism = settings.get(MAX_PARALLELISM);
		const mode = constantName(settings.get(RUNTIME_MODE));
		const graph = generateStreamGraph([...transformations], {
			parallelism: () => this.parallelism(call),
			maxParallelism: maxParallelism === void 0 ? void 0 : maxParallelismOf(maxParallelism, call),
			chaining: settledFlag(settings.get(CHAINING), true, call),
			chainsAcrossMaxParallelism: settledFlag(settings.get(CHAINS_ACROSS_MAX_PARALLELISM), true, call),
			batch: mode === "BATCH" || mode === "AUTOMATIC" && !hasUnboundedSource(transformations)
		});
		for (const { transformation } of graph.nodes) if (transformation.uncertainty === call.evaluator.uncertainty) transformation.uncertainty = void 0;
		const { rejections } = this;
		const jobName = name === void 0 ? void 0 : call.text(name).value;
		this.program.executions.push({
			graph,
			name: jobName,
			location: call.location,
			method: call.name,
			settings: new Map(settings),
			rejections
		});
		checkLimit("jobs from one program", this.program.executions.length, call.location);
		this.registered = [];
		this.rejections = [];
	}
};
function maxParallelismOf(value, call) {
	const maxParallelism = settledInteger(value, call, [128n]);
	return maxParallelism > 0 ? maxParallelism : void 0;
}

// src/flink/types/library-classes.ts
const BOXES = new Map(Object.entries({
	Boolean: "boolean",
	Byte: "byte",
	Short: "short",
	Integer: "int Int",
	Long: "long",
	Float: "float",
	Double: "double",
	Character: "char Char",
	Void: "void"
}).flatMap(([box, others]) => [box, ...others.split(" ")].map((name) => [name, box])));
const PACKAGES$1 = new Map(Object.entries({
	"java.lang": "String Object Class Number CharSequence StringBuilder Iterable Comparable",
	"java.math": "BigDecimal BigInteger",
	"java.io": "Serializable",
	"java.nio": "ByteBuffer",
	"java.sql": "Timestamp",
	"java.time": "Instant LocalDate LocalTime LocalDateTime ZonedDateTime OffsetDateTime Duration Period ZoneId YearMonth",
	"java.util": "Date UUID Optional Locale Currency BitSet Properties Collection List ArrayList LinkedList Set HashSet LinkedHashSet SortedSet NavigableSet TreeSet EnumSet Map HashMap LinkedHashMap SortedMap NavigableMap TreeMap EnumMap Queue Deque ArrayDeque PriorityQueue Stack Vector",
	"java.util.concurrent": "ConcurrentHashMap ConcurrentMap CopyOnWriteArrayList ConcurrentLinkedQueue",
	"java.util.concurrent.atomic": "AtomicInteger AtomicLong AtomicBoolean"
}).flatMap(([name, classes]) => classes.split(" ").map((simple) => [simple, `${name}.${simple}`])));
const BASIC = /* @__PURE__ */ new Map([
	["java.lang.String", "String"],
	["java.util.Date", "Date"],
	["java.math.BigInteger", "BigInteger"],
	["java.math.BigDecimal", "BigDecimal"],
	["java.time.Instant", "Instant"],
	["java.sql.Date", "java.sql.Date"],
	["java.sql.Time", "java.sql.Time"],
	["java.sql.Timestamp", "Timestamp"]
]);
const OBJECT = Type.external("java.lang.Object");
const STRING = Type.external("java.lang.String");
function boxOf(type) {
	return type.info ? void 0 : BOXES.get(type.simpleName);
}
function primitiveOf(box) {
	return [...BOXES].find(([name, each]) => each === box && /^[a-z]/.test(name))?.[0] ?? box;
}
function isPrimitive(type) {
	const ofLanguage = type.names.some((name) => /^(scala|kotlin)\.\w+$/.test(name));
	return boxOf(type) !== void 0 && (/^[a-z]/.test(type.simpleName) || ofLanguage);
}
function classNameOf(type) {
	if (type.info) return type.info.name;
	const simple = type.simpleName.replace(/^Mutable/, "").replace(/^Any(Ref)?$/, "Object");
	const usual = PACKAGES$1.get(simple);
	const isKotlin = type.names.some((name) => name.startsWith("kotlin."));
	if (usual && (isKotlin || type.names.includes(usual) || /^(String|Object)$/.test(simple))) return usual;
	return type.names.find((name) => /^java\.sql\.(Date|Time)$/.test(name)) ?? type.name;
}
function dottedName(type) {
	return classNameOf(type).replaceAll("$", ".");
}
function basicName(type) {
	return boxOf(type) ?? BASIC.get(classNameOf(type));
}
const WITHOUT_POJOS = /^(java|javax|scala|kotlin|com\.alibaba\.fastjson2?|com\.fasterxml\.jackson|com\.google\.(common|gson)|org\.(json|joda|roaringbitmap))\./;
function isNeverPojo(type) {
	return !type.info && WITHOUT_POJOS.test(classNameOf(type));
}
function isFlinkTuple(type) {
	return /^Tuple\d+$/.test(type.simpleName) && type.is("org.apache.flink.*");
}
function tupleOf(fields) {
	return Type.external(`org.apache.flink.api.java.tuple.Tuple${fields.length}`, fields);
}
function isTypeVariable(type) {
	return type.variable || /^([A-Z]|IN|OUT|ACC|KEY)\d?$/.test(type.simpleName) && !type.info;
}
function ancestorNamed(type, names) {
	return type.ancestry().find((each) => names.test(each.simpleName) && !each.info);
}

// src/flink/types/serializer-settings.ts
const FORCE_KRYO = "pipeline.force-kryo";
const FORCE_AVRO = "pipeline.force-avro";
const REGISTERED = "registration of ";
const OLDER_ENTRY = /class:\s*([\w.$]+),\s*serializer:\s*([\w.$]+)/g;
const ENTRY = /([\w.$]+)["']?:\s*\{([^{}]*)\}/g;
function registerType(settings, { args: [type, serializer = null] }) {
	if (type instanceof ClassValue) settings.set(REGISTERED + dottedName(type.type), serializer);
}
function serializerSettings(settings, classPath) {
	const registrations = [...settings].flatMap(([key, value]) => registrationsIn(key, value));
	const helpers = (wanted) => registrations.flatMap(({ className, type, helper }) => type === wanted && helper ? [[className, helper]] : []);
	const isOn = (...keys) => keys.some((key) => String(currentValue(settings.get(key))) === "true");
	return {
		kryoSerializers: new Map(helpers("kryo")),
		typeFactories: new Map(helpers("typeinfo").map(([name, factory]) => [name, classPath.find(factory)?.type ?? Type.external(factory)])),
		registeredPojos: new Set(registrations.filter(({ type }) => type === "pojo").map(({ className }) => className)),
		forced: isOn("pipeline.force-kryo", "FORCE_KRYO") ? "kryo" : isOn("pipeline.force-avro", "FORCE_AVRO") ? "avro" : void 0
	};
}
function registrationsIn(key, value) {
	if (key.startsWith(REGISTERED)) {
		const className = key.slice(16);
		if (value === null) return [{
			className,
			type: "pojo"
		}];
		return [{
			className,
			type: "kryo",
			helper: (value instanceof ClassValue ? value.type : classOf(value))?.name ?? keyOf(value)
		}];
	}
	if (!/serialization.config|kryo.(default.)?serializers/i.test(key)) return [];
	const text = ((value instanceof Native ? value.elements?.() : void 0) ?? [value]).map(currentString).join(";");
	const older = [...text.matchAll(OLDER_ENTRY)].map(([, name = "", helper]) => ({
		name,
		type: "kryo",
		helper
	}));
	const newer = [...text.matchAll(ENTRY)].map(([, name = "", options = ""]) => {
		const option = (word) => new RegExp(`(?<![\\w-])${word}["']?:\\s*["']?([\\w.$]+)`).exec(options)?.[1];
		return {
			name,
			type: option("type") ?? "",
			helper: option("class")
		};
	});
	return [...older, ...newer].map(({ name, ...rest }) => ({
		className: name.replaceAll("$", "."),
		...rest
	}));
}

// src/flink/api/environment-methods.ts
function setting$1(key, value) {
	return (environment, call) => {
		environment.settings.set(key, value ?? call.arg(0));
		return environment;
	};
}
function configure$1(environment, configuration) {
	if (configuration instanceof Configuration) for (const { key, value } of configuration.values.entries) environment.settings.set(optionKey(key), value);
	return environment;
}
function setParallelism$1(environment, call) {
	const parallelism = toInteger(call.arg(0));
	const { decisions } = call.evaluator;
	const current = currentNumber(parallelism);
	if (parallelism instanceof Unknown && parallelism.input !== void 0 && current !== void 0) {
		if (decisions.assigned(parallelism.input) === void 0) decisions.offer({
			input: parallelism.input,
			value: current === 7 ? 5 : 7,
			guessed: false
		}, call.location);
	}
	return setting$1(PARALLELISM)(environment, call);
}
const SETTINGS = {
	setParallelism: setParallelism$1,
	getParallelism: (environment, call) => BigInt(environment.parallelism(call)),
	setMaxParallelism: setting$1(MAX_PARALLELISM),
	getMaxParallelism: ({ settings }) => toInteger(settings.get("pipeline.max-parallelism") ?? -1n),
	disableOperatorChaining: setting$1(CHAINING, false),
	disableAutoGeneratedUIDs: setting$1(GENERATED_UIDS, false),
	enableAutoGeneratedUIDs: setting$1(GENERATED_UIDS, true),
	setRuntimeMode: setting$1(RUNTIME_MODE),
	setStateBackend: setting$1(STATE_BACKEND),
	setStreamTimeCharacteristic: setting$1(TIME_CHARACTERISTIC),
	...each("enableCheckpointing setCheckpointInterval", (environment, call) => setting$1(CHECKPOINT_INTERVAL, call.arg(0) ?? 500n)(environment, call)),
	disableCheckpointing: setting$1(CHECKPOINT_INTERVAL, -1n),
	enableForceKryo: setting$1(FORCE_KRYO, true),
	setForceKryo: setting$1(FORCE_KRYO),
	enableForceAvro: setting$1(FORCE_AVRO, true),
	setForceAvro: setting$1(FORCE_AVRO),
	...each("registerType registerPojoType registerTypeWithKryoSerializer addDefaultKryoSerializer", (environment, call) => {
		registerType(environment.settings, call);
		return environment;
	}),
	getSerializerConfig: (environment) => environment,
	configure: (environment, call) => configure$1(environment, call.arg(0))
};
var EnvironmentConfig = class extends Native {
	environment;
	typeNames = ["ExecutionConfig", "CheckpointConfig"];
	constructor(environment) {
		super();
		this.environment = environment;
	}
	invoke(call) {
		const answer = dispatch(SETTINGS, this.environment, call);
		if (answer !== void 0) return answer === this.environment ? this : answer;
		return /^(set(?!GlobalJobParameters)|enable|disable)/.test(call.name) ? this : void 0;
	}
};
const ENVIRONMENT_METHODS$1 = {
	__proto__: Object.prototype,
	...SETTINGS,
	...each("getConfig getCheckpointConfig", (environment) => new EnvironmentConfig(environment)),
	...each("setBufferTimeout enableChangelogStateBackend setDefaultSavepointDirectory registerSlotSharingGroup", (environment) => environment),
	clean: (_environment, call) => call.arg(0),
	getConfiguration: ({ settings }) => {
		const configuration = new Configuration();
		for (const [key, value] of settings) configuration.values.put(key, value);
		configuration.values.inputName = (key) => `setting ${key}`;
		return configuration;
	},
	...each("execute executeAsync", (environment, call) => {
		const name = call.args.find((value) => typeof value === "string" || value instanceof Unknown);
		environment.execute(call, name);
		call.evaluator.decisions.dropCallbackGuesses();
		return new Unknown("the job's result", "unfollowed", call.location);
	})
};
function environmentClass(program) {
	const create = (call) => {
		const environment = configure$1(new Environment(program), call.args.find((value) => value instanceof Configuration));
		if (!call.name.startsWith("createLocal")) return environment;
		environment.typeNames.unshift("LocalStreamEnvironment");
		if (currentNumber(call.arg(0)) !== void 0) environment.settings.set(PARALLELISM, call.arg(0));
		return environment;
	};
	return {
		classes: ["org.apache.flink.*.StreamExecutionEnvironment", "org.apache.flink.*.LocalStreamEnvironment"],
		construct: create,
		statics: each("getExecutionEnvironment createLocalEnvironment createLocalEnvironmentWithWebUI createRemoteEnvironment", create)
	};
}

// src/flink/connectors/topology.ts
const DISCARDING_SINK = "org.apache.flink.streaming.api.functions.sink.DiscardingSink";
const RECORD = "`record` asks Flink for the whole graph.";
var Topology = class {
	connector;
	call;
	environment;
	constructor(connector, { call, environment }) {
		this.connector = connector;
		this.call = call;
		this.environment = environment;
	}
	get defaultChaining() {
		return this.environment.program.version.has("operatorsChainByDefault") ? "ALWAYS" : "HEAD";
	}
	stream(value) {
		return value instanceof DataStream ? value : opaqueSource(this.environment, value ?? null, this.call);
	}
	add(input, name, { uid, maxParallelism, ...spec }) {
		const added = input.transform(name, {
			unreachable: true,
			connector: this.connector,
			args: [],
			...spec
		}, this.call);
		Object.assign(added.transformation, {
			uid,
			maxParallelism
		});
		return added;
	}
	addSourceFunction(name, { uid, ...spec }) {
		const { environment, call, connector } = this;
		const options = {
			role: "legacy-source",
			method: call.name,
			chaining: "HEAD",
			unreachable: true,
			connector
		};
		const source = environment.addOperator(name, [], {
			__proto__: Object.prototype,
			...options,
			...spec
		}, call);
		return new DataStream(environment, Object.assign(source, { uid }));
	}
	addDiscardingSink(input, name, { uid, sinkTo }) {
		const sink = externalConstant(Type.external(DISCARDING_SINK), "INSTANCE", this.call.location);
		const added = this.invoke(input, sinkTo ? "sinkTo" : "addSink", sink);
		Object.assign(added.transformation, {
			name: sinkTo ? name : require_judge.joinTexts("Sink: ", name),
			uid,
			parallelism: 1
		});
		return added;
	}
	invoke(receiver, method, ...args) {
		return this.stream(this.call.evaluator.call(receiver, method, args, this.call.location));
	}
	addOpenPart(inputs, part) {
		return this.addPart(inputs, part, "topologyOpen");
	}
	addOpaquePart(inputs, part) {
		return this.addPart(inputs, part, "statesOpen");
	}
	addPart(inputs, part, open) {
		const { name, reason, remedy = RECORD, signature = "", uid } = part;
		const { environment, call, connector } = this;
		const spec = {
			role: "opaque",
			method: call.name,
			connector,
			signature: `${name}(${signature})`,
			parallelism: inputs[0]?.transformation.parallelism,
			[open]: {
				reason,
				remedy,
				location: call.location
			}
		};
		const upstream = inputs.map((input) => input.transformation);
		return new DataStream(environment, Object.assign(environment.addOperator(name, upstream, spec, call), { uid }));
	}
};

// src/flink/connectors/cassandra.ts
const PACKAGE$2 = "org.apache.flink.streaming.connectors.cassandra";
const sink$11 = {
	id: "cassandra-sink",
	classes: [`${PACKAGE$2}.CassandraSink`],
	attach(use) {
		const { made, call } = use;
		if (call.name !== "build") return void 0;
		const topology = new Topology(sink$11.id, use);
		const input = topology.stream(made.creationArguments[0]);
		const added = made.last("enableWriteAheadLog") ? topology.add(input, "Cassandra Sink", {
			unreachable: false,
			states: [builtIn("pending-checkpoints")],
			chaining: topology.defaultChaining
		}) : topology.add(input, "Sink: Cassandra Sink", {
			unreachable: false,
			role: "legacy-sink"
		});
		added.noteHandle(call);
		return added;
	}
};
const sinkFunction$2 = {
	id: "cassandra-sink",
	classes: [
		"Pojo",
		"Row",
		"Tuple",
		"ScalaProduct"
	].map((kind) => `${PACKAGE$2}.Cassandra${kind}Sink`),
	sink: () => ({})
};
const source$10 = {
	id: "cassandra-source",
	classes: ["org.apache.flink.connector.cassandra.source.CassandraSource"],
	source: () => ({ bounded: true })
};
const cassandra = [
	sink$11,
	sinkFunction$2,
	source$10
];

// src/flink/connectors/cdc.ts
const PACKAGES = [
	"com.alibaba.ververica.cdc",
	"com.ververica.cdc",
	"org.apache.flink.cdc"
];
const DATABASES = [
	"db2",
	"mongodb",
	"mysql",
	"oracle",
	"postgres",
	"sqlserver"
];
function inEveryPackage(...names) {
	return PACKAGES.flatMap((prefix) => names.map((name) => `${prefix}.connectors.${name}`));
}
const debeziumFunction = {
	id: "cdc-source-function",
	classes: inEveryPackage("db2.Db2Source", "mongodb.MongoDBSource", "mysql.MySQLSource", "mysql.MySqlSource", "oracle.OracleSource", "postgres.PostgreSQLSource", "sqlserver.SqlServerSource", "vitess.VitessSource"),
	source: () => ({
		nonParallel: true,
		states: [builtIn("offset-states", "union"), builtIn("history-records-states", "union")]
	})
};
const incrementalSource = {
	id: "cdc-source",
	classes: inEveryPackage(...DATABASES.map((database) => `${database}.source.*`)),
	source: ({ made }) => ({ bounded: externalOf(made.setting("startupOptions"))?.step.name === "snapshot" })
};
const tiDb = {
	id: "tidb-cdc-source",
	classes: inEveryPackage("tidb.TiDBSource"),
	source: () => ({ states: [builtIn("resolvedTsState")] })
};
const oceanBase = {
	id: "oceanbase-cdc-source",
	classes: inEveryPackage("oceanbase.OceanBaseSource"),
	source: () => ({
		nonParallel: true,
		states: [builtIn("resolvedTimestampState")]
	})
};
const cdc = [
	debeziumFunction,
	incrementalSource,
	tiDb,
	oceanBase
];

// src/flink/connectors/doris.ts
const PACKAGE$1 = "org.apache.doris.flink";
const sink$10 = {
	id: "doris-sink",
	classes: [`${PACKAGE$1}.sink.DorisSink`, `${PACKAGE$1}.sink.DorisSink.Builder`],
	sink: () => ({
		states: writerStates(),
		committer: true
	})
};
const statelessSink = {
	id: "doris-batch-sink",
	classes: [`${PACKAGE$1}.sink.batch.DorisBatchSink`, `${PACKAGE$1}.cfg.DorisSink`],
	sink: () => ({})
};
const source$9 = {
	id: "doris-source",
	classes: [
		"source.DorisSource",
		"source.DorisSourceBuilder",
		"datastream.DorisSourceFunction"
	].map((name) => `${PACKAGE$1}.${name}`),
	source: () => ({ bounded: true })
};
const doris = [
	sink$10,
	statelessSink,
	source$9
];

// src/flink/connectors/async-sink.ts
function asyncSink(id, ...classes) {
	return {
		id,
		classes,
		sink: () => ({ states: writerStates() })
	};
}

// src/flink/connectors/dynamodb.ts
const source$8 = {
	id: "dynamodb-source",
	classes: ["org.apache.flink.connector.dynamodb.source.DynamoDbStreamsSource"],
	source: () => ({})
};
const dynamoDb = [source$8, asyncSink("dynamodb-sink", "org.apache.flink.connector.dynamodb.sink.DynamoDbSink")];

// src/flink/connectors/elasticsearch.ts
const SINKS$1 = "org.apache.flink.connector.elasticsearch.sink";
const sink$9 = {
	id: "elasticsearch-sink",
	classes: [
		"org.apache.flink.streaming.connectors.elasticsearch*.ElasticsearchSink",
		"org.apache.flink.streaming.connectors.elasticsearch*.ElasticsearchSink.Builder",
		`${SINKS$1}.Elasticsearch6SinkBuilder`,
		`${SINKS$1}.Elasticsearch7SinkBuilder`
	],
	sink: () => ({})
};
const elasticsearch = [sink$9, asyncSink("elasticsearch-async-sink", `${SINKS$1}.Elasticsearch8AsyncSinkBuilder`)];

// src/flink/connectors/file.ts
const fileSource = {
	id: "file-source",
	classes: ["org.apache.flink.connector.file.*.FileSource"],
	source: ({ made }) => ({ bounded: !made.last("monitorContinuously") })
};
function compaction(committables, enabled, call) {
	const { parallelism } = committables.transformation;
	const add = (input, name, state, own) => {
		const spec = {
			role: "internal",
			connector: "file-sink",
			states: [builtIn(state)],
			parallelism: own
		};
		const added = input.transform(enabled ? name : `${name}PlaceHolder`, spec, call);
		if (added.transformation.kind === "operator") added.transformation.uid = require_judge.constantText(`FileSink${name}`);
		return added;
	};
	return add(add(committables.partitioned(enabled ? "REBALANCE" : "FORWARD"), "CompactorCoordinator", "remaining_compact_commit_raw_state", enabled ? 1 : parallelism), "CompactorOperator", "remaining_requests_raw_state", parallelism);
}
const fileSink = {
	id: "file-sink",
	classes: ["org.apache.flink.connector.file.*.FileSink"],
	sink({ made, call }) {
		const compact = made.last("enableCompact", "disableCompact");
		return {
			states: writerStates(),
			committer: true,
			preCommit: compact && ((committables) => compaction(committables, compact.name === "enableCompact", call))
		};
	}
};
const streamingFileSink = {
	id: "streaming-file-sink",
	classes: ["org.apache.flink.*.StreamingFileSink", "org.apache.flink.*.BucketingSink"],
	sink: ({ made }) => ({ states: made.root.simpleName === "BucketingSink" ? [builtIn("bucket-states")] : [builtIn("bucket-states"), builtIn("max-part-counter", "union")] })
};

// src/flink/connectors/firehose.ts
const firehose = [asyncSink("firehose-sink", "org.apache.flink.connector.firehose.sink.KinesisFirehoseSink")];

// src/flink/connectors/flink-own.ts
const generatorSource = {
	id: "generator",
	classes: ["org.apache.flink.connector.datagen.*.DataGeneratorSource", "org.apache.flink.*.NumberSequenceSource"],
	source: ({ made }) => ({ bounded: !made.creationArguments.includes(2n ** 63n - 1n) })
};
const generatorFunction = {
	id: "generator-function",
	classes: ["org.apache.flink.streaming.*.DataGeneratorSource"],
	source: ({ made }) => ({ states: made.key.includes("SequenceGenerator") ? [builtIn("sequence-state")] : [] })
};
const socketFunction = {
	id: "socket",
	classes: ["org.apache.flink.*.SocketTextStreamFunction"],
	source: () => ({ nonParallel: true })
};
const flinkSinks = {
	id: "print",
	classes: [
		"PrintSink",
		"PrintSinkFunction",
		"DiscardingSink",
		"SocketClientSink",
		"OutputFormatSinkFunction"
	].map((name) => `org.apache.flink.*.${name}`),
	sink: () => ({})
};
const twoPhaseCommitFunction = {
	id: "two-phase-commit",
	classes: ["org.apache.flink.*.TwoPhaseCommitSinkFunction"],
	sink: () => ({ states: [builtIn("state")] })
};

// src/flink/connectors/option-map.ts
const UNSETTLED = "?";
function constantIn(value) {
	return externalOf(value)?.steps.findLast((step) => step.kind === "field")?.name;
}
function wordOf(value) {
	const current = currentValue(value);
	return current === void 0 ? constantIn(value) ?? UNSETTLED : String(current).toUpperCase();
}
var OptionMap = class {
	call;
	open = false;
	values = /* @__PURE__ */ new Map();
	constructor(steps, methods, call) {
		this.call = call;
		for (const { name, args } of steps) {
			const [first = null, second] = args;
			if (!methods.includes(name)) continue;
			if (second === void 0) this.putAll(first);
			else this.put(first, second);
		}
	}
	get keys() {
		return [...this.values.keys()];
	}
	get([key, constant = key]) {
		return this.values.get(key) ?? this.values.get(constant);
	}
	word(name, otherwise) {
		const value = this.get(name);
		if (value !== void 0) return wordOf(value);
		return this.open ? UNSETTLED : otherwise;
	}
	integer(name) {
		const value = this.get(name);
		return value === void 0 ? void 0 : settledInteger(value, this.call);
	}
	signature(names) {
		return names.map((name) => [name[0], this.get(name)]).flatMap(([key, value]) => value === void 0 ? [] : `${key}=${keyOf(currentValue(value) ?? value)}`).join(", ");
	}
	put(key, value) {
		const name = currentString(key) ?? constantIn(key);
		if (name === void 0) this.open = true;
		else this.values.set(name, value);
	}
	putAll(given) {
		const map = new MapValue("insertion").putAll(given, this.call);
		for (const { key, value } of map.entries) this.put(key, value);
		this.open ||= map.inputName !== void 0 || map.uncertainty !== void 0;
	}
};

// src/flink/connectors/hudi.ts
const ARTIFACT$3 = /^org\.apache\.hudi:hudi-flink/;
const OPERATION = ["write.operation", "OPERATION"];
const INDEX_TYPE = ["index.type", "INDEX_TYPE"];
const BOOTSTRAP = ["index.bootstrap.enabled", "INDEX_BOOTSTRAP_ENABLED"];
const STREAMING = ["read.streaming.enabled", "READ_AS_STREAMING"];
const UNMODELLED = [
	["hoodie.index.type"],
	["hoodie.index.bucket.engine", "BUCKET_INDEX_ENGINE_TYPE"],
	["write.insert.cluster", "INSERT_CLUSTER"],
	["write.insert.partitioner.class.name", "INSERT_PARTITIONER_CLASS_NAME"]
];
const SERVICES = [
	["table.type", "TABLE_TYPE"],
	["compaction.async.enabled", "COMPACTION_ASYNC_ENABLED"],
	["compaction.tasks", "COMPACTION_TASKS"],
	["clustering.async.enabled", "CLUSTERING_ASYNC_ENABLED"],
	["clustering.tasks", "CLUSTERING_TASKS"]
];
const countsOf = require_start.memoizeWeakly(() => /* @__PURE__ */ new Map());
var Pipeline = class {
	use;
	topology;
	options;
	table;
	constructor(use) {
		this.use = use;
		const { made, call } = use;
		this.topology = new Topology(pipeline.id, use);
		this.options = new OptionMap(made.steps, ["option", "options"], call);
		this.table = call.text(made.creationArguments[0] ?? null);
	}
	sink() {
		const { topology, options, use } = this;
		const input = topology.stream(use.call.arg(0));
		const written = this.hudiAtLeast("0.14") && wordOf(use.call.arg(1)) === "FALSE" && UNMODELLED.every((each) => options.get(each) === void 0) ? this.write(input) : void 0;
		if (!written) return topology.addOpaquePart([input], this.unmodelled([
			OPERATION,
			INDEX_TYPE,
			BOOTSTRAP,
			...UNMODELLED,
			...SERVICES
		]));
		return topology.addOpenPart([written], {
			name: "Hudi table services",
			reason: "Hudi's operators for cleaning, compaction and clustering depend on its version and on the existing table",
			signature: options.signature(SERVICES)
		});
	}
	source() {
		const { topology, options, use } = this;
		if (!this.hudiAtLeast("0.14") || options.word(STREAMING, "FALSE") !== "TRUE") return topology.addOpaquePart([], this.unmodelled([STREAMING]));
		const fields = use.made.steps.filter(({ name }) => name === "column").map(({ args }) => use.call.text(args[0] ?? null).value).map((column) => /[^\s`]+/.exec(column)?.[0]).join(", ");
		const monitor = topology.addSourceFunction(require_judge.joinTexts("Source: split_monitor(table=[", this.table, `], fields=[${fields}])`), {
			uid: this.uid("split_monitor"),
			nonParallel: true,
			states: [builtIn("file-monitoring-state")]
		});
		return topology.add(monitor.partitioned("HASH"), "split_reader", {
			uid: this.uid("split_reader"),
			states: [builtIn("splits")],
			parallelism: options.integer(["read.tasks", "READ_TASKS"])
		});
	}
	write(input) {
		const { topology, options } = this;
		const [operation, index, bootstrap] = [
			options.word(OPERATION, "UPSERT"),
			options.word(INDEX_TYPE, "FLINK_STATE"),
			options.word(BOOTSTRAP, "FALSE")
		];
		const parallelism = options.integer(["write.tasks", "WRITE_TASKS"]);
		const addWriter = (records, name, kind = name) => topology.add(records, require_judge.joinTexts(name, ": ", this.path), {
			uid: this.uid(kind),
			states: [builtIn("write-metadata-state")],
			parallelism
		});
		if (operation === "INSERT") return addWriter(input, "hoodie_append_write", "hoodie_stream_write");
		if (operation !== "UPSERT" || !["FLINK_STATE", "BUCKET"].includes(index) || !["TRUE", "FALSE"].includes(bootstrap)) return void 0;
		const records = topology.add(input, "row_data_to_hoodie_record", { parallelism: input.transformation.parallelism });
		if (index === "BUCKET") return addWriter(records.partitioned("CUSTOM"), "bucket_write");
		const indexed = bootstrap === "TRUE" ? this.bootstrap(records) : records;
		return addWriter(topology.add(indexed.keyedBy({
			args: [],
			location: this.use.call.location
		}), "bucket_assigner", {
			uid: this.uid("bucket_assigner"),
			states: [builtIn("indexState", "value"), timers()],
			parallelism: options.integer(["write.bucket_assign.tasks", "BUCKET_ASSIGN_TASKS"]) ?? parallelism
		}).partitioned("HASH"), "stream_write");
	}
	bootstrap(records) {
		const { topology, options } = this;
		return topology.add(this.hudiAtLeast("0.15") ? topology.addOpenPart([records], {
			name: "Hudi bootstrap",
			reason: "whether Hudi's index bootstrap chains depends on its version"
		}) : records, "index_bootstrap", {
			uid: this.uid("index_bootstrap"),
			states: [builtIn("instantStateDescriptor")],
			parallelism: options.integer(["write.index_bootstrap.tasks", "INDEX_BOOTSTRAP_TASKS"]) ?? records.transformation.parallelism,
			chaining: topology.defaultChaining
		});
	}
	get path() {
		return require_judge.joinTexts("default_database.", this.table);
	}
	uid(kind) {
		const { call, environment } = this.use;
		const added = countsOf(environment.program);
		const earlier = added.get(kind) ?? 0;
		added.set(kind, earlier + 1);
		const number = earlier === 0 ? "" : call.text(derived(`the number that Hudi gives to ${kind} ${earlier + 1}`, [], call.location));
		return require_judge.joinTexts("uid_", kind, number, "_", this.path);
	}
	unmodelled(deciding) {
		return {
			name: "HoodiePipeline",
			reason: "Hudi's operators are not modelled for this version or these options",
			signature: `${this.table.value}, ${this.options.signature(deciding)}`
		};
	}
	hudiAtLeast(version) {
		return this.use.environment.program.versionOf(ARTIFACT$3)?.atLeast(version) ?? true;
	}
};
const pipeline = {
	id: "hudi",
	classes: ["org.apache.hudi.util.HoodiePipeline"],
	attach(use) {
		const { name } = use.call;
		return name === "sink" || name === "source" ? new Pipeline(use)[name]() : void 0;
	}
};
const hudi = [pipeline];

// src/flink/connectors/iceberg/table.ts
const ARTIFACT$2 = /^org\.apache\.iceberg:iceberg-flink/;
function icebergAtLeast({ environment }, version) {
	return environment.program.versionOf(ARTIFACT$2)?.atLeast(version) ?? true;
}
function tableName({ made, call }) {
	const table = made.setting("table");
	const given = made.setting("tableLoader") ?? null;
	const unknown = derived(`${keyOf(table ?? given)}.name()`, [], call.location);
	const loader = table === void 0 ? externalOf(given)?.steps[0] : void 0;
	if (loader?.name === "fromHadoopTable") return loader.args[0] ?? unknown;
	const [catalog, identifier] = loader?.name === "fromCatalog" ? loader.args.map((each) => externalOf(each)) : [];
	if (!catalog?.root.is("org.apache.iceberg.flink.CatalogLoader") || !identifier?.root.is("org.apache.iceberg.*")) return unknown;
	const catalogName = catalog.creationArguments[0] ?? null;
	if (/[/:]/.test(currentString(catalogName) ?? "")) return unknown;
	const levels = identifier.creationArguments.flatMap((level) => {
		const namespace = externalOf(level);
		return namespace?.root.simpleName === "Namespace" ? namespace.creationArguments : [level];
	});
	return call.concatenate(catalogName, ...levels.flatMap((level) => [".", level]));
}

// src/flink/connectors/iceberg/writing.ts
function writeOptions({ made, call }) {
	return new OptionMap(made.steps, ["set", "setAll"], call);
}
function writeParallelism(use) {
	const given = use.made.setting("writeParallelism");
	if (given !== void 0) return settledInteger(given, use.call);
	return writeOptions(use).integer(["write-parallelism", "WRITE_PARALLELISM"]);
}
function mapsRecords({ made }) {
	return made.steps[0]?.name !== "forRowData";
}
function distributionPart(use, remedy) {
	const given = use.made.setting("distributionMode");
	return {
		name: "Iceberg distribution",
		reason: "Iceberg distributes records by the table's schema and properties, which are in its catalog",
		remedy,
		signature: given === void 0 ? writeOptions(use).word(["distribution-mode", "DISTRIBUTION_MODE"], "") : wordOf(given)
	};
}
function hasElements(list) {
	return list instanceof Native && !list.uncertainty && (list.elements?.() ?? []).length > 0;
}
function distribute(input, topology, use, { remedy, shuffleUid }) {
	if (hasElements(use.made.setting("equalityFieldColumns"))) return input.partitioned("HASH");
	const part = distributionPart(use, remedy);
	return part.signature === "RANGE" ? topology.addOpaquePart([input], {
		__proto__: Object.prototype,
		...part,
		uid: shuffleUid
	}) : topology.addOpenPart([input], part);
}

// src/flink/connectors/iceberg/flink-sink.ts
const REMEDY = "A `uidPrefix` fixes the IDs of its operators, and `record` asks Flink for the whole graph.";
function append(use) {
	const { made, call } = use;
	const topology = new Topology(flinkSink.id, use);
	const given = made.setting("uidPrefix") ?? null;
	const prefix = given === null ? void 0 : call.text(given);
	const uid = (suffix) => prefix && require_judge.joinTexts(prefix, "-", suffix);
	const name = (own) => prefix ? require_judge.joinTexts(prefix, "-", own) : require_judge.joinTexts(own);
	const remedy = prefix ? void 0 : REMEDY;
	let rows = topology.stream(made.creationArguments[0]);
	const { parallelism } = rows.transformation;
	const isConfirmed = icebergAtLeast(use, "1.3");
	if (!isConfirmed) rows = topology.addOpenPart([rows], distributionPart(use, remedy));
	if (mapsRecords(use)) rows = topology.add(rows, prefix ? name(prefix) : "Map", {
		uid: uid("mapper"),
		parallelism
	});
	if (isConfirmed) rows = distribute(rows, topology, use, {
		remedy,
		shuffleUid: uid("shuffle")
	});
	const written = topology.add(rows, name("IcebergStreamWriter"), {
		uid: uid("writer"),
		parallelism: writeParallelism(use) ?? parallelism
	});
	const committed = topology.add(written, name("IcebergFilesCommitter"), {
		uid: uid("committer"),
		states: [builtIn("iceberg-flink-job-id"), builtIn("iceberg-files-committer-state")],
		parallelism: 1,
		maxParallelism: 1,
		chaining: topology.defaultChaining
	});
	const endName = name(call.text(call.concatenate("IcebergSink ", tableName(use))));
	return topology.addDiscardingSink(committed, endName, {
		uid: uid("dummysink"),
		sinkTo: icebergAtLeast(use, "1.8")
	});
}
const flinkSink = {
	id: "iceberg-flink-sink",
	classes: ["org.apache.iceberg.flink.sink.FlinkSink"],
	attach: (use) => ["append", "build"].includes(use.call.name) ? append(use) : void 0
};

// src/flink/connectors/iceberg/iceberg-sink.ts
const MAINTENANCE_METHODS = [
	"compaction",
	"rewriteDataFiles",
	"expireSnapshots",
	"deleteOrphanFiles"
];
const MAINTENANCE_OPTION = /^(compaction|flink-maintenance)|_ENABLE$/i;
function suffixOf(use) {
	const given = use.made.setting("uidSuffix") ?? null;
	return use.call.text(given === null || currentString(given) === "" ? tableName(use) : given);
}
function mayMaintainTable(use) {
	const options = writeOptions(use);
	const asked = use.made.last(...MAINTENANCE_METHODS, "flinkConf") !== void 0;
	return icebergAtLeast(use, "1.10") && (asked || options.open || options.keys.some((key) => MAINTENANCE_OPTION.test(key)));
}
const icebergSink = {
	id: "iceberg-sink",
	classes: ["org.apache.iceberg.flink.sink.IcebergSink"],
	attach(use) {
		if (use.call.name !== "append") return void 0;
		const topology = new Topology(icebergSink.id, use);
		const suffix = suffixOf(use);
		const input = topology.stream(use.made.creationArguments[0]);
		const { parallelism } = input.transformation;
		const mapper = require_judge.joinTexts("Sink pre-writer mapper: ", suffix);
		const rows = mapsRecords(use) ? topology.add(input, mapper, {
			uid: mapper,
			parallelism
		}) : input;
		const sink = topology.invoke(rows, "sinkTo", use.made);
		const fallback = icebergAtLeast(use, "1.10") ? parallelism : sink.transformation.parallelism;
		Object.assign(sink.transformation, {
			name: suffix,
			uid: suffix,
			parallelism: writeParallelism(use) ?? fallback
		});
		return sink;
	},
	sink(use) {
		const topology = new Topology(icebergSink.id, use);
		const suffix = suffixOf(use);
		const aggregator = require_judge.joinTexts("Sink pre-commit aggregator: ", suffix);
		return {
			committer: true,
			preWrite: (input) => distribute(input, topology, use, { shuffleUid: require_judge.joinTexts("shuffle-", suffix) }),
			preCommit: (written) => topology.add(written.partitioned("GLOBAL"), aggregator, {
				uid: aggregator,
				parallelism: 1,
				maxParallelism: 1
			}).partitioned("GLOBAL"),
			postCommit(committed) {
				if (!mayMaintainTable(use)) return;
				topology.addOpaquePart([committed.partitioned("GLOBAL")], {
					name: "Iceberg maintenance",
					reason: "the operators of Iceberg's table maintenance are not modelled",
					signature: MAINTENANCE_METHODS.filter((method) => use.made.last(method)).join(", "),
					uid: require_judge.joinTexts("Sink post-commit : ", suffix)
				});
			}
		};
	}
};

// src/flink/connectors/iceberg/sources.ts
const BATCH_READ = {
	name: "Iceberg batch read",
	reason: "an Iceberg read that is not set to `streaming(true)` takes its parallelism from the table's files"
};
function streaming({ made, call }) {
	const given = made.setting("streaming");
	const options = new OptionMap(made.steps, [
		"set",
		"setAll",
		"properties"
	], call);
	return given === void 0 ? options.word(["streaming", "STREAMING"], "FALSE") : wordOf(given);
}
const icebergSource = {
	id: "iceberg-source",
	classes: ["org.apache.iceberg.flink.source.IcebergSource"],
	source: (use) => ({ bounded: streaming(use) === "FALSE" }),
	attach(use) {
		const { made, call } = use;
		if (call.name !== "buildStream") return void 0;
		const topology = new Topology(icebergSource.id, use);
		if (streaming(use) !== "TRUE") return topology.addOpaquePart([], BATCH_READ);
		return topology.invoke(call.arg(0), "fromSource", made, null, call.concatenate("IcebergSource-", tableName(use)));
	}
};
const flinkSource = {
	id: "iceberg-flink-source",
	classes: ["org.apache.iceberg.flink.source.FlinkSource"],
	attach(use) {
		const { call } = use;
		if (call.name !== "build") return void 0;
		const topology = new Topology(flinkSource.id, use);
		if (streaming(use) !== "TRUE") return topology.addOpaquePart([], BATCH_READ);
		const table = call.concatenate("Iceberg table (", tableName(use), ")");
		const monitor = topology.addSourceFunction(call.text(call.concatenate("Source: ", table, " monitor")), {
			nonParallel: true,
			states: [builtIn("snapshot-id-state")]
		});
		return topology.add(monitor, call.text(call.concatenate(table, " reader")), {
			yielding: true,
			states: [builtIn("splits")]
		});
	}
};

// src/flink/connectors/iceberg/index.ts
const iceberg = [
	flinkSink,
	icebergSink,
	flinkSource,
	icebergSource
];

// src/flink/connectors/jdbc.ts
const SINK_CLASSES = ["JdbcSink", "JdbcSinkBuilder"].map((name) => `org.apache.flink.connector.jdbc*.${name}`);
const sinkFunction$1 = {
	id: "jdbc-sink-function",
	classes: [...SINK_CLASSES, "org.apache.flink.connector.jdbc.*.GenericJdbcSinkFunction"],
	applies: (made) => made.root.simpleName === "GenericJdbcSinkFunction" || made.last("sink") !== void 0,
	sink: () => ({})
};
const xaSinkFunction = {
	id: "jdbc-xa-sink-function",
	classes: [...SINK_CLASSES, "org.apache.flink.connector.jdbc.*.JdbcXaSinkFunction"],
	applies: (made) => made.root.simpleName === "JdbcXaSinkFunction" || made.last("exactlyOnceSink") !== void 0,
	sink: () => ({ states: [builtIn("XaSinkState")] })
};
const sink$8 = {
	id: "jdbc-sink",
	classes: SINK_CLASSES,
	sink: () => ({
		states: writerStates(),
		committer: true
	})
};
const source$7 = {
	id: "jdbc-source",
	classes: ["org.apache.flink.connector.jdbc.*.JdbcSource"],
	source: ({ made }) => ({ bounded: !made.last("setContinuousUnBoundingSettings") })
};
const jdbc = [
	sinkFunction$1,
	xaSinkFunction,
	sink$8,
	source$7
];

// src/flink/connectors/kafka.ts
const BROKERS = "bootstrap.servers";
const ARTIFACT$1 = /:flink-(sql-)?connector-kafka$/;
const PREFIX_REQUIRED = "EXACTLY_ONCE delivery guarantee requires a transactionalIdPrefix to be set to provide unique transaction names across multiple KafkaSinks writing to the same Kafka cluster.";
function legacyClasses(name) {
	return [
		"",
		"08",
		"09",
		"010",
		"011"
	].map((suffix) => `org.apache.flink.*.${name}${suffix}`);
}
function isText(value) {
	return typeof value === "string" || value instanceof Unknown && (!(value instanceof External) || value.type?.simpleName === "String");
}
function topicsOf(values, call) {
	return values.flatMap((value) => value instanceof Sequence ? value.elements() : [value]).map((topic) => call.text(topic));
}
function brokersOf({ steps }, call) {
	return steps.flatMap(({ name, args }) => {
		if (name === "setBootstrapServers") return args;
		if (name === "setProperty") return currentString(args[0]) === BROKERS ? args.slice(1) : [];
		return args.flatMap((value) => value instanceof MapValue ? value.get(BROKERS) ?? [] : []);
	}).map((value) => call.text(value)).at(-1);
}
function guaranteeOf(value, otherwise) {
	if (value === void 0) return otherwise;
	const name = constantName(value);
	return name === "NONE" || name === "AT_LEAST_ONCE" || name === "EXACTLY_ONCE" ? name : "unknown";
}
const kafkaSource = {
	id: "kafka-source",
	classes: ["org.apache.flink.*.KafkaSource"],
	source: ({ made, call }) => ({
		bounded: made.last("setBounded", "setUnbounded") !== void 0,
		kafkaReader: {
			api: "KafkaSource",
			topics: topicsOf(made.last("setTopics", "setTopicPattern")?.args ?? [], call),
			brokers: brokersOf(made, call)
		}
	})
};
const flinkKafkaConsumer = {
	id: "kafka-consumer",
	classes: legacyClasses("FlinkKafkaConsumer"),
	source: ({ made, call }) => ({
		states: [builtIn("topic-partition-offset-states", "union")],
		kafkaReader: {
			api: "FlinkKafkaConsumer",
			topics: topicsOf(made.creationArguments.slice(0, 1), call),
			brokers: brokersOf(made, call)
		}
	})
};
const kafkaSink = {
	id: "kafka-sink",
	classes: ["org.apache.flink.*.KafkaSink"],
	sink({ made, call, environment }) {
		const guarantee = guaranteeOf(made.setting("setDeliveryGuarantee", "setDeliverGuarantee"), "NONE");
		const prefix = made.setting("setTransactionalIdPrefix");
		const { program } = environment;
		const needsPrefix = program.versionOf(ARTIFACT$1)?.atLeast("4.0") ?? program.version.atLeast("2.0");
		if (guarantee === "EXACTLY_ONCE" && prefix === void 0 && needsPrefix) environment.reject("kafka-prefix-required", PREFIX_REQUIRED, made.step);
		return {
			states: writerStates(),
			committer: true,
			kafkaWriter: {
				api: "KafkaSink",
				guarantee,
				topics: topicsOf(externalOf(made.setting("setRecordSerializer"))?.last("setTopic")?.args ?? [], call),
				brokers: brokersOf(made, call),
				prefix: prefix === void 0 ? require_judge.constantText(DEFAULT_PREFIX) : call.text(prefix),
				prefixOrigin: prefix === void 0 ? "default" : "explicit",
				naming: constantName(made.setting("setTransactionNamingStrategy")) === "POOLING" ? "POOLING" : "INCREMENTING"
			}
		};
	}
};
function isSemantic(value) {
	return value instanceof Unknown && [externalOf(value)?.root, value.type].some((type) => type?.simpleName === "Semantic");
}
const flinkKafkaProducer = {
	id: "kafka-producer",
	classes: legacyClasses("FlinkKafkaProducer"),
	sink({ made, call }) {
		const args = made.creationArguments;
		const [first = null, second] = args;
		const startsWithBrokers = args.length === 3 && isText(second) && !(args[2] instanceof MapValue);
		const prefix = made.setting("setTransactionalIdPrefix");
		return {
			states: !/(08|09|010)$/.test(made.root.simpleName) ? [builtIn("state"), builtIn("next-transactional-id-hint-v2", "union")] : [],
			kafkaWriter: {
				api: "FlinkKafkaProducer",
				guarantee: guaranteeOf(args.find(isSemantic), "AT_LEAST_ONCE"),
				topics: topicsOf([startsWithBrokers ? second : first], call),
				brokers: startsWithBrokers ? call.text(first) : brokersOf(made, call),
				prefix: call.text(prefix ?? ""),
				prefixOrigin: prefix === void 0 ? "task" : "explicit",
				naming: "INCREMENTING"
			}
		};
	}
};

// src/flink/connectors/kinesis.ts
const FUNCTIONS = "org.apache.flink.streaming.connectors.kinesis";
const consumer = {
	id: "kinesis-consumer",
	classes: [`${FUNCTIONS}.FlinkKinesisConsumer`, `${FUNCTIONS}.FlinkDynamoDBStreamsConsumer`],
	source: () => ({ states: [builtIn("Kinesis-Stream-Shard-State", "union")] })
};
const producer = {
	id: "kinesis-producer",
	classes: [`${FUNCTIONS}.FlinkKinesisProducer`],
	sink: () => ({})
};
const source$6 = {
	id: "kinesis-source",
	classes: ["org.apache.flink.connector.kinesis.source.KinesisStreamsSource"],
	source: () => ({})
};
const sink$7 = asyncSink("kinesis-sink", "org.apache.flink.connector.kinesis.sink.KinesisStreamsSink");
const kinesis = [
	consumer,
	producer,
	source$6,
	sink$7
];

// src/flink/connectors/mongodb.ts
const source$5 = {
	id: "mongodb-source",
	classes: ["org.apache.flink.connector.mongodb.source.MongoSource"],
	source: () => ({ bounded: true })
};
const sink$6 = {
	id: "mongodb-sink",
	classes: ["org.apache.flink.connector.mongodb.sink.MongoSink"],
	sink: () => ({})
};
const mongoDb = [source$5, sink$6];

// src/flink/connectors/opensearch.ts
const sink$5 = {
	id: "opensearch-sink",
	classes: ["OpensearchSink", "Opensearch2Sink"].flatMap((name) => [`org.apache.flink.streaming.connectors.opensearch.${name}.Builder`, `org.apache.flink.connector.opensearch.sink.${name}Builder`]),
	sink: () => ({})
};
const openSearch = [sink$5];

// src/flink/connectors/paimon.ts
const ARTIFACT = /^org\.apache\.paimon:paimon-flink/;
const SINK_SUFFIX = ["sink.operator-uid.suffix", "SINK_OPERATOR_UID_SUFFIX"];
const SOURCE_SUFFIX = ["source.operator-uid.suffix", "SOURCE_OPERATOR_UID_SUFFIX"];
const SPLIT_MONITOR = [["consumer-id", "CONSUMER_ID"], ["scan.dedicated-split-generation", "SCAN_DEDICATED_SPLIT_GENERATION"]];
var Table$1 = class {
	use;
	name;
	options;
	constructor(use) {
		this.use = use;
		const { made, call } = use;
		const table = made.creationArguments[0] ?? null;
		const steps = [];
		for (let link = externalOf(table); link; link = link.receiver) steps.unshift(link.step);
		const identifier = externalOf(steps.findLast(({ name }) => name === "getTable")?.args[0]);
		this.name = call.text(objectName(identifier) ?? derived(`${keyOf(identifier ?? table)}.name()`, [], call.location));
		this.options = new OptionMap(steps, ["copy", "copyWithoutTimeTravel"], call);
	}
	paimonAtLeast(version) {
		return this.use.environment.program.versionOf(ARTIFACT)?.atLeast(version) ?? true;
	}
	uid(operator, option) {
		const suffix = this.paimonAtLeast("1.0") ? this.options.get(option) ?? null : null;
		return suffix === null ? void 0 : require_judge.joinTexts(operator, "_", this.name, "_", this.use.call.text(suffix));
	}
	part(name, [key]) {
		return {
			name,
			reason: "Paimon's operators depend on the table's keys and options, which are in its catalog",
			remedy: `The option \`${key}\`, given to \`Table.copy\`, fixes their IDs, and \`record\` asks Flink for the whole graph.`,
			signature: [this.name.value, this.options.signature(this.options.keys.map((each) => [each]))].join(", ")
		};
	}
};
function objectName(identifier) {
	const [first, second] = identifier?.root.simpleName === "Identifier" ? identifier.creationArguments : [];
	return second ?? currentString(first)?.split(".")[1];
}
function buildSink(use, topology) {
	const { made, call } = use;
	const table = new Table$1(use);
	const input = topology.stream(made.setting("forRowData", "withInput"));
	const given = made.setting("parallelism", "withParallelism") ?? null;
	const commitUser = builtIn("commit_user_state", "union");
	const assigned = topology.addOpenPart([input], table.part("Paimon bucket assignment", SINK_SUFFIX));
	const written = topology.add(assigned, require_judge.joinTexts("Writer : ", table.name), {
		uid: table.uid("Writer", SINK_SUFFIX),
		states: [commitUser, builtIn("paimon_store_sink_write_state", "union")],
		parallelism: given === null ? input.transformation.parallelism : settledInteger(given, call)
	});
	const sources = table.paimonAtLeast("0.9") ? [] : [topology.addOpenPart([], table.part("Paimon compaction source", SINK_SUFFIX))];
	const compacted = topology.addOpenPart([written, ...sources], table.part("Paimon compaction", SINK_SUFFIX));
	const committed = topology.add(compacted, require_judge.joinTexts("Global Committer : ", table.name), {
		uid: table.uid("Global Committer", SINK_SUFFIX),
		states: [commitUser, ...committerStates()],
		parallelism: 1,
		maxParallelism: 1
	});
	return topology.addDiscardingSink(committed, require_judge.constantText("end"), { sinkTo: table.paimonAtLeast("1.0") });
}
const sink$4 = {
	id: "paimon-sink",
	classes: ["org.apache.paimon.flink.sink.FlinkSinkBuilder"],
	attach(use) {
		const { made, call } = use;
		const topology = new Topology(sink$4.id, use);
		if (call.name !== "forRow") return call.name === "build" ? buildSink(use, topology) : void 0;
		const rows = topology.stream(call.arg(0));
		const converted = topology.add(rows, "Map", { parallelism: rows.transformation.parallelism });
		return call.evaluator.call(made, "forRowData", [converted], call.location);
	}
};
function buildSource(use, topology) {
	const { made, call, environment } = use;
	const table = new Table$1(use);
	const uid = table.uid("Source", SOURCE_SUFFIX);
	if (!uid || table.options.open || SPLIT_MONITOR.some((option) => table.options.get(option) !== void 0)) return topology.addOpaquePart([], table.part("Paimon source", SOURCE_SUFFIX));
	const added = topology.invoke(environment, "fromSource", made, null, null);
	const [name, parallelism = null] = [made.setting("sourceName"), made.setting("sourceParallelism")];
	Object.assign(added.transformation, {
		uid,
		name: require_judge.joinTexts("Source: ", name === void 0 ? table.name : call.text(name))
	});
	if (parallelism !== null) added.transformation.parallelism = settledInteger(parallelism, call);
	return added;
}
const source$4 = {
	id: "paimon-source",
	classes: ["org.apache.paimon.flink.source.FlinkSourceBuilder"],
	source: ({ made }) => ({ bounded: wordOf(made.setting("sourceBounded") ?? false) === "TRUE" }),
	attach(use) {
		if (!["build", "buildForRow"].includes(use.call.name)) return void 0;
		const topology = new Topology(source$4.id, use);
		const rows = buildSource(use, topology);
		return use.call.name === "build" ? rows : topology.add(rows, "Map", { parallelism: rows.transformation.parallelism });
	}
};
const paimon = [sink$4, source$4];

// src/flink/connectors/prometheus.ts
const prometheus = [asyncSink("prometheus-sink", "org.apache.flink.connector.prometheus.sink.PrometheusSink")];

// src/flink/connectors/pubsub.ts
const source$3 = {
	id: "pubsub-source",
	classes: ["org.apache.flink.streaming.connectors.gcp.pubsub.PubSubSource"],
	source: () => ({ states: [builtIn("_default_")] })
};
const sink$3 = {
	id: "pubsub-sink",
	classes: ["org.apache.flink.streaming.connectors.gcp.pubsub.PubSubSink"],
	sink: () => ({})
};
const pubSub = [source$3, sink$3];

// src/flink/connectors/pulsar.ts
const source$2 = {
	id: "pulsar-source",
	classes: ["org.apache.flink.connector.pulsar.source.PulsarSource"],
	source: ({ made }) => ({ bounded: made.last("setBoundedStopCursor", "setUnboundedStopCursor") !== void 0 })
};
const sink$2 = {
	id: "pulsar-sink",
	classes: ["org.apache.flink.connector.pulsar.sink.PulsarSink"],
	sink: () => ({ committer: true })
};
const pulsar = [source$2, sink$2];

// src/flink/connectors/rabbitmq.ts
const source$1 = {
	id: "rabbitmq-source",
	classes: ["org.apache.flink.streaming.connectors.rabbitmq.RMQSource"],
	source: ({ call }) => ({
		nonParallel: !isA(call.arg(0), "ParallelSourceFunction"),
		states: [builtIn("message-acknowledging-source-state")]
	})
};
const sink$1 = {
	id: "rabbitmq-sink",
	classes: ["org.apache.flink.streaming.connectors.rabbitmq.RMQSink"],
	sink: () => ({})
};
const rabbitMq = [source$1, sink$1];

// src/flink/connectors/redis.ts
const redisSink = {
	id: "redis-sink",
	classes: ["org.apache.flink.streaming.connectors.redis.RedisSink"],
	sink: () => ({})
};

// src/flink/connectors/sqs.ts
const sqs = [asyncSink("sqs-sink", "org.apache.flink.connector.sqs.sink.SqsSink")];

// src/flink/connectors/starrocks.ts
const PACKAGE = "com.starrocks.connector.flink";
const FACTORY = `${PACKAGE}.table.sink.SinkFunctionFactory`;
const sink = {
	id: "starrocks-sink",
	classes: [FACTORY, `${PACKAGE}.table.sink.v2.StarRocksSink`],
	applies: (made) => !made.last("createSinkFunction", "sink"),
	sink: () => ({
		states: writerStates(),
		committer: true
	})
};
function isAtLeastOnce({ made, call }) {
	const builder = made.creationArguments.map(externalOf).find((each) => each?.root.simpleName === "StarRocksSinkOptions");
	if (!builder?.last("builder")) return false;
	const options = new OptionMap(builder.steps, ["withProperty"], call);
	return /^AT.LEAST.ONCE$/.test(options.word(["sink.semantic", "SINK_SEMANTIC"], "AT-LEAST-ONCE"));
}
const sinkFunction = {
	id: "starrocks-sink-function",
	classes: [FACTORY, `${PACKAGE}.StarRocksSink`],
	sink: (use) => ({ states: isAtLeastOnce(use) ? [] : [builtIn("buffered-rows")] })
};
const source = {
	id: "starrocks-source",
	classes: [`${PACKAGE}.StarRocksSource`],
	source: () => ({ bounded: true })
};
const starRocks = [
	sink,
	sinkFunction,
	source
];

// src/flink/connectors/index.ts
const CONNECTORS = [
	fileSink,
	fileSource,
	flinkKafkaConsumer,
	flinkKafkaProducer,
	flinkSinks,
	generatorFunction,
	generatorSource,
	kafkaSink,
	kafkaSource,
	redisSink,
	socketFunction,
	streamingFileSink,
	twoPhaseCommitFunction,
	...cassandra,
	...cdc,
	...doris,
	...dynamoDb,
	...elasticsearch,
	...firehose,
	...hudi,
	...iceberg,
	...jdbc,
	...kinesis,
	...mongoDb,
	...openSearch,
	...paimon,
	...prometheus,
	...pubSub,
	...pulsar,
	...rabbitMq,
	...sqs,
	...starRocks
];
const connectorsNamed = require_start.memoize((names) => CONNECTORS.filter(({ classes }) => names.split(" ").some((name) => classes.some((each) => fitsPattern(name, each)))));
function connectorOf(value, ability) {
	const made = externalOf(value);
	if (!made || made.root.info) return void 0;
	const connector = connectorsNamed(made.root.names.join(" ")).find((each) => ability in each && (each.applies?.(made) ?? true));
	return connector && {
		connector,
		made
	};
}

// src/flink/api/escapes.ts
const HARMLESS = [
	"java.*",
	"org.slf4j.*",
	"org.apache.logging.*",
	"org.apache.log4j.*",
	"org.apache.commons.*",
	"io.openlineage.flink.*",
	"org.apache.flink.api.java.tuple.*"
];
const ONLY_READS$1 = /^(get|is|has|toString|equals|hashCode|register|addDefaultKryo|set|close|print(ln|f))/;
const CHANGES_NO_OPERATOR = /^(name|setDescription)$/;
const ENVIRONMENT_METHODS = /^(fromSource|addSource|fromElements|fromData|fromCollection|fromSequence|socketTextStream|readTextFile|enableCheckpointing)$/;
const STREAM_METHODS = /^(keyBy|addSink|sinkTo|assignTimestampsAndWatermarks|getSideOutput|rebalance|rescale|windowAll)$/;
const AMBIGUOUS_METHODS = /^(map|flatMap|filter|process|union|connect|print|broadcast|shuffle|join|coGroup|transform)$/;
const STREAM_TYPE = /^(DataStream|DataStreamSource|SingleOutputStreamOperator|KeyedStream)$/;
function flattened$1(values, depth = 0) {
	return values.flatMap((value) => {
		const elements = value instanceof Native && depth < 2 ? value.elements?.() : void 0;
		return elements ? flattened$1(elements, depth + 1) : [value];
	});
}
var Escapes = class {
	program;
	foreignEnvironments = /* @__PURE__ */ new Map();
	constructor(program) {
		this.program = program;
	}
	recognize(receiver, call) {
		const type = receiver.type?.simpleName ?? "";
		const known = this.foreignEnvironments.get(receiver.key);
		if (known) return known;
		if (type === "StreamExecutionEnvironment" || ENVIRONMENT_METHODS.test(call.name) && !connectorOf(receiver, "source") && !isFlinks(receiver)) return this.foreignEnvironment(receiver, call);
		const part = this.program.opaqueParts.get(receiver);
		const isJustMade = receiver instanceof External && receiver.step.kind === "new";
		if (!part && (isJustMade || connectorOf(receiver, "source"))) return void 0;
		if (!(STREAM_METHODS.test(call.name) || AMBIGUOUS_METHODS.test(call.name) && (part !== void 0 || STREAM_TYPE.test(type)))) return void 0;
		const stream = part ?? opaqueSource(this.program.environments.at(-1) ?? new Environment(this.program), receiver, call);
		this.program.opaqueParts.set(receiver, stream);
		return stream;
	}
	note(receiver, call, result) {
		const { opaqueParts, environments } = this.program;
		const attaching = connectorOf(result, "attach");
		const last = environments.at(-1);
		if (attaching && last) return attaching.connector.attach?.({
			made: attaching.made,
			call,
			environment: last
		});
		if (result instanceof External && result.root.is(...HARMLESS)) return void 0;
		const partOf = (value) => {
			const made = value instanceof Unknown ? value : externalOf(value);
			return made && opaqueParts.get(made);
		};
		const args = [...call.args, ...call.named.values()];
		const handed = flattened$1(receiver instanceof Native && ONLY_READS$1.test(call.name) ? args : [receiver, ...args]);
		const streams = handed.filter((value) => value instanceof DataStream);
		const earlier = handed.flatMap((value) => partOf(value) ?? []);
		const environment = streams[0]?.environment ?? handed.find((value) => value instanceof Environment);
		let part = earlier[0];
		if (environment) part = addOpaquePart(environment, result.key, [...earlier, ...streams], call);
		else if (part?.transformation.kind === "operator" && !CHANGES_NO_OPERATOR.test(call.name)) part.transformation.spec.signature = `${part.transformation.spec.signature ?? ""}.${callKey(call.name, call.args, call.named)}`;
		if (part) opaqueParts.set(result, part);
		if (part && receiver instanceof Unknown) opaqueParts.set(receiver, part);
	}
	foreignEnvironment(receiver, call) {
		const environment = new Environment(this.program);
		this.foreignEnvironments.set(receiver.key, environment);
		addOpaquePart(environment, receiver.key, [], call);
		return environment;
	}
};
function isFlinks(value) {
	return value instanceof External && value.root.is("org.apache.flink.*");
}

// src/libraries/jdk/durations.ts
const MILLISECONDS = {
	milliseconds: 1,
	millis: 1,
	seconds: 1e3,
	minutes: 6e4,
	hours: 36e5,
	days: 864e5
};
function lengthOf(unit = "") {
	return entryOf(MILLISECONDS, unit.toLowerCase());
}
function millisecondsOf(value) {
	const made = externalOf(value);
	const step = made?.receiver ? void 0 : made?.step;
	const amount = currentNumber(step?.args[0]);
	const factor = lengthOf(step?.name === "of" ? externalOf(step.args[1])?.constant : step?.name.replace(/^of/, ""));
	return amount === void 0 || factor === void 0 ? void 0 : amount * factor;
}
const durations = { method(receiver, call) {
	const made = externalOf(receiver);
	const wanted = made && lengthOf(/^(?:to|get)(\w+)$/.exec(call.name)?.[1]);
	if (!made || wanted === void 0) return void 0;
	const isUnit = made.root.simpleName === "TimeUnit";
	const isLength = /^(Duration|Time)$/.test(made.root.simpleName);
	const length = isUnit ? lengthOf(made.constant) : isLength ? millisecondsOf(made) : void 0;
	if (length === void 0) return void 0;
	return lift(call.name, [isUnit ? call.arg(0) : made.creationArguments[0] ?? null], (amount) => BigInt(Math.trunc((isUnit ? Number(amount) : 1) * length / wanted) || 0));
} };

// src/flink/api/window-names.ts
const ADDRESS = "\u2026";
function functionName(value) {
	if (value instanceof Closure) return `${value.origin?.owner.name.replace(/.*\./, "") ?? ""}$$Lambda$${ADDRESS}`;
	const { superclass, anonymous, name } = value instanceof Instance ? value.info.declaration : {};
	return anonymous ? `${superclass?.name.replace(/.*\./, "") ?? ""}$${name ?? ""}` : classOf(value)?.simpleName ?? ADDRESS;
}
function assignerText(assigner) {
	const name = classOf(assigner)?.simpleName ?? ADDRESS;
	if (assigner instanceof Instance) return `${assigner.info.name}@${ADDRESS}`;
	return `${name}(${(externalOf(assigner)?.creationArguments.slice(0, name.startsWith("Sliding") ? 2 : 1) ?? []).map((size) => millisecondsOf(size) ?? ADDRESS).join(", ")})`;
}
function triggerName({ trigger, assigner }) {
	if (trigger !== void 0) return classOf(trigger)?.simpleName ?? ADDRESS;
	const name = classOf(assigner)?.simpleName ?? "";
	return name === "GlobalWindows" ? "NeverTrigger" : name.includes("ProcessingTime") ? "ProcessingTimeTrigger" : "EventTimeTrigger";
}
function windowName({ window, method, functions, all }, version) {
	const assigner = assignerText(window.assigner);
	const processes = functions.length > 1 && !isWindowFunction(functions[1]);
	const keepsLongName = all && (/^(apply|process)$/.test(method) || processes !== (method === "aggregate"));
	if (version.has("shortWindowNames") && !keepsLongName) return classOf(window.assigner)?.simpleName ?? "Window";
	if (all) return `TriggerWindow(${assigner}, ${ADDRESS})`;
	const passThrough = ["apply", "process"].includes(method) || functions.length > 1 ? [] : ["PassThroughWindowFunction"];
	const aggregator = method === "sum" ? ["SumAggregator"] : /^(min|max)/.test(method) ? ["ComparableAggregator"] : void 0;
	const own = /^(join|coGroup)$/.test(method) ? ["CoGroupWindowFunction"] : [...aggregator ?? functions.map(functionName), ...passThrough];
	const evictor = window.evictor === void 0 ? [] : [classOf(window.evictor)?.simpleName];
	return `Window(${[
		assigner,
		triggerName(window),
		...evictor,
		...own
	].join(", ")})`;
}
function isWindowFunction(value) {
	return !(value instanceof Instance) || value.info.methods("process").length === 0;
}

// src/flink/api/windows.ts
function flinks(className, call, ...args) {
	return external(Type.external(`org.apache.flink.streaming.api.windowing.${className}`), call.as("of", args).asStep("call"));
}
function triggers(trigger) {
	if (trigger === void 0) return [];
	return [trigger, ...classOf(trigger)?.simpleName === "PurgingTrigger" ? triggers(externalOf(trigger)?.creationArguments[0]) : []];
}
function windowStates({ assigner, trigger, evictor }, method) {
	const incremental = method === "aggregate" ? "aggregating" : "reducing";
	const buffers = evictor !== void 0 || [
		"apply",
		"process",
		"join",
		"coGroup"
	].includes(method);
	const has = (pattern) => triggers(trigger).some((each) => pattern.test(externalOf(each)?.root.simpleName ?? ""));
	const merges = isA(assigner, "MergingWindowAssigner") || classOf(assigner)?.simpleName.includes("SessionWindows") === true;
	return [
		builtIn("window-contents", buffers ? "list" : incremental),
		...has(/^CountTrigger$/) ? [builtIn("count", "reducing")] : [],
		...has(/^Continuous/) ? [builtIn("fire-time", "reducing")] : [],
		...merges ? [builtIn("merging-window-set", "list")] : [],
		timers()
	];
}
function addWindowOperator({ stream, all, ...window }, method, call) {
	const functions = functionsOf(call.args);
	const name = windowName({
		window,
		method,
		functions,
		all
	}, stream.environment.program.version);
	const ownTriggers = triggers(window.trigger).filter((trigger) => trigger instanceof Instance);
	const spec = {
		method,
		window,
		functions: [...functions, ...ownTriggers],
		states: windowStates(window, method),
		nonParallel: all
	};
	const result = stream.transform(name, spec, call);
	if (all && result.transformation.kind === "operator") result.transformation.maxParallelism = 1;
	return result;
}
function change(part) {
	return (stage, call) => {
		stage.state[part] = call.arg(0);
		return stage;
	};
}
function windowSettings() {
	return {
		trigger: change("trigger"),
		evictor: change("evictor"),
		...each("allowedLateness sideOutputLateData enableAsyncState", (stage) => stage)
	};
}
const METHODS$2 = {
	__proto__: Object.prototype,
	...windowSettings(),
	...each("reduce aggregate fold apply process sum min max minBy maxBy", ({ state }, call) => addWindowOperator(state, call.name, call))
};
function windowed(input, call, window) {
	const { location } = call;
	const all = call.name.endsWith("All");
	const stream = all ? input.keyedBy({
		args: [],
		location
	}) : input;
	return new Stage([all ? "AllWindowedStream" : "WindowedStream"], METHODS$2, {
		__proto__: Object.prototype,
		...window,
		location,
		stream,
		all
	});
}
function perPartition(name, windowMethod) {
	return ({ state: stream }, call) => {
		if (stream.key && windowMethod !== void 0) {
			const window = {
				assigner: flinks("GlobalWindows", call),
				location: call.location
			};
			return addWindowOperator({
				__proto__: Object.prototype,
				...window,
				stream,
				all: false
			}, windowMethod, call);
		}
		const chains = stream.environment.program.version.has("operatorsChainByDefault");
		const spec = {
			functions: functionsOf(call.args),
			states: stream.key ? [timers()] : [],
			parallelism: stream.transformation.parallelism,
			chaining: name === "MapPartition" ? "NEVER" : chains ? "ALWAYS" : "HEAD"
		};
		return stream.transform(stream.key ? `Keyed${name}` : name, spec, call);
	};
}
const PARTITION_WINDOW = {
	mapPartition: perPartition("MapPartition", "apply"),
	reduce: perPartition("PartitionReduce", "reduce"),
	aggregate: perPartition("PartitionAggregate", "aggregate"),
	sortPartition: perPartition("SortPartition")
};
const WINDOWING = {
	fullWindowPartition: (stream) => new Stage(["PartitionWindowedStream"], PARTITION_WINDOW, stream),
	...each("window windowAll", (stream, call) => windowed(stream, call, { assigner: call.arg(0) })),
	...each("timeWindow timeWindowAll", (stream, call) => {
		const { settings, program } = stream.environment;
		const processing = (externalOf(settings.get("pipeline.time-characteristic"))?.key ?? constantName(settings.get("pipeline.time-characteristic")))?.includes("Processing") ?? !program.version.has("eventTimeByDefault");
		return windowed(stream, call, { assigner: flinks(`${call.args.length > 1 ? "Sliding" : "Tumbling"}${processing ? "Processing" : "Event"}TimeWindows`, call, ...call.args) });
	}),
	...each("countWindow countWindowAll", (stream, call) => {
		const assigner = flinks("GlobalWindows", call);
		return call.args.length > 1 ? windowed(stream, call, {
			assigner,
			evictor: flinks("CountEvictor", call, call.arg(0)),
			trigger: flinks("CountTrigger", call, call.arg(1))
		}) : windowed(stream, call, {
			assigner,
			trigger: flinks("PurgingTrigger", call, flinks("CountTrigger", call, call.arg(0)))
		});
	})
};

// src/flink/api/joins.ts
function applyJoin({ state }, call) {
	const { first, second, method, keys, ...window } = state;
	const tagged = (input) => input.transform("Map", {
		role: "internal",
		method,
		parallelism: input.transformation.parallelism,
		keys: []
	}, call);
	const stream = tagged(first).through({}, tagged(second)).keyedBy(keys[0] ?? {
		args: [],
		location: call.location
	});
	const result = addWindowOperator({
		__proto__: Object.prototype,
		...window,
		stream,
		all: false
	}, method, call);
	if (result.transformation.kind === "operator") result.transformation.spec.keys = keys;
	return result;
}
const WINDOW_JOIN = {
	__proto__: Object.prototype,
	...windowSettings(),
	...each("where equalTo", (join, { args, location }) => join.with({ keys: [...join.state.keys, {
		args,
		location
	}] })),
	window: (join, call) => join.with({
		assigner: call.arg(0),
		location: call.location
	}),
	...each("apply with", applyJoin)
};
const INTERVAL_JOIN = {
	__proto__: Object.prototype,
	...each("inEventTime inProcessingTime lowerBoundExclusive upperBoundExclusive sideOutputLeftLateData sideOutputRightLateData enableAsyncState", (join) => join),
	between: (join, call) => join.with({ interval: call.args }),
	process: ({ state: { left, right, interval } }, call) => {
		const states = [
			builtIn("LEFT_BUFFER", "map"),
			builtIn("RIGHT_BUFFER", "map"),
			timers()
		];
		return left.transform("Interval Join", {
			method: "intervalJoin",
			functions: [call.arg(0)],
			states,
			interval
		}, call, right);
	}
};
const JOINING = {
	__proto__: Object.prototype,
	...each("join coGroup", (first, call) => {
		const join = {
			first,
			second: first.sibling(call.arg(0), call),
			method: call.name,
			keys: [],
			assigner: null,
			location: call.location
		};
		return new Stage([
			"JoinedStreams",
			"CoGroupedStreams",
			"Where",
			"EqualTo",
			"WithWindow"
		], WINDOW_JOIN, join);
	}),
	intervalJoin: (left, call) => new Stage(["IntervalJoin", "IntervalJoined"], INTERVAL_JOIN, {
		left,
		right: left.sibling(call.arg(0), call)
	})
};

// src/flink/types/avro.ts
const PRIMITIVES = /* @__PURE__ */ new Set([
	"null",
	"boolean",
	"int",
	"long",
	"float",
	"double",
	"bytes",
	"string"
]);
function avroClass(type, context) {
	const { info } = type;
	if (!info) {
		const found = type.names.map((name) => definitionOf$1(name, context)).find(Boolean);
		if (found?.json.type !== "record") return void 0;
		const schema = new SchemaReader(context).read(found.json, found.namespace);
		return {
			kind: "avro",
			className: fullName(found.json, found.namespace),
			schema,
			location: found.location
		};
	}
	const field = ancestorNamed(type, /^SpecificRecordBase$/) && info.field("SCHEMA$")?.declaration;
	const schema = field?.value && schemaOf$1(context.evaluator.evaluate(field.value, new Scope({ owner: info })), context);
	return schema ? {
		kind: "avro",
		className: info.name,
		schema: schema.schema,
		location: require_judge.lineOf(field.span)
	} : void 0;
}
function schemaOf$1(value, context) {
	const made = externalOf(value);
	if (!made) return void 0;
	const parsed = made.last("parse");
	if (!parsed) {
		const generated = avroClass(made.root, context);
		return generated && {
			kind: "avro",
			schema: generated.schema,
			location: generated.location
		};
	}
	const json = parseJson(parsed.args.map((each) => each instanceof Resource ? each.text : currentString(each) ?? contentOf(each, context.outside)).join(""));
	if (json === void 0) return void 0;
	return {
		kind: "avro",
		schema: new SchemaReader(context).read(json, ""),
		location: require_judge.lineOf(parsed.location)
	};
}
var SchemaReader = class {
	context;
	defined = /* @__PURE__ */ new Set();
	constructor(context) {
		this.context = context;
	}
	read(json, namespace) {
		if (Array.isArray(json)) return json.map((branch) => this.read(branch, namespace));
		if (!isObject(json)) return this.resolve(String(json), namespace);
		if (json.type === "array") return {
			type: "array",
			items: this.read(json.items, namespace)
		};
		if (json.type === "map") return {
			type: "map",
			values: this.read(json.values, namespace)
		};
		if (!isNamed(json)) return this.read(json.type, namespace);
		const name = fullName(json, namespace);
		const inner = namespaceOf$1(name);
		this.defined.add(name);
		const named = {
			name,
			aliases: strings$1(json.aliases).map((alias) => qualified(alias, inner))
		};
		if (json.type === "fixed") return {
			type: "fixed",
			...named,
			size: Number(json.size)
		};
		if (json.type === "enum") return {
			type: "enum",
			...named,
			symbols: strings$1(json.symbols),
			default: strings$1([json.default])[0]
		};
		const fields = [json.fields].flat().filter(isObject);
		return {
			type: "record",
			...named,
			fields: fields.map((field) => ({
				name: String(field.name),
				aliases: strings$1(field.aliases),
				type: this.read(field.type, inner),
				hasDefault: "default" in field
			}))
		};
	}
	resolve(written, namespace) {
		if (PRIMITIVES.has(written)) return written;
		const name = qualified(written, namespace);
		const elsewhere = this.defined.has(name) ? void 0 : definitionOf$1(name, this.context);
		return elsewhere ? this.read(elsewhere.json, elsewhere.namespace) : name;
	}
};
function definitionOf$1(name, { outside }) {
	const simple = name.slice(name.lastIndexOf(".") + 1);
	for (const { path, text } of outside.schemas(simple, ".avsc")) for (const { json, namespace } of namedSchemas(parseJson(text), "")) {
		if (fullName(json, namespace) !== name) continue;
		return {
			json,
			namespace,
			location: {
				path,
				line: text.split("\n").findIndex((each) => each.includes(`"${String(json.name)}"`)) + 1 || 1
			}
		};
	}
}
function* namedSchemas(json, namespace) {
	if (Array.isArray(json)) for (const each of json) yield* namedSchemas(each, namespace);
	if (!isObject(json)) return;
	if (isNamed(json)) yield {
		json,
		namespace
	};
	const inner = isNamed(json) ? namespaceOf$1(fullName(json, namespace)) : namespace;
	yield* namedSchemas([
		json.type,
		json.fields,
		json.items,
		json.values
	], inner);
}
function parseJson(text) {
	try {
		return JSON.parse(text.replace(/("(?:[^"\\]|\\.)*")|\/\*[^]*?\*\/|\/\/.*/g, "$1"));
	} catch {
		return;
	}
}
function isObject(json) {
	return typeof json === "object" && json !== null && !Array.isArray(json);
}
function isNamed({ type }) {
	return type === "record" || type === "error" || type === "enum" || type === "fixed";
}
function strings$1(json) {
	return [json].flat().filter((each) => typeof each === "string");
}
function fullName(json, namespace) {
	return qualified(String(json.name), strings$1([json.namespace])[0] ?? namespace);
}
function qualified(name, namespace) {
	return name.includes(".") || !namespace ? name : `${namespace}.${name}`;
}
function namespaceOf$1(name) {
	return name.slice(0, Math.max(name.lastIndexOf("."), 0));
}

// src/flink/types/described-type.ts
const UNKNOWN = {
	kind: "unknown",
	name: "?"
};
var DescribedType = class extends Type {
	describe;
	constructor(type = OBJECT, describe) {
		super(type.simpleName, () => type, type.typeArguments, type.dimensions);
		this.describe = describe;
	}
};

// src/flink/types/library-results.ts
const BY_NAME = new Map(Object.entries({
	String: "toString toLowerCase toUpperCase substring trim strip concat replace replaceAll replaceFirst format name asText getString mkString lowercase uppercase substringBefore substringAfter substringBeforeLast substringAfterLast removePrefix removeSuffix joinToString",
	int: "hashCode length size ordinal indexOf intValue parseInt asInt getInt getInteger nextInt hash toInt",
	long: "longValue parseLong asLong getLong toEpochMilli getEpochSecond getTime currentTimeMillis nextLong toLong",
	double: "doubleValue parseDouble asDouble getDouble toDouble",
	boolean: "equals isEmpty isNotEmpty isBlank isNotBlank contains startsWith endsWith matches parseBoolean asBoolean",
	char: "charAt"
}).flatMap(([result, methods]) => methods.split(" ").map((method) => [method, result])));
const WIDEST_FIRST = [
	"Double",
	"Float",
	"Long"
];
function primitive(name) {
	return Type.external(name);
}
function promoted(operands) {
	const boxes = operands.map((type) => type && boxOf(type));
	if (boxes.includes(void 0)) return void 0;
	if (boxes.includes("Boolean")) return primitive("boolean");
	return primitive(WIDEST_FIRST.find((box) => boxes.includes(box))?.toLowerCase() ?? "int");
}
function elementOf(type) {
	if (type.dimensions > 0) return type.with(type.typeArguments, type.dimensions - 1);
	return /^(List|Seq|Vector|Option|Map|Iterable)$/.test(type.simpleName) && type.is("scala.*") ? type.typeArguments.at(-1) : void 0;
}
function libraryResult(receiver, method, given) {
	const { simpleName, typeArguments } = receiver;
	if (method === "of" && (isFlinkTuple(receiver) || receiver.is("kotlin.Pair"))) return given.every((type) => type !== void 0) ? receiver.with(given) : void 0;
	if (/^(get|first|last)$/.test(method) && receiver.dimensions > 0) return receiver.with(typeArguments, receiver.dimensions - 1);
	if (/^(first|second|third)$/.test(method) && /^(Pair|Triple)$/.test(simpleName)) return typeArguments[[
		"first",
		"second",
		"third"
	].indexOf(method)];
	if (/^Tuple\d+$/.test(simpleName) && method === "of") return receiver.with(given.map((type) => type ?? new DescribedType(OBJECT, () => UNKNOWN)));
	if (/^(apply|head|last|get|getOrElse)$/.test(method) && elementOf(receiver)) return elementOf(receiver);
	if (/^(filter|filterNot|toList|toSeq|take|drop|distinct)$/.test(method) && elementOf(receiver)) return receiver;
	if (simpleName === "Math") return /^(abs|min|max|floorMod|floorDiv)$/.test(method) ? promoted(given) : void 0;
	if (/^(valueOf|join)$/.test(method) && (simpleName === "String" || boxOf(receiver) || receiver.info)) return receiver;
	if ((simpleName === "String" || receiver === OBJECT) && method === "split") return STRING.with([], 1);
	if (method === "get" && classNameOf(receiver).startsWith("java.util.")) return typeArguments.at(-1);
	const result = BY_NAME.get(method);
	return result === "String" ? STRING : result === void 0 ? void 0 : primitive(result);
}
function functionResult(name) {
	const kind = [
		"List",
		"Set",
		"Map"
	].find((each) => [
		`${each.toLowerCase()}Of`,
		`mutable${each}Of`,
		`empty${each}`
	].includes(name));
	return kind === void 0 ? void 0 : Type.external(`java.util.${kind}`);
}
function libraryField(type, name) {
	if (type.dimensions > 0) return name === "length" ? primitive("int") : libraryResult(type, name, []);
	const [, prefix, position] = /^([f_])(\d+)$/.exec(name) ?? [];
	const tuple = type.ancestry().find(({ simpleName }) => /^Tuple\d+$/.test(simpleName));
	return prefix ? tuple?.typeArguments[Number(position) - (prefix === "_" ? 1 : 0)] : libraryResult(type, name, []);
}

// src/flink/types/inference.ts
const MAX_DEPTH = 8;
function inferredType(node, owner) {
	return infer(node, inside(owner));
}
function memberType(type, name) {
	return fieldType$1(type, name, 0);
}
function resultType(node, owner, given) {
	const around = inside(owner);
	if (node.kind === "lambda") return returned(node.body, withParameters(node.parameters, given, around));
	if (!node.target) return surrounding(owner, (type) => methodResult(type, node.name, given.length, 0));
	const target = infer(node.target, around) ?? classNamed$1(node.target, around);
	if (node.name === "new") return target;
	const [first] = given;
	const receiver = target && first?.simpleName === target.simpleName ? first : target;
	if (!receiver) return void 0;
	return methodResult(receiver, node.name, given.length, 0) ?? fieldType$1(receiver, node.name, 0) ?? libraryResult(receiver, node.name, given);
}
function parameterType(node, owner) {
	if (node.kind === "lambda") return node.parameters[0]?.type && owner.typeOf(node.parameters[0].type);
	const target = node.target && classNamed$1(node.target, inside(owner));
	if (target?.info?.field(node.name)?.declaration.property) return target;
	const [method] = target?.info?.methods(node.name) ?? [];
	const written = method?.declaration.parameters[0]?.type;
	return method && written ? method.owner.typeOf(written) : method && target;
}
function inside(owner, depth = 0) {
	return {
		owner,
		variables: /* @__PURE__ */ new Map(),
		depth
	};
}
function withParameters(parameters, given, around) {
	const declared = parameters.map(({ name, type }, index) => [name, given[index] ?? (type && around.owner.typeOf(type))]);
	return {
		__proto__: Object.prototype,
		...around,
		variables: new Map([...around.variables, ...declared])
	};
}
function returned(node, around) {
	const first = (...nodes) => nodes.reduce((found, each) => found ?? (each && returned(each, around)), void 0);
	switch (node.kind) {
		case "jump":
		case "return-from": return node.value && infer(node.value, around);
		case "block": {
			const last = node.body.at(-1);
			return first(...node.body.filter((each) => each === last || declares(each) || hasJump(each)));
		}
		case "declare":
			around.variables.set(node.name, node.type ? around.owner.typeOf(node.type) : node.value && infer(node.value, around));
			return;
		case "if": return first(node.then, node.otherwise);
		case "try": return first(node.body);
		case "match":
			for (const pattern of node.arms.flatMap((arm) => arm.patterns)) {
				if (pattern.kind !== "test") continue;
				around.variables.set(pattern.name, infer(node.subject, around));
				returned(pattern.test, around);
			}
			return first(...node.arms.map((arm) => arm.body));
		default: return infer(node, around);
	}
}
function declares(node) {
	return node.kind === "declare" || node.kind === "block" && node.inline === true && node.body.every(declares);
}
function hasJump(node) {
	if (node?.kind === "block") return node.body.some(hasJump);
	if (node?.kind === "if") return hasJump(node.then) || hasJump(node.otherwise);
	return node?.kind === "try" ? hasJump(node.body) : node?.kind === "jump";
}
function infer(node, around) {
	const { owner, variables } = around;
	switch (node.kind) {
		case "literal": return literalType(node);
		case "name": return variables.has(node.name) ? variables.get(node.name) : surrounding(owner, (type) => fieldType$1(type, node.name, around.depth));
		case "this": return owner.type;
		case "member": {
			const target = infer(node.target, around) ?? classNamed$1(node.target, around);
			return target && fieldType$1(target, node.name, around.depth);
		}
		case "call": return callResult(node, around);
		case "new": {
			const type = owner.typeOf(node.type);
			return type.typeArguments.length === 0 && /^(Tuple\d+|Pair)$/.test(type.simpleName) ? libraryResult(type, "of", node.arguments.map(({ value }) => infer(value, around))) : type;
		}
		case "cast": return owner.typeOf(node.type);
		case "index": {
			const array = infer(node.target, around);
			return array?.dimensions ? array.with(array.typeArguments, array.dimensions - 1) : void 0;
		}
		case "is": return primitive("boolean");
		case "unary": return infer(node.operand, around);
		case "binary": {
			if (/^([=!<>]=|[<>]|&&|\|\|)$/.test(node.operator)) return primitive("boolean");
			const operands = [infer(node.left, around), infer(node.right, around)];
			if (operands.some((type) => type?.simpleName === "String")) return STRING;
			return promoted(/<<|>>/.test(node.operator) ? operands.slice(0, 1) : operands);
		}
		case "block":
		case "if":
		case "match": return returned(node, around);
		default: return;
	}
}
function literalType({ value, type }) {
	if (type) return primitive(type);
	if (typeof value === "string") return STRING;
	return value === null ? void 0 : primitive(typeof value === "bigint" ? "int" : typeof value === "number" ? "double" : "boolean");
}
function surrounding(owner, ask) {
	if (!owner) return void 0;
	const file = owner.classPath.topLevelOf(owner.unit);
	const around = () => owner.outer ? surrounding(owner.outer, ask) : file && ask(file.type);
	return ask(owner.type) ?? (owner.companion && ask(owner.companion.type)) ?? around();
}
function classNamed$1(node, { owner, variables }) {
	const dotted = (each) => each.kind === "member" ? `${dotted(each.target)}.${each.name}` : each.kind === "name" ? each.name : "?";
	const name = dotted(node);
	return /^([\w$]+\.)*\p{Lu}[\w$]*$/u.test(name) && !variables.has(name.split(".")[0] ?? "") ? owner.typeOf({
		name,
		arguments: [],
		dimensions: 0
	}) : void 0;
}
function bindingsFor(type, owner) {
	return type.ancestry().find(({ info }) => info === owner)?.bindings();
}
function fieldType$1(type, name, depth) {
	const { info } = type;
	if (info?.declaration.constants.some((constant) => constant.name === name)) return type;
	const field = info?.field(name);
	const getter = [name, info?.unit.conventions?.getterOf(name)].find((each) => each && info?.methods(each).length);
	if (!field) return getter ? methodResult(type, getter, 0, depth) : libraryField(type, name);
	const { type: written, value } = field.declaration;
	if (written) return field.owner.typeOf(written, bindingsFor(type, field.owner));
	return value && depth < MAX_DEPTH ? infer(value, inside(field.owner, depth + 1)) : void 0;
}
function methodResult(receiver, name, count, depth) {
	const methods = receiver.info?.methods(name) ?? [];
	const method = methods.find(({ declaration }) => declaration.parameters.length === count) ?? methods[0];
	if (!method) return void 0;
	const { owner, declaration } = method;
	const { returnType, body, parameters } = declaration;
	const within = withParameters(parameters, [], inside(owner, depth + 1));
	const result = returnType ? owner.typeOf(returnType, bindingsFor(receiver, owner)) : depth < MAX_DEPTH && body ? returned(body(), within) : void 0;
	return result && !isTypeVariable(result) ? result : void 0;
}
function builtBy(chain, around) {
	if (chain.kind !== "call" || !chain.target) return void 0;
	if (!/^(builder|newBuilder|toBuilder)$/.test(chain.name)) return builtBy(chain.target, around);
	const type = infer(chain.target, around) ?? classNamed$1(chain.target, around);
	return type?.info?.methods(chain.name).length ? void 0 : type;
}
function callResult(node, around) {
	const { target, name, arguments: written } = node;
	const { owner, variables } = around;
	const applied = (type) => type && libraryResult(type, "apply", []);
	const element = written.some(({ list }) => list) ? applied(callResult({
		__proto__: Object.prototype,
		...node,
		arguments: written.filter(({ list }) => !list)
	}, around)) : void 0;
	if (element ?? (!target && variables.has(name))) return element ?? applied(variables.get(name));
	const own = (type) => methodResult(type, name, written.length, around.depth);
	const given = written.map(({ value }) => value.kind === "class-literal" ? around.owner.typeOf(value.type) : infer(value, around));
	if (name === "<tupled>") return given[1] ? void 0 : given[0];
	if (!target) {
		const known = given.filter((each) => each !== void 0);
		const isTuple = /^(Pair|Triple|Tuple\d+)$/.test(name) && known.length === given.length;
		const made = functionResult(name) ?? classNamed$1({
			kind: "name",
			name,
			span: node.span
		}, around);
		return surrounding(owner, own) ?? made?.with(isTuple ? known : node.typeArguments.map((each) => owner.typeOf(each)));
	}
	const built = name === "build" ? builtBy(target, around) : void 0;
	if (built) return built;
	const receiver = infer(target, around) ?? classNamed$1(target, around);
	const named = written.some(({ value }) => value.kind === "class-literal") && /^(readValue|parseObject|fromJson|convertValue|treeToValue|cast)$/.test(name);
	return (receiver && own(receiver)) ?? (named ? given.at(-1) : libraryResult(receiver ?? OBJECT, name, given));
}

// src/flink/types/members.ts
function superclasses(type) {
	const chain = [type];
	for (const each of chain) {
		const [parent] = each.info?.superclass ? each.info.supertypes(each.bindings()) : [];
		if (parent && !chain.some(({ info }) => info && info === parent.info)) chain.push(parent);
	}
	return chain;
}
function storedFields(type) {
	return superclasses(type).flatMap((each) => {
		const owner = each.info;
		if (!owner) return [];
		return owner.declaration.fields.filter((field) => !field.static && !field.transient).map((declaration) => {
			const { type: written, value } = declaration;
			const declared = written ? owner.typeOf(written, each.bindings()) : value && inferredType(value, owner);
			return {
				owner,
				declaration,
				type: declared
			};
		});
	});
}
const codeDigest = require_start.memoizeWeakly((info) => {
	const declarations = info.lineage.map(({ declaration }) => declaration);
	return require_judge.digest(require_judge.jsonWithout(declarations, "span", "line", "annotations"));
});

// src/flink/types/custom-type.ts
function customType(info) {
	const { name: className, declaration } = info;
	const exclusive = hasSimpleSnapshot(info) || void 0;
	return {
		kind: "custom",
		className,
		digest: codeDigest(info),
		exclusive,
		location: require_judge.lineOf(declaration.span)
	};
}
function hasSimpleSnapshot(info) {
	return info.declaration.classes.some(({ name }) => {
		const nested = info.memberClass(name);
		return nested && ancestorNamed(nested.type, /^SimpleTypeSerializerSnapshot$/) && nested.methods("resolveSchemaCompatibility").length === 0;
	});
}

// node_modules/protocol-buffers-schema/tokenize.js
var require_tokenize = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	module.exports = function(sch) {
		var noComments = function(line) {
			var i = line.indexOf("//");
			return i > -1 ? line.slice(0, i) : line;
		};
		var noMultilineComments = function() {
			var inside = false;
			return function(token) {
				if (token === "/*") {
					inside = true;
					return false;
				}
				if (token === "*/") {
					inside = false;
					return false;
				}
				return !inside;
			};
		};
		var trim = function(line) {
			return line.trim();
		};
		var removeQuotedLines = function(list) {
			return function(str) {
				var s = "$" + list.length + "$";
				list.push(str);
				return s;
			};
		};
		var restoreQuotedLines = function(list) {
			var re = /^\$(\d+)\$$/;
			return function(line) {
				var m = line.match(re);
				return m ? list[+m[1]] : line;
			};
		};
		var replacements = [];
		return sch.replace(/"(\\"|[^"\n])*?"|'(\\'|[^'\n])*?'/gm, removeQuotedLines(replacements)).replace(/([;,{}()=:[\]<>]|\/\*|\*\/)/g, " $1 ").split(/\n/).map(trim).filter(Boolean).map(noComments).map(trim).filter(Boolean).join("\n").split(/\s+|\n+/gm).filter(noMultilineComments()).map(restoreQuotedLines(replacements));
	};
}));

// node_modules/protocol-buffers-schema/parse.js
var require_parse = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	var tokenize = require_tokenize();
	var MAX_RANGE = 536870911;
	var PACKABLE_TYPES = [
		"int32",
		"int64",
		"uint32",
		"uint64",
		"sint32",
		"sint64",
		"bool",
		"fixed64",
		"sfixed64",
		"double",
		"fixed32",
		"sfixed32",
		"float"
	];
	var onfieldoptionvalue = function(tokens) {
		var value = tokens.shift();
		if (value !== "{") return value;
		value = Object.create(null);
		var field = "";
		while (tokens.length) switch (tokens[0]) {
			case "}":
				tokens.shift();
				return value;
			case ":":
				tokens.shift();
				value[field] = onfieldoptionvalue(tokens);
				break;
			default: field = tokens.shift();
		}
	};
	var onfieldoptions = function(tokens) {
		var opts = Object.create(null);
		while (tokens.length) switch (tokens[0]) {
			case "[":
			case ",":
				tokens.shift();
				var name = tokens.shift();
				if (name === "(") {
					name = tokens.shift();
					tokens.shift();
				}
				var field = [];
				if (tokens[0][0] === ".") {
					field = tokens[0].substr(1).split(".");
					tokens.shift();
				}
				if (tokens[0] !== "=") throw new Error("Unexpected token in field options: " + tokens[0]);
				tokens.shift();
				if (tokens[0] === "]") throw new Error("Unexpected ] in field option");
				var path = [name].concat(field);
				var lastFieldName = path.pop();
				var opt = path.reduce(function(opt, n, index) {
					if (opt[n] == null) opt[n] = Object.create(null);
					return opt[n];
				}, opts);
				opt[lastFieldName] = onfieldoptionvalue(tokens);
				break;
			case "]":
				tokens.shift();
				return opts;
			default: throw new Error("Unexpected token in field options: " + tokens[0]);
		}
		throw new Error("No closing tag for field options");
	};
	var onfield = function(tokens) {
		var field = {
			name: null,
			type: null,
			tag: -1,
			map: null,
			oneof: null,
			required: false,
			repeated: false,
			options: Object.create(null)
		};
		while (tokens.length) switch (tokens[0]) {
			case "=":
				tokens.shift();
				field.tag = Number(tokens.shift());
				break;
			case "map":
				field.type = "map";
				field.map = {
					from: null,
					to: null
				};
				tokens.shift();
				if (tokens[0] !== "<") throw new Error("Unexpected token in map type: " + tokens[0]);
				tokens.shift();
				field.map.from = tokens.shift();
				if (tokens[0] !== ",") throw new Error("Unexpected token in map type: " + tokens[0]);
				tokens.shift();
				field.map.to = tokens.shift();
				if (tokens[0] !== ">") throw new Error("Unexpected token in map type: " + tokens[0]);
				tokens.shift();
				field.name = tokens.shift();
				break;
			case "repeated":
			case "required":
			case "optional":
				var t = tokens.shift();
				field.required = t === "required";
				field.repeated = t === "repeated";
				field.type = tokens.shift();
				field.name = tokens.shift();
				break;
			case "[":
				field.options = onfieldoptions(tokens);
				break;
			case ";":
				if (field.name === null) throw new Error("Missing field name");
				if (field.type === null) throw new Error("Missing type in message field: " + field.name);
				if (field.tag === -1) throw new Error("Missing tag number in message field: " + field.name);
				tokens.shift();
				return field;
			default: throw new Error("Unexpected token in message field: " + tokens[0]);
		}
		throw new Error("No ; found for message field");
	};
	var onmessagebody = function(tokens) {
		var body = {
			enums: [],
			options: Object.create(null),
			messages: [],
			fields: [],
			extends: [],
			extensions: null
		};
		while (tokens.length) switch (tokens[0]) {
			case "map":
			case "repeated":
			case "optional":
			case "required":
				body.fields.push(onfield(tokens));
				break;
			case "enum":
				body.enums.push(onenum(tokens));
				break;
			case "message":
				body.messages.push(onmessage(tokens));
				break;
			case "extensions":
				body.extensions = onextensions(tokens);
				break;
			case "oneof":
				tokens.shift();
				var name = tokens.shift();
				if (tokens[0] !== "{") throw new Error("Unexpected token in oneof: " + tokens[0]);
				tokens.shift();
				while (tokens[0] !== "}") {
					tokens.unshift("optional");
					var field = onfield(tokens);
					field.oneof = name;
					body.fields.push(field);
				}
				tokens.shift();
				break;
			case "extend":
				body.extends.push(onextend(tokens));
				break;
			case ";":
				tokens.shift();
				break;
			case "reserved":
				tokens.shift();
				while (tokens[0] !== ";") tokens.shift();
				break;
			case "option":
				var opt = onoption(tokens);
				if (body.options[opt.name] !== void 0) throw new Error("Duplicate option " + opt.name);
				body.options[opt.name] = opt.value;
				break;
			default:
				tokens.unshift("optional");
				body.fields.push(onfield(tokens));
		}
		return body;
	};
	var onextend = function(tokens) {
		return {
			name: tokens[1],
			message: onmessage(tokens)
		};
	};
	var onextensions = function(tokens) {
		tokens.shift();
		var from = Number(tokens.shift());
		if (isNaN(from)) throw new Error("Invalid from in extensions definition");
		if (tokens.shift() !== "to") throw new Error("Expected keyword 'to' in extensions definition");
		var to = tokens.shift();
		if (to === "max") to = MAX_RANGE;
		to = Number(to);
		if (isNaN(to)) throw new Error("Invalid to in extensions definition");
		if (tokens.shift() !== ";") throw new Error("Missing ; in extensions definition");
		return {
			from,
			to
		};
	};
	var onmessage = function(tokens) {
		tokens.shift();
		var lvl = 1;
		var body = [];
		var msg = {
			name: tokens.shift(),
			options: Object.create(null),
			enums: [],
			extends: [],
			messages: [],
			fields: []
		};
		if (tokens[0] !== "{") throw new Error("Expected { but found " + tokens[0]);
		tokens.shift();
		while (tokens.length) {
			if (tokens[0] === "{") lvl++;
			else if (tokens[0] === "}") lvl--;
			if (!lvl) {
				tokens.shift();
				body = onmessagebody(body);
				msg.enums = body.enums;
				msg.messages = body.messages;
				msg.fields = body.fields;
				msg.extends = body.extends;
				msg.extensions = body.extensions;
				msg.options = body.options;
				return msg;
			}
			body.push(tokens.shift());
		}
		if (lvl) throw new Error("No closing tag for message");
	};
	var onpackagename = function(tokens) {
		tokens.shift();
		var name = tokens.shift();
		if (tokens[0] !== ";") throw new Error("Expected ; but found " + tokens[0]);
		tokens.shift();
		return name;
	};
	var onsyntaxversion = function(tokens) {
		tokens.shift();
		if (tokens[0] !== "=") throw new Error("Expected = but found " + tokens[0]);
		tokens.shift();
		var version = tokens.shift();
		switch (version) {
			case "\"proto2\"":
				version = 2;
				break;
			case "\"proto3\"":
				version = 3;
				break;
			default: throw new Error("Expected protobuf syntax version but found " + version);
		}
		if (tokens[0] !== ";") throw new Error("Expected ; but found " + tokens[0]);
		tokens.shift();
		return version;
	};
	var onenumvalue = function(tokens) {
		if (tokens.length < 4) throw new Error("Invalid enum value: " + tokens.slice(0, 3).join(" "));
		if (tokens[0] === "reserved") {
			tokens.shift();
			while (tokens[0] !== ";") tokens.shift();
			tokens.shift();
			return null;
		}
		if (tokens[1] !== "=") throw new Error("Expected = but found " + tokens[1]);
		if (tokens[3] !== ";" && tokens[3] !== "[") throw new Error("Expected ; or [ but found " + tokens[1]);
		var name = tokens.shift();
		tokens.shift();
		var val = {
			value: null,
			options: Object.create(null)
		};
		val.value = Number(tokens.shift());
		if (tokens[0] === "[") val.options = onfieldoptions(tokens);
		tokens.shift();
		return {
			name,
			val
		};
	};
	var onenum = function(tokens) {
		tokens.shift();
		var options = {};
		var e = {
			name: tokens.shift(),
			values: {},
			options: Object.create(null)
		};
		if (tokens[0] !== "{") throw new Error("Expected { but found " + tokens[0]);
		tokens.shift();
		while (tokens.length) {
			if (tokens[0] === "}") {
				tokens.shift();
				if (tokens[0] === ";") tokens.shift();
				return e;
			}
			if (tokens[0] === "option") {
				options = onoption(tokens);
				e.options[options.name] = options.value;
				continue;
			}
			var val = onenumvalue(tokens);
			if (val !== null) e.values[val.name] = val.val;
		}
		throw new Error("No closing tag for enum");
	};
	var onoption = function(tokens) {
		var name = null;
		var value = null;
		var parse = function(value) {
			if (value === "true") return true;
			if (value === "false") return false;
			return value.replace(/^"+|"+$/gm, "");
		};
		while (tokens.length) {
			if (tokens[0] === ";") {
				tokens.shift();
				return {
					name,
					value
				};
			}
			switch (tokens[0]) {
				case "option":
					tokens.shift();
					var hasBracket = tokens[0] === "(";
					if (hasBracket) tokens.shift();
					name = tokens.shift();
					if (hasBracket) {
						if (tokens[0] !== ")") throw new Error("Expected ) but found " + tokens[0]);
						tokens.shift();
					}
					if (tokens[0][0] === ".") name += tokens.shift();
					break;
				case "=":
					tokens.shift();
					if (name === null) throw new Error("Expected key for option with value: " + tokens[0]);
					value = parse(tokens.shift());
					if (name === "optimize_for" && !/^(SPEED|CODE_SIZE|LITE_RUNTIME)$/.test(value)) throw new Error("Unexpected value for option optimize_for: " + value);
					else if (value === "{") value = onoptionMap(tokens);
					break;
				default: throw new Error("Unexpected token in option: " + tokens[0]);
			}
		}
	};
	var onoptionMap = function(tokens) {
		var parse = function(value) {
			if (value === "true") return true;
			if (value === "false") return false;
			return value.replace(/^"+|"+$/gm, "");
		};
		var map = Object.create(null);
		while (tokens.length) {
			if (tokens[0] === "}") {
				tokens.shift();
				return map;
			}
			var hasBracket = tokens[0] === "(";
			if (hasBracket) tokens.shift();
			var key = tokens.shift();
			if (hasBracket) {
				if (tokens[0] !== ")") throw new Error("Expected ) but found " + tokens[0]);
				tokens.shift();
			}
			var value = null;
			switch (tokens[0]) {
				case ":":
					if (map[key] !== void 0) throw new Error("Duplicate option map key " + key);
					tokens.shift();
					value = parse(tokens.shift());
					if (value === "{") value = onoptionMap(tokens);
					map[key] = value;
					if (tokens[0] === ";") tokens.shift();
					break;
				case "{":
					tokens.shift();
					value = onoptionMap(tokens);
					if (map[key] === void 0) map[key] = [];
					if (!Array.isArray(map[key])) throw new Error("Duplicate option map key " + key);
					map[key].push(value);
					break;
				default: throw new Error("Unexpected token in option map: " + tokens[0]);
			}
		}
		throw new Error("No closing tag for option map");
	};
	var onimport = function(tokens) {
		tokens.shift();
		var file = tokens.shift().replace(/^"+|"+$/gm, "");
		if (tokens[0] !== ";") throw new Error("Unexpected token: " + tokens[0] + ". Expected \";\"");
		tokens.shift();
		return file;
	};
	var onservice = function(tokens) {
		tokens.shift();
		var service = {
			name: tokens.shift(),
			methods: [],
			options: Object.create(null)
		};
		if (tokens[0] !== "{") throw new Error("Expected { but found " + tokens[0]);
		tokens.shift();
		while (tokens.length) {
			if (tokens[0] === "}") {
				tokens.shift();
				if (tokens[0] === ";") tokens.shift();
				return service;
			}
			switch (tokens[0]) {
				case "option":
					var opt = onoption(tokens);
					if (service.options[opt.name] !== void 0) throw new Error("Duplicate option " + opt.name);
					service.options[opt.name] = opt.value;
					break;
				case "rpc":
					service.methods.push(onrpc(tokens));
					break;
				default: throw new Error("Unexpected token in service: " + tokens[0]);
			}
		}
		throw new Error("No closing tag for service");
	};
	var onrpc = function(tokens) {
		tokens.shift();
		var rpc = {
			name: tokens.shift(),
			input_type: null,
			output_type: null,
			client_streaming: false,
			server_streaming: false,
			options: Object.create(null)
		};
		if (tokens[0] !== "(") throw new Error("Expected ( but found " + tokens[0]);
		tokens.shift();
		if (tokens[0] === "stream") {
			tokens.shift();
			rpc.client_streaming = true;
		}
		rpc.input_type = tokens.shift();
		if (tokens[0] !== ")") throw new Error("Expected ) but found " + tokens[0]);
		tokens.shift();
		if (tokens[0] !== "returns") throw new Error("Expected returns but found " + tokens[0]);
		tokens.shift();
		if (tokens[0] !== "(") throw new Error("Expected ( but found " + tokens[0]);
		tokens.shift();
		if (tokens[0] === "stream") {
			tokens.shift();
			rpc.server_streaming = true;
		}
		rpc.output_type = tokens.shift();
		if (tokens[0] !== ")") throw new Error("Expected ) but found " + tokens[0]);
		tokens.shift();
		if (tokens[0] === ";") {
			tokens.shift();
			return rpc;
		}
		if (tokens[0] !== "{") throw new Error("Expected { but found " + tokens[0]);
		tokens.shift();
		while (tokens.length) {
			if (tokens[0] === "}") {
				tokens.shift();
				if (tokens[0] === ";") tokens.shift();
				return rpc;
			}
			if (tokens[0] === "option") {
				var opt = onoption(tokens);
				if (rpc.options[opt.name] !== void 0) throw new Error("Duplicate option " + opt.name);
				rpc.options[opt.name] = opt.value;
			} else throw new Error("Unexpected token in rpc options: " + tokens[0]);
		}
		throw new Error("No closing tag for rpc");
	};
	var parse = function(buf) {
		var tokens = tokenize(buf.toString());
		for (var i = 0; i < tokens.length; i++) if (/^("|')([^'"]*)$/.test(tokens[i])) {
			var j;
			if (tokens[i].length === 1) j = i + 1;
			else j = i;
			for (; j < tokens.length; j++) if (/^[^'"\\]*(?:\\.[^'"\\]*)*("|')$/.test(tokens[j])) {
				tokens = tokens.slice(0, i).concat(tokens.slice(i, j + 1).join("")).concat(tokens.slice(j + 1));
				break;
			}
		}
		var schema = {
			syntax: 3,
			package: null,
			imports: [],
			enums: [],
			messages: [],
			options: Object.create(null),
			extends: []
		};
		var firstline = true;
		while (tokens.length) {
			switch (tokens[0]) {
				case "package":
					schema.package = onpackagename(tokens);
					break;
				case "syntax":
					if (!firstline) throw new Error("Protobuf syntax version should be first thing in file");
					schema.syntax = onsyntaxversion(tokens);
					break;
				case "message":
					schema.messages.push(onmessage(tokens));
					break;
				case "enum":
					schema.enums.push(onenum(tokens));
					break;
				case "option":
					var opt = onoption(tokens);
					if (schema.options[opt.name]) throw new Error("Duplicate option " + opt.name);
					schema.options[opt.name] = opt.value;
					break;
				case "import":
					schema.imports.push(onimport(tokens));
					break;
				case "extend":
					schema.extends.push(onextend(tokens));
					break;
				case "service":
					if (!schema.services) schema.services = [];
					schema.services.push(onservice(tokens));
					break;
				default: throw new Error("Unexpected token: " + tokens[0]);
			}
			firstline = false;
		}
		schema.extends.forEach(function(ext) {
			schema.messages.forEach(function(msg) {
				if (msg.name === ext.name) ext.message.fields.forEach(function(field) {
					if (!msg.extensions || field.tag < msg.extensions.from || field.tag > msg.extensions.to) throw new Error(msg.name + " does not declare " + field.tag + " as an extension number");
					msg.fields.push(field);
				});
			});
		});
		schema.messages.forEach(function(msg) {
			msg.fields.forEach(function(field) {
				var fieldSplit;
				var messageName;
				var nestedEnumName;
				var message;
				function enumNameIsFieldType(en) {
					return en.name === field.type;
				}
				function enumNameIsNestedEnumName(en) {
					return en.name === nestedEnumName;
				}
				if (field.options && field.options.packed === "true") {
					if (PACKABLE_TYPES.indexOf(field.type) === -1) {
						if (field.type.indexOf(".") === -1) {
							if (msg.enums && msg.enums.some(enumNameIsFieldType)) return;
						} else {
							fieldSplit = field.type.split(".");
							if (fieldSplit.length > 2) throw new Error("what is this?");
							messageName = fieldSplit[0];
							nestedEnumName = fieldSplit[1];
							schema.messages.some(function(msg) {
								if (msg.name === messageName) {
									message = msg;
									return msg;
								}
							});
							if (message && message.enums && message.enums.some(enumNameIsNestedEnumName)) return;
						}
						throw new Error("Fields of type " + field.type + " cannot be declared [packed=true]. Only repeated fields of primitive numeric types (types which use the varint, 32-bit, or 64-bit wire types) can be declared \"packed\". See https://developers.google.com/protocol-buffers/docs/encoding#optional");
					}
				}
			});
		});
		return schema;
	};
	module.exports = parse;
}));

// node_modules/protocol-buffers-schema/stringify.js
var require_stringify = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	var onimport = function(i, result) {
		result.push("import \"" + i + "\";", "");
		return result;
	};
	var onfield = function(f, result) {
		var prefix = f.repeated ? "repeated" : f.required ? "required" : "optional";
		if (f.type === "map") prefix = "map<" + f.map.from + "," + f.map.to + ">";
		if (f.oneof) prefix = "";
		var opts = Object.keys(f.options || {}).map(function(key) {
			return key + " = " + f.options[key];
		}).join(",");
		if (opts) opts = " [" + opts + "]";
		result.push((prefix ? prefix + " " : "") + (f.map === "map" ? "" : f.type + " ") + f.name + " = " + f.tag + opts + ";");
		return result;
	};
	var onmessage = function(m, result) {
		result.push("message " + m.name + " {");
		if (!m.options) m.options = {};
		onoption(m.options, result);
		if (!m.enums) m.enums = [];
		m.enums.forEach(function(e) {
			result.push(onenum(e, []));
		});
		if (!m.messages) m.messages = [];
		m.messages.forEach(function(m) {
			result.push(onmessage(m, []));
		});
		var oneofs = {};
		if (!m.fields) m.fields = [];
		m.fields.forEach(function(f) {
			if (f.oneof) {
				if (!oneofs[f.oneof]) oneofs[f.oneof] = [];
				oneofs[f.oneof].push(onfield(f, []));
			} else result.push(onfield(f, []));
		});
		Object.keys(oneofs).forEach(function(n) {
			oneofs[n].unshift("oneof " + n + " {");
			oneofs[n].push("}");
			result.push(oneofs[n]);
		});
		result.push("}", "");
		return result;
	};
	var onenum = function(e, result) {
		result.push("enum " + e.name + " {");
		if (!e.options) e.options = {};
		var options = onoption(e.options, []);
		if (options.length > 1) result.push(options.slice(0, -1));
		Object.keys(e.values).map(function(v) {
			var val = onenumvalue(e.values[v]);
			result.push([v + " = " + val + ";"]);
		});
		result.push("}", "");
		return result;
	};
	var onenumvalue = function(v, result) {
		var opts = Object.keys(v.options || {}).map(function(key) {
			return key + " = " + v.options[key];
		}).join(",");
		if (opts) opts = " [" + opts + "]";
		return v.value + opts;
	};
	var onoption = function(o, result) {
		var keys = Object.keys(o);
		keys.forEach(function(option) {
			var v = o[option];
			if (~option.indexOf(".")) option = "(" + option + ")";
			var type = typeof v;
			if (type === "object") {
				v = onoptionMap(v, []);
				if (v.length) result.push("option " + option + " = {", v, "};");
			} else {
				if (type === "string" && option !== "optimize_for") v = "\"" + v + "\"";
				result.push("option " + option + " = " + v + ";");
			}
		});
		if (keys.length > 0) result.push("");
		return result;
	};
	var onoptionMap = function(o, result) {
		Object.keys(o).forEach(function(k) {
			var v = o[k];
			var type = typeof v;
			if (type === "object") {
				if (Array.isArray(v)) v.forEach(function(v) {
					v = onoptionMap(v, []);
					if (v.length) result.push(k + " {", v, "}");
				});
				else {
					v = onoptionMap(v, []);
					if (v.length) result.push(k + " {", v, "}");
				}
			} else {
				if (type === "string") v = "\"" + v + "\"";
				result.push(k + ": " + v);
			}
		});
		return result;
	};
	var onservices = function(s, result) {
		result.push("service " + s.name + " {");
		if (!s.options) s.options = {};
		onoption(s.options, result);
		if (!s.methods) s.methods = [];
		s.methods.forEach(function(m) {
			result.push(onrpc(m, []));
		});
		result.push("}", "");
		return result;
	};
	var onrpc = function(rpc, result) {
		var def = "rpc " + rpc.name + "(";
		if (rpc.client_streaming) def += "stream ";
		def += rpc.input_type + ") returns (";
		if (rpc.server_streaming) def += "stream ";
		def += rpc.output_type + ")";
		if (!rpc.options) rpc.options = {};
		var options = onoption(rpc.options, []);
		if (options.length > 1) result.push(def + " {", options.slice(0, -1), "}");
		else result.push(def + ";");
		return result;
	};
	var indent = function(lvl) {
		return function(line) {
			if (Array.isArray(line)) return line.map(indent(lvl + "  ")).join("\n");
			return lvl + line;
		};
	};
	module.exports = function(schema) {
		var result = [];
		result.push("syntax = \"proto" + schema.syntax + "\";", "");
		if (schema.package) result.push("package " + schema.package + ";", "");
		if (schema.imports) schema.imports.forEach(function(i) {
			onimport(i, result);
		});
		if (!schema.options) schema.options = {};
		onoption(schema.options, result);
		if (!schema.enums) schema.enums = [];
		schema.enums.forEach(function(e) {
			onenum(e, result);
		});
		if (!schema.messages) schema.messages = [];
		schema.messages.forEach(function(m) {
			onmessage(m, result);
		});
		if (schema.services) schema.services.forEach(function(s) {
			onservices(s, result);
		});
		return result.map(indent("")).join("\n");
	};
}));

// node_modules/protocol-buffers-schema/index.js
var require_protocol_buffers_schema = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	var parse = require_parse();
	var stringify = require_stringify();
	module.exports = parse;
	module.exports.parse = parse;
	module.exports.stringify = stringify;
}));

// src/flink/types/protobuf.ts
var import_protocol_buffers_schema = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_protocol_buffers_schema());
const SCALAR = /^([su]?int|s?fixed)(32|64)$|^(bool|string|bytes|float|double)$/;
const SCALARS_BY_GETTER = new Map(Object.entries({
	int: "int32",
	long: "int64",
	boolean: "bool",
	String: "string",
	ByteString: "bytes",
	float: "float",
	double: "double"
}));
function protobufMessage(type, context, serializer) {
	const { info } = type;
	if (info && !ancestorNamed(type, /^GeneratedMessage(V3|Lite)?$/)) return void 0;
	const names = type.names.map((name) => name.replaceAll("$", "."));
	const found = definitions(type.simpleName, context).find(({ javaPackage, nesting, message }) => names.some((name) => message && name.startsWith(javaPackage) && name.endsWith(`.${nesting.join(".")}`)));
	serializer ??= [...context.kryoSerializers].find(([name]) => /^(com\.google\.protobuf\.)?\w*Message(V3)?$/.test(name))?.[1];
	if (found) return messageType(found, {
		context,
		serializer,
		seen: /* @__PURE__ */ new Set()
	});
	return info && {
		kind: "protobuf",
		className: info.name,
		serializer,
		fields: generatedFields(info),
		location: require_judge.lineOf(info.declaration.span)
	};
}
function messageType(definition, reading) {
	const { file, message } = definition;
	reading.seen.add(definition.name);
	const lines = file.text.split("\n").map((line) => line.split(/\W+/));
	const start = Math.max(lines.findIndex((words) => words.includes("message") && words.includes(message?.name ?? "")), 0);
	const lineWith = (word) => Math.max(lines.findIndex((words, index) => index >= start && words.includes(word)), start) + 1;
	const fields = (message?.fields ?? []).toSorted((a, b) => a.tag - b.tag).map((field) => ({
		name: field.name,
		number: field.tag,
		repeated: field.repeated,
		type: fieldType(field, definition, reading),
		location: {
			path: file.path,
			line: lineWith(field.name)
		}
	}));
	const location = {
		path: file.path,
		line: start + 1
	};
	return {
		kind: "protobuf",
		className: javaName(definition),
		serializer: reading.serializer,
		fields,
		location
	};
}
function fieldType(field, owner, reading) {
	if (field.type === "map") return {
		kind: "basic",
		name: `map<${field.map.from}, ${field.map.to}>`
	};
	if (SCALAR.test(field.type)) return {
		kind: "basic",
		name: field.type
	};
	const wanted = [...owner.name.split(".").map((_, index, parts) => parts.slice(0, parts.length - index).join(".")).map((scope) => `${scope}.${field.type}`), field.type.replace(/^\./, "")];
	const candidates = definitions(field.type.split(".").at(-1) ?? "", reading.context);
	const found = wanted.map((name) => candidates.find((each) => each.name === name)).find(Boolean);
	if (!found) return {
		kind: "unknown",
		name: field.type,
		isClass: true
	};
	if (!found.message) return {
		kind: "enum",
		className: javaName(found),
		constants: []
	};
	return reading.seen.has(found.name) ? {
		kind: "recursive",
		className: javaName(found)
	} : messageType(found, reading);
}
function javaName({ javaPackage, nesting }) {
	return (javaPackage && `${javaPackage}.`) + nesting.join("$");
}
function definitions(simpleName, { outside }) {
	return outside.schemas(simpleName, ".proto").flatMap((file) => {
		const schema = parse(file.text);
		if (!schema) return [];
		const { java_package: option } = schema.options;
		const javaPackage = typeof option === "string" ? option : schema.package ?? "";
		const define = (nesting, message) => {
			return {
				name: [schema.package ?? [], ...nesting].flat().join("."),
				javaPackage,
				nesting,
				message,
				file
			};
		};
		const within = ({ enums, messages }, around) => [...enums.map(({ name }) => define([...around, name])), ...messages.flatMap((each) => [define([...around, each.name], each), ...within(each, [...around, each.name])])];
		return within(schema, []).filter(({ nesting }) => nesting.at(-1) === simpleName);
	});
}
function parse(text) {
	try {
		return import_protocol_buffers_schema.default.parse(text.replace(/^\s*edition\s*=.*/m, "syntax = \"proto3\";"));
	} catch {
		return;
	}
}
function generatedFields(info) {
	const getter = (name) => info.declaration.methods.find((method) => method.name.toLowerCase() === name.replaceAll("_", ""))?.returnType?.name;
	return info.declaration.fields.flatMap(({ name: constant, value, span }) => {
		const name = /^(\w+)_FIELD_NUMBER$/.exec(constant)?.[1]?.toLowerCase();
		if (!name || value?.kind !== "literal") return [];
		const written = getter(`get${name}`)?.split(".").at(-1) ?? "map";
		const scalar = SCALARS_BY_GETTER.get(written);
		const type = scalar ? {
			kind: "basic",
			name: scalar
		} : {
			kind: "unknown",
			name: written
		};
		return [{
			name,
			number: Number(value.value),
			repeated: !!getter(`get${name}list`),
			type,
			location: require_judge.lineOf(span)
		}];
	});
}

// src/flink/types/subclasses.ts
function concreteSubclasses(info, context) {
	if (!isAbstract(info)) return void 0;
	const found = /* @__PURE__ */ new Set([info]);
	for (const parent of found) {
		if (!isAbstract(parent)) continue;
		const topLevel = context.outside.mayExtend(parent.declaration.name, parent.unit).flatMap((unit) => unit.classes.flatMap(({ name }) => info.classPath.declaredIn(unit, name) ?? []));
		for (const each of topLevel.flatMap(withMemberClasses)) if (each.lineage.includes(info)) found.add(each);
	}
	return [...found].filter((each) => !isAbstract(each)).sort((a, b) => a.name < b.name ? -1 : 1);
}
function isAbstract({ declaration }) {
	return declaration.kind === "interface" || declaration.abstract && declaration.kind !== "enum";
}
function withMemberClasses(info) {
	return [info, ...info.declaration.classes.flatMap(({ name }) => info.memberClass(name) ?? []).flatMap(withMemberClasses)];
}

// src/flink/types/kryo.ts
function enumType({ name, declaration }) {
	return {
		kind: "enum",
		className: name,
		constants: declaration.constants.map((constant) => constant.name),
		location: require_judge.lineOf(declaration.span)
	};
}
function kryoType(type, context, cause) {
	const layout = layoutOf$1(type, context, /* @__PURE__ */ new Set());
	if (layout.kind === "kryo") return {
		__proto__: Object.prototype,
		...layout,
		cause
	};
	return layout.kind === "protobuf" ? layout : {
		kind: "kryo",
		className: classNameOf(type),
		cause,
		elements: [layout]
	};
}
function layoutOf$1(type, context, seen) {
	const inner = (each) => layoutOf$1(each, context, seen);
	if (type.dimensions > 0) return {
		kind: "container",
		name: "Array",
		elements: [inner(type.with(type.typeArguments, type.dimensions - 1))]
	};
	if (isTypeVariable(type)) return inner(OBJECT);
	const basic = isPrimitive(type) ? primitiveOf(boxOf(type) ?? "") : basicName(type);
	if (basic) return {
		kind: "basic",
		name: basic
	};
	const { info } = type;
	if (info?.declaration.kind === "enum") return enumType(info);
	const serializer = serializerOf(type, context);
	const message = protobufMessage(type, context, serializer);
	if (message) return message;
	const className = classNameOf(type);
	if (info && seen.has(info)) return {
		kind: "recursive",
		className
	};
	const outside = superclasses(type).at(-1) ?? type;
	if (!info) return {
		kind: "kryo",
		className,
		serializer,
		elements: type.typeArguments.map(inner)
	};
	seen.add(info);
	const location = require_judge.lineOf(info.declaration.span);
	if (type.ancestry().some(({ simpleName }) => simpleName === "KryoSerializable")) return {
		kind: "kryo",
		className,
		serializer: className,
		elements: [{
			kind: "custom",
			className,
			digest: codeDigest(info),
			location
		}]
	};
	const fields = storedFields(type).sort((a, b) => a.declaration.name < b.declaration.name ? -1 : 1).map(({ declaration, type: declared = OBJECT }) => ({
		name: declaration.name,
		type: inner(declared),
		location: require_judge.lineOf(declaration.span)
	}));
	const code = serializer === void 0 ? void 0 : context.evaluator.classPath.find(serializer);
	return {
		kind: "kryo",
		className,
		serializer,
		fields,
		elements: code ? [{
			kind: "custom",
			className: code.name,
			digest: codeDigest(code),
			location: require_judge.lineOf(code.declaration.span)
		}] : (outside.info ? [] : outside.typeArguments).map(inner),
		subclasses: concreteSubclasses(info, context)?.map((subclass) => inner(subclass.type)),
		location
	};
}
function serializerOf(type, { kryoSerializers }) {
	const annotated = type.info?.declaration.annotations.find(({ name }) => name === "DefaultSerializer")?.values.value;
	if (annotated?.kind === "class-literal") return type.info?.typeOf(annotated.type).name;
	return type.ancestry().flatMap((each) => kryoSerializers.get(dottedName(each)) ?? [])[0];
}

// src/flink/types/scala.ts
const IMPLICIT_TYPES = "implicit type information";
const CONTAINERS = /^(Option|Either|Try|List|Seq|IndexedSeq|Vector|Set|Map|Iterable|\w*Buffer|Queue|(Hash|Tree|Sorted)(Map|Set))$/;
function scalaType(type) {
	return type instanceof DescribedType ? type : new DescribedType(type, (extract) => describe(type, extract, []));
}
function streamType(type, { scalaApi }) {
	return type && scalaApi ? scalaType(type) : type;
}
function caseClass(type, info, extract, enclosing) {
	const parameters = info.declaration.constructors[0]?.parameters.filter(({ list }) => !list) ?? [];
	const bindings = type.bindings();
	const stored = storedFields(type).filter(({ owner }) => owner === info);
	const fields = parameters.map(({ name, type: written }) => {
		const field = stored.find(({ declaration }) => declaration.name === name);
		const declared = field?.type ?? (written && info.typeOf(written, bindings));
		return {
			name,
			type: declared ? describe(declared, extract, [...enclosing, info]) : extract.of(void 0),
			location: require_judge.lineOf(field?.declaration.span ?? info.declaration.span)
		};
	});
	return {
		kind: "case-class",
		className: info.name,
		fields,
		location: require_judge.lineOf(info.declaration.span)
	};
}
function membersOf(sealed) {
	const below = (info) => info ? [info, ...info.declaration.classes.flatMap(({ name }) => below(info.memberClass(name)))] : [];
	return sealed.unit.classes.flatMap(({ name }) => below(sealed.classPath.declaredIn(sealed.unit, name))).filter((each) => !each.declaration.abstract && each !== sealed && each.lineage.includes(sealed));
}
function coproduct(info, extract, enclosing) {
	const members = membersOf(info).map((member) => member.declaration.singleton ? member.name : describe(member.type, extract, [...enclosing, info]));
	const shape = require_judge.jsonWithout(members, "location");
	return {
		kind: "custom",
		className: info.name,
		digest: require_judge.digest(shape),
		location: require_judge.lineOf(info.declaration.span)
	};
}
function describe(type, extract, enclosing) {
	const { info, simpleName, typeArguments, dimensions } = type;
	const inner = (each) => describe(each, extract, enclosing);
	if (type instanceof DescribedType) return extract.of(type);
	if (dimensions > 0) {
		const array = extract.of(type);
		return array.kind === "container" ? {
			__proto__: Object.prototype,
			...array,
			elements: [inner(type.with(typeArguments, dimensions - 1))]
		} : array;
	}
	if (info) {
		const { kind, abstract, annotations } = info.declaration;
		if (!(info.unit.language === "scala" && !annotations.some(({ name }) => name === "TypeInfo")) || enclosing.includes(info)) return extract.of(type);
		if (kind === "record") return caseClass(type, info, extract, enclosing);
		return abstract && extract.context.derivesAllTypes ? coproduct(info, extract, enclosing) : extract.of(type);
	}
	if (!type.is("scala.*")) return extract.of(type);
	const elements = typeArguments.map(inner);
	if (/^Tuple\d+$/.test(simpleName)) return {
		kind: "case-class",
		fields: elements.map((element, index) => ({
			name: `_${index + 1}`,
			type: element
		}))
	};
	return CONTAINERS.test(simpleName) ? {
		kind: "container",
		name: `scala.${simpleName}`,
		elements
	} : extract.of(type);
}

// src/flink/types/type-information.ts
const BASIC_CLASSES = new Map(Object.entries({
	__proto__: Object.prototype,
	...Object.fromEntries("String Boolean Byte Short Long Float Double Void".split(" ").map((name) => [name, `java.lang.${name}`])),
	Int: "java.lang.Integer",
	Char: "java.lang.Character",
	Date: "java.util.Date",
	BigDec: "java.math.BigDecimal",
	BigInt: "java.math.BigInteger",
	Instant: "java.time.Instant",
	SqlDate: "java.sql.Date",
	SqlTime: "java.sql.Time",
	SqlTimestamp: "java.sql.Timestamp",
	LocalDate: "java.time.LocalDate",
	LocalTime: "java.time.LocalTime",
	LocalDateTime: "java.time.LocalDateTime"
}).map(([word, name]) => [word.toLowerCase(), name]));
var TypeInformation = class extends Native {
	type;
	typeNames = ["TypeInformation"];
	constructor(type) {
		super();
		this.type = type;
	}
	invoke(call) {
		return /^(createSerializer|duplicate)$/.test(call.name) ? this : void 0;
	}
};
var TypeParameters = class extends Native {
	type;
	typeNames = ["Map"];
	constructor(type) {
		super();
		this.type = type;
	}
	invoke(call) {
		const names = this.type.info?.declaration.typeParameters ?? (this.type.typeArguments.length > 1 ? ["K", "V"] : ["E"]);
		const argument = this.type.typeArguments[names.indexOf(currentString(call.arg(0)) ?? "")];
		return call.name === "get" ? new TypeInformation(() => argument) : void 0;
	}
};
function container(name, className) {
	return ({ types }) => {
		const java = Type.external(className, types.map((type) => type ?? OBJECT));
		return new DescribedType(java, (extract) => ({
			kind: "container",
			name,
			elements: extract.all(types)
		}));
	};
}
function tuple({ types, step }) {
	const [first, second] = step.args;
	const subclass = first instanceof ClassValue && !(second instanceof ClassValue) && step.name !== "getBasicTupleTypeInfo";
	if (subclass && types.length === 1) return types[0];
	return tupleOf(types.slice(subclass ? 1 : 0).map((type) => type ?? new DescribedType(OBJECT, () => UNKNOWN)));
}
function row({ step, context }) {
	const values = flattened(step.args);
	const names = values.flatMap((value) => currentString(value) ?? []);
	const types = values.filter((value) => currentString(value) === void 0).map((value) => typeDescribedBy(value, context));
	return new DescribedType(Type.external("org.apache.flink.types.Row"), (extract) => ({
		kind: "row",
		fields: extract.all(types).map((type, index) => ({
			name: names[index] ?? `f${index}`,
			type
		}))
	}));
}
function pojo({ step, types: [type], context }) {
	const [, fields] = step.args;
	if (!(fields instanceof Native) || !type) return type;
	const { evaluator } = context;
	const keys = evaluator.call(fields, "keySet", [], step.location);
	return new DescribedType(type, (extract) => ({
		kind: "pojo",
		className: classNameOf(type),
		fields: flattened([keys]).map((key) => {
			const name = currentString(key) ?? "?";
			const span = type.info?.field(name)?.declaration.span;
			const described = typeDescribedBy(evaluator.call(fields, "get", [key], step.location), context);
			return {
				name,
				type: extract.of(described),
				location: span && require_judge.lineOf(span)
			};
		})
	}));
}
function arrayOf(element) {
	if (!(element instanceof DescribedType)) return element?.with(element.typeArguments, element.dimensions + 1);
	const array = element.with(element.typeArguments, element.dimensions + 1);
	return new DescribedType(array, (extract) => ({
		kind: "container",
		name: "Array",
		elements: [extract.of(element)]
	}));
}
function primitiveArrayOf(element) {
	return element && arrayOf(Type.external(primitiveOf(element.simpleName)));
}
function described(type, data) {
	return data && new DescribedType(type, () => data);
}
const MAKERS = {
	__proto__: Object.prototype,
	...each("TypeInformation.of TypeExtractor.getForClass TypeExtractor.createTypeInfo BasicTypeInfo.getInfoFor BasicTypeInfo.of PrimitiveArrayTypeInfo.getInfoFor BasicArrayTypeInfo.getInfoFor Types.ENUM EnumTypeInfo EnumSerializer Types.VALUE PojoTypeInfo.of", ({ types }) => types[0]),
	...each("Types.LIST ListTypeInfo ListSerializer", container("List", "java.util.List")),
	...each("Types.SET SetTypeInfo SetSerializer", container("Set", "java.util.Set")),
	...each("Types.MAP MapTypeInfo MapSerializer", container("Map", "java.util.Map")),
	...each("Types.EITHER EitherTypeInfo EitherSerializer", container("Either", "org.apache.flink.types.Either")),
	...each("Types.TUPLE TupleTypeInfo TupleSerializer TupleTypeInfo.getBasicTupleTypeInfo", tuple),
	...each("Types.ROW Types.ROW_NAMED RowTypeInfo", row),
	"Types.POJO": pojo,
	"Types.PRIMITIVE_ARRAY": ({ types }) => primitiveArrayOf(types[0]),
	...each("Types.OBJECT_ARRAY ObjectArrayTypeInfo.getInfoFor", ({ types }) => arrayOf(types.at(-1))),
	...each("Types.GENERIC GenericTypeInfo KryoSerializer", ({ types: [type], context }) => described(type, type && kryoType(type, context, { reason: ["the job asks for it"] }))),
	...each("AvroTypeInfo AvroSerializer GenericRecordAvroTypeInfo", ({ types: [type], step, context }) => described(type, (type && avroClass(type, context)) ?? schemaOf$1(step.args.at(-1), context)))
};
function typeDescribedBy(value, context, target) {
	if (isDiamondHint(value)) return (value instanceof Unknown ? value.type?.typeArguments[0] : void 0) ?? target;
	if (value instanceof ClassValue) return value.type;
	if (value instanceof TypeInformation) return value.type(context);
	if (value instanceof Instance) return ownDescription(value, context);
	if (!(value instanceof Unknown)) return void 0;
	const found = value instanceof External ? libraryDescription(value, context) : void 0;
	const [argument] = value.type?.simpleName === "Class" ? value.type.typeArguments : [];
	return found ?? argument ?? described(value.type?.typeArguments[0], {
		kind: "unknown",
		name: value.key
	});
}
function isDiamondHint(value) {
	const made = externalOf(value);
	if (made?.root.simpleName === "TypeInformation") return isDiamondHint(made.creationArguments[0]);
	return made?.root.simpleName === "TypeHint" && made.root.typeArguments.length === 0;
}
function ownDescription(instance, context) {
	const hint = ancestorNamed(instance.type, /^TypeHint$/);
	if (hint) return hint.typeArguments[0];
	const ancestor = ancestorNamed(instance.type, /Serializer|TypeInfo/);
	if (!ancestor) return void 0;
	const { span } = instance.info.declaration;
	const serializer = instance.info.methods("createSerializer").length > 0 ? context.evaluator.call(instance, "createSerializer", [derived("config", [])], span) : null;
	const { info } = serializer instanceof Instance ? serializer : instance;
	return described(ancestor.typeArguments[0], customType(info));
}
function libraryDescription({ root, steps }, context) {
	const [step] = steps;
	if (!step) return void 0;
	if (root.simpleName === "TypeHint") return root.typeArguments[0];
	const [argument] = step.typeArguments;
	if (argument && step.args.length === 0) return scalaType(argument);
	const constant = constantType(root.simpleName, step);
	if (constant || step.kind === "field") return constant;
	return entryOf(MAKERS, step.kind === "new" ? root.simpleName : `${root.simpleName}.${step.name}`)?.({
		step,
		context,
		types: flattened(step.args).map((each) => typeDescribedBy(each, context))
	});
}
function constantType(holder, { name }) {
	const spelled = holder.endsWith("Serializer") ? holder.replace(/Serializer$/, "") : (holder === "SqlTimeTypeInfo" ? "sql" : "") + name;
	const [, word = "", primitive, array] = /^(.*?)(primitive)?(array)?(typeinfo)?$/.exec(spelled.toLowerCase().replaceAll("_", "")) ?? [];
	const className = BASIC_CLASSES.get(word);
	if (!className) return void 0;
	const type = Type.external(className);
	if (array) return primitive ? primitiveArrayOf(type) : arrayOf(type);
	return word.startsWith("local") ? described(type, {
		kind: "basic",
		name: type.simpleName
	}) : type;
}
function flattened(values) {
	return values.flatMap((value) => (value instanceof Native ? value.elements?.() : void 0) ?? [value]);
}

// src/flink/types/function-types.ts
const POSITIONS = [
	[/^KeySelector$/, {
		input: 0,
		key: 1
	}],
	[/^(Rich)?AggregateFunction$/, {
		input: 0,
		accumulator: 1,
		output: 2
	}],
	[/AllWindowFunction$/, {
		input: 0,
		output: 1
	}],
	[/WindowFunction$/, {
		input: 0,
		output: 1,
		key: 2
	}],
	[/^Keyed\w*Function$/, {
		key: 0,
		input: 1,
		output: -1
	}],
	[/Source(Function)?$|Deserializ\w+Schema$|^FlinkKafkaConsumer\d*$|(InputFormat|StreamFormat)$/, { output: 0 }],
	[/Function$/, {
		input: 0,
		output: -1
	}],
	[/^(One|Two)InputStreamOperator$/, {
		input: 0,
		output: -1
	}]
];
const RESULTS = {
	__proto__: Object.prototype,
	...each("map map1 reduce join getResult select deserialize", "output"),
	getKey: "key",
	createAccumulator: "accumulator"
};
function isConcrete(type) {
	return type !== void 0 && !isTypeVariable(type) && type.typeArguments.every(isConcrete);
}
function declaredType(value, role, input) {
	return [value instanceof Instance || value instanceof Closure || value instanceof Unknown ? value.type : void 0, externalOf(value)?.root].flatMap((type) => type?.ancestry() ?? []).filter((type) => !type.info).map(({ simpleName, typeArguments }) => {
		const positions = POSITIONS.find(([name]) => name.test(simpleName))?.[1] ?? {};
		const [type, read] = [positions[role], positions.input].map((at) => at === void 0 ? at : typeArguments.at(at));
		return type !== void 0 && read !== void 0 && !isConcrete(type) ? substituted(type, new Map(variablesOf(read, input?.()))) : type;
	}).concat(value instanceof Instance && value.info.declaration.anonymous ? signatureType(value.info, role) : []).find(isConcrete);
}
function signatureType(info, role) {
	const found = info.declaration.methods.map(({ name, parameters, returnType }) => {
		if (entryOf(RESULTS, name) === role) return returnType;
		if (role === "input") return /^(getKey|map|flatMap|processElement|reduce|add)$/.test(name) ? parameters[0]?.type : void 0;
		const collector = parameters.find(({ type }) => /\b(Collector|ResultFuture)$/.test(type?.name ?? ""));
		return role === "output" ? collector?.type?.arguments[0] : void 0;
	}).find(Boolean);
	return found && info.typeOf(found);
}
function variablesOf(pattern, type) {
	if (!type) return [];
	if (isTypeVariable(pattern)) return pattern.dimensions === 0 ? [[pattern.simpleName, type]] : [];
	return pattern.typeArguments.flatMap((argument, index) => variablesOf(argument, type.typeArguments[index]));
}
function substituted(type, variables) {
	const bound = isTypeVariable(type) ? variables.get(type.simpleName) : void 0;
	if (!bound) return type.with(type.typeArguments.map((argument) => substituted(argument, variables)));
	return type.dimensions === 0 ? bound : bound.with(bound.typeArguments, bound.dimensions + type.dimensions);
}
function queriedType(value, context) {
	if (!(value instanceof Instance) || value.info.methods("getProducedType").length === 0) return void 0;
	const answer = context.evaluator.call(value, "getProducedType", [], value.info.declaration.span);
	return answer instanceof Unknown && !externalOf(answer) ? void 0 : typeDescribedBy(answer, context);
}
function producedType(value, context, depth = 0) {
	const made = externalOf(value);
	const parts = depth > 3 ? [] : made?.steps.flatMap(({ args }) => args) ?? [];
	const declared = [value, ...parts].map((part) => queriedType(part, context)).find(Boolean) ?? declaredType(value, "output");
	if (declared || !made || depth > 3) return declared;
	if (/^(SimpleStringSchema|TextLineInputFormat|TextLineFormat)$/.test(made.root.simpleName)) return STRING;
	const [argument] = made.creationArguments;
	const generic = made.steps[0]?.name === "forGeneric" ? schemaOf$1(argument, context) : void 0;
	if (generic) return new DescribedType(void 0, () => generic);
	if ((argument instanceof ClassValue || argument !== void 0 && isTypeArgument(argument)) && /Deserializ\w+Schema$/.test(made.root.simpleName)) return typeDescribedBy(argument, context);
	const ofParts = parts.map((part) => isTypeArgument(part) ? typeDescribedBy(part, context) : producedType(part, context, depth + 1)).find(Boolean);
	const given = made.steps[0]?.typeArguments[0];
	return isConcrete(given) && !(ofParts instanceof DescribedType) ? given : ofParts;
}

// src/flink/api/tuples.ts
var Tuple = class extends Native {
	fields;
	typeNames;
	constructor(fields) {
		super();
		this.fields = fields;
		this.typeNames = [`Tuple${fields.length}`, "Tuple"];
	}
	invoke(call) {
		return call.name === "getField" ? this.fields[currentNumber(call.arg(0)) ?? -1] : void 0;
	}
	member(name) {
		return this.fields[Number(name.slice(1))];
	}
	assignMember(name, value) {
		this.fields[Number(name.slice(1))] = value;
	}
	elements() {
		return this.fields;
	}
};
const tuples = {
	classes: Array.from({ length: 25 }, (_, index) => `org.apache.flink.api.java.tuple.Tuple${index + 1}`),
	construct: (call, type) => new Tuple(Array.from({ length: Number(type.simpleName.slice(5)) }, (_, index) => call.arg(index))),
	statics: { of: (call) => new Tuple([...call.args]) }
};

// src/flink/types/stream-types.ts
const KEEPS_ITS_TYPE = /^(filter|assignTimestampsAndWatermarks|reduce|sum|(min|max)(By)?)$/;
const SOURCES$1 = /* @__PURE__ */ new Map([
	["fromSequence", "java.lang.Long"],
	["generateSequence", "java.lang.Long"],
	["socketTextStream", "java.lang.String"],
	["readTextFile", "java.lang.String"]
]);
function elementType(stream, context) {
	if (!stream) return void 0;
	const { elementTypes } = context;
	if (!elementTypes.has(stream)) elementTypes.set(stream, findElementType(stream, context));
	return elementTypes.get(stream);
}
function inputType({ inputs, spec }, index, context) {
	const readers = [spec.keys?.[index]?.args[0], ...index === 0 ? (spec.functions ?? []).slice(0, 1) : []];
	return elementType(inputs[index], context) ?? readers.map(readType).find(isConcrete);
}
function joinedType({ spec, inputs }, side, context) {
	if (!/^(join|coGroup)$/.test(spec.method)) return void 0;
	return elementType(inputs[0]?.inputs[0]?.inputs[side], context) ?? readType(spec.keys?.[side]?.args[0]);
}
function readType(reader) {
	const origin = reader instanceof Closure ? reader.origin : void 0;
	return declaredType(reader, "input") ?? (origin && parameterType(origin.node, origin.owner));
}
function lambdaResult(value, inputs) {
	const origin = value instanceof Closure ? value.origin : void 0;
	const result = origin && resultType(origin.node, origin.owner, inputs);
	return isConcrete(result) ? result : void 0;
}
function findElementType(stream, context) {
	const declared = isConcrete(stream.declaredType) ? stream.declaredType : void 0;
	const ofInputs = () => stream.inputs.map((input) => elementType(input, context)).find(Boolean);
	if (stream.kind === "virtual") return (stream.tag === void 0 ? ofInputs() : taggedType(stream.tag, context)) ?? declared;
	if (stream.kind !== "operator") return ofInputs();
	const { spec, outputType } = stream;
	const { method, functions = [], args = [] } = spec;
	const given = typeDescribedBy(outputType ?? args.findLast(isTypeArgument), context);
	if (given && !isTypeVariable(given)) return given;
	if (stream.inputs.length === 0) return sourceType(stream, context) ?? declared;
	const input = () => inputType(stream, 0, context);
	const last = functions.reduce((before, each) => queriedType(each, context) ?? declaredType(each, "output", () => before ?? input()) ?? before, void 0);
	if (KEEPS_ITS_TYPE.test(method) && functions.length <= 1) return ofInputs() ?? last ?? declared;
	if (spec.role === "internal" && functions.length === 0) return ofInputs();
	if (last ?? declared) return last ?? declared;
	if (method === "join") return lambdaResult(functions[0], [0, 1].map((side) => joinedType(stream, side, context)));
	const result = /^(map|flatMap)$/.test(method) ? lambdaResult(functions[0], [input()]) : void 0;
	return method === "map" ? result : collectedType(functions.at(-1)) ?? (result && elementOf(result));
}
function collectedType(value) {
	const written = value instanceof Closure ? value.parameters?.at(-1)?.type : void 0;
	const collector = written && value instanceof Closure ? value.origin?.owner.typeOf(written) : void 0;
	return collector?.simpleName === "Collector" ? collector.typeArguments.find(isConcrete) : void 0;
}
function taggedType(tag, context) {
	const given = typeDescribedBy(externalOf(tag)?.creationArguments[1], context);
	const own = tag instanceof Instance || tag instanceof Unknown ? tag.type : void 0;
	return given ?? [own && ancestorNamed(own, /^OutputTag$/)?.typeArguments[0]].find(isConcrete);
}
function sourceType({ spec: { method, subject, functions, args = [] } }, context) {
	const fixed = SOURCES$1.get(method);
	if (fixed) return Type.external(fixed);
	if (!/^from(Elements|Data|Collection)$/.test(method)) return producedType(subject ?? functions?.[0], context);
	const [first] = args;
	return typeOfValue(first instanceof Native && !(first instanceof Tuple) ? first.elements?.()?.[0] : first);
}
function typeOfValue(value) {
	if (typeof value === "string") return STRING;
	if (value instanceof Instance || value instanceof Unknown || value instanceof ClassValue) return value.type;
	const fields = value instanceof Tuple ? value.fields.map(typeOfValue) : [void 0];
	return fields.every(isConcrete) ? tupleOf(fields) : void 0;
}

// src/flink/types/avro-reflection.ts
function reflected(pojo) {
	return {
		kind: "avro",
		className: pojo.className,
		schema: schemaOf(pojo),
		location: pojo.location
	};
}
function schemaOf(type) {
	if (type.kind === "avro") return type.schema;
	if (type.kind === "basic") return type.name.toLowerCase().replace(/^(integer|short|byte|char(acter)?)$/, "int");
	if (type.kind === "enum") return {
		type: "enum",
		name: type.className,
		symbols: type.constants
	};
	if ((type.kind === "pojo" || type.kind === "kryo") && type.fields) {
		const fields = type.fields.map((field) => ({
			name: field.name,
			type: schemaOf(field.type),
			hasDefault: false
		}));
		return {
			type: "record",
			name: type.className,
			fields
		};
	}
	const [first, second] = "elements" in type ? type.elements.map(schemaOf) : [];
	if (second) return {
		type: "map",
		values: second
	};
	return first ? {
		type: "array",
		items: first
	} : require_judge.typeName(type);
}

// src/flink/types/pojo.ts
function whyNoPojo(type, info, context) {
	const { declaration } = info;
	const because = (location, ...reason) => ({
		reason,
		location: require_judge.lineOf(location)
	});
	const itself = (...reason) => because(declaration.span, ...reason);
	if (declaration.kind === "interface") return itself("it is an interface");
	if (declaration.visibility !== "public") return itself("the class is not public");
	const root = superclasses(type).at(-1) ?? type;
	if (isNeverPojo(root) && classNameOf(root) !== "java.lang.Object") return itself("it extends ", { code: root.simpleName });
	const fields = storedFields(type);
	if (fields.length === 0 && root.info) return itself("it has no fields");
	if (context.forced === "kryo") return itself("the job forces Kryo");
	if (isJvmRecord(info)) return context.version.has("recordsAsPojos") ? void 0 : itself("records are POJOs only from Flink 1.19");
	for (const field of fields) {
		const { name, span } = field.declaration;
		const flaw = fields.some((other) => other !== field && other.declaration.name === name) ? "is declared twice" : missingAccessor(field, info, context);
		if (flaw) return because(span, "its field ", { code: name }, ` ${flaw}`);
	}
	const custom = methodsOf(info).find((method) => /^(read|write)Object$/.test(method.declaration.name))?.declaration;
	if (custom) return because(custom.span, "it has ", { code: custom.name });
	if (!hasDefaultConstructor(info)) return itself("it has no public constructor without arguments");
}
function methodsOf({ lineage }) {
	return lineage.flatMap((owner) => owner.declaration.methods.map((declaration) => ({
		owner,
		declaration
	})));
}
function isJvmRecord({ declaration, unit }) {
	return declaration.kind === "record" && (unit.language === "java" || isAnnotated(declaration, "JvmRecord"));
}
function isAnnotated({ annotations }, wanted) {
	return annotations.some(({ name }) => name === wanted);
}
function hasDefaultConstructor({ declaration, outer }) {
	if (outer && !declaration.static) return false;
	const { constructors } = declaration;
	const found = constructors.find(({ parameters }) => parameters.length === 0);
	return found ? found.visibility === "public" : constructors.length === 0 || declaration.abstract;
}
function missingAccessor({ owner, declaration: field }, info, context) {
	if (owner.unit.language !== "java" && field.visibility === "public") {
		if (isAnnotated(field, "JvmField")) return void 0;
		const setter = owner.unit.conventions?.setterOf(field.name) ?? "";
		const isHidden = owner.methods(setter).some(({ declaration }) => declaration.visibility !== "public");
		const isFlag = owner.unit.language === "kotlin" && /^is[A-Z]/.test(field.name);
		if (field.final || isHidden) return "has no setter";
		if (isFlag && !context.version.has("flagSetters")) return `has the setter ${setter}, which Flink finds only from 2.0`;
		const held = field.type && owner.typeOf(field.type).info?.declaration;
		return held && isAnnotated(held, "JvmInline") ? "is of a value class, so its accessors have other names" : void 0;
	}
	if (field.visibility === "public") return void 0;
	const plain = (name) => name.toLowerCase().replaceAll("_", "");
	const name = plain(field.name);
	const named = (...names) => methodsOf(info).filter(({ declaration }) => declaration.visibility === "public" && names.includes(plain(declaration.name)));
	const fits = (written, method) => !written || !field.type || isAccessorType(method.owner.typeOf(written), owner.typeOf(field.type));
	const hasGetter = named(`get${name}`, `is${name}`, name).some((method) => method.declaration.parameters.length === 0 && fits(method.declaration.returnType, method));
	const hasSetter = named(`set${name}`, ...context.version.has("flagSetters") ? [name.replace(/^is/, "set")] : []).some((method) => {
		const { parameters, returnType } = method.declaration;
		const returned = returnType && method.owner.typeOf(returnType);
		const returnsLittle = !returned || /^(void|Unit)$/.test(returned.simpleName) || returned.info === info;
		return parameters.length === 1 && fits(parameters[0]?.type, method) && returnsLittle;
	});
	if (hasGetter && hasSetter) return void 0;
	return `is not public and has no ${hasGetter ? "setter" : hasSetter ? "getter" : "getter and setter"}`;
}
function isAccessorType(accessor, field) {
	if (accessor.variable || field.variable) return true;
	if (accessor.dimensions !== field.dimensions) return false;
	if (boxOf(field)) return boxOf(accessor) === boxOf(field) && (isPrimitive(field) || !isPrimitive(accessor));
	return accessor.simpleName === field.simpleName;
}

// src/flink/types/extractor.ts
const MAX_CLASSES = 2e3;
const COLLECTIONS = /* @__PURE__ */ new Map([
	["java.util.List", "NullableList"],
	["java.util.Collection", "NullableList"],
	["java.lang.Iterable", "NullableList"],
	["java.util.Set", "NullableSet"],
	["java.util.Map", "NullableMap"]
]);
const FLINKS_VALUES = /^((Boolean|Byte|Char|Short|Int|Long|Float|Double|String|Null)Value|Variant)$/;
function extractType(type, context) {
	return new Extractor(context).of(type);
}
var Extractor = class Extractor {
	context;
	listed;
	enclosing = [];
	classes = 0;
	constructor(context, listed = /* @__PURE__ */ new Set()) {
		this.context = context;
		this.listed = listed;
	}
	of(type) {
		if (type instanceof DescribedType) return type.describe(this);
		if (!type || isTypeVariable(type)) return UNKNOWN;
		if (type.dimensions > 0) return this.array(type.with(type.typeArguments, type.dimensions - 1));
		const registered = this.context.typeFactories.get(dottedName(type));
		if (registered) return this.fromFactory(registered, type);
		const basic = basicName(type);
		if (basic) return {
			kind: "basic",
			name: basic
		};
		return type.info ? this.ownClass(type, type.info) : this.outsideClass(type);
	}
	array(element) {
		if (element.dimensions === 0 && isPrimitive(element)) return {
			kind: "basic",
			name: `${primitiveOf(boxOf(element) ?? "")}[]`
		};
		return {
			kind: "container",
			name: "Array",
			elements: [this.of(element)]
		};
	}
	outsideClass(type) {
		const { context } = this;
		const { typeArguments } = type;
		if (isFlinkTuple(type)) return this.tuple(type);
		if (type.is("org.apache.flink.types.Either")) return {
			kind: "container",
			name: "Either",
			elements: this.all(typeArguments)
		};
		const collection = context.version.has("collectionSerializers") ? COLLECTIONS.get(classNameOf(type)) : void 0;
		const isPlainClass = (each) => each.typeArguments.length === 0 && !isTypeVariable(each);
		if (collection && typeArguments.length > 0 && typeArguments.every(isPlainClass)) return {
			kind: "container",
			name: collection,
			elements: this.all(typeArguments)
		};
		if (isNeverPojo(type) || type.is("org.apache.flink.types.Row")) return kryoType(type, context, { reason: whyNoSerializer(type, context) });
		if (FLINKS_VALUES.test(type.simpleName) && type.is("org.apache.flink.types.*")) return {
			kind: "basic",
			name: type.simpleName
		};
		return avroClass(type, context) ?? (protobufMessage(type, context) && kryoType(type, context)) ?? {
			kind: "unknown",
			name: classNameOf(type),
			isClass: true
		};
	}
	ownClass(type, info) {
		const { context, enclosing } = this;
		const { declaration, name: className } = info;
		const location = require_judge.lineOf(declaration.span);
		if (enclosing.some((outer) => outer.info === info && !outer.typeArguments.includes(type))) return kryoType(type, context, {
			reason: ["it holds itself"],
			location
		});
		if (this.classes++ > MAX_CLASSES) return {
			kind: "unknown",
			name: className,
			isClass: true
		};
		enclosing.push(type);
		try {
			const factory = info.lineage.map((each) => factoryOf(each.declaration, each)).find(Boolean);
			if (factory) return this.fromFactory(factory, type);
			if (declaration.kind === "enum") return enumType(info);
			if (ancestorNamed(type, /^(Value|CopyableValue|Writable|WritableComparable)$/)) return customType(info);
			const root = superclasses(type).at(-1) ?? type;
			if (isFlinkTuple(root)) return {
				__proto__: Object.prototype,
				...this.tuple(root),
				className,
				location
			};
			if (ancestorNamed(type, /^SpecificRecordBase$/)) return avroClass(type, context) ?? customType(info);
			const cause = whyNoPojo(type, info, context);
			return cause ? kryoType(type, context, cause) : this.pojo(type, info);
		} finally {
			enclosing.pop();
		}
	}
	pojo(type, info) {
		const { declaration, name: className } = info;
		const pojo = {
			kind: "pojo",
			className,
			fields: this.fields(type),
			isRecord: isJvmRecord(info) || void 0,
			registered: this.context.registeredPojos.has(dottedName(type)) || void 0,
			subclasses: this.subclasses(info),
			location: require_judge.lineOf(declaration.span)
		};
		return this.context.forced === "avro" ? reflected(pojo) : pojo;
	}
	subclasses(info) {
		const { context, listed } = this;
		if (listed.has(info)) return void 0;
		listed.add(info);
		return concreteSubclasses(info, context)?.map(({ type }) => new Extractor(context, listed).of(type));
	}
	fields(type) {
		return storedFields(type).map(({ owner, declaration, type: declared }) => {
			const location = require_judge.lineOf(declaration.span);
			const factory = this.context.version.has("typeInfoOnFields") && factoryOf(declaration, owner);
			const found = factory ? this.fromFactory(factory, declared ?? OBJECT) : this.field(declared, type);
			const placed = found.kind === "kryo" && found.cause && !found.cause.location && { cause: {
				__proto__: Object.prototype,
				...found.cause,
				location
			} };
			return {
				name: declaration.name,
				type: {
					__proto__: Object.prototype,
					...found,
					...placed
				},
				location
			};
		});
	}
	field(declared, holder) {
		const isUnbound = ({ variable }) => variable && holder.typeArguments.length === 0;
		if (!declared) return UNKNOWN;
		if (isUnbound(declared)) return this.of(OBJECT);
		const { typeArguments, simpleName } = declared;
		if (!(typeArguments.some(isUnbound) || typeArguments.length === 0 && simpleName !== "Tuple0") || !isFlinkTuple(declared)) return this.of(declared);
		return kryoType(declared, this.context, { reason: ["its type arguments are not known"] });
	}
	tuple({ simpleName, typeArguments }) {
		return {
			kind: "tuple",
			fields: Array.from({ length: Number(simpleName.slice(5)) }, (_, index) => ({
				name: `f${index}`,
				type: this.of(typeArguments[index])
			}))
		};
	}
	fromFactory(factory, type) {
		const { evaluator } = this.context;
		if (!factory.info) return {
			kind: "unknown",
			name: `${type.simpleName} as ${factory.simpleName}`
		};
		const { span } = factory.info.declaration;
		const instance = instantiate(factory, new Call(evaluator, "new", [], span));
		const args = [derived("type", []), new TypeParameters(type)];
		const described = typeDescribedBy(evaluator.call(instance, "createTypeInfo", args, span), this.context);
		return described ? this.of(described) : customType(factory.info);
	}
	all(types) {
		return types.map((type) => this.of(type));
	}
};
function factoryOf({ annotations }, owner) {
	const written = annotations.find(({ name }) => name === "TypeInfo")?.values.value;
	return written?.kind === "class-literal" ? owner.typeOf(written.type) : void 0;
}
function whyNoSerializer(type, context) {
	if (!COLLECTIONS.has(classNameOf(type))) return ["Flink picks no serializer of its own for this class"];
	return [context.version.has("collectionSerializers") ? "its type arguments are not plain classes" : "Flink 1.x picks no serializer of its own for collections"];
}

// src/flink/state/attempt.ts
function lookInto(evaluator, location, work) {
	evaluator.renewSteps();
	try {
		return { result: evaluator.exploration.run(work) };
	} catch (error) {
		if (!(error instanceof Unfollowable)) throw error;
		return { gap: {
			reason: error.message,
			location: error.location ?? location
		} };
	}
}
function attempt({ evaluator }, work) {
	return lookInto(evaluator, void 0, work).result;
}
function dataType(context, find) {
	return attempt(context, () => extractType(find(), context)) ?? UNKNOWN;
}

// src/flink/state/key.ts
const ELEMENT = "@";
const DEEPEST_KEY = 3;
function keyOfOperator(operator, context) {
	const keys = operator.spec.keys ?? [];
	const [first] = keys;
	if (!first) return void 0;
	const elementOf = (index) => joinedType(operator, index, context) ?? inputType(operator, index, context);
	return {
		type: dataType(context, () => streamType(keyType(first, elementOf(0), operator.spec.functions ?? [], context), context)),
		selectors: keys.map((key, index) => attempt(context, () => selectorText(key, elementOf(index), context)) ?? null),
		fields: keys.map((_, index) => attempt(context, () => fieldNames(elementOf(index))) ?? []),
		location: require_judge.lineOf(first.location)
	};
}
function fieldNames(element) {
	if (!element) return [];
	if (isFlinkTuple(element)) return element.typeArguments.map((_, index) => `f${index}`);
	return storedFields(element).map(({ declaration }) => declaration.name);
}
function fieldsOf({ args }) {
	const fields = args.map((each) => currentString(each) ?? (currentNumber(each) === void 0 ? void 0 : `f${currentNumber(each)}`));
	return fields.every((field) => field !== void 0) ? fields : void 0;
}
function keyType(key, element, functions, context) {
	const [selector, given] = key.args;
	if (selector === void 0) return primitive("byte");
	const types = fieldsOf(key)?.map((path) => path.split(".").reduce((type, name) => type && memberType(type, name), element));
	if (types) return types.every((type) => type !== void 0) ? tupleOf(types) : void 0;
	const declared = [selector, ...functions].map((each) => declaredType(each, "key", () => element)).find(Boolean);
	return typeDescribedBy(given, context) ?? declared ?? lambdaResult(selector, [element]);
}
function selectorText(key, type, { evaluator }) {
	const [selector = null] = key.args;
	const fields = fieldsOf(key);
	if (fields) return fields.join(", ") || void 0;
	const element = Object.assign(new Unknown(ELEMENT, "unfollowed", key.location), { type });
	if (!(selector instanceof Closure || selector instanceof Instance)) return externalOf(selector)?.key;
	return readable(resultText(selector instanceof Closure ? selector.run([element]) : evaluator.call(selector, "getKey", [element], key.location), 0));
}
function resultText(value, depth) {
	if (isPrimitive$1(value) || value instanceof Unknown || depth > DEEPEST_KEY) return keyOf(value);
	const parts = value instanceof Instance && !value.constant ? [...value.fields.values()] : value instanceof Native ? value.elements?.() : void 0;
	return parts ? `(${parts.map((part) => resultText(part, depth + 1)).join(", ")})` : keyOf(value);
}
function readable(text) {
	return text.replace(/\.(?:get|is)(\p{Lu})(\w*)\(\)/gu, (_, first, rest) => `.${first.toLowerCase()}${rest}`).replace(/(?<![\w)])([-+*/%])\(([^(),]+), ([^(),]+)\)/g, "$2 $1 $3").replaceAll(`${ELEMENT}.`, "").replaceAll(ELEMENT, "element");
}

// src/flink/api/operator-settings.ts
function setter(set) {
	return (stream, call) => {
		if (stream.transformation.kind !== "virtual") set(stream.transformation, call, stream.environment);
		return stream;
	};
}
function checkedUidHash(value, call, environment) {
	const hash = currentString(value);
	if (hash === void 0 || /^[\da-f]{32}$/i.test(hash)) return hash?.toLowerCase();
	environment.reject("uid-hash-malformed", `Node hash must be a 32 character String that describes a hex code. Found: ${hash}`, call);
}
const name = setter((transformation, call) => {
	const role = transformation.kind === "operator" ? transformation.spec.role : void 0;
	transformation.name = require_judge.joinTexts(role === "legacy-sink" ? "Sink: " : role === "source" || role === "legacy-source" ? "Source: " : "", call.text(call.arg(0)));
});
const uid = setter((transformation, call) => {
	transformation.uid = call.arg(0) === null ? void 0 : call.text(call.arg(0));
});
const setUidHash = setter((transformation, call, environment) => {
	if (transformation.kind !== "sink") transformation.uidHash = checkedUidHash(call.arg(0), call, environment);
	else if (environment.program.version.has("sinkTopologies")) environment.reject("uid-hash-on-sink", "Cannot set a custom UID hash on a non-legacy sink", call);
});
const setParallelism = setter((transformation, call, environment) => {
	const parallelism = settledInteger(call.arg(0), call);
	if (transformation.kind !== "operator" || !transformation.spec.nonParallel) transformation.parallelism = parallelism > 0 ? parallelism : -1;
	else if (parallelism !== 1 && typeof call.arg(0) === "bigint") environment.reject("other", "The parallelism of non parallel operator must be 1.", call);
});
const slotSharingGroup = setter((transformation, call) => {
	const built = externalOf(call.arg(0));
	const given = built?.root.simpleName === "SlotSharingGroup" ? built.creationArguments[0] ?? null : call.arg(0);
	transformation.slotSharingGroup = call.text(given).value;
});
const SETTERS = {
	__proto__: Object.prototype,
	...each("name setName", name),
	...each("uid setUid", uid),
	...each("slotSharingGroup setSlotSharingGroup", slotSharingGroup),
	setUidHash,
	setParallelism,
	setMaxParallelism: setter((transformation, call) => transformation.maxParallelism = maxParallelismOf(call.arg(0), call)),
	forceNonParallel: setter((transformation) => Object.assign(transformation, {
		parallelism: 1,
		maxParallelism: 1
	})),
	disableChaining: setter((transformation) => transformation.chaining = "NEVER"),
	startNewChain: setter((transformation) => transformation.chaining = "HEAD"),
	setChainingStrategy: setter((transformation, call) => {
		const strategy = constantName(call.arg(0));
		transformation.chaining = strategy === "ALWAYS" || strategy === "NEVER" ? strategy : "HEAD";
	}),
	returns: setter((transformation, call) => transformation.outputType = call.arg(0)),
	...each("setDescription setBufferTimeout addMetricVariable enableAsyncState setCoLocationGroupKey", (stream) => stream),
	getName: ({ transformation }) => transformation.kind === "virtual" ? void 0 : transformation.name.value.replace(/^(Source|Sink): /, ""),
	getUid: ({ transformation }, call) => {
		const text = transformation.kind === "virtual" ? void 0 : transformation.uid;
		if (!text) return null;
		const open = text.symbols.find((symbol) => symbol.value === void 0);
		return open ? new Unknown(`the uid ${text.value}`, open.kind, call.location) : text.value;
	},
	getParallelism: ({ transformation }) => BigInt(transformation.parallelism),
	getId: ({ transformation }) => BigInt(transformation.id)
};
const TRANSFORMATION_METHODS = each(Object.keys(SETTERS).join(" "), (stage, call) => {
	const result = dispatch(SETTERS, stage.state, call);
	return result === stage.state ? null : result;
});
const OPERATOR_SETTINGS = {
	__proto__: Object.prototype,
	...SETTERS,
	getTransformation: (stream) => new Stage(["Transformation"], TRANSFORMATION_METHODS, stream),
	...each("getType dataType", ({ transformation }) => new TypeInformation((context) => elementType(transformation, context))),
	getKeyType: ({ key, transformation }) => new TypeInformation((context) => key && keyType(key, elementType(transformation, context), [], context)),
	getExecutionEnvironment: ({ environment }) => environment
};

// src/flink/connectors/own-sink.ts
function ownSinkShape(sink, call) {
	const superclass = externalOf(sink)?.root;
	const isAsync = superclass?.simpleName === "AsyncSinkBase";
	if (superclass && !isAsync && !superclass.is("org.apache.flink.api.connector.*")) return void 0;
	const declares = (method) => sink.info.methods(method).some(({ declaration }) => declaration.body);
	const provides = (method) => {
		if (!declares(method)) return false;
		if (sink.info.methods(method)[0]?.declaration.returnType?.name.endsWith("Optional") !== true) return true;
		const result = call.evaluator.exploration.run(() => call.evaluator.call(sink, method, [], call.location));
		return !(result instanceof Optional) || result.value !== null;
	};
	const topology = (method) => declares(method) ? (input) => input.sibling(call.evaluator.call(sink, method, [input], call.location) ?? input, call) : void 0;
	return {
		states: isAsync || isA(sink, "StatefulSink", "SupportsWriterState") || provides("getWriterStateSerializer") ? writerStates() : [],
		committer: provides("createCommitter"),
		globalCommitter: provides("createGlobalCommitter"),
		preWrite: topology("addPreWriteTopology"),
		preCommit: topology("addPreCommitTopology"),
		postCommit: topology("addPostCommitTopology")
	};
}

// src/flink/api/sink-topology.ts
const PREFIXED = {
	Writer: ["Sink Writer: ", ""],
	Committer: ["Sink Committer: ", ""],
	"Global Committer": ["Sink Global Committer: ", ""]
};
const MERGED = {
	Writer: ["Sink ", ""],
	Committer: ["Sink ", " Committer"],
	"Global Committer": ["Sink ", " Global Committer"]
};
function around([before, after], text) {
	return require_judge.joinTexts(before, text, after);
}
function specOf(part, { shape, connector, call }) {
	const common = {
		connector,
		subject: call.arg(0),
		keys: []
	};
	if (part === "Writer") return {
		__proto__: Object.prototype,
		...common,
		role: "sink-writer",
		states: shape.states,
		kafkaWriter: shape.kafkaWriter,
		yielding: true
	};
	if (part === "Committer") return {
		__proto__: Object.prototype,
		...common,
		role: "sink-committer",
		states: committerStates()
	};
	return {
		__proto__: Object.prototype,
		...common,
		role: "sink-committer",
		states: [builtIn("streaming_committer_raw_states")],
		parallelism: 1
	};
}
function addGlobalCommitter(committed, call, spec = {}) {
	const options = {
		role: "sink-committer",
		states: committerStates(),
		...spec,
		parallelism: 1
	};
	const added = committed.partitioned("GLOBAL").transform("Global Committer", options, call);
	if (added.transformation.kind === "operator") added.transformation.maxParallelism = 1;
	return added;
}
function addTopology(use, settle) {
	const { input, shape, call } = use;
	const written = settle(settle(shape.preWrite?.(input) ?? input).transform("Writer", specOf("Writer", use), call));
	if (!shape.committer && !shape.globalCommitter) return;
	const committables = written.through({
		partitioner: "FORWARD",
		blocking: true
	});
	const afterwards = settle(settle(shape.preCommit?.(committables) ?? committables).transform("Committer", specOf("Committer", use), call)).through({
		partitioner: "FORWARD",
		blocking: true
	});
	shape.postCommit?.(afterwards);
	if (shape.globalCommitter) addGlobalCommitter(afterwards, call, specOf("Global Committer", use));
}
function addOperators(use, merged) {
	const { input, shape, call } = use;
	const states = [...shape.states ?? [], ...merged && shape.committer ? committerStates() : []];
	const written = input.transform("Writer", {
		__proto__: Object.prototype,
		...specOf("Writer", use),
		states,
		yielding: merged
	}, call);
	const committed = shape.committer && !merged ? written.transform("Committer", specOf("Committer", use), call) : written;
	if (shape.globalCommitter) committed.transform("Global Committer", specOf("Global Committer", use), call);
}
function inherit(operator, { sink, uidHashes, input }) {
	const { version } = input.environment.program;
	const { name, uid } = operator;
	const part = Object.keys(PREFIXED).find((each) => each === name.value);
	const affixes = version.has("mergedSinkOperator") ? MERGED : PREFIXED;
	const isTopology = version.has("sinkTopologies");
	operator.name = part && !isTopology ? around(affixes[part], sink.name) : require_judge.joinTexts(sink.name, ": ", name);
	if (sink.uid && part === "Writer") operator.uid = sink.uid;
	else if (sink.uid && part) operator.uid = around((part === "Committer" ? PREFIXED : affixes)[part], sink.uid);
	else if (sink.uid && uid) operator.uid = require_judge.joinTexts(sink.uid, ": ", uid);
	operator.uidHash ??= part && uidHashes[part];
	if (operator.parallelism === -1) operator.parallelism = sink.parallelism;
	operator.maxParallelism ??= sink.maxParallelism;
	operator.slotSharingGroup ??= sink.slotSharingGroup;
	if (isTopology || part === "Writer") operator.chaining = sink.chaining ?? operator.chaining;
	operator.source = sink.source;
	operator.uncertainty = sink.uncertainty;
}
function expandSink(use) {
	const { sink, call } = use;
	const { environment } = use.input;
	const { version } = environment.program;
	const first = environment.registered.length;
	const settled = /* @__PURE__ */ new Set();
	const settle = (stream) => {
		for (const operator of environment.registered.slice(first)) {
			if (operator.kind !== "operator" || settled.has(operator)) continue;
			if (operator.uid && !sink.uid) environment.reject("other", `Sink ${sink.name.value} requires to set a uid since its customized topology has set uid for some operators.`, call);
			settled.add(operator);
			inherit(operator, use);
		}
		return stream;
	};
	const jobParallelism = environment.settings.get(PARALLELISM);
	environment.settings.set(PARALLELISM, BigInt(sink.parallelism));
	if (version.has("sinkTopologies")) addTopology(use, settle);
	else addOperators(use, version.has("mergedSinkOperator"));
	settle(use.input);
	if (jobParallelism === void 0) environment.settings.delete(PARALLELISM);
	else environment.settings.set(PARALLELISM, jobParallelism);
	return environment.registered.splice(first);
}

// src/flink/api/sinks.ts
function connectorShape$1({ environment }, call) {
	const found = connectorOf(call.arg(0), "sink");
	const shape = found?.connector.sink?.({
		made: found.made,
		call,
		environment
	});
	return found && shape && {
		shape,
		connector: found.connector.id
	};
}
function addSinkFunction(stream, name, spec, call) {
	return stream.transform(`Sink: ${name}`, {
		role: "legacy-sink",
		...spec
	}, call);
}
function uidHashesOf(stream, call) {
	const hash = (setter) => checkedUidHash(externalOf(call.arg(1))?.setting(setter) ?? null, call, stream.environment);
	return {
		Writer: hash("setWriterUidHash"),
		Committer: hash("setCommitterUidHash"),
		"Global Committer": hash("setGlobalCommitterUidHash")
	};
}
function opaqueSink(sink, input, call) {
	const { transformation } = addOpaquePart(input.environment, classOf(call.arg(0))?.simpleName ?? keyOf(call.arg(0)), [input], call);
	const { uid, parallelism, maxParallelism, slotSharingGroup, chaining, source } = sink;
	input.environment.registered.pop();
	return [Object.assign(transformation, {
		uid,
		parallelism,
		maxParallelism,
		slotSharingGroup,
		chaining,
		source
	})];
}
function sinkTo(stream, call) {
	const { environment } = stream;
	const given = call.arg(0);
	const sink = {
		__proto__: Object.prototype,
		...environment.begin(environment.program.version.has("sinkTopologies") ? "Sink" : "Unnamed", call),
		kind: "sink",
		inputs: [stream.transformation],
		parallelism: environment.parallelism(call),
		expand() {
			const input = new DataStream(environment, sink.inputs[0] ?? stream.transformation, stream.key);
			const known = connectorShape$1(input, call);
			const shape = known?.shape ?? (given instanceof Instance ? ownSinkShape(given, call) : void 0);
			if (!shape) return opaqueSink(sink, input, call);
			return expandSink({
				sink,
				input,
				shape,
				connector: known?.connector,
				uidHashes: uidHashesOf(input, call),
				call
			});
		}
	};
	environment.registered.push(sink);
	return new DataStream(environment, sink);
}
const SINKS = {
	sinkTo,
	addSink: (stream, call) => {
		const complete = () => {
			const known = connectorShape$1(stream, call);
			return known ? {
				connector: known.connector,
				states: known.shape.states,
				kafkaWriter: known.shape.kafkaWriter
			} : {};
		};
		return addSinkFunction(stream, "Unnamed", {
			functions: [call.arg(0)],
			complete
		}, call);
	},
	print: (stream, call) => addSinkFunction(stream, "Print to Std. Out", {}, call),
	printToErr: (stream, call) => addSinkFunction(stream, "Print to Std. Err", {}, call),
	...each("writeAsText writeAsCsv writeUsingOutputFormat", (stream, call) => addSinkFunction(stream, "Unnamed", {}, call)),
	writeToSocket: (stream, call) => addSinkFunction(stream, "Unnamed", { parallelism: 1 }, call),
	...each("executeAndCollect collectAsync", (stream, call) => {
		addSinkFunction(stream, "Data stream collect sink", {
			parallelism: 1,
			chaining: "HEAD",
			states: [
				builtIn("bufferState"),
				builtIn("offsetState"),
				builtIn("(coordinator)", "coordinator")
			]
		}, call);
		if (call.name === "executeAndCollect") stream.environment.execute(call);
		return new Unknown("the collected records", "unfollowed", call.location);
	})
};
const standardSinkTopologies = {
	classes: ["org.apache.flink.*.StandardSinkTopologies"],
	statics: { addGlobalCommitter: (call) => {
		const committed = call.arg(0);
		return committed instanceof DataStream ? addGlobalCommitter(committed, call) : void 0;
	} }
};

// src/flink/api/sources.ts
function addSource(environment, name, spec, call) {
	const options = {
		role: "legacy-source",
		method: call.name,
		chaining: "HEAD",
		...spec
	};
	return new DataStream(environment, environment.addOperator(require_judge.joinTexts("Source: ", call.text(name)), [], options, call));
}
function connectorShape(environment, call) {
	const found = connectorOf(call.arg(0), "source");
	const shape = found?.connector.source?.({
		made: found.made,
		call,
		environment
	});
	return found && shape && {
		__proto__: Object.prototype,
		...shape,
		connector: found.connector.id
	};
}
function isParallel(source, call) {
	if (isA(source, "ParallelSourceFunction", "RichParallelSourceFunction")) return true;
	const outside = source instanceof Instance ? externalOf(source)?.root : classOf(source);
	if (!(source instanceof Unknown) && (!outside || outside.is("org.apache.flink.streaming.api.*", "org.apache.flink.api.*"))) return false;
	return call.decide(derived(`${outside?.simpleName ?? keyOf(source)} is a ParallelSourceFunction`, [], call.location));
}
function isBounded(source, call) {
	if (!(source instanceof Instance) || source.info.methods("getBoundedness").length === 0) return false;
	const { evaluator, location } = call;
	return constantName(evaluator.exploration.run(() => evaluator.call(source, "getBoundedness", [], location))) === "BOUNDED";
}
function builtInSource(name, spec) {
	return (environment, call) => addSource(environment, name, {
		bounded: true,
		...spec()
	}, call);
}
const collection = builtInSource("Collection Source", () => ({
	nonParallel: true,
	states: [builtIn("from-elements-state")]
}));
const generatedCollection = builtInSource("Collection Source", () => ({
	role: "source",
	parallelism: 1,
	states: sourceStates()
}));
function fileInput(name) {
	return (environment, call) => {
		const monitor = addSource(environment, name, {
			nonParallel: true,
			bounded: !call.args.some((value) => constantName(value) === "PROCESS_CONTINUOUSLY"),
			states: [builtIn("file-monitoring-state")]
		}, call);
		if (monitor.transformation.kind === "operator") monitor.transformation.spec.unreachable = true;
		return monitor.transform(`Split Reader: ${name}`, {
			chaining: "HEAD",
			yielding: true,
			states: [builtIn("splits")]
		}, call);
	};
}
const SOURCES = {
	fromSource: (environment, call) => {
		const shape = connectorShape(environment, call) ?? { bounded: isBounded(call.arg(0), call) };
		return addSource(environment, call.arg(2), {
			role: "source",
			subject: call.arg(0),
			states: sourceStates(),
			...shape
		}, call);
	},
	addSource: (environment, call) => {
		const [source = null, second] = call.args;
		const isNamed = second !== void 0 && !isTypeArgument(second) && !(second instanceof External && call.args.length === 2 && second.type?.simpleName === "TypeInformation");
		const shape = connectorShape(environment, call) ?? { nonParallel: !isParallel(source, call) };
		return addSource(environment, isNamed ? second : "Custom Source", {
			functions: [source],
			...shape
		}, call);
	},
	...each("fromElements fromCollection", collection),
	fromData: generatedCollection,
	fromSequence: builtInSource("Sequence Source", () => ({
		role: "source",
		states: sourceStates()
	})),
	generateSequence: builtInSource("Sequence Source (Deprecated)", () => ({ states: [builtIn("stateful-sequence-source-state")] })),
	fromParallelCollection: builtInSource("Parallel Collection Source", () => ({})),
	socketTextStream: builtInSource("Socket Stream", () => ({
		nonParallel: true,
		bounded: false
	})),
	...each("readTextFile readFile", fileInput("Custom File Source")),
	createInput: (environment, call) => {
		const readsFiles = /^(Text|Csv|RowCsv|PojoCsv|TupleCsv|Avro|Delimited|Binary|File)InputFormat$/;
		return classOf(call.arg(0))?.ancestry().some(({ simpleName }) => readsFiles.test(simpleName)) ? fileInput("Custom File source")(environment, call) : builtInSource("Custom Source", () => ({}))(environment, call);
	}
};

// src/flink/api/stream-utilities.ts
function asyncWait(stream, call) {
	const chaining = stream.environment.program.version.has("chainedAsync") ? "ALWAYS" : "HEAD";
	const states = [builtIn("_async_wait_operator_state_")];
	return stream.transform("async wait operator", {
		functions: [call.arg(1)],
		states,
		yielding: true,
		chaining
	}, call);
}
const CEP_STATES = [
	["nfaStateName", "value"],
	["eventQueuesStateName", "map"],
	["sharedBuffer-entries", "map"],
	["sharedBuffer-events", "map"],
	["sharedBuffer-events-count", "map"]
];
function matchPattern({ state: input }, call) {
	const functions = functionsOf(call.args);
	const states = [...CEP_STATES.map(([name, kind]) => builtIn(name, kind)), timers()];
	const keyed = input.key ? input : input.keyedBy({
		args: [],
		location: call.location
	});
	const spec = {
		method: "pattern",
		functions,
		states,
		nonParallel: !input.key
	};
	const matches = keyed.transform(input.key ? "CepOperator" : "GlobalCepOperator", spec, call);
	if (!input.key && matches.transformation.kind === "operator") matches.transformation.maxParallelism = 1;
	return functions.length > 1 && !call.args.some((value) => isA(value, "OutputTag")) ? matches.transform("Co-Map", { method: "map" }, call, matches.through({})) : matches;
}
const PATTERN_STREAM = {
	__proto__: Object.prototype,
	...each("inEventTime inProcessingTime sideOutputLateData", (stage) => stage),
	...each("select flatSelect process", matchPattern)
};
function streamUtilities(program) {
	const onStream = (model) => (call) => {
		const [first, environment] = [call.arg(0), program.environments.at(-1)];
		const stream = first instanceof DataStream ? first : environment && opaqueSource(environment, first, call);
		const result = stream && model(stream, call);
		if (result instanceof DataStream) result.noteHandle(call);
		return result;
	};
	return [
		{
			classes: ["org.apache.flink.*.AsyncDataStream"],
			statics: each("orderedWait unorderedWait orderedWaitWithRetry unorderedWaitWithRetry", onStream(asyncWait))
		},
		{
			classes: ["org.apache.flink.*.CEP"],
			statics: { pattern: onStream((stream) => new Stage(["PatternStream"], PATTERN_STREAM, stream)) }
		},
		{
			classes: ["org.apache.flink.*.DataStreamUtils"],
			statics: { reinterpretAsKeyedStream: onStream((stream, { args, location }) => stream.keyedBy({
				args: args.slice(1),
				location
			}, "FORWARD")) }
		}
	];
}

// src/flink/table/execute-plan.ts
function planReference(value, call) {
	if (value instanceof Resource) return { text: value.text };
	const made = externalOf(value);
	const inner = made?.steps.flatMap((step) => step.args).findLast((arg) => typeof arg === "string" || arg instanceof Resource || externalOf(arg)) ?? made?.creationArguments[0];
	if (inner !== void 0) return planReference(inner, call);
	const text = call.text(value).value;
	return text.trimStart().startsWith("{") ? { text } : { path: text };
}
function executePlan(session, reference, call) {
	const { environment } = session;
	const { program } = environment;
	const planned = program.sqlFiles.plan(reference, {
		flinkVersion: program.runtime.flinkVersion,
		options: session.plannerOptions()
	});
	if (!planned) return false;
	if (planned.some(({ node }) => node.type.startsWith("batch-exec-"))) environment.settings.set(RUNTIME_MODE, "BATCH");
	const transformations = [];
	for (const operator of planned) {
		const inputs = operator.inputs.flatMap(({ from, partitioner }) => {
			const upstream = transformations.slice(from, from + 1);
			return partitioner ? [{
				kind: "virtual",
				id: program.nextTransformationId(),
				inputs: upstream,
				parallelism: -1,
				partitioner
			}] : upstream;
		});
		transformations.push(transformationOf(operator, inputs, program.nextTransformationId()));
	}
	session.submit(transformations, call);
	return true;
}
function transformationOf(operator, inputs, id) {
	const { name, uid, location, parallelism = -1, maxParallelism, node, window, ...spec } = operator;
	return {
		kind: "operator",
		id,
		inputs,
		parallelism,
		maxParallelism,
		name: require_judge.constantText(name),
		uid: uid === void 0 ? void 0 : uidText(uid),
		source: {
			location,
			callers: [],
			handles: []
		},
		spec: {
			__proto__: Object.prototype,
			...spec,
			signature: spec.role === "opaque" ? node.digest : void 0,
			planned: {
				node,
				window,
				keyed: node.key !== void 0
			}
		}
	};
}
function uidText(uid) {
	const symbols = [...uid.matchAll(/\$\{([^}]*)\}/g)].map(([, name = ""]) => ({
		name,
		kind: "input"
	}));
	return {
		__proto__: Object.prototype,
		...require_judge.constantText(uid),
		symbols
	};
}

// src/flink/table/secrets.ts
const HIDDEN = "'\u2026'";
const PUBLIC_OPTION = /^(connector|type|topic(-pattern)?|(table|database|schema)-name|((key|value)\.)?(format|fields(-include)?)|scan\.(startup|bounded)\.mode|sink\.delivery-guarantee|(scan|sink)\.parallelism|changelog-mode|lookup\.(async|cache)|rows-per-second|number-of-rows)$/;
function isPublicOption(key) {
	return PUBLIC_OPTION.test(key);
}
function withoutSymbolArguments(text) {
	return text.replace(/\$\{[^"}]*"[^]*\}/, "${\u2026}");
}

// src/flink/table/sql-tokens.ts
const SYMBOL = /\uFDD0(\d+)\uFDD1/g;
const TOKENS = new RegExp([
	String.raw`(?<space>\s+|(?:--|//).*|/\*(?!\+)[^]*?(?:\*/|$))`,
	String.raw`(?<string>'[^']*(?:''[^']*)*'?|"[^"]*"?)`,
	"(?<name>`[^`]*(?:``[^`]*)*`?)",
	String.raw`(?<word>[\p{L}\p{N}_$]+)`,
	String.raw`(?<symbol>\uFDD0\d+\uFDD1)`,
	String.raw`/\*\+|\*/|[<>!]=|<>|=>|\|\||[^]`
].join("|"), "gu");
const KINDS = [
	"string",
	"name",
	"word",
	"symbol"
];
function tokensOf(sql) {
	const parts = sql instanceof Unknown ? sql.parts ?? [sql] : [sql];
	const text = parts.map((part, index) => {
		if (typeof part === "string") return part;
		return part.current === void 0 ? `\uFDD0${index}\uFDD1` : printPrimitive(part.current);
	});
	const symbolAt = (_, index) => {
		const part = parts[Number(index)];
		return `\${${part instanceof Unknown ? part.key : ""}}`;
	};
	const tokens = [];
	let [line, spaced] = [0, false];
	for (const { 0: found, groups = {} } of text.join("").matchAll(TOKENS)) {
		const kind = KINDS.find((each) => groups[each] !== void 0) ?? "mark";
		if (groups.space === void 0) tokens.push({
			kind,
			text: found.replace(SYMBOL, symbolAt),
			line,
			spaced
		});
		spaced = groups.space !== void 0;
		line += found.split("\n").length - 1;
	}
	return tokens;
}
function splitStatements(tokens) {
	const statements = [];
	let current = [];
	for (const token of tokens) {
		const isInSet = () => /\bSTATEMENT SET\b/.test(wordsOf(current.slice(0, 12))) && !/^(;|BEGIN) END$/.test(wordsOf(current.slice(-2)));
		if (token.text !== ";" || isInSet()) current.push(token);
		else {
			statements.push(current);
			current = [];
		}
	}
	return [...statements, current].filter((statement) => statement.length > 0);
}
function wordsOf(tokens) {
	const stand = {
		string: "'",
		name: "`",
		symbol: "?"
	};
	return tokens.map(({ kind, text }) => kind === "word" || kind === "mark" ? text.toUpperCase() : stand[kind]).join(" ");
}
function unquoted({ kind, text }) {
	const quote = text.charAt(0);
	return kind === "string" || kind === "name" ? text.slice(1, -1).replaceAll(quote + quote, quote) : text;
}
function namesIn(tokens) {
	return tokens.flatMap((token) => token.kind === "mark" || token.kind === "string" ? [] : unquoted(token).toLowerCase());
}

// src/flink/table/spelling.ts
const LONGEST_TEXT = 4e3;
const DEEPEST_OBJECT = 3;
const EXPRESSION_CLASSES = [
	"org.apache.flink.table.api.*",
	"org.apache.flink.types.*",
	"pyflink.table.*",
	"java.time.*"
];
var Relation = class extends Native {};
function definitionOf(call, receiver) {
	return spelled(call.location, (speller) => {
		if (call.args.some((value) => typeof currentValue(value) === "boolean")) speller.unshown.push(syntaxOfConditions(call));
		return (receiver ? `${speller.value(receiver)}.` : "") + speller.step(call);
	});
}
function operationOf({ name, args, location }) {
	return spelled(location, (speller) => {
		const operands = args.map((value) => speller.value(value));
		return operands.length > 1 ? `(${operands.join(` ${name} `)})` : name + operands.join();
	});
}
function syntaxOfConditions({ node }) {
	const conditions = node?.arguments.filter(({ value }) => value.kind === "binary" || value.kind === "unary");
	return require_judge.jsonWithout(conditions, "span", "line");
}
function spelled(location, spell) {
	const speller = new Speller();
	const text = spell(speller);
	return {
		statement: {
			text: text.length > LONGEST_TEXT ? `\u2026${text.slice(-4e3)}` : text,
			digest: require_judge.digest(JSON.stringify([text, speller.unshown])),
			location
		},
		names: [...speller.names],
		streams: [...speller.streams],
		open: speller.open
	};
}
function accumulatorOf(type) {
	return layoutOf((type?.ancestry().find(({ simpleName }) => simpleName.endsWith("AggregateFunction")))?.typeArguments[1], 0);
}
function layoutOf(type, depth) {
	if (!type || depth > DEEPEST_OBJECT) return "";
	const fields = (type.info?.lineage ?? []).flatMap((owner) => owner.declaration.fields.filter((field) => !field.static).map((field) => `${field.name}: ${layoutOf(field.type && owner.typeOf(field.type), depth + 1)}`));
	const elements = type.typeArguments.map((each) => layoutOf(each, depth + 1));
	return `${type.simpleName}${"[]".repeat(type.dimensions)}<${elements.join()}>{${fields.join()}}`;
}
var Speller = class {
	names = /* @__PURE__ */ new Set();
	streams = /* @__PURE__ */ new Set();
	unshown = [];
	open = false;
	depth = 0;
	step({ name, args, named }) {
		const isSecret = name === "option" && !isPublicOption(currentString(args[0]) ?? "");
		const positional = args.map((value, index) => isSecret && index > 0 ? this.hide(value, HIDDEN) : this.value(value));
		const byName = [...named].map(([key, value]) => `${key} = ${name === "option" ? this.hide(value, HIDDEN) : this.value(value)}`);
		return `${name}(${[...positional, ...byName].join(", ")})`;
	}
	value(value) {
		const current = currentValue(value);
		if (typeof current === "string") for (const name of namesIn(tokensOf(current))) this.names.add(name);
		if (typeof current === "boolean") this.unshown.push(keyOf(value));
		if (current !== void 0) return keyOf(current);
		if (value instanceof Relation) return this.relation(value.definition);
		if (value instanceof External) return this.external(value);
		if (value instanceof Instance || value instanceof ClassValue) return this.object(value);
		if (value instanceof DataStream) this.streams.add(value);
		if (value instanceof Native) return this.native(value);
		this.open ||= value instanceof Unknown;
		this.unshown.push(keyOf(value));
		return withoutSymbolArguments(`\${${keyOf(value)}}`);
	}
	relation({ statement, names, streams, open = false }) {
		for (const name of names) this.names.add(name);
		for (const stream of streams) this.streams.add(stream);
		this.open ||= open;
		this.unshown.push(statement.digest);
		return statement.text;
	}
	external(value) {
		const steps = [];
		if (value.step.name === "build") steps.push(...value.steps);
		else for (let link = value; link; link = link.receiver) steps.unshift(link.step);
		const { simpleName } = value.root;
		const links = this.nested(() => steps.map((step) => step.kind === "field" ? step.name : this.step(step)), 1e400);
		const text = [.../^expressions$/i.test(simpleName) ? [] : [simpleName], ...links].join(".");
		if (value.root.is(...EXPRESSION_CLASSES)) return text;
		this.unshown.push(text);
		return `${simpleName}(\u2026)`;
	}
	object(value) {
		if (value instanceof Instance && value.constant) return value.constant.name;
		const fields = value instanceof Instance ? [...value.fields.values()].filter(isPrimitive$1) : [];
		this.unshown.push(accumulatorOf(value.type), ...fields.map((field) => keyOf(field)));
		return value.type.simpleName;
	}
	native(value) {
		if (value instanceof DataStream) return "stream";
		if (value instanceof MapValue) return `{${this.nested(() => value.entries.map((entry) => `${this.value(entry.key)}: ${this.hide(entry.value, HIDDEN)}`)).join(", ")}}`;
		const parts = value.elements?.() ?? value.textParts?.();
		return parts ? `[${this.nested(() => parts.map((part) => this.value(part))).join(", ")}]` : keyOf(value);
	}
	hide(value, shown) {
		const { open } = this;
		this.unshown.push(this.value(value));
		this.open = open;
		return shown;
	}
	nested(spell, limit = DEEPEST_OBJECT) {
		if (this.depth > limit) return [];
		this.depth++;
		const spelled = spell();
		this.depth--;
		return spelled;
	}
};

// src/flink/table/sql-statement.ts
const KEYWORDS = new Set(`ADD AFTER ALL ALTER AND ANY ARRAY AS ASC BEGIN BETWEEN BIGINT BINARY BOOLEAN BY BYTES CASE CATALOG CHAR CREATE CROSS
  CURRENT CURRENT_DATE CURRENT_TIME CURRENT_TIMESTAMP DATABASE DATE DAY DAYS DECIMAL DEFINE DESC DISTINCT DOUBLE DROP ELSE
  END ENFORCED ESCAPE EXCEPT EXCLUDING EXECUTE EXISTS FALSE FETCH FIRST FLOAT FOLLOWING FOR FROM FULL FUNCTION GROUP HAVING
  HOUR HOURS IF IN INCLUDING INNER INSERT INT INTEGER INTERSECT INTERVAL INTO IS JOIN KEY LANGUAGE LAST LATERAL LEFT LIKE
  LIMIT LOCALTIMESTAMP MAP MATCH MEASURES METADATA MINUTE MINUTES MONTH MULTISET NATURAL NEXT NOT NULL NULLS OF OFFSET ON
  ONE ONLY OR ORDER OUTER OVER OVERWRITE PARTITION PARTITIONED PAST PER PRECEDING PRIMARY RANGE REPLACE RIGHT ROW ROWS
  SECOND SECONDS SELECT SET SETS SKIP SMALLINT STATEMENT STRING SYSTEM SYSTEM_TIME TABLE TEMPORARY THEN TIME TIMESTAMP
  TIMESTAMP_LTZ TINYINT TO TRUE UNBOUNDED UNION USE USING VALUES VARCHAR VIEW VIRTUAL WATERMARK WHEN WHERE WINDOW WITH
  WITHIN YEAR`.split(/\s+/));
function statementOf(tokens, location) {
	return {
		text: shown(tokens),
		digest: require_judge.digest(JSON.stringify(essence(tokens))),
		location
	};
}
function essence(tokens) {
	const startsComment = (index) => tokens[index]?.text.toUpperCase() === "COMMENT" && tokens[index + 1]?.kind === "string";
	return tokens.flatMap((token, index) => {
		if (startsComment(index) || startsComment(index - 1)) return [];
		if (token.kind !== "word" && token.kind !== "name") return token.text;
		const word = unquoted(token);
		return KEYWORDS.has(word.toUpperCase()) || tokens[index + 1]?.text === "(" ? word.toUpperCase() : word;
	});
}
function shown(tokens) {
	let depth = 0;
	return tokens.map((token, index) => {
		const [key, previous, next] = [
			tokens[index - 2],
			tokens[index - 1],
			tokens[index + 1]
		];
		if (token.text === "(" && (depth > 0 || /^(WITH|OPTIONS|SET|TBLPROPERTIES)$/i.test(previous?.text ?? ""))) depth++;
		else if (token.text === ")" && depth > 0) depth--;
		const isValue = previous?.text === "=" && (depth > 0 || key?.kind === "string");
		const isKey = !isValue && token.kind === "string" && next?.text === "=";
		const text = (isValue ? !key || !isPublicOption(unquoted(key)) : depth > 0 && !isKey && token.kind !== "mark") ? HIDDEN : withoutSymbolArguments(token.text);
		return token.spaced && index > 0 && previous?.text !== "(" && !/^[),]$/.test(text) ? ` ${text}` : text;
	}).join("").replace(/\s+/g, " ");
}

// src/flink/table/execute-sql.ts
const HEAD = 12;
const QUERY = /^(\( )*(INSERT|SELECT|WITH|VALUES|TABLE|(COMPILE AND )?EXECUTE|(BEGIN )?STATEMENT SET)\b/;
const LEAVES_NO_TRACE = /^(SHOW|DESC|DESCRIBE|EXPLAIN|ANALYZE|COMPILE PLAN|(ADD|REMOVE) JAR|STOP JOB)\b/;
const NAMED_OBJECT = /^(CREATE|ALTER|DROP|REPLACE)( OR REPLACE| TEMPORARY| SYSTEM| MATERIALIZED)* (TABLE|VIEW|FUNCTION|MODEL)( IF( NOT)? EXISTS)?/;
const FILLS_ITS_TABLE = /^(CREATE|REPLACE)( [A-Z]+){0,3} TABLE .* AS (\( )*(SELECT|WITH)\b/;
function sqlDefinition(sql, call) {
	const [tokens = []] = splitStatements(tokensOf(call.concatenate(sql)));
	return definitionOfTokens(tokens, call);
}
function executeSql(session, sql, call) {
	const statements = splitStatements(tokensOf(call.concatenate(sql)));
	const { sqlFiles } = session.environment.program;
	const scripts = statements[0]?.every(({ kind }) => kind === "symbol") ? sqlFiles.passed() : [];
	if (scripts.length === 0) for (const tokens of statements) execute(session, tokens, call);
	for (const script of scripts) if (!session.scripts.has(script.path)) executeScript(session, script, call);
}
function executeScript(session, { path, text }, { evaluator }) {
	session.scripts.add(path);
	for (const tokens of splitStatements(tokensOf(text))) execute(session, tokens, new Call(evaluator, "executeSql", [], {
		path,
		line: (tokens[0]?.line ?? 0) + 1
	}));
}
function execute(session, tokens, call) {
	const head = wordsOf(tokens.slice(0, HEAD));
	if (LEAVES_NO_TRACE.test(head)) return;
	if (/^(RE)?SET( |$)(?![^=]*\?)/.test(head)) {
		configure(session, tokens);
		return;
	}
	if (runsCommittedPlan(session, tokens, head, call)) return;
	const definition = definitionOfTokens(tokens, call);
	const isQuery = QUERY.test(head);
	if (!isQuery) session.catalog.add(definition, definedName(tokens, head));
	if (isQuery || head.startsWith("?") || FILLS_ITS_TABLE.test(wordsOf(tokens))) session.submit([session.translate([definition], call).transformation], call);
}
function runsCommittedPlan(session, tokens, head, call) {
	const path = /^(COMPILE AND )?EXECUTE PLAN '/.test(head) && tokens.find(({ kind }) => kind === "string");
	const recompiles = head.startsWith("COMPILE") && String(currentValue(session.configuration.values.get("table.plan.force-recompile"))) === "true";
	return path && !recompiles ? executePlan(session, { path: unquoted(path) }, call) : false;
}
function definitionOfTokens(tokens, call) {
	const statement = statementOf(tokens, call.location);
	const className = /^CREATE( [A-Z]+)* FUNCTION /.test(wordsOf(tokens.slice(0, HEAD))) && tokens.find(({ kind }) => kind === "string");
	const accumulator = className && accumulatorOf(call.evaluator.classPath.find(unquoted(className))?.type);
	if (accumulator) statement.digest = require_judge.digest(statement.digest + accumulator);
	const options = tokens.findIndex((_, index) => index > 0 && wordsOf(tokens.slice(index, index + 2)) === "WITH (");
	const open = call.evaluator.uncertainty !== void 0 || (options < 0 ? tokens : tokens.slice(0, options)).some(({ kind }) => kind === "symbol");
	return {
		statement,
		names: namesIn(tokens),
		streams: [],
		open
	};
}
function definedName(tokens, head) {
	let index = NAMED_OBJECT.exec(head)?.[0].split(" ").length;
	if (index === void 0 || wordsOf(tokens).includes(" RENAME TO ")) return void 0;
	while (tokens[index + 1]?.text === ".") index += 2;
	const [name, next] = tokens.slice(index, index + 2);
	return name && name.kind !== "symbol" && next?.kind !== "symbol" && !name.text.includes("${") ? unquoted(name) : void 0;
}
function configure(session, [verb, ...tokens]) {
	const textOf = (some) => some.map((token, index) => (index > 0 && token.spaced ? " " : "") + unquoted(token)).join("");
	const equals = tokens.findIndex(({ text }) => text === "=");
	if (equals >= 0) session.set(textOf(tokens.slice(0, equals)), textOf(tokens.slice(equals + 1)));
	else if (verb?.text.toUpperCase() === "RESET") session.reset(tokens.length > 0 ? textOf(tokens) : void 0);
}

// src/flink/table/expression.ts
const FACTORIES = ["org.apache.flink.table.api.Expressions", "pyflink.table.expressions"];
var Expression = class Expression extends Relation {
	definition;
	typeNames = ["ApiExpression", "Expression"];
	constructor(definition) {
		super();
		this.definition = definition;
	}
	static madeBy(receiver, call, result) {
		if (result instanceof External && result.root.is(...FACTORIES)) return new Expression(definitionOf(call));
		if (call.name === "$" && receiver instanceof External) return new Expression(definitionOf(call.as("$", [...receiver.creationArguments, ...call.args])));
		return /^(apply|__call__)$/.test(call.name) && call.args.some((value) => value instanceof Expression) ? new Expression(definitionOf(call.as("call", [receiver, ...call.args]))) : void 0;
	}
	invoke(call) {
		return new Expression(definitionOf(call, this));
	}
	member(name) {
		return memberOf(this, name);
	}
	operate(call) {
		return new Expression(operationOf(call));
	}
};
function memberOf(owner, name) {
	return new Expression(spelled(owner.definition.statement.location, (speller) => `${speller.value(owner)}.${name}`));
}

// src/flink/table/definition.ts
var Catalog = class {
	entries = [];
	unnamed = 0;
	add(definition, name) {
		this.entries.push({
			name: name?.toLowerCase(),
			definition
		});
	}
	addUnnamed(definition) {
		const name = `UnnamedTable$${this.unnamed++}`;
		this.add(definition, name);
		return name;
	}
	usedBy(queries) {
		const used = /* @__PURE__ */ new Set([...queries, ...this.entries.flatMap((entry) => entry.name ? [] : entry.definition)]);
		for (const { names, open } of used) for (const { name = "", definition } of this.entries) if (open || names.includes(name)) used.add(definition);
		return this.entries.map(({ definition }) => definition).filter((definition) => used.has(definition));
	}
};

// src/flink/table/session.ts
const PLANNER_OPTION = /^(table\.|TABLE_|IDLE_STATE_RETENTION$|LOCAL_TIME_ZONE$)/;
const KEYS = {
	TABLE_EXEC_UID_FORMAT: "table.exec.uid.format",
	TABLE_EXEC_UID_GENERATION: "table.exec.uid.generation",
	TABLE_EXEC_LEGACY_TRANSFORMATION_UIDS: "table.exec.legacy-transformation-uids",
	IDLE_STATE_RETENTION: "table.exec.state.ttl"
};
const BESIDE_THE_PLAN = /^table\.(dml-sync|catalog-store|display|resources|plan\.force-recompile)/;
var Session = class {
	environment;
	catalog = new Catalog();
	configuration = new Configuration();
	scripts = /* @__PURE__ */ new Set();
	translated = [];
	places = /* @__PURE__ */ new Map();
	indexed = /* @__PURE__ */ new Set();
	constructor(environment) {
		this.environment = environment;
	}
	set(option, value) {
		this.configuration.values.put(optionKey(option), value);
	}
	reset(option) {
		const { values } = this.configuration;
		const keys = option === void 0 ? values.entries.map(({ key }) => optionKey(key)) : [optionKey(option)];
		for (const key of keys) {
			values.remove(key);
			this.environment.settings.delete(key);
		}
	}
	applySettings() {
		for (const { key, value } of this.configuration.values.entries) this.environment.settings.set(optionKey(key), value);
	}
	plannerOptions() {
		this.applySettings();
		const options = [...this.environment.settings].filter(([key]) => PLANNER_OPTION.test(key) && !BESIDE_THE_PLAN.test(key));
		return Object.fromEntries(options.map(([key, value]) => [KEYS[key] ?? key, settingText(value)]).sort());
	}
	translate(queries, call, isCompiled = false) {
		const { environment } = this;
		const definitions = [.../* @__PURE__ */ new Set([...this.catalog.usedBy(queries), ...queries])];
		const options = this.plannerOptions();
		const earlier = isCompiled || options["table.exec.uid.generation"]?.toUpperCase() === "ALWAYS" ? this.translated : [];
		const query = {
			statements: this.statementsOf([.../* @__PURE__ */ new Set([...earlier, ...definitions])]),
			options
		};
		this.translated.push(...definitions);
		const signature = require_judge.digest(JSON.stringify([
			query.statements.map((each) => each.digest),
			query.options,
			environment.program.runtime.flinkVersion
		]));
		const statesOpen = {
			reason: "Flink decides the operators of SQL that has no compiled plan",
			location: call.location,
			remedy: "A compiled plan gives them uids, and `record` asks Flink for the whole graph."
		};
		const addPart = (name, inputs, own) => {
			const spec = {
				role: "opaque",
				method: require_judge.QUERY_METHOD,
				signature,
				statesOpen,
				query: own
			};
			return environment.addOperator(name, inputs, {
				__proto__: Object.prototype,
				...spec,
				args: []
			}, call);
		};
		const streams = [...new Set(definitions.flatMap((each) => each.streams))].map((each) => each.transformation);
		const sources = streams.length > 0 ? [addPart("SQL sources", [])] : [];
		const part = addPart("SQL query", [...streams, ...sources], query);
		environment.registered = environment.registered.filter((each) => each !== part && !sources.includes(each));
		return new DataStream(environment, part);
	}
	submit(sinks, call) {
		const { environment } = this;
		const waiting = environment.registered.filter((each) => !sinks.includes(each));
		const submitted = environment.program.wrapper?.beforeQuery(environment, sinks, call) ?? sinks;
		environment.execute(call, environment.settings.get("pipeline.name"), submitted);
		environment.registered = waiting;
	}
	statementsOf(definitions) {
		const { sqlFiles } = this.environment.program;
		const suspected = definitions.some(({ open }) => open) ? sqlFiles.suspected().flatMap(statementsIn) : [];
		for (const file of sqlFiles.opened().filter(({ path }) => !this.indexed.has(path))) {
			this.indexed.add(file.path);
			for (const statement of statementsIn(file)) this.places.set(statement.digest, statement.location);
		}
		const own = definitions.map(({ statement }) => ({
			__proto__: Object.prototype,
			...statement,
			location: this.places.get(statement.digest) ?? statement.location
		}));
		return [...suspected.filter((each) => !own.some((other) => other.digest === each.digest)), ...own];
	}
};
function statementsIn({ path, text }) {
	return splitStatements(tokensOf(text)).map((tokens) => statementOf(tokens, {
		path,
		line: (tokens[0]?.line ?? 0) + 1
	}));
}
function settingText(value) {
	const current = currentValue(value) ?? (value instanceof External ? value.constant : void 0);
	return current === void 0 ? withoutSymbolArguments(`\${${keyOf(value)}}`) : String(current);
}

// src/flink/table/table-api.ts
const ONLY_READS = /^(get|list|explain|print|toString$|equals$|hashCode$)/;
const TO_STREAM = /^to(Data|Changelog|Append|Retract)Stream$/;
const GIVES_A_TABLE = /^(from|scan$)/;
const DEFINES_A_NAME = /^(create|register|drop)\w*(Table|View|Function|Model|DataStream|TableSource|TableSink)$/;
const ONLY_ON_ENVIRONMENTS = /^(executeSql|sqlQuery|createStatementSet|createTemporaryView|fromDataStream|executePlan)$/;
function result(call) {
	return new Unknown("the query's result", "unfollowed", call.location);
}
function run$1(session, queries, call, isCompiled = false) {
	if (queries.length > 0) session.submit([session.translate(queries, call, isCompiled).transformation], call);
	return result(call);
}
function attach(session, queries, call) {
	const stream = session.translate(queries, call);
	session.environment.registered.push(stream.transformation);
	return stream;
}
var Table = class Table extends Relation {
	session;
	definition;
	typeNames = [
		"Table",
		"GroupedTable",
		"GroupWindowedTable",
		"TablePipeline"
	];
	name;
	constructor(session, definition) {
		super();
		this.session = session;
		this.definition = definition;
	}
	invoke(call) {
		if (ONLY_READS.test(call.name)) return void 0;
		const { session } = this;
		if (call.name === "execute") return run$1(session, [this.definition], call);
		if (call.name === "compilePlan") return compiledPlan(session, [this.definition]);
		const definition = definitionOf(call, this);
		if (call.name === "__getitem__") return new Expression(definition);
		if (call.name === "executeInsert") return run$1(session, [definition], call);
		return TO_STREAM.test(call.name) ? attach(session, [definition], call) : new Table(session, definition);
	}
	member(name) {
		return this.session.environment.program.wrapper && memberOf(this, name);
	}
	textParts() {
		return [this.name ??= this.session.catalog.addUnnamed(this.definition)];
	}
};
function adding(definition) {
	return (set, call) => {
		set.state.queries.push(definition(call));
		return set;
	};
}
const STATEMENT_SET = {
	addInsertSql: adding((call) => sqlDefinition(firstArgument(call), call)),
	...each("add addInsert", adding(definitionOf)),
	execute: ({ state }, call) => run$1(state.session, state.queries.splice(0), call),
	attachAsDataStream: ({ state }, call) => attach(state.session, state.queries.splice(0), call),
	compilePlan: ({ state }) => compiledPlan(state.session, [...state.queries])
};
function compiledPlan(session, queries) {
	return new Stage(["CompiledPlan"], { execute: (_, call) => run$1(session, queries, call, true) }, void 0);
}
function firstArgument({ args, named }) {
	return [...args, ...named.values()][0] ?? null;
}
function runPlan(session, load, call) {
	return executePlan(session, planReference(firstArgument(load), load), call) ? result(call) : run$1(session, [definitionOf(load)], call);
}
const LOADED_PLAN = { execute: ({ state }, call) => runPlan(state.session, state.load, call) };
function setting(key) {
	return (config, call) => {
		config.state.set(key, firstArgument(call));
		return config;
	};
}
const TABLE_CONFIG = {
	set: (config, call) => {
		config.state.set(call.arg(0), call.arg(1));
		return config;
	},
	...each("get getOptional", ({ state }, call) => state.configuration.invoke(call)),
	getConfiguration: ({ state }) => state.configuration,
	addConfiguration: ({ state }, call) => state.configuration.invoke(call.as("addAll")),
	...each("setIdleStateRetention setIdleStateRetentionTime", setting("table.exec.state.ttl")),
	setLocalTimeZone: setting("table.local-time-zone"),
	setSqlDialect: setting("table.sql-dialect")
};
const ENVIRONMENT$1 = {
	__proto__: Object.prototype,
	...each("executeSql sqlUpdate", (session, call) => {
		executeSql(session, firstArgument(call), call);
		return result(call);
	}),
	sqlQuery: (session, call) => new Table(session, sqlDefinition(firstArgument(call), call)),
	createStatementSet: (session) => new Stage(["StatementSet", "StreamStatementSet"], STATEMENT_SET, {
		session,
		queries: []
	}),
	compilePlanSql: (session, call) => compiledPlan(session, [sqlDefinition(firstArgument(call), call)]),
	loadPlan: (session, call) => new Stage(["CompiledPlan"], LOADED_PLAN, {
		session,
		load: call
	}),
	executePlan: (session, call) => runPlan(session, call, call),
	getConfig: (session) => new Stage(["TableConfig"], TABLE_CONFIG, session),
	execute: (session, call) => {
		session.environment.execute(call, call.args[0]);
		return result(call);
	}
};
var TableEnvironment = class TableEnvironment extends Native {
	session;
	typeNames = ["StreamTableEnvironment", "TableEnvironment"];
	constructor(session) {
		super();
		this.session = session;
	}
	static create(program, call) {
		const args = [...call.args, ...call.named.values()];
		const session = new Session(args.find((value) => value instanceof Environment) ?? new Environment(program));
		const steps = args.flatMap((value) => externalOf(value)?.steps ?? []);
		for (const value of [...args, ...steps.flatMap((step) => step.args)]) if (value instanceof Configuration) session.configuration.invoke(call.as("addAll", [value]));
		if (steps.some(({ name }) => /^in_?batch_?mode$/i.test(name))) session.set(RUNTIME_MODE, "BATCH");
		return new TableEnvironment(session);
	}
	invoke(call) {
		const { session } = this;
		const answer = dispatch(ENVIRONMENT$1, session, call);
		if (answer !== void 0 || ONLY_READS.test(call.name)) return answer;
		const definition = definitionOf(call);
		if (GIVES_A_TABLE.test(call.name)) return new Table(session, definition);
		if (TO_STREAM.test(call.name)) return attach(session, [definition], call);
		const path = DEFINES_A_NAME.test(call.name) ? currentString(firstArgument(call)) : void 0;
		session.catalog.add(definition, path?.split(".").at(-1)?.replaceAll("`", ""));
		return null;
	}
};
const foreignEnvironments = /* @__PURE__ */ new WeakMap();
function foreignTableEnvironment(program, value, call) {
	if (!foreignEnvironments.has(value) && ONLY_ON_ENVIRONMENTS.test(call.name)) {
		const environment = program.environments.at(-1) ?? new Environment(program);
		foreignEnvironments.set(value, new TableEnvironment(new Session(environment)));
	}
	return foreignEnvironments.get(value);
}
const TABLE_CONVERSIONS = each("toTable toChangelogTable", (stream, call) => {
	const [tables, ...rest] = call.args;
	const name = call.name === "toTable" ? "fromDataStream" : "fromChangelogStream";
	return tables instanceof TableEnvironment ? tables.invoke(call.as(name, [stream, ...rest])) : void 0;
});
function noteTableEscape(call) {
	for (const { session } of call.args.filter((value) => value instanceof TableEnvironment)) {
		const definition = definitionOf(call);
		session.catalog.add({
			__proto__: Object.prototype,
			...definition,
			statement: {
				__proto__: Object.prototype,
				...definition.statement,
				text: `${call.name}(\u2026)`
			},
			open: true
		});
	}
}
function tableEnvironment(program) {
	return {
		classes: ["org.apache.flink.*.StreamTableEnvironment", "org.apache.flink.*.TableEnvironment"],
		statics: { create: (call) => TableEnvironment.create(program, call) }
	};
}

// src/flink/library.ts
const STREAM = {
	__proto__: Object.prototype,
	...OPERATOR_SETTINGS,
	...TRANSFORMATIONS,
	...CONNECTING,
	...WINDOWING,
	...JOINING,
	...SINKS,
	...TABLE_CONVERSIONS
};
const ENVIRONMENT = {
	__proto__: Object.prototype,
	...ENVIRONMENT_METHODS$1,
	...SOURCES
};
function callJavaApi(receiver, call) {
	let result;
	if (receiver instanceof DataStream) result = dispatch(STREAM, receiver, call);
	else if (receiver instanceof Environment) result = dispatch(ENVIRONMENT, receiver, call);
	if (result instanceof DataStream) result.noteHandle(call);
	return result;
}
function flinkLibrary(program) {
	const escapes = new Escapes(program);
	return {
		classes: [
			environmentClass(program),
			tableEnvironment(program),
			standardSinkTopologies,
			tuples,
			...configurationClasses,
			...streamUtilities(program)
		],
		method(receiver, call) {
			if (call.evaluator.exploration.active) return program.states.answer(receiver, call);
			const tables = receiver instanceof Unknown && foreignTableEnvironment(program, receiver, call);
			if (tables) return tables.invoke(call);
			return callJavaApi(receiver instanceof Unknown ? escapes.recognize(receiver, call) : receiver, call);
		},
		unmodelled(receiver, call, result) {
			if (call.evaluator.exploration.active) {
				program.states.noteEscape(call, result);
				return;
			}
			noteTableEscape(call);
			return Expression.madeBy(receiver, call, result) ?? escapes.note(receiver, call, result);
		}
	};
}

// src/flink/state/registry.ts
const GETTERS = {
	getState: "value",
	getValueState: "value",
	getListState: "list",
	getMapState: "map",
	getReducingState: "reducing",
	getAggregatingState: "aggregating",
	getUnionListState: "union",
	getBroadcastState: "broadcast",
	getPartitionedState: "by descriptor",
	getOrCreateKeyedState: "by descriptor",
	applyToKeyedState: "by descriptor"
};
const TIMER_ACCESS = /timerService\(\)$|^the \w*Context$/;
const CONTEXT = /(getRuntimeContext|getOperatorStateStore|getKeyedStateStore)\(\)$|^the \w*InitializationContext$/;
function isFlinksGetter(receiver, descriptor) {
	if (externalOf(descriptor)?.root.simpleName.endsWith("StateDescriptor")) return true;
	return receiver instanceof Instance || /Context\b|State(Store|Backend)\(\)$/.test(keyOf(receiver));
}
var StateRegistry = class {
	current;
	perhapsExpiring = /* @__PURE__ */ new Set();
	collect(explore) {
		const registrations = this.current = {
			found: [],
			setsTimers: false
		};
		try {
			explore();
		} finally {
			this.current = void 0;
		}
		return registrations;
	}
	answer(receiver, call) {
		const { name, evaluator, location } = call;
		if (name === "openFunction" && receiver instanceof ClassValue) return evaluator.call(call.arg(0), "open", call.args.slice(1), location);
		if (this.current && /^register\w+TimeTimer$/.test(name)) this.current.setsTimers = true;
		if (name === "enableTimeToLive" && evaluator.exploration.uncertain) this.perhapsExpiring.add(receiver);
		if (name === "createSerializer" && CONTEXT.test(keyOf(receiver))) return call.arg(0);
		return this.register(receiver, call);
	}
	register(receiver, call) {
		const getter = entryOf(GETTERS, call.name);
		const descriptor = call.args.at(call.name === "applyToKeyedState" ? 0 : -1);
		if (!this.current || !getter || descriptor === void 0 || typeof descriptor !== "object") return void 0;
		if (!isFlinksGetter(receiver, descriptor)) return void 0;
		const ofOperator = /getOperatorState(Store|Backend)\(\)$/.test(keyOf(receiver));
		const kind = getter === "by descriptor" ? void 0 : getter === "list" && ofOperator ? "operator-list" : getter;
		const ttlConfig = externalOf(descriptor)?.setting("enableTimeToLive");
		const ttlIsConditional = this.perhapsExpiring.has(descriptor) && !call.evaluator.exploration.uncertain || void 0;
		const state = new Unknown("the state", "unfollowed", call.location);
		this.current.found.push({
			descriptor,
			kind,
			ttlConfig,
			ttlIsConditional,
			state,
			location: call.location
		});
		return state;
	}
	noteEscape(call, result) {
		const isFlinks = result instanceof External && result.root.is("org.apache.flink.*", "java.*", "org.slf4j.*");
		const gets = (pattern) => call.args.some((value) => value instanceof Unknown && pattern.test(value.key));
		if (!this.current || isFlinks) return;
		if (gets(TIMER_ACCESS)) this.current.setsTimers = true;
		if (!gets(CONTEXT)) return;
		this.current.gap ??= {
			reason: `\`${call.name}\` is not in the repository, and may register state`,
			location: call.location
		};
	}
};

// src/flink/versions.ts
var Version = class Version {
	major;
	minor;
	constructor(major, minor) {
		this.major = major;
		this.minor = minor;
	}
	static parse(text) {
		const [, major, minor] = /^(\d+)\.(\d+)/.exec(text ?? "") ?? [];
		return major === void 0 ? void 0 : new Version(Number(major), Number(minor));
	}
	atLeast(text) {
		const [major = 0, minor = 0] = text.split(".").map(Number);
		return this.major === major ? this.minor >= minor : this.major > major;
	}
	has(behaviour) {
		return this.atLeast(SINCE[behaviour]);
	}
	toString() {
		return `${this.major}.${this.minor}`;
	}
};
const NEWEST_FLINK = new Version(2, 3);
const ASSUMED_FLINK = new Version(1, 20);
const SINCE = {
	chainedAsync: "1.11",
	eventTimeByDefault: "1.12",
	mergedSinkOperator: "1.14",
	sinkTopologies: "1.15",
	shortWindowNames: "1.15",
	mergedPythonOperators: "1.14",
	namedPythonWindows: "1.16",
	operatorsChainByDefault: "2.0",
	typeInfoOnFields: "1.14",
	recordsAsPojos: "1.19",
	collectionSerializers: "2.0",
	flagSetters: "2.0"
};

// src/flink/program.ts
var FlinkProgram = class {
	runtime;
	sqlFiles;
	version;
	environments = [];
	executions = [];
	opaqueParts = /* @__PURE__ */ new WeakMap();
	states = new StateRegistry();
	wrapper;
	lastId = 0;
	constructor(runtime, sqlFiles) {
		this.runtime = runtime;
		this.sqlFiles = sqlFiles;
		this.version = Version.parse(runtime.flinkVersion) ?? ASSUMED_FLINK;
	}
	nextTransformationId() {
		return ++this.lastId;
	}
	mayHaveBeenExecuted() {
		const isOpaque = (each) => each.kind === "operator" && each.spec.role === "opaque";
		return this.executions.length > 0 ? [] : this.environments.filter(({ registered }) => registered.some(isOpaque));
	}
	versionOf(artifact) {
		return Version.parse(Object.entries(this.runtime.dependencies).find(([name]) => artifact.test(name))?.[1]);
	}
};

// src/flink/scala/deferred.ts
const scalaApis = {
	language: "scala",
	classNames: new RegExp(["scala", ...SCALA_APIS].join("|")),
	load: () => [require("./flink-scala.js").flinkScalaApi]
};

// src/flink/types/serializable.ts
function serializableType(type, seen = /* @__PURE__ */ new Set()) {
	const { info, typeArguments, dimensions, simpleName } = type;
	const inner = (each) => serializableType(each, seen);
	if (dimensions > 0) return {
		kind: "container",
		name: "Array",
		elements: [inner(type.with(typeArguments, dimensions - 1))]
	};
	if (isPrimitive(type)) return {
		kind: "basic",
		name: primitiveOf(boxOf(type) ?? "")
	};
	if (!info) return {
		kind: "container",
		name: boxOf(type) ?? simpleName,
		elements: typeArguments.map(inner)
	};
	if (info.declaration.kind === "enum") return enumType(info);
	if (seen.has(info)) return {
		kind: "recursive",
		className: classNameOf(type)
	};
	seen.add(info);
	const fields = storedFields(type).map(({ declaration: { name, span }, type: declared = OBJECT }) => ({
		name,
		type: inner(declared),
		location: require_judge.lineOf(span)
	}));
	return {
		kind: "serializable",
		className: info.name,
		...versionOf(info),
		fields,
		location: require_judge.lineOf(info.declaration.span)
	};
}
function versionOf({ declaration }) {
	const { kind, interfaces, fields, methods, constructors } = declaration;
	const declared = fields.find(({ name }) => name === "serialVersionUID")?.value;
	if (declared) return { version: require_judge.digest(require_judge.jsonWithout(declared, "span", "type")) };
	if (kind === "record" || kind === "interface") return { version: "" };
	const spelled = (type) => `${type?.name.split(".").at(-1)}${type?.dimensions}`;
	const members = [
		...interfaces.map(spelled),
		...fields.filter((field) => field.visibility !== "private" || !(field.static || field.transient)).map((field) => [
			field.visibility,
			field.final,
			field.name,
			spelled(field.type)
		].join()),
		...[...methods, ...constructors].filter(({ visibility }) => visibility !== "private").map((code) => [
			code.visibility,
			"name" in code && code.name,
			code.parameters.map(({ type }) => spelled(type))
		].join())
	];
	return {
		version: require_judge.digest(members.sort().join(";")),
		derived: true
	};
}

// src/flink/state/built-in-types.ts
const BUFFERS = /* @__PURE__ */ new Map([
	["_op_state", 0],
	["_async_wait_operator_state_", 0],
	["sharedBuffer-events", 0],
	["LEFT_BUFFER", 0],
	["RIGHT_BUFFER", 1]
]);
function builtInType(state, operator, context) {
	const typed = (find) => dataType(context, () => streamType(find(), context));
	const name = state.name.value;
	const input = BUFFERS.get(name);
	if (input !== void 0) return typed(() => inputType(operator, input, context));
	if (name === "_default_") return dataType(context, () => checkpointedType(operator));
	if (name === "state" && state.kind === "value") return typed(() => typeDescribedBy(operator.spec.args?.[1], context));
	if (name !== "window-contents") return void 0;
	const { method, window, functions = [], args = [] } = operator.spec;
	if (state.kind === "aggregating") return typed(() => typeDescribedBy(args.find(isTypeArgument), context) ?? declaredType(functions[0], "accumulator", () => inputType(operator, 0, context)));
	const element = /^(join|coGroup)$/.test(method) ? {
		kind: "container",
		name: "TaggedUnion",
		elements: [0, 1].map((side) => typed(() => joinedType(operator, side, context)))
	} : typed(() => inputType(operator, 0, context));
	return window?.evictor === void 0 ? element : {
		kind: "container",
		name: "StreamRecord",
		elements: [element]
	};
}
function checkpointedType({ spec: { functions = [] } }) {
	const type = functions.flatMap(outsideAncestors).find(({ simpleName }) => simpleName === "ListCheckpointed")?.typeArguments[0];
	return type && new DescribedType(type, () => serializableType(type));
}

// src/flink/state/window.ts
const UNITS = [
	["d", 864e5],
	["h", 36e5],
	["min", 6e4],
	["s", 1e3]
];
function amountText(value) {
	const milliseconds = millisecondsOf(value);
	if (milliseconds === void 0) return String(currentValue(value) ?? madeText(value));
	const [unit, size] = UNITS.find(([, each]) => milliseconds % each === 0) ?? ["ms", 1];
	return `${milliseconds / size} ${unit}`;
}
function madeText(value) {
	const made = externalOf(value);
	const name = classOf(value)?.simpleName;
	if (value instanceof Instance) return `${name}(${[...value.fields.values(), ...made?.creationArguments ?? []].filter((each) => each !== null && (isPrimitive$1(each) || externalOf(each))).map(amountText).join(", ")})`;
	if (!made || made.constant) return keyOf(value);
	const args = made.creationArguments.filter((each) => millisecondsOf(each) !== 0);
	return `${name?.replace(/^Time$/, "Duration")}(${args.map(amountText).join(", ")})`;
}
function windowOf({ spec: { window, interval }, source }) {
	if (interval) return {
		description: `between ${interval.map(amountText).join(" and ")}`,
		location: source.location
	};
	if (!window) return void 0;
	const { assigner, trigger, evictor, location } = window;
	const namespace = namespaceOf(assigner);
	return {
		namespace,
		description: (namespace === "GlobalWindow" ? [
			assigner,
			trigger,
			evictor
		] : [assigner]).flatMap((part) => part === void 0 ? [] : madeText(part)).join(", "),
		location: require_judge.lineOf(location)
	};
}
function namespaceOf(assigner) {
	return outsideAncestors(assigner).map(({ simpleName, typeArguments }) => {
		if (simpleName === "GlobalWindows") return "GlobalWindow";
		if (/(Event|Processing)Time(Session)?Windows$/.test(simpleName)) return "TimeWindow";
		return simpleName.endsWith("WindowAssigner") ? typeArguments[1]?.simpleName : void 0;
	}).find(Boolean);
}

// src/flink/state/descriptors.ts
const DESCRIPTORS = {
	ValueStateDescriptor: ["value", 1],
	ListStateDescriptor: ["list", 1],
	MapStateDescriptor: ["map", 2],
	ReducingStateDescriptor: ["reducing", 2],
	AggregatingStateDescriptor: ["aggregating", 2]
};
function describeState(registration, context) {
	const { descriptor, kind: registered, ttlConfig, ttlIsConditional, state } = registration;
	const made = externalOf(descriptor);
	const [ownKind, position] = entryOf(DESCRIPTORS, made?.root.simpleName ?? "") ?? [];
	const creation = made?.steps[0];
	if (!made || !ownKind || !position || creation?.kind !== "new") return void 0;
	const { args, location } = creation;
	const written = [
		made.root,
		made.type,
		state?.type
	].find((type) => type?.typeArguments.length);
	const target = (index) => written?.simpleName === "AggregatingState" ? void 0 : written?.typeArguments.at(ownKind === "reducing" ? 0 : index - 1);
	const typeAt = (index) => dataType(context, () => typeDescribedBy(args[index], context, target(index)));
	const kind = registered ?? ownKind;
	return {
		name: symbolicText(concatenate(context.evaluator, args.slice(0, 1), location)),
		kind,
		builtIn: false,
		location: require_judge.lineOf(location),
		type: typeAt(position),
		mapKeyType: ownKind === "map" ? typeAt(1) : void 0,
		timeToLive: kind === ownKind ? timeToLiveOf(ttlConfig, ttlIsConditional) : void 0,
		asynchronous: made.root.is(`org.apache.flink.*.state.v2.${made.root.simpleName}`) || void 0
	};
}
function timeToLiveOf(given, conditional) {
	const config = externalOf(given);
	const disabled = config?.constant === "DISABLED" || /\bDisabled$/.test(keyOf(config?.setting("setUpdateType") ?? null));
	if (given === void 0 || given === null || disabled) return { enabled: false };
	const duration = config?.setting("newBuilder", "setTimeToLive", "setTtl");
	return {
		enabled: true,
		duration: duration === void 0 ? void 0 : amountText(duration),
		conditional
	};
}

// src/flink/state/explore-function.ts
const CALLBACKS = [
	"initializeState open",
	"processElement processElement1 processElement2 processBroadcastElement onTimer",
	"map map1 map2 flatMap flatMap1 flatMap2 filter process apply invoke asyncInvoke processMatch",
	"onElement onEventTime onProcessingTime onMerge clear snapshotState"
].flatMap((line) => line.split(" "));
function exploreFunction(evaluator, registry, instance) {
	let failure;
	const registrations = registry.collect(() => {
		for (const name of CALLBACKS) {
			const declared = instance.info.methods(name).filter(({ declaration }) => declaration.body && !declaration.static);
			for (const method of declared.filter(({ owner }) => owner === declared[0]?.owner)) {
				const { parameters, span } = method.declaration;
				const args = parameters.map(({ type }, index) => new Unknown(`the ${type?.name ?? `argument ${index + 1}`}`, "unfollowed", span));
				const { gap } = lookInto(evaluator, span, () => runMethod(method, instance, new Call(evaluator, name, args, span)));
				failure ??= gap;
			}
		}
	});
	for (const [field, value] of instance.fields) {
		const state = registrations.found.find((each) => each.state === value)?.state;
		if (state && typeof field !== "string") state.type ??= memberType(instance.type, field.name);
	}
	return {
		__proto__: Object.prototype,
		...registrations,
		gap: failure ?? registrations.gap
	};
}

// src/flink/state/registered-states.ts
function registeredStates(functions, broadcast, describe) {
	const { descriptors, location } = broadcast;
	const registrations = [...descriptors.map((descriptor) => ({
		descriptor,
		kind: "broadcast",
		location
	})), ...functions.flatMap(({ found }) => found)];
	const states = /* @__PURE__ */ new Map();
	let gap = functions.find((each) => each.gap)?.gap;
	for (const registration of registrations) {
		const state = describe(registration);
		if (!state) gap ??= {
			reason: "the descriptor of this state could not be followed",
			location: registration.location
		};
		else if (!states.has(state.name.value)) states.set(state.name.value, state);
	}
	return {
		states: [...states.values()],
		gap
	};
}
function unseenFunction(name, location) {
	return {
		reason: `\`${name}\` is not in the repository, so its state is not known`,
		location,
		remedy: "A uid on the operator keeps whatever state it has."
	};
}

// src/flink/state/find-states.ts
const RICH = /^(Abstract)?Rich|Process\w*Function$|Trigger$|Operator(V2)?$/;
const FLINKS_OWN = [
	"org.apache.flink.api.*",
	"org.apache.flink.streaming.api.*",
	"org.apache.flink.cep.*",
	"java.*",
	"scala.*",
	...SCALA_APIS.map((api) => `${api}.*`)
];
var StateFinder = class {
	evaluator;
	program;
	outside;
	explored = /* @__PURE__ */ new Map();
	contexts = /* @__PURE__ */ new Map();
	constructor(evaluator, program, outside) {
		this.evaluator = evaluator;
		this.program = program;
		this.outside = outside;
	}
	statesOf(operator, execution) {
		const wrapped = this.program.wrapper?.describe(operator, execution);
		if (wrapped) return wrapped;
		const { spec, source } = operator;
		const context = this.typeContext(execution);
		if (spec.query) {
			const streams = operator.inputs.flatMap((input) => elementType(input, context) ?? []);
			const query = {
				__proto__: Object.prototype,
				...spec.query,
				streams: streams.map((type) => extractType(type, context))
			};
			return {
				states: [],
				statesOpen: spec.statesOpen,
				query
			};
		}
		const keyed = (spec.keys ?? []).length > 0;
		const functions = spec.functions ?? [];
		const all = functions.map((each) => this.registrationsOf(each, keyed, spec.connector !== void 0, source.location));
		const broadcast = {
			descriptors: spec.descriptors ?? [],
			location: source.location
		};
		const { states, gap } = registeredStates(all, broadcast, (each) => describeState(each, context));
		const statesOpen = spec.statesOpen ?? gap;
		const listCheckpointed = functions.some((each) => isA(each, "ListCheckpointed")) ? [builtIn("_default_")] : [];
		const setsNoTimers = spec.method === "process" && !spec.window && !statesOpen && all.every(({ setsTimers }) => setsTimers === false);
		const flinks = [...listCheckpointed, ...spec.states ?? []].map((state) => ({
			__proto__: Object.prototype,
			...state,
			type: state.type ?? builtInType(state, operator, context),
			empty: state.kind === "timers" && setsNoTimers || void 0
		}));
		const found = {
			states: [...states, ...flinks],
			statesOpen
		};
		if (found.states.length === 0 && !statesOpen) return found;
		return {
			__proto__: Object.prototype,
			...found,
			key: keyOfOperator(operator, context),
			window: windowOf(operator)
		};
	}
	typeContext(execution) {
		const { evaluator, outside, program, contexts } = this;
		const context = contexts.get(execution) ?? {
			evaluator,
			outside,
			version: program.version,
			scalaApi: execution.settings.has("implicit type information"),
			derivesAllTypes: Object.keys(program.runtime.dependencies).some((name) => name.includes("flink-scala-api")),
			...serializerSettings(execution.settings, evaluator.classPath),
			elementTypes: /* @__PURE__ */ new Map()
		};
		contexts.set(execution, context);
		return context;
	}
	registrationsOf(value, keyed, modelled, location) {
		const gap = modelled ? void 0 : unseenCode(value, location);
		if (!(value instanceof Instance)) return {
			found: [],
			gap
		};
		if (!outsideAncestors(value).some(({ simpleName }) => simpleName === "CheckpointedFunction" || simpleName.includes("Operator") || keyed && RICH.test(simpleName)) && !gap && !modelled) return { found: [] };
		const registrations = this.explored.get(value) ?? exploreFunction(this.evaluator, this.program.states, value);
		this.explored.set(value, registrations);
		return {
			__proto__: Object.prototype,
			...registrations,
			gap: registrations.gap ?? gap
		};
	}
};
function unseenCode(value, location) {
	const type = value instanceof Instance ? externalOf(value)?.root : classOf(value);
	if (!(value instanceof Instance ? type !== void 0 : value instanceof Unknown) || type?.is(...FLINKS_OWN) && externalOf(value)) return void 0;
	return unseenFunction(externalOf(value) && type ? type.simpleName : keyOf(value), location);
}

// src/libraries/jdk/callbacks.ts
const RUN_LATER = [
	"org.apache.flink.*",
	"org.apache.kafka.*",
	"java.lang.Thread",
	"java.lang.Runtime"
];
function runUncertainly(callback, result, call) {
	const args = (callback.parameters ?? [void 0]).map((_, index) => derived(`argument ${index + 1} from ${result.key}`, [result]));
	const { evaluator } = call;
	const run = () => evaluator.uncertainly(result, () => callback.run(args));
	const isAside = callback.origin?.owner.unit.imports.every(({ path }) => !path.includes("flink"));
	try {
		if (isAside) evaluator.decisions.inCallback(run);
		else run();
	} catch (error) {
		if (!(error instanceof Thrown || error instanceof Exited)) throw error;
	}
}
const callbacks = { unmodelled(_receiver, call, result) {
	if (result instanceof External && (result.root.is(...RUN_LATER) || result.step.kind === "new")) return void 0;
	for (const argument of call.args) if (argument instanceof Closure) runUncertainly(argument, result, call);
} };

// src/libraries/jdk/collection-factories.ts
function listOf(call, setOrder) {
	const first = call.arg(0);
	const isArray = knownTypes(first).names[0] === "[]" || first instanceof Unknown && /\.split\([^()]*\)$/.test(first.key);
	return call.args.length === 1 && isArray ? Collection.from(first, call, setOrder) : new Collection(call.args, setOrder);
}
function mapOf(call, order) {
	const map = new MapValue(order);
	for (let index = 0; index < call.args.length; index += 2) map.put(call.arg(index), call.arg(index + 1));
	return map;
}
function isSource(argument) {
	return argument !== null && currentNumber(argument) === void 0;
}
function collectionClass(names, setOrder) {
	return {
		classes: names.split(" ").map((name) => `java.util*.${name}`),
		construct(call) {
			const collection = isSource(call.arg(0)) ? Collection.from(call.arg(0), call, setOrder) : new Collection([], setOrder);
			return Object.assign(collection, { capacity: currentNumber(call.arg(0)) });
		}
	};
}
function mapClass(names, order) {
	return {
		classes: names.split(" ").map((name) => `java.util*.${name}`),
		construct: (call) => Object.assign(new MapValue(order).putAll(call.arg(0), call), { capacity: currentNumber(call.arg(0)) })
	};
}
function copyOrListOf(call, setOrder) {
	return call.args.length === 1 && call.arg(0) instanceof Sequence ? Collection.from(call.arg(0), call, setOrder) : listOf(call, setOrder);
}
const CLASSES = [
	collectionClass("ArrayList LinkedList ArrayDeque Vector CopyOnWriteArrayList"),
	collectionClass("HashSet", "hash"),
	collectionClass("LinkedHashSet", "insertion"),
	collectionClass("TreeSet", "sorted"),
	mapClass("HashMap ConcurrentHashMap", "hash"),
	mapClass("LinkedHashMap", "insertion"),
	mapClass("Hashtable IdentityHashMap", "random"),
	{
		classes: ["java.util.TreeMap"],
		construct: (call) => new MapValue(call.args.length ? "random" : "sorted").putAll(call.arg(0), call)
	},
	{
		classes: ["java.util.EnumMap"],
		construct: () => new MapValue("sorted")
	},
	{
		classes: [
			"java.util.List",
			"java.util.Arrays",
			"*.ImmutableList",
			"*.collect.Lists"
		],
		statics: {
			__proto__: Object.prototype,
			...each("of asList", listOf),
			...each("copyOf newArrayList", copyOrListOf)
		}
	},
	{
		classes: ["java.util.Set"],
		statics: {
			of: (call) => listOf(call, "random"),
			copyOf: (call) => copyOrListOf(call, "random")
		}
	},
	{
		classes: ["*.ImmutableSet"],
		statics: each("of copyOf", (call) => copyOrListOf(call, "insertion"))
	},
	{
		classes: ["*.collect.Sets"],
		statics: { newHashSet: (call) => copyOrListOf(call, "hash") }
	},
	{
		classes: ["*.collect.Maps"],
		statics: {
			newHashMap: () => new MapValue("hash"),
			newLinkedHashMap: () => new MapValue("insertion")
		}
	},
	{
		classes: ["*.ImmutableMap"],
		statics: { of: (call) => mapOf(call, "insertion") }
	},
	{
		classes: ["java.util.EnumSet"],
		statics: {
			of: (call) => listOf(call, "sorted"),
			noneOf: () => new Collection([], "sorted"),
			allOf: (call) => Collection.from(call.evaluator.call(call.arg(0), "values", [], call.location), call, "sorted")
		}
	},
	{
		classes: ["java.util.Map"],
		statics: {
			of: (call) => mapOf(call, "random"),
			entry: (call) => new Entry(call.arg(0), call.arg(1)),
			copyOf: (call) => new MapValue("random").putAll(call.arg(0), call),
			ofEntries: (call) => mapOf(call.as("of", call.args.flatMap((entry) => entry instanceof Entry ? [entry.key, entry.value] : [])), "random")
		}
	},
	{
		classes: ["java.util.Collections"],
		statics: {
			__proto__: Object.prototype,
			...each("emptyList emptySet singletonList singleton", (call) => new Collection(call.args)),
			...each("emptyMap singletonMap", (call) => mapOf(call, "insertion")),
			...each("unmodifiableList unmodifiableSet unmodifiableMap unmodifiableCollection synchronizedList", (call) => call.arg(0)),
			sort: (call) => call.evaluator.call(call.arg(0), "sort", call.args.slice(1), call.location),
			addAll: (call) => call.evaluator.call(call.arg(0), "addAll", [listOf(call.as("of", call.args.slice(1)))], call.location),
			reverse: (call) => {
				const list = call.arg(0);
				if (list instanceof Sequence) list.items.reverse();
				return null;
			}
		}
	}
];
function collectionFactories(outside) {
	const properties = {
		classes: ["java.util.Properties"],
		construct: (call) => new Properties(outside).putAll(call.arg(0), call)
	};
	return { classes: [
		{
			classes: ["java.util.Arrays"],
			statics: {
				__proto__: Object.prototype,
				...each("copyOf copyOfRange", copyArray),
				toString: (call) => call.concatenate(listOf(call))
			}
		},
		...CLASSES,
		properties
	] };
}
function copyArray(call) {
	const [array, ...bounds] = call.args;
	const [from, to] = (bounds.length > 1 ? bounds : [0n, ...bounds]).map(currentNumber);
	return array instanceof Sequence && from !== void 0 && to !== void 0 ? new Sequence(array.items.slice(from, to)) : array ?? null;
}

// src/libraries/jdk/bounded-pattern.ts
const LIMIT = "seconds for a regular expression";
let context;
function mayBacktrack(source) {
	return /\)[*+{]|([*+][^*+]*){5}/.test(source);
}
var BoundedPattern = class extends RegExp {
	exec(text) {
		context ??= (0, node_vm.createContext)();
		context.match = () => super.exec(text);
		try {
			return new node_vm.Script("match()").runInContext(context, { timeout: LIMITS[LIMIT] * 1e3 });
		} catch (error) {
			throw error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? new OverLimit(LIMIT) : error;
		}
	}
};

// src/libraries/jdk/strings.ts
function regex(pattern, flags = "") {
	const source = String(pattern);
	if (/\\[pPQAZzh]|&&/.test(source)) return void 0;
	try {
		return new (mayBacktrack(source) ? BoundedPattern : RegExp)(source, flags);
	} catch {
		return;
	}
}
function replaceMatches(text, pattern, replacement) {
	return pattern && text.replace(pattern, String(replacement).replaceAll("$0", () => "$&"));
}
function sized(length, make) {
	checkLimit("characters in a string", length);
	return make();
}
const index = (value) => value === void 0 ? void 0 : Number(value);
const grown = (text, piece) => text.length * Math.min(String(piece).length, 64);
const PURE = {
	length: (text) => BigInt(text.length),
	charAt: (text, at) => text.charAt(Number(at)),
	substring: (text, start, end) => text.substring(Number(start), index(end)),
	contains: (text, part) => text.includes(String(part)),
	startsWith: (text, part) => text.startsWith(String(part)),
	endsWith: (text, part) => text.endsWith(String(part)),
	indexOf: (text, part, from) => BigInt(text.indexOf(String(part), index(from))),
	lastIndexOf: (text, part, from) => BigInt(text.lastIndexOf(String(part), index(from))),
	replace: (text, old, next) => sized(grown(text, next), () => text.replaceAll(String(old), () => String(next))),
	replaceAll: (text, old, next) => sized(grown(text, next), () => replaceMatches(text, regex(old, "g"), next)),
	replaceFirst: (text, old, next) => replaceMatches(text, regex(old), next),
	matches: (text, pattern) => regex(`^(?:${String(pattern)})$`)?.test(text),
	repeat: (text, times) => sized(text.length * Number(times), () => text.repeat(Math.max(0, Number(times)))),
	compareTo: (text, other) => text === other ? 0n : text < String(other) ? -1n : 1n,
	hashCode: (text) => BigInt(hashCodeOf(text) ?? 0)
};
function converted(name, change) {
	return (text) => convert(text, (value) => change(String(value)), name);
}
const trim = converted("trim", (text) => text.trim());
const toLowerCase = converted("toLowerCase", (text) => text.toLowerCase());
const toUpperCase = converted("toUpperCase", (text) => text.toUpperCase());
function trimmedParts(text, call) {
	const parts = text instanceof Unknown && text.current === void 0 && text.parts || [];
	const [first, last] = [parts[0], parts.at(-1)];
	if (typeof first !== "string" || typeof last !== "string" || !first.trim() || !last.trim()) return void 0;
	return call.concatenate(first.trimStart(), ...parts.slice(1, -1), last.trimEnd());
}
function isEmpty(text, call) {
	if (text instanceof Unknown && text.parts?.some((part) => typeof part === "string")) return false;
	const { decisions } = call.evaluator;
	if (text instanceof Unknown && text.presence === "absent") return identical(decisions, text, null);
	if (text instanceof Unknown && text.presence === "given" && text.current === void 0) return false;
	return text === null || identical(decisions, text, "");
}
function fillIn(text, call) {
	const [target, value] = [call.arg(0), call.arg(1)];
	const parts = typeof text === "string" ? [text] : text.parts;
	const isOpen = currentString(text) === void 0 || currentString(value) === void 0;
	if (!parts || !isOpen || typeof target !== "string" || !/^[$#%@{<]+\w.*[}>%#@]$/.test(target)) return void 0;
	const filled = (part) => separated(part.split(target), value);
	return call.concatenate(...parts.flatMap((part) => typeof part === "string" ? filled(part) : [part]));
}
function split(text, call) {
	const [whole, pattern] = [currentString(text), regex(currentString(call.arg(0)), "g")];
	if (whole === void 0 || !pattern || typeof call.arg(0) !== "string") return void 0;
	const limit = currentNumber(call.arg(1)) ?? 0;
	const cuts = [...whole.matchAll(pattern)].filter((cut) => cut.index + cut[0].length > 0).slice(0, limit > 0 ? limit - 1 : void 0);
	const pieces = [0, ...cuts.map((cut) => cut.index + cut[0].length)].map((start, at) => whole.slice(start, cuts[at]?.index));
	while (limit === 0 && pieces.length > 1 && pieces.at(-1) === "") pieces.pop();
	if (cuts.length === 0) return new Sequence([convert(text, () => whole, "part 1 of ")]);
	return new Sequence(pieces.map((piece, at) => lift(`part ${at + 1} of `, [text], () => piece)));
}
const METHODS$1 = {
	__proto__: Object.prototype,
	...each("trim strip", (text, call) => trimmedParts(text, call) ?? trim(text)),
	toLowerCase,
	toUpperCase,
	isEmpty,
	split,
	intern: (text) => text,
	isBlank: (text, call) => isEmpty(trim(text), call),
	concat: (text, call) => call.concatenate(text, call.arg(0)),
	formatted: (text, call) => format(call, text, variadic(call.args)),
	equalsIgnoreCase: (text, call) => call.arg(0) !== null && identical(call.evaluator.decisions, toLowerCase(text), toLowerCase(call.arg(0)))
};
function join(call, separator, items) {
	const [only] = items;
	if (items.length === 1 && (only instanceof Native ? only.uncertainty : only instanceof Unknown && !only.parts && only.current === void 0)) return void 0;
	const elements = items.length === 1 && only instanceof Native ? only.elements?.() ?? items : items;
	return call.concatenate(...separated(elements, separator));
}
function isBlank(call) {
	return call.arg(0) === null || isEmpty(trim(call.arg(0)), call);
}
function onFirstArgument(call) {
	return call.arg(0) === null ? null : call.evaluator.call(call.arg(0), call.name, call.args.slice(1), call.location);
}
const strings = {
	classes: [
		{
			classes: ["java.lang.String"],
			construct: (call) => call.args.length === 0 ? "" : typeof call.arg(0) === "string" ? call.arg(0) : void 0,
			statics: {
				valueOf: (call) => call.concatenate(call.arg(0)),
				join: (call) => join(call, call.arg(0), call.args.slice(1)),
				format: (call) => {
					const first = call.arg(0);
					const [pattern = null, ...args] = call.args.slice(first instanceof External && first.root.simpleName === "Locale" ? 1 : 0);
					return format(call, pattern, variadic(args));
				}
			}
		},
		{
			classes: ["java.text.MessageFormat"],
			statics: { format: formatMessage }
		},
		{
			classes: [
				"org.*.StringUtils",
				"com.google.*.Strings",
				"org.*.Strings",
				"cn.hutool.*.StrUtil"
			],
			statics: {
				__proto__: Object.prototype,
				...each("isEmpty isNullOrEmpty", (call) => isEmpty(call.arg(0), call)),
				...each("isNotEmpty hasLength", (call) => not(isEmpty(call.arg(0), call))),
				...each("isBlank isNullOrWhitespaceOnly", isBlank),
				...each("isNotBlank hasText", (call) => not(isBlank(call))),
				...each("equals equalsIgnoreCase trim contains startsWith endsWith replace", onFirstArgument),
				...each("defaultIfBlank defaultIfEmpty", (call) => call.arg(call.decide(isBlank(call)) ? 1 : 0)),
				join: (call) => call.arg(0) instanceof Native ? join(call, call.arg(1) ?? "", [call.arg(0)]) : void 0
			}
		}
	],
	method(receiver, call) {
		if (typeof receiver !== "string" && !(receiver instanceof Unknown)) return void 0;
		if (receiver instanceof External && receiver.type?.simpleName !== "String") return void 0;
		const filled = call.name === "replace" ? fillIn(receiver, call) : void 0;
		if (filled !== void 0) return filled;
		const pure = entryOf(PURE, call.name);
		if (!pure || !call.args.every((value) => isPrimitive$1(value) || value instanceof Unknown)) return dispatch(METHODS$1, receiver, call);
		return lift(call.name, [receiver, ...call.args], (text, ...args) => typeof text === "string" ? pure(text, ...args) : void 0);
	}
};

// src/libraries/jdk/collectors.ts
function collector(finish) {
	return (call) => new Closure(([list = null]) => (list instanceof Collection ? finish(list, call) : void 0) ?? derived(call.name, [list], call.location));
}
function mapFrom(supplier, list, call) {
	const supplied = supplier === null ? null : call.apply(supplier);
	return Object.assign(supplied instanceof MapValue ? supplied : new MapValue("hash"), { uncertainty: list.uncertainty });
}
const collectors = { classes: [{
	classes: ["java.util.stream.Collectors"],
	statics: {
		__proto__: Object.prototype,
		...each("toList toUnmodifiableList", collector((list) => list)),
		toSet: collector((list, call) => Collection.from(list, call, "hash")),
		toUnmodifiableSet: collector((list, call) => Collection.from(list, call, "random")),
		toCollection: collector((list, call) => {
			const target = call.apply(call.arg(0));
			return target instanceof Collection ? target.addAll(list, call) : void 0;
		}),
		joining: collector((list, call) => {
			const joined = join(call, call.arg(0) ?? "", [list]);
			return joined === void 0 ? void 0 : call.concatenate(call.arg(1) ?? "", joined, call.arg(2) ?? "");
		}),
		toMap: collector((list, call) => {
			const map = mapFrom(call.arg(3), list, call);
			for (const item of list.items) map.invoke(call.as("merge", [
				call.apply(call.arg(0), item),
				call.apply(call.arg(1), item),
				call.arg(2)
			]));
			return map;
		}),
		groupingBy: collector((list, call) => {
			if (call.args.length > 1) return void 0;
			const map = mapFrom(null, list, call);
			for (const item of list.items) {
				const key = call.apply(call.arg(0), item);
				const group = map.get(key);
				if (group instanceof Collection) group.add(item);
				else map.put(key, new Collection([item]));
			}
			return map;
		})
	}
}] };

// src/libraries/jdk/enums.ts
function ownConstant(info, name, call) {
	const { evaluator } = call;
	if (name instanceof Unknown && name.current === void 0 && evaluator.exploration.active) return void 0;
	const names = info.declaration.constants.map((constant) => constant.name);
	const wanted = name instanceof Unknown ? evaluator.decisions.pick(name, names, call.location) : name;
	return enumConstants(evaluator, info)[names.findIndex((each) => each === wanted)] ?? call.raise("java.lang.IllegalArgumentException", "No enum constant");
}
function enumValueOf(type, name, call) {
	if (type.info) return type.info.declaration.kind === "enum" ? ownConstant(type.info, name, call) : void 0;
	const text = currentString(name);
	return text !== void 0 && /^[A-Z][A-Z\d_]*$/.test(text) ? externalConstant(type, text, call.location) : void 0;
}
const enums = {
	classes: [{
		classes: ["java.lang.Enum"],
		statics: { valueOf: (call) => {
			const [type, name = null] = call.args;
			return type instanceof ClassValue ? enumValueOf(type.type, name, call) : void 0;
		} }
	}],
	method(receiver, call) {
		if (receiver instanceof ClassValue) {
			const { info } = receiver.type;
			if (call.name === "valueOf") return enumValueOf(receiver.type, call.arg(0), call);
			return (call.name === "values" || call.name === "getEnumConstants") && info?.declaration.kind === "enum" ? new Sequence(enumConstants(call.evaluator, info)) : void 0;
		}
		if (receiver instanceof External) return call.name === "name" && call.args.length === 0 ? receiver.constant : void 0;
		if (!(receiver instanceof Instance) || !receiver.constant) return void 0;
		if (call.name === "values") return new Sequence(enumConstants(call.evaluator, receiver.info));
		if (call.name === "ordinal") return BigInt(receiver.constant.ordinal);
		return call.name === "name" || call.name === "toString" ? receiver.constant.name : void 0;
	}
};

// src/libraries/jdk/patterns.ts
var Matcher = class extends Native {
	pattern;
	input;
	typeNames = ["Matcher"];
	match = null;
	constructor(pattern, input) {
		super();
		this.pattern = pattern;
		this.input = input;
	}
	invoke(call) {
		const { pattern, input } = this;
		const text = currentString(input) ?? "";
		if (call.name === "group") {
			const name = currentString(call.arg(0));
			const group = name === void 0 ? this.match?.[currentNumber(call.arg(0)) ?? 0] : this.match?.groups?.[name];
			return group === void 0 ? null : lift("group", [input, ...call.args], () => group);
		}
		if (call.name === "replaceAll" || call.name === "replaceFirst") return call.evaluator.call(input, call.name, [pattern.source, call.arg(0)], call.location);
		if (call.name !== "find" && call.name !== "matches") return void 0;
		this.match = (call.name === "find" ? pattern : regex(`^(?:${pattern.source})$`))?.exec(text) ?? null;
		if (this.match?.[0] === "") pattern.lastIndex++;
		return this.match !== null;
	}
};
const patterns = { method(receiver, call) {
	const made = call.name === "matcher" ? externalOf(receiver) : void 0;
	const [source, flags] = made?.root.is("java.util.regex.Pattern") ? made.creationArguments : [];
	const pattern = typeof source === "string" && flags === void 0 ? regex(source, "g") : void 0;
	return pattern && currentString(call.arg(0)) !== void 0 ? new Matcher(pattern, call.arg(0)) : void 0;
} };

// src/libraries/jdk/reflection.ts
function simpleName({ info, simpleName: written }) {
	return info?.declaration.anonymous ? "" : written;
}
const CLASS_METHODS = {
	getSimpleName: simpleName,
	...each("getName getTypeName", (type) => type.names.length === 1 ? type.name : void 0),
	getCanonicalName: (type) => type.names.length === 1 ? type.name.replaceAll("$", ".") : void 0,
	getPackageName: (type) => type.info?.unit.package,
	isInstance: (type, call) => isInstanceOf(call.arg(0), type),
	cast: (_type, call) => call.arg(0),
	asSubclass: (type) => new ClassValue(type, true),
	...each("getMethod getDeclaredMethod", (type, call) => {
		const name = currentString(call.arg(0));
		if (name === void 0 || !type.info) return void 0;
		return new Closure(([target = null, ...args]) => call.evaluator.call(target ?? new ClassValue(type), name, args, call.location));
	}),
	newInstance: (type, call) => instantiate(type, call.as("new", [])),
	...each("getConstructor getDeclaredConstructor", (type, call) => new Closure((args) => instantiate(type, call.as("new", variadic(args)))))
};
function classNamed(call) {
	const name = currentString(call.arg(0));
	return name === void 0 ? void 0 : new ClassValue(call.evaluator.classPath.find(name)?.type ?? Type.external(name), true);
}
function resource(receiver, call, outside) {
	const name = currentString(call.arg(0));
	if (name === void 0) return void 0;
	const folder = receiver instanceof ClassValue && !name.startsWith("/") ? receiver.type.info?.unit.package : void 0;
	const text = outside.resource(folder ? `${folder.replaceAll(".", "/")}/${name}` : name.replace(/^\//, ""));
	return text === void 0 ? void 0 : new Resource(text);
}
function reflection(outside) {
	return {
		classes: [{
			classes: ["java.lang.Class"],
			statics: { forName: classNamed }
		}],
		method(receiver, call) {
			if (/^get(System)?Resource(AsStream)?$/.test(call.name)) return resource(receiver, call, outside);
			if (call.name === "loadClass") return classNamed(call);
			if (receiver instanceof ClassValue) return receiver.literal ? dispatch(CLASS_METHODS, receiver.type, call) : void 0;
			if (call.name !== "getClass") return void 0;
			if (receiver instanceof Instance) return new ClassValue(receiver.type, true);
			return receiver instanceof External && receiver.step.kind === "new" ? new ClassValue(receiver.root, true) : void 0;
		}
	};
}

// src/libraries/jdk/stream.ts
var Stream = class extends Native {
	run;
	typeNames = ["Stream"];
	constructor(run) {
		super();
		this.run = run;
	}
	invoke(call) {
		return dispatch(METHODS, this, call);
	}
	toList(call) {
		const list = new Collection();
		this.run((element) => list.add(element, call));
		return list;
	}
	find(test) {
		let found;
		this.run((element) => {
			if (test(element)) found = element;
			return found === void 0;
		});
		return found;
	}
};
function streamOf(source, call) {
	if (source instanceof Stream) return source;
	return new Stream((emit) => {
		iterate(call.evaluator, source, call.location, emit);
	});
}
function stage(start) {
	return (stream, call) => new Stream((emit) => {
		stream.run(start(call, emit));
	});
}
function passes(call, element) {
	const condition = call.apply(call.arg(0), element);
	return call.evaluator.isUndecided(condition) || call.decide(condition);
}
const METHODS = {
	__proto__: Object.prototype,
	...each("map mapToObj mapToInt mapToLong", stage((call, emit) => (element) => emit(call.apply(call.arg(0), element)))),
	filter: stage((call, emit) => (element) => !passes(call, element) || emit(element)),
	peek: stage((call, emit) => (element) => {
		call.apply(call.arg(0), element);
		return emit(element);
	}),
	flatMap: stage((call, emit) => (element) => streamOf(call.apply(call.arg(0), element), call).find((inner) => !emit(inner)) === void 0),
	distinct: stage((_call, emit) => {
		const seen = new Collection([], "insertion");
		return (element) => !seen.add(element) || emit(element);
	}),
	skip: stage((call, emit) => {
		let left = currentNumber(call.arg(0)) ?? 0;
		return (element) => left-- > 0 || emit(element);
	}),
	limit: stage((call, emit) => {
		let left = currentNumber(call.arg(0)) ?? 1e400;
		return (element) => left-- > 0 && emit(element) && left > 0;
	}),
	...each("boxed sequential", (stream) => stream),
	sorted: (stream, call) => streamOf(stream.toList(call).sort(call, call.arg(0)), call),
	...each("forEach forEachOrdered", (stream, call) => {
		stream.find((element) => call.apply(call.arg(0), element) === stream);
		return null;
	}),
	toList: (stream, call) => stream.toList(call),
	toArray: (stream, call) => stream.toList(call).invoke(call),
	count: (stream, call) => stream.toList(call).invoke(call.as("size")),
	sum: (stream, call) => {
		const { items, uncertainty } = stream.toList(call);
		return uncertainty ? void 0 : items.reduce((sum, item) => applyBinary(call.evaluator, "+", sum, item, call.location), 0n);
	},
	collect: (stream, call) => call.apply(call.arg(0), stream.toList(call)),
	...each("findFirst findAny", (stream) => new Optional(stream.find(() => true) ?? null)),
	anyMatch: (stream, call) => stream.find((element) => passes(call, element)) !== void 0,
	noneMatch: (stream, call) => stream.find((element) => passes(call, element)) === void 0,
	allMatch: (stream, call) => stream.find((element) => !passes(call, element)) === void 0,
	reduce: (stream, call) => {
		const hasIdentity = call.args.length > 1;
		let result = hasIdentity ? call.arg(0) : void 0;
		stream.run((element) => {
			result = result === void 0 ? element : call.apply(call.arg(hasIdentity ? 1 : 0), result, element);
			return true;
		});
		return hasIdentity ? result : new Optional(result ?? null);
	}
};
function range(call) {
	const [from, to] = call.args.map(currentNumber);
	if (from === void 0 || to === void 0) return streamOf(derived(callKey(call.name, call.args), call.args), call);
	const length = Math.max(0, to - from + (call.name === "rangeClosed" ? 1 : 0));
	checkLimit("elements in a collection", length, call.location);
	return streamOf(new Sequence(Array.from({ length }, (_, index) => BigInt(from + index))), call);
}
const streams = {
	classes: [
		{
			classes: [
				"Stream",
				"IntStream",
				"LongStream"
			].map((name) => `java.util.stream.${name}`),
			statics: {
				__proto__: Object.prototype,
				...each("of empty", (call) => streamOf(listOf(call), call)),
				...each("range rangeClosed", range),
				concat: (call) => streamOf(streamOf(call.arg(0), call).toList(call).addAll(streamOf(call.arg(1), call).toList(call), call), call)
			}
		},
		{
			classes: ["java.util.Arrays"],
			statics: { stream: (call) => streamOf(call.arg(0), call) }
		},
		{
			classes: ["java.util.Comparator"],
			statics: each("comparing comparingInt comparingLong naturalOrder", comparing)
		}
	],
	method(receiver, call) {
		const source = receiver instanceof Instance ? receiver.base : receiver;
		if (source instanceof Optional && call.name === "stream") return streamOf(new Sequence(source.isPresent(call) ? [source.value] : []), call);
		if (!(source instanceof Sequence || source instanceof Unknown)) return void 0;
		if (source instanceof External && source.root.is("org.apache.flink.*") && source.step.name === "new") return void 0;
		if (call.name === "stream" && call.args.length === 0) return streamOf(source, call);
		const takesOne = call.args.length === 1 && call.args.every((each) => each instanceof Closure && (each.parameters?.length ?? 1) === 1);
		return call.name === "forEach" && takesOne ? forEach(source, call) : void 0;
	}
};

// src/libraries/jdk/string-builder.ts
const READS = /* @__PURE__ */ new Set([
	"length",
	"isEmpty",
	"charAt",
	"substring",
	"indexOf",
	"lastIndexOf"
]);
var StringBuilder = class extends Native {
	text;
	typeNames = ["StringBuilder", "CharSequence"];
	constructor(text) {
		super();
		this.text = text;
	}
	invoke(call) {
		if (call.name === "toString") return this.text;
		if (READS.has(call.name)) return call.evaluator.call(this.text, call.name, call.args, call.location);
		this.text = call.name === "append" ? call.concatenate(this.text, call.arg(0)) : call.concatenate(this.edited(call));
		return this;
	}
	textParts() {
		return [this.text];
	}
	edited(call) {
		return lift(call.name, [this.text, ...call.args], (whole, first, second) => {
			const [text, at] = [String(whole), Number(first)];
			if (call.name === "setLength") return text.slice(0, at);
			if (call.name === "deleteCharAt") return text.slice(0, at) + text.slice(at + 1);
			if (call.name === "delete") return text.slice(0, at) + text.slice(Number(second));
			return call.name === "insert" ? text.slice(0, at) + String(second) + text.slice(at) : void 0;
		});
	}
};
var StringJoiner = class extends Native {
	marks;
	typeNames = ["StringJoiner"];
	parts = [];
	constructor(marks) {
		super();
		this.marks = marks;
	}
	invoke(call) {
		if (call.name === "toString") return call.concatenate(this);
		if (call.name !== "add") return void 0;
		this.parts.push(...this.parts.length > 0 ? [this.marks[0] ?? ""] : [], call.arg(0));
		return this;
	}
	textParts() {
		return [
			this.marks[1] ?? "",
			...this.parts,
			this.marks[2] ?? ""
		];
	}
};
const stringBuilders = { classes: [{
	classes: ["java.lang.StringBuilder", "java.lang.StringBuffer"],
	construct: (call) => {
		const start = call.arg(0);
		const isCapacity = start === null || typeof start !== "object" && currentString(start) === void 0;
		return new StringBuilder(isCapacity ? "" : call.concatenate(start));
	}
}, {
	classes: ["java.util.StringJoiner"],
	construct: (call) => new StringJoiner(call.args)
}] };

// src/libraries/jdk/system.ts
function system({ launch }) {
	const environment = new MapValue("hash");
	environment.inputName = (name) => `env ${name}`;
	for (const [name, value] of Object.entries(launch.env)) environment.put(name, value);
	const properties = new MapValue("hash");
	properties.inputName = (name) => `-D${name}`;
	const property = (call) => properties.lookUp(call, call.arg(0), call.arg(1));
	return { classes: [
		{
			classes: ["java.lang.System"],
			statics: {
				getenv: (call) => call.args.length === 0 ? environment : environment.lookUp(call, call.arg(0)),
				getProperties: () => properties,
				getProperty: property,
				setProperty: (call) => properties.put(call.arg(0), call.arg(1)),
				lineSeparator: () => "\n",
				exit: (call) => {
					if (!call.evaluator.exploration.active) throw new Exited();
					return null;
				}
			}
		},
		{
			classes: ["java.lang.Boolean"],
			statics: { getBoolean: (call) => toBoolean(property(call)) }
		},
		{
			classes: ["java.lang.Integer"],
			statics: { getInteger: (call) => toInteger(property(call)) }
		}
	] };
}

// src/libraries/jdk/unstable.ts
const UNSTABLE = {
	UUID: /^randomUUID$/,
	System: /^(currentTimeMillis|nanoTime|identityHashCode)$/,
	Math: /^random$/,
	ThreadLocalRandom: /^current$/,
	SecureRandom: /./,
	RandomStringUtils: /./,
	RandomUtils: /./,
	RandomUtil: /./,
	IdUtil: /./,
	Calendar: /^getInstance$/,
	Clock: /^system/
};
const UNSTABLE_WITHOUT_ARGUMENTS = /* @__PURE__ */ new Set([
	"Random",
	"SplittableRandom",
	"Date",
	"DateTime",
	"AbstractID",
	"JobID"
]);
function startsUnstable({ root, step, steps }) {
	if (step !== steps[0]) return false;
	if (step.name === "now") return root.is("java.time.*", "org.joda.*", "cn.hutool.*");
	if (step.kind === "new" && step.args.length === 0 && UNSTABLE_WITHOUT_ARGUMENTS.has(root.simpleName)) return true;
	return Object.hasOwn(UNSTABLE, root.simpleName) && UNSTABLE[root.simpleName]?.test(step.name) === true;
}
const unstableValues = { unmodelled: (_receiver, call, result) => result instanceof External && startsUnstable(result) ? new Unknown(result.key, "unstable", call.location) : void 0 };

// src/libraries/jdk/index.ts
function jdkLibraries(outside) {
	return [
		enums,
		strings,
		stringBuilders,
		numbers,
		durations,
		patterns,
		collectionFactories(outside),
		streams,
		collectors,
		optionals,
		files(outside),
		reflection(outside),
		system(outside),
		objects,
		unstableValues,
		callbacks
	];
}

// src/libraries/jdk/arguments.ts
const ARGUMENT_COUNT = "args.length";
function isPositional(input) {
	return /^args\[\d+]$/.test(input);
}
var OpenArguments = class extends Native {
	decisions;
	location;
	typeNames = ["[]"];
	constructor(decisions, location) {
		super();
		this.decisions = decisions;
		this.location = location;
	}
	invoke(call) {
		const position = call.name === "get" ? currentNumber(call.arg(0)) : void 0;
		return position === void 0 ? void 0 : this.decisions.input(`args[${position}]`, call.location, { required: true });
	}
	member(name) {
		return name === "length" ? toInteger(this.decisions.input(ARGUMENT_COUNT, this.location, { default: 0n })) : void 0;
	}
};
function programArguments({ args }, decisions, location) {
	return args ? new Sequence([...args]) : new OpenArguments(decisions, location);
}

// src/libraries/settings/binding.ts
function instanceFields({ info }) {
	return info.lineage.flatMap((owner) => owner.declaration.fields.map((declaration) => ({
		owner,
		declaration
	})));
}
function typeOfField({ owner, declaration }) {
	return declaration.type && owner.typeOf(declaration.type);
}
function annotationOf({ declaration }, ...names) {
	return declaration.annotations.find(({ name }) => names.includes(name.slice(name.lastIndexOf(".") + 1)));
}
function annotationValues(annotation, key, { owner }, { evaluator }) {
	const node = annotation.values[key];
	const value = node && evaluator.evaluate(node, new Scope({ owner }));
	if (value === void 0) return [];
	return value instanceof Sequence ? value.items : [value];
}
function createEmpty(type, call, valueOf) {
	const owner = type?.dimensions === 0 ? type.info : void 0;
	if (!type || !owner || owner.declaration.abstract || owner.declaration.kind === "enum") return void 0;
	const named = /* @__PURE__ */ new Map();
	for (const { name, default: fallback } of owner.declaration.constructors.find(({ primary }) => primary)?.parameters ?? []) {
		const field = owner.field(name);
		const value = field && valueOf?.(field);
		if (value !== void 0 || !fallback) named.set(name, value ?? null);
	}
	const created = instantiate(type, Object.assign(call.as("new", []), {
		named,
		trailing: false
	}));
	return created instanceof Instance ? created : void 0;
}
function isList(type) {
	return type !== void 0 && (type.dimensions > 0 || /^(Array|Linked)?List$|Set$|^(Collection|Seq)$/.test(type.simpleName));
}
function asType(text, type, call) {
	if (!type || !(typeof text === "string" || text instanceof Unknown)) return text;
	const name = type.simpleName.toLowerCase();
	if (isList(type)) {
		const pieces = call.evaluator.call(text, "split", [","], call.location);
		return pieces instanceof Sequence ? new Collection(pieces.items) : Object.assign(derived(`list ${call.text(text).value}`, [text]), { type });
	}
	if (/^(int|integer|long|short|byte)$/.test(name)) return toInteger(text);
	if (name === "double" || name === "float") return toDecimal(text);
	if (name === "boolean") return toBoolean(text);
	const isMissing = text instanceof Unknown && text.presence === "absent";
	const constant = name === "string" || isMissing ? void 0 : enumValueOf(type, call.evaluator.call(text, "trim", [], call.location), call);
	if (text instanceof Unknown) text.type ??= type;
	return constant ?? text;
}
function asDefault(value) {
	return value instanceof Instance && value.constant ? value.constant.name : value;
}

// src/libraries/settings/command-line.ts
var CommandLine = class {
	words;
	constructor(args) {
		const words = args instanceof Sequence && !args.uncertainty ? args.items.map(currentString) : [void 0];
		this.words = words.every((word) => word !== void 0) ? words : void 0;
	}
	positional(index, call, spec = { required: true }) {
		const firstOption = this.words?.findIndex((word) => word.startsWith("-")) ?? 0;
		const word = firstOption < 0 || index < firstOption ? this.words?.[index] : void 0;
		if (word === void 0 && this.words && !spec.required) return spec.default ?? null;
		return word ?? call.evaluator.decisions.input(`args[${index}]`, call.location, spec);
	}
	option(spec, call) {
		const { names, isFlag, required } = spec;
		const values = (this.words ?? []).flatMap((word, index) => {
			const joined = names.find((name) => word.startsWith(`${name}=`));
			if (joined !== void 0) return [word.slice(joined.length + 1)];
			return names.includes(word) ? [isFlag ? "true" : this.words?.[index + 1] ?? ""] : [];
		});
		if (values.length > 0) return values.join(",");
		if (this.words && !required) return spec.default;
		const longest = names.reduce((best, name) => name.length > best.length ? name : best, "");
		return call.evaluator.decisions.input(longest, call.location, {
			default: spec.default,
			required
		});
	}
};

// src/libraries/settings/annotated-options.ts
const PARSERS = [
	"picocli.CommandLine",
	"com.beust.*.JCommander",
	"org.kohsuke.*.CmdLineParser"
];
const RUNS_COMMAND = /^(execute|run|call)$/;
function valueOf(field, current, line, call) {
	const annotation = annotationOf(field, "Option", "Parameter", "Parameters");
	if (!annotation) return void 0;
	const element = (key) => annotationValues(annotation, key, field, call);
	const type = typeOfField(field);
	const names = [
		"names",
		"name",
		"aliases"
	].flatMap(element).flatMap((name) => currentString(name) ?? []);
	if (names.length === 0) return asType(line.positional(Number(currentString(element("index")[0])) || 0, call), type, call);
	const isFlag = /^boolean$/i.test(type?.simpleName ?? "") && element("arity").every((arity) => Number(arity) !== 1);
	const required = element("required")[0] === true;
	const initial = required && !field.declaration.value ? null : asDefault(current);
	return asType(line.option({
		names,
		isFlag,
		required,
		default: element("defaultValue")[0] ?? initial
	}, call), type, call);
}
function fill(target, line, call) {
	for (const field of instanceFields(target)) {
		const { owner, declaration } = field;
		if (declaration.annotations.length === 0) continue;
		const statics = declaration.static ? staticsOf(call.evaluator, owner) : void 0;
		const current = (statics ? statics.get(declaration.name) : target.fields.get(declaration)) ?? null;
		const isGroup = annotationOf(field, "Mixin", "ArgGroup", "ParametersDelegate") !== void 0;
		const value = isGroup ? current ?? createEmpty(typeOfField(field), call) : valueOf(field, current, line, call);
		if (isGroup && value instanceof Instance) call.evaluator.nested(call.location, () => {
			fill(value, line, call);
		});
		if (value === void 0) continue;
		if (statics) statics.set(declaration.name, value);
		else target.fields.set(declaration, value);
	}
}
const annotatedOptions = { unmodelled(_receiver, call, result) {
	if (!(result instanceof External) || !result.root.is(...PARSERS)) return void 0;
	const args = call.args.find((value) => value instanceof OpenArguments || value instanceof Sequence);
	if (args === void 0) return void 0;
	const commands = result.steps.flatMap((step) => step.args).flatMap((value) => (value instanceof ClassValue ? createEmpty(value.type, call) : value) ?? []).filter((value) => value instanceof Instance);
	for (const command of commands) fill(command, new CommandLine(args), call);
	const [command] = commands;
	if (command && RUNS_COMMAND.test(call.name)) call.apply(command);
	return call.name === "populateCommand" ? command : void 0;
} };

// src/libraries/settings/commons-cli.ts
function declaredBy(step) {
	const option = externalOf(step.args[0]);
	const args = option?.creationArguments ?? step.args;
	const flagAt = args.findIndex((value) => typeof value === "boolean");
	const [short, long = currentString(option?.setting("longOpt", "setLongOpt"))] = args.slice(0, Math.max(flagAt, 1)).map(currentString);
	return {
		names: [...short ? [`-${short}`, `--${short}`] : [], ...long ? [`--${long}`, `-${long}`] : []],
		isFlag: args[flagAt] !== true && !option?.last("hasArg", "hasArgs", "numberOfArgs"),
		required: step.name === "addRequiredOption" || option?.last("required", "setRequired") !== void 0 && option.setting("required", "setRequired") !== false
	};
}
var ParsedOptions = class extends Native {
	line;
	declared;
	typeNames = ["CommandLine"];
	constructor(line, declared) {
		super();
		this.line = line;
		this.declared = declared;
	}
	invoke(call) {
		if (call.name !== "hasOption" && call.name !== "getOptionValue") return void 0;
		const asked = call.arg(0);
		const names = asked instanceof External ? declaredBy({
			__proto__: Object.prototype,
			...asked.step,
			args: [asked]
		}).names : [`--${call.text(asked).value}`];
		const option = this.declared.find((each) => each.names.some((name) => names.includes(name))) ?? {
			names,
			isFlag: false,
			required: false
		};
		const value = this.line.option({
			__proto__: Object.prototype,
			...option,
			default: call.arg(1)
		}, call);
		return call.name === "hasOption" ? not(isNull(value, call)) : value;
	}
};
const commonsCli = { unmodelled(_receiver, call, result) {
	if (call.name !== "parse" || !(result instanceof External) || !result.root.is("org.apache.commons.cli.*")) return void 0;
	const steps = externalOf(call.arg(0))?.steps.filter((step) => /^add(Required)?Option$/.test(step.name)) ?? [];
	return new ParsedOptions(new CommandLine(call.arg(1)), steps.map(declaredBy));
} };

// src/libraries/settings/data-binding.ts
const MAPPERS = /^(ObjectMapper|YAMLMapper|JsonMapper|Yaml|Gson|GsonBuilder|JSON|Json|JSONObject)$/;
const READERS = /^(readValue|readTree|load|loadAs|fromJson|parseObject|decodeFromString)$/;
const DEEPEST_SETTINGS = 5;
const AS_SCALAR = {
	asText: (value) => value ?? "",
	textValue: (value) => value,
	asInt: toInteger,
	asLong: toInteger,
	intValue: toInteger,
	asDouble: toDecimal,
	asBoolean: toBoolean
};
var JsonNode = class JsonNode extends Native {
	data;
	typeNames = ["JsonNode"];
	constructor(data) {
		super();
		this.data = data;
	}
	invoke(call) {
		const { data } = this;
		const scalar = entryOf(AS_SCALAR, call.name);
		if (scalar) return scalar(typeof data === "string" ? data : call.arg(0));
		if (call.name === "size") return BigInt(this.elements().length);
		if (call.name === "isArray") return Array.isArray(data);
		if (!/^(get|path|has|hasNonNull)$/.test(call.name)) return void 0;
		const child = data instanceof Map ? data.get(currentString(call.arg(0)) ?? "") : Array.isArray(data) ? data[currentNumber(call.arg(0)) ?? -1] : void 0;
		if (call.name.startsWith("has")) return child !== void 0;
		return child === void 0 && call.name === "get" ? null : new JsonNode(child ?? null);
	}
	elements() {
		const { data } = this;
		return data === null || typeof data === "string" ? [] : [...data.values()].map((child) => new JsonNode(child));
	}
};
function untyped(text) {
	if (text === "true" || text === "false") return text === "true";
	return /^-?(0|[1-9]\d{0,17})$/.test(text) ? BigInt(text) : text;
}
function normalized(name) {
	return name.toLowerCase().replace(/[-_.]/g, "");
}
function bind(data, type, call) {
	call.evaluator.spend(1, call.location);
	if (data === null) return null;
	if (typeof data === "string") return type && type.simpleName !== "Object" ? asType(data, type, call) : untyped(data);
	if (Array.isArray(data)) {
		const element = type?.dimensions ? type.with(type.typeArguments, type.dimensions - 1) : type?.typeArguments[0];
		return new Collection(data.map((item) => bind(item, element, call)));
	}
	const byName = new Map([...data].map(([key, value]) => [normalized(key), value]));
	const valueOf = (field) => {
		const renamed = annotationOf(field, "JsonProperty", "SerializedName", "SerialName");
		const name = (renamed && currentString(annotationValues(renamed, "value", field, call)[0])) ?? field.declaration.name;
		const value = byName.get(normalized(name));
		byName.delete(normalized(name));
		return value === void 0 ? void 0 : bind(value, typeOfField(field), call);
	};
	const instance = createEmpty(type, call, valueOf);
	if (!instance) {
		const map = new MapValue(type?.simpleName === "HashMap" ? "hash" : "insertion");
		for (const [key, value] of data) map.put(key, bind(value, type?.typeArguments[1], call));
		return map;
	}
	for (const field of instanceFields(instance).filter(({ declaration }) => !declaration.static)) {
		const value = valueOf(field);
		if (value !== void 0) instance.fields.set(field.declaration, value);
	}
	return instance;
}
function bindInputs(type, prefix, call, depth = 0) {
	const inputFor = (field, initial) => {
		const [name, fieldType] = [`${prefix}.${field.declaration.name}`, typeOfField(field)];
		const options = {
			default: isList(fieldType) ? null : asDefault(initial),
			required: true
		};
		const input = () => call.evaluator.decisions.input(name, call.location, options);
		return bindInputs(fieldType, name, call, depth + 1) ?? asType(input(), fieldType, call);
	};
	const parameters = type?.info?.declaration.constructors.find(({ primary }) => primary)?.parameters;
	const argumentFor = (field) => {
		const fallback = parameters?.find(({ name }) => name === field.declaration.name)?.default;
		return inputFor(field, fallback?.kind === "literal" ? fallback.value : null);
	};
	const instance = depth < DEEPEST_SETTINGS ? createEmpty(type, call, argumentFor) : void 0;
	if (!instance) return void 0;
	for (const field of instanceFields(instance)) {
		const { declaration } = field;
		const isSet = parameters && (declaration.final || parameters.some(({ name }) => name === declaration.name));
		if (declaration.static || isSet) continue;
		instance.fields.set(declaration, inputFor(field, declaration.value ? instance.fields.get(declaration) ?? null : null));
	}
	return instance;
}
function targetType(mapper, call) {
	const given = call.args[1] ?? externalOf(mapper.creationArguments[0])?.creationArguments[0];
	if (given instanceof Instance) return given.info.superclass?.typeArguments[0];
	if (given instanceof ClassValue) return given.type;
	const { node, scope, typeArguments } = call;
	return typeArguments[0] ?? (node?.expected && scope?.frame.owner.typeOf(node.expected));
}
function dataBinding(outside) {
	return { unmodelled(_receiver, call, result) {
		if (!(result instanceof External) || !READERS.test(call.name) || !MAPPERS.test(result.root.simpleName)) return void 0;
		const source = call.arg(0);
		const text = typeof source === "string" ? source : contentOf(source, outside);
		const data = text === void 0 ? void 0 : outside.parse(text);
		const type = targetType(result, call);
		if (data !== void 0) return call.name === "readTree" ? new JsonNode(data) : bind(data, type, call);
		if (call.evaluator.exploration.active) return Object.assign(result, { type });
		return bindInputs(type, `setting ${type?.simpleName ?? keyOf(source)}`, call);
	} };
}

// src/libraries/settings/managed-flink.ts
const LOCAL_COPY = "flink-application-properties-dev.json";
var PropertyGroup = class extends MapValue {
	defaults;
	constructor(group, defaults) {
		super("hash");
		this.defaults = defaults;
		this.inputName = (key) => `runtime property ${group}.${key}`;
	}
	lookUp(call, key, fallback = null, required = false) {
		const known = this.defaults instanceof Map ? this.defaults.get(currentString(key) ?? "") : void 0;
		return super.lookUp(call, key, typeof known === "string" ? known : fallback, required);
	}
};
var PropertyGroups = class extends MapValue {
	defaults;
	constructor(defaults) {
		super("hash");
		this.defaults = defaults;
	}
	invoke(call) {
		const name = call.text(call.arg(0)).value;
		if (!/^(get|getOrDefault|containsKey)$/.test(call.name)) return void 0;
		const isThere = call.evaluator.decisions.input(`runtime property group ${name}`, call.location, { default: this.defaults?.has(name) ?? true });
		if (!call.decide(call.evaluator.call(isThere, "equals", ["false"], call.location))) {
			if (this.get(name) === void 0) this.put(name, new PropertyGroup(name, this.defaults?.get(name)));
			return call.name === "containsKey" || this.get(name);
		}
		return call.name !== "containsKey" && call.arg(1);
	}
};
function managedFlink(outside) {
	const getApplicationProperties = (call) => {
		const text = call.args.length > 0 ? contentOf(call.arg(0), outside) : outside.resource(LOCAL_COPY);
		const groups = text === void 0 ? void 0 : outside.parse(text);
		if (!Array.isArray(groups)) return new PropertyGroups(void 0);
		const listed = groups.filter((group) => group instanceof Map);
		return new PropertyGroups(new Map(listed.map((group) => [group.get("PropertyGroupId"), group.get("PropertyMap")])));
	};
	return { classes: [{
		classes: ["com.amazonaws.*.KinesisAnalyticsRuntime"],
		statics: { getApplicationProperties }
	}] };
}

// src/libraries/settings/spring.ts
var ApplicationContext = class extends Native {
	typeNames = ["ConfigurableApplicationContext", "ApplicationContext"];
	beans = /* @__PURE__ */ new Map();
	invoke(call) {
		const wanted = call.args.find((value) => value instanceof ClassValue);
		return call.name === "getBean" && wanted ? this.bean(wanted.type, call) : void 0;
	}
	bean(type, call) {
		const known = this.beans.get(type.name);
		if (known !== void 0) return known;
		const unknown = Object.assign(derived(`the bean ${type.simpleName}`, [], call.location), { type });
		this.beans.set(type.name, unknown);
		const { info } = type;
		if (!info || info.declaration.abstract || info.declaration.annotations.some(({ name }) => name === "ConfigurationProperties")) return unknown;
		const parameters = info.declaration.constructors[0]?.parameters ?? [];
		const bean = instantiate(type, call.as("new", parameters.map((each) => each.type ? this.bean(info.typeOf(each.type), call) : null)));
		this.beans.set(type.name, bean);
		if (bean instanceof Instance) this.inject(bean, call);
		return bean;
	}
	inject(bean, call) {
		for (const field of instanceFields(bean)) {
			const type = typeOfField(field);
			const setting = annotationOf(field, "Value");
			const [, key, fallback = null] = /^\$\{([^:}]+)(?::(.*))?\}$/.exec((setting && currentString(annotationValues(setting, "value", field, call)[0])) ?? "") ?? [];
			if (type && annotationOf(field, "Autowired", "Resource", "Inject")) bean.fields.set(field.declaration, this.bean(type, call));
			if (key === void 0) continue;
			const input = call.evaluator.decisions.input(`property ${key}`, call.location, {
				default: fallback,
				required: true
			});
			bean.fields.set(field.declaration, asType(input, type, call));
		}
	}
};
function run(call) {
	const application = call.arg(0);
	if (!(application instanceof ClassValue)) return void 0;
	const context = new ApplicationContext();
	const bean = context.bean(application.type, call);
	if (bean instanceof Instance && bean.info.methods("run").length > 0) call.evaluator.call(bean, "run", call.args.slice(1, 2), call.location);
	return context;
}
const spring = { classes: [{
	classes: ["org.springframework.boot.SpringApplication"],
	statics: { run }
}] };

// src/libraries/settings/hocon.ts
const DEEPEST = 100;
const GAP = /(?:\s|(?:#|\/\/).*)*/y;
const QUOTED = /"""[^]*?"{3,}|"(?:\\.|[^"\\\n])*"/y;
const KEY = /(?:"(?:\\.|[^"\\\n])*"|[^\s"=:{}[\],+#]|[ \t]+(?=[\w"]))+/y;
const UNQUOTED = /(?:[^\n"{}[\],#/$]|\/(?!\/)|\$(?!\{))+/y;
const INCLUDE = /include\s+(?:\w+\(\s*)*"([^"]*)"[ \t)]*/y;
function unquote(quoted) {
	if (quoted.startsWith("\"\"\"")) return quoted.slice(3, -3);
	const escapes = {
		n: "\n",
		t: "	",
		r: "\r"
	};
	return quoted.slice(1, -1).replace(/\\(u....|.)/g, (_, escape) => escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : escapes[escape] ?? escape);
}
function splitPath(path) {
	return (path.match(/(?:"(?:\\.|[^"\\])*"|[^."])+/g) ?? []).map((part) => part.replaceAll("\"", "").trim());
}
function nest(path, value) {
	return splitPath(path).reduceRight((inner, key) => /* @__PURE__ */ new Map([[key, inner]]), value);
}
function isExpression(value) {
	return typeof value === "object" && value !== null && "parts" in value;
}
function merge(earlier, later) {
	if (earlier === void 0) return later;
	if (isExpression(later)) return {
		__proto__: Object.prototype,
		...later,
		previous: later.previous === void 0 ? earlier : merge(earlier, later.previous)
	};
	if (later instanceof Map && isExpression(earlier)) return { parts: [earlier, later] };
	if (!(later instanceof Map && earlier instanceof Map)) return later;
	const merged = new Map(earlier);
	for (const [key, value] of later) merged.set(key, merge(merged.get(key), value));
	return merged;
}
var Parser = class {
	text;
	include;
	at = 0;
	constructor(text, include) {
		this.text = text;
		this.include = include;
	}
	document() {
		this.take(GAP);
		return this.take(/\{/y) ? this.object([], 0) : this.object([], 0, true);
	}
	take(pattern) {
		pattern.lastIndex = this.at;
		const match = pattern.exec(this.text);
		if (match) this.at = pattern.lastIndex;
		return match;
	}
	fail(what) {
		throw new Unfollowable(`a HOCON file cannot be read: ${what} on its line ${this.text.slice(0, this.at).split("\n").length}`);
	}
	ends(mark) {
		do
			this.take(GAP);
		while (this.take(/,/y));
		return this.take(mark) !== null;
	}
	object(path, depth, isRoot = false) {
		const object = /* @__PURE__ */ new Map();
		const add = (entries) => {
			if (entries instanceof Map) for (const [key, value] of entries) object.set(key, merge(object.get(key), value));
		};
		while (!this.ends(isRoot ? /$/y : /\}/y)) {
			const included = this.take(INCLUDE)?.[1];
			if (included !== void 0) {
				add(this.include(included));
				continue;
			}
			const key = this.take(KEY)?.[0] ?? this.fail("a key is missing");
			this.take(GAP);
			const appends = this.take(/\+=|[=:]/y)?.[0] === "+=";
			this.take(GAP);
			const value = this.value([...path, key], depth + 1);
			add(nest(key, appends ? { parts: [{
				path: [...path, key].join("."),
				optional: true
			}, [value]] } : value));
		}
		return object;
	}
	array(depth) {
		const items = [];
		while (!this.ends(/\]/y)) items.push(this.value([], depth + 1));
		return items;
	}
	part(path, depth) {
		if (this.take(/\{/y)) return this.object(path, depth);
		if (this.take(/\[/y)) return this.array(depth);
		const substitution = this.take(/\$\{(\??)([^}]*)\}/y);
		if (substitution) return {
			path: substitution[2]?.trim() ?? "",
			optional: substitution[1] === "?"
		};
		const quoted = this.take(QUOTED)?.[0];
		if (quoted !== void 0) return unquote(quoted);
		const word = this.take(UNQUOTED)?.[0];
		if (!!/["{[$]/.test(this.text.charAt(this.at)) || word === void 0) return word;
		return word.trim() === "null" ? null : word.trimEnd() || void 0;
	}
	value(path, depth) {
		if (depth > DEEPEST) this.fail(`it passes the nesting limit of ${DEEPEST}`);
		const parts = [];
		for (let part = this.part(path, depth); part !== void 0; part = this.part(path, depth)) parts.push(part);
		const [first = this.fail("a value is missing")] = parts;
		if (parts.every((part) => typeof part === "string")) return parts.join("");
		return parts.length === 1 && (first === null || first instanceof Map || Array.isArray(first)) ? first : { parts };
	}
};
function parseHocon(text, include) {
	return new Parser(text, include).document();
}

// src/libraries/settings/hocon-values.ts
var HoconReader = class {
	root;
	launch;
	call;
	constructor(root, launch, call) {
		this.root = root;
		this.launch = launch;
		this.call = call;
	}
	at(path, start = this.root) {
		return splitPath(path).reduce((node, key) => node instanceof Map ? this.resolve(node.get(key), key) : void 0, this.resolve(start));
	}
	resolve(node, ownKey) {
		if (!isExpression(node)) return node ?? void 0;
		const { evaluator, location } = this.call;
		evaluator.spend(node.parts.length, location);
		return evaluator.nested(location, () => {
			const previous = this.resolve(node.previous, ownKey);
			const alone = node.parts.length === 1;
			const parts = node.parts.map((part) => {
				if (typeof part !== "object" || part === null || !("path" in part)) return this.resolve(part, ownKey);
				return splitPath(part.path).at(-1) === ownKey && (previous !== void 0 || part.optional) && !/^[A-Z_]+$/.test(part.path) && !alone ? previous : this.at(part.path) ?? this.variable(part, alone ? previous : "");
			});
			const joined = this.join(parts.filter((part) => part !== void 0));
			return previous instanceof Map && joined instanceof Map ? this.resolve(merge(previous, joined)) : joined;
		});
	}
	variable({ path, optional }, previous) {
		const given = Object.hasOwn(this.launch.env, path) ? this.launch.env[path] : void 0;
		if (given !== void 0 || optional && typeof previous === "object") return given ?? previous;
		const fallback = optional && typeof previous === "string" ? previous : null;
		const value = this.call.evaluator.decisions.input(`env ${path}`, this.call.location, {
			default: fallback,
			required: !optional
		});
		return value instanceof Unknown ? value : void 0;
	}
	join(parts) {
		const objects = parts.filter((part) => part instanceof Map);
		if (objects.length > 0) return this.resolve(objects.reduce(merge, /* @__PURE__ */ new Map()));
		if (parts.some((part) => Array.isArray(part))) return parts.flatMap((part) => Array.isArray(part) ? part : []);
		const texts = parts.filter((part) => typeof part === "string" || part instanceof Unknown);
		return texts.length > 1 ? this.call.concatenate(...texts) : texts[0];
	}
};

// src/libraries/settings/typesafe-config.ts
const DEEPEST_INCLUDE = 10;
var Config = class Config extends Native {
	outside;
	document;
	part;
	typeNames = ["Config", "ConfigObject"];
	constructor(outside, document, part = {
		prefix: "",
		node: document.root
	}) {
		super();
		this.outside = outside;
		this.document = document;
		this.part = part;
	}
	invoke(call) {
		const { name } = call;
		if (/^(resolve|resolveWith|root|toConfig)$/.test(name)) return this;
		if (name === "withFallback") return this.withFallback(call.arg(0));
		const reader = new HoconReader(this.document.root, this.outside.launch, call);
		if (/^(keySet|entrySet|unwrapped)$/.test(name)) return this.listing(reader, call);
		if (!/^(get|hasPath)/.test(name) || call.args.length === 0) return void 0;
		const path = call.text(call.arg(0)).value;
		const found = reader.at(path, this.part.node);
		if (name === "getConfig" || name === "getObject") return this.within(path, found);
		if (name.endsWith("List") && Array.isArray(found)) {
			const typed = entryOf(TYPED_GETTERS, name.slice(0, -4)) ?? ((value) => value);
			const item = (node, index) => node instanceof Map || Array.isArray(node) ? this.within(`${path}.${index}`, node) : typed(node ?? null);
			return new Collection(found.map((node, index) => item(reader.resolve(node), index)));
		}
		if (name.startsWith("hasPath")) return found instanceof Unknown || found === void 0 ? not(isNull(this.scalar(path, found, false, call), call)) : true;
		const value = this.scalar(path, found, true, call);
		if (name === "getBoolean" && /^(yes|on)$/.test(currentString(value) ?? "")) return true;
		return entryOf(TYPED_GETTERS, name)?.(value) ?? derived(callKey(name, [value]), [value], call.location);
	}
	scalar(path, found, required, call) {
		const own = typeof found === "string" || found instanceof Unknown ? found : null;
		if (own !== null && !this.document.overridable) return own;
		if (own === null && !required && !this.document.open) return null;
		return call.evaluator.decisions.input(`config ${this.part.prefix}${path}`, call.location, {
			default: own,
			required
		});
	}
	within(path, node) {
		return new Config(this.outside, this.document, {
			prefix: `${this.part.prefix}${path}.`,
			node: node instanceof Map ? node : /* @__PURE__ */ new Map()
		});
	}
	listing(reader, call) {
		const node = reader.resolve(this.part.node);
		if (call.name !== "keySet" || !(node instanceof Map) || node.size === 0) return derived(`config ${this.part.prefix}*`, [], call.location);
		return new Collection([...node.keys()], "hash");
	}
	withFallback(other) {
		const fallback = other instanceof Config ? other : void 0;
		const { document, part } = this;
		const node = merge(fallback?.part.node, part.node);
		const root = part.prefix === "" ? node : document.root;
		const overridable = document.overridable || document.open && fallback !== void 0;
		return new Config(this.outside, {
			root,
			overridable,
			open: document.open || (fallback?.document.open ?? true)
		}, {
			__proto__: Object.prototype,
			...part,
			node
		});
	}
};
function parseProperties(text) {
	return (0, import_lib.parseLines)(text).filter((line) => Array.isArray(line)).reduce((root, [key = "", value = ""]) => merge(root, nest(key, value)), /* @__PURE__ */ new Map());
}
function typesafeConfig(outside) {
	const parse = (text, depth = 0) => parseHocon(text, (name) => depth < DEEPEST_INCLUDE ? resource(name, depth + 1) : void 0);
	const resource = (name, depth = 0) => {
		for (const candidate of [
			name,
			`${name}.conf`,
			`${name}.json`,
			`${name}.properties`
		]) {
			const text = outside.resource(candidate.replace(/^\//, ""));
			if (text !== void 0) return candidate.endsWith(".properties") ? parseProperties(text) : parse(text, depth);
		}
	};
	const config = (root) => new Config(outside, {
		root: root ?? /* @__PURE__ */ new Map(),
		overridable: false,
		open: root === void 0
	});
	const named = (call) => {
		const name = call.args.map(currentString).find((each) => each !== void 0);
		return name === void 0 ? void 0 : resource(name);
	};
	const parsed = (text) => config(text === void 0 ? void 0 : parse(text));
	const load = (call) => {
		const top = call.args.find((value) => value instanceof Config) ?? config(call.args.length > 0 && !call.name.startsWith("default") ? named(call) : resource("application"));
		const reference = resource("reference");
		return (reference === void 0 ? top : top.invoke(call.as("withFallback", [config(reference)]))) ?? top;
	};
	return { classes: [{
		classes: ["com.typesafe.config.ConfigFactory"],
		statics: {
			__proto__: Object.prototype,
			...each("load defaultApplication", load),
			...each("parseResources parseResourcesAnySyntax", (call) => config(named(call))),
			...each("parseFile parseFileAnySyntax parseReader parseURL", (call) => parsed(contentOf(call.arg(0), outside))),
			parseString: (call) => parsed(currentString(call.arg(0))),
			...each("parseMap parseProperties", (call) => {
				const map = call.arg(0);
				if (!(map instanceof MapValue) || map.inputName) return config(void 0);
				return config(map.entries.reduce((root, { key, value }) => merge(root, nest(call.text(key).value, call.text(value).value)), /* @__PURE__ */ new Map()));
			}),
			...each("empty systemProperties systemEnvironment systemEnvironmentOverrides defaultOverrides", () => config(/* @__PURE__ */ new Map()))
		}
	}] };
}

// src/libraries/index.ts
function generalLibraries(outside) {
	return [
		...jdkLibraries(outside),
		{
			language: "scala",
			classNames: /scala|collection\.(im)?mutable\./,
			load: () => [require("./libraries-scala.js").scalaLibrary(outside)]
		},
		{
			language: "kotlin",
			classNames: /^kotlin|\.clikt\./,
			load: () => require("./libraries-kotlin.js").kotlinLibraries(outside)
		},
		parameterTool(outside),
		typesafeConfig(outside),
		dataBinding(outside),
		managedFlink(outside),
		annotatedOptions,
		commonsCli,
		spring
	];
}

// src/core/sql/script-paths.ts
function scriptsIn(args = []) {
	return args.flatMap((arg) => arg.split(/[=,\s]/)).filter((word) => word.endsWith(".sql"));
}

// src/core/sql/repository-sql.ts
var RepositorySql = class {
	tree;
	project;
	module;
	run;
	origin;
	constructor(tree, project, module, run, origin) {
		this.tree = tree;
		this.project = project;
		this.module = module;
		this.run = run;
		this.origin = origin;
	}
	opened() {
		return [...this.run.used].filter((path) => path.endsWith(".sql")).map((path) => this.run.open(path));
	}
	passed() {
		return scriptsIn(this.run.launch.args).flatMap((path) => this.find(path) ?? []);
	}
	suspected() {
		const { project, module, tree, run } = this;
		const modules = project.classPath(module);
		const scripts = tree.endingIn(".sql").filter((path) => !project.isTestSource(path) && modules.includes(project.moduleOf(path)));
		const texts = scripts.length > 0 ? [...run.used].map((path) => this.textOf(path)) : [];
		const named = scripts.filter((path) => texts.some((text) => text.includes(require_start.nameOf(path))));
		const known = new Set([...this.opened(), ...this.passed()].map(({ path }) => path).concat(named));
		const readsSome = texts.some((text) => /\.sql["']|["'/]sql\/?["']/.test(text));
		return (known.size === 0 && readsSome ? scripts : [...known].sort()).map((path) => this.run.open(path));
	}
	plan(reference, settings) {
		const file = "path" in reference ? this.find(reference.path) : [...this.run.used].map((path) => this.run.open(path)).find(({ text }) => text === reference.text);
		if (!file) return void 0;
		const { PlanError, readPlan, translatePlan } = require("./artifacts-plan.js");
		try {
			return translatePlan(readPlan(file.path, file.text), settings);
		} catch (error) {
			if (!(error instanceof PlanError)) throw error;
			throw new Unfollowable(`the plan \`${require_start.nameOf(file.path)}\` cannot be read: ${error.message}`, {
				path: file.path,
				line: 1
			});
		}
	}
	find(runtimePath) {
		const path = fileMeantBy(runtimePath, this.tree, this.origin);
		return path === void 0 ? void 0 : this.run.open(path);
	}
	textOf(path) {
		const file = this.tree.read(path);
		return file && "text" in file ? file.text : "";
	}
};

// src/core/source/class-files.ts
var ClassFiles = class {
	files;
	project;
	module;
	read = /* @__PURE__ */ new Set();
	units = /* @__PURE__ */ new Map();
	packageFolders = /* @__PURE__ */ new Map();
	ranks;
	roots;
	constructor(files, project, module) {
		this.files = files;
		this.project = project;
		this.module = module;
		this.ranks = new Map(project.classPath(module).map((each, rank) => [each, rank]));
		this.roots = new Set(project.classPath(module).map(({ root }) => root));
	}
	load(path) {
		const loaded = this.units.get(path);
		if (loaded) return loaded;
		this.read.add(path);
		const unit = this.files.unit(path);
		if (unit.syntaxError) throw unparsable(unit.syntaxError);
		this.units.set(path, unit);
		this.packageFolders.set(unit.package, (this.packageFolders.get(unit.package) ?? /* @__PURE__ */ new Set()).add(require_start.folderOf(path)));
		return unit;
	}
	fileNamedAfter(packageName, className) {
		const named = this.files.namedAfter(className);
		if (named.length === 0) return void 0;
		const inPlace = this.files.inPlace(packageName)(className);
		if (inPlace.length > 0) return this.nearest(inPlace, packageName, className, true);
		const visible = named.length < 50 ? named.filter((path) => this.isVisible(path) && this.files.isSource(path)) : [];
		return this.nearest(visible, packageName, className, false);
	}
	fileDeclaring(packageName, className) {
		const seenIn = this.packageFolders.get(packageName);
		const namedAfter = this.visibleFoldersOf(packageName);
		if (!seenIn && namedAfter.length === 0 && this.freelyPlacedIn(packageName).length === 0) return void 0;
		const visible = [.../* @__PURE__ */ new Set([...seenIn ?? [], ...namedAfter])].flatMap((folder) => this.files.declaredIn(folder).get(className) ?? []).filter((path) => this.isVisible(path));
		const free = this.freelyPlacedIn(packageName).filter((path) => this.files.outline(path)?.names.includes(className));
		return this.nearest([...visible, ...free], packageName, className, false);
	}
	filesWithMember(packageName, name) {
		const holding = this.freelyPlacedIn(packageName).filter((path) => this.files.outline(path)?.members?.includes(name));
		return this.nearestFirst(holding).map((path) => this.load(path));
	}
	mayExtend(name, declaring) {
		return this.extenders(declaring)(name).map((path) => this.load(path));
	}
	extenders = require_start.memoize(({ path: declaring }) => require_start.memoize((name) => {
		const header = new RegExp(`\\b(extends|implements|with|(class|object|interface)\\s[^{;]*:)[^{;]*\\b${name.replaceAll("$", "\\$")}\\b`);
		return this.files.mentioning(name, declaring.slice(declaring.lastIndexOf("."))).filter((path) => {
			const file = this.isVisible(path) && this.files.isSource(path) ? this.files.tree.read(path) : void 0;
			return file && "text" in file && header.test(file.text);
		});
	}));
	mentions(word) {
		return SOURCE_ENDINGS.some((ending) => this.files.mentioning(word, ending).some((path) => this.isVisible(path)));
	}
	nearestFirst(paths) {
		return paths.toSorted((first, second) => this.rankOf(first) - this.rankOf(second));
	}
	freelyPlacedIn(packageName) {
		return this.freePackages().get(packageName) ?? [];
	}
	freePackages = require_start.once(() => this.files.packagesOf(this.module.root, (path) => this.isVisible(path)));
	visibleFoldersOf = require_start.memoize((packageName) => this.files.foldersOf(packageName).filter((folder) => this.isBelowClassPath(folder)));
	isBelowClassPath(folder) {
		return require_start.foldersUpFrom(folder).some((each) => this.roots.has(each));
	}
	isVisible(path) {
		return this.rankOf(path) < this.ranks.size;
	}
	rankOf(path) {
		return (this.isBelowClassPath(require_start.folderOf(path)) ? this.ranks.get(this.project.moduleOf(path)) : void 0) ?? this.ranks.size;
	}
	nearest(paths, packageName, className, inPlace) {
		const declares = (path) => {
			const outline = this.files.outline(path);
			return outline ? outline.package === packageName && outline.names.includes(className) : inPlace;
		};
		const found = paths.filter((path) => path.startsWith(this.module.root) && this.rankOf(path) === 0).find(declares) ?? this.nearestFirst(paths).find(declares);
		return found === void 0 ? void 0 : this.load(found);
	}
};

// src/core/source/flink-mentions.ts
const FLINK_API = /(Execution|Table)Environment|DataStream/;
const CONSTANTS = /\b\p{Lu}\w*\.\p{Lu}[\p{Lu}\d_]+\b(?!\s*\.)/gu;
const COMMENTS = /\/\*(?:(?!\/\*)[^])*?\*\/|^[ \t]*\/\/.*/gm;
function leadsToFlink(paths, files) {
	const reached = new Set(paths);
	for (const path of reached) {
		const file = files.tree.read(path);
		if (!file) continue;
		if ("skipped" in file) return true;
		const code = file.text.replace(COMMENTS, "").replace(CONSTANTS, "");
		if (FLINK_API.test(code)) return true;
		for (const word of new Set(code.match(/\p{Lu}[\p{L}\p{N}_]*/gu))) for (const named of files.namedAfter(word)) reached.add(named);
	}
	return false;
}

// src/core/source/reachable-files.ts
function toData(node) {
	if (node.kind === "map") return new Map([...node.entries].map(([key, { value }]) => [key, toData(value)]));
	if (node.kind === "list") return node.items.map(toData);
	return node.kind === "text" ? node.text : null;
}
var ReachableFiles = class {
	files;
	project;
	module;
	classes;
	launch;
	used = /* @__PURE__ */ new Set();
	constructor(files, project, module, classes, launch) {
		this.files = files;
		this.project = project;
		this.module = module;
		this.classes = classes;
		this.launch = launch;
	}
	get read() {
		return [.../* @__PURE__ */ new Set([...this.classes.read, ...this.used])];
	}
	open(path) {
		this.used.add(path);
		const file = this.files.tree.read(path);
		if (file && "text" in file) return file;
		throw unreadable(path, file?.skipped ?? "it is missing");
	}
	resource(name) {
		return this.text(this.project.findResource(this.module, name));
	}
	file(path) {
		const relative = path.replaceAll("\\", "/").replace(/^\.\//, "");
		const inModule = this.module.root ? [`${this.module.root}/${relative}`] : [];
		const { tree } = this.files;
		const source = relative.replace(/^src\/main\/resources\//, "");
		const found = [...inModule, relative].find((each) => tree.has(each));
		return found === void 0 && source !== relative ? this.resource(source) : this.text(found);
	}
	parse(text) {
		const [document] = require_configuration.parseYaml(text);
		if (document?.kind !== "problem") return document && toData(document);
		if (require_configuration.isOverLimit(document)) throw new Unfollowable(`a settings file cannot be read: ${document.message}`);
	}
	schemas(name, ending) {
		const paths = this.files.mentioning(name, ending).filter((path) => !this.project.isTestSource(path));
		return this.classes.nearestFirst(paths).map((path) => this.open(path));
	}
	mayExtend(name, declaring) {
		return this.classes.mayExtend(name, declaring);
	}
	text(path) {
		return path === void 0 ? void 0 : this.open(path).text;
	}
};

// src/core/source/remarks.ts
function newerVersion({ flinkVersion, flinkVersionLocation }) {
	const version = Version.parse(flinkVersion);
	if (!version || NEWEST_FLINK.atLeast(version.toString())) return [];
	return [{
		message: `Flink ${version.toString()} is newer than any known version, so the job was checked as on ${NEWEST_FLINK.toString()}.`,
		location: flinkVersionLocation
	}];
}
function ambiguousUids({ operators }, tree, files) {
	return operators.flatMap(({ uid, source }) => {
		const beyondAscii = /[^\p{ASCII}]+/u.exec(uid ?? "")?.[0];
		if (beyondAscii === void 0) return [];
		return files.flatMap((path) => {
			const file = tree.read(path);
			if (!file || "skipped" in file || !file.guessedEncoding || !file.text.includes(beyondAscii)) return [];
			return [{
				message: `The uid "${uid ?? ""}" was read from ${path} as ${file.guessedEncoding}, which is a guess; its ID differs in another encoding. Declare the encoding in the build.`,
				location: source?.location
			}];
		});
	});
}
function remarksOn(graph, module, tree, files) {
	return [...newerVersion(module), ...ambiguousUids(graph, tree, files)];
}

// src/core/source/required-inputs.ts
const VALIDATIONS = 40;
function isGiven(value) {
	return JSON.stringify(value) === JSON.stringify(GIVEN);
}
function refines(input, before, value) {
	if (input === "args.length" && typeof before === "number") return typeof value === "number" && value > before;
	return before === void 0 || isGiven(before);
}
function choicesBeside(required, choices) {
	return choices.filter(({ input, value }) => !(input in required && isPositional(input) && isGiven(value))).map((choice) => ({
		__proto__: Object.prototype,
		...choice,
		guessed: choice.guessed || choice.input in required
	}));
}
function satisfy(attempt, scenario, known) {
	const start = Object.fromEntries(Object.entries(known ?? {}).filter(([input]) => !(input in scenario)));
	const tried = (required) => ({
		result: attempt({
			__proto__: Object.prototype,
			...scenario,
			...required
		}),
		required
	});
	const turnLast = ({ result, required }) => {
		const { input, value = null } = result.decisions.latest ?? {};
		if (input === void 0 || input in required && isGiven(value)) return void 0;
		return [scenario, required].every((inputs) => refines(input, inputs[input], value)) ? tried({
			__proto__: Object.prototype,
			...required,
			[input]: value
		}) : void 0;
	};
	const giveEarlier = ({ result, required }) => {
		const absent = result.decisions.choices.filter(({ input, value }) => isGiven(value) && !(input in required));
		for (const { input } of absent.slice(-6).reverse()) {
			const next = tried({
				__proto__: Object.prototype,
				...required,
				[input]: GIVEN
			});
			if (next.result.stop !== result.stop) return next;
		}
	};
	let current = tried(start);
	let firstAtStop = current;
	for (let count = 0; current.result.stop !== void 0 && count < VALIDATIONS; count++) {
		const next = turnLast(current) ?? (known ? void 0 : giveEarlier(firstAtStop));
		if (!next) break;
		if (next.result.stop !== current.result.stop) firstAtStop = next;
		current = next;
	}
	return {
		__proto__: Object.prototype,
		...current,
		helpful: firstAtStop.required
	};
}

// src/core/source/source-program.ts
const lastLinked = /* @__PURE__ */ new WeakMap();
function unusable({ path, skipped }) {
	return {
		reason: `\`${path}\` cannot be used: ${skipped}`,
		location: {
			path,
			line: 1
		}
	};
}
function throwsEarly({ path, line }) {
	return {
		reason: "it throws an exception before it calls `execute`, under every input that was tried",
		location: {
			path,
			line
		},
		remedy: "Give the inputs that it needs with `--arg` and `--env`."
	};
}
function gapOf(error) {
	if (error instanceof Unfollowable) return {
		reason: error.message,
		location: error.location
	};
	if (error instanceof RangeError) return { reason: TOO_DEEP };
	throw error;
}
var SourceProgram = class {
	main;
	file;
	files;
	project;
	deployment;
	constructor(main, file, files, project, deployment) {
		this.main = main;
		this.file = file;
		this.files = files;
		this.project = project;
		this.deployment = deployment;
	}
	run(given, scenario, known) {
		const { deployment } = this;
		const launch = {
			__proto__: Object.prototype,
			...given,
			args: given.args ?? deployment?.args,
			env: {
				__proto__: Object.prototype,
				...deployment?.env,
				...given.env
			}
		};
		const module = this.module();
		const configuration = readFlinkConfiguration(this.files.tree, module);
		const parallelism = launch.defaultParallelism ?? deployment?.parallelism;
		const settings = {
			__proto__: Object.prototype,
			...configuration?.settings,
			...deployment?.flinkConfiguration
		};
		if (parallelism !== void 0) settings[PARALLELISM] = String(parallelism);
		const runtime = {
			flinkVersion: module.flinkVersion,
			dependencies: module.dependencies,
			settings
		};
		const read = /* @__PURE__ */ new Set([...module.buildFiles, ...[configuration?.path, deployment?.location.path].filter((path) => path !== void 0)]);
		const tryWith = (inputs) => {
			const attempt = this.attempt(module, runtime, launch, inputs);
			for (const path of attempt.reachable.read) read.add(path);
			const isDone = attempt.flink.executions.length > 0 || attempt.failure || this.isPlainJava(attempt);
			return {
				__proto__: Object.prototype,
				...attempt,
				decisions: attempt.evaluator.decisions,
				stop: isDone ? void 0 : attempt.thrown ?? ""
			};
		};
		const { result: attempt, required, helpful } = satisfy(tryWith, scenario, known);
		const [problem] = module.problems ?? [];
		const graphs = this.graphsOf(attempt).map((graph) => problem ? require_judge.failedGraph(unusable(problem)) : graph);
		const files = [.../* @__PURE__ */ new Set([...read, ...attempt.reachable.read])];
		const { thrownAt, flink, decisions } = attempt;
		const isCutShort = attempt.isOverLimit === true && graphs.some(({ failure }) => failure);
		const stopped = thrownAt && flink.environments.length > 0 && require_judge.failedGraph(throwsEarly(thrownAt));
		return {
			__proto__: Object.prototype,
			...stopped && { stopped: this.job(stopped, 0, module, files) },
			jobs: graphs.map((graph, execution) => this.job(graph, execution, module, files)),
			choices: isCutShort || this.isPlainJava(attempt) ? [] : choicesBeside(required, decisions.choices),
			required: helpful,
			inputs: [...decisions.inputs],
			files
		};
	}
	buildDigest() {
		return this.project.digestOf(this.project.moduleOf(this.file));
	}
	module() {
		return this.project.moduleOf(this.file);
	}
	libraries(reachable, flink) {
		return [
			scalaApis,
			flinkLibrary(flink),
			...generalLibraries(reachable)
		];
	}
	start({ evaluator, flink, reachable }) {
		const hasFlink = Object.keys(flink.runtime.dependencies).some((name) => name.includes("flink"));
		if (frontEndOf(this.file)?.freeLayout && !hasFlink && !reachable.classes.mentions("org.apache.flink")) return;
		const [topLevel = "", ...nested] = this.main.slice(this.main.lastIndexOf(".") + 1).split("$");
		const start = evaluator.classPath.declaredIn(reachable.classes.load(this.file), topLevel);
		const info = nested.reduce((outer, name) => outer?.memberClass(name), start);
		if (!info || info.declaration.singleton && info.methods("main").length === 0) return;
		const location = {
			path: this.file,
			line: (info.methods("main")[0] ?? info).declaration.span.line
		};
		staticsOf(evaluator, info);
		evaluator.call(valueOfClass(evaluator, info.type), "main", [programArguments(reachable.launch, evaluator.decisions, location)], location);
		for (const environment of flink.mayHaveBeenExecuted()) environment.execute(new Call(evaluator, "execute", [], location));
	}
	linked(module) {
		let linked = lastLinked.get(this.files);
		if (linked?.program !== this) {
			const classes = new ClassFiles(this.files, this.project, module);
			lastLinked.set(this.files, linked = {
				program: this,
				classes,
				classPath: new ClassPath(classes)
			});
		}
		return linked;
	}
	attempt(module, runtime, launch, scenario) {
		const { classes, classPath } = this.linked(module);
		const reachable = new ReachableFiles(this.files, this.project, module, classes, launch);
		const origin = this.deployment?.location.path ?? this.file;
		const flink = new FlinkProgram(runtime, new RepositorySql(this.files.tree, this.project, module, reachable, origin));
		const evaluator = new Evaluator(classPath, this.libraries(reachable, flink), scenario, reachable.used);
		const attempt = {
			evaluator,
			flink,
			reachable
		};
		evaluator.onLongRun = () => {
			const running = [this.file, ...evaluator.callers.map(({ path }) => path)];
			if (!this.mayBeFlink(flink, running)) throw new Exited();
		};
		try {
			this.start(attempt);
			return attempt;
		} catch (error) {
			if (error instanceof Thrown) return {
				__proto__: Object.prototype,
				...attempt,
				thrownAt: error.location,
				thrown: `${keyOf(error.value)} ${JSON.stringify(error.location)}`
			};
			return error instanceof Exited ? attempt : {
				__proto__: Object.prototype,
				...attempt,
				failure: gapOf(error),
				isOverLimit: error instanceof OverLimit
			};
		}
	}
	mayBeFlink(flink, paths) {
		return flink.environments.length > 0 || leadsToFlink(paths, this.files);
	}
	isPlainJava({ flink, reachable }) {
		return reachable.read.every((path) => (frontEndOf(path)?.language ?? "java") === "java") && !this.mayBeFlink(flink, reachable.read);
	}
	graphsOf(attempt) {
		const { evaluator, flink, reachable, failure } = attempt;
		if (failure && (flink.executions.length === 0 || flink.executions.length > LIMITS["jobs from one program"])) return this.mayBeFlink(flink, reachable.read) ? [require_judge.failedGraph(failure)] : [];
		const finder = new StateFinder(evaluator, flink, reachable);
		return flink.executions.map((execution) => {
			try {
				return describeJob(execution, finder);
			} catch (error) {
				return require_judge.failedGraph(gapOf(error));
			}
		});
	}
	job(graph, execution, module, files) {
		const { main, file, deployment } = this;
		return {
			main,
			file,
			execution,
			origin: graph.operators.some(({ node }) => node) ? "plan" : "source",
			language: frontEndOf(file)?.language ?? "sql",
			deployment,
			flinkVersion: module.flinkVersion,
			dependencies: Object.fromEntries(Object.entries(module.dependencies).filter(([name]) => /flink|paimon|ververica|scala-library/.test(name))),
			...graph,
			remarks: remarksOn(graph, module, this.files.tree, files)
		};
	}
};

// src/core/sql/sql-program.ts
var ScriptProgram = class extends SourceProgram {
	module() {
		const module = super.module();
		return {
			__proto__: Object.prototype,
			...module,
			flinkVersion: this.deployment?.flinkVersion ?? module.flinkVersion,
			problems: []
		};
	}
	start({ evaluator, flink }) {
		const session = new Session(new Environment(flink));
		for (const script of flink.sqlFiles.passed()) executeScript(session, script, { evaluator });
	}
};
var PlanProgram = class extends SourceProgram {
	isLoaded = () => false;
	module() {
		const module = super.module();
		const file = this.files.tree.read(this.file);
		const compiledBy = file && "text" in file ? /"flinkVersion"\s*:\s*"([\d.]+)"/.exec(file.text)?.[1] : void 0;
		return {
			__proto__: Object.prototype,
			...module,
			flinkVersion: module.flinkVersion ?? compiledBy,
			problems: []
		};
	}
	start({ evaluator, flink, reachable }) {
		reachable.used.add(this.file);
		if (this.isLoaded()) return;
		const call = new Call(evaluator, "executePlan", [], {
			path: this.file,
			line: 1
		});
		executePlan(new Session(new Environment(flink)), { path: this.file }, call);
	}
};

// src/core/sql/find-programs.ts
const FEW_FILES = 200;
const HINTS_AT_A_PLAN = /plan|flink|sql|compiled|job|quer(y|ies)|pipeline/i;
const LOADS_A_PLAN = [
	"PlanReference",
	"EXECUTE PLAN",
	"execute plan"
];
function scriptPrograms(deployments, files, project) {
	return deployments.flatMap((deployment) => {
		return scriptsIn(deployment.args).flatMap((path) => fileMeantBy(path, files.tree, deployment.location.path) ?? []).slice(-1).map((path) => new ScriptProgram(path, path, files, project, deployment));
	});
}
function planPrograms(others, files, project, isLeftOut) {
	let loaded;
	return plansIn(files.tree, isLeftOut).map((path) => {
		const program = new PlanProgram(path, path, files, project);
		program.isLoaded = () => (loaded ??= plansLoadedBy(others, files.tree, project)).has(path);
		return program;
	});
}
function plansIn(tree, isLeftOut) {
	const areFew = tree.endingIn(".json").length <= FEW_FILES;
	return tree.search(["\"stream-exec-"], [".json"], (path) => !isLeftOut(path) && (areFew || HINTS_AT_A_PLAN.test(path))).filter((path) => {
		const file = tree.read(path);
		return file && ("text" in file ? /"flinkVersion"\s*:/.test(file.text) : /plan/i.test(path));
	});
}
function plansLoadedBy(programs, tree, project) {
	const mentions = tree.search(LOADS_A_PLAN, [".sql", ...SOURCE_ENDINGS]);
	const modules = new Set(mentions.map((path) => project.moduleOf(path)));
	const mayLoad = ({ file, deployment }) => mentions.length > 0 && scriptsIn(deployment?.args).length > 0 || project.classPath(project.moduleOf(file)).some((module) => modules.has(module));
	const operators = programs.filter(mayLoad).flatMap((program) => program.run({ env: {} }, {}).jobs.flatMap((job) => job.operators));
	return new Set(operators.flatMap(({ node, source }) => node && source ? source.location.path : []));
}

// src/core/source/source-side.ts
var source_side_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ openSourceSide: () => openSourceSide });
const knownMains = /* @__PURE__ */ new Map();
function mainsOf(path, files) {
	const key = `${files.tree.blobId(path) ?? ""} ${path}`;
	let mains = knownMains.get(key);
	if (!mains) {
		const file = files.tree.read(path);
		if (!file || "skipped" in file) return [];
		knownMains.set(key, mains = findMains(file, files));
	}
	return mains;
}
function findMains({ path, text }, files) {
	try {
		return frontEndOf(path)?.entryPoints(path, text, () => files.unit(path)) ?? [];
	} catch (error) {
		if (!(error instanceof Unfollowable || error instanceof RangeError)) throw error;
		return [require_start.nameOf(path).replace(/\.\w+$/, "")];
	}
}
function entryPointsOf(files, isLeftOut) {
	const { tree } = files;
	return SOURCE_ENDINGS.flatMap((ending) => {
		const [first] = tree.endingIn(ending);
		return first === void 0 ? [] : tree.search(frontEndOf(first)?.entryWords ?? [], [ending]);
	}).sort().flatMap((path) => isLeftOut(path) ? [] : mainsOf(path, files).map((main) => ({
		main,
		file: path
	})));
}
function deployedBy({ entryClass, jar, args }, entries, project) {
	const named = entries.filter(({ main, file }) => main === (entryClass ?? project.moduleOf(file).mainClass));
	const inJar = named.filter(({ file }) => jar?.startsWith(project.moduleOf(file).name ?? "\0"));
	return inJar.length > 0 || entryClass === void 0 && (named.length > 1 || scriptsIn(args).length > 0) ? inJar : named;
}
function programsOf(tree, exclude) {
	const project = require_builds.readProject(tree);
	const files = new SourceFiles(tree, (path) => project.isTestSource(path));
	const isLeftOut = (path) => project.isTestSource(path) || require_start.isTemplate(path) || exclude(path);
	const entries = entryPointsOf(files, isLeftOut);
	const scripts = pythonScripts(tree, isLeftOut);
	const mayBeDeployed = entries.length + scripts.length > 0 || tree.endingIn(".sql").length > 0;
	const deployments = /* @__PURE__ */ new Map();
	const others = [];
	for (const deployment of mayBeDeployed ? readDeployments(tree, exclude) : []) {
		const deployed = deployedBy(deployment, entries, project);
		for (const entry of deployed) require_start.addTo(deployments, entry, deployment);
		if (deployed.length === 0) others.push(deployment);
	}
	const mains = entries.flatMap((entry) => (deployments.get(entry) ?? [void 0]).map((deployment) => new SourceProgram(entry.main, entry.file, files, project, deployment)));
	const driven = others.map((deployment) => deployedScript(deployment, tree));
	const python = scripts.flatMap((path) => {
		const { PythonProgram } = require("./core-source-python-program.js");
		const own = driven.flatMap((found) => found?.[0] === path ? found[1] : []);
		return (own.length > 0 ? own : [void 0]).map((deployment) => new PythonProgram(path, path, files, project, deployment));
	});
	const programs = [
		...mains,
		...python,
		...scriptPrograms(others, files, project).filter(({ file }) => !exclude(file))
	];
	return [...programs, ...planPrograms(programs, files, project, isLeftOut)];
}
async function openSourceSide(tree, options = {}) {
	await startParsing();
	let programs;
	return {
		label: tree.label,
		tree,
		programs: () => programs ??= programsOf(tree, options.exclude ?? (() => false))
	};
}

Object.defineProperty(exports, "Call", {
  enumerable: true,
  get: function () {
    return Call;
  }
});
Object.defineProperty(exports, "ClassValue", {
  enumerable: true,
  get: function () {
    return ClassValue;
  }
});
Object.defineProperty(exports, "Closure", {
  enumerable: true,
  get: function () {
    return Closure;
  }
});
Object.defineProperty(exports, "Collection", {
  enumerable: true,
  get: function () {
    return Collection;
  }
});
Object.defineProperty(exports, "CommandLine", {
  enumerable: true,
  get: function () {
    return CommandLine;
  }
});
Object.defineProperty(exports, "Configuration", {
  enumerable: true,
  get: function () {
    return Configuration;
  }
});
Object.defineProperty(exports, "DEFAULT_PREFIX", {
  enumerable: true,
  get: function () {
    return DEFAULT_PREFIX;
  }
});
Object.defineProperty(exports, "DataStream", {
  enumerable: true,
  get: function () {
    return DataStream;
  }
});
Object.defineProperty(exports, "Entry", {
  enumerable: true,
  get: function () {
    return Entry;
  }
});
Object.defineProperty(exports, "Environment", {
  enumerable: true,
  get: function () {
    return Environment;
  }
});
Object.defineProperty(exports, "Escapes", {
  enumerable: true,
  get: function () {
    return Escapes;
  }
});
Object.defineProperty(exports, "Exited", {
  enumerable: true,
  get: function () {
    return Exited;
  }
});
Object.defineProperty(exports, "External", {
  enumerable: true,
  get: function () {
    return External;
  }
});
Object.defineProperty(exports, "IMPLICITS", {
  enumerable: true,
  get: function () {
    return IMPLICITS;
  }
});
Object.defineProperty(exports, "IMPLICIT_TYPES", {
  enumerable: true,
  get: function () {
    return IMPLICIT_TYPES;
  }
});
Object.defineProperty(exports, "Instance", {
  enumerable: true,
  get: function () {
    return Instance;
  }
});
Object.defineProperty(exports, "LONGEST_TASK_NAME", {
  enumerable: true,
  get: function () {
    return LONGEST_TASK_NAME;
  }
});
Object.defineProperty(exports, "MapValue", {
  enumerable: true,
  get: function () {
    return MapValue;
  }
});
Object.defineProperty(exports, "Native", {
  enumerable: true,
  get: function () {
    return Native;
  }
});
Object.defineProperty(exports, "OpenArguments", {
  enumerable: true,
  get: function () {
    return OpenArguments;
  }
});
Object.defineProperty(exports, "Optional", {
  enumerable: true,
  get: function () {
    return Optional;
  }
});
Object.defineProperty(exports, "ParsedFile", {
  enumerable: true,
  get: function () {
    return ParsedFile;
  }
});
Object.defineProperty(exports, "Resource", {
  enumerable: true,
  get: function () {
    return Resource;
  }
});
Object.defineProperty(exports, "Sequence", {
  enumerable: true,
  get: function () {
    return Sequence;
  }
});
Object.defineProperty(exports, "SourceProgram", {
  enumerable: true,
  get: function () {
    return SourceProgram;
  }
});
Object.defineProperty(exports, "SourceText", {
  enumerable: true,
  get: function () {
    return SourceText;
  }
});
Object.defineProperty(exports, "Stage", {
  enumerable: true,
  get: function () {
    return Stage;
  }
});
Object.defineProperty(exports, "Syntax", {
  enumerable: true,
  get: function () {
    return Syntax;
  }
});
Object.defineProperty(exports, "TableEnvironment", {
  enumerable: true,
  get: function () {
    return TableEnvironment;
  }
});
Object.defineProperty(exports, "Thrown", {
  enumerable: true,
  get: function () {
    return Thrown;
  }
});
Object.defineProperty(exports, "Type", {
  enumerable: true,
  get: function () {
    return Type;
  }
});
Object.defineProperty(exports, "TypeInformation", {
  enumerable: true,
  get: function () {
    return TypeInformation;
  }
});
Object.defineProperty(exports, "Unfollowable", {
  enumerable: true,
  get: function () {
    return Unfollowable;
  }
});
Object.defineProperty(exports, "Unknown", {
  enumerable: true,
  get: function () {
    return Unknown;
  }
});
Object.defineProperty(exports, "applyBinary", {
  enumerable: true,
  get: function () {
    return applyBinary;
  }
});
Object.defineProperty(exports, "applyOperator", {
  enumerable: true,
  get: function () {
    return applyOperator;
  }
});
Object.defineProperty(exports, "asDefault", {
  enumerable: true,
  get: function () {
    return asDefault;
  }
});
Object.defineProperty(exports, "asType", {
  enumerable: true,
  get: function () {
    return asType;
  }
});
Object.defineProperty(exports, "assign", {
  enumerable: true,
  get: function () {
    return assign;
  }
});
Object.defineProperty(exports, "binary", {
  enumerable: true,
  get: function () {
    return binary;
  }
});
Object.defineProperty(exports, "block", {
  enumerable: true,
  get: function () {
    return block;
  }
});
Object.defineProperty(exports, "builtIn", {
  enumerable: true,
  get: function () {
    return builtIn;
  }
});
Object.defineProperty(exports, "call", {
  enumerable: true,
  get: function () {
    return call;
  }
});
Object.defineProperty(exports, "callJavaApi", {
  enumerable: true,
  get: function () {
    return callJavaApi;
  }
});
Object.defineProperty(exports, "callKey", {
  enumerable: true,
  get: function () {
    return callKey;
  }
});
Object.defineProperty(exports, "checkLimit", {
  enumerable: true,
  get: function () {
    return checkLimit;
  }
});
Object.defineProperty(exports, "comparison", {
  enumerable: true,
  get: function () {
    return comparison;
  }
});
Object.defineProperty(exports, "concatenation", {
  enumerable: true,
  get: function () {
    return concatenation;
  }
});
Object.defineProperty(exports, "construct", {
  enumerable: true,
  get: function () {
    return construct$1;
  }
});
Object.defineProperty(exports, "contentOf", {
  enumerable: true,
  get: function () {
    return contentOf;
  }
});
Object.defineProperty(exports, "convert", {
  enumerable: true,
  get: function () {
    return convert;
  }
});
Object.defineProperty(exports, "countWhile", {
  enumerable: true,
  get: function () {
    return countWhile;
  }
});
Object.defineProperty(exports, "currentNumber", {
  enumerable: true,
  get: function () {
    return currentNumber;
  }
});
Object.defineProperty(exports, "currentString", {
  enumerable: true,
  get: function () {
    return currentString;
  }
});
Object.defineProperty(exports, "currentValue", {
  enumerable: true,
  get: function () {
    return currentValue;
  }
});
Object.defineProperty(exports, "derived", {
  enumerable: true,
  get: function () {
    return derived;
  }
});
Object.defineProperty(exports, "dispatch", {
  enumerable: true,
  get: function () {
    return dispatch;
  }
});
Object.defineProperty(exports, "each", {
  enumerable: true,
  get: function () {
    return each;
  }
});
Object.defineProperty(exports, "emptyClass", {
  enumerable: true,
  get: function () {
    return emptyClass;
  }
});
Object.defineProperty(exports, "entryOf", {
  enumerable: true,
  get: function () {
    return entryOf;
  }
});
Object.defineProperty(exports, "environmentClass", {
  enumerable: true,
  get: function () {
    return environmentClass;
  }
});
Object.defineProperty(exports, "equal", {
  enumerable: true,
  get: function () {
    return equal;
  }
});
Object.defineProperty(exports, "external", {
  enumerable: true,
  get: function () {
    return external;
  }
});
Object.defineProperty(exports, "externalConstant", {
  enumerable: true,
  get: function () {
    return externalConstant;
  }
});
Object.defineProperty(exports, "externalOf", {
  enumerable: true,
  get: function () {
    return externalOf;
  }
});
Object.defineProperty(exports, "fieldOfUnknown", {
  enumerable: true,
  get: function () {
    return fieldOfUnknown;
  }
});
Object.defineProperty(exports, "firstAnswer", {
  enumerable: true,
  get: function () {
    return firstAnswer;
  }
});
Object.defineProperty(exports, "firstOf", {
  enumerable: true,
  get: function () {
    return firstOf;
  }
});
Object.defineProperty(exports, "flinkLibrary", {
  enumerable: true,
  get: function () {
    return flinkLibrary;
  }
});
Object.defineProperty(exports, "forced", {
  enumerable: true,
  get: function () {
    return forced;
  }
});
Object.defineProperty(exports, "foreignTableEnvironment", {
  enumerable: true,
  get: function () {
    return foreignTableEnvironment;
  }
});
Object.defineProperty(exports, "format", {
  enumerable: true,
  get: function () {
    return format;
  }
});
Object.defineProperty(exports, "identical", {
  enumerable: true,
  get: function () {
    return identical;
  }
});
Object.defineProperty(exports, "identityOf", {
  enumerable: true,
  get: function () {
    return identityOf;
  }
});
Object.defineProperty(exports, "implicitValue", {
  enumerable: true,
  get: function () {
    return implicitValue;
  }
});
Object.defineProperty(exports, "inferredType", {
  enumerable: true,
  get: function () {
    return inferredType;
  }
});
Object.defineProperty(exports, "instantiate", {
  enumerable: true,
  get: function () {
    return instantiate;
  }
});
Object.defineProperty(exports, "invoke", {
  enumerable: true,
  get: function () {
    return invoke;
  }
});
Object.defineProperty(exports, "invokeModelled", {
  enumerable: true,
  get: function () {
    return invokeModelled;
  }
});
Object.defineProperty(exports, "invokeOutside", {
  enumerable: true,
  get: function () {
    return invokeOutside;
  }
});
Object.defineProperty(exports, "isInstanceOf", {
  enumerable: true,
  get: function () {
    return isInstanceOf;
  }
});
Object.defineProperty(exports, "isNull", {
  enumerable: true,
  get: function () {
    return isNull;
  }
});
Object.defineProperty(exports, "isPrimitive", {
  enumerable: true,
  get: function () {
    return isPrimitive$1;
  }
});
Object.defineProperty(exports, "isTypeArgument", {
  enumerable: true,
  get: function () {
    return isTypeArgument;
  }
});
Object.defineProperty(exports, "isTypeVariable", {
  enumerable: true,
  get: function () {
    return isTypeVariable;
  }
});
Object.defineProperty(exports, "iterate", {
  enumerable: true,
  get: function () {
    return iterate;
  }
});
Object.defineProperty(exports, "keyOf", {
  enumerable: true,
  get: function () {
    return keyOf;
  }
});
Object.defineProperty(exports, "lift", {
  enumerable: true,
  get: function () {
    return lift;
  }
});
Object.defineProperty(exports, "linesOf", {
  enumerable: true,
  get: function () {
    return linesOf;
  }
});
Object.defineProperty(exports, "literal", {
  enumerable: true,
  get: function () {
    return literal;
  }
});
Object.defineProperty(exports, "lookInto", {
  enumerable: true,
  get: function () {
    return lookInto;
  }
});
Object.defineProperty(exports, "modelledStatic", {
  enumerable: true,
  get: function () {
    return modelledStatic;
  }
});
Object.defineProperty(exports, "name", {
  enumerable: true,
  get: function () {
    return name$1;
  }
});
Object.defineProperty(exports, "not", {
  enumerable: true,
  get: function () {
    return not;
  }
});
Object.defineProperty(exports, "optionKey", {
  enumerable: true,
  get: function () {
    return optionKey;
  }
});
Object.defineProperty(exports, "orElse", {
  enumerable: true,
  get: function () {
    return orElse;
  }
});
Object.defineProperty(exports, "ordered", {
  enumerable: true,
  get: function () {
    return ordered;
  }
});
Object.defineProperty(exports, "overloaded", {
  enumerable: true,
  get: function () {
    return overloaded;
  }
});
Object.defineProperty(exports, "ownField", {
  enumerable: true,
  get: function () {
    return ownField;
  }
});
Object.defineProperty(exports, "printPrimitive", {
  enumerable: true,
  get: function () {
    return printPrimitive;
  }
});
Object.defineProperty(exports, "programArguments", {
  enumerable: true,
  get: function () {
    return programArguments;
  }
});
Object.defineProperty(exports, "publicMethod", {
  enumerable: true,
  get: function () {
    return publicMethod;
  }
});
Object.defineProperty(exports, "readThis", {
  enumerable: true,
  get: function () {
    return readThis;
  }
});
Object.defineProperty(exports, "receiversOf", {
  enumerable: true,
  get: function () {
    return receiversOf;
  }
});
Object.defineProperty(exports, "registeredStates", {
  enumerable: true,
  get: function () {
    return registeredStates;
  }
});
Object.defineProperty(exports, "scalaApiClasses", {
  enumerable: true,
  get: function () {
    return scalaApiClasses;
  }
});
Object.defineProperty(exports, "scalaType", {
  enumerable: true,
  get: function () {
    return scalaType;
  }
});
Object.defineProperty(exports, "separated", {
  enumerable: true,
  get: function () {
    return separated;
  }
});
Object.defineProperty(exports, "settledFlag", {
  enumerable: true,
  get: function () {
    return settledFlag;
  }
});
Object.defineProperty(exports, "sorted", {
  enumerable: true,
  get: function () {
    return sorted;
  }
});
Object.defineProperty(exports, "source_side_exports", {
  enumerable: true,
  get: function () {
    return source_side_exports;
  }
});
Object.defineProperty(exports, "surroundings", {
  enumerable: true,
  get: function () {
    return surroundings;
  }
});
Object.defineProperty(exports, "timeToLiveOf", {
  enumerable: true,
  get: function () {
    return timeToLiveOf;
  }
});
Object.defineProperty(exports, "timers", {
  enumerable: true,
  get: function () {
    return timers;
  }
});
Object.defineProperty(exports, "toBoolean", {
  enumerable: true,
  get: function () {
    return toBoolean;
  }
});
Object.defineProperty(exports, "toDecimal", {
  enumerable: true,
  get: function () {
    return toDecimal;
  }
});
Object.defineProperty(exports, "toInteger", {
  enumerable: true,
  get: function () {
    return toInteger;
  }
});
Object.defineProperty(exports, "typeName", {
  enumerable: true,
  get: function () {
    return typeName;
  }
});
Object.defineProperty(exports, "unknownOrder", {
  enumerable: true,
  get: function () {
    return unknownOrder;
  }
});
Object.defineProperty(exports, "unreadable", {
  enumerable: true,
  get: function () {
    return unreadable;
  }
});
Object.defineProperty(exports, "unseenFunction", {
  enumerable: true,
  get: function () {
    return unseenFunction;
  }
});
Object.defineProperty(exports, "unsupported", {
  enumerable: true,
  get: function () {
    return unsupported;
  }
});
Object.defineProperty(exports, "windowOf", {
  enumerable: true,
  get: function () {
    return windowOf;
  }
});