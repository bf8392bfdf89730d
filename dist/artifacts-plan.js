"use strict";

const require_judge = require("./judge.js");
const require_evaluate = require("./evaluate.js");

// src/artifacts/plan/json.ts
var PlanError = class extends Error {};
var Json = class Json {
	value;
	path;
	constructor(value, path = "") {
		this.value = value;
		this.path = path;
	}
	get isPresent() {
		return this.value !== void 0 && this.value !== null;
	}
	at(...keys) {
		return keys.reduce((json, key) => {
			const isThere = typeof json.value === "object" && json.value !== null && Object.hasOwn(json.value, key);
			return new Json(isThere ? json.value[key] : void 0, json.path ? `${json.path}.${key}` : key);
		}, this);
	}
	text() {
		return typeof this.value === "string" ? this.value : this.refuse("a string");
	}
	scalar() {
		const { value } = this;
		return typeof value === "string" || typeof value === "number" || typeof value === "boolean" ? String(value) : void 0;
	}
	integer() {
		return Number.isInteger(this.value) ? Number(this.value) : this.refuse("a whole number");
	}
	flag() {
		return this.value === true;
	}
	items() {
		if (!Array.isArray(this.value)) return this.refuse("a list");
		return this.value.map((item, index) => new Json(item, `${this.path}[${index}]`));
	}
	anyItems() {
		return this.isPresent ? this.items() : [];
	}
	integers() {
		return this.items().map((item) => item.integer());
	}
	entries() {
		return typeof this.value === "object" && this.value !== null ? Object.keys(this.value).map((key) => [key, this.at(key)]) : [];
	}
	refuse(expected) {
		throw new PlanError(`\`${this.path}\` is ${this.isPresent ? `not ${expected}` : "missing"}`);
	}
};

// src/artifacts/plan/exec-node.ts
function inputOf(node, index = 0) {
	const input = node.inputs[index];
	if (!input) throw new PlanError(`it has no input ${index + 1}`);
	return input;
}
function fieldAt(fields, index) {
	const field = fields[index];
	if (field === void 0) throw new PlanError(`it refers to field ${index}, which its input does not have`);
	return field;
}
function columnsOf(fields, indexes) {
	return (indexes?.map((index) => fieldAt(fields, index)) ?? fields).map(({ origin, type }) => ({
		origin,
		type
	}));
}

