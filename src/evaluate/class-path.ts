import type { ClassDeclaration, SourceUnit, TypeAlias, TypeName } from '../ir/declarations'
import { memoize } from '../model/memoize'
import { ClassInfo } from './class-info'
import { type Resolution, simpleNameOf, Type } from './type'

/** The source files that a program can reach. Both methods throw `Unfollowable` for a file that cannot be read. */
export interface Sources {
  /** The file that is named after a top-level class. */
  fileNamedAfter(packageName: string, className: string): SourceUnit | undefined
  /** Any file of the package that declares it. Slower, so it is asked last. */
  fileDeclaring(packageName: string, className: string): SourceUnit | undefined
  /** The files of the package that have a function or a value of this name outside any class. */
  filesWithMember(packageName: string, name: string): SourceUnit[]
}

type Alias = TypeAlias & { owner: ClassInfo }

const PRIMITIVES = new Set(['void', 'boolean', 'byte', 'short', 'int', 'long', 'float', 'double', 'char'])

/** The parts of a name, and the package that each would be a class of. Every run asks about the same imports. */
const splitName = memoize((qualifiedName: string) => {
  const parts = qualifiedName.split(/[.$]/)
  return { parts, packages: parts.map((_, index) => parts.slice(0, index).join('.')) }
})

/** Finds the class that a name stands for. That is most of the work of a run, so a program's runs share one, in turn. */
export class ClassPath {
  private readonly classes = new Map<ClassDeclaration, ClassInfo>()
  private readonly resolvedIn = memoize<SourceUnit, Map<string, Resolution>>(() => new Map())
  private readonly importedIn = memoize<SourceUnit, Map<string, Resolution>>(() => new Map())
  private readonly aliasesIn = memoize((unit: SourceUnit) => memoize((name: string) => this.findAlias(name, unit)))
  private readonly holdersIn = memoize((packageName: string) =>
    memoize((name: string) =>
      this.sources.filesWithMember(packageName, name).flatMap((unit) => this.topLevelOf(unit) ?? []),
    ),
  )
  private isModelled: (names: string[]) => boolean = () => false

  constructor(private readonly sources: Sources) {}

  /** Ends the run before. `isModelled` says whether a library models a class of one of these names. */
  startRun(isModelled: (names: string[]) => boolean): void {
    this.isModelled = isModelled
    for (const info of this.classes.values()) info.forgetRun()
  }

  declaredIn(unit: SourceUnit | undefined, name: string): ClassInfo | undefined {
    const declaration = unit?.classes.find((each) => each.name === name)
    if (!unit || !declaration) return undefined
    const info = this.classes.get(declaration) ?? new ClassInfo(this, unit, declaration)
    this.classes.set(declaration, info)
    return info
  }

  /** Nested classes may be joined by `.` or `$`. */
  find(qualifiedName: string): ClassInfo | undefined {
    const { parts, packages } = splitName(qualifiedName)
    for (const lookUp of ['fileNamedAfter', 'fileDeclaring'] as const)
      for (const [index, name] of parts.entries()) {
        const unit = this.sources[lookUp](packages[index] ?? '', name)
        const topLevel = this.declaredIn(unit, name)
        if (topLevel) return this.descend({ info: topLevel, names: [] }, parts.slice(index + 1)).info
      }
    return undefined
  }

  type(written: TypeName, context: ClassInfo, bindings?: ReadonlyMap<string, Type>): Type {
    const { name, dimensions } = written
    const bound = bindings?.get(name)
    if (bound) return dimensions ? bound.with(bound.typeArguments, bound.dimensions + dimensions) : bound
    const typeArguments = written.arguments.map((argument) => this.type(argument, context, bindings))
    const alias = this.aliasNamed(name, context.unit)
    if (alias) {
      const given = new Map(typeArguments.map((argument, index) => [alias.typeParameters[index] ?? '', argument]))
      const type = this.type(alias.type, alias.owner, given)
      return type.with(type.typeArguments, type.dimensions + dimensions)
    }
    const variable = context.declaresTypeVariable(name)
    const resolve = (): Resolution => (variable ? { names: [name] } : this.resolve(name, context.unit, context))
    return new Type(simpleNameOf(name), resolve, typeArguments, dimensions, variable)
  }

  /** A class's own members are not in scope where it names what it extends. */
  supertype(written: TypeName, subclass: ClassInfo): Type {
    if (this.aliasNamed(written.name, subclass.unit)) return this.type(written, subclass)
    const bindings = subclass.captured?.frame.typeArguments
    const typeArguments = written.arguments.map((argument) => this.type(argument, subclass, bindings))
    const resolve = (): Resolution => this.resolve(written.name, subclass.unit, subclass.outer)
    return new Type(simpleNameOf(written.name), resolve, typeArguments)
  }

