import { simpleName, typeName } from '../../src/model/data-type'
import { plainText } from '../../src/model/prose'
import { auditFiles, checkFiles, findingsOf } from '../support/checks'
import { extractionCases } from '../support/extraction'
import { projectWith } from '../support/state-changes'
import { operatorOf } from '../support/stored-state'

const ownName = (className) => simpleName(className).split('.').at(-1)

/** The notation of test/fixtures/extraction.yml, which test/real-flink/types.test.ts holds against real Flink. */
function shapeOf(type) {
  const { kind, className, name, fields, elements } = type
  if (kind === 'kryo') return `Kryo(${ownName(className)})`
  if (kind === 'tuple') {
    const shapes = fields.map((field) => shapeOf(field.type))
    return `${ownName(className ?? `Tuple${fields.length}`)}[${shapes.join(', ')}]`
  }
  if (kind === 'pojo') {
    const shapes = fields.map((field) => `${field.name}: ${shapeOf(field.type)}`)
    return `${ownName(className)}(${shapes.sort().join(', ')})`
  }
  if (kind !== 'container') return ownName(typeName(type))
  return name === 'Array' ? `${shapeOf(elements[0])}[]` : `${name}<${elements.map(shapeOf).join(', ')}>`
}

test.each(extractionCases())('$title', async ({ expected, because, ...parts }) => {
  const [{ type }] = (await operatorOf(parts)).states
  expect(shapeOf(type)).toBe(expected)
  if (because) expect(plainText(type.cause.reason)).toBe(because)
})

test('an audit names the field that falls to Kryo, and the line of its cause', async () => {
  const { files } = projectWith(
    {
      classes: 'public static class Stored { public Address home; }',
      files: { 'Address.java': 'package com.example;\npublic class Address {\n  private int zip;\n}' },
    },
    '1.20.3',
  )
  const findings = findingsOf(await auditFiles(files)).filter(({ rule }) => rule === 'kryo-state')
  expect(findings).toMatchObject([
    {
      message: expect.stringMatching(/"Job.Stored.home".* its field "zip" is not public/),
      location: { path: 'src/main/java/com/example/Address.java', line: 3 },
    },
  ])
})

describe('a type from another module', () => {
  const project = (modelFiles) => {
    const { files } = projectWith({ imports: 'import com.example.model.*;' }, '1.20.3')
    const module = (name, rest) =>
      `<project><groupId>com.example</groupId><artifactId>${name}</artifactId><version>1</version>${rest}</project>`
    const model =
      '<dependency><groupId>com.example</groupId><artifactId>model</artifactId><version>1</version></dependency>'
    return {
      'pom.xml': module('parent', '<modules><module>job</module><module>model</module></modules>'),
      ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`job/${path}`, text])),
      'job/pom.xml': files['pom.xml'].replace('<dependencies>', `<dependencies>${model}`),
      'model/pom.xml': module('model', ''),
      ...modelFiles,
    }
  }
  const java = (name, code) => ({
    [`model/src/main/java/com/example/model/${name}.java`]: `package com.example.model;\n${code}`,
  })

  test.each([
    [
      'a POJO',
      (type) => ({
        ...java('Stored', 'public class Stored { public Customer customer; }'),
        ...java('Customer', 'public class Customer extends Party {}'),
        ...java('Party', 'public class Party { public Address home; }'),
        ...java('Address', `public class Address {\n public ${type} zip; }`),
      }),
      '"Stored.customer.home.zip" changes from "Long" to "Integer"',
      { path: 'model/src/main/java/com/example/model/Address.java', line: 3 },
    ],
    [
      'the one class behind an interface',
      (type) => ({
        ...java('Stored', 'public interface Stored {}'),
        ...java('Parcel', `public class Parcel implements java.io.Serializable, Stored {\n ${type}[] zips; }`),
      }),
      '"Parcel.zips" changes from "long" to "int"',
      { path: 'model/src/main/java/com/example/model/Parcel.java', line: 3 },
    ],
    [
      'an Avro schema',
      (type) => ({
        'model/src/main/avro/stored.avsc': `{"type": "record", "namespace": "com.example.model",
          "name": "Stored", "fields": [{"name": "zip", "type": "${type}"}]}`,
      }),
      '"Stored.zip" changes from "long" to "int"',
      { path: 'model/src/main/avro/stored.avsc', line: 2 },
    ],
  ])('is followed into %s', async (_, model, message, location) => {
    const findings = findingsOf(await checkFiles(project(model('long')), project(model('int'))))
    expect(findings).toMatchObject([{ message: expect.stringContaining(message), location }])
  })
})
