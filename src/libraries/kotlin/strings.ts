import type { Call } from '../../evaluate/call'
import { dispatch, each, entryOf, type Library, type MethodTable } from '../../evaluate/library'
import { instantiate } from '../../evaluate/objects'
import { Sequence } from '../../evaluate/sequence'
import { currentString, externalOf, lift, not } from '../../evaluate/symbols'
import { Type } from '../../evaluate/type'
import { External, Unknown } from '../../evaluate/unknown'
import { isPrimitive, Native, type Value } from '../../evaluate/values'
import type { Primitive } from '../../ir/nodes'
import { capitalized } from '../../model/text'
import { Collection } from '../jdk/collection'
import { format } from '../jdk/format'
import { isNull } from '../jdk/objects'
import { applyLast, argument, jdk } from './arguments'
import { readOnly } from './builders'

type Text = string | Unknown
type Pure = (text: string, ...args: Primitive[]) => Primitive | undefined

function around(last: boolean, after: boolean): Pure {
  return (text, delimiter, missing = text) => {
    const mark = String(delimiter)
    const at = last ? text.lastIndexOf(mark) : text.indexOf(mark)
    return at < 0 ? missing : after ? text.slice(at + mark.length) : text.slice(0, at)
  }
}

/** Without a first and a last line that are blank. */
function contentLines(text: string): string[] {
  return text.split('\n').filter((line, index, { length }) => line.trim() !== '' || (index > 0 && index < length - 1))
}

function trimIndent(text: string): string {
  const lines = contentLines(text)
  const indentation = Math.min(...lines.map((line) => line.search(/\S/)).filter((width) => width >= 0))
  return lines.map((line) => line.slice(Number.isFinite(indentation) ? indentation : 0)).join('\n')
}

function trimMargin(text: string, margin: Primitive = '|'): string {
  const mark = String(margin)
  return contentLines(text)
    .map((line) => (line.trimStart().startsWith(mark) ? line.trimStart().slice(mark.length) : line))
    .join('\n')
}

const PURE: Record<string, Pure> = {
  substringBefore: around(false, false),
  substringAfter: around(false, true),
  substringBeforeLast: around(true, false),
  substringAfterLast: around(true, true),
  removePrefix: (text, part) => (text.startsWith(String(part)) ? text.slice(String(part).length) : text),
  removeSuffix: (text, part) => (text.endsWith(String(part)) ? text.slice(0, text.length - String(part).length) : text),
  take: (text, count) => text.slice(0, Number(count)),
  drop: (text, count) => text.slice(Number(count)),
  takeLast: (text, count) => text.slice(Math.max(0, text.length - Number(count))),
  dropLast: (text, count) => text.slice(0, Math.max(0, text.length - Number(count))),
  padStart: (text, length, pad = ' ') =>
    Number(length) > 1000 ? undefined : text.padStart(Number(length), String(pad)),
  padEnd: (text, length, pad = ' ') => (Number(length) > 1000 ? undefined : text.padEnd(Number(length), String(pad))),
  first: (text) => text.at(0),
  last: (text) => text.at(-1),
  capitalize: capitalized,
  decapitalize: (text) => text.charAt(0).toLowerCase() + text.slice(1),
  trimStart: (text, ...marks) => (marks.length > 0 ? undefined : text.trimStart()),
  trimEnd: (text, ...marks) => (marks.length > 0 ? undefined : text.trimEnd()),
  trimIndent,
  trimMargin,
}

function escaped(text: string): string {
  return text.replace(/[^\w\s]/g, '\\$&')
}

/** The pattern of a `Regex` without options. */
function patternOf(value: Value): Value | undefined {
  const regex = externalOf(value)
  return regex?.root.simpleName === 'Regex' && regex.creationArguments.length === 1
    ? regex.creationArguments[0]
    : undefined
}

/** Kotlin's delimiters are plain text, and it keeps empty pieces. */
function split(text: Text, call: Call): Value | undefined {
  const delimiters = call.args.filter((each) => typeof each === 'string')
  const pattern = delimiters.length === call.args.length ? delimiters.map(escaped).join('|') : patternOf(call.arg(0))
  const limit = argument(call, delimiters.length || 1, 'limit') ?? 0n
  const pieces = jdk(call, text, 'split', pattern ?? call.arg(0), limit === 0n ? -1n : limit)
  return pieces instanceof Sequence ? readOnly(new Collection(pieces.items)) : pieces
}

