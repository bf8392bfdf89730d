import type { FrontEnd } from './front-end'
import { java } from './java'
import type * as Kotlin from './kotlin'
import type * as Python from './python'
import type * as Scala from './scala'
import { once } from '../model/memoize'

/** By the ending of their files. A run loads only those of the languages that the repository has. */
const FRONT_ENDS = new Map<string, () => FrontEnd>([
  ['.java', () => java],
  ['.kt', once(() => (require('./kotlin') as typeof Kotlin).kotlin)],
  ['.py', once(() => (require('./python') as typeof Python).python)],
  ['.scala', once(() => (require('./scala') as typeof Scala).scala)],
])

export const SOURCE_ENDINGS = [...FRONT_ENDS.keys()]

export function frontEndOf(path: string): FrontEnd | undefined {
  return FRONT_ENDS.get(path.slice(path.lastIndexOf('.')))?.()
}
