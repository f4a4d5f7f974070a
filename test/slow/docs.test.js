// Runs the snippets of the README and the manual against the installed package.
// A `js` block is run, or saved if its first line names a file. A `ts` block is compiled, and a `json` block
// checked. In a `console` block, each `$` line must print what follows it.
import assert from 'node:assert/strict'
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pages, read } from '../support/pages.js'
import { exec, root } from '../support/process.js'
import { projectWith, succeed, tarball } from './support/install.js'
import { need } from './support/need.js'

const squeezed = text => text.replace(/\s+/g, ' ').trim()

describe('the docs', () => {
  let cwd
  before(function () {
    need(this, 'npm', 'sh', 'grep')
    cwd = projectWith([tarball()])
    cpSync(join(root, 'example'), join(cwd, 'example'), { recursive: true })
  })

  const save = (name, code) => writeFileSync(join(cwd, name), code)
  const runners = {
    js(code) {
      const [, name] = /^\/\/ ([\w-]+\.c?js)\n/.exec(code) ?? []
      save(name ?? 'snippet.js', code)
      if (!name) succeed('node', ['snippet.js'], { cwd })
    },
    ts(code) {
      save('snippet.ts', code)
      succeed(
        'node',
        [
          join(root, 'node_modules/typescript/bin/tsc'),
          '--strict',
          '--noEmit',
          '--module',
          'nodenext',
          'snippet.ts'
        ],
        { cwd }
      )
    },
    jsonc(code) {
      const [, name] = /^\/\/ ([\w.-]+)\n/.exec(code) ?? []
      if (name) save(name, code)
    },
    json: input => succeed('npx', ['argdef', 'check', '-'], { cwd, input }),
    console(session) {
      for (const [, line, shown] of session.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        const { stdout } = exec('sh', ['-c', `(${line}) 2>&1`], { cwd, env: { PORT: undefined } })
        // Node decides where an object's lines break.
        if (shown.startsWith('{')) assert.equal(squeezed(stdout), squeezed(shown), line)
        else assert.equal(stdout, shown, line)
      }
    }
  }

  for (const page of pages) {
    const blocks = [...read(page).matchAll(/^```(js|ts|jsonc?|console)\n(.*?)^```$/gms)]
    if (blocks.length === 0) continue
    it(`${page}: every snippet runs`, () => {
      for (const [, language, code] of blocks) runners[language](code)
    })
  }

  it('README.md: the first command runs the example', () => {
    const [, line] = /^npm ci && (npm start .*?) *#/m.exec(read('README.md'))
    assert.match(succeed('sh', ['-c', line]), /^Built index.md for prod\.$/m)
  })
})
