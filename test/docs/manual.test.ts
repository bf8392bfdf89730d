import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { scripts } from '../../package.json'
import { pages, ROOT } from './pages'

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w\- ]/g, '')
    .replaceAll(' ', '-')
const anchorsIn = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/^#+ (.*?)\r?$/gm)].map(([, heading]) => anchorOf(heading))

test('every link leads to a file, and to a heading in it', () => {
  const broken = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path
      return existsSync(target) && (!anchor || anchorsIn(target).includes(anchor)) ? [] : `${path} ${link}`
    }),
  )
  expect(broken).toEqual([])
})

test('the README links every page of the manual', () => {
  const unlinked = readdirSync(join(ROOT, 'docs')).filter(
    (name) => name.endsWith('.md') && !pages[0].text.includes(`(docs/${name}`),
  )
  expect(unlinked).toEqual([])
})

test('every npm script that a page names exists', () => {
  const named = pages.flatMap(({ text }) => [...text.matchAll(/npm run ([\w:]+)/g)].map(([, name]) => name))
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining([...new Set(named)]))
})
