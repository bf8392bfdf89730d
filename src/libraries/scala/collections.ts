// Scala's collections, on top of the JDK's, and how each is made.
import type { Call } from '../../evaluate/call'
import { type ClassModel, each } from '../../evaluate/library'
import { checkLimit } from '../../evaluate/limits'
import { iterate } from '../../evaluate/loops'
import { Sequence } from '../../evaluate/sequence'
import { callKey, currentNumber, derived } from '../../evaluate/symbols'
import { forced, type Value } from '../../evaluate/values'
import { separated } from '../../model/lists'
import { Collection } from '../jdk/collection'
import { MapValue } from '../jdk/map'
import type { Order } from '../jdk/ordering'
import { Outcome } from './outcome'
import { applyFunction, partOf, ScalaTuple } from './tuple'

const ITERABLE = ['Iterable', 'Traversable', 'TraversableOnce', 'IterableOnce']
/** An immutable set or map keeps its order up to this size. Beyond it, the order differs between Scala versions. */
const LARGEST_ORDERED = 4

export interface Kind {
  name: string
  /** Of a set's or a map's keys. `small` depends on the size. */
  order?: Order | 'small'
  mutable?: boolean
}

export const LIST: Kind = { name: 'List' }
export const BUFFER: Kind = { name: 'Buffer', mutable: true }
export const SET: Kind = { name: 'Set', order: 'small' }
export const MAP: Kind = { name: 'Map', order: 'small' }

function orderOf({ order }: Kind, size: number): Order | undefined {
  return order === 'small' ? (size > LARGEST_ORDERED ? 'random' : 'insertion') : order
}

/** A sequence or a set. */
export class ScalaSeq extends Collection {
  override readonly typeNames: readonly string[]

  constructor(
    items: Value[],
    readonly kind = LIST,
  ) {
    super(items, orderOf(kind, items.length))
    this.typeNames = [kind.name, ...(kind.order ? ['Set'] : ['Seq', 'IndexedSeq']), ...ITERABLE]
  }

  override textParts(): Value[] {
    const parts = separated(this.elements(), ', ')
    return [`${this.kind.name}(`, ...(this.uncertainty ? [this.uncertainty] : parts), ')']
  }
}

export class ScalaMap extends MapValue {
  override readonly typeNames: readonly string[]

  constructor(
    readonly kind: Kind,
    size = 0,
  ) {
    super(orderOf(kind, size) ?? 'insertion')
    this.typeNames = [kind.name, 'Map', ...ITERABLE]
  }
}

/** The elements of anything that Scala can go through. Of something unknown, one stands for all. */
export function itemsOf(source: Value, call: Call): Collection {
  if (source instanceof Outcome) return new Collection(source.toItems(call))
  if (source instanceof MapValue) return source.view(({ key, value }) => new ScalaTuple([key, value]))
  return typeof source === 'string' ? new Collection(source.split('')) : Collection.from(source, call)
}

/** A collection of what `make` gives for each element, as uncertain as those are. */
export function gathered(source: Value, call: Call, make: (item: Value) => Value[] | Collection): Collection {
  const result = new Collection()
  const items = itemsOf(source, call)
  iterate(call.evaluator, items, call.location, (item) => {
    const made = make(item)
    result.addAll(Array.isArray(made) ? new Sequence(made) : made, call)
    return true
  })
  result.uncertainty ??= items.uncertainty
  return result
}

export function seqOf(kind: Kind, source: Collection): Sequence {
  const items = [...source.elements()]
  const made = kind.name === 'Array' ? new Sequence(items) : new ScalaSeq(items, kind)
  return Object.assign(made, { uncertainty: source.uncertainty })
}

/** Each part is a map, or holds pairs. */
export function mapOf(kind: Kind, call: Call, ...parts: Value[]): ScalaMap {
  const all = new MapValue('insertion')
  for (const part of parts) {
    const pairs = part instanceof MapValue ? undefined : itemsOf(part, call)
    for (const pair of pairs?.elements() ?? []) all.put(partOf(pair, 1, call), partOf(pair, 2, call))
    all.uncertainty ??= pairs?.uncertainty
    if (!pairs) all.putAll(part, call)
  }
  return new ScalaMap(kind, all.entries.length).putAll(all, call)
}

