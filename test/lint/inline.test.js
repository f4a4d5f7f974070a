import assert from 'node:assert/strict'
import { APP, assertFindsTheBad, assertVerdicts, fenced, lint } from './support.js'

describe('code inside text', () => {
  it('is checked in a sentence, a list, a heading and a table, but not in front matter', () =>
    assertFindsTheBad(`---
title: Run \`ship status --bad-not\`
---
# \`ship status --bad\`

A first line with \`other --bad-not\`, \`\`a \` b\`\` and \`ship
status\`, and a later one with [\`ship status --bad\`](link).

- Run \`npx ship status --bad\`.

| line | what |
| --- | --- |
| \`ship status\` | good |
| \`ship status --bad \\| cat\` | stale |

Wrong on purpose: \`ship status --bad-not\`. <!-- argdef-lint: skip -->

${fenced('ship status --bad')}
<!-- argdef-lint: skip -->
- \`ship status --bad-not\`

But \`ship status --bad\` is read.`))

  it('is not read in front matter, whatever the line endings are', () => {
    for (const end of ['\r\n', '\r']) {
      const text = ['---', 'a: `ship nope`', '---', '`ship status`'].join(end)
      assert.equal(lint([APP, 'a.md'], { 'a.md': text }).status, 0)
    }
  })

  it('may be a fragment', () => {
    const text =
      '`ship`, `ship deploy`, `ship deploy --port`, `ship deploy/status`, `ship\'s`, `ship deploy "a` and `ship.json`.'
    const { status, stdout, stderr } = lint([APP, 'a.md'], { 'a.md': text })
    assert.deepEqual([status, /3 in 1 file/.test(stdout)], [0, true], stdout + stderr)
  })
})

describe('a placeholder with alternatives', () => {
  it('may hold quotes', () =>
    assertVerdicts([
      `ship deploy <name|'all'>`,
      `ship deploy <"a b" | c>`,
      [`ship deploy <name|'all'> --bad`, /unknown option --bad/]
    ]))
})

describe('a command that is found at run time', () => {
  const files = {
    'app.mjs': "export default { name: 'kit', commands: [{ name: 'build' }], findCommands: () => [] }",
    'a.md': fenced('kit hello --any\nkit co')
  }

  it('is a fault, unless --allow names it', () => {
    assert.match(
      lint(['app.mjs', 'a.md', '--allow', 'hello'], files).stderr,
      /^a\.md:3:\nerror: unknown command "co"/
    )
    assert.equal(lint(['app.mjs', 'a.md', '--allow', 'hello', '--allow', 'co'], files).status, 0)
  })
})
