"use strict";

const require_evaluate = require("./evaluate.js");
const require_scalars = require("./scalars.js");

// src/flink/scala/streams.ts
const RENAMED = {
	mapWith: "map",
	flatMapWith: "flatMap",
	filterWith: "filter",
	reduceWith: "reduce",
	applyWith: "apply",
	projecting: "apply",
	keyingBy: "keyBy",
	assignAscendingTimestamps: "assignTimestampsAndWatermarks",
	executionEnvironment: "getExecutionEnvironment",
	parallelism: "getParallelism"
};
const RESULT_TYPED = /^(map|flatMap|process|apply|addSource|fromSource|fromElements|fromCollection|transform)$/;
function isFlinkObject(value) {
	return value instanceof require_evaluate.DataStream || value instanceof require_evaluate.Environment || value instanceof require_evaluate.Stage;
}
function inJava(receiver, call) {
	return receiver instanceof require_evaluate.Stage ? receiver.invoke(call) : require_evaluate.callJavaApi(receiver, call);
}
function parameterType(value, index) {
	const written = value instanceof require_evaluate.Closure ? value.parameters?.[index]?.type : void 0;
	return written && value instanceof require_evaluate.Closure ? value.origin?.owner.typeOf(written) : void 0;
}
function withState(name) {
	return (stream, call) => {
		const [result] = call.typeArguments.slice(0, -1);
		const state = call.typeArguments.at(-1) ?? parameterType(call.arg(0), 1)?.typeArguments[0];
		const args = [
			call.arg(0),
			new require_evaluate.TypeInformation(() => state),
			new require_evaluate.TypeInformation(() => result)
		];
		const method = call.name.replace("WithState", "");
		const made = stream.transform(name, {
			method,
			args,
			states: [require_evaluate.builtIn("state", "value")]
		}, call);
		made.noteHandle(call);
		return made;
	};
}
function iterate(stream, call) {
	const step = call.arg(0);
	if (!(step instanceof require_evaluate.Closure)) return void 0;
	const connects = call.typeArguments.length > 1 || parameterType(step, 0)?.simpleName === "ConnectedStreams";
	const iteration = inJava(stream, call) ?? null;
	const head = connects ? inJava(iteration, call.as("withFeedbackType")) ?? null : iteration;
	const results = step.run([head]);
	inJava(head, call.as("closeWith", [require_scalars.partOf(results, 1, call)]));
	return require_scalars.partOf(results, 2, call);
}
function setting(stream, call) {
	if (call.name === "name" && call.args.length === 0) return inJava(stream, call.as("getName"));
	if (stream.transformation.kind === "virtual") stream.environment.reject("other", `Only supported for operators: ${call.name} follows a partitioning, a union or a side output.`, call);
}
const STREAM = {
	mapWithState: withState("Map"),
	flatMapWithState: withState("Flat Map"),
	filterWithState: withState("Filter"),
	iterate,
	javaStream: (stream) => stream,
	...require_evaluate.each("uid name setUidHash setParallelism setMaxParallelism slotSharingGroup disableChaining startNewChain", setting)
};
function inJavaForm(given) {
	const kept = (given.name.startsWith("window") ? [] : given.laterLists.splice(0).flatMap(({ args }) => args)).filter((value) => value instanceof require_evaluate.Closure || require_evaluate.isTypeArgument(value) || /^(fold|select|flatSelect)$/.test(given.name));
	const args = [
		...given.args,
		...given.named.values(),
		...kept
	];
	const name = require_evaluate.entryOf(RENAMED, given.name) ?? given.name;
	if (name === "transform" && given.args.length === 2) return given.as(name, [
		given.arg(0),
		kept[0] ?? null,
		given.arg(1)
	]);
	const reducesFirst = name === "apply" && args.filter((value) => !require_evaluate.isTypeArgument(value)).length === 2;
	return given.as(reducesFirst ? "reduce" : name, args);
}
function firstElementType({ name, node, scope }) {
	const given = name.startsWith("from") ? node?.arguments[0]?.value : void 0;
	const first = name === "fromElements" ? given : given?.kind === "call" && /^(List|Seq)$/.test(given.name) ? given.arguments[0]?.value : void 0;
	return first && scope && require_evaluate.inferredType(first, scope.frame.owner);
}
function callScalaApi(receiver, given) {
	if (receiver instanceof require_evaluate.Environment && /^(getJavaEnv|getWrappedStreamExecutionEnvironment)$/.test(given.name)) return receiver;
	const call = inJavaForm(given);
	const result = (receiver instanceof require_evaluate.DataStream ? require_evaluate.entryOf(STREAM, call.name)?.(receiver, call) : void 0) ?? inJava(receiver, call);
	const [type = firstElementType(call), other] = call.typeArguments;
	if (result instanceof require_evaluate.DataStream && type && !other && RESULT_TYPED.test(call.name)) result.transformation.declaredType ??= type;
	return result;
}

