import { programsOf, runProject } from '../support/checks'
import { scalaJob, scalaProject } from '../support/scala-job'

const namesOf = ({ operators }) => operators.map(({ name }) => name)
const uidsOf = ({ operators }) => operators.flatMap(({ uid }) => uid ?? [])
const source = (uid) => `env.fromSequence(0, 1).uid(${uid}).print()`

describe('entry points', () => {
  const JOB =
    'val env = StreamExecutionEnvironment.getExecutionEnvironment; env.fromSequence(0, 1).print(); env.execute()'
  const HEAD = 'package a.b\nimport org.apache.flink.streaming.api.scala._\n'

  async function jobsIn(...texts) {
    const files = Object.fromEntries(texts.map((text, index) => [`src/main/scala/file${index}.scala`, text]))
    const programs = await programsOf(files)
    return programs.filter((program) => program.run({ env: {} }, {}).jobs.length > 0).map(({ main }) => main)
  }

  test.each([
    ['a procedure', [`object Run { def main(args: Array[String]) { ${JOB} } }`]],
    ['an App', [`object Run extends App { ${JOB} }`]],
    ['an App by way of a trait', ['object Run extends Base', `trait Base extends App { ${JOB} }`]],
    [
      'an inherited main',
      [
        'object Run extends Base(1)\nobject Other extends Exception',
        `class Base(n: Int) { def main(a: Array[String]) = { ${JOB} } }`,
      ],
    ],
    ['a companion', [`class Run\n  object Run { def main(args: Array[String]): Unit = { ${JOB} } }`]],
    [
      'indentation',
      [`object Run:\n  object Inner extends Base\n  def main(args: Array[String]): Unit =\n    ${JOB}\n`],
    ],
    ['@main', [`@main def Run(size: Int, rest: String*): Unit =\n  ${JOB}\n`]],
  ])('%s', async (_, texts) => {
    expect(await jobsIn(...texts.map((text) => HEAD + text))).toEqual(['a.b.Run'])
  })

  test('chained package clauses open each package', async () => {
    const run = 'package a\npackage b\nobject Run extends App { Shared.run() }'
    expect(await jobsIn(run, `${HEAD.replace('a.b', 'a')}object Shared { def run() = { ${JOB} } }`)).toEqual([
      'a.b.Run',
    ])
  })

  test('a main in a module without Flink has no variants to try', async () => {
    const report = '// Reads what the flink job wrote.\nobject Report extends App { if (args.isEmpty) println("all") }'
    expect((await runProject({ 'src/main/scala/Report.scala': report })).choices).toEqual([])
  })

  test('a file that does not parse is named, with its line', async () => {
    const { failure } = await scalaJob('val a = 1\nval = 2')
    expect(failure).toMatchObject({ reason: '`Job.scala` does not parse', location: { line: 5 } })
  })

  test('Windows line ends and characters beyond the BMP move no line', async () => {
    const files = scalaProject(`// 😀😀\n\n${source('"😀"')}`)
    const text = files['src/main/scala/Job.scala'].replaceAll('\n', '\r\n')
    const [job] = (await runProject({ ...files, 'src/main/scala/Job.scala': text })).jobs
    expect(job.operators[0]).toMatchObject({ uid: '😀', source: { location: { line: 6 } } })
  })
})

