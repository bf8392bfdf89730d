import type { SourceUnit } from '../../ir/declarations'
import { Unfollowable, unreadable } from '../../ir/unfollowable'
import type { Data, Outside } from '../../libraries/outside'
import type { Launch } from '../../model/scenario'
import type { Module, Project } from '../../repo/project'
import type { TextFile } from '../../repo/tree'
import { isOverLimit, parseYaml, type YamlNode } from '../../repo/yaml'
import type { ClassFiles } from './class-files'
import type { SourceFiles } from './source-files'

function toData(node: YamlNode): Data {
  if (node.kind === 'map') return new Map([...node.entries].map(([key, { value }]) => [key, toData(value)]))
  if (node.kind === 'list') return node.items.map(toData)
  return node.kind === 'text' ? node.text : null
}

/** The repository as one run of one module's program sees it. */
export class ReachableFiles implements Outside {
  /** The files that this run has opened, or whose code it has run. */
  readonly used = new Set<string>()

  constructor(
    private readonly files: SourceFiles,
    private readonly project: Project,
    private readonly module: Module,
    readonly classes: ClassFiles,
    readonly launch: Launch,
  ) {}

  /** Each file that the run may depend on, which includes those that were only looked into for a name. */
  get read(): string[] {
    return [...new Set([...this.classes.read, ...this.used])]
  }

  open(path: string): TextFile {
    this.used.add(path)
    const file = this.files.tree.read(path)
    if (file && 'text' in file) return file
    throw unreadable(path, file?.skipped ?? 'it is missing')
  }

  resource(name: string): string | undefined {
    return this.text(this.project.findResource(this.module, name))
  }

  file(path: string): string | undefined {
    const relative = path.replaceAll('\\', '/').replace(/^\.\//, '')
    const inModule = this.module.root ? [`${this.module.root}/${relative}`] : []
    const { tree } = this.files
    const source = relative.replace(/^src\/main\/resources\//, '')
    const found = [...inModule, relative].find((each) => tree.has(each))
    return found === undefined && source !== relative ? this.resource(source) : this.text(found)
  }

  parse(text: string): Data | undefined {
    const [document] = parseYaml(text)
    if (document?.kind !== 'problem') return document && toData(document)
    if (isOverLimit(document)) throw new Unfollowable(`a settings file cannot be read: ${document.message}`)
    return undefined
  }

  schemas(name: string, ending: string): TextFile[] {
    const paths = this.files.mentioning(name, ending).filter((path) => !this.project.isTestSource(path))
    return this.classes.nearestFirst(paths).map((path) => this.open(path))
  }

  mayExtend(name: string, declaring: SourceUnit): SourceUnit[] {
    return this.classes.mayExtend(name, declaring)
  }

  private text(path: string | undefined): string | undefined {
    return path === undefined ? undefined : this.open(path).text
  }
}
