import { groupBy } from '../../model/groups'
import { type Prose, someOf } from '../../model/prose'
import { predates } from '../../model/version'
import { method, named, operatorLocation } from '../describe'
import type { Rule, SharedFault } from '../rule'
import { arePrefixesCertain, describeSink, mayShareCluster, prefixUsers, type Sink } from './sinks'

export const transactionalIdCollision: Rule = {
  id: 'transactional-id-collision',
  severity: 'error',
  title: 'Two Kafka sinks use the same transactional ids',
  problem: `Kafka lets one producer use a transactional id at a time. When two exactly-once sinks on one cluster derive the same ids, each start of one fences the other and aborts its transactions, so records are lost. Topics and job names play no part.

\`KafkaSink\` derives its ids from its prefix. \`FlinkKafkaProducer\` with no prefix uses its task's name and its operator ID, so a copied job collides with the original. It also keeps the ids in its state, and goes on using them after it is renamed.

Across jobs, a prefix that comes from an argument is a warning, since each job may be given another value.`,
  flinkError:
    'ProducerFencedException: There is a newer producer with the same transactionalId which fences the current one.',
  solution: `Give each sink a prefix that no other sink on the cluster has, with \`setTransactionalIdPrefix\`. Before Flink 1.14, give the \`FlinkKafkaProducer\` a name or a uid of its own. One that already runs needs a new uid as well, after stop-with-savepoint, to let go of the ids in its state.`,
  confirmedOn: ['1.15.4', '1.17.2', '1.20.3', '2.2.1'],
  checkJob(job) {
    const sinks = prefixUsers(job)
    const isEarlier = (sink: Sink, other: Sink): boolean => sinks.indexOf(other) < sinks.indexOf(sink)
    return collisions(sinks, isEarlier)
  },
  checkRepository: (jobs, restoredFrom) =>
    collisions(
      jobs.flatMap((job) => prefixUsers(job, restoredFrom(job))),
      (sink, other) => sink.job !== other.job,
    ),
}

function collisions(sinks: Sink[], counts: (sink: Sink, other: Sink) => boolean): SharedFault[] {
  const entries = sinks.flatMap((sink) => idStems(sink).map((stem) => ({ stem, sink })))
  const byStem = groupBy(entries, ({ stem }) => stem)
  const reported = new Set<Sink['operator']>()
  return sinks.flatMap((sink) => {
    const namesakes = new Set(idStems(sink).flatMap((stem) => byStem.get(stem)?.map((entry) => entry.sink) ?? []))
    const rivals = [...namesakes].filter((other) => counts(sink, other) && mayShareCluster(sink, other))
    if (rivals.length === 0 || (sink.restored && reported.has(sink.operator))) return []
    reported.add(sink.operator)
    return describe(sink, rivals)
  })
}

/** A sink's transactional ids without their last number, which `KafkaSink` has one of for each subtask. */
function idStems({ api, prefix, operator }: Sink): string[] {
  if (api === 'FlinkKafkaProducer') return [prefix.value]
  return Array.from({ length: Math.max(1, operator.parallelism) }, (_, subtask) => `${prefix.value}-${subtask}`)
}

function describe(sink: Sink, rivals: Sink[]): SharedFault {
  const isCertain = rivals.some((other) => arePrefixesCertain(sink, other))
  const others = someOf(rivals.map((other) => describeSink(other, sink.job)))
  const fromState = [sink, ...rivals].some(({ restored }) => restored)
  return {
    key: String(isCertain),
    job: sink.job,
    others: [...new Set(rivals.map(({ job }) => job))],
    severity: isCertain ? 'error' : 'warning',
    prose: [
      ...named(sink.operator),
      isCertain ? ' uses the same transactional ids as ' : ' may use the same transactional ids as ',
      ...others,
      ', under the prefix ',
      { code: sink.prefix.value },
      fromState ? ', which a restored FlinkKafkaProducer keeps.' : '.',
    ],
    location: operatorLocation(sink.operator, sink.job),
    outcome: 'fenced',
    consequence: ['On one Kafka cluster they fence each other, and aborted transactions lose records.'],
    fix: { advice: isCertain ? adviceFor(sink) : ['Make sure that each one is started with a prefix of its own.'] },
  }
}

function adviceFor({ api, prefixOrigin, job }: Sink): Prose {
  const setter = method('setTransactionalIdPrefix', job)
  if (api === 'KafkaSink') return ['Give it a prefix of its own with ', setter, '. That restores cleanly.']
  const hasSetter = prefixOrigin === 'explicit' || !predates(job.flinkVersion, '1.14')
  return [
    ...(hasSetter ? ['Give it a prefix of its own with ', setter] : ['Give the sink a name of its own']),
    '. If it has already run, it also needs a new uid after stop-with-savepoint, since its ids come back from state.',
  ]
}
