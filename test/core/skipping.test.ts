import fc from 'fast-check'
import { emptyConfiguration } from '../../src/config/configuration'
import { Change } from '../../src/core/reach/change'
import { mayMatter } from '../../src/core/reach/relevance'
import { openSourceSide } from '../../src/core/source/source-side'
import { checkSides } from '../../src/core/upgrade/check-sides'
import { changedPaths } from '../../src/repo/changes'
import { memoryTree } from '../../src/repo/memory-tree'
import { FILTER, javaClass, javaMain, kafkaSink, POM, TOTAL } from '../support/java-files'

const settings = { options: {}, configuration: emptyConfiguration() }
const word = fc.constantFrom('a', 'b', 'c')

const BUILDS = {
  plain: POM['pom.xml'],
  released: POM['pom.xml'].replace('<dependencies>', '<version>2</version><dependencies>'),
  downgraded: POM['pom.xml'].replace(/1\.20\.\d+/, '1.18.1'),
  broken: '<project>',
}

const job = fc.record({
  filter: fc.boolean(),
  helper: fc.constantFrom(
    'lines',
    'Steps.clean(lines)',
    'ParameterTool.fromArgs(args).getBoolean("clean", false) ? Steps.clean(lines) : lines',
  ),
  uid: fc.constantFrom(
    '',
    '.uid("total")',
    '.uid(Names.UID)',
    `.uid(ParameterTool.fromPropertiesFile(Names.class.getResourceAsStream("/job.properties")).get("uid"))`,
  ),
  prefix: fc.constantFrom(undefined, '"a"', '"b"', 'Names.PREFIX'),
})
const parts = {
  First: job,
  Second: job,
  Third: fc.option(job, { freq: 3 }),
  uid: word,
  prefix: word,
  setting: fc.option(word, { freq: 3 }),
  cleanings: fc.integer({ min: 0, max: 2 }),
  readme: word,
  build: fc.constantFrom('plain', 'released', 'downgraded'),
}

function filesOf({ uid, prefix, setting, cleanings, readme, build = 'plain', ...jobs }) {
  const mains = Object.entries(jobs).flatMap(([name, own]) => {
    if (!own) return []
    const end = own.prefix ? `.sinkTo(${kafkaSink(own.prefix)}).uid("out")` : '.print()'
    return javaMain(name, `(${own.helper})${own.filter ? FILTER : ''}${TOTAL}${own.uid}${end};`)
  })
  return Object.assign(
    {
      'pom.xml': BUILDS[build],
      'README.md': readme,
      ...(setting && { 'src/main/resources/job.properties': `uid=${setting}` }),
    },
    javaClass('Names', `static final String UID = "${uid}", PREFIX = "${prefix}";`),
    javaClass('Steps', 'static DataStream<String> clean(DataStream<String> lines) { return Filters.apply(lines); }'),
    javaClass(
      'Filters',
      `static DataStream<String> apply(DataStream<String> lines) { return lines${FILTER.repeat(cleanings)}; }`,
    ),
    ...mains,
  )
}

/** Both sides, the change between them, and the main classes that each side was made to run. */
async function open(before, after) {
  const trees = [before, after].map((files) => memoryTree(files))
  const ran = [new Set(), new Set()]
  const [base, head] = await Promise.all(
    trees.map(async (tree, index) => {
      const programs = (await openSourceSide(tree)).programs().map((program) => ({
        main: program.main,
        file: program.file,
        buildDigest: () => program.buildDigest(),
        run: (...inputs) => (ran[index].add(program.main.split('.').at(-1)), program.run(...inputs)),
      }))
      return { label: tree.label, tree, programs: () => programs }
    }),
  )
  return { base, head, ran, change: new Change(changedPaths(...trees).filter(mayMatter), ...trees) }
}

const told = (report) =>
  report.jobs
    .flatMap(({ main, findings }) => findings.map(({ severity, message }) => `${main} ${severity} ${message}`))
    .sort()

test('skipping work changes no verdict and no finding', async () => {
  const edit = fc.oneof(...Object.entries(parts).map(([key, part]) => fc.record({ [key]: part })))
  const seen = new Set()
  const property = fc.asyncProperty(
    fc.record(parts),
    fc.array(edit, { minLength: 1, maxLength: 2 }),
    async (before, edits) => {
      const { base, head, change, ran } = await open(filesOf(before), filesOf(Object.assign({ ...before }, ...edits)))
      const fast = checkSides(base, head, settings, change)
      if (ran[1].size < head.programs().length) seen.add('skipped')
      // The base of a job that the change does not reach is never run.
      const isFenced = fast.jobs.some(({ findings }) => findings.some(({ outcome }) => outcome === 'fenced'))
      if (isFenced && ran[0].size === 1) seen.add('fenced by an untouched job')
      const full = checkSides(base, head, settings)
      expect([fast.verdict, told(fast)]).toEqual([full.verdict, told(full)])
      seen.add(full.verdict)
    },
  )
  await fc.assert(property, { seed: 20, numRuns: 60 })
  expect([...seen]).toEqual(expect.arrayContaining(['safe', 'breaks', 'fenced by an untouched job', 'skipped']))
})

describe('what is evaluated', () => {
  const plain = { filter: false, helper: 'lines', uid: '' }
  const start = {
    First: { ...plain, prefix: '"a"' },
    Second: { ...plain, prefix: '"b"' },
    uid: 'a',
    prefix: 'a',
    setting: 'a',
    cleanings: 0,
    readme: '',
  }
  const run = async (edit, before = start) => {
    const { base, head, change, ran } = await open(filesOf(before), filesOf({ ...before, ...edit }))
    const report = checkSides(base, head, settings, change)
    return { report, ran: ran.map((mains) => [...mains].sort()) }
  }

  test('an edit to one job runs no other', async () => {
    const { ran } = await run({ First: { ...start.First, filter: true } })
    expect(ran).toEqual([['First'], ['First']])
  })

  test('a changed prefix is held against the untouched jobs', async () => {
    const { report, ran } = await run({ First: { ...plain, prefix: '"b"' } })
    expect([report.verdict, report.jobCount, ran]).toEqual(['breaks', 2, [['First'], ['First', 'Second']]])
  })

  test('a changed resource that no head reads runs no base', async () => {
    const { report, ran } = await run({ setting: 'b' })
    expect([report.verdict, report.jobs, ran[0]]).toEqual(['safe', [], []])
  })

  test('a build that says the same as before runs nothing, and one that does not runs all', async () => {
    expect((await run({ build: 'released' })).ran[0]).toEqual([])
    for (const build of ['downgraded', 'broken']) expect((await run({ build })).ran[0]).toEqual(['First', 'Second'])
  })

  test('a random uid is an error only when its job is reached', async () => {
    const random = { ...plain, helper: 'Steps.clean(lines)', uid: '.uid(java.util.UUID.randomUUID().toString())' }
    const before = { ...start, Second: random }
    expect((await run({ uid: 'b' }, before)).report.verdict).toBe('safe')
    expect((await run({ cleanings: 1 }, before)).report.verdict).toBe('breaks')
  })
})
