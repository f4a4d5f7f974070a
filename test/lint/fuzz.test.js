import assert from 'node:assert/strict'
import { callsIn, reveal } from '../support/internals.js'
import { createRandom, scaled } from '../support/random.js'
import { randomLine } from './random-lines.js'
import { APP, fenced, lint } from './support.js'

const read = (text, kind = 'script') => [...callsIn({ kind, lines: text.split('\n') })]

const PIECES = [
  ...' \n\'"\\`$#;&|()[]{}<>*=-…\0\x1b\ud800',
  ...'ship |ship |ship deploy |ship shape |ship remote |\nship |$ |> |$(|${|<<E|\nE\n|<a>|...|[a]| \\\n'.split(
    '|'
  ),
  ...'if |then |fi|for a in |do |done|case |sudo |npx |A=| --port | --plugin [ | ] | -D| --point | -- '.split(
    '|'
  )
]
const randomText = ({ list, pick }) => list(25, () => pick(PIECES)).join('')

describe('reading random shell text', () => {
  it('gives back each word, however it is quoted, and goes on at the right line', () => {
    const random = createRandom(1)
    for (let round = 0; round < scaled(30_000); round++) {
      const { line, words } = randomLine(random)
      const calls = read(`${line}\nship last`).filter(call => call.words[0].text === 'ship')
      assert.deepEqual(
        calls.map(call => [call.line, ...call.words.slice(1).map(word => reveal(word.text))]),
        [
          [0, ...words],
          [line.split('\n').length, 'last']
        ],
        JSON.stringify(line)
      )
    }
  })

  it('never throws, and names only lines that exist, in order', () => {
    const random = createRandom(2)
    for (let round = 0; round < scaled(50_000); round++) {
      const text = randomText(random)
      const lines = read(text, random.pick(['script', 'unmarked', 'text'])).map(call => call.line)
      const isInOrder = (line, at) => line >= (lines[at - 1] ?? 0) && line < text.split('\n').length
      assert.ok(lines.every(isInOrder), JSON.stringify(text))
    }
  })

  it('ends on text that nests deeply or is never closed', () => {
    for (const piece of ['"$(', '$(\n', '( ', '[', '<a', 'if a\n', 'a <<E\n', '\\\n', ' ']) {
      assert.equal(read(`ship first\necho ${piece.repeat(3000)}`)[0].words[1].text, 'first')
    }
  })

  it('prints nothing but reports for it, with no control character and no disguise', () => {
    const random = createRandom(3)
    const blocks = Array.from({ length: scaled(10_000) }, () => fenced(`ship ${randomText(random)}`))
    // A file with a NUL is no text, and is refused whole.
    const { status, stdout, stderr } = lint([APP, 'a.md'], { 'a.md': blocks.join('').replaceAll('\0', '') })
    assert.equal(status, 1)
    assert.match(stdout, /^failed: checked \d{3,} lines .* with faults$/m)
    assert.doesNotMatch(stdout, /RAN a setter on .*\p{Co}/u)
    assert.doesNotMatch(stderr, /(?!\n)[\p{Cc}\p{Co}]|^ {4}at /mu)
  })
})
