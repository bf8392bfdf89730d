import { compareJobs } from '../compare/compare-jobs'
import { groupBy } from '../model/groups'
import type { JobPair, ReadFile, Sources } from '../compare/upgrade'
import type { Finding } from '../model/finding'
import { type Job, leavesState, type RestoreMode } from '../model/job'
import { plainText } from '../model/prose'
import { rules } from './index'
import type { JobContext, Observation, Rule, SharedFault } from './rule'

export interface UpgradeContext {
  /** What the user asked for. Left out, it is the head's manifest's, or else `savepoint`. */
  restoreMode?: RestoreMode
  sources: Sources
}

export interface StandingContext {
  restoreMode?: RestoreMode
  /** With it, fixes come with edits. */
  read?: ReadFile
}

/** A finding that lies between jobs, and the job of the head that it is reported for. */
export interface RepositoryFinding {
  job: Job
  finding: Finding
}

/**
 * What a change does to one job under one scenario, worst first. Either side may be missing or have a `failure`.
 * Ask only where a file that the job reaches has changed: an unstable uid is an error even between equal jobs.
 */
export function judgeUpgrade(pair: JobPair, { restoreMode, sources }: UpgradeContext): Finding[] {
  const [base, head] = [pair.base, pair.head].map((job) => (job?.failure ? undefined : job))
  const context = contextOf(pair.head ?? pair.base, { restoreMode, read: sources.head })
  const upgrade = base && head && compareJobs(base, head, context.restoreMode, sources)
  const restored = context.restores && base && leavesState(base) ? upgrade : undefined
  const changed = { ...context, upgrade }
  return findingsOf((rule) => {
    const before = base && head && rule.checkJob?.(base, contextOf(base, { restoreMode, read: sources.base }))
    const after = head && rule.checkJob?.(upgrade?.head ?? head, changed)
    return [
      ...(rule.checkPair?.(pair, changed) ?? []),
      ...newFaults(before ?? [], after ?? [], (fault) => [fault.key]),
      ...((restored && rule.checkUpgrade?.(restored)) ?? []),
    ]
  })
}

/**
 * What a change brings about between jobs, such as a shared transactional-id prefix. An untouched job is a pair with
 * the same job on both sides. An audit passes heads alone, and so gets every such fault.
 */
export function judgeRepository(pairs: readonly JobPair[]): RepositoryFinding[] {
  const numbers = new Map(pairs.flatMap(({ base, head }, index) => [[base, index] as const, [head, index] as const]))
  const baseOf = (job: Job): Job | undefined => pairs[numbers.get(job) ?? -1]?.base
  const keysOf = ({ job, others, key }: SharedFault): string[] =>
    others.map((other) => JSON.stringify([numbers.get(job), numbers.get(other), key]))
  const [bases, heads] = (['base', 'head'] as const).map((side) =>
    pairs.flatMap((pair) => pair[side] ?? []).filter((job) => !job.failure),
  ) as [Job[], Job[]]
  // Where a base could not be followed, nobody knows that a fault is new. That job is `unknown` already.
  const isNews = (job: Job): boolean => !baseOf(job)?.failure
  const isUntouched = (job: Job): boolean => job === baseOf(job) || sinksOf(job) === sinksOf(baseOf(job))

  return rules.flatMap((rule) => {
    const before = rule.checkRepository?.(bases, () => undefined) ?? []
    const after = rule.checkRepository?.(heads, (job) => (contextOf(job).restores ? baseOf(job) : undefined)) ?? []
    const faults = newFaults(before, after, keysOf).filter(({ job, others }) => isNews(job) && others.some(isNews))
    // Each party reports a fault. It is told of those that the change touches, not of the bystander too.
    const culprits = new Set(faults.map(({ job }) => job).filter((job) => !isUntouched(job)))
    return faults
      .filter(({ job, others }) => culprits.has(job) || !others.some((other) => culprits.has(other)))
      .map((fault) => ({ job: fault.job, finding: findingOf(rule, fault) }))
  })
}

/** The faults and hazards of one version of a job, worst first. Those between jobs come from `judgeRepository`. */
export function judgeStanding(job: Job, options: StandingContext = {}): Finding[] {
  const context = contextOf(job, options)
  return findingsOf((rule) => {
    if (job.failure) return rule.checkPair?.({ head: job }, context) ?? []
    return [...(rule.checkJob?.(job, context) ?? []), ...(rule.checkStanding?.(job, context) ?? [])]
  })
}

function contextOf(job: Job | undefined, { restoreMode, read = () => undefined }: StandingContext = {}): JobContext {
  const deployed = job?.deployment?.restore
  return {
    read,
    restores: (!job || leavesState(job)) && deployed !== 'none',
    restoreMode: restoreMode ?? (deployed === 'last-state' ? deployed : 'savepoint'),
  }
}

function sinksOf(job: Job | undefined): string | undefined {
  const writers = job?.operators.flatMap(({ kafkaWriter }) => kafkaWriter ?? [])
  return writers?.map((sink) => [sink.api, sink.guarantee, sink.prefix.value, sink.naming].join()).join('\n')
}

/** Each fault of the base excuses one of the head with the same key. */
function newFaults<T>(before: T[], after: T[], keysOf: (fault: T) => string[]): T[] {
  const standing = groupBy(before.flatMap(keysOf), (key) => key)
  return after.filter((fault) => keysOf(fault).filter((key) => standing.get(key)?.pop() === undefined).length > 0)
}

function findingsOf(check: (rule: Rule) => Observation[]): Finding[] {
  const findings = rules.flatMap((rule) => check(rule).map((observation) => findingOf(rule, observation)))
  return (['error', 'warning', 'note'] as const).flatMap((severity) => findings.filter((f) => f.severity === severity))
}

function findingOf(rule: Rule, observation: Observation & Partial<SharedFault>): Finding {
  const finding = {
    rule: rule.id,
    severity: rule.severity,
    message: plainText(observation.prose),
    operatorIds: [],
    ...observation,
  }
  delete finding.key
  delete finding.job
  delete finding.others
  return finding
}
