// What `completion install` and `uninstall` do to the files. test/slow/completion tries the result in the shells.
import assert from 'node:assert/strict'
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { defaultMessages } from 'argdef/cli'
import { completionCommand } from 'argdef/commands'
import { invoke } from 'argdef/testing'
import { scratch } from '../support/process.js'

const app = { name: 'ship', completion: true, commands: [completionCommand()] }
const SHELLS = ['bash', 'zsh', 'fish', 'powershell', 'nushell']
const BASH = '.local/share/bash-completion/completions/ship'

function homeWith(files, root = app) {
  const home = scratch(files)
  const entries = () =>
    readdirSync(home, { recursive: true })
      .map(name => name.replaceAll('\\', '/'))
      .sort()
  const isFile = name => statSync(join(home, name)).isFile()
  return {
    home,
    path: name => join(home, name),
    entries,
    files: () =>
      Object.fromEntries(
        entries()
          .filter(isFile)
          .map(name => [name, readFileSync(join(home, name), 'utf8')])
      ),
    completion: (line, env) =>
      invoke(root, ['completion', ...line.split(' ')], { env: { HOME: home, ...env } })
  }
}

/** The line fails with this code and message, and changes nothing. */
async function refuses(place, line, code, message, env) {
  const before = [place.entries(), place.files()]
  const result = await place.completion(line, env)
  assert.deepEqual([result.code, result.stdout], [code, ''])
  assert.ok(result.stderr.includes(message), result.stderr)
  assert.deepEqual([place.entries(), place.files()], before)
}

