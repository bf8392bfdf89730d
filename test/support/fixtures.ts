import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The texts in a folder under test/fixtures, by their names, with the line ends of any checkout. */
export function fixtureFiles(folder) {
  const root = join(__dirname, '../fixtures', folder)
  const read = (name) => readFileSync(join(root, name), 'utf8').replaceAll('\r\n', '\n')
  return Object.fromEntries(readdirSync(root).map((name) => [name, read(name)]))
}
