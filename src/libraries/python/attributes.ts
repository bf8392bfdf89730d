import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { derived, keyOf } from '../../evaluate/symbols'
import { Unknown } from '../../evaluate/unknown'
import { Native, type Value } from '../../evaluate/values'
import { MethodOf, Namespace } from './calls'
import { Imported } from './imported'

/** Undefined where the value is known not to have it. */
export function ownAttribute(value: Value, name: string, call: Call): Value | undefined {
  if (value instanceof Namespace || value instanceof Imported) return value.attribute(name, call)
  if (value instanceof Unknown) return orElse(value.assigned?.get(name), () => unknownAttribute(value, name, call))
  if (value instanceof Native) return orElse(value.member?.(name), () => new MethodOf(value, name))
  return typeof value === 'string' ? new MethodOf(value, name) : undefined
}

/** A missing attribute is more likely a gap in a model than a mistake of the program, so it does not end the run. */
export function attributeOf(value: Value, name: string, call: Call): Value {
  return orElse(ownAttribute(value, name, call), () => unknownAttribute(value, name, call))
}

export function partOfUnknown(whole: Value, key: string, operands: Value[], call: Call): Value {
  const part = derived(key, [whole, ...operands], call.location)
  return whole instanceof Unknown ? call.evaluator.unmodelled(whole, call.as('get', []), part) : part
}

function unknownAttribute(value: Value, name: string, call: Call): Value {
  return partOfUnknown(value, `${keyOf(value)}.${name}`, [], call)
}
