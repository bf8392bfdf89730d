import protobuf from 'protocol-buffers-schema'
import type { Field, Message, Schema } from 'protocol-buffers-schema/types'
import type { ClassInfo } from '../../evaluate/class-info'
import type { Type } from '../../evaluate/type'
import type { DataType, ProtobufField, ProtobufType } from '../../model/data-type'
import { lineOf } from '../../model/location'
import type { TypeContext } from './context'
import { ancestorNamed } from './library-classes'

const SCALAR = /^([su]?int|s?fixed)(32|64)$|^(bool|string|bytes|float|double)$/
/** The commonest Protobuf type behind each type of a generated getter. */
const SCALARS_BY_GETTER = new Map(
  Object.entries({
    int: 'int32',
    long: 'int64',
    boolean: 'bool',
    String: 'string',
    ByteString: 'bytes',
    float: 'float',
    double: 'double',
  }),
)

/** A message or an enum of a `.proto` file. */
interface Definition {
  /** With its Protobuf package. */
  name: string
  /** The Java package, then the names of the messages around it and its own. */
  javaPackage: string
  nesting: string[]
  message?: Message
  file: { path: string; text: string }
}

/** A class that `protoc` generates, read from its `.proto` file, or else from the class where that is checked in. */
export function protobufMessage(type: Type, context: TypeContext, serializer?: string): ProtobufType | undefined {
  const { info } = type
  if (info && !ancestorNamed(type, /^GeneratedMessage(V3|Lite)?$/)) return undefined
  const names = type.names.map((name) => name.replaceAll('$', '.'))
  // Unless `java_multiple_files` is set, an outer class stands between the package and the message.
  const found = definitions(type.simpleName, context).find(({ javaPackage, nesting, message }) =>
    names.some((name) => message && name.startsWith(javaPackage) && name.endsWith(`.${nesting.join('.')}`)),
  )
  serializer ??= [...context.kryoSerializers].find(([name]) =>
    /^(com\.google\.protobuf\.)?\w*Message(V3)?$/.test(name),
  )?.[1]
  if (found) return messageType(found, { context, serializer, seen: new Set() })
  return (
    info && {
      kind: 'protobuf',
      className: info.name,
      serializer,
      fields: generatedFields(info),
      location: lineOf(info.declaration.span),
    }
  )
}

interface Reading {
  context: TypeContext
  serializer?: string
  seen: Set<string>
}

function messageType(definition: Definition, reading: Reading): ProtobufType {
  const { file, message } = definition
  reading.seen.add(definition.name)
  const lines = file.text.split('\n').map((line) => line.split(/\W+/))
  const start = Math.max(
    lines.findIndex((words) => words.includes('message') && words.includes(message?.name ?? '')),
    0,
  )
  const lineWith = (word: string): number =>
    Math.max(
      lines.findIndex((words, index) => index >= start && words.includes(word)),
      start,
    ) + 1
  const fields = (message?.fields ?? [])
    .toSorted((a, b) => a.tag - b.tag)
    .map((field) => ({
      name: field.name,
      number: field.tag,
      repeated: field.repeated,
      type: fieldType(field, definition, reading),
      location: { path: file.path, line: lineWith(field.name) },
    }))
  const location = { path: file.path, line: start + 1 }
  return { kind: 'protobuf', className: javaName(definition), serializer: reading.serializer, fields, location }
}

function fieldType(field: Field, owner: Definition, reading: Reading): DataType {
  if (field.type === 'map') return { kind: 'basic', name: `map<${field.map.from}, ${field.map.to}>` }
  if (SCALAR.test(field.type)) return { kind: 'basic', name: field.type }
  // A name is looked for in the innermost scope first.
  const scopes = owner.name.split('.').map((_, index, parts) => parts.slice(0, parts.length - index).join('.'))
  const wanted = [...scopes.map((scope) => `${scope}.${field.type}`), field.type.replace(/^\./, '')]
  const candidates = definitions(field.type.split('.').at(-1) ?? '', reading.context)
  const found = wanted.map((name) => candidates.find((each) => each.name === name)).find(Boolean)
  if (!found) return { kind: 'unknown', name: field.type, isClass: true }
  if (!found.message) return { kind: 'enum', className: javaName(found), constants: [] }
  return reading.seen.has(found.name) ? { kind: 'recursive', className: javaName(found) } : messageType(found, reading)
}

function javaName({ javaPackage, nesting }: Definition): string {
  return (javaPackage && `${javaPackage}.`) + nesting.join('$')
}

function definitions(simpleName: string, { outside }: TypeContext): Definition[] {
  return outside.schemas(simpleName, '.proto').flatMap((file) => {
    const schema = parse(file.text)
    if (!schema) return []
    const { java_package: option } = schema.options
    const javaPackage = typeof option === 'string' ? option : (schema.package ?? '')
    const define = (nesting: string[], message?: Message): Definition => {
      return { name: [schema.package ?? [], ...nesting].flat().join('.'), javaPackage, nesting, message, file }
    }
    const within = ({ enums, messages }: Schema | Message, around: string[]): Definition[] => [
      ...enums.map(({ name }) => define([...around, name])),
      ...messages.flatMap((each) => [define([...around, each.name], each), ...within(each, [...around, each.name])]),
    ]
    return within(schema, []).filter(({ nesting }) => nesting.at(-1) === simpleName)
  })
}

function parse(text: string): Schema | undefined {
  try {
    return protobuf.parse(text.replace(/^\s*edition\s*=.*/m, 'syntax = "proto3";'))
  } catch {
    return undefined
  }
}

/** `protoc` writes a constant `NAME_FIELD_NUMBER` and a getter for each field. */
function generatedFields(info: ClassInfo): ProtobufField[] {
  const getter = (name: string): string | undefined =>
    info.declaration.methods.find((method) => method.name.toLowerCase() === name.replaceAll('_', ''))?.returnType?.name
  return info.declaration.fields.flatMap(({ name: constant, value, span }): ProtobufField[] => {
    const name = /^(\w+)_FIELD_NUMBER$/.exec(constant)?.[1]?.toLowerCase()
    if (!name || value?.kind !== 'literal') return []
    const written = getter(`get${name}`)?.split('.').at(-1) ?? 'map'
    const scalar = SCALARS_BY_GETTER.get(written)
    const type: DataType = scalar ? { kind: 'basic', name: scalar } : { kind: 'unknown', name: written }
    return [{ name, number: Number(value.value), repeated: !!getter(`get${name}list`), type, location: lineOf(span) }]
  })
}
