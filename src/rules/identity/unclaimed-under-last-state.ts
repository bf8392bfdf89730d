import { mayHoldState } from '../../compare/claims'
import { groupsOf } from '../../model/groups'
import type { Upgrade } from '../../compare/upgrade'
import type { Fix } from '../../model/finding'
import { someOf } from '../../model/prose'
import { RepairPlan } from '../../repair/plan'
import { named } from '../describe'
import type { Rule } from '../rule'
import { causeOf } from './causes'
import { describeLoss, type Loss } from './losses'

export const unclaimedUnderLastState: Rule = {
  id: 'unclaimed-under-last-state',
  severity: 'error',
  title: "A last-state upgrade misses a stateless operator's ID",
  problem: `The Kubernetes operator's \`last-state\` upgrade of an application deployment restores the checkpoint in the high-availability store. That checkpoint has an entry for every operator. A restore from a savepoint skips the empty entries; this one fails on any entry that no operator claims, and \`allowNonRestoredState\` does not change that.

So removing a filter, or moving the generated ID of a \`print\`, stops the job. Pinning only the stateful operators is not enough either: their new uids move the IDs of the stateless ones after them.`,
  flinkError: 'There is no operator for the state <ID>',
  solution: `Deploy this one change with \`upgradeMode: savepoint\`. Or keep every ID: a uid hash claims an entry under last-state too, so pin the stateless operators as well. \`flink-state-guard fix --restore-mode last-state\` writes these edits.`,
  confirmedOn: ['1.20.3'],
  checkUpgrade(upgrade) {
    if (upgrade.restoreMode !== 'last-state') return []
    const unclaimed = upgrade.handovers.filter(({ base, fate }) => fate === 'unclaimed' && !base.holdsState)
    const byCause = groupsOf(unclaimed, ({ base }) => JSON.stringify(causeOf(base, upgrade) ?? []))
    return byCause.map((loss) => ({
      ...describeLoss(loss, upgrade),
      prose: [
        'A last-state upgrade fails, because no operator has the ID of ',
        ...someOf(loss.map(({ base }) => named(base))),
        ' any more.',
      ],
      outcome: 'fails-to-start',
      consequence: ['A last-state upgrade needs the ID of every operator, even one that holds no state.'],
      fix: fixFor(loss, upgrade),
    }))
  },
}

function fixFor(loss: Loss, upgrade: Upgrade): Fix {
  const plan = RepairPlan.of(upgrade)
  const remedies = loss.map(({ successor }) => (successor && !plan.referral ? plan.remedyFor(successor) : undefined))
  const edits = remedies.flatMap((remedy) => (remedy && 'step' in remedy ? remedy.edits : []))
  const fromSavepoint = ['this one change with ', { code: 'upgradeMode: savepoint' }]
  const skips = loss.some(({ base }) => mayHoldState(base)) ? '.' : ', which skips entries that hold no state.'
  return remedies.every((remedy) => remedy && 'step' in remedy)
    ? {
        advice: ['Keep the IDs of the stateless operators too, or deploy ', ...fromSavepoint, '.'],
        edits: [...new Set(edits)],
      }
    : { advice: ['Deploy ', ...fromSavepoint, skips] }
}
