// Installs a script, by `completion install` or by hand, then completes in a new shell.
import assert from 'node:assert/strict'
import { appendFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { exec, root } from '../../support/process.js'
import { need } from '../support/need.js'
import { openTerminal, PROMPT } from '../support/terminal.js'
import { BY_HAND } from './support/by-hand.js'
import { createHome } from './support/home.js'
import { completion, install } from './support/install.js'
import { BASH_COMPLETION, COMMANDS, needBashCompletion, STARTUP } from './support/shells.js'

const manual = readFileSync(join(root, 'docs/completion.md'), 'utf8').replaceAll('ship', 'prog')

const [, ALIAS] = /^```bash\n([^`]+)/m.exec(manual)

async function completes(command, place, keys = 'prog dep\t--fo\t', argv = ['deploy', '--force']) {
  const terminal = openTerminal(command, place)
  try {
    await terminal.see(PROMPT)
    assert.equal(terminal.screen(), PROMPT)
    await terminal.type(keys)
    assert.deepEqual(await terminal.enter(), argv)
  } finally {
    terminal.close()
  }
}

describe('completion install', () => {
  const ODD = "odd $(touch RAN) it's"

  for (const [program, shell] of [
    ['bash', 'bash'],
    ['zsh', 'zsh'],
    ['fish', 'fish'],
    ['nu', 'nushell']
  ]) {
    it(`works in ${shell} under an awkward XDG_DATA_HOME, until uninstall`, async function () {
      need(this, 'tmux', program)
      const place = createHome({ ...STARTUP[program](''), [`${ODD}/fish/generated_completions/none`]: '' })
      Object.assign(place.env, { XDG_DATA_HOME: join(place.home, ODD) })
      install(place, 'prog', shell)
      await completes(COMMANDS[program], place)
      completion(place, 'prog', 'uninstall', shell)
      await completes(COMMANDS[program], place, 'prog pl\t', ['plain.txt'])
    })
  }

  it('needs no line with the bash-completion package', async function () {
    need(this, 'tmux', 'bash')
    needBashCompletion(this)
    const place = createHome(STARTUP.bash(`source ${BASH_COMPLETION}`))
    completion(place, 'prog', 'install', 'bash')
    await completes(COMMANDS.bash, place)
  })

  it('names the file that a login bash reads, with a line that sh can bear', async function () {
    need(this, 'tmux', 'bash')
    const place = createHome({ '.profile': `PS1='${PROMPT} '\nPATH=~/bin:$PATH\n` })
    const [, line, file] = /\n {2}(.*)\nA login shell reads (.*) instead/.exec(
      completion(place, 'prog', 'install', 'bash')
    )
    assert.equal(file, join(place.home, '.profile'))
    const { status, stderr } = exec('sh', ['-c', `${line}; true`], { env: place.env })
    assert.deepEqual([status, stderr], [0, ''])
    appendFileSync(file, line)
    await completes(['bash', '--login'], place)
  })

  it('works in PowerShell, whose line editor takes a list in quotes', async function () {
    need(this, 'tmux', 'pwsh')
    const profile = `function prompt { '${PROMPT} ' }\nSet-PSReadLineOption -PredictionSource None\n`
    const place = createHome({ '.config/powershell/Microsoft.PowerShell_profile.ps1': profile })
    install(place, 'prog', 'powershell')
    const terminal = openTerminal(['pwsh', '-NoLogo'], place)
    try {
      await terminal.type('prog b --tags red,g\t')
      await terminal.see("prog b --tags 'red,green'")
      assert.deepEqual(await terminal.enter(), ['b', '--tags', 'red,green'])
    } finally {
      terminal.close()
    }
    completion(place, 'prog', 'uninstall', 'powershell')
    assert.deepEqual(exec('pwsh', ['-Command', '1'], { env: place.env }), {
      status: 0,
      stdout: '1\n',
      stderr: ''
    })
  })
})

describe('an installation by hand', () => {
  for (const shell of ['bash', 'zsh', 'fish', 'nu']) {
    for (const block of BY_HAND[shell]) {
      it(`works in ${shell}: ${/(?:> |save -f )(.*)/.exec(block)[1]}`, async function () {
        need(this, 'tmux', shell)
        const usesPackage = block.includes('bash-completion')
        if (usesPackage) needBashCompletion(this)
        const place = createHome(STARTUP[shell](usesPackage ? `source ${BASH_COMPLETION}` : ''))
        const { status, stderr } = exec(shell, ['-c', block], { env: place.env })
        assert.deepEqual([status, stderr], [0, ''])
        await completes(COMMANDS[shell], place)
      })
    }
  }

  it('works for an alias in bash', async function () {
    need(this, 'tmux', 'bash')
    await completes(COMMANDS.bash, createHome(STARTUP.bash(ALIAS)), 'sb --mode p\t', [
      'build',
      '--mode',
      'prod'
    ])
  })

  it('works in PowerShell', function () {
    need(this, 'pwsh')
    const { env } = createHome({})
    assert.equal(exec('pwsh', ['-Command', BY_HAND.powershell[0]], { env }).stderr, '')
    const { stdout } = exec(
      'pwsh',
      ['-Command', "(TabExpansion2 'prog dep' 8).CompletionMatches.CompletionText"],
      { env }
    )
    assert.equal(stdout, 'deploy\n')
  })
})
