import { block, emptyClass, ownField, publicMethod, storingConstructor, withMembersOnDemand } from '../../ir/build'
import type {
  Annotation,
  ClassDeclaration,
  ConstructorBody,
  FieldDeclaration,
  MethodDeclaration,
  Visibility,
} from '../../ir/declarations'
import { once } from '../../model/memoize'
import type { Syntax } from '../syntax'
import { addLombokMembers } from './lombok'
import type { JavaLowering } from './lowering'
import { lowerParameters, lowerType, lowerTypeParameters } from './types'

const CLASS_KINDS: Record<string, ClassDeclaration['kind'] | undefined> = {
  class_declaration: 'class',
  interface_declaration: 'interface',
  annotation_type_declaration: 'interface',
  enum_declaration: 'enum',
  record_declaration: 'record',
}
const VISIBILITIES = ['public', 'protected', 'private'] as const

export function isClassDeclaration(syntax: Syntax): boolean {
  return syntax.type in CLASS_KINDS
}

function has(syntax: Syntax, modifier: string): boolean {
  return syntax.child('modifiers')?.child(modifier) !== undefined
}

function lowerAnnotation(java: JavaLowering, syntax: Syntax): Annotation {
  const values = (syntax.field('arguments')?.children ?? []).map((argument) => {
    const value = argument.type === 'element_value_pair' ? argument.field('value') : argument
    return [argument.field('key')?.text ?? 'value', java.node(value)] as const
  })
  // The package is dropped, and the outer class kept: `lombok.Builder.Default` is `Builder.Default`.
  return { name: syntax.field('name')?.text.replace(/^([a-z]\w*\.)+/, '') ?? '', values: Object.fromEntries(values) }
}

function lowerMember(
  java: JavaLowering,
  syntax: Syntax,
  inInterface = false,
): Pick<MethodDeclaration, 'name' | 'span' | 'visibility' | 'static' | 'annotations'> {
  const visibility: Visibility = VISIBILITIES.find((each) => has(syntax, each)) ?? (inInterface ? 'public' : 'package')
  return {
    name: syntax.field('name')?.text ?? '',
    span: syntax.span,
    visibility,
    static: has(syntax, 'static'),
    annotations: syntax.child('modifiers')?.children.map((annotation) => lowerAnnotation(java, annotation)) ?? [],
  }
}

function lowerFields(java: JavaLowering, syntax: Syntax, inInterface: boolean): FieldDeclaration[] {
  const member = lowerMember(java, syntax, inInterface)
  return syntax.fields('declarator').map((declarator) => ({
    ...member,
    name: declarator.field('name')?.text ?? '',
    span: declarator.span,
    static: inInterface || member.static,
    final: inInterface || has(syntax, 'final'),
    transient: has(syntax, 'transient'),
    type: lowerType(syntax.field('type'), declarator.field('dimensions')),
    value: java.optional(declarator.field('value')),
  }))
}

function lowerMethod(java: JavaLowering, syntax: Syntax, inInterface: boolean): MethodDeclaration {
  const body = syntax.field('body')
  return {
    ...lowerMember(java, syntax, inInterface),
    typeParameters: lowerTypeParameters(syntax),
    parameters: lowerParameters(syntax.field('parameters')),
    returnType: lowerType(syntax.field('type')),
    body: body && once(() => java.node(body)),
  }
}

function lowerConstructorBody(java: JavaLowering, syntax: Syntax): ConstructorBody {
  const statements = syntax.field('body')?.children ?? []
  const first = statements.find((statement) => statement.type === 'explicit_constructor_invocation')
  const rest = statements.filter((statement) => statement !== first).map((statement) => java.node(statement))
  const to = first?.field('constructor')?.type === 'this' ? 'this' : 'super'
  return {
    delegation: first && { to, arguments: java.arguments(first.field('arguments')) },
    body: block(rest, syntax.span),
  }
}

