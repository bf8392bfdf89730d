import { once } from '../../model/memoize'
import { xml } from '../parsers'
import type { SkippedFile, TextFile } from '../tree'
import { locator, type Written } from './build'

export interface Element extends Written {
  name: string
  children: Element[]
}

type ParsedNode = Record<string | symbol, unknown>

const PREDEFINED: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }

const OPTIONS = { preserveOrder: true, captureMetaData: true, parseTagValue: false, processEntities: false }
const parser = once(() => new (xml().XMLParser)(OPTIONS))

/** The root element. Entities that a file declares can expand without bound, and Maven does not resolve them either. */
export function parseXml(file: TextFile): Element | SkippedFile {
  if (file.text.includes('<!ENTITY') && /&(?!(lt|gt|amp|quot|apos);)[\w-]+;/.test(file.text)) {
    return { path: file.path, skipped: 'it uses XML entities of its own, which are not expanded' }
  }
  const metadata = xml().XMLParser.getMetaDataSymbol() as symbol
  const locate = locator(file)

  function elements(nodes: ParsedNode[]): Element[] {
    return nodes.flatMap((node) => {
      const [name = '#'] = Object.keys(node)
      if (/^[#?]/.test(name)) return []
      const content = node[name] as ParsedNode[]
      const location = locate((node[metadata] as { startIndex: number } | undefined)?.startIndex ?? 0)
      const raw = content.map((child) => (child['#text'] as string | undefined) ?? '').join('')
      const text = raw.replace(/&(lt|gt|amp|quot|apos);/g, (_, entity: string) => PREDEFINED[entity] ?? '').trim()
      return { name, text, location, children: elements(content) }
    })
  }

  try {
    const [root] = elements(parser().parse(file.text) as ParsedNode[])
    if (root && new RegExp(`</${root.name.replace(/\W/g, '.')}\\s*>`).test(file.text)) return root
    return { path: file.path, skipped: 'it is not complete XML' }
  } catch (error) {
    return {
      path: file.path,
      skipped: `it is not valid XML (${(error as Error).message.replace(/\s+/g, ' ').slice(0, 100)})`,
    }
  }
}

/** Every element that a chain of names leads to. */
export function select(from: Element | readonly Element[], ...names: string[]): Element[] {
  return names.reduce(childrenNamed, 'name' in from ? [from] : [...from])
}

function childrenNamed(parents: Element[], name: string): Element[] {
  const found: Element[] = []
  for (const { children } of parents) for (const child of children) if (child.name === name) found.push(child)
  return found
}

export function textOf(from: Element, ...names: string[]): string | undefined {
  return select(from, ...names)[0]?.text
}
