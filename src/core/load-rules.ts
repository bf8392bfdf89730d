import type { RuleDescription } from '../model/rule'

/** For a caller that mostly does without them. */
export async function loadRuleDescriptions(): Promise<RuleDescription[]> {
  return (await import('./explain')).ruleDescriptions()
}
