import { block, emptyClass } from '../../ir/build'
import type { ClassDeclaration, ConstructorDeclaration, FieldDeclaration, TypeName } from '../../ir/declarations'
import type { Node } from '../../ir/nodes'
import { once } from '../../model/memoize'
import type { Syntax } from '../syntax'
import { lowerArguments } from './arguments'
import { addDataMembers } from './data-classes'
import { lowerFunction, lowerParameters, lowerVariable } from './functions'
import type { KotlinLowering } from './lowering'
import { has, lowerAnnotations, lowerMember, visibilityOf } from './modifiers'
import { addProperty, lowerField } from './properties'
import { nameOf, typeIn, typeParametersOf } from './types'

const SINGLETONS: Record<string, ClassDeclaration['singleton']> = {
  object_declaration: 'object',
  companion_object: 'companion',
}

export function isClassDeclaration({ type }: Syntax): boolean {
  return type === 'class_declaration' || type in SINGLETONS
}

interface Supertypes {
  superclass?: TypeName
  /** The arguments of the superclass's constructor. */
  arguments?: Syntax
  interfaces: TypeName[]
  /** A field for each `by`. */
  delegates: FieldDeclaration[]
}

function lowerSupertypes(kotlin: KotlinLowering, syntax: Syntax): Supertypes {
  // The spelling for the grammar adds a specifier that has no text.
  const specifiers = syntax.child('delegation_specifiers')?.children.filter(({ text }) => text !== '') ?? []
  const written = specifiers.flatMap((specifier) => specifier.children.at(-1) ?? [])
  const typeOf = (each: Syntax): TypeName => kotlin.types.lower(each.type === 'user_type' ? each : typeIn(each), true)
  // With no primary constructor, only a call of `super` shows that the first is a class.
  const secondaries = syntax.child('class_body')?.childrenOfType('secondary_constructor') ?? []
  const callsSuper = secondaries.some((each) => each.child('constructor_delegation_call')?.child('super'))
  const superclass =
    written.find(({ type }) => type === 'constructor_invocation') ?? (callsSuper ? written[0] : undefined)
  return {
    superclass: superclass && typeOf(superclass),
    arguments: superclass?.child('value_arguments'),
    interfaces: written.filter((each) => each !== superclass).map(typeOf),
    delegates: written
      .filter(({ type }) => type === 'explicit_delegation')
      .map((each, index) => ({
        ...lowerMember(kotlin, each, `$$delegate_${index}`),
        type: typeOf(each),
        value: kotlin.node(each.children.at(-1)),
        final: true,
        transient: false,
        delegate: true,
      })),
  }
}

function lowerSecondaryConstructor(kotlin: KotlinLowering, syntax: Syntax): ConstructorDeclaration {
  const first = syntax.child('constructor_delegation_call')
  return {
    span: syntax.span,
    visibility: visibilityOf(syntax),
    parameters: lowerParameters(kotlin, syntax),
    body: once(() => ({
      delegation: first && {
        to: first.child('this') ? 'this' : 'super',
        arguments: lowerArguments(kotlin, first.child('value_arguments')),
      },
      body: kotlin.node(syntax.child('block')),
    })),
  }
}

/** The compiler adds a constructor without arguments for a primary or overloaded one that needs none. */
function addConstructor(owner: ClassDeclaration, declared: ConstructorDeclaration, isOverloaded: boolean): void {
  const { parameters } = declared
  owner.constructors.push(declared)
  // A call without arguments still means the declared one, which comes first.
  if (isOverloaded && parameters.length > 0 && parameters.every((parameter) => parameter.default))
    owner.constructors.push({ ...declared, parameters: [] })
}

