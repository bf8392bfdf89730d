// What the rules about entries that miss their operator have in common.
import { ownerOf } from '../../compare/families'
import { groupsOf, unique } from '../../model/groups'
import { arePlans } from '../../compare/plan-nodes'
import type { Handover, Upgrade } from '../../compare/upgrade'
import type { Fix } from '../../model/finding'
import { listed, type Prose, someOf } from '../../model/prose'
import { RepairPlan, remapWords } from '../../repair/plan'
import { affected, idsOf, jobLocation, named, operatorLocation } from '../describe'
import type { Observation } from '../rule'
import { causeOf } from './causes'

/** The entries of one operator, or of the operators of one sink. */
export type Loss = [Handover, ...Handover[]]

export function lossesOf(upgrade: Upgrade, test: (handover: Handover) => boolean): Loss[] {
  // No call sets a plan's uids, so it has rules of its own.
  if (arePlans(upgrade)) return []
  return groupsOf(upgrade.handovers.filter(test), ({ base }) => ownerOf(base, upgrade.base))
}

export function namesOf(loss: Loss): Prose {
  return listed(loss.map(({ base, successor }) => named(successor ?? base)))
}

export function describeLoss(loss: Loss, upgrade: Upgrade): Omit<Observation, 'prose'> {
  const [{ base, successor }] = loss
  const cause = causeOf(base, upgrade)
  const gone = base.source && { location: operatorLocation(base, upgrade.base), side: 'base' as const }
  return {
    ...(successor
      ? { location: operatorLocation(successor, upgrade.head) }
      : (gone ?? { location: jobLocation(upgrade.head) })),
    operatorIds: idsOf(...loss.map((handover) => handover.base)),
    operators: loss.map((handover) => affected(handover.base, handover.successor)),
    ...(cause && { cause }),
    fix: fixFor(loss[0], upgrade),
  }
}

function fixFor({ base, successor }: Handover, upgrade: Upgrade): Fix {
  const plan = RepairPlan.of(upgrade)
  if (plan.referral) return plan.referral
  if (!successor) return withoutSuccessor(base.id, plan, upgrade)
  const remedy = plan.remedyFor(successor)
  if ('step' in remedy) {
    const { step, edits, others } = remedy
    if (step.kind === 'old-uid') {
      return { advice: ['Go back to the uid ', { code: step.uid }, '. A uid is the address of the state.'], edits }
    }
    const together = others > 0 ? ' The edits belong together, since a new uid moves other generated IDs.' : ''
    const advice = 'Pin the old ID with a uid hash, beside a uid. The hash can go after the next deploy and savepoint.'
    return { advice: [advice + together], edits }
  }

  const command = plan.remapCommand()
  const oldUid = ownerOf(base, upgrade.base).uidText
  if (oldUid && oldUid.value !== ownerOf(successor, upgrade.head).uid) {
    const otherwise = command ? ', or start from a savepoint that is re-keyed with this command.' : '.'
    return { advice: ['Go back to the uid ', { code: oldUid.template }, otherwise], ...(command && { command }) }
  }
  if (!base.holdsState) return { advice: [] }
  // One sentence serves all the operators that have the same obstacle.
  const alike = [...plan.obstacles]
    .filter(([, { obstacle }]) => obstacle === remedy.obstacle)
    .map(([operator]) => operator)
  const names = someOf(unique((alike.length > 0 ? alike : [successor]).map(named)))
  const why: Prose = ['No edit keeps the state of ', ...names, `, because ${remedy.obstacle}.`]
  if (command) {
    const how = ' Undo the change, or take a savepoint, re-key it with this command, and start from the copy.'
    const { edits } = remedy
    const unhash = ' With a re-keyed savepoint the uid hash has to go, or it could find the wrong entry.'
    return successor.uidHash === undefined
      ? { advice: [...why, how], command }
      : { advice: [...why, how, unhash], command, edits }
  }
  const lookUp = [
    ' Undo the edit, or find the IDs with ',
    { code: 'record' },
    ' and re-key a savepoint with ',
    { code: 'remap' },
    '.',
  ]
  return { advice: [...why, ...lookUp] }
}

function withoutSuccessor(id: string | null, plan: RepairPlan, upgrade: Upgrade): Fix {
  if (upgrade.base.origin === 'savepoint' && id !== null && hasUnpairedHolder(upgrade)) {
    const advice = ["Give the operator that it belongs to its old uid, or re-key the savepoint to that operator's ID. "]
    return {
      advice: [...advice, 'If the operator is gone, leave the entry out with ', { code: '--drop' }, '.'],
      command: remapWords(['--map', `${id}=NEW_ID`]),
    }
  }
  const command = plan.remapCommand()
  const advice = 'Put the removed operator back, or if its state is to go, start from a savepoint that leaves it out.'
  return { advice: [advice], ...(command && { command }) }
}

/** A savepoint tells too little to pair every operator, so such a one may be the owner of an entry that is left. */
function hasUnpairedHolder({ head, pairs }: Upgrade): boolean {
  const paired = new Set(pairs.map((pair) => pair.head))
  return head.operators.some((each) => !paired.has(each) && (each.holdsState || each.statesOpen !== undefined))
}

export const SKIPPING = { code: '--allowNonRestoredState' }
