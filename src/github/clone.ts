import { InputError } from '../model/errors'
import { git, runGit, tryGit } from '../repo/git'
import { findRepository, resolveCommit } from '../repo/revisions'

const FETCH_TIMEOUT_MS = 600_000
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-auto-gc']
const EVERY_REF = ['+refs/heads/*:refs/remotes/origin/*', 'refs/tags/*:refs/tags/*']

/** The repository's objects on this runner. It fetches the commits that the checkout left out, and no more. */
export class Clone {
  /** Why the last fetch failed, if it did. */
  problem?: string

  private constructor(
    readonly root: string,
    private readonly remotes: string[],
    private empty: boolean,
  ) {}

  /** The workspace's checkout, or else a new repository in a folder from `makeFolder`. */
  static open(workspace: string, repositoryUrl: string, makeFolder: () => string): Clone {
    const found = findRepository(workspace)
    // The checkout may be of a fork, which lacks the target branch.
    if ('root' in found && found.prefix === '') return new Clone(workspace, ['origin', repositoryUrl], false)
    const root = makeFolder()
    git(root, ['init', '--quiet', '--bare'])
    return new Clone(root, [repositoryUrl], true)
  }

  /** A file's text, if its commit is here. */
  read(commit: string, path: string): string | undefined {
    return this.commitOf(commit) && tryGit(this.root, ['cat-file', 'blob', `${commit}:${path}`])
  }

  /** Whether these commits are here, after fetching those that were not. */
  obtain(...commits: string[]): boolean {
    const missing = commits.filter((commit) => this.commitOf(commit) === undefined)
    return missing.length === 0 || this.fetchTips(missing)
  }

  require(...commits: string[]): void {
    if (!this.obtain(...commits)) throw this.fetchFailure(commits.map((id) => id.slice(0, 10)).join(' and '))
  }

  /** `HEAD^` fails in a shallow clone, but the commit itself still names its parents. */
  parents(commit: string): string[] {
    const [header = ''] = git(this.root, ['cat-file', 'commit', commit]).split('\n\n')
    return header.match(/(?<=^parent )\w+$/gm) ?? []
  }

  /** The commit that a user's revision names, here or on the server. */
  find(revision: string): string | undefined {
    const here = (): string | undefined => this.commitOf(revision) ?? this.commitOf(`origin/${revision}`)
    return here() ?? this.fetchNamed(revision.replace(/^origin\//, '')) ?? (this.deepen(EVERY_REF) ? here() : undefined)
  }

  /** Shallow history can hide the merge-base, or show an older one. */
  lacksHistory(): boolean {
    return this.empty || this.isShallow()
  }

  /** Fetches a branch and a commit with their whole history, and gives the branch's tip. */
  fetchHistory(branchOrCommit: string, commit: string): string | undefined {
    return this.deepen([branchOrCommit, commit]) ? this.commitOf('FETCH_HEAD') : undefined
  }

  mergeBase(one: string, other: string): string | undefined {
    return tryGit(this.root, ['merge-base', '--end-of-options', one, other])
  }

  fetchFailure(what: string): InputError {
    const problem = this.problem?.replace(/\.$/, '') ?? 'the histories share no commit'
    const denied = /authentication|username|not found|403|401/i.test(problem)
    const advice = denied ? '. The github-token needs the permission "contents: read"' : ''
    return new InputError(`could not fetch ${what}: ${problem}${advice}`)
  }

  /** Only what is here: a partial clone would otherwise fetch a missing commit with its whole history. */
  private commitOf(revision: string): string | undefined {
    return resolveCommit(this.root, revision, { env: { GIT_NO_LAZY_FETCH: '1' } })
  }

  private isShallow(): boolean {
    return git(this.root, ['rev-parse', '--is-shallow-repository']) === 'true'
  }

  private fetchNamed(name: string): string | undefined {
    // Anything else would be read as a refspec, which can overwrite a local branch.
    const plain = !name.startsWith('+') && runGit(this.root, ['check-ref-format', `refs/${name}`]).ok
    return plain && this.fetchTips([name]) ? this.commitOf('FETCH_HEAD') : undefined
  }

  /** A depth would cut a full clone's history short for the steps that follow. */
  private fetchTips(names: string[]): boolean {
    return this.fetch(this.lacksHistory() ? ['--depth=1'] : [], names)
  }

  private deepen(names: string[]): boolean {
    return this.fetch(this.isShallow() ? ['--unshallow'] : [], names)
  }

  private fetch(options: string[], names: string[]): boolean {
    return this.remotes.some((remote) => {
      const result = runGit(this.root, [...FETCH, ...options, '--', remote, ...names], { timeoutMs: FETCH_TIMEOUT_MS })
      this.problem = result.ok ? undefined : result.problem
      this.empty &&= !result.ok
      return result.ok
    })
  }
}
