import assert from 'node:assert/strict'
import { readHelp } from '../support/internals.js'
import { givenBy, parserFor } from './support.js'

const USAGE = 'Usage: t [options] [files...]\n\n'
/** The line on which the rows below `USAGE` start. */
const FIRST = 3

const warnedLines = (text, asCommand) => [...new Set(readHelp(text, asCommand).notes.map(note => note.line))]

/** A case is the rows, a command line, what it sets, and the rows that are warned of, from 0. */
function check(cases, asCommand = false) {
  for (const [rows, line, values, warned = []] of cases) {
    it(`${rows.replace(/\s+/g, ' ').trim().slice(0, 70)} reads ${line}`, () => {
      assert.deepEqual(givenBy(parserFor(USAGE + rows, asCommand), line), values)
      assert.deepEqual(
        warnedLines(USAGE + rows, asCommand),
        warned.map(row => row + FIRST)
      )
    })
  }
}

describe('import: a flag with its value in braces', () => {
  check([
    ['  --glue, --no-glue{false}  Stick it on', '--no-glue a', { glue: false, files: ['a'] }],
    ['  --dry, --wet{false}  Keep it dry', '--wet a', { wet: true, files: ['a'] }],
    ['  --raw{false}  Do not cook', '--raw a', { raw: true, files: ['a'] }]
  ])
})

describe('import: options that show no placeholder', () => {
  const files = ['a']
  check([
    ['  --pace  The speed\n          one of: slow, fast', '--pace fast a', { pace: 'fast', files }],
    ['  --pace  Valid values are "slow" or "fast".', '--pace fast a', { pace: 'fast', files }],
    ['  --pace  The speed (choices: slow, fast)', '--pace fast a', { pace: 'fast', files }],
    ['--pace\nThe speed.\none of: slow/lazy, fast\ndefault: fast', '--pace lazy a', { pace: 'lazy', files }],
    ['  --pace  The speed [slow|fast]', '--pace fast a', { pace: 'fast', files }],
    ['  --pace  Either slow or fast', '--pace fast a', { pace: ['fast'], files }, [0]],
    ['  --tint  Paint, one of: on, off\n          default: on', '--tint off a', { tint: 'off', files }],
    ['  --version  The one to fetch (default: latest)', '--version 2 a', { version: '2', files }],
    ['  -o F  Out\n  -i F  In\n  --nap  Rest in seconds', '--nap a', { nap: true, files }, [2]],
    ['  --shell  The shell (default: sh)', '--shell ksh a', { shell: 'ksh', files }],
    ['  --top  Rows\n         type: number\n         Any will do', '--top 3 a', { top: 3, files }],
    ['  --map  Path to the map', '--map m a', { map: ['m'], files }, [0]],
    ['  --to  Where the copies go', '--to d a', { to: ['d'], files }, [0]],
    ['  --nap  Rest between tries, in seconds', '--nap 2 a', { nap: 2, files }, [0]],
    ['  -o F  Out\n  -i F  In\n  --nap  Rest (in ms)', '--nap 2 a', { nap: 2, files }, [2]],
    ['  -o F  Out\n\nOptions that take a value:\n  -M  Load a module', '-M m a', { M: ['m'], files }, [3]],
    ['  --map  Path to the map\n  --owner  Its keeper', '--owner a', { owner: true, files }, [0, 1]],
    ['  --map  Path to the map\n  --mute  Disable a rule', '--mute a', { mute: true, files }, [0, 1]],
    ['  --output  Results go here', '--output a', { output: true, files }, [0]],
    ['  -o F  Out\n  -i F  In\n  --sum  Add up (default: max)', '--sum a', { sum: true, files }, [2]],
    ['  --poll  Look again (or --poll=slow)', '--poll=slow a', { poll: 'slow', files }, [0]],
    ['  --poll  Look again (or --poll=slow)', '--poll a', { poll: true, files }, [0]],
    ['  -p, --poll  Look again (or --poll=slow)\n  -v  Loud', '-pv', { poll: true, v: true }, [0]]
  ])

  it('leaves plain flags alone, with no warning', () => {
    const flags = [
      '--ip  Resolve names to addresses',
      '--add  append files to the end',
      '--raw  Show sizes in bytes',
      '--both  Needs one of -o, -i',
      '--where  Print the path to the store',
      '--loud  Say more (default: 0)',
      '--tint  Paint (default: false)'
    ]
    const text = `${USAGE}  -o FILE  Write there\n  -i FILE  Read that\n  ${flags.join('\n  ')}`
    const { definitions, notes } = readHelp(text)
    assert.equal(definitions.filter(each => each.type === 'Boolean').length, flags.length)
    assert.deepEqual(notes, [])
  })

  it('believes a usage that shows a flag', () => {
    const text = 'Usage: t [--sum] [words...]\n\n  --sum  Add up (default: max)'
    assert.deepEqual(givenBy(parserFor(text), '--sum a'), { sum: true, words: ['a'] })
    assert.deepEqual(warnedLines(text), [3])
  })

  it('takes a value that only the usage shows', () => {
    const text = 'Usage: t [-o file] [-n N] [words...]\n\n  -o    Write there\n  -n N  Rows'
    assert.deepEqual(givenBy(parserFor(text), '-o x a'), { o: ['x'], words: ['a'] })
    assert.deepEqual(warnedLines(text), [3])
  })
})

