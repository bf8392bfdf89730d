import type { Job } from '../../model/job'
import type { Evaluation } from './evaluation'
import { explore } from './explore'
import { atParallelism, takesDefaultParallelism, type Trial } from './trials'

/**
 * A stored model or a savepoint was made under inputs that it does not record. This finds, among the default
 * parallelisms that it shows and the inputs that have no default, those under which the source is most like it.
 */
export function closestTrial(source: Evaluation, stored: readonly Job[]): Trial | undefined {
  const operators = stored.flatMap((job) => job.operators)
  const parallelismById = new Map(operators.map((operator) => [operator.identity, operator.parallelism]))
  const shown = takesDefaultParallelism(source.survey().tried)
    ? [...parallelismById.values()].filter((value) => value > 0)
    : []
  const candidates = [...new Set(shown.length > 0 ? shown : [1])].flatMap((parallelism) => {
    const strategy = { admits: ({ guessed }: { guessed: boolean }) => guessed, combines: () => true }
    return explore([atParallelism(source, parallelism)], strategy).variants
  })
  const scored = candidates.map((variant) => {
    const own = variant.runs.flatMap((run) => run.jobs).flatMap((job) => job.operators)
    const found = own.map((operator) => ({
      operator,
      stored: parallelismById.get(operator.uidHash ?? operator.identity),
    }))
    return {
      variant,
      ids: found.filter(({ stored }) => stored !== undefined).length,
      parallelisms: found.filter(({ operator, stored }) => stored === operator.parallelism).length,
    }
  })
  const [best] = scored.sort((a, b) => b.parallelisms - a.parallelisms || b.ids - a.ids)
  return best && { ...best.variant, particular: false }
}
