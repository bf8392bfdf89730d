import type { Parameter } from '../ir/declarations'
import type { Call } from './call'
import type { ClassInfo } from './class-info'
import { Sequence } from './sequence'
import { isScalarType, knownTypes, plainName } from './typing'
import { Closure, Deferred, Native, type Value } from './values'

interface Candidate {
  owner: ClassInfo
  declaration: { parameters: Parameter[]; body?: unknown }
}

const EXACT = 100
const POSSIBLE = 2
const ANYTHING = 1
const MISFIT = -1000

/** The arity of Java's own functional interfaces, which tells `Supplier` from `Function` for a lambda. */
function functionalArity(name: string): number | undefined {
  if (/^(Runnable|Callable|\w*Supplier)$/.test(name)) return 0
  if (/^(Bi[A-Z]\w+|BinaryOperator|Comparator)$/.test(name)) return 2
  return /^(Function|Consumer|Predicate|UnaryOperator)$/.test(name) ? 1 : undefined
}

function fit(value: Value, parameter: Parameter, owner: ClassInfo): number {
  if (!parameter.type || value instanceof Deferred) return POSSIBLE
  const wanted = parameter.type.dimensions > 0 ? '[]' : plainName(parameter.type, owner)
  if (value === null) return /^[a-z]/.test(wanted) ? MISFIT : POSSIBLE
  const { names, complete } = knownTypes(value)
  const distance = names.indexOf(wanted)
  if (distance >= 0) return EXACT - distance
  if (wanted === 'Object' || owner.declaresTypeVariable(wanted) || /^[A-Z][A-Z\d]{0,2}$/.test(wanted)) return ANYTHING
  if (value instanceof Closure) {
    const arity = functionalArity(wanted) ?? value.parameters?.length
    return isScalarType(wanted) || (value.parameters && arity !== value.parameters.length) ? MISFIT : POSSIBLE
  }
  const otherKind = names.length > 0 && isScalarType(wanted) !== names.some(isScalarType)
  return complete || value instanceof Native ? MISFIT : otherKind ? 0 : POSSIBLE
}

/** Whether nothing rules out that a value is of a parameter's type. */
export function mayFit(value: Value, parameter: Parameter, owner: ClassInfo): boolean {
  return fit(value, parameter, owner) > 0
}

/** A trailing lambda names the last parameter. */
function withTrailingNamed(parameters: Parameter[], call: Call): Call {
  const last = parameters.at(-1)
  if (!call.trailing || !last || last.variadic) return call
  const named = new Map([...call.named, [last.name, call.args.at(-1) ?? null]])
  return Object.assign(call.as(call.name, call.args.slice(0, -1)), { named })
}

function accepts(all: Parameter[], given: Call): boolean {
  const parameters = all.filter(({ list }) => !list)
  const call = withTrailingNamed(parameters, given)
  if (call !== given && call.args.length >= parameters.length && !parameters.some((each) => each.variadic)) return false
  const named = [...call.named.keys()]
  if (call.args.length > parameters.length && !parameters.some((each) => each.variadic)) return false
  return (
    named.every((name) => parameters.some((each) => each.name === name)) &&
    parameters
      .slice(call.args.length)
      .every((each) => each.variadic ?? each.default ?? each.implicit ?? named.includes(each.name))
  )
}

/** Whether the last argument already is the array that a variadic parameter stands for. */
function passesArray(parameters: Parameter[], args: Value[]): boolean {
  return args.length === parameters.length && knownTypes(args.at(-1) ?? null).names[0] === '[]'
}

/** Java picks by static types, so one that the source spells out beats the value's own. */
function isWrittenAs({ type }: Parameter, { written, scope }: Call, index: number): boolean {
  const argument = written?.[index]
  return type?.dimensions === 0 && argument !== undefined && scope?.writtenTypeOf(argument.value) === type.name
}

function score({ owner, declaration }: Candidate, call: Call): number {
  const { args } = call
  const parameters = declaration.parameters.filter(({ list }) => !list)
  const last = parameters.at(-1)
  const loose = last?.variadic && passesArray(parameters, args) ? args.slice(0, -1) : args
  return loose.reduce<number>(
    (sum, value, index) => {
      const parameter = parameters[index] ?? last
      if (!parameter) return sum + MISFIT
      return sum + (isWrittenAs(parameter, call, index) ? EXACT + 1 : fit(value, parameter, owner))
    },
    last?.variadic ? (loose === args ? -0.5 : EXACT) : 0,
  )
}

/** Whether a method takes these arguments, with none of them plainly of another type. */
export function isApplicable(candidate: Candidate, call: Call): boolean {
  return accepts(candidate.declaration.parameters, call) && (call.trailing || score(candidate, call) >= -1)
}

/** An override hides what it overrides, even where a type parameter spells the parameter differently. */
function overrides(candidate: Candidate, earlier: Candidate): boolean {
  const [own, other] = [candidate.declaration.parameters, earlier.declaration.parameters]
  return (
    candidate.owner !== earlier.owner &&
    earlier.declaration.body !== undefined &&
    own.length === other.length &&
    own.every(
      ({ type }, index) =>
        type?.name === other[index]?.type?.name || candidate.owner.declaresTypeVariable(type?.name ?? ''),
    )
  )
}

/** Picks by the arguments' values, as most static types are not known. Candidates come most derived first. */
export function selectOverload<Each extends Candidate>(candidates: readonly Each[], call: Call): Each | undefined {
  const applicable = candidates.filter(({ declaration }) => accepts(declaration.parameters, call))
  if (applicable.length < 2) return applicable[0]
  const concrete = applicable.filter(({ declaration }) => declaration.body)
  const visible = concrete.filter(
    (each, index) => !concrete.slice(0, index).some((earlier) => overrides(each, earlier)),
  )
  const scores = visible.map((each) => score(each, call))
  return visible[scores.indexOf(Math.max(...scores))] ?? applicable[0]
}

/** The value for each parameter; `undefined` where its default applies. */
export function matchArguments(parameters: Parameter[], call: Call): (Value | undefined)[] {
  if (!parameters.at(-1)?.list) return matchList(parameters, withTrailingNamed(parameters, call))
  const lists = [call, ...call.laterLists.splice(0, parameters.at(-1)?.list ?? 0)]
  return [...new Set(parameters.map(({ list }) => list))].flatMap((number) => {
    const own = parameters.filter(({ list }) => list === number)
    const given = lists[number ?? 0]
    return given ? matchList(own, withTrailingNamed(own, given)) : own.map(() => undefined)
  })
}

function matchList(parameters: Parameter[], call: Call): (Value | undefined)[] {
  // What follows a variadic parameter can only be named.
  const positional = parameters.findIndex(({ variadic }) => variadic) + 1 || parameters.length
  return parameters.map(({ name, variadic }, index) => {
    if (variadic && !call.named.has(name) && !passesArray(parameters, call.args))
      return new Sequence(call.args.slice(index))
    return index < Math.min(call.args.length, positional) ? call.args[index] : call.named.get(name)
  })
}
