// A program that stops at a missing argument is run again with that argument given.
import { type Decisions, GIVEN } from '../../evaluate/decisions'
import { ARGUMENT_COUNT, isPositional } from '../../libraries/jdk/arguments'
import type { Assigned, Choice, Scenario } from '../../model/scenario'

/** How many checks of its arguments a program may fail before it is taken to start no job. */
const VALIDATIONS = 40
/** How many earlier branches may be the one that such a check is about. */
const EARLIER_BRANCHES = 6

export interface Try {
  decisions: Decisions
  /** Absent once the program has got as far as it can. Equal where it has failed the same check. */
  stop?: string
}

export interface Satisfied<Result> {
  result: Result
  required: Scenario
}

function isGiven(value: Assigned | undefined): boolean {
  return JSON.stringify(value) === JSON.stringify(GIVEN)
}

/** Whether a turn keeps to what an input was given before. A loop over the arguments asks for one more at a time. */
function refines(input: string, before: Assigned | undefined, value: Assigned): boolean {
  if (input === ARGUMENT_COUNT && typeof before === 'number') return typeof value === 'number' && value > before
  return before === undefined || isGiven(before)
}

/**
 * The choices of a run that needed these inputs, whose values are guesses too. Another word in the place of a flag that
 * it needs is left out: the flag would only come one place later, and so on for ever.
 */
export function choicesBeside(required: Scenario, choices: readonly Choice[]): Choice[] {
  return choices
    .filter(({ input, value }) => !(input in required && isPositional(input) && isGiven(value)))
    .map((choice) => ({ ...choice, guessed: choice.guessed || choice.input in required }))
}

/**
 * Turns the last branch before each stop. `known` is what the program needs under a like scenario. Only without it
 * are earlier branches tried too, as for an `Option` that is checked after it is read. `helpful` leaves out the last
 * turns where they got the program no further.
 */
export function satisfy<Result extends Try>(
  attempt: (scenario: Scenario) => Result,
  scenario: Scenario,
  known?: Scenario,
): Satisfied<Result> & { helpful: Scenario } {
  const start = Object.fromEntries(Object.entries(known ?? {}).filter(([input]) => !(input in scenario)))
  const tried = (required: Scenario): Satisfied<Result> => ({ result: attempt({ ...scenario, ...required }), required })
  const turnLast = ({ result, required }: Satisfied<Result>): Satisfied<Result> | undefined => {
    const { input, value = null } = result.decisions.latest ?? {}
    if (input === undefined || (input in required && isGiven(value))) return undefined
    const isOpen = [scenario, required].every((inputs) => refines(input, inputs[input], value))
    return isOpen ? tried({ ...required, [input]: value }) : undefined
  }
  const giveEarlier = ({ result, required }: Satisfied<Result>): Satisfied<Result> | undefined => {
    const absent = result.decisions.choices.filter(({ input, value }) => isGiven(value) && !(input in required))
    for (const { input } of absent.slice(-EARLIER_BRANCHES).reverse()) {
      const next = tried({ ...required, [input]: GIVEN })
      if (next.result.stop !== result.stop) return next
    }
    return undefined
  }

  let current = tried(start)
  let firstAtStop = current
  for (let count = 0; current.result.stop !== undefined && count < VALIDATIONS; count++) {
    const next = turnLast(current) ?? (known ? undefined : giveEarlier(firstAtStop))
    if (!next) break
    if (next.result.stop !== current.result.stop) firstAtStop = next
    current = next
  }
  return { ...current, helpful: firstAtStop.required }
}
