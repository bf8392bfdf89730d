"use strict";

const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
let node_child_process = require("node:child_process");
let node_buffer = require("node:buffer");

// src/model/errors.ts
var InputError = class extends Error {};

// src/core/fail-on.ts
const FAIL_ON_LEVELS = [
	"error",
	"warning",
	"unknown",
	"never"
];
function fails(report, failOn) {
	const has = (severity) => report.jobs.some((job) => job.findings.some((finding) => finding.severity === severity));
	switch (failOn) {
		case "never": return false;
		case "error": return has("error");
		case "warning": return has("error") || has("warning");
		case "unknown": return has("error") || has("warning") || report.verdict === "unknown";
	}
}

// src/report/terminal.ts
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const NAMED_ESCAPES = {
	"\n": "\\n",
	"\r": "\\r",
	"	": "\\t"
};
function unicodeEscape(character) {
	return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
function visible(text) {
	return text.replace(INVISIBLE, (character) => NAMED_ESCAPES[character] ?? unicodeEscape(character));
}
function visibleSource(line) {
	return line.split("	").map(visible).join("	");
}
function withoutLogCommands(output) {
	return output.replace(/^([^\S\n]*)::/gm, "$1\\::").replace(/##(vso)?\[/g, "##$1\\[");
}
function terminalSafe(text) {
	return withoutLogCommands(visible(text));
}

// src/model/job.ts
const RESTORE_MODES = ["savepoint", "last-state"];
function leavesState({ batch, collected, unbounded }) {
	return !batch && (unbounded || !collected);
}

// src/model/scenario.ts
const DEFAULT_PARALLELISM = "default parallelism";
const MAX_PARALLELISM = 32768;
function parallelismFrom(word) {
	const value = /^\d+$/.test(word) ? Number(word) : 0;
	return value >= 1 && value <= 32768 ? value : void 0;
}
function variableFrom(word) {
	const equals = word.indexOf("=");
	return equals < 1 ? void 0 : [word.slice(0, equals), word.slice(equals + 1)];
}

// src/model/groups.ts
function addTo(groups, key, item) {
	const group = groups.get(key);
	if (group) group.push(item);
	else groups.set(key, [item]);
}
function groupBy(items, keyOf) {
	const groups = /* @__PURE__ */ new Map();
	for (const item of items) {
		const key = keyOf(item);
		if (key !== void 0) addTo(groups, key, item);
	}
	return groups;
}
function groupsOf(items, keyOf) {
	return [...groupBy(items, keyOf).values()];
}
function unique(items, key = (item) => JSON.stringify(item)) {
	return groupsOf(items, key).map(([first]) => first);
}

// src/model/memoize.ts
function memoize(compute, known = /* @__PURE__ */ new Map()) {
	return (key) => {
		let value = known.get(key);
		if (value === void 0 && !known.has(key)) known.set(key, value = compute(key));
		return value;
	};
}
function memoizeWeakly(compute) {
	return memoize(compute, /* @__PURE__ */ new WeakMap());
}
function once(compute) {
	let known;
	return () => (known ??= { value: compute() }).value;
}

// src/model/prose.ts
function plainText(prose) {
	return prose.map((part) => {
		if (typeof part === "string") return part;
		if ("code" in part) return `"${part.code}"`;
		return "text" in part ? part.text : `${part.path}:${part.line}`;
	}).join("");
}
function listed(items) {
	return items.flatMap((item, index) => {
		if (index === 0) return item;
		return [index === items.length - 1 ? " and " : ", ", ...item];
	});
}
function someOf(items, most = 4) {
	return listed(items.length > most ? [...items.slice(0, most - 1), [`${items.length - most + 1} more`]] : items);
}
function quoted(words) {
	return words.split(/`([^`]+)`/).map((part, index) => index % 2 === 1 ? { code: part } : { text: part });
}

// src/config/exclude.ts
function excluder(globs) {
	if (globs.length === 0) return () => false;
	const matches = require("./picomatch.js")(globs.map((glob) => glob.replace(/^\.?\/|\/$/g, "")).filter((glob) => glob !== "").flatMap((glob) => [glob, `${glob}/**`]), {
		dot: true,
		nonegate: true,
		windows: false
	});
	return (path) => matches(path);
}

// src/config/configuration.ts
const CONFIGURATION_FILE = ".flink-state-guard.yml";
function emptyConfiguration() {
	return {
		exclude: [],
		defaults: {},
		jobs: {},
		rules: {},
		accept: []
	};
}

// src/core/configure/loosening.ts
const STRICTNESS = [
	"off",
	"note",
	"warning",
	"error"
];
function loosenings(base, head, rules) {
	const keyOf = ({ job, rule, fingerprint }) => JSON.stringify([
		job,
		rule,
		fingerprint
	]);
	const known = new Set(base.accept.map(keyOf));
	const accepted = head.accept.filter((entry) => !known.has(keyOf(entry))).map(({ rule, job, state, location, reason }) => [
		"This change accepts ",
		{ code: rule },
		" in ",
		{ code: job },
		`, with the state ${state} (`,
		location,
		"): ",
		{ text: reason }
	]);
	const lowered = rules.flatMap(({ id, severity }) => {
		const [before, after] = [base.rules[id] ?? severity, head.rules[id] ?? severity];
		if (STRICTNESS.indexOf(after) >= STRICTNESS.indexOf(before)) return [];
		const how = after === "off" ? ["switches off ", "."] : ["lowers ", ` from ${before} to ${after}.`];
		return [[
			`This change ${how[0] ?? ""}the rule `,
			{ code: id },
			how[1] ?? ""
		]];
	});
	const excluded = head.exclude.filter((glob) => !base.exclude.includes(glob)).map((glob) => [
		"This change excludes ",
		{ code: glob },
		" from the check."
	]);
	const differs = (before = {}, after = {}) => JSON.stringify(before) !== JSON.stringify(after);
	const relaunched = Object.keys({
		__proto__: Object.prototype,
		...base.jobs,
		...head.jobs
	}).filter((job) => differs(base.jobs[job], head.jobs[job])).map((job) => [{ code: job }]).concat(differs(base.defaults, head.defaults) ? [["every job"]] : []).map((who) => [
		"This change alters the settings under which both versions of ",
		...who,
		" are checked."
	]);
	return [
		...accepted,
		...lowered,
		...excluded,
		...relaunched
	];
}

// src/core/configure/read-settings.ts
const CONFIGURATION_FILES = [CONFIGURATION_FILE, CONFIGURATION_FILE.replace(/yml$/, "yaml")];
function isConfiguration(path) {
	return CONFIGURATION_FILES.includes(path);
}
async function readSettings(tree, options) {
	return {
		options,
		configuration: await read(tree, options.config, options.cwd)
	};
}
async function read(tree, file, cwd) {
	if (file === void 0 && !CONFIGURATION_FILES.some((path) => tree?.has(path))) return emptyConfiguration();
	const [{ loadConfiguration }, { rules }] = await Promise.all([Promise.resolve().then(() => require("./configuration.js")).then((n) => n.load_exports), Promise.resolve().then(() => require("./judge.js")).then((n) => n.rules_exports)]);
	return loadConfiguration({
		tree,
		file,
		cwd,
		ruleIds: rules.map((rule) => rule.id)
	});
}
async function notesOnConfiguration(base, head, changed) {
	if (head.path === void 0 || !changed.includes(head.path)) return [];
	const [{ parseConfiguration }, { rules }] = await Promise.all([Promise.resolve().then(() => require("./configuration.js")).then((n) => n.parse_exports), Promise.resolve().then(() => require("./judge.js")).then((n) => n.rules_exports)]);
	const file = base.read(head.path);
	let before = emptyConfiguration();
	try {
		if (file && "text" in file) before = parseConfiguration(file, rules.map((rule) => rule.id));
	} catch (error) {
		if (!(error instanceof InputError)) throw error;
	}
	return loosenings(before, head, rules);
}

// src/artifacts/is-file.ts
function isFile(path) {
	try {
		return (0, node_fs.statSync)(path).isFile();
	} catch {
		return false;
	}
}

// src/artifacts/savepoint/locate.ts
const METADATA_FILE = "_metadata";
const METADATA_MAGIC = "4960672d";
const SNAPSHOT = /^(savepoint-[0-9a-f]{6}-[0-9a-f]{12}|chk-\d+)$/;
const BESIDE_SNAPSHOTS = /^([0-9a-f]{32}|shared|taskowned|[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12})$/;
function findMetadata(path) {
	const inFolder = (0, node_path.join)(path, METADATA_FILE);
	if (isFile(inFolder)) return inFolder;
	if (isFile(path)) return (0, node_path.basename)(path) === "_metadata" || startsWithMagic(path) ? path : void 0;
	refuseNearMiss(path);
}
function refuseNearMiss(folder) {
	const names = namesIn(folder)?.filter((name) => !name.startsWith("."));
	if (!names?.every((name) => SNAPSHOT.test(name) || BESIDE_SNAPSHOTS.test(name))) return;
	const snapshot = names.find((name) => SNAPSHOT.test(name));
	if (snapshot !== void 0) throw new InputError(`${folder} is a folder of snapshots: name one, such as ${snapshot}`);
	if (SNAPSHOT.test((0, node_path.basename)(folder)) || names.some((name) => name !== "shared")) throw new InputError(`${folder} has no ${METADATA_FILE}, so it is no complete savepoint or checkpoint`);
}
function namesIn(folder) {
	try {
		return (0, node_fs.readdirSync)(folder);
	} catch {
		return;
	}
}
function startsWithMagic(path) {
	const start = Buffer.alloc(4);
	try {
		const file = (0, node_fs.openSync)(path, "r");
		(0, node_fs.readSync)(file, start);
		(0, node_fs.closeSync)(file);
	} catch {
		return false;
	}
	return start.toString("hex") === METADATA_MAGIC;
}

// src/repo/limits.ts
const MEGABYTE = 1048576;
const MAX_FILE_BYTES = 64 * MEGABYTE;
const MAX_SETTINGS_CHARACTERS = 1048576;
const MAX_VALUE_CHARACTERS = 4096;
const MAX_YAML_NODES = 2e5;

// src/repo/stores/content.ts
const TOO_LARGE = { skipped: `it is over the file size limit of ${MAX_FILE_BYTES / MEGABYTE} MB` };
const LFS_POINTER = "version https://git-lfs.github.com/spec/";
function isLfsPointer(bytes) {
	return bytes[0] === LFS_POINTER.charCodeAt(0) && bytes.toString("latin1", 0, 40) === LFS_POINTER;
}
function hashBlob(bytes) {
	return (0, node_crypto.createHash)("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}

// src/repo/git.ts
function runGit(cwd, args, options = {}) {
	const { status, stdout, stderr, error } = (0, node_child_process.spawnSync)("git", args, {
		cwd,
		input: options.input,
		stdio: [
			"pipe",
			options.outputTo ?? "pipe",
			"pipe"
		],
		env: {
			__proto__: Object.prototype,
			...process.env,
			GIT_TERMINAL_PROMPT: "0",
			GIT_OPTIONAL_LOCKS: "0",
			LC_ALL: "C",
			...options.env
		},
		maxBuffer: options.maxBytes ?? 1e400,
		timeout: options.timeoutMs,
		windowsHide: true
	});
	const code = error && "code" in error ? error.code : void 0;
	if (error && code !== "EPIPE") {
		const missing = (0, node_fs.existsSync)(cwd) ? "git is not installed, or not on the PATH" : `there is no folder "${cwd}"`;
		const problem = code === "ENOENT" ? missing : error.message;
		return {
			ok: false,
			output: Buffer.alloc(0),
			problem,
			overflowed: code === "ENOBUFS"
		};
	}
	const lines = stderr.toString().trim().split(/\r?\n/);
	const problem = lines.find((line) => /^(fatal|error): /.test(line)) ?? lines[0] ?? "";
	const output = options.outputTo === void 0 ? stdout : Buffer.alloc(0);
	return {
		ok: status === 0,
		output,
		problem: problem.replace(/^(fatal|error): /, ""),
		overflowed: false
	};
}
function git(cwd, args, options) {
	const result = runGit(cwd, args, options);
	if (!result.ok) throw new InputError(`git ${args[0] ?? ""} failed: ${result.problem}`);
	return printed(result);
}
function tryGit(cwd, args, options) {
	const result = runGit(cwd, args, options);
	return result.ok ? printed(result) : void 0;
}
function gitRecords(cwd, args) {
	return git(cwd, args, { env: { GIT_LITERAL_PATHSPECS: "1" } }).split("\0").slice(0, -1);
}
function printed({ output }) {
	return output.toString().replace(/\r?\n$/, "");
}

// src/repo/stores/partial-clone.ts
const FETCH_TIMEOUT_MS = 12e4;
function isPlainlyWhole(root) {
	try {
		return !process.env.GIT_DIR && !/promisor|partialclone|include/i.test((0, node_fs.readFileSync)((0, node_path.join)(root, ".git/config"), "utf8"));
	} catch {
		return false;
	}
}
const promisorRemote = memoize((root) => {
	if (isPlainlyWhole(root)) return void 0;
	const setting = tryGit(root, [
		"config",
		"--get-regexp",
		"^(remote\\..*\\.promisor|extensions\\.partialclone)$"
	]);
	const match = /^remote\.(.*)\.promisor true$|^extensions\.partialclone (.*)$/m.exec(setting ?? "");
	return match?.[1] ?? match?.[2];
});
var MissingBlobs = class {
	root;
	remote;
	missing = /* @__PURE__ */ new Set();
	refused = false;
	constructor(root, commit) {
		this.root = root;
		this.remote = promisorRemote(root);
		if (this.remote === void 0) return;
		const objects = tryGit(root, [
			"rev-list",
			"--objects",
			"--no-object-names",
			"--missing=print",
			`${commit}^{tree}`
		]);
		for (const line of objects?.split("\n") ?? []) if (line.startsWith("?")) this.missing.add(line.slice(1));
	}
	get isPossible() {
		return this.remote !== void 0;
	}
	obtain(ids) {
		const wanted = ids.filter((id) => this.missing.has(id));
		if (wanted.length > 0 && this.remote !== void 0 && !this.refused) {
			const { ok } = runGit(this.root, [
				...[
					"-c",
					"fetch.negotiationAlgorithm=noop",
					"fetch",
					"--no-tags",
					"--no-write-fetch-head"
				],
				"--recurse-submodules=no",
				"--filter=blob:none",
				"--stdin",
				"--end-of-options",
				this.remote
			], {
				input: `${wanted.join("\n")}\n`,
				timeoutMs: FETCH_TIMEOUT_MS
			});
			if (ok) for (const id of wanted) this.missing.delete(id);
			else this.refused = true;
		}
		return ids.filter((id) => !this.missing.has(id));
	}
};

// src/repo/stores/spool.ts
const TIMEOUT_MS = 3e3;
function runGitSpooled(cwd, args, { input, maxBytes }) {
	let folder;
	let file;
	try {
		folder = (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "flink-state-guard-"));
		const path = (0, node_path.join)(folder, "output");
		file = (0, node_fs.openSync)(path, "w");
		const result = runGit(cwd, args, {
			input,
			outputTo: file,
			timeoutMs: TIMEOUT_MS
		});
		if ((0, node_fs.fstatSync)(file).size > maxBytes) return {
			__proto__: Object.prototype,
			...result,
			ok: false,
			overflowed: true
		};
		return result.ok ? {
			__proto__: Object.prototype,
			...result,
			output: (0, node_fs.readFileSync)(path)
		} : void 0;
	} catch {
		return;
	} finally {
		if (file !== void 0) (0, node_fs.closeSync)(file);
		if (folder !== void 0) (0, node_fs.rmSync)(folder, {
			recursive: true,
			force: true
		});
	}
}

