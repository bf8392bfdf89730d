// The standard library's helpers for functions, iterators and containers.
import { orElse } from '../../../evaluate/answers'
import type { Call } from '../../../evaluate/call'
import { type ClassModel, each } from '../../../evaluate/library'
import { currentNumber } from '../../../evaluate/symbols'
import { Unknown } from '../../../evaluate/unknown'
import { isPrimitive, Native, type Value } from '../../../evaluate/values'
import { identityOf } from '../../jdk/ordering'
import { attributeOf } from '../attributes'
import { descriptor } from '../builtins'
import { apply, Builtin, callMethod, forward, keywords, ownCall } from '../calls'
import { PyObject } from '../classes'
import { PyDict } from '../dicts'
import { Partial, PyFunction } from '../functions'
import { forEachOf, itemsOf, Iteration, type Visit } from '../iteration'
import { PyList, tuple } from '../lists'
import { applyOperator } from '../operators'

const first = (call: Call): Value => call.arg(0)

function reduce(call: Call): Value {
  let total = call.args[2]
  const around = call.evaluator.uncertainty
  forEachOf(call.arg(1), call, (element) => {
    // One element that stands for many is also joined with itself.
    if (total === undefined && call.evaluator.uncertainty !== around) total = element
    total = total === undefined ? element : apply(call.arg(0), [total, element], call)
    return true
  })
  return total ?? null
}

function cached(call: Call): Value {
  const callee = call.arg(0)
  if (isPrimitive(callee)) return new Builtin(cached)
  const results = new Map<unknown, Value>()
  const run = (given: Call): Value => {
    const all = [...given.args, ...keywords(given).flat()]
    if (all.some((value) => value instanceof Native)) return forward(callee, given)
    const key = identityOf(tuple(...all))
    const result = orElse(results.get(key), () => forward(callee, given))
    results.set(key, result)
    return result
  }
  return callee instanceof PyFunction && callee.parameters[0] === 'self' ? callee : new Builtin(run)
}

function wraps(call: Call): Value {
  return new Builtin(({ args: [wrapper = null] }) => {
    if (wrapper instanceof PyFunction) wrapper.assignMember('__name__', attributeOf(call.arg(0), '__name__', call))
    return wrapper
  })
}

function getter(read: (holder: Value, key: Value, call: Call) => Value): (call: Call) => Value {
  return ({ args: keys }) =>
    new Builtin((call) => {
      const values = keys.map((key) => read(call.arg(0), key, call))
      return values.length === 1 ? (values[0] ?? null) : tuple(...values)
    })
}

function chain(iterables: Value, call: Call): Value {
  return new Iteration((visit) => {
    let goesOn = true
    forEachOf(iterables, call, (iterable) => {
      forEachOf(iterable, call, (element) => (goesOn = visit(element)))
      return goesOn
    })
  })
}

function product(call: Call): Value | undefined {
  const factors = call.args.map((iterable) => PyList.from(itemsOf(iterable, call)))
  const extend = (chosen: Value[], visit: Visit): boolean => {
    const iterable = factors[chosen.length]
    if (iterable === undefined) return visit(tuple(...chosen))
    let goesOn = true
    forEachOf(iterable, call, (element) => (goesOn = extend([...chosen, element], visit)))
    return goesOn
  }
  return call.named.size > 0 ? undefined : new Iteration((visit) => void extend([], visit))
}

function count(call: Call): Value {
  return new Iteration((visit) => {
    let next: Value = call.args[0] ?? call.named.get('start') ?? 0n
    while (visit(next)) next = applyOperator('+', next, call.args[1] ?? 1n, call)
  })
}

function copy(value: Value, deep: boolean, call: Call): Value {
  const part = (inner: Value): Value =>
    deep ? call.evaluator.nested(call.location, () => copy(inner, true, call)) : inner
  if (value instanceof PyList) return value.copy(value.items.map(part))
  const into = (target: PyDict, source: PyDict): PyDict => {
    for (const { key, value: inner } of target.putAll(source, call).entries) target.put(key, part(inner))
    return target
  }
  if (value instanceof PyDict) return into(new PyDict(), value)
  if (!(value instanceof PyObject) || value.type.lookUp('__members__') !== undefined) return value
  const object = Object.assign(new PyObject(value.type, call), { base: value.base })
  into(object.fields, value.fields)
  return object
}

/** Takes whatever it is told, so that a stream which is logged has not been handed to unknown code. */
class Logger extends Native {
  readonly typeNames = ['Logger']

  invoke(call: Call): Value | undefined {
    if (call.name.startsWith('__')) return undefined
    return call.name.startsWith('is') ? new Unknown('the log level', 'input', call.location) : this
  }
}

const logging = each(
  'getLogger get_logger basicConfig debug info warning warn error exception critical',
  () => new Logger(),
)

export const tools: ClassModel[] = [
  {
    classes: ['functools'],
    statics: {
      partial: (call) => new Partial(call.arg(0), call.args.slice(1), call.named),
      ...each('lru_cache cache', cached),
      cached_property: descriptor('cached_property'),
      reduce,
      wraps,
    },
  },
  {
    classes: ['operator'],
    statics: {
      itemgetter: getter((holder, key, call) => callMethod(holder, '__getitem__', [key], call)),
      attrgetter: getter((holder, name, call) => attributeOf(holder, call.text(name).value, call)),
    },
  },
  {
    classes: ['itertools'],
    statics: {
      chain: (call) => chain(tuple(...call.args), call),
      islice: (call) => {
        const most = call.args.length === 2 ? currentNumber(call.arg(1)) : undefined
        return most ? PyList.from(itemsOf(call.arg(0), call, most)) : undefined
      },
      product,
      count,
    },
  },
  { classes: ['itertools.chain'], statics: { from_iterable: (call) => chain(call.arg(0), call) } },
  {
    classes: ['collections'],
    statics: {
      OrderedDict: (call) => PyDict.of(call),
      defaultdict: (call) =>
        Object.assign(PyDict.of(ownCall(call, 'dict', call.args.slice(1))), { factory: call.args[0] }),
    },
  },
  { classes: ['copy'], statics: each('copy deepcopy', (call: Call) => copy(call.arg(0), call.name !== 'copy', call)) },
  {
    classes: ['typing', 'typing_extensions'],
    statics: { cast: (call) => call.arg(1), final: first, override: first },
    field: (name) => (name === 'TYPE_CHECKING' ? false : undefined),
  },
  { classes: ['abc'], statics: { abstractmethod: first } },
  { classes: ['contextlib'], statics: each('contextmanager closing nullcontext', first) },
  { classes: ['asyncio'], statics: { run: first } },
  { classes: ['types'], statics: { MappingProxyType: first } },
  { classes: ['logging', 'structlog', 'loguru.logger'], statics: logging },
]
