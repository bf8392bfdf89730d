import { resolve } from 'node:path'
import { isFile } from '../artifacts/is-file'
import { findMetadata } from '../artifacts/savepoint/locate'
import { InputError } from '../model/errors'
import { openTree, openWorkingTree } from '../repo/open-tree'
import type { RevisionFinder } from '../repo/revisions'
import type { FileTree } from '../repo/tree'
import type { Side } from './side'
import { storedSide } from './stored/stored-side'

/** A side as the user named it: files that have not been looked into yet, or jobs that were stored. */
export type Located = { tree: FileTree; stored?: undefined } | { tree?: undefined; stored: Side }

/** Finds a git revision, a folder, a JSON model or a savepoint. Without a name it is the working tree. */
export async function locate(name: string | undefined, cwd: string, find?: RevisionFinder): Promise<Located> {
  if (name === undefined) return { tree: openWorkingTree(cwd) }
  const path = resolve(cwd, name)
  const metadata = findMetadata(path)
  if (metadata !== undefined) {
    const { readMetadata } = await import('../artifacts/savepoint/metadata')
    const { savepointJob } = await import('../artifacts/savepoint/savepoint-job')
    return { stored: storedSide(name, [savepointJob(readMetadata(metadata), name)]) }
  }
  // A bare clone has a file of this name.
  if (name === 'HEAD' || !isFile(path)) {
    if (name.includes('://'))
      throw new InputError(`"${name}" is a URI: copy the savepoint, or just its _metadata, to this machine`)
    if (/\.json$/i.test(name)) throw new InputError(`there is no file "${name}"`)
    return { tree: openTree(name, cwd, find) }
  }
  const { readModel } = await import('./stored/read-model')
  return { stored: storedSide(name, readModel(path, name)) }
}
