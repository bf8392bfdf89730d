import type { Command } from 'commander'
import { version } from '../../package.json'
import { fails } from '../core/fail-on'
import type { FailOn } from '../model/finding'
import type { Report, ReportFormat } from '../model/report'
import { terminalSafe } from '../report/terminal'
import { EXIT, type ExitCode } from '../model/exit-codes'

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
  print(await render(report, format))
  return fails(report, failOn) ? EXIT.failed : EXIT.passed
}

async function render(report: Report, format: ReportFormat): Promise<string> {
  switch (format) {
    case 'text':
      return (await import('../report/text')).renderText(report, { colour: wantsColour() })
    case 'json':
      return (await import('../report/json')).renderJson(report)
    case 'markdown':
      return (await import('../report/markdown')).renderMarkdown(report)
    case 'sarif': {
      const [{ renderSarif }, { ruleDescriptions }] = await Promise.all([
        import('../report/sarif'),
        import('../core/explain'),
      ])
      return renderSarif(report, { rules: ruleDescriptions(), version })
    }
  }
}
