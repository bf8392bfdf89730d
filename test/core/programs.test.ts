import { Evaluation } from '../../src/core/variants/evaluation'
import { programOf, programsOf } from '../support/checks'
import { javaProject } from '../support/java-job'
import { pom } from '../support/pom'

async function jobsOf(files, main?) {
  return new Evaluation(await programOf(files, main), { env: {} }).jobs()
}

test('a job that throws under every input is unknown, not missing', async () => {
  const [job] = await jobsOf(
    javaProject(
      'env.fromSequence(0, 1).print();\nif (com.acme.Licence.isValid() || true) throw new IllegalStateException();',
    ),
  )
  expect(job.failure).toMatchObject({ reason: expect.stringContaining('throws'), location: { line: 5 } })
})

test('a skeleton that throws whatever its inputs is no job', async () => {
  expect(await jobsOf(javaProject('if (true) throw new UnsupportedOperationException("to do");'))).toEqual([])
})

test('a job that throws under some inputs is the job of the others', async () => {
  const [job] = await jobsOf(
    javaProject(`String mode = ParameterTool.fromArgs(args).get("mode", "none");
      switch (mode) { case "live": env.fromSequence(0, 1).print(); break; default: throw new IllegalStateException(); }`),
  )
  expect(job.operators).toHaveLength(2)
})

test('a job that searches its arguments by hand for a flag is the job that it is with that flag', async () => {
  const members = `static String valueOf(String[] args, String flag) {
    for (int i = 0; i < args.length; i++)
      if (args[i].equals(flag)) { if (i + 1 < args.length) return args[i + 1]; throw new IllegalArgumentException(); }
    return ""; }`
  const body = `if (valueOf(args, "--user").isEmpty()) throw new IllegalArgumentException();
    env.fromSequence(0, 1).print();`
  const [job] = await jobsOf(javaProject(body, { members }))
  expect([job.failure, job.operators.length]).toEqual([undefined, 2])
})

describe('a main that loops for ever', () => {
  const looping = (after) => ({
    'pom.xml': pom(),
    'src/main/java/Feed.java': `public class Feed { public static void main(String[] args) {
      for (long n = 0; n >= 0; n++) {} ${after} } }`,
    'src/main/java/Runner.java': 'class Runner { static final int RATE = 1; StreamExecutionEnvironment env; }',
  })

  test('is no job where it only reads a constant of one', async () => {
    expect(await jobsOf(looping('int rate = Runner.RATE;'))).toEqual([])
  })

  test('is unknown where something does', async () => {
    expect(await jobsOf(looping('Runner.run();'))).toMatchObject([
      { failure: { reason: expect.stringContaining('limit') } },
    ])
  })

  test('is placed by its path and line alone', async () => {
    const [job] = await jobsOf(looping('Runner.run();'))
    expect(job.failure.location).toEqual({ path: 'src/main/java/Feed.java', line: 2 })
  })

  describe('in the file of a job', () => {
    const beside = (after) => ({
      'pom.xml': pom(),
      'src/main/scala/Shop.scala': `import org.apache.flink.streaming.api.scala.{DataStream, StreamExecutionEnvironment => Env}
        object Shop { def main(args: Array[String]): Unit = Env.getExecutionEnvironment.execute() }
        object Feed { def main(args: Array[String]): Unit = { var n = 0L; while (n >= 0) { n += 1 }; ${after} } }`,
    })

    test('is no job', async () => {
      expect(await jobsOf(beside('println(n)'), 'Feed')).toEqual([])
    })

    test.each(['Shop.main(args)', 'new Env(null).execute()'])('is unknown where it goes on to %s', async (after) => {
      expect(await jobsOf(beside(after), 'Feed')).toMatchObject([
        { failure: { reason: expect.stringContaining('limit') } },
      ])
    })
  })
})

test("a Maven archetype's template is no program", async () => {
  const { 'src/main/java/job/Job.java': text } = javaProject('env.fromSequence(0, 1).print();')
  const files = { 'pom.xml': pom(), 'src/main/resources/archetype-resources/src/main/java/Job.java': text }
  expect((await programsOf(files)).length).toBe(0)
})
