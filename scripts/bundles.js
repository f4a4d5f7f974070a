// Joins tsc's modules into the JavaScript of dist/. docs/design.md gives the reasons for its files.
import { readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { transform } from 'esbuild'
import { rollup } from 'rollup'
import { inlineLibraries } from './libraries.js'

export const ENTRIES = {
  index: 'build/index.js',
  setters: 'build/lib/setters/index.js',
  cli: 'build/lib/cli/index.js',
  config: 'build/lib/config/index.js',
  commands: 'build/lib/commands/index.js',
  testing: 'build/lib/cli/testing.js'
}

const BINARIES = {
  'bin/argdef': 'build/lib/tools/bin/argdef.js',
  'bin/command-line-args': 'build/lib/tools/bin/command-line-args.js'
}

/** The first pattern that matches a module's path under lib/ names the file that holds it. */
const FILES = [
  [/^tools\/bin/, undefined],
  [/node_modules\/shlex/, 'commands'],
  [/^tools\/lint\/|node_modules\/(?!.*jsonc-parser)/, 'lint'],
  [/^tools\/diff\//, 'diff'],
  [/^tools\//, 'tools'],
  [/^(\.\.\/index|api\/(?!argv|define)|engine\/.*classic)/, 'index'],
  [/^setters\//, 'setters'],
  [/^commands\//, 'commands'],
  [/^(config\/(?!config-file\.|config-option|read-text|json-places)|.*jsonc-parser)/, 'config'],
  [/^cli\/(settings\/|commands\/unknown-keys)/, 'settings'],
  [/^(cli\/contract\/|model\/stored)/, 'contract'],
  [/^cli\/help\/(markdown|man-page|tree)/, 'documents'],
  [/^cli\/help\//, 'help'],
  [/^cli\/completion\/(script|bash|zsh|fish|powershell|quoting)/, 'completion-scripts'],
  [/^cli\/completion\//, 'completion'],
  [/^(cli\/prompts\/|engine\/answers)/, 'prompts'],
  [/^cli\/testing/, 'testing'],
  [/^(cli\/|config\/|text\/(wrap|width|style|decode|colored|depth))/, 'cli'],
  [/./, 'engine']
]

function fileOf(id) {
  const [path, copiedInto] = id.split('?')
  const inLib = relative('build/lib', path).replaceAll('\\', '/')
  return copiedInto ?? FILES.find(([pattern]) => pattern.test(inLib))[1]
}

/**
 * cli.mjs exports only the public names, so a file that it loads gets a copy of the few helpers that they share.
 * A third file for those would slow every start.
 */
const copyHelpers = {
  name: 'copy-helpers',
  async resolveId(source, importer) {
    if (!importer || !source.startsWith('.')) return null
    const id = resolve(dirname(importer), source)
    const file = fileOf(importer) ?? 'tools'
    return fileOf(id) === 'cli' && file !== 'cli' ? `${id}?${file}` : id
  },
  load: id => (id.includes('?') ? readFileSync(id.split('?')[0], 'utf8') : null)
}

/** Comments and text beyond ASCII would slow every start. Names and lines stay. */
const withoutComments = {
  name: 'without-comments',
  renderChunk: async code => (await transform(code, { legalComments: 'none' })).code
}

async function write(input, output) {
  const bundle = await rollup({
    input,
    external: /^node:/,
    plugins: [inlineLibraries, copyHelpers],
    onwarn(warning) {
      throw new Error(warning.message)
    }
  })
  await bundle.write({
    dir: 'dist',
    manualChunks: fileOf,
    onlyExplicitManualChunks: true,
    generatedCode: { preset: 'es2015', symbols: false },
    plugins: [withoutComments],
    ...output
  })
}

export async function writeBundles() {
  await write(
    { ...ENTRIES, ...BINARIES },
    {
      format: 'es',
      entryFileNames: ({ name }) => (name in BINARIES ? '[name].js' : '[name].mjs'),
      chunkFileNames: '[name].mjs',
      minifyInternalExports: false,
      hoistTransitiveImports: false
    }
  )
  await write(ENTRIES, {
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name].cjs',
    exports: 'named',
    esModule: false,
    hoistTransitiveImports: false,
    // Jest has no `import()` without a flag.
    dynamicImportInCjs: false,
    // `require('argdef')` is the function itself, as command-line-args is, and carries every export.
    outro: ({ name }) => (name === 'index' ? 'module.exports = Object.assign(commandLineArgs, exports)' : '')
  })
}
