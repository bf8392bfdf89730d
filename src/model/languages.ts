/** The languages that have a front end. Each one's name is also that of its folder in a source set. */
const LANGUAGES = {
  java: { ending: '.java', onJvm: true },
  kotlin: { ending: '.kt', onJvm: true },
  python: { ending: '.py', onJvm: false },
  scala: { ending: '.scala', onJvm: true },
}

export type SourceLanguage = keyof typeof LANGUAGES
export type Language = SourceLanguage | 'sql'

export const SOURCE_LANGUAGES = Object.keys(LANGUAGES) as SourceLanguage[]
export const JVM_LANGUAGES: SourceLanguage[] = SOURCE_LANGUAGES.filter((language) => LANGUAGES[language].onJvm)
export const SOURCE_ENDINGS: string[] = SOURCE_LANGUAGES.map((language) => LANGUAGES[language].ending)

const BY_ENDING = new Map(SOURCE_LANGUAGES.map((language) => [LANGUAGES[language].ending, language]))

/** Undefined for a file that is no source. */
export function sourceLanguageOf(path: string): SourceLanguage | undefined {
  return BY_ENDING.get(path.slice(path.lastIndexOf('.')))
}

export function isSource(path: string): boolean {
  return sourceLanguageOf(path) !== undefined
}

export function isJvmSource(path: string): boolean {
  const language = sourceLanguageOf(path)
  return language !== undefined && LANGUAGES[language].onJvm
}
