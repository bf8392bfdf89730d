import type { Entry, FileStore } from './stores/content'
import { StoredTree } from './stored-tree'
import type { FileTree } from './tree'

type Files = Readonly<Record<string, string | Buffer>>

export function memoryTree(files: Files, label = 'memory'): FileTree {
  return new StoredTree(label, layer(files))
}

/** A tree with some files replaced or added, as after an edit. */
export function overlayTree(tree: FileTree, files: Files): FileTree {
  if (!(tree instanceof StoredTree)) throw new TypeError('Only a tree that this package opened can be overlaid')
  return new StoredTree(tree.label, layer(files, tree.store))
}

function layer(files: Files, below?: FileStore): FileStore {
  // Text is already decoded: the byte-order mark keeps a declared encoding from being applied to it again.
  const encode = (text: string): Buffer => Buffer.from(/^[\0-\x7f]*$|^\ufeff/.test(text) ? text : `\ufeff${text}`)
  const own = new Map(
    Object.entries(files).map(([path, file]) => [path, typeof file === 'string' ? encode(file) : file]),
  )
  const entries = new Map([...own.keys()].map((path): [string, Entry] => [path, { kind: 'file' }]))
  let all: Map<string, Entry> | undefined
  return {
    list: () => (all ??= new Map([...(below?.list() ?? []), ...entries])),
    entry: (path) => entries.get(path) ?? below?.entry(path),
    content: (path) => own.get(path) ?? below?.content(path) ?? { skipped: 'it does not exist' },
    *contents(paths) {
      if (below?.contents) yield* below.contents(paths.filter((path) => !own.has(path)))
      for (const path of paths) if (own.has(path) || !below?.contents) yield [path, this.content(path)]
    },
  }
}
