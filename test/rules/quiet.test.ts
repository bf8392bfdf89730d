// Changes from real histories that must be told once, or not at all.
import { plainText } from '../../src/model/prose'
import { checkFiles, findingsOf, summaryOf } from '../support/checks'
import { mainClass, shop, SOURCES } from '../support/shop'

const TOTAL = 'env.fromSequence(0, 9).uid("in").keyBy(n -> n % 2).reduce((a, b) -> a + b).uid("sum")'

test('FileSink takes over from StreamingFileSink under its uid', async () => {
  const sink = (call, name) =>
    shop(`${TOTAL}.${call}(org.apache.flink.${name}.forRowFormat(null, null).build()).uid("out");`)
  const base = sink('addSink', 'streaming.api.functions.sink.filesystem.StreamingFileSink')
  const report = await checkFiles(base, sink('sinkTo', 'connector.file.sink.FileSink'))
  expect([report.verdict, ...summaryOf(report)]).toEqual(['safe'])
})

test('a branch that adds an operator does not repeat a finding about the whole job', async () => {
  const job = (max) =>
    shop(`env.setMaxParallelism(${max}); var sums = ${TOTAL};
      if (Boolean.getBoolean("peaks")) sums.keyBy(n -> n % 2).reduce(Math::max).uid("peak"); sums.print();`)
  expect(findingsOf(await checkFiles(job(128), job(360)))).toMatchObject([{ rule: 'max-parallelism-changed' }])
})

test('a max parallelism that comes with a moved ID is not one to set', async () => {
  const window = 'numbers.countWindowAll(2).sum(0);'
  const job = (...steps) => shop(`var numbers = env.fromSequence(0, 9).uid("in").rebalance(); ${steps.join('\n')}`)
  const findings = findingsOf(await checkFiles(job('numbers.print();', window), job(window)))
  const { fix } = findings.find(({ rule }) => rule === 'max-parallelism-changed')
  expect(plainText(fix.advice)).toContain('whose ID has moved here')
})

test('classes that get the names of their files stay the jobs that they were', async () => {
  const project = (first, second) => ({
    ...shop(''),
    [`${SOURCES}ShopJob.java`]: mainClass(`${TOTAL}.print();`, { name: first }),
    [`${SOURCES}Draft.java`]: mainClass('env.fromSequence(0, 9).uid("other").print();', { name: second }),
  })
  const report = await checkFiles(project('Complete', 'ShopJob'), project('ShopJob', 'Draft'))
  expect([report.verdict, ...summaryOf(report)]).toEqual(['safe'])
})

describe('a duplicate uid', () => {
  const job = (...uids) =>
    shop(`var numbers = env.fromSequence(0, 9).uid("in");
      ${uids.map((uid) => `numbers.keyBy(n -> n % 2).reduce((a, b) -> a + b).uid("${uid}").print();`).join('\n')}`)

  test.each([
    ['that a copied line brings is told alone', ['sum'], ['sum', 'sum'], ['breaks', 'error duplicate-uid']],
    ['that is mended loses no state', ['sum', 'sum'], ['sum', 'other'], ['safe']],
    ['that is mended in its first place loses none', ['sum', 'sum'], ['other', 'sum'], ['safe']],
    [
      'that goes altogether takes its state along',
      ['sum', 'sum'],
      ['one', 'other'],
      ['breaks', 'error unclaimed-state'],
    ],
  ])('%s', async (_, base, head, expected) => {
    const report = await checkFiles(job(...base), job(...head))
    expect([report.verdict, ...summaryOf(report)]).toEqual(expected)
  })
})

test.each([
  ['fromElements("key")', 'safe'],
  ['socketTextStream("localhost", 9000)', 'breaks'],
])('an edit to a job that main collects from %s is %s', async (source, verdict) => {
  const job = (steps) => shop(`env.${source}${steps}.executeAndCollect(); ${TOTAL}.print();`)
  expect((await checkFiles(job(''), job('.map(String::trim)'))).verdict).toBe(verdict)
})

test('a search of the arguments for a flag that is needed does not use up the variants', async () => {
  const members = `static String valueOf(String[] args, String flag) {
    for (int i = 0; i < args.length; i++)
      if (args[i].equals(flag)) { if (i + 1 < args.length) return args[i + 1]; throw new IllegalArgumentException(); }
    return ""; }`
  const job = (name) =>
    shop(
      `if (valueOf(args, "--user").isEmpty()) throw new IllegalArgumentException();
      env.fromSequence(0, 9).keyBy(n -> n % 2).reduce((a, b) -> a + b).name("${name}").print();`,
      { members },
    )
  const report = await checkFiles(job('sum'), job('total'))
  expect([report.verdict, ...summaryOf(report)]).toEqual(['safe'])
})

test('the committer of a sink that now comes from a library may still be there', async () => {
  const job = (sink) => shop(`Topics.read(env, "orders").uid("orders").sinkTo(${sink}).uid("out");`)
  const base = job('Topics.exactlyOnce("copies").setTransactionalIdPrefix("shop").build()')
  expect((await checkFiles(base, job('org.platform.Sinks.kafka("copies")'))).verdict).toBe('unknown')
})
