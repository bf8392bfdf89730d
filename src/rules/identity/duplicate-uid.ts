import { definiteUid, hasUnstableUid } from '../../compare/claims'
import { ownerOf } from '../../compare/families'
import { groupBy } from '../../model/groups'
import type { Fix } from '../../model/finding'
import type { Job } from '../../model/job'
import type { Operator } from '../../model/operator'
import { someOf } from '../../model/prose'
import { Editor } from '../../repair/editor'
import { editsOf } from '../../repair/text-changes'
import { UidNames } from '../../repair/uid-names'
import { named, operatorLocation } from '../describe'
import type { Fault, JobContext, Rule } from '../rule'

export const duplicateUid: Rule = {
  id: 'duplicate-uid',
  severity: 'error',
  title: 'Two operators have the same uid',
  problem: `An operator's ID is the hash of its uid, so two equal uids in one job fail its submission. It happens most when a line is copied, or when a helper that sets a uid is called twice.`,
  flinkError:
    'Hash collision on user-specified ID "<uid>". Most likely cause is a non-unique ID. Please check that all IDs specified via `uid(String)` are unique.',
  solution: `Leave the uid with the operator that has the state, and give the other a uid of its own. Let a helper take the uid, or a part of it, as a parameter.`,
  confirmedOn: ['1.20.3'],
  checkJob(job, context) {
    const stable = job.operators.filter((operator) => !hasUnstableUid(operator))
    return [...groupBy(stable, (operator) => operator.uid ?? undefined)]
      .filter(([, operators]) => operators.length > 1)
      .filter(
        ([, operators]) => new Set(operators.map((each) => ownerOf(each, job).uid)).size > 1 || isOwn(operators, job),
      )
      .map(([uid, operators]) => describe(uid, operators, job, context))
  },
}

/** Two sinks with one uid are one fault, not another for their committers. */
function isOwn(operators: Operator[], job: Job): boolean {
  return operators.some((operator) => ownerOf(operator, job).uid === operator.uid)
}

function describe(uid: string, operators: Operator[], job: Job, context: JobContext): Fault {
  const holder = context.upgrade?.pairs.find(({ base, head }) => base.uid === uid && head.uid === uid)?.head
  const newcomer = operators.findLast((operator) => operator !== holder) as Operator
  const fault = { key: uid, location: operatorLocation(newcomer, job), fix: fixFor(newcomer, job, context) }
  const names = someOf(operators.map(named))
  if (definiteUid(newcomer) === undefined) {
    return {
      ...fault,
      severity: 'note',
      unknown: true,
      prose: [...names, ' may have the same uid, ', { code: uid }, '.'],
    }
  }
  const prose = [...names, ' have the same uid, ', { code: uid }, ', so Flink refuses the job.']
  return { ...fault, prose, outcome: 'fails-to-start' }
}

function fixFor(newcomer: Operator, job: Job, { read, upgrade }: JobContext): Fix {
  const before = upgrade?.pairs.find(({ head }) => head === newcomer)?.base
  const advice = ['Give ', ...named(newcomer), ' a uid of its own.']
  // Where its state is at stake, the finding about that state has the edit.
  if (before?.holdsState) return { advice }
  const isFree = before?.uid && job.operators.every((operator) => operator.uid !== before.uid)
  const uid = (isFree ? before.uid : undefined) ?? new UidNames(job, upgrade?.base ?? job).for(newcomer)
  return { advice, ...editsOf(new Editor(job, read).configure(newcomer, { uid }), read) }
}
