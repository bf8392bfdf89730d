import { execFileSync } from 'node:child_process'
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { temporaryFolder, type Files, writeFiles } from '../../support/folders'
import { gitIn } from '../../support/git'
import { pullRequest, type Event } from './events'
import { gitSteps } from './git-steps'
import { Runner, type CheckoutOptions, type StepOptions } from './runner'
import { SHOP } from './shop'
import { GIT_AUTHORIZATION, StandIn, TOKEN } from './stand-in'

const PROJECT = join(__dirname, '../../..')

// Built away from node_modules, as a runner downloads it.
const action = temporaryFolder()
copyFileSync(join(PROJECT, 'action.yml'), join(action, 'action.yml'))
execFileSync(process.execPath, ['scripts/bundle.mjs', join(action, 'dist'), '--no-types'], { cwd: PROJECT })

// Each prints the id of the commit that it makes.
const COMMIT = [
  ['add', '--all'],
  ['commit', '--quiet', '--message=Change'],
  ['rev-parse', 'HEAD'],
]
const TEST_MERGE = [
  ['checkout', '--quiet', '--detach', 'main'],
  ['merge', '--quiet', '--no-ff', '--no-edit', 'refs/pull/2/head'],
  ['rev-parse', 'HEAD'],
  ['update-ref', 'refs/pull/2/merge', 'HEAD'],
]

const standIns: StandIn[] = []
afterAll(() => standIns.forEach((standIn) => standIn.stop()))

/** A repository on the stand-in, with `files` on its branch `main`, and a runner for it. */
export async function hosted(files: Files = SHOP) {
  const root = temporaryFolder(files)
  const git = (...args: string[]) => gitIn(root, ...args)
  const start = git(...gitSteps(['init', '--quiet', '--template=', '--initial-branch=main'], ...COMMIT))
  const github = await StandIn.start(join(root, '.git'))
  standIns.push(github)
  const runner = new Runner(github, action, temporaryFolder())
  let pullHead: string | undefined

  const commitOn = (parent: string, ref: string, changes: Files, ...then: string[][]) => {
    git('checkout', '--quiet', '--detach', parent)
    writeFiles(root, changes)
    return git(...gitSteps(...COMMIT, ['update-ref', ref, 'HEAD'], ...then))
  }

  /** Runs the action, and holds every run to GitHub's API description and to keeping the token to itself. */
  const runIn = async (workspace: string, event: Event, options: StepOptions = {}) => {
    const step = await runner.run(event, workspace, options)
    expect(github.violations).toEqual([])
    const shown = JSON.stringify([step, github.comments, github.reviewComments])
    expect(shown).not.toContain(TOKEN)
    expect(shown).not.toContain(GIT_AUTHORIZATION.split(' ')[1])
    expect(step.log).not.toMatch(/^\s+at .*:\d+:\d+\)?$/m)
    const said = (name: string) => step.commands.filter((command) => command.name === name)
    return { ...step, workspace, errors: said('error'), warnings: said('warning') }
  }

  return {
    github,
    runner,
    git,
    start,
    runIn,
    cli: (cwd: string, ...args: string[]) =>
      execFileSync(process.execPath, [join(action, 'dist/cli.js'), ...args], { cwd, encoding: 'utf8' }),
    pushToBranch: (branch: string, changes: Files, parent = branch) =>
      commitOn(parent, `refs/heads/${branch}`, changes),

    /** Adds a commit to the pull request, which left `main` at its start, and makes GitHub's test merge. */
    pushToPull(changes: Files, details = {}): Event {
      const [head, sha] = commitOn(pullHead ?? start, 'refs/pull/2/head', changes, ...TEST_MERGE).match(
        /^[0-9a-f]{40}$/gm,
      )
      const event = pullRequest({ sha, base: start, head, ...details })
      pullHead = head
      github.pull = { number: event.payload.number, baseRef: 'main', head }
      return event
    },

    /** Checks out the event's commit and runs the action. */
    async run(event: Event, options: StepOptions & CheckoutOptions = {}) {
      return runIn(await runner.checkout(event.sha, options), event, options)
    },
  }
}
