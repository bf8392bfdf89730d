import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { recordedJob } from '../../../src/artifacts/recorder/recorded-job'
import { recorderSources } from '../../../src/artifacts/recorder/run-recorder'
import { filesIn, temporaryFolder } from '../../support/folders'
import { pomOf } from '../../support/pom'
import { javaSources, startServer } from './jvm'
import { classPathOf } from './maven'
import { flinkCoordinates } from './versions'
import { until } from './wait'

const started = new Map()

/**
 * One JVM with a Flink version, such as `'1.20'`, and any further `group:artifact:version` libraries. It starts at the
 * first call, and stops when the test file ends.
 *
 * A program is `{ classPath, main, args?, parallelism? }`, where `classPath` lists the job's own folders and jars.
 */
export function flink(version, libraries = []) {
  const coordinates = flinkCoordinates(version, libraries)
  const key = coordinates.join()
  if (!started.has(key)) started.set(key, startFlink(coordinates))
  return started.get(key)
}

function startFlink(coordinates) {
  const classPath = classPathOf(coordinates)
  const store = temporaryFolder()
  const logging = loggingTo(process.env.FLINK_LOG)
  const call = startServer({
    main: 'FlinkServer',
    sources: [...recorderSources(), ...javaSources('FlinkServer', 'Clusters', 'Savepoints', 'Store')],
    classPath: [...classPath, ...logging.classPath],
    resources: { 'META-INF/services/org.apache.flink.core.fs.FileSystemFactory': 'flinkstateguard.Store$Factory\n' },
    options: [`-Dstore=${store}`, ...logging.options],
  })
  const defaults = { args: [], parallelism: 1 }

  return {
    classPath,
    /** A build file that declares this version, for the source model. */
    pom: pomOf(coordinates),
    /** The folder behind `store://jobs/`. */
    store,

    /** Compiles the Java files under a folder, and gives their class path. */
    async compile(folder) {
      const sources = Object.keys(filesIn(folder)).filter((path) => path.endsWith('.java'))
      const output = temporaryFolder()
      await call('compile', { sources: sources.map((path) => join(folder, path)), output })
      return [output]
    },

    /** The model that the `record` command gives, without a JVM of its own. Rejects with Flink's error. */
    async record(program) {
      return recordedJob(program.main, await call('record', { ...defaults, ...program }))
    },

    /**
     * Submits a program, which takes a checkpoint every `checkpointInterval` ms. It may have a `savepoint` to start from, with
     * `allowNonRestoredState`, and the settings of a `cluster` of its own. A program that Flink refuses is a failed job.
     */
    async start({ savepoint, ...program }) {
      const restore = savepoint && { savepoint: pathToFileURL(savepoint).href }
      return jobOn(
        call,
        store,
        await call('submit', { ...defaults, cluster: {}, checkpointInterval: 100, ...program, ...restore }),
      )
    },

    /** A savepoint's entries as Flink reads them. */
    entriesOf: (savepoint, jobClassPath) => call('entries', { savepoint, classPath: jobClassPath }),
    /** The lines that jobs have printed since the last call, without the subtask's number. */
    printed: async () => (await call('printed')).map((line) => line.replace(/^\d+> /, '')),
  }
}

function loggingTo(file) {
  if (!file) return { classPath: [], options: [] }
  return {
    classPath: classPathOf(['org.slf4j:slf4j-simple:1.7.36']),
    options: [`-Dorg.slf4j.simpleLogger.logFile=${file}`],
  }
}

function jobOn(call, store, id) {
  const status = () => call('status', { id })
  const localPath = (uri) => join(store, new URL(uri).pathname)
  const job = {
    id,
    /** `{ failure?, ended, checkpoints, restored, hasFinishedTask }`, where `failure` has the whole chain of causes. */
    status,
    /** Waits for a condition on the status, and rejects with Flink's error if the job ends first. */
    until: (what, condition) =>
      until(what, async () => {
        const now = await status()
        if (now.ended) throw new Error(now.failure ?? `The job finished before ${what}`)
        return condition(now)
      }),
    /** Waits until a checkpoint that starts after this call is complete, and so until every task runs. */
    async checkpoint() {
      const { checkpoints } = await status()
      await job.until('a checkpoint completes', (now) => now.checkpoints > checkpoints + (checkpoints ? 1 : 0))
    },
    /** Waits until the job has failed, and gives Flink's error. */
    failure: () => until('the job fails', async () => (await status()).failure),
    /** Gives the savepoint's folder. */
    async savepoint({ stop = true, format = 'CANONICAL' } = {}) {
      const folder = localPath(await call('savepoint', { id, stop, format }))
      if (stop) await until('the job has stopped', async () => (await status()).ended)
      return folder
    },
    /** Gives the folder of the checkpoint that it leaves behind, if any. */
    async cancel() {
      await call('cancel', { id })
      await until('the job is cancelled', async () => (await status()).ended)
      const { lastCheckpoint } = await status()
      return lastCheckpoint && localPath(lastCheckpoint)
    },
    /** Shuts its cluster down as the Kubernetes operator does for a last-state upgrade. */
    suspend: () => call('suspend', { id }),
  }
  return job
}
