// Truth and equality.
import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { identical } from '../../evaluate/comparisons'
import { callKey, derived, not } from '../../evaluate/symbols'
import { External, Unknown } from '../../evaluate/unknown'
import { isPrimitive, type Value } from '../../evaluate/values'
import { special } from './calls'

function truthOfUnknown(value: Unknown, { evaluator: { decisions } }: Call): Value {
  const { current, presence, parts } = value
  if (value.flip || value.negationOf || typeof current === 'boolean') return value
  if (presence === 'absent') return not(identical(decisions, value, null))
  if (current !== undefined)
    return (typeof current === 'string' && current !== '') || not(identical(decisions, value, current === '' ? '' : 0n))
  const isMade = value instanceof External && (value.step.kind === 'new' || value.step.name === 'build')
  return presence === 'given' || isMade || parts?.some((part) => typeof part === 'string') === true || value
}

export function truth(value: Value, call: Call): Value {
  if (isPrimitive(value)) return Boolean(value)
  if (value instanceof Unknown) return truthOfUnknown(value, call)
  const answer = orElse(special(value, '__bool__', [], call), () => special(value, '__len__', [], call))
  return answer === undefined || truth(answer, call)
}

export function holds(value: Value | undefined, call: Call): boolean {
  return call.decide(truth(value ?? null, call))
}

export function equals(left: Value, right: Value, call: Call): Value {
  if (left === right) return true
  const own = orElse(special(left, '__eq__', [right], call), () => special(right, '__eq__', [left], call))
  return orElse(own, () => identical(call.evaluator.decisions, left, right))
}

/** Whether some condition holds. Those that only a record decides leave it open. */
export function anyHolds(conditions: Iterable<Value>, call: Call): Value {
  const open: Value[] = []
  for (const condition of conditions) {
    if (call.evaluator.isUndecided(condition)) open.push(condition)
    else if (call.decide(condition)) return true
  }
  return open.length > 0 && derived(callKey('any', open), open)
}
