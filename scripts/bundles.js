// Joins tsc's modules into the JavaScript of dist/.
import { pathToFileURL } from 'node:url'
import { transform } from 'esbuild'
import { rollup } from 'rollup'
import { BINARIES, DROP_IN, ENTRIES } from './entries.js'
import { fileChooser, idOf, REQUIRE_ENTRY } from './files.js'
import { inlineLibraries } from './libraries.js'
import { compileAtLoad } from './start-up.js'

/** A line break in a template is part of its text. */
function templatesIn(node) {
  if (node?.type === 'TemplateElement') return [node]
  return typeof node === 'object' && node ? Object.values(node).flatMap(templatesIn) : []
}

const withoutComments = new Map()

/** Comments and text beyond ASCII would slow every start. Names and lines stay. */
const compactOwnCode = {
  name: 'compact-own-code',
  async transform(source, id) {
    if (id.startsWith('library:')) return null
    // Only the shells' scripts have tabs at the start of a line, and no shell needs them.
    if (!withoutComments.has(id))
      withoutComments.set(id, (await transform(source.replace(/^\t+/gm, ''), { legalComments: 'none' })).code)
    return withoutComments.get(id)
  },
  /** The files are indented with tabs, and like the source they have no semicolon that a line break stands for. */
  renderChunk(code) {
    const templates = templatesIn(this.parse(code))
    const needless =
      /^(?: {2})+|(?<=[^\s]);$(?!\n\s*[-+*/([`])|\/\* @__PURE__ \*\/ (?=new (?:Weak)?(?:Map|Set)\b)/gm
    return code.replace(needless, (text, at) => {
      if (templates.some(({ start, end }) => start <= at && at < end)) return text
      return text.startsWith(' ') ? '\t'.repeat(text.length / 2) : ''
    })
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
      ${lazy.map(name => `export function ${name}(...args) { return require('./parser.cjs').${name}(...args) }`).join('\n')}`
  }
}

const idsOf = entries =>
  Object.fromEntries(Object.entries(entries).map(([name, module]) => [name, idOf(module)]))

async function write(input, output, ...plugins) {
  const bundle = await rollup({
    input,
    external: /^node:/,
    plugins: [requireEntry, inlineLibraries, compactOwnCode, ...plugins],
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
  await write(idsOf({ ...ENTRIES, ...BINARIES }), split('es'), compileAtLoad())
  await write(
    { ...idsOf({ ...ENTRIES, parser: ENTRIES.index }), index: REQUIRE_ENTRY },
    {
      ...split('cjs'),
      exports: 'named',
      esModule: false,
      // Jest has no `import()` without a flag.
      dynamicImportInCjs: false,
      // `require('argdef')` is the function itself, as command-line-args is, and carries every export.
      outro: ({ name }) =>
        name === 'index' ? 'module.exports = Object.assign(commandLineArgs, exports)' : ''
    }
  )
  for (const format of ['es', 'cjs']) await write(idsOf(DROP_IN), { format })
}
