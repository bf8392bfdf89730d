import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { setTimeout } from 'node:timers/promises'
import { version } from '../../package.json'
import { CLI, cli, cliJson, PROJECT } from '../support/cli'
import { temporaryFolder } from '../support/folders'
import { temporaryRepository } from '../support/git'
import { FILTER, javaMain, kafkaSink, pathOf, POM, TOTAL } from '../support/java-files'

const shop = (before = '', name = 'Shop') => javaMain(name, `lines${before}${TOTAL}.print();`)
const verdicts = ({ jobs }) => Object.fromEntries(jobs.map(({ main, verdict }) => [main.split('.').at(-1), verdict]))

function onBranch(files = { ...POM, ...shop() }) {
  const repository = temporaryRepository(files)
  repository.git('switch', '--quiet', '--create', 'feature')
  return repository
}

describe('check', () => {
  test('compares the working tree with the merge-base, from any folder', () => {
    const { root, git, commit, write } = onBranch({ ...POM, ...shop(), ...shop('', 'Other') })
    git('switch', '--quiet', 'main')
    commit(shop(FILTER, 'Other'))
    git('switch', '--quiet', 'feature')
    write(shop(FILTER))
    const report = cliJson(join(root, 'src'), 'check')
    expect([report.status, verdicts(report)]).toEqual([1, { Shop: 'breaks' }])
    expect(report.jobs[0].findings[0].location.path).toBe(pathOf('Shop'))
  })

  test('prints every format, and exits by --fail-on', () => {
    const { root, commit } = onBranch()
    commit(shop(FILTER))
    const run = (...options) => cli(root, 'check', '--base', 'HEAD^', '--head', 'HEAD', ...options)
    expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining('"total"'), stderr: '' })
    expect(run().stdout).not.toContain('\x1b')
    expect(run('--format', 'markdown', '--fail-on', 'never')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^### /),
    })
    expect(JSON.parse(run('--format', 'sarif').stdout).runs[0].results[0].level).toBe('error')
  })

  test('a change that touches no job is safe, and --job still reports that job', () => {
    const { root, write } = onBranch()
    write({ 'README.md': 'Shop' })
    expect(cliJson(root, 'check')).toMatchObject({ status: 0, verdict: 'safe', jobs: [] })
    expect(verdicts(cliJson(root, 'check', '--job', 'Shop'))).toEqual({ Shop: 'safe' })
  })

  test.each(['README.md', 'Main.java'])('with no Flink job, a change to %s is unknown and says why', (path) => {
    const { root, write } = onBranch({ 'Main.java': 'class Main { public static void main(String[] args) {} }' })
    write({ [path]: 'class Main { public static void main(String[] words) {} }' })
    expect(cli(root, 'check')).toMatchObject({ status: 0, stdout: expect.stringContaining('No Flink job') })
    expect(cliJson(root, 'check', '--fail-on', 'unknown')).toMatchObject({ status: 1, verdict: 'unknown' })
  })

  test('a file that does not parse makes only its job unknown', () => {
    const { root, write } = onBranch({ ...POM, ...shop(), ...shop('', 'Other') })
    write({ ...shop('.map(((('), ...shop(FILTER, 'Other') })
    expect(verdicts(cliJson(root, 'check'))).toEqual({ Other: 'breaks', Shop: 'unknown' })
  })

  test('a renamed main class is the same job, under either name', () => {
    const { root, write } = onBranch()
    write({ [pathOf('Shop')]: null, ...shop(FILTER, 'Store') })
    for (const options of [[], ['--job', 'Shop'], ['--job', 'com.example.Store']]) {
      expect(verdicts(cliJson(root, 'check', ...options))).toEqual({ Store: 'breaks' })
    }
  })

  test('--arg and --env settle the inputs', () => {
    const job = (strict) =>
      javaMain(
        'Shop',
        `if (ParameterTool.fromArgs(args).has("strict") || "on".equals(System.getenv("STRICT"))) lines = lines${strict}; lines${TOTAL}.print();`,
      )
    const { root, write } = onBranch({ ...POM, ...job('') })
    write(job(FILTER))
    const verdict = (...options) => cliJson(root, 'check', ...options).verdict
    expect(verdict('--arg=--other', '--env=STRICT=off')).toBe('safe')
    expect(verdict('--arg=--strict', '--env=STRICT=off')).toBe('breaks')
    expect(verdict('--arg=--other', '--env=STRICT=on')).toBe('breaks')
  })

  test('a pasted accept entry lets the change pass, and is listed', () => {
    const { root, write } = onBranch()
    write(shop(FILTER))
    const [{ acceptEntry }] = cliJson(root, 'check').jobs[0].findings
    write({
      '.flink-state-guard.yml': `accept:\n${acceptEntry}\n`,
      ...javaMain('Shop', `\n\nlines${FILTER}${TOTAL}.print();`),
    })
    expect(cli(root, 'check')).toMatchObject({ status: 0, stdout: expect.stringContaining('This change accepts') })
  })

  test("the head's exclusions apply, and are listed", () => {
    const { root, write } = onBranch({ ...POM, ...shop(), ...shop('', 'Other') })
    write({ '.flink-state-guard.yml': 'exclude: ["**/Shop.java"]', ...shop(FILTER) })
    expect(cli(root, 'check')).toMatchObject({ status: 0, stdout: expect.stringContaining('This change excludes') })
  })

  test("the example's command prints its report and exits 0", () => {
    const [, words] = /^node dist\/cli\.js (.*?)\r?$/m.exec(readFileSync(join(PROJECT, 'examples/README.md'), 'utf8'))
    expect(cli(PROJECT, ...words.split(' '))).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('setUidHash'),
    })
  })
})

