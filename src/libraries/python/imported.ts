// Names from outside the repository.
import { orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { invokeOutside, modelledStatic } from '../../evaluate/calls'
import { instantiate } from '../../evaluate/objects'
import { externalConstant } from '../../evaluate/symbols'
import { Type } from '../../evaluate/type'
import { Unknown } from '../../evaluate/unknown'
import { ClassValue, type Value } from '../../evaluate/values'
import { CALL } from './calls'

const CONSTANT = /^[A-Z][A-Z\d_]*$/
const CLASS_NAME = /^_?[A-Z]/

/** A module, a class, a function or a variable of a library: only its use and its spelling tell which. */
export class Imported extends Unknown {
  readonly denoted: Type

  constructor(readonly path: string) {
    super(path.replace(/^builtins\./, ''), 'unfollowed')
    this.denoted = Type.external(path)
    if (this.isClass || !this.key.includes('.')) this.presence = 'given'
  }

  get isClass(): boolean {
    return CLASS_NAME.test(this.denoted.simpleName)
  }

  attribute(name: string, { evaluator, location }: Call): Value {
    const modelled = evaluator.libraries.askClass(this.denoted, (model) => model.field?.(name, location))
    const isConstant = CONSTANT.test(name) && name !== 'ABC'
    return orElse(modelled, () =>
      isConstant ? externalConstant(this.denoted, name, location) : new Imported(`${this.path}.${name}`),
    )
  }

  invoke(call: Call): Value {
    const self = new ClassValue(this.denoted)
    if (call.name !== CALL)
      return orElse(modelledStatic(self, call), () =>
        CLASS_NAME.test(call.name) && !this.isClass
          ? instantiate(Type.external(`${this.path}.${call.name}`), call.as('new'))
          : invokeOutside(self, call),
      )
    const holder = this.path.slice(0, Math.max(0, this.path.lastIndexOf('.')))
    return new Imported(holder).invoke(call.as(this.denoted.simpleName))
  }
}
