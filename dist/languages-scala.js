"use strict";

const require_evaluate = require("./evaluate.js");
const require_start = require("./start.js");
const require_judge = require("./judge.js");

// src/languages/scala/made-up.ts
const EMPTY = /^(None|Nil)$/;
const SCALA = "<scala>";
function scalaClass(name, typeArguments) {
	return require_evaluate.typeName(`${SCALA}.${name}`, typeArguments);
}
function intrinsic(name, values, span) {
	return require_evaluate.call(void 0, `<${name}>`, values, span);
}
function member(target, name) {
	return {
		kind: "member",
		target,
		name,
		span: target.span
	};
}
function declare(name, value) {
	return {
		kind: "declare",
		name,
		value,
		span: value.span
	};
}
function tuple(values, span) {
	return require_evaluate.construct(scalaClass(`Tuple${values.length}`), values, span);
}
function inline(body, span) {
	return {
		kind: "block",
		body,
		inline: true,
		span
	};
}

// src/languages/scala/generated.ts
function caseMembers({ name: name$10, span, singleton, constructors: [primary] }) {
	const fields = primary?.parameters.filter(({ list }) => !list) ?? [];
	const text = (value) => require_evaluate.literal(value, span);
	const parts = fields.flatMap((field, index) => [text(index > 0 ? "," : ""), require_evaluate.ownField(field.name, span)]);
	const printed = require_evaluate.concatenation(singleton ? [text(name$10)] : [
		text(`${name$10}(`),
		...parts,
		text(")")
	], span);
	const changes = fields.map((field) => ({
		name: field.name,
		default: require_evaluate.ownField(field.name, span)
	}));
	const values = fields.map((field) => require_evaluate.name(field.name, span));
	const type = require_evaluate.typeName(name$10);
	return [
		require_evaluate.publicMethod("toString", [], require_evaluate.typeName("String"), printed),
		require_evaluate.publicMethod("productPrefix", [], require_evaluate.typeName("String"), text(name$10)),
		...singleton ? [] : [require_evaluate.publicMethod("copy", changes, type, require_evaluate.construct(type, values, span))]
	];
}
function beanMembers({ fields }) {
	return fields.filter(({ annotations }) => annotations.some(({ name }) => name.endsWith("BeanProperty"))).flatMap(({ name: name$9, type, span }) => {
		const store = require_evaluate.assign(require_evaluate.ownField(name$9, span), require_evaluate.name("<value>", span));
		return [require_evaluate.publicMethod(`get${require_judge.capitalized(name$9)}`, [], type, require_evaluate.ownField(name$9, span)), require_evaluate.publicMethod(`set${require_judge.capitalized(name$9)}`, [{
			name: "<value>",
			type
		}], require_evaluate.typeName("void"), store)];
	});
}
function nameEnumerationValues({ fields }) {
	for (const field of fields) {
		const { value, name, span } = field;
		const isValue = (value?.kind === "name" || value?.kind === "call" && !value.target) && value.name === "Value";
		const given = isValue && value.kind === "call" ? value.arguments.map((each) => each.value) : [];
		if (isValue) field.value = intrinsic("enumeration-value", [
			{
				kind: "this",
				span
			},
			...given,
			require_evaluate.literal(name, span)
		], span);
	}
}
function addGeneratedMembers(owner, isCase) {
	const { superclass, interfaces, span } = owner;
	const generated = [...isCase ? caseMembers(owner) : [], ...beanMembers(owner)];
	if (interfaces.some(({ name }) => name === "App")) generated.push(require_evaluate.publicMethod("main", [{ name: "args" }], void 0, require_evaluate.literal(null, span)));
	if (superclass?.name === "Enumeration") nameEnumerationValues(owner);
	const written = new Set([...owner.methods, ...owner.fields].map(({ name }) => name));
	owner.methods.push(...generated.filter(({ name }) => !written.has(name)));
}

// src/languages/scala/tree.ts
function has({ mods }, modifier) {
	return mods.some(({ type }) => type === `Mod.${modifier}`);
}
function dottedName(tree) {
	if ("qual" in tree && "name" in tree) return [dottedName(tree.qual), tree.name.value].filter(Boolean).join(".");
	return "value" in tree && tree.value !== "_root_" ? String(tree.value) : "";
}
function descendants(tree, found = []) {
	if ("type" in tree) found.push(tree);
	for (const child of Object.values(tree)) if (typeof child === "object" && child) descendants(child, found);
	return found;
}

// src/languages/scala/patterns.ts
const FITS_ALL = /^(Object|Throwable|Exception|RuntimeException)$/;
function isRest(tree) {
	return tree.type === "Pat.Bind" ? isRest(tree.rhs) : tree.type === "Pat.SeqWildcard" || tree.type === "Pat.Repeated";
}
function extraction(scala, extractor, patterns, subject) {
	const span = scala.span(extractor);
	const shape = [BigInt(patterns.length), patterns.some(isRest)].map((each) => require_evaluate.literal(each, span));
	const named = extractor.type === "Term.ApplyType" ? extractor.fun : extractor;
	const name$8 = `<parts of ${subjectName(subject)}>`;
	const parts = require_evaluate.name(name$8, span);
	return [
		declare(name$8, intrinsic("unapply", [
			scala.node(named),
			subject,
			...shape
		], span)),
		member(parts, "fits"),
		...patterns.flatMap((pattern, index) => stepsOf(scala, pattern, member(parts, `_${index + 1}`)))
	];
}
function subjectName(subject) {
	if (subject.kind === "member") return `${subjectName(subject.target)}.${subject.name}`;
	return subject.kind === "name" ? subject.name : "";
}
function stepsOf(scala, tree, subject) {
	const span = scala.span(tree);
	switch (tree.type) {
		case "Pat.Wildcard":
		case "Pat.SeqWildcard": return [];
		case "Pat.Var":
		case "Pat.Repeated": return [declare(tree.name.value, subject)];
		case "Pat.Bind": return [...stepsOf(scala, tree.rhs, subject), ...stepsOf(scala, tree.lhs, subject)];
		case "Pat.Typed": {
			const type = scala.type(tree.rhs);
			if (FITS_ALL.test(type.name) && type.dimensions === 0) return stepsOf(scala, tree.lhs, subject);
			return [{
				kind: "is",
				value: subject,
				pattern: {
					kind: "binding",
					type
				},
				span
			}, ...stepsOf(scala, tree.lhs, {
				kind: "cast",
				value: subject,
				type,
				span
			})];
		}
		case "Pat.Tuple": return tree.args.flatMap((each, index) => stepsOf(scala, each, member(subject, `_${index + 1}`)));
		case "Pat.Alternative": {
			const [left, right] = [testOf(scala, tree.lhs, subject), testOf(scala, tree.rhs, subject)];
			return [{
				kind: "binary",
				operator: "||",
				left,
				right,
				span
			}];
		}
		case "Pat.Extract": return extraction(scala, tree.fun, tree.argClause.values, subject);
		case "Pat.ExtractInfix": return extraction(scala, tree.op, [tree.lhs, ...tree.argClause.values], subject);
		default:
			if (EMPTY.test(dottedName(tree))) return extraction(scala, tree, [], subject);
			return [intrinsic("equals", [subject, scala.node(tree)], span)];
	}
}
function testOf(scala, tree, subject) {
	const span = scala.span(tree);
	return stepsOf(scala, tree, subject).reduceRight((rest, step) => {
		if (step.kind === "declare") return inline([step, rest], span);
		return rest.kind === "literal" ? step : {
			kind: "binary",
			operator: "&&",
			left: step,
			right: rest,
			span
		};
	}, require_evaluate.literal(true, span));
}
function bindingsOf(scala, tree, subject) {
	return stepsOf(scala, tree, subject).filter(({ kind }) => kind === "declare");
}
function variablesOf(tree) {
	return descendants(tree).flatMap((each) => each.type === "Pat.Var" || each.type === "Pat.Repeated" ? each.name.value : []);
}
function canFail(tree) {
	if (tree.type === "Pat.Tuple") return tree.args.some(canFail);
	return tree.type !== "Pat.Var" && tree.type !== "Pat.Wildcard";
}
function constantsOf(tree) {
	if (tree.type !== "Pat.Alternative") return tree.type.startsWith("Pat.") || EMPTY.test(dottedName(tree)) ? void 0 : [tree];
	const [left, right] = [constantsOf(tree.lhs), constantsOf(tree.rhs)];
	return left && right && [...left, ...right];
}
function lowerMatch(scala, subject, cases, otherwise) {
	const { span } = subject;
	const variable = require_evaluate.name("<subject>", span);
	const arms = cases.map(({ pat, cond, body }, index) => {
		const constants = constantsOf(pat);
		const isSure = index === cases.length - 1 && !cond && !otherwise;
		const test = () => isSure ? inline([...bindingsOf(scala, pat, variable), require_evaluate.literal(true, span)], span) : testOf(scala, pat, variable);
		return {
			patterns: constants?.map((each) => ({
				kind: "value",
				value: inline([scala.node(each)], span)
			})) ?? [{
				kind: "test",
				name: "<subject>",
				test: test()
			}],
			guard: cond && scala.node(cond),
			body: scala.node(body)
		};
	});
	const failure = {
		kind: "throw",
		value: require_evaluate.construct(scalaClass("MatchError"), [], span),
		span
	};
	return {
		kind: "match",
		subject,
		arms: [...arms, {
			patterns: [],
			body: otherwise ?? failure
		}],
		span
	};
}

