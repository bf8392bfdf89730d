import type { Job } from '../model/job'
import { memoizeWeakly } from '../model/memoize'
import type { Operator } from '../model/operator'
import { Graph } from './graph'

const familiesOf = memoizeWeakly(findFamilies)

/** The operators that one `sinkTo` adds, writer first, which one `uid` call names together. Else the operator alone. */
export function familyOf(operator: Operator, job: Job): Operator[] {
  return familiesOf(job).get(operator) ?? [operator]
}

/** The operator that the job's code configures in order to configure this one. */
export function ownerOf(operator: Operator, job: Job): Operator {
  return familyOf(operator, job)[0] ?? operator
}

function findFamilies(job: Job): Map<Operator, Operator[]> {
  const graph = Graph.of(job)
  const families = new Map<Operator, Operator[]>()
  for (const writer of job.operators.filter((operator) => operator.role === 'sink-writer')) {
    const family = [writer]
    families.set(writer, family)
    for (const member of family) {
      const downstream = graph.outputs(member).map(({ to }) => to)
      const upstream = graph.inputs(member).flatMap(({ from }) => (isInnerPart(from, writer) ? from : []))
      for (const other of [...downstream, ...upstream].filter((each) => !families.has(each))) {
        family.push(other)
        families.set(other, family)
      }
    }
  }
  return families
}

function isInnerPart(operator: Operator, writer: Operator): boolean {
  return operator.role === 'internal' && operator.method === writer.method
}
