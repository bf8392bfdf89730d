import { Unfollowable } from '../ir/unfollowable'
import type { Location } from '../model/location'

/** Each is far above what a real job needs. Past one, the job is unknown. */
export const LIMITS = {
  'evaluation steps': 3_000_000,
  'nested calls': 200,
  'characters in a string': 1_000_000,
  'elements in a collection': 200_000,
  operators: 50_000,
  'inputs of an operator': 50_000,
  'jobs from one program': 1_000,
  'megabytes of memory': 400,
  'seconds for a regular expression': 2,
} as const

/** The program cannot be followed because of one of the limits. */
export class OverLimit extends Unfollowable {
  constructor(limit: keyof typeof LIMITS, location?: Location) {
    super(`it passes the limit of ${LIMITS[limit].toLocaleString('en-US')} ${limit}`, location)
  }
}

export function checkLimit(limit: keyof typeof LIMITS, amount: number, location?: Location): void {
  if (amount > LIMITS[limit]) throw new OverLimit(limit, location)
}
