import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { Closure, type Value } from '../../evaluate/values'

/** An argument of the standard library, by its position or its name. A trailing lambda has neither. */
export function argument(call: Call, index: number, name: string): Value | undefined {
  const positional = call.trailing ? call.args.slice(0, -1) : call.args
  return orElse(call.named.get(name), () => positional[index])
}

export function lambdaOf(call: Call): Closure | undefined {
  return [...call.args, ...call.named.values()].findLast((value) => value instanceof Closure)
}

/** Runs a call's last argument, which is a function. */
export function applyLast(call: Call, ...args: Value[]): Value {
  return call.apply(lambdaOf(call) ?? call.args.at(-1) ?? null, ...args)
}

/** While a function is explored, what nothing decides may hold. */
export function holds(condition: Value, call: Call): boolean {
  return call.evaluator.isUndecided(condition) || call.decide(condition)
}

/** Calls a method of the JDK in place of Kotlin's. */
export function jdk(call: Call, receiver: Value, method: string, ...args: Value[]): Value {
  return call.evaluator.call(receiver, method, args, call.location)
}
