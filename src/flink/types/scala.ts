// Types as the Scala APIs derive them at compile time.
import type { ClassInfo } from '../../evaluate/class-info'
import type { Type } from '../../evaluate/type'
import type { DataType } from '../../model/data-type'
import { digest, jsonWithout } from '../../model/digest'
import { lineOf } from '../../model/location'
import type { TypeContext } from './context'
import { DescribedType, type Extract } from './described-type'
import { storedFields } from './members'

/** No option of Flink's: it marks the settings of an environment that a Scala API has made. */
export const IMPLICIT_TYPES = 'implicit type information'

const CONTAINERS =
  /^(Option|Either|Try|List|Seq|IndexedSeq|Vector|Set|Map|Iterable|\w*Buffer|Queue|(Hash|Tree|Sorted)(Map|Set))$/

/** A type as the Scala APIs' implicit type information has it. What they do not know goes to Flink's own extraction. */
export function scalaType(type: Type): Type {
  return type instanceof DescribedType ? type : new DescribedType(type, (extract) => describe(type, extract, []))
}

/** The type of a stream's elements or keys, which the job's API decides how to serialize. */
export function streamType(type: Type | undefined, { scalaApi }: TypeContext): Type | undefined {
  return type && scalaApi ? scalaType(type) : type
}

/** Only the first parameter list is stored. */
function caseClass(type: Type, info: ClassInfo, extract: Extract, enclosing: ClassInfo[]): DataType {
  const parameters = info.declaration.constructors[0]?.parameters.filter(({ list }) => !list) ?? []
  const bindings = type.bindings()
  const stored = storedFields(type).filter(({ owner }) => owner === info)
  const fields = parameters.map(({ name, type: written }) => {
    const field = stored.find(({ declaration }) => declaration.name === name)
    const declared = field?.type ?? (written && info.typeOf(written, bindings))
    return {
      name,
      type: declared ? describe(declared, extract, [...enclosing, info]) : extract.of(undefined),
      location: lineOf(field?.declaration.span ?? info.declaration.span),
    }
  })
  return { kind: 'case-class', className: info.name, fields, location: lineOf(info.declaration.span) }
}

/** The classes that extend a sealed trait, which must be in its file. */
function membersOf(sealed: ClassInfo): ClassInfo[] {
  const below = (info: ClassInfo | undefined): ClassInfo[] =>
    info ? [info, ...info.declaration.classes.flatMap(({ name }) => below(info.memberClass(name)))] : []
  return sealed.unit.classes
    .flatMap(({ name }) => below(sealed.classPath.declaredIn(sealed.unit, name)))
    .filter((each) => !each.declaration.abstract && each !== sealed && each.lineage.includes(sealed))
}

/** flink-scala-api's `CoproductSerializer`, which accepts some changes to the members and not others. */
function coproduct(info: ClassInfo, extract: Extract, enclosing: ClassInfo[]): DataType {
  const members = membersOf(info).map((member) =>
    member.declaration.singleton ? member.name : describe(member.type, extract, [...enclosing, info]),
  )
  const shape = jsonWithout(members, 'location')
  return { kind: 'custom', className: info.name, digest: digest(shape), location: lineOf(info.declaration.span) }
}

function describe(type: Type, extract: Extract, enclosing: ClassInfo[]): DataType {
  const { info, simpleName, typeArguments, dimensions } = type
  const inner = (each: Type): DataType => describe(each, extract, enclosing)
  if (type instanceof DescribedType) return extract.of(type)
  if (dimensions > 0) {
    const array = extract.of(type)
    return array.kind === 'container'
      ? { ...array, elements: [inner(type.with(typeArguments, dimensions - 1))] }
      : array
  }
  if (info) {
    const { kind, abstract, annotations } = info.declaration
    const isDerived = info.unit.language === 'scala' && !annotations.some(({ name }) => name === 'TypeInfo')
    if (!isDerived || enclosing.includes(info)) return extract.of(type)
    if (kind === 'record') return caseClass(type, info, extract, enclosing)
    return abstract && extract.context.derivesAllTypes ? coproduct(info, extract, enclosing) : extract.of(type)
  }
  if (!type.is('scala.*')) return extract.of(type)
  const elements = typeArguments.map(inner)
  if (/^Tuple\d+$/.test(simpleName)) {
    return { kind: 'case-class', fields: elements.map((element, index) => ({ name: `_${index + 1}`, type: element })) }
  }
  return CONTAINERS.test(simpleName) ? { kind: 'container', name: `scala.${simpleName}`, elements } : extract.of(type)
}
