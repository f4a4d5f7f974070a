import assert from 'node:assert/strict'
import { join } from 'node:path'
import { safeParse } from 'argdef'
import { configFile } from 'argdef/cli'
import { node, savedForms, scratch } from '../support/process.js'
import { runCaptured } from '../support/program.js'

describe('a config file in the home directory', () => {
  it('is read, as the fallback and when it is named', () => {
    const home = scratch({ '.apprc.json': '{ "a": "fallback" }', 'b.json': '{ "a": "named" }' })
    const program = `import { run, configFile } from 'argdef/cli'
      const config = configFile('config', '~/.apprc.json')
      const app = { name: 'app', options: [{ name: 'config' }, { name: 'a' }], config, run: ({ a }) => console.log(a) }
      for (const argv of [[], ['--config=~/b.json']]) await run(app, argv)`
    const env = { HOME: home, USERPROFILE: home }
    assert.equal(node(['--input-type=module', '-e', program], { env }).stdout, 'fallback\nnamed\n')
  })
})

describe('an empty config file that the user did not name', () => {
  it('holds no settings', () => {
    const config = configFile('config', join(scratch({ 'c.json': '\ufeff \r\n' }), 'c.json'))
    assert.equal(safeParse([{ name: 'config' }], { argv: [], config }).ok, true)
  })
})

describe('configFile', () => {
  const text = '{\n  "name": "é😀"\n}\n'
  const forms = savedForms(text)
  const directory = scratch({
    ...forms,
    plain: text,
    empty: '',
    broken: '{\r\n  "name": hunter2\r\n}',
    array: '[]',
    misspelt: '{ "nmae": 1 }',
    latin1: Buffer.from('{"name":"é"}', 'latin1'),
    large: ' '.repeat(11 * 2 ** 20)
  })
  const runWith = (args, fallback, more) =>
    runCaptured(
      {
        name: 'app',
        printResult: true,
        camelCase: true,
        options: [
          { name: 'config-file', negatable: true, ...more },
          { name: 'name', defaultValue: 'default' }
        ],
        config: configFile('config-file', fallback && join(directory, fallback)),
        run: values => values.name
      },
      args
    )
  const named = file => [`--config-file=${join(directory, file)}`]

  for (const form of Object.keys(forms)) {
    it(`reads a file with ${form}`, async () => assert.equal((await runWith(named(form))).stdout, 'é😀\n'))
  }

  it("falls back on a path, or on the option's default, and either may be missing", async () => {
    const results = [
      await runWith([], 'plain'),
      await runWith([], undefined, { defaultValue: join(directory, 'plain') }),
      await runWith([...named('plain'), ...named('CRLF')], undefined, { lazyMultiple: true }),
      await runWith([], 'missing'),
      await runWith([]),
      await runWith(['--no-config-file'], 'plain')
    ]
    assert.deepEqual(
      results.map(result => result.stdout.trim()),
      ['é😀', 'é😀', 'é😀', 'default', 'default', 'default']
    )
  })

  it('names the file that holds a bad key', async () => {
    assert.match((await runWith([], 'misspelt')).stderr, /^error: unknown key "nmae" in \S+misspelt\n/)
  })

  it('shows the place of a syntax error, and not the text there', async () =>
    assert.match(
      (await runWith(named('broken'))).stderr,
      /expected a value at line 2, column 11\n.*:2:11\n {4}"name": …\n/
    ))

  for (const [file, cause] of Object.entries({
    missing: 'no such file',
    '.': 'it is a directory',
    empty: 'it is empty; expected a JSON object at line 1, column 1',
    array: 'it must hold a JSON object of options',
    latin1: 'it is not UTF-8, or UTF-16 with a byte-order mark; save it as UTF-8',
    large: 'it is over the limit of 10 MB'
  })) {
    it(`names the file and says: ${cause}`, async () => {
      const { code, stderr } = await runWith(named(file))
      assert.deepEqual(
        [code, stderr],
        [
          2,
          `error: cannot read the config file ${join(directory, file)}: ${cause}\nRun "app --help" for usage.\n`
        ]
      )
    })
  }
})
