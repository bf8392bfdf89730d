import { Evaluation } from '../../src/core/variants/evaluation'
import { storedSide } from '../../src/core/stored/stored-side'
import { checkSides } from '../../src/core/upgrade/check-sides'
import { jobsUnderDefaults } from '../../src/core/variants/guesses'
import { plainText } from '../../src/model/prose'
import { alarmsOf, checkBodies, filter, findingsOf, program, settingsOf, sideOf, source, total } from './sides'

const optionalSteps = (flag, count) =>
  Array.from({ length: count }, (_, index) => flag(`--step${index}`) && { name: `step${index}` })

describe('inputs', () => {
  test('a break under every variant is told once, with no condition', () => {
    const report = checkBodies(
      (flag) => [source, flag('--debug') && { name: 'log' }, total],
      (flag) => [source, filter, flag('--debug') && { name: 'log' }, total],
    )
    expect(alarmsOf(report)).toEqual(['error'])
  })

  test('a break under an input that both sides read is an error that names it', () => {
    const report = checkBodies(
      (flag) => [source, total, flag('--strict') && filter],
      (flag) => [source, flag('--strict') && filter, total],
    )
    expect(alarmsOf(report)).toEqual(['error: "--strict" is "true"'])
  })

  test('a break under an input that the head introduces is a warning', () => {
    const report = checkBodies(
      () => [source, total],
      (flag) => [source, flag('--strict') && filter, total],
    )
    expect([report.verdict, ...alarmsOf(report)]).toEqual(['safe', 'warning: "--strict" is "true"'])
  })

  test('a new input with no default gets no such credit', () => {
    const report = checkBodies(
      () => [source, total],
      (flag) => [source, flag('--strict', true) && filter, total],
    )
    expect(report.verdict).toBe('breaks')
  })

  test('a branch that only another branch leads to is followed', () => {
    const report = checkBodies(
      (flag) => [source, total, flag('--a') && flag('--b') && filter],
      (flag) => [source, flag('--a') && flag('--b') && filter, total],
    )
    expect(alarmsOf(report)).toEqual(['error: "--a" is "true" and "--b" is "true"'])
  })

  test('choices that change the graph are combined', () => {
    const job = (uid) => (flag) => {
      const [a, b] = [flag('--a'), flag('--b')]
      return [source, { ...total, uid: a && b ? uid : 'total' }, a && { name: `${uid} a` }, b && { name: 'b' }]
    }
    expect(alarmsOf(checkBodies(job('x'), job('y')))).toEqual(['error: "--a" is "true" and "--b" is "true"'])
  })

  test('a scenario in which one side stops early says nothing', () => {
    const report = checkBodies(
      (flag) => [source, total, flag('--help') && filter],
      (flag) => (flag('--help') ? undefined : [source, total]),
    )
    expect([report.verdict, findingsOf(report)]).toEqual(['safe', []])
  })

  test('a job that needs an argument to start is checked with it', () => {
    const report = checkBodies(
      (flag) => (flag('--topic') ? [source, total] : undefined),
      (flag) => (flag('--topic') ? [source, filter, total] : undefined),
    )
    expect(alarmsOf(report)).toEqual(['error'])
  })

  test('given arguments leave no variants', () => {
    const base = (flag) => [source, total, flag('--strict') && filter]
    const head = (flag) => [source, flag('--strict') && filter, total]
    expect(alarmsOf(checkBodies(base, head, { args: [] }))).toEqual([])
    expect(alarmsOf(checkBodies(base, head, { args: ['--strict'] }))).toEqual(['error'])
  })
})

describe('the limit', () => {
  const withTail = (stateful, tail) => (flag) => [source, stateful, ...optionalSteps(flag, 12), tail]

  test('makes a changed job unknown, and is named', () => {
    const report = checkBodies(withTail(total, { name: 'old' }), withTail(total, { name: 'new' }))
    expect(report.verdict).toBe('unknown')
    expect(findingsOf(report).map(({ message }) => message)).toEqual([expect.stringContaining('limit of 128')])
  })

  test('does not matter where both sides are the same on every branch', () => {
    expect(checkBodies(withTail(total, filter), withTail(total, filter)).verdict).toBe('safe')
  })

  test('does not matter where all state has a uid, unless the restore needs every ID', () => {
    const [base, head] = ['old', 'new'].map((name) => withTail({ ...total, uid: 'total' }, { name, uid: 'tail' }))
    expect(checkBodies(base, head).verdict).toBe('safe')
    expect(checkBodies(base, head, { restoreMode: 'last-state' }).verdict).toBe('unknown')
  })
})

