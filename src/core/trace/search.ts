import type { Job } from '../../model/job'
import { listed } from '../../model/prose'
import type { Scenario } from '../../model/scenario'
import { DEFAULT_PARALLELISM } from '../../model/scenario'
import type { TraceMatch } from '../../model/trace'
import { stateNames } from '../../rules/describe'
import type { Evaluation } from '../variants/evaluation'
import { describeChoices } from '../variants/conditions'
import { scenarioOf } from '../variants/explore'
import { describeParallelisms, type Trial, trialsOf } from '../variants/trials'
import type { Hit } from './clues'

interface Found {
  match: TraceMatch
  hit: Hit
  job: Job
  scenario: Scenario
}

/** The operators of a program that fit under some inputs, each under the likeliest. */
export function searchProgram(evaluation: Evaluation, side: string, hitsIn: (job: Job) => Hit[]): Found[] {
  const { trials } = trialsOf([evaluation], { combines: () => true })
  const found = new Map<string, Found>()
  const defaultsFirst = trials.toSorted((a, b) => Number(b.parallelism === 1) - Number(a.parallelism === 1))
  for (const trial of defaultsFirst) {
    const { choices, parallelism = 1, runs } = trial
    const scenario = { ...scenarioOf(choices), ...(parallelism !== 1 && { [DEFAULT_PARALLELISM]: parallelism }) }
    for (const job of runs.flatMap((run) => run.jobs)) {
      for (const hit of hitsIn(job)) {
        const key = JSON.stringify([job.execution, hit.operator.name, hit.operator.source?.location, hit.value])
        if (!found.has(key)) found.set(key, { match: matchOf(side, job, hit, trial), hit, job, scenario })
      }
    }
  }
  return [...found.values()]
}

function matchOf(
  side: string,
  job: Job,
  { operator, by, value }: Hit,
  { choices, parallelism = 1 }: Trial,
): TraceMatch {
  const { name, id, uid, source } = operator
  const clauses = [describeChoices(choices), parallelism === 1 ? [] : describeParallelisms([parallelism], false)]
  const condition = listed(clauses.filter((clause) => clause.length > 0))
  return {
    side,
    main: job.main,
    file: job.file,
    deployment: job.deployment?.name,
    operator: { name, id, uid, states: stateNames(operator), location: source?.location },
    by,
    value,
    ...(condition.length > 0 && { condition }),
  }
}
