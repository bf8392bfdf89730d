import { claimsOf } from '../compare/claims'
import { familyOf, ownerOf } from '../compare/families'
import { Graph } from '../compare/graph'
import { groupBy } from '../model/groups'
import type { Upgrade } from '../compare/upgrade'
import type { Operator } from '../model/operator'
import type { Step, Steps } from './steps'
import type { Obstacle } from './text-changes'

export interface Choice {
  /** By the operator of the head that they edit. */
  steps: Map<Operator, Step>
  /** The other steps without which a step would not work, or would break something else. */
  needs: Map<Operator, Operator[]>
  obstacles: Map<Operator, Obstacle>
}

/**
 * Picks steps for these operators that are safe together. A new uid moves the generated IDs after it, so the state
 * under those is pinned too, and a step that would move state which cannot be pinned is left out.
 */
export function chooseSteps(wanted: Operator[], upgrade: Upgrade, steps: Steps): Choice {
  const effects = new Effects(upgrade, steps)
  const choice: Choice = { steps: new Map(), needs: new Map(), obstacles: new Map() }
  const candidates = new Set(wanted)
  for (const owner of candidates) {
    const step = steps.for(owner)
    if ('obstacle' in step) {
      choice.obstacles.set(owner, step)
      steps.names.release(owner)
      continue
    }
    const rivals = effects.rivalsOf(owner, step)
    if (
      rivals.some((rival) => rival.uid !== null && rival.uidHash === undefined && steps.atStake(rival).length === 0)
    ) {
      choice.obstacles.set(owner, { obstacle: 'another operator now has the old uid' })
      continue
    }
    const needs = [...rivals, ...(step.uid === owner.uid ? [] : effects.movedBy(owner))]
    choice.steps.set(owner, step)
    choice.needs.set(owner, needs)
    for (const other of needs) candidates.add(other)
  }

  const dependents = groupBy(
    [...choice.needs].flatMap(([owner, needs]) => needs.map((need) => ({ owner, need }))),
    ({ need }) => need,
  )
  for (const blocked of choice.obstacles.keys()) {
    for (const { owner } of dependents.get(blocked) ?? []) {
      if (!choice.steps.delete(owner)) continue
      choice.obstacles.set(owner, { obstacle: 'a uid here would disturb an operator whose state cannot be pinned' })
    }
  }
  const needed = withNeeds(wanted, choice)
  for (const owner of choice.steps.keys()) if (!needed.has(owner)) choice.steps.delete(owner)
  return choice
}

/** Those of the operators that have a step, and all that these steps need. */
export function withNeeds(owners: Operator[], choice: Choice): Set<Operator> {
  const needed = new Set(owners.filter((owner) => choice.steps.has(owner)))
  for (const owner of needed) for (const other of choice.needs.get(owner) ?? []) needed.add(other)
  return needed
}

/** What a step does to the other operators of the head. */
class Effects {
  private readonly graph: Graph
  private readonly order: Operator[]
  private readonly claimants: Map<string, Operator[]>

  constructor(
    private readonly upgrade: Upgrade,
    private readonly steps: Steps,
  ) {
    const claims = claimsOf(upgrade.base, upgrade.head)
    this.graph = Graph.of(upgrade.head)
    this.order = this.graph.hashOrder()
    this.claimants = groupBy(upgrade.head.operators, (operator) => claims.get(operator))
  }

  /** The operators that claim an entry which the step is to claim. They have to let go of it. */
  rivalsOf(owner: Operator, step: Step): Operator[] {
    if (step.kind === 'name') return []
    const claimants = this.steps.atStake(owner).flatMap(({ base }) => this.claimants.get(base.identity) ?? [])
    return claimants.map((operator) => this.ownerOf(operator)).filter((rival) => rival !== owner)
  }

  /** The nearest operators with state whose generated ID another uid here would move. Their steps go on from there. */
  movedBy(owner: Operator): Operator[] {
    const moved = new Set([...familyOf(owner, this.upgrade.head), ...this.overtakenBy(owner)])
    const harmed = new Set<Operator>()
    for (const operator of moved) {
      const other = this.ownerOf(operator)
      if (other !== owner && this.steps.atStake(other).length > 0) harmed.add(other)
      else for (const { to } of this.graph.outputs(operator)) if (to.uid === null) moved.add(to)
    }
    return [...harmed]
  }

  /** With a uid an operator no longer waits for its inputs, which can shift others in Flink's walk. */
  private overtakenBy(owner: Operator): Operator[] {
    if (owner.uid !== null || owner.inputs.length < 2) return []
    const order = this.graph.hashOrder(owner)
    return order.filter((operator, rank) => operator.uid === null && operator !== this.order[rank])
  }

  private ownerOf(operator: Operator): Operator {
    return ownerOf(operator, this.upgrade.head)
  }
}
