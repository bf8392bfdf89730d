import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setOutput, summary, warning } from '@actions/core'
import { loadRuleDescriptions } from '../core/load-rules'
import type { Report, ReportFormat } from '../model/report'
import { renderAs } from '../report/formats'
import type { Link } from '../report/gfm'
import { renderJson } from '../report/json'
import { terminalSafe } from '../report/terminal'
import { describeFailure } from './failure'

const FILES: Record<ReportFormat, string> = {
  text: 'report.txt',
  json: 'report.json',
  markdown: 'report.md',
  sarif: 'report.sarif',
}

/** Prints the report, writes it to files in `folder`, and sets the step's outputs. */
export async function writeResults(report: Report, format: ReportFormat, link: Link, folder: string): Promise<void> {
  const rendered = await renderAs(format, report, { link, rules: loadRuleDescriptions })
  process.stdout.write(rendered)
  const [reportPath, jsonPath] = [join(folder, FILES[format]), join(folder, FILES.json)]
  writeFileSync(reportPath, rendered)
  writeFileSync(jsonPath, renderJson(report))

  const findings = report.jobs.flatMap((job) => job.findings)
  setOutput('verdict', report.verdict)
  for (const level of ['error', 'warning', 'note']) {
    setOutput(`${level}-count`, findings.filter(({ severity }) => severity === level).length)
  }
  setOutput('json-path', jsonPath)
  setOutput('report-path', reportPath)
}

export async function writeSummary(markdown: string): Promise<void> {
  try {
    await summary.addRaw(markdown, true).write()
  } catch (error) {
    warning(terminalSafe(`Could not write the job summary: ${describeFailure(error)}`))
  }
}
