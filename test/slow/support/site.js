// A program that uses every entry point, written with `import` and with `require`, and what it must print.
import { savedForms, scratch } from '../../support/process.js'
import { dropInTarball, pack, projectWith, tarball } from './install.js'

const STYLES = {
  import: {
    extension: 'mjs',
    take: (names, from) => `import ${names} from '${from}'`,
    give: 'export default',
    lazily: file => `import('${file}')`
  },
  require: {
    extension: 'cjs',
    take: (names, from) => `const ${names} = require('${from}')`,
    give: 'module.exports =',
    lazily: file => `Promise.resolve({ default: require('${file}') })`
  }
}

// Too long for one line and without a space, so that help needs both the widths and the line breaks.
const JAPANESE = 'ビルドの出力先ディレクトリを指定します。省略した場合は現在のディレクトリが使われます。'

const sources = ({ extension, take, give, lazily }) => ({
  [`main.${extension}`]: `${take('{ run }', 'argdef/cli')}
${take('app', `./app.${extension}`)}

run(app)
`,
  [`app.${extension}`]: `${take('{ define }', 'argdef')}
${take('{ command, configFile }', 'argdef/cli')}
${take('{ configFiles }', 'argdef/config')}
${take('{ integer }', 'argdef/setters')}
${take('{ aliasCommands, completionCommand, configCommand, externalCommands }', 'argdef/commands')}
${take('dropIn', 'argdef/command-line-args')}
${take('replacement', 'command-line-args')}
${take('whole', 'argdef')}
${take('oldTool', 'old-tool')}

const files = configFiles({ name: 'site', option: 'config' })

${give} command({
  name: 'site',
  completion: true,
  printResult: true,
  options: define([
    { name: 'config', description: 'Read this file.' },
    { name: 'out', description: '${JAPANESE}' }
  ]),
  config: configFile('config'),
  commands: [
    command({
      name: 'build',
      description: 'Build the site.',
      camelCase: true,
      options: [
        { name: 'port', alias: 'p', type: integer({ min: 1 }), defaultValue: 80 },
        { name: 's3-url' }
      ],
      run: ({ port, out, s3Url }) => JSON.stringify({ port, out, s3Url })
    }),
    { name: 'deploy', description: 'Upload it.', load: () => ${lazily(`./deploy.${extension}`)} },
    { name: 'kept', hidden: true, config: configFiles({ name: 'site', option: 'config' }), run: ({ out }) => out },
    { name: 'each', hidden: true, run: () => [dropIn, replacement, whole].map(read => read([{ name: 't', alias: 't' }], ['-t5']).t).join() },
    {
      name: 'large',
      hidden: true,
      config: files,
      commands: [configCommand(files), completionCommand()],
      findCommands: async () => [...aliasCommands({ out: 'config get "out"' }), ...(await externalCommands('site', { env: { PATH: process.cwd() } }))]
    },
    { name: 'old', hidden: true, options: [{ name: 'words', rest: true }], run: ({ words }) => oldTool(words) }
  ]
})
`,
  [`deploy.${extension}`]: `${take('{ parse }', 'argdef')}

${give} {
  name: 'deploy',
  options: [{ name: 'target', choices: ['staging', 'production'] }, { name: 'words', rest: true }],
  run: ({ target, words }) => JSON.stringify([target, parse([{ name: 'n', type: Number }], words)])
}
`
})

/** A published package of the kind that needs the drop-in. Only argdef reads `-t5` as an attached value. */
export const OLD_TOOL = {
  'package.json':
    '{ "name": "old-tool", "version": "1.0.0", "dependencies": { "command-line-args": "^6.0.2" } }',
  'index.js': `const commandLineArgs = require('command-line-args')

module.exports = argv =>
  JSON.stringify(commandLineArgs([{ name: 'time-out', alias: 't', type: Number }], { argv, camelCase: true, partial: true }))
`
}

/** The program in both styles, with argdef installed, and its drop-in in place of command-line-args. */
export function installedSite(files) {
  const manifest = {
    private: true,
    dependencies: {
      argdef: `file:${tarball()}`,
      'command-line-args': `file:${dropInTarball()}`,
      'old-tool': `file:${pack(scratch(OLD_TOOL))}`
    },
    overrides: { 'command-line-args': '$command-line-args' }
  }
  return projectWith([], {
    'package.json': JSON.stringify(manifest),
    ...sources(STYLES.import),
    ...sources(STYLES.require),
    ...files
  })
}

export const ENTRIES = { import: 'main.mjs', require: 'main.cjs' }

const settings = '{ "out": "é出力" }'
export const CONFIG_FILES = {
  'ascii.json': '{ "out": "dist" }',
  'commented.json': '{ /* a */ "kept": { "out": "dist", }, "build": { "port": 1 } }',
  'written.json': '{}',
  'utf-8.json': settings,
  'utf-16.json': savedForms(settings)['UTF-16LE']
}

const prints = (line, stdout) => ({ argv: line.split(' '), expected: { status: 0, stdout, stderr: '' } })

/** Each is run in a folder that holds CONFIG_FILES. */
export const RUNS = {
  'a valid line': prints('build -p81 --s3-url a', '{"port":81,"s3Url":"a"}\n'),
  'a lazy command': prints('deploy --target staging -- -n5', '["staging",{"n":5}]\n'),
  'the drop-in, through require': prints('old -- -t5', '{"timeOut":5}\n'),
  'each build of the drop-in': prints('each', '5,5,5\n'),
  'an alias of the config command': prints('--config ascii.json large out', 'dist\n'),
  'config set': prints('--config written.json large config set --project out there', ''),
  'a config file in ASCII': prints('build --config ascii.json', '{"port":80,"out":"dist"}\n'),
  'a config file in UTF-8': prints('build --config utf-8.json', '{"port":80,"out":"é出力"}\n'),
  'a config file in UTF-16': prints('build --config utf-16.json', '{"port":80,"out":"é出力"}\n'),
  'a config file with comments and sections': prints('kept --config commented.json', 'dist\n'),
  'a manifest': prints(
    'old --help=json',
    `${JSON.stringify(
      {
        name: 'old',
        hidden: true,
        handler: true,
        config: {},
        options: [
          { name: 'words', rest: true },
          { name: 'config', description: 'Read this file.' },
          { name: 'out', description: JAPANESE }
        ],
        commands: []
      },
      null,
      2
    )}\n`
  ),
  help: prints(
    '--help',
    `Usage: site [options] <command>

Commands:
  build   Build the site.
  deploy  Upload it.

Options:
      --config <config>     Read this file.
      --out <out>           ビルドの出力先ディレクトリを指定します。省略した場合
                            は現在のディレクトリが使われます。
  -h, --help                Show this help.
      --completion <shell>  Print the completion script for a shell.
                            [choices: bash, zsh, fish, powershell, nushell]
`
  ),
  'a typo': {
    argv: ['build', '--prot', '1'],
    expected: {
      status: 2,
      stdout: '',
      stderr:
        'error: unknown option --prot\n  site build --prot …\n             ^^^^^^\n  did you mean --port?\nRun "site build --help" for usage.\n'
    }
  },
  'a completion request': prints(
    '--argdef-complete=1 :deploy :--target :st',
    '\nargdef-answer-1\nhead\t\nword\tstaging\t\nend\n'
  )
}
