import { memoize } from '../../model/memoize'
import { foldersUpFrom, joinPath, nameOf, pathsUnder } from '../paths'
import type { FileTree } from '../tree'
import { readBuildFile, type Build, type BuildTool } from './build'
import { GradleProject } from './gradle-project'
import { readSettings, type GradleSettings } from './gradle-settings'
import { Scripts } from './script/scripts'

export function gradle(tree: FileTree): BuildTool {
  const scripts = new Scripts(tree, 'gradle')
  const settingsAt = memoize((root: string) => readSettings(scripts, root))
  const pathsByFolder = memoize(
    ({ projects }: GradleSettings) => new Map([...projects].map(([path, folder]) => [folder, path])),
  )
  const hasSettings = memoize((folder: string) => scriptIn(tree, folder, 'settings') !== undefined)
  return (folder) => {
    const root = foldersUpFrom(folder).find(hasSettings)
    const listed = root === undefined ? undefined : pathsByFolder(settingsAt(root)).get(folder)
    if (listed === undefined && !scriptIn(tree, folder, 'build')) return undefined
    const settings = settingsAt(root ?? folder)
    // Settings often compute their includes, so a folder with a build script counts even if none names it.
    const byFolder = `:${folder.slice(settings.root.length).replace(/^\//, '').replaceAll('/', ':')}`
    return readProject(scripts, settings, listed ?? byFolder, folder)
  }
}

function scriptIn(tree: FileTree, folder: string, name: string): string | undefined {
  return [`${name}.gradle`, `${name}.gradle.kts`].map((file) => joinPath(folder, file)).find((path) => tree.has(path))
}

function readProject(scripts: Scripts, settings: GradleSettings, path: string, root: string): Build {
  const { tree } = scripts
  const pluginSources = settings.pluginBuilds.flatMap((folder) => pathsUnder(tree.paths(), folder))
  const pluginScript = (id: string): string | undefined =>
    pluginSources.find((file) => nameOf(file).replace(/\.kts$/, '') === `${id}.gradle`)
  const project = new GradleProject(scripts, settings, path, root, pluginScript)
  const names = path.split(':').filter((name) => name !== '')
  const lineage = [':', ...names.map((_, index) => `:${names.slice(0, index + 1).join(':')}`)].flatMap((each) => {
    const folder = each === path ? root : settings.projects.get(each)
    return folder === undefined ? [] : { path: each, folder }
  })
  for (const file of pluginSources) if (/(^|\/)buildSrc\/src\/main\/.*\.kt$/.test(file)) project.declare(file)
  for (const { path: owner, folder } of lineage) {
    readProperties(tree, joinPath(folder, 'gradle.properties'), project)
    const script = scriptIn(tree, folder, 'build') ?? scriptIn(tree, folder, nameOf(folder))
    if (script !== undefined) project.configure(owner, folder, script)
  }
  return project.finish()
}

function readProperties(tree: FileTree, path: string, { build, properties }: GradleProject): void {
  const file = readBuildFile(tree, path)
  if (!file) return
  build.files.push(path)
  if ('skipped' in file) build.problems.push(file)
  for (const [index, line] of 'text' in file ? file.text.split('\n').entries() : []) {
    const [, name, text = ''] = /^([^#!\s=:]+)\s*[=:\s]\s*(.*)$/.exec(line.trim()) ?? []
    if (name !== undefined) properties.set(name, { kind: 'text', text, location: { path, line: index + 1 } })
  }
}
