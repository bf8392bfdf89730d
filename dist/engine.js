"use strict";

let node_crypto = require("node:crypto");
let node_child_process = require("node:child_process");
let node_v8 = require("node:v8");

// src/core/engine.ts
const FLAGS = [
	"--wasm-tiering-budget=2000000000",
	"--max-inlined-bytecode-size=200",
	"--max-inlined-bytecode-size-cumulative=300",
	"--regexp-tier-up-ticks=50"
];
function tuneEngine() {
	(0, node_v8.setFlagsFromString)(FLAGS.join(" "));
}

Object.defineProperty(exports, "tuneEngine", {
  enumerable: true,
  get: function () {
    return tuneEngine;
  }
});