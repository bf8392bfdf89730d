import { type ProtobufField, type ProtobufType, simpleName, typeName } from '../../model/data-type'
import type { Prose } from '../../model/prose'
import { differenceAt, fieldOf, type Place, type TypeDifference } from './difference'

/** Scalars that Protobuf's wire format reads as one another. */
const INTERCHANGEABLE = [
  ['int32', 'int64', 'uint32', 'uint64', 'bool', 'enum'],
  ['sint32', 'sint64'],
  ['fixed32', 'sfixed32'],
  ['fixed64', 'sfixed64'],
  ['string', 'bytes'],
]

/** With a serializer registered, fields are found by number. With none, Kryo writes the generated class's own fields. */
export function compareMessages(before: ProtobufType, after: ProtobufType, outer: Place): TypeDifference[] {
  const place: Place = { ...outer, family: 'protobuf', location: after.location }
  if (!before.serializer !== !after.serializer) {
    const what = after.serializer ? 'was written field by field and now has a' : 'no longer has its'
    return [differenceAt(outer, 'doubtful', `${what} Kryo serializer`)].map((it) => ({ ...it, family: 'custom' }))
  }
  const at = (field: ProtobufField, location?: Place['location']): Place =>
    fieldOf(place, simpleName(after.className), field.name, location)
  const compare = after.serializer ? byNumber : byName
  const added = after.serializer ? [] : after.fields.filter((field) => !before.fields.some(named(field)))
  return [
    ...before.fields.flatMap((old) => compare(old, after.fields, at)),
    ...added.map((field) => differenceAt(at(field, field.location), 'misreads', 'is added', NO_SERIALIZER)),
  ]
}

const NO_SERIALIZER = ', and no Protobuf serializer is registered with Kryo'

type Locate = (field: ProtobufField, location?: Place['location']) => Place

function byNumber(old: ProtobufField, fields: ProtobufField[], at: Locate): TypeDifference[] {
  const namesake = fields.find(named(old))
  if (namesake && namesake.number !== old.number) {
    const what = `goes from number ${old.number} to ${namesake.number}`
    return [differenceAt(at(namesake, namesake.location), 'misreads', what)]
  }
  const field = fields.find(({ number }) => number === old.number)
  if (!field) return []
  const place = at(field, field.location)
  if (old.type.kind === 'protobuf' && field.type.kind === 'protobuf')
    return compareMessages(old.type, field.type, place)
  const [from, to] = [wireType(old), wireType(field)]
  const readable = from === to || INTERCHANGEABLE.some((group) => group.includes(from) && group.includes(to))
  if (!readable) return [differenceAt(place, 'misreads', ...retyped(old, field))]
  return old.repeated && !field.repeated ? [differenceAt(place, 'doubtful', ...retyped(old, field))] : []
}

function byName(old: ProtobufField, fields: ProtobufField[], at: Locate): TypeDifference[] {
  const field = fields.find(named(old))
  if (!field) return [differenceAt(at(old), 'misreads', 'is removed', NO_SERIALIZER)]
  const place = at(field, field.location)
  if (declared(old) !== declared(field)) return [differenceAt(place, 'misreads', ...retyped(old, field), NO_SERIALIZER)]
  return old.type.kind === 'protobuf' && field.type.kind === 'protobuf'
    ? compareMessages(old.type, field.type, place)
    : []
}

function named(field: ProtobufField): (other: ProtobufField) => boolean {
  return ({ name }) => name === field.name
}

function wireType({ type }: ProtobufField): string {
  if (type.kind === 'basic') return type.name
  return type.kind === 'enum' ? 'enum' : 'message'
}

function declared({ type, repeated }: ProtobufField): string {
  return `${repeated ? 'repeated ' : ''}${typeName(type)}`
}

function retyped(before: ProtobufField, after: ProtobufField): Prose {
  return ['changes from ', { code: declared(before) }, ' to ', { code: declared(after) }]
}
