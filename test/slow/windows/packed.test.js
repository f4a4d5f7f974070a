// A program on the installed package, run by Node for Windows.
import assert from 'node:assert/strict'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { savedForms } from '../../support/process.js'
import { projectWith, tarball } from '../support/install.js'
import { need } from '../support/need.js'
import { useWine, windowsPath } from './support/wine.js'

const FILES = {
  'ship.js': `import { run } from 'argdef/cli'
import { completionCommand, configCommand, externalCommands } from 'argdef/commands'
import { configFiles } from 'argdef/config'
import { integer, path } from 'argdef/setters'

const files = configFiles({ name: 'ship', option: 'config' })
await run({
  name: 'ship',
  completion: true,
  printResult: true,
  config: files,
  options: [
    { name: 'config' },
    { name: 'port', type: integer() },
    { name: 'label' },
    { name: 'out', type: path(), lazyMultiple: true }
  ],
  commands: [
    { name: 'show', run: values => values },
    { name: 'restart', run: () => Promise.reject(Object.assign(new Error('restart'), { exitCode: 3010 })) },
    configCommand(files),
    completionCommand()
  ],
  findCommands: () => externalCommands('ship')
})
`,
  // Wine gives Unix only the last byte of an exit code, so another Windows program reads it.
  'start.cjs': `const { join } = require('node:path')
const env = { ...process.env, PATH: join(__dirname, 'my tools'), APPDATA: join(__dirname, 'app data'), NODE: process.execPath }
const args = [join(__dirname, 'ship.js'), ...JSON.parse(process.env.WORDS)]
const { status, stdout, stderr } = require('node:child_process').spawnSync(process.execPath, args, { env, encoding: 'utf8' })
console.log(JSON.stringify({ status, stdout, stderr }))
`,
  'my tools/ship-echo.cmd': '@"%NODE%" "%~dp0echo.cjs" %*\r\n',
  'my tools/echo.cjs': 'console.log(JSON.stringify(process.argv.slice(2))); process.exitCode = 7',
  'é site/.git': '',
  'é site/.shiprc.json': savedForms('{\r\n  // Mine\r\n  "label": "é出力"\r\n}\r\n')['UTF-16LE'],
  'é site/package.json': '{ "name": "site", "ship": { "port": 5 } }',
  'other/.git': '',
  'other/.shiprc.json': '{\r\n  // Mine\r\n  "port": 1\r\n}\r\n',
  'other/paths.json': JSON.stringify({ out: ['Z:rel', '\\top', 'a/b'] })
}

describe('the installed package, on Windows', () => {
  const windowsNode = useWine()
  let project
  before(function () {
    need(this, 'npm')
    project = projectWith([tarball()], FILES)
  })

  const read = name => readFileSync(join(project, name), 'utf8')
  const inProject = name => windowsPath(join(project, name))
  function ship(folder, ...words) {
    const { stdout, stderr } = windowsNode([inProject('start.cjs')], {
      cwd: join(project, folder),
      env: { WORDS: JSON.stringify(words) }
    })
    assert.ok(stdout, stderr)
    return JSON.parse(stdout)
  }
  function shown(folder, ...words) {
    const { status, stdout, stderr } = ship(folder, 'show', ...words)
    assert.equal(status, 0, stderr)
    return JSON.parse(stdout)
  }

  it('reads a config file as Notepad saves it', () => assert.equal(shown('é site').label, 'é出力'))

  it('takes Package.json for package.json', () => {
    assert.equal(shown('é site', '--config', 'Package.json').port, 5)
  })

  it("resolves a config's paths from the file's folder", () => {
    const { out } = shown('.', '--config', 'other\\paths.json')
    assert.deepEqual(out, [inProject('other/rel'), 'Z:\\top', inProject('other/a/b')])
  })

  it("changes the user's file under APPDATA with config set", () => {
    assert.equal(ship('.', 'config', 'path').stdout, `${inProject('app data/ship/config.json')}\n`)
    for (const label of ['first', 'C:\\é b'])
      assert.equal(ship('.', 'config', 'set', 'label', label).status, 0)
    assert.deepEqual(JSON.parse(read('app data/ship/config.json')), { label: 'C:\\é b' })
    assert.equal(shown('other').label, 'C:\\é b')
  })

  it("keeps the comments and line ends of the project's file", () => {
    assert.equal(ship('other', 'config', 'set', '--project', 'port', '2').status, 0)
    assert.equal(read('other/.shiprc.json'), FILES['other/.shiprc.json'].replace('1', '2'))
  })

  it('runs an external .cmd command with its words as typed, and ends as that did', () => {
    const words = ['--help', '', 'a b', 'x & echo > RAN', '(a|b)^', 'C:\\dir\\', 'é']
    assert.deepEqual(ship('.', 'echo', ...words), {
      status: 7,
      stdout: `${JSON.stringify(words)}\n`,
      stderr: ''
    })
    assert.ok(!existsSync(join(project, 'RAN')))
    assert.match(ship('.', '--help').stdout, /^Plugins:\n {2}echo$/m)
  })

  it('keeps an exit code of more than a byte', () => {
    assert.deepEqual(ship('.', 'restart'), { status: 3010, stdout: '', stderr: 'error: restart\n' })
  })

  it('installs and removes completion where the shells of Windows look', () => {
    assert.match(
      ship('.', 'completion', 'install', 'powershell').stdout,
      /^Wrote C:.*ship\.ps1\n.* \$PROFILE:\n/
    )
    const script = 'app data/nushell/vendor/autoload/ship.nu'
    assert.equal(ship('.', 'completion', 'install', 'nushell').status, 0)
    assert.match(read(script), /completer/)
    assert.equal(ship('.', 'completion', 'uninstall', 'nushell').stdout, `Removed ${inProject(script)}\n`)
  })
})
