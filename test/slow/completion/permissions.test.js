// Windows has no such modes, so this is not among the quick tests.
import assert from 'node:assert/strict'
import { chmodSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { completionCommand } from 'argdef/commands'
import { invoke } from 'argdef/testing'
import { scratch } from '../../support/process.js'

const app = { name: 'ship', completion: true, commands: [completionCommand()] }

describe('completion, with a folder that cannot be written', () => {
  for (const [line, isInstalled] of [
    ['install fish --launchers', false],
    ['uninstall fish', true]
  ]) {
    it(`${line} says so, and changes nothing`, async () => {
      const HOME = scratch({ '.config/fish/conf.d/mine.fish': '' })
      const completion = line => invoke(app, ['completion', ...line.split(' ')], { env: { HOME } })
      const entries = () => readdirSync(HOME, { recursive: true }).sort()
      // This also loads the command's code, which another user may not be allowed to read.
      await completion(isInstalled ? 'install fish --launchers' : 'uninstall fish')
      const before = entries()
      const closed = join(HOME, '.config/fish/conf.d')
      for (const name of ['', ...before]) chmodSync(join(HOME, name), 0o777)
      chmodSync(closed, 0o555)

      // No mode keeps root out.
      const isRoot = process.geteuid() === 0
      if (isRoot) process.seteuid(65534)
      const result = await completion(line).finally(() => isRoot && process.seteuid(0))
      chmodSync(closed, 0o755)
      const stderr = `error: cannot change ${closed}/ship-launchers.fish: permission denied\n`
      assert.deepEqual([result, entries()], [{ code: 1, stdout: '', stderr }, before])
    })
  }
})
