// For random programs, files and profiles, every way to read the settings gives what a plain model of the manual gives.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Ajv from 'ajv'
import { configSchema } from 'argdef/cli'
import { configCommand } from 'argdef/commands'
import { configFiles } from 'argdef/config'
import { invoke } from 'argdef/testing'
import { scratch } from '../support/process.js'
import { createRandom, scaled } from '../support/random.js'

/** The commands from the root to the one that runs, each with its options and their spellings. */
const ROUTE = [
  { options: { 'log-level': ['log-level', 'logLevel', 'log_level'], host: ['host'] } },
  { name: 'remote', keys: ['remote', 'r'], options: { url: ['url'] } },
  { name: 'set-head', keys: ['set-head', 'setHead'], options: { 'db.name': ['db.name', 'dbName'] } }
]
const OPTIONS = ROUTE.flatMap(({ options }, depth) =>
  Object.entries(options).map(([name, keys]) => ({ name, keys, depth }))
)
const PROFILES = ['a', 'b']

function randomProgram({ chance }, cwd) {
  const files = configFiles({ name: 'acme', profile: 'profile', cwd })
  const optionsAt = depth => OPTIONS.filter(each => each.depth === depth).map(({ name }) => ({ name }))
  const listed = command =>
    chance(0.3)
      ? { name: command.name, aliases: command.aliases, load: () => ({ default: command }) }
      : command
  const leaf = listed({ name: 'set-head', options: optionsAt(2), run: values => values })
  const remote = listed({ name: 'remote', aliases: ['r'], options: optionsAt(1), commands: [leaf] })
  return {
    name: 'acme',
    config: chance(0.3) ? (...all) => files(...all) : files,
    requireSections: chance(0.3),
    printResult: true,
    showConfig: true,
    options: [
      { name: 'profile', env: 'PROFILE', separator: ',' },
      { name: 'office', type: Boolean, implies: { profile: ['b'] } },
      ...optionsAt(0)
    ],
    commands: [remote, { name: 'other', options: [{ name: 'size' }], run() {} }, configCommand(files)]
  }
}

/** Each value says where it stands: `user-a-1` is in the first section of the user's profile `a`. */
function randomLayer({ chance, pick }, label, requireSections) {
  const values = {}
  const places = []
  let holder = values
  for (const [depth, { keys }] of ROUTE.entries()) {
    if (keys) holder = holder[pick(keys)] = {}
    for (const option of OPTIONS) {
      if (!chance(0.3) || (requireSections && option.depth > depth)) continue
      holder[pick(option.keys)] = `${label}-${depth}`
      places.push({ name: option.name, depth, value: `${label}-${depth}` })
    }
  }
  return { values, places }
}

function randomFile(random, label, requireSections) {
  const layerOf = name => randomLayer(random, `${label}-${name}`, requireSections)
  const top = layerOf('top')
  const profiles = Object.fromEntries(PROFILES.map(name => [name, layerOf(name)]))
  const choice = random.chance(0.4) ? random.pick([['a'], ['b'], ['b', 'a']]) : undefined
  const stored = Object.fromEntries(PROFILES.map(name => [name, profiles[name].values]))
  const chooser = choice?.join() === 'b' && random.chance(0.5) ? { office: true } : { profile: choice }
  return { top, profiles, choice, data: { ...top.values, ...chooser, profiles: stored } }
}

/** The weakest first. A profile that only the user's file chose stays below the project's. */
function layersOf(user, project, typed) {
  const names = typed ?? project.choice ?? user.choice ?? []
  const [ofUser, ofProject] = [user, project].map(file => names.map(name => file.profiles[name]))
  return (typed ?? project.choice)
    ? [user.top, project.top, ...ofUser, ...ofProject]
    : [user.top, ...ofUser, project.top, ...ofProject]
}

function randomChoice({ pick }) {
  const names = pick([['a'], ['b'], ['a', 'b'], ['b', 'a']])
  return pick([
    { argv: [] },
    { argv: [] },
    { argv: ['--office'], names: ['b'] },
    { argv: ['--profile', names.join()], names },
    { argv: [], env: { PROFILE: names.join() }, names }
  ])
}

describe('random programs, files and profiles', () => {
  it('give the handler, --show-config and config get the same values, and fit the schema', async () => {
    const random = createRandom(28)
    const top = scratch({ 'repo/.git': '', 'acme/config.json': '' })
    const winners = new Set()
    for (let round = 0; round < scaled(1000); round++) {
      const app = randomProgram(random, join(top, 'repo'))
      const [user, project] = ['user', 'project'].map(label => randomFile(random, label, app.requireSections))
      writeFileSync(join(top, 'acme/config.json'), JSON.stringify(user.data))
      writeFileSync(join(top, 'repo/.acmerc'), JSON.stringify(project.data))
      const { argv, env, names } = randomChoice(random)
      const about = JSON.stringify({ round, argv, env, user: user.data, project: project.data })
      const printed = async (...words) => {
        const { stdout, stderr } = await invoke(app, [...argv, ...words], {
          env: { ...env, XDG_CONFIG_HOME: top }
        })
        assert.equal(stderr, '', about)
        return stdout
      }
      const places = layersOf(user, project, names).flatMap(layer => layer.places)
      const values = JSON.parse(await printed('remote', 'set-head'))
      const table = await printed('remote', 'set-head', '--show-config')
      for (const { name } of OPTIONS) {
        const winner = places.findLast(place => place.name === name)
        const shown = new RegExp(`^--${name} +(\\S+-\\d)`, 'm').exec(table)?.[1]
        assert.deepEqual([values[name], shown], [winner?.value, winner?.value], `${name} ${about}`)
        // `get` answers for one section, so it is asked about the one that won.
        const sections = ROUTE.slice(1, (winner?.depth ?? 2) + 1).map(command => command.name)
        const key = [...sections, name].join('.')
        assert.equal(
          await printed('config', 'get', key),
          winner ? `${winner.value}\n` : '',
          `${key} ${about}`
        )
        winners.add(winner?.value)
      }
      if (round % 10 > 0) continue
      const fits = new Ajv({ strict: true }).compile(await configSchema(app))
      assert.ok(fits(user.data) && fits(project.data), about)
    }
    // Each section of each of the six layers has won somewhere, and so has none.
    assert.ok(winners.size >= (process.env.ARGDEF_FULL ? 19 : 16), [...winners].join())
  })
})
