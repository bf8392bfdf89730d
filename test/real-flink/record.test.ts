import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { temporaryFolder } from '../support/folders'
import { cli, cliJson } from './support/cli'
import { flink } from './support/flink'
import { graphOf } from './support/graphs'

const TABLE_API = ['table-api-java-bridge', 'table-runtime', 'table-planner-loader'].map(
  (name) => `org.apache.flink:flink-${name}:1.20.3`,
)

/** Runs the `record` command on a class whose main has this body. */
async function record(body, { lab = flink('1.20'), words = [] } = {}) {
  const source = `import org.apache.flink.streaming.api.environment.*;
public class Job {
  public static void main(String[] args) throws Exception {
    ${body}
  }
}`
  const classPath = [...(await lab.compile(temporaryFolder({ 'Job.java': source }))), ...lab.classPath]
  return cli(['record', '--classpath', classPath.join(delimiter), '--job', 'Job', ...words])
}

function stored({ code, stdout, stderr }) {
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  const file = join(temporaryFolder(), 'model.json')
  writeFileSync(file, stdout)
  return file
}

test.each(['1.13', '1.20', '2.2'])('on Flink %s, it gives a model that check takes as either side', async (version) => {
  const lab = flink(version)
  const source = readFileSync(join(__dirname, 'jobs/EveryState.java'), 'utf8')
  const project = (text) => temporaryFolder({ 'pom.xml': lab.pom, 'src/main/java/com/example/EveryState.java': text })
  const folder = project(source)
  const classPath = [...(await lab.compile(folder)), ...lab.classPath].join(delimiter)
  const launch = ['--job', 'com.example.EveryState', '--default-parallelism', '3']
  const model = stored(await cli(['record', '--classpath', classPath, ...launch]))

  const [[recorded], [fromSource]] = [
    (await cliJson(['graph', model])).jobs,
    (await cliJson(['graph', folder, ...launch])).jobs,
  ]
  expect(graphOf(recorded)).toEqual(graphOf(fromSource))
  expect(recorded.operators.map(({ holdsState }) => holdsState)).toEqual([true, true, true, false, false])

  const renamed = project(source.replace('uid("keyed")', 'uid("renamed")'))
  const verdict = async (base, head) => (await cliJson(['check', '--base', base, '--head', head, ...launch])).verdict
  expect([await verdict(model, model), await verdict(model, folder), await verdict(folder, model)]).toEqual([
    'safe',
    'safe',
    'safe',
  ])
  expect([await verdict(model, renamed), await verdict(renamed, model)]).toEqual(['breaks', 'breaks'])
  expect((await cli(['check', '--base', model, '--head', model])).stdout).toMatch(/recorded model.*cannot see/s)
})

test('it follows a SQL job, and check finds the aggregate that an edit moves', async () => {
  const lab = flink('1.20', TABLE_API)
  const query = (words) =>
    record(
      `var tables = org.apache.flink.table.api.TableEnvironment.create(org.apache.flink.table.api.EnvironmentSettings.inStreamingMode());
       tables.executeSql("CREATE TABLE orders (account STRING, amount INT) WITH ('connector' = 'datagen')");
       tables.executeSql("CREATE TABLE totals (account STRING, total INT) WITH ('connector' = 'blackhole')");
       tables.executeSql("INSERT INTO totals SELECT account, SUM(amount) FROM orders " + String.join(" ", args) + " GROUP BY account");`,
      { lab, words },
    )
  const [base, head] = [stored(await query([])), stored(await query(['--arg=WHERE', '--arg=amount > 0']))]
  const aggregate = (await cliJson(['graph', base])).jobs[0].operators.find(({ name }) =>
    name.startsWith('GroupAggregate'),
  )
  const report = await cliJson(['check', '--base', base, '--head', head])
  expect(report.verdict).toBe('breaks')
  expect(report.jobs[0].findings.flatMap(({ operatorIds }) => operatorIds)).toContain(aggregate.id)
})

test('a local environment starts no cluster, and nothing after execute() runs', async () => {
  const trace = join(temporaryFolder(), 'trace')
  const touch = 'new java.io.File(System.getenv("TRACE")).createNewFile()'
  const result = await record(
    `var env = StreamExecutionEnvironment.createLocalEnvironment();
     System.out.println("noise");
     env.fromElements("a").map(line -> ${touch}).print();
     try { env.execute("local"); } finally { ${touch}; }`,
    { words: [`--env=TRACE=${trace}`] },
  )
  expect(JSON.parse(result.stdout).jobs).toMatchObject([
    { name: 'local', slots: 1, location: { path: 'Job.java', line: 7 } },
  ])
  expect(existsSync(trace)).toBe(false)
})

test.each(
  [
    [
      'throws',
      'throw new IllegalStateException("no\\ntopic", new Error("why"));',
      /Job failed.*no topic \(Job.java:4\), caused by.*why/,
    ],
    ['exits', 'System.err.println("usage: Job TOPIC"); System.exit(3);', /exited with code 3.*usage: Job TOPIC/],
    ['returns', '', /returned without calling execute/],
    ['hangs', 'Thread.sleep(Long.MAX_VALUE);', /did not reach execute\(\) within 2 s/, ['--timeout', '2']],
    [
      'repeats a uid',
      'var env = StreamExecutionEnvironment.getExecutionEnvironment(); env.fromElements(1).uid("a").print().uid("a"); env.execute();',
      /Flink rejects.*Hash collision on user-specified ID "a"/,
    ],
  ].map(([what, body, message, words = []]) => ({ what, body, message, words })),
)('a main that $what is told in one line', async ({ body, message, words }) => {
  const { code, stdout, stderr } = await record(body, { words })
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' })
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringMatching(message)])
})

test('a class path without Flink, or without the class, is told', async () => {
  const attempt = async (classPath) => (await cli(['record', '--classpath', classPath, '--job', 'Absent'])).stderr
  expect(await attempt(temporaryFolder())).toMatch(/Flink is not on the class path/)
  expect(await attempt(flink('1.20').classPath.join(delimiter))).toMatch(/ClassNotFoundException: Absent/)
})
