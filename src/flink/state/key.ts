import { currentNumber, currentString, externalOf, keyOf } from '../../evaluate/symbols'
import type { Type } from '../../evaluate/type'
import { Unknown } from '../../evaluate/unknown'
import { Closure, Instance, isPrimitive, Native, type Value } from '../../evaluate/values'
import { lineOf } from '../../model/location'
import type { OperatorKey } from '../../model/state'
import type { KeySelection, OperatorTransformation } from '../graph/transformation'
import type { TypeContext } from '../types/context'
import { declaredType } from '../types/function-types'
import { memberType } from '../types/inference'
import { isFlinkTuple, tupleOf } from '../types/library-classes'
import { primitive } from '../types/library-results'
import { storedFields } from '../types/members'
import { streamType } from '../types/scala'
import { inputType, joinedType, lambdaResult } from '../types/stream-types'
import { typeDescribedBy } from '../types/type-information'
import { attempt, dataType } from './attempt'

/** Stands for the element while a selector runs. No name in a program starts with it. */
const ELEMENT = '@'
const DEEPEST_KEY = 3

export function keyOfOperator(operator: OperatorTransformation, context: TypeContext): OperatorKey | undefined {
  const keys = operator.spec.keys ?? []
  const [first] = keys
  if (!first) return undefined
  const elementOf = (index: number): Type | undefined =>
    joinedType(operator, index, context) ?? inputType(operator, index, context)
  return {
    type: dataType(context, () =>
      streamType(keyType(first, elementOf(0), operator.spec.functions ?? [], context), context),
    ),
    selectors: keys.map((key, index) => attempt(context, () => selectorText(key, elementOf(index), context)) ?? null),
    fields: keys.map((_, index) => attempt(context, () => fieldNames(elementOf(index))) ?? []),
    location: lineOf(first.location),
  }
}

function fieldNames(element: Type | undefined): string[] {
  if (!element) return []
  if (isFlinkTuple(element)) return element.typeArguments.map((_, index) => `f${index}`)
  return storedFields(element).map(({ declaration }) => declaration.name)
}

/** The fields that `keyBy(0)` or `keyBy("user")` names. Undefined for a selector. */
function fieldsOf({ args }: KeySelection): string[] | undefined {
  const fields = args.map(
    (each) => currentString(each) ?? (currentNumber(each) === undefined ? undefined : `f${currentNumber(each)}`),
  )
  return fields.every((field) => field !== undefined) ? fields : undefined
}

/** The functions that read the keyed stream may declare it, where its selector does not. */
export function keyType(
  key: KeySelection,
  element: Type | undefined,
  functions: Value[],
  context: TypeContext,
): Type | undefined {
  const [selector, given] = key.args
  // `NullByteKeySelector`.
  if (selector === undefined) return primitive('byte')
  const types = fieldsOf(key)?.map((path) =>
    path.split('.').reduce<Type | undefined>((type, name) => type && memberType(type, name), element),
  )
  if (types) return types.every((type) => type !== undefined) ? tupleOf(types) : undefined
  const declared = [selector, ...functions].map((each) => declaredType(each, 'key', () => element)).find(Boolean)
  return typeDescribedBy(given, context) ?? declared ?? lambdaResult(selector, [element])
}

function selectorText(key: KeySelection, type: Type | undefined, { evaluator }: TypeContext): string | undefined {
  const [selector = null] = key.args
  const fields = fieldsOf(key)
  if (fields) return fields.join(', ') || undefined
  const element = Object.assign(new Unknown(ELEMENT, 'unfollowed', key.location), { type })
  if (!(selector instanceof Closure || selector instanceof Instance)) return externalOf(selector)?.key
  const result =
    selector instanceof Closure ? selector.run([element]) : evaluator.call(selector, 'getKey', [element], key.location)
  return readable(resultText(result, 0))
}

function resultText(value: Value, depth: number): string {
  if (isPrimitive(value) || value instanceof Unknown || depth > DEEPEST_KEY) return keyOf(value)
  const parts =
    value instanceof Instance && !value.constant
      ? [...value.fields.values()]
      : value instanceof Native
        ? value.elements?.()
        : undefined
  return parts ? `(${parts.map((part) => resultText(part, depth + 1)).join(', ')})` : keyOf(value)
}

/** A getter of a class outside the repository reads as its field too, and an operator stands between its operands. */
function readable(text: string): string {
  return text
    .replace(/\.(?:get|is)(\p{Lu})(\w*)\(\)/gu, (_, first: string, rest: string) => `.${first.toLowerCase()}${rest}`)
    .replace(/(?<![\w)])([-+*/%])\(([^(),]+), ([^(),]+)\)/g, '$2 $1 $3')
    .replaceAll(`${ELEMENT}.`, '')
    .replaceAll(ELEMENT, 'element')
}
