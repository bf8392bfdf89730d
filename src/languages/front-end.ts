import type { SourceUnit } from '../ir/declarations'

/** What a file declares, by a glance at its text. It may list too much, and never too little. */
export interface Outline {
  package: string
  /** The names that other files can refer to. */
  names: string[]
  /** The functions and values that are outside any class. */
  members?: string[]
}

/** All that the rest of the program knows about one language's syntax. */
export interface FrontEnd {
  /** Set where a file's folder and name say nothing about its package and its classes. */
  freeLayout?: boolean
  /** A file that starts a program holds one of these. */
  entryWords: string[]
  /** The qualified names of the classes that can start a program. */
  entryPoints(path: string, text: string, lower: () => SourceUnit): string[]
  outline(path: string, text: string): Outline
  /** Throws `Unfollowable` for a file past a limit, and so may a body that is lowered on demand. */
  lower(path: string, text: string): SourceUnit
}
