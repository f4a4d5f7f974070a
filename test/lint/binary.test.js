import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { filesLoadedBy, root } from '../support/process.js'
import { APP, fenced, lint } from './support.js'

const linted = text => lint([APP, 'a.md'], { 'a.md': fenced(text) })

describe('argdef lint', () => {
  it('prints the place, the usual report and the count', () => {
    assert.deepEqual(linted('ship status\nship deploy <target> --forse'), {
      status: 1,
      stdout: 'failed: checked 2 lines (0 in examples, 2 in 1 file), 1 with faults\n',
      stderr: `a.md:3:
error: unknown option --forse
  ship deploy … --forse
                ^^^^^^^
  did you mean --force?

`
    })
  })

  it('warns of what is deprecated, and passes', () => {
    const { status, stderr } = linted('ship deploy prod --old')
    assert.equal(status, 0)
    assert.match(stderr, /^a\.md:2:\nwarning: .*use --force\n/)
  })

  it('masks secrets, also of commands that the line does not reach', () => {
    const lines = [
      'ship deploy moon --token hunter2',
      'ship deploy prod --tokn=hunter2',
      'ship deplyo --token hunter2',
      'ship status --key hunter2',
      'ship remot add hunter2',
      'KEY=hunter2 ship login --tries hunter2',
      'ship deploy prod --token "hunter2'
    ]
    const { stdout, stderr } = linted(lines.join('\n'))
    assert.match(stdout, /7 with faults/)
    assert.match(stderr, /a\.md:8:\nerror: a double quote is never closed/)
    assert.doesNotMatch(stderr, /hunter2/)
  })

  it('prints no control character of a file or a program', () => {
    const app = { name: 'a\x1b', examples: ['$0 --\x1b[2J', 'other'] }
    const files = { 'app.json': JSON.stringify(app), 'a.md': fenced('a\x1b \x07\u202e') }
    const { stdout, stderr } = lint(['app.json', 'a.md'], files)
    assert.match(stdout, /2 with faults/)
    assert.doesNotMatch(stderr, /(?!\n)[\p{Cc}\p{Cf}]/u)
  })

  it('checks the examples of every command, with their lines where the file has them', () => {
    const files = {
      'app.mjs': `export default {
        name: 'tool',
        examples: ['$0 sub', { command: '$ cat a | tool --one' }, 'cat a | $0 sub', 'other --x'],
        commands: [{ name: 'sub', hidden: true, load: () => import('./sub.mjs') }]
      }`,
      'sub.mjs': "export default { name: 'sub', examples: ['$0 sub \\\\\\n --two'], run() {} }"
    }
    const { status, stdout, stderr } = lint(['app.mjs'], files)
    assert.equal(status, 1)
    assert.equal(stdout, 'failed: checked 4 lines (in examples), 2 with faults\n')
    assert.match(stderr, /^app\.mjs:3: example 2 of tool:\nerror: unknown option --one\n/)
    assert.match(stderr, /^app\.mjs: example 1 of tool sub:\nerror: unknown option --two\n/m)
    assert.match(stderr, /^warning: example 4 of tool does not call "tool"/m)
  })

  it('fails if the files hold no line, whatever the examples hold', () => {
    const files = { 'app.json': '{ "name": "a", "examples": ["a"] }', 'a.md': fenced('a'), 'b.md': '' }
    const { status, stderr } = lint(['app.json', 'b.md'], files)
    assert.equal(status, 1)
    assert.match(stderr, /^error: no command line of "a" in b\.md\n/)
    assert.deepEqual(lint(['app.json', 'a.md', 'b.md'], files), {
      status: 0,
      stdout: 'ok: checked 2 lines (1 in examples, 1 in 1 of 2 files)\n',
      stderr: ''
    })
  })

  it('takes other names, and pipes', () => {
    const files = { 'a.md': fenced('git ship --a 1\ngit status\nnode cli.js --b') }
    const named = lint(['-', 'a.md', '--name', 'git ship', '--name', 'cli'], files, {
      input: '[{"name":"a"}]'
    })
    assert.match(named.stdout, /checked 2 lines .*1 with faults/)
    assert.match(lint([APP, '-'], {}, { input: fenced('ship x') }).stderr, /^the piped input:2:\n/)
  })

  it('refuses bad input with one line and exit code 2', () => {
    const files = {
      'latin.md': Buffer.from('caf\xe9', 'latin1'),
      'large.md': Buffer.alloc(10_485_761, 'a'),
      'twice.json': '[{ "name": "a" }, { "name": "a" }]',
      'lazy.mjs': "export default { name: 'a', commands: [{ name: 'b', load: () => import('./none.mjs') }] }"
    }
    for (const [args, message] of [
      [[APP, 'none.md'], /cannot read none\.md/],
      [[APP, 'latin.md'], /cannot read latin\.md.*UTF-8/],
      [[APP, 'large.md'], /10 MB/],
      [['twice.json'], /twice\.json.*an earlier definition/],
      [['lazy.mjs'], /cannot load a command of lazy\.mjs/]
    ]) {
      const { status, stdout, stderr } = lint(args, files)
      assert.deepEqual([status, stdout, stderr.split('\n').length], [2, '', 2], stderr)
      assert.match(stderr, message)
    }
  })

  it('is loaded by no other command, and has the notices of its libraries', () => {
    const loads = name => filesLoadedBy([join(root, 'dist/bin/argdef.js'), name, APP]).includes('lint.mjs')
    assert.deepEqual([loads('lint'), loads('check')], [true, false])
    const notices = readFileSync(join(root, 'dist/THIRD-PARTY-LICENSES.txt'), 'utf8')
    for (const name of ['unbash', 'markdown-it']) assert.match(notices, new RegExp(`^${name} \\d`, 'm'))
  })
})
