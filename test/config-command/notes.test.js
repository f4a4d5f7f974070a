// What `config set` says when the value that it has stored is not what the program will use.
import assert from 'node:assert/strict'
import { acme, PROJECT, USER } from './support.js'

describe('config set', () => {
  const merging = { options: [{ name: 'label', keyed: true, merge: true }] }
  for (const [line, contents, fields, note] of [
    ['name a', { [PROJECT]: '{ "name": "b" }' }, {}, /"name" is set, but .*\.acmerc\.json:1 overrides it/],
    ['name a', {}, { envPrefix: 'ACME', env: { ACME_NAME: 'b' } }, /but ACME_NAME overrides it/],
    [
      'deploy.port 1',
      {},
      { envPrefix: 'ACME', env: { ACME_DEPLOY__PORT: '2' } },
      /but ACME_DEPLOY__PORT overrides/
    ],
    [
      'aliases.a x',
      { [PROJECT]: '{ "aliases": { "b": "y" } }' },
      {},
      /"aliases.a" is set, but .*\.acmerc\.json:1/
    ],
    [
      'aliases.a x --project',
      { [USER]: '{ "aliases": { "a": "1", "b": "2" } }' },
      {},
      /replaces the one in .*config\.json:1, .*: b\n/
    ],
    ['label.a x', { [PROJECT]: '{ "label": { "a": "y" } }' }, merging, /"label.a" is set, but/],
    ['label.a x', { [PROJECT]: '{ "label": { "b": "y" } }' }, merging, /^$/],
    ['name a --project', { [USER]: '{ "name": "b" }' }, {}, /^$/],
    ['profiles.other.name a', { [PROJECT]: '{ "name": "b" }' }, {}, /^$/]
  ]) {
    it(`${line} with ${JSON.stringify([contents, fields.env])} says ${note.source}`, async () => {
      const { code, stderr } = await acme(contents, fields).call(`config set ${line}`)
      assert.equal(code, 0)
      assert.match(stderr, note)
    })
  }
})
