import { InputError } from '../../model/errors'
import { MAX_SETTINGS_CHARACTERS, MEGABYTE } from '../limits'
import { isTestByLayout } from '../source-layout'
import { withoutTemplates } from './templates'
import type { FileTree } from '../tree'
import { isOverLimit, itemsAt, parseYaml, textAt, type YamlNode } from '../yaml'

export interface Manifest {
  path: string
  node: YamlNode
}

const KINDS = ['FlinkDeployment', 'FlinkSessionJob']
const OF_THESE_KINDS = new RegExp(`^ {0,4}(- )?["']?kind["']?: *["']?(${KINDS.join('|')})\\b`, 'm')

/** By blob id, so that the second side of a check parses only what changed. */
const parsed = new Map<string, YamlNode[]>()

/** The Flink Kubernetes operator's resources, from every YAML file outside tests. */
export function readManifests(tree: FileTree, exclude?: (path: string) => boolean): Manifest[] {
  const paths = tree.search(KINDS, ['.yaml', '.yml']).filter((path) => !isTestByLayout(path) && !exclude?.(path))
  return paths.flatMap((path) => {
    const [id, file] = [tree.blobId(path), tree.read(path)]
    if (id === undefined || !file || 'skipped' in file) return []
    const nodes = parsed.get(id) ?? parseManifests(path, file.text)
    parsed.set(id, nodes)
    return nodes.map((node) => ({ path, node }))
  })
}

function parseManifests(path: string, text: string): YamlNode[] {
  // A rendered chart can be megabytes of other resources. They are blanked, which keeps the lines.
  const documents = withoutTemplates(text).split(/^(?=---)/m)
  const isWanted = (document: string): boolean =>
    OF_THESE_KINDS.test(document) && !/^kind: CustomResourceDefinition/m.test(document)
  const wanted = documents.map((document) => (isWanted(document) ? document : document.replace(/.+/g, ''))).join('')
  if (wanted.length > MAX_SETTINGS_CHARACTERS) {
    throw new InputError(`${path} is over the manifest size limit of ${MAX_SETTINGS_CHARACTERS / MEGABYTE} MB`)
  }
  return parseYaml(wanted)
    .flatMap((document) => {
      if (document.kind !== 'problem') return [document, ...itemsAt(document, 'items')]
      if (isOverLimit(document)) throw new InputError(`${path}:${document.line}: ${document.message}`)
      return []
    })
    .filter((node) => KINDS.includes(textAt(node, 'kind') ?? ''))
}
