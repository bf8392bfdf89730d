import { mayHoldState } from '../../compare/claims'
import { uidsMayBeEqual } from '../../compare/doubts'
import { queryEdits } from '../../compare/queries'
import type { Handover, Upgrade } from '../../compare/upgrade'
import type { Gap, Operator } from '../../model/operator'
import { type Prose, quoted, someOf } from '../../model/prose'
import { QUERY_METHOD } from '../../model/query'
import { affected, jobLocation, named, operatorLocation } from '../describe'
import type { Observation, Rule } from '../rule'
import { causeOf } from './causes'

export const unknownOperatorId: Rule = {
  id: 'unknown-operator-id',
  severity: 'note',
  title: 'Whether an operator keeps its ID cannot be told from source',
  problem: `A stream that is handed to code outside the repository, such as the Table API or a connector that is not modelled, may gain any number of operators, and those shift generated IDs. While the graph stays the same that does not matter. Once it changes, the IDs of stateful operators with no uid are open. So is an ID whose uid is now built from other outside values.

The job's verdict is \`unknown\`, which fails the check only with \`--fail-on unknown\`.`,
  solution: `Give stateful operators uids, pass the job's arguments with \`--arg\` and \`--env\`, or compare two models from \`flink-state-guard record\`, which asks Flink itself.`,
  confirmedOn: [],
  checkUpgrade(upgrade) {
    // `sql-changed` speaks for the operators of queries.
    const isTold = queryEdits(upgrade).length > 0
    const open = upgrade.handovers
      .filter(({ base, fate }) => fate === 'unknown' && (mayHoldState(base) || upgrade.restoreMode === 'last-state'))
      .filter(({ base }) => !isTold || base.method !== QUERY_METHOD)
    const [first] = open
    if (!first) return []
    const { reason, remedy, change, location } = doubtOf(upgrade)
    const cause = causeOf(first.base, upgrade)
    const names = someOf(open.map(({ base, successor }) => named(successor ?? base)))
    return [
      {
        unknown: true,
        prose: ['Cannot tell whether the ID of ', ...names, ' stays, because ', ...reason, '.'],
        location: location ?? locationOf(first, upgrade),
        operators: open.map(({ base, successor }) => affected(base, successor)),
        ...(cause && !change && { cause }),
        ...(change && { change }),
        fix: { advice: remedy },
      },
    ]
  },
}

interface Doubt extends Partial<Pick<Observation, 'change' | 'location'>> {
  reason: Prose
  remedy: Prose
}

const RECORD: Prose = ['Compare two models from ', { code: 'flink-state-guard record' }, ', which asks Flink itself.']

function doubtOf({ base, head, pairs }: Upgrade): Doubt {
  const respelled = pairs.find((pair) => uidsMayBeEqual(pair.base.uidText, pair.head.uidText))
  if (respelled) {
    const symbols = [respelled.base, respelled.head].flatMap(({ uidText }) => uidText?.symbols ?? [])
    const isInput = symbols.every(({ kind }) => kind === 'input')
    return {
      reason: ['the uid of ', ...named(respelled.head), ' is built from other values, which the source does not fix'],
      remedy: isInput ? ['Pass those values with ', { code: '--arg' }, ' or ', { code: '--env' }, '.'] : RECORD,
      change: { before: respelled.base.uid ?? '', after: respelled.head.uid ?? '' },
      location: operatorLocation(respelled.head, head),
    }
  }
  const edited = pairs.find((pair) => pair.base.signature !== pair.head.signature)
  const change = edited?.base.method !== QUERY_METHOD &&
    edited?.base.signature &&
    edited.head.signature && { before: edited.base.signature, after: edited.head.signature }
  const opaque = edited?.head ?? head.operators.find(({ role }) => role === 'opaque')
  const gap = gapOf(opaque, head.gaps) ?? base.gaps[0]
  return {
    reason: gap ? [...quoted(gap.reason), ...placeInHead(gap, head.gaps)] : ['part of the job is not modelled'],
    remedy: gap?.remedy === undefined ? RECORD : quoted(gap.remedy),
    ...(change ? { change } : {}),
  }
}

function gapOf(opaque: Operator | undefined, gaps: Gap[]): Gap | undefined {
  const place = opaque?.source?.location
  return gaps.find(({ location }) => location?.path === place?.path && location?.line === place?.line) ?? gaps[0]
}

function placeInHead(gap: Gap, gaps: Gap[]): Prose {
  return gap.location && gaps.includes(gap) ? [' (', gap.location, ')'] : []
}

function locationOf({ successor }: Handover, { head }: Upgrade): Observation['location'] {
  return successor ? operatorLocation(successor, head) : jobLocation(head)
}
