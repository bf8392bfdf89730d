import type { Finding } from '../model/finding'
import { type Location, pathAsUri } from '../model/location'
import { plainText } from '../model/prose'
import type { Report } from '../model/report'
import type { RuleDescription } from '../model/rule'
import { closingWords } from './headline'
import { jsonText } from './json'
import { renderRulePage, renderRuleText } from './rule-page'
import { namedJobs, type NamedJob } from './stories'
import { visible } from './terminal'
import { whyOf } from './wording'

export interface SarifOptions {
  rules: readonly RuleDescription[]
  /** This tool's version. */
  version?: string
}

/** SARIF 2.1.0, with one result for each finding. */
export function renderSarif(report: Report, { rules, version }: SarifOptions): string {
  const results = namedJobs(report).flatMap((job) => job.findings.map((finding) => result(job, finding)))
  const notifications = closingWords(report).map((note) => ({ level: 'note', message: message(plainText(note)) }))
  return jsonText({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'flink-state-guard', version, rules: rules.map(descriptor) } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
        results,
        properties: { verdict: report.verdict },
      },
    ],
  })
}

function descriptor(rule: RuleDescription): object {
  return {
    id: rule.id,
    shortDescription: { text: rule.title },
    fullDescription: { text: rule.problem.trim().split('\n\n')[0] },
    help: { text: renderRuleText(rule), markdown: renderRulePage(rule) },
    defaultConfiguration: { level: rule.severity },
  }
}

function result(job: NamedJob, finding: Finding): object {
  const sentences = [finding.prose, whyOf(finding), finding.fix?.advice ?? []].map(plainText).filter(Boolean)
  return {
    ruleId: finding.rule,
    level: finding.severity,
    message: message(`${job.name}: ${sentences.join(' ')}`),
    locations: [{ physicalLocation: physicalLocation(finding.location), logicalLocations: [{ name: job.main }] }],
    suppressions: finding.accepted && [{ kind: 'external', justification: finding.accepted.reason }],
    properties: { operatorIds: finding.operatorIds },
  }
}

/** In a SARIF message, brackets make a link and braces a placeholder. */
function message(words: string): object {
  return {
    text: visible(words)
      .replace(/[\\[\]]/g, '\\$&')
      .replace(/[{}]/g, '$&$&'),
  }
}

function physicalLocation({ path, line }: Location): object {
  return { artifactLocation: { uri: pathAsUri(path) }, region: { startLine: Math.max(line, 1) } }
}
