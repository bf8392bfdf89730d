import { InvalidArgumentError } from 'commander'
import type { CliCommand } from '../command'
import { EXIT } from '../../model/exit-codes'
import { commonOptions, formatOption, withCommonOptions } from '../options'
import { print } from '../output'
import { type GraphFormat, renderGraph } from './graph'

const MAX_TIMEOUT = 86_400

export const recordCommand: CliCommand = {
  name: 'record',
  declare: (command) =>
    withCommonOptions(
      command
        .description("run a built job's main up to execute(), and print the model that Flink gives")
        .requiredOption('--classpath <path>', 'the job and Flink, as for java -cp')
        .option('--timeout <seconds>', 'how long main may take (default: 120)', parseSeconds),
    ).addOption(formatOption('json', 'text', 'markdown', 'mermaid')),
  async run(command) {
    const { record } = await import('../../core/record')
    const { classpath, timeout, format } = command.opts<{ classpath: string; timeout?: number; format: GraphFormat }>()
    const { job = command.error("required option '--job <main>' not specified"), ...common } = commonOptions(command)
    print(await renderGraph(await record({ ...common, job, classpath, timeout }), format))
    return EXIT.passed
  },
}

function parseSeconds(word: string): number {
  const seconds = Number(word)
  if (!(seconds > 0 && seconds <= MAX_TIMEOUT)) {
    throw new InvalidArgumentError(`It must be a number of seconds, up to ${MAX_TIMEOUT}.`)
  }
  return seconds
}
