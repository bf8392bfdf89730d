import { checkFiles, causesOf, findingsOf, summaryOf } from '../support/checks'
import { mainClass, projectOf, shop } from '../support/shop'

const check = (base, head, options) => checkFiles(shop(base), shop(head), options)
const harmed = (report) =>
  findingsOf(report).flatMap(({ rule, operators = [] }) => operators.map(({ name }) => `${rule} ${name}`))
const NUMBERS = 'var numbers = Numbers.read(env);\n'
const total = (settings = '', key = 2) => `.keyBy(n -> n % ${key}).process(new Total())${settings}`

describe('swapped state', () => {
  test('is seen between two operators that differ only in what they read', async () => {
    const [small, large] = ['<', '>'].map((test) => `numbers.filter(n -> n ${test} 9)${total()}.print();\n`)
    expect(harmed(await check(NUMBERS + small + large, NUMBERS + large + small))).toEqual([
      'misassigned-state KeyedProcess',
      'misassigned-state KeyedProcess',
    ])
  })

  test('is seen where two uids are exchanged', async () => {
    const job = (a, b) =>
      `${NUMBERS}numbers${total(`.name("a").uid("${a}")`)}.print();\nnumbers${total(`.name("b").uid("${b}")`, 3)}.print();`
    expect(harmed(await check(job('x', 'y'), job('y', 'x')))).toEqual(['misassigned-state a', 'misassigned-state b'])
  })

  test('is seen where a counter hands out the uids of a loop', async () => {
    const job = (topics) =>
      `int i = 0;\nfor (String topic : List.of(${topics})) Topics.read(env, topic).uid("in-" + i++).print();`
    expect(harmed(await check(job('"a", "b"'), job('"new", "a", "b"')))).toEqual([
      'misassigned-state Source: a',
      'misassigned-state Source: b',
    ])
    expect(summaryOf(await check(job('"a", "b"'), job('"a", "b", "new"')))).toEqual([])
  })

  test('is seen where a new operator has the ID that a uid hash pins', async () => {
    const { jobs } = await check(`${NUMBERS}numbers${total('.name("old")')}.print();`, NUMBERS)
    const pinned = total(`.name("old").uid("old").setUidHash("${jobs[0].findings[0].operatorIds[0]}")`)
    const report = await check(
      `${NUMBERS}numbers${total('.name("old")')}.print();`,
      `${NUMBERS}numbers${total('.name("new")', 3)}.print();\nnumbers${pinned}.print();`,
    )
    expect(findingsOf(report).map(({ message }) => message)).toEqual([expect.stringContaining('may go to "new"')])
  })

  test.each([
    ['two names are exchanged', ['.name("a")', '.name("b")'], ['.name("b")', '.name("a")']],
    ['one takes the name that the other gives up', ['.name("a")', '.name("b")'], ['.name("b")', '.name("c")']],
  ])('is not reported where %s', async (_, before, after) => {
    const job = ([a, b]) => `${NUMBERS}numbers${total(a)}.print();\nnumbers${total(b, 3)}.print();`
    expect(summaryOf(await check(job(before), job(after)))).toEqual([])
  })

  test('is not reported where two equal operators change places', async () => {
    const [a, b] = ['a', 'b'].map((name) => `var ${name} = numbers${total()};\n`)
    expect(summaryOf(await check(NUMBERS + a + b, NUMBERS + b + a))).toEqual([])
  })
})

