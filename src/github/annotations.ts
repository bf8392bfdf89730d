import { error, notice, warning } from '@actions/core'
import type { Severity } from '../model/finding'
import { plainText } from '../model/prose'
import type { Report } from '../model/report'
import { namedJobs, type Entry } from '../report/stories'
import { terminalSafe } from '../report/terminal'
import { whyOf } from '../report/wording'
import type { Places } from './places'

/** GitHub shows ten of each level for a step. The tenth is kept for what the run says of itself. */
const MAX_PER_LEVEL = 9
const MAX_CHARACTERS = 4_000

const ANNOTATE = { error, warning, note: notice } satisfies Record<Severity, unknown>

export function annotate(report: Report, places: Places): void {
  const entries = namedJobs(report).flatMap((job) => job.findings.map((finding) => ({ job, finding })))
  for (const [severity, write] of Object.entries(ANNOTATE)) {
    for (const entry of entries.filter(({ finding }) => finding.severity === severity).slice(0, MAX_PER_LEVEL)) {
      const { job, finding } = entry
      const place = finding.side === 'base' ? undefined : places.onCommit(finding.location)
      const title = terminalSafe(`${job.name}: ${finding.rule}`)
      write(messageOf(entry), { title, file: place && terminalSafe(place.path), startLine: place?.line })
    }
  }
}

function messageOf({ finding }: Entry): string {
  const { prose, change, fix } = finding
  const sentences = [prose, whyOf(finding), fix?.advice ?? []].map(plainText).filter(Boolean)
  if (change) sentences.splice(1, 0, `${change.before} → ${change.after}`)
  const edited = fix?.edits?.flatMap(({ path, line, after }) => [
    `${path}:${line}`,
    ...after.map((text) => `+ ${text.trim()}`),
  ])
  const message = [...sentences, ...(edited ?? [])].map(terminalSafe).join('\n')
  return message.length > MAX_CHARACTERS ? `${message.slice(0, MAX_CHARACTERS)}…` : message
}