// src/repo/stores/blobs.ts
const MAX_BATCH = 4096;
const MOST_THROUGH_A_PIPE = 500;
const CACHE_BYTES = 96 * MEGABYTE;
const LINE_FEED = 10;
const HEADER_BYTES = 100;
const MISSING = { skipped: "this clone lacks its content, and git could not fetch it" };
const cache = /* @__PURE__ */ new Map();
let cachedBytes = 0;
function remember(id, bytes) {
	cache.set(id, bytes);
	cachedBytes += bytes.length;
	if (cachedBytes <= CACHE_BYTES) return;
	for (const [oldest, { length }] of cache) {
		if (cachedBytes <= CACHE_BYTES / 2) break;
		cache.delete(oldest);
		cachedBytes -= length;
	}
}
var BlobReader = class {
	root;
	commit;
	missing;
	expected = [];
	unreadable = /* @__PURE__ */ new Map();
	constructor(root, commit) {
		this.root = root;
		this.commit = commit;
	}
	known(id) {
		return cache.get(id) ?? this.unreadable.get(id);
	}
	expect(ids) {
		this.expected.push(...ids);
	}
	read(ids) {
		const known = ids.map((id) => this.known(id));
		const wanted = [...new Set(ids.filter((_, index) => !known[index]))];
		const loaded = /* @__PURE__ */ new Map();
		if (wanted.length > 0) {
			this.missing ??= new MissingBlobs(this.root, this.commit);
			const along = this.missing.isPossible ? [] : this.expected.splice(0).filter((id) => !this.known(id));
			this.load([.../* @__PURE__ */ new Set([...this.missing.obtain(wanted), ...along])], loaded);
			for (const [id, bytes] of loaded) remember(id, bytes);
			for (const id of wanted) if (!loaded.has(id) && !this.unreadable.has(id)) this.unreadable.set(id, MISSING);
		}
		return ids.map((id, index) => known[index] ?? loaded.get(id) ?? this.unreadable.get(id) ?? MISSING);
	}
	*contents(paths, idOf) {
		for (let start = 0; start < paths.length; start += MAX_BATCH) {
			const batch = paths.slice(start, start + MAX_BATCH);
			const contents = this.read(batch.map(idOf));
			yield* batch.map((path, index) => [path, contents[index]]);
		}
	}
	load(ids, loaded) {
		if (ids.length === 0) return;
		const { output, overflowed } = this.catFile("--batch", ids);
		if (overflowed) {
			this.loadBySize(ids, loaded);
			return;
		}
		for (let at = 0, end; (end = output.indexOf(LINE_FEED, at)) >= 0;) {
			const [id = "", type, size] = output.toString("latin1", at, end).split(" ");
			at = end + 1;
			if (type !== "blob") continue;
			const contentEnd = at + Number(size);
			if (contentEnd > output.length) break;
			if (Number(size) > 67108864) this.unreadable.set(id, TOO_LARGE);
			else loaded.set(id, output.subarray(at, contentEnd));
			at = contentEnd + 1;
		}
	}
	loadBySize(ids, loaded) {
		let batch = [];
		let batchBytes = 0;
		const listing = this.catFile("--batch-check", ids).output.toString();
		for (const [, id = "", digits] of listing.matchAll(/^(\w+) blob (\d+)$/gm)) {
			const size = Number(digits);
			if (size > 67108864) {
				this.unreadable.set(id, TOO_LARGE);
				continue;
			}
			if (batchBytes + size > 67108864) {
				this.load(batch, loaded);
				batch = [];
				batchBytes = 0;
			}
			batch.push(id);
			batchBytes += size;
		}
		this.load(batch, loaded);
	}
	catFile(mode, ids) {
		const maxBytes = MAX_FILE_BYTES + HEADER_BYTES * ids.length;
		const request = [
			this.root,
			[
				"cat-file",
				mode,
				"--buffer"
			],
			{
				input: `${ids.join("\n")}\n`,
				maxBytes
			}
		];
		return (ids.length > MOST_THROUGH_A_PIPE ? runGitSpooled(...request) : void 0) ?? runGit(...request);
	}
};