function caseless(text: Text, call: Call): Value | undefined {
  const ignoreCase = argument(call, 1, 'ignoreCase')
  if (ignoreCase === undefined) return undefined
  const seen = (value: Value): Value =>
    value !== null && call.decide(ignoreCase) ? jdk(call, value, 'toLowerCase') : value
  return jdk(call, seen(text), call.name, seen(call.arg(0)))
}

/** Calls the JDK's method of this name, without arguments. */
function named(method: string): (text: Text, call: Call) => Value {
  return (text, call) => jdk(call, text, method)
}

function otherwiseIf(test: string): (text: Text, call: Call) => Value {
  return (text, call) => (call.decide(jdk(call, text, test)) ? applyLast(call) : text)
}

const METHODS: MethodTable<Text> = {
  getLength: named('length'),
  lowercase: named('toLowerCase'),
  ...each('uppercase uppercaseChar titlecase', named('toUpperCase')),
  isNullOrEmpty: named('isEmpty'),
  isNullOrBlank: named('isBlank'),
  isNotEmpty: (text, call) => not(jdk(call, text, 'isEmpty')),
  isNotBlank: (text, call) => not(jdk(call, text, 'isBlank')),
  ifEmpty: otherwiseIf('isEmpty'),
  ifBlank: otherwiseIf('isBlank'),
  orEmpty: (text, call) => (call.decide(isNull(text, call)) ? '' : text),
  ...each('equals contains startsWith endsWith', caseless),
  get: (text, call) => (currentString(text) === undefined ? undefined : jdk(call, text, 'charAt', call.arg(0))),
  format: (text, call) => (currentString(text) === undefined ? undefined : format(call, text, call.args)),
  split,
  lines: (text, call) => split(text, call.as('split', ['\n'])),
  ...each('replace replaceFirst matches', (text: Text, call: Call) => {
    const first = call.arg(0)
    const pattern = call.name === 'replaceFirst' && typeof first === 'string' ? escaped(first) : patternOf(first)
    const method = call.name === 'replace' ? 'replaceAll' : call.name
    return pattern === undefined ? undefined : jdk(call, text, method, pattern, ...call.args.slice(1))
  }),
  replaceFirstChar: (text, call) =>
    text === ''
      ? text
      : call.concatenate(applyLast(call, jdk(call, text, 'charAt', 0n)), jdk(call, text, 'substring', 1n)),
  toRegex: (text, call) => instantiate(Type.external('kotlin.text.Regex'), call.as('new', [text, ...call.args])),
  isLowerCase: (text) => lift('isLowerCase', [text], (char) => String(char) !== String(char).toUpperCase()),
}

/** What these give for null. */
const OF_NULL: Record<string, Value> = { isNullOrEmpty: true, isNullOrBlank: true, orEmpty: '', trim: null }

function onText(text: Text, call: Call): Value | undefined {
  const pure = entryOf(PURE, call.name)
  const args = [...call.args, ...call.named.values()]
  if (!pure || !args.every((value) => isPrimitive(value) || value instanceof Unknown))
    return dispatch(METHODS, text, call)
  return lift(call.name, [text, ...args], (whole, ...rest) =>
    typeof whole === 'string' ? pure(whole, ...rest) : undefined,
  )
}

export const strings: Library = {
  method(receiver, call) {
    if (receiver === null) return entryOf(OF_NULL, call.name)
    if (receiver instanceof Native && receiver.typeNames[0] === 'StringBuilder') {
      if (call.name === 'appendLine') return jdk(call, receiver, 'append', call.concatenate(...call.args, '\n'))
      return /^(getLength|isNotEmpty)$/.test(call.name) ? onText(call.concatenate(receiver), call) : undefined
    }
    // A library's object may have a method of the same name, whose call must stay on its chain.
    const isObject = receiver instanceof External && receiver.type?.simpleName !== 'String'
    return (typeof receiver === 'string' || receiver instanceof Unknown) && !isObject
      ? onText(receiver, call)
      : undefined
  },
}
