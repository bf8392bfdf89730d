import { auditFiles, checkFiles, findingsOf, summaryOf } from '../support/checks'
import { mainClass, projectOf, shop } from '../support/shop'

const read = 'Topics.read(env, "orders").uid("orders")'
const sink = (prefix, { uid = 'out', topic = 'copies', more = '', from = read } = {}) =>
  `${from}.sinkTo(Topics.exactlyOnce("${topic}").setTransactionalIdPrefix(${prefix})${more}.build()).uid("${uid}");`
const producer = (name, prefix) =>
  `var producer = LegacyKafka.exactlyOnce("copies");
${prefix ? `producer.setTransactionalIdPrefix("${prefix}");` : ''}
${read}.addSink(producer).name("${name}").uid("out");`
const jobs = (bodies, build) =>
  projectOf(
    Object.fromEntries(Object.entries(bodies).map(([name, body]) => [`${name}.java`, mainClass(body, { name })])),
    build,
  ).files
const adding = async (first, second, build) =>
  summaryOf(await checkFiles(jobs({ A: first }, build), jobs({ A: first, B: second }, build)))
const COLLISION = 'transactional-id-collision'

test.each([
  ['equal prefixes', sink('"shop"'), sink('"shop"'), [`error ${COLLISION}`]],
  ['other brokers', sink('"shop"'), sink('"shop"', { more: '.setBootstrapServers("other:9092")' }), []],
  ['a prefix that leads another', sink('"shop"'), sink('"shop-1"'), []],
  ['one prefix on both kinds of sink', sink('"shop"'), producer('out', 'shop'), []],
  [
    "a producer's prefix that is a KafkaSink's with a subtask",
    sink('"shop"'),
    producer('out', 'shop-1'),
    [`error ${COLLISION}`],
  ],
  ['the same with a subtask that there is not', sink('"shop"'), producer('out', 'shop-2'), []],
  ['a copied producer', producer('out'), producer('out'), [`error ${COLLISION}`]],
  ['a prefix from outside', sink('System.getenv("PREFIX")'), sink('System.getenv("PREFIX")'), [`warning ${COLLISION}`]],
])('a second job with %s', async (_, first, second, expected) => {
  expect(await adding(first, second)).toEqual(expected)
})

test('a pooling prefix that leads another is an error only on a shared topic', async () => {
  const more = '.setTransactionNamingStrategy(org.apache.flink.connector.kafka.sink.TransactionNamingStrategy.POOLING)'
  const build = { flink: '2.2.1' }
  expect(await adding(sink('"shop"', { more }), sink('"shop2"'), build)).toEqual(['error pooling-prefix-overlap'])
  expect(await adding(sink('"shop"', { more }), sink('"shop2"', { topic: 'b' }), build)).toEqual([
    'warning pooling-prefix-overlap',
  ])
  expect(await adding(sink('"shop"'), sink('"shop2"', { more }), build)).toEqual([])
})

test('a collision is told once, of the job that brings it in', async () => {
  const before = { A: sink('"shop"'), B: sink('"shop"') }
  const { jobs: reports } = await checkFiles(jobs(before), jobs({ ...before, C: sink('"shop"') }))
  expect(
    reports.filter(({ verdict }) => verdict === 'breaks').map(({ main, findings }) => [main, findings.length]),
  ).toEqual([['com.example.C', 1]])
})

test('a collision that was there before is left to the audit', async () => {
  const files = jobs({ A: sink('"shop"'), B: sink('"shop"') })
  expect(summaryOf(await checkFiles(files, files))).toEqual([])
  expect(summaryOf(await auditFiles(files))).toContain(`error ${COLLISION}`)
})

test('a renamed producer still has its old ids, so a new job cannot take them', async () => {
  const report = await checkFiles(jobs({ A: producer('out') }), jobs({ A: producer('renamed'), B: producer('out') }))
  expect(summaryOf(report)).toContain(`error ${COLLISION}`)
})

test('one class that is deployed twice fences itself, unless each deployment has its own prefix', async () => {
  const deployment = (name, prefix) => ({
    [`${name}.yaml`]: `apiVersion: flink.apache.org/v1beta1
kind: FlinkDeployment
metadata: { name: ${name} }
spec:
  job: { entryClass: com.example.ShopJob, upgradeMode: savepoint, args: [${prefix}] }
`,
  })
  const deployed = (...manifests) => shop(sink('args[0]'), { files: Object.assign({}, ...manifests) })
  const eu = deployment('eu', 'shop')
  expect(summaryOf(await checkFiles(deployed(eu), deployed(eu, deployment('us', 'shop'))))).toEqual([
    `error ${COLLISION}`,
  ])
  expect(summaryOf(await checkFiles(deployed(eu), deployed(eu, deployment('us', 'us'))))).toEqual([])
})

test.each([
  ["a KafkaSink's prefix", sink('"a"'), sink('"b"'), { severity: 'note', change: { before: 'a', after: 'b' } }],
  ["a producer's task name", producer('a'), producer('b'), { severity: 'note' }],
  [
    "a producer's prefix",
    producer('out', 'a'),
    producer('out', 'b'),
    { severity: 'warning', change: { before: 'a', after: 'b' } },
  ],
])('a change of %s is shown', async (_, base, head, expected) => {
  expect(findingsOf(await checkFiles(shop(base), shop(head)))).toMatchObject([
    { rule: 'transactional-id-prefix-changed', ...expected },
  ])
})

test('checkpointing that a change takes away is an error, and its mere absence a note in an audit', async () => {
  const files = shop(sink('"shop"'))
  const without = Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text.replace('env.enableCheckpointing(200);', '')]),
  )
  expect(summaryOf(await checkFiles(files, without))).toEqual(['error exactly-once-without-checkpoints'])
  expect(summaryOf(await checkFiles(without, without))).toEqual([])
  expect(summaryOf(await auditFiles(without))).toContain('note exactly-once-without-checkpoints')
})

test('the default prefix is a warning before connector 4.0', async () => {
  const head = `${read}.sinkTo(Topics.exactlyOnce("copies").build()).uid("out");`
  expect(summaryOf(await checkFiles(shop(`${read}.print();`), shop(head)))).toEqual([
    'warning default-transactional-id-prefix',
  ])
})
