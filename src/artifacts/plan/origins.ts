// What each field of a node's output is computed from.
import { shortDigest } from '../../model/digest'
import type { Column } from '../../model/plan'
import { type ExecNode, fieldAt, inputOf, type OutputField } from './exec-node'
import { type Json, PlanError } from './json'
import { fieldsOf } from './logical-types'

/** Expressions nest through the nodes, and so could double in length with each. */
const LONGEST_ORIGIN = 120

export function outputFields(node: ExecNode): OutputField[] {
  let origins: string[] = []
  try {
    origins = originsOf(node)
  } catch (error) {
    // The names of the fields will do.
    if (!(error instanceof PlanError)) throw error
  }
  return fieldsOf(node.json.at('outputType')).map((field, index) => ({
    ...field,
    origin: shortened(origins[index] ?? field.name),
  }))
}

function originsOf(node: ExecNode): string[] {
  const { json, type } = node
  const input = node.inputs.flatMap(({ fields }) => fields)
  if (json.at('projection').isPresent)
    return json
      .at('projection')
      .items()
      .map((each) => expression(each, input))
  if (type === 'expand') {
    const projections = json
      .at('projects')
      .items()
      .map((each) => each.items())
    const isReference = (each: Json | undefined): boolean => each?.at('kind').value === 'INPUT_REF'
    return (projections[0] ?? []).map((first, index) =>
      expression(projections.map((each) => each[index]).find(isReference) ?? first, input),
    )
  }
  const grouping = json.at(type.startsWith('incremental') ? 'finalAggGrouping' : 'grouping')
  if (grouping.isPresent) {
    const keys = grouping.integers().map((index) => fieldAt(input, index).origin)
    const calls = type.startsWith('local') ? [] : json.at('aggCalls').anyItems()
    return [...keys, ...calls.map((call) => aggregateCall(call, aggregatedFields(node)))]
  }
  // Any other node passes its inputs' fields on, before those that it adds.
  return type === 'match' || type === 'process-table-function' ? [] : input.map(({ origin }) => origin)
}

/** The row that a node's aggregate calls refer to. For the second phase of two, that is the input of the first. */
export function aggregatedFields(node: ExecNode): Column[] {
  const declared = ['localAggInputRowType', 'partialLocalAggInputRowType']
    .map((key) => node.json.at(key))
    .find((row) => row.isPresent)
  if (!declared) return inputOf(node).fields
  const local = inputOf(node).inputs[0]
  const originals = local?.type.startsWith('local') ? inputOf(local).fields : []
  return fieldsOf(declared).map(({ name, type }, index) => ({ origin: originals[index]?.origin ?? name, type }))
}

/** `SUM` of `$SUM$1`; a user's function goes by its name or its class. */
export function functionName(call: Json): string {
  const builtIn = call
    .at('internalName')
    .scalar()
    ?.replace(/^\$|\$\d+$/g, '')
  const name = ['systemName', 'catalogName', 'class', 'sqlKind'].map((key) => call.at(key).scalar()).find(Boolean)
  return builtIn ?? name?.replace(/.*`\.`|`/g, '') ?? '?'
}

/** An argument beyond the row is one of an over window's constants. */
export function aggregateCall(call: Json, fields: readonly Column[]): string {
  const args = call
    .at('argList')
    .integers()
    .map((index) => fields[index]?.origin ?? 'constant')
  const filter = fields[Number(call.at('filterArg').value)]
  const distinct = call.at('distinct').flag() ? 'DISTINCT ' : ''
  return `${functionName(call)}(${distinct}${args.join(', ') || '*'})${filter ? ` FILTER (${filter.origin})` : ''}`
}

export function expression(json: Json, input: readonly Column[]): string {
  const kind = json.at('kind').text()
  if (kind.endsWith('INPUT_REF')) return fieldAt(input, json.at('inputIndex').integer()).origin
  if (kind === 'LITERAL') return JSON.stringify(json.at('sarg').value ?? json.at('value').value ?? null)
  if (kind === 'FIELD_ACCESS') return `${expression(json.at('expr'), input)}.${json.at('name').text()}`
  const operands = json
    .at('operands')
    .anyItems()
    .map((operand) => expression(operand, input))
  const name = functionName(json)
  // A cast shows in the type.
  if (name === 'CAST' && operands[0] !== undefined) return operands[0]
  return json.at('syntax').value === 'BINARY' ? `(${operands.join(` ${name} `)})` : `${name}(${operands.join(', ')})`
}

function shortened(origin: string): string {
  return origin.length > LONGEST_ORIGIN ? `${origin.slice(0, LONGEST_ORIGIN - 9)}…${shortDigest(origin)}` : origin
}
