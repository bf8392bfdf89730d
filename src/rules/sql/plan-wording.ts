// What the rules about compiled plans have in common.
import type { NodePair } from '../../compare/plan-nodes'
import type { Upgrade } from '../../compare/upgrade'
import type { Column } from '../../model/plan'
import type { Prose } from '../../model/prose'
import { affected, operatorLocation } from '../describe'
import type { Observation } from '../rule'
import { harming } from '../state/wording'

export const STATE_SERIALIZER_ERROR =
  'StateMigrationException: For heap backends, the new state serializer (…) must not be incompatible with the old state serializer (…).'

/** For a rule's page. */
export const START_EMPTY = `Flink does not migrate the state of a SQL operator. To let the node start empty, give it an \`id\` that the old plan does not have, in \`nodes\` and in \`edges\`, and leave its old entry out of the savepoint with \`flink-state-guard remap --drop\`. To rebuild the state, start the new plan with no savepoint and let it read its sources again.`

const UNDO_OR_START_EMPTY: Prose = [
  'Flink does not migrate this state. Undo the change, or start the new plan with no savepoint and let it read its sources again. To let this node alone start empty, give it an ',
  { code: 'id' },
  ' that the old plan does not have, and drop its old state.',
]
const ACCEPT_OR_START_EMPTY: Prose = [
  'If results that mix the two are acceptable, nothing is needed. Otherwise give the node an ',
  { code: 'id' },
  ' that the old plan does not have, and drop its old state, so that it starts empty.',
]

export function sameTypes(before: Column[], after: Column[]): boolean {
  return before.length === after.length && before.every(({ type }, index) => type === after[index]?.type)
}

export function sameOrigins(before: Column[], after: Column[]): boolean {
  return before.every(({ origin }, index) => origin === after[index]?.origin)
}

export function spelled(columns: Column[]): string {
  return `(${columns.map(({ origin, type }) => `${origin} ${type}`).join(', ')})`
}

type Change = Required<Observation>['change']

/** A difference that Flink refuses. */
export function refused({ operators }: NodePair, { head }: Upgrade, prose: Prose, change: Change): Observation {
  const location = operatorLocation(operators.head, head)
  return { prose, change, location, fix: { advice: UNDO_OR_START_EMPTY }, ...harming(operators, 'fails-to-start') }
}

/** A difference that Flink does not notice. */
export function unnoticed({ operators }: NodePair, { head }: Upgrade, prose: Prose, change: Change): Observation {
  return {
    severity: 'warning',
    prose,
    change,
    location: operatorLocation(operators.head, head),
    operators: [affected(operators.base, operators.head)],
    fix: { advice: ACCEPT_OR_START_EMPTY },
  }
}
