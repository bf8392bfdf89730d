import type { Content, FileStore } from './content'
import { searchableBytes } from '../decode'

const REMEMBERED_SEARCHES = 32
/** Up to this many words, a pass over the bytes for each is quicker than one pass of a pattern over their text. */
const FEW_WORDS = 3

/** Whether a blob matches, by pattern and blob id. Both sides of a check ask the same of nearly the same blobs. */
const answers = new Map<string, Map<string, boolean>>()

function answersTo(pattern: string): Map<string, boolean> {
  const known = answers.get(pattern) ?? new Map<string, boolean>()
  answers.delete(pattern)
  answers.set(pattern, known)
  const [oldest = ''] = answers.keys()
  if (answers.size > REMEMBERED_SEARCHES) answers.delete(oldest)
  return known
}

/** Those of these regular files that hold one of the words, or cannot be read. */
export function searchStore(store: FileStore, paths: readonly string[], words: readonly string[]): Set<string> {
  const holdsWord = matcher(words)
  const known = answersTo(words.join('\n'))
  const found = new Set<string>()
  const unread = paths.filter((path) => {
    const answer = known.get(store.entry(path)?.id ?? '')
    if (answer) found.add(path)
    return answer === undefined
  })
  for (const [path, content] of store.contents?.(unread) ?? oneByOne(store, unread)) {
    const matches = 'skipped' in content || holdsWord(content)
    if (matches) found.add(path)
    const id = store.entry(path)?.id
    if (id !== undefined && !('skipped' in content)) known.set(id, matches)
  }
  return found
}

function matcher(words: readonly string[]): (bytes: Buffer) => boolean {
  if (words.length <= FEW_WORDS) {
    const needles = words.map((word) => Buffer.from(word))
    return (bytes) => {
      const searchable = searchableBytes(bytes)
      return needles.some((needle) => searchable.includes(needle))
    }
  }
  const pattern = new RegExp(words.map((word) => word.replace(/[^\w ]/g, '\\$&')).join('|'))
  return (bytes) => pattern.test(searchableBytes(bytes).toString('latin1'))
}

function* oneByOne(store: FileStore, paths: readonly string[]): Iterable<[string, Content]> {
  for (const path of paths) yield [path, store.content(path)]
}
