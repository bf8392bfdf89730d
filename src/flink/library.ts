import type { Call } from '../evaluate/call'
import { dispatch, type Library, type MethodTable } from '../evaluate/library'
import { Unknown } from '../evaluate/unknown'
import type { Value } from '../evaluate/values'
import { configurationClasses } from './api/configuration'
import { CONNECTING } from './api/connected-streams'
import { DataStream } from './api/data-stream'
import { Environment } from './api/environment'
import { ENVIRONMENT_METHODS, environmentClass } from './api/environment-methods'
import { Escapes } from './api/escapes'
import { JOINING } from './api/joins'
import { OPERATOR_SETTINGS } from './api/operator-settings'
import { SINKS, standardSinkTopologies } from './api/sinks'
import { SOURCES } from './api/sources'
import { streamUtilities } from './api/stream-utilities'
import { foreignTableEnvironment, noteTableEscape, TABLE_CONVERSIONS, tableEnvironment } from './table/table-api'
import { TRANSFORMATIONS } from './api/transformations'
import { tuples } from './api/tuples'
import { WINDOWING } from './api/windows'
import type { FlinkProgram } from './program'
import { Expression } from './table/expression'

const STREAM: MethodTable<DataStream> = {
  ...OPERATOR_SETTINGS,
  ...TRANSFORMATIONS,
  ...CONNECTING,
  ...WINDOWING,
  ...JOINING,
  ...SINKS,
  ...TABLE_CONVERSIONS,
}
const ENVIRONMENT: MethodTable<Environment> = { ...ENVIRONMENT_METHODS, ...SOURCES }

/** A method of Flink's Java API on a stream or an environment. */
export function callJavaApi(receiver: Value | undefined, call: Call): Value | undefined {
  let result: Value | undefined
  if (receiver instanceof DataStream) result = dispatch(STREAM, receiver, call)
  else if (receiver instanceof Environment) result = dispatch(ENVIRONMENT, receiver, call)
  if (result instanceof DataStream) result.noteHandle(call)
  return result
}

/** The DataStream API, for one run of a program. */
export function flinkLibrary(program: FlinkProgram): Library {
  const escapes = new Escapes(program)
  return {
    classes: [
      environmentClass(program),
      tableEnvironment(program),
      standardSinkTopologies,
      tuples,
      ...configurationClasses,
      ...streamUtilities(program),
    ],

    method(receiver, call) {
      if (call.evaluator.exploration.active) return program.states.answer(receiver, call)
      const tables = receiver instanceof Unknown && foreignTableEnvironment(program, receiver, call)
      if (tables) return tables.invoke(call)
      return callJavaApi(receiver instanceof Unknown ? escapes.recognize(receiver, call) : receiver, call)
    },

    unmodelled(receiver, call, result) {
      if (call.evaluator.exploration.active) {
        program.states.noteEscape(call, result)
        return undefined
      }
      noteTableEscape(call)
      return Expression.madeBy(receiver, call, result) ?? escapes.note(receiver, call, result)
    },
  }
}