// src/languages/scala/signatures.ts
function lowerAnnotation(scala, { init }) {
	const values = scala.arguments(init.argClauses).map(({ name = "value", value }) => [name, value]);
	return {
		name: scala.type(init.tpe).name.replace(/.*\./, "") || dottedName(init.tpe),
		values: Object.fromEntries(values)
	};
}
function visibilityOf(mods) {
	return mods.some((mod) => mod.type === "Mod.Private" && /^(this)?$/.test(scalaName(mod.within))) ? "private" : "public";
}
function scalaName(within) {
	return within.type === "Term.This" ? "this" : dottedName(within);
}
function lowerModifiers(scala, tree) {
	return {
		span: scala.span(tree),
		visibility: visibilityOf(tree.mods),
		static: false,
		annotations: tree.mods.flatMap((mod) => mod.type === "Mod.Annot" ? lowerAnnotation(scala, mod) : []),
		implicit: has(tree, "Implicit") || has(tree, "Using") || void 0
	};
}
function lowerParameter(scala, tree) {
	const { name, decltpe } = tree;
	const type = scala.optionalType(decltpe);
	return {
		name: name.value || `<using ${type?.name ?? ""}>`,
		type,
		variadic: decltpe?.type === "Type.Repeated" || void 0,
		default: tree.default && scala.node(tree.default),
		implicit: has(tree, "Implicit") || has(tree, "Using") || void 0,
		byName: /^[^:]*:\s*(=>|\u21D2)/.test(scala.text(tree)) || void 0
	};
}
function evidenceOf(scala, { tparamClause }) {
	return tparamClause.values.flatMap(({ name, bounds }) => bounds.context.map((bound) => {
		const type = {
			__proto__: Object.prototype,
			...scala.type(bound),
			arguments: [{
				name: name.value,
				arguments: [],
				dimensions: 0
			}]
		};
		return {
			name: `<${type.name} of ${name.value}>`,
			type,
			implicit: true
		};
	}));
}
function lowerParameters(scala, signatures, ofConstructor = false) {
	const clauses = signatures.flatMap(({ paramClauses }) => paramClauses);
	const lists = clauses.map(({ values, mod }) => values.map((each) => ({
		__proto__: Object.prototype,
		...lowerParameter(scala, each),
		implicit: mod ? true : void 0
	})));
	const evidence = signatures.flatMap((signature) => evidenceOf(scala, signature));
	if (clauses.at(-1)?.mod) lists.at(-1)?.unshift(...evidence);
	else lists.push(evidence);
	if (ofConstructor && clauses[0]?.mod?.type !== "Mod.Using" && lists[0]?.[0]?.implicit) lists.unshift([]);
	return lists.flatMap((parameters, list) => parameters.map((each) => ({
		__proto__: Object.prototype,
		...each,
		list: list || void 0
	})));
}
function typeParametersOf(signatures) {
	return signatures.flatMap(({ tparamClause }) => tparamClause.values.map(({ name }) => name.value));
}

// src/languages/scala/functions.ts
function withPlaceholders(scala, tree) {
	const outer = scala.placeholders;
	const parameters = scala.placeholders = [];
	const body = scala.node(tree);
	scala.placeholders = outer;
	return parameters.length > 0 ? {
		kind: "lambda",
		parameters,
		body,
		span: body.span
	} : body;
}
function lowerCases(scala, tree, partial) {
	const span = scala.span(tree);
	const width = Math.max(1, ...tree.cases.map(({ pat }) => pat.type === "Pat.Tuple" ? pat.args.length : 1));
	const missing = intrinsic("undefined", [], span);
	const parameters = Array.from({ length: width }, (_, index) => ({
		name: `<${index}>`,
		default: missing
	}));
	const values = parameters.map(({ name: name$6 }) => require_evaluate.name(name$6, span));
	const subject = width > 1 ? intrinsic("tupled", values, span) : require_evaluate.name("<0>", span);
	return {
		kind: "lambda",
		parameters,
		body: lowerMatch(scala, subject, tree.cases, partial ? missing : void 0),
		span
	};
}
function lowerFunction(scala, tree) {
	const span = scala.span(tree);
	switch (tree.type) {
		case "Term.Function":
		case "Term.ContextFunction": return {
			kind: "lambda",
			parameters: tree.paramClause.values.map((each) => lowerParameter(scala, each)),
			body: scala.node(tree.body),
			span
		};
		case "Term.AnonymousFunction": return withPlaceholders(scala, tree.body);
		case "Term.Placeholder": {
			const name$7 = `<_${scala.placeholders.length}>`;
			scala.placeholders.push({ name: name$7 });
			return require_evaluate.name(name$7, span);
		}
		case "Term.PartialFunction": return lowerCases(scala, tree, false);
		case "Term.Eta": {
			const method = scala.node(tree.expr);
			return method.kind === "member" ? {
				__proto__: Object.prototype,
				...method,
				kind: "reference"
			} : method;
		}
		default: return;
	}
}

