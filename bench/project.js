// A scratch project with the packed package beside copies of its peers, so that all are found alike.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const PEERS = [
  'command-line-args',
  'arg',
  'mri',
  'minimist',
  '@bomb.sh/args',
  'type-flag',
  'commander',
  'cosmiconfig',
  'cac',
  'citty',
  '@stricli/core',
  'gunshi'
]

export const manifestOf = directory => JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'))

/** The directories of a package and of all that it depends on. */
export function closureOf(name, base = '.') {
  const nested = join(base, 'node_modules', name)
  const directory = existsSync(nested) ? nested : join('node_modules', name)
  return [
    directory,
    ...Object.keys(manifestOf(directory).dependencies ?? {}).flatMap(other => closureOf(other, directory))
  ]
}

export const project = mkdtempSync(join(tmpdir(), 'argdef-bench-'))
process.on('exit', () => rmSync(project, { recursive: true, force: true }))

const packed = execFileSync('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', project])
  .toString()
  .trim()
/** Unpacks a tarball as the package `name`. */
export function unpack(tarball, name) {
  const directory = join(project, 'node_modules', name)
  mkdirSync(directory, { recursive: true })
  execFileSync('tar', ['-xzf', tarball, '-C', directory, '--strip-components=1'])
  return directory
}

unpack(join(project, packed), 'argdef')
const dropIn = execFileSync(process.execPath, ['scripts/pack-drop-in.js', project]).toString().trim()
unpack(join(project, dropIn), 'argdef-drop-in')
for (const directory of PEERS.flatMap(name => closureOf(name)))
  cpSync(directory, join(project, directory), { recursive: true })
writeFileSync(join(project, 'package.json'), '{}')

// Reading certificates would add to every start.
export const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined }
let scripts = 0

/** Saves a script in the project. The function that it returns runs it, and gives the JSON that it printed. */
export function script(source, { extension = 'mjs', flags = [] } = {}) {
  const file = join(project, `script-${scripts++}.${extension}`)
  writeFileSync(file, source)
  return () => JSON.parse(execFileSync(process.execPath, [...flags, file], { cwd: project, env }))
}

/** Runs all contestants in turn, round after round, so that a slow spell of the machine hits them alike. */
export function inRounds(runners, rounds) {
  const samples = Object.fromEntries(Object.keys(runners).map(name => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of Object.entries(runners)) samples[name].push(run())
  }
  return samples
}

export const median = numbers => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]
