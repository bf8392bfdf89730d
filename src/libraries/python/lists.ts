import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { dispatch, each, type MethodTable } from '../../evaluate/library'
import { checkLimit } from '../../evaluate/limits'
import { Sequence } from '../../evaluate/sequence'
import { currentNumber, currentValue, derived, keyOf, not } from '../../evaluate/symbols'
import { Native, type Value } from '../../evaluate/values'
import { identityOf, sorted, unknownOrder } from '../jdk/ordering'
import { apply, isForeign } from './calls'
import { anyHolds, equals, holds } from './conditions'
import { type Items, itemsOf } from './iteration'
import { repr } from './text'

export type Kind = 'list' | 'tuple' | 'set'

export class Slice extends Native {
  readonly typeNames = ['slice']

  constructor(private readonly bounds: Value[]) {
    super()
  }

  invoke(): undefined {
    return undefined
  }

  override elements(): Value[] {
    return this.bounds
  }

  /** Undefined where a bound is not known. */
  of<Item>(items: Item[]): Item[] | undefined {
    if (this.bounds.some((bound) => bound !== null && currentNumber(bound) === undefined)) return undefined
    const [start, stop, step = 1] = this.bounds.map(currentNumber)
    const mirrored = (bound: number | undefined): number | undefined =>
      bound === undefined ? undefined : Math.max(0, bound < 0 ? -bound - 1 : items.length - 1 - bound)
    const run = step > 0 ? items.slice(start, stop) : items.toReversed().slice(mirrored(start), mirrored(stop))
    return run.filter((_, position) => position % step === 0)
  }
}

/** A list, a tuple or a set. */
export class PyList extends Sequence {
  override readonly typeNames: readonly string[]
  readonly hasSpecialMethods = true

  constructor(
    items: Value[] = [],
    readonly kind: Kind = 'list',
  ) {
    super(kind === 'set' ? [...new Map(items.map((item) => [identityOf(item), item])).values()] : items)
    this.typeNames = [kind]
  }

  static from({ items, uncertainty }: Items, kind: Kind = 'list'): PyList {
    return Object.assign(new PyList([...items], kind), { uncertainty })
  }

  override invoke(call: Call): Value | undefined {
    return orElse(dispatch(METHODS, this, call), () => {
      if (!this.uncertainty) return dispatch(QUERIES, this, call)
      const key = `${keyOf(this)}.${call.name}(${call.args.map((value) => keyOf(value)).join(', ')})`
      return call.name in QUERIES ? derived(key, [this.uncertainty], call.location) : undefined
    })
  }

  override member(): undefined {
    return undefined
  }

  add({ items, uncertainty }: Items, call: Call, at = this.items.length): null {
    const known = new Set(this.kind === 'set' ? this.items.map(identityOf) : [])
    const fresh = items.filter((item) => this.kind !== 'set' || known.size < known.add(identityOf(item)).size)
    const later = this.items.splice(at)
    for (const item of [...fresh, ...later]) this.items.push(item)
    this.uncertainty ??= uncertainty ?? call.evaluator.uncertainty
    call.evaluator.spend(known.size + fresh.length, call.location)
    checkLimit('elements in a collection', this.items.length, call.location)
    return null
  }

  copy(items = this.items): PyList {
    return PyList.from({ items, uncertainty: this.uncertainty }, this.kind)
  }

  sort(call: Call): null {
    const key = call.named.get('key') ?? null
    const keys = new Map(this.items.map((item) => [item, key === null ? item : apply(key, [item], call)]))
    const sign = holds(call.named.get('reverse'), call) ? -1 : 1
    const ordered = sorted(this.items, (first, second) => {
      const order = compare(keys.get(first) ?? null, keys.get(second) ?? null)
      return order && order * sign
    })
    if (!ordered) this.uncertainty ??= unknownOrder(this.items)
    for (const [position, item] of ordered?.entries() ?? []) this.items[position] = item
    return null
  }
}

export function tuple(...items: Value[]): PyList {
  return new PyList(items, 'tuple')
}

/** Like `itemsOf`, for a use that the order of a set does not matter to. */
export function membersOf(iterable: Value, call: Call): Items {
  return iterable instanceof PyList ? iterable : itemsOf(iterable, call)
}

export function compare(first: Value, second: Value): number | undefined {
  if (first instanceof PyList && second instanceof PyList) {
    const orders = first.items.slice(0, second.items.length).map((item, at) => compare(item, second.items[at] ?? null))
    const decisive = orders.findIndex((order) => order !== 0)
    return decisive < 0 ? first.items.length - second.items.length : orders[decisive]
  }
  const [left = null, right = null] = [currentValue(first), currentValue(second)]
  return left === null || right === null ? undefined : left < right ? -1 : Number(left > right)
}

