// Times the help reader on awkward texts of 2.5, 5 and 10 MB. Run `npm run build` first.

import { readHelp } from '../build/lib/tools/import/read-help.js'
import { InputError } from '../build/lib/tools/load/input.js'

const repeated = (start, piece) => size => start + piece.repeat((size - start.length) / piece.length)
const numbered = (start, piece) => size => {
  let text = start
  for (let number = 0; text.length < size; number++) text += piece(number)
  return text
}
const OWN = 'Usage: x [options]\n\nOptions:\n  -h, --help  Show this help.\n'

const TEXTS = {
  'different options': numbered('', n => `  --option-${n} <n>  Set it (default: ${n})\n`),
  'one option, repeated': repeated('', '  -a, --all  All\n'),
  'one letter, claimed by all': numbered('', n => `  -a, --all-${n}\n`),
  'one option with endless spellings': numbered('', n => `  --name-${n},\n`),
  "argdef's own layout": numbered(OWN, n => `  --option-${n} <number>  Set it [default: ${n}]\n`),
  'lines that are not understood': repeated('  -a  A\n', '  -%%\n'),
  'blank lines': repeated('  -a  A\n', '\n'),
  'one long description': repeated('  -a X  ', 'word (default: [x '),
  'a description of many lines': repeated('  -a X  A\n', '        more-\n'),
  'one long word': repeated('  -a  A\n--', 'a'),
  'one line of spellings': repeated('  -b  B\n  ', '-a, '),
  'long lines of spellings': repeated('', `  ${'-a, '.repeat(990)}\n`),
  'long lines of quotes': repeated('', `  -a X  ${'["\\'.repeat(1300)}\n`),
  'one line of spaces': repeated('  -a', ' \t'),
  'one line of escapes': repeated('  -a  A ', '\x1b]8;;\x1b[1'),
  'options without placeholders': numbered(
    '',
    n => `  --option-${n}  Path to it, one of: a, b (also --x${n})\n`
  ),
  'endless choices': repeated('  -a  ', `one of: ${'or, or or '.repeat(20)}! `),
  'endless repeats': repeated('  -a  ', 'use it, -aa may be multiple repeat '),
  'typographic dashes': numbered('', n => `  \u2013option\u2013${n}  Set it\n`),
  'spellings with one hyphen': numbered('  -a X  A\n', n => `  -a${n}, --all-${n}  Set it\n`),
  'a usage line of brackets': size => `  -a  A\nUsage: x ${'['.repeat(size / 2)}${']'.repeat(size / 2)}`,
  'a usage line of options': numbered('Usage: x', n => ` [--o${n} X]`),
  'a usage line of arguments': numbered('  -a  A\nUsage: x', n => ` <a${n}>`)
}

console.log('| text | 2.5 MB | 5 MB | 10 MB |\n| --- | ---: | ---: | ---: |')
for (const [name, make] of Object.entries(TEXTS)) {
  const times = [2.5e6, 5e6, 10e6].map(size => {
    const text = make(size)
    const start = performance.now()
    try {
      readHelp(text)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
    }
    return `${((performance.now() - start) / 1000).toFixed(2)} s`
  })
  console.log(`| ${[name, ...times].join(' | ')} |`)
}
