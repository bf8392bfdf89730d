import { execFileSync, spawnSync } from 'node:child_process'
import { join, resolve } from 'node:path'
import { temporaryFolder } from './folders'

export const PROJECT = resolve(__dirname, '../..')

// Bundled afresh, and away from node_modules, so that this is today's source as a user would run it.
const dist = join(temporaryFolder(), 'dist')
execFileSync(process.execPath, ['scripts/bundle.mjs', dist, '--no-types'], { cwd: PROJECT })
export const CLI = join(dist, 'cli.js')
const cache = temporaryFolder()

export function cli(cwd: string, ...args: string[]) {
  const env = { ...process.env, FORCE_COLOR: undefined, NODE_EXTRA_CA_CERTS: undefined, XDG_CACHE_HOME: cache }
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  return { status, stdout, stderr }
}

export function cliJson(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = cli(cwd, ...args, '--format', 'json')
  if (stdout === '') throw new Error(stderr)
  return { status, ...JSON.parse(stdout) }
}
