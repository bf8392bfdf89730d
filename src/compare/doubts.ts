import type { Job } from '../model/job'
import type { Operator } from '../model/operator'
import { isExact, isUnstable, type SymbolicText } from '../model/text'
import { ownerOf } from './families'
import { Graph } from './graph'
import type { Matching } from './matching'

/** The base's operators of which nobody can say whether the head has their ID. */
export function openOperators(base: Job, head: Job, operators: Matching<Operator>): Set<Operator> {
  const reshaped = base.shape !== head.shape
  // An operator that seems to be gone may live on inside code that is not modelled.
  const newlyOpaque = operators.unpairedHead().some((operator) => operator.role === 'opaque')
  const becomesOpaque = (operator: Operator): boolean =>
    operator.role !== 'opaque' && operators.headOf(operator)?.role === 'opaque'
  const respelled = Graph.of(base).withDerivedIds(
    base.operators.filter((operator) => uidsMayBeEqual(operator.uidText, operators.headOf(operator)?.uidText)),
  )
  return new Set(
    base.operators.filter((before) => {
      const after = operators.headOf(before)
      if (!after) return newlyOpaque || becomesOpaque(ownerOf(before, base))
      if (before.certainty === 'exact' && before.identity === after.uidHash?.toLowerCase()) return false
      if (before.certainty !== 'exact' && after.uidHash !== undefined && after.uidHash !== before.uidHash) return true
      if (respelled.has(before)) return true
      if (!reshaped || (before.certainty !== 'shape' && after.certainty !== 'shape')) return false
      // No generated ID equals that of a uid. A savepoint does not always say which of the two an ID is.
      return base.origin === 'savepoint' || (before.uid === null) === (after.uid === null)
    }),
  )
}

/** Whether two uids that are written differently could still be one string, for some values of their symbols. */
export function uidsMayBeEqual(before: SymbolicText | undefined, after: SymbolicText | undefined): boolean {
  if (!before || !after || before.value === after.value || isUnstable(after)) return false
  if (isExact(before) && isExact(after)) return false
  const [a, b] = [splitAtSymbols(before), splitAtSymbols(after)]
  if (a.symbols === b.symbols) return false
  return (
    (a.start.startsWith(b.start) || b.start.startsWith(a.start)) && (a.end.endsWith(b.end) || b.end.endsWith(a.end))
  )
}

function splitAtSymbols(text: SymbolicText): { start: string; end: string; symbols: string } {
  const open = text.symbols.filter((symbol) => symbol.value === undefined).map(({ name }) => `\${${name}}`)
  const parts = open.reduce((pieces, symbol) => pieces.flatMap((piece) => piece.split(symbol)), [text.value])
  return { start: parts[0] ?? '', end: parts.at(-1) ?? '', symbols: open.join('') }
}
