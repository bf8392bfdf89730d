import type { Parameter } from '../ir/declarations'
import type { Argument, Node } from '../ir/nodes'
import { Unfollowable } from '../ir/unfollowable'
import type { Location } from '../model/location'
import type { Scenario } from '../model/scenario'
import { readProperty, readVisible } from './access'
import { orElse } from './answers'
import { elementPlace, evaluateArray, evaluateAssignment } from './assignment'
import { evaluateIf, evaluateLogical, evaluateMatch, matches } from './branches'
import { Call } from './call'
import { applyOperator, evaluateApplication, evaluateCallableReference } from './call-expressions'
import { evaluateCall, evaluateLambda, evaluateReference, invoke, runMethod } from './calls'
import type { Method } from './class-info'
import type { ClassPath } from './class-path'
import { Decisions } from './decisions'
import { evaluateTry, Thrown } from './exceptions'
import { Exploration } from './exploration'
import { implicitValue } from './implicits'
import { Libraries, type LibrarySource } from './library'
import { checkLimit } from './limits'
import { evaluateForEach, evaluateLoop } from './loops'
import { MemoryWatch } from './memory-watch'
import { readMember, readName, readThis } from './names'
import { declareClass, evaluateNew } from './objects'
import { applyBinary, applyUnary, overloaded, overloadsOperators, promoteCharacter } from './operators'
import { matchArguments } from './overloads'
import { Recursion } from './recursion'
import { returnFrom } from './returns'
import type { Scope } from './scope'
import { derived, external } from './symbols'
import { Type } from './type'
import { assignedAs, castTo, initialValue } from './typing'
import { Unknown } from './unknown'
import { ClassValue, Closure, Deferred, Instance, Native, type Value } from './values'

const LONG_RUN = 20_000
const FUNCTIONAL_METHODS = ['apply', 'accept', 'test', 'get', 'call', 'run', 'compare', 'invoke']

/** One run of a program, with partly unknown values. It knows no language's syntax, and no library but by its models. */
export class Evaluator {
  readonly libraries: Libraries
  readonly decisions: Decisions
  readonly exploration = new Exploration()
  readonly recursion = new Recursion()
  /** Where each running method was called, outermost first. */
  readonly callers: Location[] = []
  /** Set while code runs in place of an unknown number of rounds: none, one or many. */
  uncertainty?: Unknown
  /** Called once, when a run has taken longer than most do. It may throw to end the run. */
  onLongRun?: () => void
  private steps = 0
  private runningFile?: string
  private readonly memory = new MemoryWatch()

  constructor(
    readonly classPath: ClassPath,
    libraries: LibrarySource[],
    scenario: Scenario,
    /** Is told the path of each file whose code runs. */
    private readonly filesRun: Set<string>,
  ) {
    this.libraries = new Libraries(libraries)
    classPath.startRun((names) => this.libraries.modelsOf(names).length > 0)
    this.decisions = new Decisions(scenario, this.callers)
  }

