import assert from 'node:assert/strict'
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { binary, node, root } from '../support/process.js'
import { assertAgreement, projectWithCommander } from './agreement.js'

const COMMANDER = join(root, 'node_modules/commander')
const START = `import { writeFileSync } from 'node:fs'
import { Command, Option } from 'commander'
const ran = () => writeFileSync('ran', '')
const program = new Command().hook('preAction', ran)
const build = program.command('build').action(ran)
`

function projectOf(source, lines = [], files = {}) {
  const cwd = projectWithCommander(COMMANDER, {
    'package.json': '{ "name": "@acme/site", "type": "module", "bin": "cli.js" }',
    'cli.js': START + source,
    'a.md': `~~~sh\n${lines.map(line => `site ${line}\n`).join('')}~~~`,
    ...files
  })
  const argdef = line => {
    const result = node([binary('argdef'), ...line.split(' ')], { cwd })
    assert.equal(existsSync(join(cwd, 'ran')), false)
    return result
  }
  return { cwd, argdef }
}

describe('a commander program', () => {
  for (const ending of [
    'export default program',
    'export { program, build }',
    'program.parse(); ran()',
    "await program.parseAsync(['node', 'site', 'build']); ran()",
    'setTimeout(() => program.parseAsync().catch(() => process.exit(1)), 20)',
    'if (process.argv.length < 3) program.help()'
  ]) {
    it(`is linted under the name of its binary, and not run: ${ending}`, () => {
      const { status, stdout, stderr } = projectOf(ending, ['build', 'biuld']).argdef('lint cli.js a.md')
      assert.deepEqual([status, /checked 2 lines.*1 with faults/.test(stdout)], [1, true], stderr)
    })
  }

  it('is not run by a copy of commander that only another module imports', () => {
    const files = {
      'inner/index.js': `${START}program.parse(['node', 'site', 'build'])`,
      'main.js': "import './inner/index.js'"
    }
    const { cwd, argdef } = projectOf('', ['build'], files)
    cpSync(COMMANDER, join(cwd, 'inner/node_modules/commander'), { recursive: true })
    assert.equal(argdef('lint main.js a.md --name site').status, 0)
  })

  it('is refused by name in a version that is not known', () => {
    const { cwd, argdef } = projectOf('program.parse()')
    const file = join(cwd, 'node_modules/commander/package.json')
    writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file)), version: '99.0.0' }))
    const { status, stderr } = argdef('lint cli.js')
    assert.deepEqual([status, /cannot read commander 99\.0\.0/.test(stderr)], [2, true], stderr)
  })

  it('gets a short message if it cannot be read, or is given to diff', () => {
    const { argdef } = projectOf('program.parse()', [], {
      'none.js': 'export default []',
      'broken.js': "throw new Error('no')"
    })
    for (const line of [
      'import --from commander none.js',
      'import --from commander broken.js',
      'diff cli.js cli.js'
    ]) {
      const { status, stdout, stderr } = argdef(line)
      assert.deepEqual([status, stdout, stderr.split('\n').length], [2, '', 2], stderr)
    }
  })

  it('is judged by the grammar of commander', () => {
    const faults = {
      'build --force=true': /--force takes no value/,
      'build --color': /unknown option --color/,
      'build --quiet': /--quiet is an option of "site", so it must stand before "build"/,
      '--config build': /--config takes the command "build" as its value/,
      '--quiet': /"site" needs a command/
    }
    const source = `program.enablePositionalOptions().option('--quiet').option('--config [file]')
      build.option('--force').option('-C, --no-color').option('--port <n>', '', ran)
      program.parse()`
    const { stderr } = projectOf(source, [
      '--quiet build -C --port -x --port many',
      ...Object.keys(faults)
    ]).argdef('lint cli.js a.md')
    const reports = stderr.split(/^a\.md:/m).slice(1)
    assert.equal(reports.length, 5, stderr)
    for (const [at, pattern] of Object.values(faults).entries()) assert.match(reports[at], pattern)
  })

  it('is imported with the same values, and with a comment and a warning for each loss', () => {
    const source = `console.log('a banner')
      build.description('*/ "Builds".\\n\\u2028').argument('<dry-run>').option('--dry-run').option('--no-color').option('--tag <t...>')
        .option('--port <n>', '', ran).addOption(new Option('--ci').implies({ dryRun: true }))
      program.parse()`
    const { cwd, argdef } = projectOf(source)
    const { stdout, stderr } = argdef('import --from commander cli.js --format command')
    const notes = stdout.match(/(?<=TODO: ).*/g).sort()
    assert.deepEqual(stderr.match(/(?<=^warning: .*: )its .*/gm).sort(), notes)
    assert.match(notes.join(), /key is dryRunArgument.*own parser.*preAction hook/)
    writeFileSync(join(cwd, 'app.js'), stdout)
    const valuesOf = (...args) => JSON.parse(node(['app.js', 'build', 'x', ...args], { cwd }).stdout)
    assert.deepEqual(valuesOf(), { color: true, dryRunArgument: 'x' })
    assert.deepEqual(valuesOf('--ci', '--no-color'), {
      ci: true,
      dryRun: true,
      noColor: true,
      color: false,
      dryRunArgument: 'x'
    })
  })

  it('is imported with its implied values and empty lists, and with a word on its variables', () => {
    const { cwd, argdef } =
      projectOf(`build.argument('[pages...]').option('--no-audit').option('--socket <s>')
      .addOption(new Option('--full').implies({ audit: true })).addOption(new Option('--port <n>').env('PORT').conflicts('socket'))
      program.parse()`)
    const { stdout, stderr } = argdef('import --from commander cli.js')
    for (const note of [/--audit is now accepted/, /an empty PORT/, /the line now wins over a variable/])
      assert.match(stderr, note)
    writeFileSync(join(cwd, 'app.js'), stdout)
    const values = JSON.parse(node(['app.js', 'build', '--full'], { cwd }).stdout)
    assert.deepEqual(values, { audit: true, full: true, pages: [] })
  })

  it('agrees with commander on random lines', () =>
    assertAgreement(COMMANDER, { seed: 1, programs: 6, linesEach: 100 }))
})
