import type { Evaluator } from '../../evaluate/evaluator'
import type { Type } from '../../evaluate/type'
import { Unfollowable } from '../../ir/unfollowable'
import type { DataType } from '../../model/data-type'
import type { Location } from '../../model/location'
import type { Gap } from '../../model/operator'
import type { TypeContext } from '../types/context'
import { UNKNOWN } from '../types/described-type'
import { extractType } from '../types/extractor'

/** Looks into code beside the job's graph. What cannot be followed there leaves one fact open, not the whole job. */
export function lookInto<Result>(
  evaluator: Evaluator,
  location: Location | undefined,
  work: () => Result,
): { result?: Result; gap?: Gap } {
  evaluator.renewSteps()
  try {
    return { result: evaluator.exploration.run(work) }
  } catch (error) {
    if (!(error instanceof Unfollowable)) throw error
    return { gap: { reason: error.message, location: error.location ?? location } }
  }
}

export function attempt<Result>({ evaluator }: TypeContext, work: () => Result): Result | undefined {
  return lookInto(evaluator, undefined, work).result
}

export function dataType(context: TypeContext, find: () => Type | undefined): DataType {
  return attempt(context, () => extractType(find(), context)) ?? UNKNOWN
}
