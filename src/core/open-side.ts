import type { Configuration } from '../config/configuration'
import { excluder } from '../config/exclude'
import { readSettings } from './configure/read-settings'
import type { Settings } from './configure/settings'
import { locate, type Located } from './locate'
import type { AuditOptions } from './options'
import type { Side } from './side'

/** The evaluator and its grammars are loaded here, so a run that opens no source side does not pay for them. */
export async function openSide({ tree, stored }: Located, { exclude }: Configuration): Promise<Side> {
  if (stored) return stored
  const { openSourceSide } = await import('./source/source-side')
  return openSourceSide(tree, { exclude: excluder(exclude) })
}

/** The one side of `graph`, `audit` or `trace`, under its own configuration. */
export async function openNamedSide(options: AuditOptions): Promise<{ side: Side; settings: Settings }> {
  const located = await locate(options.side, options.cwd ?? process.cwd())
  const settings = await readSettings(located.tree, options)
  return { side: await openSide(located, settings.configuration), settings }
}
