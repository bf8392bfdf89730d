import { type StatePair, statePairs } from '../../compare/states'
import type { Prose } from '../../model/prose'
import type { StateKind } from '../../model/state'
import { operatorLocation } from '../describe'
import type { Rule } from '../rule'
import { harming, migration, WINDOW_CONTENTS } from './wording'

const SQL_WINDOW_CONTENTS = 'window-aggs'

const CONTENTS: Partial<Record<StateKind, string>> = {
  list: 'every element',
  reducing: 'one reduced value',
  aggregating: 'an accumulator',
}

export const windowStateChanged: Rule = {
  id: 'window-state-changed',
  severity: 'error',
  title: "A window's state changes shape",
  problem: `A window stores one value under \`reduce\` and \`sum\`, an accumulator under \`aggregate\`, and every element under \`process\`
and \`apply\` or with an evictor. Flink does not convert between them. It also stores them under the window, so a time
window cannot become a count window or a global one, and in a compiled SQL plan a session window cannot become another kind.

Adding a \`ProcessWindowFunction\` as the second argument of \`reduce\` or \`aggregate\` is safe.`,
  flinkError: `IllegalStateException: Incompatible key/value state types. Was [AGGREGATING], registered with [LIST].
StateMigrationException: For heap backends, the new priority queue serializer must not be incompatible.`,
  solution: `Give the operator a new uid and let it start empty. To lose no results, stop the job with \`flink stop --drain\`, which fires
the open event-time windows first. To keep them open, rewrite the savepoint with the State Processor API.`,
  confirmedOn: ['1.20.3', '2.2.1'],
  checkUpgrade: (upgrade) =>
    statePairs(upgrade).flatMap((pair) => {
      const what = [WINDOW_CONTENTS, SQL_WINDOW_CONTENTS].includes(pair.base.name.value) ? reshaping(pair) : undefined
      if (!what) return []
      return {
        prose: ['The window ', { code: pair.operator.head.name }, ...what],
        location: operatorLocation(pair.operator.head, upgrade.head),
        fix: { advice: migration(pair.base) },
        ...harming(pair.operator, 'fails-to-start', [pair.base]),
      }
    }),
}

function reshaping({ base, head, operator }: StatePair): Prose | undefined {
  if (base.kind !== head.kind) {
    return [` stores ${CONTENTS[head.kind] ?? head.kind} where it stored ${CONTENTS[base.kind] ?? base.kind}.`]
  }
  const [before, after] = [operator.base.window?.namespace, operator.head.window?.namespace]
  if (!before || !after || before === after) return undefined
  return [' stores its contents under a ', { code: after }, ' where it used a ', { code: before }, '.']
}
