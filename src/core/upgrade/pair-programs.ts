import { pairJobs } from '../../compare/pair-jobs'
import type { JobPair, ReadFile, Sources } from '../../compare/upgrade'
import type { Job } from '../../model/job'
import { evaluationOf, type Settings } from '../configure/settings'
import type { Evaluation } from '../variants/evaluation'
import type { Program, Side } from '../side'

/** A program before and after the change. One that is new has no base, and one that is deleted has no head. */
export type ProgramPair = JobPair<Evaluation>

export function readerOf({ tree }: Side): ReadFile {
  // Pairing asks for a file once for each of its operators.
  const texts = new Map<string, string | undefined>()
  return (path) => {
    if (!texts.has(path)) {
      const file = tree?.read(path)
      texts.set(path, file && 'text' in file ? file.text : undefined)
    }
    return texts.get(path)
  }
}

export function sourcesOf(base: Side, head: Side): Sources {
  return { base: readerOf(base), head: readerOf(head) }
}

function programPair({ base, head }: JobPair<Program>, settings: Settings): ProgramPair {
  return { base: base && evaluationOf(base, settings, head), head: head && evaluationOf(head, settings) }
}

/** Pairs by name and text, which runs nothing. */
export function pairPrograms(base: Side, head: Side, sources: Sources, settings: Settings): ProgramPair[] {
  return pairJobs(base.programs(), head.programs(), sources).map((pair) => programPair(pair, settings))
}

/**
 * Drops each side that executes no job, and pairs what that leaves alone by its jobs. This follows a job that moved
 * to another main class while the old one stayed, and finds the job that wrote a savepoint.
 */
export function pairByJobs(pairs: readonly ProgramPair[], sources: Sources, settings: Settings): ProgramPair[] {
  const executing = (side?: Evaluation): Evaluation | undefined => (side?.jobs().length ? side : undefined)
  const real = pairs.map(({ base, head }) => ({ base: executing(base), head: executing(head) }))
  const bases = new Set(real.flatMap(({ base, head }) => (base && !head ? base : [])))
  const heads = new Set(real.flatMap(({ base, head }) => (head && !base ? head : [])))

  const owners = new Map([...bases, ...heads].flatMap((side) => side.jobs().map((job) => [job, side] as const)))
  const jobsOf = (sides: Set<Evaluation>): Job[] => [...sides].flatMap((side) => side.jobs())
  const found = pairJobs(jobsOf(bases), jobsOf(heads), sources).flatMap((jobs) => {
    const [base, head] = [jobs.base && owners.get(jobs.base), jobs.head && owners.get(jobs.head)]
    if (!base || !head || !bases.has(base) || !heads.has(head)) return []
    bases.delete(base)
    heads.delete(head)
    return { base: evaluationOf(base.program, settings, head.program), head }
  })
  return [
    ...real.filter(({ base, head }) => base && head),
    ...found,
    ...[...heads].map((head) => ({ head })),
    ...[...bases].map((base) => ({ base })),
  ]
}

/** Pairs the jobs of one program's two versions. Where nothing else tells, they are the same in the order executed. */
export function pairExecutions(base: readonly Job[], head: readonly Job[], sources: Sources): JobPair[] {
  const pairs = pairJobs(base, head, sources)
  const deleted = pairs.flatMap((pair) => (pair.head ? [] : (pair.base ?? [])))
  const kept = pairs.flatMap((pair) => (pair.head ? { base: pair.base ?? deleted.shift(), head: pair.head } : []))
  return [...kept, ...deleted.map((job) => ({ base: job }))]
}
