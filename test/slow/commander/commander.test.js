// lint and import against each supported version of commander, and against published programs.
import assert from 'node:assert/strict'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { assertAgreement, projectWithCommander } from '../../commander/agreement.js'
import { binary, node, scratch } from '../../support/process.js'
import { need } from '../support/need.js'
import { tool } from '../support/tools.js'

const installed = path => tool(`node_modules/${path}`, 'commander/packages')
const argdef = (args, options) => node([binary('argdef'), ...args], options)

/** Each line needs one of the private fields. A version takes the part of this that it has. */
const PROGRAM = `const { Command, Option } = require('commander')
const ran = () => require('fs').writeFileSync('ran', '')
const program = new Command('prog').version('1.0.0').option('-q, --quiet')
program.command('build <dir>').alias('b').option('-o, --out <file>').option('--no-cache').action(ran)
program.command('wrap').allowUnknownOption().arguments('[words...]').action(ran)
program.command('plugin', 'Runs elsewhere.')
const strict = program.command('strict').action(ran)
strict.allowExcessArguments?.(false)
if (Option.prototype.conflicts) strict.addOption(new Option('--json').conflicts('yaml'))
else strict.option('--json')
strict.option('--yaml')
program.parse(process.argv)`
const GOOD = ['-V', 'b site -o x -o y --no-cache -q', 'wrap --any', 'plugin --any', 'strict --json']
const BAD_SINCE = {
  build: 2,
  'build site --cache': 2,
  'build site --nope': 2,
  biuld: 5,
  'strict extra': 7,
  'strict --json --yaml': 9
}

describe('commander', function () {
  this.timeout(600_000)
  before(function () {
    need(this, 'npm')
  })

  for (let major = 2; major <= 15; major++) {
    it(`is read in version ${major}`, () => {
      const lines = [...GOOD, ...Object.keys(BAD_SINCE)]
      const cwd = projectWithCommander(installed(`commander-${major}`), {
        'cli.cjs': PROGRAM,
        'a.md': `~~~sh\n${lines.map(line => `prog ${line}\n`).join('')}~~~`
      })
      const { stderr } = argdef(['lint', 'cli.cjs', 'a.md'], { cwd })
      assert.deepEqual(
        Array.from(stderr.matchAll(/^a\.md:(\d+):\nerror/gm), ([, line]) => lines[line - 2]),
        Object.keys(BAD_SINCE).filter(line => major >= BAD_SINCE[line]),
        stderr
      )
      writeFileSync(join(cwd, 'app.js'), argdef(['import', '--from', 'commander', 'cli.cjs'], { cwd }).stdout)
      const { dir, out, cache } = JSON.parse(node(['app.js', ...GOOD[1].split(' ')], { cwd }).stdout)
      assert.deepEqual([dir, out, cache, existsSync(join(cwd, 'ran'))], ['site', 'y', false, false])
    })
  }

  for (const major of [12, 13, 14, 15]) {
    it(`agrees with lint and with the imported program in version ${major}`, async () => {
      const shares = await assertAgreement(installed(`commander-${major}`), {
        seed: major,
        programs: 25,
        linesEach: 100
      })
      if (process.env.ARGDEF_SHOW_AGREEMENT) console.log(major, shares)
    })
  }

  for (const [program, docs, fewest] of [
    ['knex/bin/cli.js', 'knex/CHANGELOG.md', 2],
    ['pm2/bin/pm2', 'pm2/README.md', 20],
    ['madge/bin/cli.js', 'madge/README.md', 15],
    ['dependency-cruiser/bin/dependency-cruise.mjs', 'dependency-cruiser/README.md', 5],
    ['@nestjs/cli/bin/nest.js', undefined, 0],
    ['terser/bin/terser', 'terser/README.md', 15],
    ['svgo/bin/svgo.js', 'svgo/README.md', 3],
    ['markdownlint-cli/markdownlint.js', 'markdownlint-cli/README.md', 4]
  ]) {
    it(`raises no false alarm for ${program}, and imports it`, async () => {
      const home = scratch()
      const options = { cwd: home, env: { HOME: home, PM2_HOME: home } }
      const linted = argdef(['lint', installed(program), ...(docs ? [installed(docs)] : [])], options)
      const { stdout: input } = argdef(['import', '--from', 'commander', installed(program)], options)
      await endDaemonIn(home)
      assert.ok(Number(/^ok: checked (\d+)/.exec(linted.stdout)?.[1]) >= fewest, linted.stderr)
      assert.match(argdef(['check', '-'], { input }).stdout, /^ok: /)
    })
  }
})

/** pm2 starts its daemon as it loads. */
async function endDaemonIn(home) {
  if (!existsSync(join(home, 'pm2.log'))) return
  await pause(2000)
  try {
    process.kill(Number(readFileSync(join(home, 'pm2.pid'), 'utf8')))
  } catch {
    // It has ended by itself.
  }
}
