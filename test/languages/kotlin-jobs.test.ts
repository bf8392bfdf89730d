import { checkFiles, programsOf, runProject, summaryOf } from '../support/checks'
import { kotlinFixtures, kotlinJob, kotlinProject } from '../support/kotlin-job'

const SOURCE = 'env.fromSequence(1, 9)'
const namesOf = ({ operators }) => operators.map(({ name }) => name)

test.each([
  ['a top-level main', 'my-job.kt', 'package a\nfun main() {}', ['a.My_jobKt']],
  [
    'a renamed file class',
    'Job.kt',
    '@file:JvmName("Start")\npackage a\nsuspend fun main(args: Array<String>) {}',
    ['a.Start'],
  ],
  ['an object', 'Job.kt', 'object Job { @JvmStatic fun main(args: Array<String>) {} }', ['Job']],
  ['a companion', 'Job.kt', 'class Job { companion object { @JvmStatic fun main(args: Array<String>) {} } }', ['Job']],
  ['a comment', 'Job.kt', '/* fun main() {} */ class Job', []],
  ['a build script', 'build.gradle.kts', 'fun main() {}', []],
])('the programs of %s', async (_, file, text, mains) => {
  const programs = await programsOf({ [`src/main/kotlin/${file}`]: text })
  expect(programs.map(({ main }) => main)).toEqual(mains)
})

test.each(['jobs.ShopKt', 'jobs.Steps', 'jobs.Launcher'])(
  '%s, which mixes Kotlin and Java, is followed',
  async (main) => {
    const [job] = (await runProject({ ...kotlinProject(''), ...kotlinFixtures('jobs') }, { main })).jobs
    expect(job.failure).toBeUndefined()
    expect(job.operators.length).toBeGreaterThan(3)
    expect(job.operators.filter(({ id, statesOpen }) => id === null || statesOpen)).toEqual([])
  },
)

describe('a value from outside', () => {
  test.each([
    ['System.getenv("X") ?: "a"', 'a', { env: { X: 'b' } }, 'b'],
    ['System.getenv("X")?.toInt() ?: 4', '4', { env: { X: '5' } }, '5'],
    ['System.getenv()["X"].orEmpty().ifBlank { "a" }', 'a', { env: { X: 'b' } }, 'b'],
    ['System.getenv("X")?.takeIf { it.isNotBlank() } ?: "a"', 'a', { env: { X: 'b' } }, 'b'],
    ['args.getOrNull(1) ?: "a"', 'a', { args: ['x', 'b'] }, 'b'],
    ['if (args.isEmpty()) "a" else args[0]', 'a', { args: ['b'] }, 'b'],
    ['ParameterTool.fromArgs(args)["x", "a"]', 'a', { args: ['--x', 'b'] }, 'b'],
    ['ParameterTool.fromArgs(args).run { get("x") ?: "a" }', 'a', { args: ['--x', 'b'] }, 'b'],
  ])('%s', async (expression, usual, launch, given) => {
    const imports = ['org.apache.flink.api.java.utils.ParameterTool']
    const uid = async (options) =>
      (await kotlinJob(`${SOURCE}.uid("u-" + (${expression})).print()`, { imports, ...options })).operators[0].uid
    expect([await uid({}), await uid(launch)]).toEqual([`u-${usual}`, `u-${given}`])
  })

  test('with a default after ?: makes no variant', async () => {
    const { choices } = await runProject(kotlinProject(`${SOURCE}.uid(System.getenv("X") ?: "a").print()`))
    expect(choices).toEqual([])
  })

  test('is read from a resource', async () => {
    const body = `val settings = Properties().apply { Total::class.java.getResourceAsStream("/job.properties").use(::load) }
      val label = object {}.javaClass.getResource("/label.txt")!!.readText().trim()
      ${SOURCE}.uid(settings.getProperty("uid") + label).print()`
    const files = { 'src/main/resources/job.properties': 'uid=a', 'src/main/resources/label.txt': 'b\n' }
    const job = await kotlinJob(body, { files, imports: ['java.util.Properties'], members: 'class Total' })
    expect(job.operators[0].uid).toBe('ab')
  })

  test.each([
    [undefined, 'a-2-false'],
    [['count', '--job-name', 'b', '-p', '3', '--strict'], 'b-3-true'],
  ])('is an option of a Clikt command, given %j', async (args, uid) => {
    const job = await kotlinJob('Jobs().subcommands(Count(env)).main(args)', {
      args,
      imports: ['core', 'parameters.options', 'parameters.types'].map((name) => `com.github.ajalt.clikt.${name}.*`),
      members: `class Jobs : NoOpCliktCommand()
      class Count(private val env: StreamExecutionEnvironment) : CliktCommand() {
        private val jobName by option(help = "Its name").default("a")
        private val workers by option("-p", "--workers").int().default(2)
        private val strict by option().flag()
        override fun run() { ${SOURCE}.uid("$jobName-$workers-$strict").print() }
      }`,
    })
    expect(job.operators[0].uid).toBe(uid)
  })

  test('is bound to a data class', async () => {
    const body = `val settings: Settings = jacksonObjectMapper().readValue(File("job.json"))
      val other = ObjectMapper().registerKotlinModule().readValue<Settings>(File("job.json").readText())
      ${SOURCE}.uid(settings.source.label + other.suffix).print()`
    const job = await kotlinJob(body, {
      files: { 'job.json': '{"source": {"uid": "a"}}' },
      imports: ['java.io.File', 'com.fasterxml.jackson.databind.ObjectMapper', 'com.fasterxml.jackson.module.kotlin.*'],
      members:
        'data class Source(val uid: String) { val label = uid + 1 }\ndata class Settings(val source: Source, val suffix: String = "b")',
    })
    expect(job.operators[0].uid).toBe('a1b')
  })

  test.each([
    'UUID.randomUUID()',
    'Random.nextInt()',
    '(1..9).random()',
    'listOf("a", "b").shuffled().first()',
    'Uuid.random()',
  ])('%s is another uid at each start', async (expression) => {
    const imports = ['java.util.UUID', 'kotlin.random.Random', 'kotlin.uuid.Uuid']
    const job = await kotlinJob(`${SOURCE}.uid("u-\${${expression}}").print()`, { imports })
    expect(job.operators[0].uidText.symbols.map(({ kind }) => kind)).toEqual(['unstable'])
  })
})

