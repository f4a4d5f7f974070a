// Random `set` and `unset` against a plain object, in files with every layout.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import jsonc from 'jsonc-parser'
import { createRandom, scaled } from '../support/random.js'
import { acme, USER } from './support.js'

const TEXTS = [
  'a',
  '',
  'two words',
  '"quoted"',
  '// no comment',
  '/* nor */',
  '},',
  'C:\\dir',
  'é🙂',
  'a\nb',
  '-x',
  '1'
]

/** For each key, a function that gives the words of a value and what is stored for them. */
const asText = ({ pick }) => (text => [[text], text])(pick(TEXTS))
const VALUES = {
  name: asText,
  'aliases.co': asText,
  'aliases.__proto__': asText,
  port: ({ below }) => (port => [[String(port)], port])(1 + below(9999)),
  force: ({ chance }) => (chance(0.5) ? [['yes'], true] : [['false'], false]),
  tag: ({ list, pick }) => (tags => [tags, tags])([pick(TEXTS), ...list(2, () => pick(TEXTS))])
}

const ENCODINGS = {
  'utf-8': text => Buffer.from(text),
  'utf-16le': text => Buffer.from(text, 'utf16le'),
  'utf-16be': text => Buffer.from(text, 'utf16le').swap16()
}

function randomChange(random) {
  const name = random.pick(Object.keys(VALUES))
  const key = (random.chance(0.3) ? 'deploy.' : '') + name
  const profile = random.chance(0.25) ? 'work' : undefined
  const [words, value] = VALUES[name](random)
  return { key, profile, words, value, path: [...(profile ? ['profiles', profile] : []), ...key.split('.')] }
}

/** The model is a tree of Maps, which keep the order of any keys. */
function setIn(model, [key, ...rest], value) {
  model.set(key, rest.length === 0 ? value : setIn(model.get(key) ?? new Map(), rest, value))
  return model
}

function unsetIn(model, [key, ...rest]) {
  if (rest.length === 0) return model?.delete(key)
  if (unsetIn(model?.get(key), rest) && key === 'aliases' && model.get(key).size === 0) model.delete(key)
  return false
}

const entriesOf = value =>
  value instanceof Map ? { entries: [...value].map(([key, each]) => [key, entriesOf(each)]) } : value

function entriesIn(node) {
  if (node.type !== 'object') return jsonc.getNodeValue(node)
  return { entries: node.children.map(({ children: [key, value] }) => [key.value, entriesIn(value)]) }
}

function randomText(model, random, { eol, step }) {
  let count = 0
  const gap = () => {
    if (random.chance(0.08)) return ` /* ${count++}, } " */ `
    return random.chance(0.08) ? ` // ${count++} "a": [${eol}` : ''
  }
  const write = (value, indent) => {
    if (typeof value !== 'object') return JSON.stringify(value)
    const isMap = value instanceof Map
    const inner = indent + step
    const [before, last] = random.chance(0.7) ? [eol + inner, eol + indent] : [' ', ' ']
    const items = [...value].map(item =>
      isMap ? `${JSON.stringify(item[0])}${gap()}:${gap()} ${write(item[1], inner)}` : write(item, inner)
    )
    const comma = items.length > 0 && random.chance(0.2) ? ',' : ''
    const body = items.map(item => gap() + before + item + gap()).join(',') + comma + gap() + last
    return isMap ? `{${body}}` : `[${body}]`
  }
  return `${gap()}${write(model, '')}${gap()}${eol}`
}

function commentsOf(text) {
  const comments = []
  jsonc.visit(text, { onComment: (start, length) => comments.push(text.slice(start, start + length)) })
  return comments.sort()
}

describe('random changes to a config file', () => {
  it('give what a plain model gives, and keep the comments, the order, the line endings and the encoding', async () => {
    const random = createRandom(22)
    const { call, top } = acme({ [USER]: '' })
    const file = join(top, USER)
    let removals = 0
    for (let round = 0; round < scaled(400); round++) {
      const layout = { eol: random.pick(['\n', '\r\n']), step: random.pick(['\t', '  ', '    ']) }
      const encoding = random.pick(['utf-8', 'utf-8', ...Object.keys(ENCODINGS)])
      const mark = encoding !== 'utf-8' || random.chance(0.5) ? '\ufeff' : ''
      const model = new Map()
      const known = random.list(8, () => randomChange(random))
      for (const { path, value } of known) setIn(model, path, value)
      const original = randomText(model, random, layout)
      writeFileSync(file, ENCODINGS[encoding](mark + original))
      for (let step = 0; step < 8; step++) {
        const removes = known.length > 0 && random.chance(0.45)
        const change = removes ? known.splice(random.below(known.length), 1)[0] : randomChange(random)
        const { key, profile, words, value, path } = change
        const target = [...(profile ? ['--profile', profile] : []), '--', key]
        const { code, stderr } = await call([
          'config',
          ...(removes ? ['unset', ...target] : ['set', ...target, ...words])
        ])
        assert.equal(code, 0, stderr)
        if (removes) unsetIn(model, path)
        else setIn(model, path, value)
        if (removes) removals++
        else known.push(change)

        const whole = new TextDecoder(encoding, { ignoreBOM: true, fatal: true }).decode(readFileSync(file))
        const text = whole.slice(mark.length)
        const context = `${removes ? 'unset' : 'set'} ${path.join('.')} gave\n${text}\nfrom\n${original}`
        const errors = []
        assert.deepEqual(
          entriesIn(jsonc.parseTree(text, errors, { allowTrailingComma: true })),
          entriesOf(model),
          context
        )
        assert.deepEqual([errors, whole.startsWith(mark)], [[], true], context)
        assert.deepEqual(commentsOf(text), commentsOf(original), context)
        assert.doesNotMatch(text.replaceAll(layout.eol, ''), /[\r\n]/, context)
        const got = await call(['config', 'get', path.join('.')])
        assert.deepEqual(
          [got.code, got.stdout],
          removes ? [1, ''] : [0, `${words.length > 1 ? words.join('\n') : value}\n`],
          context
        )
      }
    }
    assert.ok(removals > scaled(800))
  })

  it('give the same bytes again when a new key is set and then removed', async () => {
    const random = createRandom(23)
    const { ok, text, top } = acme({ [USER]: '' })
    for (let round = 0; round < scaled(500); round++) {
      const model = new Map([['x', 1]])
      for (const { path, value } of random.list(5, () => randomChange(random))) setIn(model, path, value)
      const original = randomText(model, random, {
        eol: random.pick(['\n', '\r\n']),
        step: random.pick(['\t', '  '])
      })
      writeFileSync(join(top, USER), original)
      await ok('config set wait 1s')
      assert.notEqual(text(), original)
      await ok('config unset wait')
      assert.equal(text(), original)
    }
  })
})
