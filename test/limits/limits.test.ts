// Each case is a whole process under a memory cap. Node can cap only its heap, so the peak of all memory is checked too.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { LIMITS } from '../../src/evaluate/limits'
import { CLI, PROJECT } from '../support/cli'
import { temporaryFolder } from '../support/folders'
import { FILTER, TOTAL } from '../support/java-files'
import * as projects from './projects'

const { java, kotlin, nested, python, repeat, scala, usingGenerated } = projects
const CAP_MEGABYTES = 1024
const CAPPED = [`--max-old-space-size=${CAP_MEGABYTES}`, '--require', join(PROJECT, 'bench/peak-memory.cjs')]

function capped(files, ...words) {
  const { status, stdout, stderr, output } = spawnSync(
    process.execPath,
    [...CAPPED, CLI, ...words, '--format', 'json'],
    {
      cwd: temporaryFolder(files),
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      encoding: 'utf8',
      maxBuffer: Infinity,
      // Jest cannot stop a test that waits for a process.
      timeout: 300_000,
    },
  )
  const megabytes = Number(output[3]) / 1024
  expect(megabytes).toBeGreaterThan(0)
  expect(megabytes).toBeLessThan(CAP_MEGABYTES)
  return { status, stderr, ...(stdout && JSON.parse(stdout)) }
}

const flags = (count) =>
  repeat(count, (index) => `if (ParameterTool.fromArgs(args).has("f${index}")) lines = lines${FILTER};\n`)
const HOARDING = `String text = "a".repeat(900_000); java.util.List<String> all = new java.util.ArrayList<>();
  for (int i = 0; ; i++) all.add((text + i).toUpperCase());`

test.each([
  ['an endless loop', '3,000,000 evaluation steps', () => java(`${flags(40)} while (true) {}`)],
  ['an endless loop in Kotlin', '3,000,000 evaluation steps', () => kotlin('while (true) {}')],
  ['an endless loop in Scala', '3,000,000 evaluation steps', () => scala('while (true) {}')],
  ['an endless loop in Python', '3,000,000 evaluation steps', () => python('while True: pass')],
  ['endless recursion', '200 nested calls', () => java('again();', 'static void again() { again(); }')],
  ['a doubling string', '1,000,000 characters', () => java('String uid = "a"; while (true) uid += uid;')],
  [
    'a doubling list',
    '200,000 elements',
    () => java('var all = new java.util.ArrayList<>(java.util.List.of(1)); while (true) all.addAll(all);'),
  ],
  ['hoarded strings', '400 megabytes of memory', () => java(HOARDING)],
  ['endless operators', '50,000 operators', () => java(`while (true) lines = lines${FILTER};`)],
  ['a doubling union', '50,000 inputs', () => java('for (int i = 0; i < 40; i++) lines = lines.union(lines);')],
  ['endless jobs', '1,000 jobs', () => java('while (true) { env.fromSequence(1, 2).print(); env.execute(); }')],
  ['backtracking', '2 seconds for a regular expression', () => java(`"${'a'.repeat(60)}!".matches("(a+)+");`)],
  ['nested expressions', 'limit of nesting', () => java(`int one = ${nested(20_000)};`)],
  ['nested expressions in a field', 'limit of nesting', () => java('', `int one = ${nested(20_000)};`)],
  ['nested expressions in Python', 'limit of nesting', () => python(`one = ${nested(20_000)}`)],
  [
    'a cyclic class hierarchy',
    '200 nested calls',
    () => java('new A();', 'static class A extends B {} static class B extends A {}'),
  ],
  ['a cycle of parent POMs', 'form a cycle', () => java('', '', projects.CYCLIC_POMS)],
  ['XML entities', 'XML entities', () => java('', '', projects.XML_ENTITIES)],
  ['a huge Scala file', '512 KB for a Scala file', () => scala('println(1)\n'.repeat(50_000))],
  [
    'a huge settings file',
    'size limit of 1 MB',
    () => python('import yaml\nyaml.safe_load(open("a.yml"))', { 'a.yml': projects.YAML_VALUES.repeat(2) }),
  ],
])('%s makes the job unknown, and names "%s"', (_, limit, project) => {
  const { status, verdict, jobs } = capped(project(), 'audit', '.')
  expect([status, verdict]).toEqual([0, 'unknown'])
  expect(jobs[0].findings[0].message).toContain(limit)
})

test.each([
  ['aliases in the configuration', '200000 values', { '.flink-state-guard.yml': projects.YAML_ALIASES }],
  ['values in the configuration', '200000 values', { '.flink-state-guard.yml': projects.YAML_VALUES }],
  ['aliases in a manifest', '200000 values', { 'shop.yaml': `kind: FlinkDeployment\n${projects.YAML_ALIASES}` }],
])('too many %s exit 2, and name "%s"', (_, limit, files) => {
  const { status, stderr } = capped(java('', '', files), 'audit', '.')
  expect([status, stderr]).toEqual([2, expect.stringMatching(`^flink-state-guard: .* limit of ${limit}\n$`)])
})

test('more branches than variants make the job unknown', () => {
  const { verdict, jobs } = capped(java(`${flags(130)} lines${TOTAL}.uid("total");`), 'audit', '.')
  expect(verdict).toBe('unknown')
  expect(jobs[0].findings.map(({ message }) => message)).toContainEqual(expect.stringContaining('limit of 128'))
})

test('a file that is too deep, or has no end to its comment, costs no other job its answer', () => {
  const deep = `${repeat(5000, (index) => `class C${index} {`)} public static void main(String[] args) {} ${'}'.repeat(5000)}`
  const files = { 'Deep.java': deep, 'Open.java': `void main( ${'/* '.repeat(100_000)}` }
  const { jobs } = capped(java('', '', files), 'graph', '.')
  expect(jobs.map(({ main, operators }) => [main, operators.length])).toEqual([['com.example.Shop', 2]])
})

test.each([
  ['a chain of 500 calls', 502, () => java(`lines = lines${FILTER.repeat(500)};`)],
  ['a sum of 500 strings', 2, () => java(`String sql = ${'"a" + '.repeat(500)}"";`)],
  ['a generated file of 10 MB', 3, () => usingGenerated(projects.messages(10))],
])('%s is within the limits', (_, operators, project) => {
  const { jobs } = capped(project(), 'graph', '.')
  expect(jobs.map((job) => job.operators.filter(({ id }) => id !== null).length)).toEqual([operators])
})

test('the manual states each limit of evaluation', () => {
  const page = readFileSync(join(PROJECT, 'docs/limits.md'), 'utf8')
  const stated = Object.entries(LIMITS).map(([name, most]) => `${most.toLocaleString('en-US')} ${name}`)
  expect(stated.filter((limit) => !page.includes(limit))).toEqual([])
})
