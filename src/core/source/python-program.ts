import { Call } from '../../evaluate/call'
import type { Library } from '../../evaluate/library'
import { Type } from '../../evaluate/type'
import { ClassValue } from '../../evaluate/values'
import { flinkLibrary } from '../../flink/library'
import type { FlinkProgram } from '../../flink/program'
import { execute } from '../../flink/python/environment'
import { pyFlinkLibrary } from '../../flink/python/library'
import { Unfollowable } from '../../ir/unfollowable'
import { pythonLibraries } from '../../libraries/python'
import { CALL } from '../../libraries/python/calls'
import { PyList } from '../../libraries/python/lists'
import { Modules } from '../../libraries/python/modules'
import type { Format } from '../../libraries/python/standard/documents'
import { memoizeWeakly } from '../../model/memoize'
import { toml, yaml } from '../../repo/parsers'
import type { FileTree } from '../../repo/tree'
import { sizeProblem } from '../../repo/yaml'
import type { ReachableFiles } from './reachable-files'
import { type Attempt, SourceProgram } from './source-program'

function parseDocument(text: string, format: Format): unknown {
  const tooLarge = sizeProblem(text)
  if (tooLarge) throw new Unfollowable(`a settings file cannot be read: ${tooLarge.message}`)
  try {
    if (format === 'toml') return toml().parse(text, { integersAsBigInt: true })
    // JSON goes through YAML too, which tells 1 from 1.0 and keeps the order of keys that are numbers.
    if (format === 'json') JSON.parse(text)
    const options = { version: format === 'json' ? '1.2' : '1.1', logLevel: 'error', uniqueKeys: false } as const
    return yaml().parse(text, { ...options, mapAsMap: true, intAsBigInt: true }) ?? null
  } catch (error) {
    if (format === 'json') return undefined
    throw new Unfollowable(`a settings file cannot be read: ${(error as Error).message.split('\n', 1).join()}`)
  }
}

const pythonFilesOf = memoizeWeakly((tree: FileTree) => new Set(tree.endingIn('.py')))

/** A script that uses PyFlink. */
export class PythonProgram extends SourceProgram {
  protected override libraries(reachable: ReachableFiles, flink: FlinkProgram): Library[] {
    const paths = pythonFilesOf(this.files.tree)
    const modules = new Modules({ paths, load: (path) => reachable.classes.load(path) }, this.file)
    return [pyFlinkLibrary(flink), flinkLibrary(flink), ...pythonLibraries(reachable, modules, parseDocument)]
  }

  protected override start({ evaluator, flink }: Attempt): void {
    const location = { path: this.file, line: 1 }
    const callbacks = evaluator.call(new ClassValue(Type.external('runpy')), 'run_path', [this.file], location)
    // A script that has built nothing itself leaves it to a library to call one of its commands.
    if (flink.environments.length === 0 && callbacks instanceof PyList)
      for (const callback of callbacks.items) evaluator.call(callback, CALL, [], location)
    for (const environment of flink.mayHaveBeenExecuted())
      execute(environment, new Call(evaluator, 'execute', [], location))
  }
}
