import { auditSide } from '../../src/core/audit-side'
import { readSettings } from '../../src/core/configure/read-settings'
import { openSourceSide } from '../../src/core/source/source-side'
import { checkSides } from '../../src/core/upgrade/check-sides'
import { plainText } from '../../src/model/prose'
import { memoryTree } from '../../src/repo/memory-tree'
import { projectOf } from './rule-fixtures'

/** Checks two sets of files. Every job counts as reached, even between equal sides. */
export async function checkFiles(base, head, options = {}) {
  const settings = await readSettings(memoryTree(head), options)
  return checkSides(await openSourceSide(memoryTree(base)), await openSourceSide(memoryTree(head)), settings)
}

export async function auditFiles(files, options = {}) {
  return auditSide(await openSourceSide(memoryTree(files)), await readSettings(memoryTree(files), options))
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

export const SOURCES = 'src/main/java/com/example/'

/** A main class whose body starts at line 5, with `env` at parallelism 2. `members` follow `main`. */
export function mainClass(body, { name = 'ShopJob', members = '' } = {}) {
  return `package com.example;
import java.util.*; import org.apache.flink.streaming.api.datastream.*; import org.apache.flink.streaming.api.environment.*;
public class ${name} { public static void main(String[] args) throws Exception {
var env = Shop.environment();
${body}
env.execute(); }
${members}
}
`
}

/** The files of a project with one job, which can use the classes in test/fixtures/rules/shared. */
export function shop(body, { members, files, ...build } = {}) {
  return projectOf({ 'ShopJob.java': mainClass(body, { members }), ...files }, build).files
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
