// The grammar rejects some valid Kotlin and silently misreads more, so it is given a spelling that it reads rightly.
import wasm from '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm'
import type { Grammar, Spelling } from '../grammar'
import { countWhile } from '../source-text'
import { codeOf } from './code'

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*`
const MODIFIERS =
  'abstract actual annotation companion const crossinline data dynamic enum expect external final infix inline inner ' +
  'internal lateinit noinline open operator override private protected public sealed suspend tailrec value vararg'
const KEYWORDS = 'in is as else by where catch finally get set constructor import'

function typeArguments(depth: number): string {
  return depth === 0 ? '(?!)' : String.raw`<(?:[\p{L}\p{N}_\s.,?*()]|->|${typeArguments(depth - 1)})*>`
}

function anyOf(words: string): string {
  return `(?:${words.replaceAll(' ', '|')})`
}

function pattern(source: string): RegExp {
  return new RegExp(source, 'gmu')
}

const asName = (word: string): string => `_${word.slice(1)}`
const blank = (text: string): string => ' '.repeat(text.length)

/** Each keeps the length of what it replaces. */
const REPLACEMENTS: [RegExp, (text: string) => string][] = [
  [pattern(String.raw`^#!.*`), blank],
  // A modifier's word as a name.
  [pattern(String.raw`(?<![\w@])${anyOf(MODIFIERS)}\b(?!\s+[a-z]|(?<=vararg|inline|suspend)\s+[\p{L}(\x60])`), asName],
  [pattern(String.raw`(?<![\w@])${anyOf(MODIFIERS)}(?=\s+${anyOf('in is as else to')}\b)`), asName],
  // At the start of a line, a name that only begins like a keyword is taken for it.
  [
    pattern(
      String.raw`\b(?=\w)(?<=^[ \t]*)(?!${anyOf(`${MODIFIERS} init interface`)}\b)${anyOf(KEYWORDS)}(?=[\p{L}\p{N}_])`,
    ),
    asName,
  ],
  // A call of `get` or `set` is taken for an accessor.
  [pattern(String.raw`\b(?:get(?=\s*\((?!\s*\)\s*[={:]))|set(?=\s*\((?![^(),]*\)\s*[={:])))`), asName],
  // A comma after the last type argument.
  [pattern(String.raw`,(?=\s*>)`), blank],
  // It knows no `break` or `continue`, and reads them as names.
  [pattern(String.raw`(?<=\b(?:break|continue))@`), () => '_'],
  [pattern(String.raw`(?<=\})\s+(?=(?:catch\s*\(|finally\s*\{))`), blank],
]

/** Whether the innermost bracket around an offset is a brace. */
function isAmongStatements(code: string, offset: number): boolean {
  for (let depth = 0, at = offset - 1; at >= 0; at--) {
    if (')]}'.includes(code.charAt(at))) depth++
    else if ('([{'.includes(code.charAt(at)) && depth-- === 0) return code[at] === '{'
  }
  return false
}

/** The text goes in at the end of each match. */
const ADDITIONS: [after: RegExp, text: string, where?: (code: string, offset: number) => boolean][] = [
  // A class's last member must end its line.
  [pattern(String.raw`[^\s{;][ \t]*(?=\})`), '\n'],
  // `f<T>(x)` is read as two comparisons.
  [
    pattern(
      String.raw`\b(?=\w)(?<!\b(?:class|interface)\s+)(?!super)${NAME}(?=${typeArguments(4)}\s*(?:[({]|::))[^]*?[^\s>](?=[\s>]*>\s*(?:[({]|::))`,
    ),
    '?',
    (code, offset) => code[offset - 1] !== '*',
  ],
  // An empty array as the default in an annotation class.
  [pattern(String.raw`=\s*\[(?=\s*\])`), '_'],
  // The body after `by delegate` is read as a lambda.
  [
    pattern(
      String.raw`\b(?:class|object)\b(?:[^{}()=\n]|[:,]\s*\n|\((?:[^()]|\([^()]*\))*\))*\bby\s+[\w.]+(?:\([^(){}]*\))?(?=\s*\{)`,
    ),
    ', _',
  ],
  // An operator that touches its operand at the start of a line starts a statement.
  [pattern(String.raw`[\w)"}](?=[ \t]*\n\s*(?:\+\+|--|::|\+["\w]|-\w[^\n]*->))`), ';', isAmongStatements],
  [pattern(String.raw`\S(?=\s*(?![^]))`), '\n'],
]

function respell(source: string): Spelling {
  const code = REPLACEMENTS.reduce((text, [what, replace]) => text.replace(what, replace), source)
  const additions = ADDITIONS.flatMap(([after, text, where]) =>
    [...code.matchAll(after)]
      .map((match) => ({ at: match.index + match[0].length, text }))
      .filter(({ at }) => where?.(code, at) ?? true),
  )
  const added: number[] = []
  let text = ''
  for (const addition of additions.sort((first, second) => first.at - second.at)) {
    text += code.slice(text.length - added.length, addition.at)
    added.push(...Array.from(addition.text, (_, index) => text.length + index))
    text += addition.text
  }
  return {
    text: text + code.slice(text.length - added.length),
    toSource: (offset) => offset - countWhile(added, (at) => at < offset),
  }
}

/** `select` blanks what the grammar is not to read of a file's code. */
export function grammarFor(select: (code: string) => string): Grammar {
  return { wasm, deferred: new Set(['block']), ignored: new Set(), respell: (text) => respell(select(codeOf(text))) }
}
