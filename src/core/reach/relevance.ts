import { JVM_LANGUAGES } from '../../model/languages'
import { isTestByLayout } from '../../repo/source-layout'

const PROSE_AND_MEDIA = 'md|markdown|mdx|rst|adoc|asciidoc|pdf|png|jpe?g|gif|svg|ico|webp|mp4|drawio|woff2?|ttf|html?'
const OTHER_LANGUAGES = '[cm]?[jt]sx?|vue|css|scss|less|go|rs|rb|php|swift|cs|c|cc|cpp|h|hpp|tf|sh|bat|cmd|ps1|ipynb'
const INERT_ENDING = new RegExp(`\\.(${PROSE_AND_MEDIA}|${OTHER_LANGUAGES})$`, 'i')
const INERT_NAME =
  /(^|\/)(LICEN[SC]E(\.txt)?|NOTICE(\.txt)?|README(\.txt)?|CODEOWNERS|Makefile|Jenkinsfile|mvnw|gradlew|package(-lock)?\.json|yarn\.lock|go\.(mod|sum)|\.(git|docker)ignore|\.gitattributes|\.editorconfig|\.gitlab-ci\.yml|\.flink-state-guard\.ya?ml)$/
const INERT_FOLDER = /^\.(github|circleci)\/|(^|\/)\.(idea|vscode)\//
const TEST_SET = new RegExp(`(^|/)src/[^/]+/(${JVM_LANGUAGES.join('|')}|resources)/`)

/**
 * Whether some job could depend on a file, going by its path alone. A job can read a file of any name, so this lists
 * what cannot matter, and anything among a module's resources may.
 */
export function mayMatter(path: string): boolean {
  if (INERT_FOLDER.test(path) || (TEST_SET.test(path) && isTestByLayout(path))) return false
  return /(^|\/)resources\//.test(path) || !(INERT_ENDING.test(path) || INERT_NAME.test(path))
}

/** Whether a file speaks to a job only through what its build tool makes of it. */
export function isBuildScript(path: string): boolean {
  return /(^|\/)pom\.xml$|\.(gradle|gradle\.kts|sbt|versions\.toml)$/.test(path) && !/(^|\/)resources\//.test(path)
}
