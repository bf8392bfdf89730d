import { literal } from '../../ir/build'
import type { Node } from '../../ir/nodes'
import { type Syntax, unsupported } from '../syntax'
import type { PythonLowering } from './lowering'
import { type Operand, operation } from './nodes'

const ESCAPES = new Map(Object.entries({ '\n': '', a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }))
const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|([^]))/g

function unescape(text: string): string {
  return text.replace(ESCAPE, (whole, octal?: string, byte?: string, short?: string, long?: string, other = '') => {
    const hex = byte ?? short ?? long
    if (octal !== undefined) return String.fromCodePoint(parseInt(octal, 8))
    if (hex !== undefined) return String.fromCodePoint(parseInt(hex, 16))
    return ESCAPES.get(other as string) ?? (`\\'"`.includes(other as string) ? whole.slice(1) : whole)
  })
}

/** The text between the fields of a string or of a format specification, and the fields. */
function interleave(lowering: PythonLowering, whole: Syntax, from: number, to: number, read = unescape): Operand[] {
  const textAt = (start: number, end: number): string => read(whole.text.slice(start - whole.start, end - whole.start))
  const fields = whole.children.filter(({ type }) => type === 'interpolation' || type === 'format_expression')
  return [
    ...fields.flatMap((field, index) => [
      textAt(fields[index - 1]?.end ?? from, field.start),
      lowerField(lowering, field),
    ]),
    textAt(fields.at(-1)?.end ?? from, to),
  ]
}

function lowerField(lowering: PythonLowering, field: Syntax): Node {
  const { span } = field
  const specifier = field.child('format_specifier')
  const conversion = field.child('type_conversion')
  const shown =
    field.child('=') && field.text.slice(1, ((conversion ?? specifier)?.start ?? field.end - 1) - field.start)
  const formatted = operation(
    '<format>',
    span,
    lowering.node(field.field('expression')),
    conversion?.text.slice(1) ?? (shown && !specifier ? 'r' : ''),
    specifier ? operation('<text>', span, ...interleave(lowering, specifier, specifier.start + 1, specifier.end)) : '',
  )
  return shown ? operation('<text>', span, shown, formatted) : formatted
}

function partsOf(lowering: PythonLowering, string: Syntax): Operand[] {
  const [opening, closing] = [string.child('string_start'), string.child('string_end')]
  const prefix = opening?.text.toLowerCase() ?? ''
  if (!prefix.includes('r') && string.text.includes('\\N{')) return [unsupported(string)]
  const read = (text: string): string => {
    const plain = prefix.includes('f') ? text.replace(/([{}])\1/g, '$1') : text
    return prefix.includes('r') ? plain : unescape(plain)
  }
  // The closing token of a raw string takes in the backslashes before it.
  const quotes = /["']+$/.exec(prefix)?.[0].length ?? 1
  return interleave(lowering, string, opening?.end ?? string.start, (closing ?? string).end - quotes, read)
}

function lowerString(lowering: PythonLowering, strings: Syntax[], { span }: Syntax): Node {
  const parts = strings.flatMap((string) => partsOf(lowering, string))
  return parts.every((part) => typeof part === 'string')
    ? literal(parts.join(''), span)
    : operation('<text>', span, ...parts)
}

function lowerNumber(syntax: Syntax): Node {
  const digits = syntax.text.replaceAll('_', '')
  if (/[jl]$/i.test(digits)) return unsupported(syntax)
  return literal(syntax.type === 'integer' ? BigInt(digits) : Number(digits), syntax.span)
}

export function lowerLiteral(lowering: PythonLowering, syntax: Syntax): Node | undefined {
  switch (syntax.type) {
    case 'string':
      return lowerString(lowering, [syntax], syntax)
    case 'concatenated_string':
      return lowerString(lowering, syntax.children, syntax)
    case 'integer':
    case 'float':
      return lowerNumber(syntax)
    case 'true':
    case 'false':
      return literal(syntax.type === 'true', syntax.span)
    case 'none':
    case 'ellipsis':
      return literal(null, syntax.span)
    default:
      return undefined
  }
}
