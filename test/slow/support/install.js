import assert from 'node:assert/strict'
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { exec, root, scratch } from '../../support/process.js'

export function succeed(program, args, options) {
  // npm's variables would point a nested npm back at it.
  const inherited = Object.keys(process.env).filter(name =>
    /^npm_(package|lifecycle|config_local_prefix)/.test(name)
  )
  const env = { ...Object.fromEntries(inherited.map(name => [name, undefined])), ...options?.env }
  const { status, stdout, stderr } = exec(program, args, { ...options, env })
  assert.equal(status, 0, `${program} ${args.join(' ')}\n${stdout}${stderr}`)
  return stdout
}

export const npm = (cwd, ...args) =>
  succeed('npm', [...args, '--prefer-offline', '--no-audit', '--no-fund'], { cwd })

/** The files that a commit would hold, copied, so that building there leaves this checkout alone. */
export function copyOfSource() {
  const directory = scratch()
  const files = succeed('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0')
  for (const file of files)
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(directory, file))
  return directory
}

let packed

/** `npm pack` of the package as it is built now. */
export function tarball() {
  if (!packed) {
    const directory = scratch()
    packed = join(
      directory,
      npm(root, 'pack', '--ignore-scripts', '--silent', '--pack-destination', directory).trim()
    )
  }
  return packed
}

/** A new project that has these packages installed. */
export function projectWith(packages, files = {}) {
  const directory = scratch({ 'package.json': '{ "private": true, "type": "module" }', ...files })
  npm(directory, 'install', ...packages)
  return directory
}
