// The programs on which `argdef import` is measured, and how each is asked what a spelling takes.
// An answer is 'required', 'optional', 'none', 'not required' (optional or none), or nothing for an unknown option.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { root, scratch } from '../test/support/process.js'

let directory

/** Runs a program in an empty folder, with no input, editor or daemon. Gives all that it prints. */
export function outputOf([program, ...args], env = {}) {
  directory ??= scratch()
  const { stdout, stderr } = spawnSync(program, args, {
    cwd: directory,
    encoding: 'utf8',
    input: '',
    timeout: 30_000,
    env: {
      ...process.env,
      LC_ALL: 'C',
      COLUMNS: '80',
      GIT_EDITOR: 'false',
      GIT_DIR: join(directory, '.git'),
      DOCKER_CONFIG: directory,
      DOCKER_HOST: `unix://${join(directory, 'no-daemon')}`,
      ...env
    }
  })
  return `${stdout ?? ''}${stderr ?? ''}`
}

/** Gives the option alone, then with something attached, and reads the program's complaint. */
function probe(command, { unknown, missing, refused }) {
  return () => spelling => {
    const alone = outputOf([...command, spelling])
    if (unknown.test(alone)) return undefined
    if (missing.test(alone)) return 'required'
    if (!refused) return 'not required'
    const isLong = spelling.startsWith('--')
    const attached = outputOf([...command, `${spelling}${isLong ? '=' : ''}%`])
    if (refused.test(attached) || (!isLong && unknown.test(attached))) return 'none'
    // A letter such as -h ends the program before the rest of its word is read.
    return !isLong && attached === alone && /usage:|^\w+ \d/i.test(alone) ? 'not required' : 'optional'
  }
}

/** Asks a script that prints the parser's own table. */
function table(command) {
  return () => {
    const answers = JSON.parse(outputOf(command, { LIST_OPTIONS: '1' }))
    return spelling => answers[spelling]
  }
}

const GETOPT = {
  unknown: /unrecognized option|invalid option/,
  missing: /requires an argument/,
  refused: /doesn't allow an argument/
}
const GIT = { unknown: /unknown (option|switch)/, missing: /requires a value/, refused: /takes no value/ }
const CLAP = { unknown: /unexpected argument/, missing: /a value is required/, refused: /unexpected value/ }
const COBRA = { unknown: /unknown (shorthand )?flag/, missing: /flag needs an argument/ }

const pipTable = parser => [
  'python3',
  '-c',
  `import json
from pip._internal.cli.main_parser import create_main_parser
from pip._internal.commands import create_command
parser = ${parser}
options = {**parser._short_opt, **parser._long_opt}
print(json.dumps({name: "required" if each.takes_value() else "none" for name, each in options.items()}))`
]

const sample = file => join(root, 'test/import/programs', file)
export const ARGPARSE = ['python3', sample('argparse-program.py')]
export const OPTPARSE = ['python3', sample('optparse-program.py')]
export const COMMANDER = [process.execPath, sample('commander-program.js')]
const PIP = ['python3', '-m', 'pip']

const program = (name, command, ask, more) => ({
  name,
  help: [...command, '--help'],
  version: [command[0], '--version'],
  ask,
  ...more
})

export const PROGRAMS = [
  ...['grep', 'ls', 'sort', 'tar'].map(name => program(name, [name], probe([name], GETOPT))),
  program('curl', ['curl'], probe(['curl'], { unknown: /is unknown/, missing: /requires parameter/ }), {
    help: ['curl', '--help', 'all']
  }),
  program('git commit', ['git'], probe(['git', 'commit'], GIT), {
    help: ['git', 'commit', '-h'],
    prepare: ['git', 'init']
  }),
  program('pip', PIP, table(pipTable('create_main_parser()')), { version: [...PIP, '--version'] }),
  program('pip install', [...PIP, 'install'], table(pipTable('create_command("install").parser')), {
    version: [...PIP, '--version']
  }),
  // After --version, node checks its options and starts nothing.
  program(
    'node',
    ['node'],
    probe(['node', '--version'], { unknown: /bad option/, missing: /requires an argument/ })
  ),
  program('cargo', ['cargo'], probe(['cargo'], CLAP)),
  program('cargo build', ['cargo', 'build'], probe(['cargo', 'build'], CLAP)),
  program('docker', ['docker'], probe(['docker'], COBRA)),
  program('docker run', ['docker', 'run'], probe(['docker', 'run'], COBRA)),
  program('argparse', ARGPARSE, table(ARGPARSE)),
  program('optparse', OPTPARSE, table(OPTPARSE)),
  program('commander', COMMANDER, table(COMMANDER), {
    version: [
      process.execPath,
      '-p',
      `require(${JSON.stringify(join(root, 'node_modules/commander/package.json'))}).version`
    ]
  })
]

