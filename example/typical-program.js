// node example/typical-program.js -vt 1000 one.js two.js
import commandLineArgs from 'argdef'
import definitions from './typical.js'

try {
  console.log(commandLineArgs(definitions))
} catch (error) {
  console.error(error.message)
  process.exitCode = 2
}
