import { posix } from 'node:path'
import { orElse } from '../../evaluate/answers'
import { Call } from '../../evaluate/call'
import { currentString } from '../../evaluate/symbols'
import { Native, type Value } from '../../evaluate/values'
import type { SourceUnit } from '../../ir/declarations'
import { MODULE } from '../../ir/python'
import { Unfollowable } from '../../ir/unfollowable'
import { Namespace } from './calls'
import { Imported } from './imported'
import { PyList } from './lists'

/** Where the repository is taken to be while the program runs. */
export const ROOT = '/repository'

interface ModuleFiles {
  /** Of the repository's `.py` files. */
  paths: ReadonlySet<string>
  load(path: string): SourceUnit
}

const BUILT_IN =
  /^(abs|all|any|bool|bytes|bytearray|callable|chr|classmethod|dict|dir|divmod|enumerate|eval|exec|exit|filter|float|format|frozenset|getattr|globals|hasattr|hash|hex|id|input|int|isinstance|issubclass|iter|len|list|locals|map|max|min|next|object|open|ord|pow|print|property|quit|range|repr|reversed|round|set|setattr|sorted|staticmethod|str|sum|tuple|type|vars|zip|\w*(Error|Exception|Warning)|StopIteration|SystemExit|KeyboardInterrupt)$/

function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')))
}

function joined(...parts: string[]): string {
  return parts.filter(Boolean).join('/')
}

export class PyModule extends Namespace {
  readonly typeNames = ['module']
  readonly variables = new Map<string, Value>()
  /** The libraries that it imports everything from. */
  readonly starred: Imported[] = []

  constructor(
    readonly name: string,
    /** Where its relative imports start. */
    readonly folder: string,
    readonly isPackage: boolean,
    private readonly modules: Modules,
  ) {
    super()
    this.variables.set('__name__', name)
  }

  attribute(name: string, call: Call): Value | undefined {
    return orElse(this.variables.get(name), () => {
      const inner = this.isPackage ? this.modules.inside(this, name, call) : undefined
      if (inner !== undefined || name.startsWith('__')) return inner
      // A mere folder may share its name with a library.
      return this.variables.has('__file__') ? this.fromStarred(name) : new Imported(this.name).attribute(name, call)
    })
  }

  /** What a name means in its own code. */
  override member(name: string): Value | undefined {
    return orElse(this.variables.get(name), () =>
      BUILT_IN.test(name) ? new Imported(`builtins.${name}`) : this.fromStarred(name),
    )
  }

  override assignMember(name: string, value: Value): void {
    this.variables.set(name, value)
  }

  importAll(source: Value): void {
    if (source instanceof Imported) this.starred.push(source)
    if (!(source instanceof PyModule)) return
    const listed = source.variables.get('__all__')
    for (const [name, value] of source.variables)
      if (listed instanceof PyList ? listed.items.includes(name) : !name.startsWith('_'))
        this.variables.set(name, value)
    this.starred.push(...source.starred)
  }

  private fromStarred(name: string): Value | undefined {
    const flinks = /^[A-Z][a-z]/.test(name)
      ? this.starred.findLast(({ path }) => path.startsWith('pyflink'))
      : undefined
    const library = flinks ?? this.starred.at(-1)
    return library && new Imported(`${library.path}.${name}`)
  }
}

/** Finds and runs the modules of one program. */
export class Modules {
  /** `sys.path`, as far as the program adds to it. */
  readonly searchPath = new PyList()
  /** The functions that a library has decorated, and so may call: the commands of a command line. */
  readonly callbacks: Value[] = []
  private readonly loaded = new Map<string, PyModule>()

  constructor(
    private readonly files: ModuleFiles,
    readonly script: string,
  ) {}

  /** Gives the callbacks. */
  runScript(call: Call): PyList {
    const module = new PyModule('__main__', parentOf(this.script), false, this)
    this.run(module, this.script, call)
    return new PyList([...new Set(this.callbacks)])
  }

