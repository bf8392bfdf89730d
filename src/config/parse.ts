import { InputError } from '../model/errors'
import { RESTORE_MODES } from '../model/job'
import type { TextFile } from '../repo/tree'
import { parseYaml, valueAt, type YamlNode } from '../repo/yaml'
import { MAX_PARALLELISM } from '../model/scenario'
import type { AcceptEntry, Configuration, JobSettings } from './configuration'
import { Mistake, allOf, filledText, listOf, mapOf, oneOf, someOf, text, wholeNumber, type Field } from './fields'

const FORMAT_VERSION = '1'
const MAX_CHARACTERS = 1024 * 1024

const JOB_FIELDS = {
  args: listOf(text),
  env: mapOf(text),
  'default-parallelism': wholeNumber(MAX_PARALLELISM),
  'restore-mode': oneOf(RESTORE_MODES, 'restore mode'),
}

export function parseConfiguration(file: TextFile, ruleIds: readonly string[]): Configuration {
  if (file.text.length > MAX_CHARACTERS)
    throw new InputError(`${file.path} is over the configuration size limit of 1 MB`)
  try {
    return readConfiguration(onlyDocument(file.text), file.path, ruleIds)
  } catch (error) {
    if (error instanceof Mistake)
      throw new InputError(`${file.path}:${error.line}: ${pastingMistake(file.text, error.line) ?? error.message}`)
    throw error
  }
}

/** What comes along when YAML is copied from a page, and makes the parser's own message misleading. */
function pastingMistake(source: string, line: number): string | undefined {
  const text = source.split('\n')[line - 1] ?? ''
  if (/^\s*```/.test(text)) return 'remove the Markdown fence around the configuration'
  return /(^ *-?|:)\u00a0/.test(text) ? 'this line has a no-break space where YAML needs a plain one' : undefined
}

function onlyDocument(source: string): YamlNode {
  const documents = parseYaml(source, { uniqueKeys: true }).filter(({ kind }) => kind !== 'empty')
  const [document = { kind: 'empty', line: 1 }, second] = documents
  if (document.kind === 'problem') throw new Mistake(document.line, document.message.replace(/\s+/g, ' '))
  if (second) throw new Mistake(second.line, 'a second YAML document starts here; the configuration must be one')
  return document
}

function readConfiguration(document: YamlNode, path: string, ruleIds: readonly string[]): Configuration {
  // Before any key is judged, since another version may have others.
  const version = valueAt(document, 'version')
  if (version && filledText(version, '"version"') !== FORMAT_VERSION) {
    throw new Mistake(
      version.line,
      `this release reads only "version: ${FORMAT_VERSION}"; a later one may need an upgrade of flink-state-guard`,
    )
  }
  for (const [key, { line }] of document.kind === 'map' ? document.entries : []) {
    if (Object.hasOwn(JOB_FIELDS, key))
      throw new Mistake(line, `"${key}" belongs under "defaults", or under a job in "jobs"`)
  }
  const values = someOf({
    version: text,
    exclude: listOf(filledText),
    defaults: jobSettings,
    jobs: mapOf(jobSettings),
    rules: mapOf(oneOf(['error', 'warning', 'note', 'off'], 'severity'), { valid: ruleIds, what: 'rule' }),
    accept: listOf(acceptEntry(path, ruleIds)),
  })(document, 'the configuration')
  const { exclude = [], defaults = {}, jobs = {}, rules = {}, accept = [] } = values
  return { path, exclude, defaults, jobs, rules, accept }
}

function jobSettings(node: YamlNode, name: string): JobSettings {
  const values = someOf(JOB_FIELDS)(node, name)
  const { 'default-parallelism': defaultParallelism, 'restore-mode': restoreMode, ...launch } = values
  return { ...launch, ...(defaultParallelism && { defaultParallelism }), ...(restoreMode && { restoreMode }) }
}

function acceptEntry(path: string, ruleIds: readonly string[]): Field<AcceptEntry> {
  const entry = allOf({
    job: filledText,
    rule: oneOf(ruleIds, 'rule'),
    fingerprint: filledText,
    state: oneOf(['dropped', 'remapped'], 'state'),
    reason: filledText,
  })
  return (node, name) => ({ ...entry(node, name), location: { path, line: node.line } })
}
