import type { Finding } from '../../model/finding'
import { plainText, type Prose, quoted } from '../../model/prose'
import type { Choice } from '../../model/scenario'
import { tooManyVariants } from '../../rules/too-many-variants'
import { remedyFor } from './conditions'
import { SCENARIO_LIMIT } from './explore'

export function limitFinding(untried: Choice): Finding {
  const prose: Prose = [
    `The job has more variants than the limit of ${SCENARIO_LIMIT}, so not all that depend on `,
    { code: untried.input },
    ' were checked.',
  ]
  return {
    rule: tooManyVariants.id,
    severity: tooManyVariants.severity,
    message: plainText(prose),
    prose,
    operatorIds: [],
    location: untried.location,
    fix: { advice: quoted(remedyFor(untried)) },
    unknown: true,
  }
}
