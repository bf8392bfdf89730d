import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { dispatch, each, entryOf, type Library, type MethodTable, type Passing } from '../../evaluate/library'
import { applyBinary } from '../../evaluate/operators'
import { Sequence } from '../../evaluate/sequence'
import { currentNumber, derived } from '../../evaluate/symbols'
import { Type } from '../../evaluate/type'
import { Unknown } from '../../evaluate/unknown'
import { ClassValue, Instance, isPrimitive, type Value } from '../../evaluate/values'
import { OpenArguments } from '../jdk/arguments'
import { Collection } from '../jdk/collection'
import { MapValue } from '../jdk/map'
import { Optional } from '../jdk/optional'
import type { Outside } from '../outside'
import { BUFFER, collectionClasses, itemsOf, LIST, mapOf, seqOf } from './collections'
import { callOnEnumeration } from './enumeration'
import { INTRINSICS } from './intrinsics'
import { callOnMap } from './map-methods'
import { nullable, option, Outcome, outcomeClasses, unknownOutcome } from './outcome'
import { predefClasses, predefFunctions } from './predef'
import { callOnScalar, scalarClasses } from './scalars'
import { callOnSequence, isElementsMethod } from './seq-methods'
import { applyFunction, tuples } from './tuple'

const COLLECTION_TYPE = /^(List|Seq|IndexedSeq|Vector|Set|Iterable|\w*Buffer)$/
const ONLY_OF_COLLECTIONS = /^(to(List|Seq|Set|Array|Vector|Buffer|Map)|foreach|foldLeft|zipWithIndex)$/
/** In `map.asScala(key)`, the argument is for the result. */
const WITHOUT_ARGUMENTS = /^(asScala|to(List|Seq|Vector|Set|Map)|tail|reverse)$/
const TAKE_FUNCTIONS = /^(map|flatMap|foreach|filter|filterNot|exists|forall|find|sortBy|groupBy|mapValues|reduce)$/

function asScala(value: Value, call: Call): Value {
  if (value instanceof MapValue) return mapOf({ name: 'Map', order: value.order, mutable: true }, call, value)
  if (value instanceof Optional) return nullable(value.value, call)
  return value instanceof Collection ? seqOf(BUFFER, value) : value
}

/** An object's class is named `Job$`. */
function classOfObject(receiver: Value): Value | undefined {
  if (!(receiver instanceof Instance) || !receiver.info.declaration.singleton) return undefined
  const { info } = receiver
  const name = info.name.replace(/\$?$/, '$')
  return new ClassValue(new Type(name.replace(/.*[.$](?=.)/, ''), () => ({ info, names: [name] })), true)
}

const OF_ANY_VALUE: MethodTable<Value> = {
  ...each('asScala toScala', asScala),
  ...each('asJava nn', (value: Value) => value),
  getClass: classOfObject,
  getCanonicalName: (value) =>
    value instanceof ClassValue && value.type.info?.declaration.singleton
      ? value.type.name.replace(/\$(?=.)/g, '.')
      : undefined,
  synchronized: (_value, call) => call.arg(0),
  pipe: (value, call) => applyFunction(call, call.arg(0), value),
  tap: (value, call) => {
    applyFunction(call, call.arg(0), value)
    return value
  },
}

function callOnArguments(args: OpenArguments, call: Call): Value | undefined {
  const hasMoreThan = (count: number): Value =>
    applyBinary(call.evaluator, '>', args.member('length') ?? null, BigInt(count), call.location)
  const at = (index: number): Value => args.invoke(call.as('get', [BigInt(index)])) ?? null
  const position = currentNumber(call.arg(0)) ?? 0
  if (call.name === 'size') return args.member('length')
  if (call.name === 'apply' || call.name === 'head') return at(position)
  if (call.name === 'nonEmpty') return hasMoreThan(0)
  if (call.name === 'isEmpty') return !call.decide(hasMoreThan(0))
  if (call.name === 'lift' || call.name === 'headOption')
    return option(call.decide(hasMoreThan(position)) ? at(position) : undefined)
  return /^to(List|Seq|Array)$/.test(call.name) ? args : undefined
}

