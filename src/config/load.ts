import { resolve } from 'node:path'
import { InputError } from '../model/errors'
import { decodeText } from '../repo/decode'
import { readNamedFile } from '../repo/stores/disk'
import type { FileTree, SkippedFile, TextFile } from '../repo/tree'
import { CONFIGURATION_FILE, emptyConfiguration, type Configuration } from './configuration'
import { parseConfiguration } from './parse'

export interface ConfigurationSource {
  /** The version whose configuration is wanted. */
  tree?: FileTree
  /** `--config`: a file on disk, relative to `cwd`, or else a path in the tree. */
  file?: string
  cwd?: string
  ruleIds: readonly string[]
}

/** The configuration, validated. It is empty where no file is named and the tree has none. */
export function loadConfiguration({ tree, file, cwd = '.', ruleIds }: ConfigurationSource): Configuration {
  const found = file === undefined ? defaultFile(tree) : namedFile(file, cwd, tree)
  if (!found) return emptyConfiguration()
  if ('skipped' in found) throw new InputError(`cannot read the configuration ${found.path}: ${found.skipped}`)
  return parseConfiguration(found, ruleIds)
}

function defaultFile(tree: FileTree | undefined): TextFile | SkippedFile | undefined {
  return tree?.read(CONFIGURATION_FILE) ?? tree?.read(CONFIGURATION_FILE.replace(/yml$/, 'yaml'))
}

function namedFile(file: string, cwd: string, tree: FileTree | undefined): TextFile | SkippedFile {
  const path = file.replaceAll('\\', '/').replace(/^\.\//, '')
  const content = readNamedFile(resolve(cwd, file))
  if (!content) return tree?.read(path) ?? { path, skipped: 'there is no such file' }
  return 'skipped' in content ? { path, skipped: content.skipped } : { path, ...decodeText(path, content) }
}
