import { groupBy } from '../../model/groups'
import type { Job } from '../../model/job'
import type { Program, Side } from '../side'

/** A side whose jobs are given, and so are the same whatever the inputs. */
export function storedSide(label: string, jobs: readonly Job[]): Side {
  const byProgram = groupBy(jobs, ({ main, file, deployment }) => JSON.stringify([main, file, deployment?.location]))
  const programs = [...byProgram.values()].flatMap((own) =>
    own.slice(0, 1).map(({ main, file, deployment }): Program => ({
      main,
      file,
      deployment,
      run: () => ({ jobs: own, choices: [], inputs: [], files: [] }),
    })),
  )
  return { label, programs: () => programs }
}

export function isSavepoint(side: Side): boolean {
  return !side.tree && side.programs().some((program) => program.run({ env: {} }, {}).jobs[0]?.origin === 'savepoint')
}
