import { ownerOf } from '../compare/families'
import { isHarmed } from '../compare/harm'
import type { Handover, Upgrade } from '../compare/upgrade'
import type { Fix, LineEdit } from '../model/finding'
import { memoizeWeakly } from '../model/memoize'
import type { Operator } from '../model/operator'
import { type Choice, chooseSteps, withNeeds } from './choose-steps'
import { type Step, Steps } from './steps'
import { lineEditsOf, type Obstacle, type TextChange } from './text-changes'

/** How one operator gets its state: by edits, or else by re-keying the savepoint. */
export type Remedy =
  /** `others` counts the further operators that the edits touch. */
  | { step: Step; edits: LineEdit[]; others: number }
  /** `uid` is one that nothing else has, and `edits` take away a uid hash that would misread a re-keyed savepoint. */
  | { obstacle: string; uid: string; edits: LineEdit[] }

/** Each finding would repeat the edits and the command of all the others, so a larger plan is left to `fix`. */
const MOST_OPERATORS_SHOWN = 100

/** Edits that are safe together, and the command for what no edit can carry. */
export class RepairPlan {
  /** Set where the plan is too large to show: what a finding says in its place. */
  readonly referral?: Fix
  private readonly unhashed: Map<Operator, TextChange[]>
  private readonly lineEdits: Map<TextChange, LineEdit>

  /** Carries over the state that the change would lose. */
  static readonly of = memoizeWeakly((upgrade: Upgrade): RepairPlan => {
    const steps = new Steps(upgrade)
    const harmed = upgrade.handovers.flatMap((each) => (isHarmed(each, upgrade) && each.successor) || [])
    const owners = [...new Set(harmed.map((operator) => ownerOf(operator, upgrade.head)))]
    return new RepairPlan(upgrade, steps, undoUids(owners, upgrade, steps) ?? chooseSteps(owners, upgrade, steps))
  })

  /** Gives uids to these operators of a job that is compared with itself. */
  static forUids(upgrade: Upgrade, wants: (operator: Operator) => boolean): RepairPlan {
    const steps = new Steps(upgrade)
    const owners = upgrade.head.operators.filter(wants).map((operator) => ownerOf(operator, upgrade.head))
    const unnamed = [...new Set(owners)].filter((owner) => owner.uid === null)
    return new RepairPlan(upgrade, steps, chooseSteps(unnamed, upgrade, steps))
  }

  private constructor(
    private readonly upgrade: Upgrade,
    private readonly steps: Steps,
    private readonly choice: Choice,
  ) {
    this.unhashed = new Map([...choice.obstacles.keys()].map((owner) => [owner, steps.unhashed(owner)]))
    this.lineEdits = lineEditsOf([...this.changes, ...[...this.unhashed.values()].flat()], upgrade.sources.head)
    const harmed = upgrade.handovers.filter((each) => isHarmed(each, upgrade))
    if (Math.max(harmed.length, choice.steps.size) > MOST_OPERATORS_SHOWN) {
      const why = `The repair covers more than ${MOST_OPERATORS_SHOWN} operators, too many to show. `
      this.referral = { advice: [why, { code: 'flink-state-guard fix' }, ' prints it.'] }
    }
  }

  get changes(): TextChange[] {
    return [...this.choice.steps.values()].flatMap((step) => step.changes)
  }

  /** The operators that were to be edited and are not, each with why. */
  get obstacles(): ReadonlyMap<Operator, Obstacle> {
    return this.choice.obstacles
  }

  remedyFor(head: Operator): Remedy {
    const owner = ownerOf(head, this.upgrade.head)
    const step = this.choice.steps.get(owner)
    if (!step) {
      const obstacle = this.choice.obstacles.get(owner)?.obstacle ?? 'no edit was found for it'
      return {
        obstacle,
        uid: owner.uid ?? this.steps.names.for(owner),
        edits: this.editsOf(this.unhashed.get(owner) ?? []),
      }
    }
    const all = new Set([...withNeeds([owner], this.choice)].flatMap((each) => this.choice.steps.get(each) ?? []))
    return { step, edits: this.editsOf([...all].flatMap(({ changes }) => changes)), others: all.size - 1 }
  }

  private editsOf(changes: TextChange[]): LineEdit[] {
    return [...new Set(changes.flatMap((change) => this.lineEdits.get(change) ?? []))]
  }

  /** One command for the whole job, since a second run would find the first one's targets taken. */
  remapCommand(options = { withEdits: true }): string[] | undefined {
    const { upgrade } = this
    const isEdited = ({ successor }: Handover): boolean =>
      options.withEdits && successor !== undefined && this.choice.steps.has(ownerOf(successor, upgrade.head))
    // A re-keyed savepoint is restored by path, where stateless entries are skipped.
    const left = upgrade.handovers.filter((each) => each.base.holdsState && isHarmed(each, upgrade) && !isEdited(each))
    const moves = left.flatMap(({ base, successor }) => (successor ? { from: base.id, to: successor.id } : []))
    const [moved, targets] = [new Set(moves.map(({ from }) => from)), new Set(moves.map(({ to }) => to))]
    const inTheWay = upgrade.base.operators.filter(({ id }) => targets.has(id) && !moved.has(id))
    const gone = left.filter(({ successor }) => !successor).map(({ base }) => base)
    const drops = new Set([...gone, ...inTheWay].map(({ id }) => id))
    if (left.length === 0 || [moved, targets, drops].some((ids) => ids.has(null))) return undefined
    return remapWords([
      ...moves.flatMap(({ from, to }) => (from === to ? [] : ['--map', `${String(from)}=${String(to)}`])),
      ...[...drops].flatMap((id) => ['--drop', String(id)]),
    ])
  }
}

export function remapWords(options: string[]): string[] {
  return ['flink-state-guard', 'remap', 'SAVEPOINT', 'TARGET', ...options]
}

/** Where changed uids are all that happened to the graph, undoing them brings back the generated IDs after them too. */
function undoUids(owners: Operator[], upgrade: Upgrade, steps: Steps): Choice | undefined {
  const { base, head, pairs } = upgrade
  const sameGraph =
    base.operators.length === head.operators.length &&
    base.operators.every((before, index) => {
      const after = head.operators[index]
      const edges = (operator?: Operator): string => JSON.stringify(operator?.inputs.map((i) => [i.from, i.chained]))
      return pairs[index]?.head === after && edges(before) === edges(after) && before.uidHash === after?.uidHash
    })
  const generated = owners.filter((owner) => owner.uid === null)
  if (!sameGraph || generated.length === 0) return undefined

  const choice: Choice = { steps: new Map(), needs: new Map(), obstacles: new Map() }
  for (const pair of pairs.filter(
    (each) => each.base.uid !== each.head.uid && ownerOf(each.head, head) === each.head,
  )) {
    const step = pair.base.uid === null ? undefined : steps.oldUid(pair)
    if (!step || 'obstacle' in step) return undefined
    choice.steps.set(pair.head, step)
  }
  const undone = [...choice.steps.keys()]
  const [first] = choice.steps.values()
  if (!first) return undefined
  for (const owner of owners) {
    if (!choice.steps.has(owner)) choice.steps.set(owner, first)
    choice.needs.set(owner, undone)
  }
  return choice
}
