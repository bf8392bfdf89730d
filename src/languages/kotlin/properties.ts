import { assign, block, call, literal, name, ownField, publicMethod, typeName } from '../../ir/build'
import type { ClassDeclaration, FieldDeclaration, MethodDeclaration, TypeName } from '../../ir/declarations'
import type { Node } from '../../ir/nodes'
import { once } from '../../model/memoize'
import type { Syntax } from '../syntax'
import { conventions } from './conventions'
import { expecting } from './expected-types'
import { bodyOf, lowerVariable, receiverOf } from './functions'
import type { KotlinLowering } from './lowering'
import { has, lowerMember, visibilityOf } from './modifiers'
import { nameOf, typeIn } from './types'

/** These only store a value, as a field does. */
const PLAIN_DELEGATE = /^Delegates\.notNull\b/

function declaredType(kotlin: KotlinLowering, property: Syntax): TypeName | undefined {
  return kotlin.types.optional(typeIn(property.child('variable_declaration')))
}

function initialValueOf(kotlin: KotlinLowering, syntax: Syntax): Node | undefined {
  const written = syntax.child('=') && syntax.tokens[syntax.tokens.findIndex(({ type }) => type === '=') + 1]
  return written && expecting(declaredType(kotlin, syntax), kotlin.node(written))
}

function delegateOf(kotlin: KotlinLowering, syntax: Syntax): Node | undefined {
  const delegate = syntax.child('property_delegate')?.children[0]
  return delegate && !PLAIN_DELEGATE.test(delegate.text)
    ? expecting(declaredType(kotlin, syntax), kotlin.node(delegate))
    : undefined
}

function askDelegate(delegate: Node, property: string, ...value: Node[]): Node {
  return call(undefined, '<delegate>', [delegate, literal(property, delegate.span), ...value], delegate.span)
}

export function lowerLocalProperty(kotlin: KotlinLowering, syntax: Syntax): Node {
  const { span } = syntax
  const declared = syntax.child('variable_declaration') ?? syntax.child('multi_variable_declaration') ?? syntax
  const { variable, declarations } = lowerVariable(kotlin, declared)
  const delegate = delegateOf(kotlin, syntax)
  const value = delegate ? askDelegate(delegate, variable.name) : initialValueOf(kotlin, syntax)
  const declaration: Node = { kind: 'declare', ...variable, value, lazy: delegate !== undefined, span }
  return declarations.length > 0
    ? { kind: 'block', body: [declaration, ...declarations], inline: true, span }
    : declaration
}

/** Of a property in a class's body, or in its primary constructor. */
export function lowerField(kotlin: KotlinLowering, syntax: Syntax): FieldDeclaration {
  const declared = syntax.child('variable_declaration') ?? syntax
  const member = lowerMember(kotlin, syntax, nameOf(declared.child('identifier')))
  const type = kotlin.types.optional(typeIn(declared))
  return {
    ...member,
    // An internal property's accessors have other names on the JVM.
    visibility: has(syntax, 'internal') ? 'package' : member.visibility,
    type: type && has(syntax, 'vararg') ? { ...type, dimensions: type.dimensions + 1 } : type,
    final: !syntax.child('var'),
    // The compiler inlines a constant, so it can be used above its declaration.
    lazy: has(syntax, 'const'),
    transient: member.annotations.some((annotation) => annotation.name === 'Transient'),
    property: true,
  }
}

/** As on the JVM, the field holds the delegate, and the accessors ask it. */
function addDelegatedProperty(owner: ClassDeclaration, property: FieldDeclaration, delegate: Node): void {
  const { span, type } = property
  const field = `${property.name}$delegate`
  const stored = ownField(field, span)
  const isLazy = delegate.kind === 'call' && delegate.name === 'lazy'
  const held = { type: isLazy ? typeName('kotlin.Lazy') : undefined, value: delegate }
  owner.fields.push({ ...property, ...held, name: field, visibility: 'private', final: true })
  owner.methods.push(publicMethod(conventions.getterOf(property.name), [], type, askDelegate(stored, property.name)))
  const write = askDelegate(stored, property.name, name('value', span))
  if (!property.final)
    owner.methods.push(publicMethod(conventions.setterOf(property.name), [{ name: 'value' }], undefined, write))
}

/** A property is a field alone until it has accessors of its own, and has no field unless it stores a value. */
export function addProperty(outer: KotlinLowering, owner: ClassDeclaration, syntax: Syntax): void {
  const field = lowerField(outer, syntax)
  const delegate = delegateOf(outer, syntax)
  if (delegate) {
    addDelegatedProperty(owner, field, delegate)
    return
  }
  const { span, type } = field
  const kotlin = outer.within({ inLambda: false, returnLabel: undefined, backingField: field.name })
  const [getter, setter] = [syntax.child('getter'), syntax.child('setter')]
  const [getterBody, setterBody] = [getter && bodyOf(getter), setter && bodyOf(setter)]
  const receiver = receiverOf(kotlin, syntax)
  const accessor = (method: MethodDeclaration, body: Syntax | undefined): MethodDeclaration => ({
    ...method,
    span,
    receiver,
    body: body ? once(() => expecting(method.returnType, kotlin.node(body))) : method.body,
  })
  const read = publicMethod(conventions.getterOf(field.name), [], type, ownField(field.name, span))
  const isAbstract = has(syntax, 'abstract') || (owner.kind === 'interface' && !getterBody)
  if (isAbstract) owner.methods.push({ ...read, body: undefined })
  else if (getterBody) owner.methods.push({ ...accessor(read, getterBody), visibility: field.visibility })
  if (setter) {
    const parameter = { name: nameOf(setter.child('identifier')) || 'value', type }
    const store = block([assign(ownField(field.name, span), name(parameter.name, span))], span)
    const write = publicMethod(conventions.setterOf(field.name), [parameter], typeName('void'), store)
    owner.methods.push({ ...accessor(write, setterBody), visibility: visibilityOf(setter) })
  }
  const stores = [getterBody, ...(field.final ? [] : [setterBody])].some((body) => !body || /\bfield\b/.test(body.text))
  if (stores && !isAbstract && !receiver)
    owner.fields.push({ ...field, value: initialValueOf(outer, syntax), property: !getterBody && !setter })
}
