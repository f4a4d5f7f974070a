// Run as a process of its own under a cap on memory: node hard-inputs.js INPUT SIZE
import commandLineArgs, { safeParse } from 'argdef'
import { run } from 'argdef/cli'

export const hardInputs = size => ({
  'unknown options': () => Array.from({ length: size }, (_, at) => `--verbos${at}`),
  'refused values': () => Array(size).fill('--num=x'),
  'bare words': () => Array(size).fill('build'),
  'several words in each argument': () => ['build', ...Array(size).fill('a -b')],
  'one long option': () => [`--${'verbose'.repeat(size / 7)}`],
  'one long capital option': () => [`--${'A'.repeat(size)}1`],
  'one long cluster': () => [`-${'vé'.repeat(size / 2)}`],
  'one long value': () => [
    '--mode',
    '漢 '.repeat(size / 2),
    `--num=${'1'.repeat(size)}x`,
    `-${'1'.repeat(size)}x`,
    `—${'1'.repeat(size)}x`
  ],
  'endless brackets': () => ['--sub', ...Array(size).fill('[')],
  'many brackets': () => [
    '--sub',
    ...Array(size / 4)
      .fill(['[', '--x', 'y', ']'])
      .flat()
  ],
  'broken text': () => ['--\ud800', '-\udc00\ud800', '--mode=\x1b]0;x\x07\x9b\r', '\u202e'],
  'special names': () => [
    '--__proto__=1',
    '--constructor',
    '--def',
    '__proto__=1',
    '--def:constructor=1',
    '--__proto__.polluted=1'
  ]
})

export const definitions = [
  { name: 'verbose', alias: 'v', type: Boolean, multiple: true },
  { name: 'num', type: Number, lazyMultiple: true },
  { name: 'mode', choices: ['a'] },
  { name: 'key', secret: true },
  { name: 'def', keyed: true },
  { name: 'sub', multiple: true, nested: { options: [] } }
]

const CLASSIC_MODES = { plain: {}, partial: { partial: true }, stop: { stopAtFirstUnknown: true } }
const PARSE_MODES = {
  plain: {},
  partial: { partial: true },
  loose: { loose: true, camelCase: true },
  lenient: { abbreviations: true, caseInsensitive: true }
}

const inEach = (modes, outcome) =>
  Object.fromEntries(Object.entries(modes).map(([name, options]) => [name, outcome(options)]))

async function tryEveryMode(argv) {
  const classic = inEach(CLASSIC_MODES, options => {
    try {
      return commandLineArgs(definitions, { ...options, argv }).constructor === Object && 'ok'
    } catch (error) {
      return error.name
    }
  })
  const parse = inEach(PARSE_MODES, options => {
    const { issues } = safeParse(definitions, { ...options, argv })
    return [...new Set(issues.map(issue => issue.code))].join(' ') || 'ok'
  })
  let report = ''
  const stream = {
    write(text) {
      report += text
    }
  }
  const code = await run(
    { name: 'app', options: definitions, commands: [{ name: 'build' }] },
    { argv, stdout: stream, stderr: stream }
  )
  process.exitCode = 0
  return { classic, parse, code, report, polluted: Object.keys(Object.prototype) }
}

if (process.argv[1] === import.meta.filename) {
  console.log(JSON.stringify(await tryEveryMode(hardInputs(Number(process.argv[3]))[process.argv[2]]())))
}
