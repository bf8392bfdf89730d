import { isSource } from '../model/languages'
import { CommitStore } from './stores/commit-store'
import { gitRecords } from './git'
import { StoredTree } from './stored-tree'
import type { FileTree } from './tree'
import { WorkingStore } from './stores/working-store'

const DIFF = ['-z', '--no-renames', '--no-ext-diff', '--ignore-submodules=dirty']

/** Finding links takes a listing, which a change to other files should not pay for. */
const isWorthLinking = (path: string): boolean => isSource(path) || /\.(sql|properties|conf)$/.test(path)

/** The paths that are added, removed or edited, sorted. A renamed file is both of its paths. */
export function changedPaths(base: FileTree, head: FileTree): string[] {
  const changed = new Set(askGit(base, head) ?? compareBlobs(base, head))
  if (head instanceof StoredTree && [...changed].some(isWorthLinking)) {
    for (const link of head.linksTo(changed)) changed.add(link)
  }
  return [...changed].sort()
}

/** Git compares two versions of one repository without listing either. */
function askGit(base: FileTree, head: FileTree): string[] | undefined {
  if (!(base instanceof StoredTree && head instanceof StoredTree)) return undefined
  const [{ store: from }, { store: to }] = [base, head]
  if (!(from instanceof CommitStore && (to instanceof CommitStore || to instanceof WorkingStore))) return undefined
  if (from.root !== to.root || from.prefix !== to.prefix) return undefined
  const options = [...DIFF, from.prefix === '' ? '--no-relative' : `--relative=${from.prefix}`]
  if (to instanceof CommitStore) return from.compareWith(to, options)
  const untracked = to.untracked().filter((path) => !path.endsWith('/'))
  return [...gitRecords(from.root, ['diff', '--name-only', ...options, from.commit, '--']), ...untracked]
}

function compareBlobs(base: FileTree, head: FileTree): string[] {
  const differs = (path: string): boolean => {
    const id = base.blobId(path)
    return id === undefined || id !== head.blobId(path)
  }
  return [
    ...base.paths().filter((path) => !head.has(path)),
    ...head.paths().filter((path) => !base.has(path) || differs(path)),
  ]
}
