import { BlobReader } from './blobs'
import { LOOKUPS_BEFORE_LISTING, type Content, type Entry, type FileStore } from './content'
import { gitRecords } from '../git'
import { isPlainPath } from '../paths'
import { FEW_BLOBS, isUsuallyRead, ReadAhead } from './read-ahead'

const ABSENT_MODE = '000000'
const FOLDER_MODE = '040000'

export function kindOfMode(mode: string): Entry['kind'] {
  if (mode === '120000') return 'link'
  return mode === '160000' ? 'submodule' : 'file'
}

/** What one commit has at each path where another differs. */
type Differences = Map<string, Entry | undefined>

function entryOf(mode = ABSENT_MODE, id = ''): Entry | undefined {
  return mode === ABSENT_MODE ? undefined : { kind: kindOfMode(mode), id }
}

function usuallyRead(differences: Differences): string[] {
  const files = [...differences].filter(([path, entry]) => entry?.kind === 'file' && isUsuallyRead(path))
  return files.slice(0, FEW_BLOBS).map(([, entry]) => entry?.id ?? '')
}

/** The files of a commit, read from git's objects with no checkout. */
export class CommitStore implements FileStore {
  private readonly blobs: BlobReader
  private entries?: Map<string, Entry>
  private readonly folders = new Map<string, Map<string, Entry>>()
  private readAhead?: ReadAhead
  private compared?: { other: CommitStore; own: Differences }

  constructor(
    readonly root: string,
    readonly commit: string,
    /** The folder that paths are relative to: empty, or ending in a slash. */
    readonly prefix = '',
  ) {
    this.blobs = new BlobReader(root, commit)
  }

  list(): ReadonlyMap<string, Entry> {
    if (this.entries) return this.entries
    this.entries = this.listByComparison() ?? this.listTree(['-r'], this.prefix)
    this.readAhead = new ReadAhead(this.entries)
    this.blobs.expect(this.idsOfFiles(this.readAhead.wholeProject()))
    return this.entries
  }

  entry(path: string): Entry | undefined {
    if (this.entries) return this.entries.get(path)
    const folder = path.slice(0, path.lastIndexOf('/') + 1)
    if (!this.folders.has(folder)) {
      if (!isPlainPath(path) || this.folders.size >= LOOKUPS_BEFORE_LISTING) return this.list().get(path)
      this.folders.set(folder, this.listTree([], this.prefix + folder))
    }
    return this.folders.get(folder)?.get(path)
  }

  content(path: string): Content {
    const id = this.idOf(path)
    const ahead = (): string[] => this.idsOfFiles(this.readAhead?.neighboursOf(path) ?? [])
    return this.blobs.known(id) ?? (this.blobs.read([id, ...ahead()])[0] as Content)
  }

  contents(paths: readonly string[]): Iterable<[string, Content]> {
    return this.blobs.contents(paths, (path) => this.idOf(path))
  }

  /** The paths that differ in a commit of the same repository. After this, the two share their git processes. */
  compareWith(other: CommitStore, diffOptions: readonly string[]): string[] {
    const records = gitRecords(this.root, ['diff-tree', '-r', '--raw', ...diffOptions, this.commit, other.commit, '--'])
    const own: Differences = new Map()
    const others: Differences = new Map()
    for (let at = 0; at < records.length; at += 2) {
      const [header = '', path = ''] = records.slice(at, at + 2)
      const [ownMode, otherMode, ownId, otherId] = header.slice(1).split(' ')
      own.set(path, entryOf(ownMode, ownId))
      others.set(path, entryOf(otherMode, otherId))
    }
    // Each would wait for the other's listing.
    if (!other.compared && other !== this) this.compared = { other, own }
    this.blobs.expect(usuallyRead(others))
    other.blobs.expect(usuallyRead(own))
    return [...own.keys()]
  }

  private idOf(path: string): string {
    return this.entry(path)?.id ?? ''
  }

  private idsOfFiles(paths: readonly string[]): string[] {
    return paths.filter((path) => this.entry(path)?.kind === 'file').map((path) => this.idOf(path))
  }

  private listByComparison(): Map<string, Entry> | undefined {
    if (!this.compared) return undefined
    const entries = new Map(this.compared.other.list())
    for (const [path, entry] of this.compared.own) {
      if (entry) entries.set(path, entry)
      else entries.delete(path)
    }
    return entries
  }

  private listTree(options: string[], path: string): Map<string, Entry> {
    const entries = new Map<string, Entry>()
    const only = path === '' ? [] : ['--', path]
    for (const record of gitRecords(this.root, ['ls-tree', '-z', '--full-tree', ...options, this.commit, ...only])) {
      const tab = record.indexOf('\t')
      const mode = record.slice(0, 6)
      const id = record.slice(record.lastIndexOf(' ', tab) + 1, tab)
      if (mode !== FOLDER_MODE) entries.set(record.slice(tab + 1 + this.prefix.length), { kind: kindOfMode(mode), id })
    }
    return entries
  }
}