// src/repo/paths.ts
const NEEDS_NORMALIZING = /(^|\/)\.{0,2}(\/|$)/;
function folderOf(path) {
	return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function nameOf(path) {
	return path.slice(path.lastIndexOf("/") + 1);
}
function joinPath(...parts) {
	const joined = parts.filter((part) => part !== "").join("/");
	if (!NEEDS_NORMALIZING.test(joined)) return joined;
	const path = node_path.posix.normalize(joined).replace(/\/$/, "");
	return path === "." ? "" : path;
}
function foldersUpFrom(folder) {
	return folder === "" ? [""] : [folder, ...foldersUpFrom(folderOf(folder))];
}
function positionIn(sorted, path) {
	let low = 0;
	for (let high = sorted.length; low < high;) {
		const middle = low + high >> 1;
		if ((sorted[middle] ?? "") < path) low = middle + 1;
		else high = middle;
	}
	return low;
}
function pathsUnder(sorted, folder) {
	return folder === "" ? sorted : sorted.slice(positionIn(sorted, `${folder}/`), positionIn(sorted, `${folder}0`));
}
function nearestFirst(paths, from) {
	const folders = foldersUpFrom(from);
	const distance = (path) => folders.findIndex((folder) => folder === "" || `${path}/`.startsWith(`${folder}/`));
	return paths.map((path) => ({
		path,
		distance: distance(path)
	})).sort((a, b) => a.distance - b.distance).map(({ path }) => path);
}
function isPlainPath(path) {
	return path === node_path.posix.normalize(path) && !/^\.\.|^\/|\0/.test(path);
}

// src/repo/stores/read-ahead.ts
const FIRST_NEIGHBOURS = 64;
const FEW_BLOBS = 128;
const USUALLY_READ = /\.(java|scala|kts?|py|gradle|sbt|ya?ml|properties|conf)$|(^|\/)pom\.xml$/;
function isUsuallyRead(path) {
	return USUALLY_READ.test(path);
}
var ReadAhead = class {
	listing;
	byExtension = /* @__PURE__ */ new Map();
	neighbourCount = FIRST_NEIGHBOURS;
	constructor(listing) {
		this.listing = listing;
	}
	wholeProject() {
		const paths = [];
		for (const path of this.listing.keys()) if (isUsuallyRead(path) && paths.push(path) > 128) return [];
		return paths;
	}
	neighboursOf(path) {
		const extension = node_path.posix.extname(path);
		if (extension === "") return [];
		let alike = this.byExtension.get(extension);
		if (!alike) {
			alike = [];
			for (const other of this.listing.keys()) if (other.endsWith(extension)) alike.push(other);
			this.byExtension.set(extension, alike.sort());
		}
		const start = Math.max(0, positionIn(alike, path) - this.neighbourCount / 2);
		const nearby = alike.slice(start, start + this.neighbourCount);
		this.neighbourCount = Math.min(MAX_BATCH, this.neighbourCount * 2);
		return nearby;
	}
};

// src/repo/stores/commit-store.ts
const ABSENT_MODE = "000000";
const FOLDER_MODE = "040000";
function kindOfMode(mode) {
	if (mode === "120000") return "link";
	return mode === "160000" ? "submodule" : "file";
}
function entryOf(mode = ABSENT_MODE, id = "") {
	return mode === ABSENT_MODE ? void 0 : {
		kind: kindOfMode(mode),
		id
	};
}
function usuallyRead(differences) {
	return [...differences].filter(([path, entry]) => entry?.kind === "file" && isUsuallyRead(path)).slice(0, 128).map(([, entry]) => entry?.id ?? "");
}
var CommitStore = class {
	root;
	commit;
	prefix;
	blobs;
	entries;
	folders = /* @__PURE__ */ new Map();
	readAhead;
	compared;
	constructor(root, commit, prefix = "") {
		this.root = root;
		this.commit = commit;
		this.prefix = prefix;
		this.blobs = new BlobReader(root, commit);
	}
	list() {
		if (this.entries) return this.entries;
		this.entries = this.listByComparison() ?? this.listTree(["-r"], this.prefix);
		this.readAhead = new ReadAhead(this.entries);
		this.blobs.expect(this.idsOfFiles(this.readAhead.wholeProject()));
		return this.entries;
	}
	entry(path) {
		if (this.entries) return this.entries.get(path);
		const folder = path.slice(0, path.lastIndexOf("/") + 1);
		if (!this.folders.has(folder)) {
			if (!isPlainPath(path) || this.folders.size >= 3) return this.list().get(path);
			this.folders.set(folder, this.listTree([], this.prefix + folder));
		}
		return this.folders.get(folder)?.get(path);
	}
	content(path) {
		const id = this.idOf(path);
		const ahead = () => this.idsOfFiles(this.readAhead?.neighboursOf(path) ?? []);
		return this.blobs.known(id) ?? this.blobs.read([id, ...ahead()])[0];
	}
	contents(paths) {
		return this.blobs.contents(paths, (path) => this.idOf(path));
	}
	compareWith(other, diffOptions) {
		const records = gitRecords(this.root, [
			"diff-tree",
			"-r",
			"--raw",
			...diffOptions,
			this.commit,
			other.commit,
			"--"
		]);
		const [own, others] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
		for (let at = 0; at < records.length; at += 2) {
			const [header = "", path = ""] = records.slice(at, at + 2);
			const [ownMode, otherMode, ownId, otherId] = header.slice(1).split(" ");
			own.set(path, entryOf(ownMode, ownId));
			others.set(path, entryOf(otherMode, otherId));
		}
		if (!other.compared && other !== this) this.compared = {
			other,
			own
		};
		this.blobs.expect(usuallyRead(others));
		other.blobs.expect(usuallyRead(own));
		return [...own.keys()];
	}
	idOf(path) {
		return this.entry(path)?.id ?? "";
	}
	idsOfFiles(paths) {
		return paths.filter((path) => this.entry(path)?.kind === "file").map((path) => this.idOf(path));
	}
	listByComparison() {
		if (!this.compared) return void 0;
		const entries = new Map(this.compared.other.list());
		for (const [path, entry] of this.compared.own) if (entry) entries.set(path, entry);
		else entries.delete(path);
		return entries;
	}
	listTree(options, path) {
		const entries = /* @__PURE__ */ new Map();
		const only = path === "" ? [] : ["--", path];
		for (const record of gitRecords(this.root, [
			"ls-tree",
			"-z",
			"--full-tree",
			...options,
			this.commit,
			...only
		])) {
			const tab = record.indexOf("	");
			const mode = record.slice(0, 6);
			const id = record.slice(record.lastIndexOf(" ", tab) + 1, tab);
			if (mode !== FOLDER_MODE) entries.set(record.slice(tab + 1 + this.prefix.length), {
				kind: kindOfMode(mode),
				id
			});
		}
		return entries;
	}
};

// src/repo/stores/disk.ts
function errorCode(error) {
	return error.code ?? "unknown error";
}
function readFromDisk(file) {
	try {
		const stats = (0, node_fs.lstatSync)(file);
		if (stats.isSymbolicLink()) return Buffer.from((0, node_fs.readlinkSync)(file).replaceAll("\\", "/"));
		if (!stats.isFile()) return { skipped: "it is not a regular file" };
		return stats.size > 67108864 ? TOO_LARGE : (0, node_fs.readFileSync)(file);
	} catch (error) {
		return { skipped: `it cannot be read (${errorCode(error)})` };
	}
}
function readNamedFile(file) {
	return (0, node_fs.existsSync)(file) ? readFromDisk((0, node_fs.realpathSync)(file)) : void 0;
}

// src/repo/stores/folder-store.ts
const TOOL_FOLDERS = /* @__PURE__ */ new Set([
	".git",
	".gradle",
	".idea",
	".tox",
	"__pycache__",
	"node_modules"
]);
const OUTPUT_FOLDERS = /* @__PURE__ */ new Map([["target", ["pom.xml", "build.sbt"]], ["build", [
	"build.gradle",
	"build.gradle.kts",
	"setup.py",
	"pyproject.toml"
]]]);
var FolderStore = class {
	folder;
	entries;
	constructor(folder) {
		this.folder = folder;
	}
	list() {
		if (!this.entries) this.walk("", this.entries = /* @__PURE__ */ new Map());
		return this.entries;
	}
	entry(path) {
		return this.list().get(path);
	}
	content(path) {
		return readFromDisk((0, node_path.join)(this.folder, path));
	}
	walk(prefix, entries) {
		const children = this.children(prefix);
		const holds = (name) => children.some((child) => child.name === name);
		if (prefix !== "" && holds("pyvenv.cfg")) return;
		for (const child of children) {
			const path = prefix + child.name;
			if (TOOL_FOLDERS.has(child.name)) continue;
			if (child.isSymbolicLink()) entries.set(path, { kind: "link" });
			else if (child.isFile()) entries.set(path, { kind: "file" });
			else if (child.isDirectory() && !OUTPUT_FOLDERS.get(child.name)?.some(holds)) this.walk(`${path}/`, entries);
		}
	}
	children(prefix) {
		const folder = (0, node_path.join)(this.folder, prefix);
		try {
			return (0, node_fs.readdirSync)(folder, { withFileTypes: true });
		} catch (error) {
			if (prefix !== "") return [];
			throw new InputError(`cannot read the folder "${folder}" (${errorCode(error)})`);
		}
	}
};

// src/repo/revisions.ts
const QUESTIONS = [
	"--is-inside-work-tree",
	"--show-cdup",
	"--show-prefix"
];
function findRepository(folder, revision) {
	const result = runGit(folder, [
		"rev-parse",
		...QUESTIONS,
		...revision === void 0 ? [] : verifying(revision)
	]);
	const answers = printed(result).split("\n");
	const commit = revision !== void 0 && result.ok ? commitId(answers.pop()) : void 0;
	const repository = repositoryIn(answers, folder);
	return repository ? {
		__proto__: Object.prototype,
		...repository,
		commit
	} : { problem: result.problem.replace(/ \(or any .*/, "") };
}
function revisionFinder(folder, expected = []) {
	const together = once(() => {
		if (expected.some((revision) => revision.includes(".."))) return [];
		const asked = [
			"rev-parse",
			...QUESTIONS,
			"--revs-only",
			"--end-of-options",
			...expected.map(peeled)
		];
		const answers = tryGit(folder, asked)?.split("\n") ?? [];
		const commits = answers.splice(-expected.length).map(commitId);
		const repository = repositoryIn(answers, folder);
		return repository && !commits.includes(void 0) ? commits.map((commit) => ({
			__proto__: Object.prototype,
			...repository,
			commit
		})) : [];
	});
	return (revision) => (expected.includes(revision) ? together()[expected.indexOf(revision)] : void 0) ?? findRepository(folder, revision);
}
function resolveCommit(cwd, revision, options) {
	return commitId(tryGit(cwd, ["rev-parse", ...verifying(revision)], options));
}
function repositoryIn([inside, up = "", prefix = ""], folder) {
	if (inside === "false") return {
		root: (0, node_path.resolve)(folder),
		prefix: "",
		hasWorkingTree: false
	};
	return inside === "true" ? {
		root: (0, node_path.resolve)(node_fs.realpathSync.native(folder), up),
		prefix,
		hasWorkingTree: true
	} : void 0;
}
function verifying(revision) {
	return [
		"--quiet",
		"--verify",
		"--end-of-options",
		peeled(revision)
	];
}
function peeled(revision) {
	return `${revision.replaceAll("\0", " ")}^{commit}`;
}
function commitId(answer) {
	return answer !== void 0 && /^[0-9a-f]{40,}$/.test(answer) ? answer : void 0;
}

// src/repo/decode.ts
const MARKS = [
	["utf-8", [
		239,
		187,
		191
	]],
	["utf-16le", [255, 254]],
	["utf-16be", [254, 255]]
];
function decodeText(path, bytes, declared) {
	const encoding = detectEncoding(path, bytes, declared);
	const text = decodeAs(encoding.name, bytes.subarray(encoding.markBytes)).replace(/\r\n?/g, "\n");
	return encoding.guessed ? {
		text,
		guessedEncoding: encoding.name
	} : { text };
}
function searchableBytes(bytes) {
	const name = unicodeEncoding(bytes)?.name;
	return name?.startsWith("utf-16") ? Buffer.from(decodeAs(name, bytes)) : bytes;
}
function detectEncoding(path, bytes, declared) {
	const unicode = unicodeEncoding(bytes);
	if (unicode) return unicode;
	if ((0, node_buffer.isAscii)(bytes)) return {
		name: "utf-8",
		markBytes: 0,
		guessed: false
	};
	const stated = canonicalName(declaredInFile(path, bytes) ?? declared?.());
	if (stated !== void 0 && fits(stated, bytes)) return {
		name: stated,
		markBytes: 0,
		guessed: false
	};
	if ((0, node_buffer.isUtf8)(bytes)) return {
		name: "utf-8",
		markBytes: 0,
		guessed: false
	};
	return {
		name: guess(bytes),
		markBytes: 0,
		guessed: true
	};
}
function guess(bytes) {
	const characters = bytes.toString().replace(/[\0-\x7f]+/g, "");
	const valid = characters.replaceAll("\uFFFD", "").length;
	if (valid > characters.length / 2) return "utf-8";
	if (looksLikeGbk(bytes)) return "gbk";
	return valid === characters.length / 2 ? "utf-8" : "windows-1252";
}
function decodeAs(name, bytes) {
	if (name === "utf-8") return bytes.toString();
	if (name === "iso-8859-1") return bytes.toString("latin1");
	const decoder = new TextDecoder(name);
	return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
function unicodeEncoding(bytes) {
	if (isPlain(bytes[0]) && isPlain(bytes[1])) return void 0;
	for (const [name, mark] of MARKS) if (mark.every((byte, index) => bytes[index] === byte)) return {
		name,
		markBytes: mark.length,
		guessed: false
	};
	const alternates = (zero) => bytes[zero] === 0 && bytes[zero + 2] === 0 && bytes[1 - zero] !== 0;
	if (!alternates(0) && !alternates(1)) return void 0;
	return {
		name: alternates(1) ? "utf-16le" : "utf-16be",
		markBytes: 0,
		guessed: false
	};
}
function isPlain(byte = 0) {
	return byte > 0 && byte < 128;
}
function declaredInFile(path, bytes) {
	const start = bytes.toString("latin1", 0, 512);
	if (path.endsWith(".py")) return /^(?:.*\r?\n)?[ \t]*#.*?coding[:=][ \t]*([-\w.]+)/.exec(start)?.[1];
	return /^<\?xml[^>]*\sencoding\s*=\s*["']([-\w.]+)/.exec(start)?.[1];
}
function canonicalName(declared) {
	if (declared === void 0) return void 0;
	const name = declared.trim().toLowerCase();
	if (/^(iso[-_]?)?8859[-_]1$|^latin[-_]?1$/.test(name)) return "iso-8859-1";
	if (/^(cp|ms)936$/.test(name)) return "gbk";
	if (/ascii|utf[-_]?16/.test(name)) return void 0;
	try {
		return new TextDecoder(name.replace(/^(euc|utf)_/, "$1-")).encoding;
	} catch {
		return;
	}
}
function fits(name, bytes) {
	return name === "utf-8" ? (0, node_buffer.isUtf8)(bytes) : !decodeAs(name, bytes).includes("\uFFFD");
}
function looksLikeGbk(bytes) {
	const runs = bytes.toString("latin1").match(/[\x80-\xff]+/g) ?? [];
	const total = (some) => some.reduce((sum, run) => sum + run.length, 0);
	const inWords = bytes.toString("latin1").match(/(?<=[A-Za-z])[\xc0-\xff]{2}(?=[a-z])/g) ?? [];
	return total(runs.filter((run) => run.length > 1)) - total(inWords) > total(runs) / 2 && fits("gbk", bytes);
}

// src/repo/stores/search.ts
const REMEMBERED_SEARCHES = 32;
const FEW_WORDS = 3;
const answers = /* @__PURE__ */ new Map();
function answersTo(pattern) {
	const known = answers.get(pattern) ?? /* @__PURE__ */ new Map();
	answers.delete(pattern);
	answers.set(pattern, known);
	const [oldest = ""] = answers.keys();
	if (answers.size > REMEMBERED_SEARCHES) answers.delete(oldest);
	return known;
}
function searchStore(store, paths, words) {
	const holdsWord = matcher(words);
	const known = answersTo(words.join("\n"));
	const found = /* @__PURE__ */ new Set();
	const unread = paths.filter((path) => {
		const answer = known.get(store.entry(path)?.id ?? "");
		if (answer) found.add(path);
		return answer === void 0;
	});
	for (const [path, content] of store.contents?.(unread) ?? oneByOne(store, unread)) {
		const matches = "skipped" in content || holdsWord(content);
		if (matches) found.add(path);
		const id = store.entry(path)?.id;
		if (id !== void 0 && !("skipped" in content)) known.set(id, matches);
	}
	return found;
}
function matcher(words) {
	if (words.length <= FEW_WORDS) {
		const needles = words.map((word) => Buffer.from(word));
		return (bytes) => {
			const searchable = searchableBytes(bytes);
			return needles.some((needle) => searchable.includes(needle));
		};
	}
	const pattern = new RegExp(words.map((word) => word.replace(/[^\w ]/g, "\\$&")).join("|"));
	return (bytes) => pattern.test(searchableBytes(bytes).toString("latin1"));
}
function* oneByOne(store, paths) {
	for (const path of paths) yield [path, store.content(path)];
}

// src/repo/stored-tree.ts
const MAX_LINK_HOPS = 8;
const LEAVES = "it is a link that leaves the repository";
var StoredTree = class {
	label;
	store;
	sorted;
	ids = /* @__PURE__ */ new Map();
	constructor(label, store) {
		this.label = label;
		this.store = store;
	}
	paths() {
		if (!this.sorted) {
			const entries = this.store.list();
			this.sorted = [...entries.keys()].filter((path) => entries.get(path)?.kind !== "submodule").sort();
		}
		return this.sorted;
	}
	byExtension = once(() => groupBy(this.paths(), extensionOf));
	endingIn = memoize((ending) => {
		const alike = this.byExtension().get(extensionOf(ending)) ?? [];
		return ending === extensionOf(ending) ? alike : alike.filter((path) => path.endsWith(ending));
	});
	has(path) {
		const kind = this.store.entry(path)?.kind;
		return kind !== void 0 && kind !== "submodule";
	}
	read(path) {
		if (!this.has(path)) return void 0;
		const target = this.follow(path);
		const content = typeof target === "string" ? this.store.content(target) : target;
		if ("skipped" in content) return {
			path,
			skipped: content.skipped
		};
		if (isLfsPointer(content)) return {
			path,
			skipped: "it is a Git LFS pointer"
		};
		return {
			path,
			...decodeText(path, content, () => this.declaredEncoding(path))
		};
	}
	blobId(path) {
		if (!this.has(path)) return void 0;
		if (!this.ids.has(path)) {
			const target = this.follow(path);
			const file = typeof target === "string" ? target : path;
			this.ids.set(path, this.store.entry(file)?.id ?? idOfContent(this.store.content(file)));
		}
		return this.ids.get(path);
	}
	search(words, endings, among) {
		if (words.length === 0) return [];
		const all = endings.flatMap((ending) => this.endingIn(ending));
		const files = among ? all.filter(among) : all;
		const targets = files.map((path) => this.follow(path));
		const found = searchStore(this.store, targets.filter((target) => typeof target === "string"), words);
		return files.filter((_, index) => found.has(targets[index])).sort();
	}
	skippedFolders() {
		const folders = [];
		for (const [path, { kind }] of this.store.list()) {
			if (kind === "submodule") folders.push({
				path,
				skipped: "it is a submodule"
			});
			const target = kind === "link" && node_path.posix.extname(path) === "" ? this.follow(path) : path;
			if (typeof target !== "string" && target.skipped === LEAVES) folders.push({
				path,
				skipped: LEAVES
			});
		}
		return folders;
	}
	linksTo(paths) {
		return this.paths().filter((path) => {
			const target = this.store.entry(path)?.kind === "link" && this.follow(path);
			return typeof target === "string" && paths.has(target);
		});
	}
	declaredEncoding(path) {
		if (!(/\.(java|scala)$/.test(path) && !/(^|\/)project\/[^/]+\.scala$/.test(path))) return void 0;
		const { readProject } = require("./repo-read-project.js");
		return readProject(this).moduleOf(path).sourceEncoding;
	}
	follow(path) {
		for (let hops = 0; hops <= MAX_LINK_HOPS; hops++) {
			const kind = this.store.entry(path)?.kind;
			if (kind === "file") return path;
			if (kind !== "link") break;
			const content = this.store.content(path);
			if ("skipped" in content) return content;
			const target = content.toString();
			path = joinPath(folderOf(path), target);
			if (/^(\/|[A-Za-z]:)/.test(target) || /^\.\.(\/|$)/.test(path)) return { skipped: LEAVES };
		}
		return { skipped: "it is a link that leads to no file" };
	}
};
function extensionOf(path) {
	return path.slice(path.lastIndexOf("."));
}
function idOfContent(content) {
	return "skipped" in content ? void 0 : hashBlob(content);
}

// src/repo/stores/working-store.ts
const FEW_FILES = 500;
var WorkingStore = class {
	root;
	prefix;
	folder;
	entries;
	lookups = 0;
	untrackedPaths;
	sparse = /* @__PURE__ */ new Set();
	head;
	constructor(root, prefix = "") {
		this.root = root;
		this.prefix = prefix;
		this.folder = (0, node_path.join)(root, prefix);
		this.head = new CommitStore(root, "HEAD", prefix);
	}
	list() {
		if (this.entries) return this.entries;
		const entries = /* @__PURE__ */ new Map();
		for (const record of gitRecords(this.folder, [
			"ls-files",
			"-z",
			"-v",
			"--stage",
			"--deleted",
			"--modified"
		])) {
			const [tag = "", mode = "", id] = record.split(" ", 3);
			const path = record.slice(record.indexOf("	") + 1);
			const kind = kindOfMode(mode);
			if (tag === "H" || kind === "submodule") {
				entries.set(path, {
					kind,
					id
				});
				continue;
			}
			const entry = this.onDisk(path);
			if (!entry && tag.toUpperCase() === "S") this.sparse.add(path);
			if (entry ?? this.sparse.has(path)) entries.set(path, entry ?? {
				kind,
				id
			});
			else entries.delete(path);
		}
		for (const path of this.untracked()) {
			const entry = this.onDisk(path);
			if (entry) entries.set(path, entry);
		}
		return this.entries = entries;
	}
	untracked() {
		return this.untrackedPaths ??= gitRecords(this.folder, [
			"ls-files",
			"-z",
			"--others",
			"--exclude-standard"
		]);
	}
	entry(path) {
		return !this.entries && ++this.lookups <= 3 && isPlainPath(path) && !this.onDisk(path) && gitRecords(this.folder, [
			"ls-files",
			"-z",
			"--",
			path
		]).length === 0 ? void 0 : this.list().get(path);
	}
	content(path) {
		return this.isSparse(path) ? this.head.content(path) : readFromDisk((0, node_path.join)(this.folder, path));
	}
	*contents(paths) {
		const idOf = (path) => this.entry(path)?.id ?? "";
		const fromGit = new Set(paths.filter((path) => paths.length > FEW_FILES ? idOf(path) : this.sparse.has(path)));
		for (const [path, content] of new BlobReader(this.root, "HEAD").contents([...fromGit], idOf)) yield [path, "skipped" in content || isLfsPointer(content) ? this.content(path) : content];
		for (const path of paths) if (!fromGit.has(path)) yield [path, this.content(path)];
	}
	isSparse(path) {
		return this.sparse.has(path) && this.head.list().has(path);
	}
	onDisk(path) {
		try {
			const stats = (0, node_fs.lstatSync)((0, node_path.join)(this.folder, path));
			return stats.isDirectory() ? void 0 : { kind: stats.isSymbolicLink() ? "link" : "file" };
		} catch {
			return;
		}
	}
};

// src/repo/open-tree.ts
const DEFAULT_BRANCHES = [
	"refs/remotes/origin/HEAD",
	"refs/remotes/origin/main",
	"refs/remotes/origin/master",
	"refs/heads/main",
	"refs/heads/master",
	"refs/heads/trunk",
	"refs/heads/develop"
];
function openTree(revisionOrFolder, cwd, find = revisionFinder(cwd)) {
	const name = JSON.stringify(revisionOrFolder);
	const folder = (0, node_path.resolve)(cwd, revisionOrFolder);
	if (revisionOrFolder !== "" && isFolder(folder)) return new StoredTree(revisionOrFolder, folderStore(folder));
	const repository = find(revisionOrFolder);
	if ("problem" in repository) throw new InputError(`${name} is not a folder, and cannot be a git revision here: ${repository.problem}`);
	const { commit } = repository;
	if (commit === void 0) throw new InputError(`${name} is neither a folder nor a git revision${shallowHint(cwd)}`);
	return new StoredTree(revisionOrFolder, new CommitStore(repository.root, commit));
}
function openWorkingTree(cwd) {
	const repository = findRepository(cwd, "HEAD");
	if ("problem" in repository) return openTree(".", cwd);
	if (repository.hasWorkingTree) return new StoredTree("the working tree", new WorkingStore(repository.root));
	const { commit } = repository;
	if (commit === void 0) throw new InputError("this bare repository has no commit at HEAD: name a revision");
	return new StoredTree("HEAD", new CommitStore(repository.root, commit));
}
function defaultBase(cwd, head = "HEAD") {
	const refs = runGit(cwd, [
		"for-each-ref",
		"--format=%(refname)",
		...DEFAULT_BRANCHES
	]);
	if (!refs.ok) throw new InputError(`name the version to compare with in --base: ${refs.problem}`);
	const existing = refs.output.toString().split("\n");
	const branch = DEFAULT_BRANCHES.find((ref) => existing.includes(ref)) ?? onlyBranch(cwd);
	if (branch === void 0) throw new InputError("found no default branch: name the version to compare with in --base");
	const base = tryGit(cwd, [
		"merge-base",
		"--end-of-options",
		branch,
		head
	]);
	if (base !== void 0) return base;
	const short = branch.replace(/^refs\/\w+\//, "");
	throw new InputError(`${head} and ${short} have no commit in common${shallowHint(cwd)}: name a version in --base`);
}
function scopedLike(tree, other) {
	if (!(tree instanceof StoredTree && other instanceof StoredTree)) return tree;
	const [{ store }, { store: scope }] = [tree, other];
	if (!(store instanceof CommitStore && scope instanceof WorkingStore)) return tree;
	if (scope.prefix === "" || scope.root !== store.root) return tree;
	const scoped = new CommitStore(store.root, store.commit, scope.prefix);
	return scoped.list().size > 0 ? new StoredTree(tree.label, scoped) : tree;
}
function onlyBranch(cwd) {
	const branches = git(cwd, [
		"for-each-ref",
		"--count=2",
		"--format=%(refname)",
		"refs/heads"
	]).split("\n");
	return branches.length === 1 && branches[0] !== "" ? branches[0] : void 0;
}
function shallowHint(cwd) {
	return tryGit(cwd, ["rev-parse", "--is-shallow-repository"]) === "true" ? " in this shallow clone" : "";
}
function isFolder(path) {
	try {
		return (0, node_fs.statSync)(path).isDirectory();
	} catch {
		return false;
	}
}
function folderStore(folder) {
	const repository = isBelowGit((0, node_fs.realpathSync)(folder)) ? findRepository(folder) : void 0;
	if (!repository || "problem" in repository || !repository.hasWorkingTree) return new FolderStore(folder);
	return repository.prefix !== "" && runGit(folder, [
		"check-ignore",
		"--quiet",
		"."
	]).ok ? new FolderStore(folder) : new WorkingStore(repository.root, repository.prefix);
}
function isBelowGit(folder) {
	return (0, node_fs.existsSync)((0, node_path.join)(folder, ".git")) || (0, node_path.dirname)(folder) !== folder && isBelowGit((0, node_path.dirname)(folder));
}

// src/core/stored/stored-side.ts
function storedSide(label, jobs) {
	const programs = [...groupBy(jobs, ({ main, file, deployment }) => JSON.stringify([
		main,
		file,
		deployment?.location
	])).values()].flatMap((own) => own.slice(0, 1).map(({ main, file, deployment }) => ({
		main,
		file,
		deployment,
		run: () => ({
			jobs: own,
			choices: [],
			inputs: [],
			files: []
		})
	})));
	return {
		label,
		programs: () => programs
	};
}
function isSavepoint(side) {
	return !side.tree && side.programs().some((program) => program.run({ env: {} }, {}).jobs[0]?.origin === "savepoint");
}

// src/core/locate.ts
async function locate(name, cwd, find) {
	if (name === void 0) return { tree: openWorkingTree(cwd) };
	const path = (0, node_path.resolve)(cwd, name);
	const metadata = findMetadata(path);
	if (metadata !== void 0) {
		const { readMetadata } = await Promise.resolve().then(() => require("./savepoint.js")).then((n) => n.metadata_exports);
		const { savepointJob } = await Promise.resolve().then(() => require("./savepoint.js")).then((n) => n.savepoint_job_exports);
		return { stored: storedSide(name, [savepointJob(readMetadata(metadata), name)]) };
	}
	if (name === "HEAD" || !isFile(path)) {
		if (name.includes("://")) throw new InputError(`"${name}" is a URI: copy the savepoint, or just its _metadata, to this machine`);
		if (/\.json$/i.test(name)) throw new InputError(`there is no file "${name}"`);
		return { tree: openTree(name, cwd, find) };
	}
	const { readModel } = await Promise.resolve().then(() => require("./read-model.js"));
	return { stored: storedSide(name, readModel(path, name)) };
}

// src/core/open-side.ts
async function openSide({ tree, stored }, { exclude }) {
	if (stored) return stored;
	const { openSourceSide } = await Promise.resolve().then(() => require("./evaluate.js")).then((n) => n.source_side_exports);
	return openSourceSide(tree, { exclude: excluder(exclude) });
}
async function openNamedSide(options) {
	const located = await locate(options.side, options.cwd ?? process.cwd());
	const settings = await readSettings(located.tree, options);
	return {
		side: await openSide(located, settings.configuration),
		settings
	};
}

// src/repo/changes.ts
const DIFF = [
	"-z",
	"--no-renames",
	"--no-ext-diff",
	"--ignore-submodules=dirty"
];
const WORTH_LINKING = /\.(java|scala|kt|py|sql|properties|conf)$/;
function changedPaths(base, head) {
	const changed = new Set(askGit(base, head) ?? compareBlobs(base, head));
	if (head instanceof StoredTree && [...changed].some((path) => WORTH_LINKING.test(path))) for (const link of head.linksTo(changed)) changed.add(link);
	return [...changed].sort();
}
function askGit(base, head) {
	if (!(base instanceof StoredTree && head instanceof StoredTree)) return void 0;
	const [{ store: from }, { store: to }] = [base, head];
	if (!(from instanceof CommitStore && (to instanceof CommitStore || to instanceof WorkingStore))) return void 0;
	if (from.root !== to.root || from.prefix !== to.prefix) return void 0;
	const options = [...DIFF, from.prefix === "" ? "--no-relative" : `--relative=${from.prefix}`];
	if (to instanceof CommitStore) return from.compareWith(to, options);
	const untracked = to.untracked().filter((path) => !path.endsWith("/"));
	return [...gitRecords(from.root, [
		"diff",
		"--name-only",
		...options,
		from.commit,
		"--"
	]), ...untracked];
}
function compareBlobs(base, head) {
	const differs = (path) => {
		const id = base.blobId(path);
		return id === void 0 || id !== head.blobId(path);
	};
	return [...base.paths().filter((path) => !head.has(path)), ...head.paths().filter((path) => !base.has(path) || differs(path))];
}

// src/core/locate-both.ts
async function locateBoth(options) {
	const cwd = options.cwd ?? process.cwd();
	const find = revisionFinder(cwd, [options.base, options.head].filter((name) => name !== void 0));
	const head = await locate(options.head, cwd, find);
	if (head.stored && isSavepoint(head.stored)) throw new InputError(`"${head.stored.label}" is a savepoint, which can only be the base`);
	const headCommit = options.base === void 0 && options.head !== void 0 ? resolveCommit(cwd, options.head) : void 0;
	const base = await locate(options.base ?? defaultBase(cwd, headCommit), cwd, find);
	if (!base.tree || !head.tree) return {
		base,
		head
	};
	return {
		base: { tree: scopedLike(base.tree, head.tree) },
		head: { tree: scopedLike(head.tree, base.tree) }
	};
}

// src/core/reach/glance.ts
const SMALL_LISTING_BYTES = 4e4;
const FLINK_WORDS = [
	"org.apache.flink",
	"pyflink",
	"flinkVersion"
];
const JOB_FILES = [
	".java",
	".scala",
	".kt",
	".py",
	".json"
];
function plainlyLacksFlink(tree) {
	return !isLargeRepository(tree) && tree.search(FLINK_WORDS, JOB_FILES).length === 0;
}
function isLargeRepository(tree) {
	const store = tree instanceof StoredTree ? tree.store : void 0;
	if (!(store instanceof CommitStore || store instanceof WorkingStore)) return false;
	const list = store instanceof CommitStore ? [
		"ls-tree",
		"-r",
		"--name-only",
		"--full-tree",
		store.commit
	] : ["ls-files"];
	const within = store.prefix === "" ? [] : ["--", `:(literal)${store.prefix}`];
	return runGit(store.root, [...list, ...within], { maxBytes: SMALL_LISTING_BYTES }).overflowed;
}

// src/repo/source-layout.ts
const SOURCE_SET = /(?:^|\/)src\/([^/]+)\/(?:java|scala|kotlin|python|resources)(?:-[^/]*)?\//;
const TEST_SET$1 = /^(?:tests?|it|e2e|jmh|test[A-Z-].*|.*(?:Test|[-_]test)s?)$/;
const TEST_FOLDER = /(?:^|\/)(?:tests?|javatests)\//;
const PYTHON_TEST = /(?:^|\/)(?:test_[^/]*|[^/]*_test|conftest)\.py$/;
function isTestByLayout(path) {
	if (PYTHON_TEST.test(path)) return true;
	const set = SOURCE_SET.exec(path)?.[1];
	if (set !== void 0) return TEST_SET$1.test(set);
	const beforePackages = path.replace(/(^|\/)(?:com|org|io|net|java)\/.*/, "$1");
	return TEST_FOLDER.test(beforePackages) ? true : void 0;
}
function isTemplate(path) {
	return /(?:^|\/)src\/[^/]+\/resources\/.*\.(?:java|scala|kt)$/.test(path);
}
function moduleRootByLayout(path) {
	const marker = SOURCE_SET.exec(path) ?? /(?:^|\/)(?:src|java|javatests|scala|kotlin)\//.exec(path);
	return marker ? path.slice(0, marker.index) : "";
}

// src/core/reach/relevance.ts
const INERT_ENDING = new RegExp(`\\.(md|markdown|mdx|rst|adoc|asciidoc|pdf|png|jpe?g|gif|svg|ico|webp|mp4|drawio|woff2?|ttf|html?|[cm]?[jt]sx?|vue|css|scss|less|go|rs|rb|php|swift|cs|c|cc|cpp|h|hpp|tf|sh|bat|cmd|ps1|ipynb)$`, "i");
const INERT_NAME = /(^|\/)(LICEN[SC]E(\.txt)?|NOTICE(\.txt)?|README(\.txt)?|CODEOWNERS|Makefile|Jenkinsfile|mvnw|gradlew|package(-lock)?\.json|yarn\.lock|go\.(mod|sum)|\.(git|docker)ignore|\.gitattributes|\.editorconfig|\.gitlab-ci\.yml|\.flink-state-guard\.ya?ml)$/;
const INERT_FOLDER = /^\.(github|circleci)\/|(^|\/)\.(idea|vscode)\//;
const TEST_SET = /(^|\/)src\/[^/]+\/(java|scala|kotlin|resources)\//;
function mayMatter(path) {
	if (INERT_FOLDER.test(path) || TEST_SET.test(path) && isTestByLayout(path)) return false;
	return /(^|\/)resources\//.test(path) || !(INERT_ENDING.test(path) || INERT_NAME.test(path));
}
function isBuildScript(path) {
	return /(^|\/)pom\.xml$|\.(gradle|gradle\.kts|sbt|versions\.toml)$/.test(path) && !/(^|\/)resources\//.test(path);
}

// src/core/check.ts
var check_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ check: () => check });
async function check(options = {}) {
	const { base, head } = await locateBoth(options);
	if (!base.tree || !head.tree) return compare(base, head, await readSettings(head.tree ?? base.tree, options));
	const changed = changedPaths(base.tree, head.tree);
	const relevant = changed.filter(mayMatter);
	const touchesNoJob = relevant.length === 0 && options.job === void 0 && !plainlyLacksFlink(head.tree);
	const concernsConfiguration = options.config !== void 0 || changed.length === 0 || changed.some(isConfiguration);
	if (touchesNoJob && !concernsConfiguration) return untouched([]);
	const settings = await readSettings(head.tree, options);
	const notes = await notesOnConfiguration(base.tree, settings.configuration, changed);
	if (touchesNoJob) return untouched(notes);
	const report = await compare(base, head, settings, relevant);
	return {
		__proto__: Object.prototype,
		...report,
		notes: [...report.notes, ...notes]
	};
}
function untouched(notes) {
	return {
		schemaVersion: 1,
		command: "check",
		verdict: "safe",
		jobs: [],
		notes
	};
}
async function compare(base, head, settings, changed) {
	const [{ checkSides }, { Change }] = await Promise.all([Promise.resolve().then(() => require("./judge.js")).then((n) => n.check_sides_exports), Promise.resolve().then(() => require("./judge.js")).then((n) => n.change_exports)]);
	const change = changed && base.tree && head.tree ? new Change(changed, base.tree, head.tree) : void 0;
	const { configuration } = settings;
	return checkSides(await openSide(base, configuration), await openSide(head, configuration), settings, change);
}

// src/report/wording.ts
function count(amount, noun) {
	return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
function listOf(names, most = 4) {
	const shown = names.length > most ? [...names.slice(0, most - 1), `${names.length - most + 1} more`] : names;
	return [shown.slice(0, -1).join(", "), ...shown.slice(-1)].filter(Boolean).join(" and ");
}
function placeName({ path, line }) {
	return `${path.slice(path.lastIndexOf("/") + 1)}:${line}`;
}
function whyOf({ cause = [], condition }) {
	if (!condition) return cause;
	return [
		...cause,
		`${cause.length > 0 ? " " : ""}This happens when `,
		...condition,
		"."
	];
}
function jobNames(jobs) {
	const simple = ({ main, file }) => main.split(main === file ? "/" : ".").at(-1) ?? main;
	const alike = (key) => {
		const groups = groupBy(jobs, key);
		return (job) => groups.get(key(job)) ?? [];
	};
	const groupsOf = [
		alike(simple),
		alike(({ main }) => main),
		alike(({ main, file }) => `${main} ${file}`)
	];
	return jobs.map((job) => {
		const [others = [], sameMain = [], sameFile = []] = groupsOf.map((groupOf) => groupOf(job));
		const details = [
			sameFile.length < sameMain.length && job.file,
			sameFile.some(({ deployment }) => deployment !== job.deployment) && job.deployment,
			sameFile.some(({ execution }) => execution > 0) && `execution ${job.execution + 1}`
		].filter(Boolean);
		const name = sameMain.length < others.length ? job.main : simple(job);
		return details.length > 0 ? `${name} (${details.join(", ")})` : name;
	});
}
function identityOf({ main, file, execution, deployment }) {
	return {
		main,
		file,
		execution,
		deployment: deployment?.name
	};
}
function hasMoved({ baseId, headId }) {
	return baseId !== headId;
}
function idChange(operator, show) {
	const word = (id) => id === void 0 ? "gone" : id === null ? "unknown" : show(id);
	return hasMoved(operator) ? `${word(operator.baseId)} \u2192 ${word(operator.headId)}` : word(operator.baseId);
}
function diffLines({ before, after }) {
	const indents = [...before, ...after].filter((line) => line.trim() !== "").map((line) => line.search(/\S/));
	const indent = Math.min(...indents);
	return [...before.map((line) => `- ${line.slice(indent)}`), ...after.map((line) => `+ ${line.slice(indent)}`)];
}
function changeLines({ before, after }) {
	return diffLines({
		before: before.split(/\r?\n/),
		after: after.split(/\r?\n/)
	});
}
function resources({ tasks, subtasks, slots }) {
	return [
		count(tasks.length, "task"),
		count(subtasks, "subtask"),
		count(slots, "slot")
	].join(", ");
}
function resourceChange({ base, head }) {
	if (!base || !head || !hasKnownTasks(base) || !hasKnownTasks(head)) return void 0;
	return {
		words: `tasks ${base.tasks.length} \u2192 ${head.tasks.length}, slots ${base.slots} \u2192 ${head.slots}`,
		changed: base.tasks.length !== head.tasks.length || base.slots !== head.slots
	};
}
function hasKnownTasks(job) {
	return job.tasks.length > 0 && job.operators.every(({ role }) => role !== "opaque");
}

// src/report/stories.ts
const TONES = [
	"error",
	"unknown",
	"warning",
	"accepted",
	"note"
];
function toneOf(finding) {
	if (finding.severity === "error") return "error";
	if (finding.accepted) return "accepted";
	return finding.unknown ? "unknown" : finding.severity;
}
function namedJobs({ jobs }) {
	const names = jobNames(jobs);
	return jobs.map((job, index) => ({
		__proto__: Object.prototype,
		...job,
		name: names[index] ?? job.main
	}));
}
function storiesOf(jobs) {
	const causeKey = (finding) => JSON.stringify([toneOf(finding), finding.cause]);
	const findings = jobs.flatMap((job) => job.findings);
	const certain = new Set(findings.filter(({ cause, condition }) => cause && !condition).map(causeKey));
	return gather(jobs, (finding) => {
		const { cause, prose, change, condition, operators = [] } = finding;
		return [cause ?? [prose, change], operators.length > 0 && certain.has(causeKey(finding)) ? void 0 : condition];
	});
}
function reasonsOf({ entries }) {
	const certain = entries.filter(({ finding }) => !finding.condition);
	return passagesOf(certain.length > 0 ? certain : entries, whyOf);
}
function hazardsOf(...jobs) {
	return gather(jobs, ({ rule }) => rule);
}
function gather(jobs, subject) {
	const entries = jobs.flatMap((job) => job.findings.map((finding) => ({
		job,
		finding
	})));
	return groupsOf(entries, ({ finding }) => JSON.stringify([toneOf(finding), subject(finding)])).map((group) => ({
		tone: toneOf(group[0].finding),
		entries: group,
		jobs: [...new Set(group.map(({ job }) => job))]
	})).sort((a, b) => TONES.indexOf(a.tone) - TONES.indexOf(b.tone));
}
function worstFirst(jobs) {
	const amount = ({ findings }, tone) => findings.filter((each) => toneOf(each) === tone).length;
	return jobs.toSorted((a, b) => TONES.map((tone) => amount(b, tone) - amount(a, tone)).find(Boolean) ?? 0);
}
function partsOf(entries, part) {
	return unique(entries.flatMap(({ finding }) => part(finding) ?? []));
}
function passagesOf(entries, part) {
	const said = /* @__PURE__ */ new Set();
	const isNew = (sentence) => said.size < said.add(plainText(sentence).trim()).size;
	return entries.map(({ finding }) => sentencesIn(part(finding) ?? []).filter(isNew).flat()).filter((passage) => passage.length > 0);
}
function sentencesIn(prose) {
	const sentences = [[]];
	for (const part of prose.flatMap((each) => typeof each === "string" ? each.split(/(?<=\.)(?= )/) : [each])) {
		const last = sentences.at(-1)?.at(-1);
		if (typeof last === "string" && last.endsWith(".") && typeof part === "string" && part.startsWith(" ")) sentences.push([part]);
		else sentences.at(-1)?.push(part);
	}
	return sentences;
}
function rowsOf(entries) {
	const isCertain = entries.some(({ finding }) => !finding.condition);
	const rows = entries.flatMap(({ job, finding: { operators = [], condition } }) => operators.map((operator) => ({
		job,
		operator,
		when: isCertain ? condition : void 0
	})));
	return unique(rows, ({ job, operator }) => JSON.stringify([job.name, operator]));
}
function acceptLines({ entries }) {
	const lines = partsOf(entries, ({ acceptEntry }) => acceptEntry).flatMap((entry) => entry.trimEnd().split("\n"));
	return lines.length > 0 ? ["accept:", ...lines.map((line) => `  ${line}`)] : [];
}
function rulesOf({ entries }) {
	return partsOf(entries, ({ rule }) => rule);
}
function fixesOf({ entries }) {
	const fixes = groupsOf(entries, ({ job }) => job.name).map((own) => ({
		job: own[0].job,
		fix: {
			advice: passagesOf(own, ({ fix }) => fix?.advice),
			edits: partsOf(own, ({ fix }) => fix?.edits).sort((a, b) => a.path === b.path ? a.line - b.line : a.path < b.path ? -1 : 1),
			commands: partsOf(own, ({ fix }) => fix?.command ? [fix.command] : [])
		}
	}));
	return groupsOf(fixes, ({ fix }) => JSON.stringify(fix)).map((same) => ({
		__proto__: Object.prototype,
		...same[0].fix,
		jobs: same.map(({ job }) => job)
	})).filter(({ advice, edits, commands }) => advice.length + edits.length + commands.length > 0);
}
function statementsOf({ tone, entries }) {
	const tabled = ({ cause, operators = [], outcome, change }) => {
		const moved = operators.length > 0 && operators.every(hasMoved);
		return tone === "error" && moved && !!cause && !change && outcome !== "wrong-state";
	};
	return unique(entries.filter(({ finding }) => !tabled(finding)), ({ finding }) => JSON.stringify([
		finding.prose,
		finding.change,
		finding.location
	]));
}
function fateOf({ tone, entries, jobs }) {
	const [its, s] = jobs.length === 1 ? ["its", "s"] : ["their", ""];
	if (tone === "unknown") return `may or may not keep ${its} state`;
	if (tone === "accepted") return `break${s} state on purpose`;
	if (tone !== "error") return `need${s} a look`;
	const has = (outcome) => entries.some(({ finding }) => finding.outcome === outcome);
	const restoring = entries.some(({ finding }) => finding.operatorIds.length > 0);
	if (has("fails-to-start")) return restoring ? `will not start from ${its} saved state` : "will not start";
	if (has("wrong-state")) return "will start with state in the wrong operator";
	if (has("misreads-state")) return `will fail on ${its} saved state, or misread it`;
	if (has("loses-state")) return "will start, and silently lose state";
	return has("fenced") ? "will fence a Kafka producer, or be fenced" : "will break";
}
function fixTitle({ tone, entries }) {
	if (tone === "unknown") return "To settle it";
	return tone === "error" && entries.some(({ finding }) => finding.operatorIds.length > 0) ? "To keep the state" : "What to do";
}

// src/report/headline.ts
function headlineOf(report) {
	if (report.jobs.length === 0 && (report.verdict === "unknown" || report.command === "audit")) return {
		tone: "unknown",
		words: "No Flink job was found, so nothing was checked"
	};
	const findings = report.jobs.flatMap((job) => job.findings);
	const worst = TONES.find((tone) => findings.some((finding) => toneOf(finding) === tone)) ?? "note";
	const tone = worst === "note" ? report.verdict === "unknown" ? "unknown" : "safe" : worst;
	return {
		tone,
		words: report.command === "audit" ? auditWords(report, findings) : checkWords(report, findings, tone)
	};
}
function checkWords({ jobs, jobCount }, findings, tone) {
	const affected = jobs.filter((job) => job.verdict === tone || job.findings.some((each) => toneOf(each) === tone)).length;
	const share = jobCount !== void 0 && jobCount > affected ? `${affected} of ${jobCount} jobs` : count(affected, "job");
	switch (tone) {
		case "error": return `This change ${harm(findings.filter(({ severity }) => severity === "error"))} ${share}`;
		case "unknown": return `Cannot tell whether this change keeps Flink state in ${share}`;
		case "warning": return `This change may affect Flink state in ${share}`;
		case "accepted": return `This change breaks Flink state on purpose in ${share}`;
		default: return jobs.length === 0 ? "This change touches no Flink job" : "This change is safe for Flink state";
	}
}
function harm(errors) {
	if (errors.every(({ outcome }) => outcome === "fenced")) return "makes Kafka producers fence each other in";
	if (errors.every(({ outcome }) => outcome === "wrong-state")) return "gives Flink state to the wrong operator in";
	return errors.every(({ operatorIds }) => operatorIds.length > 0) ? "loses Flink state in" : "breaks";
}
function auditWords({ jobs }, findings) {
	return `Flink state audit: ${tallyOf(findings) || "no hazards"} in ${count(jobs.length, "job")}`;
}
function tallyOf(findings) {
	return listOf([
		"error",
		"unknown",
		"warning"
	].flatMap((tone) => {
		const amount = findings.filter((finding) => toneOf(finding) === tone).length;
		return amount > 0 ? [count(amount, tone)] : [];
	}));
}
function closingWords({ notes, blindSpots = [] }) {
	return [...notes, ...blindSpots];
}

// src/report/shell.ts
function quoteWord(word) {
	if (/^[\w./-][\w@%+=:,./-]*$/.test(word)) return word;
	if (visible(word) === word) return `'${word.replaceAll("'", `'\\''`).replace(/##(?=(vso)?\[)/g, "##''")}'`;
	return `$'${[...Buffer.from(word)].map((byte) => {
		const character = String.fromCharCode(byte);
		return /[\w ./-]/.test(character) ? character : `\\${byte.toString(8).padStart(3, "0")}`;
	}).join("")}'`;
}
function shellCommand(words) {
	return words.map(quoteWord).join(" ");
}

// src/report/json.ts
var json_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({
	jsonText: () => jsonText,
	renderGraphJson: () => renderGraphJson,
	renderJson: () => renderJson
});
const ACTIVE = /[\u007f-\u009f\u2028\u2029\p{Bidi_Control}]|#(?=#(?:vso)?\[)/gu;
function jsonText(value) {
	return `${JSON.stringify(value, void 0, 2).replace(ACTIVE, unicodeEscape)}\n`;
}
function renderJson(report) {
	return jsonText({
		__proto__: Object.prototype,
		...report,
		jobs: report.jobs.map((job) => ({
			__proto__: Object.prototype,
			...job,
			base: void 0,
			head: void 0
		}))
	});
}
function renderGraphJson(report) {
	return jsonText(report);
}

// node_modules/picocolors/picocolors.js
var require_picocolors = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let p = process || {};
	let argv = p.argv || [];
	let env = p.env || {};
	let isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
	let formatter = (open, close, replace = open) => (input) => {
		let string = "" + input, index = string.indexOf(close, open.length);
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
	};
	let replaceClose = (string, close, replace, index) => {
		let result = "", cursor = 0;
		do {
			result += string.substring(cursor, index) + replace;
			cursor = index + close.length;
			index = string.indexOf(close, cursor);
		} while (~index);
		return result + string.substring(cursor);
	};
	let createColors = (enabled = isColorSupported) => {
		let f = enabled ? formatter : () => String;
		return {
			isColorSupported: enabled,
			reset: f("\x1B[0m", "\x1B[0m"),
			bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
			dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
			italic: f("\x1B[3m", "\x1B[23m"),
			underline: f("\x1B[4m", "\x1B[24m"),
			inverse: f("\x1B[7m", "\x1B[27m"),
			hidden: f("\x1B[8m", "\x1B[28m"),
			strikethrough: f("\x1B[9m", "\x1B[29m"),
			black: f("\x1B[30m", "\x1B[39m"),
			red: f("\x1B[31m", "\x1B[39m"),
			green: f("\x1B[32m", "\x1B[39m"),
			yellow: f("\x1B[33m", "\x1B[39m"),
			blue: f("\x1B[34m", "\x1B[39m"),
			magenta: f("\x1B[35m", "\x1B[39m"),
			cyan: f("\x1B[36m", "\x1B[39m"),
			white: f("\x1B[37m", "\x1B[39m"),
			gray: f("\x1B[90m", "\x1B[39m"),
			bgBlack: f("\x1B[40m", "\x1B[49m"),
			bgRed: f("\x1B[41m", "\x1B[49m"),
			bgGreen: f("\x1B[42m", "\x1B[49m"),
			bgYellow: f("\x1B[43m", "\x1B[49m"),
			bgBlue: f("\x1B[44m", "\x1B[49m"),
			bgMagenta: f("\x1B[45m", "\x1B[49m"),
			bgCyan: f("\x1B[46m", "\x1B[49m"),
			bgWhite: f("\x1B[47m", "\x1B[49m"),
			blackBright: f("\x1B[90m", "\x1B[39m"),
			redBright: f("\x1B[91m", "\x1B[39m"),
			greenBright: f("\x1B[92m", "\x1B[39m"),
			yellowBright: f("\x1B[93m", "\x1B[39m"),
			blueBright: f("\x1B[94m", "\x1B[39m"),
			magentaBright: f("\x1B[95m", "\x1B[39m"),
			cyanBright: f("\x1B[96m", "\x1B[39m"),
			whiteBright: f("\x1B[97m", "\x1B[39m"),
			bgBlackBright: f("\x1B[100m", "\x1B[49m"),
			bgRedBright: f("\x1B[101m", "\x1B[49m"),
			bgGreenBright: f("\x1B[102m", "\x1B[49m"),
			bgYellowBright: f("\x1B[103m", "\x1B[49m"),
			bgBlueBright: f("\x1B[104m", "\x1B[49m"),
			bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
			bgCyanBright: f("\x1B[106m", "\x1B[49m"),
			bgWhiteBright: f("\x1B[107m", "\x1B[49m")
		};
	};
	module.exports = createColors();
	module.exports.createColors = createColors;
}));

