import { concatenation, construct, literal, name, ownField, publicMethod, typeName } from '../../ir/build'
import type { ClassDeclaration } from '../../ir/declarations'

/** What the compiler adds to a data class, besides the `equals` that any record has. */
export function addDataMembers(data: ClassDeclaration): void {
  const { span, methods } = data
  const parameters = data.constructors.find(({ primary }) => primary)?.parameters ?? []
  const self = typeName(
    data.name,
    data.typeParameters.map((each) => typeName(each)),
  )
  const copied = parameters.map((parameter) => ({ ...parameter, default: ownField(parameter.name, span) }))
  const copy = construct(
    self,
    parameters.map((parameter) => name(parameter.name, span)),
    span,
  )
  methods.push(
    ...parameters.map((each, index) => publicMethod(`component${index + 1}`, [], each.type, ownField(each.name, span))),
    publicMethod('copy', copied, self, copy),
  )
  if (methods.some((method) => method.name === 'toString')) return
  const fields = parameters.flatMap((each, index) => [
    literal(`${index > 0 ? ', ' : '('}${each.name}=`, span),
    ownField(each.name, span),
  ])
  const text = concatenation(
    [literal(data.name, span), ...fields, ...(fields.length > 0 ? [literal(')', span)] : [])],
    span,
  )
  methods.push(publicMethod('toString', [], typeName('java.lang.String'), text))
}
