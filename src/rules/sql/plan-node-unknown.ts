import { arePlans } from '../../compare/plan-nodes'
import type { Handover } from '../../compare/upgrade'
import type { Operator } from '../../model/operator'
import { quoted } from '../../model/prose'
import { affected, jobLocation, named, operatorLocation } from '../describe'
import type { Rule } from '../rule'

export const planNodeUnknown: Rule = {
  id: 'plan-node-unknown',
  severity: 'note',
  title: 'A node of a compiled plan that is not modelled moves or changes',
  problem: `What a node stores is not known if its type is not modelled, or if it is a source or a sink whose connector is not. While the node keeps its id and its content, that does not matter. Once it moves or changes, its state may be at stake.

The job's verdict is \`unknown\`, which fails the check only with \`--fail-on unknown\`.`,
  solution: `Give a node that has only moved its old \`id\`. Otherwise try a restore from a recent savepoint.`,
  confirmedOn: [],
  checkUpgrade(upgrade) {
    if (!arePlans(upgrade)) return []
    return upgrade.handovers.flatMap((handover) => {
      const { base, successor, fate } = handover
      const gap = base.statesOpen ?? successor?.statesOpen
      // `unknown-operator-id` tells of an ID that is open, and `plan-node-moved` of a state that is known.
      if (!gap || fate === 'unknown' || !(fate === 'kept' ? mayDiffer(handover) : base.statesOpen)) return []
      const what = fate === 'kept' ? 'changes' : successor ? 'gets another uid' : 'is gone'
      const moved = fate !== 'kept' && successor && base.node && successor.node?.id !== base.node.id
      return {
        unknown: true as const,
        prose: [
          ...named(base),
          ` ${what}. Cannot tell whether state is at stake, because `,
          ...quoted(gap.reason),
          '.',
        ],
        location: successor ? operatorLocation(successor, upgrade.head) : jobLocation(upgrade.head),
        operators: [affected(base, successor)],
        fix: {
          advice: [
            moved ? `Give the node its old id, ${String(base.node?.id)}, or try` : 'Try',
            ' a restore from a recent savepoint.',
          ],
        },
      }
    })
  },
}

/** A connector's state does not depend on its table's columns. Any other node's may depend on all that it is given. */
function mayDiffer({ base, successor }: Handover): boolean {
  const isConnector = ({ method }: Operator): boolean => method === 'source' || method === 'sink'
  if (!successor || !(base.holdsState || base.statesOpen)) return false
  return isConnector(base)
    ? base.statesOpen?.reason !== successor.statesOpen?.reason
    : base.node?.digest !== successor.node?.digest
}
