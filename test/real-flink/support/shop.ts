import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { projectOf } from '../../support/shop'
import { build } from './projects'

/** The expression that reads a topic, in each of Kafka's two APIs. */
export const READERS = {
  KafkaSource: (topic) => `Topics.read(env, "${topic}")`,
  FlinkKafkaConsumer: (topic) => `env.addSource(LegacyKafka.consumer("${topic}"))`,
}

/** Builds a `ShopJob` of these statements, which can use `env`, `RunningTotal` and the rule fixtures' shared classes. */
export function shopJob(flink, ...statements) {
  const job = `package com.example;

public class ShopJob {
  public static void main(String[] args) throws Exception {
    var env = Shop.environment();
    ${statements.join('\n    ')}
    env.execute();
  }
}
`
  const runningTotal = readFileSync(join(__dirname, '../jobs/RunningTotal.java'), 'utf8')
  return build(projectOf({ 'ShopJob.java': job, 'RunningTotal.java': runningTotal }, { flink }))
}