function callOnUnknown(receiver: Unknown, call: Call): Value | undefined {
  const { key, type } = receiver
  const position = Number(/^_(\d+)$/.exec(call.name)?.[1])
  if (position)
    return Object.assign(derived(`${key}.${call.name}`, [receiver]), { type: type?.typeArguments[position - 1] })
  // Of an `Option` or an `Either`: one of its two ways is taken, as in a match.
  if (call.name === 'fold' && call.args.length + call.laterLists.length === 2 && !type?.is('org.apache.flink.*'))
    return unknownOutcome(receiver, call).invoke(call)
  const isCollection =
    /\bsplit\([^()]*\)$/.test(key) || (type && (type.dimensions > 0 || COLLECTION_TYPE.test(type.simpleName)))
  if (!isElementsMethod(call.name) || !(isCollection || ONLY_OF_COLLECTIONS.test(call.name)))
    return callOnScalar(receiver, call)
  if (call.name === 'apply') return derived(`${key}[${call.text(call.arg(0)).value}]`, [receiver, ...call.args])
  return callOnSequence(Object.assign(seqOf(LIST, itemsOf(receiver, call)), { uncertainty: receiver }), call)
}

function callOnValue(receiver: Value, call: Call): Value | undefined {
  if (receiver instanceof Sequence) return callOnSequence(receiver, call)
  if (receiver instanceof MapValue) return callOnMap(receiver, call)
  if (receiver instanceof OpenArguments) return callOnArguments(receiver, call)
  if (receiver instanceof Instance) return callOnEnumeration(receiver, call)
  if (receiver instanceof Unknown) return callOnUnknown(receiver, call)
  if (isPrimitive(receiver)) return callOnScalar(receiver, call)
  if (!(receiver instanceof Outcome)) return undefined
  const answer = receiver.invoke(call)
  return answer === undefined && isElementsMethod(call.name)
    ? callOnSequence(seqOf(LIST, itemsOf(receiver, call)), call)
    : answer
}

function callMethod(receiver: Value, call: Call): Value | undefined {
  if (call.args.length > 0 && WITHOUT_ARGUMENTS.test(call.name)) {
    const result = callMethod(receiver, call.as(call.name, []))
    return result === undefined ? undefined : callMethod(result, call.as('apply'))
  }
  return orElse(callOnValue(receiver, call), () => dispatch(OF_ANY_VALUE, receiver, call))
}

function isByName(receiver: Value, method: string, list: number, index: number): boolean {
  if (receiver instanceof MapValue) return method.startsWith('getOrElse') && index === 1
  if (receiver instanceof Unknown) return method.startsWith('getOrElse') || (method === 'fold' && list === 0)
  if (!(receiver instanceof Outcome))
    return list === 0 ? /^(Try|breakable|addShutdownHook)$/.test(method) : /^(fill|when|unless)$/.test(method)
  return (
    /^(getOrElse|orElse|toRight)$/.test(method) || (method === 'fold' && receiver.family === 'Option' && list === 0)
  )
}

function passing(receiver: Value, method: string, list: number, index: number): Passing | undefined {
  if (isByName(receiver, method, list, index)) return 'by name'
  const hasElements = receiver instanceof Sequence || receiver instanceof MapValue || receiver instanceof Outcome
  return hasElements && TAKE_FUNCTIONS.test(method) ? 'function' : undefined
}

/** Scala's standard library. */
export function scalaLibrary(outside: Outside): Library {
  const functions = { ...INTRINSICS, ...predefFunctions(outside) }
  return {
    language: 'scala',
    classes: [tuples, ...outcomeClasses, ...collectionClasses, ...scalarClasses, ...predefClasses(outside)],
    passing,
    function: (call) => entryOf(functions, call.name)?.(call),
    method: callMethod,
  }
}
