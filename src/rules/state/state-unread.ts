import { counterpart, goneFrom, typesOf } from '../../compare/states'
import { classOf, declarationOf, partsOf } from '../../compare/types/difference'
import type { OperatorPair, Upgrade } from '../../compare/upgrade'
import { typeName } from '../../model/data-type'
import type { Fix } from '../../model/finding'
import type { Operator } from '../../model/operator'
import { listed, type Prose } from '../../model/prose'
import { descriptorName } from '../../model/python-state'
import type { State } from '../../model/state'
import { isExact, isUnstable } from '../../model/text'
import { spellings } from '../../repair/syntax'
import { operatorLocation } from '../describe'
import type { Observation, Rule } from '../rule'
import { isRedrawn } from './pyflink-reduce-restarts'
import { harming, stateOf } from './wording'

/** What `StreamingFileSink` stores and `FileSink` takes over. It needs no counter, since it names its files afresh. */
const READ_BY_SINK_WRITER = new Set(['bucket-states', 'max-part-counter'])

export const stateUnread: Rule = {
  id: 'state-unread',
  severity: 'error',
  title: 'An operator no longer reads one of its states',
  problem: `Flink finds a state by its descriptor's name. When a state is renamed or no longer registered, the restore succeeds with
no message, the old values are never read again, and the new state starts empty. The same happens when a state moves
between keyed, operator and broadcast state, and when one connector takes the place of another under the same ID.

The unread state stays in later savepoints. If its class was deleted too, the restore fails instead.`,
  solution: `Give the descriptor its old name back; the name of the Java field is free to change. To really rename a state, register
both, and move each value when it is first read. If the state is no longer needed, accept the finding.`,
  confirmedOn: ['1.20.3', '2.2.1'],
  // A recording names no state at all, which its report says once.
  checkUpgrade: (upgrade) =>
    upgrade.head.origin === 'recorded' ? [] : upgrade.kept.flatMap((pair) => unreadIn(pair, upgrade)),
}

function unreadIn(pair: OperatorPair, upgrade: Upgrade): Observation[] {
  const { base, head } = pair
  const missing = base.states.filter(
    (state) => !state.empty && !counterpart(state, head) && !isConnectorsOwn(state, pair) && !isRedrawn(state),
  )
  const named = missing.filter(({ kind }) => kind !== 'timers')
  const location = operatorLocation(head, upgrade.head)
  const added = head.states.filter((state) => !counterpart(state, base))
  const doubt = head.statesOpen ?? openName([...named, ...added])
  if (doubt && named.length > 0) {
    const prose = [{ code: head.name }, ' may no longer read ', ...namesOf(named), `: ${doubt.reason}.`]
    const advice = [doubt.remedy ?? 'Check that it still registers each of them under the same name.']
    return [{ severity: 'warning', unknown: true, prose, location: doubt.location ?? location, fix: { advice } }]
  }
  if (named.length === 0) {
    if (missing.length === 0 || doubt) return []
    const prose = [{ code: head.name }, ' no longer has timers, so any that are pending will never fire.']
    return [
      { severity: 'warning', prose, location, fix: { advice: ['Keep it a process function until they have fired.'] } },
    ]
  }

  const renames = named.flatMap((old) => {
    const [state, other] = added.filter((each) => isLike(each, old))
    const alone = named.filter((each) => isLike(each, old)).length === 1
    return state && !other && alone && !old.builtIn ? [{ old, state }] : []
  })
  const dropped = named.filter((state) => !renames.some(({ old }) => old === state))
  const findings: Observation[] = renames.map(({ old, state }) => ({
    prose: ['The ', ...stateOf(old, head), ...renaming(old, state), ', so it starts empty.'],
    location: state.location ?? location,
    fix: nameRestored(old, state, upgrade),
    ...harm(pair, [old], upgrade),
  }))
  if (dropped.length === 0) return findings
  const prose = [
    { code: head.name },
    ' no longer registers ',
    ...namesOf(dropped),
    ', so what is stored there is never read.',
  ]
  return [...findings, { prose, location, fix: { advice: keeping(dropped, head) }, ...harm(pair, dropped, upgrade) }]
}

/** Flink restores a state that nobody reads too, and needs its classes for that. */
function harm(pair: OperatorPair, states: State[], upgrade: Upgrade): Partial<Observation> {
  const isGone = goneFrom(upgrade)
  const [code] = states
    .flatMap(typesOf)
    .flatMap((outer) => [...partsOf(outer)])
    .flatMap(({ type }) => [classOf(type) ?? []].flat().filter((className) => isGone(className, declarationOf(type))))
  if (code === undefined) return harming(pair, 'loses-state', states)
  return {
    ...harming(pair, 'fails-to-start', states),
    consequence: ['The restore fails, because ', { code }, ' is gone too.'],
  }
}

/** A connector that still reads some of its states migrates the others itself. */
function isConnectorsOwn(state: State, { base, head }: OperatorPair): boolean {
  if (head.role === 'sink-writer' && READ_BY_SINK_WRITER.has(state.name.value)) return true
  if (head.role === 'transform' || (!state.builtIn && !head.connector)) return false
  const sameConnector = base.connector !== undefined && base.connector === head.connector
  return (state.builtIn && sameConnector) || base.states.some((other) => counterpart(other, head)?.builtIn)
}

/** Names that differ only in values that nobody knows may be the same name. */
function openName(states: State[]): Operator['statesOpen'] {
  const open = states.find(({ name }) => !isExact(name) && !isUnstable(name))
  return open && { reason: `the name ${open.name.value} depends on a value that is not known`, location: open.location }
}

function isLike(a: State, b: State): boolean {
  return a.kind === b.kind && a.builtIn === b.builtIn && (!a.type || !b.type || typeName(a.type) === typeName(b.type))
}

function namesOf(states: State[]): Prose {
  return [states.length > 1 ? 'the states ' : 'the state ', ...listed(states.map(({ name }) => [{ code: name.value }]))]
}

function renaming(old: State, state: State): Prose {
  return isUnstable(old.name) ? [' gets another name at each start'] : [' is renamed to ', { code: state.name.value }]
}

function nameRestored(old: State, state: State, { sources }: Upgrade): Fix {
  if (isUnstable(old.name)) return { advice: ['Give the state a fixed name.'] }
  const advice = ['Give the descriptor its old name, ', { code: descriptorName(old) }, '.']
  if (!state.location || !isExact(old.name)) return { advice }
  const { path, line } = state.location
  const text = sources.head(path)?.split('\n')[line - 1] ?? ''
  const written = spellings(descriptorName(state), path)
  const quoting = written.findIndex((each) => text.split(each).length === 2)
  if (quoting < 0) return { advice }
  const parts = text.split(written[quoting] ?? '')
  return {
    advice,
    edits: [{ path, line, before: [text], after: [parts.join(spellings(descriptorName(old), path)[quoting])] }],
  }
}

function keeping(states: State[], head: Operator): Prose {
  if (states.some((state) => !state.builtIn))
    return ['Register it again, under the same name and as the same kind of state.']
  return head.role === 'transform'
    ? ['Keep the operator as it was, or give it a new uid so that it is plain that it starts empty.']
    : [
        'The new connector cannot read the state of the old one. Stop the job with a savepoint so that offsets and transactions are committed, and start the new one under a new uid, from the committed offsets.',
      ]
}
