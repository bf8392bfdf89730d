// Classes, traits, objects and enums.
import * as ir from '../../ir/build'
import type { ClassDeclaration, ConstructorDeclaration, FieldDeclaration, Parameter } from '../../ir/declarations'
import { once } from '../../model/memoize'
import { addGeneratedMembers } from './generated'
import type { ScalaLowering } from './lowering'
import { scalaClass } from './made-up'
import { isStatement, lowerFields, lowerMethods } from './members'
import { lowerModifiers, lowerParameters, typeParametersOf } from './signatures'
import { descendants, has, type Tree } from './tree'

type ClassTree = Tree<'Defn.Class' | 'Defn.Trait' | 'Defn.Enum'>

/** Parents that add no member, and so must not stand where a superclass does. */
const MARKERS = /^((java\.io\.|scala\.)?Serializable|Product|Object|AnyVal|App|Cloneable)$/

function lowerSecondaryConstructor(scala: ScalaLowering, tree: Tree<'Ctor.Secondary'>): ConstructorDeclaration {
  const { span, visibility } = lowerModifiers(scala, tree)
  return {
    span,
    visibility,
    parameters: lowerParameters(scala, [{ tparamClause: { values: [] }, paramClauses: tree.paramClauses }], true),
    body: once(() => ({
      delegation: { to: 'this', arguments: scala.arguments(tree.body.init.argClauses) },
      body: scala.block(tree.body.stats, span),
    })),
  }
}

function addEnumCases(scala: ScalaLowering, owner: ClassDeclaration, tree: Tree): void {
  const span = scala.span(tree)
  if (tree.type === 'Defn.RepeatedEnumCase')
    owner.constants.push(...tree.cases.map(({ value }) => ({ name: value, span, arguments: [] })))
  if (tree.type !== 'Defn.EnumCase') return
  const { name, inits, pos } = tree
  if (tree.ctor.paramClauses.length === 0) {
    owner.constants.push({ name: name.value, span, arguments: scala.arguments(inits[0]?.argClauses ?? []) })
    return
  }
  const templ: Tree<'Template'> = { type: 'Template', inits, body: { stats: [] }, pos }
  const declaration = lowerClass(scala, { ...tree, type: 'Defn.Class', mods: [{ type: 'Mod.Case', pos }], templ })
  owner.classes.push({ ...declaration, static: true, superclass: ir.typeName(owner.name) })
}

export function addMembers(scala: ScalaLowering, owner: ClassDeclaration, stats: Tree[]): void {
  owner.classes.push(...lowerClasses(scala, stats, owner.singleton !== undefined))
  for (const tree of stats) {
    owner.fields.push(...lowerFields(scala, tree))
    owner.methods.push(...lowerMethods(scala, tree))
    addEnumCases(scala, owner, tree)
    if (tree.type === 'Ctor.Secondary') owner.constructors.push(lowerSecondaryConstructor(scala, tree))
    if (isStatement(tree)) owner.initializers.push({ static: false, body: scala.node(tree) })
  }
}

function addTemplate(
  scala: ScalaLowering,
  owner: ClassDeclaration,
  { earlyClause, inits, body }: Tree<'Template'>,
): void {
  const { span } = owner
  const parents = inits.map(({ tpe }) => scala.type(tpe))
  const [first] = owner.anonymous ? parents : parents.filter(({ name }) => !MARKERS.test(name))
  owner.mixesIn = true
  owner.superclass = first
  owner.interfaces = parents.filter((parent) => parent !== first && parent.name !== 'Object')
  addMembers(scala, owner, [...(earlyClause?.stats ?? []), ...body.stats])
  const alias = body.selfOpt?.name.value
  if (alias && !/^(this|_)$/.test(alias))
    owner.methods.push(ir.publicMethod(alias, [], undefined, { kind: 'this', span }))
}

function primaryConstructor(
  scala: ScalaLowering,
  template: Tree<'Template'>,
  parameters: Parameter[],
): ConstructorDeclaration {
  const span = scala.span(template)
  const body = once(() => ({
    delegation: { to: 'super', arguments: scala.arguments(template.inits[0]?.argClauses ?? []) } as const,
    body: ir.literal(null, span),
  }))
  return { span, visibility: 'public', parameters, primary: true, body }
}

