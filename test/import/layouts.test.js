import assert from 'node:assert/strict'
import { readHelp } from '../support/internals.js'
import { givenBy, parserFor } from './support.js'

const FLAG = { type: 'Boolean' }
const LIST = { lazyMultiple: true }
const SINGLE = { repeats: 'last' }
const NUMBER = { type: 'Number', repeats: 'last' }
const OPTIONAL = { lazyMultiple: true, bareValue: true }
const ATTACHED = { ...OPTIONAL, attachedOnly: true }

/** The options of a text by name, without their wording. */
function optionsIn(text) {
  parserFor(text)
  const options = readHelp(text).definitions.filter(each => !each.positional && !each.rest)
  return Object.fromEntries(
    options.map(({ name, description, typeLabel, group, dashValue, ...fields }) => [name, fields])
  )
}

function check(cases) {
  for (const [text, expected] of cases) {
    it(text.replace(/\s+/g, ' ').trim().slice(0, 90), () => assert.deepEqual(optionsIn(text), expected))
  }
}

describe('import: values and words of several parts', () => {
  check([
    ['  -L [<KIND>=]<PATH>  Search here. KIND is a or b (default: a).', { L: LIST }],
    [
      '  --make <lib|bin|doc>  Comma separated list of kinds',
      { make: { choices: ['lib', 'bin', 'doc'], separator: ',' } }
    ]
  ])
  for (const [usage, names] of [
    ['t [OPTION]... MODE[,MODE]... FILE...', ['mode', 'file...']],
    ['t <option(s)> <file(s)>', ['file...']],
    ['t LAST\n  or:  t FIRST LAST', ['operands...']]
  ]) {
    it(usage, () => {
      const positionals = readHelp(`Usage: ${usage}\n\n  -a  All`).definitions.filter(each => each.positional)
      assert.deepEqual(
        positionals.map(({ name, multiple }) => name + (multiple ? '...' : '')),
        names
      )
    })
  }
})

describe('import: spellings', () => {
  const all = { all: { alias: 'a', ...FLAG } }
  const ways = [
    '-a, --all',
    '--all, -a',
    '-a,  --all',
    '-a,--all',
    '-a|--all',
    '-a | --all',
    '-a --all',
    '-a  --all'
  ]
  check(
    [...ways, '--all -a', '--all  -a', '-a or --all', '-a ("ay"), --all'].map(way => [
      `  ${way}    Take all`,
      all
    ])
  )
  check([
    ['  -E, -r, --wide, --broad  Go wide', { wide: { alias: 'E', aliases: ['r', 'broad'], ...FLAG } }],
    [
      '  -?  Help\n  -#, --bar  A bar\n  --tls1.2  Old',
      { '?': FLAG, bar: { alias: '#', ...FLAG }, 'tls1.2': FLAG }
    ],
    ['  -q, --[no-]quiet  Hush', { quiet: { alias: 'q', ...FLAG, negatable: true } }],
    ['  --crop, --no-crop  Cut', { crop: { ...FLAG, negatable: true } }],
    ['  --shout / --no-shout  Be loud', { shout: { ...FLAG, negatable: true } }],
    ['  --upper / --lower  The case', { upper: FLAG, lower: FLAG }],
    [
      '  -v, --verbose...  Say more\n  -d  Debug; can be repeated',
      { verbose: { alias: 'v', count: true }, d: { count: true } }
    ],
    ['  --lock  For repeatable builds; cannot be used more than once', { lock: FLAG }],
    ['  -n, -NUM, --lines=N  Rows', { lines: { alias: 'n', ...NUMBER, numberShorthand: true } }],
    ['  -#  The level', { NUM: { ...NUMBER, numberShorthand: true } }],
    ['  -name string\n    \twho to greet\n  -loud\n    \tshout', { name: LIST, loud: FLAG }]
  ])
})

