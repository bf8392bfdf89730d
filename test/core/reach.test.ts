import { referrersOf } from '../../src/core/reach/referrers'
import { mayMatter } from '../../src/core/reach/relevance'
import { memoryTree } from '../../src/repo/memory-tree'

test.each([
  ['README.md', false],
  ['web/app.tsx', false],
  ['.github/workflows/ci.yml', false],
  ['jobs/src/test/java/ShopTest.java', false],
  ['jobs/src/main/java/com/example/test/Shop.java', true],
  ['jobs/src/main/resources/template.html', true],
  ['conf/topics.list', true],
  ['k8s/shop.yaml', true],
  ['pom.xml', true],
])('whether %s may matter', (path, expected) => {
  expect(mayMatter(path)).toBe(expected)
})

function referrers(changed, files, before = files) {
  const found = referrersOf([changed], memoryTree(before), memoryTree(files))
  return found && [...found].filter((path) => path !== changed).sort()
}

test('names are followed through other files, as whole words and within their package', () => {
  expect(
    referrers('Uids.java', {
      'Uids.java': 'package a.lib; class Uids { static class Builder {} }',
      'Steps.java': 'package a.lib; class Steps { Uids uids; }',
      'Shop.java': 'package a.shop; import a.lib.*; class Shop { Steps steps; }',
      'Longer.java': 'package a.lib; class Longer { Uids2 uids; Builder builder; }',
      'Namesake.java': 'package a.other; class Namesake { Uids uids; }',
    }),
  ).toEqual(['Shop.java', 'Steps.java'])
})

test('a second top-level class counts, also one that the change removed', () => {
  const shop = { 'Shop.java': 'class Shop { Extra extra; }' }
  const before = { ...shop, 'Uids.java': 'class Uids { String brace = "{"; }\n  class Extra {}' }
  expect(referrers('Uids.java', { ...shop, 'Uids.java': 'class Uids {}' }, before)).toEqual(['Shop.java'])
})

test('a manifest that names a class is one more referrer', () => {
  const files = {
    'Shop.java': 'class Shop {}',
    'shop.yaml': 'kind: FlinkDeployment\nspec: { job: { entryClass: Shop } }',
  }
  expect(referrers('Shop.java', files)).toEqual(['shop.yaml'])
})

test('a Scala or Kotlin file of classes alone is followed by their names', () => {
  const files = {
    'Model.scala': 'package a.lib\ncase class Order(val id: Int) { def total = 1 }\nprivate[lib] trait Priced',
    'Chained.scala': 'package a\npackage lib\nobject Chained { val order: Order = null }',
    'Relative.scala': 'package a\nimport lib._\nobject Relative { val priced: Priced = null }',
    'Neighbour.scala': 'package a.lib\nobject Neighbour',
    'Namesake.scala': 'package b.lib\nobject Namesake { val order: Order = null }',
  }
  expect(referrers('Model.scala', files)).toEqual(['Chained.scala', 'Relative.scala'])
})

test.each([
  ['a package object', 'package a\npackage object lib { implicit class Rich(x: Int) }'],
  ['a package block', 'package a.lib {\n  class Order\n}'],
  ['an extension', 'package a.lib\nclass Order\nextension (x: Int) def twice = x * 2'],
])('a Scala file with %s is followed by its package', (_, text) => {
  const files = { 'Steps.scala': text, 'Neighbour.scala': 'package a.lib\nobject Neighbour' }
  expect(referrers('Steps.scala', files)).toEqual(['Neighbour.scala'])
})

test('top-level functions are followed by package, and Python by module', () => {
  const files = {
    'Steps.kt': 'package a.lib\nfun step() {}',
    'Shop.kt': 'package a.shop\nimport a.lib.*\nfun main() = step()',
    'Other.scala': 'package a.other\nobject Other',
    'steps.py': '',
    'main_job.py': 'from steps import *',
  }
  expect(referrers('Steps.kt', files)).toEqual(['Shop.kt'])
  expect(referrers('steps.py', files)).toEqual(['main_job.py'])
})

test.each([
  ['a class that a setting names', 'Uids.java', { 'Uids.java': 'class Uids {}', 'job.properties': 'uids=Uids' }],
  ['a name that is not ASCII', 'Größe.java', { 'Größe.java': 'class Größe {}' }],
  ['Kotlin with no package', 'Steps.kt', { 'Steps.kt': 'fun step() {}' }],
  ["a Python package's initializer", 'lib/__init__.py', { 'lib/__init__.py': '' }],
])('nothing is ruled out for %s', (_, changed, files) => {
  expect(referrers(changed, files)).toBeUndefined()
})
