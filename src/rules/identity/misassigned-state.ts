import type { Prose } from '../../model/prose'
import { named, placed } from '../describe'
import type { Rule } from '../rule'
import { describeLoss, type Loss, lossesOf, namesOf } from './losses'

export const misassignedState: Rule = {
  id: 'misassigned-state',
  severity: 'error',
  title: "An operator receives another operator's state",
  problem: `After two statements change places, or the first of several sources is removed, an operator can end up with the generated ID that another one had. Exchanged uids and a wrong uid hash do the same.

Flink hands state out by ID alone, so the restore succeeds unless the types clash. A source then continues from another source's offsets, and a function finds another function's state, or none.`,
  solution: `Put the statements back in their order, or pin each operator to its old ID with \`.uid("…").setUidHash("<old ID>")\`. \`flink-state-guard fix\` writes these edits. For \`fromSource\` sources, re-key a savepoint with \`flink-state-guard remap\`.

Give every stateful operator a uid, and their order no longer matters.`,
  confirmedOn: ['1.20.3'],
  checkUpgrade: (upgrade) =>
    lossesOf(upgrade, ({ base, fate }) => base.holdsState && fate === 'misassigned').map((loss) => ({
      ...describeLoss(loss, upgrade),
      prose: ['The state of ', ...namesOf(loss), ...destination(loss)],
      outcome: 'wrong-state',
    })),
}

function destination([{ base, successor, receiver, rival }]: Loss): Prose {
  const stranger = receiver === successor ? rival : receiver
  if (!stranger) return []
  // A finding about an operator that is gone has its places in the base.
  const name = successor ? placed(stranger) : named(stranger)
  const claim = stranger.identity === base.identity ? ', which now has its ID' : ', whose uid hash is its ID'
  if (receiver !== successor) return [' goes to ', ...name, `${claim}.`]
  return [' may go to ', ...name, `${claim}: Flink hands it to whichever it meets first.`]
}
