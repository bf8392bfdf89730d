// HoodiePipeline, which builds what HoodieTableSink and HoodieTableSource do from the options in the source.
import { derived } from '../../evaluate/symbols'
import { memoizeWeakly } from '../../model/memoize'
import { joinTexts, type SymbolicText } from '../../model/text'
import type { DataStream } from '../api/data-stream'
import type { FlinkProgram } from '../program'
import { builtIn, timers } from '../state/built-in'
import type { Connector, ConnectorUse } from './connector'
import { OptionMap, type OptionName, wordOf } from './option-map'
import { type OpenPart, Topology } from './topology'

const ARTIFACT = /^org\.apache\.hudi:hudi-flink/

const OPERATION: OptionName = ['write.operation', 'OPERATION']
const INDEX_TYPE: OptionName = ['index.type', 'INDEX_TYPE']
const BOOTSTRAP: OptionName = ['index.bootstrap.enabled', 'INDEX_BOOTSTRAP_ENABLED']
const STREAMING: OptionName = ['read.streaming.enabled', 'READ_AS_STREAMING']
/** With any of these the writers may be others than those below. */
const UNMODELLED: OptionName[] = [
  ['hoodie.index.type'],
  ['hoodie.index.bucket.engine', 'BUCKET_INDEX_ENGINE_TYPE'],
  ['write.insert.cluster', 'INSERT_CLUSTER'],
  ['write.insert.partitioner.class.name', 'INSERT_PARTITIONER_CLASS_NAME'],
]
const SERVICES: OptionName[] = [
  ['table.type', 'TABLE_TYPE'],
  ['compaction.async.enabled', 'COMPACTION_ASYNC_ENABLED'],
  ['compaction.tasks', 'COMPACTION_TASKS'],
  ['clustering.async.enabled', 'CLUSTERING_ASYNC_ENABLED'],
  ['clustering.tasks', 'CLUSTERING_TASKS'],
]

/** How many operators of each kind a run has added. */
const countsOf = memoizeWeakly<FlinkProgram, Map<string, number>>(() => new Map())

class Pipeline {
  private readonly topology: Topology
  private readonly options: OptionMap
  private readonly table: SymbolicText

  constructor(private readonly use: ConnectorUse) {
    const { made, call } = use
    this.topology = new Topology(pipeline.id, use)
    this.options = new OptionMap(made.steps, ['option', 'options'], call)
    this.table = call.text(made.creationArguments[0] ?? null)
  }

  sink(): DataStream {
    const { topology, options, use } = this
    const input = topology.stream(use.call.arg(0))
    const isModelled =
      this.hudiAtLeast('0.14') &&
      wordOf(use.call.arg(1)) === 'FALSE' &&
      UNMODELLED.every((each) => options.get(each) === undefined)
    const written = isModelled ? this.write(input) : undefined
    if (!written)
      return topology.addOpaquePart(
        [input],
        this.unmodelled([OPERATION, INDEX_TYPE, BOOTSTRAP, ...UNMODELLED, ...SERVICES]),
      )
    return topology.addOpenPart([written], {
      name: 'Hudi table services',
      reason:
        "Hudi's operators for cleaning, compaction and clustering depend on its version and on the existing table",
      signature: options.signature(SERVICES),
    })
  }

