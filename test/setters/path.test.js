import assert from 'node:assert/strict'
import { symlinkSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { commandLineArgs } from 'argdef'
import { path } from 'argdef/setters'
import { issuesOf } from '../support/parsing.js'
import { scratch } from '../support/process.js'

describe('- as a path', () => {
  it('is refused with a hint, unless it stands for a standard stream', () => {
    const [issue] = issuesOf([{ name: 'out', type: path() }], '--out -')
    assert.deepEqual([issue.code, issue.hint], ['INVALID_VALUE', 'for a file of that name, write ./-'])
    assert.throws(() => commandLineArgs([{ name: 'out', type: path() }], ['--out', '-']), /write \.\/-/)
    assert.deepEqual([path()('./-'), path({ stdio: true, exists: 'file' })('-')], [resolve('-'), '-'])
    assert.throws(() => path({ stdio: 'yes' }), /stdio must be/)
  })
})

describe('path(), after a symbolic link', () => {
  it('goes where the system goes', () => {
    const top = scratch({ 'real/inner/x': '', 'real/a.txt': '', 'b.txt': '' })
    symlinkSync(join(top, 'real/inner'), join(top, 'link'), 'junction')
    const file = path({ exists: 'file' })
    assert.equal(file(`${top}/link/../a.txt`), join(top, 'real/a.txt'))
    assert.equal(path()(`${top}/./link/../new/../c.txt`), join(top, 'real/c.txt'))
    assert.equal(file(`${top}/link/x`), join(top, 'link/x'))
    assert.throws(() => file(`${top}/link/../b.txt`), /does not exist/)
  })
})
