import { realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import { once } from '../model/memoize'
import { type GitOptions, printed, runGit, tryGit } from './git'

export interface Repository {
  /** The top of the working tree; for a bare repository, the folder that was asked about. */
  root: string
  /** The way from there to the folder that was asked about: empty, or ending in a slash. */
  prefix: string
  hasWorkingTree: boolean
  commit?: string
}

type Found = Repository | { problem: string }
export type RevisionFinder = (revision: string) => Found

const QUESTIONS = ['--is-inside-work-tree', '--show-cdup', '--show-prefix']

/** The repository around a folder, and in the same process the commit that `revision` names, if it names one. */
export function findRepository(folder: string, revision?: string): Found {
  const result = runGit(folder, ['rev-parse', ...QUESTIONS, ...(revision === undefined ? [] : verifying(revision))])
  const answers = printed(result).split('\n')
  const commit = revision !== undefined && result.ok ? commitId(answers.pop()) : undefined
  const repository = repositoryIn(answers, folder)
  return repository ? { ...repository, commit } : { problem: result.problem.replace(/ \(or any .*/, '') }
}

/** The same, with one process for all the `expected` revisions if each of them names a commit. */
export function revisionFinder(folder: string, expected: readonly string[] = []): RevisionFinder {
  const together = once((): Repository[] => {
    // `--verify` takes one revision, and without it a range would pass for two.
    if (expected.some((revision) => revision.includes('..'))) return []
    const asked = ['rev-parse', ...QUESTIONS, '--revs-only', '--end-of-options', ...expected.map(peeled)]
    const answers = tryGit(folder, asked)?.split('\n') ?? []
    const commits = answers.splice(-expected.length).map(commitId)
    const repository = repositoryIn(answers, folder)
    return repository && !commits.includes(undefined) ? commits.map((commit) => ({ ...repository, commit })) : []
  })
  return (revision) =>
    (expected.includes(revision) ? together()[expected.indexOf(revision)] : undefined) ??
    findRepository(folder, revision)
}

/** The id of the commit that a revision names. */
export function resolveCommit(cwd: string, revision: string, options?: GitOptions): string | undefined {
  return commitId(tryGit(cwd, ['rev-parse', ...verifying(revision)], options))
}

function repositoryIn([inside, up = '', prefix = '']: string[], folder: string): Repository | undefined {
  if (inside === 'false') return { root: resolve(folder), prefix: '', hasWorkingTree: false }
  return inside === 'true'
    ? { root: resolve(realpathSync.native(folder), up), prefix, hasWorkingTree: true }
    : undefined
}

function verifying(revision: string): string[] {
  return ['--quiet', '--verify', '--end-of-options', peeled(revision)]
}

function peeled(revision: string): string {
  return `${revision.replaceAll('\0', ' ')}^{commit}`
}

/** `^main` verifies too, and prints a negated id. */
function commitId(answer: string | undefined): string | undefined {
  return answer !== undefined && /^[0-9a-f]{40,}$/.test(answer) ? answer : undefined
}
