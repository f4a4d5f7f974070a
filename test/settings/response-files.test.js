import assert from 'node:assert/strict'
import { join } from 'node:path'
import { safeParse } from 'argdef'
import { expandResponseFiles } from 'argdef/config'
import { savedForms, scratch } from '../support/process.js'

describe('expandResponseFiles', () => {
  const text = '--name\n\n a "b" \n@inner\n'
  const root = scratch({ plain: text, ends: 'a\n--\n', ...savedForms(text) })
  const at = name => `@${join(root, name)}`

  it('gives one argument for each line, however the file was saved', () => {
    for (const name of ['plain', ...Object.keys(savedForms(''))])
      assert.deepEqual(expandResponseFiles(['x', at(name), 'y']), ['x', '--name', ' a "b" ', '@inner', 'y'])
  })

  it('leaves alone what follows a --, a lone @ and an escaped one', () => {
    assert.deepEqual(expandResponseFiles(['@', '@@x', 'a@b', '--', '@@y', '@z']), [
      '@',
      '@x',
      'a@b',
      '--',
      '@@y',
      '@z'
    ])
    assert.deepEqual(expandResponseFiles([at('ends'), '@z']), ['a', '--', '@z'])
  })

  it('throws a ParseError that names the file', () => {
    assert.throws(() => expandResponseFiles(['a', '@no\x1bne']), {
      name: 'ParseError',
      message:
        'cannot read the response file no\\x1bne: no such file (for an argument that starts with @, write @@)'
    })
  })
})

describe('response files with too many arguments', () => {
  for (const [what, text] of [
    ['lines', 'a\n'.repeat(2_000_001)],
    ['letters of a cluster', `-${'v'.repeat(2_000_001)}`]
  ])
    it(`are refused, by their ${what}`, () =>
      assert.throws(
        () => expandResponseFiles([`@${scratch({ many: text })}/many`]),
        /more than 2000000 items$/
      ))
})

describe('a response file as people save it', () => {
  const expanded = text => expandResponseFiles([`@${join(scratch({ args: text }), 'args')}`])

  it('loses its blank lines', () => assert.deepEqual(expanded('a\n  \n\t\r\n b \n'), ['a', ' b ']))

  for (const [character, named] of [
    ['\0', 'a NUL'],
    ['\x1a', 'a Ctrl-Z'],
    ['\ufeff', 'a byte-order mark']
  ]) {
    it(`is refused at the line that has ${named}`, () =>
      assert.throws(() => expanded(`\ufeffa\r\n${character}b\r\n`), new RegExp(`line 2 has ${named}`)))
  }

  it('gets a hint about a space after an option', () => {
    const { issues } = safeParse(
      [{ name: 'verbose', alias: 'v', type: Boolean }],
      expanded('--verbose \n-v \n')
    )
    assert.deepEqual(
      issues.map(({ hint }) => hint),
      Array(2).fill('the argument ends with a space; remove that')
    )
  })
})
