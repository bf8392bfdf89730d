import type { Job, Rejection } from '../../model/job'
import type { Prose } from '../../model/prose'
import type { Fault } from '../rule'

/** The calls of one kind that make Flink throw before the job is submitted. */
export function rejectionsOf(job: Job, kind: Rejection['kind'], advice: Prose): Fault[] {
  return job.rejections
    .filter((rejection) => rejection.kind === kind)
    .map(({ message, location }) => ({
      key: message,
      prose: ['The job throws before it is submitted: ', { code: message }],
      location,
      outcome: 'fails-to-start',
      fix: { advice },
    }))
}
