"use strict";

const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
const require_start = require("./start.js");
const require_scratch_folder = require("./scratch-folder.js");
let node_child_process = require("node:child_process");
let node_crypto = require("node:crypto");
const require_evaluate = require("./evaluate.js");
const require_judge = require("./judge.js");

// src/artifacts/recorder/DefaultExecutorServiceLoader.java
var DefaultExecutorServiceLoader_default = "./assets/DefaultExecutorServiceLoader.java";

// src/artifacts/recorder/GraphFacts.java
var GraphFacts_default = "./assets/GraphFacts.java";

// src/artifacts/recorder/jdk.ts
function runJdkTool(tool, args, options) {
	const home = process.env.JAVA_HOME;
	const command = home ? (0, node_path.join)(home, "bin", tool) : tool;
	return new Promise((resolve, reject) => {
		const child = (0, node_child_process.spawn)(command, args, {
			__proto__: Object.prototype,
			...options,
			stdio: [
				"ignore",
				"pipe",
				"pipe"
			],
			killSignal: "SIGKILL"
		});
		let output = "";
		const streams = [child.stdout, child.stderr];
		for (const stream of streams) stream.setEncoding("utf8").on("data", (text) => output = (output + text).slice(-16384));
		child.on("error", (error) => {
			if (error.name === "AbortError") return;
			const cause = error.code === "ENOENT" ? "was not found" : `could not be started (${error.message})`;
			reject(new require_start.InputError(`record needs a JDK, but ${command} ${cause}. Install one, or set JAVA_HOME`));
		});
		child.on("exit", () => {
			setTimeout(() => {
				for (const stream of streams) stream.destroy();
			}, 500).unref();
		});
		child.on("close", (exitCode) => {
			resolve({
				exitCode,
				output
			});
		});
	});
}

// src/artifacts/recorder/LocalStreamEnvironment.java
var LocalStreamEnvironment_default = "./assets/LocalStreamEnvironment.java";

// src/artifacts/recorder/OperatorFacts.java
var OperatorFacts_default = "./assets/OperatorFacts.java";

