import type { Evaluator } from '../../evaluate/evaluator'
import { Call } from '../../evaluate/call'
import { runMethod } from '../../evaluate/calls'
import { Unknown } from '../../evaluate/unknown'
import type { Instance } from '../../evaluate/values'
import type { Gap } from '../../model/operator'
import { memberType } from '../types/inference'
import { lookInto } from './attempt'
import type { Registrations, StateRegistry } from './registry'

/** The methods that Flink calls, in an order in which it might. A source's `run` is a long loop that registers nothing. */
const CALLBACKS = [
  'initializeState open',
  'processElement processElement1 processElement2 processBroadcastElement onTimer',
  'map map1 map2 flatMap flatMap1 flatMap2 filter process apply invoke asyncInvoke processMatch',
  'onElement onEventTime onProcessingTime onMerge clear snapshotState',
].flatMap((line) => line.split(' '))

/** The states that a function may register, found by running its methods on unknown records. */
export function exploreFunction(evaluator: Evaluator, registry: StateRegistry, instance: Instance): Registrations {
  let failure: Gap | undefined
  const registrations = registry.collect(() => {
    for (const name of CALLBACKS) {
      const declared = instance.info.methods(name).filter(({ declaration }) => declaration.body && !declaration.static)
      for (const method of declared.filter(({ owner }) => owner === declared[0]?.owner)) {
        const { parameters, span } = method.declaration
        const args = parameters.map(
          ({ type }, index) => new Unknown(`the ${type?.name ?? `argument ${index + 1}`}`, 'unfollowed', span),
        )
        const { gap } = lookInto(evaluator, span, () =>
          runMethod(method, instance, new Call(evaluator, name, args, span)),
        )
        failure ??= gap
      }
    }
  })
  // A state's field says its type, where its descriptor leaves that to inference.
  for (const [field, value] of instance.fields) {
    const state = registrations.found.find((each) => each.state === value)?.state
    if (state && typeof field !== 'string') state.type ??= memberType(instance.type, field.name)
  }
  return { ...registrations, gap: failure ?? registrations.gap }
}
