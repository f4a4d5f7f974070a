// Each contestant as source text, so that the same call is timed warm and in a new process.
// `call` writes its definitions afresh each time, as a program does. `view` only shapes the result for checking.

function workload(options, files, { camelCase = false, ...line }) {
  const key = name => (camelCase ? name.replace(/-./g, part => part[1].toUpperCase()) : name)
  const list = write => options.map(write).filter(Boolean).join(', ')
  const names = type => `[${list(option => option.type === type && `'${option.name}'`)}]`
  const aliases = `{ ${list(({ name, alias }) => alias && `${alias}: '${name}'`)} }`
  const withAlias = (field, alias) => (alias ? `, ${field}: '${alias}'` : '')
  const definitions = `[${list(({ name, alias, type }) => `{ name: '${name}'${withAlias('alias', alias)}, type: ${type} }`)}, { name: '${files}', multiple: true, defaultOption: true }]`
  const modes = camelCase ? 'camelCase: true' : ''
  const view = (read, words) =>
    `r => ({ ${list(({ name }) => name in line.given && `'${name}': ${read(name)}`)}, '${files}': [...${words}] })`
  const own = view(name => `r['${key(name)}']`, `r['${files}']`)
  const plain = view(name => `r['${name}']`, 'r._')
  const minimistLike = `(argv, { boolean: ${names('Boolean')}, string: ${names('String')}, alias: ${aliases} })`
  const commanderOption = ({ name, alias, type }) =>
    `.option('${alias ? `-${alias}, ` : ''}--${name}${type === 'Boolean' ? '' : ' <value>'}', ''${type === 'Number' ? ', Number' : ''})`
  const commander = `new Command().argument('[files...]')${options.map(commanderOption).join('')}`
  const camel = name => name.replace(/-./g, part => part[1].toUpperCase())

  const contestants = {
    'argdef-drop-in': { take: 'main', call: `main(${definitions}, { argv, ${modes} })`, view: own },
    commandLineArgs: {
      from: 'argdef',
      take: 'main',
      call: `main(${definitions}, { argv, ${modes} })`,
      view: own
    },
    parse: {
      from: 'argdef',
      take: '{ parse }',
      call: `parse(${definitions}, { argv, ${modes} })`,
      view: own
    },
    createParser: {
      from: 'argdef',
      take: '{ createParser }',
      setup: `const parser = createParser(${definitions}, { ${modes} })`,
      call: 'parser.parse(argv)',
      view: own
    },
    'command-line-args': { take: 'main', call: `main(${definitions}, { argv, ${modes} })`, view: own },
    arg: {
      take: 'main',
      call: `main({ ${list(({ name, type }) => `'--${name}': ${type}`)}, ${list(({ name, alias }) => alias && `'-${alias}': '--${name}'`)} }, { argv })`,
      view: view(name => `r['--${name}']`, 'r._')
    },
    mri: { take: 'main', call: `main${minimistLike}`, view: plain },
    minimist: { take: 'main', call: `main${minimistLike}`, view: plain },
    '@bomb.sh/args': {
      take: '{ parse }',
      esmOnly: true,
      call: `parse${minimistLike}`,
      // The last flag of a cluster takes the next word, however it is declared.
      misreads: line.argv.includes('-fq') && { quiet: 'a.js', [files]: ['b.js', 'c.js'] },
      view: plain
    },
    'type-flag': {
      take: '{ typeFlag }',
      // It removes what it parses from the array that it is given.
      call: `typeFlag({ ${list(({ name, alias, type }) => `${camel(name)}: { type: ${type}${withAlias('alias', alias)} }`)} }, argv.slice())`,
      view: view(name => `r.flags.${camel(name)}`, 'r._')
    },
    commander: {
      take: '{ Command }',
      call: `${commander}.parse(argv, { from: 'user' })`,
      view: view(name => `r.opts().${camel(name)}`, 'r.args')
    },
    'util.parseArgs': {
      from: 'node:util',
      take: '{ parseArgs }',
      call: `parseArgs({ args: argv, allowPositionals: true, options: { ${list(({ name, alias, type }) => `'${name}': { type: '${type === 'Boolean' ? 'boolean' : 'string'}'${withAlias('short', alias)} }`)} } })`,
      view: view(
        name => `${typeof line.given[name] === 'number' ? '+' : ''}r.values['${name}']`,
        'r.positionals'
      )
    }
  }
  return {
    argv: line.argv,
    expected: { ...line.given, [files]: ['a.js', 'b.js', 'c.js'] },
    contestants
  }
}

export const small = workload(
  [
    { name: 'verbose', alias: 'v', type: 'Boolean' },
    { name: 'timeout', alias: 't', type: 'Number' },
    { name: 'out', type: 'String' },
    { name: 'name', type: 'String' },
    { name: 'force', alias: 'f', type: 'Boolean' },
    { name: 'quiet', alias: 'q', type: 'Boolean' }
  ],
  'files',
  {
    argv: '--verbose -t 1000 --out=dist --name demo -fq a.js b.js c.js'.split(' '),
    given: { verbose: true, timeout: 1000, out: 'dist', name: 'demo', force: true, quiet: true }
  }
)

const many = ['build', 'cache', 'log', 'output', 'proxy', 'source', 'watch'].flatMap((topic, row) =>
  ['enabled', 'limit', 'dir', 'quiet', 'timeout', 'name', 'format'].map((aspect, column) => ({
    name: `${topic}-${aspect}`,
    alias: column === 0 ? 'abcdefg'[row] : undefined,
    type: ['Boolean', 'Number', 'String'][column === 6 ? 2 : column % 3]
  }))
)
const used = many.filter((_, at) => at % 3 === 1)
const SAMPLE = { Boolean: true, Number: 42, String: 'text' }

export const large = workload(many, 'files', {
  camelCase: true,
  argv: [
    'a.js',
    'b.js',
    'c.js',
    ...used.flatMap(({ name, type }) => (type === 'Boolean' ? `--${name}` : [`--${name}`, `${SAMPLE[type]}`]))
  ],
  given: Object.fromEntries(used.map(({ name, type }) => [name, SAMPLE[type]]))
})
