import { ownName } from '../../compare/evidence'
import { familyOf, ownerOf } from '../../compare/families'
import type { Edge } from '../../compare/graph'
import { type GraphEdit, IdMoves } from '../../compare/id-moves'
import type { OperatorPair, Upgrade } from '../../compare/upgrade'
import { lineOf, type Location } from '../../model/location'
import { memoizeWeakly } from '../../model/memoize'
import type { Operator } from '../../model/operator'
import type { Prose } from '../../model/prose'
import { lastCall } from '../../repair/editor'
import { spellings } from '../../repair/syntax'
import { named, placed } from '../describe'

const MOVES_IDS = ', which changes the generated IDs of operators that have no uid.'
const movesOf = memoizeWeakly((upgrade: Upgrade) => new IdMoves(upgrade))

/** The edit that took an operator's ID away, in words that are the same for every operator that it affects. */
export function causeOf(base: Operator, upgrade: Upgrade): Prose | undefined {
  // A savepoint has no graph to compare.
  if (upgrade.base.origin === 'savepoint') return undefined
  const edit = movesOf(upgrade).causeOf(base)
  return edit && describe(edit, upgrade)
}

function describe(edit: GraphEdit, upgrade: Upgrade): Prose {
  switch (edit.kind) {
    case 'added':
      return (
        rebuiltSink(edit.operator, 'head', upgrade) ?? [
          ...kindOf(edit.operator),
          ' is added',
          ...at(siteOf(edit.operator, upgrade)),
          MOVES_IDS,
        ]
      )
    case 'removed':
      return (
        rebuiltSink(edit.operator, 'base', upgrade) ?? [...kindOf(edit.operator), ' is removed', ...removal(upgrade)]
      )
    case 'uid':
      return uidChange(edit.pair, upgrade)
    case 'rewired':
      return [...placed(edit.pair.head), ' reads other inputs, or the same ones in another order', MOVES_IDS]
    case 'reordered':
      return [...placed(edit.first), ' now comes before ', ...placed(edit.second), MOVES_IDS]
    case 'chaining': {
      const { from, to, chained } = edit.after
      const verb = chained ? ' is now chained to ' : ' is no longer chained to '
      const reason = chainingReason(edit.before, edit.after, upgrade)
      return [...named(to), verb, ...named(from), ', because ', ...reason, '. Generated IDs depend on chaining.']
    }
  }
}

function at(location: Location | undefined): Prose {
  return location ? [' at ', lineOf(location)] : []
}

function kindOf(operator: Operator): Prose {
  if (/^(Source|Sink)\b/.test(operator.name)) return named(operator)
  const isPlain = ['filter', 'map'].includes(operator.method)
  const kind = isPlain ? operator.method : /source|sink/.exec(operator.role)?.[0]
  return operator.name.toLowerCase() === kind ? [`A ${kind}`] : [`The ${kind ?? 'operator'} `, ...named(operator)]
}

/** An operator that a helper adds is told by the outermost call that the change wrote. */
function siteOf({ source }: Operator, { diff }: Upgrade): Location | undefined {
  const places = source ? [source.location, ...source.callers] : []
  return places.findLast((place) => !diff.place(place, 'head').startsWith('=')) ?? places[0]
}

function removal({ pairs }: Upgrade): Prose {
  return [pairs.some(({ base, head }) => base.uid === null && base.identity !== head.identity) ? MOVES_IDS : '.']
}

function rebuiltSink(operator: Operator, side: 'base' | 'head', upgrade: Upgrade): Prose | undefined {
  const family = familyOf(operator, upgrade[side])
  const sink = upgrade.pairs.find((pair) => family.includes(pair[side]))
  if (!sink) return undefined
  const { base, head } = upgrade
  const version = base.flinkVersion === head.flinkVersion ? [] : [' on Flink ', { text: head.flinkVersion ?? '' }]
  return ['The sink ', ...placed(ownerOf(sink.head, head)), ' is made of other operators', ...version, MOVES_IDS]
}

