// Runs the manual's commands as they are written, in a repository that has what they name.
import { spawnSync } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { cli, PROJECT } from '../support/cli'
import { temporaryRepository } from '../support/git'
import { javaMain, POM } from '../support/java-files'
import { pages } from './pages'

/** The tests themselves, and what needs a JDK: test/real-flink runs `record`. */
const RUN_ELSEWHERE = /^(\w+=\S+ )*npm |^flink-state-guard record /

const commands = pages
  .flatMap(({ text }) => [...text.matchAll(/^```sh\r?\n([^]*?)^```/gm)])
  .flatMap(([, block]) => block.split('\n').map((line) => line.replace(/ (#|>) .*/, '').trim()))
  .filter((line) => line !== '' && !RUN_ELSEWHERE.test(line))

/** The job that wrote the savepoint `1.20-canonical`, as far as its uids go. */
const job = (uid) =>
  javaMain(
    'Shop',
    `env.fromSequence(0, 9).uid("numbers").keyBy(n -> n).reduce(Long::sum).uid("${uid}").map(n -> n).uid("unkeyed");`,
  )

function repositoryOfTheManual() {
  const { root, git, commit, write } = temporaryRepository({ ...POM, ...job('keyed') })
  for (const name of ['tags/v1.4', 'tags/v1.4.0', 'remotes/origin/main']) git('update-ref', `refs/${name}`, 'HEAD')
  git('tag', 'v1.5', commit(job('renamed')))
  const model = (side) => cli(root, 'graph', side, '--format', 'json').stdout
  write({ 'deployed.json': model('v1.4'), 'head.json': model('v1.5') })
  for (const [name, fixture] of Object.entries({ 'savepoint-3f2a': '1.20-canonical', SAVEPOINT: '1.20-kafka' }))
    cpSync(join(PROJECT, 'test/fixtures/savepoints', fixture), join(root, name), { recursive: true })
  return root
}

const root = repositoryOfTheManual()

test.each([...new Set(commands)])('%s', (command) => {
  const [program, ...words] = command.split(/ +/).map((word) => (word === 'path/to/clone' ? root : word))
  const { status, stdout, stderr } =
    program === 'node' ? spawnSync(process.execPath, words, { cwd: PROJECT, encoding: 'utf8' }) : cli(root, ...words)
  // 1 is a verdict, and 2 is a command that could not run.
  expect([status === 1 && words[0] === 'check' ? 0 : status, stderr]).toEqual([0, ''])
  expect(stdout).toMatch(/\w/)
})
