import { currentNumber, currentValue, keyOf } from '../evaluate/symbols'
import { Unknown } from '../evaluate/unknown'
import { digest } from '../model/digest'
import type { Job, Rejection, Task } from '../model/job'
import type { JobGraph } from '../model/job-graph'
import type { Gap, Operator } from '../model/operator'
import { constantText } from '../model/text'
import { CHECKPOINT_INTERVAL, GENERATED_UIDS, MAX_PARALLELISM, STATE_BACKEND } from './api/options'
import { describeOperator } from './describe-operator'
import { Chaining } from './graph/chaining'
import { identify, isOpen } from './graph/operator-ids'
import type { StreamGraph, StreamNode } from './graph/stream-graph'
import type { Execution } from './program'
import type { StateFinder } from './state/find-states'

function slotsOf(tasks: Task[]): Pick<Job, 'slotSharingGroups' | 'subtasks' | 'slots'> {
  const widest = new Map<string, number>()
  for (const { slotSharingGroup, parallelism } of tasks)
    widest.set(slotSharingGroup, Math.max(parallelism, widest.get(slotSharingGroup) ?? 0))
  const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0)
  return {
    slotSharingGroups: widest.size,
    subtasks: sum(tasks.map((task) => task.parallelism)),
    slots: sum([...widest.values()]),
  }
}

/** What is inside an open node may chain by anything that it and its neighbours set. */
function shapeOf({ nodes, settings }: StreamGraph, operators: Operator[]): string {
  const placing = ({ parallelism, slotSharingGroup, transformation }: StreamNode): unknown => [
    parallelism,
    slotSharingGroup,
    transformation.chaining,
  ]
  const open = nodes.filter(isOpen).map((node) => {
    const { spec, uncertainty } = node.transformation
    const neighbours = [...node.inEdges.map((edge) => edge.source), node, ...node.outEdges.map((edge) => edge.target)]
    return [
      spec.signature,
      uncertainty?.key,
      settings.chaining,
      neighbours.map(placing),
      node.inEdges.map((edge) => edge.partitioner),
    ]
  })
  return digest(
    JSON.stringify([operators.map(({ identity, inputs }) => [identity, inputs.map(({ from }) => from)]), open]),
  )
}

function gapsOf(nodes: StreamNode[], operators: Operator[]): Gap[] {
  const repeated = nodes.flatMap(({ transformation: { uncertainty, source } }) =>
    uncertainty
      ? {
          reason: `operators are added depending on \`${uncertainty.key}\`, which is not known`,
          location: source.location,
          remedy:
            uncertainty.origin === 'input'
              ? 'Give its value with `--arg` or `--env`, or give each stateful operator a uid.'
              : 'Give each stateful operator a uid, or use `record`.',
        }
      : [],
  )
  const openUids = operators.flatMap(({ uidText, source }) =>
    (uidText?.symbols ?? [])
      .filter((symbol) => symbol.value === undefined && symbol.kind !== 'unstable')
      .map((symbol) => ({
        reason: `a uid depends on \`${symbol.name}\`, which is not known`,
        location: symbol.location ?? source?.location,
        remedy: symbol.kind === 'input' ? 'Give its value with `--arg` or `--env`.' : 'Use `record` to ask Flink.',
      })),
  )
  const all = [
    ...operators.flatMap((operator) => operator.statesOpen ?? operator.topologyOpen ?? []),
    ...repeated,
    ...openUids,
  ]
  return [...new Map(all.map((gap) => [gap.reason, gap])).values()]
}

function forwardRejections({ nodes }: StreamGraph): Rejection[] {
  return nodes
    .filter(
      (node) =>
        !isOpen(node) &&
        node.inEdges.some(
          (edge) =>
            edge.partitioner === 'FORWARD' && edge.source.parallelism !== node.parallelism && !isOpen(edge.source),
        ),
    )
    .map(({ transformation }) => ({
      kind: 'other',
      message: 'Forward partitioning does not allow change of parallelism.',
      location: transformation.source.location,
    }))
}

function stateBackendOf({ settings }: Execution): Job['stateBackend'] {
  const backend = settings.get(STATE_BACKEND)
  const text = backend === undefined ? '' : String(currentValue(backend) ?? keyOf(backend))
  if (/rocksdb/i.test(text)) return 'rocksdb'
  if (/forst/i.test(text)) return 'forst'
  return /hashmap|memory|FsStateBackend|filesystem|jobmanager/i.test(text) ? 'heap' : undefined
}

function maxParallelismInputOf({ settings }: Execution): string | undefined {
  const value = settings.get(MAX_PARALLELISM)
  return value instanceof Unknown && value.current === undefined ? (value.input ?? value.key) : undefined
}

function checkpointingOf({ settings }: Execution): Job['checkpointing'] {
  const interval = settings.get(CHECKPOINT_INTERVAL)
  if (interval === undefined) return 'unset'
  return (currentNumber(interval) ?? 1) > 0 ? 'on' : 'off'
}

export function describeJob(execution: Execution, finder: StateFinder): JobGraph {
  const { graph, name, location, settings } = execution
  const { nodes } = graph
  const chaining = new Chaining(graph)
  const identities = identify(graph, chaining)
  const chains = chaining.chains()
  const indexes = new Map(nodes.map((node, index) => [node, index]))
  const indexOf = (node: StreamNode): number => indexes.get(node) ?? -1
  const taskNames = new Map(chains.flatMap((chain) => chain.members.map((member) => [member, chain.name] as const)))

  const operators = nodes.map((node) => {
    const inputs = node.inEdges.map((edge) => ({
      from: indexOf(edge.source),
      partitioner: edge.partitioner,
      chained: chaining.isChained(edge),
    }))
    const identity = identities.get(node) ?? { identity: digest(String(indexOf(node))), certainty: 'shape' }
    const placement = { ...identity, inputs, taskName: taskNames.get(node) ?? constantText('') }
    return describeOperator(node, placement, finder.statesOf(node.transformation, execution))
  })
  const tasks = chains.flatMap(({ name: taskName, members }): Task[] =>
    members.slice(0, 1).map(({ parallelism, slotSharingGroup, maxParallelism }) => ({
      name: taskName.value,
      parallelism,
      operators: members.map((member) => operators[indexOf(member)]?.id ?? null),
      members: members.map(indexOf),
      slotSharingGroup,
      maxParallelism,
    })),
  )
  const checkpointing = checkpointingOf(execution)
  return {
    name,
    location,
    operators,
    tasks,
    ...slotsOf(tasks),
    transactionalIdPrefixes: operators.flatMap(({ kafkaWriter: writer }) =>
      writer?.guarantee === 'EXACTLY_ONCE' && (writer.api === 'KafkaSink' || checkpointing !== 'off')
        ? [writer.prefix.value]
        : [],
    ),
    shape: shapeOf(graph, operators),
    batch: graph.settings.batch,
    ...(execution.method === 'executeAndCollect' && { collected: true }),
    checkpointing,
    unbounded: nodes.some(({ inEdges, transformation }) => inEdges.length === 0 && !transformation.spec.bounded),
    generatedUids: String(currentValue(settings.get(GENERATED_UIDS))) !== 'false',
    maxParallelismInput: maxParallelismInputOf(execution),
    stateBackend: stateBackendOf(execution),
    rejections: [...execution.rejections, ...forwardRejections(graph)],
    gaps: gapsOf(nodes, operators),
  }
}
