import { createHash } from 'node:crypto'
import { MAX_FILE_BYTES, MEGABYTE } from '../limits'

/** A file's bytes, or a clause that says why they cannot be had. */
export type Content = Buffer | { skipped: string }

export const TOO_LARGE = { skipped: `it is over the file size limit of ${MAX_FILE_BYTES / MEGABYTE} MB` }

export interface Entry {
  kind: 'file' | 'link' | 'submodule'
  /** Its blob id, where that is known without reading it. */
  id?: string
}

/** A store lists everything once it has been asked about this many places. */
export const LOOKUPS_BEFORE_LISTING = 3

/** Where a tree's bytes come from. The content of a link is its target. */
export interface FileStore {
  list(): ReadonlyMap<string, Entry>
  /** Spares listing a large repository for the sake of one file. */
  entry(path: string): Entry | undefined
  content(path: string): Content
  /** The same for many files, where that is cheaper than asking for each. */
  contents?(paths: readonly string[]): Iterable<[path: string, content: Content]>
}

const LFS_POINTER = 'version https://git-lfs.github.com/spec/'

export function isLfsPointer(bytes: Buffer): boolean {
  return bytes[0] === LFS_POINTER.charCodeAt(0) && bytes.toString('latin1', 0, LFS_POINTER.length) === LFS_POINTER
}

export function hashBlob(bytes: Buffer): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex')
}
