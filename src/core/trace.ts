import { groupBy } from '../model/groups'
import { InputError } from '../model/errors'
import type { Job } from '../model/job'
import type { TraceMatch, TraceReport } from '../model/trace'
import { findRepository } from '../repo/revisions'
import { evaluationOf, type Settings } from './configure/settings'
import { openNamedSide } from './open-side'
import type { TraceOptions } from './options'
import { mapWithProgress } from './progress'
import { selector } from './selection'
import type { Side } from './side'
import { type Clues, cluesIn, type Hit, hitsIn, isSearchable, prefixOf } from './trace/clues'
import { searchHistory } from './trace/history'
import { searchProgram } from './trace/search'

/** Names each operator behind an ID, a prefix or an error message. If none has it now, it finds the commit that moved it. */
export async function trace(options: TraceOptions): Promise<TraceReport> {
  const clues = cluesIn(options.text)
  if (!isSearchable(clues) && !clues.fenced) {
    throw new InputError('the text holds no operator ID (32 hex digits), no transactional id and no word of fencing')
  }
  const { side, settings } = await openNamedSide(options)
  const matches = searchSide(side, settings, clues)
  if (side.tree) {
    const isGone = clues.unclaimed || (matches.length === 0 && isSearchable(clues))
    const past = isGone ? await searchHistory(side.tree, settings, (job) => hitsIn(job, clues)) : undefined
    return { schemaVersion: 1, matches: [...(past?.matches ?? []), ...matches], history: past?.history }
  }
  // A savepoint knows an entry's states, and the source knows the line that it came from.
  if ('problem' in findRepository(options.cwd ?? process.cwd())) return { schemaVersion: 1, matches }
  const inSource = await trace({ ...options, side: undefined })
  return { ...inSource, matches: [...matches, ...inSource.matches] }
}

function searchSide(side: Side, settings: Settings, clues: Clues): TraceMatch[] {
  const programs = side.programs()
  const evaluations = programs
    .filter(side.tree ? selector(settings.options.job, programs) : () => true)
    .map((program) => evaluationOf(program, settings))
  const search = (find: (job: Job) => Hit[]): TraceMatch[] =>
    mapWithProgress(evaluations, settings.options, (each) => searchProgram(each, side.label, find))
      .flat()
      .map(({ match }) => match)

  const named = search((job) => hitsIn(job, clues))
  if (!clues.fenced || named.some(({ by }) => by === 'prefix')) return named
  // Kafka's own message names no id. The sinks that can fence each other are those that share a prefix.
  const suspects = new Set(named.map(({ value }) => value))
  const sinks = search((job) =>
    job.operators.flatMap((operator): Hit[] => {
      const value = prefixOf(operator)
      return value === undefined ? [] : [{ operator, by: 'shared-prefix', value }]
    }),
  )
  const placeOf = ({ file, deployment, operator }: TraceMatch): string => JSON.stringify([file, deployment, operator])
  const sharing = [...groupBy(sinks, ({ value }) => value)]
    .flatMap(([value, group]) => (group.length > 1 && (named.length === 0 || suspects.has(value)) ? group : []))
    .filter((sink) => !named.some((match) => placeOf(match) === placeOf(sink)))
  return [...named, ...sharing]
}
