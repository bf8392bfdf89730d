import type { Location } from './location'

/**
 * A sentence in parts, so that each format can escape what came from the user. A string is our own plain wording;
 * `code` is a name or a value, `text` is the user's prose, and a location is a place to link to.
 */
export type Prose = (string | { code: string } | { text: string } | Location)[]

export function plainText(prose: Prose): string {
  return prose
    .map((part) => {
      if (typeof part === 'string') return part
      if ('code' in part) return `"${part.code}"`
      return 'text' in part ? part.text : `${part.path}:${part.line}`
    })
    .join('')
}

/** "a", "a and b", "a, b and c". */
export function listed(items: Prose[]): Prose {
  return items.flatMap((item, index) => {
    if (index === 0) return item
    return [index === items.length - 1 ? ' and ' : ', ', ...item]
  })
}

/** The first few of many, and how many more there are. */
export function someOf(items: Prose[], most = 4): Prose {
  return listed(items.length > most ? [...items.slice(0, most - 1), [`${items.length - most + 1} more`]] : items)
}

/** A gap's reason and remedy set names in backticks. */
export function quoted(words: string): Prose {
  return words.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? { code: part } : { text: part }))
}
