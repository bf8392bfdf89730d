import { mayHoldState } from '../../compare/claims'
import { someOf } from '../../model/prose'
import { named, operatorLocation } from '../describe'
import type { Rule } from '../rule'

export const statelessWithoutUid: Rule = {
  id: 'stateless-without-uid',
  severity: 'warning',
  title: 'A stateless operator has no uid',
  problem: `A restore from a savepoint skips a stateless operator whose ID has moved, so this is only a note. It becomes a warning under last-state upgrades, which fail on any ID that has moved. An operator that gains state later also starts out under a generated ID.`,
  solution: `\`flink-state-guard fix\` gives every operator a uid, and pins the generated IDs that this would move.`,
  confirmedOn: ['1.20.3'],
  checkStanding(job, { restores, restoreMode }) {
    const bare = job.operators.filter((each) => each.uid === null && each.role !== 'internal' && !mayHoldState(each))
    const [first] = bare
    if (!restores || !first) return []
    const risk = restoreMode === 'last-state' ? ', so a last-state upgrade fails when the graph changes.' : '.'
    return [
      {
        severity: restoreMode === 'last-state' ? 'warning' : 'note',
        prose: [
          ...someOf(bare.map(named)),
          bare.length > 1 ? ' hold no state and have' : ' holds no state and has',
          ` no uid${risk}`,
        ],
        location: operatorLocation(first, job),
        fix: { advice: [{ code: 'flink-state-guard fix' }, ' adds uids without moving any state.'] },
      },
    ]
  },
}
