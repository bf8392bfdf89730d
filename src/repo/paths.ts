import { posix } from 'node:path'

const NEEDS_NORMALIZING = /(^|\/)\.{0,2}(\/|$)/

/** Empty for a file at the root. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')))
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** Joins and normalizes. The root is empty, and a path that leaves it starts with `..`. */
export function joinPath(...parts: string[]): string {
  const joined = parts.filter((part) => part !== '').join('/')
  if (!NEEDS_NORMALIZING.test(joined)) return joined
  const path = posix.normalize(joined).replace(/\/$/, '')
  return path === '.' ? '' : path
}

/** The folder itself, then each one above it, ending with the root. */
export function foldersUpFrom(folder: string): string[] {
  return folder === '' ? [''] : [folder, ...foldersUpFrom(folderOf(folder))]
}

/** Where a path is, or would be, in a sorted list. */
export function positionIn(sorted: readonly string[], path: string): number {
  let low = 0
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1
    if ((sorted[middle] ?? '') < path) low = middle + 1
    else high = middle
  }
  return low
}

/** The paths below a folder, at any depth. */
export function pathsUnder(sorted: readonly string[], folder: string): readonly string[] {
  // "0" is the character after the slash.
  return folder === '' ? sorted : sorted.slice(positionIn(sorted, `${folder}/`), positionIn(sorted, `${folder}0`))
}

/** The same paths, with those that share more folders with `from` first. */
export function nearestFirst(paths: readonly string[], from: string): string[] {
  const folders = foldersUpFrom(from)
  const distance = (path: string): number =>
    folders.findIndex((folder) => folder === '' || `${path}/`.startsWith(`${folder}/`))
  return paths
    .map((path) => ({ path, distance: distance(path) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ path }) => path)
}

/** Whether git would take it for the very path that it is, within the tree. */
export function isPlainPath(path: string): boolean {
  return path === posix.normalize(path) && !/^\.\.|^\/|\0/.test(path)
}
