import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { node, root, scratch } from './support/process.js'

// Programs depend on each of these. Adding one is a promise; removing one is a break.
const EXPORTS = {
  argdef:
    'DefinitionError ParseError commandLineArgs createParser default define parse safeParse tokenize unparse',
  'argdef/setters': 'boolean bytes date duration integer json literal number path pattern regexp url',
  'argdef/cli':
    'ask command conceal configFile configSchema defaultMessages define formatIssues helpText manPage manifest markdown middleware parseOrExit run',
  'argdef/config': 'configFiles configLayer expandResponseFiles',
  'argdef/commands': 'aliasCommands completionCommand configCommand externalCommands',
  'argdef/testing': 'invoke'
}
const TYPES = {
  'index.d.ts':
    'Checked CommandLineOptions Definition Issue IssueCode LineSoFar OptionDefinition ParseOptions ParsedValues Parser ParserOptions SafeResult Source Token Use Warning',
  'lib/setters/index.d.ts': 'Setter',
  'lib/config/index.d.ts': 'ConfigFilesOptions Loader',
  'lib/cli/index.d.ts':
    'Command CommandFunction Context ContextOf ErrorContext HelpEntry HelpModel LazyCommand LineSoFar Manifest Middleware Question'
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

  it('of argdef/command-line-args are the drop-in alone', async () => {
    assert.deepEqual(Object.keys(await import('argdef/command-line-args')), ['default'])
    const required = createRequire(import.meta.url)('argdef/command-line-args')
    assert.deepEqual([required([{ name: 'a' }], ['--a=1']), Object.keys(required)], [{ a: '1' }, []])
  })

  it("of require('argdef') are plain properties, and its errors are those that it throws", () => {
    const argdef = createRequire(import.meta.url)('argdef')
    for (const { get, writable } of Object.keys(argdef).map(key =>
      Object.getOwnPropertyDescriptor(argdef, key)
    ))
      assert.deepEqual([get, writable], [undefined, true])
    const { parse, ParseError, DefinitionError } = { ...argdef }
    assert.throws(
      () => parse([], ['-x']),
      ({ constructor: type }) => type === ParseError
    )
    for (const call of [parse, argdef])
      assert.throws(
        () => call([{}], []),
        ({ constructor: type }) => type === DefinitionError
      )
  })

  it('that are types are the listed ones', () => {
    for (const [file, names] of Object.entries(TYPES)) {
      const lists = readFileSync(join(root, 'dist/types', file), 'utf8').matchAll(/export type \{(.*?)\}/gs)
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
    const { status, stdout } = node(['solo.mjs', '--help'], { cwd: scratch({ 'solo.mjs': code }) })
    assert.equal(status, 0)
    assert.match(stdout, /^Usage: solo/)
  })
})
