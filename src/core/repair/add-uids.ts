import { familyOf } from '../../compare/families'
import type { Upgrade } from '../../compare/upgrade'
import type { Finding } from '../../model/finding'
import { leavesState } from '../../model/job'
import type { Operator } from '../../model/operator'
import type { JobRepair, Leftover } from '../../model/repair'
import type { JobReport } from '../../model/report'
import { Editor } from '../../repair/editor'
import { RepairPlan } from '../../repair/plan'
import { lineEditsOf, type TextChange } from '../../repair/text-changes'
import { operatorLocation } from '../../rules/describe'
import { type Outcome, refusal } from './outcome'
import { type Proposal, verify } from './verify'
import { keyOf, type Workbench } from './workbench'

/** An operator that the patch leaves alone, and the edit that would give it a uid once a savepoint is re-keyed. */
interface Unnamed {
  leftover: Leftover
  later: TextChange[]
  holdsState: boolean
}

const ONLY_WITH_UIDS = [
  'The job restores from its savepoint as it is. Only once you have set all of the uids named above, start it from a copy ',
  'that is re-keyed with this command.',
]

const BY_HAND = [
  'A stateful operator that cannot be edited here can still get a uid, such as one made from a parameter. Add it, and ',
  're-key a savepoint with the command that ',
  { code: 'check' },
  ' then prints.',
]

/** Nothing is broken yet, so the edits may bring about no warning either. */
const isTrouble = (finding: Finding): boolean => finding.severity !== 'note' || finding.unknown === true

/** Gives each running job's operators uids, and keeps their state. */
export async function addUids(bench: Workbench): Promise<Outcome> {
  const before = bench.check()
  const proposals = before.jobs.map((job) => propose(job, bench))
  const withEdits = proposals.filter(({ changes }) => changes.length > 0)
  const { accepted, rejected } = await verify(withEdits, before, bench, isTrouble)
  const changes = accepted.flatMap((proposal) => proposal.changes)

  const jobs: JobRepair[] = []
  for (const proposal of proposals) {
    const { job, unnamed } = proposal
    const objection = rejected.get(proposal)
    const unknowns = job.findings.filter(({ unknown }) => unknown).map(({ prose, location }) => ({ prose, location }))
    const leftovers = objection ? [refusal(objection)] : [...unknowns, ...leftoversOf(unnamed)]
    const later = objection ? [] : unnamed.flatMap((each) => each.later)
    const commands = later.length > 0 ? await remapAfter([...proposal.changes, ...later], job, bench) : []
    if (commands.length > 0) leftovers.push({ prose: ONLY_WITH_UIDS })
    const patched = accepted.includes(proposal)
    if (patched || leftovers.length > 0) jobs.push({ main: job.main, file: job.file, patched, leftovers, commands })
  }
  return { changes, jobs, notes: before.notes }
}

/** The operators of one loop have the same to say. */
function leftoversOf(unnamed: Unnamed[]): Leftover[] {
  const withEdit = unnamed.filter(({ later }) => later.length > 0)
  const without = unnamed.filter(({ later }) => later.length === 0)
  const distinct = (some: Unnamed[]): Leftover[] => [
    ...new Map(some.map(({ leftover }) => [JSON.stringify(leftover), leftover])).values(),
  ]
  const byHand = without.some(({ holdsState }) => holdsState) ? [{ prose: BY_HAND }] : []
  return [...distinct(without), ...byHand, ...distinct(withEdit)]
}

function propose(job: JobReport, bench: Workbench): Proposal & { unnamed: Unnamed[] } {
  const upgrade = bench.upgradeOf(job)
  const restores = upgrade && leavesState(upgrade.head) && upgrade.head.deployment?.restore !== 'none'
  if (!restores || upgrade.head.origin !== 'source') return { job, changes: [], cures: [], unnamed: [] }
  const plan = RepairPlan.forUids(upgrade, ({ role }) => role !== 'internal' && role !== 'opaque')
  const unnamed = [...plan.obstacles.keys()].flatMap((operator) => leftAlone(operator, plan, upgrade))
  return { job, changes: plan.changes, cures: [], unnamed }
}

function leftAlone(operator: Operator, plan: RepairPlan, { head, sources }: Upgrade): Unnamed[] {
  const remedy = plan.remedyFor(operator)
  if (!('obstacle' in remedy) || operator.role === 'internal' || operator.role === 'opaque') return []
  const holdsState = familyOf(operator, head).some((member) => member.holdsState)
  const edit = holdsState ? new Editor(head, sources.head).configure(operator, { uid: remedy.uid }) : []
  const later = 'obstacle' in edit ? [] : edit
  const prose = [{ code: operator.name }, ` gets no uid, because ${remedy.obstacle}.`]
  const [place] = lineEditsOf(later, sources.head).values()
  if (!place) return [{ leftover: { prose, location: operatorLocation(operator, head) }, later, holdsState }]
  const how = [' It could have the uid ', { code: remedy.uid }, ', set here.']
  const location = { path: place.path, line: place.line }
  return [{ leftover: { prose: [...prose, ...how], location }, later, holdsState }]
}

/** Flink's IDs for the uids come from a model of the source that has them. */
async function remapAfter(changes: TextChange[], job: JobReport, bench: Workbench): Promise<string[][]> {
  const after = (await bench.checkWith(changes)).jobs.find((each) => keyOf(each) === keyOf(job))
  const upgrade = after && bench.upgradeOf(after)
  const command = upgrade && RepairPlan.of(upgrade).remapCommand({ withEdits: false })
  return command ? [command] : []
}
