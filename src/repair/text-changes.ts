import { diffWordsWithSpace } from 'diff'
import { groupBy } from '../model/groups'
import type { ReadFile } from '../compare/upgrade'
import type { Fix, LineEdit } from '../model/finding'

/** Text to put in place of a stretch of a file, by offsets as in a `Span`. */
export interface TextChange {
  path: string
  start: number
  end: number
  text: string
}

/** Why no edit can do it, as a clause for a report. */
export interface Obstacle {
  obstacle: string
}

/**
 * The edit of whole lines that each change is part of. Changes that share a line share one edit, so that applying
 * every edit once applies every change.
 */
export function lineEditsOf(changes: readonly TextChange[], read: ReadFile): Map<TextChange, LineEdit> {
  const edits = new Map<TextChange, LineEdit>()
  for (const [path, inFile] of groupBy(changes, (change) => change.path)) {
    const text = read(path) ?? ''
    let [line, counted] = [1, 0]
    for (const { start, end, members } of stretchesOf(inFile, text)) {
      line += text.slice(counted, start).split('\n').length - 1
      counted = start
      const after = applied(text, start, end, members)
      const edit = { path, line, before: text.slice(start, end).split('\n'), after: after.split('\n') }
      for (const change of members) edits.set(change, edit)
    }
  }
  return edits
}

/** The `edits` of a fix that stands alone; none where there is an obstacle or no source. */
export function editsOf(changes: TextChange[] | Obstacle, read: ReadFile): Pick<Fix, 'edits'> {
  const readable = 'obstacle' in changes ? [] : changes.filter(({ path }) => read(path) !== undefined)
  return readable.length > 0 ? { edits: [...new Set(lineEditsOf(readable, read).values())] } : {}
}

interface Stretch {
  start: number
  end: number
  members: TextChange[]
}

function stretchesOf(changes: TextChange[], text: string): Stretch[] {
  const stretches: Stretch[] = []
  for (const change of changes.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const lineEnd = text.indexOf('\n', change.end)
    const end = lineEnd < 0 ? text.length : lineEnd
    const last = stretches.at(-1)
    if (last && change.start <= last.end) {
      last.end = Math.max(last.end, end)
      last.members.push(change)
    } else {
      stretches.push({ start: text.slice(0, change.start).lastIndexOf('\n') + 1, end, members: [change] })
    }
  }
  return stretches
}

function applied(text: string, start: number, end: number, changes: readonly TextChange[]): string {
  let [result, position] = ['', start]
  for (const change of distinct(changes)) {
    result += text.slice(position, change.start) + change.text
    position = change.end
  }
  return result + text.slice(position, end)
}

export function withChanges(text: string, changes: readonly TextChange[]): string {
  return applied(text, 0, text.length, changes)
}

/** One file's changes in order, without repeats, as from the operators of one loop, and without overlaps. */
export function distinct(changes: readonly TextChange[]): TextChange[] {
  const kept: TextChange[] = []
  for (const change of changes.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const isRepeat = kept.some(
      ({ start, end, text }) => start === change.start && end === change.end && text === change.text,
    )
    if (!isRepeat && change.start >= (kept.at(-1)?.end ?? 0)) kept.push(change)
  }
  return kept
}

/** The smallest changes that make up an edit, so that two edits of one line can both be applied. */
export function changesOf({ path, line, before, after }: LineEdit, read: ReadFile): TextChange[] {
  const earlier = read(path)?.split('\n', line - 1) ?? []
  let position = earlier.reduce((length, text) => length + text.length + 1, 0)
  const changes: TextChange[] = []
  for (const { added, removed, value } of diffWordsWithSpace(before.join('\n'), after.join('\n'))) {
    const end = added ? position : position + value.length
    const last = changes.at(-1)
    if (added && last?.end === position) last.text += value
    else if (added || removed) changes.push({ path, start: position, end, text: added ? value : '' })
    position = end
  }
  return changes
}

export function indentAt(source: string, offset: number): string {
  return /^[ \t]*/.exec(source.slice(source.lastIndexOf('\n', offset) + 1, offset))?.[0] ?? ''
}
