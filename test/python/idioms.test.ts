import { runProject } from '../support/checks'
import { IDIOMS, projectOf } from './idioms'

test.each(IDIOMS)('$name', async (idiom) => {
  const [job] = (await runProject(projectOf(idiom), { main: 'job.py' })).jobs
  expect(job.failure).toBeUndefined()
  expect(job.operators[0].uid).toBe(idiom.value)
})
