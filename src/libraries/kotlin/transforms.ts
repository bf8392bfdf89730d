// What visits every element of a collection or an array, and so needs none of them to be known.
import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { each, type MethodTable } from '../../evaluate/library'
import { iterate } from '../../evaluate/loops'
import { Sequence } from '../../evaluate/sequence'
import { not } from '../../evaluate/symbols'
import { isInstanceOf } from '../../evaluate/typing'
import { Closure, type Value } from '../../evaluate/values'
import { Collection } from '../jdk/collection'
import { MapValue } from '../jdk/map'
import { isNull } from '../jdk/objects'
import { comparison, type Order } from '../jdk/ordering'
import { applyLast, holds } from './arguments'
import { arrayOf, putPair, readOnly } from './builders'
import { Components, pairOf } from './pairs'

type Visit = (element: Value, index: bigint) => unknown

export function visit(source: Value, call: Call, see: Visit): void {
  let index = 0n
  iterate(call.evaluator, source, call.location, (element) => {
    see(element, index++)
    return true
  })
}

/** The `…Indexed` forms pass the position first. */
function applyTo(element: Value, index: bigint, call: Call): Value {
  return call.name.includes('Indexed') ? applyLast(call, index, element) : applyLast(call, element)
}

function collecting(
  give: (element: Value, index: bigint, call: Call) => Value[],
): (source: Value, call: Call) => Collection {
  return (source, call) => {
    const list = readOnly(new Collection())
    visit(source, call, (element, index) => give(element, index, call).map((given) => list.add(given, call)))
    return list
  }
}

function keeping(
  test: (element: Value, index: bigint, call: Call) => Value,
): (source: Value, call: Call) => Collection {
  return collecting((element, index, call) => (holds(test(element, index, call), call) ? [element] : []))
}

function flattening(
  inner: (element: Value, index: bigint, call: Call) => Value,
): (source: Value, call: Call) => Collection {
  return (source, call) => {
    const list = readOnly(new Collection())
    visit(source, call, (element, index) => list.addAll(inner(element, index, call), call))
    return list
  }
}

function associating(entry: (element: Value, call: Call) => Value): (source: Value, call: Call) => Value {
  return (source, call) => {
    const map = readOnly(new MapValue('insertion'))
    visit(source, call, (element) => putPair(map, entry(element, call), call))
    return map
  }
}

function copy(order?: Order): (source: Value, call: Call) => Collection {
  return (source, call) => Collection.from(source, call, order)
}

function readOnlyCopy(order?: Order): (source: Value, call: Call) => Collection {
  return (source, call) => readOnly(copy(order)(source, call))
}

function sortedCopy(source: Value, call: Call): Value {
  const compare = comparison(call, call.name === 'sortedWith' ? call.arg(0) : null)
  const keyOf = (element: Value): Value => (call.name.includes('By') ? applyLast(call, element) : element)
  const comparator = new Closure((pair) => {
    const [first = null, second = null] = (call.name.endsWith('Descending') ? pair.toReversed() : pair).map(keyOf)
    const outcome = compare(first, second)
    return outcome === undefined ? null : BigInt(outcome)
  })
  return readOnlyCopy()(source, call).sort(call, comparator)
}

function fold(source: Value, call: Call): Value {
  let result = call.name.startsWith('fold') ? call.arg(0) : undefined
  visit(source, call, (element, index) => {
    const position = call.name.endsWith('Indexed') ? [index] : []
    result = result === undefined ? element : applyLast(call, ...position, result, element)
  })
  return orElse(result, () => null)
}

function groupBy(source: Value, call: Call): Value {
  const groups = readOnly(new MapValue('insertion'))
  visit(source, call, (element) => {
    const key = call.apply(call.arg(0), element)
    const known = groups.get(key)
    const group = known instanceof Collection ? known : new Collection()
    group.add(call.args.length > 1 ? applyLast(call, element) : element, call)
    groups.put(key, group, call)
  })
  return groups
}

/** The operand of `+`, `-`, `+=` and `-=` is one element or several. */
export function operandOf({ args: [operand = null] }: Call): Value {
  return operand instanceof Sequence ? operand : new Sequence([operand])
}

export const TRANSFORMS: MethodTable<Value> = {
  ...each('forEach forEachIndexed onEach onEachIndexed', (source: Value, call: Call) => {
    visit(source, call, (element, index) => applyTo(element, index, call))
    return source
  }),
  ...each(
    'map mapIndexed',
    collecting((element, index, call) => [applyTo(element, index, call)]),
  ),
  ...each(
    'mapNotNull mapIndexedNotNull',
    collecting((element, index, call) =>
      [applyTo(element, index, call)].filter((result) => holds(not(isNull(result, call)), call)),
    ),
  ),
  ...each('filter filterIndexed', keeping(applyTo)),
  filterNot: keeping((element, index, call) => not(applyTo(element, index, call))),
  filterNotNull: keeping((element, _, call) => not(isNull(element, call))),
  filterIsInstance: keeping((element, _, { typeArguments: [type] }) => !type || isInstanceOf(element, type)),
  ...each('flatMap flatMapIndexed', flattening(applyTo)),
  flatten: flattening((element) => element),
  withIndex: collecting((element, index) => [new Components(['IndexedValue'], ['index', 'value'], [index, element])]),
  associate: associating((element, call) => applyLast(call, element)),
  associateWith: associating((element, call) => pairOf(element, applyLast(call, element))),
  associateBy: associating((element, call) =>
    pairOf(call.apply(call.arg(0), element), call.args.length > 1 ? applyLast(call, element) : element),
  ),
  toMap: associating((element) => element),
  groupBy,
  partition: (source, call) => {
    const [passed, failed] = [readOnly(new Collection()), readOnly(new Collection())]
    visit(source, call, (element) => (holds(applyLast(call, element), call) ? passed : failed).add(element, call))
    return pairOf(passed, failed)
  },
  ...each('fold foldIndexed reduce reduceOrNull reduceIndexed', fold),
  ...each('sorted sortedBy sortedWith sortedDescending sortedByDescending', sortedCopy),
  ...each('toList asList asIterable', readOnlyCopy()),
  toSet: readOnlyCopy('insertion'),
  toMutableList: copy(),
  toMutableSet: copy('insertion'),
  toSortedSet: copy('sorted'),
  distinct: (source, call) => readOnlyCopy()(copy('insertion')(source, call), call),
  distinctBy: (source, call) => {
    const seen = new Collection([], 'insertion')
    return keeping((element) => seen.add(applyLast(call, element)))(source, call)
  },
  ...each('toTypedArray toIntArray toLongArray', (source: Value, call: Call) => arrayOf(copy()(source, call))),
  plus: (source, call) =>
    readOnlyCopy(source instanceof Collection && source.setOrder ? 'insertion' : undefined)(source, call).addAll(
      operandOf(call),
      call,
    ),
  minus: (source, call) => {
    const rest = readOnlyCopy()(source, call)
    rest.invoke(call.as('removeAll', [Collection.from(operandOf(call), call)]))
    return rest
  },
  orEmpty: (source) => source,
}
