import { Call } from '../../evaluate/call'
import type { ClassInfo } from '../../evaluate/class-info'
import { instantiate } from '../../evaluate/objects'
import { derived } from '../../evaluate/symbols'
import type { Type } from '../../evaluate/type'
import type { Annotation } from '../../ir/declarations'
import type { DataType, Field, PojoType } from '../../model/data-type'
import { lineOf } from '../../model/location'
import type { Prose } from '../../model/prose'
import { avroClass } from './avro'
import { reflected } from './avro-reflection'
import type { TypeContext } from './context'
import { customType } from './custom-type'
import { DescribedType, type Extract, UNKNOWN } from './described-type'
import { enumType, kryoType } from './kryo'
import {
  ancestorNamed,
  basicName,
  boxOf,
  classNameOf,
  dottedName,
  isFlinkTuple,
  isNeverPojo,
  isPrimitive,
  isTypeVariable,
  OBJECT,
  primitiveOf,
} from './library-classes'
import { storedFields, superclasses } from './members'
import { isJvmRecord, whyNoPojo } from './pojo'
import { protobufMessage } from './protobuf'
import { concreteSubclasses } from './subclasses'
import { typeDescribedBy, TypeParameters } from './type-information'

/** A POJO is written out wherever it comes, so classes that share many others could grow the model without end. */
const MAX_CLASSES = 2000
/** Flink 2's serializers for collection interfaces. */
const COLLECTIONS = new Map([
  ['java.util.List', 'NullableList'],
  ['java.util.Collection', 'NullableList'],
  ['java.lang.Iterable', 'NullableList'],
  ['java.util.Set', 'NullableSet'],
  ['java.util.Map', 'NullableMap'],
])

const FLINKS_VALUES = /^((Boolean|Byte|Char|Short|Int|Long|Float|Double|String|Null)Value|Variant)$/

/** The type that Flink's `TypeExtractor` makes of a class, 1.13 to 2.2. */
export function extractType(type: Type | undefined, context: TypeContext): DataType {
  return new Extractor(context).of(type)
}

class Extractor implements Extract {
  /** The POJOs around the type at hand. */
  private readonly enclosing: Type[] = []
  private classes = 0

  constructor(
    readonly context: TypeContext,
    /** The abstract classes whose subclasses are listed already. */
    private readonly listed = new Set<ClassInfo>(),
  ) {}

  of(type: Type | undefined): DataType {
    if (type instanceof DescribedType) return type.describe(this)
    if (!type || isTypeVariable(type)) return UNKNOWN
    if (type.dimensions > 0) return this.array(type.with(type.typeArguments, type.dimensions - 1))
    const registered = this.context.typeFactories.get(dottedName(type))
    if (registered) return this.fromFactory(registered, type)
    const basic = basicName(type)
    if (basic) return { kind: 'basic', name: basic }
    return type.info ? this.ownClass(type, type.info) : this.outsideClass(type)
  }

  private array(element: Type): DataType {
    if (element.dimensions === 0 && isPrimitive(element))
      return { kind: 'basic', name: `${primitiveOf(boxOf(element) ?? '')}[]` }
    return { kind: 'container', name: 'Array', elements: [this.of(element)] }
  }

  private outsideClass(type: Type): DataType {
    const { context } = this
    const { typeArguments } = type
    if (isFlinkTuple(type)) return this.tuple(type)
    if (type.is('org.apache.flink.types.Either'))
      return { kind: 'container', name: 'Either', elements: this.all(typeArguments) }
    const collection = context.version.has('collectionSerializers') ? COLLECTIONS.get(classNameOf(type)) : undefined
    const isPlainClass = (each: Type): boolean => each.typeArguments.length === 0 && !isTypeVariable(each)
    if (collection && typeArguments.length > 0 && typeArguments.every(isPlainClass)) {
      return { kind: 'container', name: collection, elements: this.all(typeArguments) }
    }
    if (isNeverPojo(type) || type.is('org.apache.flink.types.Row')) {
      return kryoType(type, context, { reason: whyNoSerializer(type, context) })
    }
    if (FLINKS_VALUES.test(type.simpleName) && type.is('org.apache.flink.types.*'))
      return { kind: 'basic', name: type.simpleName }
    const generated = avroClass(type, context) ?? (protobufMessage(type, context) && kryoType(type, context))
    return generated ?? { kind: 'unknown', name: classNameOf(type), isClass: true }
  }

