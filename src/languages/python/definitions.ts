// What has a body of its own: functions, lambdas, classes and comprehensions.
import { assign, block, call, literal, name, publicMethod } from '../../ir/build'
import type { Argument, Node } from '../../ir/nodes'
import { CLASS, CONSUMER } from '../../ir/python'
import type { Span } from '../../model/location'
import { once } from '../../model/memoize'
import type { Syntax } from '../syntax'
import { bindingsOf, namesIn } from './bindings'
import { lowerPair } from './expressions'
import type { Body, PythonLowering } from './lowering'
import { forEach, operation, yielded } from './nodes'

interface Definition {
  name: string
  span: Span
  /** With their stars. A lone `*` is one too. */
  parameters: string[]
  defaults?: Argument[]
  body: Body
  lower(inside: PythonLowering): Node
}

function withoutStars(parameter: string): string {
  return parameter.replace(/^\*+(?=.)/, '')
}

function functionValue(lowering: PythonLowering, definition: Definition): Node {
  const { span, parameters, body, defaults = [] } = definition
  const names = [...parameters.map(withoutStars), CONSUMER]
  const variables = body.kind === 'function' ? [...body.locals].filter((local) => !names.includes(local)) : []
  const declarations = variables.map((variable): Node => ({ kind: 'declare', name: variable, span }))
  const declaration = {
    ...publicMethod(
      definition.name,
      names.map((each) => ({ name: each })),
      undefined,
      literal(null, span),
    ),
    body: once(() => block([...declarations, definition.lower(lowering.inside(body))], span)),
  }
  const made = operation('<function>', span, parameters.join(' '), body.yields)
  made.arguments.push(...defaults)
  return block([{ kind: 'declare-function', declaration, span }, made], span)
}

function parameterName(parameter: Syntax): string {
  const written = parameter.field('name') ?? (parameter.type === 'typed_parameter' ? parameter.children[0] : parameter)
  return written?.text.replace(/\s/g, '') ?? ''
}

function lowerFunction(lowering: PythonLowering, syntax: Syntax): Node {
  const { span } = syntax
  const written = syntax.field('parameters')?.children.filter(({ type }) => type !== 'positional_separator') ?? []
  const parameters = written.map(parameterName)
  const code = syntax.field('body')
  return functionValue(lowering, {
    name: syntax.field('name')?.text ?? '<lambda>',
    span,
    parameters,
    defaults: written
      .filter((each) => each.field('value'))
      .map((each) => ({ name: parameterName(each), value: lowering.node(each.field('value')) })),
    body: { kind: 'function', self: parameters[0], ...bindingsOf(code, parameters.map(withoutStars)) },
    lower: (inside) =>
      syntax.type === 'lambda' ? inside.node(code) : block([inside.node(code), literal(null, span)], span),
  })
}

function lowerClass(lowering: PythonLowering, syntax: Syntax): Node {
  const { span } = syntax
  const className = syntax.field('name')?.text ?? ''
  const code = syntax.field('body')
  const fill = functionValue(lowering, {
    name: className,
    span,
    parameters: [CLASS],
    body: { kind: 'class', ...bindingsOf(code, []) },
    lower: (inside) => inside.node(code),
  })
  const made = operation('<class>', span, className, fill)
  made.arguments.push(...lowering.arguments(syntax.field('superclasses')))
  return made
}

function lowerNamed(lowering: PythonLowering, syntax: Syntax): Node {
  const definition = syntax.field('definition') ?? syntax
  const plain = (definition.type === 'class_definition' ? lowerClass : lowerFunction)(lowering, definition)
  const decorated = syntax
    .childrenOfType('decorator')
    .reduceRight((inner, { span, children }) => operation('<decorate>', span, lowering.node(children[0]), inner), plain)
  return assign(lowering.variable(definition.field('name')?.text ?? '', syntax.span), decorated)
}

/** As in Python, it is a generator that is handed its first iterable, which is evaluated outside it. */
function lowerGenerator(lowering: PythonLowering, syntax: Syntax): Node {
  const { span } = syntax
  const clauses = syntax.children.filter(({ type }) => type === 'for_in_clause' || type === 'if_clause')
  const [first] = clauses
  const code = syntax.field('body')
  const targets = clauses.flatMap((clause) => namesIn(clause.field('left')))
  const outermost = '<iterable>'
  const around = (inside: PythonLowering, inner: Node, clause: Syntax): Node => {
    if (clause.type === 'if_clause')
      return { kind: 'if', condition: inside.condition(clause.children[0]), then: inner, span }
    const iterable = clause === first ? name(outermost, span) : inside.node(clause.field('right'))
    return forEach(operation('<iterate>', clause.span, iterable), clause.span, (element) =>
      block([inside.store(clause.field('left'), element), inner], span),
    )
  }
  const generator = functionValue(lowering, {
    name: '<genexpr>',
    span,
    parameters: [outermost],
    body: { kind: 'function', locals: new Set(targets), globals: new Set(), yields: true },
    lower: (inside) =>
      clauses.reduceRight(
        (inner, clause) => around(inside, inner, clause),
        yielded(code?.type === 'pair' ? lowerPair(inside, code) : inside.node(code), span),
      ),
  })
  return call(generator, '__call__', [lowering.node(first?.field('right'))], span)
}

export function lowerDefinition(lowering: PythonLowering, syntax: Syntax): Node | undefined {
  const collected = (kind: string): Node => operation('<collect>', syntax.span, kind, lowerGenerator(lowering, syntax))
  switch (syntax.type) {
    case 'function_definition':
    case 'class_definition':
    case 'decorated_definition':
      return lowerNamed(lowering, syntax)
    case 'lambda':
      return lowerFunction(lowering, syntax)
    case 'generator_expression':
      return lowerGenerator(lowering, syntax)
    case 'list_comprehension':
      return collected('list')
    case 'set_comprehension':
      return collected('set')
    case 'dictionary_comprehension':
      return collected('dict')
    default:
      return undefined
  }
}
