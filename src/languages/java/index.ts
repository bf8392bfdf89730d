import wasm from 'tree-sitter-java/tree-sitter-java.wasm'
import type { ClassDeclaration, Import, SourceUnit } from '../../ir/declarations'
import type { FrontEnd } from '../front-end'
import type { Grammar } from '../grammar'
import { ParsedFile } from '../parsed-file'
import type { Syntax } from '../syntax'
import { bodies } from './bodies'
import { isClassDeclaration } from './classes'
import { JavaLowering } from './lowering'
import { COMMENTS_AND_STRINGS, spellForGrammar } from './spelling'

const grammar: Grammar = {
  wasm,
  deferred: new Set([...Object.keys(bodies.frames), 'import_declaration', 'package_declaration']),
  ignored: new Set(['line_comment', 'block_comment']),
  bodies,
}

const MAIN = /\bvoid\s+main\s*\(/

function withoutComments(text: string): string {
  return text.replace(COMMENTS_AND_STRINGS, ' ')
}

function packageOf(code: string): string {
  return /\bpackage\s+([^;]+);/.exec(code)?.[1]?.replace(/\s/g, '') ?? ''
}

function lowerImport(syntax: Syntax): Import {
  const [, isStatic, written = ''] = /^import\s+(static\s)?([^;]*)/.exec(withoutComments(syntax.text)) ?? []
  const path = written.replace(/\s/g, '')
  const members = isStatic !== undefined
  return path.endsWith('.*')
    ? { path: path.slice(0, -2), members }
    : { path, as: path.slice(path.lastIndexOf('.') + 1), members }
}

function lower(path: string, text: string): SourceUnit {
  const file = new ParsedFile(path, spellForGrammar(text), grammar)
  const syntaxError = file.firstError()
  if (syntaxError) return { path, language: 'java', package: '', imports: [], classes: [], syntaxError }
  const root = file.root()
  const lowering = new JavaLowering(file)
  return {
    path,
    language: 'java',
    package: packageOf(withoutComments(root.child('package_declaration')?.text ?? '')),
    imports: [...root.childrenOfType('import_declaration').map(lowerImport), { path: 'java.lang', members: false }],
    classes: root.children.filter(isClassDeclaration).map((syntax) => lowering.classDeclaration(syntax)),
  }
}

function classesWithMain(declarations: ClassDeclaration[], prefix: string): string[] {
  return declarations.flatMap(({ name, methods, classes }) => [
    ...(methods.some((method) => method.name === 'main' && method.static) ? [prefix + name] : []),
    ...classesWithMain(classes, `${prefix}${name}$`),
  ])
}

export const java: FrontEnd = {
  language: 'java',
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