  resolve(name: string, unit: SourceUnit, context: ClassInfo | undefined): Resolution {
    if (PRIMITIVES.has(name)) return { names: [name] }
    const dot = name.indexOf('.')
    const [first, rest] = dot < 0 ? [name, []] : [name.slice(0, dot), name.slice(dot + 1).split('.')]
    for (let around = context; around; around = around.outer) {
      const info = around.localClasses.get(first) ?? around.memberClass(first)
      if (info) return this.descend({ info, names: [info.name] }, rest)
    }
    const resolved = this.resolvedIn(unit)
    let resolution = resolved.get(name)
    if (!resolution) resolved.set(name, (resolution = this.resolveInFile(first, rest, unit)))
    return resolution
  }

  qualified(name: string): Resolution {
    const info = this.find(name)
    return { info, names: [info?.name ?? name] }
  }

  /** The objects that hold a package's top-level members of this name. */
  topLevel(packageName: string, name: string): ClassInfo[] {
    return this.holdersIn(packageName)(name)
  }

  topLevelOf(unit: SourceUnit): ClassInfo | undefined {
    const declaration = unit.classes.find(({ singleton }) => singleton === 'file')
    return declaration && this.declaredIn(unit, declaration.name)
  }

  /** The type alias that a name means in a file. Only a language with conventions has any. */
  aliasNamed(name: string, unit: SourceUnit): Alias | undefined {
    return unit.conventions && this.aliasesIn(unit)(name)
  }

  private findAlias(name: string, unit: SourceUnit): Alias | undefined {
    const explicit = unit.imports.find((each) => each.as === name)?.path.replace(/\.[^.]*$/, '')
    const wildcards = unit.imports.filter((each) => each.as === undefined).map((each) => each.path)
    const files = (explicit ? [explicit] : [unit.package, ...wildcards]).flatMap((each) => this.topLevel(each, name))
    const [alias] = files.flatMap((owner) =>
      (owner.declaration.aliases ?? []).filter((each) => each.name === name).map((each) => ({ ...each, owner })),
    )
    return alias
  }

  /** What an import's path names. With conventions, it may start at anything in scope. */
  imported(path: string, unit: SourceUnit): Resolution {
    if (!unit.conventions) return this.qualified(path)
    const imports = this.importedIn(unit)
    const known = imports.get(path)
    if (known) return known
    const absolute = this.qualified(path)
    // Set first, so that an import which leads back to itself ends here.
    imports.set(path, absolute)
    if (absolute.info) return absolute
    const [first = path, ...rest] = path.split('.')
    try {
      const relative = /^[a-z]/.test(first)
        ? this.qualified(`${unit.package}.${path}`)
        : this.resolveInFile(first, rest, unit)
      if (relative.info) imports.set(path, relative)
      return relative.info ? relative : absolute
    } catch (error) {
      imports.delete(path)
      throw error
    }
  }

  private resolveInFile(first: string, rest: string[], unit: SourceUnit): Resolution {
    const found = (info: ClassInfo): Resolution => this.descend({ info, names: [info.name] }, rest)
    const own = this.declaredIn(unit, first)
    if (own) return found(own)
    const alias = this.aliasNamed(first, unit)
    if (alias) return this.resolve([alias.type.name, ...rest].join('.'), alias.owner.unit, alias.owner)
    const imported = unit.imports.find((each) => each.as === first)
    if (imported) return this.imported([imported.path, ...rest].join('.'), unit)
    const wildcards = unit.imports.filter((each) => each.as === undefined).map((each) => each.path)
    const packages = [unit.package, ...wildcards]
    for (const prefix of packages) {
      const info = this.declaredIn(this.sources.fileNamedAfter(prefix, first), first)
      if (info) return found(info)
    }
    if (rest.length > 0 && /^[a-z]/.test(first)) return this.qualified([first, ...rest].join('.'))
    const candidates = wildcards.map((prefix) => `${prefix}.${first}`)
    const modelled = candidates.filter((candidate) => this.isModelled([candidate]))
    if (modelled.length > 0) return this.descend({ names: modelled }, rest)
    for (const prefix of packages) {
      const info =
        this.declaredIn(this.sources.fileDeclaring(prefix, first), first) ??
        (prefix === unit.package ? undefined : this.imported(prefix, unit).info?.memberClass(first))
      if (info) return found(info)
    }
    // A class that the build generates is in the file's own package.
    return this.descend({ names: [...candidates, unit.package ? `${unit.package}.${first}` : first] }, rest)
  }

  private descend(start: Resolution, path: string[]): Resolution {
    return path.reduce(({ info: outer, names }, name) => {
      const info = outer?.memberClass(name)
      return info ? { info, names: [info.name] } : { names: names.map((each) => `${each}.${name}`) }
    }, start)
  }
}
