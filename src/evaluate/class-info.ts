import type { ClassDeclaration, FieldDeclaration, MethodDeclaration, SourceUnit, TypeName } from '../ir/declarations'
import type { ClassPath } from './class-path'
import type { Scope } from './scope'
import { Type } from './type'
import type { Instance, Value } from './values'

export interface Method {
  owner: ClassInfo
  declaration: MethodDeclaration
  /** The variables that a local function can see. */
  captured?: Scope
}

export interface Field {
  owner: ClassInfo
  declaration: FieldDeclaration
}

/** A class of the repository, with what the current run keeps in it. */
export class ClassInfo {
  /** As the JVM spells it: `com.example.Outer$Inner`. */
  readonly name: string
  readonly type: Type
  /** Static fields and enum constants. Absent until the class is initialized. */
  statics?: Map<string, Value>
  /** The one object of a singleton, once it is made. */
  object?: Instance
  /** Classes declared inside its methods. */
  readonly localClasses = new Map<string, ClassInfo>()
  private readonly nested = new Map<ClassDeclaration, ClassInfo>()
  private readonly methodsByName = new Map<string, Method[]>()
  private readonly companionName?: string
  private direct?: Type[]
  private linearized?: ClassInfo[]
  private implicits?: Method[]

  constructor(
    readonly classPath: ClassPath,
    readonly unit: SourceUnit,
    readonly declaration: ClassDeclaration,
    readonly outer?: ClassInfo,
    /** The variables that a local or anonymous class can see. */
    readonly captured?: Scope,
  ) {
    const prefix = outer ? outer.name.replace(/\$?$/, '$') : unit.package && `${unit.package}.`
    this.name = prefix + declaration.name
    this.companionName = declaration.classes.find(({ singleton }) => singleton === 'companion')?.name
    this.type = new Type(declaration.name, () => ({ info: this, names: [this.name] }))
  }

  /** A type as it is written inside this class. */
  typeOf(written: TypeName, bindings?: ReadonlyMap<string, Type>): Type {
    return this.classPath.type(written, this, bindings)
  }

  /** The superclass, if there is one, then the interfaces. */
  supertypes(bindings?: ReadonlyMap<string, Type>): Type[] {
    const { superclass, interfaces } = this.declaration
    const written = superclass ? [superclass, ...interfaces] : interfaces
    this.direct ??= written.map((each) => this.classPath.supertype(each, this))
    if (!bindings?.size) return this.direct
    return this.direct.map((type, index) =>
      type.with(written[index]?.arguments.map((each) => this.typeOf(each, bindings)) ?? []),
    )
  }

  get superclass(): Type | undefined {
    return this.declaration.superclass && this.supertypes()[0]
  }

  /** Itself, its superclasses, then their interfaces: the order in which members are looked up. */
  get lineage(): ClassInfo[] {
    if (this.linearized) return this.linearized
    // Set first, so that a class which is its own ancestor ends here.
    this.linearized = [this]
    try {
      return (this.linearized = this.declaration.mixesIn ? this.linearization() : this.classesThenInterfaces())
    } catch (error) {
      this.linearized = undefined
      throw error
    }
  }

  get companion(): ClassInfo | undefined {
    return this.companionName === undefined ? undefined : this.ownClass(this.companionName)
  }

  get implicitMethods(): Method[] {
    return (this.implicits ??= this.lineage.flatMap((owner) =>
      owner.declaration.methods.filter(({ implicit }) => implicit).map((declaration) => ({ owner, declaration })),
    ))
  }

  methods(name: string): Method[] {
    let methods = this.methodsByName.get(name)
    if (!methods) {
      methods = []
      for (const owner of this.lineage)
        for (const declaration of owner.declaration.methods)
          if (declaration.name === name) methods.push({ owner, declaration })
      this.methodsByName.set(name, methods)
    }
    return methods
  }

  field(name: string): Field | undefined {
    for (const owner of this.lineage)
      for (const declaration of owner.declaration.fields) if (declaration.name === name) return { owner, declaration }
    return undefined
  }

  memberClass(name: string): ClassInfo | undefined {
    const own = this.ownClass(name) ?? this.companion?.ownClass(name)
    if (own) return own
    for (const ancestor of this.lineage) {
      const inherited = ancestor.ownClass(name)
      if (inherited) return inherited
    }
    return undefined
  }

  declaresTypeVariable(name: string): boolean {
    return this.declaration.typeParameters.includes(name) || (this.outer?.declaresTypeVariable(name) ?? false)
  }

  forgetRun(): void {
    this.statics = this.object = undefined
    this.localClasses.clear()
    for (const info of this.nested.values()) info.forgetRun()
  }

  private classesThenInterfaces(): ClassInfo[] {
    const found = new Set<ClassInfo>([this])
    for (const each of found) if (each.superclass?.info) found.add(each.superclass.info)
    for (const each of found) for (const { info } of each.supertypes()) if (info) found.add(info)
    return [...found]
  }

  /** Later parents come first, and an ancestor that several share comes after them all. */
  private linearization(): ClassInfo[] {
    const inherited = this.supertypes().flatMap(({ info }) => info?.lineage.toReversed() ?? [])
    return [...new Set([...inherited, this])].reverse()
  }

  private ownClass(name: string): ClassInfo | undefined {
    const declaration = this.declaration.classes.find((each) => each.name === name)
    if (!declaration) return undefined
    const info = this.nested.get(declaration) ?? new ClassInfo(this.classPath, this.unit, declaration, this)
    this.nested.set(declaration, info)
    return info
  }
}
