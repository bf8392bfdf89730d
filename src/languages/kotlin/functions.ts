// Named functions, anonymous ones and lambdas.
import { block, call, name, typeName } from '../../ir/build'
import type { MethodDeclaration, Parameter } from '../../ir/declarations'
import type { Node } from '../../ir/nodes'
import { once } from '../../model/memoize'
import type { Syntax } from '../syntax'
import { expecting } from './expected-types'
import type { KotlinLowering } from './lowering'
import { has, lowerMember } from './modifiers'
import { nameOf, typeIn, typeParametersOf } from './types'

/** The label that a plain `return` in an anonymous function goes to. */
const ANONYMOUS_FUNCTION = '<fun>'

/** A variable, or a hidden one whose components `declarations` gives their names. */
export function lowerVariable(
  kotlin: KotlinLowering,
  syntax: Syntax,
  position = 0,
): { variable: Parameter; declarations: Node[] } {
  const parameterOf = (each: Syntax): Parameter => ({
    name: nameOf(each.child('identifier')),
    type: kotlin.types.optional(typeIn(each)),
  })
  if (syntax.type !== 'multi_variable_declaration') return { variable: parameterOf(syntax), declarations: [] }
  const { span } = syntax
  const whole = `<parts ${position}>`
  const declarations = syntax.children.map((part, index): Node => {
    const value = call(name(whole, span), `component${index + 1}`, [], span)
    return { kind: 'declare', ...parameterOf(part), value, span }
  })
  return { variable: { name: whole }, declarations }
}

export function lowerLambda(outer: KotlinLowering, syntax: Syntax, label?: string): Node {
  const { span } = syntax
  const kotlin = outer.within({ inLambda: true })
  const declared = syntax.child('lambda_parameters')
  const variables = declared?.children.map((each, index) => lowerVariable(kotlin, each, index)) ?? []
  const statements = syntax.children.filter((child) => child !== declared).map((child) => kotlin.node(child))
  const hasIt = !syntax.child('->') && /\bit\b/.test(syntax.text)
  const parameters = hasIt ? [{ name: 'it', onlyIfPassed: true }] : variables.map(({ variable }) => variable)
  const body = block([...variables.flatMap(({ declarations }) => declarations), ...statements], span)
  return { kind: 'lambda', parameters, body, label, span }
}

/** The grammar puts a parameter's modifiers and its default beside it, not in it. */
export function lowerParameters(kotlin: KotlinLowering, declaration: Syntax): Parameter[] {
  const tokens = declaration.child('function_value_parameters')?.tokens ?? []
  return tokens.flatMap((token, index) =>
    token.type === 'parameter'
      ? {
          ...lowerVariable(kotlin, token).variable,
          variadic: has(tokens[index - 1], 'vararg') || undefined,
          default: tokens[index + 1]?.type === '=' ? kotlin.node(tokens[index + 2]) : undefined,
        }
      : [],
  )
}

/** The type in front of an extension's name. */
export function receiverOf(kotlin: KotlinLowering, declaration: Syntax): Parameter | undefined {
  const dot = declaration.child('.')
  return dot && { name: 'this', type: kotlin.types.lower(typeIn(declaration), true) }
}

export function bodyOf(declaration: Syntax): Syntax | undefined {
  return declaration.child('function_body')?.children[0]
}

export function lowerFunction(outer: KotlinLowering, syntax: Syntax): MethodDeclaration {
  const kotlin = outer.within({ inLambda: false, returnLabel: undefined })
  const body = bodyOf(syntax)
  const returnsUnit = !syntax.child('function_body')?.child('=')
  const returnType = kotlin.types.optional(typeIn(syntax, ':'))
  const typeParameters = typeParametersOf(syntax)
  const receiver = receiverOf(kotlin, syntax)
  // Any value fits a type parameter, whose name could be taken for a class's.
  const untyped = (parameter: Parameter): Parameter =>
    typeParameters.includes(parameter.type?.name ?? '') ? { ...parameter, type: undefined } : parameter
  return {
    ...lowerMember(kotlin, syntax, nameOf(syntax.field('name'))),
    typeParameters,
    parameters: lowerParameters(kotlin, syntax).map(untyped),
    returnType: returnType ?? (returnsUnit ? typeName('void') : undefined),
    receiver: receiver && untyped(receiver),
    // An override may be of a getter in Java.
    plain: !has(syntax, 'override'),
    body: body && once(() => expecting(returnType, kotlin.node(body))),
  }
}

export function lowerAnonymousFunction(outer: KotlinLowering, syntax: Syntax): Node {
  const kotlin = outer.within({ inLambda: false, returnLabel: ANONYMOUS_FUNCTION })
  const receiver = receiverOf(kotlin, syntax)
  const parameters = [...(receiver ? [receiver] : []), ...lowerParameters(kotlin, syntax)]
  return { kind: 'lambda', parameters, body: kotlin.node(bodyOf(syntax)), label: ANONYMOUS_FUNCTION, span: syntax.span }
}
