import type { Job } from '../../model/job'
import type { Gap, Operator } from '../../model/operator'
import { plainText } from '../../model/prose'
import type { Choice } from '../../model/scenario'
import type { Evaluation } from './evaluation'
import { describeChoices, remedyFor } from './conditions'
import { graphDigest } from './digest'
import { explore, SCENARIO_LIMIT } from './explore'

interface Alternative {
  choices: Choice[]
  /** Absent where the program executes fewer jobs under these choices. */
  job?: Job
}

/** A program's jobs under default inputs. Where an input has no default, only the IDs that hold either way are kept. */
export function jobsUnderDefaults(evaluation: Evaluation): Job[] {
  const { variants, cut } = explore([evaluation.run], { admits: (choice) => choice.guessed, combines: () => true })
  const [first, ...others] = variants
  return (first?.runs[0]?.jobs ?? []).map((job, index) => {
    const alternatives = others
      .map(({ choices, runs }): Alternative => ({ choices, job: runs[0]?.jobs[index] }))
      .filter((other) => other.job && graphDigest([other.job]) !== graphDigest([job]))
    return job.failure || (alternatives.length === 0 && !cut) ? job : commonGround(job, alternatives, cut?.choice)
  })
}

function commonGround(job: Job, alternatives: Alternative[], untried: Choice | undefined): Job {
  const keyOf = (operator: Operator): string => `${operator.identity} ${operator.name}`
  const keys = alternatives.map((other) => new Set(other.job?.operators.map(keyOf)))
  const holds = (operator: Operator): boolean =>
    keys.every((set) => set.has(keyOf(operator))) && (!untried || operator.uid !== null)
  const operators = job.operators.map((operator): Operator =>
    holds(operator) ? operator : { ...operator, id: null, certainty: 'shape' },
  )
  const tasks = job.tasks.map((task) => ({
    ...task,
    operators: task.members.map((index) => operators[index]?.id ?? null),
  }))
  const gaps = alternatives.flatMap(({ choices }) => choices.slice(-1)).map(guessGap)
  if (untried) {
    const reason = `the job has more variants than the limit of ${SCENARIO_LIMIT}`
    gaps.push({ reason, location: untried.location, remedy: remedyFor(untried) })
  }
  // With every ID in place, the list would pass for the whole job.
  if (operators.every((operator) => operator.id !== null)) operators.push(optionalPart(job))
  return { ...job, operators, tasks, gaps: [...job.gaps, ...new Map(gaps.map((gap) => [gap.reason, gap])).values()] }
}

function guessGap(choice: Choice): Gap {
  const condition = plainText(describeChoices([choice])).replaceAll('"', '`')
  return {
    reason: `the graph is another one when ${condition}, and that input has no default`,
    location: choice.location,
    remedy: remedyFor(choice),
  }
}

function optionalPart(job: Job): Operator {
  return {
    id: null,
    identity: `optional ${job.shape}`,
    certainty: 'shape',
    name: 'Operators that depend on the inputs',
    uid: null,
    role: 'opaque',
    method: '',
    holdsState: false,
    states: [],
    keyed: false,
    parallelism: 1,
    slotSharingGroup: 'default',
    inputs: [],
  }
}
