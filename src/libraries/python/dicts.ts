import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { identical } from '../../evaluate/comparisons'
import { dispatch, each, type MethodTable } from '../../evaluate/library'
import { currentString, currentValue, derived, keyOf, not } from '../../evaluate/symbols'
import { Unknown } from '../../evaluate/unknown'
import type { Value } from '../../evaluate/values'
import { type Entry, MapValue } from '../jdk/map'
import { toBoolean, toDecimal, toInteger } from '../jdk/numbers'
import { apply, argument, callMethod, keywords, openKeywords } from './calls'
import { anyHolds, equals } from './conditions'
import { itemsOf } from './iteration'
import { PyList, tuple } from './lists'

/** An input is read as text, and its default need not be. */
export function typedLike(value: Value, fallback: Value | undefined): Value {
  if (!(value instanceof Unknown) || value.input === undefined) return value
  if (typeof fallback === 'boolean') return toBoolean(value)
  return typeof fallback === 'bigint' ? toInteger(value) : typeof fallback === 'number' ? toDecimal(value) : value
}

export class PyDict extends MapValue {
  override readonly typeNames: readonly string[] = ['dict', 'Mapping']
  readonly hasSpecialMethods = true
  /** Of a `defaultdict`. */
  factory?: Value

  constructor(entries: Iterable<[Value, Value]> = []) {
    super('insertion')
    for (const [key, value] of entries) this.put(key, value)
  }

  /** As `dict(…)` makes one. */
  static of(call: Call): PyDict {
    return new PyDict().update(call)
  }

  get isOpen(): boolean {
    return this.inputName !== undefined || this.uncertainty !== undefined
  }

  override invoke(call: Call): Value | undefined {
    return dispatch(METHODS, this, call)
  }

  override elements(): Value[] {
    return this.entries.map(({ key, value }) => tuple(key, value))
  }

  override namedElements(): { named: [string, Value][]; complete: boolean } {
    const named = this.entries.map(({ key, value }): [string, Value] => [currentString(key) ?? keyOf(key), value])
    return { named, complete: !this.isOpen }
  }

  /** Takes in mappings or pairs, then keyword arguments. */
  update(call: Call): this {
    for (const source of [...call.args, openKeywords(call) ?? null]) {
      if (source instanceof MapValue || source instanceof Unknown) this.putAll(source, call)
      else if (source !== null) this.putPairs(source, call)
    }
    for (const [name, value] of keywords(call)) this.put(name, value, call)
    return this
  }

  listOf(part: (entry: Entry) => Value): PyList {
    return PyList.from({ items: this.entries.map(part), uncertainty: this.view(part).uncertainty })
  }

  /** The value under a key, the fallback, or else a `KeyError`. */
  read(key: Value, fallback: Value | undefined, call: Call): Value {
    if (fallback === undefined && this.factory !== undefined && this.get(key) === undefined)
      this.put(key, apply(this.factory, [], call), call)
    const stored = this.get(key)
    if (stored !== undefined) return stored
    if (this.inputName) return typedLike(this.lookUp(call, key, fallback ?? null, fallback === undefined), fallback)
    const missing = tuple()
    const found = this.lookUp(call, key, missing)
    return found === missing ? orElse(fallback, () => call.raise('KeyError')) : found
  }

  private putPairs(source: Value, call: Call): void {
    const { items, uncertainty } = itemsOf(source, call)
    const partOf = (pair: Value, position: number): Value =>
      pair instanceof Unknown || pair instanceof PyList
        ? callMethod(pair, '__getitem__', [BigInt(position)], call)
        : (itemsOf(pair, call).items[position] ?? null)
    for (const pair of items) this.put(partOf(pair, 0), partOf(pair, 1), call)
    this.uncertainty ??= uncertainty
  }
}

function contains(dict: PyDict, call: Call): Value {
  const key = call.arg(0)
  if (dict.get(key) !== undefined && !(key instanceof Unknown)) return true
  if (dict.inputName) return not(identical(call.evaluator.decisions, dict.lookUp(call, key), null))
  if (dict.uncertainty) return derived(`${keyOf(key)} in ${dict.uncertainty.key}`, [key, dict.uncertainty])
  const isOpen = key instanceof Unknown && (key.input !== undefined || currentValue(key) === undefined)
  return isOpen
    ? anyHolds(
        dict.entries.map((entry) => equals(key, entry.key, call)),
        call,
      )
    : dict.get(key) !== undefined
}

const METHODS: MethodTable<PyDict> = {
  __getitem__: (dict, call) => dict.read(call.arg(0), undefined, call),
  get: (dict, call) => dict.read(call.arg(0), argument(call, 1, 'default') ?? null, call),
  __setitem__: (dict, call) => (dict.put(call.arg(0), call.arg(1), call), null),
  __contains__: contains,
  __len__: (dict, call) => (dict.inputName ? 1n : dict.listOf(({ key }) => key).invoke(call)),
  __eq__: (dict, call) => {
    const other = call.arg(0)
    if (!(other instanceof PyDict) || dict.isOpen || other.isOpen) return undefined
    const differences = dict.entries.map(({ key, value }) => not(equals(value, other.get(key) ?? tuple(), call)))
    return dict.entries.length === other.entries.length && not(anyHolds(differences, call))
  },
  ...each('keys __iter__', (dict: PyDict) => dict.listOf(({ key }) => key)),
  values: (dict) => dict.listOf(({ value }) => value),
  items: (dict) => dict.listOf(({ key, value }) => tuple(key, value)),
  ...each('pop __delitem__', (dict: PyDict, call: Call) => {
    const value = dict.read(call.arg(0), call.args[1], call)
    dict.remove(call.arg(0))
    return value
  }),
  setdefault: (dict, call) => {
    const value = dict.read(call.arg(0), call.arg(1), call)
    dict.put(call.arg(0), value, call)
    return value
  },
  update: (dict, call) => (dict.update(call), null),
  __ior__: (dict, call) => dict.update(call),
  ...each('copy __or__', (dict: PyDict, call: Call) => PyDict.of(call.as(call.name, [dict, ...call.args]))),
  clear: (dict) => (dict.entries.forEach(({ key }) => dict.remove(key)), null),
}
