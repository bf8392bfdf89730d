// The methods of sequences, sets and arrays, which maps and options fall back on.
import type { Call } from '../../evaluate/call'
import { equal } from '../../evaluate/comparisons'
import { dispatch, each, type MethodTable } from '../../evaluate/library'
import { applyBinary } from '../../evaluate/operators'
import { Sequence } from '../../evaluate/sequence'
import { callKey, currentNumber, derived, keyOf, not } from '../../evaluate/symbols'
import type { Unknown } from '../../evaluate/unknown'
import { isPrimitive, Native, type Value } from '../../evaluate/values'
import { separated } from '../../model/lists'
import { Collection } from '../jdk/collection'
import { comparison, sorted } from '../jdk/ordering'
import { BUFFER, gathered, itemsOf, type Kind, LIST, MAP, mapOf, ScalaMap, ScalaSeq, seqOf, SET } from './collections'
import { option, UNDEFINED } from './outcome'
import { applyFunction, ScalaTuple } from './tuple'

/** A receiver's elements, with a way to make another collection of its kind. */
export interface Elements {
  list: Collection
  rebuild: (list: Collection) => Value
}

type Method = (receiver: Elements, call: Call) => Value | undefined

function mapped(call: Call, item: Value): Value {
  return applyFunction(call, call.arg(0), item)
}

/** Where the elements are uncertain anyway, a condition that is not known makes no variant. */
function passes({ list }: Elements, condition: Value, call: Call): boolean {
  const isOpen = list.uncertainty !== undefined && !isPrimitive(condition)
  return isOpen || call.evaluator.isUndecided(condition) || call.decide(condition)
}

function transforming(make: (item: Value, call: Call, receiver: Elements) => Value[] | Collection): Method {
  return (receiver, call) => receiver.rebuild(gathered(receiver.list, call, (item) => make(item, call, receiver)))
}

function rearranging(change: (items: Value[], call: Call) => Value[] | undefined): Method {
  return ({ list, rebuild }, call) => {
    const changed = list.uncertainty ? undefined : change([...list.items], call)
    const uncertainty = changed ? undefined : unknownAnswer(list, call)
    return rebuild(Object.assign(new Collection(changed ?? list.items), { uncertainty }))
  }
}

function slicing(bounds: (count: number, other?: number) => [number, number?]): Method {
  return rearranging((items, { args }) => {
    const [count, other] = args.map(currentNumber)
    return count === undefined && args.length > 0 ? undefined : items.slice(...bounds(Math.max(0, count ?? 0), other))
  })
}

function joining(parts: (list: Collection, call: Call) => Value[]): Method {
  return ({ list, rebuild }, call) =>
    rebuild(gathered(new Sequence(parts(list, call)), call, (part) => itemsOf(part, call)))
}

function converting(kind: Kind): Method {
  return ({ list }) => seqOf(kind, list)
}

function unknownAnswer(list: Collection, call: Call): Unknown {
  const subject = list.uncertainty ?? list
  return derived(`${keyOf(subject)}.${callKey(call.name, call.args)}`, [subject, ...call.args], call.location)
}

/** Has no answer where the elements are uncertain. */
function query(answer: (items: Value[], call: Call, receiver: Elements) => Value | undefined): Method {
  return (receiver, call) => {
    const { list } = receiver
    const items = list.elements()
    return list.uncertainty ? unknownAnswer(list, call) : answer(items, call, receiver)
  }
}

/** Of uncertain elements, a stream that stands for them all is still an answer. */
function picking(pick: (items: Value[], call: Call) => Value | undefined): Method {
  return ({ list }, call) => {
    const picked = pick(list.elements(), call)
    if (list.uncertainty) return picked instanceof Native ? picked : unknownAnswer(list, call)
    return picked === undefined ? call.raise('java.util.NoSuchElementException') : picked
  }
}

function folded({ list }: Elements, call: Call, start: Value | undefined, combine: Value): Value | undefined {
  const fromRight = call.name.endsWith('Right')
  const items = fromRight ? list.elements().toReversed() : list.elements()
  let result = start
  gathered(Object.assign(new Sequence(items), { uncertainty: list.uncertainty }), call, (item) => {
    result =
      result === undefined ? item : applyFunction(call, combine, ...(fromRight ? [item, result] : [result, item]))
    return []
  })
  return list.uncertainty && !(result instanceof Native) ? unknownAnswer(list, call) : result
}

