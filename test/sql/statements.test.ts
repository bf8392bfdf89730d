import { plainText } from '../../src/model/prose'
import { checkFiles, findingsOf, runProject, summaryOf } from '../support/checks'
import { javaProject } from '../support/java-job'

const IMPORTS = `import org.apache.flink.table.api.*; import org.apache.flink.table.api.bridge.java.*;
import org.apache.flink.table.functions.*; import static org.apache.flink.table.api.Expressions.*; import java.io.*;`
const ORDERS = `CREATE TABLE orders (customer BIGINT, amount INT) WITH ('connector' = 'kafka', 'topic' = 'orders')`
const TOTALS = `CREATE TABLE totals (customer BIGINT, total INT) WITH ('connector' = 'print')`
const INSERT = 'INSERT INTO totals SELECT customer, SUM(amount) FROM orders GROUP BY customer'
const CHANGED = ['unknown sql-changed']

const project = (body, options = {}) =>
  javaProject(`var tables = StreamTableEnvironment.create(env);\n${body}`, {
    imports: IMPORTS.replace('\n', ' '),
    ...options,
  })
const running = (...statements) => statements.map((sql) => `tables.executeSql(${JSON.stringify(sql)});`).join('\n')
const sqlJob = (...statements) => project(running(...statements))
const base = sqlJob(ORDERS, TOTALS, INSERT)
const summary = async (before, after) => summaryOf(await checkFiles(before, after))

describe('statements in strings', () => {
  test.each([
    [
      'layout, comments and the case of keywords',
      [
        ORDERS,
        TOTALS,
        'insert into `totals` -- sums\nselect customer,sum( amount ) /* all */\nfrom orders group by customer;',
      ],
    ],
    ['a comment on a column', [ORDERS.replace('INT)', "INT COMMENT 'cents')"), TOTALS, INSERT]],
    ['a table that the query does not use', [ORDERS, TOTALS, TOTALS.replace('totals', 'spare'), INSERT]],
    ['another job before it', [ORDERS, TOTALS, 'INSERT INTO totals SELECT * FROM orders', INSERT]],
  ])('safe: %s', async (_, statements) => {
    const report = await checkFiles(base, sqlJob(...statements))
    expect([report.verdict, findingsOf(report)]).toEqual(['safe', []])
  })

  test('a changed query is unknown, and is shown with what would settle it', async () => {
    const report = await checkFiles(base, sqlJob(ORDERS, TOTALS, INSERT.replace('SUM', 'MAX')))
    const [finding, ...others] = findingsOf(report)
    expect([report.verdict, others]).toEqual(['unknown', []])
    expect(finding).toMatchObject({
      change: { before: INSERT, after: INSERT.replace('SUM', 'MAX') },
      location: { line: 7 },
    })
    expect(plainText(finding.fix.advice)).toMatch(/COMPILE PLAN.*record/)
  })

  test.each([
    ['a column of its source', [ORDERS.replace('amount INT', 'amount BIGINT'), TOTALS, INSERT]],
    ['a hint', [ORDERS, TOTALS, INSERT.replace('SELECT', "SELECT /*+ STATE_TTL('orders' = '1d') */")]],
    ['the case of an identifier', [ORDERS, TOTALS, INSERT.replaceAll('customer', 'Customer')]],
    ['another database', ['USE archive', ORDERS, TOTALS, INSERT]],
  ])('%s is unknown', async (_, statements) => {
    expect(await summary(base, sqlJob(...statements))).toEqual(CHANGED)
  })

  test('what looks like a comment inside a string counts', async () => {
    const filtered = (text) =>
      sqlJob(ORDERS, TOTALS, `INSERT INTO totals SELECT * FROM orders WHERE note = '-- ${text}'`)
    expect(await summary(filtered('a'), filtered('b'))).toEqual(CHANGED)
  })

  test('a view leads to the tables that it reads', async () => {
    const viewed = (orders) =>
      sqlJob(orders, TOTALS, 'CREATE VIEW big AS SELECT * FROM orders', INSERT.replace('orders', 'big'))
    expect(await summary(viewed(ORDERS), viewed(ORDERS.replace('INT)', 'INT, at DATE)')))).toEqual(CHANGED)
  })

  test('a value from outside is the same on both sides', async () => {
    const body = (space) => `tables.executeSql("INSERT INTO${space} " + args[0] + " SELECT * FROM orders");`
    expect(await summary(project(body('')), project(body('  ')))).toEqual([])
  })

  test('a statement set is one job, and each INSERT on its own is one', async () => {
    const jobsOf = async (body) => (await runProject(project(body))).jobs.length
    expect(await jobsOf(running(ORDERS, INSERT, INSERT))).toBe(2)
    expect(await jobsOf(running(ORDERS, `EXECUTE STATEMENT SET BEGIN ${INSERT}; ${INSERT}; END;`))).toBe(1)
    expect(
      await jobsOf(`tables.createStatementSet().addInsertSql("${INSERT}").addInsertSql("${INSERT}").execute();`),
    ).toBe(1)
    expect(await jobsOf(running(ORDERS, `EXPLAIN ${INSERT}`, `COMPILE PLAN 'a.json' FOR ${INSERT}`))).toBe(0)
  })
})

