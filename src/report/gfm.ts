// GitHub Flavored Markdown in which users' text stays text.
import type { Location } from '../model/location'
import type { Prose } from '../model/prose'
import { visible, visibleSource } from './terminal'
import { placeName } from './wording'

/** The address of a line, on the side of the change where it exists. */
export type Link = (location: Location, side: 'base' | 'head') => string | undefined

// GitHub finds mentions, references, emoji, formulas and addresses after it has undone escapes. Only code is spared.
const LIVE_WORD = /[@$]|#\d|\bGH-\d|:[\w+-]+:|:\/\/|www\./i
const PLAIN_NAME = /^[\p{L}\p{N}]+$/u

export function code(value: string): string {
  const content = visible(value) || ' '
  const ticks = '`'.repeat(longestBacktickRun(content) + 1)
  const padding = /^[ `]|[ `]$/.test(content) && /[^ ]/.test(content) ? ' ' : ''
  return `${ticks}${padding}${content}${padding}${ticks}`
}

export function text(value: string): string {
  return visible(value).replace(/\S+/g, (word) => (LIVE_WORD.test(word) ? code(word) : escapeWord(word)))
}

function escapeWord(word: string): string {
  return word.replace(/[\\`*_[\]<>&~#!]/g, '\\$&').replaceAll('|', '&#124;')
}

export function strong(name: string): string {
  return `**${PLAIN_NAME.test(name) ? name : code(name)}**`
}

export function place(location: Location, link?: Link, side: 'base' | 'head' = 'head'): string {
  const address = link?.(location, side)
  const label = code(placeName(location))
  // A `]` in a label could make a link definition of a line that starts with it.
  return address === undefined || label.includes(']') ? label : linked(label, address)
}

export function linked(label: string, address: string): string {
  return `[${label}](${address.replace(/[^\w%:/#?=.,@+~-]/gu, percentEncode)})`
}

function percentEncode(character: string): string {
  return [...Buffer.from(character)].map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join('')
}

/** One line that can start a paragraph, a list item or a cell. */
export function sentence(prose: Prose, link?: Link, side?: 'base' | 'head'): string {
  let line = ''
  let words = ''
  // Two code spans that touch would read as one run of backticks.
  const append = (piece: string): void => {
    line += line.endsWith('`') && piece.startsWith('`') ? ` ${piece}` : piece
  }
  for (const part of prose) {
    if (typeof part === 'string') words += part
    else if ('text' in part) words += part.text
    else {
      append(text(words))
      append('code' in part ? code(part.code) : place(part, link, side))
      words = ''
    }
  }
  append(text(words))
  return line.trim().replace(/^(\d+(?=[.)])|(?=[-+=:]))/, '$1\\')
}

/** For a fold's summary, where Markdown has no effect. */
export function html(name: string): string {
  if (PLAIN_NAME.test(name)) return name
  return `<code>${visible(name).replace(/[&<>#]/g, (character) => `&#${character.charCodeAt(0)};`)}</code>`
}

export function fence(language: string, lines: string[]): string {
  const content = lines.map(visibleSource).join('\n')
  const ticks = '`'.repeat(Math.max(3, longestBacktickRun(content) + 1))
  return `${ticks}${language}\n${content}\n${ticks}`
}

export function tableRow(cells: string[]): string {
  // Parsers disagree on whether `\\|` ends a cell, so a zero-width space parts a name's own backslash from the pipe.
  return `| ${cells.map((cell) => cell.replaceAll('\\|', '\\\u200b|').replaceAll('|', '\\|')).join(' | ')} |`
}

export function tableHead(titles: string[]): string {
  return `${tableRow(titles)}\n${tableRow(titles.map(() => '---'))}`
}

function longestBacktickRun(content: string): number {
  return (content.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0)
}
