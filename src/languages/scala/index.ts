import type { Conventions, SourceUnit } from '../../ir/declarations'
import type { FrontEnd } from '../front-end'
import { SourceText } from '../source-text'
import { lowerFile } from './file'
import { entryPoints, outline } from './outline'
import { parse } from './parse'

const conventions: Conventions = {
  applyMethod: 'apply',
  getterOf: (property) => property,
  setterOf: (property) => `${property}_=`,
  typeSynonyms: new Map([
    ...['Int', 'Long', 'Short', 'Byte', 'Double', 'Float', 'Char', 'Boolean'].map(
      (name) => [name, name.toLowerCase()] as const,
    ),
    ['AnyVal', 'Object'],
  ]),
  operatorMethods: Object.fromEntries('+ - * / % & | ^ << >> >>> < <= > >='.split(' ').map((name) => [name, name])),
}

function lower(path: string, text: string): SourceUnit {
  const source = new SourceText(path, text)
  const tree = parse(path, text)
  if (!('error' in tree)) return { path, language: 'scala', conventions, ...lowerFile(source, tree) }
  const syntaxError = { path, line: source.lineAt(tree.pos?.start ?? 0) }
  return { path, language: 'scala', package: '', imports: [], classes: [], syntaxError }
}

export const scala: FrontEnd = {
  freeLayout: true,
  entryWords: ['main', 'extends'],
  entryPoints: (_path, text) => entryPoints(text),
  outline: (_path, text) => outline(text),
  lower,
}
