import { temporaryFolder } from '../../support/folders'
import { flink } from './flink'
import { kafka } from './kafka'

/**
 * Compiles a project of test/support/shop.ts for the tests' broker. Gives its `folder`, its `lab` (the JVM
 * with its Flink), its `classPath`, and `start`, which submits its `ShopJob` unless another `main` is given.
 */
export async function build({ flink: version, libraries, files }) {
  const lab = flink(version, libraries)
  const folder = temporaryFolder((await kafka()).addressed(files))
  const project = {
    lab,
    folder,
    classPath: await lab.compile(folder),
    /** Takes up edits to `folder`. */
    async recompile() {
      project.classPath = await lab.compile(folder)
    },
    async start(options = {}) {
      await lab.printed()
      return lab.start({ classPath: project.classPath, main: 'com.example.ShopJob', ...options })
    },
    /** What its job prints from now on, once that is enough. */
    async output(job, isEnough) {
      const lines = []
      await job.until('it has printed enough', async () => lines.push(...(await lab.printed())) && isEnough(lines))
      return lines
    },
  }
  return project
}

/** Runs `work` on a job, and cancels the job however that ends, so that it cannot print into another test. */
export async function whileRunning(starting, work) {
  const job = await starting
  try {
    return await work(job)
  } finally {
    await job.cancel()
  }
}
