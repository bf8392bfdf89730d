import { entryOf } from '../../evaluate/library'
import { externalOf, keyOf } from '../../evaluate/symbols'
import { concatenate, symbolicText } from '../../evaluate/text'
import type { Type } from '../../evaluate/type'
import type { Value } from '../../evaluate/values'
import type { DataType } from '../../model/data-type'
import { lineOf } from '../../model/location'
import type { State, StateKind, TimeToLive } from '../../model/state'
import type { TypeContext } from '../types/context'
import { typeDescribedBy } from '../types/type-information'
import { dataType } from './attempt'
import type { Registration } from './registry'
import { amountText } from './window'

/** Each descriptor's kind, and which argument of its constructor is the type. Flink 2's `state.v2` has the same. */
const DESCRIPTORS: Record<string, [StateKind, number]> = {
  ValueStateDescriptor: ['value', 1],
  ListStateDescriptor: ['list', 1],
  MapStateDescriptor: ['map', 2],
  ReducingStateDescriptor: ['reducing', 2],
  AggregatingStateDescriptor: ['aggregating', 2],
}

/** Undefined where the descriptor was made by code that could not be followed. */
export function describeState(registration: Registration, context: TypeContext): State | undefined {
  const { descriptor, kind: registered, ttlConfig, ttlIsConditional, state } = registration
  const made = externalOf(descriptor)
  const [ownKind, position] = entryOf(DESCRIPTORS, made?.root.simpleName ?? '') ?? []
  const creation = made?.steps[0]
  if (!made || !ownKind || !position || creation?.kind !== 'new') return undefined
  const { args, location } = creation
  // Where the type is left to inference, it is written on the descriptor's variable or on the state's.
  const written = [made.root, made.type, state?.type].find((type) => type?.typeArguments.length)
  const target = (index: number): Type | undefined =>
    written?.simpleName === 'AggregatingState'
      ? undefined
      : written?.typeArguments.at(ownKind === 'reducing' ? 0 : index - 1)
  const typeAt = (index: number): DataType =>
    dataType(context, () => typeDescribedBy(args[index], context, target(index)))
  const kind = registered ?? ownKind
  return {
    name: symbolicText(concatenate(context.evaluator, args.slice(0, 1), location)),
    kind,
    builtIn: false,
    location: lineOf(location),
    type: typeAt(position),
    mapKeyType: ownKind === 'map' ? typeAt(1) : undefined,
    // Operator and broadcast state ignore it.
    timeToLive: kind === ownKind ? timeToLiveOf(ttlConfig, ttlIsConditional) : undefined,
    asynchronous: made.root.is(`org.apache.flink.*.state.v2.${made.root.simpleName}`) || undefined,
  }
}

export function timeToLiveOf(given: Value | undefined, conditional?: true): TimeToLive {
  const config = externalOf(given)
  const disabled =
    config?.constant === 'DISABLED' || /\bDisabled$/.test(keyOf(config?.setting('setUpdateType') ?? null))
  if (given === undefined || given === null || disabled) return { enabled: false }
  const duration = config?.setting('newBuilder', 'setTimeToLive', 'setTtl')
  return { enabled: true, duration: duration === undefined ? undefined : amountText(duration), conditional }
}
