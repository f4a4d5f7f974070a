// Runs Node for Windows under Wine. Any `node.exe` on the PATH will do.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { closeSync, openSync, readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { exec, root, scratch } from '../../../support/process.js'
import { need } from '../../support/need.js'

/** Wine shows the whole file system as drive Z. */
export const windowsPath = path => `Z:${path.replaceAll('/', '\\')}`

// A heap at a random address may cover a page that Windows needs, and then a process fails to start: about one in 2,500
// with Debian's Wine. `setarch -R` fixes the addresses, for child processes too, though a container may forbid it.
const [program, ...prefix] =
  spawnSync('setarch', ['-R', 'true']).status === 0 ? ['setarch', '-R', 'wine'] : ['wine']

let folder

/** Gives the enclosing suite a function that runs Node, and ends Wine's processes after it. All suites share one new Windows. */
export function useWine() {
  let environment
  let nodeExe

  function wine(args, { cwd = root, env, timeout = 110_000 } = {}) {
    // Under Wine, Node cannot write to a pipe of Unix.
    const files = ['stdout', 'stderr'].map(name => join(folder, name))
    const descriptors = files.map(file => openSync(file, 'w'))
    const { status, error } = spawnSync(program, [...prefix, ...args], {
      cwd,
      env: { ...environment, ...env },
      stdio: ['ignore', ...descriptors],
      timeout
    })
    descriptors.forEach(closeSync)
    if (error) throw error
    const [stdout, stderr] = files.map(file => readFileSync(file, 'utf8'))
    return { status, stdout, stderr }
  }

  before(function () {
    need(this, 'wine', 'wineserver', 'node.exe')
    nodeExe = realpathSync(exec('sh', ['-c', 'command -v node.exe']).stdout.trim())
    const isNew = !folder
    folder ??= scratch()
    environment = {
      PATH: process.env.PATH,
      HOME: folder,
      // Wine reads the names of files in this encoding.
      LC_ALL: 'C.UTF-8',
      WINEPREFIX: join(folder, 'windows'),
      WINEDEBUG: '-all',
      // Otherwise it offers to download Mono and Gecko.
      WINEDLLOVERRIDES: 'mscoree=;mshtml=;winemenubuilder.exe='
    }
    if (!isNew) return
    // Node refuses the Windows 7 that Wine starts with.
    for (const args of [
      ['wineboot', '-i'],
      ['winecfg', '-v', 'win10']
    ]) {
      const { status, stderr } = wine(args)
      assert.equal(status, 0, stderr)
    }
  })

  after(() => {
    if (!environment) return
    for (const option of ['--kill', '--wait']) spawnSync('wineserver', [option], { env: environment })
  })

  return (args, options) => wine([nodeExe, ...args], options)
}
