// Finding the method that a call means, and running it.
import type { Node } from '../ir/nodes'
import { firstAnswer, firstOf, orElse } from './answers'
import { Call } from './call'
import type { ClassInfo, Method } from './class-info'
import type { Evaluator } from './evaluator'
import { entryOf } from './library'
import { importedMembers, readThis, surroundings } from './names'
import { instantiate, objectOf } from './objects'
import { selectOverload } from './overloads'
import { throughAccessor } from './properties'
import { untilReturn } from './returns'
import { type Frame, Scope } from './scope'
import { callKey, derived, external, unknownResult } from './symbols'
import { classArgumentsOf, typeArgumentsOf } from './type-arguments'
import { assignedAs } from './typing'
import { Unknown } from './unknown'
import { ClassValue, Closure, Instance, Native, type Value } from './values'

/** Makes a value `this`, also under a label. */
function declareReceiver(scope: Scope, name: string, label: string | undefined, value: Value): void {
  scope.declare(name, value)
  if (name === 'this' && label !== undefined) scope.declare(`this@${label}`, value)
}

/** `extended` is what an extension is called on, while `receiver` is the object that declares it. */
export function runMethod(method: Method, receiver: Value | undefined, call: Call, extended: Value = null): Value {
  const { owner, declaration, captured } = method
  const { evaluator } = call
  const frame: Frame = { owner, self: declaration.static ? undefined : receiver, method: declaration }
  const { body } = declaration
  if (owner.unit.conventions)
    frame.typeArguments = new Map([
      ...(classArgumentsOf(owner, receiver) ?? []),
      ...(typeArgumentsOf(method, call) ?? []),
    ])
  if (!body || !evaluator.exploration.mayEnter(declaration))
    return assignedAs(unknownResult(receiver ?? new ClassValue(owner.type), call), declaration.returnType, frame)
  if (evaluator.recursion.isBottomless(declaration, [receiver ?? null, ...call.args])) {
    const target = receiver ?? new ClassValue(owner.type)
    return assignedAs(evaluator.unmodelled(target, call, unknownResult(target, call)), declaration.returnType, frame)
  }
  const scope = new Scope(frame, captured)
  const { name, type } = declaration.receiver ?? {}
  if (name !== undefined) declareReceiver(scope, name, declaration.name, assignedAs(extended, type, frame))
  const result = evaluator.nested(call.location, () => {
    evaluator.bind(declaration.parameters, call, scope)
    return evaluator.recursion.within(declaration, () => untilReturn(frame, () => evaluator.evaluate(body(), scope)))
  })
  if (declaration.returnType?.name === 'void') return null
  if (result instanceof Native) result.returnedFrom?.(call, method)
  return assignedAs(result, declaration.returnType, frame)
}

export function classOf(receiver: Value): ClassInfo | undefined {
  if (receiver instanceof Instance) return receiver.info
  if (receiver instanceof ClassValue) return receiver.literal ? undefined : receiver.type.info
  return receiver instanceof Unknown || receiver instanceof Closure ? receiver.type?.info : undefined
}

export function modelledStatic({ type }: ClassValue, call: Call): Value | undefined {
  return firstAnswer(type.ancestry(), (each) =>
    call.evaluator.libraries.askClass(each, (model) => entryOf(model.statics, call.name)?.(call)),
  )
}

/** The answer of a model, if any has one. */
export function invokeModelled(receiver: Value, call: Call): Value | undefined {
  const { libraries } = call.evaluator
  const isStatic = receiver instanceof ClassValue && !receiver.literal
  const own = receiver instanceof Instance ? receiver.base : receiver
  const answer = firstOf(
    () => libraries.askLanguage(call, (library) => library.method?.(receiver, call)),
    () => (isStatic ? modelledStatic(receiver, call) : own instanceof Native ? own.invoke(call) : undefined),
    () => libraries.ask((library) => library.method?.(receiver, call)),
  )
  return answer !== undefined && answer === own ? receiver : answer
}

/** For a method that the repository does not declare. */
export function invokeOutside(receiver: Value, call: Call): Value {
  const answer = invokeModelled(receiver, call)
  if (answer !== undefined) return answer
  if (receiver instanceof Closure) return receiver.run(call.args)
  const isStatic = receiver instanceof ClassValue && !receiver.literal
  const own = receiver instanceof Instance ? receiver.base : receiver
  const result = isStatic ? external(receiver.type, call.asStep('call')) : unknownResult(own ?? receiver, call)
  return call.evaluator.unmodelled(receiver, call, result)
}

/** What a compiler adds to a class: its delegate's methods, and its extensions with their receivers as arguments. */
function invokeAdded(receiver: Instance, call: Call): Value | undefined {
  const { info, fields } = receiver
  const rest = call.as(call.name, call.args.slice(1))
  const extension = selectOverload(
    info.methods(call.name).filter(({ declaration }) => declaration.receiver),
    rest,
  )
  if (extension && call.args.length > 0) return runMethod(extension, receiver, rest, call.arg(0))
  const delegates = info.lineage.flatMap(({ declaration }) => declaration.fields.filter((field) => field.delegate))
  const delegate = delegates.find(({ type }) => type && info.typeOf(type).info?.methods(call.name).length)
  return delegate && invoke(fields.get(delegate) ?? null, call)
}

