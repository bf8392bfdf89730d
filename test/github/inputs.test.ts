import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { createProgram } from '../../src/cli/program'
import { writeFiles } from '../support/folders'
import { FIXTURES } from '../support/savepoints'
import { dispatch } from './support/events'
import { hosted } from './support/hosted'
import { BREAK, FILTER, job, SHOP, SHOP_JOB } from './support/shop'

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]))

test.concurrent('sides can be folders, and annotations point into them', async () => {
  const { start, run } = await hosted({ ...under('old', SHOP), ...under('new', { ...SHOP, ...BREAK }) })
  const step = await run(dispatch(start), { inputs: { base: 'old', head: 'new' } })
  expect(step.exitCode).toBe(1)
  expect(step.errors[0].file).toBe(`new/${SHOP_JOB}`)
  const { outputs } = parse(readFileSync(join(__dirname, '../../action.yml'), 'utf8'))
  expect(Object.keys(step.outputs)).toEqual(Object.keys(outputs))
})

test.concurrent('the base can be a JSON model', async () => {
  const { github, runner, pushToPull, runIn, start, cli } = await hosted()
  const model = await cli(await runner.checkout(start), 'graph', '--format=json')
  const event = pushToPull(BREAK)
  const workspace = await runner.checkout(event.sha)
  writeFiles(workspace, { 'deployed.json': model })
  expect((await runIn(workspace, event, { inputs: { base: 'deployed.json' } })).exitCode).toBe(1)
  expect(github.comments[0].body).toContain('against `deployed.json`')
})

test.concurrent('the base can be a savepoint', async () => {
  const { start, run } = await hosted()
  // The savepoint is of another job, so this one claims none of its state.
  const step = await run(dispatch(start), { inputs: { base: join(FIXTURES, '1.20-canonical') } })
  expect(step).toMatchObject({ exitCode: 1, outputs: { verdict: 'breaks' } })
})

test.concurrent('arg and env reach the job', async () => {
  const naming = '.uid(parameters.get("name") + "-" + System.getenv("STAGE"))'
  const { pushToPull, run } = await hosted({ ...SHOP, [SHOP_JOB]: job({ naming: '.uid("daily total-a=b")' }) })
  const event = pushToPull({ [SHOP_JOB]: job({ naming, steps: [FILTER] }) })
  const verdict = async (env) => (await run(event, { inputs: { arg: '--name\ndaily total\n', env } })).outputs.verdict
  expect(await verdict('OTHER=1\nSTAGE=a=b')).toBe('safe')
  expect(await verdict('STAGE=test')).toBe('breaks')
})

test.concurrent('restore-mode and default-parallelism reach the check', async () => {
  const { pushToPull, run } = await hosted()
  // It stays chained to its sink, and so keeps its ID, only where the sink has the same parallelism.
  const event = pushToPull({ [SHOP_JOB]: job({ naming: '.name("total").setParallelism(2)' }) })
  const verdict = async (inputs) => (await run(event, { inputs })).outputs.verdict
  expect(await verdict({ 'default-parallelism': '2' })).toBe('safe')
  expect(await verdict({ 'default-parallelism': '3' })).toBe('breaks')

  const renamed = (uid) => ({ [SHOP_JOB]: job({ steps: [`${FILTER}.uid("${uid}")`], naming: '.uid("total")' }) })
  const stateless = await hosted({ ...SHOP, ...renamed('old') })
  const renaming = stateless.pushToPull(renamed('new'))
  const exitCode = async (mode) => (await stateless.run(renaming, { inputs: { 'restore-mode': mode } })).exitCode
  expect([await exitCode('savepoint'), await exitCode('last-state')]).toEqual([0, 1])
})

test.concurrent('config names a file in the workspace', async () => {
  const { pushToPull, run } = await hosted({ ...SHOP, 'ci/guard.yml': 'exclude: ["shop/**"]\n' })
  expect((await run(pushToPull(BREAK), { inputs: { config: 'ci/guard.yml' } })).exitCode).toBe(0)
})

test.concurrent('format is that of the log and of report-path', async () => {
  const { pushToPull, run } = await hosted()
  const step = await run(pushToPull(BREAK), { inputs: { format: 'sarif' } })
  const sarif = readFileSync(step.outputs['report-path'], 'utf8')
  expect(JSON.parse(sarif)).toMatchObject({ version: '2.1.0', runs: [{ results: [{ level: 'error' }] }] })
  expect(step.log).toContain(sarif)
})

test.concurrent('a bad input exits 2 with one line that names it', async () => {
  const { github, runner, pushToPull, runIn } = await hosted()
  const event = pushToPull(BREAK)
  const workspace = await runner.checkout(event.sha)
  const { options } = createProgram(() => {}).commands.find((command) => command.name() === 'check')
  const cases = [
    ...options.flatMap((option) => (option.argChoices ? [[option.name(), 'odd', option.argChoices.join(', ')]] : [])),
    ['default-parallelism', '0', 'a whole number'],
    ['env', 'STAGE', 'NAME=VALUE'],
    ['arg', '--topic orders', 'one word a line'],
    ['base', 'main:refs/heads/mine', 'neither a path'],
    ['head', '--upload-pack=x\n::warning::', 'neither a path'],
  ]
  for (const [name, value, expected] of cases) {
    const step = await runIn(workspace, event, { inputs: { [name]: value } })
    expect(step).toMatchObject({ exitCode: 2, commands: [{ message: expect.stringContaining(`input ${name}`) }] })
    expect(step.log.trim().split('\n')).toEqual([expect.stringContaining(expected)])
  }
  expect(await runner.git(workspace, 'branch', '--list', 'mine')).toBe('')
  expect(github.writes).toEqual([])
})
