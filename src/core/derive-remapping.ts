import type { Metadata } from '../artifacts/savepoint/metadata'
import type { NewKey, Remapping } from '../artifacts/savepoint/remap-plan'
import { uidHashWorks } from '../compare/claims'
import { compareJobs } from '../compare/compare-jobs'
import type { Upgrade } from '../compare/upgrade'
import { InputError } from '../model/errors'
import type { Job } from '../model/job'
import { readSettings } from './configure/read-settings'
import { locateBoth } from './locate-both'
import { openSide } from './open-side'
import type { CheckOptions } from './options'
import { pairExecutions, sourcesOf } from './upgrade/pair-programs'
import { scopeOf } from './upgrade/scope'
import { trialsOf } from './variants/trials'

const SAY_MORE = 'give the --job, --arg, --env and --default-parallelism that it runs with'

/** Sends each entry of a savepoint to the operator that its own became, except where `given` says otherwise. */
export async function deriveRemapping(
  savepoint: Metadata,
  given: Remapping,
  options: CheckOptions,
): Promise<Remapping> {
  const candidates = (await upgradesOf(options)).map((upgrade) => ({ upgrade, fit: fitOf(upgrade.base, savepoint) }))
  const best = Math.max(0, ...candidates.map(({ fit }) => fit))
  const [first, ...others] = candidates
    .filter(({ fit }) => fit === best && fit > 0)
    .map(({ upgrade }) => remappingOf(upgrade, savepoint, given))
  if (!first) throw new InputError(`no job of the base has an operator of ${savepoint.path}: ${SAY_MORE}`)
  if (others.some((other) => digestOf(other) !== digestOf(first))) {
    throw new InputError(`the mapping depends on which job wrote the savepoint, and how it is started: ${SAY_MORE}`)
  }
  return first
}

/** Every job that is on both sides, under every variant of its inputs. */
async function upgradesOf(options: CheckOptions): Promise<Upgrade[]> {
  const located = await locateBoth(options)
  const settings = await readSettings(located.head.tree ?? located.base.tree, options)
  const base = await openSide(located.base, settings.configuration)
  const head = await openSide(located.head, settings.configuration)
  const sources = sourcesOf(base, head)
  const { touched } = scopeOf(base, head, { sources, settings, stored: { base: !base.tree, head: !head.tree } })
  return touched
    .flatMap((pair) =>
      pair.base && pair.head ? trialsOf([pair.base, pair.head], { combines: () => true }).trials : [],
    )
    .flatMap(({ runs: [before, after] }) => pairExecutions(before?.jobs ?? [], after?.jobs ?? [], sources))
    .flatMap((jobs) => (jobs.base && jobs.head ? compareJobs(jobs.base, jobs.head, 'savepoint', sources) : []))
}

/** How well a job explains a savepoint: by its IDs, and among equals by its parallelism. */
function fitOf({ operators }: Job, { entries }: Metadata): number {
  const parallelismOf = new Map(operators.map(({ id, parallelism }) => [id, parallelism]))
  const known = entries.filter(({ id }) => parallelismOf.has(id))
  const alike = known.filter(({ id, parallelism }) => parallelismOf.get(id) === parallelism)
  return known.length + alike.length / (entries.length + 1)
}

function remappingOf({ base, head, handovers }: Upgrade, savepoint: Metadata, given: Remapping): Remapping {
  if (head.failure) throw new InputError(`${head.main} could not be followed at the head: ${head.failure.reason}`)
  const moves = new Map(given.moves)
  const drops = new Set(given.drops)
  const gone: { id: string; name: string }[] = []
  for (const { id, holdsState } of savepoint.entries.filter(({ id }) => !moves.has(id) && !drops.has(id))) {
    const handover = handovers.find((each) => each.base.id === id)
    const successor = handover?.fate === 'unknown' ? undefined : handover?.successor
    const newId = (uidHashWorks(head) ? undefined : successor?.uidHash?.toLowerCase()) ?? successor?.id
    if (successor && newId) moves.set(id, { id: newId, name: successor.name, uid: successor.uid ?? undefined })
    // An opaque part that both sides share keeps its IDs, whatever they are.
    else if (base.shape === head.shape && base.operators.some((operator) => operator.id === null)) continue
    else if (!holdsState) drops.add(id)
    else if (!handover)
      throw new InputError(
        `the entry ${id} holds state, and no operator of ${base.main} is known to have that ID at the base: ${SAY_MORE}`,
      )
    else if (handover.successor || handover.fate === 'unknown') {
      throw new InputError(
        `the new ID of "${handover.base.name}" is not known: record both sides, or give --map ${id}=NEW`,
      )
    } else gone.push({ id, name: handover.base.name })
  }
  if (gone.length > 0) {
    const names = gone.map(({ name }) => `"${name}"`).join(', ')
    throw new InputError(
      `the head has no operator for the state of ${names}: to leave it out, add ${gone.map(({ id }) => `--drop ${id}`).join(' ')}`,
    )
  }
  requireNoStrayHash(head, [...moves.values()])
  return { moves, drops }
}

/** Flink looks under an operator's uid hash first, and would now find another operator's state there. */
function requireNoStrayHash(head: Job, keys: NewKey[]): void {
  const stray = head.operators.find(({ id, uidHash }) =>
    keys.some((key) => key.id === uidHash?.toLowerCase() && key.id !== id),
  )
  if (stray && uidHashWorks(head)) {
    throw new InputError(
      `the uid hash of "${stray.name}" would take another operator's entry: remove it, since remap does its work`,
    )
  }
}

function digestOf({ moves, drops }: Remapping): string {
  return JSON.stringify([[...moves].map(([from, { id }]) => [from, id]), [...drops]])
}
