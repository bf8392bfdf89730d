// What `graph` says of a job, in text and in Markdown alike.
import { unique } from '../model/groups'
import type { Job } from '../model/job'
import type { Location } from '../model/location'
import type { Gap, Operator } from '../model/operator'
import { type Prose, quoted } from '../model/prose'
import { count, resources } from './wording'

export const NO_JOB = 'No Flink job was found.'

export function summaryOf(job: Job): string {
  const version = job.flinkVersion === undefined ? [] : [`Flink ${job.flinkVersion}`]
  const size = job.tasks.length > 0 ? [resources(job), count(job.slotSharingGroups, 'slot sharing group')] : []
  return [...version, ...(job.failure ? [] : [count(job.operators.length, 'operator')]), ...size].join(', ')
}

/** A savepoint has no tasks, and tells this of each operator instead. */
export function parallelismOf({ parallelism, maxParallelism }: Operator): string {
  return maxParallelism === undefined ? String(parallelism) : `${parallelism}, max ${maxParallelism}`
}

/** Each state as `show` writes it, and a word on those that could not be named. */
export function statesOf({ states, holdsState, statesOpen }: Operator, show: (name: string) => string): string {
  const names = states.map(({ name }) => show(name.value))
  if (names.length === 0) return holdsState ? 'yes' : statesOpen ? 'unknown' : ''
  return [...names, ...(statesOpen ? ['maybe more'] : [])].join(', ')
}

export function remarksOf({ failure, rejections, gaps, remarks }: Job): Prose[] {
  const at = (location?: Location): Prose => (location ? [' (', location, ')'] : [])
  const gap = (title: string, { reason, location, remedy }: Gap): Prose => [
    `${title}: `,
    ...quoted(reason),
    ...at(location),
    '.',
    ...(remedy === undefined ? [] : [' ', ...quoted(remedy)]),
  ]
  return unique([
    ...(failure ? [gap('The graph could not be built', failure)] : []),
    ...rejections.map(({ message, location }): Prose => ['Flink rejects it', ...at(location), ': ', { text: message }]),
    ...gaps.map((each) => gap('Not followed', each)),
    ...remarks.map(({ message, location }): Prose => [...quoted(message), ...at(location)]),
  ])
}
