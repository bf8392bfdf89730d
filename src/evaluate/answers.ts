// Asking several places in turn, where undefined is no answer.
import type { Value } from './values'

/** Unlike `??`, this takes the program's `null` as an answer. */
export function firstAnswer<Item>(items: Iterable<Item>, ask: (item: Item) => Value | undefined): Value | undefined {
  for (const item of items) {
    const answer = ask(item)
    if (answer !== undefined) return answer
  }
  return undefined
}

export function orElse<Otherwise extends Value | undefined>(
  answer: Value | undefined,
  otherwise: () => Otherwise,
): Value | Otherwise {
  return answer === undefined ? otherwise() : answer
}

export type Attempt = () => Value | undefined

export function firstOf(...attempts: Attempt[]): Value | undefined {
  return firstAnswer(attempts, (attempt) => attempt())
}