// src/flink/scala/index.ts
const JAVA_API = "org.apache.flink.streaming.api";
var DerivedTypeInformation = class extends require_evaluate.TypeInformation {
	derived;
	constructor(derived) {
		super(() => this.derived && require_evaluate.scalaType(this.derived));
		this.derived = derived;
	}
	declaredAs({ typeArguments }) {
		this.derived ??= typeArguments[0];
	}
};
function derive(call) {
	const [type] = call.typeArguments;
	return type && require_evaluate.isTypeVariable(type) ? require_evaluate.implicitValue(require_evaluate.Type.external("org.apache.flink.api.common.typeinfo.TypeInformation", [type]), call) : new DerivedTypeInformation(type);
}
const FUNCTIONS = {
	__proto__: Object.prototype,
	...require_evaluate.each("createTypeInformation deriveTypeInformation", derive),
	asScalaStream: (call) => call.arg(0)
};
function withImplicitTypes(environment) {
	if (environment instanceof require_evaluate.Environment) environment.settings.set(require_evaluate.IMPLICIT_TYPES, true);
	return environment;
}
function asyncWait(given) {
	const [stream = null, ...settings] = [...given.args, ...given.named.values()];
	const lambdas = given.laterLists.splice(0).flatMap(({ args }) => args.slice(0, 1));
	const call = given.as(given.name, [
		stream,
		...lambdas.slice(0, 1),
		...settings
	]);
	const result = require_scalars.callJava(`${JAVA_API}.datastream.AsyncDataStream`, call);
	if (result instanceof require_evaluate.DataStream) result.noteHandle(call);
	return result;
}
function outputTag(call) {
	const type = require_evaluate.Type.external("org.apache.flink.util.OutputTag");
	return require_evaluate.external(type, call.as("new", [call.arg(0), new DerivedTypeInformation(call.typeArguments[0])]).asStep("new"));
}
const CLASSES = [
	{
		classes: require_evaluate.scalaApiClasses("StreamExecutionEnvironment"),
		construct: (call) => withImplicitTypes(call.arg(0)),
		statics: require_evaluate.each("getExecutionEnvironment createLocalEnvironment createLocalEnvironmentWithWebUI createRemoteEnvironment", (call) => withImplicitTypes(require_scalars.callJava(`${JAVA_API}.environment.StreamExecutionEnvironment`, call.as(call.name, [...call.args, ...call.named.values()]))))
	},
	{
		classes: [
			"DataStream",
			"KeyedStream",
			"ConnectedStreams",
			"DataStreamUtils"
		].flatMap(require_evaluate.scalaApiClasses),
		construct: (call) => call.arg(0)
	},
	{
		classes: require_evaluate.scalaApiClasses("AsyncDataStream"),
		statics: require_evaluate.each("orderedWait unorderedWait orderedWaitWithRetry unorderedWaitWithRetry", asyncWait)
	},
	{
		classes: require_evaluate.scalaApiClasses("OutputTag"),
		construct: (call, { typeArguments }) => outputTag(Object.assign(call, { typeArguments })),
		statics: { apply: outputTag }
	}
];
const flinkScalaApi = {
	language: "scala",
	classes: CLASSES,
	function: (call) => require_evaluate.entryOf(FUNCTIONS, call.name)?.(call),
	method(receiver, call) {
		if (!isFlinkObject(receiver)) return receiver instanceof require_evaluate.ClassValue ? require_evaluate.entryOf(FUNCTIONS, call.name)?.(call) : void 0;
		if (call.evaluator.exploration.active) return void 0;
		if (call.name !== "reinterpretAsKeyedStream") return callScalaApi(receiver, call);
		return require_scalars.callJava(`${JAVA_API}.datastream.DataStreamUtils`, call.as(call.name, [receiver, ...call.args]));
	}
};

exports.flinkScalaApi = flinkScalaApi;