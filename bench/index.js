// npm run bench [-- --rounds 3 --chart docs/speed.svg]. docs/performance.md gives the method.
import { writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { parse } from 'argdef'
import { integer } from 'argdef/setters'
import { chart } from './chart.js'
import { manifestOf, PEERS } from './project.js'
import { measureSizes } from './sizes.js'
import { measureCalls, measureGrowth, measureStart } from './timing.js'
import { measureTypes } from './types.js'
import { large, small } from './workloads.js'

const { rounds, chart: chartFile } = parse([
  { name: 'rounds', type: integer({ min: 1 }), defaultValue: 5 },
  { name: 'chart' }
])
const OURS = ['commandLineArgs', 'parse', 'createParser', 'argdef/cli']
const label = name => (OURS.includes(name) ? `**${name}**` : name)

function table(title, head, rows) {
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
const start = Object.fromEntries(
  ['import', 'require'].map(style => [style, measureStart(small, starters, style, rounds * 8 + 1)])
)
const program = Object.fromEntries(
  ['import', 'require'].map(style => [style, measureStart(small, small.programs, style, rounds * 8 + 1)])
)
for (const [title, figures] of [
  ['Loading plus the first parse', start],
  ['Loading plus one command run', program]
]) {
  table(
    `${title}, in a new process`,
    ['', '`import`, ms', 'of which loading', '`require`, ms', 'heap after `import`, KB'],
    Object.entries(figures.import).map(([name, { time, load, memory }]) => [
      label(name),
      time,
      load,
      figures.require[name]?.time,
      memory
    ])
  )
}

const [calls, largeCalls] = [small, large].map(workload => measureCalls(workload, rounds))
table(
  'Each call, warm',
  ['', '7 definitions, µs', '50 definitions, µs'],
  Object.keys(calls).map(name => [label(name), calls[name].time, largeCalls[name].time])
)

table(
  'Growth, in a 1 GB heap',
  ['input', '', 'a tenth, ms', 'all, ms', 'ratio', 'peak of the process, MB'],
  measureGrowth(rounds).map(({ input, size, door, tenth, whole, peak }) => [
    `${size.toLocaleString('en')} ${input}`,
    door,
    tenth,
    whole,
    whole / tenth,
    peak
  ])
)

table(
  'Sizes',
  ['', 'packages', 'installed, KB', 'bundled, KB', 'bundled and gzipped, KB'],
  measureSizes({ ...starters, ...small.programs }).map(({ name, packages, installed, bundled, gzipped }) => [
    label(name),
    `${packages}`,
    installed,
    bundled,
    gzipped
  ])
)

table(
  'Type check',
  ['compiler', '1 definition, s', '200 definitions, s', 'added, s'],
  measureTypes().map(({ compiler, one, many }) => [
    `TypeScript ${manifestOf(`node_modules/${compiler}`).version}`,
    one,
    many,
    many - one
  ])
)

const goals = [
  ...Object.entries({ 'command-line-args': 6, mri: 1, arg: 1, 'type-flag': 1 }).map(([peer, goal]) => [
    '`import` and first parse',
    start.import,
    'commandLineArgs',
    peer,
    goal
  ]),
  ['`import` and one command', program.import, 'argdef/cli', 'commander', 2],
  ['each call', calls, 'commandLineArgs', 'command-line-args', 15],
  ['each call', calls, 'commandLineArgs', 'arg', 1],
  ['each call', calls, 'parse', 'mri', 1],
  ['each call', calls, 'createParser', '@bomb.sh/args', 1]
]
table(
  'Goals',
  ['what', '', 'beside', 'times as fast', 'goal', ''],
  goals.map(([what, figures, ours, peer, goal]) => {
    const ratio = figures[peer].time / figures[ours].time
    return [what, ours, peer, ratio, `${goal}`, ratio >= goal ? 'met' : '**missed**']
  })
)

if (chartFile) {
  const times = figures => Object.fromEntries(Object.entries(figures).map(([name, { time }]) => [name, time]))
  const panels = [
    ['import plus the first parse, ms', times(start.import)],
    ['each call, µs', times(calls)]
  ]
  writeFileSync(
    chartFile,
    chart(panels, name => OURS.includes(name))
  )
}
