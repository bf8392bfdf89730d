import { randomUUID } from 'node:crypto'
import { pathToFileURL } from 'node:url'
import { check } from '../../src/core/check'
import { explain } from '../../src/core/explain'
import { rules } from '../../src/rules'
import { temporaryFolder } from '../support/folders'
import { ruleFixtures } from '../support/rule-fixtures'
import { stateChanges } from '../support/state-changes'
import { expectFencing } from './support/fencing'
import { kafka } from './support/kafka'
import { build, whileRunning } from './support/projects'
import { until } from './support/wait'

const INPUTS = ['orders', 'payments', 'refunds']
/** Enough lines for every key of a fixture to have come by. */
const LINES = 60
/** Restoring these takes Python workers, and the PyFlink that the tests install only builds graphs. */
const NEED_PYTHON_WORKERS = ['pyflink-reduce-restarts']
/** plans.test.ts restores these. */
const PLAN_RULES = ['plan-node-moved', 'plan-key-changed', 'plan-accumulators-changed', 'plan-row-type-changed']
const FIXTURES = ruleFixtures().filter(
  ({ rule, audit, compiles }) => compiles && !audit && !NEED_PYTHON_WORKERS.includes(rule),
)

/** What Flink has to do for each outcome that a finding can state, and for a change that has no error. */
const PROOFS = {
  'fails-to-start': fails,
  // Whether a misreading throws depends on the bytes. Those of the fixtures do.
  'misreads-state': fails,
  'loses-state': startsOverFromNothing,
  'wrong-state': startsOverFromNothing,
  fenced: ({ head }) => expectFencing(head, feed),
  async starts(upgrade) {
    await whileRunning(upgrade.restore(await upgrade.snapshotOfBase()), upgrade.runs)
  },
}

test('every rule that can report an error has a fixture here, or a change in state.test.ts', () => {
  const restored = stateChanges().flatMap(({ finds }) => finds.map((each) => each.replace('error ', '')))
  const proven = new Set([...FIXTURES.map(({ rule }) => rule), ...restored, ...NEED_PYTHON_WORKERS, ...PLAN_RULES])
  expect(rules.filter(({ id, severity }) => severity === 'error' && !proven.has(id)).map(({ id }) => id)).toEqual([])
})

test.each(FIXTURES.map((fixture) => [fixture.name, fixture]))('%s', async (_, fixture) => {
  const [base, head] = ['base', 'head'].map((side) => temporaryFolder(fixture[side].files))
  const report = await check({ base, head, restoreMode: fixture.restoreMode })
  const findings = report.jobs.flatMap((job) => job.findings)
  const error = findings.find(({ rule, severity }) => rule === fixture.rule && severity === 'error')
  expect(findings.map(({ rule }) => rule)).toContain(fixture.rule)
  if (report.jobs.some((job) => job.main.endsWith('.ShopJob') && !job.head)) return

  await (await kafka()).reset([...INPUTS, 'copies', 'refund-copies'])
  await PROOFS[error?.outcome ?? 'starts'](await upgradeOf(fixture, report), error)
})

async function upgradeOf(fixture, { jobs }) {
  const [base, head] = [await build(fixture.base), await build(fixture.head)]
  const cluster = fixture.restoreMode === 'last-state' ? await highAvailability() : undefined
  const model = jobs.find((job) => job.main.endsWith('.ShopJob'))?.base
  const ownStates = model?.operators.flatMap(({ states }) => states).filter(({ builtIn }) => !builtIn) ?? []

  /** A state may be registered by the first record, and there is nothing to break until then. */
  const savepointWithState = (job) =>
    until('the base has all its state', async () => {
      await job.checkpoint()
      const savepoint = await job.savepoint({ stop: false })
      const saved = (await base.lab.entriesOf(savepoint, base.classPath)).flatMap(({ states }) => Object.keys(states))
      return ownStates.every(({ name }) => saved.includes(name.value)) && savepoint
    })

  return {
    base,
    head,
    async snapshotOfBase() {
      await feed()
      if (!cluster) return whileRunning(base.start(), savepointWithState)
      // A job that fails while its cluster shuts down would clear its data from the HA store.
      const job = await base.start({
        cluster: { ...cluster, 'restart-strategy.type': 'fixed-delay', 'restart-strategy.fixed-delay.delay': '1 h' },
      })
      await savepointWithState(job)
      await job.checkpoint()
      await job.suspend()
      return job.id
    },
    restore: (snapshot) => head.start(cluster ? { cluster, id: snapshot } : { savepoint: snapshot }),
    async runs(job) {
      await feed()
      await job.checkpoint()
      await job.checkpoint()
      expect(await job.status()).toMatchObject({ restored: true, ended: false })
    },
  }
}

async function fails(upgrade, { rule }) {
  const error = await whileRunning(upgrade.restore(await upgrade.snapshotOfBase()), (job) => job.failure())
  const { flinkError } = explain(rule)
  if (flinkError) expect(error).toMatch(patternOf(flinkError))
  // With no known message to go by, the base has to restore, which shows that the change is the cause.
  else await whileRunning(upgrade.base.start({ savepoint: await upgrade.snapshotOfBase() }), upgrade.runs)
}

/**
 * A fixture's first line, such as a total of 1 or a topic's first record, is one that it prints only with no state.
 * The base never prints it after a restore. The head does, after this restore or after the next one.
 */
async function startsOverFromNothing({ base, head }) {
  const run = (project, savepoint?) =>
    whileRunning(project.start({ savepoint }), async (job) => {
      await feed()
      const lines = await project.output(job, ({ length }) => length >= LINES)
      await job.checkpoint()
      return { lines, savepoint: await job.savepoint({ stop: false }) }
    })
  const fresh = await run(base)
  const [firstLine] = fresh.lines
  expect((await run(base, fresh.savepoint)).lines).not.toContain(firstLine)

  const upgraded = await run(head, fresh.savepoint)
  const { lines } = upgraded.lines.includes(firstLine) ? upgraded : await run(head, upgraded.savepoint)
  expect(lines).toContain(firstLine)
}

async function feed() {
  const lines = () => Array.from({ length: LINES }, () => randomUUID())
  for (const topic of INPUTS) await (await kafka()).send(topic, lines())
}

async function highAvailability() {
  return {
    'high-availability.type': 'zookeeper',
    'high-availability.zookeeper.quorum': await (await kafka()).zooKeeper(),
    'high-availability.storageDir': pathToFileURL(temporaryFolder()).href,
    'high-availability.cluster-id': randomUUID(),
  }
}

/** A rule quotes one of Flink's messages a line, with `<name>` or `…` for what varies. */
function patternOf(flinkError) {
  const escaped = flinkError.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
  return new RegExp(escaped.replace(/<\w+>|…/g, '.*').replaceAll('\n', '|'))
}
