import { runProject } from '../support/checks'
import { javaJob, javaProject } from '../support/java-job'

const withUid = (setUp, uid) => `${setUp}\nenv.fromSequence(0, 1).uid(${uid}).print();`
const resource = (name, text) => ({ [`src/main/resources/${name}`]: text })

async function uidOf(setUp, uid, options) {
  const job = await javaJob(withUid(setUp, uid), options)
  expect(job.failure).toBeUndefined()
  return job.operators[0].uid
}

const PICOCLI = {
  imports: 'import picocli.CommandLine;',
  members: `static class Options {
    @CommandLine.Option(names = {"-t", "--topic"}, defaultValue = "orders") String topic; }`,
}
const JCOMMANDER = {
  imports: 'import com.beust.jcommander.*;',
  members: 'static class Options { @Parameter(names = "--topic") String topic = "orders"; }',
}

describe.each([
  ['ParameterTool', 'String topic = ParameterTool.fromArgs(args).get("topic", "orders");', {}],
  ['picocli', 'Options o = new Options(); new CommandLine(o).parseArgs(args); String topic = o.topic;', PICOCLI],
  [
    'JCommander',
    'Options o = new Options(); JCommander.newBuilder().addObject(o).build().parse(args); String topic = o.topic;',
    JCOMMANDER,
  ],
  [
    'commons-cli',
    `Options options = new Options(); options.addOption("t", "topic", true, "what to read");
     String topic = new DefaultParser().parse(options, args).getOptionValue("t", "orders");`,
    { imports: 'import org.apache.commons.cli.*;' },
  ],
])('an option of %s', (_, setUp, options) => {
  test('is a symbol with its default', async () => {
    const job = await javaJob(withUid(setUp, '"src-" + topic'), options)
    expect(job.operators[0].uidText).toMatchObject({ value: 'src-orders', template: 'src-${--topic}' })
  })

  test('takes the given argument', async () => {
    expect(await uidOf(setUp, '"src-" + topic', { ...options, args: ['--topic', 'refunds'] })).toBe('src-refunds')
  })
})

test.each([
  ['args[0]', 'args[0]'],
  ['System.getenv("TOPIC")', 'env TOPIC'],
  ['System.getProperty("topic")', '-Dtopic'],
  ['ParameterTool.fromArgs(args).getRequired("topic")', '--topic'],
  ['ParameterTool.fromPropertiesFile("/etc/job.properties").getRequired("topic")', 'property topic'],
])('%s leaves the ID open, and names its input', async (expression, input) => {
  const job = await javaJob(withUid('', `"src-" + ${expression}`))
  expect(job.operators[0]).toMatchObject({ id: null, uid: `src-\${${input}}` })
  expect(job.gaps[0].reason).toContain(input)
})

test('a given environment variable is its value', async () => {
  expect(await uidOf('', 'System.getenv().getOrDefault("TOPIC", "none")', { env: { TOPIC: 'orders' } })).toBe('orders')
})

const SETTINGS = 'static class Settings { public Kafka kafka; } static class Kafka { public List<String> topics; }'

test.each([
  [
    'properties',
    'Properties p = new Properties(); p.load(Job.class.getResourceAsStream("/job.properties"));',
    'p.getProperty("topic")',
    { files: resource('job.properties', '# what to read\ntopic = or\\\n  ders\n') },
  ],
  [
    'HOCON',
    'Config config = ConfigFactory.load().getConfig("kafka");',
    'config.getString("topic")',
    {
      imports: 'import com.typesafe.config.*;',
      files: {
        ...resource('application.conf', 'include "base"\nkafka { topic = ${stem}ers\n topic = ${?TOPIC} }'),
        ...resource('base.conf', 'stem: ord // shared'),
      },
    },
  ],
  [
    'YAML',
    'Settings s = new Yaml().loadAs(Job.class.getClassLoader().getResourceAsStream("job.yaml"), Settings.class);',
    's.kafka.topics.get(0)',
    {
      imports: 'import org.yaml.snakeyaml.Yaml;',
      members: SETTINGS,
      files: resource('job.yaml', 'kafka:\n  topics: [orders]\n'),
    },
  ],
  [
    'JSON',
    'JsonNode root = new ObjectMapper().readTree(Job.class.getResource("/job.json"));',
    'root.path("kafka").get("topic").asText()',
    {
      imports: 'import com.fasterxml.jackson.databind.*;',
      files: resource('job.json', '{"kafka":{"topic":"orders"}}'),
    },
  ],
  [
    "Managed Flink's runtime properties",
    'Properties input = KinesisAnalyticsRuntime.getApplicationProperties().get("Input0");',
    'input.getProperty("topic")',
    {
      imports: 'import com.amazonaws.services.kinesisanalytics.runtime.KinesisAnalyticsRuntime;',
      files: resource(
        'flink-application-properties-dev.json',
        '[{"PropertyGroupId":"Input0","PropertyMap":{"topic":"orders"}}]',
      ),
    },
  ],
])('a setting is read from %s, and the job depends on that file', async (_, setUp, uid, options) => {
  const run = await runProject(javaProject(withUid(setUp, uid), options))
  expect(run.jobs[0].operators[0].uid).toBe('orders')
  expect(run.files).toEqual(expect.arrayContaining(Object.keys(options.files)))
})

test("Flink's own configuration file sets the parallelism and switches chaining off", async () => {
  const files = { 'conf/flink-conf.yaml': 'parallelism.default: 3\npipeline.operator-chaining: false\n' }
  const job = await javaJob('env.fromSequence(0, 1).print();', { files })
  expect(job.tasks.map((task) => task.parallelism)).toEqual([3, 3])
})