/** A plain parameter is stored only if it is used after the object is made. */
function parameterFields(scala: ScalaLowering, tree: ClassTree, parameters: Parameter[]): FieldDeclaration[] {
  const later = tree.templ.body.stats.filter(
    (each) => !isStatement(each) && (!/^Defn\.Va[lr]$/.test(each.type) || ('mods' in each && has(each, 'Lazy'))),
  )
  const used = new Set(descendants(later).flatMap((each) => (each.type === 'Term.Name' ? each.value : [])))
  const written = tree.ctor.paramClauses.flatMap(({ values }) => values)
  return parameters.flatMap(({ name, type, list, implicit, variadic }) => {
    const parameter = written.find((each) => each.name.value === name) ?? { mods: [], pos: tree.ctor.pos }
    const isVariable = has(parameter, 'VarParam')
    const isProperty = isVariable || has(parameter, 'ValParam') || (has(tree, 'Case') && !list)
    if (!isProperty && !implicit && !used.has(name)) return []
    const modifiers = lowerModifiers(scala, parameter)
    return {
      ...modifiers,
      name,
      type: variadic && type ? scalaClass('Seq', [type]) : type,
      implicit,
      visibility: isProperty ? modifiers.visibility : 'private',
      final: !isVariable,
      transient: modifiers.annotations.some((each) => each.name === 'transient'),
      property: isProperty,
    }
  })
}

function lowerClass(scala: ScalaLowering, tree: ClassTree): ClassDeclaration {
  const parameters = lowerParameters(scala, [{ ...tree, paramClauses: tree.ctor.paramClauses }], true)
  const { visibility } = lowerModifiers(scala, tree.ctor)
  const kinds = {
    'Defn.Class': has(tree, 'Case') ? 'record' : 'class',
    'Defn.Trait': 'interface',
    'Defn.Enum': 'enum',
  } as const
  const declaration: ClassDeclaration = {
    ...ir.emptyClass(tree.name.value, scala.span(tree)),
    annotations: lowerModifiers(scala, tree).annotations,
    kind: kinds[tree.type],
    abstract: tree.type === 'Defn.Trait' || has(tree, 'Abstract'),
    typeParameters: typeParametersOf([tree]),
    fields: parameterFields(scala, tree, parameters),
    constructors: [{ ...primaryConstructor(scala, tree.templ, parameters), visibility }],
  }
  addTemplate(scala, declaration, tree.templ)
  addGeneratedMembers(declaration, has(tree, 'Case'))
  return declaration
}

function lowerObject(scala: ScalaLowering, tree: Tree<'Defn.Object'>): ClassDeclaration {
  const declaration: ClassDeclaration = {
    ...ir.emptyClass(tree.name.value, scala.span(tree)),
    singleton: 'object',
    constructors: [primaryConstructor(scala, tree.templ, [])],
  }
  addTemplate(scala, declaration, tree.templ)
  addGeneratedMembers(declaration, has(tree, 'Case'))
  return declaration
}

/** A companion goes inside its class, with no name of its own, so that the two are `Order` and `Order$` as on the JVM. */
export function lowerClasses(scala: ScalaLowering, stats: Tree[], isStatic: boolean): ClassDeclaration[] {
  const classes = stats
    .filter((tree) => tree.type === 'Defn.Class' || tree.type === 'Defn.Trait' || tree.type === 'Defn.Enum')
    .map((tree) => lowerClass(scala, tree))
  for (const tree of stats.filter((each) => each.type === 'Defn.Object')) {
    const object = lowerObject(scala, tree)
    const partner = classes.find(({ name }) => name === object.name)
    if (partner) partner.classes.push({ ...object, name: '', singleton: 'companion', static: true })
    else classes.push(object)
  }
  return classes.map((each) => ({ ...each, static: isStatic }))
}

export function lowerAnonymousClass(
  scala: ScalaLowering,
  template: Tree<'Template'>,
  number: number,
): ClassDeclaration {
  const declaration = { ...ir.emptyClass(String(number), scala.span(template)), anonymous: true }
  addTemplate(scala, declaration, template)
  return declaration
}
