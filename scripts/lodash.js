// lodash.camelcase is the one library in the package.
import { readFileSync, writeFileSync } from 'node:fs'

const NAME = 'lodash.camelcase'
const read = file => readFileSync(`node_modules/${NAME}/${file}`, 'utf8')

/** Inlines it inside a function, because it builds its regular expressions as it loads, and most programs never need it. */
export const inlineLodash = {
  name: 'inline-lodash',
  resolveId: id => (id === NAME ? NAME : null),
  load: id =>
    id === NAME
      ? `function loadLodash() {
          ${read('index.js').replace('module.exports =', 'return')}
        }
        let loadedLodash
        export default function lodashCamelCase(name) {
          loadedLodash ??= loadLodash()
          return loadedLodash(name)
        }`
      : null
}

export function writeNotices() {
  const { version } = JSON.parse(read('package.json'))
  const heading = 'The files in this directory include the following package.'
  writeFileSync(
    'dist/THIRD-PARTY-LICENSES.txt',
    `${heading}\n\n${NAME} ${version}\n\n${read('LICENSE').trim()}\n`
  )
}
