// Shows Markdown as GitHub shows a comment: its parser, its styles, and Mermaid diagrams drawn.
import gfm from 'cmark-gfm-js'
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

// The width of a comment on a pull request's page.
const WIDTH = 846

const STYLE = `
  body { margin: 0; background: #fff; }
  article.markdown-body { margin: 1px; padding: 16px; font-size: 14px; border: 1px solid #d1d9e0; border-radius: 6px; }
  .diagram { margin-bottom: 16px; text-align: center; }
  .diagram p { margin: 0; }
  .added { color: #116329; background: #dafbe1; }
  .removed { color: #82071e; background: #ffebe9; }
  .hunk { color: #8250df; font-weight: bold; }`

/** Runs in the page. */
async function finishPage(unfold) {
  const { document, mermaid } = globalThis
  for (const fold of document.querySelectorAll('details')) {
    fold.open = unfold !== null && new RegExp(unfold).test(fold.firstElementChild.textContent)
  }
  for (const code of document.querySelectorAll('.language-diff')) {
    const kinds = { '+': 'added', '-': 'removed', '@': 'hunk' }
    const lines = code.textContent.split(/(?<=\n)/)
    const span = (line) =>
      Object.assign(document.createElement('span'), { textContent: line, className: kinds[line[0]] })
    code.replaceChildren(...lines.map(span))
  }
  for (const [index, code] of document.querySelectorAll('.language-mermaid').entries()) {
    const { svg } = await mermaid.render(`diagram${index}`, code.textContent)
    code.parentElement.outerHTML = `<div class="diagram">${svg}</div>`
  }
  document.body.dataset.height = Math.ceil(document.querySelector('article').getBoundingClientRect().bottom) + 1
}

/** Writes a PNG. Folds whose summary matches `unfold` are open. Throws where a diagram cannot be drawn. */
export function screenshot(markdown, file, unfold) {
  const folder = mkdtempSync(join(tmpdir(), 'screenshot-'))
  const page = join(folder, 'comment.html')
  const chromium = (...options) =>
    execFileSync(
      process.env.CHROMIUM ?? 'chromium',
      [
        ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--hide-scrollbars'],
        ...['--disable-background-networking', '--disable-component-update', '--disable-sync'],
        ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
        ...[`--user-data-dir=${join(folder, 'profile')}`, '--virtual-time-budget=20000', ...options],
        pathToFileURL(page).href,
      ],
      { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'], maxBuffer: 2 ** 28 },
    )
  try {
    writeFileSync(
      page,
      `<!doctype html><meta charset="utf-8">
      <link rel="stylesheet" href="${import.meta.resolve('github-markdown-css/github-markdown-light.css')}">
      <style>${STYLE}</style>
      <article class="markdown-body">${gfm.convert(markdown)}</article>
      <script src="${import.meta.resolve('@mermaid-js/tiny/dist/mermaid.tiny.js')}"></script>
      <script>(${finishPage})(${JSON.stringify(unfold?.source ?? null)})</script>`,
    )
    // Chromium takes a picture of the window, so a first run measures the page.
    const height = /<body data-height="(\d+)"/.exec(chromium(`--window-size=${WIDTH},600`, '--dump-dom'))?.[1]
    if (height === undefined) throw new Error(`A diagram for ${file} could not be drawn`)
    chromium(`--window-size=${WIDTH},${height}`, `--screenshot=${resolve(file)}`)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
