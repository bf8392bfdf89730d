import { typeName } from '../../model/data-type'
import type { Prose } from '../../model/prose'
import { operatorLocation } from '../describe'
import type { Rule } from '../rule'
import { kryoParts } from './kryo-parts'
import { stateOf } from './wording'

export const kryoState: Rule = {
  id: 'kryo-state',
  severity: 'warning',
  title: 'State falls to Kryo, so its classes can never change',
  problem: `Flink hands Kryo each type that it has no serializer for: a class that is not a POJO, an interface, a class that holds
itself, most classes of the JDK and, before Flink 2, every collection. Kryo has no schema evolution, so a later change to
such a class breaks the state, and so can the upgrade to Flink 2. Only an audit reports this.`,
  solution: `Make the class a POJO, or name the field's type with \`@TypeInfo\`. Do it before the job holds state that matters, since the
new serializer cannot read what Kryo wrote. \`pipeline.generic-types: false\` makes Flink refuse such types from then on.`,
  confirmedOn: ['1.20.3', '2.0.0', '2.2.1'],
  checkStanding: (job) =>
    job.operators.flatMap((operator) =>
      operator.states.flatMap((state) =>
        kryoParts(state)
          .filter(({ type }) => !type.serializer)
          .map(({ type, path }) => {
            const cause = type.kind === 'kryo' ? type.cause : { reason: ['no Protobuf serializer is registered'] }
            const subject: Prose = [
              ...(path ? [{ code: path }, ', a '] : []),
              { code: typeName(type) },
              path ? ',' : '',
            ]
            const why: Prose = cause ? [', because ', ...cause.reason] : []
            return {
              prose: ['In ', ...stateOf(state, operator), ', ', ...subject, ' falls to Kryo', ...why, '.'],
              location: cause?.location ?? state.location ?? operatorLocation(operator, job),
              fix: { advice: MAKE_IT_A_POJO },
            }
          }),
      ),
    ),
}

const MAKE_IT_A_POJO: Prose = [
  'Use a POJO, an array or ',
  { code: '@TypeInfo' },
  ' instead. That changes the serializer, so state that is already stored needs a migration.',
]
