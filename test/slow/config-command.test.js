// `config set` in real processes, on a real file system.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { exec, node, root, scratch } from '../support/process.js'
import { need } from './support/need.js'
import { openTerminal } from './support/terminal.js'

const from = name => JSON.stringify(pathToFileURL(join(root, `dist/${name}.mjs`)).href)

/** `BEFORE=renameSync:SIGKILL` makes it signal itself at the first call of that function of `fs`. */
const PROGRAM = `
import fs from 'node:fs'
import { run } from ${from('cli')}
import { configCommand } from ${from('commands')}
import { configFiles } from ${from('config')}

const [call, signal] = process.env.BEFORE?.split(':') ?? []
if (call) {
  const original = fs[call]
  let isFirst = true
  fs[call] = (...args) => {
    if (isFirst) {
      isFirst = false
      console.log('reached')
      process.kill(process.pid, signal)
    }
    return original(...args)
  }
}
const files = configFiles({ name: 'acme' })
const options = [{ name: 'aliases', keyed: true }, { name: 'name' }, { name: 'token', secret: true }]
const app = { name: 'acme', config: files, options, commands: [configCommand(files)] }
if (process.env.AS_NOBODY && process.getuid() === 0) {
  await run(app, { argv: ['config', 'path'], stdout: { write() {} } })
  process.setuid(65534)
}
await run(app)
`

const ORIGINAL = '// Mine\n{ "name": "old" }\n'

function setUp(text = ORIGINAL) {
  const home = scratch({ 'acme.mjs': PROGRAM, '.git': '', ...(text && { 'xdg/acme/config.json': text }) })
  const file = join(home, 'xdg/acme/config.json')
  const args = words => [join(home, 'acme.mjs'), 'config', ...words]
  const optionsWith = env => ({
    cwd: home,
    env: { ...process.env, HOME: home, XDG_CONFIG_HOME: join(home, 'xdg'), ...env }
  })
  return {
    home,
    file,
    args,
    optionsWith,
    read: () => fs.readFileSync(file, 'utf8'),
    siblings: () => fs.readdirSync(dirname(file)),
    config: (words, env) => node(args(words), optionsWith(env)),
    start(words, env) {
      const child = spawn(process.execPath, args(words), {
        ...optionsWith(env),
        stdio: ['ignore', 'pipe', 'inherit']
      })
      return { child, ended: once(child, 'exit').then(([code, signal]) => signal ?? code) }
    }
  }
}

const SUCCESS = { status: 0, stdout: '', stderr: '' }
const modeOf = path => fs.statSync(path).mode & 0o777
const aliasesIn = text => Object.keys(JSON.parse(text.replace('// Mine', '')).aliases).sort()

