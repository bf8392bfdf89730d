import { Syntax } from '../syntax'

const POSTFIX = 12
const PREFIX = 11
const OPERATORS = ['||', '&&', '== != === !==', '< > <= >=', 'in', '?:', 'infix', '..', '+ -', '* / %', 'as']
const AS_OPERATOR: Record<string, string | undefined> = {
  in_expression: 'in',
  is_expression: 'in',
  infix_expression: 'infix',
  range_expression: '..',
  as_expression: 'as',
}

function precedenceOf(syntax: Syntax): number {
  if (syntax.type === 'unary_expression') return syntax.tokens[0]?.named ? POSTFIX : PREFIX
  if (/^(call|navigation|index)_expression$/.test(syntax.type)) return POSTFIX
  const operator = syntax.type === 'binary_expression' ? syntax.field('operator')?.text : AS_OPERATOR[syntax.type]
  return operator === undefined ? Infinity : OPERATORS.findIndex((level) => level.split(' ').includes(operator))
}

function withTokens({ file, type, role }: Syntax, tokens: Syntax[]): Syntax {
  return new Syntax(file, type, role, true, tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? 0, tokens)
}

const settled = new WeakSet<Syntax>()

/** The grammar reads `!a.b()` as `(!a).b()`, and `a + f<T>()` as `(a + f)<T>()`. This binds them as Kotlin does. */
export function reassociated(syntax: Syntax): Syntax {
  const precedence = precedenceOf(syntax)
  if (precedence === Infinity || precedence === PREFIX || settled.has(syntax)) return syntax
  const [first, ...rest] = syntax.tokens
  if (!first) return syntax
  const left = reassociated(first)
  const operand = /^[ia]s_expression$/.test(left.type) ? undefined : left.tokens.at(-1)
  const result =
    operand && precedenceOf(left) < precedence
      ? withTokens(left, [...left.tokens.slice(0, -1), reassociated(withTokens(syntax, [operand, ...rest]))])
      : withTokens(syntax, [left, ...rest])
  settled.add(result)
  return result
}
