import assert from 'node:assert/strict'
import { binary, node, root, scratch } from '../support/process.js'

describe('argdef diff', () => {
  const program = options => `import { configFiles } from 'argdef/config'
    export default { name: 'acme', options: [{ name: 'a' }], config: configFiles(${options}), run() {} }`
  const argdef = (args, input) => node([binary('argdef'), ...args], { cwd: root, input })
  const withYaml = "{ name: 'acme', loaders: { '.yaml': JSON.parse } }"
  const diff = (manifest, next) =>
    argdef(['diff', `${scratch({ 'old.json': manifest })}/old.json`, '-'], program(next))
  let manifest
  before(() => {
    manifest = argdef(['docs', '-', '--format', 'json'], program(withYaml)).stdout
  })

  for (const [next, code, message] of [
    [
      "{ name: 'acme2', loaders: { '.yaml': JSON.parse } }",
      1,
      /name of its config changed from acme to acme2/
    ],
    ["{ name: 'acme' }", 1, /no longer has a loader for \.yaml/],
    [
      "{ name: 'acme', loaders: { '.yaml': JSON.parse, '.toml': JSON.parse } }",
      0,
      /now has a loader for \.toml/
    ]
  ]) {
    it(`reports ${next}`, () => {
      const { status, stdout } = diff(manifest, next)
      assert.equal(status, code, stdout)
      assert.match(stdout, message)
    })
  }

  it('finds no change beside a manifest that does not name its config', () => {
    const { configName, configLoaders, ...older } = JSON.parse(manifest)
    assert.deepEqual([configName, configLoaders], ['acme', ['.yaml']])
    assert.equal(diff(JSON.stringify(older), "{ name: 'other' }").status, 0)
  })
})
