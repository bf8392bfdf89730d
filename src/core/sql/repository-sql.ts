import type * as Plans from '../../artifacts/plan'
import type { PlanReference, SqlFile, SqlFiles } from '../../flink/table/sql-files'
import { Unfollowable } from '../../ir/unfollowable'
import type { PlannedOperator, PlanSettings } from '../../model/plan'
import { nameOf } from '../../repo/paths'
import type { Module, Project } from '../../repo/project'
import { fileMeantBy } from '../../repo/runtime-paths'
import type { FileTree } from '../../repo/tree'
import type { ReachableFiles } from '../source/reachable-files'
import { scriptsIn } from './script-paths'

/** The SQL of a repository, for one run of one module's program. Each file that it hands out counts as read. */
export class RepositorySql implements SqlFiles {
  constructor(
    private readonly tree: FileTree,
    private readonly project: Project,
    private readonly module: Module,
    private readonly run: ReachableFiles,
    /** Of several files that a path may mean, the one nearest to this file is taken. */
    private readonly origin: string,
  ) {}

  opened(): SqlFile[] {
    return [...this.run.used].filter((path) => path.endsWith('.sql')).map((path) => this.run.open(path))
  }

  passed(): SqlFile[] {
    return scriptsIn(this.run.launch.args).flatMap((path) => this.find(path) ?? [])
  }

  suspected(): SqlFile[] {
    const { project, module, tree, run } = this
    const modules = project.classPath(module)
    const scripts = tree
      .endingIn('.sql')
      .filter((path) => !project.isTestSource(path) && modules.includes(project.moduleOf(path)))
    const texts = scripts.length > 0 ? [...run.used].map((path) => this.textOf(path)) : []
    const named = scripts.filter((path) => texts.some((text) => text.includes(nameOf(path))))
    const known = new Set([...this.opened(), ...this.passed()].map(({ path }) => path).concat(named))
    // A name may be put together at run time, or a whole folder read.
    const readsSome = texts.some((text) => /\.sql["']|["'/]sql\/?["']/.test(text))
    return (known.size === 0 && readsSome ? scripts : [...known].sort()).map((path) => this.run.open(path))
  }

  plan(reference: PlanReference, settings: PlanSettings): PlannedOperator[] | undefined {
    const file =
      'path' in reference
        ? this.find(reference.path)
        : [...this.run.used].map((path) => this.run.open(path)).find(({ text }) => text === reference.text)
    if (!file) return undefined
    const { PlanError, readPlan, translatePlan } = require('../../artifacts/plan') as typeof Plans
    try {
      return translatePlan(readPlan(file.path, file.text), settings)
    } catch (error) {
      if (!(error instanceof PlanError)) throw error
      throw new Unfollowable(`the plan \`${nameOf(file.path)}\` cannot be read: ${error.message}`, {
        path: file.path,
        line: 1,
      })
    }
  }

  private find(runtimePath: string): SqlFile | undefined {
    const path = fileMeantBy(runtimePath, this.tree, this.origin)
    return path === undefined ? undefined : this.run.open(path)
  }

  private textOf(path: string): string {
    const file = this.tree.read(path)
    return file && 'text' in file ? file.text : ''
  }
}
