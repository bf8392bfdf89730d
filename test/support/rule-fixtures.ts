import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fixtureFiles } from './fixtures'
import { projectOf } from './shop'

const ROOT = join(__dirname, '../fixtures/rules')

/**
 * Each folder of test/fixtures/rules is named after the rule that its change sets off, with `.something` after it
 * for a further case. It has `base/` and `head/`, whose Java is in the package `com.example`; the main class is
 * `ShopJob`. A class in `shared/` is added to each side that names it. A `fixture.json` may set:
 *
 * - `flink`: the version, or `{ base, head }`. The default is 1.20.3.
 * - `libraries`: further `group:artifact:version` dependencies, or `{ base, head }`.
 * - `restoreMode`: as the option.
 * - `also`: other rules that the change rightly sets off.
 * - `audit`: true where the rule is an audit's. The base then has the hazard, and the head is cured of it.
 * - `compiles`: false where the case is about code that is broken or not there.
 *
 * Gives `{ name, rule, base, head }` with those settings. A side is `{ flink, libraries, files }`.
 */
export function ruleFixtures() {
  return readdirSync(ROOT)
    .filter((name) => name !== 'shared')
    .map((name) => {
      const file = join(ROOT, name, 'fixture.json')
      const settings = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}
      const [base, head] = ['base', 'head'].map((side) =>
        projectOf(fixtureFiles(`rules/${name}/${side}`), {
          flink: settings.flink?.[side] ?? settings.flink,
          libraries: settings.libraries?.[side] ?? settings.libraries,
        }),
      )
      return { also: [], audit: false, compiles: true, ...settings, name, rule: name.split('.')[0], base, head }
    })
}
