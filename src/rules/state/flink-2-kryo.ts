import { type StatePair, statePairs, typeDifferences, typesOf } from '../../compare/states'
import { classOf, partsOf } from '../../compare/types/difference'
import type { Upgrade } from '../../compare/upgrade'
import { type DataType, typeName } from '../../model/data-type'
import type { Prose } from '../../model/prose'
import { crosses } from '../../model/version'
import type { Observation, Rule } from '../rule'
import { kryoParts } from './kryo-parts'
import { harming, stateLocation, stateOf } from './wording'

/** Classes that Kryo 2 and Kryo 5 were seen to write differently: collections, maps, `UUID` and `java.time`. */
const REFORMATTED = /^java\.util\.(\w*(List|Set|Map|Queue|Deque)|Collection|UUID)$|^java\.time\./

const MOVE_OFF_KRYO: Prose = [
  'While still on Flink 1.x, move the values to a state whose type needs no Kryo, and upgrade from a savepoint that no longer has the old one.',
]

export const flink2Kryo: Rule = {
  id: 'flink-2-kryo',
  severity: 'error',
  title: 'State that Kryo wrote goes from Flink 1.x to Flink 2',
  problem: `Flink 2 moves from Kryo 2 to Kryo 5, and promises nothing for state that Kryo wrote.

| State | From 1.20.3 to 2.2.1 | Reported as |
|---|---|---|
| Any, with \`flink-avro\` on the class path | Fails | Error |
| A \`HashMap\`, a \`HashSet\`, an \`ArrayList\` or a list of lists | Starts, and the collection is empty | Error |
| A \`LocalDate\`, a \`LocalDateTime\` or a \`UUID\` | Fails | Error |
| A class of a string and a number | Starts, with its values | Warning |

A class from outside the repository may fall to Kryo too, and is a warning.`,
  flinkError: "IllegalStateException: Missing value for the key 'org.apache.avro.generic.GenericData$Array'",
  solution: `While still on 1.x, move the values to a state of POJOs, Avro records or types from \`Types\`, and rewrite the savepoint
without the old state with the State Processor API. \`flink-state-guard audit\` lists each field that falls to Kryo.`,
  confirmedOn: ['1.20.3', '2.2.1'],
  checkUpgrade(upgrade) {
    if (!crosses(upgrade.base.flinkVersion, upgrade.head.flinkVersion, '2.0')) return []
    return statePairs(upgrade).flatMap((pair) => {
      // Another rule already says that this state cannot be read.
      if (typeDifferences(upgrade, pair.base.type, pair.head.type).some(({ effect }) => effect === 'fails')) return []
      const found = kryoState(pair, upgrade) ?? outsideClass(pair)
      if (!found) return []
      const prose = ['Flink 2 has another version of Kryo. In ', ...stateOf(pair.head, pair.operator.head), ', ']
      const location = stateLocation(pair, upgrade)
      return [{ ...found, prose: [...prose, ...found.prose], location, fix: { advice: MOVE_OFF_KRYO } }]
    })
  },
}

type Found = Omit<Observation, 'location'>

function kryoState({ base, operator }: StatePair, upgrade: Upgrade): Found | undefined {
  const parts = kryoParts(base)
  const [first] = parts
  if (!first) return undefined
  if (Object.keys(upgrade.base.dependencies).some((name) => name.startsWith('org.apache.flink:flink-avro'))) {
    const prose = [...writtenByKryo(first), ', and with ', { code: 'flink-avro' }, ' no such state can be restored.']
    return { prose, ...harming(operator, 'fails-to-start', [base]) }
  }
  const reformatted = parts
    .filter(({ type }) => !type.serializer)
    .flatMap(({ type, path }) => [...partsOf(type, path)])
    .find(({ type }) => REFORMATTED.test(classOf(type) ?? ''))
  if (!reformatted) return { severity: 'warning', prose: [...writtenByKryo(first), ', and may not be read back.'] }
  const prose = [...writtenByKryo(reformatted), ', in a format that the new version misreads.']
  return { prose, ...harming(operator, 'misreads-state', [base]) }
}

function outsideClass({ base }: StatePair): Found | undefined {
  const outside = typesOf(base)
    .flatMap((type) => [...partsOf(type)])
    .find(({ type }) => type.kind === 'unknown' && type.isClass)
  if (!outside) return undefined
  return {
    severity: 'warning',
    prose: [{ code: typeName(outside.type) }, ' is outside the repository and may need Kryo.'],
  }
}

function writtenByKryo({ type, path }: { type: DataType; path: string }): Prose {
  return [
    ...(path ? [{ code: path }, ', a '] : []),
    { code: typeName(type) },
    path ? ', was' : ' was',
    ' written by Kryo',
  ]
}
