import { parseConfiguration } from '../../src/config/parse'
import { auditSide } from '../../src/core/audit-side'
import { loosenings } from '../../src/core/configure/loosening'
import { settingsFor } from '../../src/core/configure/settings'
import { plainText } from '../../src/model/prose'
import { rules } from '../../src/rules'
import { checkBodies, filter, findingsOf, program, settingsOf, sideOf, source, total } from './sides'

const parse = (text) =>
  parseConfiguration(
    { path: '.flink-state-guard.yml', text },
    rules.map(({ id }) => id),
  )
const base = () => [source, total]
const head = () => [source, filter, total]
const theBreak = () => findingsOf(checkBodies(base, head))[0]

describe('accept', () => {
  const accepting = (edit = (entry) => entry) => parse(`accept:\n${edit(theBreak().acceptEntry)}`)

  test('the printed entry turns its finding into a note that says how to deploy', () => {
    const report = checkBodies(base, head, {}, accepting())
    const [{ severity, accepted, fix, operatorIds }] = findingsOf(report)
    expect([report.verdict, severity, accepted.state]).toEqual(['safe', 'note', 'dropped'])
    expect(plainText(fix.advice)).toContain('would also skip any other unclaimed state')
    expect(fix.command.slice(-2)).toEqual(['--drop', ...operatorIds])
  })

  test('it does not hide the loss of another operator that inherited the ID', () => {
    const heir = { name: 'count', stateful: true }
    const later = checkBodies(
      () => [source, heir],
      () => [source, filter, heir],
      {},
      accepting(),
    )
    expect(findingsOf(later)[0].operatorIds).toEqual(theBreak().operatorIds)
    expect(later.verdict).toBe('breaks')
  })

  test('it does not cover another head', () => {
    expect(checkBodies(base, () => [source], {}, accepting()).verdict).toBe('breaks')
  })

  test('it is tied to its job', () => {
    const elsewhere = accepting((entry) => entry.replace('Shop', 'Other'))
    expect(checkBodies(base, head, {}, elsewhere).verdict).toBe('breaks')
  })

  test('it survives an edit that moves no state', () => {
    const renamed = () => [source, { name: 'not empty' }, total]
    expect(checkBodies(base, renamed, {}, accepting()).verdict).toBe('safe')
  })
})

test('a rule can be lowered or switched off', () => {
  const severities = (level) =>
    findingsOf(checkBodies(base, head, {}, { rules: { [theBreak().rule]: level } })).map(({ severity }) => severity)
  expect(severities('warning')).toEqual(['warning'])
  expect(severities('off')).toEqual([])
})

test("options win over a job's settings, and those over the defaults", () => {
  const configuration = parse(`
defaults: { args: [a], env: { A: 1, B: 1 }, default-parallelism: 2, restore-mode: last-state }
jobs:
  Shop: { args: [b], env: { B: 2 }, default-parallelism: 3 }
  com.example.Other: { args: [c] }`)
  const shop = { main: 'com.example.Shop', file: 'Shop.java' }
  expect(settingsFor(shop, settingsOf({ defaultParallelism: 4, env: { C: '3' } }, configuration))).toEqual({
    args: ['b'],
    env: { A: '1', B: '2', C: '3' },
    defaultParallelism: 4,
    restoreMode: 'last-state',
  })
})

test('an audit names settings that apply to no job', () => {
  const { notes } = auditSide(sideOf(program(base)), settingsOf({}, { jobs: { Shop: {}, Shpo: {} } }))
  expect(notes.map(plainText)).toEqual([expect.stringContaining('"Shpo"')])
})

test('only what a change loosens is listed', () => {
  const { rule } = theBreak()
  const entry = (fingerprint) =>
    `{ job: Shop, rule: ${rule}, fingerprint: ${fingerprint}, state: dropped, reason: Unused }`
  const before = parse(`exclude: [old]\naccept: [${entry('a')}]`)
  const after = parse(
    `exclude: [old, new]\naccept: [${entry('a')}, ${entry('b')}]\nrules: { ${rule}: off }\njobs: { Shop: { args: [x] } }`,
  )
  expect(loosenings(before, after, rules).map(plainText)).toEqual([
    `This change accepts "${rule}" in "Shop", with the state dropped (.flink-state-guard.yml:2): Unused`,
    `This change switches off the rule "${rule}".`,
    'This change excludes "new" from the check.',
    'This change alters the settings under which both versions of "Shop" are checked.',
  ])
  expect(loosenings(after, { ...before, jobs: after.jobs }, rules)).toEqual([])
})
