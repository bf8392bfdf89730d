import { runProject } from './checks'
import { fixtureFiles } from './fixtures'
import { pom } from './pom'

const IMPORTS = [
  'java.time.Duration',
  ...['eventtime', 'functions', 'serialization', 'state', 'typeinfo'].map(
    (name) => `org.apache.flink.api.common.${name}.*`,
  ),
  ...['datastream', 'environment', 'functions', 'windowing.assigners'].map(
    (name) => `org.apache.flink.streaming.api.${name}.*`,
  ),
  'org.apache.flink.util.*',
]

/** A project whose `main` has `env` and `args`, and runs `body`. */
export function kotlinProject(body, { members = '', imports = [], files = {}, flink } = {}) {
  const text = `package job
${[...IMPORTS, ...imports].map((name) => `import ${name}`).join('\n')}
fun main(args: Array<String>) {
val env = StreamExecutionEnvironment.getExecutionEnvironment()
${body}
env.execute()
}
${members}
`
  return { 'pom.xml': pom(flink), 'src/main/kotlin/job/Job.kt': text, ...files }
}

export async function kotlinJob(body, options = {}) {
  const { args, env = {}, scenario } = options
  return (await runProject(kotlinProject(body, options), { main: 'job.JobKt', args, env, scenario })).jobs[0]
}

/** The files of a folder under `fixtures/kotlin`, by their paths in a project. */
export function kotlinFixtures(folder) {
  const pathOf = (file) => `src/main/${file.endsWith('.java') ? 'java' : 'kotlin'}/${folder}/${file}`
  return Object.fromEntries(
    Object.entries(fixtureFiles(`kotlin/${folder}`)).map(([file, text]) => [pathOf(file), text]),
  )
}

/** Each function with a comment above it is one idiom, and the comment is what Kotlin returns from it. */
export const idioms = Object.values(kotlinFixtures('idioms')).flatMap((text) =>
  [...text.matchAll(/^\/\/ (.*)\n(?:@.*\n)*fun (\w+)\(/gm)].map(([, result, name]) => ({
    call: `${/^package (.*)/m.exec(text)[1]}.${name}()`,
    result,
  })),
)

/** Each class with a comment above it, which is the type that Flink 1.20 makes of it. */
export const stateTypes = [
  ...Object.values(kotlinFixtures('types'))[0].matchAll(/^\/\/ (.*)\n(?:@.*\n)*[\w ]*class (\w+)/gm),
].map(([, type, name]) => ({ name, type }))
