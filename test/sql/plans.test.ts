import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { causesOf, checkFiles, findingsOf, programsOf, summaryOf, withEdits } from '../support/checks'
import { javaProject } from '../support/java-job'
import { pom } from '../support/pom'

const fixture = (rule, side) => readFileSync(join(__dirname, '../fixtures/rules', rule, side, 'job.plan.json'), 'utf8')
/** Flink compiled both from `SELECT customer, SUM(amount) FROM orders GROUP BY customer`, the second with a filter. */
const TOTALS = fixture('plan-node-moved', 'base')
const FILTERED = fixture('plan-node-moved', 'head')
const PATH = 'src/main/resources/job.plan.json'

const project = (plan, others = {}) => ({ [PATH]: plan, ...others })
const summary = async (base, head) => summaryOf(await checkFiles(project(base), project(head)))

async function jobsOf(files) {
  const programs = await programsOf(files)
  return programs.flatMap((program) => program.run({ env: {} }, {}).jobs)
}

async function uidsOf(files) {
  return (await jobsOf(files)).flatMap(({ operators }) => operators.map(({ uid }) => uid))
}

/** The plan with its first node of a type edited. */
function edited(plan, type, edit) {
  const json = JSON.parse(plan)
  edit(
    json.nodes.find((node) => node.type === `stream-exec-${type}_1`),
    json,
  )
  return JSON.stringify(json, null, 2)
}

const withOptions = (plan, type, options) =>
  edited(plan, type, (node) => ((node.dynamicTableSink ?? node.scanTableSource).table.resolvedTable.options = options))

describe('a plan as a job', () => {
  test('has the IDs that Flink gives it, and the line of each node', async () => {
    const [job] = await jobsOf(project(FILTERED))
    expect(job).toMatchObject({ main: PATH, origin: 'plan', flinkVersion: '1.20' })
    // As Flink 1.20.3 recorded them.
    expect(job.operators.map(({ name, id, holdsState }) => [name, id, holdsState])).toEqual([
      ['Source: orders[1]', 'd3f21cabc6fe0fdf76c8be915bdb22a2', false],
      ['Calc[2]', '80d5a788fcf41d1608d5ea6cc404a286', false],
      ['GroupAggregate[4]', '23eaad2bb152dd975bbc63554c2ca61f', true],
      ['results[5]: Writer', 'd1f88f581f7db6bdd7872c2ac6a9f331', false],
    ])
    expect(FILTERED.split('\n')[job.operators[2].source.location.line - 1]).toMatch(/"id" ?: 4,/)
  })

  test('is found under any name, and not among tests or other JSON', async () => {
    const files = {
      'a/totals.json': TOTALS,
      'src/test/resources/job.plan.json': TOTALS,
      'b.json': '["stream-exec-calc_1"]',
    }
    expect((await jobsOf(files)).map(({ main }) => main)).toEqual(['a/totals.json'])
  })

  test('among many JSON files, only those whose paths hint at a plan are looked into', async () => {
    const many = Object.fromEntries(Array.from({ length: 201 }, (_, index) => [`data/${index}.json`, TOTALS]))
    expect((await jobsOf(project(TOTALS, many))).map(({ main }) => main)).toEqual([PATH])
  })

  test.each([
    ['is cut short', TOTALS.slice(0, -20), /it is not JSON/],
    ['has no edges', edited(TOTALS, 'sink', (_, json) => delete json.edges), /"edges" is missing/],
    ['repeats an id', edited(TOTALS, 'sink', (node) => (node.id = 1)), /two nodes have the id 1/],
    [
      'has a loop',
      edited(TOTALS, 'sink', (node, json) => json.edges.push({ source: node.id, target: 1 })),
      /its own input/,
    ],
  ])('one that %s is unknown, and says why', async (_, head, reason) => {
    const findings = findingsOf(await checkFiles(project(TOTALS), project(head)))
    expect(findings).toMatchObject([
      { rule: 'job-not-followed', message: expect.stringMatching(reason), location: { path: PATH } },
    ])
  })

  test('its layout does not matter', async () => {
    expect(await summary(TOTALS, JSON.stringify(JSON.parse(TOTALS)))).toEqual([])
  })
})

