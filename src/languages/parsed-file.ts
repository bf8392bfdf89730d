import { unparsable } from '../ir/unfollowable'
import type { Location } from '../model/location'
import type { Bodies, Braces, Grammar, Spelling } from './grammar'
import { countWhile, SourceText } from './source-text'
import type { Syntax } from './syntax'
import { SyntaxTree } from './syntax-tree'

/** A job reaches most of a file that has fewer, and one parse is quicker than several. */
const MANY_BODIES = 8

/** A source file as syntax nodes. Where it has many bodies, each is parsed only when its tokens are asked for. */
export class ParsedFile extends SourceText {
  private readonly whole: SyntaxTree
  private readonly tree: SyntaxTree

  constructor(
    path: string,
    text: string,
    private readonly grammar: Grammar,
    /** Where to start, for a front end that reads a file's header itself. */
    private readonly from = 0,
  ) {
    super(path, text)
    this.whole = new SyntaxTree(this, grammar, grammar.respell?.(text) ?? emptied(text, from, []))
    this.tree = (grammar.bodies && this.withoutBodies(grammar.bodies)) ?? this.whole
  }

  root(): Syntax {
    return this.tree.root()
  }

  /** One in a body that is parsed on demand is thrown at that time. */
  firstError(): Location | undefined {
    return this.tree.firstError()
  }

  /** Where each node of this type starts whose parent has that type, without reading the nodes between. */
  startsOf(type: string, parentType: string): number[] {
    return this.whole.startsOf(type, parentType)
  }

  private withoutBodies(bodies: Bodies): SyntaxTree | undefined {
    const found = bodies.find(this.text)
    if (found.length < MANY_BODIES) return undefined
    const byStart = new Map(found.map((body) => [body.start, body]))
    const tree = new SyntaxTree(this, this.grammar, emptied(this.text, this.from, found), (type, start) => {
      const [body, frame] = [byStart.get(start), bodies.frames[type]]
      return body && frame && this.parseAlone(type, body, frame)
    })
    // After a stray brace, only the whole text shows where the mistake is.
    return tree.firstError() ? undefined : tree
  }

  private parseAlone(type: string, { start, end }: Braces, [before, after]: [string, string]): Syntax[] {
    const text = before + this.text.slice(start, end) + after
    const tree = new SyntaxTree(this, this.grammar, { text, toSource: (offset) => start + offset - before.length })
    const error = tree.firstError()
    if (error) throw unparsable(error)
    return tree.tokensOf(type, before.length, text.length - after.length)
  }
}

/** The text from an offset on, with nothing between these braces. */
function emptied(source: string, from: number, bodies: Braces[]): Spelling {
  let text = ''
  let kept = from
  const cuts: number[] = []
  const removed = [from]
  for (const { start, end } of bodies) {
    text += source.slice(kept, start + 1)
    kept = end - 1
    cuts.push(text.length)
    removed.push(kept - text.length)
  }
  return {
    text: text + source.slice(kept),
    toSource: (offset) => offset + (removed[countWhile(cuts, (cut) => cut < offset)] ?? 0),
  }
}
