import { sourceLanguageOf, type SourceLanguage } from '../model/languages'
import { once } from '../model/memoize'
import type { FrontEnd } from './front-end'
import { java } from './java'
import type * as Kotlin from './kotlin'
import type * as Python from './python'
import type * as Scala from './scala'

/** A run loads only those of the languages that the repository has. */
const FRONT_ENDS: Record<SourceLanguage, () => FrontEnd> = {
  java: () => java,
  kotlin: once(() => (require('./kotlin') as typeof Kotlin).kotlin),
  python: once(() => (require('./python') as typeof Python).python),
  scala: once(() => (require('./scala') as typeof Scala).scala),
}

export function frontEndOf(path: string): FrontEnd | undefined {
  const language = sourceLanguageOf(path)
  return language && FRONT_ENDS[language]()
}
