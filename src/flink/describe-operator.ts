import { Closure, Instance } from '../evaluate/values'
import { type KafkaWriter, LONGEST_TASK_NAME } from '../model/kafka'
import type { Operator } from '../model/operator'
import { constantText, joinTexts, type SymbolicText } from '../model/text'
import { classOf } from './api/functions'
import type { Identity } from './graph/operator-ids'
import type { StreamNode } from './graph/stream-graph'
import type { OperatorSpec } from './graph/transformation'
import type { FoundStates } from './state/find-states'

export interface Placement extends Identity {
  inputs: Operator['inputs']
  taskName: SymbolicText
}

function functionClass({ functions, subject }: OperatorSpec): string | undefined {
  const value = subject ?? functions?.[0]
  if (value instanceof Closure || (value instanceof Instance && value.info.declaration.anonymous)) return undefined
  return classOf(value)?.name
}

function withTaskPrefix(writer: KafkaWriter, { taskName, identity, certainty }: Placement): KafkaWriter {
  if (writer.prefixOrigin !== 'task') return writer
  const name =
    taskName.value.length > LONGEST_TASK_NAME ? constantText(taskName.value.slice(0, LONGEST_TASK_NAME)) : taskName
  const symbol = `operator ID ${identity.slice(0, 8)}`
  const openId: SymbolicText = {
    value: `\${${symbol}}`,
    template: `\${${symbol}}`,
    symbols: [{ name: symbol, kind: 'unfollowed' }],
  }
  return { ...writer, prefix: joinTexts(name, '-', certainty === 'exact' ? identity : openId) }
}

export function describeOperator(node: StreamNode, placement: Placement, found: FoundStates): Operator {
  const { transformation, parallelism, maxParallelism, slotSharingGroup } = node
  const { spec, uid, uidHash, source } = transformation
  const { identity, certainty, inputs } = placement
  return {
    id: certainty === 'exact' ? identity : null,
    name: transformation.name.value,
    uid: uid?.value ?? null,
    holdsState: found.states.length > 0,
    identity,
    certainty,
    uidText: uid,
    uidHash,
    role: spec.unreachable ? 'internal' : spec.role,
    method: spec.method,
    functionClass: functionClass(spec),
    connector: spec.connector,
    ...found,
    keyed: (spec.keys ?? []).length > 0,
    parallelism,
    maxParallelism,
    slotSharingGroup,
    inputs,
    kafkaReader: spec.kafkaReader,
    kafkaWriter: spec.kafkaWriter && withTaskPrefix(spec.kafkaWriter, placement),
    signature: spec.signature,
    topologyOpen: spec.topologyOpen,
    source,
    ...spec.planned,
  }
}
