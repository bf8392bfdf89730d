import { type DataType, simpleName, typeName } from '../../model/data-type'
import type { Location } from '../../model/location'
import type { Prose } from '../../model/prose'

/**
 * What a difference does to stored values, worst first.
 * - `fails`: Flink refuses them.
 * - `misreads`: Flink does not notice, and reads them wrongly or throws while it does.
 * - `unknown`: a type could not be followed.
 * - `doubtful`: they are read, and may not mean the same.
 * - `migrates`: Flink rewrites them in the new format, which it cannot do for a key.
 */
export const EFFECTS = ['fails', 'misreads', 'unknown', 'doubtful', 'migrates'] as const
export type Effect = (typeof EFFECTS)[number]

/** The serializer whose rules decide. `collection` is Flink 2 taking a collection over from Kryo. */
export type Family = 'type' | 'pojo' | 'enum' | 'avro' | 'protobuf' | 'kryo' | 'custom' | 'collection'

export interface TypeDifference {
  family: Family
  effect: Effect
  /** From the outermost class to the field: `Profile.address.zip`. Empty for the type as a whole. */
  path: string
  /** The rest of a sentence whose subject is the field or the type. */
  what: Prose
  /** At the head. */
  location?: Location
  /** It is in a subclass of the declared POJO, which the job has not registered. */
  inSubclass?: boolean
}

/** Where in a type the comparison is. */
export interface Place {
  family: Family
  path: string
  location?: Location
  /** Whether the head no longer has a class that the base declares there. Undefined where it cannot be told. */
  isGone: (className: string, declared: Location | undefined) => boolean | undefined
}

export type Compare = (before: DataType, after: DataType, place: Place) => TypeDifference[]

export function differenceAt({ family, path, location }: Place, effect: Effect, ...what: Prose): TypeDifference {
  return { family, effect, path, what, location }
}

export function fieldOf(place: Place, owner: string, name: string, location = place.location): Place {
  return { ...place, path: `${place.path || owner}.${name}`, location }
}

/** "changes from A to B", with packages only where nothing else tells them apart. */
export function changesFrom(before: DataType, after: DataType): Prose {
  const name = typeName(before) === typeName(after) ? fullName : typeName
  return ['changes from ', { code: name(before) }, ' to ', { code: name(after) }]
}

function fullName(type: DataType): string {
  return classOf(type) ?? typeName(type)
}

export function classOf(type: DataType): string | undefined {
  if (type.kind === 'unknown') return type.isClass && type.name
  return 'className' in type ? type.className : undefined
}

/** Under wildcard imports only the simple name of an outside class is known. Types with no class are alike here. */
export function isSameClass(a: DataType, b: DataType): boolean {
  const [first = '', second = ''] = [classOf(a), classOf(b)]
  return first === second || simpleName(first) === second || first === simpleName(second)
}

export function declarationOf(type: DataType): Location | undefined {
  return 'location' in type ? type.location : undefined
}

/** A type and all that it holds, outermost first, each with the path to it. */
export function* partsOf(type: DataType, path = ''): Generator<{ type: DataType; path: string }> {
  yield { type, path }
  for (const element of 'elements' in type ? type.elements : []) yield* partsOf(element, path)
  for (const subclass of ('subclasses' in type ? type.subclasses : undefined) ?? []) yield* partsOf(subclass)
  for (const field of ('fields' in type ? type.fields : undefined) ?? []) {
    yield* partsOf(field.type, `${path || typeName(type)}.${field.name}`)
  }
}
