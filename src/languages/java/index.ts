import wasm from 'tree-sitter-java/tree-sitter-java.wasm'
import type { ClassDeclaration, SourceUnit } from '../../ir/declarations'
import type { FrontEnd } from '../front-end'
import type { Grammar } from '../grammar'
import { ParsedFile } from '../parsed-file'
import { bodies } from './bodies'
import { isClassDeclaration } from './classes'
import { lowerHeader, packageOf, plainHeaderLength } from './header'
import { JavaLowering } from './lowering'
import { spellForGrammar, withoutComments } from './spelling'

const HEADER = ['package_declaration', 'import_declaration']

const grammar: Grammar = {
  wasm,
  deferred: new Set([...Object.keys(bodies.frames), ...HEADER]),
  ignored: new Set(['line_comment', 'block_comment']),
  bodies,
}

const MAIN = /\bvoid\s+main\s*\(/

function lower(path: string, source: string): SourceUnit {
  const text = spellForGrammar(source)
  const plainLength = plainHeaderLength(text)
  const file = new ParsedFile(path, text, grammar, plainLength)
  const syntaxError = file.firstError()
  if (syntaxError) return { path, language: 'java', package: '', imports: [], classes: [], syntaxError }
  const { children } = file.root()
  const header = [
    text.slice(0, plainLength),
    ...children.flatMap((each) => (HEADER.includes(each.type) ? each.text : [])),
  ]
  const lowering = new JavaLowering(file)
  return {
    path,
    language: 'java',
    ...lowerHeader(header.join('\n')),
    classes: children.filter(isClassDeclaration).map((syntax) => lowering.classDeclaration(syntax)),
  }
}

function classesWithMain(declarations: ClassDeclaration[], prefix: string): string[] {
  return declarations.flatMap(({ name, methods, classes }) => [
    ...(methods.some((method) => method.name === 'main' && method.static) ? [prefix + name] : []),
    ...classesWithMain(classes, `${prefix}${name}$`),
  ])
}

export const java: FrontEnd = {
  entryWords: ['main(', 'main ('],
  lower,

  outline(_path, text) {
    const code = withoutComments(text)
    const declarations = code.matchAll(/\b(?:class|interface|enum|record)\s+([\w$\x80-\uffff]+)/g)
    return { package: packageOf(code), names: [...declarations].map(([, name = '']) => name) }
  },

  entryPoints(path, text, lowered) {
    const code = withoutComments(text)
    const main = code.search(MAIN)
    if (main < 0) return []
    const { package: packageName, names } = this.outline(path, code.slice(0, main))
    const prefix = packageName && `${packageName}.`
    // The usual file needs no parsing: its only main comes before any second class.
    const usual = names.length === 1 && !MAIN.test(code.slice(main + 1))
    return usual || lowered().syntaxError
      ? names.slice(0, 1).map((name) => prefix + name)
      : classesWithMain(lowered().classes, prefix)
  },
}
