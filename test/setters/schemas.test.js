import assert from 'node:assert/strict'
import { DefinitionError } from 'argdef'
import { helpText } from 'argdef/cli'
import * as v from 'valibot'
import { z } from 'zod'
import { offered } from '../completion/support/ask.js'
import { issuesOf } from '../support/parsing.js'

describe('a schema', () => {
  const messageOf = (type, text) => issuesOf([{ name: 'x', type }], [`-x${text}`])[0].message

  it('that throws in a transform refuses the value, but one that waits is still a bad definition', () => {
    assert.match(
      messageOf(
        z.string().transform(text => BigInt(text)),
        'nope'
      ),
      /^invalid value "nope" for -x: Cannot convert/
    )
    assert.throws(
      () =>
        messageOf(
          z.string().refine(async () => true),
          'a'
        ),
      DefinitionError
    )
  })

  it('names the field of an issue', () => {
    const text = '{"db":{"ports":[1,"a"]}}'
    const inZod = z
      .string()
      .transform(text => JSON.parse(text))
      .pipe(z.object({ db: z.object({ ports: z.array(z.number()) }) }))
    const inValibot = v.pipe(
      v.string(),
      v.parseJson(),
      v.object({ db: v.object({ ports: v.array(v.number()) }) })
    )
    for (const type of [inZod, inValibot])
      assert.match(messageOf(type, text), /: db\.ports\.1: Invalid (?!.*coerce)/)
  })

  it('that takes no text says to coerce', () => {
    for (const type of [z.number(), z.boolean(), z.date(), z.bigint(), v.number()])
      assert.match(messageOf(type, '5'), /z\.coerce/)
    for (const type of [z.coerce.number(), z.enum(['a'])]) assert.doesNotMatch(messageOf(type, 'x'), /coerce/)
  })

  it('gives help and completion its choices and its description', async () => {
    const options = [
      { name: 'mode', type: z.enum(['dev', 'prod']).describe('How.') },
      {
        name: 'own',
        type: z.union([z.literal('a'), z.literal('b')]).describe('Unused.'),
        description: 'Mine.'
      },
      { name: 'key', type: z.enum(['hunter2']), secret: true },
      { name: 'odd', type: z.date() }
    ]
    const help = await helpText({ name: 'app', options })
    assert.match(
      help,
      /--mode <mode> +How\. \[choices: dev, prod\]\n +--own <own> +Mine\. \[choices: a, b\]\n +--key <key>\n +--odd <odd>\n/
    )
    assert.deepEqual(
      [await offered({ options }, '--mode p'), await offered({ options }, '--key h')],
      [['prod'], []]
    )
  })
})
