// Methods that the repository adds to a type from outside it: extensions, and implicit conversions.
import { IMPLICITS, type Parameter } from '../ir/declarations'
import { orElse } from './answers'
import { invokeModelled, runMethod } from './calls'
import type { Method } from './class-info'
import { holdersOf } from './holders'
import { isApplicable, mayFit } from './overloads'
import type { Access } from './properties'
import { Scope } from './scope'
import { knownTypes, plainName } from './typing'
import { Unknown } from './unknown'
import { Instance, type Value } from './values'

/** A method with the object that declares it. */
export interface Visible extends Method {
  self: () => Value | undefined
}

/** The methods that a bare name can mean, in one group for each place, innermost first. */
export function* visibleMethods({ evaluator, name, scope }: Access): Generator<Visible[]> {
  for (const holder of holdersOf(evaluator, name, scope)) {
    const isLocal = holder instanceof Scope
    const methods = isLocal
      ? holder.functions?.filter(({ declaration }) => declaration.name === name)
      : holder.info.methods(holder.member)
    const self = isLocal ? (): Value | undefined => holder.frame.self : holder.self
    if (methods?.length) yield methods.map((method) => ({ ...method, self }))
  }
}

/** Members of a library's type are not listed anywhere, so an extension must be known to fit before it goes first. */
function extendsValue(receiver: Value, parameter: Parameter, { owner }: Method): boolean {
  if (receiver === null || !parameter.type) return true
  if (!(receiver instanceof Unknown)) return mayFit(receiver, parameter, owner)
  const wanted = owner.typeOf(parameter.type)
  const { names } = knownTypes(receiver)
  // What a library has made, as a builder makes its product, is of none of the repository's types.
  return wanted.info ? names.includes(wanted.simpleName) || names.length === 0 : mayFit(receiver, parameter, owner)
}

function distance(receiver: Value, { owner, declaration }: Method): number {
  const type = declaration.receiver?.type
  const index = type ? knownTypes(receiver).names.indexOf(plainName(type, owner)) : -1
  return index < 0 ? Number.MAX_SAFE_INTEGER : index
}

function extensionsOf(receiver: Value, access: Access): Visible[] {
  return [...visibleMethods(access)]
    .flat()
    .filter((each) => each.declaration.receiver && extendsValue(receiver, each.declaration.receiver, each))
    .sort((first, second) => distance(receiver, first) - distance(receiver, second))
}

/** An extension that is a member of a class can be overridden. */
function overriding(extension: Method, self: Value | undefined): Method {
  const { name, parameters, receiver, visibility } = extension.declaration
  const methods = self instanceof Instance && visibility !== 'private' ? self.info.methods(name) : []
  const override = methods.find(
    ({ owner, declaration }) =>
      owner !== extension.owner &&
      owner.lineage.includes(extension.owner) &&
      declaration.parameters.length === parameters.length &&
      declaration.receiver &&
      (declaration.receiver.type?.name === receiver?.type?.name || !extension.declaration.body),
  )
  return override ?? extension
}

/** Inside an extension, its own name means the member that it wraps if there is one, and otherwise itself. */
export function callExtension(receiver: Value, access: Access): Value | undefined {
  const { method: running } = access.scope.frame
  const applicable = extensionsOf(receiver, access).filter((each) => isApplicable(each, access))
  const other = applicable.find(({ declaration }) => declaration !== running)
  const extension = other ?? (receiver instanceof Unknown ? undefined : applicable[0])
  if (!extension) return undefined
  return orElse(other ? undefined : invokeModelled(receiver, access), () => {
    const self = extension.self()
    return runMethod(overriding(extension, self), self, access, receiver)
  })
}

/** The value after an implicit conversion to a class of the repository that has this member. */
export function converted(receiver: Value, access: Access): Value | undefined {
  const { evaluator, name, scope } = access
  for (const holder of holdersOf(evaluator, IMPLICITS, scope)) {
    const isLocal = holder instanceof Scope
    const methods = isLocal ? (holder.functions ?? []) : holder.info.implicitMethods
    const conversion = methods.find((method) => {
      const { implicit, parameters, returnType } = method.declaration
      const [from] = parameters
      const to = implicit && from && !from.implicit && returnType ? method.owner.typeOf(returnType).info : undefined
      if (!to || !from || !extendsValue(receiver, from, method)) return false
      const others = to.methods(name).filter(({ declaration }) => declaration !== scope.frame.method)
      return others.some((each) => isApplicable(each, access)) || to.field(name)?.declaration.visibility === 'public'
    })
    if (!conversion) continue
    const call = Object.assign(access.as(conversion.declaration.name, [receiver]), {
      laterLists: [],
      named: new Map(),
      typeArguments: [],
      node: undefined,
    })
    return runMethod(conversion, isLocal ? holder.frame.self : holder.self(), call)
  }
  return undefined
}
