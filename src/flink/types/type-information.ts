// Reading a `TypeInformation`, a `TypeSerializer`, a `TypeHint` or a class as the program made it.
import type { Call } from '../../evaluate/call'
import { each, entryOf } from '../../evaluate/library'
import { currentString, derived, externalOf } from '../../evaluate/symbols'
import { Type } from '../../evaluate/type'
import { External, type Step, Unknown } from '../../evaluate/unknown'
import { ClassValue, Instance, Native, type Value } from '../../evaluate/values'
import type { DataType } from '../../model/data-type'
import { lineOf } from '../../model/location'
import { avroClass, schemaOf } from './avro'
import type { TypeContext } from './context'
import { customType } from './custom-type'
import { DescribedType, UNKNOWN } from './described-type'
import { kryoType } from './kryo'
import { ancestorNamed, classNameOf, OBJECT, primitiveOf, tupleOf } from './library-classes'
import { scalaType } from './scala'

/** The classes behind `Types.BIG_DEC`, `BasicTypeInfo.BIG_DEC_TYPE_INFO` and `BigDecSerializer`, by that word. */
const BASIC_CLASSES = new Map(
  Object.entries({
    ...Object.fromEntries(
      'String Boolean Byte Short Long Float Double Void'.split(' ').map((name) => [name, `java.lang.${name}`]),
    ),
    Int: 'java.lang.Integer',
    Char: 'java.lang.Character',
    Date: 'java.util.Date',
    BigDec: 'java.math.BigDecimal',
    BigInt: 'java.math.BigInteger',
    Instant: 'java.time.Instant',
    SqlDate: 'java.sql.Date',
    SqlTime: 'java.sql.Time',
    SqlTimestamp: 'java.sql.Timestamp',
    LocalDate: 'java.time.LocalDate',
    LocalTime: 'java.time.LocalTime',
    LocalDateTime: 'java.time.LocalDateTime',
  }).map(([word, name]) => [word.toLowerCase(), name]),
)

/** The type information of a stream, as `getType` gives it. */
export class TypeInformation extends Native {
  readonly typeNames = ['TypeInformation']

  constructor(readonly type: (context: TypeContext) => Type | undefined) {
    super()
  }

  invoke(call: Call): Value | undefined {
    return /^(createSerializer|duplicate)$/.test(call.name) ? this : undefined
  }
}

/** The map of a class's type parameters that Flink hands a `TypeInfoFactory`. */
export class TypeParameters extends Native {
  readonly typeNames = ['Map']

  constructor(private readonly type: Type) {
    super()
  }

  invoke(call: Call): Value | undefined {
    const names =
      this.type.info?.declaration.typeParameters ?? (this.type.typeArguments.length > 1 ? ['K', 'V'] : ['E'])
    const argument = this.type.typeArguments[names.indexOf(currentString(call.arg(0)) ?? '')]
    return call.name === 'get' ? new TypeInformation(() => argument) : undefined
  }
}

/** What a way of making type information gets: its step, and the types that the step's arguments describe. */
interface Making {
  step: Step
  types: (Type | undefined)[]
  context: TypeContext
}

function container(name: string, className: string): (making: Making) => Type {
  return ({ types }) => {
    const java = Type.external(
      className,
      types.map((type) => type ?? OBJECT),
    )
    return new DescribedType(java, (extract) => ({ kind: 'container', name, elements: extract.all(types) }))
  }
}

function tuple({ types, step }: Making): Type | undefined {
  const [first, second] = step.args
  const subclass =
    first instanceof ClassValue && !(second instanceof ClassValue) && step.name !== 'getBasicTupleTypeInfo'
  if (subclass && types.length === 1) return types[0]
  return tupleOf(types.slice(subclass ? 1 : 0).map((type) => type ?? new DescribedType(OBJECT, () => UNKNOWN)))
}

function row({ step, context }: Making): Type {
  const values = flattened(step.args)
  const names = values.flatMap((value) => currentString(value) ?? [])
  const types = values
    .filter((value) => currentString(value) === undefined)
    .map((value) => typeDescribedBy(value, context))
  return new DescribedType(Type.external('org.apache.flink.types.Row'), (extract) => ({
    kind: 'row',
    fields: extract.all(types).map((type, index) => ({ name: names[index] ?? `f${index}`, type })),
  }))
}

/** `Types.POJO(type, fields)` takes the fields' types from a map. */
function pojo({ step, types: [type], context }: Making): Type | undefined {
  const [, fields] = step.args
  if (!(fields instanceof Native) || !type) return type
  const { evaluator } = context
  const keys = evaluator.call(fields, 'keySet', [], step.location)
  return new DescribedType(type, (extract) => ({
    kind: 'pojo',
    className: classNameOf(type),
    fields: flattened([keys]).map((key) => {
      const name = currentString(key) ?? '?'
      const span = type.info?.field(name)?.declaration.span
      const described = typeDescribedBy(evaluator.call(fields, 'get', [key], step.location), context)
      return { name, type: extract.of(described), location: span && lineOf(span) }
    }),
  }))
}

function arrayOf(element: Type | undefined): Type | undefined {
  if (!(element instanceof DescribedType)) return element?.with(element.typeArguments, element.dimensions + 1)
  const array = element.with(element.typeArguments, element.dimensions + 1)
  return new DescribedType(array, (extract) => ({ kind: 'container', name: 'Array', elements: [extract.of(element)] }))
}

function primitiveArrayOf(element: Type | undefined): Type | undefined {
  return element && arrayOf(Type.external(primitiveOf(element.simpleName)))
}

function described(type: Type | undefined, data: DataType | undefined): Type | undefined {
  return data && new DescribedType(type, () => data)
}