describe('the default parallelism', () => {
  const sinkAt = (parallelism) => () => [source, total, { name: 'sink', parallelism }]

  test('a break at a value that the job does not set is an error', () => {
    const report = checkBodies(sinkAt(undefined), sinkAt(4))
    expect(alarmsOf(report)).toEqual(['error: the default parallelism is not 4'])
  })

  test('a break only at particular values is a warning', () => {
    const report = checkBodies(sinkAt(2), sinkAt(4))
    expect(alarmsOf(report)).toEqual(['warning: the default parallelism is 2 or 4'])
  })

  test('a configured one is the only one tried', () => {
    expect(alarmsOf(checkBodies(sinkAt(2), sinkAt(4), { defaultParallelism: 4 }))).toEqual(['error'])
    expect(alarmsOf(checkBodies(sinkAt(2), sinkAt(4), { defaultParallelism: 3 }))).toEqual([])
  })

  test('a fix says so where its IDs depend on it', () => {
    const sink = { name: 'sink', parallelism: 4 }
    const advice = (...tail) => {
      const report = checkBodies(
        () => [source, total, ...tail],
        () => [source, filter, total, ...tail],
      )
      return plainText(findingsOf(report)[0].fix.advice)
    }
    expect(advice(sink)).toContain('These IDs hold where the default parallelism is not 4')
    expect(advice()).not.toContain('parallelism')
  })

  test('a stored model is compared at the one that it was made with', () => {
    const shop = program(sinkAt(4))
    for (const defaultParallelism of [1, 4]) {
      const stored = storedSide('model.json', shop.run({ env: {}, defaultParallelism }, {}).jobs)
      expect(alarmsOf(checkSides(stored, sideOf(shop), settingsOf()))).toEqual([])
      const changed = program(() => [source, filter, total, { name: 'sink', parallelism: 4 }])
      expect(alarmsOf(checkSides(stored, sideOf(changed), settingsOf()))).toEqual(['error'])
    }
  })
})

describe('graph', () => {
  const graphOf = (body) => jobsUnderDefaults(new Evaluation(program(body), { env: {} }))[0]
  const unknownIds = (job) => job.operators.filter(({ id }) => id === null).map(({ name }) => name)

  test('takes the default of an input that has one', () => {
    const job = graphOf((flag) => [source, flag('--strict') && filter, total])
    expect([unknownIds(job), job.gaps]).toEqual([[], []])
  })

  test('leaves open the IDs that depend on a guess, and says what settles it', () => {
    const job = graphOf((flag) => [source, flag('--strict', true) && filter, total])
    expect(unknownIds(job)).toEqual(['total'])
    expect(job.tasks[1].operators).toEqual([null])
    expect(job.gaps).toMatchObject([
      { reason: expect.stringContaining('--strict'), remedy: expect.stringContaining('--arg') },
    ])
  })

  test('does not pass for complete where a guess only adds operators', () => {
    const job = graphOf((flag) => [source, flag('--strict', true) && filter, { ...total, uid: 'total' }])
    expect(unknownIds(job)).toEqual(['Operators that depend on the inputs'])
  })
})

test('an exception in one program makes only its job unknown', () => {
  const sides = [[], [filter]].map((inserted) =>
    sideOf(
      program(() => [source, ...inserted, total]),
      program(() => {
        if (inserted.length > 0) throw new RangeError('Maximum call stack size exceeded')
        return [source, total]
      }, 'Deep'),
    ),
  )
  const report = checkSides(sides[0], sides[1], settingsOf())
  expect(report.jobs.map(({ main, verdict }) => [main, verdict])).toEqual([
    ['Shop', 'breaks'],
    ['Deep', 'unknown'],
  ])
  expect(report.jobs[1].findings[0].message).toContain('Maximum call stack size exceeded')
})
