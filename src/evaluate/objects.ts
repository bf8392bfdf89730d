// Making objects and initializing classes.
import { typeName } from '../ir/build'
import type { ClassDeclaration, EnumConstant, Parameter } from '../ir/declarations'
import type { Node } from '../ir/nodes'
import { orElse } from './answers'
import { Call } from './call'
import { ClassInfo } from './class-info'
import type { Evaluator } from './evaluator'
import { selectOverload } from './overloads'
import { Scope } from './scope'
import { external } from './symbols'
import type { Type } from './type'
import { classArgumentsOf } from './type-arguments'
import { assignedAs, initialValue } from './typing'
import { ClassValue, Instance, type Value } from './values'

/** Field values and initializer blocks run in the order of the source. */
function runInitializers(
  evaluator: Evaluator,
  scope: Scope,
  store: (field: ClassDeclaration['fields'][number], value: Value) => void,
): void {
  const { owner, self } = scope.frame
  const { fields, initializers } = owner.declaration
  const wanted = (member: { static: boolean }): boolean => member.static === (self === undefined)
  const steps = [
    ...fields.filter(wanted).map((field) => ({ field, body: field.value, start: field.span.start })),
    ...initializers.filter(wanted).map(({ body }) => ({ field: undefined, body, start: body.span.start })),
  ]
  for (const { field, body } of steps.sort((first, second) => first.start - second.start)) {
    if (!body || field?.lazy) continue
    const value = evaluator.evaluate(body, scope)
    if (field) store(field, assignedAs(value, field.type, scope.frame))
  }
}

function createConstant(evaluator: Evaluator, constant: EnumConstant, ordinal: number, scope: Scope): Instance {
  const { owner } = scope.frame
  const body = constant.body && { ...constant.body, superclass: typeName(owner.declaration.name) }
  const instance = allocate(body ? new ClassInfo(owner.classPath, owner.unit, body, owner) : owner)
  instance.constant = { name: constant.name, ordinal }
  construct(instance, instance.info, evaluator.prepareCall('new', constant.arguments, constant.span, scope))
  return instance
}

/** A class's static fields, initialized at their first use. */
export function staticsOf(evaluator: Evaluator, info: ClassInfo): Map<string, Value> {
  if (info.statics) return info.statics
  const statics = (info.statics = new Map<string, Value>())
  const { fields, constants, span } = info.declaration
  const scope = new Scope({ owner: info })
  for (const field of fields) if (field.static) statics.set(field.name, initialValue(field.type))
  evaluator.nested(span, () => {
    evaluator.exploration.certainly(() => {
      for (const [ordinal, each] of constants.entries())
        statics.set(each.name, createConstant(evaluator, each, ordinal, scope))
      runInitializers(evaluator, scope, (field, value) => statics.set(field.name, value))
    })
  })
  return statics
}

export function enumConstants(evaluator: Evaluator, info: ClassInfo): Value[] {
  return info.declaration.constants.map(({ name }) => staticsOf(evaluator, info).get(name) ?? null)
}

function allocate(info: ClassInfo, type?: Type): Instance {
  const instance = new Instance(info, type)
  for (const { declaration } of info.lineage)
    for (const field of declaration.fields)
      if (!field.static && !field.lazy) instance.fields.set(field, initialValue(field.type))
  return instance
}

function constructSuperclass(instance: Instance, info: ClassInfo, call: Call): void {
  const { superclass } = info
  if (superclass?.info) construct(instance, superclass.info, call)
  else if (superclass) instance.base ??= instantiate(superclass, call)
  if (!info.declaration.mixesIn) return
  for (const { info: trait } of info.supertypes().slice(superclass ? 1 : 0))
    if (trait) construct(instance, trait, new Call(call.evaluator, 'new', [], call.location))
}

/** Stores a primary constructor's parameters, and gives the scope in which initializers see the others. */
function storeParameters(instance: Instance, parameters: Parameter[], scope: Scope): Scope {
  const others = new Scope(scope.frame)
  others.implicits = scope.implicits
  for (const { name } of parameters) {
    const field = scope.frame.owner.declaration.fields.find((each) => each.name === name && !each.value)
    if (field) instance.fields.set(field, scope.own(name) ?? null)
    else others.declare(name, scope.own(name) ?? null)
  }
  return others
}

