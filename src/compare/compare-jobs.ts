import type { Job, RestoreMode } from '../model/job'
import type { Operator } from '../model/operator'
import { claimsOf, definiteUid, unstableOperators } from './claims'
import { openOperators } from './doubts'
import { groupBy, groupsOf } from '../model/groups'
import { Matching } from './matching'
import { pairOperators } from './pair-operators'
import { arePlans, pairPlanOperators } from './plan-nodes'
import { SourceDiff } from './source-diff'
import { TraitTable } from './traits'
import type { Handover, OperatorPair, Sources, Upgrade } from './upgrade'

/** Works out what Flink would do with each entry of the base's savepoint, and whether that is what was meant. */
export function compareJobs(base: Job, original: Job, restoreMode: RestoreMode, sources: Sources): Upgrade {
  // Operators are told apart by object identity, which a job compared with itself would defeat.
  const head =
    original === base ? { ...base, operators: base.operators.map((operator) => ({ ...operator })) } : original
  const diff = new SourceDiff(sources, { base: base.file, head: head.file })
  const claims = claimsOf(base, head)
  const pair = (): Matching<Operator> => {
    if (original === base) return eachWithItsCopy(base, head)
    if (arePlans({ base, head })) return pairPlanOperators(base, head)
    return pairOperators({ base, head }, new TraitTable({ base, head }, claims, sources, diff))
  }
  const operators = pair()
  const claimants = groupBy(head.operators, (operator) => claims.get(operator))
  const headIds = new Set(head.operators.map((operator) => operator.identity))
  const unstable = unstableOperators(base)
  const open = openOperators(base, head, operators)

  const handOver = (operator: Operator): Handover => {
    const successor = operators.headOf(operator)
    const known = { base: operator, ...(successor && { successor }) }
    if (unstable.has(operator)) return { ...known, fate: 'unstable' }
    if (open.has(operator)) return { ...known, fate: 'unknown' }
    // Stand-ins for IDs say nothing between graphs of different shapes.
    const comparable = operator.certainty !== 'shape' || base.shape === head.shape
    const all: Operator[] = (comparable && claimants.get(operator.identity)) || []
    const receiver = successor && all.includes(successor) ? successor : all[0]
    if (!receiver) return { ...known, fate: comparable && headIds.has(operator.identity) ? 'shadowed' : 'unclaimed' }
    // Equal IDs of their own are a duplicate uid, which stops the job before any state is handed out.
    const rival = all.find((other) => other.identity !== receiver.identity)
    return {
      ...known,
      receiver,
      ...(rival && { rival }),
      fate: receiver === successor && !rival ? 'kept' : 'misassigned',
    }
  }

  const handovers = entryOwners(base, operators).map(handOver)
  const pairsOf = (some: Handover[]): OperatorPair[] =>
    some.flatMap(({ base, successor }) => (successor ? [{ base, head: successor }] : []))
  return {
    base,
    head,
    restoreMode,
    // `restoreInitialCheckpointIfPresent` takes no notice of the option.
    allowNonRestoredState: restoreMode === 'savepoint' && head.deployment?.allowNonRestoredState === true,
    sources,
    diff,
    pairs: pairsOf(handovers),
    handovers,
    kept: pairsOf(handovers.filter(({ fate }) => fate === 'kept')).filter((pair) => !changesKafkaApi(pair)),
  }
}

/** Flink refuses a job with a duplicate uid, so the entry under it comes from one operator of an earlier version. */
function entryOwners({ operators: all }: Job, operators: Matching<Operator>): Operator[] {
  const keepsId = (operator: Operator): boolean => operators.headOf(operator)?.identity === operator.identity
  const copies = groupsOf(all, definiteUid).flatMap((sharers) => {
    const owner = sharers.find(keepsId) ?? sharers[0]
    return sharers.filter((operator) => operator !== owner)
  })
  return copies.length > 0 ? all.filter((operator) => !copies.includes(operator)) : all
}

function eachWithItsCopy(job: Job, copy: Job): Matching<Operator> {
  const operators = new Matching(job.operators, copy.operators)
  operators.inOrder(() => 'all alike')
  return operators
}

/** The two generations of a Kafka connector share no state, so there is nothing to compare inside them. */
function changesKafkaApi({ base, head }: OperatorPair): boolean {
  const [before, after] = [base, head].map((operator) => (operator.kafkaReader ?? operator.kafkaWriter)?.api)
  return before !== undefined && after !== undefined && before !== after
}
