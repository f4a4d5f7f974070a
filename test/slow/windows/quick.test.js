import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { node, scratch } from '../../support/process.js'
import { EXCLUDED } from './excluded.js'
import { useWine, windowsPath } from './support/wine.js'

const MOCHA = ['node_modules/mocha/bin/mocha.js', '--ignore', 'test/slow/**', '--reporter', 'json']
const LIMIT = 15 * 60_000
const starts = Object.values(EXCLUDED).flat()

describe('the quick tests, on Windows', () => {
  const windowsNode = useWine()

  it('pass', () => {
    const report = join(scratch(), 'report.json')
    const pattern = `^(${starts.map(start => start.replace(/[^\w ]/g, '\\$&')).join('|')})`
    const args = [...MOCHA, '--reporter-option', `output=${windowsPath(report)}`, '--forbid-pending']
    const { status, stderr } = windowsNode(
      [...args, '--parallel', '--jobs', '2', '--invert', '--grep', pattern],
      {
        timeout: LIMIT
      }
    )
    const { stats, failures } = JSON.parse(readFileSync(report, 'utf8'))
    const faults = failures.map(({ fullTitle, err }) => `${fullTitle}\n${String(err.stack).slice(0, 2000)}`)
    assert.ok(faults.length === 0, faults.join('\n\n'))
    assert.equal(status, 0, stderr)
    assert.ok(stats.passes > 2000, String(stats.passes))
  }).timeout(LIMIT)
})

describe('the list of what Wine cannot run', () => {
  it('names only tests that exist', () => {
    const { tests } = JSON.parse(node([...MOCHA, '--dry-run']).stdout)
    const unused = starts.filter(start => !tests.some(({ fullTitle }) => fullTitle.startsWith(start)))
    assert.deepEqual(unused, [])
  })
})
