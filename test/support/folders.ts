import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'

/** File contents by path; `null` deletes. */
export type Files = Record<string, string | Buffer | null>

const folders: string[] = []
const stoppers = []

/** Runs once the test file is done, before its folders are removed. */
export function atEnd(stop) {
  stoppers.push(stop)
}

afterAll(async () => {
  for (const stop of stoppers.reverse()) await stop()
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
})

export function writeFiles(folder: string, files: Files) {
  for (const [path, content] of Object.entries(files)) {
    const file = join(folder, path)
    mkdirSync(dirname(file), { recursive: true })
    if (content === null) rmSync(file)
    else writeFileSync(file, content)
  }
}

/** A folder that is removed after the test file has run. */
export function temporaryFolder(files: Files = {}) {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'flink-state-guard-')))
  folders.push(folder)
  writeFiles(folder, files)
  return folder
}

export function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path).replaceAll('\\', '/'), readFileSync(path, 'utf8')]),
  )
}
