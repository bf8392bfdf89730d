#!/usr/bin/env node
import { cachingRequire } from './cli/code-cache'
import type * as Commands from './cli/run'
import { tuneEngine } from './core/engine'

const words = process.argv.slice(2)
tuneEngine()
// `check` is the command that is run again and again, and mostly has little to do.
const load = words[0] === 'check' ? cachingRequire(__dirname) : require
// The bundle's name for cli/run.ts.
const { run } = load('./commands.js') as typeof Commands

// Not `process.exit`, which would cut off output that a pipe has not taken yet.
void run(words).then((code) => {
  process.exitCode = code
})
