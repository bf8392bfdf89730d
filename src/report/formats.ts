import { version } from '../../package.json'
import type { Report, ReportFormat } from '../model/report'
import type { RuleDescription } from '../model/rule'
import type { TextOptions } from './console'
import type { Link } from './gfm'

export interface FormatOptions extends TextOptions {
  link?: Link
  /** Asked for only by SARIF, so that a change which touches no job does not load the rules. */
  rules: () => Promise<RuleDescription[]>
}

/** Each format's code is loaded when it is asked for. */
export async function renderAs(format: ReportFormat, report: Report, options: FormatOptions): Promise<string> {
  switch (format) {
    case 'text':
      return (await import('./text')).renderText(report, { colour: options.colour })
    case 'json':
      return (await import('./json')).renderJson(report)
    case 'markdown':
      return (await import('./markdown')).renderMarkdown(report, { link: options.link })
    case 'sarif':
      return (await import('./sarif')).renderSarif(report, { rules: await options.rules(), version })
  }
}
