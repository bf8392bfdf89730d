import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { filesIn, temporaryFolder } from '../support/folders'
import { cli, cliJson } from './support/cli'
import { kafka } from './support/kafka'
import { whileRunning } from './support/projects'
import { READERS, shopJob } from './support/shop'
import { until } from './support/wait'

const TOPICS = ['orders', 'payments', 'refunds']
const KEPT = TOPICS.slice(1)
const TOTAL = '.keyBy(RunningTotal::account).map(new RunningTotal())'

/** Sends amounts whose totals tell each lost state and each record read twice apart from the truth. */
class Ledger {
  private totals = new Map()
  private amount = 1
  /** All that a job with all its state has printed so far. */
  readonly printed = []

  /** Gives the lines that a job with all its state prints for them, each topic's last line last. */
  async send(topics) {
    const expected = []
    for (const topic of topics) {
      const lines = ['ann', 'bob', 'ann'].map((user) => {
        const account = `${topic}/${user}`
        this.amount += 100
        this.totals.set(account, (this.totals.get(account) ?? 0) + this.amount)
        expected.push(`${account},${this.totals.get(account)}`)
        return `${account},${this.amount}`
      })
      await (await kafka()).send(topic, lines)
    }
    this.printed.push(...expected)
    return expected
  }

  /** Runs a job over new records, which it must total and print with no others, and gives its savepoint. */
  async run(project, topics, savepoint?) {
    // These arrive while the job is down, so a source that starts at the latest offset misses them.
    const expected = await this.send(topics)
    return whileRunning(project.start({ savepoint }), async (job) => {
      const lines = await project.output(job, ({ length }) => length >= expected.length)
      await job.checkpoint()
      const folder = await job.savepoint()
      expect([...lines, ...(await project.lab.printed())].sort()).toEqual(expected.sort())
      return folder
    })
  }
}

let ledger
beforeEach(async () => {
  ledger = new Ledger()
  await (await kafka()).reset([...TOPICS, 'totals'])
})

/** Runs a `remap` command as a report prints it. */
async function remapped(savepoint, [, ...words]) {
  const target = join(temporaryFolder(), 'remapped')
  const result = await cli(words.map((word) => ({ SAVEPOINT: savepoint, TARGET: target })[word] ?? word))
  expect(result).toMatchObject({ code: 0, stderr: '' })
  return target
}

/** Applies the patch of `fix`, and gives the commands that it prints. */
async function fix(head, base?) {
  const { jobs } = await cliJson(['fix', '--write', '--head', head.folder, ...(base ? ['--base', base] : [])])
  await head.recompile()
  return jobs.flatMap(({ commands }) => commands)
}

/** Does all that `fix` says, and gives the savepoint to restore from. */
async function fixed(savepoint, head, base) {
  const [command, ...others] = await fix(head, base)
  expect(others).toEqual([])
  return command ? remapped(savepoint, command) : savepoint
}

async function edit(project, from, to) {
  const file = join(project.folder, 'src/main/java/com/example/ShopJob.java')
  const source = readFileSync(file, 'utf8')
  expect(source).toMatch(from)
  writeFileSync(file, source.replace(from, to))
  await project.recompile()
}

const errorsOf = (report) => report.jobs.flatMap((job) => job.findings).filter(({ severity }) => severity === 'error')

