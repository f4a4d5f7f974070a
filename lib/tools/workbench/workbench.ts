import { createRequire } from 'node:module'
import { define } from '../../api/define.js'
import { command } from '../../cli/commands/command.js'
import { withProgram } from '../load/program.js'
import { loadTree } from '../load/tree.js'
import { checkFile, printDocs, testFile } from './commands.js'
import { importCommander } from './import-commander.js'
import { importHelp, readGivenType } from './import-help.js'

const source = define([
  {
    name: 'file',
    positional: true,
    required: true,
    complete: 'file',
    description: 'A module or JSON file of definitions or a command, or - for a pipe. A module is run.'
  }
])

// A package can name itself, whatever name it was installed under.
const { version } = createRequire(import.meta.url)('argdef/package.json') as { version: string }

export const workbench = command({
  name: 'argdef',
  version,
  description: "Try, check, document and compare option definitions, or import them from a program's help.",
  completion: true,
  commands: [
    command({
      name: 'test',
      description: 'Parse a command line, and show the values with their sources.',
      options: [
        ...source,
        { name: 'args', rest: true, description: 'The command line to parse.' },
        { name: 'json', type: Boolean, description: 'Print the values alone, as JSON.' },
        { name: 'tokens', type: Boolean, description: 'Show how each word was read.' }
      ],
      examples: ['argdef test options.js -- --port 80 site'],
      run: testFile
    }),
    command({
      name: 'check',
      description: 'Validate the definitions.',
      options: source,
      run: checkFile
    }),
    command({
      name: 'docs',
      description: 'Print the help, a Markdown reference, a manual page, the manifest or the config schema.',
      options: [
        ...source,
        {
          name: 'format',
          alias: 'f',
          choices: ['text', 'markdown', 'man', 'json', 'schema'],
          defaultValue: 'text',
          description: 'What to print.'
        }
      ],
      examples: ['argdef docs app.js --format man > app.1'],
      run: printDocs
    }),
    command({
      name: 'import',
      description:
        "Turn a program's --help text into definitions, or a commander program into one of argdef.",
      options: [
        {
          name: 'file',
          positional: true,
          defaultValue: '-',
          complete: 'file',
          description: 'The help text or the module, or - for a pipe.'
        },
        {
          name: 'from',
          choices: ['help', 'commander'],
          defaultValue: 'help',
          description: 'What the file is.'
        },
        {
          name: 'format',
          alias: 'f',
          choices: ['json', 'js', 'ts', 'command'],
          defaultValue: 'json',
          description: 'What to print. From help, a command is JSON that also holds parse options.'
        },
        {
          name: 'type',
          type: readGivenType,
          lazyMultiple: true,
          typeLabel: 'PLACEHOLDER=TYPE',
          description: "Give the options with this placeholder a setter's name or a /pattern/."
        }
      ],
      examples: [
        'grep --help | argdef import --format ts > options.ts',
        'argdef import help.txt --format command --type NUM=integer',
        'argdef import --from commander bin/cli.js > app.js'
      ],
      run: (values, context) => (values.from === 'help' ? importHelp : importCommander)(values, context)
    }),
    command({
      name: 'diff',
      description:
        'List what changed between two releases, and prove each breaking change with a command line.',
      options: [
        {
          ...source[0],
          name: 'old',
          description: 'The earlier release: a module, or a manifest or other JSON.'
        },
        { ...source[0], name: 'new', description: 'The later release.' },
        { name: 'json', type: Boolean, description: 'Print the changes as JSON.' }
      ],
      examples: ['argdef diff released.json app.js'],
      async run(values, context) {
        const { diff } = await import('../diff/diff.js')
        const load = (file: string) =>
          withProgram(file, program => loadTree(program.app, file).then(() => program))
        await diff(await load(values.old), await load(values.new), values.json, context)
      }
    }),
    command({
      name: 'lint',
      description: "Check a program's examples, and its command lines in Markdown files.",
      options: [
        { ...source[0], name: 'app' },
        {
          name: 'files',
          positional: true,
          multiple: true,
          complete: 'file',
          description: 'The Markdown files, or - for a pipe.'
        },
        {
          name: 'name',
          lazyMultiple: true,
          description: 'Another name that the files call the program by.'
        },
        {
          name: 'allow',
          lazyMultiple: true,
          typeLabel: 'name',
          description: 'An alias or a plugin that the files may use.'
        }
      ],
      examples: ['argdef lint app.js README.md docs/*.md'],
      async run(values, context) {
        const { lint } = await import('../lint/lint.js')
        await withProgram(
          values.app,
          ({ app, names = [] }) => lint(app, { ...values, name: [...values.name, ...names] }, context),
          { takesCommander: true }
        )
      }
    })
  ]
})
