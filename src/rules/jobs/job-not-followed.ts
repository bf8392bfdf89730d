import { quoted } from '../../model/prose'
import { jobLocation } from '../describe'
import type { Rule } from '../rule'

export const jobNotFollowed: Rule = {
  id: 'job-not-followed',
  severity: 'note',
  title: "A job's graph could not be built from its source",
  problem: `A file that the job needs does not parse, or the graph depends on code that could not be followed, such as reflection or a loop over values from outside. Nothing can then be said about its operators.

The job's verdict is \`unknown\`, which fails the check only with \`--fail-on unknown\`.`,
  solution: `The finding names the place. Pass the values that the job is started with, using \`--arg\` and \`--env\` or the job's entry in \`.flink-state-guard.yml\`. Or compare two models from \`flink-state-guard record\`, which asks Flink itself.`,
  confirmedOn: [],
  checkPair({ base, head }, { restores }) {
    const job = head?.failure ? head : base
    if (!head || !job?.failure || !restores) return []
    const { reason, location, remedy } = job.failure
    return [
      {
        unknown: true,
        prose: [
          `The job could not be followed${job === head ? '' : ' before this change'}, because `,
          ...quoted(reason),
          '.',
        ],
        location: location ?? jobLocation(job),
        ...(job !== head && { side: 'base' as const }),
        fix: {
          advice: quoted(remedy ?? 'Compare two models from `flink-state-guard record`, which asks Flink itself.'),
        },
      },
    ]
  },
}