function addMember(java: JavaLowering, owner: ClassDeclaration, syntax: Syntax): void {
  const inInterface = owner.kind === 'interface'
  switch (syntax.type) {
    case 'field_declaration':
    case 'constant_declaration':
      owner.fields.push(...lowerFields(java, syntax, inInterface))
      return
    case 'method_declaration':
      owner.methods.push(lowerMethod(java, syntax, inInterface))
      return
    case 'constructor_declaration':
      owner.constructors.push({
        span: syntax.span,
        visibility: lowerMember(java, syntax).visibility,
        parameters: lowerParameters(syntax.field('parameters')),
        body: once(() => lowerConstructorBody(java, syntax)),
      })
      return
    case 'block':
    case 'static_initializer':
      owner.initializers.push({
        static: syntax.type !== 'block',
        body: java.node(syntax.type === 'block' ? syntax : syntax.child('block')),
      })
      return
    case 'enum_constant': {
      const body = syntax.field('body')
      owner.constants.push({
        name: syntax.field('name')?.text ?? '',
        span: syntax.span,
        arguments: java.arguments(syntax.field('arguments')),
        body: body && lowerAnonymousClass(java, body, owner.constants.length + 1),
      })
      return
    }
    case 'enum_body_declarations':
      for (const member of syntax.children) addMember(java, owner, member)
      return
    default:
      if (isClassDeclaration(syntax)) owner.classes.push(lowerMemberClass(java, syntax, inInterface))
  }
}

function addRecordMembers(java: JavaLowering, record: ClassDeclaration, syntax: Syntax): void {
  const { span } = record
  const components = lowerParameters(syntax.field('parameters'))
  for (const { name, type } of components) {
    const modifiers = { visibility: 'private', static: false, final: true, transient: false } as const
    record.fields.push({ name, type, span, annotations: [], ...modifiers })
    if (!record.methods.some((method) => method.name === name && method.parameters.length === 0))
      record.methods.push(publicMethod(name, [], type, ownField(name, span)))
  }
  const names = (parameters: { name: string }[]): string => parameters.map(({ name }) => name).join()
  if (record.constructors.some(({ parameters }) => names(parameters) === names(components))) return
  const compact = syntax.field('body')?.child('compact_constructor_declaration')?.field('body')
  record.constructors.push(storingConstructor(components, span, compact && once(() => java.node(compact))))
}

function lowerHeader(java: JavaLowering, syntax: Syntax, inInterface: boolean): ClassDeclaration {
  const kind = CLASS_KINDS[syntax.type] ?? 'class'
  const member = lowerMember(java, syntax, inInterface)
  const superclass = syntax.field('superclass')?.children[0]
  const interfaces = syntax.child('super_interfaces') ?? syntax.child('extends_interfaces')
  return {
    ...emptyClass(member.name, member.span),
    ...member,
    kind,
    static: member.static || inInterface || kind !== 'class',
    abstract: kind === 'interface' || has(syntax, 'abstract'),
    typeParameters: lowerTypeParameters(syntax),
    superclass: superclass && lowerType(superclass),
    interfaces: interfaces?.child('type_list')?.children.map((type) => lowerType(type)) ?? [],
  }
}

export function lowerClass(java: JavaLowering, syntax: Syntax, inInterface = false): ClassDeclaration {
  const declaration = lowerHeader(java, syntax, inInterface)
  for (const child of syntax.field('body')?.children ?? []) addMember(java, declaration, child)
  if (declaration.kind === 'record') addRecordMembers(java, declaration, syntax)
  addLombokMembers(declaration)
  return declaration
}

/** A generated file holds thousands of these, of which a job uses a few. */
function lowerMemberClass(java: JavaLowering, syntax: Syntax, inInterface: boolean): ClassDeclaration {
  return withMembersOnDemand(
    lowerHeader(java, syntax, inInterface),
    once(() => lowerClass(java, syntax, inInterface)),
  )
}

export function lowerAnonymousClass(java: JavaLowering, body: Syntax, number: number): ClassDeclaration {
  const declaration = { ...emptyClass(String(number), body.span), anonymous: true }
  for (const child of body.children) addMember(java, declaration, child)
  return declaration
}
