import { runProject } from './checks'
import { fixtureFiles } from './fixtures'

const IMPORTS = [
  'api.common.functions',
  'api.common.state',
  'api.common.typeinfo',
  'streaming.api.functions',
  'streaming.api.windowing.assigners',
  'streaming.api.windowing.time',
  'util',
].map((name) => `import org.apache.flink.${name}._`)

const APIS = {
  flink: ['org.apache.flink.streaming.api.scala._', '"org.apache.flink" %% "flink-streaming-scala" % "1.20.3"'],
  flinkx: ['org.apache.flinkx.api._', '"org.flinkextended" %% "flink-scala-api-1" % "2.2.4"'],
  java: ['org.apache.flink.streaming.api.environment._', '"org.apache.flink" %% "flink-streaming-scala" % "1.20.3"'],
}

export function scalaFixtures(folder) {
  return fixtureFiles(`scala/${folder}`)
}

/** Each method with a comment above it is one idiom, and the comment is what Scala returns from it. */
export const scalaIdioms = Object.entries(scalaFixtures('idioms')).flatMap(([file, text]) =>
  [...text.matchAll(/\/\/ (.*)\r?\n\s*def (\w+): String/g)].map(([, result, method]) => ({
    file,
    call: `idioms.${file.replace('.scala', '')}.${method}`,
    result,
  })),
)

/** A project whose `main` has `env` and runs `body`, which starts on line 4 of Job.scala. */
export function scalaProject(body, { members = '', api = 'flink', files = {} } = {}) {
  const [streams, dependency] = APIS[api]
  const job = `package job; ${IMPORTS.join('; ')}; import ${streams}; import org.apache.flink.api.java.utils.ParameterTool
object Job { def main(args: Array[String]): Unit = {
val env = StreamExecutionEnvironment.getExecutionEnvironment
${body}
env.execute() } }
${members}
`
  const build = `libraryDependencies += "org.apache.flink" % "flink-clients" % "1.20.3"\nlibraryDependencies += ${dependency}\n`
  return { 'build.sbt': build, 'src/main/scala/Job.scala': job, ...files }
}

export async function scalaJob(body, { args, env = {}, scenario, ...options } = {}) {
  return (await runProject(scalaProject(body, options), { main: 'job.Job', args, env, scenario })).jobs[0]
}
