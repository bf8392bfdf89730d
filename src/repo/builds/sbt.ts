import { memoize } from '../../model/memoize'
import { foldersUpFrom, joinPath, nameOf, pathsUnder } from '../paths'
import type { FileTree } from '../tree'
import { FLINK_SETTING, SCALA_LIBRARY, dependencyKey, type Build, type BuildTool, type Dependency } from './build'
import { Interpreter } from './script/interpreter'
import { Scripts, withinLimits, type Ledger } from './script/scripts'
import type { Expression } from './script/syntax'
import { Scope, flatten, namePath, written, type Term, type Value } from './script/values'

const TEST_SCOPE = /^(test|it|IntegrationTest)(\s*(,|->).*)?$/i

export function sbt(tree: FileTree): BuildTool {
  const scripts = new Scripts(tree, 'sbt')
  const buildAt = memoize((root: string) => new SbtBuild(scripts, root))
  const hasBuild = memoize((folder: string) => tree.has(joinPath(folder, 'build.sbt')))
  return (folder) => {
    const roots = foldersUpFrom(folder).filter(hasBuild)
    // A subproject may have a build.sbt of its own, so the outermost build that knows the folder has it.
    return roots.reverse().flatMap((root) => buildAt(root).module(folder) ?? [])[0]
  }
}

class SbtBuild {
  private readonly ledger: Ledger = { files: [], problems: [] }
  private readonly scope: Scope
  private readonly interpreter: Interpreter = new Interpreter((term) => this.host(term))
  private readonly settings: Value[] = []
  /** What `key.value` gives. */
  private readonly assigned = new Map<string | undefined, Value>()
  /** Folders by the name of the `val` that defines the project. */
  private readonly projects = new Map<string, string>()

  constructor(
    private readonly scripts: Scripts,
    private readonly root: string,
  ) {
    const helpers = pathsUnder(scripts.tree.paths(), joinPath(root, 'project')).filter((path) =>
      path.endsWith('.scala'),
    )
    const imports = new Scope()
    this.scope = new Scope(imports)
    for (const path of helpers)
      scripts.visit(path, this.ledger, (statements) => {
        this.declareHelpers(statements, imports)
      })
    scripts.visit(joinPath(root, 'build.sbt'), this.ledger, (statements) => {
      this.settings.push(
        ...this.interpreter.run(
          statements.filter((each) => !declaresKey(each)),
          this.scope,
        ),
      )
      for (const name of this.scope.own.keys()) {
        const folder = projectFolder(this.scope.get(name), name)
        if (folder !== undefined) this.projects.set(name, joinPath(root, folder))
      }
    })
  }

  module(folder: string): Build | undefined {
    const [id] = [...this.projects].find(([, each]) => each === folder) ?? []
    if (id === undefined && folder !== this.root) return undefined
    const [files, problems] = [[...this.ledger.files], [...this.ledger.problems]]
    const build: Build = {
      root: folder,
      name: id ?? (nameOf(folder) || undefined),
      files,
      dependencies: [],
      modules: [],
      problems,
    }
    const settings = this.settings.filter((setting) => folder === this.root || isBuildWide(setting))
    if (id !== undefined) settings.push(...flatten(this.scope.get(id) ?? { kind: 'list', items: [] }))
    if (folder !== this.root) {
      this.scripts.visit(joinPath(folder, 'build.sbt'), build, (statements) => {
        settings.push(...this.interpreter.run(statements, new Scope(this.scope)))
      })
    }
    const problem = withinLimits(joinPath(this.root, 'build.sbt'), () => {
      for (const setting of settings) this.apply(setting, build)
      const name = [...this.scope.own.keys()].find((each) => FLINK_SETTING.test(each))
      build.flinkSetting = written(this.scope.get(name ?? ''))
      return undefined
    })
    if (problem) build.problems.push(problem)
    return build
  }

  /** The members of `project/*.scala` objects are taken to be imported. */
  private declareHelpers(statements: Expression[], imports: Scope): void {
    this.interpreter.declare(statements, imports)
    for (const statement of statements) {
      const value = statement.kind === 'definition' ? imports.get(statement.name) : undefined
      for (const [name, member] of value?.kind === 'members' ? value.scope.own : [])
        if (!imports.own.has(name)) imports.own.set(name, member)
    }
  }

  private host({ name, of, arguments: values = [] }: Term): Value | undefined {
    const [first] = values
    // `new { val flink = … }`, an object with no name.
    if (name === 'new' && first?.kind === 'closure') {
      const scope = new Scope(first.scope)
      this.interpreter.declare(first.block.statements, scope)
      return { kind: 'members', scope }
    }
    if (name === ':=' && first?.kind === 'text') this.assigned.set(keyOf(of), first)
    return name === 'value' ? this.assigned.get(keyOf(of)) : undefined
  }

