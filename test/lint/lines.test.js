// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are a shell's variables
import { assertVerdicts } from './support.js'

const BAD = /unknown option --bad\n/

describe('a line that argdef lint checks', () => {
  it('gets the verdict of the program', () =>
    assertVerdicts([
      'ship deploy prod -vf --port=80',
      'ship remote add x --fetch',
      ['ship deplyo prod', /unknown command.*did you mean deploy/s],
      ['ship deploy', /missing.*target/],
      ['ship deploy moon', /moon/],
      ['ship deploy prod --port x', /number/],
      ['ship deploy prod --port', /--port/],
      ['ship deploy prod --force --dry', /--dry/],
      ['ship\u00a0status', /no-break space/],
      ['\x1b[1mship\x1b[0m status --bad', BAD],
      ['ship status now', /now/],
      ['ship remote add x --bad', BAD],
      ['ship deploy prod –force', /en dash/],
      ["ship deploy prod --port '$PORT'", /number/]
    ]))

  it('may ask for help and the like', () =>
    assertVerdicts([
      ...['', '--help', 'help', 'help deploy', 'deploy -h', '--version', 'site'].map(rest => `ship ${rest}`),
      'ship help <command>',
      'ship <command> --help',
      'ship deploy --show-config',
      'ship --completion bash',
      'ship --argdef-complete=1 :de',
      'ship --completion <shell>',
      ['ship --completion csh', /invalid value.*--completion/],
      ['ship help deplyo', /unknown command/]
    ]))

  it('is found among the syntax of the shell', () =>
    assertVerdicts(
      [
        'X # --not "this',
        'X | grep --not',
        'cat a|X',
        'cd a && X || exit 1',
        'cd a; X &',
        'X > out 2>&1',
        'X &>>out',
        'X <in >out',
        'X <in 2>err',
        'X < in > out',
        'X > <file>',
        'X <<< "text"',
        'a=$(X)',
        'echo "$(X)"',
        'echo `X`',
        'diff <(X) b',
        '(cd a && X)',
        'if (X); then a; fi',
        'if [ -f a ] && [[ -f b ]]; then X; fi',
        'for a in b c; do X; done',
        'X // not this',
        'X => done',
        'X     Shows the state'
      ].flatMap(form => [form.replace('X', 'ship status'), [form.replace('X', 'ship status --bad'), BAD]])
    ))

  it('is found behind what launches it', () =>
    assertVerdicts(
      [
        'A=1 B="x y" C=$(d) ship',
        'sudo ship',
        'sudo -Eu ship --group=g A=1 ship',
        'sudo -- env -u B A=1 nice -n 5 ship',
        'npx ship',
        'npx -y ship@latest',
        'npx --yes -p ship --registry x ship',
        'npx @acme/ship@<version>',
        'npm exec -- ship',
        'npm exec ship --',
        'pnpm dlx ship',
        'pnpm run ship',
        'yarn run ship',
        'pnpm -F web exec ship',
        'yarn ship',
        'bunx ship',
        'time timeout 5 ship',
        'xargs -n 1 ship',
        './ship',
        '"$HOME/bin/ship"',
        './node_modules/.bin/ship',
        'node --no-warnings -r hook path/ship.js'
      ].flatMap(start => [`${start} status`, [`${start} status --bad`, BAD]])
    ))

  it('takes a placeholder for any value', () =>
    assertVerdicts(
      [
        ...['<n>', '<the number>', "<user's pick>", '<a|b>', '<a,b=c>', '<数>', '"<n>"', "'<n>'", '<n>px'],
        ...['$N', '"$N"', '${N}', '${N:-a,b=c}', '$1', '$(cat a | cut -d, -f1)', '`cat n`', '$((1 + 1))'],
        ...['...', '…', '1...', '{n}', '{{ n }}', '${{ inputs.n }}', '[n]']
      ].flatMap(value => [
        `ship deploy ${value} --port ${value}`,
        `ship deploy prod --port=${value}`,
        `ship deploy prod -p${value} --force=${value}`,
        `ship shape --even ${value} --evens 2,${value} -D ${value} -D k=${value} --plugin ${value}`,
        `ship shape --plugin [ --size ${value} ] --vault [ --size ${value} ]`,
        [`ship deploy ${value} --port ${value} --bad`, BAD],
        [`ship deploy moon --port ${value}`, /moon/],
        [`ship deploy prod --bad=${value}`, BAD]
      ])
    ))

  it('shows a placeholder as it was written, in the message and in the line', () =>
    assertVerdicts([
      ['ship -- -*', /unexpected argument "-\*"\n {2}ship -- -\*\n/],
      ['ship -- -*a', /unexpected argument "-\*…"\n {2}ship -- -\*…\n/]
    ]))

  it('takes a placeholder for a command, or for arguments that are left out', () =>
    assertVerdicts([
      'ship <command> [options]',
      'ship [options] <command> [<args>...]',
      'ship [command] --force',
      'ship "$CMD" prod --force',
      'ship $CMD prod --force',
      'ship ... add x --fetch',
      'ship [OPTIONS] COMMAND',
      'ship deploy YOUR_TARGET',
      'ship remote <subcommand> x --fetch',
      'ship deploy ...',
      'ship deploy "$@"',
      'ship deploy [options]',
      'ship deploy prod <options>',
      'ship deploy prod OPTIONS',
      'ship deploy (staging|prod) [-f | --dry] [--port <n> [--note "a b"]]',
      'ship deploy {staging|prod} --[no-]cache --<option> <value>',
      'ship deploy prod --port PORT',
      'ship deploy -f|--force --cache/--no-cache prod',
      'ship deploy -f, --force prod',
      'ship deploy prod --port -<n>',
      'ship deploy $EXTRA prod',
      'ship status $FLAGS',
      'ship copy ... there',
      'ship copy <word>...',
      'ship copy {1,there}',
      'ls | xargs ship copy 1',
      'ship shape --point $XY --pair *.md',
      'ship shape --point 1 ...',
      'ship shape --pair a b ...',
      ['ship [options] deploy prod --bad', BAD],
      ['ship $GLOBAL deploy prod --bad', BAD],
      ['ship [options] deplyo', /unknown command/],
      ['ship deploy [options] moon', /moon/],
      ['ship --bad <command>', BAD],
      ['ship remote <filter> --bad', BAD],
      ['ship deploy ... --bad', BAD],
      ['ship deploy --port <n>', /missing/],
      ['ship status <file>', /"<file>"\n {2}ship status <file>\n {14}\^{6}\n/],
      ['ship copy $COUNT', /missing/],
      ['ship shape --point <x>', /--point/],
      ['ship shape --pair <a> <b> <c>', /--pair/],
      ['ship shape --evens <n>,3', /odd/],
      ['ship shape --plugin [ --size <n> --bad ]', BAD]
    ]))

  it('lacks no option that a variable, the config or a prompt could give, whatever is set now', () => {
    const cases = [
      'ship login',
      'ship login --save',
      'ship prefixed',
      'ship site open',
      'ship move there',
      'TRIES=$N ship login',
      'POINT=$XY ship shape',
      ['TRIES=many ship login', /TRIES/],
      'ship login',
      ['sudo PORT=x ship deploy prod', /PORT/],
      ['ship login --share', /--team/],
      ['ship move', /missing/]
    ]
    assertVerdicts(cases)
    assertVerdicts(cases, { env: { TRIES: 'x', PORT: 'x', POINT: '1', COUNT: 'x', SSO: 'a' } })
  })

  it("meets the program's own setters, but never with a path", () =>
    assertVerdicts([
      'ship shape --even 2',
      ['ship shape --even 3', /it is odd/],
      'ship shape --even ./a --evens a.txt,b/c',
      'ship shape --even gone',
      'ship shape --even later',
      'ship shape --out-file a --user b',
      'ship shape --plugin [ --size 2 ]',
      'ship deploy prod --note x'
    ]))

  it('meets the ready-made setters, and its paths need not exist', () => {
    const definitions = [
      { name: 'in', type: { name: 'path', exists: 'file' }, defaultText: 'none' },
      { name: 'port', type: { name: 'integer', max: 9 } },
      { name: 'url', type: 'url' },
      { name: 'data', type: 'json' }
    ]
    assertVerdicts(
      [
        `tool --in no/such.txt --port 9 --url https://example.com/<id> --data '[1, {"a": 2}]'`,
        'tool --help',
        ['tool --in -', /--in/],
        ['tool --port 10', /--port/],
        ['tool --url a/b.c', /--url/],
        ["tool --data '[1,]'", /--data/]
      ],
      { app: 'tool.json', files: { 'tool.json': JSON.stringify(definitions) } }
    )
  })
})
