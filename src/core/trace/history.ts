import { compareJobs } from '../../compare/compare-jobs'
import type { Job } from '../../model/job'
import type { Move, TraceMatch, TraceReport } from '../../model/trace'
import { changedPaths } from '../../repo/changes'
import { CommitStore } from '../../repo/stores/commit-store'
import { tryGit } from '../../repo/git'
import { StoredTree } from '../../repo/stored-tree'
import type { FileTree } from '../../repo/tree'
import { WorkingStore } from '../../repo/stores/working-store'
import type { Settings } from '../configure/settings'
import { openSide } from '../open-side'
import { Change } from '../reach/change'
import { mayMatter } from '../reach/relevance'
import type { Side } from '../side'
import { pairExecutions, sourcesOf } from '../upgrade/pair-programs'
import { scopeOf } from '../upgrade/scope'
import type { Hit } from './clues'
import { searchProgram } from './search'

const MAX_COMMITS = 1000

interface Version {
  tree: FileTree
  commit?: Move['commit']
}

/**
 * Walks back along first parents to the last change after which an operator no longer fits. Only the jobs that each
 * step changes need a look. Undefined for a tree that has no history.
 */
export async function searchHistory(
  start: FileTree,
  settings: Settings,
  hitsIn: (job: Job) => Hit[],
): Promise<Omit<TraceReport, 'schemaVersion'> | undefined> {
  const store = start instanceof StoredTree ? start.store : undefined
  if (!(store instanceof CommitStore || store instanceof WorkingStore)) return undefined
  const commits = firstParents(store.root, store instanceof CommitStore ? store.commit : 'HEAD')
  const quietly = { ...settings, options: { ...settings.options, onProgress: undefined } }
  const { onProgress } = settings.options

  let newer: Version = { tree: start }
  let matches: TraceMatch[] = []
  let searched = 0
  for (const commit of commits) {
    const tree = new StoredTree(commit.id.slice(0, 10), new CommitStore(store.root, commit.id, store.prefix))
    matches = await searchStep(tree, newer, quietly, hitsIn)
    searched++
    onProgress?.({ done: matches.length > 0 ? commits.length : searched, total: commits.length })
    if (matches.length > 0) break
    newer = { tree, commit }
  }
  const shallow = tryGit(store.root, ['rev-parse', '--is-shallow-repository']) === 'true'
  return {
    matches,
    history: { commits: searched, complete: searched < MAX_COMMITS && !shallow && matches.length === 0 },
  }
}

function firstParents(root: string, from: string): NonNullable<Move['commit']>[] {
  const options = ['--first-parent', '--no-show-signature', `--max-count=${MAX_COMMITS}`, '--format=%H %cs %s']
  const lines = tryGit(root, ['log', ...options, from, '--'])?.split('\n') ?? []
  return lines.map((line) => {
    const [id = '', date = '', ...subject] = line.split(' ')
    return { id, date, subject: subject.join(' ') }
  })
}

async function searchStep(
  older: FileTree,
  newer: Version,
  settings: Settings,
  hitsIn: (job: Job) => Hit[],
): Promise<TraceMatch[]> {
  const changed = changedPaths(older, newer.tree).filter(mayMatter)
  if (changed.length === 0) return []
  const open = (tree: FileTree): Promise<Side> => openSide({ tree }, settings.configuration)
  const [base, head] = [await open(older), await open(newer.tree)]
  const sources = sourcesOf(base, head)
  const comparison = { sources, settings, stored: { base: false, head: false } }
  return scopeOf(base, head, comparison, new Change(changed, older, newer.tree)).touched.flatMap((pair) =>
    (pair.base ? searchProgram(pair.base, older.label, hitsIn) : []).flatMap(({ match, hit, job, scenario }) => {
      const jobs = pairExecutions(pair.base?.run(scenario).jobs ?? [], pair.head?.run(scenario).jobs ?? [], sources)
      const after = jobs.find((each) => each.base === job)?.head
      const { pairs = [] } = after ? compareJobs(job, after, 'savepoint', sources) : {}
      const successor = pairs.find((each) => each.base === hit.operator)?.head
      if (after && hitsIn(after).some(({ operator }) => operator === successor)) return []
      return {
        ...match,
        movedBy: { commit: newer.commit, successor: successor && { name: successor.name, id: successor.id } },
      }
    }),
  )
}
