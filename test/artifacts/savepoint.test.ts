import fc from 'fast-check'
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readMetadata } from '../../src/artifacts/savepoint/metadata'
import { savepointJob } from '../../src/artifacts/savepoint/savepoint-job'
import { audit } from '../../src/core/audit'
import { check } from '../../src/core/check'
import { graph } from '../../src/core/graph'
import { trace } from '../../src/core/trace'
import { InputError } from '../../src/model/errors'
import { renderGraphText } from '../../src/report/graph-text'
import { renderText } from '../../src/report/text'
import { summaryOf } from '../support/checks'
import { temporaryFolder } from '../support/folders'
import { FIXTURES, entriesAsFlinkSeesThem, entriesAsWeSeeThem } from '../support/savepoints'
import { shop, SOURCES } from '../support/shop'

const NAMES = readdirSync(FIXTURES)
const bytesOf = (name) => readFileSync(join(FIXTURES, name, '_metadata'))
const flinkEntries = (name) => JSON.parse(readFileSync(join(FIXTURES, name, 'flink.json'), 'utf8'))

const scratch = temporaryFolder()

function read(bytes) {
  const path = join(scratch, '_metadata')
  writeFileSync(path, bytes)
  return savepointJob(readMetadata(path), 'savepoint')
}

function edited(name, edit) {
  const bytes = bytesOf(name)
  edit(bytes, readMetadata(join(FIXTURES, name, '_metadata')))
  return bytes
}

test.each(NAMES.filter((name) => !name.endsWith('in-files')))('%s reads as Flink reads it', (name) => {
  expect(entriesAsWeSeeThem(join(FIXTURES, name))).toEqual(entriesAsFlinkSeesThem(flinkEntries(name)))
})

test('without its state files, a savepoint says that keyed states are not known', () => {
  const { operators } = read(bytesOf('1.20-canonical-in-files'))
  const keyed = flinkEntries('1.20-canonical-in-files').find(({ states }) => 'seen' in states)
  expect(operators.filter(({ statesOpen }) => statesOpen)).toMatchObject([
    { id: keyed.id, holdsState: true, states: [] },
  ])
})

test('graph and trace take the folder, the file, or a copy under another name', async () => {
  const folder = join(FIXTURES, '2.0-canonical')
  const copy = join(scratch, 'downloaded.bin')
  writeFileSync(copy, bytesOf('2.0-canonical'))
  const entries = flinkEntries('2.0-canonical')
  for (const side of [folder, join(folder, '_metadata'), copy]) {
    const [job] = (await graph({ side })).jobs
    expect(job.operators.map(({ id }) => id)).toEqual(entries.map(({ id }) => id))
  }
  const { id } = entries.find(({ uid }) => uid === 'unkeyed')
  expect(
    JSON.stringify(await trace({ side: folder, text: `Cannot map state for operator ${id}`, cwd: scratch })),
  ).toContain('unkeyed')
})

test('graph shows parallelism, and calls no uid missing where none is stored', async () => {
  const textOf = async (name) => renderGraphText(await graph({ side: join(FIXTURES, name) }))
  expect(await textOf('2.0-canonical')).toMatch(/Größe 📦 {2}uid "keyed" {2}parallelism 2, max 4 {2}state: .*seen/)
  expect(await textOf('1.20-canonical')).not.toContain('no uid')
  await expect(audit({ side: join(FIXTURES, '1.20-canonical') })).rejects.toThrow('is a savepoint')
})

test.each([
  ['checkpoints', ['chk-7', 'shared', 'taskowned'], 'a folder of snapshots: name one, such as chk-7'],
  ['savepoint-3f2a9c-0123456789ab', [], 'has no _metadata'],
  ['download', ['0b1c6c1e-8a0e-4d0b-9d51-0d6c2f3b7a11'], 'has no _metadata'],
])('the folder %s with %j is not taken for a project with no job', async (name, children, message) => {
  for (const child of ['', ...children]) mkdirSync(join(scratch, name, child))
  await expect(graph({ side: name, cwd: scratch })).rejects.toThrow(message)
})

