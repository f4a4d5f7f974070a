// Writes docs/api.md from the JSDoc of the public exports. With --check it fails if that file is stale.
import { readFileSync, writeFileSync } from 'node:fs'
import jsdoc2md from 'jsdoc-to-markdown'
import { ENTRIES } from './entries.js'

const settings = JSON.parse(readFileSync('jsdoc2md.json', 'utf8'))
const documented = await jsdoc2md.getTemplateData(settings)
const parts = [
  '# API reference',
  'Your editor shows the parameters and their types. `npm run docs` writes this page from the comments.'
]

function entryOf({ name, kind, params = [], description }) {
  const names = params.map(each => each.name + (each.optional ? '?' : ''))
  return `### \`${name}${kind === 'function' ? `(${names.join(', ')})` : ''}\`\n\n${description}`
}

for (const [file, source] of Object.entries(ENTRIES)) {
  const entry = file === 'index' ? 'argdef' : `argdef/${file}`
  const names = Object.keys(await import(`../build/${source}.js`)).filter(name => name !== 'default')
  const data = documented.filter(({ id, description }) => names.includes(id) && description)
  const missing = names.filter(name => !data.some(({ id }) => id === name))
  if (missing.length > 0) throw new Error(`No JSDoc for ${missing.join(', ')} in the files of jsdoc2md.json`)
  parts.push(`## \`${entry}\``, ...data.map(entryOf))
}

const reference = `${parts.join('\n\n')}\n`
if (!process.argv.includes('--check')) writeFileSync('docs/api.md', reference)
else if (readFileSync('docs/api.md', 'utf8') !== reference) {
  console.error('docs/api.md is stale: run `npm run docs`')
  process.exitCode = 1
}
