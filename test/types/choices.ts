import { define, parse } from 'argdef'
import { command, middleware, parseOrExit } from 'argdef/cli'
import { z } from 'zod'
import { typeOf } from './expect.js'

// A setter that gives a promise

typeOf(
  await parseOrExit([
    { name: 'a', type: async text => text, choices: ['a'], required: true },
    { name: 'b', type: async (text: string) => text, choices: ['a', 'b'], multiple: true },
    { name: 'c', type: async text => text, choices: ['a', 'b'], defaultValue: 'a' },
    { name: 'd', type: JSON.parse, choices: [1, 2] }
  ])
).is<{ a: Promise<'a'>; b: Promise<'a' | 'b'>[]; c: Promise<'a' | 'b'> | 'a' | 'b'; d?: 1 | 2 }>()
// @ts-expect-error a default outside the choices
define([{ name: 'a', type: async text => text, choices: ['a'], defaultValue: 'b' }])

// choiceDescriptions

declare const words: string[]
define([
  { name: 'a', choices: ['fast', 'safe'], choiceDescriptions: { fast: 'Skip the checks.' } },
  { name: 'b', type: Number, choices: [1, 2.5], choiceDescriptions: { 1: 'One.', '2.5': 'More.' } },
  { name: 'c', choices: words, choiceDescriptions: { any: 'Any.' } },
  { name: 'd', choices: ['x'], choiceDescriptions: {} as Record<string, string> },
  { name: 'f', type: z.enum(['x', 'y']), choiceDescriptions: { x: 'The first.' } },
  { name: 'e', type: URL, choices: [new URL('a:b')], choiceDescriptions: { 'a:b': 'An address.' } }
])
define([
  // @ts-expect-error not one of the choices
  { name: 'a', choices: ['fast', 'safe'], choiceDescriptions: { fast: 'Quick.', slow: 'Slow.' } },
  // @ts-expect-error nor is this number
  { name: 'b', type: Number, choices: [1, 2], choiceDescriptions: { 3: 'Three.' } },
  // @ts-expect-error there are no choices
  { name: 'c', choiceDescriptions: { fast: 'Quick.' } }
])
// @ts-expect-error a description is text
define([{ name: 'a', choices: ['x'], choiceDescriptions: { x: 1 } }])

// complete

const account = middleware({ options: [{ name: 'token', required: true }] })
command({
  name: 'app',
  inherits: [{ name: 'profile', defaultValue: 'home' }],
  use: [account],
  camelCase: true,
  options: [
    { name: 'max-age', type: Number },
    {
      name: 'project',
      async complete(prefix, { given, values }) {
        typeOf(given.profile).is<string[] | undefined>()
        typeOf(await values()).is<{ profile?: string; token?: string; maxAge?: number; project?: string }>()
        return [prefix, { value: 'a', description: 'The first.' }, { value: 'b' }]
      }
    }
  ],
  run: values => typeOf(values.project).is<string | undefined>()
})
parse([{ name: 'a', complete: () => [{ value: 'a', description: 'The first.' }] }])
// @ts-expect-error a candidate has a value
parse([{ name: 'a', complete: () => [{ name: 'a' }] }])
