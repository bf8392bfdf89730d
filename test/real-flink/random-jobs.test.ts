// `SEED=7 COUNT=2000 VERSIONS=1.15,2.0 npm run test:flink -- random-jobs` is a longer run.
import { fix } from '../../src/core/fix'
import { filesIn, temporaryFolder } from '../support/folders'
import { randomProject } from './random/job'
import { flink } from './support/flink'
import { graphOf, modelsFromSource } from './support/graphs'

const SEED = Number(process.env.SEED ?? 1)
const COUNT = Number(process.env.COUNT ?? 200)
const VERSIONS = (process.env.VERSIONS ?? '1.13,1.20,2.2').split(',')
const SHOWN = Number(process.env.SHOWN ?? 3)
const BATCH = 200
const INSERTED = '.filter(line -> true).name("inserted")'

jest.setTimeout(900_000 * Math.ceil(COUNT / BATCH))

const holders = ({ operators }) => operators.flatMap(({ holdsState, name }) => (holdsState ? name : [])).sort()

describe.each(VERSIONS)(`random jobs of seed ${SEED} on Flink %s`, (version) => {
  test(`for ${COUNT}, the model from source is the recorded one`, async () => {
    const lab = flink(version)
    for (let done = 0; done < COUNT; done += BATCH) {
      const { files, programs } = randomProject(version, SEED + done, Math.min(BATCH, COUNT - done))
      const classPath = await lab.compile(temporaryFolder(files))
      const modelOf = await modelsFromSource({ ...files, 'pom.xml': lab.pom })
      await expectOfEach(programs, async (program) => {
        const [fromSource, recorded] = [modelOf(program), await lab.record({ ...program, classPath })]
        expect(graphOf(fromSource)).toEqual(graphOf(recorded))
        expect(holders(fromSource)).toEqual(holders(recorded))
      })
    }
  })

  const repairs = Math.ceil(COUNT / 10)
  test.each([
    ['gives uids to', undefined],
    ['repairs an inserted filter in', (source) => source.replace(/(s0 = .*);/, `$1${INSERTED};`)],
  ])(`fix %s ${repairs}: they compile, and each state finds its operator`, async (_, change) => {
    const lab = flink(version)
    const { files, programs } = randomProject(version, SEED, repairs)
    const base = temporaryFolder({ ...files, 'pom.xml': lab.pom })
    const changed = Object.entries(filesIn(base)).map(([path, text]) => [path, change?.(text) ?? text])
    const head = temporaryFolder(Object.fromEntries(changed))
    const { jobs } = await fix({ base: change && base, head, write: true, defaultParallelism: 2 })
    expect(jobs.some(({ patched }) => patched)).toBe(true)

    const [before, after, sources] = [await lab.compile(base), await lab.compile(head), filesIn(head)]
    const repaired = programs.map(({ main, path }) => ({ main, source: sources[path], parallelism: 2 }))
    await expectOfEach(repaired, async (program) => {
      const saved = (await lab.record({ ...program, classPath: before })).operators
      const { operators } = await lab.record({ ...program, classPath: after })
      // Without a base, a command goes with uids that the patch leaves out.
      const commands = (change && jobs.find(({ main }) => main === program.main)?.commands) ?? []
      const kept = operators.filter(({ name }) => name !== 'inserted')
      const entries = new Map(saved.map((operator, index) => [operator.id, operator.holdsState && index]))
      const found = kept.map((operator) => entryOf(operator, remapped(entries, commands.flat()), version))
      expect(found).toEqual([...entries.values()])
    })
  })
})

/** As `StateAssignmentOperation` looks for it. A coordinator, and Flink 1.13 after a failover, get nothing from a hash. */
function entryOf({ id, uidHash, role }, entries, version) {
  const followsHash = role !== 'source' && version !== '1.13' && entries.has(uidHash)
  return entries.get(followsHash ? uidHash : id) ?? false
}

function remapped(entries, words) {
  const given = (option) => words.filter((_, index) => words[index - 1] === option)
  const moves = new Map(given('--map').map((pair) => pair.split('=')))
  const left = [...entries].filter(([id]) => !given('--drop').includes(id))
  const result = new Map(left.map(([id, entry]) => [moves.get(id) ?? id, entry]))
  expect(result.size).toBe(left.length)
  return result
}

/** Goes on after a miss, to show the shortest programs that have one. */
async function expectOfEach(programs, expectation) {
  const misses = []
  for (const { source, main, parallelism } of programs) {
    await expectation({ main, parallelism }).catch(({ message }) => {
      misses.push(`At default parallelism ${parallelism}:\n${source.slice(source.indexOf('public class'))}\n${message}`)
    })
  }
  const shortest = misses.sort((a, b) => a.length - b.length).slice(0, SHOWN)
  if (misses.length > 0) throw new Error(`${misses.length} jobs differ. The shortest:\n\n${shortest.join('\n\n')}`)
}
