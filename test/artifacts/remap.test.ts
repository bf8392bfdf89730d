import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { readMetadata } from '../../src/artifacts/savepoint/metadata'
import { remap } from '../../src/core/remap'
import { temporaryFolder } from '../support/folders'
import { FIXTURES, entriesAsWeSeeThem } from '../support/savepoints'

const NEW = 'ab'.repeat(16)
const SOURCE = readFileSync(join(__dirname, '../real-flink/jobs/EveryState.java'), 'utf8')
/** By uid, as Flink 2 lists them. The same job has the same IDs on every version. */
const ID = Object.fromEntries(
  JSON.parse(readFileSync(join(FIXTURES, '2.0-canonical/flink.json'), 'utf8')).map(({ uid, name, id }) => [
    uid ?? name,
    id,
  ]),
)

let cwd
beforeEach(() => (cwd = temporaryFolder()))

function savepoint(name) {
  cpSync(join(FIXTURES, name), join(cwd, 'old'), { recursive: true })
  return { cwd, savepoint: 'old', target: 'new' }
}

function project(name, source) {
  const file = join(cwd, name, 'src/main/java/com/example/EveryState.java')
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, source)
  return name
}

const bytesOf = (folder) => readFileSync(join(cwd, folder, '_metadata'))
const entriesOf = (folder) => entriesAsWeSeeThem(join(cwd, folder))

test('a mapping changes the 16 bytes of the ID and no others, and leaves the original alone', async () => {
  const options = savepoint('1.20-canonical')
  const original = bytesOf('old')
  const report = await remap({ ...options, map: { [ID.keyed.toUpperCase()]: NEW } })
  expect(report).toMatchObject({ entries: 5, mapped: [{ from: ID.keyed, to: NEW }], dropped: [], notes: [] })
  expect(bytesOf('new').toString('hex')).toBe(original.toString('hex').replace(ID.keyed, NEW))
  expect(bytesOf('old')).toEqual(original)
  expect(readdirSync(cwd).sort()).toEqual(['new', 'old'])
})

test('entries can swap, or take the place of a dropped one, and lose a uid that is no longer theirs', async () => {
  const map = { [ID.keyed]: ID.unkeyed, [ID.unkeyed]: ID.keyed, [ID.numbers]: ID.Filter }
  await remap({ ...savepoint('2.0-canonical'), map, drop: [ID.Filter] })
  expect(entriesOf('new')).toEqual(
    entriesOf('old')
      .filter(({ id }) => id !== ID.Filter)
      .map((entry) => (entry.id in map ? { ...entry, id: map[entry.id], uid: null } : entry)),
  )
})

test.each([
  ['nothing to do', {}, /nothing to remap/],
  ['a malformed ID', { drop: ['abc'] }, /"abc" is not an operator ID/],
  ['an absent entry', { drop: [NEW] }, /has no entry abab/],
  ['a taken ID', { map: { [ID.keyed]: ID.unkeyed } }, `--drop ${ID.unkeyed}`],
  ['two entries for one ID', { map: { [ID.keyed]: NEW, [ID.unkeyed]: NEW } }, /would both become/],
  ['an entry both mapped and dropped', { map: { [ID.keyed]: NEW }, drop: [ID.keyed] }, /both mapped and dropped/],
  ['an existing target', { drop: [ID.keyed], target: 'old' }, /exists already/],
  ['a target in the original', { drop: [ID.keyed], target: 'old/new' }, /inside the original/],
  ['a URI', { drop: [ID.keyed], savepoint: 's3://bucket/savepoint-1' }, /is a URI/],
  ['a folder with no savepoint', { drop: [ID.keyed], savepoint: '.' }, /neither a _metadata file nor/],
])('%s is refused, and nothing is written', async (_, options, message) => {
  await expect(remap({ ...savepoint('1.20-canonical'), ...options })).rejects.toThrow(message)
  expect(readdirSync(cwd, { recursive: true })).toHaveLength(3)
})

test('state files are copied, and must be whole unless only _metadata is asked for', async () => {
  const options = { ...savepoint('1.20-canonical-in-files'), map: { [ID.keyed]: NEW } }
  await expect(remap(options)).rejects.toThrow(/is missing/)
  expect((await remap({ ...options, target: 'bare', metadataOnly: true })).notes).toEqual([
    expect.stringMatching(/^Copy/),
  ])

  const files = readMetadata(join(cwd, 'old/_metadata')).entries.flatMap((entry) => [...entry.files])
  for (const [name] of files) writeFileSync(join(cwd, 'old', name), 'cut')
  await expect(remap(options)).rejects.toThrow(/has 3 bytes/)
  for (const [name, size] of files) writeFileSync(join(cwd, 'old', name), Buffer.alloc(size, name))
  await remap(options)
  for (const [name, size] of files) expect(readFileSync(join(cwd, 'new', name))).toEqual(Buffer.alloc(size, name))
})

test('an interrupt leaves nothing behind', async () => {
  const writing = remap({ ...savepoint('1.20-canonical'), drop: [ID.keyed] })
  expect(readdirSync(cwd)).toHaveLength(2)
  // With a listener of the caller's own, the process is left alive.
  const own = () => {}
  process.on('SIGINT', own).emit('SIGINT', 'SIGINT')
  process.off('SIGINT', own)
  await expect(writing).rejects.toThrow()
  expect(readdirSync(cwd)).toEqual(['old'])
})

describe('a mapping from two sides', () => {
  const sides = (head, base = SOURCE) => ({
    ...savepoint('2.0-canonical'),
    base: project('base', base),
    head: project('head', head),
  })

  test('follows each operator to its new ID, with its new uid', async () => {
    // The two uids change places, so Flink has told us the new IDs too.
    await remap(sides(SOURCE.replace(/uid\("(un)?keyed"\)/g, (_, un) => `uid("${un ? '' : 'un'}keyed")`)))
    expect(entriesOf('new').find(({ states }) => 'seen' in states)).toMatchObject({ id: ID.unkeyed, uid: 'unkeyed' })
    expect(entriesOf('new').find(({ states }) => 'split' in states)).toMatchObject({ id: ID.keyed, uid: 'keyed' })
  })

  test('drops state only by name', async () => {
    const options = sides(SOURCE.replace(/\.map\(new Unkeyed.*/, ''))
    await expect(remap(options)).rejects.toThrow(`"unkeyed": to leave it out, add --drop ${ID.unkeyed}`)
    expect(existsSync(join(cwd, 'new'))).toBe(false)
    expect((await remap({ ...options, drop: [ID.unkeyed] })).dropped).toMatchObject([{ id: ID.unkeyed }])
  })

  test('is refused where the base did not write the savepoint', async () => {
    const other = SOURCE.replace('uid("keyed")', 'uid("other")')
    await expect(remap(sides(other, other))).rejects.toThrow(`the entry ${ID.keyed} holds state, and no operator`)
  })
})