function addPrimaryConstructor(kotlin: KotlinLowering, owner: ClassDeclaration, syntax: Syntax, passed?: Syntax): void {
  const { span } = owner
  const written = syntax.child('primary_constructor')
  if (!written && !passed) return
  const parameters = written?.child('class_parameters')?.children ?? []
  owner.fields.push(
    ...parameters.filter((each) => each.child('val') ?? each.child('var')).map((each) => lowerField(kotlin, each)),
  )
  const primary: ConstructorDeclaration = {
    span,
    visibility: visibilityOf(written),
    primary: true,
    parameters: parameters.map((parameter) => ({
      ...lowerVariable(kotlin, parameter).variable,
      variadic: has(parameter, 'vararg') || undefined,
      default: parameter.child('=') && kotlin.node(parameter.children.at(-1)),
    })),
    body: once(() => ({
      delegation: passed && { to: 'super', arguments: lowerArguments(kotlin, passed) },
      body: block([], span),
    })),
  }
  addConstructor(owner, primary, true)
}

export function addMembers(outer: KotlinLowering, owner: ClassDeclaration, members: Syntax[] = []): ClassDeclaration {
  const kotlin = outer.within({ owner, inLambda: false, returnLabel: undefined })
  for (const syntax of members) {
    if (isClassDeclaration(syntax)) owner.classes.push(lowerClass(kotlin, syntax))
    else if (syntax.type === 'property_declaration') addProperty(kotlin, owner, syntax)
    else if (syntax.type === 'function_declaration') owner.methods.push(lowerFunction(kotlin, syntax))
    else if (syntax.type === 'secondary_constructor')
      addConstructor(
        owner,
        lowerSecondaryConstructor(kotlin, syntax),
        lowerAnnotations(kotlin, syntax).some(({ name }) => name === 'JvmOverloads'),
      )
    else if (syntax.type === 'anonymous_initializer')
      owner.initializers.push({ static: false, body: kotlin.node(syntax.child('block')) })
    else if (syntax.type === 'enum_entry') {
      const body = syntax.child('class_body')
      owner.constants.push({
        name: nameOf(syntax.child('identifier')),
        span: syntax.span,
        arguments: lowerArguments(kotlin, syntax.child('value_arguments')),
        body: body && lowerAnonymousClass(kotlin, body, nameOf(syntax.child('identifier'))),
      })
    }
  }
  return owner
}

function lowerAnonymousClass(kotlin: KotlinLowering, body: Syntax, name: string): ClassDeclaration {
  return addMembers(kotlin, { ...emptyClass(name, body.span), anonymous: true }, body.children)
}

function kindOf(syntax: Syntax): ClassDeclaration['kind'] {
  if (syntax.child('interface') ?? has(syntax, 'annotation')) return 'interface'
  if (has(syntax, 'enum')) return 'enum'
  return has(syntax, 'data') || has(syntax, 'value') ? 'record' : 'class'
}

export function lowerClass(kotlin: KotlinLowering, syntax: Syntax): ClassDeclaration {
  const name = nameOf(syntax.field('name')) || 'Companion'
  const kind = kindOf(syntax)
  const { superclass, interfaces, delegates, arguments: passed } = lowerSupertypes(kotlin, syntax)
  const declaration: ClassDeclaration = {
    ...emptyClass(name, syntax.span),
    ...lowerMember(kotlin, syntax, name),
    kind,
    singleton: SINGLETONS[syntax.type],
    static: !has(syntax, 'inner'),
    abstract: kind === 'interface' || has(syntax, 'abstract') || has(syntax, 'sealed'),
    typeParameters: typeParametersOf(syntax),
    superclass,
    interfaces,
  }
  addPrimaryConstructor(kotlin, declaration, syntax, passed)
  declaration.fields.push(...delegates)
  addMembers(kotlin, declaration, (syntax.child('class_body') ?? syntax.child('enum_class_body'))?.children)
  if (has(syntax, 'data')) addDataMembers(declaration)
  return declaration
}

export function lowerObjectLiteral(kotlin: KotlinLowering, syntax: Syntax, number: number): Node {
  const { superclass, interfaces, delegates, arguments: passed } = lowerSupertypes(kotlin, syntax)
  const [type = kotlin.types.lower(undefined), ...others] = [...(superclass ? [superclass] : []), ...interfaces]
  const body = lowerAnonymousClass(kotlin, syntax.child('class_body') ?? syntax, String(number))
  return {
    kind: 'new',
    type,
    arguments: lowerArguments(kotlin, passed),
    body: { ...body, interfaces: others, fields: [...delegates, ...body.fields] },
    span: syntax.span,
  }
}
