import assert from 'node:assert/strict'
import { path } from 'argdef/setters'
import { runCaptured } from '../support/program.js'
import { sequences } from '../support/random.js'
import { answer, offered, offers } from './support/ask.js'

const flag = (name, more) => ({ name, type: Boolean, ...more })
const mode = { name: 'mode', alias: 'm', choices: ['dev', 'prod'] }
const positional = (name, more) => ({ name, positional: true, choices: [`${name}1`], ...more })

describe('completion of commands', () => {
  const remote = { name: 'remote', commands: [{ name: 'add' }, { name: 'remove', aliases: ['del'] }] }
  const build = { name: 'build', aliases: ['b'], options: [mode] }
  const secret = { name: 'backdoor', hidden: true, options: [flag('open')] }
  const options = [
    { name: 'tag', multiple: true, choices: ['t'] },
    { name: 'level', choices: ['l'] },
    { name: 'color', bareValue: 'c', choices: ['c'] }
  ]
  offers(
    { options, commands: [build, remote, secret] },
    {
      '': 'build remote help',
      b: 'build',
      'b --m': '--mode',
      'remote ': 'add remove help',
      'remote d': 'del',
      'help ': 'build remote',
      'help remote ': 'add remove',
      'help build ': '',
      'help -': '',
      'backdoor --o': '--open',
      'biuld -': '',
      '-- ': '',
      '--level ': 'l',
      '--tag ': 't',
      '--tag t ': 'build remote help t',
      '--color ': 'build remote help c'
    }
  )

  describe('with a help command of their own', () => {
    offers(
      { commands: [{ name: 'help', options: [positional('topic')] }] },
      { '': 'help', 'help ': 'topic1' }
    )
  })

  describe('with a default command', () => {
    const serve = { name: 'serve', options: [mode, positional('root')] }
    offers(
      { version: '1', options: [options[1]], defaultCommand: 'serve', commands: [serve, remote] },
      {
        '': 'serve remote help root1',
        '--': '--level --help --version --completion --mode',
        '--level ': 'l',
        '--level -': '',
        '--level=': '--level=l',
        '--mode=': '--mode=dev --mode=prod',
        '-m dev ': 'root1',
        '-m dev --': '--level --help --version',
        '-- ': 'root1'
      }
    )
  })

  it('lists a lazy command without loading it, and loads it once when the line enters it', async () => {
    let loads = 0
    const load = async () => {
      loads++
      return { default: build }
    }
    const app = { commands: [{ name: 'lazy', description: 'Later.', load }] }
    assert.deepEqual(await answer(app, 'lazy'), ['head\t', 'word\tlazy\tLater.'])
    assert.equal(loads, 0)
    assert.deepEqual(await offered(app, 'lazy --mode=d'), ['--mode=dev'])
    assert.equal(loads, 1)
  })

  it('offers nothing for a command that fails to load, and reports nothing', async () => {
    const commands = [{ name: 'lazy', load: () => import('./absent.js') }]
    assert.deepEqual(await offered({ commands, onError: assert.fail }, 'lazy -'), [])
  })
})