describe('what else the planner is given', () => {
  const configured = (call) => project(`${call};\n${running(ORDERS, TOTALS, INSERT)}`)

  test.each([
    'tables.getConfig().set("table.exec.mini-batch.enabled", "true")',
    'tables.getConfig().getConfiguration().setString("table.exec.state.ttl", "1 h")',
    'tables.getConfig().setIdleStateRetention(Duration.ofDays(1))',
  ])('%s is unknown', async (call) => {
    expect(await summary(base, configured(call))).toEqual(CHANGED)
  })

  test("an option that is not the planner's is safe", async () => {
    expect(
      await summary(base, configured('tables.getConfig().set("execution.checkpointing.interval", "1 min")')),
    ).toEqual([])
  })

  test('another Flink version is unknown', async () => {
    const findings = findingsOf(await checkFiles(base, project(running(ORDERS, TOTALS, INSERT), { flink: '1.20.4' })))
    expect(findings).toMatchObject([{ rule: 'sql-changed', change: { before: '1.20.3', after: '1.20.4' } }])
  })

  test('an earlier query counts where node ids become uids', async () => {
    const after = (first) => project(running("SET 'table.exec.uid.generation' = 'ALWAYS'", ...first, INSERT))
    expect(await summary(after([]), after(['INSERT INTO copies SELECT * FROM orders']))).toEqual(CHANGED)
  })

  test('so does a library that is handed the environment', async () => {
    expect(await summary(base, configured('com.acme.Tuning.apply(tables)'))).toEqual(CHANGED)
  })

  test('a batch job restores nothing', async () => {
    const batch = (sql) => project(`TableEnvironment.create(EnvironmentSettings.inBatchMode()).executeSql("${sql}");`)
    expect(await summary(batch(INSERT), batch(INSERT.replace('SUM', 'MAX')))).toEqual([])
  })

  test.each([
    'tables.createTemporarySystemFunction("mean", Mean.class);',
    running("CREATE FUNCTION mean AS 'job.Job$Mean'"),
  ])("an aggregate function's accumulator counts: %s", async (registration) => {
    const withFields = (fields) =>
      project(`${registration}\n${running(INSERT.replace('SUM', 'mean'))}`, {
        members: `public static class Sums { ${fields} } public static class Mean extends AggregateFunction<Long, Sums> {}`,
      })
    expect(await summary(withFields('public long sum;'), withFields('public long sum; public int count;'))).toEqual(
      CHANGED,
    )
  })
})

describe('the Table API', () => {
  test("the fields of a stream's elements are its table's columns", async () => {
    const withFields = (fields) =>
      project('tables.fromDataStream(env.fromData(new Order())).executeInsert("totals");', {
        members: `public static class Order { ${fields} }`,
      })
    expect(await summary(withFields('public long id;'), withFields('public long id; public int amount;'))).toEqual(
      CHANGED,
    )
  })

  const chain =
    'tables.from("orders").groupBy($("customer")).select($("customer"), $("amount").sum()).executeInsert("totals");'
  const tableJob = (body, orders = ORDERS) => project(`${running(orders, TOTALS)}\n${body}`)

  test('a chain that is spread over variables is the same chain', async () => {
    const spread = `var key = $("customer"); Table orders = tables.from("orders");
      Table sums = orders.groupBy(key).select(key, $("amount").sum()); sums.executeInsert("totals");`
    expect(await summary(tableJob(chain), tableJob(spread))).toEqual([])
  })

  test('a changed expression is shown', async () => {
    const [{ change }] = findingsOf(await checkFiles(tableJob(chain), tableJob(chain.replace('sum', 'max'))))
    expect(change.after).toBe(
      'from("orders").groupBy($("customer")).select($("customer"), $("amount").max()).executeInsert("totals")',
    )
  })

  test('a table in a string stands for its chain', async () => {
    const nested = (column) =>
      tableJob(`tables.executeSql("INSERT INTO totals SELECT * FROM " + tables.from("orders").select($("${column}")));`)
    expect(await summary(nested('amount'), nested('customer'))).toEqual(CHANGED)
  })

  test('a stream with a uid keeps its exact ID beside a query, whose change is all that is told', async () => {
    const mixed = (sql) =>
      project(`tables.createTemporaryView("numbers", env.fromSequence(1, 9).uid("numbers"));
        tables.toDataStream(tables.sqlQuery("${sql}")).print();`)
    const report = await checkFiles(mixed('SELECT f0 FROM numbers'), mixed('SELECT DISTINCT f0 FROM numbers'))
    expect(summaryOf(report)).toEqual(CHANGED)
    expect(report.jobs[0].head.operators.filter(({ id }) => id).map(({ uid }) => uid)).toEqual(['numbers'])
  })
})

