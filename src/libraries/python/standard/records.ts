// Classes that are made from their annotations: dataclasses, named tuples, and the models of attrs and pydantic.
import { orElse } from '../../../evaluate/answers'
import type { Call } from '../../../evaluate/call'
import { type ClassModel, each, type MethodTable } from '../../../evaluate/library'
import { currentString } from '../../../evaluate/symbols'
import { Unknown } from '../../../evaluate/unknown'
import { Native, type Value } from '../../../evaluate/values'
import { toBoolean, toInteger } from '../../jdk/numbers'
import { apply, argument, Builtin, callMethod, keywords, openKeywords, ownCall, special } from '../calls'
import { type Behaviour, PyClass, PyObject } from '../classes'
import { equals } from '../conditions'
import { PyDict } from '../dicts'
import { unboundArgument } from '../functions'
import { itemsOf } from '../iteration'
import { PyList, tuple } from '../lists'

/** What `field(…)` says about one. */
class FieldOptions extends Native {
  readonly typeNames = ['Field']

  constructor(readonly call: Call) {
    super()
  }

  invoke(): undefined {
    return undefined
  }
}

/** With their annotations, those of the bases first. */
function fieldsOf({ lineage }: PyClass): [string, string][] {
  const all = new Map(lineage.toReversed().flatMap(({ annotations }) => [...annotations]))
  return [...all].filter(([name, annotation]) => !/\b(ClassVar|KW_ONLY)\b/.test(annotation) && name !== 'model_config')
}

function defaultOf(type: PyClass, name: string, call: Call): Value | undefined {
  const given = type.lookUp(name)
  if (!(given instanceof FieldOptions)) return given
  const factory = given.call.named.get('default_factory') ?? given.call.named.get('factory')
  return factory === undefined ? argument(given.call, 0, 'default') : apply(factory, [], call)
}

function optionOf(type: PyClass, name: string, option: string): Value | undefined {
  const given = type.lookUp(name)
  return given instanceof FieldOptions ? given.call.named.get(option) : undefined
}

/** The variable that pydantic's `BaseSettings` reads a field from. */
function variableOf(type: PyClass, name: string): string {
  const [config, legacy] = [type.lookUp('model_config'), type.lookUp('Config')]
  const prefix =
    config instanceof PyDict ? config.get('env_prefix') : legacy instanceof PyClass ? legacy.lookUp('env_prefix') : ''
  const alias = ['validation_alias', 'alias', 'env']
    .map((option) => currentString(optionOf(type, name, option)))
    .find(Boolean)
  return (alias ?? (currentString(prefix) ?? '') + name).toUpperCase()
}

/** As pydantic converts a value to its annotation. */
function validated(value: Value, annotation: string, type: PyClass, call: Call): Value {
  const [, inner = annotation] = /^(?:Optional|[Ll]ist)\[(.*)\]$/.exec(annotation) ?? []
  if (value instanceof PyList && inner !== annotation)
    return value.copy(value.items.map((item) => validated(item, inner, type, call)))
  const model = type.member(inner)
  if (model instanceof PyClass && model.behaviour && !(value instanceof PyObject) && value !== null)
    return value instanceof PyDict ? fromMapping(model, value, call) : apply(model, [value], call)
  if (typeof value !== 'string' && !(value instanceof Unknown)) return value
  return inner === 'int' ? toInteger(value) : inner === 'bool' ? toBoolean(value) : value
}

function fromMapping(type: PyClass, mapping: Value, call: Call): Value {
  const { named = [], complete = false } = mapping instanceof PyDict ? mapping.namedElements() : {}
  const all = new Map<string, Value>(complete ? named : [...named, ['**', mapping]])
  return construct(type, Object.assign(ownCall(call, '__call__'), { named: all }))
}

function construct(type: PyClass, call: Call): Value {
  const object = new PyObject(type, call)
  const isModel = type.outside.some(({ key }) => key.startsWith('pydantic'))
  const rest = [...call.args]
  for (const [name, annotation] of fieldsOf(type)) {
    const isParameter = optionOf(type, name, 'init') !== false
    const given = orElse(isParameter ? rest.shift() : undefined, () => call.named.get(name))
    const value = orElse(given, () => {
      const fallback = defaultOf(type, name, call)
      if (type.names.includes('BaseSettings')) {
        const environment = call.evaluator.libraries.modelsOf(['os'])[0]?.field?.('environ', call.location)
        if (environment instanceof PyDict) return environment.read(variableOf(type, name), fallback, call)
      }
      return fallback === undefined || openKeywords(call) !== undefined
        ? unboundArgument(name, fallback, call)
        : fallback
    })
    object.fields.put(name, isModel ? validated(value, annotation, type, call) : value)
  }
  for (const hook of ['__post_init__', '__attrs_post_init__', 'model_post_init']) special(object, hook, [], call)
  return object
}

