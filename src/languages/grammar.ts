/** What the parser is given in place of a source, or of a part of one. Nodes keep the source's offsets and text. */
export interface Spelling {
  text: string
  toSource(offset: number): number
}

/** From an opening brace to just after the one that closes it. */
export interface Braces {
  start: number
  end: number
}

/** How to parse a file without its bodies, and each of those alone once it is needed. */
export interface Bodies {
  /** In order, and none inside another. */
  find(text: string): Braces[]
  /** For each node type that a body can turn out to be, the text around it that makes a whole file. */
  frames: Record<string, [before: string, after: string] | undefined>
}

export interface Grammar {
  wasm: string
  /** Node types whose children are read only when asked for, such as blocks. Each type of body is among them. */
  deferred: ReadonlySet<string>
  /** Node types to leave out, such as comments. */
  ignored: ReadonlySet<string>
  /** For a grammar that misreads valid code. */
  respell?(text: string): Spelling
  bodies?: Bodies
}