// src/report/console.ts
var import_picocolors = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_picocolors());
function paletteOf({ colour = false }) {
	return import_picocolors.default.createColors(colour);
}
function placeText({ path, line }) {
	return `${visible(path)}:${line}`;
}
function proseText(prose, palette) {
	return prose.map((part) => {
		if (typeof part === "string") return visible(part);
		if ("code" in part) return palette.cyan(`"${visible(part.code)}"`);
		return "text" in part ? visible(part.text) : placeText(part);
	}).join("").trim();
}
function indent(lines) {
	return lines.map((line) => line && `  ${line}`);
}

// src/report/text.ts
var text_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ renderText: () => renderText });
const COLOURS = {
	error: "red",
	unknown: "magenta",
	warning: "yellow",
	accepted: "green",
	note: "blue",
	safe: "green"
};
function renderText(report, options = {}) {
	const palette = paletteOf(options);
	const { tone, words } = headlineOf(report);
	const jobs = namedJobs(report);
	const stories = report.command === "audit" ? worstFirst(jobs).flatMap((job) => hazardsOf(job)) : storiesOf(jobs);
	const paragraphs = [
		[palette.bold(palette[COLOURS[tone]](words))],
		...stories.map((story) => storyLines(story, report.command, palette)),
		jobs.flatMap((job) => {
			const change = resourceChange(job);
			return change?.changed ? [`${visible(job.name)}: ${change.words}`] : [];
		}),
		closingWords(report).map((note) => proseText(note, palette))
	].filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
	return withoutLogCommands(`${paragraphs.join("\n\n")}\n`);
}
function storyLines(story, command, palette) {
	const { tone, entries, jobs } = story;
	const names = listOf(jobs.map(({ name }) => palette.bold(visible(name))), 1e400);
	const fate = command === "check" && tone !== "note" ? ` ${fateOf(story)}` : "";
	const rules = rulesOf(story).join(", ");
	const passages = (part) => passagesOf(entries, part).map((prose) => proseText(prose, palette));
	const yaml = tone === "error" ? acceptLines(story) : [];
	return [`${palette[COLOURS[tone]](tone)}: ${names}${fate} ${palette.dim(`[${visible(rules)}]`)}`, ...indent([
		...reasonsOf(story).map((prose) => proseText(prose, palette)),
		...statementsOf(story).flatMap((entry) => statementLines(entry, palette)),
		...command === "check" ? stateLines(story, palette) : [],
		...passages(({ accepted }) => accepted && ["Reason: ", { text: accepted.reason }]),
		...passages(({ consequence }) => consequence),
		...fixLines(story, palette),
		...yaml.length > 0 ? ["To do it on purpose, add this to .flink-state-guard.yml:"] : [],
		...indent(yaml.map((line) => palette.dim(visible(line))))
	])];
}
function statementLines({ finding }, palette) {
	const change = finding.change ? paintDiff(changeLines(finding.change), palette) : [];
	return [`${palette.dim(`${placeText(finding.location)}:`)} ${proseText(finding.prose, palette)}`, ...indent(change)];
}
function stateLines({ entries, jobs }, palette) {
	return rowsOf(entries).flatMap(({ job, operator, when }) => {
		const owner = jobs.length > 1 ? ` of ${visible(job.name)}` : "";
		const location = operator.location ? ` at ${placeText(operator.location)}` : "";
		const states = operator.states.length > 0 ? [`state: ${operator.states.map(visible).join(", ")}`] : [];
		return [`Operator ${proseText([{ code: operator.name }], palette)}${owner}${location}`, ...indent([
			...states,
			`ID:    ${idChange(operator, visible)}`,
			...when ? [`when:  ${proseText(when, palette)}`] : []
		])];
	});
}
function fixLines(story, palette) {
	return fixesOf(story).flatMap(({ jobs, advice, edits, commands }) => {
		const names = jobs.length < story.jobs.length ? ` in ${listOf(jobs.map(({ name }) => visible(name)), 1e400)}` : "";
		return [palette.bold(`${fixTitle(story)}${names}:`), ...indent([
			...advice.map((prose) => proseText(prose, palette)),
			...edits.flatMap((edit) => [palette.dim(placeText(edit)), ...paintDiff(diffLines(edit), palette)]),
			...commands.map((command) => `$ ${shellCommand(command)}`)
		])];
	});
}
function paintDiff(lines, palette) {
	return lines.map((line) => (line.startsWith("+") ? palette.green : palette.red)(visibleSource(line)));
}

