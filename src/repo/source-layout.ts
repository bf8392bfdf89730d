import { isJvmSource, JVM_LANGUAGES, SOURCE_LANGUAGES } from '../model/languages'

const SOURCE_SET = new RegExp(`(?:^|/)src/([^/]+)/(?:${SOURCE_LANGUAGES.join('|')}|resources)(?:-[^/]*)?/`)
const BARE_SOURCE_ROOT = new RegExp(`(?:^|/)(?:src|javatests|${JVM_LANGUAGES.join('|')})/`)
const TEST_SET = /^(?:tests?|it|e2e|jmh|test[A-Z-].*|.*(?:Test|[-_]test)s?)$/
const TEST_FOLDER = /(?:^|\/)(?:tests?|javatests)\//
const PYTHON_TEST = /(?:^|\/)(?:test_[^/]*|[^/]*_test|conftest)\.py$/

/** Whether a file's place marks it as a test; undefined where it is in no conventional place. */
export function isTestByLayout(path: string): boolean | undefined {
  if (PYTHON_TEST.test(path)) return true
  // Below a source set, a folder named `test` is a package.
  const set = SOURCE_SET.exec(path)?.[1]
  if (set !== undefined) return TEST_SET.test(set)
  const beforePackages = path.replace(/(^|\/)(?:com|org|io|net|java)\/.*/, '$1')
  return TEST_FOLDER.test(beforePackages) ? true : undefined
}

/** A JVM source among the resources is a template, as in a Maven archetype, and is never compiled. */
export function isTemplate(path: string): boolean {
  return isJvmSource(path) && /(?:^|\/)src\/[^/]+\/resources\//.test(path)
}

/** The folder above a file's source root, for a file that no build claims. */
export function moduleRootByLayout(path: string): string {
  const marker = SOURCE_SET.exec(path) ?? BARE_SOURCE_ROOT.exec(path)
  return marker ? path.slice(0, marker.index) : ''
}
