// argparse and click.
import { orElse } from '../../../evaluate/answers'
import type { Call } from '../../../evaluate/call'
import { type ClassModel, dispatch, each, type MethodTable } from '../../../evaluate/library'
import { currentString, derived } from '../../../evaluate/symbols'
import { Unknown } from '../../../evaluate/unknown'
import { Native, type Value } from '../../../evaluate/values'
import { toBoolean } from '../../jdk/numbers'
import type { Outside } from '../../outside'
import { CommandLine } from '../../settings/command-line'
import { exit } from '../builtins'
import { apply, argument, Builtin, callMethod, keywords, ownCall } from '../calls'
import { holds } from '../conditions'
import { typedLike } from '../dicts'
import { Partial } from '../functions'
import { Imported } from '../imported'
import { itemsOf } from '../iteration'
import { PyList, tuple } from '../lists'
import { namespaceOf } from './records'

/** The call of `add_argument` or of click's `option`. */
class Option {
  readonly names: string[]

  constructor(private readonly declaration: Call) {
    this.names = declaration.args.flatMap((name) => currentString(name)?.split('/', 1) ?? [])
  }

  get isPositional(): boolean {
    return !this.names.some((name) => name.startsWith('-'))
  }

  get destination(): string {
    const { names } = this
    const name = names.find((each) => !each.startsWith('-')) ?? names.find((each) => each.startsWith('--')) ?? names[0]
    return currentString(this.setting('dest')) ?? (name ?? '').replace(/^-+/, '').replaceAll('-', '_')
  }

  read(line: CommandLine, position: number, preset: Value | undefined, call: Call): Value {
    const action = this.setting('action') ?? null
    const given = orElse(preset, () => this.setting('default'))
    const names = this.names.filter((name) => name.startsWith('-'))
    const isSwitch = action instanceof Imported || currentString(this.declaration.arg(0))?.includes('/') === true
    if (
      isSwitch ||
      this.setting('is_flag') === true ||
      /^store_(true|false|const)$/.test(currentString(action) ?? '')
    ) {
      const isOn = isSwitch && holds(given, call)
      const flag = toBoolean(line.option({ names, isFlag: true, required: false, default: isOn }, call))
      if (action === 'store_const') return call.decide(flag) ? (this.setting('const') ?? null) : (given ?? null)
      if (action === 'store_false') return !call.decide(flag) && (given ?? true)
      return isSwitch || !holds(given, call) ? flag : true
    }
    const count = this.setting('nargs') ?? null
    const isOptional = this.isPositional
      ? count === '?' || count === '*' || given !== undefined
      : this.setting('required') !== true
    const spec = {
      names: this.isPositional ? this.names : names,
      isFlag: false,
      required: !isOptional,
      default: given ?? null,
    }
    const value = this.isPositional ? line.positional(position, call, spec) : line.option(spec, call)
    if (value instanceof Native || value === null) return value
    const isMany = action === 'append' || this.setting('multiple') === true || (count !== null && count !== '?')
    if (!isMany) return this.converted(value, given, call)
    if (value instanceof Unknown && value.current === undefined) return value
    return new PyList(
      itemsOf(callMethod(value, 'split', [','], call), call).items.map((item) => this.converted(item, undefined, call)),
    )
  }

  private converted(value: Value, fallback: Value | undefined, call: Call): Value {
    const type = this.setting('type')
    const isText = typeof value === 'string' || (value instanceof Unknown && value.presence !== 'absent')
    const isNumber = type instanceof Imported && /^builtins\.(int|float)$/.test(type.path)
    // argparse converts a default only if that is a string.
    const isDefault = value instanceof Unknown && fallback !== undefined && typeof fallback !== 'string'
    const isCallable = type instanceof Native || (type instanceof Imported && !type.path.startsWith('click'))
    if (isNumber || (isText && isCallable && !isDefault)) return apply(type, [value], call)
    return typedLike(value, fallback)
  }

  private setting(name: string): Value | undefined {
    return this.declaration.named.get(name)
  }
}

class ArgumentParser extends Native {
  readonly typeNames = ['ArgumentParser']
  readonly options: Option[] = []
  readonly defaults = new Map<string, Value>()
  readonly commands = new Map<string, ArgumentParser>()
  commandDestination?: string

  constructor(
    readonly words: Value,
    call: Call,
  ) {
    super()
    for (const parent of itemsOf(call.named.get('parents') ?? tuple(), call).items)
      if (parent instanceof ArgumentParser) this.options.push(...parent.options)
  }

  invoke(call: Call): Value | undefined {
    return dispatch(METHODS, this, call)
  }

  parse(line: CommandLine, call: Call, position = 0): Map<string, Value> {
    const values = new Map(this.defaults)
    for (const option of this.options) {
      const value = option.read(line, position, values.get(option.destination), call)
      values.set(option.destination, value)
      if (option.isPositional) position++
    }
    if (this.commands.size === 0) return values
    const word = line.positional(position, call)
    const name =
      word instanceof Unknown ? call.evaluator.decisions.pick(word, [...this.commands.keys()], call.location) : word
    if (this.commandDestination !== undefined) values.set(this.commandDestination, name ?? null)
    return new Map([
      ...values,
      ...(this.commands.get(currentString(name) ?? '')?.parse(line, call, position + 1) ?? []),
    ])
  }
}

function parseArguments(parser: ArgumentParser, call: Call): Value {
  return namespaceOf(parser.parse(new CommandLine(argument(call, 0, 'args') ?? parser.words), call), call)
}

const METHODS: MethodTable<ArgumentParser> = {
  add_argument: ({ options }, call) => (options.push(new Option(call)), null),
  ...each('add_argument_group add_mutually_exclusive_group', (parser: ArgumentParser) => parser),
  set_defaults: ({ defaults }, call) => {
    for (const [name, value] of keywords(call)) defaults.set(name, value)
    return null
  },
  add_subparsers: (parser, call) =>
    Object.assign(parser, { commandDestination: currentString(call.named.get('dest')) }),
  add_parser: ({ commands, words }, call) => {
    const command = new ArgumentParser(words, call)
    commands.set(call.text(call.arg(0)).value, command)
    return command
  },
  parse_args: parseArguments,
  parse_known_args: (parser, call) =>
    tuple(parseArguments(parser, call), derived('the other arguments', [], call.location)),
  ...each('error exit', (_: ArgumentParser, call: Call) => exit(call)),
}

export function commandLine({ launch }: Outside): ClassModel[] {
  const words = launch.args ? new PyList([...launch.args]) : null
  const clickOption = (declaration: Call): Value =>
    new Builtin((call) => {
      const option = new Option(declaration)
      const value = option.read(
        new CommandLine(option.isPositional ? null : words),
        0,
        undefined,
        ownCall(call, 'read'),
      )
      return new Partial(call.arg(0), [], new Map([[option.destination, value]]))
    })
  return [
    {
      classes: ['argparse'],
      statics: {
        ArgumentParser: (call) => new ArgumentParser(words, call),
        Namespace: (call) => namespaceOf(keywords(call), call),
      },
    },
    { classes: ['click'], statics: each('option argument', clickOption) },
    { classes: ['typer'], statics: each('Option Argument', (call: Call) => argument(call, 0, 'default') ?? undefined) },
    { classes: ['typer', 'fire'], statics: each('run Fire', (call: Call) => apply(call.arg(0), [], call)) },
  ]
}
