import { type DataType, type EnumType, type PositionalType, simpleName, typeName } from '../../model/data-type'
import type { Prose } from '../../model/prose'
import { compareAvro } from './avro'
import {
  changesFrom,
  classOf,
  declarationOf,
  differenceAt,
  fieldOf,
  isSameClass,
  type Place,
  type TypeDifference,
} from './difference'
import { compareKryo } from './kryo'
import { comparePojos } from './pojo'
import { compareSerializables } from './serializable'

/** What `TypeSerializerSnapshot.resolveSchemaCompatibility` would find, and what Kryo would overlook. */
export function compareTypes(before: DataType, after: DataType, place: Place): TypeDifference[] {
  if (before.kind === 'unknown' || after.kind === 'unknown') return compareUnknown(before, after, place)
  if (before.kind === 'custom' || after.kind === 'custom') return compareCustom(before, after, place)
  if (before.kind === 'avro' && after.kind === 'avro') return compareAvro(before, after, place)
  if (isPositional(before) && isPositional(after) && before.kind === after.kind) {
    return comparePositions(before, after, place)
  }
  if (!isSameClass(before, after)) return [replaced(before, after, place)]
  if (before.kind === 'pojo' && after.kind === 'pojo') return comparePojos(before, after, place, compareTypes)
  if (before.kind === 'serializable' && after.kind === 'serializable')
    return compareSerializables(before, after, place, compareTypes)
  if (before.kind === 'recursive' || after.kind === 'recursive') return []
  if (before.kind === 'enum' && after.kind === 'enum') return compareEnums(before, after, place)
  if (usesKryo(before) && usesKryo(after)) return compareKryo(before, after, place)
  if (before.kind === 'container' && after.kind === 'container' && before.name === after.name) {
    return before.elements.flatMap((element, index) => compareTypes(element, after.elements[index] ?? element, place))
  }
  return before.kind === after.kind && typeName(before) === typeName(after) ? [] : [replaced(before, after, place)]
}

function usesKryo(type: DataType): boolean {
  return type.kind === 'kryo' || type.kind === 'protobuf'
}

function isPositional(type: DataType): type is PositionalType {
  return type.kind === 'tuple' || type.kind === 'row' || type.kind === 'case-class' || type.kind === 'sql-row'
}

function replaced(before: DataType, after: DataType, place: Place): TypeDifference {
  const sameClass = classOf(before) !== undefined && classOf(before) === classOf(after)
  if (sameClass && after.kind === 'kryo') {
    const why: Prose = after.cause ? [', because ', ...after.cause.reason] : []
    const location = after.cause?.location ?? after.location ?? place.location
    return differenceAt({ ...place, family: 'pojo', location }, 'fails', 'falls to Kryo now', ...why)
  }
  if (before.kind === 'kryo' && (sameClass || spelling(before) === spelling(after))) {
    const family = after.kind === 'container' && after.name.startsWith('Nullable') ? 'collection' : 'kryo'
    const location = place.location ?? declarationOf(after)
    const what = ['was written by Kryo, and ', { code: typeName(before) }, ' has a serializer of its own now']
    return differenceAt({ ...place, family, location }, 'fails', ...what)
  }
  return differenceAt(place, 'fails', ...changesFrom(before, after))
}

/** The same for a Kryo type and for the serializer that Flink has for it: `Collection` and `NullableList`. */
function spelling(type: DataType): string {
  return typeName(type)
    .replace(/<.*/, '')
    .replace(/^Nullable/, '')
    .replace(/^(Collection|Iterable)$/, 'List')
}

function compareUnknown(before: DataType, after: DataType, place: Place): TypeDifference[] {
  const named = [before, after].every((type) => type.kind !== 'unknown' || type.isClass)
  if (
    before.kind === 'unknown' &&
    after.kind === 'unknown' &&
    (named ? isSameClass(before, after) : before.name === after.name)
  )
    return []
  if (named && !isSameClass(before, after)) return [differenceAt(place, 'fails', ...changesFrom(before, after))]
  const hidden = before.kind === 'unknown' ? 'before' : 'after'
  return [differenceAt(place, 'unknown', `could not be followed ${hidden} the change, so it may differ`)]
}

function compareCustom(before: DataType, after: DataType, outer: Place): TypeDifference[] {
  const place: Place = { ...outer, family: 'custom' }
  if (before.kind === 'custom' && after.kind === 'custom' && before.className === after.className) {
    if (before.digest === after.digest) return []
    const what = ['is written by ', { code: simpleName(after.className) }, ', whose code changes']
    return [differenceAt({ ...place, location: after.location }, 'doubtful', ...what)]
  }
  const mayAccept = [before, after].some((type) => type.kind === 'custom' && !type.exclusive)
  return [differenceAt(place, mayAccept ? 'doubtful' : 'fails', ...changesFrom(before, after), ', another serializer')]
}

/** `TupleSerializerSnapshot`, `RowSerializerSnapshot` and `ScalaCaseClassSerializerSnapshot`. */
function comparePositions(before: PositionalType, after: PositionalType, outer: Place): TypeDifference[] {
  const place: Place = { ...outer, family: 'type', location: after.location ?? outer.location }
  if (before.className !== after.className) {
    const loads = before.kind === 'tuple' && (!before.className || !place.isGone(before.className, before.location))
    if (!loads) return [differenceAt(outer, 'fails', ...changesFrom(before, after))]
    const fields = comparePositions({ ...before, className: after.className }, after, outer)
    // The heap backend makes the stored values with the old serializer, so they keep the old class.
    const miscast = differenceAt(
      outer,
      'doubtful',
      ...changesFrom(before, after),
      ', and stored values may keep their class',
    )
    return after.className ? [...fields, miscast] : fields
  }
  if (before.fields.length !== after.fields.length) {
    const counts = `goes from ${before.fields.length} to ${after.fields.length} fields, which are stored by position`
    return [differenceAt(place, 'fails', ...(after.className ? [counts] : changesFrom(before, after)))]
  }
  return after.fields.flatMap((field, index) => {
    const old = before.fields[index] ?? field
    const inner = fieldOf(place, typeName(after).replace(/<.*/, ''), field.name, field.location)
    const differences = compareTypes(old.type, field.type, inner)
    const moved = old.name !== field.name && before.fields.some(({ name }) => name === field.name)
    if (differences.length > 0 || !moved) return differences
    return [differenceAt(inner, 'doubtful', 'takes the position, and so the stored values, of ', { code: old.name })]
  })
}

/** `EnumSerializerSnapshot` stores the constants' names, so they can be added and reordered. */
function compareEnums(before: EnumType, after: EnumType, outer: Place): TypeDifference[] {
  const place: Place = { ...outer, family: 'enum', location: after.location }
  return before.constants
    .filter((constant) => !after.constants.includes(constant))
    .map((constant) => {
      return differenceAt(place, 'fails', 'loses the constant ', { code: `${simpleName(after.className)}.${constant}` })
    })
}