describe('the cause', () => {
  const job = (before = '', settings = '') =>
    `Numbers.read(env)\n.map(n -> n + 1).name("next")${before}\n${total(`.name("total")${settings}`)}\n.print();`
  const MOVES = ', which changes the generated IDs of operators that have no uid.'

  test.each([
    [job(), job('\n.filter(n -> n > 0)'), `A filter is added at ShopJob.java:7${MOVES}`],
    [job('\n.filter(n -> n > 0).name("positive")'), job(), `The filter "positive" is removed${MOVES}`],
    [job(), job('.uid("next")'), '"next" gets the uid "next" at ShopJob.java:6, which replaces its generated ID.'],
    [job('', '.uid("a")'), job('', '.uid("b")'), 'The uid of "total" changes from "a" to "b" at ShopJob.java:7.'],
    [job(), `${job()}\nTopics.read(env, "refunds").print();`, `"Source: refunds" is added at ShopJob.java:9${MOVES}`],
  ])('%# names the edit', async (base, head, cause) => {
    expect(causesOf(await check(base, head))).toEqual([cause])
  })

  test.each([
    ['.setParallelism(1)', 'the parallelism of "total" goes from "2" to "1" at ShopJob.java:7'],
    ['.disableChaining()', '"disableChaining()" is called at ShopJob.java:7'],
  ])('says why %s changes chaining', async (call, reason) => {
    expect(causesOf(await check(job(), job('', call)))).toEqual([
      `"Sink: Print to Std. Out" is no longer chained to "total", because ${reason}. Generated IDs depend on chaining.`,
    ])
  })

  test('is one for all the operators that an edit moves', async () => {
    const report = await check(job(total('', 3)), job(`\n.filter(n -> n > 0)${total('', 3)}`))
    expect(findingsOf(report)).toHaveLength(2)
    expect(causesOf(report)).toHaveLength(1)
  })
})

describe('a job', () => {
  const body = `Numbers.read(env)\n${total('.uid("total")')}\n.print();`
  const manifest = (spec) => ({
    'shop.yaml': `apiVersion: flink.apache.org/v1beta1
kind: FlinkDeployment
metadata: { name: shop }
spec:
  job: { entryClass: com.example.ShopJob, ${spec} }
`,
  })
  const broken = body.replace('"total"', '"sum"')

  test('is followed across a renamed main class', async () => {
    const renamed = (text) => projectOf({ 'StoreJob.java': mainClass(text, { name: 'StoreJob' }) }).files
    expect(summaryOf(await checkFiles(shop(body), renamed(body)))).toEqual([])
    expect(summaryOf(await checkFiles(shop(body), renamed(broken)))).toEqual(['error unclaimed-state'])
  })

  test('has no restore to break in batch mode, or when it is deployed stateless', async () => {
    const batch = 'env.setRuntimeMode(org.apache.flink.api.common.RuntimeExecutionMode.BATCH);\n'
    expect(summaryOf(await check(batch + body, batch + broken))).toEqual([])
    const files = manifest('upgradeMode: stateless')
    expect(summaryOf(await checkFiles(shop(body, { files }), shop(broken, { files })))).toEqual([])
  })

  test('loses state silently where its deployment allows state not to be restored', async () => {
    const files = manifest('upgradeMode: savepoint, allowNonRestoredState: true')
    expect(findingsOf(await checkFiles(shop(body, { files }), shop(broken, { files })))).toMatchObject([
      { severity: 'error', outcome: 'loses-state', message: expect.stringContaining('silently lost') },
    ])
  })

  test('with an opaque part is safe under an edit that leaves its graph alone', async () => {
    const job = (limit) =>
      `org.example.library.Enrichment.apply(Numbers.read(env)).filter(n -> n > ${limit})${total()}.print();`
    expect((await check(job(1), job(2))).verdict).toBe('safe')
  })

  test('is unknown where a uid comes from another input, and breaks where no value could keep it', async () => {
    const job = (uid) => `Numbers.read(env)${total(`.uid(${uid})`)}.print();`
    const base = job('"total-" + System.getenv("A")')
    expect(summaryOf(await check(base, job('"total-" + System.getenv("B")')))).toEqual(['unknown unknown-operator-id'])
    expect(summaryOf(await check(base, job('"sum-" + System.getenv("A")')))).toEqual(['error unclaimed-state'])
    expect(summaryOf(await check(base, job('String.format("total-%s", System.getenv("A"))')))).toEqual([])
  })
})