describe('uids', () => {
  const configured = (setting) => project(TOTALS, { 'pom.xml': pom(), 'flink-conf.yaml': setting })

  test('follow the format', async () => {
    expect(await uidsOf(configured('table.exec.uid.format: <type>-<id>'))).toContain('stream-exec-group-aggregate-3')
  })

  test.each(['table.exec.uid.generation: DISABLED', 'table.exec.legacy-transformation-uids: true'])(
    'are off with %s',
    async (setting) => {
      expect(await uidsOf(configured(setting))).toEqual([null, null, null])
    },
  )

  test('change from Flink 1.15 to 1.16, unless the format is kept', async () => {
    const on = (flink, others = {}) => project(TOTALS, { 'pom.xml': pom(flink), ...others })
    const kept = { 'flink-conf.yaml': 'table.exec.uid.format: <id>_<type>_<version>_<transformation>' }
    expect(summaryOf(await checkFiles(on('1.15.4'), on('1.16.3')))).toEqual(['error plan-node-moved'])
    expect(summaryOf(await checkFiles(on('1.15.4'), on('1.16.3', kept)))).toEqual([])
  })
})

describe('a moved node', () => {
  test('is traced to the node that was added, and its edits cure it', async () => {
    const report = await checkFiles(project(TOTALS), project(FILTERED))
    expect(causesOf(report)).toEqual([expect.stringContaining('The plan gains "Calc[2]"')])
    expect(findingsOf(await checkFiles(project(TOTALS), withEdits(project(FILTERED), findingsOf(report))))).toEqual([])
  })

  test('gets no edit where it could not read its old state', async () => {
    const findings = findingsOf(
      await checkFiles(project(TOTALS), project(FILTERED.replaceAll('`customer` BIGINT', '`customer` INT'))),
    )
    expect(findings.map(({ rule, fix }) => [rule, fix.edits])).toEqual([['plan-node-moved', undefined]])
  })

  test('a plan on one line gets no edit, which would show its options', async () => {
    const head = JSON.stringify(
      JSON.parse(withOptions(FILTERED, 'sink', { connector: 'blackhole', password: 'hunter2' })),
    )
    const report = await checkFiles(project(TOTALS), project(head))
    expect(summaryOf(report)).toEqual(['error plan-node-moved'])
    expect(JSON.stringify(report)).not.toContain('hunter2')
  })

  test('a query that takes over the ids of another gets its state', async () => {
    const { nodes, edges, ...rest } = JSON.parse(TOTALS)
    const later = {
      nodes: nodes.map((node) => ({ ...node, id: node.id + 4 })),
      edges: edges.map((edge) => ({ ...edge, source: edge.source + 4, target: edge.target + 4 })),
    }
    const other = JSON.parse(TOTALS.replaceAll('results', 'others'))
    const head = JSON.stringify({ ...rest, nodes: [...other.nodes, ...later.nodes], edges: [...edges, ...later.edges] })
    expect(findingsOf(await checkFiles(project(TOTALS), project(head)))).toMatchObject([
      { rule: 'plan-node-moved', outcome: 'wrong-state' },
    ])
  })

  test('a Kafka sink that moves loses its writer and its committer', async () => {
    const [base, head] = ['base', 'head'].map((side) =>
      withOptions(fixture('plan-node-unknown', side), 'sink', { connector: 'kafka', topic: 'totals' }),
    )
    const findings = findingsOf(await checkFiles(project(base), project(head)))
    expect(findings.map(({ operators }) => operators[0].name)).toEqual(['results[3]: Writer', 'results[3]: Committer'])
  })
})

