import { DEFAULT_PARALLELISM } from '../../src/model/scenario'
import { runProject } from '../support/checks'
import { pom } from '../support/pom'
import { jobSource, linesOf, RECORDINGS } from './recordings'

async function model({ job, flink, connector, args, parallelism }) {
  const [group, artifact, version] = connector.split(':')
  const files = {
    'pom.xml': pom(flink, { [`${group}:${artifact}`]: version }),
    [`src/main/java/${job}.java`]: jobSource(job),
  }
  return (await runProject(files, { args, scenario: { [DEFAULT_PARALLELISM]: parallelism } })).jobs[0]
}

/** Part of the graph follows from a table that the source does not show. */
function dependsOnTable({ job, args }) {
  if (job === 'Hudi') return !args.includes('read.streaming.enabled=true')
  return job === 'Paimon' || (['Iceberg', 'IcebergFlinkSink'].includes(job) && !args.includes('keys'))
}

function derivesUids({ job, args }) {
  if (job === 'Paimon') return args.length > 1
  return job !== 'IcebergFlinkSink' || args.includes('prefix')
}

describe('a graph that the source decides is exact', () => {
  test.each(RECORDINGS.filter((run) => !dependsOnTable(run)))('$title', async (run) => {
    const job = await model(run)
    expect(linesOf(job)).toEqual(run.operators)
    expect(job.gaps).toEqual([])
  })
})

describe('where the table decides, no ID is wrong, and the state under a derived uid is exact', () => {
  test.each(RECORDINGS.filter(dependsOnTable))('$title', async (run) => {
    const job = await model(run)
    expect(run.operators).toEqual(expect.arrayContaining(linesOf(job)))
    expect(job.gaps).not.toEqual([])
    const stateful = job.operators.filter(({ holdsState, connector }) => holdsState && connector)
    expect(new Set(stateful.map(({ id }) => id !== null))).toEqual(new Set([derivesUids(run)]))
  })
})

// The names are those in each connector's sources. Every `fromSource` source has Flink's own two, and is left out.
const WRITER = ['writer_raw_states']
const COMMITTER = ['streaming_committer_raw_states']
const DEBEZIUM = { 'Source: Custom Source': ['offset-states', 'history-records-states'] }
const SHARDS = ['Kinesis-Stream-Shard-State']

function twoPhase(...names) {
  return Object.fromEntries(
    names.flatMap((name) => [
      [`${name}: Writer`, WRITER],
      [`${name}: Committer`, COMMITTER],
    ]),
  )
}

test.each(
  Object.entries({
    AlibabaCdc: DEBEZIUM,
    ApacheCdc: DEBEZIUM,
    Cassandra: { 'Cassandra Sink': ['pending-checkpoints'] },
    Doris: twoPhase('Sink', 'named'),
    DynamoDb: { 'Sink: Writer': WRITER },
    Elasticsearch: {},
    ElasticsearchFunction: {},
    Firehose: { 'Sink: Writer': WRITER },
    Hudi: {
      bucket_assigner: ['indexState', 'timers'],
      'stream_write: default_database.orders': ['write-metadata-state'],
    },
    IcebergFlinkSink: { IcebergFilesCommitter: ['iceberg-flink-job-id', 'iceberg-files-committer-state'] },
    IcebergSources: {
      'Source: Iceberg table (main.shop.orders) monitor': ['snapshot-id-state'],
      'Iceberg table (main.shop.orders) reader': ['splits'],
    },
    Jdbc: twoPhase('Sink', 'xa'),
    JdbcFunctions: { 'Sink: xa': ['XaSinkState'] },
    Kinesis: { 'Sink: Writer': WRITER, 'named: Writer': WRITER },
    KinesisFunctions: { 'Source: Custom Source': SHARDS, 'Source: changes': SHARDS },
    MongoDb: {},
    OpenSearch: {},
    Paimon: {
      'Writer : orders': ['commit_user_state', 'paimon_store_sink_write_state'],
      'Global Committer : orders': ['commit_user_state', ...COMMITTER],
    },
    PubSub: { 'Source: Custom Source': ['_default_'] },
    Pulsar: { 'Sink: Committer': COMMITTER, 'named: Committer': COMMITTER },
    RabbitMq: { 'Source: Custom Source': ['message-acknowledging-source-state'] },
    Sqs: { 'Sink: Writer': WRITER },
    StarRocks: twoPhase('named'),
    VervericaCdc: DEBEZIUM,
  }),
)('the stateful operators of %s', async (name, expected) => {
  const { operators } = await model(RECORDINGS.find(({ job }) => job === name))
  const stateful = operators.filter(({ holdsState, connector, role }) => holdsState && connector && role !== 'source')
  expect(Object.fromEntries(stateful.map((each) => [each.name, each.states.map((state) => state.name.value)]))).toEqual(
    expected,
  )
})
