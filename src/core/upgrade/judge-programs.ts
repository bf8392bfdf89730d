import { groupBy } from '../../model/groups'
import type { JobPair, Sources } from '../../compare/upgrade'
import type { Finding } from '../../model/finding'
import type { Job, RestoreMode } from '../../model/job'
import { judgeUpgrade } from '../../rules/judge'
import type { Version } from '../collisions'
import { type Settings, settingsFor } from '../configure/settings'
import { withSeverity } from '../configure/accept'
import type { Evaluation } from '../variants/evaluation'
import { closestTrial } from '../variants/closest'
import { jobsDigest } from '../variants/digest'
import { limitFinding } from '../variants/limit'
import { type Judged, mergeFindings } from '../variants/merge'
import { atFlinksDefault, type Trial, type Trials, trialsOf } from '../variants/trials'
import type { Variant } from '../variants/variant'
import { pairExecutions, type ProgramPair } from './pair-programs'

export interface Comparison {
  sources: Sources
  settings: Settings
  /** Which sides are a stored model or a savepoint, and so the same whatever the inputs. */
  stored: { base: boolean; head: boolean }
}

/** One job over all its variants. */
export interface Outcome {
  job: Job
  /** Both sides under the inputs of the worst finding. */
  models: JobPair
  findings: Finding[]
}

/** What a change does to each job of a program that executes some, and its versions as other jobs may meet them. */
export function judgePrograms(pair: ProgramPair, comparison: Comparison): { outcomes: Outcome[]; versions: Version[] } {
  const { sources, settings } = comparison
  const { trials, cut, tried: scenarios = [] } = trialsFor(pair, comparison)
  const baseInputs = new Set(pair.base && scenarios.flatMap(({ runs }) => runs[0]?.inputs ?? []))
  const restoreMode = pair.head && settingsFor(pair.head.program, settings).restoreMode
  const judged = trials.flatMap((trial) =>
    jobPairsOf(pair, trial, sources).map((models): Judged & { models: JobPair } => ({
      trial,
      models,
      findings: judgeUpgrade(models, {
        restoreMode,
        sources: { ...sources, reached: trial.runs.at(-1)?.files },
      }).flatMap((finding) => withSeverity(finding, settings.configuration)),
      atMost: trial.particular || needsNewInput(trial, baseInputs) ? 'warning' : undefined,
    })),
  )

  const byJob = groupBy(judged, ({ models: { base, head } }) =>
    head ? `head ${head.execution}` : `base ${base?.execution ?? 0}`,
  )
  const outcomes = [...byJob.values()].flatMap((tried): Outcome[] => {
    const merged = mergeFindings(tried, trials[0])
    const findings = merged.map(({ finding }) => finding)
    // `graph` shows a default parallelism of 1, so a report with nothing else to show does too.
    const plain = tried.find(({ trial }) => trial.parallelism === 1) ?? tried[0]
    const { models } = merged.find(({ finding }) => finding.severity !== 'note')?.from ?? plain
    const job = models.head ?? models.base
    if (!job) return []
    const open =
      cut &&
      pair.base &&
      pair.head &&
      (cut.of === 'branches' || !tried.every((each) => pinned(each.models, restoreMode)))
    if (open) findings.push(...withSeverity(limitFinding(cut.choice), settings.configuration))
    return [{ job, models, findings }]
  })
  const versions = atFlinksDefault(trials).map((trial): Version => ({
    choices: trial.choices,
    pairs: jobPairsOf(pair, trial, sources),
    atMost: needsNewInput(trial, baseInputs) ? 'warning' : undefined,
  }))
  return { outcomes, versions }
}

function jobPairsOf({ base, head }: ProgramPair, { runs }: Variant, sources: Sources): JobPair[] {
  return pairExecutions((base && runs[0]?.jobs) ?? [], (head && runs.at(-1)?.jobs) ?? [], sources)
}

function trialsFor({ base, head }: ProgramPair, { stored }: Comparison): Trials {
  if (!base || !head) return trialsOf([base ?? [], head ?? []].flat(), { combines: () => false })
  if (stored.base || stored.head) return { trials: [apart(base, head, stored)] }
  const together = trialsOf([base, head], { combines: (tried) => !tried.every(sidesAgree) })
  return together.trials.length > 0 ? together : { trials: [apart(base, head, stored)] }
}

/** For sides that cannot be put under the same inputs: each under its own likeliest. */
function apart(base: Evaluation, head: Evaluation, stored: Comparison['stored']): Trial {
  const runOf = (side: Evaluation, other: Evaluation, otherIsStored: boolean): Trial['runs'] =>
    ((otherIsStored ? closestTrial(side, other.jobs()) : undefined) ?? side.survey().variants[0])?.runs ?? []
  return {
    choices: [],
    runs: [...runOf(base, head, stored.head), ...runOf(head, base, stored.base)],
    particular: false,
  }
}

function sidesAgree({ runs }: Variant): boolean {
  return new Set(runs.map((run) => jobsDigest(run.jobs))).size === 1
}

/** Nobody passes an input yet that only the head reads, so its default is what gets deployed. */
function needsNewInput({ choices }: Trial, baseInputs: ReadonlySet<string>): boolean {
  return choices.some(({ input, guessed }) => !guessed && !baseInputs.has(input))
}

/** Combining branches can only move generated IDs, which is harmless where the restore needs none. */
function pinned({ base, head }: JobPair, restoreMode: RestoreMode | undefined): boolean {
  const needsEveryId = (restoreMode ?? head?.deployment?.restore) === 'last-state'
  return base?.operators.every(({ uid, holdsState }) => uid !== null || !(holdsState || needsEveryId)) ?? true
}
