import { CommanderError } from 'commander'
import { InputError } from '../model/errors'
import { EXIT, type ExitCode } from '../model/exit-codes'
import { warn } from './output'
import { createProgram } from './program'

/** Runs one command line. Whatever goes wrong ends as one line on standard error. */
export async function run(words: readonly string[]): Promise<ExitCode> {
  process.stdout.on('error', onOutputError)
  let code: ExitCode = EXIT.passed
  try {
    await createProgram((result) => (code = result)).parseAsync(words, { from: 'user' })
    return code
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.passed
    const helpWasShown = error instanceof CommanderError && error.code === 'commander.help'
    if (!helpWasShown) warn(describe(error))
    return EXIT.couldNotRun
  }
}

function describe(error: unknown): string {
  if (error instanceof CommanderError) return error.message.replace(/^error: /, '').replace('\n(', ' (')
  // The system's own errors, such as a file that may not be read, name their cause and place too.
  if (error instanceof InputError || (error instanceof Error && 'syscall' in error)) return error.message
  if (process.env.FLINK_STATE_GUARD_DEBUG) console.error(error)
  return `internal error: ${String(error)}. Please report it; FLINK_STATE_GUARD_DEBUG=1 shows where it arose`
}

function onOutputError(error: NodeJS.ErrnoException): void {
  // A reader such as `head` has seen all that it wants.
  if (error.code === 'EPIPE') return
  warn(`cannot write the output: ${error.message}`)
  process.exit(EXIT.couldNotRun)
}