  import(written: string, from: Value, call: Call): Value {
    const dots = /^\.*/.exec(written)?.[0].length ?? 0
    const names = written.slice(dots).split('.').filter(Boolean)
    let start: Value
    if (dots > 0 && from instanceof PyModule) {
      const folder = Array.from({ length: dots - 1 }).reduce<string>(parentOf, from.folder)
      const name = from.name.split('.').slice(0, from.isPackage ? 1 - dots || undefined : -dots)
      start = this.at(folder, name.join('.') || folder.replace(/.*\//, ''), call) ?? new Imported(folder)
    } else start = this.topLevel(names.shift() ?? '', call)
    return names.reduce<Value>((holder, name) => {
      const inner = holder instanceof PyModule ? this.inside(holder, name, call) : undefined
      return inner ?? new Imported(`${holder instanceof PyModule ? holder.name : (holder as Imported).path}.${name}`)
    }, start)
  }

  inside(holder: PyModule, name: string, call: Call): PyModule | undefined {
    const inner = this.at(joined(holder.folder, name), `${holder.name}.${name}`, call)
    if (inner && !holder.variables.has(name)) holder.variables.set(name, inner)
    return inner
  }

  /** How a job is launched is not in its source, so each folder around the script may be on the search path. */
  private topLevel(name: string, call: Call): Value {
    const isModelled = name === 'pyflink' || call.evaluator.libraries.modelsOf([name]).length > 0
    if (isModelled) return new Imported(name)
    const around = [parentOf(this.script)]
    for (const folder of around) if (folder !== '') around.push(parentOf(folder))
    const added = this.searchPath.items.flatMap((entry) => {
      const path = currentString(entry instanceof Native ? entry.textParts?.()[0] : entry)
      return path?.startsWith(ROOT)
        ? [
            posix
              .normalize(path)
              .replace(/\/$/, '')
              .slice(ROOT.length + 1),
          ]
        : []
    })
    const roots = [...around.slice(0, 1), ...added, ...around, ...around.map((folder) => joined(folder, 'src'))]
    const places = roots.map((root) => joined(root, name))
    const place =
      places.find((each) => this.fileOf(each) !== undefined && this.fileOf(each) !== this.script) ??
      places.find((each) => this.isFolder(each)) ??
      this.onlyPackageNamed(name)
    return (place === undefined ? undefined : this.at(place, name, call)) ?? new Imported(name)
  }

  /** A package that the job's environment installs from elsewhere in the repository. */
  private onlyPackageNamed(name: string): string | undefined {
    const all = this.files.paths
    const [only, another] = [...all]
      .filter((path) => path.endsWith(`/${name}/__init__.py`))
      .map(parentOf)
      .filter((folder) => !all.has(joined(parentOf(folder), '__init__.py')))
    return another === undefined ? only : undefined
  }

  private fileOf(place: string): string | undefined {
    return [joined(place, '__init__.py'), `${place}.py`].find((path) => this.files.paths.has(path))
  }

  private isFolder(place: string): boolean {
    return place === '' || [...this.files.paths].some((path) => path.startsWith(`${place}/`))
  }

  private at(place: string, name: string, call: Call): PyModule | undefined {
    const known = this.loaded.get(place)
    const file = this.fileOf(place)
    if (known ?? (file === undefined && !this.isFolder(place))) return known
    const isPackage = file !== `${place}.py`
    const module = new PyModule(name, isPackage ? place : parentOf(place), isPackage, this)
    this.loaded.set(place, module)
    if (file !== undefined) this.run(module, file, call)
    return module
  }

  private run(module: PyModule, path: string, { evaluator, location }: Call): void {
    const [method] = evaluator.classPath.declaredIn(this.files.load(path), MODULE)?.methods(MODULE) ?? []
    if (!method) throw new Unfollowable(`\`${path}\` is not a module`, location)
    module.variables.set('__file__', `${ROOT}/${path}`)
    evaluator.exploration.certainly(() =>
      evaluator.run(method, undefined, new Call(evaluator, MODULE, [module], location)),
    )
  }
}
