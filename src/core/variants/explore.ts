import type { Choice, Scenario } from '../../model/scenario'
import type { Run } from '../side'
import { jobsDigest } from './digest'
import { Frontier } from './frontier'
import { executes, type Variant } from './variant'

/** The most scenarios that are tried for one program. */
export const SCENARIO_LIMIT = 128

/** `like` is the same program's run under the scenario that this one departs from. */
export type Runner = (scenario: Scenario, like?: Run) => Run

export interface Exploration {
  /** Those under which every side executes a job, no two alike. The first is the nearest to the defaults. */
  variants: Variant[]
  /** Every scenario that was run, the defaults first. */
  tried: Variant[]
  /** What the limit left out: whole branches, or only combinations of branches that were each seen. */
  cut?: { of: 'branches' | 'combinations'; choice: Choice }
}

export interface Strategy {
  /** Which choices to try. All by default. */
  admits?: (choice: Choice) => boolean
  /** Asked once every branch has been taken: whether combining them could show anything new. */
  combines: (tried: Variant[]) => boolean
}

export function scenarioOf(choices: readonly Choice[]): Scenario {
  return Object.fromEntries(choices.map(({ input, value }) => [input, value]))
}

export function scenarioKey(scenario: Scenario): string {
  return JSON.stringify(Object.entries(scenario).sort(([a], [b]) => (a < b ? -1 : 1)))
}

/**
 * Runs all sides under the same scenarios. First every branch is taken once, including those that only another branch
 * leads to. Then the choices that changed a graph are combined, since together they may move other IDs than each alone.
 */
export function explore(runners: readonly Runner[], { admits = () => true, combines }: Strategy): Exploration {
  const defaults: Variant = { choices: [], runs: runners.map((run) => run({})) }
  const tried = [defaults]
  const scenarios = new Set<string>()
  const frontier = new Frontier(admits)
  frontier.add(defaults)
  let cut: Exploration['cut']
  let combining: boolean | undefined
  for (;;) {
    const branch = frontier.nextBranch()
    const step = branch ?? (frontier.hasCombinations && (combining ??= combines(tried)) && frontier.nextCombination())
    if (!step) break
    const choices = [...step.from.choices, step.choice]
    const scenario = scenarioOf(choices)
    if (scenarios.has(scenarioKey(scenario))) continue
    if (tried.length >= SCENARIO_LIMIT) {
      cut = { of: branch ? 'branches' : 'combinations', choice: step.choice }
      break
    }
    scenarios.add(scenarioKey(scenario))
    const variant = { choices, runs: runners.map((run, side) => run(scenario, step.from.runs[side])) }
    tried.push(variant)
    frontier.add(variant, step)
  }
  return { variants: distinct(tried.filter(executes)), tried, cut }
}

function distinct(variants: Variant[]): Variant[] {
  if (variants.length < 2) return variants
  const byDigest = new Map<string, Variant>()
  for (const variant of variants) {
    const digest = variant.runs.map((run) => jobsDigest(run.jobs)).join('\n')
    if (!byDigest.has(digest)) byDigest.set(digest, variant)
  }
  return [...byDigest.values()]
}
