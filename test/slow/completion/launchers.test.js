// Presses Tab after npx and its kin. They are stand-ins that write down each start.
import assert from 'node:assert/strict'
import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { need } from '../support/need.js'
import { LEFT, openTerminal } from '../support/terminal.js'
import { CORE, expandHome, PATHS } from './support/cases.js'
import { createHome } from './support/home.js'
import { completion, install } from './support/install.js'
import { BASH_COMPLETION, COMMANDS, needBashCompletion, STARTUP } from './support/shells.js'

const LAUNCHERS = ['npx', 'pnpm', 'yarn', 'bunx']
// Fish's own completion of yarn asks it for the package's scripts.
const RECORDER = `#!/bin/sh
[ "$*" = 'run --json' ] && exec echo >> "$HOME/own-ran"
{ printf '%s\\t' "\${0##*/}" "$@"; echo; } >> "$HOME/received"\n`
const offering = word => `#!/bin/sh\nprintf '\\nargdef-answer-1\\nhead\\t\\nword\\t${word}\\t\\nend\\n'\n`

/** pnpm's own completion notes that it ran, as the real one would start pnpm. npx has none. */
const BASH_PNPM = `_pnpm() { echo >> ~/own-ran; COMPREPLY=($(compgen -W 'install bundle' -- "$2")); }
complete -F _pnpm pnpm`
const BASH_OTHERS = `complete -o nospace -W 'workspace: unlink' yarn
bun_words() { echo "bun-$2-$COMP_POINT"; }
complete -C bun_words bunx
alias p='npx prog'
complete -o nospace -F _argdef_prog p`
const SETUPS = {
  bash: ['bash', STARTUP.bash(`set -u\n${BASH_PNPM}\n${BASH_OTHERS}`)],
  'bash with the bash-completion package': [
    'bash',
    {
      ...STARTUP.bash(`source ${BASH_COMPLETION}`),
      '.local/share/bash-completion/completions/pnpm': BASH_PNPM,
      '.local/share/bash-completion/completions/yarn': "complete -W 'unlink' yarn"
    }
  ],
  zsh: [
    'zsh',
    {
      ...STARTUP.zsh('fpath=(~/functions $fpath)\nautoload -Uz compinit; compinit -u -D'),
      'functions/_pnpm':
        '#compdef pnpm\n_own() { echo >> ~/own-ran; compadd install bundle }\ncompdef _own pnpm\n_own',
      'functions/_yarn': '#compdef yarn\ncompadd unlink'
    }
  ],
  fish: [
    'fish',
    {
      ...STARTUP.fish(''),
      '.config/fish/completions/pnpm.fish': `complete -c pnpm -f -d "It's own" -a '(echo >> ~/own-ran; echo install; echo bundle)'`
    }
  ]
}

/** `work` is the project. The `prog` on the PATH only writes down its starts, as the launchers do. */
function createProject(files) {
  const place = createHome({ ...files, 'work/packages/a b/src/x': '', "odd $(touch RAN) it's/x": '' })
  const path = name => join(place.home, name)
  const write = (name, text) => {
    mkdirSync(dirname(path(name)), { recursive: true })
    writeFileSync(path(name), text)
    chmodSync(path(name), 0o755)
  }
  for (const folder of ['work', "odd $(touch RAN) it's"])
    cpSync(path('bin/prog'), path(`${folder}/node_modules/.bin/prog`))
  for (const name of [...LAUNCHERS, 'prog']) write(`bin/${name}`, RECORDER)
  write('work/node_modules/.bin/stranger', RECORDER)
  write('work/node_modules/.bin/é+x.y', offering('second'))
  write('work/packages/a b/node_modules/.bin/prog', offering('nearest'))
  symlinkSync(path('work/my dir/sub'), path('linked'))
  return place
}

const afterNpx = cases =>
  Object.fromEntries(
    Object.entries(cases).map(([title, [keys, argv]]) => [title, [`npx ${keys}`, ['npx', 'prog', ...argv]]])
  )
const typed = line => line.split(' ')

/** The launcher's own completion must not run for these. */
const PROGRAM = {
  ...afterNpx({ ...CORE, ...PATHS }),
  ...Object.fromEntries(
    ['pnpm', 'pnpm exec', 'yarn', 'bunx', 'npx -y --', 'bunx --bun'].map(launcher => [
      `after ${launcher}`,
      [`${launcher} prog bu\t--mode=p\t`, typed(`${launcher} prog build --mode=prod`)]
    ])
  ),
  'after a launcher that is named by its path': ['~/bin/npx prog bu\t', typed('npx prog build')],
  'after a variable, and a name in quotes': ["A=1 npx  'prog' bu\t", typed('npx prog build')],
  'in the middle of the line': [
    `npx prog b --pick é --mode p --more${LEFT.repeat(7)}\t`,
    typed('npx prog b --pick é --mode prod --more')
  ],
  'a second program': ['npx é+x.y s\t', typed('npx é+x.y second')],
  'a second program, after a launcher with its own completion': [
    'pnpm é+x.y s\t',
    typed('pnpm é+x.y second')
  ],
  'nothing where the program offers nothing': ['pnpm prog b --broken pl\t', typed('pnpm prog b --broken pl')]
}

