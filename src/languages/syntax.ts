import type { Node } from '../ir/nodes'
import type { Span } from '../model/location'
import type { ParsedFile } from './parsed-file'

/** A syntax node as plain data, since each question to tree-sitter's own nodes is a call into wasm. */
export class Syntax {
  constructor(
    readonly file: ParsedFile,
    readonly type: string,
    /** The field of its parent that it fills. */
    readonly role: string | null,
    readonly named: boolean,
    readonly start: number,
    readonly end: number,
    private content: Syntax[] | (() => Syntax[]),
  ) {}

  /** Keywords and punctuation too. */
  get tokens(): Syntax[] {
    if (typeof this.content === 'function') this.content = this.content()
    return this.content
  }

  get children(): Syntax[] {
    return this.tokens.filter((child) => child.named)
  }

  get text(): string {
    return this.file.text.slice(this.start, this.end)
  }

  get span(): Span {
    return this.file.span(this.start, this.end)
  }

  field(role: string): Syntax | undefined {
    return this.tokens.find((child) => child.role === role)
  }

  fields(role: string): Syntax[] {
    return this.tokens.filter((child) => child.role === role)
  }

  child(type: string): Syntax | undefined {
    return this.tokens.find((child) => child.type === type)
  }

  childrenOfType(type: string): Syntax[] {
    return this.tokens.filter((child) => child.type === type)
  }
}

export function unsupported({ type, span }: Syntax): Node {
  return { kind: 'unsupported', what: type.replaceAll('_', ' '), span }
}
