import { TOO_LARGE, type Content } from './content'
import { runGit } from '../git'
import { MAX_FILE_BYTES, MEGABYTE } from '../limits'
import { MissingBlobs } from './partial-clone'
import { runGitSpooled } from './spool'

export const MAX_BATCH = 4096
const MOST_THROUGH_A_PIPE = 500
const CACHE_BYTES = 96 * MEGABYTE
const LINE_FEED = 10
const HEADER_BYTES = 100
const MISSING = { skipped: 'this clone lacks its content, and git could not fetch it' }

// An id names its content in any repository, so both sides of a check share one cache.
const cache = new Map<string, Buffer>()
let cachedBytes = 0

function remember(id: string, bytes: Buffer): void {
  cache.set(id, bytes)
  cachedBytes += bytes.length
  if (cachedBytes <= CACHE_BYTES) return
  for (const [oldest, { length }] of cache) {
    if (cachedBytes <= CACHE_BYTES / 2) break
    cache.delete(oldest)
    cachedBytes -= length
  }
}

/** Reads the blobs of one commit, many to a git process. */
export class BlobReader {
  private missing?: MissingBlobs
  private readonly expected: string[] = []
  private readonly unreadable = new Map<string, Content>()

  constructor(
    private readonly root: string,
    private readonly commit: string,
  ) {}

  known(id: string): Content | undefined {
    return cache.get(id) ?? this.unreadable.get(id)
  }

  /** Blobs of any commit that the next git process may as well read too. */
  expect(ids: readonly string[]): void {
    this.expected.push(...ids)
  }

  /** The content of each blob, in the same order. */
  read(ids: readonly string[]): Content[] {
    const known = ids.map((id) => this.known(id))
    const wanted = [...new Set(ids.filter((_, index) => !known[index]))]
    const loaded = new Map<string, Buffer>()
    if (wanted.length > 0) {
      this.missing ??= new MissingBlobs(this.root, this.commit)
      const along = this.missing.isPossible ? [] : this.expected.splice(0).filter((id) => !this.known(id))
      this.load([...new Set([...this.missing.obtain(wanted), ...along])], loaded)
      for (const [id, bytes] of loaded) remember(id, bytes)
      for (const id of wanted) if (!loaded.has(id) && !this.unreadable.has(id)) this.unreadable.set(id, MISSING)
    }
    return ids.map((id, index) => known[index] ?? loaded.get(id) ?? this.unreadable.get(id) ?? MISSING)
  }

  /** The same for files, in batches. */
  *contents(paths: readonly string[], idOf: (path: string) => string): Iterable<[string, Content]> {
    for (let start = 0; start < paths.length; start += MAX_BATCH) {
      const batch = paths.slice(start, start + MAX_BATCH)
      const contents = this.read(batch.map(idOf))
      yield* batch.map((path, index): [string, Content] => [path, contents[index] as Content])
    }
  }

  private load(ids: readonly string[], loaded: Map<string, Buffer>): void {
    if (ids.length === 0) return
    const { output, overflowed } = this.catFile('--batch', ids)
    if (overflowed) {
      this.loadBySize(ids, loaded)
      return
    }
    for (let at = 0, end; (end = output.indexOf(LINE_FEED, at)) >= 0;) {
      const [id = '', type, size] = output.toString('latin1', at, end).split(' ')
      at = end + 1
      if (type !== 'blob') continue
      const contentEnd = at + Number(size)
      if (contentEnd > output.length) break
      if (Number(size) > MAX_FILE_BYTES) this.unreadable.set(id, TOO_LARGE)
      else loaded.set(id, output.subarray(at, contentEnd))
      at = contentEnd + 1
    }
  }

  /** Sizes cost a process of their own, so they are asked for only once a batch has proved too large. */
  private loadBySize(ids: readonly string[], loaded: Map<string, Buffer>): void {
    let batch: string[] = []
    let batchBytes = 0
    const listing = this.catFile('--batch-check', ids).output.toString()
    for (const [, id = '', digits] of listing.matchAll(/^(\w+) blob (\d+)$/gm)) {
      const size = Number(digits)
      if (size > MAX_FILE_BYTES) {
        this.unreadable.set(id, TOO_LARGE)
        continue
      }
      if (batchBytes + size > MAX_FILE_BYTES) {
        this.load(batch, loaded)
        batch = []
        batchBytes = 0
      }
      batch.push(id)
      batchBytes += size
    }
    this.load(batch, loaded)
  }

  private catFile(mode: string, ids: readonly string[]): ReturnType<typeof runGit> {
    const maxBytes = MAX_FILE_BYTES + HEADER_BYTES * ids.length
    const request = [this.root, ['cat-file', mode, '--buffer'], { input: `${ids.join('\n')}\n`, maxBytes }] as const
    return (ids.length > MOST_THROUGH_A_PIPE ? runGitSpooled(...request) : undefined) ?? runGit(...request)
  }
}
