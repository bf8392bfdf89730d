import { groupBy } from '../../model/groups'
import type { Sources } from '../../compare/upgrade'
import type { Job } from '../../model/job'
import type { JobReport, Report } from '../../model/report'
import { type TextChange, withChanges } from '../../repair/text-changes'
import { changedPaths } from '../../repo/changes'
import { overlayTree } from '../../repo/memory-tree'
import type { FileTree } from '../../repo/tree'
import { type Settings, settingsFor } from '../configure/settings'
import { openSide } from '../open-side'
import { Change } from '../reach/change'
import type { Side } from '../side'
import { checkSides } from '../upgrade/check-sides'
import { sourcesOf } from '../upgrade/pair-programs'
import { compareJobs } from '../../compare/compare-jobs'
import type { Upgrade } from '../../compare/upgrade'

/** The base, and the head with any edits tried on it. Nothing is written. */
export class Workbench {
  readonly sources: Sources

  constructor(
    private readonly base: Side,
    private readonly head: Side,
    private readonly tree: FileTree,
    private readonly settings: Settings,
  ) {
    this.sources = sourcesOf(base, head)
  }

  /** The head as it is. Against itself, every job is looked at. */
  check(): Report {
    return checkSides(
      this.base,
      this.head,
      this.settings,
      this.base === this.head ? undefined : this.changeTo(this.tree),
    )
  }

  /** The head with these changes, in every job that they reach, whatever `--job` selects. */
  async checkWith(changes: readonly TextChange[]): Promise<Report> {
    const files = [...groupBy(changes, ({ path }) => path)].map(
      ([path, inFile]) => [path, withChanges(this.sources.head(path) ?? '', inFile)] as const,
    )
    const tree = overlayTree(this.tree, Object.fromEntries(files))
    const settings = { ...this.settings, options: { ...this.settings.options, job: undefined } }
    return checkSides(this.base, await openSide({ tree }, settings.configuration), settings, this.changeTo(tree))
  }

  upgradeOf({ base, head }: JobReport): Upgrade | undefined {
    if (!base || !head || base.failure || head.failure) return undefined
    return compareJobs(base, head, this.restoreModeOf(head), this.sources)
  }

  private restoreModeOf(job: Job): Upgrade['restoreMode'] {
    const program = this.head.programs().find(({ main, file }) => main === job.main && file === job.file)
    const asked = program && settingsFor(program, this.settings).restoreMode
    return asked ?? (job.deployment?.restore === 'last-state' ? 'last-state' : 'savepoint')
  }

  private changeTo(tree: FileTree): Change | undefined {
    return this.base.tree && new Change(changedPaths(this.base.tree, tree), this.base.tree, tree)
  }
}

/** The same for one job in every report of a run. */
export function keyOf({ main, file, execution, deployment }: JobReport): string {
  return JSON.stringify([main, file, execution, deployment])
}