describe('completion install', () => {
  const PLACES = {
    bash: 'data/bash-completion/completions/ship',
    zsh: 'data/zsh/site-functions/_ship',
    fish: 'config/fish/completions/ship.fish',
    powershell: 'data/powershell/completions/ship.ps1',
    nushell: 'data/nushell/vendor/autoload/ship.nu'
  }
  for (const [shell, file] of Object.entries(PLACES)) {
    it(`writes the script for ${shell} where the XDG variables say, and nothing else`, async () => {
      const startUp = { '.bashrc': 'a', '.zshrc': 'b', 'config/fish/config.fish': 'c' }
      const { path, files, completion } = homeWith(startUp)
      const env = { XDG_DATA_HOME: path('data'), XDG_CONFIG_HOME: path('config') }
      const first = await completion(`install ${shell}`, env)
      assert.deepEqual([first.code, first.stderr], [0, ''])
      assert.ok(first.stdout.startsWith(`Wrote ${path(file)}\n`))
      const { [file]: text, ...others } = files()
      assert.deepEqual(others, startUp)
      assert.equal(
        text.replace(/\n# Installed by argdef.*/, ''),
        (await invoke(app, ['--completion', shell])).stdout
      )

      assert.deepEqual(await completion(`install ${shell}`, env), first)
      assert.equal(files()[file], text)
      assert.equal((await completion(`uninstall ${shell}`, env)).stdout, `Removed ${path(file)}\n`)
      assert.deepEqual(files(), startUp)
    })
  }

  it('ignores an XDG variable that is empty or relative', async () => {
    const { files, completion } = homeWith()
    await completion('install bash', { XDG_DATA_HOME: 'relative' })
    await completion('install fish', { XDG_CONFIG_HOME: '' })
    assert.deepEqual(Object.keys(files()), ['.config/fish/completions/ship.fish', BASH])
  })

  it('obeys BASH_COMPLETION_USER_DIR and ZDOTDIR', async () => {
    const { path, files, completion } = homeWith()
    await completion('install bash', { BASH_COMPLETION_USER_DIR: path('own') })
    assert.deepEqual(Object.keys(files()), ['own/completions/ship'])
    const { stdout } = await completion('install zsh', { ZDOTDIR: path('z') })
    assert.ok(stdout.includes(`at the end of ${path('z/.zshrc')}:\n  if [ -r '`))
  })

  it("names .bashrc, and the one of a login shell's files that bash reads", async () => {
    for (const [names, read] of [
      [[], '.bash_profile'],
      [['.profile'], '.profile'],
      [['.profile', '.bash_login'], '.bash_login'],
      [['.profile', '.bash_profile'], '.bash_profile']
    ]) {
      const { path, completion } = homeWith(Object.fromEntries(names.map(name => [name, ''])))
      const { stdout } = await completion('install bash')
      assert.ok(stdout.includes(`at the end of ${path('.bashrc')}:`))
      assert.ok(stdout.includes(`A login shell reads ${path(read)} instead.`))
    }
  })

  it('takes the default shell from SHELL', async () => {
    for (const [SHELL, file] of [
      ['/bin/bash', /completions.ship$/m],
      ['C:\\Git\\bash.exe', /completions.ship$/m],
      ['/opt/bash/bin/zsh-5.9', /_ship$/m],
      ['fish', /ship.fish$/m],
      ['/usr/bin/pwsh', /ship.ps1$/m],
      ['/usr/bin/nu', /ship.nu$/m]
    ]) {
      const { completion } = homeWith()
      assert.match((await completion('install', { SHELL })).stdout, file)
      assert.match((await completion('uninstall', { SHELL })).stdout, /^Removed/)
    }
  })

  for (const shell of ['bash', 'zsh', 'fish']) {
    it(`keeps the launchers of ${shell} until uninstall, which removes them all`, async () => {
      const { entries, files, completion } = homeWith()
      await completion(`install ${shell}`)
      assert.doesNotMatch(JSON.stringify(files()), /npx/)
      await completion(`install ${shell} --launchers`)
      const installed = files()
      assert.match(JSON.stringify(installed), /npx/)
      assert.doesNotMatch((await completion(`install ${shell}`)).stdout, /skip/)
      assert.deepEqual(files(), installed)
      await completion(`uninstall ${shell}`)
      assert.deepEqual([files(), entries().filter(name => name.includes('ship'))], [{}, []])
    })
  }

  it('has nothing to uninstall in a new home', async () => {
    const { entries, completion } = homeWith()
    for (const shell of SHELLS) {
      const { code, stdout } = await completion(`uninstall ${shell}`)
      assert.equal(code, 0)
      assert.match(stdout, /^Nothing is installed at /)
    }
    assert.deepEqual(entries(), [])
  })

  it("works whatever the program's own settings need", async () => {
    const fail = () => assert.fail('it ran')
    const options = [{ name: 'shell', required: true, env: 'SHELL', type: fail }]
    const { completion } = homeWith({}, { ...app, options, config: fail, use: [{ setup: fail }] })
    assert.equal((await completion('install', { SHELL: 'bash' })).code, 0)
  })

  it("speaks through the program's messages", async () => {
    const messages = Object.fromEntries(Object.keys(defaultMessages).map(key => [key, 'ω']))
    const { completion } = homeWith({}, { ...app, messages })
    for (const line of ['-h', 'install -h', 'install bash', 'uninstall bash', 'uninstall bash', 'install']) {
      const { stdout, stderr } = await completion(line)
      const rest = (stdout + stderr).replace(/^ {2}if .*$/m, '')
      const names = /ship|completion|(un)?install|launchers|--help|-h|bash|zsh|fish|(power|nu)?shell/g
      assert.match(rest, /ω/)
      assert.doesNotMatch(rest.replace(names, ''), /[a-z]/i)
    }
  })
})

describe('what completion install refuses', () => {
  it('an unknown shell', async () => {
    await refuses(homeWith(), 'install tcsh', 2, 'expected one of bash, zsh, fish, powershell, nushell')
    await refuses(homeWith(), 'install', 2, 'SHELL is "/bin/tcsh"; name one of bash, ', {
      SHELL: '/bin/tcsh'
    })
    await refuses(homeWith(), 'uninstall', 2, 'SHELL is ""')
  })

  it('launchers in a shell that has no script for them', async () => {
    for (const shell of ['powershell', 'nushell'])
      await refuses(homeWith(), `install ${shell} --launchers`, 2, 'only in bash, zsh and fish')
  })

  it('a missing home folder', () =>
    refuses(homeWith(), 'install zsh', 1, 'HOME is not set', { HOME: undefined }))

  it('a file or a folder without the mark, even a script that --completion has printed', async () => {
    const printed = (await invoke(app, ['--completion', 'bash'])).stdout
    for (const files of [{ [BASH]: '' }, { [BASH]: printed }, { [`${BASH}/x`]: '' }]) {
      const place = homeWith(files)
      for (const line of ['install bash', 'uninstall bash'])
        await refuses(place, line, 1, `${place.path(BASH)} was not written by this command`)
    }
  })

  it('a link, even to a marked file', async () => {
    const place = homeWith()
    await place.completion('install bash', { XDG_DATA_HOME: place.path('data') })
    mkdirSync(place.path(`${BASH}/..`), { recursive: true })
    symlinkSync(place.path('data/bash-completion/completions/ship'), place.path(BASH))
    for (const line of ['install bash', 'uninstall bash']) await refuses(place, line, 1, 'was not written')
  })

  it('all of several files, if one is foreign', async () => {
    const foreign = '.config/fish/ship-launchers/yarn.fish'
    const place = homeWith({ [foreign]: '' })
    await refuses(place, 'install fish --launchers', 1, 'yarn.fish was not written')
    assert.equal((await place.completion('install fish')).code, 0)

    const installed = homeWith()
    await installed.completion('install fish --launchers')
    writeFileSync(installed.path(foreign), '')
    await refuses(installed, 'uninstall fish', 1, 'yarn.fish was not written')
  })

  it('a folder that cannot be made, and takes back the folders before it', async () => {
    const place = homeWith({ '.config/fish/ship-launchers': '' })
    await refuses(
      place,
      'install fish --launchers',
      1,
      `${place.path('.config/fish/ship-launchers')} is not a folder`
    )
  })

  it('a root without completion, or with a name that is no file name', async () => {
    await refuses(homeWith({}, { ...app, completion: false }), 'install bash', 1, 'needs completion: true')
    for (const name of ['../ship', '@org/ship', '..', 'a\nb'])
      await refuses(homeWith({}, { ...app, name }), 'install bash', 1, "needs the name of the program's file")
  })
})
