// Classes and enum constants as values.
import type { Call } from '../../evaluate/call'
import { dispatch, each, entryOf, type Library, type MethodTable } from '../../evaluate/library'
import { readThis, surroundings } from '../../evaluate/names'
import { External } from '../../evaluate/unknown'
import { ClassValue, Instance, type Value } from '../../evaluate/values'
import { jdk } from './arguments'

/** A `KClass` and its `Class` are one value. */
const OF_CLASSES: MethodTable<ClassValue> = {
  ...each('getJava getKotlin getJavaObjectType', (type: ClassValue) => type),
  getQualifiedName: (type, call) => jdk(call, type, 'getCanonicalName'),
  createInstance: (type, call) => jdk(call, type, 'newInstance'),
}

const OF_CONSTANTS: Record<string, string> = { getName: 'name', getOrdinal: 'ordinal' }

function propertyOf(receiver: Value, getter: string, call: Call): Value | undefined {
  if (getter === 'getJavaClass') return jdk(call, receiver, 'getClass')
  const isConstant = (receiver instanceof Instance || receiver instanceof External) && receiver.constant !== undefined
  const method = isConstant ? entryOf(OF_CONSTANTS, getter) : undefined
  return method === undefined ? undefined : jdk(call, receiver, method)
}

const OF_ENUMS: Record<string, string> = {
  ...each('entries getEntries values enumValues enumEntries', 'values'),
  ...each('valueOf enumValueOf', 'valueOf'),
}

function onEnum(type: ClassValue | undefined, call: Call): Value | undefined {
  const method = entryOf(OF_ENUMS, call.name)
  return method && type?.type.info?.declaration.kind === 'enum' ? jdk(call, type, method, ...call.args) : undefined
}

export const reflection: Library = {
  method(receiver, call) {
    if (!(receiver instanceof ClassValue)) return propertyOf(receiver, call.name, call)
    return receiver.literal ? dispatch(OF_CLASSES, receiver, call) : onEnum(receiver, call)
  },

  /** The same without a receiver, from inside the class. */
  function(call) {
    const { name, node, scope, typeArguments } = call
    if (!node || !scope) return undefined
    if (entryOf(OF_ENUMS, name)) {
      const around = surroundings(scope).find(({ owner }) => owner.declaration.kind === 'enum')
      const type = typeArguments[0] ?? around?.owner.type
      return onEnum(type && new ClassValue(type), call)
    }
    const getter = call.args.length === 0 ? scope.frame.owner.unit.conventions?.getterOf(name) : undefined
    const self = readThis({ kind: 'this', span: node.span }, scope)
    return getter === undefined || self instanceof External ? undefined : propertyOf(self, getter, call)
  },
}
