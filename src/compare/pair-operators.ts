import type { Job } from '../model/job'
import type { Operator } from '../model/operator'
import { groupBy } from '../model/groups'
import { definiteUid } from './claims'
import { Matching } from './matching'
import { OWN, type Trait, type Traits, type TraitTable, WHAT } from './traits'
import { UidEvidence } from './uid-evidence'

/** Traits that have to agree. Those in `needs` must not be empty either. */
interface Round {
  needs?: Trait[]
  same: Trait[]
  when?: (traits: Traits) => boolean
}

/** Enough to say that an operator is not the one that has its ID. An ID that stays wins wherever evidence is split. */
const STRONG: Round[] = [
  { needs: ['ancestry'], same: ['entry'] },
  { needs: ['kind'], same: ['ancestry'] },
  { same: [...OWN, 'lineage', 'entry'] },
  { needs: ['kind'], same: [...OWN, 'lineage'] },
  { needs: ['name'], same: ['states', 'topics', 'entry'] },
  { needs: ['topics'], same: ['entry'] },
  { needs: ['kind'], same: [...WHAT, 'call', 'lineage', 'entry'] },
  { needs: ['topics', 'name'], same: ['kind'] },
  { needs: ['topics'], same: ['kind'] },
  { needs: ['name'], same: WHAT },
  { needs: ['kind'], same: [...WHAT, 'lineage', 'entry'] },
  { needs: ['functionClass'], same: [...WHAT, 'call', 'lineage'] },
  { needs: ['functionClass'], same: WHAT },
  { needs: ['states'], same: ['kind'] },
  { needs: ['name'], same: ['kind', 'topics'] },
]

/** Enough to pair what is left once every ID that stays has been followed. */
const WEAK: Round[] = [
  { needs: ['place'], same: ['kind', 'topics'], when: (traits) => traits.untouched },
  { needs: ['kind'], same: OWN },
  { needs: ['name'], same: [] },
  { needs: ['topics'], same: ['lineage'] },
  { needs: ['functionClass'], same: WHAT },
  { needs: ['inputs'], same: ['kind'] },
  { needs: ['place'], same: ['kind'] },
]

/** Says which operator of the head each one of the base became. An ID cannot, since the ID is what moves. */
export function pairOperators(jobs: Record<'base' | 'head', Job>, traits: TraitTable): Matching<Operator> {
  const operators = new Matching(jobs.base.operators, jobs.head.operators)
  const uids = new UidEvidence(jobs, traits)
  const numbers = new Map(jobs.base.operators.map((operator, index) => [operator, index]))
  // A savepoint has no edges. Elsewhere sources come first, since the rest is told apart by what it reads.
  const hasEdges = jobs.base.origin !== 'savepoint'
  const isSource = (operator: Operator): boolean => hasEdges && operator.inputs.length === 0
  const trace = (): void => {
    if (hasEdges) traits.traceUpstream((operator) => numbers.get(operators.baseOf(operator) ?? operator))
  }

  for (const sources of [true, false]) {
    const keyIn = (round: Round) => (operator: Operator) =>
      isSource(operator) === sources ? keyOf(traits.of(operator), round) : undefined
    const isDone = (): boolean => operators.unpairedBase().every((operator) => isSource(operator) !== sources)
    trace()
    operators.byKey(keyIn({ needs: ['uid'], same: ['name', 'functionClass'] }), (a, b) => uids.confirms(a, b))
    for (const round of STRONG) {
      if (isDone()) break
      // A trait that two operators of one side share proves nothing, even once one of them is paired.
      const key = keyIn(round)
      const sharers = Object.values(jobs).map((job) => groupBy(job.operators, key))
      const isAlone = (operator: Operator): boolean =>
        sharers.every((side) => side.get(key(operator) ?? '')?.length === 1)
      operators.byKey(key, (a, b) => isAlone(a) && !uids.contradicts(a, b))
    }
    operators.byKey(keyIn({ needs: ['uid'], same: [] }))
    operators.byKey(keyIn({ same: ['entry'] }), mayBeRewritten)
    for (const round of WEAK) {
      if (isDone()) break
      if (round.needs?.includes('inputs')) trace()
      operators.byKey(keyIn(round), (a, b) => mayBeEdited(traits.of(a), traits.of(b)))
    }
    operators.inOrder(keyIn({ needs: ['kind'], same: [...OWN, 'lineage'] }))
    // Only a duplicate uid is left here, as where a line was copied.
    operators.whileBothLast((operator) => (isSource(operator) === sources ? definiteUid(operator) : undefined))
  }
  return operators
}

function keyOf(traits: Traits, { needs = [], same, when }: Round): string | undefined {
  if (needs.some((trait) => traits[trait] === '') || when?.(traits) === false) return undefined
  return [...needs, ...same].map((trait) => traits[trait]).join('\0')
}

/** An operator that inherits a generated ID is a stranger if it is of another kind and reads none of the state. */
function mayBeRewritten(base: Operator, head: Operator): boolean {
  if (!base.source || !head.source || head.uidHash !== undefined || base.method === head.method) return true
  if (base.inputs.length === 0 || !base.holdsState) return base.inputs.length === 0 || !head.holdsState
  return head.statesOpen !== undefined || sharesState(base, head) || (base.window && head.window) !== undefined
}

function sharesState(base: Operator, head: Operator): boolean {
  return base.states.some((state) => head.states.some((other) => other.name.value === state.name.value))
}

/** Weak evidence does not outweigh other topics, nor another name together with another function. */
function mayBeEdited(base: Traits, head: Traits): boolean {
  const differs = (trait: Trait): boolean => base[trait] !== '' && head[trait] !== '' && base[trait] !== head[trait]
  if (differs('topics') || (differs('states') && differs('functionClass'))) return false
  return !(differs('name') && (differs('functionClass') || differs('call')))
}
