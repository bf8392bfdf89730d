import { externalOf } from '../../evaluate/symbols'
import { fitsPattern } from '../../evaluate/type'
import type { External } from '../../evaluate/unknown'
import type { Value } from '../../evaluate/values'
import { memoize } from '../../model/memoize'
import { cassandra } from './cassandra'
import { cdc } from './cdc'
import type { Connector } from './connector'
import { doris } from './doris'
import { dynamoDb } from './dynamodb'
import { elasticsearch } from './elasticsearch'
import { fileSink, fileSource, streamingFileSink } from './file'
import { firehose } from './firehose'
import { flinkSinks, generatorFunction, generatorSource, socketFunction, twoPhaseCommitFunction } from './flink-own'
import { hudi } from './hudi'
import { iceberg } from './iceberg'
import { jdbc } from './jdbc'
import { flinkKafkaConsumer, flinkKafkaProducer, kafkaSink, kafkaSource } from './kafka'
import { kinesis } from './kinesis'
import { mongoDb } from './mongodb'
import { openSearch } from './opensearch'
import { paimon } from './paimon'
import { prometheus } from './prometheus'
import { pubSub } from './pubsub'
import { pulsar } from './pulsar'
import { rabbitMq } from './rabbitmq'
import { redisSink } from './redis'
import { sqs } from './sqs'
import { starRocks } from './starrocks'

const CONNECTORS: Connector[] = [
  fileSink,
  fileSource,
  flinkKafkaConsumer,
  flinkKafkaProducer,
  flinkSinks,
  generatorFunction,
  generatorSource,
  kafkaSink,
  kafkaSource,
  redisSink,
  socketFunction,
  streamingFileSink,
  twoPhaseCommitFunction,
  ...cassandra,
  ...cdc,
  ...doris,
  ...dynamoDb,
  ...elasticsearch,
  ...firehose,
  ...hudi,
  ...iceberg,
  ...jdbc,
  ...kinesis,
  ...mongoDb,
  ...openSearch,
  ...paimon,
  ...prometheus,
  ...pubSub,
  ...pulsar,
  ...rabbitMq,
  ...sqs,
  ...starRocks,
]

/** By the names that a class may have, with spaces between them. Every call on a library's object asks. */
const connectorsNamed = memoize((names: string): Connector[] =>
  CONNECTORS.filter(({ classes }) => names.split(' ').some((name) => classes.some((each) => fitsPattern(name, each)))),
)

/** The connector that a value comes from, directly or as the superclass of one of the repository's classes. */
export function connectorOf(
  value: Value,
  ability: 'source' | 'sink' | 'attach',
): { connector: Connector; made: External } | undefined {
  const made = externalOf(value)
  if (!made || made.root.info) return undefined
  const named = connectorsNamed(made.root.names.join(' '))
  const connector = named.find((each) => ability in each && (each.applies?.(made) ?? true))
  return connector && { connector, made }
}
