import assert from 'node:assert/strict'
import { randomLine } from '../lint/random-lines.js'
import { callsIn, reveal } from '../support/internals.js'
import { exec, scratch } from '../support/process.js'
import { createRandom } from '../support/random.js'
import { projectWith, succeed, tarball } from './support/install.js'
import { need } from './support/need.js'

describe('argdef lint', () => {
  it('reads the words of a line as bash does', function () {
    need(this, 'bash')
    const random = createRandom(4)
    const lines = Array.from({ length: 3000 }, () => randomLine(random).line)
    const script = ["ship() { printf '%s\\0' ship \"$@\"; printf '\\1'; }", ...lines].join('\n')
    const printed = succeed('bash', ['lines.sh'], { cwd: scratch({ 'lines.sh': script }) })
    const read = [...callsIn({ kind: 'script', lines: lines.join('\n').split('\n') })]
      .map(({ words }) => words.map(word => reveal(word.text)))
      .filter(([name]) => name === 'ship')
    assert.equal(read.length, lines.length)
    assert.deepEqual(
      read,
      printed
        .split('\0\x01')
        .slice(0, -1)
        .map(call => call.split('\0'))
    )
  })

  it('works from the installed package', function () {
    need(this, 'npm')
    const cwd = projectWith([tarball()])
    const files = scratch({ 'ship.json': '[{ "name": "port" }]', 'a.md': '    ship --prot 1\n' })
    const { status, stderr } = exec('npx', ['argdef', 'lint', `${files}/ship.json`, `${files}/a.md`], { cwd })
    assert.equal(status, 1)
    assert.match(stderr, /a\.md:1:\nerror: unknown option --prot\n/)
  })
})
