import type { AuditOptions } from '../../core/options'
import { REPORT_FORMATS } from '../../model/report'
import type { CliCommand } from '../command'
import { commonOptions, failOnOption, formatOption, restoreModeOption, withCommonOptions } from '../options'
import { conclude } from '../output'

export const auditCommand: CliCommand = {
  name: 'audit',
  declare: (command) =>
    withCommonOptions(command)
      .description('list the standing hazards of one version')
      .argument('[side]', 'the version (default: the working tree)')
      .addOption(restoreModeOption())
      .addOption(formatOption(...REPORT_FORMATS))
      .addOption(failOnOption()),
  async run(command) {
    const { audit } = await import('../../core/audit')
    const { restoreMode } = command.opts<AuditOptions>()
    return conclude(await audit({ ...commonOptions(command), side: command.args[0], restoreMode }), command)
  },
}
