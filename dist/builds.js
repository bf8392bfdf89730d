"use strict";

const require_start = require("./start.js");
const require_configuration = require("./configuration.js");

// src/repo/builds/build.ts
const SCALA_LIBRARY = "org.scala-lang:scala-library";
const FLINK_SETTING = /^(?:.*[._-])?(?:flink[._-]?(?:v|ver|version)|versions?[._-]flink)$/i;
const SCALA_SUFFIX = /_(?:(2\.1\d|3)|\$\{[^}]*\})$/;
function withoutScalaSuffix(artifact) {
	return artifact.replace(SCALA_SUFFIX, "");
}
function dependencyKey(group, artifact) {
	const key = `${group}:${withoutScalaSuffix(artifact)}`;
	return key === "org.scala-lang:scala3-library" ? SCALA_LIBRARY : key;
}
function readBuildFile(tree, path) {
	const file = tree.read(path);
	if (!file || "skipped" in file || file.text.length <= 1048576) return file;
	return {
		path,
		skipped: `it is over the build file size limit of ${require_start.MAX_SETTINGS_CHARACTERS / require_start.MEGABYTE} MB`
	};
}
function locator({ path, text }) {
	let at = 0;
	let line = 1;
	return (offset) => {
		for (; at < offset; at++) if (text[at] === "\n") line++;
		for (; at > offset; at--) if (text[at - 1] === "\n") line--;
		return {
			path,
			line
		};
	};
}

// src/repo/builds/bazel.ts
const FILES$1 = [
	"MODULE.bazel",
	"WORKSPACE",
	"WORKSPACE.bazel",
	"maven_install.json"
];
const ARTIFACT = /"(org\.apache\.flink):([\w.-]+)(?::(\d[\w.-]*)"|": \{[^{}]*(?:\{[^{}]*\}[^{}]*)?"version": "([^"]+)")/g;
const SETTING = /^_?FLINK_VERSION *= *"([^"]+)"/im;
function workspaceArtifacts(tree, folder) {
	const found = {
		files: [],
		dependencies: []
	};
	for (const path of require_start.foldersUpFrom(folder).flatMap((each) => FILES$1.map((name) => require_start.joinPath(each, name)))) {
		const file = tree.read(path);
		if (!file || "skipped" in file) continue;
		const locate = locator(file);
		found.files.push(path);
		for (const { 1: group = "", 2: artifact = "", 3: inline, 4: locked = "", index } of file.text.matchAll(ARTIFACT)) found.dependencies.push({
			key: dependencyKey(group, artifact),
			version: {
				text: inline ?? locked,
				location: locate(index)
			}
		});
		const setting = SETTING.exec(file.text);
		if (setting) found.flinkSetting ??= {
			text: setting[1] ?? "",
			location: locate(setting.index)
		};
	}
	return found;
}

