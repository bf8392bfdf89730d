import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import Ajv from 'ajv'
import { parse, stringify } from 'yaml'
import { excluder } from '../../src/config/exclude'
import { loadConfiguration } from '../../src/config/load'
import { InputError } from '../../src/model/errors'
import { memoryTree } from '../../src/repo/memory-tree'
import { temporaryFolder } from '../support/folders'

const PATH = '.flink-state-guard.yml'
const ruleIds = ['unclaimed-state', 'unstable-uid']
const load = (text) => loadConfiguration({ tree: memoryTree({ [PATH]: text }), ruleIds })

const FULL = `version: 1
exclude: [examples]
defaults:
  restore-mode: last-state
jobs:
  shop.Orders: &orders
    args: [--rate, 1.10]
    env: { REGION: no }
    default-parallelism: 4
  shop.Refunds:
    <<: *orders
    args: []
rules:
  unstable-uid: off
accept:
  - job: shop.Orders
    rule: unclaimed-state
    fingerprint: 0123e4
    state: dropped
    reason: Totals are rebuilt from the topic
`

test('every key is read, and every value as it is written', () => {
  const orders = { args: ['--rate', '1.10'], env: { REGION: 'no' }, defaultParallelism: 4 }
  expect(load(FULL)).toEqual({
    path: PATH,
    exclude: ['examples'],
    defaults: { restoreMode: 'last-state' },
    jobs: { 'shop.Orders': orders, 'shop.Refunds': { ...orders, args: [] } },
    rules: { 'unstable-uid': 'off' },
    accept: [{ ...parse(FULL).accept[0], fingerprint: '0123e4', location: { path: PATH, line: 16 } }],
  })
})

test.each(['', '# Nothing yet\n', '---\naccept:\n'])('%j is an empty configuration', (text) => {
  expect(load(text)).toEqual({ ...loadConfiguration({ tree: memoryTree({}), ruleIds }), path: PATH })
})

test.each([
  ['exclude:', 'excludes:', '2: unknown key "excludes"; did you mean "exclude"?'],
  [
    'default-parallelism',
    'defaultParallelism',
    '9: unknown key "defaultParallelism"; did you mean "default-parallelism"?',
  ],
  ['unstable-uid', 'unstable-uids', '14: unknown rule "unstable-uids"; did you mean "unstable-uid"?'],
  ['unclaimed-state', 'unclamed', '17: unknown rule "unclamed"; did you mean "unclaimed-state"?'],
  ['dropped', 'drop', '19: unknown state "drop"; did you mean "dropped"?'],
  ['defaults:\n  restore', 'restore', '3: "restore-mode" belongs under "defaults", or under a job in "jobs"'],
  [/ {4}reason.*/, '', '16: an entry of "accept" needs "reason"'],
  [/Totals.*/, '', '20: "reason" must not be empty'],
  ['[examples]', 'examples', '2: "exclude" must be a list'],
  ['[examples]', '[*.java]', '2: "*.java" names no anchor; put text that starts with * in quotes'],
  ['ism: 4', 'ism: 0', '9: "default-parallelism" must be a whole number from 1 to 32768'],
  ['rules:', 'accept:', '15: the key "accept" is repeated'],
  ['rules:', '---\nrules:', '14: a second YAML document starts here; the configuration must be one'],
  ['version: 1', '```yaml\nversion: 1', '1: remove the Markdown fence around the configuration'],
  ['version: 1', 'version:\u00a01', '1: this line has a no-break space where YAML needs a plain one'],
  ['  restore', '\trestore', '4: Tabs are not allowed as indentation'],
])('%s written as %j is reported with its line', (right, wrong, message) => {
  expect(() => load(FULL.replace(right, wrong))).toThrow(new InputError(`${PATH}:${message}`))
})

test('a later format is refused as such, not for its keys', () => {
  expect(() => load('future: true\nversion: 2')).toThrow(`${PATH}:2: this release reads only "version: 1"`)
})

test.each([
  ['size limit of 1 MB', `#${' '.repeat(1024 * 1024)}`],
  [
    'expands past the limit',
    `a0: &a0 x\n${Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join('\n')}`,
  ],
  ['nesting limit', 'exclude: &self [*self]'],
  ['nesting limit', `exclude: ${'['.repeat(20_000)}${']'.repeat(20_000)}`],
])('a file past the %s is refused', (limit, text) => {
  expect(() => load(text)).toThrow(limit)
})

test('a named file is read from the disk, else from the tree, and must exist', () => {
  const cwd = temporaryFolder({ 'disk.yml': Buffer.from('\ufeffexclude:\r\n  - café\r\n', 'utf16le') })
  const named = (file) => loadConfiguration({ tree: memoryTree({ 'ci/tree.yml': FULL }), file, cwd, ruleIds })
  expect(named('disk.yml').exclude).toEqual(['café'])
  expect(named('./ci/tree.yml').exclude).toEqual(['examples'])
  expect(() => named('absent.yml')).toThrow(
    new InputError('cannot read the configuration absent.yml: there is no such file'),
  )
})

test('a glob excludes the files that it matches, and those in the folders that it matches', () => {
  const paths = ['examples/.a/Job.java', 'src/examples/Job.java', 'src/OldJob.java', 'examples2/Job.java']
  expect(paths.filter(excluder(['./examples/', '**/Old*.java']))).toEqual([paths[0], paths[2]])
})

describe('the JSON Schema', () => {
  const schema = JSON.parse(readFileSync(join(__dirname, '../../schemas/configuration.schema.json'), 'utf8'))
  const validate = new Ajv({ allowUnionTypes: true }).compile(schema)
  const REPLACEMENTS = [
    null,
    '',
    'Word',
    0,
    1,
    2,
    1.5,
    40_000,
    true,
    [],
    ['a'],
    {},
    { a: 'b' },
    'note',
    'savepoint',
    'remapped',
  ]

  /** The value, with one part of it replaced, removed or added in every way. */
  function* edits(value) {
    yield* REPLACEMENTS
    if (typeof value !== 'object') return
    const withPart = (key, part) => Object.assign(structuredClone(value), { [key]: part })
    for (const key of Object.keys(value)) for (const part of edits(value[key])) yield withPart(key, part)
    if (Array.isArray(value)) return
    for (const key of Object.keys(value))
      yield Object.fromEntries(Object.entries(value).filter(([other]) => other !== key))
    yield withPart('Extra', 'off')
  }

  function loads(value) {
    try {
      return load(stringify(value)).path === PATH
    } catch (error) {
      if (error instanceof InputError) return false
      throw error
    }
  }

  test('accepts what the loader accepts', () => {
    const cases = [...edits(parse(FULL, { merge: true }))]
    // The schema knows the form of a rule id; the loader knows which ones exist.
    const isKnownRule = (value) => !['note', 'savepoint', 'remapped'].includes(value?.accept?.[0]?.rule)
    expect(cases.filter(isKnownRule).filter((value) => validate(value) !== loads(value))).toEqual([])
    expect(new Set(cases.map(loads))).toEqual(new Set([true, false]))
  })
})
