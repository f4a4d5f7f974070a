import assert from 'node:assert/strict'
import { stripVTControlCharacters } from 'node:util'
import { safeParse } from 'argdef'
import { formatIssues } from 'argdef/cli'
import stringWidth from 'string-width'
import { words } from '../support/parsing.js'
import { runCaptured } from '../support/program.js'
import { createRandom } from '../support/random.js'

const definitions = [
  { name: 'verbose', alias: 'v', type: Boolean },
  { name: 'port', type: Number },
  { name: 'token', alias: 't', secret: true, type: Number },
  { name: 'old', type: Boolean, deprecated: 'drop it' },
  { name: 'sub', nested: { options: [{ name: 'pin', secret: true }] } },
  { name: 'vault', secret: true, nested: { options: [] } },
  { name: 'files', positional: true, multiple: true }
]

function report(line, options) {
  const argv = words(line)
  const { issues, warnings } = safeParse(definitions, argv)
  return formatIssues([...issues, ...warnings], {
    argv,
    definitions,
    program: 'app',
    color: false,
    ...options
  })
}

/** The echoed text that stands above the carets. */
function underlined(text) {
  const lines = text.split('\n')
  const at = lines.findIndex(line => /^ +\^+$/.test(line))
  let column = 0
  const pieces = Array.from(new Intl.Segmenter().segment(lines[at - 1]), ({ segment }) => {
    column += stringWidth(segment)
    return lines[at][column - 1] === '^' ? segment : ''
  })
  return pieces.join('')
}

describe('formatIssues', () => {
  it('gives each problem, the line underlined and the hint, as run prints them', async () => {
    const expected = [
      'error: unknown option --verbsoe',
      '  app --verbsoe --port=…',
      '      ^^^^^^^^^',
      '  did you mean --verbose?',
      '',
      'error: invalid value "x" for --port: expected a number',
      '  app --verbsoe --port=x',
      '                       ^',
      ''
    ].join('\n')
    assert.equal(report('--verbsoe --port=x'), expected)
    assert.equal(
      (await runCaptured({ name: 'app', options: definitions }, '--verbsoe --port=x')).stderr,
      `${expected}Run "app --help" for usage.\n`
    )
  })

  for (const [argv, fault] of [
    [['-vxv'], 'x'],
    [['日本語', '👨‍👩‍👧', 'e\u0301', '--port=漢字', 'z'], '漢字'],
    [['a\tb', "it's so", '--port', 'x y'], 'x y'],
    [['', '--port', ''], "''"],
    [['--port', '\x1b[31m'], '\\x1b[31m'],
    [[...Array(500).fill('file'), '--nope', ...Array(500).fill('file')], '--nope'],
    [[`-${'v'.repeat(500)}x${'v'.repeat(500)}`], 'x'],
    [['--old'], '--old']
  ]) {
    it(`underlines ${fault}`, () =>
      assert.equal(underlined(report(argv, { width: 40 + fault.length * 4 })), fault))
  }

  it('fits any width, and holds no control character', () => {
    const { list, pick, below } = createRandom(9)
    const word = () => pick(['a', '漢', '😀', '\x07', ' ', '\ud800', 'e\u0301']).repeat(pick([1, 5, 30, 300]))
    for (let round = 0; round < 300; round++) {
      const width = 20 + below(80)
      const text = report([...list(3, word), pick(['--port=', '--', '-v']) + word(), ...list(3, word)], {
        width
      })
      for (const line of text.split('\n')) assert.ok(stringWidth(line) <= width, `${width}\n${text}`)
      assert.doesNotMatch(text, /[\0-\t\v-\x1f\ud800-\udfff]/u)
    }
  })

  for (const line of [
    '--token hunter2',
    '-vthunter2 --port x',
    '--port x --token=1 --token=hunter2',
    '--token -hunter2',
    '--tokn hunter2',
    '-okn -token hunter2',
    '--token:hunter2',
    '--tokenhunter2',
    '-xthunter2',
    '—token=hunter2',
    '--nope -- --token hunter2 -thunter2',
    '--sub [ --pin hunter2 --nope ]',
    '--vault [ hunter2 ]'
  ]) {
    it(`masks the secret in ${line}`, () => {
      assert.match(report(line), /\*\*\*|…/)
      assert.doesNotMatch(report(line), /unter/)
    })
  }

  it('masks a refused secret even without the definitions, and no value of a known option', () => {
    assert.match(
      report('a --token hunter2', { definitions: undefined }),
      /app … --token \*\*\*\n {16}\^\^\^\n/
    )
    assert.match(report('--prot=80 --port x'), /--prot=… --port x/)
  })

  it("masks another command's secret, and any value behind a misspelt lazy command", async () => {
    const commands = [{ name: 'login', options: definitions }, { name: 'logout' }]
    const lazy = { name: 'deploy', load: () => assert.fail('loaded') }
    assert.match(
      (await runCaptured({ name: 'app', commands }, 'logout --token hunter2')).stderr,
      /logout --token …\n/
    )
    assert.match(
      (await runCaptured({ name: 'app', commands: [lazy] }, 'deplyo --key=hunter2')).stderr,
      /deplyo …\n/
    )
  })

  it('colours on request, and changes nothing else', () => {
    const colored = report('--verbsoe --old', { color: true })
    assert.notEqual(colored, report('--verbsoe --old'))
    assert.equal(stripVTControlCharacters(colored), report('--verbsoe --old'))
    assert.equal(formatIssues([]), '')
  })
})
