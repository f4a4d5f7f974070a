// Packs the built drop-in as a package of its own, into the project's root or the folder given as the argument.
import { execSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { reachedFrom } from './declarations.js'
import { DROP_IN } from './entries.js'
import { noticesOf } from './libraries.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const destination = resolve(process.argv[2] ?? root)
process.chdir(root)

const { version, license, type, engines, exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const entry = exports['./command-line-args']
const manifest = {
  name: 'argdef-drop-in',
  version,
  description: "A drop-in for command-line-args, with its types. It is argdef's commandLineArgs alone.",
  license,
  type,
  engines,
  sideEffects: false,
  main: entry.require.default,
  types: entry.require.types,
  exports: { '.': entry, './package.json': './package.json' }
}
const files = [
  'LICENSE',
  ...[entry.import, entry.require].flatMap(Object.values),
  'dist/types/package.json',
  ...reachedFrom(Object.values(DROP_IN)).map(module => `dist/types/${module}.d.ts`)
]

const folder = mkdtempSync(join(tmpdir(), 'argdef-drop-in-'))
try {
  for (const file of files) cpSync(file, join(folder, file))
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
  writeFileSync(join(folder, 'dist/THIRD-PARTY-LICENSES.txt'), noticesOf(['node_modules/lodash.camelcase']))
  const tarball = execSync('npm pack --silent', { cwd: folder, encoding: 'utf8' }).trim()
  cpSync(join(folder, tarball), join(destination, tarball))
  console.log(tarball)
} finally {
  rmSync(folder, { recursive: true, force: true })
}