function valuesOf({ type, fields }: PyObject): PyList {
  return tuple(...fieldsOf(type).map(([name]) => fields.get(name) ?? null))
}

function asDict(object: Value): Value | undefined {
  return object instanceof PyObject
    ? new PyDict(object.fields.entries.map(({ key, value }) => [key, value]))
    : undefined
}

function replaced(object: Value, call: Call): Value | undefined {
  if (!(object instanceof PyObject)) return undefined
  const changes = new PyDict([...object.fields.namedElements().named, ...keywords(call)])
  return fromMapping(object.type, changes, call)
}

const ON_CLASS: MethodTable<PyClass> = {
  __call__: (type, call) => (type.lookUp('__init__') === undefined ? construct(type, call) : undefined),
  ...each('model_validate parse_obj', (type: PyClass, call: Call) => fromMapping(type, call.arg(0), call)),
}

const RECORD: Behaviour = {
  onClass: ON_CLASS,
  onObject: {
    ...each('model_dump dict', asDict),
    __eq__: (object, call) => {
      const other = call.arg(0)
      return other instanceof PyObject && other.type === object.type && equals(valuesOf(object), valuesOf(other), call)
    },
  },
}

const NAMED_TUPLE: Behaviour = {
  onClass: ON_CLASS,
  onObject: {
    ...RECORD.onObject,
    __iter__: valuesOf,
    ...each('__getitem__ __len__', (object: PyObject, call: Call) =>
      callMethod(valuesOf(object), call.name, call.args, call),
    ),
    _asdict: asDict,
    _replace: replaced,
  },
}

/** Gives a class the behaviour that its bases ask for. */
export function makeRecord(type: PyClass): void {
  const bases = type.outside.map(({ key }) => key)
  if (bases.some((base) => base.endsWith('.NamedTuple'))) type.behaviour = NAMED_TUPLE
  else if (bases.some((base) => base.endsWith('.TypedDict')))
    type.behaviour = { onClass: { __call__: (_, call) => PyDict.of(call) } }
  else if (bases.some((base) => base.startsWith('pydantic'))) type.behaviour = RECORD
}

function dataclass(call: Call): Value {
  const type = call.arg(0)
  return type instanceof PyClass ? Object.assign(type, { behaviour: RECORD }) : new Builtin(dataclass)
}

function namedtuple(call: Call): Value {
  const type = Object.assign(new PyClass(call.text(call.arg(0)).value), { behaviour: NAMED_TUPLE })
  const listed = argument(call, 1, 'field_names') ?? null
  const names = currentString(listed)?.match(/\w+/g) ?? itemsOf(listed, call).items.map((name) => call.text(name).value)
  const defaults = itemsOf(call.named.get('defaults') ?? tuple(), call).items
  for (const [position, name] of names.entries()) {
    type.annotations.set(name, '')
    const fallback = defaults[position - names.length + defaults.length]
    if (fallback !== undefined) type.attributes.set(name, fallback)
  }
  return type
}

/** An object that only holds values, as `SimpleNamespace` does. */
export function namespaceOf(values: Iterable<[string, Value]>, call: Call): PyObject {
  const object = new PyObject(new PyClass('Namespace'), call)
  for (const [name, value] of values) object.fields.put(name, value)
  return object
}

const field = (call: Call): Value => new FieldOptions(call)

export const records: ClassModel[] = [
  {
    classes: ['dataclasses', 'attr', 'attrs', 'pydantic.dataclasses'],
    statics: {
      ...each('dataclass define frozen', dataclass),
      ...each('replace evolve', (call: Call) => replaced(call.arg(0), call)),
      asdict: (call) => asDict(call.arg(0)),
      field,
    },
  },
  {
    classes: ['pydantic', 'pydantic_settings'],
    statics: { Field: field, ...each('ConfigDict SettingsConfigDict', (call: Call) => PyDict.of(call)) },
  },
  { classes: ['collections'], statics: { namedtuple } },
  { classes: ['types'], statics: { SimpleNamespace: (call) => namespaceOf(keywords(call), call) } },
]
