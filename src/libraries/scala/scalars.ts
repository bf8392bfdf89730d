// What Scala adds to strings and numbers.
import type { Call } from '../../evaluate/call'
import { type ClassModel, dispatch, each, type MethodTable } from '../../evaluate/library'
import { applyBinary } from '../../evaluate/operators'
import { callKey, currentString, derived, lift, not } from '../../evaluate/symbols'
import { Type } from '../../evaluate/type'
import { External, Unknown } from '../../evaluate/unknown'
import { ClassValue, Native, type Value } from '../../evaluate/values'
import type { Primitive } from '../../ir/nodes'
import { capitalized } from '../../model/text'
import { format } from '../jdk/format'
import { toBoolean, toDecimal, toInteger } from '../jdk/numbers'
import { range } from './collections'
import { option } from './outcome'

const MILLISECONDS: Record<string, bigint> = {
  milli: 1n,
  millisecond: 1n,
  second: 1000n,
  minute: 60_000n,
  hour: 3_600_000n,
  day: 86_400_000n,
}

/** A `FiniteDuration`. */
class Duration extends Native {
  readonly typeNames = ['FiniteDuration', 'Duration']

  constructor(private readonly milliseconds: Value) {
    super()
  }

  invoke(call: Call): Value | undefined {
    const { evaluator, location, name } = call
    if (name === 'toJava') return callJava('java.time.Duration', call.as('ofMillis', [this.milliseconds]))
    const [, unit] = Object.entries(MILLISECONDS).find(([each]) => name.toLowerCase() === `to${each}s`) ?? []
    if (unit === undefined) return undefined
    return unit === 1n ? this.milliseconds : applyBinary(evaluator, '/', this.milliseconds, unit, location)
  }

  override elements(): Value[] {
    return [this.milliseconds]
  }
}

export function callJava(className: string, { evaluator, name, args, location }: Call): Value {
  return evaluator.call(new ClassValue(Type.external(className)), name, args, location)
}

/** A match on regular expressions is not followed, so its groups are symbols. */
function regex(pattern: Value, call: Call): Value {
  return derived(callKey('regex', [pattern]), [], call.location)
}

function onText(
  change: (text: string, argument: Primitive | undefined) => Primitive,
): (text: Value, call: Call) => Value {
  return (text, call) => lift(call.name, [text, ...call.args], (value, argument) => change(String(value), argument))
}

/** It keeps the symbols of an interpolated string as they are. */
function stripMargin(text: Value, call: Call): Value {
  const margin = currentString(call.arg(0)) ?? '|'
  const strip = (part: string, isFirst: boolean): string =>
    part
      .split('\n')
      .map((line, index) =>
        (index > 0 || isFirst) && line.trimStart().startsWith(margin) ? line.trimStart().slice(1) : line,
      )
      .join('\n')
  const parts = text instanceof Unknown ? (text.parts ?? [text]) : [text]
  return call.concatenate(...parts.map((part, index) => (typeof part === 'string' ? strip(part, index === 0) : part)))
}

/** `split(',')` takes its character literally, and `split("|")` does not. */
function split(text: Value, call: Call): Value | undefined {
  const written = call.node?.arguments[0]?.value
  if (written?.kind !== 'literal' || written.type !== 'char' || /\w/.test(String(written.value))) return undefined
  return call.evaluator.call(text, 'split', [`\\${String(written.value)}`], call.location)
}

const CONVERSIONS: MethodTable<Value> = {
  ...each('toInt toLong toShort toByte', (value: Value, call: Call) => {
    const number = toInteger(value)
    return typeof value === 'string' && typeof number !== 'bigint'
      ? call.raise('java.lang.NumberFormatException')
      : number
  }),
  ...each('toDouble toFloat', toDecimal),
  ...each('toIntOption toLongOption', (text: Value) => {
    const number = toInteger(text)
    return option(typeof text === 'string' && typeof number !== 'bigint' ? undefined : number)
  }),
  toBoolean,
  stripMargin,
}

/** Only for what is known to be a string or a number, since other objects have members of these names too. */
const METHODS: MethodTable<Value> = {
  ...CONVERSIONS,
  ...each(
    Object.keys(MILLISECONDS)
      .map((unit) => `${unit} ${unit}s`)
      .join(' '),
    (amount: Value, { name, evaluator, location }: Call) => {
      const factor = MILLISECONDS[name.replace(/s$/, '')] ?? 1n
      return new Duration(factor === 1n ? amount : applyBinary(evaluator, '*', amount, factor, location))
    },
  ),
  ...each('to until', (from: Value, call: Call) => range(call, from, call.arg(0), call.name === 'to', call.args[1])),
  ...each('min max', (value: Value, call: Call) =>
    call.args.length === 1 ? callJava('java.lang.Math', call.as(call.name, [value, ...call.args])) : undefined,
  ),
  abs: (value, call) => callJava('java.lang.Math', call.as('abs', [value])),
  nonEmpty: (text, call) => not(call.evaluator.call(text, 'isEmpty', [], call.location)),
  format: (text, call) => format(call, text, call.args),
  r: regex,
  split,
  size: (text) => (typeof text === 'string' ? BigInt(text.length) : undefined),
  capitalize: onText(capitalized),
  stripPrefix: onText((text, part) => (text.startsWith(String(part)) ? text.slice(String(part).length) : text)),
  stripSuffix: onText((text, part) =>
    text.endsWith(String(part)) ? text.slice(0, text.length - String(part).length) : text,
  ),
  take: onText((text, count) => text.slice(0, Math.max(0, Number(count)))),
  drop: onText((text, count) => text.slice(Math.max(0, Number(count)))),
  takeRight: onText((text, count) => text.slice(Math.max(0, text.length - Number(count)))),
  dropRight: onText((text, count) => text.slice(0, Math.max(0, text.length - Number(count)))),
}

export function callOnScalar(receiver: Primitive | Unknown, call: Call): Value | undefined {
  if (receiver === null) return undefined
  const isScalar = !(receiver instanceof Unknown) || receiver.origin === 'input' || receiver.parts !== undefined
  if (receiver instanceof External && call.args.length > 0) return undefined
  return dispatch(isScalar ? METHODS : CONVERSIONS, receiver, call)
}

function bounds(className: string, bits: bigint): ClassModel {
  const field = (name: string): Value | undefined => ({ MaxValue: 2n ** bits - 1n, MinValue: -(2n ** bits) })[name]
  return { classes: [`scala.${className}`], field }
}

export const scalarClasses: ClassModel[] = [
  bounds('Int', 31n),
  bounds('Long', 63n),
  bounds('Short', 15n),
  // Listed so that these names are known to be Scala's, whatever else a file imports.
  {
    classes: 'Byte Char Boolean Double Float Unit Nothing Either BigInt BigDecimal ::'
      .split(' ')
      .map((name) => `scala.${name}`),
  },
]
