import type { Finding } from '../model/finding'
import type { Prose } from '../model/prose'
import type { Report } from '../model/report'
import { TONES, toneOf, type Tone } from './stories'
import { count, listOf } from './wording'

export interface Headline {
  tone: Tone | 'safe'
  words: string
}

/** The answer, in one line that holds none of the user's text. */
export function headlineOf(report: Report): Headline {
  if (report.jobs.length === 0 && (report.verdict === 'unknown' || report.command === 'audit')) {
    return { tone: 'unknown', words: 'No Flink job was found, so nothing was checked' }
  }
  const findings = report.jobs.flatMap((job) => job.findings)
  const worst = TONES.find((tone) => findings.some((finding) => toneOf(finding) === tone)) ?? 'note'
  const tone = worst === 'note' ? (report.verdict === 'unknown' ? 'unknown' : 'safe') : worst
  return { tone, words: report.command === 'audit' ? auditWords(report, findings) : checkWords(report, findings, tone) }
}

function checkWords({ jobs, jobCount }: Report, findings: Finding[], tone: Headline['tone']): string {
  const affected = jobs.filter(
    (job) => job.verdict === tone || job.findings.some((each) => toneOf(each) === tone),
  ).length
  const share =
    jobCount !== undefined && jobCount > affected ? `${affected} of ${jobCount} jobs` : count(affected, 'job')
  switch (tone) {
    case 'error':
      return `This change ${harm(findings.filter(({ severity }) => severity === 'error'))} ${share}`
    case 'unknown':
      return `Cannot tell whether this change keeps Flink state in ${share}`
    case 'warning':
      return `This change may affect Flink state in ${share}`
    case 'accepted':
      return `This change breaks Flink state on purpose in ${share}`
    default:
      return jobs.length === 0 ? 'This change touches no Flink job' : 'This change is safe for Flink state'
  }
}

function harm(errors: Finding[]): string {
  if (errors.every(({ outcome }) => outcome === 'fenced')) return 'makes Kafka producers fence each other in'
  if (errors.every(({ outcome }) => outcome === 'wrong-state')) return 'gives Flink state to the wrong operator in'
  return errors.every(({ operatorIds }) => operatorIds.length > 0) ? 'loses Flink state in' : 'breaks'
}

function auditWords({ jobs }: Report, findings: Finding[]): string {
  return `Flink state audit: ${tallyOf(findings) || 'no hazards'} in ${count(jobs.length, 'job')}`
}

/** "1 error and 2 warnings". Empty where there are only notes. */
export function tallyOf(findings: Finding[]): string {
  return listOf(
    (['error', 'unknown', 'warning'] as const).flatMap((tone) => {
      const amount = findings.filter((finding) => toneOf(finding) === tone).length
      return amount > 0 ? [count(amount, tone)] : []
    }),
  )
}

/** What is said of the run as a whole, after the findings. */
export function closingWords({ notes, blindSpots = [] }: Report): Prose[] {
  return [...notes, ...blindSpots]
}
