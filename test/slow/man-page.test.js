import assert from 'node:assert/strict'
import { manPage } from 'argdef/cli'
import { app, assertLiteral } from '../support/awkward-help.js'
import { exec } from '../support/process.js'
import { need } from './support/need.js'

describe('manPage', () => {
  it('passes mandoc, which renders descriptions as written', async function () {
    need(this, 'mandoc')
    const wordy = {
      name: 'my-tool',
      options: [{ name: 'a'.repeat(90), aliases: ['b'.repeat(30)], group: 'g '.repeat(50) }],
      examples: ['x '.repeat(60)]
    }
    for (const root of [app, { name: 'bare' }, wordy]) {
      assert.deepEqual(exec('mandoc', ['-T', 'lint'], { input: await manPage(root) }), {
        status: 0,
        stdout: '',
        stderr: ''
      })
    }
    const { stdout } = exec('mandoc', ['-T', 'utf8'], {
      input: await manPage(app),
      env: { LC_ALL: 'C.UTF-8' }
    })
    assertLiteral(stdout.replace(/.\x08/gu, ''))
  })
})
