// The pieces of terminal output.
import picocolors from 'picocolors'
import type { Location } from '../model/location'
import type { Prose } from '../model/prose'
import { visible } from './terminal'

export interface TextOptions {
  /** Whether the output goes to a terminal that shows colour. */
  colour?: boolean
}

export type Palette = Record<
  'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan',
  (text: string) => string
>

export function paletteOf({ colour = false }: TextOptions): Palette {
  return picocolors.createColors(colour)
}

/** The whole path, which terminals and editors make a link of. */
export function placeText({ path, line }: Location): string {
  return `${visible(path)}:${line}`
}

export function proseText(prose: Prose, palette: Palette): string {
  return prose
    .map((part) => {
      if (typeof part === 'string') return visible(part)
      if ('code' in part) return palette.cyan(`"${visible(part.code)}"`)
      return 'text' in part ? visible(part.text) : placeText(part)
    })
    .join('')
    .trim()
}

export function indent(lines: string[]): string[] {
  return lines.map((line) => line && `  ${line}`)
}
