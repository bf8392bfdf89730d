// A third of a small check is V8 compiling our code, so the compiled code is kept for the next run.
// Node's own `module.enableCompileCache` does the same from Node 22.
import { createHash } from 'node:crypto'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, isAbsolute, join } from 'node:path'
import { Script } from 'node:vm'

const SEAL_BYTES = 20

type Require = (name: string) => unknown
type ModuleBody = (exports: unknown, require: Require, module: object, __dirname: string) => void

interface Chunk {
  source: Buffer
  script: Script
  cacheFile: string
}

/** A `require` for the chunks in `folder`, which name each other as `./name.js`. */
export function cachingRequire(folder: string): Require {
  const cache = cacheFolder()
  if (cache === undefined) return require
  const modules = new Map<string, { exports: unknown }>()
  const uncached: Chunk[] = []
  // Only at the end does a script hold the functions that V8 compiles on their first call.
  process.once('exit', () => {
    uncached.forEach(keep)
  })
  return function load(name) {
    if (!name.startsWith('./')) return require(name) as unknown
    let module = modules.get(name)
    if (!module) {
      modules.set(name, (module = { exports: {} }))
      const chunk = compile(join(folder, name), join(cache, `${name}.cache`))
      // It is undefined where nothing was recalled.
      if (chunk.script.cachedDataRejected !== false) uncached.push(chunk)
      const body = chunk.script.runInThisContext() as ModuleBody
      body(module.exports, load, module, folder)
    }
    return module.exports
  }
}

/** What is kept there gets run, so it is never a folder that other users share. */
function cacheFolder(): string | undefined {
  const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  if (NODE_DISABLE_COMPILE_CACHE) return undefined
  try {
    const root = XDG_CACHE_HOME ?? LOCALAPPDATA ?? join(homedir(), '.cache')
    return isAbsolute(root) ? join(root, 'flink-state-guard', `${process.version}-${process.arch}`) : undefined
  } catch {
    // A container's user may have no home.
    return undefined
  }
}

function compile(filename: string, cacheFile: string): Chunk {
  const source = readFileSync(filename)
  const code = `(function (exports, require, module, __dirname) {${source.toString()}\n})`
  return { source, cacheFile, script: new Script(code, { filename, cachedData: recall(cacheFile, source) }) }
}

/** V8 would run damaged code, or the code of any source of the same length, so a seal covers both. */
function seal(source: Buffer, compiled: Buffer): Buffer {
  return createHash('sha1').update(source).update(compiled).digest()
}

function recall(cacheFile: string, source: Buffer): Buffer | undefined {
  try {
    const kept = readFileSync(cacheFile)
    const compiled = kept.subarray(0, -SEAL_BYTES)
    return seal(source, compiled).equals(kept.subarray(-SEAL_BYTES)) ? compiled : undefined
  } catch {
    return undefined
  }
}

function keep({ source, script, cacheFile }: Chunk): void {
  try {
    const compiled = script.createCachedData()
    mkdirSync(dirname(cacheFile), { recursive: true, mode: 0o700 })
    writeFileSync(cacheFile, Buffer.concat([compiled, seal(source, compiled)]))
  } catch {
    // The next run compiles again.
  }
}