  /** Walks a setting, or a project with its settings. */
  private apply(value: Value | undefined, build: Build): void {
    this.interpreter.spend(1)
    if (value?.kind === 'closure') this.apply(this.interpreter.call(value), build)
    if (value?.kind === 'list') for (const item of value.items) this.apply(item, build)
    if (value?.kind !== 'term') return
    const { name, of, arguments: values = [] } = value
    const dependency = dependencyIn(value)
    if (dependency) {
      if (dependency !== 'test') build.dependencies.push(dependency)
    } else if (name === ':=' && keyOf(of) !== 'libraryDependencies') assign(keyOf(of), values[0], build)
    else if (name.endsWith('=')) {
      if (keyOf(of) === 'libraryDependencies') this.apply(values[0], build)
    } else {
      this.apply(of, build)
      if (name === 'dependsOn') build.modules.push(...values.flatMap((each) => this.folderOfProject(each) ?? []))
      else if (name !== 'aggregate') for (const each of values) this.apply(each, build)
    }
  }

  private folderOfProject(value: Value): string | undefined {
    if (value.kind === 'term' && value.name === '%' && value.of) {
      const mapping = written(value.arguments?.[0])?.text ?? 'test'
      return /compile|provided/.test(mapping.replace(/->\w+/g, '')) ? this.folderOfProject(value.of) : undefined
    }
    return [...this.projects].find(([name]) => this.scope.get(name) === value)?.[1]
  }
}

/** `val flinkVersion = settingKey[String](…)`, whose name is to stay a name. */
function declaresKey(statement: Expression): boolean {
  const callee = statement.kind === 'definition' && statement.value.kind === 'call' ? statement.value.of : undefined
  return callee?.kind === 'name' && /^settingKey$/i.test(callee.name)
}

function assign(key: string | undefined, value: Value | undefined, build: Build): void {
  const text = written(value?.kind === 'term' && value.name === 'Some' ? value.arguments?.[0] : value)
  if (!text) return
  if (key === 'name') build.name = text.text
  else if (key === 'mainClass') build.mainClass = text.text
  // A later setting wins, and a module's first dependency of a name is the one that counts.
  else if (key === 'scalaVersion') build.dependencies.unshift({ key: SCALA_LIBRARY, version: text })
}

/** `mainClass` of `assembly / mainClass` and of `mainClass in assembly`. */
function keyOf(value: Value | undefined): string | undefined {
  if (value?.kind !== 'term') return undefined
  return value.name === '/' ? keyOf(value.arguments?.[0]) : value.name === 'in' ? keyOf(value.of) : value.name
}

function isBuildWide(setting: Value): boolean {
  if (setting.kind !== 'term') return false
  const scopes = [...namePath(setting), ...(setting.of?.kind === 'term' ? namePath(setting.of.arguments?.[0]) : [])]
  return scopes.some((name) => /^(ThisBuild|inThisBuild|Global)$/.test(name))
}

/** The calls of a chain, from its start. */
function chain(value: Value | undefined): Term[] {
  return value?.kind === 'term' ? [...chain(value.of), value] : []
}

function projectFolder(value: Value | undefined, id: string): string | undefined {
  const calls = chain(value)
  if (!/^[pP]roject(Matrix)?$/.test(calls[0]?.name ?? '')) return undefined
  const values = calls
    .filter(({ name }) => /^(in|Project)$/.test(name))
    .flatMap((call) => [...(call.arguments ?? []), ...(call.named?.values() ?? [])])
  const file = values.flatMap(chain).find(({ name }) => name === 'file')
  return written(file?.arguments?.[0])?.text ?? id
}

/** `group %% artifact % version % scope`, whatever calls such as `exclude` follow. */
function dependencyIn(term: Term): Dependency | 'test' | undefined {
  const calls = chain(term)
  const group = written(calls[0]?.of)
  if (!group || !calls[0]?.name.startsWith('%') || calls.some(({ name }) => /^(\+\+|::)$/.test(name))) return undefined
  const [artifact, version, scope] = calls.filter(({ name }) => name.startsWith('%')).map((call) => call.arguments?.[0])
  if (artifact?.kind !== 'text') return undefined
  if (TEST_SCOPE.test(written(scope)?.text ?? namePath(scope).join('.'))) return 'test'
  return { key: dependencyKey(group.text, artifact.text), version: written(version) }
}
