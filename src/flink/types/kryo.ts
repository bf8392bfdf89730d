import type { ClassInfo } from '../../evaluate/class-info'
import type { Type } from '../../evaluate/type'
import type { DataType, EnumType, KryoType } from '../../model/data-type'
import { lineOf } from '../../model/location'
import type { TypeContext } from './context'
import {
  basicName,
  boxOf,
  classNameOf,
  dottedName,
  isPrimitive,
  isTypeVariable,
  OBJECT,
  primitiveOf,
} from './library-classes'
import { codeDigest, storedFields, superclasses } from './members'
import { protobufMessage } from './protobuf'
import { concreteSubclasses } from './subclasses'

export function enumType({ name, declaration }: ClassInfo): EnumType {
  const constants = declaration.constants.map((constant) => constant.name)
  return { kind: 'enum', className: name, constants, location: lineOf(declaration.span) }
}

/** A type that Flink leaves to Kryo, with all that Kryo would write for it. */
export function kryoType(type: Type, context: TypeContext, cause?: KryoType['cause']): DataType {
  const layout = layoutOf(type, context, new Set())
  if (layout.kind === 'kryo') return { ...layout, cause }
  return layout.kind === 'protobuf' ? layout : { kind: 'kryo', className: classNameOf(type), cause, elements: [layout] }
}

/** A class is laid out where it first comes, which keeps the model small however its classes refer to each other. */
function layoutOf(type: Type, context: TypeContext, seen: Set<ClassInfo>): DataType {
  const inner = (each: Type): DataType => layoutOf(each, context, seen)
  if (type.dimensions > 0) {
    return { kind: 'container', name: 'Array', elements: [inner(type.with(type.typeArguments, type.dimensions - 1))] }
  }
  if (isTypeVariable(type)) return inner(OBJECT)
  const basic = isPrimitive(type) ? primitiveOf(boxOf(type) ?? '') : basicName(type)
  if (basic) return { kind: 'basic', name: basic }
  const { info } = type
  if (info?.declaration.kind === 'enum') return enumType(info)
  const serializer = serializerOf(type, context)
  const message = protobufMessage(type, context, serializer)
  if (message) return message

  const className = classNameOf(type)
  if (info && seen.has(info)) return { kind: 'recursive', className }
  const outside = superclasses(type).at(-1) ?? type
  if (!info) return { kind: 'kryo', className, serializer, elements: type.typeArguments.map(inner) }
  seen.add(info)
  const location = lineOf(info.declaration.span)
  if (type.ancestry().some(({ simpleName }) => simpleName === 'KryoSerializable')) {
    return {
      kind: 'kryo',
      className,
      serializer: className,
      elements: [{ kind: 'custom', className, digest: codeDigest(info), location }],
    }
  }
  const fields = storedFields(type)
    .sort((a, b) => (a.declaration.name < b.declaration.name ? -1 : 1))
    .map(({ declaration, type: declared = OBJECT }) => ({
      name: declaration.name,
      type: inner(declared),
      location: lineOf(declaration.span),
    }))
  const code = serializer === undefined ? undefined : context.evaluator.classPath.find(serializer)
  const elements: DataType[] = code
    ? [{ kind: 'custom', className: code.name, digest: codeDigest(code), location: lineOf(code.declaration.span) }]
    : (outside.info ? [] : outside.typeArguments).map(inner)
  const subclasses = concreteSubclasses(info, context)?.map((subclass) => inner(subclass.type))
  return { kind: 'kryo', className, serializer, fields, elements, subclasses, location }
}

function serializerOf(type: Type, { kryoSerializers }: TypeContext): string | undefined {
  const annotated = type.info?.declaration.annotations.find(({ name }) => name === 'DefaultSerializer')?.values.value
  if (annotated?.kind === 'class-literal') return type.info?.typeOf(annotated.type).name
  return type.ancestry().flatMap((each) => kryoSerializers.get(dottedName(each)) ?? [])[0]
}
