import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const ROOT = join(__dirname, '../fixtures')

/** The texts in a folder under test/fixtures, by their names, with the line ends of any checkout. */
export function fixtureFiles(folder) {
  return Object.fromEntries(readdirSync(join(ROOT, folder)).map((name) => [name, fixtureText(folder, name)]))
}

export function fixtureText(folder, name) {
  return readFileSync(join(ROOT, folder, name), 'utf8').replaceAll('\r\n', '\n')
}
