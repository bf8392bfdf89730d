import type { Evaluator } from '../../evaluate/evaluator'
import type { Type } from '../../evaluate/type'
import type { Outside } from '../../libraries/outside'
import type { Transformation } from '../graph/transformation'
import type { Version } from '../versions'

/** What decides a job's serializers, besides its classes. */
export interface TypeContext {
  evaluator: Evaluator
  outside: Outside
  version: Version
  /** Whether the job is on a Scala API, whose streams get implicit type information. */
  scalaApi: boolean
  /** Whether that comes from flink-scala-api, which has serializers of its own and never falls back on Kryo. */
  derivesAllTypes: boolean
  /** The Kryo serializers that the job registers: a class's name to its serializer's. */
  kryoSerializers: ReadonlyMap<string, string>
  /** The `TypeInfoFactory` that the job's settings give a class, by the class's name. */
  typeFactories: ReadonlyMap<string, Type>
  /** The names of the classes that the job registers as POJOs. */
  registeredPojos: ReadonlySet<string>
  /** The serializer that the job forces on POJOs. */
  forced?: 'kryo' | 'avro'
  /** The streams whose element types have been looked for. */
  elementTypes: Map<Transformation, Type | undefined>
}
