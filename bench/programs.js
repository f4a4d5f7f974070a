// A program with one subcommand that has one option, written with each library.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { env, inRounds, median, project } from './project.js'

/** For each line: its words, and what must be in the handler's value and the output. */
const LINES = {
  run: [['build', '--port', '80'], /^80\|$/],
  help: [['build', '--help'], /^\|.*--port.*The port\./s],
  typo: [['build', '--prot', '80'], /^\|.*--prot/s],
  config: [['build'], /^80 user\|$/],
  tab: [['--argdef-complete=1', ':build', ':--po'], /^\|.*word\t--port/s]
}

export const PROGRAMS = {
  argdef: name => ({
    lines: ['run', 'help', 'typo', 'tab'],
    from: `${name}/cli`,
    take: '{ command, run }',
    body: `const options = [{ name: 'port', type: Number, description: 'The port.' }]
      const build = command({ name: 'build', description: 'Build it.', options, run: values => { globalThis.port = values.port } })
      await run(command({ name: 'app', completion: true, commands: [build] }))`
  }),
  peers: {
    commander: {
      lines: ['run', 'help', 'typo'],
      from: 'commander',
      take: '{ Command }',
      body: `const app = new Command('app')
        app.command('build').description('Build it.').option('--port <number>', 'The port.', Number).action(values => { globalThis.port = values.port })
        await app.parseAsync()`
    },
    cac: {
      lines: ['run', 'help', 'typo'],
      from: 'cac',
      take: '{ cac }',
      // cac throws on a typo, and leaves the printing to the program.
      body: `const app = cac('app')
        app.command('build', 'Build it.').option('--port <number>', 'The port.').action(values => { globalThis.port = values.port })
        try { app.help().parse() } catch (error) { console.error(error.message) }`
    },
    stricli: {
      lines: ['run', 'help', 'typo'],
      from: '@stricli/core',
      take: '{ buildApplication, buildCommand, buildRouteMap, numberParser, run }',
      body: `const flags = { port: { kind: 'parsed', parse: numberParser, optional: true, brief: 'The port.' } }
        const build = buildCommand({ func(values) { globalThis.port = values.port }, parameters: { flags }, docs: { brief: 'Build it.' } })
        const app = buildApplication(buildRouteMap({ routes: { build }, docs: { brief: '' } }), { name: 'app' })
        await run(app, process.argv.slice(2), { process })`
    },
    gunshi: {
      // gunshi accepts any option, so it has no report of a typo.
      lines: ['run', 'help'],
      from: 'gunshi',
      take: '{ cli, define }',
      body: `const args = { port: { type: 'number', description: 'The port.' } }
        const build = define({ name: 'build', description: 'Build it.', args, run({ values }) { globalThis.port = values.port } })
        await cli(process.argv.slice(2), define({ name: 'app', run() {} }), { name: 'app', subCommands: { build }, renderHeader: null })`
    },
    citty: {
      // citty accepts any option, so it has no report of a typo.
      lines: ['run', 'help'],
      from: 'citty',
      take: '{ defineCommand, runMain }',
      body: `const args = { port: { type: 'string', description: 'The port.' } }
        const build = defineCommand({ meta: { name: 'build', description: 'Build it.' }, args, run({ args }) { globalThis.port = Number(args.port) } })
        await runMain(defineCommand({ meta: { name: 'app' }, subCommands: { build } }))`
    }
  }
}

