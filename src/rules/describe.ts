import type { AffectedOperator } from '../model/finding'
import type { Job } from '../model/job'
import type { Location } from '../model/location'
import type { Operator } from '../model/operator'
import type { Prose } from '../model/prose'
import { methodName } from '../repair/syntax'

export function jobLocation(job: Job): Location {
  return job.location ?? { path: job.file, line: 1 }
}

/** The line that adds an operator, or where a helper returns it, the line that calls the helper. */
function placeOf({ source }: Operator): Location | undefined {
  const returnsIt = ({ path, line }: Location): boolean =>
    source?.handles.some((handle) => handle.span.path === path && handle.line === line) ?? false
  return source?.callers.findLast(returnsIt) ?? source?.location
}

/** An operator's place, or its job's where the model has no source. */
export function operatorLocation(operator: Operator, job: Job): Location {
  return placeOf(operator) ?? jobLocation(job)
}

/** The known IDs of these operators, for `operatorIds`. */
export function idsOf(...operators: Operator[]): string[] {
  return operators.flatMap((operator) => operator.id ?? [])
}

export function stateNames(operator: Operator): string[] {
  return operator.states.map((state) => state.name.value)
}

/** A row of a report's table. */
export function affected(base: Operator, head?: Operator, states = stateNames(base)): AffectedOperator {
  const location = head && placeOf(head)
  return {
    name: (head ?? base).name,
    ...(location && { location }),
    states,
    baseId: base.id,
    ...(head && { headId: head.id }),
  }
}

/** A method of Flink's Java API as the job's language spells it. */
export function method(name: string, { language }: Job): { code: string } {
  return { code: methodName(name, language) }
}

export function named(operator: Operator): Prose {
  return [{ code: operator.name }]
}

/** Its name, and its place where that is known. */
export function placed(operator: Operator): Prose {
  const place = placeOf(operator)
  return place ? [...named(operator), ' (', place, ')'] : named(operator)
}
