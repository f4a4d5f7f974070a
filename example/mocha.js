// Some of mocha's options, from the command line and from a YAML or JSON file and package.json:
// node example/mocha.js --config example/mocha/.mocharc.yml --no-bail -r ./hooks.js -O output=out.xml a.test.js
import { existsSync, readFileSync } from 'node:fs'
import { parseOrExit } from 'argdef/cli'
import { configFiles, configLayer } from 'argdef/config'
import { duration, integer } from 'argdef/setters'
import YAML from 'yaml'

// duration() refuses a number with no unit, which mocha takes as milliseconds.
const milliseconds = text => duration()(/^\d+$/.test(text) ? `${text}ms` : text)

const time = { type: milliseconds, typeLabel: 'time' }
// Negatable, so that the command line can turn off what a file turns on.
const flag = { type: Boolean, negatable: true }
// The file's items come first, then the command line's. mocha has them the other way round.
const list = { separator: ',', merge: true }

const files = configFiles({
  name: 'mocha',
  option: 'config',
  loaders: { '.yaml': YAML.parse, '.yml': YAML.parse }
})

// A search by configFiles ends at one file. mocha reads package.json as well as an rc file, so each is named here.
function config(values) {
  const manifest = existsSync('package.json') ? JSON.parse(readFileSync('package.json', 'utf8')) : {}
  const rcFile = values.config ?? ['.mocharc.yaml', '.mocharc.yml', '.mocharc.json'].find(existsSync) ?? false
  return [configLayer(manifest.mocha, { file: 'package.json' }), ...files({ config: rcFile })]
}

const values = await parseOrExit({
  name: 'mocha',
  repeats: 'last',
  showConfig: true,
  config,
  options: [
    { name: 'spec', positional: true, multiple: true, merge: true, description: 'Where the tests are.' },
    { name: 'config', negatable: true, description: 'Take the settings from this file.' },
    { name: 'require', alias: 'r', ...list, description: 'Load this before the tests.' },
    { name: 'extension', ...list, defaultText: 'js,cjs,mjs', description: 'How the name of a test ends.' },
    { name: 'ignore', aliases: ['exclude'], ...list, description: 'Leave these paths out.' },
    { name: 'recursive', ...flag, description: 'Go down into folders.' },
    { name: 'grep', alias: 'g', conflicts: 'fgrep', description: 'Pick titles by a pattern.' },
    { name: 'fgrep', alias: 'f', description: 'Pick titles by plain text.' },
    { name: 'timeout', alias: 't', ...time, defaultText: '2s', description: 'How long a test may take.' },
    { name: 'slow', alias: 's', ...time, defaultText: '75ms', description: 'Point out tests over this.' },
    { name: 'retries', type: integer({ min: 0 }), description: 'How many more chances a test gets.' },
    { name: 'bail', alias: 'b', ...flag, description: 'Give up once something fails.' },
    { name: 'forbid-only', ...flag, description: 'Treat a leftover .only as a mistake.' },
    { name: 'diff', ...flag, defaultValue: true, description: 'Say how two values differ.' },
    { name: 'reporter', alias: 'R', defaultValue: 'spec', description: 'What prints the results.' },
    { name: 'reporter-option', alias: 'O', keyed: true, ...list, description: 'Pass this to the reporter.' }
  ]
})

console.log(JSON.stringify(values, null, 2))