export function range(call: Call, from: Value, to: Value, inclusive: boolean, step: Value = 1n): Sequence {
  const [start, end, stride] = [from, to, step].map(currentNumber)
  if (start === undefined || end === undefined || !stride)
    return seqOf(LIST, itemsOf(derived(callKey('range', [from, to]), [from, to]), call))
  const length = Math.max(0, Math.ceil((end - start + (inclusive ? Math.sign(stride) : 0)) / stride))
  // A long range is data, and no part of a graph.
  if (length > 10_000) return seqOf(LIST, itemsOf(derived(callKey('range', [from, to]), []), call))
  checkLimit('elements in a collection', length, call.location)
  return new ScalaSeq(Array.from({ length }, (_, index) => BigInt(start + index * stride)))
}

function classesOf(packageName: string, names: string): string[] {
  return names.split(' ').map((name) => `${packageName}.${name}`)
}

function seqClass(classes: string[], kind: Omit<Kind, 'name'> = {}): ClassModel[] {
  return classes.map((className) => {
    const named = { name: className.replace(/.*\./, '').replace(/^(Seq|Iterable)$/, 'List'), ...kind }
    const make = (call: Call): Value => seqOf(named, new Collection(call.args))
    const generate = (given: Call): Value => {
      const call = given.uncurried()
      const element = (index: Value): Value =>
        call.name === 'fill' ? forced(call.arg(1)) : applyFunction(call, call.arg(1), index)
      return seqOf(
        named,
        gathered(range(call, 0n, call.arg(0), false), call, (index) => [element(index)]),
      )
    }
    return {
      classes: [className],
      construct: () => new ScalaSeq([], named),
      statics: {
        ...each('apply empty', make),
        ...each('fill tabulate', generate),
        from: (call) => seqOf(named, itemsOf(call.arg(0), call)),
        range: (call) => range(call, call.arg(0), call.arg(1), false, call.args[2]),
        newBuilder: () => new ScalaSeq([], { ...named, mutable: true }),
      },
    }
  })
}

function mapClass(classes: string[], kind: Omit<Kind, 'name'>): ClassModel {
  const named = { name: 'Map', ...kind }
  return {
    classes,
    construct: () => new ScalaMap(named),
    statics: each('apply empty', (call: Call) => mapOf(named, call, new Collection(call.args))),
  }
}

const [IMMUTABLE, MUTABLE] = ['scala.collection.immutable', 'scala.collection.mutable']
const SEQUENCES = 'List Seq IndexedSeq Vector Iterable Iterator'

export const collectionClasses: ClassModel[] = [
  ...seqClass([
    ...classesOf('scala', `${SEQUENCES} Array`),
    ...classesOf(IMMUTABLE, `${SEQUENCES} Queue`),
    'scala.collection.Seq',
  ]),
  ...seqClass(['scala.Set', 'scala.collection.Set', `${IMMUTABLE}.Set`], SET),
  ...seqClass(classesOf(IMMUTABLE, 'HashSet'), { order: 'random' }),
  ...seqClass(classesOf(IMMUTABLE, 'SortedSet TreeSet'), { order: 'sorted' }),
  ...seqClass(classesOf(MUTABLE, 'Buffer ListBuffer ArrayBuffer Seq Queue MutableList'), { mutable: true }),
  ...seqClass(classesOf(MUTABLE, 'Set HashSet'), { order: 'random', mutable: true }),
  ...seqClass(classesOf(MUTABLE, 'LinkedHashSet'), { order: 'insertion', mutable: true }),
  mapClass(['scala.Map', 'scala.collection.Map', `${IMMUTABLE}.Map`], MAP),
  mapClass(classesOf(IMMUTABLE, 'HashMap'), { order: 'random' }),
  mapClass(classesOf(IMMUTABLE, 'ListMap VectorMap'), { order: 'insertion' }),
  mapClass(classesOf(IMMUTABLE, 'SortedMap TreeMap'), { order: 'sorted' }),
  mapClass(classesOf(MUTABLE, 'Map HashMap'), { order: 'random', mutable: true }),
  mapClass(classesOf(MUTABLE, 'LinkedHashMap'), { order: 'insertion', mutable: true }),
  {
    classes: ['scala.Range'],
    statics: { apply: (call) => range(call, call.arg(0), call.arg(1), false, call.args[2]) },
  },
]
