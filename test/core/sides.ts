// Sides whose programs are functions, so that a test says exactly what each input does.
import { createHash } from 'node:crypto'
import { emptyConfiguration } from '../../src/config/configuration'
import { checkSides } from '../../src/core/upgrade/check-sides'
import { plainText } from '../../src/model/prose'
import { DEFAULT_PARALLELISM } from '../../src/model/scenario'
import { constantText } from '../../src/model/text'
import { memoryTree } from '../../src/repo/memory-tree'

export interface Step {
  name: string
  uid?: string
  stateful?: boolean
  parallelism?: number
}

const md5 = (text) => createHash('md5').update(text).digest('hex')

/** A straight pipeline. As in Flink, an ID comes from the uid, or else from all upstream and from chaining. */
function jobOf(main, steps: Step[], defaultParallelism) {
  const file = `${main}.java`
  const parallelismOf = (step) => step?.parallelism ?? defaultParallelism
  const chains = (index) =>
    index > 0 && index < steps.length && parallelismOf(steps[index - 1]) === parallelismOf(steps[index])
  let id = ''
  const operators = steps.map((step, index) => {
    id = md5(step.uid ?? `${id} ${index} ${chains(index + 1)}`)
    return {
      id,
      identity: id,
      certainty: 'exact',
      name: step.name,
      uid: step.uid ?? null,
      ...(step.uid && { uidText: constantText(step.uid) }),
      role: index === 0 ? 'legacy-source' : 'transform',
      method: index === 0 ? 'addSource' : 'process',
      functionClass: step.name,
      holdsState: step.stateful ?? false,
      states: step.stateful ? [{ name: constantText(step.name), kind: 'operator-list', builtIn: false }] : [],
      keyed: false,
      parallelism: parallelismOf(step),
      slotSharingGroup: 'default',
      inputs: index === 0 ? [] : [{ from: index - 1, partitioner: 'FORWARD', chained: chains(index) }],
    }
  })
  return {
    main,
    file,
    execution: 0,
    origin: 'source',
    flinkVersion: '1.20.3',
    dependencies: {},
    operators,
    tasks: operators.map(({ id, name, parallelism }, index) => ({
      name,
      parallelism,
      operators: [id],
      members: [index],
      slotSharingGroup: 'default',
    })),
    slotSharingGroups: 1,
    subtasks: 1,
    slots: 1,
    transactionalIdPrefixes: [],
    shape: md5(operators.map((operator) => operator.id).join()),
    batch: false,
    checkpointing: 'on',
    unbounded: true,
    generatedUids: true,
    rejections: [],
    gaps: [],
    remarks: [],
  }
}

/** `body` gets `flag(name, guessed?)`, which branches on an input that is off by default, and returns the steps, or none. */
export function program(body, main = 'Shop') {
  const file = `${main}.java`
  const run = (launch, scenario) => {
    const choices = []
    const inputs = []
    const flag = (input, guessed = false) => {
      inputs.push(input)
      const value = scenario[input] ?? launch.args?.includes(input) ?? false
      if (!launch.args) choices.push({ input, value: !value, location: { path: file, line: 1 }, site: input, guessed })
      return value
    }
    const steps = body(flag)?.filter(Boolean)
    if (steps && !launch.defaultParallelism) inputs.push(DEFAULT_PARALLELISM)
    const parallelism = launch.defaultParallelism ?? scenario[DEFAULT_PARALLELISM] ?? 1
    return { jobs: steps ? [jobOf(main, steps, parallelism)] : [], choices, inputs, files: [file] }
  }
  return { main, file, run }
}

export const sideOf = (...programs) => ({ label: 'side', tree: memoryTree({}), programs: () => programs })

export const settingsOf = (options = {}, configuration = {}) => ({
  options,
  configuration: { ...emptyConfiguration(), ...configuration },
})

export function checkBodies(base, head, options = {}, configuration = {}) {
  return checkSides(sideOf(program(base)), sideOf(program(head)), settingsOf(options, configuration))
}

export const findingsOf = (report) => report.jobs.flatMap((job) => job.findings)

/** The severity and the condition of each finding that is more than a note. */
export const alarmsOf = (report) =>
  findingsOf(report)
    .filter(({ severity }) => severity !== 'note')
    .map(({ severity, condition }) => (condition ? `${severity}: ${plainText(condition)}` : severity))

export const source = { name: 'source', uid: 'source' }
export const filter = { name: 'filter' }
export const total = { name: 'total', stateful: true }
