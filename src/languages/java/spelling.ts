export const COMMENTS_AND_STRINGS = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'/g
const ESCAPED_WORD = String.raw`(?<![\w$])[\w$]*(?:\\u+[\da-fA-F]{4}[\w$]*)+`
const NULL_AND_DEFAULT = String.raw`case\s+null\s*,\s*default`
const RESPELT = new RegExp(`${COMMENTS_AND_STRINGS.source}|(${ESCAPED_WORD})|(${NULL_AND_DEFAULT})`, 'g')

export function withoutComments(text: string): string {
  return text.replace(COMMENTS_AND_STRINGS, ' ')
}

export function decodeUnicodeEscapes(text: string): string {
  return text.replace(/\\u+([\da-fA-F]{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
}

/** Respells valid Java that the grammar rejects. Every offset and line stays where it was. */
export function spellForGrammar(text: string): string {
  if (!/\\u|case\s+null\s*,/.test(text)) return text
  return text.replace(RESPELT, (whole, escapedWord?: string, nullAndDefault?: string) => {
    if (escapedWord) return decodeUnicodeEscapes(whole).padEnd(whole.length)
    return nullAndDefault ? whole.slice(0, -'default'.length).replace(/\S/g, ' ') + 'default' : whole
  })
}
