"use strict";

const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_start = require("./start.js");
const require_judge = require("./judge.js");
let node_fs = require("node:fs");
let node_path = require("node:path");

// src/artifacts/savepoint/data-input.ts
const WINDOW = 65536;
const MAX_KEPT = 2e6;
var FormatError = class extends Error {
	offset;
	constructor(offset, reason) {
		super(reason);
		this.offset = offset;
	}
};
var DataInput = class {
	file;
	size;
	offset = 0;
	window = Buffer.allocUnsafe(WINDOW);
	windowStart = 0;
	windowEnd = 0;
	kept = 0;
	constructor(file, size) {
		this.file = file;
		this.size = size;
	}
	fail(reason, offset = this.offset) {
		throw new FormatError(offset, reason);
	}
	skip(length) {
		const left = this.size - this.offset;
		if (length > left) this.fail(`it ends early: ${length} more bytes are needed, and ${left} are left`);
		this.offset += length;
	}
	byte() {
		return this.window.readUInt8(this.take(1));
	}
	short() {
		return this.window.readUInt16BE(this.take(2));
	}
	int() {
		return this.window.readInt32BE(this.take(4));
	}
	long() {
		return Number(this.window.readBigInt64BE(this.take(8)));
	}
	hex(length) {
		const at = this.take(length);
		return this.window.toString("hex", at, at + length);
	}
	utf() {
		const length = this.short();
		const at = this.take(length);
		return decodeModifiedUtf8(this.window.subarray(at, at + length));
	}
	skipUtf() {
		this.skip(this.short());
	}
	count(items, itemSize) {
		const count = this.int();
		if (count < 0 || count * itemSize > this.size - this.offset) this.fail(`${count} ${items} cannot fit in the ${this.size - this.offset} bytes that are left`, this.offset - 4);
		return count;
	}
	repeat(items, itemSize, read) {
		for (let left = this.count(items, itemSize); left > 0; left--) read();
	}
	skipArray(items, itemSize) {
		this.skip(this.count(items, itemSize) * itemSize);
	}
	keep() {
		if (++this.kept > MAX_KEPT) this.fail(`it has more than ${MAX_KEPT} state handles`);
	}
	take(length) {
		const start = this.offset;
		this.skip(length);
		if (start < this.windowStart || this.offset > this.windowEnd) {
			this.windowStart = start;
			this.windowEnd = start + (0, node_fs.readSync)(this.file, this.window, 0, WINDOW, start);
			if (this.offset > this.windowEnd) this.fail("it was cut short while being read", start);
		}
		return start - this.windowStart;
	}
};
function decodeModifiedUtf8(bytes) {
	return bytes.toString("latin1").replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g, (sequence) => {
		let unit = sequence.charCodeAt(0) & (sequence.length === 2 ? 31 : 15);
		for (let index = 1; index < sequence.length; index++) unit = unit << 6 | sequence.charCodeAt(index) & 63;
		return String.fromCharCode(unit);
	});
}
function encodeUtf(text) {
	const bytes = text.split("").flatMap((character) => {
		const unit = character.charCodeAt(0);
		if (unit > 0 && unit < 128) return [unit];
		const last = 128 | unit & 63;
		return unit < 2048 ? [192 | unit >> 6, last] : [
			224 | unit >> 12,
			128 | unit >> 6 & 63,
			last
		];
	});
	return Buffer.from([
		bytes.length >> 8,
		bytes.length & 255,
		...bytes
	]);
}

