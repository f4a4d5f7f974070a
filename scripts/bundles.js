import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'

const inlined = new Set()

/** Swaps a module for one whose functions load it on their first call. */
function deferred(filter, contents) {
  return {
    name: 'deferred',
    setup(bundler) {
      bundler.onResolve({ filter }, ({ path, namespace }) =>
        namespace === 'deferred' ? undefined : { path, namespace: 'deferred', sideEffects: false }
      )
      bundler.onLoad({ filter, namespace: 'deferred' }, () => ({ contents, resolveDir: '.' }))
    }
  }
}

// lodash builds its regular expressions as it loads, and most programs never need it.
const deferredLodash = deferred(
  /^lodash\.camelcase$/,
  "export default name => require('lodash.camelcase')(name)"
)

async function bundle({ plugins = [], ...options }) {
  const { metafile } = await build({
    bundle: true,
    minify: true,
    // Node prints the line that an uncaught error comes from.
    lineLimit: 120,
    target: 'es2023',
    platform: 'neutral',
    mainFields: ['module', 'main'],
    external: ['node:*'],
    legalComments: 'none',
    metafile: true,
    plugins: [deferredLodash, ...plugins],
    ...options
  })
  for (const input of Object.keys(metafile.inputs)) {
    const [, directory] = /^(.*node_modules\/(?:@[^/]+\/)?[^/]+)/.exec(input) ?? []
    if (directory) inlined.add(directory)
  }
}

export async function exportsOf(entry) {
  return Object.keys(await import(pathToFileURL(resolve('build', entry.replace(/ts$/, 'js')))))
}

/** Plain assignments: quicker than esbuild's getters, and Node can find their names for `import`. */
async function commonJs(entry, outfile, { main, ...options } = {}) {
  const names = (await exportsOf(entry)).filter(name => name !== 'default')
  const lines = [`import { ${names} } from './${entry}'`]
  if (main) lines.push(`module.exports = ${main}`, `module.exports.default = ${main}`)
  lines.push(...names.map(name => `module.exports.${name} = ${name}`))
  await bundle({
    stdin: { contents: lines.join('\n'), resolveDir: '.' },
    banner: { js: "'use strict';" },
    logOverride: { 'commonjs-variable-in-esm': 'silent' },
    format: 'cjs',
    outfile,
    ...options
  })
  return names
}

function writeNotices() {
  const notices = [...inlined].sort().map(directory => {
    const { name, version } = JSON.parse(readFileSync(`${directory}/package.json`, 'utf8'))
    const licence = readdirSync(directory).find(file => /^licen[sc]e/i.test(file))
    return `${name} ${version}\n\n${readFileSync(`${directory}/${licence}`, 'utf8').trim()}\n`
  })
  const heading = 'The files in this directory include the following packages.\n'
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', [heading, ...notices].join(`\n${'-'.repeat(78)}\n\n`))
}

export async function writeBundles() {
  await Promise.all([
    bundle({ entryPoints: ['index.ts'], format: 'esm', outfile: 'dist/index.mjs' }),
    commonJs('index.ts', 'dist/index.cjs', { main: 'commandLineArgs' }),
    bundle({ entryPoints: ['lib/setters/index.ts'], format: 'esm', outfile: 'dist/setters.mjs' }),
    commonJs('lib/setters/index.ts', 'dist/setters.cjs'),
    bundle({ entryPoints: ['lib/cli/index.ts'], format: 'esm', outfile: 'dist/cli.mjs' }),
    commonJs('lib/cli/index.ts', 'dist/cli.cjs'),
    bundle({ entryPoints: ['lib/tools/bin/*.ts'], format: 'esm', splitting: true, outdir: 'dist/bin' })
  ])
  writeNotices()
}
