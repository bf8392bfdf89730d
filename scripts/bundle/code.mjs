// Node parses all of a file that it loads, and each further file costs as much as 20 KB of code. So the code is split
// into a few chunks, by when a run comes to need them. A chunk is loaded by `import()`, or by `require()` where the
// caller cannot wait.
import { readFileSync } from 'node:fs'
import { basename, relative, resolve, sep } from 'node:path'
import { rolldown } from 'rolldown'
import { heapAccess } from './heap-access.mjs'
import { leadingSpreads } from './leading-spreads.mjs'

/** Each chunk has these modules of src/, with all that they import and that no earlier chunk has. */
const CHUNKS = {
  start: /^(core\/(check|fail-on)|report\/(text|json|terminal)|model\/(job|scenario))\.ts$/,
  configuration: /^config\/(load|parse)\.ts$/,
  judge: /^(rules\/index|core\/(explain|audit|graph|upgrade\/check-sides|reach\/change))\.ts$/,
  builds: /^repo\/read-project\.ts$/,
  evaluate: /^core\/source\/source-side\.ts$/,
  markdown: /^report\/(markdown|graph-markdown|mermaid)\.ts$/,
  savepoint: /^artifacts\/savepoint\/(metadata|savepoint-job)\.ts$/,
}

const pathIn = (folder, id) => relative(resolve(folder), id).replaceAll(sep, '/')

/** An imported wasm or Java file is copied, and stands for its path. */
const assets = {
  name: 'assets',
  load: {
    filter: { id: /\.(wasm|java)$/ },
    handler(id) {
      const fileName = `assets/${basename(id)}`
      this.emitFile({ type: 'asset', fileName, source: readFileSync(id) })
      return { code: `export default ${JSON.stringify(`./${fileName}`)}`, moduleType: 'js' }
    },
  },
}

/** Bundlers split at `import()` only. This gives what src/ loads by `require()` a file of its own too. */
function splitAtRequire() {
  const emitted = new Set()
  return {
    name: 'split-at-require',
    async resolveId(source, importer, { kind }) {
      if (kind !== 'require-call' || source.startsWith('node:') || !importer.endsWith('.ts')) return null
      const { id } = await this.resolve(source, importer)
      const name = source.startsWith('.') ? pathIn('src', id).replace(/(\/index)?\.ts$/, '') : source
      const fileName = `${name.replaceAll('/', '-')}.js`
      if (!emitted.has(fileName)) this.emitFile({ type: 'chunk', id, fileName, preserveSignature: 'allow-extension' })
      emitted.add(fileName)
      return { id: `./${fileName}`, external: 'absolute' }
    },
  }
}

/** Gives `files`, pairs of a path and a content, and `inputs`, the files that went into them. */
export async function bundleCode(input) {
  const bundle = await rolldown({
    input,
    platform: 'node',
    transform: { target: 'node20' },
    resolve: {
      mainFields: ['module', 'main'],
      // Else a linked node_modules would hide which packages are bundled.
      symlinks: false,
      // The package's ES module build finds its own files through import.meta, which CommonJS lacks.
      alias: { 'web-tree-sitter$': resolve('node_modules/web-tree-sitter/web-tree-sitter.cjs') },
    },
    plugins: [assets, heapAccess, leadingSpreads, splitAtRequire()],
    preserveEntrySignatures: 'allow-extension',
    makeAbsoluteExternalsRelative: false,
    checks: { pluginTimings: false, eval: false },
  })
  const groups = Object.entries(CHUNKS).map(([name, roots]) => ({ name, test: (id) => roots.test(pathIn('src', id)) }))
  const { output } = await bundle.generate({
    format: 'cjs',
    strict: true,
    chunkFileNames: '[name].js',
    codeSplitting: { groups },
    dynamicImportInCjs: false,
    externalLiveBindings: false,
    // One other character makes V8 decode a whole file slowly, and keep it at two bytes a character.
    charset: 'ascii',
    // Less to read and parse at each start. A stack still names its functions.
    minify: true,
    keepNames: true,
  })
  await bundle.close()
  return {
    files: output.map((file) => [file.fileName, file.code ?? file.source]),
    inputs: output.flatMap((file) => file.moduleIds ?? []).map((id) => pathIn('.', id)),
  }
}
