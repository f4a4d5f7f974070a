// Prints the values that commander reads. With LIST_OPTIONS set, prints what each spelling takes.
import { Command, Option } from 'commander'

const program = new Command('serve')
  .description('Serve a folder.')
  .version('1.0.0')
  .argument('<root>', 'the folder to serve')
  .argument('[pages...]', 'pages to open')
  .option('-p, --port <number>', 'the port to listen on', Number, 8080)
  .option('-H, --header <line...>', 'headers to add')
  .option('--open [browser]', 'open a browser')
  .option('--color', 'always use colour')
  .option('--no-color', 'never use colour')
  .option('-q', 'print nothing')
  .option('--title <text>', 'the title of the index', 'My files, (all) of them')
  .addOption(
    new Option('-m, --mode <mode>', 'how to build').choices(['dev', 'prod']).default('dev').env('SERVE_MODE')
  )

if (process.env.LIST_OPTIONS) {
  const takes = option => (option.required ? 'required' : option.optional ? 'optional' : 'none')
  const options = program.createHelp().visibleOptions(program)
  const entries = options.flatMap(option =>
    [option.short, option.long].filter(Boolean).map(name => [name, takes(option)])
  )
  console.log(JSON.stringify(Object.fromEntries(entries)))
} else {
  program.parse()
  console.log(JSON.stringify({ ...program.opts(), words: program.args }))
}
