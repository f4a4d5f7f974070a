// The words after the image belong to the container:
// node example/docker-run.js -it --rm -p 8080:80 -e MODE=dev alpine ls -l /tmp
import { parse } from 'argdef'
import { pattern } from 'argdef/setters'

const options = [
  { name: 'interactive', alias: 'i', type: Boolean },
  { name: 'tty', alias: 't', type: Boolean },
  { name: 'rm', type: Boolean, conflicts: 'restart' },
  { name: 'restart', choices: ['no', 'always', 'on-failure', 'unless-stopped'] },
  { name: 'publish', alias: 'p', lazyMultiple: true, type: pattern(/(?<host>\d+):(?<container>\d+)/) },
  { name: 'env', alias: 'e', keyed: true },
  { name: 'image', positional: true, required: true },
  { name: 'command', rest: true }
]

console.log(parse(options, { stopAtFirstPositional: true }))
