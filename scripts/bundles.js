// Joins tsc's modules into the JavaScript of dist/.
import { pathToFileURL } from 'node:url'
import { transform } from 'esbuild'
import { rollup } from 'rollup'
import { BINARIES, DROP_IN, ENTRIES } from './entries.js'
import { fileChooser, idOf, REQUIRE_ENTRY } from './files.js'
import { inlineLibraries } from './libraries.js'

/** V8 scans comments at every start, and text beyond ASCII doubles a file's size in memory. Names and lines stay. */
const dropComments = {
  name: 'drop-comments',
  async transform(source, id) {
    return id.startsWith('library:') ? null : (await transform(source, { legalComments: 'none' })).code
  }
}

/**
 * `require('argdef')` has every export as a plain property, so that spreading it and mocking it work. Each function
 * besides the drop-in loads the rest when it is first called.
 */
const requireEntry = {
  name: 'require-entry',
  resolveId: source => (source === REQUIRE_ENTRY ? source : null),
  async load(id) {
    if (id !== REQUIRE_ENTRY) return null
    const names = Object.keys(await import(pathToFileURL(idOf(ENTRIES.index))))
    const lazy = names.filter(name => !/^(default|commandLineArgs|\w+Error)$/.test(name))
    const from = module => JSON.stringify(idOf(module))
    return `export { commandLineArgs, commandLineArgs as default } from ${from('lib/api/command-line-args')}
      export { DefinitionError, ParseError } from ${from('lib/model/errors')}
      ${lazy.map(name => `export function ${name}(...args) { return require('./index-in-full.cjs').${name}(...args) }`).join('\n')}`
  }
}

const idsOf = entries =>
  Object.fromEntries(Object.entries(entries).map(([name, module]) => [name, idOf(module)]))

async function write(input, output) {
  const bundle = await rollup({
    input,
    external: /^node:/,
    plugins: [requireEntry, inlineLibraries, dropComments],
    onwarn(warning) {
      throw new Error(warning.message)
    }
  })
  const extension = output.format === 'es' ? 'mjs' : 'cjs'
  await bundle.write({
    dir: 'dist',
    entryFileNames: ({ name }) => `[name].${name in BINARIES ? 'js' : extension}`,
    chunkFileNames: `[name].${extension}`,
    generatedCode: { preset: 'es2015', symbols: false },
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    ...output
  })
}

const split = format => ({ format, manualChunks: fileChooser(format), onlyExplicitManualChunks: true })

export async function writeBundles() {
  await write(idsOf({ ...ENTRIES, ...BINARIES }), split('es'))
  await write(
    { ...idsOf({ ...ENTRIES, 'index-in-full': ENTRIES.index }), index: REQUIRE_ENTRY },
    {
      ...split('cjs'),
      exports: 'named',
      esModule: false,
      // Jest has no `import()` without a flag.
      dynamicImportInCjs: false,
      // `require('argdef')` is the function itself, as command-line-args is, and carries every export.
      outro: ({ name }) =>
        name === 'index' ? 'module.exports = Object.assign(exports.default, exports)' : ''
    }
  )
  for (const format of ['es', 'cjs']) await write(idsOf(DROP_IN), { format })
}
