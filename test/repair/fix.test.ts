import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { check } from '../../src/core/check'
import { fix } from '../../src/core/fix'
import { plainText } from '../../src/model/prose'
import { renderRepairNotes } from '../../src/report/repair'
import { summaryOf } from '../support/checks'
import { temporaryFolder, writeFiles } from '../support/folders'
import { mainClass, shop, SOURCES } from '../support/shop'

const JOB = `${SOURCES}ShopJob.java`
// The IDs that Flink 1.20.3 gives.
const TOTAL = 'fee5e640d186c9abc3269426047f4ae6'
const FIRST_SOURCE = 'cbc357ccb763df2852fee8c4fc7d55f2'
const SECOND_SOURCE = '6cdc5bb954874d922eaee11a8e7b5dd5'
const UID_ORDERS_SOURCE = '45b0254a46cabbc3efeea5d2e170ea5b'

const FILTER = '\n.filter(n -> n > 0)'
const total = (settings = '', key = 2) => `\n.keyBy(n -> n % ${key}).process(new Total())${settings}`
const job = (before = '', settings = '') => `Numbers.read(env)${before}${total(`.name("total")${settings}`)}\n.print();`

let cwd
beforeEach(() => (cwd = temporaryFolder()))

function write(sides) {
  for (const [side, files] of Object.entries(sides)) writeFiles(join(cwd, side), files)
}

/** Repairs a change, or with no head gives a copy of the base uids, and checks the result against the base. */
async function repaired(base, head, options = {}) {
  write({ base, head: head ?? base })
  const repair = await fix({ cwd, ...(head && { base: 'base' }), head: 'head', write: true, ...options })
  return {
    ...repair,
    source: (path = JOB) => readFileSync(join(cwd, 'head', path), 'utf8'),
    left: summaryOf(await check({ cwd, base: 'base', head: 'head', ...options })),
    reasons: repair.jobs.flatMap(({ leftovers }) => leftovers.map(({ prose }) => plainText(prose))).join('\n'),
    commands: repair.jobs.flatMap(({ commands }) => commands.map((words) => words.slice(4).join(' '))),
  }
}

