// The libraries that are inlined in the package, since its users install no dependency.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'

const LODASH = 'lodash.camelcase'
const JSONC = 'jsonc-parser'
const read = (name, file) => readFileSync(`node_modules/${name}/${file}`, 'utf8')
const manifestOf = name => JSON.parse(read(name, 'package.json'))

/** Inside a function, because it builds its regular expressions as it loads, and most programs never need it. */
function lazyLodash() {
  return `function loadLodash() {
      ${read(LODASH, 'index.js').replace('module.exports =', 'return')}
    }
    let loadedLodash
    export default function lodashCamelCase(name) {
      loadedLodash ??= loadLodash()
      return loadedLodash(name)
    }`
}

export const inlineLibraries = {
  name: 'inline-libraries',
  resolveId(source, importer) {
    if (source === LODASH) return LODASH
    if (source === JSONC) return resolve('node_modules', JSONC, manifestOf(JSONC).module)
    // Its modules import each other without an extension.
    return importer?.includes(JSONC)
      ? { id: resolve(importer, '..', `${source}.js`), moduleSideEffects: false }
      : null
  },
  load: id => (id === LODASH ? lazyLodash() : null)
}

export function writeNotices() {
  const notices = [LODASH, JSONC].map(name => {
    const licence = readdirSync(`node_modules/${name}`).find(file => /^licen[cs]e/i.test(file))
    return `${name} ${manifestOf(name).version}\n\n${read(name, licence).trim()}\n`
  })
  const heading = 'The files in this directory include the following packages.\n'
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', [heading, ...notices].join('\n'))
}