describe('config set on a file system', () => {
  it("makes the user's file for its owner alone, and the project's like any other", () => {
    const { config, file, home } = setUp('')
    assert.deepEqual(
      [config(['set', 'name', 'a']), config(['set', 'name', 'a', '--project'])],
      [SUCCESS, SUCCESS]
    )
    assert.deepEqual([file, dirname(file), join(home, '.acmerc.json')].map(modeOf), [
      0o600,
      0o700,
      modeOf(join(home, 'acme.mjs'))
    ])
  })

  it('keeps the mode and the owner', () => {
    const { config, file } = setUp()
    if (process.getuid() === 0) fs.chownSync(file, 1234, 5678)
    for (const mode of [0o666, 0o640, 0o755]) {
      fs.chmodSync(file, mode)
      const { uid, gid } = fs.statSync(file)
      assert.deepEqual(config(['set', 'name', String(mode)]), SUCCESS)
      assert.deepEqual([modeOf(file), fs.statSync(file).uid, fs.statSync(file).gid], [mode, uid, gid])
    }
  })

  it('keeps a symbolic link, also one that leads nowhere yet', () => {
    const { config, file, home } = setUp()
    fs.rmSync(file)
    fs.symlinkSync('../../dotfiles/acme.json', file)
    for (const name of ['a', 'b']) {
      assert.deepEqual(config(['set', 'name', name]), SUCCESS)
      assert.equal(fs.readlinkSync(file), '../../dotfiles/acme.json')
      assert.deepEqual(JSON.parse(fs.readFileSync(join(home, 'dotfiles/acme.json'))), { name })
    }
  })

  it('refuses to break a hard link', () => {
    const { config, file, home, read } = setUp()
    fs.linkSync(file, join(home, 'twin'))
    const { status, stderr } = config(['set', 'name', 'a'])
    assert.match(stderr, /config\.json: replacing it would break its hard link; edit it yourself\n$/)
    assert.deepEqual([status, read()], [2, ORIGINAL])
  })

  it("refuses to take over another user's file", function () {
    if (process.getuid() !== 0) this.skip()
    const { config, file, home, read, siblings } = setUp()
    fs.chmodSync(home, 0o755)
    fs.chmodSync(dirname(file), 0o777)
    fs.chmodSync(file, 0o666)
    assert.match(
      config(['set', 'name', 'a'], { AS_NOBODY: '1' }).stderr,
      /would change its owner.*edit it yourself/
    )
    assert.deepEqual([read(), siblings()], [ORIGINAL, ['config.json']])
  })

  it('refuses a file that is mounted on its own', function () {
    need(this, 'unshare')
    const { args, optionsWith, file, read, siblings } = setUp()
    const script = 'mount --bind "$0" "$0" && "$@"'
    const words = ['-rm', 'sh', '-c', script, file, process.execPath, ...args(['set', 'name', 'a'])]
    assert.match(exec('unshare', words, optionsWith()).stderr, /mounted on its own.*edit it yourself/)
    assert.deepEqual([read(), siblings()], [ORIGINAL, ['config.json']])
  })

  for (const [kind, make] of Object.entries({
    'is a file': lock => fs.writeFileSync(lock, ''),
    'holds a file': lock => fs.mkdirSync(join(lock, 'inner'), { recursive: true }),
    'is dated in the future'(lock) {
      fs.mkdirSync(lock)
      fs.utimesSync(lock, new Date('2100-01-01'), new Date('2100-01-01'))
    }
  })) {
    it(`names a lock that ${kind}`, () => {
      const { config, file, read } = setUp()
      make(`${file}.lock`)
      assert.match(config(['set', 'name', 'a']).stderr, /config\.json\.lock; if none is running, remove that/)
      assert.equal(read(), ORIGINAL)
    })
  }

  it('refuses a file that is read-only, a folder and a circle of links', () => {
    const { config, file, home, read } = setUp()
    fs.chmodSync(home, 0o755)
    fs.chmodSync(dirname(file), 0o777)
    fs.chmodSync(file, 0o444)
    const refusal = env => config(['set', 'name', 'a'], env).stderr
    assert.match(
      refusal({ AS_NOBODY: '1' }),
      /^error: cannot change the config file .*config\.json: permission denied\n$/
    )
    assert.equal(read(), ORIGINAL)
    fs.rmSync(file)
    fs.mkdirSync(file)
    assert.match(refusal(), /config\.json: it is a directory/)
    fs.rmdirSync(file)
    fs.symlinkSync('config.json', file)
    assert.match(refusal(), /config\.json: .*too many symbolic links/)
  })

  it('does not let a file grow beyond what can be read', () => {
    const text = `{} // ${'x'.repeat(10 * 2 ** 20 - 10)}`
    const { config, read } = setUp(text)
    assert.match(config(['set', 'name', 'a']).stderr, /over the limit of 10 MB/)
    assert.ok(read() === text)
  })
})

describe('a writer that is killed', () => {
  for (const call of ['writeFileSync', 'chmodSync', 'renameSync', 'rmdirSync']) {
    it(`before ${call} leaves a whole file, and the next writer clears up`, async () => {
      const { config, start, read, siblings } = setUp()
      const name = 'n'
      assert.equal(await start(['set', 'name', name], { BEFORE: `${call}:SIGKILL` }).ended, 'SIGKILL')
      assert.ok(
        [ORIGINAL, ORIGINAL.replace('old', name)].map(text => text.trim()).includes(read().trim()),
        read()
      )
      assert.deepEqual(config(['set', 'name', 'next']), SUCCESS)
      assert.deepEqual([read().trim(), siblings()], [ORIGINAL.replace('old', 'next').trim(), ['config.json']])
    })
  }

  it('by Ctrl-C finishes its write first, and leaves nothing behind', async () => {
    const { start, read, siblings } = setUp()
    assert.equal(await start(['set', 'name', 'new'], { BEFORE: 'writeFileSync:SIGINT' }).ended, 'SIGINT')
    assert.deepEqual([read(), siblings()], [ORIGINAL.replace('old', 'new'), ['config.json']])
  })
})

