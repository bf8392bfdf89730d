import type { Language } from '../model/languages'
import type { Location, Span } from '../model/location'
import type { Argument, BinaryOperator, Node } from './nodes'

/** A type as it is written; its name may be simple or qualified. */
export interface TypeName {
  name: string
  arguments: TypeName[]
  /** 1 for `T[]`. */
  dimensions: number
  /** A function type whose first parameter is `this` inside a lambda. */
  takesReceiver?: boolean
}

export interface Annotation {
  /** Without its package. */
  name: string
  values: Record<string, Node>
}

export type Visibility = 'public' | 'protected' | 'package' | 'private'

interface Member {
  name: string
  span: Span
  visibility: Visibility
  static: boolean
  annotations: Annotation[]
  /** It can fill an implicit parameter or, as a method with one parameter, convert a value. */
  implicit?: boolean
}

export interface Parameter {
  name: string
  /** For a variadic parameter, the type of one element. */
  type?: TypeName
  variadic?: boolean
  default?: Node
  /** Which of several parameter lists it is in, where that is not the first. */
  list?: number
  /** Without an argument, it takes an implicit value of its type from the caller's scope. */
  implicit?: boolean
  /** Its argument is evaluated at each use. */
  byName?: boolean
  /** Without an argument it is not declared, and so hides nothing of its name. */
  onlyIfPassed?: boolean
}

export interface FieldDeclaration extends Member {
  type?: TypeName
  final: boolean
  transient: boolean
  value?: Node
  /** Its value is computed at the first use. */
  lazy?: boolean
  /** It stands for its own getter and setter too, so that it can override a method and be overridden. */
  property?: boolean
  /** Its value implements the abstract methods of its type for the class. */
  delegate?: boolean
}

export interface MethodDeclaration extends Member {
  typeParameters: string[]
  parameters: Parameter[]
  returnType?: TypeName
  /** What an extension is called on. Named `this`, its members are in scope. */
  receiver?: Parameter
  /** It is no property's getter or setter, whatever its name. */
  plain?: boolean
  /** Lowered at its first use, since most methods of a file are never reached. Absent for an abstract method. */
  body?: () => Node
}

export interface ConstructorBody {
  /** The call of another constructor that comes first. Absent means the superclass's, with no arguments. */
  delegation?: { to: 'this' | 'super'; arguments: Argument[] }
  body: Node
}

export interface ConstructorDeclaration {
  span: Span
  visibility: Visibility
  parameters: Parameter[]
  /** The initializers see its parameters, and a field with a parameter's name and no value of its own stores it. */
  primary?: boolean
  body: () => ConstructorBody
}

export interface EnumConstant {
  name: string
  span: Span
  arguments: Argument[]
  body?: ClassDeclaration
}

export interface TypeAlias {
  name: string
  typeParameters: string[]
  type: TypeName
}

export interface ClassDeclaration extends Member {
  kind: 'class' | 'interface' | 'enum' | 'record'
  abstract: boolean
  /** An anonymous class's `name` is its number in the class around it. */
  anonymous?: boolean
  /**
   * It has one object, made at the first use. A companion's members are reached through the class around it, and a
   * file's are in scope wherever its package is.
   */
  singleton?: 'object' | 'companion' | 'file'
  /** Its interfaces are traits: they have fields and initializers, and the last one mixed in overrides the others. */
  mixesIn?: boolean
  typeParameters: string[]
  superclass?: TypeName
  interfaces: TypeName[]
  fields: FieldDeclaration[]
  methods: MethodDeclaration[]
  /** Empty where the class has only the implicit one. */
  constructors: ConstructorDeclaration[]
  /** Code that runs between the fields' initial values, in the order of the source. */
  initializers: { static: boolean; body: Node }[]
  constants: EnumConstant[]
  /** A file's other names for types. */
  aliases?: TypeAlias[]
  classes: ClassDeclaration[]
}

export interface Import {
  /** The qualified name of a class or a member; for a wildcard, of what holds them. */
  path: string
  /** The name that it goes by in the file. Absent for a wildcard. */
  as?: string
  /** It can bring a class's methods and fields into scope, not classes alone. */
  members: boolean
}

/** How a language with properties, extensions and callable values maps them to methods. */
export interface Conventions {
  /** The method that `value(…)` calls. */
  applyMethod: string
  getterOf(property: string): string
  setterOf(property: string): string
  /** The JDK's names for the language's own types: `int` for `Int`. */
  typeSynonyms: ReadonlyMap<string, string>
  /** The methods that operators call on an object. */
  operatorMethods?: Partial<Record<BinaryOperator, string>>
}

/** Stands among a file's top-level names where it has implicit members, which are used without being named. */
export const IMPLICITS = '<implicits>'

/** One lowered file. */
export interface SourceUnit {
  path: string
  language: Language
  package: string
  /** The language's implicit imports come last. */
  imports: Import[]
  classes: ClassDeclaration[]
  /** Absent where a field is only a field and a method only a method, as in Java. */
  conventions?: Conventions
  /** The first place that does not parse. */
  syntaxError?: Location
}
