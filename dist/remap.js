"use strict";

const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_start = require("./start.js");
const require_savepoint = require("./savepoint.js");
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_fs_promises = require("node:fs/promises");
const require_scratch_folder = require("./scratch-folder.js");

// src/artifacts/savepoint/remap-plan.ts
function planRemap({ path, entries }, { moves, drops }) {
	const ids = new Set(entries.map((entry) => entry.id));
	for (const id of [...moves.keys(), ...drops]) {
		if (!ids.has(id)) throw new require_start.InputError(`${path} has no entry ${id}. The graph command lists those that it has`);
		if (moves.has(id) && drops.has(id)) throw new require_start.InputError(`the entry ${id} cannot be both mapped and dropped`);
	}
	const planned = /* @__PURE__ */ new Map();
	for (const entry of entries.filter(({ id }) => !drops.has(id))) {
		const move = moves.get(entry.id);
		const key = move ? {
			__proto__: Object.prototype,
			...move,
			name: move.name ?? entry.name
		} : entry;
		const rival = planned.get(key.id)?.entry;
		if (rival) throw collision(key.id, [rival.id, entry.id]);
		planned.set(key.id, {
			entry,
			key
		});
	}
	return [...planned.values()];
}
function collision(target, sources) {
	const moved = sources.filter((id) => id !== target);
	return new require_start.InputError(moved.length === sources.length ? `the mapping collides: ${moved.join(" and ")} would both become ${target}` : `the mapping collides: ${moved.join()} would become ${target}, which has an entry already. Map that entry too, or leave it out with --drop ${target}`);
}

// src/artifacts/savepoint/write-savepoint.ts
async function writeSavepoint(original, planned, files, target) {
	const folder = (0, node_path.dirname)(original.path);
	try {
		requireFreeTarget(original, target);
		for (const [name, size] of files) requireStateFile(folder, name, size);
		await require_scratch_folder.withScratchFolder((0, node_path.join)((0, node_path.dirname)(target), `.${(0, node_path.basename)(target)}.partial-`), async (scratch) => {
			const draft = (0, node_path.join)(scratch, "savepoint");
			(0, node_fs.mkdirSync)(draft);
			for (const [name, size] of files) {
				await (0, node_fs_promises.copyFile)((0, node_path.join)(folder, name), (0, node_path.join)(draft, name));
				requireStateFile(draft, name, size);
			}
			await writeMetadata(original, planned, (0, node_path.join)(draft, require_start.METADATA_FILE));
			await verify(original, planned, require_savepoint.readMetadata((0, node_path.join)(draft, require_start.METADATA_FILE)));
			requireFreeTarget(original, target);
			(0, node_fs.renameSync)(draft, target);
		});
	} catch (error) {
		throw error instanceof Error && "code" in error ? new require_start.InputError(`cannot write ${target}: ${error.message}`) : error;
	}
}
function requireFreeTarget(original, target) {
	if ((0, node_fs.lstatSync)(target, { throwIfNoEntry: false })) throw new require_start.InputError(`${target} exists already. Name a new folder`);
	if (!(0, node_fs.existsSync)((0, node_path.dirname)(target))) throw new require_start.InputError(`cannot write ${target}: ${(0, node_path.dirname)(target)} does not exist`);
	const way = (0, node_path.relative)((0, node_fs.realpathSync)((0, node_path.dirname)(original.path)), (0, node_fs.realpathSync)((0, node_path.dirname)(target)));
	if ((0, node_path.basename)(original.path) === "_metadata" && way.split(node_path.sep)[0] !== ".." && !(0, node_path.isAbsolute)(way)) throw new require_start.InputError(`${target} is inside the original savepoint, which is never written to. Name a folder beside it`);
}
function requireStateFile(folder, name, size) {
	if (/[/\\]|^\.*$/.test(name) || name === "_metadata") throw new require_start.InputError(`${(0, node_path.join)(folder, require_start.METADATA_FILE)} names the state file ${JSON.stringify(name)}, which is no plain file name`);
	const path = (0, node_path.join)(folder, name);
	const found = (0, node_fs.statSync)(path, { throwIfNoEntry: false });
	if (!found?.isFile()) throw new require_start.InputError(`the state file ${path} is missing. Fetch the whole savepoint, or use --metadata-only`);
	if (found.size !== size) throw new require_start.InputError(`the state file ${path} has ${found.size} bytes, not ${size}`);
}
async function writeMetadata(original, planned, path) {
	const output = await (0, node_fs_promises.open)(path, "wx");
	const copy = async (start, end) => {
		for await (const chunk of chunksOf(original.path, start, end)) await output.appendFile(chunk);
	};
	try {
		await copy(0, original.table.start);
		const count = Buffer.alloc(4);
		count.writeInt32BE(planned.length);
		await output.appendFile(count);
		for (const { entry, key } of planned) {
			const names = original.storesNames ? [require_savepoint.encodeUtf(key.name ?? ""), require_savepoint.encodeUtf(key.uid ?? "")] : [];
			await output.appendFile(Buffer.concat([...names, Buffer.from(key.id, "hex")]));
			await copy(entry.bytes.body, entry.bytes.end);
		}
		await copy(original.table.end, original.size);
		await output.sync();
	} finally {
		await output.close();
	}
}
async function verify(original, planned, written) {
	let intact = written.entries.length === planned.length;
	for (const [index, { entry, key }] of planned.entries()) {
		const copy = written.entries[index];
		intact &&= copy?.id === key.id && await digestOf(written, copy) === await digestOf(original, entry);
	}
	if (!intact) throw new require_start.InputError(`the copy of ${original.path} does not read back as it was written, so it was not kept`);
}
async function digestOf({ path }, { bytes }) {
	const hash = (0, node_crypto.createHash)("sha256");
	for await (const chunk of chunksOf(path, bytes.body, bytes.end)) hash.update(chunk);
	return hash.digest("hex");
}
function chunksOf(path, start, end) {
	return start < end ? (0, node_fs.createReadStream)(path, {
		start,
		end: end - 1
	}) : [];
}

