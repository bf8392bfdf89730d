import { isTestByLayout } from './source-layout'
import type { FileTree } from './tree'

/**
 * The repository's file that a path in a container or a bucket stands for. An image keeps a file's name and often its
 * folder, so the file whose path ends most like it is taken, and of several such the nearest to `origin`.
 */
export function fileMeantBy(runtimePath: string, tree: FileTree, origin: string): string | undefined {
  const wanted = runtimePath.split(/[/\\]/).reverse()
  const candidates = tree
    .paths()
    .filter((path) => `/${path}`.endsWith(`/${wanted[0] ?? ''}`) && !isTestByLayout(path))
    .map((path) => ({
      path,
      ending: sharedStart(path.split('/').reverse(), wanted),
      nearness: sharedStart(path.split('/'), origin.split('/')),
    }))
  return candidates.sort((a, b) => b.ending - a.ending || b.nearness - a.nearness)[0]?.path
}

function sharedStart(first: string[], second: string[]): number {
  const index = first.findIndex((part, at) => part !== second[at])
  return index < 0 ? first.length : index
}
