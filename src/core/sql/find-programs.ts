import type { Deployment } from '../../model/job'
import { SOURCE_ENDINGS } from '../../model/languages'
import type { Project } from '../../repo/project'
import { fileMeantBy } from '../../repo/runtime-paths'
import type { FileTree } from '../../repo/tree'
import type { Program } from '../side'
import type { SourceFiles } from '../source/source-files'
import { scriptsIn } from './script-paths'
import { PlanProgram, ScriptProgram } from './sql-program'

/** Up to this many JSON files are all looked into. Of more, only those whose paths hint at a plan. */
const FEW_FILES = 200
const HINTS_AT_A_PLAN = /plan|flink|sql|compiled|job|quer(y|ies)|pipeline/i
const LOADS_A_PLAN = ['PlanReference', 'EXECUTE PLAN', 'execute plan']

/** One for each of these manifests whose arguments name a script of the repository. */
export function scriptPrograms(deployments: Deployment[], files: SourceFiles, project: Project): Program[] {
  return deployments.flatMap((deployment) => {
    const scripts = scriptsIn(deployment.args).flatMap(
      (path) => fileMeantBy(path, files.tree, deployment.location.path) ?? [],
    )
    // An initialization script comes first.
    return scripts.slice(-1).map((path) => new ScriptProgram(path, path, files, project, deployment))
  })
}

export function planPrograms(
  others: Program[],
  files: SourceFiles,
  project: Project,
  isLeftOut: (path: string) => boolean,
): Program[] {
  let loaded: Set<string> | undefined
  return plansIn(files.tree, isLeftOut).map((path) => {
    const program = new PlanProgram(path, path, files, project)
    program.isLoaded = () => (loaded ??= plansLoadedBy(others, files.tree, project)).has(path)
    return program
  })
}

function plansIn(tree: FileTree, isLeftOut: (path: string) => boolean): string[] {
  const areFew = tree.endingIn('.json').length <= FEW_FILES
  return tree
    .search(['"stream-exec-'], ['.json'], (path) => !isLeftOut(path) && (areFew || HINTS_AT_A_PLAN.test(path)))
    .filter((path) => {
      const file = tree.read(path)
      return file && ('text' in file ? /"flinkVersion"\s*:/.test(file.text) : /plan/i.test(path))
    })
}

function plansLoadedBy(programs: Program[], tree: FileTree, project: Project): Set<string> {
  const mentions = tree.search(LOADS_A_PLAN, ['.sql', ...SOURCE_ENDINGS])
  const modules = new Set(mentions.map((path) => project.moduleOf(path)))
  const mayLoad = ({ file, deployment }: Program): boolean =>
    (mentions.length > 0 && scriptsIn(deployment?.args).length > 0) ||
    project.classPath(project.moduleOf(file)).some((module) => modules.has(module))
  const operators = programs
    .filter(mayLoad)
    .flatMap((program) => program.run({ env: {} }, {}).jobs.flatMap((job) => job.operators))
  return new Set(operators.flatMap(({ node, source }) => (node && source ? source.location.path : [])))
}
