import type { Call } from '../../evaluate/call'
import { Sequence } from '../../evaluate/sequence'
import { currentString, externalOf } from '../../evaluate/symbols'
import { External, Unknown } from '../../evaluate/unknown'
import type { Value } from '../../evaluate/values'
import { MapValue } from '../../libraries/jdk/map'
import { DEFAULT_PREFIX, type KafkaWriter } from '../../model/kafka'
import { constantText, type SymbolicText } from '../../model/text'
import { constantName } from '../api/options'
import { builtIn, writerStates } from '../state/built-in'
import type { Connector } from './connector'

const BROKERS = 'bootstrap.servers'
const ARTIFACT = /:flink-(sql-)?connector-kafka$/
const PREFIX_REQUIRED =
  'EXACTLY_ONCE delivery guarantee requires a transactionalIdPrefix to be set to provide unique transaction names across multiple KafkaSinks writing to the same Kafka cluster.'

function legacyClasses(name: string): string[] {
  return ['', '08', '09', '010', '011'].map((suffix) => `org.apache.flink.*.${name}${suffix}`)
}

function isText(value: Value | undefined): value is string | Unknown {
  return (
    typeof value === 'string' ||
    (value instanceof Unknown && (!(value instanceof External) || value.type?.simpleName === 'String'))
  )
}

function topicsOf(values: Value[], call: Call): SymbolicText[] {
  return values
    .flatMap((value) => (value instanceof Sequence ? value.elements() : [value]))
    .map((topic) => call.text(topic))
}

/** From `setBootstrapServers`, or from the properties that any step was given. */
function brokersOf({ steps }: External, call: Call): SymbolicText | undefined {
  const found = steps.flatMap(({ name, args }) => {
    if (name === 'setBootstrapServers') return args
    if (name === 'setProperty') return currentString(args[0]) === BROKERS ? args.slice(1) : []
    return args.flatMap((value) => (value instanceof MapValue ? (value.get(BROKERS) ?? []) : []))
  })
  return found.map((value) => call.text(value)).at(-1)
}

function guaranteeOf(value: Value | undefined, otherwise: KafkaWriter['guarantee']): KafkaWriter['guarantee'] {
  if (value === undefined) return otherwise
  const name = constantName(value)
  return name === 'NONE' || name === 'AT_LEAST_ONCE' || name === 'EXACTLY_ONCE' ? name : 'unknown'
}

export const kafkaSource: Connector = {
  id: 'kafka-source',
  classes: ['org.apache.flink.*.KafkaSource'],
  source: ({ made, call }) => ({
    bounded: made.last('setBounded', 'setUnbounded') !== undefined,
    kafkaReader: {
      api: 'KafkaSource',
      topics: topicsOf(made.last('setTopics', 'setTopicPattern')?.args ?? [], call),
      brokers: brokersOf(made, call),
    },
  }),
}

export const flinkKafkaConsumer: Connector = {
  id: 'kafka-consumer',
  classes: legacyClasses('FlinkKafkaConsumer'),
  source: ({ made, call }) => ({
    states: [builtIn('topic-partition-offset-states', 'union')],
    kafkaReader: {
      api: 'FlinkKafkaConsumer',
      topics: topicsOf(made.creationArguments.slice(0, 1), call),
      brokers: brokersOf(made, call),
    },
  }),
}

export const kafkaSink: Connector = {
  id: 'kafka-sink',
  classes: ['org.apache.flink.*.KafkaSink'],
  sink({ made, call, environment }) {
    const guarantee = guaranteeOf(made.setting('setDeliveryGuarantee', 'setDeliverGuarantee'), 'NONE')
    const prefix = made.setting('setTransactionalIdPrefix')
    const { program } = environment
    // The connector had Flink's own version numbers until 1.17.
    const needsPrefix = program.versionOf(ARTIFACT)?.atLeast('4.0') ?? program.version.atLeast('2.0')
    if (guarantee === 'EXACTLY_ONCE' && prefix === undefined && needsPrefix)
      environment.reject('kafka-prefix-required', PREFIX_REQUIRED, made.step)
    return {
      states: writerStates(),
      committer: true,
      kafkaWriter: {
        api: 'KafkaSink',
        guarantee,
        topics: topicsOf(externalOf(made.setting('setRecordSerializer'))?.last('setTopic')?.args ?? [], call),
        brokers: brokersOf(made, call),
        prefix: prefix === undefined ? constantText(DEFAULT_PREFIX) : call.text(prefix),
        prefixOrigin: prefix === undefined ? 'default' : 'explicit',
        naming: constantName(made.setting('setTransactionNamingStrategy')) === 'POOLING' ? 'POOLING' : 'INCREMENTING',
      },
    }
  },
}

function isSemantic(value: Value): boolean {
  return (
    value instanceof Unknown && [externalOf(value)?.root, value.type].some((type) => type?.simpleName === 'Semantic')
  )
}

export const flinkKafkaProducer: Connector = {
  id: 'kafka-producer',
  classes: legacyClasses('FlinkKafkaProducer'),
  sink({ made, call }) {
    const args = made.creationArguments
    const [first = null, second] = args
    // Only the shortest constructors start with the brokers.
    const startsWithBrokers = args.length === 3 && isText(second) && !(args[2] instanceof MapValue)
    const prefix = made.setting('setTransactionalIdPrefix')
    const isTransactional = !/(08|09|010)$/.test(made.root.simpleName)
    return {
      states: isTransactional ? [builtIn('state'), builtIn('next-transactional-id-hint-v2', 'union')] : [],
      kafkaWriter: {
        api: 'FlinkKafkaProducer',
        guarantee: guaranteeOf(args.find(isSemantic), 'AT_LEAST_ONCE'),
        topics: topicsOf([startsWithBrokers ? second : first], call),
        brokers: startsWithBrokers ? call.text(first) : brokersOf(made, call),
        // The task's name and the operator's ID are filled in once they are known.
        prefix: call.text(prefix ?? ''),
        prefixOrigin: prefix === undefined ? 'task' : 'explicit',
        naming: 'INCREMENTING',
      },
    }
  },
}
