import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { Exited } from '../../evaluate/exceptions'
import { type ClassModel, each, type StaticModel } from '../../evaluate/library'
import { applyBinary } from '../../evaluate/operators'
import { callKey, currentNumber, currentString, derived, lift, not } from '../../evaluate/symbols'
import { Unknown } from '../../evaluate/unknown'
import { Native, type Value } from '../../evaluate/values'
import { GLOBALS } from '../../ir/python'
import { Unfollowable } from '../../ir/unfollowable'
import { toDecimal, toInteger } from '../jdk/numbers'
import { attributeOf, ownAttribute } from './attributes'
import { apply, argument, Builtin, callMethod, MethodOf, ownCall, special } from './calls'
import { PyClass, PyObject } from './classes'
import { anyHolds, holds, truth } from './conditions'
import { PyDict } from './dicts'
import { Descriptor, Partial, PyFunction } from './functions'
import { Imported } from './imported'
import { isInstance, isSubclass, typeOf } from './instances'
import { itemsOf, Iteration, mapped } from './iteration'
import { type Kind, membersOf, PyList, tuple } from './lists'
import { PyModule } from './modules'
import { applyOperator } from './operators'
import { format, repr, str } from './text'

/** A longer range makes sample data, not operators, so one round stands for all of it. */
const LONGEST_RANGE = 64
/** Where `zip` stops if nothing that it is given is known to end. */
const LONGEST_ZIP = 20_000

function range(call: Call): Value {
  const bounds = call.args.length === 1 ? [0n, call.arg(0)] : call.args
  const numbers = bounds.map(currentNumber)
  const [start = 0, stop = 0, step = 1] = numbers
  const length = Math.max(0, Math.ceil((stop - start) / step))
  if (numbers.includes(undefined) || !(length <= LONGEST_RANGE))
    return derived(callKey('range', call.args), call.args, call.location)
  // One more round is worth a variant, as in a counting loop.
  const [, limit = null] = bounds
  if (
    limit instanceof Unknown &&
    limit.input !== undefined &&
    call.evaluator.decisions.assigned(limit.input) === undefined
  )
    call.evaluator.decisions.offer({ input: limit.input, value: stop + step, guessed: false }, call.location)
  return new PyList(Array.from({ length }, (_, position) => BigInt(start + position * step)))
}

function zip(call: Call): PyList {
  const shortest = Math.min(...call.args.map((each) => (each instanceof PyList ? each.items.length : LONGEST_ZIP)))
  const columns = call.args.map((iterable) => itemsOf(iterable, call, shortest))
  const known = columns.filter(({ uncertainty }) => !uncertainty)
  const length = Math.min(...(known.length > 0 ? known : columns).map(({ items }) => items.length), shortest)
  const items = Array.from({ length }, (_, row) =>
    tuple(...columns.map((column) => column.items[row] ?? column.items[0] ?? null)),
  )
  return PyList.from({ items, uncertainty: columns.find(({ uncertainty }) => uncertainty)?.uncertainty })
}

function enumerate(call: Call): Value {
  let index: Value = argument(call, 1, 'start') ?? 0n
  const around = call.evaluator.uncertainty
  return mapped(call.arg(0), call, (element) => {
    const { uncertainty } = call.evaluator
    const own =
      uncertainty && uncertainty !== around ? derived(`the index of ${uncertainty.key}`, [uncertainty]) : index
    index = applyBinary(call.evaluator, '+', index, 1n, call.location)
    return tuple(own, element)
  })
}

function sortedCopy(iterable: Value, call: Call): PyList {
  const list = PyList.from(membersOf(iterable, call))
  list.sort(call)
  return list
}

function extreme(call: Call): Value {
  const ordered = Object.assign(call.as(call.name), {
    named: new Map([...call.named, ['reverse', call.name === 'max']]),
  })
  const { items, uncertainty } = sortedCopy(call.args.length > 1 ? tuple(...call.args) : call.arg(0), ordered)
  return uncertainty
    ? derived(callKey(call.name, call.args), [...call.args, uncertainty])
    : (items[0] ?? call.named.get('default') ?? null)
}

function quantifier(negate: (value: Value) => Value): StaticModel {
  return (call) => {
    const { items, uncertainty } = membersOf(call.arg(0), call)
    if (uncertainty) return derived(callKey(call.name, items), [uncertainty], call.location)
    const conditions = items.map((item) => negate(truth(item, call)))
    return negate(anyHolds(conditions, call))
  }
}

function collection(kind: Kind): StaticModel {
  return (call) =>
    PyList.from(call.args.length > 0 ? (kind === 'set' ? membersOf : itemsOf)(call.arg(0), call) : { items: [] }, kind)
}

function getattr(call: Call): Value | undefined {
  const [holder, name] = [call.arg(0), currentString(call.arg(1))]
  if (name === undefined) return undefined
  return orElse(ownAttribute(holder, name, call), () => orElse(call.args[2], () => attributeOf(holder, name, call)))
}

function hasattr(call: Call): Value | undefined {
  const [holder, name] = [call.arg(0), currentString(call.arg(1))]
  if (name === undefined || holder instanceof Unknown) return undefined
  const found = ownAttribute(holder, name, call)
  return found instanceof MethodOf ? undefined : found !== undefined
}

function setattr(call: Call): Value {
  const holder = call.arg(0)
  if (holder instanceof Native) holder.assignMember?.(call.text(call.arg(1)).value, call.arg(2))
  return null
}

function vars(holder: Value | undefined): Value | undefined {
  if (holder instanceof PyObject) return holder.fields
  if (holder instanceof PyClass) return new PyDict(holder.attributes)
  return holder instanceof PyModule ? new PyDict(holder.variables) : undefined
}

