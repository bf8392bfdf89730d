import { literal, name, ownField } from '../../ir/build'
import type { ClassDeclaration } from '../../ir/declarations'
import type { Node } from '../../ir/nodes'
import type { Span } from '../../model/location'
import type { ParsedFile } from '../parsed-file'
import { type Syntax, unsupported } from '../syntax'
import type { Annotations } from './annotations'
import { lowerAccess } from './calls'
import { lowerObjectLiteral } from './classes'
import { lowerAnonymousFunction, lowerLambda } from './functions'
import { lowerLiteral } from './literals'
import { lowerOperator } from './operators'
import { reassociated } from './precedence'
import { INNERMOST_LOOP, lowerStatement } from './statements'
import { nameOf, type Types } from './types'

const CONSTANTS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
  ['Unit', null],
])

interface Context {
  file: ParsedFile
  types: Types
  /** What each `import … as` stands for. */
  aliases: ReadonlyMap<string, string>
  annotations: Annotations
  objectLiteralStarts: () => number[]
  /** The class whose members are being lowered. */
  owner?: ClassDeclaration
  inLambda?: boolean
  /** Where a plain `return` goes, if not to a named function. */
  returnLabel?: string
  /** The property that `field` means, in its accessors. */
  backingField?: string
}

/** Ties the lowerings of classes, statements and expressions together, since each holds the others. */
export class KotlinLowering {
  constructor(readonly context: Context) {}

  get types(): Types {
    return this.context.types
  }

  within(changes: Partial<Context>): KotlinLowering {
    return new KotlinLowering({ ...this.context, ...changes })
  }

  node(written: Syntax | undefined): Node {
    if (!written) return literal(null, this.context.file.root().span)
    const syntax = reassociated(written)
    return (
      this.primary(syntax) ??
      lowerAccess(this, syntax) ??
      lowerLiteral(this, syntax) ??
      lowerOperator(this, syntax) ??
      lowerStatement(this, syntax) ??
      unsupported(syntax)
    )
  }

  optional(syntax: Syntax | undefined): Node | undefined {
    return syntax && this.node(syntax)
  }

  variable(identifier: string, span: Span): Node {
    const { aliases, backingField } = this.context
    if (identifier === 'field' && backingField !== undefined) return ownField(backingField, span)
    const aliased = /^\p{Lu}/u.test(identifier) ? aliases.get(identifier) : undefined
    return aliased === undefined ? name(identifier, span) : this.qualified(aliased, span)
  }

  qualified(path: string, span: Span): Node {
    const [first = '', ...rest] = path.split('.')
    return rest.reduce<Node>(
      (target, member) => ({ kind: 'member', target, name: member, span }),
      this.variable(first, span),
    )
  }

  private primary(syntax: Syntax): Node | undefined {
    switch (syntax.type) {
      case 'identifier':
        return this.word(syntax)
      case 'parenthesized_expression':
        return this.node(syntax.children.at(-1))
      case 'lambda_literal':
        return lowerLambda(this, syntax)
      case 'anonymous_function':
        return lowerAnonymousFunction(this, syntax)
      case 'object_literal': {
        const number = this.context.objectLiteralStarts().indexOf(syntax.child('class_body')?.start ?? 0) + 1
        return lowerObjectLiteral(this, syntax, number)
      }
      default:
        return undefined
    }
  }

  /** The grammar reads several keywords as names. */
  private word(syntax: Syntax): Node {
    const { text, span } = syntax
    const constant = CONSTANTS.get(text)
    if (constant !== undefined) return literal(constant, span)
    const [to, label] = text.split('@')
    if (to === 'break') return { kind: 'jump', to, label: label ?? INNERMOST_LOOP, span }
    return to === 'continue' ? { kind: 'jump', to, label, span } : this.variable(nameOf(syntax), span)
  }
}
