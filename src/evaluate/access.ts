// Reading and assigning names and members, in a language where they may be properties.
import type { Node } from '../ir/nodes'
import { firstAnswer, firstOf, orElse } from './answers'
import { Call } from './call'
import { classOf, invokeModelled, invokeOutside, modelledStatic } from './calls'
import type { Evaluator } from './evaluator'
import { callExtension, converted } from './extensions'
import { holdersOf, importedValues, receiversOf } from './holders'
import {
  CLASS_NAME,
  entry,
  fieldOfUnknown,
  importedMembers,
  memberPlace,
  type Place,
  readClassName,
  readMember,
  readThis,
  surroundings,
  Unresolved,
} from './names'
import { objectOf, valueOfClass } from './objects'
import { type Access, conventionsOf, hasProperty, propertyPlace, readMethod } from './properties'
import { Scope } from './scope'
import { Unknown } from './unknown'
import { ClassValue, forced, Instance, Native, type Value } from './values'

/** The node is given as a call, so that an operator can remember where `stream.print` is written. */
function accessOf(evaluator: Evaluator, { name, span }: Node<'name' | 'member'>, scope: Scope): Access {
  const line = span.endLine
  const access = new Call(evaluator, name, [], { path: span.path, line }).within(scope)
  access.node = { kind: 'call', name, arguments: [], typeArguments: [], line, span }
  return access
}

export function renamed(access: Access, name: string, args: Value[] = []): Access {
  return access.as(name, args).within(access.scope)
}

/** A variable, or a property of something in scope that the repository declares. */
export function visiblePlace(access: Access): Place | undefined {
  const { evaluator, name, scope } = access
  const getter = conventionsOf(scope).getterOf(name)
  for (const holder of holdersOf(evaluator, name, scope)) {
    if (holder instanceof Scope) {
      const variables = holder.own(name) === undefined ? undefined : holder.holderOf(name)
      if (variables) return { ...entry(variables, name), get: () => forced(variables.get(name) ?? null) }
      const functions = holder.functions?.filter(({ declaration }) => declaration.name === getter) ?? []
      if (functions.length > 0) return { get: () => readMethod(functions, holder.frame.self, access), set: () => null }
    } else if (hasProperty(holder.info, holder.member, scope)) {
      const place = propertyPlace(holder.self(), holder.info, renamed(access, holder.member))
      if (place) return place
    }
  }
  // A trait may use the members of whatever it is declared to be mixed with.
  const { self } = scope.frame
  return self instanceof Instance && hasProperty(self.info, name, scope)
    ? propertyPlace(self, self.info, access)
    : undefined
}

/** The objects in scope that have members from outside the repository, innermost first. */
export function outsideReceivers({ evaluator, name, scope }: Access): Value[] {
  const all = [
    ...receiversOf(scope),
    ...surroundings(scope).map(({ self }) => self ?? null),
    ...importedValues(evaluator, name, scope),
  ]
  return all.filter((each) => each !== null && (!(each instanceof Instance) || each.base !== undefined))
}

/** A property of a value that the repository declares, in its class or that class's companion. */
export function declaredPlace(target: Value, access: Access): Place | undefined {
  const { evaluator, name, scope } = access
  const info = classOf(target)
  if (!info) return undefined
  if (!(target instanceof ClassValue)) {
    const { owner } = scope.frame
    return propertyPlace(target, info.lineage.includes(owner) && owner.field(name) ? owner : info, access)
  }
  const { companion } = info
  return companion && hasProperty(companion, name, scope)
    ? propertyPlace(objectOf(evaluator, companion), companion, access)
    : propertyPlace(undefined, info, access)
}

/** A class inside another class, an object or a package. */
export function innerClass(target: Value, access: Access): Value | undefined {
  const { evaluator, name, location, scope } = access
  const nested = classOf(target)?.memberClass(name)
  if (nested) return valueOfClass(evaluator, nested.type, target)
  const isPackage = target instanceof ClassValue && !target.type.info && !CLASS_NAME.test(target.type.simpleName)
  const inPackage = isPackage ? evaluator.classPath.find(`${target.type.name}.${name}`) : undefined
  if (inPackage) return valueOfClass(evaluator, inPackage.type)
  const isStatic = target instanceof ClassValue && !target.literal && CLASS_NAME.test(name)
  return isStatic || target instanceof Unresolved ? readMember(evaluator, target, name, location, scope) : undefined
}

/** After a package's name, a member is of the file that declares it. */
export function ownerOfMember(target: Value, { evaluator, name }: Access): Value {
  const [file] = target instanceof Unresolved ? evaluator.classPath.topLevel(target.key, name) : []
  return file ? objectOf(evaluator, file) : target
}

function readDeclared(target: Value, access: Access): Value | undefined {
  return orElse(declaredPlace(ownerOfMember(target, access), access)?.get(), () => innerClass(target, access))
}

export function readFrom(target: Value, access: Access): Value {
  const { name, scope } = access
  const getter = renamed(access, conventionsOf(scope).getterOf(name))
  const own = target instanceof Instance ? (target.base ?? null) : target
  const answer = firstOf(
    () => readDeclared(target, access),
    () => (own instanceof Unknown ? own.assigned?.get(name) : own instanceof Native ? own.member?.(name) : undefined),
    () => callExtension(target, getter),
    () => {
      const wrapper = converted(target, access)
      return wrapper === undefined ? undefined : readDeclared(wrapper, access)
    },
  )
  return orElse(answer, () => invokeOutside(target, getter))
}