describe('import: values', () => {
  const out = { out: { alias: 'o', ...LIST } }
  const ways = [
    '-o, --out=FILE',
    '-o FILE, --out FILE',
    '-o, --out FILE',
    '-o, --out <file name>',
    '-o, --out string'
  ]
  const more = [
    '-o, --out=...',
    '-o<file>, --out <file>',
    '-o, --out=[host:]port',
    '-o, --out  TEXT',
    '-o FILE  --out=FILE'
  ]
  check([...ways, ...more].map(way => [`  ${way}    Write there`, out]))
  check([
    [
      '  --tint[=WHEN]  Paint\n  -i[SUFFIX]  Edit\n  -d[t][:MOD]  Debug',
      { tint: ATTACHED, i: ATTACHED, d: ATTACHED }
    ],
    ['  --bin [<NAME>]  One\n  --log=[FILE]  Two', { bin: OPTIONAL, log: OPTIONAL }],
    ['  --dry string[="all"]  Dry\n  --top INTEGER RANGE  Top', { dry: ATTACHED, top: NUMBER }],
    ['  --all=false:\n\tAll\n  --in=[]:\n\tIn\n  -v, --v Level  Say', { all: FLAG, in: LIST, v: LIST }],
    ['  -j [X], --jobs[=X]  Jobs', { jobs: { alias: 'j', ...OPTIONAL } }],
    ['  -Idirectory  Search\n  -DNAME=VALUE  Define\n  -T#  Threads', { I: LIST, D: LIST, T: LIST }],
    [
      '  --a F [F ...]  A\n  --bb <f...>  B\n  --cc <F>...  C',
      { a: { multiple: true }, bb: { multiple: true }, cc: { multiple: true } }
    ],
    ['  --tag [T [T ...]]  Tags', { tag: { multiple: true, bareValue: true } }],
    [
      '  --size W H  Size\n  --set key text  Set',
      { size: { ...LIST, arity: 2 }, set: { ...LIST, arity: 2 } }
    ],
    ['  --define:K=V  Define\n  --skip:M  Skip', { define: { keyed: true }, skip: { keyed: true, ...FLAG } }],
    [
      '-c cmd : run it\n--mode a|b|c:\n         the mode',
      { c: LIST, mode: { choices: ['a', 'b', 'c'], ...SINGLE } }
    ],
    ['  -S <dir>   = The source\n  --wide-name= Go wide', { S: LIST, 'wide-name': FLAG }],
    [
      '  --name  Who  [string] [required]\n  --in  Files  [array]\n  --top  Top  [number]\n  --on  On  [boolean] [default: true]\n  --to  To  [default: "x"]',
      {
        name: { ...LIST, required: true },
        in: { multiple: true },
        top: NUMBER,
        on: { ...FLAG, defaultValue: true },
        to: { ...SINGLE, defaultValue: 'x' }
      }
    ]
  ])
})

describe('import: one space before the description', () => {
  check([
    ['  --key <file> Read the key\n  --raw HTTP data as it is', { key: LIST, raw: FLAG }],
    ['  --entry ADDRESS Start there\n  --old Deprecated', { entry: LIST, old: FLAG }],
    [
      '  -a        Add\n  --longest SOCKS5 Proxy\n  --nothing -T reads names',
      { a: FLAG, longest: FLAG, nothing: FLAG }
    ],
    ['  --to DIR put it in DIR now\n  --map=FILE use the map here', { to: LIST, map: LIST }]
  ])
})