describe('SQL in files', () => {
  const SCRIPT = 'src/main/resources/sql/job.sql'
  const script = `${ORDERS.replace("'orders'", () => "'${topic}'")};\n\n${TOTALS};\n\n${INSERT};\n`
  const READERS = {
    'that is followed': `String text = new String(Job.class.getResourceAsStream("/sql/job.sql").readAllBytes());
      for (String sql : text.split(";")) tables.executeSql(sql);`,
    'that fills a template in': `String text = new String(Job.class.getResourceAsStream("/sql/job.sql").readAllBytes());
      for (String sql : text.split(";")) tables.executeSql(sql.replace("\${topic}", args[0]).trim());`,
    'that is not followed': 'for (String sql : com.acme.Scripts.load("sql/job.sql")) tables.executeSql(sql);',
    'whose name is not known': 'tables.executeSql(com.acme.Scripts.read(args[0] + ".sql"));',
  }

  describe.each(Object.entries(READERS))('read by code %s', (_, body) => {
    const withScript = (text) => project(body, { files: { [SCRIPT]: text } })

    test('a comment is safe', async () => {
      expect(await summary(withScript(script), withScript(`-- Totals.\n${script}`))).toEqual([])
    })

    test('a change is told at its line', async () => {
      const findings = findingsOf(await checkFiles(withScript(script), withScript(script.replace('SUM', 'MAX'))))
      expect(findings).toMatchObject([{ rule: 'sql-changed', location: { path: SCRIPT, line: 5 } }])
    })
  })
})

test.each([
  ['a password', (secret) => running(ORDERS.replace("'topic'", `'password' = '${secret}', 'topic'`), INSERT)],
  ['a URL', (secret) => running(`CREATE CATALOG db WITH ('base-url' = 'jdbc:x://me:${secret}@db')`, INSERT)],
  ['a hint', (secret) => running(`INSERT INTO totals /*+ OPTIONS('token'='${secret}') */ SELECT * FROM orders`)],
  ['a setting', (secret) => running(`SET 'fs.s3.secret' = '${secret}'`, `${INSERT} HAVING 1 < ${secret.length}`)],
  [
    'a helper',
    (secret) => `tables.executeSql("CREATE TABLE orders (a INT) " + com.acme.Ddl.with("${secret}"));${running(INSERT)}`,
  ],
  [
    'a descriptor',
    (secret) =>
      `tables.from(TableDescriptor.forConnector("jdbc").option("password", "${secret}").build()).executeInsert("totals");`,
  ],
  [
    'a catalog',
    (secret) =>
      `tables.registerCatalog("db", new org.apache.flink.connector.jdbc.catalog.JdbcCatalog("db", "me", "${secret}"));${running(INSERT)}`,
  ],
])('a secret in %s is compared and never printed', async (_, body) => {
  const report = await checkFiles(project(body('hunter2')), project(body('hunter333')))
  expect(summaryOf(report)).toEqual(CHANGED)
  expect(JSON.stringify(report)).not.toContain('hunter')
})

test('a secret in a script that could not be followed is not printed as part of a condition', async () => {
  const body = `for (String sql : ("CREATE CATALOG c WITH ('key'='hunter2');" + args[0]).split(";"))
    if (sql.startsWith("INSERT")) tables.toDataStream(tables.sqlQuery(sql)).print();`
  const run = await runProject(project(body))
  expect(run.choices.length).toBeGreaterThan(0)
  expect(JSON.stringify(run)).not.toContain('hunter')
})