describe.each([
  ['1.20.3', 'KafkaSource'],
  ['1.20.3', 'FlinkKafkaConsumer'],
  ['2.2.1', 'KafkaSource'],
])('Flink %s, %s', (version, api) => {
  const read = READERS[api]

  describe('the first of three sources with no uids is removed', () => {
    const pipelines = (topics) => shopJob(version, ...topics.map((topic) => `${read(topic)}${TOTAL}.print();`))
    let base, head, savepoint, errors
    beforeEach(async () => {
      base = await pipelines(TOPICS)
      head = await pipelines(KEPT)
      savepoint = await ledger.run(base, TOPICS)
      errors = errorsOf(await cliJson(['check', '--base', base.folder, '--head', head.folder]))
    })

    test('as it is, the head does not start; with the command in the report, it carries on', async () => {
      expect(await whileRunning(head.start({ savepoint }), (job) => job.failure())).toMatch(/Cannot map checkpoint/)
      const { command } = errors.map(({ fix }) => fix).find((fix) => fix?.command)
      const edited = errors.some(({ fix }) => fix?.edits?.length)
      if (edited) await fix(head, base.folder)
      await ledger.run(head, KEPT, await remapped(savepoint, command))
    })

    test('the savepoint alone shows that all three lose their offsets; after fix, it carries on', async () => {
      const harmed = errorsOf(await cliJson(['check', '--base', savepoint, '--head', head.folder]))
      const [{ operators }] = (await cliJson(['graph', base.folder])).jobs
      const sources = operators.flatMap(({ id, kafkaReader }) => (kafkaReader ? id : []))
      expect(sources).toHaveLength(3)
      expect(harmed.flatMap(({ operatorIds }) => operatorIds)).toEqual(expect.arrayContaining(sources))
      await ledger.run(head, KEPT, await fixed(savepoint, head, base.folder))
    })

    test('after remap from the two sides, it carries on, with no edit', async () => {
      const words = ['', 'remap', 'SAVEPOINT', 'TARGET', '--base', base.folder, '--head', head.folder]
      const refusal = await cli(['remap', savepoint, join(temporaryFolder(), 'refused'), ...words.slice(4)])
      const drops = refusal.stderr.match(/--drop \w+/g).flatMap((drop) => drop.split(' '))
      expect(drops).toHaveLength(4)
      const before = filesIn(savepoint)
      const target = await remapped(savepoint, [...words, ...drops])
      expect(filesIn(savepoint)).toEqual(before)
      expect(await cliJson(['check', '--base', target, '--head', head.folder])).toMatchObject({ verdict: 'safe' })
      await ledger.run(head, KEPT, target)
    })
  })

  test('a filter is inserted: the savepoint shows the break, and the head carries on after fix', async () => {
    const base = await shopJob(version, `${read('orders')}${TOTAL}.print();`)
    const head = await shopJob(version, `${read('orders')}.filter(line -> !line.isEmpty())${TOTAL}.print();`)
    const savepoint = await ledger.run(base, ['orders'])

    const failure = await whileRunning(head.start({ savepoint }), (job) => job.failure())
    const harmed = errorsOf(await cliJson(['check', '--base', savepoint, '--head', head.folder]))
    expect(harmed.flatMap(({ operatorIds }) => operatorIds)).toContain(/for operator (\w{32})/.exec(failure)[1])
    expect(await cliJson(['check', '--base', savepoint, '--head', base.folder])).toMatchObject({ verdict: 'safe' })

    await ledger.run(head, ['orders'], await fixed(savepoint, head, base.folder))
  })

  test('fix gives a running job uids, and its uid hashes can go after one savepoint', async () => {
    const copy = '.sinkTo(Topics.exactlyOnce("totals").setTransactionalIdPrefix("totals").build());'
    const job = await shopJob(version, `var totals = ${read('orders')}${TOTAL};`, 'totals.print();', `totals${copy}`)
    const first = await ledger.run(job, ['orders'])
    const [command] = await fix(job)
    let savepoint = await ledger.run(job, ['orders'], first)

    await edit(job, /\.setUidHash\("\w+"\)|, [\w.]*CustomSinkOperatorUidHashes[^]*?\.build\(\)/g, '')
    // A KafkaSource was left alone, with the command that goes with a uid for it.
    expect(command !== undefined).toBe(api === 'KafkaSource')
    if (command) {
      await edit(job, read('orders'), '$&.uid("orders-source")')
      savepoint = await remapped(savepoint, command)
    }
    await ledger.run(job, ['orders'], savepoint)
    const [{ operators }] = (await cliJson(['graph', job.folder])).jobs
    expect(operators.filter(({ uid, uidHash }) => uid === null || uidHash)).toEqual([])

    const committed = await until('all totals are committed', async () => {
      const lines = await (await kafka()).read('totals')
      return lines.length >= ledger.printed.length && lines
    })
    expect(committed.toSorted()).toEqual(ledger.printed.toSorted())
  })
})