describe('import: what a description states', () => {
  const choices = { choices: ['fast', 'slow'], ...SINGLE }
  const stated = [
    '{fast,slow}  Pace',
    '[fast|slow]  Pace',
    '<P>  Pace [possible values: fast, slow]',
    '<p>  Pace (choices: "fast", "slow")',
    "P  Pace; P is 'fast' or 'slow'",
    '<P>\n          Pace\n\n          Possible values:\n          - fast: Hurry\n          - slow'
  ]
  check(stated.map(text => [`  --pace ${text}`, { pace: choices }]))
  const open = [
    '<data|file>  Pace',
    '<file|url|name>  Pace',
    '<P>  Pace [possible values: a, b, ...]',
    "P  P is 'a' or a path"
  ]
  check(open.map(text => [`  --pace ${text}`, { pace: LIST }]))
  check([
    ['  --top int  Rows (default 5)', { top: { ...NUMBER, defaultValue: 5 } }],
    ['  --wait <sec>  Wait (default 1.5 seconds).', { wait: { ...NUMBER, defaultValue: 1.5 } }],
    [
      '  --port PORT  Port. Default: 80\n  --to PORT  Port',
      { port: { ...NUMBER, defaultValue: 80 }, to: LIST }
    ],
    ['  --mode N  Mode [default: 0644]', { mode: { ...SINGLE, defaultValue: '0644' } }],
    ['  --jobs N  Jobs, or "auto"\n  --skip NUM  Skip\n\nNUM may have a suffix.', { jobs: LIST, skip: LIST }],
    [
      '  --in DIR  In (default: the current folder)\n  --to F  To (default: None)',
      { in: SINGLE, to: SINGLE }
    ],
    [
      '  --by C  By (default: \',\')\n  --at D  At (default: "C:\\x")',
      { by: { ...SINGLE, defaultValue: ',' }, at: { ...SINGLE, defaultValue: 'C:\\x' } }
    ],
    ['  --tag T  Tag; may be repeated [default: new]', { tag: { ...LIST, defaultValue: ['new'] } }],
    [
      '  --env list  Set (default [])\n  --ids N  Ids (default [1,2])',
      { env: LIST, ids: { type: 'Number', ...LIST, defaultValue: [1, 2] } }
    ],
    ['  --show[=MODE]  Show (default: some)', { show: { ...SINGLE, attachedOnly: true, bareValue: true } }],
    [
      '  -w, -W NUM, --window[=NUM]  Keep NUM (default 2) rows',
      {
        window: { ...NUMBER, attachedOnly: true, bareValue: true },
        w: { ...FLAG, implies: { window: true } },
        W: NUMBER
      }
    ],
    [
      '  --seed N  [Default: Random]\n  --jobs N  Jobs (default: auto)\n  --id ID  Id (default: generated)',
      { seed: SINGLE, jobs: SINGLE, id: SINGLE }
    ],
    [
      '  --by WAY  By (default: "random")\n  --as {random,b}  As (default: random)\n  --font F  [Default: Serif]',
      {
        by: { ...SINGLE, defaultValue: 'random' },
        as: { ...SINGLE, choices: ['random', 'b'], defaultValue: 'random' },
        font: { ...SINGLE, defaultValue: 'Serif' }
      }
    ],
    ['  --pace {fast,slow}  Pace (default: other)', { pace: choices }],
    [
      '  --key <K>  Key [env: APP_KEY=]\n  --no-x  Off (default: true)',
      { key: { ...LIST, env: 'APP_KEY' }, 'no-x': FLAG }
    ]
  ])

  it('takes the remarks that became fields off the description', () => {
    const text = '  --to <t>  Go (far) to the well-\n            known place (default: "a, (b)", env: TO)'
    const [{ description, defaultValue, env }] = readHelp(text).definitions
    assert.deepEqual([description, defaultValue, env], ['Go (far) to the well-known place', 'a, (b)', 'TO'])
  })
})

describe('import: spellings that are listed twice or differ', () => {
  check([
    ['  -a, --all  All\n\nMore:\n  -a, --all  All', { all: { alias: 'a', ...FLAG } }],
    ['  -a, --all  All\n  -a, --any  Any', { all: { alias: 'a', ...FLAG }, any: FLAG }],
    ['  -c, -C X, --near[=X]  Near', { near: ATTACHED, c: { ...FLAG, implies: { near: true } }, C: LIST }],
    ['  -c, --check, --check=first  Check\n  -C, --check=quiet  Hush', { check: ATTACHED, c: FLAG, C: FLAG }],
    ['  -d, --dump  All\n      --dump=SYM  One', { dump: ATTACHED, d: { ...FLAG, implies: { dump: true } } }],
    ['  --pace {a,b}  One\n  --pace [X]  Two', { pace: OPTIONAL }]
  ])
})

