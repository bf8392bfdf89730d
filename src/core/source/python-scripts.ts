// The Python files that may start a job, and the manifests that run them.
import { type Glance, glanceAt } from '../../languages/python/scripts'
import type { Deployment } from '../../model/job'
import { fileMeantBy } from '../../repo/runtime-paths'
import type { FileTree } from '../../repo/tree'

const ENDING = '.py'

/** The last part of the name that a file is imported by. */
function moduleName(path: string): string {
  return path.replace(/(\/__init__)?\.py$/, '').replace(/.*\//, '')
}

/**
 * The files that import PyFlink, directly or through others, and do something when they are run. A repository without
 * PyFlink pays for one search, and no other script is ever parsed.
 */
export function pythonScripts(tree: FileTree, isLeftOut: (path: string) => boolean): string[] {
  const reaching = new Map<string, Glance>()
  const imported = new Set<string>()
  for (let names = ['pyflink']; names.length > 0;) {
    const found = tree.search(names, [ENDING]).flatMap((path) => {
      const file = isLeftOut(path) ? undefined : tree.read(path)
      const glance = file && 'text' in file ? glanceAt(file.text) : undefined
      const used = names.filter((name) => glance?.imported.has(name) && name !== moduleName(path))
      for (const name of used) imported.add(name)
      const isNew = !reaching.has(path) && (used.length > 0 || glance?.imported.has('pyflink'))
      if (glance && isNew) reaching.set(path, glance)
      return isNew ? [moduleName(path)] : []
    })
    names = [...new Set(found)].filter((name) => /^\w+$/.test(name))
  }
  const isRun = (path: string, { guarded, executes, acts }: Glance): boolean =>
    guarded || executes || (acts && !path.endsWith('__init__.py') && !imported.has(moduleName(path)))
  return [...reaching].flatMap(([path, glance]) => (isRun(path, glance) ? path : [])).sort()
}

/** PythonDriver's own options, each of which takes a value. */
const DRIVER_OPTION = /^(-py|--py|--python$)/

/** The script that a manifest runs through PythonDriver, and the manifest with that script's own arguments. */
export function deployedScript(deployment: Deployment, tree: FileTree): [string, Deployment] | undefined {
  const { args = [], entryClass, location } = deployment
  const given = (...options: string[]): string | undefined => args.find((_, at) => options.includes(args[at - 1] ?? ''))
  const module = given('-pym', '--pyModule')
  const path = given('-py', '--python') ?? (module && `${module.replaceAll('.', '/')}${ENDING}`)
  const script = path && entryClass?.endsWith('.PythonDriver') ? fileMeantBy(path, tree, location.path) : undefined
  const own = args.filter((word, at) => !DRIVER_OPTION.test(word) && !DRIVER_OPTION.test(args[at - 1] ?? ''))
  return script === undefined ? undefined : [script, { ...deployment, args: own }]
}