// src/languages/scala/members.ts
function zeroOf(type) {
	if (!type || type.dimensions > 0) return null;
	return /^(Int|Long|Short|Byte|Double|Float)$/.test(type.name) ? 0n : type.name === "Boolean" ? false : null;
}
function lowerVariables(scala, tree) {
	const modifiers = lowerModifiers(scala, tree);
	const { span, annotations } = modifiers;
	const type = scala.optionalType(tree.decltpe);
	const written = tree.type === "Defn.Val" ? tree.rhs : tree.body;
	const value = written.type === "Term.Placeholder" || /\buninitialized$/.test(scala.text(written)) ? require_evaluate.literal(zeroOf(type), span) : withPlaceholders(scala, written);
	const field = {
		__proto__: Object.prototype,
		...modifiers,
		final: tree.type === "Defn.Val",
		transient: annotations.some(({ name }) => name === "transient"),
		lazy: has(tree, "Lazy") || void 0,
		property: true
	};
	return tree.pats.flatMap((pattern) => {
		if (pattern.type === "Pat.Var") return {
			__proto__: Object.prototype,
			...field,
			name: pattern.name.value,
			type,
			value
		};
		const names = variablesOf(pattern);
		const whole = `<${names.join()}>`;
		const bindings = bindingsOf(scala, pattern, require_evaluate.name(whole, span));
		return [{
			__proto__: Object.prototype,
			...field,
			name: whole,
			type,
			value,
			implicit: void 0
		}, ...names.map((name$5) => ({
			__proto__: Object.prototype,
			...field,
			name: name$5,
			value: require_evaluate.block([...bindings, require_evaluate.name(name$5, span)], span)
		}))];
	});
}
function givenOf(scala, tree) {
	const written = tree.type === "Defn.Given" ? tree.templ.inits[0]?.tpe : tree.decltpe;
	return {
		name: tree.name.value || `<given ${written ? scala.text(written) : ""}>`,
		type: scala.optionalType(written),
		value: require_start.once(() => scala.node(tree.type === "Defn.Given" ? {
			__proto__: Object.prototype,
			...tree,
			type: "Term.NewAnonymous"
		} : tree.body))
	};
}
function isGiven(tree) {
	return tree.type === "Defn.Given" || tree.type === "Defn.GivenAlias";
}
function lowerFields(scala, tree) {
	if (tree.type === "Defn.Val" || tree.type === "Defn.Var") return lowerVariables(scala, tree);
	if (!isGiven(tree) || tree.paramClauseGroups.length > 0) return [];
	const { name, type, value } = givenOf(scala, tree);
	const kind = {
		implicit: true,
		lazy: true,
		property: true,
		final: true,
		transient: false
	};
	return [{
		__proto__: Object.prototype,
		...lowerModifiers(scala, tree),
		...kind,
		name,
		type,
		value: value()
	}];
}
function lowerDef(scala, tree, around = []) {
	const signatures = [...tree.paramClauseGroups, ...around];
	const type = scala.optionalType(tree.decltpe);
	const method = {
		__proto__: Object.prototype,
		...lowerModifiers(scala, tree),
		name: tree.name.value,
		typeParameters: typeParametersOf(signatures),
		parameters: lowerParameters(scala, signatures),
		returnType: type?.name === "Unit" ? require_evaluate.typeName("void") : type,
		body: tree.type === "Defn.Def" ? require_start.once(() => withPlaceholders(scala, tree.body)) : void 0
	};
	if (!isGiven(tree)) return method;
	const given = givenOf(scala, tree);
	return {
		__proto__: Object.prototype,
		...method,
		name: given.name,
		implicit: true,
		returnType: given.type,
		body: given.value
	};
}
function lowerExtensions(scala, { paramClauseGroup, body }) {
	const own = paramClauseGroup.paramClauses.find(({ mod }) => !mod);
	const [receiver] = lowerParameters(scala, [{
		tparamClause: { values: [] },
		paramClauses: own ? [own] : []
	}]);
	const rest = {
		__proto__: Object.prototype,
		...paramClauseGroup,
		paramClauses: paramClauseGroup.paramClauses.filter((each) => each !== own)
	};
	return (body.type === "Term.Block" ? body.stats : [body]).flatMap((each) => each.type === "Defn.Def" ? {
		__proto__: Object.prototype,
		...lowerDef(scala, each, [rest]),
		receiver
	} : []);
}
function conversionTo(scala, tree) {
	const span = scala.span(tree);
	const type = require_evaluate.typeName(tree.name.value);
	const parameters = lowerParameters(scala, [{
		__proto__: Object.prototype,
		...tree,
		paramClauses: tree.ctor.paramClauses
	}]);
	const given = parameters.map(({ name: name$4, list }) => ({
		value: require_evaluate.name(name$4, span),
		list
	}));
	const method = require_evaluate.publicMethod(type.name, parameters, type, {
		kind: "new",
		type,
		arguments: given,
		span
	});
	return {
		__proto__: Object.prototype,
		...method,
		implicit: true,
		typeParameters: typeParametersOf([tree])
	};
}
function lowerMethods(scala, tree) {
	switch (tree.type) {
		case "Defn.Def":
		case "Decl.Def": return [lowerDef(scala, tree)];
		case "Defn.Given":
		case "Defn.GivenAlias": return tree.paramClauseGroups.length > 0 ? [lowerDef(scala, tree)] : [];
		case "Defn.ExtensionGroup": return lowerExtensions(scala, tree);
		case "Defn.Class": return has(tree, "Implicit") ? [conversionTo(scala, tree)] : [];
		case "Defn.Object": {
			const [parent] = tree.templ.inits;
			if (!parent || !has(tree, "Implicit")) return [];
			const object = require_evaluate.name(tree.name.value, scala.span(tree));
			return [{
				__proto__: Object.prototype,
				...require_evaluate.publicMethod(`<object ${tree.name.value}>`, [], scala.type(parent.tpe), object),
				implicit: true
			}];
		}
		case "Decl.Val":
		case "Decl.Var": return tree.pats.flatMap(variablesOf).map((name) => ({
			__proto__: Object.prototype,
			...lowerModifiers(scala, tree),
			name,
			typeParameters: [],
			parameters: [],
			returnType: scala.optionalType(tree.decltpe)
		}));
		default: return [];
	}
}
function isStatement({ type }) {
	return /^(Term|Lit)\./.test(type) && type !== "Term.EndMarker";
}

