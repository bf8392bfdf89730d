import type { Conventions } from '../../ir/declarations'
import { capitalized } from '../../model/text'

const FLAG = /^is(?=[^\p{Ll}])/u

export const conventions: Conventions = {
  applyMethod: 'invoke',
  getterOf: (property) => (FLAG.test(property) ? property : `get${capitalized(property)}`),
  setterOf: (property) => `set${capitalized(property.replace(FLAG, ''))}`,
  // The lowering writes the JDK's names for the others.
  typeSynonyms: new Map([['KClass', 'Class']]),
  operatorMethods: { '+': 'plus', '-': 'minus', '*': 'times', '/': 'div', '%': 'rem' },
}
