import { ClassPath } from '../../evaluate/class-path'
import { Evaluator } from '../../evaluate/evaluator'
import { Exited, Thrown } from '../../evaluate/exceptions'
import { Call } from '../../evaluate/call'
import type { LibrarySource } from '../../evaluate/library'
import { LIMITS, OverLimit } from '../../evaluate/limits'
import { staticsOf, valueOfClass } from '../../evaluate/objects'
import { keyOf } from '../../evaluate/symbols'
import { PARALLELISM } from '../../flink/api/options'
import { describeJob } from '../../flink/describe-job'
import { flinkLibrary } from '../../flink/library'
import { FlinkProgram, type Runtime } from '../../flink/program'
import { scalaApis } from '../../flink/scala/deferred'
import { StateFinder } from '../../flink/state/find-states'
import { Unfollowable } from '../../ir/unfollowable'
import { frontEndOf } from '../../languages'
import { generalLibraries } from '../../libraries'
import { programArguments } from '../../libraries/jdk/arguments'
import type { Deployment, Job } from '../../model/job'
import { failedGraph, type JobGraph } from '../../model/job-graph'
import { sourceLanguageOf } from '../../model/languages'
import { lineOf, type Location } from '../../model/location'
import type { Gap } from '../../model/operator'
import type { Launch, Scenario } from '../../model/scenario'
import { readFlinkConfiguration } from '../../repo/flink-configuration'
import type { Module, Project } from '../../repo/project'
import type { SkippedFile } from '../../repo/tree'
import type { Program, Run } from '../side'
import { RepositorySql } from '../sql/repository-sql'
import { ClassFiles } from './class-files'
import { leadsToFlink } from './flink-mentions'
import { ReachableFiles } from './reachable-files'
import { remarksOn } from './remarks'
import { choicesBeside, satisfy, type Try } from './required-inputs'
import { type SourceFiles, TOO_DEEP } from './source-files'

export interface Attempt {
  evaluator: Evaluator
  flink: FlinkProgram
  reachable: ReachableFiles
  failure?: Gap
  isOverLimit?: boolean
  thrownAt?: Location
  /** The exception, and where it was thrown. */
  thrown?: string
}

interface Linked {
  program: Program
  classes: ClassFiles
  classPath: ClassPath
}

/** A program's runs follow each other, so each side keeps the classes of one program only. */
const lastLinked = new WeakMap<SourceFiles, Linked>()

function unusable({ path, skipped }: SkippedFile): Gap {
  return { reason: `\`${path}\` cannot be used: ${skipped}`, location: { path, line: 1 } }
}

function throwsEarly(location: Location): Gap {
  return {
    reason: 'it throws an exception before it calls `execute`, under every input that was tried',
    location: lineOf(location),
    remedy: 'Give the inputs that it needs with `--arg` and `--env`.',
  }
}

function gapOf(error: unknown): Gap {
  if (error instanceof Unfollowable)
    return { reason: error.message, location: error.location && lineOf(error.location) }
  if (error instanceof RangeError) return { reason: TOO_DEEP }
  throw error
}

/** A main class in source. */
export class SourceProgram implements Program {
  constructor(
    readonly main: string,
    readonly file: string,
    protected readonly files: SourceFiles,
    private readonly project: Project,
    readonly deployment?: Deployment,
  ) {}

  run(given: Launch, scenario: Scenario, known?: Scenario): Run {
    const { deployment } = this
    const launch = { ...given, args: given.args ?? deployment?.args, env: { ...deployment?.env, ...given.env } }
    const module = this.module()
    const configuration = readFlinkConfiguration(this.files.tree, module)
    const parallelism = launch.defaultParallelism ?? deployment?.parallelism
    const settings = { ...configuration?.settings, ...deployment?.flinkConfiguration }
    if (parallelism !== undefined) settings[PARALLELISM] = String(parallelism)
    const runtime = { flinkVersion: module.flinkVersion, dependencies: module.dependencies, settings }

    const read = new Set([
      ...module.buildFiles,
      ...[configuration?.path, deployment?.location.path].filter((path) => path !== undefined),
    ])
    const tryWith = (inputs: Scenario): Attempt & Try => {
      const attempt = this.attempt(module, runtime, launch, inputs)
      for (const path of attempt.reachable.read) read.add(path)
      const isDone = attempt.flink.executions.length > 0 || attempt.failure || this.isPlainJava(attempt)
      return { ...attempt, decisions: attempt.evaluator.decisions, stop: isDone ? undefined : (attempt.thrown ?? '') }
    }
    const { result: attempt, required, helpful } = satisfy(tryWith, scenario, known)

    const [problem] = module.problems ?? []
    const graphs = this.graphsOf(attempt).map((graph) => (problem ? failedGraph(unusable(problem)) : graph))
    const files = [...new Set([...read, ...attempt.reachable.read])]
    const { thrownAt, flink, decisions } = attempt
    // The job is unknown whatever its other branches do, and each would run up to the limit again.
    const isCutShort = attempt.isOverLimit === true && graphs.some(({ failure }) => failure)
    const stopped = thrownAt && flink.environments.length > 0 && failedGraph(throwsEarly(thrownAt))
    return {
      ...(stopped && { stopped: this.job(stopped, 0, module, files) }),
      jobs: graphs.map((graph, execution) => this.job(graph, execution, module, files)),
      choices: isCutShort || this.isPlainJava(attempt) ? [] : choicesBeside(required, decisions.choices),
      required: helpful,
      inputs: [...decisions.inputs],
      files,
    }
  }

