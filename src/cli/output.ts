import type { Command } from 'commander'
import { fails } from '../core/fail-on'
import { loadRuleDescriptions } from '../core/load-rules'
import type { FailOn } from '../model/finding'
import type { Report, ReportFormat } from '../model/report'
import { terminalSafe } from '../report/terminal'
import { EXIT, type ExitCode } from '../model/exit-codes'
import { renderAs } from '../report/formats'

/** See no-color.org and force-color.org. */
export function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  if (NO_COLOR) return false
  return FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY && TERM !== 'dumb'
}

export function print(text: string): void {
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`)
}

/** One line on standard error. */
export function warn(message: string): void {
  process.stderr.write(`flink-state-guard: ${terminalSafe(message)}\n`)
}

/** Prints the result of `check` or `audit` by `--format`, and judges it by `--fail-on`. */
export async function conclude(report: Report, command: Command): Promise<ExitCode> {
  const { format, failOn } = command.opts<{ format: ReportFormat; failOn: FailOn }>()
  print(await renderAs(format, report, { colour: wantsColour(), rules: loadRuleDescriptions }))
  return fails(report, failOn) ? EXIT.failed : EXIT.passed
}
