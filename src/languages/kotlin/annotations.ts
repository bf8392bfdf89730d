// The grammar often reads an annotated declaration as an expression. So it gets the code without annotations, and
// those with arguments are parsed apart, as calls at their own offsets.
import { once } from '../../model/memoize'
import { ParsedFile } from '../parsed-file'
import type { Syntax } from '../syntax'
import { codeOf } from './code'
import { grammarFor } from './spelling'

const START = /(?<![\p{L}\p{N}_>`])@(?:\w+ ?:\s*)?(?:\[[^\]]*\]|([\p{L}\p{N}_.]+))/gu

interface Written {
  start: number
  /** Where its name starts, after `@` and a target such as `field:`. */
  nameStart: number
  name: string
  end: number
}

function endOfArguments(code: string, start: number): number {
  if (code[start] !== '(') return start
  for (let depth = 0, at = start; at < code.length; at++) {
    if (code[at] === '(') depth++
    else if (code[at] === ')' && --depth === 0) return at + 1
  }
  return code.length
}

function annotationsIn(code: string): Written[] {
  const found: Written[] = []
  for (const { 0: head, 1: name = '', index: start } of code.matchAll(START)) {
    const nameEnd = start + head.length
    if (start >= (found.at(-1)?.end ?? 0))
      found.push({ start, nameStart: nameEnd - name.length, name, end: endOfArguments(code, nameEnd) })
  }
  return found
}

export function withoutAnnotations(code: string): string {
  let rest = ''
  for (const { start, end } of annotationsIn(code)) rest = (rest + code.slice(rest.length, start)).padEnd(end)
  return rest + code.slice(rest.length)
}

export class Annotations {
  private readonly code = once(() => codeOf(this.file.text))
  private readonly written = once(() => (this.file.text.includes('@') ? annotationsIn(this.code()) : []))
  private readonly calls = once(() => {
    const onlyAnnotations = (code: string): string =>
      this.written()
        .reduce((text, { nameStart, end }) => `${text.padEnd(nameStart - 1)};${code.slice(nameStart, end)}`, '')
        .replace(';', ' ')
    return new ParsedFile(this.file.path, this.file.text, grammarFor(onlyAnnotations)).root().children
  })

  constructor(private readonly file: ParsedFile) {}

  /** Those in front of a declaration or among its modifiers, each with the node of its arguments. */
  of(declaration: Syntax): { name: string; arguments?: Syntax }[] {
    const keyword = declaration.tokens.find(({ type }) => type !== 'modifiers')?.start ?? declaration.start
    const own: Written[] = []
    for (let index = this.written().findLastIndex(({ end }) => end <= keyword); index >= 0; index--) {
      const each = this.written()[index]
      const next = Math.min(own[0]?.start ?? Infinity, declaration.start)
      if (!each || this.code().slice(each.end, next).trim() !== '') break
      own.unshift(each)
    }
    return own.map(({ name, nameStart, end }) => ({
      name: name.replace(/^([a-z]\w*\.)+/, ''),
      arguments:
        end > nameStart + name.length
          ? this.calls()
              .find(({ start }) => start === nameStart)
              ?.child('value_arguments')
          : undefined,
    }))
  }
}
