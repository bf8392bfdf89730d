import { mayHoldState } from '../../compare/claims'
import { quoted } from '../../model/prose'
import { named } from '../describe'
import type { Rule } from '../rule'
import { describeLoss, lossesOf } from './losses'

export const movedIdOfUnknownState: Rule = {
  id: 'moved-id-of-unknown-state',
  severity: 'note',
  title: 'An operator loses its ID, and may or may not hold state',
  problem: `The operator's ID changes, and its function or connector is code that could not be followed, so it may register state of its own. If it does, the restore fails or loses that state.

The job's verdict is \`unknown\`, which fails the check only with \`--fail-on unknown\`.`,
  solution: `Keep the operator's ID, which is harmless if it holds no state. Or check against a savepoint of the running job, with \`--base SAVEPOINT\`, which says which entries hold state.`,
  confirmedOn: [],
  checkUpgrade: (upgrade) =>
    lossesOf(
      upgrade,
      ({ base, fate }) => !base.holdsState && mayHoldState(base) && fate !== 'kept' && fate !== 'unknown',
    ).map((loss) => {
      const [{ base, successor }] = loss
      const reason = base.statesOpen ? quoted(base.statesOpen.reason) : ['its code is not in the repository']
      const keep = base.uid === null || !successor ? 'Keep its ID' : 'Go back to its old uid'
      return {
        ...describeLoss(loss, upgrade),
        unknown: true,
        operatorIds: [],
        prose: [...named(base), ' loses its ID. Cannot tell whether it holds state, because ', ...reason, '.'],
        fix: {
          advice: [`${keep}, or check against a savepoint of the running job with `, { code: '--base SAVEPOINT' }, '.'],
        },
      }
    }),
}
