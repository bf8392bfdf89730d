import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { InputError } from '../model/errors'

export interface GitOptions {
  input?: string
  env?: Record<string, string>
  /** Git is stopped, and `overflowed` set, once it has printed more than this. */
  maxBytes?: number
  timeoutMs?: number
  /** A file descriptor that takes the output instead. */
  outputTo?: number
}

export interface GitResult {
  ok: boolean
  output: Buffer
  /** Git's own reason for failing, as one line. */
  problem: string
  overflowed: boolean
}

/** Runs git with no shell and no prompts. Put `--end-of-options` before any argument that a user wrote. */
export function runGit(cwd: string, args: readonly string[], options: GitOptions = {}): GitResult {
  const { status, stdout, stderr, error } = spawnSync('git', args, {
    cwd,
    input: options.input,
    stdio: ['pipe', options.outputTo ?? 'pipe', 'pipe'],
    env: { ...process.env, GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C', ...options.env },
    maxBuffer: options.maxBytes ?? Infinity,
    timeout: options.timeoutMs,
    windowsHide: true,
  })
  const code = error && 'code' in error ? error.code : undefined
  // A git that fails before reading its input breaks the pipe, and has said why.
  if (error && code !== 'EPIPE') {
    const missing = existsSync(cwd) ? 'git is not installed, or not on the PATH' : `there is no folder "${cwd}"`
    const problem = code === 'ENOENT' ? missing : error.message
    return { ok: false, output: Buffer.alloc(0), problem, overflowed: code === 'ENOBUFS' }
  }
  const lines = stderr.toString().trim().split(/\r?\n/)
  const problem = lines.find((line) => /^(fatal|error): /.test(line)) ?? lines[0] ?? ''
  const output = options.outputTo === undefined ? stdout : Buffer.alloc(0)
  return { ok: status === 0, output, problem: problem.replace(/^(fatal|error): /, ''), overflowed: false }
}

/** What git printed, without its last line end. A failure is an `InputError` in git's words. */
export function git(cwd: string, args: readonly string[], options?: GitOptions): string {
  const result = runGit(cwd, args, options)
  if (!result.ok) throw new InputError(`git ${args[0] ?? ''} failed: ${result.problem}`)
  return printed(result)
}

/** The same, but undefined where git fails. */
export function tryGit(cwd: string, args: readonly string[], options?: GitOptions): string | undefined {
  const result = runGit(cwd, args, options)
  return result.ok ? printed(result) : undefined
}

/** The records of a command that was given `-z`. Paths among its arguments are never patterns. */
export function gitRecords(cwd: string, args: readonly string[]): string[] {
  return git(cwd, args, { env: { GIT_LITERAL_PATHSPECS: '1' } })
    .split('\0')
    .slice(0, -1)
}

export function printed({ output }: GitResult): string {
  return output.toString().replace(/\r?\n$/, '')
}