export function invoke(receiver: Value, call: Call): Value {
  const info = classOf(receiver)
  const method = selectOverload(info?.methods(call.name) ?? [], call)
  const accessed = receiver instanceof Instance ? throughAccessor(receiver, call, method) : undefined
  if (accessed !== undefined) return accessed
  const companion = receiver instanceof ClassValue && !method?.declaration.static ? info?.companion : undefined
  if (companion?.methods(call.name).length || companion?.field(call.name))
    return invoke(objectOf(call.evaluator, companion), call)
  const added = method?.declaration.body || !(receiver instanceof Instance) ? undefined : invokeAdded(receiver, call)
  if (added !== undefined) return added
  const runnable = method && (method.declaration.body !== undefined || receiver instanceof Instance)
  return runnable ? runMethod(method, receiver, call) : invokeOutside(receiver, call)
}

export function invokeSuper({ className }: Node<'super'>, call: Call, scope: Scope): Value {
  const { owner, self = null } = scope.frame
  // In a trait, `super` is whatever follows it in the object's own class.
  const { lineage } = owner.declaration.mixesIn && self instanceof Instance ? self.info : owner
  const inherited = (lineage[0] ?? owner)
    .methods(call.name)
    .filter((method) => lineage.indexOf(method.owner) > lineage.indexOf(owner) && method.declaration.body)
  const named = inherited.filter((method) => method.owner.declaration.name === className)
  const method = selectOverload(named.length > 0 ? named : inherited, call)
  return method ? runMethod(method, self, call) : invokeOutside(self, call)
}

function invokeUnqualified(call: Call, scope: Scope): Value {
  const levels = surroundings(scope)
  for (const { owner, self } of levels) {
    const method = selectOverload(owner.methods(call.name), call)
    if (!method) continue
    const bound = method.declaration.static || method.declaration.visibility === 'private'
    return bound || self === undefined || !classOf(self) ? runMethod(method, self, call) : invoke(self, call)
  }
  const imported = importedMembers(scope, call.name)
  const answer = firstAnswer(imported, ({ holder, member, explicit }) =>
    explicit || holder.type.info?.methods(member).length
      ? invoke(holder, call.as(member))
      : modelledStatic(holder, call),
  )
  return orElse(
    orElse(answer, () => call.evaluator.libraries.ask((library) => library.function?.(call))),
    () => {
      // What is left is inherited from a library's class, or imported from one by a wildcard.
      const heir = levels.find(({ self }) => self instanceof Instance && self.base !== undefined)?.self
      const outside = imported.find(({ holder }) => !holder.type.info)?.holder
      const receiver = heir ?? outside ?? scope.frame.self ?? new ClassValue(scope.frame.owner.type)
      return invoke(receiver, call)
    },
  )
}

export function evaluateCall(evaluator: Evaluator, node: Node<'call'>, scope: Scope): Value {
  const { target } = node
  const receiver = target && target.kind !== 'super' ? evaluator.evaluate(target, scope) : null
  const call = evaluator.prepareCall(node.name, node.arguments, { path: node.span.path, line: node.line }, scope)
  if (scope.frame.jump) return null
  call.node = node
  call.typeArguments = node.typeArguments.map((argument) => scope.frame.owner.typeOf(argument))
  if (!target) return invokeUnqualified(call, scope)
  return target.kind === 'super' ? invokeSuper(target, call, scope) : invoke(receiver, call)
}

export function evaluateLambda(evaluator: Evaluator, node: Node<'lambda'>, scope: Scope): Closure {
  const { owner, self, method, typeArguments } = scope.frame
  const run = (given: Value[], explicitReceiver?: Value): Value => {
    const receiverIsFirst = closure.takesReceiver === true && explicitReceiver === undefined
    const receiver = receiverIsFirst ? given[0] : explicitReceiver
    const args = receiverIsFirst ? given.slice(1) : given
    if (!evaluator.exploration.mayEnter(node)) return derived(callKey('lambda', args), args, node.span)
    const inner = new Scope({ owner, self, method, typeArguments, lambda: node.label ?? '' }, scope)
    if (receiver !== undefined) declareReceiver(inner, 'this', node.label, receiver)
    return evaluator.nested(node.span, () => {
      evaluator.bind(node.parameters, new Call(evaluator, 'apply', args, node.span), inner)
      return untilReturn(inner.frame, () => evaluator.evaluate(node.body, inner))
    })
  }
  const closure: Closure = new Closure(run, { node, owner })
  return closure
}

function callThroughClass(target: ClassValue, call: Call): Value {
  if (call.name === 'new') return instantiate(target.type, call)
  const statics = target.type.info?.methods(call.name).filter(({ declaration }) => declaration.static) ?? []
  const method = selectOverload(statics, call)
  if (method) return runMethod(method, undefined, call)
  const [receiver, ...rest] = call.args
  if (receiver instanceof Unknown) receiver.type ??= target.type
  return orElse(modelledStatic(target, call), () =>
    receiver === undefined ? invoke(target, call) : invoke(receiver, call.as(call.name, rest)),
  )
}

export function evaluateReference(evaluator: Evaluator, node: Node<'reference'>, scope: Scope): Closure {
  const { span, name, target: written = { kind: 'this', span } } = node
  const target = written.kind === 'super' ? readThis({ kind: 'this', span }, scope) : evaluator.evaluate(written, scope)
  const run = (args: Value[]): Value => {
    const call = new Call(evaluator, name, args, { path: span.path, line: span.line })
    call.scope = scope
    if (written.kind === 'super') return invokeSuper(written, call, scope)
    return target instanceof ClassValue && !target.literal ? callThroughClass(target, call) : invoke(target, call)
  }
  return new Closure(run, { node, owner: scope.frame.owner })
}
