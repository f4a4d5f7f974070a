import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './process.js'

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter(file => file.endsWith('.md'))
    .map(file => `docs/${file}`)
]
export const read = page => readFileSync(join(root, page), 'utf8')

/** A page's fenced blocks, in order, as `{ language, code }`. */
export const snippets = page =>
  Array.from(read(page).matchAll(/^```(\w*)\n(.*?)^```$/gms), ([, language, code]) => ({ language, code }))
