import type { Parser, Tree } from 'web-tree-sitter'
import { unreadable } from '../ir/unfollowable'

/** A tree takes some 45 bytes for each. 10 MB of Java with short names and no comments takes 12,000,000. */
const MAX_STEPS = 15_000_000
const STEPS_PER_PROGRESS_CALL = 100
/** The lexer reads to the end of the file for each comment that is never closed, and that counts as one step. */
const MAX_READINGS = 20
const CHARACTERS_PER_READ = 4096
/** It also goes back and forth where a token spans two reads. */
const SPARE_READS = 1000

export function parseWithinLimits(parser: Parser, path: string, text: string): Tree {
  let steps = 0
  let readsLeft = SPARE_READS + (MAX_READINGS * text.length) / CHARACTERS_PER_READ
  const read = (index: number): string => (--readsLeft < 0 ? '' : text.slice(index, index + CHARACTERS_PER_READ))
  const tree = parser.parse(read, null, { progressCallback: () => (steps += STEPS_PER_PROGRESS_CALL) > MAX_STEPS })
  if (tree && readsLeft >= 0) return tree
  tree?.delete()
  // It would otherwise go on with this file when it is given the next.
  parser.reset()
  const limit =
    readsLeft < 0 ? `${MAX_READINGS} readings by the parser` : `${MAX_STEPS.toLocaleString('en-US')} parser steps`
  throw unreadable(path, `it passes the limit of ${limit}`)
}