describe('inputs', () => {
  test.each([
    ['args(0)', { args: ['a'] }, 'a'],
    ['args.headOption.getOrElse("none")', {}, 'none'],
    ['args.lift(1).getOrElse("none")', { args: ['a', 'b'] }, 'b'],
    ['args match { case Array(only) => only; case _ => "other" }', { scenario: { 'args.length': 1 } }, '${args[0]}'],
    ['sys.env.getOrElse("TEAM", "shop")', {}, 'shop'],
    ['sys.env("TEAM")', { env: { TEAM: 'ads' } }, 'ads'],
    ['sys.props.get("team").fold("none")("team-" + _)', { scenario: { '-Dteam': 'ads' } }, 'team-ads'],
    ['s"src-${ParameterTool.fromArgs(args).getRequired("topic")}"', {}, 'src-${--topic}'],
    [
      'scala.io.Source.fromResource("uid.txt").getLines().mkString("+")',
      { files: { 'src/main/resources/uid.txt': 'a\nb\n' } },
      'a+b',
    ],
  ])('%s', async (uid, options, expected) => {
    expect(uidsOf(await scalaJob(source(uid), options))).toEqual([expected])
  })

  test('a match on an input offers each of its cases', async () => {
    const body = `ParameterTool.fromArgs(args).get("mode", "a") match { case "a" => ${source('"a"')}; case "b" | "c" => ${source('"b"')} }`
    const { choices } = await runProject(scalaProject(body))
    expect(choices.map(({ value }) => value)).toEqual(expect.arrayContaining(['b', 'c']))
    expect(uidsOf(await scalaJob(body, { scenario: { '--mode': 'c' } }))).toEqual(['b'])
    expect(await scalaJob(body, { scenario: { '--mode': 'd' } })).toBeUndefined()
  })

  test('an Option that is checked long after it is read is still a required argument', async () => {
    const body = `val params = ParameterTool.fromArgs(args)
      def read(key: String) = if (params.has(key)) Some(params.get(key)) else None
      val topic = read("topic")
      if (params.getBoolean("verbose", false)) println(topic)
      ${source('topic.getOrElse(sys.error("no topic"))')}`
    expect(uidsOf(await scalaJob(body))).toEqual(['${--topic}'])
  })

  test.each([
    '.getOrElse(sys.exit(1)).name',
    '.getOrElse(throw new Exception).name',
    '.fold(failures => sys.error("bad"), identity).name',
    '.fold(sys.error("bad"))(_.name)',
  ])('settings that a library reads survive %s', async (calls) => {
    const job = await scalaJob(source(`"in-" + pureconfig.ConfigSource.default.load[Options]${calls}`))
    expect(uidsOf(job)).toEqual([expect.stringMatching(/^in-\$\{.*ConfigSource.*name/)])
  })

  test('a guess about the rows of a query makes a variant only in a file that knows Flink', async () => {
    const query = 'new db.Query().rows.map(row => if (row.isValid) 1 else 2)'
    const files = { 'src/main/scala/Rows.scala': `package job\nobject Rows { def read() = ${query} }` }
    const choicesOf = async (body) => (await runProject(scalaProject(`${body}\n${source('"a"')}`, { files }))).choices
    expect(await choicesOf('Rows.read()')).toEqual([])
    expect(await choicesOf(query)).toHaveLength(1)
  })

  test("a library's parser is taken to succeed", async () => {
    const body = `new scopt.OptionParser[Options]("job") {}.parse(args, Options("x")) match {
      case None => sys.exit(1)
      case Some(options) => ${source('"parsed"')} }`
    expect(uidsOf(await scalaJob(body, { members: 'case class Options(name: String)' }))).toEqual(['parsed'])
  })

  test.each([
    ['a list that is not known', 'ParameterTool.fromArgs(args).getRequired("topics").split(",").toList'],
    ['a set of more than four, whose order differs between Scala versions', 'Set("a", "b", "c", "d", "e").toList'],
  ])('operators that are made from %s have no known ID', async (_, topics) => {
    const job = await scalaJob(`${topics}.map(topic => env.fromSequence(0, 1).name(topic)).reduce(_ union _).print()`)
    expect(job.operators[0].id).toBeNull()
  })
})

describe('the API', () => {
  test.each(['flink', 'flinkx'])('a setting after a partitioning is rejected on %s', async (api) => {
    const { rejections } = await scalaJob('env.fromSequence(0, 1).rebalance.uid("a").print()', { api })
    expect(rejections).toMatchObject([{ message: expect.stringContaining('Only supported for operators') }])
  })

  test('a stream goes to the Java API and back', async () => {
    const job = await scalaJob('new DataStream(env.fromSequence(0, 1).javaStream.map(n => n).name("java")).print()')
    expect(namesOf(job)).toEqual(['Source: Sequence Source', 'java', 'Sink: Print to Std. Out'])
  })

  test("Flink's package may be imported as `scala`", async () => {
    const job = await scalaJob(`import org.apache.flink.streaming.api.scala
      val (stream, uid) = (env.fromSequence(0, 1), "sum")
      new scala.DataStreamUtils(stream).reinterpretAsKeyedStream(_ % 2).sum(0).uid(uid).print()`)
    expect(job.tasks).toMatchObject([
      { name: 'Source: Sequence Source -> Keyed Aggregation -> Sink: Print to Std. Out' },
    ])
  })

  test('Scala and Java call each other', async () => {
    const steps = `package job;
      public class Steps { public static String uid(Step step) { return Names.prefix() + step.name(); } }`
    const members = 'case class Step(name: String)\nobject Names { val prefix = "p-" }'
    const job = await scalaJob(source('Steps.uid(Step("a"))'), {
      members,
      files: { 'src/main/java/job/Steps.java': steps },
    })
    expect(uidsOf(job)).toEqual(['p-a'])
  })
})
