// Each part of a program gets its own options:
// node example/groups.js --port 80 --verbose --dry-run
import commandLineArgs from 'argdef'

const definitions = [
  { name: 'port', type: Number, group: 'server' },
  { name: 'verbose', type: Boolean, group: ['server', 'log'] },
  { name: 'dry-run', type: Boolean }
]

console.log(commandLineArgs(definitions, { camelCase: true }))
