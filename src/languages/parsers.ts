import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type * as TreeSitter from 'web-tree-sitter'
import runtimeWasm from 'web-tree-sitter/web-tree-sitter.wasm'

let runtime: typeof TreeSitter | undefined
const parsers = new Map<string, TreeSitter.Parser>()

function readAsset(path: string): Uint8Array<ArrayBuffer> {
  return readFileSync(resolve(__dirname, path))
}

/** Starts tree-sitter. Only this step is asynchronous, so a grammar can wait until evaluation reaches its language. */
export async function startParsing(): Promise<void> {
  if (runtime) return
  const treeSitter = await import('web-tree-sitter')
  await treeSitter.Parser.init({ instantiateWasm })
  runtime = treeSitter
}

/** Emscripten's hook. Its own way hands each step to another thread, and takes three times as long. */
function instantiateWasm(imports: object, receive: (instance: object, module: WebAssembly.Module) => void): void {
  const module = new WebAssembly.Module(readAsset(runtimeWasm))
  receive(new WebAssembly.Instance(module, imports), module)
}

export function parserFor(grammarWasm: string): TreeSitter.Parser {
  if (!runtime) throw new Error('startParsing() has not finished')
  let parser = parsers.get(grammarWasm)
  if (!parser) {
    const language = runtime.Language.loadSync(new WebAssembly.Module(readAsset(grammarWasm)))
    parser = new runtime.Parser().setLanguage(language)
    parsers.set(grammarWasm, parser)
  }
  return parser
}
