import { firstOf, orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { identical, ordered, type Ordering } from '../../evaluate/comparisons'
import { entryOf } from '../../evaluate/library'
import { applyBinary, overloaded } from '../../evaluate/operators'
import { currentNumber, currentString, derived, keyOf, lift, not } from '../../evaluate/symbols'
import { Unknown } from '../../evaluate/unknown'
import type { Value } from '../../evaluate/values'
import type { BinaryOperator, Primitive } from '../../ir/nodes'
import { special } from './calls'
import { equals } from './conditions'
import { itemsOf } from './iteration'
import { compare, PyList } from './lists'
import { callOnText } from './strings'

const METHOD_NAMES: Record<string, string> = {
  '+': 'add',
  '-': 'sub',
  '*': 'mul',
  '/': 'truediv',
  '//': 'floordiv',
  '%': 'mod',
  '**': 'pow',
  '|': 'or',
  '&': 'and',
  '^': 'xor',
  '<<': 'lshift',
  '>>': 'rshift',
  '@': 'matmul',
}

function floored(left: Primitive, right: Primitive, part: 'quotient' | 'remainder'): Primitive | undefined {
  if (typeof left !== 'bigint' || typeof right !== 'bigint' || right === 0n) return undefined
  const remainder = ((left % right) + right) % right
  return part === 'remainder' ? remainder : (left - remainder) / right
}

/** Where Python's numbers differ from the JVM's. */
const ARITHMETIC: Record<string, (left: Primitive, right: Primitive) => Primitive | undefined> = {
  '/': (left, right) => (typeof left === 'string' || Number(right) === 0 ? undefined : Number(left) / Number(right)),
  '//': (left, right) => floored(left, right, 'quotient'),
  '%': (left, right) => floored(left, right, 'remainder'),
  '**': (left, right) =>
    typeof left === 'bigint' && typeof right === 'bigint' && right >= 0n && right <= 64n && left < 2n ** 64n
      ? left ** right
      : undefined,
}

function contains(container: Value, member: Value, call: Call): Value {
  const asked = call.as('__contains__', [member])
  if (container instanceof Unknown && currentString(container) === undefined)
    return derived(`${keyOf(member)} in ${container.key}`, [container, member], call.location)
  const own = typeof container === 'string' || container instanceof Unknown ? callOnText(container, asked) : undefined
  const answer = orElse(own, () => special(container, asked.name, [member], call))
  return orElse(answer, () => PyList.from(itemsOf(container, call)).invoke(asked) ?? false)
}

function inOrder(operator: Ordering, left: Value, right: Value, call: Call): Value {
  const order = left instanceof PyList ? compare(left, right) : undefined
  const { decisions } = call.evaluator
  return order === undefined ? ordered(decisions, operator, left, right) : ordered(decisions, operator, order, 0)
}

function arithmetic(written: string, left: Value, right: Value, call: Call): Value {
  const operator = written.replace(/=$/, '')
  const name = entryOf(METHOD_NAMES, operator) ?? ''
  const own = firstOf(
    () => (operator === written ? undefined : special(left, `__i${name}__`, [right], call)),
    () => special(left, `__${name}__`, [right], call),
    () => special(right, `__r${name}__`, [left], call),
    () => {
      const isText = (typeof left === 'string' || left instanceof Unknown) && currentString(left) !== undefined
      return isText ? callOnText(left, call.as(`__${name}__`, [right])) : undefined
    },
  )
  if (own !== undefined) return own
  if (left instanceof Unknown && right instanceof PyList && operator === '+')
    return PyList.from({ items: [...itemsOf(left, call).items, ...right.items], uncertainty: left })
  const compute = entryOf(ARITHMETIC, operator)
  if (compute) return lift(operator, [left, right], compute)
  if (operator === '@') return derived(`${keyOf(left)} @ ${keyOf(right)}`, [left, right])
  const counted = (value: Value, other: Value): Value =>
    typeof value === 'boolean' && currentNumber(other) !== undefined ? BigInt(value) : value
  return applyBinary(
    call.evaluator,
    operator as BinaryOperator,
    counted(left, right),
    counted(right, left),
    call.location,
  )
}

export function applyOperator(operator: string, left: Value, right: Value, call: Call): Value {
  const own = /^(is|in|is not|not in)$/.test(operator) ? undefined : overloaded(call.as(operator, [left, right]))
  if (own !== undefined) return own
  switch (operator) {
    case '==':
      return equals(left, right, call)
    case '!=':
      return not(equals(left, right, call))
    case 'is':
      return identical(call.evaluator.decisions, left, right)
    case 'is not':
      return not(identical(call.evaluator.decisions, left, right))
    case 'in':
      return contains(right, left, call)
    case 'not in':
      return not(contains(right, left, call))
    case '<':
    case '<=':
    case '>':
    case '>=':
      return inOrder(operator, left, right, call)
    default:
      return arithmetic(operator, left, right, call)
  }
}
