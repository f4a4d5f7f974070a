import assert from 'node:assert/strict'
import { appendFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { node } from '../../../support/process.js'

const INSTALLER = fileURLToPath(new URL('installer.js', import.meta.url))

/** Runs `NAME completion …` in this home, and gives what it prints. */
export function completion({ env }, name, ...args) {
  const { status, stdout, stderr } = node([INSTALLER, name, 'completion', ...args], { env })
  assert.deepEqual([status, stderr], [0, ''])
  return stdout
}

/** Installs, and adds the line that this prints to the file that it names. */
export function install(place, name, ...args) {
  const printed = completion(place, name, 'install', ...args)
  const [, file, line] =
    /at the end of (?:\$PROFILE \()?(.*?)\)?(?:, or of .*)?:\n {2}(.*)/.exec(printed) ?? []
  if (line) appendFileSync(file, `${line}\n`)
}
