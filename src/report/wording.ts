import { groupBy } from '../model/groups'
// The words that every format shares.
import type { AffectedOperator, Finding, LineEdit } from '../model/finding'
import type { Job } from '../model/job'
import type { Location } from '../model/location'
import type { Prose } from '../model/prose'
import type { JobReport } from '../model/report'

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`
}

/** "A", "A and B", "A, B and C", "A, B, C and 7 more". */
export function listOf(names: string[], most = 4): string {
  const shown = names.length > most ? [...names.slice(0, most - 1), `${names.length - most + 1} more`] : names
  return [shown.slice(0, -1).join(', '), ...shown.slice(-1)].filter(Boolean).join(' and ')
}

export function placeName({ path, line }: Location): string {
  return `${path.slice(path.lastIndexOf('/') + 1)}:${line}`
}

/** The edit behind a finding and the inputs that it needs, as sentences. Empty where it has neither. */
export function whyOf({ cause = [], condition }: Finding): Prose {
  if (!condition) return cause
  return [...cause, `${cause.length > 0 ? ' ' : ''}This happens when `, ...condition, '.']
}

type JobIdentity = Pick<JobReport, 'main' | 'file' | 'execution' | 'deployment'>

/** For each job, the shortest name that tells it from the others. */
export function jobNames(jobs: JobIdentity[]): string[] {
  const simple = ({ main, file }: JobIdentity): string => main.split(main === file ? '/' : '.').at(-1) ?? main
  const alike = (key: (job: JobIdentity) => string): ((job: JobIdentity) => JobIdentity[]) => {
    const groups = groupBy(jobs, key)
    return (job) => groups.get(key(job)) ?? []
  }
  const groupsOf = [alike(simple), alike(({ main }) => main), alike(({ main, file }) => `${main} ${file}`)]
  return jobs.map((job) => {
    const [others = [], sameMain = [], sameFile = []] = groupsOf.map((groupOf) => groupOf(job))
    const details = [
      sameFile.length < sameMain.length && job.file,
      sameFile.some(({ deployment }) => deployment !== job.deployment) && job.deployment,
      sameFile.some(({ execution }) => execution > 0) && `execution ${job.execution + 1}`,
    ].filter(Boolean)
    const name = sameMain.length < others.length ? job.main : simple(job)
    return details.length > 0 ? `${name} (${details.join(', ')})` : name
  })
}

export function identityOf({ main, file, execution, deployment }: Job): JobIdentity {
  return { main, file, execution, deployment: deployment?.name }
}

export function hasMoved({ baseId, headId }: AffectedOperator): boolean {
  return baseId !== headId
}

/** The old and the new ID, each as `show` writes it. */
export function idChange(operator: AffectedOperator, show: (id: string) => string): string {
  const word = (id?: string | null): string => (id === undefined ? 'gone' : id === null ? 'unknown' : show(id))
  return hasMoved(operator) ? `${word(operator.baseId)} → ${word(operator.headId)}` : word(operator.baseId)
}

/** Without the indentation that all lines share, which would push the change out of view. */
export function diffLines({ before, after }: Pick<LineEdit, 'before' | 'after'>): string[] {
  const indents = [...before, ...after].filter((line) => line.trim() !== '').map((line) => line.search(/\S/))
  const indent = Math.min(...indents)
  return [...before.map((line) => `- ${line.slice(indent)}`), ...after.map((line) => `+ ${line.slice(indent)}`)]
}

export function changeLines({ before, after }: NonNullable<Finding['change']>): string[] {
  return diffLines({ before: before.split(/\r?\n/), after: after.split(/\r?\n/) })
}

export function resources({ tasks, subtasks, slots }: Job): string {
  return [count(tasks.length, 'task'), count(subtasks, 'subtask'), count(slots, 'slot')].join(', ')
}

/** Only where both sides' graphs are known in full. */
export function resourceChange({ base, head }: JobReport): { words: string; changed: boolean } | undefined {
  if (!base || !head || !hasKnownTasks(base) || !hasKnownTasks(head)) return undefined
  return {
    words: `tasks ${base.tasks.length} → ${head.tasks.length}, slots ${base.slots} → ${head.slots}`,
    changed: base.tasks.length !== head.tasks.length || base.slots !== head.slots,
  }
}

function hasKnownTasks(job: Job): boolean {
  return job.tasks.length > 0 && job.operators.every(({ role }) => role !== 'opaque')
}
