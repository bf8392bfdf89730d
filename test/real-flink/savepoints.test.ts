import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { remap } from '../../src/core/remap'
import { temporaryFolder } from '../support/folders'
import { entriesAsFlinkSeesThem, entriesAsWeSeeThem, keepAsFixture } from '../support/savepoints'
import { flink } from './support/flink'

const MAIN = 'com.example.EveryState'
const SOURCE = readFileSync(join(__dirname, 'jobs/EveryState.java'))

const ROCKSDB = { 'state.backend': 'rocksdb', 'state.backend.type': 'rocksdb', 'state.backend.incremental': 'true' }
const IN_FILES = { 'state.storage.fs.memory-threshold': '0' }
const CHANGELOG = { 'state.backend.changelog.enabled': 'true', 'state.changelog.enabled': 'true' }
const CHANGELOG_FILES = {
  ...CHANGELOG,
  'state.backend.changelog.storage': 'filesystem',
  'dstl.dfs.base-path': 'store://jobs/changelog',
}
const LIBRARIES = {
  1.14: ['org.apache.flink:flink-statebackend-changelog:1.14.6'],
  '1.20': ['org.apache.flink:flink-statebackend-changelog:1.20.3', 'org.apache.flink:flink-dstl-dfs:1.20.3'],
}
/** `cluster` and `job` are Flink's settings. A snapshot with no `format` is a retained checkpoint. */
const SNAPSHOTS = {
  canonical: { format: 'CANONICAL' },
  'canonical-in-files': { format: 'CANONICAL', cluster: IN_FILES },
  'native-rocksdb': { format: 'NATIVE', cluster: ROCKSDB },
  heap: {},
  'heap-in-files': { cluster: IN_FILES },
  incremental: { cluster: ROCKSDB },
  'heap-timers': { cluster: { ...ROCKSDB, 'state.backend.rocksdb.timer-service.factory': 'HEAP' } },
  unaligned: {
    cluster: { 'taskmanager.memory.segment-size': '4kb' },
    job: { 'execution.checkpointing.unaligned': 'true', 'execution.checkpointing.unaligned.enabled': 'true' },
  },
  finished: { job: { 'finished-source': 'true' } },
  changelog: { cluster: CHANGELOG },
  'changelog-in-files': { cluster: CHANGELOG_FILES },
  merged: { cluster: { ...IN_FILES, 'execution.checkpointing.file-merging.enabled': 'true' } },
}
const CASES = Object.entries({
  1.13: ['canonical', 'heap', 'incremental', 'unaligned'],
  1.14: ['changelog'],
  '1.20': Object.keys(SNAPSHOTS),
  '2.0': ['canonical', 'unaligned'],
  2.2: ['canonical', 'canonical-in-files', 'native-rocksdb', 'incremental', 'unaligned', 'finished'],
}).flatMap(([version, kinds]) => kinds.map((kind) => [version, kind]))
const COMMITTED = ['1.13-heap', '1.20-canonical', '1.20-canonical-in-files', '2.0-canonical', '2.2-unaligned']

test.each(CASES)('Flink %s, %s: reads as Flink reads it', async (version, kind) => {
  const { format, cluster = {}, job: settings = {} } = SNAPSHOTS[kind]
  const lab = flink(version, LIBRARIES[version])
  const classPath = await lab.compile(temporaryFolder({ 'EveryState.java': SOURCE }))
  const args = Object.entries(settings).map((setting) => setting.join('='))
  const job = await lab.start({ classPath, main: MAIN, args, cluster })
  await job.until('it has state', async () => (await lab.printed()).length > 0)
  if (kind === 'finished') await job.until('a task has finished', (status) => status.hasFinishedTask)
  await job.checkpoint()
  const savepoint = format && (await job.savepoint({ stop: false, format }))
  const checkpoint = await job.cancel()
  const folder = savepoint ?? checkpoint

  const flinks = await lab.entriesOf(folder, classPath)
  expect(entriesAsWeSeeThem(folder)).toEqual(entriesAsFlinkSeesThem(flinks))
  expect(flinks.some((entry) => entry.inFlight)).toBe(kind === 'unaligned')

  const [first, second, dropped] = flinks.map((entry) => entry.id)
  const target = join(temporaryFolder(), 'remapped')
  await remap({ savepoint: folder, target, map: { [first]: second, [second]: first }, drop: [dropped] })
  const swapped = { [first]: second, [second]: first }
  expect(await lab.entriesOf(target, classPath)).toEqual(
    flinks
      .filter(({ id }) => id !== dropped)
      .map((entry) => (entry.id in swapped ? { ...entry, id: swapped[entry.id], uid: undefined } : entry)),
  )

  if (COMMITTED.includes(`${version}-${kind}`)) keepAsFixture(`${version}-${kind}`, folder, flinks)
})
