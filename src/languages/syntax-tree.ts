import type { Node as TreeNode, Tree, TreeCursor } from 'web-tree-sitter'
import type { Location } from '../model/location'
import { memoize } from '../model/memoize'
import type { Grammar, Spelling } from './grammar'
import type { ParsedFile } from './parsed-file'
import { parseWithinLimits } from './parser-limits'
import { parserFor } from './parsers'
import { Syntax } from './syntax'

/** Trees live in wasm memory, which no collector frees. An older text is parsed again if it is needed. */
const LIVE_TREES = 64
const LARGE_TEXT_CHARACTERS = 2_000_000
const liveTrees = new Map<SyntaxTree, Tree>()

interface NodeType {
  type: string
  named: boolean
  isIgnored: boolean
  isDeferred: boolean
}

/** By tree-sitter's id, which spares asking it the rest for each node. */
const nodeTypesOf = memoize<Grammar, Map<number, NodeType>>(() => new Map())

/** Tree-sitter's tree of one spelling of a file, or of a part of it. */
export class SyntaxTree {
  private readonly nodeTypes: Map<number, NodeType>

  constructor(
    private readonly file: ParsedFile,
    private readonly grammar: Grammar,
    private readonly spelling: Spelling,
    /** The tokens of a node whose inside the spelling leaves out. */
    private readonly leftOut?: (type: string, start: number) => Syntax[] | undefined,
  ) {
    this.nodeTypes = nodeTypesOf(grammar)
  }

  root(): Syntax {
    const { type, startIndex, endIndex } = this.tree().rootNode
    const [start, end] = [this.spelling.toSource(startIndex), this.spelling.toSource(endIndex)]
    return new Syntax(this.file, type, null, true, start, end, () => this.tokensOf(type, startIndex, endIndex))
  }

  firstError(): Location | undefined {
    let node: TreeNode | undefined = this.tree().rootNode
    if (!node.hasError) return undefined
    let start = 0
    for (; node; node = node.children.find((child) => child.hasError || child.isMissing)) start = node.startIndex
    return { path: this.file.path, line: this.file.lineAt(this.spelling.toSource(start)) }
  }

  startsOf(type: string, parentType: string): number[] {
    const nodes = this.tree().rootNode.descendantsOfType(type)
    return nodes
      .filter((node) => node.parent?.type === parentType)
      .map((node) => this.spelling.toSource(node.startIndex))
  }

  /** The offsets are those of the spelling. */
  tokensOf(type: string, start: number, end: number): Syntax[] {
    const root = this.tree().rootNode
    let node: TreeNode | null = type === root.type ? root : root.descendantForIndex(start, end)
    while (node && (node.type !== type || node.endIndex < end)) node = node.parent
    if (!node) return []
    const cursor = node.walk()
    try {
      return this.readTokens(cursor)
    } finally {
      cursor.delete()
    }
  }

  private readTokens(cursor: TreeCursor): Syntax[] {
    const tokens: Syntax[] = []
    if (!cursor.gotoFirstChild()) return tokens
    do {
      const { type, named, isIgnored, isDeferred } = this.nodeTypeAt(cursor)
      if (isIgnored) continue
      const { startIndex, endIndex, currentFieldName: role } = cursor
      const start = this.spelling.toSource(startIndex)
      const content = isDeferred ? this.deferred(type, startIndex, endIndex) : named ? this.readTokens(cursor) : []
      tokens.push(new Syntax(this.file, type, role, named, start, this.spelling.toSource(endIndex), content))
    } while (cursor.gotoNextSibling())
    cursor.gotoParent()
    return tokens
  }

  private deferred(type: string, start: number, end: number): () => Syntax[] {
    return () => this.leftOut?.(type, this.spelling.toSource(start)) ?? this.tokensOf(type, start, end)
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

  private get isLarge(): boolean {
    return this.spelling.text.length > LARGE_TEXT_CHARACTERS
  }

  private parse(): Tree {
    // Only a large text displaces a large one before its turn.
    for (const [older, olderTree] of liveTrees) {
      if (liveTrees.size < LIVE_TREES && !this.isLarge) break
      if (liveTrees.size < LIVE_TREES && !older.isLarge) continue
      olderTree.delete()
      liveTrees.delete(older)
    }
    return parseWithinLimits(parserFor(this.grammar.wasm), this.file.path, this.spelling.text)
  }
}
