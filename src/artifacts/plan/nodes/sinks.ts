// Flink's CommonExecSink.createSinkTransformation.
import { DEFAULT_PREFIX, type DeliveryGuarantee } from '../../../model/kafka'
import { constantText } from '../../../model/text'
import { columnsOf, type ExecNode, inputOf } from '../exec-node'
import { type Field, isNotNull, typeOf } from '../logical-types'
import { type Context, type NodeModel, optionOf, partlyKnown, state, type Step, timeToLiveOf } from './step'
import { CatalogTable } from './table'

const GUARANTEES: Record<string, DeliveryGuarantee | undefined> = {
  none: 'NONE',
  'at-least-once': 'AT_LEAST_ONCE',
  'exactly-once': 'EXACTLY_ONCE',
}
const WRITER: Step = { role: 'sink-writer', nameFormat: '%s: Writer', yielding: true }

function kafka(table: CatalogTable): Step[] | undefined {
  // A buffering upsert sink wraps Kafka's in one of its own, which differs between the connector's releases.
  if (Number(table.option('sink.buffer-flush.max-rows')) > 0) return undefined
  const [prefix, brokers] = [table.option('sink.transactional-id-prefix'), table.option('properties.bootstrap.servers')]
  const guarantee = table.option('sink.semantic') ?? table.option('sink.delivery-guarantee') ?? 'at-least-once'
  const writer: Step = {
    ...WRITER,
    connector: 'kafka-sink',
    states: [state('writer_raw_states', 'operator-list')],
    kafkaWriter: {
      api: 'KafkaSink',
      guarantee: GUARANTEES[guarantee.toLowerCase()] ?? 'unknown',
      topics: table.option('topic')?.split(';').map(constantText) ?? [],
      brokers: brokers === undefined ? undefined : constantText(brokers),
      prefix: constantText(prefix ?? DEFAULT_PREFIX),
      prefixOrigin: prefix === undefined ? 'default' : 'explicit',
      naming:
        table.option('sink.transaction-naming-strategy')?.toUpperCase() === 'POOLING' ? 'POOLING' : 'INCREMENTING',
    },
  }
  const states = [state('streaming_committer_raw_states', 'operator-list')]
  return [
    writer,
    {
      role: 'sink-committer',
      connector: 'kafka-sink',
      states,
      nameFormat: '%s: Committer',
      uidFormat: 'Sink Committer: %s',
    },
  ]
}

/** `StreamingSink`. Its operators' names have no node id. */
function filesystem(table: CatalogTable): Step[] | undefined {
  if (table.option('auto-compaction') === 'true') return undefined
  const states = [state('bucket-states', 'operator-list'), state('max-part-counter', 'union')]
  const commits = table.isPartitioned && table.option('sink.partition-commit.policy.kind') !== undefined
  const committer: Step = {
    transformation: 'partition-committer',
    nameFormat: 'PartitionCommitter',
    states: [state('pending-partitions-with-time', 'operator-list')],
    parallelism: 1,
    maxParallelism: 1,
  }
  return [
    { transformation: 'streaming-writer', nameFormat: 'StreamingFileWriter', states },
    ...(commits ? [committer] : []),
    { ...WRITER, transformation: 'discarding-sink', nameFormat: 'end: Writer', parallelism: 1 },
  ]
}

const CONNECTORS = new Map<string | undefined, (table: CatalogTable) => Step[] | undefined>([
  ['kafka', kafka],
  ['upsert-kafka', kafka],
  ['filesystem', filesystem],
  ['blackhole', () => [WRITER]],
  ['print', () => [{ role: 'legacy-sink', nameFormat: 'Sink: %s' }]],
])

function physicalFields(table: CatalogTable): Field[] {
  return table.schema
    .at('columns')
    .anyItems()
    .filter((column) => !column.at('kind').isPresent)
    .map((column) => ({ name: column.at('name').text(), type: typeOf(column.at('dataType')) }))
}

function validators(node: ExecNode, context: Context, fields: Field[]): Step[] {
  const checksLengths = (optionOf(node, context, 'table.exec.sink.type-length-enforcer') ?? 'IGNORE') !== 'IGNORE'
  const isChecked = ({ type }: Field): boolean =>
    isNotNull(type) || (checksLengths && /^(VAR)?(CHAR|BINARY)\(/.test(type))
  return fields.some(isChecked) ? [{ transformation: 'constraint-validator', label: 'ConstraintEnforcer' }] : []
}

/** `SinkUpsertMaterializer` keeps each key's rows, in the types of the table. */
function materializer(node: ExecNode, context: Context, table: CatalogTable): Step {
  const { json } = node
  const step = { transformation: 'upsert-materialize', label: 'SinkMaterializer', partitioner: 'HASH' } as const
  const strategy = json.at('upsertMaterializeStrategy').scalar() ?? 'LEGACY'
  if (strategy !== 'LEGACY' || json.at('conflictStrategy').isPresent) return { ...step, ...partlyKnown(node) }
  const fields = physicalFields(table)
  const input = inputOf(node).fields
  const columns = columnsOf(input)
    .map(({ origin, type }, index) => ({ origin, type: fields[index]?.type ?? type }))
    .slice(0, fields.length || undefined)
  const key = table.schema
    .at('primaryKey', 'columns')
    .anyItems()
    .map((name) => fields.findIndex((field) => field.name === name.value))
  return {
    ...step,
    states: [state('values', 'value', timeToLiveOf(node, context))],
    key: key.length > 0 ? columnsOf(columns, key) : undefined,
    stored: [{ state: 'values', role: 'rows', columns }],
  }
}

export const sink: NodeModel = (node, context) => {
  const table = new CatalogTable(node)
  const isUpdating = node.json.at('inputChangelogMode').items().length > 1
  const parallelism = table.parallelism('sink.parallelism')
  const own = CONNECTORS.get(table.connector)?.(table) ?? [{ role: 'opaque', statesOpen: table.unknownConnector() }]
  const hasRowtime =
    inputOf(node).fields.some(({ time }) => time === 'ROWTIME') &&
    optionOf(node, context, 'table.exec.sink.rowtime-inserter') !== 'DISABLED'
  const steps: Step[] = [
    ...(isUpdating && node.json.at('requireUpsertMaterialize').flag() ? [materializer(node, context, table)] : []),
    // A sink function reads the time from the row itself, and an unknown sink may be one.
    ...(hasRowtime && own[0]?.role !== 'legacy-sink' && own[0]?.role !== 'opaque'
      ? [{ transformation: 'timestamp-inserter', label: 'StreamRecordTimestampInserter' }]
      : []),
    ...own.map((step) => ({ transformation: 'sink', label: table.name, ...step })),
  ]
  const isKeyed = table.schema.at('primaryKey').isPresent && (parallelism ?? 1) > 1
  return [
    ...validators(node, context, physicalFields(table)),
    ...steps.map((step, index): Step =>
      index === 0 ? { parallelism, ...(isKeyed && { partitioner: 'HASH' }), ...step } : step,
    ),
  ]
}
