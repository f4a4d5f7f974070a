// Presses Tab in bash, zsh and fish, runs the line, and looks at what the program received.
import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { exec } from '../../support/process.js'
import { need } from '../support/need.js'
import { LEFT, openTerminal } from '../support/terminal.js'
import { CORE, expandHome, PATHS, UNIX, WORDS } from './support/cases.js'
import { createHome, currentScript, frozenScripts } from './support/home.js'
import { BASH_COMPLETION, COMMANDS, needBashCompletion, STARTUP } from './support/shells.js'

const ALL = { ...CORE, ...PATHS, ...WORDS, ...UNIX }
const COMPINIT = 'autoload -Uz compinit; compinit -u -D'

/** The files that install a script. */
const SOURCED = {
  bash: script => ({ script, ...STARTUP.bash("W='b -v' C=b; source ~/script") }),
  zsh: script => ({ script, ...STARTUP.zsh(`${COMPINIT}\nsource ~/script`) }),
  fish: script => ({ script, ...STARTUP.fish('source ~/script') })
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
    const cases = { ...ALL }
    // Zsh leaves the quote open after a file name with an apostrophe, for any command.
    if (shell === 'zsh') delete cases['the same in single quotes']
    // In fish, a tilde is offered only once a quote is open.
    if (shell === 'fish')
      cases['such a value from nothing'] = ["prog b --tilde \t'\t", ['b', '--tilde', '~root']]
    if (shell === 'bash') {
      Object.assign(cases, {
        'after a variable': ['prog $W --mode p\t', ['b', '-v', '--mode', 'prod']],
        'after an empty and a quoted variable': ['prog $NONE "$C" --mode=d\t', ['b', '--mode=dev']],
        'a file below a variable': ['prog b -f $HOME/let\tn\t', ['b', '-f', '~/letters/note.txt']]
      })
    }
    const session = completes(shell, cases)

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

  for (const [release, script] of frozenScripts(shell))
    describe(`the script of release ${release} for ${shell}`, () => completes(shell, CORE, { script }))

  describe(`a program with an awkward name in ${shell}`, () => {
    const cases = { 'its commands': ['é+x.y bu\t', ['build']] }
    completes(shell, cases, { name: 'é+x.y' })
  })
}

describe('completion of an alias in bash', () => {
  const aliases = {
    p: 'prog',
    pb: 'p -v build',
    prog: 'prog -v',
    quoted: 'A=1 prog "two words"',
    later: 'touch RAN-LATER; command prog',
    local: './tools/prog',
    homely: '$HOME/other/prog',
    renamed: '~/work/tools/cli.js',
    wrapped: 'wrapper --all'
  }
  const lines = Object.entries(aliases).map(([name, text]) => `alias ${name}='${text}'`)
  const install = script => ({
    script,
    ...STARTUP.bash(`set -u
source ~/script
cp ~/bin/prog ~/work/tools/cli.js
wrapper() { [ "$1" = --all ] || touch RAN; shift; command prog "$@"; }
${lines.join('\n')}
complete -o nospace -F _argdef_prog ${Object.keys(aliases).join(' ')}`)
  })
  const cases = {
    'an alias of the same name': ['prog bu\t', ['-v', 'build']],
    'an alias of an alias': ['p bu\t--mode=d\t', ['-v', 'build', '--mode=dev']],
    'after the arguments of the alias': [
      'pb --mode p\t-f pl\t',
      ['-v', '-v', 'build', '--mode', 'prod', '-f', 'plain.txt']
    ],
    'after a variable and a quoted word': ['quoted --in\t', ['-v', 'two words', '--inner']],
    'after another command': ['later bu\t', ['build']],
    'a relative path': ['local bu\t', ['build']],
    'a path under $HOME': ['homely bu\t', ['build']],
    'a file of another name': ['renamed bu\t', ['build']],
    'without running what the alias runs': ['wrapped bu\t', ['build']]
  }
  completes('bash', cases, { install })
})

