import type { Primitive } from '../ir/nodes'
import type { Location } from '../model/location'
import type { Assigned, Choice, Scenario } from '../model/scenario'
import { printPrimitive } from './text'
import { type Flip, Unknown } from './unknown'
import { isPrimitive, type Value } from './values'

export const GIVEN = { given: true } as const

export function toAssigned(value: Primitive): Assigned {
  return typeof value === 'bigint' ? Number(value) : value
}

function fromAssigned(value: Assigned | undefined): Exclude<Primitive, null> | undefined {
  if (typeof value === 'object') return undefined
  return typeof value === 'number' && Number.isInteger(value) ? BigInt(value) : value
}

/**
 * Gives inputs their values for one run, and notes which other values would have sent it another way.
 * A branch on a value from unfollowed code counts as a branch on an input of that name.
 */
export class Decisions {
  readonly inputs = new Set<string>()
  /** What would reverse the latest decision. */
  latest?: Flip
  private readonly offered = new Map<string, Choice>()
  private readonly guessedInCallbacks: string[] = []
  /** How often each site has been met, since a loop meets one with several inputs. */
  private readonly rounds = new Map<string, number>()

  constructor(
    readonly scenario: Scenario,
    private readonly callers: readonly Location[],
  ) {}

  get choices(): Choice[] {
    return [...this.offered.values()]
  }

  assigned(input: string): Assigned | undefined {
    this.inputs.add(input)
    return Object.hasOwn(this.scenario, input) ? this.scenario[input] : undefined
  }

  /** Reads an input, as a string. With neither a default nor `required`, it is absent unless the scenario gives it. */
  input(name: string, location: Location, options: { default?: Value; required?: boolean } = {}): Value {
    const assigned = this.assigned(name) ?? null
    const { default: fallback = null, required = false } = options
    if (assigned === null && !isPrimitive(fallback)) return fallback
    const value = assigned === null ? (fallback as Primitive) : (fromAssigned(assigned) ?? null)
    const symbol = new Unknown(name, 'input', location)
    symbol.input = name
    symbol.current = value === null ? undefined : printPrimitive(value)
    symbol.presence = assigned === null && fallback === null && !required ? 'absent' : 'given'
    return symbol
  }

  /** The input that a scenario would assign to change this value, and the value as it is now. */
  subject(value: Unknown): { input: string; current: Exclude<Primitive, null> | undefined; settled: boolean } {
    const input = value.input ?? value.key
    const assigned = this.assigned(input)
    const current = value.input === undefined ? (fromAssigned(assigned) ?? value.current) : value.current
    const settled = current !== undefined || assigned !== undefined || value.presence === 'absent'
    return { input, current, settled }
  }

  /** Which way a condition goes in this run, and what would turn it. */
  weigh(condition: Value): { holds: boolean; flip?: Flip } {
    if (!(condition instanceof Unknown)) return { holds: condition === true }
    if (condition.negationOf) {
      const { holds, flip } = this.weigh(condition.negationOf)
      return { holds: !holds, flip }
    }
    if (condition.flip) return { holds: condition.current === true, flip: condition.flip }
    const { input, current, settled } = this.subject(condition)
    return { holds: current === true, flip: { input, value: current !== true, guessed: !settled } }
  }

  decide(condition: Value, location: Location): boolean {
    const { holds, flip } = this.weigh(condition)
    if (flip) this.offer(flip, location)
    return holds
  }

  /** The value that a symbol has now, or else the first of the options. The other options become choices. */
  pick(value: Unknown, options: readonly Primitive[], location: Location): Primitive | undefined {
    const { input, current } = this.subject(value)
    const picked = current ?? options[0]
    for (const option of options)
      if (option !== picked) this.offer({ input, value: toAssigned(option), guessed: current === undefined }, location)
    return picked
  }

  /** Runs a lambda that a library calls with its own data, such as the rows of a query. */
  inCallback(work: () => void): void {
    const earlier = this.offered.size
    work()
    for (const [key, { guessed }] of [...this.offered].slice(earlier)) if (guessed) this.guessedInCallbacks.push(key)
  }

  /** Takes back the choices about such data, once it is plain that the program gets to its job without them. */
  dropCallbackGuesses(): void {
    for (const key of this.guessedInCallbacks.splice(0)) this.offered.delete(key)
  }

  offer(flip: Flip, { path, line }: Location): void {
    this.latest = flip
    const key = JSON.stringify([flip.input, flip.value])
    if (this.offered.has(key)) return
    const location = { path, line }
    const site =
      [...this.callers, location].map((each) => `${each.path}:${each.line} `).join('') + JSON.stringify(flip.value)
    const round = (this.rounds.get(site) ?? 0) + 1
    this.rounds.set(site, round)
    this.offered.set(key, { ...flip, location, site: `${site} ${round}` })
  }
}
