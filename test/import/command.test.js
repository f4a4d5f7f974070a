import assert from 'node:assert/strict'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { binary, node, root, scratch } from '../support/process.js'

const argdef = (args, input) => node([binary('argdef'), ...args], { input })
const valuesOf = (json, line) =>
  JSON.parse(argdef(['test', '-', '--json', '--', ...line.split(' ')], json).stdout)

describe('argdef import --format command', () => {
  const HELP = 'Usage: /opt/bin/walk [options] <start>\n\n  -root <dir>  Begin there\n  -help  Explain\n'
  let imported
  before(() => {
    imported = argdef(['import', '--format', 'command'], HELP)
  })

  it('holds the name and the parse options, with no warning', () => {
    const { options, ...command } = JSON.parse(imported.stdout)
    assert.deepEqual([command, imported.stderr], [{ name: 'walk', singleDashLong: true }, ''])
  })

  it('is read by test, check and docs', () => {
    const { root, start, help } = valuesOf(imported.stdout, '-root r -help s')
    assert.deepEqual([root, start, help], [['r'], 's', true])
    assert.equal(argdef(['check', '-'], imported.stdout).stdout, 'ok: 4 definitions in 1 command\n')
    assert.match(argdef(['docs', '-'], imported.stdout).stdout, /^Usage: walk .*-root <dir>/s)
  })

  it('is recommended by the other formats', () =>
    assert.match(argdef(['import'], HELP).stderr, /^warning: line 3 of .*singleDashLong.*--format command/))
})

describe('argdef import --type', () => {
  const HELP = `Usage: t [options]

  --size SIZE     Bytes (default: 10)
  --box SIZE SIZE  Two sides
  --site <url>    A site (default: http://a.example/)
  --in DIR        A folder (default: here)
  --set KEY=VAL   A setting
  --tag WORD      A word (default: "*/ '\`")
`
  const TYPES = [
    'SIZE=integer',
    '<url>=url',
    'DIR=path',
    'KEY=VAL=/(?<key>\\w+)=(?<to>.*)/',
    'WORD=/[a-z/"]+/i'
  ]
  const typed = (format, types = TYPES) =>
    argdef(['import', '--format', format, ...types.flatMap(type => ['--type', type])], HELP)

  it('gives each option its setter, and converts its default', () => {
    const { stdout, stderr } = typed('json')
    assert.deepEqual(valuesOf(stdout, '--box 1 2 --set a=b --tag X/y'), {
      size: 10,
      box: [[1, 2]],
      site: 'http://a.example/',
      in: 'here',
      set: [{ key: 'a', to: 'b' }],
      tag: 'X/y',
      operands: []
    })
    assert.equal(stderr, 'warning: --type: the default of "tag" did not fit its type, and was left out\n')
    assert.match(argdef(['test', '-', '--', '--size', '1.5'], stdout).stderr, /invalid value "1.5"/)
  })

  it('writes modules that import their setters', () => {
    const directory = scratch({
      'package.json': '{ "type": "module" }',
      'tsconfig.json':
        '{ "compilerOptions": { "strict": true, "noEmit": true, "module": "nodenext", "types": [] } }',
      'options.js': typed('js').stdout,
      'main.js': `import { parse } from 'argdef'
        import options from './options.js'
        const { size, site, tag } = parse(options)
        console.log(size + 1, site.host, tag)`,
      'typed.ts': typed('ts').stdout,
      'use.ts': `import { parse } from 'argdef'
        import options from './typed.js'
        const { size, site, tag } = parse(options)
        export const all: [number, string, string | undefined] = [size, site.host, tag]`
    })
    mkdirSync(join(directory, 'node_modules'))
    symlinkSync(root, join(directory, 'node_modules/argdef'), 'junction')
    assert.equal(node([join(directory, 'main.js'), '--tag', 'a"']).stdout, '11 a.example a"\n')
    const { status, stdout } = node([join(root, 'node_modules/typescript/bin/tsc'), '-p', directory])
    assert.deepEqual([stdout, status], ['', 0])
  })

  it('types an option of several values, and one that shows no placeholder', () => {
    const types = ['W=integer', 'H=integer', 'map=json'].flatMap(type => ['--type', type])
    const { stdout } = argdef(['import', ...types], '  --box W H  Sides\n  --map      Path to the map\n')
    assert.deepEqual(valuesOf(stdout, '--box 1 2 --map [3]'), { box: [[1, 2]], map: [[3]], operands: [] })
  })

  it('warns of a placeholder that no option has', () => {
    const { status, stderr } = typed('json', ['size=integer'])
    assert.deepEqual([status, stderr], [0, 'warning: --type: no option has the placeholder "size"\n'])
  })

  for (const [type, reason] of [
    ['SIZE', /expected PLACEHOLDER=TYPE/],
    ['SIZE=integr', /did you mean "integer"/],
    ['SIZE=Boolean', /Boolean takes no value/],
    ['SIZE=pattern', /between slashes/],
    ['SIZE=/(/', /regular expression/]
  ]) {
    it(`refuses ${type}`, () => {
      const { status, stdout, stderr } = typed('json', [type])
      assert.deepEqual([status, stdout], [2, ''])
      assert.match(stderr, reason)
    })
  }
})

describe('argdef import, on other encodings', () => {
  it('refuses Latin-1', () => {
    const { status, stdout, stderr } = argdef(['import'], Buffer.from('  --größe N  Size\n', 'latin1'))
    assert.deepEqual([status, stdout], [2, ''])
    assert.match(stderr, /cannot read the piped input: .*UTF-8/)
  })
})
