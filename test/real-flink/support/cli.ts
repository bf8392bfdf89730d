import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { temporaryFolder } from '../../support/folders'
import { CACHE } from './cache'

/** Runs the bundled command line, in an empty folder unless `cwd` is given. */
export function cli(words, { cwd = temporaryFolder(), env } = {}) {
  const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 1 << 28 }
  return new Promise((resolve) => {
    execFile(process.execPath, [join(CACHE, 'dist/cli.js'), ...words], options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    )
  })
}

/** What a command prints as JSON, whatever its verdict. */
export async function cliJson(words, options?) {
  const { code, stdout, stderr } = await cli([...words, '--format', 'json'], options)
  if (code > 1) throw new Error(stderr)
  return JSON.parse(stdout)
}
