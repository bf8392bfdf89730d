// The operations that Python's lowering leaves to its library.
import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { Unknown } from '../../evaluate/unknown'
import { Native, type Value } from '../../evaluate/values'
import { GLOBALS, type Operation } from '../../ir/python'
import { Unfollowable } from '../../ir/unfollowable'
import { attributeOf } from './attributes'
import { apply, callMethod, forward, ownCall, special } from './calls'
import { PyClass, PyObject, Super } from './classes'
import { truth } from './conditions'
import { PyDict } from './dicts'
import { PyFunction } from './functions'
import { Imported } from './imported'
import { isInstance } from './instances'
import { forEachOf, itemsOf, Iteration } from './iteration'
import { type Kind, membersOf, PyList, Slice } from './lists'
import { type Modules, PyModule } from './modules'
import { applyOperator } from './operators'
import { makeEnumeration } from './standard/enumerations'
import { makeRecord } from './standard/records'
import { format } from './text'

function word(call: Call, position: number): string {
  return call.text(call.arg(position)).value
}

function collect(call: Call): Value {
  const [, ...runs] = call.args
  const kind = word(call, 0)
  if (kind === 'dict') return PyDict.of(ownCall(call, kind, runs))
  const parts = runs.map((run) => (kind === 'set' ? membersOf : itemsOf)(run, call))
  const uncertainty = parts.find((part) => part.uncertainty)?.uncertainty
  return PyList.from({ items: parts.flatMap(({ items }) => items), uncertainty }, kind as Kind)
}

function unpack(call: Call): Value {
  const [count, starred] = [Number(call.arg(1)), Number(call.arg(2))]
  const value = call.arg(0)
  const whole = value instanceof Unknown ? value : PyList.from(itemsOf(value, call))
  const indexAt = (position: number): Value => {
    if (position === starred)
      return new Slice([BigInt(position), position + 1 < count ? BigInt(position + 1 - count) : null])
    return BigInt(starred >= 0 && position > starred ? position - count : position)
  }
  return new PyList(Array.from({ length: count }, (_, at) => callMethod(whole, '__getitem__', [indexAt(at)], call)))
}

function manage(call: Call): Value {
  const manager = call.arg(0)
  return new Iteration((visit) => {
    // A generator that `contextmanager` wraps goes on after the body, however that ends.
    if (manager instanceof Iteration) {
      manager.visitEach((entered) => visit(entered) || true)
      return
    }
    visit(orElse(special(manager, '__enter__', [], call), () => manager))
    special(manager, '__exit__', [null, null, null], call)
  })
}

function defineFunction(call: Call): Value {
  const method = call.scope?.functions?.at(-1)
  if (!method) throw new Unfollowable('this function is not supported', call.location)
  return new PyFunction(method, word(call, 0).split(' ').filter(Boolean), call.arg(1) === true, call.named)
}

function defineClass(call: Call): Value {
  const globals = call.scope?.holderOf(GLOBALS)?.get(GLOBALS)
  const type = new PyClass(word(call, 0), call.args.slice(2), globals instanceof Native ? globals : undefined)
  apply(call.arg(1), [type], call)
  makeEnumeration(type, call)
  makeRecord(type)
  const hook = type.lookUp('__init_subclass__', type)
  if (hook !== undefined) forward(hook, call, [type])
  return type
}

/** A library's decorator is taken to leave a function doing what it did, unless it is modelled or one of PyFlink's. */
function decorate(call: Call, modules: Modules): Value {
  const [decorator, definition] = [call.arg(0), call.arg(1)]
  const result = apply(decorator, [definition], call)
  const isOpen = decorator instanceof Unknown && result instanceof Unknown && !/\bud(t|a|ta)?f\b/.test(decorator.key)
  if (isOpen && !(definition instanceof PyClass)) modules.callbacks.push(definition)
  return isOpen ? definition : result
}

export function operations(modules: Modules): Record<Operation, (call: Call) => Value> {
  return {
    '<attribute>': (call) => attributeOf(call.arg(0), word(call, 1), call),
    '<operator>': (call) => applyOperator(word(call, 0), call.arg(1), call.arg(2), call),
    '<truth>': (call) => truth(call.arg(0), call),
    '<iterate>': (call) =>
      new Iteration((visit) => {
        forEachOf(call.arg(0), call, visit)
      }),
    '<manage>': manage,
    '<unpack>': unpack,
    '<text>': (call) => call.concatenate(...call.args),
    '<format>': (call) => format(call.arg(0), call.arg(1), call.arg(2), call),
    '<collect>': collect,
    '<slice>': (call) => new Slice(call.args),
    '<function>': defineFunction,
    '<class>': defineClass,
    '<annotate>': (call) => {
      const type = call.arg(0)
      if (type instanceof PyClass) type.annotations.set(word(call, 1), word(call, 2))
      return null
    },
    '<decorate>': (call) => decorate(call, modules),
    '<super>': ({ args: [type, self = null] }) =>
      type instanceof PyClass && (self instanceof PyObject || self instanceof PyClass) ? new Super(self, type) : self,
    '<import>': (call) => modules.import(word(call, 1), call.arg(0), call),
    '<import all>': (call) => {
      const module = call.arg(0)
      if (module instanceof PyModule) module.importAll(modules.import(word(call, 1), module, call))
      return null
    },
    '<exception>': (call) => {
      const raised = call.arg(0)
      return raised instanceof PyClass || raised instanceof Imported ? apply(raised, [], call) : raised
    },
    '<is instance>': (call) => isInstance(call.arg(0), call.args.slice(1), call),
  }
}
