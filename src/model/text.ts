import type { Location } from './location'

/** A value that the source does not fix. */
export interface SymbolUse {
  /** The same on both sides for the same value: `--topic`, `env TOPIC`, `UUID.randomUUID()`. */
  name: string
  /**
   * - `input`: an argument, an environment variable or a setting, which both sides get alike.
   * - `unfollowed`: the result of code that is neither in the repository nor modelled.
   * - `unstable`: random or clock-based, so it equals nothing, not even itself in the next run.
   */
  kind: 'input' | 'unfollowed' | 'unstable'
  /** Its value in this run, from a default or from the scenario. */
  value?: string
  location?: Location
}

/** A string that may be built from symbols. */
export interface SymbolicText {
  /** Symbols that have a value are filled in; the others read `${name}`. */
  value: string
  /** Every symbol reads `${name}`. Equal to `value` for a constant. */
  template: string
  symbols: SymbolUse[]
}

export function constantText(value: string): SymbolicText {
  return { value, template: value, symbols: [] }
}

export function joinTexts(...parts: (string | SymbolicText)[]): SymbolicText {
  const texts = parts.map((part) => (typeof part === 'string' ? constantText(part) : part))
  return {
    value: texts.map((text) => text.value).join(''),
    template: texts.map((text) => text.template).join(''),
    symbols: texts.flatMap((text) => text.symbols),
  }
}

/** Whether `value` is the very string that the job computes. */
export function isExact(text: SymbolicText): boolean {
  return text.symbols.every((symbol) => symbol.value !== undefined)
}

export function isUnstable(text: SymbolicText): boolean {
  return text.symbols.some((symbol) => symbol.kind === 'unstable')
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1)
}