// src/artifacts/plan/logical-types.ts
const TIMESTAMPS = {
	TIMESTAMP_WITHOUT_TIME_ZONE: "",
	TIMESTAMP_WITH_LOCAL_TIME_ZONE: " WITH LOCAL TIME ZONE"
};
const NOT_NULL = / NOT NULL$/;
function typeOf(json) {
	if (typeof json.value === "string") return shortened$1(json.value);
	if (json.at("logicalType").isPresent) return typeOf(json.at("logicalType"));
	return objectType(json) + (json.at("nullable").value === false ? " NOT NULL" : "");
}
function nullable(type) {
	return type.replace(NOT_NULL, "");
}
function isNotNull(type) {
	return NOT_NULL.test(type);
}
function fieldsOf(row) {
	if (typeof row.value === "string") return writtenFields(shortened$1(row.value)) ?? row.refuse("a row type");
	return row.at("fields").items().map((field) => {
		const kind = field.at("fieldType", "kind").scalar();
		const time = kind === "ROWTIME" || kind === "PROCTIME" ? kind : void 0;
		return {
			name: field.at("name").text(),
			type: typeOf(field.at("fieldType")),
			time
		};
	});
}
function shortened$1(type) {
	return type.replaceAll("VARCHAR(2147483647)", "STRING").replaceAll("VARBINARY(2147483647)", "BYTES");
}
function objectType(json) {
	const root = json.at("type").text();
	const zone = TIMESTAMPS[root];
	if (typeof zone === "string") return `TIMESTAMP(${json.at("precision").integer()})${zone}`;
	if (root === "ROW") return `ROW<${fieldsOf(json).map(({ name, type }) => `\`${name}\` ${type}`).join(", ")}>`;
	const name = json.at("implementationClass").scalar() ?? json.at("class").scalar() ?? "";
	const details = json.entries().flatMap(([key, { value }]) => key === "nullable" ? [] : [key, value]);
	return `${root}<${name}#${require_judge.shortDigest(JSON.stringify(details))}>`;
}
function writtenFields(row) {
	const body = /^ROW<([^]*)>$/.exec(nullable(row))?.[1];
	if (body === void 0) return void 0;
	const fields = [];
	let depth = 0;
	let field;
	for (const [token] of body.matchAll(/(?:`[^`]*`)+|(?:'[^']*')+|[^`'<>(),]+|[^]/g)) {
		if (depth === 0 && token === ",") field = void 0;
		else if (!field && token.startsWith("`")) fields.push(field = {
			name: token.slice(1, -1).replaceAll("``", "`"),
			type: ""
		});
		else if (field && (depth > 0 || !token.startsWith("'"))) field.type += token;
		if (token === "<" || token === "(") depth++;
		if (token === ">" || token === ")") depth--;
	}
	return fields.map(({ name, type }) => ({
		name,
		type: type.trim()
	}));
}

// src/artifacts/plan/origins.ts
const LONGEST_ORIGIN = 120;
function outputFields(node) {
	let origins = [];
	try {
		origins = originsOf(node);
	} catch (error) {
		if (!(error instanceof PlanError)) throw error;
	}
	return fieldsOf(node.json.at("outputType")).map((field, index) => ({
		__proto__: Object.prototype,
		...field,
		origin: shortened(origins[index] ?? field.name)
	}));
}
function originsOf(node) {
	const { json, type } = node;
	const input = node.inputs.flatMap(({ fields }) => fields);
	if (json.at("projection").isPresent) return json.at("projection").items().map((each) => expression(each, input));
	if (type === "expand") {
		const projections = json.at("projects").items().map((each) => each.items());
		const isReference = (each) => each?.at("kind").value === "INPUT_REF";
		return (projections[0] ?? []).map((first, index) => expression(projections.map((each) => each[index]).find(isReference) ?? first, input));
	}
	const grouping = json.at(type.startsWith("incremental") ? "finalAggGrouping" : "grouping");
	if (grouping.isPresent) {
		const keys = grouping.integers().map((index) => fieldAt(input, index).origin);
		const calls = type.startsWith("local") ? [] : json.at("aggCalls").anyItems();
		return [...keys, ...calls.map((call) => aggregateCall(call, aggregatedFields(node)))];
	}
	return type === "match" || type === "process-table-function" ? [] : input.map(({ origin }) => origin);
}
function aggregatedFields(node) {
	const declared = ["localAggInputRowType", "partialLocalAggInputRowType"].map((key) => node.json.at(key)).find((row) => row.isPresent);
	if (!declared) return inputOf(node).fields;
	const local = inputOf(node).inputs[0];
	const originals = local?.type.startsWith("local") ? inputOf(local).fields : [];
	return fieldsOf(declared).map(({ name, type }, index) => ({
		origin: originals[index]?.origin ?? name,
		type
	}));
}
function functionName(call) {
	const builtIn = call.at("internalName").scalar()?.replace(/^\$|\$\d+$/g, "");
	const name = [
		"systemName",
		"catalogName",
		"class",
		"sqlKind"
	].map((key) => call.at(key).scalar()).find(Boolean);
	return builtIn ?? name?.replace(/.*`\.`|`/g, "") ?? "?";
}
function aggregateCall(call, fields) {
	const args = call.at("argList").integers().map((index) => fields[index]?.origin ?? "constant");
	const filter = fields[Number(call.at("filterArg").value)];
	const distinct = call.at("distinct").flag() ? "DISTINCT " : "";
	return `${functionName(call)}(${distinct}${args.join(", ") || "*"})${filter ? ` FILTER (${filter.origin})` : ""}`;
}
function expression(json, input) {
	const kind = json.at("kind").text();
	if (kind.endsWith("INPUT_REF")) return fieldAt(input, json.at("inputIndex").integer()).origin;
	if (kind === "LITERAL") return JSON.stringify(json.at("sarg").value ?? json.at("value").value ?? null);
	if (kind === "FIELD_ACCESS") return `${expression(json.at("expr"), input)}.${json.at("name").text()}`;
	const operands = json.at("operands").anyItems().map((operand) => expression(operand, input));
	const name = functionName(json);
	if (name === "CAST" && operands[0] !== void 0) return operands[0];
	return json.at("syntax").value === "BINARY" ? `(${operands.join(` ${name} `)})` : `${name}(${operands.join(", ")})`;
}
function shortened(origin) {
	return origin.length > LONGEST_ORIGIN ? `${origin.slice(0, 111)}\u2026${require_judge.shortDigest(origin)}` : origin;
}

// src/artifacts/plan/read-plan.ts
function readPlan(path, text) {
	const json = parse(text);
	const lines = linesOfIds(text);
	const nodes = /* @__PURE__ */ new Map();
	for (const entry of json.at("nodes").items()) {
		const id = entry.at("id").integer();
		const [, name, version] = /^(.+)_(\d+)$/.exec(entry.at("type").text()) ?? [];
		if (name === void 0) return entry.at("type").refuse("a name with a version");
		if (nodes.has(id)) throw new PlanError(`two nodes have the id ${id}`);
		const location = {
			path,
			line: lines.get(id) ?? 1
		};
		const type = name.replace(/^stream-exec-/, "");
		nodes.set(id, {
			id,
			name,
			type,
			version: Number(version),
			json: entry,
			location,
			inputs: [],
			fields: []
		});
	}
	const nodeAt = (end) => nodes.get(end.integer()) ?? end.refuse("the id of a node");
	for (const edge of json.at("edges").items()) nodeAt(edge.at("target")).inputs.push(nodeAt(edge.at("source")));
	return {
		flinkVersion: json.at("flinkVersion").text(),
		nodes: inputsFirst([...nodes.values()])
	};
}
function parse(text) {
	try {
		return new Json(JSON.parse(text));
	} catch (error) {
		const position = /position (\d+)/.exec(error.message)?.[1];
		const line = position === void 0 ? "" : ` at line ${text.slice(0, Number(position)).split("\n").length}`;
		throw new PlanError(`it is not JSON${line}`);
	}
}
function linesOfIds(text) {
	const lines = text.split("\n").flatMap((line, index) => [...line.matchAll(/"id"\s*:\s*(\d+)/g)].map(([, id]) => [Number(id), index + 1]));
	return new Map(lines);
}
function inputsFirst(nodes) {
	const [started, done] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
	const visit = (node) => {
		if (done.has(node)) return;
		if (started.has(node)) throw new PlanError(`node ${node.id} is its own input`);
		started.add(node);
		node.inputs.forEach(visit);
		node.fields = outputFields(node);
		done.add(node);
	};
	nodes.forEach(visit);
	return [...done];
}

// src/artifacts/plan/nodes/accumulators.ts
const BOUNDED_STRING = /^(VAR)?CHAR\(.*/;
const HAS_RETRACTING_FORM = /^(MIN|MAX|LISTAGG|(FIRST|LAST)_VALUE)$/;
const extreme = (type, retracts) => retracts ? void 0 : [type.replace(BOUNDED_STRING, "STRING").replace(/^TIME\(.*/, "TIME(0)")];
const imperative = () => void 0;
const BUILT_IN = new Map([
	["COUNT", () => ["BIGINT"]],
	["ROW_NUMBER", () => ["BIGINT"]],
	["SUM", (type, retracts) => retracts ? [sumType(type), "BIGINT"] : [sumType(type)]],
	["$SUM0", (type) => [sumType(type)]],
	["AVG", (type) => [sumType(type).replace(/^\w*INT$/, "BIGINT").replace("FLOAT", "DOUBLE"), "BIGINT"]],
	["MIN", extreme],
	["MAX", extreme],
	["LISTAGG", (_, retracts) => retracts ? void 0 : ["STRING", "STRING"]],
	["SINGLE_VALUE", (type) => [type, "INT"]],
	...[
		"FIRST_VALUE",
		"LAST_VALUE",
		"COLLECT",
		"ARRAY_AGG",
		"LAG"
	].map((name) => [name, imperative])
]);
function sumType(type) {
	return type.replace(/^DECIMAL\(\d+/, "DECIMAL(38");
}
function accumulatorsOf(aggregation) {
	const { calls, fields, retracts, counts } = aggregation;
	const own = calls.map((call, index) => accumulatorOf(call, fields, retracts(index)));
	const count = counts && !own.some(({ call }) => call === "COUNT(*)") ? [{
		call: "COUNT(*)",
		types: ["BIGINT"]
	}] : [];
	const sets = distinctSets(aggregation).map(({ columns, form }) => ({
		call: `DISTINCT ${columns.map(({ origin }) => origin).join(", ")}`,
		types: [`set of ${columns.map(({ type }) => type).join(", ")}${form ? ` ${form}` : ""}`]
	}));
	return [
		...own,
		...count,
		...sets
	];
}
function accumulatorOf(json, fields, retracts) {
	const name = functionName(json);
	const types = json.at("argList").integers().flatMap((index) => fields[index]?.type ?? []);
	const argument = nullable(types[0] ?? "");
	const call = aggregateCall(json, fields);
	const buffer = json.at("internalName").isPresent && !json.at("approximate").flag() ? BUILT_IN.get(name) : void 0;
	if (!buffer) return {
		call,
		types: [`${name} accumulator of ${types.map(nullable).join(", ")}`],
		userDefined: true
	};
	return {
		call,
		types: buffer(argument, retracts) ?? [`${retracts && HAS_RETRACTING_FORM.test(name) ? "retracting " : ""}${name} accumulator of ${argument}`]
	};
}
function distinctSets({ calls, fields, consumesRetractions }) {
	const lists = calls.filter((call) => call.at("distinct").flag() && !call.at("approximate").flag()).map((call) => call.at("argList").integers());
	return [...new Map(lists.map((list) => [list.join(), list]))].map(([key, list]) => ({
		columns: list.length === 1 ? columnsOf(fields, list).map(bySerializer) : columnsOf(fields, list),
		form: lists.filter((other) => other.join() === key).length > (consumesRetractions ? 1 : 64) ? "with several counts" : void 0
	}));
}
function bySerializer({ origin, type }) {
	return {
		origin,
		type: nullable(type).replace(BOUNDED_STRING, "STRING")
	};
}

// src/artifacts/plan/nodes/step.ts
function state(name, kind, timeToLive) {
	return {
		name: require_judge.constantText(name),
		kind,
		builtIn: true,
		timeToLive
	};
}
const TIMERS = state("timers", "timers");
function partlyKnown({ location }, ...states) {
	return {
		states,
		statesOpen: {
			reason: "what this node stores is not modelled",
			location
		}
	};
}
function inputRows(node, stateName, form, input = 0) {
	return {
		state: stateName,
		role: [["rows"], ["left rows", "right rows"]][node.inputs.length - 1]?.[input] ?? `rows of input ${input + 1}`,
		form,
		columns: columnsOf(inputOf(node, input).fields)
	};
}
function inputColumns(node, indexes, input = 0) {
	return columnsOf(inputOf(node, input).fields, indexes);
}
function optionOf(node, { options }, key) {
	return node.json.at("configuration", key).scalar() ?? options[key];
}
function timeToLiveOf(node, context, input = 0) {
	const duration = node.json.at("state").anyItems().find((each) => each.at("index").value === input)?.at("ttl").text() ?? optionOf(node, context, "table.exec.state.ttl") ?? "0";
	if (/^0+(\D|$)/.test(duration)) return { enabled: false };
	return /^\d/.test(duration) ? {
		enabled: true,
		duration
	} : void 0;
}

// src/artifacts/plan/nodes/windows.ts
const LENGTHS = [
	"size",
	"maxSize",
	"slide",
	"step",
	"gap",
	"offset"
];
const WATERMARK = state("watermark", "union");
function windowOf(node, windowing) {
	const window = windowing.at("window");
	const isGroupWindow = window.at("kind").isPresent;
	const kind = window.at(isGroupWindow ? "kind" : "type").text();
	const lengths = LENGTHS.flatMap((key) => {
		const length = window.at(key).scalar();
		return length === void 0 ? [] : `${key} ${length.replace(/^PT/, "").toLowerCase()}`;
	});
	const time = (isGroupWindow ? window.at("timeField", "fieldType") : windowing.at("timeAttributeType")).at("kind").scalar();
	return {
		namespace: window.at("isTimeWindow").value === false ? "CountWindow" : isGroupWindow || isSession(windowing) ? "TimeWindow" : "Long",
		description: `${kind}(${lengths.join(", ")})${time === "PROCTIME" ? " in processing time" : ""}`,
		location: node.location
	};
}
function isSession(windowing) {
	return windowing.at("window", "type").value === "SessionWindow";
}
const windowTableFunction = (node) => {
	const windowing = node.json.at("windowing");
	if (!isSession(windowing)) return [{ transformation: "window" }];
	return [{
		transformation: "window",
		states: [
			state("session-window-tvf-acc", "map"),
			state("session-window-mapping", "map"),
			TIMERS
		],
		key: inputColumns(node, windowing.at("window", "partition_key_indices").integers()),
		stored: [inputRows(node, "session-window-tvf-acc")],
		window: windowOf(node, windowing)
	}];
};

// src/artifacts/plan/nodes/aggregates.ts
function aggregationOf(node, calls, retractions, retracts) {
	const each = retractions.anyItems();
	return {
		calls: calls.items(),
		fields: aggregatedFields(node),
		retracts: (index) => (each[index] ?? retracts).flag(),
		counts: retracts.flag(),
		consumesRetractions: retracts.flag()
	};
}
function plainAggregation(node) {
	const { json } = node;
	return aggregationOf(node, json.at("aggCalls"), json.at("aggCallNeedRetractions"), json.at("needRetraction"));
}
function grouping(node, key = "grouping") {
	return inputColumns(node, node.json.at(key).integers());
}
const groupAggregate = (node, context) => {
	const aggregation = plainAggregation(node);
	const counts = aggregation.counts && !node.json.at("indexOfCountStar").isPresent;
	return [{
		states: [state("accState", "value", timeToLiveOf(node, context))],
		key: grouping(node),
		accumulators: accumulatorsOf({
			__proto__: Object.prototype,
			...aggregation,
			counts
		})
	}];
};
const incrementalGroupAggregate = (node, context) => {
	const { json } = node;
	const aggregation = aggregationOf(node, json.at("partialOriginalAggCalls"), json.at("partialAggCallNeedRetractions"), json.at("partialAggNeedRetraction"));
	const stored = distinctSets(aggregation).map((set, index) => ({
		state: `distinctAcc_${index}`,
		role: "distinct values",
		...set
	}));
	return [{
		states: stored.map((rows) => state(rows.state, "map", timeToLiveOf(node, context))),
		key: grouping(node, "partialAggGrouping"),
		stored
	}];
};
const windowAggregate = (node) => {
	const windowing = node.json.at("windowing");
	const aggregation = plainAggregation(node);
	const counts = aggregation.counts || windowing.at("window", "type").value === "HoppingWindow";
	return [{
		states: [
			state("window-aggs", "value"),
			WATERMARK,
			TIMERS
		],
		key: grouping(node),
		accumulators: accumulatorsOf({
			__proto__: Object.prototype,
			...aggregation,
			counts
		}),
		window: windowOf(node, windowing)
	}];
};
const groupWindowAggregate = (node) => [{
	states: [state("window-aggs", "value"), TIMERS],
	key: grouping(node),
	accumulators: accumulatorsOf(plainAggregation(node)),
	window: windowOf(node, node.json)
}];
const overAggregate = (node, context) => {
	const spec = node.json.at("overSpec");
	const group = fieldAt(spec.at("groups").items(), 0);
	const { fields } = inputOf(node);
	const { time } = fieldAt(fields, fieldAt(group.at("orderBy", "fields").items(), 0).at("index").integer());
	if (!time) return [partlyKnown(node, state("valueMapState", "map"), state("accMapState", "map"))];
	const offset = group.at("lowerBound", "offset");
	const bounded = group.at("lowerBound", "kind").value !== "UNBOUNDED_PRECEDING";
	const constant = spec.at("constants").anyItems()[Number(offset.at("inputIndex").value) - Number(spec.at("originalInputFields").value)];
	const frame = bounded ? constant?.at("value").scalar() ?? offset.at("value").scalar() ?? "0" : "UNBOUNDED";
	const buffers = bounded || time === "ROWTIME";
	const calls = group.at("aggCalls").items();
	return [{
		states: buffers ? [state("accState", "value"), state("inputState", "map")] : [state("accState", "value", timeToLiveOf(node, context))],
		key: inputColumns(node, spec.at("partition", "fields").integers()),
		accumulators: accumulatorsOf({
			calls,
			fields,
			retracts: () => bounded,
			counts: bounded,
			consumesRetractions: bounded
		}),
		stored: buffers ? [inputRows(node, "inputState")] : [],
		window: {
			description: `${group.at("isRows").flag() ? "ROWS" : "RANGE"} ${frame} PRECEDING${time === "PROCTIME" ? " in processing time" : ""}`,
			location: node.location
		}
	}];
};

// src/artifacts/plan/nodes/joins.ts
const SIDES = ["left", "right"];
const ASYNC_QUEUE = "_async_wait_operator_state_";
function joinKey(node, spec) {
	const [left = [], right = []] = SIDES.map((side, input) => inputColumns(node, spec.at(`${side}Keys`).integers(), input));
	return left.map(({ origin, type }, index) => ({
		origin: `${origin} = ${right[index]?.origin ?? ""}`,
		type
	}));
}
const join = (node, context) => {
	const spec = node.json.at("joinSpec");
	const joinType = spec.at("joinType").text();
	const states = [];
	const stored = [];
	for (const [input, side] of SIDES.entries()) {
		const name = `${side}-records`;
		const joinKeys = spec.at(`${side}Keys`).integers();
		const upsertKeys = ["Upsert", "Unique"].flatMap((kind) => node.json.at(`${side}${kind}Keys`).anyItems().map((key) => key.integers()));
		const isUnique = upsertKeys.some((key) => key.every((index) => joinKeys.includes(index)));
		const [upsertKey] = isUnique ? [] : upsertKeys.toSorted((a, b) => a.length - b.length);
		const isOuter = [
			side.toUpperCase(),
			"FULL",
			...side === "left" ? ["SEMI", "ANTI"] : []
		].includes(joinType);
		const form = `${isUnique ? "one for each key" : upsertKey ? "by their upsert key" : "with a count"}, for an ${isOuter ? "outer" : "inner"} side`;
		states.push(state(name, isUnique ? "value" : "map", timeToLiveOf(node, context, input)));
		stored.push(inputRows(node, name, form, input));
		if (upsertKey) stored.push({
			state: name,
			role: `${side} upsert key`,
			columns: inputColumns(node, upsertKey, input)
		});
	}
	return [{
		states,
		stored,
		key: joinKey(node, spec)
	}];
};
const multiJoin = (node) => {
	const stored = node.inputs.map((_, input) => inputRows(node, `multi-join-input-${input}`, void 0, input));
	return [{
		__proto__: Object.prototype,
		...partlyKnown(node, ...stored.map((rows) => state(rows.state, "map"))),
		stored
	}];
};
function bothSides(node, spec, names, kind) {
	return {
		states: [...names.map((name) => state(name, kind)), TIMERS],
		stored: names.map((name, input) => inputRows(node, name, void 0, input)),
		key: joinKey(node, spec)
	};
}
const windowJoin = (node) => [{
	__proto__: Object.prototype,
	...bothSides(node, node.json.at("joinSpec"), ["left-records", "right-records"], "list"),
	window: windowOf(node, node.json.at("leftWindowing"))
}];
const intervalJoin = (node) => {
	const spec = node.json.at("intervalJoinSpec");
	const [lower = 0, upper = 0] = ["Lower", "Upper"].map((end) => spec.at("windowBounds", `left${end}Bound`).integer());
	if (upper < lower) throw new PlanError("its interval is empty");
	const time = spec.at("windowBounds", "isEventTime").flag() ? "" : " in processing time";
	return [{
		__proto__: Object.prototype,
		...bothSides(node, spec.at("joinSpec"), ["IntervalJoinLeftCache", "IntervalJoinRightCache"], "map"),
		window: {
			description: `between ${lower} ms and ${upper} ms${time}`,
			location: node.location
		}
	}];
};
const temporalJoin = (node) => {
	const spec = node.json.at("joinSpec");
	if (node.json.at("rightTimeAttributeIndex").integer() >= 0) return [bothSides(node, spec, ["left", "right"], "map")];
	return [{
		states: [state("right", "value")],
		stored: [inputRows(node, "right", void 0, 1)],
		key: joinKey(node, spec)
	}];
};
const asynchronous = (node) => [{
	states: [state(ASYNC_QUEUE, "operator-list")],
	stored: [inputRows(node, ASYNC_QUEUE)],
	yielding: true
}];
const maybeAsynchronous = (node, context) => node.json.at("asyncOptions").isPresent ? asynchronous(node, context) : [{}];
const lookupJoin = (node, context) => {
	const { json } = node;
	if (!json.at("requireUpsertMaterialize").flag()) {
		if (json.at("asyncOptions", "is-key-ordered").flag()) throw new PlanError("its lookups are ordered by key");
		if (!json.at("inputChangelogMode").isPresent) throw new PlanError("it does not say how it looks rows up");
		return maybeAsynchronous(node, context);
	}
	const indexes = json.at("lookupKeys").entries().flatMap(([, key]) => key.at("type").value === "FieldRef" ? key.at("index").integer() : []);
	const name = json.at("lookupKeyContainsPrimaryKey").flag() ? "unique-value" : "values";
	return [{
		transformation: "lookup-join-materialize",
		partitioner: "HASH",
		states: [state(name, "value", timeToLiveOf(node, context))],
		key: inputColumns(node, indexes.sort((a, b) => a - b)),
		stored: [{
			state: name,
			role: "looked-up rows",
			columns: columnsOf(node.fields.slice(inputOf(node).fields.length))
		}],
		...indexes.length === 0 && {
			parallelism: 1,
			maxParallelism: 1
		}
	}];
};

// src/artifacts/plan/nodes/orders.ts
const DEDUPLICATE_STATE = "deduplicate-state";
function orderOf(node, spec) {
	const parts = spec.at("fields").items().map((part) => {
		const [ascending, nullsLast] = [part.at("isAscending").flag(), part.at("nullIsLast").flag()];
		const nulls = ascending === nullsLast ? ` NULLS ${nullsLast ? "LAST" : "FIRST"}` : "";
		return {
			field: fieldAt(inputOf(node).fields, part.at("index").integer()),
			direction: (ascending ? "ASC" : "DESC") + nulls
		};
	});
	return {
		columns: columnsOf(parts.map(({ field }) => field)),
		text: parts.map(({ field, direction }) => `${field.origin} ${direction}`).join(", "),
		directions: parts.map(({ direction }) => direction).join(", "),
		isArrival: parts.length === 1 && parts.every(({ field, direction }) => field.time === "PROCTIME" && direction.startsWith("ASC"))
	};
}
function ranks(range, { text }) {
	const [start = "1", end = "N"] = ["start", "end"].map((key) => range.at(key).scalar());
	return `rows ${start} to ${end}${text ? ` by ${text}` : ""}`;
}
const rank = (node, context) => {
	const { json } = node;
	const order = orderOf(node, json.at("orderBy"));
	const strategy = json.at("rankStrategy", "type").text();
	const range = json.at("rankRange");
	const keeping = (name, mapKey, rows = [inputRows(node, name)]) => [{
		transformation: "rank",
		states: [state(name, mapKey ? "map" : "value", timeToLiveOf(node, context))],
		key: inputColumns(node, json.at("partition", "fields").integers()),
		stored: [...rows, ...mapKey ? [{
			state: name,
			...mapKey
		}] : []],
		selection: ranks(range, order)
	}];
	const sortKey = {
		role: "sort key",
		columns: order.columns
	};
	if (strategy === "Retract") return keeping("data-state", {
		__proto__: Object.prototype,
		...sortKey,
		form: `in the order ${order.directions}`
	});
	if (strategy === "AppendFast" && order.isArrival) return keeping("counterState", void 0, []);
	if (range.at("start").value === 1 && range.at("end").value === 1) return keeping("Top1-Rank-State");
	if (strategy === "AppendFast") return keeping("data-state-with-append", sortKey);
	return keeping("data-state-with-update", {
		role: "upsert key",
		columns: inputColumns(node, json.at("rankStrategy", "primaryKeys").integers())
	});
};
const windowRank = (node) => {
	const { json } = node;
	const order = orderOf(node, json.at("sortSpec"));
	return [{
		states: [
			state("window_rank", "map"),
			WATERMARK,
			TIMERS
		],
		key: inputColumns(node, json.at("partitionSpec", "fields").integers()),
		stored: [inputRows(node, "window_rank"), {
			state: "window_rank",
			role: "sort key",
			columns: order.columns
		}],
		selection: ranks(json.at("rankRange"), order),
		window: windowOf(node, json.at("windowing"))
	}];
};
function keptRow({ json }) {
	return `the ${json.at("keepLastRow").flag() ? "last" : "first"} row`;
}
const deduplicate = (node, context) => {
	const { json } = node;
	const [isRowtime, keepsLast] = [json.at("isRowtime").flag(), json.at("keepLastRow").flag()];
	const isMiniBatch = optionOf(node, context, "table.exec.mini-batch.enabled") === "true";
	const waits = isRowtime && !keepsLast && !isMiniBatch && json.at("outputInsertOnly").flag();
	const name = waits ? "waiting-to-emit-on-timer" : DEDUPLICATE_STATE;
	const rows = inputRows(node, name, "whole");
	return [{
		states: [name, ...waits ? ["already-emitted-state-boolean"] : []].map((each) => state(each, "value", timeToLiveOf(node, context))),
		key: inputColumns(node, json.at("uniqueKeys").integers()),
		stored: [isRowtime || keepsLast ? rows : {
			__proto__: Object.prototype,
			...rows,
			form: "as a mark that the key was seen",
			columns: []
		}],
		selection: `${keptRow(node)} in ${isRowtime ? "event" : "processing"} time`
	}];
};
const changelogNormalize = (node, context) => [{
	states: [state(DEDUPLICATE_STATE, "value", timeToLiveOf(node, context))],
	key: inputColumns(node, node.json.at("uniqueKeys").integers()),
	stored: [inputRows(node, DEDUPLICATE_STATE)]
}];
const windowDeduplicate = (node) => [{
	states: [
		state("window_deduplicate", "value"),
		WATERMARK,
		TIMERS
	],
	key: inputColumns(node, node.json.at("partitionKeys").integers()),
	stored: [inputRows(node, "window_deduplicate")],
	selection: keptRow(node),
	window: windowOf(node, node.json.at("windowing"))
}];
function isByRowtime(node, order) {
	return fieldAt(inputOf(node).fields, fieldAt(order.at("fields").items(), 0).at("index").integer()).time === "ROWTIME";
}
const temporalSort = (node) => {
	const order = node.json.at("orderBy");
	const byRowtime = isByRowtime(node, order);
	if (!byRowtime && order.at("fields").items().length === 1) return [];
	const rows = byRowtime ? state("dataState", "map") : state("sortState", "list");
	return [{
		states: [rows, TIMERS],
		key: [],
		stored: [inputRows(node, rows.name.value)]
	}];
};
const match = (node) => {
	const spec = node.json.at("matchSpec");
	const { fields } = inputOf(node);
	const definitions = spec.at("patternDefinitions").entries().map(([name, condition]) => `${name} AS ${expression(condition, fields)}`);
	const matcher = {
		states: [
			state("nfaStateName", "value"),
			state("eventQueuesStateName", "map"),
			state("sharedBuffer-events", "map"),
			TIMERS
		],
		key: inputColumns(node, spec.at("partition", "fields").integers()),
		stored: [inputRows(node, "sharedBuffer-events")],
		selection: `matches of ${expression(spec.at("pattern"), fields)} with ${definitions.join(", ")}`
	};
	return isByRowtime(node, spec.at("orderBy")) ? [{
		transformation: "timestamp-inserter",
		label: "StreamRecordTimestampInserter"
	}, matcher] : [matcher];
};

// src/artifacts/plan/nodes/table.ts
var CatalogTable = class CatalogTable {
	node;
	json;
	static of(node) {
		return node.type === "sink" || node.type === "table-source-scan" ? new CatalogTable(node) : void 0;
	}
	constructor(node) {
		this.node = node;
		this.json = node.json.at(node.type === "sink" ? "dynamicTableSink" : "scanTableSource", "table");
	}
	get name() {
		return this.json.at("identifier").scalar()?.replace(/^.*`\.`|`$/g, "") ?? "anonymous";
	}
	get schema() {
		return this.json.at("resolvedTable", "schema");
	}
	get connector() {
		return this.option("connector");
	}
	get isPartitioned() {
		return this.json.at("resolvedTable", "partitionKeys").anyItems().length > 0;
	}
	option(key) {
		return this.json.at("resolvedTable", "options", key).scalar();
	}
	optionKeys() {
		return this.json.at("resolvedTable", "options").entries().map(([key]) => key);
	}
	parallelism(key) {
		return Number(this.option(key)) || void 0;
	}
	unknownConnector() {
		const { connector, name } = this;
		return {
			reason: connector === void 0 ? `the plan does not name the connector of \`${name}\`` : `the table connector \`${connector}\` is not modelled`,
			location: this.node.location
		};
	}
};