/** A receiver's own property hides those of the classes around it, though no variable. */
function receiverPlace(access: Access): Place | undefined {
  const { name, scope } = access
  const receiver = receiversOf(scope).find((each) => each instanceof Native && each.properties?.includes(name))
  const isHidden = receiver === undefined || surroundings(scope).some(({ variables }) => variables?.holderOf(name))
  return isHidden ? undefined : outsidePlace(receiver, access)
}

export function readVisible(evaluator: Evaluator, node: Node<'name'>, scope: Scope, mayBePackage = false): Value {
  const access = accessOf(evaluator, node, scope)
  const place = receiverPlace(access) ?? visiblePlace(access)
  if (place) return place.get()
  const named = readClassName(evaluator, node, scope)
  const getter = renamed(access, conventionsOf(scope).getterOf(node.name))
  const imported = importedMembers(scope, node.name)
  const isMember =
    named instanceof Unresolved || (named instanceof ClassValue && !CLASS_NAME.test(named.type.simpleName))
  if (!isMember) return named
  const receivers = named instanceof Unresolved ? outsideReceivers(access) : []
  const answer = firstOf(
    () => firstAnswer([...receiversOf(scope), scope.frame.self ?? null], (each) => callExtension(each, getter)),
    () => firstAnswer(receivers, (each) => (each instanceof Native ? each.member?.(node.name) : undefined)),
    () => firstAnswer(imported, ({ holder, member }) => modelledStatic(holder, getter.as(member))),
    () => evaluator.libraries.askLanguage(access, (library) => library.function?.(access)),
    () => (mayBePackage && ROOT_PACKAGE.test(node.name) ? named : undefined),
    () => firstAnswer(receivers, (each) => invokeModelled(each, getter)),
  )
  const [receiver] = receivers
  return orElse(answer, () => (receiver === undefined || mayBePackage ? named : readFrom(receiver, access)))
}

const ROOT_PACKAGE = /^(javax?|scala|kotlin|org|com|io|net)$/

function targetOf(evaluator: Evaluator, { target }: Node<'member'>, scope: Scope): Value {
  return target.kind === 'name' ? readVisible(evaluator, target, scope, true) : evaluator.evaluate(target, scope)
}

export function readProperty(evaluator: Evaluator, node: Node<'member'>, scope: Scope): Value {
  const access = accessOf(evaluator, node, scope)
  if (node.target.kind !== 'super') {
    const target = targetOf(evaluator, node, scope)
    return scope.frame.jump ? null : readFrom(target, access)
  }
  const name = conventionsOf(scope).getterOf(node.name)
  return evaluator.evaluate(
    { ...node, kind: 'call', name, arguments: [], typeArguments: [], line: node.span.line },
    scope,
  )
}

/** A library's property is set through its setter, which is how models and builders learn of it. */
function outsidePlace(target: Value, access: Access): Place {
  const { evaluator, name, scope } = access
  const own = target instanceof Instance ? (target.base ?? null) : target
  return {
    get: () => readFrom(target, access),
    set: (value) => {
      // An assignment has no result that a repair could add to, so its setter is not given as written.
      const setter = Object.assign(renamed(access, conventionsOf(scope).setterOf(name), [value]), { node: undefined })
      if (callExtension(target, setter) !== undefined) return
      if (own instanceof Unknown) fieldOfUnknown(own, name).set(value)
      if (own instanceof Native && own.assignMember) memberPlace(evaluator, own, name, scope)?.set(value)
      else invokeOutside(target, setter)
    },
  }
}

export function assignablePlace(evaluator: Evaluator, node: Node, scope: Scope): Place | undefined {
  if (node.kind !== 'name' && node.kind !== 'member') return undefined
  const access = accessOf(evaluator, node, scope)
  if (node.kind === 'member') {
    const target = targetOf(evaluator, node, scope)
    return declaredPlace(target, access) ?? outsidePlace(target, access)
  }
  // Short of a variable, the innermost receiver is meant: `parallelism = 2` sets the stream's, not the job's own.
  const [innermost] = receiversOf(scope)
  const isVariable = scope.holderOf(node.name) !== undefined
  const isOutside = innermost instanceof Native || innermost instanceof Unknown
  const isReceivers = isOutside && !isVariable && isFinal(node.name, scope)
  const place = receiverPlace(access) ?? (isReceivers ? undefined : visiblePlace(access))
  return (
    place ?? outsidePlace(outsideReceivers(access)[0] ?? readThis({ kind: 'this', span: node.span }, scope), access)
  )
}

function isFinal(name: string, scope: Scope): boolean {
  const owners = surroundings(scope).map(({ owner }) => owner)
  const file = scope.frame.owner.classPath.topLevelOf(scope.frame.owner.unit)
  return [...owners, file].every(
    (owner) => (owner?.field(name) ?? owner?.companion?.field(name))?.declaration.final !== false,
  )
}
