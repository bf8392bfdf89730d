import { auditSide } from '../../src/core/audit-side'
import { readSettings } from '../../src/core/configure/read-settings'
import { openSourceSide } from '../../src/core/source/source-side'
import { checkSides } from '../../src/core/upgrade/check-sides'
import { plainText } from '../../src/model/prose'
import { memoryTree } from '../../src/repo/memory-tree'
import { SOURCES } from './shop'

/** Checks two sets of files. Every job counts as reached, even between equal sides. */
export async function checkFiles(base, head, options = {}) {
  const settings = await readSettings(memoryTree(head), options)
  return checkSides(await openSourceSide(memoryTree(base)), await openSourceSide(memoryTree(head)), settings)
}

export async function auditFiles(files, options = {}) {
  return auditSide(await openSourceSide(memoryTree(files)), await readSettings(memoryTree(files), options))
}

export async function programsOf(files) {
  return (await openSourceSide(memoryTree(files))).programs()
}

/** A project's first program, or the one named `main`. */
export async function programOf(files, main?) {
  return (await programsOf(files)).find((program) => !main || program.main === main)
}

export async function runProject(files, { main, scenario = {}, ...launch } = {}) {
  return (await programOf(files, main)).run({ env: {}, ...launch }, scenario)
}

export function findingsOf(report) {
  return report.jobs.flatMap((job) => job.findings)
}

/** Each finding as `severity rule`, without repeats. */
export function summaryOf(report) {
  return [...new Set(findingsOf(report).map((each) => `${each.unknown ? 'unknown' : each.severity} ${each.rule}`))]
}

export function causesOf(report) {
  return [...new Set(findingsOf(report).map(({ cause }) => plainText(cause ?? []).replaceAll(SOURCES, '')))]
}

/** The files with each distinct edit of these findings applied. */
export function withEdits(files, findings) {
  const edits = new Map(findings.flatMap(({ fix }) => fix?.edits ?? []).map((edit) => [JSON.stringify(edit), edit]))
  const edited = { ...files }
  for (const { path, line, before, after } of [...edits.values()].sort((a, b) => b.line - a.line)) {
    const lines = edited[path].split('\n')
    expect(lines.splice(line - 1, before.length, ...after)).toEqual(before)
    edited[path] = lines.join('\n')
  }
  return edited
}