// src/artifacts/savepoint/java-object.ts
const STREAM_HEADER = "aced0005";
const FIRST_HANDLE = 8257536;
const MAX_DEPTH$1 = 32;
const MAX_OBJECTS = 1e3;
const TAG = {
	null: 112,
	reference: 113,
	class: 114,
	object: 115,
	string: 116,
	endBlock: 120,
	enum: 126
};
const PRIMITIVE_SIZES = {
	B: 1,
	Z: 1,
	C: 2,
	S: 2,
	F: 4,
	I: 4,
	D: 8,
	J: 8
};
function skipJavaObject(input) {
	if (input.hex(4) !== STREAM_HEADER) input.fail("the checkpoint properties are missing", input.offset - 4);
	const handles = [];
	const newHandle = () => {
		const layout = [];
		if (handles.push(layout) > MAX_OBJECTS) input.fail("the checkpoint properties are too large");
		return layout;
	};
	const classLayout = (depth) => {
		input.skipUtf();
		input.skip(9);
		const layout = newHandle();
		const own = Array.from({ length: input.short() }, () => {
			const type = String.fromCharCode(input.byte());
			input.skipUtf();
			if (!(type in PRIMITIVE_SIZES)) item(depth + 1);
			return type;
		});
		if (input.byte() !== TAG.endBlock) input.fail("a class description does not end", input.offset - 1);
		const inherited = item(depth + 1);
		if (inherited.length + own.length > MAX_OBJECTS) input.fail("a class has too many fields");
		layout.push(...inherited, ...own);
		return layout;
	};
	const item = (depth) => {
		if (depth > MAX_DEPTH$1) input.fail("the checkpoint properties are nested too deeply");
		const tag = input.byte();
		switch (tag) {
			case TAG.null: return [];
			case TAG.reference: return handles[input.int() - FIRST_HANDLE] ?? input.fail("a reference leads nowhere", input.offset - 4);
			case TAG.class: return classLayout(depth);
			case TAG.string:
				input.skipUtf();
				return newHandle();
			case TAG.enum:
			case TAG.object: {
				const fields = item(depth + 1);
				newHandle();
				for (const type of tag === TAG.enum ? ["L"] : fields) {
					const size = PRIMITIVE_SIZES[type];
					if (size === void 0) item(depth + 1);
					else input.skip(size);
				}
				return [];
			}
			default: return input.fail(`the checkpoint properties have the unknown tag ${tag}`, input.offset - 1);
		}
	};
	item(0);
}

