import type { MethodDeclaration, TypeName } from '../ir/declarations'
import type { Node } from '../ir/nodes'
import type { ClassInfo, Method } from './class-info'
import type { Type } from './type'
import type { Value } from './values'

export interface Jump {
  to: Node<'jump'>['to']
  label?: string
  value: Value
}

/** One running method, constructor or lambda. */
export interface Frame {
  owner: ClassInfo
  /** Absent in static code. */
  self?: Value
  method?: MethodDeclaration
  /** Set while a lambda runs, to its label or to nothing. */
  lambda?: string
  /** The type arguments that the method was called with. */
  typeArguments?: ReadonlyMap<string, Type>
  /** Set once the method has returned, though its lambdas may live on. */
  ended?: boolean
  /** While set, nothing is evaluated until the construct that it targets clears it. */
  jump?: Jump
  /** What was returned on a path that exploration could not rule out. */
  possibleResult?: Value
}

export class Scope {
  /** The functions that are declared here. */
  functions?: Method[]
  /** The variables here that can fill an implicit parameter. */
  implicits?: { name: string; type?: TypeName }[]
  private variables?: Map<string, Value>
  private types?: Map<string, TypeName>

  constructor(
    readonly frame: Frame,
    readonly parent?: Scope,
  ) {}

  nested(): Scope {
    return new Scope(this.frame, this)
  }

  declare(name: string, value: Value, type?: TypeName): void {
    ;(this.variables ??= new Map()).set(name, value)
    if (type) (this.types ??= new Map()).set(name, type)
  }

  /** An expression's static type, where the source spells it out: of a cast, a literal or a variable. */
  writtenTypeOf(node: Node): string | undefined {
    if (node.kind === 'literal') return node.type
    const type = node.kind === 'cast' ? node.type : node.kind === 'name' ? this.declaredType(node.name) : undefined
    return type?.dimensions === 0 ? type.name : undefined
  }

  /** Itself and the scopes around it, innermost first. */
  get chain(): Scope[] {
    const chain: Scope[] = [this]
    for (let around = this.parent; around; around = around.parent) chain.push(around)
    return chain
  }

  /** Whether this very scope has a variable of this name, or any function or implicit value. */
  mayHold(name: string): boolean {
    return this.functions !== undefined || this.implicits !== undefined || this.own(name) !== undefined
  }

  /** What this very scope declares under a name. */
  own(name: string): Value | undefined {
    return this.variables?.get(name)
  }

  private declaredType(name: string): TypeName | undefined {
    return this.variables?.has(name) ? this.types?.get(name) : this.parent?.declaredType(name)
  }

  /** The variables of the innermost scope that has this name. */
  holderOf(name: string): Map<string, Value> | undefined {
    return this.variables?.has(name) ? this.variables : this.parent?.holderOf(name)
  }
}
