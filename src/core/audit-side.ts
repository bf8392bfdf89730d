import { groupBy } from '../model/groups'
import type { Configuration } from '../config/configuration'
import type { Finding } from '../model/finding'
import type { Job } from '../model/job'
import type { Prose } from '../model/prose'
import type { Report } from '../model/report'
import { judgeStanding, type StandingContext } from '../rules/judge'
import { findingsBetween, type Version } from './collisions'
import { withSeverity } from './configure/accept'
import { evaluationOf, type Settings, settingsFor } from './configure/settings'
import type { Evaluation } from './variants/evaluation'
import { mapWithProgress } from './progress'
import { isNamed, noJobReport, selector } from './selection'
import type { Program, Side } from './side'
import { readerOf } from './upgrade/pair-programs'
import { limitFinding } from './variants/limit'
import { mergeFindings } from './variants/merge'
import { isSameJob, jobReport, reportOf } from './verdict'

interface Audited {
  job: Job
  findings: Finding[]
}

/** The standing hazards of each job of an open side, on every branch. */
export function auditSide(side: Side, settings: Settings): Report {
  const { options, configuration } = settings
  const programs = side.programs()
  const named = selector(options.job, programs)
  const own = mapWithProgress(programs.filter(named), options, (program) =>
    auditProgram(evaluationOf(program, settings), {
      read: readerOf(side),
      restoreMode: settingsFor(program, settings).restoreMode,
    }),
  )
  const audited = own.flatMap((each) => each.audited)
  if (audited.length === 0) return noJobReport('audit', side.label, options.job)

  const hasPrefixes = audited.some(({ job }) => job.transactionalIdPrefixes.length > 0)
  const others = (hasPrefixes ? programs.filter((program) => !named(program)) : []).map((program): Version[] => [
    {
      choices: [],
      pairs: evaluationOf(program, settings)
        .jobs()
        .map((head) => ({ head })),
    },
  ])
  const byFile = groupBy(audited, ({ job }) => job.file)
  for (const { job, finding } of findingsBetween([...own.map((each) => each.versions), ...others])) {
    byFile
      .get(job.file)
      ?.find((each) => isSameJob(each.job, job))
      ?.findings.push(finding)
  }

  const jobs = audited.map(({ job, findings }) =>
    jobReport(
      job,
      { head: job },
      findings.flatMap((finding) => withSeverity(finding, configuration)),
    ),
  )
  return { ...reportOf('audit', jobs), jobCount: jobs.length, notes: strayNames(configuration, programs) }
}

/** Settings under a misspelt or outdated name apply to nothing, which a check has no reason to mention. */
function strayNames({ jobs }: Configuration, programs: readonly Program[]): Prose[] {
  return Object.keys(jobs)
    .filter((name) => !programs.some((program) => isNamed(program, name)))
    .map((name) => ['The configuration has settings for ', { code: name }, ', but no job has that name.'])
}

function auditProgram(evaluation: Evaluation, context: StandingContext): { audited: Audited[]; versions: Version[] } {
  const { variants, cut } = evaluation.survey()
  const trials = variants.map((variant) => ({ ...variant, particular: false }))
  const judged = trials.flatMap((trial) =>
    trial.runs.flatMap((run) => run.jobs).map((job) => ({ trial, job, findings: judgeStanding(job, context) })),
  )
  const audited = [...groupBy(judged, ({ job }) => job.execution).values()].flatMap((tried) => {
    const findings = mergeFindings(tried, trials[0]).map(({ finding }) => finding)
    return tried
      .slice(0, 1)
      .map(({ job }) => ({ job, findings: cut ? [...findings, limitFinding(cut.choice)] : findings }))
  })
  const versions = variants.map(({ choices, runs }) => ({
    choices,
    pairs: runs.flatMap((run) => run.jobs).map((head) => ({ head })),
  }))
  return { audited, versions }
}
