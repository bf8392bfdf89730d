// The V8 of Node 20 gives every `{ ...a, b }` a hidden class of its own. Such an object is ten times as slow to make,
// and slows all code that reads it. With anything before the spread, the objects of one literal share their class.
import { Visitor } from 'rolldown/utils'

/** What the literal would have anyway. */
const PROTOTYPE = ' __proto__: Object.prototype,'

export const leadingSpreads = {
  name: 'leading-spreads',
  transform: {
    filter: { id: /\.ts$/, code: '...' },
    handler(code) {
      const cuts = [0]
      new Visitor({
        ObjectExpression({ start, properties }) {
          if (properties.length > 1 && properties[0].type === 'SpreadElement') cuts.push(start + 1)
        },
      }).visit(this.parse(code, { lang: 'ts' }))
      return cuts.map((cut, index) => code.slice(cut, cuts[index + 1])).join(PROTOTYPE)
    },
  },
}
