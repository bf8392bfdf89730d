import { InputError } from '../model/errors'
import type { Report } from '../model/report'
import { changedPaths } from '../repo/changes'
import { defaultBase, scopedLike } from '../repo/open-tree'
import { resolveCommit, revisionFinder } from '../repo/revisions'
import { isConfiguration, notesOnConfiguration, readSettings } from './configure/read-settings'
import type { Settings } from './configure/settings'
import { locate, type Located } from './locate'
import { openSide } from './open-side'
import type { CheckOptions } from './options'
import { plainlyLacksFlink } from './reach/glance'
import { mayMatter } from './reach/relevance'
import { isSavepoint } from './stored/stored-side'

/** Says which state each job would lose on its way from the base to the head. */
export async function check(options: CheckOptions = {}): Promise<Report> {
  const { base, head } = await locateBoth(options)
  // A stored head has no configuration of its own.
  if (!base.tree || !head.tree) return compare(base, head, await readSettings(head.tree ?? base.tree, options))

  const changed = changedPaths(base.tree, head.tree)
  const relevant = changed.filter(mayMatter)
  const touchesNoJob = relevant.length === 0 && options.job === undefined && !plainlyLacksFlink(head.tree)
  // A mistake in the configuration is not this change's. With no change at all, somebody is trying out their set-up.
  const concernsConfiguration = options.config !== undefined || changed.length === 0 || changed.some(isConfiguration)
  if (touchesNoJob && !concernsConfiguration) return untouched([])

  const settings = await readSettings(head.tree, options)
  const notes = await notesOnConfiguration(base.tree, settings.configuration, changed)
  if (touchesNoJob) return untouched(notes)
  const report = await compare(base, head, settings, relevant)
  return { ...report, notes: [...report.notes, ...notes] }
}

function untouched(notes: Report['notes']): Report {
  return { schemaVersion: 1, command: 'check', verdict: 'safe', jobs: [], notes }
}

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

async function compare(base: Located, head: Located, settings: Settings, changed?: string[]): Promise<Report> {
  const [{ checkSides }, { Change }] = await Promise.all([import('./upgrade/check-sides'), import('./reach/change')])
  const change = changed && base.tree && head.tree ? new Change(changed, base.tree, head.tree) : undefined
  const { configuration } = settings
  return checkSides(await openSide(base, configuration), await openSide(head, configuration), settings, change)
}
