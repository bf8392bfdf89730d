// What a stored model of schemaVersion 1 must hold. Other keys are let through, so that a later release may add some.
// A key that is required here can never be added to: models that teams have stored would no longer open.
type Schema = Record<string, unknown>

const text = { type: 'string' }
const flag = { type: 'boolean' }
const whole = { type: 'integer' }
const index = { type: 'integer', minimum: 0 }
const operatorId = { type: ['string', 'null'], pattern: '^[0-9a-f]{32}$' }

const listOf = (items: Schema): Schema => ({ type: 'array', items })
const oneOf = (...words: string[]): Schema => ({ enum: words })
const textByName = { type: 'object', additionalProperties: text }

function record(required: Record<string, Schema>, optional: Record<string, Schema> = {}): Schema {
  return { type: 'object', required: Object.keys(required), properties: { ...required, ...optional } }
}

const location = record({ path: text, line: whole })
const gap = record({ reason: text }, { location, remedy: text })
const symbolic = record({
  value: text,
  template: text,
  symbols: listOf(record({ name: text, kind: text }, { value: text })),
})
const dataType = record({ kind: text })

const state = record({ name: symbolic, kind: text, builtIn: flag }, { location, type: dataType, mapKeyType: dataType })

const columns = listOf(record({ origin: text, type: text }))
const planNode = record(
  { id: whole, type: text, digest: text, reads: listOf(text), writes: listOf(text) },
  {
    key: columns,
    accumulators: listOf(record({ call: text, types: listOf(text) })),
    stored: listOf(record({ state: text, role: text, columns })),
  },
)

const operator = record(
  {
    id: operatorId,
    identity: text,
    certainty: oneOf('exact', 'symbolic', 'shape'),
    name: text,
    uid: { type: ['string', 'null'] },
    role: text,
    method: text,
    holdsState: flag,
    states: listOf(state),
    keyed: flag,
    parallelism: whole,
    slotSharingGroup: text,
    inputs: listOf(record({ from: index, partitioner: text, chained: flag })),
  },
  {
    uidText: symbolic,
    uidHash: text,
    maxParallelism: whole,
    statesOpen: gap,
    topologyOpen: gap,
    key: record({ type: dataType, selectors: { type: 'array' } }),
    window: record({ description: text }),
    node: planNode,
    query: record({ statements: listOf(record({ text, digest: text, location })), options: textByName }),
    kafkaReader: record({ api: text, topics: listOf(symbolic) }, { brokers: symbolic }),
    kafkaWriter: record(
      { api: text, guarantee: text, topics: listOf(symbolic), prefix: symbolic },
      { brokers: symbolic },
    ),
    source: record({ location, callers: listOf(location), handles: listOf(record({ span: location, method: text })) }),
  },
)

const job = record(
  {
    main: text,
    file: text,
    execution: index,
    origin: oneOf('source', 'recorded', 'plan', 'savepoint'),
    dependencies: textByName,
    operators: listOf(operator),
    tasks: listOf(record({ name: text, parallelism: whole, operators: listOf(operatorId), members: listOf(index) })),
    slotSharingGroups: whole,
    subtasks: whole,
    slots: whole,
    transactionalIdPrefixes: listOf(text),
    shape: text,
    batch: flag,
    checkpointing: oneOf('on', 'off', 'unset'),
    unbounded: flag,
    generatedUids: flag,
    rejections: listOf(record({ kind: text, message: text, location })),
    gaps: listOf(gap),
    remarks: listOf(record({ message: text }, { location })),
  },
  {
    name: text,
    location,
    flinkVersion: text,
    collected: flag,
    failure: gap,
    deployment: record({ name: text, location, args: listOf(text), env: textByName, restore: text }),
  },
)

export const modelSchema = record({ jobs: listOf(job) })
