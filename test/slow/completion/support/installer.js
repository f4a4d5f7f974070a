// node installer.js NAME ARGS: a program of that name that has only `completion`.
import { run } from 'argdef/cli'
import { completionCommand } from 'argdef/commands'

const [name, ...argv] = process.argv.slice(2)
await run({ name, completion: true, commands: [completionCommand()] }, { argv })
