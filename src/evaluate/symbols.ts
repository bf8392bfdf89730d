// Computing with values that may be unknown.
import type { Primitive } from '../ir/nodes'
import { shortDigest } from '../model/digest'
import type { Location } from '../model/location'
import type { Call } from './call'
import type { Type } from './type'
import { External, type Origin, type Step, Unknown } from './unknown'
import { ClassValue, Closure, Instance, isPrimitive, type Value } from './values'

const LONGEST_KEY = 160
const DEEPEST_KEY = 3
/** Keys are printed, and `'key' = 'value'` is how SQL gives a connector its password. */
const QUOTED_SETTING = /'\s*=\s*'/

export function keyOf(value: Value, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(QUOTED_SETTING.test(value) ? `…${shortDigest(value)}` : value)
  if (isPrimitive(value)) return String(value)
  if (value instanceof Unknown) return value.key
  if (value instanceof Closure) return '…'
  if (value instanceof ClassValue) return value.type.simpleName
  if (value instanceof Instance) return value.constant?.name ?? 'object'
  const elements = depth < DEEPEST_KEY ? value.elements?.() : undefined
  return elements
    ? shortened(`[${elements.map((each) => keyOf(each, depth + 1)).join(', ')}]`)
    : (value.typeNames[0] ?? '')
}

function shortened(key: string): string {
  return key.length <= LONGEST_KEY ? key : `${key.slice(0, LONGEST_KEY / 2)}…${shortDigest(key)}`
}

export function callKey(name: string, args: readonly Value[], named: Iterable<[string, Value]> = []): string {
  const byName = [...named].map(([parameter, value]) => `${parameter} = ${keyOf(value)}`).sort()
  return `${name}(${[...args.map((value) => keyOf(value)), ...byName].join(', ')})`
}

function originOf(operands: readonly Value[], least: Origin): Origin {
  const has = (origin: Origin): boolean => operands.some((each) => each instanceof Unknown && each.origin === origin)
  if (has('unstable')) return 'unstable'
  return has('unfollowed') ? 'unfollowed' : least
}

/** An unknown that is computed from these values alone. */
export function derived(key: string, operands: readonly Value[], location?: Location): Unknown {
  const unknowns = operands.filter((each) => each instanceof Unknown)
  const origin = originOf(operands, unknowns.length > 0 ? 'input' : 'unfollowed')
  return new Unknown(shortened(key), origin, unknowns.find((each) => each.origin === origin)?.location ?? location)
}

/** The result of a call that nothing models. */
export function unknownResult(receiver: Value, call: Call): Unknown {
  const key = `${keyOf(receiver)}.${callKey(call.name, call.args, call.named)}`
  if (!(receiver instanceof External))
    return derived(key, [receiver, ...call.args, ...call.named.values()], call.location)
  // What a builder has built no longer changes with the builder.
  return extended(
    key,
    receiver.root,
    call.asStep('call'),
    call.name === 'build' ? [...receiver.steps] : receiver.steps,
    receiver,
  )
}

function extended(key: string, root: Type, step: Step, steps: Step[], receiver?: External): External {
  steps.push(step)
  return new External(
    shortened(key),
    originOf([receiver ?? null, ...step.args, ...step.named.values()], 'unfollowed'),
    root,
    step,
    steps,
    receiver,
  )
}

/** Starts a chain at a class from outside the repository. */
export function external(root: Type, step: Step): External {
  const { simpleName } = root
  if (step.kind === 'new') return extended(callKey(`new ${simpleName}`, step.args, step.named), root, step, [])
  return extended(
    `${simpleName}.${step.kind === 'call' ? callKey(step.name, step.args, step.named) : step.name}`,
    root,
    step,
    [],
  )
}

export function externalConstant(root: Type, name: string, location: Location): External {
  return external(root, { kind: 'field', name, args: [], named: new Map(), typeArguments: [], location })
}

/** How a value was made, where that is outside the repository; also for a subclass of such a class. */
export function externalOf(value: Value | undefined): External | undefined {
  const base = value instanceof Instance ? value.base : value
  return base instanceof External ? base : undefined
}

/** A primitive itself, or the value that a symbol has in this run. */
export function currentValue(value: Value | undefined): Primitive | undefined {
  if (value instanceof Unknown) return value.current
  return isPrimitive(value) ? value : undefined
}

export function currentString(value: Value | undefined): string | undefined {
  const current = currentValue(value)
  return typeof current === 'string' ? current : undefined
}

export function currentNumber(value: Value | undefined): number | undefined {
  const current = currentValue(value)
  return typeof current === 'bigint' || typeof current === 'number' ? Number(current) : undefined
}

/** Applies a pure function. With a symbol among the operands the result is one too, with the value that it has now. */
export function lift(
  name: string,
  operands: readonly Value[],
  compute: (...operands: Primitive[]) => Primitive | undefined,
): Value {
  const currents = operands.map(currentValue)
  const result = currents.every((each) => each !== undefined) ? compute(...currents) : undefined
  if (result !== undefined && operands.every(isPrimitive)) return result
  const unknown = derived(callKey(name, operands), operands)
  unknown.current = result ?? undefined
  return unknown
}

/** Like `lift`, for parsing and the like: the result is still the same input, so a comparison can choose its value. */
export function convert(operand: Value, compute: (operand: Primitive) => Primitive | undefined, name?: string): Value {
  const result = lift(name ?? 'convert', [operand], compute)
  if (!(operand instanceof Unknown && result instanceof Unknown)) return result
  const converted = name === undefined ? new Unknown(operand.key, operand.origin, operand.location) : result
  return Object.assign(converted, { current: result.current, input: operand.input, presence: operand.presence })
}

export function not(value: Value): Value {
  if (!(value instanceof Unknown)) return value !== true
  return (
    value.negationOf ??
    Object.assign(derived(`!${value.key}`, [value]), {
      negationOf: value,
      current: value.current === undefined ? undefined : value.current !== true,
    })
  )
}

/** One value for two that exploration could not choose between. */
export function either(first: Value | undefined, second: Value): Value {
  if (first === undefined || first === null || first === second) return second
  if (second === null || !(isPrimitive(first) || isPrimitive(second) || first instanceof Unknown)) return first
  if (first instanceof External && second instanceof External) return first
  const merged = derived(callKey('either', [first, second]), [first, second])
  merged.type = [first, second].find((each) => each instanceof Unknown)?.type
  return merged
}
