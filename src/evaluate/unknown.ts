import type { Primitive } from '../ir/nodes'
import type { Location } from '../model/location'
import type { Choice } from '../model/scenario'
import type { SymbolUse } from '../model/text'
import type { Type } from './type'
import type { Value } from './values'

export type Origin = SymbolUse['kind']
export type Flip = Omit<Choice, 'location' | 'site'>

/** A value that the source does not fix: a symbol, or something computed from symbols. */
export class Unknown {
  /** Its value in this run, where defaults or the scenario give one. */
  current?: Exclude<Primitive, null>
  /** The input that it is, perhaps trimmed or parsed. */
  input?: string
  /** Whether that input is there. An absent one is null to the program. */
  presence?: 'given' | 'absent'
  /** Set where it is a concatenation. */
  parts?: (string | Unknown)[]
  /** For a condition: what would turn it the other way. */
  flip?: Flip
  negationOf?: Unknown
  /** The declared type of the first variable, parameter or cast that it passed. */
  type?: Type
  /** Fields that the program has assigned since. */
  assigned?: Map<string, Value>

  constructor(
    /** The expression that it stands for, with no trace of layout or local names, so that two sides agree on it. */
    readonly key: string,
    readonly origin: Origin,
    readonly location?: Location,
  ) {}
}

/** One link of a chain such as `KafkaSource.builder().setTopics("a")`. */
export interface Step {
  kind: 'new' | 'call' | 'field'
  /** The method or field; `new` for a constructor. */
  name: string
  args: Value[]
  named: ReadonlyMap<string, Value>
  typeArguments: readonly Type[]
  location: Location
}

/**
 * Something made by a class from outside the repository that no library models. It remembers how it was made, so
 * that a builder needs no model of its own: whoever receives the result reads the settings from it.
 */
export class External extends Unknown {
  constructor(
    key: string,
    origin: Origin,
    /** The class that the chain starts at. */
    readonly root: Type,
    /** The step that gave this very value. */
    readonly step: Step,
    /** Every step on the chain's object so far. Values of one chain share it, as a builder's setters share the builder. */
    readonly steps: Step[],
    /** The value that `step` was made on. */
    readonly receiver?: External,
  ) {
    super(key, origin, step.location)
  }

  /** The last call of any of these methods. */
  last(...methods: string[]): Step | undefined {
    return this.steps.findLast((step) => methods.includes(step.name))
  }

  /** The first argument of the last call of any of these methods. */
  setting(...methods: string[]): Value | undefined {
    return this.last(...methods)?.args[0]
  }

  /** The arguments of the constructor or static method that started the chain. */
  get creationArguments(): Value[] {
    return this.steps[0]?.args ?? []
  }

  /** `EXACTLY_ONCE`, where this is `DeliveryGuarantee.EXACTLY_ONCE`. */
  get constant(): string | undefined {
    return this.step.kind === 'field' && this.step === this.steps[0] ? this.step.name : undefined
  }
}
