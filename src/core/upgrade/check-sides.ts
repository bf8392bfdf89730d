import type { JobPair } from '../../compare/upgrade'
import type { JobReport, Report } from '../../model/report'
import { findingsBetween, prefixDigest, type Version } from '../collisions'
import { withAcceptance, withSeverity } from '../configure/accept'
import type { Settings } from '../configure/settings'
import type { Evaluation } from '../variants/evaluation'
import { mapWithProgress } from '../progress'
import { noJobReport } from '../selection'
import type { Side } from '../side'
import { isSameJob, jobReport, reportOf } from '../verdict'
import { type Comparison, judgePrograms, type Outcome } from './judge-programs'
import { type ProgramPair, sourcesOf } from './pair-programs'
import { type Reach, scopeOf } from './scope'

/** Compares two open sides, and evaluates only the programs that it must. */
export function checkSides(base: Side, head: Side, settings: Settings, reach?: Reach): Report {
  const { options, configuration } = settings
  const comparison: Comparison = {
    sources: sourcesOf(base, head),
    settings,
    stored: { base: !base.tree, head: !head.tree },
  }
  const { touched, untouched, leftOut } = scopeOf(base, head, comparison, reach)
  const judged = mapWithProgress(touched, options, (pair) => judgePrograms(pair, comparison))
  const outcomes = judged.flatMap((each) => each.outcomes)
  if (options.job !== undefined) outcomes.push(...untouched.flatMap(unchanged))
  if (outcomes.length === 0 && !hasJob(untouched, head)) {
    return noJobReport('check', head.label, options.job)
  }

  const changedVersions = judged.map((each) => each.versions)
  const prefixesChanged = changedVersions.flat().some(({ pairs }) => pairs.some(changesPrefixes))
  if (prefixesChanged) {
    const bystanders = mapWithProgress([...untouched, ...leftOut], options, asBystander)
    for (const { job, finding } of findingsBetween([...changedVersions, ...bystanders])) {
      const findings = withSeverity(finding, configuration)
      const outcome = outcomes.find((each) => each.models.head && isSameJob(each.job, job))
      if (outcome) outcome.findings.push(...findings)
      else if (findings.length > 0 && options.job === undefined)
        outcomes.push({ job, models: { base: job, head: job }, findings })
    }
  }

  const jobs = outcomes.map(({ job, models, findings }) =>
    jobReport(
      job,
      models,
      findings.map((finding) => withAcceptance(finding, models, configuration)),
    ),
  )
  const allWereRun = options.job === undefined && (prefixesChanged || untouched.length === 0)
  const report = { ...reportOf('check', jobs), ...blindSpotsOf(jobs) }
  if (!allWereRun) return report
  return {
    ...report,
    jobCount: judged.flatMap((each) => each.outcomes).length + untouched.flatMap(unchanged).length,
  }
}

/** Those that name Flink in their own file are run first, since one job is enough. */
function hasJob(pairs: readonly ProgramPair[], { tree }: Side): boolean {
  const programs = pairs.flatMap(({ head }) => head ?? [])
  const namesFlink = ({ program }: Evaluation): boolean => {
    const file = tree?.read(program.file)
    return file !== undefined && 'text' in file && /org\.apache\.flink|pyflink/.test(file.text)
  }
  const executes = (evaluation: Evaluation): boolean => evaluation.jobs().length > 0
  return programs.some((each) => namesFlink(each) && executes(each)) || programs.some(executes)
}

function blindSpotsOf(jobs: readonly JobReport[]): Pick<Report, 'blindSpots'> {
  const remarks = jobs
    .flatMap(({ base, head }) => [base, head])
    .flatMap((job) => (job?.origin === 'recorded' || job?.origin === 'savepoint' ? job.remarks : []))
  const messages = [...new Set(remarks.map(({ message }) => message))]
  return messages.length > 0 ? { blindSpots: messages.map((message) => [message]) } : {}
}

function changesPrefixes({ base, head }: JobPair): boolean {
  const digest = prefixDigest(head)
  return digest !== '' && digest !== prefixDigest(base)
}

function unchanged({ head }: ProgramPair): Outcome[] {
  return head?.jobs().map((job) => ({ job, models: { base: job, head: job }, findings: [] })) ?? []
}

function asBystander(pair: ProgramPair): Version[] {
  return [{ choices: [], pairs: unchanged(pair).map(({ models }) => models) }]
}
