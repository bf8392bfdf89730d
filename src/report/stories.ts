import { groupsOf, unique } from '../model/groups'
import type { AffectedOperator, Finding, LineEdit } from '../model/finding'
import { plainText, type Prose } from '../model/prose'
import type { JobReport, Report } from '../model/report'
import { hasMoved, jobNames, whyOf } from './wording'

/** From the worst. */
export const TONES = ['error', 'unknown', 'warning', 'accepted', 'note'] as const
export type Tone = (typeof TONES)[number]

export interface NamedJob extends JobReport {
  name: string
}

export interface Entry {
  job: NamedJob
  finding: Finding
}

/** Findings of one tone that have one cause, in however many jobs. */
export interface Story {
  tone: Tone
  entries: [Entry, ...Entry[]]
  jobs: NamedJob[]
}

export interface JobsFix {
  jobs: NamedJob[]
  advice: Prose[]
  edits: LineEdit[]
  commands: string[][]
}

export function toneOf(finding: Finding): Tone {
  if (finding.severity === 'error') return 'error'
  if (finding.accepted) return 'accepted'
  return finding.unknown ? 'unknown' : finding.severity
}

export function namedJobs({ jobs }: Report): NamedJob[] {
  const names = jobNames(jobs)
  return jobs.map((job, index) => ({ ...job, name: names[index] ?? job.main }))
}

/**
 * Worst first. A finding with no cause joins only those that say the very same. Where a cause does harm under any
 * input, the operators that it harms only under some are further rows of that story.
 */
export function storiesOf(jobs: NamedJob[]): Story[] {
  const causeKey = (finding: Finding): string => JSON.stringify([toneOf(finding), finding.cause])
  const findings = jobs.flatMap((job) => job.findings)
  const certain = new Set(findings.filter(({ cause, condition }) => cause && !condition).map(causeKey))
  return gather(jobs, (finding) => {
    const { cause, prose, change, condition, operators = [] } = finding
    return [cause ?? [prose, change], operators.length > 0 && certain.has(causeKey(finding)) ? undefined : condition]
  })
}

/** The causes, with the condition of the story as a whole. */
export function reasonsOf({ entries }: Story): Prose[] {
  const certain = entries.filter(({ finding }) => !finding.condition)
  return passagesOf(certain.length > 0 ? certain : entries, whyOf)
}

/** What an audit found, rule by rule, worst first. */
export function hazardsOf(...jobs: NamedJob[]): Story[] {
  return gather(jobs, ({ rule }) => rule)
}

function gather(jobs: NamedJob[], subject: (finding: Finding) => unknown): Story[] {
  const entries = jobs.flatMap((job) => job.findings.map((finding) => ({ job, finding })))
  return groupsOf(entries, ({ finding }) => JSON.stringify([toneOf(finding), subject(finding)]))
    .map((group) => ({
      tone: toneOf(group[0].finding),
      entries: group,
      jobs: [...new Set(group.map(({ job }) => job))],
    }))
    .sort((a, b) => TONES.indexOf(a.tone) - TONES.indexOf(b.tone))
}

/** By their number of errors, then of unknowns, and so on. */
export function worstFirst(jobs: NamedJob[]): NamedJob[] {
  const amount = ({ findings }: NamedJob, tone: Tone): number => findings.filter((each) => toneOf(each) === tone).length
  return jobs.toSorted((a, b) => TONES.map((tone) => amount(b, tone) - amount(a, tone)).find(Boolean) ?? 0)
}

/** One part of each of a story's findings, without repeats. */
export function partsOf<T>(entries: Entry[], part: (finding: Finding) => T | T[] | undefined): T[] {
  return unique(entries.flatMap(({ finding }) => part(finding) ?? []))
}

/** One passage of each of a story's findings, less the sentences that an earlier one has said. */
export function passagesOf(entries: Entry[], part: (finding: Finding) => Prose | undefined): Prose[] {
  const said = new Set<string>()
  const isNew = (sentence: Prose): boolean => said.size < said.add(plainText(sentence).trim()).size
  return entries
    .map(({ finding }) =>
      sentencesIn(part(finding) ?? [])
        .filter(isNew)
        .flat(),
    )
    .filter((passage) => passage.length > 0)
}