describe('a full disk', () => {
  const LONG = 'x'.repeat(100_000)

  it('that takes a part of a write leaves the file as it was', function () {
    need(this, 'prlimit')
    const { args, optionsWith, read, siblings } = setUp()
    const { status, stderr } = exec(
      'prlimit',
      ['--fsize=4096', process.execPath, ...args(['set', 'name', LONG])],
      optionsWith({ NODE_V8_COVERAGE: '' })
    )
    assert.match(stderr, /^error: cannot change the config file .*config\.json: .*file too large/)
    assert.deepEqual([status, read(), siblings()], [1, ORIGINAL, ['config.json']])
  })

  it('is named as the cause, and leaves the file as it was', function () {
    need(this, 'unshare')
    const { args, optionsWith, file, home } = setUp()
    fs.renameSync(file, join(home, 'original'))
    const script = `mount -t tmpfs -o size=16k none xdg/acme && cp original "$0" &&
        { "$@"; echo $?; cat "$0"; ls xdg/acme; }`
    const { stdout, stderr } = exec(
      'unshare',
      ['-rm', 'sh', '-c', script, file, process.execPath, ...args(['set', 'name', LONG])],
      optionsWith()
    )
    assert.match(stderr, /^error: cannot change the config file .*config\.json: there is no space left\n$/)
    assert.equal(stdout, `1\n${ORIGINAL}config.json\n`)
  })
})

describe('writers that run at once', () => {
  const names = Array.from({ length: 20 }, (_, at) => `a${at}`).sort()

  for (const [when, text, prepare = () => {}] of [
    ['on a new file', ''],
    ['on a file that is there', ORIGINAL],
    ['after one that left its lock', ORIGINAL, ({ file }) => fs.mkdirSync(`${file}.lock`)]
  ]) {
    it(`all succeed ${when}`, async () => {
      const place = setUp(text)
      prepare(place)
      const codes = await Promise.all(names.map(name => place.start(['set', `aliases.${name}`, 'x']).ended))
      assert.deepEqual(
        [new Set(codes), aliasesIn(place.read()), place.siblings()],
        [new Set([0]), names, ['config.json']]
      )
    })
  }

  for (const call of ['writeFileSync', 'chmodSync', 'renameSync']) {
    it(`both succeed if one is suspended before ${call}, and loses its lock`, async () => {
      const { start, config, read, siblings } = setUp()
      const slow = start(['set', 'aliases.slow', 'x'], { BEFORE: `${call}:SIGSTOP` })
      try {
        await once(slow.child.stdout, 'data')
        assert.deepEqual(config(['set', 'aliases.quick', 'x']), SUCCESS)
      } finally {
        slow.child.kill('SIGCONT')
      }
      assert.deepEqual(
        [await slow.ended, aliasesIn(read()), siblings()],
        [0, ['quick', 'slow'], ['config.json']]
      )
    })
  }
})

describe('a secret that config set asks for', () => {
  async function withTerminal(test) {
    const place = setUp()
    const line = `${[process.execPath, ...place.args(['set', 'token'])].join(' ')}; echo "exit $?"; read _`
    const terminal = openTerminal(['sh', '-c', line], { home: place.home, ...place.optionsWith() })
    try {
      await terminal.see('token:')
      await test(terminal, place)
    } finally {
      terminal.close()
    }
  }

  it('is not echoed', function () {
    need(this, 'tmux')
    return withTerminal(async ({ press, see, screen }, { read }) => {
      press('hunter2\r')
      await see('exit 0')
      assert.equal(screen(), 'token: \nexit 0')
      assert.match(read(), /"token": "hunter2"/)
    })
  })

  it('is not stored after Ctrl-C', function () {
    need(this, 'tmux')
    return withTerminal(async ({ press, see }, { read }) => {
      press('hun\x03')
      await see('exit 130')
      assert.equal(read(), ORIGINAL)
    })
  })
})
