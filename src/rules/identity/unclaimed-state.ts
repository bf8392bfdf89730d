import type { Upgrade } from '../../compare/upgrade'
import type { Prose } from '../../model/prose'
import type { Observation, Rule } from '../rule'
import { describeLoss, type Loss, lossesOf, namesOf, SKIPPING } from './losses'

export const unclaimedState: Rule = {
  id: 'unclaimed-state',
  severity: 'error',
  title: 'No operator claims a state of the savepoint',
  problem: `Flink finds an operator's state by its ID. That is the hash of its uid or, with no uid, a hash of its place in the graph.

A generated ID moves when an operator is added, removed or reordered before it, even in another branch; when chaining changes, through a parallelism, a slot sharing group or a partitioner; and when a uid upstream is added or changed. The old entry then belongs to nobody, and the job refuses to start. With \`--allowNonRestoredState\` it starts, and that state is gone.

An entry is also dropped, with no error at all, when the operator that has its ID takes another entry through a uid hash.`,
  flinkError:
    'Cannot map checkpoint/savepoint state for operator <ID> to the new program, because the operator is not available in the new program.',
  solution: `If a uid changed, go back to the old one. If a generated ID moved, add \`.uid("…").setUidHash("<old ID>")\`, on Flink 1.14 or later; for \`sinkTo\`, pass \`CustomSinkOperatorUidHashes\`. \`flink-state-guard fix\` writes these edits.

A uid hash does not carry the position of a \`fromSource\` source. For that, and before Flink 1.14, re-key a savepoint with \`flink-state-guard remap\`.

To give the state up, accept the finding and leave the entry out with \`remap --drop\`. Unlike \`--allowNonRestoredState\`, that skips nothing else.`,
  confirmedOn: ['1.17.2', '1.20.3', '2.2.1'],
  checkUpgrade: (upgrade) =>
    lossesOf(upgrade, ({ base, fate }) => base.holdsState && (fate === 'unclaimed' || fate === 'shadowed')).map(
      (loss) => ({ ...describeLoss(loss, upgrade), ...outcomeOf(loss, upgrade) }),
    ),
}

function outcomeOf(loss: Loss, upgrade: Upgrade): Pick<Observation, 'prose' | 'outcome' | 'consequence'> {
  const [{ fate, successor, base }] = loss
  const state: Prose = ['The state of ', ...namesOf(loss)]
  const hash = successor?.uidHash !== undefined && successor.uidHash !== base.uidHash ? successor.uidHash : undefined
  const wrongHash: Prose = hash ? [' The uid hash ', { code: hash }, ' is not its old ID.'] : []
  if (fate === 'shadowed') {
    const why = ' is dropped with no error, because the operator that has its ID looks under a uid hash instead.'
    return { prose: [...state, why, ...wrongHash], outcome: 'loses-state' }
  }
  const why = successor ? 'its ID changes' : 'no operator has its ID any more'
  if (upgrade.allowNonRestoredState) {
    return {
      prose: [...state, ` is silently lost, because ${why}.`, ...wrongHash],
      outcome: 'loses-state',
      consequence: [
        'The deployment sets ',
        { code: 'allowNonRestoredState' },
        ', so Flink drops it with no error.',
        ...wrongHash,
      ],
    }
  }
  const skipped: Prose =
    upgrade.restoreMode === 'last-state'
      ? ['A last-state upgrade fails even with ', SKIPPING, '.']
      : ['With ', SKIPPING, ' it starts, and this state is lost', ...effectOfLoss(loss)]
  return {
    prose: [...state, ` cannot be restored, because ${why}.`, ...wrongHash],
    outcome: 'fails-to-start',
    consequence: [...skipped, ...wrongHash],
  }
}

function effectOfLoss([{ base, successor }]: Loss): Prose {
  if (base.kafkaWriter?.guarantee === 'EXACTLY_ONCE') {
    return ['. For an exactly-once sink that is safe only after stop-with-savepoint: else pending records are lost.']
  }
  return [successor?.role.endsWith('source') ? '. A source starts again from its initial position.' : '.']
}
