// The nodes that Python's constructs are made of.
import { block, call, literal, name } from '../../ir/build'
import type { Node, Primitive } from '../../ir/nodes'
import { CONSUMER, type Operation } from '../../ir/python'
import type { Span } from '../../model/location'

export type Operand = Node | Primitive

function toNode(operand: Operand, span: Span): Node {
  return typeof operand === 'object' && operand !== null ? operand : literal(operand, span)
}

export function operation(kind: Operation, span: Span, ...operands: Operand[]): Node<'call'> {
  const values = operands.map((operand) => ({ value: toNode(operand, span) }))
  return { kind: 'call', name: kind, arguments: values, typeArguments: [], line: span.line, span }
}

export function item(container: Node, index: Operand): Node {
  return call(container, '__getitem__', [toNode(index, container.span)], container.span)
}

/** Evaluates a value once, for code that uses it several times. */
export function holding(value: Node, span: Span, use: (held: Node) => Node): Node {
  const variable = `<held ${span.start} ${span.end}>`
  return block([{ kind: 'declare', name: variable, value, span }, use(name(variable, span))], span)
}

export function both(left: Node, right: Node): Node {
  return { kind: 'binary', operator: '&&', left, right, span: left.span }
}

export function yielded(value: Node, span: Span): Node {
  return call(name(CONSUMER, span), 'send', [value], span)
}

export function forEach(iterable: Node, span: Span, body: (element: Node) => Node, label?: string): Node {
  const variable = { name: '<element>' }
  return { kind: 'for-each', variable, iterable, body: body(name(variable.name, span)), label, span }
}
