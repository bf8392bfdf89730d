#!/usr/bin/env node
"use strict";

let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
let node_vm = require("node:vm");
const require_engine = require("./engine.js");

// src/cli/code-cache.ts
function cachingRequire(folder) {
	const cache = cacheFolder();
	if (cache === void 0) return require;
	const modules = /* @__PURE__ */ new Map();
	const uncached = [];
	process.once("exit", () => {
		uncached.forEach(keep);
	});
	return function load(name) {
		if (!name.startsWith("./")) return require(name);
		let module = modules.get(name);
		if (!module) {
			modules.set(name, module = { exports: {} });
			const chunk = compile((0, node_path.join)(folder, name), (0, node_path.join)(cache, `${name}.cache`));
			if (chunk.script.cachedDataRejected !== false) uncached.push(chunk);
			chunk.script.runInThisContext()(module.exports, load, module, folder);
		}
		return module.exports;
	};
}
function cacheFolder() {
	const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
	if (NODE_DISABLE_COMPILE_CACHE) return void 0;
	try {
		const root = XDG_CACHE_HOME ?? LOCALAPPDATA ?? (0, node_path.join)((0, node_os.homedir)(), ".cache");
		return (0, node_path.isAbsolute)(root) ? (0, node_path.join)(root, "flink-state-guard", `${process.version}-${process.arch}`) : void 0;
	} catch {
		return;
	}
}
function compile(filename, cacheFile) {
	const source = (0, node_fs.readFileSync)(filename);
	const code = `(function (exports, require, module, __dirname) {${source.toString()}\n})`;
	return {
		source,
		cacheFile,
		script: new node_vm.Script(code, {
			filename,
			cachedData: recall(cacheFile, source)
		})
	};
}
function seal(source, compiled) {
	return (0, node_crypto.createHash)("sha1").update(source).update(compiled).digest();
}
function recall(cacheFile, source) {
	try {
		const kept = (0, node_fs.readFileSync)(cacheFile);
		const compiled = kept.subarray(0, -20);
		return seal(source, compiled).equals(kept.subarray(-20)) ? compiled : void 0;
	} catch {
		return;
	}
}
function keep({ source, script, cacheFile }) {
	try {
		const compiled = script.createCachedData();
		(0, node_fs.mkdirSync)((0, node_path.dirname)(cacheFile), {
			recursive: true,
			mode: 448
		});
		(0, node_fs.writeFileSync)(cacheFile, Buffer.concat([compiled, seal(source, compiled)]));
	} catch {}
}

// src/cli.ts
const words = process.argv.slice(2);
require_engine.tuneEngine();
const { run } = (words[0] === "check" ? cachingRequire(__dirname) : require)("./commands.js");
run(words).then((code) => {
	process.exitCode = code;
});
