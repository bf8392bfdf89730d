import type { JobPair } from '../compare/upgrade'
import { jsonWithout } from '../model/digest'
import type { Finding } from '../model/finding'
import type { Job } from '../model/job'
import type { Choice } from '../model/scenario'
import { judgeRepository } from '../rules/judge'
import { describeChoices } from './variants/conditions'

/** The jobs of one program under one assignment of its inputs. */
export interface Version {
  choices: readonly Choice[]
  pairs: JobPair[]
  /** The worst that a collision under these inputs may be. */
  atMost?: 'warning'
}

/** All that decides whether a job's transactional ids can meet another's. Empty for a job that has none. */
export function prefixDigest(job: Job | undefined): string {
  const writers = job?.operators.flatMap(({ kafkaWriter, parallelism }) =>
    kafkaWriter?.guarantee === 'EXACTLY_ONCE' || kafkaWriter?.guarantee === 'unknown'
      ? { kafkaWriter, parallelism }
      : [],
  )
  if (!job || !writers?.length) return ''
  const facts = [writers, job.transactionalIdPrefixes, job.checkpointing, job.main, job.deployment]
  return jsonWithout(facts, 'location')
}

/**
 * What lies between the jobs of all programs, each given as its versions, likeliest first. Jobs get their inputs
 * separately, so each further version of a program is held against the likeliest of all the others.
 */
export function findingsBetween(programs: readonly (readonly Version[])[]): { job: Job; finding: Finding }[] {
  // In an order of their own, so that a finding reads the same whichever of them the change touches.
  const relevant = programs
    .map(withDistinctPrefixes)
    .filter((versions) => versions.length > 0)
    .sort((first, second) => (placeOf(first) < placeOf(second) ? -1 : 1))
  const likeliest = relevant.map((versions) => versions[0]?.pairs ?? [])
  const found = judgeRepository(likeliest.flat())
  const keyOf = ({ job, finding }: (typeof found)[number]): string =>
    JSON.stringify([job.file, job.deployment?.name, finding.rule, finding.location, finding.severity])
  const told = new Set(found.map(keyOf))

  for (const [index, versions] of relevant.entries()) {
    for (const { choices, pairs, atMost } of versions.slice(1)) {
      for (const { job, finding } of judgeRepository(likeliest.with(index, pairs).flat())) {
        if (told.has(keyOf({ job, finding }))) continue
        told.add(keyOf({ job, finding }))
        const severity = finding.severity === 'error' ? (atMost ?? 'error') : finding.severity
        found.push({ job, finding: { ...finding, severity, condition: describeChoices(choices) } })
      }
    }
  }
  return found
}

function placeOf([likeliest]: readonly Version[]): string {
  const { head, base } = likeliest?.pairs[0] ?? {}
  const job = head ?? base
  return [job?.file, job?.main, job?.deployment?.location.path, job?.deployment?.name].join('\n')
}

function withDistinctPrefixes(versions: readonly Version[]): Version[] {
  const digests = versions.map(({ pairs }) =>
    pairs.map(({ base, head }) => prefixDigest(base) + prefixDigest(head)).join(''),
  )
  if (digests.every((digest) => digest === '')) return []
  return versions.filter((_, index) => digests.indexOf(digests[index] ?? '') === index)
}