describe('import: lines that are not options', () => {
  check([
    [
      '  -a, --all\n          Like\n          --every, but\n\n          -b too\n\n      --bare\n          Bare',
      { all: { alias: 'a', ...FLAG }, bare: FLAG }
    ],
    ['  -a  All\n      --bare  Bare', { a: FLAG, bare: FLAG }],
    ['  -   Read input, as\n      --stdin did\n  --  Stop\n  -a  All\n\n- a bullet\n-----', { a: FLAG }],
    ['  -a  All\n\nA span is one of:\n  N   row N\n  -M  up to M', { a: FLAG }],
    ['Run it like this \\\n    --fast  --now\n\n  -a  All', { a: FLAG }]
  ])

  for (const line of [
    '-a -b -c',
    '-min N -max N',
    '-0 ... -9  Level',
    '-1 .. -9  Level',
    '--with-PACKAGE  Use it',
    '-z DIR  Zone',
    '-c cmd or -o opt',
    '--[no]x  X',
    '-nv, --hush  Hush',
    '-p  Pipe   -l  List',
    '—all  All',
    '-z, --zip  Zip',
    `--big <${'x'.repeat(5000)}>`
  ]) {
    it(`reports ${line.slice(0, 30)} with its line number`, () => {
      const { notes } = readHelp(`  -z, --zero  Zero\n\n  ${line}\n`)
      assert.deepEqual(
        notes.map(note => [note.line, note.text.slice(0, 30)]),
        [[3, line.slice(0, 30)]]
      )
    })
  }

  it('reports a -NUM that cannot be placed, and a usage of absurd length', () => {
    const reasons = text => readHelp(text).notes.map(note => note.reason)
    assert.deepEqual(reasons('  -n N  Rows\n  -NUM  As -n\n  -NUM  Again'), [
      'only one option can be set by -NUM'
    ])
    assert.deepEqual(reasons('  -NUM, --at X Y  Place'), ['-NUM has no option to set'])
    assert.deepEqual(reasons(`Usage: x${' [a]'.repeat(30_000)}\n\n  -a  All`), [
      'the usage is too long to be read'
    ])
  })
})

describe('import: usage lines', () => {
  const OPTIONS = '\n\nOptions:\n  -f, --file F  File\n  -p X Y  Point\n  -t T [T ...]  Tags\n  -v  Loud\n'
  const cases = [
    ['Usage: x [options]', 'a b', { operands: ['a', 'b'] }],
    ['Usage: x [OPTION]... WORD [FILE]...', 'a b c', { word: 'a', files: ['b', 'c'] }],
    ['Usage: x [OPTION]... WORD [FILE]...', '-v', { v: true }],
    ['Usage: x sub [+chain] <file>', 'a b', { 'file-operand': 'a', operands: ['b'] }],
    ['usage: python -m x.y [-v] IN', 'a', { in: 'a' }],
    ['Usage: x FROM TO\n  or:  x FROM... DIR', 'a b c', { from: ['a', 'b'], dir: 'c' }],
    ['Usage:\n\n  x [flags] [entry points]', 'a b', { 'entry-points': ['a', 'b'] }],
    ['usage: x [-p X Y] -t T [T ...]\n         -f F IN [IN ...]', 'a b', { in: ['a', 'b'] }],
    ['usage: x [(-v | -f) <name>] [-f F | SCRIPT | -] [--] [<path>...]', 'a b', { script: 'a', path: ['b'] }],
    ['Usage: x [REV]... [MORE]... [-- <PATH>...]', 'a -- b', { rev: ['a'], path: ['b'] }],
    ['usage: x [-v] {add,drop} ...', 'add b', { choice: 'add', operands: ['b'] }],
    [
      'usage: x [--only-here] [--at=<t>] [-vv] --sample',
      '--only-here --at=1',
      { 'only-here': true, at: ['1'] }
    ]
  ]
  for (const [usage, line, expected] of cases) {
    it(`${usage.replace(/\s+/g, ' ')} reads ${line}`, () =>
      assert.deepEqual(givenBy(parserFor(usage + OPTIONS), line), expected))
  }

  it('requires only the arguments that a section confirms', () => {
    const text = `Usage: x [options] <in> [out...]\n\nArguments:\n  <in>  Source [env: IN]\n  [out...]  Target [default: a]${OPTIONS}`
    assert.deepEqual(readHelp(text).definitions.slice(-2), [
      { name: 'in', positional: true, required: true, env: 'IN', description: 'Source' },
      { name: 'out', positional: true, multiple: true, defaultValue: ['a'], description: 'Target' }
    ])
  })

  check([
    [
      'usage: x [-46Aa] [-p port] [-verbose]\n         [--to <a> [--to <a> ...]] host',
      { 4: FLAG, 6: FLAG, A: FLAG, a: FLAG, p: LIST, to: LIST }
    ],
    ['Usage: x [--tag <t>] [--all]\n\n  --tag\n    Tag it\n\n  --all\n    All', { tag: LIST, all: FLAG }]
  ])
})