// src/artifacts/recorder/recorded-operator.ts
const KINDS = [
	[
		/^SourceOperator$/,
		"source",
		"fromSource"
	],
	[
		/^StreamSource$/,
		"legacy-source",
		"addSource"
	],
	[
		/^StreamSink$/,
		"legacy-sink",
		"addSink"
	],
	[
		/SinkWriterOperator$|^SinkOperator$/,
		"sink-writer",
		"sinkTo"
	],
	[
		/CommitterOperator$/,
		"sink-committer",
		"sinkTo"
	],
	[
		/^(Co)?StreamMap$/,
		"transform",
		"map"
	],
	[
		/^(Co)?StreamFlatMap$/,
		"transform",
		"flatMap"
	],
	[
		/^StreamFilter$/,
		"transform",
		"filter"
	],
	[
		/^StreamGroupedReduceOperator$/,
		"transform",
		"reduce"
	],
	[
		/ProcessOperator$|^CoBroadcastWith/,
		"transform",
		"process"
	],
	[
		/^TimestampsAndWatermarksOperator$/,
		"transform",
		"assignTimestampsAndWatermarks"
	]
];
const PLAIN_METHODS = /* @__PURE__ */ new Set([
	"map",
	"flatMap",
	"filter",
	"addSink"
]);
function recordedOperator(node, taskName) {
	const { id, code } = node;
	const [, role = "transform", method = "transform"] = KINDS.find(([operatorType]) => code.operatorTypes.some((type) => operatorType.test(type))) ?? [];
	const holdsState = holds(node, role, method);
	const mayHoldState = node.keyed && code.functionTypes.includes("RichFunction");
	return {
		id,
		identity: id,
		certainty: "exact",
		name: node.name,
		uid: node.uid ?? null,
		uidText: node.uid === void 0 ? void 0 : require_judge.constantText(node.uid),
		uidHash: node.uidHash,
		role,
		method,
		functionClass: code.functionClass,
		holdsState,
		states: [],
		statesOpen: holdsState || mayHoldState ? { reason: "a recorded model has no state that is registered at run time" } : void 0,
		keyed: node.keyed,
		parallelism: node.parallelism,
		maxParallelism: node.maxParallelism,
		slotSharingGroup: node.slotSharingGroup ?? "default",
		kafkaReader: kafkaReader(code),
		kafkaWriter: role === "sink-committer" ? void 0 : kafkaWriter(code, `${taskName.slice(0, require_evaluate.LONGEST_TASK_NAME)}-${id}`)
	};
}
function holds({ code, keyed }, role, method) {
	const implementsAny = (...types) => types.some((type) => code.functionTypes.includes(type));
	if (role === "sink-writer") return !code.operatorTypes.some((type) => /^(Stateless)?SinkWriterOperator$/.test(type)) || implementsAny("StatefulSink", "SupportsWriterState");
	if (code.operatorRestores || implementsAny("CheckpointedFunction", "ListCheckpointed", "BaseBroadcastProcessFunction")) return true;
	return keyed && (!PLAIN_METHODS.has(method) || code.functionUsesState);
}
function kafkaReader({ kafka, functionTypes }) {
	const api = ["KafkaSource", "FlinkKafkaConsumer"].find((type) => functionTypes.includes(type));
	return api && kafka && {
		api,
		...kafkaEndpoint(kafka)
	};
}
function kafkaWriter({ kafka, functionTypes }, taskPrefix) {
	const api = ["KafkaSink", "FlinkKafkaProducer"].find((type) => functionTypes.includes(type));
	if (!api || !kafka) return void 0;
	const isDefault = api === "KafkaSink" && kafka.prefix === "kafka-sink";
	return {
		api,
		...kafkaEndpoint(kafka),
		guarantee: kafka.guarantee ?? "unknown",
		prefix: require_judge.constantText(kafka.prefix ?? taskPrefix),
		prefixOrigin: kafka.prefix === void 0 ? "task" : isDefault ? "default" : "explicit",
		naming: kafka.naming ?? "INCREMENTING"
	};
}
function kafkaEndpoint({ topics, brokers }) {
	return {
		topics: topics.map(require_judge.constantText),
		brokers: brokers === void 0 ? void 0 : require_judge.constantText(brokers)
	};
}

// src/artifacts/recorder/recorded-job.ts
const BLIND_SPOTS = "A recorded model has exact IDs for the inputs that it was recorded with. It cannot see the names, types and time-to-live of states, keys or windows, and it infers from their classes which operators hold state.";
const BOUNDED_LEGACY_SOURCES = /* @__PURE__ */ new Set([
	"FromElementsFunction",
	"FromIteratorFunction",
	"StatefulSequenceSource",
	"InputFormatSourceFunction"
]);
function recordedJob(main, graph) {
	const indexOf = new Map(graph.nodes.map((node, index) => [node.id, index]));
	const vertexOf = new Map(graph.vertices.flatMap((vertex) => vertex.operators.map((id) => [id, vertex])));
	const operators = graph.nodes.map((node) => ({
		__proto__: Object.prototype,
		...recordedOperator(node, vertexOf.get(node.id)?.name ?? node.name),
		inputs: node.inputs.map(({ from, partitioner }) => ({
			from: indexOf.get(from) ?? -1,
			partitioner,
			chained: vertexOf.get(from) === vertexOf.get(node.id)
		}))
	}));
	const tasks = graph.vertices.map(({ name, parallelism, maxParallelism, operators: ids }) => {
		const members = ids.flatMap((id) => indexOf.get(id) ?? []);
		return {
			name,
			parallelism,
			operators: ids,
			members,
			slotSharingGroup: operators[members[0] ?? 0]?.slotSharingGroup ?? "default",
			maxParallelism
		};
	});
	const slots = /* @__PURE__ */ new Map();
	for (const { group, parallelism } of graph.vertices) slots.set(group, Math.max(slots.get(group) ?? 1, parallelism));
	return {
		main,
		file: sourceFileOf(main, graph),
		execution: 0,
		name: graph.name,
		location: graph.location,
		origin: "recorded",
		flinkVersion: graph.flinkVersion,
		dependencies: graph.dependencies,
		operators,
		tasks,
		slotSharingGroups: slots.size,
		subtasks: tasks.reduce((sum, task) => sum + Math.max(1, task.parallelism), 0),
		slots: [...slots.values()].reduce((sum, count) => sum + count, 0),
		transactionalIdPrefixes: operators.flatMap(({ kafkaWriter }) => kafkaWriter?.guarantee === "EXACTLY_ONCE" ? [kafkaWriter.prefix.value] : []),
		shape: (0, node_crypto.createHash)("sha256").update([...indexOf.keys()].join()).digest("hex"),
		batch: graph.batch,
		checkpointing: graph.checkpointing ? "on" : "unset",
		unbounded: graph.nodes.some(isUnboundedSource),
		generatedUids: graph.generatedUids,
		stateBackend: stateBackendOf(graph.stateBackend),
		rejections: [],
		gaps: [],
		remarks: [{ message: BLIND_SPOTS }]
	};
}
function sourceFileOf(main, { location }) {
	const ending = /\.\w+$/.exec(location?.path ?? "")?.[0] ?? ".java";
	return `${main.replace(ending === ".kt" ? /\$.*|Kt$/ : /\$.*/, "").replaceAll(".", "/")}${ending}`;
}
function isUnboundedSource({ inputs, code }) {
	return inputs.length === 0 && !(code.bounded ?? code.functionTypes.some((type) => BOUNDED_LEGACY_SOURCES.has(type)));
}
function stateBackendOf(name) {
	if (/rocksdb/i.test(name)) return "rocksdb";
	if (/forst/i.test(name)) return "forst";
	return /^(hashmap|fs|memory|filesystem|jobmanager)/i.test(name) ? "heap" : void 0;
}

