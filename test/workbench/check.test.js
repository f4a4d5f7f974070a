import assert from 'node:assert/strict'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { invoke } from 'argdef/testing'
import { binary, exec, node, scratch } from '../support/process.js'

const check = source => node([binary('argdef'), 'check', '-'], { input: source })

describe('argdef check', () => {
  it('reports every defaultText that is refused, and masks that of a secret', () => {
    const { status, stdout, stderr } = check(`export default { name: 'app', options: [
      { name: 'port', type: Number, defaultText: 'eighty', env: 'PATH', conflicts: 'mode' },
      { name: 'mode', choices: ['a'], separator: ',', defaultText: 'a,b' },
      { name: 'pin', type: Number, secret: true, defaultText: 'hunter2' },
      { name: 'in', nested: { options: [{ name: 'size', arity: 2, defaultText: '1' }] } }
    ], commands: [{ name: 'sub', load: () => ({ default: { name: 'sub', options: [
      { name: 'late', type: async () => { throw new Error('no') }, defaultText: 'x' }] } }) }] }`)
    const names = Array.from(
      stderr.matchAll(/^error: .*definition "(\w+)": its defaultText is refused: /gm),
      match => match[1]
    )
    assert.deepEqual([status, stdout, names], [2, '', ['port', 'mode', 'pin', 'size', 'late']])
    assert.match(stderr, /"eighty".*expected a number.*: no \(in the command "sub"\)/s)
    assert.doesNotMatch(stderr, /hunter2/)
  })

  it('takes a good defaultText of any shape, and that of a file which is missing here', () => {
    const options = [
      { type: 'Boolean', defaultText: 'yes' },
      { count: true, defaultText: '2' },
      { keyed: true, separator: ',', type: 'Number', defaultText: 'a=1,b=2' },
      { arity: 2, lazyMultiple: true, defaultText: '1 2 3 4' },
      { positional: true, multiple: true, defaultText: 'a' },
      { rest: true, defaultText: 'a' },
      { type: { name: 'path', exists: 'file' }, defaultText: 'no-such-file' }
    ].map((fields, at) => ({ name: `o${at}`, ...fields }))
    assert.deepEqual(check(JSON.stringify(options)), { status: 0, stdout: 'ok: 7 definitions\n', stderr: '' })
  })

  it("reports the names that a lazy command's module has and its entry lacks", () => {
    const { status, stderr } = check(`export default { name: 'app', commands: [
      { name: 'sub', load: () => ({ default: { name: 'sub', aliases: ['s'], renamedFrom: 'old' } }) }] }`)
    assert.deepEqual([status, /aliases/.test(stderr), /renamedFrom/.test(stderr)], [2, true, true])
  })

  it('reports the fields that have no effect on a subcommand, which run still takes', async () => {
    const { status, stderr } = check(`export default { name: 'app', completion: true, commands: [
      { name: 'sub', completion: true, ask() {}, argv: [], showConfig: true, helpOption: { aliases: ['?'] } }] }`)
    assert.deepEqual(
      [status, stderr.match(/(?<="sub": )\w+(?= has no effect)/g)],
      [2, ['completion', 'ask', 'argv']]
    )
    const app = {
      name: 'app',
      commands: [{ name: 'sub', completion: true, showConfig: true, ask() {}, run() {} }]
    }
    assert.equal((await invoke(app, ['sub'])).stderr, '')
    assert.match((await invoke(app, ['sub', '--show-config'])).stdout, /^OPTION/)
  })
})

describe("a module's imports", () => {
  const files = {
    'store/node_modules/dep/index.js': "module.exports = [{ name: 'port' }]",
    'store/node_modules/app/cmd.mjs': "import options from 'dep'\nexport default { name: 'app', options }",
    'store/node_modules/app/cmd.cjs': "module.exports = { name: 'app', options: require('dep') }",
    'node_modules/keep': ''
  }

  it('start from its real path', () => {
    const cwd = scratch(files)
    symlinkSync(join(cwd, 'store/node_modules/app'), join(cwd, 'node_modules/app'), 'junction')
    const [esm, cjs] = ['mjs', 'cjs'].map(extension => `node_modules/app/cmd.${extension}`)
    for (const args of [
      ['check', esm],
      ['test', cjs],
      ['docs', cjs],
      ['lint', esm],
      ['diff', esm, cjs]
    ]) {
      const { status, stderr } = node([binary('argdef'), ...args], { cwd })
      assert.deepEqual([status, stderr], [0, ''], args[0])
    }
  })

  if (process.platform !== 'win32') {
    it('start from the working directory if it comes through a pipe, which is read once', () => {
      const script = 'mkfifo ../pipe; cat node_modules/app/cmd.mjs > ../pipe & "$0" "$1" lint ../pipe'
      const { status, stderr } = exec('sh', ['-c', script, process.execPath, binary('argdef')], {
        cwd: join(scratch(files), 'store')
      })
      assert.deepEqual([status, stderr], [0, ''])
    })
  }
})
