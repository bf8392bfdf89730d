// A HOCON parser. The published ones are asynchronous or partial, and resolve substitutions from this process's
// environment and the network, where the job's own must stay symbols.
import { Unfollowable } from '../../ir/unfollowable'

export interface Substitution {
  path: string
  optional: boolean
}

/** A value with substitutions. `previous` is what the key held before, which a missing optional one leaves in place. */
export interface Expression {
  parts: (Hocon | Substitution)[]
  previous?: Hocon
}

export type HoconObject = Map<string, Hocon>
export type Hocon = string | null | Hocon[] | HoconObject | Expression

const DEEPEST = 100
const GAP = /(?:\s|(?:#|\/\/).*)*/y
const QUOTED = /"""[^]*?"{3,}|"(?:\\.|[^"\\\n])*"/y
const KEY = /(?:"(?:\\.|[^"\\\n])*"|[^\s"=:{}[\],+#]|[ \t]+(?=[\w"]))+/y
const UNQUOTED = /(?:[^\n"{}[\],#/$]|\/(?!\/)|\$(?!\{))+/y
const INCLUDE = /include\s+(?:\w+\(\s*)*"([^"]*)"[ \t)]*/y

function unquote(quoted: string): string {
  if (quoted.startsWith('"""')) return quoted.slice(3, -3)
  const escapes: Record<string, string> = { n: '\n', t: '\t', r: '\r' }
  return quoted
    .slice(1, -1)
    .replace(/\\(u....|.)/g, (_, escape: string) =>
      escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (escapes[escape] ?? escape),
    )
}

export function splitPath(path: string): string[] {
  return (path.match(/(?:"(?:\\.|[^"\\])*"|[^."])+/g) ?? []).map((part) => part.replaceAll('"', '').trim())
}

export function nest(path: string, value: Hocon): Hocon {
  return splitPath(path).reduceRight<Hocon>((inner, key) => new Map([[key, inner]]), value)
}

export function isExpression(value: Hocon | Substitution | undefined): value is Expression {
  return typeof value === 'object' && value !== null && 'parts' in value
}

/** `later` on top of `earlier`: objects merge, and anything else replaces. */
export function merge(earlier: Hocon | undefined, later: Hocon): Hocon {
  if (earlier === undefined) return later
  if (isExpression(later))
    return { ...later, previous: later.previous === undefined ? earlier : merge(earlier, later.previous) }
  if (later instanceof Map && isExpression(earlier)) return { parts: [earlier, later] }
  if (!(later instanceof Map && earlier instanceof Map)) return later
  const merged = new Map(earlier)
  for (const [key, value] of later) merged.set(key, merge(merged.get(key), value))
  return merged
}

class Parser {
  private at = 0

  constructor(
    private readonly text: string,
    private readonly include: (name: string) => Hocon | undefined,
  ) {}

  document(): Hocon {
    this.take(GAP)
    return this.take(/\{/y) ? this.object([], 0) : this.object([], 0, true)
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at
    const match = pattern.exec(this.text)
    if (match) this.at = pattern.lastIndex
    return match
  }

  private fail(what: string): never {
    throw new Unfollowable(
      `a HOCON file cannot be read: ${what} on its line ${this.text.slice(0, this.at).split('\n').length}`,
    )
  }

  /** Skips separators, and then the closing mark if it is next. */
  private ends(mark: RegExp): boolean {
    do this.take(GAP)
    while (this.take(/,/y))
    return this.take(mark) !== null
  }

  private object(path: string[], depth: number, isRoot = false): HoconObject {
    const object: HoconObject = new Map()
    const add = (entries: Hocon | undefined): void => {
      if (entries instanceof Map) for (const [key, value] of entries) object.set(key, merge(object.get(key), value))
    }
    while (!this.ends(isRoot ? /$/y : /\}/y)) {
      const included = this.take(INCLUDE)?.[1]
      if (included !== undefined) {
        add(this.include(included))
        continue
      }
      const key = this.take(KEY)?.[0] ?? this.fail('a key is missing')
      this.take(GAP)
      const appends = this.take(/\+=|[=:]/y)?.[0] === '+='
      this.take(GAP)
      const value = this.value([...path, key], depth + 1)
      add(nest(key, appends ? { parts: [{ path: [...path, key].join('.'), optional: true }, [value]] } : value))
    }
    return object
  }

  private array(depth: number): Hocon[] {
    const items: Hocon[] = []
    while (!this.ends(/\]/y)) items.push(this.value([], depth + 1))
    return items
  }

  private part(path: string[], depth: number): Hocon | Substitution | undefined {
    if (this.take(/\{/y)) return this.object(path, depth)
    if (this.take(/\[/y)) return this.array(depth)
    const substitution = this.take(/\$\{(\??)([^}]*)\}/y)
    if (substitution) return { path: substitution[2]?.trim() ?? '', optional: substitution[1] === '?' }
    const quoted = this.take(QUOTED)?.[0]
    if (quoted !== undefined) return unquote(quoted)
    const word = this.take(UNQUOTED)?.[0]
    const isLast = !/["{[$]/.test(this.text.charAt(this.at))
    if (!isLast || word === undefined) return word
    return word.trim() === 'null' ? null : word.trimEnd() || undefined
  }

  private value(path: string[], depth: number): Hocon {
    if (depth > DEEPEST) this.fail(`it passes the nesting limit of ${DEEPEST}`)
    const parts: (Hocon | Substitution)[] = []
    for (let part = this.part(path, depth); part !== undefined; part = this.part(path, depth)) parts.push(part)
    const [first = this.fail('a value is missing')] = parts
    if (parts.every((part) => typeof part === 'string')) return parts.join('')
    return parts.length === 1 && (first === null || first instanceof Map || Array.isArray(first)) ? first : { parts }
  }
}

export function parseHocon(text: string, include: (name: string) => Hocon | undefined): Hocon {
  return new Parser(text, include).document()
}
