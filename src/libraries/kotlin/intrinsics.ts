// What the lowering calls where only a value can tell what some syntax means, and the delegates that it may meet.
import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { applyOperator } from '../../evaluate/call-expressions'
import { entryOf, type Library, type StaticModel } from '../../evaluate/library'
import { Sequence } from '../../evaluate/sequence'
import { Unknown } from '../../evaluate/unknown'
import { Instance, Native, type Value } from '../../evaluate/values'
import { Collection } from '../jdk/collection'
import { MapValue } from '../jdk/map'
import { toBoolean, toDecimal, toInteger } from '../jdk/numbers'
import { applyLast, jdk } from './arguments'
import { isReadOnly } from './builders'
import { putAll } from './maps'
import { Components } from './pairs'
import { operandOf, visit } from './transforms'

class Lazy extends Native {
  readonly typeNames = ['Lazy']
  private value?: Value

  constructor(private readonly made: Call) {
    super()
  }

  invoke({ name }: Call): Value | undefined {
    return name === 'getValue' ? (this.value = orElse(this.value, () => applyLast(this.made))) : undefined
  }
}

const PARSERS: Record<string, (text: Value) => Value> = {
  string: (text) => text,
  bigint: toInteger,
  number: toDecimal,
  boolean: toBoolean,
}

/** An input that is absent by default stays a symbol with the other value as its default, and makes no variant. */
function withDefault({ args: [value = null, fallback], evaluator, location }: Call): Value {
  const parse = entryOf(PARSERS, typeof fallback)
  const isAbsent = value instanceof Unknown && value.presence === 'absent' && value.input === value.key
  return isAbsent && parse ? parse(evaluator.decisions.input(value.key, location, { default: fallback })) : value
}

function delegated(call: Call): Value {
  const [delegate = null, name = null, ...value] = call.args
  if (delegate instanceof MapValue)
    return value.length > 0 ? delegate.put(name, call.arg(2), call) : delegate.lookUp(call, name)
  const property = new Components(['KProperty'], ['name'], [name])
  return jdk(
    call,
    delegate,
    value.length > 0 ? 'setValue' : 'getValue',
    call.scope?.frame.self ?? null,
    property,
    ...value,
  )
}

/** What a `for` loop visits. */
function elementsOf({ args: [iterable = null] }: Call): Value {
  const own = iterable instanceof Instance ? iterable.base : iterable
  if (own instanceof MapValue) return own.view((entry) => entry)
  return typeof own === 'string' ? new Sequence(own.split('')) : iterable
}

function changing(operator: '+' | '-'): StaticModel {
  return (both) => {
    const [target, call] = [both.arg(0), both.as(operator === '+' ? 'plusAssign' : 'minusAssign', both.args.slice(1))]
    const own = target instanceof Instance ? target.base : target
    const isMutable = (own instanceof Sequence || own instanceof MapValue) && !isReadOnly(own)
    if (target instanceof Instance && target.info.methods(call.name).length > 0)
      jdk(call, target, call.name, ...call.args)
    else if (!isMutable) return applyOperator(operator, target, call)
    else if (own instanceof MapValue && operator === '+') putAll(own, call)
    else if (own instanceof MapValue) visit(operandOf(call), call, (key) => own.remove(key))
    else jdk(call, own, operator === '+' ? 'addAll' : 'removeAll', Collection.from(operandOf(call), call))
    return target
  }
}

const FUNCTIONS: Record<string, StaticModel> = {
  '<default>': withDefault,
  '<delegate>': delegated,
  '<elements>': elementsOf,
  '<+=>': changing('+'),
  '<-=>': changing('-'),
  lazy: (call) => new Lazy(call),
}

export const intrinsics: Library = { function: (call) => entryOf(FUNCTIONS, call.name)?.(call) }