// src/languages/scala/classes.ts
const MARKERS = /^((java\.io\.|scala\.)?Serializable|Product|Object|AnyVal|App|Cloneable)$/;
function lowerSecondaryConstructor(scala, tree) {
	const { span, visibility } = lowerModifiers(scala, tree);
	return {
		span,
		visibility,
		parameters: lowerParameters(scala, [{
			tparamClause: { values: [] },
			paramClauses: tree.paramClauses
		}], true),
		body: require_start.once(() => ({
			delegation: {
				to: "this",
				arguments: scala.arguments(tree.body.init.argClauses)
			},
			body: scala.block(tree.body.stats, span)
		}))
	};
}
function addEnumCases(scala, owner, tree) {
	const span = scala.span(tree);
	if (tree.type === "Defn.RepeatedEnumCase") owner.constants.push(...tree.cases.map(({ value }) => ({
		name: value,
		span,
		arguments: []
	})));
	if (tree.type !== "Defn.EnumCase") return;
	const { name, inits, pos } = tree;
	if (tree.ctor.paramClauses.length === 0) {
		owner.constants.push({
			name: name.value,
			span,
			arguments: scala.arguments(inits[0]?.argClauses ?? [])
		});
		return;
	}
	const templ = {
		type: "Template",
		inits,
		body: { stats: [] },
		pos
	};
	const declaration = lowerClass(scala, {
		__proto__: Object.prototype,
		...tree,
		type: "Defn.Class",
		mods: [{
			type: "Mod.Case",
			pos
		}],
		templ
	});
	owner.classes.push({
		__proto__: Object.prototype,
		...declaration,
		static: true,
		superclass: require_evaluate.typeName(owner.name)
	});
}
function addMembers(scala, owner, stats) {
	owner.classes.push(...lowerClasses(scala, stats, owner.singleton !== void 0));
	for (const tree of stats) {
		owner.fields.push(...lowerFields(scala, tree));
		owner.methods.push(...lowerMethods(scala, tree));
		addEnumCases(scala, owner, tree);
		if (tree.type === "Ctor.Secondary") owner.constructors.push(lowerSecondaryConstructor(scala, tree));
		if (isStatement(tree)) owner.initializers.push({
			static: false,
			body: scala.node(tree)
		});
	}
}
function addTemplate(scala, owner, { earlyClause, inits, body }) {
	const { span } = owner;
	const parents = inits.map(({ tpe }) => scala.type(tpe));
	const [first] = owner.anonymous ? parents : parents.filter(({ name }) => !MARKERS.test(name));
	owner.mixesIn = true;
	owner.superclass = first;
	owner.interfaces = parents.filter((parent) => parent !== first && parent.name !== "Object");
	addMembers(scala, owner, [...earlyClause?.stats ?? [], ...body.stats]);
	const alias = body.selfOpt?.name.value;
	if (alias && !/^(this|_)$/.test(alias)) owner.methods.push(require_evaluate.publicMethod(alias, [], void 0, {
		kind: "this",
		span
	}));
}
function primaryConstructor(scala, template, parameters) {
	const span = scala.span(template);
	return {
		span,
		visibility: "public",
		parameters,
		primary: true,
		body: require_start.once(() => ({
			delegation: {
				to: "super",
				arguments: scala.arguments(template.inits[0]?.argClauses ?? [])
			},
			body: require_evaluate.literal(null, span)
		}))
	};
}
function parameterFields(scala, tree, parameters) {
	const later = tree.templ.body.stats.filter((each) => !isStatement(each) && (!/^Defn\.Va[lr]$/.test(each.type) || "mods" in each && has(each, "Lazy")));
	const used = new Set(descendants(later).flatMap((each) => each.type === "Term.Name" ? each.value : []));
	const written = tree.ctor.paramClauses.flatMap(({ values }) => values);
	return parameters.flatMap(({ name, type, list, implicit, variadic }) => {
		const parameter = written.find((each) => each.name.value === name) ?? {
			mods: [],
			pos: tree.ctor.pos
		};
		const isVariable = has(parameter, "VarParam");
		const isProperty = isVariable || has(parameter, "ValParam") || has(tree, "Case") && !list;
		if (!isProperty && !implicit && !used.has(name)) return [];
		const modifiers = lowerModifiers(scala, parameter);
		return {
			__proto__: Object.prototype,
			...modifiers,
			name,
			type: variadic && type ? scalaClass("Seq", [type]) : type,
			implicit,
			visibility: isProperty ? modifiers.visibility : "private",
			final: !isVariable,
			transient: modifiers.annotations.some((each) => each.name === "transient"),
			property: isProperty
		};
	});
}
function lowerClass(scala, tree) {
	const parameters = lowerParameters(scala, [{
		__proto__: Object.prototype,
		...tree,
		paramClauses: tree.ctor.paramClauses
	}], true);
	const { visibility } = lowerModifiers(scala, tree.ctor);
	const kinds = {
		"Defn.Class": has(tree, "Case") ? "record" : "class",
		"Defn.Trait": "interface",
		"Defn.Enum": "enum"
	};
	const declaration = {
		__proto__: Object.prototype,
		...require_evaluate.emptyClass(tree.name.value, scala.span(tree)),
		annotations: lowerModifiers(scala, tree).annotations,
		kind: kinds[tree.type],
		abstract: tree.type === "Defn.Trait" || has(tree, "Abstract"),
		typeParameters: typeParametersOf([tree]),
		fields: parameterFields(scala, tree, parameters),
		constructors: [{
			__proto__: Object.prototype,
			...primaryConstructor(scala, tree.templ, parameters),
			visibility
		}]
	};
	addTemplate(scala, declaration, tree.templ);
	addGeneratedMembers(declaration, has(tree, "Case"));
	return declaration;
}
function lowerObject(scala, tree) {
	const declaration = {
		__proto__: Object.prototype,
		...require_evaluate.emptyClass(tree.name.value, scala.span(tree)),
		singleton: "object",
		constructors: [primaryConstructor(scala, tree.templ, [])]
	};
	addTemplate(scala, declaration, tree.templ);
	addGeneratedMembers(declaration, has(tree, "Case"));
	return declaration;
}
function lowerClasses(scala, stats, isStatic) {
	const classes = stats.filter((tree) => tree.type === "Defn.Class" || tree.type === "Defn.Trait" || tree.type === "Defn.Enum").map((tree) => lowerClass(scala, tree));
	for (const tree of stats.filter((each) => each.type === "Defn.Object")) {
		const object = lowerObject(scala, tree);
		const partner = classes.find(({ name }) => name === object.name);
		if (partner) partner.classes.push({
			__proto__: Object.prototype,
			...object,
			name: "",
			singleton: "companion",
			static: true
		});
		else classes.push(object);
	}
	return classes.map((each) => ({
		__proto__: Object.prototype,
		...each,
		static: isStatic
	}));
}
function lowerAnonymousClass(scala, template, number) {
	const declaration = {
		__proto__: Object.prototype,
		...require_evaluate.emptyClass(String(number), scala.span(template)),
		anonymous: true
	};
	addTemplate(scala, declaration, template);
	return declaration;
}

// src/languages/scala/blocks.ts
function lowerStatement(scala, tree) {
	if (isStatement(tree)) return [withPlaceholders(scala, tree)];
	return lowerFields(scala, tree).map(({ name, type, value, lazy, implicit, span }) => ({
		kind: "declare",
		name,
		type,
		value,
		lazy,
		implicit,
		span
	}));
}
function lowerBlock(scala, stats, span) {
	const classes = lowerClasses(scala, stats, false);
	const functions = stats.flatMap((tree) => lowerMethods(scala, tree));
	return require_evaluate.block([
		...classes.map((declaration) => ({
			kind: "declare-class",
			declaration,
			span: declaration.span
		})),
		...functions.map((declaration) => ({
			kind: "declare-function",
			declaration,
			span: declaration.span
		})),
		...stats.flatMap((tree) => lowerStatement(scala, tree))
	], span);
}

