import type { ClassInfo } from '../../evaluate/class-info'
import type { Type } from '../../evaluate/type'
import type { TypeName } from '../../ir/declarations'
import type { DataType } from '../../model/data-type'
import { digest, jsonWithout } from '../../model/digest'
import { lineOf } from '../../model/location'
import { enumType } from './kryo'
import { boxOf, classNameOf, isPrimitive, OBJECT, primitiveOf } from './library-classes'
import { storedFields } from './members'

/** A type as Java's own serialization writes it. */
export function serializableType(type: Type, seen = new Set<ClassInfo>()): DataType {
  const { info, typeArguments, dimensions, simpleName } = type
  const inner = (each: Type): DataType => serializableType(each, seen)
  if (dimensions > 0)
    return { kind: 'container', name: 'Array', elements: [inner(type.with(typeArguments, dimensions - 1))] }
  if (isPrimitive(type)) return { kind: 'basic', name: primitiveOf(boxOf(type) ?? '') }
  if (!info) return { kind: 'container', name: boxOf(type) ?? simpleName, elements: typeArguments.map(inner) }
  if (info.declaration.kind === 'enum') return enumType(info)
  if (seen.has(info)) return { kind: 'recursive', className: classNameOf(type) }
  seen.add(info)
  const fields = storedFields(type).map(({ declaration: { name, span }, type: declared = OBJECT }) => ({
    name,
    type: inner(declared),
    location: lineOf(span),
  }))
  return {
    kind: 'serializable',
    className: info.name,
    ...versionOf(info),
    fields,
    location: lineOf(info.declaration.span),
  }
}

/** With no `serialVersionUID`, `ObjectStreamClass` derives one from the class's members, but for some private ones. */
function versionOf({ declaration }: ClassInfo): { version: string; derived?: true } {
  const { kind, interfaces, fields, methods, constructors } = declaration
  const declared = fields.find(({ name }) => name === 'serialVersionUID')?.value
  if (declared) return { version: digest(jsonWithout(declared, 'span', 'type')) }
  if (kind === 'record' || kind === 'interface') return { version: '' }
  const spelled = (type?: TypeName): string => `${type?.name.split('.').at(-1)}${type?.dimensions}`
  const members = [
    ...interfaces.map(spelled),
    ...fields
      .filter((field) => field.visibility !== 'private' || !(field.static || field.transient))
      .map((field) => [field.visibility, field.final, field.name, spelled(field.type)].join()),
    ...[...methods, ...constructors]
      .filter(({ visibility }) => visibility !== 'private')
      .map((code) =>
        [code.visibility, 'name' in code && code.name, code.parameters.map(({ type }) => spelled(type))].join(),
      ),
  ]
  return { version: digest(members.sort().join(';')), derived: true }
}
