import { listed } from '../../model/prose'
import { isExact } from '../../model/text'
import { named, operatorLocation } from '../describe'
import type { Rule } from '../rule'

export const kafkaTopicRemoved: Rule = {
  id: 'kafka-topic-removed',
  severity: 'warning',
  title: 'A KafkaSource goes on reading a topic that was taken out',
  problem: `A \`KafkaSource\` restores its partitions from state, whatever topics it now names. It goes on reading a removed topic, new records included. A topic that takes its place is read from the beginning, even with \`latest()\`.`,
  solution: `Give the source a new uid, and drop its old entry with \`flink-state-guard remap --drop\`. Topics that stay then start from the source's starting offsets, so use \`OffsetsInitializer.committedOffsets()\` for them.`,
  confirmedOn: ['1.17.2', '1.20.3', '2.2.1'],
  checkUpgrade: ({ kept, head: job }) =>
    kept.flatMap(({ base, head }) => {
      if (base.kafkaReader?.api !== 'KafkaSource' || head.kafkaReader?.api !== 'KafkaSource') return []
      const [before, after] = [base.kafkaReader.topics, head.kafkaReader.topics]
      // A pattern, or a new outside value, may well stand for the old topic.
      const isOpen =
        after.length === 0 || after.some((now) => !isExact(now) && before.every((was) => was.value !== now.value))
      const removed = before.filter((was) => isExact(was) && after.every((now) => now.value !== was.value))
      if (isOpen || removed.length === 0) return []
      const topics = listed(removed.map(({ value }) => [{ code: value }]))
      return {
        prose: [...named(head), ' no longer names ', ...topics, ', but goes on reading from its saved partitions.'],
        location: operatorLocation(head, job),
        change: {
          before: before.map(({ value }) => value).join(', '),
          after: after.map(({ value }) => value).join(', '),
        },
        fix: { advice: ['To stop reading it, give the source a new uid and drop its old state.'] },
      }
    }),
}
