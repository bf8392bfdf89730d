import { memoize } from '../../../model/memoize'
import type { FileTree, SkippedFile } from '../../tree'
import { readBuildFile, type Build } from '../build'
import { parseScript } from './parse'
import { OverLimit, type Expression } from './syntax'
import type { Dialect } from './tokens'

/** Where the files that were read, and their problems, are noted. */
export type Ledger = Pick<Build, 'files' | 'problems'>

/** The build scripts of a tree, each parsed once. */
export class Scripts {
  constructor(
    readonly tree: FileTree,
    private readonly dialect: Dialect,
  ) {}

  private readonly parse = memoize((path: string): Expression[] | SkippedFile | undefined => {
    const file = readBuildFile(this.tree, path)
    return file && 'text' in file ? withinLimits(path, () => parseScript(file, this.dialect)) : file
  })

  /** Hands a script's statements to `use`, if there is such a file. */
  visit(path: string, ledger: Ledger, use: (statements: Expression[]) => void): void {
    const script = this.parse(path)
    if (!script) return
    ledger.files.push(path)
    const problem = Array.isArray(script)
      ? withinLimits(path, () => {
          use(script)
          return undefined
        })
      : script
    if (problem) ledger.problems.push(problem)
  }
}

export function withinLimits<T>(path: string, work: () => T): T | SkippedFile {
  try {
    return work()
  } catch (error) {
    if (error instanceof OverLimit) return { path, skipped: error.message }
    if (error instanceof RangeError) return { path, skipped: 'it is over the recursion limit' }
    throw error
  }
}
