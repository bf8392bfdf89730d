import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { dispatch, type Library } from '../../evaluate/library'
import { derived } from '../../evaluate/symbols'
import { Unknown } from '../../evaluate/unknown'
import { Native, type Value } from '../../evaluate/values'
import { Imported } from '../../libraries/python/imported'
import { DataStream } from '../api/data-stream'
import { Environment } from '../api/environment'
import { Escapes } from '../api/escapes'
import { foreignTableEnvironment, TableEnvironment } from '../table/table-api'
import { callJavaApi } from '../library'
import type { FlinkProgram } from '../program'
import { alignHiddenOperators } from './alignment'
import { ENVIRONMENT_METHODS, environmentClasses } from './environment'
import { isPyFlinks, javaCall } from './java-values'
import { mergeOperators } from './merging'
import { isPython } from './operators'
import { describePythonOperator } from './states'
import { asyncDataStream, STREAM_METHODS } from './streams'
import { watermarkStrategies } from './watermarks'

/** The models whose methods PyFlink only renames. */
const WRAPPED = new Set([
  'ExecutionConfig',
  'Configuration',
  'StreamTableEnvironment',
  'Table',
  'StatementSet',
  'TableConfig',
])

function callOn(receiver: Value | undefined, call: Call): Value | undefined {
  if (receiver instanceof DataStream || receiver instanceof Environment) {
    const result =
      receiver instanceof DataStream
        ? dispatch(STREAM_METHODS, receiver, call)
        : orElse(dispatch(ENVIRONMENT_METHODS, receiver, call), () => callJavaApi(receiver, javaCall(call)))
    if (result instanceof DataStream) result.noteHandle(call)
    return result
  }
  if (!(receiver instanceof Native) || !WRAPPED.has(receiver.typeNames[0] ?? '')) return undefined
  const inJava = javaCall(call)
  const stream = inJava.args.find((value) => value instanceof DataStream)
  if (stream && receiver instanceof TableEnvironment) alignHiddenOperators(stream.environment, call)
  return receiver.invoke(inJava)
}

/** PyFlink, for one run of a script. It stands in front of the Java API, which it adds its operators through. */
export function pyFlinkLibrary(program: FlinkProgram): Library {
  const escapes = new Escapes(program)
  program.wrapper = {
    beforeQuery: (environment, sinks, call) => mergeOperators(environment, sinks, call).transformations,
    describe: (operator, execution) =>
      isPython(operator) ? describePythonOperator(operator, program, execution) : undefined,
  }
  return {
    language: 'python',
    classes: [
      ...environmentClasses(program),
      watermarkStrategies,
      asyncDataStream,
      {
        classes: ['pyflink.*.StreamTableEnvironment', 'pyflink.*.TableEnvironment'],
        statics: { create: (call) => TableEnvironment.create(program, call) },
      },
    ],

    method(receiver, call) {
      if (receiver instanceof Imported) return undefined
      if (call.evaluator.exploration.active) {
        // The bases of functions register nothing with the context that they are handed.
        if (isPyFlinks(receiver) && call.name === 'open') return derived('open()', [], call.location)
        return receiver instanceof Unknown ? program.states.register(receiver, javaCall(call)) : undefined
      }
      if (!(receiver instanceof Unknown)) return callOn(receiver, call)
      if (isPyFlinks(receiver) && !program.opaqueParts.has(receiver)) return undefined
      const inJava = javaCall(call)
      return callOn(foreignTableEnvironment(program, receiver, inJava) ?? escapes.recognize(receiver, inJava), call)
    },
  }
}
