import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import Ajv from 'ajv'
import { configSchema, helpText, manifest } from 'argdef/cli'
import { invoke } from 'argdef/testing'
import { createRandom, scaled } from '../support/random.js'
import {
  commandsOf,
  findingsOf,
  isBreak,
  outcomeOf,
  randomChange,
  randomLine,
  randomProgram,
  reloaded
} from './support.js'

const show = (...values) => inspect(values, { depth: null, breakLength: 160 })

describe('a random program and its manifest', () => {
  it('read every line alike, have the same help and the same manifest, and do not differ', async () => {
    const random = createRandom(21)
    let accepted = 0
    for (let round = 0; round < scaled(1000); round++) {
      const app = await randomProgram(random)
      const copy = await reloaded(app)
      assert.deepEqual(await manifest(copy), await manifest(app), show(app))
      assert.equal(await helpText(copy), await helpText(app), show(app))
      assert.deepEqual([...(await findingsOf(app, copy)), ...(await findingsOf(copy, app))], [], show(app))
      for (let line = 0; line < 20; line++) {
        const argv = randomLine(random, app)
        const outcome = await outcomeOf(app, argv)
        assert.deepEqual(await outcomeOf(copy, argv), outcome, show(app, argv))
        if (outcome) accepted++
      }
    }
    assert.ok(accepted > scaled(3000), String(accepted))
  })
})

describe('argdef diff, on a random change to a random program', () => {
  it('reports a break whenever a random line shows one, and each of its proofs holds', async () => {
    const random = createRandom(22)
    const counts = { broken: 0, compatible: 0 }
    for (let round = 0; round < scaled(600); round++) {
      const before = await randomProgram(random)
      const after = await randomChange(random, before)
      const findings = await findingsOf(before, after)
      const breaking = findings.filter(finding => finding.breaking)
      for (const { argv, message } of breaking)
        assert.ok(
          argv ? await isBreak(before, after, argv) : /unproven/.test(message),
          show(before, after, message, argv)
        )
      for (let line = 0; line < 150 && breaking.length === 0; line++) {
        const argv = randomLine(random, before)
        // A request for help is answered whatever else is on its line.
        if ((await outcomeOf(before, argv))?.values)
          assert.ok(!(await isBreak(before, after, argv)), show(before, after, argv, findings))
      }
      counts[breaking.length > 0 ? 'broken' : 'compatible']++
    }
    assert.ok(counts.broken > scaled(150) && counts.compatible > scaled(150), show(counts))
  })
})

describe('the config schema of a random program', () => {
  const VALUES = [
    'a',
    'x',
    '1',
    '01',
    '1.5',
    'on',
    'a,b',
    '1,2',
    '1s',
    '1kB',
    '2024-02-29',
    'http://a',
    1,
    2,
    9,
    1.5,
    -1,
    true,
    false,
    null
  ]

  it('refuses no config that argdef takes in full', async () => {
    const random = createRandom(23)
    const { pick, list, chance } = random
    const value = () =>
      chance(0.6)
        ? pick(VALUES)
        : pick([list(2, () => pick(VALUES)), { k: pick(VALUES) }, [[pick(VALUES), pick(VALUES)]]])
    const counts = { taken: 0, refused: 0 }
    for (let round = 0; round < scaled(400); round++) {
      const app = await randomProgram(random)
      const validate = new Ajv({ strict: true }).compile(await configSchema(app))
      for (let each = 0; each < 30; each++) {
        const path = []
        const options = [...app.options]
        for (let command = app; command.commands.length > 0 && chance(0.8); path.push(command.name)) {
          command = pick(command.commands)
          options.push(...command.options)
        }
        const { name } = pick(options) ?? { name: 'other' }
        const key = pick([name, name.replace('-', '_'), name.replace('-t', 'T')])
        const keys = [
          ...path.slice(0, random.below(path.length + 1)),
          ...(chance(0.5) ? key.split('.') : [key])
        ]
        const config = keys.reduceRight((inner, outer) => ({ [outer]: inner }), value())
        const { code } = await invoke({ ...app, config, showConfig: true }, [...path, '--show-config'], {
          env: {}
        })
        const isTaken =
          code === 0 && (await outcomeOf({ ...app, config }, path))?.sources?.[name] === 'config'
        const isValid = validate(config)
        assert.ok(isValid || !isTaken, show(commandsOf(app), path, config))
        counts.taken += Number(isTaken)
        counts.refused += Number(!isValid)
      }
    }
    assert.ok(counts.taken > scaled(1500) && counts.refused > scaled(3000), show(counts))
  })
})
