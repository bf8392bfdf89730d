import type { Job } from '../model/job'
import { memoizeWeakly } from '../model/memoize'
import type { Operator, OperatorInput } from '../model/operator'

export interface Edge extends Omit<OperatorInput, 'from'> {
  from: Operator
  to: Operator
}

/** A job's operators, with their edges in both directions. */
export class Graph {
  private readonly edges = new Map<Operator, { inputs: Edge[]; outputs: Edge[] }>()

  static readonly of = memoizeWeakly((job: Job): Graph => new Graph(job.operators))

  private constructor(private readonly operators: readonly Operator[]) {
    for (const operator of operators) this.edges.set(operator, { inputs: [], outputs: [] })
    for (const to of operators) {
      for (const input of to.inputs) {
        const from = operators[input.from]
        if (!from) continue
        const edge = { ...input, from, to }
        this.inputs(to).push(edge)
        this.outputs(from).push(edge)
      }
    }
  }

  inputs(operator: Operator): Edge[] {
    return this.edges.get(operator)?.inputs ?? []
  }

  outputs(operator: Operator): Edge[] {
    return this.edges.get(operator)?.outputs ?? []
  }

  /** The operators in the order in which `StreamGraphHasherV2` gives them IDs, as they are or if one got a uid. */
  hashOrder(withUid?: Operator): Operator[] {
    return this.walk((operator) => operator.uid === null && operator !== withUid)
  }

  /** Every operator after its inputs. */
  inputsFirst(): Operator[] {
    return this.walk(() => true)
  }

  /** These operators, and all whose generated ID is derived from one of theirs. A uid ends the derivation. */
  withDerivedIds(operators: Iterable<Operator>): Set<Operator> {
    const reached = new Set(operators)
    for (const operator of reached) {
      for (const { to } of this.outputs(operator)) if (to.uid === null) reached.add(to)
    }
    return reached
  }

  private walk(waitsForInputs: (operator: Operator) => boolean): Operator[] {
    const done = new Set<Operator>()
    const queue = this.operators.filter((operator) => this.inputs(operator).length === 0)
    const queued = new Set(queue)
    for (const operator of queue) {
      if (waitsForInputs(operator) && this.inputs(operator).some(({ from }) => !done.has(from))) {
        queued.delete(operator)
        continue
      }
      done.add(operator)
      for (const { to } of this.outputs(operator)) {
        if (!queued.has(to)) queue.push(to)
        queued.add(to)
      }
    }
    return [...done]
  }
}