// src/artifacts/savepoint/state-handles.ts
const NULL = 0;
const BYTE_STREAM = 1;
const FILE_STREAM = 2;
const KEY_GROUPS = 3;
const OPERATOR_STATE = 4;
const INCREMENTAL = 5;
const RELATIVE_STREAM = 6;
const SAVEPOINT_KEY_GROUPS = 7;
const CHANGELOG = 8;
const CHANGELOG_BYTES = 9;
const CHANGELOG_FILES = 10;
const INCREMENTAL_V2 = 11;
const KEY_GROUPS_V2 = 12;
const CHANGELOG_FILES_V2 = 13;
const CHANGELOG_V2 = 14;
const SEGMENT_FILE = 15;
const EMPTY_SEGMENT_FILE = 16;
const SEGMENT_OPERATOR_STATE = 17;
const MODES = [
	"operator-list",
	"union",
	"broadcast"
];
const MAX_DEPTH = 8;
const KEY_GROUP_RANGE = 8;
var HandleReader = class {
	input;
	dialect;
	contents = {
		operatorStates: [],
		keyedHeaders: [],
		rawKeyed: false,
		inFlight: false,
		files: /* @__PURE__ */ new Map(),
		namesFilesElsewhere: false,
		holdsState: false
	};
	constructor(input, dialect) {
		this.input = input;
		this.dialect = dialect;
	}
	coordinator() {
		const present = this.stream() !== void 0;
		this.contents.holdsState ||= present;
		return present;
	}
	subtask() {
		const { input, contents } = this;
		const managedOperator = input.int() !== 0 && this.operatorState(contents.operatorStates);
		const rawOperator = input.int() !== 0 && this.operatorState([]);
		const managedKeyed = this.keyed(contents.keyedHeaders);
		const rawKeyed = this.keyed([]);
		const inFlight = this.channels() + this.channels() > 0;
		contents.rawKeyed ||= rawKeyed;
		contents.inFlight ||= inFlight;
		contents.holdsState ||= managedOperator || rawOperator || managedKeyed || rawKeyed || inFlight;
	}
	operatorState(parts) {
		const { input } = this;
		const type = input.byte();
		if (type === NULL) return false;
		if (type !== OPERATOR_STATE && type !== SEGMENT_OPERATOR_STATE) this.unknown("operator state handle", type);
		const first = parts.length;
		input.repeat("operator states", 7, () => {
			const [name, mode] = [input.utf(), input.byte()];
			const kind = MODES[mode] ?? this.unknown("distribution mode", mode);
			input.keep();
			parts.push({
				name,
				kind,
				offsets: this.inline("offsets", 8)
			});
		});
		if (type === SEGMENT_OPERATOR_STATE) {
			input.skipUtf();
			input.skipUtf();
			input.skip(1);
		}
		const stream = this.stream();
		for (const part of parts.slice(first)) part.stream = stream;
		return true;
	}
	keyed(headers, depth = 0) {
		const { input } = this;
		if (depth > MAX_DEPTH) input.fail("state handles are nested too deeply");
		const type = input.byte();
		if (type === NULL) return false;
		input.keep();
		switch (type) {
			case KEY_GROUPS:
			case KEY_GROUPS_V2:
			case SAVEPOINT_KEY_GROUPS:
				headers.push(this.keyGroups(depth));
				if (type === KEY_GROUPS_V2) input.skipUtf();
				return true;
			case INCREMENTAL:
			case INCREMENTAL_V2:
				headers.push(this.incremental(type === INCREMENTAL_V2));
				return true;
			case CHANGELOG:
			case CHANGELOG_V2:
				this.changelog(type === CHANGELOG_V2, headers, depth);
				return true;
			case CHANGELOG_BYTES:
			case CHANGELOG_FILES:
			case CHANGELOG_FILES_V2:
				this.changes(type);
				headers.push(void 0);
				return true;
			default: return this.unknown("keyed state handle", type);
		}
	}
	keyGroups(depth) {
		const { input } = this;
		input.skip(4);
		let firstOffset = 1e400;
		input.repeat("key groups", 8, () => {
			const offset = input.long();
			if (offset > 0) firstOffset = Math.min(firstOffset, offset);
		});
		const stream = this.stream(depth + 1);
		return stream && {
			__proto__: Object.prototype,
			...stream,
			size: Math.min(stream.size, firstOffset)
		};
	}
	incremental(isV2) {
		const { input } = this;
		input.skip(8);
		input.skipUtf();
		input.skip(KEY_GROUP_RANGE + (isV2 ? 8 : 0));
		const header = this.stream();
		for (const files of ["shared files", "private files"]) input.repeat(files, 3, () => {
			input.skipUtf();
			this.stream();
		});
		if (isV2) input.skipUtf();
		return header;
	}
	changelog(isV2, headers, depth) {
		const { input } = this;
		const isShort = this.dialect.shortChangelog;
		input.skip(KEY_GROUP_RANGE + (isShort ? 0 : 8));
		input.repeat("materialized handles", 1, () => this.keyed(headers, depth + 1));
		input.repeat("change handles", 1, () => this.keyed(headers, depth + 1));
		if (isShort) return;
		input.skip(isV2 ? 16 : 8);
		input.skipUtf();
	}
	changes(type) {
		const { input } = this;
		const isShort = this.dialect.shortChangelog;
		input.skip(KEY_GROUP_RANGE);
		if (type === CHANGELOG_BYTES) {
			input.skip(16);
			input.repeat("changes", 8, () => {
				input.skip(4);
				input.skipArray("bytes", 1);
			});
		} else {
			input.repeat("change files", 9, () => {
				input.skip(8);
				this.stream();
			});
			input.skip(isShort ? 8 : 16);
		}
		if (!isShort) input.skipUtf();
		if (type === CHANGELOG_FILES_V2) input.skipUtf();
	}
	channels() {
		const { input } = this;
		const count = input.count("channel state handles", 18);
		for (let index = 0; index < count; index++) {
			const type = this.dialect.version >= 6 ? input.byte() : 1;
			if (type < 1 || type > 4) this.unknown("channel state handle", type);
			const isMerged = type > 2;
			input.skip(isMerged ? 4 : 12);
			if (!isMerged) input.skipArray("offsets", 8);
			input.skip(8);
			this.stream();
			if (isMerged) input.skipArray("bytes", 1);
		}
		return count;
	}
	stream(depth = 0) {
		const { input, contents } = this;
		if (depth > MAX_DEPTH) input.fail("state handles are nested too deeply");
		const type = input.byte();
		switch (type) {
			case NULL:
			case EMPTY_SEGMENT_FILE: return;
			case BYTE_STREAM:
				input.skipUtf();
				return this.inline("bytes", 1);
			case RELATIVE_STREAM: {
				const [path, size] = [input.utf(), input.long()];
				input.keep();
				contents.files.set(path, size);
				return {
					place: "beside",
					path,
					offset: 0,
					size
				};
			}
			case FILE_STREAM:
				contents.namesFilesElsewhere = true;
				return {
					place: "elsewhere",
					offset: 0,
					size: input.long(),
					path: input.utf()
				};
			case SEGMENT_FILE: {
				contents.namesFilesElsewhere = true;
				const [offset, size] = [input.long(), input.long()];
				input.skip(4);
				const path = input.utf();
				input.skipUtf();
				return {
					place: "elsewhere",
					path,
					offset,
					size
				};
			}
			case KEY_GROUPS: return this.keyGroups(depth);
			default: return this.unknown("stream state handle", type);
		}
	}
	inline(items, itemSize) {
		const offset = this.input.offset + 4;
		this.input.skipArray(items, itemSize);
		return {
			place: "inline",
			offset,
			size: this.input.offset - offset
		};
	}
	unknown(what, code) {
		return this.input.fail(`${what} type ${code} is not known`, this.input.offset - 1);
	}
};

