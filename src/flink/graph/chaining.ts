import { separated } from '../../model/lists'
import { joinTexts, type SymbolicText } from '../../model/text'
import type { StreamEdge, StreamGraph, StreamNode } from './stream-graph'

export interface Chain {
  /** Head first. */
  members: StreamNode[]
  name: SymbolicText
}

/** Flink's StreamingJobGraphGenerator, as far as it decides chains. */
export class Chaining {
  private readonly heads = new Map<StreamNode, StreamNode>()

  constructor(private readonly graph: StreamGraph) {}

  isChained(edge: StreamEdge): boolean {
    return this.headOf(edge.target) !== edge.target
  }

  chains(): Chain[] {
    return this.graph.nodes.filter((node) => this.headOf(node) === node).map((head) => this.chainFrom(head))
  }

  private chainFrom(head: StreamNode): Chain {
    const members: StreamNode[] = []
    const parts: (string | SymbolicText)[] = []
    // A stack, since a chain may be longer than the call stack is deep.
    const pending: (StreamNode | string)[] = [head]
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (typeof next === 'string') {
        parts.push(next)
        continue
      }
      members.push(next)
      parts.push(next.transformation.name)
      const targets = next.outEdges.filter((edge) => this.isChained(edge)).map((edge) => edge.target)
      const listed = separated(targets, ', ')
      if (targets.length > 0)
        pending.push(...(targets.length > 1 ? [' -> (', ...listed, ')'] : [' -> ', ...listed]).reverse())
    }
    return { members, name: joinTexts(...parts) }
  }

  private headOf(node: StreamNode): StreamNode {
    let head = this.heads.get(node)
    if (!head) {
      const [edge, another] = node.inEdges
      head = edge && !another && this.isChainable(edge) ? this.headOf(edge.source) : node
      this.heads.set(node, head)
    }
    return head
  }

  private isChainable({ source, target, partitioner, blocking }: StreamEdge): boolean {
    const { settings } = this.graph
    return (
      settings.chaining &&
      partitioner === 'FORWARD' &&
      !blocking &&
      source.slotSharingGroup === target.slotSharingGroup &&
      source.parallelism === target.parallelism &&
      (settings.chainsAcrossMaxParallelism || source.maxParallelism === target.maxParallelism) &&
      (source.transformation.chaining !== 'NEVER' || source.transformation.spec.ignoresChaining === true) &&
      (target.transformation.chaining ?? 'ALWAYS') === 'ALWAYS' &&
      !(target.transformation.spec.yielding && this.headOf(source).transformation.spec.role === 'legacy-source')
    )
  }
}