function indexOf({ items }: PyList, call: Call): number {
  call.evaluator.spend(items.length, call.location)
  return items.findIndex((item) => call.decide(equals(call.arg(0), item, call)))
}

function joined(list: PyList, call: Call): PyList {
  const result = list.copy()
  for (const other of call.args) result.add(membersOf(other, call), call)
  return result
}

function filtered(list: PyList, call: Call, shared: boolean): PyList {
  const other = membersOf(call.arg(0), call)
  const members = new Set(other.items.map(identityOf))
  const items = list.items.filter((item) => members.has(identityOf(item)) === shared)
  return PyList.from({ items, uncertainty: list.uncertainty ?? other.uncertainty }, list.kind)
}

const METHODS: MethodTable<PyList> = {
  ...each('append add', (list: PyList, call: Call) => list.add({ items: [call.arg(0)] }, call)),
  ...each('extend update', (list: PyList, call: Call) => list.add(itemsOf(call.arg(0), call), call)),
  ...each('__add__ __or__ union', joined),
  ...each('__sub__ difference', (list: PyList, call: Call) => filtered(list, call, false)),
  ...each('__and__ intersection', (list: PyList, call: Call) => filtered(list, call, true)),
  __iadd__: (list, call) => (list.kind === 'list' ? (list.add(itemsOf(call.arg(0), call), call), list) : undefined),
  insert: (list, call) => list.add({ items: [call.arg(1)] }, call, currentNumber(call.arg(0))),
  copy: (list) => list.copy(),
  sort: (list, call) => list.sort(call),
  reverse: ({ items }) => (items.reverse(), null),
  clear: ({ items }) => (items.splice(0), null),
  // Strings hash differently in each process, and so the order of a set is not known.
  __iter__: ({ kind, items, uncertainty }) =>
    kind === 'set' && items.length > 1
      ? PyList.from({ items, uncertainty: uncertainty ?? unknownOrder(items) })
      : undefined,
  ...each('__mul__ __rmul__', (list: PyList, call: Call) => {
    const times = currentNumber(call.arg(0))
    if (times === undefined) return undefined
    checkLimit('elements in a collection', times * Math.max(1, list.items.length), call.location)
    return list.copy(Array.from({ length: times }, () => list.items).flat())
  }),
  __setitem__: (list, call) => {
    const position = currentNumber(call.arg(0))
    if (position === undefined) list.uncertainty ??= derived(`${keyOf(list)}[${keyOf(call.arg(0))}]`, call.args)
    else list.items.splice(position, 1, call.arg(1))
    return null
  },
  __getitem__: ({ items, uncertainty, kind }, call) => {
    const index = call.arg(0)
    const part = index instanceof Slice ? index.of(items) : undefined
    if (part) return PyList.from({ items: part, uncertainty }, kind)
    const position = currentNumber(index)
    // Of a number of streams that is not known, the one that was made stands for each.
    if (uncertainty) return items.length === 1 && isForeign(items[0]) ? items[0] : undefined
    if (position === undefined) return undefined
    return orElse(items.at(position), () => call.raise('IndexError'))
  },
}

/** These have no answer where the contents are uncertain. */
const QUERIES: MethodTable<PyList> = {
  __len__: ({ items }) => BigInt(items.length),
  __contains__: ({ items }, call) =>
    anyHolds(
      items.map((item) => equals(call.arg(0), item, call)),
      call,
    ),
  __eq__: ({ items, kind }, call) => {
    const other = call.arg(0)
    if (!(other instanceof PyList)) return undefined
    if (other.kind !== kind || other.items.length !== items.length) return false
    if (kind === 'set') return filtered(other, call.as(call.name, [new PyList(items)]), false).items.length === 0
    const differences = items.map((item, position) => not(equals(item, other.items[position] ?? null, call)))
    return not(anyHolds(differences, call))
  },
  __repr__: ({ items, kind }, call) => {
    const parts = items.flatMap((item) => [', ', repr(item, call)]).slice(1)
    if (kind === 'list') return call.concatenate('[', ...parts, ']')
    return kind === 'tuple' ? call.concatenate('(', ...parts, items.length === 1 ? ',)' : ')') : undefined
  },
  index: (list, call) => (indexOf(list, call) < 0 ? call.raise('ValueError') : BigInt(indexOf(list, call))),
  count: ({ items }, call) => BigInt(items.filter((item) => call.decide(equals(call.arg(0), item, call))).length),
  ...each('pop __delitem__', ({ items }: PyList, call: Call) =>
    orElse(items.splice(currentNumber(call.arg(0)) ?? -1, 1)[0], () => call.raise('IndexError')),
  ),
  ...each('remove discard', (list: PyList, call: Call) => {
    const position = indexOf(list, call)
    if (position >= 0) list.items.splice(position, 1)
    return null
  }),
}
