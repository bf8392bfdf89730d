import type { Job } from '../../model/job'
import { failedGraph } from '../../model/job-graph'
import { memoize } from '../../model/memoize'
import { type Assigned, DEFAULT_PARALLELISM, type Launch } from '../../model/scenario'
import type { Program, Run } from '../side'
import { type Exploration, explore, type Runner, scenarioKey } from './explore'

/** A program under one launch. It runs each scenario at most once, and an exception is the failure of its job alone. */
export class Evaluation {
  /** By the other inputs, then by the default parallelism. */
  private readonly runsUnder = memoize<string, Map<Assigned | undefined, Run>>(() => new Map())
  private surveyed?: Exploration
  private executes?: boolean

  constructor(
    readonly program: Program,
    readonly launch: Launch,
  ) {}

  /**
   * A program that throws under some inputs has no job there. One that throws under all that were tried is a job that
   * is unknown, unless it reads none: that is a skeleton, which has never run.
   */
  readonly run: Runner = (scenario, like) => {
    const run = this.runOnce(scenario, like)
    if (!run.stopped || run.jobs.length > 0 || this.runOnce({}).choices.length === 0) return run
    this.executes ??= explore([this.runOnce], { admits: () => false, combines: () => false }).variants.length > 0
    return this.executes ? run : { ...run, jobs: [run.stopped], choices: [] }
  }

  private readonly runOnce: Runner = (scenario, like) => {
    const { [DEFAULT_PARALLELISM]: parallelism, ...inputs } = scenario
    const alike = this.runsUnder(scenarioKey(inputs))
    // A run that never asks for the default parallelism is the same at all.
    let run = alike.get(parallelism) ?? [...alike.values()].find((each) => !each.inputs.includes(DEFAULT_PARALLELISM))
    if (!run) {
      const { required } = like ?? (Object.keys(scenario).length > 0 ? this.runOnce({}) : {})
      try {
        run = this.program.run(this.launch, scenario, required)
      } catch (error) {
        run = { jobs: [failedJob(this.program, error)], choices: [], inputs: [], files: [this.program.file] }
      }
      alike.set(parallelism, run)
    }
    return run
  }

  /** Every branch, taken once. */
  survey(): Exploration {
    return (this.surveyed ??= explore([this.run], { combines: () => false }))
  }

  /** Its jobs under the default inputs, or under the nearest ones with which it gets as far as `execute`. */
  jobs(): Job[] {
    const { jobs } = this.run({})
    return jobs.length > 0 ? jobs : (this.survey().variants[0]?.runs[0]?.jobs ?? [])
  }

  /** Whether it reads one of these files on some branch. */
  reads(paths: ReadonlySet<string>): boolean {
    const readsOne = (run: Run): boolean => run.files.some((file) => paths.has(file))
    return readsOne(this.run({})) || this.survey().tried.some(({ runs }) => runs.some(readsOne))
  }
}

function failedJob({ main, file, deployment }: Program, error: unknown): Job {
  const [message = ''] = (error instanceof Error ? error.message : String(error)).split('\n')
  return {
    main,
    file,
    execution: 0,
    origin: 'source',
    ...(deployment && { deployment }),
    dependencies: {},
    ...failedGraph({
      reason: `flink-state-guard failed while following it (${message})`,
      location: { path: file, line: 1 },
      remedy: 'Please report this as a bug. Until it is fixed, `record` gives the model of the built job.',
    }),
    remarks: [],
  }
}
