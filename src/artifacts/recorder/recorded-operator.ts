import { DEFAULT_PREFIX, type KafkaReader, type KafkaWriter, LONGEST_TASK_NAME } from '../../model/kafka'
import type { Operator, OperatorRole } from '../../model/operator'
import { constantText } from '../../model/text'
import type { RecordedCode, RecordedNode } from './recording'

/** Flink's operator classes, 1.13 to 2.x, with the role and the DataStream method of each. The first match counts. */
const KINDS: readonly (readonly [operatorType: RegExp, role: OperatorRole, method: string])[] = [
  [/^SourceOperator$/, 'source', 'fromSource'],
  [/^StreamSource$/, 'legacy-source', 'addSource'],
  [/^StreamSink$/, 'legacy-sink', 'addSink'],
  [/SinkWriterOperator$|^SinkOperator$/, 'sink-writer', 'sinkTo'],
  [/CommitterOperator$/, 'sink-committer', 'sinkTo'],
  [/^(Co)?StreamMap$/, 'transform', 'map'],
  [/^(Co)?StreamFlatMap$/, 'transform', 'flatMap'],
  [/^StreamFilter$/, 'transform', 'filter'],
  [/^StreamGroupedReduceOperator$/, 'transform', 'reduce'],
  [/ProcessOperator$|^CoBroadcastWith/, 'transform', 'process'],
  [/^TimestampsAndWatermarksOperator$/, 'transform', 'assignTimestampsAndWatermarks'],
]
/** Even on a keyed stream, these hold only the state that their function declares. */
const PLAIN_METHODS = new Set(['map', 'flatMap', 'filter', 'addSink'])

/** An operator without its inputs, which take the whole graph to number. */
export function recordedOperator(node: RecordedNode, taskName: string): Omit<Operator, 'inputs'> {
  const { id, code } = node
  const [, role = 'transform', method = 'transform'] =
    KINDS.find(([operatorType]) => code.operatorTypes.some((type) => operatorType.test(type))) ?? []
  const holdsState = holds(node, role, method)
  // Such a function can leave its descriptors to another class.
  const mayHoldState = node.keyed && code.functionTypes.includes('RichFunction')
  return {
    id,
    identity: id,
    certainty: 'exact',
    name: node.name,
    uid: node.uid ?? null,
    uidText: node.uid === undefined ? undefined : constantText(node.uid),
    uidHash: node.uidHash,
    role,
    method,
    functionClass: code.functionClass,
    holdsState,
    states: [],
    statesOpen:
      holdsState || mayHoldState
        ? { reason: 'a recorded model has no state that is registered at run time' }
        : undefined,
    keyed: node.keyed,
    parallelism: node.parallelism,
    maxParallelism: node.maxParallelism,
    slotSharingGroup: node.slotSharingGroup ?? 'default',
    kafkaReader: kafkaReader(code),
    kafkaWriter:
      role === 'sink-committer' ? undefined : kafkaWriter(code, `${taskName.slice(0, LONGEST_TASK_NAME)}-${id}`),
  }
}

function holds({ code, keyed }: RecordedNode, role: OperatorRole, method: string): boolean {
  const implementsAny = (...types: string[]): boolean => types.some((type) => code.functionTypes.includes(type))
  if (role === 'sink-writer') {
    // Before 1.15 a sink tells only at run time, and one operator may be its committer too.
    const isOlderSink = !code.operatorTypes.some((type) => /^(Stateless)?SinkWriterOperator$/.test(type))
    return isOlderSink || implementsAny('StatefulSink', 'SupportsWriterState')
  }
  if (
    code.operatorRestores ||
    implementsAny('CheckpointedFunction', 'ListCheckpointed', 'BaseBroadcastProcessFunction')
  )
    return true
  return keyed && (!PLAIN_METHODS.has(method) || code.functionUsesState)
}

function kafkaReader({ kafka, functionTypes }: RecordedCode): KafkaReader | undefined {
  const api = (['KafkaSource', 'FlinkKafkaConsumer'] as const).find((type) => functionTypes.includes(type))
  return api && kafka && { api, ...kafkaEndpoint(kafka) }
}

function kafkaWriter({ kafka, functionTypes }: RecordedCode, taskPrefix: string): KafkaWriter | undefined {
  const api = (['KafkaSink', 'FlinkKafkaProducer'] as const).find((type) => functionTypes.includes(type))
  if (!api || !kafka) return undefined
  const isDefault = api === 'KafkaSink' && kafka.prefix === DEFAULT_PREFIX
  return {
    api,
    ...kafkaEndpoint(kafka),
    guarantee: kafka.guarantee ?? 'unknown',
    prefix: constantText(kafka.prefix ?? taskPrefix),
    prefixOrigin: kafka.prefix === undefined ? 'task' : isDefault ? 'default' : 'explicit',
    naming: kafka.naming ?? 'INCREMENTING',
  }
}

function kafkaEndpoint({ topics, brokers }: NonNullable<RecordedCode['kafka']>): Omit<KafkaReader, 'api'> {
  return { topics: topics.map(constantText), brokers: brokers === undefined ? undefined : constantText(brokers) }
}
