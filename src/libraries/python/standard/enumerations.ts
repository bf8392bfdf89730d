import { orElse } from '../../../evaluate/answers'
import type { Call } from '../../../evaluate/call'
import { type ClassModel, each } from '../../../evaluate/library'
import { derived, keyOf } from '../../../evaluate/symbols'
import { Unknown } from '../../../evaluate/unknown'
import type { Value } from '../../../evaluate/values'
import { callMethod } from '../calls'
import { type PyClass, PyObject } from '../classes'
import { equals } from '../conditions'
import { PyDict } from '../dicts'
import { Descriptor, PyFunction } from '../functions'
import { Imported } from '../imported'
import { PyList } from '../lists'
import { applyOperator } from '../operators'
import { format, str } from '../text'

const AUTOMATIC = new Imported('enum.auto')

const valueOf = (member: PyObject): Value => member.fields.get('value') ?? null

/** Turns the attributes of an enum's class into its members. */
export function makeEnumeration(type: PyClass, call: Call): void {
  const is = (...names: string[]): boolean => type.names.slice(1).some((name) => names.includes(name))
  if (!type.outside.some(({ key }) => key.startsWith('enum.'))) return
  const [byName, byValue] = [new PyDict(), new PyDict()]
  let last: Value = 0n
  for (const [name, given] of type.attributes) {
    if (name.startsWith('_') || given instanceof PyFunction || given instanceof Descriptor) continue
    last = given !== AUTOMATIC ? given : is('StrEnum') ? name.toLowerCase() : applyOperator('+', last, 1n, call)
    const member = new PyObject(type, call)
    member.fields.putAll(new PyDict(Object.entries({ name, _name_: name, value: last, _value_: last })), call)
    if (type.lookUp('__init__') !== undefined)
      callMethod(member, '__init__', last instanceof PyList ? last.items : [last], call)
    if (byValue.get(last) === undefined) byValue.put(last, member)
    byName.put(name, byValue.get(last) ?? member)
    type.attributes.set(name, byValue.get(last) ?? member)
  }
  type.attributes.set('__members__', byName)

  const printsValue = is('StrEnum')
  const mixesIn = is('str', 'int', 'StrEnum', 'IntEnum')
  const asValue = (member: PyObject, asked: Call): Value | undefined =>
    mixesIn ? callMethod(valueOf(member), asked.name, asked.args, asked) : undefined
  // What these print has changed between versions of Python.
  const byVersion = (member: PyObject, asked: Call): Value =>
    derived(`format(${type.name}.${keyOf(member.fields.get('name') ?? null)})`, [], asked.location)
  type.behaviour = {
    onClass: {
      __call__: (_, asked) => {
        const wanted = asked.arg(0)
        if (wanted instanceof PyObject) return wanted
        const missing =
          wanted instanceof Unknown || byValue.get(wanted) !== undefined ? undefined : asked.raise('ValueError')
        return orElse(missing, () => byValue.read(wanted, undefined, asked))
      },
      __getitem__: (_, asked) => byName.read(asked.arg(0), undefined, asked),
      __iter__: () => byValue.listOf(({ value }) => value),
      __len__: () => BigInt(byValue.entries.length),
    },
    onObject: {
      __str__: (member, asked) => {
        if (printsValue) return str(valueOf(member), asked)
        return is('IntEnum')
          ? byVersion(member, asked)
          : asked.concatenate(type.name, '.', member.fields.get('name') ?? null)
      },
      __format__: (member, asked) => {
        if (printsValue || is('IntEnum')) return format(valueOf(member), '', asked.arg(0), asked)
        return mixesIn && type.lookUp('__str__') === undefined ? byVersion(member, asked) : undefined
      },
      __eq__: (member, asked) =>
        mixesIn && !(asked.arg(0) instanceof PyObject) ? equals(valueOf(member), asked.arg(0), asked) : undefined,
      __add__: (member, asked) => (mixesIn ? applyOperator('+', valueOf(member), asked.arg(0), asked) : undefined),
      __radd__: (member, asked) => (mixesIn ? applyOperator('+', asked.arg(0), valueOf(member), asked) : undefined),
      ...each('lower upper replace split startswith', asValue),
    },
  }
}

/** What a library that takes a string or a number sees in a value. */
export function plainValue(value: Value): Value {
  const isMember = value instanceof PyObject && value.type.lookUp('__members__') !== undefined
  return isMember ? valueOf(value) : value
}

export const enumerations: ClassModel[] = [
  { classes: ['enum'], statics: { auto: () => AUTOMATIC, unique: (call) => call.arg(0) } },
]