// src/languages/scala/calls.ts
const TAKE_PARTIAL_FUNCTIONS = /^(collect|collectFirst|recover|recoverWith)$/;
function lowerArgument(scala, tree, method, isOperand = false) {
	if (tree.type === "Term.Repeated") return {
		value: scala.node(tree.expr),
		spread: true
	};
	if (tree.type === "Term.Assign" && tree.lhs.type === "Term.Name") return {
		__proto__: Object.prototype,
		...lowerArgument(scala, tree.rhs, method),
		name: tree.lhs.value
	};
	const [only, second] = tree.type === "Term.Block" ? tree.stats : [];
	if (only && !second && /^Term\.\w*Function$/.test(only.type)) return { value: {
		__proto__: Object.prototype,
		...lowerArgument(scala, only, method).value,
		span: scala.span(tree)
	} };
	if (tree.type === "Term.PartialFunction") return { value: lowerCases(scala, tree, TAKE_PARTIAL_FUNCTIONS.test(method)) };
	return { value: (tree.type === "Term.Ascribe" ? tree.expr : tree).type === "Term.Placeholder" || isOperand ? scala.node(tree) : withPlaceholders(scala, tree) };
}
function lowerArguments(scala, clauses, method = "", isOperand = false) {
	return clauses.flatMap(({ values }, list) => {
		const given = values.map((value) => lowerArgument(scala, value, method, isOperand));
		const positional = given.findLastIndex(({ name }) => name === void 0);
		return given.map((each, index) => ({
			__proto__: Object.prototype,
			...each,
			name: index > positional ? each.name : void 0,
			list: list || void 0
		}));
	});
}
function flattened(tree) {
	if (tree.type === "Term.ApplyType") return {
		callee: tree.fun,
		types: tree.targClause.values,
		clauses: []
	};
	if (tree.type !== "Term.Apply") return {
		callee: tree,
		types: [],
		clauses: []
	};
	const inner = flattened(tree.fun);
	return inner.clauses.length > 0 && tree.argClause.values.length === 0 ? {
		callee: tree.fun,
		types: [],
		clauses: [tree.argClause]
	} : {
		__proto__: Object.prototype,
		...inner,
		clauses: [...inner.clauses, tree.argClause]
	};
}
function lowerTypeOperation(name, value, { typeArguments: [type], span }) {
	if (type && name === "classOf") return {
		kind: "class-literal",
		type,
		span
	};
	if (!type || !value) return void 0;
	if (name === "asInstanceOf") return {
		kind: "cast",
		value,
		type,
		span
	};
	return name === "isInstanceOf" ? {
		kind: "is",
		value,
		pattern: {
			kind: "binding",
			type
		},
		span
	} : void 0;
}
function lowerCall(scala, tree) {
	const { callee, types, clauses } = flattened(tree);
	const isMember = callee.type === "Term.Select" || callee.type === "Term.SelectPostfix";
	const named = isMember ? callee.name : callee.type === "Term.Name" ? callee : void 0;
	const name = named?.value ?? "apply";
	const target = named === callee ? void 0 : scala.node(isMember ? callee.qual : callee);
	const call = {
		kind: "call",
		target,
		name,
		arguments: [],
		typeArguments: types.map((type) => scala.type(type)),
		line: scala.span(named ?? callee).line,
		span: scala.span(tree)
	};
	const operation = lowerTypeOperation(name, target, call);
	const given = lowerArguments(scala, clauses, name);
	if (!operation) return {
		__proto__: Object.prototype,
		...call,
		arguments: given
	};
	return clauses.length > 0 ? {
		__proto__: Object.prototype,
		...call,
		target: operation,
		name: "apply",
		arguments: given,
		typeArguments: []
	} : operation;
}
function lowerNew(scala, init, tree) {
	const span = scala.span(tree);
	const type = init ? scala.type(init.tpe) : require_evaluate.typeName("Object");
	const given = lowerArguments(scala, init?.argClauses ?? []);
	return type.dimensions > 0 ? {
		kind: "array",
		elements: [],
		length: given[0]?.value,
		type: {
			__proto__: Object.prototype,
			...type,
			dimensions: type.dimensions - 1
		},
		span
	} : {
		kind: "new",
		type,
		arguments: given,
		span
	};
}
function lowerApplication(scala, tree) {
	const span = scala.span(tree);
	switch (tree.type) {
		case "Term.Name": return EMPTY.test(tree.value) ? intrinsic(tree.value, [], span) : require_evaluate.name(tree.value, span);
		case "Term.This": return {
			kind: "this",
			className: tree.qual.value || void 0,
			span
		};
		case "Term.Super": return {
			kind: "super",
			className: tree.superp.value || void 0,
			span
		};
		case "Term.Select":
		case "Term.SelectPostfix":
			if (tree.qual.type === "Term.Name" && dottedName(tree.qual) === "") return require_evaluate.name(tree.name.value, span);
			return {
				kind: "member",
				target: scala.node(tree.qual),
				name: tree.name.value,
				span
			};
		case "Term.Apply":
		case "Term.ApplyType": return lowerCall(scala, tree);
		case "Term.Tuple": return tuple(tree.args.map((each) => scala.node(each)), span);
		case "Term.New": return lowerNew(scala, tree.init, tree);
		case "Term.NewAnonymous": {
			const made = lowerNew(scala, tree.templ.inits[0], tree);
			return made.kind === "new" ? {
				__proto__: Object.prototype,
				...made,
				body: scala.anonymousClass(tree.templ)
			} : made;
		}
		default: return;
	}
}

// src/languages/scala/control.ts
function isGenerator(tree) {
	return tree.type.endsWith("Generator");
}
function lowerFor(scala, loop, [first, ...rest]) {
	if (!first || !isGenerator(first)) return scala.node(loop.body);
	const span = scala.span(loop);
	const source = scala.node(first.rhs);
	const next = rest.findIndex(isGenerator);
	const steps = next < 0 ? rest : rest.slice(0, next);
	const inner = lowerFor(scala, loop, rest.slice(steps.length));
	const filters = canFail(first.pat) || steps.some(({ type }) => type === "Enumerator.Guard");
	const only = (condition, then) => ({
		kind: "if",
		condition,
		then,
		otherwise: intrinsic("None", [], span),
		span
	});
	const element = require_evaluate.name("<element>", span);
	const afterSteps = steps.reduceRight((then, step) => {
		if (step.type === "Enumerator.Guard") return only(scala.node(step.cond), then);
		if (step.type !== "Enumerator.Val") return scala.unsupported(step);
		const value = require_evaluate.name("<value>", span);
		return require_evaluate.block([
			declare("<value>", scala.node(step.rhs)),
			...bindingsOf(scala, step.pat, value),
			then
		], span);
	}, filters && next < 0 ? intrinsic("Some", [inner], span) : inner);
	const body = canFail(first.pat) ? only(testOf(scala, first.pat, element), afterSteps) : require_evaluate.block([...bindingsOf(scala, first.pat, element), afterSteps], span);
	const method = loop.type === "Term.For" ? "foreach" : filters || next >= 0 ? "flatMap" : "map";
	return require_evaluate.call(source, method, [{
		kind: "lambda",
		parameters: [{ name: "<element>" }],
		body,
		span
	}], span);
}
function lowerTry(scala, tree) {
	const span = scala.span(tree);
	const exception = require_evaluate.name("<exception>", span);
	const cases = tree.type === "Term.Try" ? tree.catchClause?.cases : void 0;
	const handler = cases && lowerMatch(scala, exception, cases, {
		kind: "throw",
		value: exception,
		span
	});
	return {
		kind: "try",
		body: scala.node(tree.expr),
		handlers: handler ? [{
			types: [],
			name: "<exception>",
			body: handler
		}] : [],
		cleanup: tree.finallyp && scala.node(tree.finallyp),
		span
	};
}
function lowerControl(scala, tree) {
	const span = scala.span(tree);
	switch (tree.type) {
		case "Term.If": return {
			kind: "if",
			condition: scala.node(tree.cond),
			then: scala.node(tree.thenp),
			otherwise: scala.node(tree.elsep),
			span
		};
		case "Term.Match":
		case "Term.SelectMatch": return lowerMatch(scala, scala.node(tree.expr), tree.casesBlock.cases);
		case "Term.While":
		case "Term.Do": return {
			kind: "loop",
			condition: scala.node(tree.expr),
			body: scala.node(tree.body),
			testsLast: tree.type === "Term.Do",
			span
		};
		case "Term.For":
		case "Term.ForYield": return lowerFor(scala, tree, tree.enumsBlock.enums);
		case "Term.Try":
		case "Term.TryWithHandler": return lowerTry(scala, tree);
		case "Term.Return": return {
			kind: "return-from",
			value: scala.node(tree.expr),
			span
		};
		case "Term.Throw": return {
			kind: "throw",
			value: scala.node(tree.expr),
			span
		};
		default: return;
	}
}

