import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { dispatch, each, type Library, type MethodTable } from '../../evaluate/library'
import { Sequence } from '../../evaluate/sequence'
import { not } from '../../evaluate/symbols'
import { Instance, type Value } from '../../evaluate/values'
import type { Collection } from '../jdk/collection'
import { Entry, MapValue } from '../jdk/map'
import { isNull } from '../jdk/objects'
import type { Order } from '../jdk/ordering'
import { applyLast, holds, jdk, lambdaOf } from './arguments'
import { putPair, putPairs, readOnly } from './builders'
import { collections } from './collections'
import { Components, pairOf } from './pairs'
import { operandOf, visit } from './transforms'

function entriesOf(map: MapValue): Collection {
  return map.view((entry) => entry)
}

/** A map of the pairs that `change` gives for each entry. */
function rebuilt(
  change: (entry: Entry, call: Call) => Value[],
  order: Order = 'insertion',
): (map: MapValue, call: Call) => MapValue {
  return (map, call) => {
    const result = new MapValue(order)
    visit(
      entriesOf(map),
      call,
      (entry) => entry instanceof Entry && change(entry, call).map((pair) => putPair(result, pair, call)),
    )
    return call.name === 'toMutableMap' ? result : readOnly(result)
  }
}

function keeping(part: (entry: Entry) => Value): (map: MapValue, call: Call) => Value {
  return rebuilt((entry, call) => (holds(applyLast(call, part(entry)), call) ? [pairOf(entry.key, entry.value)] : []))
}

function copyOf(map: MapValue, call: Call, order?: Order): MapValue {
  const copy = rebuilt(({ key, value }) => [pairOf(key, value)], order)(map, call)
  return Object.assign(copy, {
    inputName: map.inputName,
    uncertainty: map.uncertainty ?? (map.inputName ? undefined : copy.uncertainty),
  })
}

export function putAll(map: MapValue, call: Call): MapValue {
  const given = call.arg(0)
  return given instanceof Components || given instanceof Sequence
    ? putPairs(map, operandOf(call), call)
    : map.putAll(given, call)
}

function getOrElse(map: MapValue, call: Call): Value {
  const value = map.lookUp(call, call.arg(0))
  if (holds(not(isNull(value, call)), call)) return value
  const other = applyLast(call)
  if (call.name === 'getOrPut') map.put(call.arg(0), other, call)
  return other
}

const METHODS: MethodTable<MapValue> = {
  set: (map, call) => jdk(call, map, 'put', ...call.args),
  contains: (map, call) => jdk(call, map, 'containsKey', call.arg(0)),
  getValue: (map, call) => map.lookUp(call, call.arg(0), null, true),
  ...each('getOrElse getOrPut', getOrElse),
  getKeys: (map) => map.view(({ key }) => key),
  getValues: (map) => map.view(({ value }) => value),
  getEntries: entriesOf,
  toList: (map) => map.view(({ key, value }) => pairOf(key, value)),
  ...each('toMap toMutableMap', (map: MapValue, call: Call) => copyOf(map, call)),
  toSortedMap: (map, call) => copyOf(map, call, 'sorted'),
  toProperties: (map, call) => copyOf(map, call, 'random'),
  orEmpty: (map) => map,
  putAll,
  onEach: (map, call) => {
    visit(entriesOf(map), call, (entry) => applyLast(call, entry))
    return map
  },
  plus: (map, call) => putAll(copyOf(map, call), call),
  minus: (map, call) => {
    const rest = copyOf(map, call)
    visit(operandOf(call), call, (key) => rest.remove(key))
    return rest
  },
  mapValues: rebuilt((entry, call) => [pairOf(entry.key, applyLast(call, entry))]),
  mapKeys: rebuilt((entry, call) => [pairOf(applyLast(call, entry), entry.value)]),
  filter: keeping((entry) => entry),
  filterKeys: keeping(({ key }) => key),
  filterValues: keeping(({ value }) => value),
}

const ON_ENTRIES = /^(getSize|isNotEmpty|isNullOrEmpty|forEach|map|mapNotNull|flatMap|any|all|none|count|asSequence)$/

export const maps: Library = {
  method(receiver, call) {
    const map = receiver instanceof Instance ? receiver.base : receiver
    if (!(map instanceof MapValue)) return undefined
    // With two parameters, `forEach` is the JDK's.
    const isOnEntries = ON_ENTRIES.test(call.name) && lambdaOf(call)?.parameters?.length !== 2
    return orElse(dispatch(METHODS, map, call), () =>
      isOnEntries ? collections.method?.(entriesOf(map), call) : undefined,
    )
  },
}
