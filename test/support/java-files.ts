// Small Java jobs, as files.
import { pom } from './pom'

const IMPORTS = [
  'api.common.eventtime.WatermarkStrategy',
  'api.common.serialization.SimpleStringSchema',
  'api.java.utils.ParameterTool',
  'connector.base.DeliveryGuarantee',
  'connector.kafka.sink.*',
  'streaming.api.datastream.*',
  'streaming.api.environment.StreamExecutionEnvironment',
].map((name) => `import org.apache.flink.${name};`)

export const POM = { 'pom.xml': pom('1.20.3', { 'org.apache.flink:flink-connector-kafka': '3.4.0-1.20' }) }

export const pathOf = (name) => `src/main/java/com/example/${name}.java`

export function javaClass(name, members) {
  return { [pathOf(name)]: ['package com.example;', ...IMPORTS, `public class ${name} {`, members, '}', ''].join('\n') }
}

/** A main class whose `statements` see `env` and the stream `lines`. */
export function javaMain(name, statements, members = '') {
  return javaClass(
    name,
    `  public static void main(String[] args) throws Exception {
    StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
    env.enableCheckpointing(1000);
    DataStream<String> lines = env.socketTextStream("localhost", 9000);
    ${statements}
    env.execute();
  }
${members}`,
  )
}

export const FILTER = '.filter(line -> !line.isEmpty())'
export const TOTAL = '.keyBy(line -> line).reduce((a, b) -> a + b).name("total")'

export const kafkaSink = (prefix) => `KafkaSink.<String>builder()
      .setBootstrapServers("kafka:9092")
      .setRecordSerializer(KafkaRecordSerializationSchema.builder().setTopic("out").setValueSerializationSchema(new SimpleStringSchema()).build())
      .setDeliveryGuarantee(DeliveryGuarantee.EXACTLY_ONCE)
      .setTransactionalIdPrefix(${prefix})
      .build()`
