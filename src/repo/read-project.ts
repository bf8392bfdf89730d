import { isJvmSource } from '../model/languages'
import { workspaceArtifacts } from './builds/bazel'
import type { Build, BuildTool } from './builds/build'
import { flinkVersionOf } from './builds/flink-version'
import { gradle } from './builds/gradle'
import { maven } from './builds/maven'
import { python } from './builds/python'
import { sbt } from './builds/sbt'
import { memoize, memoizeWeakly, once } from '../model/memoize'
import { folderOf, foldersUpFrom, joinPath, nameOf, nearestFirst } from './paths'
import type { Module, Project } from './project'
import { isTestByLayout, moduleRootByLayout } from './source-layout'
import type { FileTree } from './tree'

const RESOURCE_FOLDERS = ['src/main/resources', 'src/resources', 'resources']

/** The tree's modules. A build file is read only when one of its files is asked about. */
export const readProject = memoizeWeakly((tree: FileTree): Project => new TreeProject(tree))

class TreeProject implements Project {
  private readonly jvmTools: BuildTool[]
  private readonly pythonTool: BuildTool
  private readonly builds = new Map<Module, Build>()
  private readonly unclaimed = new Set<Build>()

  constructor(private readonly tree: FileTree) {
    this.jvmTools = [maven(tree), gradle(tree), sbt(tree)]
    this.pythonTool = memoize(python(tree))
  }

  moduleOf(path: string): Module {
    const folder = folderOf(path)
    const python = path.endsWith('.py') ? this.pythonBuildAround(folder) : undefined
    return this.moduleFor(python ?? this.jvmBuildAround(folder) ?? this.sourceRootBuild(moduleRootByLayout(path)))
  }

  readonly classPath = memoize((module: Module): Module[] => {
    const build = this.builds.get(module)
    if (!build) return [module]
    // Nothing says what a bare source root depends on, so it may be any other.
    const reached = this.unclaimed.has(build)
      ? nearestFirst(this.unclaimedRoots(), build.root).map((root) => this.sourceRootBuild(root))
      : this.withDependencies(build)
    return [...new Set([build, ...reached])].map((each) => this.moduleFor(each))
  })

  findResource(module: Module, name: string): string | undefined {
    for (const each of this.classPath(module)) {
      const conventional = RESOURCE_FOLDERS.map((folder) => joinPath(each.root, folder))
      const folders = [...(this.builds.get(each)?.resourceFolders ?? []), ...conventional]
      const found = folders.map((folder) => joinPath(folder, `./${name}`)).find((path) => this.tree.has(path))
      if (found !== undefined) return found
    }
    return undefined
  }

  digestOf(module: Module): string | undefined {
    if (module.problems) return undefined
    const facts = this.classPath(module).map((each) => {
      const { resourceFolders, testFolders } = this.builds.get(each) ?? {}
      return { ...each, buildFiles: undefined, flinkVersionLocation: undefined, resourceFolders, testFolders }
    })
    return JSON.stringify(facts)
  }

  isTestSource(path: string): boolean {
    const declared = (): string[] => (isJvmSource(path) && this.jvmBuildAround(folderOf(path))?.testFolders) || []
    return isTestByLayout(path) ?? declared().some((folder) => path.startsWith(`${folder}/`))
  }

  private readonly jvmBuildAround = memoize((folder: string): Build | undefined => {
    for (const each of foldersUpFrom(folder)) {
      const build = this.jvmBuildAt(each)
      if (build) return build
    }
    return undefined
  })

  private pythonBuildAround(folder: string): Build | undefined {
    const builds = foldersUpFrom(folder).flatMap((each) => this.pythonTool(each) ?? [])
    const build = builds.find((each) => flinkVersionOf([each])) ?? builds[0]
    // A PyFlink job's connectors are jars, which a JVM build beside it collects.
    const jars = build && this.jvmBuildAround(build.root)
    if (build && jars) build.modules = [jars.root]
    return build
  }

  /** Where a folder has the files of two tools, the one that knows Flink is the one in use. */
  private readonly jvmBuildAt = memoize((folder: string): Build | undefined => {
    const builds = this.jvmTools.flatMap((tool) => tool(folder) ?? [])
    return builds.find((build) => flinkVersionOf([build])) ?? builds[0]
  })

  private readonly sourceRootBuild = memoize((root: string): Build => {
    const name = nameOf(root) || undefined
    const build: Build = { root, name, modules: [], problems: [], ...workspaceArtifacts(this.tree, root) }
    this.unclaimed.add(build)
    return build
  })

  private readonly unclaimedRoots = once(() => {
    const sources = this.tree.paths().filter((path) => isJvmSource(path) && !isTestByLayout(path))
    return [...new Set(sources.map(moduleRootByLayout))].filter((root) => !this.jvmBuildAround(root))
  })

  private withDependencies(build: Build): Build[] {
    const reached = new Set([build])
    for (const each of reached) for (const root of each.modules) reached.add(this.jvmBuildAt(root) ?? each)
    return [...reached]
  }

  private readonly moduleFor = memoize((build: Build): Module => {
    const builds = this.withDependencies(build)
    const dependencies: Record<string, string> = {}
    for (const { key, version } of builds.flatMap((each) => each.dependencies))
      dependencies[key] ||= version?.text ?? ''
    const flink = flinkVersionOf(builds)
    const problems = builds.flatMap((each) => each.problems)
    const module: Module = {
      root: build.root,
      name: build.name,
      buildFiles: [...new Set(builds.flatMap(({ files }) => files))],
      flinkVersion: flink?.text,
      flinkVersionLocation: flink?.location,
      dependencies,
      mainClass: build.mainClass,
      sourceEncoding: build.sourceEncoding,
      problems: problems.length > 0 ? problems : undefined,
    }
    this.builds.set(module, build)
    return module
  })
}