describe('what a node stores', () => {
  const aggregate = (edit) => edited(TOTALS, 'group-aggregate', edit)
  const userDefined = (name) =>
    aggregate(({ aggCalls: [call] }) => Object.assign(call, { internalName: undefined, systemName: name }))

  test.each([
    ['a result with another name', TOTALS.replaceAll('total', 'sum'), []],
    ['another function of the same type', TOTALS.replace('$SUM$1', '$MAX$1'), ['warning plan-accumulators-changed']],
    [
      'an input with retractions',
      aggregate((node) => (node.needRetraction = true)),
      ['error plan-accumulators-changed'],
    ],
    ['a user-defined function', userDefined('mean'), ['unknown plan-accumulators-changed']],
    ['another key of the same type', TOTALS.replaceAll('customer', 'product'), ['warning plan-key-changed']],
    [
      'a key that is never null',
      TOTALS.replaceAll('`customer` BIGINT', '`customer` BIGINT NOT NULL'),
      ['error plan-key-changed'],
    ],
    ['a time-to-live', TOTALS.replace('"0 ms"', '"3600000 ms"'), ['error state-ttl-toggled']],
  ])('%s', async (_, head, expected) => {
    expect(await summary(TOTALS, head)).toEqual(expected)
  })

  test('a column that stays is no change, however its type is nested or commented', async () => {
    const [base, head] = ["'it''s, <odd>'", "'other'"].map((comment) =>
      fixture('plan-row-type-changed', 'base').replaceAll(
        '`customer` BIGINT',
        `\`a,b\` MAP<INT, ROW<\`c\` DECIMAL(4, 2)>> ${comment}`,
      ),
    )
    expect(await summary(base, head)).toEqual([])
    expect(await summary(base, head.replaceAll('(4, 2)', '(5, 2)'))).toEqual(['error plan-row-type-changed'])
  })
})

describe('a node type that is not modelled', () => {
  const future = (plan) => plan.replace('group-aggregate_1', 'group-aggregate_9')

  test('has no ID', async () => {
    const [{ operators }] = await jobsOf(project(future(TOTALS)))
    expect(operators.map(({ id }) => id === null)).toEqual([false, true, false])
  })

  test.each([
    ['takes the place of a known one', TOTALS, future(TOTALS)],
    ['moves', future(TOTALS), future(FILTERED)],
    ['changes', future(TOTALS), future(TOTALS.replace('$SUM$1', '$MAX$1'))],
  ])('is unknown where it %s', async (_, base, head) => {
    expect((await checkFiles(project(base), project(head))).verdict).toBe('unknown')
  })

  test('is safe where it and its input stay', async () => {
    expect(await summary(future(FILTERED), future(FILTERED.replace(/"value" ?: 0/, '"value": 5')))).toEqual([])
  })
})

describe('a job that loads a plan', () => {
  const loading = (call, plan) =>
    javaProject(`var tables = TableEnvironment.create(EnvironmentSettings.inStreamingMode()); ${call};`, {
      imports: 'import org.apache.flink.table.api.*; import java.nio.file.*;',
      files: project(plan),
    })

  test.each([
    'tables.executePlan(PlanReference.fromResource("/job.plan.json"))',
    'tables.loadPlan(PlanReference.fromFile(Paths.get(args[0], "job.plan.json"))).execute()',
    'tables.executePlan(PlanReference.fromJsonString(new String(Job.class.getResourceAsStream("/job.plan.json").readAllBytes())))',
    `tables.executeSql("EXECUTE PLAN '/opt/flink/plans/job.plan.json'")`,
    `tables.executeSql("COMPILE AND EXECUTE PLAN 'job.plan.json' FOR INSERT INTO results SELECT 1")`,
  ])('is judged by that plan, once: %s', async (call) => {
    const report = await checkFiles(loading(call, TOTALS), loading(call, FILTERED))
    expect([report.jobs.map(({ main }) => main), summaryOf(report)]).toEqual([['job.Job'], ['error plan-node-moved']])
  })

  test('gives the plan its own options', async () => {
    const call =
      'tables.getConfig().set("table.exec.uid.format", "shop-<id>"); tables.executePlan(PlanReference.fromResource("job.plan.json"))'
    expect(await uidsOf(loading(call, TOTALS))).toEqual(['shop-1', 'shop-3', 'shop-4'])
  })

  test('leaves a plan that it does not name to be a job of its own', async () => {
    const call = 'tables.executePlan(PlanReference.fromFile(args[0]))'
    const { jobs } = await checkFiles(loading(call, TOTALS), loading(call, FILTERED))
    expect(Object.fromEntries(jobs.map(({ main, verdict }) => [main, verdict]))).toEqual({
      'job.Job': 'safe',
      [PATH]: 'breaks',
    })
  })
})
