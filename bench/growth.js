// Inputs that grow. `prepare` makes one of `size`, `call` is timed on it, and `count` of the result must be the size.
const FILES =
  "[{ name: 'verbose', alias: 'v', type: Boolean, multiple: true }, { name: 'files', multiple: true, defaultOption: true }]"

const inBothParsers = row =>
  ['commandLineArgs', 'parse'].map(through => ({
    ...row,
    through,
    call: `${through}(given[0], { argv: given[1] })`
  }))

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
  {
    input: 'options, ten in each group',
    size: 1e4,
    through: 'help',
    prepare: "list(size, at => ({ name: 'option-' + at, group: 'Group ' + Math.floor(at / 10) }))",
    call: "helpText({ name: 'app', options: given })",
    count: "r.split('--option-').length - 1"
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
