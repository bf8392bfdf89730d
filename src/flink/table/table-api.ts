// The Table API, in Java's spelling. Another language's model renames a call and passes it to `invoke`.
import type { Call } from '../../evaluate/call'
import { type ClassModel, dispatch, each, type MethodTable } from '../../evaluate/library'
import { currentString, externalOf } from '../../evaluate/symbols'
import { Unknown } from '../../evaluate/unknown'
import { Native, type Value } from '../../evaluate/values'
import type { FlinkProgram } from '../program'
import type { Definition } from './definition'
import { executePlan, planReference } from './execute-plan'
import { executeSql, sqlDefinition } from './execute-sql'
import { Expression, memberOf } from './expression'
import { Session } from './session'
import { definitionOf, Relation } from './spelling'
import { Configuration } from '../api/configuration'
import { type DataStream, Stage } from '../api/data-stream'
import { Environment } from '../api/environment'
import { RUNTIME_MODE } from '../api/options'

const ONLY_READS = /^(get|list|explain|print|toString$|equals$|hashCode$)/
const TO_STREAM = /^to(Data|Changelog|Append|Retract)Stream$/
const GIVES_A_TABLE = /^(from|scan$)/
const DEFINES_A_NAME = /^(create|register|drop)\w*(Table|View|Function|Model|DataStream|TableSource|TableSink)$/
/** No other class has methods of these names. */
const ONLY_ON_ENVIRONMENTS = /^(executeSql|sqlQuery|createStatementSet|createTemporaryView|fromDataStream|executePlan)$/

function result(call: Call): Unknown {
  return new Unknown("the query's result", 'unfollowed', call.location)
}

function run(session: Session, queries: Definition[], call: Call, isCompiled = false): Value {
  if (queries.length > 0) session.submit([session.translate(queries, call, isCompiled).transformation], call)
  return result(call)
}

/** The operators join the job of the execution environment. */
function attach(session: Session, queries: Definition[], call: Call): DataStream {
  const stream = session.translate(queries, call)
  session.environment.registered.push(stream.transformation)
  return stream
}

/** A `Table`, a step between two such as a `GroupedTable`, or a `TablePipeline`. */
class Table extends Relation {
  readonly typeNames = ['Table', 'GroupedTable', 'GroupWindowedTable', 'TablePipeline']
  private name?: string

  constructor(
    readonly session: Session,
    readonly definition: Definition,
  ) {
    super()
  }

  invoke(call: Call): Value | undefined {
    if (ONLY_READS.test(call.name)) return undefined
    const { session } = this
    if (call.name === 'execute') return run(session, [this.definition], call)
    if (call.name === 'compilePlan') return compiledPlan(session, [this.definition])
    const definition = definitionOf(call, this)
    if (call.name === '__getitem__') return new Expression(definition)
    if (call.name === 'executeInsert') return run(session, [definition], call)
    return TO_STREAM.test(call.name) ? attach(session, [definition], call) : new Table(session, definition)
  }

  /** In PyFlink a table's attributes are its columns. In Scala they are methods without parentheses. */
  override member(name: string): Value | undefined {
    return this.session.environment.program.wrapper && memberOf(this, name)
  }

  /** In a string it is a name, under which Flink registers it. */
  override textParts(): Value[] {
    return [(this.name ??= this.session.catalog.addUnnamed(this.definition))]
  }
}

type Inserts = Stage<{ session: Session; queries: Definition[] }>

function adding(definition: (call: Call) => Definition): (set: Inserts, call: Call) => Value {
  return (set, call) => {
    set.state.queries.push(definition(call))
    return set
  }
}

const STATEMENT_SET: MethodTable<Inserts> = {
  addInsertSql: adding((call) => sqlDefinition(firstArgument(call), call)),
  ...each('add addInsert', adding(definitionOf)),
  execute: ({ state }, call) => run(state.session, state.queries.splice(0), call),
  attachAsDataStream: ({ state }, call) => attach(state.session, state.queries.splice(0), call),
  compilePlan: ({ state }) => compiledPlan(state.session, [...state.queries]),
}

/** A plan that the job compiles anew at each start fixes nothing. */
function compiledPlan(session: Session, queries: Definition[]): Value {
  return new Stage(['CompiledPlan'], { execute: (_, call) => run(session, queries, call, true) }, undefined)
}

function firstArgument({ args, named }: Call): Value {
  return [...args, ...named.values()][0] ?? null
}

/** A plan that the repository does not have is a query of which only its name is known. */
function runPlan(session: Session, load: Call, call: Call): Value {
  const isCommitted = executePlan(session, planReference(firstArgument(load), load), call)
  return isCommitted ? result(call) : run(session, [definitionOf(load)], call)
}

const LOADED_PLAN: MethodTable<Stage<{ session: Session; load: Call }>> = {
  execute: ({ state }, call) => runPlan(state.session, state.load, call),
}

type Config = Stage<Session>