// src/languages/scala/literals.ts
const ESCAPES = {
	n: "\n",
	t: "	",
	r: "\r",
	b: "\b",
	f: "\f"
};
function unescape(text) {
	return text.replace(/\\(?:u+([\da-fA-F]{4})|([^]))/g, (_, code, escape) => code === void 0 ? ESCAPES[escape] ?? escape : String.fromCharCode(parseInt(code, 16)));
}
function lowerInterpolation(scala, tree) {
	const span = scala.span(tree);
	const prefix = tree.prefix.value;
	const parts = tree.parts.map(({ value }) => prefix === "raw" ? value : unescape(value));
	const values = tree.args.map((each) => scala.node(each));
	if (prefix === "f") {
		const pattern = parts.map((part, index) => index === 0 || /^%[^%n]/.test(part) ? part : `%s${part}`).join("");
		return require_evaluate.call(require_evaluate.literal(pattern, span), "format", values, span);
	}
	const texts = parts.map((part) => require_evaluate.literal(part, span));
	if (prefix !== "s" && prefix !== "raw") return require_evaluate.call(require_evaluate.construct(scalaClass("StringContext"), texts, span), prefix, values, span);
	return require_evaluate.concatenation(texts.flatMap((text, index) => [text, ...values.slice(index, index + 1)]), span);
}
function lowerLiteral(scala, tree) {
	const span = scala.span(tree);
	switch (tree.type) {
		case "Lit.Int": return require_evaluate.literal(BigInt(tree.value), span);
		case "Lit.Long": return {
			kind: "literal",
			value: BigInt(tree.syntax.replace(/L$/i, "")),
			type: "long",
			span
		};
		case "Lit.Float": return {
			kind: "literal",
			value: parseFloat(tree.syntax),
			type: "float",
			span
		};
		case "Lit.Char": return {
			kind: "literal",
			value: tree.value,
			type: "char",
			span
		};
		case "Lit.Double":
		case "Lit.String":
		case "Lit.Symbol":
		case "Lit.Boolean": return require_evaluate.literal(tree.value, span);
		case "Lit.Null":
		case "Lit.Unit": return require_evaluate.literal(null, span);
		case "Term.Interpolate": return lowerInterpolation(scala, tree);
		default: return;
	}
}

// src/languages/scala/operators.ts
const BINARY = /^([-+*/%&|^<>]|<<|>>>?|[<>]=|&&|\|\|)$/;
const ASSIGNING = /^(?![<>!]=$|=)[^\w\s]+=$/;
function operation(name$1, left, right, span) {
	if (name$1 === "->" || name$1 === "\u2192") return tuple([left, right], span);
	if (name$1 === "eq" || name$1 === "ne") return {
		kind: "binary",
		operator: name$1 === "eq" ? "==" : "!=",
		left,
		right,
		span
	};
	if (name$1 === "*" && left.kind === "literal" && typeof left.value === "string" && !left.type) return require_evaluate.call(left, "repeat", [right], span);
	if (name$1 === "!=") return {
		kind: "unary",
		operator: "!",
		operand: operation("==", left, right, span),
		span
	};
	if (name$1 === "==" && left.kind !== "literal" && right.kind !== "literal") return intrinsic("equals", [left, right], span);
	if (name$1 === "==" || BINARY.test(name$1)) return {
		kind: "binary",
		operator: name$1,
		left,
		right,
		span
	};
	if (!name$1.endsWith(":")) return require_evaluate.call(left, name$1, [right], span);
	return require_evaluate.block([declare("<left>", left), require_evaluate.call(right, name$1, [require_evaluate.name("<left>", span)], span)], span);
}
function assignment(target, value, span) {
	if (target.kind !== "call") return {
		kind: "assign",
		target,
		value,
		span
	};
	const { target: holder, name: name$2 } = target;
	const receiver = holder ? {
		kind: "member",
		target: holder,
		name: name$2,
		span
	} : require_evaluate.name(name$2, span);
	const keys = target.arguments.map((each) => each.value);
	return require_evaluate.call(name$2 === "apply" && holder ? holder : receiver, "update", [...keys, value], span);
}
function compound(name$3, left, values, span) {
	const old = require_evaluate.name("<old>", span);
	const [right = old] = values;
	const condition = intrinsic("has-method", [old, require_evaluate.literal(name$3, span)], span);
	const otherwise = assignment(left, operation(name$3.slice(0, -1), old, right, span), span);
	return require_evaluate.block([declare("<old>", left), {
		kind: "if",
		condition,
		then: require_evaluate.call(old, name$3, values, span),
		otherwise,
		span
	}], span);
}
function lowerInfix(scala, tree) {
	const span = scala.span(tree);
	const name = tree.op.value;
	const target = scala.node(tree.lhs);
	const given = lowerArguments(scala, [tree.argClause], name, true);
	const values = given.map(({ value }) => value);
	if (ASSIGNING.test(name)) return compound(name, target, values, span);
	if (/^([^\p{L}]+|eq|ne)$/u.test(name)) {
		const [first = require_evaluate.literal(null, span)] = values;
		return operation(name, target, values.length > 1 ? tuple(values, span) : first, span);
	}
	const typeArguments = tree.targClause.values.map((type) => scala.type(type));
	return {
		kind: "call",
		target,
		name,
		arguments: tree.argClause.values[0]?.type === "Lit.Unit" ? [] : given,
		typeArguments,
		line: scala.span(tree.op).line,
		span
	};
}
function lowerOperation(scala, tree) {
	const span = scala.span(tree);
	switch (tree.type) {
		case "Term.ApplyInfix": return lowerInfix(scala, tree);
		case "Term.ApplyUnary": return {
			kind: "unary",
			operator: tree.op.value,
			operand: scala.node(tree.arg),
			span
		};
		case "Term.Assign": return assignment(scala.node(tree.lhs), scala.node(tree.rhs), span);
		case "Term.Annotate": return scala.node(tree.expr);
		case "Term.Ascribe": {
			const [value, type] = [scala.node(tree.expr), scala.type(tree.tpe)];
			const placeholder = tree.expr.type === "Term.Placeholder" ? scala.placeholders.at(-1) : void 0;
			if (placeholder) placeholder.type = type;
			return {
				kind: "cast",
				value,
				type,
				span
			};
		}
		default: return;
	}
}

