// Completes with PowerShell's own TabExpansion2, runs the line, and looks at what the program received.
import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { exec } from '../../support/process.js'
import { need } from '../support/need.js'
import { LEFT } from '../support/terminal.js'
import { CORE, expandHome, PATHS, WORDS } from './support/cases.js'
import { createHome, currentScript, frozenScripts } from './support/home.js'

const DRIVER = fileURLToPath(new URL('support/drive.ps1', import.meta.url))

const OWN = {
  'a file in a directory with spaces': ['prog b --file=my` d\ti\t', ['b', '--file=my dir/in side.txt']],
  'escaped prefixes': [
    "prog b --pick a` t\t --pick 'b it''\t --pick \"d`$(\t",
    ['b', '--pick', 'a two  words', '--pick', "b it's", '--pick', 'd$(touch RAN)']
  ],
  'after a word with double quotes': [`prog deploy 'a" "b' \t`, ['deploy', 'a" "b', 'staging']],
  'a file under $HOME': ['prog b -f $HOME/letters/n\t', ['b', '-f', '~/letters/note.txt']],
  'a file typed past brackets': [
    `prog b -f 'odd $(touch RAN) it''s [1\t`,
    ['b', '-f', "odd $(touch RAN) it's [1].txt"]
  ],
  'an option from one hyphen': ['prog b -\t dev', ['b', '--mode', 'dev']],
  'an option from two hyphens': ['prog b --\t dev', ['b', '--mode', 'dev']]
}

/** PowerShell is slow to start, so one process types all the lines. */
function completes(cases, script) {
  const reports = {}
  let place
  before(async function () {
    need(this, 'pwsh')
    const lines = Object.values(cases).map(([keys]) => keys)
    place = createHome({ 'script.ps1': await script('powershell'), 'lines.json': JSON.stringify(lines) })
    const { stdout, stderr } = exec('pwsh', ['-NoProfile', '-File', DRIVER], {
      cwd: place.cwd,
      env: place.env
    })
    assert.equal(stderr, '')
    const titles = Object.keys(cases)
    for (const [at, report] of JSON.parse(stdout).entries()) reports[titles[at]] = report
  })

  for (const [title, [, argv]] of Object.entries(cases)) {
    it(`completes ${title}`, () => {
      const { line, received } = reports[title]
      assert.deepEqual(received.split('\t').slice(0, -1), expandHome(argv, place.home), `the line: ${line}`)
    })
  }
  it('runs no candidate', () => assert.ok(!existsSync(join(place.cwd, 'RAN'))))
  return reports
}

describe('completion in PowerShell', () => {
  const listing = ['prog b --mo\t dev', ['b', '--mode', 'dev']]
  const reports = completes({ ...CORE, ...PATHS, ...WORDS, ...OWN, listing }, currentScript)

  it('gives descriptions as tooltips', () => {
    assert.deepEqual(reports.listing.tips, ['First line second C:\\temp \\x1b[1m', 'Costs $(touch RAN).'])
  })
})

describe("completion in PowerShell through npm's shim", () => {
  const list = text => ['b', '--tags', text]
  // As in the shim, the arguments pass through `$args`. The script is loaded twice, as two programs' would be.
  const shim = `function prog { & (Join-Path $HOME bin/prog) $args }\n`
  completes(
    {
      'a list after its comma': ['prog b --tags red,\t', list('red,green')],
      'a list within an item': ['prog b --tags red,g\t -v', [...list('red,green'), '-v']],
      'a list after =': ['prog b --tags=green,r\t', ['b', '--tags=green,red']],
      'a list in an open quote': ["prog b --tags 'red,g\t", list('red,green')],
      'a list whose start is quoted': ["prog b --tags 'a b,red',\t", list('a b,red,green')],
      'a list in the middle of the line': [
        `prog b --tags red,g -v${LEFT.repeat(3)}\t`,
        [...list('red,green'), '-v']
      ],
      'a list that nothing fits, in quotes': ["prog b --tags 'red,x'\t", list('red,x')]
    },
    async shell =>
      `Set-StrictMode -Version Latest\n${(await currentScript(shell)).repeat(2)}${shim}Set-StrictMode -Off`
  )
})

for (const [release, script] of frozenScripts('powershell')) {
  describe(`the script of release ${release} for PowerShell`, () => {
    completes(CORE, script)
  })
}
