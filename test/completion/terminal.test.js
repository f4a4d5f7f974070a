// Presses Tab in bash, zsh and fish, runs the line, and looks at what the program received.
import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { need } from '../support/process.js'
import { CORE, expandHome, PATHS, UNIX, WORDS } from './support/cases.js'
import { createHome, currentScript, frozenScript } from './support/home.js'
import { openTerminal, PROMPT } from './support/terminal.js'

const BASH_COMPLETION = '/usr/share/bash-completion/bash_completion'
const ALL = { ...CORE, ...PATHS, ...WORDS, ...UNIX }

const COMMANDS = {
  bash: ['bash', '--noprofile', '--rcfile', '../.bashrc'],
  zsh: ['zsh', '--no-globalrcs'],
  fish: ['fish', '--interactive']
}

const bashrc = lines => ({ '.bashrc': `PS1='${PROMPT} '\n${lines}\n` })
const zshrc = lines => ({ '.zshrc': `PS1='${PROMPT} '\nbindkey -e\n${lines}\n` })
const COMPINIT = 'autoload -Uz compinit; compinit -u -D'
const FISH_CONFIG = {
  '.config/fish/config.fish': `set fish_greeting\nset fish_autosuggestion_enabled 0\nfunction fish_prompt; echo '${PROMPT} '; end\n`,
  // Without this directory, fish starts to read every manual page in the background.
  '.local/share/fish/generated_completions/none': ''
}

/** The files that install a script. */
const SOURCED = {
  bash: script => ({ script, ...bashrc('source ~/script') }),
  zsh: script => ({ script, ...zshrc(`${COMPINIT}\nsource ~/script`) }),
  fish: script => ({ '.config/fish/conf.d/script.fish': script, ...FISH_CONFIG })
}

/** Gives the enclosing suite a terminal, and a test for each case. */
function completes(shell, cases, { install = SOURCED[shell], script = currentScript, name } = {}) {
  const session = {}
  before(async function () {
    need(this, 'tmux', shell)
    session.place = createHome(install(await script(shell, name)), name)
    session.terminal = openTerminal(COMMANDS[shell], session.place)
  })
  afterEach(function () {
    if (this.currentTest.state !== 'failed') return
    // What is left on the line would fail the next test too.
    session.terminal.close()
    session.terminal = openTerminal(COMMANDS[shell], session.place)
  })
  after(() => session.terminal?.close())

  for (const [title, [keys, argv]] of Object.entries(cases)) {
    it(`completes ${title}`, async () => {
      const { terminal, place } = session
      await terminal.type(keys)
      assert.deepEqual(await terminal.enter(), expandHome(argv, place.home))
      assert.doesNotMatch(terminal.screen(), /NOISE|_argdef/)
      assert.ok(!existsSync(join(place.cwd, 'RAN')))
    })
  }
  return session
}

for (const shell of ['bash', 'zsh', 'fish']) {
  describe(`completion in ${shell}`, () => {
    const session = completes(shell, ALL)

    it('lists options with their descriptions, as text', async () => {
      const { terminal, place } = session
      await terminal.type(shell === 'bash' ? 'prog b --mo\t\t' : 'prog b --mo\t')
      await terminal.see('First line second C:\\temp \\x1b[1m')
      await terminal.see('Costs $(touch RAN).')
      assert.doesNotMatch(terminal.screen(), /--moth/)
      assert.deepEqual(await terminal.enter(), ['b', '--mo'])
      assert.ok(!existsSync(join(place.cwd, 'RAN')))
    })
  })

  describe(`the version 1 script for ${shell}`, () => completes(shell, CORE, { script: frozenScript }))

  describe(`a program with an awkward name in ${shell}`, () => {
    const cases = { 'its commands': ['é+x.y bu\t', ['build']] }
    completes(shell, cases, { name: 'é+x.y' })
  })
}

describe('completion in bash with the bash-completion package', () => {
  before(function () {
    // `command -v` finds only what can be run, and this file cannot.
    if (!existsSync(BASH_COMPLETION)) need(this, 'bash-completion')
  })
  const install = script => ({
    '.local/share/bash-completion/completions/prog': script,
    ...bashrc(`source ${BASH_COMPLETION}`)
  })
  completes('bash', { ...CORE, ...PATHS }, { install })
})

describe('completion in bash without compopt, as in bash 3.2, and with strict settings', () => {
  const install = script => ({
    script,
    ...bashrc('enable -n compopt\nset -u -f\nshopt -s failglob\nsource ~/script')
  })
  const cases = {
    ...CORE,
    ...PATHS,
    'with a space after a whole word': UNIX['with a space after a whole word'],
    'past a redirection': ['prog deploy 2>/dev/null x > /dev/null \t', ['deploy', 'x', 'staging']],
    'past a substitution': ['prog deploy $(echo x) \t', ['deploy', 'x', 'staging']]
  }
  completes('bash', cases, { install })
})

describe('completion in zsh, autoloaded from fpath', () => {
  const install = script => ({
    'functions/_prog': script,
    ...zshrc(`fpath=(~/functions $fpath)\n${COMPINIT}`)
  })
  completes('zsh', CORE, { install })
})

describe('completion in fish, autoloaded', () => {
  const install = script => ({ '.config/fish/completions/prog.fish': script, ...FISH_CONFIG })
  completes('fish', { 'a value after =': CORE['a value after ='] }, { install })
})
