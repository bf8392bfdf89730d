import type { Job } from '../../model/job'
import type { Prose } from '../../model/prose'
import { method, named, operatorLocation } from '../describe'
import { rejectionsOf } from '../jobs/rejections'
import type { Rule } from '../rule'
import { isTransactional, sinksOf } from './sinks'

function adviceFor(job: Job): Prose {
  return ['Give it a prefix of its own with ', method('setTransactionalIdPrefix', job), '.']
}

export const defaultTransactionalIdPrefix: Rule = {
  id: 'default-transactional-id-prefix',
  severity: 'error',
  title: 'An exactly-once Kafka sink sets no transactional-id prefix',
  problem: `From connector 4.0, \`KafkaSink\` refuses to be built with \`EXACTLY_ONCE\` and no prefix, which is an error. Up to 3.4 it takes the prefix \`kafka-sink\`, like every other such sink on the cluster, which is a warning.

An audit also lists a \`FlinkKafkaProducer\` with no prefix. Its ids come from its task's name and its operator ID, so any job of the same shape shares them.`,
  flinkError:
    'EXACTLY_ONCE delivery guarantee requires a transactionalIdPrefix to be set to provide unique transaction names across multiple KafkaSinks writing to the same Kafka cluster.',
  solution: `Call \`setTransactionalIdPrefix\` with a value that no other sink on the cluster has.`,
  confirmedOn: ['1.15.4', '1.17.2', '1.20.3', '2.2.1'],
  checkJob(job) {
    const refused = rejectionsOf(job, 'kafka-prefix-required', adviceFor(job))
    if (refused.length > 0) return refused
    return sinksOf(job)
      .filter((sink) => isTransactional(sink) && sink.prefixOrigin === 'default')
      .map(({ operator, prefix }) => ({
        key: 'default',
        severity: 'warning',
        prose: [
          ...named(operator),
          ' has the default prefix ',
          { code: prefix.value },
          ', like every exactly-once sink that sets none.',
        ],
        location: operatorLocation(operator, job),
        fix: { advice: adviceFor(job) },
      }))
  },
  checkStanding: (job) =>
    sinksOf(job)
      .filter((sink) => isTransactional(sink) && sink.prefixOrigin === 'task')
      .map(({ operator, prefix }) => ({
        severity: 'warning',
        prose: [
          ...named(operator),
          ' derives its transactional ids from ',
          { code: prefix.value },
          ', as any job of the same shape would.',
        ],
        location: operatorLocation(operator, job),
        fix: {
          advice: ['Keep its name and uid unique on the Kafka cluster. A new prefix takes effect only with a new uid.'],
        },
      })),
}
