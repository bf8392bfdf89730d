import type { Value } from '../../evaluate/values'
import type { Location } from '../../model/location'
import type { Gap } from '../../model/operator'
import type { State } from '../../model/state'
import type { Registration, Registrations } from './registry'

/** The states that an operator's functions register, each name once, after those of its broadcast descriptors. */
export function registeredStates(
  functions: readonly Registrations[],
  broadcast: { descriptors: readonly Value[]; location: Location },
  describe: (registration: Registration) => State | undefined,
): { states: State[]; gap?: Gap } {
  const { descriptors, location } = broadcast
  const registrations = [
    ...descriptors.map((descriptor): Registration => ({ descriptor, kind: 'broadcast', location })),
    ...functions.flatMap(({ found }) => found),
  ]
  const states = new Map<string, State>()
  let gap = functions.find((each) => each.gap)?.gap
  for (const registration of registrations) {
    const state = describe(registration)
    if (!state)
      gap ??= { reason: 'the descriptor of this state could not be followed', location: registration.location }
    else if (!states.has(state.name.value)) states.set(state.name.value, state)
  }
  return { states: [...states.values()], gap }
}

/** For a function, or a superclass of one, that is not in the repository. */
export function unseenFunction(name: string, location: Location): Gap {
  return {
    reason: `\`${name}\` is not in the repository, so its state is not known`,
    location,
    remedy: 'A uid on the operator keeps whatever state it has.',
  }
}
