import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { createParser } from 'argdef'
import { InputError, readHelp, writeDefinitions } from '../support/internals.js'
import { createRandom, scaled } from '../support/random.js'
import { parserFor, revived } from './support.js'

const PACK = readFileSync(new URL('fixtures/pack.txt', import.meta.url), 'utf8')
const OWN = `Usage: x [options] <in> [-- <more>...]

Arguments:
  <in>  Source [choices: a, b]
  [-- <more>...]

Options:
  -n, -NUM, --[no-]top <number>  Rows [default: 1] [env: TOP]
      --set <key>=<value>        [repeatable] [default: a=b]
  -h, --help                     Show this help.
`
const SPELLINGS = [
  '-a',
  '-b',
  '-1',
  '-#',
  '-NUM',
  '--a',
  '--all',
  '--no-all',
  '--[no-]all',
  '--any',
  '-all',
  '-ab',
  '–all',
  '--operands',
  '--constructor',
  '--__proto__',
  '-_',
  '-😀',
  '--NUM'
]
const VALUES = [
  '',
  '',
  '',
  '=X',
  '=x',
  '[=N]',
  ' N',
  ' [N]',
  ' <a>...',
  ' X Y',
  '=X Y',
  ':K=V',
  ':K',
  '...',
  ' {1,2}',
  ' [a|b]',
  '=',
  ' [X ...]',
  '[X] Y',
  '<k>=<v>',
  ' two words',
  '=a,b'
]
const REMARKS = [
  '(default: 1)',
  '[default: [a]]',
  '(default true)',
  '[choices: a, a]',
  '[env: A]',
  '[env: ]',
  '[required]',
  '[repeatable]',
  '[number]',
  '[array]',
  '[count]',
  'as -a',
  'Path to it',
  'one of: a, b',
  '(in ms)',
  'or --all=x',
  'also --no-all',
  'use it twice'
]
const USAGE = [
  '[',
  ']',
  '<all>',
  'X',
  'X...',
  '...',
  '|',
  '--',
  '[-- X...]',
  '{a,b}',
  '[-ab]',
  '[-a|b N]',
  '[-a]...',
  '[--all X]',
  '(-a | -b)',
  '<_>',
  'operands',
  'FILES'
]
const NOISE = [
  '\n',
  '\n\n',
  '  ',
  '\t',
  ',',
  ':',
  '"',
  '\\',
  '\x1b[',
  '\b',
  '\0',
  '\ud800',
  '\u2028',
  '<',
  '(',
  ' / ',
  'Usage:',
  '\nArguments:\n'
]

function randomText({ below, chance, pick, list }) {
  const spelling = () => pick(SPELLINGS) + pick(VALUES)
  const row = () =>
    `  ${[spelling(), ...list(2, spelling)].join(pick([', ', ', ', ' / ', ' ']))}  ${list(3, () => pick(REMARKS)).join(' ')}`
  const operands = `Arguments:\n  X  ${list(2, () => pick(REMARKS)).join(' ')}\n\nOptions:`
  const made = [
    `Usage: x ${list(6, () => pick(USAGE)).join(' ')}\n`,
    chance(0.3) ? operands : '',
    ...list(6, row)
  ].join('\n')
  let text = pick([made, made, made, PACK, OWN])
  for (let edits = below(4); edits > 0; edits--) {
    const at = below(text.length)
    text = text.slice(0, at) + pick(pick([NOISE, SPELLINGS, VALUES, REMARKS])) + text.slice(at + below(4))
  }
  return text
}

describe('import, on random text', () => {
  it('gives valid definitions or a clear refusal', () => {
    const random = createRandom(52)
    let accepted = 0
    for (let round = 0; round < scaled(6000); round++) {
      const text = randomText(random)
      try {
        const { definitions, notes } = readHelp(text)
        createParser(revived(JSON.parse(writeDefinitions(definitions, 'json'))))
        parserFor(text, true)
        assert.ok(notes.every(({ line }) => line >= 1 && line <= text.split('\n').length))
        accepted++
      } catch (error) {
        if (!(error instanceof InputError)) throw new Error(`${error.stack}\n${JSON.stringify(text)}`)
        assert.match(error.message, /^found no options: \w/)
      }
    }
    assert.ok(accepted > scaled(4000), `only ${accepted} texts had options`)
  })

  it('reads more options than a call can take arguments', () => {
    const text = Array.from({ length: 150_000 }, (_, at) => `  --o${at}\n`).join('')
    assert.equal(readHelp(text).definitions.length, 150_001)
  })
})
