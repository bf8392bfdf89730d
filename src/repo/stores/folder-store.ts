import { type Dirent, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { InputError } from '../../model/errors'
import type { Content, Entry, FileStore } from './content'
import { errorCode, readFromDisk } from './disk'

const TOOL_FOLDERS = new Set(['.git', '.gradle', '.idea', '.tox', '__pycache__', 'node_modules'])
const OUTPUT_FOLDERS = new Map([
  ['target', ['pom.xml', 'build.sbt']],
  ['build', ['build.gradle', 'build.gradle.kts', 'setup.py', 'pyproject.toml']],
])

/** A folder that git knows nothing of. With no ignore rules to go by, it leaves out what tools and builds write. */
export class FolderStore implements FileStore {
  private entries?: Map<string, Entry>

  constructor(readonly folder: string) {}

  list(): ReadonlyMap<string, Entry> {
    if (!this.entries) this.walk('', (this.entries = new Map<string, Entry>()))
    return this.entries
  }

  entry(path: string): Entry | undefined {
    return this.list().get(path)
  }

  content(path: string): Content {
    return readFromDisk(join(this.folder, path))
  }

  private walk(prefix: string, entries: Map<string, Entry>): void {
    const children = this.children(prefix)
    const holds = (name: string): boolean => children.some((child) => child.name === name)
    if (prefix !== '' && holds('pyvenv.cfg')) return
    for (const child of children) {
      const path = prefix + child.name
      if (TOOL_FOLDERS.has(child.name)) continue
      if (child.isSymbolicLink()) entries.set(path, { kind: 'link' })
      else if (child.isFile()) entries.set(path, { kind: 'file' })
      else if (child.isDirectory() && !OUTPUT_FOLDERS.get(child.name)?.some(holds)) this.walk(`${path}/`, entries)
    }
  }

  private children(prefix: string): Dirent[] {
    const folder = join(this.folder, prefix)
    try {
      return readdirSync(folder, { withFileTypes: true })
    } catch (error) {
      // Such as a container's data volume, which git passes over too.
      if (prefix !== '') return []
      throw new InputError(`cannot read the folder "${folder}" (${errorCode(error)})`)
    }
  }
}
