import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { check, fix, trace } from '../../src'
import { plainText } from '../../src/model/prose'
import { causesOf, checkFiles, findingsOf, summaryOf, withEdits } from '../support/checks'
import { temporaryFolder } from '../support/folders'
import { pythonProject, TOTAL } from './projects'

/** What PyFlink 1.20.3 gives the keyed operator of `job()`. */
const TOTAL_ID = '90bea66de1c231edf33913ecd54406c1'
const KEYED = '.key_by(key).process(Total(), Types.LONG())'
const job = (before = '', after = '', options = {}) =>
  pythonProject(`env.set_parallelism(1)\n(numbers${before}\n  ${KEYED}${after}\n  .print())`, options)
const named = (options) => job('', '.uid("total")', options)
const retyped = (from, to) => named({ total: TOTAL.replace(from, to) })

test.each([
  ['a map that is merged away', job(), job('.filter(key)', '.map(key, Types.LONG())'), []],
  ['an operator that is not merged', job(), job('.filter(key).disable_chaining()'), ['error unclaimed-state']],
  [
    'a map between an operator and its uid',
    named({}),
    job('', '.map(key).uid("total")'),
    ['error unclaimed-state', 'warning uid-dropped-by-pyflink'],
  ],
  ['a renamed state', named({}), retyped("'total'", "'sum'"), ['error state-unread']],
  ['another type of state', named({}), retyped('LONG', 'STRING'), ['error state-type-changed']],
  [
    'another type of key',
    job(),
    { ...job(), 'job.py': job()['job.py'].replace('(key)', '(key, Types.INT())') },
    ['error key-type-changed'],
  ],
])('%s', async (_, base, head, findings) => {
  expect(summaryOf(await checkFiles(base, head))).toEqual(findings)
})

test('a uid that merging drops is named as the cause', async () => {
  const report = await checkFiles(named({}), job('', '.map(key).uid("total")'))
  expect(causesOf(report)[0]).toMatch(
    /^PyFlink now merges .Map. into .KEYED PROCESS., and drops the uid .total. at job.py:6/,
  )
})

test('a break under a variable names it', async () => {
  const optional = (step) =>
    pythonProject(`if os.getenv("STRICT") == "1":\n    numbers = numbers${step}\nnumbers${KEYED}.print()`)
  const [finding] = findingsOf(await checkFiles(optional(''), optional('.rebalance().map(key)')))
  expect(JSON.stringify(finding)).toContain('env STRICT')
})

test('the edit for a renamed state has the name and the quotes of the code', async () => {
  const head = retyped("'total'", "'sum'")
  const findings = findingsOf(await checkFiles(named({}), head))
  expect(plainText(findings[0].fix.advice)).not.toContain('python-state')
  expect(withEdits(head, findings)).toEqual(named({}))
})

describe('fix', () => {
  async function repaired(baseFiles, headFiles) {
    const [base, head] = [baseFiles, headFiles ?? baseFiles].map((files) => temporaryFolder(files))
    await fix({ ...(headFiles && { base }), head, write: true })
    expect((await check({ base, head })).verdict).toBe('safe')
    return readFileSync(join(head, 'job.py'), 'utf8')
  }

  test('pins a moved ID directly after the stateful call', async () => {
    const source = await repaired(job(), job('.rebalance().map(key)', '.map(key, Types.LONG())'))
    expect(source).toContain(`${KEYED}.uid("total").set_uid_hash("${TOTAL_ID}").map(`)
  })

  test('gives a uid to an operator whose own was dropped', async () => {
    expect(await repaired(job('', '.map(key, Types.LONG()).uid("late")'))).toContain(
      `.set_uid_hash("${TOTAL_ID}").map(`,
    )
  })

  test('takes a constant back to its old value', async () => {
    const withUid = (uid) => pythonProject(`UID = '${uid}'\nnumbers${KEYED} \\\n    .uid(UID)`)
    expect(await repaired(withUid('total'), withUid('sum'))).toBe(withUid('total')['job.py'])
  })
})

test("trace finds the line behind an ID in Py4J's message", async () => {
  const text = `py4j.protocol.Py4JJavaError: An error occurred while calling o10.execute.
Caused by: java.lang.IllegalStateException: Cannot map checkpoint/savepoint state for operator ${TOTAL_ID} to the new program`
  const { matches } = await trace({ cwd: temporaryFolder(job()), text })
  expect(matches).toMatchObject([{ main: 'job.py', operator: { location: { path: 'job.py', line: 6 } } }])
})
