import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { diffArrays } from 'diff'
import { InputError } from '../model/errors'
import { decodeAs, detectEncoding } from './decode'
import { errorCode } from './stores/disk'
import { FolderStore } from './stores/folder-store'
import { StoredTree } from './stored-tree'
import type { FileTree } from './tree'
import { WorkingStore } from './stores/working-store'

const LINE_END = /\r\n|\r|\n/g

/**
 * Replaces the text of files in a folder or working tree. Each keeps its encoding, byte-order mark and line ends, and
 * none is written unless all can be encoded.
 */
export function writeTexts(tree: FileTree, texts: Readonly<Record<string, string>>): void {
  const store = tree instanceof StoredTree ? tree.store : undefined
  if (!(store instanceof FolderStore || store instanceof WorkingStore)) {
    throw new InputError(`cannot write to ${JSON.stringify(tree.label)}: it is not a folder or the working tree`)
  }
  const files = Object.entries(texts).map(([path, text]) => encodeEdit(tree, path, text))
  for (const { path, after } of files) {
    try {
      writeFileSync(join(store.folder, path), after)
    } catch (error) {
      throw new InputError(`cannot write ${path} (${errorCode(error)})`)
    }
  }
}

/** A file's bytes now, and with `text` in their place. For a link, `path` is that of its target. */
function encodeEdit(tree: FileTree, file: string, text: string): { path: string; before: Buffer; after: Buffer } {
  const path = tree instanceof StoredTree && tree.has(file) ? tree.follow(file) : undefined
  const before = tree instanceof StoredTree && typeof path === 'string' ? tree.store.content(path) : undefined
  if (!(tree instanceof StoredTree) || typeof path !== 'string' || !before || 'skipped' in before) {
    throw new InputError(`cannot edit ${file}: it cannot be read`)
  }
  const { name, markBytes } = detectEncoding(file, before, () => tree.declaredEncoding(file))
  const original = decodeAs(name, before.subarray(markBytes))
  const encode = encoderFor(name)
  const edited = encode(withLineEndsOf(original, text))
  if (!edited || !encode(original)?.equals(before.subarray(markBytes))) {
    throw new InputError(`cannot edit ${file}: its encoding, ${name}, would not keep every character`)
  }
  return { path, before, after: Buffer.concat([before.subarray(0, markBytes), edited]) }
}

/** A line that stays keeps its own end, even in a file that mixes them. A new one takes its neighbour's. */
function withLineEndsOf(original: string, text: string): string {
  const ends = original.match(LINE_END) ?? []
  if (new Set(ends).size <= 1) return text.replaceAll('\n', ends[0] ?? '\n')
  const pieces: string[] = []
  let line = 0
  for (const { added, removed, value } of diffArrays(original.split(LINE_END), text.split('\n'))) {
    for (const content of value) {
      if (!added) line++
      if (!removed) pieces.push(content, ends[Math.max(0, line - 1)] ?? ends.at(-1) ?? '\n')
    }
  }
  return pieces.slice(0, -1).join('')
}

function encoderFor(name: string): (text: string) => Buffer | undefined {
  if (name === 'utf-8') return (text) => Buffer.from(text)
  if (name === 'utf-16le') return (text) => Buffer.from(text, 'utf16le')
  if (name === 'utf-16be') return (text) => Buffer.from(text, 'utf16le').swap16()
  const table = codePage(name)
  return (text) => {
    const bytes = Array.from(text, (character) => table.get(character))
    return bytes.includes(undefined) ? undefined : Buffer.from(bytes.join(''), 'latin1')
  }
}

/** Node decodes legacy encodings but does not encode them, so this inverts the decoder for one and two bytes. */
function codePage(name: string): Map<string, string> {
  const table = new Map<string, string>()
  const learn = (...bytes: number[]): boolean => {
    const character = decodeAs(name, Buffer.from(bytes))
    const valid = character.length === 1 && character !== '\ufffd'
    if (valid && !table.has(character)) table.set(character, String.fromCharCode(...bytes))
    return valid
  }
  for (let lead = 0; lead < 256; lead++) {
    if (!learn(lead)) for (let trail = 0x40; trail < 256; trail++) learn(lead, trail)
  }
  return table
}
