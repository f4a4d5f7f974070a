import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { createParser, define, parse, safeParse, tokenize, unparse } from 'argdef'
import { integer } from 'argdef/setters'

const a = fields => ({ name: 'aa', ...fields })
const b = fields => ({ name: 'bb', ...fields })

const REFUSED = {
  UNKNOWN_PROPERTY: [
    [[a({ requierd: true })], /did you mean "required"/],
    [[a({ validate: 1 })], /under meta/],
    [[a({ toString: 1 })], /"toString"/],
    [[a({ nested: { options: [b({ defualtValue: 1 })] } })], /"defaultValue"/],
    [[], /did you mean "camelCase"/, { camelcase: true }]
  ],
  INVALID_PROPERTY: [
    ...Object.entries({
      multiple: 1,
      required: 'yes',
      aliases: 'x',
      description: 1,
      group: [1],
      choices: [],
      arity: 0,
      minValues: -1,
      separator: '',
      env: true,
      format: 'x',
      implies: [],
      complete: 'files',
      nested: { option: [] },
      repeats: 'first'
    }).map(([field, value]) => [[a({ [field]: value })], new RegExp(`${field} must be`)]),
    ...['--aa', 'a=b', 'a b'].map(name => [[{ name }], /a name is written without/]),
    ...Object.entries({ argv: 'a b', loose: 1, config: 'file.json', check: 1 }).map(([key, value]) => [
      [],
      new RegExp(key),
      { [key]: value }
    ]),
    [[], /must be an object/, 'text']
  ],
  INVALID_TYPE: [[[a({ type: 'string' })], /function/]],
  INVALID_ALIAS: [
    [[a({ alias: 'xy' })], /one character/],
    [[a({ aliases: ['--x'] })], /hyphens/]
  ],
  DUPLICATE_NAME: [
    [[a(), a()], /"aa"/],
    [[a({ positional: true }), a()], /same name/],
    [[{ name: 'a-b' }, { name: 'aB' }], /same key "aB"/, { camelCase: true }]
  ],
  DUPLICATE_ALIAS: [
    [[a({ alias: 'x' }), { name: 'x' }], /"aa"/],
    [[a(), b({ aliases: ['aa'] })], /"bb"/]
  ],
  INVALID_DEFAULT: [
    { type: Number, defaultValue: '1' },
    { defaultValue: 1 },
    { type: Boolean, defaultValue: 'no' },
    { type: BigInt, defaultValue: 1 },
    { type: integer(), defaultValue: '1' },
    { type: URL, defaultValue: 'a:b' },
    { count: true, defaultValue: true },
    { nested: { options: [] }, defaultValue: 'x' },
    { choices: ['x'], defaultValue: 'y' },
    { choices: ['x'], multiple: true, defaultValue: ['x', 'y'] },
    { keyed: true, defaultValue: [] },
    { keyed: true, defaultValue: { k: 1 } },
    { arity: 2, defaultValue: ['x'] },
    { multiple: true, maxValues: 1, defaultValue: ['x', 'y'] },
    { implies: { bb: null } },
    { implies: { bb: 1 } }
  ].map(fields => [[a(fields), b()], /"aa"/]),
  UNKNOWN_REFERENCE: [
    { conflicts: ['bbb'] },
    { requires: 'bbb' },
    { requiredUnless: 'bbb' },
    { implies: { bbb: 1 } }
  ].map(fields => [[a(fields), b()], /did you mean "bb"/]),
  CONTRADICTION: [
    ...[
      { multiple: true, lazyMultiple: true },
      { positional: true, alias: 'x' },
      { rest: true, keyed: true },
      { count: true, multiple: true },
      { count: true, type: String },
      { type: Boolean, bareValue: false },
      { type: Boolean, positional: true },
      { attachedOnly: true, dashValue: true },
      { arity: 2, separator: ',' },
      { stopAfter: true, multiple: true },
      { required: true, requiredUnless: 'bb' },
      { minValues: 1 },
      { multiple: true, minValues: 2, maxValues: 1 },
      { choices: [1, 2] },
      { conflicts: 'aa' },
      { conflicts: 'bb', implies: { bb: 'x' } },
      { keyed: true, separator: '=' },
      { multiple: true, required: true, maxValues: 0 },
      { conflicts: 'bb', requires: 'bb' }
    ].map(fields => [[a(fields), b()], /"aa"/]),
    ...[
      [
        { positional: true, multiple: true },
        { positional: true, lazyMultiple: true }
      ],
      [{ defaultOption: true }, { positional: true }],
      [{ rest: true }, { rest: true }],
      [{ requires: 'bb' }, { conflicts: 'aa' }],
      [{ required: true, conflicts: 'bb' }, { required: true }],
      [{ numberShorthand: true }, { numberShorthand: true }],
      [{ positional: true, stopAfter: true }, { positional: true }],
      [
        { positional: true, multiple: true },
        { positional: true, stopAfter: true }
      ]
    ].map(([first, second]) => [[a(first), b(second)], /"bb"/]),
    [[{ name: '_' }], /spare words/],
    [[{ name: '_unknown' }], /spare words/],
    [[a({ rest: true })], /endOfOptions/, { endOfOptions: false }],
    [[], /loose/, { loose: true, partial: true }]
  ]
}

describe('the definitions of parse', () => {
  for (const [reason, rows] of Object.entries(REFUSED)) {
    for (const [definitions, message, options] of rows) {
      it(`${reason}: ${inspect([definitions, options], { breakLength: Infinity, compact: true })}`, () => {
        assert.throws(() => createParser(definitions, options), {
          name: 'INVALID_DEFINITIONS',
          reason,
          message
        })
      })
    }
  }

  it('are refused by every function that reads them', () => {
    const bad = [a({ nope: 1 })]
    for (const call of [
      () => parse(bad),
      () => safeParse(bad),
      () => unparse(bad, {}),
      () => tokenize([], bad)
    ]) {
      assert.throws(call, { name: 'INVALID_DEFINITIONS' })
    }
    assert.equal(define(bad), bad)
  })

  it('may hold undefined, meta, null defaults and frozen data', () => {
    const sound = [
      a({ required: undefined, meta: { any: 1 }, defaultValue: null, multiple: false }),
      b({ alias: '1', aliases: ['1', 'bb'], required: true, defaultValue: 'd' })
    ]
    assert.deepEqual(
      parse(Object.freeze(sound.map(Object.freeze)), Object.freeze({ argv: Object.freeze([]) })),
      { aa: null, bb: 'd' }
    )
  })
})