// src/languages/scala/types.ts
const OBJECT = require_evaluate.typeName("Object");
function substituted(type, bindings) {
	const bound = bindings.get(type.name);
	if (bound) return {
		__proto__: Object.prototype,
		...bound,
		dimensions: bound.dimensions + type.dimensions
	};
	return {
		__proto__: Object.prototype,
		...type,
		arguments: type.arguments.map((each) => substituted(each, bindings))
	};
}
function applied(name, types, aliases) {
	const alias = aliases.get(name);
	if (alias) {
		const others = new Map([...aliases].filter(([other]) => other !== name));
		const bindings = alias.tparamClause.values.map((each, index) => [each.name.value, types[index]]);
		return substituted(lowerType(alias.body, others), new Map(bindings));
	}
	const [element] = types;
	if (/^(scala\.)?Array$/.test(name) && element) return {
		__proto__: Object.prototype,
		...element,
		dimensions: element.dimensions + 1
	};
	return /^Any(Ref)?$/.test(name) ? OBJECT : require_evaluate.typeName(name.replace(/^collection\./, "scala.$&"), types);
}
function lowerType(tree, aliases) {
	const lower = (each) => each ? lowerType(each, aliases) : OBJECT;
	switch (tree.type) {
		case "Type.Name":
		case "Type.Select": return applied(dottedName(tree), [], aliases);
		case "Type.Apply": return applied(dottedName(tree.tpe) || lower(tree.tpe).name, tree.argClause.values.map(lower), aliases);
		case "Type.ApplyInfix":
			if (tree.op.value === "&" || tree.op.value === "|" && dottedName(tree.rhs) === "Null") return lower(tree.lhs);
			return tree.op.value === "|" ? OBJECT : applied(tree.op.value, [lower(tree.lhs), lower(tree.rhs)], aliases);
		case "Type.Project": return require_evaluate.typeName(`${lower(tree.qual).name}.${tree.name.value}`);
		case "Type.Tuple": return scalaClass(`Tuple${tree.args.length}`, tree.args.map(lower));
		case "Type.Function": return require_evaluate.typeName(`Function${tree.paramClause.values.length}`, [...tree.paramClause.values, tree.res].map(lower));
		case "Type.With": return lower(tree.lhs);
		case "Type.Wildcard": return lower(tree.bounds.hi);
		case "Type.Singleton": return require_evaluate.typeName(dottedName(tree.ref) || "Object");
		default: return "tpe" in tree ? lower(tree.tpe) : OBJECT;
	}
}

// src/languages/scala/lowering.ts
var ScalaLowering = class {
	source;
	placeholders = [];
	aliases;
	anonymousClasses = 0;
	constructor(source, aliases) {
		this.source = source;
		const unique = aliases.filter(({ name }) => aliases.every((each) => each.name === name || each.name.value !== name.value));
		this.aliases = new Map(unique.map((alias) => [alias.name.value, alias]));
	}
	span({ pos }) {
		return this.source.span(pos.start, pos.end);
	}
	text({ pos }) {
		return this.source.text.slice(pos.start, pos.end);
	}
	node(tree) {
		if (tree.type === "Term.Block") return this.block(tree.stats, this.span(tree));
		if (tree.type === "Term.EndMarker") return require_evaluate.literal(null, this.span(tree));
		return lowerApplication(this, tree) ?? lowerLiteral(this, tree) ?? lowerOperation(this, tree) ?? lowerFunction(this, tree) ?? lowerControl(this, tree) ?? this.unsupported(tree);
	}
	unsupported(tree) {
		return {
			kind: "unsupported",
			what: `syntax (${tree.type})`,
			span: this.span(tree)
		};
	}
	block(stats, span) {
		return lowerBlock(this, stats, span);
	}
	arguments(clauses) {
		return lowerArguments(this, clauses);
	}
	type(tree) {
		return lowerType(tree, this.aliases);
	}
	optionalType(tree) {
		return tree && this.type(tree);
	}
	anonymousClass(template) {
		return lowerAnonymousClass(this, template, ++this.anonymousClasses);
	}
};

// src/languages/scala/file.ts
const IN_SCALA = /^(collection|concurrent|jdk|sys|io\.Source|util\.(control|matching|Try|Success|Failure))\b/;
function lowerImports({ importers }) {
	return importers.flatMap(({ ref, importees }) => {
		const qualified = (name) => [dottedName(ref), name].filter(Boolean).join(".").replace(IN_SCALA, "scala.$&");
		return importees.flatMap((importee) => {
			if (importee.type === "Importee.Unimport") return [];
			if (!("name" in importee)) return [{
				path: qualified(),
				members: true
			}];
			const as = importee.type === "Importee.Rename" ? importee.rename : importee.name;
			return [{
				path: qualified(importee.name.value),
				as: as.value,
				members: true
			}];
		});
	});
}
function mainClass(scala, tree) {
	const span = scala.span(tree);
	const args = require_evaluate.name("args", span);
	const values = (tree.paramClauseGroups[0]?.paramClauses[0]?.values ?? []).map(({ decltpe }, index) => {
		const position = require_evaluate.literal(BigInt(index), span);
		if (decltpe?.type === "Type.Repeated") return {
			value: index === 0 ? args : require_evaluate.call(args, "drop", [position], span),
			spread: true
		};
		const type = decltpe ? dottedName(decltpe) : "String";
		return { value: require_evaluate.call(require_evaluate.call(args, "apply", [position], span), `to${type}`, [], span) };
	});
	const body = {
		kind: "call",
		name: tree.name.value,
		arguments: values,
		typeArguments: [],
		line: span.line,
		span
	};
	const main = {
		__proto__: Object.prototype,
		...require_evaluate.publicMethod("main", [{ name: "args" }], void 0, body),
		static: true
	};
	return {
		__proto__: Object.prototype,
		...require_evaluate.emptyClass(tree.name.value, span),
		methods: [main]
	};
}
function isMain(tree) {
	return tree.type === "Defn.Def" && tree.mods.some((mod) => "init" in mod && dottedName(mod.init.tpe) === "main");
}
function lowerFile(source, root) {
	const all = descendants(root);
	const scala = new ScalaLowering(source, all.filter((tree) => tree.type === "Defn.Type"));
	const holder = {
		__proto__: Object.prototype,
		...require_evaluate.emptyClass("package", scala.span(root)),
		singleton: "file",
		mixesIn: true
	};
	const packages = [];
	const flattened = (stats) => stats.flatMap((tree) => {
		if (tree.type !== "Pkg" && tree.type !== "Pkg.Object") return tree;
		packages.push([...packages.slice(-1), dottedName(tree.type === "Pkg" ? tree.ref : tree.name)].join("."));
		if (tree.type === "Pkg") return flattened(tree.body.stats);
		holder.interfaces.push(...tree.templ.inits.map(({ tpe }) => scala.type(tpe)));
		return tree.templ.body.stats;
	});
	const stats = flattened(root.stats);
	addMembers(scala, holder, stats);
	holder.aliases = stats.filter((tree) => tree.type === "Defn.Type").map((tree) => ({
		name: tree.name.value,
		typeParameters: typeParametersOf([tree]),
		type: scala.type(tree.body)
	}));
	const classes = [...holder.classes.splice(0), ...stats.filter(isMain).map((tree) => mainClass(scala, tree))];
	const hasMembers = holder.fields.length + holder.methods.length + holder.interfaces.length + holder.aliases.length > 0;
	return {
		package: packages.at(-1) ?? "",
		imports: [
			...all.filter((tree) => tree.type === "Import" || tree.type === "Export").flatMap(lowerImports),
			...packages.slice(0, -1).map((path) => ({
				path,
				members: true
			})),
			{
				path: "scala",
				as: SCALA,
				members: false
			},
			...["scala", "java.lang"].map((path) => ({
				path,
				members: false
			}))
		],
		classes: hasMembers ? [...classes, holder] : classes
	};
}

