import type { Command } from 'commander'
import type { ExitCode } from '../model/exit-codes'

/** One command. Every run loads all of these, so `run` imports what it needs only when it is called. */
export interface CliCommand {
  name: string
  /** Declares its summary, arguments and options. */
  declare: (command: Command) => Command
  run: (command: Command) => Promise<ExitCode>
}
