import { lstatSync } from 'node:fs'
import { join } from 'node:path'
import { BlobReader } from './blobs'
import { CommitStore, kindOfMode } from './commit-store'
import { isLfsPointer, LOOKUPS_BEFORE_LISTING, type Content, type Entry, type FileStore } from './content'
import { readFromDisk } from './disk'
import { gitRecords } from '../git'
import { isPlainPath } from '../paths'

/** Reading this many from the disk takes about as long as starting git. */
const FEW_FILES = 500

/** A folder of a working tree as `git add --all` would commit it: with unstaged edits, without ignored files. */
export class WorkingStore implements FileStore {
  readonly folder: string
  private entries?: Map<string, Entry>
  private lookups = 0
  private untrackedPaths?: string[]
  /** Tracked files that a sparse checkout leaves off the disk. */
  private readonly sparse = new Set<string>()
  private readonly head: CommitStore

  constructor(
    readonly root: string,
    /** The folder that paths are relative to: empty, or ending in a slash. */
    readonly prefix = '',
  ) {
    this.folder = join(root, prefix)
    this.head = new CommitStore(root, 'HEAD', prefix)
  }

  list(): ReadonlyMap<string, Entry> {
    if (this.entries) return this.entries
    const entries = new Map<string, Entry>()
    // A file that differs from the index is listed again: with C, and before that with R if it is gone.
    for (const record of gitRecords(this.folder, ['ls-files', '-z', '-v', '--stage', '--deleted', '--modified'])) {
      const [tag = '', mode = '', id] = record.split(' ', 3)
      const path = record.slice(record.indexOf('\t') + 1)
      const kind = kindOfMode(mode)
      if (tag === 'H' || kind === 'submodule') {
        entries.set(path, { kind, id })
        continue
      }
      const entry = this.onDisk(path)
      if (!entry && tag.toUpperCase() === 'S') this.sparse.add(path)
      if (entry ?? this.sparse.has(path)) entries.set(path, entry ?? { kind, id })
      else entries.delete(path)
    }
    for (const path of this.untracked()) {
      const entry = this.onDisk(path)
      if (entry) entries.set(path, entry)
    }
    return (this.entries = entries)
  }

  untracked(): readonly string[] {
    return (this.untrackedPaths ??= gitRecords(this.folder, ['ls-files', '-z', '--others', '--exclude-standard']))
  }

  entry(path: string): Entry | undefined {
    const early = !this.entries && ++this.lookups <= LOOKUPS_BEFORE_LISTING && isPlainPath(path)
    const absent = early && !this.onDisk(path) && gitRecords(this.folder, ['ls-files', '-z', '--', path]).length === 0
    return absent ? undefined : this.list().get(path)
  }

  content(path: string): Content {
    return this.isSparse(path) ? this.head.content(path) : readFromDisk(join(this.folder, path))
  }

  /** Many files that are as the index has them come more cheaply from git's packs, and the base needs the same blobs. */
  *contents(paths: readonly string[]): Iterable<[string, Content]> {
    const idOf = (path: string): string => this.entry(path)?.id ?? ''
    const fromGit = new Set(paths.filter((path) => (paths.length > FEW_FILES ? idOf(path) : this.sparse.has(path))))
    for (const [path, content] of new BlobReader(this.root, 'HEAD').contents([...fromGit], idOf)) {
      yield [path, 'skipped' in content || isLfsPointer(content) ? this.content(path) : content]
    }
    for (const path of paths) if (!fromGit.has(path)) yield [path, this.content(path)]
  }

  private isSparse(path: string): boolean {
    return this.sparse.has(path) && this.head.list().has(path)
  }

  private onDisk(path: string): Entry | undefined {
    try {
      const stats = lstatSync(join(this.folder, path))
      return stats.isDirectory() ? undefined : { kind: stats.isSymbolicLink() ? 'link' : 'file' }
    } catch {
      return undefined
    }
  }
}