describe('with a base', () => {
  test('pins a moved ID, and says when the hash can go', async () => {
    const { source, left, notes } = await repaired(shop(job()), shop(job(FILTER)))
    expect(source()).toBe(mainClass(job(FILTER, `.uid("total").setUidHash("${TOTAL}")`)))
    expect(left).toEqual([])
    expect(notes.map(plainText)).toEqual([expect.stringContaining('can be removed once')])
  })

  test('pins the state that its own new uid would move', async () => {
    const later = total('.name("later")', 3)
    const { source, left } = await repaired(shop(job('', later)), shop(job(FILTER, later)))
    expect(source().match(/setUidHash/g)).toHaveLength(2)
    expect(left).toEqual([])
  })

  test('gives a uid to a new operator that has taken the old ID', async () => {
    const branch = (name, key) => `numbers${total(`.name("${name}")`, key)}.print();`
    const start = 'var numbers = Numbers.read(env);\n'
    const { source, left } = await repaired(
      shop(start + branch('old', 2)),
      shop(start + branch('new', 3) + branch('old', 2)),
    )
    expect(source()).toContain('.name("new").uid("new").print()')
    expect(left).toEqual([])
  })

  test('replaces a wrong uid hash', async () => {
    const wrong = `.uid("total").setUidHash("${'0'.repeat(32)}")`
    const { source } = await repaired(shop(job()), shop(job('', wrong)))
    expect(source()).toBe(mainClass(job('', `.uid("total").setUidHash("${TOTAL}")`)))
  })

  test.each([
    ['in place', (uid) => shop(job('', `.uid("${uid}")`))],
    ['upstream of a generated ID', (uid) => shop(job(`${FILTER}.uid("${uid}")`))],
    [
      'in a loop',
      (uid) =>
        shop(`var in = Numbers.read(env);\nfor (int i : List.of(1, 2)) in${total(`.uid("${uid}" + i)`)}.print();`),
    ],
    [
      'in the file of its constant',
      (uid) =>
        shop(job('', '.uid(Uids.TOTAL)'), {
          files: { 'Uids.java': `package com.example;\nclass Uids {\n  static final String TOTAL = "${uid}";\n}\n` },
        }),
    ],
  ])('undoes a changed uid %s', async (_, project) => {
    const { source } = await repaired(project('old'), project('new'))
    for (const [path, text] of Object.entries(project('old'))) expect(source(path)).toBe(text)
  })

  test("passes a sink's old IDs to sinkTo", async () => {
    const sink = '.sinkTo(Topics.exactlyOnce("copies").setTransactionalIdPrefix("shop").build());'
    const read = 'Topics.read(env, "orders").uid("orders")'
    const { source, left } = await repaired(shop(read + sink), shop(`${read}.filter(line -> true)${sink}`))
    expect(source()).toMatch(
      /setWriterUidHash\("\w{32}"\)\s+\.setCommitterUidHash\("\w{32}"\)\s+\.build\(\)\)\.uid\("copies-sink"\)/,
    )
    expect(left).toEqual([])
  })

  test('leaves a KafkaSource alone, and gives one command that maps and drops', async () => {
    const [orders, payments] = ['orders', 'payments'].map((topic) => `Topics.read(env, "${topic}").print();\n`)
    const { files, commands } = await repaired(shop(orders + payments), shop(payments))
    expect(files).toEqual([])
    expect(commands).toEqual([`--map ${SECOND_SOURCE}=${FIRST_SOURCE} --drop ${FIRST_SOURCE}`])
  })

  test("takes a KafkaSource's uid hash away, which would find another entry in the re-keyed savepoint", async () => {
    const read = (topic, settings = '') => `Topics.read(env, "${topic}")${settings}.print();\n`
    const { source, commands } = await repaired(
      shop(read('orders') + read('payments')),
      shop(read('payments', `.setUidHash("${SECOND_SOURCE}")`) + read('orders', `.setUidHash("${FIRST_SOURCE}")`)),
    )
    expect(source()).toBe(mainClass(read('payments') + read('orders')))
    expect(commands).toEqual([`--map ${FIRST_SOURCE}=${SECOND_SOURCE} --map ${SECOND_SOURCE}=${FIRST_SOURCE}`])
  })

  test('offers no uid hash before Flink 1.14', async () => {
    const build = { flink: '1.13.6' }
    const { files, commands } = await repaired(shop(job(), build), shop(job(FILTER), build))
    expect(files).toEqual([])
    expect(commands).toEqual([`--map ${TOTAL}=86d860a029a73b09bab0adfbb99d7f10`])
  })

  test('pins stateless operators too under last-state', async () => {
    const { source, left } = await repaired(shop(job()), shop(job(FILTER)), { restoreMode: 'last-state' })
    expect(source()).toMatch(/print\(\)\.uid\("print-sink"\)\.setUidHash/)
    expect(left).toEqual([])
  })

  test('leaves out an edit of a helper that would break another job', async () => {
    const files = {
      'Steps.java': `package com.example;
import org.apache.flink.streaming.api.datastream.DataStream;
class Steps { static DataStream<Long> total(DataStream<Long> in) { return in${total()}; } }`,
      'OtherJob.java': mainClass('Steps.total(Numbers.read(env).map(n -> n).map(n -> n)).print();', {
        name: 'OtherJob',
      }),
    }
    const project = (before) => shop(`Steps.total(Numbers.read(env)${before}).print();`, { files })
    const { files: changed, reasons, commands } = await repaired(project(''), project(FILTER))
    expect(changed).toEqual([])
    expect(reasons).toContain('a check of "com.example.OtherJob" says')
    expect(commands).toEqual([expect.stringContaining(`--map ${TOTAL}=`)])
  })
})

