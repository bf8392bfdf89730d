// Values for implicit parameters.
import { IMPLICITS, type TypeName } from '../ir/declarations'
import { firstAnswer, orElse } from './answers'
import type { Call } from './call'
import type { ClassInfo } from './class-info'
import { type Holder, holdersOf } from './holders'
import { objectOf } from './objects'
import { propertyPlace } from './properties'
import { Scope } from './scope'
import { external } from './symbols'
import { Type } from './type'
import { knownTypes } from './typing'
import { forced, type Value } from './values'

interface Offer {
  owner: ClassInfo
  type?: TypeName
  value: () => Value
}

function isSame(offered: Type, wanted: Type): boolean {
  return (
    offered.simpleName === wanted.simpleName &&
    offered.typeArguments.every((each, index) => isSame(each, wanted.typeArguments[index] ?? each))
  )
}

/** One with no declared type is judged by its value. */
function take({ owner, type, value }: Offer, wanted: Type): Value | undefined {
  if (type) {
    const offered = owner.typeOf(type)
    const fits = wanted.info ? offered.ancestry().some((each) => isSame(each, wanted)) : isSame(offered, wanted)
    return fits ? value() : undefined
  }
  const given = wanted.typeArguments.length === 0 ? value() : null
  return knownTypes(given).names.includes(wanted.simpleName) ? given : undefined
}

function offersOf(holder: Holder | Scope, call: Call, scope: Scope): Offer[] {
  if (holder instanceof Scope)
    return (holder.implicits ?? []).map(({ name, type }) => ({
      owner: holder.frame.owner,
      type,
      value: () => call.evaluator.evaluate({ kind: 'name', name, span: holder.frame.owner.declaration.span }, holder),
    }))
  return holder.info.lineage.flatMap((owner) => {
    const { fields, methods } = owner.declaration
    const computed = methods.filter(
      (each) => each !== scope.frame.method && each.parameters.every(({ implicit }) => implicit),
    )
    return [...fields, ...computed.map(({ name, implicit, returnType }) => ({ name, implicit, type: returnType }))]
      .filter(({ implicit }) => implicit)
      .map(({ name, type }) => {
        const access = Object.assign(call.as(name, []), { scope, laterLists: [], named: new Map(), typeArguments: [] })
        return { owner, type, value: () => forced(propertyPlace(holder.self(), owner, access)?.get() ?? null) }
      })
  })
}

/** What the caller has in scope for a type, or its companions have. Failing that, a library derives it, as it does type information. */
export function implicitValue(wanted: Type, call: Call): Value {
  const { evaluator, scope } = call
  const from = (holders: Iterable<Holder | Scope>): Value | undefined =>
    firstAnswer(
      holders,
      (holder) => scope && firstAnswer(offersOf(holder, call, scope), (offer) => take(offer, wanted)),
    )
  const companions = (): Holder[] =>
    [wanted, ...wanted.typeArguments]
      .flatMap(({ info }) => info?.companion ?? [])
      .map((info) => ({ info, member: IMPLICITS, self: () => objectOf(evaluator, info) }))
  const found = scope && orElse(from(holdersOf(evaluator, IMPLICITS, scope)), () => from(companions()))
  return orElse(found, () => {
    const step = { ...call.as('implicitly', []).asStep('call'), typeArguments: wanted.typeArguments }
    return Object.assign(external(wanted.info ? Type.external(wanted.name) : wanted, step), { type: wanted })
  })
}
