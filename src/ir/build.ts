// Short forms for the nodes that lowerings make up, where the source has no syntax for them.
import type { Span } from '../model/location'
import type { ClassDeclaration, ConstructorDeclaration, MethodDeclaration, Parameter, TypeName } from './declarations'
import type { BinaryOperator, Node, Primitive } from './nodes'

export function typeName(name: string, typeArguments: TypeName[] = []): TypeName {
  return { name, arguments: typeArguments, dimensions: 0 }
}

export function literal(value: Primitive, span: Span): Node {
  return { kind: 'literal', value, span }
}

export function name(identifier: string, span: Span): Node {
  return { kind: 'name', name: identifier, span }
}

export function ownField(field: string, span: Span): Node {
  return { kind: 'member', target: { kind: 'this', span }, name: field, span }
}

export function call(target: Node | undefined, method: string, values: Node[], span: Span): Node {
  const callArguments = values.map((value) => ({ value }))
  return { kind: 'call', target, name: method, arguments: callArguments, typeArguments: [], line: span.line, span }
}

export function construct(type: TypeName, values: Node[], span: Span): Node {
  return { kind: 'new', type, arguments: values.map((value) => ({ value })), span }
}

export function assign(target: Node, value: Node): Node {
  return { kind: 'assign', target, value, span: target.span }
}

export function block(body: Node[], span: Span): Node {
  return { kind: 'block', body, span }
}

export function publicMethod(
  methodName: string,
  parameters: Parameter[],
  returnType: TypeName | undefined,
  body: Node,
): MethodDeclaration {
  return {
    name: methodName,
    span: body.span,
    visibility: 'public',
    static: false,
    annotations: [],
    typeParameters: [],
    parameters,
    returnType,
    body: () => body,
  }
}

/** A constructor that runs `first`, then stores each parameter in the field of its name. */
export function storingConstructor(parameters: Parameter[], span: Span, first?: () => Node): ConstructorDeclaration {
  const stores = parameters.map((parameter) => assign(ownField(parameter.name, span), name(parameter.name, span)))
  return {
    span,
    visibility: 'public',
    parameters,
    body: () => ({ body: block(first ? [first(), ...stores] : stores, span) }),
  }
}

export function emptyClass(className: string, span: Span): ClassDeclaration {
  return {
    kind: 'class',
    name: className,
    span,
    visibility: 'public',
    static: false,
    abstract: false,
    annotations: [],
    typeParameters: [],
    interfaces: [],
    fields: [],
    methods: [],
    constructors: [],
    initializers: [],
    constants: [],
    classes: [],
  }
}

const MEMBER_LISTS = ['fields', 'methods', 'constructors', 'initializers', 'constants', 'classes'] as const

/** The header, with the members of the whole class, which is asked for only once one of them is. */
export function withMembersOnDemand(header: ClassDeclaration, whole: () => ClassDeclaration): ClassDeclaration {
  for (const list of MEMBER_LISTS) Object.defineProperty(header, list, { get: () => whole()[list] })
  return header
}

export function binary(operator: BinaryOperator, left: Node, right: Node, span: Span): Node {
  return { kind: 'binary', operator, left, right, span }
}

/** The parts joined by `+`. The first is text, so the whole is. */
export function concatenation(parts: Node[], span: Span): Node {
  return parts.reduce((left, right) => binary('+', left, right, span))
}