function setting(key: string): (config: Config, call: Call) => Value {
  return (config, call) => {
    config.state.set(key, firstArgument(call))
    return config
  }
}

const TABLE_CONFIG: MethodTable<Config> = {
  set: (config, call) => {
    config.state.set(call.arg(0), call.arg(1))
    return config
  },
  ...each('get getOptional', ({ state }: Config, call: Call) => state.configuration.invoke(call)),
  getConfiguration: ({ state }) => state.configuration,
  addConfiguration: ({ state }, call) => state.configuration.invoke(call.as('addAll')),
  ...each('setIdleStateRetention setIdleStateRetentionTime', setting('table.exec.state.ttl')),
  setLocalTimeZone: setting('table.local-time-zone'),
  setSqlDialect: setting('table.sql-dialect'),
}

const ENVIRONMENT: MethodTable<Session> = {
  ...each('executeSql sqlUpdate', (session: Session, call: Call) => {
    executeSql(session, firstArgument(call), call)
    return result(call)
  }),
  sqlQuery: (session, call) => new Table(session, sqlDefinition(firstArgument(call), call)),
  createStatementSet: (session) =>
    new Stage<Inserts['state']>(['StatementSet', 'StreamStatementSet'], STATEMENT_SET, { session, queries: [] }),
  compilePlanSql: (session, call) => compiledPlan(session, [sqlDefinition(firstArgument(call), call)]),
  loadPlan: (session, call) => new Stage(['CompiledPlan'], LOADED_PLAN, { session, load: call }),
  executePlan: (session, call) => runPlan(session, call, call),
  getConfig: (session) => new Stage(['TableConfig'], TABLE_CONFIG, session),
  execute: (session, call) => {
    session.environment.execute(call, call.args[0])
    return result(call)
  },
}

export class TableEnvironment extends Native {
  readonly typeNames = ['StreamTableEnvironment', 'TableEnvironment']

  constructor(readonly session: Session) {
    super()
  }

  /** From the arguments of `create`: an execution environment, settings or a configuration, in any order. */
  static create(program: FlinkProgram, call: Call): TableEnvironment {
    const args = [...call.args, ...call.named.values()]
    const session = new Session(args.find((value) => value instanceof Environment) ?? new Environment(program))
    const steps = args.flatMap((value) => externalOf(value)?.steps ?? [])
    for (const value of [...args, ...steps.flatMap((step) => step.args)])
      if (value instanceof Configuration) session.configuration.invoke(call.as('addAll', [value]))
    if (steps.some(({ name }) => /^in_?batch_?mode$/i.test(name))) session.set(RUNTIME_MODE, 'BATCH')
    return new TableEnvironment(session)
  }

  invoke(call: Call): Value | undefined {
    const { session } = this
    const answer = dispatch(ENVIRONMENT, session, call)
    if (answer !== undefined || ONLY_READS.test(call.name)) return answer
    const definition = definitionOf(call)
    if (GIVES_A_TABLE.test(call.name)) return new Table(session, definition)
    if (TO_STREAM.test(call.name)) return attach(session, [definition], call)
    const path = DEFINES_A_NAME.test(call.name) ? currentString(firstArgument(call)) : undefined
    session.catalog.add(definition, path?.split('.').at(-1)?.replaceAll('`', ''))
    return null
  }
}

const foreignEnvironments = new WeakMap<Unknown, TableEnvironment>()

/** The table environment that an unknown value turns out to be, by the method that is called on it. */
export function foreignTableEnvironment(
  program: FlinkProgram,
  value: Unknown,
  call: Call,
): TableEnvironment | undefined {
  if (!foreignEnvironments.has(value) && ONLY_ON_ENVIRONMENTS.test(call.name)) {
    const environment = program.environments.at(-1) ?? new Environment(program)
    foreignEnvironments.set(value, new TableEnvironment(new Session(environment)))
  }
  return foreignEnvironments.get(value)
}

/** The methods that Scala's bridge adds to a stream. */
export const TABLE_CONVERSIONS: MethodTable<DataStream> = each(
  'toTable toChangelogTable',
  (stream: DataStream, call: Call) => {
    const [tables, ...rest] = call.args
    const name = call.name === 'toTable' ? 'fromDataStream' : 'fromChangelogStream'
    return tables instanceof TableEnvironment ? tables.invoke(call.as(name, [stream, ...rest])) : undefined
  },
)

/** Code that is not modelled may tell a table environment anything. Its arguments may be secrets, so they are not shown. */
export function noteTableEscape(call: Call): void {
  for (const { session } of call.args.filter((value) => value instanceof TableEnvironment)) {
    const definition = definitionOf(call)
    session.catalog.add({ ...definition, statement: { ...definition.statement, text: `${call.name}(…)` }, open: true })
  }
}

export function tableEnvironment(program: FlinkProgram): ClassModel {
  return {
    classes: ['org.apache.flink.*.StreamTableEnvironment', 'org.apache.flink.*.TableEnvironment'],
    statics: { create: (call) => TableEnvironment.create(program, call) },
  }
}