// src/artifacts/recorder/Recorder.java
var Recorder_default = "./assets/Recorder.java";

// src/artifacts/recorder/run-recorder.ts
const OPENED_PACKAGES = "lang net io nio text time util util.concurrent util.concurrent.atomic util.concurrent.locks";
function recorderSources() {
	return [
		Recorder_default,
		GraphFacts_default,
		OperatorFacts_default,
		DefaultExecutorServiceLoader_default,
		LocalStreamEnvironment_default
	].map((path) => (0, node_path.resolve)(__dirname, path));
}
function flinkJvmOptions() {
	return [
		"-XX:+IgnoreUnrecognizedVMOptions",
		"-XX:TieredStopAtLevel=1",
		...OPENED_PACKAGES.split(" ").map((name) => `--add-opens=java.base/java.${name}=ALL-UNNAMED`)
	];
}
function runRecorder(run) {
	requireEntries(run);
	return require_scratch_folder.withScratchFolder((0, node_path.join)((0, node_os.tmpdir)(), "flink-state-guard-"), async (folder, interrupted) => {
		await compileRecorder(run.classPath, folder, {
			cwd: run.cwd,
			env: process.env,
			signal: interrupted
		});
		const file = (0, node_path.join)(folder, "recording.json");
		const timeLimit = AbortSignal.timeout(Math.ceil(run.timeoutSeconds * 1e3));
		const { exitCode, output } = await runJdkTool("java", [
			...flinkJvmOptions(),
			`-Djava.io.tmpdir=${folder}`,
			...["-cp", folder + node_path.delimiter + run.classPath],
			...[
				"flinkstateguard.Recorder",
				file,
				run.main,
				String(run.defaultParallelism),
				...run.args
			]
		], {
			cwd: run.cwd,
			env: {
				__proto__: Object.prototype,
				...process.env,
				...run.env
			},
			signal: AbortSignal.any([interrupted, timeLimit])
		});
		if (exitCode === 0 && (0, node_fs.existsSync)(file)) return jobOf(run.main, JSON.parse((0, node_fs.readFileSync)(file, "utf8")), output);
		throw new require_start.InputError(timeLimit.aborted ? `${run.main} did not reach execute() within ${run.timeoutSeconds} s; --timeout allows more.${lastWords(output)}` : `${run.main} exited with ${exitCode === null ? "a signal" : `code ${exitCode}`} before execute().${lastWords(output)}`);
	});
}
function requireEntries({ classPath, cwd }) {
	for (const entry of classPath.split(node_path.delimiter)) if (!(0, node_fs.existsSync)((0, node_path.resolve)(cwd, (0, node_path.basename)(entry) === "*" ? (0, node_path.dirname)(entry) : entry))) throw new require_start.InputError(`the class path entry ${entry} does not exist`);
}
async function compileRecorder(classPath, folder, options) {
	const flags = [
		"-J-XX:TieredStopAtLevel=1",
		"-J-Duser.language=en",
		"-nowarn",
		"-proc:none",
		"-Xmaxerrs",
		"5"
	];
	const paths = [
		"-sourcepath",
		folder,
		"-cp",
		classPath,
		"-d",
		folder
	];
	const { exitCode, output } = await runJdkTool("javac", [
		...flags,
		...paths,
		...recorderSources()
	], options);
	if (exitCode === 0) return;
	if (/package org\.apache\.flink\S* does not exist/.test(output)) throw new require_start.InputError("Flink is not on the class path. A job's jar leaves it out: add Flink's lib/* or the build's provided dependencies");
	const reason = /class file has wrong version.*/.exec(output) ?? /error: .*/.exec(output);
	throw new require_start.InputError(`the recorder does not compile with this JDK and class path: ${reason?.[0] ?? output.trim()}`);
}
function jobOf(main, recording, output) {
	if ("graph" in recording) return recordedJob(main, recording.graph);
	if ("rejected" in recording) throw new require_start.InputError(`Flink rejects the graph of ${main}: ${tell(recording.rejected)}`);
	if ("failed" in recording) throw new require_start.InputError(`${main} failed before execute(): ${tell(recording.failed)}`);
	if ("notStarted" in recording) throw new require_start.InputError(`${main} could not be started: ${tell(recording.notStarted)}`);
	throw new require_start.InputError(`${main} returned without calling execute().${lastWords(output)}`);
}
function tell(causes) {
	return causes.map(({ error, location }) => oneLine(error) + (location ? ` (${location.path}:${location.line})` : "")).join(", caused by ");
}
function lastWords(output) {
	const lines = output.split("\n").filter((line) => !/^(\s*$|\s+at |\s+\.\.\. \d+|SLF4J|Picked up )/.test(line));
	return lines.length === 0 ? "" : ` Its last output: ${lines.slice(-3).map(oneLine).join(" | ")}`;
}
function oneLine(text) {
	return text.replace(/[\s\p{Cc}]+/gu, " ").trim().slice(0, 500);
}

