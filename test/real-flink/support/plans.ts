import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { temporaryFolder } from '../../support/folders'
import { flink } from './flink'
import { whileRunning } from './projects'

const ARTIFACTS = ['table-api-java-bridge', 'table-planner-loader', 'table-runtime', 'json']

/** A JVM with this Flink release, such as `'1.20.3'`, and its planner. */
export async function planner(version) {
  const lab = flink(
    version,
    ARTIFACTS.map((name) => `org.apache.flink:flink-${name}:${version}`),
  )
  const classPath = await lab.compile(
    temporaryFolder({ 'Sql.java': readFileSync(join(__dirname, '../jobs/Sql.java')) }),
  )

  /** The job of a plan's text, or of the plan that the last statement compiles to. `SET` statements apply to both. */
  async function jobOf(statements, plan?) {
    const path = join(temporaryFolder(plan === undefined ? {} : { 'job.plan.json': plan }), 'job.plan.json')
    const program = { classPath, main: 'com.example.Sql', args: [path, ...statements], parallelism: 2 }
    const recorded = await lab.record(program)
    return {
      recorded,
      plan: readFileSync(path, 'utf8'),
      savepoint: () =>
        whileRunning(lab.start(program), async (job) => {
          await job.checkpoint()
          await job.checkpoint()
          return job.savepoint({ stop: false })
        }),
      /** Gives Flink's error, or nothing where the job runs. */
      restore: (savepoint) =>
        whileRunning(lab.start({ ...program, savepoint }), async (job) => {
          await job.checkpoint().then(job.checkpoint).catch(job.failure)
          return (await job.status()).failure
        }),
    }
  }
  return { jobOf, entriesOf: (savepoint) => lab.entriesOf(savepoint, classPath) }
}
