import { closeSync, fstatSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type GitResult, runGit } from '../git'

/** Nothing else keeps git from filling the disk. */
const TIMEOUT_MS = 3_000

/**
 * Runs git with its output in a temporary file. It prints each blob in several small writes, and through a pipe each of
 * them wakes this process. Undefined where that fails for any reason, such as a disk that is full or read-only.
 */
export function runGitSpooled(
  cwd: string,
  args: readonly string[],
  { input, maxBytes }: { input: string; maxBytes: number },
): GitResult | undefined {
  let folder: string | undefined
  let file: number | undefined
  try {
    folder = mkdtempSync(join(tmpdir(), 'flink-state-guard-'))
    const path = join(folder, 'output')
    file = openSync(path, 'w')
    const result = runGit(cwd, args, { input, outputTo: file, timeoutMs: TIMEOUT_MS })
    if (fstatSync(file).size > maxBytes) return { ...result, ok: false, overflowed: true }
    return result.ok ? { ...result, output: readFileSync(path) } : undefined
  } catch {
    return undefined
  } finally {
    if (file !== undefined) closeSync(file)
    if (folder !== undefined) rmSync(folder, { recursive: true, force: true })
  }
}
