import wasm from 'tree-sitter-python/tree-sitter-python.wasm'
import { emptyClass, publicMethod } from '../../ir/build'
import type { SourceUnit } from '../../ir/declarations'
import { GLOBALS, MODULE } from '../../ir/python'
import type { FrontEnd } from '../front-end'
import type { Grammar } from '../grammar'
import { ParsedFile } from '../parsed-file'
import { PythonLowering } from './lowering'

const grammar: Grammar = { wasm, deferred: new Set(['block']), ignored: new Set(['comment', 'line_continuation']) }

function lower(path: string, text: string): SourceUnit {
  const file = new ParsedFile(path, text, grammar)
  const unit: SourceUnit = { path, language: 'python', package: '', imports: [], classes: [] }
  const syntaxError = file.firstError()
  if (syntaxError) return { ...unit, syntaxError }
  const root = file.root()
  const run = publicMethod(MODULE, [{ name: GLOBALS }], undefined, new PythonLowering(root.span).node(root))
  return { ...unit, classes: [{ ...emptyClass(MODULE, root.span), methods: [run] }] }
}

/** Any file can be run, so scripts.ts tells programs by their imports, not by a word. */
export const python: FrontEnd = {
  entryWords: [],
  entryPoints: () => [],
  outline: () => ({ package: '', names: [] }),
  lower,
}
