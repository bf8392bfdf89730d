import { concatenation, literal } from '../../ir/build'
import type { Node } from '../../ir/nodes'
import type { Syntax } from '../syntax'
import type { KotlinLowering } from './lowering'

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: '\b' }

function unescape(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/g, (_, escape: string) =>
    escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape),
  )
}

/** The grammar sees only a string's `${…}` templates, so its text is read from the source. */
function lowerString(kotlin: KotlinLowering, syntax: Syntax): Node {
  const { span, text, file } = syntax
  if (text.startsWith("'")) return { kind: 'literal', value: unescape(text.slice(1, -1)), type: 'char', span }
  const [opening = '', prefix = '', quotes = ''] = /^(\$*)("""|")/.exec(text) ?? []
  const dollars = Math.max(1, prefix.length)
  const isRaw = quotes.length > 1
  const marks = new RegExp(String.raw`${isRaw ? '' : String.raw`\\.|`}\${${dollars}}([\p{L}_][\p{L}\p{N}_]*)`, 'gu')
  const parts: Node[] = []
  const addText = (piece: string): number => parts.push(literal(isRaw ? piece : unescape(piece), span))
  const addPiece = (start: number, end: number): void => {
    const piece = file.text.slice(start, end)
    let done = 0
    for (const { 0: mark, 1: variable, index } of piece.matchAll(marks)) {
      if (variable === undefined) continue
      addText(piece.slice(done, index))
      parts.push(variable === 'this' ? { kind: 'this', span } : kotlin.variable(variable, span))
      done = index + mark.length
    }
    addText(piece.slice(done))
  }
  let start = syntax.start + opening.length
  for (const template of syntax.childrenOfType('interpolation')) {
    addPiece(start, template.start - dollars + 1)
    parts.push(kotlin.node(template.children[0]))
    start = template.end
  }
  addPiece(start, syntax.end - quotes.length)
  return concatenation(
    parts.filter((part, index) => index === 0 || part.kind !== 'literal' || part.value !== ''),
    span,
  )
}

export function lowerLiteral(kotlin: KotlinLowering, syntax: Syntax): Node | undefined {
  const { span } = syntax
  const digits = (): string => syntax.text.replaceAll('_', '')
  switch (syntax.type) {
    case 'string_literal':
      return lowerString(kotlin, syntax)
    case 'number_literal': {
      const value = BigInt(digits().replace(/[uU]?[lL]?$/, ''))
      return { kind: 'literal', value, type: /l$/i.test(digits()) || value >= 2n ** 31n ? 'long' : undefined, span }
    }
    case 'float_literal':
      return { kind: 'literal', value: parseFloat(digits()), type: /f$/i.test(digits()) ? 'float' : undefined, span }
    case 'collection_literal':
      return { kind: 'array', elements: syntax.children.map((child) => kotlin.node(child)), span }
    default:
      return undefined
  }
}