// src/languages/scala/outline.ts
const COMMENTS_AND_STRINGS = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?"{3,}|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'/g;
const NAME = String.raw`[\p{L}\p{N}_$]+|\x60[^\x60]+\x60|[-+*/<>=!&|^%~:?#@\\]+`;
const BRACKET_OR_KEYWORD = new RegExp(String.raw`[{}()]|(?<![\w.$])(class|object|trait|enum|def|va[lr]|type|given|extension)\b\s*(${NAME})?`, "gu");
const MEMBER = new RegExp(String.raw`\b(?:def|va[lr]|type|given)\s+(${NAME})`, "gu");
const PLAIN_PARENTS = /^(Enumeration|Serializable|\w*Logging|\w+Function|\w+Schema|\w+Protocol)$/;
function unquoted(name = "") {
	return name.replaceAll("`", "");
}
function codeOf(text) {
	return text.replace(COMMENTS_AND_STRINGS, " ").replace(/^(\s*package\s+(?!object\b)[\w.]+)\s*\{/gm, "$1\n");
}
function topLevelOf(code) {
	const nestsByIndentation = /^[\w)@].*[:=][ \t]*$/m.test(code);
	const found = [];
	let depth = 0;
	for (const match of code.matchAll(BRACKET_OR_KEYWORD)) {
		const isIndented = () => /[ \t]/.test(code.charAt(code.lastIndexOf("\n", match.index) + 1));
		if (match[1] === void 0) depth = Math.max(0, depth + ("{(".includes(match[0]) ? 1 : -1));
		else if (depth === 0 && !(nestsByIndentation && isIndented())) found.push(match);
	}
	return found.map(({ 1: keyword = "", 2: name, index }, at) => ({
		keyword,
		name: unquoted(name),
		code: code.slice(index, found[at + 1]?.index)
	}));
}
function mainFunctions(code) {
	return [...code.matchAll(/@main\s+def\s+([\p{L}\p{N}_$]+)/gu)].map(([, name = ""]) => name);
}
function packageOf(code) {
	return unquoted([...code.matchAll(/^\s*package\s+(?:object\s+)?([\p{L}\p{N}_$.`]+)/gmu)].map(([, name]) => name).join("."));
}
function outline(text) {
	const code = codeOf(text);
	const topLevel = topLevelOf(code);
	const isClass = ({ keyword }) => /^(class|object|trait|enum)$/.test(keyword);
	const hasPackageObject = /\bpackage\s+object\b/.test(code);
	const classes = hasPackageObject ? [...code.matchAll(/\b(?:class|object|trait|enum)\s+([\p{L}\p{N}_$]+)/gu)].map(([, name = ""]) => name) : topLevel.filter(isClass).map(({ name }) => name);
	const hasMembers = hasPackageObject || !topLevel.every(isClass) || /^implicit\b/m.test(code);
	const members = [...code.matchAll(MEMBER)].map(([, name]) => unquoted(name));
	return {
		package: packageOf(code),
		names: [...classes, ...mainFunctions(code)],
		members: hasMembers ? [...members, .../\b(implicit|given)\b/.test(code) ? [require_evaluate.IMPLICITS] : []] : []
	};
}
function mayHaveMain({ keyword, code }) {
	const inherits = [...(/^[^{:]*/.exec(code)?.[0] ?? "").matchAll(/\b(?:extends|with)\s+(?:\w+\.)*(\w+)/g)].some(([, name = ""]) => !PLAIN_PARENTS.test(name));
	return keyword === "object" && (inherits || /\bdef\s+main\s*\(/.test(code));
}
function entryPoints(text) {
	const code = codeOf(text);
	const candidates = topLevelOf(code.replace(/\b(case|package)\s+object\b/g, "$1 class")).filter(mayHaveMain);
	const prefix = packageOf(code).replace(/.$/, "$&.");
	return [...candidates.map(({ name }) => name), ...mainFunctions(code)].map((name) => prefix + name);
}

// src/languages/scala/parse.ts
const MAX_KILOBYTES = 512;
const SCALA_2 = ["Scala213Source3", "Scala212"];
const SCALA_3 = /^\s*(given|extension|enum|end|@main)\s|^[^/*\n]*(\bthen|\):)[ \t]*$|^import .*\.\*/m;
function parse(path, text) {
	if (text.length > MAX_KILOBYTES * 1024) throw require_evaluate.unreadable(path, `it passes the limit of ${MAX_KILOBYTES} KB for a Scala file`);
	const scalameta = require("./scalameta-parsers.js");
	let furthest = { error: "" };
	for (const dialect of SCALA_3.test(text) ? ["Scala3", ...SCALA_2] : [...SCALA_2, "Scala3"]) {
		const result = parseAs(dialect, text, scalameta);
		if (!("error" in result)) return result;
		if ((result.pos?.start ?? 0) > (furthest.pos?.start ?? 0)) furthest = result;
	}
	return furthest;
}
function parseAs(dialect, text, scalameta) {
	try {
		return scalameta.parseSource(text, { dialect });
	} catch (error) {
		if (error instanceof RangeError) throw error;
		return { error: String(error) };
	}
}

// src/languages/scala/index.ts
const conventions = {
	applyMethod: "apply",
	getterOf: (property) => property,
	setterOf: (property) => `${property}_=`,
	typeSynonyms: new Map([...[
		"Int",
		"Long",
		"Short",
		"Byte",
		"Double",
		"Float",
		"Char",
		"Boolean"
	].map((name) => [name, name.toLowerCase()]), ["AnyVal", "Object"]]),
	operatorMethods: Object.fromEntries("+ - * / % & | ^ << >> >>> < <= > >=".split(" ").map((name) => [name, name]))
};
function lower(path, text) {
	const source = new require_evaluate.SourceText(path, text);
	const tree = parse(path, text);
	if (!("error" in tree)) return {
		path,
		language: "scala",
		conventions,
		...lowerFile(source, tree)
	};
	return {
		path,
		language: "scala",
		package: "",
		imports: [],
		classes: [],
		syntaxError: {
			path,
			line: source.lineAt(tree.pos?.start ?? 0)
		}
	};
}
const scala = {
	language: "scala",
	freeLayout: true,
	entryWords: ["main", "extends"],
	entryPoints: (_path, text) => entryPoints(text),
	outline: (_path, text) => outline(text),
	lower
};

exports.scala = scala;