describe('import: options that repeat', () => {
  for (const says of [
    'Pass this option again to add another.',
    'May be given several times.',
    'Repeat for more.',
    'Multiple -x flags may be given.',
    '(repeatable)'
  ]) {
    check([[`  -x <EXT>...  An ending. ${says}`, '-x c a -x h', { x: ['c', 'h'], files: ['a'] }]])
  }
  for (const says of [
    'Say more; use twice for all',
    'Say more (-vv for all)',
    'Say more. Repeat to say all',
    'Say more; this flag can be used up to 3 times',
    'Say more, twice for all',
    'Say more; -v -v says all',
    'Say more\n      can be supplied multiple times'
  ]) {
    check([[`  -v  ${says}`, '-vv', { v: 2 }]])
  }
  check([
    ['  -x <EXT>...  Endings', '-x c h', { x: ['c', 'h'] }, [0]],
    ['  -x E [E ...]  Endings; can be repeated', '-x c h', { x: ['c', 'h'] }, [0]],
    ['  -x {c,h}  An ending. Multiple endings are allowed', '-x c -x h', { x: ['c', 'h'] }],
    ['  -a  Keep copies, so a name can be listed several times', '-a', { a: true }],
    ['  -a  Keep a word even if it occurs more than once', '-a', { a: true }, [0]],
    ['  -a  Keys may be repeated in the output', '-a', { a: true }, [0]]
  ])
  for (const [usage, line, values] of [
    ['[--as <c|h|s> [--as <c|h|s> ...]]', '--as c --as s', { as: ['c', 's'] }],
    ['[--as=<c|h|s>]...', '--as c --as s', { as: ['c', 's'] }],
    ['[-v]...', '-vv', { v: 2 }],
    ['[-v...]', '-vv', { v: 2 }],
    ['[-v [-v]]', '-vv', { v: 2 }],
    ['[-v | --as]...', '-v --as', { v: true, as: true }]
  ]) {
    it(`reads ${line} after the usage ${usage}`, () =>
      assert.deepEqual(givenBy(parserFor(`Usage: t ${usage}\n\n  --as  A kind\n  -v    Loud`), line), values))
  }
})

describe('import: placeholders that could be read in two ways', () => {
  const files = ['a']
  check([
    ['  --drop:NAME  Take it out', '--drop:x a --drop:y', { drop: { x: true, y: true }, files }],
    ['  --drop:<name>  Take it out', '--drop:x a', { drop: { x: true }, files }],
    ['  --drop:all  Take all out', '--drop:all a', { 'drop:all': true, files }, [0]],
    ['  --as=L  A loader\n  --as:X=L  One loader', '--as js a', { as: ['js'], files }, [1]],
    ['  -m, --mute=info,warn  Hide both', '-m a', { m: true, files }, [0]],
    ['  -z, --state=done  Only those\n  -o, --out=FILE  Write', '-z a', { z: true, files }, [0]],
    ['  -9, --level=9  The most', '-9 a', { 9: true, files }, [0]],
    ['  -o, --out=file  Write\n  -c, --conf=conf  Read', '-o x -c y', { out: ['x'], conf: ['y'] }],
    ['  -o, --out=file  Write\n  -s, --sort=order  Sort', '-s up', { sort: ['up'] }, [1]],
    ['  --disk hard disk    Check it', '--disk d a', { disk: ['d'], files }, [0]],
    ['  --disk name of the disk    Check it', '--disk d a', { disk: ['d'], files }, [0]],
    ['  --disk HARD DISK    Check it', '--disk d a', { disk: ['d'], files }, [0]],
    ['  --at hour of day (local)    Start then', '--at a', { at: true, files }, [0]],
    ['  --move from to    Move it', '--move x y a', { move: [['x', 'y']], files }, [0]],
    ['  --at x y    Put it there', '--at 1 2 a', { at: [['1', '2']], files }],
    ['  --disk hard disk\n        Check it', '--disk a', { disk: true, files }, [0]],
    ['  --log=[FILE]  Keep a log', '--log=x a', { log: ['x'], files }, [0]]
  ])
})

