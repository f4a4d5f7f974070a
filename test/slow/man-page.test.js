import assert from 'node:assert/strict'
import { manPage } from 'argdef/cli'
import stringWidth from 'string-width'
import { app, assertLiteral } from '../support/awkward-help.js'
import { exec, scratch } from '../support/process.js'
import { need } from './support/need.js'

describe('manPage', () => {
  const env = { LC_ALL: 'C.UTF-8' }
  const rendered = (program, args, input) =>
    exec(program, args, { input, env }).stdout.replace(/.\x08|\x1b\[\d*m/gu, '')

  for (const description of ["Café à Größe, Ñandú's Åre, Ça où Ü î", 'Łódź — 日本語の説明 "x" \\ -y']) {
    it(`has a NAME that lexgrog, mandoc and groff read: ${description}`, async function () {
      need(this, 'lexgrog', 'mandoc', 'groff')
      const page = await manPage({ name: 'app', description })
      const cwd = scratch({ 'app.1': page })
      assert.equal(exec('lexgrog', ['app.1'], { cwd, env }).stdout, `app.1: "app - ${description}"\n`)
      assert.equal(exec('mandoc', ['-T', 'lint'], { input: page }).stdout, '')
      for (const [program, ...args] of [
        ['mandoc', '-Tutf8'],
        ['groff', '-man', '-Tutf8'],
        ['groff', '-k', '-man', '-Tutf8']
      ]) {
        assert.equal(
          /^NAME\n +(.*)\n\n/m.exec(rendered(program, args, page))[1].replaceAll('−', '-'),
          `app - ${description}`
        )
      }
    })
  }

  it('lets groff and mandoc break a long Chinese paragraph', async function () {
    need(this, 'mandoc', 'groff')
    const description = '指定输出目录（默认为构建目录），否则覆盖现有文件。'.repeat(12)
    const page = await manPage({ name: 'app', options: [{ name: 'out', description }] })
    assert.equal(exec('groff', ['-man', '-Tutf8', '-wbreak'], { input: page }).stderr, '')
    assert.equal(exec('mandoc', ['-T', 'lint'], { input: page }).stdout, '')
    for (const text of [rendered('groff', ['-man', '-Tutf8'], page), rendered('mandoc', ['-Tutf8'], page)]) {
      assert.ok(text.replace(/\s/g, '').includes(description))
      for (const line of text.split('\n')) assert.ok(stringWidth(line) <= 80, line)
    }
  })
  it('passes mandoc, which renders descriptions as written', async function () {
    need(this, 'mandoc')
    const wordy = {
      name: 'my-tool',
      options: [{ name: 'a'.repeat(90), aliases: ['b'.repeat(30)], group: 'g '.repeat(50) }],
      examples: ['x '.repeat(60)]
    }
    for (const root of [app, { name: 'bare' }, wordy]) {
      assert.deepEqual(exec('mandoc', ['-T', 'lint'], { input: await manPage(root) }), {
        status: 0,
        stdout: '',
        stderr: ''
      })
    }
    const { stdout } = exec('mandoc', ['-T', 'utf8'], {
      input: await manPage(app),
      env: { LC_ALL: 'C.UTF-8' }
    })
    assertLiteral(stdout.replace(/.\x08/gu, ''))
  })
})