// src/repo/builds/flink-version.ts
const RELEASED_WITH_FLINK = [
	/^org\.apache\.flink:flink-streaming-(java|scala)$|^pypi:apache-flink$/,
	/^org\.apache\.flink:flink-(core|clients|runtime|runtime-web|java|scala|dist|datastream|python|cep(-scala)?)$/,
	/^org\.apache\.flink:flink-(table-(api|planner|runtime|common).*|statebackend-.*|connector-(base|files|datagen))$/,
	/^org\.apache\.flink:flink-(json|csv|avro|parquet|orc|state-processor-api)$|^pypi:apache-flink-libraries$/
];
function flinkVersionOf(builds) {
	const dependencies = builds.flatMap((build) => build.dependencies);
	const candidates = [
		...builds.flatMap((build) => RELEASED_WITH_FLINK.flatMap((artifact) => build.dependencies.filter(({ key }) => artifact.test(key)))).map(({ version }) => version),
		...builds.map((build) => build.flinkSetting),
		...dependencies.map(builtFor)
	];
	for (const candidate of candidates) {
		const text = candidate && /^[[(]?(\d+\.\d+(?:\.\d+)?)/.exec(candidate.text)?.[1];
		if (candidate && text !== void 0) return {
			text,
			location: candidate.location
		};
	}
}
function builtFor({ key, version }) {
	if (!version || !/^org\.apache\.flink:flink-(sql-)?connector-/.test(key)) return void 0;
	const text = /^\d+\.\d+\.\d+-([12]\.\d+)$/.exec(version.text)?.[1] ?? /^1\.([5-9]|1[0-6])\.\d+$/.exec(version.text)?.[0];
	return text === void 0 ? void 0 : {
		text,
		location: version.location
	};
}

// src/repo/builds/script/values.ts
const UNKNOWN = {
	kind: "term",
	name: ""
};
const HOLE = "${?}";
var Scope = class {
	outer;
	own = /* @__PURE__ */ new Map();
	constructor(outer) {
		this.outer = outer;
	}
	owner(name) {
		return this.own.has(name) ? this : this.outer?.owner(name);
	}
	get(name) {
		return this.owner(name)?.own.get(name)?.();
	}
	set(name, value) {
		this.own.set(name, () => value);
	}
};
function membersOf(entries) {
	const scope = new Scope();
	for (const [name, value] of entries) scope.set(name, value);
	return {
		kind: "members",
		scope
	};
}
function written(value) {
	return value?.kind === "text" && !value.text.includes("${?}") ? value : void 0;
}
function flatten(value) {
	return value.kind === "list" ? value.items : [value];
}
function namePath(value) {
	return value?.kind === "term" ? [...namePath(value.of), value.name] : [];
}

// src/repo/builds/gradle-catalog.ts
function accessor(alias) {
	return alias.replace(/[-_]/g, ".");
}
function parseCatalog(file) {
	let document;
	try {
		document = require_configuration.toml().parse(file.text);
	} catch (error) {
		return {
			path: file.path,
			skipped: `it is not valid TOML (line ${error.line ?? 1})`
		};
	}
	const locate = locator(file);
	const offsets = new Map([...file.text.matchAll(/^[ \t]*"?([\w.-]+)"?[ \t]*=/gm)].reverse().map((key) => [key[1], key.index]));
	const textAt = (key, text) => ({
		kind: "text",
		text,
		location: locate(offsets.get(key) ?? 0)
	});
	const versions = table(document.versions);
	const catalog = /* @__PURE__ */ new Map();
	for (const [alias, version] of Object.entries(versions)) catalog.set(`versions.${accessor(alias)}`, textAt(alias, versionOf(version)));
	for (const [alias, library] of Object.entries(table(document.libraries))) {
		const { module, group, name, version } = table(library);
		const reference = string(table(version).ref);
		const coordinates = string(library) ?? string(module) ?? `${string(group) ?? ""}:${string(name) ?? ""}`;
		const number = versionOf(reference === void 0 ? version : versions[reference]);
		catalog.set(accessor(alias), textAt(reference ?? alias, number === "" ? coordinates : `${coordinates}:${number}`));
	}
	for (const [alias, bundle] of Object.entries(table(document.bundles))) {
		const items = [bundle].flat().map((each) => catalog.get(accessor(string(each) ?? "")) ?? UNKNOWN);
		catalog.set(`bundles.${accessor(alias)}`, {
			kind: "list",
			items
		});
	}
	return catalog;
}
function versionOf(version) {
	const { prefer, strictly, require: require$1 } = table(version);
	return string(version) ?? string(prefer) ?? string(strictly) ?? string(require$1) ?? "";
}
function table(value) {
	return typeof value === "object" && value !== null ? value : {};
}
function string(value) {
	return typeof value === "string" ? value : void 0;
}

// src/repo/builds/script/syntax.ts
const NOTHING = {
	kind: "name",
	name: ""
};
var OverLimit = class extends Error {};

// src/repo/builds/script/interpreter.ts
const MAX_STEPS = 1e6;
const MAX_DEPTH = 500;
const COLLECTIONS = /^(Seq|List|Vector|Set|Map|(mutable)?(list|set|array|map)Of)$/i;
const LOOPS = /^(each|forEach|foreach|map|flatMap|collect)$/;
const CONVERSIONS = /^(get|toString|trim|as|toSeq|toList|value|orNull)$/;
const DEFAULTING = /^(getOrElse|getOrDefault|orElse|getProperty|envOrElse|propOrElse|\?:|\?)$/;
var Interpreter = class {
	host;
	steps = 0;
	depth = 0;
	constructor(host) {
		this.host = host;
	}
	declare(statements, scope) {
		for (const statement of statements) if (statement.kind === "definition") this.define(statement, scope);
	}
	run(statements, scope) {
		this.declare(statements, scope);
		return statements.map((statement) => this.evaluate(statement, scope));
	}
	call({ block, scope: outer }, values = []) {
		const scope = new Scope(outer);
		const names = block.parameters.length > 0 ? block.parameters : ["it"];
		for (const [index, value] of values.entries()) scope.set(names[index] ?? "", value);
		return this.run(block.statements, scope).at(-1) ?? UNKNOWN;
	}
	spend(steps) {
		this.steps += steps;
		if (this.steps > MAX_STEPS) throw new OverLimit(`it is over the limit of ${MAX_STEPS} evaluation steps`);
	}
	define({ name, form, value }, scope) {
		if (value.kind === "name" && /^(project|rootProject|settings|extra)$/.test(value.name) && scope.outer?.owner(name)) return;
		let known;
		scope.own.set(name, () => {
			if (known) return known;
			known = UNKNOWN;
			if (form !== "object" || value.kind !== "block") return known = this.evaluate(value, scope);
			const members = new Scope(scope);
			this.declare(value.statements, members);
			return known = {
				kind: "members",
				scope: members
			};
		});
	}
	evaluate(expression, scope) {
		this.spend(1);
		try {
			if (++this.depth > MAX_DEPTH) throw new OverLimit(`it is over the recursion limit of ${MAX_DEPTH} levels`);
			return this.compute(expression, scope);
		} finally {
			this.depth--;
		}
	}
	compute(expression, scope) {
		switch (expression.kind) {
			case "text": {
				const { parts, location } = expression;
				return concatenate(parts.map((part) => typeof part === "string" ? {
					kind: "text",
					text: part,
					location
				} : this.evaluate(part, scope)));
			}
			case "block": return {
				kind: "closure",
				block: expression,
				scope
			};
			case "definition": return UNKNOWN;
			case "collection": return this.collection(this.term("", void 0, expression.items, scope));
			case "name": {
				const of = expression.of && this.evaluate(expression.of, scope);
				const term = {
					kind: "term",
					name: expression.name,
					of
				};
				if (of?.kind === "text" && CONVERSIONS.test(term.name)) return of;
				return member(term, scope) ?? this.host(term, scope) ?? term;
			}
			case "call": {
				const { name, of, arguments: list } = expression;
				const receiver = of && (/^[:+]*=$/.test(name) ? this.target(of, scope) : this.evaluate(of, scope));
				const term = this.term(name, receiver, list, scope);
				return this.builtIn(term, scope) ?? this.host(term, scope) ?? term;
			}
		}
	}
	target(expression, scope) {
		const key = expression.kind === "call" && expression.name === "get" ? expression.arguments[0] : void 0;
		const name = key ? written(this.evaluate(key.value, scope))?.text : expression.kind === "name" ? expression.name : void 0;
		if (name === void 0 || !("of" in expression || expression.kind === "name")) return this.evaluate(expression, scope);
		return {
			kind: "term",
			name,
			of: expression.of && this.evaluate(expression.of, scope)
		};
	}
	term(name, of, list, scope) {
		const [positional, named] = [[], /* @__PURE__ */ new Map()];
		for (const argument of list) {
			const value = this.evaluate(argument.value, scope);
			if (argument.name === void 0) positional.push(value);
			else named.set(argument.name, value);
		}
		return {
			kind: "term",
			name,
			of,
			arguments: positional,
			named
		};
	}
	builtIn(term, scope) {
		const { name, of, arguments: values = [] } = term;
		const [first] = values;
		const callee = member(term, scope);
		if (callee?.kind === "closure") return this.call(callee, values);
		const key = written(first)?.text;
		if (callee?.kind === "members" && key !== void 0) return callee.scope.get(key);
		if (of?.kind === "members" && /^get(Value)?$/.test(name) && key !== void 0) return of.scope.get(key);
		if (!of && COLLECTIONS.test(name)) return this.collection(term);
		if (of?.kind === "text" && CONVERSIONS.test(name)) return of;
		if (of?.kind === "text" && name === "+") return concatenate([of, ...values]);
		if (of?.kind === "list" && /^(\+\+?|:\+)$/.test(name)) return this.list([of, ...values]);
		if (of?.kind === "list" && LOOPS.test(name) && first?.kind === "closure") return this.list(of.items.map((item) => this.call(first, [item])));
		const candidates = name === "?" ? values : [of, ...values.slice(-1)];
		return DEFAULTING.test(name) && (name !== "getProperty" || values.length > 1) ? candidates.find((value) => written(value)) : void 0;
	}
	collection({ name, arguments: items = [], named = /* @__PURE__ */ new Map() }) {
		const pairs = items.flatMap((item) => {
			const key = item.kind === "term" && /^(to|->)$/.test(item.name) ? written(item.of)?.text : void 0;
			return key === void 0 ? [] : [[key, item.arguments?.[0] ?? UNKNOWN]];
		});
		return named.size + pairs.length > 0 || /map/i.test(name) ? membersOf([...named, ...pairs]) : this.list(items);
	}
	list(values) {
		const items = values.flatMap(flatten);
		this.spend(items.length);
		return {
			kind: "list",
			items
		};
	}
};
function member({ name, of }, scope) {
	if (!of) return scope.get(name);
	return of.kind === "members" ? of.scope.own.get(name)?.() : void 0;
}
function concatenate(values) {
	const texts = values.filter((value) => value.kind === "text");
	const location = (texts.findLast(({ text }) => text !== "") ?? texts[0])?.location;
	const length = texts.reduce((sum, { text }) => sum + text.length, 0);
	if (!location || length > 4096) return UNKNOWN;
	return {
		kind: "text",
		text: values.map((value) => value.kind === "text" ? value.text : HOLE).join(""),
		location
	};
}

// src/repo/builds/gradle-settings.ts
function projectPath(name) {
	return name.startsWith(":") ? name : `:${name}`;
}
function fileIn(value) {
	if (value?.kind === "term") return fileIn(value.arguments?.at(-1));
	return value?.kind === "text" ? value.text.replace(/^\$\{\?\}\//, "") : void 0;
}
function readSettings(scripts, root) {
	const settings = {
		root,
		projects: /* @__PURE__ */ new Map([[":", root]]),
		catalogs: /* @__PURE__ */ new Map(),
		pluginBuilds: [require_start.joinPath(root, "buildSrc")],
		files: [],
		problems: []
	};
	const catalogFiles = /* @__PURE__ */ new Map([["libs", "gradle/libs.versions.toml"]]);
	let enclosing = "";
	function host({ name, of, arguments: values = [] }) {
		const texts = values.flatMap(flatten).flatMap((value) => written(value)?.text ?? []);
		if (name === "include") for (const path of texts.map(projectPath)) include(path);
		if (name === "includeFlat") for (const each of texts) settings.projects.set(`:${each}`, require_start.joinPath(root, "..", each));
		if (name === "includeBuild") settings.pluginBuilds.push(...texts.map((folder) => require_start.joinPath(root, folder)));
		if (name === "from") catalogFiles.set(enclosing, fileIn(values[0]) ?? "");
		if (name === "=" && of?.kind === "term" && of.of?.kind === "term") assign(of.of, of.name, values[0]);
		const block = values.at(-1);
		if (block?.kind !== "closure") return;
		enclosing = texts[0] ?? name;
		interpreter.call(block);
	}
	function include(path) {
		if (path === "" || settings.projects.has(path)) return;
		settings.projects.set(path, require_start.joinPath(root, `.${path.replaceAll(":", "/")}`));
		include(path.slice(0, path.lastIndexOf(":")));
	}
	function assign(project, property, value) {
		const [path, text] = [projectPath(written(project.arguments?.[0])?.text ?? ""), fileIn(value)];
		const folder = settings.projects.get(path);
		if (text === void 0 || folder === void 0) return;
		if (property === "projectDir") settings.projects.set(path, require_start.joinPath(root, text));
		else if (property === "name" && path === ":") settings.name = text;
		else if (property === "name") {
			settings.projects.delete(path);
			settings.projects.set(path.replace(/[^:]*$/, () => text), folder);
		}
	}
	const interpreter = new Interpreter(host);
	for (const name of ["settings.gradle", "settings.gradle.kts"]) scripts.visit(require_start.joinPath(root, name), settings, (statements) => interpreter.run(statements, new Scope()));
	for (const [name, path] of catalogFiles) {
		const file = readBuildFile(scripts.tree, require_start.joinPath(root, path));
		if (!file) continue;
		settings.files.push(file.path);
		const catalog = "text" in file ? parseCatalog(file) : file;
		if (catalog instanceof Map) settings.catalogs.set(name, catalog);
		else settings.problems.push(catalog);
	}
	return settings;
}

// src/repo/builds/gradle-dependencies.ts
const NOT_FOR_THE_JOB = /^test|Test|^(classpath|annotationProcessor|kapt|ksp|jmh.*|exclude|dependency|because|println|checkstyle)$/;
const CAMEL = /[-_](\w)/g;
function addDependencies(line, settings, build, managed) {
	const { name, arguments: values = [] } = line;
	if (NOT_FOR_THE_JOB.test(name === "add" ? written(values[0])?.text ?? "" : name)) return;
	const spelledOut = spelledOutDependency(line);
	if (spelledOut) build.dependencies.push(spelledOut);
	for (const value of values.flatMap(flatten)) {
		const isPlatform = value.kind === "term" && /^(enforcedP|p)latform$/.test(value.name);
		const notation = isPlatform ? value.arguments?.[0] : value;
		const module = moduleIn(notation, settings);
		const dependency = dependencyIn$1(notation);
		if (module !== void 0) build.modules.push(module);
		else if (dependency) (isPlatform ? managed : build.dependencies).push(dependency);
	}
}
function dependencyIn$1(value) {
	if (value?.kind === "members") return dependencyOf(...[
		"group",
		"name",
		"version"
	].map((key) => value.scope.get(key)));
	if (value?.kind !== "text") return void 0;
	return dependencyOf(...value.text.replace(/@\w+$|!!$/, "").split(":").map((text) => ({
		__proto__: Object.prototype,
		...value,
		text
	})));
}
function spelledOutDependency({ arguments: values = [], named }) {
	return dependencyOf(...[
		"group",
		"name",
		"version"
	].map((key, index) => named?.get(key) ?? values[index]));
}
function dependencyOf(...[group, artifact, version]) {
	if (group?.kind !== "text" || artifact?.kind !== "text") return void 0;
	const key = dependencyKey(group.text, artifact.text);
	return /^\w+[.-][\w.-]+:[\w.-]+$/.test(key) ? {
		key,
		version: written(version)
	} : void 0;
}
function moduleIn(value, { projects }) {
	if (value?.kind !== "term") return void 0;
	const path = value.name === "project" ? written(value.named?.get("path") ?? value.arguments?.[0]) : void 0;
	if (path) return projects.get(projectPath(path.text));
	const [first, ...names] = namePath(value);
	if (first !== "projects") return void 0;
	const wanted = `:${names.join(":")}`;
	return [...projects].find(([each]) => each.replace(CAMEL, (_, letter) => letter.toUpperCase()) === wanted)?.[1];
}
function catalogEntry(term, { catalogs }) {
	const [, kind] = /^find(Library|Version|Bundle)$/.exec(term.name) ?? [];
	if (kind !== void 0) {
		const section = kind === "Library" ? "" : `${kind.toLowerCase()}s.`;
		return catalogs.get("libs")?.get(section + accessor(written(term.arguments?.[0])?.text ?? ""));
	}
	const [catalog = "", ...names] = namePath(term).filter((name) => !/^(get|asProvider)$/.test(name));
	return catalogs.get(catalog)?.get(names.join("."));
}

// src/repo/builds/gradle-project.ts
const PROPERTY_HOLDER = /^(project|rootProject|parent|ext|extra|properties|providers|gradle)$/;
const PROPERTY_READER = /^(get|property|findProperty|getProperty|gradleProperty)$/;
const MAIN_CLASS = /^(mainClass|mainClassName|Main-Class)$/;
const SKIPPED_BLOCKS = /^(doLast|doFirst|task|register|repositories|publishing|test|testing|exclude|else)$/;
var GradleProject = class {
	scripts;
	settings;
	path;
	pluginScript;
	build;
	properties;
	managed = [];
	interpreter = new Interpreter((term, scope) => this.host(term, scope));
	blocks = [];
	applied = /* @__PURE__ */ new Set();
	owner = {
		path: ":",
		folder: "",
		applies: false
	};
	constructor(scripts, settings, path, root, pluginScript) {
		this.scripts = scripts;
		this.settings = settings;
		this.path = path;
		this.pluginScript = pluginScript;
		const name = path === ":" ? settings.name ?? require_start.nameOf(root) : path.slice(path.lastIndexOf(":") + 1);
		const [files, problems] = [[...settings.files], [...settings.problems]];
		this.build = {
			root,
			name: name || void 0,
			files,
			dependencies: [],
			modules: [],
			problems
		};
		this.properties = new Scope();
	}
	declare(script) {
		this.scripts.visit(script, this.build, (statements) => {
			this.interpreter.declare(statements, this.properties);
		});
	}
	configure(path, folder, script) {
		this.owner = {
			path,
			folder,
			applies: path === this.path
		};
		this.applied.clear();
		this.apply(script);
	}
	finish() {
		const versions = new Map(this.managed.map(({ key, version }) => [key, version]));
		for (const dependency of this.build.dependencies) dependency.version ??= versions.get(dependency.key);
		const setting = [...this.properties.own.keys()].find((name) => FLINK_SETTING.test(name));
		const bom = this.managed.find(({ key }) => /:flink-(bom|streaming-java)$/.test(key))?.version;
		const inCatalog = this.settings.catalogs.get("libs")?.get("versions.flink");
		this.build.flinkSetting = bom ?? written(this.properties.get(setting ?? "")) ?? written(inCatalog);
		return this.build;
	}
	apply(script) {
		if (script === void 0 || this.applied.has(script)) return;
		this.applied.add(script);
		const outer = this.blocks.splice(0);
		this.scripts.visit(script, this.build, (statements) => {
			const scope = new Scope(this.properties);
			this.interpreter.run(statements, scope);
			for (const each of statements) if (each.kind === "definition" && each.value.kind === "call" && each.value.name === "extra") this.properties.set(each.name, scope.get(each.name) ?? UNKNOWN);
		});
		this.blocks.splice(0, 1e400, ...outer);
	}
	host(term, scope) {
		const { name, of, arguments: values, named } = term;
		const holder = !of || of.kind === "term" && PROPERTY_HOLDER.test(of.name);
		if (!values) return of && holder ? this.properties.get(name) : void 0;
		const [first, second] = values;
		const key = written(first)?.text;
		if (name === "=" && of?.kind === "term" && first) this.assign(of, first, scope);
		else if (name === "set" && key !== void 0 && second) this.properties.set(key, second);
		else if (name === "set" && of?.kind === "term" && first) this.setting(of.name, first);
		else if (name === "extra") return first;
		else if (PROPERTY_READER.test(name) && holder && key !== void 0) return this.properties.get(key);
		else if (name === "apply" && named?.has("from")) this.applyFrom(named.get("from"));
		else if (/^(id|apply)$/.test(name)) this.applyPlugin(key ?? written(named?.get("plugin"))?.text);
		else if (this.owner.applies) this.declaration(term);
		const block = values.at(-1);
		if (block?.kind === "closure") this.enter(term, block);
		return catalogEntry(term, this.settings);
	}
	declaration(term) {
		const { name, of, arguments: list = [], named = /* @__PURE__ */ new Map() } = term;
		const values = list.map((value) => value.kind === "term" && catalogEntry(value, this.settings) || value);
		if (this.blocks.some((block) => /^(constraints|dependencyManagement)$/.test(block))) this.managed.push(...values.flatMap(flatten).flatMap((value) => dependencyIn$1(value) ?? []));
		else if (/^(enforcedP|p)latform$/.test(name)) term.arguments = values;
		else if (this.blocks.at(-1) === "dependencies" || namePath(of).at(-1) === "dependencies") addDependencies({
			__proto__: Object.prototype,
			...term,
			arguments: values
		}, this.settings, this.build, this.managed);
		const [first] = values;
		for (const [key, value] of named) this.setting(key, value);
		if (name === "attributes" && first?.kind === "members") this.setting("Main-Class", first.scope.get("Main-Class"));
		else if (name === "to") this.setting(written(of)?.text ?? "", first);
		else this.setting(name, first);
	}
	assign({ name, of }, value, scope) {
		this.setting(name, value);
		if (of?.kind === "members") of.scope.set(name, value);
		else if (!of) (scope.owner(name) ?? this.properties).set(name, value);
		else if (of.kind === "term" && PROPERTY_HOLDER.test(of.name)) this.properties.set(name, value);
	}
	setting(name, value) {
		const text = this.owner.applies ? written(value)?.text : void 0;
		if (text === void 0) return;
		if (MAIN_CLASS.test(name)) this.build.mainClass = text;
		else if (/^(archivesBaseName|archiveBaseName|archivesName)$/.test(name)) this.build.name = text;
		else if (name === "encoding" && !this.blocks.some((block) => /javadoc/i.test(block))) this.build.sourceEncoding = text;
	}
	applyFrom(value) {
		const file = fileIn(value) ?? "";
		const candidates = [this.owner.folder, this.settings.root].map((folder) => require_start.joinPath(folder, file));
		this.apply(candidates.find((path) => this.scripts.tree.has(path)));
	}
	applyPlugin(id) {
		if (id !== void 0 && this.owner.applies) this.apply(this.pluginScript(id));
	}
	enter({ name, arguments: values = [] }, block) {
		if (SKIPPED_BLOCKS.test(name)) return;
		const outer = this.owner;
		const below = this.path !== outer.path;
		const named = name === "project" ? written(values[0]) : void 0;
		if (named ? projectPath(named.text) !== this.path : name === "subprojects" && !below) return;
		if (named !== void 0 || /^(allprojects|subprojects|configure)$/.test(name)) this.owner = {
			__proto__: Object.prototype,
			...outer,
			applies: name !== "configure" || below
		};
		this.blocks.push(name === "if" ? this.blocks.at(-1) ?? "" : name);
		this.interpreter.call(block);
		this.blocks.pop();
		this.owner = outer;
	}
};

// src/repo/builds/script/tokens.ts
const TOKEN = new RegExp([
	/(?<skip>[^\S\n]+|\\\n|\/\/.*|\/\*[^]*?(?:\*\/|$))/,
	/(?<newline>[\n;])/,
	/(?<prefix>[sf](?="))?(?<string>"""[^]*?"""|'''[^]*?'''|"(?:\$\{[^}\n]{0,200}\}|\$(?!\{)|\\.|[^"$\\\n]){0,4096}"|'(?:\\.|[^'\\\n]){0,4096}')/,
	/(?<word>[\p{L}_$][\p{L}\d_$]*|`[^`\n]+`)/u,
	/(?<number>\d+(?:\.\d+)*)/,
	/(?<sign>\+\+=?|%{1,3}|[-+:=!<>]=|[-=]>|\?[.:]|&&|\|\||<<|::|:\+|[^])/
].map(({ source }) => source).join("|"), "gu");
function tokenize(source, dialect) {
	const tokens = [];
	for (const { groups = {}, index: offset } of source.matchAll(TOKEN)) {
		const { newline, prefix, string, word, number, sign } = groups;
		if (newline) tokens.push({
			kind: "newline",
			text: newline,
			offset
		});
		else if (word) tokens.push({
			kind: "word",
			text: word.replaceAll("`", ""),
			offset
		});
		else if (number) tokens.push({
			kind: "number",
			text: number,
			offset
		});
		else if (sign) tokens.push({
			kind: "sign",
			text: sign === "?." ? "." : sign,
			offset
		});
		else if (string) {
			const quotes = /^("""|''')/.test(string) ? 3 : 1;
			const interpolated = dialect === "sbt" ? prefix !== void 0 : string.startsWith("\"");
			tokens.push({
				kind: "string",
				text: string.slice(quotes, -quotes),
				offset,
				interpolated
			});
		}
	}
	return tokens;
}

// src/repo/builds/script/parse.ts
const MAX_NESTING = 100;
const MODIFIERS = /* @__PURE__ */ new Set([
	"lazy",
	"private",
	"final",
	"const",
	"static",
	"internal",
	"override",
	"implicit"
]);
const DEFINERS = /* @__PURE__ */ new Set([
	"val",
	"var",
	"def",
	"fun",
	"object",
	"String"
]);
const OPERATORS = [
	"= := += ++= -=",
	"word",
	"? ?:",
	"|| &&",
	"== != < > <= >=",
	"-> :: :+ <<",
	"+ ++ -",
	"% %% %%% / *"
];
const ASSIGNMENT = 0;
function parseScript(file, dialect) {
	return new Parser(tokenize(file.text, dialect), dialect, locator(file)).statements();
}
var Parser = class Parser {
	tokens;
	dialect;
	locate;
	at = 0;
	depth = 0;
	placeholders = 0;
	constructor(tokens, dialect, locate) {
		this.tokens = tokens;
		this.dialect = dialect;
		this.locate = locate;
	}
	statements(closer) {
		const statements = [];
		while (this.peek() && !(closer && this.take(closer))) if (this.startsOperand()) statements.push(this.statement());
		else this.at++;
		return statements;
	}
	statement() {
		while (MODIFIERS.has(this.word() ?? "") && this.word(1)) this.at++;
		if (DEFINERS.has(this.word() ?? "") && this.word(1)) return this.definition();
		const first = this.postfix();
		if (!(this.dialect === "gradle" && first.kind === "name" && this.startsOperand())) return this.binary(first);
		return {
			kind: "call",
			name: first.name,
			of: first.of,
			arguments: this.arguments()
		};
	}
	definition() {
		const [form, name = ""] = [this.word() === "object" ? "object" : "value", this.word(1)];
		this.at += 2;
		const list = this.take("(") ? this.arguments(")") : void 0;
		while (this.peek() && this.peek()?.kind !== "newline" && ![
			"=",
			"{",
			"}"
		].includes(this.sign() ?? "") && this.word() !== "by") this.at++;
		if (this.sign() === "=" || this.word() === "by") this.at++;
		else if (this.sign() !== "{") return NOTHING;
		const value = this.expression();
		if (!list) return {
			kind: "definition",
			name,
			form,
			value
		};
		return {
			kind: "definition",
			name,
			form,
			value: {
				kind: "block",
				parameters: list.map((each) => each.name ?? ("name" in each.value ? each.value.name : "")),
				statements: value.kind === "block" ? value.statements : [value]
			}
		};
	}
	expression(level = ASSIGNMENT) {
		this.skipNewlines();
		return this.nested(() => this.binary(this.postfix(), level));
	}
	binary(first, loosest = ASSIGNMENT) {
		for (let left = first;;) {
			const name = this.sign() ?? this.word() ?? "";
			const level = OPERATORS.findIndex((signs) => signs.split(" ").includes(this.word() ? "word" : name));
			if (level < loosest) return left;
			this.at++;
			const operands = OPERATORS[level] === "word" && !this.startsOperand() ? [] : [this.expression(level === ASSIGNMENT ? level : level + 1)];
			if (name === "?" && this.take(":")) operands.push(this.expression(level));
			left = {
				kind: "call",
				name,
				of: left,
				arguments: operands.map((value) => ({ value }))
			};
		}
	}
	postfix() {
		for (let value = this.primary();;) {
			let lineBreaks = 0;
			while (this.peek(lineBreaks)?.kind === "newline") lineBreaks++;
			if (this.sign(lineBreaks) === ".") {
				this.at += lineBreaks + 1;
				this.skipNewlines();
				const member = this.peek();
				if (member?.kind !== "word" && member?.kind !== "string") return value;
				this.at++;
				value = {
					kind: "name",
					name: member.text,
					of: value
				};
			} else if (this.take("[")) value = {
				kind: "call",
				name: "get",
				of: value,
				arguments: this.arguments("]")
			};
			else if (this.take("(")) value = called(value, this.arguments(")"));
			else if (this.take("{")) value = called(value, [{ value: this.block() }]);
			else if (this.sign() === "<" && this.word(1) && this.sign(2) === ">") this.at += 3;
			else if (this.sign() === "!") this.at++;
			else return value;
		}
	}
	primary() {
		while (this.sign() === "!") this.at++;
		const token = this.peek();
		if (!token || !this.startsOperand()) return NOTHING;
		this.at++;
		if (token.text === "_") this.placeholders++;
		if (token.kind === "word") return {
			kind: "name",
			name: token.text
		};
		if (token.kind !== "sign") return this.text(token);
		if (token.text === "{") return this.block();
		if (this.sign() === ":" && this.sign(1) === "]") return {
			kind: "call",
			name: "Map",
			arguments: this.arguments("]")
		};
		const items = this.arguments(token.text === "(" ? ")" : "]");
		return token.text === "(" && items.length === 1 && items[0] ? items[0].value : {
			kind: "collection",
			items
		};
	}
	block() {
		const arrow = [
			1,
			3,
			5
		].find((ahead) => ["->", "=>"].includes(this.sign(ahead) ?? ""));
		const names = arrow === void 0 ? [] : this.tokens.slice(this.at, this.at + arrow).filter(({ text }) => text !== ",");
		const parameters = names.every(({ kind }) => kind === "word") ? names.map(({ text }) => text) : [];
		if (parameters.length > 0) this.at += (arrow ?? 0) + 1;
		return {
			kind: "block",
			parameters,
			statements: this.nested(() => this.statements("}"))
		};
	}
	arguments(closer) {
		const list = [];
		while (this.peek() && this.sign() !== "}" && !(closer && this.take(closer))) {
			if (!this.startsOperand()) {
				this.at++;
				continue;
			}
			const splat = this.word(2) === "_";
			const named = this.peek()?.kind !== "sign" && [":", "="].includes(this.sign(1) ?? "") && !splat;
			const name = named ? this.peek()?.text : void 0;
			if (named) this.at += 2;
			list.push({
				name,
				value: this.argument()
			});
			if (!closer && !this.take(",")) break;
		}
		return list;
	}
	argument() {
		const parameter = this.sign(1) === "=>" ? this.word() : void 0;
		if (parameter !== void 0) this.at += 2;
		const outer = this.placeholders;
		const value = this.expression();
		const isFunction = parameter !== void 0 || this.placeholders > outer && !(value.kind === "name" && value.name === "_");
		if (isFunction) this.placeholders = outer;
		return isFunction ? {
			kind: "block",
			parameters: [parameter ?? "_"],
			statements: [value]
		} : value;
	}
	text({ text, offset, interpolated }) {
		const location = this.locate(offset);
		return {
			kind: "text",
			parts: (interpolated ? text.split(/\$(\{[^}]*\}|[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*)/) : [text]).map((piece, index) => {
				if (index % 2 === 0) return piece;
				const code = piece.replace(/^\{|\}$/g, "");
				return new Parser(tokenize(code, this.dialect), this.dialect, () => location).expression();
			}),
			location
		};
	}
	nested(parse) {
		if (++this.depth > MAX_NESTING) throw new OverLimit(`it is over the nesting limit of ${MAX_NESTING} levels`);
		const result = parse();
		this.depth--;
		return result;
	}
	startsOperand() {
		const token = this.peek();
		return token !== void 0 && token.kind !== "newline" && (token.kind !== "sign" || "([{".includes(token.text));
	}
	skipNewlines() {
		while (this.peek()?.kind === "newline") this.at++;
	}
	peek(ahead = 0) {
		return this.tokens[this.at + ahead];
	}
	word(ahead = 0) {
		return this.peek(ahead)?.kind === "word" ? this.peek(ahead)?.text : void 0;
	}
	sign(ahead = 0) {
		return this.peek(ahead)?.kind === "sign" ? this.peek(ahead)?.text : void 0;
	}
	take(sign) {
		const found = this.sign() === sign;
		if (found) this.at++;
		return found;
	}
};
function called(callee, list) {
	if (callee.kind === "call") return {
		__proto__: Object.prototype,
		...callee,
		arguments: [...callee.arguments, ...list]
	};
	if (callee.kind === "name") return {
		kind: "call",
		name: callee.name,
		of: callee.of,
		arguments: list
	};
	return {
		kind: "call",
		name: callee.kind === "text" && typeof callee.parts[0] === "string" ? callee.parts[0] : "",
		arguments: list
	};
}

// src/repo/builds/script/scripts.ts
var Scripts = class {
	tree;
	dialect;
	constructor(tree, dialect) {
		this.tree = tree;
		this.dialect = dialect;
	}
	parse = require_start.memoize((path) => {
		const file = readBuildFile(this.tree, path);
		return file && "text" in file ? withinLimits(path, () => parseScript(file, this.dialect)) : file;
	});
	visit(path, ledger, use) {
		const script = this.parse(path);
		if (!script) return;
		ledger.files.push(path);
		const problem = Array.isArray(script) ? withinLimits(path, () => {
			use(script);
		}) : script;
		if (problem) ledger.problems.push(problem);
	}
};
function withinLimits(path, work) {
	try {
		return work();
	} catch (error) {
		if (error instanceof OverLimit) return {
			path,
			skipped: error.message
		};
		if (error instanceof RangeError) return {
			path,
			skipped: "it is over the recursion limit"
		};
		throw error;
	}
}

// src/repo/builds/gradle.ts
function gradle(tree) {
	const scripts = new Scripts(tree, "gradle");
	const settingsAt = require_start.memoize((root) => readSettings(scripts, root));
	const pathsByFolder = require_start.memoize(({ projects }) => new Map([...projects].map(([path, folder]) => [folder, path])));
	const hasSettings = require_start.memoize((folder) => scriptIn(tree, folder, "settings") !== void 0);
	return (folder) => {
		const root = require_start.foldersUpFrom(folder).find(hasSettings);
		const listed = root === void 0 ? void 0 : pathsByFolder(settingsAt(root)).get(folder);
		if (listed === void 0 && !scriptIn(tree, folder, "build")) return void 0;
		const settings = settingsAt(root ?? folder);
		const byFolder = `:${folder.slice(settings.root.length).replace(/^\//, "").replaceAll("/", ":")}`;
		return readProject$1(scripts, settings, listed ?? byFolder, folder);
	};
}
function scriptIn(tree, folder, name) {
	return [`${name}.gradle`, `${name}.gradle.kts`].map((file) => require_start.joinPath(folder, file)).find((path) => tree.has(path));
}
function readProject$1(scripts, settings, path, root) {
	const { tree } = scripts;
	const pluginSources = settings.pluginBuilds.flatMap((folder) => require_start.pathsUnder(tree.paths(), folder));
	const pluginScript = (id) => pluginSources.find((file) => require_start.nameOf(file).replace(/\.kts$/, "") === `${id}.gradle`);
	const project = new GradleProject(scripts, settings, path, root, pluginScript);
	const names = path.split(":").filter((name) => name !== "");
	const lineage = [":", ...names.map((_, index) => `:${names.slice(0, index + 1).join(":")}`)].flatMap((each) => {
		const folder = each === path ? root : settings.projects.get(each);
		return folder === void 0 ? [] : {
			path: each,
			folder
		};
	});
	for (const file of pluginSources) if (/(^|\/)buildSrc\/src\/main\/.*\.kt$/.test(file)) project.declare(file);
	for (const { path: owner, folder } of lineage) {
		readProperties(tree, require_start.joinPath(folder, "gradle.properties"), project);
		const script = scriptIn(tree, folder, "build") ?? scriptIn(tree, folder, require_start.nameOf(folder));
		if (script !== void 0) project.configure(owner, folder, script);
	}
	return project.finish();
}
function readProperties(tree, path, { build, properties }) {
	const file = readBuildFile(tree, path);
	if (!file) return;
	build.files.push(path);
	if ("skipped" in file) build.problems.push(file);
	for (const [index, line] of "text" in file ? file.text.split("\n").entries() : []) {
		const [, name, text = ""] = /^([^#!\s=:]+)\s*[=:\s]\s*(.*)$/.exec(line.trim()) ?? [];
		if (name !== void 0) properties.set(name, {
			kind: "text",
			text,
			location: {
				path,
				line: index + 1
			}
		});
	}
}

// src/repo/builds/xml.ts
const PREDEFINED = {
	lt: "<",
	gt: ">",
	amp: "&",
	quot: "\"",
	apos: "'"
};
const OPTIONS = {
	preserveOrder: true,
	captureMetaData: true,
	parseTagValue: false,
	processEntities: false
};
const parser = require_start.once(() => new (require_configuration.xml()).XMLParser(OPTIONS));
function parseXml(file) {
	if (file.text.includes("<!ENTITY") && /&(?!(lt|gt|amp|quot|apos);)[\w-]+;/.test(file.text)) return {
		path: file.path,
		skipped: "it uses XML entities of its own, which are not expanded"
	};
	const metadata = require_configuration.xml().XMLParser.getMetaDataSymbol();
	const locate = locator(file);
	function elements(nodes) {
		return nodes.flatMap((node) => {
			const [name = "#"] = Object.keys(node);
			if (/^[#?]/.test(name)) return [];
			const content = node[name];
			const location = locate(node[metadata]?.startIndex ?? 0);
			return {
				name,
				text: content.map((child) => child["#text"] ?? "").join("").replace(/&(lt|gt|amp|quot|apos);/g, (_, entity) => PREDEFINED[entity] ?? "").trim(),
				location,
				children: elements(content)
			};
		});
	}
	try {
		const [root] = elements(parser().parse(file.text));
		if (root && new RegExp(`</${root.name.replace(/\W/g, ".")}\\s*>`).test(file.text)) return root;
		return {
			path: file.path,
			skipped: "it is not complete XML"
		};
	} catch (error) {
		return {
			path: file.path,
			skipped: `it is not valid XML (${error.message.replace(/\s+/g, " ").slice(0, 100)})`
		};
	}
}
function select(from, ...names) {
	return names.reduce(childrenNamed, "name" in from ? [from] : [...from]);
}
function childrenNamed(parents, name) {
	const found = [];
	for (const { children } of parents) for (const child of children) if (child.name === name) found.push(child);
	return found;
}
function textOf(from, ...names) {
	return select(from, ...names)[0]?.text;
}

// src/repo/builds/maven-pom.ts
const MAX_PARENTS = 64;
const MAX_PROPERTY_DEPTH = 64;
const OTHER_ARTIFACTS = /<!--[^]*?(?:-->|$)|<(parent|dependencies|build|profiles|reporting)>[^]*?(?:<\/\1>|$)/g;
var Poms = class {
	tree;
	constructor(tree) {
		this.tree = tree;
	}
	at = require_start.memoize((path) => {
		const { projects, files, problems } = this.lineage(path);
		const sections = projects.flatMap((project) => [...this.activeProfiles(project, path), project]);
		const properties = /* @__PURE__ */ new Map();
		for (const section of sections.toReversed()) for (const property of select(section, "properties").flatMap(({ children }) => children)) properties.set(property.name, property);
		const [project] = projects;
		for (const name of [
			"groupId",
			"artifactId",
			"version"
		]) {
			const [inherited] = project ? select(project, "parent", name) : [];
			const [own = inherited] = project ? select(project, name) : [];
			if (own) properties.set(`project.${name}`, own).set(`pom.${name}`, own);
			if (inherited) properties.set(`project.parent.${name}`, inherited).set(`parent.${name}`, inherited);
		}
		for (const [name, value] of this.commandLineProperties(files)) properties.set(name, value);
		return {
			path,
			files,
			problems,
			sections,
			properties,
			expand: expander(properties)
		};
	});
	find(group, artifact, from) {
		return this.candidates(artifact, from).map((path) => this.at(path)).find((pom) => property(pom, "project.groupId") === group);
	}
	candidates(artifact, from) {
		const paths = this.byArtifact().get(withoutScalaSuffix(artifact)) ?? [];
		return require_start.nearestFirst(paths, require_start.folderOf(from)).filter((path) => path !== from);
	}
	byArtifact = require_start.once(() => {
		const index = /* @__PURE__ */ new Map();
		for (const path of this.tree.search(["artifactId"], ["pom.xml"])) {
			const file = require_start.nameOf(path) === "pom.xml" ? readBuildFile(this.tree, path) : void 0;
			if (!file || "skipped" in file) continue;
			const artifact = /<artifactId>([^<]*)/.exec(file.text.replace(OTHER_ARTIFACTS, ""))?.[1] ?? "";
			require_start.addTo(index, withoutScalaSuffix(artifact.trim()), path);
		}
		return index;
	});
	parse = require_start.memoize((path) => {
		const file = readBuildFile(this.tree, path);
		return file && "text" in file ? parseXml(file) : file;
	});
	lineage(start) {
		const found = {
			projects: [],
			files: [],
			problems: []
		};
		for (let path = start; path !== void 0;) {
			if (found.files.includes(path) || found.files.length > MAX_PARENTS) {
				const why = found.files.includes(path) ? "form a cycle" : `are over the limit of ${MAX_PARENTS}`;
				found.problems.push({
					path: start,
					skipped: `its parent POMs ${why}`
				});
				break;
			}
			found.files.push(path);
			const project = this.parse(path);
			if (project && "skipped" in project) found.problems.push(project);
			if (!project || "skipped" in project) break;
			found.projects.push(project);
			path = this.parentOf(project, path);
		}
		return found;
	}
	parentOf(project, path) {
		const [parent] = select(project, "parent");
		if (!parent) return void 0;
		const [group, artifact] = [textOf(parent, "groupId"), textOf(parent, "artifactId")];
		const isParent = (candidate) => {
			const other = this.parse(candidate);
			if (!other || "skipped" in other) return other !== void 0;
			const otherGroup = textOf(other, "groupId") ?? textOf(other, "parent", "groupId");
			return artifact === void 0 || textOf(other, "artifactId") === artifact && otherGroup === group;
		};
		const relative = require_start.joinPath(require_start.folderOf(path), (textOf(parent, "relativePath") ?? "..").replaceAll("\\", "/"));
		const nearby = relative.endsWith(".xml") ? relative : require_start.joinPath(relative, "pom.xml");
		return nearby !== path && isParent(nearby) ? nearby : this.candidates(artifact ?? "", path).find(isParent);
	}
	activeProfiles(project, modulePom) {
		const profiles = select(project, "profiles", "profile").reverse();
		const holds = (condition) => {
			if (condition.name === "property") return /^!/.test(textOf(condition, "value") ?? textOf(condition, "name") ?? "");
			const file = condition.name === "file" ? textOf(condition, "exists") : void 0;
			return file !== void 0 && this.tree.has(inModule(modulePom, file));
		};
		const activated = profiles.filter((profile) => {
			const conditions = select(profile, "activation")[0]?.children.filter(({ name }) => name !== "activeByDefault");
			return conditions !== void 0 && conditions.length > 0 && conditions.every(holds);
		});
		if (activated.length > 0) return activated;
		return profiles.filter((profile) => textOf(profile, "activation", "activeByDefault") === "true");
	}
	commandLineProperties(files) {
		const file = readBuildFile(this.tree, require_start.joinPath(require_start.folderOf(files.at(-1) ?? ""), ".mvn/maven.config"));
		if (!file || "skipped" in file) return [];
		files.push(file.path);
		return file.text.split("\n").flatMap((line, index) => [...line.replace(/^#.*/, "").matchAll(/(?:^|\s)-D([^\s=]+)=(\S*)/g)].map(([, name = "", text = ""]) => [name, {
			text,
			location: {
				path: file.path,
				line: index + 1
			}
		}]));
	}
};
function property(pom, name) {
	const value = pom.properties.get(name);
	return value && pom.expand(value).text;
}
function inModule(pomPath, path) {
	return require_start.joinPath(require_start.folderOf(pomPath), path.replaceAll("\\", "/").replace(/^\$\{(project\.)?basedir\}/, "."));
}
function expander(properties) {
	const expanded = /* @__PURE__ */ new Map();
	function lookUp(name, depth) {
		if (!expanded.has(name)) {
			expanded.set(name, void 0);
			const value = properties.get(name);
			if (value && depth < MAX_PROPERTY_DEPTH) expanded.set(name, expand(value, depth + 1));
		}
		return expanded.get(name);
	}
	function expand(value, depth) {
		let { location } = value;
		let room = require_start.MAX_VALUE_CHARACTERS - value.text.length;
		return {
			text: value.text.replace(/\$\{([^${}]+)\}/g, (reference, name, offset) => {
				const found = lookUp(name, depth);
				if (!found || (room -= found.text.length) < 0) return reference;
				if (offset === 0) location = found.location;
				return found.text;
			}),
			location
		};
	}
	return (value) => expand(value, 0);
}

// src/repo/builds/maven.ts
function maven(tree) {
	const poms = new Poms(tree);
	return (folder) => {
		const path = require_start.joinPath(folder, "pom.xml");
		return tree.has(path) ? readModule(poms.at(path), poms) : void 0;
	};
}
function readModule(pom, poms) {
	const sources = withImportedBoms(pom, poms);
	const managed = firstOfEach(sources.flatMap((each) => declarations(each, "dependencyManagement", "dependencies")));
	const folders = (...names) => select(pom.sections, "build", ...names).map((folder) => inModule(pom.path, pom.expand(folder).text));
	const build = {
		root: require_start.folderOf(pom.path),
		name: property(pom, "project.artifactId"),
		files: sources.flatMap(({ files }) => files),
		dependencies: [],
		modules: [],
		flinkSetting: flinkSetting(pom, managed),
		mainClass: pluginSetting(pom, /^maven-(shade|assembly|jar)-plugin$/, /^(mainClass|Main-Class)$/),
		sourceEncoding: pluginSetting(pom, /^maven-compiler-plugin$/, /^encoding$/) ?? property(pom, "project.build.sourceEncoding"),
		resourceFolders: folders("resources", "resource", "directory"),
		testFolders: folders("testSourceDirectory"),
		problems: sources.flatMap(({ problems }) => problems)
	};
	for (const { group, artifact, key, version, scope } of firstOfEach(declarations(pom, "dependencies")).values()) {
		if ((scope ?? managed.get(key)?.scope) === "test") continue;
		const module = poms.find(group, artifact, pom.path);
		if (module) build.modules.push(require_start.folderOf(module.path));
		else build.dependencies.push({
			key,
			version: resolved(version ?? managed.get(key)?.version)
		});
	}
	return build;
}
function declarations(pom, ...list) {
	return select(pom.sections, ...list, "dependency").map((dependency) => {
		const field = (name) => select(dependency, name).map((value) => pom.expand(value))[0];
		const [group, artifact] = [field("groupId")?.text ?? "", field("artifactId")?.text ?? ""];
		const testJar = field("type")?.text === "test-jar" || field("classifier")?.text === "tests";
		return {
			group,
			artifact,
			key: dependencyKey(group, artifact),
			version: field("version"),
			scope: field("scope")?.text,
			testJar
		};
	});
}
function firstOfEach(all) {
	const first = /* @__PURE__ */ new Map();
	for (const each of all) if (!first.has(each.key) && !(each.testJar && each.scope !== "compile")) first.set(each.key, each);
	return first;
}
function withImportedBoms(pom, poms) {
	const found = /* @__PURE__ */ new Set([pom]);
	for (const each of found) for (const { group, artifact, scope } of declarations(each, "dependencyManagement", "dependencies")) {
		const bom = scope === "import" ? poms.find(group, artifact, each.path) : void 0;
		if (bom) found.add(bom);
	}
	return [...found];
}
function flinkSetting(pom, managed) {
	const bom = [...managed.values()].find(({ artifact }) => /^flink-(bom|parent|streaming-java)$/.test(artifact));
	const [plainest] = [...pom.properties].filter(([name]) => FLINK_SETTING.test(name)).sort(([a], [b]) => a.length - b.length);
	return resolved(bom?.version) ?? resolved(plainest && pom.expand(plainest[1]));
}
function pluginSetting(pom, plugin, setting) {
	const plugins = [...select(pom.sections, "build", "plugins", "plugin"), ...select(pom.sections, "build", "pluginManagement", "plugins", "plugin")];
	const within = (element) => setting.test(element.name) ? [element] : element.children.flatMap(within);
	const [value] = plugins.filter((each) => select(each, "artifactId").some(({ text }) => plugin.test(text))).flatMap(within);
	return resolved(value && pom.expand(value))?.text;
}
function resolved(value) {
	return value && value.text !== "" && !value.text.includes("${") ? value : void 0;
}

// src/repo/builds/python.ts
const FILES = [
	/^(uv|poetry|pdm)\.lock$/,
	/^requirements\.txt$/,
	/^(pyproject\.toml|Pipfile|setup\.(py|cfg))$/,
	/^(.*requirements.*\.(txt|in)|environment\.ya?ml)$/
];
const REQUIREMENT = /(?<![\w-])(apache[-_.]flink(?:[-_.]libraries)?)(?![\w-])(?:\[[^\]\n]*\])?(?:"\nversion = "|"?[ \t]*=[ \t]*(?:\{[^}\n]*?version[ \t]*=[ \t]*)?["']|[ \t]*\(?)(?:<=?[\d.]+,[ \t]*)?(?:[=~>^]{0,3}[ \t]*(\d+(?:\.\d+)*))?/gi;
function python(tree) {
	return (folder) => {
		const nearby = require_start.pathsUnder(tree.paths(), folder);
		const own = nearby.filter((path) => require_start.folderOf(path) === folder);
		const listed = require_start.pathsUnder(nearby, require_start.joinPath(folder, "requirements")).filter((path) => /\.(txt|in)$/.test(path));
		const paths = /* @__PURE__ */ new Set([...FILES.flatMap((name) => own.filter((path) => name.test(require_start.nameOf(path)))), ...listed]);
		if (paths.size === 0) return void 0;
		const build = {
			root: folder,
			name: require_start.nameOf(folder) || void 0,
			files: [],
			dependencies: [],
			modules: [],
			problems: []
		};
		for (const path of paths) {
			const file = tree.read(path);
			if (!file) continue;
			build.files.push(path);
			if ("skipped" in file) build.problems.push(file);
			else {
				const text = file.text.replace(/(^|\s)#.*/g, "$1");
				build.dependencies.push(...requirements({
					path,
					text
				}));
				for (const [, included = ""] of text.matchAll(/^(?:-[rc]|--requirement|--constraint)[ =]*(\S+)/gm)) paths.add(require_start.joinPath(require_start.folderOf(path), included));
			}
		}
		return build;
	};
}
function requirements(file) {
	const locate = locator(file);
	return [...file.text.matchAll(REQUIREMENT)].map(({ 1: name = "", 2: text, index }) => ({
		key: `pypi:${name.toLowerCase().replace(/[_.]/g, "-")}`,
		version: text === void 0 ? void 0 : {
			text,
			location: locate(index)
		}
	}));
}

// src/repo/builds/sbt.ts
const TEST_SCOPE = /^(test|it|IntegrationTest)(\s*(,|->).*)?$/i;
function sbt(tree) {
	const scripts = new Scripts(tree, "sbt");
	const buildAt = require_start.memoize((root) => new SbtBuild(scripts, root));
	const hasBuild = require_start.memoize((folder) => tree.has(require_start.joinPath(folder, "build.sbt")));
	return (folder) => {
		return require_start.foldersUpFrom(folder).filter(hasBuild).reverse().flatMap((root) => buildAt(root).module(folder) ?? [])[0];
	};
}
var SbtBuild = class {
	scripts;
	root;
	ledger = {
		files: [],
		problems: []
	};
	scope;
	interpreter = new Interpreter((term) => this.host(term));
	settings = [];
	assigned = /* @__PURE__ */ new Map();
	projects = /* @__PURE__ */ new Map();
	constructor(scripts, root) {
		this.scripts = scripts;
		this.root = root;
		const helpers = require_start.pathsUnder(scripts.tree.paths(), require_start.joinPath(root, "project")).filter((path) => path.endsWith(".scala"));
		const imports = new Scope();
		this.scope = new Scope(imports);
		for (const path of helpers) scripts.visit(path, this.ledger, (statements) => {
			this.declareHelpers(statements, imports);
		});
		scripts.visit(require_start.joinPath(root, "build.sbt"), this.ledger, (statements) => {
			this.settings.push(...this.interpreter.run(statements.filter((each) => !declaresKey(each)), this.scope));
			for (const name of this.scope.own.keys()) {
				const folder = projectFolder(this.scope.get(name), name);
				if (folder !== void 0) this.projects.set(name, require_start.joinPath(root, folder));
			}
		});
	}
	module(folder) {
		const [id] = [...this.projects].find(([, each]) => each === folder) ?? [];
		if (id === void 0 && folder !== this.root) return void 0;
		const [files, problems] = [[...this.ledger.files], [...this.ledger.problems]];
		const build = {
			root: folder,
			name: id ?? (require_start.nameOf(folder) || void 0),
			files,
			dependencies: [],
			modules: [],
			problems
		};
		const settings = this.settings.filter((setting) => folder === this.root || isBuildWide(setting));
		if (id !== void 0) settings.push(...flatten(this.scope.get(id) ?? {
			kind: "list",
			items: []
		}));
		if (folder !== this.root) this.scripts.visit(require_start.joinPath(folder, "build.sbt"), build, (statements) => {
			settings.push(...this.interpreter.run(statements, new Scope(this.scope)));
		});
		const problem = withinLimits(require_start.joinPath(this.root, "build.sbt"), () => {
			for (const setting of settings) this.apply(setting, build);
			const name = [...this.scope.own.keys()].find((each) => FLINK_SETTING.test(each));
			build.flinkSetting = written(this.scope.get(name ?? ""));
		});
		if (problem) build.problems.push(problem);
		return build;
	}
	declareHelpers(statements, imports) {
		this.interpreter.declare(statements, imports);
		for (const statement of statements) {
			const value = statement.kind === "definition" ? imports.get(statement.name) : void 0;
			for (const [name, member] of value?.kind === "members" ? value.scope.own : []) if (!imports.own.has(name)) imports.own.set(name, member);
		}
	}
	host({ name, of, arguments: values = [] }) {
		const [first] = values;
		if (name === "new" && first?.kind === "closure") {
			const scope = new Scope(first.scope);
			this.interpreter.declare(first.block.statements, scope);
			return {
				kind: "members",
				scope
			};
		}
		if (name === ":=" && first?.kind === "text") this.assigned.set(keyOf(of), first);
		return name === "value" ? this.assigned.get(keyOf(of)) : void 0;
	}
	apply(value, build) {
		this.interpreter.spend(1);
		if (value?.kind === "closure") this.apply(this.interpreter.call(value), build);
		if (value?.kind === "list") for (const item of value.items) this.apply(item, build);
		if (value?.kind !== "term") return;
		const { name, of, arguments: values = [] } = value;
		const dependency = dependencyIn(value);
		if (dependency) {
			if (dependency !== "test") build.dependencies.push(dependency);
		} else if (name === ":=" && keyOf(of) !== "libraryDependencies") assign(keyOf(of), values[0], build);
		else if (name.endsWith("=")) {
			if (keyOf(of) === "libraryDependencies") this.apply(values[0], build);
		} else {
			this.apply(of, build);
			if (name === "dependsOn") build.modules.push(...values.flatMap((each) => this.folderOfProject(each) ?? []));
			else if (name !== "aggregate") for (const each of values) this.apply(each, build);
		}
	}
	folderOfProject(value) {
		if (value.kind === "term" && value.name === "%" && value.of) {
			const mapping = written(value.arguments?.[0])?.text ?? "test";
			return /compile|provided/.test(mapping.replace(/->\w+/g, "")) ? this.folderOfProject(value.of) : void 0;
		}
		return [...this.projects].find(([name]) => this.scope.get(name) === value)?.[1];
	}
};
function declaresKey(statement) {
	const callee = statement.kind === "definition" && statement.value.kind === "call" ? statement.value.of : void 0;
	return callee?.kind === "name" && /^settingKey$/i.test(callee.name);
}
function assign(key, value, build) {
	const text = written(value?.kind === "term" && value.name === "Some" ? value.arguments?.[0] : value);
	if (!text) return;
	if (key === "name") build.name = text.text;
	else if (key === "mainClass") build.mainClass = text.text;
	else if (key === "scalaVersion") build.dependencies.unshift({
		key: SCALA_LIBRARY,
		version: text
	});
}
function keyOf(value) {
	if (value?.kind !== "term") return void 0;
	return value.name === "/" ? keyOf(value.arguments?.[0]) : value.name === "in" ? keyOf(value.of) : value.name;
}
function isBuildWide(setting) {
	if (setting.kind !== "term") return false;
	return [...namePath(setting), ...setting.of?.kind === "term" ? namePath(setting.of.arguments?.[0]) : []].some((name) => /^(ThisBuild|inThisBuild|Global)$/.test(name));
}
function chain(value) {
	return value?.kind === "term" ? [...chain(value.of), value] : [];
}
function projectFolder(value, id) {
	const calls = chain(value);
	if (!/^[pP]roject(Matrix)?$/.test(calls[0]?.name ?? "")) return void 0;
	const file = calls.filter(({ name }) => /^(in|Project)$/.test(name)).flatMap((call) => [...call.arguments ?? [], ...call.named?.values() ?? []]).flatMap(chain).find(({ name }) => name === "file");
	return written(file?.arguments?.[0])?.text ?? id;
}
function dependencyIn(term) {
	const calls = chain(term);
	const group = written(calls[0]?.of);
	if (!group || !calls[0]?.name.startsWith("%") || calls.some(({ name }) => /^(\+\+|::)$/.test(name))) return void 0;
	const [artifact, version, scope] = calls.filter(({ name }) => name.startsWith("%")).map((call) => call.arguments?.[0]);
	if (artifact?.kind !== "text") return void 0;
	if (TEST_SCOPE.test(written(scope)?.text ?? namePath(scope).join("."))) return "test";
	return {
		key: dependencyKey(group.text, artifact.text),
		version: written(version)
	};
}

// src/repo/read-project.ts
const RESOURCE_FOLDERS = [
	"src/main/resources",
	"src/resources",
	"resources"
];
const JVM_SOURCE = /\.(java|scala|kt)$/;
const readProject = require_start.memoizeWeakly((tree) => new TreeProject(tree));
var TreeProject = class {
	tree;
	jvmTools;
	pythonTool;
	builds = /* @__PURE__ */ new Map();
	unclaimed = /* @__PURE__ */ new Set();
	constructor(tree) {
		this.tree = tree;
		this.jvmTools = [
			maven(tree),
			gradle(tree),
			sbt(tree)
		];
		this.pythonTool = require_start.memoize(python(tree));
	}
	moduleOf(path) {
		const folder = require_start.folderOf(path);
		const python = path.endsWith(".py") ? this.pythonBuildAround(folder) : void 0;
		return this.moduleFor(python ?? this.jvmBuildAround(folder) ?? this.sourceRootBuild(require_start.moduleRootByLayout(path)));
	}
	classPath = require_start.memoize((module) => {
		const build = this.builds.get(module);
		if (!build) return [module];
		const reached = this.unclaimed.has(build) ? require_start.nearestFirst(this.unclaimedRoots(), build.root).map((root) => this.sourceRootBuild(root)) : this.withDependencies(build);
		return [.../* @__PURE__ */ new Set([build, ...reached])].map((each) => this.moduleFor(each));
	});
	findResource(module, name) {
		for (const each of this.classPath(module)) {
			const conventional = RESOURCE_FOLDERS.map((folder) => require_start.joinPath(each.root, folder));
			const found = [...this.builds.get(each)?.resourceFolders ?? [], ...conventional].map((folder) => require_start.joinPath(folder, `./${name}`)).find((path) => this.tree.has(path));
			if (found !== void 0) return found;
		}
	}
	digestOf(module) {
		if (module.problems) return void 0;
		const facts = this.classPath(module).map((each) => {
			const { resourceFolders, testFolders } = this.builds.get(each) ?? {};
			return {
				__proto__: Object.prototype,
				...each,
				buildFiles: void 0,
				flinkVersionLocation: void 0,
				resourceFolders,
				testFolders
			};
		});
		return JSON.stringify(facts);
	}
	isTestSource(path) {
		const declared = () => JVM_SOURCE.test(path) && this.jvmBuildAround(require_start.folderOf(path))?.testFolders || [];
		return require_start.isTestByLayout(path) ?? declared().some((folder) => path.startsWith(`${folder}/`));
	}
	jvmBuildAround = require_start.memoize((folder) => {
		for (const each of require_start.foldersUpFrom(folder)) {
			const build = this.jvmBuildAt(each);
			if (build) return build;
		}
	});
	pythonBuildAround(folder) {
		const builds = require_start.foldersUpFrom(folder).flatMap((each) => this.pythonTool(each) ?? []);
		const build = builds.find((each) => flinkVersionOf([each])) ?? builds[0];
		const jars = build && this.jvmBuildAround(build.root);
		if (build && jars) build.modules = [jars.root];
		return build;
	}
	jvmBuildAt = require_start.memoize((folder) => {
		const builds = this.jvmTools.flatMap((tool) => tool(folder) ?? []);
		return builds.find((build) => flinkVersionOf([build])) ?? builds[0];
	});
	sourceRootBuild = require_start.memoize((root) => {
		const build = {
			root,
			name: require_start.nameOf(root) || void 0,
			modules: [],
			problems: [],
			...workspaceArtifacts(this.tree, root)
		};
		this.unclaimed.add(build);
		return build;
	});
	unclaimedRoots = require_start.once(() => {
		const sources = this.tree.paths().filter((path) => JVM_SOURCE.test(path) && !require_start.isTestByLayout(path));
		return [...new Set(sources.map(require_start.moduleRootByLayout))].filter((root) => !this.jvmBuildAround(root));
	});
	withDependencies(build) {
		const reached = /* @__PURE__ */ new Set([build]);
		for (const each of reached) for (const root of each.modules) reached.add(this.jvmBuildAt(root) ?? each);
		return [...reached];
	}
	moduleFor = require_start.memoize((build) => {
		const builds = this.withDependencies(build);
		const dependencies = {};
		for (const { key, version } of builds.flatMap((each) => each.dependencies)) dependencies[key] ||= version?.text ?? "";
		const flink = flinkVersionOf(builds);
		const problems = builds.flatMap((each) => each.problems);
		const module = {
			root: build.root,
			name: build.name,
			buildFiles: [...new Set(builds.flatMap(({ files }) => files))],
			flinkVersion: flink?.text,
			flinkVersionLocation: flink?.location,
			dependencies,
			mainClass: build.mainClass,
			sourceEncoding: build.sourceEncoding,
			problems: problems.length > 0 ? problems : void 0
		};
		this.builds.set(module, build);
		return module;
	});
};

Object.defineProperty(exports, "readProject", {
  enumerable: true,
  get: function () {
    return readProject;
  }
});