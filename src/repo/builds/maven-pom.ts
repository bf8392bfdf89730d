import { addTo } from '../../model/groups'
import { MAX_VALUE_CHARACTERS } from '../limits'
import { memoize, once } from '../../model/memoize'
import { folderOf, joinPath, nameOf, nearestFirst } from '../paths'
import type { FileTree, SkippedFile } from '../tree'
import { readBuildFile, withoutScalaSuffix, type Written } from './build'
import { parseXml, select, textOf, type Element } from './xml'

const MAX_PARENTS = 64
const MAX_PROPERTY_DEPTH = 64
const OTHER_ARTIFACTS = /<!--[^]*?(?:-->|$)|<(parent|dependencies|build|profiles|reporting)>[^]*?(?:<\/\1>|$)/g

/** A POM with what it inherits. */
export interface Pom {
  path: string
  files: string[]
  problems: SkippedFile[]
  /** The active profiles and the project of this POM, then of each parent: what comes first wins. */
  sections: Element[]
  properties: ReadonlyMap<string, Written>
  /** With properties filled in. One that is not defined stays as `${name}`. */
  expand(value: Written): Written
}

/** The POMs of a tree. */
export class Poms {
  constructor(private readonly tree: FileTree) {}

  readonly at = memoize((path: string): Pom => {
    const { projects, files, problems } = this.lineage(path)
    const sections = projects.flatMap((project) => [...this.activeProfiles(project, path), project])
    const properties = new Map<string, Written>()
    for (const section of sections.toReversed()) {
      for (const property of select(section, 'properties').flatMap(({ children }) => children)) {
        properties.set(property.name, property)
      }
    }
    const [project] = projects
    for (const name of ['groupId', 'artifactId', 'version']) {
      const [inherited] = project ? select(project, 'parent', name) : []
      const [own = inherited] = project ? select(project, name) : []
      if (own) properties.set(`project.${name}`, own).set(`pom.${name}`, own)
      if (inherited) properties.set(`project.parent.${name}`, inherited).set(`parent.${name}`, inherited)
    }
    for (const [name, value] of this.commandLineProperties(files)) properties.set(name, value)
    return { path, files, problems, sections, properties, expand: expander(properties) }
  })

  /** The POM of an artifact that this repository builds; the nearest, where several claim to. */
  find(group: string, artifact: string, from: string): Pom | undefined {
    const named = this.candidates(artifact, from).map((path) => this.at(path))
    return named.find((pom) => property(pom, 'project.groupId') === group)
  }

  private candidates(artifact: string, from: string): string[] {
    const paths = this.byArtifact().get(withoutScalaSuffix(artifact)) ?? []
    return nearestFirst(paths, folderOf(from)).filter((path) => path !== from)
  }

  /** Parsing every POM of a large repository to learn its name would take longer than the check. */
  private readonly byArtifact = once(() => {
    const index = new Map<string, string[]>()
    for (const path of this.tree.search(['artifactId'], ['pom.xml'])) {
      const file = nameOf(path) === 'pom.xml' ? readBuildFile(this.tree, path) : undefined
      if (!file || 'skipped' in file) continue
      const artifact = /<artifactId>([^<]*)/.exec(file.text.replace(OTHER_ARTIFACTS, ''))?.[1] ?? ''
      addTo(index, withoutScalaSuffix(artifact.trim()), path)
    }
    return index
  })

  private readonly parse = memoize((path: string): Element | SkippedFile | undefined => {
    const file = readBuildFile(this.tree, path)
    return file && 'text' in file ? parseXml(file) : file
  })

  private lineage(start: string): { projects: Element[]; files: string[]; problems: SkippedFile[] } {
    const found = { projects: [] as Element[], files: [] as string[], problems: [] as SkippedFile[] }
    for (let path: string | undefined = start; path !== undefined;) {
      if (found.files.includes(path) || found.files.length > MAX_PARENTS) {
        const why = found.files.includes(path) ? 'form a cycle' : `are over the limit of ${MAX_PARENTS}`
        found.problems.push({ path: start, skipped: `its parent POMs ${why}` })
        break
      }
      found.files.push(path)
      const project = this.parse(path)
      if (project && 'skipped' in project) found.problems.push(project)
      if (!project || 'skipped' in project) break
      found.projects.push(project)
      path = this.parentOf(project, path)
    }
    return found
  }

