import type { FixOptions } from '../../core/fix'
import type { CliCommand } from '../command'
import { EXIT } from '../../model/exit-codes'
import { commonOptions, formatOption, restoreModeOption, withCommonOptions } from '../options'
import { print } from '../output'

export const fixCommand: CliCommand = {
  name: 'fix',
  declare: (command) =>
    withCommonOptions(
      command
        .description('print a patch that adds uids and carries the state over')
        .option('--base <side>', "the version that runs now; without it, the head's operators are given uids")
        .option('--head <side>', 'the version to edit (default: the working tree)')
        .option('--write', 'apply the patch instead of printing it'),
    )
      .addOption(restoreModeOption())
      .addOption(formatOption('text', 'json')),
  async run(command) {
    const [{ fix }, report] = await Promise.all([import('../../core/fix'), import('../../report/repair')])
    const { base, head, write, restoreMode, format } = command.opts<FixOptions & { format: string }>()
    const repair = await fix({ ...commonOptions(command), base, head, write, restoreMode })
    if (format === 'json') print(report.renderRepairJson(repair))
    else {
      print(report.renderRepairNotes(repair))
      if (!repair.written) process.stdout.write(repair.patch)
    }
    return EXIT.passed
  },
}
