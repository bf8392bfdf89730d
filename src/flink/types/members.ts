import type { ClassInfo } from '../../evaluate/class-info'
import type { Type } from '../../evaluate/type'
import type { FieldDeclaration } from '../../ir/declarations'
import { digest, jsonWithout } from '../../model/digest'
import { memoizeWeakly } from '../../model/memoize'
import { inferredType } from './inference'

export interface StoredField {
  owner: ClassInfo
  declaration: FieldDeclaration
  /** Absent where it is left to inference that could not be followed. */
  type?: Type
}

/** The class and its superclasses, each with its type arguments. The last may be from outside the repository. */
export function superclasses(type: Type): Type[] {
  const chain = [type]
  for (const each of chain) {
    const [parent] = each.info?.superclass ? each.info.supertypes(each.bindings()) : []
    if (parent && !chain.some(({ info }) => info && info === parent.info)) chain.push(parent)
  }
  return chain
}

/** `TypeExtractor.getAllDeclaredFields`: inherited ones too, and none that is static or transient. */
export function storedFields(type: Type): StoredField[] {
  return superclasses(type).flatMap((each) => {
    const owner = each.info
    if (!owner) return []
    return owner.declaration.fields
      .filter((field) => !field.static && !field.transient)
      .map((declaration) => {
        const { type: written, value } = declaration
        const declared = written ? owner.typeOf(written, each.bindings()) : value && inferredType(value, owner)
        return { owner, declaration, type: declared }
      })
  })
}

/** Changes with the code of a class and of those that it extends, and not with their layout or comments. */
export const codeDigest = memoizeWeakly((info: ClassInfo): string => {
  const declarations = info.lineage.map(({ declaration }) => declaration)
  return digest(jsonWithout(declarations, 'span', 'line', 'annotations'))
})