  buildDigest(): string | undefined {
    return this.project.digestOf(this.project.moduleOf(this.file))
  }

  protected module(): Module {
    return this.project.moduleOf(this.file)
  }

  protected libraries(reachable: ReachableFiles, flink: FlinkProgram): LibrarySource[] {
    return [scalaApis, flinkLibrary(flink), ...generalLibraries(reachable)]
  }

  protected start({ evaluator, flink, reachable }: Attempt): void {
    // Scala and Kotlin need not name what they use, so only the whole module tells a Spark job from a Flink job.
    const hasFlink = Object.keys(flink.runtime.dependencies).some((name) => name.includes('flink'))
    if (frontEndOf(this.file)?.freeLayout && !hasFlink && !reachable.classes.mentions('org.apache.flink')) return
    const [topLevel = '', ...nested] = this.classNames()
    const start = evaluator.classPath.declaredIn(reachable.classes.load(this.file), topLevel)
    const info = nested.reduce((outer, name) => outer?.memberClass(name), start)
    if (!info || (info.declaration.singleton && info.methods('main').length === 0)) return
    const location = { path: this.file, line: (info.methods('main')[0] ?? info).declaration.span.line }
    staticsOf(evaluator, info)
    evaluator.call(
      valueOfClass(evaluator, info.type),
      'main',
      [programArguments(reachable.launch, evaluator.decisions, location)],
      location,
    )
    for (const environment of flink.mayHaveBeenExecuted())
      environment.execute(new Call(evaluator, 'execute', [], location))
  }

  private linked(module: Module): Linked {
    let linked = lastLinked.get(this.files)
    if (linked?.program !== this) {
      const classes = new ClassFiles(this.files, this.project, module)
      lastLinked.set(this.files, (linked = { program: this, classes, classPath: new ClassPath(classes) }))
    }
    return linked
  }

  private attempt(module: Module, runtime: Runtime, launch: Launch, scenario: Scenario): Attempt {
    const { classes, classPath } = this.linked(module)
    const reachable = new ReachableFiles(this.files, this.project, module, classes, launch)
    const origin = this.deployment?.location.path ?? this.file
    const flink = new FlinkProgram(runtime, new RepositorySql(this.files.tree, this.project, module, reachable, origin))
    const evaluator = new Evaluator(classPath, this.libraries(reachable, flink), scenario, reachable.used)
    const attempt = { evaluator, flink, reachable }
    // Repositories keep test data generators beside their jobs, and those loop for ever.
    evaluator.onLongRun = () => {
      const running = evaluator.callers.map(({ path }) => path)
      if (!this.mayBeFlink(flink, running)) throw new Exited()
    }
    try {
      this.start(attempt)
      return attempt
    } catch (error) {
      if (error instanceof Thrown)
        return {
          ...attempt,
          thrownAt: error.location,
          thrown: `${keyOf(error.value)} ${JSON.stringify(error.location)}`,
        }
      return error instanceof Exited
        ? attempt
        : { ...attempt, failure: gapOf(error), isOverLimit: error instanceof OverLimit }
    }
  }

  private mayBeFlink(flink: FlinkProgram, paths: Iterable<string>): boolean {
    if (flink.environments.length > 0) return true
    const [topLevel = ''] = this.classNames()
    return leadsToFlink({ file: this.file, topLevel }, paths, this.files)
  }

  /** The simple name of the main class, after those of the classes around it. */
  private classNames(): string[] {
    return this.main.slice(this.main.lastIndexOf('.') + 1).split('$')
  }

  /** Java names every class that it uses, so no input can make a job of a program whose names lead to no Flink. */
  private isPlainJava({ flink, reachable }: Attempt): boolean {
    const allJava = reachable.read.every((path) => (sourceLanguageOf(path) ?? 'java') === 'java')
    return allJava && !this.mayBeFlink(flink, reachable.read)
  }

  private graphsOf(attempt: Attempt): JobGraph[] {
    const { evaluator, flink, reachable, failure } = attempt
    // What goes wrong after a job was submitted does not change that job, unless there is no end of jobs.
    if (failure && (flink.executions.length === 0 || flink.executions.length > LIMITS['jobs from one program']))
      return this.mayBeFlink(flink, reachable.read) ? [failedGraph(failure)] : []
    const finder = new StateFinder(evaluator, flink, reachable)
    return flink.executions.map((execution) => {
      try {
        return describeJob(execution, finder)
      } catch (error) {
        return failedGraph(gapOf(error))
      }
    })
  }

  private job(graph: JobGraph, execution: number, module: Module, files: string[]): Job {
    const { main, file, deployment } = this
    return {
      main,
      file,
      execution,
      origin: graph.operators.some(({ node }) => node) ? 'plan' : 'source',
      language: sourceLanguageOf(file) ?? 'sql',
      deployment,
      flinkVersion: module.flinkVersion,
      dependencies: Object.fromEntries(
        Object.entries(module.dependencies).filter(([name]) => /flink|paimon|ververica|scala-library/.test(name)),
      ),
      ...graph,
      remarks: remarksOn(graph, module, this.files.tree, files),
    }
  }
}
