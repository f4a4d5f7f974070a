// Settings from flags, the environment and a config file, each with its source:
// LOG_LEVEL=debug node example/server.js --config example/server.json --port 3000
import { safeParse } from 'argdef'
import { configFile, formatIssues } from 'argdef/cli'
import { integer } from 'argdef/setters'

const definitions = [
  { name: 'config', env: 'SERVER_CONFIG' },
  { name: 'port', alias: 'p', type: integer({ min: 1, max: 65535 }), env: 'PORT', defaultValue: 8080 },
  { name: 'host', defaultValue: 'localhost' },
  { name: 'log-level', choices: ['error', 'info', 'debug'], env: 'LOG_LEVEL', defaultValue: 'info' },
  { name: 'origins', separator: ',' }
]

const { ok, values, sources, issues } = safeParse(definitions, {
  camelCase: true,
  config: configFile('config')
})

if (ok) for (const [key, value] of Object.entries(values)) console.log(`${key} = ${value} (${sources[key]})`)
else {
  process.stderr.write(formatIssues(issues, { definitions, program: 'server' }))
  process.exitCode = 2
}
