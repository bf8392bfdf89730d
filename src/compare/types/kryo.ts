import { type DataType, type EnumType, type Field, type KryoType, simpleName, typeName } from '../../model/data-type'
import type { Prose } from '../../model/prose'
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
import { compareMessages } from './protobuf'
import { compareSubclasses } from './subclasses'

/**
 * `KryoSerializerSnapshot` checks only the outermost class's name. Kryo's `FieldSerializer` then reads the fields in the
 * order of their names, with nothing to say that they have changed.
 */
export function compareKryo(before: DataType, after: DataType, outer: Place): TypeDifference[] {
  const place: Place = { ...outer, family: 'kryo' }
  if (!isSameClass(before, after) || (before.kind === 'basic' && typeName(before) !== typeName(after))) {
    return retyped(before, after, place)
  }
  if (before.kind === 'enum' && after.kind === 'enum') return compareOrdinals(before, after, place)
  if (before.kind === 'protobuf' && after.kind === 'protobuf') return compareMessages(before, after, place)
  if (before.kind === 'kryo' && after.kind === 'kryo') return compareClasses(before, after, place)
  if (before.kind === 'container' && after.kind === 'container') return compareElements(before, after, place)
  if (before.kind === 'custom' && after.kind === 'custom' && before.digest !== after.digest) {
    const what = ['is written by ', { code: simpleName(after.className) }, ', whose code changes']
    return [differenceAt({ ...place, family: 'custom', location: after.location }, 'doubtful', ...what)]
  }
  if (before.kind === after.kind || before.kind === 'recursive' || after.kind === 'recursive') return []
  return [differenceAt(place, 'unknown', 'could be followed on one side only, so it may differ')]
}

function compareClasses(before: KryoType, after: KryoType, outer: Place): TypeDifference[] {
  const place = { ...outer, location: after.location ?? outer.location }
  if (before.serializer !== after.serializer) {
    const writer = (type: KryoType): Prose => [type.serializer ? { code: simpleName(type.serializer) } : 'Kryo itself']
    const what = ['was written by ', ...writer(before), ' and is now read by ', ...writer(after)]
    return [differenceAt({ ...place, family: 'custom' }, 'doubtful', ...what)]
  }
  const layout = before.fields && after.fields ? compareFields(before.fields, after.fields, after, place) : []
  if (!after.serializer)
    return [
      ...layout,
      ...compareElements(before, after, outer),
      ...compareSubclasses(before, after, place, compareKryo),
    ]
  const what = ['changes, and only ', { code: simpleName(after.serializer) }, ' knows whether its format does']
  return layout
    .slice(0, 1)
    .map((change) => differenceAt({ ...place, ...change, family: 'custom' }, 'doubtful', ...what))
}

function compareFields(olds: Field[], news: Field[], owner: KryoType, place: Place): TypeDifference[] {
  const byName = (a: Field, b: Field): number => (a.name < b.name ? -1 : 1)
  const [before, after] = [olds.toSorted(byName), news.toSorted(byName)]
  const at = (name: string, location?: Field['location']): Place =>
    fieldOf(place, simpleName(owner.className), name, location)
  const notIn = (fields: Field[]) => (field: Field) => !fields.some(({ name }) => name === field.name)
  const [added, removed] = [after.filter(notIn(before)), before.filter(notIn(after))]

  // A new name that sorts into the old one's place reads the same bytes.
  const aligned =
    before.length === after.length &&
    after.every((field, index) => {
      const old = before[index] ?? field
      const renamed = added.includes(field) && removed.includes(old)
      return old.name === field.name || (renamed && typeName(old.type) === typeName(field.type))
    })
  if (aligned) {
    return after.flatMap((field, index) =>
      compareKryo((before[index] ?? field).type, field.type, at(field.name, field.location)),
    )
  }
  return [
    ...added.map((field) => differenceAt(at(field.name, field.location), 'misreads', 'is added')),
    ...removed.map((field) => differenceAt(at(field.name), 'misreads', 'is removed')),
  ]
}

function compareElements(before: { elements: DataType[] }, after: typeof before, place: Place): TypeDifference[] {
  return before.elements.flatMap((element, index) => compareKryo(element, after.elements[index] ?? element, place))
}

function retyped(before: DataType, after: DataType, place: Place): TypeDifference[] {
  // Both are written as variable-length numbers.
  if (typeName(before) === 'int' && typeName(after) === 'long') return []
  const narrowed = typeName(before) === 'long' && typeName(after) === 'int'
  // Kryo stores an object's own class, so a field may become one of its supertypes.
  if (before.kind === 'kryo' && after.kind === 'kryo' && isSupertype(after, before)) {
    const successor = after.subclasses?.find((each) => isSameClass(before, each))
    return successor ? compareKryo(before, successor, place) : compareElements(before, after, place)
  }
  const className = classOf(before)
  const mayHoldIt =
    (after.kind === 'kryo' || after.kind === 'unknown') &&
    !(className && place.isGone(className, declarationOf(before))) &&
    !(before.kind === 'basic' && /^[a-z]/.test(before.name))
  const differences = [
    differenceAt(place, narrowed || mayHoldIt ? 'doubtful' : 'misreads', ...changesFrom(before, after)),
  ]
  const bothHold = before.kind === 'kryo' && after.kind === 'kryo'
  return bothHold ? [...differences, ...compareElements(before, after, place)] : differences
}

function isSupertype({ className, subclasses }: KryoType, type: KryoType): boolean {
  if (subclasses) return subclasses.some((each) => isSameClass(each, type))
  const [, kind] = /^java\.util\..*(List|Set|Map|Deque|Queue)$/.exec(type.className) ?? []
  return className === `java.util.${kind}` || (className === 'java.util.Collection' && !!kind && kind !== 'Map')
}

function compareOrdinals(before: EnumType, after: EnumType, place: Place): TypeDifference[] {
  const moved = before.constants.find((constant, index) => {
    const successor = after.constants[index]
    const renamed = successor && !before.constants.includes(successor) && !after.constants.includes(constant)
    return successor !== constant && !renamed
  })
  if (!moved) return []
  const what = ['is an enum that is stored by position, and ', { code: moved }, ' loses its position']
  return [differenceAt({ ...place, location: after.location }, 'misreads', ...what)]
}
