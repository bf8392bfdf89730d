// Table API calls as statements, spelled from their values, so that layout, locals and helpers leave no trace.
import type { Call } from '../../evaluate/call'
import { currentString, currentValue, keyOf } from '../../evaluate/symbols'
import type { Type } from '../../evaluate/type'
import { External, type Step, Unknown } from '../../evaluate/unknown'
import { ClassValue, Instance, isPrimitive, Native, type Value } from '../../evaluate/values'
import { MapValue } from '../../libraries/jdk/map'
import { digest, jsonWithout } from '../../model/digest'
import type { Location } from '../../model/location'
import { DataStream } from '../api/data-stream'
import type { Definition } from './definition'
import { HIDDEN, isPublicOption, withoutSymbolArguments } from './secrets'
import { namesIn, tokensOf } from './sql-tokens'

const LONGEST_TEXT = 4000
const DEEPEST_OBJECT = 3
/** Any other class, such as a catalog's, may be given a password. */
const EXPRESSION_CLASSES = [
  'org.apache.flink.table.api.*',
  'org.apache.flink.types.*',
  'pyflink.table.*',
  'java.time.*',
]

/** A value that stands for a query or a part of one, such as a `Table`. */
export abstract class Relation extends Native {
  abstract readonly definition: Definition
}

/** A call on a table environment, or the next call in a chain. */
export function definitionOf(call: Call, receiver?: Relation): Definition {
  return spelled(call.location, (speller) => {
    // A condition that has been computed, as Scala's `'amount > 1` is, no longer tells what it said.
    if (call.args.some((value) => typeof currentValue(value) === 'boolean'))
      speller.unshown.push(syntaxOfConditions(call))
    return (receiver ? `${speller.value(receiver)}.` : '') + speller.step(call)
  })
}

/** An operator with its one or two operands. */
export function operationOf({ name, args, location }: Call): Definition {
  return spelled(location, (speller) => {
    const operands = args.map((value) => speller.value(value))
    return operands.length > 1 ? `(${operands.join(` ${name} `)})` : name + operands.join()
  })
}

function syntaxOfConditions({ node }: Call): string {
  const conditions = node?.arguments.filter(({ value }) => value.kind === 'binary' || value.kind === 'unary')
  return jsonWithout(conditions, 'span', 'line')
}

export function spelled(location: Location, spell: (speller: Speller) => string): Definition {
  const speller = new Speller()
  const text = spell(speller)
  return {
    statement: {
      text: text.length > LONGEST_TEXT ? `…${text.slice(-LONGEST_TEXT)}` : text,
      digest: digest(JSON.stringify([text, speller.unshown])),
      location,
    },
    names: [...speller.names],
    streams: [...speller.streams],
    open: speller.open,
  }
}

/** What a user's function stores: the fields of an aggregate's accumulator. */
export function accumulatorOf(type: Type | undefined): string {
  const aggregate = type?.ancestry().find(({ simpleName }) => simpleName.endsWith('AggregateFunction'))
  return layoutOf(aggregate?.typeArguments[1], 0)
}

function layoutOf(type: Type | undefined, depth: number): string {
  if (!type || depth > DEEPEST_OBJECT) return ''
  const fields = (type.info?.lineage ?? []).flatMap((owner) =>
    owner.declaration.fields
      .filter((field) => !field.static)
      .map((field) => `${field.name}: ${layoutOf(field.type && owner.typeOf(field.type), depth + 1)}`),
  )
  const elements = type.typeArguments.map((each) => layoutOf(each, depth + 1))
  return `${type.simpleName}${'[]'.repeat(type.dimensions)}<${elements.join()}>{${fields.join()}}`
}

class Speller {
  readonly names = new Set<string>()
  readonly streams = new Set<DataStream>()
  /** What counts in a comparison, and is too long or too private to print. */
  readonly unshown: string[] = []
  open = false
  private depth = 0

  step({ name, args, named }: Pick<Step, 'name' | 'args' | 'named'>): string {
    const isSecret = name === 'option' && !isPublicOption(currentString(args[0]) ?? '')
    const positional = args.map((value, index) =>
      isSecret && index > 0 ? this.hide(value, HIDDEN) : this.value(value),
    )
    const byName = [...named].map(
      ([key, value]) => `${key} = ${name === 'option' ? this.hide(value, HIDDEN) : this.value(value)}`,
    )
    return `${name}(${[...positional, ...byName].join(', ')})`
  }

  value(value: Value): string {
    const current = currentValue(value)
    if (typeof current === 'string') for (const name of namesIn(tokensOf(current))) this.names.add(name)
    if (typeof current === 'boolean') this.unshown.push(keyOf(value))
    if (current !== undefined) return keyOf(current)
    if (value instanceof Relation) return this.relation(value.definition)
    if (value instanceof External) return this.external(value)
    if (value instanceof Instance || value instanceof ClassValue) return this.object(value)
    if (value instanceof DataStream) this.streams.add(value)
    if (value instanceof Native) return this.native(value)
    this.open ||= value instanceof Unknown
    this.unshown.push(keyOf(value))
    return withoutSymbolArguments(`\${${keyOf(value)}}`)
  }

  private relation({ statement, names, streams, open = false }: Definition): string {
    for (const name of names) this.names.add(name)
    for (const stream of streams) this.streams.add(stream)
    this.open ||= open
    this.unshown.push(statement.digest)
    return statement.text
  }

  private external(value: External): string {
    const steps: Step[] = []
    // A builder's setters may be called in statements of their own.
    if (value.step.name === 'build') steps.push(...value.steps)
    else for (let link: External | undefined = value; link; link = link.receiver) steps.unshift(link.step)
    const { simpleName } = value.root
    const links = this.nested(
      () => steps.map((step) => (step.kind === 'field' ? step.name : this.step(step))),
      Infinity,
    )
    const text = [...(/^expressions$/i.test(simpleName) ? [] : [simpleName]), ...links].join('.')
    if (value.root.is(...EXPRESSION_CLASSES)) return text
    this.unshown.push(text)
    return `${simpleName}(…)`
  }

  private object(value: Instance | ClassValue): string {
    if (value instanceof Instance && value.constant) return value.constant.name
    const fields = value instanceof Instance ? [...value.fields.values()].filter(isPrimitive) : []
    this.unshown.push(accumulatorOf(value.type), ...fields.map((field) => keyOf(field)))
    return value.type.simpleName
  }

  private native(value: Native): string {
    if (value instanceof DataStream) return 'stream'
    if (value instanceof MapValue) {
      const entries = this.nested(() =>
        value.entries.map((entry) => `${this.value(entry.key)}: ${this.hide(entry.value, HIDDEN)}`),
      )
      return `{${entries.join(', ')}}`
    }
    const parts = value.elements?.() ?? value.textParts?.()
    return parts ? `[${this.nested(() => parts.map((part) => this.value(part))).join(', ')}]` : keyOf(value)
  }

  private hide(value: Value, shown: string): string {
    const { open } = this
    this.unshown.push(this.value(value))
    this.open = open
    return shown
  }

  /** A collection may hold itself. */
  private nested(spell: () => string[], limit = DEEPEST_OBJECT): string[] {
    if (this.depth > limit) return []
    this.depth++
    const spelled = spell()
    this.depth--
    return spelled
  }
}
