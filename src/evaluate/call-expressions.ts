// The expressions that end in a call, and how their arguments are passed. application.ts finds what is called.
import type { Argument, BinaryOperator, Node } from '../ir/nodes'
import { declaredPlace, readFrom, renamed } from './access'
import { orElse } from './answers'
import { applyValue, callOn, callVisible, membersOf } from './application'
import { Call } from './call'
import { invokeSuper, modelledStatic } from './calls'
import type { Method } from './class-info'
import type { Evaluator } from './evaluator'
import { callExtension, visibleMethods } from './extensions'
import type { Passing } from './library'
import { applyBinary } from './operators'
import { type Access, conventionsOf, hasProperty } from './properties'
import type { Scope } from './scope'
import { Unknown } from './unknown'
import { ClassValue, Closure, Deferred, isPrimitive, type Value } from './values'

/** Who is called decides which arguments wait to be evaluated, so that is looked up first. */
function passingOf(
  receiver: Value | undefined,
  access: Access,
  { list = 0, name }: Argument,
  index: number,
): Passing | undefined {
  const methods =
    receiver === undefined
      ? (visibleMethods(access).next().value as Method[] | undefined)
      : membersOf(receiver, access.name)
  for (const { declaration } of methods ?? []) {
    const parameters = declaration.parameters.filter((each) => (each.list ?? 0) === list)
    const parameter = name === undefined ? parameters[index] : parameters.find((each) => each.name === name)
    if (parameter?.byName) return 'by name'
    if (parameter && /^Function[1-9]$/.test(parameter.type?.name ?? '')) return 'function'
  }
  if (methods?.length) return undefined
  const libraries = access.evaluator.libraries.of(access.scope.frame.owner.unit.language)
  return libraries.map((library) => library.passing?.(receiver ?? null, access.name, list, index)).find(Boolean)
}

/** A library's method that is named where a function is wanted is not called yet. */
function asFunction(evaluator: Evaluator, node: Node, scope: Scope): Value {
  if (node.kind !== 'member') return evaluator.evaluate(node, scope)
  const target = evaluator.evaluate(node.target, scope)
  const access = new Call(evaluator, node.name, [], node.span).within(scope)
  return orElse(
    declaredPlace(target, access)?.get(),
    () => new Closure((args) => callOn(target, renamed(access, node.name, args))),
  )
}

/** An operator is a method of an object, and of an unknown value only where the repository adds one. */
export function applyOperator(operator: BinaryOperator, left: Value, call: Call): Value {
  const { evaluator, scope, location } = call
  const method = scope && conventionsOf(scope).operatorMethods?.[operator]
  const builtIn = (): Value => applyBinary(evaluator, operator, left, call.arg(0), location)
  if (!method || isPrimitive(left)) return builtIn()
  const named = Object.assign(call.as(method), { scope, node: undefined })
  return left instanceof Unknown ? orElse(callExtension(left, named), builtIn) : callOn(left, named)
}

/** `Type::member` takes its receiver as the first argument. */
function callThroughType({ type }: ClassValue, call: Access): Value {
  const [receiver = null, ...rest] = call.args
  const isStatic = membersOf(new ClassValue(type), call.name).some(
    ({ declaration, owner }) => declaration.static || owner.declaration.singleton,
  )
  const modelled =
    isStatic || call.args.length === 0 ? callOn(new ClassValue(type), call) : modelledStatic(new ClassValue(type), call)
  if (modelled !== undefined) return modelled
  if (receiver instanceof Unknown) receiver.type ??= type
  const access = renamed(call, call.name, rest)
  const isProperty = rest.length === 0 && type.info && hasProperty(type.info, call.name, call.scope)
  return isProperty ? readFrom(receiver, access) : callOn(receiver, access)
}

export function evaluateCallableReference(evaluator: Evaluator, node: Node<'reference'>, scope: Scope): Closure {
  const { name, span } = node
  const target = node.target && evaluator.evaluate(node.target, scope)
  const run = (args: Value[]): Value => {
    const call = new Call(evaluator, name, args, { path: span.path, line: span.line }).within(scope)
    if (target === undefined) return callVisible(call, node)
    return target instanceof ClassValue && !target.literal ? callThroughType(target, call) : callOn(target, call)
  }
  return new Closure(run, { node, owner: scope.frame.owner })
}

export function evaluateApplication(evaluator: Evaluator, node: Node<'call'>, scope: Scope): Value {
  const { target, name, span } = node
  const location = { path: span.path, line: node.line }
  const receiver = target && target.kind !== 'super' ? evaluator.evaluate(target, scope) : undefined
  const lookUp = new Call(evaluator, name, [], location).within(scope)
  const valueOf = (argument: Argument): Value => {
    const { value, list } = argument
    const isPlain = value.kind === 'literal' || value.kind === 'lambda' || name.startsWith('<')
    const index = node.arguments.filter((each) => each.list === list).indexOf(argument)
    const passing = isPlain ? undefined : passingOf(receiver, lookUp, argument, index)
    if (passing === 'by name') return new Deferred(() => evaluator.evaluate(value, scope))
    return passing ? asFunction(evaluator, value, scope) : evaluator.evaluate(value, scope)
  }
  const call = evaluator.prepareCall(name, node.arguments, location, scope, valueOf).within(scope)
  call.node = node
  if (scope.frame.jump) return null
  call.typeArguments = node.typeArguments.map((each) => scope.frame.owner.typeOf(each, scope.frame.typeArguments))
  let result =
    target?.kind === 'super'
      ? invokeSuper(target, call, scope)
      : receiver === undefined
        ? callVisible(call, node)
        : callOn(receiver, call)
  for (let next; (next = call.laterLists.shift());)
    result = applyValue(result, Object.assign(next, { node, scope, laterLists: call.laterLists }))
  return result
}