  evaluate(node: Node, scope: Scope): Value {
    const { frame } = scope
    if (frame.jump) return null
    this.spend(1, node.span)
    const { conventions, path } = frame.owner.unit
    if (path !== this.runningFile) this.filesRun.add((this.runningFile = path))
    switch (node.kind) {
      case 'literal':
        return node.value
      case 'name':
        return (conventions ? readVisible : readName)(this, node, scope)
      case 'this':
      case 'super':
        return readThis({ ...node, kind: 'this' }, scope)
      case 'member':
        if (conventions) return readProperty(this, node, scope)
        return readMember(this, this.evaluate(node.target, scope), node.name, node.span, scope)
      case 'call':
        return (conventions ? evaluateApplication : evaluateCall)(this, node, scope)
      case 'new':
        return evaluateNew(this, node, scope)
      case 'array':
        return evaluateArray(this, node, scope)
      case 'index':
        return elementPlace(this, node, scope).get()
      case 'lambda':
        return evaluateLambda(this, node, scope)
      case 'reference':
        return (conventions ? evaluateCallableReference : evaluateReference)(this, node, scope)
      case 'class-literal':
        return new ClassValue(frame.owner.typeOf(node.type, frame.typeArguments), true)
      case 'cast':
        return castTo(this.evaluate(node.value, scope), node.type, frame)
      case 'is':
        return matches(this, node.pattern, this.evaluate(node.value, scope), scope)
      case 'unary': {
        const operand = this.evaluate(node.operand, scope)
        return overloadsOperators(operand) ? this.operate(node, [operand]) : applyUnary(node.operator, operand)
      }
      case 'binary':
        return this.evaluateBinary(node, scope)
      case 'assign':
        return evaluateAssignment(this, node, scope)
      case 'declare':
        return this.declare(node, scope)
      case 'declare-function':
        ;(scope.functions ??= []).push({ owner: frame.owner, declaration: node.declaration, captured: scope })
        return null
      case 'declare-class':
        declareClass(node.declaration, scope)
        return null
      case 'block': {
        const inner = node.inline ? scope : scope.nested()
        return node.body.reduce<Value>((_, each) => this.evaluate(each, inner), null)
      }
      case 'if':
        return evaluateIf(this, node, scope)
      case 'loop':
        return evaluateLoop(this, node, scope)
      case 'for-each':
        return evaluateForEach(this, node, scope)
      case 'match':
        return evaluateMatch(this, node, scope)
      case 'labeled':
        return this.evaluateLabeled(node, scope)
      case 'try':
        return evaluateTry(this, node, scope)
      case 'jump':
        return this.jump(node, scope)
      case 'return-from':
        return returnFrom(this, node, scope)
      case 'throw':
        if (this.exploration.active) return this.jump({ kind: 'jump', to: 'return', span: node.span }, scope)
        throw new Thrown(this.evaluate(node.value, scope), node.span)
      case 'unsupported':
        throw new Unfollowable(`this ${node.what} is not supported`, node.span)
    }
  }

  /** Counts work against the limit, so that a model's loop ends as surely as the program's. */
  spend(steps: number, location: Location): void {
    checkLimit('evaluation steps', (this.steps += steps), location)
    this.memory.step(location)
    if (this.steps < LONG_RUN || !this.onLongRun) return
    this.onLongRun()
    this.onLongRun = undefined
  }

  /** Starts the count of steps again, for work that follows the program's end. */
  renewSteps(): void {
    this.steps = 0
  }

  call(receiver: Value, name: string, args: Value[], location: Location): Value {
    return invoke(receiver, new Call(this, name, args, location))
  }

  run(method: Method, receiver: Value | undefined, call: Call): Value {
    return runMethod(method, receiver, call)
  }

  apply(target: Value, args: Value[], location: Location): Value {
    if (target instanceof Closure) return target.run(args)
    const declared =
      target instanceof Instance && FUNCTIONAL_METHODS.find((name) => target.info.methods(name).length > 0)
    return this.call(target, declared || 'apply', args, location)
  }

  prepareCall(
    name: string,
    written: Argument[],
    { path, line }: Location,
    scope: Scope,
    valueOf = ({ value }: Argument): Value => this.evaluate(value, scope),
  ): Call {
    const start = (): Call => new Call(this, name, [], { path, line }).within(scope)
    const first = start()
    first.written = written
    for (const argument of written) {
      const call = argument.list ? (first.laterLists[argument.list - 1] ??= start()) : first
      const value = valueOf(argument)
      call.trailing = argument.trailing === true
      const spread = argument.spread && value instanceof Native ? value : undefined
      if (argument.name === undefined) call.args.push(...(spread?.elements?.() ?? [value]))
      else {
        const { named = [], complete = false } = spread?.namedElements?.() ?? {}
        call.named = new Map([...call.named, ...named, ...(complete ? [] : [[argument.name, value] as const])])
      }
    }
    return first
  }

