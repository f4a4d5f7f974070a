import { define, parse } from 'argdef'
import { command, middleware } from 'argdef/cli'
import { typeOf } from './expect.js'

const auth = define([
  { name: 'auth', choices: ['none', 'bearer', 'oauth'], defaultValue: 'none' },
  { name: 'port', type: Number },
  { name: 'tls', type: Boolean },
  { name: 'features', choices: ['a', 'b'], multiple: true }
])
declare const word: string

typeOf(parse([...auth, { name: 'token', requiredIf: { auth: ['bearer', 'oauth'] }, prompt: true }]).token).is<string | undefined>()
define([
  ...auth,
  { name: 'a', requiredIf: { auth: 'bearer', port: [80, 443], tls: false } },
  { name: 'b', requiredIf: { features: 'a' }, required: false },
  { name: 'c', requiredIf: { auth: word, features: ['a', 'b'], d: 'any text' } },
  { name: 'd', requiredIf: undefined, required: true }
])
define([
  { name: 'auth', choices: ['none', 'bearer'] },
  { name: 'port', type: Number },
  // @ts-expect-error no such option
  { name: 'a', requiredIf: { auht: 'bearer' } },
  // @ts-expect-error not one of the choices
  { name: 'b', requiredIf: { auth: 'basic' } },
  // @ts-expect-error one of several is not
  { name: 'c', requiredIf: { auth: ['bearer', 'basic'] } },
  // @ts-expect-error a value of another type
  { name: 'd', requiredIf: { auth: 'bearer', port: '80' } },
  // @ts-expect-error it is required anyway
  { name: 'e', requiredIf: { auth: 'bearer' }, required: true },
  // @ts-expect-error its group decides whether it is required
  { name: 'g', requiredIf: { auth: 'bearer' }, oneOf: 'input' },
  // @ts-expect-error no condition
  { name: 'h', requiredIf: {} },
  // @ts-expect-error no value
  { name: 'i', requiredIf: { auth: [] } },
  // @ts-expect-error its own value
  { name: 'f', requiredIf: { f: 'x' } }
])

const cloud = middleware({ options: [{ name: 'cloud', choices: ['aws', 'gcp'] }] })
command({ name: 'a', inherits: auth, use: [cloud], options: [{ name: 'key', requiredIf: { auth: 'oauth', cloud: 'aws' } }] })
middleware({ inherits: auth, use: [cloud], options: [{ name: 'key', requiredIf: { auth: 'oauth', cloud: 'aws' } }] })
// @ts-expect-error an inherited option cannot have this value
command({ name: 'a', inherits: auth, options: [{ name: 'key', requiredIf: { auth: 'basic' } }] })
// @ts-expect-error nor can that of a middleware
command({ name: 'a', use: [cloud], options: [{ name: 'key', requiredIf: { cloud: 'azure' } }] })
// @ts-expect-error it does not inherit the option
command({ name: 'a', options: [{ name: 'key', requiredIf: { auth: 'oauth' } }] })
