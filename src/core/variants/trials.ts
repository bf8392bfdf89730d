import type { Job } from '../../model/job'
import { listed, type Prose } from '../../model/prose'
import { DEFAULT_PARALLELISM } from '../../model/scenario'
import type { Evaluation } from './evaluation'
import { type Exploration, explore, type Runner, scenarioOf, type Strategy } from './explore'
import { executes, type Variant } from './variant'

/** A variant under one default parallelism. */
export interface Trial extends Variant {
  /** Absent where it is configured, or no operator takes it. */
  parallelism?: number
  /** The default parallelism is 1 or one that the job sets, so operators chain that do not at any other value. */
  particular: boolean
}

export interface Trials {
  /** The first is the most likely to be the deployed job. */
  trials: Trial[]
  cut?: Exploration['cut']
  /** Every scenario that was run to find them. */
  tried?: Variant[]
}

/** No job sets it, so runs at this default parallelism differ wherever they would at any other. */
const UNLIKELY_PARALLELISM = 97

export function atParallelism(evaluation: Evaluation, parallelism: number): Runner {
  if (parallelism === 1) return evaluation.run
  return (scenario, like) => evaluation.run({ ...scenario, [DEFAULT_PARALLELISM]: parallelism }, like)
}

export function takesDefaultParallelism(tried: readonly Variant[]): boolean {
  return tried.some(({ runs }) => runs.some((run) => run.inputs.includes(DEFAULT_PARALLELISM)))
}

function parallelismsOf(jobs: readonly Job[]): number[] {
  return jobs.flatMap((job) => job.operators.map((operator) => operator.parallelism)).filter((value) => value > 0)
}

function smallestOtherThan(taken: ReadonlySet<number>): number {
  let other = 2
  while (taken.has(other)) other++
  return other
}

/** The variants at a default parallelism that the job does not set, then at 1, then at each one that it sets. */
export function trialsOf(sides: readonly Evaluation[], strategy: Strategy): Trials {
  const runnersAt = (parallelism: number): Runner[] => sides.map((side) => atParallelism(side, parallelism))
  // Under Flink's default of 1, any other parallelism is one that the job sets.
  const particular = new Set([1, ...parallelismsOf(sides.flatMap((side) => side.jobs()))])
  const branches = sides.some((side) => side.run({}).choices.length > 0)
  const scouted = branches ? UNLIKELY_PARALLELISM : smallestOtherThan(particular)
  const { variants, tried, cut } = explore(runnersAt(scouted), strategy)
  if (!takesDefaultParallelism(tried))
    return { trials: variants.map((variant) => ({ ...variant, particular: false })), cut, tried }

  const onAnyBranch = parallelismsOf(tried.flatMap(({ runs }) => runs.flatMap((run) => run.jobs)))
  const other = branches ? smallestOtherThan(new Set([...particular, ...onAnyBranch])) : scouted
  const trials = [other, ...particular].flatMap((parallelism) =>
    variants.map(({ choices, runs: like }): Trial => {
      const runs = runnersAt(parallelism).map((run, side) => run(scenarioOf(choices), like[side]))
      return { choices, runs, parallelism, particular: parallelism !== other }
    }),
  )
  return { trials: trials.filter(executes), cut, tried }
}

/** The trials at a default parallelism of 1, which is what `graph` shows and what other jobs are evaluated at. */
export function atFlinksDefault(trials: readonly Trial[]): Trial[] {
  return trials.filter(({ parallelism = 1 }) => parallelism === 1)
}

/** "the default parallelism is 1 or 4", or "is not 1". */
export function describeParallelisms(values: readonly number[], negated: boolean): Prose {
  const words = listed([...new Set(values)].sort((a, b) => a - b).map((value) => [String(value)]))
  return [
    `the default parallelism is ${negated ? 'not ' : ''}`,
    ...words.map((word) => (word === ' and ' ? ' or ' : word)),
  ]
}
