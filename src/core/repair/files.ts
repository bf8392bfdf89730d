// Edits are made in a file's own bytes, so that its encoding, its line ends and everything else stay as they are.
import { accessSync, constants, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'
import { groupBy } from '../../model/groups'
import { InputError } from '../../model/errors'
import { distinct, type TextChange } from '../../repair/text-changes'
import { decodeAs, detectEncoding, type Encoding } from '../../repo/decode'
import { StoredTree } from '../../repo/stored-tree'
import type { FileTree } from '../../repo/tree'

export interface EditedFile {
  path: string
  before: Buffer
  after: Buffer
  /** False for UTF-16, which git and `patch` take for binary. */
  fitsInPatch: boolean
}

export function editedFiles(tree: FileTree, changes: readonly TextChange[]): EditedFile[] {
  return [...groupBy(changes, ({ path }) => path)].map(([named, inFile]) => {
    const path = tree instanceof StoredTree && tree.follow(named)
    const before = tree instanceof StoredTree && typeof path === 'string' && tree.store.content(path)
    if (!(tree instanceof StoredTree) || typeof path !== 'string' || !Buffer.isBuffer(before)) {
      throw new InputError(`cannot read ${named} in ${tree.label}`)
    }
    const encoding = detectEncoding(named, before, () => tree.declaredEncoding(named))
    return { path, before, after: spliced(before, encoding, inFile), fitsInPatch: !encoding.name.startsWith('utf-16') }
  })
}

export function patchOf(files: readonly EditedFile[]): Buffer {
  // Latin-1 stands for the bytes themselves.
  const diffs = files.map(({ path, before, after }) => {
    const [from, to] = [before.toString('latin1'), after.toString('latin1')]
    const options = { context: 3, headerOptions: FILE_HEADERS_ONLY }
    const diff = createTwoFilesPatch(`a/${path}`, `b/${path}`, from, to, undefined, undefined, options)
    const hunks = diff.indexOf('\n@@')
    return [Buffer.from(diff.slice(0, hunks)), Buffer.from(diff.slice(hunks), 'latin1')]
  })
  return Buffer.concat(diffs.flat())
}

/** Where a tree is on disk. A commit is nowhere. */
export function folderOf(tree: FileTree): string {
  const folder = tree instanceof StoredTree && 'folder' in tree.store ? tree.store.folder : undefined
  if (typeof folder === 'string') return folder
  throw new InputError(`--write needs a folder or the working tree as the head, and "${tree.label}" is a commit`)
}

/** The edits are safe only together, so no file is written unless all can be. */
export function writeFiles(folder: string, files: readonly EditedFile[]): void {
  for (const act of ['check', 'write']) {
    for (const { path, after } of files) {
      try {
        if (act === 'check') accessSync(join(folder, path), constants.W_OK)
        else writeFileSync(join(folder, path), after)
      } catch (error) {
        throw new InputError(`cannot write ${path}: ${(error as NodeJS.ErrnoException).code ?? String(error)}`)
      }
    }
  }
}

function spliced(bytes: Buffer, { name, markBytes }: Encoding, changes: readonly TextChange[]): Buffer {
  const body = bytes.subarray(markBytes)
  const raw = decodeAs(name, body)
  const parts = [bytes.subarray(0, markBytes)]
  let position = 0
  for (const change of distinct(changes)) {
    const [start, end] = [withCarriageReturns(raw, change.start), withCarriageReturns(raw, change.end)]
    const lineEnd = (/\r\n?|\n/.exec(raw.slice(start)) ?? /\r\n?|\n/.exec(raw))?.[0] ?? '\n'
    parts.push(
      body.subarray(position, byteOffset(body, name, start)),
      encoded(change.text.replaceAll('\n', lineEnd), name),
    )
    position = byteOffset(body, name, end)
  }
  return Buffer.concat([...parts, body.subarray(position)])
}

/** Offsets count a line end as one character. */
function withCarriageReturns(raw: string, offset: number): number {
  let position = 0
  for (let counted = 0; counted < offset; counted++) position += raw.startsWith('\r\n', position) ? 2 : 1
  return position
}

/** The longest start of the bytes that decodes to no more than this many characters. */
function byteOffset(bytes: Buffer, encoding: string, characters: number): number {
  let [low, high] = [0, bytes.length]
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (decodeAs(encoding, bytes.subarray(0, middle)).length <= characters) low = middle
    else high = middle - 1
  }
  return low
}

function encoded(text: string, encoding: string): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text)
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le')
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16()
  // Node cannot write the legacy encodings. What is not ASCII is inside a literal, where an escape means the same.
  return Buffer.from(text.replace(/[\x80-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`))
}
