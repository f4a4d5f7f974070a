import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { binary, COMPILERS, node, root, savedForms, scratch } from '../support/process.js'
import { givenBy, parserFor, revived } from './support.js'

const PACK = readFileSync(new URL('fixtures/pack.txt', import.meta.url), 'utf8')
const AWKWARD = 'it\'s "so" C:\\new */ `$' + '{x}` </script> \u2028 \x01 \x9b \u202e \\'
const argdef = (args, input) => node([binary('argdef'), ...args], { input })
const imported = (input, format = 'json') => argdef(['import', '--format', format], input)

describe('argdef import', () => {
  let plain
  before(() => {
    plain = imported(PACK)
  })

  it('finds the listed options, in their groups, and no others', () => {
    const names = group =>
      JSON.parse(plain.stdout)
        .filter(each => each.group === group)
        .map(each => each.name)
    assert.deepEqual(names('Choosing files'), ['file', 'exclude', 'follow-every-last-link', 'quiet'])
    assert.deepEqual(names('Output'), [
      'level',
      'split',
      'color',
      'no-color',
      'backup',
      'b',
      'order',
      't',
      '1'
    ])
    assert.deepEqual(names(undefined), ['archive', 'files'])
  })

  it('warns of each line that it did not take, by number', () => {
    assert.equal(plain.status, 0)
    assert.deepEqual(plain.stderr.match(/(?<=line )\d+(?= of)/g), ['3', '7', '30', '33', '34'])
  })

  it('prints what argdef test accepts as it is', () => {
    const { stdout } = argdef(
      ['test', '-', '--json', '--', '-1q', '-9', '--colour', 'a.pk', 'x'],
      plain.stdout
    )
    const { 1: one, quiet, level, color, archive, files } = JSON.parse(stdout)
    assert.deepEqual([one, quiet, level, color, archive, files], [true, true, 9, true, 'a.pk', ['x']])
  })

  it('refuses no repeat, and takes a value that starts with a hyphen', () => {
    assert.deepEqual(
      givenBy(parserFor(PACK), '-x a -x -b -l1 -l2 -qq -bt --color=auto --no-color --split=10K'),
      {
        exclude: ['a', '-b'],
        level: 2,
        quiet: true,
        b: true,
        backup: [true],
        t: true,
        color: 'auto',
        'no-color': true,
        split: ['10K']
      }
    )
  })

  const forms = {
    ...savedForms(PACK),
    CR: PACK.replaceAll('\n', '\r'),
    colour: PACK.replace(/--[a-z-]+/g, '\x1b[1;32m$&\x1b(B\x1b[0m'),
    links: PACK.replace(/--[a-z-]+/g, '\x1b]8;;https://example.com/\x1b\\$&\x1b]8;;\x07'),
    overstrike: PACK.replace(/[a-z-]/g, '$&\b$&').replace(/[A-Z]/g, '_\b$&'),
    tabs: PACK.replace(/^ {24}/gm, '\t\t\t').replace(/^(.{15,22}\S) {2,}(?=\w)/gm, '$1\t')
  }
  for (const [name, input] of Object.entries(forms)) {
    it(`reads the same with ${name}`, () => assert.equal(imported(input).stdout, plain.stdout))
  }

  for (const [input, reason] of [
    ['', /the text is empty/],
    ['Just some words.\n', /no line starts with a spelling/],
    ['Words.\n\n  -a -b -c\n', /line 3 looks like one/]
  ]) {
    it(`refuses ${JSON.stringify(input)} with the reason`, () => {
      const { status, stdout, stderr } = imported(input)
      assert.deepEqual([status, stdout], [2, ''])
      assert.match(stderr, reason)
    })
  }

  const keyed =
    'Usage: x [options]\n\nOptions:\n  --set <key>=<value>  [repeatable] [default: __proto__=a, b=c]\n'
  for (const [name, text] of Object.entries({
    'awkward text': `${PACK}\nOdd:\n  --odd X  ${AWKWARD}\n`,
    'awkward keys': keyed
  })) {
    it(`keeps ${name} as text in a module`, async () => {
      const source = imported(text, 'js').stdout
      const expected = revived(JSON.parse(imported(text).stdout))
      const module = await import(pathToFileURL(join(scratch({ 'options.mjs': source }), 'options.mjs')))
      assert.deepEqual(module.default, expected)
      assert.ok(
        expected.some(
          each => each.description === AWKWARD || Object.hasOwn(each.defaultValue ?? {}, '__proto__')
        )
      )
      assert.doesNotMatch(source, /[\x01\x9b\u2028\u202e]/)
    })
  }

  for (const compiler of COMPILERS) {
    it(`writes a typed module for ${compiler}`, () => {
      const directory = scratch({
        'package.json': '{ "type": "module" }',
        'tsconfig.json':
          '{ "compilerOptions": { "strict": true, "noEmit": true, "module": "nodenext", "types": [] } }',
        'options.ts': imported(`${PACK}\nOdd:\n  --odd X  ${AWKWARD}\n`, 'ts').stdout,
        'main.ts': `import { parse, unparse } from 'argdef'
          import options from './options.js'
          const values = parse(options)
          export const typed: [number, string[], boolean] = [values.level, values.exclude, values.quiet]
          unparse(options, { level: 1, color: 'auto', files: ['a'] })
          // @ts-expect-error
          unparse(options, { color: 'pink' })`
      })
      mkdirSync(join(directory, 'node_modules'))
      symlinkSync(root, join(directory, 'node_modules/argdef'), 'junction')
      const { status, stdout } = node([join(root, 'node_modules', compiler, 'bin/tsc'), '-p', directory])
      assert.deepEqual([stdout, status], ['', 0])
    })
  }
})
