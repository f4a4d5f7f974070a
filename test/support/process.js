import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/** The oldest supported compiler is much slower than the newest, so it runs in `npm run test:all`. */
export const COMPILERS = process.env.ARGDEF_FULL ? ['typescript', 'typescript-5.4'] : ['typescript']

/** A binary's script: from build/ in `npm run test:modules`, else from the package. */
export function binary(name) {
  return join(root, process.env.ARGDEF_UNBUNDLED ? 'build/lib/tools/bin' : 'dist/bin', `${name}.js`)
}

export function exec(program, args = [], { env, ...options } = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 110_000,
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, COLUMNS: undefined, ...env },
    ...options
  })
  // The program has ended without reading all its input. Windows calls that EOF.
  if (error && error.code !== 'EPIPE' && error.code !== 'EOF') throw error
  return { status, stdout, stderr }
}

export function node(args, { env, ...options } = {}) {
  // Reading certificates slows every start, and so does recording coverage, which only counts for build/.
  const quicker = { NODE_EXTRA_CA_CERTS: undefined }
  if (!args.some(arg => arg.startsWith(join(root, 'build')))) quicker.NODE_V8_COVERAGE = ''
  return exec(process.execPath, args, { ...options, env: { ...quicker, ...env } })
}

/** The files of dist/ that a script loads, sorted. */
export function filesLoadedBy(args) {
  const { stderr } = node([
    '--import',
    pathToFileURL(join(root, 'test/support/list-scripts.js')).href,
    ...args
  ])
  return JSON.parse(stderr.split('\n').at(-1))
}

const scratches = []
process.on('exit', () => {
  for (const directory of scratches) rmSync(directory, { recursive: true, force: true })
})

/** A directory outside the checkout that holds these files until the tests end. */
export function scratch(files = {}) {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), 'argdef-')))
  scratches.push(directory)
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true })
    writeFileSync(join(directory, name), content)
  }
  return directory
}

/** The same text as editors and shells save it. */
export function savedForms(text) {
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le')
  return {
    'a byte-order mark': Buffer.from(`\ufeff${text}`),
    CRLF: Buffer.from(text.replaceAll('\n', '\r\n')),
    'UTF-16LE': utf16,
    'UTF-16BE': Buffer.from(utf16).swap16()
  }
}
