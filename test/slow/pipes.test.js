import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { exec } from '../support/process.js'
import { script, WRITERS } from '../support/writers.js'
import { need } from './support/need.js'

describe('a program as a process', () => {
  for (const [name, handler] of Object.entries(WRITERS)) {
    it(`ends quietly on a closed pipe: ${name}`, function () {
      need(this, 'bash')
      const line = 'set -o pipefail; "$0" --input-type=module -e "$1" | head -1'
      assert.deepEqual(exec('bash', ['-c', line, process.execPath, script(handler)]), {
        status: name === 'one large write' ? 0 : 141,
        stdout: 'x\n',
        stderr: ''
      })
    })
  }

  it('ends by SIGPIPE where a timer writes on', function () {
    need(this, 'bash')
    const line = 'set -o pipefail; "$0" --input-type=module -e "$1" | head -1'
    const writer = script("() => void setInterval(() => process.stdout.write('x\\n'), 5)")
    assert.deepEqual(exec('bash', ['-c', line, process.execPath, writer]), {
      status: 141,
      stdout: 'x\n',
      stderr: ''
    })
  })

  it('fails in one line when the output cannot be written', function () {
    if (!existsSync('/dev/full')) this.skip()
    const { status, stderr } = exec('sh', [
      '-c',
      '"$0" test/fixtures/ship/ship.js --help > /dev/full',
      process.execPath
    ])
    assert.deepEqual(
      [status, stderr],
      [1, 'error: cannot write the output: ENOSPC: no space left on device, write\n']
    )
  })
})
