import type { ClassInfo, Method } from '../../evaluate/class-info'
import type { Type } from '../../evaluate/type'
import type { Annotation, TypeName } from '../../ir/declarations'
import type { KryoType } from '../../model/data-type'
import { lineOf, type Location } from '../../model/location'
import type { Prose } from '../../model/prose'
import type { TypeContext } from './context'
import { boxOf, classNameOf, isNeverPojo, isPrimitive } from './library-classes'
import { type StoredField, storedFields, superclasses } from './members'

type Cause = NonNullable<KryoType['cause']>

/** Why `TypeExtractor.analyzePojo` would leave a class to Kryo. Undefined for a POJO. */
export function whyNoPojo(type: Type, info: ClassInfo, context: TypeContext): Cause | undefined {
  const { declaration } = info
  const because = (location: Location, ...reason: Prose): Cause => ({ reason, location: lineOf(location) })
  const itself = (...reason: Prose): Cause => because(declaration.span, ...reason)
  if (declaration.kind === 'interface') return itself('it is an interface')
  if (declaration.visibility !== 'public') return itself('the class is not public')
  const root = superclasses(type).at(-1) ?? type
  if (isNeverPojo(root) && classNameOf(root) !== 'java.lang.Object')
    return itself('it extends ', { code: root.simpleName })
  const fields = storedFields(type)
  if (fields.length === 0 && root.info) return itself('it has no fields')
  if (context.forced === 'kryo') return itself('the job forces Kryo')

  if (isJvmRecord(info))
    return context.version.has('recordsAsPojos') ? undefined : itself('records are POJOs only from Flink 1.19')
  for (const field of fields) {
    const { name, span } = field.declaration
    const twice = fields.some((other) => other !== field && other.declaration.name === name)
    const flaw = twice ? 'is declared twice' : missingAccessor(field, info, context)
    if (flaw) return because(span, 'its field ', { code: name }, ` ${flaw}`)
  }
  const custom = methodsOf(info).find((method) => /^(read|write)Object$/.test(method.declaration.name))?.declaration
  if (custom) return because(custom.span, 'it has ', { code: custom.name })
  if (!hasDefaultConstructor(info)) return itself('it has no public constructor without arguments')
  return undefined
}

function methodsOf({ lineage }: ClassInfo): Method[] {
  return lineage.flatMap((owner) => owner.declaration.methods.map((declaration) => ({ owner, declaration })))
}

export function isJvmRecord({ declaration, unit }: ClassInfo): boolean {
  return declaration.kind === 'record' && (unit.language === 'java' || isAnnotated(declaration, 'JvmRecord'))
}

function isAnnotated({ annotations }: { annotations: Annotation[] }, wanted: string): boolean {
  return annotations.some(({ name }) => name === wanted)
}

function hasDefaultConstructor({ declaration, outer }: ClassInfo): boolean {
  if (outer && !declaration.static) return false
  const { constructors } = declaration
  const found = constructors.find(({ parameters }) => parameters.length === 0)
  return found ? found.visibility === 'public' : constructors.length === 0 || declaration.abstract
}

/** `TypeExtractor.isValidPojoField`. */
function missingAccessor(
  { owner, declaration: field }: StoredField,
  info: ClassInfo,
  context: TypeContext,
): string | undefined {
  if (owner.unit.language !== 'java' && field.visibility === 'public') {
    // A property is a private field with accessors, and a `val` has no setter.
    if (isAnnotated(field, 'JvmField')) return undefined
    const setter = owner.unit.conventions?.setterOf(field.name) ?? ''
    const isHidden = owner.methods(setter).some(({ declaration }) => declaration.visibility !== 'public')
    const isFlag = owner.unit.language === 'kotlin' && /^is[A-Z]/.test(field.name)
    if (field.final || isHidden) return 'has no setter'
    if (isFlag && !context.version.has('flagSetters'))
      return `has the setter ${setter}, which Flink finds only from 2.0`
    const held = field.type && owner.typeOf(field.type).info?.declaration
    return held && isAnnotated(held, 'JvmInline') ? 'is of a value class, so its accessors have other names' : undefined
  }
  if (field.visibility === 'public') return undefined
  const plain = (name: string): string => name.toLowerCase().replaceAll('_', '')
  const name = plain(field.name)
  const named = (...names: string[]): Method[] =>
    methodsOf(info).filter(
      ({ declaration }) => declaration.visibility === 'public' && names.includes(plain(declaration.name)),
    )
  const fits = (written: TypeName | undefined, method: Method): boolean =>
    !written || !field.type || isAccessorType(method.owner.typeOf(written), owner.typeOf(field.type))

  const hasGetter = named(`get${name}`, `is${name}`, name).some(
    (method) => method.declaration.parameters.length === 0 && fits(method.declaration.returnType, method),
  )
  const setters = named(`set${name}`, ...(context.version.has('flagSetters') ? [name.replace(/^is/, 'set')] : []))
  const hasSetter = setters.some((method) => {
    const { parameters, returnType } = method.declaration
    const returned = returnType && method.owner.typeOf(returnType)
    const returnsLittle = !returned || /^(void|Unit)$/.test(returned.simpleName) || returned.info === info
    return parameters.length === 1 && fits(parameters[0]?.type, method) && returnsLittle
  })
  if (hasGetter && hasSetter) return undefined
  return `is not public and has no ${hasGetter ? 'setter' : hasSetter ? 'getter' : 'getter and setter'}`
}

/** An accessor may box a primitive field, and may not unbox. */
function isAccessorType(accessor: Type, field: Type): boolean {
  if (accessor.variable || field.variable) return true
  if (accessor.dimensions !== field.dimensions) return false
  if (boxOf(field)) return boxOf(accessor) === boxOf(field) && (isPrimitive(field) || !isPrimitive(accessor))
  return accessor.simpleName === field.simpleName
}
