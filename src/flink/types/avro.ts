import { Scope } from '../../evaluate/scope'
import { currentString, externalOf } from '../../evaluate/symbols'
import type { Type } from '../../evaluate/type'
import type { Value } from '../../evaluate/values'
import { contentOf, Resource } from '../../libraries/jdk/files'
import type { AvroSchema, AvroType } from '../../model/data-type'
import { lineOf, type Location } from '../../model/location'
import type { TypeContext } from './context'
import { ancestorNamed } from './library-classes'

const PRIMITIVES = new Set(['null', 'boolean', 'int', 'long', 'float', 'double', 'bytes', 'string'])

type Json = Record<string, unknown>

/** A named schema as a file has it. */
interface Definition {
  json: Json
  namespace: string
  location: Location
}

/** A class that Avro generates, whether it is checked in or only its `.avsc` file is. */
export function avroClass(type: Type, context: TypeContext): AvroType | undefined {
  const { info } = type
  if (!info) {
    const found = type.names.map((name) => definitionOf(name, context)).find(Boolean)
    if (found?.json.type !== 'record') return undefined
    const schema = new SchemaReader(context).read(found.json, found.namespace)
    return { kind: 'avro', className: fullName(found.json, found.namespace), schema, location: found.location }
  }
  const field = ancestorNamed(type, /^SpecificRecordBase$/) && info.field('SCHEMA$')?.declaration
  // The class's other static fields need Avro itself.
  const schema = field?.value && schemaOf(context.evaluator.evaluate(field.value, new Scope({ owner: info })), context)
  return schema
    ? { kind: 'avro', className: info.name, schema: schema.schema, location: lineOf(field.span) }
    : undefined
}

/** The schema that a program parses from a string or a file, or takes from a generated class. */
export function schemaOf(value: Value | undefined, context: TypeContext): Omit<AvroType, 'className'> | undefined {
  const made = externalOf(value)
  if (!made) return undefined
  const parsed = made.last('parse')
  if (!parsed) {
    const generated = avroClass(made.root, context)
    return generated && { kind: 'avro', schema: generated.schema, location: generated.location }
  }
  const texts = parsed.args.map((each) =>
    each instanceof Resource ? each.text : (currentString(each) ?? contentOf(each, context.outside)),
  )
  const json = parseJson(texts.join(''))
  if (json === undefined) return undefined
  return { kind: 'avro', schema: new SchemaReader(context).read(json, ''), location: lineOf(parsed.location) }
}

/** Writes each name in full, and each named schema out where it first comes, from another file if need be. */
class SchemaReader {
  private readonly defined = new Set<string>()

  constructor(private readonly context: TypeContext) {}

  read(json: unknown, namespace: string): AvroSchema {
    if (Array.isArray(json)) return json.map((branch) => this.read(branch, namespace))
    if (!isObject(json)) return this.resolve(String(json), namespace)
    if (json.type === 'array') return { type: 'array', items: this.read(json.items, namespace) }
    if (json.type === 'map') return { type: 'map', values: this.read(json.values, namespace) }
    if (!isNamed(json)) return this.read(json.type, namespace)

    const name = fullName(json, namespace)
    const inner = namespaceOf(name)
    this.defined.add(name)
    const named = { name, aliases: strings(json.aliases).map((alias) => qualified(alias, inner)) }
    if (json.type === 'fixed') return { type: 'fixed', ...named, size: Number(json.size) }
    if (json.type === 'enum') {
      return { type: 'enum', ...named, symbols: strings(json.symbols), default: strings([json.default])[0] }
    }
    const fields = [json.fields].flat().filter(isObject)
    return {
      type: 'record',
      ...named,
      fields: fields.map((field) => ({
        name: String(field.name),
        aliases: strings(field.aliases),
        type: this.read(field.type, inner),
        hasDefault: 'default' in field,
      })),
    }
  }

  private resolve(written: string, namespace: string): AvroSchema {
    if (PRIMITIVES.has(written)) return written
    const name = qualified(written, namespace)
    const elsewhere = this.defined.has(name) ? undefined : definitionOf(name, this.context)
    return elsewhere ? this.read(elsewhere.json, elsewhere.namespace) : name
  }
}

function definitionOf(name: string, { outside }: TypeContext): Definition | undefined {
  const simple = name.slice(name.lastIndexOf('.') + 1)
  for (const { path, text } of outside.schemas(simple, '.avsc')) {
    for (const { json, namespace } of namedSchemas(parseJson(text), '')) {
      if (fullName(json, namespace) !== name) continue
      const line = text.split('\n').findIndex((each) => each.includes(`"${String(json.name)}"`)) + 1
      return { json, namespace, location: { path, line: line || 1 } }
    }
  }
  return undefined
}

function* namedSchemas(json: unknown, namespace: string): Generator<Omit<Definition, 'location'>> {
  if (Array.isArray(json)) for (const each of json) yield* namedSchemas(each, namespace)
  if (!isObject(json)) return
  if (isNamed(json)) yield { json, namespace }
  const inner = isNamed(json) ? namespaceOf(fullName(json, namespace)) : namespace
  yield* namedSchemas([json.type, json.fields, json.items, json.values], inner)
}

/** Avro's parser allows comments. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/("(?:[^"\\]|\\.)*")|\/\*[^]*?\*\/|\/\/.*/g, '$1'))
  } catch {
    return undefined
  }
}

function isObject(json: unknown): json is Json {
  return typeof json === 'object' && json !== null && !Array.isArray(json)
}

function isNamed({ type }: Json): boolean {
  return type === 'record' || type === 'error' || type === 'enum' || type === 'fixed'
}

function strings(json: unknown): string[] {
  return [json].flat().filter((each) => typeof each === 'string')
}

function fullName(json: Json, namespace: string): string {
  return qualified(String(json.name), strings([json.namespace])[0] ?? namespace)
}

function qualified(name: string, namespace: string): string {
  return name.includes('.') || !namespace ? name : `${namespace}.${name}`
}

function namespaceOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf('.'), 0))
}
