// Calls, in a language where a value can be called like a method.
import type { Node } from '../ir/nodes'
import { declaredPlace, innerClass, outsideReceivers, ownerOfMember, renamed, visiblePlace } from './access'
import { type Attempt, firstAnswer, firstOf, orElse } from './answers'
import { Call } from './call'
import { classOf, invoke, invokeModelled, invokeOutside, modelledStatic, runMethod } from './calls'
import type { Method } from './class-info'
import { callExtension, converted, visibleMethods } from './extensions'
import { receiversOf } from './holders'
import { CLASS_NAME, importedMembers, readClassName, surroundings } from './names'
import { enclosingInstance, instantiate, objectOf } from './objects'
import { isApplicable, selectOverload } from './overloads'
import { type Access, conventionsOf } from './properties'
import { knownTypes, plainName } from './typing'
import { Unknown } from './unknown'
import { ClassValue, Closure, Instance, Native, type Value } from './values'

/** The same name with no arguments, for reading a value that is then applied. */
function bare(call: Access): Access {
  return new Call(call.evaluator, call.name, [], call.location).within(call.scope)
}

function applyClass({ type }: ClassValue, call: Access): Value {
  const { evaluator, scope } = call
  const { info } = type
  const applied = type.with(call.typeArguments)
  const [function_] = call.args
  const modelled = info ? undefined : modelledStatic(new ClassValue(applied), call)
  if (modelled !== undefined) return modelled
  // An interface's name in front of a lambda only gives the lambda its type.
  const isInterface = info ? info.declaration.kind === 'interface' && !info.companion : call.trailing
  if (isInterface && function_ instanceof Closure && call.args.length === 1)
    return Object.assign(function_, { type: applied })
  const factories = info?.companion?.methods(call.name) ?? []
  const constructors = info?.declaration.constructors.map((declaration) => ({ owner: info, declaration })) ?? []
  const others = factories.filter(({ declaration }) => declaration !== scope.frame.method)
  const chosen = selectOverload([...others, ...constructors], call)
  const factory = factories.find((each) => each === chosen)
  if (factory && info?.companion) return runMethod(factory, objectOf(evaluator, info.companion), call)
  return instantiate(applied, call.as('new'), enclosingInstance(info?.outer, scope.frame.self))
}

export function applyValue(value: Value, given: Access): Value {
  const call = renamed(given, conventionsOf(given.scope).applyMethod, given.args)
  if (value instanceof ClassValue && !value.literal) return applyClass(value, call)
  if (!(value instanceof Closure)) return callOn(value, call)
  // A lambda with a receiver that is called without one takes the innermost.
  const arity = Number(/^Function(\d+)$/.exec(value.type?.simpleName ?? '')?.[1] ?? 1)
  const lacksReceiver = value.takesReceiver && call.args.length < arity
  return value.run(call.args, lacksReceiver ? (receiversOf(call.scope)[0] ?? call.scope.frame.self) : undefined)
}

/** `config.name()` is the property itself where that overrides a method. */
function applyProperty(value: Value, call: Access): Value {
  const isCallable = value instanceof Closure || classOf(value)?.methods(conventionsOf(call.scope).applyMethod).length
  return call.args.length === 0 && !isCallable ? value : applyValue(value, call)
}

/** With fewer argument lists than it has, a method gives a function of the next. */
function curried(method: Method, call: Access, run: (call: Call) => Value): Value {
  const lists = method.declaration.parameters.findLast(({ implicit }) => !implicit)?.list ?? 0
  if (call.laterLists.length >= lists) return run(call)
  return new Closure((args) => {
    const laterLists = [...call.laterLists, call.as(call.name, args)]
    return curried(method, Object.assign(renamed(call, call.name, call.args), { laterLists }), run)
  })
}

export function membersOf(receiver: Value, name: string): Method[] {
  const info = classOf(receiver)
  const companion = receiver instanceof ClassValue ? info?.companion : undefined
  const methods = [...(companion?.methods(name) ?? []), ...(info?.methods(name) ?? [])]
  return methods.filter(({ declaration }) => !declaration.receiver)
}

function callDeclared(receiver: Value, call: Access): Value | undefined {
  const method = selectOverload(membersOf(receiver, call.name), call)
  if (method) return curried(method, call, (full) => invoke(receiver, full))
  const value = declaredPlace(receiver, bare(call))?.get()
  return value === undefined ? undefined : applyProperty(value, call)
}

/** A variable, or a property that holds a lambda with a receiver. No other is read, since that may run code. */
function lambdaNamed(call: Access): Value | undefined {
  const { name, scope } = call
  const { classPath, unit } = scope.frame.owner
  const owners = [...surroundings(scope).map(({ owner }) => owner), classPath.topLevelOf(unit)]
  const field = owners.map((owner) => owner?.field(name)).find(Boolean)
  const type = field?.declaration.type
  const takesReceiver = type && (classPath.aliasNamed(type.name, field.owner.unit)?.type ?? type).takesReceiver
  return takesReceiver ? visiblePlace(bare(call))?.get() : scope.holderOf(name)?.get(name)
}

