import * as ir from '../../ir/build'
import type { Node } from '../../ir/nodes'
import type { ScalaLowering } from './lowering'
import { scalaClass } from './made-up'
import type { Tree } from './tree'

const ESCAPES: Record<string, string | undefined> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' }

function unescape(text: string): string {
  return text.replace(/\\(?:u+([\da-fA-F]{4})|([^]))/g, (_, code: string | undefined, escape: string) =>
    code === undefined ? (ESCAPES[escape] ?? escape) : String.fromCharCode(parseInt(code, 16)),
  )
}

function lowerInterpolation(scala: ScalaLowering, tree: Tree<'Term.Interpolate'>): Node {
  const span = scala.span(tree)
  const prefix = tree.prefix.value
  const parts = tree.parts.map(({ value }) => (prefix === 'raw' ? value : unescape(value)))
  const values = tree.args.map((each) => scala.node(each))
  if (prefix === 'f') {
    const pattern = parts.map((part, index) => (index === 0 || /^%[^%n]/.test(part) ? part : `%s${part}`)).join('')
    return ir.call(ir.literal(pattern, span), 'format', values, span)
  }
  const texts = parts.map((part) => ir.literal(part, span))
  if (prefix !== 's' && prefix !== 'raw')
    return ir.call(ir.construct(scalaClass('StringContext'), texts, span), prefix, values, span)
  return ir.concatenation(
    texts.flatMap((text, index) => [text, ...values.slice(index, index + 1)]),
    span,
  )
}

export function lowerLiteral(scala: ScalaLowering, tree: Tree): Node | undefined {
  const span = scala.span(tree)
  switch (tree.type) {
    case 'Lit.Int':
      return ir.literal(BigInt(tree.value), span)
    case 'Lit.Long':
      // The tree's own value is cut to what a JavaScript number holds.
      return { kind: 'literal', value: BigInt(tree.syntax.replace(/L$/i, '')), type: 'long', span }
    case 'Lit.Float':
      return { kind: 'literal', value: parseFloat(tree.syntax), type: 'float', span }
    case 'Lit.Char':
      return { kind: 'literal', value: tree.value, type: 'char', span }
    case 'Lit.Double':
    case 'Lit.String':
    case 'Lit.Symbol':
    case 'Lit.Boolean':
      return ir.literal(tree.value, span)
    case 'Lit.Null':
    case 'Lit.Unit':
      return ir.literal(null, span)
    case 'Term.Interpolate':
      return lowerInterpolation(scala, tree)
    default:
      return undefined
  }
}