  source(): DataStream {
    const { topology, options, use } = this
    if (!this.hudiAtLeast('0.14') || options.word(STREAMING, 'FALSE') !== 'TRUE')
      return topology.addOpaquePart([], this.unmodelled([STREAMING]))
    const columns = use.made.steps
      .filter(({ name }) => name === 'column')
      .map(({ args }) => use.call.text(args[0] ?? null).value)
    const fields = columns.map((column) => /[^\s`]+/.exec(column)?.[0]).join(', ')
    const monitor = topology.addSourceFunction(
      joinTexts('Source: split_monitor(table=[', this.table, `], fields=[${fields}])`),
      {
        uid: this.uid('split_monitor'),
        nonParallel: true,
        states: [builtIn('file-monitoring-state')],
      },
    )
    return topology.add(monitor.partitioned('HASH'), 'split_reader', {
      uid: this.uid('split_reader'),
      states: [builtIn('splits')],
      parallelism: options.integer(['read.tasks', 'READ_TASKS']),
    })
  }

  /** Pipelines.append, or bootstrap and hoodieStreamWrite. */
  private write(input: DataStream): DataStream | undefined {
    const { topology, options } = this
    const [operation, index, bootstrap] = [
      options.word(OPERATION, 'UPSERT'),
      options.word(INDEX_TYPE, 'FLINK_STATE'),
      options.word(BOOTSTRAP, 'FALSE'),
    ]
    const parallelism = options.integer(['write.tasks', 'WRITE_TASKS'])
    const addWriter = (records: DataStream, name: string, kind = name): DataStream =>
      topology.add(records, joinTexts(name, ': ', this.path), {
        uid: this.uid(kind),
        states: [builtIn('write-metadata-state')],
        parallelism,
      })

    if (operation === 'INSERT') return addWriter(input, 'hoodie_append_write', 'hoodie_stream_write')
    if (operation !== 'UPSERT' || !['FLINK_STATE', 'BUCKET'].includes(index) || !['TRUE', 'FALSE'].includes(bootstrap))
      return undefined
    const records = topology.add(input, 'row_data_to_hoodie_record', { parallelism: input.transformation.parallelism })
    if (index === 'BUCKET') return addWriter(records.partitioned('CUSTOM'), 'bucket_write')
    const indexed = bootstrap === 'TRUE' ? this.bootstrap(records) : records
    const assigned = topology.add(indexed.keyedBy({ args: [], location: this.use.call.location }), 'bucket_assigner', {
      uid: this.uid('bucket_assigner'),
      states: [builtIn('indexState', 'value'), timers()],
      parallelism: options.integer(['write.bucket_assign.tasks', 'BUCKET_ASSIGN_TASKS']) ?? parallelism,
    })
    return addWriter(assigned.partitioned('HASH'), 'stream_write')
  }

  private bootstrap(records: DataStream): DataStream {
    const { topology, options } = this
    const chaining = { name: 'Hudi bootstrap', reason: "whether Hudi's index bootstrap chains depends on its version" }
    return topology.add(
      this.hudiAtLeast('0.15') ? topology.addOpenPart([records], chaining) : records,
      'index_bootstrap',
      {
        uid: this.uid('index_bootstrap'),
        states: [builtIn('instantStateDescriptor')],
        parallelism:
          options.integer(['write.index_bootstrap.tasks', 'INDEX_BOOTSTRAP_TASKS']) ??
          records.transformation.parallelism,
        chaining: topology.defaultChaining,
      },
    )
  }

  /** The table is declared in a catalog of its own, whatever `hoodie.database.name` says. */
  private get path(): SymbolicText {
    return joinTexts('default_database.', this.table)
  }

  /** Pipelines.opUID. Releases after 0.14.0 number the second and later operators of a kind, and it is not known from which. */
  private uid(kind: string): SymbolicText {
    const { call, environment } = this.use
    const added = countsOf(environment.program)
    const earlier = added.get(kind) ?? 0
    added.set(kind, earlier + 1)
    const number =
      earlier === 0 ? '' : call.text(derived(`the number that Hudi gives to ${kind} ${earlier + 1}`, [], call.location))
    return joinTexts('uid_', kind, number, '_', this.path)
  }

  private unmodelled(deciding: OptionName[]): OpenPart {
    return {
      name: 'HoodiePipeline',
      reason: "Hudi's operators are not modelled for this version or these options",
      signature: `${this.table.value}, ${this.options.signature(deciding)}`,
    }
  }

  private hudiAtLeast(version: string): boolean {
    return this.use.environment.program.versionOf(ARTIFACT)?.atLeast(version) ?? true
  }
}

const pipeline: Connector = {
  id: 'hudi',
  classes: ['org.apache.hudi.util.HoodiePipeline'],
  attach(use) {
    const { name } = use.call
    return name === 'sink' || name === 'source' ? new Pipeline(use)[name]() : undefined
  },
}

export const hudi = [pipeline]