// src/core/record.ts
var record_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ record: () => record });
const DEFAULT_TIMEOUT = 120;
async function record(options) {
	const { cwd = process.cwd(), job: main, classpath, timeout = DEFAULT_TIMEOUT } = options;
	const tree = "problem" in require_start.findRepository(cwd) ? void 0 : require_start.openWorkingTree(cwd);
	const settings = await require_start.readSettings(tree, options);
	const { args = [], env, defaultParallelism = 1 } = require_judge.settingsFor({
		main,
		file: ""
	}, settings);
	const job = await runRecorder({
		classPath: classpath,
		main,
		args,
		env,
		defaultParallelism,
		timeoutSeconds: timeout,
		cwd
	});
	return {
		schemaVersion: 1,
		jobs: [placedIn(tree?.paths() ?? [], job)]
	};
}
function placedIn(paths, job) {
	const placed = (path) => {
		const [only, another] = paths.filter((each) => each.endsWith(`/${path}`));
		return only !== void 0 && another === void 0 ? only : path;
	};
	const { file, location } = job;
	return {
		__proto__: Object.prototype,
		...job,
		file: placed(file),
		location: location && {
			__proto__: Object.prototype,
			...location,
			path: placed(location.path)
		}
	};
}

Object.defineProperty(exports, "record", {
  enumerable: true,
  get: function () {
    return record;
  }
});
Object.defineProperty(exports, "record_exports", {
  enumerable: true,
  get: function () {
    return record_exports;
  }
});