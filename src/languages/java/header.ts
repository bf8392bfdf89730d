import type { Import } from '../../ir/declarations'
import { withoutComments } from './spelling'

const PLAIN_PART = /\s*(?:(?:package|import(?:\s+static)?)\s+[\w$]+(?:\.[\w$]+)*(?:\.\*)?\s*;|\/\/.*|\/\*[^]*?\*\/)/y

/** How far a file has only comments, and a package and imports that are plainly well formed. That needs no parser. */
export function plainHeaderLength(text: string): number {
  let length = (PLAIN_PART.lastIndex = 0)
  while (PLAIN_PART.test(text)) length = PLAIN_PART.lastIndex
  return length
}

export function packageOf(code: string): string {
  return /\bpackage\s+([^;]+);/.exec(code)?.[1]?.replace(/\s/g, '') ?? ''
}

export function lowerHeader(header: string): { package: string; imports: Import[] } {
  const code = withoutComments(header)
  const imports = [...code.matchAll(/\bimport\s+(static\s)?([^;]*)/g)].map(([, isStatic, written = '']): Import => {
    const path = written.replace(/\s/g, '')
    const members = isStatic !== undefined
    return path.endsWith('.*')
      ? { path: path.slice(0, -2), members }
      : { path, as: path.slice(path.lastIndexOf('.') + 1), members }
  })
  return { package: packageOf(code), imports: [...imports, { path: 'java.lang', members: false }] }
}
