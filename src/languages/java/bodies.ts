import type { Bodies, Braces } from '../grammar'
import { COMMENTS_AND_STRINGS } from './spelling'

const AFTER_PARAMETERS = String.raw`\)\s*(?:throws\s[\w$.,\s]+)?\{`
const BRACES = new RegExp(`${COMMENTS_AND_STRINGS.source}|${AFTER_PARAMETERS}|[{}]`, 'g')

/** The outermost braces that follow a parenthesis, which are mostly those of methods. */
function find(text: string): Braces[] {
  const bodies: Braces[] = []
  let start = 0
  let depth = 0
  for (const { 0: token, index } of text.matchAll(BRACES)) {
    const end = index + token.length
    if (token[0] === ')' && depth === 0) start = end - 1
    if (token[0] === ')' || (token === '{' && depth > 0)) depth++
    else if (token === '}' && depth > 0 && --depth === 0) bodies.push({ start, end })
  }
  return bodies
}

export const bodies: Bodies = {
  find,
  frames: {
    block: ['', ''],
    constructor_body: ['class A { A() ', '}'],
    class_body: ['class A ', ''],
    switch_block: ['switch (a) ', ''],
  },
}
