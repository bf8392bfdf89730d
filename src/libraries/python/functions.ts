import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import type { Method } from '../../evaluate/class-info'
import { derived } from '../../evaluate/symbols'
import { Native, type Value } from '../../evaluate/values'
import { CALL, callMethod, forward, keywords, Namespace, openKeywords } from './calls'
import { PyDict } from './dicts'
import { Iteration, type Visit } from './iteration'
import { tuple } from './lists'

/** Unwinds a generator whose loop has ended. */
class Closed extends Error {}

/** What a generator's `yield` hands its values to. */
class Consumer extends Native {
  readonly typeNames = ['consumer']
  readonly closed = new Closed()

  constructor(private readonly visit: Visit) {
    super()
  }

  invoke(call: Call): Value {
    if (!this.visit(call.arg(0))) throw this.closed
    return null
  }
}

export class PyFunction extends Namespace {
  readonly typeNames = ['function']
  readonly attributes = new Map<string, Value>()

  constructor(
    private readonly method: Method,
    /** With their stars. */
    readonly parameters: string[],
    private readonly yields: boolean,
    private readonly defaults: ReadonlyMap<string, Value>,
  ) {
    super()
    this.attributes.set('__name__', method.declaration.name)
  }

  attribute(name: string): Value | undefined {
    return this.attributes.get(name)
  }

  override assignMember(name: string, value: Value): void {
    this.attributes.set(name, value)
  }

  override invoke(call: Call): Value | undefined {
    if (call.name !== CALL) return super.invoke(call)
    const { method } = this
    const args = this.bind(call)
    const run = (consumer: Consumer | null): Value => {
      const bound = Object.assign(call.as(method.declaration.name, [...args, consumer]), { named: new Map() })
      return call.evaluator.run(method, undefined, bound)
    }
    if (!this.yields) return run(null)
    return new Iteration((visit) => {
      const consumer = new Consumer(visit)
      try {
        run(consumer)
      } catch (error) {
        if (error !== consumer.closed) throw error
      }
    })
  }

  private bind(call: Call): Value[] {
    const rest = [...call.args]
    const named = new Map(keywords(call))
    const open = openKeywords(call)
    return this.parameters.map((name) => {
      if (name.startsWith('**')) return new PyDict(named).putAll(open ?? null, call)
      if (name.startsWith('*')) return tuple(...rest.splice(0))
      const given = orElse(rest.shift(), () => named.get(name))
      named.delete(name)
      if (given !== undefined) return given
      const fallback = this.defaults.get(name)
      return fallback === undefined || open !== undefined ? unboundArgument(name, fallback, call) : fallback
    })
  }
}

/** An argument that a `**` may or may not hold, or that a library passes. */
export function unboundArgument(name: string, fallback: Value | undefined, call: Call): Value {
  const open = openKeywords(call)
  if (open === undefined) return derived(`the argument ${name}`, [], call.location)
  if (fallback === undefined) return callMethod(open, '__getitem__', [name], call)
  return callMethod(open, 'get', [name, fallback], call)
}

/** A callable with its first arguments given: a bound method, or a `partial`. */
export class Partial extends Namespace {
  readonly typeNames = ['method']

  constructor(
    readonly callee: Value,
    private readonly args: Value[],
    private readonly named: ReadonlyMap<string, Value> = new Map(),
  ) {
    super()
  }

  attribute(name: string, call: Call): Value | undefined {
    return this.callee instanceof Namespace ? this.callee.attribute(name, call) : undefined
  }

  override invoke(call: Call): Value | undefined {
    if (call.name !== CALL) return super.invoke(call)
    const merged = Object.assign(call.as(CALL), { named: new Map([...this.named, ...call.named]) })
    return forward(this.callee, merged, [...this.args, ...call.args])
  }
}

/** A function that a class holds as something other than a method. */
export class Descriptor extends Native {
  readonly typeNames: string[]

  constructor(
    readonly kind: 'staticmethod' | 'classmethod' | 'property' | 'cached_property',
    readonly getter: Value,
    readonly setter?: Value,
  ) {
    super()
    this.typeNames = [kind]
  }

  invoke(call: Call): Value | undefined {
    if (call.name === 'setter') return new Descriptor(this.kind, this.getter, call.arg(0))
    return call.name === CALL ? forward(this.getter, call) : undefined
  }
}
