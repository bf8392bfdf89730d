// What needs every element of a collection or an array to be known.
import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { each, type MethodTable } from '../../evaluate/library'
import { applyBinary } from '../../evaluate/operators'
import { currentNumber } from '../../evaluate/symbols'
import type { Value } from '../../evaluate/values'
import { separated } from '../../model/lists'
import { Collection } from '../jdk/collection'
import { sorted } from '../jdk/ordering'
import { applyLast, argument, holds, lambdaOf } from './arguments'
import { readOnly } from './builders'
import { pairOf } from './pairs'

function listOf(items: Value[]): Collection {
  return readOnly(new Collection(items))
}

/** Without a predicate, everything passes. */
function passes(call: Call): (item: Value) => boolean {
  return (item) => !lambdaOf(call) || holds(applyLast(call, item), call)
}

function mapped(items: Value[], call: Call): Value[] {
  return lambdaOf(call) ? items.map((item) => applyLast(call, item)) : items
}

function found(item: Value | undefined, call: Call): Value {
  return orElse(item, () => (/OrNull|^find/.test(call.name) ? null : call.raise('java.util.NoSuchElementException')))
}

function counted(
  slice: (items: Value[], count: number, call: Call) => Value[],
): (items: Value[], call: Call) => Value | undefined {
  return (items, call) => {
    const count = currentNumber(call.arg(0))
    return count === undefined ? undefined : listOf(slice(items, count, call))
  }
}

function joinToString(items: Value[], call: Call): Value | undefined {
  if (argument(call, 3, 'limit') !== undefined) return undefined
  const separator = argument(call, 0, 'separator') ?? ', '
  const parts = separated(mapped(items, call), separator)
  return call.concatenate(argument(call, 1, 'prefix') ?? '', ...parts, argument(call, 2, 'postfix') ?? '')
}

export const QUERIES: MethodTable<Value[]> = {
  getSize: (items) => BigInt(items.length),
  getLastIndex: (items) => BigInt(items.length - 1),
  getIndices: (items) => listOf(items.map((_, index) => BigInt(index))),
  ...each('isEmpty isNullOrEmpty', (items: Value[]) => items.length === 0),
  isNotEmpty: (items) => items.length > 0,
  ifEmpty: (items, call) => (items.length > 0 ? listOf(items) : applyLast(call)),
  ...each('contains indexOf', (items: Value[], call: Call) => new Collection(items).invoke(call)),
  ...each('get elementAt', (items: Value[], call: Call) => items[currentNumber(call.arg(0)) ?? -1]),
  ...each('getOrNull getOrElse', (items: Value[], call: Call) => {
    const index = currentNumber(call.arg(0))
    if (index === undefined) return undefined
    return orElse(items[index], () => (lambdaOf(call) ? applyLast(call, call.arg(0)) : null))
  }),
  ...each(
    'component1 component2 component3 component4 component5',
    (items: Value[], { name }: Call) => items[Number(name.at(-1)) - 1],
  ),
  ...each('first firstOrNull find', (items: Value[], call: Call) => found(items.find(passes(call)), call)),
  ...each('last lastOrNull findLast', (items: Value[], call: Call) => found(items.findLast(passes(call)), call)),
  ...each('single singleOrNull', (items: Value[], call: Call) => {
    const matching = items.filter(passes(call))
    return found(matching.length === 1 ? matching[0] : undefined, call)
  }),
  indexOfFirst: (items, call) => BigInt(items.findIndex(passes(call))),
  any: (items, call) => items.some(passes(call)),
  all: (items, call) => items.every(passes(call)),
  none: (items, call) => !items.some(passes(call)),
  count: (items, call) => BigInt(items.filter(passes(call)).length),
  ...each('sum sumOf', (items: Value[], call: Call) =>
    mapped(items, call).reduce((sum, item) => applyBinary(call.evaluator, '+', sum, item, call.location), 0n),
  ),
  ...each('min minOrNull minOf max maxOrNull maxOf', (items: Value[], call: Call) => {
    const inOrder = sorted(mapped(items, call))
    return inOrder && found(inOrder.at(call.name.startsWith('min') ? 0 : -1), call)
  }),
  take: counted((items, count) => items.slice(0, count)),
  drop: counted((items, count) => items.slice(count)),
  takeLast: counted((items, count) => items.slice(Math.max(0, items.length - count))),
  dropLast: counted((items, count) => items.slice(0, Math.max(0, items.length - count))),
  step: counted((items, count) => items.filter((_, index) => index % count === 0)),
  chunked: counted((items, count, call) =>
    mapped(
      items.flatMap((_, index) => (index % count === 0 ? [listOf(items.slice(index, index + count))] : [])),
      call,
    ),
  ),
  ...each('reversed asReversed', (items: Value[]) => listOf(items.toReversed())),
  zip: (items, call) => {
    const others = Collection.from(call.arg(0), call)
    const join = (item: Value, other: Value): Value =>
      lambdaOf(call) ? applyLast(call, item, other) : pairOf(item, other)
    if (others.uncertainty) return undefined
    return listOf(items.slice(0, others.items.length).map((item, index) => join(item, others.items[index] ?? null)))
  },
  joinToString,
}
