import type { Call } from '../../evaluate/call'
import type { Decisions } from '../../evaluate/decisions'
import { Sequence } from '../../evaluate/sequence'
import { currentNumber } from '../../evaluate/symbols'
import { Native, type Value } from '../../evaluate/values'
import type { Location } from '../../model/location'
import type { Launch } from '../../model/scenario'
import { toInteger } from './numbers'

export const ARGUMENT_COUNT = 'args.length'

/** Whether an input is one of the arguments of `main`, by its position. */
export function isPositional(input: string): boolean {
  return /^args\[\d+]$/.test(input)
}

/** The arguments of `main` where nothing says what they are: none by default, and each a symbol if it is read. */
export class OpenArguments extends Native {
  readonly typeNames = ['[]']

  constructor(
    private readonly decisions: Decisions,
    private readonly location: Location,
  ) {
    super()
  }

  invoke(call: Call): Value | undefined {
    const position = call.name === 'get' ? currentNumber(call.arg(0)) : undefined
    return position === undefined
      ? undefined
      : this.decisions.input(`args[${position}]`, call.location, { required: true })
  }

  override member(name: string): Value | undefined {
    return name === 'length'
      ? toInteger(this.decisions.input(ARGUMENT_COUNT, this.location, { default: 0n }))
      : undefined
  }
}

export function programArguments({ args }: Launch, decisions: Decisions, location: Location): Value {
  return args ? new Sequence([...args]) : new OpenArguments(decisions, location)
}
