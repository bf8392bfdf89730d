import { holdsOperatorId } from '../../model/digest'
import type { Finding, Severity } from '../../model/finding'
import { addTo } from '../../model/groups'
import { listed, plainText, type Prose } from '../../model/prose'
import { describeChoices } from './conditions'
import { describeParallelisms, type Trial } from './trials'

/** What the rules found in one job under one trial. */
export interface Judged {
  trial: Trial
  findings: Finding[]
  /** The worst that a finding under this trial may be. */
  atMost?: 'warning'
}

const RANK: Record<Severity, number> = { error: 0, warning: 1, note: 2 }

export function worstFirst(a: Finding, b: Finding): number {
  return RANK[a.severity] - RANK[b.severity]
}

/** What a finding is about, free of the IDs, numbers and quoted expressions that differ between trials. */
function subjectsOf(finding: Finding): string[] {
  // State that one trial leaves unclaimed and another hands to the wrong operator is one break.
  const harmsState = finding.severity === 'error' && finding.operators?.length
  const about = harmsState ? 'harm' : `${finding.rule} ${String(finding.unknown)}`
  if (finding.operators?.length) {
    return finding.operators.map(({ name, location, states }) => JSON.stringify([about, name, location, states]))
  }
  const { path, line } = finding.location
  return [`${about} ${path}:${line} ${finding.message.replace(/[0-9a-f]{32}|\d+|`[^`]*`/g, '')}`]
}

/**
 * Each finding once, worst first, as the likeliest trial gave it and with the inputs that it needs.
 * `likeliest` is the trial whose choices go without saying.
 */
export function mergeFindings<J extends Judged>(
  judged: readonly J[],
  likeliest?: Trial,
): { finding: Finding; from: J }[] {
  const all = judged.flatMap((from) =>
    from.findings.map((finding) => ({ from, finding: capped(finding, from), subjects: subjectsOf(finding) })),
  )
  const bySubject = new Map<string, typeof all>()
  for (const each of all) for (const subject of new Set(each.subjects)) addTo(bySubject, subject, each)
  const toldBy = new Map<string, J>()
  return all
    .toSorted((a, b) => worstFirst(a.finding, b.finding))
    .flatMap(({ from, finding, subjects }) => {
      // The findings of one trial never repeat each other.
      const [subject] = subjects.filter((each) => (toldBy.get(each) ?? from) === from)
      // A branch that adds one more operator to a finding does not make it another finding.
      const sentence = `${finding.rule} ${finding.location.path}:${finding.location.line} ${finding.message}`
      if (subject === undefined || (toldBy.get(sentence) ?? from) !== from) return []
      for (const each of [sentence, ...subjects]) if (!toldBy.has(each)) toldBy.set(each, from)

      const alike = (bySubject.get(subject) ?? []).filter((other) => other.from.trial.choices === from.trial.choices)
      const siblings = judged.filter(({ trial }) => trial.choices === from.trial.choices)
      const clauses = [
        from.trial.choices === likeliest?.choices ? [] : describeChoices(from.trial.choices),
        parallelismClause(
          from.trial,
          siblings.map(({ trial }) => trial),
          alike.map((other) => other.from.trial),
        ),
      ].filter((clause) => clause.length > 0)
      const conditional = clauses.length > 0 ? { ...finding, condition: listed(clauses) } : finding
      // The operators of one loop are alike in all but their IDs, so any of a trial's findings may be this one.
      const agreeing = alike.filter((other) => !idsDiffer(other.finding, finding)).map((other) => other.from.trial)
      const otherIds = alike.map((other) => other.from.trial).filter((trial) => !agreeing.includes(trial))
      return { from, finding: withIdCaveat(conditional, from.trial, otherIds) }
    })
}

function capped(finding: Finding, { atMost }: Judged): Finding {
  return atMost && finding.severity === 'error' ? { ...finding, severity: atMost } : finding
}

const parallelismsOf = (trials: Trial[]): number[] => trials.flatMap((trial) => trial.parallelism ?? [])

function parallelismClause(own: Trial, tried: Trial[], found: Trial[]): Prose {
  const spared = tried.filter((trial) => !found.includes(trial))
  if (spared.length === 0) return []
  return describeParallelisms(parallelismsOf(own.particular ? found : spared), !own.particular)
}

function idsDiffer(a: Finding, b: Finding): boolean {
  const [fewer, more] = a.operatorIds.length < b.operatorIds.length ? [a, b] : [b, a]
  return fewer.operatorIds.some((id) => !more.operatorIds.includes(id))
}

/** A fix that pins the IDs of another default parallelism than the deployed one would lose the state. */
function withIdCaveat(finding: Finding, own: Trial, others: Trial[]): Finding {
  if (!finding.fix || others.length === 0 || !holdsOperatorId(JSON.stringify(finding.fix))) return finding
  const holds = describeParallelisms(parallelismsOf(own.particular ? [own] : others), !own.particular)
  const caveat = [` These IDs hold where ${plainText(holds)}; give yours with `, { code: '--default-parallelism' }, '.']
  return { ...finding, fix: { ...finding.fix, advice: [...finding.fix.advice, ...caveat] } }
}
