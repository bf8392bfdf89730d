import { firstAnswer, orElse } from '../../evaluate/answers'
import type { Call } from '../../evaluate/call'
import { invoke } from '../../evaluate/calls'
import { dispatch, type MethodTable } from '../../evaluate/library'
import { Unknown } from '../../evaluate/unknown'
import { Native, type Value } from '../../evaluate/values'
import { ownAttribute } from './attributes'
import { apply, Builtin, CALL, forward, Namespace, ownCall } from './calls'
import { PyDict } from './dicts'
import { Descriptor, Partial, PyFunction } from './functions'
import { Imported } from './imported'
import { tuple } from './lists'

/** Bases that give an object nothing. */
const EMPTY_BASES = /^(abc\.|typing(_extensions)?\.|builtins\.(object|str|int)$|enum\.|pydantic)/

/** What a library makes of a class: a dataclass, an enum. Subclasses inherit it. */
export interface Behaviour {
  /** For calls on the class itself, making an object among them. */
  onClass?: MethodTable<PyClass>
  /** For methods that the class does not define. */
  onObject?: MethodTable<PyObject>
}

/** Python's C3: each class comes before its bases, which keep their order. */
function linearize(bases: PyClass[]): PyClass[] {
  const order: PyClass[] = []
  let lists = [...bases.map((base) => base.lineage), bases]
  for (;;) {
    const next = lists
      .flatMap((list) => list.slice(0, 1))
      .find((head) => lists.every((list) => !list.includes(head, 1)))
    if (!next) return order
    order.push(next)
    lists = lists.map((list) => list.filter((each) => each !== next))
  }
}

function bound(member: Value, object: PyObject | undefined, owner: PyClass, call: Call): Value {
  if (member instanceof PyFunction) return object ? new Partial(member, [object]) : member
  if (!(member instanceof Descriptor)) return member
  if (member.kind === 'staticmethod') return member.getter
  if (member.kind === 'classmethod') return new Partial(member.getter, [owner])
  return object ? apply(member.getter, [object], call) : member
}

export class PyClass extends Namespace {
  readonly typeNames = ['type']
  readonly attributes = new Map<string, Value>()
  /** As they are written. */
  readonly annotations = new Map<string, string>()
  readonly lineage: PyClass[]
  /** Its ancestors from outside the repository. */
  readonly outside: Unknown[]
  readonly subclasses: PyClass[] = []
  behaviour?: Behaviour

  constructor(
    readonly name: string,
    bases: Value[] = [],
    /** Where its body finds the names that it has not assigned yet. */
    private readonly globals?: Native,
  ) {
    super()
    const own = bases.filter((base) => base instanceof PyClass)
    this.lineage = [this, ...linearize(own)]
    this.outside = bases.flatMap((base) =>
      base instanceof PyClass ? base.outside : base instanceof Unknown ? base : [],
    )
    this.behaviour = own.find((base) => base.behaviour)?.behaviour
    for (const base of own) base.subclasses.push(this)
    this.attributes.set('__name__', name).set('__qualname__', name)
    this.attributes.set('__module__', globals?.member?.('__name__') ?? 'builtins')
  }

  /** Its own name and those of its ancestors. */
  get names(): string[] {
    return [...this.lineage.map(({ name }) => name), ...this.outside.map(({ key }) => key.replace(/.*\./, ''))]
  }

  /** The ancestor from outside that an object of it is partly made by. */
  get outsideBase(): Unknown | undefined {
    return this.outside.find((base) => !(base instanceof Imported && EMPTY_BASES.test(base.path)))
  }

  lookUp(name: string, after?: PyClass): Value | undefined {
    const classes = this.lineage.slice(after ? this.lineage.indexOf(after) + 1 : 0)
    return firstAnswer(classes, ({ attributes }) => attributes.get(name))
  }

  attribute(name: string, call: Call): Value | undefined {
    const member = this.lookUp(name)
    return member === undefined ? undefined : bound(member, undefined, this, call)
  }

  override member(name: string): Value | undefined {
    return orElse(this.attributes.get(name), () => this.globals?.member?.(name))
  }

