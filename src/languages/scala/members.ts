// Values, methods and givens, which are lowered alike in a class and in a block.
import * as ir from '../../ir/build'
import type { FieldDeclaration, MethodDeclaration, TypeName } from '../../ir/declarations'
import type { Node } from '../../ir/nodes'
import { once } from '../../model/memoize'
import { withPlaceholders } from './functions'
import type { ScalaLowering } from './lowering'
import { bindingsOf, variablesOf } from './patterns'
import { lowerModifiers, lowerParameters, typeParametersOf } from './signatures'
import { has, type Signature, type Tree } from './tree'

type Given = Tree<'Defn.Given' | 'Defn.GivenAlias'>

/** What `var count: Int = _` starts as. */
function zeroOf(type: TypeName | undefined): bigint | boolean | null {
  if (!type || type.dimensions > 0) return null
  return /^(Int|Long|Short|Byte|Double|Float)$/.test(type.name) ? 0n : type.name === 'Boolean' ? false : null
}

function lowerVariables(scala: ScalaLowering, tree: Tree<'Defn.Val' | 'Defn.Var'>): FieldDeclaration[] {
  const modifiers = lowerModifiers(scala, tree)
  const { span, annotations } = modifiers
  const type = scala.optionalType(tree.decltpe)
  const written = tree.type === 'Defn.Val' ? tree.rhs : tree.body
  const isZero = written.type === 'Term.Placeholder' || /\buninitialized$/.test(scala.text(written))
  const value = isZero ? ir.literal(zeroOf(type), span) : withPlaceholders(scala, written)
  const field = {
    ...modifiers,
    final: tree.type === 'Defn.Val',
    transient: annotations.some(({ name }) => name === 'transient'),
    lazy: has(tree, 'Lazy') || undefined,
    property: true,
  }
  return tree.pats.flatMap((pattern) => {
    if (pattern.type === 'Pat.Var') return { ...field, name: pattern.name.value, type, value }
    const names = variablesOf(pattern)
    const whole = `<${names.join()}>`
    const bindings = bindingsOf(scala, pattern, ir.name(whole, span))
    return [
      { ...field, name: whole, type, value, implicit: undefined },
      ...names.map((name) => ({ ...field, name, value: ir.block([...bindings, ir.name(name, span)], span) })),
    ]
  })
}

function givenOf(scala: ScalaLowering, tree: Given): { name: string; type?: TypeName; value: () => Node } {
  const written = tree.type === 'Defn.Given' ? tree.templ.inits[0]?.tpe : tree.decltpe
  return {
    name: tree.name.value || `<given ${written ? scala.text(written) : ''}>`,
    type: scala.optionalType(written),
    value: once(() => scala.node(tree.type === 'Defn.Given' ? { ...tree, type: 'Term.NewAnonymous' } : tree.body)),
  }
}

function isGiven(tree: Tree): tree is Given {
  return tree.type === 'Defn.Given' || tree.type === 'Defn.GivenAlias'
}

export function lowerFields(scala: ScalaLowering, tree: Tree): FieldDeclaration[] {
  if (tree.type === 'Defn.Val' || tree.type === 'Defn.Var') return lowerVariables(scala, tree)
  if (!isGiven(tree) || tree.paramClauseGroups.length > 0) return []
  const { name, type, value } = givenOf(scala, tree)
  const kind = { implicit: true, lazy: true, property: true, final: true, transient: false }
  return [{ ...lowerModifiers(scala, tree), ...kind, name, type, value: value() }]
}

function lowerDef(
  scala: ScalaLowering,
  tree: Tree<'Defn.Def' | 'Decl.Def'> | Given,
  around: Signature[] = [],
): MethodDeclaration {
  const signatures = [...tree.paramClauseGroups, ...around]
  const type = scala.optionalType(tree.decltpe)
  const method: MethodDeclaration = {
    ...lowerModifiers(scala, tree),
    name: tree.name.value,
    typeParameters: typeParametersOf(signatures),
    parameters: lowerParameters(scala, signatures),
    returnType: type?.name === 'Unit' ? ir.typeName('void') : type,
    body: tree.type === 'Defn.Def' ? once(() => withPlaceholders(scala, tree.body)) : undefined,
  }
  if (!isGiven(tree)) return method
  const given = givenOf(scala, tree)
  return { ...method, name: given.name, implicit: true, returnType: given.type, body: given.value }
}

function lowerExtensions(
  scala: ScalaLowering,
  { paramClauseGroup, body }: Tree<'Defn.ExtensionGroup'>,
): MethodDeclaration[] {
  const own = paramClauseGroup.paramClauses.find(({ mod }) => !mod)
  const [receiver] = lowerParameters(scala, [{ tparamClause: { values: [] }, paramClauses: own ? [own] : [] }])
  const rest = { ...paramClauseGroup, paramClauses: paramClauseGroup.paramClauses.filter((each) => each !== own) }
  return (body.type === 'Term.Block' ? body.stats : [body]).flatMap((each) =>
    each.type === 'Defn.Def' ? { ...lowerDef(scala, each, [rest]), receiver } : [],
  )
}

/** An implicit class is also a conversion to itself. */
function conversionTo(scala: ScalaLowering, tree: Tree<'Defn.Class'>): MethodDeclaration {
  const span = scala.span(tree)
  const type = ir.typeName(tree.name.value)
  const parameters = lowerParameters(scala, [{ ...tree, paramClauses: tree.ctor.paramClauses }])
  const given = parameters.map(({ name, list }) => ({ value: ir.name(name, span), list }))
  const method = ir.publicMethod(type.name, parameters, type, { kind: 'new', type, arguments: given, span })
  return { ...method, implicit: true, typeParameters: typeParametersOf([tree]) }
}

export function lowerMethods(scala: ScalaLowering, tree: Tree): MethodDeclaration[] {
  switch (tree.type) {
    case 'Defn.Def':
    case 'Decl.Def':
      return [lowerDef(scala, tree)]
    case 'Defn.Given':
    case 'Defn.GivenAlias':
      return tree.paramClauseGroups.length > 0 ? [lowerDef(scala, tree)] : []
    case 'Defn.ExtensionGroup':
      return lowerExtensions(scala, tree)
    case 'Defn.Class':
      return has(tree, 'Implicit') ? [conversionTo(scala, tree)] : []
    case 'Defn.Object': {
      const [parent] = tree.templ.inits
      if (!parent || !has(tree, 'Implicit')) return []
      const object = ir.name(tree.name.value, scala.span(tree))
      return [{ ...ir.publicMethod(`<object ${tree.name.value}>`, [], scala.type(parent.tpe), object), implicit: true }]
    }
    case 'Decl.Val':
    case 'Decl.Var':
      // An abstract value stores nothing.
      return tree.pats.flatMap(variablesOf).map((name) => ({
        ...lowerModifiers(scala, tree),
        name,
        typeParameters: [],
        parameters: [],
        returnType: scala.optionalType(tree.decltpe),
      }))
    default:
      return []
  }
}

export function isStatement({ type }: Tree): boolean {
  return /^(Term|Lit)\./.test(type) && type !== 'Term.EndMarker'
}
