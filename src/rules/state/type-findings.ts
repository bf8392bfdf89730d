import { isKeyed, type StatePair, statePairs, typeDifferences } from '../../compare/states'
import { type Effect, EFFECTS, type Family, type TypeDifference } from '../../compare/types/difference'
import type { Upgrade } from '../../compare/upgrade'
import type { Job } from '../../model/job'
import type { Prose } from '../../model/prose'
import { isKeptByPython } from '../../model/python-state'
import type { State } from '../../model/state'
import type { Observation } from '../rule'
import { harming, migration, stateLocation, stateOf } from './wording'

const LISTED = 3

/** How one rule words what it finds. */
interface Advice {
  /** The way to make the change compatible, where there is a simpler one than a migration. */
  first?: Prose
  /** What Flink does with a difference that it does not notice. */
  misread?: Prose
}

/** One finding for each state whose type differs in a way that this family of serializers decides. */
export function typeFindings(upgrade: Upgrade, family: Family, advice: Advice = {}): Observation[] {
  return statePairs(upgrade).flatMap((pair) => {
    if (pair.base.kind !== pair.head.kind) return []
    const all = (['mapKeyType', 'type'] as const).flatMap((part) =>
      typeDifferences(upgrade, pair.base[part], pair.head[part]).map((difference) => {
        const isMapKey = part === 'mapKeyType'
        const what = isMapKey ? [...difference.what, " (in the map's key)"] : difference.what
        return onBackend({ ...difference, what }, pair.head, upgrade.head, isMapKey)
      }),
    )
    const differences = worstOf(all.filter((difference) => difference.family === family))
    const [first] = differences
    // What Flink migrates is not worth a word beside what it refuses.
    if (!first || (first.effect === 'migrates' && worstOf(all)[0]?.effect !== 'migrates')) return []
    return [
      {
        prose: ['In ', ...stateOf(pair.head, pair.operator.head), ', ', ...told(differences, 'the type'), '.'],
        location: first.location ?? stateLocation(pair, upgrade),
        ...judged(first, pair, advice),
      },
    ]
  })
}

function judged({ effect }: TypeDifference, pair: StatePair, advice: Advice): Partial<Observation> {
  const fix = { advice: [...(advice.first ? [...advice.first, ' Otherwise: '] : []), ...migration(pair.base)] }
  if (isKeptByPython(pair.base) && effect === 'fails')
    return {
      severity: 'error',
      fix,
      consequence: READ_BY_PYTHON,
      ...harming(pair.operator, 'misreads-state', [pair.base]),
    }
  switch (effect) {
    case 'fails':
      return { severity: 'error', fix, ...harming(pair.operator, 'fails-to-start', [pair.base]) }
    case 'misreads':
      return {
        severity: 'error',
        fix,
        consequence: advice.misread,
        ...harming(pair.operator, 'misreads-state', [pair.base]),
      }
    case 'unknown':
      return {
        severity: 'warning',
        unknown: true,
        fix: { advice: isKeptByPython(pair.base) ? TRY_A_RESTORE : STATE_THE_TYPE },
      }
    case 'doubtful':
      return { severity: 'warning', fix: { advice: TRY_A_RESTORE } }
    case 'migrates':
      return { severity: 'note' }
  }
}

export const STATE_THE_TYPE: Prose = [
  'State the type where it is used, as a class, a ',
  { code: 'TypeHint' },
  ' or with ',
  { code: 'returns' },
  ', or try a restore from a recent savepoint.',
]
const READ_BY_PYTHON: Prose = [
  'Flink stores it as bytes, so the job starts. Python then reads the old bytes as the new type, and fails or gets wrong values.',
]
const TRY_A_RESTORE: Prose = ['Restore a recent savepoint with this version and check the values before you deploy.']

/** Where a backend does not carry out the migration that the serializers ask for. An unnamed one may be any. */
function onBackend(difference: TypeDifference, state: State, { stateBackend }: Job, isMapKey: boolean): TypeDifference {
  const but = (effect: Effect, why: string): TypeDifference => ({
    ...difference,
    effect,
    what: [...difference.what, `, but ${why}`],
  })
  const refused = stateBackend ? 'fails' : 'doubtful'
  if (difference.effect !== 'migrates') return difference
  if (state.asynchronous && (stateBackend ?? 'forst') === 'forst')
    return but(refused, 'ForSt cannot migrate asynchronous state')
  // RocksDB finds a map's entries by their keys' bytes.
  if (isMapKey && state.kind === 'map' && stateBackend !== 'heap')
    return but(refused, "RocksDB cannot migrate a map's keys")
  // The heap backend saves a serializer before it writes the values, when that may not have met the subclass yet.
  const mayBeUnsaved = difference.inSubclass && !(stateBackend === 'rocksdb' && isKeyed(state))
  return mayBeUnsaved
    ? but('doubtful', 'on the heap Flink may not migrate a subclass that is not registered')
    : difference
}

/** Those with the worst effect. */
export function worstOf(differences: TypeDifference[]): TypeDifference[] {
  const worst = EFFECTS.find((effect) => differences.some((difference) => difference.effect === effect))
  return differences.filter(({ effect }) => effect === worst)
}

/** The differences as clauses. `whole` names the type itself. */
export function told(differences: TypeDifference[], whole: string): Prose {
  const clauses = differences
    .slice(0, LISTED)
    .flatMap(({ path, what }, index): Prose => [index > 0 ? '; ' : '', path ? { code: path } : whole, ' ', ...what])
  return differences.length > LISTED ? [...clauses, `; and ${differences.length - LISTED} more`] : clauses
}