describe('import: spellings outside the first column', () => {
  check([
    ['  --cache  Keep; can be disabled with --no-cache', '--no-cache', { cache: false }],
    ['  -L, --lib DIR,  Look there\n      --libs', '--libs d', { lib: ['d'] }],
    ['  -A  All (also --all)', '-A', { A: true }, [0]],
    ['  --all  All [aliases: every]', '--all', { all: true }, [0]],
    ['  -v  Loud\n  -c Create  -t List', '-v', { v: true }, [1]],
    ['  -z, -j, -J  Squeeze in one way or another', '-z', { z: true }, [0]],
    ['  -v  Loud\n\n  * --all   All', '-v', { v: true }, [2]],
    ['  -v  Loud\n          --all   All', '-v', { v: true }, [1]]
  ])
})

describe('import: alternatives in a usage', () => {
  const LIST = '\n\n  -i    Ignore case\n  -x N  Across\n  -y N  Down\n  --all  All\n  --none  None'
  for (const group of ['[-x|y N]', '[-x/y N]', '[-x | y N]', '-x|y N', '[--all|none]']) {
    it(`finds no positional in ${group}`, () =>
      assert.deepEqual(givenBy(parserFor(`Usage: t ${group} WORD [FILE]...${LIST}`), '-i a b'), {
        i: true,
        word: 'a',
        file: ['b']
      }))
  }

  it('gives the shared placeholder to each letter that is not listed', () =>
    assert.deepEqual(givenBy(parserFor('Usage: t [-p|q N] WORD'), '-p 1 -q 2 a'), { p: 1, q: 2, word: 'a' }))

  for (const more of [
    '   or: t -zip <archive>',
    '   or: t --zip FILE',
    '   or: t sub [--zip]',
    '         [-%%]'
  ]) {
    it(`reports the line ${more.trim()}`, () =>
      assert.deepEqual(warnedLines(`Usage: t [-i]\n${more}${LIST}`), [2]))
  }

  it('tells a word from a cluster of listed letters', () => {
    const warned = more =>
      warnedLines(`Usage: t [-i]\n   or: t ${more}\n\n  -l  L\n  -i  I\n  -s  S\n  -t  T\n  -f F  F`)
    assert.deepEqual(['-list <zip>', '-list ZIP', '[-ilst]', '-tf <zip>'].map(warned), [[2], [2], [], []])
  })

  it('leaves the options after a wrapped program to that program', () => {
    const text = `Usage: t [options] COMMAND [ARG]...${LIST}`
    assert.deepEqual(givenBy(parserFor(text, true), '--all ls -i'), { all: true, command: 'ls', arg: ['-i'] })
    assert.deepEqual([warnedLines(text, true), warnedLines(text)], [[], [1]])
  })
})

describe('import: long spellings with one hyphen', () => {
  const MIXED =
    '  -s, --site <url>  Go there\n  -sk, --skip  Skip\n  -q, --quiet  Hush\n  -qsx, --other  Other'
  const HABIT = '  -root <dir>  Start there\n  -fast  Hurry\n  -P<key>=<value>  Set'
  check(
    [
      [MIXED, '-sk -s x a', { skip: true, site: ['x'], files: ['a'] }, [1]],
      [HABIT, '-root r -fast -Pk=v -Pj a', { root: ['r'], fast: true, P: { k: 'v', j: true }, files: ['a'] }],
      [`${HABIT}\n  -Dkey=value  Define`, '-Da=b', { D: { a: 'b' } }],
      [`${HABIT}\n  -O<level>  Tune`, '-O 2', { O: ['2'] }, [3]]
    ],
    true
  )
  check([[MIXED, '-skk --skip', { site: ['kk'], skip: true }, [1, 3]]])

  it('refuses one that was left out, in place of reading a letter and its value', () => {
    const parser = parserFor(USAGE + MIXED)
    for (const line of ['-sk a', '-qsx a']) assert.throws(() => givenBy(parser, line), /invalid value/)
  })
})

describe('import: typographic dashes', () => {
  const text =
    'Usage: t [--dry-run] FILE\n\n  -a, --all  All, as with --dry-run\n  -o, --out FILE  Write\n  --dry-run  Try'
  for (const [name, changed] of Object.entries({
    'en dashes': text.replaceAll('--', '–'),
    'em dashes': text.replaceAll('--', '—'),
    'a dash for each run of hyphens': text.replace(/-+/g, '–'),
    'minus signs': text.replaceAll('-', '−'),
    'typeset hyphens': text.replaceAll('-', '‐')
  })) {
    it(`reads ${name} as hyphens`, () => assert.deepEqual(readHelp(changed), readHelp(text)))
  }

  check([
    ['  –all  All', '--all', { all: true }, [0]],
    ['  -a – All', '-a x', { a: true, files: ['x'] }]
  ])
  check([['  -fast  Hurry\n  –slow  Wait', '-slow', { slow: true }, [1]]], true)
})
