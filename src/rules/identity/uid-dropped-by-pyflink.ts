import type { MergedOperator, Operator } from '../../model/operator'
import { ownName } from '../../compare/evidence'
import { type Prose, someOf } from '../../model/prose'
import type { Rule } from '../rule'

export const uidDroppedByPyFlink: Rule = {
  id: 'uid-dropped-by-pyflink',
  severity: 'warning',
  title: 'PyFlink drops a uid when it merges two operators',
  problem: `PyFlink merges a \`map\`, \`flat_map\`, \`filter\` or unkeyed \`process\` into the Python operator before it, where that has no other reader and the same parallelism. The merged operator has the first one's uid and uid hash. Those of the others are dropped with no message, even if the first has none.

So in \`.key_by(…).process(Total()).map(encode).uid("total")\` the state is under a generated ID, though the job looks as if it were safe from edits. That is a warning. Where no state depends on the dropped uid, an audit only notes it.`,
  solution: `Put \`.uid("…")\` directly after the stateful call. That changes the operator's ID, so a running job also needs its present ID in \`.set_uid_hash("…")\`; \`flink-state-guard fix\` writes both.`,
  confirmedOn: ['1.20.3', '2.2.1'],
  checkJob: (job, { restores }) =>
    job.operators
      .filter((operator) => restores && operator.holdsState)
      .flatMap((operator) =>
        misplacedIn(operator).map((dropped) => ({
          key: dropped.uid ?? dropped.uidHash ?? '',
          prose: [
            'PyFlink merges ',
            { code: dropped.name },
            ' into ',
            { code: ownName(operator) },
            ' and drops its ',
            ...setting(dropped),
            operator.uid === null ? ', so the state there is under a generated ID.' : ', so that finds no state.',
          ],
          location: dropped.location,
          fix: {
            advice: [
              'Set it directly after the stateful call. For a running job, ',
              { code: 'flink-state-guard fix' },
              ' does so and keeps the state.',
            ],
          },
        })),
      ),
  checkStanding(job) {
    const harmless = job.operators.flatMap((operator) =>
      droppedIn(operator).filter((dropped) => !operator.holdsState || !misplacedIn(operator).includes(dropped)),
    )
    const [first] = harmless
    if (!first) return []
    return [
      {
        severity: 'note',
        prose: [
          'PyFlink drops the ',
          ...someOf(harmless.map(setting)),
          ' when it merges operators. No state depends on ',
          harmless.length > 1 ? 'them.' : 'it.',
        ],
        location: first.location,
      },
    ]
  },
}

function droppedIn({ merged = [] }: Operator): MergedOperator[] {
  return merged.filter(({ uid, uidHash }) => uid !== undefined || uidHash !== undefined)
}

/** Those that the merged operator has none of its own in place of. */
function misplacedIn(operator: Operator): MergedOperator[] {
  return droppedIn(operator).filter(
    ({ uidHash }) => operator.uid === null || (uidHash !== undefined && operator.uidHash === undefined),
  )
}

function setting({ uid, uidHash = '' }: MergedOperator): Prose {
  return uid === undefined ? ['uid hash ', { code: uidHash }] : ['uid ', { code: uid }]
}
