import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { safeParse } from 'argdef'
import { formatIssues } from 'argdef/cli'
import { configFiles, configLayer, expandResponseFiles } from 'argdef/config'
import { bytes, duration, json } from 'argdef/setters'
import { invoke } from 'argdef/testing'
import { parse as parseJsonc } from 'jsonc-parser'
import { scratch } from '../support/process.js'
import { createRandom, scaled } from '../support/random.js'

describe('random values in random sources', () => {
  /** Each name with its variable and the ways to write it in a config. */
  const NAMES = {
    'out-dir': [
      'P_OUT_DIR',
      value => ({ 'out-dir': value }),
      value => ({ outDir: value }),
      value => ({ out_dir: value }),
      value => ({ oldDir: value })
    ],
    'net.max-wait': [
      'P_NET_MAX_WAIT',
      value => ({ net: { maxWait: value } }),
      value => ({ 'net.max_wait': value })
    ],
    tag: ['P_TAG', value => ({ tag: value }), value => ({ label: value })]
  }

  /** The places that set an option, the weakest first. */
  function randomPlaces(random, { name, lazyMultiple, keyed, env }) {
    const give = origin => {
      const text = `v${random.below(100)}`
      const key = random.pick(['a', 'b'])
      const isNegated = (lazyMultiple || keyed) && origin.source !== 'env' && random.chance(0.15)
      const value = keyed ? { [key]: text } : lazyMultiple ? [text] : text
      return {
        ...origin,
        isNegated,
        value: isNegated ? (keyed ? {} : []) : value,
        text: keyed ? `${key}=${text}` : text
      }
    }
    const variables = env === false ? [] : (env ?? [NAMES[name][0]]).toReversed()
    return [
      ...['a', 'b'].flatMap(file => [0, 1, 2].map(depth => ({ source: 'config', file, depth }))),
      ...variables.map(variable => ({ source: 'env', variable })),
      { source: 'argv' }
    ]
      .filter(() => random.chance(0.3))
      .map(give)
  }

  function expectedValue(
    { merge, keyed, lazyMultiple, computeDefault, defaultText = computeDefault && 'd' },
    places
  ) {
    if (places.length === 0) return keyed ? {} : lazyMultiple ? (defaultText ? ['d'] : []) : defaultText
    if (!merge) return places.at(-1).value
    const counted = places.filter((place, at) => place.source !== 'env' || places[at + 1]?.source !== 'env')
    const values = counted
      .slice(
        Math.max(
          0,
          counted.findLastIndex(place => place.isNegated)
        )
      )
      .map(place => place.value)
    return keyed ? Object.assign({}, ...values) : values.flat()
  }

  it('give the result and the origins of a plain model', async () => {
    const random = createRandom(13)
    for (let round = 0; round < scaled(4000); round++) {
      const [argv, env] = [[], {}]
      const layers = { a: { one: { two: {} } }, b: { one: { two: {} } } }
      const expected = {}
      const commandNames = ['one', 'two']
      const options = Object.keys(NAMES).map(name => {
        // The options stand before, between and after the names of the commands.
        argv.push(...commandNames.splice(0, random.below(3)))
        const shape = random.pick([{}, { lazyMultiple: true }, { keyed: true }])
        const option = {
          name,
          aliases: name === 'tag' ? ['label'] : [],
          renamedFrom: name === 'out-dir' ? 'old-dir' : undefined,
          env: random.pick([undefined, undefined, false, [`${name}1`, `${name}2`]]),
          ...shape,
          ...(Object.keys(shape).length > 0 && { merge: random.chance(0.6), negatable: true }),
          ...(!shape.keyed &&
            random.chance(0.5) &&
            random.pick([{ defaultText: 'd' }, { computeDefault: async () => 'd' }]))
        }
        const places = randomPlaces(random, option)
        const origins = places.map(({ source, file, depth, variable, value, text, isNegated }) => {
          if (source === 'argv')
            return { source, index: argv.push(isNegated ? `--no-${name}` : `--${name}=${text}`) - 1 }
          if (source === 'env') env[variable] = text
          else {
            const section = [layers[file], layers[file].one, layers[file].one.two][depth]
            Object.assign(section, random.pick(NAMES[name].slice(1))(isNegated ? false : value))
          }
          return variable ? { source, variable } : { source, file }
        })
        const value = expectedValue(option, places)
        const [winner = { source: 'default' }, ...weaker] = origins.reverse()
        const origin = { ...winner, overrides: weaker.map(each => ({ ...each, overrides: [] })) }
        expected[name] = value === undefined ? [undefined, undefined] : [value, origin]
        return option
      })
      argv.push(...commandNames)
      let found
      const run = (values, { origins }) => {
        const flat = { ...values, 'net.max-wait': values.net['max-wait'] }
        found = Object.fromEntries(options.map(({ name }) => [name, [flat[name], origins[name]]]))
      }
      const config = Object.entries(layers).map(([file, values]) => configLayer(values, { file }))
      const commands = [{ name: 'one', commands: [{ name: 'two', run }] }]
      const { stderr } = await invoke(
        { name: 'p', envPrefix: 'P', dotted: true, config, options, commands },
        argv,
        { env }
      )
      const faults = stderr.replace(/^warning: .*oldDir.* is deprecated; use "out-dir"\n/gm, '')
      assert.deepEqual([faults, found], ['', expected], JSON.stringify({ options, argv, env, layers }))
    }
  })
})

