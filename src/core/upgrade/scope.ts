import { InputError } from '../../model/errors'
import type { Job } from '../../model/job'
import { mapWithProgress } from '../progress'
import type { Change } from '../reach/change'
import { selector } from '../selection'
import type { Side } from '../side'
import type { Comparison } from './judge-programs'
import { pairByJobs, pairPrograms, type ProgramPair } from './pair-programs'

/** Which programs a change reaches. Without one, as with a stored model, all count as reached. */
export type Reach = Pick<Change, 'touches'>

export interface Scope {
  /** Those that `--job` selects, that the change reaches, and that execute a job. */
  touched: ProgramPair[]
  /** Those that `--job` selects and the change does not reach. Most have not been run. */
  untouched: ProgramPair[]
  /** The head's programs that `--job` leaves out. */
  leftOut: ProgramPair[]
}

export function scopeOf(base: Side, head: Side, comparison: Comparison, reach?: Reach): Scope {
  const { sources, settings } = comparison
  const all = pairPrograms(base, head, sources, settings)
  const named = selector(
    settings.options.job,
    all.flatMap((pair) => [pair.base?.program ?? [], pair.head?.program ?? []].flat()),
  )
  const isWanted = (pair: ProgramPair): boolean => [pair.base, pair.head].some((side) => side && named(side.program))
  const wanted = all.filter(isWanted)
  const reached = mapWithProgress(wanted, settings.options, (pair) => isReached(pair, reach))
  const candidates = wanted.filter((_, index) => reached[index])

  // The other side of a job that `--job` selects may go by another name.
  const lacks = (side: 'base' | 'head'): boolean => candidates.some((pair) => !pair[side]?.jobs().length)
  const [needsBase, needsHead] = [lacks('base'), lacks('head')]
  const strangers = all.filter((pair) => !isWanted(pair) && ((needsBase && !pair.head) || (needsHead && !pair.base)))
  const touched = coveredByBoth(pairByJobs([...candidates, ...strangers], sources, settings), base).filter(isWanted)

  const heads = new Set([...wanted, ...touched].map((pair) => pair.head))
  return {
    touched,
    untouched: wanted.filter((_, index) => !reached[index]),
    leftOut: all.filter((pair) => pair.head && !heads.has(pair.head)),
  }
}

function isReached({ base, head }: ProgramPair, reach: Reach | undefined): boolean {
  if (!reach || !base || !head) return true
  const moved = base.program.file !== head.program.file || base.program.main !== head.program.main
  return moved || reach.touches(base, head)
}

/** A savepoint or a recording is of one job, so the jobs that it lacks are neither new nor deleted. */
function coveredByBoth(pairs: ProgramPair[], base: Side): ProgramPair[] {
  const has = (side: 'base' | 'head', origin: Job['origin']): boolean =>
    pairs.some((pair) => pair[side]?.jobs().some((job) => job.origin === origin))
  const complete = pairs.filter((pair) => pair.base && pair.head)
  if (has('base', 'savepoint')) {
    if (complete.length > 0 || !pairs.some((pair) => pair.head)) return complete
    throw new InputError(`cannot tell which job wrote the savepoint "${base.label}": name it with --job`)
  }
  const kept = pairs.filter(
    (pair) => (pair.base ?? !has('base', 'recorded')) && (pair.head ?? !has('head', 'recorded')),
  )
  if (kept.length > 0 || !pairs.some((pair) => pair.base) || !pairs.some((pair) => pair.head)) return kept
  return pairs
}