describe('completion of options', () => {
  const options = [
    mode,
    flag('cache', { negatable: true, alias: 'c' }),
    flag('mute', { hidden: true }),
    { name: 'verbose', alias: 'v', count: true },
    { name: 'tag', lazyMultiple: true, aliases: ['label'] },
    { name: 'define', keyed: true }
  ]
  offers(
    { options },
    {
      '--': '--mode --cache --no-cache --verbose --tag --label --define --help --completion',
      '-m': '-m',
      '--m': '--mode',
      '--mode=dev --m': '',
      '-vc --no': '',
      '--no-cache --ca': '',
      '-m dev -cvh --tag a --define a=b ': '--verbose -v --tag --label --define --completion',
      '--tag -': '<file>',
      '--define -': '',
      '-- -': '',
      '--nope=': '',
      '--completion ': 'bash zsh fish powershell nushell'
    }
  )

  describe('that are inherited', () => {
    const child = { name: 'sub', options: [flag('mine', { alias: 'm' })] }
    offers(
      { options: [mode], commands: [child] },
      { 'sub -': '--mine -m --mode --help -h', '-m dev sub --m': '--mine', 'sub -m --m': '--mode' }
    )
  })

  describe('with unusual spellings', () => {
    offers({ singleDashLong: true, options: [mode] }, { '-mo': '-mode', '-mode=p': '-mode=prod' })
    offers(
      { caseInsensitive: true, options: [{ ...mode, name: 'runMode' }], commands: [{ name: 'Build' }] },
      { '--RUNM': '--runMode', bU: 'Build', '--RUNMODE=d': '--RUNMODE=dev' }
    )
    offers({ abbreviations: true, options: [mode] }, { '--mo d': 'dev' })
    offers({ options: [flag('x', { negatable: true })] }, { '--n': '--no-x', '--x': '' })
    offers(
      { options: [flag('pager', { negatable: true }), flag('no-pager', { hidden: true })] },
      { '--no': '' }
    )
    offers(
      {
        options: [
          { ...mode, attachedOnly: true },
          { name: 'more', attachedOnly: true, bareValue: 'x' }
        ]
      },
      { '--mo': '--mode=… --more…', '--more d': '' }
    )
  })

  describe('after a stop', () => {
    const rest = { name: 'rest', rest: true, choices: ['r'] }
    offers({ options: [flag('exec', { stopAfter: true }), rest] }, { '--exec -': '', '--exec ': 'r' })
    offers({ stopAtFirstPositional: true, options: [positional('a'), rest] }, { 'a1 -': '', 'a1 ': 'r' })
    offers({ stopAtFirstUnknown: true, options: [mode] }, { '--other -': '', '--m': '--mode' })
    offers(
      { options: [{ name: 'plugin', nested: { options: [] } }] },
      { '--plugin [ -': '', '--plugin [ ] --h': '--help' }
    )
  })
})

describe('completion of values', () => {
  const options = [
    mode,
    flag('quiet', { alias: 'q' }),
    { name: 'size', type: Number, choices: [-1, 10], format: size => `${size}.0` },
    { name: 'tags', separator: ',', choices: ['a', 'b', 'c'] },
    { name: 'point', arity: 2, choices: ['p'] },
    { name: 'set', alias: 'S', keyed: true, choices: ['on', 'off'] },
    { name: 'env', keyed: true, complete: () => ['HOME=', 'TERM=vt100'] },
    { name: 'mount', keyed: true, complete: 'directory' },
    { name: 'files', separator: ':', complete: 'file' },
    { name: 'in', type: path() },
    { name: 'out', type: path({ exists: 'directory' }) },
    { name: 'echo', dashValue: true, complete: async prefix => [`${prefix}!`, `${prefix}/`, 'other'] },
    { name: 'token', secret: true, choices: ['hunter2'], defaultValue: 'hunter2' },
    { name: 'key', secret: true, complete: () => ['hunter2'] },
    { name: 'throws', complete: () => assert.fail() },
    { name: 'rejects', complete: async () => assert.fail() },
    { name: 'forgets', complete() {} },
    { name: 'junk', complete: () => ['', 'a\nb', 'a\tb', '\x1b[m', 7, 'ok', 'ok'] }
  ]
  offers(
    { options },
    {
      '--mode ': 'dev prod',
      '--mode=': '--mode=dev --mode=prod',
      '-qm p': 'prod',
      '-qmp': '-qmprod',
      '-qm=p': '-qm=prod',
      '--size -': '-1.0',
      '--tags b,': 'b,a b,c',
      '--tags=a,c,': '--tags=a,c,b',
      '--point p ': 'p',
      '--point p p p': '',
      '--set ': '',
      '-Sa=of': '-Sa=off',
      '--set:a=of': '--set:a=off',
      '--set:a ': 'on off',
      '--env ': 'HOME=… TERM=vt100',
      '--env TERM=': 'TERM=vt100',
      '--mount ': '',
      '--mount a=b': 'a=<directory>',
      '--files=a:b': '--files=a:<file>',
      '--in ': '<file>',
      '--out=x': '--out=<directory>',
      '--echo --m': '--m! --m/…',
      '--echo=x': '--echo=x! --echo=x/…',
      '--token ': '',
      '--key=': '',
      '--throws ': '',
      '--rejects ': '',
      '--forgets ': '',
      '--junk ': 'ok'
    }
  )

  describe('of positionals', () => {
    const rest = { name: 'rest', rest: true, complete: 'file' }
    offers(
      { options: [mode, positional('a'), positional('b', { required: true }), rest] },
      { '': 'a1', 'x -m dev ': 'b1', 'x y b': '', 'x -- ': '<file>' }
    )
    const copy = [positional('from', { multiple: true, required: true, complete: 'file' }), positional('to')]
    offers({ options: copy }, { '': '<file>', 'x ': 'to1 <file>', '-- x t': 'to1 <file>' })
    offers({ options: [positional('n', { choices: ['-1'] })] }, { '-1': '-1' })
    offers({ options: [positional('quiet', { hidden: true })] }, { q: '' })
    offers({ options: [{ ...mode, defaultOption: true }] }, { d: 'dev', 'dev --m': '' })
  })
})

