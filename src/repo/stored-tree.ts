import { posix } from 'node:path'
import { groupBy } from '../model/groups'
import { hashBlob, isLfsPointer, type Content, type FileStore } from './stores/content'
import { decodeText } from './decode'
import { memoize, once } from '../model/memoize'
import { folderOf, joinPath } from './paths'
import type * as Projects from './read-project'
import { searchStore } from './stores/search'
import type { FileTree, SkippedFile, TextFile } from './tree'

const MAX_LINK_HOPS = 8
const LEAVES = 'it is a link that leaves the repository'

/** What every kind of tree does with its bytes: follow links, decode and search. */
export class StoredTree implements FileTree {
  private sorted?: string[]
  private readonly ids = new Map<string, string | undefined>()

  constructor(
    readonly label: string,
    readonly store: FileStore,
  ) {}

  paths(): readonly string[] {
    if (!this.sorted) {
      const entries = this.store.list()
      this.sorted = [...entries.keys()].filter((path) => entries.get(path)?.kind !== 'submodule').sort()
    }
    return this.sorted
  }

  private readonly byExtension = once(() => groupBy(this.paths(), extensionOf))

  readonly endingIn = memoize((ending: string): readonly string[] => {
    const alike = this.byExtension().get(extensionOf(ending)) ?? []
    return ending === extensionOf(ending) ? alike : alike.filter((path) => path.endsWith(ending))
  })

  has(path: string): boolean {
    const kind = this.store.entry(path)?.kind
    return kind !== undefined && kind !== 'submodule'
  }

  read(path: string): TextFile | SkippedFile | undefined {
    if (!this.has(path)) return undefined
    const target = this.follow(path)
    const content = typeof target === 'string' ? this.store.content(target) : target
    if ('skipped' in content) return { path, skipped: content.skipped }
    if (isLfsPointer(content)) return { path, skipped: 'it is a Git LFS pointer' }
    return { path, ...decodeText(path, content, () => this.declaredEncoding(path)) }
  }

  blobId(path: string): string | undefined {
    if (!this.has(path)) return undefined
    if (!this.ids.has(path)) {
      const target = this.follow(path)
      const file = typeof target === 'string' ? target : path
      this.ids.set(path, this.store.entry(file)?.id ?? idOfContent(this.store.content(file)))
    }
    return this.ids.get(path)
  }

  search(words: readonly string[], endings: readonly string[], among?: (path: string) => boolean): string[] {
    if (words.length === 0) return []
    const all = endings.flatMap((ending) => this.endingIn(ending))
    const files = among ? all.filter(among) : all
    const targets = files.map((path) => this.follow(path))
    const found: Set<unknown> = searchStore(
      this.store,
      targets.filter((target) => typeof target === 'string'),
      words,
    )
    return files.filter((_, index) => found.has(targets[index])).sort()
  }

  skippedFolders(): readonly SkippedFile[] {
    const folders: SkippedFile[] = []
    for (const [path, { kind }] of this.store.list()) {
      if (kind === 'submodule') folders.push({ path, skipped: 'it is a submodule' })
      // Nothing says whether a link's target is a folder, but its name.
      const target = kind === 'link' && posix.extname(path) === '' ? this.follow(path) : path
      if (typeof target !== 'string' && target.skipped === LEAVES) folders.push({ path, skipped: LEAVES })
    }
    return folders
  }

  /** The links that lead to one of these files. */
  linksTo(paths: ReadonlySet<string>): string[] {
    return this.paths().filter((path) => {
      const target = this.store.entry(path)?.kind === 'link' && this.follow(path)
      return typeof target === 'string' && paths.has(target)
    })
  }

  /** The build's word on how a file is encoded. sbt's own sources are part of the build, so it has none on them. */
  declaredEncoding(path: string): string | undefined {
    const compiled = /\.(java|scala)$/.test(path) && !/(^|\/)project\/[^/]+\.scala$/.test(path)
    if (!compiled) return undefined
    const { readProject } = require('./read-project') as typeof Projects
    return readProject(this).moduleOf(path).sourceEncoding
  }

  /** The regular file that a path leads to. Links are followed within the tree, never by the file system. */
  follow(path: string): string | { skipped: string } {
    for (let hops = 0; hops <= MAX_LINK_HOPS; hops++) {
      const kind = this.store.entry(path)?.kind
      if (kind === 'file') return path
      if (kind !== 'link') break
      const content = this.store.content(path)
      if ('skipped' in content) return content
      const target = content.toString()
      path = joinPath(folderOf(path), target)
      if (/^(\/|[A-Za-z]:)/.test(target) || /^\.\.(\/|$)/.test(path)) return { skipped: LEAVES }
    }
    return { skipped: 'it is a link that leads to no file' }
  }
}

function extensionOf(path: string): string {
  return path.slice(path.lastIndexOf('.'))
}

function idOfContent(content: Content): string | undefined {
  return 'skipped' in content ? undefined : hashBlob(content)
}
