import { literal } from '../../ir/build'
import type { ClassDeclaration } from '../../ir/declarations'
import type { Argument, Node } from '../../ir/nodes'
import { once } from '../../model/memoize'
import type { ParsedFile } from '../parsed-file'
import { type Syntax, unsupported } from '../syntax'
import { lowerAnonymousClass, lowerClass } from './classes'
import { lowerExpression } from './expressions'
import { lowerLiteral } from './literals'
import { lowerStatement } from './statements'

/** Ties the lowerings of classes, statements and expressions together, since each holds the others. */
export class JavaLowering {
  private readonly anonymousClassStarts = once(() => this.file.startsOf('class_body', 'object_creation_expression'))

  constructor(private readonly file: ParsedFile) {}

  node(syntax: Syntax | undefined): Node {
    if (!syntax) return literal(null, this.file.root().span)
    return lowerExpression(this, syntax) ?? lowerStatement(this, syntax) ?? lowerLiteral(syntax) ?? unsupported(syntax)
  }

  optional(syntax: Syntax | undefined): Node | undefined {
    return syntax && this.node(syntax)
  }

  arguments(syntax: Syntax | undefined): Argument[] {
    return syntax?.children.map((child) => ({ value: this.node(child) })) ?? []
  }

  classDeclaration(syntax: Syntax): ClassDeclaration {
    return lowerClass(this, syntax)
  }

  anonymousClass(body: Syntax): ClassDeclaration {
    return lowerAnonymousClass(this, body, this.anonymousClassStarts().indexOf(body.start) + 1)
  }
}
