// Flink's LogicalTypeJsonSerializer writes a type as SQL where that says all, and as an object otherwise.
import { shortDigest } from '../../model/digest'
import type { Json } from './json'

export interface Field {
  name: string
  type: string
  /** Set on a time attribute, which is stored like any timestamp. */
  time?: 'ROWTIME' | 'PROCTIME'
}

const TIMESTAMPS: Record<string, string | undefined> = {
  TIMESTAMP_WITHOUT_TIME_ZONE: '',
  TIMESTAMP_WITH_LOCAL_TIME_ZONE: ' WITH LOCAL TIME ZONE',
}
const NOT_NULL = / NOT NULL$/

export function typeOf(json: Json): string {
  if (typeof json.value === 'string') return shortened(json.value)
  if (json.at('logicalType').isPresent) return typeOf(json.at('logicalType'))
  return objectType(json) + (json.at('nullable').value === false ? ' NOT NULL' : '')
}

export function nullable(type: string): string {
  return type.replace(NOT_NULL, '')
}

export function isNotNull(type: string): boolean {
  return NOT_NULL.test(type)
}

export function fieldsOf(row: Json): Field[] {
  if (typeof row.value === 'string') return writtenFields(shortened(row.value)) ?? row.refuse('a row type')
  return row
    .at('fields')
    .items()
    .map((field) => {
      const kind = field.at('fieldType', 'kind').scalar()
      const time = kind === 'ROWTIME' || kind === 'PROCTIME' ? kind : undefined
      return { name: field.at('name').text(), type: typeOf(field.at('fieldType')), time }
    })
}

function shortened(type: string): string {
  return type.replaceAll('VARCHAR(2147483647)', 'STRING').replaceAll('VARBINARY(2147483647)', 'BYTES')
}

function objectType(json: Json): string {
  const root = json.at('type').text()
  const zone = TIMESTAMPS[root]
  if (typeof zone === 'string') return `TIMESTAMP(${json.at('precision').integer()})${zone}`
  if (root === 'ROW')
    return `ROW<${fieldsOf(json)
      .map(({ name, type }) => `\`${name}\` ${type}`)
      .join(', ')}>`
  const name = json.at('implementationClass').scalar() ?? json.at('class').scalar() ?? ''
  const details = json.entries().flatMap(([key, { value }]) => (key === 'nullable' ? [] : [key, value]))
  return `${root}<${name}#${shortDigest(JSON.stringify(details))}>`
}

/** Of ``ROW<`a` INT, `b` ARRAY<STRING> 'a comment'>``. */
function writtenFields(row: string): Field[] | undefined {
  const body = /^ROW<([^]*)>$/.exec(nullable(row))?.[1]
  if (body === undefined) return undefined
  const fields: Field[] = []
  let depth = 0
  let field: Field | undefined
  for (const [token] of body.matchAll(/(?:`[^`]*`)+|(?:'[^']*')+|[^`'<>(),]+|[^]/g)) {
    if (depth === 0 && token === ',') field = undefined
    else if (!field && token.startsWith('`'))
      fields.push((field = { name: token.slice(1, -1).replaceAll('``', '`'), type: '' }))
    else if (field && (depth > 0 || !token.startsWith("'"))) field.type += token
    if (token === '<' || token === '(') depth++
    if (token === '>' || token === ')') depth--
  }
  return fields.map(({ name, type }) => ({ name, type: type.trim() }))
}
