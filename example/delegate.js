// Each command parses what the first parse left, as git does:
// node example/delegate.js -C repo merge --squash -m "Tidy up"
import commandLineArgs from 'argdef'

const commands = new Map([
  [
    'merge',
    [
      { name: 'squash', type: Boolean },
      { name: 'message', alias: 'm' }
    ]
  ],
  ['status', [{ name: 'short', alias: 's', type: Boolean }]]
])

const { _unknown: [command, ...argv] = [], ...main } = commandLineArgs([{ name: 'directory', alias: 'C' }], {
  stopAtFirstUnknown: true
})

if (commands.has(command))
  console.log(command, { ...main, ...commandLineArgs(commands.get(command), { argv }) })
else {
  console.error(`The commands are: ${[...commands.keys()].join(', ')}`)
  process.exitCode = 2
}
