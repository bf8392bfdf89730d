import { CONFIGURATION_FILE, type Configuration, emptyConfiguration } from '../../config/configuration'
import { InputError } from '../../model/errors'
import type { Prose } from '../../model/prose'
import type { FileTree } from '../../repo/tree'
import { loosenings } from './loosening'
import type { Settings } from './settings'

const CONFIGURATION_FILES = [CONFIGURATION_FILE, CONFIGURATION_FILE.replace(/yml$/, 'yaml')]

export function isConfiguration(path: string): boolean {
  return CONFIGURATION_FILES.includes(path)
}

/** The options, with the file that `--config` names or else the tree's own. */
export async function readSettings(tree: FileTree | undefined, options: Settings['options']): Promise<Settings> {
  return { options, configuration: await read(tree, options.config, options.cwd) }
}

async function read(tree: FileTree | undefined, file?: string, cwd?: string): Promise<Configuration> {
  if (file === undefined && !CONFIGURATION_FILES.some((path) => tree?.has(path))) return emptyConfiguration()
  const [{ loadConfiguration }, { rules }] = await Promise.all([import('../../config/load'), import('../../rules')])
  return loadConfiguration({ tree, file, cwd, ruleIds: rules.map((rule) => rule.id) })
}

/** What the head's configuration accepts or switches off that the base's did not. */
export async function notesOnConfiguration(
  base: FileTree,
  head: Configuration,
  changed: readonly string[],
): Promise<Prose[]> {
  if (head.path === undefined || !changed.includes(head.path)) return []
  const [{ parseConfiguration }, { rules }] = await Promise.all([import('../../config/parse'), import('../../rules')])
  const file = base.read(head.path)
  let before = emptyConfiguration()
  try {
    if (file && 'text' in file)
      before = parseConfiguration(
        file,
        rules.map((rule) => rule.id),
      )
  } catch (error) {
    // The change that mends a broken configuration must be able to pass.
    if (!(error instanceof InputError)) throw error
  }
  return loosenings(before, head, rules)
}