  private ownClass(type: Type, info: ClassInfo): DataType {
    const { context, enclosing } = this
    const { declaration, name: className } = info
    const location = lineOf(declaration.span)
    // The inner class of a `Box<Box<Long>>` comes as a type argument, which Flink does not count.
    const holdsItself = enclosing.some((outer) => outer.info === info && !outer.typeArguments.includes(type))
    if (holdsItself) return kryoType(type, context, { reason: ['it holds itself'], location })
    if (this.classes++ > MAX_CLASSES) return { kind: 'unknown', name: className, isClass: true }
    enclosing.push(type)
    try {
      const factory = info.lineage.map((each) => factoryOf(each.declaration, each)).find(Boolean)
      if (factory) return this.fromFactory(factory, type)
      if (declaration.kind === 'enum') return enumType(info)
      if (ancestorNamed(type, /^(Value|CopyableValue|Writable|WritableComparable)$/)) return customType(info)
      const root = superclasses(type).at(-1) ?? type
      if (isFlinkTuple(root)) return { ...this.tuple(root), className, location }
      if (ancestorNamed(type, /^SpecificRecordBase$/)) return avroClass(type, context) ?? customType(info)
      const cause = whyNoPojo(type, info, context)
      return cause ? kryoType(type, context, cause) : this.pojo(type, info)
    } finally {
      enclosing.pop()
    }
  }

  private pojo(type: Type, info: ClassInfo): DataType {
    const { declaration, name: className } = info
    const pojo: PojoType = {
      kind: 'pojo',
      className,
      fields: this.fields(type),
      isRecord: isJvmRecord(info) || undefined,
      registered: this.context.registeredPojos.has(dottedName(type)) || undefined,
      subclasses: this.subclasses(info),
      location: lineOf(declaration.span),
    }
    return this.context.forced === 'avro' ? reflected(pojo) : pojo
  }

  /** `PojoSerializer.getSubclassSerializer` extracts each one anew. */
  private subclasses(info: ClassInfo): DataType[] | undefined {
    const { context, listed } = this
    if (listed.has(info)) return undefined
    listed.add(info)
    return concreteSubclasses(info, context)?.map(({ type }) => new Extractor(context, listed).of(type))
  }

  private fields(type: Type): Field[] {
    return storedFields(type).map(({ owner, declaration, type: declared }) => {
      const location = lineOf(declaration.span)
      const factory = this.context.version.has('typeInfoOnFields') && factoryOf(declaration, owner)
      const found = factory ? this.fromFactory(factory, declared ?? OBJECT) : this.field(declared, type)
      const placed = found.kind === 'kryo' &&
        found.cause &&
        !found.cause.location && { cause: { ...found.cause, location } }
      return { name: declaration.name, type: { ...found, ...placed }, location }
    })
  }

  /** A field whose type cannot be extracted for want of type arguments goes to Kryo, as its erased class. */
  private field(declared: Type | undefined, holder: Type): DataType {
    const isUnbound = ({ variable }: Type): boolean => variable && holder.typeArguments.length === 0
    if (!declared) return UNKNOWN
    if (isUnbound(declared)) return this.of(OBJECT)
    const { typeArguments, simpleName } = declared
    const isOpen = typeArguments.some(isUnbound) || (typeArguments.length === 0 && simpleName !== 'Tuple0')
    if (!isOpen || !isFlinkTuple(declared)) return this.of(declared)
    return kryoType(declared, this.context, { reason: ['its type arguments are not known'] })
  }

  private tuple({ simpleName, typeArguments }: Type): DataType & { kind: 'tuple' } {
    const fields = Array.from({ length: Number(simpleName.slice('Tuple'.length)) }, (_, index) => ({
      name: `f${index}`,
      type: this.of(typeArguments[index]),
    }))
    return { kind: 'tuple', fields }
  }

  /** Runs a `TypeInfoFactory`. */
  private fromFactory(factory: Type, type: Type): DataType {
    const { evaluator } = this.context
    if (!factory.info) return { kind: 'unknown', name: `${type.simpleName} as ${factory.simpleName}` }
    const { span } = factory.info.declaration
    const instance = instantiate(factory, new Call(evaluator, 'new', [], span))
    const args = [derived('type', []), new TypeParameters(type)]
    const described = typeDescribedBy(evaluator.call(instance, 'createTypeInfo', args, span), this.context)
    return described ? this.of(described) : customType(factory.info)
  }

  all(types: readonly (Type | undefined)[]): DataType[] {
    return types.map((type) => this.of(type))
  }
}

/** The class that a member's `@TypeInfo` names. */
function factoryOf({ annotations }: { annotations: Annotation[] }, owner: ClassInfo): Type | undefined {
  const written = annotations.find(({ name }) => name === 'TypeInfo')?.values.value
  return written?.kind === 'class-literal' ? owner.typeOf(written.type) : undefined
}

function whyNoSerializer(type: Type, context: TypeContext): Prose {
  if (!COLLECTIONS.has(classNameOf(type))) return ['Flink picks no serializer of its own for this class']
  return [
    context.version.has('collectionSerializers')
      ? 'its type arguments are not plain classes'
      : 'Flink 1.x picks no serializer of its own for collections',
  ]
}
