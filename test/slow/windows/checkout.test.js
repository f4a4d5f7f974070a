// What a developer on Windows needs of the repository.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, scratch } from '../../support/process.js'
import { repositoryOfSource, succeed } from '../support/install.js'
import { need } from '../support/need.js'

describe('a checkout on Windows', () => {
  it('has the same bytes with core.autocrlf=true', function () {
    need(this, 'git')
    const cwd = scratch()
    succeed('git', ['clone', '-q', '-c', 'core.autocrlf=true', repositoryOfSource(), cwd])
    const files = succeed('git', ['ls-files', '--eol'], { cwd }).trim().split('\n')
    assert.ok(files.length > 400)
    assert.deepEqual(
      files.filter(line => !/^i\/(\S+) +w\/\1 /.test(line)),
      []
    )
  })

  it('has only npm scripts that cmd.exe can run', () => {
    const { scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
    for (const command of Object.values(scripts).flatMap(script => script.split(' && ')))
      assert.match(command, /^(node|npm|mocha|biome)( [\w./:=-]+| "[^"$]*")*$/)
  })
})
