const PLACEHOLDER = '__TEMPLATED__'
const BRANCH_OPENS = /^(if|with|range|define|block)\b/
const SILENT = /^(\/\*|\$\w+ *:?=|set\b)/
const OTHERWISE = /^(else|elif)\b/
const BRANCH_CLOSES = /^end(if)?\b/

/**
 * Makes YAML of a Helm or Jinja template, with the same lines. An expression becomes a placeholder, and so does
 * each value under a condition. Of the branches of a condition only the first is kept.
 */
export function withoutTemplates(text: string): string {
  if (!/\{[{%]/.test(text)) return text
  const actions: string[] = []
  const marked = text.replace(/\{\{(?:(?!\{\{)[^])*?\}\}|\{%(?:(?!\{%)[^])*?%\}/g, (action) => {
    actions.push(action.slice(2).replace(/^[-\s]+/, ''))
    return `\0${action.replace(/[^\n]/g, '')}`
  })
  // One for each open condition: whether a later branch has begun.
  const open: { skipping: boolean }[] = []
  let next = 0
  let wraps: boolean | undefined
  let previous = ''
  const lines = marked.split('\n').map((line) => {
    const skipping = open.at(-1)?.skipping === true
    const conditional = open.length > (wraps ? 1 : 0)
    let prints = false
    for (const action of actions.slice(next, (next += line.split('\0').length - 1))) {
      if (BRANCH_OPENS.test(action)) open.push({ skipping: open.at(-1)?.skipping === true })
      else if (BRANCH_CLOSES.test(action)) open.pop()
      else if (OTHERWISE.test(action)) open.splice(-1, 1, { skipping: true })
      else prints ||= !SILENT.test(action)
    }
    if (skipping) return ''
    // What is printed after an item of a list may be more items.
    if (/^[\s\0]*$/.test(line)) return prints && /^\s*- (?!.*:(\s|$))/.test(previous) ? withPlaceholder(previous) : ''
    const opensManifest = /^(apiVersion|kind):/.test(line)
    // A condition around the whole manifest says nothing about its values.
    if (opensManifest) wraps = open.length > 0
    return (previous = line.includes('\0') || (conditional && !opensManifest) ? withPlaceholder(line) : line)
  })
  return lines.join('\n')
}

function withPlaceholder(line: string): string {
  const [, lead = '', value = ''] = /^(\s*(?:- +)?(?:[\w./"'\0-]+:(?: +|$))?)(.*)$/s.exec(line) ?? []
  const keeps = /^\s*(#|---|[|>][-+]?\s*$|$)/.test(value)
  return lead.replaceAll('\0', PLACEHOLDER) + (keeps ? value.replaceAll('\0', '') : PLACEHOLDER)
}

/** Whether something fills in this value before it is deployed: a template, or `envsubst`. */
export function hasPlaceholder(value: string): boolean {
  return value.includes(PLACEHOLDER) || /\$\{|^\$[A-Z_]+$/.test(value)
}
