// Users install no dependency, so each library is inlined: minified, and with only the exports that argdef imports.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { build, transform } from 'esbuild'

const LODASH = 'lodash.camelcase'

const UNUSED = {
  // The lock and the atomic write of `config set` import these, which would patch the program's `fs` and listen for its signals.
  'graceful-fs': "module.exports = process.getBuiltinModule('fs')",
  'signal-exit': 'module.exports = () => {}',
  'when-exit': 'export default () => {}',
  // markdown-it imports these for links and inline text. `argdef lint` reads only the blocks.
  entities: 'export const decodeHTMLStrict = undefined',
  'linkify-it': 'export class LinkifyIt {}',
  mdurl: 'export let parse, format, encode, decode',
  'punycode.js': 'export default {}',
  'uc.micro': 'export let P, S'
}

/** markdown-it's rules for the text inside a block. Once they are out of its tables, their code is dropped. */
const INLINE_RULES = /(?<=^var _rules2? = \[)[^;]*(?=\];)|^\t\["(linkify|replacements|smartquotes)", .*\],$/gm

/** The folders of the packages that have been inlined. */
const inlined = new Set()

/** The same table of letters as one text, which in a program's bundle is a quarter of the size. */
function packedTable(literal) {
  const table = runInNewContext(`(${literal})`)
  const codes = Object.keys(table).map(letter => letter.charCodeAt(0))
  const first = Math.min(...codes)
  const plain = Array.from(
    { length: Math.max(...codes) - first + 1 },
    (_, at) => table[String.fromCharCode(first + at)]
  )
  return `Object.fromEntries(${JSON.stringify(plain.join())}.split(',').map((plain, at) => [String.fromCharCode(${first} + at), plain]))`
}

/** Inside a function, because it builds its regular expressions as it loads, and most programs never need it. */
async function lazyLodash() {
  inlined.add(`node_modules/${LODASH}`)
  const source = readFileSync(`node_modules/${LODASH}/index.js`, 'utf8')
    .replace('module.exports =', 'export default')
    // It is only ever given a string, so its conversion of other values can go.
    .replace("value == null ? '' : baseToString(value)", 'value')
    .replace(/^var (freeGlobal|freeSelf|root|objectProto|objectToString|Symbol|symbolProto)\b[^;]*;/gm, '')
    .replace(/(?<=var deburredLetters = )\{[^}]*\}/, packedTable)
  const used = (await transform(source, { format: 'esm', treeShaking: true })).code
  const body = used.replace(/export \{\s*(\w+) as default\s*\}/, 'return $1')
  const { code } = await transform(`function loadLodash() {${body}}`, {
    minify: true,
    legalComments: 'none'
  })
  return `${code}let loadedLodash;
export default function lodashCamelCase(name) {
\tloadedLodash ??= loadLodash();
\treturn loadedLodash(name);
}`
}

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

/** A `require` of Node's own modules would not work in an ES module. */
const replaceImports = {
  name: 'replace-imports',
  setup({ onResolve, onLoad }) {
    // jsonc-parser's formatter builds tables as it loads, and does not say that it can be left out.
    onResolve({ filter: /^\./ }, ({ path, resolveDir }) =>
      resolveDir.includes('jsonc-parser')
        ? { path: join(resolveDir, `${path}.js`), sideEffects: false }
        : null
    )
    onLoad({ filter: /markdown-it\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(INLINE_RULES, '')
    }))
    onResolve({ filter: /^\w/ }, ({ path }) =>
      isBuiltin(path) || path in UNUSED ? { path, namespace: 'replaced' } : null
    )
    onLoad({ filter: /./, namespace: 'replaced' }, ({ path }) => ({
      contents: UNUSED[path] ?? `module.exports = process.getBuiltinModule('${path}')`
    }))
  }
}

async function bundled(library, folder) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${importedNames(library, folder)} } from '${library}'`, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    legalComments: 'none',
    metafile: true,
    write: false,
    plugins: [replaceImports]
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
    if (!sources.has(id))
      sources.set(id, library === LODASH ? lazyLodash() : bundled(library, dirname(importer)))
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
