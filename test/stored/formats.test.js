// What users stored with a release must open, whole, in every later one. Each folder has the files of the formats that came
// with that commit. Never edit or regenerate one: if a test here fails, the code has broken a stored format.
import assert from 'node:assert/strict'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { configFile } from 'argdef/cli'
import { completionCommand } from 'argdef/commands'
import { configFiles, expandResponseFiles } from 'argdef/config'
import { invoke } from 'argdef/testing'
import { binary, node, root, scratch } from '../support/process.js'
import { appWith } from './app.js'

const stored = name => join(root, 'test/stored', name)

async function valuesOf(config, argv, env) {
  const { code, stdout, stderr } = await invoke(appWith({ config }), ['deploy', ...argv], { env })
  assert.deepEqual([code, stderr], [0, ''])
  return JSON.parse(stdout)
}

function workbenchValues(file, line) {
  const { stdout, stderr } = node(
    [binary('argdef'), 'test', stored(file), '--json', '--', ...line.split(' ')],
    {
      env: { PORT: undefined }
    }
  )
  assert.equal(stderr, '')
  return JSON.parse(stdout)
}

describe('stored files', () => {
  it('JSON definitions, version 1', () => {
    assert.deepEqual(workbenchValues('2bab85b/definitions.json', '--mode dev -DA=1 --no-verbose x'), {
      verbose: false,
      port: 8080,
      mode: 'dev',
      define: { A: '1' },
      since: '2024-02-29T00:00:00.000Z',
      files: ['x']
    })
  })

  it('a manifest, version 1', () => {
    const { token, ...values } = workbenchValues(
      '5207f7a/manifest.json',
      'build --mode prod index.md --token t'
    )
    assert.deepEqual(values, {
      json: false,
      verbose: 0,
      pages: ['index.md'],
      mode: 'prod',
      define: {},
      cache: true
    })
    assert.equal(typeof token, 'string')
  })

  it('a config file of configFile, version 1', async () => {
    assert.deepEqual(await valuesOf(configFile('config', stored('2bab85b/config-file.json')), []), {
      'log-level': 'debug',
      version: '1.10',
      port: 8080,
      tags: ['a', 'b'],
      define: { A: '1' }
    })
  })

  it('a config file of configFiles, version 1', async () => {
    const cwd = scratch({ '.git': '', '.acmerc': readFileSync(stored('5207f7a/config-files.json')) })
    assert.deepEqual(await valuesOf(configFiles({ name: 'acme', cwd }), []), {
      'log-level': 'debug',
      port: 2,
      'db.name': 'main',
      tags: ['a'],
      define: {}
    })
  })

  it('a response file, version 1', () => {
    assert.deepEqual(expandResponseFiles([`@${stored('5207f7a/response.txt')}`]), [
      '--host',
      'my host',
      '@literal'
    ])
  })

  it('profiles, and what config set writes, version 1', async () => {
    const cwd = scratch({ '.git': '', 'acme/config.json': readFileSync(stored('8e90153/config-set.json')) })
    const files = configFiles({ name: 'acme', profile: 'profile', cwd })
    const top = { host: 'top', port: 2, define: { A: '1' } }
    const env = { XDG_CONFIG_HOME: cwd }
    assert.deepEqual(await valuesOf(files, [], env), {
      ...top,
      profile: 'work',
      token: 's3cret',
      tags: ['a', 'b']
    })
    assert.deepEqual(await valuesOf(files, ['--profile='], env), { ...top, profile: '', tags: [] })
  })

  for (const [shell, path] of Object.entries({
    bash: '.local/share/bash-completion/completions/acme',
    zsh: '.local/share/zsh/site-functions/_acme',
    fish: '.config/fish/completions/acme.fish'
  })) {
    it(`what completion install writes for ${shell}, version 1, is replaced and removed`, async () => {
      const text = readFileSync(stored(`8e90153/installed-${shell}.txt`), 'utf8')
      const after = async verb => {
        const HOME = scratch({ [path]: text })
        const { code } = await invoke(appWith({}, completionCommand()), ['completion', verb, shell], {
          env: { HOME }
        })
        assert.equal(code, 0)
        return existsSync(join(HOME, path)) ? readFileSync(join(HOME, path), 'utf8') : undefined
      }
      const replaced = await after('install')
      assert.notEqual(replaced, text)
      assert.equal(replaced.includes('With launchers.'), text.includes('With launchers.'))
      assert.equal(await after('uninstall'), undefined)
    })
  }
})
