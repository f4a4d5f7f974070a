// Compares lint and the imported program with commander itself.
import assert from 'node:assert/strict'
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { invoke } from 'argdef/testing'
import { binary, node, root, scratch } from '../support/process.js'
import { createRandom } from '../support/random.js'
import { randomLine, randomProgram } from './random-program.js'

/** A project that has argdef, and the commander in this folder. */
export function projectWithCommander(folder, files = {}) {
  const cwd = scratch({ 'package.json': '{ "type": "module" }', ...files })
  for (const part of ['package.json', 'dist'])
    cpSync(join(root, part), join(cwd, 'node_modules/argdef', part), { recursive: true })
  cpSync(folder, join(cwd, 'node_modules/commander'), { recursive: true })
  return cwd
}

function commanderAccepts({ Command, Option }, source, words) {
  const program = new Function('Command', 'Option', 'act', `${source}return program`)(
    Command,
    Option,
    () => {}
  )
  const commands = [program]
  for (const command of commands) {
    commands.push(...command.commands)
    command.exitOverride().configureOutput({ writeOut() {}, writeErr() {} })
    // No separate executable exists here. Commander would start it once the required options are there.
    command._executeSubCommand = () => command._checkForMissingMandatoryOptions()
  }
  try {
    program.parse(words, { from: 'user' })
    return true
  } catch (error) {
    if (!error.code?.startsWith('commander.')) throw error
    return error.exitCode === 0
  }
}

/** Gives a verdict of each for every line, and the folder that holds the imported programs. */
async function compare(folder, { seed, programs, linesEach }) {
  const random = createRandom(seed, { isFixed: true })
  const cwd = projectWithCommander(folder)
  const commander = createRequire(join(cwd, 'a.js'))('commander')
  const argdef = (...args) => node([binary('argdef'), ...args], { cwd })
  const verdicts = []
  for (let at = 0; at < programs; at++) {
    const { source, tree } = randomProgram(random)
    const lines = Array.from({ length: linesEach }, () => randomLine(random, tree))
    const start =
      "import { Command, Option } from 'commander'\nconst act = () => { throw new Error('an action ran') }\n"
    writeFileSync(join(cwd, 'cli.js'), `${start}${source}program.parse()`)
    writeFileSync(
      join(cwd, 'a.md'),
      `~~~sh\n${lines.map(words => `prog ${words.join(' ')}\n`).join('')}~~~\n`
    )
    const [linted, written] = [
      argdef('lint', 'cli.js', 'a.md'),
      argdef('import', '--from', 'commander', 'cli.js')
    ]
    if (linted.status === 2 || written.status !== 0) throw new Error(source + linted.stderr + written.stderr)
    const faulty = new Set(
      Array.from(linted.stderr.matchAll(/^a\.md:(\d+):\nerror/gm), ([, line]) => line - 2)
    )
    writeFileSync(join(cwd, `app-${at}.ts`), written.stdout)
    writeFileSync(
      join(cwd, `app-${at}.js`),
      readFileSync(join(cwd, `app-${at}.ts`), 'utf8').replace(/^run\(.*/m, '')
    )
    const { default: app } = await import(pathToFileURL(join(cwd, `app-${at}.js`)))
    for (const [line, words] of lines.entries()) {
      const [expected, { code }] = [commanderAccepts(commander, source, words), await invoke(app, words)]
      verdicts.push({
        source,
        words,
        commander: expected,
        lint: !faulty.has(line),
        imported: code === 0,
        warnings: written.stderr
      })
    }
  }
  return { cwd, verdicts }
}

/** The lines on which docs/commander.md says that they differ. */
const EXCEPTIONS = {
  lint: ({ source }) => /\.command\(/.test(source) && /<v\.\.\.>|\[v/.test(source),
  imported: ({ source, words, warnings }) =>
    /no longer takes the name of a subcommand|also accepted after the name/.test(warnings) ||
    words.includes('--') ||
    words.includes('-5') ||
    EXCEPTIONS.lint({ source })
}

export async function assertAgreement(folder, size) {
  const { cwd, verdicts } = await compare(folder, size)
  const accepted = verdicts.filter(({ commander }) => commander).length / verdicts.length
  assert.ok(accepted > 0.2 && accepted < 0.8, `commander accepts ${accepted}`)
  const shares = {}
  for (const [who, least] of [
    ['lint', 0.99],
    ['imported', 0.95]
  ]) {
    const wrong = verdicts.filter(verdict => verdict[who] !== verdict.commander)
    assert.deepEqual(wrong.filter(verdict => !EXCEPTIONS[who](verdict)).slice(0, 1), [], who)
    shares[who] = 1 - wrong.length / verdicts.length
    assert.ok(shares[who] >= least, `${who} agrees on ${shares[who]}`)
  }
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', types: [], noUnusedLocals: true }
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*.ts'] }))
  assert.equal(node([join(root, 'node_modules/typescript/bin/tsc'), '-p', cwd]).stdout, '')
  return shares
}