describe('completing', () => {
  it('runs no handler, setter, check or config, and never shows what is hidden or secret', async () => {
    const calls = []
    const spy = name => () => void calls.push(name)
    const hooks = { run: spy('run'), check: spy('check'), config: spy('config') }
    const app = {
      ...hooks,
      options: [
        { name: 'list', alias: 'l', multiple: true, type: spy('setter'), choices: ['x'] },
        { name: 'token', secret: true, choices: ['unseen'] },
        flag('unseen', { hidden: true })
      ],
      commands: [
        { name: 'sub', ...hooks, options: [positional('a')] },
        { name: 'unseen', hidden: true }
      ]
    }
    const seen = new Set()
    for (const words of sequences(['', '-', '--', '-l', '--list=', '--token', 'x', 'sub', 'help'], 3)) {
      for (const word of await offered(app, words.join(' '))) seen.add(word)
    }
    assert.deepEqual(calls, [])
    assert.doesNotMatch([...seen].join(), /unseen/)
    for (const word of ['sub', 'a1', 'x', '--list=x', '--token']) assert.ok(seen.has(word), word)
  })
})

describe('a Tab', () => {
  const app = {
    name: 'app',
    completion: true,
    options: [
      { name: 'json', type: Boolean, negatable: true, conflicts: 'quiet' },
      { name: 'quiet', type: Boolean },
      { name: 'id', oneOf: 'target' },
      { name: 'all', type: Boolean, oneOf: 'target' },
      { name: 'port', type: Number },
      { name: 'key', secret: true },
      { name: 'read', type: text => text },
      { name: 'none', complete: () => [] }
    ]
  }
  const answer = async (...words) =>
    (await runCaptured(app, ['--argdef-complete=1', ...words.map(word => `:${word}`)])).stdout

  it('offers no option that conflicts with one on the line', async () => {
    for (const [given, option, isOffered] of [
      ['--json', '--quiet', false],
      ['--quiet', '--json', false],
      ['--all', '--id', false],
      ['--no-json', '--quiet', true],
      ['--all', '--quiet', true]
    ])
      assert.equal((await answer(given, '--')).includes(`\t${option}\t`), isOffered, `${given} ${option}`)
  })

  it('leaves free text to the files of the shell', async () => {
    const withFiles = []
    for (const name of ['id', 'port', 'key', 'read', 'none'])
      if (/^file$/m.test(await answer(`--${name}`, ''))) withFiles.push(name)
    assert.deepEqual(withFiles, ['id', 'read'])
  })
})
