// Runs each block of docs/completion.md that installs a script, then completes in a new shell.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { exec, root } from '../../support/process.js'
import { need } from '../support/need.js'
import { openTerminal } from '../support/terminal.js'
import { createHome } from './support/home.js'
import { BASH_COMPLETION, COMMANDS, needBashCompletion, STARTUP } from './support/shells.js'

const manual = readFileSync(join(root, 'docs/completion.md'), 'utf8').replaceAll('ship', 'prog')

function blocksFor(shell) {
  const blocks = Array.from(manual.matchAll(new RegExp(`^\`\`\`${shell}\n([^\`]+)`, 'gm')), match => match[1])
  assert.ok(blocks.length > 0, `the manual has no block for ${shell}`)
  return blocks
}

describe('the installation that the manual describes', () => {
  for (const shell of ['bash', 'zsh', 'fish']) {
    for (const block of blocksFor(shell)) {
      it(`works in ${shell}: ${/> (\S+)/.exec(block)[1]}`, async function () {
        need(this, 'tmux', shell)
        const usesPackage = block.includes('bash-completion')
        if (usesPackage) needBashCompletion(this)
        const place = createHome(STARTUP[shell](usesPackage ? `source ${BASH_COMPLETION}` : ''))
        const { status, stderr } = exec(shell, ['-c', block], { env: place.env })
        assert.deepEqual([status, stderr], [0, ''])
        const terminal = openTerminal(COMMANDS[shell], place)
        try {
          await terminal.type('prog dep\t--fo\t')
          assert.deepEqual(await terminal.enter(), ['deploy', '--force'])
        } finally {
          terminal.close()
        }
      })
    }
  }

  it('works in PowerShell', function () {
    need(this, 'pwsh')
    const { env } = createHome({})
    assert.equal(exec('pwsh', ['-Command', blocksFor('powershell')[0]], { env }).stderr, '')
    const { stdout } = exec(
      'pwsh',
      ['-Command', "(TabExpansion2 'prog dep' 8).CompletionMatches.CompletionText"],
      { env }
    )
    assert.equal(stdout, 'deploy\n')
  })
})
