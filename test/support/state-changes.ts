import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { fixtureFiles, fixtureText } from './fixtures'
import { projectOf } from './shop'

const ROOT = join(__dirname, '../fixtures/state')
const VERSIONS = ['1.20.3', '2.2.1']
const SIDES = { base: '$1', head: '$2' }

/**
 * Each YAML file of test/fixtures/state lists changes to java/Job.java by name. Every text in a change may hold edits in
 * git's word-diff notation: `[-base-]{+head+}`, or either half alone.
 *
 * - `job`, `classes`, `imports`, `settings`: fill the job's comments of those names. `files` are further files.
 * - `type`, `value`: with no `job`, the job keeps one such value in a value state. The default is a `new Stored()`.
 * - `libraries`: further dependencies, in which `FLINK` stands for Flink's version.
 * - `on`: the Flink versions. The default is 1.20.3 and 2.2.1.
 * - `from`: `checkpoint` for a last-state upgrade. The default is a savepoint, whose `format` may be `NATIVE`.
 * - `flink`: what Flink does. It `fails`; it `starts`; or it starts and `loses` a value that the base showed.
 * - `shows`: a line that the head prints.
 * - `finds`: what a check finds, as `severity rule`. `says` is a part of one message.
 *
 * Gives each change once for each version, with a `base` and a `head` as in rule-fixtures.ts.
 */
export function stateChanges() {
  return readdirSync(ROOT)
    .filter((file) => file.endsWith('.yml'))
    .flatMap((file) =>
      Object.entries(parse(fixtureText('state', file), { merge: true })).map((entry) => [file, ...entry]),
    )
    .flatMap(([file, name, change]) =>
      [change.on ?? VERSIONS].flat().map((version) => {
        const [base, head] = Object.keys(SIDES).map((side) => projectWith(change, version, side))
        const versions = [...new Set([base.flink, head.flink])]
        const title = `${file.replace('.yml', '')}: ${name} (${versions.join(' to ')})`
        return { ...change, title, versions, finds: [change.finds ?? []].flat(), base, head }
      }),
    )
}

/** The job with these parts, of which each edit's `side` is taken. */
export function projectWith(parts, version, side = 'base') {
  const { type = 'Stored.class', value = 'new Stored()', files, libraries = [] } = parts
  const job = `keyed.process(new Keep<>(new ValueStateDescriptor<>("kept", ${type}), () -> ${value})).uid("it");`
  const pick = (text) => text.replace(/(?=\[-|\{\+)(?:\[-(.*?)-\])?(?:\{\+(.*?)\+\})?/gs, SIDES[side])
  const sources = fixtureFiles('state/java')
  sources['Job.java'] = sources['Job.java'].replace(/\/\* (\w+) \*\//g, (_, part) => ({ job, ...parts })[part] ?? '')
  const picked = Object.entries({ ...sources, ...files }).map((file) => file.map(pick))
  const flink = pick(version)
  return projectOf(Object.fromEntries(picked.filter(([name]) => name)), {
    flink,
    libraries: libraries.map((each) => pick(each).replace('FLINK', flink)).filter(Boolean),
  })
}
