import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { debug, error, info } from '@actions/core'
import { audit } from '../core/audit'
import { check } from '../core/check'
import { fails } from '../core/fail-on'
import type { CheckOptions } from '../core/options'
import { InputError } from '../model/errors'
import { EXIT, type ExitCode } from '../model/exit-codes'
import type { Report } from '../model/report'
import { headlineOf } from '../report/headline'
import { terminalSafe } from '../report/terminal'
import { annotate } from './annotations'
import { createClient } from './client'
import { Clone } from './clone'
import { readWorkflowRun } from './event'
import { describeFailure } from './failure'
import { authenticateGit, trustFolder, withoutToken } from './git-access'
import { readInputs, readToken } from './inputs'
import { failurePages, footerOf, reportPages } from './pages'
import { placesOf } from './places'
import { publish } from './publish'
import { writeResults, writeSummary } from './results'
import { chooseSides, type Sides, type Surroundings } from './sides'
import { suggestionsOf } from './suggestions'

/** The whole action. Returns its exit code. */
export async function run(): Promise<ExitCode> {
  let around: Surroundings | undefined
  try {
    around = surroundings()
    return await guard(around)
  } catch (cause) {
    const token = readToken()
    const known = cause instanceof InputError
    const reason = withoutToken(known ? cause.message : `unexpected error: ${describeFailure(cause)}`, token)
    if (!known && cause instanceof Error) debug(withoutToken(cause.stack ?? '', token))
    error(terminalSafe(reason), { title: 'Flink State Guard could not run' })
    const pages = failurePages(reason, around?.run)
    await writeSummary(pages.summary)
    if (around) await publish(around, pages.comment)
    return EXIT.couldNotRun
  }
}

function surroundings(): Surroundings {
  const run = readWorkflowRun()
  const workspace = resolve(process.env.GITHUB_WORKSPACE ?? '.')
  const token = readToken()
  trustFolder(workspace)
  const clone = Clone.open(workspace, run.repositoryUrl, temporaryFolder)
  if (token === undefined) return { run, workspace, clone }
  authenticateGit(clone.root, run.serverUrl, token)
  return { run, workspace, clone, client: createClient(token) }
}

async function guard(around: Surroundings): Promise<ExitCode> {
  const { options, failOn, format } = readInputs()
  if (around.run.trigger.kind === 'deletion') {
    info('This push deletes a branch or a tag, so there is nothing to check.')
    return EXIT.passed
  }
  const sides = await chooseSides(options, around)
  const report = await examine(sides, options, around)
  const places = placesOf(sides, around)
  const { link, diff } = places
  const pages = reportPages(report, link, footerOf(sides, options, around.run), around.run)

  await writeResults(report, format, link, temporaryFolder())
  annotate(report, places)
  await writeSummary(pages.summary)
  await publish(around, pages.comment, () => (diff ? suggestionsOf(report, diff, link) : []))

  if (!fails(report, failOn)) return EXIT.passed
  error(`${headlineOf(report).words}. The step fails because fail-on is "${failOn}"; the job summary has the report.`)
  return EXIT.failed
}

function examine(sides: Sides, options: CheckOptions, { workspace, clone }: Surroundings): Promise<Report> {
  const common = { ...options, cwd: clone.root, config: options.config && resolve(workspace, options.config) }
  const head = sides.head.commit ?? sides.head.path
  const base = sides.base?.commit ?? sides.base?.path
  return base === undefined ? audit({ ...common, side: head }) : check({ ...common, base, head })
}

/** The runner empties its temporary folder after the job, so files there last for the steps that follow. */
function temporaryFolder(): string {
  return mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'flink-state-guard-'))
}
