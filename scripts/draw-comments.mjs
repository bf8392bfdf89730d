// Checks the sample changes, draws each comment into .cache/comments/, and takes the README's picture from them.
import { execFileSync } from 'node:child_process'
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { changes } from './draw-comments/sample-changes.mjs'
import { screenshot } from './draw-comments/screenshot.mjs'

const FOLDER = resolve('.cache/comments')
const README_PICTURE = 'one-break'

rmSync(FOLDER, { recursive: true, force: true })
execFileSync(process.execPath, ['scripts/bundle.mjs', join(FOLDER, 'dist')], { stdio: 'inherit' })
const { audit, check, renderMarkdown } = createRequire(import.meta.url)(join(FOLDER, 'dist/index.js'))

function writeSide(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  return folder
}

for (const [name, sides] of Object.entries(changes)) {
  const head = writeSide(join(FOLDER, name, 'head'), sides.head)
  const base = sides.base && writeSide(join(FOLDER, name, 'base'), sides.base)
  const report = await (base ? check({ base, head }) : audit({ side: head }))
  const markdown = renderMarkdown(report, { link: ({ path }, side) => `${name}/${side}/${path}` })
  writeFileSync(join(FOLDER, `${name}.md`), markdown)
  screenshot(markdown, join(FOLDER, `${name}.png`), name === README_PICTURE ? /^Topology/ : undefined)
  console.log(`${join(FOLDER, name)}.png`)
}
copyFileSync(join(FOLDER, `${README_PICTURE}.png`), 'docs/comment.png')
