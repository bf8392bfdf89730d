import { hasUnstableUid } from '../../compare/claims'
import { familyOf, ownerOf } from '../../compare/families'
import { Graph } from '../../compare/graph'
import type { Fix } from '../../model/finding'
import type { Job, RestoreMode } from '../../model/job'
import type { Operator } from '../../model/operator'
import type { Prose } from '../../model/prose'
import { Editor } from '../../repair/editor'
import { editsOf } from '../../repair/text-changes'
import { UidNames } from '../../repair/uid-names'
import { affected, idsOf, named, operatorLocation } from '../describe'
import type { JobContext, Rule } from '../rule'

export const unstableUid: Rule = {
  id: 'unstable-uid',
  severity: 'error',
  title: 'A uid is random or comes from the clock',
  problem: `A uid that holds a random or clock-based value differs at every start. So do the operator's ID and the generated IDs after it, and no savepoint of the job can be restored, whatever the change is.

It is an error in every change to a file that the job reaches, since that change has to be deployed. Where no state depends on the uid, it is a warning.`,
  flinkError:
    'Cannot map checkpoint/savepoint state for operator <ID> to the new program, because the operator is not available in the new program.',
  solution: `Use a constant uid. To keep the running job's state, find the operator's present ID with \`flink-state-guard graph SAVEPOINT\`, and re-key the savepoint to the new ID with \`flink-state-guard remap\`.`,
  confirmedOn: ['1.20.3'],
  checkUpgrade: (upgrade) =>
    unstableUids(upgrade.base, upgrade.restoreMode)
      .filter(({ harmed }) => harmed.length > 0)
      .map(({ operator, harmed }) => {
        const successorOf = (base: Operator): Operator | undefined => upgrade.pairs.find((p) => p.base === base)?.head
        const successor = successorOf(operator)
        const context = { read: upgrade.sources.head, upgrade }
        const constant =
          successor && hasUnstableUid(successor) ? constantUid(successor, upgrade.head, context) : undefined
        const rekey = [
          'To keep the state, find the present ID with ',
          { code: 'graph SAVEPOINT' },
          ' and re-key the savepoint with ',
          { code: 'remap' },
          '.',
        ]
        return {
          prose: [...statement(operator), ', so the state that the running job saves cannot be found again.'],
          ...(successor
            ? { location: operatorLocation(successor, upgrade.head) }
            : { location: operatorLocation(operator, upgrade.base), side: 'base' as const }),
          operatorIds: idsOf(...harmed),
          operators: harmed.map((base) => affected(base, successorOf(base))),
          outcome: upgrade.allowNonRestoredState ? 'loses-state' : 'fails-to-start',
          fix: { ...constant, advice: constant ? [...constant.advice, ' ', ...rekey] : rekey },
        }
      }),
  checkJob: (job, context) =>
    (context.restores ? unstableUids(job, context.restoreMode) : []).map(({ operator, harmed }) => {
      const isError = harmed.length > 0
      const before = context.upgrade?.pairs.find(({ head }) => head === operator)?.base
      return {
        key: String(isError),
        severity: isError ? 'error' : 'warning',
        prose: [...statement(operator), isError ? ', so no savepoint of this job can be restored.' : '.'],
        location: operatorLocation(operator, job),
        // Where it takes the place of a stable ID, the finding about that state has the edit.
        fix: before?.holdsState ? { advice: ['Use a constant uid.'] } : constantUid(operator, job, context),
      }
    }),
}

/** Each call that sets an unstable uid, with the operators whose entries it makes unreachable. */
function unstableUids(job: Job, restoreMode: RestoreMode): { operator: Operator; harmed: Operator[] }[] {
  const isRoot = (operator: Operator): boolean =>
    hasUnstableUid(operator) && (ownerOf(operator, job) === operator || !hasUnstableUid(ownerOf(operator, job)))
  return job.operators.filter(isRoot).map((operator) => {
    const reached = Graph.of(job).withDerivedIds(familyOf(operator, job).filter(hasUnstableUid))
    return { operator, harmed: [...reached].filter(({ holdsState }) => holdsState || restoreMode === 'last-state') }
  })
}

function statement(operator: Operator): Prose {
  const symbol = operator.uidText?.symbols.find(({ kind }) => kind === 'unstable')
  return [
    'The uid of ',
    ...named(operator),
    ' comes from ',
    { code: symbol?.name ?? '' },
    ' and differs at every start',
  ]
}

function constantUid(operator: Operator, job: Job, { read, upgrade }: Pick<JobContext, 'read' | 'upgrade'>): Fix {
  const uid = new UidNames(job, upgrade?.base ?? job).for(operator)
  return { advice: ['Use a constant uid.'], ...editsOf(new Editor(job, read).configure(operator, { uid }), read) }
}
