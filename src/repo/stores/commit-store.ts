import { posix } from 'node:path'
import { BlobReader, MAX_BATCH } from './blobs'
import { LOOKUPS_BEFORE_LISTING, type Content, type Entry, type FileStore } from './content'
import { gitRecords } from '../git'
import { isPlainPath, positionIn } from '../paths'

const FIRST_READ_AHEAD = 64

export function kindOfMode(mode: string): Entry['kind'] {
  if (mode === '120000') return 'link'
  return mode === '160000' ? 'submodule' : 'file'
}

/** The files of a commit, read from git's objects with no checkout. */
export class CommitStore implements FileStore {
  private readonly blobs: BlobReader
  private entries?: Map<string, Entry>
  private readonly folders = new Map<string, Map<string, Entry>>()
  private readonly byExtension = new Map<string, string[]>()
  private readAhead = FIRST_READ_AHEAD

  constructor(
    readonly root: string,
    readonly commit: string,
    /** The folder that paths are relative to: empty, or ending in a slash. */
    readonly prefix = '',
  ) {
    this.blobs = new BlobReader(root, commit)
  }

  list(): ReadonlyMap<string, Entry> {
    return (this.entries ??= this.listTree(['-r'], this.prefix))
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
    return this.blobs.known(id) ?? (this.blobs.read([id, ...this.neighbours(path)])[0] as Content)
  }

  contents(paths: readonly string[]): Iterable<[string, Content]> {
    return this.blobs.contents(paths, (path) => this.idOf(path))
  }

  private idOf(path: string): string {
    return this.entry(path)?.id ?? ''
  }

  /**
   * The blobs of nearby files of the same kind, which tend to be asked for next. Each miss doubles their number, so
   * that one job reads little, and a whole repository takes few processes.
   */
  private neighbours(path: string): string[] {
    const extension = posix.extname(path)
    if (!this.entries || extension === '') return []
    let alike = this.byExtension.get(extension)
    if (!alike) {
      alike = []
      for (const other of this.entries.keys()) if (other.endsWith(extension)) alike.push(other)
      this.byExtension.set(extension, alike.sort())
    }
    const start = Math.max(0, positionIn(alike, path) - this.readAhead / 2)
    const nearby = alike.slice(start, start + this.readAhead)
    this.readAhead = Math.min(MAX_BATCH, this.readAhead * 2)
    return nearby.filter((other) => this.entry(other)?.kind === 'file').map((other) => this.idOf(other))
  }

  private listTree(options: string[], path: string): Map<string, Entry> {
    const entries = new Map<string, Entry>()
    const only = path === '' ? [] : ['--', path]
    for (const record of gitRecords(this.root, ['ls-tree', '-z', '--full-tree', ...options, this.commit, ...only])) {
      const tab = record.indexOf('\t')
      const mode = record.slice(0, 6)
      const id = record.slice(record.lastIndexOf(' ', tab) + 1, tab)
      if (mode !== '040000') entries.set(record.slice(tab + 1 + this.prefix.length), { kind: kindOfMode(mode), id })
    }
    return entries
  }
}
