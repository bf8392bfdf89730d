import type { Prose } from '../model/prose'
import type { Report } from '../model/report'

interface Named {
  readonly main: string
  readonly file: string
}

/** Whether `--job` or a key of the configuration means this job: its main class, that class's simple name, or its file. */
export function isNamed({ main, file }: Named, name: string): boolean {
  const wanted = name.replaceAll('\\', '/').replace(/^\.\//, '')
  const spellings = [main, main.replaceAll('$', '.')]
  const isPath = main === file
  return file === wanted || spellings.some((each) => each === wanted || each.endsWith(`${isPath ? '/' : '.'}${wanted}`))
}

/** Selects by `--job`. A full name that is also the end of a longer one means itself alone. */
export function selector(name: string | undefined, all: readonly Named[]): (job: Named) => boolean {
  if (name === undefined) return () => true
  return all.some(({ main }) => main === name) ? ({ main }) => main === name : (job) => isNamed(job, name)
}

export function noJobReport(command: Report['command'], label: string, name?: string): Report {
  const note: Prose =
    name === undefined
      ? ['No main class or script in ', { text: label }, ' executes a Flink job.']
      : ['No Flink job in ', { text: label }, ' is named ', { code: name }, '.']
  return { schemaVersion: 1, command, verdict: 'unknown', jobs: [], jobCount: 0, notes: [note] }
}
