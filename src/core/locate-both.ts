import { InputError } from '../model/errors'
import { defaultBase, scopedLike } from '../repo/open-tree'
import { resolveCommit, revisionFinder } from '../repo/revisions'
import { locate, type Located } from './locate'
import type { CheckOptions } from './options'
import { isSavepoint } from './stored/stored-side'

/** The two sides that the options name, or their defaults, with paths that agree. */
export async function locateBoth(options: CheckOptions): Promise<{ base: Located; head: Located }> {
  const cwd = options.cwd ?? process.cwd()
  const find = revisionFinder(
    cwd,
    [options.base, options.head].filter((name) => name !== undefined),
  )
  const head = await locate(options.head, cwd, find)
  if (head.stored && isSavepoint(head.stored)) {
    throw new InputError(`"${head.stored.label}" is a savepoint, which can only be the base`)
  }
  const headCommit =
    options.base === undefined && options.head !== undefined ? resolveCommit(cwd, options.head) : undefined
  const base = await locate(options.base ?? defaultBase(cwd, headCommit), cwd, find)
  if (!base.tree || !head.tree) return { base, head }
  return { base: { tree: scopedLike(base.tree, head.tree) }, head: { tree: scopedLike(head.tree, base.tree) } }
}
