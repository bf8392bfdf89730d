import { groupsOf } from '../../model/groups'
import { type RestoredTask, restoredTasks, type SavedMaxParallelism } from '../../compare/key-groups'
import { isKeyed } from '../../compare/states'
import type { Upgrade } from '../../compare/upgrade'
import type { Prose } from '../../model/prose'
import { affected, idsOf, jobLocation, method, operatorLocation } from '../describe'
import type { Observation, Rule } from '../rule'

export const maxParallelismChanged: Rule = {
  id: 'max-parallelism-changed',
  severity: 'error',
  title: 'Max parallelism is set to another value than the saved state has',
  problem: `Max parallelism is the number of key groups, and it stays with the savepoint. Where the job sets none, Flink derives it at
the first start: 1.5 times the parallelism, rounded up to a power of two, and at least 128. Setting any other value later
fails the restore. From a savepoint that is so even for a task with no state. Removing the setting is safe.

Chaining a keyed operator to one that was saved with another value is a warning: depending on their IDs, Flink takes either
value for the whole chain, and with the wrong one the job starts and keys do not find their state.`,
  flinkError: 'Max parallelism mismatch between checkpoint/savepoint state and new program.',
  solution:
    'Set the value that the savepoint has, or none. To really change it, rewrite the savepoint with the State Processor API.',
  confirmedOn: ['1.20.3', '2.2.1'],
  checkUpgrade(upgrade) {
    const tasks = restoredTasks(upgrade)
    const mismatches = tasks
      .filter(({ holdsState }) => holdsState || upgrade.restoreMode === 'savepoint')
      .flatMap(({ task: { maxParallelism: wanted }, head, saved }) =>
        wanted === undefined
          ? []
          : saved.filter(({ value }) => value !== wanted).map((it) => ({ ...it, wanted, head })),
      )
    const changes = groupsOf(mismatches, ({ value, derived, wanted }) => `${value} ${String(derived)} ${wanted}`)
    const errors = changes.flatMap(([first, ...others]): Observation[] => {
      const { value, wanted, head } = first
      const stateful = [first, ...others].filter(({ base }) => base.holdsState)
      const harmed = stateful.length > 0 ? stateful : [first, ...others]
      const advice = harmed.every(({ misassigned }) => misassigned)
        ? [
            'That value was saved for ',
            { code: first.base.name },
            ', whose ID has moved here. Keep each ID with its own operator.',
          ]
        : [`Set it to ${value}, or leave it unset. Another value needs the State Processor API.`]
      const [before, after] = [upgrade.base.maxParallelismInput, upgrade.head.maxParallelismInput]
      if (before !== undefined) return [unsettled(before, wanted, upgrade)]
      if (after !== undefined) return [unsettled(after, value, upgrade)]
      return [
        {
          prose: [`Max parallelism is now ${wanted}, but the saved state has `, ...origin(first), '.'],
          location: operatorLocation(head, upgrade.head),
          operatorIds: idsOf(...harmed.map(({ base }) => base)),
          operators: harmed.map(({ base, receiver }) => affected(base, receiver)),
          outcome: 'fails-to-start',
          fix: { advice },
        },
      ]
    })
    return [...errors, ...tasks.flatMap((task) => mixedChain(task, upgrade))]
  },
}

function unsettled(input: string, wanted: number, { head }: Upgrade): Observation {
  return {
    severity: 'warning',
    unknown: true,
    prose: [`Max parallelism stays the same only if `, { code: input }, ` is ${wanted}, and its value is not known.`],
    location: jobLocation(head),
    fix: { advice: ['Give it a default, or give its value in the configuration of this check.'] },
  }
}

function origin({ value, derived }: SavedMaxParallelism): Prose {
  return [derived ? `${value}, which Flink derives where none is set` : `${value}`]
}

/** `StateAssignmentOperation` sets the task's value once for each operator, so the last one in a hash map wins. */
function mixedChain({ task, saved }: RestoredTask, upgrade: Upgrade): Observation[] {
  const keyed = saved.find(({ base }) => base.states.some(isKeyed))
  const other = saved.find(({ value }) => value !== keyed?.value)
  if (task.maxParallelism !== undefined || !keyed || !other) return []
  const side = ({ receiver, value }: SavedMaxParallelism): Prose => [{ code: receiver.name }, ` (${value})`]
  return [
    {
      severity: 'warning',
      prose: [
        ...side(keyed),
        ' and ',
        ...side(other),
        ' were saved with different max parallelism and are now chained, so keys may not find their state.',
      ],
      location: operatorLocation(other.receiver, upgrade.head),
      fix: { advice: ['Keep them apart with ', method('startNewChain()', upgrade.head), '.'] },
    },
  ]
}