describe('completion in Nushell', () => {
  const cases = {
    ...CORE,
    ...PATHS,
    ...WORDS,
    'with a space after a whole word': UNIX['with a space after a whole word'],
    // A backslash is no escape outside double quotes.
    'a file in a directory with spaces': ['prog b --file=`my d\ti\t', ['b', '--file=my dir/in side.txt']],
    'escaped prefixes in double quotes': ['prog b --pick "j\\\\b\t', ['b', '--pick', 'j\\back\\\\slash']],
    // The first Enter closes the empty menu.
    'nothing for a rejection': ['prog b --broken pl\t\r', ['b', '--broken', 'pl']],
    'nothing for a command that does not load': ['prog unloadable pl\t\r', ['unloadable', 'pl']],
    'another program, by the completer that was there before': ['env pr\t x', ['from-earlier', 'x']]
  }
  const earlier = "$env.config.completions.external.completer = {|spans| ['prog from-earlier'] }"
  const install = script => ({ 'script.nu': script, ...STARTUP.nu(`${earlier}\nsource ~/script.nu`) })
  const session = completes('nu', cases, { install, script: () => currentScript('nushell') })

  it('lists options with their descriptions, as text', async () => {
    const { terminal, place } = session
    await terminal.type('prog b --mo\t')
    await terminal.see('First line second C:\\temp \\x1b[1m')
    await terminal.see('Costs $(touch RAN).')
    assert.ok(!existsSync(join(place.cwd, 'RAN')))
  })
})

describe('completion in bash with the bash-completion package', () => {
  before(function () {
    needBashCompletion(this)
  })
  const install = script => ({
    '.local/share/bash-completion/completions/prog': script,
    // A stand-in for sudo, completed as bash-completion completes the real one.
    ...STARTUP.bash(`source ${BASH_COMPLETION}\nsudo() { "$@"; }\ncomplete -F _command sudo`)
  })
  const afterSudo = {
    'after sudo': ['sudo prog bu\t--mode=d\t--pick h:c\t', ['build', '--mode=dev', '--pick', 'h:colon:s']],
    'after sudo, in an open quote': ['sudo prog "two \t', ['two words']],
    'after sudo, at = and in the middle of the line': [
      `sudo prog b --pick é --mode=p --more${LEFT.repeat(7)}\t`,
      ['b', '--pick', 'é', '--mode=prod', '--more']
    ]
  }
  completes('bash', { ...CORE, ...PATHS, ...afterSudo }, { install })
})

describe('completion in bash without compopt, as in bash 3.2, and with strict settings', () => {
  const install = script => ({
    script,
    ...STARTUP.bash('enable -n compopt\nset -u -f\nshopt -s failglob\nsource ~/script')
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

describe('completion in a bash whose COMP_POINT counts bytes', () => {
  for (const [before, after, word, reply] of [
    ['prog b --pick ééééé --mode p', '', 'p', 'prod '],
    ['prog b --pick ééééé --mode p', ' --more --more', 'p', 'prod '],
    ['prog b --pick 日本 --mode ', '--more --more', '', 'dev|prod']
  ]) {
    it(`completes ${before}<TAB>${after}`, async function () {
      need(this, 'bash')
      const { cwd, env } = createHome({ script: await currentScript('bash') })
      const line = `source ~/script; COMP_LINE=$1 COMP_POINT=$2; _argdef_prog prog "$3"; IFS='|'; printf %s "\${COMPREPLY[*]}"`
      const args = ['-c', line, 'bash', before + after, String(Buffer.byteLength(before)), word]
      assert.deepEqual(exec('bash', args, { cwd, env }), { status: 0, stdout: reply, stderr: '' })
    })
  }
})

describe('completion in zsh, autoloaded from fpath', () => {
  const install = script => ({
    'functions/_prog': script,
    ...STARTUP.zsh(`fpath=(~/functions $fpath)\n${COMPINIT}`)
  })
  completes('zsh', CORE, { install })
})
