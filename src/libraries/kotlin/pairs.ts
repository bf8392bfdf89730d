import type { Call } from '../../evaluate/call'
import type { Library } from '../../evaluate/library'
import { Native, type Value } from '../../evaluate/values'
import { separated } from '../../model/lists'
import { Collection } from '../jdk/collection'
import { Entry } from '../jdk/map'

/** A `Pair`, a `Triple` or an `IndexedValue`. */
export class Components extends Native {
  constructor(
    readonly typeNames: readonly string[],
    private readonly names: string[],
    readonly values: Value[],
  ) {
    super()
  }

  invoke({ name }: Call): Value | undefined {
    if (name === 'toList') return new Collection(this.values)
    return this.member(name) ?? this.values[Number(/^component(\d)$/.exec(name)?.[1]) - 1]
  }

  override member(name: string): Value | undefined {
    return this.values[this.names.indexOf(name)]
  }

  override elements(): Value[] {
    return this.values
  }

  override textParts(): Value[] {
    return ['(', ...separated(this.values, ', '), ')']
  }
}

export function pairOf(...values: Value[]): Components {
  return new Components([values.length > 2 ? 'Triple' : 'Pair'], ['first', 'second', 'third'], values)
}

export const pairs: Library = {
  classes: [
    { classes: ['kotlin.Pair', 'kotlin.Triple'], construct: (call) => pairOf(...call.args, ...call.named.values()) },
  ],

  method(receiver, call) {
    if (call.name === 'to' && typeof receiver === 'string') return pairOf(receiver, call.arg(0))
    if (!(receiver instanceof Entry)) return undefined
    if (call.name === 'toPair') return pairOf(receiver.key, receiver.value)
    return call.name === 'component1' ? receiver.key : call.name === 'component2' ? receiver.value : undefined
  },
}
