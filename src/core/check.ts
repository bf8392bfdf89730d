import type { Report } from '../model/report'
import { changedPaths } from '../repo/changes'
import { isConfiguration, notesOnConfiguration, readSettings } from './configure/read-settings'
import type { Settings } from './configure/settings'
import type { Located } from './locate'
import { locateBoth } from './locate-both'
import { openSide } from './open-side'
import type { CheckOptions } from './options'
import { plainlyLacksFlink } from './reach/glance'
import { mayMatter } from './reach/relevance'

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

async function compare(base: Located, head: Located, settings: Settings, changed?: string[]): Promise<Report> {
  const [{ checkSides }, { Change }] = await Promise.all([import('./upgrade/check-sides'), import('./reach/change')])
  const change = changed && base.tree && head.tree ? new Change(changed, base.tree, head.tree) : undefined
  const { configuration } = settings
  return checkSides(await openSide(base, configuration), await openSide(head, configuration), settings, change)
}