function sentencesIn(prose: Prose): Prose[] {
  const sentences: Prose[] = [[]]
  for (const part of prose.flatMap((each): Prose => (typeof each === 'string' ? each.split(/(?<=\.)(?= )/) : [each]))) {
    const last = sentences.at(-1)?.at(-1)
    if (typeof last === 'string' && last.endsWith('.') && typeof part === 'string' && part.startsWith(' '))
      sentences.push([part])
    else sentences.at(-1)?.push(part)
  }
  return sentences
}

/** `when` is the condition of a row, where the story as a whole has none. */
export function rowsOf(entries: Entry[]): { job: NamedJob; operator: AffectedOperator; when?: Prose }[] {
  const isCertain = entries.some(({ finding }) => !finding.condition)
  const rows = entries.flatMap(({ job, finding: { operators = [], condition } }) =>
    operators.map((operator) => ({ job, operator, when: isCertain ? condition : undefined })),
  )
  return unique(rows, ({ job, operator }) => JSON.stringify([job.name, operator]))
}

/** The YAML that accepts the story, valid as a whole configuration file. Empty where nothing can be accepted. */
export function acceptLines({ entries }: Story): string[] {
  const lines = partsOf(entries, ({ acceptEntry }) => acceptEntry).flatMap((entry) => entry.trimEnd().split('\n'))
  return lines.length > 0 ? ['accept:', ...lines.map((line) => `  ${line}`)] : []
}

export function rulesOf({ entries }: Story): string[] {
  return partsOf(entries, ({ rule }) => rule)
}

/** Jobs that need the very same fix share one. */
export function fixesOf({ entries }: Story): JobsFix[] {
  const fixes = groupsOf(entries, ({ job }) => job.name).map((own) => ({
    job: own[0].job,
    fix: {
      advice: passagesOf(own, ({ fix }) => fix?.advice),
      edits: partsOf(own, ({ fix }) => fix?.edits).sort((a, b) =>
        a.path === b.path ? a.line - b.line : a.path < b.path ? -1 : 1,
      ),
      commands: partsOf(own, ({ fix }) => (fix?.command ? [fix.command] : [])),
    },
  }))
  return groupsOf(fixes, ({ fix }) => JSON.stringify(fix))
    .map((same) => ({ ...same[0].fix, jobs: same.map(({ job }) => job) }))
    .filter(({ advice, edits, commands }) => advice.length + edits.length + commands.length > 0)
}

/** The findings that say more than the cause and a table of moved IDs do. */
export function statementsOf({ tone, entries }: Story): Entry[] {
  const tabled = ({ cause, operators = [], outcome, change }: Finding): boolean => {
    const moved = operators.length > 0 && operators.every(hasMoved)
    return tone === 'error' && moved && !!cause && !change && outcome !== 'wrong-state'
  }
  return unique(
    entries.filter(({ finding }) => !tabled(finding)),
    ({ finding }) => JSON.stringify([finding.prose, finding.change, finding.location]),
  )
}

/** What the story's jobs would do, as the rest of a sentence that starts with their names. */
export function fateOf({ tone, entries, jobs }: Story): string {
  const [its, s] = jobs.length === 1 ? ['its', 's'] : ['their', '']
  if (tone === 'unknown') return `may or may not keep ${its} state`
  if (tone === 'accepted') return `break${s} state on purpose`
  if (tone !== 'error') return `need${s} a look`
  const has = (outcome: Finding['outcome']): boolean => entries.some(({ finding }) => finding.outcome === outcome)
  const restoring = entries.some(({ finding }) => finding.operatorIds.length > 0)
  if (has('fails-to-start')) return restoring ? `will not start from ${its} saved state` : 'will not start'
  if (has('wrong-state')) return 'will start with state in the wrong operator'
  if (has('misreads-state')) return `will fail on ${its} saved state, or misread it`
  if (has('loses-state')) return 'will start, and silently lose state'
  return has('fenced') ? 'will fence a Kafka producer, or be fenced' : 'will break'
}

export function fixTitle({ tone, entries }: Story): string {
  if (tone === 'unknown') return 'To settle it'
  return tone === 'error' && entries.some(({ finding }) => finding.operatorIds.length > 0)
    ? 'To keep the state'
    : 'What to do'
}