describe('the readers, on random text', () => {
  const cwd = scratch({ '.git': '' })
  const options = [
    { name: 'data', type: json() },
    { name: 'n', type: Number, multiple: true }
  ]
  const parseText = text => {
    writeFileSync(join(cwd, '.prc'), text)
    return safeParse(options, { argv: [], env: {}, config: configFiles({ name: 'p', cwd }) })
  }

  function randomJsonc(random, depth = 0) {
    const gap = () => random.pick(['', '', ' ', '\r\n', '\r', '\t', '/* ,] "*/', '// }"\n'])
    const join = items =>
      `${gap()}${items.join(`${gap()},${gap()}`)}${items.length > 0 && random.chance(0.3) ? ',' : ''}${gap()}`
    if (depth > 0 && (depth > 3 || random.chance(0.4)))
      return random.pick(['1.50', '-2e3', 'null', 'true', '"//,]"', '"\\"/*"', '"é😀"'])
    const values = random.list(3, () => randomJsonc(random, depth + 1))
    return random.chance(0.5)
      ? `[${join(values)}]`
      : `{${join(values.map((value, at) => `"k${at}"${gap()}:${gap()}${value}`))}}`
  }

  it("read JSON with comments as the library's own parser does, or refuse it with its place", () => {
    const random = createRandom(14)
    const outcomes = { read: 0, refused: 0 }
    for (let round = 0; round < scaled(6000); round++) {
      const whole = `{"data":${randomJsonc(random)}}`
      const at = 8 + random.below(whole.length - 8)
      const text = random.chance(0.5)
        ? whole
        : whole.slice(0, at) + random.pick([...',:"/*[]{}\\\n0', '']) + whole.slice(at + random.below(2))
      const errors = []
      const expected = parseJsonc(text, errors, { allowTrailingComma: true })
      const { values, issues } = parseText(text.toWellFormed())
      if (text !== text.toWellFormed()) continue
      if (errors.length > 0)
        assert.match(formatIssues(issues), /^error: cannot read .*\n {2}\.prc:\d+:\d+\n/, text)
      else if (issues.length === 0)
        assert.deepEqual(values.data ?? null, JSON.parse(JSON.stringify(expected.data ?? null)), text)
      else assert.notEqual(text, whole)
      outcomes[errors.length > 0 ? 'refused' : 'read']++
    }
    assert.ok(outcomes.read > scaled(2000) && outcomes.refused > scaled(1000), JSON.stringify(outcomes))
  })

  it('give the line and the column of a refused value', () => {
    const random = createRandom(15)
    for (let round = 0; round < scaled(2000); round++) {
      const before = `{"data":${randomJsonc(random)},"n":[${'1,\n'.repeat(random.below(3))}`
      const lines = before.split(/\r\n?|\n/)
      const { line, column } = parseText(`${before}"x"]}`).issues[0].details
      assert.deepEqual([line, column], [lines.length, lines.at(-1).length + 1], before)
    }
  })

  it('give back the lines of a response file', () => {
    const random = createRandom(16)
    for (let round = 0; round < scaled(1000); round++) {
      const lines = random.list(5, () => random.list(4, () => random.pick([...' @"\'\\-#=é😀\t'])).join(''))
      writeFileSync(join(cwd, 'words'), lines.map(line => line + random.pick(['\n', '\r\n'])).join(''))
      assert.deepEqual(
        expandResponseFiles([`@${join(cwd, 'words')}`]),
        lines.filter(line => line.trim())
      )
    }
  })

  it('refuse a duration or a size, or give a number that they can write again', () => {
    const random = createRandom(17)
    let taken = 0
    for (let round = 0; round < scaled(40_000); round++) {
      const text = random
        .list(5, () =>
          random.pick(['1', '25', '.', '5', ' ', 'ms', 's', 'm', 'h', 'w', 'B', 'kB', 'MiB', '-'])
        )
        .join('')
      for (const type of [duration(), bytes()]) {
        const { x } = safeParse([{ name: 'x', type }], [`-x=${text}`]).values
        if (x !== undefined && ++taken) assert.equal(type(type.format(x)), x, text)
      }
    }
    assert.ok(taken > scaled(1000))
  })
})
