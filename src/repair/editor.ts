import { groupBy } from '../model/groups'
import type { ReadFile } from '../compare/upgrade'
import type { Job } from '../model/job'
import type { Span } from '../model/location'
import type { Operator, OperatorHandle } from '../model/operator'
import { predates } from '../model/version'
import { appendToSource } from './source-calls'
import { call, isMethod, languageOf, literal, styleAfter } from './syntax'
import { indentAt, type Obstacle, type TextChange } from './text-changes'

interface Settings {
  uid?: string
  /** Null takes the hash away. */
  uidHash?: string | null
}

type Call = [method: 'uid' | 'setUidHash', value: string]

const SINK_HASHES = 'CustomSinkOperatorUidHashes'
const SINK_HASHES_PACKAGE = 'org.apache.flink.streaming.api.datastream'
const SHARED: Obstacle = { obstacle: 'a loop or a shared helper makes several operators at one call' }
const PLAIN_HELPER: Obstacle = {
  obstacle: 'its shared helper is declared to return a DataStream, and only a SingleOutputStreamOperator takes a uid',
}

/** Writes uids and uid hashes into a job's source, at calls that belong to one operator alone. */
export class Editor {
  private readonly users: Map<string, unknown[]>

  constructor(
    private readonly job: Job,
    private readonly read: ReadFile,
  ) {
    const owners = job.operators.filter(({ role }) => role !== 'internal' && role !== 'sink-committer')
    const spans = owners.flatMap((operator) => [...new Set(operator.source?.handles.map(keyOf))])
    this.users = groupBy(spans, (key) => key)
  }

  configure(operator: Operator, { uid, uidHash }: Settings): TextChange[] | Obstacle {
    const handles = operator.source?.handles ?? []
    if (!operator.source || this.read(operator.source.location.path) === undefined) {
      return { obstacle: 'the model has no source' }
    }
    if (operator.role === 'internal' || operator.role === 'opaque' || handles.length === 0) {
      return { obstacle: "the job's code cannot reach what Flink or a connector adds" }
    }
    const changes: TextChange[] = []
    const appended: Call[] = []
    let lastShared = -1
    for (const [method, value] of [['uid', uid] as const, ['setUidHash', uidHash] as const]) {
      if (value === undefined) continue
      const existing = lastCall(operator, method)
      const [argument] = existing?.arguments ?? []
      if (existing && argument && this.isExclusive(existing)) {
        changes.push(value === null ? this.removal(existing, argument) : replacement(argument, value))
        continue
      }
      if (value === null) return SHARED
      // The last call wins, so a value that a shared helper sets can be overridden after it.
      if (existing) lastShared = Math.max(lastShared, handles.indexOf(existing))
      appended.push([method, value])
    }
    if (appended.length === 0) return changes

    const own = handles.slice(lastShared + 1).filter((handle) => this.isExclusive(handle))
    if (own.length === 0) return SHARED
    if (!own.some(({ configurable }) => configurable)) return PLAIN_HELPER
    for (const handle of own.filter(({ configurable, method }) => configurable && method !== 'closeWith').reverse()) {
      const added = this.append(operator, handle, appended)
      if (added) return [...changes, ...added]
    }
    return { obstacle: 'a uid after this call might not compile' }
  }

  /** Passes `sinkTo` the old IDs of the sink's writer and committer. */
  pinSink(writer: Operator, hashes: { Writer?: string; Committer?: string }): TextChange[] | Obstacle {
    const handle = writer.source?.handles[0]
    const [sink, existing] = handle?.arguments ?? []
    const source = (sink && this.read(sink.path)) ?? ''
    if (!handle || !sink || handle.method !== 'sinkTo' || !isOnJavaApi(sink.path, source)) {
      return { obstacle: "only Flink's Java API lets such a sink have uid hashes" }
    }
    if (!this.isExclusive(handle)) return SHARED
    const imported = [SINK_HASHES, '*'].some((name) => source.includes(`import ${SINK_HASHES_PACKAGE}.${name}`))
    const indent = indentAt(source, sink.start)
    const lineBreak = `\n${indent}${indent.includes('\t') ? '\t\t' : ' '.repeat(8)}`
    const text = [
      `${imported ? '' : `${SINK_HASHES_PACKAGE}.`}${SINK_HASHES}.builder()`,
      ...Object.entries(hashes).map(([part, hash]) => `.set${part}UidHash("${hash}")`),
      '.build()',
    ].join(lineBreak)
    const { path, end } = sink
    return [
      existing
        ? { path, start: existing.start, end: existing.end, text }
        : { path, start: end, end, text: `, ${text}` },
    ]
  }

