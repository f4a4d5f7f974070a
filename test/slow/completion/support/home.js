import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { scratch } from '../../../support/process.js'
import { runCaptured } from '../../../support/program.js'
import { app } from './app.js'

const quoted = text => `'${text.replaceAll("'", "'\\''")}'`
const program = fileURLToPath(new URL('prog.js', import.meta.url))

// A request, or a call for a script, goes to the program, without the variables that slow its many starts.
// Any other command line is written down, with a tab after each word.
const LAUNCHER = `#!/bin/sh
case $1 in --argdef-complete=* | --completion)
  unset NODE_V8_COVERAGE NODE_EXTRA_CA_CERTS
  exec ${quoted(process.execPath)} ${quoted(program)} "$@"
esac
{ printf '%s\\t' "$@"; echo; } >> "$HOME/received"
`

export async function currentScript(shell, name = app.name) {
  return (await runCaptured({ ...app, name }, ['--completion', shell])).stdout
}

/** The releases that wrote a script of their own for this shell, and those scripts. */
export function frozenScripts(shell) {
  const fixtures = fileURLToPath(new URL('../fixtures', import.meta.url))
  return readdirSync(fixtures)
    .map(release => [release, join(fixtures, release, `${shell}.txt`)])
    .filter(([, file]) => existsSync(file))
    .map(([release, file]) => [release, () => readFileSync(file, 'utf8')])
}

/** A home directory with these files, the program on the PATH, and a working directory to complete in. */
export function createHome(files, name = app.name) {
  const launchers = [`bin/${name}`, 'work/tools/prog', 'other/prog']
  const home = scratch({
    ...files,
    ...Object.fromEntries(launchers.map(path => [path, LAUNCHER])),
    received: '',
    'letters/note.txt': '',
    'work/build/index.html': '',
    'work/my dir/in side.txt': '',
    'work/my dir/sub/x': '',
    'work/my file.txt': '',
    'work/plain.txt': '',
    "work/odd $(touch RAN) it's [1].txt": '',
    'work/x:y=z.txt': ''
  })
  for (const path of launchers) chmodSync(join(home, path), 0o755)
  const { PATH, DOTNET_ROOT } = process.env
  // Where these are passed on, a shell would use the real home's files.
  const cleared = Object.keys(process.env).filter(key =>
    /^(XDG_|ZDOTDIR$|BASH_ENV$|BASH_COMPLETION_)/.test(key)
  )
  return {
    home,
    cwd: join(home, 'work'),
    env: {
      ...Object.fromEntries(cleared.map(key => [key, undefined])),
      HOME: home,
      PATH: join(home, 'bin') + delimiter + PATH,
      LANG: 'C.UTF-8',
      DOTNET_ROOT,
      POWERSHELL_TELEMETRY_OPTOUT: '1',
      POWERSHELL_UPDATECHECK: 'Off'
    },
    /** The argv of each run so far. */
    received: () =>
      readFileSync(join(home, 'received'), 'utf8')
        .split('\n')
        .slice(0, -1)
        .map(line => line.split('\t').slice(0, -1))
  }
}
