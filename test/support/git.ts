import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { temporaryFolder, type Files, writeFiles } from './folders'

/** Runs git without the machine's own settings. */
export function gitIn(cwd: string, ...args: string[]) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'))
  const env = {
    ...Object.fromEntries(inherited),
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_CONFIG_GLOBAL: join(cwd, 'no-such-file'),
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
  return execFileSync('git', [...identity, ...args], { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim()
}

/** A real repository on the branch `main`, with `files` as its first commit if they are given. */
export function temporaryRepository(files?: Files) {
  const root = temporaryFolder()
  const git = (...args: string[]) => gitIn(root, ...args)
  const write = (changes: Files) => writeFiles(root, changes)
  /** Commits the whole working tree, and returns the commit's id. */
  const commit = (changes: Files = {}, message = 'Change') => {
    write(changes)
    git('add', '--all')
    git('commit', '--quiet', '--allow-empty', '--message', message)
    return git('rev-parse', 'HEAD')
  }
  git('init', '--quiet', '--initial-branch=main')
  if (files) commit(files, 'Start')
  return { root, git, write, commit }
}
