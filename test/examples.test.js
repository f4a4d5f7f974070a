import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { node, root } from './support/process.js'

const PRINTS = {
  'typical-program.js': "{ verbose: true, timeout: 1000, src: [ 'one.js', 'two.js' ] }",
  'wrapper.js': '42 42',
  'delegate.js': "merge { directory: 'repo', squash: true, message: 'Tidy up' }",
  'groups.js': 'server: { port: 80, verbose: true }, log: { verbose: true }, _none: { dryRun: true }',
  'custom-setter.js': "{ wait: 120, host: 'example.com' }",
  'curl.js': "location: true, request: 'PUT', header: [ 'Accept: text/plain', 'X-Id: 7' ], data: [ '-x' ]",
  'docker-run.js': "env: { MODE: 'dev' }, image: 'alpine', command: [ 'ls', '-l', '/tmp' ]",
  'git-log.js':
    "maxCount: 5, oneline: true, format: 'oneline', decorate: 'short', author: [ 'Ada' ], S: 'parse', revisions: [ 'main', 'topic' ], paths: [ 'lib', '-odd.txt' ]",
  'mocha.js':
    '"require": [ "./setup.js", "./hooks.js" ], "extension": [ "js", "cjs", "mjs" ], "ignore": [], "timeout": 5000, "slow": 75, "bail": false',
  'vitest.js':
    '"env": { "TZ": "UTC" }, "coverage": { "enabled": true, "provider": "v8", "include": [], "thresholds": { "lines": 90 } }',
  'server.js':
    'port = 3000 (argv) host = localhost (default) logLevel = debug (env) origins = a.example,b.example (config)'
}
const RUN_ELSEWHERE = ['typical.js', 'wrap-grep.js']

/** As much of a shell as these lines use: variables before the program, and double quotes. */
function runLine(line) {
  const words = line.match(/"[^"]*"|\S+/g).map(word => word.replaceAll('"', ''))
  const program = words.indexOf('node')
  const env = Object.fromEntries(words.slice(0, program).map(word => word.split('=')))
  return node(words.slice(program + 1), { env })
}

describe('each example, run by the command in its first comment', () => {
  for (const file of readdirSync(join(root, 'example')).filter(
    file => file.endsWith('.js') && !RUN_ELSEWHERE.includes(file)
  )) {
    it(file, () => {
      const [, line] = /^\/\/ (.*node example\/.*)$/m.exec(readFileSync(join(root, 'example', file), 'utf8'))
      const { status, stdout, stderr } = runLine(line)
      assert.deepEqual([status, stderr], [0, ''])
      assert.ok(stdout.replace(/\s+/g, ' ').includes(PRINTS[file]), stdout)
    })
  }
})