Object.defineProperty(exports, "CONFIGURATION_FILE", {
  enumerable: true,
  get: function () {
    return CONFIGURATION_FILE;
  }
});
Object.defineProperty(exports, "CommitStore", {
  enumerable: true,
  get: function () {
    return CommitStore;
  }
});
Object.defineProperty(exports, "DEFAULT_PARALLELISM", {
  enumerable: true,
  get: function () {
    return DEFAULT_PARALLELISM;
  }
});
Object.defineProperty(exports, "FAIL_ON_LEVELS", {
  enumerable: true,
  get: function () {
    return FAIL_ON_LEVELS;
  }
});
Object.defineProperty(exports, "InputError", {
  enumerable: true,
  get: function () {
    return InputError;
  }
});
Object.defineProperty(exports, "MAX_PARALLELISM", {
  enumerable: true,
  get: function () {
    return MAX_PARALLELISM;
  }
});
Object.defineProperty(exports, "MAX_SETTINGS_CHARACTERS", {
  enumerable: true,
  get: function () {
    return MAX_SETTINGS_CHARACTERS;
  }
});
Object.defineProperty(exports, "MAX_VALUE_CHARACTERS", {
  enumerable: true,
  get: function () {
    return MAX_VALUE_CHARACTERS;
  }
});
Object.defineProperty(exports, "MAX_YAML_NODES", {
  enumerable: true,
  get: function () {
    return MAX_YAML_NODES;
  }
});
Object.defineProperty(exports, "MEGABYTE", {
  enumerable: true,
  get: function () {
    return MEGABYTE;
  }
});
Object.defineProperty(exports, "METADATA_FILE", {
  enumerable: true,
  get: function () {
    return METADATA_FILE;
  }
});
Object.defineProperty(exports, "METADATA_MAGIC", {
  enumerable: true,
  get: function () {
    return METADATA_MAGIC;
  }
});
Object.defineProperty(exports, "RESTORE_MODES", {
  enumerable: true,
  get: function () {
    return RESTORE_MODES;
  }
});
Object.defineProperty(exports, "StoredTree", {
  enumerable: true,
  get: function () {
    return StoredTree;
  }
});
Object.defineProperty(exports, "TONES", {
  enumerable: true,
  get: function () {
    return TONES;
  }
});
Object.defineProperty(exports, "WorkingStore", {
  enumerable: true,
  get: function () {
    return WorkingStore;
  }
});
Object.defineProperty(exports, "acceptLines", {
  enumerable: true,
  get: function () {
    return acceptLines;
  }
});
Object.defineProperty(exports, "addTo", {
  enumerable: true,
  get: function () {
    return addTo;
  }
});
Object.defineProperty(exports, "changeLines", {
  enumerable: true,
  get: function () {
    return changeLines;
  }
});
Object.defineProperty(exports, "changedPaths", {
  enumerable: true,
  get: function () {
    return changedPaths;
  }
});
Object.defineProperty(exports, "check", {
  enumerable: true,
  get: function () {
    return check;
  }
});
Object.defineProperty(exports, "check_exports", {
  enumerable: true,
  get: function () {
    return check_exports;
  }
});
Object.defineProperty(exports, "closingWords", {
  enumerable: true,
  get: function () {
    return closingWords;
  }
});
Object.defineProperty(exports, "count", {
  enumerable: true,
  get: function () {
    return count;
  }
});
Object.defineProperty(exports, "decodeAs", {
  enumerable: true,
  get: function () {
    return decodeAs;
  }
});
Object.defineProperty(exports, "decodeText", {
  enumerable: true,
  get: function () {
    return decodeText;
  }
});
Object.defineProperty(exports, "detectEncoding", {
  enumerable: true,
  get: function () {
    return detectEncoding;
  }
});
Object.defineProperty(exports, "diffLines", {
  enumerable: true,
  get: function () {
    return diffLines;
  }
});
Object.defineProperty(exports, "emptyConfiguration", {
  enumerable: true,
  get: function () {
    return emptyConfiguration;
  }
});
Object.defineProperty(exports, "fails", {
  enumerable: true,
  get: function () {
    return fails;
  }
});
Object.defineProperty(exports, "fateOf", {
  enumerable: true,
  get: function () {
    return fateOf;
  }
});
Object.defineProperty(exports, "findMetadata", {
  enumerable: true,
  get: function () {
    return findMetadata;
  }
});
Object.defineProperty(exports, "findRepository", {
  enumerable: true,
  get: function () {
    return findRepository;
  }
});
Object.defineProperty(exports, "fixTitle", {
  enumerable: true,
  get: function () {
    return fixTitle;
  }
});
Object.defineProperty(exports, "fixesOf", {
  enumerable: true,
  get: function () {
    return fixesOf;
  }
});
Object.defineProperty(exports, "folderOf", {
  enumerable: true,
  get: function () {
    return folderOf;
  }
});
Object.defineProperty(exports, "foldersUpFrom", {
  enumerable: true,
  get: function () {
    return foldersUpFrom;
  }
});
Object.defineProperty(exports, "git", {
  enumerable: true,
  get: function () {
    return git;
  }
});
Object.defineProperty(exports, "gitRecords", {
  enumerable: true,
  get: function () {
    return gitRecords;
  }
});
Object.defineProperty(exports, "groupBy", {
  enumerable: true,
  get: function () {
    return groupBy;
  }
});
Object.defineProperty(exports, "groupsOf", {
  enumerable: true,
  get: function () {
    return groupsOf;
  }
});
Object.defineProperty(exports, "hasMoved", {
  enumerable: true,
  get: function () {
    return hasMoved;
  }
});
Object.defineProperty(exports, "hazardsOf", {
  enumerable: true,
  get: function () {
    return hazardsOf;
  }
});
Object.defineProperty(exports, "headlineOf", {
  enumerable: true,
  get: function () {
    return headlineOf;
  }
});
Object.defineProperty(exports, "idChange", {
  enumerable: true,
  get: function () {
    return idChange;
  }
});
Object.defineProperty(exports, "identityOf", {
  enumerable: true,
  get: function () {
    return identityOf;
  }
});
Object.defineProperty(exports, "indent", {
  enumerable: true,
  get: function () {
    return indent;
  }
});
Object.defineProperty(exports, "isBuildScript", {
  enumerable: true,
  get: function () {
    return isBuildScript;
  }
});
Object.defineProperty(exports, "isSavepoint", {
  enumerable: true,
  get: function () {
    return isSavepoint;
  }
});
Object.defineProperty(exports, "isTemplate", {
  enumerable: true,
  get: function () {
    return isTemplate;
  }
});
Object.defineProperty(exports, "isTestByLayout", {
  enumerable: true,
  get: function () {
    return isTestByLayout;
  }
});
Object.defineProperty(exports, "jobNames", {
  enumerable: true,
  get: function () {
    return jobNames;
  }
});
Object.defineProperty(exports, "joinPath", {
  enumerable: true,
  get: function () {
    return joinPath;
  }
});
Object.defineProperty(exports, "jsonText", {
  enumerable: true,
  get: function () {
    return jsonText;
  }
});
Object.defineProperty(exports, "json_exports", {
  enumerable: true,
  get: function () {
    return json_exports;
  }
});
Object.defineProperty(exports, "leavesState", {
  enumerable: true,
  get: function () {
    return leavesState;
  }
});
Object.defineProperty(exports, "listOf", {
  enumerable: true,
  get: function () {
    return listOf;
  }
});
Object.defineProperty(exports, "listed", {
  enumerable: true,
  get: function () {
    return listed;
  }
});
Object.defineProperty(exports, "locate", {
  enumerable: true,
  get: function () {
    return locate;
  }
});
Object.defineProperty(exports, "locateBoth", {
  enumerable: true,
  get: function () {
    return locateBoth;
  }
});
Object.defineProperty(exports, "mayMatter", {
  enumerable: true,
  get: function () {
    return mayMatter;
  }
});
Object.defineProperty(exports, "memoize", {
  enumerable: true,
  get: function () {
    return memoize;
  }
});
Object.defineProperty(exports, "memoizeWeakly", {
  enumerable: true,
  get: function () {
    return memoizeWeakly;
  }
});
Object.defineProperty(exports, "moduleRootByLayout", {
  enumerable: true,
  get: function () {
    return moduleRootByLayout;
  }
});
Object.defineProperty(exports, "nameOf", {
  enumerable: true,
  get: function () {
    return nameOf;
  }
});
Object.defineProperty(exports, "namedJobs", {
  enumerable: true,
  get: function () {
    return namedJobs;
  }
});
Object.defineProperty(exports, "nearestFirst", {
  enumerable: true,
  get: function () {
    return nearestFirst;
  }
});
Object.defineProperty(exports, "once", {
  enumerable: true,
  get: function () {
    return once;
  }
});
Object.defineProperty(exports, "openNamedSide", {
  enumerable: true,
  get: function () {
    return openNamedSide;
  }
});
Object.defineProperty(exports, "openSide", {
  enumerable: true,
  get: function () {
    return openSide;
  }
});
Object.defineProperty(exports, "openWorkingTree", {
  enumerable: true,
  get: function () {
    return openWorkingTree;
  }
});
Object.defineProperty(exports, "paletteOf", {
  enumerable: true,
  get: function () {
    return paletteOf;
  }
});
Object.defineProperty(exports, "parallelismFrom", {
  enumerable: true,
  get: function () {
    return parallelismFrom;
  }
});
Object.defineProperty(exports, "partsOf", {
  enumerable: true,
  get: function () {
    return partsOf;
  }
});
Object.defineProperty(exports, "passagesOf", {
  enumerable: true,
  get: function () {
    return passagesOf;
  }
});
Object.defineProperty(exports, "pathsUnder", {
  enumerable: true,
  get: function () {
    return pathsUnder;
  }
});
Object.defineProperty(exports, "placeName", {
  enumerable: true,
  get: function () {
    return placeName;
  }
});
Object.defineProperty(exports, "plainText", {
  enumerable: true,
  get: function () {
    return plainText;
  }
});
Object.defineProperty(exports, "proseText", {
  enumerable: true,
  get: function () {
    return proseText;
  }
});
Object.defineProperty(exports, "quoted", {
  enumerable: true,
  get: function () {
    return quoted;
  }
});
Object.defineProperty(exports, "readNamedFile", {
  enumerable: true,
  get: function () {
    return readNamedFile;
  }
});
Object.defineProperty(exports, "readSettings", {
  enumerable: true,
  get: function () {
    return readSettings;
  }
});
Object.defineProperty(exports, "reasonsOf", {
  enumerable: true,
  get: function () {
    return reasonsOf;
  }
});
Object.defineProperty(exports, "renderJson", {
  enumerable: true,
  get: function () {
    return renderJson;
  }
});
Object.defineProperty(exports, "renderText", {
  enumerable: true,
  get: function () {
    return renderText;
  }
});
Object.defineProperty(exports, "resolveCommit", {
  enumerable: true,
  get: function () {
    return resolveCommit;
  }
});
Object.defineProperty(exports, "resourceChange", {
  enumerable: true,
  get: function () {
    return resourceChange;
  }
});
Object.defineProperty(exports, "resources", {
  enumerable: true,
  get: function () {
    return resources;
  }
});
Object.defineProperty(exports, "rowsOf", {
  enumerable: true,
  get: function () {
    return rowsOf;
  }
});
Object.defineProperty(exports, "rulesOf", {
  enumerable: true,
  get: function () {
    return rulesOf;
  }
});
Object.defineProperty(exports, "runGit", {
  enumerable: true,
  get: function () {
    return runGit;
  }
});
Object.defineProperty(exports, "shellCommand", {
  enumerable: true,
  get: function () {
    return shellCommand;
  }
});
Object.defineProperty(exports, "someOf", {
  enumerable: true,
  get: function () {
    return someOf;
  }
});
Object.defineProperty(exports, "statementsOf", {
  enumerable: true,
  get: function () {
    return statementsOf;
  }
});
Object.defineProperty(exports, "storiesOf", {
  enumerable: true,
  get: function () {
    return storiesOf;
  }
});
Object.defineProperty(exports, "tallyOf", {
  enumerable: true,
  get: function () {
    return tallyOf;
  }
});
Object.defineProperty(exports, "terminalSafe", {
  enumerable: true,
  get: function () {
    return terminalSafe;
  }
});
Object.defineProperty(exports, "text_exports", {
  enumerable: true,
  get: function () {
    return text_exports;
  }
});
Object.defineProperty(exports, "toneOf", {
  enumerable: true,
  get: function () {
    return toneOf;
  }
});
Object.defineProperty(exports, "tryGit", {
  enumerable: true,
  get: function () {
    return tryGit;
  }
});
Object.defineProperty(exports, "unique", {
  enumerable: true,
  get: function () {
    return unique;
  }
});
Object.defineProperty(exports, "variableFrom", {
  enumerable: true,
  get: function () {
    return variableFrom;
  }
});
Object.defineProperty(exports, "visible", {
  enumerable: true,
  get: function () {
    return visible;
  }
});
Object.defineProperty(exports, "visibleSource", {
  enumerable: true,
  get: function () {
    return visibleSource;
  }
});
Object.defineProperty(exports, "whyOf", {
  enumerable: true,
  get: function () {
    return whyOf;
  }
});
Object.defineProperty(exports, "withoutLogCommands", {
  enumerable: true,
  get: function () {
    return withoutLogCommands;
  }
});
Object.defineProperty(exports, "worstFirst", {
  enumerable: true,
  get: function () {
    return worstFirst;
  }
});