function finding(items: Value[], call: Call, receiver: Elements): Value | undefined {
  return items.find((item) => passes(receiver, mapped(call, item), call))
}

function sortedBy(items: Value[], call: Call, keyFor: (item: Value) => Value): Value[] | undefined {
  const compare = comparison(call, null)
  return sorted(items, (first, second) => compare(keyFor(first), keyFor(second)))
}

const filter = transforming((item, call, receiver) => {
  const condition = mapped(call, item)
  return passes(receiver, call.name === 'filterNot' ? not(condition) : condition, call) ? [item] : []
})
const map = transforming((item, call) => [mapped(call, item)].filter((each) => each !== UNDEFINED))
const one = (call: Call): Value => new Sequence(call.args)

const METHODS: MethodTable<Elements> = {
  ...each('map collect', map),
  ...each('filter withFilter filterNot', filter),
  flatMap: transforming((item, call) => itemsOf(mapped(call, item), call)),
  flatten: transforming((item, call) => itemsOf(item, call)),
  foreach: ({ list }, call) => gathered(list, call, (item) => [mapped(call, item)]),
  partition: (receiver, call) =>
    new ScalaTuple(['filter', 'filterNot'].map((name) => filter(receiver, call.as(name)) ?? null)),
  zipWithIndex: ({ list, rebuild }, call) => {
    let next = 0n
    const index = (): Value => (list.uncertainty ? unknownAnswer(list, call) : next++)
    return rebuild(gathered(list, call, (item) => [new ScalaTuple([item, index()])]))
  },
  zip: rearranging((items, call) => {
    const others = itemsOf(call.arg(0), call)
    const pairs = others.items
      .slice(0, items.length)
      .map((other, index) => new ScalaTuple([items[index] ?? null, other]))
    return others.uncertainty ? undefined : pairs
  }),
  groupBy: query((items, call) => {
    const groups = new ScalaMap({ name: 'Map', order: 'random' })
    for (const item of items) {
      const key = mapped(call, item)
      groups.put(key, new ScalaSeq([...itemsOf(groups.get(key) ?? option(), call).items, item]))
    }
    return groups
  }),

  ...each(
    '++ concat union appendedAll',
    joining((list, call) => [list, call.arg(0)]),
  ),
  ...each(
    '::: ++: prependedAll',
    joining((list, call) => [call.arg(0), list]),
  ),
  ...each(
    ':+ + appended',
    joining((list, call) => [list, one(call)]),
  ),
  ...each(
    ':: +: prepended',
    joining((list, call) => [one(call), list]),
  ),
  ...each(
    '- -- diff',
    transforming((item, call) =>
      itemsOf(call.name === '-' ? one(call) : call.arg(0), call).indexOf(item, call) < 0 ? [item] : [],
    ),
  ),
  reverse: rearranging((items) => items.reverse()),
  distinct: rearranging((items) => new Collection(items, 'insertion').items),
  sorted: rearranging((items, call) => sortedBy(items, call, (item) => item)),
  sortBy: rearranging((items, call) => sortedBy(items, call, (item) => mapped(call, item))),
  indices: rearranging((items) => items.map((_, index) => BigInt(index))),
  take: slicing((count) => [0, count]),
  drop: slicing((count) => [count]),
  takeRight: slicing((count) => [-count || Infinity]),
  dropRight: slicing((count) => [0, -count || Infinity]),
  slice: slicing((from, to) => [from, to]),
  tail: slicing(() => [1]),
  init: slicing(() => [0, -1]),
  by: rearranging((items, call) => {
    const step = currentNumber(call.arg(0)) ?? 0
    return step > 0 ? items.filter((_, index) => index % step === 0) : undefined
  }),

  ...each('toList toSeq toVector toIndexedSeq toIterable toStream result', converting(LIST)),
  toArray: converting({ name: 'Array' }),
  toSet: converting(SET),
  toBuffer: converting(BUFFER),
  toMap: ({ list }, call) => mapOf(MAP, call, list),
  ...each('asJava asJavaCollection', ({ list }: Elements) => list),

  ...each(
    'size length',
    query((items) => BigInt(items.length)),
  ),
  isEmpty: query((items) => items.length === 0),
  nonEmpty: query((items) => items.length > 0),
  contains: query((items, call, receiver) =>
    items.some((item) => passes(receiver, equal(call.evaluator, call.arg(0), item, call.location), call)),
  ),
  exists: query((items, call, receiver) => finding(items, call, receiver) !== undefined),
  forall: query((items, call, receiver) => items.every((item) => passes(receiver, mapped(call, item), call))),
  count: query((items, call, receiver) =>
    BigInt(items.filter((item) => passes(receiver, mapped(call, item), call)).length),
  ),
  find: query((items, call, receiver) => option(finding(items, call, receiver))),
  collectFirst: query((items, call) =>
    option(items.map((item) => mapped(call, item)).find((each) => each !== UNDEFINED)),
  ),
  headOption: query((items) => option(items[0])),
  lastOption: query((items) => option(items.at(-1))),
  lift: query((items, call) => option(items[currentNumber(call.arg(0)) ?? -1])),
  sum: query((items, call) =>
    items.reduce((sum, item) => applyBinary(call.evaluator, '+', sum, item, call.location), 0n),
  ),
  ...each(
    'min max',
    query((items, { name }) => sorted(items)?.at(name === 'min' ? 0 : -1)),
  ),
  mkString: query((items, call) => {
    const [start = '', separator = '', end = ''] = call.args.length > 1 ? call.args : ['', ...call.args]
    return call.concatenate(start, ...separated(items, separator), end)
  }),
  head: picking((items) => items[0]),
  last: picking((items) => items.at(-1)),
  apply: (receiver, call) => {
    const index = currentNumber(call.arg(0))
    return index === undefined ? unknownAnswer(receiver.list, call) : picking((items) => items[index])(receiver, call)
  },

  ...each('fold foldLeft foldRight', (receiver: Elements, given: Call) => {
    const call = given.uncurried()
    return folded(receiver, call, call.arg(0), call.arg(1))
  }),
  ...each('reduce reduceLeft reduceRight', (receiver: Elements, call: Call) => {
    const result = folded(receiver, call, undefined, call.arg(0))
    return result === undefined ? call.raise('java.lang.UnsupportedOperationException') : result
  }),
  ...each('reduceOption reduceLeftOption', (receiver: Elements, call: Call) =>
    option(folded(receiver, call, undefined, call.arg(0))),
  ),
}

