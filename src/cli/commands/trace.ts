import type { CliCommand } from '../command'
import { EXIT } from '../../model/exit-codes'
import { commonOptions, formatOption, withCommonOptions } from '../options'
import { print, wantsColour } from '../output'

export const traceCommand: CliCommand = {
  name: 'trace',
  declare: (command) =>
    withCommonOptions(command)
      .description('find the operator behind an ID or an error message')
      .argument('<text>', 'an operator ID, a transactional id, or a message that holds one; - reads standard input')
      .argument('[side]', 'where to look first: a version or a savepoint (default: the working tree)')
      .addOption(formatOption('text', 'json')),
  async run(command) {
    const { trace } = await import('../../core/trace')
    const { renderTrace } = await import('../../report/trace')
    const { jsonText } = await import('../../report/json')
    const [given = '', side] = command.args
    const text = given === '-' ? await (await import('node:stream/consumers')).text(process.stdin) : given
    const report = await trace({ ...commonOptions(command), text, side })
    print(command.opts().format === 'json' ? jsonText(report) : renderTrace(report, { colour: wantsColour() }))
    return EXIT.passed
  },
}
