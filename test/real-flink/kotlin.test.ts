import { execFileSync } from 'node:child_process'
import { delimiter, join } from 'node:path'
import { temporaryFolder } from '../support/folders'
import { idioms, kotlinFixtures, stateTypes } from '../support/kotlin-job'
import { flink } from './support/flink'
import { graphOf, modelsFromSource } from './support/graphs'
import { jdkTool } from './support/jvm'
import { classPathOf } from './support/maven'

const KOTLIN = '2.2.21'

const PROBE = `
import org.apache.flink.api.common.typeinfo.*
import org.apache.flink.api.java.typeutils.*

fun describe(type: TypeInformation<*>): String = when (type) {
    is PojoTypeInfo -> type.fieldNames.map { "$it: " + describe(type.getTypeAt<Any>(it)) }.joinToString(", ", "pojo(", ")")
    is GenericTypeInfo -> "kryo"
    is EnumTypeInfo<*> -> "enum"
    is BasicArrayTypeInfo<*, *> -> "Array"
    is ListTypeInfo<*> -> "List"
    else -> type.toString()
}

fun main(args: Array<String>) =
    if (args.isEmpty()) listOf(${idioms.map(({ call }) => call).join()}).forEach(::println)
    else args.forEach { println(describe(TypeInformation.of(Class.forName("types.$it")))) }
`

const jobs = kotlinFixtures('jobs')
let lab, classes

function java(classPath, ...words) {
  const options = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-cp', classPath.join(delimiter)]
  return execFileSync(jdkTool('java'), [...options, ...words], { encoding: 'utf8', stdio: 'pipe' })
}

const probe = (...args) =>
  java([classes, ...lab.classPath], 'ProbeKt', ...args)
    .trimEnd()
    .split(/\r?\n/)

// The compiler is slow to start, so one run compiles everything.
beforeAll(() => {
  lab = flink('1.20', [`org.jetbrains.kotlin:kotlin-stdlib:${KOTLIN}`])
  classes = temporaryFolder()
  const files = { ...jobs, ...kotlinFixtures('idioms'), ...kotlinFixtures('types'), 'Probe.kt': PROBE }
  const folder = temporaryFolder(files)
  const sources = Object.keys(files).map((path) => join(folder, path))
  const output = ['-cp', [classes, ...lab.classPath].join(delimiter), '-d', classes]
  const compiler = classPathOf([`org.jetbrains.kotlin:kotlin-compiler-embeddable:${KOTLIN}`])
  const options = ['-no-stdlib', '-no-reflect', '-nowarn', '-jvm-target', '17']
  java(compiler, 'org.jetbrains.kotlin.cli.jvm.K2JVMCompiler', ...options, ...output, ...sources)
  const javaFiles = sources.filter((path) => path.endsWith('.java'))
  execFileSync(jdkTool('javac'), [...output, ...javaFiles], { stdio: 'pipe' })
})

test('Kotlin returns from each idiom what its comment says', () => {
  expect(probe()).toEqual(idioms.map(({ result }) => result))
})

test('Flink makes of each class the type that its comment says', () => {
  const types = probe(...stateTypes.map(({ name }) => name))
  expect(stateTypes.map(({ name }, index) => ({ name, type: types[index] }))).toEqual(stateTypes)
})

test.each([
  { main: 'jobs.ShopKt' },
  { main: 'jobs.Steps', parallelism: 3 },
  { main: 'jobs.Launcher' },
  { main: 'jobs.Launcher', args: ['3'] },
])('the model of %j from source is the recorded one', async (program) => {
  const modelOf = await modelsFromSource({ ...jobs, 'pom.xml': lab.pom })
  expect(graphOf(modelOf(program))).toEqual(graphOf(await lab.record({ ...program, classPath: [classes] })))
})