const OTHERS = {
  "a launcher's own word": ['pnpm ins\t', typed('pnpm install')],
  'the program again, once that has loaded': ['pnpm prog bu\t', typed('pnpm prog build')],
  "another launcher's own word": ['yarn unl\t', typed('yarn unlink')],
  'files, after another program': ['npx stranger pl\t', typed('npx stranger plain.txt')],
  'files, where the name is an argument': ['npx stranger prog pl\t', typed('npx stranger prog plain.txt')],
  'files, where the name is a package': ['npx -p prog pl\t', typed('npx -p prog plain.txt')],
  "the launcher's own word after its command": ['pnpm add prog bu\t', typed('pnpm add prog bundle')]
}

const FOLDERS = {
  'from the nearest folder': ['work/packages/a b/src', 'npx prog n\t', typed('npx prog nearest')],
  'in a folder with an awkward name': ["odd $(touch RAN) it's", 'npx prog bu\t', typed('npx prog build')],
  'through a link into the project': ['linked', 'npx prog bu\t', typed('npx prog build')],
  'files, where the program is absent': ['letters', 'npx prog n\t', typed('npx prog note.txt')]
}

for (const [title, [shell, files]] of Object.entries(SETUPS)) {
  describe(`completion after a launcher in ${title}`, () => {
    let place
    let terminal
    const reopen = () => {
      terminal?.close()
      terminal = openTerminal(COMMANDS[shell], place)
    }
    async function completes(keys, argv) {
      const earlier = place.received().length
      await terminal.type(keys)
      assert.deepEqual(await terminal.enter(), expandHome(argv, place.home))
      assert.equal(place.received().length, earlier + 1, 'Tab has started a program')
      assert.doesNotMatch(terminal.screen(), /NOISE|_argdef/)
      assert.ok(!existsSync(join(place.cwd, 'RAN')))
    }
    const run = line => completes(`${line}; npx done`, typed('npx done'))

    before(function () {
      need(this, 'tmux', shell)
      if (title.includes('package')) needBashCompletion(this)
      place = createProject(files)
      // The second time must do no harm, though the user adds the line again.
      for (const name of ['prog', 'é+x.y', 'prog']) install(place, name, shell, '--launchers')
      reopen()
    })
    afterEach(function () {
      if (this.currentTest.state === 'failed') reopen()
    })
    after(() => terminal?.close())

    for (const [title, [keys, argv]] of Object.entries(PROGRAM)) {
      // Zsh leaves the quote open after a file name with an apostrophe, for any command.
      if (shell === 'zsh' && title === 'the same in single quotes') continue
      it(`completes ${title}`, async () => {
        await completes(keys, argv)
        assert.ok(!existsSync(join(place.home, 'own-ran')))
      })
    }
    for (const [title, [keys, argv]] of Object.entries(OTHERS))
      it(`completes ${title}`, () => completes(keys, argv))
    for (const [title, [folder, keys, argv]] of Object.entries(FOLDERS)) {
      it(`completes ${title}`, async () => {
        await run(`cd ~/"${folder.replace('$', '\\$')}"`)
        await completes(keys, argv)
        await run('cd ~/work')
      })
    }

    if (title === 'bash') {
      it("keeps the options of a launcher's own completion", () =>
        completes('yarn wo\tx', typed('yarn workspace:x')))
      it('keeps a completion that is a command', () => completes('bunx a\t', typed('bunx bun-a-6')))
      it('completes an alias for a launcher and the program', () =>
        completes('p bu\t', typed('npx prog build')))
    }

    it('leaves the other program and the launcher as they were, after uninstall', async () => {
      completion(place, 'prog', 'uninstall', shell)
      reopen()
      await terminal.see('ready>')
      assert.equal(terminal.screen(), 'ready>')
      await completes('pnpm prog bu\t', typed('pnpm prog bundle'))
      await completes('pnpm é+x.y s\t', typed('pnpm é+x.y second'))
      assert.match(readFileSync(join(place.home, 'own-ran'), 'utf8'), /\n/)
    })
  })
}
