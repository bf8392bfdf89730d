import { createHash } from 'node:crypto'
import type { JobPair } from '../../compare/upgrade'
import type { AcceptEntry, Configuration } from '../../config/configuration'
import { jsonWithout } from '../../model/digest'
import type { Finding, Fix } from '../../model/finding'
import type { Job } from '../../model/job'
import { memoizeWeakly } from '../../model/memoize'
import { isNamed } from '../selection'

const FINGERPRINT_DIGITS = 16

/** Applies `rules`. Empty for a rule that is switched off. */
export function withSeverity(finding: Finding, { rules }: Configuration): Finding[] {
  const severity = rules[finding.rule] ?? finding.severity
  return severity === 'off' ? [] : [{ ...finding, severity }]
}

/** Turns a finding that an entry accepts into a note, and gives any other that could fail a check the entry to paste. */
export function withAcceptance(finding: Finding, pair: JobPair, { accept }: Configuration): Finding {
  const job = pair.head ?? pair.base
  if (!job || (finding.severity === 'note' && !finding.unknown)) return finding
  // With no graph there is nothing to tie an entry to, so it would hide every later change to the job.
  if (pair.base?.failure ?? pair.head?.failure) return finding
  const fingerprint = fingerprintOf(finding, pair)
  const entry = accept.find(
    (each) => each.fingerprint === fingerprint && each.rule === finding.rule && isNamed(job, each.job),
  )
  if (!entry) return { ...finding, acceptEntry: entryToPaste(job, finding, fingerprint) }

  const accepted: Finding = { ...finding, severity: 'note', accepted: { reason: entry.reason, state: entry.state } }
  delete accepted.unknown
  delete accepted.fix
  const fix = howToDeploy(finding, entry)
  return fix ? { ...accepted, fix } : accepted
}

/**
 * Covers the finding and the state of both sides, so that it no longer fits once another operator has inherited an ID.
 * It leaves out places and our own wording, so that it survives a rebase and an upgrade of this tool.
 */
function fingerprintOf(finding: Finding, { base, head }: JobPair): string {
  const names = finding.prose.filter((part) => typeof part === 'object' && 'code' in part)
  const facts = [
    finding.rule,
    names,
    finding.operatorIds,
    finding.operators,
    finding.change,
    base && stateOf(base),
    head && stateOf(head),
    finding.unknown && [base?.shape, head?.shape],
  ]
  return hashOf(facts).slice(0, FINGERPRINT_DIGITS)
}

/** A job can have a finding for each of its operators. */
const stateOf = memoizeWeakly((job: Job): string => {
  const holders = job.operators.filter((operator) => operator.holdsState)
  return hashOf(holders.map(({ identity, uidHash, name, states, key }) => ({ identity, uidHash, name, states, key })))
})

function hashOf(facts: unknown): string {
  const text = jsonWithout(facts, 'location')
  return createHash('sha256').update(text).digest('hex')
}

function entryToPaste({ main }: Job, { rule }: Finding, fingerprint: string): string {
  return [
    `- job: ${/^[A-Za-z][\w.$/-]*$/.test(main) ? main : JSON.stringify(main)}`,
    `  rule: ${rule}`,
    `  fingerprint: "${fingerprint}"`,
    '  state: dropped # or: remapped',
    '  reason: Say why this is intended',
  ].join('\n')
}

function howToDeploy(finding: Finding, { state }: AcceptEntry): Fix | undefined {
  if (state === 'remapped') {
    const command = finding.fix?.command
    return {
      advice: ['Deploy from a savepoint that ', { code: 'remap' }, ' has re-keyed.'],
      ...(command && { command }),
    }
  }
  if (finding.operatorIds.length === 0) return undefined
  const drops = finding.operatorIds.flatMap((id) => ['--drop', id])
  return {
    advice: [
      'Take a savepoint and deploy from a copy without this state. ',
      { code: '--allowNonRestoredState' },
      ' drops only state that no operator claims, and would also skip any other unclaimed state.',
    ],
    command: ['flink-state-guard', 'remap', 'SAVEPOINT', 'TARGET', ...drops],
  }
}
