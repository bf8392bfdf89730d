import type { Choice } from '../../model/scenario'
import type { Run } from '../side'

/** One assignment of inputs, and what each side does under it. */
export interface Variant {
  /** How it departs from the defaults. */
  choices: Choice[]
  runs: Run[]
}

export function executes({ runs }: Variant): boolean {
  return runs.every((run) => run.jobs.length > 0)
}
