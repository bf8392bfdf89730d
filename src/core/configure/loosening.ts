import type { AcceptEntry, Configuration, JobSettings } from '../../config/configuration'
import type { Prose } from '../../model/prose'
import type { RuleDescription } from '../../model/rule'

const STRICTNESS = ['off', 'note', 'warning', 'error']

/**
 * What a change to the configuration newly accepts or switches off. The head's configuration judges its own pull
 * request, so reviewers must see this.
 */
export function loosenings(base: Configuration, head: Configuration, rules: readonly RuleDescription[]): Prose[] {
  const keyOf = ({ job, rule, fingerprint }: AcceptEntry): string => JSON.stringify([job, rule, fingerprint])
  const known = new Set(base.accept.map(keyOf))
  const accepted = head.accept
    .filter((entry) => !known.has(keyOf(entry)))
    .map(({ rule, job, state, location, reason }): Prose => [
      'This change accepts ',
      { code: rule },
      ' in ',
      { code: job },
      `, with the state ${state} (`,
      location,
      '): ',
      { text: reason },
    ])

  const lowered = rules.flatMap(({ id, severity }): Prose[] => {
    const [before, after] = [base.rules[id] ?? severity, head.rules[id] ?? severity]
    if (STRICTNESS.indexOf(after) >= STRICTNESS.indexOf(before)) return []
    const how = after === 'off' ? ['switches off ', '.'] : ['lowers ', ` from ${before} to ${after}.`]
    return [[`This change ${how[0] ?? ''}the rule `, { code: id }, how[1] ?? '']]
  })

  const excluded = head.exclude
    .filter((glob) => !base.exclude.includes(glob))
    .map((glob): Prose => ['This change excludes ', { code: glob }, ' from the check.'])

  // Fixing an input stops its other values from being tried.
  const differs = (before: JobSettings = {}, after: JobSettings = {}): boolean =>
    JSON.stringify(before) !== JSON.stringify(after)
  const relaunched = Object.keys({ ...base.jobs, ...head.jobs })
    .filter((job) => differs(base.jobs[job], head.jobs[job]))
    .map((job): Prose => [{ code: job }])
    .concat(differs(base.defaults, head.defaults) ? [['every job']] : [])
    .map((who): Prose => ['This change alters the settings under which both versions of ', ...who, ' are checked.'])

  return [...accepted, ...lowered, ...excluded, ...relaunched]
}
