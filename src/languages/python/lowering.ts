import { assign, block, call, literal, name } from '../../ir/build'
import type { Argument, Node } from '../../ir/nodes'
import { CLASS, GLOBALS } from '../../ir/python'
import type { Span } from '../../model/location'
import { type Syntax, unsupported } from '../syntax'
import type { Bindings } from './bindings'
import { lowerDefinition } from './definitions'
import { lowerExpression } from './expressions'
import { lowerLiteral } from './literals'
import { holding, item, operation } from './nodes'
import { lowerStatement } from './statements'

/** A function's or a class's body. */
export interface Body extends Bindings {
  kind: 'function' | 'class'
  /** A function's first parameter, which `super()` means. */
  self?: string
}

/** Lowers the code of one body, which decides where its names live. */
export class PythonLowering {
  /** The label of the loop that `break` means. A `with` between the two is a loop too, to the evaluator. */
  loop?: string

  constructor(
    private readonly span: Span,
    /** Innermost first; empty in a module. */
    readonly bodies: Body[] = [],
  ) {}

  inside(body: Body): PythonLowering {
    return new PythonLowering(this.span, [body, ...this.bodies])
  }

  node(syntax: Syntax | undefined): Node {
    if (!syntax) return literal(null, this.span)
    return (
      lowerExpression(this, syntax) ??
      lowerLiteral(this, syntax) ??
      lowerStatement(this, syntax) ??
      lowerDefinition(this, syntax) ??
      unsupported(syntax)
    )
  }

  condition(syntax: Syntax | undefined): Node {
    const value = this.node(syntax)
    return value.kind === 'literal'
      ? { ...value, value: Boolean(value.value) }
      : operation('<truth>', value.span, value)
  }

  /** A function's variables are the evaluator's own; those of a class or a module are its members. */
  variable(identifier: string, span: Span): Node {
    const owner = this.bodies.find(
      ({ kind, locals, globals }, depth) =>
        (kind === 'function' || depth === 0) && (locals.has(identifier) || globals.has(identifier)),
    )
    const kind = owner?.locals.has(identifier) ? owner.kind : undefined
    if (kind === 'function') return name(identifier, span)
    return { kind: 'member', target: name(kind ? CLASS : GLOBALS, span), name: identifier, span }
  }

  /** Assigns to a name, an attribute, an item, or several of these. */
  store(target: Syntax | undefined, value: Node): Node {
    if (!target) return value
    const { span, children } = target
    const [first] = children
    switch (target.type) {
      case 'identifier':
        return assign(this.variable(target.text, span), value)
      case 'attribute': {
        const holder = this.node(target.field('object'))
        return assign({ kind: 'member', target: holder, name: target.field('attribute')?.text ?? '', span }, value)
      }
      case 'subscript':
        return call(this.node(target.field('value')), '__setitem__', [this.index(target), value], span)
      case 'pattern_list':
      case 'list_pattern':
      case 'list':
      case 'tuple':
        return this.unpack(target, value)
      case 'tuple_pattern':
        return first && !target.child(',') ? this.store(first, value) : this.unpack(target, value)
      default:
        return first ? this.store(first, value) : unsupported(target)
    }
  }

  index(subscript: Syntax): Node {
    const parts = subscript.fields('subscript')
    return subscript.child(',') ? this.collection('tuple', parts, subscript.span) : this.node(parts[0])
  }

  collection(kind: 'list' | 'tuple' | 'set', items: Syntax[], span: Span): Node {
    const runs: Node[] = []
    for (const item of items) {
      const last = runs.at(-1)
      if (item.type === 'list_splat') runs.push(this.node(item.children[0]))
      else if (last?.kind === 'array') last.elements.push(this.node(item))
      else runs.push({ kind: 'array', elements: [this.node(item)], span })
    }
    return operation('<collect>', span, kind, ...runs)
  }

  arguments(list: Syntax | undefined): Argument[] {
    if (list?.type !== 'argument_list') return list ? [{ value: this.node(list) }] : []
    return list.children.map((each, position): Argument => {
      if (each.type === 'keyword_argument')
        return { name: each.field('name')?.text, value: this.node(each.field('value')) }
      if (each.type === 'list_splat') return { spread: true, value: this.collection('tuple', [each], each.span) }
      if (each.type !== 'dictionary_splat') return { value: this.node(each) }
      return { spread: true, name: `**${position}`, value: this.node(each.children[0]) }
    })
  }

  private unpack({ children, span }: Syntax, value: Node): Node {
    const starred = children.findIndex(({ type }) => type.startsWith('list_splat'))
    const items = operation('<unpack>', span, value, BigInt(children.length), BigInt(starred))
    return holding(items, span, (held) =>
      block(
        children.map((child, position) => this.store(child, item(held, BigInt(position)))),
        span,
      ),
    )
  }
}
