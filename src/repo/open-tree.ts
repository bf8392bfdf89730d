import { existsSync, realpathSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { InputError } from '../model/errors'
import { CommitStore } from './stores/commit-store'
import type { FileStore } from './stores/content'
import { FolderStore } from './stores/folder-store'
import { git, runGit, tryGit } from './git'
import { findRepository, revisionFinder } from './revisions'
import { StoredTree } from './stored-tree'
import type { FileTree } from './tree'
import { WorkingStore } from './stores/working-store'

const DEFAULT_BRANCHES = [
  'refs/remotes/origin/HEAD',
  'refs/remotes/origin/main',
  'refs/remotes/origin/master',
  'refs/heads/main',
  'refs/heads/master',
  'refs/heads/trunk',
  'refs/heads/develop',
]

/** A folder, or else a revision of the repository around `cwd`. A revision's paths start at the repository's root. */
export function openTree(revisionOrFolder: string, cwd: string, find = revisionFinder(cwd)): FileTree {
  const name = JSON.stringify(revisionOrFolder)
  const folder = resolve(cwd, revisionOrFolder)
  if (revisionOrFolder !== '' && isFolder(folder)) return new StoredTree(revisionOrFolder, folderStore(folder))
  const repository = find(revisionOrFolder)
  if ('problem' in repository) {
    throw new InputError(`${name} is not a folder, and cannot be a git revision here: ${repository.problem}`)
  }
  const { commit } = repository
  if (commit === undefined) throw new InputError(`${name} is neither a folder nor a git revision${shallowHint(cwd)}`)
  return new StoredTree(revisionOrFolder, new CommitStore(repository.root, commit))
}

/** The whole working tree around `cwd`. In a bare repository that is HEAD, and outside any it is `cwd` itself. */
export function openWorkingTree(cwd: string): FileTree {
  const repository = findRepository(cwd, 'HEAD')
  if ('problem' in repository) return openTree('.', cwd)
  if (repository.hasWorkingTree) return new StoredTree('the working tree', new WorkingStore(repository.root))
  const { commit } = repository
  if (commit === undefined) throw new InputError('this bare repository has no commit at HEAD: name a revision')
  return new StoredTree('HEAD', new CommitStore(repository.root, commit))
}

/** The id of the merge-base of `head` and the default branch. */
export function defaultBase(cwd: string, head = 'HEAD'): string {
  const refs = runGit(cwd, ['for-each-ref', '--format=%(refname)', ...DEFAULT_BRANCHES])
  if (!refs.ok) throw new InputError(`name the version to compare with in --base: ${refs.problem}`)
  const existing = refs.output.toString().split('\n')
  const branch = DEFAULT_BRANCHES.find((ref) => existing.includes(ref)) ?? onlyBranch(cwd)
  if (branch === undefined) throw new InputError('found no default branch: name the version to compare with in --base')
  const base = tryGit(cwd, ['merge-base', '--end-of-options', branch, head])
  if (base !== undefined) return base
  const short = branch.replace(/^refs\/\w+\//, '')
  throw new InputError(`${head} and ${short} have no commit in common${shallowHint(cwd)}: name a version in --base`)
}

/** A tree cut down to the sub-folder of its repository that `other` is, so that their paths agree. */
export function scopedLike(tree: FileTree, other: FileTree | undefined): FileTree {
  if (!(tree instanceof StoredTree && other instanceof StoredTree)) return tree
  const [{ store }, { store: scope }] = [tree, other]
  if (!(store instanceof CommitStore && scope instanceof WorkingStore)) return tree
  if (scope.prefix === '' || scope.root !== store.root) return tree
  const scoped = new CommitStore(store.root, store.commit, scope.prefix)
  // A folder that the commit lacks is a copy of the whole project, not a part of it.
  return scoped.list().size > 0 ? new StoredTree(tree.label, scoped) : tree
}

function onlyBranch(cwd: string): string | undefined {
  const branches = git(cwd, ['for-each-ref', '--count=2', '--format=%(refname)', 'refs/heads']).split('\n')
  return branches.length === 1 && branches[0] !== '' ? branches[0] : undefined
}

function shallowHint(cwd: string): string {
  return tryGit(cwd, ['rev-parse', '--is-shallow-repository']) === 'true' ? ' in this shallow clone' : ''
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

function folderStore(folder: string): FileStore {
  const repository = isBelowGit(realpathSync(folder)) ? findRepository(folder) : undefined
  if (!repository || 'problem' in repository || !repository.hasWorkingTree) return new FolderStore(folder)
  // Whoever names an ignored folder means its files.
  const ignored = repository.prefix !== '' && runGit(folder, ['check-ignore', '--quiet', '.']).ok
  return ignored ? new FolderStore(folder) : new WorkingStore(repository.root, repository.prefix)
}

function isBelowGit(folder: string): boolean {
  return existsSync(join(folder, '.git')) || (dirname(folder) !== folder && isBelowGit(dirname(folder)))
}
