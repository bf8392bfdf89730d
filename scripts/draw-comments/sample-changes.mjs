// Changes to a small repository of Flink jobs, one for each kind of comment.
const JOBS = 'Shop Payment Refund Cart Click Stock Price Fraud Loyalty Shipping Invoice Review'.split(' ')

const dependency = (artifact, version) =>
  `<dependency><groupId>org.apache.flink</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`

const POM = `<project>
  <groupId>shop</groupId><artifactId>jobs</artifactId><version>1.0</version>
  <dependencies>
    ${dependency('flink-streaming-java', '1.20.3')}
    ${dependency('flink-connector-kafka', '3.4.0-1.20')}
  </dependencies>
</project>
`

const RUNNING_TOTAL = `package shop;

import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.*;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;

public class RunningTotal extends KeyedProcessFunction<String, String, String> {
  private transient ValueState<Long> sum;

  @Override
  public void open(OpenContext context) {
    sum = getRuntimeContext().getState(new ValueStateDescriptor<>("sum", Long.class));
  }

  @Override
  public void processElement(String line, Context context, Collector<String> out) throws Exception {
    sum.update((sum.value() == null ? 0 : sum.value()) + Long.parseLong(line.split(",")[1]));
    out.collect(context.getCurrentKey() + "," + sum.value());
  }
}
`

const topics = (step) => `package shop;

import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.serialization.SimpleStringSchema;
import org.apache.flink.connector.base.DeliveryGuarantee;
import org.apache.flink.connector.kafka.sink.*;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

public class Topics {
  static DataStream<String> read(StreamExecutionEnvironment env, String topic) {
    KafkaSource<String> source = KafkaSource.<String>builder()
        .setBootstrapServers("kafka:9092").setTopics(topic)
        .setValueOnlyDeserializer(new SimpleStringSchema()).build();
    return env.fromSource(source, WatermarkStrategy.noWatermarks(), topic).uid(topic)${step};
  }

  static KafkaSink<String> sink(String prefix) {
    return KafkaSink.<String>builder()
        .setBootstrapServers("kafka:9092")
        .setRecordSerializer(KafkaRecordSerializationSchema.builder()
            .setTopic("totals").setValueSerializationSchema(new SimpleStringSchema()).build())
        .setDeliveryGuarantee(DeliveryGuarantee.EXACTLY_ONCE)
        .setTransactionalIdPrefix(prefix).build();
  }
}
`

const job = (name, { step = '', uid = '', prefix = name.toLowerCase() }) => `package shop;

import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

public class ${name}Job {
  public static void main(String[] args) throws Exception {
    StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
    env.enableCheckpointing(60_000);
    Topics.read(env, "${name === 'Shop' ? 'orders' : `${name.toLowerCase()}s`}")${step}
        .keyBy(line -> line.split(",")[0])
        .process(new RunningTotal()).name("total")${uid}
        .sinkTo(Topics.sink("${prefix}")).name("out").uid("out");
    env.execute();
  }
}
`

/** Two of the jobs give every operator a uid. `edits` is by job; `shared` is a step in the helper that all use. */
function repository(edits = {}, shared = '') {
  const classes = JOBS.map((name, index) => {
    const uid = index >= 10 ? '.uid("total")' : ''
    return [`${name}Job`, job(name, { uid, ...edits[name] })]
  })
  const sources = [...classes, ['Topics', topics(shared)], ['RunningTotal', RUNNING_TOTAL]]
  return {
    'pom.xml': POM,
    ...Object.fromEntries(sources.map(([name, text]) => [`src/main/java/shop/${name}.java`, text])),
  }
}

const FILTER = '\n        .filter(line -> !line.isEmpty())'
const base = repository()

/** One with no base is audited. */
export const changes = {
  'one-break': { base, head: repository({ Shop: { step: FILTER } }) },
  'ten-breaks': { base, head: repository({}, FILTER) },
  unknown: { base, head: repository({ Review: { uid: '.uid(com.acme.Names.uidFor("total"))' } }) },
  'all-clear': { base, head: repository({ Invoice: { step: FILTER, prefix: 'invoice-v2' } }) },
  audit: { head: repository({ Payment: { prefix: 'shop' } }) },
}