describe('without a base', () => {
  test('gives every operator a uid, pins the stateful ones, and then has nothing more to do', async () => {
    const { source, left } = await repaired(shop(job()))
    expect(source()).toContain(`.uid("total").setUidHash("${TOTAL}")\n.print().uid("print-sink");`)
    expect(left).toEqual([])
    expect(await fix({ cwd, head: 'head' })).toMatchObject({ files: [], jobs: [] })
  })

  test('edits the calls of a helper that is called twice', async () => {
    const members = `static SingleOutputStreamOperator<Long> count(DataStream<Long> in) { return in${total()}; }`
    const { source, left } = await repaired(shop('count(count(Numbers.read(env)));', { members }))
    expect(source()).toMatch(
      /count\(count\(Numbers.read\(env\)\)\.uid\("total"\).setUidHash\("\w+"\)\)\.uid\("total-2"\)/,
    )
    expect(left).toEqual([])
  })

  test('says why it cannot edit a loop, and adds no uid upstream of it', async () => {
    const { files, reasons } = await repaired(
      shop(`var in = Numbers.read(env)${FILTER};\nfor (int i = 0; i < 2; i++) in${total()};`),
    )
    expect(files).toEqual([])
    expect(reasons.match(/a loop or a shared helper/g)).toHaveLength(1)
    expect(reasons).toContain('"Filter" gets no uid, because a uid here would disturb')
  })

  test('leaves a KafkaSource alone, and prints the command that goes with a uid for it', async () => {
    const { source, commands, reasons } = await repaired(shop('Topics.read(env, "orders").print();'))
    expect(reasons).toMatch(/It could have the uid "orders-source".*\nThe job restores from its savepoint as it is/)
    expect(source()).toContain('Topics.read(env, "orders").print().uid(')
    expect(commands).toEqual([`--map ${FIRST_SOURCE}=${UID_ORDERS_SOURCE}`])
  })

  const CONSUMER = 'env.addSource(LegacyKafka.consumer("orders"))'
  const PIN = `.uid("orders-source").setUidHash("${FIRST_SOURCE}")`
  test.each([
    [`  DataStreamSource<String> in = ${CONSUMER};`, `  DataStreamSource<String> in = ${CONSUMER};\n  in${PIN};`],
    [`var in = ${CONSUMER};`, `var in = ${CONSUMER};\nin${PIN};`],
    [`DataStream<String> in = ${CONSUMER};`, `DataStream<String> in = ${CONSUMER}${PIN};`],
    [`var in = same(${CONSUMER}.setParallelism(2));`, `var in = same(${CONSUMER}.setParallelism(2));\nin${PIN};`],
  ])('keeps the type DataStreamSource where it is needed: %s', async (before, after) => {
    const members = 'static DataStreamSource<String> same(DataStreamSource<String> in) { return in; }'
    const { source, left } = await repaired(shop(`${before}\nin.print();`, { members }))
    expect(source()).toContain(`${after}\nin.print()`)
    expect(left).toEqual([])
  })

  test.each([
    ['1.20.3', 'with'],
    ['2.2.1', 'apply'],
  ])('on Flink %s a windowed join takes its uid after "%s"', async (flink, method) => {
    const window = 'org.apache.flink.streaming.api.windowing.assigners.GlobalWindows.create()'
    const join = `in.join(in).where(n -> n).equalTo(n -> n).window(${window}).apply((a, b) -> a);`
    const { source, left } = await repaired(shop(`var in = Numbers.read(env);\n${join}`, { flink }))
    expect(source()).toContain(`.${method}((a, b) -> a).uid("join").setUidHash(`)
    expect(left).toEqual([])
  })

  test('says which return type would let it edit the calls of a helper', async () => {
    const members = `static DataStream<Long> count(DataStream<Long> in) { return in${total()}; }`
    const { files, reasons } = await repaired(shop('count(count(Numbers.read(env)));', { members }))
    expect(files).toEqual([])
    expect(reasons).toContain('only a SingleOutputStreamOperator takes a uid')
  })

  test('pins nothing where the IDs depend on a default parallelism that it was not given', async () => {
    const files = shop(
      `env = StreamExecutionEnvironment.getExecutionEnvironment();\n${job().replace('print()', 'print().setParallelism(1)')}`,
    )
    expect((await repaired(files)).files).toEqual([])
    expect((await repaired(files, undefined, { defaultParallelism: 4 })).files).toEqual([JOB])
  })
})

describe('a file', () => {
  const PIN = `.uid("total").setUidHash("${TOTAL}")`
  const text = (settings) => mainClass(`// Größe\n${job(FILTER, settings)} // Maß`)
  const gbk = (source) =>
    Buffer.from(source.replace('Größe', '\xd6\xd0\xce\xc4').replace('Maß', '\xd7\xdc\xca\xfd'), 'latin1')
  const SAVED = {
    'with CRLF and a byte-order mark': (source) => Buffer.from(`\ufeff${source.replaceAll('\n', '\r\n')}`),
    'in Latin-1, with no last line end': (source) => Buffer.from(source.trimEnd(), 'latin1'),
    'in GBK': gbk,
    'in UTF-16': (source) => Buffer.from(`\ufeff${source}`, 'utf16le'),
  }
  const options = () => ({ cwd, base: 'base', head: 'head' })

  test.each(Object.keys(SAVED))('%s is written back as it was saved', async (how) => {
    write({ base: shop(job()), head: { ...shop(job()), [JOB]: SAVED[how](text('')) } })
    await fix({ ...options(), write: true })
    expect(readFileSync(join(cwd, 'head', JOB))).toEqual(SAVED[how](text(PIN)))
  })

  test.each(Object.keys(SAVED).slice(0, 3))('%s gets a patch that git applies, and is not touched', async (how) => {
    write({ base: shop(job()), head: { ...shop(job()), [JOB]: SAVED[how](text('')) } })
    const repair = await fix(options())
    const input = Buffer.concat([Buffer.from(renderRepairNotes(repair)), repair.patch])
    execFileSync('git', ['-c', 'core.autocrlf=false', 'apply', '--whitespace=nowarn'], {
      cwd: join(cwd, 'head'),
      input,
    })
    expect(readFileSync(join(cwd, 'head', JOB))).toEqual(SAVED[how](text(PIN)))
  })

  test('in UTF-16 needs --write', async () => {
    write({ base: shop(job()), head: { ...shop(job()), [JOB]: SAVED['in UTF-16'](text('')) } })
    await expect(fix(options())).rejects.toThrow('which is UTF-16: use --write')
  })
})