  override assignMember(name: string, value: Value): void {
    this.attributes.set(name, value)
  }

  override invoke(call: Call): Value | undefined {
    const { name } = call
    const own = /^__(?!init__|new__)\w+__$/.test(name) ? undefined : super.invoke(call)
    return orElse(
      orElse(own, () => dispatch(this.behaviour?.onClass ?? {}, this, call)),
      () => {
        if (name === '__subclasses__') return tuple(...this.subclasses)
        return name === CALL ? this.construct(call) : name === '__getitem__' ? this : undefined
      },
    )
  }

  private construct(call: Call): Value {
    const allocator = this.lookUp('__new__')
    const object = allocator === undefined ? new PyObject(this, call) : forward(allocator, call, [this, ...call.args])
    if (object instanceof PyObject) new Super(object).invoke(call.as('__init__'))
    return object
  }
}

export class PyObject extends Namespace {
  readonly fields = new PyDict()
  /** The part that belongs to a base from outside the repository. */
  base?: Value

  constructor(
    readonly type: PyClass,
    /** The call that made it, for running a setter. */
    private readonly creation: Call,
  ) {
    super()
  }

  get typeNames(): string[] {
    return this.type.names
  }

  attribute(name: string, call: Call): Value | undefined {
    if (name === '__class__') return this.type
    if (name === '__dict__') return this.fields
    return orElse(this.declared(name, call), () => {
      const fallback = this.type.lookUp('__getattr__')
      if (fallback !== undefined) return apply(fallback, [this, name], call)
      return this.base === undefined ? undefined : ownAttribute(this.base, name, call)
    })
  }

  override member(name: string): Value | undefined {
    return orElse(this.fields.get(name), () => this.type.lookUp(name)) ?? null
  }

  override assignMember(name: string, value: Value): void {
    const member = this.type.lookUp(name)
    if (member instanceof Descriptor && member.setter !== undefined) apply(member.setter, [this, value], this.creation)
    else this.fields.put(name, value)
  }

  override invoke(call: Call): Value | undefined {
    const isSpecial = call.name.startsWith('__') && call.name.endsWith('__')
    const callee =
      isSpecial || this.base !== undefined ? this.declared(call.name, call) : this.attribute(call.name, call)
    if (callee !== undefined) return forward(callee, call)
    return orElse(dispatch(this.type.behaviour?.onObject ?? {}, this, call), () => {
      if (this.base instanceof Native) return this.base.invoke(call)
      return this.base === undefined || isSpecial ? undefined : invoke(this.base, call)
    })
  }

  private declared(name: string, call: Call): Value | undefined {
    return orElse(this.fields.get(name), () => {
      const member = this.type.lookUp(name)
      const value = member === undefined ? undefined : bound(member, this, this.type, call)
      if (member instanceof Descriptor && member.kind === 'cached_property') this.fields.put(name, value ?? null)
      return value
    })
  }
}

/** An object or a class as the classes after one of its lineage see it. */
export class Super extends Namespace {
  readonly typeNames = ['super']

  constructor(
    private readonly self: PyObject | PyClass,
    private readonly after?: PyClass,
  ) {
    super()
  }

  attribute(name: string, call: Call): Value {
    const { self } = this
    const [object, type] = self instanceof PyObject ? [self, self.type] : [undefined, self]
    const member = type.lookUp(name, this.after)
    if (member !== undefined) {
      // A class need not call its base's `__init__`, and is still one of that base.
      if (object && name === '__init__' && !this.after) this.initializeBase(object, ownCall(call, CALL))
      return bound(member, object, type, call)
    }
    return new Builtin((given) => {
      if (name === '__new__') return new PyObject(type, given)
      if (object && name === '__init__') return this.initializeBase(object, given)
      return object?.base === undefined ? null : invoke(object.base, given.as(name))
    })
  }

  private initializeBase(object: PyObject, call: Call): null {
    const { outsideBase } = object.type
    if (outsideBase) object.base = forward(outsideBase, call)
    return null
  }
}
