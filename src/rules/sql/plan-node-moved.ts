import { isHarmed } from '../../compare/harm'
import { arePlans, storeTheSameTypes } from '../../compare/plan-nodes'
import type { Handover, Upgrade } from '../../compare/upgrade'
import type { Fix } from '../../model/finding'
import type { Operator } from '../../model/operator'
import { type Prose, someOf } from '../../model/prose'
import { RepairPlan } from '../../repair/plan'
import { oldNodeIds, renumbering } from '../../repair/renumber'
import { affected, idsOf, named, operatorLocation } from '../describe'
import { SKIPPING } from '../identity/losses'
import type { Observation, Rule } from '../rule'

export const planNodeMoved: Rule = {
  id: 'plan-node-moved',
  severity: 'error',
  title: 'A stateful node of a compiled plan gets another uid, or is gone',
  problem: `The uid of a plan's operator is its node's id and its kind, such as \`4_group-aggregate\`. Flink numbers the nodes as it compiles them, inputs first and one \`INSERT\` after another. A projection or a filter that adds a node, or an \`INSERT\` before the others, so moves every later node. So does compiling in a JVM that has compiled before, since the counter goes on.

The old entry then belongs to nobody, and the job refuses to start. If another node of the same kind has taken the id, that node gets the state, and the restore fails only if their types differ.

Uids also change with \`table.exec.uid.format\` and \`table.exec.uid.generation\`, and from Flink 1.15 to 1.16.`,
  flinkError:
    'Cannot map checkpoint/savepoint state for operator <ID> to the new program, because the operator is not available in the new program.',
  solution: `A node's id only has to be unique in its plan. Give the node its old \`id\`, in \`nodes\` and in \`edges\`; the finding has the edits. Or re-key a savepoint with \`flink-state-guard remap\`. Either way the node has to store the same types as before.

Put a new \`INSERT\` after the others, and compile each plan in a new process. For a plan that ran on Flink 1.15, set \`table.exec.uid.format\` to \`<id>_<type>_<version>_<transformation>\`.`,
  confirmedOn: ['1.20.3', '2.2.1'],
  checkUpgrade(upgrade) {
    if (!arePlans(upgrade)) return []
    return upgrade.handovers
      .filter((handover) => isHarmed(handover, upgrade))
      .map((handover): Observation => {
        const { base, successor } = handover
        return {
          ...outcomeOf(handover, upgrade),
          ...(successor
            ? { location: operatorLocation(successor, upgrade.head) }
            : { location: operatorLocation(base, upgrade.base), side: 'base' }),
          operatorIds: idsOf(base),
          operators: [affected(base, successor)],
          cause: causeOf(handover, upgrade),
          fix: fixFor(handover, upgrade),
        }
      })
  },
}

function outcomeOf(
  { base, successor, receiver }: Handover,
  upgrade: Upgrade,
): Pick<Observation, 'prose' | 'outcome' | 'consequence'> {
  const state = [base.holdsState ? 'The state of ' : 'The entry of ', ...named(base)]
  if (receiver) {
    const table = receiver.node?.writes.slice(0, 1).flatMap((name) => [' on the way to ', { code: name }]) ?? []
    return {
      prose: [
        ...state,
        ' goes to another node',
        ...table,
        ', which now has the uid ',
        { code: receiver.uid ?? '' },
        '.',
      ],
      outcome: 'wrong-state',
      consequence: ['The restore fails instead if the two store different types.'],
    }
  }
  const [before, after] = [base, successor].map((operator) => ({ code: operator?.uid ?? 'none' }))
  const why =
    before && after && successor ? ['its uid goes from ', before, ' to ', after] : ['the plan no longer has that node']
  if (upgrade.allowNonRestoredState)
    return { prose: [...state, ' is silently lost, because ', ...why, '.'], outcome: 'loses-state' }
  return {
    prose: [...state, ' cannot be restored, because ', ...why, '.'],
    outcome: 'fails-to-start',
    consequence:
      upgrade.restoreMode === 'last-state'
        ? ['A last-state upgrade fails even with ', SKIPPING, '.']
        : ['With ', SKIPPING, ' it starts, and this state is lost.'],
  }
}

function causeOf({ base, successor }: Handover, upgrade: Upgrade): Prose {
  if (successor && successor.node?.id === base.node?.id)
    return ['The options or the Flink version give the plan other uids.']
  const paired = new Set(upgrade.pairs.flatMap((pair) => [pair.base, pair.head]))
  const alone = (operators: Operator[]): Prose[] => operators.filter((each) => !paired.has(each)).map(named)
  const [gained, lost] = [alone(upgrade.head.operators), alone(upgrade.base.operators)]
  const gains = gained.length > 0 ? [' gains ', ...someOf(gained)] : []
  const loses = lost.length > 0 ? [gained.length > 0 ? ', and loses ' : ' loses ', ...someOf(lost)] : []
  if (gained.length + lost.length === 0)
    return ["The plan's nodes are numbered differently, and a node's id is part of its uid."]
  return ['The plan', ...gains, ...loses, ". Flink numbers nodes in order, and a node's id is part of its uid."]
}

function fixFor({ base, successor }: Handover, upgrade: Upgrade): Fix {
  if (successor && !storeTheSameTypes({ base, head: successor })) {
    const advice =
      'Its old id would not help, since the node stores other types too. Undo the change, or start the new plan with no savepoint and let it read its sources again.'
    return { advice: [advice] }
  }
  const command = RepairPlan.of(upgrade).remapCommand({ withEdits: false })
  if (successor?.node && oldNodeIds(upgrade).has(successor.node.id)) {
    const advice = ['Give each moved node its old id, in ', { code: 'nodes' }, ' and in ', { code: 'edges' }, '.']
    const edits = renumbering(upgrade)
    return edits.length > 0 ? { advice, edits } : { advice }
  }
  if (!successor)
    return {
      advice: ['Undo the change, or if this state is to go, start from a savepoint that leaves it out.'],
      command,
    }
  const format = base.uid === null ? 'table.exec.uid.generation' : 'table.exec.uid.format'
  return { advice: ['Set ', { code: format }, ' so that the uids stay, or start from a re-keyed savepoint.'], command }
}
