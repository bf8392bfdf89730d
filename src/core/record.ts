import { runRecorder } from '../artifacts/recorder/run-recorder'
import type { GraphReport, Job } from '../model/job'
import { findRepository } from '../repo/revisions'
import { openWorkingTree } from '../repo/open-tree'
import { readSettings } from './configure/read-settings'
import { settingsFor } from './configure/settings'
import type { CommonOptions } from './options'

const DEFAULT_TIMEOUT = 120

export interface RecordOptions extends CommonOptions {
  /** The main class's full name. */
  job: string
  /** The job and Flink, as for `java -cp`. */
  classpath: string
  /** How many seconds `main` may take to reach `execute`. */
  timeout?: number
}

/** Asks Flink for a built job's model. This runs the job's `main`, with the caller's rights, up to its first `execute`. */
export async function record(options: RecordOptions): Promise<GraphReport> {
  const { cwd = process.cwd(), job: main, classpath, timeout = DEFAULT_TIMEOUT } = options
  const tree = 'problem' in findRepository(cwd) ? undefined : openWorkingTree(cwd)
  const settings = await readSettings(tree, options)
  const { args = [], env, defaultParallelism = 1 } = settingsFor({ main, file: '' }, settings)
  const job = await runRecorder({
    classPath: classpath,
    main,
    args,
    env,
    defaultParallelism,
    timeoutSeconds: timeout,
    cwd,
  })
  return { schemaVersion: 1, jobs: [placedIn(tree?.paths() ?? [], job)] }
}

/** A class file knows its path from the source root only. Findings link to the repository's file that ends so. */
function placedIn(paths: readonly string[], job: Job): Job {
  const placed = (path: string): string => {
    const [only, another] = paths.filter((each) => each.endsWith(`/${path}`))
    return only !== undefined && another === undefined ? only : path
  }
  const { file, location } = job
  return { ...job, file: placed(file), location: location && { ...location, path: placed(location.path) } }
}
