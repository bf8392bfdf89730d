// The members that Lombok generates, added as if they were written out.
import * as ir from '../../ir/build'
import type { Annotation, ClassDeclaration, FieldDeclaration, MethodDeclaration } from '../../ir/declarations'
import type { Node } from '../../ir/nodes'
import { capitalized } from '../../model/text'

type Annotated = { annotations: Annotation[] }

function annotation(target: Annotated, ...names: string[]): Annotation | undefined {
  return target.annotations.find(({ name }) => names.includes(name))
}

/** An annotation's literal, or the name of its constant: `NONE` for `AccessLevel.NONE`. */
function option(found: Annotation | undefined, key: string): unknown {
  const node = found?.values[key]
  if (node?.kind === 'literal') return node.value
  return node?.kind === 'member' || node?.kind === 'name' ? node.name : undefined
}

function addMethod(owner: ClassDeclaration, method: MethodDeclaration): void {
  const { name, parameters } = method
  if (!owner.methods.some((each) => each.name === name && each.parameters.length === parameters.length))
    owner.methods.push(method)
}

function setter(name: string, field: FieldDeclaration, owner: ClassDeclaration | undefined): MethodDeclaration {
  const { span, type } = field
  const store = ir.assign(ir.ownField(field.name, span), ir.name(field.name, span))
  const result: Node = owner ? { kind: 'this', span } : ir.literal(null, span)
  const returnType = ir.typeName(owner?.name ?? 'void')
  return ir.publicMethod(name, [{ name: field.name, type }], returnType, ir.block([store, result], span))
}

function addAccessors(owner: ClassDeclaration, field: FieldDeclaration): void {
  const asked = (...names: string[]): Annotation | undefined => {
    const found = annotation(field, ...names) ?? (field.static ? undefined : annotation(owner, ...names))
    return option(found, 'value') === 'NONE' ? undefined : found
  }
  const accessors = annotation(field, 'Accessors') ?? annotation(owner, 'Accessors')
  const fluent = option(accessors, 'fluent') === true
  const chained = (option(accessors, 'chain') ?? fluent) === true
  const isFlag = field.type?.name === 'boolean' && field.type.dimensions === 0
  const property = capitalized(isFlag ? field.name.replace(/^is(?=[A-Z])/, '') : field.name)
  if (asked('Getter', 'Data', 'Value')) {
    const name = fluent ? field.name : (isFlag ? 'is' : 'get') + property
    const getter = ir.publicMethod(name, [], field.type, ir.name(field.name, field.span))
    addMethod(owner, { ...getter, static: field.static })
  }
  if (asked('Setter', 'Data') && !field.final && !field.static)
    addMethod(owner, setter(fluent ? field.name : `set${property}`, field, chained ? owner : undefined))
  if (asked('With') && !field.static) {
    const values = constructorFields(owner).map(({ name, span }) => ir.name(name, span))
    const copy = ir.construct(ir.typeName(owner.name), values, field.span)
    addMethod(owner, ir.publicMethod(`with${property}`, [field], ir.typeName(owner.name), copy))
  }
}

function constructorFields(owner: ClassDeclaration): FieldDeclaration[] {
  return owner.fields.filter(
    (field) => !field.static && (!(field.final && field.value) || annotation(field, 'Builder.Default')),
  )
}

function addConstructors(owner: ClassDeclaration): void {
  const all = constructorFields(owner)
  const required = all.filter((field) => !field.value && (field.final || annotation(field, 'NonNull')))
  const add = (found: Annotation | undefined, fields: FieldDeclaration[]): void => {
    if (!found) return
    const parameters = fields.map(({ name, type }) => ({ name, type }))
    const hidden = (option(found, 'access') ?? 'PUBLIC') !== 'PUBLIC' || found.name.endsWith('Builder')
    const factory = option(found, 'staticName') ?? option(found, 'staticConstructor')
    const visibility = hidden || factory ? 'private' : 'public'
    owner.constructors.push({ ...ir.storingConstructor(parameters, owner.span), visibility })
    if (typeof factory !== 'string') return
    const values = fields.map(({ name, span }) => ir.name(name, span))
    const body = ir.construct(ir.typeName(owner.name), values, owner.span)
    addMethod(owner, { ...ir.publicMethod(factory, parameters, ir.typeName(owner.name), body), static: true })
  }
  add(annotation(owner, 'NoArgsConstructor'), [])
  add(annotation(owner, 'RequiredArgsConstructor'), required)
  add(annotation(owner, 'AllArgsConstructor'), all)
  // Its one parameter is the builder.
  add(annotation(owner, 'SuperBuilder'), all.slice(0, 1))
  if (owner.constructors.length === 0) add(annotation(owner, 'Builder') ?? annotation(owner, 'Value'), all)
  if (owner.constructors.length === 0) add(annotation(owner, 'Data'), required)
}

