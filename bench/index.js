// npm run bench [-- --quick --rounds 3 --chart docs/speed.svg --baseline older.tgz --node24 PATH]. docs/performance.md gives the method.
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { parse } from 'argdef'
import { integer } from 'argdef/setters'
import { chart } from './chart.js'
import { measureContract } from './contract.js'
import { measureConfigPrograms, measurePrograms, PROGRAMS } from './programs.js'
import { manifestOf, PEERS, unpack } from './project.js'
import { measureSizes } from './sizes.js'
import { measureCalls, measureGrowth, measureStart } from './timing.js'
import { measureTypes } from './types.js'
import { large, small } from './workloads.js'

const {
  rounds,
  chart: chartFile,
  baseline,
  node24,
  quick
} = parse([
  { name: 'quick', type: Boolean },
  { name: 'baseline' },
  { name: 'node24', defaultValue: 'node24' },
  { name: 'rounds', type: integer({ min: 1 }), defaultValue: 5 },
  { name: 'chart' }
])
const OURS = ['argdef-drop-in', 'commandLineArgs', 'parse', 'createParser', 'argdef/cli']
const label = name => (OURS.includes(name) ? `**${name}**` : name)

function table(title, head, rows) {
  if (rows.length === 0) return
  const cell = value =>
    typeof value === 'number' ? value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0) : (value ?? '–')
  const lines = [head, head.map(() => '---'), ...rows].map(row => `| ${row.map(cell).join(' | ')} |`)
  console.log(`\n### ${title}\n\n${lines.join('\n')}`)
}

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model.trim()}.`)
console.log(
  `Peers: ${PEERS.map(name => `${name} ${manifestOf(`node_modules/${name}`).version}`).join(', ')}.`
)

for (const [name, { misreads }] of Object.entries(small.contestants)) {
  if (misreads) console.log(`${name} misreads the line, and gives ${JSON.stringify(misreads)}.`)
}

const { createParser: _, ...starters } = small.contestants
const programs = { 'argdef/cli': PROGRAMS.argdef('argdef'), ...PROGRAMS.peers }
const older = {}
if (baseline) {
  unpack(baseline, 'baseline')
  for (const name of ['commandLineArgs', 'parse'])
    older[`${name}, baseline`] = { ...starters[name], from: 'baseline' }
  for (const { contestants } of [small, large])
    for (const name of ['commandLineArgs', 'parse', 'createParser'])
      contestants[`${name}, baseline`] = { ...contestants[name], from: 'baseline' }
  programs['argdef/cli, baseline'] = PROGRAMS.argdef('baseline')
}

const start = Object.fromEntries(
  ['import', 'require'].map(style => [
    style,
    measureStart(small, { ...starters, ...older }, style, rounds * 8 + 1)
  ])
)
table(
  'Loading plus the first parse, in a new process',
  ['', '`import`, ms', 'of which loading', '`require`, ms', 'heap after `import`, KB'],
  Object.entries(start.import).map(([name, { time, load, memory }]) => [
    label(name),
    time,
    load,
    start.require[name]?.time,
    memory
  ])
)

function programTable(title, figures) {
  table(
    title,
    ['', 'a command runs, ms', '`--help`, ms', 'a typo, ms', 'a Tab, ms', 'bundled and minified, KB'],
    Object.entries(figures).map(([name, { run, help, typo, tab, size }]) => [
      label(name),
      run,
      help,
      typo,
      tab,
      size
    ])
  )
}

const program = measurePrograms(programs, rounds * 8 + 1)
programTable('A program, from the import to the exit', program)

const newerVersion = spawnSync(node24, ['--print', 'process.versions.node'], {
  encoding: 'utf8'
}).stdout?.trim()
if (!newerVersion) console.log(`\nThere are no rows for the compile cache, since ${node24} cannot be run.`)
const cached = newerVersion ? measurePrograms(programs, rounds * 8 + 1, node24) : {}
programTable(`The same on Node ${newerVersion}, with the compile cache on for all`, cached)

const withConfig = measureConfigPrograms(rounds * 8 + 1)
table('A program with two config files', ['', 'from the import to the exit, ms'], Object.entries(withConfig))

const [calls, largeCalls] = [small, large].map(workload => measureCalls(workload, rounds))
table(
  'Each call, warm',
  ['', '7 definitions, µs', '50 definitions, µs'],
  Object.keys(calls).map(name => [label(name), calls[name].time, largeCalls[name].time])
)

table(
  'Growth, in a 1 GB heap',
  ['input', '', 'a tenth, ms', 'all, ms', 'ratio', 'peak of the process, MB'],
  (quick ? [] : measureGrowth(rounds)).map(({ input, size, through, tenth, whole, peak }) => [
    `${size.toLocaleString('en')} ${input}`,
    through,
    tenth,
    whole,
    whole / tenth,
    peak
  ])
)

table(
  'The contract tools, as whole processes',
  ['', '1 command, ms', '100 commands, ms', '1,000 commands, ms'],
  quick ? [] : measureContract(Math.min(rounds, 3))
)

table(
  'Sizes',
  ['', 'packages', 'installed, KB', 'bundled, KB', 'bundled and gzipped, KB'],
  measureSizes(starters).map(({ name, packages, installed, bundled, gzipped }) => [
    label(name),
    `${packages}`,
    installed,
    bundled,
    gzipped
  ])
)

const COMPILERS = ['typescript', 'typescript-5.9', 'typescript-5.4']
table(
  'Type check',
  ['', ...COMPILERS.map(compiler => `TypeScript ${manifestOf(`node_modules/${compiler}`).version}, s`)],
  quick ? [] : measureTypes(COMPILERS, Math.min(rounds, 5), !!baseline)
)

const times = (figures, figure = 'time') =>
  Object.fromEntries(Object.entries(figures).map(([name, each]) => [name, each[figure]]))
const comparisons = [
  [
    '`import` and first parse',
    times(start.import),
    'argdef-drop-in',
    'command-line-args',
    'mri',
    'type-flag'
  ],
  [
    '`import` and first parse',
    times(start.import),
    'commandLineArgs',
    'command-line-args',
    'commandLineArgs, baseline'
  ],
  ['`require` and first parse', times(start.require), 'argdef-drop-in', 'command-line-args'],
  [
    '`require` and first parse',
    times(start.require),
    'commandLineArgs',
    'command-line-args',
    'commandLineArgs, baseline'
  ],
  ['`import` and first parse', times(start.import), 'parse', 'mri', 'parse, baseline'],
  [
    'a command runs',
    times(program, 'run'),
    'argdef/cli',
    'commander',
    'cac',
    'stricli',
    'gunshi',
    'argdef/cli, baseline'
  ],
  ['`--help`', times(program, 'help'), 'argdef/cli', 'commander', 'cac', 'argdef/cli, baseline'],
  ['a typo', times(program, 'typo'), 'argdef/cli', 'commander', 'argdef/cli, baseline'],
  ['a Tab', times(program, 'tab'), 'argdef/cli', 'argdef/cli, baseline'],
  [
    'a command runs, with the compile cache',
    times(cached, 'run'),
    'argdef/cli',
    'commander',
    'cac',
    'stricli',
    'gunshi'
  ],
  ['`--help`, with the compile cache', times(cached, 'help'), 'argdef/cli', 'commander'],
  ['two config files', withConfig, ...Object.keys(withConfig)],
  ['each call', times(calls), 'argdef-drop-in', 'command-line-args', 'arg'],
  ['each call', times(calls), 'commandLineArgs', 'commandLineArgs, baseline'],
  ['each call', times(calls), 'parse', 'mri', 'parse, baseline'],
  ['each call', times(calls), 'createParser', '@bomb.sh/args', 'createParser, baseline']
]
table(
  'Ratios',
  ['what', '', 'beside', 'times as fast'],
  comparisons.flatMap(([what, figures, ours, ...peers]) =>
    peers.filter(peer => peer in figures).map(peer => [what, ours, peer, figures[peer] / figures[ours]])
  )
)

if (chartFile) {
  const ofPackages = figures =>
    Object.fromEntries(Object.entries(times(figures)).filter(([name]) => !name.includes(' ')))
  const panels = [
    ['import plus the first parse, ms', ofPackages(start.import)],
    ['each call, µs', ofPackages(calls)]
  ]
  writeFileSync(
    chartFile,
    chart(panels, name => OURS.includes(name))
  )
}
