import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runGit, tryGit } from '../git'
import { memoize } from '../../model/memoize'

const FETCH_TIMEOUT_MS = 120_000

/** Most clones show that they are whole without a process being started. */
function isPlainlyWhole(root: string): boolean {
  try {
    return (
      !process.env.GIT_DIR && !/promisor|partialclone|include/i.test(readFileSync(join(root, '.git/config'), 'utf8'))
    )
  } catch {
    return false
  }
}

const promisorRemote = memoize((root: string): string | undefined => {
  if (isPlainlyWhole(root)) return undefined
  const setting = tryGit(root, ['config', '--get-regexp', '^(remote\\..*\\.promisor|extensions\\.partialclone)$'])
  const match = /^remote\.(.*)\.promisor true$|^extensions\.partialclone (.*)$/m.exec(setting ?? '')
  return match?.[1] ?? match?.[2]
})

/** Git fetches a partial clone's missing blobs with one request each, and dies if it cannot. This asks in batches. */
export class MissingBlobs {
  private readonly remote: string | undefined
  private readonly missing = new Set<string>()
  private refused = false

  constructor(
    private readonly root: string,
    commit: string,
  ) {
    this.remote = promisorRemote(root)
    if (this.remote === undefined) return
    const objects = tryGit(root, ['rev-list', '--objects', '--no-object-names', '--missing=print', `${commit}^{tree}`])
    for (const line of objects?.split('\n') ?? []) if (line.startsWith('?')) this.missing.add(line.slice(1))
  }

  /** Only a partial clone lacks blobs. */
  get isPossible(): boolean {
    return this.remote !== undefined
  }

  /** Those of these blobs that can be read, after fetching what is missing. */
  obtain(ids: readonly string[]): string[] {
    const wanted = ids.filter((id) => this.missing.has(id))
    if (wanted.length > 0 && this.remote !== undefined && !this.refused) {
      // The command that git's own promisor-remote.c runs.
      const fetch = ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', '--no-tags', '--no-write-fetch-head']
      const { ok } = runGit(
        this.root,
        [...fetch, '--recurse-submodules=no', '--filter=blob:none', '--stdin', '--end-of-options', this.remote],
        { input: `${wanted.join('\n')}\n`, timeoutMs: FETCH_TIMEOUT_MS },
      )
      if (ok) for (const id of wanted) this.missing.delete(id)
      else this.refused = true
    }
    return ids.filter((id) => !this.missing.has(id))
  }
}
