// Values as Python prints and formats them.
import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { checkLimit } from '../../evaluate/limits'
import { currentString, currentValue, derived, keyOf, lift } from '../../evaluate/symbols'
import { printPrimitive } from '../../evaluate/text'
import { External, Unknown } from '../../evaluate/unknown'
import { isPrimitive, Native, type Value } from '../../evaluate/values'
import type { Primitive } from '../../ir/nodes'
import { special } from './calls'

const SPECIFICATION = /^(?:(.)?([<>^]))?(0)?(\d+)?([,_])?(?:\.(\d{1,2}))?([sdfxXob])?$/u
const RADIXES = new Map(Object.entries({ x: 16, X: 16, o: 8, b: 2 }))

function printed(value: Primitive): string {
  if (value === null) return 'None'
  return typeof value === 'boolean' ? (value ? 'True' : 'False') : printPrimitive(value)
}

function unprintable(value: Value, call: Call): Unknown {
  return derived(`str(${keyOf(value)})`, [value], call.location)
}

export function str(value: Value, call: Call): Value {
  if (isPrimitive(value)) return printed(value)
  if (value instanceof External) return unprintable(value, call)
  if (value instanceof Unknown)
    return typeof value.current === 'boolean' ? lift('str', [value], printed) : call.concatenate(value)
  if (value instanceof Native && value.textParts) return call.concatenate(value)
  return orElse(special(value, '__str__', [], call), () => repr(value, call))
}

export function repr(value: Value, call: Call): Value {
  const current = currentValue(value)
  if (typeof current === 'string')
    return /^[ -&(-[\]-~]*$/.test(current) ? call.concatenate("'", value, "'") : unprintable(value, call)
  if (current !== undefined) return str(value, call)
  return orElse(special(value, '__repr__', [], call), () => unprintable(value, call))
}

function digitsOf(value: Primitive, precision: string | undefined, type: string): string | undefined {
  if (typeof value === 'string') return value.slice(0, Number(precision ?? Infinity))
  if (type === 'f') {
    const places = Number(precision ?? 6)
    // Python rounds a tie to the even digit, and JavaScript away from zero.
    return Math.abs(Number(value) * 10 ** places) % 1 === 0.5 ? undefined : Number(value).toFixed(places)
  }
  if (typeof value !== 'bigint') return precision === undefined && type === '' ? printed(value) : undefined
  const digits = value.toString(RADIXES.get(type))
  return type === 'X' ? digits.toUpperCase() : digits
}

function bySpecification(value: Primitive, specification: Primitive): string | undefined {
  const [matched, given, alignment, zero, width = '0', separator, precision, type = ''] =
    SPECIFICATION.exec(String(specification)) ?? []
  const digits = matched === undefined ? undefined : digitsOf(value, precision, type)
  if (digits === undefined || (zero && (separator ?? digits.startsWith('-')))) return undefined
  checkLimit('characters in a string', Number(width))
  const text = separator ? digits.replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, separator)) : digits
  const fill = given ?? zero ?? ' '
  const missing = Math.max(0, Number(width) - Array.from(text).length)
  const side = alignment ?? (typeof value === 'string' ? '<' : '>')
  const before = side === '<' ? 0 : side === '^' ? Math.floor(missing / 2) : missing
  return fill.repeat(before) + text + fill.repeat(missing - before)
}

/** One field of an f-string. */
export function format(given: Value, conversion: Value, specification: Value, call: Call): Value {
  const value = conversion === '' ? given : conversion === 's' ? str(given, call) : repr(given, call)
  const own = special(value, '__format__', [specification], call)
  if (own !== undefined) return own
  return specification === '' ? str(value, call) : lift('format', [value, specification], bySpecification)
}

/** Replaces each match of a pattern in a template, which has to be known. */
export function filledIn(
  template: Value,
  pattern: RegExp,
  call: Call,
  fill: (match: RegExpExecArray) => Value,
): Value | undefined {
  const text = currentString(template)
  if (text === undefined) return undefined
  let end = 0
  const parts = [...text.matchAll(pattern)].flatMap((match) => {
    const before = text.slice(end, match.index)
    end = match.index + match[0].length
    return [before, fill(match)]
  })
  return call.concatenate(...parts, text.slice(end))
}