// src/artifacts/savepoint/metadata.ts
var metadata_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ readMetadata: () => readMetadata });
const MASTER_STATE_MAGIC = "c96b1696";
const VERSIONS = {
	oldest: 3,
	withProperties: 4,
	withNames: 5,
	newest: 6
};
const MAX_ENTRIES = 1e5;
function readMetadata(path) {
	let file;
	try {
		if (!(0, node_fs.statSync)(path).isFile()) throw new require_start.InputError(`${path} is not a file`);
		file = (0, node_fs.openSync)(path, "r");
		return {
			path,
			...parseInEitherDialect(file, (0, node_fs.fstatSync)(file).size)
		};
	} catch (error) {
		if (error instanceof FormatError) throw new require_start.InputError(`cannot read ${path} at offset ${error.offset}: ${error.message}`);
		if (error instanceof Error && "code" in error) throw new require_start.InputError(`cannot read ${path}: ${error.message}`);
		throw error;
	} finally {
		if (file !== void 0) (0, node_fs.closeSync)(file);
	}
}
function parseInEitherDialect(file, size) {
	const input = new DataInput(file, size);
	const version = readVersion(input);
	const start = input.offset;
	try {
		return parse(input, {
			version,
			shortChangelog: false
		});
	} catch (error) {
		if (version !== VERSIONS.oldest) throw error;
		input.offset = start;
		try {
			return parse(input, {
				version,
				shortChangelog: true
			});
		} catch {
			throw error;
		}
	}
}
function readVersion(input) {
	if (input.size === 0) input.fail("it is empty");
	if (input.hex(4) !== "4960672d") input.fail("it does not start as Flink's checkpoint metadata does", 0);
	const version = input.int();
	if (version < VERSIONS.oldest || version > VERSIONS.newest) input.fail(`metadata version ${version} is not known; Flink 1.13 to 2.3 write ${VERSIONS.oldest} to ${VERSIONS.newest}`, 4);
	return version;
}
function parse(input, dialect) {
	const { version } = dialect;
	if (input.long() < 0) input.fail("the checkpoint id is negative", input.offset - 8);
	input.repeat("master states", 8, () => {
		if (input.hex(4) !== MASTER_STATE_MAGIC) input.fail("a master state has the wrong magic number", input.offset - 4);
		input.skipArray("bytes", 1);
	});
	const start = input.offset;
	const entries = /* @__PURE__ */ new Map();
	input.repeat("operators", 29, () => {
		const entry = readEntry(input, dialect);
		if (entries.has(entry.id)) input.fail(`operator ${entry.id} has a second entry`, entry.bytes.start);
		if (entries.size === MAX_ENTRIES) input.fail(`it has more than ${MAX_ENTRIES} operators`, start);
		entries.set(entry.id, entry);
	});
	const table = {
		start,
		end: input.offset
	};
	if (version >= VERSIONS.withProperties) skipJavaObject(input);
	if (input.offset < input.size) input.fail(`${input.size - input.offset} bytes follow its end`);
	return {
		size: input.size,
		version,
		storesNames: version >= VERSIONS.withNames,
		entries: [...entries.values()],
		table
	};
}
function readEntry(input, dialect) {
	const start = input.offset;
	const readName = () => dialect.version >= VERSIONS.withNames && input.utf() || void 0;
	const [name, uid, id] = [
		readName(),
		readName(),
		input.hex(16)
	];
	const body = input.offset;
	const [parallelism, maxParallelism] = [input.int(), input.int()];
	if (parallelism < 0 || parallelism > maxParallelism) input.fail(`a parallelism of ${parallelism} does not go with a max parallelism of ${maxParallelism}`, body);
	const handles = new HandleReader(input, dialect);
	const hasCoordinator = handles.coordinator();
	if (input.int() !== -1) {
		input.offset -= 4;
		input.repeat("subtasks", 4, () => {
			const index = input.int();
			if (index >= parallelism || -index > parallelism) input.fail(`subtask ${index} is beyond the parallelism of ${parallelism}`, input.offset - 4);
			if (index >= 0) handles.subtask();
		});
	}
	const bytes = {
		start,
		body,
		end: input.offset
	};
	return {
		id,
		name,
		uid,
		parallelism,
		maxParallelism,
		hasCoordinator,
		...handles.contents,
		bytes
	};
}

