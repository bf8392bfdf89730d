// Projects in the package `com.example`, which can use the classes in test/fixtures/rules/shared.
import { fixtureFiles } from './fixtures'
import { pomOf } from './pom'

const KAFKA_CONNECTORS = { '1.20.3': '3.4.0-1.20', '2.2.1': '5.0.0-2.2' }

export const SOURCES = 'src/main/java/com/example/'

/** A main class whose body starts at line 5, with `env` at parallelism 2. `members` follow `main`. */
export function mainClass(body, { name = 'ShopJob', members = '' } = {}) {
  return `package com.example;
import java.util.*; import org.apache.flink.streaming.api.datastream.*; import org.apache.flink.streaming.api.environment.*;
public class ${name} { public static void main(String[] args) throws Exception {
var env = Shop.environment();
${body}
env.execute(); }
${members}
}
`
}

/** The files of a project with one job. */
export function shop(body, { members, files, ...build } = {}) {
  return projectOf({ 'ShopJob.java': mainClass(body, { members }), ...files }, build).files
}

/** A Maven project of these files, by their names, and of the shared classes that they use. */
export function projectOf(own, { flink = '1.20.3', libraries = [] } = {}) {
  const sources = new Map(Object.entries(own))
  const shared = Object.entries(fixtureFiles('rules/shared'))
  for (const text of sources.values()) {
    for (const [name, sharedText] of shared) {
      if (!sources.has(name) && new RegExp(`\\b${name.split('.')[0]}\\b`).test(text)) sources.set(name, sharedText)
    }
  }
  const usesKafka = [...sources.values()].some((text) => /import org\.apache\.flink\..*\.kafka\./.test(text))
  const kafka = usesKafka ? [`org.apache.flink:flink-connector-kafka:${KAFKA_CONNECTORS[flink] ?? flink}`] : []
  const all = [...libraries, ...(libraries.some((each) => each.includes(':flink-connector-kafka')) ? [] : kafka)]
  const files = Object.fromEntries([...sources].map(([name, text]) => [pathOf(name), text]))
  const core = `org.apache.flink:flink-streaming-java${/^1\.1[0-4]\./.test(flink) ? '_2.12' : ''}:${flink}`
  return { flink, libraries: all, files: { 'pom.xml': pomOf([core, ...all], 'shop'), ...files } }
}

function pathOf(name) {
  const language = { java: 'java', scala: 'scala', kt: 'kotlin' }[name.split('.').at(-1)]
  if (language) return `src/main/${language}/com/example/${name}`
  return /\.(ya?ml|py)$/.test(name) ? name : `src/main/resources/${name}`
}
