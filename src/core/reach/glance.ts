import { SOURCE_ENDINGS } from '../../model/languages'
import { CommitStore } from '../../repo/stores/commit-store'
import { runGit } from '../../repo/git'
import { StoredTree } from '../../repo/stored-tree'
import type { FileTree } from '../../repo/tree'
import { WorkingStore } from '../../repo/stores/working-store'

/** The size of a listing of about 500 files. */
const SMALL_LISTING_BYTES = 40_000

const FLINK_WORDS = ['org.apache.flink', 'pyflink', 'flinkVersion']
const JOB_FILES = [...SOURCE_ENDINGS, '.json']

/**
 * Whether a tree plainly has no Flink job, which usually means that the check was pointed at the wrong place. A large
 * repository gets the benefit of the doubt, since looking would cost more than the rest of the run.
 */
export function plainlyLacksFlink(tree: FileTree): boolean {
  return !isLargeRepository(tree) && tree.search(FLINK_WORDS, JOB_FILES).length === 0
}

function isLargeRepository(tree: FileTree): boolean {
  const store = tree instanceof StoredTree ? tree.store : undefined
  if (!(store instanceof CommitStore || store instanceof WorkingStore)) return false
  const list =
    store instanceof CommitStore ? ['ls-tree', '-r', '--name-only', '--full-tree', store.commit] : ['ls-files']
  const within = store.prefix === '' ? [] : ['--', `:(literal)${store.prefix}`]
  return runGit(store.root, [...list, ...within], { maxBytes: SMALL_LISTING_BYTES }).overflowed
}
