import { MAX_SETTINGS_CHARACTERS } from './limits'
import { joinPath } from './paths'
import type { Module } from './project'
import { hasPlaceholder, withoutTemplates } from './deployments/templates'
import type { FileTree } from './tree'
import { parseYaml, type YamlNode } from './yaml'

export interface FlinkConfiguration {
  path: string
  /** Nested keys are joined with dots, and lists with semicolons. */
  settings: Record<string, string>
}

const FOLDERS = ['', 'conf', 'config', 'flink-conf', 'flink/conf', 'src/main/resources', 'src/main/conf']
const FLINK_KEY = /^(jobmanager\.|taskmanager\.|parallelism\.default$|execution\.checkpointing\.|state\.backend)/

/** Flink's own configuration file in a conventional folder of the module. Of several that disagree, none is taken. */
export function readFlinkConfiguration(tree: FileTree, module: Module): FlinkConfiguration | undefined {
  const found = FOLDERS.flatMap((name) => {
    const folder = joinPath(module.root, name)
    // Flink 1.19 and 1.20 prefer the legacy file; 2.0 no longer reads it.
    const legacy = module.flinkVersion?.startsWith('2.')
      ? undefined
      : read(tree, joinPath(folder, 'flink-conf.yaml'), legacySettings)
    return legacy ?? read(tree, joinPath(folder, 'config.yaml'), standardSettings) ?? []
  })
  const distinct = new Set(found.map(({ settings }) => JSON.stringify(Object.entries(settings).sort())))
  return distinct.size === 1 ? found[0] : undefined
}

function read(
  tree: FileTree,
  path: string,
  parse: (text: string) => [string, string][],
): FlinkConfiguration | undefined {
  const file = tree.read(path)
  if (!file || 'skipped' in file || file.text.length > MAX_SETTINGS_CHARACTERS) return undefined
  const settings = parse(withoutTemplates(file.text)).filter(([, value]) => !hasPlaceholder(value))
  return settings.length > 0 ? { path, settings: Object.fromEntries(settings) } : undefined
}

/** `GlobalConfiguration.loadLegacyYAMLResource`, which is no YAML parser. */
function legacySettings(text: string): [string, string][] {
  return text.split('\n').flatMap((line): [string, string][] => {
    const [, key = '', value = ''] = /^(.*?): (.*)$/.exec(line.replace(/#.*/, '').trim()) ?? []
    return key.trim() === '' ? [] : [[key.trim(), value.trim()]]
  })
}

/** Many programs have a `config.yaml`, so it counts only if it has one of Flink's keys. */
function standardSettings(text: string): [string, string][] {
  if (!/jobmanager|taskmanager|parallelism|checkpointing|backend/.test(text)) return []
  const [document] = parseYaml(text)
  const settings = document?.kind === 'map' ? Object.entries(flattenSettings(document)) : []
  return settings.some(([key]) => FLINK_KEY.test(key)) ? settings : []
}

export function flattenSettings(root: YamlNode | undefined): Record<string, string> {
  const flatten = (node: YamlNode, keys: string[]): [string, string][] => {
    if (node.kind === 'map') return [...node.entries].flatMap(([key, { value }]) => flatten(value, [...keys, key]))
    const texts = (node.kind === 'list' ? node.items : [node]).flatMap((item) =>
      item.kind === 'text' ? item.text : [],
    )
    return texts.length > 0 ? [[keys.join('.'), texts.join(';')]] : []
  }
  return root?.kind === 'map' ? Object.fromEntries(flatten(root, [])) : {}
}
