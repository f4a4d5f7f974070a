// Users install no dependency, so each library is inlined. It is minified and tree-shaken, and otherwise as published.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join } from 'node:path'
import { build } from 'esbuild'

/** The folders of the packages that have been inlined. */
const inlined = new Set()

/** The names that the modules of one folder import from a library. */
function importedNames(library, folder) {
  const modules = readdirSync(folder).filter(file => file.endsWith('.js'))
  const clauses = modules
    .flatMap(file => [...readFileSync(join(folder, file), 'utf8').matchAll(/^import (.*) from '(.*)';$/gm)])
    .flatMap(([, clause, source]) => (source === library ? clause : []))
  const namesIn = clause => [
    ...(/^\w/.test(clause) ? ['default'] : []),
    ...(clause.match(/(?<=[{,] )\w+/g) ?? [])
  ]
  return [...new Set(clauses.flatMap(namesIn))]
}

/** The module that stands for a library in one folder of argdef. */
function entryOf(library, folder) {
  // lodash builds its regular expressions as it starts, and most programs never need it. A `require` starts it on use.
  if (library === 'lodash.camelcase') return `export default name => require('${library}')(name)`
  return `export { ${importedNames(library, folder)} } from '${library}'`
}

/** An ES module has no `require`, so a library gets Node's own modules in the way that works in both formats. */
const nodeModules = {
  name: 'node-modules',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\w/ }, ({ path }) => (isBuiltin(path) ? { path, namespace: 'node' } : null))
    onLoad({ filter: /./, namespace: 'node' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('${path}')`
    }))
  }
}

/** jsonc-parser does not declare that its unused files can be left out, and its formatter builds tables as it loads. */
const shakeJsoncParser = {
  name: 'shake-jsonc-parser',
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ path, resolveDir }) =>
      resolveDir.includes('jsonc-parser')
        ? { path: join(resolveDir, `${path}.js`), sideEffects: false }
        : null
    )
  }
}

async function bundled(library, folder) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: entryOf(library, folder), resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    legalComments: 'none',
    metafile: true,
    write: false,
    plugins: [nodeModules, shakeJsoncParser]
  })
  for (const file of Object.keys(Object.values(metafile.outputs)[0].inputs)) {
    const [packageFolder] = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file) ?? []
    if (packageFolder) inlined.add(packageFolder)
  }
  return outputFiles[0].text
}

const sources = new Map()

export const inlineLibraries = {
  name: 'inline-libraries',
  resolveId(library, importer) {
    if (!importer || !/^@?[\w.-]+(\/|$)/.test(library) || library.startsWith('.')) return null
    const id = `library:${library} in ${dirname(importer)}`
    if (!sources.has(id)) sources.set(id, bundled(library, dirname(importer)))
    return { id, moduleSideEffects: false }
  },
  load: id => sources.get(id) ?? null
}

export function noticesOf(folders = inlined) {
  const notices = [...folders].sort().map(folder => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
    const file = readdirSync(folder).find(each => /^licen[cs]e/i.test(each))
    return `${name} ${version}\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8').trim() : license}\n`
  })
  return ['The files in this directory include the following packages.\n', ...notices].join('\n')
}

export function writeNotices() {
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', noticesOf())
}
