import { Unfollowable } from '../../ir/unfollowable'
import { frontEndOf } from '../../languages'
import { startParsing } from '../../languages/parsers'
import { addTo } from '../../model/groups'
import type { Deployment } from '../../model/job'
import { SOURCE_ENDINGS } from '../../model/languages'
import { readDeployments } from '../../repo/deployments'
import { nameOf } from '../../repo/paths'
import type { Project } from '../../repo/project'
import { readProject } from '../../repo/read-project'
import { isTemplate } from '../../repo/source-layout'
import type { FileTree, TextFile } from '../../repo/tree'
import type { Program, Side } from '../side'
import type * as Python from './python-program'
import { deployedScript, pythonScripts } from './python-scripts'
import { SourceFiles } from './source-files'
import { SourceProgram } from './source-program'
import { planPrograms, scriptPrograms } from '../sql/find-programs'
import { scriptsIn } from '../sql/script-paths'

interface EntryPoint {
  main: string
  file: string
}

/** By path and blob id, so that the second side of a check looks only into what changed. */
const knownMains = new Map<string, string[]>()

function mainsOf(path: string, files: SourceFiles): string[] {
  const key = `${files.tree.blobId(path) ?? ''} ${path}`
  let mains = knownMains.get(key)
  if (!mains) {
    const file = files.tree.read(path)
    if (!file || 'skipped' in file) return []
    knownMains.set(key, (mains = findMains(file, files)))
  }
  return mains
}

function findMains({ path, text }: TextFile, files: SourceFiles): string[] {
  try {
    return frontEndOf(path)?.entryPoints(path, text, () => files.unit(path)) ?? []
  } catch (error) {
    if (!(error instanceof Unfollowable || error instanceof RangeError)) throw error
    // Running it meets the same limit, and then only this file's job is unknown.
    return [nameOf(path).replace(/\.\w+$/, '')]
  }
}

function entryPointsOf(files: SourceFiles, isLeftOut: (path: string) => boolean): EntryPoint[] {
  const { tree } = files
  const candidates = SOURCE_ENDINGS.flatMap((ending) => {
    const [first] = tree.endingIn(ending)
    return first === undefined ? [] : tree.search(frontEndOf(first)?.entryWords ?? [], [ending])
  })
  return candidates
    .sort()
    .flatMap((path) => (isLeftOut(path) ? [] : mainsOf(path, files).map((main) => ({ main, file: path }))))
}

/** Where modules repeat a main class, the jar's name tells which one a manifest runs. */
function deployedBy({ entryClass, jar, args }: Deployment, entries: EntryPoint[], project: Project): EntryPoint[] {
  const named = entries.filter(({ main, file }) => main === (entryClass ?? project.moduleOf(file).mainClass))
  const inJar = named.filter(({ file }) => jar?.startsWith(project.moduleOf(file).name ?? '\0'))
  return inJar.length > 0 || (entryClass === undefined && (named.length > 1 || scriptsIn(args).length > 0))
    ? inJar
    : named
}

function programsOf(tree: FileTree, exclude: (path: string) => boolean): Program[] {
  const project = readProject(tree)
  const files = new SourceFiles(tree, (path) => project.isTestSource(path))
  const isLeftOut = (path: string): boolean => project.isTestSource(path) || isTemplate(path) || exclude(path)
  const entries = entryPointsOf(files, isLeftOut)
  const scripts = pythonScripts(tree, isLeftOut)
  const mayBeDeployed = entries.length + scripts.length > 0 || tree.endingIn('.sql').length > 0
  const deployments = new Map<EntryPoint, Deployment[]>()
  const others: Deployment[] = []
  for (const deployment of mayBeDeployed ? readDeployments(tree, exclude) : []) {
    const deployed = deployedBy(deployment, entries, project)
    for (const entry of deployed) addTo(deployments, entry, deployment)
    if (deployed.length === 0) others.push(deployment)
  }
  const mains = entries.flatMap((entry) =>
    (deployments.get(entry) ?? [undefined]).map(
      (deployment) => new SourceProgram(entry.main, entry.file, files, project, deployment),
    ),
  )
  const driven = others.map((deployment) => deployedScript(deployment, tree))
  const python = scripts.flatMap((path) => {
    const { PythonProgram } = require('./python-program') as typeof Python
    const own = driven.flatMap((found) => (found?.[0] === path ? found[1] : []))
    return (own.length > 0 ? own : [undefined]).map(
      (deployment) => new PythonProgram(path, path, files, project, deployment),
    )
  })
  const programs = [...mains, ...python, ...scriptPrograms(others, files, project).filter(({ file }) => !exclude(file))]
  return [...programs, ...planPrograms(programs, files, project, isLeftOut)]
}

/** The jobs of a commit or a folder, modelled from source. */
export async function openSourceSide(
  tree: FileTree,
  options: { exclude?: (path: string) => boolean } = {},
): Promise<Side> {
  await startParsing()
  let programs: Program[] | undefined
  return { label: tree.label, tree, programs: () => (programs ??= programsOf(tree, options.exclude ?? (() => false))) }
}
