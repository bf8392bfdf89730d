import type { StatePair } from '../../compare/states'
import type { OperatorPair, Upgrade } from '../../compare/upgrade'
import type { Location } from '../../model/location'
import type { Operator } from '../../model/operator'
import type { Prose } from '../../model/prose'
import { descriptorName } from '../../model/python-state'
import type { State, StateKind } from '../../model/state'
import { affected, idsOf, operatorLocation } from '../describe'
import type { Observation } from '../rule'

export const KIND_NAMES: Readonly<Record<StateKind, string>> = {
  value: 'value state',
  list: 'list state',
  map: 'map state',
  reducing: 'reducing state',
  aggregating: 'aggregating state',
  'operator-list': 'operator list state',
  union: 'union list state',
  broadcast: 'broadcast state',
  timers: 'timers',
  coordinator: 'coordinator state',
}

export const WINDOW_CONTENTS = 'window-contents'

/** "state "total" of "count"", for the middle of a sentence. */
export function stateOf(state: State, operator: Operator): Prose {
  return ['state ', { code: state.name.value }, ' of ', { code: operator.name }]
}

export function stateLocation({ head, operator }: StatePair, upgrade: Upgrade): Location {
  return head.location ?? operatorLocation(operator.head, upgrade.head)
}

/** The parts of an error that say whose state is harmed. */
export function harming(
  { base, head }: OperatorPair,
  outcome: Observation['outcome'],
  states?: State[],
): Pick<Observation, 'operatorIds' | 'operators' | 'outcome'> {
  const names = states?.map((state) => state.name.value)
  return { operatorIds: idsOf(base), operators: [affected(base, head, names)], outcome }
}

/** How to move a state to a shape that Flink cannot convert it to. */
export function migration(state: State): Prose {
  if (state.builtIn) {
    return [
      'Flink registers this state itself, so rewrite the savepoint with the State Processor API, ',
      'or give the operator a new uid and let it start empty.',
    ]
  }
  return [
    'Keep ',
    { code: descriptorName(state) },
    ' as it was, register the new form under another name, and move each value over when it is first read. ',
    'Or rewrite the savepoint with the State Processor API.',
  ]
}

/** The same, for a rule's page. */
export const MIGRATION = `To change it anyway, keep the old descriptor and the classes that it names, and register a second state under a new name.
Read the new state first; where it is empty, convert the old value, write it, and clear the old state:

\`\`\`java
Profile profile = current.value();
if (profile == null && legacy.value() != null) {
    profile = Profile.from(legacy.value());
    current.update(profile);
    legacy.clear();
}
\`\`\`

State that Flink registers itself, such as a window's, can only be rewritten with the State Processor API, or dropped by
giving the operator a new uid.`
