import { jobSource, linesOf, RECORDINGS } from '../connectors/recordings'
import { temporaryFolder } from '../support/folders'
import { flink } from './support/flink'

// All connectors together are gigabytes of jars, so a run takes those that CONNECTORS matches.
const wanted = new RegExp(process.env.CONNECTORS ?? '^Redis$')

test.each(RECORDINGS.filter(({ job }) => wanted.test(job)))('Flink gives the recording of $title', async (run) => {
  const server = flink(run.flink, [run.connector, ...(run.libraries ?? [])])
  const classPath = await server.compile(temporaryFolder({ [`${run.job}.java`]: jobSource(run.job) }))

  const job = await server.record({ classPath, main: run.job, args: run.args, parallelism: run.parallelism })

  expect(linesOf(job)).toEqual(run.operators)
})
