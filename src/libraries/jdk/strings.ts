import type { Call } from '../../evaluate/call'
import { identical } from '../../evaluate/comparisons'
import { dispatch, each, entryOf, type Library, type MethodTable } from '../../evaluate/library'
import { checkLimit } from '../../evaluate/limits'
import { Sequence } from '../../evaluate/sequence'
import { convert, currentNumber, currentString, lift, not } from '../../evaluate/symbols'
import { External, Unknown } from '../../evaluate/unknown'
import { isPrimitive, Native, type Value } from '../../evaluate/values'
import type { Primitive } from '../../ir/nodes'
import { separated } from '../../model/lists'
import { BoundedPattern, mayBacktrack } from './bounded-pattern'
import { format, formatMessage, variadic } from './format'
import { hashCodeOf } from './hash-code'

type Text = string | Unknown

export function regex(pattern: Primitive | undefined, flags = ''): RegExp | undefined {
  const source = String(pattern)
  // POSIX classes, quoting and class intersection mean something else in JavaScript.
  if (/\\[pPQAZzh]|&&/.test(source)) return undefined
  try {
    return new (mayBacktrack(source) ? BoundedPattern : RegExp)(source, flags)
  } catch {
    return undefined
  }
}

function replaceMatches(
  text: string,
  pattern: RegExp | undefined,
  replacement: Primitive | undefined,
): string | undefined {
  return (
    pattern &&
    text.replace(
      pattern,
      String(replacement).replaceAll('$0', () => '$&'),
    )
  )
}

function sized(length: number, make: () => string | undefined): string | undefined {
  checkLimit('characters in a string', length)
  return make()
}

const index = (value: Primitive | undefined): number | undefined => (value === undefined ? undefined : Number(value))
const grown = (text: string, piece: Primitive | undefined): number => text.length * Math.min(String(piece).length, 64)

const PURE: Record<string, (text: string, ...args: Primitive[]) => Primitive | undefined> = {
  length: (text) => BigInt(text.length),
  charAt: (text, at) => text.charAt(Number(at)),
  substring: (text, start, end) => text.substring(Number(start), index(end)),
  contains: (text, part) => text.includes(String(part)),
  startsWith: (text, part) => text.startsWith(String(part)),
  endsWith: (text, part) => text.endsWith(String(part)),
  indexOf: (text, part, from) => BigInt(text.indexOf(String(part), index(from))),
  lastIndexOf: (text, part, from) => BigInt(text.lastIndexOf(String(part), index(from))),
  replace: (text, old, next) => sized(grown(text, next), () => text.replaceAll(String(old), () => String(next))),
  replaceAll: (text, old, next) => sized(grown(text, next), () => replaceMatches(text, regex(old, 'g'), next)),
  replaceFirst: (text, old, next) => replaceMatches(text, regex(old), next),
  matches: (text, pattern) => regex(`^(?:${String(pattern)})$`)?.test(text),
  repeat: (text, times) => sized(text.length * Number(times), () => text.repeat(Math.max(0, Number(times)))),
  compareTo: (text, other) => (text === other ? 0n : text < String(other) ? -1n : 1n),
  hashCode: (text) => BigInt(hashCodeOf(text) ?? 0),
}

function converted(name: string, change: (text: string) => string): (text: Value) => Value {
  return (text) => convert(text, (value) => change(String(value)), name)
}

const trim = converted('trim', (text) => text.trim())
const toLowerCase = converted('toLowerCase', (text) => text.toLowerCase())
const toUpperCase = converted('toUpperCase', (text) => text.toUpperCase())

/** A concatenation that has constant text at both ends stays one. */
function trimmedParts(text: Text, call: Call): Value | undefined {
  const parts = (text instanceof Unknown && text.current === undefined && text.parts) || []
  const [first, last] = [parts[0], parts.at(-1)]
  if (typeof first !== 'string' || typeof last !== 'string' || !first.trim() || !last.trim()) return undefined
  return call.concatenate(first.trimStart(), ...parts.slice(1, -1), last.trimEnd())
}

function isEmpty(text: Value, call: Call): Value {
  if (text instanceof Unknown && text.parts?.some((part) => typeof part === 'string')) return false
  const { decisions } = call.evaluator
  if (text instanceof Unknown && text.presence === 'absent') return identical(decisions, text, null)
  // An input that must be given is taken to have content.
  if (text instanceof Unknown && text.presence === 'given' && text.current === undefined) return false
  return text === null || identical(decisions, text, '')
}

