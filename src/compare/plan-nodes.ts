import type { Job } from '../model/job'
import type { Operator } from '../model/operator'
import type { PlanNode } from '../model/plan'
import { Matching } from './matching'
import type { OperatorPair, Upgrade } from './upgrade'

type Trait = 'uid' | keyof Pick<PlanNode, 'digest' | 'reads' | 'writes' | 'key'>

/** From the strongest evidence to the weakest. A uid is only the node's place in the plan, so it proves little. */
const ROUNDS: Trait[][] = [
  ['digest', 'reads', 'writes', 'uid'],
  ['digest', 'reads', 'writes'],
  ['reads', 'writes', 'key', 'uid'],
  ['reads', 'writes', 'key'],
  ['digest', 'reads', 'uid'],
  ['digest', 'reads'],
  ['reads', 'writes', 'uid'],
  ['reads', 'writes'],
  ['writes', 'uid'],
  ['reads', 'uid'],
  ['reads', 'key'],
  ['uid'],
  ['writes'],
  ['reads'],
]

export function arePlans({ base, head }: Record<'base' | 'head', Job>): boolean {
  return base.origin === 'plan' && head.origin === 'plan'
}

/** Says which operator of the head's plan each one of the base's became. Only operators of one kind are paired. */
export function pairPlanOperators(base: Job, head: Job): Matching<Operator> {
  const operators = new Matching(base.operators, head.operators)
  for (const traits of ROUNDS) {
    const keyOf = ({ node, method, role, uid }: Operator): string =>
      JSON.stringify([
        node?.type,
        method,
        role === 'sink-committer' || role === 'opaque' ? role : '',
        traits.map((trait) => (trait === 'uid' ? uid : node?.[trait])),
      ])
    operators.byKey(keyOf)
    if (traits.length > 1) operators.inOrder(keyOf)
  }
  return operators
}

/** An operator that gets its own state back, with what each side's plan says about it. */
export interface NodePair {
  operators: OperatorPair
  base: PlanNode
  head: PlanNode
}

export function keptNodes({ kept }: Upgrade): NodePair[] {
  return kept.flatMap((operators) => {
    const [base, head] = [operators.base.node, operators.head.node]
    return base && head && operators.base.holdsState ? { operators, base, head } : []
  })
}

/** Whether the head's operator could read the state of the base's, as far as their plans tell. */
export function storeTheSameTypes({ base, head }: OperatorPair): boolean {
  const typesOf = ({ node, states, window }: Operator): string =>
    JSON.stringify([
      states.map(({ name, kind }) => [name.value, kind]),
      window?.namespace,
      node?.key?.map(({ type }) => type),
      node?.accumulators?.flatMap(({ types }) => types),
      node?.stored?.map(({ form, columns }) => [form, columns.map(({ type }) => type)]),
    ])
  return typesOf(base) === typesOf(head)
}
