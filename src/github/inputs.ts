import { getInput, getMultilineInput } from '@actions/core'
import { FAIL_ON_LEVELS } from '../core/fail-on'
import type { CheckOptions } from '../core/options'
import { InputError } from '../model/errors'
import type { FailOn } from '../model/finding'
import { RESTORE_MODES } from '../model/job'
import { REPORT_FORMATS, type ReportFormat } from '../model/report'
import { MAX_PARALLELISM, parallelismFrom, variableFrom } from '../model/scenario'

/** The inputs that change what is checked. Steps that differ in one of them keep separate comments. */
const SUBJECT_INPUTS = ['base', 'head', 'job', 'arg', 'env', 'default-parallelism', 'restore-mode', 'config']

export interface Inputs {
  options: CheckOptions
  failOn: FailOn
  format: ReportFormat
}

export function readInputs(): Inputs {
  return {
    options: {
      base: optional('base'),
      head: optional('head'),
      job: optional('job'),
      args: programArguments(),
      env: environment(),
      defaultParallelism: parallelism(),
      restoreMode: choice('restore-mode', RESTORE_MODES),
      config: optional('config'),
    },
    failOn: choice('fail-on', FAIL_ON_LEVELS) ?? 'error',
    format: choice('format', REPORT_FORMATS) ?? 'text',
  }
}

export function readToken(): string | undefined {
  return optional('github-token')
}

/** What this step checks, as written, but for commit ids, which expressions change with every push. */
export function readSubject(): string[] {
  return SUBJECT_INPUTS.map((name) => getInput(name).replace(/\b[0-9a-f]{40}\b/g, 'commit'))
}

function optional(name: string): string | undefined {
  return getInput(name) || undefined
}

function lines(name: string): string[] {
  return getMultilineInput(name).filter((line) => line !== '')
}

function choice<Word extends string>(name: string, words: readonly Word[]): Word | undefined {
  const given = optional(name)
  const word = words.find((candidate) => candidate === given)
  if (given !== undefined && word === undefined) throw invalid(name, given, `one of ${words.join(', ')}`)
  return word
}

function parallelism(): number | undefined {
  const given = optional('default-parallelism')
  if (given === undefined) return undefined
  const value = parallelismFrom(given)
  if (value !== undefined) return value
  throw invalid('default-parallelism', given, `a whole number from 1 to ${MAX_PARALLELISM}`)
}

function programArguments(): string[] | undefined {
  const words = lines('arg')
  // As one word, `--topic orders` would silently leave the job with its default topic.
  const joined = words.find((word) => /^--?[\w.-]+\s/.test(word))
  if (joined !== undefined) throw invalid('arg', joined, 'one word a line, with a value on the line below its option')
  return words.length > 0 ? words : undefined
}

function environment(): Record<string, string> | undefined {
  const pairs = lines('env').map((line) => {
    const variable = variableFrom(line)
    if (!variable) throw invalid('env', line, 'one NAME=VALUE a line')
    return variable
  })
  return pairs.length > 0 ? Object.fromEntries(pairs) : undefined
}

function invalid(name: string, given: string, expected: string): InputError {
  return new InputError(`the input ${name} takes ${expected}, not ${JSON.stringify(given)}`)
}
