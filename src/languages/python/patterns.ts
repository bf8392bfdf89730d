// `match`, as a chain of `if`.
import { block, call, literal } from '../../ir/build'
import type { Node } from '../../ir/nodes'
import { type Syntax, unsupported } from '../syntax'
import type { PythonLowering } from './lowering'
import { both, holding, item, operation } from './nodes'

function dottedValue(lowering: PythonLowering, { children, span }: Syntax): Node {
  return children
    .slice(1)
    .reduce((holder, { text }) => operation('<attribute>', span, holder, text), lowering.node(children[0]))
}

function sequenceTest(lowering: PythonLowering, parts: Syntax[], subject: Node): Node {
  const { span } = subject
  const starred = parts.findIndex((part) => part.child('splat_pattern'))
  const isSequence = operation('<is instance>', span, subject, 'list', 'tuple')
  const length = call(subject, '__len__', [], span)
  const fits = operation(
    '<operator>',
    span,
    starred < 0 ? '==' : '>=',
    length,
    BigInt(parts.length - Number(starred >= 0)),
  )
  const items = operation('<unpack>', span, subject, BigInt(parts.length), BigInt(starred))
  const tests = parts.map((part, position) => testOf(lowering, part, item(items, BigInt(position))))
  return [fits, ...tests].reduce(both, isSequence)
}

function mappingTest(lowering: PythonLowering, pattern: Syntax, subject: Node): Node {
  const { span } = pattern
  if (pattern.child('splat_pattern')) return unsupported(pattern)
  const values = pattern.fields('value')
  return pattern
    .fields('key')
    .flatMap((written, position) => {
      const key = written.type === 'dotted_name' ? dottedValue(lowering, written) : lowering.node(written)
      return [operation('<operator>', span, 'in', key, subject), testOf(lowering, values[position], item(subject, key))]
    })
    .reduce(both, operation('<is instance>', span, subject, 'dict'))
}

function classTest(lowering: PythonLowering, { children: [name, ...parts], span }: Syntax, subject: Node): Node {
  const tests = parts.map((part) => {
    const keyword = part.child('keyword_pattern')
    const [attribute, value] = keyword?.children ?? []
    return attribute
      ? testOf(lowering, value, operation('<attribute>', span, subject, attribute.text))
      : unsupported(part)
  })
  return tests.reduce(both, operation('<is instance>', span, subject, name ? dottedValue(lowering, name) : null))
}

/** Whether the subject fits. It binds the pattern's names on the way. No pattern is `_`. */
function testOf(lowering: PythonLowering, pattern: Syntax | undefined, subject: Node): Node {
  if (!pattern) return literal(true, subject.span)
  const { span, children } = pattern
  const capture = (target: Syntax | undefined): Node =>
    block([lowering.store(target, subject), literal(true, span)], span)
  const equals = (value: Node): Node => operation('<operator>', span, '==', subject, value)
  if (pattern.child('-')) return unsupported(pattern)
  switch (pattern.type) {
    case 'case_pattern':
      return testOf(lowering, children[0], subject)
    case 'splat_pattern':
      return capture(children[0])
    case 'dotted_name':
      return children.length === 1 ? capture(children[0]) : equals(dottedValue(lowering, pattern))
    case 'as_pattern':
      return both(testOf(lowering, children[0], subject), capture(children[1]))
    case 'union_pattern':
      return children
        .map((child) => testOf(lowering, child, subject))
        .reduce((left, right) => ({ kind: 'binary', operator: '||', left, right, span }))
    case 'tuple_pattern':
    case 'list_pattern':
      return pattern.child('(') && children.length === 1 && !pattern.child(',')
        ? testOf(lowering, children[0], subject)
        : sequenceTest(lowering, children, subject)
    case 'dict_pattern':
      return mappingTest(lowering, pattern, subject)
    case 'class_pattern':
      return classTest(lowering, pattern, subject)
    default:
      return equals(lowering.node(pattern))
  }
}

export function lowerMatch(lowering: PythonLowering, syntax: Syntax): Node {
  const { span } = syntax
  const subjects = syntax.fields('subject')
  const value = syntax.child(',') ? lowering.collection('tuple', subjects, span) : lowering.node(subjects[0])
  return holding(value, span, (subject) =>
    (syntax.field('body')?.children ?? []).reduceRight(
      (otherwise, clause): Node => {
        const patterns = clause.childrenOfType('case_pattern')
        const fits = clause.child(',')
          ? sequenceTest(lowering, patterns, subject)
          : testOf(lowering, patterns[0], subject)
        const guard = clause.field('guard')
        const condition = guard ? both(fits, lowering.condition(guard.children[0])) : fits
        return { kind: 'if', condition, then: lowering.node(clause.field('consequence')), otherwise, span: clause.span }
      },
      literal(null, span),
    ),
  )
}
