import { addTo } from '../model/groups'
import type { Language } from '../model/languages'
import type { Location } from '../model/location'
import { memoize } from '../model/memoize'
import { firstAnswer } from './answers'
import type { Call } from './call'
import { fitsPattern, simpleNameOf, type Type } from './type'
import type { Unknown } from './unknown'
import type { Value } from './values'

/** A model of one method. `undefined` means that it does not apply to this call. */
export type StaticModel = (call: Call) => Value | undefined
export type MethodTable<Receiver> = Record<string, ((receiver: Receiver, call: Call) => Value | undefined) | undefined>

/** Looks in the table itself, where `toString` and `valueOf` are not Object's. */
export function entryOf<Entry>(table: Record<string, Entry | undefined> | undefined, name: string): Entry | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined
}

export function dispatch<Receiver>(table: MethodTable<Receiver>, receiver: Receiver, call: Call): Value | undefined {
  return entryOf(table, call.name)?.(receiver, call)
}

/** One table entry under several names, given with spaces between them. */
export function each<Entry>(names: string, entry: Entry): Record<string, Entry> {
  return Object.fromEntries(names.split(' ').map((name) => [name, entry]))
}

export interface ClassModel {
  /** Qualified names. `org.apache.flink.*.Name` fits any package there, for classes that move between versions. */
  classes: string[]
  construct?(call: Call, type: Type): Value | undefined
  statics?: Record<string, StaticModel | undefined>
  field?(name: string, location: Location): Value | undefined
}

export type Passing = 'by name' | 'function'

/** Stands in for code that is not in the repository. */
export interface Library {
  /** For a language's own library. It sees only that language's calls, and sees them before their receivers do. */
  language?: Language
  /** Whether a method takes this argument unevaluated, or as a function. The receiver is null where there is none. */
  passing?(receiver: Value, method: string, list: number, index: number): Passing | undefined
  classes?: ClassModel[]
  /** A method that the receiver does not answer itself: on a string, a symbol, a lambda, or any object. */
  method?(receiver: Value, call: Call): Value | undefined
  /** A function that the language has built in. */
  function?: StaticModel
  /** Sees each call that nothing models, and may replace its result. */
  unmodelled?(receiver: Value, call: Call, result: Unknown): Value | undefined
}

/** Stands in for a language's own libraries, so that a run which never meets the language does not load them. */
export interface DeferredLibraries {
  language: Language
  /** Fits the name of every class that they model, since other languages may use those too. */
  classNames: RegExp
  load(): Library[]
}

export type LibrarySource = Library | DeferredLibraries

/** Every run indexes the same patterns. */
const simpleNameOfPattern = memoize(simpleNameOf)

export class Libraries {
  private readonly bySimpleName = new Map<string, { pattern: string; model: ClassModel }[]>()
  private readonly byLanguage = new Map<Language | undefined, Library[]>()
  private deferred: DeferredLibraries[] = []

  constructor(private all: LibrarySource[]) {
    this.index()
  }

  modelsOf(names: string[]): ClassModel[] {
    this.load(({ classNames }) => names.some((name) => classNames.test(name)))
    const fitting = names.flatMap((name) =>
      (this.bySimpleName.get(simpleNameOf(name)) ?? []).filter(({ pattern }) => fitsPattern(name, pattern)),
    )
    // Of the names that wildcard imports leave open, one that a model spells out is the likeliest.
    return fitting
      .sort((first, second) => Number(first.pattern.includes('*')) - Number(second.pattern.includes('*')))
      .map(({ model }) => model)
  }

  /** The first answer from a model of this class. */
  askClass(type: Type, ask: (model: ClassModel) => Value | undefined): Value | undefined {
    return firstAnswer(this.modelsOf(type.names), ask)
  }

  ask(ask: (library: Library) => Value | undefined): Value | undefined {
    return firstAnswer(this.of(undefined), ask)
  }

  /** A language's own libraries, or with none those that all languages share. */
  of(language: Language | undefined): Library[] {
    this.load((deferred) => deferred.language === language)
    return this.byLanguage.get(language) ?? []
  }

  /** The first answer from the libraries of the language that a call is written in. */
  askLanguage({ scope }: Call, ask: (library: Library) => Value | undefined): Value | undefined {
    return scope && firstAnswer(this.of(scope.frame.owner.unit.language), ask)
  }

  /** They keep their places, since the first answer wins. */
  private load(isNeeded: (deferred: DeferredLibraries) => boolean): void {
    if (!this.deferred.some(isNeeded)) return
    this.all = this.all.flatMap((each) => ('load' in each && isNeeded(each) ? each.load() : each))
    this.index()
  }

  private index(): void {
    this.deferred = this.all.filter((each) => 'load' in each)
    this.bySimpleName.clear()
    this.byLanguage.clear()
    for (const library of this.all) {
      if ('load' in library) continue
      addTo(this.byLanguage, library.language, library)
      for (const model of library.classes ?? [])
        for (const pattern of model.classes) addTo(this.bySimpleName, simpleNameOfPattern(pattern), { pattern, model })
    }
  }
}
