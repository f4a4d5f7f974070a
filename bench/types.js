// How long the compiler takes for 200 definitions, and for a program of 50 commands.
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inRounds, median, project } from './project.js'

const KINDS = [
  at => `type: Number, defaultValue: ${at}`,
  () => "choices: ['a', 'b'], defaultValue: 'a'",
  () => 'type: Boolean, negatable: true',
  at => `multiple: true, conflicts: 'option-name-${at - 1}'`,
  at => `required: true, aliases: ['also-${at}'], description: 'Text.'`
]
const definitions = count =>
  Array.from({ length: count }, (_, at) => `{ name: 'option-name-${at}', ${KINDS[at % 5](at)} }`)

const oneArray = count => `import { define, parse } from 'argdef'
  export const first: number = parse(define([${definitions(count)}]), { camelCase: true }).optionName0`

/** With no `base`, each command repeats what it shares. */
function commands(from, base) {
  const shared = 'inherits: shared, use: [output], camelCase: true'
  const each = at => `${base ? 'made({' : `command({ ${shared},`} name: 'run-${at}',
    options: [${definitions(5)}, { name: 'own-${at}', required: true }],
    run: ({ site, optionName0, own${at} }, { print }) => print(site + optionName0.toFixed() + own${at}) })`
  return `import { command, define, middleware } from '${from}/cli'
    const shared = define([{ name: 'site', required: true }, { name: 'verbose', count: true }])
    const output = middleware({ options: [{ name: 'json', type: Boolean }], setup: () => ({ print(_: string) {} }) })
    ${base ? `const made = command.with({ ${shared} })` : ''}
    export const all = [${Array.from({ length: 50 }, (_, at) => each(at))}]`
}

/** For each program, its name and the seconds of each compiler. */
export function measureTypes(compilers, rounds, hasBaseline) {
  const programs = {
    '1 definition': oneArray(1),
    '200 definitions': oneArray(200),
    '50 commands': commands('argdef'),
    '50 commands from `command.with`': commands('argdef', true),
    ...(hasBaseline && { '50 commands, baseline': commands('baseline') })
  }
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'nodenext',
    types: [],
    lib: ['es2022'],
    skipLibCheck: true
  }
  const columns = compilers.map(compiler => {
    const runners = Object.entries(programs).map(([name, source], at) => {
      const settings = join(project, `types-${at}.json`)
      writeFileSync(join(project, `types-${at}.mts`), source)
      writeFileSync(settings, JSON.stringify({ compilerOptions, files: [`types-${at}.mts`] }))
      return [name, () => secondsFor(compiler, settings)]
    })
    return inRounds(Object.fromEntries(runners), rounds)
  })
  return Object.keys(programs).map(name => [name, ...columns.map(samples => median(samples[name]))])
}

function secondsFor(compiler, settings) {
  const start = performance.now()
  const { status, stdout } = spawnSync(process.execPath, [`node_modules/${compiler}/bin/tsc`, '-p', settings])
  if (status !== 0) throw new Error(`${compiler} refused the program: ${stdout}`)
  return (performance.now() - start) / 1000
}
