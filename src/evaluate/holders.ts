// Where a bare name can come from, in a language that brings the members of objects into scope.
import { memoize, memoizeWeakly } from '../model/memoize'
import { classOf } from './calls'
import type { ClassInfo } from './class-info'
import type { Evaluator } from './evaluator'
import { importedMembers, surroundings, variablePlace } from './names'
import { objectOf } from './objects'
import type { Scope } from './scope'
import { ClassValue, forced, type Value } from './values'

export interface Holder {
  info: ClassInfo
  /** What the holder calls it, since an import may rename it. */
  member: string
  /** Makes a singleton's object, so it is asked only once the member is found. */
  self: () => Value | undefined
}

function holder(evaluator: Evaluator, info: ClassInfo, member: string, self?: Value): Holder {
  return { info, member, self: () => self ?? (info.declaration.singleton && objectOf(evaluator, info)) }
}

function receiversIn(variables: Scope | undefined): Value[] {
  if (!variables?.holderOf('this')) return []
  return variables.chain.map((each) => each.own('this')).filter((each) => each !== undefined)
}

/** The receivers of the lambdas and extensions around a piece of code, innermost first. */
export function receiversOf(scope: Scope): Value[] {
  const receivers: Value[] = []
  for (const { variables } of surroundings(scope)) receivers.push(...receiversIn(variables))
  return receivers
}

/** What a file's imports and its package may mean by a name. */
interface Imported {
  /** The variables whose members it imports, as with `import config._`. */
  variables: string[]
  /** Found when first asked for, since that reads other files. */
  holders?: { info: ClassInfo; member: string }[]
}

/** Every name and every call of a library asks for this, so it is kept for each class. */
const importsOf = memoizeWeakly(({ unit }: ClassInfo) =>
  memoize((name: string): Imported => {
    const variables = unit.imports
      .filter(({ members, as }) => members && (as === undefined || as === name))
      .map(({ path, as }) => (as === undefined ? path : path.slice(0, path.lastIndexOf('.'))))
    return { variables: variables.filter((variable) => /^[a-z]\w*$/.test(variable)) }
  }),
)

function importedAs(name: string, { frame }: Scope): Imported {
  return importsOf(frame.owner)(name)
}

/** The values whose members a file imports under this name. */
export function importedValues(evaluator: Evaluator, name: string, scope: Scope): Value[] {
  return importedAs(name, scope).variables.flatMap((variable) => {
    const value = variablePlace(evaluator, variable, scope)?.get()
    return value === undefined || value === null ? [] : [forced(value)]
  })
}

function importedClasses(name: string, scope: Scope): NonNullable<Imported['holders']> {
  const { unit, classPath } = scope.frame.owner
  const members = importedMembers(scope, name)
  const samePackage = { holder: undefined, member: name, explicit: false }
  return (members.some((each) => each.explicit) ? members : [...members, samePackage]).flatMap(
    ({ holder: from, member }) => {
      const info = from?.type.info
      const found = info ? [info.companion, info] : classPath.topLevel(from?.type.name ?? unit.package, member)
      return found.flatMap((each) => (each ? { info: each, member } : []))
    },
  )
}

function* importedHolders(evaluator: Evaluator, name: string, scope: Scope): Generator<Holder> {
  const { unit, classPath } = scope.frame.owner
  const ownFile = classPath.topLevelOf(unit)
  if (ownFile) yield holder(evaluator, ownFile, name)
  for (const value of importedValues(evaluator, name, scope)) {
    const info = classOf(value)
    if (info) yield holder(evaluator, info, name, value)
  }
  for (const { info, member } of (importedAs(name, scope).holders ??= importedClasses(name, scope)))
    if (info !== ownFile) yield holder(evaluator, info, member)
}

/** Innermost first. Local variables and functions come as their scopes. */
export function* holdersOf(evaluator: Evaluator, name: string, scope: Scope): Generator<Holder | Scope> {
  for (const { variables, owner, self } of surroundings(scope)) {
    for (let each = variables; each; each = each.parent) if (each.mayHold(name)) yield each
    for (const receiver of receiversIn(variables)) {
      const info = receiver instanceof ClassValue ? undefined : classOf(receiver)
      if (info) yield holder(evaluator, info, name, receiver)
    }
    yield holder(evaluator, owner, name, self)
    for (const { companion } of owner.lineage) if (companion) yield holder(evaluator, companion, name)
  }
  yield* importedHolders(evaluator, name, scope)
}
