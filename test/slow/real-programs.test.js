import assert from 'node:assert/strict'
import { join } from 'node:path'
import { unparse } from 'argdef'
import { measure } from '../../bench/import-measure.js'
import { ARGPARSE, COMMANDER, helpOf, OPTPARSE, outputOf, PROGRAMS } from '../../bench/import-programs.js'
import { givenBy, parserFor, revived } from '../import/support.js'
import { readHelp } from '../support/internals.js'
import { exec, node, root, scratch } from '../support/process.js'
import { need } from './support/need.js'

const LINES = {
  grep: {
    '-rn -e a -e b -5 --color=auto dir': {
      recursive: true,
      'line-number': true,
      regexp: ['a', 'b'],
      context: 5,
      color: 'auto',
      patterns: 'dir'
    },
    '-e -pat': { regexp: ['-pat'] }
  },
  ls: { '-la1': { l: true, all: true, 1: true }, '-pa': { p: true, all: true } },
  sort: { '-k2 -k3 -t, -n': { key: ['2', '3'], 'field-separator': [','], 'numeric-sort': true } },
  tar: { '-czf a.tgz dir': { create: true, gzip: true, file: ['a.tgz'], files: ['dir'] } },
  curl: {
    '-sSL -H a -H b -XPUT url': {
      silent: true,
      'show-error': true,
      location: true,
      header: ['a', 'b'],
      request: ['PUT'],
      'url-operand': 'url'
    }
  },
  'git commit': { '-am msg a b': { all: true, message: ['msg'], pathspec: ['a', 'b'] } },
  'pip install': { '-r f -r g -U': { requirement: ['f', 'g'], upgrade: true } },
  node: { '-r a -r b main.js': { require: ['a', 'b'], 'script-js': 'main.js' } },
  'cargo build': { '-vv -p a -j 2': { verbose: 2, package: ['a'], jobs: 2 } },
  'docker run': {
    '-it -p 80:80 -e A=1 img': {
      interactive: true,
      tty: true,
      publish: ['80:80'],
      env: ['A=1'],
      image: 'img'
    }
  },
  argparse: {
    'in a --tags x y --size 1 2 --no-crop': {
      source: 'in',
      pictures: ['a'],
      tags: ['x', 'y'],
      size: [['1', '2']],
      crop: false
    }
  },
  commander: { '-p 1 -p 2 site --no-color': { port: 2, root: 'site', 'no-color': true } }
}

function wordsFor(name, values) {
  const text = helpOf(PROGRAMS.find(program => program.name === name))
  return unparse(revived(readHelp(text).definitions), values)
}

describe('import, on installed programs', () => {
  for (const program of PROGRAMS) {
    it(`reads ${program.name}`, function () {
      need(this, program.help[0], ...(program.name.startsWith('pip') ? ['pip'] : []))
      const { listed, missed, wrong, invented } = measure(program)
      assert.ok(listed.length >= 10)
      assert.deepEqual(invented, [])
      assert.ok(missed.length + wrong.length <= listed.length * 0.02, [...missed, ...wrong].join(', '))
      const parser = parserFor(helpOf(program))
      for (const [line, values] of Object.entries(LINES[program.name] ?? {}))
        assert.deepEqual(givenBy(parser, line), values)
    })
  }

  it('writes a line that sort accepts', function () {
    need(this, 'sort')
    const words = wordsFor('sort', { key: ['2'], 'field-separator': [','], 'numeric-sort': true })
    assert.equal(exec('sort', words, { input: 'a,10\nb,9\n' }).stdout, 'b,9\na,10\n')
  })

  it('writes lines that tar accepts', function () {
    need(this, 'tar')
    const cwd = scratch({ 'in/a.txt': '', 'in/b.log': '' })
    exec('tar', wordsFor('tar', { create: true, file: ['x.tar'], exclude: ['*.log'], files: ['in'] }), {
      cwd
    })
    assert.equal(
      exec('tar', wordsFor('tar', { list: true, file: ['x.tar'] }), { cwd }).stdout,
      'in/\nin/a.txt\n'
    )
  })

  for (const [name, command, values, more] of [
    [
      'argparse',
      ARGPARSE,
      { verbose: 2, format: 'png', quality: 5, exclude: ['a', '-b'], crop: false, source: 'in' }
    ],
    ['optparse', OPTPARSE, { quiet: true, n: 3, column: ['a', 'b'] }],
    ['commander', COMMANDER, { port: 1, mode: 'prod', title: '-x y' }, { root: 'site' }]
  ]) {
    it(`writes a line that gives ${name} the same values`, function () {
      need(this, command[0])
      const read = JSON.parse(outputOf([...command, ...wordsFor(name, { ...values, ...more })]))
      assert.deepEqual({ ...read, ...values }, read)
    })
  }

  it('runs example/wrap-grep.js', function () {
    need(this, 'grep')
    const cwd = scratch({ 'a.txt': 'one\n-Two\nthree\nfour\n' })
    const { stdout, stderr } = node([join(root, 'example/wrap-grep.js'), '-two', 'a.txt'], { cwd })
    assert.equal(stdout, '2:-Two\n3-three\n')
    assert.match(stderr, /^grep --regexp=-two /)
  })
})
