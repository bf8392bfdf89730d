// PyFlink's connectors, assigners and settings wrap Java's, under the same names in snake case.
import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { entryOf } from '../../evaluate/library'
import { Type } from '../../evaluate/type'
import { External, type Step } from '../../evaluate/unknown'
import type { Value } from '../../evaluate/values'
import { PyObject } from '../../libraries/python/classes'
import { plainValue } from '../../libraries/python/standard/enumerations'

/** Where a connector's model needs the package. */
const PACKAGES: Record<string, string> = {
  FileSource: 'connector.file.src',
  FileSink: 'connector.file.sink',
  JdbcSink: 'connector.jdbc',
  FlinkKinesisConsumer: 'streaming.connectors.kinesis',
  KinesisStreamsSink: 'connector.kinesis.sink',
  KinesisFirehoseSink: 'connector.firehose.sink',
  PulsarSource: 'connector.pulsar.source',
  PulsarSink: 'connector.pulsar.sink',
  RMQSource: 'streaming.connectors.rabbitmq',
  RMQSink: 'streaming.connectors.rabbitmq',
  Elasticsearch6SinkBuilder: 'connector.elasticsearch.sink',
  Elasticsearch7SinkBuilder: 'connector.elasticsearch.sink',
}

/** By class or method, where the order of keyword arguments matters to a model. */
const PARAMETERS: Record<string, string> = {
  FlinkKafkaConsumer: 'topics deserialization_schema properties',
  FlinkKafkaProducer: 'topic serialization_schema producer_config kafka_producer_pool_size semantic',
  ValueStateDescriptor: 'name value_type_info',
  ListStateDescriptor: 'name elem_type_info',
  MapStateDescriptor: 'name key_type_info value_type_info',
  ReducingStateDescriptor: 'name reduce_function type_info',
  AggregatingStateDescriptor: 'name agg_function state_type_info',
  OutputTag: 'tag_id type_info',
  RowTypeInfo: 'field_types field_names',
  ROW_NAMED: 'field_names field_types',
  MAP: 'key_type_info value_type_info',
  of: 'size slide offset window_size window_slide',
  set_property: 'key value',
  set_string: 'key value',
  set: 'key value',
  create_temporary_view: 'view_path',
}

export function javaName(name: string): string {
  return name.replace(/(?<=[a-z\d])_([a-z])/g, (_, first: string) => first.toUpperCase()).replace(/Uids$/, 'UIDs')
}

function inOrder({ args, named }: Pick<Step, 'args' | 'named'>, callee: string): Value[] {
  const parameters = entryOf(PARAMETERS, callee)?.split(' ') ?? []
  const rank = (name: string): number => (parameters.includes(name) ? parameters.indexOf(name) : parameters.length)
  const sorted = [...named].toSorted(([first], [second]) => rank(first) - rank(second))
  return [...args, ...sorted.map(([, value]) => value)]
}

/** The same call as Java would spell it. */
export function javaCall(call: Call, name = javaName(call.name)): Call {
  return Object.assign(call.as(name, inOrder(call, call.name).map(plainValue)), { named: new Map<string, Value>() })
}

export function isPyFlinks(value: Value | undefined): value is External {
  return value instanceof External && value.root.is('pyflink.*')
}

/** The Java object that one of PyFlink's wraps, made by the same steps. Any other value stays as it is. */
export function toJava(given: Value, made = new Map<Step[], External>()): Value {
  const value = given instanceof PyObject && isPyFlinks(given.base) ? given.base : plainValue(given)
  if (!isPyFlinks(value)) return value
  const className = value.root.simpleName.replace(/^(Kafka|Pulsar|Kinesis\w+)(Source|Sink)Builder$/, '$1$2')
  const root = Type.external(`org.apache.flink.${entryOf(PACKAGES, className) ?? 'python'}.${className}`)
  return orElse(made.get(value.steps), () => {
    const steps = value.steps.map((step) => ({ ...step, name: javaName(step.name), named: new Map<string, Value>() }))
    const own = steps[value.steps.indexOf(value.step)] ?? value.step
    const wrapped = new External(value.key, value.origin, root, own, steps)
    made.set(value.steps, wrapped)
    for (const [index, step] of value.steps.entries()) {
      const args = inOrder(step, step.kind === 'new' ? className : step.name).map((each) => toJava(each, made))
      Object.assign(steps[index] ?? {}, { args })
    }
    return wrapped
  })
}
