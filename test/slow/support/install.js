import assert from 'node:assert/strict'
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { exec, root, scratch } from '../../support/process.js'

/** Clears the variables of `npm run`, which would point a nested npm back at this package. */
export const withoutNpmScript = Object.fromEntries(
  Object.keys(process.env)
    .filter(name => /^npm_(package|lifecycle|config_local_prefix)/.test(name))
    .map(name => [name, undefined])
)

export function succeed(program, args, options) {
  const env = { ...withoutNpmScript, ...options?.env }
  const { status, stdout, stderr } = exec(program, args, { ...options, env })
  assert.equal(status, 0, `${program} ${args.join(' ')}\n${stdout}${stderr}`)
  return stdout
}

export const npm = (cwd, ...args) =>
  succeed('npm', [...args, '--prefer-offline', '--no-audit', '--no-fund'], { cwd })

/** The files that a commit would hold, copied, so that building there leaves this checkout alone. */
function copyOfSource() {
  const directory = scratch()
  const files = succeed('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0')
  for (const file of files)
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(directory, file))
  return directory
}

/** A git repository that holds the source, in one commit. */
export function repositoryOfSource() {
  const cwd = copyOfSource()
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false']
  succeed('git', ['init', '-q'], { cwd })
  succeed('git', ['add', '.'], { cwd })
  succeed('git', [...settings.flatMap(setting => ['-c', setting]), 'commit', '-qm', 'Copy'], { cwd })
  return cwd
}

export function pack(source) {
  const directory = scratch()
  return join(
    directory,
    npm(source, 'pack', '--ignore-scripts', '--silent', '--pack-destination', directory).trim()
  )
}

let packed

/** `npm pack` of the package as it is built now. */
export function tarball() {
  packed ??= pack(root)
  return packed
}

let packedDropIn

/** What `npm run pack:drop-in` writes, from the package as it is built now. */
export function dropInTarball() {
  const directory = scratch()
  packedDropIn ??= join(directory, succeed('node', ['scripts/pack-drop-in.js', directory]).trim())
  return packedDropIn
}

/** A new project that has these packages installed. */
export function projectWith(packages, files = {}) {
  const directory = scratch({ 'package.json': '{ "private": true, "type": "module" }', ...files })
  npm(directory, 'install', ...packages)
  return directory
}