test('audit lists hazards worst first, and collisions between jobs', () => {
  const writer = (name) => javaMain(name, `lines.sinkTo(${kafkaSink('"orders"')}).uid("out");`)
  const root = temporaryFolder({ ...POM, ...shop(), ...writer('A'), ...writer('B') })
  const report = cliJson(root, 'audit')
  expect([report.status, report.jobs.length, report.jobs[0].findings[0].outcome]).toEqual([1, 3, 'fenced'])
  expect(cliJson(root, 'audit', '--job', 'Shop')).toMatchObject({ status: 0, verdict: 'safe' })
  expect(cli(root, 'audit', '--job', 'Shop', '--fail-on', 'warning').status).toBe(1)
})

describe('graph', () => {
  test.each([
    ['text', 'total'],
    ['markdown', '| '],
    ['mermaid', 'flowchart'],
  ])('as %s', (format, expected) => {
    const root = temporaryFolder({ ...POM, ...shop() })
    expect(cli(root, 'graph', '--format', format)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(expected),
    })
  })

  describe('on a pipe', () => {
    const cwd = temporaryFolder({
      ...POM,
      ...javaMain('Shop', `for (int i = 0; i < 400; i++) lines${FILTER}.print();`),
    })
    const start = () => spawn(process.execPath, [CLI, 'graph', '--format', 'json'], { cwd })

    test('a slow reader gets all of it', async () => {
      const { stdout } = start()
      await once(stdout, 'readable')
      await setTimeout(200)
      expect(JSON.parse(await text(stdout)).jobs[0].operators).toHaveLength(801)
    })

    test('a reader that leaves causes no complaint', async () => {
      const child = start()
      child.stdout.destroy()
      expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]])
    })
  })
})

test('explain prints each rule that it lists', () => {
  const [, id, title] = /^(\S+) +(.*)/.exec(cli(PROJECT, 'explain').stdout)
  expect(cli(PROJECT, 'explain', id)).toMatchObject({ status: 0, stdout: expect.stringContaining(title) })
})

test('--version and --help', () => {
  expect(cli(PROJECT, '--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' })
  expect(cli(PROJECT, 'check', '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--fail-on') })
  expect(cli(PROJECT)).toMatchObject({ status: 2, stderr: expect.stringContaining('Usage:') })
})

describe('bad input exits 2 with one line that names it', () => {
  const { root } = onBranch({ ...POM, ...shop(), 'typo.yml': '\nexclud: []' })

  test.each([
    ['check --base no-such-branch', 'no-such-branch'],
    ['check --head no/such/folder', 'no/such/folder'],
    ['check --base gone.json', 'gone.json'],
    ['check --base pom.xml', 'pom.xml'],
    ['check --config gone.yml', 'gone.yml'],
    ['check --config typo.yml', 'typo.yml:2'],
    ['check --fail-on sometimes', 'sometimes'],
    ['check --format mermaid', 'mermaid'],
    ['check --default-parallelism 0', '--default-parallelism'],
    ['check --env NAME', 'NAME=VALUE'],
    ['check --bsae main', '--bsae'],
    ['check main', 'too many arguments'],
    ['chekc', 'chekc'],
    ['explain too-many-variant', '"too-many-variants"'],
    ['trace', 'text'],
  ])('%s', (words, named) => {
    const { status, stdout, stderr } = cli(root, ...words.split(' '))
    expect([status, stdout, stderr.split('\n')]).toEqual([2, '', [expect.stringContaining(named), '']])
    expect(stderr).not.toContain('internal error')
  })
})
