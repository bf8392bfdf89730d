import type { Fix } from '../../model/finding'
import type { Operator } from '../../model/operator'
import type { Prose } from '../../model/prose'
import type { State } from '../../model/state'
import { isUnstable } from '../../model/text'
import { operatorLocation } from '../describe'
import type { Rule } from '../rule'
import { harming } from './wording'

const FIX: Fix = {
  advice: [
    'Use a ',
    { code: 'KeyedProcessFunction' },
    ' with a ',
    { code: 'ReducingStateDescriptor' },
    ' of your own. It starts empty once more, and is kept from then on.',
  ],
}

export const pyFlinkReduceRestarts: Rule = {
  id: 'pyflink-reduce-restarts',
  severity: 'error',
  title: 'A keyed aggregate in PyFlink never gets its state back',
  problem: `On a keyed stream, PyFlink's \`reduce\`, \`sum\`, \`min\`, \`max\`, \`min_by\` and \`max_by\` name their state \`_reduce_state\` plus a random UUID, drawn at each start. A restore succeeds, and the aggregate begins again from nothing, with or without a uid. A \`reduce\` on a window is not affected.

It is an error in every change to a file that the job reaches, since that change has to be deployed. Where a change adds such an aggregate, and in an audit, it is a warning.`,
  solution: `Use a \`KeyedProcessFunction\` with a \`ReducingStateDescriptor\` of your own. If the aggregate may begin again, switch this rule off in the configuration.`,
  confirmedOn: ['1.20.3'],
  checkUpgrade: (upgrade) =>
    upgrade.kept.flatMap((pair) => {
      const states = pair.base.states.filter(isRedrawn)
      if (states.length === 0) return []
      const isCured = !pair.head.states.some(isRedrawn)
      return {
        prose: isCured
          ? [
              { code: pair.head.name },
              ' starts empty once more, since PyFlink saved its aggregate under a random name.',
            ]
          : statement(pair.head),
        location: operatorLocation(pair.head, upgrade.head),
        ...harming(pair, 'loses-state', states),
        ...(isCured ? { severity: 'note', operatorIds: [], outcome: undefined } : { fix: FIX }),
      }
    }),
  checkJob: (job, { restores }) =>
    job.operators
      .filter((operator) => restores && operator.states.some(isRedrawn))
      .map((operator) => ({
        key: '',
        severity: 'warning',
        prose: statement(operator),
        location: operatorLocation(operator, job),
        fix: FIX,
      })),
}

/** Whether Flink itself gives the state another name at each start. */
export function isRedrawn({ builtIn, name }: State): boolean {
  return builtIn && isUnstable(name)
}

function statement({ name }: Operator): Prose {
  return [{ code: name }, ' begins again from nothing at every restore, since PyFlink gives its state a random name.']
}
