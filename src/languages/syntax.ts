import type { Node as TreeNode, Tree, TreeCursor } from 'web-tree-sitter'
import type { Node } from '../ir/nodes'
import type { Location, Span } from '../model/location'
import { memoize } from '../model/memoize'
import { parserFor } from './grammars'
import { parseWithinLimits } from './parser-limits'
import { countWhile, SourceText } from './source-text'

export interface Grammar {
  wasm: string
  /** Node types whose children are read only when asked for, such as blocks. */
  deferred: ReadonlySet<string>
  /** Node types to leave out, such as comments. */
  ignored: ReadonlySet<string>
  /** For a grammar that misreads valid code. Nodes keep the offsets and the text of the source. */
  respell?(text: string): Respelling
}

/** A source with some characters replaced one for one, and others added. */
export interface Respelling {
  text: string
  /** Where the added characters are in `text`, in order. */
  added: number[]
}

/** Trees live in wasm memory, which no collector frees. An older file is parsed again if it is needed. */
const LIVE_TREES = 64
const LARGE_FILE_CHARACTERS = 2_000_000
const liveTrees = new Map<ParsedFile, Tree>()

interface NodeType {
  type: string
  named: boolean
  isIgnored: boolean
  isDeferred: boolean
}

/** By tree-sitter's id, which spares asking it the rest for each node. */
const nodeTypesOf = memoize<Grammar, Map<number, NodeType>>(() => new Map())

/** A syntax node as plain data, since each question to tree-sitter's own nodes is a call into wasm. */
export class Syntax {
  private loaded?: Syntax[]

  constructor(
    readonly file: ParsedFile,
    readonly type: string,
    /** The field of its parent that it fills. */
    readonly role: string | null,
    readonly named: boolean,
    readonly start: number,
    readonly end: number,
  ) {}

  /** Keywords and punctuation too. */
  get tokens(): Syntax[] {
    return (this.loaded ??= this.file.childrenOf(this))
  }

  set tokens(tokens: Syntax[]) {
    this.loaded = tokens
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

export class ParsedFile extends SourceText {
  private readonly parsed: Respelling
  private readonly nodeTypes: Map<number, NodeType>

  constructor(
    path: string,
    text: string,
    private readonly grammar: Grammar,
  ) {
    super(path, text)
    this.parsed = grammar.respell?.(text) ?? { text, added: [] }
    this.nodeTypes = nodeTypesOf(grammar)
  }

  root(): Syntax {
    const { type, startIndex, endIndex } = this.tree().rootNode
    return new Syntax(this, type, null, true, this.inSource(startIndex), this.inSource(endIndex))
  }

  firstError(): Location | undefined {
    let node: TreeNode | undefined = this.tree().rootNode
    if (!node.hasError) return undefined
    let start = 0
    for (; node; node = node.children.find((child) => child.hasError || child.isMissing)) start = node.startIndex
    return { path: this.path, line: this.lineAt(this.inSource(start)) }
  }

  /** Where each node of this type starts whose parent has that type, without reading the nodes between. */
  startsOf(type: string, parentType: string): number[] {
    const nodes = this.tree().rootNode.descendantsOfType(type)
    return nodes.filter((node) => node.parent?.type === parentType).map((node) => this.inSource(node.startIndex))
  }

  childrenOf(syntax: Syntax): Syntax[] {
    const start = syntax.start + countWhile(this.parsed.added, (at, index) => at - index <= syntax.start)
    const end = syntax.end + countWhile(this.parsed.added, (at, index) => at - index < syntax.end)
    const root = this.tree().rootNode
    let node: TreeNode | null = syntax.type === root.type ? root : root.descendantForIndex(start, end)
    while (node && (node.type !== syntax.type || node.endIndex < end)) node = node.parent
    if (!node) return []
    const cursor = node.walk()
    try {
      return this.readChildren(cursor)
    } finally {
      cursor.delete()
    }
  }

  private inSource(offset: number): number {
    const { added } = this.parsed
    return added.length === 0 ? offset : offset - countWhile(added, (at) => at < offset)
  }

  private readChildren(cursor: TreeCursor): Syntax[] {
    const children: Syntax[] = []
    if (!cursor.gotoFirstChild()) return children
    do {
      const { type, named, isIgnored, isDeferred } = this.nodeTypeAt(cursor)
      if (isIgnored) continue
      const start = this.inSource(cursor.startIndex)
      const child = new Syntax(this, type, cursor.currentFieldName, named, start, this.inSource(cursor.endIndex))
      if (!isDeferred) child.tokens = named ? this.readChildren(cursor) : []
      children.push(child)
    } while (cursor.gotoNextSibling())
    cursor.gotoParent()
    return children
  }

  private nodeTypeAt(cursor: TreeCursor): NodeType {
    const id = cursor.nodeTypeId
    let known = this.nodeTypes.get(id)
    if (!known) {
      const [type, { ignored, deferred }] = [cursor.nodeType, this.grammar]
      known = { type, named: cursor.nodeIsNamed, isIgnored: ignored.has(type), isDeferred: deferred.has(type) }
      this.nodeTypes.set(id, known)
    }
    return known
  }

  private tree(): Tree {
    const tree = liveTrees.get(this) ?? this.parse()
    liveTrees.delete(this)
    liveTrees.set(this, tree)
    return tree
  }

  private parse(): Tree {
    // Only a large file displaces a large one, which is parsed again if it is needed.
    const isLarge = (file: ParsedFile): boolean => file.text.length > LARGE_FILE_CHARACTERS
    for (const [older, olderTree] of liveTrees) {
      if (liveTrees.size < LIVE_TREES && !(isLarge(this) && isLarge(older))) continue
      olderTree.delete()
      liveTrees.delete(older)
    }
    return parseWithinLimits(parserFor(this.grammar.wasm), this.parsed.text)
  }
}

export function unsupported({ type, span }: Syntax): Node {
  return { kind: 'unsupported', what: type.replaceAll('_', ' '), span }
}
