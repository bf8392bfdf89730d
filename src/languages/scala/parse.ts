// Scala is parsed by Scalameta. tree-sitter's grammar refuses common code, and misreads `x = y match` or `new A with B`.
import { unreadable } from '../../ir/unfollowable'
import type { Tree } from './tree'

export interface ParseError {
  error: string
  pos?: { start: number }
}

interface Scalameta {
  parseSource(text: string, options: { dialect: string }): Tree<'Source'> | ParseError
}

/** Its trees are plain objects for every node, and it is far slower than tree-sitter. */
const MAX_KILOBYTES = 512

const SCALA_2 = ['Scala213Source3', 'Scala212']
/** What only Scala 3 has at the start or the end of a line, and its wildcard import. */
const SCALA_3 = /^\s*(given|extension|enum|end|@main)\s|^[^/*\n]*(\bthen|\):)[ \t]*$|^import .*\.\*/m

/** A file does not say which Scala it is in, so the likelier is tried first. */
export function parse(path: string, text: string): Tree<'Source'> | ParseError {
  if (text.length > MAX_KILOBYTES * 1024)
    throw unreadable(path, `it passes the limit of ${MAX_KILOBYTES} KB for a Scala file`)
  // It is large, and most repositories have no Scala.
  const scalameta = require('scalameta-parsers') as Scalameta
  let furthest: ParseError = { error: '' }
  for (const dialect of SCALA_3.test(text) ? ['Scala3', ...SCALA_2] : [...SCALA_2, 'Scala3']) {
    const result = parseAs(dialect, text, scalameta)
    if (!('error' in result)) return result
    if ((result.pos?.start ?? 0) > (furthest.pos?.start ?? 0)) furthest = result
  }
  return furthest
}

/** For some code that is not Scala, such as a misplaced `: _*`, Scalameta throws in place of giving an error. */
function parseAs(dialect: string, text: string, scalameta: Scalameta): Tree<'Source'> | ParseError {
  try {
    return scalameta.parseSource(text, { dialect })
  } catch (error) {
    if (error instanceof RangeError) throw error
    return { error: String(error) }
  }
}
