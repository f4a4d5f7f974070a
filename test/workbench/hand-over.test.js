// The workbench takes a program at the call that would start it.
import assert from 'node:assert/strict'
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { binary, node, root, scratch } from '../support/process.js'

const OPTIONS = "[{ name: 'port', type: Number }]"
const ACT = "process.getBuiltinModule('node:fs').writeFileSync('ran', '')"
const APP = `{ name: 'site', options: ${OPTIONS}, run() { ${ACT} } }`
const imports =
  "import { parse, safeParse, createParser, commandLineArgs } from 'argdef'\nimport { run, parseOrExit } from 'argdef/cli'\n"

const PROGRAMS = {
  'run.mjs': `${imports}await run(${APP}); ${ACT}`,
  'unawaited.mjs': `${imports}run(${APP}); ${ACT}`,
  'script.mjs': `${imports}await parseOrExit(${OPTIONS}); ${ACT}`,
  'parse.mjs': `${imports}parse(${OPTIONS}); ${ACT}`,
  'safe.mjs': `${imports}safeParse(${OPTIONS}, { argv: process.argv.slice(2) }); ${ACT}`,
  'parser.mjs': `${imports}createParser(${OPTIONS}).parse(); ${ACT}`,
  'classic.cjs': `require('argdef/command-line-args')(${OPTIONS}); ${ACT}`,
  'run.cjs': `require('argdef/cli').run(${APP}).then(() => ${ACT})`,
  'catches.mjs': `${imports}try { parse(${OPTIONS}) } catch (error) { console.error(error); process.exit(1) }\n${ACT}`,
  'main.mjs': `${imports}const main = async () => { await new Promise(done => setTimeout(done, 20)); await run(${APP}) }
    main().catch(error => { console.error(error); process.exit(1) })`,
  'other-words.mjs': `${imports}parse([{ name: 'other' }], ['--other=1']); await run(${APP})`,
  'reads-argv.mjs': `${imports}if (process.argv.length > 2) ${ACT}\nexport default ${APP}`
}

describe('a program in one file, with its own copy of argdef', () => {
  const cwd = scratch({ ...PROGRAMS, 'a.md': '```sh\nsite --port 1\n```\n' })
  const argdef = (args, input) => {
    const result = node([binary('argdef'), ...args], { cwd, input })
    assert.equal(existsSync(join(cwd, 'ran')), false)
    return result
  }
  before(() => {
    for (const name of ['dist', 'package.json'])
      cpSync(join(root, name), join(cwd, 'node_modules/argdef', name), { recursive: true })
  })

  for (const file of Object.keys(PROGRAMS)) {
    it(`is tested and not run: ${file}`, () => {
      const { status, stdout, stderr } = argdef(['test', file, '--json', '--', '--port', '1'])
      assert.deepEqual([status, stderr, JSON.parse(stdout)], [0, '', { port: 1 }])
    })
  }

  it('works with each command, and from a pipe', () => {
    for (const args of [
      ['check', 'run.mjs'],
      ['docs', 'run.mjs'],
      ['lint', 'run.mjs', 'a.md'],
      ['diff', 'run.mjs', 'run.cjs'],
      ['check', '-']
    ]) {
      const { status, stderr } = argdef(args, PROGRAMS['run.mjs'])
      assert.deepEqual([status, stderr], [0, ''], args[0])
    }
  })

  it('is refused if it exits before it parses', () => {
    const { status, stderr } = argdef(['check', '-'], 'process.exit(0)')
    assert.equal(status, 2)
    assert.match(stderr, /exits before it parses/)
  })
})