function uidChange(pair: OperatorPair, upgrade: Upgrade): Prose {
  const [base, head] = [ownerOf(pair.base, upgrade.base), ownerOf(pair.head, upgrade.head)]
  const subject = base.uid === head.uid ? pair : { base, head }
  const [before, after] = [subject.base.uid, subject.head.uid]
  const where = at(uidEdit(subject.head, upgrade))
  const dropped = head.merged?.find(({ uid }) => uid === before)
  if (dropped) {
    const merge = ['PyFlink now merges ', { code: dropped.name }, ' into ', { code: ownName(head) }]
    return [...merge, ', and drops the uid ', { code: before ?? '' }, ...at(dropped.location), '.']
  }
  if (after === null)
    return [...named(head), ' loses its uid ', { code: before ?? '' }, ...where, ', so its ID changes.']
  if (before === null) {
    return [...named(head), ' gets the uid ', { code: after }, ...where, ', which replaces its generated ID.']
  }
  return ['The uid of ', ...named(head), ' changes from ', { code: before }, ' to ', { code: after }, ...where, '.']
}

/** The call of `uid` if the change wrote it, or else the line that spells the new uid, wherever that is. */
function uidEdit(head: Operator, upgrade: Upgrade): Location | undefined {
  const call = callOf(head, 'uid')
  if (!call || head.uid === null) return head.source?.location
  if (!upgrade.diff.place(call, 'head').startsWith('=')) return call
  const uid = head.uid
  const spellsPart = (line: string): boolean =>
    [...line.matchAll(/["']([^"']{2,})["']|[=:]\s*([\w.-]{2,})$/g)].some((match) =>
      uid.includes(match[1] ?? match[2] ?? ''),
    )
  const find = (test: (line: string) => boolean): Location | undefined => upgrade.diff.findWritten([call.path], test)
  return find((line) => spellings(uid, call.path).some((each) => line.includes(each))) ?? find(spellsPart) ?? call
}

function callOf(operator: Operator, ...methods: string[]): Location | undefined {
  const handle = lastCall(operator, ...methods)
  return handle && { path: handle.span.path, line: handle.line }
}

/** The conditions of `StreamingJobGraphGenerator.isChainable`, checked on the side where the edge does not chain. */
function chainingReason(before: Edge, after: Edge, upgrade: Upgrade): Prose {
  const apart = after.chained ? before : after
  const written = (pattern: RegExp): Prose => {
    const files = [after.from, after.to].flatMap(({ source }) => source?.location.path ?? [])
    return at(upgrade.diff.findWritten([...files, upgrade.head.file], (line) => pattern.test(line)))
  }
  for (const [property, words, pattern] of [
    ['parallelism', 'parallelism', /parallelism/i],
    ['slotSharingGroup', 'slot sharing group', /slot_?sharing/i],
  ] as const) {
    if (apart.from[property] === apart.to[property]) continue
    const end = before.from[property] === after.from[property] ? 'to' : 'from'
    const [was, is] = [{ code: String(before[end][property]) }, { code: String(after[end][property]) }]
    return [`the ${words} of `, ...named(after[end]), ' goes from ', was, ' to ', is, ...written(pattern)]
  }
  if (apart.partitioner !== 'FORWARD') {
    const partitioning = /key_?by|rebalance|rescale|shuffle|broadcast|global|partition/i
    const [was, is] = [{ code: before.partitioner }, { code: after.partitioner }]
    return ['the partitioning between them goes from ', was, ' to ', is, ...written(partitioning)]
  }
  if (apart.to.inputs.length > 1) return [`it ${after.chained ? 'no longer' : 'now'} has several inputs`]
  const call = lastCall(apart.to, 'startNewChain', 'disableChaining') ?? lastCall(apart.from, 'disableChaining')
  if (call)
    return [{ code: `${call.method}()` }, ...(after.chained ? [' is gone'] : [' is called', ...written(/chain/i)])]
  return ['a setting that decides chaining has changed', ...written(/chain|max.?parallelism/i)]
}