/** By `Class.method`, or by the class alone for a constructor. */
const MAKERS: Record<string, ((making: Making) => Type | undefined) | undefined> = {
  ...each(
    'TypeInformation.of TypeExtractor.getForClass TypeExtractor.createTypeInfo BasicTypeInfo.getInfoFor BasicTypeInfo.of ' +
      'PrimitiveArrayTypeInfo.getInfoFor BasicArrayTypeInfo.getInfoFor Types.ENUM EnumTypeInfo EnumSerializer Types.VALUE PojoTypeInfo.of',
    ({ types }: Making) => types[0],
  ),
  ...each('Types.LIST ListTypeInfo ListSerializer', container('List', 'java.util.List')),
  ...each('Types.SET SetTypeInfo SetSerializer', container('Set', 'java.util.Set')),
  ...each('Types.MAP MapTypeInfo MapSerializer', container('Map', 'java.util.Map')),
  ...each('Types.EITHER EitherTypeInfo EitherSerializer', container('Either', 'org.apache.flink.types.Either')),
  ...each('Types.TUPLE TupleTypeInfo TupleSerializer TupleTypeInfo.getBasicTupleTypeInfo', tuple),
  ...each('Types.ROW Types.ROW_NAMED RowTypeInfo', row),
  'Types.POJO': pojo,
  'Types.PRIMITIVE_ARRAY': ({ types }) => primitiveArrayOf(types[0]),
  ...each('Types.OBJECT_ARRAY ObjectArrayTypeInfo.getInfoFor', ({ types }: Making) => arrayOf(types.at(-1))),
  ...each('Types.GENERIC GenericTypeInfo KryoSerializer', ({ types: [type], context }: Making) =>
    described(type, type && kryoType(type, context, { reason: ['the job asks for it'] })),
  ),
  ...each('AvroTypeInfo AvroSerializer GenericRecordAvroTypeInfo', ({ types: [type], step, context }: Making) =>
    described(type, (type && avroClass(type, context)) ?? schemaOf(step.args.at(-1), context)),
  ),
}

/** The type that a value describes. Undefined where it describes none. `target` is what the code around it asks for. */
export function typeDescribedBy(value: Value | undefined, context: TypeContext, target?: Type): Type | undefined {
  if (isDiamondHint(value)) return (value instanceof Unknown ? value.type?.typeArguments[0] : undefined) ?? target
  if (value instanceof ClassValue) return value.type
  if (value instanceof TypeInformation) return value.type(context)
  if (value instanceof Instance) return ownDescription(value, context)
  if (!(value instanceof Unknown)) return undefined
  const found = value instanceof External ? libraryDescription(value, context) : undefined
  // A `Class<Order>` describes `Order`, wherever it came from. Anything else equals only what is made the same way.
  const [argument] = value.type?.simpleName === 'Class' ? value.type.typeArguments : []
  return found ?? argument ?? described(value.type?.typeArguments[0], { kind: 'unknown', name: value.key })
}

/** `new TypeHint<>() {}`, or the type information of one, whose type the compiler infers. */
function isDiamondHint(value: Value | undefined): boolean {
  const made = externalOf(value)
  if (made?.root.simpleName === 'TypeInformation') return isDiamondHint(made.creationArguments[0])
  return made?.root.simpleName === 'TypeHint' && made.root.typeArguments.length === 0
}

function ownDescription(instance: Instance, context: TypeContext): Type | undefined {
  const hint = ancestorNamed(instance.type, /^TypeHint$/)
  if (hint) return hint.typeArguments[0]
  const ancestor = ancestorNamed(instance.type, /Serializer|TypeInfo/)
  if (!ancestor) return undefined
  const { span } = instance.info.declaration
  const makesSerializer = instance.info.methods('createSerializer').length > 0
  const serializer = makesSerializer
    ? context.evaluator.call(instance, 'createSerializer', [derived('config', [])], span)
    : null
  const { info } = serializer instanceof Instance ? serializer : instance
  return described(ancestor.typeArguments[0], customType(info))
}

function libraryDescription({ root, steps }: External, context: TypeContext): Type | undefined {
  const [step] = steps
  if (!step) return undefined
  if (root.simpleName === 'TypeHint') return root.typeArguments[0]
  const [argument] = step.typeArguments
  if (argument && step.args.length === 0) return scalaType(argument)
  const constant = constantType(root.simpleName, step)
  if (constant || step.kind === 'field') return constant
  const make = entryOf(MAKERS, step.kind === 'new' ? root.simpleName : `${root.simpleName}.${step.name}`)
  return make?.({ step, context, types: flattened(step.args).map((each) => typeDescribedBy(each, context)) })
}

/** `Types.LONG`, `BasicArrayTypeInfo.LONG_ARRAY_TYPE_INFO`, `LongSerializer.INSTANCE`, `new LongSerializer()`. */
function constantType(holder: string, { name }: Step): Type | undefined {
  const spelled = holder.endsWith('Serializer')
    ? holder.replace(/Serializer$/, '')
    : (holder === 'SqlTimeTypeInfo' ? 'sql' : '') + name
  const [, word = '', primitive, array] =
    /^(.*?)(primitive)?(array)?(typeinfo)?$/.exec(spelled.toLowerCase().replaceAll('_', '')) ?? []
  const className = BASIC_CLASSES.get(word)
  if (!className) return undefined
  const type = Type.external(className)
  if (array) return primitive ? primitiveArrayOf(type) : arrayOf(type)
  // Extraction from the class would give Kryo for these.
  return word.startsWith('local') ? described(type, { kind: 'basic', name: type.simpleName }) : type
}

function flattened(values: Value[]): Value[] {
  return values.flatMap((value) => (value instanceof Native ? value.elements?.() : undefined) ?? [value])
}
