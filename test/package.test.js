import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { copyOfSource, npm, projectWith, succeed, tarball } from './support/install.js'
import { need, root, scratch } from './support/process.js'

// Programs depend on each of these. Adding one is a promise; removing one is a break.
const EXPORTS = {
  argdef:
    'DefinitionError ParseError commandLineArgs createParser default define parse safeParse tokenize unparse',
  'argdef/setters': 'boolean date integer json literal number path pattern regexp url',
  'argdef/cli': 'command configFile formatIssues helpText manPage markdown run'
}
const TYPES = {
  'index.d.ts':
    'Checked CommandLineOptions Definition Issue IssueCode OptionDefinition ParseOptions ParsedValues Parser ParserOptions SafeResult Source Token Use Warning',
  'lib/setters/index.d.ts': 'Setter',
  'lib/cli/index.d.ts': 'Command Context HelpEntry HelpModel LazyCommand'
}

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

describe('the exports', () => {
  for (const [entry, names] of Object.entries(EXPORTS)) {
    it(`of ${entry} are the listed ones, by import and by require`, async () => {
      assert.equal(
        Object.keys(await import(entry))
          .sort()
          .join(' '),
        names
      )
      assert.equal(
        Object.keys(createRequire(import.meta.url)(entry))
          .sort()
          .join(' '),
        names
      )
    })
  }

  it('that are types are the listed ones', () => {
    for (const [file, names] of Object.entries(TYPES)) {
      const lists = readFileSync(join(root, 'dist/import', file), 'utf8').matchAll(/export type \{(.*?)\}/gs)
      assert.equal(
        [...lists]
          .flatMap(([, list]) => list.match(/\w+/g))
          .sort()
          .join(' '),
        names
      )
    }
  })
})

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

  it('installs from a git URL, under either name', function () {
    this.timeout(300_000)
    const cwd = copyOfSource()
    const identity = [
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false'
    ]
    for (const args of [
      ['init', '-q'],
      ['add', '.'],
      [...identity, 'commit', '-qm', 'Copy']
    ])
      succeed('git', args, { cwd })
    assertRuns(projectWith([`git+file://${cwd}`]), 'argdef')
    assertRuns(projectWith([`command-line-args@git+file://${cwd}`]), 'command-line-args')
  })

  it('runs the harness from a global install', () => {
    const prefix = scratch()
    npm(prefix, 'install', '--global', '--prefix', prefix, tarball())
    const env = { PATH: `${join(prefix, 'bin')}:${process.env.PATH}` }
    const printed = succeed('sh', ['-c', 'cat example/typical.js | command-line-args lib/* --timeout=1000'], {
      env
    })
    assert.match(printed, /^\{\s+src: \[.*'lib\/parse\.ts'.*\],\s+timeout: 1000\s+\}\n$/s)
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
    succeed(join(root, 'node_modules/.bin/publint'), ['run', '--strict', tarball()])
    succeed(join(root, 'node_modules/.bin/attw'), ['--no-definitely-typed', tarball()])
  })
})

describe("a user's bundle", () => {
  const bundle = (contents, options) =>
    buildSync({
      stdin: { contents, resolveDir: root },
      bundle: true,
      minify: true,
      write: false,
      format: 'esm',
      ...options
    }).outputFiles[0].text

  it('of commandLineArgs alone leaves the rest out', () => {
    const [alone, withParse] = ['default', 'parse'].map(name => bundle(`export { ${name} } from 'argdef'`))
    for (const mark of ['MISSING_VALUE', 'did you mean', 'CONTRADICTION', 'en dash']) {
      assert.deepEqual([alone.includes(mark), withParse.includes(mark)], [false, true], mark)
    }
    assert.ok(alone.length < withParse.length / 2)
  })

  it('of argdef/cli runs on its own, help included', () => {
    const code = bundle("import { run } from 'argdef/cli'; run({ name: 'solo' })", { platform: 'node' })
    assert.match(
      succeed('node', ['solo.mjs', '--help'], { cwd: scratch({ 'solo.mjs': code }) }),
      /^Usage: solo/
    )
  })
})
