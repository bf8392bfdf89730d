import { stateRules } from '../../src/rules/state'
import { checkFiles, findingsOf, summaryOf } from '../support/checks'
import { shop } from '../support/shop'
import { projectWith, stateChanges } from '../support/state-changes'

// test/real-flink/state.test.ts holds each change's `flink` against real Flink.
const changes = stateChanges()

/** One version is enough here where a change names none. */
const distinct = changes.filter(({ on, versions }) => on ?? versions.includes('1.20.3'))

test.each(distinct)('$title', async ({ base, head, from, flink, finds, says = '' }) => {
  const report = await checkFiles(base.files, head.files, { restoreMode: from && 'last-state' })
  expect(summaryOf(report).sort()).toEqual(finds)
  const findings = findingsOf(report)
  expect(findings.map(({ message }) => message).join('\n')).toContain(says)
  if (flink === 'starts') expect(report.verdict).toBe('safe')
  const outcomes = findings.map(({ outcome }) => outcome)
  expect(outcomes).not.toContain(flink === 'fails' ? 'loses-state' : 'fails-to-start')
})

test.each(stateRules.filter(({ id, checkUpgrade }) => checkUpgrade && !id.startsWith('pyflink')))(
  '$id names the versions on which its changes are restored',
  ({ id, confirmedOn }) => {
    const own = changes.filter(({ finds }) => finds.some((each) => each.endsWith(` ${id}`)))
    expect(confirmedOn).toEqual([...new Set(own.flatMap(({ versions }) => versions))].sort())
  },
)

describe("a connector's version", () => {
  const PULSAR = 'io.streamnative.connectors:pulsar-flink-connector-2.12-1.12'
  const reading =
    'env.addSource(new org.apache.flink.streaming.connectors.pulsar.FlinkPulsarSource<>("", "", null, null)).uid("in").print().uid("out");'
  const summary = async (body, artifact, ...versions) => {
    const [base, head] = versions.map((version) => shop(body, { libraries: [`${artifact}:${version}`] }))
    return summaryOf(await checkFiles(base, head))
  }

  test('is an error across a reported break', async () => {
    expect(await summary(reading, PULSAR, '2.7.5.3', '2.7.6')).toEqual(['error connector-version-changed'])
  })

  test('is nothing to a job that does not use the connector', async () => {
    expect(await summary('Numbers.read(env).print().uid("out");', PULSAR, '2.7.5.3', '2.7.6')).toEqual([])
  })
})

test.each([
  [
    'max parallelism from an input with no default',
    'env.setMaxParallelism([-120-]{+input.getInt("max")+});',
    ['unknown max-parallelism-changed'],
  ],
  [
    'max parallelism from an input with the old value as its default',
    'env.setMaxParallelism([-120-]{+input.getInt("max", 120)+});',
    [],
  ],
  [
    'parallelism raised under a max parallelism that is not known',
    'env.setMaxParallelism(input.getInt("max")).setParallelism([-100-]{+1000+});',
    [],
  ],
  [
    'a time-to-live under a condition',
    `keyed.map(new RichMapFunction<Long, Long>() { public void open(OpenContext context) {
       var total = new ValueStateDescriptor<>("total", Long.class);
       {+if (getRuntimeContext().getGlobalJobParameters().containsKey("ttl")) total.enableTimeToLive(StateTtlConfig.newBuilder(Duration.ofDays(1)).build());+}
       getRuntimeContext().getState(total); } }).uid("total");`,
    ['warning state-ttl-toggled'],
  ],
])('%s', async (_, code, expected) => {
  const job = `var input = org.apache.flink.api.java.utils.ParameterTool.fromArgs(args); ${code} keyed.sum(0).uid("it");`
  const [base, head] = ['base', 'head'].map((side) => projectWith({ job }, '1.20.3', side).files)
  expect(summaryOf(await checkFiles(base, head))).toEqual(expected)
})
