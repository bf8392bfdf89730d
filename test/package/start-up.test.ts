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
/** A name that only this part of the program has. */
const PARTS = {
  check: 'function changedPaths(',
  rules: 'function judgeUpgrade(',
  builds: 'function withImportedBoms(',
  xml: 'XMLParser',
  yaml: 'YAMLParseError',
  flink: 'function describeJob(',
  java: 'tree-sitter-java.wasm',
  kotlin: 'tree-sitter-kotlin.wasm',
  python: 'tree-sitter-python.wasm',
  scala: 'Scala213Source3',
  plans: 'function translatePlan(',
}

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

/** Which of these parts are in the chunks that a run loads, which are the chunks that it caches. */
function partsLoadedFor(head: string) {
  const cache = temporaryFolder()
  check(head, cache)
  const chunks = cachedFiles(cache).map((path) => join(dirname(CLI), path.replace(/.*[/\\]|\.cache$/g, '')))
  return partsIn(chunks)
}

function partsIn(chunks: string[]) {
  const code = chunks.map((chunk) => readFileSync(chunk, 'utf8')).join('\n')
  return Object.keys(PARTS).filter((part) => code.includes(PARTS[part]))
}

test('the bundle has every part', () => {
  const chunks = readdirSync(dirname(CLI)).filter((name) => name.endsWith('.js'))
  expect(partsIn(chunks.map((name) => join(dirname(CLI), name)))).toEqual(Object.keys(PARTS))
})

test('a change that touches no job loads no rule, parser or model', () => {
  expect(partsLoadedFor(readmeChanged)).toEqual(['check'])
})

test('a Java job loads no other language', () => {
  expect(partsLoadedFor(jobChanged)).toEqual(['check', 'rules', 'builds', 'xml', 'flink', 'java'])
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
