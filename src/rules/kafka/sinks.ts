// What the rules about transactional Kafka sinks have in common.
import type { Upgrade } from '../../compare/upgrade'
import type { Job } from '../../model/job'
import type { KafkaWriter } from '../../model/kafka'
import type { Operator } from '../../model/operator'
import type { Prose } from '../../model/prose'
import { isExact, isUnstable, type SymbolicText } from '../../model/text'
import { named, placed } from '../describe'

export interface Sink extends KafkaWriter {
  job: Job
  operator: Operator
  /** The prefix is one that a `FlinkKafkaProducer` gets back from its state, whatever its code says now. */
  restored?: true
}

export function sinksOf(job: Job): Sink[] {
  return job.operators.flatMap((operator) => (operator.kafkaWriter ? { ...operator.kafkaWriter, job, operator } : []))
}

/** A `FlinkKafkaProducer` falls back to no guarantee where checkpointing is off. */
export function isTransactional({ guarantee, api, job }: Sink): boolean {
  return guarantee === 'EXACTLY_ONCE' && (api === 'KafkaSink' || job.checkpointing !== 'off')
}

/** The transactional sinks whose prefix is the same at every start, once for each prefix that they will use. */
export function prefixUsers(job: Job, restoredFrom?: Job): Sink[] {
  const stable = (of: Job): Sink[] => sinksOf(of).filter((sink) => isTransactional(sink) && !isUnstable(sink.prefix))
  const producers = restoredFrom ? stable(restoredFrom).filter(({ api }) => api === 'FlinkKafkaProducer') : []
  return stable(job).flatMap((sink) => {
    const ids = [sink.operator.identity, sink.operator.uidHash]
    const old = producers.find(({ api, operator }) => api === sink.api && ids.includes(operator.identity))
    return old && old.prefix.value !== sink.prefix.value
      ? [sink, { ...sink, prefix: old.prefix, restored: true }]
      : sink
  })
}

/** Each Kafka sink that is on both sides; with `keptOnly`, each that gets its own state back. */
export function sinkChanges(upgrade: Upgrade, keptOnly = true): { before: Sink; after: Sink }[] {
  return upgrade.handovers.flatMap(({ base, successor, fate }) => {
    if (!base.kafkaWriter || !successor?.kafkaWriter || (keptOnly && fate !== 'kept')) return []
    return {
      before: { ...base.kafkaWriter, job: upgrade.base, operator: base },
      after: { ...successor.kafkaWriter, job: upgrade.head, operator: successor },
    }
  })
}

/** One cluster is assumed unless the brokers are known to differ. */
export function mayShareCluster(a: Sink, b: Sink): boolean {
  if (!a.brokers || !b.brokers || !isExact(a.brokers) || !isExact(b.brokers)) return true
  const hosts = (brokers: SymbolicText): string[] => brokers.value.toLowerCase().split(/\s*,\s*/)
  const others = hosts(b.brokers)
  return hosts(a.brokers).some((host) => others.includes(host))
}

/** Whether the prefixes are surely as the models have them. Each job gets its own arguments. */
export function arePrefixesCertain(a: Sink, b: Sink): boolean {
  if (a.job === b.job) return [a, b].every(({ prefix }) => prefix.symbols.every(({ kind }) => kind === 'input'))
  return [a, b].every(({ prefix, job }) => {
    const isWhollyOutside = prefix.symbols.length > 0 && prefix.template.replace(/\$\{[^}]*\}/g, '') === ''
    return isExact(prefix) && (!isWhollyOutside || job.deployment !== undefined)
  })
}

/** A sink as seen from another job, or from its own. */
export function describeSink({ operator, job }: Sink, from: Job): Prose {
  if (job === from) return placed(operator)
  const { deployment } = job
  if (job.main !== from.main || !deployment) return [...placed(operator), ' of ', { code: job.main }]
  return [...named(operator), ' of the deployment ', { code: deployment.name }, ' (', deployment.location, ')']
}
