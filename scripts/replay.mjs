// Replays a clone's history with the built library, each commit against its parent, and prints what the check would have said.
import { execFileSync } from 'node:child_process'
import { availableParallelism } from 'node:os'
import { parseArgs } from 'node:util'
import { Checker } from './replay/checker.mjs'

const USAGE = `usage: node scripts/replay.mjs CLONE [REVISIONS] [--last N] [--list breaks,unknown] [--processes N]

  REVISIONS    what git rev-list takes (default: HEAD). Merges and root commits are left out
  --last       only the newest N commits
  --list       print each finding behind these verdicts
  --processes  how many checks run at once (default: one for each core)`
const VERDICTS = ['safe', 'breaks', 'unknown']
const TABLE_API = /org\.apache\.flink\.table|pyflink\.table/

function readOptions() {
  const options = { last: { type: 'string' }, list: { type: 'string' }, processes: { type: 'string' } }
  const { values, positionals } = parseArgs({ options, allowPositionals: true })
  const [clone, revisions = 'HEAD', extra] = positionals
  const list = values.list?.split(',') ?? []
  const counts = [values.last, values.processes].filter((value) => value !== undefined)
  const valid = list.every((verdict) => VERDICTS.includes(verdict)) && counts.every((value) => /^[1-9]\d*$/.test(value))
  if (!clone || extra || !valid) throw new Error(USAGE)
  return {
    clone,
    revisions,
    list,
    last: values.last ?? -1,
    processes: Number(values.processes ?? availableParallelism()),
  }
}

function git(clone, ...args) {
  return execFileSync('git', ['-C', clone, ...args], { encoding: 'utf8', maxBuffer: Infinity, stdio: 'pipe' })
}

function commitsOf({ clone, revisions, last }) {
  const options = ['--min-parents=1', '--max-parents=1', `--max-count=${last}`, '--format=%H %s']
  const lines = git(clone, 'log', ...options, '--end-of-options', revisions, '--').split('\n')
  return lines
    .filter(Boolean)
    .map((line) => ({ id: line.split(' ', 1)[0], subject: line.slice(line.indexOf(' ') + 1) }))
}

async function checkCommit(checker, clone, commit) {
  const start = performance.now()
  const { report, crash } = await checker.check({ cwd: clone, base: `${commit.id}^`, head: commit.id })
  // The check survives an exception in one job, but it is a crash all the same.
  const findings = report?.jobs.flatMap((job) => job.findings) ?? []
  const failure = findings.find(({ message }) => message.includes('flink-state-guard failed'))
  return { ...commit, ms: performance.now() - start, report, crash: crash ?? failure?.message }
}

/** A job counts as a DataStream job unless it is a compiled plan, runs SQL that changed, or its main file imports the Table API. */
function dataStreamJobs(clone, { id, report }) {
  const textOf = (file) => {
    try {
      return git(clone, 'show', `${id}:${file}`)
    } catch {
      return git(clone, 'show', `${id}^:${file}`)
    }
  }
  return report.jobs.filter(
    ({ file, findings }) =>
      !/\.(json|sql)$/.test(file) &&
      !findings.some(({ rule }) => rule === 'sql-changed') &&
      !TABLE_API.test(textOf(file)),
  )
}

function tally(verdicts) {
  const counts = VERDICTS.map((verdict) => {
    const count = verdicts.filter((each) => each === verdict).length
    return `${count} ${verdict} (${((100 * count) / (verdicts.length || 1)).toFixed(1)}%)`
  })
  return `${verdicts.length}: ${counts.join(', ')}`
}

function printFindings({ id, subject, report }, verdicts) {
  const jobs = report.jobs.filter((job) => verdicts.includes(job.verdict))
  if (jobs.length > 0) console.log(`${id.slice(0, 10)} ${subject}`)
  for (const job of jobs) {
    console.log(`  ${job.verdict}: ${job.main}`)
    for (const { rule, location, message } of job.findings.filter((f) => f.severity === 'error' || f.unknown)) {
      console.log(`    [${rule}] ${location.path}:${location.line} ${message}`)
    }
  }
}

async function replay(options) {
  const { clone, list, processes } = options
  const commits = commitsOf(options)
  const results = []
  const queue = commits.entries()
  const work = async () => {
    const checker = new Checker()
    for (const [index, commit] of queue) results[index] = await checkCommit(checker, clone, commit)
    checker.close()
  }
  await Promise.all(Array.from({ length: processes }, work))

  const checked = results.filter(({ report }) => report)
  const crashes = results.filter(({ crash }) => crash !== undefined)
  const worst = (jobs) =>
    ['breaks', 'unknown', 'safe'].find((verdict) => jobs.some((job) => job.verdict === verdict)) ?? []
  const [slowest] = results.toSorted((a, b) => b.ms - a.ms)
  for (const result of checked) printFindings(result, list)
  console.log(`All commits, ${tally(checked.map(({ report }) => report.verdict))}`)
  console.log(
    `Of those, with no Flink job in the tree: ${checked.filter(({ report }) => report.jobCount === 0).length}`,
  )
  console.log(
    `Commits that touch a DataStream job, ${tally(checked.flatMap((each) => worst(dataStreamJobs(clone, each))))}`,
  )
  console.log(`Crashes: ${crashes.length}`)
  for (const { id, crash } of crashes) console.log(`  ${id.slice(0, 10)} ${crash}`)
  if (slowest) console.log(`Slowest commit: ${slowest.id.slice(0, 10)}, ${(slowest.ms / 1000).toFixed(2)} s`)
  return crashes.length > 0 ? 1 : 0
}

try {
  process.exitCode = await replay(readOptions())
} catch (error) {
  console.error(String(error.stderr ?? error.message).trim())
  process.exitCode = 2
}