  private parentOf(project: Element, path: string): string | undefined {
    const [parent] = select(project, 'parent')
    if (!parent) return undefined
    const [group, artifact] = [textOf(parent, 'groupId'), textOf(parent, 'artifactId')]
    const isParent = (candidate: string): boolean => {
      const other = this.parse(candidate)
      if (!other || 'skipped' in other) return other !== undefined
      const otherGroup = textOf(other, 'groupId') ?? textOf(other, 'parent', 'groupId')
      // Maven 4 lets a POM leave out its parent's coordinates.
      return artifact === undefined || (textOf(other, 'artifactId') === artifact && otherGroup === group)
    }
    const relative = joinPath(folderOf(path), (textOf(parent, 'relativePath') ?? '..').replaceAll('\\', '/'))
    const nearby = relative.endsWith('.xml') ? relative : joinPath(relative, 'pom.xml')
    return nearby !== path && isParent(nearby) ? nearby : this.candidates(artifact ?? '', path).find(isParent)
  }

  /** Those that a plain `mvn package` activates, the last one first. */
  private activeProfiles(project: Element, modulePom: string): Element[] {
    const profiles = select(project, 'profiles', 'profile').reverse()
    const holds = (condition: Element): boolean => {
      if (condition.name === 'property') return /^!/.test(textOf(condition, 'value') ?? textOf(condition, 'name') ?? '')
      const file = condition.name === 'file' ? textOf(condition, 'exists') : undefined
      return file !== undefined && this.tree.has(inModule(modulePom, file))
    }
    const activated = profiles.filter((profile) => {
      const conditions = select(profile, 'activation')[0]?.children.filter(({ name }) => name !== 'activeByDefault')
      return conditions !== undefined && conditions.length > 0 && conditions.every(holds)
    })
    if (activated.length > 0) return activated
    return profiles.filter((profile) => textOf(profile, 'activation', 'activeByDefault') === 'true')
  }

  /** The `-D` options of `.mvn/maven.config` beside the outermost POM, which is added to `files`. */
  private commandLineProperties(files: string[]): [string, Written][] {
    const file = readBuildFile(this.tree, joinPath(folderOf(files.at(-1) ?? ''), '.mvn/maven.config'))
    if (!file || 'skipped' in file) return []
    files.push(file.path)
    return file.text
      .split('\n')
      .flatMap((line, index) =>
        [...line.replace(/^#.*/, '').matchAll(/(?:^|\s)-D([^\s=]+)=(\S*)/g)].map(
          ([, name = '', text = '']): [string, Written] => [
            name,
            { text, location: { path: file.path, line: index + 1 } },
          ],
        ),
      )
  }
}

export function property(pom: Pom, name: string): string | undefined {
  const value = pom.properties.get(name)
  return value && pom.expand(value).text
}

/** A path that a POM gives, as a path of the tree. */
export function inModule(pomPath: string, path: string): string {
  return joinPath(folderOf(pomPath), path.replaceAll('\\', '/').replace(/^\$\{(project\.)?basedir\}/, '.'))
}

function expander(properties: ReadonlyMap<string, Written>): (value: Written) => Written {
  const expanded = new Map<string, Written | undefined>()

  function lookUp(name: string, depth: number): Written | undefined {
    if (!expanded.has(name)) {
      // A property that refers to itself finds this.
      expanded.set(name, undefined)
      const value = properties.get(name)
      if (value && depth < MAX_PROPERTY_DEPTH) expanded.set(name, expand(value, depth + 1))
    }
    return expanded.get(name)
  }

  function expand(value: Written, depth: number): Written {
    let { location } = value
    let room = MAX_VALUE_CHARACTERS - value.text.length
    const text = value.text.replace(/\$\{([^${}]+)\}/g, (reference, name: string, offset: number) => {
      const found = lookUp(name, depth)
      if (!found || (room -= found.text.length) < 0) return reference
      if (offset === 0) location = found.location
      return found.text
    })
    return { text, location }
  }

  return (value) => expand(value, 0)
}