/** Python that prints the table of `pairs`, which are a spelling and what it takes. */
const pythonTable = (setUp, pairs) =>
  table(['/usr/bin/python3', '-c', `import json\n${setUp}\nprint(json.dumps(dict(${pairs})))`])

const BLACK = pythonTable(
  'import black, click',
  `(name, "none" if each.is_flag or each.count else "required")
   for each in black.main.get_params(click.Context(black.main, **black.main.context_settings)) if isinstance(each, click.Option)
   for name in each.opts + each.secondary_opts`
)
const FLAKE8 = pythonTable(
  `from flake8.main.application import Application
app = Application()
app.initialize([])`,
  `(name, {0: "none", "?": "optional"}.get(each.nargs, "required"))
   for name, each in app.option_manager.parser._option_string_actions.items()`
)
// prove gives its table to Getopt::Long, whose place this takes. It reads --rc and --norc before that.
const PROVE = table([
  'perl',
  '-e',
  String.raw`use App::Prove; use JSON::PP; no warnings;
  %table = ('--norc', 'none', '--rc', 'required');
  *App::Prove::GetOptions = sub {
    for (grep { !ref } @_) {
      my ($names, $kind) = /^([^=:!+]+)(.?)/;
      my $takes = { '=', 'required', ':', 'optional' }->{$kind} // 'none';
      for (split /\|/, $names) { $table{(length > 1 ? '--' : '-') . $_} = $takes; $table{"--no$_"} = 'none' if $kind eq '!' }
    }
    print encode_json(\%table); exit;
  };
  App::Prove->new->process_args('--norc')`
])
const C8 = join(root, 'node_modules/c8')
const C8_TABLE = table([
  process.execPath,
  '-p',
  `const options = require(${JSON.stringify(join(C8, 'lib/parse-args.js'))}).buildYargs().getOptions()
  const isFlag = name => options.boolean.includes(name) || typeof options.default[name] === 'boolean'
  const pairs = Object.keys(options.key).flatMap(name => [name, ...(options.alias[name] ?? [])].map(
    each => [(each.length > 1 ? '--' : '-') + each, isFlag(name) ? 'none' : 'required']))
  JSON.stringify(Object.fromEntries(pairs))`
])

/** One program of each of ten further families. No test needs them, and docs/import.md says where they come from. */
export const FURTHER_PROGRAMS = [
  program('yq', ['yq'], probe(['yq'], COBRA)),
  program(
    'actionlint',
    ['actionlint'],
    probe(['actionlint'], { unknown: /but not defined/, missing: /flag needs an argument/ })
  ),
  program(
    'fd',
    ['fdfind'],
    probe(['fdfind'], { unknown: /Found argument/, missing: /requires a value|requires at least/ })
  ),
  program('black', ['black'], BLACK),
  program('flake8', ['flake8'], FLAKE8),
  program(
    'checkstyle',
    ['checkstyle'],
    probe(['checkstyle', 'A.java'], { unknown: /Unknown option/, missing: /parameter for option/ })
  ),
  program('prove', ['prove'], PROVE),
  program('make', ['make'], probe(['make'], GETOPT)),
  program(
    'bsdtar',
    ['bsdtar'],
    probe(['bsdtar'], { unknown: /is not supported|^Usage:/, missing: /requires an argument/ })
  ),
  program('c8', [process.execPath, join(C8, 'bin/c8.js')], C8_TABLE, {
    version: [process.execPath, '-p', `require(${JSON.stringify(join(C8, 'package.json'))}).version`]
  })
]

/** The programs on which the reader has been tuned least. */
export const LAST_PROGRAMS = [
  program('jq', ['jq'], probe(['jq'], { unknown: /Unknown option/, missing: /takes (a|one|two) param/ })),
  program(
    'sqlite3',
    ['sqlite3'],
    probe(['sqlite3'], { unknown: /unknown option/, missing: /missing argument/ })
  ),
  program('shellcheck', ['shellcheck'], probe(['shellcheck'], GETOPT)),
  program(
    'rake',
    ['rake'],
    probe(['rake'], { unknown: /invalid option/, missing: /missing argument/, refused: /needless argument/ })
  ),
  program('ninja', ['ninja'], probe(['ninja'], GETOPT)),
  program('file', ['file'], probe(['file'], GETOPT))
]

export function helpOf({ prepare, help }) {
  if (prepare) outputOf(prepare)
  return outputOf(help)
}