test("a window's apply is Flink's, and a stream's is Kotlin's", async () => {
  const window = 'window(TumblingProcessingTimeWindows.of(Duration.ofSeconds(1)))'
  const job = await kotlinJob(`${SOURCE}.keyBy { it }.${window}.apply { allowedLateness(Duration.ZERO) }
    .apply { key, _, _, out: Collector<Long> -> out.collect(key) }.apply { name("windowed") }.print()`)
  expect(namesOf(job)).toEqual(['Source: Sequence Source', 'windowed', 'Sink: Print to Std. Out'])
})

test("a receiver's method and property come before the class's", async () => {
  const job = await kotlinJob('Job("own", 7).print(env)', {
    members: `class Job(val uid: String, val parallelism: Int) {
      fun filter(stream: DataStream<Long>) = stream
      fun print(env: StreamExecutionEnvironment) = with(env) {
        parallelism = 3
        fromSequence(1, 9).run { filter { true } }.apply { uid(uid); setParallelism(parallelism + 1); print() }
      }
    }`,
  })
  expect(job.operators).toMatchObject([{}, { name: 'Filter', uid: 'own', parallelism: 4 }, { parallelism: 3 }])
})

test.each([
  ['does not parse', 'val x = 1 +* 2 )', /`Job.kt` does not parse/],
  ['the grammar misreads', `if (true) for (i in 1..2) { ${SOURCE}.print() }`, /loop without braces/],
])('code that %s makes the job unknown', async (_, body, reason) => {
  expect((await kotlinJob(body)).failure.reason).toMatch(reason)
})

test('a stream that is handed to an extension from outside is an opaque part', async () => {
  const job = await kotlinJob(`${SOURCE}.deduplicated { it }.print()`, { imports: ['com.acme.streams.deduplicated'] })
  expect(job.operators.map(({ role }) => role)).toContain('opaque')
})

test("OpenLineage's listener adds no operator", async () => {
  const listener = 'OpenLineageFlinkJobListener.builder().executionEnvironment(env).build()'
  const imports = ['io.openlineage.flink.OpenLineageFlinkJobListener']
  const job = await kotlinJob(`${SOURCE}.print()\nenv.registerJobListener(${listener})`, { imports })
  expect(namesOf(job)).toEqual(['Source: Sequence Source', 'Sink: Print to Std. Out'])
})

describe('a change', () => {
  const job = (order, selector = '{ it.user }') =>
    kotlinProject(`${SOURCE}.uid("in").map { Order() }.keyBy${selector}.reduce { a, _ -> a }.uid("last").print()`, {
      members: `data class Order(${order})`,
    })
  const USER = 'var user: String = ""'

  test.each([
    ['of a var that is added', job(USER), job(`${USER}, var cents: Long = 0`), 'safe', []],
    ['of a var to a val', job(USER), job(USER.replace('var', 'val')), 'breaks', ['error pojo-changed']],
    [
      'of a class that Kryo writes',
      job('val user: String'),
      job('val user: String, val cents: Long'),
      'breaks',
      ['error kryo-class-changed'],
    ],
    ['of a lambda to a reference', job(USER), job(USER, '(Order::user)'), 'safe', []],
  ])('%s', async (_, base, head, verdict, findings) => {
    const report = await checkFiles(base, head)
    expect([report.verdict, summaryOf(report).filter((each) => !each.startsWith('note'))]).toEqual([verdict, findings])
  })
})