/** `@Singular` lists: `topics` gets `topic(one)`, and `topics(many)` adds instead of replacing. */
function addSingular(builder: ClassDeclaration, field: FieldDeclaration, singular: Annotation): void {
  const { span, name } = field
  const isMap = field.type?.name.endsWith('Map') === true
  const adder = (methodName: string, operation: string, parameters: string[]): void => {
    const values = parameters.map((parameter) => ir.name(parameter, span))
    const body = ir.block([ir.call(ir.ownField(name, span), operation, values, span), { kind: 'this', span }], span)
    const declared = parameters.map((parameter) => ({ name: parameter }))
    addMethod(builder, ir.publicMethod(methodName, declared, ir.typeName(builder.name), body))
  }
  const given = option(singular, 'value')
  const one = typeof given === 'string' ? given : name.replace(/ies$/, 'y').replace(/(?<=ss|x|ch|sh)es$|s$/, '')
  adder(one, isMap ? 'put' : 'add', isMap ? ['key', 'value'] : ['value'])
  adder(name, isMap ? 'putAll' : 'addAll', ['values'])
  field.value = ir.construct(ir.typeName(isMap ? 'java.util.LinkedHashMap' : 'java.util.ArrayList'), [], span)
}

function addBuilder(owner: ClassDeclaration, found: Annotation): void {
  const { span } = owner
  const named = (key: string, otherwise: string): string => {
    const given = option(found, key)
    return typeof given === 'string' ? given : otherwise
  }
  const builderName = named('builderClassName', `${owner.name}Builder`)
  const written = owner.classes.find(({ name }) => name === builderName)
  const builder = written ?? { ...ir.emptyClass(builderName, span), static: true }
  if (!written) owner.classes.push(builder)
  const fields = constructorFields(owner)
  for (const field of fields) {
    const value = annotation(field, 'Builder.Default') && field.value
    const slot = { ...field, final: false, annotations: [], value }
    const singular = annotation(field, 'Singular')
    if (singular) addSingular(builder, slot, singular)
    else addMethod(builder, setter(field.name, slot, builder))
    if (!builder.fields.some(({ name }) => name === field.name)) builder.fields.push(slot)
  }
  const values = fields.map(({ name }) => ir.ownField(name, span))
  const [ownType, builderType] = [ir.typeName(owner.name), ir.typeName(builderName)]
  addMethod(
    builder,
    ir.publicMethod(named('buildMethodName', 'build'), [], ownType, ir.construct(ownType, values, span)),
  )
  const start = ir.construct(builderType, [], span)
  addMethod(owner, { ...ir.publicMethod(named('builderMethodName', 'builder'), [], builderType, start), static: true })
  const copy = fields.reduce((chain, { name }) => ir.call(chain, name, [ir.ownField(name, span)], span), start)
  if (option(found, 'toBuilder') === true) addMethod(owner, ir.publicMethod('toBuilder', [], builderType, copy))
}

function applyDefaults(owner: ClassDeclaration): void {
  const defaults = annotation(owner, 'FieldDefaults')
  const isValue = annotation(owner, 'Value') !== undefined
  for (const field of owner.fields.filter((each) => !each.static)) {
    if (isValue || option(defaults, 'makeFinal') === true) field.final ||= !annotation(field, 'NonFinal')
    if ((isValue || option(defaults, 'level') === 'PRIVATE') && field.visibility === 'package')
      field.visibility = 'private'
    if (option(defaults, 'level') === 'PUBLIC' && field.visibility === 'package') field.visibility = 'public'
  }
  if (annotation(owner, 'UtilityClass'))
    for (const member of [...owner.fields, ...owner.methods, ...owner.classes]) member.static = true
}

function addLogger(owner: ClassDeclaration): void {
  const { span } = owner
  const value = ir.call(ir.name('org.slf4j.LoggerFactory', span), 'getLogger', [], span)
  const modifiers = { visibility: 'private', static: true, final: true, transient: false } as const
  owner.fields.unshift({ name: 'log', span: { ...span, end: span.start }, annotations: [], value, ...modifiers })
}

export function addLombokMembers(owner: ClassDeclaration): void {
  if (owner.annotations.length === 0 && owner.fields.every((field) => field.annotations.length === 0)) return
  applyDefaults(owner)
  for (const field of owner.fields) addAccessors(owner, field)
  addConstructors(owner)
  const builder = annotation(owner, 'Builder')
  if (builder) addBuilder(owner, builder)
  if (annotation(owner, 'Slf4j', 'Log4j', 'Log4j2', 'Log', 'CommonsLog')) addLogger(owner)
}
