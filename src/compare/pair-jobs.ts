import type { Job } from '../model/job'
import type { Statement } from '../model/query'
import { Matching } from './matching'
import type { JobPair, Sources } from './upgrade'

/** A job, or a program that has not been run yet. */
type Pairable = Readonly<
  Pick<Job, 'main' | 'file'> & Partial<Pick<Job, 'execution' | 'name' | 'deployment' | 'operators' | 'origin'>>
>

/** The share of lines, or of operator IDs, that two jobs need in common to count as one. Git's default for a rename. */
const SIMILAR = 0.5

/** A query itself, or else the table that it writes to. */
const QUERY_TRAITS: ((query: Statement) => string | undefined)[] = [
  ({ digest }) => digest,
  ({ text }) => /(?:\bINSERT (?:INTO|OVERWRITE) |\b(?:executeInsert|insertInto)\()([^\s(),]+)/i.exec(text)?.[1],
]

/**
 * Says which job of the head each job of the base became, across a renamed or moved main class. It takes programs as
 * well as jobs. The pairs are in the head's order, and deleted jobs come last.
 */
export function pairJobs<T extends Pairable>(base: readonly T[], head: readonly T[], sources: Sources): JobPair<T>[] {
  const jobs = new Matching(base, head)
  const byKey = (...parts: ((job: T) => string | number | undefined)[]): void => {
    jobs.byKey((job) => JSON.stringify(parts.map((part) => part(job))))
  }
  const main = (job: T): string => job.main
  const file = (job: T): string => job.file
  const execution = (job: T): number | undefined => job.execution
  const deployment = (job: T): string | undefined => job.deployment?.name

  // Each INSERT of a program is a job, and they seldom have names of their own.
  for (const trait of QUERY_TRAITS) {
    jobs.byKey((job) => {
      const queries = job.operators?.flatMap(({ query }) => query?.statements.slice(-1).map(trait) ?? []).join('')
      return queries ? JSON.stringify([main(job), file(job), deployment(job), queries]) : undefined
    })
  }
  byKey(main, file, deployment, (job) => job.name)
  byKey(main, file, deployment, execution)
  // The operator upgrades a resource in place, whatever class it now starts.
  jobs.byKey((job) => job.deployment && `${job.deployment.name} ${job.execution ?? 0}`)
  byKey(main, file, execution, (job) => job.deployment?.location.path)
  byKey(main, file, execution)
  // Java names a class after its file, so where the two disagree it is the class's name that is mended.
  jobs.byKey((job) =>
    job.file.endsWith('.java') ? JSON.stringify([job.file, deployment(job), job.execution]) : undefined,
  )
  byKey(main, deployment, execution)
  byKey(file, deployment, execution)
  pairSimilar(jobs, (job, side) => linesOf(sources[side](job.file)))
  pairSimilar(jobs, (job) => new Set(job.operators?.map((operator) => operator.identity)))
  byKey((job) => job.main.split('.').at(-1), fileName, deployment, execution)
  // A savepoint does not say which job wrote it.
  const [onlyBase] = base
  const [onlyHead] = head
  if (base.length === 1 && head.length === 1 && onlyHead && onlyBase?.origin === 'savepoint') {
    jobs.pair(onlyBase, onlyHead)
  }

  return [
    ...head.map((job) => {
      const before = jobs.baseOf(job)
      return before ? { base: before, head: job } : { head: job }
    }),
    ...jobs.unpairedBase().map((job) => ({ base: job })),
  ]
}

function fileName(job: Pairable): string | undefined {
  return job.file.split('/').at(-1)
}

/** The lines that say something about a job: imports, comments and braces are alike in all. */
function linesOf(text = ''): Set<string> {
  const lines = text.split('\n').map((line) => line.trim())
  return new Set(lines.filter((line) => /\w/.test(line) && !/^(import |from |package |\/[/*]|[*#@])/.test(line)))
}

function pairSimilar<T extends Pairable>(
  jobs: Matching<T>,
  traitsOf: (job: T, side: 'base' | 'head') => Set<string>,
): void {
  const [bases, heads] = [jobs.unpairedBase(), jobs.unpairedHead()]
  if (bases.length === 0 || heads.length === 0) return
  const candidates = heads.map((head) => ({ head, traits: traitsOf(head, 'head') }))
  const scored = bases.flatMap((base) => {
    const own = [...traitsOf(base, 'base')]
    return candidates.map(({ head, traits }) => {
      const shared = own.filter((trait) => traits.has(trait)).length
      return { base, head, score: (2 * shared) / (own.length + traits.size || 1) }
    })
  })
  for (const { base, head } of scored.filter(({ score }) => score >= SIMILAR).sort((a, b) => b.score - a.score)) {
    if (!jobs.headOf(base) && !jobs.baseOf(head)) jobs.pair(base, head)
  }
}