// src/artifacts/savepoint/read-stream.ts
const MAX_READ = 4 << 20;
function readStream(metadataPath, stream) {
	const path = stream.place === "inline" ? metadataPath : (0, node_path.join)((0, node_path.dirname)(metadataPath), nearbyPath(stream.path));
	let file;
	try {
		if (!(0, node_fs.statSync)(path).isFile()) return void 0;
		file = (0, node_fs.openSync)(path, "r");
		const bytes = Buffer.allocUnsafe(Math.min(stream.size, MAX_READ));
		return bytes.subarray(0, (0, node_fs.readSync)(file, bytes, 0, bytes.length, stream.offset));
	} catch {
		return;
	} finally {
		if (file !== void 0) (0, node_fs.closeSync)(file);
	}
}
function nearbyPath(path) {
	const segments = path.split(/[/\\]/).filter((segment) => segment !== "..");
	const merged = segments.findLastIndex((segment) => segment === "taskowned");
	return merged < 0 ? segments.at(-1) ?? "" : (0, node_path.join)("..", ...segments.slice(merged));
}

// src/artifacts/savepoint/kafka-reader.ts
const TOPIC = /^[\w.-]{1,249}$/;
const MAX_POSITION = 300;
const APIS = /* @__PURE__ */ new Map([["SourceReaderState", {
	api: "KafkaSource",
	topicOf: topicOfSplit
}], ["topic-partition-offset-states", {
	api: "FlinkKafkaConsumer",
	topicOf: topicOfPartition
}]]);
function readKafkaReader(metadataPath, parts) {
	const topics = /* @__PURE__ */ new Set();
	let api;
	for (const { name, offsets, stream } of parts) {
		const format = APIS.get(name);
		if (!format || offsets.size === 0) continue;
		const [starts, bytes] = [readStream(metadataPath, offsets), stream && readStream(metadataPath, stream)];
		if (starts?.length !== offsets.size || !bytes) return void 0;
		for (let at = 0; at < starts.length; at += 8) {
			const start = Number(starts.readBigInt64BE(at));
			const topic = format.topicOf(bytes.subarray(start, start + MAX_POSITION));
			if (topic === void 0 || !TOPIC.test(topic)) return void 0;
			topics.add(topic);
		}
		api = format.api;
	}
	return api && {
		api,
		topics: [...topics].sort().map(require_judge.constantText)
	};
}
function topicOfSplit(position) {
	if (position.length < 14) return void 0;
	const [version, size, length] = [
		position.readInt32BE(4),
		position.readInt32BE(8),
		position.readUInt16BE(12)
	];
	return version === 0 && size === 2 + length + 20 ? position.toString("latin1", 14, 14 + length) : void 0;
}
const BEFORE_TOPIC = /^[\x80-\xff]*[\0-\x7f]\x01(?:[\x80-\xff]*[\0-\x7f]){2}\x01/;
function topicOfPartition(position) {
	const start = BEFORE_TOPIC.exec(position.toString("latin1"))?.[0].length;
	if (start === void 0) return void 0;
	const text = position.subarray(start);
	const [first = 0, second = 0] = text;
	if (first < 128) return text.toString("ascii", 0, text.findIndex((byte) => byte >= 128) + 1);
	const [skipped, length] = first & 64 ? [2, first & 63 | second << 6] : [1, first & 63];
	return text.toString("latin1", skipped, skipped + length - 1);
}

