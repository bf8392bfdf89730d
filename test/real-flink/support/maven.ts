import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pomOf } from '../../support/pom'
import { cacheFolder } from './cache'

const DEPENDENCY_PLUGIN = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1'
const ATTEMPTS = 5
const PAUSE = 3000
const WORDS = [
  // Without -U, Maven remembers a download that failed and does not try it again.
  ...['-B', '-q', '-U', `${DEPENDENCY_PLUGIN}:build-classpath`, '-Dmdep.outputFile=class-path'],
  // A stalled download would otherwise be waited for half an hour. Maven 3.8 and 3.9 name this differently.
  ...['-Dmaven.wagon.rto=120000', '-Daether.connector.requestTimeout=120000'],
]
const QUICK_START = { ...process.env, MAVEN_OPTS: `-XX:TieredStopAtLevel=1 ${process.env.MAVEN_OPTS ?? ''}` }

/** The jars of these coordinates and of all that they need. Maven is asked once, and again if a jar has gone. */
export function classPathOf(coordinates) {
  const pom = pomOf(coordinates)
  const folder = cacheFolder('maven', pom)
  const listing = join(folder, 'class-path')
  const jars = () => readFileSync(listing, 'utf8').trim().split(delimiter)
  if (existsSync(listing) && jars().every((jar) => existsSync(jar))) return jars()

  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'pom.xml'), pom)
  for (let attempt = 1; ; attempt++) {
    const options = { cwd: folder, encoding: 'utf8', shell: process.platform === 'win32', env: QUICK_START }
    const maven = spawnSync('mvn', WORDS, options)
    if (maven.status === 0) return jars()
    if (maven.error || attempt === ATTEMPTS) {
      throw new Error(`Maven could not fetch ${coordinates.join(', ')}:\n${maven.error ?? maven.stdout + maven.stderr}`)
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, attempt * PAUSE)
  }
}
