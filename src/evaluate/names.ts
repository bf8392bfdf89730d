// What a name or a member stands for, and assignment to it.
import type { Node } from '../ir/nodes'
import type { Location } from '../model/location'
import { firstAnswer, orElse } from './answers'
import type { ClassInfo } from './class-info'
import type { Evaluator } from './evaluator'
import { enclosingInstance, objectOf, staticsOf, valueOfClass } from './objects'
import type { Scope } from './scope'
import { derived, externalConstant, keyOf } from './symbols'
import { type Resolution, simpleNameOf, Type } from './type'
import { Unknown } from './unknown'
import { ClassValue, Instance, Native, type Value } from './values'

/** Something that can be read and assigned: a variable, a field, an element. */
export interface Place {
  get(): Value
  set(value: Value): void
}

/** A name that is nothing in scope: the start of a qualified name, or a field of a library's superclass. */
export class Unresolved extends Unknown {}

const CONSTANT = /^[A-Z][A-Z\d_]*$/
export const CLASS_NAME = /^\p{Lu}/u

export function entry<Key>(holder: Map<Key, Value>, key: Key): Place {
  return { get: () => holder.get(key) ?? null, set: (value) => holder.set(key, value) }
}

function classValue(name: string, resolution: Resolution): ClassValue {
  return new ClassValue(new Type(simpleNameOf(name), () => resolution))
}

export interface Surrounding {
  /** The variables that are visible at this level. */
  variables?: Scope
  owner: ClassInfo
  self?: Value
}

/** The classes around a piece of code, innermost first, each with its `this`. */
export function surroundings(scope: Scope): Surrounding[] {
  const levels: Surrounding[] = []
  let level: Surrounding | undefined = { variables: scope, owner: scope.frame.owner, self: scope.frame.self }
  while (level) {
    levels.push(level)
    const owner: ClassInfo = level.owner
    const self: Value | undefined = level.self
    const { captured, outer } = owner
    if (captured) level = { variables: captured, owner: captured.frame.owner, self: captured.frame.self }
    else level = outer && { owner: outer, self: self instanceof Instance ? self.outer : undefined }
  }
  return levels
}

/** The classes whose static members a file imports under this name, each with the member's own name. */
export function importedMembers(
  scope: Scope,
  name: string,
): { holder: ClassValue; member: string; explicit: boolean }[] {
  const { unit, classPath } = scope.frame.owner
  const imports = unit.imports.filter((each) => each.members)
  const explicit = imports.filter((each) => each.as === name)
  return (explicit.length > 0 ? explicit : imports.filter((each) => each.as === undefined)).map(({ path, as }) => {
    const holder = as === undefined ? path : path.slice(0, path.lastIndexOf('.'))
    const member = as === undefined ? name : simpleNameOf(path)
    return { holder: classValue(holder, classPath.imported(holder, unit)), member, explicit: as !== undefined }
  })
}

export function staticPlace(evaluator: Evaluator, info: ClassInfo, name: string): Place | undefined {
  const field = info.field(name)
  if (field?.declaration.static) return entry(staticsOf(evaluator, field.owner), name)
  const enumeration = info.lineage.find((each) => each.declaration.constants.some((constant) => constant.name === name))
  return enumeration && entry(staticsOf(evaluator, enumeration), name)
}

export function fieldOfUnknown(holder: Unknown, name: string): Place {
  return {
    get: () =>
      orElse(holder.assigned?.get(name), () => {
        const value = derived(`${holder.key}.${name}`, [holder])
        const field = holder.type?.info?.field(name)
        const declaring = holder.type?.ancestry().find((type) => type.info === field?.owner)
        value.type = field?.declaration.type && field.owner.typeOf(field.declaration.type, declaring?.bindings())
        return value
      }),
    set: (value) => (holder.assigned ??= new Map()).set(name, value),
  }
}

/** A field as code in `from` sees it, which matters where a subclass declares the name again. */
function fieldPlace(evaluator: Evaluator, self: Value | undefined, from: ClassInfo, name: string): Place | undefined {
  const declaration = from.field(name)?.declaration
  if (!declaration || declaration.static) return staticPlace(evaluator, from, name)
  if (self instanceof Instance) return entry(self.fields, declaration)
  return self instanceof Unknown ? fieldOfUnknown(self, name) : undefined
}

export function variablePlace(evaluator: Evaluator, name: string, scope: Scope): Place | undefined {
  for (const { variables, owner, self } of surroundings(scope)) {
    const holder = variables?.holderOf(name)
    const place = holder ? entry(holder, name) : fieldPlace(evaluator, self, owner, name)
    if (place) return place
  }
  for (const { holder, member } of importedMembers(scope, name)) {
    const place = holder.type.info && staticPlace(evaluator, holder.type.info, member)
    if (place) return place
  }
  return undefined
}

