import type { Call } from '../evaluate/call'
import type { Unknown } from '../evaluate/unknown'
import type { Value } from '../evaluate/values'
import type { Rejection } from '../model/job'
import type { Location } from '../model/location'
import type { DataStream } from './api/data-stream'
import type { Environment } from './api/environment'
import type { StreamGraph } from './graph/stream-graph'
import type { OperatorTransformation, Transformation } from './graph/transformation'
import type { FoundStates } from './state/find-states'
import { StateRegistry } from './state/registry'
import type { SqlFiles } from './table/sql-files'
import { ASSUMED_FLINK, Version } from './versions'

/** What the build and the deployment say about a program. */
export interface Runtime {
  flinkVersion?: string
  /** `group:artifact` to version. */
  dependencies: Record<string, string>
  /** The cluster's Flink configuration. */
  settings: Record<string, string>
}

/** One call of `execute`. */
export interface Execution {
  graph: StreamGraph
  name?: string
  location: Location
  /** The method that submitted it. */
  method: string
  settings: ReadonlyMap<string, Value>
  rejections: Rejection[]
}

/** An API in front of Java's whose functions run outside the JVM: PyFlink. */
export interface Wrapper {
  /** The sinks of a query, and what leads to them, as they are submitted. */
  beforeQuery(environment: Environment, sinks: Transformation[], call: Call): Transformation[]
  /** Undefined for an operator that is Java's. */
  describe(operator: OperatorTransformation, execution: Execution): FoundStates | undefined
}

/** What one run of a program has done with Flink. */
export class FlinkProgram {
  readonly version: Version
  readonly environments: Environment[] = []
  readonly executions: Execution[] = []
  /** The opaque part that each result of unmodelled code may stand for. */
  readonly opaqueParts = new WeakMap<Unknown, DataStream>()
  readonly states = new StateRegistry()
  wrapper?: Wrapper
  private lastId = 0

  constructor(
    readonly runtime: Runtime,
    readonly sqlFiles: SqlFiles,
  ) {
    this.version = Version.parse(runtime.flinkVersion) ?? ASSUMED_FLINK
  }

  nextTransformationId(): number {
    return ++this.lastId
  }

  /** In a run with no `execute`: the environments that unmodelled code was handed, or handed a stream of. */
  mayHaveBeenExecuted(): Environment[] {
    const isOpaque = (each: Transformation): boolean => each.kind === 'operator' && each.spec.role === 'opaque'
    return this.executions.length > 0 ? [] : this.environments.filter(({ registered }) => registered.some(isOpaque))
  }

  /** The version of the first dependency whose `group:artifact` matches. */
  versionOf(artifact: RegExp): Version | undefined {
    return Version.parse(Object.entries(this.runtime.dependencies).find(([name]) => artifact.test(name))?.[1])
  }
}
