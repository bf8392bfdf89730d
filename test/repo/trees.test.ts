import { existsSync, readdirSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { InputError } from '../../src/model/errors'
import { changedPaths } from '../../src/repo/changes'
import { MAX_FILE_BYTES } from '../../src/repo/limits'
import { memoryTree, overlayTree } from '../../src/repo/memory-tree'
import { defaultBase, openTree, openWorkingTree, scopedLike } from '../../src/repo/open-tree'
import { findRepository, revisionFinder } from '../../src/repo/revisions'
import { temporaryFolder } from '../support/folders'
import { gitIn, temporaryRepository } from '../support/git'

const FILES = {
  'pom.xml': '<project/>',
  'jobs/my café/Job [1].java': 'env.execute();\r\n',
  'jobs/Wide.java': Buffer.from('\ufeffenv.execute();', 'utf16le'),
  'jobs/Other.java': 'class Other {}',
  'jobs/Large.java': 'version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n',
  'notes.txt': 'execute',
}
const withLinks = process.platform === 'win32' ? test.skip : test

describe.each([
  ['a commit', () => openTree('HEAD', temporaryRepository(FILES).root)],
  ['a working tree', () => openWorkingTree(temporaryRepository(FILES).root)],
  ['a folder', () => openTree('.', temporaryFolder(FILES))],
  ['memory', () => memoryTree(FILES)],
])('%s', (_, open) => {
  test('reads, lists, searches and identifies its files', () => {
    const tree = open()
    const path = 'jobs/my café/Job [1].java'
    expect(tree.read(path)).toEqual({ path, text: 'env.execute();\n' })
    expect([tree.has('jobs'), tree.has('../pom.xml'), tree.read('missing')]).toEqual([false, false, undefined])
    expect(tree.paths()).toEqual(Object.keys(FILES).sort())
    expect(tree.search(['.execute(', 'absent'], ['.java'])).toEqual(['jobs/Wide.java', path])
    expect(tree.read('jobs/Large.java')).toMatchObject({ skipped: 'it is a Git LFS pointer' })
    expect(tree.blobId('pom.xml')).toBe(gitIn(temporaryFolder(FILES), 'hash-object', 'pom.xml'))
  })
})

describe('opening', () => {
  test('a folder wins over a revision of its name', () => {
    const { root } = temporaryRepository({ 'main/A.java': 'a' })
    expect(openTree('main', root).paths()).toEqual(['A.java'])
  })

  test.each(['nowhere', '--output=made', '--all', '^HEAD', 'HEAD..HEAD', '', 'a\nb'])(
    '%j is refused by name',
    (name) => {
      const { root } = temporaryRepository({ a: 'a' })
      expect(() => openTree(name, root)).toThrow(
        new InputError(`${JSON.stringify(name)} is neither a folder nor a git revision`),
      )
      expect(readdirSync(root)).toEqual(['.git', 'a'])
    },
  )

  test('a missing folder outside any repository is named', () => {
    expect(() => openTree('base', temporaryFolder())).toThrow(/^"base" is not a folder.*not a git repository$/)
  })

  test('from a sub-folder, a revision and the working tree are the whole repository', () => {
    const { root, write } = temporaryRepository({ 'pom.xml': 'p', 'job/A.java': 'a' })
    write({ 'pom.xml': 'q', 'job/A.java': 'b', 'job/B.java': 'b' })
    const cwd = join(root, 'job')
    const [base, folder] = [openTree('HEAD', cwd), openTree('.', cwd)]
    expect(changedPaths(base, openWorkingTree(cwd))).toEqual(['job/A.java', 'job/B.java', 'pom.xml'])
    expect(changedPaths(scopedLike(base, folder), folder)).toEqual(['A.java', 'B.java'])
    expect(scopedLike(base, folder).read('A.java')).toMatchObject({ text: 'a' })
  })

  test('a bare repository gives its revisions, and HEAD for the working tree', () => {
    const origin = temporaryRepository({ a: '1' })
    const tip = origin.commit({ a: '2' })
    const bare = temporaryFolder()
    gitIn(bare, 'clone', '--bare', origin.root, '.')
    expect(changedPaths(openTree('HEAD^', bare), openWorkingTree(bare))).toEqual(['a'])
    expect(defaultBase(bare)).toBe(tip)
  })

  test('the default base is where the branch left the default one', () => {
    const { root, git, commit } = temporaryRepository()
    const fork = commit({ a: '1' })
    commit({ a: '2' })
    git('switch', '--create', 'feature', fork)
    commit({ b: '1' })
    expect(defaultBase(root)).toBe(fork)
    git('branch', '--move', 'main', 'release')
    expect(() => defaultBase(root)).toThrow('found no default branch')
  })
})

describe('the working tree', () => {
  test('has unstaged and untracked files, and neither ignored nor deleted ones', () => {
    const { root, write } = temporaryRepository({ '.gitignore': 'out/', edited: '1', deleted: '1', same: '1' })
    write({ edited: '2', deleted: null, added: '1', same: '1', 'out/A.java': 'a' })
    const tree = openWorkingTree(root)
    expect(tree.paths()).toEqual(['.gitignore', 'added', 'edited', 'same'])
    expect(changedPaths(openTree('HEAD', root), tree)).toEqual(['added', 'deleted', 'edited'])
    expect(openTree('out', root).paths()).toEqual(['A.java'])
  })

  test('reads from git what a sparse checkout leaves out', () => {
    const { root, git } = temporaryRepository({ 'in/A.java': 'a', 'out/B.java': 'job' })
    git('sparse-checkout', 'set', 'in')
    expect(existsSync(join(root, 'out'))).toBe(false)
    expect(openWorkingTree(root).search(['job'], ['.java'])).toEqual(['out/B.java'])
    expect(changedPaths(openTree('HEAD', root), openWorkingTree(root))).toEqual([])
  })
})

test('a plain folder leaves out build output and virtual environments, but not packages of those names', () => {
  const files = ['pom.xml', 'target/A.java', 'src/target/B.java', 'env/pyvenv.cfg', 'env/lib/job.py']
  const folder = temporaryFolder(Object.fromEntries(files.map((path) => [path, ''])))
  expect(openTree(folder, '.').paths()).toEqual(['pom.xml', 'src/target/B.java'])
})

test('git and a comparison of contents find the same changes', () => {
  const before = { kept: 'k', edited: '1', 'old/name': 'n' }
  const { root, commit } = temporaryRepository(before)
  commit({ edited: '2', 'old/name': null, 'new/name': 'n' })
  for (const base of [openTree('HEAD^', root), memoryTree(before)]) {
    expect(changedPaths(base, openTree('HEAD', root))).toEqual(['edited', 'new/name', 'old/name'])
  }
})

test('a base that is listed from its differences with the head has its own files', () => {
  const { root, commit } = temporaryRepository({ 'gone/A.java': 'a', kind: 'a file', 'B.java': 'b', 'same.txt': 's' })
  rmSync(join(root, 'kind'))
  commit({ 'gone/A.java': null, 'kind/C.java': 'c', 'B.java': 'edited' })
  const find = revisionFinder(root, ['HEAD^', 'HEAD'])
  const [base, head] = ['HEAD^', 'HEAD'].map((revision) => openTree(revision, root, find))
  expect(changedPaths(base, head)).toEqual(['B.java', 'gone/A.java', 'kind', 'kind/C.java'])
  expect(base.paths().map((path) => [path, base.read(path).text])).toEqual([
    ['B.java', 'b'],
    ['gone/A.java', 'a'],
    ['kind', 'a file'],
    ['same.txt', 's'],
  ])
})

test.each(['no-such', 'HEAD^..HEAD', '^HEAD', '--all', 'HEAD^@', ''])(
  'beside a revision, "%s" is found as it is alone',
  (name) => {
    const { root, commit } = temporaryRepository({ a: 'a' })
    const head = commit()
    for (const expected of [
      [name, 'HEAD'],
      ['HEAD', name],
    ]) {
      const find = revisionFinder(root, expected)
      expect([find('HEAD').commit, find(name)]).toEqual([head, findRepository(root, name)])
    }
  },
)

test('an overlay replaces and adds files, and leaves its tree alone', () => {
  const tree = openTree('HEAD', temporaryRepository({ 'A.java': 'job', 'B.java': 'job' }).root)
  const overlay = overlayTree(tree, { 'A.java': 'é', 'C.java': 'job' })
  expect(overlay.search(['job'], ['.java'])).toEqual(['B.java', 'C.java'])
  expect(overlay.read('A.java')).toEqual({ path: 'A.java', text: 'é' })
  expect(changedPaths(tree, overlay)).toEqual(['A.java', 'C.java'])
})

describe('what cannot be read', () => {
  withLinks('links are followed only within the repository', () => {
    const { root, commit } = temporaryRepository({ 'shared/A.java': 'a' })
    const outside = temporaryFolder({ 'B.java': 'b' })
    symlinkSync('shared/A.java', join(root, 'A.java'))
    symlinkSync(join(outside, 'B.java'), join(root, 'B.java'))
    symlinkSync('Loop.java', join(root, 'Loop.java'))
    symlinkSync('../elsewhere', join(root, 'vendor'))
    commit()
    for (const tree of [openTree('HEAD', root), openWorkingTree(root)]) {
      expect(tree.read('A.java')).toEqual({ path: 'A.java', text: 'a' })
      expect(tree.read('B.java')).toMatchObject({ skipped: 'it is a link that leaves the repository' })
      expect(tree.read('Loop.java')).toMatchObject({ skipped: 'it is a link that leads to no file' })
      expect(tree.skippedFolders()).toMatchObject([{ path: 'vendor' }])
    }
    commit({ 'shared/A.java': 'b' })
    expect(changedPaths(openTree('HEAD^', root), openTree('HEAD', root))).toEqual(['A.java', 'shared/A.java'])
  })

  test('a submodule is a skipped folder', () => {
    const { root, git } = temporaryRepository({ a: 'a' })
    git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},library`)
    git('commit', '--message', 'Add a submodule')
    for (const tree of [openTree('HEAD', root), openWorkingTree(root)]) {
      expect(tree.paths()).toEqual(['a'])
      expect(tree.skippedFolders()).toEqual([{ path: 'library', skipped: 'it is a submodule' }])
    }
  })

  test('a file over the limit is skipped, and those beside it are not', () => {
    const { root } = temporaryRepository({
      'Huge.java': Buffer.alloc(MAX_FILE_BYTES + 4096, ' '),
      'Small.java': 'beside',
    })
    for (const tree of [openTree('HEAD', root), openWorkingTree(root)]) {
      expect(tree.search(['beside'], ['.java'])).toEqual(['Huge.java', 'Small.java'])
      expect(tree.read('Huge.java')).toMatchObject({ skipped: 'it is over the file size limit of 64 MB' })
      expect(tree.read('Small.java')).toMatchObject({ text: 'beside' })
    }
  })

  function partialClone(word) {
    const origin = temporaryRepository({ 'A.java': `${word} a`, 'B.java': `${word} b`, 'C.java': `${word} c` })
    origin.git('config', 'uploadpack.allowFilter', 'true')
    const clone = temporaryFolder()
    gitIn(clone, 'clone', '--no-checkout', '--filter=blob:none', pathToFileURL(origin.root).href, '.')
    const packs = () => readdirSync(join(clone, '.git/objects/pack')).filter((name) => name.endsWith('.pack')).length
    return { origin, clone, packs }
  }

  test('a partial clone fetches its blobs in one request', () => {
    const { clone, packs } = partialClone('fetched')
    const before = packs()
    expect(openTree('HEAD', clone).search(['fetched b'], ['.java'])).toEqual(['B.java'])
    expect(packs()).toBe(before + 1)
  })

  test('a blob that cannot be fetched is skipped', () => {
    const { origin, clone } = partialClone('gone')
    rmSync(origin.root, { recursive: true, force: true })
    expect(openTree('HEAD', clone).read('A.java')).toMatchObject({
      skipped: expect.stringContaining('lacks its content'),
    })
  })
})
