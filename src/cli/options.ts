// The options that several commands share.
import { type Command, InvalidArgumentError, Option } from 'commander'
import { FAIL_ON_LEVELS } from '../core/fail-on'
import type { CommonOptions } from '../core/options'
import { RESTORE_MODES } from '../model/job'
import { MAX_PARALLELISM, parallelismFrom, variableFrom } from '../model/scenario'
import { progressLine } from './progress'

/** The first is the default. */
export function formatOption(...formats: string[]): Option {
  return new Option('--format <format>', 'how to print the result').choices(formats).default(formats[0])
}

export function failOnOption(): Option {
  return new Option('--fail-on <level>', 'exit 1 on this or worse; warning includes errors, and unknown both')
    .choices(FAIL_ON_LEVELS)
    .default('error')
}

export function restoreModeOption(): Option {
  const description = "how the jobs are upgraded (default: the manifest's, or savepoint)"
  return new Option('--restore-mode <mode>', description).choices(RESTORE_MODES)
}

/** Declares the options that `commonOptions` reads. */
export function withCommonOptions(command: Command): Command {
  return command
    .option('--job <main>', 'only the jobs of this main class or script')
    .option('--arg <word>', 'a program argument, as --arg=WORD; repeat it for each word', addWord)
    .option('--env <name=value>', 'an environment variable of the jobs; repeatable', addVariable)
    .option('--default-parallelism <n>', "Flink's parallelism.default", parseParallelism)
    .option('--config <file>', 'the configuration (default: .flink-state-guard.yml)')
}

export function commonOptions(command: Command): CommonOptions {
  const { job, arg, env, defaultParallelism, config } = command.opts<CommonOptions & { arg?: string[] }>()
  return { job, args: arg, env, defaultParallelism, config, onProgress: progressLine() }
}

export function addWord(word: string, words: string[] = []): string[] {
  return [...words, word]
}

function addVariable(pair: string, variables: Record<string, string> = {}): Record<string, string> {
  const variable = variableFrom(pair)
  if (!variable) throw new InvalidArgumentError('It must be NAME=VALUE.')
  return { ...variables, [variable[0]]: variable[1] }
}

function parseParallelism(word: string): number {
  const value = parallelismFrom(word)
  if (value === undefined) throw new InvalidArgumentError(`It must be a whole number from 1 to ${MAX_PARALLELISM}.`)
  return value
}
