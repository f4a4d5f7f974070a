// Builds build/ (tsc's modules, for coverage and the API reference), dist/ (the package) and the example.
import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { writeBundles } from './bundles.js'
import { writeDeclarations } from './declarations.js'
import { writeNotices } from './libraries.js'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
for (const directory of ['build', 'dist']) rmSync(directory, { recursive: true, force: true })
// Its output goes to stderr, since `npm pack` prints the tarball's name on stdout.
const tsc = (...args) =>
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...args], { stdio: ['ignore', 2, 2] })
tsc()
await writeBundles()
writeNotices()
writeDeclarations()
tsc('-p', 'example/ship')
