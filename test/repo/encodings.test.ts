import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { memoryTree } from '../../src/repo/memory-tree'
import { openTree } from '../../src/repo/open-tree'
import { writeTexts } from '../../src/repo/write-text'
import { temporaryFolder } from '../support/folders'
import { temporaryRepository } from '../support/git'

const bytes = (text) => Buffer.from(text, 'latin1')
const GBK_ORDERS = '\xb6\xa9\xb5\xa5'
const pom = (encoding) =>
  `<project><properties><project.build.sourceEncoding>${encoding}</project.build.sourceEncoding></properties></project>`

/** Each saves a text in one way. */
const SAVED = [
  ['UTF-8', 'größe', (text) => Buffer.from(text)],
  ['UTF-8 with a mark and CRLF', '订单', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['CR', 'a', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-16LE', '订单', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', '订单', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', '订单', (text) => Buffer.from(text, 'utf16le')],
  ['GBK', '订单', (text) => bytes(text.replaceAll('订单', GBK_ORDERS)), 'gbk'],
  ['Latin-1', 'Größe', bytes, 'windows-1252'],
  ['Windows-1252', '5 €', (text) => bytes(text.replaceAll('€', '\x80')), 'windows-1252'],
].map(([name, word, save, guessedEncoding]) => ({ name, word, save, guessedEncoding }))

test.each(SAVED)('$name is read as its text, and an edit is saved the same way', ({ word, save, guessedEncoding }) => {
  const text = `a.name("${word}")\nb()\n`
  const folder = temporaryFolder({ 'Job.java': save(text) })
  const tree = openTree('.', folder)
  expect(tree.read('Job.java')).toEqual({ path: 'Job.java', text, guessedEncoding })
  const edited = text.replace('\n', `\n  .uid("${word}")\n`)
  writeTexts(tree, { 'Job.java': edited })
  expect(readFileSync(join(folder, 'Job.java'))).toEqual(save(edited))
})

test.each([
  ['pom.xml', pom('GBK'), 'Job.java', GBK_ORDERS, '订单'],
  ['pom.xml', pom('ISO-8859-1'), 'Job.java', GBK_ORDERS, '¶©µ¥'],
  ['pom.xml', pom('ISO-8859-1'), 'Job.java', '\xc3\xa9', 'Ã©'],
  ['pom.xml', pom('ISO-8859-1'), 'Job.kt', '\xc3\xa9', 'é'],
  ['pom.xml', pom('no-such-encoding'), 'Job.java', '\xc3\xa9', 'é'],
  ['build.gradle', "tasks.withType(JavaCompile) { options.encoding = 'GBK' }", 'Job.java', GBK_ORDERS, '订单'],
  ['none', '', 'job.py', '# coding: cp1251\n\xe7', '# coding: cp1251\nз'],
])('a declared encoding is no guess: %s %s %s', (buildFile, build, path, saved, text) => {
  expect(memoryTree({ [buildFile]: build, [path]: bytes(saved) }).read(path)).toEqual({ path, text })
})

test('bytes that contradict the declared encoding are detected', () => {
  const tree = memoryTree({ 'pom.xml': pom('UTF-8'), 'Job.java': bytes(GBK_ORDERS) })
  expect(tree.read('Job.java')).toMatchObject({ text: '订单', guessedEncoding: 'gbk' })
})

test('one stray byte does not garble the rest of a UTF-8 file', () => {
  const tree = memoryTree({ 'Job.java': bytes('uid("caf\xc3\xa9") // \x96') })
  expect(tree.read('Job.java')).toMatchObject({ text: 'uid("café") // \ufffd', guessedEncoding: 'utf-8' })
})

test('mixed line ends stay where they are', () => {
  const folder = temporaryFolder({ 'Job.java': 'a\r\nb\nc\r\nd' })
  writeTexts(openTree('.', folder), { 'Job.java': 'a\nnew\nb\nc\nd' })
  expect(readFileSync(join(folder, 'Job.java'), 'utf8')).toBe('a\r\nnew\r\nb\nc\r\nd')
})

test('nothing is written if one edit does not fit its encoding', () => {
  const folder = temporaryFolder({ 'A.java': 'a', 'B.java': bytes('caf\xe9') })
  expect(() => writeTexts(openTree('.', folder), { 'A.java': 'b', 'B.java': '订单' })).toThrow('cannot edit B.java')
  expect(readFileSync(join(folder, 'A.java'), 'utf8')).toBe('a')
})

test('a commit cannot be written to', () => {
  const tree = openTree('HEAD', temporaryRepository({ 'A.java': 'a' }).root)
  expect(() => writeTexts(tree, { 'A.java': 'b' })).toThrow('cannot write to "HEAD"')
})
