import type { Job } from '../model/job'
import type { Operator } from '../model/operator'
import { isExact, isUnstable } from '../model/text'
import { predates } from '../model/version'
import { Graph } from './graph'

/** Whether Flink falls back to an operator's own ID where its uid hash finds nothing, as it does from 1.14. */
export function uidHashWorks(job: Job): boolean {
  return !predates(job.flinkVersion, '1.14')
}

/** The identity of the entry that each operator of the head asks for, as in `StateAssignmentOperation`. */
export function claimsOf(base: Job, head: Job): Map<Operator, string> {
  const entries = new Set(base.operators.map((operator) => operator.identity))
  return new Map(
    head.operators.map((operator) => {
      const hash = operator.uidHash?.toLowerCase()
      return [operator, hash !== undefined && (entries.has(hash) || !uidHashWorks(head)) ? hash : operator.identity]
    }),
  )
}

export function hasUnstableUid(operator: Operator): boolean {
  return operator.uidText !== undefined && isUnstable(operator.uidText)
}

/** Its uid, where equal spellings are equal uids. Code that was not followed may return another value at each call. */
export function definiteUid(operator: Operator): string | undefined {
  const { uid, uidText } = operator
  const isOpen = uidText && !isExact(uidText) && uidText.symbols.some(({ kind }) => kind === 'unfollowed')
  return isOpen || hasUnstableUid(operator) ? undefined : (uid ?? undefined)
}

/** The operators whose ID differs at every start. */
export function unstableOperators(job: Job): Set<Operator> {
  return Graph.of(job).withDerivedIds(job.operators.filter(hasUnstableUid))
}

/** Whether nobody can say that the operator holds no state. */
export function mayHoldState(operator: Operator): boolean {
  return (
    operator.holdsState || operator.statesOpen !== undefined || (operator.role === 'opaque' && !operator.topologyOpen)
  )
}
