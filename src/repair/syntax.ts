import { sourceLanguageOf, type Language } from '../model/languages'
import type { OperatorHandle } from '../model/operator'

/** A job may mix JVM languages, so the file decides. */
export function languageOf(path: string): Language {
  return sourceLanguageOf(path) ?? 'java'
}

/** A string literal, in ASCII so that it reads the same in any encoding. */
export function literal(text: string, language: Language): string {
  const quoted = JSON.stringify(text)
  if (language === 'python') {
    return quoted.replace(/[^ -~]/gu, (char) => `\\U${(char.codePointAt(0) ?? 0).toString(16).padStart(8, '0')}`)
  }
  const ascii = quoted.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
  return language === 'kotlin' ? ascii.replaceAll('$', '\\$') : ascii
}

/** A method of Flink's Java API as a language spells it. */
export function methodName(method: string, language: Language | undefined): string {
  return language === 'python' ? method.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`) : method
}

/** The ways in which a file may spell a string that needs no escapes. */
export function spellings(text: string, path: string): string[] {
  return [JSON.stringify(text), ...(languageOf(path) === 'python' ? [`'${text}'`] : [])]
}

type CallStyle = 'dotted' | 'safe' | 'infix' | 'parenthesized' | 'next line'

/**
 * How to add a call after this one. After `stream map f`, a dot would apply to `f`, and only Scala can go on without
 * one. Kotlin's `stream?.map(f)` may give null, and the indented argument of Scala's `stream.map: x =>` ends only
 * with its line.
 */
export function styleAfter({ span, method, arguments: [argument] }: OperatorHandle, source: string): CallStyle {
  const language = languageOf(span.path)
  if (language !== 'scala' && language !== 'kotlin') return 'dotted'
  const before = source.slice(span.start, argument?.start ?? span.end)
  const receiver = before.slice(0, Math.max(0, before.lastIndexOf(method))).trimEnd()
  if (receiver.endsWith('?.')) return 'safe'
  if (language === 'scala' && /\w:\s*$/.test(before + (argument && source[argument.start] === ':' ? ':' : '')))
    return 'next line'
  if (!argument && /[^.\s]$/.test(receiver) && language === 'scala') return 'parenthesized'
  if (!argument || receiver === '' || receiver.endsWith('.')) return 'dotted'
  return language === 'scala' ? 'infix' : 'parenthesized'
}

/** A call such as `.setUidHash("…")`, from the method's name in Java. */
export function call(method: 'uid' | 'setUidHash', argument: string, language: Language, style: CallStyle): string {
  const name = methodName(method, language)
  const text = literal(argument, language)
  return style === 'infix' ? ` ${name} ${text}` : `${style === 'safe' ? '?' : ''}.${name}(${text})`
}

/** Whether a method that the source calls is this one of Java's API. */
export function isMethod(called: string, method: string): boolean {
  return called.replaceAll('_', '').toLowerCase() === method.toLowerCase()
}