  bind(parameters: Parameter[], call: Call, scope: Scope): void {
    const values = matchArguments(parameters, call)
    for (const [index, { name, type, variadic, implicit, onlyIfPassed, default: fallback }] of parameters.entries()) {
      if (onlyIfPassed && values[index] === undefined) continue
      const value = orElse(values[index], () => {
        if (fallback) return this.evaluate(fallback, scope)
        return implicit && type
          ? implicitValue(scope.frame.owner.typeOf(type, scope.frame.typeArguments), call)
          : initialValue(type)
      })
      if (implicit) (scope.implicits ??= []).push({ name, type })
      if (variadic) scope.declare(name, value)
      else scope.declare(name, assignedAs(value, type, scope.frame), type)
    }
  }

  nested<Result>(location: Location, work: () => Result): Result {
    checkLimit('nested calls', this.callers.push(location), location)
    try {
      return work()
    } finally {
      this.callers.pop()
    }
  }

  uncertainly<Result>(reason: Unknown, work: () => Result): Result {
    const outer = this.uncertainty
    this.uncertainty = outer ? derived(`${outer.key}, ${reason.key}`, [outer, reason]) : reason
    try {
      return work()
    } finally {
      this.uncertainty = outer
    }
  }

  /** Whether exploration should take a branch both ways, since neither a default nor the scenario decides it. */
  isUndecided(condition: Value): boolean {
    if (!this.exploration.active || !(condition instanceof Unknown)) return false
    return condition.origin !== 'input' || this.decisions.weigh(condition).flip?.guessed === true
  }

  unmodelled(receiver: Value, call: Call, result: Unknown): Value {
    return orElse(
      this.libraries.ask((library) => library.unmodelled?.(receiver, call, result)),
      () => result,
    )
  }

  raise(className: string, message: string, location: Location): Value {
    const exception = external(Type.external(className), new Call(this, 'new', [message], location).asStep('new'))
    if (this.exploration.active) return derived('no result', [], location)
    throw new Thrown(exception, location)
  }

  private declare({ name, type, value, lazy, implicit }: Node<'declare'>, scope: Scope): Value {
    let result: Value | undefined
    const compute = (): Value =>
      (result = orElse(result, () => (value ? assignedAs(this.evaluate(value, scope), type, scope.frame) : null)))
    scope.declare(name, lazy ? new Deferred(compute) : compute(), type)
    if (implicit) (scope.implicits ??= []).push({ name, type })
    return null
  }

  /** For operands of which one overloads the operator. */
  operate({ operator, span: { path, line } }: Node<'unary' | 'binary'>, operands: Value[]): Value {
    return overloaded(new Call(this, operator, operands, { path, line })) ?? null
  }

  private evaluateBinary(node: Node<'binary'>, scope: Scope): Value {
    const { operator, span } = node
    if (operator === '&&' || operator === '||') return evaluateLogical(this, node, scope)
    const [left, right] = [this.evaluate(node.left, scope), this.evaluate(node.right, scope)]
    if (left !== null && right !== null && (overloadsOperators(left) || overloadsOperators(right)))
      return this.operate(node, [left, right])
    if (typeof left === 'object' && scope.frame.owner.unit.conventions?.operatorMethods?.[operator])
      return applyOperator(operator, left, new Call(this, operator, [right], span).within(scope))
    return applyBinary(
      this,
      operator,
      promoteCharacter(scope.writtenTypeOf(node.left), left, right),
      promoteCharacter(scope.writtenTypeOf(node.right), right, left),
      span,
    )
  }

  private evaluateLabeled(node: Node<'labeled'>, scope: Scope): Value {
    const value = this.evaluate(node.body, scope)
    const { jump } = scope.frame
    if (jump?.label !== node.label) return value
    scope.frame.jump = undefined
    return jump.value
  }

  private jump({ to, label, value: written }: Node<'jump'>, scope: Scope): Value {
    const value = written ? this.evaluate(written, scope) : null
    scope.frame.jump ??= { to, label, value }
    return null
  }
}
