import { Unfollowable } from '../../ir/unfollowable'
import { type SharedFile, splitAtPrograms } from './shared-file'
import type { SourceFiles } from './source-files'

const FLINK_API = /(Execution|Table)Environment|DataStream/
/** Reading a job's constant, as a generator of its test data does, starts no job. */
const CONSTANTS = /\b\p{Lu}\w*\.\p{Lu}[\p{Lu}\d_]+\b(?!\s*\.)/gu
const COMMENTS = /\/\*(?:(?!\/\*)[^])*?\*\/|^[ \t]*\/\/.*/gm

/** Where a program starts. */
interface Start {
  file: string
  topLevel: string
}

/**
 * Whether the program's own code or any of these files makes or uses a stream, or names code that does, directly or
 * through other code. Another program in its file counts only where it is named.
 */
export function leadsToFlink(start: Start, paths: Iterable<string>, files: SourceFiles): boolean {
  const reached = new Set([start.file, ...paths])
  const unnamed = new Map<string, string>()
  const leads = (text: string): boolean => {
    const code = text.replace(COMMENTS, '').replace(CONSTANTS, '')
    if (FLINK_API.test(code)) return true
    for (const word of new Set(code.match(/\p{Lu}[\p{L}\p{N}_]*/gu)))
      for (const named of files.namedAfter(word)) reached.add(named)
    for (const [name, other] of unnamed) {
      if (!code.includes(name)) continue
      unnamed.delete(name)
      if (leads(other)) return true
    }
    return false
  }
  for (const path of reached) {
    const file = files.tree.read(path)
    if (!file) continue
    if ('skipped' in file) return true
    const parts = path === start.file ? partsOf(start, file.text, files) : undefined
    for (const [name, code] of parts?.others ?? []) unnamed.set(name, code)
    if (leads(parts?.own ?? file.text)) return true
  }
  return false
}

function partsOf({ file, topLevel }: Start, text: string, files: SourceFiles): SharedFile | undefined {
  try {
    const unit = files.unit(file)
    return unit.syntaxError ? undefined : splitAtPrograms(unit, text, topLevel)
  } catch (error) {
    if (error instanceof Unfollowable) return undefined
    throw error
  }
}