function construct(instance: Instance, info: ClassInfo, call: Call): void {
  const { evaluator, location } = call
  const { constructors, anonymous, kind } = info.declaration
  if (instance.mixedIn?.has(info)) return
  if (kind === 'interface') (instance.mixedIn ??= new Set()).add(info)
  const chosen = selectOverload(
    constructors.map((declaration) => ({ owner: info, declaration })),
    call,
  )?.declaration
  const scope = new Scope({ owner: info, self: instance, typeArguments: classArgumentsOf(info, instance) })
  evaluator.nested(location, () => {
    if (chosen) evaluator.bind(chosen.parameters, call, scope)
    const initializing = storeParameters(instance, chosen?.primary ? chosen.parameters : [], scope)
    const { delegation, body } = chosen?.body() ?? {}
    const implicit = anonymous ? call : new Call(evaluator, 'new', [], location)
    const first = delegation ? evaluator.prepareCall('new', delegation.arguments, location, scope) : implicit
    if (delegation?.to === 'this') construct(instance, info, first)
    else {
      constructSuperclass(instance, info, first)
      runInitializers(evaluator, initializing, (field, value) => instance.fields.set(field, value))
    }
    if (body) evaluator.evaluate(body, scope)
  })
}

/** `outer` is the enclosing object, for an inner class. */
export function instantiate(type: Type, call: Call, outer?: Value): Value {
  const { evaluator } = call
  if (!type.info) {
    const modelled = evaluator.libraries.askClass(type, (model) => model.construct?.(call, type))
    return orElse(modelled, () => evaluator.unmodelled(new ClassValue(type), call, external(type, call.asStep('new'))))
  }
  const instance = allocate(type.info, type)
  instance.outer = outer
  construct(instance, type.info, call)
  return instance
}

/** A singleton's object. It can be reached while it is still being made, as on the JVM. */
export function objectOf(evaluator: Evaluator, info: ClassInfo, outer?: Value): Instance {
  if (info.object) return info.object
  const object = (info.object = allocate(info))
  object.outer = outer
  evaluator.exploration.certainly(() => {
    construct(object, info, new Call(evaluator, 'new', [], info.declaration.span))
  })
  return object
}

/** What a class's name stands for in an expression. */
export function valueOfClass(evaluator: Evaluator, type: Type, outer?: Value): Value {
  return type.info?.declaration.singleton ? objectOf(evaluator, type.info, outer) : new ClassValue(type)
}

/** A local or anonymous class, which sees the variables around it. */
export function declareClass(declaration: ClassDeclaration, scope: Scope): ClassInfo {
  const { owner } = scope.frame
  const info = new ClassInfo(owner.classPath, owner.unit, declaration, owner, scope)
  if (!declaration.anonymous) owner.localClasses.set(declaration.name, info)
  return info
}

export function enclosingInstance(wanted: ClassInfo | undefined, self: Value | undefined): Value | undefined {
  if (!wanted || !(self instanceof Instance)) return undefined
  if (self.info.lineage.includes(wanted)) return self
  return enclosingInstance(wanted, self.outer ?? self.info.captured?.frame.self)
}

export function evaluateNew(evaluator: Evaluator, node: Node<'new'>, scope: Scope): Value {
  const { owner, self } = scope.frame
  const call = evaluator.prepareCall('new', node.arguments, node.span, scope)
  const outer = node.outer && evaluator.evaluate(node.outer, scope)
  const member = outer instanceof Instance ? outer.info.memberClass(node.type.name) : undefined
  const named = member?.type ?? owner.typeOf(node.type, scope.frame.typeArguments)
  const type = node.body ? declareClass({ ...node.body, superclass: node.type }, scope).type : named
  return instantiate(type, call, outer ?? enclosingInstance(named.info?.outer, self))
}
