import type { ClassInfo } from '../../evaluate/class-info'
import type { CustomType } from '../../model/data-type'
import { lineOf } from '../../model/location'
import { ancestorNamed } from './library-classes'
import { codeDigest } from './members'

/** A serializer of the project's own. */
export function customType(info: ClassInfo): CustomType {
  const { name: className, declaration } = info
  const exclusive = hasSimpleSnapshot(info) || undefined
  return { kind: 'custom', className, digest: codeDigest(info), exclusive, location: lineOf(declaration.span) }
}

function hasSimpleSnapshot(info: ClassInfo): boolean {
  return info.declaration.classes.some(({ name }) => {
    const nested = info.memberClass(name)
    const isSimple = nested && ancestorNamed(nested.type, /^SimpleTypeSerializerSnapshot$/)
    return isSimple && nested.methods('resolveSchemaCompatibility').length === 0
  })
}
