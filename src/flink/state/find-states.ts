import type { Evaluator } from '../../evaluate/evaluator'
import { externalOf, keyOf } from '../../evaluate/symbols'
import { Unknown } from '../../evaluate/unknown'
import { Instance, type Value } from '../../evaluate/values'
import type { Outside } from '../../libraries/outside'
import type { Location } from '../../model/location'
import type { Gap, Operator } from '../../model/operator'
import { classOf, isA, outsideAncestors } from '../api/functions'
import type { OperatorTransformation } from '../graph/transformation'
import type { Execution, FlinkProgram } from '../program'
import { SCALA_APIS } from '../scala/packages'
import type { TypeContext } from '../types/context'
import { IMPLICIT_TYPES } from '../types/scala'
import { extractType } from '../types/extractor'
import { serializerSettings } from '../types/serializer-settings'
import { elementType } from '../types/stream-types'
import { builtIn } from './built-in'
import { builtInType } from './built-in-types'
import { describeState } from './descriptors'
import { exploreFunction } from './explore-function'
import { keyOfOperator } from './key'
import { registeredStates, unseenFunction } from './registered-states'
import type { Registrations } from './registry'
import { windowOf } from './window'

/** The ancestors through which a function can reach keyed state. */
const RICH = /^(Abstract)?Rich|Process\w*Function$|Trigger$|Operator(V2)?$/
const FLINKS_OWN = [
  'org.apache.flink.api.*',
  'org.apache.flink.streaming.api.*',
  'org.apache.flink.cep.*',
  'java.*',
  'scala.*',
  ...SCALA_APIS.map((api) => `${api}.*`),
]

export type FoundStates = Pick<Operator, 'states' | 'statesOpen' | 'key' | 'window' | 'query'>

/** Finds the states of one run's operators. */
export class StateFinder {
  /** Exploring changes a function's fields, so one that serves several operators is explored once. */
  private readonly explored = new Map<Instance, Registrations>()
  private readonly contexts = new Map<Execution, TypeContext>()

  constructor(
    private readonly evaluator: Evaluator,
    private readonly program: FlinkProgram,
    private readonly outside: Outside,
  ) {}

  statesOf(operator: OperatorTransformation, execution: Execution): FoundStates {
    const wrapped = this.program.wrapper?.describe(operator, execution)
    if (wrapped) return wrapped
    const { spec, source } = operator
    const context = this.typeContext(execution)
    if (spec.query) {
      const streams = operator.inputs.flatMap((input) => elementType(input, context) ?? [])
      const query = { ...spec.query, streams: streams.map((type) => extractType(type, context)) }
      return { states: [], statesOpen: spec.statesOpen, query }
    }
    const keyed = (spec.keys ?? []).length > 0
    const functions = spec.functions ?? []
    const all = functions.map((each) =>
      this.registrationsOf(each, keyed, spec.connector !== undefined, source.location),
    )
    const broadcast = { descriptors: spec.descriptors ?? [], location: source.location }
    const { states, gap } = registeredStates(all, broadcast, (each) => describeState(each, context))
    const statesOpen = spec.statesOpen ?? gap
    const listCheckpointed = functions.some((each) => isA(each, 'ListCheckpointed')) ? [builtIn('_default_')] : []
    const setsNoTimers =
      spec.method === 'process' && !spec.window && !statesOpen && all.every(({ setsTimers }) => setsTimers === false)
    const flinks = [...listCheckpointed, ...(spec.states ?? [])].map((state) => ({
      ...state,
      type: state.type ?? builtInType(state, operator, context),
      empty: (state.kind === 'timers' && setsNoTimers) || undefined,
    }))
    const found = { states: [...states, ...flinks], statesOpen }
    if (found.states.length === 0 && !statesOpen) return found
    return { ...found, key: keyOfOperator(operator, context), window: windowOf(operator) }
  }

  private typeContext(execution: Execution): TypeContext {
    const { evaluator, outside, program, contexts } = this
    const context = contexts.get(execution) ?? {
      evaluator,
      outside,
      version: program.version,
      scalaApi: execution.settings.has(IMPLICIT_TYPES),
      derivesAllTypes: Object.keys(program.runtime.dependencies).some((name) => name.includes('flink-scala-api')),
      ...serializerSettings(execution.settings, evaluator.classPath),
      elementTypes: new Map(),
    }
    contexts.set(execution, context)
    return context
  }

  private registrationsOf(value: Value, keyed: boolean, modelled: boolean, location: Location): Registrations {
    const gap = modelled ? undefined : unseenCode(value, location)
    if (!(value instanceof Instance)) return { found: [], gap }
    const reachesState = outsideAncestors(value).some(
      ({ simpleName }) =>
        simpleName === 'CheckpointedFunction' || simpleName.includes('Operator') || (keyed && RICH.test(simpleName)),
    )
    if (!reachesState && !gap && !modelled) return { found: [] }
    const registrations = this.explored.get(value) ?? exploreFunction(this.evaluator, this.program.states, value)
    this.explored.set(value, registrations)
    return { ...registrations, gap: registrations.gap ?? gap }
  }
}

/** A function, or a superclass of one, that is neither in the repository nor one of Flink's stateless bases. */
function unseenCode(value: Value, location: Location): Gap | undefined {
  const type = value instanceof Instance ? externalOf(value)?.root : classOf(value)
  const isUnseen = value instanceof Instance ? type !== undefined : value instanceof Unknown
  if (!isUnseen || (type?.is(...FLINKS_OWN) && externalOf(value))) return undefined
  return unseenFunction(externalOf(value) && type ? type.simpleName : keyOf(value), location)
}