// src/artifacts/savepoint/keyed-states.ts
const PROXY_VERSION = 6;
const KINDS = {
	VALUE: "value",
	LIST: "list",
	MAP: "map",
	REDUCING: "reducing",
	AGGREGATING: "aggregating"
};
const AFTER_NAME = /\0\0\0[\0\x04]\0\0\0\x01\0\x10KEYED_STATE_TYPE\0.([A-Z]+)|\0\0\0\x03\0\0\0\0\0\0\0\x01\0\x10VALUE_SERIALIZER/gs;
function readKeyedStates(metadataPath, headers) {
	const states = { kinds: /* @__PURE__ */ new Map() };
	for (const header of headers) {
		if (!header) {
			states.unread = "the changelog backend does not list them";
			continue;
		}
		const bytes = readStream(metadataPath, header);
		if (!bytes) states.unread = "the files that name them are not beside _metadata";
		else if (!findStates(bytes, states.kinds)) states.unread = "their list could not be read";
	}
	return states;
}
function findStates(header, kinds) {
	if (header.length < 4 || header.readInt32BE(0) !== PROXY_VERSION) return false;
	const found = [...header.toString("latin1").matchAll(AFTER_NAME)].flatMap(({ index: end, 1: type }) => {
		const start = startOfUtf(header, end);
		const kind = type === void 0 ? "timers" : KINDS[type];
		return start === void 0 || kind === void 0 ? [] : [{
			start,
			end,
			kind
		}];
	});
	for (const { start, end, kind } of found) kinds.set(kind === "timers" ? "timers" : decodeModifiedUtf8(header.subarray(start, end)), kind);
	return found[0] !== void 0 && header.readUInt16BE(found[0].start - 4) === found.length;
}
function startOfUtf(bytes, end) {
	for (let start = end; start >= 4; start--) {
		if (bytes.readUInt16BE(start - 2) === end - start) return start;
		if (bytes[start - 1] === 0) break;
	}
}

