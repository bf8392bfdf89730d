import type { CheckOptions } from '../../core/options'
import { REPORT_FORMATS } from '../../model/report'
import type { CliCommand } from '../command'
import { commonOptions, failOnOption, formatOption, restoreModeOption, withCommonOptions } from '../options'
import { conclude } from '../output'

export const checkCommand: CliCommand = {
  name: 'check',
  declare: (command) =>
    withCommonOptions(
      command
        .description('say which state a change would lose')
        .option('--base <side>', 'the version that runs now (default: the merge-base with the default branch)')
        .option('--head <side>', 'the version to deploy (default: the working tree)'),
    )
      .addOption(restoreModeOption())
      .addOption(formatOption(...REPORT_FORMATS))
      .addOption(failOnOption()),
  async run(command) {
    const { check } = await import('../../core/check')
    const { base, head, restoreMode } = command.opts<CheckOptions>()
    return conclude(await check({ ...commonOptions(command), base, head, restoreMode }), command)
  },
}
