import { unique } from '../../model/groups'
import { type QueryEdit, queryEdits } from '../../compare/queries'
import type { Upgrade } from '../../compare/upgrade'
import { typeName } from '../../model/data-type'
import type { Prose } from '../../model/prose'
import { operatorLocation } from '../describe'
import type { Observation, Rule } from '../rule'

/** How much of a statement is shown on each side of what changed in it. */
const CONTEXT = 160

const ADVICE: Prose = [
  'To have it checked, commit the plan that ',
  { code: 'COMPILE PLAN' },
  ' writes and run that with ',
  { code: 'EXECUTE PLAN' },
  ', which gives the operators uids. For this change, compare two models from ',
  { code: 'flink-state-guard record' },
  ', and try a restore from a recent savepoint.',
]

export const sqlChanged: Rule = {
  id: 'sql-changed',
  severity: 'note',
  title: 'A query that has no compiled plan changes',
  problem: `Flink gives the operators of a SQL or Table API query generated IDs, and the planner decides which operators there are and what they store. Any edit can change that: to the query, to a table, view or function that it uses, to the type of a stream that it reads, to a \`table.*\` option, or to the Flink version. Only the planner can tell.

Layout, comments, the case of keywords and tables that the query does not use make no difference. The values of connector options are compared, and never shown unless they are known to be no secret.

The job's verdict is \`unknown\`, which fails the check only with \`--fail-on unknown\`.`,
  solution: `Compile the query, commit the plan, and have the job run the plan:

\`\`\`sql
COMPILE PLAN 'totals.plan.json' FOR INSERT INTO totals SELECT customer, SUM(amount) FROM orders GROUP BY customer;
EXECUTE PLAN 'totals.plan.json';
\`\`\`

Each later plan is then checked against the one before. A plan's uids replace the generated IDs, so a running job starts its first plan without state, or from a savepoint that \`flink-state-guard remap\` has re-keyed.

Without a plan, two models from \`flink-state-guard record\` show whether the IDs stay. They do not show whether the state's types do, so try a restore too.`,
  confirmedOn: [],
  checkUpgrade(upgrade) {
    const observations = queryEdits(upgrade).map((edit): Observation => {
      const place = edit.successor ? {} : { side: 'base' as const }
      const location = operatorLocation(edit.successor ?? edit.operator, upgrade.head)
      return { unknown: true, location, ...place, fix: { advice: ADVICE }, ...told(edit, upgrade) }
    })
    // Several queries of a job may use the statement or the option.
    return unique(observations, ({ prose, change }) => JSON.stringify([prose, change]))
  },
}

function told(edit: QueryEdit, { base, head }: Upgrade): Pick<Observation, 'prose'> & Partial<Observation> {
  const doubt = (...what: Prose): Prose => [
    'Cannot tell whether the query keeps its state, because ',
    ...what,
    ', and it has no compiled plan.',
  ]
  if (edit.kind === 'version') {
    const change = { before: base.flinkVersion ?? 'not declared', after: head.flinkVersion ?? 'not declared' }
    return { prose: doubt('the Flink version changes'), change }
  }
  if (edit.kind === 'stream') {
    const prose = doubt('the type ', { code: typeName(edit.type) }, ' of a stream that it reads changes')
    return { prose, ...(edit.location && { location: edit.location }) }
  }
  if (edit.kind === 'option') {
    const change = { before: edit.before ?? 'not set', after: edit.after ?? 'not set' }
    return { prose: doubt('the option ', { code: edit.key }, ' changes'), change }
  }
  const { before, after } = edit
  const place = after ? { location: after.location } : before && { location: before.location, side: 'base' as const }
  if (before && before.text === after?.text) {
    const what = ' changes in a part that is not shown, such as the value of an option or the class of a function'
    return { ...place, prose: doubt('the statement ', { code: excerpt(after.text, 0, 0) }, what) }
  }
  const verb = before && after ? 'changes' : after ? 'is added' : 'is removed'
  return { ...place, prose: doubt(`a statement ${verb}`), change: excerpts(before?.text ?? '', after?.text ?? '') }
}

function excerpts(before: string, after: string): { before: string; after: string } {
  const shortest = Math.min(before.length, after.length)
  let [start, rest] = [0, 0]
  while (start < shortest && before[start] === after[start]) start++
  while (start + rest < shortest && before.at(-1 - rest) === after.at(-1 - rest)) rest++
  return { before: excerpt(before, start, before.length - rest), after: excerpt(after, start, after.length - rest) }
}

function excerpt(text: string, start: number, end: number): string {
  const [from, to] = [Math.max(0, start - CONTEXT), end + CONTEXT]
  return (from > 0 ? '…' : '') + text.slice(from, to) + (to < text.length ? '…' : '')
}
