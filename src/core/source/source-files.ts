import type { SourceUnit } from '../../ir/declarations'
import { Unfollowable, unreadable } from '../../ir/unfollowable'
import { frontEndOf } from '../../languages'
import type { FrontEnd, Outline } from '../../languages/front-end'
import { addTo, groupBy } from '../../model/groups'
import { isSource, SOURCE_ENDINGS } from '../../model/languages'
import { memoize, once } from '../../model/memoize'
import { folderOf, pathsUnder } from '../../repo/paths'
import type { FileTree } from '../../repo/tree'

/** Both sides share most files, so each version of one is lowered once. The oldest go first, to bound memory. */
const KEPT_UNITS = 2000
const units = new Map<string, { text: string; unit: SourceUnit | Unfollowable }>()

/** Lowering and evaluation recurse, so the limit is the stack. */
export const TOO_DEEP = 'it passes the limit of nesting'

function stemOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1, path.lastIndexOf('.'))
}

function lastPartOf(folderOrPackage: string): string {
  return folderOrPackage.slice(Math.max(folderOrPackage.lastIndexOf('/'), folderOrPackage.lastIndexOf('.')) + 1)
}

function isFolderOfPackage(folder: string, packageName: string): boolean {
  return `.${folder.replaceAll('/', '.')}`.endsWith(`.${packageName}`)
}

/**
 * The source files of one side, indexed by their paths and read only when asked for. Lists of paths are sorted. A check
 * of one job asks about few of them, so each index is made on demand.
 */
export class SourceFiles {
  private readonly mentions = new Map<string, string[]>()
  private readonly packages = new Map<string, Map<string, string[]>>()
  private readonly outlines = new Map<string, Outline | undefined>()

  constructor(
    readonly tree: FileTree,
    private readonly isTestSource: (path: string) => boolean,
  ) {}

  readonly isSource = (path: string): boolean => isSource(path) && !this.isTestSource(path)
  private readonly byStem = once(() => groupBy(this.tree.paths(), stemOf))
  private readonly foldersByName = once(() => groupBy([...new Set(this.tree.paths().map(folderOf))], lastPartOf))
  /** The files that only their own text places in a package. */
  private readonly freelyPlaced = once(() =>
    SOURCE_ENDINGS.flatMap((ending) =>
      this.tree.endingIn(ending).filter((path) => frontEndOf(path)?.freeLayout && this.isSource(path)),
    ).sort(),
  )

  /** Tests are among them, since telling those apart can take reading a thousand builds. */
  namedAfter(className: string): string[] {
    return this.byStem().get(className) ?? []
  }

  private readonly namesakesByFolder = memoize((className: string) =>
    groupBy(this.namedAfter(className), (path) => lastPartOf(folderOf(path))),
  )

  /** The files that are named after a class, in a folder that is named after its package. */
  readonly inPlace = memoize((packageName: string) =>
    memoize((className: string): string[] =>
      (this.namesakesByFolder(className).get(lastPartOf(packageName)) ?? []).filter(
        (path) => isFolderOfPackage(folderOf(path), packageName) && this.isSource(path),
      ),
    ),
  )

  /** The files of any kind that have this ending and hold this word. */
  mentioning(word: string, ending: string): string[] {
    const paths = this.mentions.get(word + ending) ?? this.tree.search([word], [ending])
    this.mentions.set(word + ending, paths)
    return paths
  }

  /** The folders that are named after a package. */
  readonly foldersOf = memoize((packageName: string): string[] =>
    (this.foldersByName().get(lastPartOf(packageName)) ?? []).filter((folder) =>
      isFolderOfPackage(folder, packageName),
    ),
  )

  /** The files of a folder, by each name that they declare. */
  readonly declaredIn = memoize((folder: string): Map<string, string[]> => {
    const declaring = new Map<string, string[]>()
    for (const path of pathsUnder(this.tree.paths(), folder)) {
      if (folderOf(path) !== folder || !this.isSource(path)) continue
      for (const name of this.outline(path)?.names ?? []) addTo(declaring, name, path)
    }
    return declaring
  })

  /** The freely placed files that a module can see, by package. */
  packagesOf(module: string, isVisible: (path: string) => boolean): Map<string, string[]> {
    let packages = this.packages.get(module)
    if (!packages) {
      this.packages.set(module, (packages = new Map<string, string[]>()))
      for (const path of this.freelyPlaced().filter(isVisible)) {
        const outline = this.outline(path)
        if (outline) addTo(packages, outline.package, path)
      }
    }
    return packages
  }

  /** Undefined for a file that cannot be read. */
  outline(path: string): Outline | undefined {
    if (!this.outlines.has(path)) {
      const file = this.tree.read(path)
      this.outlines.set(path, file && 'text' in file ? frontEndOf(path)?.outline(path, file.text) : undefined)
    }
    return this.outlines.get(path)
  }

  unit(path: string): SourceUnit {
    const file = this.tree.read(path)
    const frontEnd = frontEndOf(path)
    if (!file || !frontEnd) throw unreadable(path, 'it is missing')
    if ('skipped' in file) throw unreadable(path, file.skipped)
    const unit = lowered(frontEnd, path, file.text)
    if (unit instanceof Unfollowable) throw unit
    return unit
  }
}

function lower(frontEnd: FrontEnd, path: string, text: string): SourceUnit | Unfollowable {
  try {
    return frontEnd.lower(path, text)
  } catch (error) {
    if (error instanceof Unfollowable) return error
    if (error instanceof RangeError) return unreadable(path, TOO_DEEP)
    throw error
  }
}

function lowered(frontEnd: FrontEnd, path: string, text: string): SourceUnit | Unfollowable {
  const key = `${path}:${text.length}`
  const kept = units.get(key)
  const unit = kept?.text === text ? kept.unit : lower(frontEnd, path, text)
  units.delete(key)
  units.set(key, { text, unit })
  for (const oldest of units.keys()) {
    if (units.size <= KEPT_UNITS) break
    units.delete(oldest)
  }
  return unit
}
