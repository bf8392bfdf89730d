import { currentValue, externalOf, keyOf } from '../../evaluate/symbols'
import { Instance, isPrimitive, type Value } from '../../evaluate/values'
import { millisecondsOf } from '../../libraries/jdk/durations'
import { lineOf } from '../../model/location'
import type { OperatorWindow } from '../../model/state'
import { classOf, outsideAncestors } from '../api/functions'
import type { OperatorTransformation } from '../graph/transformation'

const UNITS = [
  ['d', 864e5],
  ['h', 36e5],
  ['min', 6e4],
  ['s', 1e3],
] as const

/** A duration in its largest whole unit, so that `Time.minutes(60)` and `Duration.ofHours(1)` read the same. */
export function amountText(value: Value): string {
  const milliseconds = millisecondsOf(value)
  if (milliseconds === undefined) return String(currentValue(value) ?? madeText(value))
  const [unit, size] = UNITS.find(([, each]) => milliseconds % each === 0) ?? ['ms', 1]
  return `${milliseconds / size} ${unit}`
}

/** An assigner, a trigger or an evictor with what it was made from. */
function madeText(value: Value): string {
  const made = externalOf(value)
  const name = classOf(value)?.simpleName
  if (value instanceof Instance) {
    const settings = [...value.fields.values(), ...(made?.creationArguments ?? [])]
    return `${name}(${settings
      .filter((each) => each !== null && (isPrimitive(each) || externalOf(each)))
      .map(amountText)
      .join(', ')})`
  }
  if (!made || made.constant) return keyOf(value)
  // An offset of nothing is the default.
  const args = made.creationArguments.filter((each) => millisecondsOf(each) !== 0)
  return `${name?.replace(/^Time$/, 'Duration')}(${args.map(amountText).join(', ')})`
}

export function windowOf({ spec: { window, interval }, source }: OperatorTransformation): OperatorWindow | undefined {
  if (interval) return { description: `between ${interval.map(amountText).join(' and ')}`, location: source.location }
  if (!window) return undefined
  const { assigner, trigger, evictor, location } = window
  const namespace = namespaceOf(assigner)
  // A global window has no bounds but those of its trigger and evictor.
  const parts = namespace === 'GlobalWindow' ? [assigner, trigger, evictor] : [assigner]
  const description = parts.flatMap((part) => (part === undefined ? [] : madeText(part))).join(', ')
  return { namespace, description, location: lineOf(location) }
}

function namespaceOf(assigner: Value): string | undefined {
  return outsideAncestors(assigner)
    .map(({ simpleName, typeArguments }) => {
      if (simpleName === 'GlobalWindows') return 'GlobalWindow'
      if (/(Event|Processing)Time(Session)?Windows$/.test(simpleName)) return 'TimeWindow'
      return simpleName.endsWith('WindowAssigner') ? typeArguments[1]?.simpleName : undefined
    })
    .find(Boolean)
}
