// Reports built by hand. The IDs are placeholders: nothing here is a claim about Flink.
import { setFlagsFromString } from 'node:v8'
import type { Finding } from '../../src/model/finding'
import type { Job } from '../../src/model/job'
import type { Operator } from '../../src/model/operator'
import { plainText } from '../../src/model/prose'
import type { JobReport, Report } from '../../src/model/report'
import { constantText } from '../../src/model/text'

export const idOf = (seed: number) => seed.toString(16).padStart(2, '0').repeat(16).slice(0, 32)
export const at = (line: number, path = 'src/main/java/shop/ShopJob.java') => ({ path, line })
export const link = ({ path, line }, side) => `https://example.test/${side}/${path}#L${line}`

// V8 warns that the parser's asm.js does not link in Jest's sandbox. It runs as plain JavaScript all the same.
setFlagsFromString('--no-validate-asm')
const gfm = jest.requireActual('cmark-gfm-js')

/** As GitHub's own parser reads it. */
export const toHtml = (markdown: string): string => gfm.convertUnsafe(markdown)

/** A straight job with one chain for each list of names. The first operator of each chain holds state. */
export function job(chains: string[][], firstId = 1, fields: Partial<Job> = {}): Job {
  const operators: Operator[] = []
  const tasks = chains.map((names) => {
    const members = names.map((name, position) => {
      const index = operators.length
      const input = { from: index - 1, partitioner: position > 0 ? 'FORWARD' : 'HASH', chained: position > 0 }
      const id = idOf(firstId + index)
      const states = position > 0 ? [] : [{ name: constantText(name), kind: 'value' as const, builtIn: false }]
      operators.push({
        ...{ id, identity: id, certainty: 'exact', name, uid: null, role: 'transform', method: 'map', keyed: false },
        ...{ holdsState: position === 0, states, parallelism: 2, slotSharingGroup: 'default' },
        inputs: index > 0 ? [input] : [],
      } as Operator)
      return index
    })
    const ids = members.map((member) => operators[member].id)
    return { name: names.join(' -> '), parallelism: 2, operators: ids, members, slotSharingGroup: 'default' }
  })
  return {
    ...{ main: 'shop.ShopJob', file: at(1).path, execution: 0, origin: 'source', dependencies: {}, shape: '' },
    ...{ operators, tasks, slotSharingGroups: 1, subtasks: 2 * tasks.length, slots: 2, transactionalIdPrefixes: [] },
    ...{
      batch: false,
      checkpointing: 'on',
      unbounded: true,
      generatedUids: true,
      rejections: [],
      gaps: [],
      remarks: [],
    },
    ...fields,
  } as Job
}

export function finding(fields: Partial<Finding>): Finding {
  const prose = fields.prose ?? ['Something happened.']
  return {
    rule: 'some-rule',
    severity: 'error',
    message: plainText(prose),
    prose,
    operatorIds: [],
    location: at(16),
    ...fields,
  }
}

/** An operator whose ID was moved by a filter. */
export function moved(name = 'total', baseId = idOf(2), headId = idOf(0x13)): Finding {
  const line = `.process(new RunningTotal()).name("${name}")`
  return finding({
    rule: 'unclaimed-state',
    prose: ['No operator claims the state of ', { code: name }, '.'],
    operatorIds: [baseId],
    outcome: 'fails-to-start',
    cause: ['The filter added at ', at(14), ' changes generated IDs.'],
    consequence: ['With ', { code: '--allowNonRestoredState' }, ' it starts from nothing.'],
    operators: [{ name, location: at(16), states: [name, 'timers'], baseId, headId }],
    fix: {
      advice: ['Give it a uid and its old ID.'],
      edits: [{ ...at(16), before: [`        ${line}`], after: [`        ${line}.setUidHash("${baseId}")`] }],
    },
    acceptEntry: `- rule: unclaimed-state\n  fingerprint: "${baseId}"`,
  })
}

export function jobReport(name: string, findings: Finding[], fields: Partial<JobReport> = {}): JobReport {
  const breaks = findings.some(({ severity }) => severity === 'error')
  return {
    ...{ main: `shop.${name}`, file: `${name}.java`, execution: 0, findings },
    verdict: breaks ? 'breaks' : findings.some(({ unknown }) => unknown) ? 'unknown' : 'safe',
    base: job([['Source: orders'], ['total', 'Sink: out']]),
    head: job(
      [
        ['Source: orders', 'Filter'],
        ['total', 'Sink: out'],
      ],
      0x11,
    ),
    ...fields,
  }
}

export function report(jobs: JobReport[], fields: Partial<Report> = {}): Report {
  const verdict = (['breaks', 'unknown'] as const).find((worst) => jobs.some(({ verdict }) => verdict === worst))
  return { schemaVersion: 1, command: 'check', verdict: verdict ?? 'safe', jobs, jobCount: 12, notes: [], ...fields }
}

/** Every tone of finding, with `name` in each place that a user's text can reach. */
export function reportNaming(name: string, command: Report['command'] = 'check'): Report {
  const location = at(3, `src/${name}`)
  const prose = [{ text: name }, { code: name }, { code: name }, location, { text: name }, ' end.']
  const everything = {
    ...{ prose, location, cause: prose, consequence: prose, condition: prose, operatorIds: [idOf(1)] },
    operators: [{ name, location, states: [name, name], baseId: idOf(1), headId: idOf(1) }],
    change: { before: name, after: `${name}2` },
    fix: { advice: prose, edits: [{ ...location, before: [name], after: [`${name}2`] }], command: ['run', name] },
    acceptEntry: name,
  }
  const findings = [
    finding(everything),
    finding({ ...everything, severity: 'warning' }),
    finding({ ...everything, severity: 'warning', unknown: true }),
    finding({ ...everything, severity: 'note', accepted: { reason: name, state: 'dropped' } }),
    finding({ ...everything, severity: 'note' }),
  ]
  const sides = { base: job([[name, name]]), head: job([[name], [name]]) }
  const jobs = ['a', 'b', 'c', 'd'].map((deployment) => jobReport(name, findings, { ...sides, deployment }))
  return report(jobs, { command, notes: [prose] })
}
