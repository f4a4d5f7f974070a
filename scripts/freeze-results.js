// node scripts/freeze-results.js DIRECTORY
// Records for test/slow/last-release.test.js what the built checkout in that directory accepts.
import { writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { acceptedResults } from '../test/slow/support/results.js'

const release = await import(pathToFileURL(resolve(process.argv[2], 'dist/index.mjs')))
const lines = [...acceptedResults(release)]
  .filter(({ results }) => Object.keys(results).length > 0)
  .map(({ number, results }) => `${JSON.stringify([number, results])}\n`)
writeFileSync(new URL('../test/slow/frozen-results.txt', import.meta.url), lines.join(''))
