import type { Sources } from '../../evaluate/class-path'
import type { SourceUnit } from '../../ir/declarations'
import { unparsable } from '../../ir/unfollowable'
import { SOURCE_ENDINGS } from '../../model/languages'
import { memoize, once } from '../../model/memoize'
import { folderOf, foldersUpFrom } from '../../repo/paths'
import type { Module, Project } from '../../repo/project'
import type { SourceFiles } from './source-files'

/** The source files as one module's program sees them, with a note of each that any of its runs has loaded. */
export class ClassFiles implements Sources {
  readonly read = new Set<string>()
  private readonly units = new Map<string, SourceUnit>()
  /** Where each package's files were seen, for those whose folders are not named after them. */
  private readonly packageFolders = new Map<string, Set<string>>()
  private readonly ranks: Map<Module, number>
  private readonly roots: Set<string>

  constructor(
    private readonly files: SourceFiles,
    private readonly project: Project,
    private readonly module: Module,
  ) {
    this.ranks = new Map(project.classPath(module).map((each, rank) => [each, rank]))
    this.roots = new Set(project.classPath(module).map(({ root }) => root))
  }

  load(path: string): SourceUnit {
    const loaded = this.units.get(path)
    if (loaded) return loaded
    this.read.add(path)
    const unit = this.files.unit(path)
    if (unit.syntaxError) throw unparsable(unit.syntaxError)
    this.units.set(path, unit)
    this.packageFolders.set(
      unit.package,
      (this.packageFolders.get(unit.package) ?? new Set<string>()).add(folderOf(path)),
    )
    return unit
  }

  fileNamedAfter(packageName: string, className: string): SourceUnit | undefined {
    const named = this.files.namedAfter(className)
    if (named.length === 0) return undefined
    const inPlace = this.files.inPlace(packageName)(className)
    if (inPlace.length > 0) return this.nearest(inPlace, packageName, className, true)
    // Reading a file is the last resort, since a thousand modules may each have a class of this name.
    const visible = named.length < 50 ? named.filter((path) => this.isVisible(path) && this.files.isSource(path)) : []
    return this.nearest(visible, packageName, className, false)
  }

  fileDeclaring(packageName: string, className: string): SourceUnit | undefined {
    const seenIn = this.packageFolders.get(packageName)
    const namedAfter = this.visibleFoldersOf(packageName)
    // Most packages that are asked about are a library's.
    if (!seenIn && namedAfter.length === 0 && this.freelyPlacedIn(packageName).length === 0) return undefined
    const declaring = [...new Set([...(seenIn ?? []), ...namedAfter])].flatMap(
      (folder) => this.files.declaredIn(folder).get(className) ?? [],
    )
    const visible = declaring.filter((path) => this.isVisible(path))
    const free = this.freelyPlacedIn(packageName).filter((path) => this.files.outline(path)?.names.includes(className))
    return this.nearest([...visible, ...free], packageName, className, false)
  }

  filesWithMember(packageName: string, name: string): SourceUnit[] {
    const holding = this.freelyPlacedIn(packageName).filter((path) => this.files.outline(path)?.members?.includes(name))
    return this.nearestFirst(holding).map((path) => this.load(path))
  }

  mayExtend(name: string, declaring: SourceUnit): SourceUnit[] {
    return this.extenders(declaring)(name).map((path) => this.load(path))
  }

  private readonly extenders = memoize(({ path: declaring }: SourceUnit) =>
    memoize((name: string): string[] => {
      const header = new RegExp(
        `\\b(extends|implements|with|(class|object|interface)\\s[^{;]*:)[^{;]*\\b${name.replaceAll('$', '\\$')}\\b`,
      )
      return this.files.mentioning(name, declaring.slice(declaring.lastIndexOf('.'))).filter((path) => {
        const file = this.isVisible(path) && this.files.isSource(path) ? this.files.tree.read(path) : undefined
        return file && 'text' in file && header.test(file.text)
      })
    }),
  )

  /** Whether any source that the module can see holds this word. */
  mentions(word: string): boolean {
    return SOURCE_ENDINGS.some((ending) => this.files.mentioning(word, ending).some((path) => this.isVisible(path)))
  }

  /** The module's own files first, then those of its dependencies in their order, then the rest. */
  nearestFirst(paths: readonly string[]): string[] {
    return paths.toSorted((first, second) => this.rankOf(first) - this.rankOf(second))
  }

  private freelyPlacedIn(packageName: string): string[] {
    return this.freePackages().get(packageName) ?? []
  }

  private readonly freePackages = once(() => this.files.packagesOf(this.module.root, (path) => this.isVisible(path)))

  private readonly visibleFoldersOf = memoize((packageName: string): string[] =>
    this.files.foldersOf(packageName).filter((folder) => this.isBelowClassPath(folder)),
  )

  /** Known without reading the build that the folder belongs to. */
  private isBelowClassPath(folder: string): boolean {
    return foldersUpFrom(folder).some((each) => this.roots.has(each))
  }

  private isVisible(path: string): boolean {
    return this.rankOf(path) < this.ranks.size
  }

  private rankOf(path: string): number {
    const rank = this.isBelowClassPath(folderOf(path)) ? this.ranks.get(this.project.moduleOf(path)) : undefined
    return rank ?? this.ranks.size
  }

  /** Modules repeat class names, so the module's own dependencies come first, and the rest of the repository last. */
  private nearest(paths: string[], packageName: string, className: string, inPlace: boolean): SourceUnit | undefined {
    const declares = (path: string): boolean => {
      const outline = this.files.outline(path)
      return outline ? outline.package === packageName && outline.names.includes(className) : inPlace
    }
    // Most classes are the module's own, and ranking a thousand namesakes for each would take longer than the rest.
    const own = paths.filter((path) => path.startsWith(this.module.root) && this.rankOf(path) === 0)
    const found = own.find(declares) ?? this.nearestFirst(paths).find(declares)
    return found === undefined ? undefined : this.load(found)
  }
}
