// Takes its own options, and passes the others on to node:
// node example/wrapper.js --times 2 --print 6*7
import { execFileSync } from 'node:child_process'
import commandLineArgs from 'argdef'

const { times, _unknown = ['--version'] } = commandLineArgs(
  [{ name: 'times', type: Number, defaultValue: 1 }],
  { partial: true }
)

for (let round = 0; round < times; round++) execFileSync(process.execPath, _unknown, { stdio: 'inherit' })
