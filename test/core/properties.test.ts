import fc from 'fast-check'
import { check, graph } from '../../src'
import { temporaryFolder } from '../support/folders'
import { FILTER, javaMain, POM, TOTAL } from '../support/java-files'

const OPERATORS = [FILTER, TOTAL, '.map(line -> line.trim())', '.rebalance().map(line -> line)']
const SETTINGS = [
  '',
  '',
  '.uid("UID")',
  '.setParallelism(3)',
  '.disableChaining()',
  '.startNewChain()',
  '.slotSharingGroup("other")',
]

/** Each step reads one of the streams before it, so the graph branches. */
const steps = fc.array(
  fc.record({
    from: fc.nat(),
    union: fc.option(fc.nat(), { freq: 2 }),
    operator: fc.constantFrom(...OPERATORS),
    setting: fc.constantFrom(...SETTINGS),
  }),
  { minLength: 1, maxLength: 7 },
)

function filesOf(job, { local = 's', extracted = -1, layout = (text) => text } = {}) {
  const stream = (index) => (index === 0 ? 'lines' : `${local}${index}`)
  let helper = ''
  const statements = job.map(({ from, union, operator, setting }, index) => {
    const first = stream(from % (index + 1))
    const input = union === null ? first : `${first}.union(${stream(union % (index + 1))})`
    const calls = operator + setting.replace('UID', `step-${index}`)
    if (index === extracted)
      helper = `static DataStream<String> step(DataStream<String> input) { return input${calls}; }`
    return `DataStream<String> ${stream(index + 1)} = ${index === extracted ? `step(${input})` : input + calls};`
  })
  const [[path, text]] = Object.entries(
    javaMain('Shop', [...statements, `${stream(job.length)}.print();`].join('\n'), helper),
  )
  return { ...POM, [path]: layout(text) }
}

async function idsOf(side) {
  return (await graph({ side })).jobs.flatMap(({ operators }) => operators.map(({ id }) => id))
}

const EDITS = {
  'adding a comment': () => ({ layout: (text) => `${text}// The end.\n` }),
  reformatting: () => ({
    layout: (text) => text.replaceAll(').', ') // next\r\n\t.').replaceAll(' = ', '\n=/* is */'),
  }),
  'renaming the locals': () => ({ local: 'renamed' }),
  'extracting a method': (index) => ({ extracted: index }),
}

test.each(Object.keys(EDITS))('%s moves no ID and raises no finding', async (edit) => {
  const property = fc.asyncProperty(steps, fc.nat(), async (job, index) => {
    const base = temporaryFolder(filesOf(job))
    const head = temporaryFolder(filesOf(job, EDITS[edit](index % job.length)))
    const ids = await idsOf(base)
    expect(ids).toEqual(Array(job.length + 2).fill(expect.stringMatching(/^[0-9a-f]{32}$/)))
    expect(await idsOf(head)).toEqual(ids)
    expect((await check({ base, head })).jobs).toMatchObject([{ verdict: 'safe', findings: [] }])
  })
  await fc.assert(property, { seed: 3, numRuns: 15 })
})
