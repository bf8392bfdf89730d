import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import { flinkJvmOptions } from '../../../src/artifacts/recorder/run-recorder'
import { atEnd, temporaryFolder } from '../../support/folders'
import { cacheFolder } from './cache'

export function jdkTool(name) {
  return process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', name) : name
}

export function javaSources(...names) {
  return names.map((name) => join(__dirname, '../java', `${name}.java`))
}

/**
 * Compiles and starts a `Server`, and gives a function that calls one of its methods. The JVM halts when its input
 * closes, so it outlives the tests in no case. `resources` are files for its class path.
 */
export function startServer({ main, sources, classPath, resources, options = [] }) {
  const classes = compiled([...javaSources('Server'), ...sources], classPath)
  const path = [temporaryFolder(resources), classes, ...classPath].join(delimiter)

  const jvmOptions = [
    ...flinkJvmOptions(),
    '-XX:+UseSerialGC',
    '-Xmx2g',
    `-Djava.io.tmpdir=${temporaryFolder()}`,
    ...options,
  ]
  const jvm = spawn(jdkTool('java'), [...jvmOptions, '-cp', path, `flinkstateguard.${main}`], {
    cwd: temporaryFolder(),
  })
  const closed = once(jvm, 'close')
  const pending = []
  let log = ''
  jvm.stderr.setEncoding('utf8').on('data', (text) => (log = (log + text).slice(-8000)))
  jvm.stdin.on('error', () => {})
  createInterface({ input: jvm.stdout }).on('line', (line) => {
    // The JVM prints its own warnings to the same stream.
    if (!line.startsWith('{"call":')) return
    const answer = JSON.parse(line)
    pending[answer.call](answer)
  })
  atEnd(() => jvm.stdin.end() && closed)

  const death = closed.then(([code]) => ({ error: `its JVM ended with code ${code}:\n${log}` }))
  return async (method, request = {}) => {
    const answered = new Promise((resolve) => pending.push(resolve))
    jvm.stdin.write(`${JSON.stringify({ call: pending.length - 1, method, request })}\n`)
    const { result, error } = await Promise.race([answered, death])
    if (error) throw new Error(`${main}.${method} failed: ${error}`)
    return result
  }
}

/** Several test files start the same server, so its classes are kept. A folder appears only once it is whole. */
function compiled(sources, classPath) {
  const path = classPath.join(delimiter)
  const folder = cacheFolder('classes', [path, ...sources.map((source) => readFileSync(source, 'utf8'))].join())
  if (existsSync(folder)) return folder
  mkdirSync(dirname(folder), { recursive: true })
  const draft = mkdtempSync(`${folder}-`)
  const flags = ['-J-XX:TieredStopAtLevel=1', '-encoding', 'UTF-8', '-nowarn', '-proc:none', '-cp', path, '-d', draft]
  execFileSync(jdkTool('javac'), [...flags, ...sources], { stdio: 'pipe' })
  renameSync(draft, folder)
  return folder
}
