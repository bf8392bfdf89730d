import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { entryOf, type Library } from '../../evaluate/library'
import { currentString, keyOf } from '../../evaluate/symbols'
import { External, Unknown } from '../../evaluate/unknown'
import { Native, type Value } from '../../evaluate/values'
import type { Outside } from '../outside'
import { partOfUnknown } from './attributes'
import { builtins } from './builtins'
import { typedLike } from './dicts'
import { Imported } from './imported'
import { Slice } from './lists'
import type { Modules } from './modules'
import { operations } from './operations'
import { commandLine } from './standard/command-line'
import { documents, type Parse } from './standard/documents'
import { enumerations } from './standard/enumerations'
import { files, reader } from './standard/files'
import { records } from './standard/records'
import { system } from './standard/system'
import { textTools } from './standard/text-tools'
import { tools } from './standard/tools'
import { unstableValues } from './standard/unstable'
import { callOnText } from './strings'

/** A part of settings that are not in the repository is an input of its own. */
function readSettings(settings: Unknown, call: Call): Value | undefined {
  const [key = null, fallback] = call.args
  if (settings.origin !== 'input' || settings.current !== undefined || currentString(key) === undefined)
    return undefined
  const options = { default: fallback, required: call.name !== 'get' }
  return typedLike(call.evaluator.decisions.input(`${settings.key}[${keyOf(key)}]`, call.location, options), fallback)
}

function callOn(receiver: Value, call: Call): Value | undefined {
  const isItem = call.name === '__getitem__'
  if (isItem && receiver === null) return call.raise('TypeError')
  // `Generic[T]` and `list[int]`.
  if (receiver instanceof Imported) return isItem && receiver.presence ? receiver : receiver.invoke(call)
  const isText = typeof receiver === 'string' || (receiver instanceof Unknown && !(receiver instanceof External))
  // A stream from unmodelled code has a `join` too.
  const asText = isText && (typeof receiver === 'string' || receiver.origin !== 'unfollowed' || receiver.parts)
  return orElse(asText ? callOnText(receiver, call) : undefined, () => {
    const setting =
      receiver instanceof Unknown && (isItem || call.name === 'get') ? readSettings(receiver, call) : undefined
    if (setting !== undefined || !isItem) return setting
    const index = call.arg(0)
    const written =
      index instanceof Slice
        ? index
            .elements()
            .map((bound) => keyOf(bound ?? ''))
            .join(':')
        : keyOf(index)
    return orElse(receiver instanceof Native ? receiver.invoke(call) : undefined, () =>
      partOfUnknown(
        receiver,
        `${keyOf(receiver)}[${written}]`,
        [index, receiver instanceof Native ? (receiver.uncertainty ?? null) : null],
        call,
      ),
    )
  })
}

/** Python's objects and its standard library, for one run of a script. */
export function pythonLibraries(outside: Outside, modules: Modules, parse: Parse): Library[] {
  const operationTable = operations(modules)
  const read = reader(outside, modules)
  return [
    {
      language: 'python',
      classes: [
        ...builtins,
        ...system(outside, modules),
        ...files(read),
        ...documents(parse, read),
        ...commandLine(outside),
        ...records,
        ...enumerations,
        ...tools,
        ...textTools,
      ],
      method: callOn,
    },
    { function: (call) => entryOf(operationTable, call.name)?.(call) },
    unstableValues,
  ]
}
