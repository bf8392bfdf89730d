import { Call } from '../../evaluate/call'
import { Environment } from '../../flink/api/environment'
import { executePlan } from '../../flink/table/execute-plan'
import { executeScript } from '../../flink/table/execute-sql'
import { Session } from '../../flink/table/session'
import type { Module } from '../../repo/project'
import { type Attempt, SourceProgram } from '../source/source-program'

/** A script that a manifest passes to a runner which is not in the repository. */
export class ScriptProgram extends SourceProgram {
  /** The cluster's image brings Flink, and no build does. */
  protected override module(): Module {
    const module = super.module()
    return { ...module, flinkVersion: this.deployment?.flinkVersion ?? module.flinkVersion, problems: [] }
  }

  protected override start({ evaluator, flink }: Attempt): void {
    const session = new Session(new Environment(flink))
    for (const script of flink.sqlFiles.passed()) executeScript(session, script, { evaluator })
  }
}

/** A compiled plan. */
export class PlanProgram extends SourceProgram {
  /** Whether another program runs the plan, and so stands for it, with the options that it sets. */
  isLoaded = (): boolean => false

  /** With no build to say which Flink runs it, that is taken to be the one that compiled it. */
  protected override module(): Module {
    const module = super.module()
    const file = this.files.tree.read(this.file)
    const compiledBy = file && 'text' in file ? /"flinkVersion"\s*:\s*"([\d.]+)"/.exec(file.text)?.[1] : undefined
    return { ...module, flinkVersion: module.flinkVersion ?? compiledBy, problems: [] }
  }

  protected override start({ evaluator, flink, reachable }: Attempt): void {
    reachable.used.add(this.file)
    if (this.isLoaded()) return
    const call = new Call(evaluator, 'executePlan', [], { path: this.file, line: 1 })
    executePlan(new Session(new Environment(flink)), { path: this.file }, call)
  }
}
