import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { check, graph, InputError } from '../../src'
import { temporaryFolder } from '../support/folders'

// Written once by `graph --format json`, and never again: teams keep such files, and every release must open them.
const STORED = resolve(__dirname, 'model-v1.json')
const [BASE, HEAD] = ['base', 'head'].map((side) => resolve(__dirname, '../../examples/shop', side))
const text = readFileSync(STORED, 'utf8')
const saved = (content) => join(temporaryFolder({ 'model.json': content }), 'model.json')

test('a model of schemaVersion 1 still opens, as either side', async () => {
  expect((await check({ base: STORED, head: BASE })).jobs).toMatchObject([{ verdict: 'safe', findings: [] }])
  expect((await check({ base: BASE, head: STORED })).jobs).toMatchObject([{ verdict: 'safe', findings: [] }])
  expect((await check({ base: STORED, head: HEAD })).verdict).toBe('breaks')
  expect((await graph({ side: STORED })).jobs).toEqual(JSON.parse(text).jobs)
})

test("today's models give the same IDs at stake as their sources", async () => {
  const [base, head] = await Promise.all([BASE, HEAD].map(async (side) => saved(JSON.stringify(await graph({ side })))))
  const harmed = async (sides) => (await check(sides)).jobs[0].findings.flatMap(({ operatorIds }) => operatorIds)
  expect(await harmed({ base, head })).toEqual(await harmed({ base: BASE, head: HEAD }))
  expect(await harmed({ base, head })).toHaveLength(1)
})

test('a model that PowerShell redirected opens too', async () => {
  const base = saved(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'))
  expect((await check({ base, head: BASE })).verdict).toBe('safe')
})

function edited(edit) {
  const model = JSON.parse(text)
  edit(model)
  return JSON.stringify(model)
}

test.each([
  ['it is empty', ''],
  ['it is not JSON', text.slice(0, 100)],
  ['it has no "schemaVersion"', 'null'],
  ['its "schemaVersion" is 2', edited((model) => (model.schemaVersion = 2))],
  ['it is the report of "check"', '{ "schemaVersion": 1, "verdict": "safe", "jobs": [] }'],
  ['jobs[0].operators[1].id must match', edited((model) => (model.jobs[0].operators[1].id = 'abc'))],
  ["jobs[0] must have required property 'tasks'", edited((model) => delete model.jobs[0].tasks)],
  ['jobs[0] refers to an operator', edited((model) => (model.jobs[0].operators[1].inputs[0].from = 9))],
])('a bad model is refused: %s', async (cause, content) => {
  const error = await check({ base: saved(content), head: BASE }).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(InputError)
  expect(error.message).toContain(`model.json" is not a job model: ${cause}`)
})
