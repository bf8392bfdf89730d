import type { Call } from '../../evaluate/call'
import { equal } from '../../evaluate/comparisons'
import { dispatch, each, type MethodTable } from '../../evaluate/library'
import { checkLimit } from '../../evaluate/limits'
import { iterate } from '../../evaluate/loops'
import { Sequence } from '../../evaluate/sequence'
import { callKey, currentNumber, derived, not } from '../../evaluate/symbols'
import type { Unknown } from '../../evaluate/unknown'
import { Native, type Value } from '../../evaluate/values'
import { separated } from '../../model/lists'
import { comparison, identityOf, inOrder, type Order, sorted, unknownOrder } from './ordering'

const LIST_TYPES = ['List', 'ArrayList', 'LinkedList', 'Queue', 'Deque', 'Collection', 'Iterable']
const SET_TYPES = ['Set', 'HashSet', 'LinkedHashSet', 'TreeSet', 'Collection', 'Iterable']

/** A list or, with an order, a set. */
export class Collection extends Sequence {
  override readonly typeNames: readonly string[]
  capacity?: number
  private readonly members = new Set<unknown>()

  constructor(
    items: Value[] = [],
    readonly setOrder?: Order,
  ) {
    super()
    this.typeNames = setOrder ? SET_TYPES : LIST_TYPES
    for (const item of items) this.add(item)
  }

  /** A copy of anything iterable. Of something unknown it holds one element that stands for all. */
  static from(source: Value, call: Call, setOrder?: Order): Collection {
    return new Collection([], setOrder).addAll(source, call)
  }

  override invoke(call: Call): Value | undefined {
    const answer = dispatch(METHODS, this, call) ?? (this.uncertainty ? undefined : dispatch(QUERIES, this, call))
    if (answer === undefined) this.uncertainty ??= unmodelledChange(call)
    return answer
  }

  override elements(): Value[] {
    const ordered = inOrder(this.items, this.setOrder ?? 'insertion', this.capacity)
    if (!ordered) this.uncertainty ??= unknownOrder(this.items)
    return ordered ?? this.items
  }

  override textParts(): Value[] {
    const parts = separated(this.elements(), ', ')
    return ['[', ...(this.uncertainty ? [this.uncertainty] : parts), ']']
  }

  add(item: Value, call?: Call, at = this.items.length): boolean {
    this.uncertainty ??= call?.evaluator.uncertainty
    if (this.setOrder && this.members.size === this.members.add(identityOf(item)).size) return false
    this.items.splice(at, 0, item)
    checkLimit('elements in a collection', this.items.length, call?.location)
    return true
  }

  addAll(source: Value, call: Call): this {
    iterate(call.evaluator, source, call.location, (item) => {
      call.evaluator.spend(1, call.location)
      this.add(item, call)
      return true
    })
    return this
  }

  removeAt(index: number): Value {
    const [removed = null] = index < 0 ? [] : this.items.splice(index, 1)
    this.members.delete(identityOf(removed))
    return removed
  }

  indexOf(wanted: Value, call: Call): number {
    call.evaluator.spend(this.items.length, call.location)
    return this.items.findIndex((item) => call.decide(equal(call.evaluator, wanted, item, call.location)))
  }

  sort(call: Call, comparator: Value): this {
    const result = sorted(this.items, comparison(call, comparator))
    if (!result) this.uncertainty ??= unknownOrder(this.items)
    for (const [index, item] of result?.entries() ?? []) this.items[index] = item
    return this
  }
}

/** After a change that no model follows, nobody knows what a collection or a map holds. */
export function unmodelledChange({ name, args, location }: Call): Unknown | undefined {
  const changes = /^(add|offer|put|remove|retain|replace|poll|compute|drainTo)([A-Z]|$)/.test(name)
  return changes ? derived(`the contents after ${callKey(name, args)}`, [], location) : undefined
}

class Iterator extends Native {
  readonly typeNames = ['Iterator']

  constructor(private readonly rest: Value[]) {
    super()
  }

  invoke(call: Call): Value | undefined {
    if (/^has(Next|MoreElements)$/.test(call.name)) return this.rest.length > 0
    return /^next(Element)?$/.test(call.name) ? (this.rest.shift() ?? null) : undefined
  }
}

export function forEach(source: Value, call: Call): Value {
  iterate(call.evaluator, source, call.location, (item) => {
    call.apply(call.arg(0), item)
    return true
  })
  return null
}

function removeWhere(list: Collection, call: Call, condition: (item: Value) => Value): Value {
  const { length } = list.items
  for (let index = length - 1; index >= 0; index--)
    if (call.decide(condition(list.items[index] ?? null))) list.removeAt(index)
  return list.items.length < length
}

function isInArgument(item: Value, call: Call): Value {
  return call.evaluator.call(call.arg(0), 'contains', [item], call.location)
}

const METHODS: MethodTable<Collection> = {
  ...each('add addLast offer offerLast', (list: Collection, call: Call) =>
    call.args.length > 1 ? list.add(call.arg(1), call, currentNumber(call.arg(0))) : list.add(call.arg(0), call),
  ),
  ...each('addFirst offerFirst push', (list: Collection, call: Call) => list.add(call.arg(0), call, 0)),
  addAll: (list, call) => list.addAll(call.args.at(-1) ?? null, call).items.length > 0,
  forEach: (list, call) => forEach(list, call) ?? list,
  sort: (list, call) => list.sort(call, call.arg(0)),
  toArray: (list) => Object.assign(new Sequence([...list.elements()]), { uncertainty: list.uncertainty }),
  clear: (list) => {
    while (list.items.length > 0) list.removeAt(list.items.length - 1)
    return list
  },
  removeIf: (list, call) => removeWhere(list, call, (item) => call.apply(call.arg(0), item)),
  removeAll: (list, call) => removeWhere(list, call, (item) => isInArgument(item, call)),
  retainAll: (list, call) => removeWhere(list, call, (item) => not(isInArgument(item, call))),
}

/** These have no answer where the contents are uncertain. */
const QUERIES: MethodTable<Collection> = {
  size: ({ items }) => BigInt(items.length),
  isEmpty: ({ items }) => items.length === 0,
  contains: (list, call) => list.indexOf(call.arg(0), call) >= 0,
  indexOf: (list, call) => BigInt(list.indexOf(call.arg(0), call)),
  get: ({ items }, call) => items[currentNumber(call.arg(0)) ?? -1],
  ...each('getFirst peek', ({ items }: Collection) => items[0]),
  getLast: ({ items }) => items.at(-1),
  ...each('poll pollFirst pop removeFirst', (list: Collection) => list.removeAt(0)),
  ...each('pollLast removeLast', (list: Collection) => list.removeAt(list.items.length - 1)),
  reversed: (list) => new Collection(list.elements().toReversed()),
  set: ({ items }, call) => items.splice(currentNumber(call.arg(0)) ?? items.length, 1, call.arg(1))[0],
  remove: (list, call) =>
    list.removeAt(
      typeof call.arg(0) === 'bigint' && !list.setOrder
        ? Number(call.arg(0))
        : call.args.length
          ? list.indexOf(call.arg(0), call)
          : 0,
    ),
  subList: ({ items }, call) => new Collection(items.slice(currentNumber(call.arg(0)), currentNumber(call.arg(1)))),
  iterator: (list) => {
    const items = [...list.elements()]
    return list.uncertainty ? undefined : new Iterator(items)
  },
}
