import { groupBy } from '../model/groups'

/** Two lists, paired off in rounds from the strongest evidence to the weakest. A round takes linear time. */
export class Matching<T> {
  private readonly heads = new Map<T, T>()
  private readonly bases = new Map<T, T>()

  constructor(
    private readonly base: readonly T[],
    private readonly head: readonly T[],
  ) {}

  headOf(base: T): T | undefined {
    return this.heads.get(base)
  }

  baseOf(head: T): T | undefined {
    return this.bases.get(head)
  }

  unpairedBase(): T[] {
    return this.base.filter((item) => !this.heads.has(item))
  }

  unpairedHead(): T[] {
    return this.head.filter((item) => !this.bases.has(item))
  }

  pair(base: T, head: T): void {
    this.heads.set(base, head)
    this.bases.set(head, base)
  }

  /** Pairs, in their order, unpaired items that nothing tells apart, where each side has as many. */
  inOrder(keyOf: (item: T) => string | undefined): void {
    const candidates = groupBy(this.unpairedHead(), keyOf)
    for (const [key, bases] of groupBy(this.unpairedBase(), keyOf)) {
      const heads = candidates.get(key)
      if (heads?.length === bases.length)
        bases.forEach((base, index) => {
          this.pair(base, heads[index] as T)
        })
    }
  }

  /** Pairs unpaired items of one key in their order, for as long as both sides have one. */
  whileBothLast(keyOf: (item: T) => string | undefined): void {
    const candidates = groupBy(this.unpairedHead(), keyOf)
    for (const [key, bases] of groupBy(this.unpairedBase(), keyOf)) {
      for (const [index, head] of candidates.get(key)?.slice(0, bases.length).entries() ?? [])
        this.pair(bases[index] as T, head)
    }
  }

  /** Pairs the unpaired items that are alone with their key on each side. */
  byKey(
    keyOf: (item: T, side: 'base' | 'head') => string | undefined,
    agree: (base: T, head: T) => boolean = () => true,
  ): void {
    const [bases, heads] = [this.unpairedBase(), this.unpairedHead()]
    if (bases.length === 0 || heads.length === 0) return
    const candidates = groupBy(heads, (item) => keyOf(item, 'head'))
    for (const [key, [base, otherBase]] of groupBy(bases, (item) => keyOf(item, 'base'))) {
      const [head, otherHead] = candidates.get(key) ?? []
      if (base && head && !otherBase && !otherHead && agree(base, head)) this.pair(base, head)
    }
  }
}
