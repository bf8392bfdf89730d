// The members that the compiler adds to a class, or that a parent from Scala's library gives it.
import * as ir from '../../ir/build'
import type { ClassDeclaration, MethodDeclaration } from '../../ir/declarations'
import type { Node } from '../../ir/nodes'
import { capitalized } from '../../model/text'
import { intrinsic } from './made-up'

function caseMembers({ name, span, singleton, constructors: [primary] }: ClassDeclaration): MethodDeclaration[] {
  const fields = primary?.parameters.filter(({ list }) => !list) ?? []
  const text = (value: string): Node => ir.literal(value, span)
  const parts = fields.flatMap((field, index) => [text(index > 0 ? ',' : ''), ir.ownField(field.name, span)])
  const printed = ir.concatenation(singleton ? [text(name)] : [text(`${name}(`), ...parts, text(')')], span)
  const changes = fields.map((field) => ({ name: field.name, default: ir.ownField(field.name, span) }))
  const values = fields.map((field) => ir.name(field.name, span))
  const type = ir.typeName(name)
  return [
    ir.publicMethod('toString', [], ir.typeName('String'), printed),
    ir.publicMethod('productPrefix', [], ir.typeName('String'), text(name)),
    ...(singleton ? [] : [ir.publicMethod('copy', changes, type, ir.construct(type, values, span))]),
  ]
}

function beanMembers({ fields }: ClassDeclaration): MethodDeclaration[] {
  return fields
    .filter(({ annotations }) => annotations.some(({ name }) => name.endsWith('BeanProperty')))
    .flatMap(({ name, type, span }) => {
      const store = ir.assign(ir.ownField(name, span), ir.name('<value>', span))
      return [
        ir.publicMethod(`get${capitalized(name)}`, [], type, ir.ownField(name, span)),
        ir.publicMethod(`set${capitalized(name)}`, [{ name: '<value>', type }], ir.typeName('void'), store),
      ]
    })
}

/** `val Red = Value` is named after its field. */
function nameEnumerationValues({ fields }: ClassDeclaration): void {
  for (const field of fields) {
    const { value, name, span } = field
    const isValue = (value?.kind === 'name' || (value?.kind === 'call' && !value.target)) && value.name === 'Value'
    const given = isValue && value.kind === 'call' ? value.arguments.map((each) => each.value) : []
    if (isValue)
      field.value = intrinsic('enumeration-value', [{ kind: 'this', span }, ...given, ir.literal(name, span)], span)
  }
}

export function addGeneratedMembers(owner: ClassDeclaration, isCase: boolean): void {
  const { superclass, interfaces, span } = owner
  const generated = [...(isCase ? caseMembers(owner) : []), ...beanMembers(owner)]
  // An `App` does its work while it is made.
  if (interfaces.some(({ name }) => name === 'App'))
    generated.push(ir.publicMethod('main', [{ name: 'args' }], undefined, ir.literal(null, span)))
  if (superclass?.name === 'Enumeration') nameEnumerationValues(owner)
  const written = new Set([...owner.methods, ...owner.fields].map(({ name }) => name))
  owner.methods.push(...generated.filter(({ name }) => !written.has(name)))
}
