import { assign, binary, call, construct, literal, typeName } from '../../ir/build'
import type { BinaryOperator, Node } from '../../ir/nodes'
import type { Span } from '../../model/location'
import type { Syntax } from '../syntax'
import { expecting } from './expected-types'
import type { KotlinLowering } from './lowering'
import { elvis, withSubject } from './nulls'
import { nameOf } from './types'

export function negatedIf(negated: boolean, operand: Node): Node {
  return negated ? { kind: 'unary', operator: '!', operand, span: operand.span } : operand
}

function lowerBinary(left: Node, operator: string, right: Node, span: Span): Node {
  if (operator === '?:') return elvis(left, right, span)
  if (!/^[=!]=/.test(operator)) return binary(operator as BinaryOperator, left, right, span)
  const byIdentity = operator.length === 3 || left.kind === 'literal' || right.kind === 'literal'
  return negatedIf(
    operator.startsWith('!'),
    byIdentity ? binary('==', left, right, span) : call(left, 'equals', [right], span),
  )
}

/** `element in container`. A range that is written out needs no elements. */
export function lowerIn(element: Node, container: Node, span: Span): Node {
  const isRange = container.kind === 'call' && /^(rangeTo|rangeUntil|until)$/.test(container.name)
  const [from, to] = isRange ? [container.target, container.arguments[0]?.value] : []
  if (!isRange || !from || !to) return call(container, 'contains', [element], span)
  const below = container.name === 'rangeTo' ? '<=' : '<'
  return withSubject(element, span, (subject) =>
    binary('&&', binary('>=', subject, from, span), binary(below, subject, to, span), span),
  )
}

/** An element is assigned through `set`. */
function assignTo(target: Node, value: Node, span: Span): Node {
  if (target.kind === 'call' && target.name === 'get')
    return call(target.target, 'set', [...target.arguments.map((argument) => argument.value), value], span)
  // `a?.b = c` assigns inside the branch that `?.` makes.
  if (target.kind === 'block') return { ...target, body: target.body.map((each) => assignTo(each, value, span)) }
  if (target.kind === 'if') return { ...target, then: assignTo(target.then, value, span) }
  return target.kind === 'declare' ? target : assign(target, value)
}

function lowerUnary(kotlin: KotlinLowering, syntax: Syntax): Node {
  const { span } = syntax
  const operand = kotlin.node(syntax.children[0])
  const operator = syntax.tokens.find((token) => !token.named)?.text
  if (operator === '+') return call(operand, 'unaryPlus', [], span)
  if (operator === '!' || operator === '-') return { kind: 'unary', operator, operand, span }
  // As with `requireNonNull`, the program is taken to be right.
  if (operator === '!!') return operand
  const [change, value] = [operator === '++' ? '+' : '-', literal(1n, span)] as const
  if (operand.kind === 'call') return assignTo(operand, binary(change, operand, value, span), span)
  return { kind: 'assign', target: operand, value, operator: change, yieldsOldValue: syntax.tokens[0]?.named, span }
}

function lowerAssignment(target: Node, operator: string, value: Node, span: Span): Node {
  if (operator === '=') return assignTo(target, value, span)
  // Only the value can tell whether it changes in place.
  const changed = /^[-+]/.test(operator)
    ? call(undefined, `<${operator}>`, [target, value], span)
    : binary(operator.slice(0, -1) as BinaryOperator, target, value, span)
  return assignTo(target, changed, span)
}

export function lowerOperator(kotlin: KotlinLowering, syntax: Syntax): Node | undefined {
  const { span, tokens } = syntax
  const left = (): Node => kotlin.node(tokens[0])
  const right = (): Node => kotlin.node(tokens.at(-1))
  const operator = (): string => nameOf(tokens[1])
  switch (syntax.type) {
    case 'unary_expression':
      return lowerUnary(kotlin, syntax)
    case 'binary_expression':
      return lowerBinary(left(), operator(), right(), span)
    case 'assignment': {
      const property = kotlin.context.owner?.fields.find(({ name }) => name === tokens[0]?.text.replace(/^this\./, ''))
      return lowerAssignment(left(), operator(), expecting(property?.type, right()), span)
    }
    case 'infix_expression':
      // With a dot, `to` is more often a library's own method.
      if (operator() === 'to') return construct(typeName('kotlin.Pair'), [left(), right()], span)
      return call(left(), operator(), [right()], span)
    case 'range_expression':
      return call(left(), operator() === '..' ? 'rangeTo' : 'rangeUntil', [right()], span)
    case 'index_expression':
      return call(
        left(),
        'get',
        syntax.children.slice(1).map((index) => kotlin.node(index)),
        span,
      )
    case 'in_expression':
      return negatedIf(operator() !== 'in', lowerIn(left(), right(), span))
    case 'is_expression': {
      const pattern = { kind: 'binding', type: kotlin.types.lower(tokens.at(-1), true) } as const
      return negatedIf(operator() !== 'is', { kind: 'is', value: left(), pattern, span })
    }
    case 'as_expression': {
      const type = kotlin.types.lower(tokens.at(-1), true)
      if (operator() === 'as') return { kind: 'cast', value: left(), type, span }
      return withSubject(left(), span, (value) => ({
        kind: 'if',
        condition: { kind: 'is', value, pattern: { kind: 'binding', type }, span },
        then: { kind: 'cast', value, type, span },
        span,
      }))
    }
    default:
      return undefined
  }
}
