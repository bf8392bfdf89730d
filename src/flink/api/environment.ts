import type { Call } from '../../evaluate/call'
import { checkLimit } from '../../evaluate/limits'
import { Native, type Value } from '../../evaluate/values'
import type { Rejection } from '../../model/job'
import { lineOf } from '../../model/location'
import type { OperatorSource } from '../../model/operator'
import { DEFAULT_PARALLELISM } from '../../model/scenario'
import { constantText, type SymbolicText } from '../../model/text'
import { generateStreamGraph } from '../graph/stream-graph'
import type { OperatorSpec, OperatorTransformation, Settings, Transformation } from '../graph/transformation'
import type { FlinkProgram } from '../program'
import * as options from './options'

export type OperatorOptions = OperatorSpec &
  Partial<Pick<OperatorTransformation, 'chaining' | 'parallelism' | 'complete'>>

function hasUnboundedSource(registered: Transformation[]): boolean {
  const all = new Set(registered)
  for (const each of all) for (const input of each.inputs) all.add(input)
  return [...all].some((each) => each.kind === 'operator' && each.inputs.length === 0 && !each.spec.bounded)
}

/** A `StreamExecutionEnvironment`. Its methods are in environment-methods.ts and sources.ts. */
export class Environment extends Native {
  override readonly properties = ['parallelism', 'maxParallelism']
  readonly typeNames: string[] = ['StreamExecutionEnvironment']
  /** By Flink's option keys, whether a setter or a configuration gave them. */
  readonly settings = new Map<string, Value>()
  /** What `execute` would put in the job. */
  registered: Transformation[] = []
  private rejections: Rejection[] = []

  constructor(readonly program: FlinkProgram) {
    super()
    for (const [key, value] of Object.entries(program.runtime.settings))
      this.settings.set(options.optionKey(key), value)
    program.environments.push(this)
  }

  invoke(): undefined {
    return undefined
  }

  parallelism(call: Call): number {
    const set = this.settings.get(options.PARALLELISM)
    const own = set === undefined ? 0 : options.settledInteger(set, call)
    return own > 0 ? own : Number(call.evaluator.decisions.assigned(DEFAULT_PARALLELISM) ?? 1)
  }

  /** What every new transformation starts with. */
  begin(name: string | SymbolicText, call: Call): Settings & { id: number } {
    const { location, evaluator } = call
    const id = this.program.nextTransformationId()
    checkLimit('operators', id, location)
    const callers = evaluator.callers.slice(1).reverse().map(lineOf)
    const source: OperatorSource = { location, callers, handles: [] }
    return {
      id,
      name: typeof name === 'string' ? constantText(name) : name,
      source,
      uncertainty: evaluator.uncertainty,
    }
  }

  /** A source is not registered: it is in the job only if something reads it. */
  addOperator(
    name: string | SymbolicText,
    inputs: Transformation[],
    given: OperatorOptions,
    call: Call,
  ): OperatorTransformation {
    const { chaining, parallelism, complete, ...spec } = given
    const transformation: OperatorTransformation = {
      ...this.begin(name, call),
      kind: 'operator',
      inputs,
      parallelism: spec.nonParallel ? 1 : (parallelism ?? this.parallelism(call)),
      spec: { args: call.args, ...spec },
      chaining,
      complete,
    }
    if (inputs.length > 0 || spec.role === 'opaque') this.registered.push(transformation)
    return transformation
  }

  /** Notes that Flink would throw here. The run goes on, so that the rest of the job is still compared. */
  reject(kind: Rejection['kind'], message: string, { location }: Pick<Call, 'location'>): void {
    this.rejections.push({ kind, message, location })
  }

  execute(call: Call, name?: Value, transformations = this.registered): void {
    if (transformations.length === 0) return
    const { settings } = this
    const maxParallelism = settings.get(options.MAX_PARALLELISM)
    const mode = options.constantName(settings.get(options.RUNTIME_MODE))
    const graph = generateStreamGraph([...transformations], {
      parallelism: () => this.parallelism(call),
      maxParallelism: maxParallelism === undefined ? undefined : maxParallelismOf(maxParallelism, call),
      chaining: options.settledFlag(settings.get(options.CHAINING), true, call),
      chainsAcrossMaxParallelism: options.settledFlag(settings.get(options.CHAINS_ACROSS_MAX_PARALLELISM), true, call),
      batch: mode === 'BATCH' || (mode === 'AUTOMATIC' && !hasUnboundedSource(transformations)),
    })
    // Code that also calls `execute` runs once for each job, however often that is.
    for (const { transformation } of graph.nodes)
      if (transformation.uncertainty === call.evaluator.uncertainty) transformation.uncertainty = undefined
    const { rejections } = this
    const jobName = name === undefined ? undefined : call.text(name).value
    this.program.executions.push({
      graph,
      name: jobName,
      location: call.location,
      method: call.name,
      settings: new Map(settings),
      rejections,
    })
    checkLimit('jobs from one program', this.program.executions.length, call.location)
    this.registered = []
    this.rejections = []
  }
}

/** Undefined for -1, which leaves it to Flink. One guess is enough: `Job.maxParallelismInput` tells the rules of it. */
export function maxParallelismOf(value: Value, call: Call): number | undefined {
  const maxParallelism = options.settledInteger(value, call, [128n])
  return maxParallelism > 0 ? maxParallelism : undefined
}
