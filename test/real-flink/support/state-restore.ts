import { temporaryFolder } from '../../support/folders'
import { flink } from './flink'
import { javaSources, startServer } from './jvm'
import { classPathOf } from './maven'
import { whileRunning } from './projects'
import { until } from './wait'

const GENERATORS = ['org.apache.avro:avro-compiler:1.11.4', 'com.github.os72:protoc-jar:3.11.4']
const NEVER = 3_600_000

let builder

/** Builds a project of test/support/state-changes.ts. Its libraries go with the job, so one JVM serves each version. */
export async function buildJob({ flink: version, libraries, files }) {
  builder ??= startServer({ main: 'Builder', sources: javaSources('Builder'), classPath: classPathOf(GENERATORS) })
  const lab = flink(version)
  const jars = libraries.length > 0 ? classPathOf(libraries) : []
  const output = temporaryFolder()
  await builder('build', { folder: temporaryFolder(files), output, classPath: [...lab.classPath, ...jars] })
  return { lab, program: { main: 'com.example.Job', classPath: [output, ...jars] } }
}

/** What Flink does when the head starts from the base's state: `{ outcome, failure?, lines }`. */
export async function restore({ base, head, from, format }) {
  const before = await run(base, format, { checkpointInterval: from === 'checkpoint' ? 100 : NEVER })
  if (before.failure) throw new Error(`The base fails:\n${before.failure}`)
  const after = await run(head, format, { checkpointInterval: NEVER, savepoint: before[from ?? 'savepoint'] })
  const [stored, read] = [before, after].map(({ lines }) => firstValues(lines))
  const loses = [...stored].some(([path, value]) => read.has(path) && read.get(path) !== value)
  return { ...after, outcome: after.failure ? 'fails' : loses ? 'loses' : 'starts' }
}

/** Runs a job until it fails, or until a savepoint shows that every operator has seen its first elements. */
async function run(project, format, options) {
  const { lab, program } = await buildJob(project)
  const lines = []
  await lab.printed()
  return whileRunning(lab.start({ ...program, ...options }), async (job) => {
    let savepoint, saving
    const end = await until('the job has run or failed', async () => {
      lines.push(...(await lab.printed()))
      // Flink refuses it until all tasks run, and may never answer once one has failed.
      if (lines.includes('warm')) {
        saving ??= job.savepoint({ stop: false, format }).then(
          (folder) => (savepoint = folder),
          () => (saving = undefined),
        )
      }
      const { failure } = await job.status()
      return failure ? { failure } : savepoint && { savepoint }
    })
    const checkpointing = end.savepoint && options.checkpointInterval !== NEVER
    if (checkpointing) await job.checkpoint()
    const checkpoint = checkpointing && (await job.cancel())
    return { ...end, checkpoint, lines: [...lines, ...(await lab.printed())] }
  })
}

function firstValues(lines) {
  return new Map(lines.toReversed().map((line) => [line.split('=', 1)[0], line]))
}
