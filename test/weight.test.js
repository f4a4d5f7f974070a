// The sizes are alarms for a library on the wrong path. If honest growth rings one, raise it: never shorten code for it.
import assert from 'node:assert/strict'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { filesLoadedBy, root } from './support/process.js'

const KB = 1000
const bytesOf = (folder, files) =>
  files.reduce((sum, file) => sum + statSync(join(root, folder, file)).size, 0)

const program = (fields = '', imports = '') => `import { command, run } from 'argdef/cli'; ${imports}
  const build = command({ name: 'build', options: [{ name: 'out' }], run() {} })
  await run(command({ name: 'app', version: '1', commands: [build], ${fields} }))`
const loadedBy = (source, ...args) => filesLoadedBy(['--input-type=module', '-e', source, '--', ...args])
const bundleOf = contents =>
  buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    logLevel: 'error',
    write: false,
    format: 'esm',
    platform: 'node',
    // An installed package is not subject to this project's tsconfig.json.
    tsconfigRaw: '{}'
  }).outputFiles[0]

describe('a program with one subcommand', () => {
  const AT_START = ['cli.mjs', 'engine.mjs', 'program.mjs']
  const more = (...what) =>
    loadedBy(...what)
      .filter(file => !AT_START.includes(file))
      .join(' ')

  it('loads three files, of at most 300 KB', () => {
    assert.deepEqual(loadedBy(program(), 'build', '--out', 'x'), AT_START)
    const bytes = bytesOf('dist', AT_START)
    assert.ok(bytes <= 300 * KB, String(bytes))
  })

  it('is at most 230 KB, bundled and minified', () => {
    const bytes = bundleOf(program()).contents.length
    assert.ok(bytes <= 230 * KB, String(bytes))
  })

  it('loads one more file for a report, for help or for a Tab', () => {
    assert.deepEqual(
      [
        more(program(), '--version'),
        more(program(), '--nope'),
        more(program(), '--help'),
        more(program('completion: true'), '--argdef-complete=1', ':build', ':-')
      ],
      ['', 'issues.mjs', 'help.mjs', 'completion.mjs']
    )
  })

  it('loads the config sources only if it has a config', () => {
    assert.equal(more(program('config: { out: "x" }'), 'build'), 'config-keys.mjs config-sources.mjs')
  })

  it('loads the code of found commands only when a word names no declared one', () => {
    const source = program(
      "findCommands: () => externalCommands('app', { env: {} })",
      "import { externalCommands } from 'argdef/commands'"
    )
    assert.equal(more(source, 'build'), 'commands.mjs')
    assert.match(more(source, 'other'), /^commands.mjs .*found-commands.mjs/)
  })

  it('bundles ask only if it imports it', () => {
    const asking = program('run: (_, context) => ask(context, {})', "import { ask } from 'argdef/cli'")
    assert.deepEqual(
      [program(), asking].map(source => /Invalid ask|onAbort=\(/.test(bundleOf(source).text)),
      [false, true]
    )
  })

  it('bundles nothing of argdef/commands that it does not import', () => {
    const withAliases = program(
      'findCommands: () => aliasCommands({})',
      "import { aliasCommands } from 'argdef/commands'"
    )
    const withPlugins = program(
      "findCommands: () => externalCommands('app')",
      "import { externalCommands } from 'argdef/commands'"
    )
    assert.deepEqual(
      [program(), withAliases, withPlugins].map(source => bundleOf(source).text.includes('PATHEXT')),
      [false, false, true]
    )
  })

  it('bundles the installer and the launcher scripts only with completionCommand, and loads them on use', () => {
    const withInstaller = program(
      'completion: true, commands: [build, completionCommand()]',
      "import { completionCommand } from 'argdef/commands'"
    )
    const withoutIt = program(
      'completion: true, findCommands: () => aliasCommands({})',
      "import { aliasCommands } from 'argdef/commands'"
    )
    const found = source => new Set(bundleOf(source).text.match(/site-functions|node_modules\/\.bin/g)).size
    assert.deepEqual([found(withoutIt), found(withInstaller)], [0, 2])
    assert.equal(more(withInstaller, 'build'), 'commands.mjs')
  })
})

describe('the drop-in', () => {
  const requiring = code => filesLoadedBy(['--input-type=commonjs', '-e', code])

  it('is one file under its own name', () => {
    assert.deepEqual(loadedBy("import parse from 'argdef/command-line-args'; parse([])"), [
      'command-line-args.mjs'
    ])
    assert.deepEqual(requiring("require('argdef/command-line-args')([])"), ['command-line-args.cjs'])
  })

  it("loads the rest under require('argdef') only when something else is called", () => {
    const start = "const argdef = require('argdef'); const { parse } = { ...argdef }; argdef([]);"
    assert.deepEqual(requiring(start), ['core.cjs', 'index.cjs'])
    assert.ok(requiring(`${start} parse([])`).includes('engine.cjs'))
  })
})

describe('the package', () => {
  it('installs at most 2,200 KB', () => {
    const built = readdirSync(join(root, 'dist'), { recursive: true }).filter(file => /\.\w+$/.test(file))
    const bytes =
      bytesOf('dist', built) + bytesOf('.', ['package.json', 'README.md', 'CHANGELOG.md', 'LICENSE'])
    assert.ok(bytes <= 2200 * KB, String(bytes))
  })
})
