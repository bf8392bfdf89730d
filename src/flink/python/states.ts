// The states of a Python operator.
import type { Call } from '../../evaluate/call'
import { entryOf } from '../../evaluate/library'
import { currentString, externalOf, keyOf } from '../../evaluate/symbols'
import { Unknown } from '../../evaluate/unknown'
import type { Value } from '../../evaluate/values'
import { apply, callMethod } from '../../libraries/python/calls'
import { PyObject } from '../../libraries/python/classes'
import { PyFunction } from '../../libraries/python/functions'
import { itemsOf, Iteration } from '../../libraries/python/iteration'
import { lineOf } from '../../model/location'
import type { Gap, Operator } from '../../model/operator'
import { PYTHON_STATE_PREFIX } from '../../model/python-state'
import type { OperatorKey, State, StateKind } from '../../model/state'
import { joinTexts } from '../../model/text'
import type { KeySelection } from '../graph/transformation'
import type { Execution, FlinkProgram } from '../program'
import { lookInto } from '../state/attempt'
import { timeToLiveOf } from '../state/descriptors'
import type { FoundStates } from '../state/find-states'
import { registeredStates, unseenFunction } from '../state/registered-states'
import type { Registration, Registrations } from '../state/registry'
import { windowOf } from '../state/window'
import { isPyFlinks, toJava } from './java-values'
import type { PythonTransformation } from './operators'
import { dataTypeOf } from './types'

const EXECUTION_MODE = 'python.execution-mode'

/** The methods that PyFlink calls, in an order in which it might. */
const CALLBACKS = [
  'open process_element process_element1 process_element2 process_broadcast_element on_timer',
  'map map1 map2 flat_map flat_map1 flat_map2 filter process apply',
  'assign_windows on_element on_event_time on_processing_time on_merge clear',
].flatMap((line) => line.split(' '))

const KINDS: Record<string, StateKind> = {
  ValueStateDescriptor: 'value',
  ListStateDescriptor: 'list',
  MapStateDescriptor: 'map',
  ReducingStateDescriptor: 'reducing',
  AggregatingStateDescriptor: 'aggregating',
}

/** Exploring changes a function's fields, so one that serves several operators is explored once. */
const explored = new WeakMap<PyObject, Registrations>()

function runCallback(object: PyObject, name: string, call: Call): Gap | undefined {
  const method = object.type.lookUp(name)
  if (method === undefined) return undefined
  const count = method instanceof PyFunction ? Math.max(1, method.parameters.length - 1) : 3
  const keyAt = (index: number): string => (name === 'open' ? 'getRuntimeContext()' : `the argument ${index + 1}`)
  const args = Array.from({ length: count }, (_, index) => new Unknown(keyAt(index), 'unfollowed', call.location))
  return lookInto(call.evaluator, call.location, () => {
    const result = callMethod(object, name, args, call)
    if (result instanceof Iteration) itemsOf(result, call)
  }).gap
}

function registrationsOf(value: Value, program: FlinkProgram, call: Call): Registrations {
  const outside = value instanceof PyObject ? value.base : value
  const isUnseen = outside instanceof Unknown && !isPyFlinks(outside)
  const unseen = isUnseen
    ? unseenFunction(externalOf(outside)?.root.simpleName ?? outside.key, call.location)
    : undefined
  if (!(value instanceof PyObject)) return { found: [], gap: unseen }
  let failures: (Gap | undefined)[] = []
  const registrations =
    explored.get(value) ??
    program.states.collect(() => (failures = CALLBACKS.map((name) => runCallback(value, name, call))))
  registrations.gap = failures.find(Boolean) ?? registrations.gap ?? unseen
  explored.set(value, registrations)
  return registrations
}

function describeState({ descriptor, kind: registered }: Registration, call: Call): State | undefined {
  const made = externalOf(toJava(descriptor))
  const ownKind = entryOf(KINDS, made?.root.simpleName ?? '')
  const creation = made?.steps[0]
  if (!made || !ownKind || creation?.kind !== 'new') return undefined
  const { args, location } = creation
  const isBroadcast = registered === 'broadcast'
  return {
    name: call.text(args[0] ?? null),
    kind: isBroadcast ? registered : ownKind,
    builtIn: false,
    location: lineOf(location),
    type: dataTypeOf(args.at(-1)),
    mapKeyType: ownKind === 'map' ? dataTypeOf(args[1]) : undefined,
    timeToLive: isBroadcast ? undefined : timeToLiveOf(made.setting('enableTimeToLive')),
  }
}

/** A worker process keeps its states as bytes, in a map or else in a list, under a prefix. */
function asStoredByWorker(state: State): State {
  if (state.kind === 'timers') return state
  const kind = state.kind === 'map' || state.kind === 'broadcast' ? state.kind : 'list'
  return { ...state, name: joinTexts(PYTHON_STATE_PREFIX, state.name), kind }
}

function selectorText({ args: [selector = null], location }: KeySelection, call: Call): string | null {
  if (selector === null) return null
  const element = new Unknown('element', 'unfollowed', location)
  const { result } = lookInto(call.evaluator, call.location, () =>
    selector instanceof PyObject && selector.type.lookUp('get_key') !== undefined
      ? callMethod(selector, 'get_key', [element], call)
      : apply(selector, [element], call),
  )
  if (result === undefined) return null
  // `element["user"]`, `element.get("user")` and `element.user` read the same field.
  return keyOf(result)
    .replace(/\["(\w+)"\]|\.get\("(\w+)"\)/g, '.$1$2')
    .replace(/\belement\./g, '')
}

function keyOfOperator({ spec: { keys = [] }, python: { call } }: PythonTransformation): OperatorKey | undefined {
  const [first] = keys
  return (
    first && {
      type: dataTypeOf(first.args[1]),
      selectors: keys.map((key) => selectorText(key, call)),
      location: lineOf(first.location),
    }
  )
}

function statesOf(operator: PythonTransformation, program: FlinkProgram, { settings }: Execution): FoundStates {
  const { functions, descriptors = [], states: own = [], call } = operator.python
  // Only a keyed operator has a state backend, and those that are merged into it run outside its key.
  const all = operator.spec.keys?.length ? functions.map((each) => registrationsOf(each, program, call)) : []
  const broadcast = { descriptors, location: call.location }
  const { states: described, gap: statesOpen } = registeredStates(all, broadcast, (each) => describeState(each, call))
  const inThread = currentString(settings.get(EXECUTION_MODE)) === 'thread'
  const states = [...described, ...own].map((state) => (inThread ? state : asStoredByWorker(state)))
  if (states.length === 0 && !statesOpen) return { states }
  return { states, statesOpen, key: keyOfOperator(operator), window: windowOf(operator) }
}

export function describePythonOperator(
  operator: PythonTransformation,
  program: FlinkProgram,
  execution: Execution,
): FoundStates & Pick<Operator, 'functionClass' | 'merged'> {
  const [main] = operator.python.functions
  const merged = operator.merged.map(({ uid, uidHash, name, source }) => {
    const handle = source.handles.findLast(({ method }) => /^(uid|set_uid_hash)$/.test(method))
    const location = { path: handle?.span.path ?? source.location.path, line: handle?.line ?? source.location.line }
    return { name: name.value, uid: uid?.value, uidHash, location }
  })
  return {
    ...statesOf(operator, program, execution),
    functionClass: main instanceof PyObject ? main.type.name : undefined,
    merged: merged.length > 0 ? merged : undefined,
  }
}