export function exit(call: Call): Value {
  if (!call.evaluator.exploration.active) throw new Exited()
  return null
}

export function descriptor(kind: Descriptor['kind']): StaticModel {
  return (call) => new Descriptor(kind, call.arg(0), call.args[1])
}

/** An enum's member may be a number or a string too. */
function unwrapped(value: Value): Value {
  return value instanceof PyObject ? (value.fields.get('value') ?? value) : value
}

const FUNCTIONS: Record<string, StaticModel> = {
  print: () => null,
  ...each('exit quit', exit),
  ...each('exec eval', (call: Call) => {
    if (call.name === 'eval' || call.evaluator.exploration.active) return undefined
    throw new Unfollowable('`exec` runs code that is not known', call.location)
  }),
  str: (call) => (call.args.length > 0 ? str(call.arg(0), call) : ''),
  repr: (call) => repr(call.arg(0), call),
  format: (call) => format(call.arg(0), '', call.arg(1) ?? '', call),
  int: (call) => {
    const value = unwrapped(call.arg(0))
    if (call.args.length !== 1) return call.args.length === 0 ? 0n : undefined
    return typeof value === 'boolean' ? BigInt(value) : toInteger(value)
  },
  float: (call) => toDecimal(call.arg(0)),
  bool: (call) => truth(call.arg(0), call),
  abs: (call) =>
    lift('abs', call.args, (value) =>
      typeof value === 'bigint' && value < 0n ? -value : Math.sign(Number(value)) < 0 ? -Number(value) : value,
    ),
  chr: (call) =>
    lift('chr', call.args, (code) =>
      Number(code) >= 0 && Number(code) < 0x110000 ? String.fromCodePoint(Number(code)) : undefined,
    ),
  ord: (call) => lift('ord', call.args, (text) => BigInt(String(text).codePointAt(0) ?? 0)),
  len: (call) => callMethod(call.arg(0), '__len__', [], call),
  list: collection('list'),
  tuple: collection('tuple'),
  ...each('set frozenset', collection('set')),
  dict: (call) => PyDict.of(call),
  range,
  zip,
  enumerate,
  sorted: (call) => sortedCopy(call.arg(0), call),
  reversed: (call) => {
    const { items, uncertainty } = itemsOf(call.arg(0), call)
    return PyList.from({ items: items.toReversed(), uncertainty })
  },
  map: (call) =>
    mapped(call.args.length > 2 ? zip(call.as('zip', call.args.slice(1))) : call.arg(1), call, (element) =>
      apply(call.arg(0), call.args.length > 2 ? itemsOf(element, call).items : [element], call),
    ),
  filter: (call) =>
    mapped(call.arg(1), call, (element) =>
      holds(call.arg(0) === null ? element : apply(call.arg(0), [element], call), call) ? element : undefined,
    ),
  iter: (call) => Iteration.over(call.arg(0), call),
  next: (call) => special(call.arg(0), '__next__', call.args.slice(1), call),
  ...each('min max', extreme),
  sum: (call) => {
    const { items, uncertainty } = membersOf(call.arg(0), call)
    const start = argument(call, 1, 'start') ?? 0n
    return uncertainty ? undefined : items.reduce((total, item) => applyOperator('+', total, item, call), start)
  },
  any: quantifier((value) => value),
  all: quantifier(not),
  isinstance: (call) => isInstance(call.arg(0), [call.arg(1)], call),
  issubclass: ({ args: [type, ancestors = null] }) =>
    type instanceof PyClass ? isSubclass(type, [ancestors]) : undefined,
  type: (call) => (call.args.length === 1 ? typeOf(call.arg(0), call) : undefined),
  callable: ({ args: [value] }) =>
    value instanceof PyObject
      ? value.type.lookUp('__call__') !== undefined
      : value instanceof Unknown && !(value instanceof Imported) && value.origin !== 'input'
        ? undefined
        : [PyFunction, PyClass, Partial, Builtin, MethodOf, Imported].some((kind) => value instanceof kind),
  object: (call) => new PyObject(new PyClass('object'), call),
  getattr,
  hasattr,
  setattr,
  vars: (call) => vars(call.arg(0)),
  globals: ({ scope }) => vars(scope?.holderOf(GLOBALS)?.get(GLOBALS)),
  // A string's hash differs from one process to the next.
  ...each('id hash', (call: Call) =>
    typeof call.arg(0) === 'bigint' ? undefined : new Unknown(callKey(call.name, call.args), 'unstable', call.location),
  ),
  property: descriptor('property'),
  staticmethod: descriptor('staticmethod'),
  classmethod: descriptor('classmethod'),
}

/** `str.lower` and the like, as functions of their receiver. */
function unbound(names: string): Record<string, StaticModel> {
  return each(names, (call: Call) => callMethod(call.arg(0), call.name, call.args.slice(1), call))
}

export const builtins: ClassModel[] = [
  { classes: ['builtins'], statics: FUNCTIONS },
  { classes: ['builtins.str'], statics: unbound('lower upper strip split join format replace title') },
  {
    classes: ['builtins.object'],
    statics: {
      __setattr__: setattr,
      __new__: (call) => {
        const type = call.arg(0)
        return type instanceof PyClass ? new PyObject(type, call) : undefined
      },
    },
  },
  {
    classes: ['builtins.dict'],
    statics: {
      fromkeys: (call) =>
        PyDict.of(ownCall(call, 'dict', [mapped(call.arg(0), call, (key) => tuple(key, call.arg(1)))])),
    },
  },
]
