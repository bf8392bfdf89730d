import { typeName } from '../../src/model/data-type'
import { runProject } from './checks'
import { projectWith } from './state-changes'

/** The operator with the uid `it`, in the job of state-changes.ts with these parts. `paths` adds files by their paths. */
export async function operatorOf({ on = '1.20.3', paths, ...parts }) {
  const [job] = (await runProject({ ...projectWith(parts, on).files, ...paths }, { main: 'com.example.Job' })).jobs
  expect(job.failure).toBeUndefined()
  return job.operators.find(({ uid }) => uid === 'it')
}

/** Each state but the timers as `name: kind of type`, with its time-to-live. */
export function statesOf({ states }) {
  return states
    .filter(({ kind }) => kind !== 'timers')
    .map(({ name, kind, type, mapKeyType, timeToLive }) => {
      const types = [mapKeyType, type].filter(Boolean).map((each) => typeName(each).replaceAll('Job.', ''))
      const lifetime = timeToLive?.enabled ? ` for ${timeToLive.duration}` : ''
      return `${name.value}: ${kind}${types.length > 0 ? ` of ${types.join(' to ')}` : ''}${lifetime}`
    })
}
