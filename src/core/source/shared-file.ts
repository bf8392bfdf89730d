import type { ClassDeclaration, SourceUnit } from '../../ir/declarations'

const IMPORT_LINES = /^import .*/gm

/** A file's text, taken apart at the programs that it holds beside the one that runs. */
export interface SharedFile {
  own: string
  /** By the name of their class. */
  others: Map<string, string>
}

/** Each part ends in the imports that it may use, since those of one program say nothing about another. */
export function splitAtPrograms(unit: SourceUnit, text: string, topLevel: string): SharedFile {
  const isOther = ({ name, singleton, methods }: ClassDeclaration): boolean =>
    name !== topLevel && singleton !== 'file' && methods.some((method) => method.name === 'main')
  const programs = unit.classes
    .filter(isOther)
    .map(({ name, span }) => ({ name, code: text.slice(span.start, span.end) }))
  if (programs.length === 0) return { own: text, others: new Map() }

  const withImports = (code: string): string =>
    [code, ...unit.imports.filter(({ as }) => as === undefined || code.includes(as)).map(({ path }) => path)].join('\n')
  const rest = programs.reduce((left, { code }) => left.replace(code, ''), text).replace(IMPORT_LINES, '')
  return { own: withImports(rest), others: new Map(programs.map(({ name, code }) => [name, withImports(code)])) }
}
