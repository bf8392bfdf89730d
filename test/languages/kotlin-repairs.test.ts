import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { check, fix, graph, trace } from '../../src'
import { Editor } from '../../src/repair/editor'
import { withChanges } from '../../src/repair/text-changes'
import { checkFiles, findingsOf, runProject, withEdits } from '../support/checks'
import { temporaryFolder } from '../support/folders'
import { kotlinProject } from '../support/kotlin-job'

const JOB = 'src/main/kotlin/job/Job.kt'
const KEYED = 'val keyed = env.fromSequence(1, 9).uid("numbers").keyBy { it % 2 }'
const SUM = 'reduce { a, b -> a + b }'
const PINNED = /\.uid\("[\w-]+"\)\??\.setUidHash\("[\da-f]{32}"\)/

const filtered = (files) => ({ ...files, [JOB]: files[JOB].replace('.keyBy', '.filter { it > 0 }.keyBy') })

/** The head's source after `fix`, which must leave nothing that breaks. */
async function repaired(base, head) {
  const sides = { base: temporaryFolder(base), head: temporaryFolder(head) }
  expect((await check({ cwd: sides.head, ...sides })).verdict).toBe('breaks')
  await fix({ cwd: sides.head, ...sides, write: true })
  expect((await check({ cwd: sides.head, ...sides })).verdict).toBe('safe')
  return readFileSync(join(sides.head, JOB), 'utf8')
}

test.each([
  ['after a trailing lambda', `keyed.${SUM}.print()`, '', `keyed.${SUM}<pin>.print()`],
  ['inside apply', `keyed.${SUM}.apply { name("sum") }.print()`, '', 'apply { name("sum")<pin> }'],
  [
    'before a property is set',
    `keyed.${SUM}.apply { parallelism = 2 }.print()`,
    '',
    `${SUM}<pin>.apply { parallelism = 2 }`,
  ],
  ['after a safe call', `keyed.takeIf { true }?.${SUM}?.print()`, '', `?.${SUM}?<pin>?.print()`],
  [
    'around an infix call',
    'val sum = keyed summedAs "sum"',
    `infix fun KeyedStream<Long, Long>.summedAs(name: String) = ${SUM}.name(name)`,
    'val sum = (keyed summedAs "sum")<pin>',
  ],
  [
    'inside a function whose inferred result takes no uid',
    'total(keyed).print()',
    `fun total(keyed: KeyedStream<Long, Long>) = widened(keyed.${SUM})\nfun widened(stream: DataStream<Long>) = stream`,
    `widened(keyed.${SUM}<pin>)`,
  ],
])('fix pins an ID %s', async (_, body, members, expected) => {
  const base = kotlinProject(`${KEYED}\n${body}`, { members })
  expect((await repaired(base, filtered(base))).replace(PINNED, '<pin>')).toContain(expected)
})

test("a finding's suggestion is Kotlin that keeps the state", async () => {
  const named = (uid) => kotlinProject(`${KEYED}\nkeyed.${SUM}.apply {\n  uid("${uid}")\n}.print()`)
  const [base, head] = [named('sum-\\$v1'), named('sum')]
  const edited = withEdits(head, findingsOf(await checkFiles(base, head)))
  expect(edited[JOB]).not.toBe(head[JOB])
  expect((await checkFiles(base, edited)).verdict).toBe('safe')
})

test.each([
  ['.apply {\n  <hash>\n}', '.apply {\n}'],
  ['.apply { <hash>.name("sum") }', '.apply { this.name("sum") }'],
  ['?.<hash>', ''],
])('a uid hash is taken out of %j', async (before, after) => {
  const project = (settings) => kotlinProject(`${KEYED}\nkeyed.${SUM}${settings}`)
  const files = project(before.replace('<hash>', `setUidHash("${'a'.repeat(32)}")`))
  const [job] = (await runProject(files)).jobs
  const changes = new Editor(job, (path) => files[path]).configure(job.operators[1], { uidHash: null })
  expect(withChanges(files[JOB], changes)).toBe(project(after)[JOB])
})

test('trace finds an operator in a Kotlin file', async () => {
  const files = kotlinProject(`${KEYED}\nkeyed.${SUM}.name("sum").print()`)
  const cwd = temporaryFolder(files)
  const { id } = (await graph({ cwd })).jobs[0].operators.find(({ name }) => name === 'sum')
  const line = files[JOB].split('\n').findIndex((each) => each.includes(SUM)) + 1
  expect((await trace({ cwd, text: id })).matches).toMatchObject([
    { main: 'job.JobKt', operator: { location: { path: JOB, line } } },
  ])
})
