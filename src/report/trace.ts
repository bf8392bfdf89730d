import type { Prose } from '../model/prose'
import type { Move, TraceMatch, TraceReport } from '../model/trace'
import { indent, paletteOf, proseText, type TextOptions } from './console'
import { withoutLogCommands } from './terminal'
import { count } from './wording'

const WHAT: Record<TraceMatch['by'], string> = {
  id: 'the ID',
  'uid-hash': 'the uid hash',
  prefix: 'the transactional-id prefix',
  task: 'the transactional-id prefix',
  'shared-prefix': 'the shared transactional-id prefix',
}

export function renderTrace(report: TraceReport, options: TextOptions = {}): string {
  const palette = paletteOf(options)
  const paragraphs = report.matches.map((match) => {
    const [first = '', ...rest] = linesOf(match).map((line) => proseText(line, palette))
    return [first, ...indent(rest)].join('\n')
  })
  return withoutLogCommands(`${paragraphs.join('\n\n') || nothingFound(report)}\n`)
}

function linesOf({ side, main, deployment, operator, by, value, condition, movedBy }: TraceMatch): Prose[] {
  const job: Prose = [{ text: main }, ...(deployment === undefined ? [] : [' (', { text: deployment }, ')'])]
  const lines: (Prose | undefined)[] = [
    ['Operator ', { code: operator.name }, ' of ', ...job, ` ${movedBy ? 'had' : 'has'} ${WHAT[by]} `, { text: value }],
    ['in:    ', { text: side }, ...(operator.location ? [', at ', operator.location] : [])],
    condition && ['when:  ', ...condition],
    operator.uid === null ? undefined : ['uid:   ', { text: operator.uid }],
    operator.states.length > 0 ? ['state: ', { text: operator.states.join(', ') }] : undefined,
    ...(movedBy ? moveLines(movedBy, side, operator.id) : []),
  ]
  return lines.filter((line) => line !== undefined)
}

function moveLines({ commit, successor }: Move, before: string, id: string | null): Prose[] {
  const change: Prose = commit
    ? [`commit ${commit.id.slice(0, 10)} of ${commit.date}, `, { code: commit.subject }]
    : ['a change that is not committed yet']
  const now =
    successor?.id === id
      ? 'keeps its ID'
      : `has ${successor?.id ? `the ID ${successor.id}` : 'an ID that is not known'}`
  const after: Prose = successor ? [{ code: successor.name }, ` ${now}`] : ['the operator is gone']
  return [
    ['until: ', ...change],
    ['then:  ', ...after],
    ['To see how to keep its state: flink-state-guard check --base ', { text: before }],
  ]
}

function nothingFound({ history }: TraceReport): string {
  const now = 'No operator fits this text'
  const hint =
    'If the job is started with arguments or a default parallelism, give them with --arg, --env and --default-parallelism.'
  if (!history) return `${now}.\n${hint}`
  const rest = history.complete ? '' : ' Earlier commits were not searched.'
  return `${now}, now or in the last ${count(history.commits, 'commit')}.${rest}\n${hint}`
}
