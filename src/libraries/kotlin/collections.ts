import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { ordered } from '../../evaluate/comparisons'
import { dispatch, each, entryOf, type Library, type MethodTable } from '../../evaluate/library'
import { iterate } from '../../evaluate/loops'
import { Sequence } from '../../evaluate/sequence'
import { currentNumber, not } from '../../evaluate/symbols'
import { Unknown } from '../../evaluate/unknown'
import { Closure, Instance, Native, type Value } from '../../evaluate/values'
import { OpenArguments } from '../jdk/arguments'
import { Collection } from '../jdk/collection'
import { applyLast, holds, jdk, lambdaOf } from './arguments'
import { QUERIES } from './queries'
import { TRANSFORMS } from './transforms'

/** Its stages run element by element, and the order in which they add operators decides their IDs. */
class LazySequence extends Native {
  readonly typeNames = ['Sequence']

  constructor(private readonly run: (emit: (element: Value) => void) => void) {
    super()
  }

  static over(source: Value, call: Call): LazySequence {
    return new LazySequence((emit) => {
      iterate(call.evaluator, source, call.location, (element) => {
        emit(element)
        return true
      })
    })
  }

  invoke(call: Call): Value | undefined {
    if (/^(map|mapNotNull|flatMap|filter|filterNot|onEach|forEach)$/.test(call.name)) {
      const next = new LazySequence((emit) => {
        this.run((element) => {
          LazySequence.over(onElements(new Sequence([element]), call) ?? null, call).run(emit)
        })
      })
      return call.name === 'forEach' ? next.toList(call) : next
    }
    return onElements(this.toList(call), call)
  }

  override elements(): Value[] {
    return this.toList().items
  }

  private toList(call?: Call): Collection {
    const list = new Collection()
    this.run((element) => list.add(element, call))
    return list
  }
}

function onElements(source: Sequence, call: Call): Value | undefined {
  return orElse(dispatch(TRANSFORMS, source, call), () => {
    const items = entryOf(QUERIES, call.name) && source.elements()
    return items && !source.uncertainty ? dispatch(QUERIES, items, call) : undefined
  })
}

const CHANGES: MethodTable<Sequence> = {
  set: (list, call) => {
    const index = currentNumber(call.arg(0))
    return index === undefined ? undefined : list.items.splice(index, 1, call.arg(1))[0]
  },
  removeAt: (list, call) => jdk(call, list, 'remove', call.arg(0)),
  removeAll: (list, call) => (call.arg(0) instanceof Closure ? jdk(call, list, 'removeIf', call.arg(0)) : undefined),
}

function hasMoreThan(count: Value, args: OpenArguments, { evaluator }: Call): Value {
  return ordered(evaluator.decisions, '>', args.member('length') ?? null, count)
}

/** The arguments of `main`, where each is a symbol and so is their number. */
const ARGUMENTS: MethodTable<OpenArguments> = {
  ...each('getSize count', (args: OpenArguments) => args.member('length')),
  ...each('isEmpty isNullOrEmpty', (args: OpenArguments, call: Call) => not(hasMoreThan(0n, args, call))),
  isNotEmpty: (args, call) => hasMoreThan(0n, args, call),
  ...each('first component1 component2 component3 component4', (args: OpenArguments, call: Call) =>
    lambdaOf(call) ? undefined : jdk(call, args, 'get', BigInt(/\d/.exec(call.name)?.[0] ?? 1) - 1n),
  ),
  ...each('firstOrNull getOrNull getOrElse', (args: OpenArguments, call: Call) => {
    const index = call.arg(0) ?? 0n
    if (index instanceof Closure) return undefined
    if (holds(hasMoreThan(index, args, call), call)) return jdk(call, args, 'get', index)
    return lambdaOf(call) ? applyLast(call, index) : null
  }),
}

/** An unknown value may be a stream or a library's object, so only names that no such thing has mean a collection. */
const ONLY_OF_COLLECTIONS = /Indexed|^(onEach|mapNotNull|filterNot|filterNotNull|withIndex|associate\w*)$/

export const collections: Library = {
  method(receiver, call) {
    const source = receiver instanceof Instance ? receiver.base : receiver
    if (source instanceof OpenArguments) return dispatch(ARGUMENTS, source, call)
    if (source instanceof Unknown)
      return ONLY_OF_COLLECTIONS.test(call.name) ? dispatch(TRANSFORMS, source, call) : undefined
    if (!(source instanceof Sequence)) return undefined
    if (call.name === 'asSequence') return LazySequence.over(source, call)
    return orElse(dispatch(CHANGES, source, call), () => onElements(source, call))
  },

  function: (call) => (call.name === 'sequenceOf' ? LazySequence.over(new Sequence(call.args), call) : undefined),
}
