import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { root, scratch } from '../support/process.js'
import { dropInTarball, npm, projectWith, repositoryOfSource, succeed, tarball } from './support/install.js'
import { need } from './support/need.js'

function assertRuns(cwd, name) {
  const body = `console.log(JSON.stringify(main([{ name: 'n', type: integer() }], ['--n', '1'])), typeof run)`
  const imports = `import main from '${name}'; import { integer } from '${name}/setters'; import { run } from '${name}/cli'`
  const requires = `const main = require('${name}'), { integer } = require('${name}/setters'), { run } = require('${name}/cli')`
  for (const [type, head] of [
    ['module', imports],
    ['commonjs', requires]
  ]) {
    assert.equal(
      succeed('node', [`--input-type=${type}`, '-e', `${head}; ${body}`], { cwd }),
      '{"n":1} function\n'
    )
  }
  assert.match(succeed(join(cwd, 'node_modules/.bin/argdef'), ['--version']), /^\d+\.\d+\.\d+\n$/)
}

describe('the package', () => {
  before(function () {
    need(this, 'npm', 'git', 'sh')
  })

  it('installs from the tarball with no dependency, and with the notices of what it inlines', () => {
    const cwd = projectWith([tarball()])
    assertRuns(cwd, 'argdef')
    assert.deepEqual(
      readdirSync(join(cwd, 'node_modules')).filter(name => name[0] !== '.'),
      ['argdef']
    )
    assert.match(
      readFileSync(join(cwd, 'node_modules/argdef/dist/THIRD-PARTY-LICENSES.txt'), 'utf8'),
      /^lodash\.camelcase .*Permission is hereby/ms
    )
  })

  it('installs from the tarball under the old name', () => {
    assertRuns(projectWith([`command-line-args@file:${tarball()}`]), 'command-line-args')
  })

  // managers.test.js installs it under the old name too.
  it('installs from a git URL', function () {
    this.timeout(300_000)
    assertRuns(projectWith([`git+file://${repositoryOfSource()}`]), 'argdef')
  })

  it('runs the harness from a global install', () => {
    const prefix = scratch()
    npm(prefix, 'install', '--global', '--prefix', prefix, tarball())
    const env = { PATH: `${join(prefix, 'bin')}:${process.env.PATH}` }
    const printed = succeed('sh', ['-c', 'cat example/typical.js | command-line-args lib/* --timeout=1000'], {
      env
    })
    assert.match(printed, /^\{\s+src: \[.*'lib\/engine'.*\],\s+timeout: 1000\s+\}\n$/s)
  })

  it('stands in for command-line-args under jsdoc-to-markdown', () => {
    const manifest = {
      dependencies: { 'jsdoc-to-markdown': '9', 'command-line-args': `file:${tarball()}` },
      overrides: { 'command-line-args': '$command-line-args' }
    }
    const cwd = projectWith([], {
      'package.json': JSON.stringify(manifest),
      'a.js': '/** Adds up. */\nfunction sum() {}'
    })
    assert.equal(
      JSON.parse(readFileSync(join(cwd, 'node_modules/command-line-args/package.json'))).name,
      'argdef'
    )
    assert.equal(
      existsSync(join(cwd, 'node_modules/jsdoc-to-markdown/node_modules/command-line-args')),
      false
    )
    assert.match(
      succeed(join(cwd, 'node_modules/.bin/jsdoc2md'), ['--no-cache', '-d', '3', 'a.js'], { cwd }),
      /### sum\(\)\nAdds up\./
    )
  })

  it('passes publint and arethetypeswrong', () => {
    for (const packed of [tarball(), dropInTarball()]) {
      succeed(join(root, 'node_modules/.bin/publint'), ['run', '--strict', packed])
      succeed(join(root, 'node_modules/.bin/attw'), ['--no-definitely-typed', packed])
    }
  })

  it('has a drop-in of its own, which installs under 100 KB, with types and no dependency', () => {
    const use = `const definitions: commandLineArgs.OptionDefinition[] = []
      const port: number | null | undefined = commandLineArgs([{ name: 'port', type: Number }]).port
      // @ts-expect-error
      commandLineArgs([{ name: 'port' }]).prot`
    const cwd = projectWith([`command-line-args@file:${dropInTarball()}`], {
      'a.mts': `import commandLineArgs, { type ParseOptions } from 'command-line-args'\n${use}`,
      'b.cts': `import commandLineArgs = require('command-line-args')\n${use}`
    })
    const files = readdirSync(join(cwd, 'node_modules'), { recursive: true }).filter(file => file[0] !== '.')
    assert.deepEqual(
      files.filter(file => !file.startsWith('command-line-args')),
      []
    )
    const stats = files.map(file => statSync(join(cwd, 'node_modules', file))).filter(each => each.isFile())
    const bytes = stats.reduce((sum, { size }) => sum + size, 0)
    assert.ok(bytes < 100_000, String(bytes))
    for (const compiler of ['typescript', 'typescript-5.4'])
      succeed(
        'node',
        [
          join(root, 'node_modules', compiler, 'bin/tsc'),
          '--strict',
          '--noEmit',
          '--module',
          'nodenext',
          'a.mts',
          'b.cts'
        ],
        { cwd }
      )
  })
})
