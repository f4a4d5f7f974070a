// Config files where the surroundings are unusual: pipes, folders that are closed, and no working directory.
import assert from 'node:assert/strict'
import { chmodSync, existsSync, lchownSync, symlinkSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parse, safeParse } from 'argdef'
import { configFiles, configLayer } from 'argdef/config'
import { path } from 'argdef/setters'
import { exec, node, root, scratch } from '../support/process.js'

const PROGRAM = join(root, 'test/settings/fixtures/places.js')
const options = [{ name: 'config' }, { name: 'out', type: path() }]

describe('a config file', () => {
  it('is package.json in another case only where names ignore case', () => {
    const cwd = scratch({ 'Package.json': '{ "out": "whole", "app": { "out": "key" } }' })
    const config = configFiles({ name: 'app', option: 'config', cwd })
    const { out } = parse(options, {
      argv: ['--config', 'Package.json'],
      env: {},
      config,
      unknownConfigKeys: 'ignore'
    })
    assert.equal(out, join(cwd, existsSync(join(cwd, 'package.json')) ? 'key' : 'whole'))
  })

  it("gives paths that the system resolves from the file's folder", () => {
    const folder = process.platform === 'win32' ? 'Q:\\site' : '/site'
    for (const out of ['Q:rel', 'C:rel', '\\top', '/top', 'a']) {
      const config = configLayer({ out }, { file: join(folder, 'app.json') })
      assert.equal(parse(options, { argv: [], config }).out, resolve(folder, out))
    }
  })

  it('is passed over where --permission hides it, unless the user named it', () => {
    const top = scratch({
      '.apprc': '{ "out": "above" }',
      'home/.apprc': '{ "out": "home" }',
      'home/work/a': ''
    })
    const [HOME, cwd] = [join(top, 'home'), join(top, 'home/work')]
    const flags = [
      process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission',
      ...[join(root, '*'), join(cwd, '*'), join(top, '.apprc')].map(each => `--allow-fs-read=${each}`)
    ]
    const env = { HOME, USERPROFILE: HOME, XDG_CONFIG_HOME: undefined, NODE_V8_COVERAGE: '' }
    for (const reader of ['configFiles', 'configFile']) {
      const start = (...args) => node([...flags, PROGRAM, ...args], { cwd, env: { ...env, READER: reader } })
      assert.equal(start().stdout, '{}\n')
      assert.match(start('--config', '~/.apprc').stderr, /cannot read the config file/)
    }
  })
})