describe('as the base', () => {
  const SOURCE = readFileSync(join(__dirname, '../real-flink/jobs/EveryState.java'), 'utf8')
  const checked = (name, files) => check({ base: join(FIXTURES, name), head: temporaryFolder(files) })

  describe.each(['1.13-heap', '1.20-canonical', '2.2-unaligned'])('%s', (name) => {
    test.each([
      ['', '', []],
      ['uid("keyed")', 'uid("other")', ['error unclaimed-state']],
      ['"seen"', '"last"', ['error state-unread']],
      ['getUnionListState', 'getListState', ['error state-kind-changed']],
      ['setMaxParallelism(4)', 'setMaxParallelism(8)', ['error max-parallelism-changed']],
    ])('with %j changed to %j', async (from, to, findings) => {
      const report = await checked(name, { [`${SOURCES}EveryState.java`]: SOURCE.replace(from, to) })
      expect(summaryOf(report)).toEqual(findings)
      expect(renderText(report)).toContain('The types of states and keys')
    })
  })

  test('the topics in its read positions show that two Kafka sources have changed places', async () => {
    const topics = ['o', 'orders', 'shop.orders_v2-'.repeat(5)]
    const swapped = [topics[1], topics[0], topics[2]]
    const sources = (current, legacy) =>
      shop(
        [
          ...current.map((topic) => `Topics.read(env, "${topic}").print();`),
          ...legacy.map((topic) => `env.addSource(LegacyKafka.consumer("${topic}")).print();`),
        ].join('\n'),
      )
    expect(summaryOf(await checked('1.20-kafka', sources(topics, topics)))).toEqual([])
    expect(summaryOf(await checked('1.20-kafka', sources(swapped, topics)))).toEqual(['error misassigned-state'])
    expect(summaryOf(await checked('1.20-kafka', sources(topics, swapped)))).toEqual(['error misassigned-state'])
  })
})

describe('damaged input', () => {
  test.each([
    ['an empty file', Buffer.alloc(0), /offset 0: it is empty/],
    ['a foreign file', Buffer.from('PAR1 is how Parquet starts'), /offset 0: it does not start as Flink's/],
    ['a later version', edited('1.20-canonical', (bytes) => bytes.writeInt32BE(7, 4)), /offset 4: metadata version 7/],
    [
      'an absurd count',
      edited('1.13-heap', (bytes) => bytes.writeInt32BE(2 ** 31 - 1, 20)),
      /offset 20: 2147483647 operators/,
    ],
    ['a negative count', edited('1.13-heap', (bytes) => bytes.writeInt32BE(-2, 20)), /offset 20: -2 operators/],
    [
      'an unknown handle',
      edited('1.20-canonical', (bytes) => bytes.writeUInt8(99, 48)),
      /offset 48: stream state handle type 99/,
    ],
    ['bytes after the end', Buffer.concat([bytesOf('1.13-heap'), Buffer.from('\r\n')]), /2 bytes follow its end/],
    [
      'an ID that comes twice',
      edited('1.20-canonical', (bytes, { entries: [a, b] }) => bytes.write(a.id, b.bytes.start, 'hex')),
      /has a second entry/,
    ],
    [
      'handles that nest without end',
      Buffer.concat([bytesOf('1.13-heap').subarray(0, 48), Buffer.alloc(900_000, '030000000000000000', 'hex')]),
      /nested too deeply/,
    ],
  ])('%s', (_, bytes, message) => {
    expect(() => read(bytes)).toThrow(message)
  })

  test('handles that would fill the memory', () => {
    const count = Buffer.alloc(4)
    count.writeInt32BE(2_000_001)
    // No coordinator, one subtask, and an operator state handle with that many empty states.
    const subtask = Buffer.from('00' + '00000001' + '00000000' + '00000001' + '04', 'hex')
    const bytes = Buffer.concat([bytesOf('1.13-heap').subarray(0, 48), subtask, count, Buffer.alloc(7 * 2_000_001)])
    expect(() => read(bytes)).toThrow(/at offset \d+: it has more than 2000000 state handles/)
  })

  const fixture = fc.constantFrom(...NAMES).map(bytesOf)
  const place = fc.nat({ max: 1 << 20 })
  const namesAnOffset = (error) => error instanceof InputError && /at offset \d+: /.test(error.message)
  const failureOf = (bytes) => {
    try {
      read(bytes)
    } catch (error) {
      return error
    }
  }

  test('every cut is refused, with an offset', () => {
    // The end is where a cut is hardest to notice.
    const property = fc.property(fixture, fc.oneof(place, fc.nat({ max: 1200 })), (bytes, lost) =>
      namesAnOffset(failureOf(bytes.subarray(0, -1 - (lost % bytes.length)))),
    )
    fc.assert(property, { seed: 7, numRuns: 500 })
  })

  test('changed bytes are read or refused with an offset, and cause nothing else', () => {
    const extremes = fc
      .constantFrom('7fffffff', 'ffffffff', '80000000', '00000000')
      .map((hex) => Buffer.from(hex, 'hex'))
    const changes = fc.array(fc.tuple(place, fc.oneof(extremes, fc.uint8Array({ minLength: 1, maxLength: 2 }))), {
      minLength: 1,
    })
    const property = fc.property(fixture, changes, (original, edits) => {
      const bytes = Buffer.from(original)
      for (const [at, replacement] of edits) Buffer.from(replacement).copy(bytes, at % bytes.length)
      const error = failureOf(bytes)
      return error === undefined || namesAnOffset(error)
    })
    fc.assert(property, { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) })
  })
})