  /** Before Flink 2, `apply` on a windowed join of the Java API gives a `DataStream`. `with` is there to make up for it. */
  private givesPlainStream({ method }: Operator, handle: OperatorHandle, source: string): boolean {
    const isJavaApi = isOnJavaApi(handle.span.path, source)
    const isFlink1 = this.job.flinkVersion === undefined || predates(this.job.flinkVersion, '2.0')
    return /^(join|coGroup)$/.test(method) && handle.method === 'apply' && isJavaApi && isFlink1
  }

  private isExclusive(handle: OperatorHandle): boolean {
    return this.users.get(keyOf(handle))?.length === 1
  }

  private removal({ span }: OperatorHandle, argument: Span): TextChange {
    const before = this.read(span.path)?.slice(0, argument.start) ?? ''
    const dot = before.lastIndexOf('.')
    // Inside Kotlin's `apply`, the call has no receiver.
    if (dot < span.start) return bareRemoval(span, this.read(span.path) ?? '')
    return {
      path: span.path,
      // In Python a backslash may have continued the line, and in Kotlin the call may be a safe one.
      start: before.slice(0, dot).replace(/\?$/, '').trimEnd().replace(/ *\\$/, '').length,
      end: span.end,
      text: '',
    }
  }

  private append(operator: Operator, handle: OperatorHandle, settings: Call[]): TextChange[] | undefined {
    const { path, start, end } = handle.span
    const source = this.read(path)
    if (source === undefined) return undefined
    const insertion = (at: number, text: string): TextChange => ({ path, start: at, end: at, text })
    const style = styleAfter(handle, source)
    const calls = settings.map(([method, value]) => call(method, value, languageOf(path), style)).join('')
    if (style === 'parenthesized') return [insertion(start, '('), insertion(end, `)${calls}`)]
    if (style === 'next line')
      return [
        insertion(end, `\n${indentAt(source, source.lastIndexOf(handle.method, handle.arguments[0]?.start))}${calls}`),
      ]
    if (this.givesPlainStream(operator, handle, source)) {
      const method = source.lastIndexOf('apply', handle.arguments[0]?.start)
      const hasWith = languageOf(path) !== 'scala' && this.job.flinkVersion !== undefined
      return hasWith ? [{ path, start: method, end: method + 5, text: 'with' }, insertion(end, calls)] : undefined
    }
    if (operator.role !== 'source' && operator.role !== 'legacy-source') return [insertion(end, calls)]
    const change = appendToSource(handle, calls, source)
    return change && [change]
  }
}

function isOnJavaApi(path: string, source: string): boolean {
  const language = languageOf(path)
  return language === 'scala' ? !/\bstreaming\.api\.scala\b|\bflinkx\b|\bfindify\b/.test(source) : language !== 'python'
}

export function lastCall(operator: Operator, ...methods: string[]): OperatorHandle | undefined {
  return operator.source?.handles.findLast((handle) => methods.some((method) => isMethod(handle.method, method)))
}

function keyOf({ span }: OperatorHandle): string {
  return `${span.path}:${span.start}:${span.end}`
}

function replacement({ path, start, end }: Span, value: string): TextChange {
  return { path, start, end, text: literal(value, languageOf(path)) }
}

/** A call that is a line of its own goes with its line. Anywhere else, `this` is what it gave. */
function bareRemoval({ path, start, end }: Span, source: string): TextChange {
  const before = /\n[ \t]*$/.exec(source.slice(0, start))?.[0]
  const isLine = before !== undefined && /^[ \t]*\n(?!\s*\??\.)/.test(source.slice(end))
  return isLine ? { path, start: start - before.length, end, text: '' } : { path, start, end, text: 'this' }
}
