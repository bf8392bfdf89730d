// What a run loads, and the compiled code that `check` keeps between runs.
import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { CLI } from '../support/cli'
import { temporaryFolder } from '../support/folders'
import { temporaryRepository } from '../support/git'
import { FILTER, javaMain, POM, TOTAL } from '../support/java-files'

const repository = temporaryRepository({ ...POM, ...javaMain('Shop', `lines${TOTAL}.print();`) })
const jobChanged = repository.commit(javaMain('Shop', `lines${FILTER}${TOTAL}.print();`))
const readmeChanged = repository.commit({ 'README.md': 'Shop' })
const BREAKS = [1, 'This change loses Flink state in 1 job', '']

function check(head: string, cache: string, { cli = CLI, disabled = '', trace = '' } = {}) {
  const env = {
    ...process.env,
    FORCE_COLOR: '',
    XDG_CACHE_HOME: cache,
    NODE_DISABLE_COMPILE_CACHE: disabled,
    GIT_TRACE: trace,
  }
  const words = [cli, 'check', '--base', `${head}^`, '--head', head]
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd: repository.root, env, encoding: 'utf8' })
  return [status, stdout.split('\n')[0], stderr]
}

function cachedFiles(cache: string) {
  const paths = readdirSync(cache, { recursive: true, encoding: 'utf8' })
  return paths.filter((path) => path.endsWith('.cache')).map((path) => join(cache, path))
}

/** The sources in the chunks that a run loads, which are the chunks that it caches. */
function sourcesLoadedFor(head: string) {
  const cache = temporaryFolder()
  check(head, cache)
  const chunks = cachedFiles(cache).map((path) => join(dirname(CLI), path.replace(/.*[/\\]|\.cache$/g, '')))
  return chunks.flatMap((chunk) => readFileSync(chunk, 'utf8').match(/(?<=^\/\/ )(src|node_modules)\/.*/gm) ?? [])
}

test('a change that touches no job loads no rule, parser or model', () => {
  const sources = sourcesLoadedFor(readmeChanged)
  expect(sources).toContain('src/core/check.ts')
  expect(sources.filter((path) => /^src\/(rules|languages|evaluate|flink|repo\/builds)\/|yaml|xml/.test(path))).toEqual(
    [],
  )
})

test('a Java job loads no other language', () => {
  const sources = sourcesLoadedFor(jobChanged)
  expect(sources).toContain('src/languages/java/index.ts')
  expect(sources.filter((path) => /\/(scala|kotlin|python|plan)\/index\.ts$|scalameta/.test(path))).toEqual([])
})

test('a check of a small project starts one git process for each kind of question', () => {
  const trace = join(temporaryFolder(), 'trace')
  expect(check(jobChanged, temporaryFolder(), { trace })).toEqual(BREAKS)
  const commands = readFileSync(trace, 'utf8').match(/(?<=built-in: git )\S+/g)
  expect(commands).toEqual(['rev-parse', 'diff-tree', 'ls-tree', 'cat-file'])
})

describe('the code cache', () => {
  test('is used by the next run, and made again where it is damaged', () => {
    const cache = temporaryFolder()
    const written = () => cachedFiles(cache).map((path) => statSync(path).mtimeMs)
    expect(check(jobChanged, cache)).toEqual(BREAKS)
    const first = written()
    expect([check(jobChanged, cache), written()]).toEqual([BREAKS, first])

    for (const path of cachedFiles(cache)) writeFileSync(path, readFileSync(path).fill(1, 200, 400))
    const damaged = written()
    expect(check(jobChanged, cache)).toEqual(BREAKS)
    expect(written().filter((time, index) => time === damaged[index])).toEqual([])
  })

  test('is not taken for other code of the same length', () => {
    const [cache, copy] = [temporaryFolder(), temporaryFolder()]
    check(readmeChanged, cache)
    cpSync(dirname(CLI), copy, { recursive: true })
    writeFileSync(
      join(copy, 'start.js'),
      readFileSync(join(copy, 'start.js'), 'utf8').replace('touches no', 'TOUCHES NO'),
    )
    expect(check(readmeChanged, cache, { cli: join(copy, 'cli.js') })[1]).toBe('This change TOUCHES NO Flink job')
  })

  test('can be switched off, and is done without where it cannot be written', () => {
    const cache = temporaryFolder({ file: '' })
    expect(check(jobChanged, cache, { disabled: '1' })).toEqual(BREAKS)
    expect(check(jobChanged, join(cache, 'file'))).toEqual(BREAKS)
    expect(readdirSync(cache)).toEqual(['file'])
  })
})