/** What the repository adds to a value: an extension, a lambda with a receiver, or a conversion. */
function callAdded(receiver: Value, call: Access): Value | undefined {
  const lambda = lambdaNamed(call)
  if (lambda instanceof Closure && lambda.takesReceiver) return lambda.run(call.args, receiver)
  return orElse(callExtension(receiver, call), () => {
    const wrapper = converted(receiver, call)
    return wrapper === undefined ? undefined : callDeclared(wrapper, call)
  })
}

export function callOn(receiver: Value, call: Access): Value {
  const answer = firstOf(
    () => callDeclared(ownerOfMember(receiver, call), call),
    () => {
      const inner = CLASS_NAME.test(call.name) ? innerClass(receiver, bare(call)) : undefined
      if (inner instanceof ClassValue && receiver instanceof Instance && inner.type.info?.declaration.static === false)
        return instantiate(inner.type, call.as('new'), receiver)
      return inner instanceof ClassValue || inner instanceof Instance ? applyValue(inner, call) : undefined
    },
    () => callAdded(receiver, call),
    () =>
      receiver instanceof ClassValue && receiver.type.info && /^(apply|invoke)$/.test(call.name)
        ? applyValue(receiver, call)
        : undefined,
  )
  return orElse(answer, () => invokeOutside(receiver, call))
}

/** Whether a function is passed where the method declares something else, as to `process(stream: DataStream)`. */
function takesOtherThanFunction({ owner, declaration }: Method, { args }: Call): boolean {
  return args.some((value, index) => {
    const type = declaration.parameters[index]?.type
    const wanted = type ? plainName(type, owner) : 'Object'
    const isFunction = value instanceof Closure || value instanceof Instance
    return isFunction && !/^Object$|Function\d*$/.test(wanted) && !knownTypes(value).names.includes(wanted)
  })
}

function callVisibleMethod(call: Access): Value | undefined {
  const { method: running } = call.scope.frame
  const hasReceiver = receiversOf(call.scope).some((each) => each instanceof Native || each instanceof Unknown)
  return firstAnswer(visibleMethods(call), (group) => {
    // In `fun execute() = with(env) { execute() }`, the receiver's method is meant.
    const yields = (each: Method): boolean => hasReceiver && (each.declaration === running || !isApplicable(each, call))
    const plain = group.filter((each) => !each.declaration.receiver && !yields(each))
    const method = selectOverload(plain, call)
    if (!method) return undefined
    const modelled = takesOtherThanFunction(method, call)
      ? receiversOf(call.scope).filter((each) => each instanceof Native)
      : []
    const answer = firstAnswer(modelled, (each) => invokeModelled(each, call))
    if (answer !== undefined) return answer
    const self = method.self()
    const { static: isStatic, visibility, name } = method.declaration
    if (self === undefined && !isStatic && !method.captured) return undefined
    const isVirtual = self instanceof Instance && !method.captured && visibility !== 'private'
    return curried(method, call, (full) => (isVirtual ? invoke(self, full.as(name)) : runMethod(method, self, full)))
  })
}

export function callVisible(call: Access, node: Node): Value {
  const { evaluator, name, scope } = call
  const { libraries } = evaluator
  const receivers = receiversOf(scope)
  const outside = (): Value[] => outsideReceivers(call)
  const imported = (): ReturnType<typeof importedMembers> =>
    importedMembers(scope, name).filter(({ holder }) => !holder.type.info)
  const builtIn: Attempt = () => libraries.askLanguage(call, (library) => library.function?.(call))
  const value: Attempt = () => {
    const found = visiblePlace(bare(call))?.get()
    return found === undefined ? undefined : applyProperty(found, call)
  }
  const className: Attempt = () => {
    const isClass =
      CLASS_NAME.test(name) || evaluator.classPath.resolve(name, scope.frame.owner.unit, scope.frame.owner).info
    const found = isClass ? readClassName(evaluator, { kind: 'name', name, span: node.span }, scope) : undefined
    return found instanceof ClassValue || found instanceof Instance ? applyValue(found, call) : undefined
  }
  const answer = firstOf(
    () => (name.startsWith('<') ? builtIn() : undefined),
    () => (lambdaNamed(call) instanceof Closure ? value() : undefined),
    () => callVisibleMethod(call),
    () =>
      firstAnswer([...receivers, scope.frame.self ?? null], (each) =>
        each === null ? undefined : callAdded(each, call),
      ),
    // Beside a receiver, `uid(uid)` is that receiver's method whatever the variable is.
    () => (receivers.length === 0 ? value() : undefined),
    className,
    builtIn,
    () => firstAnswer(imported(), ({ holder, member }) => modelledStatic(holder, call.as(member))),
    () =>
      firstAnswer(imported(), ({ holder, member, explicit }) =>
        explicit ? invoke(holder, call.as(member)) : undefined,
      ),
    () => firstAnswer([...receivers, ...outside()], (each) => invokeModelled(each, call)),
    () => {
      const found = visiblePlace(bare(call))?.get()
      return found instanceof Closure || found instanceof Instance ? applyValue(found, call) : undefined
    },
  )
  return orElse(answer, () => {
    const { self, owner } = scope.frame
    return invoke(outside()[0] ?? self ?? new ClassValue(owner.type), call)
  })
}
