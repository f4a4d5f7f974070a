// Inputs that grow. `prepare` makes one of `size`, `call` is timed on it, and `count` of the result must be the size.
const FILES =
  "[{ name: 'verbose', alias: 'v', type: Boolean, multiple: true }, { name: 'files', multiple: true, defaultOption: true }]"

const inBothParsers = row =>
  ['commandLineArgs', 'parse'].map(through => ({
    ...row,
    through,
    call: `${through}(given[0], { argv: given[1] })`
  }))

const READERS = {
  configFiles: "configFiles({ name: 'grown' })",
  configFile: "configFile('config', '.grownrc')"
}

/** A config file of nearly 10 MB that gives `text` to the option `a`, which has these `fields`. */
const inConfig = (
  { text, fields = 'type: json()', count = 'r.values.a.length', ...row },
  readers = ['configFiles']
) =>
  readers.map(through => ({
    ...row,
    through,
    prepare: `saved('.grownrc', '{"a":' + ${text} + '}')`,
    call: `safeParse([{ name: 'config' }, { name: 'a', ${fields} }], { argv: [], env: {}, config: ${READERS[through]} })`,
    count
  }))

const arrayOf = item => `'[' + Array(size).fill(${item}).join() + ']'`

export const GROWING = [
  ...inBothParsers({
    input: 'arguments, half of them clusters',
    size: 1e6,
    prepare: `[${FILES}, list(size, at => at % 2 ? '-vv' : 'f' + at)]`,
    count: 'r.files.length + r.verbose.length / 2'
  }),
  ...inBothParsers({
    input: 'letters in one cluster',
    size: 1e6,
    prepare: `[${FILES}, list(1, () => '-' + 'v'.repeat(size))]`,
    count: 'r.verbose.length'
  }),
  ...inBothParsers({
    input: 'definitions, each one used',
    size: 1e5,
    prepare: "[list(size, at => ({ name: 'o' + at })), list(size, at => '--o' + at + '=x')]",
    count: 'Object.keys(r).length'
  }),
  {
    input: 'entries with comments, in a config file of 10 MB',
    size: 4e5,
    through: 'configFiles',
    prepare: `saved('.grownrc', '{"set":{' + list(size, at => '"k' + at + '": 1.50, // note\\n').join('') + '}}')`,
    call: "safeParse([{ name: 'set', keyed: true }], { argv: [], env: {}, config: configFiles({ name: 'grown' }) })",
    count: 'Object.keys(r.values.set).length'
  },
  {
    input: 'items on one line of a config file, the last 100 refused',
    size: 4e6,
    through: 'configFiles',
    prepare: `saved('.grownrc', '{"n":[' + '1,'.repeat(size - 100) + '"x",'.repeat(100) + ']}')`,
    call: "safeParse([{ name: 'n', type: Number, multiple: true }], { argv: [], env: {}, config: configFiles({ name: 'grown' }) })",
    count: 'r.values.n.length + r.issues.filter(issue => issue.details.column).length'
  },
  ...inConfig(
    { input: 'times `[-0]` in a config file', size: 2e6, text: arrayOf("'[-0]'") },
    Object.keys(READERS)
  ),
  ...inConfig({
    input: 'arrays 50 deep in a config file',
    size: 1e5,
    text: arrayOf("'['.repeat(50) + ']'.repeat(50)")
  }),
  ...inConfig({
    input: 'objects with a number as a key, in a config file',
    size: 8e5,
    text: arrayOf(`'{"404":1.0}'`)
  }),
  ...inConfig({
    input: 'objects with a repeated key, in a config file',
    size: 7e5,
    text: arrayOf(`'{"k":0,"k":0}'`)
  }),
  ...inConfig({
    input: 'keys in a config file',
    size: 9e5,
    text: `'{' + list(size, at => '"k' + at.toString(36) + '":-0').join() + '}'`,
    fields: 'keyed: true',
    count: 'Object.keys(r.values.a).length'
  }),
  ...inConfig({
    input: 'comment lines above a fault in a config file',
    size: 3e6,
    text: String.raw`'//\n'.repeat(size) + '"x"'`,
    fields: 'type: Number',
    count: 'r.issues[0].details.line - 1'
  }),
  {
    input: 'times `[-0]` in a config file',
    size: 2e6,
    through: '`--show-config`',
    prepare: `saved('.grownrc', '{"a":' + ${arrayOf("'[-0]'")} + '}')`,
    call: `printed({ name: 'app', showConfig: true, env: {}, config: ${READERS.configFiles},
      options: [{ name: 'a', type: json() }] }, ['--show-config'])`,
    count: "r.split('[0]').length - 1"
  },
  {
    input: 'lines of four letters, in a response file of 10 MB',
    size: 2e6,
    through: 'expandResponseFiles',
    prepare: String.raw`saved('arguments.txt', 'abcd\n'.repeat(size))`,
    call: "parse([{ name: 'files', positional: true, multiple: true }], expandResponseFiles(['@arguments.txt']))",
    count: 'r.files.length'
  },
  {
    input: 'layers, all merged',
    size: 5e4,
    through: 'parse',
    prepare: "list(size, at => ({ tags: ['t' + at], set: { ['k' + at]: 'v' } }))",
    call: `parse([{ name: 'tags', multiple: true, merge: true }, { name: 'set', keyed: true, merge: true }],
      { argv: [], config: given })`,
    count: '(r.tags.length + Object.keys(r.set).length) / 2'
  },
  {
    input: 'middleware, each with a cleanup',
    size: 5e4,
    through: 'run',
    prepare: "Array.from({ length: size }, () => ({ cleanup: ({ stdout }) => stdout.write('x') }))",
    call: "printed({ name: 'app', use: given, run() {} }, [])",
    count: 'r.length'
  },
  {
    input: 'options in one `oneOf` group',
    size: 2e4,
    through: 'parse',
    prepare: "list(size, at => ({ name: 'o' + at, oneOf: 'all' }))",
    call: "parse(given, ['--o0', String(size)])",
    count: 'Number(r.o0)'
  },
  {
    input: 'options, ten in each group',
    size: 1e4,
    through: 'help',
    prepare: "list(size, at => ({ name: 'option-' + at, group: 'Group ' + Math.floor(at / 10) }))",
    call: "helpText({ name: 'app', options: given })",
    count: "r.split('--option-').length - 1"
  },
  {
    input: 'commands, of which the last runs',
    size: 1000,
    through: 'run',
    prepare:
      "Array.from({ length: size }, (_, at) => ({ name: 'c' + at, options: [{ name: 'port' }], run: () => at + 1 }))",
    call: "printed({ name: 'app', printResult: true, commands: given }, ['c' + (size - 1)])",
    count: 'Number(r)'
  },
  {
    input: 'commands that `findCommands` gives',
    size: 1000,
    through: 'help',
    prepare: "list(size, at => ({ name: 'found-' + at, description: 'One of many.' }))",
    call: "printed({ name: 'app', findCommands: () => given }, ['--help'])",
    count: "r.split('found-').length - 1"
  },
  {
    input: 'folders on `PATH`, each with a plugin',
    size: 1000,
    through: 'externalCommands',
    prepare: `list(size, at => {
      const folder = process.cwd() + '/path/' + at
      mkdirSync(folder, { recursive: true })
      saved(folder + '/app-p' + at, '', { mode: 0o755 })
      return folder
    }).join(':')`,
    call: "externalCommands('app', { env: { PATH: given } })",
    count: 'r.length'
  },
  {
    input: 'values, against as many choices',
    size: 3e4,
    through: 'parse',
    prepare: "list(size, at => 'c' + at)",
    call: "parse([{ name: 'all', positional: true, multiple: true, choices: given }], given)",
    count: 'r.all.length'
  },
  {
    input: 'URLs, against as many choices',
    size: 3e4,
    through: 'parse',
    prepare: "list(size, at => 'https://example.com/' + at)",
    call: "parse([{ name: 'all', type: URL, positional: true, multiple: true, choices: given.map(each => new URL(each)) }], given)",
    count: 'r.all.length'
  },
  {
    input: 'choices, half of them in the word',
    size: 2e5,
    through: 'completion',
    prepare: "list(size, at => 'c' + at)",
    call: `printed({ name: 'app', completion: true, options: [{ name: 'tags', separator: ',', choices: given }] },
      ['--argdef-complete=1', ':--tags=' + given.slice(size / 2).join() + ','])`,
    count: "(r.split('\\nword').length - 1) * 2"
  },
  {
    input: "secrets, all in a handler's error",
    size: 2e4,
    through: 'masking',
    prepare: "list(size, at => 'secret-' + at + '-x')",
    call: `printed({ name: 'app', options: [{ name: 'keys', positional: true, multiple: true, secret: true }],
      run: ({ keys }) => Promise.reject(new Error(keys.join(' '))) }, given)`,
    count: "r.split('***').length - 1"
  },
  {
    input: 'characters in runs of `)` and spaces',
    size: 5e4,
    through: 'manPage',
    prepare: "')'.repeat(size / 2) + ' '.repeat(size / 2) + 'x'",
    call: "manPage({ name: 'app', options: [{ name: 'a', description: given }] })",
    count: "(r.split(')').length - 1) * 2"
  }
]