/** A template stays text with symbols in it. A symbol could hold any other target itself, but hardly a placeholder. */
function fillIn(text: Text, call: Call): Value | undefined {
  const [target, value] = [call.arg(0), call.arg(1)]
  const parts = typeof text === 'string' ? [text] : text.parts
  const isOpen = currentString(text) === undefined || currentString(value) === undefined
  if (!parts || !isOpen || typeof target !== 'string' || !/^[$#%@{<]+\w.*[}>%#@]$/.test(target)) return undefined
  const filled = (part: string): Value[] => separated(part.split(target), value)
  return call.concatenate(...parts.flatMap((part) => (typeof part === 'string' ? filled(part) : [part])))
}

function split(text: Text, call: Call): Value | undefined {
  const [whole, pattern] = [currentString(text), regex(currentString(call.arg(0)), 'g')]
  if (whole === undefined || !pattern || typeof call.arg(0) !== 'string') return undefined
  const limit = currentNumber(call.arg(1)) ?? 0
  const cuts = [...whole.matchAll(pattern)]
    .filter((cut) => cut.index + cut[0].length > 0)
    .slice(0, limit > 0 ? limit - 1 : undefined)
  const starts = [0, ...cuts.map((cut) => cut.index + cut[0].length)]
  const pieces = starts.map((start, at) => whole.slice(start, cuts[at]?.index))
  while (limit === 0 && pieces.length > 1 && pieces.at(-1) === '') pieces.pop()
  // With no separator in it, the one piece is still the input, which a branch on it can change.
  if (cuts.length === 0) return new Sequence([convert(text, () => whole, 'part 1 of ')])
  return new Sequence(pieces.map((piece, at) => lift(`part ${at + 1} of `, [text], () => piece)))
}

const METHODS: MethodTable<Text> = {
  ...each('trim strip', (text: Text, call: Call) => trimmedParts(text, call) ?? trim(text)),
  toLowerCase,
  toUpperCase,
  isEmpty,
  split,
  intern: (text) => text,
  isBlank: (text, call) => isEmpty(trim(text), call),
  concat: (text, call) => call.concatenate(text, call.arg(0)),
  formatted: (text, call) => format(call, text, variadic(call.args)),
  equalsIgnoreCase: (text, call) =>
    call.arg(0) !== null && identical(call.evaluator.decisions, toLowerCase(text), toLowerCase(call.arg(0))),
}

export function join(call: Call, separator: Value, items: Value[]): Value | undefined {
  const [only] = items
  if (
    items.length === 1 &&
    (only instanceof Native ? only.uncertainty : only instanceof Unknown && !only.parts && only.current === undefined)
  )
    return undefined
  const elements = items.length === 1 && only instanceof Native ? (only.elements?.() ?? items) : items
  return call.concatenate(...separated(elements, separator))
}

function isBlank(call: Call): Value {
  return call.arg(0) === null || isEmpty(trim(call.arg(0)), call)
}

function onFirstArgument(call: Call): Value {
  return call.arg(0) === null ? null : call.evaluator.call(call.arg(0), call.name, call.args.slice(1), call.location)
}

export const strings: Library = {
  classes: [
    {
      classes: ['java.lang.String'],
      construct: (call) => (call.args.length === 0 ? '' : typeof call.arg(0) === 'string' ? call.arg(0) : undefined),
      statics: {
        valueOf: (call: Call) => call.concatenate(call.arg(0)),
        join: (call) => join(call, call.arg(0), call.args.slice(1)),
        format: (call) => {
          const first = call.arg(0)
          const [pattern = null, ...args] = call.args.slice(
            first instanceof External && first.root.simpleName === 'Locale' ? 1 : 0,
          )
          return format(call, pattern, variadic(args))
        },
      },
    },
    { classes: ['java.text.MessageFormat'], statics: { format: formatMessage } },
    {
      classes: ['org.*.StringUtils', 'com.google.*.Strings', 'org.*.Strings', 'cn.hutool.*.StrUtil'],
      statics: {
        ...each('isEmpty isNullOrEmpty', (call: Call) => isEmpty(call.arg(0), call)),
        ...each('isNotEmpty hasLength', (call: Call) => not(isEmpty(call.arg(0), call))),
        ...each('isBlank isNullOrWhitespaceOnly', isBlank),
        ...each('isNotBlank hasText', (call: Call) => not(isBlank(call))),
        ...each('equals equalsIgnoreCase trim contains startsWith endsWith replace', onFirstArgument),
        ...each('defaultIfBlank defaultIfEmpty', (call: Call) => call.arg(call.decide(isBlank(call)) ? 1 : 0)),
        join: (call) => (call.arg(0) instanceof Native ? join(call, call.arg(1) ?? '', [call.arg(0)]) : undefined),
      },
    },
  ],

  method(receiver, call) {
    if (typeof receiver !== 'string' && !(receiver instanceof Unknown)) return undefined
    // A library's object may have a method of the same name, whose call must stay on its chain.
    const isObject = receiver instanceof External && receiver.type?.simpleName !== 'String'
    if (isObject) return undefined
    const filled = call.name === 'replace' ? fillIn(receiver, call) : undefined
    if (filled !== undefined) return filled
    const pure = entryOf(PURE, call.name)
    if (!pure || !call.args.every((value) => isPrimitive(value) || value instanceof Unknown))
      return dispatch(METHODS, receiver, call)
    return lift(call.name, [receiver, ...call.args], (text, ...args) =>
      typeof text === 'string' ? pure(text, ...args) : undefined,
    )
  },
}
