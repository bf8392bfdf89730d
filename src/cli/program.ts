import { Command } from 'commander'
import { version } from '../../package.json'
import { auditCommand } from './commands/audit'
import { checkCommand } from './commands/check'
import { explainCommand } from './commands/explain'
import { fixCommand } from './commands/fix'
import { graphCommand } from './commands/graph'
import { recordCommand } from './commands/record'
import { remapCommand } from './commands/remap'
import { traceCommand } from './commands/trace'
import type { ExitCode } from '../model/exit-codes'

/** In the order of the help. */
const COMMANDS = [
  checkCommand,
  graphCommand,
  auditCommand,
  fixCommand,
  remapCommand,
  recordCommand,
  explainCommand,
  traceCommand,
]

const FOOTER = `
A side is a git revision, a folder, or a JSON model written by "graph" or "record".
A base may also be a savepoint.

Exit codes: 0 passed, 1 failed by --fail-on, 2 could not run.`

export function createProgram(onDone: (code: ExitCode) => void): Command {
  const program = new Command('flink-state-guard')
    .description('Says which Apache Flink state a change would lose, why, and how to keep it.')
    .version(version)
    .addHelpText('afterAll', FOOTER)
    .exitOverride()
    .configureOutput({ outputError: () => undefined })
  for (const { name, declare, run } of COMMANDS) {
    const command = declare(program.command(name))
    command.action(async () => {
      onDone(await run(command))
    })
  }
  return program
}
