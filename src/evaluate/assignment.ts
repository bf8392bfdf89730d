import { typeName } from '../ir/build'
import type { Node } from '../ir/nodes'
import { assignablePlace } from './access'
import { orElse } from './answers'
import { Call } from './call'
import type { Evaluator } from './evaluator'
import { checkLimit } from './limits'
import { memberPlace, type Place, variablePlace } from './names'
import { applyBinary, promoteCharacter } from './operators'
import type { Scope } from './scope'
import { Sequence } from './sequence'
import { currentNumber, derived, either, keyOf } from './symbols'
import { castTo, initialValue } from './typing'
import { Unknown } from './unknown'
import { isPrimitive, Native, type Value } from './values'

export function elementPlace(evaluator: Evaluator, node: Node<'index'>, scope: Scope): Place {
  const [target, index] = [evaluator.evaluate(node.target, scope), evaluator.evaluate(node.index, scope)]
  const position = currentNumber(index)
  const items = target instanceof Sequence && position !== undefined && position >= 0 ? target.items : []
  const inRange = position !== undefined && position < items.length
  const ask = (method: string, ...args: Value[]): Value | undefined =>
    target instanceof Native ? target.invoke(new Call(evaluator, method, [index, ...args], node.span)) : undefined
  const unknownElement = (): Value => {
    const element = derived(`${keyOf(target)}[${keyOf(index)}]`, [target, index], node.span)
    const type = target instanceof Unknown ? target.type : undefined
    if (type?.dimensions) element.type = type.with(type.typeArguments, type.dimensions - 1)
    return element
  }
  return {
    get: () => (inRange ? (items[position] ?? null) : orElse(ask('get'), unknownElement)),
    set: (value) => {
      if (inRange) items[position] = value
      else ask('put', value)
    },
  }
}

export function evaluateArray(evaluator: Evaluator, node: Node<'array'>, scope: Scope): Value {
  const array = new Sequence(node.elements.map((element) => evaluator.evaluate(element, scope)))
  array.elementType = node.type && scope.frame.owner.typeOf(node.type)
  if (!node.length) return array
  const given = evaluator.evaluate(node.length, scope)
  const length = currentNumber(given)
  // A large buffer of numbers is no part of a graph.
  if (length === undefined || (length > 1024 && initialValue(node.type) !== null))
    return derived(`array of ${keyOf(given)}`, [given], node.span)
  checkLimit('elements in a collection', length, node.span)
  for (let index = 0; index < length; index++)
    array.items.push(node.each ? evaluator.evaluate(node.each, scope) : initialValue(node.type))
  return array
}

function placeOf(evaluator: Evaluator, node: Node, scope: Scope): Place | undefined {
  if (scope.frame.owner.unit.conventions && node.kind !== 'index') return assignablePlace(evaluator, node, scope)
  // A name that nothing declares is a field of a library's superclass.
  if (node.kind === 'name')
    return (
      variablePlace(evaluator, node.name, scope) ?? memberPlace(evaluator, scope.frame.self ?? null, node.name, scope)
    )
  if (node.kind === 'index') return elementPlace(evaluator, node, scope)
  return node.kind === 'member'
    ? memberPlace(evaluator, evaluator.evaluate(node.target, scope), node.name, scope)
    : undefined
}

export function evaluateAssignment(evaluator: Evaluator, node: Node<'assign'>, scope: Scope): Value {
  const place = placeOf(evaluator, node.target, scope)
  const old = node.operator || evaluator.exploration.uncertain ? (place?.get() ?? null) : null
  const right = evaluator.evaluate(node.value, scope)
  if (scope.frame.jump) return null
  const type = scope.writtenTypeOf(node.target)
  const computed = node.operator
    ? applyBinary(evaluator, node.operator, promoteCharacter(type, old, right), right, node.span)
    : right
  const isNumber = typeof computed === 'bigint' || typeof computed === 'number'
  const value = type !== undefined && isNumber ? castTo(computed, typeName(type), scope.frame) : computed
  // A flag or a counter that a possible path changes is no longer known. Objects keep the latest value.
  const inDoubt = evaluator.exploration.uncertain && isPrimitive(old) && isPrimitive(value)
  place?.set(inDoubt ? either(old, value) : value)
  return node.yieldsOldValue ? old : value
}
