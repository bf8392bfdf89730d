import { once } from '../../model/memoize'
import type { FileTree } from '../../repo/tree'
import type { Evaluation } from '../variants/evaluation'
import { isProgramSource, referrersOf } from './referrers'
import { isBuildScript } from './relevance'

/** The files that differ between two trees, and which programs that can affect. */
export class Change {
  private readonly all: Paths
  /** For a program whose build says the same on both sides, as after a release or a change to a plugin. */
  private readonly besidesBuilds: Paths

  constructor(paths: readonly string[], base: FileTree, head: FileTree) {
    const referrers = once(() => referrersOf(paths.filter(isProgramSource), base, head))
    const pathsOf = (own: readonly string[]): Paths => {
      const others = own.filter((path) => !isProgramSource(path))
      const othersComeOrGo = once(() => others.some((path) => base.has(path) !== head.has(path)))
      return { paths: new Set(own), referrers, hasOthers: others.length > 0, othersComeOrGo }
    }
    const rest = paths.filter((path) => !isBuildScript(path))
    this.all = pathsOf(paths)
    this.besidesBuilds = rest.length < paths.length ? pathsOf(rest) : this.all
  }

  /** Whether either version of a program reads a changed file. It runs them only where names do not rule that out. */
  touches(base: Evaluation, head: Evaluation): boolean {
    const changed = this.besidesBuilds !== this.all && hasSameBuild(base, head) ? this.besidesBuilds : this.all
    return mayTouch(changed, head) && (head.reads(changed.paths) || base.reads(changed.paths))
  }
}

interface Paths {
  paths: ReadonlySet<string>
  referrers: () => Set<string> | undefined
  /** Whether some of the paths are not source files. */
  hasOthers: boolean
  othersComeOrGo: () => boolean
}

function hasSameBuild(base: Evaluation, head: Evaluation): boolean {
  const digest = head.program.buildDigest?.()
  return digest !== undefined && digest === base.program.buildDigest?.()
}

/** False only where neither version reads one of the paths, found by running neither, or the head alone. */
function mayTouch({ paths, referrers, hasOthers, othersComeOrGo }: Paths, head: Evaluation): boolean {
  const { file, deployment } = head.program
  if (paths.has(file)) return true
  const naming = referrers()
  if (!naming || naming.has(file)) return true
  if (deployment && naming.has(deployment.location.path)) return true
  // A file that is added or removed can change which file a name leads to, so the head's reads do not tell the base's.
  return hasOthers && (othersComeOrGo() || head.reads(paths))
}
