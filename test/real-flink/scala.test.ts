import { execFileSync } from 'node:child_process'
import { delimiter, join } from 'node:path'
import { temporaryFolder } from '../support/folders'
import { scalaFixtures, scalaIdioms } from '../support/scala-job'
import { flink } from './support/flink'
import { graphOf, modelsFromSource } from './support/graphs'
import { jdkTool } from './support/jvm'
import { classPathOf } from './support/maven'

const { 'Scala3.scala': scala3Idioms, ...scala2Idioms } = scalaFixtures('idioms')
const jobs = scalaFixtures('jobs')

function java(classPath, ...words) {
  const options = ['-XX:TieredStopAtLevel=1', '-cp', classPath.join(delimiter)]
  return execFileSync(jdkTool('java'), [...options, ...words], { encoding: 'utf8' })
}

describe.each([
  {
    scala: "Scala 2.12 on Flink's Scala API",
    compiler: ['org.scala-lang:scala-compiler:2.12.20', 'scala.tools.nsc.Main'],
    libraries: ['org.scala-lang:scala-library:2.12.20', 'org.apache.flink:flink-streaming-scala_2.12:1.20.3'],
    version: '1.20',
    parallelisms: [1, 3],
    idioms: scala2Idioms,
    job: 'Everything.scala',
    main: 'jobs.Everything',
  },
  {
    scala: 'Scala 3 on flink-scala-api',
    compiler: ['org.scala-lang:scala3-compiler_3:3.3.7', 'dotty.tools.dotc.Main'],
    libraries: ['org.flinkextended:flink-scala-api-2_3:2.2.4'],
    version: '2.2',
    // The library keeps type information across class loaders, so a JVM can build the job only once.
    parallelisms: [3],
    idioms: { 'Scala3.scala': scala3Idioms },
    job: 'Totals.scala',
    main: 'jobs.totals',
  },
])('$scala', ({ compiler: [compiler, compilerMain], libraries, version, parallelisms, idioms, job, main }) => {
  const own = scalaIdioms.filter(({ file }) => file in idioms)
  let lab, classes

  beforeAll(() => {
    lab = flink(version, libraries)
    const printing = own.map(({ call }) => `print(${call} + "\\n")`).join('; ')
    const files = {
      ...idioms,
      [job]: jobs[job],
      'Main.scala': `object Main { def main(args: Array[String]): Unit = { ${printing} } }`,
    }
    const folder = temporaryFolder(files)
    classes = temporaryFolder()
    const sources = Object.keys(files).map((file) => join(folder, file))
    java(
      classPathOf([compiler]),
      compilerMain,
      '-nowarn',
      '-cp',
      lab.classPath.join(delimiter),
      '-d',
      classes,
      ...sources,
    )
  })

  test('Scala returns from each idiom what its comment says', () => {
    const printed = java([classes, ...lab.classPath], 'Main')
    expect(printed.trimEnd().split('\n')).toEqual(own.map(({ result }) => result))
  })

  test.each(parallelisms)("the graph is Flink's at a default parallelism of %i", async (parallelism) => {
    const modelOf = await modelsFromSource({ 'pom.xml': lab.pom, [`src/main/scala/${job}`]: jobs[job] })
    const recorded = await lab.record({ classPath: [classes], main, parallelism })
    expect(graphOf(modelOf({ main, parallelism }))).toEqual(graphOf(recorded))
  })
})