export function callOnElements(elements: Elements, call: Call): Value | undefined {
  return dispatch(METHODS, elements, call)
}

export function isElementsMethod(name: string): boolean {
  return Object.hasOwn(METHODS, name)
}

const CHANGES: MethodTable<ScalaSeq> = {
  ...each('+= append addOne enqueue', (seq: ScalaSeq, call: Call) => seq.addAll(one(call), call)),
  ...each('++= appendAll', (seq: ScalaSeq, call: Call) => seq.addAll(itemsOf(call.arg(0), call), call)),
  '-=': (seq, call) => seq.removeAt(seq.indexOf(call.arg(0), call)),
  prepend: (seq, call) => seq.add(call.arg(0), call, 0),
}

export function callOnSequence(sequence: Sequence, call: Call): Value | undefined {
  const isArray = !(sequence instanceof Collection)
  const kind = sequence instanceof ScalaSeq ? sequence.kind : isArray ? { name: 'Array' } : LIST
  if (/^(view|par|seq|iterator|toIterator)$/.test(call.name) && (isArray || sequence instanceof ScalaSeq))
    return sequence
  if (call.name === 'update')
    return sequence.items.splice(currentNumber(call.arg(0)) ?? sequence.items.length, 1, call.arg(1))[0] ?? null
  const changed = sequence instanceof ScalaSeq && kind.mutable ? dispatch(CHANGES, sequence, call) : undefined
  if (changed !== undefined || !isElementsMethod(call.name)) return changed
  // A set's size and members are known even where its order is not.
  const isQuestion = /^(size|isEmpty|nonEmpty|contains|apply|exists|forall)$/.test(call.name)
  const list = Object.assign(new Collection(isQuestion ? sequence.items : sequence.elements()), {
    uncertainty: sequence.uncertainty,
  })
  const asked = kind.order && call.name === 'apply' ? call.as('contains') : call
  return callOnElements({ list, rebuild: (result) => seqOf(kind, result) }, asked)
}