export function readName(evaluator: Evaluator, node: Node<'name'>, scope: Scope): Value {
  const place = variablePlace(evaluator, node.name, scope)
  return place ? place.get() : readClassName(evaluator, node, scope)
}

/** A name that is no variable: a class, a library's constant, or the start of a qualified name. */
export function readClassName(evaluator: Evaluator, { name, span }: Node<'name'>, scope: Scope): Value {
  const { owner, self } = scope.frame
  const resolution = owner.classPath.resolve(name, owner.unit, owner)
  if (resolution.info)
    return valueOfClass(evaluator, resolution.info.type, enclosingInstance(resolution.info.outer, self))
  const outside = importedMembers(scope, name).find(
    ({ holder: { type } }) => !type.info && CLASS_NAME.test(type.simpleName),
  )
  if (outside && CONSTANT.test(name) && (outside.explicit || name.length > 4))
    return readMember(evaluator, outside.holder, outside.member, span, scope)
  const imported = owner.unit.imports.some((each) => each.as === name)
  return imported || CLASS_NAME.test(simpleNameOf(name))
    ? classValue(name, resolution)
    : new Unresolved(name, 'unfollowed', span)
}

export function memberPlace(evaluator: Evaluator, target: Value, name: string, scope: Scope): Place | undefined {
  if (target instanceof ClassValue) return target.type.info && staticPlace(evaluator, target.type.info, name)
  if (target instanceof Instance) {
    const { owner } = scope.frame
    const seenFrom = target.info.lineage.includes(owner) && owner.field(name) ? owner : target.info
    const place = fieldPlace(evaluator, target, seenFrom, name)
    return (
      place ??
      (target.base === undefined ? entry(target.fields, name) : memberPlace(evaluator, target.base, name, scope))
    )
  }
  if (target instanceof Unknown) return fieldOfUnknown(target, name)
  if (!(target instanceof Native)) return undefined
  return {
    get: () => orElse(target.member?.(name), () => derived(`${keyOf(target)}.${name}`, [target.uncertainty ?? null])),
    set: (value) => target.assignMember?.(name, value),
  }
}

function classMember(evaluator: Evaluator, { type }: ClassValue, name: string, location: Location): Value {
  const nested = type.info?.memberClass(name)
  if (nested) return valueOfClass(evaluator, nested.type)
  const modelled = firstAnswer(type.ancestry(), (each) =>
    evaluator.libraries.askClass(each, (model) => model.field?.(name, location)),
  )
  return orElse(modelled, () =>
    CLASS_NAME.test(name) && !CONSTANT.test(name)
      ? classValue(name, { names: type.names.map((each) => `${each}.${name}`) })
      : externalConstant(type, name, location),
  )
}

export function readMember(evaluator: Evaluator, target: Value, name: string, location: Location, scope: Scope): Value {
  if (target instanceof Unresolved) {
    const qualified = `${target.key}.${name}`
    const resolution = scope.frame.owner.classPath.qualified(qualified)
    if (resolution.info) return valueOfClass(evaluator, resolution.info.type)
    return CLASS_NAME.test(name) ? classValue(name, resolution) : new Unresolved(qualified, 'unfollowed', location)
  }
  // How Java names an object or a companion of another language.
  if (target instanceof Instance && target.info.object && name === 'INSTANCE') return target
  const companion = target instanceof ClassValue ? target.type.info?.companion : undefined
  const holder = companion?.field(name) ? objectOf(evaluator, companion) : target
  if (holder instanceof Instance && holder.info.field(name)?.declaration.property)
    return evaluator.call(holder, name, [], location)
  const place = memberPlace(evaluator, target, name, scope)
  if (place) return place.get()
  return target instanceof ClassValue
    ? classMember(evaluator, target, name, location)
    : derived(`${keyOf(target)}.${name}`, [], location)
}

export function readThis({ className, span }: Node<'this'>, scope: Scope): Value {
  const variable = className === undefined ? 'this' : `this@${className}`
  for (const { variables, owner, self } of surroundings(scope)) {
    const receiver = variables?.holderOf(variable)?.get(variable)
    if (receiver !== undefined) return receiver
    if (className === undefined || owner.declaration.name === simpleNameOf(className))
      return self ?? owner.object ?? new ClassValue(owner.type)
  }
  return derived('this', [], span)
}