// src/artifacts/savepoint/savepoint-job.ts
var savepoint_job_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ savepointJob: () => savepointJob });
const ROLES = /* @__PURE__ */ new Map([
	["SourceReaderState", "source"],
	["topic-partition-offset-states", "legacy-source"],
	["writer_raw_states", "sink-writer"],
	["streaming_committer_raw_states", "sink-committer"],
	["next-transactional-id-hint-v2", "legacy-sink"]
]);
const BUILT_IN = /* @__PURE__ */ new Set([
	"_op_state",
	"window-contents",
	"merging-window-set",
	"_async_wait_operator_state_",
	"left-buffer",
	"right-buffer"
]);
const BLIND_SPOTS = "A savepoint gives IDs, the names of states, and parallelism. The types of states and keys, time-to-live and windows are not read from it: to check those, take the deployed revision as the base.";
const NO_NAMES = "Before Flink 2 it stores neither the names nor the uids of operators.";
function savepointJob(metadata, label) {
	const operators = metadata.entries.map((entry) => operatorOf(entry, metadata));
	const unaligned = metadata.entries.some((entry) => entry.inFlight);
	return {
		main: label,
		file: label,
		execution: 0,
		origin: "savepoint",
		...!metadata.storesNames && { anonymous: true },
		dependencies: {},
		operators,
		tasks: [],
		slotSharingGroups: 0,
		subtasks: 0,
		slots: 0,
		transactionalIdPrefixes: [],
		shape: "savepoint",
		batch: false,
		checkpointing: "unset",
		unbounded: true,
		generatedUids: true,
		rejections: [],
		gaps: [],
		remarks: [{ message: metadata.storesNames ? BLIND_SPOTS : `${BLIND_SPOTS} ${NO_NAMES}` }, ...unaligned ? [{ message: UNALIGNED }] : []]
	};
}
const UNALIGNED = "This is an unaligned checkpoint. Flink can restore its in-flight records only into the same chains, edges and record types.";
function operatorOf(entry, metadata) {
	const keyed = readKeyedStates(metadata.path, entry.keyedHeaders);
	const operatorStates = new Map(entry.operatorStates.map(({ name, kind }) => [name, kind]));
	const kinds = [...operatorStates, ...keyed.kinds];
	if (entry.rawKeyed && !keyed.kinds.has("timers")) kinds.push(["timers", "timers"]);
	if (entry.hasCoordinator) kinds.push(["coordinator", "coordinator"]);
	const kafkaReader = readKafkaReader(metadata.path, entry.operatorStates);
	return {
		id: entry.id,
		identity: entry.id,
		certainty: "exact",
		name: entry.name ?? standInName(entry.id, kafkaReader),
		uid: entry.uid ?? null,
		uidText: entry.uid === void 0 ? void 0 : require_judge.constantText(entry.uid),
		role: [...operatorStates.keys()].map((name) => ROLES.get(name)).find(Boolean) ?? "transform",
		method: "",
		holdsState: entry.holdsState,
		states: kinds.map(([name, kind]) => stateOf(name, kind)),
		statesOpen: keyed.unread === void 0 ? void 0 : { reason: `it has keyed states, but ${keyed.unread}` },
		keyed: entry.keyedHeaders.length > 0 || entry.rawKeyed,
		parallelism: entry.parallelism,
		maxParallelism: entry.maxParallelism,
		slotSharingGroup: "default",
		inputs: [],
		kafkaReader
	};
}
function standInName(id, reader) {
	const [first, ...others] = reader?.topics ?? [];
	const reads = first ? ` (reads ${first.value}${others.length > 0 ? ` and ${others.length} more` : ""})` : "";
	return `operator ${id.slice(0, 8)}${reads}`;
}
function stateOf(name, kind) {
	const builtIn = kind === "timers" || kind === "coordinator" || ROLES.has(name) || BUILT_IN.has(name);
	return {
		name: require_judge.constantText(name),
		kind,
		builtIn
	};
}

Object.defineProperty(exports, "UNALIGNED", {
  enumerable: true,
  get: function () {
    return UNALIGNED;
  }
});
Object.defineProperty(exports, "encodeUtf", {
  enumerable: true,
  get: function () {
    return encodeUtf;
  }
});
Object.defineProperty(exports, "metadata_exports", {
  enumerable: true,
  get: function () {
    return metadata_exports;
  }
});
Object.defineProperty(exports, "readMetadata", {
  enumerable: true,
  get: function () {
    return readMetadata;
  }
});
Object.defineProperty(exports, "savepoint_job_exports", {
  enumerable: true,
  get: function () {
    return savepoint_job_exports;
  }
});