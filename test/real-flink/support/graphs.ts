import { programsOf } from '../../support/checks'

/** Opens a project's files, and gives a function from a program to the source model of its first job. */
export async function modelsFromSource(files) {
  const programs = await programsOf(files)
  return ({ main, args = [], parallelism = 1 }) => {
    const program = programs.find((candidate) => candidate.main === main)
    if (!program) throw new Error(`${main} is not found as a program`)
    const [job] = program.run({ args, env: {}, defaultParallelism: parallelism }, {}).jobs
    if (!job || job.failure) throw new Error(`${main} gives no job: ${JSON.stringify(job?.failure)}`)
    return job
  }
}

/** All that a model from source and a recorded one must agree on, in an order that does not depend on either. */
export function graphOf({ operators, tasks, slotSharingGroups, subtasks, slots, transactionalIdPrefixes }) {
  const sorted = (items) => items.toSorted((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b)))
  return {
    operators: sorted(
      operators.map(({ name, id, uid, uidHash, parallelism, slotSharingGroup, inputs }) => ({
        name,
        id,
        uid,
        uidHash,
        parallelism,
        slotSharingGroup,
        inputs: inputs.map(({ from }) => operators[from].id),
      })),
    ),
    tasks: sorted(
      tasks.map(({ name, parallelism, operators: [head, ...chained] }) => ({
        name,
        parallelism,
        head,
        chained: chained.toSorted(),
      })),
    ),
    slotSharingGroups,
    subtasks,
    slots,
    transactionalIdPrefixes: transactionalIdPrefixes.toSorted(),
  }
}
