import { isSource, SOURCE_ENDINGS } from '../../model/languages'
import type { FileTree } from '../../repo/tree'
import { type Mention, mentionsOf } from './mentions'

/** A class that is loaded by reflection is named in one of these. */
const SETTINGS = ['.properties', '.conf', '.yaml', '.yml', '.json']
/** Past either, following names costs more than it saves. */
const MAX_ROUNDS = 8
const MAX_FILES = 500

/** Whether a file is used through its declarations, which makes `referrersOf` complete for it. */
export function isProgramSource(path: string): boolean {
  return isSource(path) && !/(^|\/)(setup\.py|project\/[^/]+\.scala|buildSrc\/.*)$/.test(path)
}

/**
 * The changed sources, and every file that names one of them, directly or through others. A program outside this set
 * cannot reach the change, which is known without parsing anything. Undefined where names do not narrow it down.
 */
export function referrersOf(sources: readonly string[], base: FileTree, head: FileTree): Set<string> | undefined {
  const reached = new Set(sources)
  let mentions = sources.flatMap((path) => [...mentionsOf(path, base), ...mentionsOf(path, head)])
  for (let round = 0; mentions.length > 0; round++) {
    const unsearchable = mentions.some(([word]) => word === undefined || /[^ -~]/.test(word))
    if (unsearchable || round === MAX_ROUNDS || reached.size > MAX_FILES) return undefined
    const found = filesWith(mentions, head).filter((path) => !reached.has(path))
    if (!found.every((path) => isProgramSource(path) || isManifest(path, head))) return undefined
    for (const path of found) reached.add(path)
    mentions = found.filter(isProgramSource).flatMap((path) => mentionsOf(path, head))
  }
  return reached
}

/** Any job may read another kind of settings file, but a manifest speaks only to the job that it deploys. */
function isManifest(path: string, tree: FileTree): boolean {
  const file = tree.read(path)
  return file !== undefined && 'text' in file && /^kind: *["']?Flink(Deployment|SessionJob)\b/m.test(file.text)
}

function filesWith(mentions: Mention[], tree: FileTree): string[] {
  const firstWords = new Set(mentions.flatMap((words) => words.slice(0, 1)))
  return tree.search([...firstWords], [...SOURCE_ENDINGS, ...SETTINGS]).filter((path) => {
    const file = tree.read(path)
    if (!file || 'skipped' in file) return isProgramSource(path)
    return mentions.some((mention) => mention.every((word) => hasWord(file.text, word)))
  })
}

function hasWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true
  }
  return false
}
