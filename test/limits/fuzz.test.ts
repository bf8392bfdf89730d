// Seeded edits of the fixtures. A job may come out unknown, but never by way of an exception of our own.
import fc from 'fast-check'
import { openSourceSide } from '../../src/core/source/source-side'
import { memoryTree } from '../../src/repo/memory-tree'
import { IDIOMS, projectOf } from '../python/idioms'
import { idiomClasses } from '../support/java-idioms'
import { javaProject } from '../support/java-job'
import { idioms as kotlinIdioms, kotlinFixtures, kotlinProject } from '../support/kotlin-job'
import { ruleFixtures } from '../support/rule-fixtures'
import { scalaFixtures, scalaIdioms, scalaProject } from '../support/scala-job'

const RUNS = Number(process.env.FUZZ_RUNS ?? 30)
const SEED = Number(process.env.FUZZ_SEED ?? 1)
const TOKEN = /"(?:\\.|[^"\\\n])*"|\w+|[^\w\s]/g
const ODD_TOKENS = ['null', '0', '-1', '""', '()', '{}', '[]', 'this', '_', '1e999', '99999999999999999999', 'é', '\0']

/** Method bodies are lowered only when they run, so each is called. */
const usingAll = (calls) => calls.map((call) => `env.fromSequence(0, 1).uid(${call}).print();`).join('\n')

/** Each gives a project, and the path in it that is edited. */
function seedsIn(projects, ending) {
  return projects.flatMap((files) =>
    Object.keys(files).flatMap((path) => (path.endsWith(ending) ? { files, path } : [])),
  )
}

function idiomSeeds(files, callsOf, project) {
  return Object.entries(files).flatMap(([path, text]) => {
    const calls = callsOf(path, text)
    return calls.length > 0 ? { files: project(usingAll(calls), { files }), path } : []
  })
}

const jobs = ruleFixtures().map(({ head }) => head.files)
const SEEDS = {
  'Java jobs': seedsIn(jobs, 'ShopJob.java'),
  'Java idioms': idiomClasses.map(({ name, text, idioms }) => {
    const path = `src/main/java/idioms/${name}.java`
    const calls = idioms.map(({ method }) => `idioms.${name}.${method}()`)
    return { files: { ...javaProject(usingAll(calls)), [path]: text }, path }
  }),
  Kotlin: idiomSeeds(
    kotlinFixtures('idioms'),
    (_, text) => kotlinIdioms.flatMap(({ call }) => (text.includes(`fun ${call.replace(/.*\.|\)/g, '')}`) ? call : [])),
    kotlinProject,
  ),
  Scala: idiomSeeds(
    scalaFixtures('idioms'),
    (path) => scalaIdioms.flatMap(({ file, call }) => (path.endsWith(file) ? call : [])),
    scalaProject,
  ),
  Python: seedsIn([...jobs, ...IDIOMS.map(projectOf)], '.py'),
  SQL: seedsIn(jobs, '.sql'),
}

const edit = fc.record({
  kind: fc.constantFrom('drop', 'double', 'like', 'like', 'odd', 'drop line', 'copy line'),
  at: fc.noBias(fc.nat()),
  other: fc.noBias(fc.nat()),
})

/** A word for a word, or whole lines, mostly leave code that parses, and so reach the lowering and the evaluator. */
function edited(text, { kind, at, other }) {
  const pick = (items, number) => items[number % items.length]
  if (kind.endsWith('line')) {
    const lines = text.split('\n')
    return (
      kind === 'drop line'
        ? lines.toSpliced(at % lines.length, 1)
        : lines.toSpliced(at % lines.length, 0, pick(lines, other))
    ).join('\n')
  }
  const tokens = [...text.matchAll(TOKEN)]
  if (tokens.length === 0) return text
  const { 0: token, index } = pick(tokens, at)
  const alike = tokens.map(([each]) => each).filter((each) => /^[\w"]/.test(each) === /^[\w"]/.test(token))
  const replacement = { drop: '', double: `${token} ${token}`, like: pick(alike, other), odd: pick(ODD_TOKENS, other) }
  return text.slice(0, index) + replacement[kind] + text.slice(index + token.length)
}

test.each(Object.entries(SEEDS))(
  'no edit of %s ends in an internal error',
  async (_, seeds) => {
    let followed = 0
    const edits = fc.array(edit, { minLength: 1, maxLength: 2 })
    const property = fc.asyncProperty(fc.noBias(fc.nat(seeds.length - 1)), edits, async (index, changes) => {
      const { files, path } = seeds[index]
      const side = await openSourceSide(memoryTree({ ...files, [path]: changes.reduce(edited, files[path]) }))
      const runs = side.programs().map((program) => program.run({ env: {} }, {}))
      if (runs.some((run) => run.files.includes(path) && run.jobs.some(({ failure }) => !failure))) followed++
    })
    await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true })
    // Else the edits would test nothing but the refusal of bad syntax.
    expect(followed).toBeGreaterThan(RUNS / 10)
  },
  RUNS * 4000,
)
