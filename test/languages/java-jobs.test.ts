import { runProject } from '../support/checks'
import { javaFile, javaJob, javaProject } from '../support/java-job'
import { pom } from '../support/pom'

const namesOf = (job) => job.operators.map((operator) => operator.name)
const project = (classes, imports = '') => ({
  'pom.xml': pom(),
  ...Object.fromEntries(
    Object.entries(classes).map(([name, code]) => [`src/main/java/job/${name}.java`, javaFile(code, imports)]),
  ),
})
const ENV = 'StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();'
const PIPELINE = `${ENV} env.fromSequence(0, 1).uid(uid).print(); env.execute();`

describe('a job starts', () => {
  test.each([
    [
      'in a subclass of a base job',
      {
        Base: `abstract class Base { abstract String uid(); void run() throws Exception { String uid = uid(); ${PIPELINE} } }`,
        Job: `public class Job extends Base { String uid() { return "numbers"; }
          public static void main(String[] args) throws Exception { new Job().run(); } }`,
      },
    ],
    [
      "in picocli's runner",
      {
        Job: `public class Job implements Callable<Integer> {
          @picocli.CommandLine.Option(names = "--uid") String uid = "numbers";
          public Integer call() throws Exception { ${PIPELINE} return 0; }
          public static void main(String[] args) { System.exit(new picocli.CommandLine(new Job()).execute(args)); } }`,
      },
    ],
    [
      "in Spring Boot's runner",
      {
        Job: `public class Job implements CommandLineRunner { @Value("\${uid:numbers}") String uid;
          public void run(String... args) throws Exception { ${PIPELINE} }
          public static void main(String[] args) { org.springframework.boot.SpringApplication.run(Job.class, args); } }`,
      },
    ],
    [
      'after a check of its arguments',
      {
        Job: `public class Job { public static void main(String[] args) throws Exception {
          if (args.length != 2) { System.exit(1); } String uid = "numbers"; ${PIPELINE} } }`,
      },
    ],
  ])('%s', async (_, classes) => {
    const { jobs } = await runProject(project(classes), { main: 'job.Job' })
    expect(jobs.map((job) => job.operators[0].uid)).toEqual(['numbers'])
  })
})

test('each call of execute is a job', async () => {
  const body = 'env.fromSequence(0, 1).map(n -> n).print(); env.execute("first"); env.fromSequence(0, 1).print();'
  const { jobs } = await runProject(javaProject(body))
  expect(jobs.map((job) => [job.name, job.operators.length])).toEqual([
    ['first', 3],
    [undefined, 2],
  ])
})

test.each([
  ['@Data', '@Data static class S { private String uid; }', 'S s = new S(); s.setUid("a");', 's.getUid()'],
  ['@Value', '@Value static class S { String uid; }', 'S s = new S("a");', 's.getUid()'],
  [
    '@Builder',
    '@Builder @Getter static class S { @Builder.Default String uid = "a"; int n; }',
    'S s = S.builder().n(1).build();',
    's.getUid()',
  ],
  [
    '@RequiredArgsConstructor',
    '@RequiredArgsConstructor @Getter enum S { ONE("a"); private final String uid; }',
    'val s = S.ONE;',
    's.getUid()',
  ],
  [
    '@Accessors',
    '@Data @Accessors(fluent = true) static class S { private String uid; }',
    'S s = new S().uid("a");',
    's.uid()',
  ],
  [
    '@With',
    '@With @AllArgsConstructor static class S { final String uid; }',
    'S s = new S("b").withUid("a");',
    's.uid',
  ],
  ['@UtilityClass', '@UtilityClass class S { String uid() { return "a"; } }', '', 'S.uid()'],
])("Lombok's %s generates its members", async (_, members, setUp, uid) => {
  const imports = 'import lombok.*; import lombok.experimental.*;'
  const job = await javaJob(`${setUp} env.fromSequence(0, 1).uid(${uid}).print();`, { members, imports })
  expect(job.operators[0].uid).toBe('a')
})

test("a source's own watermarks add no operator", async () => {
  const job = await javaJob(
    `env.addSource(new FlinkKafkaConsumer<>("orders", new SimpleStringSchema(), new Properties())
      .assignTimestampsAndWatermarks(WatermarkStrategy.forMonotonousTimestamps())).print();`,
    { imports: 'import org.apache.flink.streaming.connectors.kafka.FlinkKafkaConsumer;' },
  )
  expect(namesOf(job)).toEqual(['Source: Custom Source', 'Sink: Print to Std. Out'])
  expect(job.gaps).toEqual([])
})

describe('what cannot be followed', () => {
  test("a library's stream is an opaque part, and uids beside it stay exact", async () => {
    const job = await javaJob('com.acme.Enricher.enrich(env.fromSequence(0, 1).uid("in")).map(n -> n).print();')
    expect(job.operators.map(({ id }) => id !== null)).toEqual([true, false, false, false])
    expect(job.gaps[0]).toMatchObject({ reason: expect.stringContaining('Enricher.enrich'), location: { line: 4 } })
  })

  test('operators for each element of an unknown list have no IDs', async () => {
    const job = await javaJob('for (String topic : args[0].split(",")) env.fromSequence(0, 1).name(topic).print();')
    expect(job.operators.map(({ id }) => id)).toEqual([null, null])
    expect(job.gaps[0].remedy).toContain('--arg')
  })

  test('a list that is changed in a way that no model follows is unknown', async () => {
    const job = await javaJob(`List<String> topics = new ArrayList<>(List.of("a")); topics.replaceAll(t -> t + 1);
      for (String topic : topics) env.fromSequence(0, 1).name(topic).print();`)
    expect(job.operators.map(({ id }) => id)).toEqual([null, null])
  })

  test('a walk over an unknown tree that adds no operator leaves the job exact', async () => {
    const members = 'static void check(com.acme.Rule rule) { for (com.acme.Rule part : rule.parts()) check(part); }'
    const job = await javaJob('check(com.acme.Rule.load()); env.fromSequence(0, 1).print();', { members })
    expect(job.operators).toHaveLength(2)
    expect(job.gaps).toEqual([])
  })

  test('a file that does not parse fails only the job that needs it', async () => {
    const files = { 'src/main/java/job/Uids.java': 'package job;\nclass Uids { static String of( { }' }
    expect((await javaJob('env.fromSequence(0, 1).print();', { files })).failure).toBeUndefined()
    const { failure } = await javaJob('env.fromSequence(0, 1).uid(Uids.of()).print();', { files })
    expect(failure.location).toMatchObject({ path: 'src/main/java/job/Uids.java', line: 2 })
  })
})

test.each(['UUID.randomUUID()', 'System.currentTimeMillis()', 'Instant.now()', 'new Random().nextInt()'])(
  'a uid from %s is unstable',
  async (expression) => {
    const job = await javaJob(`env.fromSequence(0, 1).uid("in-" + ${expression}).print();`)
    expect(job.operators[0].uidText.symbols).toMatchObject([{ kind: 'unstable' }])
  },
)
