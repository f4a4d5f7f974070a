// The libraries that are inlined in the package, since its users install no dependency.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const LODASH = 'lodash.camelcase'
const JSONC = 'jsonc-parser'
/** The shell and Markdown readers of `argdef lint`, and the packages that markdown-it imports. */
const FOR_LINT = ['unbash', 'markdown-it', 'entities', 'linkify-it', 'mdurl', 'punycode.js', 'uc.micro']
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

function esModuleOf(name) {
  const { module } = manifestOf(name)
  return module ? resolve('node_modules', name, module) : fileURLToPath(import.meta.resolve(name))
}

export const inlineLibraries = {
  name: 'inline-libraries',
  resolveId(source, importer) {
    if (source === LODASH) return LODASH
    if (source === JSONC || source === 'shlex' || FOR_LINT.includes(source)) return esModuleOf(source)
    // Its modules import each other without an extension.
    return importer?.includes(JSONC)
      ? { id: resolve(importer, '..', `${source}.js`), moduleSideEffects: false }
      : null
  },
  load: id => (id === LODASH ? lazyLodash() : null),
  // A shell's grammar is recursive, so unbash's modules import each other. Any other warning stops the build.
  onLog: (_level, { code, ids }) =>
    !(code === 'CIRCULAR_DEPENDENCY' && ids.every(id => id.includes('unbash')))
}

export function writeNotices() {
  const notices = [LODASH, JSONC, 'shlex', ...FOR_LINT].map(name => {
    const licence = readdirSync(`node_modules/${name}`).find(file => /^licen[cs]e/i.test(file))
    return `${name} ${manifestOf(name).version}\n\n${read(name, licence).trim()}\n`
  })
  const heading = 'The files in this directory include the following packages.\n'
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', [heading, ...notices].join('\n'))
}