// src/artifacts/plan/nodes/sinks.ts
const GUARANTEES = {
	none: "NONE",
	"at-least-once": "AT_LEAST_ONCE",
	"exactly-once": "EXACTLY_ONCE"
};
const WRITER = {
	role: "sink-writer",
	nameFormat: "%s: Writer",
	yielding: true
};
function kafka$1(table) {
	if (Number(table.option("sink.buffer-flush.max-rows")) > 0) return void 0;
	const [prefix, brokers] = [table.option("sink.transactional-id-prefix"), table.option("properties.bootstrap.servers")];
	const guarantee = table.option("sink.semantic") ?? table.option("sink.delivery-guarantee") ?? "at-least-once";
	return [{
		__proto__: Object.prototype,
		...WRITER,
		connector: "kafka-sink",
		states: [state("writer_raw_states", "operator-list")],
		kafkaWriter: {
			api: "KafkaSink",
			guarantee: GUARANTEES[guarantee.toLowerCase()] ?? "unknown",
			topics: table.option("topic")?.split(";").map(require_judge.constantText) ?? [],
			brokers: brokers === void 0 ? void 0 : require_judge.constantText(brokers),
			prefix: require_judge.constantText(prefix ?? "kafka-sink"),
			prefixOrigin: prefix === void 0 ? "default" : "explicit",
			naming: table.option("sink.transaction-naming-strategy")?.toUpperCase() === "POOLING" ? "POOLING" : "INCREMENTING"
		}
	}, {
		role: "sink-committer",
		connector: "kafka-sink",
		states: [state("streaming_committer_raw_states", "operator-list")],
		nameFormat: "%s: Committer",
		uidFormat: "Sink Committer: %s"
	}];
}
function filesystem(table) {
	if (table.option("auto-compaction") === "true") return void 0;
	const states = [state("bucket-states", "operator-list"), state("max-part-counter", "union")];
	const commits = table.isPartitioned && table.option("sink.partition-commit.policy.kind") !== void 0;
	const committer = {
		transformation: "partition-committer",
		nameFormat: "PartitionCommitter",
		states: [state("pending-partitions-with-time", "operator-list")],
		parallelism: 1,
		maxParallelism: 1
	};
	return [
		{
			transformation: "streaming-writer",
			nameFormat: "StreamingFileWriter",
			states
		},
		...commits ? [committer] : [],
		{
			__proto__: Object.prototype,
			...WRITER,
			transformation: "discarding-sink",
			nameFormat: "end: Writer",
			parallelism: 1
		}
	];
}
const CONNECTORS$1 = /* @__PURE__ */ new Map([
	["kafka", kafka$1],
	["upsert-kafka", kafka$1],
	["filesystem", filesystem],
	["blackhole", () => [WRITER]],
	["print", () => [{
		role: "legacy-sink",
		nameFormat: "Sink: %s"
	}]]
]);
function physicalFields(table) {
	return table.schema.at("columns").anyItems().filter((column) => !column.at("kind").isPresent).map((column) => ({
		name: column.at("name").text(),
		type: typeOf(column.at("dataType"))
	}));
}
function validators(node, context, fields) {
	const checksLengths = (optionOf(node, context, "table.exec.sink.type-length-enforcer") ?? "IGNORE") !== "IGNORE";
	const isChecked = ({ type }) => isNotNull(type) || checksLengths && /^(VAR)?(CHAR|BINARY)\(/.test(type);
	return fields.some(isChecked) ? [{
		transformation: "constraint-validator",
		label: "ConstraintEnforcer"
	}] : [];
}
function materializer(node, context, table) {
	const { json } = node;
	const step = {
		transformation: "upsert-materialize",
		label: "SinkMaterializer",
		partitioner: "HASH"
	};
	if ((json.at("upsertMaterializeStrategy").scalar() ?? "LEGACY") !== "LEGACY" || json.at("conflictStrategy").isPresent) return {
		__proto__: Object.prototype,
		...step,
		...partlyKnown(node)
	};
	const fields = physicalFields(table);
	const input = inputOf(node).fields;
	const columns = columnsOf(input).map(({ origin, type }, index) => ({
		origin,
		type: fields[index]?.type ?? type
	})).slice(0, fields.length || void 0);
	const key = table.schema.at("primaryKey", "columns").anyItems().map((name) => fields.findIndex((field) => field.name === name.value));
	return {
		__proto__: Object.prototype,
		...step,
		states: [state("values", "value", timeToLiveOf(node, context))],
		key: key.length > 0 ? columnsOf(columns, key) : void 0,
		stored: [{
			state: "values",
			role: "rows",
			columns
		}]
	};
}
const sink = (node, context) => {
	const table = new CatalogTable(node);
	const isUpdating = node.json.at("inputChangelogMode").items().length > 1;
	const parallelism = table.parallelism("sink.parallelism");
	const own = CONNECTORS$1.get(table.connector)?.(table) ?? [{
		role: "opaque",
		statesOpen: table.unknownConnector()
	}];
	const hasRowtime = inputOf(node).fields.some(({ time }) => time === "ROWTIME") && optionOf(node, context, "table.exec.sink.rowtime-inserter") !== "DISABLED";
	const steps = [
		...isUpdating && node.json.at("requireUpsertMaterialize").flag() ? [materializer(node, context, table)] : [],
		...hasRowtime && own[0]?.role !== "legacy-sink" && own[0]?.role !== "opaque" ? [{
			transformation: "timestamp-inserter",
			label: "StreamRecordTimestampInserter"
		}] : [],
		...own.map((step) => ({
			transformation: "sink",
			label: table.name,
			...step
		}))
	];
	const isKeyed = table.schema.at("primaryKey").isPresent && (parallelism ?? 1) > 1;
	return [...validators(node, context, physicalFields(table)), ...steps.map((step, index) => index === 0 ? {
		parallelism,
		...isKeyed && { partitioner: "HASH" },
		...step
	} : step)];
};

// src/artifacts/plan/nodes/sources.ts
const SOURCE = {
	role: "source",
	states: [state("SourceReaderState", "operator-list"), state("(coordinator)", "coordinator")]
};
function kafka(table) {
	const topics = table.option("topic")?.split(";") ?? [table.option("topic-pattern") ?? ""];
	return {
		__proto__: Object.prototype,
		...SOURCE,
		connector: "kafka-source",
		bounded: (table.option("scan.bounded.mode") ?? "unbounded") !== "unbounded",
		kafkaReader: {
			api: "KafkaSource",
			topics: topics.map(require_judge.constantText)
		}
	};
}
function datagen(table) {
	const sequences = table.optionKeys().flatMap((key) => table.option(key) === "sequence" && /^fields\.(.+)\.kind$/.exec(key)?.[1] || []);
	return {
		role: "legacy-source",
		states: sequences.map((field) => state(`${field}-sequence-state`, "operator-list")),
		bounded: sequences.length > 0 || table.option("number-of-rows") !== void 0
	};
}
const CONNECTORS = /* @__PURE__ */ new Map([
	["kafka", kafka],
	["upsert-kafka", kafka],
	["datagen", datagen],
	["filesystem", (table) => ({
		__proto__: Object.prototype,
		...SOURCE,
		connector: "file-source",
		bounded: table.option("source.monitor-interval") === void 0
	})]
]);
const tableSourceScan = (node) => {
	const table = new CatalogTable(node);
	const source = (node.version === 1 || !table.connector?.endsWith("kafka") ? CONNECTORS.get(table.connector) : void 0)?.(table) ?? {
		role: node.version === 1 ? "source" : "opaque",
		statesOpen: table.unknownConnector()
	};
	return [{
		transformation: "source",
		label: table.name,
		nameFormat: "Source: %s",
		parallelism: table.parallelism("scan.parallelism"),
		...source
	}];
};
const values = () => [{
	role: "legacy-source",
	nameFormat: "Source: %s",
	bounded: true,
	parallelism: 1,
	maxParallelism: 1
}];

// src/artifacts/plan/nodes/index.ts
const stateless = () => [{}];
const noOperator = () => [];
const processTableFunction = (node) => {
	const uid = node.json.at("uid").scalar();
	return [{
		transformation: "process",
		...uid !== void 0 && {
			__proto__: Object.prototype,
			...partlyKnown(node),
			uid
		}
	}];
};
const MODELS = new Map(Object.entries({
	"async-calc_1": asynchronous,
	"async-correlate_1": asynchronous,
	calc_1: stateless,
	"changelog-normalize_1": changelogNormalize,
	correlate_1: stateless,
	deduplicate_1: deduplicate,
	"drop-update-before_1": stateless,
	exchange_1: noOperator,
	expand_1: stateless,
	"global-group-aggregate_1": groupAggregate,
	"global-window-aggregate_1": windowAggregate,
	"group-aggregate_1": groupAggregate,
	"group-window-aggregate_1": groupWindowAggregate,
	"incremental-group-aggregate_1": incrementalGroupAggregate,
	"interval-join_1": intervalJoin,
	join_1: join,
	limit_1: rank,
	"local-group-aggregate_1": stateless,
	"local-window-aggregate_1": stateless,
	"lookup-join_1": lookupJoin,
	match_1: match,
	"mini-batch-assigner_1": stateless,
	"ml-predict-table-function_1": maybeAsynchronous,
	"multi-join_1": multiJoin,
	"over-aggregate_1": overAggregate,
	"process-table-function_1": processTableFunction,
	"python-calc_1": stateless,
	"python-correlate_1": stateless,
	rank_1: rank,
	sink_1: sink,
	sink_2: sink,
	"sort-limit_1": rank,
	"table-source-scan_1": tableSourceScan,
	"table-source-scan_2": tableSourceScan,
	"temporal-join_1": temporalJoin,
	"temporal-sort_1": temporalSort,
	union_1: noOperator,
	values_1: values,
	"vector-search-table-function_1": maybeAsynchronous,
	"watermark-assigner_1": stateless,
	"window-aggregate_1": windowAggregate,
	"window-deduplicate_1": windowDeduplicate,
	"window-join_1": windowJoin,
	"window-rank_1": windowRank,
	"window-table-function_1": windowTableFunction
}));
const stepsOf = (node, context) => {
	const type = `${node.name}_${node.version}`;
	const opaque = (reason) => [{
		role: "opaque",
		statesOpen: {
			reason,
			location: node.location
		}
	}];
	try {
		return MODELS.get(`${node.type}_${node.version}`)?.(node, context) ?? opaque(`the node type \`${type}\` is not modelled`);
	} catch (error) {
		if (!(error instanceof PlanError)) throw error;
		return opaque(`this \`${type}\` is not modelled: ${error.message}`);
	}
};

// src/artifacts/plan/translate-plan.ts
function translatePlan(plan, settings) {
	const context = {
		options: settings.options,
		flinkVersion: settings.flinkVersion ?? plan.flinkVersion
	};
	const tables = tablesAround(plan.nodes);
	const operators = [];
	const outputs = /* @__PURE__ */ new Map();
	for (const node of plan.nodes) {
		let output = inputsOf(node, node.inputs.flatMap((input) => outputs.get(input) ?? []));
		const about = {
			id: node.id,
			type: node.type,
			digest: digestOf(node),
			reads: [],
			writes: [],
			...tables.get(node)
		};
		for (const step of stepsOf(node, context)) {
			const { transformation = node.type, label, nameFormat, uidFormat, partitioner, key, accumulators, stored, selection, ...rest } = step;
			const parallelism = step.parallelism ?? output.parallelism;
			output = {
				inputs: [{ from: operators.push({
					role: "transform",
					states: [],
					...output.inputs.some((input) => input.partitioner === "GLOBAL") && node.type !== "sink" && { maxParallelism: 1 },
					...rest,
					name: formatted(nameFormat, `${label ?? camelCase(node.type)}[${node.id}]`),
					method: transformation,
					uid: step.uid ?? (hasUids(context) ? formatted(uidFormat, uidOf(node, step.role === "opaque" ? "\u2026" : transformation, context)) : void 0),
					node: {
						__proto__: Object.prototype,
						...about,
						key,
						accumulators,
						stored,
						selection
					},
					location: node.location,
					inputs: output.inputs.map((input) => ({
						__proto__: Object.prototype,
						...input,
						...partitioner && { partitioner }
					})),
					parallelism
				}) - 1 }],
				parallelism
			};
		}
		outputs.set(node, output);
	}
	return operators;
}
function inputsOf(node, outputs) {
	const inputs = outputs.flatMap((output) => output.inputs);
	if (node.type !== "exchange") return {
		inputs,
		parallelism: outputs[0]?.parallelism
	};
	const [property] = node.json.at("inputProperties").items();
	const isSingleton = property?.at("requiredDistribution", "type").value === "SINGLETON";
	return {
		inputs: inputs.map(({ from }) => ({
			from,
			partitioner: isSingleton ? "GLOBAL" : "HASH"
		})),
		parallelism: isSingleton ? 1 : void 0
	};
}
function hasUids({ options, flinkVersion }) {
	const generation = options["table.exec.uid.generation"]?.toUpperCase() ?? "PLAN_ONLY";
	const isLegacy = options["table.exec.legacy-transformation-uids"] === "true" && require_judge.predates(flinkVersion, "2.0");
	return generation === "ALWAYS" || generation !== "DISABLED" && !isLegacy;
}
function uidOf({ id, name, version }, transformation, { options, flinkVersion }) {
	const format = require_judge.predates(flinkVersion, "1.16") ? "<id>_<type>_<version>_<transformation>" : options["table.exec.uid.format"] ?? "<id>_<transformation>";
	const parts = {
		id,
		type: name,
		version,
		transformation
	};
	return format.replace(/<(id|type|version|transformation)>/g, (_, part) => String(parts[part]));
}
function formatted(format, text) {
	return format?.replace("%s", () => text) ?? text;
}
function camelCase(type) {
	return type.replace(/^ml-/, "ML-").replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
}
function digestOf({ json, inputs }) {
	const own = json.entries().flatMap(([key, { value }]) => key === "id" ? [] : [key, value]);
	return require_judge.digest(JSON.stringify([own, inputs.map(({ fields }) => fields.map(({ origin, type }) => [origin, type]))]));
}
function tablesAround(nodes) {
	const tables = new Map(nodes.map((node) => [node, {
		reads: [],
		writes: []
	}]));
	const merge = (side, node, names = []) => {
		const own = tables.get(node);
		if (own) own[side] = [.../* @__PURE__ */ new Set([...own[side], ...names])].sort();
	};
	for (const node of nodes) {
		const table = CatalogTable.of(node);
		if (table) merge(node.type === "sink" ? "writes" : "reads", node, [table.name]);
		for (const input of node.inputs) merge("reads", node, tables.get(input)?.reads);
	}
	for (const node of nodes.toReversed()) for (const input of node.inputs) merge("writes", input, tables.get(node)?.writes);
	return tables;
}

exports.PlanError = PlanError;
exports.readPlan = readPlan;
exports.translatePlan = translatePlan;