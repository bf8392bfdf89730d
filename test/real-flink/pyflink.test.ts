import { join } from 'node:path'
import { IDIOMS, projectOf } from '../python/idioms'
import { filesIn, temporaryFolder } from '../support/folders'
import { pythonWithPyFlink, run } from './python/install'
import { randomScript } from './python/random-job'
import { graphOf, modelsFromSource } from './support/graphs'

const SEED = Number(process.env.SEED ?? 1)
const COUNT = Number(process.env.COUNT ?? 40)

/** What PyFlink makes of each program of a project: a job, or an `error`. */
function record(version, files, programs) {
  const folder = temporaryFolder(files)
  const input = programs.map(({ main, parallelism }) => JSON.stringify({ script: join(folder, main), parallelism }))
  const output = run(pythonWithPyFlink(version), [join(__dirname, 'python/record.py')], {
    input: input.join('\n'),
    cwd: folder,
  })
  return output
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line))
}

describe.each(['1.20.3', '2.2.1'])('PyFlink %s', (version) => {
  const requirements = { 'requirements.txt': `apache-flink==${version}\n` }

  test('builds the graphs that the model gives for the jobs of a project', async () => {
    const files = { ...filesIn(join(__dirname, '../fixtures/python/shop')), ...requirements }
    const programs = ['main.py', 'rarities.py'].map((main) => ({ main, parallelism: 3 }))
    const recordings = record(version, files, programs)
    expect(recordings.flatMap(({ error }) => error ?? [])).toEqual([])
    expect(programs.map(await modelsFromSource(files)).map(graphOf)).toEqual(recordings.map(graphOf))
  })

  test(`builds or refuses ${COUNT} random jobs of seed ${SEED} as the model does`, async () => {
    const programs = Array.from({ length: COUNT }, (_, at) => ({ main: `job${at}.py`, ...randomScript(SEED, at) }))
    const files = { ...Object.fromEntries(programs.map(({ main, text }) => [main, text])), ...requirements }
    const recordings = record(version, files, programs)
    const modelOf = await modelsFromSource(files)
    const misses = programs.flatMap((program, at) => {
      try {
        const [model, recorded] = [modelOf(program), recordings[at]]
        expect({ refused: model.rejections.length > 0, error: recorded.error }).toMatchObject({
          refused: 'error' in recorded,
        })
        if (!recorded.error) expect(graphOf(model)).toEqual(graphOf(recorded))
        return []
      } catch (error) {
        return `At default parallelism ${program.parallelism}:\n${program.body}\n${recordings[at].error ?? ''}\n${error.message}`
      }
    })
    const shortest = misses.toSorted((a, b) => a.length - b.length).slice(0, 3)
    if (misses.length > 0) throw new Error(`${misses.length} jobs differ. The shortest:\n\n${shortest.join('\n\n')}`)
    expect(recordings.filter(({ error }) => error).length).toBeLessThan(COUNT / 3)
  })
})

test('Python gives each idiom the value that its test expects', () => {
  const projects = IDIOMS.map((idiom, at) =>
    Object.entries(projectOf(idiom)).map(([path, text]) => [`idiom${at}/${path}`, text]),
  )
  const programs = IDIOMS.map((_, at) => ({ main: `idiom${at}/job.py`, parallelism: 1 }))
  const recordings = record('1.20.3', Object.fromEntries(projects.flat()), programs)
  const uids = recordings.map(({ error, operators }) => error ?? operators.find(({ uid }) => uid !== null).uid)
  expect(IDIOMS.map(({ name }, at) => [name, uids[at]])).toEqual(IDIOMS.map(({ name, value }) => [name, value]))
})
