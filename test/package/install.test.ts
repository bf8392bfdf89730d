// The package as its users get it, installed outside the checkout and with no registry.
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, readFileSync, readdirSync, realpathSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import manifest from '../../package.json'
import { temporaryFolder, writeFiles } from '../support/folders'
import { temporaryRepository } from '../support/git'

const PROJECT = resolve(__dirname, '../..')
const LEFT_OUT = ['.git', '.cache', 'coverage', 'dist', 'node_modules', 'test']
const [base, head] = ['base', 'head'].map((side) => join(PROJECT, 'examples/shop', side))

// Under `npm test`, npm's own variables would carry this project's settings along, such as ignore-scripts.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|GIT_)/i.test(name))),
  npm_config_cache: temporaryFolder(),
  npm_config_offline: 'true',
  npm_config_update_notifier: 'false',
  XDG_CACHE_HOME: temporaryFolder(),
}

function npm(cwd: string, ...args: string[]) {
  const shell = process.platform === 'win32'
  const words = shell ? args.map((word) => `"${word}"`) : args
  return spawnSync('npm', words, { cwd, env, shell, encoding: 'utf8' })
}

function install(source: string) {
  const folder = temporaryFolder({ 'package.json': '{}' })
  const { status, stderr } = npm(folder, 'install', '--no-audit', '--no-fund', source)
  if (status !== 0) throw new Error(stderr)
  return folder
}

function filesOf(folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const paths = files.map(({ parentPath, name }) => join(parentPath, name))
  return new Map(paths.map((path) => [relative(folder, path), readFileSync(path, 'latin1')]))
}

const release = temporaryRepository()
let packed: string

beforeAll(() => {
  for (const name of readdirSync(PROJECT).filter((each) => !LEFT_OUT.includes(each))) {
    cpSync(join(PROJECT, name), join(release.root, name), { recursive: true })
  }
  execFileSync(process.execPath, ['scripts/bundle.mjs', join(release.root, 'dist')], { cwd: PROJECT })
  release.commit()
  const archives = temporaryFolder()
  npm(release.root, 'pack', '--pack-destination', archives)
  packed = install(join(archives, `${manifest.name}-${manifest.version}.tgz`))
})

test.each([
  ['the packed file', () => packed],
  ['git', () => install(`git+${pathToFileURL(release.root).href}`)],
])('installing from %s gives a working command, and nothing else', (_, installed) => {
  const folder = installed()
  const { status, stdout } = npm(folder, 'exec', '--', 'flink-state-guard', 'check', '--base', base, '--head', head)
  expect([status, stdout.split('\n')[0]]).toEqual([1, 'This change loses Flink state in 1 job'])
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([manifest.name])
  expect(filesOf(join(folder, 'node_modules', manifest.name, 'dist'))).toEqual(filesOf(join(release.root, 'dist')))
})

test('it has no script that an install would run, or that makes npm build a package from git', () => {
  expect(
    Object.keys(manifest.scripts).filter((name) => /^((pre|post)?install|build|prepare|prepack)$/.test(name)),
  ).toEqual([])
})

test.each([
  ['use.cjs', "const { check } = require('flink-state-guard')"],
  ['use.mjs', "import { check } from 'flink-state-guard'"],
])('the library works from %s', (file, importing) => {
  const use = `check(${JSON.stringify({ base, head })}).then((report) => console.log(report.verdict))`
  writeFiles(packed, { [file]: `${importing}\n${use}` })
  expect(execFileSync(process.execPath, [file], { cwd: packed, encoding: 'utf8' })).toBe('breaks\n')
})

test("the library's types stand alone, and catch a mistake", () => {
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', lib: ['es2023'], types: [] }
  writeFiles(packed, {
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['typed.mts'] }),
    'typed.mts': `import { check, renderText, type Verdict } from 'flink-state-guard'
      const report = await check({ base: 'main', restoreMode: 'last-state' })
      export const told: [Verdict, string] = [report.verdict, renderText(report)]
      await check({ restoreMode: 'latest' })`,
  })
  const { stdout } = spawnSync(process.execPath, [require.resolve('typescript/bin/tsc')], {
    cwd: packed,
    encoding: 'utf8',
  })
  expect(stdout.trim()).toMatch(/^typed\.mts\(4,\d+\): error TS2322: Type '"latest"'[^\n]*$/)
})

test('the bundle holds no path of the machine that built it', () => {
  const places = [PROJECT, realpathSync(join(PROJECT, 'node_modules')), release.root]
  const spellings = [...places, ...places.map((place) => place.replaceAll('\\', '/')), '// ../']
  const holders = [...filesOf(join(release.root, 'dist'))].filter(([, text]) =>
    spellings.some((each) => text.includes(each)),
  )
  expect(holders.map(([path]) => path)).toEqual([])
})
