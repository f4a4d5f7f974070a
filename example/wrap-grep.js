// Builds grep's command line from typed values, and runs it.
//
//   node example/wrap-grep.js unparse README.md
//
// A project would keep the result of `grep --help | argdef import --format ts > options.ts`.
// This imports it on each run, to fit whichever GNU grep is installed.
import { execFileSync, spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { unparse } from 'argdef'

const argdef = fileURLToPath(new URL('../dist/bin/argdef.js', import.meta.url))
const help = execFileSync('grep', ['--help'], { env: { ...process.env, LC_ALL: 'C' } })
const source = execFileSync(process.execPath, [argdef, 'import', '--format', 'js'], { input: help })
const { default: options } = await import(`data:text/javascript;base64,${source.toString('base64')}`)

const [pattern = 'unparse', path = fileURLToPath(import.meta.url)] = process.argv.slice(2)
const words = unparse(options, {
  regexp: [pattern],
  'ignore-case': true,
  'line-number': true,
  'after-context': 1,
  color: 'never',
  // With --regexp, grep takes its first bare word for a file too.
  patterns: path
})

console.error(['grep', ...words].join(' '))
process.exitCode = spawnSync('grep', words, { stdio: 'inherit' }).status ?? 2
