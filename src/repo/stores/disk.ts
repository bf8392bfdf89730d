import { existsSync, lstatSync, readFileSync, readlinkSync, realpathSync } from 'node:fs'
import { type Content, TOO_LARGE } from './content'
import { MAX_FILE_BYTES } from '../limits'

export function errorCode(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? 'unknown error'
}

/** A file's bytes, or a link's target. */
export function readFromDisk(file: string): Content {
  try {
    const stats = lstatSync(file)
    if (stats.isSymbolicLink()) return Buffer.from(readlinkSync(file).replaceAll('\\', '/'))
    if (!stats.isFile()) return { skipped: 'it is not a regular file' }
    return stats.size > MAX_FILE_BYTES ? TOO_LARGE : readFileSync(file)
  } catch (error) {
    return { skipped: `it cannot be read (${errorCode(error)})` }
  }
}

/** A file that the user named, so links are followed. Undefined where there is none. */
export function readNamedFile(file: string): Content | undefined {
  return existsSync(file) ? readFromDisk(realpathSync(file)) : undefined
}
