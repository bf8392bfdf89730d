import { graph, trace } from '../../src'
import { renderTrace } from '../../src/report/trace'
import { temporaryFolder } from '../support/folders'
import { temporaryRepository } from '../support/git'
import { FILTER, javaMain, kafkaSink, pathOf, POM, TOTAL } from '../support/java-files'

const shop = (before = '') => javaMain('Shop', `lines${before}${TOTAL}.print();`)
const writer = (name, prefix) => javaMain(name, `lines.sinkTo(${kafkaSink(`"${prefix}"`)}).name("${name}");`)
const totalId = async (cwd, options = {}) =>
  (await graph({ cwd, job: 'Shop', ...options })).jobs[0].operators.find(({ name }) => name === 'total').id
const summary = ({ matches }) => matches.map(({ main, by }) => `${main.split('.').at(-1)} ${by}`)

test('an ID names its operator in every job that has it, whole or abbreviated', async () => {
  const cwd = temporaryFolder({ ...POM, ...shop(), ...javaMain('Twin', `lines${TOTAL}.print();`) })
  const id = await totalId(cwd)
  for (const text of [id, id.toUpperCase(), `${id.slice(0, 8)}…`]) {
    const report = await trace({ cwd, text })
    expect(summary(report)).toEqual(['Shop id', 'Twin id'])
    expect(report.matches[0].operator).toMatchObject({ name: 'total', location: { path: pathOf('Shop') } })
  }
})

test('an ID that only a variant has comes with its condition', async () => {
  const statements = `if (ParameterTool.fromArgs(args).getBoolean("strict", false)) lines = lines${FILTER}; lines${TOTAL}.print();`
  const cwd = temporaryFolder({ ...POM, ...javaMain('Shop', statements) })
  const text = await totalId(cwd, { args: ['--strict', 'true'] })
  expect(renderTrace(await trace({ cwd, text }))).toMatch(/when: +"--strict" is "true"/)
})

test('a failed restore leads to the commit that moved the ID', async () => {
  const { root: cwd, commit } = temporaryRepository({ ...POM, ...shop() })
  const oldId = await totalId(cwd)
  commit({ 'README.md': 'Shop' })
  const culprit = commit(shop(FILTER), 'Drop empty lines')
  commit(writer('Other', 'other'))
  const text = `Failed to rollback to checkpoint/savepoint s3://state/${'7'.repeat(32)}/chk-4. Cannot map checkpoint/savepoint state for operator ${oldId} to the new program`
  const report = await trace({ cwd, text })
  expect(report.matches).toMatchObject([
    { value: oldId, movedBy: { commit: { id: culprit }, successor: { name: 'total', id: await totalId(cwd) } } },
    // Generated IDs repeat across jobs, which must not end the search.
    { value: oldId, main: 'com.example.Other' },
  ])
  expect(renderTrace(report)).toContain('"Drop empty lines"')
})

test('an edit that is not committed can be the cause, and an unknown ID has none', async () => {
  const { root: cwd, write } = temporaryRepository({ ...POM, ...shop() })
  const text = await totalId(cwd)
  write(shop(FILTER))
  expect(renderTrace(await trace({ cwd, text }))).toContain('a change that is not committed yet')
  expect(await trace({ cwd, text: 'f'.repeat(32) })).toMatchObject({
    matches: [],
    history: { commits: 1, complete: true },
  })
})

describe('fencing', () => {
  const FENCED =
    'ProducerFencedException: There is a newer producer with the same transactionalId which fences the current one.'
  const cwd = temporaryFolder({
    ...POM,
    ...writer('A', 'orders'),
    ...writer('B', 'orders'),
    ...writer('C', 'orders-eu'),
  })

  test.each([
    ['orders-eu', ['C prefix']],
    ["Producer with transactionalId 'orders-0-17' has been fenced", ['A prefix', 'B prefix']],
    [FENCED, ['A shared-prefix', 'B shared-prefix']],
  ])('%s', async (text, expected) => {
    expect(summary(await trace({ cwd, text }))).toEqual(expected)
  })

  test('a text with nothing to go by is refused', async () => {
    await expect(trace({ cwd, text: 'the job is down' })).rejects.toThrow('no operator ID')
  })
})