/** The same program, with a port in the project's config file and a host in the user's. */
const WITH_CONFIG = {
  'argdef/cli and argdef/config': {
    from: 'argdef/cli',
    take: '{ command, run }',
    also: ['{ configFiles }', 'argdef/config'],
    body: `const options = [{ name: 'port', type: Number, description: 'The port.' }, { name: 'host' }]
      const build = command({ name: 'build', description: 'Build it.', options, run: values => { globalThis.port = values.port + ' ' + values.host } })
      await run(command({ name: 'app', config: configFiles({ name: 'app' }), commands: [build] }))`
  },
  'commander and cosmiconfig': {
    from: 'commander',
    take: '{ Command }',
    also: ['{ cosmiconfigSync }', 'cosmiconfig'],
    body: `const app = new Command('app')
      app.command('build').description('Build it.').option('--port <number>', 'The port.', Number).option('--host <host>').action(given => {
        const explorer = cosmiconfigSync('app', { searchStrategy: 'project' })
        const values = { ...explorer.load(process.env.XDG_CONFIG_HOME + '/app/config.json').config, ...explorer.search().config, ...given }
        globalThis.port = values.port + ' ' + values.host
      })
      await app.parseAsync()`
  }
}

export function measureConfigPrograms(rounds) {
  mkdirSync(join(project, 'user/app'), { recursive: true })
  writeFileSync(join(project, 'user/app/config.json'), '{ "port": 1, "host": "user" }')
  writeFileSync(join(project, '.apprc.json'), '{ "port": 80 }')
  const runners = Object.entries(WITH_CONFIG).map(([name, program], at) => [
    name,
    timed(program, `config-${at}.mjs`, 'config')
  ])
  const samples = inRounds(Object.fromEntries(runners), rounds)
  return Object.fromEntries(Object.keys(samples).map(name => [name, median(samples[name])]))
}

/** `cachingNode` is a newer Node to run it with. The program then turns on the compile cache first, as a launcher would. */
function timed({ from, take, also, body }, file, line, cachingNode) {
  // Both load at once, as two static imports do.
  const imports = also
    ? `const [${take}, ${also[0]}] = await Promise.all([import('${from}'), import('${also[1]}')])`
    : `const ${take} = await import('${from}')`
  // The time goes to a third pipe, so that the program opens stdout and stderr only if it prints.
  const source = `process.on('exit', () => {
      const time = Number(process.hrtime.bigint() - start) / 1e6
      process.getBuiltinModule('node:fs').writeSync(3, JSON.stringify({ time, port: globalThis.port }))
    })
    const start = process.hrtime.bigint()
    ${cachingNode ? "process.getBuiltinModule('node:module').enableCompileCache('cache')" : ''}
    ${imports}
    ${body}`
  writeFileSync(join(project, file), source)
  const [argv, expected] = LINES[line]
  return () => {
    const stdio = ['ignore', 'pipe', 'pipe', 'pipe']
    const { stdout, stderr, output } = spawnSync(cachingNode ?? process.execPath, [file, ...argv], {
      cwd: project,
      env: { ...env, XDG_CONFIG_HOME: join(project, 'user') },
      stdio
    })
    const { time, port = '' } = JSON.parse(output[3])
    assert.match(`${port}|${stdout}${stderr}`, expected, `${from} gave a wrong result for ${line}`)
    return time
  }
}

function bundledSize({ from, take, body }) {
  const stdin = { contents: `import ${take} from '${from}'\n${body}`, resolveDir: project }
  const settings = { bundle: true, minify: true, write: false, format: 'esm', platform: 'node' }
  return buildSync({ stdin, ...settings }).outputFiles[0].contents.length / 1000
}

/** For each program, the milliseconds of each line and the kilobytes of its bundle. */
export function measurePrograms(programs, rounds, cachingNode) {
  const runners = Object.entries(programs).flatMap(([name, program], at) =>
    program.lines.map(line => [`${name} ${line}`, timed(program, `program-${at}.mjs`, line, cachingNode)])
  )
  const samples = inRounds(Object.fromEntries(runners), rounds)
  return Object.fromEntries(
    Object.entries(programs).map(([name, program]) => {
      const times = program.lines.map(line => [line, median(samples[`${name} ${line}`])])
      return [name, { ...Object.fromEntries(times), size: bundledSize(program) }]
    })
  )
}
