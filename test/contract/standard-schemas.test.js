import assert from 'node:assert/strict'
import Ajv from 'ajv'
import { safeParse } from 'argdef'
import { configSchema, helpText } from 'argdef/cli'
import * as v from 'valibot'
import { z } from 'zod'

const lower = text => text.toLowerCase()
const named = z.enum(['a', 'b']).meta({ id: '50%/a~b', description: 'How.' })
const describedAs = schema => ({
  '~standard': {
    version: 1,
    vendor: 'test',
    validate: value => ({ value }),
    jsonSchema: { input: () => schema }
  }
})

describe('a Standard JSON Schema', () => {
  const rowOf = async type =>
    /--mode <mode> *(.*)/.exec(
      await helpText({ name: 'app', options: [{ name: 'mode', type }] }, { color: false })
    )[1]

  it('is read through its references', async () => {
    const inDefs = describedAs({
      $ref: '#/$defs/a%20b',
      $defs: { 'a b': { enum: ['a', 'b'], description: 'How.' } }
    })
    for (const type of [named, named.optional(), named.nullable(), named.default('a'), inDefs])
      assert.equal(await rowOf(type), 'How. [choices: a, b]')
    assert.equal(await rowOf(named.describe('Mine.')), 'Mine. [choices: a, b]')
    assert.equal(await rowOf(z.union([named, z.literal('c')])), '[choices: a, b, c]')
  })

  it('may refer to itself, or to what is not there', async () => {
    const circle = { $ref: '#/$defs/a', $defs: { a: { anyOf: [{ const: 'a' }, { $ref: '#/$defs/a' }] } } }
    for (const schema of [circle, { $ref: '#' }, { $ref: '#/no/such' }, { $ref: 'other.json' }])
      assert.equal(await rowOf(describedAs({ ...schema, description: 'How.' })), 'How.')
  })
})

describe('the config schema', () => {
  const number = z.coerce.number()
  for (const [what, type, taken, refused] of [
    ['a named enum', named, ['a'], ['c']],
    ['an enum that is transformed', z.enum(['a']).transform(lower), ['a'], ['A']],
    ['exclusive bounds', number.positive().lt(5), [0.5, 4.5], [0, 5]],
    ['the bounds of a named number', number.positive().meta({ id: 'size' }).nullable(), [1], [0]],
    ['preprocess', z.preprocess(lower, z.enum(['a'])), ['a', 'A'], []],
    [
      'preprocess further in',
      z.union([z.literal('b'), z.lazy(() => z.preprocess(lower, named))]).optional(),
      ['A'],
      []
    ],
    ['preprocess before bounds', z.preprocess(Math.abs, z.number().min(1)), [-2], []],
    ['catch', z.enum(['a']).catch('a'), ['other'], []],
    ['overwrite', z.string().overwrite(lower).regex(/^a$/), ['a', 'A'], []],
    ['fallback', v.fallback(v.picklist(['a']), 'a'), ['a', 'other'], []]
  ]) {
    it(`agrees with the parse about ${what}`, async () => {
      const options = [{ name: 'x', type }]
      const validate = new Ajv({ strict: true }).compile(await configSchema({ name: 'app', options }))
      for (const x of [...taken, ...refused]) {
        const verdicts = [validate({ x }), safeParse(options, { argv: [], config: { x } }).ok]
        assert.deepEqual(verdicts, Array(2).fill(taken.includes(x)), String(x))
      }
    })
  }

  it("tells editors to accept comments and trailing commas, where Ajv's strict mode does not object", async () => {
    const schema = await configSchema({ name: 'app' })
    const { allowComments, allowTrailingCommas } = schema.definitions[schema.allOf[0].$ref.split('/').at(-1)]
    assert.deepEqual([allowComments, allowTrailingCommas], [true, true])
    assert.ok(new Ajv({ strict: true }).validate(schema, {}))
  })
})
