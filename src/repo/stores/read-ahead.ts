import { posix } from 'node:path'
import { isSource } from '../../model/languages'
import { positionIn } from '../paths'
import { MAX_BATCH } from './blobs'

const FIRST_NEIGHBOURS = 64
/** Reading this many takes about as long as starting git. */
export const FEW_BLOBS = 128
const BUILDS_AND_SETTINGS = /\.(kts|gradle|sbt|ya?ml|properties|conf)$|(^|\/)pom\.xml$/

/** Whether a check that reads anything tends to read such a file. Data files, which can be large, are not. */
export function isUsuallyRead(path: string): boolean {
  return isSource(path) || BUILDS_AND_SETTINGS.test(path)
}

/** Guesses which files of a commit will be asked for next, so that they share a git process. */
export class ReadAhead {
  private readonly byExtension = new Map<string, string[]>()
  private neighbourCount = FIRST_NEIGHBOURS

  constructor(private readonly listing: ReadonlyMap<string, unknown>) {}

  /** All the sources, builds and settings of a small project, and none of a large one. */
  wholeProject(): string[] {
    const paths: string[] = []
    for (const path of this.listing.keys()) if (isUsuallyRead(path) && paths.push(path) > FEW_BLOBS) return []
    return paths
  }

  /**
   * Nearby files of the same kind. Each call doubles their number, so that one job reads little, and a whole repository
   * takes few processes.
   */
  neighboursOf(path: string): string[] {
    const extension = posix.extname(path)
    if (extension === '') return []
    let alike = this.byExtension.get(extension)
    if (!alike) {
      alike = []
      for (const other of this.listing.keys()) if (other.endsWith(extension)) alike.push(other)
      this.byExtension.set(extension, alike.sort())
    }
    const start = Math.max(0, positionIn(alike, path) - this.neighbourCount / 2)
    const nearby = alike.slice(start, start + this.neighbourCount)
    this.neighbourCount = Math.min(MAX_BATCH, this.neighbourCount * 2)
    return nearby
  }
}
