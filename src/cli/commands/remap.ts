import { InvalidArgumentError } from 'commander'
import type { RemapOptions } from '../../core/remap'
import type { CliCommand } from '../command'
import { EXIT } from '../../model/exit-codes'
import { addWord, commonOptions, formatOption, withCommonOptions } from '../options'
import { print } from '../output'

export const remapCommand: CliCommand = {
  name: 'remap',
  declare: (command) =>
    withCommonOptions(
      command
        .description('write a copy of a savepoint whose entries carry new operator IDs')
        .argument('<savepoint>', 'its folder or its _metadata, which is only read')
        .argument('<target>', 'the folder to create')
        .option('--base <side>', 'the version that wrote the savepoint, to derive the mapping')
        .option('--head <side>', 'the version that will restore it, to derive the mapping')
        .option('--map <old=new>', 'give an entry a new operator ID; repeatable', addPair)
        .option('--drop <id>', 'leave an entry out; repeatable', addWord)
        .option('--metadata-only', 'do not copy the state files'),
    ).addOption(formatOption('text', 'json')),
  async run(command) {
    const { remap } = await import('../../core/remap')
    const { renderRemap } = await import('../../report/remap')
    const { jsonText } = await import('../../report/json')
    const { base, head, map, drop, metadataOnly, format } = command.opts<RemapOptions & { format: string }>()
    const [savepoint = '', target = ''] = command.args
    const report = await remap({ ...commonOptions(command), savepoint, target, base, head, map, drop, metadataOnly })
    print(format === 'json' ? jsonText(report) : renderRemap(report))
    return EXIT.passed
  },
}

function addPair(pair: string, pairs: Record<string, string> = {}): Record<string, string> {
  const [from = '', to, ...rest] = pair.toLowerCase().split('=')
  if (to === undefined || rest.length > 0) throw new InvalidArgumentError('It must be OLD=NEW.')
  if (Object.hasOwn(pairs, from) && pairs[from] !== to) throw new InvalidArgumentError(`${from} is mapped twice.`)
  return { ...pairs, [from]: to }
}
