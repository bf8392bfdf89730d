import type { Call } from '../../evaluate/call'
import type { ClassModel } from '../../evaluate/library'
import { instantiate } from '../../evaluate/objects'
import { ClassValue, Closure, Native, type Value } from '../../evaluate/values'
import { separated } from '../../model/lists'

export class ScalaTuple extends Native {
  readonly typeNames: string[]

  constructor(readonly fields: Value[]) {
    super()
    this.typeNames = [`Tuple${fields.length}`, 'Product']
  }

  invoke({ name }: Call): Value | undefined {
    return name === 'swap' ? new ScalaTuple(this.fields.toReversed()) : undefined
  }

  override member(name: string): Value | undefined {
    return /^_\d+$/.test(name) ? this.fields[Number(name.slice(1)) - 1] : undefined
  }

  override elements(): Value[] {
    return this.fields
  }

  override textParts(): Value[] {
    return ['(', ...separated(this.fields, ','), ')']
  }
}

/** `_1` and its kin, also of a tuple that is not known. */
export function partOf(tuple: Value, position: number, call: Call): Value {
  const name = `_${position}`
  return tuple instanceof ScalaTuple
    ? (tuple.member(name) ?? null)
    : call.evaluator.call(tuple, name, [], call.location)
}

/** A case class's name is a function too, and in Scala 3 one with several parameters takes a tuple of them. */
export function applyFunction(call: Call, target: Value, ...args: Value[]): Value {
  const [only] = args
  const isClass =
    target instanceof ClassValue && target.type.info && !target.type.info.companion?.methods('apply').length
  if (isClass) return instantiate(target.type, call.as('new', args))
  const takesParts = target instanceof Closure && args.length === 1 && (target.parameters?.length ?? 0) > 1
  return call.apply(target, ...(takesParts && only instanceof ScalaTuple ? only.fields : args))
}

export const tuples: ClassModel = {
  classes: Array.from({ length: 22 }, (_, index) => `scala.Tuple${index + 1}`),
  construct: (call) => new ScalaTuple(call.args),
  statics: { apply: (call) => new ScalaTuple(call.args) },
}
