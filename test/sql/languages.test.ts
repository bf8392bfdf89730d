import { checkFiles, findingsOf } from '../support/checks'
import { pom } from '../support/pom'

/** Each is a project whose query aggregates with the given function. */
const PROJECTS = {
  'Scala, with a statement': (aggregate) => ({
    'src/main/scala/Job.scala': `import org.apache.flink.table.api._
      object Job extends App {
        val tables = TableEnvironment.create(EnvironmentSettings.inStreamingMode())
        val source = "orders"
        tables.executeSql(s"""INSERT INTO totals
          |SELECT ${aggregate}(amount) FROM $source""".stripMargin)
      }`,
  }),
  'Scala, with expressions on a stream': (aggregate) => ({
    'src/main/scala/Job.scala': `import org.apache.flink.streaming.api.scala._
      import org.apache.flink.table.api._
      import org.apache.flink.table.api.bridge.scala._
      object Job extends App {
        val env = StreamExecutionEnvironment.getExecutionEnvironment
        val tables = StreamTableEnvironment.create(env)
        env.fromSequence(1, 9).uid("numbers").toTable(tables, $"n").filter($"n" > 1).select($"n".${aggregate} as "total").toChangelogStream.print()
        env.execute()
      }`,
  }),
  Kotlin: (aggregate) => ({
    'src/main/kotlin/Job.kt': `import org.apache.flink.table.api.*
      fun main() {
        val tables = TableEnvironment.create(EnvironmentSettings.inStreamingMode())
        tables.executeSql("""
          INSERT INTO totals SELECT ${aggregate}(amount) FROM orders
        """.trimIndent())
      }`,
  }),
  Python: (aggregate) => ({
    'job.py': `from pyflink.table import EnvironmentSettings, TableEnvironment
from pyflink.table.expressions import col

if __name__ == "__main__":
    tables = TableEnvironment.create(EnvironmentSettings.in_streaming_mode())
    orders = tables.from_path("orders")
    orders.filter(col("amount") > 1).group_by(orders.customer).select(orders.amount.${aggregate}).execute_insert("totals").wait()
`,
  }),
}

describe.each(Object.entries(PROJECTS))('%s', (_, projectOf) => {
  const check = (base, head) => checkFiles({ 'pom.xml': pom(), ...base }, { 'pom.xml': pom(), ...head })

  test('the same query on other lines is safe', async () => {
    const [[path, text]] = Object.entries(projectOf('sum'))
    expect((await check(projectOf('sum'), { [path]: `\n\n${text}` })).jobs).toMatchObject([{ verdict: 'safe' }])
  })

  test('another function is shown', async () => {
    const change = { before: expect.stringContaining('sum'), after: expect.stringContaining('max') }
    expect(findingsOf(await check(projectOf('sum'), projectOf('max')))).toMatchObject([{ rule: 'sql-changed', change }])
  })
})

test.each([
  ['Scala, with expressions on a stream', '$"n" > 1', '$"n" > 1 && $"n" < 5', '(($("n") > 1) && ($("n") < 5))'],
  ['Scala, with expressions on a stream', '$"n" > 1', '$"n" > 2', '($("n") > 2)'],
  ['Python', 'col("amount") > 1', '(col("amount") > 1) & ~(orders.region == "eu")', '.region == "eu"'],
])('an operator is part of the expression, and no branch: %s, %s to %s', async (name, before, after, shown) => {
  const [[path, text]] = Object.entries(PROJECTS[name]('sum'))
  const findings = findingsOf(await checkFiles({ [path]: text }, { [path]: text.replace(before, () => after) }))
  expect(findings).toMatchObject([{ change: { after: expect.stringContaining(shown) } }])
})

test("a condition on one of Scala's symbols counts as it is written", async () => {
  const [[path, text]] = Object.entries(PROJECTS['Scala, with expressions on a stream']('sum'))
  const [base, head] = [1, 2].map((bound) => ({ [path]: text.replace('$"n" > 1', `'n > ${bound}`) }))
  expect(findingsOf(await checkFiles(base, head))).toMatchObject([{ rule: 'sql-changed' }])
})
