// Builds build/ (tsc's modules, for coverage and the API reference) and dist/ (the package).
import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { writeBundles } from './bundles.js'
import { writeDeclarations } from './declarations.js'
import { writeNotices } from './libraries.js'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
for (const directory of ['build', 'dist']) rmSync(directory, { recursive: true, force: true })
// Its output goes to stderr, since `npm pack` prints the tarball's name on stdout.
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: ['ignore', 2, 2] })
await writeBundles()
writeNotices()
writeDeclarations()
