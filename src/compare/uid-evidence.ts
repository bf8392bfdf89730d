import type { Job } from '../model/job'
import type { Operator } from '../model/operator'
import { groupBy } from '../model/groups'
import type { TraitTable } from './traits'

/** A uid is the author's word on which operator is which, except where a loop hands uids out. */
export class UidEvidence {
  private readonly baseUids: Set<string | null>
  private readonly headByUid: Map<string, Operator[]>
  private readonly headByCall: Map<string, Operator[]>

  constructor(
    jobs: Record<'base' | 'head', Job>,
    private readonly traits: TraitTable,
  ) {
    this.baseUids = new Set(jobs.base.operators.map((operator) => operator.uid))
    this.headByUid = groupBy(jobs.head.operators, (operator) => operator.uid ?? undefined)
    this.headByCall = groupBy(jobs.head.operators, callOf)
  }

  /** Whether two operators with one uid, name and function need no more evidence. */
  confirms(base: Operator, head: Operator): boolean {
    const [before, after] = [this.traits.of(base), this.traits.of(head)]
    return !this.inLoop(head) || (before.lineage === after.lineage && before.topics === after.topics)
  }

  /** Whether the base's uid passes to a replacement that reads its state, while the original stays on under a new uid. */
  contradicts(base: Operator, head: Operator): boolean {
    const { states } = this.traits.of(base)
    if (base.uid === null || states === '' || this.baseUids.has(head.uid) || this.inLoop(head)) return false
    return this.headByUid.get(base.uid)?.some((heir) => this.traits.of(heir).states === states) ?? false
  }

  private inLoop(head: Operator): boolean {
    return (this.headByCall.get(callOf(head) ?? '')?.length ?? 0) > 1
  }
}

function callOf({ source, role }: Operator): string | undefined {
  return source && JSON.stringify([role, source.handles[0]?.span.end, source.location, source.callers])
}
