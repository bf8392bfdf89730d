import { emptyClass, literal } from '../../ir/build'
import type { ClassDeclaration, Import, SourceUnit } from '../../ir/declarations'
import type { FrontEnd } from '../front-end'
import { once } from '../../model/memoize'
import { ParsedFile } from '../parsed-file'
import type { Syntax } from '../syntax'
import { Annotations, withoutAnnotations } from './annotations'
import { addMembers, isClassDeclaration, lowerClass } from './classes'
import { conventions } from './conventions'
import { KotlinLowering } from './lowering'
import { facadeOf, outline, packageOf } from './outline'
import { grammarFor } from './spelling'
import { BOXES, nameOf, typeIn, typeParametersOf, Types } from './types'

const grammar = grammarFor(withoutAnnotations)

const TOP_LEVEL = /^(package_header|import|type_alias|\w+_declaration)$/
const ALIASED_COLLECTIONS = ['ArrayList', 'HashMap', 'HashSet', 'LinkedHashMap', 'LinkedHashSet']
const IMPLICIT_IMPORTS: Import[] = [
  ...ALIASED_COLLECTIONS.map((name) => ({ path: `java.util.${name}`, as: name, members: false })),
  ...[...BOXES].map(([name, box]) => ({ path: `java.lang.${box}`, as: name, members: false })),
  ...['kotlin', 'java.lang'].map((path) => ({ path, members: false })),
]

function lowerImport(syntax: Syntax): Import {
  const parts = syntax.child('qualified_identifier')?.children.map(nameOf) ?? []
  const as = syntax.child('*') ? undefined : nameOf(syntax.child('identifier')) || parts.at(-1)
  return { path: parts.join('.'), as, members: true }
}

function lowerFacade(kotlin: KotlinLowering, root: Syntax): ClassDeclaration {
  const facade: ClassDeclaration = {
    ...emptyClass(facadeOf(root.file.path, root.file.text), root.span),
    singleton: 'file',
  }
  addMembers(
    kotlin,
    facade,
    root.children.filter((child) => !isClassDeclaration(child)),
  )
  facade.aliases = root.childrenOfType('type_alias').map((alias) => ({
    name: nameOf(alias.field('type')),
    typeParameters: typeParametersOf(alias),
    type: kotlin.types.lower(typeIn(alias)),
  }))
  // The compiler adds a `main` with arguments for one without.
  for (const { name, parameters, span } of facade.methods)
    if (name === 'main' && parameters.length === 0)
      parameters.push({ name: '<arguments>', default: literal(null, span) })
  return facade
}

function lower(path: string, text: string): SourceUnit {
  const file = new ParsedFile(path, text, grammar)
  const root = file.root()
  // The grammar is also for scripts, and takes a declaration that it cannot read for an expression.
  const misread = root.children.find(({ type }) => !TOP_LEVEL.test(type))
  const syntaxError = file.firstError() ?? (misread && { path, line: misread.span.line })
  if (syntaxError) return { path, language: 'kotlin', package: '', imports: [], classes: [], syntaxError }
  const imports = root.childrenOfType('import').map(lowerImport)
  const classes = root.children.filter(isClassDeclaration)
  const aliases = new Map(
    imports.flatMap((each) => (each.as && !each.path.endsWith(`.${each.as}`) ? [[each.as, each.path] as const] : [])),
  )
  const ownNames = [...imports.flatMap(({ as }) => as ?? []), ...classes.map((each) => nameOf(each.field('name')))]
  const types = new Types(new Map(ownNames.map((name) => [name, aliases.get(name) ?? name])))
  const objectLiteralStarts = once(() => file.startsOf('class_body', 'object_literal'))
  const kotlin = new KotlinLowering({ file, types, aliases, annotations: new Annotations(file), objectLiteralStarts })
  return {
    path,
    language: 'kotlin',
    package: packageOf(root.child('package_header')?.text ?? ''),
    imports: [...imports, ...IMPLICIT_IMPORTS.filter(({ as }) => as === undefined || !ownNames.includes(as))],
    classes: [...classes.map((syntax) => lowerClass(kotlin, syntax)), lowerFacade(kotlin, root)],
    conventions,
  }
}

function hasMain({ singleton, methods }: ClassDeclaration): boolean {
  return singleton !== undefined && methods.some(({ name, receiver }) => name === 'main' && !receiver)
}

/** A companion's `main` is started through the class around it. */
function classesWithMain(declarations: ClassDeclaration[], prefix: string): string[] {
  return declarations.flatMap((declaration) => {
    const { name, classes } = declaration
    const companions = classes.filter(({ singleton }) => singleton === 'companion')
    const others = classes.filter((each) => !companions.includes(each))
    return [
      ...([declaration, ...companions].some(hasMain) ? [prefix + name] : []),
      ...classesWithMain(others, `${prefix}${name}$`),
    ]
  })
}

export const kotlin: FrontEnd = {
  freeLayout: true,
  entryWords: ['fun main'],
  lower,
  outline,

  entryPoints(path, text, lowered) {
    const mains = text.match(/\bfun\s+main\s*\(/g) ?? []
    if (mains.length === 0) return []
    const { package: packageName, names, members } = outline(path, text)
    const prefix = packageName && `${packageName}.`
    // The usual file needs no parsing: its only main is at the top level.
    if (mains.length === 1 && members.includes('main')) return [prefix + facadeOf(path, text)]
    return lowered().syntaxError
      ? names.slice(0, 1).map((name) => prefix + name)
      : classesWithMain(lowered().classes, prefix)
  },
}
