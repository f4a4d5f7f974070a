// node scripts/freeze-results.js DIRECTORY COMMIT
// Records for test/slow/releases.test.js what the built checkout of a release accepts.
import { writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { acceptedResults } from '../test/slow/support/results.js'

const release = await import(pathToFileURL(resolve(process.argv[2], 'dist/index.mjs')))
const lines = [...acceptedResults(release)]
  .filter(({ results }) => Object.keys(results).length > 0)
  .map(({ number, results }) => `${JSON.stringify([number, results])}\n`)
writeFileSync(new URL(`../test/slow/releases/${process.argv[3]}.txt`, import.meta.url), lines.join(''))