// Windows has no such devices or modes, and does not let a working directory be deleted.
if (process.platform !== 'win32') {
  const shell = (script, cwd, env) =>
    exec('sh', ['-c', `app() { "$NODE" "$PROGRAM" "$@"; }; ${script}`], {
      cwd,
      env: { NODE: process.execPath, PROGRAM, HOME: cwd, XDG_CONFIG_HOME: undefined, ...env }
    })
  const outOf = ({ stdout, stderr }) => (stdout ? JSON.parse(stdout).out : stderr)

  describe('a config that is not a regular file', () => {
    for (const script of [
      'cat sub/c.json | app --config /dev/stdin',
      'app --config /dev/stdin < sub/c.json',
      'app --config /dev/fd/3 3< sub/c.json',
      'mkfifo sub/pipe; cat sub/c.json > sub/pipe & app --config sub/pipe'
    ]) {
      it(`has no folder: ${script}`, () => {
        const cwd = scratch({ 'sub/c.json': '{ "out": "dist" }' })
        assert.equal(outOf(shell(script, cwd)), join(cwd, 'dist'))
      })
    }

    it('is read once, also under an alias', () => {
      const program = `import { run } from 'argdef/cli'; import { configFiles } from 'argdef/config'
        await run({ name: 'app', config: configFiles({ name: 'app', option: 'config' }), options: [{ name: 'config' }, { name: 'out' }],
          commands: [{ name: 'go', run: ({ out }) => console.log(out) }], findCommands: () => [{ name: 'g', expandsTo: ['go'] }] })`
      const script = `echo '{ "out": "piped" }' | "$NODE" --input-type=module -e "$SOURCE" -- --config /dev/stdin g`
      assert.equal(shell(script, root, { SOURCE: program }).stdout, 'piped\n')
    })

    it('has none as a configLayer either', () => {
      const config = configLayer({ out: 'dist' }, { file: '/dev/null' })
      assert.equal(parse(options, { argv: [], config }).out, resolve('dist'))
    })
  })

  describe('what the user may not read', () => {
    for (const [closed, reader, out] of [
      ['home', 'configFiles', '/project'],
      ['home', 'configFile', undefined]
    ]) {
      it(`is passed over by ${reader}, unless it is named: ${closed}`, () => {
        const file = 'home/.config/app/config.json'
        const top = scratch({ [file]: '{}', 'home/.apprc': '{}', '.apprc': '{ "out": "/project" }' })
        const env = { HOME: join(top, 'home'), READER: reader, AS_NOBODY: '1' }
        chmodSync(top, 0o755)
        chmodSync(join(top, closed), 0)
        const results = [shell('app', top, env), shell(`app --config ${file}`, top, env)]
        chmodSync(join(top, closed), 0o700)
        assert.equal(outOf(results[0]), out)
        assert.match(results[1].stderr, /config\.json: permission denied/)
      })
    }
  })

  describe('a file that is there, but that the user may not read', () => {
    for (const [file, READER] of [
      ['.apprc', 'configFiles'],
      ['.config/app/config.json', 'configFiles'],
      ['.apprc', 'configFile']
    ]) {
      it(`is an error for ${READER}: ${file}`, () => {
        const top = scratch({ [file]: '{}' })
        chmodSync(top, 0o755)
        chmodSync(join(top, file), 0)
        assert.match(
          shell('app', top, { READER, AS_NOBODY: '1' }).stderr,
          /cannot read the config file .*: permission denied/
        )
      })
    }
  })

  describe('the search', () => {
    it('does not wait for a named pipe', () => {
      const cwd = scratch({ '.apprc.json': '{ "out": "/file" }' })
      assert.equal(outOf(shell('mkfifo .apprc package.json; app', cwd)), '/file')
    })

    // Only root can give a file away.
    if (process.getuid() === 0) {
      it("passes over another user's file or link in a folder that is open to all", () => {
        const top = scratch({
          '.git': '',
          '.apprc': '{ "out": "/own" }',
          'open/.apprc': '{ "out": "/planted" }'
        })
        const read = () =>
          safeParse(options, {
            argv: [],
            env: {},
            config: configFiles({ name: 'app', cwd: join(top, 'open') })
          })
        symlinkSync('../.apprc', join(top, 'open/.apprc.json'))
        for (const file of ['.apprc', '.apprc.json']) lchownSync(join(top, 'open', file), 12345, 12345)
        assert.equal(read().values.out, '/planted')
        chmodSync(join(top, 'open'), 0o1777)
        const { values, warnings } = read()
        assert.deepEqual(
          [values.out, warnings.map(({ code }) => code)],
          ['/own', ['IGNORED_FILE', 'IGNORED_FILE']]
        )
        assert.match(warnings[0].message, /^\.apprc is not read, because it belongs to another user/)
      })
    }
  })

  describe('with the working directory deleted', () => {
    const gone = (line, env) => {
      const top = scratch({ '.config/app/config.json': '{ "out": "user" }', 'c.json': '{ "out": "named" }' })
      return [top, outOf(shell(`mkdir gone; cd gone; rmdir ../gone; ${line}`, top, env))]
    }

    it("reads the user's file, a named file and a layer", () => {
      for (const [line, out, env] of [
        ['app', '.config/app/user'],
        ['app --config "$HOME/c.json"', 'named'],
        ['app', 'layer', { READER: 'configLayer' }]
      ]) {
        const [top, found] = gone(line, env)
        assert.equal(found, join(top, out))
      }
    })

    it('finds no file of a relative name', () =>
      assert.match(gone('app --config c.json')[1], /cannot read the config file c\.json: no such file/))
  })
}
