import type { Choice } from '../../model/scenario'
import { graphDigest } from './digest'
import { executes, type Variant } from './variant'

/** A choice to add to a variant that was run. */
export interface Step {
  from: Variant
  choice: Choice
}

const assignmentKey = ({ input, value }: Choice): string => JSON.stringify([input, value])
const branchKey = (choice: Choice): string => `${assignmentKey(choice)} ${choice.location.path}:${choice.location.line}`
const offered = (variant: Variant): Choice[] => variant.runs.flatMap((run) => run.choices)
const graphsOf = (variant: Variant): string => variant.runs.map((run) => graphDigest(run.jobs)).join('\n\n')

/** A branch that one side lacks is another than the one that both have, and so is one in a run that stops early. */
function siteOf({ from, choice }: Step): string {
  const isSame = (other: Choice): boolean =>
    other.input === choice.input && assignmentKey(other) === assignmentKey(choice)
  return [executes(from), ...from.runs.map((run) => run.choices.find(isSame)?.site)].join('\n')
}

/** The steps that are left to take, in the order of what they promise. */
export class Frontier {
  /** Not offered before on the way here. */
  private readonly branches: Step[] = []
  /** Offered before, and now after a choice that changed a graph. */
  private readonly combinations: Step[] = []
  /** Into code that was taken before, on another way or for another input. */
  private readonly repeats: Step[] = []
  private readonly takenSites = new Set<string>()
  private readonly reshaping = new Set<string>()
  private anyExecutes = false

  constructor(private readonly admits: (choice: Choice) => boolean) {}

  /** Takes in a variant that was run, and the step that led to it. */
  add(variant: Variant, step?: Step): void {
    const hasJobs = variant.runs.some((run) => run.jobs.length > 0)
    const reshaped = step && hasJobs && graphsOf(variant) !== graphsOf(step.from)
    if (reshaped) this.reshaping.add(assignmentKey(step.choice))
    if (step) this.takenSites.add(siteOf(step))
    this.anyExecutes ||= executes(variant)
    // A program that stopped early shows nothing: any way on is worth taking, and what was tried there is not yet seen.
    const isFirstToExecute = step && executes(variant) && !executes(step.from)
    const known = new Set(step && !isFirstToExecute ? offered(step.from).map(branchKey) : [])
    for (const choice of offered(variant)) {
      const wanted = this.admits(choice) || !executes(variant)
      if (!wanted || variant.choices.some(({ input }) => input === choice.input)) continue
      if (!known.has(branchKey(choice))) this.branches.push({ from: variant, choice })
      else if (reshaped) this.combinations.push({ from: variant, choice })
    }
  }

  nextBranch(): Step | undefined {
    for (let step; (step = this.branches.shift());) {
      if (!this.anyExecutes || !this.takenSites.has(siteOf(step))) return step
      this.repeats.push(step)
    }
    return undefined
  }

  get hasCombinations(): boolean {
    return this.combinations.length + this.repeats.length > 0
  }

  nextCombination(): Step | undefined {
    for (let step; (step = this.combinations.shift());) if (this.reshaping.has(assignmentKey(step.choice))) return step
    return this.repeats.shift()
  }
}
