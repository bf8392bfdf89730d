import { folderOf, nameOf } from '../../repo/paths'
import type { FileTree } from '../../repo/tree'

/** Words that another file must all hold to use a file's declarations. The first is the rarest. */
export type Mention = string[]

const TEXT_AND_COMMENTS = /"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|\/\/.*|\/\*[^]*?(?:\*\/|$)/g
const JAVA_TYPE = /\b(?:class|interface|enum|record)\s+([^\s<({]+)/g
const FREE_TYPE = /\b(?:(?:enum\s+)?class|interface|enum|trait|object)\s+([^\s<({[:]+)/g
/** At the top level of a Scala or Kotlin file, these declare what is used without naming any class of the file. */
const MEMBER =
  /\b(def|fun|va[lr]|given|extension|implicit|type|typealias|export|package\s+object)\b|\bpackage\s+\S+\s*[{:]/

/** The ways in which another file can use this one. One with no words matches every file. */
export function mentionsOf(path: string, tree: FileTree): Mention[] {
  const file = tree.read(path)
  if (!file) return []
  const stem = nameOf(path).replace(/\.\w+$/, '')
  if (path.endsWith('.py')) {
    // Python runs a package's `__init__.py` for every module in it, named or not.
    return [stem === '__init__' && folderOf(path) !== '' ? [] : wordsOf(stem)]
  }
  if ('skipped' in file) return [[]]
  const code = file.text.replace(TEXT_AND_COMMENTS, ' ')
  // Whoever uses a package's members spells out each part of its name, if only across clauses and relative imports.
  const packages = [...code.matchAll(/^\s*package\s+(?:object\s+)?([^\s;{:]+)/gm)].map(([, name = '']) =>
    wordsOf(name).reverse(),
  )
  const isJava = path.endsWith('.java')
  const { outermost, isBalanced } = topLevelOf(code)
  if (!isJava && (!isBalanced || MEMBER.test(outermost))) return packages.length > 0 ? packages : [[]]
  const types = [...outermost.matchAll(isJava ? JAVA_TYPE : FREE_TYPE)].map(([, name = '']) => name)
  return [stem, ...types].map((type) => [...wordsOf(type), ...packages.flat()])
}

function wordsOf(name: string): string[] {
  return name.match(/[\w\x80-\uffff]+/g) ?? []
}

/** The code outside all braces and parentheses, with the opening ones kept. */
function topLevelOf(code: string): { outermost: string; isBalanced: boolean } {
  let outermost = ''
  let depth = 0
  for (const [piece] of code.matchAll(/[{}()]|[^{}()]+/g)) {
    if (depth <= 0) outermost += piece
    if (piece === '{' || piece === '(') depth++
    else if (piece === '}' || piece === ')') depth--
  }
  return { outermost, isBalanced: depth === 0 }
}
