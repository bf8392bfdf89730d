import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { dispatch, each, type MethodTable } from '../../evaluate/library'
import { checkLimit } from '../../evaluate/limits'
import { callKey, convert, currentNumber, currentString, currentValue, derived, lift } from '../../evaluate/symbols'
import { Unknown } from '../../evaluate/unknown'
import type { Value } from '../../evaluate/values'
import type { Primitive } from '../../ir/nodes'
import { toInteger } from '../jdk/numbers'
import { attributeOf } from './attributes'
import { argument, callMethod } from './calls'
import { itemsOf } from './iteration'
import { PyList, Slice, tuple } from './lists'
import { filledIn, format, str } from './text'

type Text = string | Unknown
type Method = (text: Text, call: Call) => Value | undefined

const FIELD = /\{\{|\}\}|\{([^{}!:.[]*)([^{}!:]*)(?:!(\w))?(?::([^{}]*))?\}/g
const PLACEHOLDER = /%(?:\((\w+)\))?(-)?([\d.]*)([a-zA-Z%])/g

function pure(compute: (text: string, ...args: Primitive[]) => Primitive | undefined): Method {
  return (text, call) => lift(call.name, [text, ...call.args], (own, ...args) => compute(String(own), ...args))
}

/** The result is still the same input, so that a comparison can choose its value. */
function converted(change: (text: string) => string): Method {
  return (text, call) => convert(text, (own) => change(String(own)), call.name)
}

function stripping(start: boolean, end: boolean): Method {
  const strip = (text: string, characters: Primitive = null): string => {
    const isKept = (character: string): boolean =>
      characters === null ? /\S/.test(character) : !String(characters).includes(character)
    const all = Array.from(text)
    const [first, last] = [all.findIndex(isKept), all.findLastIndex(isKept)]
    return first < 0 ? '' : all.slice(start ? first : 0, end ? last + 1 : undefined).join('')
  }
  return (text, call) => (call.args.length > 0 ? pure(strip) : converted(strip))(text, call)
}

function affixed(test: (text: string, affix: string) => boolean): Method {
  return (text, call) => {
    const affix = call.arg(0)
    const affixes = affix instanceof PyList ? affix.items : [affix]
    return lift(call.name, [text, ...affixes], (own, ...all) => all.some((one) => test(String(own), String(one))))
  }
}

function padded(pad: (text: string, width: number, fill: string) => string): Method {
  return pure((text, width = 0n, fill = ' ') => {
    checkLimit('characters in a string', Number(width))
    return pad(text, Number(width), String(fill))
  })
}

/** Each piece of a symbol is one too. */
function pieces(text: Text, call: Call, cut: (text: string) => string[]): Value[] | undefined {
  const current = currentString(text)
  if (current === undefined || call.args.some((value) => currentValue(value) === undefined)) return undefined
  return cut(current).map((piece, position) =>
    lift(`${callKey(call.name, call.args)}[${position}]`, [text], () => piece),
  )
}

function split(text: Text, call: Call): Value | undefined {
  const separator = currentString(argument(call, 0, 'sep'))
  const most = currentNumber(argument(call, 1, 'maxsplit')) ?? -1
  if (separator === undefined && most >= 0) return undefined
  const items = pieces(text, call, (whole) => {
    const all = separator === undefined ? (whole.match(/\S+/g) ?? []) : whole.split(separator)
    if (most < 0 || most >= all.length) return all
    const boundary = all.length - most
    return call.name === 'split'
      ? [...all.slice(0, most), all.slice(most).join(separator)]
      : [all.slice(0, boundary).join(separator), ...all.slice(boundary)]
  })
  return items && new PyList(items)
}

function partition(text: Text, call: Call): Value | undefined {
  const separator = currentString(call.arg(0)) ?? ''
  const items = pieces(text, call, (whole) => {
    const at = call.name === 'partition' ? whole.indexOf(separator) : whole.lastIndexOf(separator)
    if (at >= 0) return [whole.slice(0, at), separator, whole.slice(at + separator.length)]
    return call.name === 'partition' ? [whole, '', ''] : ['', '', whole]
  })
  return items && tuple(...items)
}

function formatFields(template: Text, call: Call): Value | undefined {
  if (/\{[^{}]*:[^{}]*\{[^{}]/.test(currentString(template) ?? '')) return undefined
  let next = 0
  return filledIn(template, FIELD, call, ([whole, name, path = '', conversion = '', specification = '']) => {
    if (name === undefined) return whole.slice(1)
    const position = name === '' ? next++ : Number(name)
    const start =
      call.name === 'format_map'
        ? callMethod(call.arg(0), '__getitem__', [name], call)
        : orElse(argument(call, position, name), () => derived(name, [], call.location))
    const value = [...path.matchAll(/\.(\w+)|\[([^\]]*)\]/g)].reduce(
      (holder, [, attribute, key = '']) =>
        attribute === undefined
          ? callMethod(holder, '__getitem__', [/^\d+$/.test(key) ? BigInt(key) : key], call)
          : attributeOf(holder, attribute, call),
      start,
    )
    return format(value, conversion, specification, call)
  })
}

function formatPlaceholders(template: Text, call: Call): Value | undefined {
  const given = call.arg(0)
  const values = given instanceof PyList && given.kind === 'tuple' ? [...given.items] : [given]
  return filledIn(template, PLACEHOLDER, call, ([, key, left, size = '', type = '']) => {
    if (type === '%') return '%'
    const value =
      key === undefined
        ? orElse(values.shift(), () => derived('a formatted value', [given]))
        : callMethod(given, '__getitem__', [key], call)
    const alignment = left ? '<' : size === '' || size.startsWith('0') ? '' : '>'
    if (type === 's' || type === 'r') return format(value, type, alignment + size, call)
    const isWhole = type === 'd' || type === 'i'
    return format(isWhole ? toInteger(value) : value, '', alignment + size + (isWhole ? '' : type), call)
  })
}

const METHODS: MethodTable<Text> = {
  ...each(
    'lower casefold',
    converted((text) => text.toLowerCase()),
  ),
  upper: converted((text) => text.toUpperCase()),
  capitalize: pure((text) => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase()),
  title: pure((text) => text.toLowerCase().replace(/(?<!\p{L})\p{L}/gu, (first) => first.toUpperCase())),
  strip: stripping(true, true),
  lstrip: stripping(true, false),
  rstrip: stripping(false, true),
  replace: pure((text, old, replacement, most = -1n) => {
    let left = Number(most)
    return text.replaceAll(String(old), (found) => (left-- === 0 ? ((left = 0), found) : String(replacement)))
  }),
  removeprefix: pure((text, prefix) => (text.startsWith(String(prefix)) ? text.slice(String(prefix).length) : text)),
  removesuffix: pure((text, suffix) =>
    text.endsWith(String(suffix)) ? text.slice(0, text.length - String(suffix).length) : text,
  ),
  startswith: affixed((text, affix) => text.startsWith(affix)),
  endswith: affixed((text, affix) => text.endsWith(affix)),
  ...each(
    'find index',
    pure((text, part, from = 0n) => BigInt(text.indexOf(String(part), Number(from)))),
  ),
  rfind: pure((text, part) => BigInt(text.lastIndexOf(String(part)))),
  isdigit: pure((text) => /^\d+$/.test(text)),
  zfill: padded((text, width) => text.padStart(width, '0')),
  ljust: padded((text, width, fill) => text.padEnd(width, fill)),
  rjust: padded((text, width, fill) => text.padStart(width, fill)),
  ...each('split rsplit', split),
  ...each('partition rpartition', partition),
  splitlines: (text, call) => {
    const items = pieces(text, call, (whole) => (whole === '' ? [] : whole.replace(/\r?\n$/, '').split(/\r?\n/)))
    return items && new PyList(items)
  },
  join: (separator, call) => {
    const { items, uncertainty } = itemsOf(call.arg(0), call)
    if (uncertainty) return derived(callKey('join', [separator, uncertainty]), [separator, uncertainty])
    return call.concatenate(...items.flatMap((item) => [separator, str(item, call)]).slice(1))
  },
  ...each('format format_map', formatFields),
  ...each('encode decode', (text: Text) => (text instanceof Unknown && text.origin !== 'input' ? undefined : text)),
  __mod__: formatPlaceholders,
  __mul__: padded((text, times) => ''.padEnd(text.length * times, text)),
  __len__: pure((text) => BigInt(Array.from(text).length)),
  __contains__: pure((text, part) => text.includes(String(part))),
  __getitem__: (text, call) => {
    const index = call.arg(0)
    if (currentString(text) === undefined) return undefined
    return lift(callKey('item', [index]), [text], (own) => {
      const characters = Array.from(String(own))
      return index instanceof Slice ? index.of(characters)?.join('') : characters.at(currentNumber(index) ?? Infinity)
    })
  },
}

export function callOnText(text: Text, call: Call): Value | undefined {
  return dispatch(METHODS, text, call)
}