// src/core/remap.ts
var remap_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ remap: () => remap });
async function remap(options) {
	const { cwd = process.cwd(), savepoint, target, metadataOnly = false } = options;
	const given = givenRemapping(options);
	const hasSides = options.base !== void 0 || options.head !== void 0;
	if (!hasSides && given.moves.size + given.drops.size === 0) throw new require_start.InputError("there is nothing to remap: give --base and --head, --map OLD=NEW, or --drop ID");
	const remote = [savepoint, target].find((path) => /^\w{2,}:\//.test(path));
	if (remote) throw new require_start.InputError(`"${remote}" is a URI, and remap takes paths on this machine`);
	const path = require_start.findMetadata((0, node_path.resolve)(cwd, savepoint));
	if (path === void 0) throw new require_start.InputError(`"${savepoint}" is neither a _metadata file nor a folder with one`);
	const original = require_savepoint.readMetadata(path);
	const remapping = hasSides ? await (await Promise.resolve().then(() => require("./derive-remapping.js"))).deriveRemapping(original, given, options) : given;
	const planned = planRemap(original, remapping);
	const files = new Map(planned.flatMap(({ entry }) => [...entry.files]));
	await writeSavepoint(original, planned, metadataOnly ? /* @__PURE__ */ new Map() : files, (0, node_path.resolve)(cwd, target));
	return {
		schemaVersion: 1,
		target,
		entries: planned.length,
		mapped: planned.filter(({ entry, key }) => entry.id !== key.id).map(({ entry, key }) => ({
			from: entry.id,
			to: key.id,
			name: key.name,
			holdsState: entry.holdsState
		})),
		dropped: original.entries.filter(({ id }) => remapping.drops.has(id)).map(({ id, name, holdsState }) => ({
			id,
			name,
			holdsState
		})),
		notes: notesOn(planned, metadataOnly ? files.size : 0)
	};
}
function givenRemapping({ map = {}, drop = [] }) {
	const moves = /* @__PURE__ */ new Map();
	for (const [from, to] of Object.entries(map)) moves.set(operatorId(from), { id: operatorId(to) });
	return {
		moves,
		drops: new Set(drop.map(operatorId))
	};
}
function operatorId(text) {
	if (!/^[0-9a-f]{32}$/i.test(text)) throw new require_start.InputError(`"${text}" is not an operator ID, which has 32 hex digits`);
	return text.toLowerCase();
}
function notesOn(planned, filesNotCopied) {
	const notes = [];
	if (filesNotCopied > 0) notes.push(`Copy the original's state files beside the new _metadata before you restore. It names ${filesNotCopied}.`);
	if (planned.some(({ entry }) => entry.namesFilesElsewhere)) notes.push("The copy names files of the original checkpoint by their full path. Keep them until the job has taken a checkpoint of its own, and restore in NO_CLAIM mode.");
	if (planned.some(({ entry }) => entry.inFlight)) notes.push(require_savepoint.UNALIGNED);
	return notes;
}

Object.defineProperty(exports, "remap", {
  enumerable: true,
  get: function () {
    return remap;
  }
});
Object.defineProperty(exports, "remap_exports", {
  enumerable: true,
  get: function () {
    return remap_exports;
  }
});