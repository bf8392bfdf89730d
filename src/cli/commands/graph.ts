import type { GraphReport } from '../../model/job'
import type { CliCommand } from '../command'
import { EXIT } from '../../model/exit-codes'
import { commonOptions, formatOption, withCommonOptions } from '../options'
import { print, warn, wantsColour } from '../output'

const FORMATS = ['text', 'json', 'markdown', 'mermaid'] as const
export type GraphFormat = (typeof FORMATS)[number]

export const graphCommand: CliCommand = {
  name: 'graph',
  declare: (command) =>
    withCommonOptions(command)
      .description("show each job's operators, IDs, state, tasks and prefixes")
      .argument('[side]', 'the version, or a savepoint (default: the working tree)')
      .addOption(formatOption(...FORMATS)),
  async run(command) {
    const { graph } = await import('../../core/graph')
    const options = commonOptions(command)
    const { format } = command.opts<{ format: GraphFormat }>()
    const report = await graph({ ...options, side: command.args[0] })
    print(await renderGraph(report, format))
    if (report.jobs.length === 0 && options.job !== undefined) warn(`no Flink job is named "${options.job}"`)
    else if (report.jobs.length === 0 && (format === 'json' || format === 'mermaid')) warn('no Flink job was found')
    return EXIT.passed
  },
}

export async function renderGraph(report: GraphReport, format: GraphFormat): Promise<string> {
  switch (format) {
    case 'text':
      return (await import('../../report/graph-text')).renderGraphText(report, { colour: wantsColour() })
    case 'json':
      return (await import('../../report/json')).renderGraphJson(report)
    case 'markdown':
      return (await import('../../report/graph-markdown')).renderGraphMarkdown(report)
    case 'mermaid':
      return (await import('../../report/mermaid')).renderGraphMermaid(report)
  }
}
