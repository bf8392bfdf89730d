// Calling values from a model, and reading a call's arguments.
import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { invoke } from '../../evaluate/calls'
import { Native, type Value } from '../../evaluate/values'

export const CALL = '__call__'

/** A call that a model makes on its own. Its result is not the value of any expression in the source. */
export function ownCall(call: Call, name: string, args: Value[] = []): Call {
  return Object.assign(call.as(name, args), { named: new Map<string, Value>(), node: undefined })
}

export function callMethod(receiver: Value, name: string, args: Value[], call: Call): Value {
  return invoke(receiver, ownCall(call, name, args))
}

export function apply(callee: Value, args: Value[], call: Call): Value {
  return callMethod(callee, CALL, args, call)
}

/** Hands a call on to another callee, with its keyword arguments. */
export function forward(callee: Value, call: Call, args = call.args): Value {
  return invoke(callee, call.as(CALL, args))
}

/** Whether it is a model of something that is not one of Python's own objects, such as a stream. */
export function isForeign(value: Value | undefined): boolean {
  return value instanceof Native && !('hasSpecialMethods' in value)
}

/** The result of a method such as `__len__`, where the value has it. */
export function special(value: Value, name: string, args: Value[], call: Call): Value | undefined {
  return value instanceof Native && !isForeign(value) ? value.invoke(ownCall(call, name, args)) : undefined
}

/** A model of one of Python's own objects. Others, such as Flink's tables, take any name for one of their methods. */
export abstract class PyNative extends Native {
  readonly hasSpecialMethods = true
}

/** An argument by its position or its keyword. */
export function argument(call: Call, position: number, keyword: string): Value | undefined {
  return orElse(call.args[position], () => call.named.get(keyword))
}

/** The same call with its keyword arguments put in their places. One that is left out is null. */
export function positional(call: Call, parameters: string): Call {
  const names = parameters.split(' ')
  const args = [...names.map((name, position) => argument(call, position, name)), ...call.args.slice(names.length)]
  const given = args.slice(0, args.findLastIndex((value) => value !== undefined) + 1).map((value) => value ?? null)
  return Object.assign(call.as(call.name, given), { named: new Map<string, Value>() })
}

/** What a `**` stands for where not all its keys are known. */
export function openKeywords({ named }: Call): Value | undefined {
  return [...named].find(([name]) => name.startsWith('**'))?.[1]
}

export function keywords({ named }: Call): [string, Value][] {
  return [...named].filter(([name]) => !name.startsWith('**'))
}

/** A function that a model provides. */
export class Builtin extends Native {
  readonly typeNames = ['function']

  constructor(private readonly run: (call: Call) => Value) {
    super()
  }

  invoke(call: Call): Value | undefined {
    return call.name === CALL ? this.run(call) : undefined
  }
}

/** A method of a modelled object, named and not yet called. */
export class MethodOf extends Native {
  readonly typeNames = ['method']

  constructor(
    readonly receiver: Value,
    readonly name: string,
  ) {
    super()
  }

  invoke(call: Call): Value | undefined {
    return call.name === CALL ? invoke(this.receiver, call.as(this.name)) : undefined
  }

  /** Whoever is handed it can reach its receiver. */
  override elements(): Value[] {
    return [this.receiver, this.name]
  }
}

/** Something whose methods are its attributes: a module, a class, an object. */
export abstract class Namespace extends PyNative {
  abstract attribute(name: string, call: Call): Value | undefined

  invoke(call: Call): Value | undefined {
    const callee = this.attribute(call.name, call)
    return callee === undefined ? undefined : forward(callee, call)
  }
}
