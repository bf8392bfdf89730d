import type { Argument, Node } from '../ir/nodes'
import type { Location } from '../model/location'
import type { SymbolicText } from '../model/text'
import type { Evaluator } from './evaluator'
import type { Scope } from './scope'
import { concatenate, symbolicText } from './text'
import type { Type } from './type'
import type { Step, Unknown } from './unknown'
import type { Value } from './values'

const NO_NAMES: ReadonlyMap<string, Value> = new Map()

/** A call with its arguments evaluated, and what a model needs to answer it. */
export class Call {
  named = NO_NAMES
  typeArguments: readonly Type[] = []
  /** Absent where a model makes the call. */
  node?: Node<'call'>
  /** How each argument is written. Absent where a model makes the call or changes its arguments. */
  written?: readonly Argument[]
  /** Where the call is written. */
  scope?: Scope
  /** The argument lists after the first. A callee removes those that it takes; the others apply to its result. */
  laterLists: Call[] = []
  /** The last argument is a lambda after the parentheses. */
  trailing = false

  constructor(
    readonly evaluator: Evaluator,
    readonly name: string,
    readonly args: Value[],
    readonly location: Location,
  ) {}

  /** Null where there is no such argument. */
  arg(index: number): Value {
    return this.args[index] ?? null
  }

  /** The same call in the source, under another name or with other arguments. */
  as(name: string, args: Value[] = this.args): Call {
    const call = new Call(this.evaluator, name, args, this.location)
    call.named = this.named
    call.typeArguments = this.typeArguments
    call.node = this.node
    call.written = args === this.args ? this.written : undefined
    call.scope = this.scope
    call.laterLists = this.laterLists
    call.trailing = this.trailing
    return call
  }

  /** Says where it is written. */
  within(scope: Scope): Call & { scope: Scope } {
    this.scope = scope
    return this as Call & { scope: Scope }
  }

  /** The same call with all its argument lists as one. */
  uncurried(): Call {
    return this.as(this.name, [...this.args, ...this.laterLists.splice(0).flatMap(({ args }) => args)])
  }

  asStep(kind: Step['kind']): Step {
    const { name, args, named, typeArguments, location } = this
    return { kind, name, args, named, typeArguments, location }
  }

  concatenate(...values: Value[]): string | Unknown {
    return concatenate(this.evaluator, values, this.location)
  }

  text(value: Value): SymbolicText {
    return symbolicText(this.concatenate(value))
  }

  /** Runs a lambda, a method reference or an object with one of Java's functional methods. */
  apply(target: Value, ...args: Value[]): Value {
    return this.evaluator.apply(target, args, this.location)
  }

  decide(condition: Value): boolean {
    return this.evaluator.decisions.decide(condition, this.location)
  }

  /** Throws an exception in the program. */
  raise(className: string, message = ''): Value {
    return this.evaluator.raise(className, message, this.location)
  }
}
